"""What a report is made from."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import field, replace
from typing import Any

from breakstudy.core.frozen import frozen
from breakstudy.core.results import Findings, Notice, Table


@frozen
class Section:
    """One analysis or supplement. Its tables and figures are files in the folder `name`."""

    name: str
    title: str
    findings: Findings

    @property
    def heading(self) -> str:
        """The title; one that is only a name such as `present_value` is spelt as words."""
        is_bare = self.title == self.name and self.name.islower() and len(self.name) > 3
        return self.name.replace("_", " ").capitalize() if is_bare else self.title


@frozen
class ReportContent:
    """Everything that a report says. All text is plain: the report escapes it."""

    title: str
    prose: Mapping[str, str] = field(default_factory=dict)
    """The user's own text, under `introduction`, `discussion` or the name of an analysis."""
    analyses: tuple[Section, ...] = ()
    supplements: tuple[Section, ...] = ()
    """Findings with only a headline, further tables and figures, such as a sensitivity grid."""
    series: Table | None = None
    """A summary of the series that were read."""
    provenance: Mapping[str, Any] = field(default_factory=dict)
    """The content of provenance.json."""
    rule_graph: tuple[tuple[str, str], ...] = ()
    """Edges from each rule to the rules that read its output."""
    authors: Sequence[str] = ()
    abstract: str = ""

    def once_warned(self) -> tuple["ReportContent", list[Notice]]:
        """Take each warning that several analyses share out of them, and return it once, with their names."""
        owners: dict[str, dict[str, bool]] = defaultdict(dict)
        for section in self.analyses:
            for notice in section.findings.notices:
                owners[notice.text][section.name] = notice.serious
        shared = {text: names for text, names in owners.items() if len(names) > 1}

        def own(section: Section) -> Section:
            notices = tuple(notice for notice in section.findings.notices if notice.text not in shared)
            return replace(section, findings=replace(section.findings, notices=notices))

        return replace(self, analyses=tuple(map(own, self.analyses))), [
            Notice(f"In {', '.join(names)}: {text}", serious=any(names.values()))
            for text, names in shared.items()
        ]
