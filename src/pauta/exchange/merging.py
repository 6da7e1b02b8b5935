"""Deciding which of the answers just read are added to the record."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence

from pauta.grader.marks import Answer, Box, SheetAnswers
from pauta.record.ledger import Entry


def new_entries(
    current: Mapping[str, SheetAnswers], files: Sequence[Sequence[Entry]]
) -> list[Entry]:
    """What the files add. The last answer in a file counts, and an empty one erases nothing."""
    # Nearly every box is typed once, and needs no list of its own.
    first: dict[Box, Entry] = {}
    repeated: set[Box] = set()
    for entries in files:
        for entry in entries:
            box = entry.sheet, entry.position, entry.step
            if first.setdefault(box, entry) is not entry:
                repeated.add(box)
    histories = _histories(files, repeated) if repeated else {}
    added: list[Entry] = []
    for box, entry in first.items():
        history = histories[box] if histories and box in histories else (entry,)
        kept = current[box[0]].get(box[1:]) if box[0] in current else None
        # An empty answer still shows that the student was there.
        if kept is None or (history[-1].answer.text and history[-1].answer != kept):
            added += history
    return added


def _histories(files: Sequence[Sequence[Entry]], boxes: set[Box]) -> dict[Box, Sequence[Entry]]:
    """What was written in each box, ending in a doubt where two files disagree."""
    written: dict[Box, dict[int, list[Entry]]] = defaultdict(lambda: defaultdict(list))
    for at, entries in enumerate(files):
        for entry in entries:
            if entry.answer.text and entry.box in boxes:
                written[entry.box][at].append(entry)
    histories: dict[Box, Sequence[Entry]] = {}
    for box, by_file in written.items():
        history = [entry for versions in by_file.values() for entry in versions]
        lasts = [versions[-1] for versions in by_file.values()]
        texts = list(dict.fromkeys(last.answer.text for last in lasts))
        if len({_essence(text) for text in texts}) > 1:
            conflict = Answer(" / ".join(texts), "conflict")
            history.append(Entry(*box, conflict, ", ".join(last.file for last in lasts)))
        histories[box] = history
    return histories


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


def _essence(text: str) -> str:
    return "".join(text.split()).replace(",", ".")
