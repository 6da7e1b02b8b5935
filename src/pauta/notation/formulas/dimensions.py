"""Checking what a formula gives: a quantity of some dimension, a condition, or a word."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction

from pauta.errors import suggest
from pauta.language import Message
from pauta.notation import NotationError
from pauta.notation.formulas.compiled import compile_formula
from pauta.notation.formulas.correlations import Chart, Correlation, Correlations, check_written_out
from pauta.notation.formulas.functions import FUNCTIONS, Function
from pauta.notation.formulas.grammar import KEYWORDS
from pauta.notation.formulas.missing import missing_function, missing_notation
from pauta.notation.formulas.syntax import (
    COMPARISONS,
    Apply,
    Name,
    Node,
    Number,
    Quoted,
    names_in,
    substituted,
    walk,
)
from pauta.notation.units.grammar import parse_unit
from pauta.notation.units.unit import PURE, TEMPERATURE, Dimension, Unit
from pauta.notation.units.usual import describe, usual_spellings
from pauta.translation import all_of, any_of, tr, trn


@dataclass(frozen=True)
class Measure:
    # None for 0 and inf, which suit any dimension.
    dimension: Dimension | None
    # How many temperatures it sums: 1 for a temperature, 0 for a difference, None if unknown.
    level: float | None = None


@dataclass(frozen=True)
class Words:
    options: tuple[str, ...]


@dataclass(frozen=True)
class Condition:
    pass


ValueType = Measure | Words | Condition
_OTHER_NAMES = {"log": ["ln", "log10"], "int": ["floor", "integrate"], "si": ["if"], "pow": ["x^n"]}
_OTHER_NAMES |= {"integral": ["integrate"], "derivative": ["diff"], "cbrt": ["x^(1/3)"]}
_OTHER_NAMES |= {"cot": ["1 / tan(x)"], "sec": ["1 / cos(x)"], "csc": ["1 / sin(x)"]}
_OTHER_NAMES |= {"ceiling": ["ceil"], "roundup": ["ceil"]}
_CONVERSIONS = {
    "radians": Message("Write its unit, as in 30 [deg]."),
    "degrees": Message("Write 'unit: deg' on the step."),
}
_UNLIKE = {
    "+": Message("{first} is added to {second}."),
    "-": Message("{first} is reduced by {second}."),
    "if": Message("{first} is the alternative to {second}."),
}
_COMPARED = Message("{first} is compared with {second}.")


def measure_of(unit: Unit) -> Measure:
    if unit.dimension != TEMPERATURE or unit.is_absolute_scale:
        return Measure(unit.dimension)
    return Measure(unit.dimension, level=1 if unit.offset else 0)


@dataclass(frozen=True)
class Scope:
    """The names and correlations that a formula may use."""

    kinds: Mapping[str, ValueType]
    correlations: Correlations

    def kind(self, node: Node) -> ValueType:
        match node:
            case Number(value=value, unit=unit):
                suits_any = not unit.factors and (value == 0 or math.isinf(value))
                return Measure(None) if suits_any else measure_of(unit)
            case Quoted(text):
                return Words((text,))
            case Name(name) if name in self.kinds:
                return self.kinds[name]
            case Name(name):
                raise unknown_name(name, list(self.kinds))
        return self._applied(node)

    def measure(self, node: Node) -> Measure:
        return _as_measure(self.kind(node), node)

    def condition(self, node: Node) -> Condition:
        if not isinstance(kind := self.kind(node), Condition):
            raise NotationError(
                tr("a condition is needed here."), tr("Compare two values, as in n >= 1.")
            )
        return kind

    def _applied(self, node: Apply) -> ValueType:
        operator, arguments = node.operator, node.arguments
        if operator in self.correlations:
            return self._correlation(self.correlations[operator], node)
        if operator in FUNCTIONS:
            return self._function(FUNCTIONS[operator], node)
        if operator == "()":
            return self.kind(arguments[0])
        if operator in KEYWORDS:
            return [self.condition(argument) for argument in arguments][-1]
        if operator in COMPARISONS:
            return self._comparison(node)
        if operator == "if":
            if len(arguments) != 3:
                raise _wrong_count(node, 3)
            self.condition(arguments[0])
            return _alike(operator, [self.measure(branch) for branch in arguments[1:]])
        if operator in ("+", "-"):
            return _alike(operator, [self.measure(term) for term in arguments])
        if operator in ("*", "/") or (operator, len(arguments)) == ("neg", 1):
            return self._product(node)
        if operator == "^":
            return self._power(*arguments)
        raise self._no_function(operator)

    def _no_function(self, name: str) -> NotationError:
        if name in self.kinds:
            return NotationError(
                tr("'{name}' is not a function.", name=name),
                tr("To multiply, write {name} * (.", name=name),
            )
        if error := missing_function(name):
            return error
        spelt = (function.name for function in FUNCTIONS.values() if name in function.spellings)
        meant = next(spelt, any_of(_OTHER_NAMES.get(name, ())))
        fix = suggest(
            name,
            [
                *FUNCTIONS,
                "if",
                "diff",
                "integrate",
                "interpolate",
                *filter(str.isidentifier, self.correlations),
            ],
            tr("functions"),
        )
        if meant:
            fix = tr("Write {meant}.", meant=meant)
        elif name in _CONVERSIONS:
            fix = _CONVERSIONS[name].tr()
        return NotationError(tr("there is no function '{name}'.", name=name), fix)

    def _function(self, function: Function, call: Apply) -> Measure:
        if not function.accepts(len(call.arguments)):
            raise _wrong_count(call, function.arguments)
        if function.takes != "alike":
            for argument in call.arguments:
                self._require_pure(
                    argument, tr("{function}() takes a pure number", function=function.name)
                )
            return Measure(PURE)
        shared = _alike(function.name, [self.measure(argument) for argument in call.arguments])
        if function.rounds and shared.dimension == TEMPERATURE:
            fix = tr(
                "Round a pure number: {function}((T - 0 [degC]) / [K]) * [K] + 0 [degC].",
                function=function.name,
            )
            raise NotationError(
                tr("a temperature that is round on one scale is not round on another."), fix
            )
        if function.rounds and len(call.arguments) == 1 and shared.dimension not in (None, PURE):
            unit = usual_spellings(shared.dimension or PURE)[0]
            fix = tr(
                "Give the multiple: {function}({name}, 1 [{unit}]).",
                function=function.name,
                name=_named(call.arguments[0]),
                unit=unit,
            )
            raise NotationError(
                tr("{function}() of one value takes a pure number.", function=function.name), fix
            )
        if function.power == 1 or (function.power and shared.dimension is None):
            return shared
        return Measure((shared.dimension or PURE) ** _fraction(function.power))

    def _comparison(self, node: Apply) -> Condition:
        left, right = (self.kind(side) for side in node.arguments)
        if node.operator in ("==", "!=") and isinstance(left, Words) and isinstance(right, Words):
            if not set(left.options) & set(right.options):
                word, known = (
                    (left, right) if isinstance(node.arguments[0], Quoted) else (right, left)
                )
                fix = suggest(word.options[0], known.options, tr("options"))
                raise NotationError(tr("it can never be '{option}'.", option=word.options[0]), fix)
        else:
            _alike(node.operator, list(map(_as_measure, (left, right), node.arguments)))
        return Condition()

    def _product(self, node: Apply) -> Measure:
        measures = [self.measure(argument) for argument in node.arguments]
        first, last = measures[0], measures[-1]
        if node.operator == "neg":
            return Measure(first.dimension, None if first.level is None else -first.level)
        if first.dimension is None or last.dimension is None:
            return Measure(None)
        dimension = first.dimension * last.dimension ** Fraction(1 if node.operator == "*" else -1)
        is_difference = dimension == TEMPERATURE and 0 in (first.level, last.level)
        return Measure(dimension, 0 if is_difference else None)

    def _power(self, base: Node, power: Node) -> Measure:
        dimension = self.measure(base).dimension
        self._require_pure(power, tr("an exponent must be a pure number"))
        if dimension is None or dimension == PURE:
            return Measure(PURE)
        exponent = math.nan
        if not names_in(power):
            exponent = float(compile_formula(power, self.correlations)({}))
        if not abs(exponent) < 100:
            unit = usual_spellings(dimension)[0]
            fix = tr(
                "Make the base a pure number first: ({name} / [{unit}])^...",
                name=_named(base),
                unit=unit,
            )
            raise NotationError(
                tr("{kind} needs a plain number as its exponent.", kind=describe(dimension)), fix
            )
        return Measure(dimension ** _fraction(exponent))

    def _require_pure(self, node: Node, rule: str) -> None:
        dimension = self.measure(node).dimension
        if dimension is not None and dimension != PURE:
            fix = tr(
                "Divide it by its unit: {name} / [{unit}].",
                name=_named(node),
                unit=usual_spellings(dimension)[0],
            )
            raise NotationError(
                tr("{rule}, and this is {kind}.", rule=rule, kind=describe(dimension)), fix
            )

    def _correlation(self, correlation: Correlation, call: Apply) -> Measure:
        parameters = correlation.parameters
        usage = tr(
            "Write {meant}.",
            meant=f"{correlation.name}({', '.join(parameter.name for parameter in parameters)})",
        )
        if correlation.name == "interpolate":
            usage = tr("Each value goes with a column: interpolate(x, table.x, table.y).")
        required = sum(parameter.default is None for parameter in parameters)
        if not required <= len(call.arguments) <= len(parameters):
            cause = trn(
                "{function}() has {count} value.",
                "{function}() has {count} values.",
                len(call.arguments),
                function=correlation.name,
            )
            raise NotationError(cause, usage)
        arguments = correlation.bind(call.arguments)
        kinds = {name: self.kind(argument) for name, argument in arguments.items()}
        for parameter, argument in zip(parameters, call.arguments, strict=False):
            kind = kinds[parameter.name]
            where = tr(
                "'{parameter}' of {function}()", parameter=parameter.name, function=correlation.name
            )
            if parameter.options:
                for word in kind.options if isinstance(kind, Words) else (tr("a number"),):
                    if word not in parameter.options:
                        listed = ", ".join(f'"{option}"' for option in parameter.options)
                        raise NotationError(
                            tr("{where} cannot be {word}.", where=where, word=word),
                            tr("Use one of {listed}.", listed=listed),
                        )
                continue
            if parameter.unit is None:
                continue
            given, wanted = (
                _as_measure(kind, argument).dimension,
                parse_unit(parameter.unit).dimension,
            )
            if given is not None and given != wanted:
                raise NotationError(
                    tr(
                        "{where} is {kind}, not {other}.",
                        where=where,
                        kind=describe(wanted),
                        other=describe(given),
                    ),
                    usage,
                )
        check_written_out(call, self.correlations)
        if not correlation.takes_any_dimension:
            return measure_of(parse_unit(correlation.unit))
        # A plain number stays one, since it may be an exponent.
        numbers = {
            name: argument for name, argument in arguments.items() if _is_plain_number(argument)
        }
        try:
            return Scope(kinds, self.correlations).result_of(correlation, numbers)
        except NotationError as error:
            passed = (
                tr("{name} is {kind}", name=name, kind=describe(kind.dimension or PURE))
                for name, kind in kinds.items()
                if isinstance(kind, Measure)
            )
            values = all_of(passed)
            cause = tr(
                "in {correlation}(), where {values}: {cause}",
                correlation=correlation.name,
                values=values,
                cause=error.cause,
            )
            raise NotationError(
                cause, tr("Check the values passed to it. {fix}", fix=error.fix)
            ) from None

    def result_of(
        self, function: Correlation, numbers: Mapping[str, Node] | None = None
    ) -> Measure:
        """What its equation gives, where its parameters are this scope's names."""
        assert not isinstance(function.definition, Chart)
        measure = self.measure(substituted(function.definition, numbers or {}))
        if function.condition:
            self.condition(substituted(function.condition, numbers or {}))
        declared = parse_unit(function.unit).dimension
        is_declared = function.unit or not function.takes_any_dimension
        if is_declared and measure.dimension is not None and measure.dimension != declared:
            cause = tr(
                "the formula gives {kind}, not {other}.",
                kind=describe(measure.dimension),
                other=describe(declared),
            )
            fix = tr(
                "Check it, or give the function 'unit: {unit}'.",
                unit=usual_spellings(measure.dimension)[0],
            )
            raise NotationError(cause, fix)
        return measure


def _is_plain_number(node: Node) -> bool:
    return all(
        isinstance(part, Number)
        or (isinstance(part, Apply) and part.operator in ("neg", "/", "()"))
        for part in walk(node)
    )


def _wrong_count(call: Apply, wanted: int) -> NotationError:
    cause = trn(
        "{function}() takes {count} value, and has {given}.",
        "{function}() takes {count} values, and has {given}.",
        wanted,
        function=call.operator,
        given=len(call.arguments),
    )
    return NotationError(cause, tr("Commas separate the values, so write decimals with a point."))


def _fraction(exponent: float) -> Fraction:
    return Fraction(exponent).limit_denominator(1000)


def _as_measure(kind: ValueType, node: Node) -> Measure:
    if isinstance(kind, Condition):
        fix = tr("Use if(condition, a, b) for a number, or 'choose' for a choice.")
        raise NotationError(tr("a condition stands where a number is needed."), fix)
    if isinstance(kind, Words):
        fix = tr(
            'Compare it instead: if({name} == "{option}", a, b).',
            name=_named(node),
            option=kind.options[0],
        )
        raise NotationError(
            tr("{name} is a word, and a number is needed here.", name=_named(node)), fix
        )
    return kind


def _alike(operator: str, measures: list[Measure]) -> Measure:
    dimensions = [measure.dimension for measure in measures if measure.dimension is not None]
    for other in dimensions[1:]:
        if other != dimensions[0]:
            unlike = _UNLIKE.get(operator, _COMPARED)
            fix = tr("Check the formula, and the unit of each name in it.")
            if PURE in (other, dimensions[0]):
                unit = usual_spellings(other * dimensions[0])[0]
                fix = tr("Give the number its unit in brackets, as in 5 [{unit}].", unit=unit)
            raise NotationError(
                unlike.tr(first=describe(dimensions[0]), second=describe(other)), fix
            )
    first, last = measures[0].level, measures[-1].level
    level = first if first == last else None
    if operator in ("+", "-") and first is not None and last is not None:
        level = first + last if operator == "+" else first - last
    return Measure(dimensions[0] if dimensions else None, level)


def unknown_name(name: str, known: list[str]) -> NotationError:
    fix = suggest(name, known, tr("names"))
    columns = [other for other in known if other.endswith(f".{name}")]
    columns += [other for other in known if other.startswith(f"{name}.")]
    if columns:
        fix = tr("Did you mean '{match}'?", match=columns[0])
    elif name in ("PI", "Pi", "e"):
        fix = tr("For a power of e, write exp(x).") if name == "e" else tr("Write pi.")
    elif name in ("i", "j") and (error := missing_notation(name)):
        fix = tr("If it is √−1: {cause} {fix}", cause=error.cause, fix=error.fix)
    elif name in ("mm", "cm", "kN", "MPa", "GPa", "kPa", "Pa", "kg", "deg", "rpm"):
        fix = tr("If it is the unit, put it in brackets: [{name}].", name=name)
    return NotationError(tr("the name '{name}' is not defined.", name=name), fix)


def _named(node: Node) -> str:
    return node.name if isinstance(node, Name) else "x"
