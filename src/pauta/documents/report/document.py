"""The report on a marked class, for its instructor."""

from collections.abc import Sequence
from dataclasses import astuple

from pauta.documents import phrases
from pauta.documents.model import (
    Block,
    ColumnLayout,
    Document,
    Figure,
    Heading,
    Masthead,
    Space,
    Table,
    Together,
)
from pauta.documents.report import phrases as words
from pauta.documents.report.findings import (
    copying_blocks,
    fairness_blocks,
    key_fault_blocks,
    shared_ratio_blocks,
)
from pauta.documents.report.parts import Subject, cells, explanation, problem_name, sentence
from pauta.documents.report.students import note_blocks, student_blocks
from pauta.documents.statements import problem_title, step_title
from pauta.figures.diagrams.charts import histogram
from pauta.generator.variants import Student
from pauta.grader.marking_notes import ClassNotes
from pauta.grader.marks import StudentMark
from pauta.grader.statistics.mistakes import CommonMistake
from pauta.grader.statistics.steps import ProblemStatistics
from pauta.grader.statistics.summary import ClassStatistics
from pauta.grader.statistics.totals import Totals
from pauta.grader.totals import scale_statement
from pauta.notation.numbers import plain_number, plain_points
from pauta.notation.typesetting.prose import Line, Paragraph, Run, listed, plain_line
from pauta.templates.printer import Printer

_MOST_MISTAKES = 15
_MOST_ROWS_KEPT_TOGETHER, _MOST_LETTERS_KEPT_TOGETHER = 12, 1500
_ENOUGH_TO_DISCRIMINATE = 30
_SPREAD_COLUMN: ColumnLayout = (0.15, "right")
_MISTAKE_COLUMNS: tuple[ColumnLayout, ...] = ((0.3, "left"), (0.56, "left"), (0.14, "right"))
_FIGURE_COLUMN: ColumnLayout = (0.088, "right")


def report_document(
    subject: Subject,
    statistics: ClassStatistics,
    copying: Sequence[tuple[Student, str]],
    marks: Sequence[StudentMark],
    notes: ClassNotes,
) -> Document:
    """`copying` has each flagged student, with the evidence."""
    exam, language, totals = subject.exam, subject.language, statistics.totals
    kind = subject.so_far(words.TITLE(language), totals.pending)
    title = f"{exam.title} · {kind}"
    total = phrases.total(totals.max, exam.bonus, language)
    details = "  ·  ".join(filter(None, [phrases.date(exam.date, language), total]))
    blocks: list[Block] = [Masthead(exam.course, title, details, exam.logo)]
    if totals.pending:
        notice = words.PENDING(language, boxes=totals.pending, students=totals.students_pending)
        blocks.append(Paragraph((Run(notice, bold=True),)))
    blocks += _marks(subject, totals)
    if totals.present:
        blocks += key_fault_blocks(subject, statistics)
        blocks += fairness_blocks(subject, statistics.fairness)
        blocks += _mistakes(subject, statistics.mistakes)
        blocks += note_blocks(subject, marks, notes)
        blocks += shared_ratio_blocks(subject, statistics.shared_ratios)
        blocks += _steps(subject, statistics.problems)
        blocks += copying_blocks(subject, copying)
        blocks += student_blocks(subject, marks)
    return Document(title, language, exam.paper, (exam.course, kind), False, tuple(blocks))


def _marks(subject: Subject, totals: Totals) -> list[Block]:
    exam, language = subject.exam, subject.language
    attendance = words.ATTENDANCE(language, present=totals.present, absent=totals.absent)
    blocks: list[Block] = [subject.heading(words.MARKS), sentence(attendance)]
    if not totals.present:
        return [*blocks, sentence(words.NOBODY(language))]
    spreads = [
        (phrases.POINTS, totals.points),
        (words.GRADE, totals.grades if exam.scale else None),
    ]
    rows = tuple(
        cells(
            [subject.so_far(name(language), totals.pending), *map(subject.fixed, astuple(spread))]
        )
        for name, spread in spreads
        if spread
    )
    header = cells(["", *(title(language) for title in words.SPREAD)], bold=True)
    columns = _columns(_SPREAD_COLUMN, len(words.SPREAD))
    blocks += [Space(1), Table(header, rows, columns, breaks=False)]
    if totals.passed is not None:
        passed = words.OUT_OF(language, count=totals.passed, total=totals.present)
        label = subject.so_far(words.PASSED(language), totals.pending)
        blocks.append(sentence(f"{label}: {passed}."))
    if bars := totals.histogram:
        titles = subject.so_far(words.GRADE(language), totals.pending), words.STUDENTS(language)
        edges, counts = [bars[0].low, *(bar.high for bar in bars)], [bar.students for bar in bars]
        blocks.append(Figure(histogram(edges, counts, titles, language)))
    about = f"{scale_statement(exam)} {words.ABOUT_BARS(language)}"
    return [*blocks, explanation(about)]


def histogram_in_words(subject: Subject, totals: Totals) -> str:
    language = subject.language
    bars = (
        words.BAR(
            language,
            low=plain_number(bar.low, language),
            high=plain_number(bar.high, language),
            count=bar.students,
        )
        for bar in totals.histogram
    )
    return subject.so_far(words.HISTOGRAM(language, bars="; ".join(bars)), totals.pending)


def _mistakes(subject: Subject, mistakes: Sequence[CommonMistake]) -> list[Block]:
    language, heading = subject.language, subject.heading(words.MISTAKES)
    if not mistakes:
        return [heading, sentence(words.NO_MISTAKES(language))]
    rows = []
    for each in mistakes[:_MOST_MISTAKES]:
        box = f"{problem_name(subject.exam, each.position, each.problem)}.{each.step}"
        count = words.OUT_OF(language, count=each.students, total=each.out_of)
        rows.append(((Run(box),), each.wording, (Run(count),)))
    header = cells((each(language) for each in (words.BOX, words.MISTAKE, words.STUDENTS)), True)
    is_long = sum(len(plain_line(row[1])) for row in rows) > _MOST_LETTERS_KEPT_TOGETHER
    table = Table(header, tuple(rows), _MISTAKE_COLUMNS, breaks=is_long)
    blocks: list[Block] = [heading, table] if is_long else [Together((heading, table))]
    if rarer := len(mistakes[_MOST_MISTAKES:]):
        blocks.append(explanation(words.MORE_MISTAKES(language, count=rarer)))
    return blocks


def _steps(subject: Subject, problems: Sequence[ProblemStatistics]) -> list[Block]:
    about = words.ABOUT_STEPS(subject.language)
    if any(problem.students < _ENOUGH_TO_DISCRIMINATE for problem in problems):
        about += f" {words.FEW(subject.language, count=_ENOUGH_TO_DISCRIMINATE)}"
    sections = (block for problem in problems for block in _problem(subject, problem))
    return [subject.heading(words.STEPS), explanation(about), *sections]


def _problem(subject: Subject, problem: ProblemStatistics) -> list[Block]:
    language, printer = subject.language, subject.printer(problem.position, problem.problem)
    counts = words.SAT_BY(
        language,
        students=problem.students,
        mean_is=subject.so_far(words.SPREAD[0](language), problem.students_pending),
        mean=subject.fixed(problem.mean),
        points=plain_points(problem.points, language),
        faultless=problem.faultless,
        unattempted=problem.unattempted,
    )
    summary: Line = (Run(counts),)
    if most := max((step.first_wrong for step in problem.steps), default=0):
        worst = [step.step for step in problem.steps if step.first_wrong == most]
        lead = Run(words.MOST_FIRST_WRONG(language, count=most))
        summary += (lead, *_titles(printer, worst), Run("."))
    heading = Heading(problem_title(printer, problem.position))
    blocks: list[Block] = [heading, Paragraph(summary)]
    if problem.steps:
        table = _steps_table(subject, printer, problem)
        blocks += [Space(1), table]
        blocks = blocks if table.breaks else [Together(tuple(blocks))]
    if problem.voided:
        voided = (Run(words.VOIDED(language)), *_titles(printer, problem.voided), Run("."))
        blocks.append(Paragraph(voided))
    return blocks


def _titles(printer: Printer, names: Sequence[str]) -> Line:
    return listed(step_title(printer, printer.problem.steps[name]) for name in names)


def _steps_table(subject: Subject, printer: Printer, problem: ProblemStatistics) -> Table:
    verdicts = [each for each in words.VERDICTS if each != "review" or problem.students_pending]
    titles = [phrases.STEP, words.EARNED, words.DISCRIMINATION, words.FIRST_WRONG]
    titles += [words.VERDICTS[verdict] for verdict in verdicts]
    rows = []
    for step in problem.steps:
        counts = [step.first_wrong, *(step.verdicts[verdict] for verdict in verdicts)]
        figures = [subject.percent(step.difficulty), subject.fixed(step.discrimination)]
        rows.append((_titles(printer, [step.step]), *cells([*figures, *map(str, counts)])))
    header = cells((title(subject.language) for title in titles), bold=True)
    columns = _columns(_FIGURE_COLUMN, len(titles) - 1)
    return Table(header, tuple(rows), columns, breaks=len(rows) > _MOST_ROWS_KEPT_TOGETHER)


def _columns(each: ColumnLayout, count: int) -> tuple[ColumnLayout, ...]:
    """So many alike, after a first that takes the rest of the width."""
    return ((round(1 - count * each[0], 3), "left"), *[each] * count)
