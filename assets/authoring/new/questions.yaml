questions:
  # uk: Запитання з кодом уже наявного замінює його. Типи: one, several, number, order, matching, form.
  # en: A question with the id of a shipped one replaces it. Kinds: one, several, number, order, matching, form.
  - id: depot-och-speed
    clause: irp:III.1.8
    posts: [driver]
    difficulty: 1
    kind: one
    text: З якою найбільшою швидкістю можна їхати за показання «ОЧ» після зупинки?
    right: 20 км/год
    wrong: [10 км/год, 35 км/год, 40 км/год]
    explanation: Без коду вільність колії попереду не підтверджено.
