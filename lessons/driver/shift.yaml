title: {uk: Зміна, en: A shift}
briefing:
  uk: Звичайний рейс від Левади до Армійської. Може статися будь-що, а може й нічого.
  en: An ordinary trip from Levada to Armiiska. Anything may happen, or nothing.
map: kharkiv-1
seat: driver
start: {station: Левада, track: 1, doors: open, load: [0.2, 0.9]}
incidents:
  chance: 0.4
  together: 0.25
  pool:
    - teaches: ["irp:III.1.8", "irp:II.15"]
      do: {fault: no_code, ahead: [100, 450], length: [0, 250]}
    - teaches: ["irp:III.1.7", "irp:III.1.6"]
      do: {fault: zero_code, ahead: [450, 700], warned: true}
    - teaches: ["irp:III.1.8", "irp:III.1.7"]
      do: {fault: broken_rail, ahead: [650, 850]}
    - teaches: ["irp:II.14"]
      do: {fault: no_code, ahead: 0, for: [0.8, 2]}
    - teaches: ["isi:III.3"]
      do: {fault: alternating_code, ahead: 0, length: 300, for: [45, 70]}
    - teaches: ["irp:III.1.11"]
      do: {dispatcher: ask_code, ahead: [500, 800]}
    - teaches: ["irp:II.3"]
      do: {dispatcher: stop}
    - teaches: ["irp:III.1.12"]
      do: {fault: ars_main_failed}
    - teaches: ["irp:III.1.13"]
      do: {fault: epk_failed}
    - teaches: ["irp:III.8.1"]
      do: {person: in_gauge, ahead: [420, 500]}
    - teaches: ["irp:III.8.1"]
      do: {person: clear_of_gauge, ahead: [420, 500]}
    - teaches: ["irp:III.8.4"]
      do: [{dispatcher: warn_of_people}, {person: clear_of_gauge, ahead: [600, 800]}]
    - teaches: ["isi:V.7"]
      do: {gang: attention, ahead: [420, 900]}
    - teaches: ["isi:V.1", "isi:IX.4"]
      do: {gang: slow, ahead: [420, 800]}
    - teaches: ["isi:IV.2.1"]
      do: {board: stop, ahead: [700, 900]}
    - teaches: ["irp:VI.1.7", "isi:IV.1.2"]
      do: {restriction: 25, ahead: [550, 700], length: 50}
    - teaches: ["irp:III.7.8", "irp:III.7.6"]
      do: {hazard: water, ahead: [420, 800], level: rail_foot}
    - teaches: ["irp:VI.1.8"]
      do: {hazard: track_damage, ahead: [420, 800]}
    - teaches: ["irp:III.7.1"]
      do: {fault: poor_visibility, ahead: 0, sight: [60, 90], for: [70, 100]}
    - teaches: ["isi:XII.2"]
      do: {fault: flashing_lights, ahead: 0, for: 60}
    - teaches: ["isi:IX.2"]
      do: {passengers: over_the_line}
    - teaches: ["irp:III.2.15"]
      do: {fault: caught_in_doors}
    - teaches: ["irp:III.2.17"]
      do: [{fault: dark_tail_lights}, {dispatcher: tail_lights}]
goal: {arrive: Армійська}
time_limit: 4200
