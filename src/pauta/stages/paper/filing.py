"""Filing a scanned page in the record, and entering the answers that need no reading."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace

from pauta.generator.variants import Sheet
from pauta.grader.marks import Answer, BoxId
from pauta.record.layout import PageLayout
from pauta.record.ledger import Entry
from pauta.record.online.autosaves import counting_entry
from pauta.record.scanned import NAME_BOX, Cutting, PageOrigin, Scanned, Sighting
from pauta.record.script_pages import add_working
from pauta.record.store import Record
from pauta.stages.paper.answers import UNREAD
from pauta.templates.answer_forms import HandMark, SeveralOf
from pauta.templates.exam import Exam
from pauta.templates.kinds import Step
from pauta.templates.kinds.tick import BETWEEN_KEYS

# What an entry has for its file: read from the page with no model, or by a person from its picture.
FROM_SCAN, FROM_PICTURE = "scan (machine-read)", "scan (confirmed)"


def layouts_of(record: Record, sheets: Sequence[Sheet]) -> dict[str, tuple[PageLayout, ...]]:
    """By the code of each sheet that was printed."""
    return {each.code: found.layout for each in sheets if (found := record.printing(each.code))}


def file_page(
    record: Record,
    exam: Exam,
    sheets: Mapping[str, Sheet],
    act: int,
    origin: PageOrigin,
    seen: Sighting,
) -> None:
    """The first copy of an answer page counts, and any later one is a repeat."""
    scanned = Scanned(record)
    if seen.working:
        add_working(record.db, act, origin, seen.working)
    if seen.fault or seen.sheet is None:
        scanned.add_page(act, origin, seen)
        return
    sheet = sheets[seen.sheet]
    steps = sheet.boxes(exam)
    seen = replace(seen, cuttings=tuple(_as_asked(each, steps) for each in seen.cuttings))
    others = scanned.pages(sheet.code)
    is_repeat = any(each.leaf == seen.leaf and not each.fault for each in others)
    scanned.add_page(act, origin, replace(seen, fault="repeated") if is_repeat else seen)
    latest = {(each.position, each.step): each for each in record.ledger.entries(sheet.code)}
    # Until their page is scanned too, the student's other boxes wait.
    answers = {place: UNREAD for place in sheet.boxes(exam) if _is_silent(latest.get(place))}
    for cutting in seen.cuttings:
        place = (cutting.position, cutting.step)
        earlier = latest.get(place)
        if place == NAME_BOX or _is_a_persons(earlier):
            continue
        answer = _answer(exam, sheet, cutting)
        if not is_repeat:
            answers[place] = answer
        elif earlier and earlier.answer not in (answer, UNREAD):
            answers[place] = UNREAD
    if seen.is_untouched:
        # An unread entry would say that somebody sat this sheet. A box with no entry waits too.
        answers = {at: each for at, each in answers.items() if each != UNREAD or at in latest}
    entries = (Entry(sheet.code, *place, answer, FROM_SCAN) for place, answer in answers.items())
    record.ledger.add_entries(act, entries)


def _as_asked(cutting: Cutting, steps: Mapping[tuple[int, str], Step]) -> Cutting:
    if cutting.look != "double" or BETWEEN_KEYS not in cutting.option:
        return cutting
    step = steps.get((cutting.position, cutting.step))
    takes_several = step and isinstance(step.form, SeveralOf)
    return replace(cutting, look="ticked") if takes_several else replace(cutting, option="")


def withdraw_readings(record: Record, act: int, origin: PageOrigin, but_for: str = "") -> None:
    """What people read from a page waits again once that page is not the sheet's."""
    for box in Scanned(record).boxes_ever_shown(origin):
        if box[0] != but_for and _was_confirmed(record, box):
            record.ledger.add_entries(act, [Entry(*box, UNREAD, FROM_SCAN)])


@contextmanager
def withdrawing_readings(record: Record, act: int) -> Iterator[None]:
    """As `withdraw_readings`, for each page that stops counting meanwhile."""
    scanned = Scanned(record)
    confirmed = [
        each for each in scanned.boxes() if not each.is_repeat and _was_confirmed(record, each.box)
    ]
    yield
    counting = {page.number for page in scanned.pages()}
    withdrawn = (each.box for each in confirmed if each.page not in counting)
    record.ledger.add_entries(act, [Entry(*box, UNREAD, FROM_SCAN) for box in withdrawn])


def _was_confirmed(record: Record, box: BoxId) -> bool:
    entry = counting_entry(record, box)
    return entry is not None and entry.file == FROM_PICTURE


def _is_a_persons(entry: Entry | None) -> bool:
    return entry is not None and entry.file != FROM_SCAN and not _is_silent(entry)


def _is_silent(entry: Entry | None) -> bool:
    """An empty cell in a table does not say that the box on paper is empty."""
    return entry is None or (not entry.answer.text and entry.file not in (FROM_SCAN, FROM_PICTURE))


def _answer(exam: Exam, sheet: Sheet, cutting: Cutting) -> Answer:
    problem = exam.problem_at(cutting.position, sheet.variants[cutting.position - 1].problem)
    # The work for a step marked by hand is on another page, so its empty box says nothing.
    if (step := problem.steps.get(cutting.step)) and isinstance(step.form, HandMark):
        return UNREAD
    return Answer(cutting.option) if cutting.look in ("empty", "ticked") else UNREAD
