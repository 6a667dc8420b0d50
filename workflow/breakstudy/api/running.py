"""Runs an analysis on a DataFrame, by the same steps as the workflow."""

import inspect
from collections.abc import Callable, Iterable, Mapping
from functools import wraps
from typing import Any, Protocol, TypeAlias, TypeVar, cast

import numpy as np
import pandas as pd
from pydantic import BaseModel

from breakstudy.analyses.catalogue import TYPES, plan_steps, read_options
from breakstudy.api.result import Inputs, Result
from breakstudy.core.compiling import rehearsing
from breakstudy.core.cores import usable_cores
from breakstudy.core.errors import InputError
from breakstudy.core.garbage import seldom_collecting
from breakstudy.core.steps import SHARED_SEED
from breakstudy.ingest.frames import as_pandas, panel_from_frame
from breakstudy.store.in_memory import run_steps
from breakstudy.study.file import DataSettings, Scope, define_variables
from breakstudy.study.sample import Data
from breakstudy.study.validation import validate

F = TypeVar("F", bound=Callable[..., Any])


class ArrowTable(Protocol):
    """A table of polars or Arrow."""

    def __arrow_c_stream__(self, requested_schema: Any = None) -> object: ...


Frame: TypeAlias = pd.DataFrame | pd.Series | ArrowTable


def _plain(value: Any) -> Any:
    """Return NumPy's and pandas' numbers and sequences as Python's, so that a count stays a count."""
    if isinstance(value, np.ndarray) and not value.ndim:
        return _plain(value[()])
    if isinstance(value, Mapping):
        return {_plain(key): _plain(item) for key, item in value.items()}
    if isinstance(value, Iterable) and not isinstance(value, str | bytes | BaseModel):
        return [_plain(item) for item in value]
    if isinstance(value, np.datetime64):
        return str(value) if value.dtype in ("M8[Y]", "M8[M]") else pd.Timestamp(value)
    return value.item() if isinstance(value, np.generic) else value


def _cores(asked: Any) -> int:
    if asked and not (isinstance(asked, int | float) and asked >= 1):
        raise InputError(f"cores: give a number from 1 up, not {asked!r}, or leave it out to use them all.")
    return int(asked or usable_cores())


@seldom_collecting()
def _analyse(kind: str, frame: Frame, options: dict[str, Any]) -> Result:
    options = _plain(options)
    caller, cores = f"{kind}()", _cores(options.pop("cores", None))
    with rehearsing([kind], cores) as take_share:
        sample = validate(Scope, {"sample": options.pop("sample", None)}, caller).sample
        shared = {key: options.pop(key) for key in DataSettings.model_fields if key in options}
        settings = validate(DataSettings, shared, caller)
        analysis = read_options({**options, "type": kind}, caller)
        frame = as_pandas(frame)
        variables = define_variables(settings, panel_from_frame(frame, settings.frequency, analysis.by_unit))
        data = Data(variables, sample, settings.missing)
        steps = plan_steps(analysis, data)
        take_share()
        results = run_steps(steps, settings.seed, cores)
    return Result(results["findings"], results, Inputs(frame, settings.frequency, analysis, data, steps))


def _distribution(options: dict[str, Any]) -> object:
    from breakstudy.analyses.fixed_b.options import DistributionOptions
    from breakstudy.analyses.fixed_b.plan import plan_distribution
    from breakstudy.methods.fixed_b.distribution import Distribution

    options = _plain(options)
    cores = _cores(options.pop("cores", None))
    setting = validate(DistributionOptions, options, "fixed_b_distribution()")
    draws = run_steps([plan_distribution(setting)], SHARED_SEED, cores)["limit"]
    return Distribution(draws, known_date=setting.fraction is not None)


def runs(declared: F) -> F:
    """Give a body to a function of `functions.py`.

    Only the options that a call gives are passed on, and they are checked as a study file's are.
    """
    signature, name = inspect.signature(declared), declared.__name__
    leading = [own for own in signature.parameters.values() if own.kind is not own.KEYWORD_ONLY]
    loose = inspect.Signature([*leading, inspect.Parameter("options", inspect.Parameter.VAR_KEYWORD)])

    @wraps(declared)
    def call(*args: Any, **kwargs: Any) -> object:
        if args and isinstance(args[0], str) and "~" in args[0]:
            raise InputError(f"The data comes first: {name}(df, {args[0]!r}).")
        try:
            given = loose.bind(*args, **kwargs).arguments
        except TypeError as error:
            raise TypeError(f"{name}(): {error}") from None
        given |= given.pop("options", {})
        return _analyse(name, given.pop("data"), given) if name in TYPES else _distribution(given)

    return cast(F, call)
