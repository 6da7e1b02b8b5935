"""Every correlation that a formula can call, by its name."""

from pauta.banks.machine_design import concentration, contact, endurance, fatigue, fracture
from pauta.notation.formulas.correlations import Correlations

CORRELATIONS: Correlations = {
    correlation.name: correlation
    for module in (endurance, concentration, fatigue, fracture, contact)
    for correlation in module.CORRELATIONS
}
