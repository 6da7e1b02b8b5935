"""Correcting the key of a choice, or of ticks."""

import pytest

import pauta
from tests.support import exam_text, problem_text, roster_text

STEPS = """\
safe:
  choose:
    yes: {when: F < 5}
    no: {when: F >= 5}
  points: 1
plain:
  choose:
    one: {correct: true, label: "It is: one"}
    two: {label: {en: Two, es: Dos}}
    three: Three
  points: 1
facts:
  tick:
    big: {label: It is big, when: F > 5}
    red: {label: It is red, correct: true}
    hot: {label: It is hot, correct: false}
  points: 1
twice: {formula: 2 * F, points: 1}"""


@pytest.fixture
def folder(write, tmp_path):
    write("p.yaml", problem_text("F: {one_of: [2, 8]}", STEPS, statement="Take {{ F }}."))
    exam, roster = write("e.yaml", exam_text("./p.yaml")), write("r.csv", roster_text("a", "b"))
    return pauta.generate(exam, roster, tmp_path / "out", engine="none").folder


def keys(folder, step):
    """By the value of F."""
    problems = (student.problems[0] for student in pauta.show(folder).students)
    return {problem.given["F"].value: problem.steps[step].value for problem in problems}


@pytest.mark.parametrize(
    ("step", "how", "expected"),
    [
        ("safe", {"right": "no"}, ["no", "no"]),
        ("safe", {"when": {"yes": "F > 5", "no": "F <= 5"}}, ["no", "yes"]),
        ("plain", {"right": "three"}, ["three", "three"]),
        ("plain", {"when": {"two": "F < 5", "three": "F >= 5"}}, ["two", "three"]),
        ("facts", {"right": ["hot", "red"]}, [("red", "hot")] * 2),
        ("facts", {"when": {"hot": "F < 5"}}, [("red", "hot"), ("big", "red")]),
    ],
)
def test_the_key_follows_and_goes_back(folder, step, how, expected):
    before = pauta.show(folder)
    act = pauta.rekey(folder, step, **how, apply=True).act
    assert keys(folder, step) == dict(zip((2, 8), expected, strict=True))
    pauta.undo(folder, act)
    assert pauta.show(folder) == before


@pytest.mark.parametrize(
    ("step", "how", "said"),
    [
        ("plain", {"right": "tow"}, "Did you mean 'two'"),
        ("plain", {"right": ["one", "two"]}, "one right option"),
        ("safe", {"when": {"yes": "F > 5"}}, "cannot be solved"),
        ("safe", {"when": {"yes": "G > 5"}}, "'G'"),
        ("twice", {"right": "one"}, "no options"),
    ],
)
def test_a_key_that_cannot_be_is_refused(folder, step, how, said):
    with pytest.raises(pauta.PautaError, match=said):
        pauta.rekey(folder, step, **how, apply=True)
    assert pauta.history(folder).acts == ()
