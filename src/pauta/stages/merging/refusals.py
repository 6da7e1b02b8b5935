"""Why two copies cannot be merged. Each is found before anything is written."""

from collections import defaultdict

from pauta.errors import InputError, Place
from pauta.record.merging.contents import CopyContents, StoredRow
from pauta.translation import tr


def check_can_merge(ours: CopyContents, theirs: CopyContents, place: Place) -> None:
    for check in (_same_exam, _same_sheets, _same_key, _same_students):
        if refusal := check(ours, theirs):
            raise InputError(*refusal, place)


def _same_exam(ours: CopyContents, theirs: CopyContents) -> tuple[str, str] | None:
    tags = {
        row["value"]
        for copy in (ours, theirs)
        for row in copy.rows["facts"]
        if row["name"] == "tag"
    }
    if len(tags) > 1:
        return tr("this is the record of another exam."), tr(
            "Only copies of one exam's folder can be merged. An exam that was generated twice is "
            "two exams."
        )
    if any(ours.rows[name] != theirs.rows[name] for name in ("sources", "attachments")):
        return tr("the exam was replaced in one of the two copies, so their sheets differ."), tr(
            "Go on with the copy whose sheets were sat."
        )
    return None


def _same_sheets(ours: CopyContents, theirs: CopyContents) -> tuple[str, str] | None:
    codes = {row["student"]: row["code"] for row in ours.rows["sheets"]}
    students = {code: student for student, code in codes.items()}
    data = {(row["sheet"], row["position"]): row["given"] for row in ours.rows["variants"]}
    redrawn = {
        row["sheet"]
        for row in theirs.rows["variants"]
        if data.get((row["sheet"], row["position"]), row["given"]) != row["given"]
    }
    for row in theirs.rows["sheets"]:
        code, student = row["code"], row["student"]
        if (
            code in redrawn
            or codes.get(student, code) != code
            or students.get(code, student) != student
        ):
            return tr("the two copies made different sheets for {student}.", student=student), tr(
                "Go on with the copy whose sheet they sat, and enter the other's answers there."
            )
    return None


def _own_rows(copy: CopyContents, other: CopyContents, table: str) -> list[StoredRow]:
    """Those that stand, and that the other copy does not have."""
    return [
        row
        for row in copy.rows[table]
        if not copy.acts[row["act"]]["undone"] and copy.identities[row["act"]] not in other.known
    ]


def _same_key(ours: CopyContents, theirs: CopyContents) -> tuple[str, str] | None:
    """Which of two corrections is right is no matter for one box's review."""
    own = _own_rows(ours, theirs, "rekeys")
    for row in _own_rows(theirs, ours, "rekeys"):
        rivals = [
            rival
            for rival in own
            if rival["problem"] == row["problem"]
            and (
                "file" in (rival["kind"], row["kind"])
                or (
                    (rival["kind"], rival["name"]) == (row["kind"], row["name"])
                    and row["kind"] != "also"
                )
            )
        ]
        said = {(rival["kind"], rival["value"], rival["keeps_earlier"]) for rival in rivals}
        if rivals and (row["kind"], row["value"], row["keeps_earlier"]) not in said:
            cause = tr(
                "the two copies corrected the key of problem {position} differently.",
                position=row["position"],
            )
            return cause, _undo_one(rivals[-1], row)
    return None


def _same_students(ours: CopyContents, theirs: CopyContents) -> tuple[str, str] | None:
    latest: dict[object, list[StoredRow]] = defaultdict(list)
    for copy, other in ((ours, theirs), (theirs, ours)):
        rows = _own_rows(copy, other, "student_changes")
        for key, row in {(row["sheet"], row["student"], row["kind"]): row for row in rows}.items():
            latest[key].append(row)
    for rows in latest.values():
        if rows[0]["value"] != rows[-1]["value"]:
            cause = tr(
                "the two copies corrected {student} differently: '{one}' and '{other}'.",
                student=rows[0]["student"],
                one=rows[0]["value"],
                other=rows[-1]["value"],
            )
            return cause, _undo_one(*rows)
    return None


def _undo_one(here: StoredRow, there: StoredRow) -> str:
    return tr(
        "Undo change {here} in this copy or change {there} in the other, and merge again.",
        here=here["act"],
        there=there["act"],
    )
