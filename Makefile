PYTHON ?= python3
BIN := .venv/$(if $(filter Windows_NT,$(OS)),Scripts,bin)
# Python compiles what it imports, which is a small part of what is installed.
INSTALL := $(BIN)/python -m pip install --no-compile --quiet --disable-pip-version-check

# Tests start many processes, and each would otherwise compile its imports again.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: bench catalogues demo test test-tools

demo: .venv/has-pauta
	$(BIN)/pauta demo

test: test-tools
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/pytest -n auto --dist worksteal

bench: test-tools
	$(BIN)/python -m benchmarks.speed.starting
	$(BIN)/python -m benchmarks.speed.generating
	$(BIN)/python -m benchmarks.speed.printing
	$(BIN)/python -m benchmarks.speed.exporting
	$(BIN)/python -m benchmarks.speed.marking
	$(BIN)/python -m benchmarks.speed.chain
	$(BIN)/python -m benchmarks.speed.checking
	$(BIN)/python -m benchmarks.speed.previewing
	$(BIN)/pauta check

# Brings each catalogue up to date with the source. With NEW=pt, it first starts that language's.
catalogues: test-tools
	$(BIN)/python -m tests.catalogues $(NEW)

test-tools: .venv/has-test-tools

.venv/pyvenv.cfg:
	$(PYTHON) -m venv .venv

.venv/has-pauta: pyproject.toml | .venv/pyvenv.cfg
	$(INSTALL) --editable ".[scan]"
	@echo installed > $@

# The tests read rapidocr's copy of the recogniser, and run none of its code.
.venv/has-test-tools: pyproject.toml | .venv/pyvenv.cfg
	$(INSTALL) --editable ".[scan,test]"
	$(INSTALL) --no-deps "rapidocr>=3.10,<3.11"
	@echo installed > .venv/has-pauta
	@echo installed > $@
