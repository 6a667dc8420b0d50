"""The installed libraries, pinned by name and version."""

from collections.abc import Iterable
from importlib import metadata

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name


def pinned_requirements(roots: Iterable[str] = ("breakstudy",)) -> list[str]:
    """Return `name==version` for the requirements and all that they need in turn, but not for breakstudy."""
    pins: dict[str, str] = {}
    seen: set[tuple[str, str]] = set()
    waiting = [Requirement(root) for root in roots]
    while waiting:
        requirement = waiting.pop()
        name = canonicalize_name(requirement.name)
        distribution = metadata.distribution(name)
        pins[name] = distribution.version
        for extra in {"", *requirement.extras}:
            if (name, extra) not in seen:
                seen.add((name, extra))
                needed = map(Requirement, distribution.requires or ())
                waiting += [r for r in needed if r.marker is None or r.marker.evaluate({"extra": extra})]
    return [f"{name}=={version}" for name, version in sorted(pins.items()) if name != "breakstudy"]
