title: {uk: Половина гальм перед спуском, en: "Half the brakes, and a descent"}
briefing:
  uk: >-
    За Вузловою починається спуск 45 ‰. До нього один за одним підходять два поїзди.
  en: >-
    Beyond Vuzlova is a descent of 45‰. Two trains are coming up to it, one behind the other.
map: training-line
seat: dispatcher
start: {station: Вузлова, track: 1, doors: open, cars: 4, load: [0.2, 0.6]}
trains:
  - {at: [3900, 4000], waits: [15, 25]}
events:
  - when: {time: 0}
    do: {cut_out_brakes: 2}
goal: {arrive: Річкова}
