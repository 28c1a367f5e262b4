"""Plays the `drive` steps of a rule case through the public interface. The format is in docs/rules.md."""

from math import inf

STEP = 0.1
CALLS = {"intercom.power": 2, "intercom.coast": 0, "intercom.brake": -2, "intercom.stop": -3}


def flattened(steps):
    """A step may be a list of steps, so that cases can share one through a YAML anchor."""
    for step in steps:
        yield from flattened(step) if isinstance(step, list) else [step]


def matching(view, wanted):
    """What is in sight and has these keys; `within` limits its distance."""
    keys = {key: each for key, each in wanted.items() if key != "within"}
    near = (sight for sight in view["ahead"] if sight["distance"] <= wanted.get("within", inf))
    return [sight for sight in near if keys.items() <= sight.items()]


class CaseDriver:
    def __init__(self, run):
        self.run = run

    def play(self, steps):
        for number, step in enumerate(flattened(steps), 1):
            name, arguments = (step, {}) if isinstance(step, str) else next(iter(step.items()))
            assert name == "finish" or not self.run.over, f"the run ended before step {number}, {step}"
            if hasattr(self, f"_{name}"):
                getattr(self, f"_{name}")(arguments)
            else:
                self.run.act(name, **arguments)
        while not self.run.over:
            self._follow_model(None)
            self.run.advance(STEP)
        return self.run.finish()

    def _finish(self, _arguments):
        self.run.finish()

    def _wait(self, until):
        self._until(until if isinstance(until, dict) else {"after": until}, lambda view: None)

    def _model(self, arguments):
        left_out = arguments.get("without", ())
        self._until(arguments.get("until", {"over": True}), lambda view: self._follow_model(view, left_out))

    def _stop(self, arguments):
        position = arguments.get("position", -3)
        self._until({"standing": True}, lambda view: self._work(view, position))

    def _stop_at(self, arguments):
        """Stop `past_mark` metres beyond the next stop mark (negative: short of it)."""
        offset, top = arguments["past_mark"], arguments.get("speed", 35)

        def approach(view):
            left = view["station"]["distance"] + offset
            self._hold(view, min(top, 3.6 * (0.6 * max(left, 0)) ** 0.5) if left > 0.4 else 0)

        self._until({"mark_within": 0.4 - offset}, approach)
        self._stop({})

    def _stop_before(self, arguments):
        """Stop about `metres` short of the thing that `sight` describes."""

        def left(view):
            seen = matching(view, arguments["sight"])
            return seen[0]["distance"] - arguments["metres"] if seen else inf

        self._creep(left, arguments.get("speed", 17))

    def _draw_up(self, arguments):
        """Stop about `gap` metres from the other train, at `last` km/h over the last 14 m before it."""

        def gap(view):
            return view["other_train"]["gap"] if view["other_train"] else inf

        top = arguments.get("speed", 12)
        if arguments["gap"] < 14:
            self._creep(lambda view: gap(view) - 11, top, down_to=arguments.get("last", 3))
            top = arguments.get("last", 3)
        self._creep(lambda view: gap(view) - arguments["gap"], top)

    def _creep(self, left, top, down_to=0):
        view = self.run.view()
        while (metres := left(view)) > (3 if down_to else 0.05 + view["speed"] / 7):
            assert not self.run.over, f"the run ended at {view['time']} s, {metres} m short of a stop"
            self._hold(view, min(top, max(down_to, 1.2, 3.6 * (0.4 * max(metres - 3, 0)) ** 0.5)))
            self.run.advance(STEP)
            view = self.run.view()
        if not down_to:
            self._stop({})

    def _go(self, place):
        """Walk there, and wait until the walk is over."""
        self.run.act("walk", to=place)
        self._wait({"place": place})

    def _obey(self, arguments):
        """In the second of two trains, do what the leading cab last called for, `late` seconds after it."""

        def follow(view):
            heard = view["time"] - arguments.get("late", 1)
            calls = [each["kind"] for each in view["messages"] if each["time"] <= heard]
            self._work(view, next((CALLS[kind] for kind in reversed(calls) if kind in CALLS), 0))

        self._until(arguments["until"], follow)

    def _run(self, arguments):
        self._until(arguments["until"], lambda view: self._hold(view, arguments["speed"]))

    def _report(self, facts):
        view = self.run.view()
        self.run.act(
            "report", **{name: view[name] if value == "here" else value for name, value in facts.items()}
        )

    def _read_back(self, changes):
        self._wait({"read_back_wanted": True})
        message = [each for each in self.run.view()["messages"] if each["wants_read_back"]][-1]
        self.run.act("read_back", message=message["id"], fields=message["fields"] | changes)

    def _follow_model(self, _view, left_out=()):
        for name, arguments in self.run.suggest():
            if name not in left_out:
                self.run.act(name, **arguments)

    def _hold(self, view, speed):
        short = speed - view["speed"]
        steps = (
            (8, 3),
            (3, 2),
            (0.5, 1 if view["speed"] < 30 else 3),
            (-0.3, 0),
            (-1.5, -1),
            (-3, -2),
            (-inf, -3),
        )
        self._work(view, next(position for least, position in steps if short > least) if speed else -3)

    def _work(self, view, position):
        if view.get("ars_alarm"):
            self.run.act("acknowledge")
        if position != view["controller"]:
            self.run.act("controller", position=position)

    def _until(self, conditions, drive):
        view = self.run.view()
        start = view["time"]
        while not all(self._holds(name, value, view, start) for name, value in conditions.items()):
            assert not self.run.over, f"the run ended at {view['time']} s while waiting for {conditions}"
            drive(view)
            self.run.advance(STEP)
            view = self.run.view()

    def _holds(self, name, value, view, start):
        match name:
            case "over":
                return self.run.over
            case "after":
                return round(view["time"] - start, 3) >= value
            case "time":
                return view["time"] >= value
            case "als" | "als_next" if value == "permissive":
                return view[name] in ("80", "70", "60", "40")
            case "als" | "als_next" | "circuit" | "doors":
                return view[name] == str(value)
            case "standing":
                return (view["speed"] == 0) == value
            case "speed_above":
                return view["speed"] > value
            case "speed_below":
                return view["speed"] < value
            case "mark_within":
                return view["station"]["distance"] <= value
            case "station":
                return view["station"]["name"] == value
            case "sees":
                return bool(matching(view, value))
            case "past":
                return not matching(view, value if isinstance(value, dict) else {"name": value})
            case "gap_within":
                return view["other_train"] is not None and view["other_train"]["gap"] <= value
            case "other_standing":
                return view["other_train"] is not None and view["other_train"]["standing"] == value
            case "coupled":
                return (view["coupling"] is not None) == value
            case "horn_heard":
                return view["horn_heard"] is not None and view["horn_heard"]["pattern"] == value
            case "hears":
                return any(each["kind"] == value and each["time"] >= start for each in view["messages"])
            case "heard":
                return any(message["kind"] == value for message in view["messages"])
            case "read_back_wanted":
                return any(message["wants_read_back"] for message in view["messages"])
        return view[name] == value
