"""The report finds a mistake that many share and no problem names, and invents none."""

import random

import pytest

import pauta
from tests.exchange.classes import answered, generated
from tests.support import pages_of, problem_text, roster_text

LIMIT = problem_text(
    "S: {from: 400, to: 900, by: 5}\nd: {from: 15, to: 50, by: 1}\nload: {from: 51, to: 99, by: 1}",
    """
    k_b: {formula: 1.24 * d^-0.107, label: Size factor}
    S_e: {formula: 0.45 * k_b * S}
    n: {formula: 1 / (load / S_e + load / S), points: 1}
    """,
)


def safety(S, d, load, k_b=None):
    return 1 / (load / (0.45 * (k_b or 1.24 * d**-0.107) * S) + load / S)


def sat(home, size, answer):
    ids = map(str, range(size))
    out = generated(home, "./p.yaml", files={"p.yaml": LIMIT}, roster=roster_text(*ids))
    rows = []
    for at, student in enumerate(pauta.show(out).students):
        given = {name: one.value for name, one in student.problems[0].given.items()}
        rows.append(f"{student.id},1,n,{answer(at, given):.3g}")
    return answered(out, *rows)


def test_a_factor_left_out_on_the_way_is_named_everywhere(tmp_path, run):
    out = sat(tmp_path, 53, lambda at, given: safety(**given, k_b=1 if at < 16 else None))
    said = run("report", out, "--engine", "typst").out
    page = (out / "report.html").read_text(encoding="utf-8")
    for text in (said, page, " ".join(pages_of(out / "report.pdf"))):
        assert "16 of the 53" in text and "left out Size factor" in text
    (found,) = run("report", out, "--engine", "none", "--json").json["shared_ratios"]
    assert (found["step"], found["factor"], found["varies"]) == ("n", "k_b", True)


def test_two_mistakes_in_one_box_are_told_apart(tmp_path):
    def answer(at, given):
        return safety(**given) * (1.37 if at < 12 else given["d"] if at < 19 else 1)

    plain, by_d = pauta.report(sat(tmp_path, 40, answer), engine="none").shared_ratios
    assert (plain.students, plain.factor, plain.ratio) == (12, None, 1.37)
    assert (by_d.students, by_d.factor, by_d.power) == (7, "d", 1)


@pytest.mark.parametrize(("size", "low", "high"), [(20, 0.5, 2), (53, 1.05, 1.3), (200, 1.2, 1.35)])
def test_unrelated_slips_raise_no_alarm(tmp_path, size, low, high):
    chance = random.Random(size)
    out = sat(tmp_path, size, lambda at, g: safety(**g) * (at % 2 or chance.uniform(low, high)))
    assert pauta.report(out, engine="none").shared_ratios == ()
