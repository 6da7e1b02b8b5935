"""Merging two assistants' copies of one exam."""

import random
import shutil
import sqlite3
from contextlib import closing

import openpyxl
import pytest

import pauta
from pauta.record.online.autosaves import TRANSCRIBED, Autosave, autosaves_of, enter
from pauta.record.online.invigilation import SheetEvent, add_event, read_events
from pauta.record.store import open_record
from pauta.stages.online.exam_progress import progress_of
from pauta.stages.online.invigilating import now
from tests.support import ROOT, roster_text


def copy_of(course):
    return shutil.copytree(course.folder, course.folder.with_name("luis"))


def marks(folder):
    return {
        each.id: [(step.verdict, step.score) for step in each.problems[0].steps.values()]
        for each in pauta.grade(folder).students
        if not each.absent
    }


def waiting(folder):
    return {(each.student, each.box): each.message for each in pauta.reviews(folder).reviews}


def test_everything_comes_once_and_goes_with_one_undo(course, write):
    b, c = course.moment("b"), course.moment("c")
    course.grade("id,M\n007,1000\n")
    other = copy_of(course)
    course.grade(f"id,M\nb,{b}\n")
    pauta.undo(other, 1)
    pauta.grade(other, write("luis.csv", f"id,M,half\nc,1000,{c / 4}\n"), by="Luis")
    pauta.correct(other, "c", "M", str(c), by="Luis")
    pauta.rekey(other, "half", formula="M / 4", apply=True)
    pauta.override(other, "b", "half", 2, reason="On the back", by="Luis")
    pauta.student(other, "c", id="k")
    before, theirs = marks(course.folder), (other / "exam.sqlite").read_bytes()

    made = pauta.merge(course.folder, other)

    merged = {"b": [("correct", 1), ("wrong", 2)], "k": [("correct", 1), ("correct", 3)]}
    assert marks(course.folder) == merged and (other / "exam.sqlite").read_bytes() == theirs
    assert [each.by for each in pauta.history(course.folder).acts].count("Luis") == 3
    record = (course.folder / "exam.sqlite").read_bytes()
    assert pauta.merge(course.folder, other / "exam.sqlite").act is None
    assert (course.folder / "exam.sqlite").read_bytes() == record
    pauta.undo(course.folder, made.act)
    assert marks(course.folder) == before
    pauta.merge(course.folder, other)
    pauta.merge(other, course.folder)
    assert marks(course.folder) == marks(other) == merged
    assert pauta.merge(course.folder, other).act is None


def test_conflicts_go_to_review_and_stay_settled(course):
    course.grade("id,M,half\n007,1000,1\nb,1000,1\nc,1000,1\n")
    other = copy_of(course)
    for folder, by, answer, score in ((course.folder, "Ana", "11", 1), (other, "Luis", "77", 2)):
        pauta.correct(folder, "b", "M", answer, by=by)
        pauta.override(folder, "c", "half", score, reason="Method", by=by)
        pauta.override(folder, "c", "M", 0.5, reason="Agreed", by=by)
    pauta.override(course.folder, "007", "half", 0, reason="Far off", by="Ana")
    pauta.correct(other, "007", "half", "500")
    pauta.merge(course.folder, other)
    found = waiting(course.folder)
    assert "11 / 77" in found["b", "1.M"] and "1 → 500" in found["007", "1.half"]
    assert "1 (Ana: Method) / 2 (Luis: Method)" in found["c", "1.half"]
    assert ("c", "1.M") not in found
    pauta.correct(course.folder, "b", "M", "1000")
    for student in ("c", "007"):
        pauta.override(course.folder, student, "half", 3, reason="Settled")
    pauta.correct(other, "007", "M", "2000")
    pauta.merge(course.folder, other)
    pauta.merge(other, course.folder)
    assert waiting(course.folder) == waiting(other) == {}


def test_an_empty_cell_or_a_table_that_was_since_corrected_is_no_conflict(course, write):
    other, moment = copy_of(course), course.moment("b")
    course.grade(f"id,M,half\nb,1000,{moment / 2}\n")
    pauta.correct(course.folder, "b", "M", str(moment))
    pauta.grade(other, write("luis.csv", "id,M,half\nb,1000,\n"))
    pauta.merge(course.folder, other)
    assert marks(course.folder) == {"b": [("correct", 1), ("correct", 3)]}


def test_each_typed_into_their_own_workbook(course, caplog):
    def type_in(folder, *rows):
        workbook = openpyxl.Workbook()
        for row in (("id", "M"), *rows):
            workbook.active.append(row)
        workbook.save(folder / "answers.xlsx")

    other = copy_of(course)
    type_in(course.folder, ("b", "111"))
    type_in(other, ("b", "777"), ("c", "555"))
    for folder in (course.folder, other):
        pauta.grade(folder)
    type_in(other, ("b", "777"), ("c", "555"), ("007", "333"))
    pauta.merge(course.folder, other)
    assert "never graded there" in caplog.text
    caplog.clear()
    assert marks(course.folder) == {
        "b": [("review", None), ("blank", 0)],
        "c": [("wrong", 0), ("blank", 0)],
    }
    assert "gone" not in caplog.text and pauta.merge(course.folder, other).act is None


def test_a_transcription_that_went_on_in_the_other_copy(course):
    code, moment = pauta.show(course.folder).students[1].code, course.moment("b")

    def type_in(folder, step, text):
        with open_record(folder, write=True) as record:
            enter(record, Autosave((code, 1, step), text, "Luis", now()), TRANSCRIBED)

    type_in(course.folder, "M", "1000")
    other = copy_of(course)
    type_in(other, "M", str(moment))
    type_in(other, "half", str(moment / 2))
    with open_record(other, write=True) as record:
        add_event(record, code, SheetEvent("extra-time", "10", "Luis", now()))
    pauta.merge(course.folder, other)
    assert marks(course.folder) == {"b": [("correct", 1), ("correct", 3)]}
    with open_record(course.folder) as record:
        assert [each.value for each in read_events(record)[code]] == ["10"]


def test_late_students_scans_and_spares_come_too(course, write, caplog):
    pytest.importorskip("cv2")
    course.generate("007", "b", "c", copies=1, engine="typst")
    other, spare = copy_of(course), pauta.show(course.folder).students[3].code
    pauta.generate(course.exam, write("late.csv", roster_text("d")), other, engine="typst")
    pauta.scan(other, other / "sheets" / "d.pdf", other / "sheets" / "b.pdf")
    pauta.scan(course.folder, course.folder / "answer-pages.pdf")
    pauta.student(course.folder, spare, id="x")
    pauta.student(other, spare, id="y")
    pauta.merge(course.folder, other)
    assert [each.id for each in pauta.show(course.folder).students] == ["007", "b", "c", spare, "d"]
    assert f"gave sheet {spare} to x, and the other to y" in caplog.text
    assert "1 page was scanned in both" in caplog.text
    assert pauta.scan(course.folder, other / "sheets" / "d.pdf").pages[-1].student == "d"
    assert pauta.merge(course.folder, other).act is None


def test_a_table_that_it_has_never_heard_of(course):
    def run(folder, script):
        with closing(sqlite3.connect(folder / "exam.sqlite")) as db, db:
            db.executescript(script)
            return db.execute(
                "SELECT kind, word FROM acts, piles, words "
                "WHERE act = acts.number AND pile = piles.number ORDER BY word"
            ).fetchall()

    tables = """CREATE TABLE piles (number INTEGER PRIMARY KEY, act INTEGER REFERENCES acts);
        CREATE TABLE words (pile INTEGER REFERENCES piles, word TEXT);"""
    rows = """INSERT INTO acts VALUES (1, '{0}', '', '', '2026-01-01T00:00:00', NULL, 0);
        INSERT INTO piles VALUES (1, 1); INSERT INTO words VALUES (1, '{0}');"""
    other = copy_of(course)
    run(other, tables + rows.format("theirs"))
    with pytest.raises(pauta.InputError, match="would be lost"):
        pauta.merge(course.folder, other)
    run(course.folder, tables + rows.format("ours"))
    pauta.merge(course.folder, other)
    assert run(course.folder, "") == [("ours", "ours"), ("theirs", "theirs")]


@pytest.mark.parametrize(
    "change",
    [
        lambda folder, text: pauta.rekey(folder, "half", formula=f"M / {text}", apply=True),
        lambda folder, text: pauta.student(folder, "b", id=text),
    ],
)
def test_rival_corrections_are_refused_and_equal_ones_are_not(course, change):
    other = copy_of(course)
    change(course.folder, "3")
    act = change(other, "4").act
    record = (course.folder / "exam.sqlite").read_bytes()
    with pytest.raises(pauta.InputError, match=r"differently[\s\S]*change 1 in the other"):
        pauta.merge(course.folder, other)
    assert (course.folder / "exam.sqlite").read_bytes() == record
    pauta.undo(other, act)
    change(other, "3")
    pauta.merge(course.folder, other)
    assert pauta.show(course.folder) == pauta.show(other)


def test_what_is_no_copy_of_this_exam(course, write, tmp_path):
    pauta.generate(course.exam, tmp_path / "roster.csv", tmp_path / "twin", engine="none")
    cut = tmp_path / "cut.sqlite"
    cut.write_bytes((course.folder / "exam.sqlite").read_bytes()[:9000])
    for other, said in (
        (tmp_path / "twin", "another exam"),
        (tmp_path / "nowhere", "no such file"),
        (write("notes.sqlite", "words"), "not a Pauta record"),
        (cut, "damaged"),
    ):
        with pytest.raises(pauta.PautaError, match=said):
            pauta.merge(course.folder, other)
    assert pauta.history(course.folder).acts == ()


def test_a_conflicted_copy_in_format_1(tmp_path, caplog):
    sample = ROOT / "tests" / "record" / "samples" / "format-1.sqlite"
    shutil.copy(sample, tmp_path / "exam.sqlite")
    rival = shutil.copy(sample, tmp_path / "exam (Luis's conflicted copy).sqlite")
    with closing(sqlite3.connect(rival)) as db, db:
        (code,) = db.execute("SELECT code FROM sheets WHERE student = '003'").fetchone()
        row = "NULL, 'override', 'Seen', 'Luis', '2026-01-01T00:00:00+00:00', NULL, 0"
        act = db.execute(f"INSERT INTO acts VALUES ({row})").lastrowid
        db.execute("INSERT INTO overrides VALUES (NULL, ?, ?, 2, 'M', 0.5, '')", (act, code))
    before = rival.read_bytes()
    pauta.grade(tmp_path)
    assert "pauta merge" in caplog.text
    pauta.merge(tmp_path, rival)
    caplog.clear()
    assert [each.score for each in pauta.grade(tmp_path).students] == [3, 2.5, 0.5, 0, 1]
    assert "conflicted" not in caplog.text and rival.read_bytes() == before


@pytest.mark.parametrize("seed", [1])
def test_both_copies_end_alike_whatever_was_done_in_each(course, seed):
    course.grade("id,M,half\n007,1,1\nb,1,1\nc,1,1\n")
    chance, folders = random.Random(seed), (course.folder, copy_of(course))
    for turn in range(8):
        folder, who = chance.choice(folders), chance.choice("bc")
        if chance.random() < 0.5:
            act = pauta.correct(folder, who, chance.choice(["M", "half"]), str(100 + turn)).act
        else:
            act = pauta.override(folder, who, "half", turn / 4, reason="r").act
        if chance.random() < 0.3:
            pauta.undo(folder, act)
    before = marks(folders[0])
    act = pauta.merge(*folders).act
    pauta.merge(*reversed(folders))
    assert marks(folders[0]) == marks(folders[1])
    pauta.undo(folders[0], act)
    assert marks(folders[0]) == before


def test_undoing_a_merge_takes_its_hand_ins_and_saves_and_names_its_sheets(course, caplog):
    other, code = copy_of(course), pauta.show(course.folder).students[0].code
    late = course.folder.with_name("late.csv")
    late.write_text(roster_text("d"), encoding="utf-8")
    pauta.generate(course.exam, late, other, engine="none")
    for folder, event in ((course.folder, "extra-time"), (other, "hand-in")):
        with open_record(folder, write=True) as record:
            add_event(record, code, SheetEvent(event, "10", "Ana", now()))
            enter(record, Autosave((code, 1, "M"), event, "Ana", now()), TRANSCRIBED)

    def held():
        with open_record(course.folder) as record:
            events = [event.kind for event in read_events(record)[code]]
            assert [save.text for save in autosaves_of(record, code)] == events
            return events

    merged = pauta.merge(course.folder, other)
    # Its second box was typed in neither copy.
    assert progress_of(course.folder, {code}).sheets[0].status == "partly-entered"
    undone = pauta.undo(course.folder, merged.act)
    assert held() == ["extra-time"] and "d (Student d)" in caplog.text
    again = pauta.undo(course.folder, undone.act)
    assert held() == ["extra-time", "hand-in"]
    pauta.undo(course.folder, again.act)
    pauta.merge(course.folder, other)
    assert held() == ["extra-time", "hand-in"]
