"""Where both copies wrote to one box or sheet. Whichever was imported last must not simply win."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from pauta.exchange.answers.merging import in_doubt
from pauta.generator.variants import id_key
from pauta.grader.marks import Answer, BoxId
from pauta.notation.numbers import plain_points
from pauta.record.keys.kept_values import is_same
from pauta.record.ledger import CORRECTION, MERGE, Entry
from pauta.record.merging.contents import CopyContents, StoredRow
from pauta.record.online.autosaves import TRANSCRIBED
from pauta.record.scanned import PageOrigin, Scanned, Sighting
from pauta.record.script_pages import add_decision
from pauta.record.seating import SheetBinding
from pauta.record.store import Record
from pauta.stages.paper.filing import FROM_PICTURE

_BOX = ("sheet", "position", "step")
# The columns that may say what a row of any other table is about.
_SUBJECTS = (*_BOX, "problem", "name", "digest", "page", "part")
# Their conflicts are settled here, or refused beforehand.
_HANDLED = ("answers", "overrides", "bindings", "student_changes", "rekeys", "scanned_pages")


@dataclass(frozen=True)
class _Rivals:
    """The row that counts in each copy, and whether the other copy had never seen it."""

    key: Any
    ours: StoredRow
    theirs: StoredRow
    is_ours_new: bool
    is_theirs_new: bool

    @property
    def later(self) -> StoredRow | None:
        """The one that was written in knowledge of the other, if either was."""
        if self.is_ours_new and self.is_theirs_new:
            return None
        return self.ours if self.is_ours_new else self.theirs


class Conflicts:
    """It settles them within the merge's own act, after the other copy's acts were added."""

    def __init__(self, record: Record, act: int, ours: CopyContents, theirs: CopyContents) -> None:
        self._record, self._act, self._ours, self._theirs = record, act, ours, theirs
        self.boxes: dict[BoxId, None] = {}
        # By code, the sheets that the copies gave to different students, with both ids.
        self.sheets: dict[str, tuple[str, str]] = {}
        self.repeated_pages = 0
        # The other copy's acts, by identity, that now count over something else of this one's.
        self.overwritten: dict[str, None] = {}

    def settle(self) -> None:
        self._settle_answers()
        self._settle_overrides()
        self._settle_bindings()
        self._settle_pages()
        self._settle_working()
        for name in sorted((self._ours.of_acts & self._theirs.of_acts) - set(_HANDLED)):
            self._find_overwritten(name)

    def _rivals(self, table: str, key: Sequence[str]) -> Iterator[_Rivals]:
        ours, theirs = self._ours, self._theirs
        there = theirs.counting(table, key)
        for at, own in ours.counting(table, key).items():
            if other := there.get(at):
                is_ours_new = ours.identities[own["act"]] not in theirs.known
                is_theirs_new = theirs.identities[other["act"]] not in ours.known
                if is_ours_new or is_theirs_new:
                    yield _Rivals(at, own, other, is_ours_new, is_theirs_new)

    def _settle_answers(self) -> None:
        ledger = self._record.ledger
        merged, entries = ledger.answers(), []
        ours, theirs = _Earlier(self._ours), _Earlier(self._theirs)
        for rivals in self._rivals("answers", _BOX):
            own, other = rivals.ours, rivals.theirs
            best = rivals.later
            if best is None and _weight(own) != _weight(other):
                best = max(own, other, key=_weight)
            elif best is None and ours.replaced(other, own) != theirs.replaced(own, other):
                best = own if ours.replaced(other, own) else other
            doubt = None if best else in_doubt([_answer(own), _answer(other)])
            best = best or (other if own["doubt"] else own)
            code, position, step = box = rivals.key
            if doubt:
                self.boxes[box] = None
                entries.append(Entry(code, position, step, doubt, MERGE))
            elif merged[code][position, step] != _answer(best):
                entries.append(Entry(code, position, step, _answer(best), best["file"]))
        ledger.add_entries(self._act, entries)

    def _settle_overrides(self) -> None:
        ledger = self._record.ledger
        merged = ledger.overrides()
        for rivals in self._rivals("overrides", _BOX):
            best, box = rivals.later, rivals.key
            if best is None and not _agree(rivals.ours["score"], rivals.theirs["score"]):
                self._dispute(box, [(self._ours, rivals.ours), (self._theirs, rivals.theirs)])
            elif best and not _agree(best["score"], merged[box].score if box in merged else None):
                is_dispute = best["score"] is None and self._kind_of(rivals, best) == MERGE
                is_lifted = best["score"] is None and not is_dispute
                ledger.add_override(
                    self._act, box, best["score"], "" if is_lifted else best["answer"]
                )
        # A mark that one copy gave to an answer which the other has since changed.
        answers, merged = ledger.answers(), ledger.overrides()
        for copy, other in ((self._ours, self._theirs), (self._theirs, self._ours)):
            seen = copy.counting("answers", _BOX)
            for box, row in copy.counting("overrides", _BOX).items():
                override, now = merged.get(box), answers.get(box[0], {}).get(box[1:])
                is_new = copy.identities[row["act"]] not in other.known
                if is_new and override and override.score is not None and now and box in seen:
                    has_changed = _weight(seen[box]) > 1 and in_doubt([_answer(seen[box]), now])
                    if has_changed and not override.is_confirmation and override.answer != now.text:
                        self._dispute(box, [(copy, row)], f" → {now.text}")

    def _kind_of(self, rivals: _Rivals, row: StoredRow) -> str:
        return str((self._ours if row is rivals.ours else self._theirs).acts[row["act"]]["kind"])

    def _dispute(
        self, box: BoxId, rows: Sequence[tuple[CopyContents, StoredRow]], new_answer: str = ""
    ) -> None:
        language, marks = self._record.exam().language, []
        for copy, row in rows:
            act = copy.acts[row["act"]]
            points = "—" if row["score"] is None else plain_points(row["score"], language)
            marks.append(f"{points} ({': '.join(filter(None, [act['made_by'], act['reason']]))})")
        change = f", {rows[0][1]['answer']}{new_answer}" if new_answer else ""
        self._record.ledger.add_override(self._act, box, None, " / ".join(marks) + change)
        self.boxes[box] = None

    def _settle_bindings(self) -> None:
        spares = self._record.seating().spares
        known = {
            binding.sheet: binding.student for binding in self._record.sittings.stored_bindings()
        }
        for rivals in self._rivals("bindings", ("sheet",)):
            (code,), ids = rivals.key, (rivals.ours["student"], rivals.theirs["student"])
            if rivals.later is None and len({id_key(student or "") for student in ids}) > 1:
                if code in spares and known[code]:
                    self._record.sittings.add_bindings(self._act, [SheetBinding(code, None, MERGE)])
                self.sheets[code] = (ids[0] or "—", ids[1] or "—")

    def _settle_pages(self) -> None:
        """A page that each scanned from its own file is a repeat, as it is within one copy."""
        scanned, seen = Scanned(self._record), set()
        for page in scanned.pages():
            if page.fault or page.leaf is None:
                continue
            if (page.sheet, page.leaf) in seen:
                picture, cuttings = scanned.page_picture(page.number), scanned.cuttings(page.number)
                repeat = Sighting("repeated", page.sheet, page.leaf, picture, cuttings)
                scanned.add_page(self._act, page.origin, repeat)
                self.repeated_pages += 1
            seen.add((page.sheet, page.leaf))

    def _settle_working(self) -> None:
        """A page that the copies gave to different students is nobody's again."""
        for rivals in self._rivals("script_decisions", ("digest", "page", "part", "kind")):
            if rivals.later is None and rivals.ours["sheet"] != rivals.theirs["sheet"]:
                digest, page, part, _ = rivals.key
                add_decision(
                    self._record.db, self._act, PageOrigin(digest, page, part, ""), "doubt"
                )

    def _find_overwritten(self, name: str) -> None:
        table = self._ours.tables[name]
        key = [column for column in _SUBJECTS if column in table.columns]
        if "digest" in key:  # A page stays the same page, whoever it is given to.
            key = [column for column in key if column != "sheet"]
        if "act" not in table.columns or not key:
            return
        for rivals in self._rivals(name, key):
            own, other = rivals.ours, rivals.theirs
            differ = self._ours.essence(table, own) != self._theirs.essence(table, other)
            box = tuple(other.get(column) for column in _BOX)
            if rivals.later is None and differ and box not in self.boxes:
                self.overwritten[self._theirs.identities[other["act"]]] = None


class _Earlier:
    """What each box of one copy has held."""

    def __init__(self, copy: CopyContents) -> None:
        self._entered = {_said(row) for row in copy.rows["answers"]}
        self._saved = {(*_said(row), row["made_by"]) for row in copy.rows["typings"]}
        self._copy = copy

    def replaced(self, old: StoredRow, new: StoredRow) -> bool:
        """Whether this copy had the other's answer too, and a person went on to `new`."""
        if new["file"] == CORRECTION and old["file"] != CORRECTION:
            return _said(old) in self._entered
        # A run of saves is one act, which either copy may have gone on with.
        by = self._copy.acts[new["act"]]["made_by"]
        return new["file"] == old["file"] and (*_said(old), by) in self._saved


def _said(row: StoredRow) -> tuple[object, ...]:
    return tuple(row[column] for column in (*_BOX, "text"))


def _answer(row: StoredRow) -> Answer:
    return Answer(row["text"], row["doubt"])


def _weight(row: StoredRow) -> int:
    """An empty cell says less than a box that waits to be read, and that less than a reading."""
    if row["doubt"] == "unread":
        return 1
    return 2 if row["text"] or row["file"] in (TRANSCRIBED, FROM_PICTURE) else 0


def _agree(one: float | None, other: float | None) -> bool:
    return one is other if one is None or other is None else is_same(one, other)
