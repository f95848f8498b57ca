import pytest

from bank.discovery import find

BEAM = ("shear-moment-overhang-udl", "contraflexure_position")
BUILT_UP = ("sections-built-up", "centroid_y")
SPANDREL = ("sections-spandrel", "centroid_from_vertex")
TEE = ("sections-tee-properties", "centroid_from_top")


def verdict(asked, typed):
    problem, name = asked
    drawn = (find(problem).generate(seed) for seed in range(50))
    instance, key = next((each, part.key) for each in drawn for part in each.parts if part.name == name)
    return instance.mark({name: typed.format(key)})[name]


@pytest.mark.parametrize(
    ("asked", "typed"),
    [
        (BEAM, "{} from A"),
        (BEAM, "x = {} (measured from support A)."),
        (BEAM, "{},\u00a0FROM a"),
        (BEAM, "distance from A = {}"),
        (BEAM, "From A: {}"),
        (BUILT_UP, "{} above the bottom face"),
        (BUILT_UP, "{} from bottom"),
        (TEE, "{} below the top"),
        (TEE, "{} from the top edge"),
        (SPANDREL, "{} from O"),
    ],
)
def test_a_distance_may_repeat_the_prompts_origin(asked, typed):
    assert verdict(asked, typed).code == "right"


@pytest.mark.parametrize(
    ("asked", "typed", "advice"),
    [
        (BEAM, "{} from B", "measured from A."),
        (BEAM, "{} from the support", "measured from A."),
        (BEAM, "{} from A, 2 m from B", "measured from A."),
        (BEAM, "from A", "measured from A."),
        (BUILT_UP, "{} from the top", "measured above the bottom face."),
        (BUILT_UP, "{} below the bottom face", "measured above the bottom face."),
        (SPANDREL, "{} from the tall end", "measured from O."),
    ],
)
def test_another_origin_is_asked_again(asked, typed, advice):
    refused = verdict(asked, typed)
    assert (refused.code, refused.message.endswith(advice)) == ("unreadable", True)


def test_a_wrong_distance_from_the_right_origin_is_marked():
    assert verdict(BEAM, "0.01234 m from A").code == "wrong"
