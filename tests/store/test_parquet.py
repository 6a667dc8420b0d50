import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq
from hypothesis import given
from hypothesis import strategies as st

from breakstudy.ingest.panel import Panel
from breakstudy.store.parquet import write_table


@given(st.lists(st.tuples(st.text(), st.floats()), min_size=1, max_size=20))
def test_a_table_holds_what_pandas_would_write(tmp_path_factory, rows):
    columns = {"période": [text for text, _ in rows], "x": np.array([value for _, value in rows])[::-1]}
    write_table(columns, file := tmp_path_factory.mktemp("table") / "data.parquet")
    assert pq.read_table(file).to_pydict() == pa.Table.from_pandas(pd.DataFrame(columns)).to_pydict()
    pd.testing.assert_frame_equal(pd.read_parquet(file), pd.DataFrame(columns))


def test_units_follow_the_series_that_they_share(tmp_path):
    columns = {"unit": np.array([[1.0, 2], [3, 4]]), "oil": np.array([5.0, 6])}
    write_table(
        Panel("annual", ("1990", "1991"), columns, units=("a", "b")).flat(), tmp_path / "data.parquet"
    )
    assert list(pq.read_table(tmp_path / "data.parquet").to_pydict().items()) == [
        ("unit", ["", "", "a", "a", "b", "b"]),
        ("period", ["1990", "1991"] * 3),
        ("oil", [5, 6, None, None, None, None]),
        ("unit_", [None, None, 1, 2, 3, 4]),
    ]
