import numpy as np
import pandas as pd
import pytest

import breakstudy


@pytest.fixture(scope="session")
def run():
    """The Python function, on one core and with asymptotic p-values unless a test asks for others."""

    def regression(data, formula, **options):
        return breakstudy.regression(
            pd.DataFrame(data), formula, **{"inference": "asymptotic", "cores": 1} | options
        )

    return regression


@pytest.fixture
def rng():
    return np.random.default_rng(1)
