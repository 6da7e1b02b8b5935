"""What makes `answers.xlsx` easy to fill in: symbols, drop-downs, prompts and a tab of help."""

from collections.abc import Sequence
from typing import Any, assert_never

from xlsxwriter.utility import xl_range_abs

from pauta.documents.statements import precision
from pauta.exchange.columns import BoxColumn
from pauta.exchange.workbooks.writing import write_text
from pauta.language import Language, Message
from pauta.notation.numbers import plain_points
from pauta.notation.typesetting.maths import plain_maths
from pauta.notation.typesetting.prose import plain_line
from pauta.templates.answer_forms import FreeText, HandMark, OneOf, SeveralOf, TypedLine
from pauta.templates.printer import Printer

HELP = Message("How to fill in")
LISTS = Message("Drop-down lists")
_ADVICE = (
    Message("Type each answer as the student wrote it. A bare number is in the header's unit."),
    Message("An empty cell never erases an answer. Type - to erase one, or for a blank page."),
    Message(
        "A student with no answers is absent. Grey cells are for problems that they did not get."
    ),
    Message(
        "For an unnamed sheet, find its code and type the student's id and name in that row. "
        "Leave their own row empty."
    ),
    Message("Save the file, then run: pauta grade FOLDER"),
)
_BY_HAND = Message("Marked by hand: type its points, from 0 to {points}, or a share such as 50%.")
_RUBRIC = Message(
    "Type the student's text; or tick its ideas, as in 'ideas: 1, 2'; or give its points, as in "
    "'mark: {points}'. Ideas: {ideas}"
)
_SHUFFLED = Message("Pick the letter that is ticked. Each sheet has the options in its own order.")
_EXPRESSION = Message("An expression in {unknowns}. Write products with * and powers with ^.")
_PRECISE = Message(
    "Type every figure that the student wrote: this box must be precise {precision}."
)
# Excel's limits on a prompt, and on a list that is not kept in cells.
_LONGEST_PROMPT = _LONGEST_LIST = 250


def title_of(column: BoxColumn, language: Language) -> str:
    """Its header, over the symbol that the sheet prints if that looks different."""
    symbol = plain_maths(Printer(column.problem, language, {}).symbol(column.step.name))
    is_alike = symbol.replace("_", "") == column.step.name.replace("_", "")
    has_symbol = isinstance(column.step.form, TypedLine) and not symbol.startswith(("(", "["))
    return f"{column.header}\n{symbol}" if has_symbol and not is_alike else column.header


def add_aids(
    workbook: Any,
    table: Any,
    language: Language,
    columns: Sequence[BoxColumn],
    first: int,
    rows: int,
) -> None:
    """`first` is the place of the first of the columns in the table."""
    prompts = [_prompt(column, language) for column in columns]
    _write_help(workbook, language, columns, prompts)
    lists = None
    for at, (column, prompt) in enumerate(zip(columns, prompts, strict=True), start=first):
        rule: dict[str, object] = {"validate": "any", "show_error": False}
        if prompt:
            is_long = len(prompt) > _LONGEST_PROMPT
            rule["input_message"] = prompt[:_LONGEST_PROMPT] + "…" if is_long else prompt
        if options := _options(column, language):
            rule |= {"validate": "list", "source": options}
            joined = "|".join(options)
            if len(joined) > _LONGEST_LIST or set(joined) & set(',"='):
                lists = lists or workbook.add_worksheet(LISTS(language))
                lists.hide()
                for line, option in enumerate(options):
                    write_text(lists, line, at, option)
                rule["source"] = f"='{lists.name}'!{xl_range_abs(0, at, len(options) - 1, at)}"
        if prompt or options:
            table.data_validation(1, at, rows, at, rule)


def _write_help(
    workbook: Any, language: Language, columns: Sequence[BoxColumn], prompts: Sequence[str]
) -> None:
    lines = [advice(language) for advice in _ADVICE] + [""]
    lines += [
        f"{column.header}: {prompt}"
        for column, prompt in zip(columns, prompts, strict=True)
        if prompt
    ]
    tab = workbook.add_worksheet(HELP(language))
    tab.set_column(0, 0, 120)
    wrapped = workbook.add_format({"text_wrap": True, "valign": "top"})
    for at, line in enumerate(lines):
        write_text(tab, at, 0, line, wrapped)


def _prompt(column: BoxColumn, language: Language) -> str:
    points = plain_points(column.points, language)
    match form := column.step.form:
        case TypedLine():
            if form.unknowns:
                return _EXPRESSION(language, unknowns=", ".join(form.unknowns))
            asked = plain_line(precision(Printer(column.problem, language, {}), column.step))
            return asked and _PRECISE(language, precision=asked.strip())
        case OneOf():
            return _SHUFFLED(language) if form.shuffled and form.options[0].letter else ""
        case SeveralOf():
            listed = (f"{option.letter} {option.key}" for option in form.listed.options)
            return Message("The ticked letters, such as A, C: {options}")(
                language, options="; ".join(listed)
            )
        case FreeText():
            ideas = (f"{at} {idea.name}" for at, idea in enumerate(form.ideas, start=1))
            return _RUBRIC(language, points=points, ideas="; ".join(ideas))
        case HandMark():
            return _BY_HAND(language, points=points)
        case _:
            assert_never(form)


def _options(column: BoxColumn, language: Language) -> list[str]:
    """A drop-down's entries, each of which the grader reads as its option."""
    if not isinstance(form := column.step.form, OneOf):
        return []
    printer, entries = Printer(column.problem, language, {}), []
    for option in form.options:
        label = printer.plain(option.label)
        entry = f"{option.letter}) {label}" if option.letter else label
        is_usable = form.read(entry, ()) is option and not (option.letter and form.shuffled)
        entries.append(entry if is_usable else option.letter or option.key)
    return entries
