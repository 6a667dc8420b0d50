"""Reads rendered reports back."""

import shutil
import subprocess
from html.parser import HTMLParser

import pytest


class Page(HTMLParser):
    """The tags and the visible text of an HTML file."""

    BLOCKS = frozenset(("p", "td", "th", "dt", "dd", "li", "div", "h1", "h2", "h3", "title"))

    def __init__(self, path):
        super().__init__()
        self.tags, self._pieces, self._hidden = [], [], False
        self.feed(path.read_text(encoding="utf-8"))
        self.text = " ".join("".join(self._pieces).split())
        self.ids = [attributes["id"] for _, attributes in self.tags if "id" in attributes]
        self.links = [attributes["href"] for tag, attributes in self.tags if tag == "a"]

    def handle_starttag(self, tag, attrs):
        self.tags.append((tag, dict(attrs)))
        self._hidden = tag in ("style", "script")
        self._pieces.append(" " if tag in self.BLOCKS else "")

    def handle_data(self, data):
        if not self._hidden:
            self._pieces.append(data)

    def count(self, tag):
        return sum(name == tag for name, _ in self.tags)


def needs(program):
    return pytest.mark.skipif(shutil.which(program) is None, reason=f"needs {program}")


def pdf_text(path):
    done = subprocess.run(["pdftotext", "-raw", path, "-"], capture_output=True, check=True)
    return " ".join(done.stdout.decode().split())


def squeezed(text):
    """Drop white space and hyphens, which a PDF adds where it breaks a line."""
    return "".join(text.split()).replace("-", "").replace("\N{SOFT HYPHEN}", "")
