# A failed ЕПК or ARS, and automatic block (irp:III.1.13 to III.1.16).
- case: a failed ЕПК is only listened to
  lesson: epk-fails
  steps: [wait: 240]
  findings: ["epk:hold", "epk:warn", "epk:route", "epk:meet", "epk:withdraw"]
- case: a train with no ARS is let go and forgotten
  lesson: ars-off
  without: [vigilance, route_notice, meet_train, withdraw]
  steps: [model: 220]
  findings: ["ars-off:warn", "ars-off:warn", "ars-off:route", "ars-off:meet", "ars-off:withdraw"]
- {case: it follows the train ahead too soon, lesson: ars-off, without: [stop_order], findings: [ars-interval]}
- {case: 60 with the ARS off, lesson: ars-off, steps: [{send: permission_ars_off, train: $0, speed: 60}], findings: [failure-speed]}
- case: automatic block comes unannounced
  lesson: ars-off
  steps: [{do: block, track: 1, from: Спортивна, station: Турбоатом}]
  findings: [block-notice]
- case: announcing that it comes on does not cover switching it off
  lesson: ars-off
  steps:
    - {send: block_coming}
    - {do: block, track: 1, from: Спортивна, station: Турбоатом}
    - {do: block, track: 1, from: Спортивна, station: Турбоатом, "on": false}
  findings: [block-notice]
- {case: automatic block is never given, lesson: ars-off, seed: 2, without: [block], findings: [block-due]}
