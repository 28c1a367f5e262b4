title: {uk: Двосторонній рух, en: Two-way working}
briefing:
  uk: >-
    Ви на Вокзальній, триває посадка. Друга колія закрита. З вами в кабіні помічник машиніста.
  en: >-
    You are at Vokzalna, and passengers are boarding. Track 2 is closed. An assistant is with you in the cab.
map: kharkiv-1
seat: driver
start: {station: Вокзальна, track: 1, doors: open, load: [0.2, 0.8]}
duty: [assistant]
events:
  - when: {time: [2, 8]}
    do: {dispatcher: two_way}
  - one_of:
      - when: {time: 0}
        do: {dispatcher: ask_code, ahead: [400, 700]}
      - when: {travelled: [150, 300]}
        do: {fault: no_code, ahead: 100}
goal: {arrive: Вокзальна, wrong_direction: true}
