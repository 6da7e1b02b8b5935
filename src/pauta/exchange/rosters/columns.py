"""Which columns of a roster hold the ids and the names: by their headers, then by their cells."""

from collections.abc import Sequence

from pauta.exchange import headers
from pauta.exchange.rosters import cells
from pauta.exchange.rosters.tables import RosterTable
from pauta.exchange.rosters.titles import NAME_PARTS
from pauta.files.grid import column_letters
from pauta.translation import all_of, quoted, tr


def id_columns(table: RosterTable, names: Sequence[int]) -> list[int]:
    """Those that could be the ids, the best first: numbers, and then user names and addresses."""
    header = table.header
    known = headers.id_columns(header) if table.is_headed else []
    logins = [at for at in known if headers.is_login(header.text(at))]
    usual = [
        *(at for at in known if at not in logins),
        # `student` heads the ids only when another column has the names.
        *headers.columns_named(header, (*headers.CODE, *headers.STUDENT)),
    ]
    usual = [at for at in usual if at not in names]
    headed = [
        *usual,
        *_holding(table, table.meant_as("number"), cells.is_number),
        *logins,
        *_holding(table, table.meant_as("login", "number"), cells.is_login),
        *_holding(table, table.meant_as("login"), cells.is_number),
    ]
    addresses = _holding(table, table.meant_as("email", "unknown"), cells.is_email)
    fitting = [at for at in headed if is_plain_id(table, at) or not cells.repeats(table.texts(at))]
    if not any(any(table.texts(at)) for at in fitting) and names:
        fitting += _unheaded_numbers(table)
    return [at for at in dict.fromkeys([*fitting, *addresses] or headed) if at not in names]


def is_plain_id(table: RosterTable, column: int) -> bool:
    """Pauta's own header, which no other column overrules."""
    return table.header.text(column).casefold() == "id"


def check_digit_column(table: RosterTable, column: int) -> int | None:
    """The one that completes these ids, if they were split from it."""
    numbers = table.texts(column)
    if any("-" in text for text in numbers):
        return None
    is_alone = table.meant_as("number") in ([], [column])
    found = []
    for at in sorted(range(table.width), key=lambda at: at != column + 1):
        digits, is_headed = table.texts(at), table.meaning(at) == "check digit"
        if at != column and cells.mostly(cells.is_check_digit, digits):
            fits = all(map(cells.checks_rut, numbers, digits))
            is_named = is_headed and (at == column + 1 or is_alone or fits)
            is_proved = fits and len(numbers) > 2 and table.meaning(at) == "unknown"
            found += [at] if is_named or is_proved else []
    return next(iter(found), None)


def name_columns(table: RosterTable) -> list[int]:
    """In the order that a name is said."""
    header = table.header
    if (full := headers.column_named(header, headers.FULL_NAME)) is not None:
        return [full]
    exact = headers.name_columns(header)
    given, second, surname, other = (
        [at for at in exact if table.meaning(at) == part]
        or [at for at in table.meant_as(part) if cells.mostly(cells.has_letters, table.texts(at))]
        for part in NAME_PARTS
    )
    whole = _holding(table, table.meant_as("full name"), cells.has_letters)
    parts = [*given[:1], *second[:1], *surname[:2], *other[:1]]
    # A bare "Nombre" that repeats is the course's.
    if whole and not (given and surname) and (not exact or cells.repeats(table.texts(exact[0]))):
        return whole[:1]
    if parts:
        added = [] if surname else _surnames_beside(table, parts[-1])
        return [*parts, *added]
    student = headers.columns_named(header, headers.STUDENT)
    unheaded = [at for at in table.meant_as("unknown") if _holds_names(table, at)]
    if not unheaded or not all(cells.is_number(text) for at in student for text in table.texts(at)):
        return student[:1]
    return [unheaded[0], *_surnames_beside(table, unheaded[0])]


def id_doubts(table: RosterTable, taken: int, candidates: Sequence[int]) -> list[str]:
    texts = table.texts(taken)
    rivals = _unheaded_numbers(table)
    is_headed = table.meaning(taken) != "unknown" or taken in headers.id_columns(table.header)
    if cells.mostly(cells.is_masked, texts):
        rivals = [*candidates, *rivals]
    elif cells.counts_rows(texts):
        rivals = [*_holding(table, candidates, cells.is_number), *rivals]
    elif is_headed and not cells.mostly(cells.is_email, texts):
        return []
    if is_plain_id(table, taken) and not cells.counts_rows(texts):
        return []
    return [
        tr(
            "The ids may be those under {other}, and not under {taken}.",
            other=quoted(table.title(at)),
            taken=quoted(table.title(taken)),
        )
        for at in [at for at in rivals if at != taken][:1]
    ]


def second_list_doubts(table: RosterTable, taken: int, names: Sequence[int]) -> list[str]:
    """A list that was laid out for printing may go on in a second set of columns."""

    def twins(column: int) -> list[int]:
        title, texts = headers.plain_header(table.header.text(column)), table.texts(column)
        alike = headers.columns_named(table.header, [title]) if title else []
        return [at for at in alike if set(table.texts(at)) - {"", *texts}]

    if not (again := twins(taken)) or not all(map(twins, names)):
        return []
    doubt = tr(
        "A second list seems to start in column {column}, and is not read. "
        "Move it under the first.",
        column=column_letters(again[0]),
    )
    return [doubt]


def name_doubts(table: RosterTable, names: Sequence[int]) -> list[str]:
    if not names:
        return [tr("No column seems to hold the names.")] if table.width > 1 else []
    unheaded = [at for at in table.meant_as("unknown") if _holds_names(table, at)]
    is_guess = any(table.meaning(at) == "unknown" for at in names)
    if is_guess and len({*names, *unheaded}) > 1:
        columns = all_of(quoted(table.title(at)) for at in names)
        return [tr("That the names are under {columns} is a guess.", columns=columns)]
    return []


def _holding(table: RosterTable, columns: Sequence[int], test: cells.CellTest) -> list[int]:
    return [
        at
        for at in columns
        if cells.mostly(test, table.texts(at)) and not cells.repeats(table.texts(at))
    ]


def _unheaded_numbers(table: RosterTable) -> list[int]:
    """With no header to vouch for it, a column must tell nearly everyone apart."""
    return [
        at
        for at in _holding(table, table.meant_as("unknown"), cells.is_number)
        if 10 * len(set(table.texts(at)) - {""}) >= 9 * len(table.texts(at))
    ]


def _holds_names(table: RosterTable, column: int) -> bool:
    texts = table.texts(column)
    is_filled = 2 * sum(map(bool, texts)) > len(texts)
    return is_filled and bool(_holding(table, [column], cells.is_name))


def _surnames_beside(table: RosterTable, column: int) -> list[int]:
    """The next columns, of unknown header, when this one's names are too short to be whole."""
    found: list[int] = []
    if 3 * sum(" " not in text for text in table.texts(column)) > len(table.texts(column)):
        for step in (1, -1):
            at = column + step
            while at in table.meant_as("unknown") and _holds_names(table, at) and len(found) < 2:
                found.append(at)
                at += step
    return sorted(found)
