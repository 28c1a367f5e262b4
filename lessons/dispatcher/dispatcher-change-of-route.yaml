title: {uk: Зміна маршруту, en: A change of route}
briefing:
  uk: >-
    Поїзд підходить до Турбоатома, звідки є заїзд у депо. Вихідний світлофор працює автоматично.
  en: >-
    A train is nearing Turboatom, where a branch leads to the depot. The exit signal is working automatically.
map: kharkiv-1
seat: dispatcher
start: {at: [9700, 9900], track: 1, passengers: false}
events:
  - when: {time: [2, 8]}
    do: {notice: reroute, signal: ТА-157, to: Депо}
goal: {stable: Депо}
