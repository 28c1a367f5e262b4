title: {uk: Рух за графіком, en: Running to the timetable}
briefing:
  uk: >-
    Ви на Армійській, триває посадка. Час відправлення зі станцій указано в розкладі.
  en: >-
    You are at Armiiska, and passengers are boarding. The timetable gives the departure times.
map: kharkiv-1
seat: driver
start: {station: Армійська, track: 1, doors: open, load: [0.2, 0.8]}
timetable: {Армійська: [28, 34], Ім. О.С. Масельського: [160, 170]}
time_limit: 540
events:
  - one_of:
      - when: {time: 0}
        do: {dispatcher: ask_code, ahead: [500, 900]}
      - when: {travelled: [200, 400]}
        do: {dispatcher: stop}
goal: {arrive: Тракторний завод}
