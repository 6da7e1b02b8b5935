"""What is known while one file is compiled, and the tools that each of its sections needs."""

import itertools
import re
from collections import ChainMap
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from typing import Literal

from pauta.editions import edition, refusing
from pauta.figures.shapes import Picture
from pauta.language import LANGUAGES, Message
from pauta.notation import NotationError
from pauta.notation.formulas.compiled import Formula, compile_formula
from pauta.notation.formulas.correlations import Correlations, check_written_out
from pauta.notation.formulas.dimensions import Measure, Scope, ValueType
from pauta.notation.formulas.grammar import CONSTANTS, KEYWORDS, parse_formula
from pauta.notation.formulas.slips import likely_slips
from pauta.notation.formulas.syntax import Node, Number, names_in, substituted, walk
from pauta.notation.formulas.temperatures import Temperatures
from pauta.notation.typesetting.prose import dropped_cells
from pauta.notation.units.grammar import parse_unit
from pauta.notation.units.unit import PURE, Unit
from pauta.notation.units.usual import describe, is_usual, usual_spellings
from pauta.templates.compiling.calculus import Calculus
from pauta.templates.compiling.figures.pictures import read_picture
from pauta.templates.definitions.lookup import DefiningFile, Definitions, SharedFile
from pauta.templates.schema.definitions import DefinitionsFields
from pauta.templates.schema.fields import ANY_LANGUAGE
from pauta.templates.text import Text, compile_wording
from pauta.templates.values import read_amount
from pauta.templates.warnings.caution import Caution
from pauta.templates.warnings.temperatures import settled, unlike_sides
from pauta.templates.yaml.file import KeyPath, YamlFile
from pauta.translation import tr

# Gives the bytes of a table or an image, by the name that the file uses for it.
Fetch = Callable[[str], bytes]
# What a text may print: the givens on a sheet, and the steps too in a key.
Shows = Literal["nothing", "givens", "steps"]

_MOST_TERMS = 3000


class CompileContext:
    def __init__(
        self,
        file: YamlFile,
        correlations: Correlations,
        fetch: Fetch,
        defined: DefinitionsFields | None = None,
        shared: Sequence[SharedFile] = (),
    ) -> None:
        self.file = file
        self.kinds: dict[str, ValueType] = {}
        # A problem adds to them its own functions and tables, and whatever it works by numbers.
        correlations = ChainMap({}, correlations)  # type: ignore[arg-type]  # It writes to the first.
        self.scope = Scope(self.kinds, correlations)
        self.temperatures: Temperatures = Temperatures(
            opened=lambda tree: self.definitions.for_temperatures(tree, self.temperatures)
        )
        # The names in degrees that edition 1 would have read the other way.
        self.reread: set[str] = set()
        self.calculus = Calculus(self.scope, correlations)
        # By part and name. A name under a `for` is a step too.
        self.step_paths: dict[tuple[int, str], KeyPath] = {}
        self.attachments: dict[str, bytes] = {}
        self._pictures: dict[str, Picture] = {}
        self._texts: list[tuple[Text, KeyPath]] = []
        # The names that a sheet may print, and those that only a key may.
        self.given_names: Collection[str] = ()
        self.step_names: Collection[str] = ()
        # The unknowns that each unknown or expression step depends on.
        self.free: dict[str, frozenset[str]] = {}
        # The formula of each expression step, with those that it uses written out.
        self.expressions: dict[str, Node] = {}
        # What its author should look at, although it loads.
        self.notes: list[Caution] = []
        self._fetch = fetch
        # Those of its givens and steps, known before any is compiled.
        self.own_names: Collection[str] = ()
        files: list[DefiningFile | SharedFile] = [
            DefiningFile(file, defined or DefinitionsFields()),
            *shared,
        ]
        self.definitions: Definitions = Definitions(
            files, correlations, self.fetch, self.attachments, self.notes
        )

    def written_out(self, tree: Node) -> Node:
        """Each use of an expression works it out again, so a chain of them can double at each."""
        if self.expressions.keys().isdisjoint(names_in(tree)):
            return tree
        whole = substituted(tree, self.expressions)
        with refusing():
            if next(itertools.islice(walk(whole), _MOST_TERMS, None), None):
                cause = tr(
                    "with its expressions written out, this has over {most_terms} terms.",
                    most_terms=_MOST_TERMS,
                )
                raise NotationError(cause, tr("Use each earlier expression fewer times."))
            check_written_out(whole, self.scope.correlations)
        return whole

    def free_in(self, names: Iterable[str]) -> frozenset[str]:
        return frozenset().union(*(self.free.get(name, ()) for name in names))

    def require_fixed(self, formula: Formula, path: KeyPath) -> None:
        if free := self.free_in(formula.names):
            fix = tr(
                "Use a step that fixes it, with 'at: {{{unknown}: ...}}' or with 'solve'.",
                unknown=min(free),
            )
            raise self.file.error(
                path, tr("this depends on the unknown {unknown}.", unknown=min(free)), fix
            )

    def fetch(self, name: str) -> bytes:
        if name not in self.attachments:
            self.attachments[name] = self._fetch(name)
        return self.attachments[name]

    def picture(self, name: str) -> Picture:
        if name not in self._pictures:
            self._pictures[name] = read_picture(name, self.fetch(name))
        return self._pictures[name]

    def check_name(self, name: str, path: KeyPath) -> None:
        if not re.fullmatch(r"[^\W\d]\w*", name):
            fix = tr(
                "Use letters, digits and _, starting with a letter. 'symbol' sets how it prints."
            )
            raise self.file.error(path, tr("'{name}' cannot be a name.", name=name), fix)
        if name in CONSTANTS or name in KEYWORDS:
            cause = tr("'{name}' has its own meaning in formulas.", name=name)
            raise self.file.error(path, cause, tr("Rename it, for example to {name}_1.", name=name))

    def tree(self, text: str, path: KeyPath) -> Node:
        tree = self.written(text, path)
        with self.file.at(*path):
            return self.calculus.lowered(tree)

    def bound(self, text: str, path: KeyPath, unit: Unit) -> Formula:
        """An end of a range: an amount, which may be in `unit`, or a formula in the givens."""
        with self.file.at(*path):
            try:
                value = read_amount(text, unit)
            except NotationError:
                if re.fullmatch(r"[-+]?[\d.,]+ *\w*", text.strip()):
                    raise
            else:
                return compile_formula(Number(value, f"{value:g}", unit), {})
        formula, _ = self.formula(text, path, unit)
        for name in set(formula.names) - set(self.given_names):
            raise self.file.error(
                path,
                tr("a range can use only givens, and not {name}.", name=name),
                tr("Use a given or a number."),
            )
        return formula

    def written(self, text: str, path: KeyPath) -> Node:
        """With any derivative or integral as its author wrote it."""
        with self.file.at(*path):
            tree = self.definitions.resolved(parse_formula(text), self.own_names)
        self.note(path, likely_slips(text, tree))
        return self.temperatures.as_meant(tree) if edition() >= 2 else tree

    def note(self, path: KeyPath, notes: Iterable[Message]) -> None:
        self.notes += [Caution(self.file.place(path), note) for note in notes]

    def settled_unit(self, name: str, unit: Unit, tree: Node, path: KeyPath) -> Unit:
        """The declared unit of a formula's result, as a difference if that is a change."""
        first = unit.as_difference() if self.scope.measure(tree).level == 0 else unit
        if edition() < 2:
            return first
        unit, notes = settled(self.temperatures, name, unit, tree)
        self.note(path, notes)
        if unit != first or not self.reread.isdisjoint(names_in(tree)):
            self.reread.add(name)
        return unit

    def compiled(self, tree: Node, path: KeyPath) -> Formula:
        with self.file.at(*path):
            self.written_out(tree)
            if self.temperatures.senses:
                self.note(path, unlike_sides(self.temperatures, tree))
            return compile_formula(tree, self.scope.correlations)

    def condition(self, text: str, path: KeyPath) -> Formula:
        with self.file.at(*path):
            self.scope.condition(tree := self.tree(text, path))
        return self.compiled(tree, path)

    def formula(self, text: str, path: KeyPath, unit: Unit) -> tuple[Formula, Measure]:
        with self.file.at(*path):
            measure = self.scope.measure(tree := self.tree(text, path))
            if measure.dimension is not None and measure.dimension != unit.dimension:
                raise _wrong_dimension(measure, unit)
        return self.compiled(tree, path), measure

    def text(self, source: Mapping[str, str], path: KeyPath, shows: Shows = "givens") -> Text:
        names = {"givens": self.given_names, "steps": [*self.given_names, *self.step_names]}
        wordings = {}
        for code, wording in source.items():
            with self.file.at(*path, *(() if code == ANY_LANGUAGE else (code,))):
                wordings[code] = compile_wording(wording, names.get(shows), self.step_names)
        # Under {% if %}, two wordings of one row may stand on a line.
        for each in (each for each in wordings.values() if each.has_tables and not each.branches):
            dropped = Message(
                "the row '{row}' has more cells than the header, and those are not "
                "printed. Add a header for each, or write \\| for a bar in a cell."
            )
            self.note(path, (dropped.about(row=row) for row in dropped_cells(each.source)))
        text = Text(wordings)
        self._texts.append((text, path))
        return text

    def untranslated(self) -> dict[str, list[int]]:
        """By language, the lines of the texts that lack it."""
        is_bilingual = any(len(LANGUAGES.keys() & text.wordings) > 1 for text, _ in self._texts)
        lines: dict[str, list[int]] = {}
        for text, path in self._texts:
            # Beside translated texts, a sentence given once is in only one of the languages.
            is_sentence = re.search(
                r"[a-z]{2} [a-z]{2}", re.sub(r"\$.*?\$", "", text.wording("en").source)
            )
            for language in LANGUAGES:
                if not text.has(language) or (
                    is_bilingual and is_sentence and language not in text.wordings
                ):
                    lines.setdefault(language, []).append(self.file.place(path).line or 0)
        return lines

    def optional_text(
        self, source: Mapping[str, str] | None, path: KeyPath, shows: Shows = "givens"
    ) -> Text | None:
        return self.text(source, path, shows) if source else None

    def symbol(self, source: Mapping[str, str] | None, path: KeyPath) -> Text | None:
        """A symbol is mathematics, with or without its dollar signs."""
        maths = {code: f"${wording.strip('$ ')}$" for code, wording in (source or {}).items()}
        return self.optional_text(maths, path, shows="nothing")


def _wrong_dimension(measure: Measure, unit: Unit) -> NotationError:
    dimension = measure.dimension or PURE
    found = describe(dimension)
    if not unit.factors:
        fix = tr("Add 'unit: {unit}', or check the formula.", unit=usual_spellings(dimension)[0])
        return NotationError(
            tr("the formula gives {found}, but no unit is declared.", found=found), fix
        )
    fix = tr("Check the formula, or write 'unit: {unit}'.", unit=usual_spellings(dimension)[0])
    acceleration = parse_unit("m/s^2").dimension
    if unit.dimension == dimension * acceleration or dimension == unit.dimension * acceleration:
        fix = tr("kg and lb are masses. For a force, here or in a given, write kgf or lbf.")
    elif not is_usual(dimension):
        fix = tr("Check the formula and its brackets: a / b * c is (a / b) * c.")
    if dimension == PURE:
        fix = tr(
            "Check the formula. A number takes its unit in brackets: 5 [{unit}].", unit=unit.plain()
        )
    declared = describe(unit.dimension)
    return NotationError(
        tr(
            "the formula gives {found}, but {unit} is {declared}.",
            found=found,
            unit=unit.plain(),
            declared=declared,
        ),
        fix,
    )
