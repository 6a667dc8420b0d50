"""`type: common_breaks`: its options and its steps."""

from collections.abc import Mapping
from dataclasses import replace
from itertools import pairwise
from typing import Annotated, Any, Literal

import numpy as np
from pydantic import BeforeValidator, Field, StrictBool

from breakstudy.core.errors import InputError, blaming
from breakstudy.core.results import Notice
from breakstudy.core.steps import Output, Rule, Step
from breakstudy.core.trimming import most_breaks
from breakstudy.methods.common_breaks.model import (
    Choices,
    Covariance,
    Labels,
    Method,
    Others,
    Search,
    System,
    Tie,
    independent_rows,
)
from breakstudy.study.analyses import common_breaks_design as design
from breakstudy.study.analyses.common_breaks_groups import assign_groups, parse_ties
from breakstudy.study.analyses.common_breaks_restrictions import parse_restrictions
from breakstudy.study.formulas import Formula, label, parse_formula
from breakstudy.study.options import (
    Analysis,
    AnyCase,
    Options,
    Replications,
    Terms,
    Trim,
    check_draws,
    text_as_list,
)
from breakstudy.study.sample import Data, Sample
from breakstudy.study.variables import Variables

_FAMILY = "breakstudy.methods.common_breaks"
_DEFAULT_MAX_BREAKS = 3


def _equation(value: Any) -> Any:
    return {"formula": value} if isinstance(value, str) else value


def _equations(value: Any) -> Any:
    """Name each equation of a list by what stands left of its tilde."""
    if not isinstance(value := text_as_list(value), list | tuple):
        return value
    formulas = [entry.get("formula") if isinstance(entry, Mapping) else entry for entry in value]
    names = [str(formula).split("~")[0].strip().strip("`") for formula in formulas]
    if len(set(names)) < len(names):
        raise ValueError("two equations have the same dependent series. Keep one.")
    return dict(zip(names, value, strict=True))


def _sets(value: Any) -> Any:
    """Take a flat list of groups as one hypothesis."""
    flat = isinstance(value, list | tuple) and value and all(isinstance(name, str | int) for name in value)
    return [value] if flat else value


def _count(value: Any) -> Any:
    return "auto" if isinstance(value, str) and value.strip().lower() in ("auto", "bic") else value


class EquationOptions(Options):
    formula: str
    """The equation, as in `y ~ 1 + x`."""
    fixed: Terms = ()
    """Terms whose coefficients do not break."""


Equation = Annotated[EquationOptions, BeforeValidator(_equation)]
Count = Annotated[int, Field(ge=1, le=20, strict=True)]


class CommonBreaksOptions(Analysis):
    """Tests of whether groups of parameters break on the same dates (Oka and Perron 2018)."""

    type: Literal["common_breaks"] = "common_breaks"
    equations: Annotated[dict[str, Equation], BeforeValidator(_equations)] = Field(min_length=1)
    """The equations by name, each a formula or `{formula: ..., fixed: ...}`."""
    groups: dict[str, dict[str, Terms] | Terms] = Field(default_factory=dict)
    """Coefficients that break together, by name: terms, whole equations, or `{equation: terms}`. What is
    left of each equation is one group with the equation's name."""
    covariance_breaks: StrictBool | str = False
    """Whether the error covariance breaks: `true` as its own group, `covariance`; or with a named group."""
    restrictions: Annotated[tuple[str, ...], BeforeValidator(text_as_list)] = ()
    """Linear restrictions, such as `a[x] = b[x]` in every regime or `a[x][2] = 0` in the second."""
    breaks: Annotated[Literal["auto"] | Count, BeforeValidator(_count)] = 1
    """The number of breaks in each group, or `auto` to choose it by BIC."""
    max_breaks: Count | None = None
    """The most breaks that `auto` considers. By default 3, or fewer if no more fit."""
    trim: Trim = 0.15
    """The shortest regime of a group, as a fraction of the sample. Other groups' dates may be nearer."""
    hypotheses: Annotated[tuple[Terms, ...] | None, BeforeValidator(_sets)] = None
    """Sets of groups, each tested for common dates. By default one set of all groups."""
    other_groups: Annotated[Others, AnyCase] = "apart"
    """Whether the limit takes untested groups to break far from the tested ones, or with them."""
    covariance: Annotated[Covariance, AnyCase] = "classical"
    """The variance behind the limit, the date intervals and the standard errors."""
    integrated: Terms | None = None
    """Regressors that trend or have a unit root. By default they are detected."""
    inference: Annotated[tuple[Annotated[Method, AnyCase], ...] | None, BeforeValidator(text_as_list)] = None
    """Sources of p-values; the last gives the verdict. By default the simulated limit, then a bootstrap
    that suits the errors. With `hac` there is none."""
    replications: Replications = 10_000
    """Draws of the limit for each hypothesis."""
    bootstrap_replications: Replications = 499
    """Bootstrap samples for each hypothesis."""
    search: Annotated[Search, AnyCase] = "auto"
    """`auto` tries every set of dates where that takes seconds, and otherwise alternates."""
    known_dates: Terms = ()
    """Dates from outside the study at which persistence is also estimated, for comparison."""

    def plan(self, data: Data) -> tuple[Step, ...]:
        formulas = self._formulas(data.variables)
        sample = data.sample([node for formula in formulas.values() for node in formula.nodes])
        system, counts = self._system(formulas, sample)
        dynamics = design.trace_dynamics(system, formulas, sample)
        system = design.with_trending(system, design.term_nodes(formulas), self.integrated, dynamics, sample)
        ties, methods = parse_ties(self.hypotheses, system.groups), self._methods()
        known = self._known_dates(sample)
        dated = {"system": system, "dating": Output("dates")}
        search = {
            "system": system,
            "ties": ties,
            "counts": counts,
            "search": self.search,
            "covariance": self.covariance,
        }
        described = {
            "own_lags": dynamics.own_lags,
            "known_dates": known,
            "covariance": self.covariance,
            "level": self.level,
        }
        tests = {
            (method, tie): self._test(method, tie, dated, dynamics) for method in methods for tie in ties
        }
        checks = [self._size_check(methods, tie, dated, dynamics) for tie in ties if self.size_check]
        rebuilds = self.size_check or not set(methods) <= {"limit_simulation", "wild_fixed"}
        dependents = tuple(label(formula.dependent) for formula in formulas.values())
        remarks = (Notice(remark) for remark in dynamics.remarks if rebuilds)
        reported = {
            "labels": Labels(sample.periods, dependents, dynamics.held if rebuilds else ()),
            "choices": Choices(ties, methods, counts, self.covariance, self.other_groups, self.level, known),
            "description": Output("description"),
            "draws": tuple(tuple(Output(tests[method, tie].name) for method in methods) for tie in ties),
            "checks": tuple(Output(check.name) for check in checks),
            "restrictions": self.restrictions,
            "notices": (*sample.notices, *dynamics.endogenous, *remarks),
        }
        return (
            Step("dates", "common_breaks", f"{_FAMILY}.dating:date_system", search),
            Step("description", "common_breaks", f"{_FAMILY}.describe:describe", dated | described),
            *sorted(tests.values(), key=lambda step: step.rule, reverse=True),
            *checks,
            Step("findings", "findings", f"{_FAMILY}.findings:findings", dated | reported),
        )

    def _formulas(self, variables: Variables) -> dict[str, Formula]:
        formulas = {}
        for name, equation in self.equations.items():
            with blaming(f"equations.{name}"):
                formula = formulas[name] = parse_formula(equation.formula, variables, equation.fixed)
                variables.columns_read(formula.nodes)
            if any(term.endogenous for term in formula.terms):
                raise InputError(f"equations.{name}: this test takes no instruments. Give the reduced form.")
        return formulas

    def _system(self, formulas: dict[str, Formula], sample: Sample) -> tuple[System, tuple[int, ...]]:
        """Return the system and the numbers of breaks to choose from."""
        nodes, given = design.term_nodes(formulas), None if isinstance(self.breaks, str) else self.breaks
        groups, group, carrier = assign_groups(
            formulas, self.groups, self.covariance_breaks, sample.variables
        )
        numbers = iter(range(len(nodes)))
        columns = {name: {term.node: next(numbers) for term in f.terms} for name, f in formulas.items()}
        with blaming("restrictions"):
            restrictions = parse_restrictions(self.restrictions, columns, given)
        system = System(
            y=sample.matrix([formula.dependent for formula in formulas.values()]),
            x=sample.matrix(nodes),
            equation=np.repeat(np.arange(len(formulas)), [len(terms) for terms in columns.values()]),
            group=group,
            shortest=0,
            equations=tuple(formulas),
            groups=groups,
            terms=tuple(map(label, nodes)),
            covariance_group=carrier,
            restrictions=restrictions,
        )
        if given and self.max_breaks:
            raise InputError("max_breaks: it applies only with breaks: auto. Remove one of the two.")
        asked = given or self.max_breaks or 1
        system = replace(system, shortest=design.shortest_regime(system, nodes, self.trim, asked))
        if asked > (most := design.most_breaks_estimable(system, nodes)):
            raise InputError(
                f"breaks: {system.rows} rows are too few for these coefficients, their shifts and the error "
                "covariance. Use a longer sample, or fewer equations, regressors or breaks."
            )
        weights, values = system.constraints(asked)
        independent_rows(weights.reshape(len(values), len(nodes) * (asked + 1)), values)
        design.check_equations(system, [label(formula.dependent) for formula in formulas.values()])
        most = self.max_breaks or min(most, most_breaks(system.rows, system.shortest), _DEFAULT_MAX_BREAKS)
        return system, (given,) if given else tuple(range(most + 1))

    def _methods(self) -> tuple[Method, ...]:
        methods: tuple[Method, ...] = ("limit_simulation",)
        if self.inference:
            methods = tuple(reversed(dict.fromkeys(reversed(self.inference))))
        elif self.covariance != "hac":
            usual: Method = "wild_recursive" if self.covariance == "white" else "parametric_bootstrap"
            methods += ("residual_bootstrap" if self.covariance_breaks else usual,)
        for method in methods:
            if self.covariance_breaks and method.startswith("wild"):
                raise InputError(
                    f"inference: {method} keeps each row's squared errors, so it cannot vary the date of a "
                    "covariance break. Use residual_bootstrap."
                )
            key = "replications" if method == "limit_simulation" else "bootstrap_replications"
            check_draws(key, getattr(self, key), self.level)
        return methods

    def _known_dates(self, sample: Sample) -> tuple[int, ...]:
        dates = sorted(sample.observation(date, "known_dates") for date in self.known_dates)
        if any(first == second for first, second in pairwise(dates)):
            raise InputError("known_dates: a date is listed twice. Keep one.")
        return tuple(dates)

    def _test(self, method: Method, tie: Tie, dated: dict[str, Any], dynamics: design.Dynamics) -> Step:
        rule: Rule = "common_breaks_limit"
        function = "limit:simulate_limit"
        own: dict[str, Any] = {
            "covariance": self.covariance,
            "others": self.other_groups,
            "replications": self.replications,
        }
        if method != "limit_simulation":
            rule, function = "common_breaks_bootstrap", "bootstrap:bootstrap"
            own = {
                "feedback": dynamics.feedback,
                "method": method,
                "replications": self.bootstrap_replications,
            }
        return Step(
            _step_name(method, tie), rule, f"{_FAMILY}.{function}", {**dated, "tie": tie, **own}, random=True
        )

    def _size_check(
        self, methods: tuple[Method, ...], tie: Tie, dated: dict[str, Any], dynamics: design.Dynamics
    ) -> Step:
        arguments = {
            **dated,
            "feedback": dynamics.feedback,
            "tie": tie,
            "methods": methods,
            "covariance": self.covariance,
            "others": self.other_groups,
            "level": self.level,
            "replications": self.size_replications,
        }
        return Step(
            _step_name("size_check", tie), "size_check", f"{_FAMILY}.size:check_size", arguments, random=True
        )


def _step_name(stem: str, tie: Tie) -> str:
    return "_".join([stem, *(str(group + 1) for group in tie)])
