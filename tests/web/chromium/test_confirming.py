"""Confirming proposed readings from the keyboard, in a real browser."""

from playwright.sync_api import expect

import pauta
from pauta.record.scanned import MachineReading, Scanned
from pauta.record.store import open_record
from tests.scans.papers import Paper, printed, steps_of
from tests.web.browsing import app_for
from tests.web.chromium.test_exam import check, signed_in


def test_a_glance_settles_the_sure_ones_and_an_arrow_takes_another_reading(
    tmp_path, serving, browser
):
    folder = printed(tmp_path, "ab")
    papers = {"a": {"M": "6", "cube": "17"}, "b": {"M": "9", "cube": "5"}}
    pauta.scan(
        folder, *(Paper(folder, id, papers[id]).saved(tmp_path / f"{id}.png") for id in "ab")
    )
    readings = [
        MachineReading("6", 0.99, None),
        MachineReading("77", 0.5, "unsure", ("11", "17")),
        MachineReading("4", 0.99, None),
        MachineReading("5", 0.99, None),
    ]
    with open_record(folder, write=True) as record:
        numbers = [box.number for box in Scanned(record).boxes() if box.lacks_reading]
        Scanned(record).add_readings(dict(zip(numbers, readings, strict=True)))
    app = app_for(folder)
    page = signed_in(browser, address := serving(app), app)
    page.goto(f"{address}/instructor/scans")
    page.get_by_role("link", name="Confirm 4 boxes").click()

    expect(page.locator(".glances input").first).to_be_focused()
    check(page)
    page.keyboard.type("\n9\n")
    assert steps_of(folder, "a")["M"].verdict == "review"
    page.keyboard.press("Control+Enter")

    field = page.locator("[data-step=cube] input:focus")
    expect(field).to_have_value("77")
    for key, text in (("ArrowUp", "17"), ("ArrowDown", "77"), ("ArrowDown", "11")):
        page.keyboard.press(key)
        expect(field).to_have_value(text)
    page.get_by_role("button", name="17").click()
    check(page)
    page.keyboard.type("\n\n")
    expect(page.get_by_text("No scanned box waits")).to_be_visible()
    for id, written in papers.items():
        assert {step: steps_of(folder, id)[step].answer for step in written} == written
