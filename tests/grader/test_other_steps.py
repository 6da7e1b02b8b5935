"""Expressions, roots, free text, marks by hand and shuffled options."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import pauta
from pauta.generator.single import one_variant
from pauta.grader.kinds.rubric import signals
from pauta.grader.marks import Answer
from pauta.grader.problems import mark_problem
from pauta.notation.typed.answers import Unreadable
from pauta.notation.typed.expressions import read_expression
from pauta.notation.units.grammar import parse_unit
from pauta.templates.compiling.problem import compile_problem
from pauta.templates.exam import Marking
from tests.support import problem_text, verdicts

ORIGINAL = {"example": "original"}


@pytest.mark.parametrize(
    ("key", "typed", "verdict"),
    [
        ("q*L^2/8", ["qL²/8", "0,125 q L^2", "M = (1/8)qL**2", r"\frac{q L^{2}}{8}"], "correct"),
        ("q*L^2/8", ["qL/8", "qL²/8.4", "q+L"], "wrong"),
        (
            "P/(pi*a*b)",
            ["P/(πab)", "P/(pi a b)", r"\frac{P}{\pi ab}", "P/πab", "0.318 P/(a·b)"],
            "correct",
        ),
        ("P/(pi*a*b)", ["3P/(2πab)", "P/(π a²)"], "wrong"),
        ("F1+F2", ["3F1", "2 F2"], "wrong"),
        ("P/(E*I)", ["-P*I/E"], "wrong"),
        ("sqrt(F)/d", ["(F/d^2)^0.5", "√F/d", "raiz(F)/d"], "correct"),
        ("3.571e-6*F", ["3'57·10^-6 F", "3,6e-6F", "F/280000", "3.57×10⁻⁶·F"], "correct"),
        ("3.571e-6*F", ["3.5e-6 F", "3.571e-6"], "wrong"),
        ("1.7415e6/h^3", ["1.74/h^3*10^6", "10^6*1.7/h^3"], "correct"),
        ("1.7415e6/h^3", ["1.69/h^3*10^6", "10^6*1.79/h^3"], "wrong"),
        ("0.6425*h^-0.097", ["0,642 h^-0,097", "0.64/h^0.097"], "correct"),
        ("sqrt(F)*exp(-d)", ["e^-d F^1/2", "SQRT(F) x Exp(-d)", "√|F|/e^d."], "correct"),
        ("3.571e-6*F1", ["3,57.10^-6 F1", "3.57 10^-6 f1"], "correct"),
        ("sin(a)^2", ["sin^2(a)", "sen²a", "(1 - cos2a)/2", r"\sin^{2} a"], "correct"),
        ("sin(a)^2", ["sin2a"], "review"),
        ("atan(a)/cos(a)", ["tan^-1(a) sec a", "arctg(a) Sec(a)"], "correct"),
        ("exp(a)+exp(-a)", ["2cosh(a)", "2 sinh(a)/tanh(a)"], "correct"),
        ("7*a^4/96", ["7a^4/96", "0.073 a^4"], "correct"),
        ("10*a^4/96", ["10a^4/100"], "review"),
        ("4250*a", ["4.250 a"], "review"),
        ("0.5*max(3,2*a)", ["0.5*max(3,2*a)", "0,5 max(2a,3)", "0,5*max(3, 2*a)"], "correct"),
        ("if(a<3,a^2,3*a)", ["if(a<3,a^2,3*a)"], "correct"),
        ("F/2", ["9^9^9", "print(1)", "F/2 or F/3", "F3", "(F/2", "x/2"], "review"),
    ],
)
def test_typed_expressions(key, typed, verdict):
    names = ["q", "L", "P", "a", "b", "F1", "F2", "E", "I", "F", "d", "h"]
    names = [name for name in names if name in f"{key} {typed}"]
    unknowns = "unknown:\n" + "".join(f"  {name}: {{from: 1, to: 5}}\n" for name in names)
    text = problem_text(steps=f"y:\n  formula: '{key}'\n  points: 1", more=unknowns)
    problem = compile_problem("p", "p.yaml", text, {}, None)
    variants = [one_variant(problem, "1", None, {})[0]] * len(typed)
    answers = [{"y": Answer(each)} for each in typed]
    marks = mark_problem(problem, variants, answers, Marking(), "en")
    assert [each.steps["y"].verdict for each in marks] == [verdict] * len(typed)


@given(st.text("Fh0123.,+-*/^() √π²e\\{}", max_size=16))
def test_any_text_is_read_or_called_unreadable(text):
    found = read_expression(text, ["F", "h"], parse_unit("V"))
    assert isinstance(found, Unreadable) or found[0].tree is not None


@pytest.mark.parametrize(
    "answers",
    [
        {"sigma": "1e5 F Pa", "epsilon": "1.457e-6 F", "V_out": "3.642e-6 F V"},
        {"sigma": "0,1 F MPa", "epsilon": "1'4286·10^-6 F", "V_out": "3'57·10^-6 F"},
        {"sigma": "F/(b h) + 6Fe/(b h^2)", "V_out": "k V 1.457e-6 F/4"},
        {"V_out": "3.57e-3 F mV"},
    ],
)
def test_units_givens_and_other_right_methods(answers):
    assert set(verdicts("strain-gauge", answers, **ORIGINAL).values()) == {"correct"}


def test_a_wrong_expression_carries_into_a_root():
    def goodman_factor(h):
        stress = 1.7415 / h**3 / 2
        return 1 / (stress / (0.8316 * 295 * 0.5 * h**-0.097) + stress / 590)

    low, high = 0.1, 0.4
    while high - low > 1e-6:
        low, high = (
            ((low + high) / 2, high)
            if goodman_factor((low + high) / 2) < 2
            else (low, (low + high) / 2)
        )
    answers = {"k_b": "0.5 h^-0.097", "S_e": "122.7 h^-0.097", "h_min": f"{1000 * low:.1f}"}
    answers["n_y"] = f"{490 * low**3 / 1.7415:.3g}"
    found = verdicts("impact-pendulum", answers, **ORIGINAL)
    assert found == dict.fromkeys(answers, "carried") | {"k_b": "wrong"}
    assert (
        verdicts("impact-pendulum", {"k_b": "0.5 h^-0.097", "h_min": answers["h_min"]}, **ORIGINAL)[
            "h_min"
        ]
        == "carried"
    )
    assert verdicts("impact-pendulum", {"h_min": answers["h_min"]}, **ORIGINAL) == {
        "h_min": "wrong"
    }


def test_the_pendulums_printed_solution_is_correct():
    answers = {"M": "145125", "k_a": "0,83", "k_b": "0,642 h^-0,097", "S_e": "157,6 h^-0,097 MPa"}
    answers |= {"sigma": "1741500/h³", "h_min": "233 mm", "n_y": "3,56", "governs": "fatiga"}
    assert set(verdicts("impact-pendulum", answers, **ORIGINAL).values()) == {"correct"}


def test_an_equation_with_no_root_in_range_is_named(write):
    more = "unknown:\n  x: {from: 0, to: 1}"
    with pytest.raises(pauta.AuthorError, match="within the range of x"):
        pauta.solve(write("p.yaml", problem_text(steps="r: {solve: x^2 == 4, for: x}", more=more)))


@pytest.mark.parametrize(
    ("text", "suggested", "words"),
    [
        ("Un conjunto de ESPECIFICACIONES para la fabricacion de productos", 0.6, "fabricacion"),
        ("A set of specifcations.", 0.2, "specifcations"),
        ("No lo sé", 0, "no key idea"),
    ],
)
def test_free_text_waits_for_a_person_with_a_suggestion(text, suggested, words):
    step = pauta.mark("design-code", {"definition": text}).steps["definition"]
    assert (step.verdict, step.score) == ("review", None)
    assert step.suggested == pytest.approx(suggested) and words in step.message


@pytest.mark.parametrize(
    ("phrase", "found", "missed"),
    [
        ("yield", ["yeild", "yielding"], ["field"]),
        ("crack", ["crak", "cracked"], ["track"]),
        ("fail", ["failure", "fails"], ["fall"]),
        ("crecer", ["crecimiento", "crece"], ["creer"]),
        ("hipótesis", ["ipotesis", "hipo\u0301tesis"], ["síntesis"]),
        ("vida infinita", ["vidas infinitas"], ["vida finita"]),
        ("stress concentration", ["concentration of stress"], ["stress"]),
        ("concentración de tensiones", ["concentrador tension"], ["tensiones"]),
        ("pre-existing", ["preexisting", "pre existing"], ["existing"]),
        ("preexisting", ["pre-existing"], ["existing"]),
    ],
)
def test_ideas_are_found_however_they_are_spelt(phrase, found, missed):
    assert [signals([phrase], f"so, {text}.") for text in missed] == [None] * len(missed)
    assert all(signals([phrase], f"so, {text}.") for text in found)


@pytest.mark.parametrize(
    ("typed", "score"), [("ideas: 1, object", 0.4), ("mark: 50%", 0.3), ("ideas: -", 0)]
)
def test_a_person_settles_free_text(typed, score):
    assert pauta.mark("design-code", {"definition": typed}).score == pytest.approx(score)


@pytest.mark.parametrize(
    ("typed", "verdict", "score"),
    [
        ("0,2", "correct", 0.2),
        ("50%", "wrong", 0.1),
        ("3/4", "wrong", 0.15),
        ("-", "blank", 0),
        ("7", "review", None),
        ("", "review", None),
    ],
)
def test_a_mark_by_hand(typed, verdict, score):
    step = pauta.mark("notched-shaft", {"diagrams": typed, "M_aB": 240}, **ORIGINAL).steps[
        "diagrams"
    ]
    assert (step.verdict, step.score) == (verdict, pytest.approx(score))


def test_shuffled_options_are_marked_by_each_sheets_own_letters():
    letters = set()
    for seed in range(12):
        options = pauta.solve("design-code-choice", seed=seed).steps["definition"].options
        right = "ABCD"[options.index("specifications")]
        found = {
            each: verdicts("design-code-choice", {"definition": each}, seed=seed) for each in "ABCD"
        }
        assert [each for each in found if found[each]["definition"] == "correct"] == [right]
        letters.add(right)
    assert len(letters) > 2


def test_a_mistyped_tick_waits_with_no_suggestion():
    step = pauta.mark("design-code", {"definition": "ideas: 1, 7"}).steps["definition"]
    assert (step.verdict, step.suggested) == ("review", None) and "'7'" in step.message


@pytest.mark.parametrize("typed", ["ideas: 1", "un conjunto de especificaciones"])
def test_ideas_are_named_in_the_exams_language(typed):
    step = pauta.mark("design-code", {"definition": typed}, language="es").steps["definition"]
    assert "especificaciones" in step.message and "specifications" not in step.message
