title: {uk: Допоміжний поїзд, en: The assistance train}
briefing:
  uk: >-
    Ви на Вузловій, триває посадка. Поїзди йдуть із малим інтервалом. Друга половина перегону — спуск 45 ‰.
  en: >-
    You are at Vuzlova, and passengers are boarding. Trains are running close together. The second half of the
    run is a descent of 45‰.
profile: ru-metro
map: own-training-line
seat: driver
start: {station: Вузлова, track: 1, doors: open, load: [0.2, 0.6]}
trains:
  - {name: failed, at: [3850, 4400], waits: 86400}
events:
  - one_of:
      - when: {time: 0}
        do: {fault: no_traction, train: failed}
      - when: {time: 0}
        do: [{fault: no_traction, train: failed}, {fault: no_brake_control, train: failed}]
  # The instruction finds the helper at the platform, or already in the tunnel.
  - one_of:
      - when: {time: [2, 8]}
        do: {driver: asks_for_help, train: failed}
      - when: {travelled: [60, 120]}
        do: {driver: asks_for_help, train: failed}
goal: {bring_in: Річкова}
