"""Printing an exam again from its changed files."""

import openpyxl
import pytest

import pauta
from pauta.record.online.autosaves import ONLINE, Autosave, enter
from pauta.record.online.invigilation import SheetEvent, add_event, read_events
from pauta.record.store import open_record
from pauta.stages.online.invigilating import now
from pauta.stages.online.serving import ExamService
from pauta.stages.online.transcribing import sheet_typed
from tests.support import pages_of
from tests.web.browsing import app_for, instructor

CLASS = ("007", "b", "c")


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new), encoding="utf-8")


def sheets(course):
    with open_record(course.folder) as record:
        return {sheet.student.id: sheet for sheet in record.generated_sheets()}


def codes(course):
    return {student: sheet.code for student, sheet in sheets(course).items()}


def test_a_new_wording_is_printed_under_the_same_codes(course):
    course.generate(*CLASS, engine="typst")
    before = sheets(course)
    edit(course.problem, "A force of", "A weight of")
    assert course.generate(*CLASS, engine="typst", replace=True).replaced == 0
    assert sheets(course) == before
    for name in ("sheets.pdf", "keys.pdf", "sheets/b.pdf"):
        text = " ".join(pages_of(course.folder / name))
        assert "A weight of" in text and "A force of" not in text


def test_late_students_keep_their_data_when_few_variants_exist(course):
    edit(course.problem, "to: 9, by: 0.1", "to: 6, by: 1")
    course.generate("z", "y", replace=True)
    for late in "xwvu":
        course.generate(late)
    before = codes(course)
    edit(course.problem, "M / 2", "M / 4")
    course.generate("z", replace=True)
    assert codes(course) == before
    for student in pauta.show(course.folder).students:
        (beam,) = student.problems
        assert beam.steps["half"].value == pytest.approx(beam.given["F"].value / 2)


@pytest.mark.parametrize(
    "edits",
    [
        [("L: 2 m", "L: 3 m")],
        [("M / 2, unit: kN*m", "M / 2, unit: N*m")],
        [("acts at", "acts twice at"), ("F * L", "2 * F * L")],
    ],
)
def test_other_data_get_other_codes(course, edits):
    course.generate(*CLASS, copies=1)
    before = sheets(course)
    for old, new in edits:
        edit(course.problem, old, new)
    assert course.generate(*CLASS, replace=True).replaced == 4
    after = sheets(course).values()
    assert {each.code for each in after}.isdisjoint(each.code for each in before.values())
    assert {each.access for each in after}.isdisjoint(each.access for each in before.values())
    assert [each.student.id == each.code for each in after] == [False, False, False, True]


def test_an_old_sheet_is_known_wherever_its_code_comes_in(course, tmp_path, caplog):
    course.generate(*CLASS, engine="typst")
    old, paper = codes(course), tmp_path / "old.pdf"
    paper.write_bytes((course.folder / "sheets" / "b.pdf").read_bytes())
    edit(course.problem, "L: 2 m", "L: 3 m")
    course.generate(*CLASS, engine="typst", replace=True)
    new = codes(course)
    rows = list(openpyxl.load_workbook(course.folder / "answers.xlsx").active.values)
    assert [row[2] for row in rows[1:]] == list(new.values())
    with pytest.raises(pauta.InputError, match=f"earlier version.*{new['b']}"):
        sheet_typed(ExamService(course.folder).served, old["b"].lower())
    with pytest.raises(pauta.InputError, match="earlier version"):
        course.grade(f"id,sheet,M\nb,{old['b']},1\n")
    graded = course.grade(f"id,sheet,M\nb,{old['b']},1\nc,{new['c']},1\n")
    assert graded["b"].absent and not graded["c"].absent and "earlier version" in caplog.text
    pytest.importorskip("cv2")
    pages = pauta.scan(course.folder, paper).pages
    assert {(page.student, page.fault) for page in pages} == {(None, "replaced")}
    listed = instructor(app_for(course.folder)).get("/instructor/scans").text
    assert f"that were replaced: {len(pages)}" in listed


def _by_table(course):
    course.grade("id,M\nb,1\n")


def _online(course):
    box = (codes(course)["b"], 1, "M")
    with open_record(course.folder, write=True) as record:
        enter(record, Autosave(box, "1", "b", now()), ONLINE)


def _in_the_workbook(course):
    course.generate(*CLASS, engine="typst")
    workbook = openpyxl.load_workbook(course.folder / "answers.xlsx")
    workbook.active["D3"] = "1"
    workbook.save(course.folder / "answers.xlsx")


@pytest.mark.parametrize("answer", [_by_table, _online, _in_the_workbook])
def test_it_is_refused_once_there_is_an_answer(course, answer):
    answer(course)
    edit(course.problem, "L: 2 m", "L: 3 m")
    record = (course.folder / "exam.sqlite").read_bytes()
    with pytest.raises(pauta.RecordError, match="cannot be replaced"):
        course.generate(*CLASS, "d", replace=True)
    assert (course.folder / "exam.sqlite").read_bytes() == record


def test_a_trial_that_was_undone_cannot_come_back_against_other_data(course):
    _by_table(course)
    with open_record(course.folder, write=True) as record:
        add_event(record, codes(course)["b"], SheetEvent("hand-in", "receipt", "b", now()))
    undoing = pauta.undo(course.folder, 1).act
    pauta.rekey(course.folder, "half", formula="M / 5", apply=True)
    pauta.student(course.folder, "c", id="k")
    edit(course.problem, "L: 2 m", "L: 3 m")
    course.generate(*CLASS, replace=True)
    with pytest.raises(pauta.InputError, match="replaced"):
        pauta.undo(course.folder, undoing)
    with open_record(course.folder) as record:
        assert not read_events(record)
    graded = course.grade()
    assert list(graded) == ["007", "b", "k"] and all(each.absent for each in graded.values())
    beam = pauta.show(course.folder).students[0].problems[0]
    assert beam.steps["half"].value == pytest.approx(1.5 * beam.given["F"].value)


def test_access_codes_may_be_given(course):
    given = {"b": "BBBB-BBBB-BBBB", "d": "dddddddddddd"}
    printed = sheets(course)["b"].access
    course.generate(*CLASS, "d", access_codes=given)
    assert [sheets(course)[each].access for each in "bd"] == [printed, "D" * 12]
    edit(course.problem, "L: 2 m", "L: 3 m")
    course.generate(*CLASS, "d", access_codes=given, replace=True)
    assert [sheets(course)[each].access for each in "bd"] == ["B" * 12, "D" * 12]
    for bad in ({"e": "D" * 12}, {"e": "short"}):
        with pytest.raises(pauta.InputError, match="access code"):
            course.generate("e", access_codes=bad)


def test_a_wording_that_a_rekey_corrects_reaches_the_sheets_with_no_answers(course, caplog):
    course.generate(*CLASS, engine="typst")
    _by_table(course)
    edit(course.problem, "A force of", "A weight of")
    pauta.rekey(course.folder, 1, file=course.problem, apply=True)
    pages = pages_of(course.folder / "sheets.pdf")[::4]
    assert ["A weight of" in page for page in pages] == [True, False, True]
    caplog.clear()
    course.generate(*CLASS, engine="typst", as_recorded=True)
    assert "earlier wording, as they were sat: b." in caplog.text
