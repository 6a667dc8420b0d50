"""The options of a fixed-b limit, and the step that simulates it for any study or for none."""

import math
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from breakstudy.core.errors import InputError
from breakstudy.core.steps import Output, Step
from breakstudy.methods.fixed_b.model import Dates
from breakstudy.study.options import AnyCase, Options, Replications, Trim

_MOST_STEPS = 100_000
_MOST_RESTRICTIONS = 100
# Of restrictions x steps. A thread holds about 1.5 kB for each.
_MOST_NOISE = 400_000


def _ratio(value: Any) -> Any:
    if isinstance(value, int | float) and not 0 < value <= 1:
        raise ValueError(
            f"{value:g} is outside (0, 1]. b is the bandwidth as a fraction of the sample: for 10 lags in "
            "200 rows write 0.05"
        )
    return value


Ratio = Annotated[float, Field(gt=0, le=1), BeforeValidator(_ratio)]


class LimitOptions(Options):
    kernel: Annotated[Literal["qs", "bartlett", "parzen"], AnyCase] = "qs"
    """The weights of the long-run variance: quadratic spectral, Bartlett or Parzen."""
    trim: Trim = 0.2
    """The fraction of the sample at each end in which no break is sought."""
    replications: Replications = 50_000
    """Draws of the limit distribution."""
    steps: int = Field(1_000, ge=50, le=_MOST_STEPS)
    """Steps of the Gaussian random walk in each draw."""

    def setting(self, dates: Dates, restrictions: int, steps: int) -> dict[str, Any]:
        """Return the arguments that the limits share, or refuse a setting that cannot be simulated."""
        if restrictions * steps > _MOST_NOISE:
            raise InputError(
                f"steps: {steps} steps of {restrictions} tested coefficients need too much memory. Set "
                f"steps to {_MOST_NOISE // restrictions} or fewer."
            )
        share = self.trim if dates.fraction is None else min(dates.fraction, 1 - dates.fraction)
        if dates.mirrored(steps).span(steps)[0] <= restrictions:
            raise InputError(
                f"steps: a regime of {share:.3g} of {steps} steps is too short for {restrictions} "
                f"tested coefficients. Set steps to {math.ceil((restrictions + 1) / share)} or more, or "
                "lengthen the regime."
            )
        return {
            "dates": dates.mirrored(steps),
            "restrictions": restrictions,
            "draws": self.replications,
            "steps": steps,
        }

    def limit_step(self, setting: dict[str, Any], b: float | Output) -> Step:
        return self.shared_step("limit", "fixed_b_limit", {**setting, "kernel": self.kernel, "b": b})

    @staticmethod
    def shared_step(name: str, function: str, arguments: dict[str, Any]) -> Step:
        target = f"breakstudy.methods.fixed_b.limit:{function}"
        return Step(name, "fixed_b_limit", target, arguments, random=True, shared=True)


class DistributionOptions(LimitOptions):
    """A setting with no data."""

    restrictions: int = Field(ge=1, le=_MOST_RESTRICTIONS)
    b: Ratio
    fraction: float | None = Field(None, gt=0, lt=1)

    def step(self) -> Step:
        if self.fraction is not None and "trim" in self.model_fields_set:
            raise InputError("trim: this applies only to an unknown date. Remove it, or remove `fraction`.")
        dates = Dates(trim=self.trim) if self.fraction is None else Dates(fraction=self.fraction)
        return self.limit_step(self.setting(dates, self.restrictions, self.steps), self.b)
