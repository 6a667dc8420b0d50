"""Everything that the steps found, gathered for the tables, figures and sentences."""

from dataclasses import dataclass

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.core.draws import p_value
from breakstudy.methods.vecm.design import Design
from breakstudy.methods.vecm.fit import Comparison, Reported
from breakstudy.methods.vecm.inference import Inference
from breakstudy.methods.vecm.model import Hypotheses
from breakstudy.methods.vecm.setting import Setting
from breakstudy.methods.vecm.specification import Breaks


@dataclass(frozen=True)
class Outcome:
    design: Design
    hypotheses: Hypotheses
    setting: Setting
    comparison: Comparison
    inference: Inference
    rank_statistics: Floats
    """(p, 2): trace and maximum eigenvalue, for ranks from 0."""
    rank_limit: Floats
    """(draws, p, 2)"""

    @property
    def known(self) -> Breaks:
        return self.hypotheses.null.dates()

    @property
    def scenarios(self) -> list[Breaks]:
        return [self.hypotheses.alternatives[which].dates(at) for which, at in self.hypotheses.places]

    @property
    def rejects(self) -> bool:
        return self.inference.p_value <= self.setting.level + 1e-12

    @property
    def selected(self) -> Reported:
        """The best scenario if the null is rejected, and otherwise the null."""
        return self.comparison.reported_best if self.rejects else self.comparison.reported_null

    @property
    def trace_rank(self) -> int:
        """The first rank that the trace test does not reject."""
        pairs = zip(self.rank_statistics[:, 0], self.rank_limit[:, :, 0].T, strict=True)
        rejected = [p_value(statistic, draws) <= self.setting.level for statistic, draws in pairs]
        return int(np.argmin([*rejected, False]))
