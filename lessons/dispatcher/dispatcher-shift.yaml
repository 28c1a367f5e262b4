title: {uk: Чергування на лінії, en: A shift on the line}
briefing:
  uk: >-
    Звичайний день: навчальною лінією за графіком ходять шість поїздів. Що станеться, заздалегідь не знає ніхто.
  en: >-
    An ordinary day: six trains are working the training line to a timetable. Nobody knows what will happen.
map: training-line
seat: dispatcher
start: {station: Північна, track: 1, doors: open, load: [0.2, 0.8]}
service: {trains: 6}
events:
  - when: {time: [2, 10]}
    do: {notice: relief}
incidents:
  chance: 0.6
  together: 0.1
  pool:
    - teaches: [irp:III.1.11]
      do: {fault: no_code, ahead: [300, 500]}
    - teaches: [irp:VII.24]
      do: {fault: zero_code, ahead: [300, 500], for: [200, 300]}
    - teaches: [irp:II.8]
      do: {fault: signal_at_danger, signal: ВЗ-72, for: [300, 400]}
    - teaches: [irp:III.2.7]
      do: [{fault: signal_at_danger, signal: ДП-80, for: 300}, {fault: dead_call_on, signal: ДП-80, for: 300}]
    - teaches: [irp:III.8.2]
      do: {person: clear_of_gauge, ahead: [450, 600]}
    - teaches: [irp:III.7.6]
      do: {hazard: water, level: rail_foot, ahead: [450, 600]}
    - teaches: [irp:III.9.6]
      do: {hazard: jolts, ahead: [300, 500]}
    - teaches: [irp:III.7.2]
      do: {fault: poor_visibility, ahead: 100, sight: [35, 50], for: [90, 120]}
goal: {arrive: Лугова}
