title: {uk: Метрополітени України, en: The metros of Ukraine}
edition:
  uk: ІРП та ІСИ, затверджені наказом № 373 від 07.11.2017.
  en: ІРП and ІСИ, as approved by order 373 of 07.11.2017.
checked_in_force: false
books:
  irp:
    short: ІРП
    title:
      uk: Рух поїздів і маневрова робота на метрополітенах України
      en: Train movement and shunting on the metros of Ukraine
    known_by: маневрової роботи на метрополітенах
    in_chapters: [III, IV, VI, VIII]
  isi:
    short: ІСИ
    title: {uk: Сигналізація на метрополітенах України, en: Signalling on the metros of Ukraine}
    known_by: сигналізації на метрополітенах
    in_chapters: [III, IV, VI, VII, VIII]
    misread_lights: true
forms:
  copy_to_pass: ДУ-63М
  copy_wrong_way: ДУ-63М
  copy_two_way: ДУ-63М
  permit_wrong_way: ДУ-56М
  copy_closed_track: ДУ-64М
  copy_works_wrong_way: ДУ-65М
  written_warning: ДУ-61М
  signal_warning: ДУ-61М
