"""P-values from the observed and the simulated likelihood ratios."""

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.core.draws import p_value
from breakstudy.core.frozen import frozen
from breakstudy.methods.vecm.chi_squared import evidence, log_tails
from breakstudy.methods.vecm.model import Hypotheses


@frozen
class Inference:
    """Arrays run over the scenarios, then the embedding test if there is one."""

    ratios: Floats
    draws: Floats
    """(replications, tests)"""
    log_p: Floats
    """The logs of the chi-squared p-values."""
    evidence: float
    """Minus the log of the scenarios' smallest p-value."""
    evidence_draws: Floats

    @property
    def p_value(self) -> float:
        """The Monte Carlo p-value of the minimum-p test (Bergamelli et al. 2019, eq. 11)."""
        return p_value(self.evidence, self.evidence_draws)

    @property
    def failed_draws(self) -> int:
        """Draws in which some scenario's fit failed. They count as more extreme than the data."""
        return int(np.isnan(self.evidence_draws).sum())

    def bootstrap_p_value(self, test: int) -> float:
        """Return the p-value of one LR on its own, as if its dates had been fixed beforehand."""
        return p_value(self.ratios[test], self.draws[:, test])

    def adjusted_p_value(self, scenario: int) -> float:
        """Return how often any scenario beats this one under the null (Westfall and Young 1993)."""
        return p_value(-self.log_p[scenario], self.evidence_draws)


def infer(hypotheses: Hypotheses, ratios: Floats, draws: Floats) -> Inference:
    """Combine the scenarios. One that failed on the observed sample is left out of the draws too."""
    degrees = hypotheses.degrees
    fitted = np.flatnonzero(~np.isnan(ratios[: len(hypotheses.places)]))
    log_p = log_tails(ratios, degrees)
    return Inference(ratios, draws, log_p, -log_p[fitted].min(), evidence(draws[:, fitted], degrees[fitted]))
