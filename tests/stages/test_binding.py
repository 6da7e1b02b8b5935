import pytest

import pauta
from pauta.generator.codes import is_code
from pauta.record.store import open_record
from pauta.stages.binding import bind


def spares_of(course, copies=3, **options):
    course.generate("007", "b", "c", copies=copies, **options)
    with open_record(course.folder) as record:
        return [sheet.code for sheet in record.as_printed() if not sheet.named]


def undo_latest(course, kind):
    with open_record(course.folder, write=True) as record:
        acts = [act for act in record.ledger.acts() if act.kind == kind and not act.undone]
        record.ledger.set_undone(acts[-1].number, True)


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
