import openpyxl
import pytest

import pauta
from pauta.generator.codes import is_code
from pauta.record.store import open_record
from pauta.stages.marking.binding import bind


def spares_of(course, copies=3, **options):
    course.generate("007", "b", "c", copies=copies, **options)
    with open_record(course.folder) as record:
        return [sheet.code for sheet in record.printed_sheets() if not sheet.named]


def undo_latest(course, kind):
    with open_record(course.folder, write=True) as record:
        acts = [act for act in record.ledger.acts() if act.kind == kind and not act.undone]
        record.ledger.settle(record.ledger.begin("undo", undoes=acts[-1].number))


def test_copies_need_no_roster_and_are_a_total(course, run, tmp_path):
    def made(copies):
        options = ("--copies", copies, "--out", tmp_path / "new", "--engine", "none")
        assert run("generate", course.exam, *options).status == 0
        return pauta.show(tmp_path / "new").students

    first = made(4)
    assert all(each.id == each.code and is_code(each.code) and not each.name for each in first)
    assert made(4) == made(2) == first
    more = made(6)
    assert more[:4] == first and len({each.problems[0].given["F"].value for each in more}) == 6


@pytest.mark.parametrize("copies", [0, -1, 10**9])
def test_without_a_class_nothing_is_written(course, tmp_path, copies):
    with pytest.raises(pauta.InputError):
        pauta.generate(course.exam, out=tmp_path / "new", copies=copies)
    assert not (tmp_path / "new").exists()


def test_a_roster_student_on_a_spare_is_marked_once_and_unused_spares_are_nobody(course):
    spare = spares_of(course)[1]
    moment = course.moment(spare)
    assert bind(course.folder, spare.lower(), "7").details == (
        ("id", "007"),
        ("name", "Student 007"),
    )
    graded = course.grade(f"id,M\n007,{moment}\n")
    assert [(name, each.score, each.absent) for name, each in graded.items()] == [
        ("007", 1, False),
        ("b", 0, True),
        ("c", 0, True),
    ]


def test_a_binding_can_be_corrected_released_and_undone(course):
    spare = spares_of(course)[0]
    course.grade(f"id,M\n{spare},{course.moment(spare)}\n")

    def scorers():
        return [(each.id, each.name) for each in course.grade().values() if each.score]

    bind(course.folder, spare, "b")
    bind(course.folder, spare, "z9", "Zoe Late", by="Ada")
    assert scorers() == [("z9", "Zoe Late")]
    undo_latest(course, "binding")
    assert scorers() == [("b", "Student b")]
    bind(course.folder, spare, "")
    assert scorers() == [(spare, "")]


def test_binding_refuses_what_would_be_a_guess(course):
    spare = spares_of(course)[0]
    own = pauta.show(course.folder).students[1].code
    course.grade("id,M\nb,1\n")
    swapped = spare[:5] + ("2" if spare[5] != "2" else "3")
    for code, student, message in [
        (spare, "b", f"already has answers on sheet {own}"),
        (own, "c", "was printed for b"),
        (swapped, "c", f"check character[^$]*Did you mean {spare}"),
    ]:
        with pytest.raises(pauta.InputError, match=message):
            bind(course.folder, code, student)


def test_a_latecomer_who_reaches_the_roster_keeps_their_spare(course):
    spare = spares_of(course)[0]
    bind(course.folder, spare, "42", "Student 0042")
    course.grade(f"id,M\n42,{course.moment('42')}\n")
    course.generate("007", "b", "c", "0042")
    assert {name: each.score for name, each in course.grade().items()} == {
        "007": 0,
        "b": 0,
        "c": 0,
        "0042": 1,
    }


def scores(graded):
    return {name: each.score for name, each in graded.items() if not each.absent}


def test_the_workbook_binds_and_the_printed_files_stay(course):
    first, second, _ = spares_of(course, engine="typst")
    printed = {path: path.read_bytes() for path in course.folder.rglob("*.pdf")}
    workbook = openpyxl.load_workbook(course.folder / "answers.xlsx")
    table = workbook.active
    assert [cell.value for cell in table[5]][:3] == [None, None, first]
    table["A5"], table["D5"], table["D6"] = "B", course.moment(first), course.moment(second)
    workbook.save(course.folder / "answers.xlsx")
    graded = course.grade()
    assert scores(graded) == {"b": 1, second: 1} and len(graded) == 4
    assert [flag.kind for flag in graded[second].flags] == ["unnamed"]

    bind(course.folder, first, "c")
    assert scores(course.grade()) == {"c": 1, second: 1}
    course.generate("007", "b", "c", copies=3, engine="typst")
    assert {path: path.read_bytes() for path in course.folder.rglob("*.pdf")} == printed


def test_a_mistyped_code_is_named_and_the_rest_is_marked(course, caplog):
    first, second, _ = spares_of(course)
    typo = second[:2] + ("2" if second[2] != "2" else "3") + second[3:]
    rows = f"{first[:3]} {first[3:].lower()},z9,Zoe Late,{course.moment(first)}\n{typo},b,,1\n"
    assert scores(course.grade(f"sheet,id,name,M\n{rows}")) == {"z9": 1}
    assert f"line 3: the sheet code '{typo}' is mistyped" in caplog.text
    assert "z9 (Zoe Late) is not on the roster" in caplog.text


def test_one_code_for_two_students_is_nobodys(course, caplog):
    spare = spares_of(course)[0]
    assert scores(course.grade(f"id,sheet,M\nb,{spare},1\n", f"id,sheet,M\nc,{spare},2\n")) == {}
    assert f"sheet {spare} is given to both b" in caplog.text


def test_a_later_table_corrects_a_name_but_not_with_other_answers(course, write):
    spare = spares_of(course)[0]
    course.grade(f"id,sheet,M\nb,{spare},{course.moment(spare)}\n")
    pauta.grade(course.folder, write("other.csv", f"id,sheet,M\nc,{spare},999\n"))
    assert scores(course.grade()) == {"b": 1}
    pauta.grade(course.folder, write("other.csv", f"id,sheet,M\nc,{spare},\n"))
    assert scores(course.grade()) == {"c": 1}


def test_with_answers_on_two_sheets_neither_counts_until_one_is_erased(course):
    spare = spares_of(course)[0]
    own, moment = pauta.show(course.folder).students[1].code, course.moment(spare)
    graded = course.grade(f"id,sheet,M\nb,{own},999\nb,{spare},{moment}\n")
    assert "b" not in graded
    assert [graded[code].flags[0].kind for code in (own, spare)] == ["two-sheets"] * 2
    assert scores(course.grade(f"id,sheet,M\nb,{own},-\n")) == {"b": 1}


def test_one_file_may_bind_what_another_answers(course):
    spare = spares_of(course)[0]
    answers = f"student,problem,step,answer\nb,1,M,{course.moment(spare)}\n"
    assert scores(course.grade(answers, f"id,sheet\nb,{spare}\n")) == {"b": 1}
