
questions:
  - {id: one, clause: "irp:III.1.8", posts: driver, difficulty: 1, critical: true, kind: one,
     text: "Один?", right: так, wrong: [ні, іноді, ніколи], explanation: Пояснення один.}
  - {id: several, clause: "irp:III.1.7", posts: driver, difficulty: 2, kind: several,
     text: "Кілька?", right: [перше, друге], wrong: [третє, четверте], explanation: Пояснення кілька.}
  - {id: number, clause: "irp:II.15", posts: driver, difficulty: 2, kind: number,
     text: "Скільки?", answer: 20, unit: км/год, explanation: Пояснення число.}
  - {id: order, clause: "irp:III.2.10", posts: driver, difficulty: 3, kind: order,
     text: "Порядок?", steps: [зупинитися, доповісти, рушити], explanation: Пояснення порядок.}
  - {id: matching, clause: "isi:III.3", posts: driver, difficulty: 1, kind: matching, text: "Пари?",
     pairs: [{left: нуль, right: стій}, {left: ОЧ, right: стій}, {left: сорок, right: їдь}], wrong: назад,
     explanation: Пояснення пари.}
  - {id: form, clause: "irp:VI.1.1", posts: driver, difficulty: 2, kind: form, form: ДУ-63М, text: "Бланк?",
     fields: [{label: Колія, right: перша, wrong: [друга]}, {label: Поїзд, right: "214"},
              {label: Станція, right: Левада}],
     explanation: Пояснення бланк.}
