"""An exam file as a form shows it, and as a form changes it."""

import contextlib
import string
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from pydantic import TypeAdapter, ValidationError

from pauta.banks.loader import open_exam, open_problem
from pauta.errors import InputError, PautaError
from pauta.generator.assembling import assemble
from pauta.generator.variants import Sheet, Student
from pauta.language import Message
from pauta.stages.authoring.giveaways import giveaways
from pauta.stages.course.settings import put_scale, scale_parts
from pauta.stages.course.yaml_files import YamlMapping, as_list, changing, fields_in, put
from pauta.templates.exam import Exam
from pauta.templates.problem import Drawn, Problem
from pauta.templates.schema.exam import LanguageField
from pauta.translation import tr

# A form's fields, each with the values that it sent.
Typed = Mapping[str, Sequence[str]]
_TEXTS = ("title", "course", "duration", "instructions")
# Each with the value that it has when the file leaves it out.
_SETTINGS = {
    "date": "",
    "language": "en",
    "paper": "a4",
    "layout": "sheets",
    "appendix": "true",
    "room": "little",
    "shuffle": "false",
    "marking.carried": "100%",
    "marking.units": "optional",
}
_STUDENT = Message("Ada Example")


@dataclass(frozen=True)
class DraftEntry:
    """One place in the exam, with its problem or with several to choose from."""

    fields: YamlMapping
    problems: Sequence[Problem]
    # Every step is asked, unless the entry lists its own.
    asks_all: bool
    error: PautaError | None = None

    @property
    def names(self) -> list[str]:
        return as_list(self.fields.get("one_of") or self.fields.get("problem"))

    @property
    def is_bonus(self) -> bool:
        return _is_true(self.fields.get("bonus"))

    @property
    def omitted(self) -> set[int]:
        written = {name.lower() for name in as_list(self.fields.get("omit"))}
        places = enumerate(string.ascii_lowercase)
        return {at for at, letter in places if written & {letter, str(at + 1)}}

    @property
    def usual_boxes(self) -> list[str]:
        return self.askable if self.asks_all else list(self.problems[0].boxes)

    @property
    def askable(self) -> list[str]:
        return [name for name, step in self.problems[0].steps.items() if not step.is_column]

    @property
    def boxes(self) -> list[str]:
        written = as_list(self.fields.get("boxes"))
        return self.askable if written == ["all"] else written or self.usual_boxes

    @property
    def drawn(self) -> list[Drawn]:
        givens = self.problems[0].givens
        return [given for given in givens if isinstance(given, Drawn) and given.count > 1]

    def options(self, given: Drawn) -> list[str]:
        """A table's rows, or a given's words. A number has none."""
        first, values = next(iter(given.columns.items()))
        if given.table:
            return [name for name, row in given.table.items() if _is_drawn(given, row)]
        return list(dict.fromkeys(map(str, values))) if self.problems[0].data[first].words else []

    def narrowing(self, given: Drawn) -> YamlMapping:
        """With a pinned value as a list of one."""
        written = (self.fields.get("given") or {}).get(given.name) or {}
        fields = dict(written) if isinstance(written, dict) else {"value": written}
        put(fields, "one_of", as_list(fields.pop("value", None) or fields.get("one_of")))
        return fields


def _is_true(written: object) -> bool:
    try:
        return TypeAdapter(bool).validate_python(written)
    except ValidationError:
        return False


def _is_drawn(given: Drawn, row: Mapping[str, float | str]) -> bool:
    return tuple(row[name] for name in given.columns) in zip(*given.columns.values(), strict=True)


@dataclass(frozen=True)
class ExamDraft:
    # By the name of the form's field.
    settings: Mapping[str, str]
    entries: Sequence[DraftEntry]
    large_print: Sequence[str]


def read_draft(path: Path) -> ExamDraft:
    """It need not be a whole exam yet."""
    return _draft(path, fields_in(path))


def _draft(path: Path, root: YamlMapping) -> ExamDraft:
    settings = {name: str(_value(root, name) or usual) for name, usual in _SETTINGS.items()}
    settings["shuffle"] = str(_is_true(settings["shuffle"])).lower()
    with contextlib.suppress(ValidationError):  # It is the key of each text that is translated.
        settings["language"] = TypeAdapter(LanguageField).validate_python(settings["language"])
    for name in _TEXTS:
        text = root.get(name) or ""
        if isinstance(text, dict):
            text = text.get(settings["language"]) or next(iter(text.values()), "")
        settings[name] = str(text).strip()
    settings |= {f"scale.{name}": text for name, text in scale_parts(root.get("scale")).items()}
    listed = root.get("problems")
    entries = [_entry(path, root, item) for item in (listed if isinstance(listed, list) else ())]
    return ExamDraft(settings, entries, as_list(root.get("large_print")))


def _value(root: YamlMapping, name: str) -> object:
    group, _, field = name.rpartition(".")
    fields = root.get(group) if group else root
    return fields.get(field) if isinstance(fields, dict) else None


def _entry(path: Path, root: YamlMapping, item: object) -> DraftEntry:
    entry = DraftEntry(item if isinstance(item, dict) else {"problem": item}, (), False)
    try:
        banks = as_list(root.get("banks"))
        problems = [open_problem(name, path.parent, banks) for name in entry.names]
    except PautaError as error:
        return DraftEntry(entry.fields, (), False, error)
    return DraftEntry(entry.fields, problems, root.get("boxes") == "all")


def save_draft(path: Path, typed: Typed, seen: str, named: Callable[[str], str]) -> None:
    """Takes the form, and then its `action`. `named` gives an offered problem's name in the file.

    What is wrong is saved too, so that no typing is lost. `sample_of` then says what it is.
    """
    single = {name: values[-1].replace("\r\n", "\n").strip() for name, values in typed.items()}
    with changing(path, seen) as root:
        before = _draft(path, root)
        _take_settings(root, single, before.settings)
        put_scale(root, single)
        listed = ";".join(typed.get("large_print", before.large_print)).split(";")
        if set(large := [one.strip() for one in listed if one.strip()]) != set(before.large_print):
            put(root, "large_print", large)
        for index, entry in enumerate(before.entries):
            prefix = f"{index}."
            own = {n.removeprefix(prefix): v for n, v in typed.items() if n.startswith(prefix)}
            _take_entry(entry, own)
        entries = [entry.fields for entry in before.entries]
        _act(entries, single.get("action", ""), single.get("place", ""), named)
        root["problems"] = [item["problem"] if [*item] == ["problem"] else item for item in entries]


def _take_settings(root: YamlMapping, typed: Mapping[str, str], shown: Mapping[str, str]) -> None:
    for name in (*_TEXTS, *_SETTINGS):
        if (text := typed.get(name, shown[name])) == shown[name]:
            continue
        group, _, field = name.rpartition(".")
        if name in _TEXTS and isinstance(root.get(name), dict):
            group, field = name, shown["language"]
        fields = dict(root.get(group) or {}) if group else root
        put(fields, field, "" if text == _SETTINGS.get(name) else text)
        if group:
            put(root, group, fields)


def _take_entry(entry: DraftEntry, typed: Typed) -> None:
    fields = entry.fields
    if "points" in typed:
        put(fields, "points", typed["points"][-1].strip())
    if "bonus" in typed and (is_bonus := "true" in typed["bonus"]) != entry.is_bonus:
        put(fields, "bonus", "true" if is_bonus else "")
    if "parts" not in typed or len(entry.problems) != 1:
        return
    parts = range(len(entry.problems[0].parts))
    if (omitted := {at for at in parts if str(at) not in typed["parts"]}) != entry.omitted:
        put(fields, "omit", [string.ascii_lowercase[at] for at in sorted(omitted)])
    boxes = [name for name in entry.askable if name in typed.get("boxes", ())]
    if set(boxes) != set(entry.boxes):
        put(fields, "boxes", None if set(boxes) == set(entry.usual_boxes) else boxes)
    narrowed = dict(fields.get("given") or {})
    for given in entry.drawn:
        if (wanted := _narrowing(entry, given, typed)) != entry.narrowing(given):
            put(narrowed, given.name, wanted)
    put(fields, "given", narrowed)


def _narrowing(entry: DraftEntry, given: Drawn, typed: Typed) -> YamlMapping:
    fields = entry.narrowing(given)
    if options := entry.options(given):
        ticked = [name for name in options if name in typed.get(f"given.{given.name}", ())]
        # A file may name a row that the problem does not draw, which the form cannot show.
        if set(ticked) != set(options) & set(fields.get("one_of", options)):
            return {} if ticked in ([], options) else {"one_of": ticked}
        return fields
    for name in ("from", "to", "by", "one_of"):
        text = "".join(typed.get(f"given.{given.name}.{name}", ())).strip()
        values = [value.strip() for value in text.replace(", ", ";").split(";") if value.strip()]
        put(fields, name, values if name == "one_of" else text)
    return fields


def _act(entries: list[YamlMapping], action: str, place: str, named: Callable[[str], str]) -> None:
    verb, _, subject = action.partition(":")
    places = {str(at): at for at in range(len(entries))}
    if verb == "add" and place in places:
        entry = entries[places[place]]
        others = as_list(entry.pop("problem", None) or entry.get("one_of"))
        entries[places[place]] = {"one_of": [*dict.fromkeys([*others, named(subject)])]} | {
            name: value for name, value in entry.items() if name in ("points", "bonus")
        }
    elif verb == "add":
        entries.append({"problem": named(subject)})
    elif verb in ("up", "down", "remove") and subject in places:
        at = places[subject]
        moved = entries.pop(at)
        if verb != "remove":
            entries.insert(max(at - 1, 0) if verb == "up" else at + 1, moved)


def exam_title(typed: str) -> str:
    if title := " ".join(typed.split()):
        return title
    raise InputError(tr("the exam has no title."), tr("Give it one."))


def sample_of(path: Path, draw: int = 1) -> tuple[Exam, Sheet, list[str]]:
    """The exam, a sheet that is nobody's, and what its author should look at."""
    draft = read_draft(path)
    if not draft.entries:
        raise InputError(tr("the exam has no problems yet."), tr("Add at least one."))
    exam_title(draft.settings["title"])
    for number, entry in enumerate(draft.entries, start=1):
        if len(entry.problems) == 1 and entry.omitted >= set(range(len(entry.problems[0].parts))):
            cause = tr("no part of problem {number} is asked.", number=number)
            raise InputError(cause, tr("Tick at least one."))
    exam = open_exam(path)
    student = Student("001", _STUDENT(exam.language))
    (sheet,), notes = assemble(exam, f"preview {draw}", [student], [])
    return exam, sheet, [*exam.notes, *notes, *(found.warning for found in giveaways(exam))]
