import re
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime, timedelta

import pytest

import pauta
from pauta.banks.loader import open_exam
from pauta.record.online.invigilation import Opening, SheetEvent
from pauta.stages.online.invigilating import standing
from pauta.stages.online.serving import ExamService
from pauta.web.app import practice_app
from tests.web import lever
from tests.web.browsing import Student, app_for, field, instructor, typed, visitor, words


def test_saved_answers_are_marked_without_being_handed_in(ada, folder):
    wrong = round(lever.moment(ada.sheet) / 2, 2)
    ada.save("1.M", "1")
    ada.save("1.M", str(wrong), was="1")
    ada.save("1.T", str(3 * wrong))
    (graded, *others) = pauta.grade(folder).students
    steps = graded.problems[0].steps
    assert (steps["M"].diagnosis, steps["T"].verdict) == ("halved", "carried")
    assert [flag.kind for flag in graded.flags] == ["unfinished"]
    assert all(each.absent for each in others)
    assert {each.name for each in folder.iterdir()} == {"exam.sqlite", "marks.xlsx"}


def test_each_box_says_how_it_was_read(ada):
    was = ""
    for text, reading in {
        "1,5 kN m": "1,5 kN m = 1500 N·m",
        "740": "740 N·m",
        "1.500": "1.5 N·m or 1500 N·m",
        "-2e9 Nm": "−2 × 10⁹ N·m",
        "3 kg": "3 kg, which does not convert",
        "lots": "'lots' is not understood",
    }.items():
        assert reading in words(ada.save("1.M", text, was).json()["reading"])
        was = text
    assert "is not understood" in words(ada.save("1.M_x", "F x +").json()["reading"])


def test_an_expression_is_typeset_in_each_way_that_it_can_be_read(ada):
    reading = ada.save("1.M_x", "F/2x").json()["reading"]
    assert reading.count("<mfrac>") == 2 and " or " in reading


def test_pages_are_in_the_exams_language_and_a_required_unit_is_not_given_away(tmp_path):
    folder = lever.generated(tmp_path, "language: es\nmarking: {units: required}")
    app = app_for(folder)
    instructor(app).post("/instructor/open")
    student = Student(app, lever.sheets_in(folder)[0])
    assert '<html lang="es">' in student.get().text and "Una fuerza" in student.get().text
    assert words(student.save("1.M", "1.5 kN m").json()["reading"]) == "Se lee: 1,5 kN m"
    assert words(student.save("1.T", "1.5 kg").json()["reading"]) == "Se lee: 1,5 kg"
    assert "no existe" in student.client.get("/nowhere").text


def test_nothing_of_the_key_reaches_a_student_before_its_release(app, ada, staff, sheets):
    other, right = Student(app, sheets[1]), str(lever.moment(ada.sheet))
    assert ada.save("1.M", right).json() == other.save("1.M", right).json()
    box = {"box": "1.why", "answer": "mark: 1.75"}
    staff.post(f"/instructor/students/{other.sheet.code}/correct", data=box)
    seen = [other.get(), other.get("/status"), other.get("/hand-in"), other.save("1.why", "a", "b")]
    seen += [other.hand_in(), other.get("/feedback")]
    staff.post("/instructor/close")
    seen += [other.get(), other.get("/feedback")]
    key = f"{lever.moment(other.sheet):.4g}"
    for secret in (key, "secretly-right", "multiplies", "halved", "1.75", "wrong", "correct<"):
        assert not any(secret in page.text for page in seen), secret
    staff.post("/instructor/release")
    assert all(each in words(other.get("/feedback")) for each in (key, "multiplies", "wrong"))
    assert Student(app, sheets[2]).get("/feedback").status_code == 404
    staff.post("/instructor/withdraw")
    assert other.get("/feedback").status_code == 403


def test_the_questions_are_hidden_until_the_exam_opens_and_from_those_who_missed_it(
    app, staff, sheets
):
    student = Student(app, sheets[0])
    assert "has not started" in student.get().text and "lever" not in student.get().text
    assert student.save("1.M", "1").status_code == 423
    staff.post("/instructor/open")
    assert "A force of" in student.get().text
    staff.post("/instructor/close")
    assert "lever" not in student.get().text and "twist" not in student.get().text


def test_a_student_cannot_mark_their_own_work(ada, folder):
    assert ada.save("1.sketch", "1").status_code == 404
    held = ""
    for text in ("mark: 2", "NOTA = 100%", "ideas: 1, 2", "ｍark: 2", "points\u200b: 2"):
        held = ada.save("1.why", text, was=held).json()["text"]
        steps = lever.steps_of(folder, "1")
        assert text in held and (steps["why"].score, steps["sketch"].score) == (None, None)


def test_a_save_never_replaces_a_text_that_its_page_has_not_seen(ada, folder):
    assert ada.save("1.M", " 12 ").json()["text"] == "12"
    stale = ada.save("1.M", "34")
    assert (stale.status_code, stale.json()) == (409, {"text": "12"})
    assert ada.save("1.M", "12").status_code == 200  # It is sent again, as its reply was lost.
    assert ada.save("1.M", "34", was="12").status_code == 200
    assert lever.answers_in(folder, ada.sheet) == {"M": "34"}


def test_of_saves_that_race_for_a_box_just_one_wins(ada, folder):
    with ThreadPoolExecutor(8) as pool:
        replies = list(pool.map(lambda number: ada.save("1.M", str(number)), range(8)))
    assert sorted(each.status_code for each in replies) == [200] + [409] * 7
    assert {each.json()["text"] for each in replies} == {lever.answers_in(folder, ada.sheet)["M"]}


def test_a_write_that_fails_does_not_take_its_neighbours_with_it(folder):
    def note(name):
        return lambda record: record.ledger.begin("trial", name) and 1 / len(name)

    service = ExamService(folder)
    results = [service.write(note(name)) for name in ("a", "", "bb") * 5]
    assert [bool(each.exception()) for each in results] == [False, True, False] * 5
    assert [act.reason for act in pauta.history(folder).acts] == ["a", "bb"] * 5


def test_the_instructor_is_told_once_why_saves_fail(ada, folder, caplog):
    (folder / "exam.sqlite").unlink()
    replies = [ada.save("1.M", "1") for _ in range(2)]
    assert all(each.status_code == 503 and "sqlite" not in each.text for each in replies)
    assert caplog.text.count("there is no exam.sqlite") == 1


def test_handing_in_gives_a_receipt_for_the_answers_that_were_shown(ada, staff, folder):
    seen = field(ada.get("/hand-in"), "seen")
    ada.save("1.M", "12")
    assert "Not handed in yet" in ada.client.post(f"{ada.home}/hand-in", data={"seen": seen}).text
    receipt = re.search(r"\w{4}-\w{4}-\w{4}", words(ada.hand_in()))[0]
    assert (
        receipt in ada.get().text
        and receipt in staff.get(f"/instructor/students/{ada.sheet.code}").text
    )
    assert ada.save("1.M", "13", was="12").status_code == 423
    assert lever.answers_in(folder, ada.sheet) == dict.fromkeys(lever.OWN_BOXES, "") | {"M": "12"}
    staff.post(f"/instructor/students/{ada.sheet.code}/reopen")
    assert ada.save("1.M", "13", was="12").status_code == 200


def test_a_late_answer_is_kept_apart_and_extra_time_is_for_one_student(
    app, ada, staff, sheets, folder
):
    other, page = Student(app, sheets[1]), f"/instructor/students/{ada.sheet.code}"
    assert staff.post("/instructor/release").status_code == 400
    staff.post("/instructor/close")
    assert ada.save("1.M", "4242").status_code == 423
    assert lever.answers_in(folder, ada.sheet) == {}
    assert "after the closing: 4242" in words(staff.get(page))
    staff.post(f"{page}/time", data={"minutes": 10})
    assert 590 < ada.get("/status").json()["seconds"] <= 600
    assert (ada.save("1.M", "1").status_code, other.save("1.M", "1").status_code) == (200, 423)
    assert "still has extra time" in staff.post("/instructor/release").text


@pytest.mark.parametrize(
    ("given_at", "minute", "phase"),
    [
        (None, 59, "open"),
        (None, 60, "closed"),
        (0, 74, "open"),
        (0, 75, "closed"),
        (90, 104, "open"),
        (90, 105, "closed"),
    ],
)
def test_extra_time_runs_from_the_closing_or_from_when_it_is_given(given_at, minute, phase):
    def at(minutes):
        return datetime(2030, 1, 1, tzinfo=UTC) + timedelta(minutes=minutes)

    events = [] if given_at is None else [SheetEvent("extra-time", "15", "Ana", at(given_at))]
    assert standing(Opening("open", at(60)), events, at(minute)).phase == phase


def test_a_student_added_while_it_is_served_can_enter(app, folder, lever_exam, write):
    roster = write("more.csv", lever.ROSTER + "5,Eva Late\n")
    pauta.generate(lever_exam.parent / "exam.yaml", roster, folder, engine="none")
    assert "Eva Late" in Student(app, lever.sheets_in(folder)[-1]).get().text


def test_practice_draws_afresh_and_marks_with_carrying(lever_exam):
    client = visitor(practice_app(open_exam(lever_exam.parent / "exam.yaml")))
    assert len({client.get("/practice/1").url.path for _ in range(3)}) == 3
    asked = words(client.get("/practice/1/7"))
    assert "multiplies" not in asked
    halved = float(re.search(r"force of ([\d.]+)", asked)[1]) * 370 / 2
    marked = words(client.post("/practice/1/7", data={"1.M": halved, "1.T": 3 * halved}))
    assert all(each in marked for each in ("not halved", "carried", "2 of 7 points", "multiplies"))
    reading = client.post("/practice/1/reading", json=typed("1.M", "2 kN m")).json()["reading"]
    assert "2000 N·m" in reading
    assert client.get("/practice/2").status_code == 404
