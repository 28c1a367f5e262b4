title: {uk: Погана видимість, en: Poor visibility}
briefing:
  uk: >-
    Посадку на Луговій закінчено. Далі лінія йде поверхнею.
  en: >-
    Boarding at Luhova is over. From here the line runs in the open.
map: training-line
seat: driver
start: {station: Лугова, track: 1, load: [0.2, 0.8]}
events:
  - when: {travelled: [150, 500]}
    do: {fault: poor_visibility, ahead: 0, sight: [35, 70]}
goal: {arrive: Деповська}
