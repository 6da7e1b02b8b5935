"""Every correlation that a formula can call, by its name."""

from pauta.banks import concentration, endurance, fatigue, fracture
from pauta.notation.correlations import Correlations

CORRELATIONS: Correlations = {
    correlation.name: correlation
    for module in (endurance, concentration, fatigue, fracture)
    for correlation in module.CORRELATIONS
}
