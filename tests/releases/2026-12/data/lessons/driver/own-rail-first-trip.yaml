title: {uk: "Перша поїздка з вантажним", en: "First trip with a freight train"}
briefing:
  uk: >-
    Ви ведете вантажний поїзд від Лісової до Степової. Встановлена швидкість — 60 км/год. Інструктор пояснить
    тризначне автоблокування й локомотивний світлофор.
  en: >-
    You take a freight train from Lisova to Stepova. The line's speed is 60 km/h. The instructor explains three-
    aspect block and the cab signal.
profile: ua-rail
map: own-railway
seat: driver
guided: true
start: {station: Лісова, track: 1, load: 0.5}
events:
  - when: {time: 0}
    do: {dispatcher: cancel_route, signals: [НС1]}
  - when: {time: 0}
    do:
      say:
        uk: "Вихідний світлофор зелений, і це ваш дозвіл зайняти перегін. Наберіть тягу: состав важкий і розганяється повільно."
        en: "The exit signal is green, and that is your authority to take the line. Take power: the train is heavy, and slow to gain speed."
      show: power
  - when: {travelled: 250}
    do:
      say:
        uk: "Локомотивний світлофор повторює вогонь світлофора, до якого ви наближаєтеся. Сам поїзд він не гальмує."
        en: "The cab signal repeats the light of the signal that you are nearing. It does not brake the train."
      show: als
  - when: {travelled: 1100}
    do:
      say:
        uk: "Зелений означає, що вільні щонайменше дві блок-ділянки, жовтий — що одна, а наступний світлофор закритий."
        en: "Green means that at least two blocks are free. Yellow means one, with the next signal at danger."
      show: als
  - when: {travelled: 2000}
    do:
      say:
        uk: "Гальма спрацьовують за кілька секунд, а з 60 км/год поїзд зупиняється метрів за триста. Гальмуйте завчасно."
        en: "The brakes take some seconds to act, and a stop from 60 km/h takes about three hundred metres. Brake early."
      show: brake
  - when: {travelled: 2800}
    do:
      say:
        uk: "У кабіні жовтий: такий самий вогонь на вхідному. Вантажний поїзд проходить його не швидше за 50 км/год."
        en: "Yellow in the cab: the entrance signal shows it too. A freight train passes it at 50 km/h at most."
      show: speed
  - when: {travelled: 3700}
    do:
      say:
        uk: "Жовтий із червоним: попереду закритий вихідний. Зупиніть локомотив перед ним, у кінці платформи."
        en: "Yellow with red: the exit signal ahead is at danger. Stop the locomotive before it, at the end of the platform."
      show: brake
goal: {arrive: Степова}
time_limit: 660
