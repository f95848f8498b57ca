import re

import pytest

import bank
from bank.exams.spec import parse_spec
from tests.bank.exams.own_problems import spec_of, spec_text

TEE = "sections-tee-properties"


def test_a_question_takes_the_exams_settings_unless_it_has_its_own():
    own = f'problem = "{TEE}"\npoints = 2.5\nunits = "SI"\nspace = "2 in"\ntolerance = "3%"'
    spec = spec_of(
        TEE, own, top='units = "us"\nspace = "none"\ntolerance = "2%"\npaper = "letter"\nfollow_credit = 0.5'
    )
    found = [(q.points, q.units, q.space, q.rules.tolerance, q.rules.follow_credit) for q in spec.questions]
    assert found == [(10, "us", 0, "2%", 0.5), (2.5, "si", pytest.approx(0.0508), "3%", 0.5)]
    assert spec.style.paper == "letter"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_spec_from_notepad_reads(encoding):
    text = spec_text(TEE, top='title = "Résistance des matériaux"\ninstructions = """\nOne.\n\nTwo."""')
    style = parse_spec(text.replace("\n", "\r\n").encode(encoding), "quiz.toml").style
    assert (style.title, style.instructions) == ("Résistance des matériaux", "One.\n\nTwo.")


@pytest.mark.parametrize("level", ["", "\nlevel = 1"])
def test_a_topic_gives_exam_problems_of_one_level(level):
    pool = spec_of(f'topic = "torsion"{level}').questions[0].pool
    assert len(pool) > 1
    assert {(problem.topic, problem.level, problem.fit_for_exams) for problem in pool} == {
        ("torsion", 1 if level else pool[0].level, True)
    }


def test_a_topic_includes_private_problems(own_problems):
    assert {problem.id for problem in spec_of('topic = "other"\nlevel = 2').questions[0].pool} == {"short"}


def test_a_practice_problem_and_an_uneven_pool_are_warned_of(own_problems):
    unfit = next(problem.id for problem in bank.catalogue() if not problem.fit_for_exams)
    practice, uneven = spec_of(unfit, 'any_of = ["wide", "short"]', 'any_of = ["wide", "five"]').notes
    assert practice.startswith(f"Question 1: {unfit} is meant for practice")
    assert uneven == "Question 2: its versions are not equally hard: wide is level 1, short is level 2."


def test_the_formula_sheet_has_the_topics_asked_or_those_listed():
    assert list(spec_of(TEE, top="formula_sheet = true").formulas) == ["Section properties"]
    assert list(spec_of(TEE, top='formula_sheet = ["springs", "torsion"]').formulas) == ["Torsion", "Springs"]
    assert spec_of(TEE).formulas == {}


@pytest.mark.parametrize(
    ("question", "message"),
    [
        (
            'problem = "sections-tee-propertie"',
            f"no. 2, problem: There is no problem 'sections-tee-propertie'. Try {TEE}",
        ),
        ("points = 3", "no. 2: give exactly one of"),
        (f'problem = "{TEE}"\ntopic = "torsion"', "give exactly one of"),
        (f'problem = "{TEE}"\npoint = 3', "Did you mean points?"),
        (f'problem = "{TEE}"\npoints = 0', "points: this must be more than 0"),
        (f'problem = "{TEE}"\npoints = nan', "points: nan is not a number"),
        (f'problem = "{TEE}"\ntolerance = 2', "tolerance: this must be a percentage"),
        (f'problem = "{TEE}"\ntolerance = "-2%"', "cannot be negative"),
        (f'problem = "{TEE}"\nspace = "huge"', "space: 'huge' is not one of"),
        (f'problem = "{TEE}"\nspace = "50 m"', "space: this must be from 0"),
        (f'problem = "{TEE}"\nparts = 0', "at least one part"),
        (f'problem = "{TEE}"\nlevel = 1', "a level goes only with a topic"),
        ("any_of = []", "any_of: this must be a list of one or more"),
        ('topic = "torsoin"', "Did you mean torsion?"),
        ('topic = "torsion"\nlevel = 4', "there is no level 4"),
    ],
)
def test_a_bad_question_is_named_with_its_cause(question, message):
    with pytest.raises(ValueError, match=re.escape(message)):
        spec_of(TEE, question)


def test_an_exam_needs_questions():
    with pytest.raises(ValueError, match=r"quiz\.toml: an exam needs from 1 to 50"):
        spec_of()
