"""A station officer's acts, entries and facts in the profile's words."""

from collections.abc import Mapping

from trainer.content.text import Text
from trainer.world.map_file import MapFile
from trainer.world.radio import Facts

_STATIONS = ("station", "toward", "held_at")


class Phrasing:
    def __init__(self, phrases: Mapping[str, Text], plan: MapFile) -> None:
        self._phrases = phrases
        self._titles = {each.name: each.title for each in plan.stations}

    def phrase(self, key: str, /, **facts: object) -> Text:
        return self._phrases[f"officer.{key}"].format(**facts)

    def value(self, name: str, value: object) -> Text:
        """As it is chosen from a list."""
        titled = self._titles.get(str(value)) if name in _STATIONS else None
        return (
            titled or self._phrases.get(f"fact.{name}.{value}") or self._phrases["fact"].format(value=value)
        )

    def fact(self, name: str, value: object) -> Text:
        """As it stands in a sentence."""
        own, named = self._phrases.get(f"fact.{name}.{value}"), self._phrases.get(f"fact.{name}")
        return own or (named.format(value=self.value(name, value)) if named else self.value(name, value))

    def entry(self, kind: str, facts: Facts) -> Text:
        return self._listing(f"entry.{kind}", facts)

    def act(self, action: str, facts: Facts) -> Text:
        facts = dict(facts)
        if action == "write":
            return self.phrase("did.write", entry=self.entry(facts.pop("entry"), facts))
        switched = {True: ".on", False: ".off", None: ""}[facts.pop("on", None)]
        return self._listing(f"did.{action}{switched}", facts)

    def _listing(self, key: str, facts: Facts) -> Text:
        text = self.phrase(key, facts=[self.fact(name, value) for name, value in facts.items()])
        return Text.made(lambda: str(text).replace(": .", "."))
