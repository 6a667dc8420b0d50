"""The readers' names for the identifiers in result tables."""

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
    "date_f": "F at given dates",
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
    "b": "b",
    "df": "d.f.",
    "ssr": "SSR",
    "aic": "AIC",
    "bic": "BIC",
    "hq": "HQ",
    "lwz": "LWZ",
    "lr": "LR",
}


def of_test(test: str) -> str:
    return TESTS.get(test, test.replace("_", " "))


def of_method(method: str) -> str:
    return METHODS.get(method, method.replace("_", " "))


def of_column(column: str) -> str:
    """Return a heading for a column. Only a lower-case identifier is respelt."""
    if column in COLUMNS:
        return COLUMNS[column]
    if column.isidentifier() and column.islower() and len(column) > 2:
        return column.replace("p_value", "p-value").replace("_", " ").capitalize()
    return column
