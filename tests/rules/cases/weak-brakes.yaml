# On the a-descents map the line falls at 40 per mille from 650 to 850 m, at 39 after Друга, and rises after Третя.

- case: half the brakes, a report, permission, and 19 down the descent
  clause: irp:II.20
  lesson: &half
    map: a-descents
    start: {station: Перша, cars: 4}
    goal: {arrive: Друга}
    events: [{when: {time: 0}, do: {cut_out_brakes: 2}}]
  drive:
    - &reported [{wait: 3}, {report: {topic: fault, what: half_brakes}}]
    - &permitted [read_back, {wait: 3}]
    - run: {speed: 19, until: {picket: 10}}
  findings: []
  kept: [steep-permission, steep-speed]

- case: setting off for 40 per mille before the permission is repeated
  clause: irp:II.20
  lesson: *half
  drive: [*reported, {wait: {heard: permission_steep}}, &some_way {run: {speed: 17, until: {after: 15}}}, *permitted, finish]
  findings: [steep-permission]

- case: setting off for the descent with nothing said
  clause: irp:II.20
  lesson: *half
  drive: [{wait: 10}, *some_way, finish]
  findings: [steep-permission, fault-report]

- case: 35 on the level, and 21 down the descent
  clause: irp:II.20
  lesson: *half
  drive:
    - [*reported, {wait: 40}, *permitted, {run: {speed: 35, until: {picket: 6}}}]
    - [{run: {speed: 20.5, until: {picket: 8}}}, finish]
  findings: []
  kept: [steep-speed]

- case: 25 down the descent
  clause: irp:II.20
  lesson: *half
  drive: [*reported, *permitted, {run: {speed: 25, until: {picket: 8}}}, finish]
  findings: [steep-speed]

- case: half the brakes lost between stations, short of the descent
  clause: irp:II.20
  lesson: {<<: *half, start: {at: 570, cars: 4}, events: [{when: {time: 4}, do: {cut_out_brakes: 2}}]}
  drive: [{run: {speed: 15, until: {time: 6}}}, stop, *reported, *permitted, {run: {speed: 19, until: {picket: 8}}}, finish]
  findings: []
  kept: [steep-permission, steep-speed]

- case: 39 per mille needs neither permission nor 20
  clause: irp:II.20
  lesson: {<<: *half, start: {station: Друга, cars: 4}, goal: {arrive: Третя}}
  drive: [*reported, &briskly {run: {speed: 35, until: {after: 35}}}, finish]
  findings: []
  not_kept: [steep-permission, steep-speed]

- case: a steep ascent needs neither
  clause: irp:II.20
  lesson: {<<: *half, start: {station: Третя, cars: 4}, goal: {arrive: Четверта}}
  drive: [*reported, *briskly, finish]
  findings: []
  not_kept: [steep-permission, steep-speed]

- case: a report made before the station brings permission for the steep run beyond it
  clause: irp:II.20
  lesson: {<<: *half, map: training-line, start: {at: 3100, cars: 4}, goal: {arrive: Річкова}}
  drive:
    - [*reported, {stop_at: {past_mark: 0}}, {open_doors: {side: left}}, *permitted, {wait: 25}]
    - [announce, {wait: 4}, close_doors, {wait: {doors: closed}}, *some_way, finish]
  findings: []
  kept: [steep-permission]

- case: two cars of five are less than half
  clause: irp:II.20
  lesson: {<<: *half, start: {station: Перша}}
  drive: [{wait: 3}, *briskly, finish]
  findings: []
  not_kept: [steep-permission, steep-speed]

- case: three cars of five cut out, and the train goes on alone
  clause: irp:III.6.1
  lesson: &most
    map: level
    start: {at: 1400}
    goal: {arrive: Друга}
    events: [{when: {time: 4}, do: {cut_out_brakes: 3}}]
  drive:
    - &stopped_and_told [{run: {speed: 15, until: {time: 6}}}, stop, {report: {topic: fault, what: most_brakes}}]
    - [{wait: 10}, *some_way, stop, &help {report: {topic: assistance, circuit: here}}, {wait: 3}, finish]
  findings: [too-few-brakes]

- case: three cars of five cut out, and help asked for at once
  clause: irp:III.6.1
  lesson: {<<: *most, trains: [{at: 1200, passengers: false, waits: 86400}]}
  drive: [*stopped_and_told, *help, {model: {until: {coupled: true}}}, {model: {until: {speed_above: 5}}}, finish]
  findings: []
  kept: [too-few-brakes]

- case: three cars of five cut out, and help never asked for
  clause: irp:III.6.1
  lesson: *most
  drive: [*stopped_and_told, {wait: 400}, finish]
  findings: [assistance-request]
