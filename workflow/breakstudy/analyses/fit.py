"""What a type says of its chosen model, from which a Python result has residuals and predictions.

Each type's `fit.py` makes a `Fit` when a user first asks for one of these. No step returns it.
"""

from collections.abc import Mapping, Sequence
from dataclasses import field
from typing import Literal, Self

import numpy as np

from breakstudy.analyses.rows import stacked_places
from breakstudy.core.arrays import Flags, Floats
from breakstudy.core.frozen import frozen
from breakstudy.methods.shared.regimes import Dates
from breakstudy.study.expressions import Node
from breakstudy.study.sample import Sample

Quantity = Literal["residuals", "rsquared", "cov_params", "predict"]
"""Fitted values go with the residuals."""


@frozen
class EquationFit:
    """One equation, linear in its terms within each regime."""

    dependent: Node
    terms: Sequence[Node]
    dates: Dates
    """The counts of rows after which its coefficients change."""
    coefficients: Floats
    """(regimes, terms), with those that do not break repeated; NaN where a regime does not identify one."""
    covariances: Sequence[Floats]
    """(terms, terms) a regime. The diagonal holds the squares of the coefficient table's standard errors."""
    residuals: Floats
    """(rows,): from the actual regressors, also where they are instrumented; NaN where the fit is unknown."""
    parameters: Sequence[Sequence[str]] = ()
    """By regime, what the covariances are of, if not of the terms' coefficients."""
    total: float | None = None
    """The sum of squares that R squared is a share of, if not that of the dependent series."""

    @classmethod
    def stacked(
        cls,
        dependent: Node,
        terms: Sequence[Node],
        breaking: int,
        dates: Dates,
        estimates: Floats,
        covariance: Floats,
        residuals: Floats,
    ) -> Self:
        """Take estimates that hold each regime's `breaking` coefficients in turn, and then the fixed ones."""
        places = stacked_places(len(estimates), breaking, dates)
        return cls(
            dependent,
            terms,
            dates,
            estimates[places],
            [covariance[np.ix_(own, own)] for own in places],
            residuals,
        )


@frozen
class UnitRows:
    """With several units, residuals are (units, rows), and the sample has the periods of any unit."""

    observed: Flags
    """(units, rows)"""
    effects: Floats
    """(units,): what each adds to the last regime's equation; NaN where that is unknown."""


@frozen
class Fit:
    sample: Sample
    dates: Dates
    """The breaks that the finding reports."""
    equations: Sequence[EquationFit]
    without: Mapping[Quantity, str] = field(default_factory=dict)
    """For each quantity that has no meaning here, a sentence that says why."""
    units: UnitRows | None = None
