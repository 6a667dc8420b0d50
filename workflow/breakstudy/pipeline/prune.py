"""Removing what no study uses from the store."""

import shutil
from contextlib import ExitStack
from pathlib import Path

from breakstudy.core.errors import InputError
from breakstudy.core.sources import user_cache
from breakstudy.pipeline.plan import PLAN, Plan, parse_plan
from breakstudy.pipeline.request import STORE
from breakstudy.pipeline.results_folder import read_provenance
from breakstudy.store.artifacts import Store
from breakstudy.store.files import locked, read_sealed


def _planned(store: Store, state: Path, plan: Plan) -> set[str]:
    receipts = (read_sealed(state / job.receipt) for job in plan.jobs)
    keys = {key for receipt in receipts if receipt for key in receipt["made"].values()}
    blocks = {block for record in map(store.find, keys) if record for block in record.blocks}
    return {plan.ingested, *(section.design for section in plan.sections), *keys, *blocks}


def prune_store(results: Path, dry_run: bool = False, cache: bool = False) -> tuple[int, int]:
    """Keep what published results or a latest plan use. Return the count and the bytes of the rest."""
    store = Store(results / STORE)
    if not store.root.is_dir() and not cache:
        raise InputError(f"{results} holds no store. Give the results folder with --results.")
    with ExitStack() as stack:
        unused = [user_cache() / name for name in ("kernels", "limits") if cache]
        used = {
            step["key"]
            for folder in results.glob("*")
            for step in (read_provenance(folder) or {}).get("steps", ())
        }
        for state in sorted(store.root.glob("studies/*")):
            stack.enter_context(locked(state / "run.lock"))
            plan = parse_plan(read_sealed(state / PLAN))
            current = {state / job.receipt for job in plan.jobs} if plan else set()
            unused += set(state.glob("jobs/*/*/*")) - current
            used |= _planned(store, state, plan) if plan else set()
        unused += [folder for folder in store.root.glob("artifacts/*") if folder.name not in used]
        unused = [path for path in (*unused, *store.scratch.glob("*")) if path.exists()]
        size = sum(
            file.stat().st_size for path in unused for file in (path, *path.rglob("*")) if file.is_file()
        )
        for path in () if dry_run else unused:
            if path.is_dir():
                shutil.rmtree(path)
            else:
                path.unlink()
    return len(unused), size
