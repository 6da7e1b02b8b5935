import copy
import pickle
from dataclasses import replace

from pauta.notation.typesetting import maths as m


def half():
    return m.Stacked((m.Digits("1"),), (m.Digits("2"),))


def test_equal_atoms_are_one_object_however_they_are_made():
    first = half()
    for number in range(10_000):  # More than are remembered by their arguments.
        m.Digits(str(number))
    assert half() is first
    assert pickle.loads(pickle.dumps(first)) is copy.deepcopy(first) is first
    assert m.Sign("+") is m.Sign(char="+", tight=False) is replace(m.Sign("−"), char="+")


def test_atoms_of_different_kinds_differ():
    assert len({m.Letter("e"), m.Upright("e"), m.Upright("e", True), m.Sign("e")}) == 4
