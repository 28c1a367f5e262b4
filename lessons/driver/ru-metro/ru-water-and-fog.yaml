title: {uk: Вода й туман на поверхні, en: Water and fog on the surface}
briefing:
  uk: >-
    Ви на Луговій, двері зачинено. Уночі пройшла злива, а далі лінія йде поверхнею.
  en: >-
    You are at Luhova with the doors closed. There was a downpour in the night, and from here the line runs on
    the surface.
profile: ru-metro
map: training-line
seat: driver
start: {station: Лугова, track: 1, load: [0.2, 0.8]}
events:
  - one_of:
      - when: {time: 0}
        do: {hazard: water, ahead: [500, 800], level: rail_foot, length: [30, 70]}
      - when: {time: 0}
        do: {hazard: water, ahead: [500, 800], level: over_rail_head, length: [30, 70]}
      - when: {travelled: [150, 500]}
        do: {fault: poor_visibility, ahead: 0, sight: [35, 70]}
goal: {arrive: Деповська}
