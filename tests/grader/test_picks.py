"""A step that picks a row of a table."""

import random
from dataclasses import replace

import pytest

import pauta
from pauta.banks.loader import open_problem
from pauta.generator.sampling.sampler import Sampler
from pauta.generator.variants import Result
from pauta.grader.marks import Answer
from pauta.grader.problems import mark_problem
from pauta.grader.simulation import worked
from pauta.stages.authoring.second_opinion.steps import disagreements
from pauta.templates.exam import Marking
from tests.support import ROOT, exam_text, pages_of, problem_text, roster_text, values, verdicts

BOLTS = """
    tables:
      bolts: |
        name, A_t [mm^2], thread
        M1.2, 0.73, fine
        M10, 58, fine
        M12, 84.3, coarse
        M16, 157, coarse
        M20, 245, fine
"""
STEPS = """
    A: {formula: "F / 100 [MPa]", unit: mm^2, points: 1}
    bolt: {pick: bolts, where: bolt.A_t >= A, points: 1}
    sigma: {formula: F / bolt.A_t, unit: MPa, points: 1}
    k: {formula: 'if(bolt.thread == "fine", 3, 2) * sigma', unit: MPa, points: 1}
"""


@pytest.fixture
def path(write):
    return write("bolts.yaml", problem_text("F: 8 kN", STEPS, BOLTS))


def test_it_is_the_first_row_that_meets_the_condition(path):
    solved = values(pauta.solve(path))
    assert solved == pytest.approx(
        {"F": 8, "A": 80, "bolt": "M12", "sigma": 8000 / 84.3, "k": 16000 / 84.3}
    )


@pytest.mark.parametrize(
    ("text", "verdict"),
    [
        *((text, "correct") for text in ("M12", "m 12", "M-12", "M – 12.", "bolt = m12")),
        *((text, "wrong") for text in ("M16", "M1.2", "m 1,2")),
        *((text, "review") for text in ("M14", "12", "M12 or M16", "M10 = M12", "M1 2", "84.3")),
    ],
)
def test_it_is_answered_by_the_rows_name(path, text, verdict):
    assert verdicts(path, {"bolt": text}) == {"bolt": verdict}


def test_a_row_that_is_named_by_its_size_is_answered_by_that(write):
    tables = "tables:\n  wires: |\n    d [mm], S [MPa]\n    2, 900\n    2.5, 850\n    25, 800"
    path = write(
        "p.yaml", problem_text("", "w: {pick: wires, where: 'w.S < 880 [MPa]', points: 1}", tables)
    )
    found = [verdicts(path, {"w": text})["w"] for text in ("2.5", "2,50 mm", "25", "2.5 in")]
    assert found == ["correct", "correct", "wrong", "review"]


@pytest.mark.parametrize(
    ("answers", "expected"),
    [
        ({"A": 160, "bolt": "M20", "sigma": 32.7, "k": 98}, "wrong carried carried carried"),
        ({"A": 80, "bolt": "M16", "sigma": 51.0, "k": 102}, "correct wrong carried carried"),
        ({"A": 170, "bolt": "M16", "sigma": 51.0}, "wrong wrong carried"),
        ({"A": 160, "sigma": 32.7}, "wrong carried"),
        ({"A": 80, "bolt": "M12", "sigma": 51.0}, "correct correct wrong"),
        # No row is large enough for their area.
        ({"A": 800, "bolt": "M20", "sigma": 32.7}, "wrong review carried"),
        ({"A": 800, "sigma": 32.7}, "wrong review"),
    ],
)
def test_later_steps_follow_the_students_own_row(path, answers, expected):
    assert " ".join(verdicts(path, answers).values()) == expected


def test_a_row_follows_the_students_own_design(write):
    steps = """
        n: {formula: 2, accept: 2 <= n <= 6, points: 1}
        bolt: {pick: bolts, where: "n * bolt.A_t >= 300 [mm^2]", points: 1}
    """
    path = write("p.yaml", problem_text("", steps, BOLTS))
    found = [verdicts(path, {"n": 4, "bolt": bolt})["bolt"] for bolt in ("M12", "M16")]
    assert found == ["correct", "wrong"]


def test_no_variant_lacks_a_row_or_lies_at_the_edge_of_one(write):
    path = write(
        "p.yaml", problem_text("F: {one_of: [8, 8.42, 8.44, 12, 25], unit: kN}", STEPS, BOLTS)
    )
    assert {pauta.solve(path, seed=seed).given["F"].value for seed in range(20)} == {8, 12}


def test_in_a_dense_catalogue_honest_students_lose_nothing_and_a_slip_costs_one_box(write):
    rows = "".join(f"    S{at}, {50 * 1.03**at:.1f}, fine\n" for at in range(120))
    tables = f"tables:\n  bolts: |\n    name, A_t [mm^2], thread\n{rows}"
    text = problem_text("F: {from: 6, to: 60, by: 0.013, unit: kN}", STEPS, tables)
    problem, chance = open_problem(str(write("p.yaml", text))), random.Random(1)
    variants = Sampler(problem, "1").variants(range(80))
    for slips, score in (({}, 4), ({"A": lambda value: 1.37 * value}, 3)):
        work = [worked(problem, variant, chance, slips) for variant in variants]
        answers = [{name: Answer(str(each[name])) for name in problem.boxes} for each in work]
        marks = mark_problem(problem, variants, answers, Marking(), "en")
        assert {mark.score for mark in marks} == {score}


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("bolt.A_t >= A", "bolt.A_t >= F", "an area .* is compared with a force"),
        ("bolt.A_t >= A", "bolts.A_t >= A", "whole column"),
        ("bolt.A_t >= A", "A > 0", "bolt.A_t"),
        ("F / bolt.A_t", "F / bolt.At", "Did you mean 'bolt.A_t'"),
        ("F / bolt.A_t", "F / bolt", "is a word"),
        (" where: bolt.A_t >= A,", "", "needs 'where'"),
        ("pick: bolts", "pick: bolt_s", "no table"),
        ("M16,", "m-12,", "'m-12' could not be told from 'M12'"),
        ("M16,", "M12,", "could not be told from 'M12'"),
        ("157", "15x", r"line 18"),
        ("100 [MPa]", "sigma", "cycle"),
    ],
)
def test_a_fault_is_named(write, old, new, words):
    with pytest.raises(pauta.AuthorError, match=words):
        pauta.solve(write("p.yaml", problem_text("F: 8 kN", STEPS, BOLTS).replace(old, new)))


def test_it_goes_from_the_sheet_to_feedback_a_quiz_and_a_rekey(path, write, tmp_path):
    twin = ROOT / "examples" / "bracket-bolts.yaml"
    write("again.yaml", path.read_text(encoding="utf-8"))
    write(twin.name, twin.read_text(encoding="utf-8"))
    exam, out = write("exam.yaml", exam_text("bolts", "again", twin.stem)), tmp_path / "out"
    pauta.generate(exam, write("r.csv", roster_text("1")), out, engine="typst")
    sheet, key = (" ".join(pages_of(out / f"{name}.pdf")) for name in ("sheets", "keys"))
    assert (sheet.count("M1.2"), sheet.count("M12")) == (1, 2)
    assert "no row up to M10 will do" in key
    answers = write("answers.csv", "id,1.A,1.bolt,1.sigma\n1,160,m 20,32.7\n")
    assert pauta.grade(out, answers).students[0].score == 2
    pauta.feedback(out, engine="typst")
    assert "no row up to M16 will do" in " ".join(pages_of(out / "feedback.pdf"))
    quiz = pauta.export(out, "moodle-xml", tmp_path / "quiz.xml").path.read_text(encoding="utf-8")
    assert "=M12" in quiz and "Table: bolts" in quiz
    assert [pauta.export(out, name, tmp_path).count for name in ("canvas-qti", "table")] == [3, 1]
    assert pauta.report(out, engine="typst").pdf.exists()

    write("fixed.yaml", path.read_text(encoding="utf-8").replace("84.3", "76"))
    pauta.rekey(out, "1", file=tmp_path / "fixed.yaml", reason="A misprint", apply=True)
    answers = write("answers.csv", "id,1.A,1.bolt,1.sigma\n1,80,M16,51.0\n")
    assert pauta.grade(out, answers).students[0].score == 3


def test_equations_and_integrals_take_a_rows_columns(write):
    steps = (
        """
        both:
          solve: ["x + y == bolt.A_t", "x - y == A"]
          for: {x: {unit: mm^2, points: 1}, y: {unit: mm^2}}
        V: {formula: "integrate(bolt.A_t, s, 0, 2 [mm])", unit: mm^3}
    """.replace("\n    ", "\n")
        + STEPS
    )
    path = write("p.yaml", problem_text("F: 8 kN\ns: 1 mm", steps, BOLTS))
    solved = values(pauta.solve(path))
    assert [solved[name] for name in "xyV"] == pytest.approx([82.15, 2.15, 168.6])
    assert verdicts(path, {"bolt": "M16", "x": 118.5}) == {"bolt": "wrong", "x": "carried"}


def test_a_second_opinion_notices_a_row_that_is_not_the_first(path):
    problem = open_problem(str(path))
    (variant,) = Sampler(problem, "1").variants([1])
    assert disagreements(problem, [variant]) == []
    steps = {**variant.steps, "bolt": Result("M16")}
    assert "'M12' meets 'where'" in disagreements(problem, [replace(variant, steps=steps)])[0]
