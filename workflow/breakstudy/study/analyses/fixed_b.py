"""`type: fixed_b`: its options and its steps."""

from collections.abc import Iterator
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator

from breakstudy.core.errors import InputError
from breakstudy.core.steps import Output, Step
from breakstudy.methods.fixed_b.model import B_GRID, Choices, Dates
from breakstudy.study.analyses.fixed_b_design import Model, build_model
from breakstudy.study.analyses.fixed_b_limit import LimitOptions, Ratio
from breakstudy.study.options import Analysis, AnyCase, Period, Replications, Terms, check_draws
from breakstudy.study.sample import Data

_FAMILY = "breakstudy.methods.fixed_b"
_MOST_SKEW = 0.1


def _weight_list(value: Any) -> Any:
    entries = value if isinstance(value, list | tuple) else [] if value is None else [value]
    if not all(isinstance(entry, dict) for entry in entries):
        raise ValueError("give each combination as weights by term, as in [{x: 1, z: -1}] for x - z")
    return [{str(term): weight for term, weight in entry.items()} for entry in entries]


class FixedBOptions(LimitOptions, Analysis):
    """Tests for one break that allow for serial correlation (Cho and Vogelsang 2017)."""

    type: Literal["fixed_b"] = "fixed_b"
    formula: str
    """The regression, as in `y ~ 1 + x`. It is fitted by least squares, so no regressor may be endogenous."""
    fixed: Terms = ()
    """Terms whose coefficients do not break."""
    tested: Terms = ()
    """Test only these terms' coefficients, while the others may break too. By default all are tested."""
    combinations: Annotated[tuple[dict[str, float], ...], BeforeValidator(_weight_list)] = ()
    """Test linear combinations of the breaking coefficients, each as weights by term: `[{x: 1, z: -1}]`."""
    b: Annotated[Literal["auto"], AnyCase] | Ratio = "auto"
    """The bandwidth as a fraction of the sample, in (0, 1]; `auto` takes it from the data."""
    date: Period | None = None
    """A date known in advance: the last period of the earlier regime. By default the date is unknown."""
    statistic: Annotated[Literal["mean", "sup", "exp"], AnyCase] = "mean"
    """The statistic that gives the verdict when the date is unknown. All three are reported."""
    bandwidth_plot: bool = True
    """Also test at 14 values of b from 0.02 to 1, and plot the p-value against b."""
    plot_replications: Replications = 4_000
    """Draws of the limit at each of those values."""

    def plan(self, data: Data) -> tuple[Step, ...]:
        for key in ("trim", "statistic") if self.date is not None else ():
            if getattr(self, key) != FixedBOptions.model_fields[key].default:
                raise InputError(f"{key}: this applies only to an unknown date. Remove it, or remove `date`.")
        model = build_model(
            data, self.formula, self.fixed, self.tested, self.combinations, self.trim, self.date
        )
        self._check_draws()
        steps = self._steps_for(model.dates, len(model.design.y))
        setting = self.setting(model.dates, len(model.design.restrictions), steps)
        b = None if isinstance(self.b, str) else self.b
        test = {"design": model.design, "kernel": self.kernel}
        grid = B_GRID if self.bandwidth_plot else ()
        found = {"b": Output("statistics", "b"), "date": Output("statistics", "date")}
        limits = tuple(self._limits(setting, model.dates))
        checks = (self._size_check(model, b),) if self.size_check else ()
        reported = {
            "design": model.design,
            "labels": model.labels,
            "choices": Choices(self.kernel, b is None, model.dates, self.statistic, self.level, steps),
            "estimate": Output("statistics"),
            "fits": Output("coefficients"),
            "limit": Output("limit"),
            "notices": model.notices,
            "traditional": None if model.dates.known else Output("traditional_limit"),
            "limits_by_b": Output("limits_by_b") if self.bandwidth_plot else None,
            "size": Output("size_check") if self.size_check else None,
        }
        return (
            Step(
                "statistics",
                "fixed_b",
                f"{_FAMILY}.estimate:estimate",
                {**test, "b": b, "dates": model.dates, "grid": grid},
            ),
            Step(
                "coefficients",
                "fixed_b",
                f"{_FAMILY}.coefficients:fit_models",
                {**test, **found, "level": self.level},
            ),
            *limits,
            *checks,
            Step("findings", "findings", f"{_FAMILY}.findings:findings", reported),
        )

    def _steps_for(self, dates: Dates, rows: int) -> int:
        """Return the limit's steps: the sample's own rows if so few dates would skew Mean and Exp."""
        if dates.known or abs(dates.share(rows) / dates.share(self.steps) - 1) <= _MOST_SKEW:
            return self.steps
        if rows > self.steps:
            raise InputError(
                f"trim: {self.trim:g} leaves too few dates among the limit's {self.steps} steps. Lower "
                "trim, raise steps, or give a known `date`."
            )
        return rows

    def _check_draws(self) -> None:
        for key in ("replications", "plot_replications")[: 1 + self._needs_grid]:
            check_draws(key, getattr(self, key), self.level)

    @property
    def _needs_grid(self) -> bool:
        return self.bandwidth_plot or (self.size_check and self.b == "auto")

    def _limits(self, setting: dict[str, Any], dates: Dates) -> Iterator[Step]:
        yield self.limit_step(setting, Output("statistics", "b") if isinstance(self.b, str) else self.b)
        if not dates.known:
            yield self.shared_step("traditional_limit", "traditional_limit", setting)
        if self._needs_grid:
            by_b = {**setting, "kernel": self.kernel, "grid": B_GRID, "draws": self.plot_replications}
            yield self.shared_step("limits_by_b", "limit_by_b", by_b)

    def _size_check(self, model: Model, b: float | None) -> Step:
        arguments = {
            "design": model.design,
            "feedback": model.feedback,
            "kernel": self.kernel,
            "b": b,
            "dates": model.dates,
            "date": Output("statistics", "date"),
            "fixed_b": Output("limits_by_b" if b is None else "limit"),
            "traditional": None if model.dates.known else Output("traditional_limit"),
            "level": self.level,
            "replications": self.size_replications,
        }
        return Step("size_check", "size_check", f"{_FAMILY}.size:check_size", arguments, random=True)
