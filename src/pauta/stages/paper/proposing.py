"""Having a recogniser propose a reading for each written box that waits."""

from pathlib import Path

from pauta.language import LANGUAGES
from pauta.record.scanned import Scanned
from pauta.record.store import open_record
from pauta.scans.recogniser import Recogniser
from pauta.stages.paper.answers import UNREAD
from pauta.stages.progress import Reporter
from pauta.templates.answer_forms import TypedLine

_BOXES_AT_ONCE = 100


def propose(folder: Path, recogniser: Recogniser, reporter: Reporter) -> None:
    with open_record(folder) as record:
        exam, answers, boxes = record.exam(), record.ledger.answers(), Scanned(record).boxes()
        numbers = {
            (sheet.code, position, name)
            for sheet in record.sheets_before_rekeys()
            for position, variant in enumerate(sheet.variants, start=1)
            for name, step in exam.problem_at(position, variant.problem).steps.items()
            if isinstance(step.form, TypedLine)
        }
    decimal_mark = LANGUAGES[exam.language].decimal_mark
    due = [
        each.number
        for each in boxes
        if each.box in numbers
        and each.look in ("written", "beside")
        and each.reading is None
        and answers.get(each.box[0], {}).get(each.box[1:], UNREAD) == UNREAD
    ]
    for start in range(0, len(due), _BOXES_AT_ONCE):
        reporter.progress("Reading boxes", start, len(due))
        with open_record(folder) as record:
            pictures = {at: Scanned(record).box_picture(at) for at in due[start:][:_BOXES_AT_ONCE]}
        read = {at: recogniser.read(png, decimal_mark) for at, png in pictures.items() if png}
        with open_record(folder, write=True) as record:
            Scanned(record).add_readings(
                (at, each.text, each.confident) for at, each in read.items()
            )
    reporter.progress("Reading boxes", len(due), len(due))
