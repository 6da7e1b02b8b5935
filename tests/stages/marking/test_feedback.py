import pauta
from tests.support import pages_of


def test_feedback_has_answers_verdicts_reasons_and_the_students_own_working(course, engine):
    course.grade("id,M,half\nb,1234,617\nc,\\input{x} #read(1) <b>,\n")
    made = pauta.feedback(course.folder, engine=engine)
    assert list(made.files) == ["b", "c"] and len(pages_of(made.whole)) == 4
    (slipped,), (unread,) = (pages_of(path) for path in made.files.values())
    for words in ("1234", f"{course.moment('b'):g}", "wrong", "carried", "1.5 of 4", "3.75"):
        assert words in slipped
    assert slipped.count("1234") == 2 and slipped.count("617") == 2  # As typed, and worked again.
    assert "\\input{x} #read(1) <b>" in unread and "0 of 4 so far" in unread


def test_one_students_feedback_with_the_solution_and_going_stale(course):
    course.grade("id,M\nb,1234\nc,1\n")
    made = pauta.feedback(course.folder, "b", solutions=True, engine="typst")
    assert made.whole is None and "Accepted range" in pages_of(made.files["b"])[1]
    pauta.feedback(course.folder, engine="typst")
    change = pauta.override(course.folder, "b", "M", 1, reason="Appeal")
    assert course.folder / "feedback.pdf" in change.stale
