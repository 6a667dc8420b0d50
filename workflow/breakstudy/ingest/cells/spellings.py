"""One cell's text as a possible period. `time.dates` settles what is ambiguous from the whole column."""

import re
from functools import lru_cache
from typing import NamedTuple

from breakstudy.ingest.cells import words


class Stamp(NamedTuple):
    """The parts of a written period.

    `shape` is a frequency where the spelling shows it. Otherwise it is `slashed` or `dotted` (day and month
    in some order), `numbered` (1990:1, 199001) or `decimal` (1990.25). A year below 100 lacks its century.
    """

    shape: str
    year: int | None
    number: int = 1
    day: int = 0
    digits: str = ""
    """The number as written, where its length matters."""
    era: bool = False
    """Whether the year was written as one of a Japanese era."""


_ISO = re.compile(r"([0-9]{4})-([0-9]{2})-([0-9]{2})")
_CLOCK = re.compile(
    r"(?:[ t:]+[0-9]{1,2}:[0-9]{2}(?::[0-9.]{2,12})?) ?(?:[ap]m)? ?(?:z|utc|gmt|[-+][0-9:]{2,5})?$"
)
_MARK = re.compile(r"(?: ?\[[^\]]*\]| ?\((?:[a-z]{1,4}\.?|[0-9])\)| ?[*†‡]+| [0-9][/)])$")
_SUPERSCRIPTS = re.compile("[¹²³⁴⁵⁶⁷⁸⁹]+\\)?")
_ALLOWED = re.compile(r"[0-9a-z年月日 \-/.:,_'()°]+")
_TOKEN = re.compile(r"[0-9]+|[a-z]+|[年月日]")
_DECIMAL = re.compile(r"([0-9]{4})[.,]([0-9]+)")
_NUMBER = re.compile(r"[-+]?[0-9]*[.,]?[0-9]*(?:e[-+]?[0-9]+)?")
_ERA = re.compile(
    rf"({'|'.join(words.ERAS)})\.? ?([0-9]{{1,2}}|元)"
    r"(?:(年度?)|(?:([-./])|年 ?)([0-9]{1,2})月?(?:(?(4)\4| ?)([0-9]{1,2})日?)?)?"
)
_DASHES = str.maketrans(dict.fromkeys("\u2010\u2011\u2012\u2013\u2014\u2212", "-"))


@lru_cache(maxsize=1 << 16)
def read_stamp(text: str) -> Stamp | None:
    """Return the parts of a period, or None. A quarter or month with no year has `year` None."""
    if match := _ISO.fullmatch(text):
        return Stamp("daily", int(match[1]), int(match[2]), int(match[3]))
    if not 0 < len(text) <= 48:
        return None
    if not text.isascii():
        text = _SUPERSCRIPTS.sub("", text).translate(_DASHES)
    text = words.plain(text).strip()
    if not _NUMBER.fullmatch(text):
        # Statistics Netherlands writes a year as 1990JJ00.
        text = _MARK.sub("", _CLOCK.sub("", text)).removesuffix("jj00")
    if _NUMBER.fullmatch(text):
        return _from_number(text)
    if (match := _ERA.fullmatch(text)) and (stamp := _in_era(match)):
        return stamp
    return _from_tokens(text) if _ALLOWED.fullmatch(text) else None


def _in_era(match: re.Match[str]) -> Stamp | None:
    """Read H22.1.15 or 平成22年1月. A letter is an era only where it cannot mean a month, half or code."""
    era, count, whole_year, mark, month, day = match.groups()
    years, count = words.ERAS[era], 1 if count == "元" else int(count)
    beyond_doubt = day or whole_year or (month and (not mark or era == "r" or (era in "hs" and count > 2)))
    if not 1 <= count <= len(years) or (era.isascii() and not beyond_doubt):
        return None
    shape = "daily" if day else "monthly" if month else "annual"
    return Stamp(shape, years[count - 1], int(month or 1), int(day or 0), era=True)


def _from_number(text: str) -> Stamp | None:
    text = re.sub(r"[.,]0*$", "", text)
    if match := _DECIMAL.fullmatch(text):
        return Stamp("decimal", int(match[1]), digits=match[2])
    if match := re.fullmatch(r"(0[1-9]|1[0-2])\.([12][0-9]{3})", text):
        return Stamp("monthly", int(match[2]), int(match[1]))
    if not text.isdecimal() or text[0] not in "12":
        return None
    if len(text) == 4:
        return Stamp("annual", int(text))
    if len(text) in (5, 6):
        return Stamp("numbered", int(text[:4]), int(text[4:]), digits=text[4:])
    return Stamp("daily", int(text[:4]), int(text[4:6]), int(text[6:])) if len(text) == 8 else None


def _from_tokens(text: str) -> Stamp | None:
    numbers: list[str] = []
    months: list[int] = []
    counted: list[int] = []
    unit = ""
    tokens = _TOKEN.findall(text)
    full_year = any(len(token) == 4 and token.isdecimal() for token in tokens)
    for token, following in zip(tokens, [*tokens[1:], ""], strict=False):
        if token.isdecimal():
            numbers.append(token)
        elif token in words.MONTHS:
            months.append(words.MONTHS[token])
        elif token in words.UNITS and not unit:
            unit = words.UNITS[token]
        elif count := words.ROMAN.get(token.removeprefix("q")) or words.ORDINALS.get(token):
            counted.append(count)
        elif token not in words.FILLERS:
            return None
        elif len(token) == 1 and token.isascii() and following.isdecimal() and not full_year:
            return None  # Before a short year, the letter may say which calendar counts it.
    if months:
        return None if unit or counted else _with_month_name(months, numbers)
    if counted:
        if len(counted) > 1 or len(numbers) > 1 or (numbers and len(numbers[0]) != 4):
            return None
        return Stamp(unit or "quarterly", int(numbers[0]) if numbers else None, counted[0])
    if unit and len(numbers) < 3:
        return None if re.search("[0-9][.,][0-9]", text) else _with_unit(unit, numbers)
    if unit and not ("月" in text and len(numbers[0]) == 4):
        return None
    return _from_digits(text, numbers)


def _with_month_name(months: list[int], numbers: list[str]) -> Stamp | None:
    lengths = [len(number) for number in numbers]
    if len(months) == 2 and months[0] % 3 == 1 and months[1] == months[0] + 2 and lengths in ([], [4]):
        return Stamp("quarterly", int(numbers[0]) if numbers else None, months[1] // 3)
    if len(months) > 1:
        return None
    if lengths in ([], [2], [4]):
        return Stamp("monthly", int(numbers[0]) if numbers else None, months[0])
    if lengths in ([4, 1], [4, 2]):
        return Stamp("daily", int(numbers[0]), months[0], int(numbers[1]))
    if lengths in ([1, 2], [2, 2], [1, 4], [2, 4]):
        return Stamp("daily", int(numbers[1]), months[0], int(numbers[0]))
    return None


def _with_unit(unit: str, numbers: list[str]) -> Stamp | None:
    lengths = [len(number) for number in numbers]
    if lengths in ([1], [2]):
        year, number = None, int(numbers[0])
    elif lengths in ([4, 1], [4, 2], [2, 1], [2, 2]):
        year, number = int(numbers[0]), int(numbers[1])
    elif lengths in ([1, 4], [2, 4], [1, 2]):
        year, number = int(numbers[1]), int(numbers[0])
    else:
        return None
    # The Bureau of Labor Statistics numbers a year's average after its last period.
    if (unit, number) in (("monthly", 13), ("quarterly", 5), ("semiannual", 3)) and lengths[-1] == 2:
        return Stamp("annual", year)
    return Stamp(unit, year, number)


def _from_digits(text: str, numbers: list[str]) -> Stamp | None:
    lengths, values = [len(number) for number in numbers], [int(number) for number in numbers]
    if "," in text or len(set(re.findall("(?<=[0-9])[-/.: ](?=[0-9])", text))) > 1:
        return None
    if lengths == [4] and not text.startswith(("-", "(")):
        return Stamp("annual", values[0])
    if lengths == [4, 4] and values[1] == values[0] + 1:
        return Stamp("numbered", values[0], values[1] % 100, digits=numbers[1])
    if lengths in ([4, 1], [4, 2]):
        shape = "decimal" if re.search(r"[0-9]\.[0-9]", text) else "numbered"
        return Stamp(shape, values[0], values[1], digits=numbers[1])
    if lengths in ([1, 4], [2, 4]):
        return Stamp("numbered", values[1], values[0], digits=numbers[0])
    if len(numbers) != 3 or lengths[1] > 2:
        return None
    if lengths[0] == 4 and lengths[2] <= 2:
        return Stamp("daily", values[0], values[1], values[2])
    if lengths[0] <= 2 and lengths[2] in (2, 4):
        return Stamp("dotted" if "." in text else "slashed", values[2], values[0], values[1])
    return None
