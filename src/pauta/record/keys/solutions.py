"""Each variant's solution under a changed key, stored so that no upgrade can move it."""

import json
import sqlite3
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from pauta.editions import reading_stored
from pauta.generator.variants import Sheet, Variant
from pauta.grader.keys import Key, Keys, in_order
from pauta.record.variant_rows import columns_of, variant_from

# By a key's position, problem and acts; then by the printed data.
StoredSolutions = Mapping[tuple[int, str, str], Mapping[str, tuple[str, str]]]


@dataclass(frozen=True)
class StoredKey(Key):
    acts: str
    stored: Mapping[str, tuple[str, str]]
    # For the variants that have no stored solution yet.
    solver: Key
    edition: int

    def variants(self, dealt: Sequence[Variant]) -> list[Variant]:
        solved = self.newly_solved(dealt)
        variants = []
        for variant in dealt:
            printed = json.dumps(variant.given)
            found = solved.get(printed) or variant_from(variant.problem, *self.stored[printed])
            variants.append(in_order(found, variant))
        return variants

    def newly_solved(self, dealt: Sequence[Variant]) -> dict[str, Variant]:
        """The solutions that are not stored, by their printed data."""
        every = {json.dumps(variant.given): variant for variant in dealt}
        missing = {
            printed: variant for printed, variant in every.items() if printed not in self.stored
        }
        with reading_stored(self.edition):
            solved = self.solver.variants([*missing.values()]) if missing else []
        return dict(zip(missing, solved, strict=True))


def read_solutions(db: sqlite3.Connection) -> StoredSolutions:
    found: dict[tuple[int, str, str], dict[str, tuple[str, str]]] = {}
    rows = db.execute("SELECT * FROM rekeyed_solutions")
    for position, problem, acts, printed, given, steps in rows:
        found.setdefault((position, problem, acts), {})[printed] = (given, steps)
    return found


def store_solutions(
    db: sqlite3.Connection, keys: Keys, sheets: Sequence[Sheet], earlier: Keys | None
) -> None:
    """Those that are not stored yet. None is ever replaced."""
    query = "INSERT OR IGNORE INTO rekeyed_solutions VALUES (?, ?, ?, ?, ?, ?)"
    for (position, problem), ways in keys.items():
        variants = (sheet.variants[position - 1] for sheet in sheets)
        dealt = [variant for variant in variants if variant.problem == problem]
        found = {key.acts: key.newly_solved(dealt) for key in ways if isinstance(key, StoredKey)}
        if earlier is not None and (position, problem) not in earlier:
            # An undo goes back to the key as it was printed, whatever this version makes of it.
            found[""] = {json.dumps(variant.given): variant for variant in dealt}
        for acts, solutions in found.items():
            for printed, solved in solutions.items():
                db.execute(query, (position, problem, acts, printed, *columns_of(solved)))
