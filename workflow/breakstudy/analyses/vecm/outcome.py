"""Everything that the steps found, gathered for the tables, figures and sentences."""

from dataclasses import replace
from functools import cached_property

from breakstudy.core.arrays import Floats
from breakstudy.core.draws import p_value
from breakstudy.core.frozen import frozen
from breakstudy.core.results import Notice
from breakstudy.methods.shared.aside import Aside
from breakstudy.methods.shared.regimes import Dates
from breakstudy.methods.vecm.broken_rank import broken_traces
from breakstudy.methods.vecm.design import TERMS, Design
from breakstudy.methods.vecm.inference import Inference, infer
from breakstudy.methods.vecm.model import Errors, Hypotheses
from breakstudy.methods.vecm.pretests import LagOrders, canonical_correlations, rank_statistics
from breakstudy.methods.vecm.results import Comparison, Reported, SizeDraws

ERROR_NAMES = {"gaussian": "Gaussian", "residual": "resampled", "wild": "wild"}
_METHODS = {"gaussian": "parametric_bootstrap", "residual": "residual_bootstrap", "wild": "wild_recursive"}


@frozen
class Setting:
    series: tuple[str, ...]
    exogenous: tuple[str, ...]
    periods: tuple[str, ...]
    breaking: tuple[str, ...]
    fixed: tuple[str, ...]
    restrictions: tuple[str, ...]
    errors: Errors
    """Of the bootstrap that gives the verdict."""
    automatic: bool
    """Whether the study left them to us. The standard errors are then robust."""
    embedding_asked: bool
    level: float
    lag_orders: LagOrders
    lag_criterion: str
    """The criterion that chose the lag order; empty if the order was given."""
    no_embedding: str
    """Why there is no embedding test; empty if there is one."""
    notices: tuple[Notice, ...]

    @property
    def system(self) -> str:
        return ", ".join(self.series)

    @property
    def method(self) -> str:
        return _METHODS[self.errors]

    def dates(self, breaks: Dates) -> str:
        return ", ".join(self.periods[row - 1] for row in breaks) or "no break"


def coefficient_name(matrix: str, relation: int, row: str, rank: int) -> str:
    """Return the name of an entry of alpha or beta: beta.p at rank one, beta2.p at a higher rank."""
    return f"{matrix}{relation + 1 if rank > 1 else ''}.{row}"


@frozen
class Outcome:
    design: Design
    hypotheses: Hypotheses
    setting: Setting
    comparison: Comparison
    draws: dict[Errors, Floats]
    rank_limit: Floats
    """(draws, p, 2)"""
    aside: Aside
    sizes: dict[Errors, SizeDraws]
    broken_rank_limit: Floats | None = None
    """(draws, p), if there are known breaks."""

    @cached_property
    def inference(self) -> Inference:
        return infer(self.hypotheses, self.comparison.ratios, self.draws[self.setting.errors])

    @cached_property
    def gaussian(self) -> "Outcome | None":
        """The same under the paper's bootstrap, where that is shown beside the one that gives the verdict."""
        if not self.setting.automatic:
            return None
        return replace(self, setting=replace(self.setting, errors="gaussian", automatic=False))

    @cached_property
    def rank_statistics(self) -> Floats:
        """(p, 2): trace and maximum eigenvalue, for ranks from 0."""
        return rank_statistics(canonical_correlations(self.design), self.design.rows)

    @property
    def known(self) -> Dates:
        return self.hypotheses.null.dates()

    @property
    def scenarios(self) -> list[Dates]:
        return [self.hypotheses.alternatives[which].dates(at) for which, at in self.hypotheses.places]

    @property
    def rejects(self) -> bool:
        return self.inference.p_value <= self.setting.level + 1e-12

    @property
    def selected(self) -> Reported:
        """The best scenario if the null is rejected, and otherwise the null."""
        return self.comparison.reported_best if self.rejects else self.comparison.reported_null

    @property
    def short_run_terms(self) -> list[str]:
        lags = (
            f"lag(diff({name}), {lag})" for lag in range(1, self.design.lags) for name in self.setting.series
        )
        return [*lags, *TERMS[self.design.deterministic][1], *self.setting.exogenous]

    @cached_property
    def broken_traces(self) -> Floats | None:
        """(p,): the trace statistics that allow for the known breaks, if there are any and they can."""
        return broken_traces(self.design, self.known) if self.known else None

    def trace_p_value(self, rank: int) -> float:
        """Allow for the known breaks where that is possible."""
        if self.broken_traces is not None and self.broken_rank_limit is not None:
            return p_value(self.broken_traces[rank], self.broken_rank_limit[:, rank])
        return p_value(self.rank_statistics[rank, 0], self.rank_limit[:, rank, 0])

    @cached_property
    def roots(self) -> list[float]:
        """The slowest root of each regime of the null, unit roots apart."""
        return self.comparison.null.largest_roots(self.design.lags)
