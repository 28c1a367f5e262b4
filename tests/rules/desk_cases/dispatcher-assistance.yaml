# A failed train and its helper (irp:II.20, III.6).
- case: a failed train is only listened to
  lesson: assistance-train
  steps: [wait: 230]
  findings: [failed-hold, "failed-support:lights", "failed-support:meet", "failed-support:ventilation", helper]
- case: the hold is lifted while it still stands there
  lesson: coupled-run
  steps: [model: 135, {send: release, at_station: Спортивна, track: 1}, wait: 40]
  findings: [failed-hold]
- {case: nobody goes to a silent train, lesson: assistance-train, seed: 4, steps: [wait: 250], findings: ["helper:silent"]}
- {case: the helper is not the next train, lesson: assistance-train, mistake: wrong-helper, findings: ["helper:wrong_train"]}
- {case: a helper is sent back loaded, lesson: assistance-from-ahead, mistake: hurry-helper, findings: [helper-wrong-way, boards]}
- {case: the follower is not warned, lesson: coupled-run, without: [vigilance], findings: ["coupled-run:warn"]}
- case: the way of the coupled trains is dark
  lesson: coupled-run
  mistake: skip-lights
  steps: [model: 430]
  findings: ["failed-support:lights", "coupled-run:lights"]
- {case: the coupled trains follow too soon, lesson: coupled-run, mistake: skip-coupled-interval, findings: [coupled-interval]}
- {case: the next train follows too soon, lesson: coupled-run, mistake: release-behind-coupled, findings: ["coupled-interval:behind"]}
- case: the descent is allowed behind another train
  lesson: weak-brakes
  steps: [wait: 5, {send: permission_steep, train: $0, speed: 20}]
  findings: [descent]
- {case: 35 on the descent, lesson: weak-brakes, mistake: too-high-a-speed, findings: [descent-speed]}
