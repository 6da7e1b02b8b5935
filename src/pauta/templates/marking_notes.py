"""The marking notes that a problem file lists under a step."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from pauta.notation import NotationError
from pauta.notation.numbers import read_number
from pauta.templates.description import ByLanguage, tidied
from pauta.templates.schema.problem import NoteFields, PartFields
from pauta.templates.yaml.file import KeyPath, YamlFile
from pauta.translation import tr

LONGEST_COMMENT = 500
# A box worth a third of a point is printed as 0.33, and whoever writes that means all of it.
AS_PRINTED = 0.0051


@dataclass(frozen=True, slots=True)
class FileNote:
    name: str
    # Of the box's points, so that it follows an exam's own total. None for a mere comment.
    share: float | None
    says: ByLanguage


def compile_notes(
    file: YamlFile,
    parts: Sequence[PartFields],
    paths: Mapping[tuple[int, str], KeyPath],
    boxes: Mapping[str, float],
) -> dict[str, tuple[FileNote, ...]]:
    return {
        name: tuple(
            _note(
                file, (*paths[at, name], "notes", key), key, note, step.points or boxes.get(name, 0)
            )
            for key, note in step.notes.items()
        )
        for at, part in enumerate(parts)
        for name, step in part.steps.items()
        if step.notes
    }


def _note(file: YamlFile, path: KeyPath, name: str, fields: NoteFields, most: float) -> FileNote:
    with file.at(*path, "says"):
        says = tidied(fields.says)
        for text in says.values() or [""]:
            check_comment(text)
            if "{{" in text:
                cause = tr("a note is the same on every paper, so it cannot show a value.")
                raise NotationError(cause, tr("Name the quantity instead."))
    with file.at(*path, "points"):
        return FileNote(name, share_of_note(fields.points or "", most), says)


def check_comment(text: str) -> None:
    if not text:
        raise NotationError(tr("a note needs a comment."), tr("The student will read it."))
    if len(text) > LONGEST_COMMENT:
        cause = tr("this comment has over {most} characters.", most=LONGEST_COMMENT)
        raise NotationError(cause, tr("Shorten it, or make two notes of it."))


def share_of_note(text: str, most: float) -> float | None:
    """The share of a box's points that `1`, `-0.5` or `-25%` gives or takes."""
    written = "".join(text.split()).replace("−", "-").replace("–", "-")
    if not written:
        return None
    number = read_number(written.removesuffix("%").removeprefix("+"))
    whole = 100 if written.endswith("%") else most
    if number and abs(abs(number) - whole) < AS_PRINTED:
        return 1.0 if number > 0 else -1.0
    if abs(number) > whole:
        cause = tr("{text} is more than this step is worth.", text=text.strip())
        raise NotationError(cause, tr("Write fewer points, or a percentage such as -25%."))
    return number / whole if number else 0.0
