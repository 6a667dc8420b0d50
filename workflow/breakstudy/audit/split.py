"""Which of revisions and new rows made the change between two runs of an analysis."""

from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

from breakstudy.audit.verify import changed_inputs
from breakstudy.core.errors import InputError
from breakstudy.core.frozen import frozen
from breakstudy.pipeline.freshness import has_same_software
from breakstudy.pipeline.request import Request
from breakstudy.pipeline.updates import outcomes
from breakstudy.pipeline.updates.outcomes import Outcome

if TYPE_CHECKING:
    from breakstudy.analyses.resolve import ResolvedStudy
    from breakstudy.study.variables import Variables


@frozen
class Split:
    """Runs an analysis on the revised data without the values that the earlier run lacked."""

    request: Request
    provenance: dict[str, Any]
    """Of the later run."""
    observations: list[dict[str, Any]]
    cores: int

    def lines(self, change: dict[str, Any]) -> list[str]:
        """Return the table of one of the `outcomes` in changes.json, and its cause in words."""
        old, new, name = change["old"], change["new"], change["analysis"]
        removed = any(own["removed"] for own in self.observations)
        revised = removed or any(own["revised"] for own in self.observations)
        revisions = "revised and removed values" if removed else "revisions"
        added = any(own["added"] for own in self.observations)
        if not (revised or added):
            return outcomes.table(old, new)
        if not change["same_method"]:
            return [
                *outcomes.table(old, new),
                "Its settings or the software changed too, so this is not split.",
            ]
        try:
            middle = self._without_new_rows(name) if revised and added else new if revised else old
        except (InputError, OSError) as error:
            return [*outcomes.table(old, new), f"Not split into revisions and new rows: {error}"]
        if middle in (old, new):
            cause = "new rows" if middle == old else revisions
            return [*outcomes.table(old, new), f"All of this is due to {cause}."]
        alone = "would have changed" if outcomes.moved(old, middle) else "would not have changed"
        note = f"'revised' is the new data without its new rows. The {revisions} alone {alone} the verdict."
        return [*outcomes.table(old, new, middle), note]

    @cached_property
    def _cut(self) -> tuple["ResolvedStudy", "Variables"]:
        import numpy as np

        from breakstudy.pipeline.updates.reading import StudyData
        from breakstudy.pipeline.updates.update import ensure_lock
        from breakstudy.study.file import define_variables

        if changed_inputs(self.request, self.provenance) or not has_same_software(
            self.request, self.provenance
        ):
            raise InputError("the study, its data or the software is no longer that of the run.")
        data = StudyData.of(self.request)
        panel = data.load(ensure_lock(data).entries).panel
        added = {own["series"]: own["added"] for own in self.observations}
        columns = {
            name: np.where(
                np.isin(panel.places(values), added.get(name, [])).reshape(values.shape), np.nan, values
            )
            for name, values in panel.columns.items()
        }
        return data.resolved, define_variables(data.resolved.study, replace(panel, columns=columns))

    def _without_new_rows(self, name: str) -> Outcome:
        from threadpoolctl import threadpool_limits

        from breakstudy.analyses.catalogue import plan_steps
        from breakstudy.analyses.published import table_rows
        from breakstudy.store.execution import Executor, shared_store
        from breakstudy.study.sample import Data

        resolved, variables = self._cut
        choice = next(choice for choice in resolved.analyses if choice.name == name)
        # Through the run's store, so that a second `diff` computes nothing.
        executor = Executor(self.request.store, resolved.study.seed, self.cores, shared_store())
        results: dict[str, Any] = {}
        with threadpool_limits(1):
            for step in plan_steps(
                choice.options, Data(variables, choice.scope.sample, resolved.study.missing)
            ):
                results[step.name] = executor.value(executor.run(step, step.resolve(results.__getitem__)))
        return outcomes.outcome_of(outcomes.verdict_of(results["findings"]), table_rows(results["findings"]))
