"""The named flaws of the dispatcher's procedures."""

MISTAKES = (
    *("late-answer", "late-confirmation", "pass-wrong-repeat", "approve-unheard", "wrong-order-number"),
    *("skip-roll-call", "skip-take-over", "omit-standing-orders"),
    *("skip-code-question", "skip-circuit-warning", "skip-signal-service", "too-high-a-speed"),
    *("skip-instructor", "skip-second-opinion", "skip-stop-als-order", "skip-signal-warnings"),
    *("skip-signalling-warning", "skip-signalling-interval"),
    *("skip-failure-hold", "skip-route-notice", "skip-vigilance", "skip-meeting", "skip-withdrawal"),
    *("skip-failure-interval", "block-unannounced", "late-block"),
    *("skip-route-check", "trust-loose-points", "skip-caps", "order-before-call-on", "order-to-wrong-train"),
    *("put-out-call-on", "send-behind-standing-train", "overrun-unchecked"),
    *("reroute-unwarned", "route-over-train", "ignore-lost-points"),
    *("skip-hold", "skip-lights", "skip-ventilation", "late-helper", "wrong-helper"),
    *("skip-coupled-vigilance", "skip-coupled-interval", "release-behind-coupled", "descend-behind-train"),
    *("skip-opposing-hold", "close-too-little", "skip-boards", "skip-wrong-way-lights", "wrong-way-speed"),
    *(
        "send-over-loose-points",
        "hurry-helper",
        "open-before-arrival",
        "skip-assistant",
        "open-with-boards-up",
        "late-reopening",
    ),
    *("skip-oral-warning", "skip-written-warning", "skip-hazard-lights", "skip-track-service"),
    *("skip-closure", "skip-duty-officer", "open-on-hearsay", "open-before-works-end"),
    *("skip-people-lights", "skip-people-warning", "warn-far-train-first", "skip-police", "leave-lights-on"),
    *("late-power-off", "lift-on-a-guess", "trust-wrong-points"),
)
