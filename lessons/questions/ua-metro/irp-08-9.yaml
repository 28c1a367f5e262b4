format: 1
profile: ua-metro
origin: model-written
questions: []

exempt:
  irp:VIII.9.1:
    uk: "Пункт лише відсилає до місцевих документів про навантаження й перевезення вантажів і власних вимог не містить."
    en: "The clause only points to each metro’s own documents on loading and carrying freight, and sets no requirement itself."
  irp:VIII.9.2:
    uk: "Пункт лише доручає керівникові метрополітену затвердити порядок роботи з рейковізними візками; самого порядку в ньому немає."
    en: "The clause only leaves the procedure for rail-carrying trolleys to the head of the metro; it does not give that procedure."
