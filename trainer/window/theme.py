"""Colours."""

Colour = tuple[int, int, int]

BACKGROUND = (14, 17, 22)
PANEL = (25, 29, 36)
RAISED = (36, 42, 53)
DESK = (33, 38, 47)
WELL = (11, 13, 17)
EDGE = (62, 71, 87)
TEXT = (228, 232, 238)
QUIET = (150, 159, 174)
DISABLED = (86, 93, 106)
BLUE = (92, 163, 255)
DEEP_BLUE = (27, 72, 130)
BUTTON = (44, 116, 216)
GREEN = (76, 214, 128)
AMBER = (255, 184, 61)
RED = (255, 84, 74)
DEEP_RED = (98, 28, 28)
WHITE = (245, 245, 240)
PAPER = (240, 236, 222)
BLACK = (10, 10, 12)

LAMPS = {
    "red": (255, 50, 40),
    "yellow": (255, 200, 40),
    "green": (40, 230, 130),
    "blue": (70, 120, 255),
    "white": (235, 240, 255),
}


def mix(one: Colour, other: Colour, share: float) -> Colour:
    """`share` of the way from one colour to the other."""
    (red, green, blue), (to_red, to_green, to_blue) = one, other
    return (
        round(red + (to_red - red) * share),
        round(green + (to_green - green) * share),
        round(blue + (to_blue - blue) * share),
    )


def dim(colour: Colour, light: float) -> Colour:
    red, green, blue = colour
    if light <= 1:
        return int(red * light), int(green * light), int(blue * light)
    return min(255, int(red * light)), min(255, int(green * light)), min(255, int(blue * light))
