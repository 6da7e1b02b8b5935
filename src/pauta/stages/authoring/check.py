"""Checking problems before they are used."""

import contextlib
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path

from pauta.banks.loader import is_exam_file, open_exam, problem_sources
from pauta.documents.key.document import key_document
from pauta.documents.pdf.printing import Engine, choose_engine, print_documents
from pauta.documents.sheet.document import sheet_document
from pauta.errors import InputError, PautaError
from pauta.figures.placing import crowded_labels
from pauta.figures.shapes import Drawing
from pauta.files.names import readable
from pauta.generator import random_numbers
from pauta.generator.sampling.candidates import Pins, survey
from pauta.generator.sampling.sampler import SURVEY_SIZE, Sampler, distinct_rows
from pauta.generator.single import one_variant
from pauta.generator.variants import Sheet, Student, Variant
from pauta.grader.audit import AnswerSpread, most_extreme, spreads
from pauta.grader.examples import unmet_expectations
from pauta.grader.weaknesses import weaknesses
from pauta.language import LANGUAGES
from pauta.notation.typesetting.maths import plain_maths
from pauta.stages.authoring.giveaways import giveaways
from pauta.stages.authoring.second_opinion.steps import disagreements
from pauta.stages.progress import Reporter
from pauta.stages.results import Json
from pauta.templates.exam import exam_of
from pauta.templates.figure_drawing import drawings
from pauta.templates.printer import Printer
from pauta.templates.problem import Problem
from pauta.templates.warnings.cautions import cautions
from pauta.translation import tr, trn

_SEED = "check"
_MOST_VARIANTS = 100_000
_EXTREMES = 2
_FIGURES_DRAWN = 25
_WORKED_AGAIN = 6


@dataclass(frozen=True, slots=True)
class CheckedProblem:
    problem: str
    # The share of draws that are rejected, and the share that each condition rejects.
    rejected: float
    reasons: Mapping[str, float]
    # Unless `counted_all`, there are more than this.
    distinct: int
    counted_all: bool
    spread: Mapping[str, AnswerSpread]
    warnings: tuple[str, ...]
    faults: tuple[str, ...]
    # If its file does not load, the one fault says why.
    loaded: bool = True
    # `reasons` as JSON has them, since its keys are the same in every language.
    english_reasons: Mapping[str, float] = field(default_factory=dict, repr=False)

    def to_json(self) -> Json:
        fields = asdict(self)
        fields["reasons"] = fields.pop("english_reasons")
        return fields


@dataclass(frozen=True, slots=True)
class Checked:
    problems: tuple[CheckedProblem, ...]

    @property
    def passed(self) -> bool:
        return not any(problem.faults for problem in self.problems)

    def to_json(self) -> Json:
        return {"problems": tuple(problem.to_json() for problem in self.problems)}


def check(
    *problems: str | Path,
    variants: int = 500,
    engine: str = "typst",
    reporter: Reporter | None = None,
) -> Checked:
    """Draws many variants of each problem, asserts its examples and prints its extremes.

    Each is an id, a problem file, an exam file or a folder. With none, it checks the whole bank.
    A file that does not load is reported among the others. Named alone, it raises its error.
    """
    if not 1 <= variants <= _MOST_VARIANTS:
        cause = tr(
            "at least one variant is needed, and at most {most}.",
            most=_MOST_VARIANTS,
        )
        raise InputError(cause, tr("Use, for example, --variants 500."))
    reporter = reporter or Reporter()
    opened = _opened([str(name) for name in problems])
    chosen_engine = None if engine == "none" else choose_engine(engine, "es")[0]
    checked: list[CheckedProblem] = []
    for problem in opened:
        reporter.progress(tr("Checking"), len(checked), len(opened))
        checked.append(
            check_problem(problem, variants, chosen_engine)
            if isinstance(problem, Problem)
            else problem
        )
    reporter.progress(tr("Checking"), len(opened), len(opened))
    exams = (Path(name) for name in problems if is_exam_file(Path(name)))
    return Checked(tuple(_with_giveaways(checked, exams)))


def _with_giveaways(
    checked: Sequence[CheckedProblem], exams: Iterable[Path]
) -> Iterator[CheckedProblem]:
    found = []
    for path in exams:
        with contextlib.suppress(PautaError):  # It is already listed as not loading.
            found += giveaways(open_exam(path))
    for problem in checked:
        told = (giveaway.warning for giveaway in found if giveaway.problem == problem.problem)
        yield replace(problem, warnings=(*problem.warnings, *told))


def _opened(names: Sequence[str]) -> list[Problem | CheckedProblem]:
    opened: list[Problem | CheckedProblem] = []
    for source, load in problem_sources(names):
        try:
            opened += load()
        except PautaError as error:
            if [source] == names:
                raise
            name = readable(Path(source).stem) or readable(source)
            opened.append(CheckedProblem(name, 0.0, {}, 0, False, {}, (), (str(error),), False))
    return opened


def check_problem(problem: Problem, count: int, engine: Engine | None) -> CheckedProblem:
    size = SURVEY_SIZE // (25 if problem.is_slow else 1)  # Solving for an unknown is slow.
    candidates = survey(problem, random_numbers.ticket(_SEED), Pins(), size)
    shares = {objection.wording: float(objection.to.mean()) for objection in candidates.objections}
    reasons = sorted(shares.items(), key=lambda reason: -reason[1])
    faults, warnings = list(_example_faults(problem)), [*cautions(problem), *_untranslated(problem)]
    spread: dict[str, AnswerSpread] = {}
    try:
        variants = Sampler(problem, _SEED).variants(
            [random_numbers.ticket(_SEED, at) for at in range(count)]
        )
        spread = spreads(problem, variants)
        warnings += weaknesses(problem, variants)
        extremes = most_extreme(problem, variants, _EXTREMES)
        warnings += _crowding(problem, [*extremes, *variants[:_FIGURES_DRAWN]])
        faults += disagreements(problem, [*extremes, *variants[:_WORKED_AGAIN]])
        if engine:
            _print(problem, extremes, engine)
    except PautaError as error:
        faults.append(str(error))
    if not problem.points:
        warnings.append(tr("No step has points, so it cannot go in an exam."))
    return CheckedProblem(
        problem.id,
        rejected=1 - float(candidates.acceptable().mean()),
        reasons={wording.tr(): share for wording, share in reasons},
        english_reasons={wording("en"): share for wording, share in reasons},
        distinct=len(distinct_rows(candidates)),
        counted_all=candidates.batch.size < size,
        spread=spread,
        warnings=tuple(warnings),
        faults=tuple(faults),
    )


def _example_faults(problem: Problem) -> Iterator[str]:
    for name, example in problem.examples.items():
        try:
            variant, _ = one_variant(problem, _SEED, name, {})
            yield from map(str, unmet_expectations(problem, example, variant))
        except PautaError as error:
            yield tr("The example '{name}' cannot be solved. {error}", name=name, error=error)


def _untranslated(problem: Problem) -> Iterator[str]:
    for language, lines in problem.untranslated.items():
        listed = ", ".join(map(str, sorted(set(lines))))
        yield trn(
            "{file}: missing translation to '{language}' on line {lines}.",
            "{file}: missing translation to '{language}' on lines {lines}.",
            len(set(lines)),
            file=problem.source.file,
            language=language,
            lines=listed,
        )


def _crowding(problem: Problem, variants: Sequence[Variant]) -> list[str]:
    figures = problem.figures
    for variant in variants:
        printer = Printer(problem, "es", variant.values)
        for drawing in (drawn for figure in figures for drawn in drawings(printer, figure)):
            if isinstance(drawing, Drawing) and (crowded := crowded_labels(drawing)):
                label = plain_maths(crowded[0].maths)
                return [
                    tr(
                        "In some variants the label '{label}' touches a line or another label.",
                        label=label,
                    )
                ]
    return []


def _print(problem: Problem, variants: Sequence[Variant], engine: Engine) -> None:
    for at, language in enumerate(LANGUAGES):
        exam = exam_of([problem], language)
        # Between them, the languages take every extreme variant.
        sheets = [Sheet("", Student("", ""), (variant,)) for variant in variants[at::2] or variants]
        print_documents([sheet_document(exam, sheet, "")[0] for sheet in sheets], engine)
        print_documents([key_document(exam, sheet) for sheet in sheets], engine)
