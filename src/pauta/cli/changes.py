"""Telling what a change did to the marks."""

from pathlib import Path
from typing import TYPE_CHECKING

from pauta.cli.terminal import number, points, print_json, print_table, reporting
from pauta.translation import tr, trn

if TYPE_CHECKING:
    from pauta.stages.changes.change import Change, ChangedBox, ChangedStudent, Total


def settle(folder: Path, made: "Change", as_json: bool) -> None:
    from pauta.stages.grade import with_fresh_workbook

    with reporting() as reporter:
        made = with_fresh_workbook(folder, made, reporter)
    if as_json:
        print_json(made.to_json())
        return
    if made.act is None:
        print(tr("There was nothing to change."))
        return
    print_change(made, is_preview=False)
    if made.backup:
        print(tr("The record as it was is in {backup}", backup=made.backup))
    print_how_to_undo(folder, made.act)


def print_how_to_undo(folder: Path, act: int) -> None:
    text = tr(
        'This is act {act}. To take it back: pauta undo "{folder}" {act}', act=act, folder=folder
    )
    print(text)


def print_change(made: "Change", is_preview: bool, if_falling: str = "") -> None:
    if made.students:
        print_table(
            (tr("id"), tr("name"), tr("before"), tr("after"), tr("boxes")), map(_row, made.students)
        )
    falling = sum(student.falls for student in made.students)
    count, falls = len(made.students), falling or tr("none")
    if not count and not is_preview:
        text = tr("No mark changed.")
    elif is_preview:
        text = trn(
            "The marks of {count} student would change; {falls} would fall.",
            "The marks of {count} students would change; {falls} would fall.",
            count,
            falls=falls,
        )
    else:
        text = trn(
            "The marks of {count} student changed; {falls} fell.",
            "The marks of {count} students changed; {falls} fell.",
            count,
            falls=falls,
        )
    print(text)
    if if_falling and falling:
        print(if_falling)
    if made.stale:
        print(tr("These would be out of date:") if is_preview else tr("These are now out of date:"))
        print("\n".join(f"  {path}" for path in made.stale))


def _row(student: "ChangedStudent") -> tuple[str, ...]:
    boxes = map(_box, student.boxes)
    after = _total(student.after) + f" {tr('FALLS')}" * student.falls
    return student.id, student.name, _total(student.before), after, ", ".join(boxes)


def _box(box: "ChangedBox") -> str:
    from pauta.stages.changes.descriptions import verdict_shown

    if box.score == box.score_before:
        return f"{box.box} {verdict_shown(box.verdict_before)} -> {verdict_shown(box.verdict)}"
    return f"{box.box} {points(box.score_before)} -> {points(box.score)}"


def _total(total: "Total") -> str:
    text = tr("{score} of {max}", score=points(total.score), max=points(total.max))
    if total.pending:
        return f"{text}, {tr('{count} to review', count=total.pending)}"
    return (
        tr("absent")
        if total.grade is None
        else tr("{points} (grade {grade})", points=text, grade=number(total.grade, 12))
    )
