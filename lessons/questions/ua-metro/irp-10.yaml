format: 1
profile: ua-metro
origin: model-written
questions: []

exempt:
  irp:X:
    uk: "Розділ складається з одного відсилання до місцевих документів про видачу й прямування відновлювального рухомого складу."
    en: "The section is a single pointer to each metro’s own documents on sending out recovery rolling stock."
