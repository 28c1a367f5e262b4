"""A station officer's post: its panel, its platform, the track around it, and its paperwork."""

# Those whom an officer can ring, besides the dispatcher and the drivers.
SIGNALLING, TRACK, OPERATOR = "signalling", "track", "operator"
# The sender of what the officer has seen in person, and the officer who is going off duty.
SEEN, RELIEVED = "seen", "relieved"


def post_of(station: str) -> str:
    """How a station with an officer of its own is addressed."""
    return f"station:{station}"
