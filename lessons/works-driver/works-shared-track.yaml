title: {uk: "Два поїзди на закритій колії", en: "Two trains on a closed track"}
briefing:
  uk: >-
    Ви на Північній. На перегоні до Паркової вже працює інший господарський поїзд, а ваше місце роботи — ближче,
    за ним. Після роботи прямуйте до Паркової.
  en: >-
    You are at Pivnichna. Another works train is already at work on the way to Parkova, and your site is short
    of it. After the work, go on to Parkova.
map: training-line
seat: works-driver
start: {station: Північна, track: 1, load: [0.5, 1]}
trains:
  - {at: [1500, 1580], track: 1, waits: [240, 280]}
events:
  - when: {time: 0}
    do: {dispatcher: close_track, ahead: [280, 380]}
goal: {arrive: Паркова}
