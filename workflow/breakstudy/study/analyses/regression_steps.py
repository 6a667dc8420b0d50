"""The steps of a regression analysis: reduced forms, then the structural equation, then its checks."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from breakstudy.core.steps import Output, Rule, Step
from breakstudy.methods.regression.model import Bootstrap, Dates
from breakstudy.study.analyses.regression_design import Design
from breakstudy.study.analyses.regression_settings import Settings


def _step(name: str, rule: Rule, function: str, /, *, random: bool = False, **arguments: Any) -> Step:
    return Step(name, rule, f"breakstudy.methods.regression.{function}", arguments, random)


@dataclass(frozen=True)
class _Search:
    """The steps that date and test one equation. Their names start with `prefix`."""

    prefix: str
    name: str
    equation: Any
    settings: Settings
    bootstraps: tuple[Bootstrap, ...]

    def output(self, part: str, field: str | None = None) -> Output:
        return Output(f"{self.prefix}_{part}", field)

    def limit(self) -> Step:
        equation, battery = self.settings.equation, self.settings.battery
        arguments = {
            "restrictions": len(equation.breaking),
            "trim": battery.trim,
            "max_breaks": battery.max_breaks,
        }
        function = "breakstudy.methods.regression.limits:null_limits"
        return Step(f"{self.prefix}_limit", "regression_limit", function, arguments, random=True, shared=True)

    def statistics(self, rule: Rule) -> Step:
        arguments = {"equation": self.equation, "battery": self.settings.battery}
        return _step(f"{self.prefix}_statistics", rule, "statistics:analyse", **arguments)

    def draws(self, rule: Rule) -> Iterator[Step]:
        for bootstrap in self.bootstraps:
            yield _step(
                f"{self.prefix}_{bootstrap.scheme}",
                rule,
                "bootstrap:draw_all",
                random=True,
                name=self.name,
                equation=self.equation,
                battery=self.settings.battery,
                dating=self.output("statistics", "dating"),
                bootstrap=bootstrap,
            )

    def _evidence(self) -> dict[str, Any]:
        return {
            "name": self.name,
            "equation": self.equation,
            "battery": self.settings.battery,
            "selection": self.settings.selection,
            "statistics": self.output("statistics"),
        }

    def verdict(self, rule: Rule, subsamples: Output | None = None) -> Step:
        draws = {bootstrap.scheme: self.output(bootstrap.scheme) for bootstrap in self.bootstraps}
        arguments = {
            **self._evidence(),
            "limits": self.output("limit"),
            "draws": draws,
            "subsamples": subsamples,
        }
        return _step(f"{self.prefix}_verdict", rule, "inference:decide", **arguments)

    def estimates(self, rule: Rule, dates: Output, level: float) -> Step:
        return _step(
            f"{self.prefix}_estimates",
            rule,
            "intervals:estimate",
            equation=self.equation,
            dating=self.output("statistics", "dating") if self.settings.tested else None,
            dates=dates,
            covariance=self.settings.battery.covariance,
            level=level,
            chosen=self.output("verdict", "dates") if self.settings.tested else None,
        )

    def reported(self) -> dict[str, Any]:
        return {**self._evidence(), "verdict": self.output("verdict"), "estimates": self.output("estimates")}


@dataclass(frozen=True)
class Plan:
    design: Design
    structural: Settings
    reduced_forms: tuple[Settings, ...]
    known: Dates
    """Dates at which to run Chow and Wald tests."""
    bootstraps: tuple[Bootstrap, ...]
    size_replications: int

    @property
    def _main(self) -> _Search:
        equation = Output("first_stage", "equation") if self.reduced_forms else self.design.equation
        return _Search(
            "structural", self.design.labels.series[-1], equation, self.structural, self.bootstraps
        )

    @property
    def _first(self) -> list[_Search]:
        names = [self.design.labels.series[index] for index in self.design.equation.endogenous]
        return [
            _Search(f"reduced_form_{number}", name, settings.equation, settings, self.bootstraps)
            for number, (name, settings) in enumerate(zip(names, self.reduced_forms, strict=True), 1)
        ]

    @property
    def _asymptotic(self) -> bool:
        return "asymptotic" in self.structural.selection.methods

    def steps(self) -> tuple[Step, ...]:
        tested = [search for search in self._first if search.settings.tested]
        steps = (
            *(search.limit() for search in (*tested, self._main)),
            *(search.statistics("reduced_form") for search in tested),
            *(step for search in tested for step in search.draws("reduced_form_bootstrap")),
            *(search.verdict("structural") for search in tested),
            *self._first_stage(),
            *self._structural(),
            self._diagnostics(),
            *self._size_check(),
        )
        return (*steps, self._findings({step.name for step in steps}))

    def _first_stage(self) -> Iterator[Step]:
        if not self.reduced_forms:
            return
        breaks = tuple(
            s.output("verdict", "dates") if s.settings.tested else s.settings.selection.given
            for s in self._first
        )
        yield _step(
            "first_stage", "structural", "reduced_form:unite", equation=self.design.equation, breaks=breaks
        )
        for search in self._first:
            yield search.estimates(
                "structural", Output("first_stage", "dates"), self.structural.selection.level
            )

    def _structural(self) -> Iterator[Step]:
        main, battery, selection = self._main, self.structural.battery, self.structural.selection
        common = {"name": main.name, "equation": main.equation}
        periods, subsamples = self.design.labels.periods, None
        yield main.statistics("structural")
        if self.reduced_forms and self._asymptotic:
            subsamples, function = Output("subsamples"), "subsamples:within_stable_regimes"
            yield _step(
                "subsamples",
                "structural",
                function,
                **common,
                battery=battery,
                selection=selection,
                periods=periods,
            )
        rule: Rule = "structural_bootstrap" if self.bootstraps else "structural"
        yield from main.draws(rule)
        yield main.verdict(rule, subsamples)
        yield main.estimates(rule, main.output("verdict", "dates"), selection.level)
        if self.known:
            yield _step(
                "known_dates",
                rule,
                "known_dates:known_date_rows",
                random=True,
                **common,
                dates=self.known,
                periods=periods,
                covariance=battery.covariance,
                asymptotic=self._asymptotic,
                bootstraps=self.bootstraps,
            )
        if self.bootstraps and not isinstance(selection.given, tuple):
            yield _step(
                "date_intervals",
                rule,
                "intervals:bootstrap_intervals",
                random=True,
                **common,
                dating=main.output("statistics", "dating"),
                dates=main.output("verdict", "dates"),
                shortest=battery.shortest(self.design.equation),
                level=selection.level,
                bootstrap=self.bootstraps[-1],
            )

    def _diagnostics(self) -> Step:
        equation, labels = self.design.equation, self.design.labels
        regressors = equation.regressors
        return _step(
            "diagnostics",
            "diagnostics",
            "diagnostics:diagnose",
            equation=labels.series[-1],
            y=equation.series[-1],
            regressors=equation.series[list(regressors)].T.copy(),
            terms=tuple(labels.series[index] for index in regressors),
            dates=self._main.output("verdict", "dates"),
            periods=labels.periods,
            level=self.structural.selection.level,
            fixed=tuple(map(regressors.index, equation.fixed)),
            endogenous=tuple(map(regressors.index, equation.endogenous)),
            instruments=equation.series[: equation.instruments].T.copy() if self.reduced_forms else None,
            reduced_form_dates=Output("first_stage", "dates") if self.reduced_forms else (),
            covariance=self.structural.battery.covariance.kind,
            wild=bool(self.bootstraps),
        )

    def _size_check(self) -> Iterator[Step]:
        if self.size_replications:
            yield _step(
                "size_check",
                "size_check",
                "size:check_sizes",
                random=True,
                name=self._main.name,
                equation=self._main.equation,
                battery=self.structural.battery,
                dates=self._main.output("verdict", "dates"),
                known=self.known,
                limits=self._main.output("limit"),
                asymptotic=self._asymptotic,
                schemes=tuple(bootstrap.scheme for bootstrap in self.bootstraps),
                weights=self.bootstraps[0].weights if self.bootstraps else "rademacher",
                level=self.structural.selection.level,
                replications=self.size_replications,
            )

    def _findings(self, planned: set[str]) -> Step:
        optional = ("first_stage", "subsamples", "known_dates", "date_intervals", "size_check")
        return _step(
            "findings",
            "findings",
            "findings:findings",
            random=False,
            labels=self.design.labels,
            notices=self.design.sample.notices,
            bootstraps=self.bootstraps,
            structural=self._main.reported(),
            reduced_forms=tuple(search.reported() for search in self._first if search.settings.tested),
            first_stage_estimates=tuple(search.output("estimates") for search in self._first),
            diagnostics=Output("diagnostics"),
            known=self.known,
            **{name: Output(name) for name in optional if name in planned},
        )
