"""A depot's own figures and radio phrases, laid over a profile. A book's figure cannot be changed."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache, lru_cache
from pathlib import Path
from string import Formatter

from pydantic import Field

from trainer.books.clauses import cite
from trainer.books.profile import Parameter, Profile, load_profile, profile_ids
from trainer.content.document import Document, Location
from trainer.content.files import read_text
from trainer.content.language import N_, _, language
from trainer.content.names import suggestion
from trainer.content.paths import data_folder
from trainer.content.paths import shipped as shipped_path
from trainer.content.problems import InputError
from trainer.content.schema import Format, Number, Schema, validate
from trainer.content.text import Text

# A figure further than this from the shipped one is taken for a slip of the keys or of the unit.
FURTHEST = 10

_UNITS = {
    **{unit: unit for unit in (N_("s"), N_("m"), N_("km/h"), N_("m/s²"))},
    "points": N_("pts"),
    "picket": N_("pickets"),
}

_Faults = Iterator[tuple[Location, str]]


class LocalFile(Schema):
    """The file's name is the id of its profile."""

    format: Format = 1
    parameters: dict[str, Number] = Field(default_factory=dict)
    phrases: dict[str, Text] = Field(default_factory=dict)


def local_path(profile: str) -> Path:
    return data_folder() / "lessons" / "local" / f"{load_profile(profile).id}.yaml"


def local_profile(name: str) -> Profile:
    """A broken file is an error, so that nobody is graded under figures that the depot has replaced."""
    path = local_path(name)
    return _read(path, read_text(path)) if path.exists() else load_profile(name)


@lru_cache(maxsize=8)
def _read(path: Path, text: str) -> Profile:
    return read_local(Document(str(path), text))


def read_local(document: Document) -> Profile:
    spec, name = validate(document, LocalFile), Path(document.file).stem
    if name not in profile_ids():
        message = _("Name this file after its profile.")
        raise InputError(document.problem((), f"{message} {suggestion(name, profile_ids())}"))
    profile = load_profile(name)
    if faults := [*_figures(spec, profile), *_phrases(spec, profile)]:
        raise InputError(*(document.problem(*fault) for fault in faults))
    figures = {
        key: profile.parameters[key].model_copy(update={"value": value, "origin": "local"})
        for key, value in spec.parameters.items()
    }
    return replace(profile, parameters=profile.parameters | figures, phrases=profile.phrases | spec.phrases)


def changeable(parameter: Parameter) -> bool:
    return parameter.origin.startswith(("local", "borrowed"))


def bounds(name: str, shipped: Parameter) -> tuple[float, float]:
    if shipped.unit in ("points", "%"):
        return 0, 100
    least = 0 if name.endswith(("tolerance", "margin")) else round(shipped.value / FURTHEST, 6)
    return least, max(shipped.value * FURTHEST, 1)


def reworded(profile: Profile) -> dict[str, Text]:
    shipped = load_profile(profile.id).phrases
    return {key: phrase for key, phrase in profile.phrases.items() if phrase != shipped.get(key)}


def refigured(profile: Profile) -> list[str]:
    shipped = load_profile(profile.id).values()
    return [name for name, value in profile.values().items() if value != shipped.get(name, value)]


def meaning(parameter: Parameter) -> str:
    """By its English, since one name may mean something else in another profile."""
    return _meanings(language()).get(parameter.meaning, parameter.meaning)


@cache
def _meanings(code: str) -> dict[str, str]:
    path = shipped_path("assets", "locale", code, "parameters.yaml")
    return dict(Document.read(path).data) if path.exists() else {}


def figure(value: float) -> str:
    return f"{value:g}".replace(".", "," if language() == "uk" else ".")


def unit_name(unit: str) -> str:
    return _(_UNITS[unit]) if unit in _UNITS else unit


def blanks(phrase: str) -> set[str] | None:
    """What stands in braces, whole: anything but a bare name would be run by `str.format`."""
    try:
        return {
            "{" + name + (f"!{conversion}" if conversion else "") + (f":{spec}" if spec else "") + "}"
            for _words, name, spec, conversion in Formatter().parse(phrase)
            if name is not None
        }
    except ValueError:
        return None


def _figures(spec: LocalFile, profile: Profile) -> _Faults:
    for name, value in spec.parameters.items():
        where, shipped = ("parameters", name), profile.parameters.get(name)
        if shipped is None:
            known = [key for key, each in profile.parameters.items() if changeable(each)]
            yield where, f"{_('Unknown key «{key}».').format(key=name)} {suggestion(name, known)}"
        elif not changeable(shipped):
            message = _("«{key}» is set by {clause}, so a depot cannot change it.")
            yield where, message.format(key=name, clause=cite(shipped.origin))
        else:
            least, most = bounds(name, shipped)
            now = profile.values() | spec.parameters
            if name.endswith("_least"):
                most = min(most, now.get(name.removesuffix("least") + "most", most))
            elif name.endswith("_most"):
                least = max(least, now.get(name.removesuffix("most") + "least", least))
            if not least <= value <= most:
                message = _("«{key}» must be from {least:g} to {most:g}.")
                yield where, message.format(key=name, least=least, most=most)


def _phrases(spec: LocalFile, profile: Profile) -> _Faults:
    for name, phrase in spec.phrases.items():
        where, shipped = ("phrases", name), profile.phrases.get(name)
        if shipped is None:
            yield where, f"{_('Unknown key «{key}».').format(key=name)} {suggestion(name, profile.phrases)}"
        elif blanks(phrase.uk) != blanks(shipped.uk) or blanks(phrase.en) != blanks(shipped.en):
            # A trainee is graded on the facts of a message, so none may go unsaid.
            if needed := ", ".join(sorted(blanks(str(shipped)) or ())):
                message = _("The phrase «{key}» must have these in braces, and no others: {names}.")
            else:
                message = _("The phrase «{key}» must have no braces.")
            yield where, message.format(key=name, names=needed)
