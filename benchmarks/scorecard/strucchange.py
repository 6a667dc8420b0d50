"""How often strucchange's sup-F test rejects on a design's samples, where R has that package."""

import math
import re
import shutil
import subprocess

import pandas as pd

from benchmarks.scorecard.design import Design
from benchmarks.scorecard.scoring import LEVEL, sample_of

_SCRIPT = """
library(strucchange)
rows <- read.csv(file("stdin"))
model <- as.formula(commandArgs(TRUE)[1])
cat(sapply(split(rows, rows$sample), function(own) sctest(Fstats(model, data = own))$p.value))
"""
# The formulas that R reads as we do.
_PLAIN = re.compile(r"y ~ \w+( \+ \w+)*")


def sup_f_rate(design: Design, seed: int, samples: int) -> float:
    first = sample_of(design, seed, 0)
    plain = isinstance(first.model, str) and _PLAIN.fullmatch(first.model) and not first.options
    if not plain or design.measure not in ("false alarms", "power") or not shutil.which("Rscript"):
        return math.nan
    rows = pd.concat(sample_of(design, seed, n).data.assign(sample=n) for n in range(samples))
    text = rows.assign(trend=rows.index + 1).to_csv(index=False)
    command = ["Rscript", "-e", _SCRIPT, first.model]
    done = subprocess.run(command, input=text, capture_output=True, text=True)
    return (
        math.nan if done.returncode else 100 * sum(float(p) <= LEVEL for p in done.stdout.split()) / samples
    )
