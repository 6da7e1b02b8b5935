"""Drawing fair variants of one problem, a different one for each student while any remain.

A student is known here by a ticket: the number that `random_numbers.ticket` makes of the exam's
seed, their id and the problem's position.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from functools import cached_property

import numpy as np

from pauta.generator import random_numbers
from pauta.generator.sampling.candidates import Candidates, Pins, drawn, survey
from pauta.generator.solving import shuffled, solve_variants
from pauta.generator.variants import Variant
from pauta.templates.problem import Problem
from pauta.templates.text import TextValues

# Each ticket gets these many attempts in turn. After that it takes a variant from a survey.
_ATTEMPTS = (2, 6, 40, 200, 800)
# For so few, a round costs the same whatever its size, so the first three are taken as one.
_FEW_TICKETS = 8
SURVEY_SIZE = 100_000
_Identity = tuple[float | str, ...]


class Sampler:
    def __init__(self, problem: Problem, seed: str, dealt: Iterable[TextValues] = ()) -> None:
        self.problem = problem
        self.seed = seed
        self.uses = Counter(map(self._identity, dealt))
        self._fewest_uses = 0

    def variants(self, tickets: Sequence[int]) -> list[Variant]:
        solved = zip(
            solve_variants(self.problem, self._distinct_data(tickets)), tickets, strict=True
        )
        return [shuffled(self.problem, variant, ticket) for variant, ticket in solved]

    def _distinct_data(self, tickets: Sequence[int]) -> list[TextValues]:
        """When two tickets draw the same variant, the earlier one keeps it."""
        firsts = first_fair(self.problem, tickets, Pins())
        dealt = []
        for ticket, data in zip(tickets, firsts, strict=True):
            if data is None or self.uses[self._identity(data)]:
                data = self._least_used(ticket)
            self.uses[self._identity(data)] += 1
            dealt.append(data)
        return dealt

    @property
    def repeats(self) -> int:
        """How many of those dealt are the same as an earlier one."""
        return self.uses.total() - len(+self.uses)

    def _identity(self, data: TextValues) -> _Identity:
        return tuple(data[name] for name in self.problem.data_used)

    @cached_property
    def _survey(self) -> tuple[Candidates, list[int]]:
        ticket = random_numbers.ticket(self.seed, self.problem.id, "survey")
        candidates = survey(self.problem, ticket, Pins(), SURVEY_SIZE)
        rows = distinct_rows(candidates)
        if not rows:
            raise candidates.refusal()
        return candidates, rows

    def _least_used(self, ticket: int) -> TextValues:
        candidates, rows = self._survey
        while True:
            for offset in range(len(rows)):
                data = candidates.data(rows[(ticket + offset) % len(rows)])
                if self.uses[self._identity(data)] <= self._fewest_uses:
                    return data
            self._fewest_uses += 1


def distinct_rows(candidates: Candidates) -> list[int]:
    """One row for each different acceptable variant, in an order unrelated to their values."""
    batch = candidates.batch
    rows = np.flatnonzero(candidates.acceptable())
    columns = [batch.values[name][rows] for name in batch.problem.data_used] or [
        np.zeros(len(rows))
    ]
    _, first = np.unique(np.column_stack(columns), axis=0, return_index=True)
    shuffle = random_numbers.attempts(np.zeros(1, np.uint64), 0, len(first)).argsort()
    return [int(row) for row in rows[first][shuffle]]


def first_fair(problem: Problem, tickets: Sequence[int], pins: Pins) -> list[TextValues | None]:
    """Each ticket's first acceptable attempt, which no other ticket affects."""
    found: list[TextValues | None] = [None] * len(tickets)
    tried = 0
    is_few = len(tickets) <= _FEW_TICKETS and not problem.is_slow
    for count in (sum(_ATTEMPTS[:3]), *_ATTEMPTS[3:]) if is_few else _ATTEMPTS:
        waiting = [at for at, data in enumerate(found) if data is None]
        at_once = SURVEY_SIZE // count
        for start in range(0, len(waiting), at_once):
            some = waiting[start : start + at_once]
            keys = random_numbers.attempts(
                np.array([tickets[at] for at in some], np.uint64), tried, count
            )
            candidates = drawn(problem, keys, pins)
            for row, fit in enumerate(candidates.acceptable().reshape(len(some), count)):
                if fit.any():
                    found[some[row]] = candidates.data(row * count + int(fit.argmax()))
        tried += count
    return found
