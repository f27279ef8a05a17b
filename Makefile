PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
KERNEL := $(shell find fast/dyncycle/_kernel -name '*.py' -o -name '*.pxd' -o -name '*.h')

NAME ?= min_cycle
PEERS := networkit ortools PyMaxflow rustworkx

export DYNCYCLE_REQUIRE_COMPILED = 1

.PHONY: build demo test lint prove sanitize bench clean

build: $(VENV)/.compiled

$(VENV)/.installed: pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(BIN)/pip install --quiet --disable-pip-version-check --editable '.[dev]'
	touch $@ $(VENV)/.compiled

$(VENV)/.compiled: $(VENV)/.installed setup.py $(KERNEL)
	@test ! -n "$(filter-out $<,$?)" || $(BIN)/python setup.py --quiet build_ext --inplace
	touch $@

demo: build
	$(BIN)/dyncycle min examples/ferries.csv --updates examples/ferry-changes.csv

test: build
	$(BIN)/pytest -q -n auto --dist worksteal

lint: build
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

prove: build
	$(BIN)/dyncycle-verify prove

# The tests again, on a separate build under the address and undefined-behaviour sanitizers.
sanitize: build
	DYNCYCLE_SANITIZE=1 $(BIN)/python setup.py --quiet build --build-base build/sanitize \
		--build-lib build/sanitize/lib
	LD_PRELOAD="$$($(CXX) -print-file-name=libasan.so) $$($(CXX) -print-file-name=libstdc++.so)" \
		ASAN_OPTIONS=detect_leaks=0 PYTHONPATH=$(CURDIR)/build/sanitize/lib \
		$(BIN)/pytest -q -n auto --dist worksteal -k 'not quick_proofs and not uncompiled and not typed_client'

# One benchmark: make bench NAME=scaling ARGS="--plot scaling.png"
bench: build
	$(BIN)/pip install --quiet --disable-pip-version-check $(PEERS)
	$(BIN)/python -m $(subst /,.,$(basename $(shell find benchmarks -name $(NAME).py))) $(ARGS)

clean:
	rm -rf build $(VENV)
	find fast -name '*.so' -delete
