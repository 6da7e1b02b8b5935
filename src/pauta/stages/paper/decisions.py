"""What a person decides about scans: what a box says, and whose a page is."""

from collections.abc import Mapping
from pathlib import Path

from pauta.errors import InputError
from pauta.grader.marks import Answer, BoxId
from pauta.record.ledger import Entry
from pauta.record.online.autosaves import READING, counting_entry
from pauta.record.scanned import NAME_BOX, KeptPage, Scanned, Sighting
from pauta.record.store import Record, open_record
from pauta.stages.paper.answers import UNREAD
from pauta.stages.paper.filing import FROM_PICTURE, file_page, withdraw_readings
from pauta.stages.paper.results import UNDECIDED
from pauta.stages.scan import require_extra
from pauta.translation import tr


def confirm_box(
    folder: Path, box: BoxId, text: str, was: str, by: str | None = None, audited: bool = False
) -> None:
    """`was` is the answer that the person saw the box to have, so that nobody's work is lost."""
    code, position, step = box
    text = text.strip()
    with open_record(folder, write=True) as record:
        sheet = next((each for each in record.seating().sheets if each.code == code), None)
        if sheet is None or (position, step) not in sheet.boxes(record.exam()):
            raise InputError(tr("there is no such box."), tr("Reload the page."))
        entry = counting_entry(record, box)
        held = entry.answer if entry else UNREAD
        if entry == Entry(*box, Answer(text), FROM_PICTURE):
            return
        if held != UNREAD and held.text not in (was, text):
            cause = tr("this box was meanwhile given the answer '{text}'.", text=held.text)
            raise InputError(cause, tr("Reload the page to see it."))
        act = record.ledger.begin(READING, "", by)
        record.ledger.add_entries(act, [Entry(*box, Answer(text), FROM_PICTURE)])
        if audited and held == UNREAD:
            _keep_audit(Scanned(record), act, box, text)


def confirm_waiting(folder: Path, texts: Mapping[int, str], by: str | None = None) -> list[int]:
    """As one act, by the boxes' numbers. Gives those that no longer wait, which are left alone."""
    with open_record(folder, write=True) as record:
        boxes = {kept.number: kept.box for kept in Scanned(record).boxes() if not kept.is_repeat}
        entries, passed = [], []
        for number, text in texts.items():
            box = boxes.get(number)
            held = counting_entry(record, box) if box and box[1:] != NAME_BOX else None
            if box and held and held.answer == UNREAD:
                entries.append(Entry(*box, Answer(text), FROM_PICTURE))
            elif not held or held.answer.text != text:
                passed.append(number)
        if entries:
            record.ledger.add_entries(record.ledger.begin(READING, "", by), entries)
        return passed


def _keep_audit(scanned: Scanned, act: int, box: BoxId, text: str) -> None:
    for each in scanned.boxes(box[0]):
        if each.box == box and each.reading and not each.is_repeat:
            scanned.add_audit(act, each.number, _essence(each.reading) == _essence(text))


def assign_page(folder: Path, number: int, code: str, leaf: int, by: str | None = None) -> bool:
    """Says which sheet's answer page an unidentified one is. Gives whether it is a repeat."""
    require_extra()
    from pauta.scans.identifying import as_assigned

    with open_record(folder, write=True) as record:
        page, scanned = _undecided(record, number), Scanned(record)
        printing, picture = record.printing(code), scanned.page_picture(number)
        if page.fault == "repeated" or picture is None:
            raise InputError(
                tr("this page's code already says whose it is."), tr("Reload the page.")
            )
        if printing is None or not 1 <= leaf <= len(printing.layout):
            raise InputError(
                tr("that sheet has no answer page {number}.", number=leaf),
                tr("Check the page's number."),
            )
        seen = as_assigned(picture, printing.layout[leaf - 1], code, leaf)
        act = record.ledger.begin("page", tr("{page} to {code}", page=_named(page), code=code), by)
        withdraw_readings(record, act, page.origin, but_for=code)
        _file(record, act, page, seen)
        return scanned.pages(code)[-1].fault == "repeated"


def use_repeat(folder: Path, number: int, by: str | None = None) -> None:
    """Makes a repeated page count in place of the first, whose readings then wait again."""
    with open_record(folder, write=True) as record:
        page, scanned = _undecided(record, number), Scanned(record)
        if page.fault != "repeated":
            raise InputError(tr("this page repeats no other."), tr("Reload the page."))
        act = record.ledger.begin(
            "page", tr("{page} replaces an earlier scan", page=_named(page)), by
        )
        for other in scanned.pages(page.sheet):
            if other.leaf == page.leaf and not other.fault:
                withdraw_readings(record, act, other.origin)
                scanned.add_page(act, other.origin, Sighting("set-aside"))
        picture, cuttings = scanned.page_picture(number), scanned.cuttings(number)
        _file(record, act, page, Sighting(None, page.sheet, page.leaf, picture, cuttings))


def set_page_aside(folder: Path, number: int, by: str | None = None) -> None:
    with open_record(folder, write=True) as record:
        page = _undecided(record, number)
        act = record.ledger.begin("page", tr("{page} was set aside", page=_named(page)), by)
        withdraw_readings(record, act, page.origin)
        Scanned(record).add_page(act, page.origin, Sighting("set-aside"))


def _undecided(record: Record, number: int) -> KeptPage:
    for page in Scanned(record).pages():
        if page.number == number and page.fault in UNDECIDED:
            return page
    raise InputError(tr("this page has already been dealt with."), tr("Reload the page."))


def _file(record: Record, act: int, page: KeptPage, seen: Sighting) -> None:
    sheets = {sheet.code: sheet for sheet in record.seating().sheets}
    file_page(record, record.exam(), sheets, act, page.origin, seen)


def _named(page: KeptPage) -> str:
    return tr("page {page} of {file}", page=page.origin.page, file=page.origin.file)


def _essence(text: str) -> str:
    return "".join(text.split()).replace(",", ".")
