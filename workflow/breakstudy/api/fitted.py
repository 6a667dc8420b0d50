"""A type's `Fit` as pandas objects on the user's own index."""

import importlib
from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from breakstudy.analyses.fit import EquationFit, Fit, Quantity
from breakstudy.api.prediction import predict
from breakstudy.api.result import Inputs
from breakstudy.core.arrays import Floats
from breakstudy.core.errors import InputError, suggest
from breakstudy.core.frozen import frozen
from breakstudy.ingest.frame_rows import FrameRows, period_index, read_rows
from breakstudy.ingest.frames import as_pandas
from breakstudy.methods.shared.least_squares import decompose
from breakstudy.study.formulas import label


@frozen
class FittedModel:
    inputs: Inputs
    results: Mapping[str, Any]

    @cached_property
    def fit(self) -> Fit:
        options, package = self.inputs.options, f"breakstudy.analyses.{self.inputs.options.type}"
        step = next(step for step in self.inputs.steps if step.module.endswith(".verdict"))
        (outcome,) = step.resolve(self.results.__getitem__).values()
        found: Fit = importlib.import_module(f"{package}.fit").fit(outcome, options, self.inputs.data)
        return found

    @cached_property
    def _rows(self) -> FrameRows | None:
        rows = read_rows(self.inputs.frame, self.inputs.frequency, self.inputs.options.by_unit)
        return rows if rows and rows.is_unique else None

    def _equations(self, quantity: Quantity) -> Sequence[EquationFit]:
        if why := self.fit.without.get(quantity):
            raise InputError(f"{self.inputs.options.type}() gives no {quantity}. {why}")
        return self.fit.equations

    def _labelled(self, columns: Sequence[Floats], index: pd.Index) -> pd.Series | pd.DataFrame:
        names = [label(equation.dependent) for equation in self.fit.equations]
        table = pd.DataFrame(np.column_stack(columns), index, names)
        return table if len(names) > 1 else table.iloc[:, 0]

    def _on_sample(self, columns: Sequence[Floats]) -> pd.Series | pd.DataFrame:
        """Label the estimation rows as the data does or, if it has no row for each, by their periods."""
        periods, panel = self.fit.sample.periods, self.fit.sample.variables.panel
        observed = self.fit.units.observed if self.fit.units else np.ones((1, len(periods)), bool)
        (units, times), names = np.nonzero(observed), np.array(panel.units or [""], object)
        columns = [np.atleast_2d(values)[observed] for values in columns]
        places = {cell: row for row, cell in enumerate(self._rows.cells if self._rows else ())}
        rows = np.array([places.get((names[u], periods[t]), -1) for u, t in zip(units, times, strict=True)])
        if rows.min() >= 0:
            order = np.argsort(rows)
            return self._labelled([values[order] for values in columns], self.inputs.frame.index[rows[order]])
        index = period_index(periods, panel.frequency)[times]
        if self.fit.units:
            index = pd.MultiIndex.from_arrays([names[units], index], names=["unit", "period"])
        return self._labelled(columns, index)

    def dates(self) -> list[str]:
        return [self.fit.sample.periods[date - 1] for date in self.fit.dates]

    def residuals(self) -> pd.Series | pd.DataFrame:
        return self._on_sample([own.residuals for own in self._equations("residuals")])

    def fitted(self) -> pd.Series | pd.DataFrame:
        values, rows = self.fit.sample.variables.evaluate, self.fit.sample.rows
        equations = self._equations("residuals")
        return self._on_sample([values(own.dependent)[..., rows] - own.residuals for own in equations])

    def rsquared(self) -> float | pd.Series:
        shares, observed = {}, self.fit.units.observed if self.fit.units else slice(None)
        for equation in self._equations("rsquared"):
            total = equation.total or self._total(equation)
            shares[label(equation.dependent)] = float(1 - np.sum(equation.residuals[observed] ** 2) / total)
        return pd.Series(shares) if len(shares) > 1 else shares.popitem()[1]

    def _total(self, equation: EquationFit) -> float:
        y = self.fit.sample.values(equation.dependent)
        constant = np.abs(decompose(self.fit.sample.matrix(equation.terms)).residuals(np.ones(len(y))))
        return float(np.sum((y - y.mean() * (constant.max() < 1e-8)) ** 2))

    def cov_params(self, regime: int | None, name: str | None) -> pd.DataFrame:
        equations = {label(own.dependent): own for own in self._equations("cov_params")}
        if name not in equations and (name is not None or len(equations) > 1):
            raise InputError(f"equation: name it by its dependent series. {suggest(str(name), equations)}")
        equation = equations[name or next(iter(equations))]
        count = len(equation.covariances)
        if regime is not None and regime not in range(1, count + 1):
            raise InputError(f"regime: regimes are numbered from 1, and this equation has {count}.")
        at = int(regime or count) - 1
        matrix = np.array(equation.covariances[at])
        if equation.parameters:
            return pd.DataFrame(matrix, list(equation.parameters[at]), list(equation.parameters[at]))
        unknown, names = np.isnan(equation.coefficients[at]), list(map(label, equation.terms))
        matrix[unknown], matrix[:, unknown] = np.nan, np.nan
        return pd.DataFrame(matrix, names, names)

    def predict(self, data: object) -> pd.Series | pd.DataFrame:
        self._equations("predict")
        frame = as_pandas(data)
        return self._labelled(predict(self.fit, frame, self.inputs.frame, self._rows), frame.index)
