"""Bytes to text."""

import codecs
import re
import unicodedata

from breakstudy.core.errors import InputError

# UTF-32 comes first because its little-endian mark starts with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
MIXED = "utf-8 with latin-1"
UNSURE = ("cp1250", "cp1251", "cp1253", "cp932", "gb18030", "euc_kr", "big5")
"""The code pages that only a statistical guess tells apart."""


def decode(raw: bytes, encoding: str | None = None) -> tuple[str, str]:
    """Return the text, in composed Unicode with plain line ends, and the encoding used."""
    encoding = encoding or _detect(raw)
    try:
        text = raw.decode("utf-8", "surrogateescape") if encoding == MIXED else raw.decode(encoding)
    except LookupError:
        raise InputError(f"encoding: '{encoding}' is unknown. Try utf-8, utf-16 or cp1252.") from None
    except ValueError:
        raise InputError(f"it is not {encoding} text. Save it as UTF-8, or set `encoding`.") from None
    if encoding == MIXED:
        text = re.sub("[\udc80-\udcff]", lambda stray: chr(ord(stray[0]) - 0xDC00), text)
    text = text.lstrip("\ufeff").rstrip("\0\x1a")
    if "\0" in text:
        raise InputError("it is binary or damaged, not text. Export it again.")
    return unicodedata.normalize("NFC", re.sub(r"\r\r\n|\r\n?", "\n", text)), encoding


def _detect(raw: bytes) -> str:
    for mark, encoding in _MARKS:
        if raw.startswith(mark):
            return encoding
    head = raw[:4096]
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) // 4 > 4 * min(even, odd):
        return "utf-16-be" if even > odd else "utf-16-le"
    try:
        raw.decode("utf-8")
    except UnicodeDecodeError:
        return _code_page(raw)
    return "utf-8"


def _code_page(raw: bytes) -> str:
    """Guess a legacy encoding. Digits are the same in all of them, so only names are at stake."""
    sample = b"\n".join(line for line in raw[:200_000].splitlines() if not line.isascii())
    text = sample.decode("utf-8", "replace")
    if sum(not character.isascii() for character in text) > 3 * text.count("\ufffd"):
        return MIXED
    # Western text has accents one or two at a time, which is too little for a detector to go on.
    if not re.search(rb"[\x80-\xff]{3}", sample):
        if re.search(rb"[A-Za-z][\x80-\x8f\x9a\x9f][a-z]", sample):
            return "mac-roman"
        return "latin-1" if re.search(rb"[\x81\x8d\x8f\x90\x9d]", raw) else "cp1252"
    from charset_normalizer import from_bytes

    best = from_bytes(sample, cp_isolation=["cp1252", *UNSURE]).best()
    return best.encoding if best else "latin-1"
