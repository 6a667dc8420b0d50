"""The result of a search for break dates, apart from the kernels so that reading it needs no compiler."""

from breakstudy.core.arrays import Floats
from breakstudy.core.frozen import frozen


@frozen
class Dating:
    """The best partition for each number of breaks k, from 0 up."""

    ssr: Floats
    """`ssr[k]` is the least sum of squared residuals with k breaks."""
    dates: tuple[tuple[int, ...], ...]
    """`dates[k]` holds k row counts: each counts the rows up to and including a regime's last."""
    exact: tuple[bool, ...]
    """`exact[k]` is true where the search is sure to have found the global minimum."""
