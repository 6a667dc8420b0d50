"""The likelihood and the information criteria of a least-squares fit with breaks."""

import math


def information_criteria(ssr: float, rows: int, parameters: int) -> tuple[float, float, float]:
    """Return the Gaussian log-likelihood, BIC (Yao 1988) and LWZ (Liu, Wu and Zidek 1997).

    `parameters` counts the coefficients and each break date, as in Bai and Perron (2003).
    """
    fit = math.log(ssr / rows) if ssr > 0 else -math.inf
    loglik = -rows / 2 * (fit + 1 + math.log(2 * math.pi))
    bic = fit + parameters * math.log(rows) / rows
    if parameters >= rows:
        return loglik, bic, math.nan
    lwz = fit + math.log(rows / (rows - parameters)) + 0.299 * parameters * math.log(rows) ** 2.1 / rows
    return loglik, bic, lwz
