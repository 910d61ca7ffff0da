# `make run` serves and `make test` tests. Each first sets up what it needs in .venv.

PYTHON ?= python3
PORT ?= 8000
JOBS ?= 2
# Not from the environment, where some shells put the computer's name.
HOST = 127.0.0.1

BIN := .venv/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check --constraint constraints.txt
REQUIREMENTS := pyproject.toml constraints.txt
MODEL := en_core_web_sm
DOWNLOAD_SECONDS := 30

.PHONY: run test bench fuzz lint bundle pins

run: .venv/has-product .venv/tried-model
	@exec $(BIN)/lexwright serve --host '$(HOST)' --port '$(PORT)'

test: .venv/has-test
	$(BIN)/python -m pytest --numprocesses $(JOBS) --dist loadfile --no-loadscope-reorder $(ARGS)

bench: .venv/has-test .venv/has-bench
	$(BIN)/python -m tests.benchmarks $(ARGS)

fuzz: .venv/has-test .venv/has-fuzz
	$(BIN)/python -m tests.fuzz $(ARGS)

lint: .venv/has-lint frontend/openapi.json frontend/node_modules/.package-lock.json
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy --strict
	$(BIN)/lint-imports --no-cache
	$(BIN)/python manage.py makemigrations --check --dry-run
	cd frontend && npm run lint && npm run typecheck

bundle: frontend/openapi.json frontend/node_modules/.package-lock.json
	cd frontend && npm run build

# Pins the newest releases that pyproject.toml allows.
pins:
	$(PYTHON) -m venv --clear build/pins
	build/pins/bin/python -m pip install --quiet --editable '.[test,bench,lint]'
	build/pins/bin/python -m pip list --format freeze --exclude-editable --exclude pip --exclude setuptools > constraints.txt

# Checks load Django's settings, and must not touch the developer's own data.
lint frontend/openapi.json: export LEXWRIGHT_HOME := $(CURDIR)/build/home
lint frontend/openapi.json: export DATABASE_URL :=

frontend/openapi.json: .venv/has-product $(shell find workbench translator -name '*.py')
	$(BIN)/python manage.py spectacular --format openapi-json --fail-on-warn --file $@

frontend/node_modules/.package-lock.json: frontend/package-lock.json
	cd frontend && npm ci --no-audit --no-fund

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.version_info >= (3, 11) or sys.exit("Lexwright needs Python 3.11 or later. Name one, as in: make run PYTHON=python3.12")'
	$(PYTHON) -m venv .venv

.venv/has-product: $(REQUIREMENTS) | $(BIN)/pip
	@echo "Installing Lexwright in .venv. The first time takes a minute or two."
	@$(INSTALL) --editable .
	@touch $@

.venv/has-test .venv/has-bench .venv/has-fuzz .venv/has-lint: .venv/has-%: $(REQUIREMENTS) | $(BIN)/pip
	@echo "Installing Lexwright and its $* tools in .venv. The first time takes a minute or two."
	@$(INSTALL) --editable '.[$*]'
	@touch $@ .venv/has-product

.venv/tried-model: | .venv/has-product
ifndef LEXWRIGHT_MODEL
	@$(BIN)/python -m pip show --quiet $(MODEL) 2>/dev/null || { \
	  echo "Downloading spaCy's English model, $(MODEL)."; \
	  $(BIN)/python -c 'import subprocess, sys; subprocess.run(sys.argv[1:], check=True, timeout=$(DOWNLOAD_SECONDS))' \
	    $(BIN)/python -m spacy download $(MODEL) >/dev/null 2>&1; } || \
	  echo "It could not be downloaded. Sample sentences and tree files work without it. To try again: $(BIN)/python -m spacy download $(MODEL)"
	@touch $@
endif
