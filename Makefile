PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
KERNEL := $(shell find fast/dyncycle/_kernel -name '*.py' -o -name '*.pxd' -o -name '*.h')

NAME ?= min_cycle
PEERS := igraph ortools PyMaxflow routingkit-cch rustworkx unified-planning

export DYNCYCLE_REQUIRE_COMPILED = 1

PIP := $(BIN)/pip install --quiet --disable-pip-version-check
# The kernel is compiled by its own rule, in place, so that later builds redo only what changed.
INSTALL := DYNCYCLE_SKIP_KERNEL=1 $(PIP) --no-build-isolation --editable

.PHONY: build tools demo test lint prove sanitize bench clean

build: $(VENV)/.compiled
tools: $(VENV)/.tools

$(VENV)/.installed: pyproject.toml
	@echo "Installing Cython and networkx into $(VENV)"
	@$(PYTHON) -m venv $(VENV)
	@$(PIP) 'setuptools>=77.0.3' 'Cython>=3.1'
	@$(INSTALL) .
	@touch $@

$(VENV)/.tools: $(VENV)/.installed
	@echo "Installing the development tools"
	@$(INSTALL) '.[dev]'
	@touch $@

$(VENV)/.compiled: setup.py $(KERNEL) | $(VENV)/.installed
	@echo "Compiling the kernel. The first time, this takes up to two minutes on two cores"
	@$(BIN)/python setup.py --quiet build_ext --inplace
	@touch $@

demo: build
	$(BIN)/dyncycle min examples/ferries.csv --updates examples/ferry-changes.csv

test: build tools
	$(BIN)/pytest -q -n auto --dist worksteal

lint: tools
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

prove: build tools
	$(BIN)/dyncycle-verify prove

# The tests again, on a separate build under the address and undefined-behaviour sanitizers.
sanitize: build tools
	DYNCYCLE_SANITIZE=1 $(BIN)/python setup.py --quiet build --build-base build/sanitize \
		--build-lib build/sanitize/lib
	LD_PRELOAD="$$($(CXX) -print-file-name=libasan.so) $$($(CXX) -print-file-name=libstdc++.so)" \
		ASAN_OPTIONS=detect_leaks=0 PYTHONPATH=$(CURDIR)/build/sanitize/lib \
		$(BIN)/pytest -q -n auto --dist worksteal -k 'not quick_proofs and not uncompiled and not typed_client'

# One benchmark: make bench NAME=scaling ARGS="--plot scaling.png"
bench: build tools
	@for peer in $(PEERS); do $(PIP) $$peer || echo "$$peer did not install, so its rows will be skipped"; done
	$(BIN)/python -m $(subst /,.,$(basename $(shell find benchmarks -name $(NAME).py))) $(ARGS)

clean:
	rm -rf build $(VENV)
	find fast -name '*.so' -delete
