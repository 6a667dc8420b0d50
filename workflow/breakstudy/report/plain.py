"""Users' text reduced to one line of printable characters."""

import re

_BLANK = re.compile(r"[ \t\n\r\v\f\x85\u2028\u2029]+")
# Controls, marks that reverse the direction of writing, and code points that no file can hold.
_UNPRINTABLE = re.compile(r"[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def one_line(text: str) -> str:
    return _UNPRINTABLE.sub("", _BLANK.sub(" ", text)).strip()
