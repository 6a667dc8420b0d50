"""Panels from and to pandas."""

import pandas as pd

from breakstudy.ingest.panel import Panel


def panel_from_frame(frame: pd.DataFrame | pd.Series, frequency: str | None = None) -> Panel:
    frame = pd.DataFrame(frame).rename(columns=str)
    if "period" in frame:
        labels = [str(p) for p in frame.pop("period")]
    elif "quarter" in frame and "year" in frame:
        labels = [f"{y:.0f}Q{q:.0f}" for y, q in zip(frame.pop("year"), frame.pop("quarter"), strict=True)]
    elif "year" in frame:
        labels = [f"{y:.0f}" for y in frame.pop("year")]
    elif isinstance(frame.index, pd.PeriodIndex):
        labels = [str(p) for p in frame.index]
    else:
        labels = [str(t + 1) for t in range(len(frame))]
    found = {4: "annual", 6: "quarterly", 7: "monthly", 10: "daily"}.get(len(labels[0]), "none")
    numbers = frame.select_dtypes("number")
    return Panel(found, tuple(labels), {name: numbers[name].to_numpy(float) for name in numbers})


def frame_from_panel(panel: Panel) -> pd.DataFrame:
    return pd.DataFrame({"period": list(panel.periods), **panel.columns})
