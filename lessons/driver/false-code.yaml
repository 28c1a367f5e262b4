title: {uk: Надто дозвільний код, en: Too permissive a code}
briefing:
  uk: >-
    Посадку на Заводській закінчено. Година пік, поїзди йдуть із малим інтервалом.
  en: >-
    Boarding at Zavodska is over. It is the peak hour, and trains are running close together.
map: kharkiv-1
seat: driver
start: {station: Заводська, track: 1, load: [0.2, 0.8]}
trains:
  - {at: [9750, 9900], waits: [90, 120]}
events:
  - when: {time: 0}
    do: {fault: false_code, ahead: 300, length: 900}
goal: {arrive: Турбоатом}
