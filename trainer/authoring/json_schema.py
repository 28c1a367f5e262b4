"""JSON Schemas for text editors. `check` knows more: names, and what goes together."""

from typing import Any

from trainer.authoring import words
from trainer.authoring.shapes import Model, Shape, keys_of, models_under
from trainer.books.local import LocalFile
from trainer.exams.plans import PlanFile
from trainer.exams.question_file import QuestionFile
from trainer.scenario.courses import CourseFile
from trainer.scenario.lesson_file import LessonFile
from trainer.world.map_file import MapFile

MODELS: dict[str, Model] = {
    "lesson": LessonFile,
    "course": CourseFile,
    "questions": QuestionFile,
    "plan": PlanFile,
    "map": MapFile,
    "local": LocalFile,
}
# Other YAML readers take a name such as 117 for a number.
_WORDS = {"type": ["string", "number"]}


def json_schema(kind: str) -> dict[str, Any]:
    root, *inner = models_under(MODELS[kind])
    definitions = {model.__name__: _object(model) for model in inner}
    return {"$schema": "http://json-schema.org/draft-07/schema#", **_object(root), "definitions": definitions}


def _object(model: Model) -> dict[str, Any]:
    keys = keys_of(model)
    return {
        "type": "object",
        "properties": {
            name: {"description": f"{words.label(key)}. {words.hint(key)}".strip(), **_value(key.shape)}
            for name, key in keys.items()
        },
        "required": [name for name, key in keys.items() if key.required],
        "additionalProperties": False,
    }


def _value(shape: Shape) -> dict[str, Any]:
    match shape.kind:
        case "group":
            return {"anyOf": [{"$ref": f"#/definitions/{model.__name__}"} for model in shape.models]}
        case "list":
            many = {"type": "array", "items": _value(shape.item)} | _bounds(shape, "minItems", "maxItems")
            return {"anyOf": [many, _value(shape.item)]} if shape.lone else many
        case "table":
            return {"type": "object", "additionalProperties": _value(shape.item)}
        case "text":
            both = {
                "type": "object",
                "properties": {"uk": _WORDS, "en": _WORDS},
                "additionalProperties": False,
            }
            return {"anyOf": [_WORDS, both]}
        case "choice":
            return {"enum": [*shape.choices, *(int(each) for each in shape.choices if each.isdigit())]}
        case "flag":
            return {"type": "boolean"}
        case "number":
            return _number(shape)
        case "range":
            return {
                "anyOf": [
                    _number(shape),
                    {"type": "array", "items": _number(shape), "minItems": 2, "maxItems": 2},
                ]
            }
    return _WORDS


def _number(shape: Shape) -> dict[str, Any]:
    """A decimal comma makes it a string."""
    kind = (
        {"type": "integer"}
        if shape.whole
        else {"type": ["number", "string"], "pattern": r"^[-−]?[\d ]*[.,]?\d+$"}
    )
    return kind | _bounds(shape, "minimum", "maximum")


def _bounds(shape: Shape, least: str, most: str) -> dict[str, float]:
    return {name: bound for name, bound in ((least, shape.least), (most, shape.most)) if bound is not None}
