"""The last step of a VECM analysis: the verdict in words, with its tables and figures."""

from collections.abc import Sequence

from breakstudy.core.arrays import Floats
from breakstudy.core.results import Findings
from breakstudy.methods.vecm import tables, verdict_rows
from breakstudy.methods.vecm.design import Design
from breakstudy.methods.vecm.figures import correction_figure, evidence_figure
from breakstudy.methods.vecm.fit import Comparison, SizeDraws
from breakstudy.methods.vecm.inference import infer
from breakstudy.methods.vecm.model import Hypotheses
from breakstudy.methods.vecm.notices import notices
from breakstudy.methods.vecm.outcome import Outcome
from breakstudy.methods.vecm.pretests import canonical_correlations, rank_statistics
from breakstudy.methods.vecm.setting import ERROR_NAMES, Setting

_PARTS = {
    "alpha": "the adjustment (alpha)",
    "beta": "the long-run relation (beta)",
    "short_run": "the short-run terms",
    "deterministic": "the deterministic terms",
    "covariance": "the error covariance",
}
_CASES = {
    "none": "none",
    "restricted_constant": "a constant inside the relations",
    "constant": "an unrestricted constant",
    "restricted_trend": "an unrestricted constant, and a trend inside the relations",
    "trend": "an unrestricted constant and trend",
}


def findings(
    design: Design,
    hypotheses: Hypotheses,
    setting: Setting,
    comparison: Comparison,
    draws: Floats,
    limit: Floats,
    sizes: SizeDraws | None = None,
) -> Findings:
    inference = infer(hypotheses, comparison.ratios, draws)
    ranks = rank_statistics(canonical_correlations(design), design.rows)
    outcome = Outcome(design, hypotheses, setting, comparison, inference, ranks, limit)
    key_test = verdict_rows.min_p_row(outcome)
    size_rows = () if sizes is None else tuple(verdict_rows.size_rows(outcome, sizes))
    breaks, fits = tables.breaks_and_fits(outcome)
    dates = {row for scenario in outcome.scenarios for row in scenario} - set(outcome.known)
    evidence = (evidence_figure(outcome),) if len(dates) > 2 else ()
    return Findings(
        headline=_headline(outcome),
        model=_model(outcome),
        level=setting.level,
        key_test=key_test,
        tests=(key_test, *verdict_rows.embedding_rows(outcome), *verdict_rows.lr_rows(outcome)),
        breaks=tuple(breaks),
        fits=tuple(fits),
        coefficients=tuple(tables.coefficient_rows(outcome, outcome.selected)),
        sizes=size_rows,
        tables=(
            *tables.scenario_tables(outcome),
            tables.long_run_table(outcome),
            tables.lag_table(outcome),
            tables.rank_table(outcome),
        ),
        figures=(*evidence, correction_figure(outcome)),
        notices=notices(outcome, size_rows),
        methods=(
            "vecm",
            "vecm_rank",
            "vecm_min_p",
            *(() if setting.no_embedding else ("vecm_embedding",)),
            *(() if setting.errors == "gaussian" else (f"vecm_{setting.errors}",)),
        ),
    )


def _headline(outcome: Outcome) -> tuple[str, ...]:
    setting, inference, count = outcome.setting, outcome.inference, len(outcome.hypotheses.places)
    best, null = outcome.comparison.reported_best.fit, outcome.comparison.null
    what = f"{_joined([_PARTS[part] for part in setting.breaking], 'or')} of {_joined(setting.series, 'and')}"
    change = f"a further break, beyond {setting.dates(outcome.known)}," if outcome.known else "a break"
    tried = f"minimum-p test over {count} scenarios" if count > 1 else "likelihood-ratio test"
    support = f"{tried}, bootstrap p = {inference.p_value:.3g}"
    verdict = "evidence" if outcome.rejects else "no evidence"
    first = f"At the {100 * setting.level:g}% level there is {verdict} of {change} in {what} ({support})."
    dates = f"{'breaks' if len(best.breaks) > 1 else 'a break'} after {setting.dates(best.breaks)}"
    degrees = best.parameters - null.parameters
    freedom = f"{degrees} degree{'s' * (degrees > 1)} of freedom"
    ratio = f"LR {inference.ratios[outcome.comparison.best]:.2f} on {freedom}"
    sentences = [first, f"The {'strongest ' * (count > 1)}scenario has {dates} ({ratio})."]
    if outcome.rejects and count > 1:
        passing = sum(inference.adjusted_p_value(at) <= setting.level + 1e-12 for at in range(count))
        sentences.append(
            f"Allowing for the search, the null is rejected against {passing} of the {count} scenarios."
        )
    return tuple(sentences)


def _model(outcome: Outcome) -> tuple[tuple[str, str], ...]:
    setting, design, ranks = outcome.setting, outcome.design, outcome.hypotheses.null.model.ranks
    chosen = f", chosen by {setting.lag_criterion.upper()}" if setting.lag_criterion else ""
    normalised = _joined(setting.series[: max(ranks)], "and")
    if "beta" in setting.breaking and "alpha" not in setting.breaking:
        normalised += " (with a common alpha this is a restriction, so the order of the series matters)"
    pairs = (
        ("Series", setting.system),
        ("Sample", f"{setting.periods[0]} to {setting.periods[-1]} ({design.rows} rows)"),
        ("Cointegrating rank", ", ".join(map(str, ranks if len(set(ranks)) > 1 else ranks[:1]))),
        ("Beta normalised on", normalised),
        ("Lags in levels", f"{design.lags}{chosen}"),
        ("Deterministic terms", _CASES[design.deterministic]),
        ("Exogenous terms", ", ".join(setting.exogenous)),
        ("What breaks", ", ".join(setting.breaking).replace("_", " ")),
        ("Held common", ", ".join(setting.fixed)),
        ("Restrictions", "; ".join(setting.restrictions)),
        ("Null", setting.dates(outcome.known)),
        ("Scenarios", str(len(outcome.hypotheses.places))),
        ("Bootstrap", f"{len(outcome.inference.draws)} samples with {ERROR_NAMES[setting.errors]} errors"),
        ("Coefficients shown", "the strongest scenario" if outcome.rejects else "the null"),
    )
    return tuple(pair for pair in pairs if pair[1])


def _joined(words: Sequence[str], conjunction: str) -> str:
    return f" {conjunction} ".join(filter(None, (", ".join(words[:-1]), words[-1])))
