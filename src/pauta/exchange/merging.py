"""Deciding which of the answers just read are added to the record."""

from collections import defaultdict
from collections.abc import Sequence

from pauta.grader.marks import Answer
from pauta.record.ledger import Entry

_Box = tuple[str, int, str]


def new_entries(kept: Sequence[Entry], files: Sequence[Sequence[Entry]]) -> list[Entry]:
    """What the files add. The last answer in a file counts, and an empty one erases nothing."""
    current = {entry.box: entry.answer for entry in kept}
    typed: dict[_Box, list[list[Entry]]] = defaultdict(list)
    for entries in files:
        in_file: dict[_Box, list[Entry]] = defaultdict(list)
        for entry in entries:
            in_file[entry.box].append(entry)
        for box, versions in in_file.items():
            typed[box].append([each for each in versions if each.answer.text] or versions[:1])
    added = []
    for box, by_file in typed.items():
        written = [versions for versions in by_file if versions[-1].answer.text]
        if not written:
            # An empty answer still shows that the student was there.
            added += [] if box in current else by_file[0]
            continue
        history = [entry for versions in written for entry in versions]
        texts = list(dict.fromkeys(versions[-1].answer.text for versions in written))
        if len({_essence(text) for text in texts}) > 1:
            conflict = Answer(" / ".join(texts), "conflict")
            history.append(Entry(*box, conflict, ", ".join(each[-1].file for each in written)))
        if history[-1].answer != current.get(box):
            added += history
    return added


def changed_since_last_read(kept: Sequence[Entry], entries: Sequence[Entry]) -> list[Entry]:
    """So that a file which is read without being named never undoes a later correction."""
    read_before = {(entry.box, entry.file): entry.answer for entry in kept}
    latest = {entry.box: entry for entry in entries}
    changed = {
        box for box, entry in latest.items() if read_before.get((box, entry.file)) != entry.answer
    }
    return [entry for entry in entries if entry.box in changed]


def _essence(text: str) -> str:
    return "".join(text.split()).replace(",", ".")
