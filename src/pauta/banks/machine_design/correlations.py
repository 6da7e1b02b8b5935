"""Every correlation that a formula can call, by its name."""

import functools
import threading
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from pathlib import Path

from pauta.banks.machine_design import concentration, endurance, handouts
from pauta.language import Message
from pauta.notation.formulas.correlations import Correlation, Correlations, Criterion, Handout
from pauta.templates.definitions.lookup import Definitions, SharedFile
from pauta.templates.yaml.quick import reading_quickly

_FILE = Path(__file__).with_name("functions.yaml")

_FATIGUE_CRITERIA: dict[str, Message | str] = {
    "goodman": "Goodman",
    "gerber": "Gerber",
    "soderberg": "Soderberg",
    "asme_elliptic": "ASME",
    "langer": Message("yield"),
}


class _BankCorrelations(Mapping[str, Correlation]):
    """Those of functions.yaml are compiled when first asked for, since a problem calls few."""

    def __init__(self) -> None:
        self._ready = {
            each.name: each for each in (*endurance.CORRELATIONS, *concentration.CORRELATIONS)
        }
        file = SharedFile(_FILE.name, _FILE.name, _FILE.read_bytes())
        with reading_quickly():
            self._names = dict.fromkeys([*self._ready, *file.read.fields.functions])
        self._definitions = Definitions([file], dict(self._ready), lambda name: b"", {}, [])
        self._lock = threading.Lock()

    def __getitem__(self, name: str) -> Correlation:
        if name not in self._ready and name in self._names:
            with self._lock:
                self._definitions.function(0, name)
                self._ready.setdefault(name, self._with_extras(name))
        return self._ready[name]

    def _with_extras(self, name: str) -> Correlation:
        title = _FATIGUE_CRITERIA.get(name)
        handed_out: dict[str, Callable[..., Handout]] = {
            "size_factor": handouts.size_table,
            "reliability_factor": handouts.reliability_table,
            "notch_sensitivity": functools.cache(
                lambda load: handouts.sensitivity_chart(load, self)
            ),
        }
        return replace(
            self._definitions.correlations[name],
            criterion=Criterion(title, "sigma_m", "sigma_a") if title else None,
            handout=handed_out.get(name),
        )

    def __contains__(self, name: object) -> bool:
        return name in self._names

    def __iter__(self) -> Iterator[str]:
        return iter(self._names)

    def __len__(self) -> int:
        return len(self._names)


@functools.cache
def bank_correlations() -> Correlations:
    return _BankCorrelations()
