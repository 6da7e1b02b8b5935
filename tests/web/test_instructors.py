import io
import re

import openpyxl
import pytest

import pauta
from pauta.record.scanned import Cutting, PageOrigin, Scanned, Sighting
from pauta.record.store import open_record
from tests.support import pages_of
from tests.web import lever
from tests.web.browsing import app_for, field, finished, instructor, typed, words


def transcribe(client, sheet, **answers):
    address = f"/instructor/transcribe/{sheet.code}/answers"
    return [
        client.post(address, json=typed(f"1.{step}", str(text))) for step, text in answers.items()
    ][-1]


def whole_paper(client, sheet, **answers):
    transcribe(client, sheet, **dict.fromkeys(lever.OWN_BOXES, "") | {"sketch": 0} | answers)


def row_of(overview, name):
    return next(words(row) for row in overview.text.split("<tr>") if name in row)


def decisions(page):
    """What each pile's form would send."""
    return [
        {
            "fingerprint": re.search(r'name="fingerprint" value="(\w+)"', form)[1],
            "sheets": re.findall(r'name="sheets" value="(\w+)"', form),
        }
        for form in page.text.split('class="card item"')[1:]
    ]


def test_the_start_page_writes_an_ordinary_exam_file(tmp_path):
    (tmp_path / "lever.yaml").write_text(lever.PROBLEM, encoding="utf-8")
    client = instructor(app_for(tmp_path))
    assert "multiplies" in client.get("/instructor/start/preview/lever.yaml").text
    form = {"title": "No: #1 año", "language": "es", "scale": "1-7", "engine": "none"}
    form |= {"problems": ["lever.yaml", "design-code"], "order": "design-code/lever.yaml"}

    def create(roster, **changes):
        files = {"roster": ("C:\\class\\my list.csv", roster.encode("cp1252"))}
        return finished(client, client.post("/instructor/start", data=form | changes, files=files))

    assert "my list.csv, line 3" in create("id;name\n1;Ada\n1;Eva\n").text
    assert "No problem is picked" in create("id;name\n1;Ada\n", problems=[]).text
    assert [each.name for each in tmp_path.iterdir()] == ["lever.yaml"]
    assert create("id;name\n1;Begoña\n").url.path == "/instructor/print"
    made = tmp_path / "no-1-ano"
    again = pauta.generate(made / "exam.yaml", made / "roster.csv", made, engine="none")
    (student,) = pauta.show(made).students
    assert (again.added, student.name) == (0, "Begoña")
    assert [each.problem for each in student.problems] == ["design-code", "lever"]
    assert client.get("/instructor/start").url.path == "/instructor"
    later = instructor(app_for(tmp_path))
    assert "No: #1 año" in later.post("/instructor/start/open", data={"name": made.name}).text


@pytest.mark.parametrize("pasted", ["A1\tUno, Ada\r\nA2\tEva", "id,name\r\nA1,Ada\r\nA2,Eva"])
def test_a_pasted_roster_needs_no_header(tmp_path, pasted):
    client = instructor(app_for(tmp_path))
    form = {"title": "T", "engine": "none", "problems": ["design-code"], "pasted": pasted}
    three_columns = client.post("/instructor/start", data=form | {"pasted": "A1,,Ada"})
    assert three_columns.status_code == 400
    finished(client, client.post("/instructor/start", data=form))
    assert [each.id for each in pauta.show(tmp_path).students] == ["A1", "A2"]


def test_the_overview_tells_unentered_from_blank_and_absent(staff, sheets):
    whole_paper(staff, sheets[0], sketch="-")
    transcribe(staff, sheets[1], M=lever.moment(sheets[1]), sketch=1)
    staff.post(f"/instructor/students/{sheets[2].code}/absent", data={"absent": True})
    overview = staff.get("/instructor")
    assert row_of(overview, "Ada").endswith("Entered 0/8 0")
    assert row_of(overview, "Bruno").endswith("Partly entered 1 of 5 boxes 2/8 –")
    assert row_of(overview, "Carla").endswith("Absent –")
    assert "Not yet entered –" in row_of(overview, "Dora")


def test_the_overview_marks_a_student_once_they_stop_writing(staff, ada):
    ada.save("1.M", str(lever.moment(ada.sheet)))
    assert row_of(staff.get("/instructor"), "Ada").endswith("Writing now 1 of 5 boxes –")
    assert "Saved, not handed in 1 to review 1/8" in row_of(staff.post("/instructor/close"), "Ada")


def test_a_bad_closing_time_is_explained(staff):
    for name, text in (
        ("minutes", "x"),
        ("minutes", "-5"),
        ("minutes", "9" * 30),
        ("until", "2001-01-01T10:00"),
    ):
        assert "closing time" in staff.post("/instructor/open", data={name: text}).text
    assert "Not opened" in staff.get("/instructor").text


def test_assistants_work_under_their_own_names_and_do_not_overwrite_each_other(
    app, staff, sheets, folder
):
    sheet, ben = sheets[0], instructor(app, "Ben")
    assert staff.get(f"/instructor/transcribe?code= {sheet.code.lower()}").url.path.endswith(
        sheet.code
    )
    assert staff.get("/instructor/transcribe?code=ZZZZZZ").status_code == 404
    assert "wrong" in transcribe(staff, sheet, T=300).json()["verdicts"]["1.T"]
    verdicts = transcribe(ben, sheet, M=100).json()["verdicts"]
    assert set(verdicts) == {"1.M", "1.T"} and "carried" in verdicts["1.T"]
    assert "<mi>M</mi>" in verdicts["1.T"]
    assert transcribe(ben, sheet, T=301).status_code == 409
    acts = pauta.history(folder, "1").acts
    assert [(act.by, act.details[0]) for act in acts] == [
        ("Ana", "1.T = 300"),
        ("Ben", "1.M = 100"),
    ]


def test_a_box_typed_after_the_marks_were_written_is_a_new_act(staff, sheets, folder):
    transcribe(staff, sheets[0], M=1, T=2)
    pauta.grade(folder)
    transcribe(staff, sheets[0], M_x="F x")
    assert len(pauta.history(folder).acts) == 2


def test_an_unnamed_sheet_is_given_to_the_student_who_is_picked(staff, sheets, folder):
    spare = sheets[-1]
    asking = staff.get(f"/instructor/transcribe?code={spare.code}").url.path
    for unclear in ("trial", "44"):
        assert staff.post(asking, data={"student": unclear}).status_code == 400
    assert "Dora Trial" in staff.post(asking, data={"student": "dora"}).text
    transcribe(staff, spare, M=lever.moment(spare))
    assert lever.steps_of(folder, "4")["M"].verdict == "correct"


def test_equal_answers_are_settled_together_but_drawings_one_by_one(app, staff, sheets, folder):
    for sheet, why in zip(sheets, ["The arm", "Luck", "the  ARM"], strict=False):
        transcribe(staff, sheet, why=why)
    same, alone = decisions(staff.get("/instructor/review"))
    assert (same["sheets"], alone["sheets"]) == ([sheets[0].code, sheets[2].code], [sheets[1].code])
    assert len(decisions(staff.get("/instructor/review?step=1.lever.sketch"))) == 3
    staff.post("/instructor/review/settle", data=same | {"score": "suggested"})
    second = instructor(app, "Ben").post("/instructor/review/settle", data=same | {"score": "0"})
    assert "Someone else has settled" in second.text
    assert staff.post("/instructor/review/settle", data=alone | {"score": "3"}).status_code == 400
    assert [lever.steps_of(folder, each)["why"].score for each in "123"] == [1, None, 1]


def test_a_corrected_answer_is_marked_on_each_sheet_and_can_be_undone(staff, sheets, folder):
    for sheet in sheets[:2]:
        transcribe(staff, sheet, M="a smudge")
    (pile,) = decisions(staff.get("/instructor/review"))
    made = staff.post("/instructor/review/settle", data=pile | {"answer": lever.moment(sheets[0])})
    assert [lever.steps_of(folder, each)["M"].verdict for each in "12"] == ["correct", "wrong"]
    finished(staff, staff.post(f"/instructor/history/{made.json()['act']}/undo"))
    assert lever.steps_of(folder, "2")["M"].answer == "a smudge"


def test_a_students_page_has_what_an_appeal_needs(staff, sheets, folder):
    sheet, page = sheets[0], f"/instructor/students/{sheets[0].code}"
    transcribe(staff, sheet, M=lever.moment(sheet) / 2)
    override = {"box": "1.M", "score": "0,5", "reason": " "}
    assert "needs a reason" in staff.post(f"{page}/override", data=override).text
    shown = words(staff.post(f"{page}/override", data=override | {"reason": "Sound method"}))
    for expected in (
        f"{lever.moment(sheet):.4g}",
        "Sound method",
        "M: set to 0.5",
        "not yet entered",
    ):
        assert expected in shown
    assert lever.steps_of(folder, "1")["M"].score == 0.5
    staff.post(f"{page}/override", data={"box": "1.M", "reason": "No"})
    assert "not halved" in staff.get(page).text


def test_a_students_page_shows_their_own_handwriting(staff, sheets, folder):
    with open_record(folder, write=True) as record:
        act = record.ledger.begin("scan")
        for page, sheet in enumerate(sheets[:2]):
            cutting = Cutting(1, "M", "written", "", f"picture {page}".encode())
            seen = Sighting(None, sheet.code, 1, cuttings=(cutting,))
            Scanned(record).add_page(act, PageOrigin("digest", page, 0, "scan.pdf"), seen)
    page = staff.get(f"/instructor/students/{sheets[1].code}").text
    (address,) = re.findall(r'class="handwriting"[^>]* src="([^"]+)"', page)
    assert staff.get(address).content == b"picture 1"


def test_copying_is_flagged_with_both_students_answers(staff, sheets):
    for sheet in sheets[:2]:
        whole_paper(
            staff,
            sheet,
            M=lever.moment(sheets[0]),
            T=3 * lever.moment(sheets[0]),
            M_x=f"{1000 * sheets[0].variants[0].given['F']:g} x",
        )
    flags = words(staff.get("/instructor/review/flags"))
    assert "Possible copying" in flags and f"key: {lever.moment(sheets[1]):.4g}" in flags


def test_a_rekey_is_previewed_before_it_is_made(staff, sheets, folder):
    whole_paper(staff, sheets[0], T=4 * lever.moment(sheets[0]))
    form = {"kind": "formula", "step": "1.lever.T", "value": "4 * M", "reason": "Four arms"}
    assert "<code>3 * M</code>" in staff.get("/instructor/key").text
    assert staff.post("/instructor/key/preview", data=form | {"value": "4 * Q"}).status_code == 400
    assert "1. T: wrong → correct" in staff.post("/instructor/key/preview", data=form).text
    assert lever.steps_of(folder, "1")["T"].verdict == "wrong"
    assert "now has 2" in finished(staff, staff.post("/instructor/key/apply", data=form)).text
    assert lever.steps_of(folder, "1")["T"].verdict == "correct"


def test_a_corrected_file_is_carried_from_the_preview_to_the_change(staff, sheets, folder):
    whole_paper(staff, sheets[0], T=5 * lever.moment(sheets[0]))
    form = {"kind": "file", "problem": "1.lever", "reason": "Five arms"}
    file = {"file": ("lever.yaml", lever.PROBLEM.replace("3 * M", "5 * M").encode())}
    preview = staff.post("/instructor/key/preview", data=form, files=file)
    form |= {name: field(preview, name) for name in ("file_name", "file_content")}
    finished(staff, staff.post("/instructor/key/apply", data=form))
    assert lever.steps_of(folder, "1")["T"].verdict == "correct"


def test_a_value_corrected_in_the_room_reaches_the_students_page(staff, ada):
    form = {"kind": "given", "given": "1.lever/L", "value": "0.73", "reason": "Misprint"}
    finished(staff, staff.post("/instructor/key/apply", data=form))
    assert "0.73" in ada.get().text


def test_answers_are_uploaded_and_marks_downloaded(staff, sheets, folder):
    def upload(table):
        files = {"answers": ("../typed.csv", table.encode("utf-16"))}
        return finished(staff, staff.post("/instructor/files/answers", files=files))

    def made(what, **form):
        return finished(staff, staff.post(f"/instructor/files/{what}", data=form))

    refusal = words(upload("nothing useful"))
    assert "typed.csv" in refusal and "pauta-" not in refusal
    rows = f"1,1,M,{lever.moment(sheets[0])}\n1,1,sketch,1\n"
    assert "1 of 4 students" in upload(f"student,problem,step,answer\n{rows}").text
    assert pauta.history(folder).acts[0].by == "Ana"
    assert "Partly" not in row_of(staff.get("/instructor"), "Ada")  # A table's gaps are blanks.
    transcribe(staff, sheets[1], M=lever.moment(sheets[1]), sketch=0)
    assert [flag.kind for flag in pauta.grade(folder).students[1].flags] == ["unfinished"]
    with pytest.raises(pauta.InputError, match="still being written or transcribed: 2"):
        pauta.export(folder, "moodle-grades", folder / "grades.csv")
    assert "only partly entered" in made("export", format="moodle-grades", out_of="").text
    pauta.undo(folder, pauta.history(folder).acts[-1].number)
    assert not (folder / "exports").exists()
    assert "file is ready" in made("export", format="moodle-grades", out_of=4, force=True).text
    assert staff.get("/instructor/files/moodle-grades.csv").text.split()[-1].endswith(",1")
    assert (
        "marks.xlsx" in made("marks").text and "Trial exam" in staff.get("/instructor/report").text
    )
    assert "feedback.pdf" in made("feedback").text
    assert "Ada Example" in pages_of(staff.get("/instructor/files/feedback.pdf").content)[0]


def test_the_table_of_access_codes_has_links_that_work(app, staff):
    content = staff.get("/instructor/files/access-codes.xlsx").content
    _, first, *_ = openpyxl.load_workbook(io.BytesIO(content)).active.values
    assert first[1] == "Ada Example" and "Ada Example" in staff.get(first[5]).text


def test_papers_not_yet_entered_stop_an_export(staff, sheets, folder):
    whole_paper(staff, sheets[0])
    wanted, path = {"format": "moodle-grades"}, folder / "exports"
    page = finished(staff, staff.post("/instructor/files/export", data=wanted))
    assert "3 students are neither entered nor noted as absent" in words(page.text)
    assert not path.exists()
    finished(staff, staff.post("/instructor/files/export", data=wanted | {"force": "true"}))
    assert list(path.iterdir())


def test_pages_name_a_conflicted_copy(staff, folder):
    (folder / "exam 2.sqlite").touch()
    for page in ("files", "report"):
        assert "exam 2.sqlite may be a conflicted copy" in staff.get(f"/instructor/{page}").text
    assert "exam 2.sqlite" in staff.post("/instructor/release").text
