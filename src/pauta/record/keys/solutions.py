"""Each variant's solution under a changed key, stored so that no upgrade can move it."""

import json
import sqlite3
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from pauta.generator.variants import Sheet, Variant
from pauta.grader.keys import Key, Keys, in_order
from pauta.record.variant_rows import columns_of, variant_from

# The first rekey makes this table. `acts` lists the rekeys that the key is made of, and `printed`
# is the variant's data as they were drawn.
_TABLE = """CREATE TABLE IF NOT EXISTS rekeyed_solutions (
    position INTEGER NOT NULL, problem TEXT NOT NULL, acts TEXT NOT NULL, printed TEXT NOT NULL,
    given TEXT NOT NULL, steps TEXT NOT NULL, PRIMARY KEY (position, problem, acts, printed))"""

# By a key's position, problem and acts; then by the printed data.
StoredSolutions = Mapping[tuple[int, str, str], Mapping[str, tuple[str, str]]]


@dataclass(frozen=True)
class StoredKey(Key):
    acts: str
    stored: Mapping[str, tuple[str, str]]
    # For the variants that have no stored solution yet.
    solver: Key

    def variants(self, dealt: Sequence[Variant]) -> list[Variant]:
        solved = self.newly_solved(dealt)
        variants = []
        for each in dealt:
            printed = json.dumps(each.given)
            found = solved.get(printed) or variant_from(each.problem, *self.stored[printed])
            variants.append(in_order(found, each))
        return variants

    def newly_solved(self, dealt: Sequence[Variant]) -> dict[str, Variant]:
        """The solutions that are not stored, by their printed data."""
        every = {json.dumps(each.given): each for each in dealt}
        missing = {printed: each for printed, each in every.items() if printed not in self.stored}
        solved = self.solver.variants([*missing.values()]) if missing else []
        return dict(zip(missing, solved, strict=True))


def read_solutions(db: sqlite3.Connection) -> StoredSolutions:
    found: dict[tuple[int, str, str], dict[str, tuple[str, str]]] = {}
    if db.execute("SELECT 1 FROM sqlite_master WHERE name = 'rekeyed_solutions'").fetchone():
        rows = db.execute("SELECT * FROM rekeyed_solutions")
        for position, problem, acts, printed, given, steps in rows:
            found.setdefault((position, problem, acts), {})[printed] = (given, steps)
    return found


def store_solutions(db: sqlite3.Connection, keys: Keys, sheets: Sequence[Sheet]) -> None:
    """Those that are not stored yet. None is ever replaced."""
    for (position, problem), ways in keys.items():
        db.execute(_TABLE)
        variants = (sheet.variants[position - 1] for sheet in sheets)
        dealt = [each for each in variants if each.problem == problem]
        for key in ways:
            assert isinstance(key, StoredKey)
            rows = (
                (position, problem, key.acts, printed, *columns_of(solved))
                for printed, solved in key.newly_solved(dealt).items()
            )
            db.executemany("INSERT INTO rekeyed_solutions VALUES (?, ?, ?, ?, ?, ?)", rows)
