import re

import pauta
from pauta.record.store import open_record
from tests.scans.papers import Paper, printed, steps_of
from tests.web.browsing import app_for, instructor, visitor


def test_an_unnamed_sheet_is_named_from_its_handwriting(tmp_path):
    folder = printed(tmp_path, "a", copies=1)
    with open_record(folder) as record:
        (spare,) = record.seating().spares
    paper = Paper(folder, spare, {"name": "123", "large": "yes"}).saved(tmp_path / "spare.png")
    assert pauta.scan(folder, paper).missing == ("a",)
    staff = instructor(app := app_for(folder))
    (picture,) = re.findall(r'src="(\S+\.png)"', staff.get("/instructor/scans/names").text)
    assert staff.get(picture).content.startswith(b"\x89PNG")
    assert visitor(app).get(picture).status_code == 403
    half_typed = staff.post("/instructor/scans/names", data={"sheet": spare, "student": "Stud"})
    assert "Nobody on the roster" in half_typed.text
    staff.post("/instructor/scans/names", data={"sheet": spare, "student": "a"})
    assert steps_of(folder, "a")["large"].verdict == "correct"
    assert pauta.scan(folder).missing == ()
