"""Correcting a student's id or name, withdrawing them, and swapping two sheets."""

import random

import openpyxl
import pytest

import pauta
from pauta.record.online.appeals import add_appeal
from pauta.record.store import open_record
from pauta.stages.online.appealing import appeals_in_class
from pauta.stages.online.invigilating import now
from tests.support import exam_text, pages_of, problem_text, roster_text

CLASS = ("007", "b", "c")


def ids(course):
    return [each.id for each in pauta.show(course.folder).students]


def codes(course):
    return {each.id: each.code for each in pauta.show(course.folder).students}


def right(course, student):
    """Both boxes, worked from that student's own data."""
    moment = course.moment(student)
    return f"{moment},{moment / 2}"


def scores(graded):
    return {student: each.score for student, each in graded.items()}


def kinds(graded):
    return {student: [flag.kind for flag in each.flags] for student, each in graded.items()}


def test_a_new_id_takes_the_answers_that_come_under_either(course, tmp_path):
    code, moment = codes(course)["b"], course.moment("b")
    course.grade(f"id,M\nb,{moment}\n")
    made = pauta.student(course.folder, "b", id="k")
    assert made.students == () and codes(course)["k"] == code
    assert pauta.show(course.folder).students[1].former_ids == ("b",)
    assert course.grade(f"id,sheet,half\nB,{code},{moment / 2}\n")["k"].score == 4
    pauta.export(course.folder, "moodle-grades", tmp_path / "grades.csv")
    assert (tmp_path / "grades.csv").read_text(encoding="utf-8-sig").split("\n")[1].startswith("k,")
    pauta.undo(course.folder, made.act)
    assert scores(course.grade()) == {"007": 0, "b": 4, "c": 0}


def test_neither_the_old_roster_nor_the_corrected_one_adds_or_reverts(course, write):
    pauta.student(course.folder, "b", id="k")
    renaming = pauta.student(course.folder, "k", name="Bea Ruiz").act
    pauta.student(course.folder, "c", withdraw=True)
    for row in ("b,Student b", "k,Bea Ruiz", "b,Bea Ruiz", "k,Student b"):
        roster = write("later.csv", f"id,name\n007,Student 007\n{row}\nc,Student c\n")
        assert pauta.generate(course.exam, roster, course.folder, engine="none").added == 0
        listed = [(each.id, each.name) for each in pauta.show(course.folder).students]
        assert listed == [("007", "Student 007"), ("k", "Bea Ruiz")]
    pauta.undo(course.folder, renaming)
    assert pauta.show(course.folder).students[1].name == "Student b"


def test_the_wrong_id_may_be_a_late_students_right_one(course, write):
    old = codes(course)["b"]
    act = pauta.student(course.folder, "b", id="k").act
    pauta.generate(
        course.exam, write("r.csv", "id,name\nb,Zoe Paz\n"), course.folder, engine="none"
    )
    assert ids(course) == ["007", "k", "c", "b"]
    table = f"id,sheet,M,half\nb,{old},{right(course, 'k')}\nb,,{course.moment('b')},\n"
    assert scores(course.grade(table)) == {"007": 0, "k": 4, "c": 0, "b": 1}
    with pytest.raises(pauta.InputError, match="same id"):
        pauta.undo(course.folder, act)


def test_someone_on_a_spare_sheet_is_corrected_too(course, write):
    course.generate(*CLASS, copies=2)
    first, second = ids(course)[3:]
    table = f"id,name,sheet,M,half\n9,Eva,{first},{right(course, first)}\n"
    course.grade(table + f"b,,{second},{right(course, second)}\n")
    pauta.student(course.folder, "9", id="90")
    pauta.student(course.folder, "b", id="k")
    assert scores(course.grade(table)) == {"007": 0, "k": 4, "c": 0, "90": 4}
    pauta.generate(course.exam, write("r.csv", "id,name\n9,Eva\n"), course.folder, engine="none")
    assert scores(course.grade()) == {"007": 0, "k": 4, "c": 0, "90": 4}


def test_a_withdrawn_student_stays_only_in_the_record(course, tmp_path, caplog):
    course.grade(f"id,M\nb,{course.moment('b')}\nc,1\n")
    answers = right(course, "b")
    act = pauta.student(course.folder, "b", withdraw=True).act
    assert pauta.student(course.folder, "b", withdraw=True).act is None
    assert list(course.grade(f"id,M,half\nb,{answers}\n")) == ids(course) == ["007", "c"]
    assert "b (Student b) is withdrawn" in caplog.text
    assert pauta.export(course.folder, "moodle-grades", tmp_path / "grades.csv").count == 1
    assert "student" in [each.kind for each in pauta.history(course.folder, "b").acts]
    with pytest.raises(pauta.InputError, match="withdrawn"):
        pauta.override(course.folder, "b", "M", 1, reason="r")
    pauta.undo(course.folder, act)
    assert course.grade()["b"].score == 4


def test_what_is_printed_follows(course):
    course.generate(*CLASS, engine="typst")
    pauta.student(course.folder, "b", name="Bea Ruiz")
    pauta.student(course.folder, "b", id="k")
    act = pauta.student(course.folder, "c", withdraw=True).act
    for name in ("sheets.pdf", "keys.pdf", "sign-in.pdf"):
        text = " ".join(pages_of(course.folder / name))
        assert "Bea Ruiz" in text and "Student b" not in text and "Student c" not in text
    assert {path.stem for path in (course.folder / "sheets").iterdir()} == {"007", "k"}
    rows = list(openpyxl.load_workbook(course.folder / "answers.xlsx").active.values)
    assert [row[:2] for row in rows[1:]] == [("007", "Student 007"), ("k", "Bea Ruiz")]
    pauta.undo(course.folder, act)
    assert "Student c" in " ".join(pages_of(course.folder / "sheets.pdf"))


@pytest.fixture
def exact(course):
    """Its students' data lie far apart, so that nobody's answer fits another's key."""
    text = course.problem.read_text(encoding="utf-8")
    course.problem.write_text(
        text.replace("from: 2, to: 9, by: 0.1", "one_of: [3, 7, 17]"), encoding="utf-8"
    )
    course.generate(*CLASS, replace=True)
    return course


def test_two_who_sat_each_others_sheets_are_told_to_swap(exact):
    table = f"id,M,half\n007,{right(exact, '007')}\nb,{right(exact, 'c')}\nc,{right(exact, 'b')}\n"
    graded = exact.grade(table)
    assert kinds(graded) == {"007": [], "b": ["swapped"], "c": ["swapped"]}
    act = pauta.student(exact.folder, "b", swap="c").act
    after = exact.grade(table)
    assert set(scores(after).values()) == {4} and not any(kinds(after).values())
    pauta.undo(exact.folder, act)
    assert exact.grade() == graded


def test_one_who_copied_is_not_told_to_swap(exact):
    graded = exact.grade(f"id,M,half\nb,{right(exact, 'c')}\nc,{right(exact, 'c')}\n")
    assert "swapped" not in kinds(graded)["b"]


def test_after_a_swap_a_row_may_have_either_code_or_only_the_papers(exact):
    code, of_b, of_c = codes(exact), right(exact, "b"), right(exact, "c")
    pauta.student(exact.folder, "b", swap="c")
    for rows in (
        f"b,{code['b']},{of_c}\nc,{code['b']},{of_b}",
        f",{code['c']},{of_c}\n,{code['b']},{of_b}",
    ):
        assert scores(exact.grade(f"id,sheet,M,half\n{rows}\n")) == {"007": 0, "b": 4, "c": 4}
        pauta.undo(exact.folder, pauta.history(exact.folder).acts[-1].number)


@pytest.mark.parametrize("scan_first", [True, False])
def test_a_scanned_page_goes_to_whoever_wrote_on_it(exact, scan_first):
    pytest.importorskip("cv2")
    exact.generate(*CLASS, engine="typst")
    moment = exact.moment("c")
    if scan_first:
        pauta.scan(exact.folder, exact.folder / "sheets" / "c.pdf")
    pauta.student(exact.folder, "b", swap="c")
    assert pauta.scan(exact.folder, exact.folder / "sheets" / "c.pdf").pages[-1].student == "b"
    assert scores(exact.grade(f"id,M\nb,{moment}\n")) == {"007": 0, "b": 1, "c": 0}


def test_answers_that_were_entered_by_the_papers_code_change_hands(exact):
    code = codes(exact)
    table = f"id,sheet,M,half\nb,{code['b']},{right(exact, 'b')}\nc,{code['c']},1,9\n"
    before = exact.grade(table)
    act = pauta.student(exact.folder, "b", swap="c", with_answers=True).act
    renaming = pauta.student(exact.folder, "c", id="k").act
    exact.generate(*CLASS)
    assert list(scores(exact.grade(table)).items()) == [("007", 0), ("b", 0), ("k", 4)]
    for each in (act, renaming):
        pauta.undo(exact.folder, each)
    assert exact.grade() == before


def test_any_run_of_corrections_is_undone_from_last_to_first(exact):
    exact.grade("id,M,half\n" + "".join(f"{each},{right(exact, each)}\n" for each in CLASS))
    chance, states = random.Random(3), []
    for turn in range(8):
        one, other = chance.sample(ids(exact), 2)
        how = chance.choice([{"id": f"n{turn}"}, {"name": f"N {turn}"}, {"swap": other}])
        states.append((exact.grade(), pauta.student(exact.folder, one, **how).act))
    for before, act in reversed(states):
        pauta.undo(exact.folder, act)
        assert exact.grade() == before


@pytest.mark.parametrize(
    ("student", "how", "said"),
    [
        ("b", {}, "not clear"),
        ("b", {"id": "x", "withdraw": True}, "not clear"),
        ("b", {"id": " C "}, "already the id"),
        ("b", {"name": "  "}, "missing"),
        ("b", {"swap": "B"}, "two students"),
        ("x", {"withdraw": True}, "no student"),
    ],
)
def test_a_bad_correction_changes_nothing(course, student, how, said):
    with pytest.raises(pauta.InputError, match=said):
        pauta.student(course.folder, student, **how)
    assert pauta.history(course.folder).acts == ()


def test_a_list_of_only_the_late_students_says_that_nobody_left(course, caplog):
    assert course.generate("late").added == 1
    assert caplog.text == ""


def test_steps_of_one_name_in_two_problems_are_told_apart(write, tmp_path):
    why = (
        "why: {rubric: {answer: It yields., ideas: {a: {label: A, phrases: [yields]}}}, points: 1}"
    )
    for name in "pq":
        write(f"{name}.yaml", problem_text(steps=f"{why}\n{name}: {{formula: 1, points: 1}}"))
    # With this seed, a sits p and b sits q.
    exam = write("exam.yaml", exam_text("one_of: [./p.yaml, ./q.yaml]", more="seed: 2"))
    folder = tmp_path / "out"
    pauta.generate(exam, write("roster.csv", roster_text("a", "b")), folder, engine="none")
    sat = {one.problems[0].problem: one for one in pauta.show(folder).students}
    for student in "ab":
        pauta.correct(folder, student, "why", "It yields")
    assert [one.id for one in pauta.confirm(folder, box="1.p.why").students] == [sat["p"].id]
    with open_record(folder, write=True) as record:
        for step in ("why", "p"):
            add_appeal(record, (sat["p"].code, 1, step), "Look again", "a", now())
    pauta.student(folder, "a", swap="b")
    with open_record(folder) as record:
        assert [appeal.box[2] for appeal in appeals_in_class(record)] == ["why"]
