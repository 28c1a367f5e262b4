"""The named mistakes: flaws that can be put into the model's procedures, one at a time."""

MISTAKES = (
    # The cab code
    *(
        "overspeed",
        "ignore-warning-code",
        "ignore-warning-stop-code",
        "no-stop",
        "skip-report",
        "late-report",
    ),
    *("move-before-report", "wrong-circuit", "creep-too-fast", "pedal-up", "early-speed-up"),
    *("late-zero-report", "roll-on-alternating", "move-on-alternating"),
    # The radio
    *("skip-read-back", "wrong-read-back", "skip-fault-report", "skip-stop-report"),
    *("ignore-stop-order", "late-done-report", "skip-delay-report", "skip-platform-report"),
    # Stations
    *("close-ahead-of-time", "ignore-platform-signal"),
    *("overrun-mark", "wrong-doors", "skip-announcement", "close-early", "skip-mirror"),
    *("close-on-stop-code", "leave-on-stop-code"),
    # Signals
    *("pass-without-authority", "trust-wrong-copy", "go-before-read-back", "roll-past-signal"),
    *("roll-past-blue", "late-signal-report", "skip-pass-report", "skip-signal-horn", "fast-over-train-stop"),
    *("isolate-uava", "fast-past-signal", "pedal-up-past-signal"),
    *("go-on-past-signal", "late-overrun-report"),
    # People and staff on the line
    *("skip-horn", "horn-only", "brake-late", "pass-at-speed", "leave-person", "skip-people-report"),
    *("search-too-fast", "skip-search-horn", "skip-sign-horn", "skip-rail-warning", "skip-power-off"),
    *("skip-aboard-report", "skip-hand-over", "skip-gang-horn", "skip-stop-horn", "pass-hand-signal"),
    # The helper
    *("keep-passengers", "stop-too-near", "skip-helper-horn", "draw-up-unasked", "draw-up-too-fast"),
    *("skip-second-stop", "couple-unasked", "leave-without-copy", "wrong-way-too-fast"),
    *("skip-wrong-way-horn", "pedal-up-wrong-way", "skip-full-brake", "leave-unsecured", "wait-in-cab"),
    *("skip-absence-report", "skip-presence-call"),
    # The failed train
    *("late-request", "move-after-request", "skip-securing", "skip-red-lights", "skip-warning-horn"),
    *("late-hand-signal", "skip-couplers"),
    # Coupled
    *("skip-end-cocks", "skip-brake-test", "skip-intercom-test", "leave-ars-on", "skip-ready-report"),
    *("skip-running-test", "coupled-too-fast", "pedal-up-coupled", "power-unasked", "leave-cab-empty"),
    "late-detraining",
    # Failed equipment and brakes
    *("change-set-on-the-move", "detrain-needlessly", "skip-limiter-report", "skip-epk-withdrawal"),
    *(
        "fast-on-limiter",
        "late-fault-report",
        "switch-ars-off-unasked",
        "skip-ars-withdrawal",
        "fast-with-ars-off",
    ),
    *("late-block-request", "skip-block-confirmation", "fast-with-no-als", "pass-blue-with-no-als"),
    *("no-als-early-speed-up", "pedal-up-after-failure", "carry-on-with-passengers", "skip-uava-withdrawal"),
    *("skip-tail-withdrawal", "descend-unasked", "fast-on-descent", "go-with-few-brakes"),
    # Faulty signalling
    *("trust-false-code", "late-false-code-report", "fast-after-false-code", "trust-faulty-signal"),
    *("skip-dark-lamp-report", "skip-indicator-report"),
    # Limits and the state of the line
    *(
        "ignore-aspect",
        "ignore-warning",
        "ignore-board",
        "ignore-yellow-lamp",
        "ignore-sign",
        "pass-red-board",
    ),
    *("skip-board-horn", "skip-slow-horn", "skip-boards-report", "keep-warning", "skip-points-horn"),
    *("fast-through-water", "fast-over-defect", "fast-in-fog", "skip-fog-horn", "skip-visibility-report"),
    *("skip-alarm", "skip-site-horn", "ignore-flashing-lights"),
    "skip-fire-alarm",
    # Unusual moves
    *("go-back-with-passengers", "enter-unasked", "enter-too-fast", "skip-entry-horn", "skip-occupied-horn"),
    *("skip-run-through-horn", "skip-edge-horn"),
    # Duties that only some profiles have
    *("short-stand", "move-on-zero-unreported", "dawdle-at-signal", "skip-danger-call", "keep-pedal-down"),
    *("carry-on-few-brakes", "skip-train-ahead-report", "fast-through-station"),
    "roll-through-on-stop-code",
    # Shunting
    *("fast-near-stock", "pedal-up-in-shunt"),
    *("shunt-too-fast", "skip-signal-call", "skip-points-call", "skip-shunt-horn", "take-wrong-route"),
    *("overrun-berth", "skip-hand-over-horn", "skip-start-horn", "trail-points", "late-points-report"),
    *(
        "leave-unsecured-on-points",
        "inspect-live",
        "late-inspection",
        "leave-points-unasked",
        "fast-off-points",
    ),
)
