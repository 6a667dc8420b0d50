"""The lags of the dependent series among the regressors, as the arrays that draws rebuild them from."""

from collections.abc import Sequence

import numpy as np

from breakstudy.methods.shared.feedback import Feedback
from breakstudy.study import feedback
from breakstudy.study.expressions import Node
from breakstudy.study.sample import Sample


def trace_lags(
    sample: Sample, dependents: Sequence[Node], terms: Sequence[Node]
) -> tuple[Feedback, feedback.Feedback]:
    """Return the arrays, and the tracing that they come from."""
    time = np.arange(len(sample.variables.panel.periods))[sample.rows]
    traced = feedback.trace_feedback(sample.variables, dependents, terms, int(time[-1] - time[0]) + 1)
    factor = np.ones((len(time), len(terms)))
    for response in traced.responses:
        if response.factor is not None:
            factor[:, response.term] = sample.values(response.factor)
    links = np.array([(r.term, r.source, r.lag) for r in traced.responses], dtype=np.int64).reshape(-1, 3)
    weights = np.array([response.weight for response in traced.responses])
    return Feedback(links[:, 0], links[:, 1], links[:, 2], weights, factor, time - time[0]), traced
