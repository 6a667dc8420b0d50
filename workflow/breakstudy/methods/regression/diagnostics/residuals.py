"""Statistics on instruments and residuals in one regime. `covariance` is classical, white or hac."""

import math

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.core.frozen import frozen
from breakstudy.methods.shared.least_squares import decompose

# What a projection leaves of a unit vector below this is rounding error.
_ROUNDING = 1e-8


def fits_exactly(y: Floats, residuals: Floats) -> bool:
    return bool(np.abs(residuals).max() <= 1e-13 * np.abs(y).max())


def triangle(matrix: Floats) -> Floats:
    """Return the triangular factor of the QR decomposition."""
    return np.asarray(np.linalg.qr(matrix, mode="r"))


def outside(columns: Floats, others: Floats) -> Floats:
    """Return an orthonormal basis of what `columns` span beyond `others`, which lie in their span."""
    left = decompose(others).residuals(decompose(columns).basis)
    basis, lengths, _ = np.linalg.svd(left, full_matrices=False)
    return basis[:, lengths > 0.5]


def score_variance(errors: Floats, directions: Floats, covariance: str) -> Floats:
    """Return the variance of directions' errors, for (n,) errors and (n, k) directions."""
    if covariance == "classical":
        return directions.T @ directions * np.mean(errors**2)
    scores = directions * errors[:, None]
    if covariance == "white":
        return scores.T @ scores
    # Imported here, so that only a HAC analysis waits for the compiler to load.
    from breakstudy.methods.shared.hac import long_run_variance

    return len(scores) * long_run_variance(scores)


def quadratic_form(vector: Floats, variance: Floats) -> tuple[float, int]:
    """Return vector' inv(variance) vector and its degrees of freedom, over the directions that vary."""
    sizes, directions = np.linalg.eigh(variance)
    kept = sizes > 1e-12 * sizes.max(initial=0.0)
    return float(np.sum((vector @ directions[:, kept]) ** 2 / sizes[kept])), int(kept.sum())


@frozen
class RegimeFit:
    """OLS or 2SLS on one regime's rows alone."""

    regressors: Floats
    instruments: Floats
    fitted: Floats
    weights: Floats
    residuals: Floats
    spare: int
    """Rows beyond the instruments' rank; 0 if the fit is exact."""

    @classmethod
    def of(cls, y: Floats, regressors: Floats, instruments: Floats) -> "RegimeFit":
        first = decompose(instruments)
        fitted = regressors - first.residuals(regressors)
        second = decompose(fitted)
        residuals = y - regressors @ second.solve(y)
        spare = 0 if fits_exactly(y, residuals) else len(y) - first.rank
        return cls(regressors, instruments, fitted, second.weights, residuals, spare)

    def overidentification(self, covariance: str) -> tuple[float, int]:
        """Return Sargan's statistic, or with a robust covariance Hansen's J, and its degrees of freedom."""
        surplus = outside(self.instruments, self.fitted)
        if not surplus.size:
            return 0.0, 0
        return quadratic_form(self.residuals @ surplus, score_variance(self.residuals, surplus, covariance))

    def serial_scores(self, lags: int, robust: bool) -> tuple[Floats, Floats]:
        """Return the residuals' first sums of lagged products, and their variance with no serial correlation.

        The variance allows for the estimated coefficients, so lagged and endogenous regressors are fine
        (Cumby and Huizinga 1992). For OLS with `robust` off, the test is Breusch and Godfrey's.
        """
        padded = np.concatenate([np.zeros(lags), self.residuals])
        lagged = np.column_stack([padded[lags - j : -j] for j in range(1, lags + 1)])
        directions = lagged - self.weights @ (self.regressors.T @ lagged)
        variance = score_variance(self.residuals, directions, "white" if robust else "classical")
        return self.residuals @ lagged, variance


@frozen
class Strength:
    """How well the excluded instruments explain one endogenous regressor."""

    partial_r2: float = math.nan
    f: float = math.nan
    """The Wald statistic over the number of excluded instruments."""
    effective_f: float = math.nan
    """Montiel Olea and Pflueger (2013)."""
    conditional_f: float = math.nan
    """Sanderson and Windmeijer (2016): strength net of the other endogenous regressors."""
    cragg_donald: float = math.nan
    """The F of the worst explained combination of the endogenous regressors."""


def first_stage(
    endogenous: Floats, exogenous: Floats, instruments: Floats, covariance: str
) -> list[Strength]:
    """Return the strength for each column of `endogenous`; NaN where the rows are too few to tell."""
    excluded, stage = outside(instruments, exogenous), decompose(instruments)
    (rows, count), spare = endogenous.shape, len(endogenous) - stage.rank
    if spare <= count:
        return [Strength()] * count
    unit = endogenous / np.maximum(np.linalg.norm(endogenous, axis=0), 1e-300)
    explained, errors, available = excluded.T @ unit, stage.residuals(unit), excluded.shape[1]
    joint = decompose(np.vstack([explained, errors]))
    if available < count or joint.rank < count:
        return [Strength(f=0.0, effective_f=0.0, conditional_f=0.0, cragg_donald=0.0)] * count
    least = np.linalg.svd(joint.basis[:available], compute_uv=False)[-1] ** 2
    cragg_donald, strengths = _ratio(least * spare / available, 1 - least), []
    for j, (own, error) in enumerate(zip(explained.T, errors.T, strict=True)):
        others = np.arange(count) != j
        slopes = decompose(explained[:, others]).solve(own)
        net, noise = own - explained[:, others] @ slopes, error - errors[:, others] @ slopes
        conditional = _ratio(net @ net * spare / (available - count + 1), noise @ noise)
        if np.linalg.norm(error) <= _ROUNDING * np.linalg.norm(own):
            strengths.append(Strength(1.0, math.inf, math.inf, conditional, cragg_donald))
            continue
        variance = score_variance(error, excluded, covariance) * rows / spare
        wald, effective = quadratic_form(own, variance)[0], _ratio(own @ own, np.trace(variance))
        share = _ratio(own @ own, own @ own + error @ error)
        strengths.append(Strength(share, wald / available, effective, conditional, cragg_donald))
    return strengths


def _ratio(top: float, bottom: float) -> float:
    return float(top / bottom) if bottom > 0 else math.inf
