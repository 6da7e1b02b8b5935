"""Answers that are typed into a page, one box at a time.

A box is saved many times while it is typed. Every save is kept, with its time. The
ledger gets one act for a person's whole run of saves on a sheet, holding each box's latest text.
"""

from dataclasses import dataclass
from datetime import datetime

from pauta.grader.marks import Answer, BoxId
from pauta.record.ledger import CORRECTION, MERGE, Entry
from pauta.record.store import Record

# Each is both an act's kind and the "file" that its answers came in.
ONLINE, TRANSCRIBED = "online", "transcribed"
# The kind of act when a person confirms a scanned box.
READING = "reading"
# So that nobody can fill the disk by saving for ever.
_KEPT_FOR_A_BOX = 200
_IN_BOX = "sheet = ? AND position = ? AND step = ?"
_WAS_TYPED = "sheet IN (SELECT sheet FROM typings)"
_STANDING = "FROM answers JOIN acts ON act = acts.number WHERE NOT undone"


@dataclass(frozen=True, slots=True)
class Autosave:
    box: BoxId
    text: str
    by: str
    at: datetime
    # Why it does not count, if it does not.
    late: str = ""


def counting_entry(record: Record, box: BoxId) -> Entry | None:
    query = f"SELECT text, doubt, file {_STANDING} AND {_IN_BOX} ORDER BY answers.number DESC"
    row = record.db.execute(f"{query} LIMIT 1", box).fetchone()
    return Entry(*box, Answer(row[0], row[1]), row[2]) if row else None


def enter(record: Record, save: Autosave, source: str) -> None:
    """Makes it the box's answer."""
    sheet = save.box[0]
    act = _running_act(record, sheet, source, save.by) or record.ledger.begin(
        source, f"sheet {sheet}", save.by
    )
    query = f"UPDATE answers SET text = ? WHERE act = ? AND {_IN_BOX}"
    if not record.db.execute(query, (save.text, act, *save.box)).rowcount:
        record.ledger.add_entries(act, [Entry(*save.box, Answer(save.text), source)])
    keep_autosave(record, save)


def _running_act(record: Record, sheet: str, source: str, by: str) -> int | None:
    """The sheet's latest act, if it is this person's and no mark or export rests on it yet."""
    query = f"SELECT act, kind, made_by {_STANDING} AND sheet = ? ORDER BY answers.number DESC"
    row = record.db.execute(f"{query} LIMIT 1", (sheet,)).fetchone()
    if row is None or row[1:] != (source, by):
        return None
    query = """SELECT 1 FROM marks WHERE sheet = :sheet AND as_of >= :act
        UNION ALL SELECT 1 FROM exports WHERE as_of >= :act"""
    is_relied_on = record.db.execute(query, {"sheet": sheet, "act": row[0]}).fetchone()
    return None if is_relied_on else int(row[0])


def keep_autosave(record: Record, save: Autosave) -> None:
    db, box = record.db, save.box
    newest_first = f"FROM typings WHERE {_IN_BOX} ORDER BY number DESC LIMIT 1"
    last = db.execute(f"SELECT text, late {newest_first}", box).fetchone()
    # A page sends its late text again at each visit, and the first time is the one that matters.
    if save.late and last and last[1] and last[0] == save.text:
        return
    row = (*box, save.text, save.late, save.by, save.at.isoformat())
    db.execute("INSERT INTO typings VALUES (NULL, ?, ?, ?, ?, ?, ?, ?)", row)
    oldest = f"SELECT number {newest_first} OFFSET {_KEPT_FOR_A_BOX}"
    db.execute(f"DELETE FROM typings WHERE number = ({oldest})", box)


def autosaves_of(record: Record, sheet: str) -> list[Autosave]:
    """Oldest first."""
    return _autosaves(record, "sheet = ?", sheet)


def late_autosaves(record: Record) -> list[Autosave]:
    """The late ones that are the last word on their box, and differ from its answer."""
    last = "SELECT max(number) FROM typings GROUP BY sheet, position, step"
    found = _autosaves(record, f"late != '' AND number IN ({last})")
    counting = (counting_entry(record, save.box) for save in found)
    return [
        save
        for save, entry in zip(found, counting, strict=True)
        if save.text != (entry.answer.text if entry else "")
    ]


def _autosaves(record: Record, condition: str, *values: str) -> list[Autosave]:
    columns = "sheet, position, step, text, made_by, made_at, late"
    query = f"SELECT {columns} FROM typings WHERE {condition} ORDER BY number"
    return [
        Autosave((sheet, position, step), text, by, datetime.fromisoformat(at), late)
        for sheet, position, step, text, by, at, late in record.db.execute(query, values)
    ]


def sheets_answered_online(record: Record) -> set[str]:
    query = f"SELECT DISTINCT sheet {_STANDING} AND kind = ? AND {_WAS_TYPED}"
    return {code for (code,) in record.db.execute(query, (ONLINE,))}


def sheets_entered_by_box(record: Record) -> set[str]:
    """Those with no table or scan behind them, either of which enters a whole sheet.

    They were transcribed, or were being confirmed from a scan that has since been undone.
    """
    was_scanned = "sheet IN (SELECT sheet FROM scanned_pages)"
    query = f"""SELECT sheet {_STANDING} AND ({_WAS_TYPED} OR {was_scanned}) GROUP BY sheet
        HAVING max(kind IN (:typed, :read)) AND min(kind IN (:typed, :read, :corrected, :merged))"""
    kinds = {"typed": TRANSCRIBED, "read": READING, "corrected": CORRECTION, "merged": MERGE}
    return {code for (code,) in record.db.execute(query, kinds)}
