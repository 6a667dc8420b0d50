"""Warnings about a VECM analysis."""

import math
from collections.abc import Iterator

import numpy as np

from breakstudy.analyses.vecm.outcome import Outcome
from breakstudy.core.errors import listing
from breakstudy.core.results import Notice
from breakstudy.methods.shared.residual_checks import fat_tail_p_value, variance_drift_p_value
from breakstudy.methods.vecm.pretests import CRITERIA

# Rows x (1 - root) below this is too small for a Dickey-Fuller coefficient test to tell from a unit root.
WEAK_ADJUSTMENT = 14.0
EXPLOSIVE = 1 + 1e-6
RESIDUAL_LEVEL = 0.01


def cautions(outcome: Outcome) -> tuple[Notice, ...]:
    checks = (_roots, _errors, _failures, _search, _pretests, _origin)
    found = (notice for check in checks for notice in check(outcome))
    return (*outcome.setting.notices, *found)


def _roots(outcome: Outcome) -> Iterator[Notice]:
    null, design, periods = outcome.comparison.null, outcome.design, outcome.setting.periods
    for span, root in zip(null.spans, null.largest_roots(design.lags), strict=True):
        where = f" from {periods[span][0]} to {periods[span][-1]}" if null.breaks else ""
        if root > EXPLOSIVE:
            yield Notice(
                f"The null fit is explosive{where}: it has a root of modulus {root:.4f}. The test assumes "
                "stable adjustment, and the bootstrap samples inherit this root, so the p-values are "
                "unreliable. Check the rank, the lags and the deterministic terms.",
                serious=True,
            )
        elif design.rows * (1 - root) < WEAK_ADJUSTMENT:
            life = f"{math.log(0.5) / math.log(root):.0f} periods" if 0 < root < 1 else "for ever"
            yield Notice(
                f"Adjustment is weak under the null{where}: the slowest root is {root:.3f}, and a deviation "
                f"takes {life} to halve. Beta is then poorly identified: chi-squared p-values are far too "
                "small, the bootstrap rejects somewhat too often, and the test has little power.",
                serious=True,
            )


def _errors(outcome: Outcome) -> Iterator[Notice]:
    """Check what the bootstrap assumes, on the strongest scenario so that its break is not in the errors."""
    setting, fit = outcome.setting, outcome.comparison.reported_best.fit
    if "covariance" in setting.breaking:
        if setting.errors == "gaussian" and fat_tail_p_value(fit.standardised_residuals) < RESIDUAL_LEVEL:
            yield Notice(
                "The residuals have fatter tails than the bootstrap's Gaussian errors. A test for a break in "
                "the covariance then rejects far too often. Use `bootstrap: residual`.",
                serious=True,
            )
    elif setting.errors != "wild":
        p_values = np.array([variance_drift_p_value(errors) for errors in fit.residuals.T])
        if uneven := [setting.series[i] for i in np.flatnonzero(p_values < RESIDUAL_LEVEL / len(p_values))]:
            yield Notice(
                f"The error variance of {listing(uneven)} changes over time and the bootstrap's does not, so "
                "the p-values can be far too small. Use `bootstrap: wild`.",
                serious=True,
            )


def _failures(outcome: Outcome) -> Iterator[Notice]:
    inference, scenarios = outcome.inference, outcome.scenarios
    if failed := inference.failed_draws:
        yield Notice(
            f"In {failed} of {len(inference.draws)} bootstrap draws a fit did not converge. They count as "
            "more extreme than the data, which can raise the p-value by "
            f"{failed / (len(inference.draws) + 1):.3f}.",
            serious=failed > 0.01 * len(inference.draws),
        )
    if unfitted := np.flatnonzero(np.isnan(inference.ratios[: len(scenarios)])).tolist():
        yield Notice(
            f"The fit did not converge for scenario {listing(at + 1 for at in unfitted)}. The minimum-p test "
            "combines the others.",
            serious=True,
        )


def _search(outcome: Outcome) -> Iterator[Notice]:
    if not outcome.rejects and math.exp(-outcome.inference.evidence) <= outcome.setting.level:
        yield Notice(
            "A chi-squared p-value is below the level, but those allow neither for the number of scenarios "
            "nor for the sample's size. The verdict rests on the bootstrap, which allows for both."
        )


def _pretests(outcome: Outcome) -> Iterator[Notice]:
    ranks, design = set(outcome.hypotheses.null.model.ranks), outcome.design
    if len(ranks) == 1 and outcome.trace_rank not in ranks:
        rank = min(ranks)
        cause = "A break can hide cointegration, but if" if outcome.trace_rank < rank else "If"
        yield Notice(
            f"Johansen's trace test, without breaks, points to rank {outcome.trace_rank} and the model has "
            f"rank {rank}. {cause} the rank is wrong, so are the p-values.",
            "rank",
        )
    fewest = min(outcome.setting.lag_orders.choice(name) for name in CRITERIA)
    if design.lags < fewest and not outcome.setting.lag_criterion:
        yield Notice(
            f"Every information criterion chooses at least {fewest} lags, and the model has {design.lags}. "
            "The bootstrap assumes that the errors are serially uncorrelated.",
            "lag_order",
        )


def _origin(outcome: Outcome) -> Iterator[Notice]:
    design = outcome.design
    if design.deterministic in ("constant", "restricted_trend", "trend") and not design.origin.any():
        yield Notice(
            "The constant is common to all regimes, so a change in alpha or beta also shifts the level of "
            "the relation, and the result depends on where the series' zero lies (for logs, on their units). "
            "Add deterministic to `breaking` for a test that does not."
        )
