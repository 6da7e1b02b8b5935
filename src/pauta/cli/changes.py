"""Telling what a change did to the marks."""

from pathlib import Path
from typing import TYPE_CHECKING

from pauta.cli.terminal import number, points, print_json, print_table, reporting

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
        print("There was nothing to change.")
        return
    print_change(made, is_preview=False)
    if made.backup:
        print(f"The record as it was is in {made.backup}")
    print(f'This is act {made.act}. To take it back: pauta undo "{folder}" {made.act}')


def print_change(made: "Change", is_preview: bool, if_falling: str = "") -> None:
    if made.students:
        print_table(("id", "name", "before", "after", "boxes"), map(_row, made.students))
    falling = sum(each.falls for each in made.students)
    change, fall = ("would change", "would fall") if is_preview else ("changed", "fell")
    print(f"The marks of {len(made.students)} student(s) {change}; {falling or 'none'} {fall}.")
    if if_falling and falling:
        print(if_falling)
    if made.stale:
        print("These would be out of date:" if is_preview else "These are now out of date:")
        print("\n".join(f"  {path}" for path in made.stale))


def _row(student: "ChangedStudent") -> tuple[str, ...]:
    boxes = map(_box, student.boxes)
    after = _total(student.after) + " FALLS" * student.falls
    return student.id, student.name, _total(student.before), after, ", ".join(boxes)


def _box(box: "ChangedBox") -> str:
    if box.score == box.score_before:
        return f"{box.box} {box.verdict_before} -> {box.verdict}"
    return f"{box.box} {points(box.score_before)} -> {points(box.score)}"


def _total(total: "Total") -> str:
    text = f"{points(total.score)} of {points(total.max)}"
    if total.pending:
        return f"{text}, {total.pending} to review"
    return "absent" if total.grade is None else f"{text} (grade {number(total.grade, 12)})"
