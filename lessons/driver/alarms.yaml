title: {uk: Сигнали тривоги, en: Alarms}
briefing:
  uk: >-
    Посадку на Заводській закінчено. На цьому перегоні ремонтують антенний кабель.
  en: >-
    Boarding at Zavodska is over. The aerial cable on this run is under repair.
map: kharkiv-1
seat: driver
start: {station: Заводська, track: 1, load: [0.2, 0.8]}
time_limit: 1500
events:
  - when: {time: 0}
    do: {fault: no_radio_cover, ahead: 300}
  - one_of:
      - when: {travelled: [100, 300]}
        do: {hazard: obstacle, ahead: [330, 400], for: [240, 280]}
      - when: {travelled: [100, 300]}
        do: {hazard: smoke, ahead: [330, 400], for: [200, 240]}
goal: {arrive: Турбоатом}
