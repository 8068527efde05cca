PYTHON ?= python3
BIN := .venv/bin
LOCK := uv pip compile --quiet --universal --generate-hashes --no-header --no-annotate \
	--python-version 3.11

.PHONY: serve test lint bench lock

serve: .venv/service.installed
	$(BIN)/python -m app serve $(ARGS)

test: .venv/service.installed .venv/test.installed
	$(BIN)/python -m pytest $(ARGS)

lint: .venv/service.installed .venv/lint.installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	DENO_NO_UPDATE_CHECK=1 $(BIN)/deno lint
	DENO_NO_UPDATE_CHECK=1 $(BIN)/deno fmt --check
	$(BIN)/hadolint Dockerfile
	$(BIN)/check-jsonschema --builtin-schema vendor.compose-spec docker-compose.yml

bench: .venv/service.installed .venv/bench.installed
	$(BIN)/python -m benchmarks $(ARGS)

# Needs uv. The groups are resolved against the service's pins, so they share one environment.
lock:
	$(LOCK) pyproject.toml -o requirements/service.txt
	for group in test lint bench smoke; do \
		$(LOCK) --group $$group -c requirements/service.txt -o requirements/$$group.txt || exit; \
	done

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "permdec needs Python 3.11 or later: try make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv

.venv/%.installed: requirements/%.txt | $(BIN)/pip
	$(BIN)/pip install --quiet --disable-pip-version-check --require-hashes -r $<
	@touch $@
