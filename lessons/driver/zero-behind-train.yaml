title: {uk: «0» за поїздом попереду, en: «0» behind a train}
briefing:
  uk: >-
    Посадку на Палаці спорту закінчено. Година пік, поїзди йдуть із малим інтервалом.
  en: >-
    Boarding at Palats Sportu is over. It is the peak hour, and trains are running close together.
map: kharkiv-1
seat: driver
start: {station: Палац спорту, track: 1, load: [0.2, 0.8]}
trains:
  - {at: [12900, 13150], waits: [100, 140]}
goal: {arrive: Армійська}
