import pytest

from trainer.books.picture_words import SIGNS
from trainer.content.language import speaking
from trainer.content.paths import shipped
from trainer.content.problems import InputError
from trainer.world.layout import lay_line
from trainer.world.maps import load_map

MAP = "title: Т\nstations:\n  - {name: Перша, at: 500}\n  - {name: Друга, at: 1900}\nsigns:\n"


@pytest.fixture
def lay(tmp_path):
    def lay(*signs):
        path = tmp_path / "map.yaml"
        path.write_text(MAP + "".join(f"  - {{{each}}}\n" for each in signs), encoding="utf-8")
        return lay_line(load_map(path).spec)

    return lay


def found(line, name, track="1"):
    signs = (each for section in line.tracks[track] for each in section.signs if each.name == name)
    return sorted((each.at, each.direction, each.value) for each in signs)


def test_a_map_places_any_sign_and_then_none_of_its_kind_is_laid(lay):
    names = [name for name in SIGNS if name != "circuit"]
    line = lay(*(f"name: {name}, track: 1, at: {700 + at}, value: 5" for at, name in enumerate(names)))
    assert [found(line, name) for name in names] == [[(700 + at, 1, "5")] for at in range(len(names))]
    assert found(line, "brake", "2")


def test_the_manual_names_every_sign():
    manual = shipped("docs", "maps.md").read_text(encoding="utf-8")
    assert [name for name in SIGNS if f"`{name}`" not in manual] == ["circuit"]


def test_a_sign_may_face_the_wrong_direction_and_a_station_limit_takes_its_name(lay):
    line = lay("name: brake, track: 1, at: 900, facing: down", "name: station_limit, track: 1, at: 1700")
    assert found(line, "brake") == [(298, 1, None), (900, -1, None), (1698, 1, None)]
    assert found(line, "station_limit") == [(1700, 1, "Друга")]


@pytest.mark.parametrize(
    ("name", "words"), [("circuit", "«circuits»"), ("stabling", "«value»"), ("telefone", "telephone")]
)
def test_a_sign_that_cannot_stand_is_refused_on_its_line(lay, name, words):
    with speaking("en"), pytest.raises(InputError) as error:
        lay(f"name: {name}, track: 1, at: 900")
    assert "map.yaml:6" in str(error.value) and words in str(error.value)


def test_signs_with_a_fixed_place_are_laid():
    line = lay_line(load_map(shipped("maps", "training-line.yaml")).spec)

    def places(name, low, high):
        return [at for at, _direction, _value in found(line, name) if low < at < high]

    assert places("steps", 1500, 2300) == [1847 - 140, 1847, 1953, 1953 + 140]
    assert places("steps", 5800, 6400) == [6047, 6153]  # on the surface
    assert places("telephone", 1500, 2300) == [1827, 1973]
    assert places("gate_guard", 0, 9000) == [2330 - 110, 2330 + 140]
    assert places("fouling_post", 3000, 3600) == [3172, 3172, 3428, 3428]
    assert (3500, 1, "Вузлова") in found(line, "station_limit")
