import itertools

import pytest

import pauta
from pauta.banks.loader import open_exam, open_problems
from pauta.stages.authoring.giveaways import giveaways
from pauta.templates.exam import exam_of
from tests.support import exam_text, problem_text, roster_text

RUBRIC = """why:
  rubric:
    answer: Fins enlarge the surface, so convection removes more heat.
    ideas:
      area: {phrases: [surface, area]}
      convection: {phrases: convection}"""
CHOICE = """why:
  points: 1
  choose:
    right: {correct: true, label: %s}
    wrong: {label: They stiffen the casing against vibration}"""
FINS = "Why does an engine have fins?"
NUMBER = "x: {formula: 3 * a, unit: kN, points: 1}"
BEAM = ("", "M: {formula: w * L^2 / 8, unit: N*m, points: 1}")
UNKNOWNS = "unknown:\n  w: {from: 1, to: 9, unit: N/m}\n  L: {from: 1, to: 9, unit: m}"


def number(statement, given="a: {from: 1, to: 90, unit: kN}"):
    return problem_text(given, NUMBER, "", statement)


def words(step, statement):
    return problem_text("", step, "", statement)


@pytest.mark.parametrize("language", ["en", "es"])
def test_in_the_bank_only_the_twins_give_anything_away(language):
    names = [
        "design-code",
        "why-fracture-mechanics",
        "cracked-shaft",
        "hertz-pressure",
        "strain-gauge",
    ]
    problems = open_problems([*names, *(f"{name}-choice" for name in names[:2])])
    found = giveaways(exam_of(problems, language))
    assert [(each.problem, each.warning.split()[0]) for each in found] == [
        (name, f"{name}-choice") for name in names[:2]
    ]


@pytest.mark.parametrize(
    ("asking", "telling", "warns"),
    [
        (words(RUBRIC, FINS), words(CHOICE % "They help it to shed warmth", FINS), True),
        (words("why: {by_hand: true, points: 1}", FINS), words(CHOICE % "To cool it", FINS), True),
        (words(RUBRIC, FINS), number("Its fins enlarge the surface for convection."), True),
        (words(RUBRIC, FINS), number("A plate of some area loses {{ a }} to a pump."), False),
        (
            words(RUBRIC, FINS),
            words(CHOICE % "To spread the load", "Why has a bolt a washer?"),
            False,
        ),
        (
            words(CHOICE % "They enlarge the cooled surface", FINS),
            number("Fins enlarge the cooled surface."),
            True,
        ),
        (number("Find it.", "a: 4.12 kN"), number("The reaction is 12360 N."), True),
        (number("Find it.", "a: 4.12 kN"), number("Take {{ a }}.", "a: 12.4 kN"), True),
        (number("Find it.", "a: 4.12 kN"), number("It is 12.36 m long."), False),
        (number("Find it.", "a: 4 kN"), number("A crane lifts 12 kN."), False),
        (number("Find it.", "a: 4 kN"), number("Take $x = 12$ kN."), True),
        (number("Take {{ a }}."), number("Take {{ a }}."), False),
        (problem_text(*BEAM, UNKNOWNS), number("The moment is $w L^2/8$."), True),
        (problem_text(*BEAM, UNKNOWNS), number("The moment is $9 w L^2/80$."), False),
    ],
    ids=itertools.count(),
)
def test_an_authors_own_problems(write, asking, telling, warns):
    write("asking.yaml", asking)
    write("telling.yaml", telling)
    found = giveaways(open_exam(write("exam.yaml", exam_text("asking", "telling"))))
    assert ("asking" in [each.problem for each in found]) == warns


def test_generate_and_check_warn(write, run, tmp_path):
    exam = write("exam.yaml", exam_text("design-code", "design-code-choice"))
    roster = write("r.csv", roster_text("1"))
    said = run("generate", exam, "--roster", roster, "--out", tmp_path / "out", "--engine", "none")
    assert said.status == 0 and "design-code-choice prints the answer" in said.err
    asking, telling = pauta.check(exam, variants=2, engine="none").problems
    assert "A set of specifications" in asking.warnings[0] and not telling.warnings


@pytest.mark.parametrize(("layout", "count"), [("sheets", 0), ("booklet", 1)])
def test_alternatives_meet_only_in_a_booklet(write, layout, count):
    for name, step in (("asking", RUBRIC), ("telling", CHOICE % "To cool it")):
        write(
            f"{name}.yaml",
            words(step.replace("why:\n  rubric", "why:\n  points: 1\n  rubric"), FINS),
        )
    text = exam_text("one_of: [asking, telling]", more=f"layout: {layout}")
    assert len(giveaways(open_exam(write("exam.yaml", text)))) == count
