title: {uk: "Неправильною колією за локомотивним світлофором", en: "The wrong line, by the cab signal"}
briefing:
  uk: >-
    Перша колія закрита, тож із Лісової вас відправили другою, неправильною. Прохідні світлофори стоять до вас
    тилом; на Степову приймуть за вхідним НДС. Це заняття спирається на неофіційний конспект.
  en: >-
    Track 1 is closed, so you have been sent from Lisova along track 2, the wrong line. The block signals face
    away; Stepova receives you by entrance signal НДС. This lesson rests on the unofficial notes.
profile: ua-rail
map: railway
seat: driver
start: {at: [1900, 2000], track: 2, wrong_direction: true, load: [0.1, 0.4]}
events:
  - when: {time: 0}
    do: [{dispatcher: cancel_route, signals: [ЧС, ЧС2]}, {dispatcher: set_route, signals: [НДС], to: 2}]
  - one_of:
      - {when: {time: 0}, do: {fault: false_occupancy, ahead: 1900}}
      - {when: {time: 0}, do: {fault: false_occupancy, ahead: 2350}}
goal: {arrive: Степова, wrong_direction: true}
