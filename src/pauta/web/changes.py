"""Saying what a change to the record did."""

from pauta.notation.numbers import plain_points
from pauta.stages.changing import Change

_MOST_NAMED = 3


def told(made: Change) -> list[str]:
    if made.act is None:
        return ["Nothing was changed."]
    lines = [f"Change {made.act} is made. It can be undone under History."]
    if len(made.students) > _MOST_NAMED:
        falling = sum(student.falls for student in made.students)
        lines.append(f"The marks of {len(made.students)} students changed, and {falling} fell.")
    else:
        lines += [
            f"{each.name or each.id} had {plain_points(each.before.score, 'en')} points, "
            f"and now has {plain_points(each.after.score, 'en')}."
            for each in made.students
        ] or ["No mark changed."]
    if made.stale:
        names = ", ".join(path.name for path in made.stale)
        lines.append(f"Out of date now, so download them again: {names}.")
    return lines
