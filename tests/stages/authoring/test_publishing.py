import pikepdf
import pytest
from PIL import Image

import pauta
from tests.support import PIN, exam_text, pages_of, problem_text, roster_text


def test_check_reports_what_an_author_should_know(write):
    steps = """
        x:
          formula: a
          points: 1
          reading: 10%
          label: {en: One value, es: Un valor}
          mistakes: {close: 1.05 * a}
        y: {formula: 1 + a / 1e5, points: 1}
    """
    text = problem_text(
        "a: {from: 1, to: 10, by: 1}", steps, "require: a > 2", "Take it as {{ a }}."
    )
    (checked,) = pauta.check(write("p.yaml", text), variants=40).problems
    assert (checked.distinct, checked.counted_all, checked.faults) == (8, True, ())
    assert checked.reasons == {"require a > 2": pytest.approx(0.2)}
    assert (checked.spread["x"].low, checked.spread["x"].high) == (3, 10)
    for words in (
        "y barely varies",
        "'close' in x would pass",
        "missing translation to 'es' on line 3",
    ):
        assert any(words in warning for warning in checked.warnings)


def test_check_exits_with_1_on_a_wrong_example(write, run):
    result = run("check", write("p.yaml", PIN.read_text(encoding="utf-8").replace("260.8", "270")))
    assert result.status == 1 and "line 42: sigma comes out as 260.759" in result.out


def generated(write, tmp_path, exam, engine="none"):
    roster = write("r.csv", roster_text(*range(12 if engine == "none" else 1)))
    pauta.generate(write("exam.yaml", exam), roster, tmp_path / "out", engine=engine)
    return [student.problems[0] for student in pauta.show(tmp_path / "out").students]


def test_an_exam_narrows_pins_and_leaves_out(write, tmp_path):
    entry = """problem: cantilever-bar
    given: {d: 40, L: {to: 300}, steel: {one_of: [1045 CD, 1050 CD]}}
    omit: [a, d]"""
    for solution in generated(write, tmp_path, exam_text(entry)):
        given = {name: each.value for name, each in solution.given.items()}
        assert given["d"] == 40 and given["L"] <= 300 and given["steel.Sut"] in (630, 690)
        assert sum(step.points for step in solution.steps.values()) == pytest.approx(1.5)
        assert solution.steps["M_a"].points == 0 and "n_goodman" not in solution.steps


def test_an_own_folder_is_a_bank_with_its_tables_and_pictures(write, tmp_path):
    write("mine/tables/woods.csv", "name,E [GPa]\nPine,9\nOak,12\n")
    text = problem_text(
        "w: {table: woods}",
        "x: {formula: w.E, unit: GPa, points: 1}",
        "figure: p.png",
        "Use {{ w }}.",
    )
    write("mine/plank.yaml", text)
    Image.new("RGB", (90, 30), "teal").save(tmp_path / "mine" / "p.png")
    (solution,) = generated(write, tmp_path, exam_text("plank", more="banks: mine"), engine="typst")
    assert solution.steps["x"].value in (9, 12)
    assert [each.id for each in pauta.list_problems(tmp_path / "mine")] == ["plank"]
    with pikepdf.open(tmp_path / "out" / "sheets" / "0.pdf") as pdf:
        assert any(
            each.get("/Width") == 90 for each in pdf.objects if isinstance(each, pikepdf.Stream)
        )


@pytest.mark.parametrize("wanted", [True, False])
def test_the_appendix_has_what_the_problems_need(write, tmp_path, wanted):
    generated(
        write, tmp_path, exam_text("cracked-shaft", more=f"appendix: {wanted}"), engine="typst"
    )
    text = " ".join(pages_of(tmp_path / "out" / "sheets" / "0.pdf"))
    assert ("shoulder in bending" in text, "sensitivity of steel" in text) == (wanted, wanted)
    assert "groove" not in text and "Surface factor" not in text
