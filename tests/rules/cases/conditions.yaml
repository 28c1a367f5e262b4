# Poor visibility, water, damaged track, alarms, and a dead radio. The train starts at Перша on the level map.

- case: 25 with 40 m in sight, reported on the move and sounding
  clause: irp:III.7.1
  lesson: &fog
    map: level
    start: {station: Перша}
    goal: {arrive: Друга}
    events: [{when: {travelled: 20}, do: {fault: poor_visibility, ahead: 0, sight: 40}}]
  drive:
    - &into_fog {run: {speed: 15, until: {poor_visibility: true}}}
    - &blast {horn: {pattern: "-"}}
    - run: {speed: 22, until: {after: 45}}
    - &fog_told {report: {topic: hazard, what: poor_visibility, picket: here}}
    - [*blast, {run: {speed: 22, until: {after: 15}}}]
  findings: []
  kept: [visibility-speed, visibility-report, visibility-horn]

- case: 40 with 40 m in sight
  clause: irp:III.7.1
  lesson: *fog
  drive: [*into_fog, *blast, *fog_told, {run: {speed: 40, until: {after: 25}}}, finish]
  findings: [visibility-speed]

- case: poor visibility is never reported
  clause: irp:III.7.1
  lesson: *fog
  drive:
    - [*into_fog, *blast, {run: {speed: 20, until: {after: 40}}}, *blast, {run: {speed: 20, until: {after: 30}}}]
    - finish
  findings: [visibility-report]

- case: 70 s through poor visibility after one blast
  clause: irp:III.7.1
  lesson: *fog
  drive: [*into_fog, *blast, *fog_told, {run: {speed: 20, until: {after: 70}}}, finish]
  findings: [visibility-horn]

- case: 5 with 10 m in sight
  clause: irp:III.7.3
  lesson: &blind {<<: *fog, events: [{when: {travelled: 1}, do: {fault: poor_visibility, ahead: 0, sight: 10}}]}
  drive:
    - &creeping [{run: {speed: 4, until: {poor_visibility: true}}}, *blast, *fog_told]
    - [{run: {speed: 5, until: {after: 25}}}, finish]
  findings: []
  kept: [visibility-speed]

- case: 9 with 10 m in sight
  clause: irp:III.7.3
  lesson: *blind
  drive: [*creeping, {run: {speed: 9, until: {after: 25}}}, finish]
  findings: [visibility-speed]

- case: fog closes in at 55, and the driver takes 2 s to brake
  clause: irp:III.7.1
  lesson: {<<: *fog, events: [{when: {travelled: 200}, do: {fault: poor_visibility, ahead: 0, sight: 40}}]}
  drive:
    - [{run: {speed: 55, until: {poor_visibility: true}}}, {controller: {position: 0}}, {wait: 1.8}]
    - [{run: {speed: 20, until: {after: 15}}}, *blast, *fog_told, {wait: 4}, finish]
  findings: []

- case: 35 through water at the rail foot
  clause: irp:III.7.8
  lesson: &foot {<<: *fog, events: [{when: {time: 0}, do: {hazard: water, ahead: 150, level: rail_foot, length: 40}}]}
  drive:
    - &foot_told {report: {topic: hazard, what: water, level: rail_foot, picket: 6}}
    - [{run: {speed: 35, until: {after: 45}}}, finish]
  findings: []
  kept: [water-speed, hazard-report]

- case: 39 through water at the rail foot
  clause: irp:III.7.8
  lesson: *foot
  drive: [*foot_told, {run: {speed: 39, until: {after: 40}}}, finish]
  findings: [water-speed]

- case: speeding up while the tail is still in the water
  clause: irp:III.7.8
  lesson: *foot
  drive:
    - [*foot_told, {run: {speed: 33, until: {picket: 7}}}, {run: {speed: 50, until: {after: 10}}}, finish]
  findings: [water-speed]

- case: the level is given only when the dispatcher asks
  clause: irp:III.7.6
  lesson: *foot
  drive:
    - &no_level [{report: {topic: hazard, what: water, picket: 6}}, {wait: {hears: ask_level}}]
    - [{wait: 6}, *foot_told, {run: {speed: 30, until: {after: 45}}}]
  findings: []
  kept: [hazard-report]

- case: the level is never given
  clause: irp:III.7.6
  lesson: *foot
  drive: [*no_level, {run: {speed: 30, until: {after: 70}}}, finish]
  findings: [report-facts]

- case: 10 through water over the rail head
  clause: irp:III.7.9
  lesson: &deep
    <<: *fog
    events: [{when: {time: 0}, do: {hazard: water, ahead: 120, level: over_rail_head, length: 20}}]
  drive:
    - &deep_told {report: {topic: hazard, what: water, level: over_rail_head, picket: 6}}
    - run: {speed: 10, until: {after: 100}}
  findings: []
  kept: [water-speed]

- case: 14 through water over the rail head
  clause: irp:III.7.9
  lesson: *deep
  drive: [*deep_told, {run: {speed: 14, until: {after: 50}}}, finish]
  findings: [water-speed]

- case: water over the rail head is reported as at the foot
  clause: irp:III.7.6
  lesson: *deep
  drive: [*foot_told, {run: {speed: 9, until: {after: 65}}}, finish]
  findings: [report-facts]

- case: 15 through water in the open
  clause: irp:III.7.8
  lesson: &open
    map: b-close
    start: {at: 1900}
    goal: {arrive: Четверта}
    events: [{when: {time: 0}, do: {hazard: water, ahead: 60, level: rail_foot, length: 20}}]
  drive:
    - &open_told {report: {topic: hazard, what: water, level: rail_foot, picket: here}}
    - [{run: {speed: 15, until: {after: 50}}}, finish]
  findings: []
  kept: [water-speed]

- case: 19 through water in the open
  clause: irp:III.7.8
  lesson: *open
  drive: [*open_told, {run: {speed: 19, until: {after: 30}}}, finish]
  findings: [water-speed]

- case: jolts in the water are reported once the train is through
  clause: irp:III.7.8
  lesson: &jolts
    <<: *fog
    events:
      - {when: {time: 0}, do: [{hazard: water, ahead: 150, level: rail_foot, length: 40}, {hazard: jolts, ahead: 170}]}
  drive:
    - [*foot_told, {run: {speed: 20, until: {after: 60}}}, {report: {topic: hazard, what: jolts, picket: 6}}]
    - run: {speed: 20, until: {after: 10}}
  findings: []

- case: the water is reported and the jolts are not
  clause: irp:III.7.8
  lesson: *jolts
  drive: [*foot_told, {run: {speed: 20, until: {after: 100}}}, finish]
  findings: [hazard-report]

- case: stopping short of damaged track, reporting it, and going over at 20
  clause: irp:VI.1.8
  lesson: &damage {<<: *fog, events: [{when: {time: 0}, do: {hazard: track_damage, ahead: 160}}]}
  drive:
    - [{stop_before: {sight: {kind: hazard}, metres: 20, speed: 30}}, {wait: 5}]
    - &damage_told {report: {topic: hazard, what: track_damage, picket: 6}}
    - [{wait: 15}, {run: {speed: 20, until: {after: 35}}}]
  findings: []
  kept: [defect-speed, hazard-report]

- case: 25 over damaged track
  clause: irp:VI.1.8
  lesson: *damage
  drive: [*damage_told, {run: {speed: 25, until: {after: 40}}}, finish]
  findings: [defect-speed]

- case: an obstacle with no radio, the alarm, and a report by telephone
  clause: isi:X.2
  lesson: &cut_off
    <<: *fog
    start: {at: 650}
    events: [{when: {time: 0}, do: [{fault: no_radio_cover, ahead: 0}, {hazard: obstacle, ahead: 120}]}]
  drive:
    - &stopped [{run: {speed: 15, until: {after: 3}}}, stop]
    - &general {horn: {pattern: "-..."}}
    - &at_the_telephone [{switch: {switch: parking_brake, position: "on"}}, {go: telephone}]
    - &obstacle_told {report: {topic: hazard, what: obstacle, picket: 7}}
    - [{wait: 5}, finish]
  findings: []
  kept: [general-alarm, hazard-report]

- case: trying the radio twice before the alarm and the walk
  clause: isi:X.2
  lesson: *cut_off
  drive:
    - [*stopped, call, {wait: 10}, *obstacle_told, {wait: 15}, *general, *general, *at_the_telephone, {wait: 10}]
    - [*obstacle_told, {wait: 5}, finish]
  findings: []
  kept: [general-alarm, hazard-report]

- case: an obstacle with no radio, and no alarm
  clause: isi:X.2
  lesson: *cut_off
  drive: [*stopped, *at_the_telephone, *obstacle_told, {wait: 60}, finish]
  findings: [general-alarm]

- case: an obstacle is reported only into a dead radio
  clause: irp:II.14
  lesson: *cut_off
  drive: [*stopped, *general, *obstacle_told, {wait: 230}, finish]
  findings: [hazard-report]

- case: smoke with no radio, and the fire alarm
  clause: isi:X.3
  lesson: &smoke
    <<: *cut_off
    events: [{when: {time: 0}, do: [{fault: no_radio_cover, ahead: 0}, {hazard: smoke, ahead: 120}]}]
  drive:
    - [*stopped, {horn: {pattern: "-.."}}, *at_the_telephone]
    - &smoke_told {report: {topic: hazard, what: smoke, picket: 7}}
    - [{wait: 5}, finish]
  findings: []
  kept: [fire-alarm]

- case: smoke with no radio, and the general alarm in place of the fire alarm
  clause: isi:X.3
  lesson: *smoke
  drive: [*stopped, *general, *at_the_telephone, *smoke_told, {wait: 60}, finish]
  findings: [fire-alarm]

- case: water with no radio cover is telephoned from the next station
  clause: irp:II.14
  lesson:
    map: b-close
    start: {station: Друга}
    goal: {arrive: Четверта}
    events:
      - {when: {time: 0}, do: [{fault: no_radio_cover, ahead: 200}, {hazard: water, ahead: 150, level: rail_foot, length: 20}]}
  drive:
    - [{run: {speed: 30, until: {station: Третя}}}, {stop_at: {past_mark: 0, speed: 30}}, {open_doors: {side: left}}]
    - *at_the_telephone
    - report: {topic: hazard, what: water, level: rail_foot, picket: 12}
    - [{wait: 20}, finish]
  findings: []
  kept: [hazard-report]

- case: the general alarm on a clear line
  clause: isi:X.2
  lesson: {<<: *fog, events: []}
  drive: [{run: {speed: 30, until: {after: 10}}}, *general, {wait: 3}, finish]
  findings: [false-alarm]

- case: calling in 50 s after the lights begin to flash
  clause: isi:XII.2
  lesson: &flashing {<<: *fog, events: [{when: {travelled: 150}, do: {fault: flashing_lights, ahead: 0, for: 60}}]}
  drive:
    - &flashed {run: {speed: 30, until: {lights_flashing: true}}}
    - [{run: {speed: 30, until: {after: 50}}}, call, {run: {speed: 30, until: {after: 5}}}]
  findings: []
  kept: [flashing-lights-call]

- case: the flashing lights are ignored
  clause: isi:XII.2
  lesson: *flashing
  drive: [*flashed, {run: {speed: 30, until: {after: 70}}}, finish]
  findings: [flashing-lights-call]

- case: the lights flash with the radio dead, and the driver stops and telephones
  clause: isi:XII.2
  lesson:
    <<: *fog
    events: [{when: {travelled: 150}, do: [{fault: no_radio}, {fault: flashing_lights, ahead: 0, for: 60}]}]
  drive:
    - [*flashed, call, {wait: 10}, stop, *at_the_telephone, {wait: 5}, call, {wait: 3}]
    - [{report: {topic: fault, what: no_radio}}, {report: {topic: stop, picket: here}}, {wait: 5}, finish]
  findings: []
  kept: [flashing-lights-call]

- case: stopping at once for a person in a danger zone
  clause: isi:VI.4.3
  lesson: &zone {<<: *fog, events: [{when: {travelled: 100}, do: {person: in_danger_zone, ahead: 200}}]}
  drive:
    - &seen [{run: {speed: 35, until: {sees: {kind: person}}}}, *blast]
    - [stop, {report: {topic: people, picket: 8}}, {wait: 5}]
  findings: []
  kept: [people-stop]

- case: only slowing for a person in a danger zone
  clause: isi:VI.4.3
  lesson: *zone
  drive:
    - [*seen, {report: {topic: people, picket: 8}}, {run: {speed: 15, until: {sees: {kind: person, within: 30}}}}]
    - finish
  findings: [people-stop]

- case: the general alarm when the brakes do not answer
  clause: isi:X.2
  lesson: {<<: *fog, events: [{when: {travelled: 150}, do: {fault: no_brake_control}}]}
  drive:
    - [{run: {speed: 30, until: {picket: 7}}}, {controller: {position: -3}}, {wait: 1}, *general, emergency_brake, stop]
    - [{report: {topic: fault, what: no_brake_control}}, {wait: 5}, finish]
  findings: []

- case: the general alarm to have the power cut for a person by the contact rail
  clause: isi:X.2
  lesson: {<<: *fog, events: [{when: {travelled: 100}, do: {person: in_gauge, ahead: 200, by_contact_rail: true}}]}
  drive: [*seen, stop, *general, {report: {topic: people, picket: 8}}, {wait: 5}]
  findings: []
