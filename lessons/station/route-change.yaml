title: {uk: Зміна маршруту, en: Changing a route}
briefing:
  uk: >-
    Ви ДСЦП Центральної, керування місцеве, світлофори на автодії. З Лісової йде поїзд, на який уже скаржилися
    пасажири.
  en: >-
    You are the officer at Tsentralna, under local control, with the signals working by themselves. Passengers
    have complained of the train that is coming from Lisova.
map: junction-line
seat: station
workplace: {station: Центральна, local_control: true}
start: {station: Лісова, track: 1}
events:
  - when: {travelled: [780, 840]}
    do: {officer: send_to, track: Т3}
goal: {stable: Т3}
