"""RO-Crate 1.1 metadata for a package."""

from collections.abc import Mapping, Sequence
from pathlib import PurePosixPath
from typing import Any
from urllib.parse import quote

_SPECIFICATION = "https://w3id.org/ro/crate/1.1"
_MIT = "https://spdx.org/licenses/MIT"
# Not the machine's table of types, in which a Snakemake rule file is a video.
_FORMATS = {
    ".csv": "text/csv",
    ".css": "text/css",
    ".html": "text/html",
    ".json": "application/json",
    ".parquet": "application/vnd.apache.parquet",
    ".pdf": "application/pdf",
    ".py": "text/x-python",
    ".svg": "image/svg+xml",
    ".tex": "application/x-tex",
    ".tsv": "text/tab-separated-values",
    ".xls": "application/vnd.ms-excel",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    ".zip": "application/zip",
    **dict.fromkeys((".md", ".qmd"), "text/markdown"),
    **dict.fromkeys((".yaml", ".yml"), "application/yaml"),
    **dict.fromkeys((".bib", ".j2", ".lua", ".smk", ".txt", ".typ"), "text/plain"),
    **dict.fromkeys(("LICENSE", "METADATA", "Snakefile"), "text/plain"),
}


def _format(path: PurePosixPath) -> str:
    return _FORMATS.get(path.suffix.lower() or path.name, "application/octet-stream")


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
            "encodingFormat": _format(PurePosixPath(name)),
            "contentSize": str(size),
            "sha256": sha256,
        }
        for name, (sha256, size) in files.items()
    }
    entities[workflow] |= {
        "@type": ["File", "SoftwareSourceCode", "ComputationalWorkflow"],
        "programmingLanguage": {"@id": "#snakemake"},
        "version": provenance["software"]["breakstudy"],
        "license": {"@id": _MIT},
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
        "url": {"@id": "https://snakemake.github.io"},
        "version": provenance["software"]["snakemake"],
    }
    licence = {"@id": _MIT, "@type": "CreativeWork", "name": "MIT License", "description": "Of the software."}
    return {
        "@context": [f"{_SPECIFICATION}/context", {"sha256": "http://schema.org/sha256"}],
        "@graph": [descriptor, root, run, language, licence, *entities.values()],
    }
