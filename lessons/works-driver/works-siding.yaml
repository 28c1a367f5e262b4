title: {uk: "Маневри в тупик", en: "Shunting to a siding"}
briefing:
  uk: >-
    Ви на Деповській. Дрезину треба поставити на колію ДП3, щоб пропустити інший поїзд.
  en: >-
    You are at Depovska. The trolley is to go to siding ДП3, out of the way of another train.
map: training-line
seat: works-driver
start: {station: Деповська, track: 1, load: 0}
events:
  - {when: {time: 0}, do: [{dispatcher: shunt, to: ДП3}, {board: stop, ahead: [16, 22]}]}
goal: {stable: ДП3}
