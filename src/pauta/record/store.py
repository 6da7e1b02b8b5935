"""Reading and adding to an open record."""

import functools
import importlib.metadata
import json
import secrets
import sqlite3
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import closing, contextmanager
from dataclasses import replace
from pathlib import Path

from pydantic import TypeAdapter

from pauta.generator.codes import ALPHABET
from pauta.generator.variants import Result, Sheet, Variant
from pauta.grader.keys import Keys, under_keys
from pauta.notation.typed.answers import is_blank
from pauta.record.keys.rekeys import Rekeyed, read_rekeys, standing_rekeys
from pauta.record.keys.solutions import read_solutions, store_solutions
from pauta.record.layout import PageLayout, Printing
from pauta.record.ledger import Ledger, now
from pauta.record.seating import Seating, Sittings, seating_of
from pauta.record.sources import StoredSources, add_sources, read_sources
from pauta.record.storage.database import transaction
from pauta.record.students import StudentChanges, plain_id, stored_student
from pauta.record.variant_rows import columns_of, variant_from
from pauta.templates.exam import Exam

_ACCESS_LENGTH = 12
_LAYOUT = TypeAdapter(tuple[PageLayout, ...])


class Record:
    def __init__(self, connection: sqlite3.Connection) -> None:
        self.db = connection
        self.ledger = Ledger(connection)
        self.sittings = Sittings(connection)

    @property
    def seed(self) -> str:
        return self._fact("seed")

    @property
    def tag(self) -> str:
        """Tells this exam's pages from another's, even one with the same seed."""
        return self._fact("tag")

    def sources(self) -> StoredSources:
        return read_sources(self.db)

    def exam(self) -> Exam:
        """With its rekeys."""
        return Rekeyed(self.sources(), read_rekeys(self.db)).exam

    def keys(self) -> Keys:
        return self.key_history()(standing_rekeys(self.db))[1]

    def key_history(self) -> Callable[[Collection[int]], tuple[Exam, Keys]]:
        """Gives the exam and its keys under the rekeys of some acts, even once this is closed."""
        sources, solutions = self.sources(), read_solutions(self.db)
        ever_made = read_rekeys(self.db, undone_too=True)

        def under(acts: Collection[int]) -> tuple[Exam, Keys]:
            rekeyed = Rekeyed(sources, [rekey for rekey in ever_made if rekey.act in acts])
            return rekeyed.exam, rekeyed.keys(ever_made, solutions)

        return under

    def store_solutions(self, earlier: Keys | None = None) -> None:
        """Due whenever sheets are added or the key changes. A rekey gives the `earlier` keys."""
        if keys := self.keys():
            store_solutions(self.db, keys, self.generated_sheets(), earlier)

    def current_sheets(self) -> list[Sheet]:
        """Every sheet that can be answered, as it was sat, and solved by the key as it stands."""
        return under_keys(_enrolled(self.seating().sheets), self.keys())

    def printed_sheets(self) -> list[Sheet]:
        """For printing and quizzes: like `current_sheets`, but no binding or quiz changes these."""
        paperless = self.sittings.paperless()
        printed = [sheet for sheet in self.generated_sheets() if sheet.code not in paperless]
        return under_keys(_enrolled(printed), self.keys())

    def sheets_before_rekeys(self) -> list[Sheet]:
        """The class's sheets as they were sat, before any rekey. Unused spares are left out."""
        seating = self.seating()
        by_name_only = {code for code, holder in seating.holders.items() if holder.id == code}
        return [
            sheet
            for sheet in _enrolled(seating.sheets)
            if sheet.named or sheet.code in by_name_only or self.is_answered(sheet.code)
        ]

    def seating(self) -> Seating:
        """Who sat each sheet, withdrawn or not, and with which variants, before any rekey."""
        sheets, changes = self.generated_sheets(), StudentChanges(self.db)
        papers = changes.papers()
        if sources := self.sittings.sources():
            own = {sheet.code: sheet.variants for sheet in sheets}
            for at, sheet in enumerate(sheets):
                variants = tuple(
                    own[sources.get((sheet.code, index + 1), sheet.code)][index]
                    for index in range(len(sheet.variants))
                )
                sheets[at] = replace(
                    sheet, variants=variants, swapped_for=papers.get(sheet.code, "")
                )
        made_for = self.made_for() if changes.every else {}
        ids = {text: code for code in made_for for text in changes.ids_ever(code, made_for[code])}
        return seating_of(sheets, self.sittings.bindings(), self.is_answered, ids)

    def made_for(self) -> dict[str, str]:
        """By code, the id that each sheet was drawn for, whatever was corrected since."""
        return dict(self.db.execute("SELECT code, student FROM sheets"))

    def ids_ever(self) -> set[str]:
        """Every id and code that a student's file may have been named by."""
        query = """SELECT code FROM sheets UNION SELECT student FROM sheets
            UNION SELECT student FROM bindings WHERE student NOTNULL
            UNION SELECT value FROM student_changes WHERE kind = 'id'"""
        return {plain_id(text) for (text,) in self.db.execute(query)}

    def is_answered(self, code: str) -> bool:
        answers = self.ledger.answers(code).get(code, {}).values()
        return any(answer.doubt or not is_blank(answer.text) for answer in answers)

    def generated_sheets(self) -> list[Sheet]:
        """As `generate` made them, but with any corrections to their students."""
        query = "SELECT code, student, name, details, access, named FROM sheets ORDER BY number"
        variants, former, changes = self._variants, defaultdict(list), StudentChanges(self.db)
        for old, code in self.db.execute("SELECT code, sheet FROM replaced_sheets ORDER BY rowid"):
            former[code].append(old)
        return [
            Sheet(
                code,
                changes.applied(code, stored_student(student, name, details)),
                variants[code],
                access,
                bool(named),
                tuple(former.get(code, ())),
            )
            for code, student, name, details, access, named in self.db.execute(query)
        ]

    def replaced_access_codes(self) -> set[str]:
        """Those that are printed only on sheets which were replaced."""
        query = "SELECT access FROM replaced_sheets EXCEPT SELECT access FROM sheets"
        return {access for (access,) in self.db.execute(query)}

    @functools.cached_property
    def _variants(self) -> dict[str, tuple[Variant, ...]]:
        variants: dict[str, tuple[Variant, ...]] = defaultdict(tuple)
        query = "SELECT sheet, problem, given, steps FROM variants ORDER BY sheet, position"
        # Classmates share most of their results, so each is made once.
        result = functools.cache(Result)
        for code, problem, given, steps in self.db.execute(query):
            variants[code] += (variant_from(problem, given, steps, result),)
        return variants

    def add_sheets(self, sheets: Iterable[Sheet]) -> None:
        """One that has no access code is given one."""
        taken = set(self.made_for().values())
        for sheet in sheets:
            student = sheet.student
            self.db.execute(
                "INSERT INTO sheets VALUES (NULL, ?, ?, ?, ?, ?, ?)",
                (
                    sheet.code,
                    sheet.access or new_access_code(),
                    f"{student.id}\n{sheet.code}" if student.id in taken else student.id,
                    student.name,
                    json.dumps(student.details),
                    sheet.named,
                ),
            )
            self.add_variants(sheet)
        self.store_solutions()

    def forget_variants(self) -> None:
        """They are read once, so this is due whenever their table changes."""
        vars(self).pop("_variants", None)

    def add_variants(self, sheet: Sheet) -> None:
        self.forget_variants()
        for position, variant in enumerate(sheet.variants, start=1):
            row = (sheet.code, position, variant.problem, *columns_of(variant))
            self.db.execute("INSERT INTO variants VALUES (?, ?, ?, ?, ?)", row)

    def update_student(self, code: str, name: str | None, details: Sequence[object]) -> None:
        """As a later roster has them. A new name makes the printed sheet out of date."""
        self.db.execute(
            "DELETE FROM printings WHERE sheet IN "
            "(SELECT code FROM sheets WHERE code = ? AND name != ?)",
            (code, name),
        )
        self.db.execute(
            "UPDATE sheets SET name = coalesce(?, name), details = ? WHERE code = ?",
            (name, json.dumps(details), code),
        )

    def change_access_code(self, old: str, new: str) -> None:
        self.db.execute("UPDATE sheets SET access = ? WHERE access = ?", (new, old))

    def engines(self) -> dict[str, str]:
        """The engine that printed each sheet, by its code."""
        return dict(self.db.execute("SELECT sheet, engine FROM printings"))

    def printing(self, code: str) -> Printing | None:
        query = "SELECT engine, pages, layout FROM printings WHERE sheet = ?"
        row = self.db.execute(query, (code,)).fetchone()
        return Printing(row[0], row[1], _LAYOUT.validate_json(row[2])) if row else None

    def add_printings(self, printings: Mapping[str, Printing]) -> None:
        self.db.executemany(
            "INSERT OR REPLACE INTO printings VALUES (?, ?, ?, ?)",
            (
                (code, printing.engine, printing.pages, _LAYOUT.dump_json(printing.layout).decode())
                for code, printing in printings.items()
            ),
        )

    @contextmanager
    def scratch_copy(self) -> Iterator["Record"]:
        """In memory, for finding out what a change would do."""
        with closing(sqlite3.connect(":memory:", isolation_level=None)) as connection:
            connection.deserialize(self.db.serialize())
            yield Record(connection)

    def _fact(self, name: str) -> str:
        return str(self.db.execute("SELECT value FROM facts WHERE name = ?", (name,)).fetchone()[0])


@contextmanager
def open_record(folder: Path, write: bool = False) -> Iterator[Record]:
    with transaction(folder, write) as connection:
        yield Record(connection)


@contextmanager
def new_record(folder: Path, exam: Exam, seed: str) -> Iterator[Record]:
    facts = {
        "seed": seed,
        "tag": secrets.token_hex(3).upper(),
        "created_at": now(),
        "created_with": importlib.metadata.version("pauta"),
    }
    with transaction(folder, create=True) as connection:
        connection.executemany("INSERT INTO facts VALUES (?, ?)", facts.items())
        add_sources(connection, exam)
        yield Record(connection)


def _enrolled(sheets: Iterable[Sheet]) -> list[Sheet]:
    return [sheet for sheet in sheets if not sheet.student.withdrawn]


def new_access_code() -> str:
    """Random, so that nothing else on the sheet or in the exam file reveals it."""
    return "".join(secrets.choice(ALPHABET) for _ in range(_ACCESS_LENGTH))
