"""The switches and cocks of a train."""

_ON, _OFF = ("on", "off"), ("off", "on")

# The first position is the normal one.
POSITIONS: dict[str, tuple[str, ...]] = {
    "ars": ("main", "reserve", "off"),
    "epk": _ON,
    "limiter": _OFF,
    "uava": _ON,
    "reserve_control": _OFF,
    "headlights": _ON,
    "red_lights": _OFF,
    "parking_brake": _OFF,
    "end_cocks": _OFF,
    "reverser": ("forward", "back"),
}
NORMAL = {name: positions[0] for name, positions in POSITIONS.items()}
# Reaching this position breaks a seal.
SEALED = {"ars": "off", "epk": "off", "limiter": "on", "uava": "off"}
