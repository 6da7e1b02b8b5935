"""From the text of a problem file to a compiled problem."""

from collections.abc import Iterator
from dataclasses import replace

from pauta.files.bulk import in_bulk
from pauta.notation.correlations import Correlations
from pauta.templates.boxes import default_boxes
from pauta.templates.examples import compile_example
from pauta.templates.fields import validated
from pauta.templates.figure_fields import compile_figure
from pauta.templates.givens import compile_givens
from pauta.templates.problem import Derived, Drawn, Part, Problem, Requirement, Source
from pauta.templates.problem_fields import ProblemFields
from pauta.templates.steps import compile_steps
from pauta.templates.unit_slips import refuse_mixed_angles
from pauta.templates.unknowns import compile_unknowns
from pauta.templates.valid_ranges import limits_of
from pauta.templates.workbench import Fetch, Workbench
from pauta.templates.yaml_file import YamlFile


@in_bulk()
def compile_problem(
    problem_id: str, file_name: str, text: str, correlations: Correlations, fetch: Fetch
) -> Problem:
    file = YamlFile(file_name, text)
    if isinstance(file.data, dict) and "problems" in file.data:
        fix = "Name one of its problems here, or print it with 'pauta generate'."
        raise file.error(("problems",), "this is an exam file, not a problem file.", fix)
    fields = validated(file, ProblemFields)
    bench = Workbench(file, correlations, fetch)
    written = [each for part in fields.parts for each in part.steps.items()]
    bench.step_names = [name for name, step in written if not step.rubric and not step.by_hand]
    givens, data = compile_givens(bench, fields.given)
    bench.given_names = list(data)
    unknowns = compile_unknowns(bench, fields.unknown)
    steps = compile_steps(bench, fields.parts, unknowns)
    for at, part in enumerate(fields.parts):
        for name, step in part.steps.items():
            path = ("parts", at, "steps", name, "figure")
            steps[name] = replace(
                steps[name], figure=compile_figure(bench, step.figure, path, in_key=True)
            )
    problem = Problem(
        id=problem_id,
        title=bench.text(fields.title, ("title",), shows="nothing"),
        statement=bench.text(fields.statement, ("statement",)),
        figure=compile_figure(bench, fields.figure, ("figure",)),
        givens=givens,
        data=data,
        unknowns=unknowns,
        requirements=tuple(_requirements(bench, fields.require)),
        limits=tuple(_limits(bench, givens)),
        parts=tuple(
            Part(
                bench.optional_text(part.ask, ("parts", at, "ask")),
                tuple(part.steps),
                compile_figure(bench, part.figure, ("parts", at, "figure")),
            )
            for at, part in enumerate(fields.parts)
        ),
        steps=steps,
        boxes=default_boxes(file, fields.parts),
        examples={
            name: compile_example(file, name, example, givens, data, steps)
            for name, example in fields.examples.items()
        },
        correlations=correlations,
        source=Source(file_name, text, bench.attachments),
        untranslated=bench.untranslated(),
        notes=tuple(bench.notes),
    )
    refuse_mixed_angles(problem)
    return problem


def _requirements(bench: Workbench, conditions: list[str]) -> Iterator[Requirement]:
    for at, text in enumerate(conditions):
        path = ("require", at)
        yield Requirement(bench.condition(text, path), f"require {text}", bench.file.place(path))


def _limits(bench: Workbench, givens: tuple[Drawn | Derived, ...]) -> Iterator[Requirement]:
    for given in givens:
        if isinstance(given, Derived):
            place = bench.file.place(("given", given.name))
            yield from limits_of(given.formula, bench.scope.correlations, place)
