"""A course through its pages: drafts, sections, students' codes, appeals and grades."""

import json
import re
import shutil
from datetime import datetime, timedelta

import httpx
import pytest

import pauta
from pauta.banks.loader import open_exam
from pauta.stages.course.access import read_access
from pauta.web import listening
from tests.support import pages_of
from tests.web.browsing import field, visitor, words
from tests.web.course import BAR, ROSTER, Course


@pytest.fixture
def course(tmp_path):
    return Course(tmp_path / "course")


def totals(course):
    return {own.student.id: (own.total, own.is_final) for own in pauta.course(course.home).students}


def test_a_draft_takes_order_points_parts_boxes_and_data_and_keeps_its_comments(course):
    exam = course.draft("Quiz: 1", "problems/lever.yaml", "problems/bar.yaml")
    path = course.home / exam / "exam.yaml"
    path.write_text("# Mine.\n" + path.read_text(encoding="utf-8") + "seed: 7  # Kept.\n", "utf-8")
    form = {
        "1.points": "6",
        "1.parts": ["", "1"],
        "1.boxes": ["half", "twice"],
        "1.given.P.from": "20",
        "1.given.P.to": "21",
        "1.given.end": ["left"],
        "scale.pass": "5",
        "scale.at": "40",
        "instructions": "No phones.\r\nNo notes.",
    }
    course.design(exam, action="up:1", **form)

    made, text = open_exam(path), path.read_text(encoding="utf-8")
    bar = made.positions[0][0]
    assert [problems[0].id for problems in made.positions] == ["bar", "lever"]
    assert bar.boxes == {"half": 3, "twice": 3} and made.scale.passing == (5, 0.4)
    drawn = {given.name: given.columns[given.name] for given in bar.givens}
    assert (min(drawn["P"]), max(drawn["P"]), drawn["end"]) == (20, 21, ("left",))
    assert text.startswith("# Mine.\n") and "seed: 7  # Kept.\n" in text and "No notes." in text


def test_a_wrong_draft_is_kept_and_a_stale_form_overwrites_nothing(course):
    exam = course.draft("Quiz", "problems/bar.yaml")
    seen = field(course.staff.get(f"/exams/{exam}/instructor/design"), "seen")
    page = course.design(exam, **{"0.points": "many"})
    assert 'role="alert"' in page.text and field(page, "0.points") == "many"
    assert "exam.yaml" not in words(page) and "Problem 1: Points: 'many'" in words(page)
    refusal = words(course.post("", "/course/grades/weights", **{f"weight.{exam}": "much"}))
    assert "course.yaml" not in refusal and "Weights: 'much'" in refusal
    before = (course.home / exam / "exam.yaml").read_bytes()
    assert "changed elsewhere" in course.post(exam, "/design", seen=seen, title="Other").text
    assert course.design(exam, action="add:../../outside.yaml").status_code == 404
    assert (course.home / exam / "exam.yaml").read_bytes() == before


def test_an_exam_is_replaced_until_it_has_answers(course):
    exam = course.draft("Quiz", "problems/bar.yaml")
    course.post(exam, "/files/print", engine="typst")
    course.design(exam, title="First quiz")
    assert "Changed since printing" in course.staff.get("/instructor/course").text
    course.post(exam, "/files/print", engine="typst", replace="true")
    late = course.staff.get(f"/exams/{exam}/instructor/files/sheets.pdf?section=tarde")
    (path := course.home / "late.pdf").write_bytes(late.content)
    text = " ".join(pages_of(path))
    assert "First quiz" in text and "Carla" in text and "Ada" not in text
    course.post(exam, "/open")
    course.answer(exam, "1", right=2)
    course.post(exam, "/close")
    assert course.design(exam, title="Too late").status_code == 400
    assert course.post(exam, "/files/print", replace="true").status_code == 400


def test_one_code_opens_a_students_own_sheet_of_every_exam_and_outlasts_a_restart(course):
    exams = [course.opened("One"), course.opened("Two")]
    ada = course.student("1")
    assert [course.sheet(exam, "1").access for exam in exams] == [course.code("1")] * 2
    course.restart()
    for exam in exams:
        assert course.address(exam, "1") in ada.get("/").text
        assert course.answer(exam, "1", 2, ada).status_code == 200
        assert course.answer(exam, "2", 2, ada).status_code == 403
        assert ada.get(f"/exams/{exam}/instructor").status_code == 403
    old = course.code("1")
    course.post("", "/course/students/code", id="1")
    assert ada.get(course.address("one", "1")).status_code == 403
    assert visitor(course.app).get(f"/enter/{old}").status_code == 403


def test_a_code_printed_before_the_course_opens_only_its_sheet(course, lever_exam, sheets):
    shutil.copytree(lever_exam, course.home / "old")
    new, client = course.opened("New"), visitor(course.app)
    assert client.get(f"/enter/{sheets[0].access}").url.path == course.address("old", "1")
    assert client.get(course.address(new, "1")).status_code == 403
    assert course.student("1").get(course.address("old", "1")).status_code == 200


def test_each_section_has_its_own_times(course):
    exam = course.opened("Quiz", section="Mañana", minutes="30")
    later = (datetime.now() + timedelta(hours=3)).isoformat(timespec="minutes")
    course.post(exam, "/open", section="Tarde", opens=later, minutes="30")
    assert course.answer(exam, "1", right=2).status_code == 200
    assert course.answer(exam, "3", right=2).status_code == 423
    assert "pulls" not in course.student("3").get(course.address(exam, "3")).text
    course.post(exam, "/close", section="Mañana")
    assert course.answer(exam, "2", right=2).status_code == 423
    assert "set to open" in course.post(exam, "/release").text
    assert totals(course)["3"] == (None, False)
    course.post(exam, "/open", section="Tarde")
    assert course.answer(exam, "3", right=1).status_code == 200
    course.release(exam)
    pauta.export(course.home / exam, "moodle-grades", out := course.home / "a.csv", section="Tarde")
    assert out.read_text(encoding="utf-8-sig").split()[1:] == ["carla@example.com,5"]
    page = course.staff.get(f"/exams/{exam}/instructor?section=Tarde")
    assert "Carla" in page.text and "Ada" not in page.text


def test_weights_absences_and_a_make_up(course, run):
    first, second = course.opened("One"), course.opened("Two")
    for exam, student, right in (
        (first, "1", 2),
        (first, "2", 1),
        (second, "1", 1),
        (second, "2", 2),
        (second, "3", 2),
    ):
        course.answer(exam, student, right)
    assert totals(course)["1"] == (None, False)
    course.release(first)
    course.release(second)
    course.post("", "/course/grades/weights", **{"weight.one": "30 %", "weight.two": "70"})
    assert totals(course) == {"1": (6.5, True), "2": (8.5, True), "3": (7, True)}
    course.post("", "/course/grades/weights", absent="left-out")
    assert totals(course)["3"] == (10, True)

    course.post("", "/course/copy", exam=first, title="Again", make_up="true")
    assert not totals(course)["3"][1] and totals(course)["1"][1]
    with pytest.raises(pauta.InputError, match=r"not final.*Carla"):
        pauta.export_course(course.home, "canvas-grades", course.home / "c.csv")
    course.open("again")
    assert [student.id for student in pauta.show(course.home / "again").students] == ["3"]
    course.answer("again", "3", right=1)
    course.post("again", "/close")
    carla = json.loads(run("course", course.home, "--json").out)["students"][2]
    assert carla["exams"]["one"] == {"state": "graded", "grade": 5, "from": "again"}
    assert carla["total"] == 0.3 * 5 + 0.7 * 10
    # The make-up's grade is not theirs to see yet.
    assert "8.5" not in words(course.student("3").get("/"))
    course.post("", "/course/grades/export", format="moodle-grades", out_of="100")
    rows = course.staff.get("/instructor/files/moodle-grades.csv").text.split()[1:]
    assert [row.split(",")[1] for row in rows] == ["65", "85", "85"]


def test_a_corrected_id_and_a_withdrawal_hold_for_the_whole_course(course):
    first = course.opened("One")
    course.answer(first, "1", right=2)
    course.release(first)
    code = course.code("1")
    course.post("", "/course/students/change", id="1", new_id="11", name="Ada Right")
    course.post("", "/course/students/change", id="2", withdraw="true")
    second = course.opened("Two")
    listed = pauta.show(course.home / second).students
    assert [(student.id, student.name) for student in listed] == [
        ("11", "Ada Right"),
        ("3", "Carla Trial"),
    ]
    assert course.code("11") == code and totals(course) == {"11": (10, False), "3": (0, False)}
    assert "Bruno" in pauta.course(course.home).notes[0]


def test_a_newcomer_gets_a_sheet_in_an_open_exam(course):
    exam = course.opened("Quiz")
    course.post("", "/course/students", pasted=ROSTER + "4,Dora Trial,dora@example.com,Tarde\n")
    assert course.answer(exam, "4", right=2).status_code == 200


def test_an_appeal_is_answered_from_the_queue(course):
    exam, bruno = course.opened("Quiz"), course.student("2")
    course.answer(exam, "2", right=1)
    address, form = course.address(exam, "2"), {"box": "1.twice", "note": "I meant <i>kN</i>"}
    assert bruno.post(f"{address}/appeal", data=form).status_code == 403
    course.release(exam)
    assert course.student("1").post(f"{address}/appeal", data=form).status_code == 403
    for _ in range(2):
        bruno.post(f"{address}/appeal", data=form)
    assert "Answer 1 appeal" in course.staff.get("/instructor/course").text
    assert "I meant &lt;i&gt;" in course.staff.get(f"/exams/{exam}/instructor/appeals").text
    answer = f"/appeals/{course.sheet(exam, '2').code}"
    assert course.post(exam, answer, box="1.twice", answer="Fair.", score="9").status_code == 400
    course.post(exam, answer, box="1.twice", answer="Half is fair.", score="0,5")
    assert "Ana answered: Half is fair." in words(bruno.get(f"{address}/feedback"))
    assert "Total 7.5" in words(bruno.get("/"))


def test_a_coming_exam_is_given_away_neither_by_practice_nor_by_feedback(course):
    first, ada = course.opened("One"), course.student("1")
    course.answer(first, "1", right=2)
    course.post(
        "", "/course/practice", practice="on", problems=["problems/bar.yaml", "hertz-pressure"]
    )
    feedback = f"{course.address(first, '1')}/feedback"

    def statuses():
        return [ada.get(path).status_code for path in ("/practice/1/5", "/practice/2/5", feedback)]

    assert statuses() == [404, 200, 403]
    assert visitor(course.app).get("/practice/2/5").status_code == 403
    course.release(first)
    assert statuses() == [200, 200, 200]
    (course.home / "problems" / "rod.yaml").write_text(BAR.replace("bar", "rod"), encoding="utf-8")
    second = course.draft("Two", "problems/rod.yaml")
    assert statuses() == [404, 200, 403] and "Total so far 10" in words(ada.get("/"))
    course.design(second, audience="some", students=["2"])
    assert statuses() == [404, 200, 200]
    course.design(second, audience="all", studied="true")
    assert statuses() == [200, 200, 200]
    course.post("", "/course/practice", problems=["problems/bar.yaml"])
    assert statuses() == [404, 404, 200]


def test_a_broken_file_stops_neither_students_nor_the_other_exams(course):
    exam, ada = course.opened("Quiz"), course.student("1")
    (course.home / "broken").mkdir()
    (course.home / "broken" / "exam.sqlite").write_bytes(b"not a record")
    assert "Cannot be read" in course.staff.get("/instructor/course").text
    with pytest.raises(pauta.RecordError):
        pauta.course(course.home)
    (course.home / "course.yaml").write_text(
        "format: 1\ntitle: A\nexams: [../up]\n", encoding="utf-8"
    )
    assert "course.yaml, line 3" in course.staff.get("/instructor/course").text
    assert course.answer(exam, "1", 2, ada).status_code == 200 and ada.get("/").status_code == 200


@pytest.mark.parametrize(
    ("cookie", "header", "language"),
    [("", "pt-BR,es-CL;q=0.8,en;q=0.5", "es"), ("en", "es", "en"), ("", "fr", "en")],
)
def test_pages_and_errors_follow_the_browser_or_the_switch(course, cookie, header, language):
    course.staff.headers["Accept-Language"] = header
    if cookie:
        reply = course.staff.get(
            f"/language/{cookie}?then=//elsewhere.example", follow_redirects=False
        )
        assert reply.headers["location"] == "/"
    page = course.post("", "/course/exams", title=" ")
    assert f'<html lang="{language}">' in page.text
    assert ("has no title" in page.text) == (language == "en")


def test_the_room_switch_moves_the_listener_and_is_remembered(course, serving, monkeypatch):
    # The test itself stays on loopback.
    asked, real = [], listening.listening
    monkeypatch.setattr(
        listening, "listening", lambda host, port: asked.append(host) or real("127.0.0.1", port)
    )
    monkeypatch.setattr(listening, "_own_address", lambda: "127.0.0.1")
    address = serving(course.app)
    with httpx.Client(
        base_url=address, headers={"Origin": address}, follow_redirects=True, trust_env=False
    ) as staff:
        staff.get(course.app.state.site.instructors_link(""))
        staff.post("/instructor/name", data={"name": "Ana"})
        assert "The room can connect" in staff.post("/instructor/room", data={"room": "true"}).text
        assert read_access(course.home).room
        assert "Only this computer" in staff.post("/instructor/room", data={"room": "false"}).text
    assert asked == ["0.0.0.0", "127.0.0.1"]
    assert httpx.get(address, trust_env=False).status_code == 200


def test_the_designer_sets_room_order_large_print_and_a_bonus(course):
    exam = course.draft("Quiz", "problems/lever.yaml", "problems/bar.yaml")
    path = course.home / exam / "exam.yaml"
    form = {"room": "none", "shuffle": "true", "large_print": ["", "3"], "1.bonus": ["", "true"]}
    page = course.design(exam, **form)
    made = open_exam(path)
    assert (made.room, made.shuffle, made.large_print, made.bonus) == ("none", True, ("3",), 2)
    assert 'name="large_print" value="3" checked' in page.text
    course.post(exam, "/files/print", engine="typst")
    files = f"/exams/{exam}/instructor/files"
    for name, section, count in [("short-keys", "Mañana", 2), ("answer-pages", "Mañana", 2)]:
        assert (
            len(pages_of(course.staff.get(f"{files}/{name}.pdf?section={section}").content))
            == count
        )
    assert "Carla" in pages_of(course.staff.get(f"{files}/large-print.pdf").content)[0]
    course.design(exam, **{"room": "little", "large_print": "", "1.bonus": ""})
    assert not re.search("room|large_print|bonus", path.read_text(encoding="utf-8"))


def test_a_shuffled_sheet_has_the_same_order_online(course):
    exam = course.draft("Quiz", *["problems/bar.yaml"] * 6)
    course.design(exam, shuffle="true")
    course.open(exam)
    made, orders = open_exam(course.home / exam / "exam.yaml"), set()
    for student in "123":
        page = course.student(student).get(course.address(exam, student)).text
        order = [int(n) for n in re.findall(r'data-position="(\d)" data-step="sigma"', page)]
        assert order == course.sheet(exam, student).order(made)
        assert order == [*dict.fromkeys(map(int, re.findall(r"Problem (\d)\. ", page)))]
        orders.add(tuple(order))
    assert len(orders) > 1
