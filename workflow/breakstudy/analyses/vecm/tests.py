"""The rows of tests.csv and of the size check."""

import math
from dataclasses import replace

import numpy as np
from scipy import special

from breakstudy.analyses.rows import inapplicable_test, simulated_test, size_row
from breakstudy.analyses.vecm.outcome import Outcome
from breakstudy.analyses.wording import METHOD_NAMES
from breakstudy.core.arrays import Floats
from breakstudy.core.draws import LEVELS, critical_values
from breakstudy.core.frozen import frozen
from breakstudy.core.results import SizeRow, TestRow
from breakstudy.methods.vecm.results import SizeDraws

# With more scenarios than this, the size check shows the LR of the first, the middle and the last.
_SIZE_ROWS = 10
_EMBEDDING = "all breaks together"
NAMES = {"test": {"lr": "Likelihood ratio", "min_p": "Smallest p-value"}, "method": METHOD_NAMES}


@frozen
class RatioRow(TestRow):
    df: int | None = None
    adjusted_p_value: float = math.nan
    """A scenario's bootstrap p-value when the search over all scenarios is allowed for."""


@frozen
class RobustRatioRow(RatioRow):
    robust_adjusted_p_value: float = math.nan
    """The same from the bootstrap that gives the verdict, where `adjusted_p_value` is the Gaussian one."""


def all_rows(outcome: Outcome) -> tuple[TestRow, ...]:
    first = outcome.gaussian or outcome
    rows = min_p_row(first), *embedding_rows(first)
    if not outcome.gaussian:
        return *rows, *_lr_rows(outcome)
    ratios = (
        RobustRatioRow(**vars(row), robust_adjusted_p_value=outcome.inference.adjusted_p_value(at))
        for at, row in enumerate(_lr_rows(first))
    )
    return *rows, *ratios, min_p_row(outcome), *embedding_rows(outcome)[1:]


def min_p_row(outcome: Outcome) -> TestRow:
    setting, inference = outcome.setting, outcome.inference
    # A critical value that falls among the failed draws cannot be reached.
    cv_10, cv_5, cv_1 = (math.exp(-value) for value in critical_values(inference.evidence_draws))
    best = setting.dates(outcome.comparison.reported_best.fit.breaks)
    note = f"The smallest chi-squared p-value, at {best}; small values reject."
    return TestRow(
        setting.system,
        "min_p",
        setting.dates(outcome.known),
        "any scenario",
        math.exp(-inference.evidence),
        setting.method,
        inference.p_value,
        cv_10,
        cv_5,
        cv_1,
        len(inference.draws),
        note + _failures(inference.evidence_draws),
    )


def _lr_rows(outcome: Outcome) -> list[RatioRow]:
    degrees = outcome.hypotheses.degrees
    return [
        replace(
            _chi_squared_row(outcome, "lr", outcome.setting.dates(breaks), at, int(degrees[at])),
            adjusted_p_value=outcome.inference.adjusted_p_value(at),
        )
        for at, breaks in enumerate(outcome.scenarios)
    ]


def embedding_rows(outcome: Outcome) -> list[TestRow]:
    setting, inference = outcome.setting, outcome.inference
    key = ("embedding", setting.dates(outcome.known), _EMBEDDING)
    if setting.no_embedding:
        return [inapplicable_test(setting.system, key, "asymptotic", setting.no_embedding)]
    asymptotic = _chi_squared_row(outcome, "embedding", _EMBEDDING, -1, int(outcome.hypotheses.degrees[-1]))
    if math.isnan(asymptotic.statistic):
        return [asymptotic]
    draws = inference.draws[:, -1]
    return [
        asymptotic,
        simulated_test(
            setting.system, key, asymptotic.statistic, setting.method, draws, _failures(draws).strip()
        ),
    ]


def size_rows(outcome: Outcome) -> list[SizeRow]:
    if not outcome.sizes:
        return []
    rows = _size_rows(outcome, outcome.sizes[outcome.setting.errors])
    if not outcome.gaussian:
        return rows
    return size_rows(outcome.gaussian) + [row for row in rows if row.method != "asymptotic"]


def _size_rows(outcome: Outcome, sizes: SizeDraws) -> list[SizeRow]:
    setting, scenarios = outcome.setting, outcome.scenarios
    count = len(scenarios)

    def row(test: str, h1: str, method: str, p_values: Floats, note: str = "") -> SizeRow:
        usable = p_values[~np.isnan(p_values)]
        rate = float(np.mean(usable <= setting.level + 1e-12)) if len(usable) else math.nan
        if len(usable) < len(p_values):
            note = f"{note} {len(p_values) - len(usable)} samples could not be fitted.".strip()
        null = setting.dates(outcome.known)
        return size_row((setting.system, test, null, h1, method), setting.level, rate, len(usable), note)

    inner = f"{sizes.draws} bootstrap draws a sample."
    rows = [row("min_p", "any scenario", setting.method, sizes.min_p, inner)]
    if count > 1:
        smallest = sizes.asymptotic[:, :count].min(axis=1)
        rows.append(row("min_p", "any scenario", "asymptotic", smallest, "The smallest p-value, unadjusted."))
    for at in range(count) if count <= _SIZE_ROWS else (0, count // 2, count - 1):
        rows.append(row("lr", setting.dates(scenarios[at]), "asymptotic", sizes.asymptotic[:, at]))
    if not setting.no_embedding:
        rows.append(row("embedding", _EMBEDDING, "asymptotic", sizes.asymptotic[:, -1]))
        rows.append(row("embedding", _EMBEDDING, setting.method, sizes.embedding, inner))
    return rows


def _chi_squared_row(outcome: Outcome, test: str, h1: str, at: int, degrees: int) -> RatioRow:
    setting, inference = outcome.setting, outcome.inference
    names, ratio = (setting.system, test, setting.dates(outcome.known), h1), float(inference.ratios[at])
    if math.isnan(ratio):
        return RatioRow(*names, ratio, "asymptotic", note="The fit did not converge.", df=degrees)
    cv_10, cv_5, cv_1 = (float(special.chdtri(degrees, level)) for level in LEVELS)
    note = f"{degrees} degree{'s' * (degrees > 1)} of freedom."
    p_value = math.exp(inference.log_p[at])
    return RatioRow(*names, ratio, "asymptotic", p_value, cv_10, cv_5, cv_1, note=note, df=degrees)


def _failures(draws: Floats) -> str:
    failed = int(np.isnan(draws).sum())
    return f" {failed} draws did not converge and count as more extreme than the data." if failed else ""
