"""Plays the `drive` steps of a rule case through the public interface. The format is in docs/rules.md."""

from math import inf

STEP = 0.1


class CaseDriver:
    def __init__(self, run):
        self.run = run

    def play(self, steps):
        for number, step in enumerate(steps, 1):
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
        if view["ars_alarm"]:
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
                wanted = {key: each for key, each in value.items() if key != "within"}
                near = (sight for sight in view["ahead"] if sight["distance"] <= value.get("within", inf))
                return any(wanted.items() <= sight.items() for sight in near)
            case "heard":
                return any(message["kind"] == value for message in view["messages"])
            case "read_back_wanted":
                return any(message["wants_read_back"] for message in view["messages"])
        return view[name] == value
