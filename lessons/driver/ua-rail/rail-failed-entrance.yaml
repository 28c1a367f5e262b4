title: {uk: "Приймання за заборонного вхідного", en: "Reception past a failed entrance signal"}
briefing:
  uk: >-
    Вантажний поїзд наближається до Степової. Попереду прохідний світлофор 1 і вхідний НС.
  en: >-
    A freight train is nearing Stepova. Ahead are block signal 1 and entrance signal НС.
profile: ua-rail
map: railway
seat: driver
start: {at: [2950, 3050], track: 1, load: [0.2, 0.6]}
events:
  - {when: {time: 0}, do: {fault: signal_at_danger, signal: НС}}
  - one_of:
      - {when: {time: 0}, do: {fault: dead_call_on, signal: НС}}
      - {when: {time: 0}, do: [{fault: dark_lamp, signal: НС}, {fault: dead_call_on, signal: НС}]}
      - {when: {time: 0}, do: {fault: dark_lamp, signal: НС}}
      - {when: {travelled: [900, 1100]}, do: {dispatcher: call_on, signals: [НС]}}
goal: {arrive: Степова}
time_limit: 540
