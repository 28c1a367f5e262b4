title: {uk: Поїзд без АРШ, en: A train with no ARS}
briefing:
  uk: >-
    Година пік: першою колією до Турбоатома щільно йдуть три поїзди. На Турбоатомі є заїзд у депо.
  en: >-
    It is the peak hour, and three trains are close together on track 1. At Turboatom a branch leads to the
    depot.
map: kharkiv-1
seat: dispatcher
start: {at: [8100, 8300], track: 1, load: [0.2, 0.8]}
trains:
  - {station: Заводська, doors: open, waits: [30, 50]}
  - {station: Левада, doors: open}
events:
  - one_of:
      - when: {travelled: [40, 120]}
        do: [{fault: ars_main_failed}, {fault: ars_reserve_failed}]
      - when: {travelled: [40, 120]}
        do: {fault: als_dead}
goal: {stable: Депо}
