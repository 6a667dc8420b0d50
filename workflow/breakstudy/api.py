"""The analyses as Python functions on a DataFrame. They run the same steps as the workflow."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any, Protocol, TypeAlias

import numpy as np
import pandas as pd
from threadpoolctl import threadpool_limits

from breakstudy.analyses.catalogue import plan_steps, read_options
from breakstudy.analyses.fixed_b.options import DistributionOptions
from breakstudy.analyses.fixed_b.plan import plan_distribution
from breakstudy.core.cores import usable_cores
from breakstudy.core.draws import Runner
from breakstudy.core.errors import InputError, suggest
from breakstudy.core.results import Findings
from breakstudy.core.steps import SHARED_SEED, Step
from breakstudy.ingest.frames import panel_from_frame
from breakstudy.methods.fixed_b.distribution import Distribution
from breakstudy.store.execution import Executor, shared_store
from breakstudy.study.file import DataSettings, Scope, define_variables
from breakstudy.study.sample import Data
from breakstudy.study.yaml_text import validate

if TYPE_CHECKING:
    from matplotlib.figure import Figure


class ArrowTable(Protocol):
    """A table of polars or Arrow."""

    def __arrow_c_stream__(self, requested_schema: Any = None) -> object: ...


Frame: TypeAlias = pd.DataFrame | pd.Series | ArrowTable


@dataclass(frozen=True, repr=False)
class Result:
    """The outcome of one analysis. Its tables are those that the workflow writes as CSV."""

    findings: Findings
    steps: Mapping[str, Any] = field(default_factory=dict)
    """What each step returned, by name."""

    @cached_property
    def tables(self) -> dict[str, pd.DataFrame]:
        from breakstudy.report.tables import frames

        return frames(self.findings)

    @property
    def tests(self) -> pd.DataFrame:
        return self.tables["tests"]

    @property
    def breaks(self) -> pd.DataFrame:
        return self.tables["breaks"]

    @property
    def fits(self) -> pd.DataFrame:
        return self.tables["fits"]

    @property
    def coefficients(self) -> pd.DataFrame:
        return self.tables["coefficients"]

    @property
    def warnings(self) -> list[str]:
        return [notice.text for notice in self.findings.notices]

    def summary(self) -> str:
        """Return the findings, the warnings and the main tables as text."""
        from breakstudy.report.summary import summary

        return summary(self.findings)

    def plot(self, name: str | None = None) -> "Figure":
        """Draw the analysis's first figure, or the one of that name."""
        from breakstudy.report.figures import draw

        figures = {figure.name: figure for figure in self.findings.figures}
        if name is not None and name not in figures:
            raise InputError(f"There is no figure '{name}'. {suggest(name, figures)}")
        return draw(figures[name or next(iter(figures))])

    def __repr__(self) -> str:
        return self.summary()


def run_steps(steps: Iterable[Step], seed: int, cores: int = 1) -> dict[str, Any]:
    """Run steps in memory and return their results by name. Only limits are kept, in the user's cache."""
    results: dict[str, Any] = {}
    with threadpool_limits(1):
        for step in steps:
            arguments = step.resolve(results.__getitem__)
            if step.shared and (store := shared_store()):
                executor = Executor(store, seed, cores)
                results[step.name] = executor.value(executor.run(step, arguments))
            else:
                results[step.name] = step.call(arguments, Runner(step.seed(seed), cores))
    return results


def _plain(value: Any) -> Any:
    """Return NumPy's and pandas' numbers and sequences as Python's, so that a count stays a count."""
    if isinstance(value, np.ndarray) and not value.ndim:
        return _plain(value[()])
    if isinstance(value, np.ndarray | pd.Series | pd.Index | range | list | tuple):
        return [_plain(item) for item in value]
    if isinstance(value, Mapping):
        return {_plain(key): _plain(item) for key, item in value.items()}
    if isinstance(value, np.datetime64):
        return str(value) if value.dtype in ("M8[Y]", "M8[M]") else pd.Timestamp(value)
    return value.item() if isinstance(value, np.generic) else value


def _analyse(kind: str, frame: Frame, options: dict[str, Any]) -> Result:
    options = _plain(options)
    caller, cores = f"{kind}()", options.pop("cores", None) or usable_cores()
    sample = validate(Scope, {"sample": options.pop("sample", None)}, caller).sample
    shared = {key: options.pop(key) for key in DataSettings.model_fields if key in options}
    settings = validate(DataSettings, shared, caller)
    analysis = read_options({**options, "type": kind}, caller)
    variables = define_variables(settings, panel_from_frame(frame, settings.frequency))
    results = run_steps(plan_steps(analysis, Data(variables, sample, settings.missing)), settings.seed, cores)
    return Result(results["findings"], results)


def regression(data: Frame, formula: str, **options: Any) -> Result:
    """Date and test breaks in one equation, by OLS or 2SLS.

    Here and in the other analyses, `options` are the study file's keys for that type, and `seed`, `sample`,
    `variables`, `frequency`, `missing` and `cores`.

    >>> regression(df, "inf ~ 1 + lag(inf, 1) + [unemp ~ lags(unemp, 2)]", trim=0.15).breaks
    """
    return _analyse("regression", data, {"formula": formula, **options})


def fixed_b(data: Frame, formula: str, **options: Any) -> Result:
    """Test for one break under serial correlation, with fixed-b p-values."""
    return _analyse("fixed_b", data, {"formula": formula, **options})


def fixed_b_distribution(restrictions: int, b: float, **options: Any) -> Distribution:
    """Simulate the fixed-b null distribution of any setting, for its `critical_value` and `p_value`.

    `options` are `kernel`, `trim`, `replications`, `steps`, `cores`, and for a known date its `fraction` of
    the sample.
    """
    cores = options.pop("cores", None) or usable_cores()
    given = _plain({"restrictions": restrictions, "b": b, **options})
    setting = validate(DistributionOptions, given, "fixed_b_distribution()")
    draws = run_steps([plan_distribution(setting)], SHARED_SEED, cores)["limit"]
    return Distribution(draws, known_date=setting.fraction is not None)


def common_breaks(data: Frame, equations: Mapping[str, Any] | Sequence[str], **options: Any) -> Result:
    """Test whether groups of parameters, across or within equations, break on the same dates."""
    return _analyse("common_breaks", data, {"equations": equations, **options})


def vecm(data: Frame, series: Sequence[str], **options: Any) -> Result:
    """Test for breaks in a cointegrated VAR against several scenarios at once."""
    return _analyse("vecm", data, {"series": list(series), **options})
