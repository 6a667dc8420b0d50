"""The names and choices that a report needs and the estimation does not."""

from dataclasses import dataclass

from breakstudy.core.results import Notice
from breakstudy.methods.vecm.pretests import LagOrders
from breakstudy.methods.vecm.specification import Breaks


@dataclass(frozen=True)
class Setting:
    series: tuple[str, ...]
    exogenous: tuple[str, ...]
    periods: tuple[str, ...]
    breaking: tuple[str, ...]
    fixed: tuple[str, ...]
    restrictions: tuple[str, ...]
    wild: bool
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
        return "wild_recursive" if self.wild else "parametric_bootstrap"

    def dates(self, breaks: Breaks) -> str:
        return ", ".join(self.periods[row - 1] for row in breaks) or "no break"


def coefficient_name(matrix: str, relation: int, row: str, rank: int) -> str:
    """Return the name of an entry of alpha or beta: beta.p at rank one, beta2.p at a higher rank."""
    return f"{matrix}{relation + 1 if rank > 1 else ''}.{row}"
