"""Calls that compile the kernels of a default regression. Dealt to two processes, they take equally long."""

import numpy as np

from breakstudy.methods.regression import scan
from breakstudy.methods.regression.model import Covariance
from breakstudy.methods.regression.sieve.statistics import Fits
from breakstudy.methods.regression.statistics import at_dates, date
from breakstudy.methods.shared.sieve import recolour

_DATA = np.cos(np.arange(40.0) ** 2).reshape(1, 2, 20)

CALLS = (
    lambda: date(_DATA[0], 1, 2, 5),
    lambda: scan.scan(_DATA, slice(0, 20), 5, scan.WHITE, pairs=True),
    lambda: at_dates(_DATA, 1, np.array([[[10]]]), Covariance("white")),
    lambda: Fits(_DATA, 1, 1),
    lambda: recolour(np.zeros(1), _DATA),
)
