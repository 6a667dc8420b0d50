"""RO-Crate 1.1 metadata for a package."""

import mimetypes
from collections.abc import Mapping, Sequence
from pathlib import PurePosixPath
from typing import Any
from urllib.parse import quote

_SPECIFICATION = "https://w3id.org/ro/crate/1.1"


def _links(names: Sequence[str]) -> list[dict[str, str]]:
    return [{"@id": quote(name)} for name in names]


def crate(
    provenance: Mapping[str, Any], files: Mapping[str, tuple[str, int]], inputs: Sequence[str], workflow: str
) -> dict[str, Any]:
    """Describe `files`, each with its hash and size, and the run that made the results from `inputs`."""
    title, finished = provenance["study"]["title"], provenance["steps"][-1]["computed_at"]
    entities: dict[str, dict[str, Any]] = {
        name: {
            "@id": quote(name),
            "@type": "File",
            "name": PurePosixPath(name).name,
            "encodingFormat": mimetypes.guess_type(name)[0] or "application/octet-stream",
            "contentSize": str(size),
            "sha256": sha256,
        }
        for name, (sha256, size) in files.items()
    }
    entities[workflow] |= {
        "@type": ["File", "SoftwareSourceCode", "ComputationalWorkflow"],
        "programmingLanguage": {"@id": "#snakemake"},
        "version": provenance["software"]["breakstudy"],
    }
    descriptor = {
        "@id": "ro-crate-metadata.json",
        "@type": "CreativeWork",
        "conformsTo": {"@id": _SPECIFICATION},
        "about": {"@id": "./"},
    }
    root = {
        "@id": "./",
        "@type": "Dataset",
        "name": title,
        "description": f"Study, data, software and results of the structural-break analysis: {title}",
        "datePublished": finished[:10],
        "license": "To be stated by the author; see README.md.",
        "mainEntity": {"@id": quote(workflow)},
        "hasPart": _links(list(files)),
        "mentions": {"@id": "#run"},
    }
    run = {
        "@id": "#run",
        "@type": "CreateAction",
        "name": "breakstudy run",
        "endTime": finished,
        "instrument": {"@id": quote(workflow)},
        "object": _links(inputs),
        "result": _links([name for name in files if name.startswith("results/")]),
    }
    language = {
        "@id": "#snakemake",
        "@type": "ComputerLanguage",
        "name": "Snakemake",
        "version": provenance["software"]["snakemake"],
    }
    return {
        "@context": f"{_SPECIFICATION}/context",
        "@graph": [descriptor, root, run, language, *entities.values()],
    }
