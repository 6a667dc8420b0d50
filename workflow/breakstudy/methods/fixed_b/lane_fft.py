"""Convolution of many series at once by a radix-2 Fourier transform, with one series in each SIMD lane.

A sequence is (length, 2, LANES): real parts, then imaginary. The weights are real, so the two parts are
convolved as separate series. Spectra stay in bit-reversed order, which a product does not mind.
"""

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.core.jit import kernel, typed
from breakstudy.methods.shared.lanes import load, store

# Points that fit the first-level cache. The short stages finish one such block before the next.
_BLOCK = 64


def twiddles(rows: int) -> Floats:
    """Return (length, 2) roots of unity for series of `rows`. The stage of span h reads entries h to 2h."""
    spans = 2 ** np.arange((rows - 1).bit_length() + 1)
    angles = np.concatenate([[0.0], *(-np.pi * np.arange(span) / span for span in spans)])
    return np.column_stack([np.cos(angles), np.sin(angles)])


def responses(weights: Floats, roots: Floats) -> Floats:
    """Return the (filters, length, 2) spectra of (filters, rows) weights, scaled for the inverse."""
    length = len(roots)
    order = np.arange(length).reshape((2,) * (length.bit_length() - 1)).T.ravel()
    spectra = np.fft.fft(weights, length)[:, order] / length
    return np.ascontiguousarray(np.stack([spectra.real, spectra.imag], axis=-1))


@kernel(_nrt=False)
def _split(data: Floats, roots: Floats, start: int, size: int, shortest: int) -> None:
    """Run the forward stages on `size` points, from the longest span down to `shortest`."""
    span = size // 2
    while span >= shortest:
        for group in range(start, start + size, 2 * span):
            for j in range(span):
                a, b, cos, sin = group + j, group + j + span, roots[span + j, 0], roots[span + j, 1]
                upper, lower = load(data, a, 0), load(data, b, 0)
                store(upper + lower, data, a, 0)
                real = upper - lower
                upper, lower = load(data, a, 1), load(data, b, 1)
                store(upper + lower, data, a, 1)
                imaginary = upper - lower
                store(real * cos - imaginary * sin, data, b, 0)
                store(real * sin + imaginary * cos, data, b, 1)
        span //= 2


@kernel(_nrt=False)
def _merge(data: Floats, roots: Floats, start: int, size: int, shortest: int) -> None:
    """Undo `_split`, up to a factor of two a stage."""
    span = shortest
    while span < size:
        for group in range(start, start + size, 2 * span):
            for j in range(span):
                a, b, cos, sin = group + j, group + j + span, roots[span + j, 0], roots[span + j, 1]
                x, y = load(data, b, 0), load(data, b, 1)
                real, imaginary = x * cos + y * sin, y * cos - x * sin
                upper = load(data, a, 0)
                store(upper + real, data, a, 0)
                store(upper - real, data, b, 0)
                upper = load(data, a, 1)
                store(upper + imaginary, data, a, 1)
                store(upper - imaginary, data, b, 1)
        span *= 2


@kernel(_nrt=False)
def transform(series: Floats, roots: Floats, spectrum: Floats) -> None:
    """Fill `spectrum` from a series of at most half its length, padded with zeros."""
    half = len(roots) // 2
    block = min(_BLOCK, half)
    for start in (0, half):
        for t in range(len(series)):
            cos, sin = (roots[half + t, 0], roots[half + t, 1]) if start else (1.0, 0.0)
            real, imaginary = load(series, t, 0), load(series, t, 1)
            store(real * cos - imaginary * sin, spectrum, start + t, 0)
            store(real * sin + imaginary * cos, spectrum, start + t, 1)
        for t in range(start + len(series), start + half):
            store(0.0, spectrum, t, 0)
            store(0.0, spectrum, t, 1)
        _split(spectrum, roots, start, half, block)
        for at in range(start, start + half, block):
            _split(spectrum, roots, at, block, typed(1))


@kernel(_nrt=False)
def convolve(
    spectrum: Floats, response: Floats, direction: float, roots: Floats, work: Floats, out: Floats
) -> None:
    """Fill `out` with the weighted sums over earlier rows (direction 1) or later rows (-1).

    `work` is half as long as the spectrum, whose halves are inverted in turn.
    """
    half = len(work)
    block = min(_BLOCK, half)
    for start in (0, half):
        for at in range(0, half, block):
            for f in range(at, at + block):
                cos, sin = response[start + f, 0], direction * response[start + f, 1]
                real, imaginary = load(spectrum, start + f, 0), load(spectrum, start + f, 1)
                store(real * cos - imaginary * sin, work, f, 0)
                store(real * sin + imaginary * cos, work, f, 1)
            _merge(work, roots, at, block, typed(1))
        _merge(work, roots, typed(0), half, block)
        for t in range(len(out)):
            real, imaginary = load(work, t, 0), load(work, t, 1)
            if start:
                cos, sin = roots[half + t, 0], roots[half + t, 1]
                store(load(out, t, 0) + real * cos + imaginary * sin, out, t, 0)
                store(load(out, t, 1) + imaginary * cos - real * sin, out, t, 1)
            else:
                store(real, out, t, 0)
                store(imaginary, out, t, 1)
