"""Marking notes. The sketch is worth 2, and its file's notes take 0.5 and 10 % of that."""

import shutil

import pytest

import pauta
from pauta.banks.loader import open_problem
from tests.scans.papers import printed, steps_of
from tests.scans.scripts import FRAME
from tests.support import exam_text, roster_text

ANSWERS = "student,problem,step,answer\na,1,M,7.5\nb,1,M,7.5\nc,1,M,3\n"


@pytest.fixture(scope="module")
def answered(tmp_path_factory):
    home = tmp_path_factory.mktemp("notes")
    folder = printed(home, "abcd", FRAME, engine="none")
    (home / "answers.csv").write_text(ANSWERS, encoding="utf-8")
    pauta.grade(folder, home / "answers.csv")
    return folder


@pytest.fixture
def folder(answered, tmp_path):
    return shutil.copytree(answered, tmp_path / "exam")


def scores(folder, step="sketch"):
    return [steps_of(folder, student)[step].score for student in "abc"]


def test_changing_a_note_changes_every_paper_that_has_it_until_that_is_undone(folder, run):
    pauta.annotate(folder, "a", "sketch", 1)
    assert run("annotate", folder, "b", "1.sketch", "no-reaction", "2").status == 0
    assert scores(folder) == [1.5, 1.3, None]
    assert "A reaction is missing. The axes x and y" in steps_of(folder, "b")["sketch"].message
    changed = run("note", folder, "sketch", "1", "--points", "-1", "--json").json
    assert [student["id"] for student in changed["students"]] == ["a", "b"]
    pauta.annotate(folder, "c", "sketch", 1)
    assert scores(folder) == [1, 0.8, 1]
    assert changed["act"] in [act.number for act in pauta.history(folder, "a").acts]
    pauta.undo(folder, changed["act"])
    assert scores(folder) == [1.5, 1.3, 1.5]
    removed = pauta.note(folder, "sketch", 1, remove=True)
    assert scores(folder) == [None, 1.8, None]
    pauta.undo(folder, removed.act)
    listed = run("notes", folder, "--json").json["notes"]
    assert [(note["points"], note["students"]) for note in listed] == [
        (-0.5, ["a", "b", "c"]),
        (-0.2, ["b"]),
    ]


def test_notes_that_give_points_add_up_from_nothing_and_stay_within_the_box(folder):
    for points in ("1,5", "+50%", 0, "−2"):
        pauta.note(folder, "sketch", points=points, says=f"Worth {points}")
    for notes, score in [((3,), 1.5), ((3, 4), 2), ((1, 3, 4), 1.5), ((5, 1), 0), ((6, 1), 0)]:
        pauta.annotate(folder, "a", "sketch", *notes)
        assert scores(folder)[0] == score, notes


def test_a_mere_comment_gives_no_mark_and_the_latest_decision_counts(folder):
    pauta.note(folder, "sketch", says="Use a ruler.")
    pauta.override(folder, "b", "sketch", 1.25, reason="Fair.")
    pauta.annotate(folder, "c", "sketch", 1)
    for student in "abc":
        pauta.annotate(folder, student, "sketch", 3)
    assert scores(folder) == [None, 1.25, None]
    pauta.override(folder, "c", "sketch", 2, reason="On appeal.")
    pauta.note(folder, "sketch", 3, points="-25%")
    assert scores(folder) == [1.5, 1.5, 2]


def test_a_wrong_box_earns_something_for_its_method(folder):
    pauta.note(folder, "M", points=0.25, says="The method is right.")
    made = pauta.annotate(folder, "c", "M", 1)
    assert scores(folder, "M") == [1, 1, 0.25] and pauta.annotate(folder, "c", "M", 1).act is None
    pauta.undo(folder, made.act)
    assert scores(folder, "M") == [1, 1, 0]


def test_a_files_notes_follow_the_exams_points_and_language(write, tmp_path):
    write("p.yaml", FRAME)
    exam = write("exam.yaml", exam_text("{problem: ./p.yaml, points: 9}", more="language: es"))
    pauta.generate(exam, write("r.csv", roster_text("a")), tmp_path / "out", engine="none")
    first, second = pauta.notes(tmp_path / "out").notes
    assert (first.points, second.points, first.comment) == (-1.5, -0.6, "Falta una reacción.")


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (("note", "sketch", "--points", "-3", "--says", "Bad"), "more than this step is worth"),
        (("note", "sketch", "--points", "nan", "--says", "Bad"), "nan"),
        (("note", "sketch", "--points", "1"), "needs a comment"),
        (("note", "sketch", "7", "--says", "Bad"), "no note '7'"),
        (("note", "sketch", "--remove"), "give its number"),
        (("annotate", "d", "sketch", "1"), "no answers yet"),
    ],
)
def test_a_bad_note_changes_nothing(folder, run, arguments, said):
    ran = run(arguments[0], folder, *arguments[1:])
    assert ran.status == 2 and said in ran.err and len(pauta.history(folder).acts) == 1


@pytest.mark.parametrize(
    ("old", "new"), [("-10%", "-3"), ("-10%", "some"), ("The axes", "See {{ F }}")]
)
def test_a_bad_note_in_a_file_is_named_with_its_line(write, old, new):
    text = (
        FRAME.replace(old, new)
        .replace("says: See", "says: 'See")
        .replace("$y$ are missing.}", "$y$'}" if "{" in new else "$y$}")
    )
    with pytest.raises(pauta.AuthorError) as raised:
        open_problem(str(write("p.yaml", text)))
    assert raised.value.place.line == len(FRAME.splitlines())


def test_two_assistants_notes_merge_and_a_box_that_they_marked_differently_waits(folder, tmp_path):
    other = shutil.copytree(folder, tmp_path / "other")
    for copy, student, points in ((folder, "a", -1), (other, "b", -2)):
        pauta.note(copy, "sketch", points=points, says="Their own.")
        pauta.annotate(copy, student, "sketch", 3)
        pauta.annotate(copy, "c", "sketch", 3)
    pauta.merge(folder, other)
    assert scores(folder) == [1, 0, None]


def test_a_comment_leaves_a_mark_that_was_set_after_the_other_notes(folder):
    pauta.note(folder, "sketch", says="See me.")
    pauta.annotate(folder, "a", "sketch", 1)
    pauta.override(folder, "a", "sketch", 2, reason="It is on the back")
    pauta.annotate(folder, "a", "sketch", 1, 3)
    assert scores(folder)[0] == 2
    pauta.annotate(folder, "a", "sketch", 1, 2, 3)
    assert scores(folder)[0] == 1.3


def test_a_noted_answer_is_flagged_only_once_it_changes(folder):
    pauta.note(folder, "M", points="50%", says="Right method.")
    pauta.annotate(folder, "a", "M", 1)
    pauta.annotate(folder, "b", "M", 1)
    pauta.correct(folder, "b", "M", "8")
    flags = [{flag.kind for flag in one.flags} for one in pauta.grade(folder).students[:2]]
    assert ["overridden" in kinds for kinds in flags] == [False, True]
