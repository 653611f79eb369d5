# Every target first builds .venv from requirements.lock: RUN holds what the package needs, and ENV the tools too.
PYTHON ?= python3
JOBS ?= $(shell getconf _NPROCESSORS_ONLN)
export PATH := $(CURDIR)/.venv/bin:$(PATH)
BIN := .venv/bin
RUN := .venv/.runs
ENV := .venv/.installed
OLDEST := build/oldest
STUDIES := diagnostic comparison other_shifts dependent real_pools online online_ablation quantiles intervals ablation coverage gates choosing

.PHONY: demo test test-oldest paper verify studies bench docs export lab lock $(STUDIES)

demo: $(RUN)  ## the whole pipeline on a small real pair, with no download
	$(BIN)/openregshift paper --demo

test: $(ENV)  ## lint, types, the export, and every notebook
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/python .ci/check_export.py
	$(BIN)/python .ci/test_notebooks.py

test-oldest:  ## every notebook but the studies, with each requirement at its lower bound; needs Python 3.11
	$(PYTHON) -m venv --clear $(OLDEST)
	$(OLDEST)/bin/python .ci/oldest.py > $(OLDEST)/requirements.txt
	$(OLDEST)/bin/python -m pip install --quiet -r $(OLDEST)/requirements.txt -e .
	PATH="$(CURDIR)/$(OLDEST)/bin:$$PATH" $(OLDEST)/bin/python .ci/test_notebooks.py --without studies

paper: $(RUN)  ## every figure and table of the paper, into outputs/
	$(BIN)/openregshift paper

verify: $(RUN)  ## recompute, and compare with outputs/
	$(BIN)/openregshift verify

studies: $(STUDIES)  ## the studies beyond the paper, into outputs/studies/

$(STUDIES): $(ENV)
	mkdir -p outputs/studies/notebooks
	$(BIN)/papermill nbs/studies/$@.ipynb outputs/studies/notebooks/$@.ipynb -p full True -p jobs $(JOBS) -p out outputs/studies

bench: $(ENV)  ## speed and memory, into outputs/bench/; includes a cold run of the paper
	mkdir -p outputs/bench/notebooks
	for part in speed grid_speed scaling stream_speed choosing_speed regeneration; do \
	  $(BIN)/papermill nbs/studies/$$part.ipynb outputs/bench/notebooks/$$part.ipynb -p full True -p out outputs/bench || exit 1; \
	done
	$(BIN)/papermill nbs/studies/benchmark.ipynb outputs/bench/notebooks/benchmark.ipynb -p out outputs/bench

docs: $(ENV)  ## the manual, into build/manual/
	$(BIN)/sphinx-build -q -W --keep-going -b html -d build/doctrees nbs build/manual

export: $(ENV)  ## rewrite openregshift/ from nbs/
	find openregshift -name '*.py' -delete
	$(BIN)/nbdev_export

lab: $(ENV)  ## open the notebooks
	$(BIN)/jupyter lab nbs

lock:  ## resolve requirements.lock afresh; needs uv
	echo scikit-learn==1.9.0 | uv pip compile setup.py - --all-extras --universal --python-version 3.11 \
	  --no-header --no-annotate --quiet -o requirements.lock

$(RUN): requirements.lock settings.ini setup.py
	$(PYTHON) -c "import sys; sys.exit(sys.version_info < (3, 11) and 'Python 3.11 or newer is needed: set PYTHON=...')"
	test -x $(BIN)/python || $(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet -c requirements.lock -e .
	touch $@

$(ENV): $(RUN)
	$(BIN)/python -m pip install --quiet -r requirements.lock
	touch $@
