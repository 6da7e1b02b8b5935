"""Listing and searching the problems of the bank, or of some folders, and the ready exams."""

import functools
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from pauta.banks.loader import bank_ids, bank_text, open_problem, open_problems
from pauta.banks.ready_exams import ready_exam, ready_exam_ids
from pauta.banks.topics import Topic, bank_topics, by_topic, topic_named
from pauta.errors import AuthorError, InputError, suggest
from pauta.grader.marks import tidy
from pauta.language import Language, fold, known_language
from pauta.notation.typesetting.prose import plain_line
from pauta.stages.results import BankEntry, ExamEntry
from pauta.templates.boxes import default_boxes
from pauta.templates.description import DIFFICULTIES, in_language, tidied
from pauta.templates.problem import Problem
from pauta.templates.schema.exam import ExamFields
from pauta.templates.schema.fields import validated
from pauta.templates.schema.problem import PartFields, ProblemFields, StepFields
from pauta.templates.text import Text, compile_wording
from pauta.templates.yaml.file import YamlFile
from pauta.templates.yaml.quick import reading_quickly
from pauta.translation import tr

# These fields are half of a file, and so half of the time that it takes to read.
_UNLISTED = re.compile(r"(?m)^( *)(?:mistakes|figure|examples|given|require):\n(?:\1 .*\n|\n)*")


@dataclass(frozen=True)
class _Outline:
    """What a list needs of a problem. Reading it is several times faster than compiling it."""

    id: str
    fields: ProblemFields
    steps: int
    boxes: Sequence[float]


def list_problems(
    *folders: str | Path,
    language: Language = "en",
    topic: str | None = None,
    difficulty: str | None = None,
    minutes: int | None = None,
    source: str | None = None,
    search: str | None = None,
) -> tuple[BankEntry, ...]:
    """The problems in some folders, or else those that ship with Pauta, that pass every filter.

    `topic` is a key or words of a title, and `minutes` the most that a problem may take. Each word
    of `search` must start a word of the problem, and each of `source` one of its source. All are
    matched in any language, without case or accents.
    """
    language, level = known_language(language), _difficulty(difficulty)
    outlines = list(_own(folders) if folders else map(_of_the_bank, bank_ids()))
    groups = by_topic(tidied(outline.fields.topic) for outline in outlines)
    topics = {at: group_topic for group_topic, places in groups for at in places}
    wanted = _topics_named(topic, [present for present, _ in groups if present]) if topic else None
    return tuple(
        _entry(outline, topics[at], language)
        for at, outline in enumerate(outlines)
        if (wanted is None or topics[at] in wanted)
        and level in (None, outline.fields.difficulty)
        and (minutes is None or 0 < (outline.fields.minutes or 0) <= minutes)
        and _has_words(source, list((outline.fields.source or {}).values()))
        and _has_words(search, list(_texts(outline, topics[at])))
    )


def list_exams(*, language: Language = "en") -> tuple[ExamEntry, ...]:
    """The ready exams, in the order of a course. `generate` takes an id in place of a file."""
    return tuple(_exam_entry(exam_id, known_language(language)) for exam_id in ready_exam_ids())


def _exam_entry(exam_id: str, language: Language) -> ExamEntry:
    source = ready_exam(f"{exam_id}-{language}")
    assert source
    fields = validated(YamlFile(source.file, source.text), ExamFields)
    return ExamEntry(
        exam_id,
        in_language(fields.title, language),
        int(in_language(tidied(fields.duration), language)),
        tuple(entry.problem for entry in fields.problems if entry.problem),
        source.text,
    )


def entry_if_found(problem: Problem, language: Language, search: str) -> BankEntry | None:
    """For a problem that is already open, its entry if `search` finds it."""
    outline = _of_compiled(problem)
    topic = topic_named(tidied(outline.fields.topic))
    is_found = _has_words(search, list(_texts(outline, topic)))
    return _entry(outline, topic, language) if is_found else None


def problem_file(problem: str | Path) -> str:
    """The text of a problem's file. A copy of one of the bank's loads from any folder."""
    # A shell makes the empty file that it is to write before it runs us, under that same name.
    return (
        bank_text(str(problem)) if problem in bank_ids() else open_problem(str(problem)).source.text
    )


@functools.cache
@reading_quickly()
def _of_the_bank(problem_id: str) -> _Outline:
    file_name, text = f"{problem_id}.yaml", bank_text(problem_id)
    try:
        return _outline(problem_id, file_name, _UNLISTED.sub("", text))
    except AuthorError:  # One of those fields had an anchor that the rest refers to.
        return _outline(problem_id, file_name, text)


def _own(folders: Sequence[str | Path]) -> Iterator[_Outline]:
    """These are compiled too, so that a faulty file is never offered for an exam."""
    return map(_of_compiled, open_problems([str(folder) for folder in folders]))


@functools.lru_cache(maxsize=128)
def _of_compiled(problem: Problem) -> _Outline:
    outline = _outline(problem.id, problem.source.file, problem.source.text)
    steps = sum(len(part.steps) for part in problem.parts)
    return replace(outline, steps=steps, boxes=list(problem.boxes.values()))


def _outline(problem_id: str, file_name: str, text: str) -> _Outline:
    fields = validated(file := YamlFile(file_name, text), ProblemFields)
    parts = [part.model_copy(update={"steps": _steps(part)}) for part in fields.parts]
    boxes = list(default_boxes(file, parts).values())
    return _Outline(problem_id, fields, sum(len(part.steps) for part in parts), boxes)


def _steps(part: PartFields) -> dict[str, StepFields]:
    """Each name that simultaneous equations are solved for is a step."""
    steps = {}
    for name, step in part.steps.items():
        if not isinstance(step.for_, dict):
            steps[name] = step
            continue
        for solved, fields in step.for_.items():
            steps[solved] = step.model_copy(update={"points": fields.points, "label": fields.label})
    return steps


def _entry(outline: _Outline, topic: Topic | None, language: Language) -> BankEntry:
    fields = outline.fields
    title = Text({code: compile_wording(text, None) for code, text in fields.title.items()})
    return BankEntry(
        outline.id,
        plain_line(title.line(language)),
        outline.steps,
        len(outline.boxes),
        tidy(sum(outline.boxes)),
        topic=topic.key if topic else None,
        topic_title=topic.title(language) if topic else None,
        difficulty=fields.difficulty,
        minutes=fields.minutes,
        source=in_language(tidied(fields.source), language) or None,
    )


def _difficulty(written: str | None) -> str | None:
    if not written:
        return None
    for key, name in DIFFICULTIES.items():
        if fold(written) in map(fold, name.translations().values()):
            return key
    cause = tr("there is no difficulty '{name}'.", name=written)
    raise InputError(cause, suggest(written, list(DIFFICULTIES)))


def _topics_named(written: str, present: Sequence[Topic]) -> list[Topic]:
    known = list(dict.fromkeys([*present, *bank_topics()]))
    found = [topic for topic in known if fold(written) in topic.spellings]
    found = found or [topic for topic in known if _has_words(written, list(topic.spellings))]
    if not found:
        cause = tr("there is no topic '{name}'.", name=written)
        raise InputError(cause, suggest(written, [topic.key for topic in present or known]))
    return found


def _texts(outline: _Outline, topic: Topic | None) -> Iterator[str]:
    fields = outline.fields
    written = [fields.title, fields.statement, fields.source]
    for part in fields.parts:
        written += [part.ask, *(step.label for step in _steps(part).values())]
        written += [step.explain for step in part.steps.values()]
    yield from (outline.id, *(topic.spellings if topic else ()))
    for text in (text for names in written if names for text in names.values()):
        yield re.sub(r"\{[{%].*?[%}]\}|\\[a-z]+", " ", text)


def _has_words(wanted: str | None, texts: Sequence[str]) -> bool:
    if not wanted:
        return True
    whole = fold(" ".join(texts))
    # Without its ending, "springs" finds "spring" and "uniones" finds "unión".
    stems = (re.sub(r"(?<=\w{3})e?s$", "", word) for word in re.findall(r"\w+", fold(wanted)))
    return all(re.search(rf"\b{stem}", whole) for stem in stems)
