"""The names and choices that a report needs and the estimation does not."""

from dataclasses import dataclass
from typing import Literal

from breakstudy.core.results import Notice
from breakstudy.methods.vecm.pretests import LagOrders
from breakstudy.methods.vecm.specification import Breaks

Errors = Literal["gaussian", "residual", "wild"]
"""How the errors of a simulated sample are drawn."""

ERROR_NAMES = {"gaussian": "Gaussian", "residual": "resampled", "wild": "wild"}
_METHODS = {"gaussian": "parametric_bootstrap", "residual": "residual_bootstrap", "wild": "wild_recursive"}


@dataclass(frozen=True)
class Setting:
    series: tuple[str, ...]
    exogenous: tuple[str, ...]
    periods: tuple[str, ...]
    breaking: tuple[str, ...]
    fixed: tuple[str, ...]
    restrictions: tuple[str, ...]
    errors: Errors
    level: float
    lag_orders: LagOrders
    lag_criterion: str
    """The criterion that chose the lag order; empty if the order was given."""
    no_embedding: str
    """Why there is no embedding test; empty if there is one."""
    notices: tuple[Notice, ...]

    @property
    def system(self) -> str:
        return ", ".join(self.series)

    @property
    def method(self) -> str:
        return _METHODS[self.errors]

    def dates(self, breaks: Breaks) -> str:
        return ", ".join(self.periods[row - 1] for row in breaks) or "no break"


def coefficient_name(matrix: str, relation: int, row: str, rank: int) -> str:
    """Return the name of an entry of alpha or beta: beta.p at rank one, beta2.p at a higher rank."""
    return f"{matrix}{relation + 1 if rank > 1 else ''}.{row}"
