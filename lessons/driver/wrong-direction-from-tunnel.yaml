title: {uk: Повернення з перегону, en: Back from the tunnel}
briefing:
  uk: >-
    Посадку на Спортивній закінчено. Година пік, поїзди йдуть із малим інтервалом.
  en: >-
    Boarding at Sportyvna is over. It is the peak hour, and trains are running close together.
map: kharkiv-1
seat: driver
start: {station: Спортивна, track: 1, load: [0.2, 0.8]}
events:
  - when: {travelled: [350, 500]}
    do: {dispatcher: send_back}
goal: {arrive: Спортивна, wrong_direction: true}
