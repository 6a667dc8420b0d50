from unittest.mock import MagicMock

import numpy as np
import pandas as pd
import pytest

import breakstudy
from breakstudy.core import compiling
from breakstudy.methods.regression.rehearsal import CALLS
from breakstudy.methods.regression.scan import scan_kernel
from breakstudy.methods.regression.sieve.kernels import filtered_ssr_kernel, standardise_kernel
from breakstudy.methods.regression.wald import wald_kernel
from breakstudy.methods.shared.dating_kernels import sweep_tile


def test_a_rehearsal_compiles_only_what_a_default_regression_uses():
    data = pd.DataFrame({"y": np.random.default_rng(0).normal(size=60)})
    breakstudy.regression(data, "y ~ 1", replications=19, cores=1)
    kernels = (sweep_tile, wald_kernel, scan_kernel, filtered_ssr_kernel, standardise_kernel)
    used = [list(kernel.signatures) for kernel in kernels]
    for call in CALLS:
        call()
    assert all(used)
    assert [kernel.signatures for kernel in kernels] == used


def test_a_second_process_is_started_until_one_run_has_ended_well(tmp_path, monkeypatch):
    started = []
    monkeypatch.setattr(compiling, "_cache_root", lambda: tmp_path)
    monkeypatch.setattr("subprocess.Popen", lambda *_, **__: started.append(1) or MagicMock())
    with pytest.raises(breakstudy.InputError), compiling.rehearsing(["regression"], 2):
        raise breakstudy.InputError("a slip in the study")
    for _ in range(2):
        with compiling.rehearsing(["regression", "vecm"], 2):
            assert len(started) == 2
