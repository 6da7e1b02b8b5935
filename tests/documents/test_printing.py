"""What comes out of both engines, read back from the PDFs."""

import re
import shutil
import subprocess

import pikepdf
import pypdfium2
import pytest
import zxingcpp
from PIL import Image, ImageChops

import pauta
from pauta.banks.loader import open_exam
from pauta.documents.key.compact import KEY_MARGINS
from pauta.documents.latex import writer
from pauta.documents.latex.engine import typeset
from pauta.documents.model import Document, Origin
from pauta.record.store import open_record
from tests.support import PIN, exam_text, pages_of, picture_of, problem_text

NAME = r"Ñu & 5% #1 \input{x} #read(1) <b> {{ x }} $a_b$"
HEADER = """
    language: es
    course: Diseño
    date: 2027-04-12
    logo: logo.png
    seed: printing
"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory, engine):
    home = tmp_path_factory.mktemp("exámenes de prueba")
    Image.new("RGB", (60, 30), "navy").save(home / "logo.png")
    one_of = f"one_of:\n    - {PIN}\n    - rotating-shaft-life\n    points: 3"
    (home / "exam.yaml").write_text(
        exam_text("cracked-shaft", one_of, more=HEADER), encoding="utf-8"
    )
    roster = f"id,name\nA1,{NAME}\nA2,Иван Пример\nA3,Inés Ejemplo\nA4,Luis Ejemplo\n"
    (home / "roster.csv").write_text(roster, encoding="utf-8")
    pauta.generate(home / "exam.yaml", home / "roster.csv", home / "out", engine=engine)
    return home / "out"


def test_every_page_says_whose_it_is(folder):
    for student in pauta.show(folder).students:
        pages = pages_of(folder / "sheets" / f"{student.id}.pdf")
        for number, text in enumerate(pages, start=1):
            if not text:  # The back of an answer page.
                assert number % 2 == 0 and "Hoja de respuestas" in pages[number - 2]
                continue
            assert student.id in text and student.code in text
            assert f"página {number} de {len(pages)}" in text
        assert "12 de abril de 2027" in pages[0] and "Hoja de respuestas" in pages[-1]


def test_names_print_literally_in_any_script(folder):
    assert NAME.replace(" ", "") in pages_of(folder / "sheets" / "A1.pdf")[-1].replace(" ", "")
    assert "Иван Пример" in pages_of(folder / "sheets" / "A2.pdf")[0]


def test_the_class_is_in_equal_even_sets(folder):
    lengths = {len(pages_of(path)) for path in (folder / "sheets").iterdir()}
    pages = pages_of(folder / "sheets.pdf")
    size = len(pages) // 4
    assert len(lengths) > 1 and size % 2 == 0 and len(pages) == 4 * size
    assert all(
        f"A{n + 1}" in pages[n * size] and "página 1 de" in pages[n * size] for n in range(4)
    )
    starts = [at for at, text in enumerate(pages_of(folder / "keys.pdf")) if "Resultados" in text]
    assert len(starts) == 4 and all(at % 2 == 0 for at in starts)


def test_answers_are_in_the_key_and_not_on_the_sheet(folder):
    steps = pauta.show(folder).students[2].problems[0].steps
    key = " ".join(pages_of(folder / "keys" / "A3.pdf"))
    sheet = " ".join(pages_of(folder / "sheets" / "A3.pdf"))
    sheet += (folder / "tex" / "sheets" / "A3.tex").read_text(encoding="utf-8").replace("{,}", ",")
    for name in ("sigma_0", "K_f", "delta_K", "a_c"):
        printed = f"{steps[name].value:#.4g}".replace(".", ",")
        assert printed in key and not re.search(rf"(?<![\d.]){printed}(?![\d.])", sheet)


def test_a_spanish_key_has_no_english_and_no_decimal_points(folder):
    student = next(
        each for each in pauta.show(folder).students if each.problems[1].problem != PIN.stem
    )
    text = " ".join(pages_of(folder / "keys" / f"{student.id}.pdf"))
    assert not re.findall(
        r"\d\.\d|\b(?:the|of|and|points?|page|cycles|turns|chart|yes)\b", text, re.I
    )


def test_the_answer_page_is_where_the_record_says(folder):
    student = pauta.show(folder).students[2]
    with open_record(folder) as record:
        (layout,) = record.printing(student.code).layout
    page = picture_of(folder / "sheets" / "A3.pdf", len(pages_of(folder / "sheets" / "A3.pdf")) - 1)
    assert [code.text for code in zxingcpp.read_barcodes(page)] == [layout.code]
    assert student.code in layout.code

    def darkest(x, y, width, height):
        return page.crop([round(6 * each) for each in (x, y, x + width, y + height)]).getextrema()[
            0
        ]

    for corner in layout.corners:
        assert (
            darkest(corner.x + 0.3, corner.y + 0.3, 0.2, 0.2)
            < 50
            < darkest(corner.x - 0.6, corner.y, 0.3, 4)
        )
    asked = {
        (n, name)
        for n, each in enumerate(student.problems, 1)
        for name in each.steps
        if each.steps[name].points
    }
    assert {(box.position, box.step) for box in layout.boxes} == asked
    for area in (box.area for box in layout.boxes):
        assert darkest(area.x + 0.5, area.y + 0.5, area.width - 1, area.height - 1) == 255
        assert darkest(area.x - 0.25, area.y + 2, 0.5, 1) < 128
        assert darkest(area.x + 2, area.y + area.height - 0.25, 1, 0.5) < 128


@pytest.mark.parametrize("engine", ["latex"], indirect=True)
@pytest.mark.parametrize("source", ["sheets/A1", "sheets/A2", "keys/A3"])
def test_each_source_compiles_alone_to_the_same_pages(folder, tmp_path, source):
    """A source draws with TikZ, and our own run with PDF operators."""
    shutil.copytree(folder / "tex" / source.split("/")[0], tmp_path, dirs_exist_ok=True)
    name = source.split("/")[1]
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", f"{name}.tex"]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, check=False)
    assert run.returncode == 0, run.stdout[-800:]
    alone, ours = tmp_path / f"{name}.pdf", folder / f"{source}.pdf"
    pages = pages_of(alone)
    assert source.startswith("keys") or f"página 1 de {len(pages)}" in pages[0]
    if name == "A2":  # The embedded engine printed ours, for its Cyrillic.
        return
    assert len(pages) == len(pages_of(ours))
    for page in range(len(pages)):
        # A rule may fall on the next row of pixels, which moves a sixth of a millimetre's ink.
        one, other = (picture_of(each, page, 6).reduce(6) for each in (alone, ours))
        assert ImageChops.difference(one, other).getextrema()[1] < 50, page


def test_a_students_pdfs_are_small(folder):
    assert max(path.stat().st_size for path in folder.glob("*/*.pdf")) < 300_000


def test_the_class_file_is_sound_and_has_each_students_pages(folder):
    with pikepdf.open(folder / "sheets.pdf", attempt_recovery=False) as pdf:
        assert not pdf.get_warnings()
        with pdf.open_outline() as outline:
            starts = {each.title: pikepdf.Page(each.destination[0]).index for each in outline.root}
    assert len(starts) == 4
    own, start = folder / "sheets" / "A2.pdf", starts["A2 Иван Пример"]
    for page in (0, len(pages_of(own)) - 1):
        in_class = picture_of(folder / "sheets.pdf", start + page, 2)
        assert in_class.tobytes() == picture_of(own, page, 2).tobytes()


def test_our_merger_gives_the_pages_that_pikepdf_does(folder, tmp_path):
    with pikepdf.new() as theirs:
        for path in sorted((folder / "keys").iterdir()):
            with pikepdf.open(path) as part:
                theirs.pages.extend(part.pages)
                if len(part.pages) % 2:
                    theirs.add_blank_page(page_size=part.pages[0].mediabox.as_list()[2:])
        theirs.save(tmp_path / "keys.pdf")
        count = len(theirs.pages)
    assert pages_of(folder / "keys.pdf") == pages_of(tmp_path / "keys.pdf")
    for page in range(count):
        ours, expected = (picture_of(home / "keys.pdf", page, 1) for home in (folder, tmp_path))
        assert ours.tobytes() == expected.tobytes(), page


def test_a_latex_failure_shows_the_error_and_its_problem(tex, monkeypatch):
    monkeypatch.setattr(
        writer.LatexSource, "for_a_batch", lambda *_: f"{writer.ORIGIN}my-beam\n\\nosuchcommand\n"
    )
    with pytest.raises(
        pauta.MachineError, match=r"my-beam: Undefined control sequence[\s\S]*nosuch"
    ):
        typeset(
            [writer.LatexSource(Document("t", "en", "a4", ("", ""), False, (Origin("my-beam"),)))]
        )


def test_a_pdflatex_that_never_ends_is_stopped(tex, monkeypatch):
    monkeypatch.setattr(writer.LatexSource, "for_a_batch", lambda *_: r"\def\again{\again}\again")
    monkeypatch.setattr("pauta.documents.latex.engine._SECONDS_ALLOWED", 0.2)
    monkeypatch.setattr("pauta.documents.latex.engine._SECONDS_PER_DOCUMENT", 0)
    with pytest.raises(pauta.MachineError, match=r"stopped after 0\.2 seconds"):
        typeset([writer.LatexSource(Document("t", "en", "a4", ("", ""), False, ()))])


def test_long_formulas_and_rich_mathematics_stay_on_the_page(write, engine, tmp_path):
    terms = " + ".join(f"{n}.25 * a * sin(b / {n})" for n in range(1, 25))
    maths = r"$\bar x' \le \sum_{i=1}^n \vec F_i \sqrt[3]{\frac12}$ and "
    maths += r"$\begin{cases} 1 & x \\ 0 \end{cases} 30^\circ$"
    steps = f"x:\n  formula: sqrt(({terms}) / (1 + {terms}))\n  points: 1"
    path = write("long.yaml", problem_text("a: 1234.567\nb: 2", steps, statement=f"See {maths}"))
    exam = write("exam.yaml", exam_text(path, more="paper: letter"))
    pauta.generate(exam, write("r.csv", "id,name\n1,A\n"), tmp_path / "out", engine=engine)
    key = pypdfium2.PdfDocument(tmp_path / "out" / "keys" / "1.pdf")
    for page in key:
        text = page.get_textpage()
        inked = (at for at in range(text.count_chars()) if text.get_text_range(at, 1).strip())
        margin = (612 - max(text.get_charbox(at)[2] for at in inked)) * 25.4 / 72
        assert margin > KEY_MARGINS.side - 0.5
    key.close()
    assert " ".join(pages_of(tmp_path / "out" / "keys" / "1.pdf")).count("24.25") == 4
    assert open_exam(exam).paper == "letter"
