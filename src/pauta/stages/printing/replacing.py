"""Replacing an exam that has no answers by its changed files."""

import contextlib
import itertools
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from pauta.errors import PautaError, Place, RecordError
from pauta.exchange.notes import some_of
from pauta.exchange.workbooks import answers
from pauta.files.atomic import unwritable
from pauta.files.held import remove_folder, retrying
from pauta.generator.assembling import assemble, codes_taken, copy_owner
from pauta.generator.batch import batch_of
from pauta.generator.codes import data_lines, fingerprint, new_code
from pauta.generator.sampling.candidates import objections
from pauta.generator.variants import Sheet, Student, Variant
from pauta.grader.keys import Key
from pauta.record.keys.kept_values import is_same
from pauta.record.keys.rekeys import Rekeyed, standing_rekeys
from pauta.record.replacing import REPLACE, answered_sheets, replace_exam
from pauta.record.storage.backups import write_backup
from pauta.record.store import Record
from pauta.stages.marking.answer_intake import changes_in
from pauta.stages.printing.class_pdfs import CLASS_PDFS
from pauta.stages.printing.wording import have_boxes_moved, wording_of
from pauta.templates.answer_forms import options_of
from pauta.templates.exam import Exam
from pauta.templates.problem import Drawn, Problem
from pauta.translation import in_browser, tr, trn

_PDFS = (*CLASS_PDFS, "sheets", "keys")
# These may have been edited by hand.
_EDITABLE = ("tex", answers.FILE_NAME)


def check_has_no_answers(record: Record, folder: Path) -> None:
    if codes := answered_sheets(record):
        ids = [sheet.student.id for sheet in record.seating().sheets if sheet.code in codes]
        cause = (
            tr("this exam has answers from {who}, so it cannot be replaced.", who=some_of(ids))
            if ids
            else tr("this exam has scanned pages, so it cannot be replaced.")
        )
        fix = (
            tr("Correct it under Key. If those answers were only a trial, undo them under History.")
            if in_browser()
            else tr(
                "Correct it with 'pauta rekey', or give --out a new folder. If those answers were "
                "only a trial, take them back with 'pauta undo'."
            )
        )
        raise RecordError(cause, fix)
    if (workbook := folder / answers.FILE_NAME).exists():
        changed, notes = changes_in(record, workbook)
        if changed or notes:
            cause = tr("something was typed into this table, so the exam cannot be replaced.")
            fix = tr("If it holds no real answers, move the file out of the exam's folder.")
            raise RecordError(cause, fix, Place(str(workbook)))


def replace_with(
    record: Record, folder: Path, exam: Exam, access: Mapping[str, str], by: str | None
) -> tuple[int, list[str]]:
    """Gives how many sheets have a new code, and notes. `access` is by the sheet's earlier code."""
    stored, had_rekeys = record.sources(), bool(standing_rekeys(record.db))
    if (stored.exam, stored.problems) == (exam.source, exam.problem_sources) and not had_rekeys:
        return 0, []
    printed, seed = Rekeyed(stored, ()).exam, exam.seed or record.seed
    old = record.generated_sheets()
    copies, made_for = itertools.count(1), record.made_for()
    owners = [
        Student(made_for[sheet.code], "") if sheet.named else copy_owner(next(copies))
        for sheet in old
    ]
    drawn, notes = _drawn_again((printed, record.seed), (exam, seed), owners, old)
    taken, sheets = codes_taken(old), {}
    for was, variants in zip(old, drawn, strict=True):
        sheet = replace(was, variants=variants)
        if not _asks_the_same(printed, was, exam, sheet) or have_boxes_moved(record, exam, sheet):
            code = new_code(seed, f"{was.student.id}\n{fingerprint(exam, variants)}", taken)
            sheet = replace(sheet, code=code, access=access.get(was.code, ""))
            taken.add(code)
        sheets[was.code] = sheet
    renewed = [was.student.id for was in old if sheets[was.code].code != was.code]
    backup = write_backup(folder, record.db.serialize())
    record.ledger.begin(REPLACE, "", by)
    replace_exam(record, exam, seed, sheets)
    _put_away(folder, backup.with_suffix(""))
    notes.append(_what_changed(renewed))
    if had_rekeys:
        notes.append(tr("Earlier corrections to the key no longer apply. The new files count."))
    return len(renewed), notes


def _what_changed(renewed: Sequence[str]) -> str:
    if not renewed:
        return tr("The exam is replaced. Nobody's data changed, so every sheet keeps its codes.")
    return trn(
        "The exam is replaced. {count} sheet changed and has a new code, so throw away its "
        "earlier copies: {who}.",
        "The exam is replaced. {count} sheets changed and have new codes, so throw away their "
        "earlier copies: {who}.",
        len(renewed),
        who=some_of(renewed),
    )


def _drawn_again(
    printed: tuple[Exam, str],
    new: tuple[Exam, str],
    owners: Sequence[Student],
    sheets: Sequence[Sheet],
) -> tuple[list[tuple[Variant, ...]], list[str]]:
    """Each exam comes with its seed. A position that the edit draws alike keeps its data.

    Drawing it afresh could move them, since late students took what the others had left.
    """
    drawn, notes = _all_at_once(*new, owners)
    with contextlib.suppress(PautaError):  # An upgrade may refuse to draw the earlier version.
        earlier, _ = _all_at_once(*printed, owners)
        for at, (then, now) in enumerate(zip(earlier, drawn, strict=False)):
            if list(map(_data, then)) == list(map(_data, now)):
                stored = [sheet.variants[at] for sheet in sheets]
                drawn[at] = _kept(new[0].positions[at], stored, now)
    return list(zip(*drawn, strict=True)), notes


def _all_at_once(
    exam: Exam, seed: str, owners: Sequence[Student]
) -> tuple[list[Sequence[Variant]], list[str]]:
    """By position, and then in the order of the owners."""
    made, notes = assemble(exam, seed, owners)
    return list(zip(*(sheet.variants for sheet in made), strict=True)), notes


def _kept(
    problems: Sequence[Problem], stored: Sequence[Variant], drawn: Sequence[Variant]
) -> list[Variant]:
    """The stored data solved again, wherever the new problem could have drawn them."""
    by_id = {problem.id: problem for problem in problems}
    kept = list(drawn)
    for at, (was, new) in enumerate(zip(stored, drawn, strict=True)):
        if _data(was) != _data(new) and was.problem == new.problem:
            problem = by_id[was.problem]
            with contextlib.suppress(PautaError, KeyError):
                (solved,) = Key(problem, {}, {}).variants([replace(new, given=was.given)])
                is_fair = not any(each.to.any() for each in objections(batch_of(problem, [solved])))
                if is_fair and was.given.keys() == new.given.keys() and _offers(problem, was):
                    kept[at] = solved
    return kept


def _offers(problem: Problem, variant: Variant) -> bool:
    return all(
        tuple(variant.given[name] for name in given.columns)
        in zip(*given.columns.values(), strict=True)
        for given in problem.givens
        if isinstance(given, Drawn)
    )


def _data(variant: Variant) -> object:
    return variant.problem, data_lines(variant)


def _asks_the_same(printed: Exam, old: Sheet, exam: Exam, new: Sheet) -> bool:
    """Whether an answer on the old sheet can be marked by the new one's key."""
    if list(map(_data, old.variants)) != list(map(_data, new.variants)):
        return False
    if printed.language != exam.language:  # Its decimal mark may be another.
        return False
    for position, (was, now) in enumerate(zip(old.variants, new.variants, strict=True), start=1):
        before, after = (each.problem_at(position, was.problem) for each in (printed, exam))
        if list(_asked(before, was)) != list(_asked(after, now)):
            return False
        # A number that is typed into the statement is a datum too.
        is_same_key = all(is_same(was.values[name], now.values[name]) for name in after.boxes)
        if not is_same_key and wording_of(printed, before, was) != wording_of(exam, after, now):
            return False
    return True


def _asked(problem: Problem, variant: Variant) -> Iterator[object]:
    for name in (*sorted(problem.data), *problem.boxes):
        unit = problem.quantities[name].unit
        yield name, unit.scale, unit.offset, unit.dimension
    for name in problem.boxes:
        form = problem.steps[name].form
        listed = options_of(form)
        yield type(form), listed and [option.key for option in listed.options]
        yield tuple(variant.steps[name].order)


def _put_away(folder: Path, place: Path) -> None:
    """Nothing of the earlier version may pass for the new one. All of it moves, or none."""
    moved: list[str] = []
    for name in (name for name in (*_EDITABLE, *_PDFS) if (folder / name).exists()):
        try:
            place.mkdir(exist_ok=True)
            retrying((folder / name).rename, place / name)
        except OSError as error:
            for back in moved:
                retrying((place / back).rename, folder / back)
            raise unwritable(folder / name, error) from None
        moved.append(name)
    for name in ("sheets", "keys"):  # The class's two PDFs hold the same.
        remove_folder(place / name)
