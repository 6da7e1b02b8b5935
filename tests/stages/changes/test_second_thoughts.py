"""What an instructor does after the first marking: files read again, bindings and keys changed."""

import openpyxl
import pytest

import pauta
from pauta.stages.marking.binding import bind


class Listener(pauta.Reporter):
    def __init__(self):
        self.told = ""

    def note(self, text):
        self.told += f"{text}\n"


def spare_of(course):
    course.generate("007", "b", "c", copies=1)
    return pauta.show(course.folder).students[-1].code


def last_act(course, kind):
    return [each.number for each in pauta.history(course.folder).acts if each.kind == kind][-1]


@pytest.mark.parametrize("name", ["key.csv", "key.xlsx"])
def test_the_exported_key_is_not_taken_for_answers(course, tmp_path, name):
    pauta.export(course.folder, "table", tmp_path / name)
    with pytest.raises(pauta.InputError, match="holds the key"):
        pauta.grade(course.folder, tmp_path / name)
    assert all(each.absent for each in course.grade().values())


def test_a_file_downloaded_again_leaves_a_correction(course, write):
    course.grade("id,M\nb,999\n")
    pauta.correct(course.folder, "b", "M", str(course.moment("b")))
    again, listener = write("table (1).csv", f"id,M\nb,999\nc,{course.moment('c')}\n"), Listener()
    graded = pauta.grade(course.folder, again, reporter=listener).students
    assert [each.score for each in graded] == [0, 1, 1] and "b 1.M" in listener.told
    assert course.grade("id,M\nb,998\n")["b"].score == 0


def test_two_columns_for_one_box_go_to_review_when_they_disagree(course):
    right = course.moment("c")
    table = f"id,1.M,M\n007,,{course.moment('007')}\nb,1,2\nc,{right},{right}\n"
    marks = [(each.score, each.pending) for each in course.grade(table).values()]
    assert marks == [(1, 0), (0, 1), (1, 0)]


def test_rows_of_one_student_that_differ_are_named(course, write):
    table, listener = write("t.csv", "id,M,half\nb,1,\nc,1,\nb,2,\nc,,4\n"), Listener()
    pauta.grade(course.folder, table, reporter=listener)
    assert "(Student b) is in several rows" in listener.told and "Student c" not in listener.told


@pytest.mark.parametrize(("typed", "is_same"), [("zoe", True), ("Yago", False)])
def test_a_latecomer_is_recognised_on_a_later_roster(course, write, typed, is_same):
    spare = spare_of(course)
    course.grade(f"sheet,id,name,M\n{spare},42,{typed},{course.moment(spare)}\n")
    roster, listener = write("later.csv", "id,name\n0042,Zoe Late\n"), Listener()
    pauta.generate(course.exam, roster, course.folder, engine="none", reporter=listener)
    assert course.grade()["0042"].score == int(is_same)
    assert ("may be 42 (Yago)" in listener.told) != is_same


def test_undoing_a_binding_names_the_student_and_the_gradebook(course, tmp_path):
    spare = spare_of(course)
    course.grade(f"sheet,id,name,M\n{spare},z9,Zoe,{course.moment(spare)}\n")
    book = pauta.export(course.folder, "moodle-grades", tmp_path / "grades.csv").path
    change = pauta.undo(course.folder, last_act(course, "binding"))
    totals = {each.id: (each.before.grade, each.after.grade) for each in change.students}
    assert totals == {"z9": (2.5, None), spare: (None, 2.5)}
    assert book.resolve() in change.stale


def test_a_rekey_that_is_brought_back_makes_the_keys_table_stale(course, tmp_path):
    made = pauta.rekey(course.folder, "M", tolerance="9%", apply=True)
    undone = pauta.undo(course.folder, made.act)
    table = pauta.export(course.folder, "table", tmp_path / "key.csv").path
    assert table.resolve() in pauta.undo(course.folder, undone.act).stale


def test_feedback_is_not_left_under_the_wrong_student(course):
    spare = spare_of(course)
    course.grade(f"sheet,id,M\n{spare},b,1\n")
    pauta.feedback(course.folder, "b", engine="typst")
    assert course.folder / "feedback" in pauta.correct(course.folder, "b", "half", "2").stale
    (course.folder / "feedback" / "mine.pdf").write_bytes(b"")
    bind(course.folder, spare, "c")
    pauta.feedback(course.folder, engine="typst")
    assert {each.name for each in (course.folder / "feedback").iterdir()} == {"c.pdf", "mine.pdf"}


@pytest.mark.parametrize("target", [1, "beam", "1.beam"])
def test_a_whole_problem_can_be_voided(course, target):
    course.grade("id,M\nb,999\n")
    (moved,) = pauta.rekey(course.folder, target, void="full").students
    assert (moved.id, moved.after.score) == ("b", 4)


def test_a_file_is_no_folder_to_generate_into(course):
    with pytest.raises(pauta.InputError, match="is a file"):
        pauta.generate(course.exam, out=course.problem, copies=1, engine="none")


@pytest.mark.parametrize(
    "table",
    [
        "student,problem,step,answer,unit\nb,1,M,{},N m\n",
        "estudiante;Unidad;paso;respuesta\nb;N m;M;{}\n",
        "id,1.M,unit,1.half,unit\nb,{},N m,,kN m\n",
        "id,M,Unidad de M\nb,{} N m,N m\n",
    ],
)
def test_a_column_of_units_is_read_with_its_answers(course, table):
    assert course.grade(table.format(round(1000 * course.moment("b"))))["b"].score == 1


def test_students_with_only_empty_rows_are_named(course, write):
    table, listener = write("t.csv", "student,step,answer\nb,M,\nc,M,1\nc,half,\n"), Listener()
    pauta.grade(course.folder, table, reporter=listener)
    assert "every answer of b is empty" in listener.told


def test_the_workbook_follows_a_correction_that_moves_no_mark(course, run):
    course.grade("id,M\nb,999\n")
    assert run("correct", course.folder, "b", "M", "998").status == 0
    tabs = openpyxl.load_workbook(course.folder / "marks.xlsx")
    cells = {cell for tab in tabs for row in tab.values for cell in row}
    assert "998" in cells and "999" not in cells


def test_answers_moved_out_of_a_row_are_said_to_count_still(course):
    def told_after(*rows):
        workbook, listener = openpyxl.Workbook(), Listener()
        for row in [("id", "1.M"), *rows]:
            workbook.active.append(row)
        workbook.save(course.folder / "answers.xlsx")
        pauta.grade(course.folder, reporter=listener)
        return listener.told

    assert "gone" not in told_after(("b", "5"), ("c", None))
    assert "gone: b 1.M." in told_after(("b", None), ("c", "5"))
    pauta.undo(course.folder, 1)
    assert "gone" not in told_after(("b", None), ("c", "5"))
    graded = pauta.grade(course.folder, course.folder / "answers.xlsx").students
    assert [each.absent for each in graded] == [True, True, False]
