"""A guess about what was meant never decides a mark."""

import random

import pytest

import pauta
from pauta.editions import reading_stored
from pauta.generator.single import one_variant
from pauta.grader.marks import Answer
from pauta.grader.problems import mark_problem
from pauta.stages.online.readings import reading_of
from pauta.templates.compiling.problem import compile_problem
from pauta.templates.exam import Marking
from tests.grader.test_typed_answers import mark, marks, one_box
from tests.support import exam_text, problem_text, roster_text, verdicts

CHAIN = """
    a: {formula: 12.5 * g, points: 1}
    F: {formula: 'a * 200 [N]', unit: N, points: 1}
    M: {formula: 'F * 0.3 [m]', unit: N*m, points: 1}
"""


@pytest.mark.parametrize(
    ("key", "unit", "typed", "plain", "meant"),
    [
        ("4250", "N", "4.250 N", "4.25 N", "4250 N"),
        ("4.25", "N", "4,250", "4250 N", "4.25 N"),
        ("40", "N*m", "40 nm", "40 nm", "40 N·m"),
        ("3", "MPa", "3 mPa", "3 mPa", "3 MPa"),
        ("22", "MΩ", "22 mohm", "22 mohm", "22 MΩ"),
        ("8", "mg", "8 Mg", "8 Mg", "8 mg"),
        ("90", "K", "90 °C", "90 °C", "90 K"),
        ("400", "K", "720 °F", "720 °F", "400 K"),
        ("18", "kVA", "18 kW", "18 kW", "18 kVA"),
        ("18", "kW", "18000 var", "18000 var", "18 kW"),
        ("100", "", "40 dB", "40 dB", "100"),
        ("40", "dB", "100", "100 dB", "40 dB"),
        ("62", "%", "0.62", "0.62 %", "62 %"),
        ("0.62", "", "62", "62", "0.62"),
        ("1500", "µε", "0.0015", "0.0015 µε", "1500 µε"),
        ("2.4", "m", "2.4 mt", "2.4 mt", "2.4 m"),
        ("8", "", "1:8", "0.125", "8"),
        ("0.0025", "", "2.5^-3", "0.064", "0.0025"),
        ("2.75", "h", "2.45 h", "2.45 h", "2.75 h"),
    ],
)
def test_a_person_is_shown_both_readings(key, unit, typed, plain, meant):
    step = mark(key, unit, typed)
    assert step.verdict == "review"
    assert step.message == f"As written, this is {plain}. It fits only if it means {meant}."


@pytest.mark.parametrize(
    ("language", "other", "typed", "verdict"),
    [
        ("en", "", "2,500", "correct"),
        ("en", "12.5", "2.500", "review"),
        ("en", "12,5", "2.500", "correct"),
        ("en", "12,5", "2,500", "review"),
        ("en", "12,5", "2,500 kN", "correct"),
        ("es", "", "2.500 N", "correct"),
        ("es", "", "2,500 N", "review"),
        ("es", "12.5", "2.500 kN", "correct"),
        ("es", "12.5", "2.500", "review"),
        ("es", "12.5", "2,500", "correct"),
        ("es", "12,5", "2.500 kN", "review"),
        ("es", "12,5", "2.900", "wrong"),
    ],
)
def test_a_separator_is_read_as_its_writer_uses_it(write, language, other, typed, verdict):
    path = write("p.yaml", problem_text("g: 1", CHAIN))
    assert verdicts(path, {"a": other, "F": typed}, language=language)["F"] == verdict


def test_a_number_cell_has_a_point_in_any_language():
    assert marks("2.345", "mm", ["2.345"], "es")[0].verdict == "correct"


def test_the_habit_is_taken_from_the_whole_sheet(write, tmp_path):
    write("p.yaml", problem_text("g: 1", "a: {formula: 12.5 * g, points: 1}"))
    write("q.yaml", problem_text("g: 1", "F: {formula: 2500 * g, points: 1}"))
    exam, folder = write("exam.yaml", exam_text("p.yaml", "q.yaml")), tmp_path / "exam"
    pauta.generate(exam, write("roster.csv", roster_text("1", "2")), folder, engine="none")
    table = write("typed.csv", "id;1.a;2.F\n1;12,5;2.500\n2;12.5;2.500\n")
    assert [student.pending for student in pauta.grade(folder, table).students] == [0, 1]


@pytest.mark.parametrize(
    ("answers", "expected"),
    [
        ({"a": "12.5", "F": "2.500", "M": "750"}, ["correct", "review", "correct"]),
        ({"a": "15.5", "F": "3.100", "M": "930"}, ["wrong", "review", "carried"]),
        ({"a": "12.5", "F": "2.520", "M": "762"}, ["correct", "review", "review"]),
    ],
)
def test_nothing_that_rests_on_a_doubtful_reading_is_wrong(write, answers, expected):
    path = write("p.yaml", problem_text("g: 1", CHAIN))
    assert list(verdicts(path, answers).values()) == expected


def test_a_doubtful_reading_may_share_a_slip_in_an_unwritten_step(write):
    steps = (
        CHAIN.replace("g, points: 1", "g") + "    P: {formula: 'a * 80 [W]', unit: W, points: 1}"
    )
    path = write("p.yaml", problem_text("g: 1", steps))
    found = [verdicts(path, {"F": "3100", "P": typed})["P"] for typed in ("1240 W", "1240 VA")]
    assert found == ["carried", "review"]


def test_a_stored_box_whose_unit_has_a_new_meaning_is_left_to_a_person():
    text = problem_text(steps="x: {formula: '25 [mca]', unit: mca, points: 1}")
    with reading_stored(1):
        problem = compile_problem("p", "p.yaml", text, {}, None)
    variants = [one_variant(problem, "1", None, {})[0]] * 4
    answers = [{"x": Answer(typed)} for typed in ("25", "25 mca", "25 m.c.a.", "245 kPa")]
    found = [
        marked.steps["x"].verdict
        for marked in mark_problem(problem, variants, answers, Marking(), "en")
    ]
    assert found == ["correct", "correct", "review", "review"]


@pytest.mark.parametrize("language", ["en", "es"])
def test_a_student_who_keeps_to_one_convention_is_never_doubted_nor_let_off(language):
    """Whichever it is, a right force is correct and a thousandth of it is not."""
    chance = random.Random(7)
    steps = CHAIN.replace("a * 200 [N]", "f * 1 [N]")
    text = problem_text("g: 1\nf: {from: 1001, to: 99999, by: 1}", steps)
    problem = compile_problem("p", "p.yaml", text, {}, None)
    variants, answers = [], []
    for _ in range(30):
        force = chance.randrange(1001, 99999)
        signs = str.maketrans(".,", chance.choice([".,", ",."]))
        variants += [one_variant(problem, "1", None, {"f": str(force)})[0]] * 3
        for typed in (f"{force:,}", f"{force / 1000:.3f} kN", f"{force / 1000:.3f} N"):
            texts = {"a": "12.5", "F": typed}
            answers.append({name: Answer(text.translate(signs)) for name, text in texts.items()})
    marked = mark_problem(problem, variants, answers, Marking(), language)
    assert [one.steps["F"].verdict for one in marked] == ["correct", "correct", "review"] * 30


def test_a_whole_kelvin_is_a_rounding_and_whole_tens_are_not():
    chance = random.Random(11)
    for _ in range(12):
        celsius = round(chance.uniform(-60, 60), 1)
        whole, tens = round(celsius + 273.15), round(celsius + 273.15, -1)
        near, far = marks(str(celsius), "degC", [f"{whole} K", f"{tens:.0f} K"])
        assert near.verdict == "correct"
        assert far.verdict == "wrong" or abs(tens - 273.15 - celsius) < 0.7


@pytest.mark.parametrize(
    ("typed", "shown"),
    [
        ("4.250", "4.25 kW or 4250 kW (it can be read in more than one way)"),
        ("18 kVA", "18 kVA, which does not convert to this box's unit"),
        ("18 kW rms", "18 kW"),
        ("2^3 MW", "2^3 MW = 8000 kW"),
    ],
)
def test_the_preview_is_the_same_whether_or_not_a_guess_would_fit(typed, shown):
    for key in (18, 4250, 7):
        problem, _ = one_box(str(key), "kW")
        assert (
            "".join(run.text for run in reading_of(problem, "x", typed, Marking(), "en").line)
            == shown
        )
