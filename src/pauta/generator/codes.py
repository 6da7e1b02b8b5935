"""Sheet codes: short, unmistakable in print, and with a check character."""

import functools
from collections.abc import Container, Sequence

from pauta.generator import random_numbers
from pauta.generator.variants import Variant
from pauta.templates.exam import Exam
from pauta.templates.problem import Problem

# No 0, 1, I, L or O, which are misread. 31 is prime, so the check character catches any one wrong
# character and any two that are swapped.
ALPHABET = "23456789ABCDEFGHJKMNPQRSTUVWXYZ"
_DRAWN = 5
# A code starts with one of these, so that no spreadsheet takes it for a number or a date.
_FIRST = "BCGHKPQRTUVWXYZ"


def new_code(seed: str, owner: str, taken: Container[str]) -> str:
    attempt = 0
    while True:
        number, first = divmod(random_numbers.ticket(seed, "code", owner, attempt), len(_FIRST))
        body = _FIRST[first]
        while len(body) < _DRAWN:
            number, place = divmod(number, len(ALPHABET))
            body += ALPHABET[place]
        if (code := body + _check_character(body)) not in taken:
            return code
        attempt += 1


def fingerprint(exam: Exam, variants: Sequence[Variant]) -> int:
    """Of all that a sheet asks. Its code is drawn from this, so other data get another code."""
    described: list[object] = []
    for position, variant in enumerate(variants, start=1):
        described.append(_problem_fingerprint(exam.problem_at(position, variant.problem)))
        described += [*data_lines(variant), *map(" ".join, variant.orders.values())]
    return random_numbers.ticket(*described)


def data_lines(variant: Variant) -> list[str]:
    """Its givens, written alike on every computer."""
    return [
        f"{name}={value if isinstance(value, str) else format(value, '.9g')}"
        for name, value in sorted(variant.given.items())
    ]


@functools.lru_cache(maxsize=64)
def _problem_fingerprint(problem: Problem) -> int:
    """Line ends, spacing and lines of comment make no other problem."""
    lines = (line for line in problem.source.text.splitlines() if not line.lstrip().startswith("#"))
    attachments = sorted(problem.source.attachments.items())
    return random_numbers.ticket(
        *problem.boxes,
        *" ".join(lines).split(),
        *(content.replace(b"\r", b"").hex() for _, content in attachments),
    )


def tidy_code(text: str) -> str:
    """A code as it is printed, however it was typed."""
    return "".join(text.replace("-", "").split()).upper()


def is_code(text: str) -> bool:
    code = tidy_code(text)
    is_shaped = len(code) == _DRAWN + 1 and set(code) <= set(ALPHABET)
    return is_shaped and code[-1] == _check_character(code[:-1])


def _check_character(body: str) -> str:
    total = sum(weight * ALPHABET.index(char) for weight, char in enumerate(body, start=2))
    return ALPHABET[-total % len(ALPHABET)]
