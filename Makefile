PYTHON ?= python3
BIN := .venv/bin
READY := .venv/ready

.PHONY: test prove lint demo clean

test: lint
	$(BIN)/pytest -q -n auto

prove: $(READY)
	$(BIN)/python -m proofs $(CLAIM) $(if $(filter-out 0,$(DEEP)),--deep)

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

demo: $(READY)
	@PATH="$(CURDIR)/$(BIN):$$PATH" sh examples/demo.sh

clean:
	rm -rf .venv build dist

$(READY): pyproject.toml requirements-dev.txt
	$(PYTHON) -m venv .venv
	$(BIN)/pip install -q -r requirements-dev.txt
	$(BIN)/pip install -q --no-deps --no-build-isolation -e .
	touch $@
