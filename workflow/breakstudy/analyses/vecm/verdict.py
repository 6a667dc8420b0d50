"""The last step of a VECM analysis: the verdict in words, with its tables and figures."""

from breakstudy.analyses.cautions import size_cautions
from breakstudy.analyses.vecm import tables, tests
from breakstudy.analyses.vecm.cautions import cautions
from breakstudy.analyses.vecm.figures import figures
from breakstudy.analyses.vecm.outcome import ERROR_NAMES, Outcome
from breakstudy.analyses.wording import joined, percent, sample_text
from breakstudy.core.results import Findings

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


def findings(outcome: Outcome) -> Findings:
    setting, sizes = outcome.setting, outcome.sizes
    key_test = tests.min_p_row(outcome)
    size_rows = () if sizes is None else tuple(tests.size_rows(outcome, sizes))
    breaks, fits = tables.breaks_and_fits(outcome)
    return Findings(
        headline=_headline(outcome),
        model=_model(outcome),
        level=setting.level,
        key_test=key_test,
        tests=(key_test, *tests.embedding_rows(outcome), *tests.lr_rows(outcome)),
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
        figures=figures(outcome),
        notices=(*cautions(outcome), *size_cautions(size_rows, key_test)),
        methods=(
            "vecm",
            "vecm_rank",
            "vecm_min_p",
            *(() if setting.no_embedding else ("vecm_embedding",)),
            *(() if setting.errors == "gaussian" else (f"vecm_{setting.errors}",)),
        ),
        names=tests.NAMES,
    )


def _headline(outcome: Outcome) -> tuple[str, ...]:
    setting, inference, count = outcome.setting, outcome.inference, len(outcome.hypotheses.places)
    best, null = outcome.comparison.reported_best.fit, outcome.comparison.null
    what = f"{joined([_PARTS[part] for part in setting.breaking], 'or')} of {joined(setting.series)}"
    change = f"a further break, beyond {setting.dates(outcome.known)}," if outcome.known else "a break"
    tried = f"minimum-p test over {count} scenarios" if count > 1 else "likelihood-ratio test"
    support = f"{tried}, bootstrap p = {inference.p_value:.3g}"
    verdict = "evidence" if outcome.rejects else "no evidence"
    first = f"At the {percent(setting.level)} level there is {verdict} of {change} in {what} ({support})."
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
    normalised = joined(setting.series[: max(ranks)])
    if "beta" in setting.breaking and "alpha" not in setting.breaking:
        normalised += " (with a common alpha this is a restriction, so the order of the series matters)"
    pairs = (
        ("Series", setting.system),
        ("Sample", sample_text(setting.periods)),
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
