"""Compiling a step whose answer is a number, or an expression in unknowns."""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from pauta.editions import edition
from pauta.language import Message
from pauta.notation import NotationError
from pauta.notation.formulas.compiled import Formula, compile_formula
from pauta.notation.formulas.syntax import Name, Node, Number, apply, names_in, substituted, walk
from pauta.notation.formulas.unknowns import fixed_at
from pauta.notation.units.unit import Unit
from pauta.templates.compiling.calculus import has_calculus
from pauta.templates.compiling.context import CompileContext
from pauta.templates.compiling.systems import SystemSolver
from pauta.templates.compiling.unknowns import (
    UnknownUse,
    check_solved_unit,
    check_writable,
    compile_binding,
)
from pauta.templates.compiling.valid_ranges import limits_of
from pauta.templates.kinds import ExpressionStep, NumberStep, Step
from pauta.templates.kinds.base import Mistake
from pauta.templates.kinds.formula import Tolerance
from pauta.templates.quantity import Requirement, Unknown
from pauta.templates.schema.fields import read_share
from pauta.templates.schema.problem import StepFields
from pauta.templates.values import declared_unit, read_amount, split_unit
from pauta.templates.warnings.temperatures import as_a_student_writes, mismatch
from pauta.templates.yaml.file import KeyPath
from pauta.translation import tr


def formula_step(
    context: CompileContext,
    unknowns: Mapping[str, Unknown],
    fields: StepFields,
    path: KeyPath,
    common: dict[str, Any],
    solver: SystemSolver | None = None,
) -> NumberStep | ExpressionStep:
    name, binding = common["name"], compile_binding(context, unknowns, fields, path)
    solved = binding.solved
    for unknown in unknowns.values():
        ends = [unknown.unit.from_si(end) for end in (unknown.span.low, unknown.span.high)]
        context.temperatures.declare(unknown.name, unknown.unit, ends)
    for fixed, place in binding.places.items():
        context.note((*path, "at", fixed), mismatch(context.temperatures, fixed, place.tree, "at"))
    unit_text = fields.unit or (solved.unit_text if solved else "")
    where = (*path, "solve" if solved else "formula")
    with context.file.at(*path, "unit"):
        unit = declared_unit(name, unit_text)
        if solved:
            check_solved_unit(solved, unit)
    text = fields.solve if isinstance(fields.solve, str) else fields.formula or ""
    formula = solver.formula(name) if solver else binding.compiled(text, where, unit)
    written = solver.written if solver else [context.written(text, where)]
    follows = (
        solver.following(name) if solver else _followed(context, unknowns, binding, written[0])
    )
    where = path if solver else where
    free = binding.left_free(formula)
    limits = limits_of(formula, context.scope.correlations, common["place"])

    def require(condition: Node, wording: Message) -> None:
        compiled = compile_formula(condition, context.scope.correlations)
        limits.append(Requirement(compiled, wording, common["place"]))

    if context.calculus.checks and not solved and not binding.places:
        wording = Message("the integral in {name} must be finite, and agree with its closed form")
        for check in filter(None, map(context.calculus.checks.get, walk(formula.tree))):
            with context.file.at(*where):
                require(check, wording.about(name=name))
    with context.file.at(*where):
        if free and (solved or binding.places):
            cause = tr("this still depends on the unknown {unknown}.", unknown=min(free))
            raise NotationError(
                cause, tr("Give it a value with 'at: {{{unknown}: ...}}'.", unknown=min(free))
            )
        if solved:
            require(*_root_within(name, solved))
            if edition() >= 2:
                unit = context.settled_unit(name, unit, Name(solved.name), where)
        elif solver and not free:
            require(*_solved_within(name, solver.limits(name)))
        else:
            _refuse_added_temperatures(context, formula.tree)
            unit = context.settled_unit(name, unit, formula.tree, where)
        if free:
            context.expressions[name] = apply("()", context.written_out(formula.tree))
            check_writable(context, formula.tree)
            context.free[name] = free
    with context.file.at(*path, "tolerance"):
        tolerance = _tolerance(fields.tolerance, unit)
    return (ExpressionStep if free else NumberStep)(
        **common,
        unit=unit,
        unit_text=unit_text,
        formula=formula,
        tolerance=tolerance,
        reading=fields.reading,
        figures=fields.figures,
        negated=_negated(formula, is_equation=bool(solved or (solver and not free)))
        if fields.sign
        else None,
        limits=tuple(limits),
        unknowns=tuple(each for each in unknowns if each in free),
        places=binding.places,
        follows=tuple(follows),
        written=tuple(written) if solver or has_calculus(written[0]) else (),
        system=tuple(solver.names) if solver else (),
        residuals=solver.residuals if solver and not free else (),
        solves_for=solved.name if solved else None,
    )


def with_other_formulas(
    context: CompileContext,
    unknowns: Mapping[str, Unknown],
    step: NumberStep | ExpressionStep,
    fields: StepFields,
    path: KeyPath,
) -> Step:
    binding = compile_binding(context, unknowns, fields, path)

    def compiled(text: str, where: KeyPath) -> Formula:
        formula = binding.compiled(text, where, step.unit)
        if step.name in formula.names and not step.solves_for and not step.system:
            # The step's own name stands for its formula, so that no formula is typed twice.
            tree = substituted(formula.tree, {step.name: step.formula.tree})
            formula = binding.bound(tree, where)
        elif step.name in formula.names and step.system:
            formula = fixed_at(formula, {step.name: step.formula})
        if not step.unknowns and (free := binding.left_free(formula, is_equation="==" in text)):
            cause = tr(
                "this depends on the unknown {unknown}, and {step} does not.",
                unknown=min(free),
                step=step.name,
            )
            raise context.file.error(where, cause, tr("Check its names."))
        return formula

    also = tuple(compiled(text, (*path, "also", at)) for at, text in enumerate(fields.also))
    known = context.temperatures
    for at, formula in enumerate(() if step.solves_for else also):
        context.note((*path, "also", at), mismatch(known, step.name, formula.tree, "also"))
    mistakes = []
    for name, mistake in fields.mistakes.items():
        where = (*path, "mistakes", name)
        formula = compiled(mistake.formula, (*where, "formula"))
        if edition() >= 2 and "==" not in mistake.formula:
            tree = as_a_student_writes(known, step.name, step.unit_text, formula.tree)
            formula = formula if tree is formula.tree else binding.bound(tree, where)
        if mistake.when is not None:
            condition = context.condition(mistake.when, (*where, "when"))
            context.require_fixed(condition, (*where, "when"))
            if step.name in condition.names:
                cause = tr("this depends on {name}, where the mistake is made.", name=step.name)
                fix = tr("Use the givens and steps that it comes from.")
                raise context.file.error((*where, "when"), cause, fix)
            formula = _only_when(condition, formula)
        says = context.optional_text(mistake.says, (*where, "says"), shows="steps")
        mistakes.append(Mistake(name, formula, says, mistake.credit))
    return replace(step, also=also, mistakes=tuple(mistakes))


def _only_when(condition: Formula, formula: Formula) -> Formula:
    """Elsewhere it has no value, so it fits no answer and no variant is drawn again for it."""
    return Formula(
        formula.tree,
        tuple(dict.fromkeys([*formula.names, *condition.names])),
        lambda values: np.where(condition(values) > 0, formula(values), np.nan),
    )


def _followed(
    context: CompileContext, unknowns: Mapping[str, Unknown], binding: UnknownUse, tree: Node
) -> list[Formula]:
    spans = {name: unknown.span.high - unknown.span.low for name, unknown in unknowns.items()}
    formula = None if binding.solved else context.calculus.followed(tree, spans)
    if formula is None or context.expressions.keys().isdisjoint(formula.names):
        return []
    return [fixed_at(formula, binding.places) if binding.places else formula]


def _solved_within(name: str, ends: tuple[Formula, Formula] | None) -> tuple[Node, Message]:
    if ends:
        wording = Message("the equations must have one solution for {name} in its range")
        return _between(name, *(end.tree for end in ends)), wording.about(name=name)
    wording = Message("the equations must have one solution for {name}")
    endless = _between(name, Number(-math.inf, "inf"), Number(math.inf, "inf"))
    return endless, wording.about(name=name)


def _root_within(name: str, unknown: Unknown) -> tuple[Node, Message]:
    span = unknown.span
    ends = [end.tree for end in span.ends or ()] or [Number(span.low, ""), Number(span.high, "")]
    wording = Message("{name} must have a solution within the range of {unknown}, and a sure one")
    return _between(name, *ends), wording.about(name=name, unknown=unknown.name)


def _between(name: str, low: Node, high: Node) -> Node:
    return apply("and", apply("<=", low, Name(name)), apply("<=", Name(name), high))


def _negated(formula: Formula, is_equation: bool) -> Formula:
    tree = formula.tree if is_equation else apply("neg", apply("()", formula.tree))
    return Formula(tree, formula.names, lambda values: -formula(values))


def _refuse_added_temperatures(context: CompileContext, tree: Node) -> None:
    is_sum = context.scope.measure(tree).level not in (None, 0, 1)
    if is_sum and context.reread.isdisjoint(names_in(tree)):
        fix = tr("One of them is a change of temperature: give it in delta_degC or in K.")
        raise NotationError(tr("the formula adds one temperature to another."), fix)


def _tolerance(text: str, unit: Unit) -> Tolerance:
    if text.strip().endswith("%"):
        return Tolerance(share=read_share(text))
    amount = read_amount(text, unit.as_difference())
    if amount < 0:
        raise NotationError(
            tr("a tolerance cannot be negative."), tr("Write it like 2% or 0.1 kN.")
        )
    if amount and unit.factors and not split_unit(text)[1]:
        fix = tr(
            "Write {text} {unit} for an amount, or a percentage such as 2%.",
            text=text,
            unit=unit.plain(),
        )
        raise NotationError(tr("'{text}' could be an amount or a share.", text=text), fix)
    return Tolerance(amount=amount)
