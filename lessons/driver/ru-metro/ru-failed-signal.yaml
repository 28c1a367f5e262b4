title: {uk: Несправний світлофор, en: A failed signal}
briefing:
  uk: >-
    Ви на Парковій, триває посадка. Попереду Вузлова з напівавтоматичними світлофорами: вхідними ВЗ-71 і ВЗ-73
    та вихідним ВЗ-75. Уважно слухайте диспетчера й читайте все, що вам вручають.
  en: >-
    You are at Parkova, and passengers are boarding. Next is Vuzlova, with semi-automatic signals: ВЗ-71 and
    ВЗ-73 at the entrance, ВЗ-75 at the exit. Listen closely to the dispatcher, and read whatever you are
    handed.
profile: ru-metro
map: training-line
seat: driver
start: {station: Паркова, track: 1, doors: open, load: [0.2, 0.8]}
events:
  - one_of:
      # The call-on signal.
      - when: {time: 0}
        do: {fault: signal_at_danger, signal: ВЗ-71}
      - when: {time: 0}
        do: [{fault: false_occupancy, circuit: 37}, {dispatcher: call_on, signals: [ВЗ-71]}]
      - when: {time: 0}
        do: {fault: signal_at_danger, signal: ВЗ-75}
      # An oral order.
      - when: {time: 0}
        do: [{fault: signal_at_danger, signal: ВЗ-73}, {fault: dead_call_on, signal: ВЗ-73}]
      # Two signals: one order for both, or a call-on signal that covers only the first.
      - when: {time: 0}
        do:
          - {fault: signal_at_danger, signal: ВЗ-71}
          - {fault: dead_call_on, signal: ВЗ-71}
          - {fault: signal_at_danger, signal: ВЗ-73}
          - {fault: dead_call_on, signal: ВЗ-73}
      - when: {time: 0}
        do:
          - {fault: signal_at_danger, signal: ВЗ-71}
          - {fault: signal_at_danger, signal: ВЗ-73}
          - {fault: dead_call_on, signal: ВЗ-73}
      # A copy of the order, right or miswritten.
      - when: {time: 0}
        do:
          - {fault: signal_at_danger, signal: ВЗ-71}
          - {fault: dead_call_on, signal: ВЗ-71}
          - {dispatcher: give_copy, signals: [ВЗ-71]}
      - when: {time: 0}
        do:
          - {fault: signal_at_danger, signal: ВЗ-75}
          - {fault: dead_call_on, signal: ВЗ-75}
          - {dispatcher: use_paper}
      - when: {time: 0}
        do:
          - {fault: signal_at_danger, signal: ВЗ-75}
          - {fault: dead_call_on, signal: ВЗ-75}
          - {dispatcher: use_paper, slip: wrong_signal}
      - when: {time: 0}
        do:
          - {fault: signal_at_danger, signal: ВЗ-75}
          - {fault: dead_call_on, signal: ВЗ-75}
          - {dispatcher: use_paper, slip: wrong_train}
goal: {arrive: Річкова}
