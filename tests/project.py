"""A small study on disk, and the command line run on it."""

import json
import os
import shutil
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd
import yaml

ROOT = Path(__file__).resolve().parents[1]
COMMAND = [sys.executable, "-m", "breakstudy"]
# Steps that read the study and write the report, as opposed to estimates.
FRAME = {"ingest", "report"}

STUDY = {
    "title": "Two series",
    "data": "data.csv",
    "sample": ["1981Q1", "2004Q4"],
    "seed": 3,
    "analyses": {
        "demand": {
            "type": "regression",
            "formula": "y ~ 1 + [x ~ z + lag(z, 1)]",
            "max_breaks": 2,
            "inference": ["asymptotic", "wild_recursive"],
            "replications": 99,
        },
        "level": {"type": "regression", "formula": "w ~ 1", "max_breaks": 2, "inference": ["asymptotic"]},
    },
}


def make_data():
    rng = np.random.default_rng(11)
    z, v, u, e = rng.standard_normal((4, 104))
    late = np.arange(104) >= 52
    x = 1.5 * z + v
    columns = {"y": 1 + (1 + 1.5 * late) * x + u + 0.5 * v, "x": x, "z": z, "w": 3.0 * late + e}
    periods = pd.period_range("1980Q1", periods=104, freq="Q").astype(str)
    return pd.DataFrame({"period": periods, **columns}).round(6)


@dataclass
class Project:
    home: Path

    @classmethod
    def create(cls, home, study=STUDY):
        home.mkdir(parents=True)
        project = cls(home)
        project.save_data(make_data())
        project.save_study(study)
        return project

    def copy_to(self, home):
        shutil.copytree(self.home, home)
        return Project(home)

    @property
    def results(self):
        return self.home / "results" / "study"

    @property
    def artifacts(self):
        return self.home / "results" / ".store" / "artifacts"

    def save_data(self, frame, **options):
        frame.to_csv(self.home / "data.csv", index=False, **options)

    def save_study(self, study):
        (self.home / "study.yaml").write_text(yaml.safe_dump(study, sort_keys=False), encoding="utf-8")

    def study(self):
        return yaml.safe_load((self.home / "study.yaml").read_text(encoding="utf-8"))

    def change(self, analysis=None, **keys):
        study = self.study()
        (study["analyses"][analysis] if analysis else study).update(keys)
        self.save_study(study)

    def start(self, *words, env=None, **options):
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "text": True}
        return subprocess.Popen(
            [*COMMAND, *words], cwd=self.home, env={**os.environ, **(env or {})}, **pipes, **options
        )

    def command(self, *words, expect=0, **options):
        process = self.start(*words, **options)
        output, _ = process.communicate(timeout=900)
        assert process.returncode == expect, output
        assert "Traceback" not in output, output
        return output

    def provenance(self):
        return json.loads((self.results / "provenance.json").read_text(encoding="utf-8"))

    def run(self, *words, **options):
        """Run the study, and return the steps that this run computed."""
        known = {json.loads(path.read_text())["content"]["computed_at"] for path in self._records()}
        self.output = self.command("run", "study.yaml", *words, **options)
        steps = self.provenance()["steps"]
        return [step for step in steps if step["computed_at"] not in known and step["name"] not in FRAME]

    def _records(self):
        return self.artifacts.glob("*/record.json")

    def tables(self):
        return {path.relative_to(self.results): path.read_bytes() for path in self.results.rglob("*.csv")}

    def files(self):
        return {path: path.read_bytes() for path in self.results.rglob("*") if path.is_file()}
