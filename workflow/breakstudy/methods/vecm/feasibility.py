"""Checks that the data can carry a model, made before any fitting."""

from collections.abc import Iterable, Sequence

import numpy as np

from breakstudy.core.errors import InputError
from breakstudy.methods.shared.least_squares import first_redundant
from breakstudy.methods.shared.regimes import Dates, regimes
from breakstudy.methods.vecm.design import TERMS, Design
from breakstudy.methods.vecm.specification import Specification

# Cross-products square this ratio, which leaves about five digits.
NEARLY_COLLINEAR = 3e-6


def rows_needed(design: Design, specification: Specification, rank: int, breaks: int) -> int:
    """Return the fewest rows in all that leave the residuals a covariance matrix of full rank."""
    stable = design.long_run + design.short_run + design.series
    return stable + breaks * specification.shortest_regime(design, rank)


def check_data(design: Design, names: Sequence[str], exogenous: Sequence[str] = ()) -> None:
    """Refuse a sample on which even the VAR without breaks cannot be estimated."""
    regressors = design.long_run + design.short_run
    if design.rows < regressors + design.series:
        raise InputError(
            f"lags: {design.rows} rows cannot fit {regressors} coefficients an equation and the covariance "
            f"of {design.series} series. Use fewer lags or a longer sample."
        )
    changes, levels, others = design.variables()
    terms = np.hstack([design.restricted, design.unrestricted])
    lagged = others[:, : design.series * (design.lags - 1)]
    column = first_redundant(
        np.hstack([terms, levels[:, : design.series], lagged, changes]), NEARLY_COLLINEAR
    )
    if column is None:
        return
    if column < terms.shape[1]:
        name = exogenous[column - terms.shape[1]] if exogenous else "a term"
        raise InputError(f"exogenous: {name} is zero or repeats other terms in this sample. Remove it.")
    raise InputError(
        f"series: {names[(column - terms.shape[1]) % design.series]} is constant, or the other series, "
        "the lags and the deterministic terms reproduce it almost exactly. Remove it; or, if it varies "
        "little beside its level, take logs or subtract a constant."
    )


def repeated_shifts(design: Design, specification: Specification, breaks: Dates) -> int:
    """Count the shifts in deterministic terms that exogenous terms, such as step dummies, already make."""
    outside = len(TERMS[design.deterministic][1])
    if design.unrestricted.shape[1] == outside:
        return 0
    terms = np.hstack([design.restricted, design.unrestricted])
    lagged = design.series * (design.lags - 1)
    flags = (
        specification.breaking_levels(design)[design.series :],
        specification.breaking_terms(design)[lagged:],
    )
    moving, time = terms[:, np.concatenate(flags)], np.arange(design.rows)[:, None]
    columns = np.hstack([terms, *(moving * (time >= row) for row in breaks)])
    return columns.shape[1] - int(np.linalg.matrix_rank(columns / np.linalg.norm(columns, axis=0), tol=1e-9))


def unidentified_regime(
    design: Design, specification: Specification, rank: int, datings: Iterable[Dates]
) -> slice | None:
    """Return the rows of a regime in which the regressors with breaking coefficients are collinear."""
    changes, levels, others = design.variables()
    flags = specification.breaking_levels(design)
    flags[:rank] = {"alpha", "beta"} <= set(specification.breaking)
    own = np.hstack([others[:, specification.breaking_terms(design)], levels[:, flags]])
    if "covariance" in specification.breaking:
        own = np.hstack([own, changes])
    # A regime that contains a sound one is sound, so only the shortest from and to each row are checked.
    spans = sorted({(s.start, s.stop) for breaks in datings for s in regimes(breaks, design.rows)})
    latest_start = {stop: start for start, stop in sorted(dict(reversed(spans)).items())}
    for stop, start in latest_start.items():
        if own.shape[1] and first_redundant(own[start:stop], NEARLY_COLLINEAR) is not None:
            return slice(start, stop)
    return None
