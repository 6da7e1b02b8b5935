"""Every correlation that a formula can call, by its name."""

from pauta.banks import concentration, contact, endurance, fatigue, fracture
from pauta.notation.correlations import Correlations

CORRELATIONS: Correlations = {
    correlation.name: correlation
    for module in (endurance, concentration, fatigue, fracture, contact)
    for correlation in module.CORRELATIONS
}
