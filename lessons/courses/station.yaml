title: {uk: Курс чергового по станції, en: The station officer's course}
stages:
  - title: {uk: Звичайна робота, en: Ordinary work}
    lessons: [first-routes, taking-over, platform-duty, through-trains, station-turnback, route-change]
  - title: {uk: Світлофори й рейкові кола, en: Signals and track circuits}
    lessons:
      - station-failed-signal
      - call-on-after-shunt
      - order-to-pass
      - shunt-past-red
      - false-occupancy
      - false-clear
  - title: {uk: Стрілки, en: Points}
    lessons: [jammed-points, lost-detection, detection-under-train]
  - title: {uk: Накази й бланки, en: Orders and forms}
    lessons: [issuing-warnings, sending-back, receiving-by-hand, issuing-a-permit, station-assistance]
  - title: {uk: "Люди, огородження, напруга", en: "People, boards and the contact rail"}
    lessons:
      - person-at-platform
      - people-in-the-tunnel
      - protecting-an-obstacle
      - protecting-a-siding
      - speed-boards
      - night-signals
