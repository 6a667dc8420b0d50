"""Kernel-weighted sums of time series by the fast Fourier transform. Time is the last axis."""

from collections.abc import Iterator, Sequence

import numpy as np
from scipy import fft

from breakstudy.core.arrays import Floats
from breakstudy.core.hac import KERNELS, lag_weights


class Window:
    """One kernel's weights at the bandwidths b x rows, for several ratios b.

    Lag 0 has half its weight here, so the sum over earlier rows and the sum over later rows add to the whole.
    """

    def __init__(self, kernel: str, ratios: Sequence[float], rows: int) -> None:
        self.rows = rows
        self.weights = np.array([lag_weights(KERNELS[kernel], float(b * rows), rows) for b in ratios])
        self.weights[:, 0] = 0.5
        reach = np.flatnonzero(self.weights.any(axis=0))[-1]
        self.length: int = fft.next_fast_len(rows + int(reach), real=True)
        self.response = fft.rfft(self.weights, self.length)

    def one_sided_sums(self, series: Floats) -> Iterator[tuple[Floats, Floats]]:
        """Yield, for each ratio, the weighted sums over s <= t and over s >= t.

        Both are shaped as `series`, with padding after the last row.
        """
        spectrum = fft.rfft(series, self.length)
        for response in self.response:
            yield (
                fft.irfft(spectrum * response, self.length),
                fft.irfft(spectrum * response.conj(), self.length),
            )

    def variances(self, series: Floats) -> Floats:
        """Return (ratios, n, n) sums over t and s of K((t - s) / M) v_t v_s', for series (n, rows)."""
        spectrum = fft.rfft(series, self.length)
        gains = 4 * self.response.real / self.length
        # A real transform omits the mirror image of every frequency but the first and, if even, the last.
        gains[:, [0] if self.length % 2 else [0, -1]] /= 2
        return np.array([((spectrum * gain) @ spectrum.conj().T).real for gain in gains])
