"""Deciding which of the answers just read are added to the record."""

import itertools
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from operator import attrgetter

from pauta.grader.marks import Answer, BoxId, SheetAnswers
from pauta.record.ledger import CORRECTION, Entry

_PLACE = attrgetter("position", "step")


def new_entries(
    current: Mapping[str, SheetAnswers], files: Sequence[Sequence[Entry]]
) -> list[Entry]:
    """What the files add. The last answer in a file counts, and an empty one erases nothing."""
    by_sheet: dict[str, list[list[Entry]]] = {}
    for at, entries in enumerate(files):
        for code, own in itertools.groupby(entries, attrgetter("sheet")):
            by_sheet.setdefault(code, [[] for _ in files])[at].extend(own)
    added: list[Entry] = []
    for code, own_files in by_sheet.items():
        entries = list(itertools.chain(*own_files))
        # The usual sheet is new, with each box typed once.
        if code not in current and len(set(map(_PLACE, entries))) == len(entries):
            added += entries
            continue
        for place, history in _histories(own_files).items():
            kept, last = current.get(code, {}).get(place), history[-1].answer
            # An empty answer still shows that the student was there.
            if kept is None or (last.text and last != kept):
                added += history
    return added


def with_entries(
    current: Mapping[str, SheetAnswers], added: Iterable[Entry]
) -> dict[str, SheetAnswers]:
    """The answers that count once these entries are added."""
    answers = dict(current)
    places: dict[tuple[int, str], tuple[int, str]] = {}
    for code, own in itertools.groupby(added, attrgetter("sheet")):
        # A large class cannot afford a copy of each box's place for every student.
        new = {places.setdefault(place := _PLACE(entry), place): entry.answer for entry in own}
        answers[code] = {**answers.get(code, {}), **new}
    return answers


def _histories(files: Sequence[Sequence[Entry]]) -> dict[tuple[int, str], list[Entry]]:
    """What was written in each box of a sheet, ending in a doubt where two files disagree."""
    histories: dict[tuple[int, str], list[Entry]] = {}
    lasts: dict[tuple[int, str], dict[int, Entry]] = defaultdict(dict)
    for at, entries in enumerate(files):
        for entry in entries:
            place = _PLACE(entry)
            if not entry.answer.text:
                histories.setdefault(place, [entry])
                continue
            if place in lasts:
                histories[place].append(entry)
            else:
                histories[place] = [entry]
            lasts[place][at] = entry
    for place, by_file in lasts.items():
        if len(by_file) > 1 and (conflict := _conflict(list(by_file.values()))):
            histories[place].append(conflict)
    return histories


def _conflict(lasts: Sequence[Entry]) -> Entry | None:
    doubt = in_doubt([last.answer for last in lasts])
    files = ", ".join(last.file for last in lasts)
    return Entry(*lasts[0].box, doubt, files) if doubt else None


def changed_since_last_read(kept: Iterable[Entry], entries: Sequence[Entry]) -> list[Entry]:
    """So that reading a file again never undoes a correction that was made since."""
    read_before = {(entry.box, entry.file): entry.answer for entry in kept}
    if not read_before:
        return list(entries)
    latest = {entry.box: entry for entry in entries}
    changed = {
        box for box, entry in latest.items() if read_before.get((box, entry.file)) != entry.answer
    }
    return [entry for entry in entries if entry.box in changed]


def cleared_from(
    file: str, kept: Sequence[Entry], entries: Sequence[Entry], current: Mapping[str, SheetAnswers]
) -> list[BoxId]:
    """The answers that count and came from a file that now lacks them, as when a row was moved."""
    taken = {entry.box: entry.answer for entry in kept if entry.file == file}
    for entry in entries if taken else ():
        taken.pop(entry.box, None)
    return [
        box
        for box, answer in taken.items()
        if answer.text.strip("-") and current.get(box[0], {}).get(box[1:]) == answer
    ]


def outdated_by_corrections(kept: Iterable[Entry], entries: Sequence[Entry]) -> list[BoxId]:
    """The boxes whose last entry is one that a person has corrected since it was first read."""
    histories: dict[BoxId, list[Entry]] = defaultdict(list)
    for entry in kept:
        histories[entry.box].append(entry)
    return [
        box
        for box, answer in {entry.box: entry.answer for entry in entries}.items()
        if (history := histories.get(box))
        and history[-1].file == CORRECTION
        and history[-1].answer != answer
        and any(entry.answer == answer and entry.file != CORRECTION for entry in history)
    ]


def in_doubt(answers: Sequence[Answer]) -> Answer | None:
    """One answer for review, if several that were given for a box at once disagree."""
    texts = list(dict.fromkeys(answer.text for answer in answers))
    if len({_essence(text) for text in texts}) == 1:
        return None
    return Answer(" / ".join(texts), "conflict")


def _essence(text: str) -> str:
    return "".join(text.split()).replace(",", ".")
