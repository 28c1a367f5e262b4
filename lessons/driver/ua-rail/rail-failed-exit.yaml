title: {uk: "Вихідний світлофор не відкривається", en: "A failed exit signal"}
briefing:
  uk: >-
    Вантажний поїзд готовий до відправлення зі Степової, перед вихідним світлофором НС1. Перевіряйте все, що вам
    вручають.
  en: >-
    A freight train is ready to leave Stepova, at exit signal НС1. Check whatever you are handed.
profile: ua-rail
map: railway
seat: driver
start: {station: Степова, track: 1, load: [0.1, 0.4]}
events:
  - {when: {time: 0}, do: {fault: signal_at_danger, signal: НС1}}
  - one_of:
      - {when: {time: 0}, do: {fault: dead_call_on, signal: НС1}}
      - {when: {time: 0}, do: [{fault: dead_call_on, signal: НС1}, {dispatcher: use_paper}]}
      - {when: {time: 0}, do: [{fault: dead_call_on, signal: НС1}, {dispatcher: use_paper, slip: wrong_train}]}
      - {when: {time: 0}, do: [{fault: dead_call_on, signal: НС1}, {dispatcher: use_paper, slip: wrong_signal}]}
      - {when: {time: [10, 20]}, do: {dispatcher: call_on, signals: [НС1]}}
goal: {arrive: Озерна}
