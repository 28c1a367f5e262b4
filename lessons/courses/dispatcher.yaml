title: {uk: Курс поїзного диспетчера, en: The dispatcher's course}
stages:
  - title: {uk: "Виклики, накази й коди", en: "Calls, orders and codes"}
    lessons:
      - dispatcher-first-shift
      - dispatcher-stop-code-at-platform
      - dispatcher-och-in-tunnel
      - dispatcher-works-closure
      - dispatcher-signalling-lost
  - title: {uk: Світлофори та стрілки, en: Signals and points}
    lessons:
      - dispatcher-failed-signal
      - dispatcher-signal-overrun
      - dispatcher-false-aspect
      - dispatcher-change-of-route
      - dispatcher-points-lost
  - title: {uk: Небезпека на перегоні, en: Dangers on the line}
    lessons: [dispatcher-people-on-track, dispatcher-flooding, dispatcher-poor-visibility]
  - title: {uk: Несправні поїзди, en: Faulty trains}
    lessons:
      - dispatcher-epk-fails
      - dispatcher-ars-off
      - dispatcher-false-code
      - dispatcher-weak-brakes
      - dispatcher-assistance-train
      - dispatcher-coupled-run
  - title: {uk: Неправильний напрямок, en: The wrong direction}
    lessons:
      - dispatcher-wrong-direction
      - dispatcher-back-to-a-plain-station
      - dispatcher-assistance-from-ahead
      - dispatcher-two-way
  - title: {uk: Самостійна робота, en: On your own}
    lessons: [dispatcher-shift]
