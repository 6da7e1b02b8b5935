"""A course's totals, where they meet make-ups, corrected students, rekeys and copies."""

import shutil

import openpyxl
import pytest

import pauta
from pauta.exchange.workbooks.answers import keep_answers_workbook
from pauta.record.store import open_record
from pauta.stages.course.exams import copy_exam, print_exam
from pauta.stages.course.file import open_course
from pauta.stages.course.students import access_codes, enrolment_of
from pauta.stages.online import invigilating
from pauta.stages.online.course_service import CourseService
from pauta.stages.online.transcribing import transcribe
from tests.support import exam_text, problem_text

DOUBLE = problem_text(
    "F: {from: 100, to: 900, by: 1}", "x: {formula: 2 * F, points: 1}", statement="Take {{ F }}."
)
ROSTER = (
    "ID number,name,email\n1001,Ada Example,ada@example.com\n1002,Bruno Sample,bruno@example.com\n"
)
ADA, BRUNO = "1001", "1002"


class Term:
    """Two students, and exams of one box, graded from 0 to 10."""

    def __init__(self, write):
        self.write, self.home = write, write("roster.csv", ROSTER).parent
        write("problems/double.yaml", DOUBLE)
        self.plan()

    def plan(self, *exams):
        listed = ", ".join(exams)
        fields = f"format: 1\ntitle: Term\nscale: 0-10\nroster: roster.csv\nexams: [{listed}]\n"
        self.write("course.yaml", fields)

    def print(self, exam):
        if not (self.home / exam / "exam.yaml").exists():
            self.write(f"{exam}/exam.yaml", exam_text("../problems/double.yaml"))
        print_exam(open_course(self.home), exam, "none", pauta.Reporter())
        return self.home / exam

    def sheet(self, exam, student):
        return next(one for one in pauta.show(self.home / exam).students if one.id == student)

    def sit(self, exam, factors):
        """Each student answers F times their factor, of which 2 is right."""
        folder = self.print(exam)
        for student, factor in factors.items():
            force = self.sheet(exam, student).problems[0].given["F"].value
            pauta.correct(folder, student, "x", f"{factor * force:g}")
        return folder

    def absent(self, exam, student):
        invigilating.set_absent(self.home / exam, self.sheet(exam, student).code, True, "Ana")

    def totals(self):
        students = pauta.course(self.home).students
        return {own.student.name[:1]: (own.total, own.is_final) for own in students}

    def exported(self, format="moodle-grades"):
        path = pauta.export_course(self.home, format, self.home / "out.csv").path
        return path.read_text(encoding="utf-8-sig")


@pytest.fixture
def term(write):
    return Term(write)


def test_a_total_is_not_final_while_its_student_has_a_make_up_to_sit(term):
    term.sit("one", {ADA: 2, BRUNO: 7})
    term.plan("one", "{folder: again, stands_in_for: one}")
    again = term.sit("again", {BRUNO: 2})
    assert term.totals() == {"A": (10, False), "B": (10, True)}
    invigilating.release_feedback(again, "Ana")
    assert term.totals()["A"] == (10, True)


@pytest.mark.parametrize("is_online", [False, True])
def test_missing_the_only_sitting_that_was_meant_for_one_is_an_absence(term, is_online):
    make_up = f"{{folder: again, stands_in_for: one, students: [{BRUNO}]}}"
    term.plan(f"{{folder: one, students: [{ADA}]}}", make_up, "two")
    term.sit("one", {ADA: 2})
    term.sit("two", {ADA: 2, BRUNO: 2})
    again = term.print("again")
    assert term.totals()["B"] == (10, False)
    if is_online:
        invigilating.open_exam(again, "Ana")
        invigilating.close_exam(again, "Ana")
    else:
        term.absent("again", BRUNO)
    assert term.totals() == {"A": (10, True), "B": (5, True)}


def test_a_make_up_has_the_corrected_key_and_takes_in_late_students(term):
    folder = term.sit("one", {ADA: 3})
    pauta.rekey(folder, "x", formula="3 * F", apply=True)
    term.write("roster.csv", f"{ROSTER}1003,Carla Late,carla@example.com\n")
    copy_exam(open_course(term.home), "one", "Again", True, pauta.Reporter())
    term.sit("again", {BRUNO: 3, "1003": 2})
    assert term.totals() == {"A": (10, True), "B": (10, True), "C": (0, True)}


def test_a_copy_takes_the_files_of_its_own_folder_and_goes_on_sharing_the_others(term):
    term.write("one/sizes.csv", "name,d\nsmall,1\nlarge,2\n")
    own = problem_text(steps="y: {formula: 'next_size(1.5, sizes.d)', points: 1}")
    term.write("one/own.yaml", own)
    term.write("one/one.csv", ROSTER)
    term.write("one/exam.yaml", exam_text("own", "../problems/double.yaml", more="seed: 7"))
    copy_exam(open_course(term.home), "one", "Two", False, pauta.Reporter())
    copied = {path.name for path in (term.home / "two").iterdir()}
    assert copied == {"exam.yaml", "own.yaml", "sizes.csv"}
    text = (term.print("two") / "exam.yaml").read_text(encoding="utf-8")
    assert "../problems/double.yaml" in text and "seed" not in text


def test_a_corrected_id_reaches_the_gradebook_and_later_exams(term):
    term.write("roster.csv", f"ID number,name\n{ADA},Ada Example\n{BRUNO},Bruno Sample\n")
    earlier = term.sit("earlier", {ADA: 2, BRUNO: 2})
    pauta.student(term.sit("one", {ADA: 2, BRUNO: 2}), ADA, id="2001")
    assert len(pauta.show(term.print(earlier.name)).students) == 2
    two = term.sit("two", {"2001": 2, BRUNO: 2})
    own = pauta.export(two, "canvas-grades", term.home / "two.csv").path.read_text("utf-8-sig")
    for gradebook in (own, term.exported("canvas-grades")):
        assert "2001" in gradebook and ADA not in gradebook


def test_two_who_had_each_others_ids_keep_their_own_grades_and_codes(term):
    folder = term.sit("one", {ADA: 2, BRUNO: 7})
    term.sit("two", {ADA: 2, BRUNO: 7})
    code = access_codes(course := open_course(term.home), enrolment_of(course))[ADA]
    for old, new in ((ADA, "9"), (BRUNO, ADA), ("9", BRUNO)):
        pauta.student(folder, old, id=new)
    assert term.exported().split()[1:] == ["ada@example.com,10", "bruno@example.com,0"]
    assert access_codes(course, enrolment_of(course))[BRUNO] == code


def test_a_newcomer_with_someones_former_id_gets_none_of_theirs(term):
    term.sit("one", {ADA: 2, BRUNO: 2})
    pauta.student(term.sit("two", {ADA: 2, BRUNO: 2}), ADA, id="2001")
    code = access_codes(course := open_course(term.home), enrolment_of(course))["2001"]
    term.write("roster.csv", f"{ROSTER.replace(ADA, '2001')}{ADA},Zoe New,zoe@example.com\n")
    assert term.totals() == {"A": (10, True), "B": (10, True), "Z": (0, False)}
    codes = access_codes(course, enrolment_of(course))
    assert codes["2001"] == code != codes[ADA]
    with pytest.raises(pauta.InputError, match="still has 2001"):
        term.print("one")


def test_an_id_that_is_a_classmates_waits_for_a_person(term):
    term.plan(f"{{folder: one, students: [{ADA}]}}")
    pauta.student(term.sit("one", {ADA: 2}), ADA, id=BRUNO)
    assert term.totals() == {"A": (10, False), "B": (None, False)}


def test_an_unused_second_sheet_does_not_hide_the_one_that_was_sat(term):
    folder = term.sit("one", {ADA: 2, BRUNO: 2})
    pauta.student(term.sit("two", {ADA: 2, BRUNO: 2}), ADA, id="2001")
    twice = term.write("twice.csv", "ID number,name\n2001,Ada Example\n")
    pauta.generate(folder / "exam.yaml", twice, folder, engine="none")
    assert term.totals() == {"A": (10, True), "B": (10, True)}
    pauta.correct(folder, "2001", "x", "1")
    assert term.totals()["A"] == (None, False)


def test_an_assistants_copy_in_the_course_is_not_a_second_exam(term):
    shutil.copytree(term.sit("one", {ADA: 2, BRUNO: 2}), term.home / "one for Luis")
    term.sit("two", {ADA: 7, BRUNO: 2})
    assert term.totals()["A"] == (5, False)
    with pytest.raises(pauta.InputError, match="one for Luis"):
        term.exported()


def test_answers_that_were_typed_and_never_graded_stop_the_gradebook(term):
    with open_record(folder := term.sit("one", {ADA: 2, BRUNO: 2})) as record:
        keep_answers_workbook(folder, record.exam(), record.printed_sheets())
    book = openpyxl.load_workbook(folder / "answers.xlsx")
    row = next(row for row in book.active.iter_rows() if row[0].value == ADA)
    row[-1].value = "1"
    book.save(folder / "answers.xlsx")
    with pytest.raises(pauta.InputError, match=r"answers\.xlsx has changed"):
        term.exported()
    with pytest.raises(pauta.InputError, match="overwrite"):
        pauta.export_course(term.home, "table", folder / "answers.xlsx")


def test_a_returned_exam_follows_a_box_that_is_typed_again(term):
    folder = term.sit("one", {BRUNO: 2})
    invigilating.release_feedback(folder, "Ana")
    service, sheet, was = CourseService(term.home), term.sheet("one", ADA), ""
    for factor, score in ((7, 0), (2, 1)):
        text = f"{factor * sheet.problems[0].given['F'].value:g}"
        with open_record(folder, write=True) as record:
            transcribe(record, (sheet.code, 1, "x"), text, was, "Ana", invigilating.now())
        state, was = service.state(service.served.course, "one"), text
        assert state.progress.sheets[0].mark.score == score
