"""Which terms a recursive bootstrap must rebuild from the series that it generates, and how.

Each generated series moves one of its atoms, its pivot. Dividing a term by the series, as polynomials in the
lag, gives the term's response to them. So `lag(log(cpi), 1)` cumulates the past of `diff(log(cpi))`.
"""

from collections.abc import Sequence

import numpy as np

from breakstudy.core.errors import listing
from breakstudy.core.frozen import frozen
from breakstudy.study.expressions import Call, Node, Operation
from breakstudy.study.formulas import label
from breakstudy.study.linear_forms import Expander, Form, combine
from breakstudy.study.variables import Variables

Quotient = dict[tuple[int, int], float]
"""The weight of each (generated series, lag)."""

# A response that grows to this multiple of the term's own weights comes from a non-invertible filter.
_EXPLOSIVE = 1e8
# A term is recognised as a lag, up to this one, if it matches on this many rows to this share of its range.
_LONGEST_COPY, _ROWS_TO_MATCH, _ROUNDING = 24, 10, 1e-5


@frozen
class Response:
    """A term moves by `weight` times the move in a generated series `lag` periods ago, times `factor`."""

    term: int
    source: int
    lag: int
    weight: float
    factor: Node | None = None
    """The exogenous side of an interaction."""


@frozen
class Feedback:
    responses: tuple[Response, ...]
    held: tuple[tuple[str, str], ...]
    """Each term that depends on a generated series and stays at its observed values, and why."""
    remarks: tuple[str, ...]
    """Sentences on choices that the formula left open."""


class _Tracer:
    def __init__(
        self, variables: Variables, generated: Sequence[Node], terms: Sequence[Node], horizon: int
    ) -> None:
        self.expander, self.horizon, self.names = (
            Expander(variables),
            horizon,
            [label(node) for node in generated],
        )
        self.forms = [self._variable_part(node) for node in generated]
        self.pivots: dict[int, int] = {}
        self.remarks: dict[str, None] = {}
        self._choose_pivots([self._variable_part(node) for node in terms])
        self.moved = frozenset().union(*(self.expander.columns[atom] for atom in self.pivots.values()))

    def _variable_part(self, node: Node) -> Form:
        return {
            key: weight for key, weight in self.expander.expand(node).items() if self.expander.columns[key[0]]
        }

    def _choose_pivots(self, terms: list[Form]) -> None:
        """Give the simplest series their atoms first, and avoid an atom whose current value is exogenous."""
        taken: set[int] = set()
        for source in sorted(range(len(self.forms)), key=lambda n: len(_leads(self.forms[n]))):
            leads = _leads(self.forms[source])
            current = {atom for term in terms for atom, lag in term if atom in leads and lag <= leads[atom]}
            if free := [atom for atom in leads if atom not in taken]:
                self.pivots[source] = min(free, key=lambda atom: (atom in current, leads[atom]))
                taken |= leads.keys()
            elif leads:
                self.remarks[
                    f"'{self.names[source]}' is a function of another generated series. Draws generate it "
                    "from its own equation and do not impose that identity."
                ] = None

    def _divide(self, form: Form, source: int, pivot: int) -> tuple[Quotient, Form]:
        divisor, quotient = self.forms[source], {}
        lead = _leads(divisor)[pivot]
        while pivot in (leads := _leads(form)) and (lag := leads[pivot] - lead) < self.horizon:
            quotient[source, lag] = form[pivot, leads[pivot]] / divisor[pivot, lead]
            form = combine(form, divisor, -quotient[source, lag], lag)
            form.pop((pivot, leads[pivot]), None)
            if abs(quotient[source, lag]) > _EXPLOSIVE * abs(next(iter(quotient.values()))):
                break
        return quotient, form

    def respond(self, form: Form) -> Quotient | str:
        """Return a form's weights on lags of the generated series, or the reason that it has none."""
        for source, divisor in enumerate(self.forms):
            if form and _leads(divisor).keys() == _leads(form).keys():
                quotient, rest = self._divide(form, source, next(iter(divisor))[0])
                if not rest and all(lag > 0 for _, lag in quotient):
                    return quotient
        total: Quotient = {}
        for source, pivot in reversed(self.pivots.items()):
            quotient, rest = self._divide(form, source, pivot)
            if any(lag <= 0 for _, lag in quotient):
                return f"it holds current or future values of {self.names[source]}"
            if quotient and max(map(abs, quotient.values())) > _EXPLOSIVE * abs(
                next(iter(quotient.values()))
            ):
                return f"it cannot be recovered stably from the past of {self.names[source]}"
            self._remark_on_split(source, form)
            total, form = total | quotient, rest
        for atom, _ in form:
            if atom not in self.pivots.values() and (shared := self.expander.columns[atom] & self.moved):
                return f"it depends on {listing(sorted(shared))} and is not linear in the generated series"
        return total

    def _remark_on_split(self, source: int, form: Form) -> None:
        atoms, labels = _leads(self.forms[source]), self.expander.labels
        kept = [labels[atom] for atom in atoms if atom not in self.pivots.values()]
        if kept and atoms.keys() & _leads(form).keys():
            self.remarks[
                f"Draws of '{self.names[source]}' change {labels[self.pivots[source]]} and keep "
                f"{listing(kept)} as observed."
            ] = None

    def trace(self, node: Node) -> tuple[Quotient | str, Node | None]:
        """Return a term's response, and its exogenous factor if it is an interaction."""
        response, product = self.respond(self._variable_part(node)), self.expander.resolve(node)
        if isinstance(response, str) and isinstance(product, Operation) and product.operator == "*":
            for factor, inner in ((product.left, product.right), (product.right, product.left)):
                if not self.expander.reads(self.expander.expand(factor)) & self.moved:
                    return self.respond(self._variable_part(inner)), factor
        return response, None


def _leads(form: Form) -> dict[int, int]:
    """Return each atom's smallest lag."""
    leads: dict[int, int] = {}
    for atom, lag in form:
        leads[atom] = min(lag, leads.get(atom, lag))
    return leads


def _copied_lag(variables: Variables, generated: Sequence[Node], term: Node) -> tuple[int, int] | None:
    """Return the generated series and lag whose values the term repeats, as a column lagged by hand does."""
    for source, node in enumerate(generated):
        values, series = (own.T for own in np.broadcast_arrays(*map(variables.evaluate, (term, node))))
        for lag in range(1, _LONGEST_COPY + 1):
            gaps = np.abs(values[lag:] - series[:-lag])
            both = ~np.isnan(gaps)
            if both.sum() >= _ROWS_TO_MATCH and gaps[both].max() < _ROUNDING * np.ptp(values[lag:][both]):
                return source, lag
    return None


def trace_feedback(
    variables: Variables, generated: Sequence[Node], terms: Sequence[Node], horizon: int
) -> Feedback:
    """Find how predetermined `terms` respond to the `generated` series, at lags from 1 to below `horizon`.

    Where a term is a lag of two generated series, it follows the one listed first.
    """
    tracer = _Tracer(variables, generated, terms, horizon)
    responses, held = [], []
    for term, node in enumerate(terms):
        response, factor = tracer.trace(node)
        from_data = tracer.expander.reads(tracer.expander.expand(node))
        if not response and from_data and (copied := _copied_lag(variables, generated, node)):
            response, factor, lagged = {copied: 1.0}, None, Call("lag", generated[copied[0]], copied[1])
            tracer.remarks[f"'{label(node)}' equals {lagged} in the data, so draws rebuild it as that."] = (
                None
            )
        if isinstance(response, str):
            held.append((label(node), response))
        else:
            responses += [
                Response(term, source, lag, weight, factor) for (source, lag), weight in response.items()
            ]
    return Feedback(tuple(responses), tuple(held), tuple(tracer.remarks))
