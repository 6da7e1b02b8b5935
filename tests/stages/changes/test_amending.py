import pytest

import pauta
from tests.support import exam_text, roster_text

LONG = "student,problem,step,answer\n"


def test_an_override_survives_marking_again_and_can_be_lifted(course):
    table = "id,M,half\nb,999,1\n"
    course.grade(table)
    made = pauta.override(course.folder, "B", "half", "50%", reason="Right method", by="Ana")
    assert [(each.id, each.before.score, each.after.score) for each in made.students] == [
        ("b", 0, 1.5)
    ]
    assert made.stale == (course.folder / "marks.xlsx",)
    step = course.grade(table)["b"].problems[0].steps["half"]
    assert (step.score, step.answer) == (1.5, "1") and "Right method" in step.message
    pauta.override(course.folder, "b", "1.half", None, reason="Wrong student")
    assert course.grade()["b"].score == 0


def test_an_override_outlives_a_changed_answer_but_not_silently(course):
    course.grade("id,M\nb,999\n")
    pauta.override(course.folder, "b", "M", 0.5, reason="Close")
    student = course.grade(f"id,M\nb,{course.moment('b')}\n")["b"]
    assert student.score == 0.5 and "overridden" in [flag.kind for flag in student.flags]


@pytest.mark.parametrize(
    ("arguments", "hint"),
    [
        ("override bb M 1 --reason x", "Did you mean b"),
        ("override b hlaf 1 --reason x", "1.half"),
        ("override b M 2 --reason x", "0 to 1"),
        ("override b M nan --reason x", "0 to 1"),
        ("override b M 1", "--reason"),
        ("override b M --lift --reason x", "no override"),
        ("confirm", "--all"),
        ("undo 9", "no act 9"),
        ("feedback", "no answers"),
    ],
)
def test_bad_input_changes_nothing(course, run, arguments, hint):
    command, *rest = arguments.split()
    result = run(command, course.folder, *rest)
    assert result.status == 2 and hint in result.err
    assert pauta.history(course.folder).acts == ()


def test_a_correction_is_marked_and_frees_the_reviews_that_rest_on_it(course, run):
    assert course.grade("id,M,half\nb,-1OO,-50\n")["b"].pending == 2
    assert [each["box"] for each in run("review", course.folder, "--json").json["reviews"]] == [
        "1.M",
        "1.half",
    ]
    made = run("correct", course.folder, "b", "M", "-100", "--json").json
    assert made["students"][0]["after"] == {"score": 1.5, "max": 4, "grade": 3.75, "pending": 0}
    assert made["stale"] == []  # The command writes marks.xlsx again.


def test_history_has_every_answer_and_mark_and_any_act_can_be_undone(course):
    moment = course.moment("b")
    course.grade("id,M\nb,999\nc,999\n")
    corrected = pauta.correct(course.folder, "b", "M", str(moment), by="Ana", reason="Typo").act
    pauta.override(course.folder, "b", "half", 2, reason="Oral", by="Luis")
    undone = pauta.undo(course.folder, corrected).act
    assert course.grade()["b"].score == 2
    with pytest.raises(pauta.InputError, match=f"undo {undone}"):
        pauta.undo(course.folder, corrected)
    pauta.undo(course.folder, undone)
    assert course.grade()["b"].score == 3
    acts = pauta.history(course.folder, "b").acts
    assert [each.details[-1] for each in acts] == [f"total: {n} of 4" for n in (0, 1, 3, 2, 3)]
    assert (acts[1].by, acts[1].reason, acts[1].details[0]) == ("Ana", "Typo", f"1.M = {moment}")
    assert "1.M = 999" in acts[0].details and "1.M: wrong 0 → correct 1" in acts[1].details
    assert len(pauta.history(course.folder, "c").acts) == 1


def test_undoing_a_table_makes_its_students_absent_again(course):
    course.grade("id,M\nb,999\n")
    pauta.undo(course.folder, 1)
    assert course.grade()["b"].absent


def test_suggestions_are_confirmed_for_one_or_all_and_only_for_that_text(write, tmp_path):
    folder, exam = (
        tmp_path / "out",
        write("exam.yaml", exam_text("{problem: design-code, points: 3}")),
    )
    pauta.generate(exam, write("r.csv", roster_text("a", "b")), folder, engine="none")
    (step,) = pauta.show(folder).students[0].problems[0].steps

    def grade(rows=""):
        students = pauta.grade(folder, *[write("t.csv", LONG + rows)] * bool(rows)).students
        return [(each.score, each.pending) for each in students]

    assert grade(f"a,1,{step},Un conjunto de especificaciones\nb,1,{step},No sé\n") == [(0, 1)] * 2
    suggested = pauta.reviews(folder).reviews[0].suggested
    assert 0 < suggested < 3
    pauta.confirm(folder, "a", step)
    assert grade() == [(suggested, 0), (0, 1)]
    pauta.confirm(folder)
    assert grade() == [(suggested, 0), (0, 0)]
    assert grade(f"a,1,{step},Otra cosa\n") == [(0, 1), (0, 0)]
