"""The words of which pictures are made, and how each looks. None says what it means."""

from trainer.content.language import N_

LIGHTS = {
    "red": N_("a red light"),
    "yellow": N_("a yellow light"),
    "green": N_("a green light"),
    "blue": N_("a blue light"),
    "white": N_("a lunar white light"),
}
FLASHING = N_("{light}, flashing")
BLASTS = {".": N_("a short one"), "-": N_("a long one")}
ENDS = {"a": N_("A"), "b": N_("B")}

SIGNS = {
    "points_straight": N_("By the points, a narrow white oblong."),
    "points_diverging": N_("By the points, a lantern with its broad side toward you."),
    "points_white": N_("By the points, a milk-white light."),
    "points_yellow": N_("By the points, a yellow light."),
    "points_edge": N_("By the points, an unlit plate seen edge on."),
    "points_arrow": N_("By the points, a black arrow on white."),
    "track_barred": N_("A white circle with a level black stripe."),
    "track_unbarred": N_("A white circle with an upright black stripe."),
    "fouling_post": N_("Between two tracks, a post striped black and white."),
    "fouling_bar": N_("Between two tracks, a low bar striped black and white."),
    "station_limit": N_("A plate lettered «Межа станції»."),
    "speed_limit": N_("A round sign with an amber rim."),
    "speed_limit_end": N_("A round sign, struck through."),
    "horn": N_("A plate with the letter «С»."),
    "power_on": N_("A plate lettered «Тяга» with an arrow up."),
    "power_off": N_("A plate lettered «Тяга», struck through."),
    "brake": N_("A plate with the letter «Т»."),
    "braking_begins": N_("A plate lettered «Т початок»."),
    "braking_ends": N_("A plate lettered «Т кінець»."),
    "stop_mark": N_("A plate striped black and white."),
    "danger_zone": N_("A plate lettered «Небезпечно»."),
    "stabling": N_("On the right, a plate with one figure."),
    "telephone": N_("A plate with a telephone handset."),
    "circuit": N_("By a rail joint, a number plate."),
    "als_ends": N_("A plate with the letters «ОЧ»."),
    "als_begins": N_("A plate with the letters «АРШ»."),
    "steps": N_("On a sleeper between the rails, a white triangle."),
    "gate_guard": N_("A plate with the letter «М» in a striped frame."),
    "setting_back": N_("A plate lettered «Межа осаджування»."),
    "plough_prepare": N_("A diamond with an open arrow up."),
    "plough_raise": N_("A diamond with a solid arrow up."),
    "plough_lower": N_("A diamond with a solid arrow down."),
    "ready_lamp": N_("On the platform, an oblong lantern with a white light."),
    "live_lamp": N_("Over a depot track, a red lamp."),
}

HELD = {
    "red_disc": N_("A hand disc, red side"),
    "white_disc": N_("A hand disc, white side with a black spot"),
    "red_flag": N_("A red flag, unfurled"),
    "yellow_flag": N_("A yellow flag, unfurled"),
    "red_lamp": N_("Red lamp"),
    "yellow_lamp": N_("Yellow lamp"),
    "green_lamp": N_("Green lamp"),
    "white_lamp": N_("White lamp"),
    "nothing": N_("An empty hand"),
}
MOTIONS = {
    "held": N_("held toward you"),
    "raised": N_("raised high"),
    "circle": N_("swung in a circle"),
    "up_down": N_("slowly up and down"),
    "across": N_("moved from side to side before the chest"),
    "overhead": N_("swung over the head"),
    "at_feet": N_("swung by the feet"),
    "hands_meet": N_("both arms brought together over the head"),
}

PORTABLE = {
    "red_board": N_("On the track, an oblong red board."),
    "red_disc": N_("On the track, a red disc."),
    "red_flag": N_("On the track, a red flag."),
    "red_lamp": N_("On the track, a red lamp on a tripod."),
    "yellow_board": N_("By the track, a square yellow board."),
    "yellow_lamp": N_("By the track, a yellow lamp."),
    "green_board": N_("By the track, a square green board."),
    "green_lamp": N_("By the track, a green lamp."),
    "live_rail_board": N_("A board lettered «Стій! Контактна рейка під напругою»."),
}

STOCK = {
    "electric": N_("The end of an electric train"),
    "works": N_("The end of a works train"),
    "trolley": N_("A track trolley"),
}
TRAIN_LIGHTS = {
    "white_pair": N_("white lights below"),
    "white_right": N_("a white light on its right"),
    "projector": N_("a searchlight"),
    "red_pair": N_("two red lights"),
    "red_left": N_("a red light on its left"),
    "hand_lamp": N_("a white hand lamp"),
    "beacon": N_("a flashing yellow beacon"),
    "cab_disc": N_("a red disc in the cab, on its left"),
    "end_disc": N_("a red disc on the end wall"),
    "stop_signal": N_("a portable red signal before it"),
    "pole_lamp": N_("a red lamp on a pole"),
    "pole_board": N_("a red board on a pole"),
}

PULSES = {
    "lights": N_("The tunnel lights go out"),
    "bell": N_("A bell rings"),
    "siren": N_("A siren sounds"),
}

LAYOUTS = {
    "line": N_("one track"),
    "double": N_("two tracks side by side"),
    "yard": N_("a track of the depot yard"),
    "points": N_("points, with the blades toward end A and the frog toward end B"),
    "isolated": N_("a station track, with the points at both ends set away from it"),
    "open_points": N_("a station track, with points whose blades face the site"),
    "near_points": N_("a station track, with points close to the site toward end B"),
    "points_isolated": N_("points, with other points toward end A set away from them"),
}
SITES = {
    "obstacle": N_("an obstacle is marked"),
    "slow": N_("a stretch is hatched"),
    "train": N_("a works train stands"),
}
