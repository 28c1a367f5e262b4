title: {uk: Оборот состава, en: Turning back}
briefing:
  uk: >-
    Ви на Деповській, триває посадка. Це кінцева. У хвостовій кабіні маневровий машиніст: оберніть состав через
    тупик ДП3 на другу колію.
  en: >-
    You are at Depovska, and passengers are boarding. This is the terminus. A relief driver is in the rear cab:
    turn the train through siding ДП3 onto track 2.
map: training-line
seat: driver
start: {station: Деповська, track: 1, doors: open, load: [0.2, 0.8]}
duty: [turns_back]
goal: {arrive: Деповська, track: 2}
