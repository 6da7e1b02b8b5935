"""The sets of units that engineers work in. A key converts a value only to a unit of one."""

import functools
import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from fractions import Fraction

from pauta.notation import NotationError
from pauta.notation.units.grammar import parse_unit
from pauta.notation.units.unit import ONE, TEMPERATURE, Dimension, Unit
from pauta.notation.units.usual import si_unit

_US = "in ft yd mi mph lb lbf kip slug psi psf ksi kpsi Mpsi Btu gal gpm cfm cfs degF degR"
# The units whose presence calls for a system, and its own. Those of energy and power that it
# lacks are made of its force, length and time.
_SYSTEMS = (
    ("mm MPa GPa", "N mm MPa s kg K"),
    ("", "N m Pa s kg K J W Hz mol V A ohm F H C S Wb tesla Pa*s"),
    ("kN kPa kJ kW MJ MW", "kN m kPa s kg K kJ kW kmol"),
    ("kΩ MΩ", "V mA kohm mW µF ms kHz"),
    ("Wh kWh MWh GWh", "kW kWh h m kg K"),
    ("kgf", "kgf cm s K"),
    ("tf", "tf m s K"),
    ("in psi ksi kpsi Mpsi", "lbf in psi s degR"),
    (_US, "lbf ft s slug degR"),
    ("kip ksi", "kip in ksi s degR"),
    ("kip", "kip ft s degR"),
    ("Btu", "Btu lb ft h degR"),
    ("Btu", "Btu lb ft s degR"),
)


@dataclass(frozen=True, eq=False)
class UnitSystem:
    units: Mapping[Dimension, Unit]

    def converted(self, unit: Unit) -> Unit:
        """Each factor in this system, so that kN·m is N·mm and kJ/(kg·K) is J/(kg·K)."""
        if unit.dimension == TEMPERATURE and not unit.is_absolute_scale and not unit.offset:
            return self.units.get(TEMPERATURE, unit).as_difference()
        powers: dict[str, Fraction] = {}
        try:
            for name, power in unit.factors:
                for part, times in self._in_place_of(parse_unit(name), len(unit.factors)).factors:
                    powers[part] = powers.get(part, Fraction(0)) + power * times
            parts = [parse_unit(name) ** power for name, power in powers.items() if power]
        except NotationError:
            return unit
        whole = functools.reduce(Unit.__mul__, parts, ONE)
        return whole if whole.dimension == unit.dimension else unit

    def of(self, dimension: Dimension) -> Unit | None:
        if dimension in self.units:
            return self.units[dimension]
        powers = dict(dimension.powers)
        mass, length, time = (powers.pop(base, Fraction(0)) for base in ("mass", "length", "time"))
        energy, force = (self.units.get(parse_unit(name).dimension) for name in "JN")
        bases = [(force, mass), ("m", length - mass), ("s", time + 2 * mass)]
        if energy and (not force or mass == 0):
            bases = [(energy, mass), ("m", length - 2 * mass), ("s", time + 2 * mass)]
        whole = ONE
        for base, power in bases:
            unit = self.units.get(parse_unit(base).dimension) if isinstance(base, str) else base
            if power and not unit:
                return None
            whole *= unit**power if unit and power else ONE
        return None if powers else whole

    def _in_place_of(self, factor: Unit, among: int) -> Unit:
        if not factor.dimension.powers:
            return factor if factor.scale == 1 else parse_unit("rad") if factor.angles else ONE
        is_base = len(factor.dimension.powers) == 1
        other = self.of(factor.dimension) or (si_unit(factor.dimension) if is_base else factor)
        if math.isclose(other.scale, factor.scale) and (among > 1 or not factor.offset):
            return factor
        is_speed_of_turning = factor.turns and not factor.factors[0][0].endswith("Hz")
        if is_speed_of_turning and (time := self.of(factor.dimension ** Fraction(-1))):
            return parse_unit("rev") * time ** Fraction(-1)
        return other


def names_of(units: Iterable[Unit]) -> set[str]:
    return {name.removeprefix("delta_") for unit in units for name, _ in unit.factors}


def systems_for(units: Iterable[Unit]) -> list[UnitSystem]:
    """Those that suit a formula in these units, the likeliest first."""
    names = names_of(units)
    called = [row for row in _SYSTEMS if not row[0] or names & set(row[0].split())]
    if names & set(_US.split()):
        called.sort(key=lambda row: "degR" not in row[1])
    return [_system(spellings) for _, spellings in called]


@functools.cache
def _system(spellings: str) -> UnitSystem:
    return UnitSystem({unit.dimension: unit for unit in map(parse_unit, spellings.split())})
