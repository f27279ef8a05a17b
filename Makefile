PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
KERNEL := $(shell find fast/dyncycle/_kernel -name '*.py' -o -name '*.pxd' -o -name '*.h')

export DYNCYCLE_REQUIRE_COMPILED = 1

.PHONY: build demo test lint clean

build: $(VENV)/.compiled

$(VENV)/.installed: pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(BIN)/pip install --quiet --disable-pip-version-check --editable '.[dev]'
	touch $@ $(VENV)/.compiled

$(VENV)/.compiled: $(VENV)/.installed setup.py $(KERNEL)
	test ! -n "$(filter-out $<,$?)" || $(BIN)/python setup.py --quiet build_ext --inplace
	touch $@

demo: build
	$(BIN)/dyncycle min examples/ferries.csv --updates examples/ferry-changes.csv

test: build
	$(BIN)/pytest -q -n auto

lint: build
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

clean:
	rm -rf build $(VENV)
	find fast -name '*.so' -delete
