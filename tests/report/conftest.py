from dataclasses import replace

import pytest

from breakstudy.report.content import Section
from breakstudy.report.document import write_report
from tests.report import samples


@pytest.fixture(scope="session")
def report(tmp_path_factory):
    """A folder with an ordinary report, rendered by Pandoc and Typst."""
    folder = tmp_path_factory.mktemp("report") / 'a folder\'s "name" é'
    analyses = [
        samples.section(),
        Section("second", "Second", replace(samples.findings("output"), notices=())),
    ]
    prose = {"introduction": "Why we *care*.", "phillips": "- one\n- two", "discussion": "So what."}
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("BREAKSTUDY_RENDERER", "pandoc")
        write_report(folder, samples.publish(folder, analyses, prose=prose))
    return folder
