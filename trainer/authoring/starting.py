"""Texts to begin with: commented templates for a text editor, and bare ones for the form."""

from secrets import token_hex

from trainer.authoring.drafts import KINDS, Draft, FileKind
from trainer.authoring.edits import settled
from trainer.authoring.rewriting import as_yaml
from trainer.authoring.shapes import keys_of
from trainer.books.profile import DEFAULT_PROFILE, load_profile, profile_ids
from trainer.content.document import Document
from trainer.content.files import read_text
from trainer.content.language import _, language
from trainer.content.names import suggestion
from trainer.content.paths import catalogue, shipped
from trainer.content.problems import InputError, Problem
from trainer.world.maps import Map, load_map


def template(kind: str) -> str:
    """Its comments are written in both languages, as «# uk: …» and «# en: …», and one is kept."""
    other = "en" if language() == "uk" else "uk"
    lines = read_text(shipped("assets", "authoring", "new", f"{kind}.yaml")).splitlines(True)
    return "".join(line.replace(f"# {language()}: ", "# ") for line in lines if f"# {other}: " not in line)


def map_named(name: str) -> Map:
    """By id only."""
    known = catalogue("maps")
    if name not in known:
        message = _("Unknown map «{name}».").format(name=name)
        raise InputError(Problem("metro-trainer", None, f"{message} {suggestion(name, known)}"))
    return load_map(known[name])


def blank_lesson(map_id: str, seat: str) -> str:
    return scene_for(map_id, map_named(map_id), seat).text


def scene_for(map_name: str, plan: Map, seat: str) -> Draft:
    """A run between the first two stations, with the profile and the further part that the seat needs."""
    kind, (first, second) = KINDS["lesson"], plan.spec.stations[:2]
    head = {"title": _("A new lesson"), "map": map_name, "seat": seat}
    run = {"start": {"station": first.name, "track": "1"}, "goal": {"arrive": second.name}}
    parts = [{name: part} for name, part in at_a_station(second.name).items() if name not in run]
    drafts = [
        Draft(kind, as_yaml(settled(kind.model, head | profile | part | run)))
        for profile in ({}, *({"profile": each} for each in profile_ids() if each != DEFAULT_PROFILE))
        for part in ({}, *parts)
    ]
    return next((each for each in drafts if not each.problems), drafts[0])


def at_a_station(station: str) -> dict[str, dict[str, str]]:
    """The parts of a lesson that need only a station."""
    groups = (key for key in keys_of(KINDS["lesson"].model).values() if key.shape.kind == "group")
    return {key.name: {"station": station} for key in groups if "station" in keys_of(key.shape.models[0])}


def blank(kind: FileKind, profile: str) -> str:
    if kind.name == "question":
        given = {
            "id": f"depot-{token_hex(3)}",
            "clause": "",
            "posts": ["driver"],
            "difficulty": "1",
            "kind": "one",
        }
        return as_yaml(settled(kind.model, given))
    title = _("A new exam") if kind.name == "plan" else _("A new course")
    own = {"profile": load_profile(profile).id} if profile != DEFAULT_PROFILE else {}
    local = {"local": Document("", template("plan")).data["local"]} if kind.name == "plan" else {}
    return as_yaml(settled(kind.model, {"title": title} | own | local))
