PYTHON ?= python3
BIN := .venv/bin
# Installing also compiles the translations.
SOURCES := pyproject.toml $(wildcard catalog/locale/*/LC_MESSAGES/*.po)

# The test and lint tools are installed uncompiled, so Python must keep what it compiles on first use.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: run test test-postgresql lint messages screenshots benchmarks

run: .venv/installed
	$(BIN)/ficha serve $(ARGS)

test: .venv/installed-test
	$(BIN)/pytest --numprocesses=auto --maxprocesses=4 --dist=worksteal $(ARGS)

# The tests that reach the database, on a cluster of their own. Needs PostgreSQL's server programs.
test-postgresql: .venv/installed-test
	$(BIN)/python -m benchmarks.postgresql $(MAKE) test ARGS="-m database $(ARGS)"

lint: .venv/installed-lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-logo

# Needs GNU gettext.
messages: .venv/installed
	$(BIN)/ficha makemessages --locale es

# Needs Chromium and ffmpeg.
screenshots: .venv/installed-test
	$(BIN)/python docs/screenshots $(ARGS)

# Needs the Debian packages that .ci/run installs.
benchmarks: .venv/installed-test
	$(BIN)/python -m benchmarks $(ARGS)

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Ficha needs Python 3.11 or later: make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv

.venv/installed: $(SOURCES) | $(BIN)/python
	@echo "Installing Ficha. The first time, this can take a minute."
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

.venv/installed-%: $(SOURCES) | $(BIN)/python
	$(BIN)/python -m pip install --quiet --no-compile --editable '.[$*]'
	touch $@
