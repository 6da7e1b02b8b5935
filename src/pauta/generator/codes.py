"""Sheet codes: short, unmistakable in print, and with a check character."""

from collections.abc import Container

from pauta.generator import random_numbers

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
