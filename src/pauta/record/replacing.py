"""Putting another version of the exam in a record that has no answers."""

from collections.abc import Mapping

from pauta.generator.variants import Sheet
from pauta.record.sources import add_sources
from pauta.record.storage.schema import tables_of
from pauta.record.store import Record, new_access_code
from pauta.templates.exam import Exam

REPLACE = "replace"
# They say who the students are, whatever the exam asks.
_OF_STUDENTS = ("bindings", "student_changes")
# What follows from the earlier version, and any answers to it that were undone.
_CLEARED = (
    *("attachments", "sources", "variants", "printings", "rekeys", "rekeyed_solutions"),
    *("answers", "typings", "overrides", "borrowings", "marks", "kept_marks", "merged_rows"),
)


def answered_sheets(record: Record) -> set[str]:
    """The codes of those with anything that a student wrote. A page of nobody's adds ''."""
    queries = [
        f'SELECT "{column}" FROM {table.name} WHERE act IN standing AND "{column}" IS NOT NULL'
        for table in tables_of(record.db)
        if "act" in table.columns and table.name not in (*_OF_STUDENTS, "scanned_pages")
        for column in table.columns_to("sheets")
    ]
    queries += [
        "SELECT sheet FROM current_pages WHERE sheet NOTNULL",
        "SELECT '' FROM current_pages WHERE fault = 'unidentified'",
        "SELECT sheet FROM typings WHERE late != '' AND text != ''",
    ]
    return {code for (code,) in record.db.execute(" UNION ".join(queries))}


def replace_exam(record: Record, exam: Exam, seed: str, sheets: Mapping[str, Sheet]) -> None:
    """`sheets` has each new sheet by the code of the one that it stands in for."""
    db, tables = record.db, tables_of(record.db)
    db.execute("PRAGMA defer_foreign_keys = ON")
    for name in _CLEARED:
        db.execute(f"DELETE FROM {name}")
    # Or whoever handed in a trial could not answer the new version.
    db.execute("DELETE FROM sheet_events WHERE kind NOT IN ('extra-time', 'absent')")
    add_sources(db, exam)
    db.execute("UPDATE facts SET value = ? WHERE name = 'seed'", (seed,))
    for old, sheet in sheets.items():
        if old != sheet.code:
            query = (
                "INSERT INTO replaced_sheets SELECT code, access, code FROM sheets WHERE code = ?"
            )
            db.execute(query, (old,))
            query = "UPDATE sheets SET code = ?, access = ? WHERE code = ?"
            db.execute(query, (sheet.code, sheet.access or new_access_code(), old))
            places = [(table.name, at) for table in tables for at in table.columns_to("sheets")]
            # Whoever is known only by a sheet has its code for an id.
            places += [(name, "student") for name in ("sheets", *_OF_STUDENTS)]
            for name, column in [*places, ("student_changes", "value")]:
                query = f'UPDATE {name} SET "{column}" = ? WHERE "{column}" = ?'
                db.execute(query, (sheet.code, old))
        record.add_variants(sheet)
