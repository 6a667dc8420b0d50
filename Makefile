# make          set up .venv and run the bundled studies
# make test     set up, then lint, types and tests
PYTHON ?= python3
CORES ?= all
DATA ?= $(wildcard ../shared/data)
BIN := .venv/bin
PIP := $(BIN)/python -m pip
install = @echo Installing $(1); { test -x $(BIN)/uv && $(BIN)/uv pip install --quiet --python $(BIN)/python $(1); } \
	|| $(PIP) install --quiet --no-compile $(1)
# Python compiles the few modules of each library that are used as it meets them, and must keep them.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: studies test pytest test-slurm lint replicate cells scorecard bench schema pins

studies: .venv/.run
	$(BIN)/breakstudy run config/studies $(if $(filter all,$(CORES)),,--cores $(CORES))

test: .venv/.test
	$(MAKE) -j 2 lint pytest

# Three workers keep two cores busy: one often waits for Snakemake, or for a kernel that another compiles.
pytest: .venv/.test
	$(BIN)/pytest -n 3 --dist loadfile

test-slurm: .venv/.test
	BREAKSTUDY_TEST_SLURM=1 $(BIN)/pytest tests/pipeline/test_slurm.py

lint: .venv/.test
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	PATH="$$PWD/$(BIN):$$PATH" $(BIN)/snakefmt --check Snakefile workflow/Snakefile rules
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

replicate: .venv/.run
	$(BIN)/breakstudy replicate $(if $(DATA),--data "$(DATA)")

cells: .venv/.run
	$(BIN)/python -P scripts/derive_designs.py
	$(BIN)/breakstudy simulate config/simulations --selected --shard-jobs 2
	$(BIN)/breakstudy simulate results/derived_designs --selected --shard-jobs 2
	$(BIN)/python -P scripts/collect_cells.py

scorecard: .venv/.run
	$(BIN)/python -m benchmarks.scorecard

bench: .venv/.bench
	$(BIN)/python -m benchmarks

schema: .venv/.run
	$(BIN)/python -m breakstudy.analyses.schema > config/study.schema.json
	$(BIN)/python -m breakstudy.analyses.signatures > workflow/breakstudy/api/functions.py

pins: .venv/.test
	$(BIN)/python -P scripts/pin_requirements.py

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11 or later is needed: make PYTHON=python3.12")'
	$(PYTHON) -m venv --without-pip .venv
	@# uv installs in a quarter of pip's time. It does not read pip's settings, so your own index keeps pip.
	@! $(PYTHON) -m pip config list 2>&1 | grep -Eq '\.(index-url|no-index)=' \
		&& $(PYTHON) -m pip --python $@ install --quiet --no-compile pip uv==0.13.15 2>/dev/null \
		|| $(PYTHON) -m venv .venv || { rm $@; false; }

.venv/.run: pyproject.toml envs/requirements.txt | $(BIN)/python
	$(call install,--requirement envs/requirements.txt --editable .)
	$(BIN)/python -m compileall -q --invalidation-mode checked-hash workflow
	touch $@

.venv/.test: .venv/.run envs/test.txt
	$(call install,--requirement envs/test.txt)
	touch $@

.venv/.bench: .venv/.run envs/bench.txt
	$(call install,--requirement envs/bench.txt)
	touch $@
