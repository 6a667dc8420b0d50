"""The readers' names for the identifiers in result tables."""

from collections.abc import Iterable

from breakstudy.core.results import Findings

COLUMNS = {
    "p_value": "p-value",
    "p_std_error": "Monte Carlo error",
    "std_error": "Std. error",
    "n_breaks": "Breaks",
    "h0": "Null",
    "h1": "Alternative",
    "cv_10": "10% value",
    "cv_5": "5% value",
    "cv_1": "1% value",
    "loglik": "Log-likelihood",
    "df": "d.f.",
    "cragg_donald": "Cragg-Donald",
}

_WORDS = {
    **{word: word.upper() for word in ("adf", "aic", "bic", "f", "hq", "kpss", "lr", "lwz", "ols", "ssr")},
    "wald": "Wald",
    "r2": "R\N{SUPERSCRIPT TWO}",
}


def _spelt(identifier: str) -> str:
    words = identifier.replace("p_value", "p-value").split("_")
    text = " ".join(_WORDS.get(word, word) for word in words)
    return text if len(words[0]) == 1 else text[:1].upper() + text[1:]


def of(column: str, value: str, findings: Findings) -> str:
    """Return the name of a `test` or a `method`."""
    return findings.names.get(column, {}).get(value) or _spelt(value)


def in_order(methods: Iterable[str], findings: Findings) -> list[str]:
    """Return each method once, in the same order for every table."""
    used = dict.fromkeys(methods)
    return [method for method in {**findings.names.get("method", {}), **used} if method in used]


def of_column(column: str) -> str:
    """Return a heading for a column. Only a lower-case identifier is respelt."""
    return COLUMNS.get(column) or (_spelt(column) if column.isidentifier() and column.islower() else column)
