"""A named list of steps whose last gives the findings of one part of the report."""

from itertools import groupby
from typing import Literal

from breakstudy.core.frozen import frozen
from breakstudy.core.steps import Step


@frozen
class Section:
    """An analysis, one variant of it in a sensitivity grid, or a supplement that compares analyses.

    A step refers to another section's result as `Output("section/step")`.
    """

    name: str
    title: str
    kind: Literal["analysis", "variant", "supplement"]
    batches: tuple[tuple[Step, ...], ...]
    """The steps in order, one tuple a job."""


def by_rule(steps: tuple[Step, ...]) -> tuple[tuple[Step, ...], ...]:
    """Batch the neighbouring steps that share a rule."""
    return tuple(tuple(batch) for _, batch in groupby(steps, key=lambda step: step.rule))
