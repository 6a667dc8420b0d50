"""The descriptions and references of the methods that ran."""

import re
from collections.abc import Iterable

from breakstudy.store.resources import workflow_root


def descriptions(keys: Iterable[str]) -> str:
    """Return the Markdown of each method once, in order of first use."""
    folder = workflow_root() / "reports" / "methods"
    return "\n\n".join(
        (folder / f"{key}.md").read_text(encoding="utf-8").strip() for key in dict.fromkeys(keys)
    )


def bibliography(markdown: str) -> str:
    """Return the BibTeX entries that the text cites."""
    cited = set(re.findall(r"(?<![\w\\])@(\w+(?:[-:]\w+)*)", markdown))
    entries: dict[str, str] = {}
    for file in sorted((workflow_root() / "reports" / "bibliography").glob("*.bib")):
        for entry in re.split(r"^(?=@)", file.read_text(encoding="utf-8"), flags=re.MULTILINE):
            if (key := re.match(r"@\w+\s*\{\s*([^,\s]+)", entry)) and key[1] in cited:
                entries[key[1]] = entry.strip() + "\n"
    return "\n".join(entries.values())
