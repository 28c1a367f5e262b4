title: {uk: Несправжня вільність, en: False clear}
briefing:
  uk: >-
    Ви ДСЦП Центральної, станцією керує диспетчер. Біля першої платформи затримався поїзд, наступний ще на
    Західній. Порівнюйте табло з тим, що бачите.
  en: >-
    You are the officer at Tsentralna, which the dispatcher is working. A train is delayed at platform 1, and
    the next is still at Zakhidna. Compare the panel with what you see.
map: junction-line
seat: station
workplace: {station: Центральна}
start: {station: Західна, track: 1, doors: open}
trains:
  - {station: Центральна, track: 1, doors: open, waits: [200, 230]}
events:
  - when: {time: [3, 10]}
    do: {fault: false_clear, circuit: 35}
goal: {arrive: Озерна}
