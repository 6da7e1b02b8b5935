PYTHON ?= python3
BIN := .venv/$(if $(filter Windows_NT,$(OS)),Scripts,bin)

.PHONY: demo test

demo: .venv/has-pauta
	$(BIN)/pauta demo

test: .venv/has-test-tools
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/pytest -n auto

.venv/has-pauta: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable .
	@echo installed > $@

.venv/has-test-tools: .venv/has-pauta
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable ".[test]"
	@echo installed > $@
