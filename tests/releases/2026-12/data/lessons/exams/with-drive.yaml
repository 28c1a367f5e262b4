
title: Малий іспит
post: driver
local: {minutes: 10, pass_mark: 80, must_be_right: 1, interval_months: 12, retake: {after_days: 3}}
topics:
  - {title: Усе, clauses: [irp, isi], count: 6}
practical: [{title: Поїздка, lessons: [och-in-tunnel]}]
