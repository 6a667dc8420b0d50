"""The steps of a regression: reduced forms, then the structural equation, then its checks."""

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from breakstudy.analyses.regression.design import Design, build_design
from breakstudy.analyses.regression.diagnostics.subject import Diagnostics
from breakstudy.analyses.regression.options import RegressionOptions
from breakstudy.analyses.regression.outcome import Outcome, Searched, Subsamples, Verdict
from breakstudy.analyses.regression.settings import (
    Settings,
    given_dates,
    requested,
    resolve,
    resolve_reduced_forms,
)
from breakstudy.core.steps import RUNNER, SHARED_RUNNER, Steps, defer_imports
from breakstudy.methods.regression.limits import null_limits
from breakstudy.methods.regression.limits.result import NullLimits
from breakstudy.methods.regression.model import Bootstrap, Equation
from breakstudy.methods.regression.reduced_form import unite
from breakstudy.methods.regression.results import Estimates, FirstStage, Statistics, Values
from breakstudy.methods.shared.regimes import Dates
from breakstudy.study.options import last_listed
from breakstudy.study.sample import Data

if TYPE_CHECKING:
    from breakstudy.analyses.regression.diagnostics.residuals import diagnose
    from breakstudy.analyses.regression.inference import decide
    from breakstudy.analyses.regression.known_dates import known_date_rows
    from breakstudy.analyses.regression.subsamples import within_stable_regimes
    from breakstudy.analyses.regression.verdict import findings
    from breakstudy.methods.regression.bootstrap import draw_all
    from breakstudy.methods.regression.intervals import bootstrap_intervals, estimate
    from breakstudy.methods.regression.size import check_sizes
    from breakstudy.methods.regression.statistics import analyse
defer_imports(globals())


@dataclass
class _Search:
    """Plans the steps that date and test one equation, in the order of its methods."""

    steps: Steps
    prefix: str
    name: str
    settings: Settings
    bootstraps: tuple[Bootstrap, ...]

    def __post_init__(self) -> None:
        self.equation: Equation = self.settings.equation

    def limit(self) -> None:
        battery = self.settings.battery
        self.limits: NullLimits = self.steps.add(
            f"{self.prefix}_limit",
            "regression_limit",
            null_limits,
            len(self.equation.breaking),
            battery.trim,
            battery.max_breaks,
            SHARED_RUNNER,
        )

    def date(self, rule: str) -> None:
        self.statistics: Statistics = self.steps.add(
            f"{self.prefix}_statistics", rule, analyse, self.equation, self.settings.battery
        )

    def draw(self, rule: str) -> None:
        self.draws: dict[str, Values] = {
            own.scheme: self.steps.add(
                f"{self.prefix}_{own.scheme}",
                rule,
                draw_all,
                self.name,
                self.equation,
                self.settings.battery,
                self.statistics.dating,
                own,
                RUNNER,
            )
            for own in self.bootstraps
        }

    def decide(self, rule: str, within: Subsamples | None = None) -> None:
        self.verdict: Verdict = self.steps.add(
            f"{self.prefix}_verdict",
            rule,
            decide,
            self.name,
            self.equation,
            self.settings.battery,
            self.statistics,
            self.limits,
            self.draws,
            self.settings.selection,
            within,
        )

    def estimate(self, rule: str, dates: Dates, level: float) -> None:
        tested = self.settings.tested
        self.estimates: Estimates = self.steps.add(
            f"{self.prefix}_estimates",
            rule,
            estimate,
            self.equation,
            self.statistics.dating if tested else None,
            dates,
            self.settings.battery.covariance,
            level,
            self.verdict.dates if tested else None,
        )

    @property
    def dates(self) -> Dates:
        given = self.settings.selection.given
        return self.verdict.dates if self.settings.tested else given if isinstance(given, tuple) else ()

    @property
    def searched(self) -> Searched:
        battery, selection = self.settings.battery, self.settings.selection
        return Searched(
            self.name, self.equation, battery, selection, self.statistics, self.verdict, self.estimates
        )


def plan(steps: Steps, options: RegressionOptions, data: Data) -> None:
    options.check()
    design, request = build_design(data, options.formula, options.fixed), requested(options)
    settings, labels = resolve(design, design.equation, request), design.labels
    battery, selection, asymptotic = settings.battery, settings.selection, "asymptotic" in options.inference
    known = given_dates(design, options.test_dates, "test_dates", battery.fewest_rows(design.equation))
    known = known or (selection.given if isinstance(selection.given, tuple) else ())
    bootstraps = tuple(
        Bootstrap(m, options.weights, options.replications)
        for m in last_listed(options.inference)
        if m != "asymptotic"
    )
    main = _Search(steps, "structural", labels.series[-1], settings, bootstraps)
    reduced = zip(
        design.equation.endogenous, resolve_reduced_forms(design, request, options.reduced_form), strict=True
    )
    first = [
        _Search(steps, f"reduced_form_{number}", labels.series[index], own, bootstraps)
        for number, (index, own) in enumerate(reduced, 1)
    ]
    tested = [search for search in first if search.settings.tested]
    for search in (*tested, main):
        search.limit()
    stage = _first_stage(steps, design, first, options.level) if first else None
    if stage:
        main.equation = stage.equation
    main.date("structural")
    within = None
    if stage and asymptotic:
        within = steps.add(
            "subsamples",
            "structural",
            within_stable_regimes,
            main.name,
            main.equation,
            battery,
            selection,
            labels.periods,
        )
    rule = "structural_bootstrap" if bootstraps else "structural"
    main.draw(rule)
    main.decide(rule, within)
    main.estimate(rule, main.dates, options.level)
    at_known = (
        steps.add(
            "known_dates",
            rule,
            known_date_rows,
            main.name,
            main.equation,
            known,
            labels.periods,
            battery.covariance,
            asymptotic,
            bootstraps,
            RUNNER,
        )
        if known
        else ()
    )
    redated = (
        steps.add(
            "date_intervals",
            rule,
            bootstrap_intervals,
            main.name,
            main.equation,
            main.statistics.dating,
            main.dates,
            battery.shortest(design.equation),
            options.level,
            bootstraps[-1],
            RUNNER,
        )
        if bootstraps and not isinstance(selection.given, tuple)
        else ()
    )
    outcome = Outcome(
        labels,
        bootstraps,
        main.searched,
        tuple(search.searched for search in tested),
        tuple(search.estimates for search in first),
        _diagnostics(steps, design, main, stage),
        known,
        stage,
        within,
        at_known,
        redated,
        notices=design.sample.notices,
    )
    if options.size_check:
        sizes = steps.add(
            "size_check",
            "size_check",
            check_sizes,
            main.name,
            main.equation,
            battery,
            main.dates,
            known,
            main.limits,
            asymptotic,
            tuple(own.scheme for own in bootstraps),
            options.weights if bootstraps else "rademacher",
            options.level,
            options.size_replications,
            RUNNER,
        )
        outcome = replace(outcome, rejections=sizes)
    steps.add("findings", "findings", findings, outcome)


def _first_stage(steps: Steps, design: Design, searches: list[_Search], level: float) -> FirstStage:
    """Plan the reduced forms stage by stage, so that each stage of them all is one job."""
    for stage, rule in (
        (_Search.date, "reduced_form"),
        (_Search.draw, "reduced_form_bootstrap"),
        (_Search.decide, "structural"),
    ):
        for search in (search for search in searches if search.settings.tested):
            stage(search, rule)
    breaks = tuple(search.dates for search in searches)
    united = steps.add("first_stage", "structural", unite, design.equation, breaks)
    for search in searches:
        search.estimate("structural", united.dates, level)
    return united


def _diagnostics(steps: Steps, design: Design, main: _Search, stage: FirstStage | None) -> Diagnostics:
    equation, labels, regressors = design.equation, design.labels, design.equation.regressors
    return steps.add(
        "diagnostics",
        "diagnostics",
        diagnose,
        equation=main.name,
        y=equation.series[-1],
        regressors=equation.series[list(regressors)].T.copy(),
        terms=tuple(labels.series[index] for index in regressors),
        dates=main.dates,
        periods=labels.periods,
        level=main.settings.selection.level,
        fixed=tuple(map(regressors.index, equation.fixed)),
        endogenous=tuple(map(regressors.index, equation.endogenous)),
        instruments=equation.series[: equation.instruments].T.copy() if stage else None,
        reduced_form_dates=stage.dates if stage else (),
        covariance=main.settings.battery.covariance.kind,
        wild=bool(main.bootstraps),
    )
