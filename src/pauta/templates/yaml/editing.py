"""Reading and changing authors' files as text, keeping their comments and their order."""

import contextlib
import io
import itertools
from collections.abc import Mapping
from typing import Any

from ruamel.yaml.comments import CommentedMap

from pauta.editions import edition, reading_stored
from pauta.errors import AuthorError, InputError
from pauta.templates.problem import Problem
from pauta.templates.schema.fields import validated
from pauta.templates.schema.problem import ProblemFields
from pauta.templates.yaml.dialect import editor
from pauta.templates.yaml.file import YamlData, YamlFile, plain_indent
from pauta.templates.yaml.spans import written_values
from pauta.templates.yaml.splicing import is_same, spliced
from pauta.translation import in_browser, tr


def with_data(text: str, data: dict[str, YamlData]) -> str:
    """The text with these values in place of its own. Only the lines of what differs change."""
    if is_same(written_values(text).data, data):
        return text
    # A comment or a blank line below a new block of text would become a part of it.
    # And whether a block at the very end has a line break would change if it were no longer last.
    for blocks, ending in itertools.product((True, False), ("", "\n")):
        edited = spliced(text + ending, data, blocks)
        with contextlib.suppress(AuthorError):
            if YamlFile("", edited).data == data:
                return edited
    cause = tr("this change cannot be made without disturbing the rest of the file.")
    raise InputError(cause, tr("Undo it, and make it in the file's text instead."))


def with_step_field(text: str, step: str, field: str, value: object) -> str:
    """`also` is added to any that the step has. Every other field is replaced."""
    yaml = editor()
    root = yaml.load(plain_indent(text))
    listed = [part["steps"] for part in root["parts"]]
    systems: list[Any] = [
        fields.get("for")
        for steps in listed
        for fields in steps.values()
        if isinstance(fields, dict)
    ]
    systems = [names for names in systems if isinstance(names, dict)]
    steps = next(steps for steps in (*systems, *listed) if step in steps)
    is_solved = any(steps is names for names in systems)
    if is_solved and field != "tolerance":
        fix = (
            tr("Correct them in the problem, and use that as the corrected file.")
            if in_browser()
            else tr("Correct them in the problem file, and give that with --from.")
        )
        raise InputError(tr("{step} comes from simultaneous equations.", step=step), fix)
    # A copy, since another step may share these fields by an alias.
    written = steps[step]
    short = {"unit" if is_solved else "formula": written}
    fields = CommentedMap(written.items() if isinstance(written, dict) else short)
    if field == "also":
        others = fields.get("also") or []
        fields["also"] = [*(others if isinstance(others, list) else [others]), value]
    else:
        fields["solve" if field == "formula" and "solve" in fields else field] = value
    steps[step] = fields
    edited = io.StringIO()
    yaml.dump(root, edited)
    return edited.getvalue()


def fresh_exam_text(text: str, renamed: Mapping[str, str], logo: str | None) -> str:
    """Without its seed and its banks, and naming the copies of its problems and logo."""
    with reading_stored(edition()):
        data = YamlFile("", text).data
        assert isinstance(data, dict)
        fresh = {name: value for name, value in data.items() if name not in ("seed", "banks")}
        fresh["problems"] = _with_names(fresh["problems"], renamed)
        return with_data(text, fresh | {"logo": logo} if logo else fresh)


def _with_names(entry: YamlData, renamed: Mapping[str, str]) -> YamlData:
    if isinstance(entry, dict):
        named = [field for field in ("problem", "one_of") if field in entry]
        return entry | {field: _with_names(entry[field], renamed) for field in named}
    if isinstance(entry, list):
        return [_with_names(item, renamed) for item in entry]
    return entry and renamed.get(entry, entry)


def written_formulas(problem: Problem) -> dict[str, str]:
    """By step. A step that has no formula or equation has an empty one."""
    with reading_stored(edition()):
        fields = validated(YamlFile(problem.source.file, problem.source.text), ProblemFields)
    written = dict.fromkeys(problem.steps, "")
    for name, step in (pair for part in fields.parts for pair in part.steps.items()):
        if name in written and not isinstance(step.for_, dict):
            written[name] = step.formula or str(step.solve or "")
    return written
