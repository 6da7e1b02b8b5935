import datetime
import gc

import openpyxl
import pytest

import pauta
from pauta.grader.marks import Answer
from pauta.record.ledger import Entry
from pauta.record.store import open_record
from tests.support import exam_text, roster_text

LONG = "student,problem,step,answer\n"


def steps(student):
    return {name: step.verdict for name, step in student.problems[0].steps.items()}


def test_totals_grades_absence_and_reviews(course):
    graded = course.grade(f"{LONG}7,1,M,100\n7,beam,half,50000 N m\nB,1,M,illegible\n")
    slipped, unread, absent = graded.values()
    assert steps(slipped) == {"M": "wrong", "half": "carried"}
    assert (slipped.score, slipped.max, slipped.grade) == (1.5, 4, 3.75)
    assert (unread.pending, unread.grade, unread.absent) == (1, None, False)
    assert (absent.absent, absent.grade) == (True, None)


def test_wide_and_long_tables_agree(course):
    moment = str(course.moment("b")).replace(".", ",")
    wide = course.grade(f"id;name;1.M [kN·m];beam.half\nb;B;{moment};-\nc;C;;\n")
    assert steps(wide["b"]) == {"M": "correct", "half": "blank"} and wide["c"].absent
    assert course.grade(f"{LONG}b,1,M,{moment}\n") == wide


def test_marking_needs_only_the_record(course):
    moment = course.moment("b")
    course.problem.unlink()
    course.exam.unlink()
    assert course.grade(f"{LONG}b,1,half,{moment / 2}\n")["b"].score == 3


def test_grading_again_from_the_record_alone_gives_the_same(course):
    course.grade(f"{LONG}b,1,M,1\nc,1,M,2\nb,1,half,3\n")
    first = course.grade(f"{LONG}b,1,M,4\n007,1,M,\nc,1,half,5\n", f"{LONG}c,1,half,6\n")
    assert [step.answer for step in first["b"].problems[0].steps.values()] == ["4", "3"]
    assert course.grade() == first


def test_a_long_run_of_entries_is_kept_whole_and_in_order(course):
    with open_record(course.folder, write=True) as record:
        code = record.generated_sheets()[0].code
        answers = [Answer(str(at), "mangled" if at % 7 else None) for at in range(450)]
        entries = [Entry(code, 1, "M", each, "a.csv") for each in answers]
        record.ledger.add_entries(record.ledger.begin("answers"), entries)
        assert record.ledger.entries() == entries


def test_grading_says_when_it_would_now_work_out_another_key(course, caplog):
    with open_record(course.folder, write=True) as record:
        record.db.execute("UPDATE variants SET steps = json_set(steps, '$.half[0]', 77.0)")
    assert steps(course.grade("id,half\nb,77\n")["b"])["half"] == "correct"
    assert "3 students have a key that this version of Pauta would work out" in caplog.text


def test_later_answers_replace_and_empty_cells_do_not(course):
    course.grade(f"id,M,half\nb,999,{course.moment('b') / 2}\n")
    student = course.grade(f"id,M,half\nb,{course.moment('b')},\n")["b"]
    assert student.score == 4 and [flag.kind for flag in student.flags] == ["replaced"]


def test_two_files_that_disagree_go_to_review_until_one_is_chosen(course):
    right = f"id,M\nb,{course.moment('b')}\n"
    assert steps(course.grade(right, "id,M\nb,999\n")["b"])["M"] == "review"
    assert steps(course.grade(right)["b"])["M"] == "correct"


def test_unknown_students_and_columns_are_reported_and_the_rest_is_marked(course, caplog):
    graded = course.grade(f"id,M,hlaf\n0077,1,\nb,{course.moment('b')},3\n")
    assert graded["b"].score == 1
    assert "line 2: there is no student '0077'" in caplog.text and "Did you mean 007" in caplog.text
    assert "no box 'hlaf'" in caplog.text and "1.half" in caplog.text


@pytest.mark.parametrize("table", ["a,b\n1,2\n", "id,M [N·m]\nb,4000\n", "id,M,half\nb,4,5,2,25\n"])
def test_a_table_that_would_be_misread_is_refused_and_nothing_is_kept(course, table):
    with pytest.raises(pauta.InputError):
        course.grade("id,M\nc,1\n", table)
    assert course.grade()["c"].absent


def test_the_folders_own_workbook_never_undoes_a_correction(course):
    course.generate("007", "b", "c", engine="typst")
    workbook = openpyxl.load_workbook(course.folder / "answers.xlsx")
    workbook.active["D3"] = datetime.datetime(2027, 4, 3)
    workbook.save(course.folder / "answers.xlsx")
    assert steps(course.grade()["b"])["M"] == "review"
    course.grade(f"id,M\nb,{course.moment('b')}\n")
    assert steps(course.grade()["b"])["M"] == "correct"


def test_the_marks_workbook_has_totals_colours_only_text_and_no_answers(course):
    course.grade(f"id,M,half\n007,{course.moment('007')},1000\nb,=1+1,\n")
    totals, grid, reasons = openpyxl.load_workbook(course.folder / "marks.xlsx").worksheets
    assert list(totals.values)[1:] == [
        ("007", "Student 007", 1, 1, 4, 2.5, None),
        ("b", "Student b", 0, 0, 4, None, "1 to review"),
        ("c", "Student c", None, None, None, None, "absent"),
    ]
    assert len({grid[cell].fill.fgColor.rgb for cell in ("C2", "D2", "C3", "D3")}) == 4
    assert (reasons["D3"].value, reasons["D3"].data_type) == ("=1+1", "s")
    with pytest.raises(pauta.InputError, match="marks, not answers"):
        pauta.grade(course.folder, course.folder / "marks.xlsx")


def test_another_exams_workbook_is_refused(course, tmp_path):
    pauta.generate(course.exam, tmp_path / "roster.csv", tmp_path / "other", engine="typst")
    with pytest.raises(pauta.InputError, match="cell C2: this exam has no sheet"):
        pauta.grade(course.folder, tmp_path / "other" / "answers.xlsx")


def test_the_library_leaves_its_hosts_garbage_collector_alone(write, tmp_path, monkeypatch):
    touched = []
    for name in ("disable", "freeze", "set_threshold"):
        monkeypatch.setattr(gc, name, lambda *_, name=name: touched.append(name))
    exam = write("exam.yaml", exam_text("hertz-pressure"))
    pauta.generate(exam, write("roster.csv", roster_text("1")), tmp_path / "out", engine="none")
    assert len(pauta.grade(tmp_path / "out").students) == 1
    assert touched == []


def test_a_second_header_of_units_is_checked_like_the_first(course):
    graded = course.grade(f"id,1.M,1.half\n,[kN·m],(kN m)\n7,{course.moment('007')},\n")
    assert steps(graded["007"])["M"] == "correct"
    with pytest.raises(pauta.InputError, match=r"cell C2.*not in N mm"):
        course.grade("id,1.M,1.half\nunits,kN m,N mm\n7,100,50\n")
