"""The warnings that every type shares."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from breakstudy.analyses.wording import joined, p_text, percent
from breakstudy.core.results import Notice, SizeRow, TestRow
from breakstudy.methods.shared.aside import Aside


def size_cautions(sizes: Iterable[SizeRow], *verdicts: TestRow | None) -> Iterator[Notice]:
    """Warn where a verdict's own test is off its level by half, and by 2.5 standard errors."""
    deciding = {(test.test, test.h0, test.h1, test.method): test for test in verdicts if test}
    for size in sizes:
        test, excess = (
            deciding.get((size.test, size.h0, size.h1, size.method)),
            size.rejection_rate - size.level,
        )
        error = max(size.std_error, math.sqrt(size.level / max(size.replications, 1)))
        if test and abs(excess) > max(size.level / 2, 2.5 * error):
            yield Notice(
                "On samples from the fitted null, the test behind the verdict rejected "
                f"{size.rejection_rate:.1%} at the {percent(size.level)} level, so its p-value is too "
                f"{'small' if excess > 0 else 'large'}. Do not quote it without that rate.",
                "size_check",
                serious=(excess > 0) == (test.p_value <= size.level),
            )


def outlier_caution(periods: Sequence[str], key: str, effect: str, serious: bool) -> Notice:
    """Name outliers and the remedy: dummies under `key`. `effect` is a sentence on what they change."""
    dummies = " + ".join(f"dummy({period})" for period in periods)
    are, them = ("are outliers", "them") if periods[1:] else ("is an outlier", "it")
    remedy = f"To set {them} aside, add `{key}: {dummies}`."
    return Notice(f"{joined(periods)} {are}. {effect} {remedy}", serious=serious)


def aside_cautions(
    periods: Sequence[str], key: str, aside: Aside, test: TestRow, level: float
) -> Iterator[Notice]:
    """Name the outliers in these periods if the verdict of `test` turns on them, or if they are huge."""
    turns = not math.isnan(aside.p_value) and (aside.p_value <= level) != (test.p_value <= level)
    if periods and (turns or aside.dominant):
        p, effect = p_text(replace(test, p_value=aside.p_value)), "The estimates are far less precise."
        if not math.isnan(aside.p_value):
            effect = f"With outliers set aside the verdict {'is reversed' if turns else 'stands'} ({p})."
        doubt = f"but that rests on the outlier{'s' * (len(periods) > 1)} in {joined(periods)}"
        yield replace(outlier_caution(periods, key, effect, serious=turns), doubt=doubt * turns)
