"""The readers' names for the identifiers in result tables."""

from collections.abc import Iterable

TESTS = {
    "sup_f": "sup-F",
    "sup_wald": "sup-Wald",
    "udmax_f": "UDmax F",
    "udmax_wald": "UDmax Wald",
    "wdmax_f": "WDmax F",
    "wdmax_wald": "WDmax Wald",
    "seq_f": "Sequential F",
    "seq_wald": "Sequential Wald",
    "mean_wald": "mean-Wald",
    "exp_wald": "exp-Wald",
    "date_wald": "Wald at given dates",
    "chow": "Chow",
    "ols_cusum": "OLS CUSUM",
    "rec_cusum": "Recursive CUSUM",
    "ols_mosum": "OLS MOSUM",
    "rec_mosum": "Recursive MOSUM",
    "common_break": "Common break",
    "lr": "Likelihood ratio",
    "min_p": "Smallest p-value",
    "embedding": "Embedding",
}

METHODS = {
    "asymptotic": "Asymptotic",
    "wild_recursive": "Wild recursive",
    "wild_fixed": "Wild fixed",
    "fixed_b": "Fixed-b",
    "limit_simulation": "Simulated limit",
    "parametric_bootstrap": "Parametric bootstrap",
}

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


def of_test(test: str) -> str:
    if test.startswith("subsample_"):
        return f"{of_test(test.removeprefix('subsample_'))}, sub-sample"
    return TESTS.get(test) or _spelt(test)


def of_method(method: str) -> str:
    return METHODS.get(method) or _spelt(method)


def in_order(methods: Iterable[str]) -> list[str]:
    """Return each method once, in the same order for every table."""
    used = dict.fromkeys(methods)
    return [method for method in METHODS | used if method in used]


def of_column(column: str) -> str:
    """Return a heading for a column. Only a lower-case identifier is respelt."""
    return COLUMNS.get(column) or (_spelt(column) if column.isidentifier() and column.islower() else column)
