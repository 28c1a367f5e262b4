"""The mistakes that the model can be told to make in a station officer's seat."""

MISTAKES = (
    *("skip-a-check", "wrong-counter", "take-control-unasked", "late-read-back"),
    *("repeat-unwritten", "skip-movement-report", "skip-countersign", "skip-fault-entry"),
    *("skip-shunt-entry", "skip-authority-entry", "skip-button-entry", "call-on-unlocked"),
    *("cancel-unwarned", "route-onto-train", "late-route", "trust-the-panel"),
    *("leave-automatic", "let-it-run", "skip-the-look", "drop-call-on"),
    *("skip-reopening", "leave-points-loose", "shunt-unprotected", "skip-red-caps"),
    *("skip-section", "skip-call-on", "throw-faulty-points", "throw-blind"),
    *("crank-at-once", "clamp-under-power", "hand-unapproved", "skip-warning-report"),
    *("miswrite-form", "skip-wrong-way-warnings", "permit-unchecked", "warn-only-the-first"),
    *("skip-first-train", "let-train-in", "go-down-live", "skip-person-report"),
    *("over-the-edge", "skip-hand-signal", "skip-tail-report", "skip-tail-warning"),
    *("skip-people-warning", "wave-off-caught", "late-ready-signal", "signal-while-boarding"),
    *("report-undone", "boards-too-close", "far-side-first", "siding-left-open"),
    *("yellow-too-close", "skip-power-off-signal", "one-blink-short", "late-fault-report"),
    *("skip-service",),
)
