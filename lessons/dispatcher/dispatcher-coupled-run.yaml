title: {uk: З’єднаний поїзд на лінії, en: Coupled trains on the line}
briefing:
  uk: >-
    Година пік на першій колії біля Заводської. Найближче місце, куди можна прибрати поїзд, — Турбоатом.
  en: >-
    It is the peak hour on track 1 near Zavodska. The nearest place to put a train away is Turboatom.
map: kharkiv-1
seat: dispatcher
start: {station: Левада, track: 1, doors: open, load: [0.2, 0.6]}
trains:
  - {name: failed, at: [8450, 8600]}
  - {at: [7900, 8000]}
  - {station: Заводська, doors: open, waits: [230, 250]}
events:
  - when: {time: 0}
    do: {fault: no_traction, train: failed}
goal: {arrive: Заводська}
