"""Gather the simulated cells of every paper into reports/replication/cells.csv and its docs page."""

from pathlib import Path

from breakstudy.simulate.collection import collect, summary_page, write_cells

designs = sorted(Path("config/simulations").glob("*.yaml"))
cells = collect(designs, Path("results"))
write_cells(cells, Path("reports/replication/cells.csv"))
Path("docs/replication/cells.md").write_text(summary_page(cells), encoding="utf-8")
