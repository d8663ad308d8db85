PYTHON ?= python3
VENV := .venv
BIN := $(VENV)/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check
# The tests to run, by their marks. Empty means all.
MARKS := not slow

.PHONY: warehouse test test-all lint manual

warehouse: $(VENV)/.installed  ## Build the Ghana example into ./warehouse
	$(BIN)/popledger build

test: $(VENV)/.installed-test
	$(BIN)/pytest -n 2 -m "$(MARKS)"

test-all:  ## Also servers, the browser, Wine, packaging, kills and outside files
	$(MAKE) test MARKS=

lint: $(VENV)/.installed-lint $(VENV)/.installed-spark
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/sqlfluff lint --processes 2 --disable-progress-bar models tests/dbt

manual: $(VENV)/.installed
	$(BIN)/python docs/renew.py
	$(BIN)/python docs/renew_catalogues.py

$(VENV)/.created: pyproject.toml constraints.txt
	@$(PYTHON) -c 'import sys; sys.exit(0 if (3, 11) <= sys.version_info < (3, 14) else "popledger needs Python 3.11 to 3.13, as in: make PYTHON=python3.13")'
	test -x $(BIN)/python || $(PYTHON) -m venv $(VENV)
	touch $@

$(VENV)/.installed: $(VENV)/.created
	$(INSTALL) -c constraints.txt -e .
	touch $@

$(VENV)/.installed-%: $(VENV)/.installed
	$(INSTALL) -c constraints.txt -e '.[$*]'
	touch $@
