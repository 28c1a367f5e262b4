"""Text in both languages, kept together so that it can be shown in either later."""

from collections.abc import Callable
from typing import Annotated, Any

from pydantic import Field, model_validator

from trainer.content.language import _, language, speaking
from trainer.content.schema import Schema

_Words = Annotated[str, Field(min_length=1)]


class Text(Schema):
    """In a file: one string for both languages, or `{uk: …, en: …}`."""

    uk: _Words
    en: _Words

    @model_validator(mode="before")
    @classmethod
    def _one_language_serves_both(cls, data: Any) -> Any:
        if isinstance(data, dict) and list(data) in (["uk"], ["en"]):
            (data,) = data.values()
        return {"uk": data, "en": data} if isinstance(data, str) else data

    @classmethod
    def made(cls, make: Callable[[], str]) -> "Text":
        """Call `make` once in each language."""
        with speaking("uk"):
            uk = make()
        with speaking("en"):
            return cls(uk=uk, en=make())

    @classmethod
    def translated(cls, message: str) -> "Text":
        return cls.made(lambda: _(message))

    def format(self, **facts: object) -> "Text":
        return Text.made(lambda: str(self).format(**{name: show(value) for name, value in facts.items()}))

    def __str__(self) -> str:
        return self.uk if language() == "uk" else self.en


def show(value: object) -> str:
    if isinstance(value, float):
        number = f"{round(value, 1):g}"
        return number.replace(".", ",") if language() == "uk" else number
    if isinstance(value, list | tuple):
        return ", ".join(map(show, value))
    return str(value)


def minutes(seconds: float) -> str:
    """Time from the start of a run, as 2:57."""
    return f"{int(seconds) // 60}:{int(seconds) % 60:02}"


def time_of_day(seconds: float) -> str:
    whole = int(seconds) % 86400
    return f"{whole // 3600:02}:{whole // 60 % 60:02}:{whole % 60:02}"
