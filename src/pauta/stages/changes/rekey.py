"""Changing the key of an exam that has been sat."""

import json
from collections.abc import Mapping, Sequence
from contextlib import nullcontext
from dataclasses import replace
from pathlib import Path
from typing import Literal

from pauta.errors import InputError, PautaError, suggest
from pauta.files.names import readable
from pauta.files.text import decode, read_bytes
from pauta.record.changed_files import changed_beside
from pauta.record.keys.rekeys import Rekey, RekeyKind, add_rekey, read_rekeys
from pauta.record.store import Record, open_record
from pauta.stages.changes.change import Change, change
from pauta.stages.changes.key_checks import check_edits, check_new_key, solutions_in, use_the_file
from pauta.stages.changes.naming import problem_named, problems_named, step_named
from pauta.stages.printing.reprinting import printing_changes, watch_keys, with_fresh_keys
from pauta.stages.progress import Reporter, pass_on
from pauta.templates.compiling.examples import read_pin
from pauta.templates.exam import Exam
from pauta.templates.kinds.choice import ChoiceStep, OptionsStep
from pauta.templates.kinds.tick import BETWEEN_KEYS
from pauta.translation import in_browser, tr


def rekey(
    folder: str | Path,
    target: str | int,
    *,
    formula: str | None = None,
    also: str | None = None,
    tolerance: str | None = None,
    reading: str | None = None,
    right: str | Sequence[str] | None = None,
    when: Mapping[str, str] | None = None,
    void: Literal["full", "drop"] | None = None,
    given: Mapping[str, float | str] | None = None,
    file: str | Path | None = None,
    either: bool = True,
    no_falls: bool = False,
    apply: bool = False,
    reason: str = "",
    by: str | None = None,
    reporter: Reporter | None = None,
) -> Change:
    """Tells whose marks a change of key would move. It is written only with `apply`.

    `target` is a step, like "1.M_a"; or a problem, for `given`, `file` or `void`. `given` takes
    data that were corrected in the room, and accepts `either` those or the printed ones. `file` is
    the corrected problem file. With `no_falls`, whoever does better by the earlier key keeps it.
    For a choice or ticks, `right` names the options that hold on every sheet, and `when` gives
    some options a new condition.
    """
    folder, corrected = Path(folder), Path(file) if file else None
    fields: dict[RekeyKind, str | None] = {
        "formula": formula,
        "also": also,
        "tolerance": tolerance,
        "reading": reading,
        "void": void,
    }
    of_step = {kind: str(value) for kind, value in fields.items() if value is not None}
    if sum(map(bool, (of_step, given, file, when, right is not None))) != 1:
        fix = tr(
            "Change a step (--formula, --tolerance, --right, --void...), or use --set, or use "
            "--from."
        )
        raise InputError(tr("it is not clear what to change."), fix)
    with open_record(folder) as record:
        exam = record.exam()
    if corrected:
        rekeys = [_of_file(exam, str(target), corrected, no_falls)]
        kept = problem_named(exam, str(target))[1].source
        pass_on(map(_not_taken, changed_beside(kept, corrected)), reporter)
    elif when or right is not None:
        holding = [right] if isinstance(right, str) else right
        rekeys = [_of_options(exam, str(target), holding, when or {}, no_falls)]
        if step_named(exam, str(target))[1].steps[rekeys[0].name].explain:
            pass_on(
                [tr("The key still explains this step as it did. Check that text too.")], reporter
            )
    elif given:
        rekeys = _of_givens(exam, str(target), given, either or no_falls)
    else:
        rekeys = _of_step(exam, str(target), of_step, no_falls)

    def make(record: Record) -> int | None:
        standing = [replace(earlier, reason="", act=0) for earlier in read_rekeys(record.db)]
        if standing[-len(rekeys) :] == rekeys:  # It is being run again, perhaps after a crash.
            return None
        check_edits(record, rekeys, corrected)
        before, earlier_keys = solutions_in(record), record.keys()
        act = record.ledger.begin("rekey", reason.strip(), by)
        for new in rekeys:
            add_rekey(record.db, replace(new, act=act))
        pass_on(check_new_key(record, before, corrected), reporter)
        record.store_solutions(earlier_keys)
        watch_keys(folder, record)
        return act

    with printing_changes(folder, reporter) if apply and corrected else nullcontext():
        made = change(folder, make, apply=apply, backing_up=True, reporter=reporter)
    return with_fresh_keys(folder, made, reporter) if apply else made


def _not_taken(name: str) -> str:
    return tr(
        "{name} has changed, but the exam's own copy of it is still used. To correct a table or a "
        "function, write it under 'tables' or 'functions' in the problem file.",
        name=name,
    )


def _of_options(
    exam: Exam, target: str, right: Sequence[str] | None, when: Mapping[str, str], keeps: bool
) -> Rekey:
    position, problem, name = step_named(exam, target)
    step = problem.steps[name]
    if not isinstance(step, OptionsStep):
        raise InputError(tr("{name} has no options to choose from.", name=name), use_the_file())
    keys = [option.key for option in step.options]
    for key in (*(right or ()), *when):
        if key not in keys:
            cause = tr("{name} has no option '{key}'.", name=name, key=key)
            raise InputError(cause, suggest(key, keys, tr("options")))
    if right is None:
        return Rekey(position, problem.id, "when", name, json.dumps(dict(when)), keeps)
    if isinstance(step, ChoiceStep) and len(set(right)) != 1:
        fix = tr("To accept the earlier one as well, have nobody lose by the change.")
        raise InputError(tr("a choice has one right option."), fix)
    holding = BETWEEN_KEYS.join(key for key in keys if key in right)
    return Rekey(position, problem.id, "right", name, holding, keeps)


def _of_file(exam: Exam, target: str, file: Path, keeps: bool) -> Rekey:
    position, problem = problem_named(exam, target)
    text = decode(read_bytes(file), str(file))
    return Rekey(position, problem.id, "file", readable(file.name), text, keeps)


def _of_step(exam: Exam, target: str, fields: Mapping[RekeyKind, str], keeps: bool) -> list[Rekey]:
    if fields.get("void", "full") not in ("full", "drop"):
        raise InputError(
            tr("a step cannot be voided as '{field}'.", field=fields["void"]),
            tr("Use full or drop."),
        )
    if set(fields) == {"void"} and (whole := problems_named(exam, target)):
        return [
            Rekey(position, problem.id, "void", name, fields["void"], keeps)
            for position, problem in whole
            for name in problem.boxes
        ]
    position, problem, name = step_named(exam, target)
    if "void" in fields and name not in problem.boxes:
        raise InputError(tr("{name} has no box, so it has no marks to void.", name=name))
    if set(fields) != {"void"} and name not in problem.formula_steps:
        fix = use_the_file()
        if isinstance(problem.steps[name], OptionsStep) and not in_browser():
            fix = tr("Name its right option with --right, or correct the file and use --from.")
        raise InputError(tr("{name} has no formula or tolerance.", name=name), fix)
    return [Rekey(position, problem.id, kind, name, text, keeps) for kind, text in fields.items()]


def _of_givens(
    exam: Exam, target: str, given: Mapping[str, float | str], keeps: bool
) -> list[Rekey]:
    position, problem = problem_named(exam, target)
    for name, value in given.items():
        try:
            read_pin(name, str(value), problem.givens, problem.data)
        except PautaError as error:
            raise InputError(
                tr("cannot set {name}: {cause}", name=name, cause=error.cause), error.fix
            ) from None
    return [
        Rekey(position, problem.id, "given", name, str(value), keeps)
        for name, value in given.items()
    ]
