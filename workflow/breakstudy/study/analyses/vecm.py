"""`type: vecm`: breaks in a cointegrated VAR, tested by the smallest p-value over scenarios."""

import math
from typing import Annotated, Literal

from pydantic import BeforeValidator, Field

from breakstudy.core.errors import InputError
from breakstudy.core.steps import Output, Step
from breakstudy.methods.vecm.design import Design, Deterministic
from breakstudy.methods.vecm.model import Hypotheses
from breakstudy.methods.vecm.setting import Errors, Setting
from breakstudy.methods.vecm.specification import build_hypotheses
from breakstudy.study.analyses.vecm_data import read_system
from breakstudy.study.analyses.vecm_restrictions import read_specification
from breakstudy.study.analyses.vecm_scenarios import Dates, Dating, Scenarios, Search
from breakstudy.study.options import Analysis, AnyCase, Replications, Terms, Trim, check_draws, text_as_list
from breakstudy.study.sample import Data

_FAMILY = "breakstudy.methods.vecm"

# Up to this many scenarios the size check gives each sample at least 99 bootstrap draws, and beyond it 19.
_FEW_SCENARIOS = 20


Part = Annotated[Literal["alpha", "beta", "short_run", "deterministic", "covariance"], AnyCase]
Order = Annotated[int, Field(ge=1, le=60)]


class VecmOptions(Analysis):
    """Breaks in a vector error-correction model (Bergamelli, Bianchi, Khalaf and Urga 2019)."""

    type: Literal["vecm"] = "vecm"
    series: Terms = Field(min_length=2)
    """The series in levels. Beta is normalised on the first `rank` of them."""
    rank: int | tuple[int, ...] = 1
    """The number of cointegrating relations, or one number for each regime of the null."""
    lags: Order | Annotated[Literal["auto", "aic", "hq", "bic"], AnyCase] = 4
    """The order of the VAR in levels, or the criterion that chooses it; auto is hq."""
    max_lags: Order = 8
    """The highest order that the information criteria compare."""
    deterministic: Annotated[Deterministic, AnyCase] = "constant"
    """Johansen's case. A restricted term lies inside the cointegrating relations."""
    exogenous: Terms = ()
    """Stationary regressors, such as `seasonal` or `dummy(2020Q2)`, whose coefficients never break."""
    breaking: Annotated[tuple[Part, ...], BeforeValidator(text_as_list)] = Field(
        ("alpha", "beta"), min_length=1
    )
    """What changes at a break."""
    fixed: Terms = ()
    """Entries of alpha or beta that do not break although the rest do, as in `alpha.p`."""
    restrictions: Terms = ()
    """Linear equations that hold in every regime of every model, as in `beta.p = -1` or `alpha.p = 0`."""
    known_breaks: Dates = ()
    """The breaks under the null."""
    scenarios: Scenarios = Field((Search(grid=True),), min_length=1)
    """The alternatives: lists of all their breaks, windows `{around: DATE, window: 4}`, or `grid`."""
    trim: Trim = 0.15
    """The share of the sample that `grid` keeps clear of the ends and of the known breaks."""
    embedding: Annotated[Literal["auto"], AnyCase] | bool = "auto"
    """Whether to test the model with every scenario's breaks; auto does so for up to 10 further breaks."""
    bootstrap: Annotated[Errors, AnyCase] = "gaussian"
    """The errors of the simulated samples. `residual` keeps fat tails, and `wild` a changing variance too."""
    replications: Replications = 999
    """Samples simulated under the null."""

    def plan(self, data: Data) -> tuple[Step, ...]:
        self._check_choices()
        system = read_system(data, self.series, self.exogenous, self.deterministic, self.lags, self.max_lags)
        known = system.observations(self.known_breaks, "known_breaks")
        ranks = self._ranks(len(known) + 1)
        specification = read_specification(
            self.breaking, self.fixed, self.restrictions, system.names, self.deterministic, ranks
        )
        design = system.design(specification.origin_free(self.deterministic))
        dating = Dating(system, design, specification, ranks, known)
        scenarios, notices = dating.expand(self.scenarios, self.trim)
        no_embedding = dating.embedding_obstacle(scenarios, self.embedding)
        hypotheses = build_hypotheses(design, specification, ranks, known, scenarios, not no_embedding)
        dating.check_freedom(hypotheses)
        setting = Setting(
            series=system.names,
            exogenous=system.exogenous_names,
            periods=system.sample.periods,
            breaking=specification.breaking,
            fixed=self.fixed,
            restrictions=self.restrictions,
            errors=self.bootstrap,
            level=self.level,
            lag_orders=system.lag_orders,
            lag_criterion=system.lag_criterion,
            no_embedding=no_embedding,
            notices=(*system.notices, *notices),
        )
        return self._steps(design, hypotheses, setting)

    def _check_choices(self) -> None:
        check_draws("replications", self.replications, self.level)
        if self.bootstrap == "wild" and "covariance" in self.breaking:
            raise InputError(
                "bootstrap: wild samples keep any change in the residuals' variance, so they cannot test "
                "for one. Use `bootstrap: residual`, or take covariance out of `breaking`."
            )

    def _ranks(self, regimes: int) -> tuple[int, ...]:
        series = len(self.series)
        ranks = (self.rank,) * regimes if isinstance(self.rank, int) else self.rank
        if len(ranks) != regimes:
            raise InputError(
                f"rank: the null has {regimes} regime{'s' * (regimes > 1)} and the list has {len(ranks)}. "
                "Give one rank, or one for each regime between the known breaks."
            )
        if len(set(ranks)) == 1 and not 0 < ranks[0] < series:
            allowed = "1" if series == 2 else f"from 1 to {series - 1}"
            raise InputError(
                f"rank: {ranks[0]} is out of range: {series} series can have a cointegrating rank {allowed}. "
                f"At rank 0 model their differences, and at rank {series} their levels, with a regression."
            )
        if min(ranks) < 0 or max(ranks) > series:
            raise InputError(f"rank: a regime's rank is out of range. Give ranks from 0 to {series}.")
        return ranks

    def _steps(self, design: Design, hypotheses: Hypotheses, setting: Setting) -> tuple[Step, ...]:
        problem = {"design": design, "hypotheses": hypotheses}
        world = {**problem, "null": Output("fit", "null"), "errors": setting.errors}
        case = {"series": design.series, "deterministic": design.deterministic}
        steps = [
            Step("rank_limit", "vecm", f"{_FAMILY}.pretests:rank_limit", case, random=True, shared=True),
            Step("fit", "vecm", f"{_FAMILY}.estimate:compare", problem),
            Step(
                "bootstrap",
                "vecm_bootstrap",
                f"{_FAMILY}.bootstrap:bootstrap",
                {**world, "replications": self.replications},
                random=True,
            ),
        ]
        results = {"comparison": Output("fit"), "draws": Output("bootstrap"), "limit": Output("rank_limit")}
        if self.size_check:
            draws = _fewest_draws(self.level, 99 if len(hypotheses.places) <= _FEW_SCENARIOS else 19)
            check = {**world, "samples": self.size_replications, "draws": draws}
            steps.append(Step("size_check", "size_check", f"{_FAMILY}.size:size_check", check, random=True))
            results["sizes"] = Output("size_check")
        arguments = {**problem, "setting": setting, **results}
        return (*steps, Step("findings", "findings", f"{_FAMILY}.findings:findings", arguments))


def _fewest_draws(level: float, least: int) -> int:
    """Return a count of draws at which a Monte Carlo test has this level exactly, or failing that nearly."""
    first = max(least + 1, math.ceil(1 / level - 1e-9))
    return min(range(first, first + 200), key=lambda total: round((level * total + 1e-9) % 1 / total, 6)) - 1
