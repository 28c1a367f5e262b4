title: {uk: Надто дозвільний код, en: Too permissive a code}
briefing:
  uk: >-
    Посадку на Тракторному заводі закінчено. Година пік, поїзди йдуть із малим інтервалом.
  en: >-
    Boarding at Traktornyi Zavod is over. It is the peak hour, and trains are running close together.
map: kharkiv-1
seat: driver
start: {station: Тракторний завод, track: 1, load: [0.2, 0.8]}
trains:
  - {at: [17300, 17450], waits: [90, 120]}
events:
  - when: {time: 0}
    do: {fault: false_code, ahead: 300, length: 900}
goal: {arrive: Індустріальна}
