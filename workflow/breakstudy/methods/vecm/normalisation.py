"""The part of a model's restrictions on beta that only normalises it.

Alpha x beta' is unchanged when a regime's vectors are mixed and alpha makes up for it. A search that keeps
the normalisation cannot cross the points where a normalised entry ought to be zero, and stalls there. So
the search runs over every mixture that the other restrictions allow, and the estimates are normalised after.
"""

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.methods.vecm.model import Model, flatten

_NEGLIGIBLE = 1e-10


def free_mixtures(ranks: tuple[int, ...], beta_basis: Floats, alpha_basis: Floats) -> Floats:
    """Return a sparse basis (count, R, R) of the mixtures within regimes that keep both spaces as they are.

    A mixture M turns the vectors (R, q) into M beta. `alpha_basis` is (R, p, parameters).
    """
    regime = np.repeat(np.arange(len(ranks)), ranks)
    units = np.eye(len(regime) ** 2)[(regime[:, None] == regime).ravel()].reshape(
        -1, len(regime), len(regime)
    )
    faults = np.vstack([_leaving(units, beta_basis), _leaving(units.transpose(0, 2, 1), alpha_basis)])
    _, singular, directions = np.linalg.svd(np.linalg.qr(faults, mode="r"))
    allowed = directions[np.count_nonzero(singular > _NEGLIGIBLE) :]
    for row in range(len(allowed)):
        pivot = np.argmax(np.abs(allowed[row]))
        reduced = allowed[row] / allowed[row, pivot]
        allowed -= np.outer(allowed[:, pivot], reduced)
        allowed[row] = reduced
    return np.tensordot(np.where(np.abs(allowed) > _NEGLIGIBLE, allowed, 0), units, 1)


def _leaving(mixtures: Floats, basis: Floats) -> Floats:
    """Return, one column a mixture, what it moves out of the space that `basis` spans."""
    vectors, singular, _ = np.linalg.svd(flatten(basis), full_matrices=False)
    inside = vectors[:, singular > _NEGLIGIBLE]
    moved = np.tensordot(mixtures, inside.reshape(*basis.shape[:2], inside.shape[1]), 1)
    moved = moved.reshape(len(mixtures), *inside.shape)
    return (moved - inside @ (inside.T @ moved)).reshape(len(mixtures), inside.size).T


def search_space(model: Model) -> Floats | None:
    """Return the basis (R, q, parameters) of beta without its normalisation, if any of it can be lifted."""
    if model.mixtures is None:
        return None
    return np.dstack([model.beta_basis, np.moveaxis(model.mixtures @ model.beta_offset, 0, 2)])


def normalise(model: Model, alpha: Floats, beta: Floats) -> tuple[Floats, Floats]:
    """Return alpha (R, p) and beta (R, q) from the search with the model's normalisation put back."""
    if (space := search_space(model)) is not None and model.mixtures is not None:
        lengths = np.linalg.norm(flatten(space), axis=0)
        pinned = ~model.beta_basis.any(axis=2).ravel()
        # Pinned entries give the mixture to full precision, whatever the units of the free ones.
        enough = np.linalg.matrix_rank(flatten(space)[pinned] / lengths) == len(model.mixtures)
        rows = pinned if enough else slice(None)
        weights = np.linalg.lstsq(flatten(space)[rows] / lengths, beta.ravel()[rows])[0] / lengths
        mixture = np.tensordot(weights[-len(model.mixtures) :], model.mixtures, 1)
        alpha, beta = mixture.T @ alpha, np.asarray(np.linalg.solve(mixture, beta), dtype=np.float64)
    alpha = np.where(model.alpha_basis[: len(alpha)].any(axis=2), alpha, 0.0)
    return alpha, np.where(model.beta_basis.any(axis=2), beta, model.beta_offset)
