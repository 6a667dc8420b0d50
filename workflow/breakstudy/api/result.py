"""What the Python functions return."""

from collections.abc import Mapping
from dataclasses import field
from functools import cached_property
from typing import TYPE_CHECKING, Any

import pandas as pd

from breakstudy.core.errors import InputError, suggest
from breakstudy.core.frozen import frozen
from breakstudy.core.garbage import seldom_collecting
from breakstudy.core.results import Findings
from breakstudy.core.steps import Step
from breakstudy.study.options import Analysis
from breakstudy.study.sample import Data

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from breakstudy.api.fitted import FittedModel
    from breakstudy.api.running import Frame
    from breakstudy.report.summary.text import Block


@frozen
class Inputs:
    """What an analysis was run on."""

    frame: pd.DataFrame
    frequency: str | None
    options: Analysis
    data: Data
    steps: tuple[Step, ...]


@frozen
class Result:
    """The outcome of one analysis. Its tables are those that the workflow writes as CSV.

    What is a Series for one equation is a DataFrame for several, with a column for each.
    """

    findings: Findings
    steps: Mapping[str, Any] = field(default_factory=dict)
    """What each step returned, by name."""
    _inputs: Inputs | None = field(default=None, compare=False)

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

    @cached_property
    def _model(self) -> "FittedModel":
        from breakstudy.api.fitted import FittedModel

        if self._inputs is None:
            raise InputError("This result holds only findings. Call the analysis's function for its fit.")
        return FittedModel(self._inputs, self.steps)

    @property
    def dates(self) -> list[str]:
        """The last period before each selected break. A regression or a panel takes them as `breaks`."""
        return self._model.dates()

    @property
    def residuals(self) -> pd.Series | pd.DataFrame:
        """The selected fit's, on the data's index. Those of 2SLS are from the actual regressors."""
        return self._model.residuals()

    @property
    def fitted(self) -> pd.Series | pd.DataFrame:
        """The dependent series less the residuals."""
        return self._model.fitted()

    @property
    def rsquared(self) -> float | pd.Series:
        """R squared over all regimes: about the mean if the terms span a constant, and else about zero."""
        return self._model.rsquared()

    def cov_params(self, regime: int | None = None, equation: str | None = None) -> pd.DataFrame:
        """Return the covariance matrix of one regime's coefficients, which gives their standard errors.

        Regimes count from 1, and the default is the last. Among several, name an `equation` by its
        dependent series. The dates are taken as known.
        """
        return self._model.cov_params(regime, equation)

    def predict(self, data: "Frame") -> pd.Series | pd.DataFrame:
        """Apply the last regime's equation to the rows of `data`, and return the values on its index.

        Lags, trends and seasons continue from the fitted data, so date or number the rows as it does. Where
        `data` lacks the dependent series, its lags are the earlier predictions. A row without a
        term is NaN.
        """
        return self._model.predict(data)

    @seldom_collecting()
    def summary(self, full: bool = False) -> str:
        """Return the finding, its test, the dates and the coefficients on one screen, or all in `full`."""
        from breakstudy.report.summary.text import as_text

        return as_text(self._blocks(full))

    def _blocks(self, full: bool) -> "list[Block]":
        from breakstudy.analyses.scales import scales
        from breakstudy.report.summary.contents import everything, one_screen

        kind = self._inputs.options.type if self._inputs else ""
        return (everything if full else one_screen)(self.findings, scales(kind, self.findings.tests))

    def plot(self, name: str | None = None) -> "Figure":
        """Draw the analysis's first figure, or the one of that name."""
        from breakstudy.report.coefficient_figure import all_figures
        from breakstudy.report.figures import draw

        figures = {figure.name: figure for figure in all_figures(self.findings)}
        if name is not None and name not in figures:
            raise InputError(f"There is no figure '{name}'. {suggest(name, figures)}")
        return draw(figures[name or next(iter(figures))])

    def __repr__(self) -> str:
        return self.summary()

    def _repr_html_(self) -> str:
        from breakstudy.report.summary.html import as_html

        return as_html(self._blocks(full=False), self._blocks(full=True))
