"""Every problem of the bank, through both quiz formats."""

import math
import re
from unittest import mock
from xml.etree import ElementTree

import pytest

import pauta
from pauta.banks.loader import open_problem
from pauta.templates.kinds import HandStep
from tests.exchange.classes import generated
from tests.exchange.quizzes.readers import Page, canvas_quiz, moodle_questions
from tests.support import roster_text

# All are in MathJax's base and AMS packages.
KNOWN_COMMANDS = """text operatorname frac dfrac sqrt left right quad qquad cdot times approx leq
    geq infty prime pi alpha beta gamma delta varepsilon epsilon theta nu sigma tau omega Delta
    unicode ldots Rightarrow Longrightarrow hspace int mathrm lambda mu phi varphi psi rho eta
    partial neq lceil rceil lfloor rfloor"""


@pytest.fixture(scope="module")
def bank(tmp_path_factory):
    ids = [each.id for each in pauta.list_problems()]
    folder = tmp_path_factory.mktemp("bank")
    # Comparing every two of its problems for given-away answers is no part of a quiz.
    with mock.patch("pauta.stages.generate.giveaways", return_value=[]):
        out = generated(folder, *ids, roster=roster_text("a"), more="language: es")
    return out, pauta.show(out).students[0].problems


@pytest.fixture(scope="module")
def moodle(bank):
    out, solutions = bank
    questions = moodle_questions(pauta.export(out, "moodle-xml", out / "q.xml").path)
    return {each.problem: (each, asked) for each, asked in zip(solutions, questions, strict=True)}


@pytest.fixture(scope="module")
def canvas(bank):
    out, solutions = bank
    _, groups, _ = canvas_quiz(pauta.export(out, "canvas-qti", out / "q.zip").path)
    return {each.problem: (each, *group) for each, group in zip(solutions, groups, strict=True)}


def test_moodle_gives_the_key_full_marks_and_a_far_answer_none(moodle):
    for solution, question in moodle.values():
        written = open_problem(solution.problem).steps
        asked = (name for name, step in solution.steps.items() if step.points)
        steps = {
            name: solution.steps[name] for name in asked if not isinstance(written[name], HandStep)
        }
        scale = sum(gap.weight for gap in question.gaps) / sum(s.points for s in steps.values())
        for (name, step), gap in zip(steps.items(), question.gaps, strict=True):
            assert gap.weight == pytest.approx(
                step.points * scale, rel=1e-3, abs=0.6
            )  # Whole numbers.
            if step.low is not None and math.isfinite(step.value):
                inside = (step.high - step.low) / 100
                is_strict = written[name].is_unrounded or written[name].is_tight
                figures = 10 if is_strict else written[name].figures or 2
                rounded = f"{step.value * (1 + 1e-12):.{figures}g}"  # A half goes up.
                honest = (step.value, step.low + inside, step.high - inside, rounded)
                assert [gap.share(each) for each in honest] == [1, 1, 1, 1]
                assert gap.share(-1000 * step.value - 7) == 0
            elif gap.kind == "SHORTANSWER":
                assert gap.share("cualquier cosa") == 0
                typed = step.value
                if isinstance(typed, tuple):
                    letters = zip("ABCDEFGHIJKL", step.options, strict=False)
                    typed = ", ".join(letter for letter, key in letters if key in step.value)
                    assert len(step.value) > 3 or gap.share(typed[::-1].replace(" ,", ",")) == 1
                assert not typed or gap.share(typed) == 1


def test_a_question_has_its_figures_charts_and_solution(moodle):
    _, question = moodle["notched-shaft"]
    page = Page(question.text)
    # The shaft; Kt for a groove and a shoulder, and q, each in bending and in torsion.
    assert len(page.images) == 7
    assert "Gráficas y datos" in page.text and "entréguelo aparte" in page.text
    assert "Se toman momentos" in Page(question.solution).text
    assert "Se toman momentos" not in page.text
    roots = {ElementTree.fromstring(each).tag for each in question.files.values()}
    assert roots == {"{http://www.w3.org/2000/svg}svg"}


def test_formulas_keep_to_what_mathjax_knows(moodle):
    pages = [Page(each.text + each.solution) for _, each in moodle.values()]
    formulas = [formula for page in pages for formula in page.formulas]
    used = {name for formula in formulas for name in re.findall(r"\\([A-Za-z]+)", formula)}
    assert "dfrac" in used and used <= set(KNOWN_COMMANDS.split())
    assert all(each.count("{") == each.count("}") for each in formulas)


def test_canvas_asks_one_result_for_the_whole_problems_points(canvas):
    for solution, points, (item,) in canvas.values():
        assert points == pytest.approx(sum(step.points for step in solution.steps.values()))
        assert item.kind != "numerical_question" or item.ranges
    solution, _, (item,) = canvas["transmission-angle"]
    angle = solution.steps["gamma_min"].value
    assert item.accepts(angle) and not item.accepts(angle * 1.05)
    assert canvas["design-code"][2][0].kind == "essay_question"
    options = canvas["design-code-choice"][2][0].options
    assert [text[:31] for text in options if options[text]] == ["Un conjunto de especificaciones"]


def test_canvas_asks_an_expression_at_one_value_and_in_a_size_it_can_hold(canvas):
    solution, _, (item,) = canvas["strain-gauge"]
    b, h, e, modulus, k, supply = (solution.given[name].value for name in "bheEkV")
    text = Page(item.text).text
    force = float(re.search(r"cuando \\\(F=(\d+)", text)[1])
    stress = force * (6 * e / (b * h**2) + 1 / (b * h))
    volts = k * supply * stress / (modulus * 9.80665) / 4
    assert r"en unidades de \({10}^{-3}" in text
    assert item.accepts(volts * 1e3) and not item.accepts(volts * 1.1e3)
    # The problem lets a kilogram-force be 10 N.
    assert item.accepts(volts * 1e3 * 0.980665)
