PYTHON ?= python3
BIN := .venv/bin
READY := .venv/ready

.PHONY: test prove mutate lint demo bench clean

test: lint
	$(BIN)/pytest -q -n auto

prove: $(READY)
	$(BIN)/python -m proofs $(CLAIM) $(if $(filter-out 0,$(DEEP)),--deep)

mutate: $(READY)
	$(BIN)/pip install -q --no-deps --upgrade --target build/mutation/tools -r proofs/mutation/requirements.txt
	PYTHONPATH="$(CURDIR)/build/mutation/tools" $(BIN)/python -m proofs.mutation $(if $(filter-out 0,$(AGAIN)),--again)

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

demo: $(READY)
	@PATH="$(CURDIR)/$(BIN):$$PATH" sh examples/demo.sh

# The package is installed as a user would have it, compiled and not editable.
bench: .venv-bench/ready
	.venv-bench/bin/pip install -q -c requirements-dev.txt .
	.venv-bench/bin/python -m tests.benchmarks $(ONLY)

clean:
	rm -rf .venv .venv-bench build dist

$(READY): pyproject.toml requirements-dev.txt
	$(PYTHON) -m venv .venv
	$(BIN)/pip install -q -r requirements-dev.txt
	$(BIN)/pip install -q --no-deps --no-build-isolation -e .
	touch $@

.venv-bench/ready: pyproject.toml requirements-dev.txt requirements-bench.txt
	$(PYTHON) -m venv .venv-bench
	.venv-bench/bin/pip install -q -c requirements-dev.txt -r requirements-bench.txt
	touch $@
