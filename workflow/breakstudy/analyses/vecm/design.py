"""The series of a VECM, read from the study's variables."""

from collections.abc import Sequence

import numpy as np

from breakstudy.analyses.vecm.seasons import centred
from breakstudy.core.arrays import Floats
from breakstudy.core.errors import InputError, listing
from breakstudy.core.frozen import frozen
from breakstudy.core.results import Notice
from breakstudy.methods.vecm.design import Design, make_design
from breakstudy.methods.vecm.feasibility import check_data
from breakstudy.methods.vecm.pretests import LagOrders, lag_orders
from breakstudy.study.expressions import Node, lagged, parse_expression
from breakstudy.study.formulas import label, parse_terms
from breakstudy.study.sample import Data, Sample


@frozen
class System:
    sample: Sample
    names: tuple[str, ...]
    exogenous_names: tuple[str, ...]
    levels: Floats
    """(lags + T, p)"""
    exogenous: Floats
    """(T, any)"""
    deterministic: str
    lag_orders: LagOrders
    lag_criterion: str
    notices: tuple[Notice, ...]
    nodes: Sequence[Node]
    exogenous_nodes: Sequence[Node]

    def design(self, centre: bool) -> Design:
        lags = len(self.levels) - len(self.exogenous)
        design = make_design(self.levels, lags, self.deterministic, self.exogenous, centre)
        check_data(design, self.names, self.exogenous_names)
        return design


def read_system(
    data: Data,
    series: Sequence[str],
    exogenous: Sequence[str],
    deterministic: str,
    lags: int | str,
    max_lags: int,
) -> System:
    """Return the estimation rows, after choosing the lag order if `lags` names a criterion."""
    nodes = [parse_expression(text) for text in series]
    names = tuple(label(node) for node in nodes)
    for name in {name for name in names if names.count(name) > 1}:
        raise InputError(f"series: {name} is listed twice. Give each series once.")
    terms = list(dict.fromkeys(node for text in exogenous for node in parse_terms(text, data.variables)))

    def rows(order: int) -> Sample:
        return data.sample([*(lagged(node, lag) for lag in range(order + 1) for node in nodes), *terms])

    def orders(sample: Sample, most: int) -> LagOrders:
        return lag_orders(sample.matrix(nodes), centred(sample, terms), deterministic, most)

    if isinstance(lags, int):
        criterion, sample = "", rows(lags)
        criteria = orders(sample, max(lags, max_lags))
    else:
        criterion, criteria = lags.replace("auto", "hq"), orders(rows(0), max_lags)
        lags = criteria.choice(criterion)
        sample = rows(lags)
    levels = _levels(sample, nodes, lags)
    labels = tuple(label(node) for node in terms)
    notices = sample.notices
    if both := sorted(set(data.variables.columns_read(nodes)) & set(data.variables.columns_read(terms))):
        text = (
            f"The exogenous terms and the series both read {listing(both)}. The bootstrap holds those terms "
        )
        notices += (
            Notice(text + "as observed, which is wrong if they respond to the series.", serious=True),
        )
    regressors = centred(sample, terms)
    return System(
        sample, names, labels, levels, regressors, deterministic, criteria, criterion, notices, nodes, terms
    )


def _levels(sample: Sample, nodes: Sequence[Node], lags: int) -> Floats:
    """Return the presample and the estimation rows as one unbroken run, which the bootstrap needs."""
    by_lag = [sample.matrix([lagged(node, lag) for node in nodes]) for lag in range(lags, -1, -1)]
    levels = np.vstack([*(block[0] for block in by_lag[:-1]), by_lag[-1]])
    if not all(np.array_equal(levels[at : at + len(block)], block) for at, block in enumerate(by_lag)):
        raise InputError(
            "missing: a VECM is simulated period by period, so it cannot skip rows. "
            "Use `missing: interpolate`, or a sample without the gap."
        )
    return levels
