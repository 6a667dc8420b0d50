"""The keys of a VECM analysis."""

from typing import Annotated, Literal

from pydantic import BeforeValidator, Field

from breakstudy.analyses.vecm.scenarios import Scenarios, Search
from breakstudy.methods.vecm.design import Deterministic
from breakstudy.methods.vecm.model import Errors
from breakstudy.study.options import Analysis, AnyCase, Periods, Replications, Terms, Trim, text_as_list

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
    known_breaks: Periods = ()
    """The breaks under the null."""
    scenarios: Scenarios = Field((Search(grid=True),), min_length=1)
    """The alternatives: lists of all their breaks, windows `{around: DATE, window: 4}`, or `grid`."""
    trim: Trim = 0.15
    """The share of the sample that `grid` keeps clear of the ends and of the known breaks."""
    embedding: Annotated[Literal["auto"], AnyCase] | bool = "auto"
    """Whether to test the model with every scenario's breaks; auto does so for up to 10 further breaks."""
    bootstrap: Annotated[Errors, AnyCase] | None = None
    """The errors of the simulated samples. `residual` keeps fat tails, and `wild` a changing variance too.
    By default `wild` decides, or `residual` if the covariance breaks, and `gaussian` is shown too."""
    replications: Replications = 999
    """Samples simulated under the null."""
