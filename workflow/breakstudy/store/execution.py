"""Running a step through the store, and its random draws block by block."""

import threading
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from breakstudy.core.arrays import Floats
from breakstudy.core.draws import Block, Runner
from breakstudy.core.frozen import frozen
from breakstudy.core.sources import code_hash, user_cache
from breakstudy.core.steps import Step
from breakstudy.store import codec
from breakstudy.store.artifacts import Record, Store, content_key
from breakstudy.store.files import scratch_folder
from breakstudy.store.keys import digest, software_keys

Progress = Callable[[int, int], None]
"""Told the blocks of a stream that are done, and its blocks in all."""


def shared_store() -> Store | None:
    """Return the user's store of limit distributions, or None where it cannot be written."""
    store = Store(user_cache() / "limits")
    try:
        with scratch_folder(store.scratch):
            return store
    except OSError:
        return None


@dataclass(frozen=True, kw_only=True)
class StoringRunner(Runner):
    """Keeps each block as an artifact, so a killed run resumes and more replications reuse the rest."""

    store: Store
    progress: Progress | None
    used: list[str] = field(default_factory=list)

    def _run(self, blocks: list[Block]) -> list[Floats]:
        first = blocks[0]
        common = {
            "function": digest([first.draw.__module__, first.draw.__name__]),
            "seed": digest(first.seed),
            **codec.argument_hashes({"spec": first.spec}),
            **software_keys(first.draw.__module__),
        }
        # A spec's methods run too, and a subclass's lie outside what the function's module imports.
        if (home := type(first.spec).__module__).startswith("breakstudy."):
            common["source code"] = digest([common["source code"], code_hash(home)])
        keys: list[str] = []
        lock = threading.Lock()

        def fetch(block: Block) -> Floats:
            drawn: list[Floats] = []

            def build(folder: Path) -> None:
                drawn.append(block.compute())
                codec.save(drawn[0], folder)

            inputs = {**common, "block": digest([block.stream, block.number, block.size])}
            key = self.store.obtain(inputs, build).key
            with lock:
                keys.append(key)
                if self.progress and drawn:
                    self.progress(len(keys), len(blocks))
            return drawn[0] if drawn else codec.load(self.store.folder(key))

        draws = self._map(fetch, blocks)
        self.used.extend(sorted(keys))
        return draws


@frozen
class Executor:
    store: Store
    seed: int
    threads: int = 1
    shared: Store | None = None
    progress: Progress | None = None

    def run(self, step: Step, arguments: Mapping[str, Any]) -> Record:
        """Return the step's artifact for these resolved arguments, computing it only if there is none."""
        inputs = {
            **codec.argument_hashes(arguments),
            "step function": digest([step.module, step.function]),
            **({"random seed": digest(step.seed(self.seed))} if step.random else {}),
            **software_keys(step.module),
        }
        home = self.shared if step.shared and self.shared else self.store

        def build(folder: Path) -> list[str]:
            runner = StoringRunner(step.seed(self.seed), self.threads, store=home, progress=self.progress)
            codec.save(step.call(arguments, runner), folder)
            # A shared result travels between stores without its blocks.
            return [] if step.shared else runner.used

        if home != self.store and not self.store.find(content_key(inputs)):
            self.store.adopt(home, home.obtain(inputs, build).key)
        return self.store.obtain(inputs, build)

    def value(self, record: Record) -> Any:
        return codec.load(self.store.folder(record.key))
