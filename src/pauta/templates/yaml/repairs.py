"""YAML that does not parse: find the correction that makes it, and show that."""

import re
from collections.abc import Iterator

from ruamel.yaml.error import YAMLError
from ruamel.yaml.reader import ReaderError

from pauta.errors import write_this
from pauta.templates.yaml import rewrites as rewrite
from pauta.templates.yaml.dialect import composed
from pauta.templates.yaml.traps import Trap
from pauta.translation import aside, tr

_LINES_BACK = 2
# Such as -0.4 [m], as an item of a list.
_QUANTITY = re.compile(r"(?:(?<=[\[,])|(?<=, ))[-\w.][-+*/\w. ]* \[[^\[\],]+\](?= *[,\]])")
# Each guess parses the file again, so none is made after this many characters.
_FURTHEST_GUESS = 30_000


def explain_syntax_error(lines: list[str], error: YAMLError) -> Trap:
    if isinstance(error, ReaderError):
        at = "\n".join(lines).count("\n", 0, error.position)
        cause = tr(
            "this line has an invisible character (U+{character}).",
            character=f"{error.character:04X}",
        )
        return at, cause, tr("Type the line again, instead of pasting it.")
    failed = min(_line_of(error), len(lines) - 1)
    context = getattr(error, "context_mark", None)
    suspects = [failed - back for back in range(_LINES_BACK + 1) if back <= failed]
    suspects += [context.line] if context and context.line < failed - _LINES_BACK else []
    if sum(map(len, lines[: failed + 1])) > _FURTHEST_GUESS:
        suspects = []
    # A likely slip on an earlier line is a better guess than an unlikely one on the failing line.
    for corrections in (_likely_corrections, _other_corrections):
        for at in suspects:
            for cause, corrected in corrections(lines[at], lines[:at]):
                if corrected != lines[at] and _gets_further(lines, at, corrected, failed):
                    return at, cause, write_this(corrected)
    problem = getattr(error, "problem", error)
    fix = tr(
        "Check the indentation here and just above: fields that belong together start in the "
        "same column.\nLong text is safest after '>-', indented on the lines below."
    )
    return failed, tr("this is not valid YAML{why}.", why=aside(problem)), fix


def _likely_corrections(line: str, above: list[str]) -> Iterator[tuple[str, str]]:
    lead, value = rewrite.split_line(line)
    if "\t" in line:
        for indent in _indents(line, above):
            yield tr("YAML takes spaces, not tabs."), " " * indent + " ".join(line.split())
    if "\\" in value and '"' in value:
        cause = tr("inside double quotes, a backslash starts a special character.")
        yield cause, rewrite.with_quotes_made_single(line)
    if value.startswith(("{", "[")):
        yield tr("inside [ ], a value with a unit needs quotes."), _QUANTITY.sub(r"'\g<0>'", line)
    if block := rewrite.in_block_style(line):
        yield tr("inside { }, the brackets and commas of a formula or a sentence break."), block
    elif value.startswith("{") and not value.startswith("{{") and not value.endswith("}"):
        yield tr("a '{bracket}' is never closed.", bracket="{"), f"{line.rstrip()}}}"
    elif value.count("[") > value.count("]") and value.startswith("["):
        yield tr("a '{bracket}' is never closed.", bracket="["), f"{line.rstrip()}]"
    elif lead.strip() and value.count('"') == 1 and value.startswith('"'):
        yield tr("a quotation mark is never closed."), f'{line.rstrip()}"'
    elif lead.strip() and re.search(r":(\s|$)", value) and not value.startswith(("'", '"', "{")):
        yield tr("text with a colon in it needs quotes."), rewrite.with_value_quoted(line)
    elif lead.strip() and re.match(r"""[{\[*%@`&!'"]|- |[>|].{3}""", value):
        if re.fullmatch(r"'.*'", value):
            line = lead + value[1:-1]
        yield (
            tr("text that starts with {value} needs quotes.", value=value[0]),
            rewrite.with_value_quoted(line),
        )
    if re.match(r"[\w-]+:\S", value) and not lead.strip("- "):
        yield tr("a colon needs a space after it."), line.replace(":", ": ", 1)


def _other_corrections(line: str, above: list[str]) -> Iterator[tuple[str, str]]:
    lead, value = rewrite.split_line(line)
    if value and not lead.strip("- "):
        named = re.sub(r"^([\w-]+)(\s*=)?", r"\1:", value)
        yield tr("a name needs a colon after it."), lead + named
    for indent in _indents(line, above)[:3] if line.strip() else ():
        yield tr("this line is not indented like its neighbours."), " " * indent + line.lstrip()


def _indents(line: str, above: list[str]) -> list[int]:
    """The columns that fields start in above this line, the likeliest for it first."""
    columns = [
        len(earlier) - len(earlier.lstrip(" -")) for earlier in reversed(above) if earlier.strip()
    ]
    columns += [columns[0] + 2] if columns else [0]
    own = len(line.expandtabs()) - len(line.expandtabs().lstrip())
    return sorted(dict.fromkeys(columns), key=lambda column: abs(column - own))


def _gets_further(lines: list[str], at: int, corrected: str, failed: int) -> bool:
    # Only as far as the failure: the author may have made the same slip again below.
    attempt = [*lines[:at], corrected, *lines[at + 1 : failed + 1]]
    try:
        composed("\n".join(attempt) + "\n")
    except (YAMLError, RecursionError, OverflowError, ValueError):
        return False
    return True


def _line_of(error: YAMLError) -> int:
    mark = getattr(error, "problem_mark", None)
    return int(mark.line) if mark else 0
