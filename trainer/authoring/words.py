"""What keys and values are called on the screen. One that has no words yet goes by its own name."""

from functools import cache

from pydantic import RootModel

from trainer.authoring.shapes import Key
from trainer.content.document import Document
from trainer.content.paths import shipped
from trainer.content.schema import validate
from trainer.content.text import Text
from trainer.exams.plans import POST_NAMES, post_name


@cache
def _words() -> dict[str, Text]:
    return validate(
        Document.read(shipped("assets", "authoring", "words.yaml")), RootModel[dict[str, Text]]
    ).root


def _first(*names: str) -> str:
    return next((str(_words()[name]) for name in names if name in _words()), "")


def _plain(name: str) -> str:
    return name[:1].upper() + name[1:].replace("_", " ")


def _of_key(key: Key, ending: str = "") -> str:
    """Words of a model's own are never mixed with those that another model has for the same key."""
    names = [*(f"{model.__name__}.{key.name}" for model in key.owner.__mro__), key.name]
    return _first(next((name for name in names if name in _words()), key.name) + ending)


def label(key: Key) -> str:
    return _of_key(key) or _plain(key.name)


def hint(key: Key) -> str:
    return _of_key(key, "?") or key.description or ""


def instead(key: Key) -> str:
    return _of_key(key, "!") or label(key)


def item_label(key: Key) -> str:
    return _of_key(key, "[]") or _first(*(model.__name__ for model in key.shape.item.models[:1]))


def value_label(key: str, value: str) -> str:
    if key in ("seat", "post", "posts") and value in POST_NAMES:
        return post_name(value)
    return _first(f"{key}={value}", f"={value}") or _plain(value)


def value_hint(key: str, value: str) -> str:
    return _first(f"{key}={value}?", f"={value}?")
