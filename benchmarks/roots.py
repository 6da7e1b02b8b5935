"""How often the solver gives the lowest root. Run: python -m benchmarks.roots [EACH]

Each equation is built from its lowest root, or has one that algebra or mpmath gives. Its range
and its constants are drawn from a seed.
"""

import math
import random
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass

import mpmath
import numpy as np

from pauta.notation.formulas.compiled import compile_formula
from pauta.notation.formulas.grammar import parse_formula
from pauta.notation.formulas.unknowns import Span, root_of

# The equations that share a range are solved together, as a class's are.
_TO_A_RANGE = 25
# The lowest root, and the constants a, b and c.
Drawn = tuple[float, ...]


@dataclass(frozen=True)
class Family:
    name: str
    difference: str
    ranges: tuple[tuple[float, float], ...]
    draw: Callable[[random.Random, float, float], Drawn]


FAMILIES: list[Family] = []


def family(difference: str, *ranges: tuple[float, float]) -> Callable[..., None]:
    return lambda draw: FAMILIES.append(Family(draw.__name__, difference, ranges, draw))


def decades(chance: random.Random, low: float, high: float) -> float:
    return math.exp(chance.uniform(math.log(low), math.log(high)))


def inside(chance: random.Random, low: float, high: float) -> float:
    """Half of them are far nearer to zero than the range is wide."""
    value = chance.uniform(low, high)
    return value * decades(chance, 1e-9, 1) if low <= 0 <= high and chance.random() < 0.5 else value


def by_mpmath(function: Callable[..., object], low: float, high: float) -> float:
    return float(mpmath.findroot(function, (low, high), solver="bisect", verify=False))


_ANY = (0, 100), (-50, 70), (-900, -2), (1, 1e9), (-1e12, 1e12), (0, 1e-6)


@family("a * x^b - c", (1, 1e9), (0, 1e12), (1e-20, 1e20))
def power_law(chance, low, high):
    root, power = decades(chance, low or 1e-12, high), chance.choice((-3, -0.085, 0.1, 0.5, 4))
    return root, 1200, power, 1200 * root**power


@family("(x - a) * (x - b) * (x - c)", *_ANY)
def close_neighbours(chance, low, high):
    root = inside(chance, low, high)
    return root, root + abs(root) * decades(chance, 1e-5, 1), root, chance.uniform(root, high)


@family("x^3 - a * x^2 + b * x - c", (0, 100), (-100, 100), (0.5, 1e6))
def cubic_multiplied_out(chance, low, high):
    p = chance.uniform(1, 20)
    q, r = p * (1 + decades(chance, 1e-4, 1)), chance.uniform(50, 90)
    return p, p + q + r, p * q + q * r + r * p, p * q * r


@family("(x^2 - 2 * a * x + a^2) * (x - b)", *_ANY)
def tangency(chance, low, high):
    root = inside(chance, low, high)
    return root, root, chance.uniform(root, high)


@family("(x^2 - 2 * a * x + a^2 * (1 + c)) * (x - b)", *_ANY)
def near_miss(chance, low, high):
    root = chance.uniform(low, high)
    return root, chance.uniform(low, root), root, decades(chance, 1e-9, 1e-2)


@family("(x - a) * (b - x)", *_ANY)
def end_of_the_range(chance, low, high):
    root = chance.choice((low, high))
    return root, root, high + abs(high)


@family("x * tan(x) - a", (0, 10), (0, 1000), (0.01, 50))
def plane_wall(chance, low, high):
    biot = decades(chance, 0.01, 1e5)
    return by_mpmath(lambda x: x * mpmath.sin(x) - biot * mpmath.cos(x), 0, math.pi / 2), biot


@family("1 / (x - a) - b", *_ANY)
def beside_a_pole(chance, low, high):
    root = inside(chance, low, high)
    pole = root * (1 + chance.choice((-1, 1)) * decades(chance, 1e-8, 0.5))
    return root, pole, 1 / (root - pole)


@family("if(x < a, c, x - b)", *_ANY)
def past_a_jump(chance, low, high):
    root = inside(chance, low, high)
    return root, root - abs(root) * decades(chance, 1e-5, 1), root, chance.uniform(-1, 1) * root


@family("sqrt(b - x) - c * sqrt(x - a)", *_ANY)
def narrow_domain(chance, low, high):
    root, factor = inside(chance, low, high), chance.uniform(0.1, 9)
    width = abs(root) * decades(chance, 1e-9, 1e-2)
    return root, root - width, root + width * factor**2, factor


@family("asin((x - a) / b) - c", *_ANY)
def narrow_arcsine(chance, low, high):
    root, angle = inside(chance, low, high), chance.uniform(-1.5, 1.5)
    width = abs(root) * decades(chance, 1e-7, 1e-2)
    return root, root - width * math.sin(angle), width, angle


@family("exp(-((x - a) / b)^2) - c", *_ANY)
def narrow_peak(chance, low, high):
    root, height = inside(chance, low, high), chance.uniform(0.05, 0.99)
    width = abs(root) * decades(chance, 1e-6, 0.1)
    return root, root + width * math.sqrt(-math.log(height)), width, height


@family("1 / sqrt((1 - (x / a)^2)^2 + (2 * b * x / a)^2) - c", (0, 1e3), (0.1, 1e7))
def resonance(chance, low, high):
    natural, damping = decades(chance, 1, high), decades(chance, 1e-4, 0.1)
    gain = chance.uniform(0.3, 0.99) / (2 * damping)
    half = 1 - 2 * damping**2
    return natural * math.sqrt(half - math.sqrt(half**2 - 1 + gain**-2)), natural, damping, gain


@family("x * sin(x) - a", (0, 1000), (1, 1e5))
def growing_wave(chance, low, high):
    crest = math.tau * (chance.randint(1, 150) + 0.25)
    height = crest - chance.uniform(0.01, 4)
    return by_mpmath(lambda x: x * mpmath.sin(x) - height, crest - math.pi / 2, crest), height


@family("(1 - (1 + x)^-a) / x - b", (0, 1), (-0.5, 10))
def annuity(chance, low, high):
    rate, periods = decades(chance, 1e-3, 0.9), chance.randint(2, 60)
    return rate, periods, (1 - (1 + rate) ** -periods) / rate


@family("1 / sqrt(x) + 2 * log10(a / 3.7 + 2.51 / (b * sqrt(x)))", (0, 1), (1e-4, 100))
def colebrook(chance, low, high):
    roughness, reynolds = decades(chance, 1e-6, 0.05), decades(chance, 4e3, 1e8)
    inverse_root = by_mpmath(
        lambda y: y + 2 * mpmath.log10(roughness / 3.7 + 2.51 * y / reynolds), 1, 20
    )
    return inverse_root**-2, roughness, reynolds


@family("x + a / x^2 - b", (0, 10), (0, 1e4))
def alternate_depths(chance, low, high):
    depth = chance.uniform(0.05, 3)
    other = depth * (1 + decades(chance, 1e-3, 2))
    flow = (depth * other) ** 2 / (depth + other)
    return depth, flow, depth + flow / depth**2


@family("(x - a) / ln(x / a) - b", (0, 500), (1, 1e4))
def logarithmic_mean(chance, low, high):
    root, other = chance.uniform(2, 400), chance.uniform(2, 400)
    return root, other, (root - other) / math.log(root / other)


def misses(family: Family, count: int) -> tuple[int, int]:
    """How many of its equations were given another value than their root, and how many none."""
    chance, wrong, unsolved = random.Random(family.name), 0, 0
    difference = compile_formula(parse_formula(family.difference), {})
    together = min(_TO_A_RANGE, math.ceil(count / len(family.ranges)))
    for start in range(0, count, together):
        low, high = family.ranges[start // together % len(family.ranges)]
        drawn = [family.draw(chance, low, high) for _ in range(min(together, count - start))]
        roots, *constants = np.array(drawn, dtype=float).T
        values = {"x": np.array(low), **dict(zip("abc", constants, strict=False))}
        found = root_of(difference, Span("x", low, high), {})(values)
        wrong += int((np.abs(found - roots) > 2e-6 * np.abs(roots)).sum())
        unsolved += int(np.isnan(found).sum())
    return wrong, unsolved


def main() -> None:
    count = int(sys.argv[1]) if len(sys.argv) > 1 else 300
    print(f"{'family':24}equations  wrong  unsolved  seconds")
    for row in FAMILIES:
        start = time.process_time()
        wrong, unsolved = misses(row, count)
        print(f"{row.name:24}{count:9}{wrong:7}{unsolved:10}{time.process_time() - start:9.1f}")


if __name__ == "__main__":
    main()
