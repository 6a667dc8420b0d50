"""Pin envs/requirements.txt and envs/test.txt to the installed versions."""

import tomllib
from pathlib import Path

from breakstudy.audit.environment import pinned_requirements

project = tomllib.loads(Path("pyproject.toml").read_text(encoding="utf-8"))["project"]
extras = project["optional-dependencies"]
run = pinned_requirements(project["dependencies"])
test = [pin for pin in pinned_requirements(extras["test"] + extras["slurm"]) if pin not in run]
for name, pins in (("requirements", run), ("test", test)):
    Path(f"envs/{name}.txt").write_text("\n".join(["# Written by `make pins`.", *pins, ""]), encoding="utf-8")
