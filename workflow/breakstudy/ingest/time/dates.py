"""A column of written dates as periods. What one cell leaves open, the whole column settles."""

import datetime
import itertools
import re
from collections.abc import Callable, Mapping, Sequence
from functools import partial

from breakstudy.core.errors import InputError, suggest
from breakstudy.core.frozen import frozen
from breakstudy.ingest.cells.spellings import Stamp, read_stamp
from breakstudy.ingest.time.calendars import regularity
from breakstudy.ingest.time.periods import PER_YEAR, Period, days, in_year, on_day

Rule = Callable[[Stamp], Period | None]

LAST_TWO_DIGIT_YEAR = 2049
_EXCEL_ORIGIN = datetime.date(1899, 12, 30).toordinal()
_STATA_ORIGIN = datetime.date(1960, 1, 1).toordinal()
_BRACKETED = re.compile(r"([12][0-9]{3}) ?\(([0-9]{1,2})\)")
COUNT_FORMATS = ("excel", "stata_daily", "stata_monthly", "stata_quarterly", "unix")


@frozen
class Dates:
    periods: list[Period | None]
    readings: tuple[str, ...] = ()
    """How each ambiguous spelling was read."""
    as_told: bool = False
    """Whether `date_format` had a say."""


def _numbered(frequency: str, stamp: Stamp) -> Period | None:
    return in_year(frequency, stamp.year or 0, int(stamp.digits)) if len(stamp.digits) <= 2 else None


def _hundredths(stamp: Stamp) -> Period | None:
    month = 100 * float(f"0.{stamp.digits}")
    return in_year("monthly", stamp.year or 0, round(month)) if abs(month - round(month)) < 0.02 else None


def _fraction(frequency: str, offset: float, stamp: Stamp) -> Period | None:
    """Read a share of the year that marks the start (offset 0) or middle (0.5) of a period."""
    count = PER_YEAR[frequency]
    index = count * float(f"0.{stamp.digits}") - offset
    # A share that was counted in days is up to four days off, since months differ in length.
    near = abs(index - round(index)) <= (0.016 if len(stamp.digits) > 1 else 0.0051) * count
    return in_year(frequency, stamp.year or 0, round(index) + 1) if near else None


def _day_of_year(stamp: Stamp) -> Period | None:
    """Read a share of the year that marks the start or the middle of a day."""
    if (year := in_year("annual", stamp.year or 0)) is None:
        return None
    first, last = days(year)
    return Period("daily", first + int((last - first + 1) * float(f"0.{stamp.digits}") + 0.25))


def _split_year(stamp: Stamp) -> Period | None:
    return in_year("annual", stamp.year) if stamp.year and (stamp.year + 1) % 100 == stamp.number else None


def _day_first(stamp: Stamp) -> Period | None:
    return on_day(stamp.year or 0, stamp.day, stamp.number)


def _month_first(stamp: Stamp) -> Period | None:
    return on_day(stamp.year or 0, stamp.number, stamp.day)


def _unambiguous(stamp: Stamp) -> Period | None:
    return (
        _month_first(stamp) if stamp.shape == "daily" else in_year(stamp.shape, stamp.year or 0, stamp.number)
    )


# For each ambiguous shape: the value of `date_format`, the rule, and the rule in words. Ties go to the first.
_DAY_RULES: list[tuple[str, Rule, str]] = [
    ("day_first", _day_first, "day first"),
    ("month_first", _month_first, "month first"),
]
_RULES: dict[str, list[tuple[str, Rule, str]]] = {
    "slashed": _DAY_RULES,
    "dotted": _DAY_RULES,
    "numbered": [
        ("year.month", partial(_numbered, "monthly"), "year and month"),
        ("year.quarter", partial(_numbered, "quarterly"), "year and quarter"),
        ("year.half", partial(_numbered, "semiannual"), "year and half-year"),
        ("year.week", partial(_numbered, "weekly"), "year and ISO week"),
        ("split_year", _split_year, "split years, labelled by the first"),
    ],
    "decimal": [
        ("year.quarter", partial(_numbered, "quarterly"), "year.quarter"),
        ("year.month", _hundredths, "year.month, so .1 is October"),
        ("year.month", partial(_numbered, "monthly"), "year.month"),
        ("year.half", partial(_numbered, "semiannual"), "year.half"),
        *(
            ("decimal_year", partial(_fraction, frequency, offset), "years and shares of a year")
            for frequency in ("semiannual", "quarterly", "monthly")
            for offset in (0.0, 0.5)
        ),
    ],
}
RULE_FORMATS = tuple(dict.fromkeys(name for rules in _RULES.values() for name, _, _ in rules))


def read_dates(texts: Sequence[str], date_format: str | None = None, hint: str | None = None) -> Dates:
    """Return the period of each text, or None. `hint`, a frequency, settles what the column cannot."""
    if date_format and "%" in date_format:
        return Dates(
            [_by_pattern(text, date_format) for text in texts], (f"pattern {date_format}",), as_told=True
        )
    if date_format in COUNT_FORMATS:
        return Dates(
            [counted(text, date_format or "") for text in texts], (f"{date_format} counts",), as_told=True
        )
    return settle([read_stamp(text) for text in texts], texts, date_format, hint)


def check_format(date_format: str | None) -> str | None:
    """Return a value of `date_format` as the readers spell it."""
    if date_format is None or "%" in date_format:
        return date_format
    known = (*RULE_FORMATS, *COUNT_FORMATS)
    letters = {"".join(filter(str.isalpha, name)): name for name in known}
    if found := letters.get("".join(filter(str.isalpha, date_format.lower()))):
        return found
    raise InputError(
        f"date_format: '{date_format}' is unknown. {suggest(date_format, known)} "
        "A pattern such as '%d/%m/%Y' also works."
    )


def settle(
    stamps: Sequence[Stamp | None], texts: Sequence[str], date_format: str | None, hint: str | None
) -> Dates:
    """Turn stamps into periods, with one rule for all the stamps of one shape."""
    stamps, readings = _with_centuries(_numbers_in_brackets(stamps, texts))
    stamps = _thirteenth_months_as_years(stamps)
    if any(stamp and stamp.shape == "decimal" for stamp in stamps):
        stamps = _whole_years_as_decimals(stamps)
    groups: dict[str, dict[Stamp, str]] = {}
    for stamp, text in zip(stamps, texts, strict=True):
        if stamp and stamp.year is not None:
            groups.setdefault(stamp.shape, {}).setdefault(stamp, text)
    periods: dict[Stamp | None, Period | None] = {}
    for shape, group in groups.items():
        rule: Rule = _unambiguous
        if shape in _RULES:
            rule, reading = _choose(shape, group, date_format, hint)
            readings.append(reading)
        periods.update((stamp, rule(stamp)) for stamp in group)
    if any(stamp and stamp.era for stamp in stamps):
        readings.append("years of Japanese eras")
    told = any(name == date_format for shape in groups for name, _, _ in _RULES.get(shape, ()))
    return Dates([periods.get(stamp) for stamp in stamps], tuple(readings), told)


def _numbers_in_brackets(stamps: Sequence[Stamp | None], texts: Sequence[str]) -> Sequence[Stamp | None]:
    """Among 1990(1) and 1990(2), as OxMetrics and zoo write them, the number is no footnote."""
    found = {text: match for text in texts if text.endswith(")") and (match := _BRACKETED.fullmatch(text))}
    if len(found) <= len({match[1] for match in found.values()}):
        return stamps
    numbered = {text: Stamp("numbered", int(m[1]), int(m[2]), digits=m[2]) for text, m in found.items()}
    return [numbered.get(text, stamp) for stamp, text in zip(stamps, texts, strict=True)]


def _thirteenth_months_as_years(stamps: Sequence[Stamp | None]) -> Sequence[Stamp | None]:
    """Where several years end at 199013, that row is the year's total, and the others are no weeks."""
    beyond = {stamp for stamp in stamps if stamp and stamp.shape == "numbered" and stamp.number > 12}
    if len(beyond) < 2 or any(stamp.number != 13 for stamp in beyond):
        return stamps
    return [Stamp("annual", stamp.year) if stamp and stamp in beyond else stamp for stamp in stamps]


def _whole_years_as_decimals(stamps: Sequence[Stamp | None]) -> Sequence[Stamp | None]:
    """Among 1990.25 and 1990.5, 1990 is the first quarter; among 1990.1 and 1990.2 it is the year."""
    shares = [float(f"0.{stamp.digits}") for stamp in stamps if stamp and stamp.shape == "decimal"]
    if max(shares) <= 0.4 and 0.25 not in shares:
        return stamps
    return [Stamp("decimal", s.year, digits="0") if s and s.shape == "annual" else s for s in stamps]


def _choose(
    shape: str, group: Mapping[Stamp, str], date_format: str | None, hint: str | None
) -> tuple[Rule, str]:
    rules = [entry for entry in _RULES[shape] if entry[0] == date_format] or _RULES[shape]
    if shape == "decimal" and date_format == "decimal_year":
        rules = [*rules, (date_format, _day_of_year, "years and shares of a year, as days")]
    trials = []
    for name, rule, reading in rules:
        periods = [rule(stamp) for stamp in group]
        found = {period for period in periods if period}
        frequency, filled = regularity(found)
        trials.append(_Trial(name, rule, reading, periods, len(found), frequency, filled))
    most = max(trial.count for trial in trials)
    trials = [trial for trial in trials if trial.count == most]
    fullest = max(trial.filled for trial in trials)
    trials = [trial for trial in trials if trial.filled >= 0.7 * fullest or fullest < 0.5]
    trials = [trial for trial in trials if trial.frequency == hint] or trials
    best = trials[0]
    if shape == "slashed" or (shape == "dotted" and len({trial.frequency for trial in trials}) > 1):
        for text, one, other in zip(group.values(), best.periods, trials[-1].periods, strict=True):
            if one != other:
                raise InputError(
                    f"the date '{text}' could be {one} or {other}, and no other date settles it. "
                    f"Set `date_format: {best.name}` or `date_format: {trials[-1].name}`."
                )
    if shape == "numbered" and all(len(stamp.digits) == 1 for stamp in group):
        best = next((trial for trial in trials if trial.name == "year.quarter"), best)
    return best.rule, best.reading


@frozen
class _Trial:
    """What one rule makes of a column: how many distinct periods, and what share of their calendar."""

    name: str
    rule: Rule
    reading: str
    periods: list[Period | None]
    count: int
    frequency: str
    filled: float


def _with_centuries(stamps: Sequence[Stamp | None]) -> tuple[Sequence[Stamp | None], list[str]]:
    """Give two-digit years the centuries that keep them in one run that ends by LAST_TWO_DIGIT_YEAR."""
    rows = [i for i, stamp in enumerate(stamps) if stamp and stamp.year is not None and stamp.year < 100]
    if not rows:
        return stamps, []
    short = [stamp.year or 0 for i in rows if (stamp := stamps[i])]
    seen = sorted(set(short))
    if len(seen) < 100:
        start = max(zip(seen, seen[-1:] + seen, strict=False), key=lambda pair: (pair[0] - pair[1]) % 100)[0]
        years = [start + (year - start) % 100 for year in short]
    else:
        steps = ((after - before + 50) % 100 - 50 for before, after in itertools.pairwise(short))
        years = list(itertools.accumulate(steps, initial=short[0]))
    century = (LAST_TWO_DIGIT_YEAR - max(years)) // 100 * 100
    dated = list(stamps)
    for i, year in zip(rows, years, strict=True):
        if stamp := dated[i]:
            dated[i] = stamp._replace(year=year + century)
    return dated, [f"two-digit years as {min(years) + century} to {max(years) + century}"]


def _by_pattern(text: str, pattern: str) -> Period | None:
    try:
        moment = datetime.datetime.strptime(text, pattern)
    except ValueError:
        return None
    except Exception as error:  # A repeated directive fails inside strptime's regular expression.
        raise InputError(f"date_format: '{pattern}' is no valid pattern.") from error
    if any(code in pattern for code in ("%d", "%j", "%w", "%u", "%x", "%c")):
        return on_day(moment.year, moment.month, moment.day)
    monthly = any(code in pattern for code in ("%m", "%b", "%B"))
    return in_year("monthly" if monthly else "annual", moment.year, moment.month)


def counted(text: str, date_format: str) -> Period | None:
    """Read a number that counts days, months, quarters or seconds from a program's origin."""
    try:
        count = int(float(text.replace(",", ".")) // 1)
    except (ValueError, OverflowError):
        return None
    if date_format in ("stata_monthly", "stata_quarterly"):
        frequency = date_format.removeprefix("stata_")
        years, index = divmod(count, PER_YEAR[frequency])
        return in_year(frequency, 1960 + years, index + 1)
    if date_format == "unix":
        day = datetime.date(1970, 1, 1).toordinal() + count // 86_400
    else:
        day = count + (_EXCEL_ORIGIN if date_format == "excel" else _STATA_ORIGIN)
    return Period("daily", day) if 1 <= day <= 3_000_000 else None


def read_period(text: str, frequency: str | None) -> Period | None:
    """Read one period that a user typed for data of this frequency."""
    stamp = read_stamp(text.strip())
    if stamp is None or stamp.year is None:
        return None
    stamp = _with_centuries([stamp])[0][0] or stamp
    if stamp.shape not in _RULES:
        return _unambiguous(stamp)
    if stamp.shape == "dotted":
        return _day_first(stamp)
    if stamp.shape == "decimal" and len(stamp.digits) == 2 and frequency == "monthly" and _hundredths(stamp):
        return _hundredths(stamp)
    options = list(dict.fromkeys(filter(None, (rule(stamp) for _, rule, _ in _RULES[stamp.shape]))))
    if (
        stamp.shape == "numbered"
        and len(stamp.digits) == 2
        and not (frequency == "quarterly" and ":" in text)
    ):
        # 1990-03 is March whatever the data, but 1990-91 is a year.
        options = [period for period in options if period.frequency in ("monthly", "annual")] or options
        return options[0] if options else None
    if stamp.shape == "slashed" and frequency in PER_YEAR:
        options = [day for day in options if datetime.date.fromordinal(day.ordinal).day == 1] or options
        if len(options) > 1 and frequency == "annual":
            return options[0]
    options = [period for period in options if period.frequency == frequency] or options
    if len(options) > 1:
        raise InputError(f"'{text}' could be {options[0]} or {options[1]}. Write it as one of these.")
    return options[0] if options else None
