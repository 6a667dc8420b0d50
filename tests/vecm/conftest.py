import numpy as np
import pandas as pd
import pytest


@pytest.fixture(scope="session")
def shiller(shared):
    """Logs of quarterly means of dividends and prices, 1960Q1 to 2014Q2."""
    monthly = pd.read_csv(shared / "data" / "shiller_monthly.csv", index_col=0, parse_dates=True)
    quarterly = monthly.loc["1960":"2014-06", ["Dividend", "SP500"]].resample("QE").mean().to_period("Q")
    return np.log(quarterly).set_axis(["d", "p"], axis=1)
