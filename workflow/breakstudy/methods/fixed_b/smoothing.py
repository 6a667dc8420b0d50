"""Kernel-weighted sums of time series by the fast Fourier transform. Time is the last axis."""

from collections.abc import Iterator, Sequence

import numpy as np
from numpy import fft

from breakstudy.core.arrays import Floats
from breakstudy.methods.shared.hac import KERNELS, lag_weights


def _quick_length(least: int) -> int:
    """Return a length of at least `least` that is a power of two times a small power of five."""
    return min(odd << ((least - 1) // odd).bit_length() for odd in (1, 5, 25, 125))


def half_weights(kernel: str, ratios: Sequence[float], rows: int) -> Floats:
    """Return the (ratios, rows) weights by lag at the bandwidths b x rows.

    Lag 0 has half its weight, so the sum over earlier rows and the sum over later rows add to the whole.
    """
    weights = np.array([lag_weights(KERNELS[kernel], float(b * rows), rows) for b in ratios])
    weights[:, 0] = 0.5
    return weights


class Window:
    """One kernel at several bandwidth ratios, for series of one length."""

    def __init__(self, kernel: str, ratios: Sequence[float], rows: int) -> None:
        self.weights = half_weights(kernel, ratios, rows)
        self.length = _quick_length(rows + int(np.flatnonzero(self.weights.any(axis=0))[-1]))
        self.response = fft.rfft(self.weights, self.length)

    def one_sided_sums(self, series: Floats) -> Iterator[tuple[Floats, Floats]]:
        """Yield, for each ratio, the weighted sums over s <= t and over s >= t, padded after the last row."""
        spectrum = fft.rfft(series, self.length)
        for response in self.response:
            yield (
                fft.irfft(spectrum * response, self.length),
                fft.irfft(spectrum * response.conj(), self.length),
            )

    def variances(self, series: Floats) -> Floats:
        """Return (ratios, ..., n, n) sums over t and s of K((t - s) / M) v_t v_s', for v (..., n, rows)."""
        spectrum = fft.rfft(series, self.length)
        gains = 4 * self.response.real / self.length
        # A real transform omits the mirror image of every frequency but the first and, if even, the last.
        gains[:, [0] if self.length % 2 else [0, -1]] /= 2
        return np.array([((spectrum * gain) @ spectrum.conj().mT).real for gain in gains])
