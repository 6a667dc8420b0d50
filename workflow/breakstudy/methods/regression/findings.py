"""The last step of a regression analysis: its results as the report shows them."""

from collections.abc import Mapping
from typing import Any

from breakstudy.core.results import Findings, Notice
from breakstudy.methods.regression import tables
from breakstudy.methods.regression.cautions import cautions
from breakstudy.methods.regression.figures import figures
from breakstudy.methods.regression.presentation import Analysis, Searched
from breakstudy.methods.regression.wording import headline, settings


def _methods(analysis: Analysis) -> tuple[str, ...]:
    main = analysis.structural
    ran = {
        "dating": True,
        "partial_change": main.equation.fixed,
        "regression_two_stage": main.equation.endogenous,
        "regression_tests": True,
        "regression_hac": main.battery.covariance.kind == "hac",
        "regression_known_dates": analysis.known_dates,
        "critical_values": "asymptotic" in main.selection.methods,
        "regression_bootstrap": analysis.bootstraps,
        "regression_subsamples": analysis.subsamples,
        "regression_selection": True,
        "regression_intervals": True,
        "regression_size": analysis.size_check,
    }
    return tuple(key for key, used in ran.items() if used)


def findings(
    notices: tuple[Notice, ...],
    structural: Mapping[str, Any],
    reduced_forms: tuple[Mapping[str, Any], ...],
    **results: Any,
) -> Findings:
    """Report the analysis. An equation comes as the fields of `Searched`, the rest as those of `Analysis`."""
    main, reduced = Searched(**structural), tuple(Searched(**own) for own in reduced_forms)
    analysis = Analysis(structural=main, reduced_forms=reduced, **results)
    diagnostics, tests, key = analysis.diagnostics, tuple(tables.test_rows(analysis)), analysis.key_test
    return Findings(
        headline=headline(analysis),
        model=tuple(settings(analysis)),
        level=main.selection.level,
        key_test=key and tables.annotated(analysis, key),
        tests=(*tests, *diagnostics.tests),
        breaks=tuple(row for own in (main, *reduced) for row in tables.break_rows(analysis, own)),
        fits=tuple(row for own in (main, *reduced) for row in tables.fit_rows(own)),
        coefficients=tuple(tables.coefficient_rows(analysis)),
        sizes=analysis.size_check,
        tables=(*tables.further_tables(analysis), *diagnostics.tables),
        figures=(*figures(analysis), *diagnostics.figures),
        notices=(*notices, *cautions(analysis), *diagnostics.notices),
        methods=(*_methods(analysis), *diagnostics.methods),
    )
