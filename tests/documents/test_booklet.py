"""A common booklet and a personal leaf say together all that a whole sheet does."""

import re

import pytest

import pauta
from pauta.banks.loader import bank_ids, open_problem
from pauta.documents.latex.writer import LatexSource
from pauta.documents.model import Document, Table
from pauta.documents.sheet.booklet import SymbolPrinter, personal_part
from pauta.documents.statements import question, statement
from pauta.notation.typesetting.maths import Digits, Sign
from pauta.notation.typesetting.prose import InlineMaths, plain_line
from pauta.templates.printer import Printer
from tests.support import bank_variants, exam_text, pages_of, problem_text, roster_text

BEAM = problem_text(
    """
    F: {from: 7001, to: 7999, by: 1, unit: N}
    L: {from: 8001, to: 8999, by: 1, unit: mm}
    secret: {from: 9001, to: 9999, by: 1}
    wood: {one_of: [larch, spruce]}
    """,
    "M: {formula: F * L * secret, unit: N*m, points: 1}",
    "figure:\n  - beam: {to: L}\n  - dimension: {to: L}",
    "A beam of {{ wood }} carries {{ F }}.",
)
ROD = problem_text(
    "P: {from: 6001, to: 6999, by: 1, unit: N}",
    "R: {formula: P, unit: N, points: 1}",
    statement="A rod is {% if P > 6500 %}pulled{% else %}pushed{% endif %} by {{ P }}.",
)
STUDENTS = "abcdef"


@pytest.fixture(scope="module")
def folder(tmp_path_factory, engine):
    home = tmp_path_factory.mktemp("booklet")
    one_of = "one_of: [./beam.yaml, ./rod.yaml]"
    files = {
        "beam.yaml": BEAM,
        "rod.yaml": ROD,
        "exam.yaml": exam_text(one_of, "design-code-choice", more="layout: booklet\nseed: leaf"),
        "roster.csv": roster_text(*STUDENTS),
    }
    for name, text in files.items():
        (home / name).write_text(text, encoding="utf-8")
    pauta.generate(home / "exam.yaml", home / "roster.csv", home / "out", engine=engine)
    return home / "out"


def test_the_booklet_has_every_version_and_nobodys_data(folder):
    (page,) = pages_of(folder / "booklet.pdf")
    assert "Problem 1, version A" in page and "Problem 1, version B" in page
    assert "A beam of [1] carries" in page and "A set of specifications" in page
    assert not re.search(r"\d{4}|larch|spruce|pulled|pushed|\b[A-D]\)", page)


def test_a_leaf_has_its_students_version_data_and_boxes(folder):
    versions = set()
    for student in pauta.show(folder).students:
        front, back = pages_of(folder / "sheets" / f"{student.id}.pdf")
        given = {name: each.value for name, each in student.problems[0].given.items()}
        version = "A" if student.problems[0].problem == "beam" else "B"
        versions.add(version)
        assert f"version {version}" in front and f"version {version}" in back
        if version == "A":
            assert f"{given['F']:g} N" in front and f"{given['L']:g} mm" in front
            assert f"[1] = {given['wood']}" in front and f"{given['secret']:g}" not in front
        else:
            assert f"{'pulled' if given['P'] > 6500 else 'pushed'} by {given['P']:g} N" in front
    assert versions == {"A", "B"} and len(pages_of(folder / "sheets.pdf")) == 2 * len(STUDENTS)


def test_the_letter_on_a_leaf_is_the_one_that_is_marked_right(folder, write):
    leaves = {each: pages_of(folder / "sheets" / f"{each}.pdf")[0] for each in STUDENTS}
    letters = {each: re.search(r"(\w)\) A set of spec", leaves[each])[1] for each in STUDENTS}
    (step,) = open_problem("design-code-choice").boxes
    rows = "".join(f"{each},2,{step},{letter}\n" for each, letter in letters.items())
    marked = pauta.grade(folder, write("a.csv", f"student,problem,step,answer\n{rows}"))
    assert {each.problems[1].steps[step].verdict for each in marked.students} == {"correct"}
    assert len(set(letters.values())) > 1


@pytest.mark.parametrize("problem_id", bank_ids())
def test_a_leaf_has_every_value_that_a_whole_sheet_prints(problem_id):
    problem, (variant, *_) = bank_variants(problem_id)
    printer = Printer(problem, "en", variant.given, variant.orders)

    def whole(printer):
        asked = [block for part in problem.parts for block in question(printer, part)]
        return [*statement(printer, 1), *asked]

    sheet, leaf = whole(printer), personal_part(printer, "1")
    for name, value in variant.given.items():
        moved = {**variant.given, name: "other" if isinstance(value, str) else value * (1 + 1e-9)}
        other = Printer(problem, "en", moved, variant.orders)
        assert (personal_part(other, "1") != leaf) == (whole(other) != sheet), name


@pytest.mark.parametrize(
    ("text", "printed"),
    [
        ("Take $S_y$ = {{ Sy }}.", "Take S_y."),
        ("Take $S_y = {{ Sy }}$ and d = {{ d }}.", "Take S_y and d."),
        ("Take $2 d = {{ Sy }}$ and $d = {{ d }} + 1$.", "Take 2d=S_y and d=d+1."),
    ],
)
def test_a_symbol_is_not_said_to_equal_itself(write, text, printed):
    problem = open_problem(str(write("p.yaml", problem_text("Sy: 5 MPa\nd: 2", statement=text))))
    line = SymbolPrinter(problem, "en", {"Sy": 5.0, "d": 2.0}).line(problem.statement)
    assert plain_line(line) == printed


def test_a_booklet_left_by_an_earlier_exam_is_replaced(write, tmp_path):
    exam, out = write("exam.yaml", exam_text("./p.yaml", more="layout: booklet")), tmp_path / "out"
    for wording in ("First draft.", "Final wording."):
        write("p.yaml", problem_text(statement=wording))
        (out / "exam.sqlite").unlink(missing_ok=True)
        pauta.generate(exam, out=out, copies=1, engine="typst")
        assert wording in pages_of(out / "booklet.pdf")[0]
        assert wording in (out / "tex" / "booklet.tex").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("written", "is_shrunk"),
    [("exp(-0.4286 t) sin(1.635 t)", True), ("0.4286 t^2 + 1.635 t + 12.25", False), ("t", False)],
)
def test_a_long_formula_that_tex_cannot_break_is_fitted_to_its_cell(written, is_shrunk):
    atoms = tuple(Sign(char) if char == "+" else Digits(char) for char in written)
    table = Table((), (((InlineMaths(atoms),),),), ((0.2, "left"),))
    content = LatexSource(Document("", "en", "a4", ("", ""), False, (table,))).content
    assert (r"\fit{" in content) == is_shrunk


def test_a_leaf_translates_a_word_and_tells_two_givens_with_one_symbol_apart(write):
    given = """
        wood: {one_of: [larch], words: {larch: {en: larch, es: alerce}}}
        inner: {value: 20 mm, symbol: d}
        outer: {value: 30 mm, symbol: d}
        """
    statement = "Of {{ wood }}, {{ inner }} inside and {{ outer }} outside."
    problem = open_problem(str(write("tube.yaml", problem_text(given, statement=statement))))
    printer = Printer(problem, "es", {"wood": "larch", "inner": 20.0, "outer": 30.0})
    _, table = personal_part(printer, "1")[0].blocks
    cells = ["".join(plain_line(cell).split()) for cell in table.rows[0]]
    assert cells == ["[1]=alerce", "d=20mm", "[2]=30mm", ""]
