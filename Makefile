PYTHON = .venv/bin/python

.PHONY: test-tools test-others setup test test-other-debian test-ltr test-oldest lint demo package bench translations reference interface

setup:
	@tools/setup.sh

test:
	@tools/setup.sh python3-distributed xvfb xauth
	@$(MAKE) --no-print-directory --jobs=2 --output-sync --keep-going test-tools test-others

# Two halves that take about as long, and run side by side.
TOOL_TESTS = tests/algorithms tests/released tests/provider/test_desktop.py

test-tools:
	$(PYTHON) -m pytest $(TOOL_TESTS)

test-others:
	$(PYTHON) -m pytest $(addprefix --ignore=,$(TOOL_TESTS))

lint: setup
	.venv/bin/ruff check .
	.venv/bin/ruff format --check .
	cd .venv/plugins && ../bin/mypy --config-file ../../pyproject.toml --cache-dir ../../.mypy_cache \
		--exclude /tests/ --exclude /build/ variogrid

demo: setup
	@tools/demo.sh

package:
	@python3 tools/package.py

# JOBS picks some of them, as in: make bench JOBS=kriging
bench:
	@tools/setup.sh r-cran-gstat r-cran-sp r-cran-mgcv r-cran-ranger saga gmt gdal-bin
	$(PYTHON) -m pip install --quiet --no-deps pykrige==1.7.2
	$(PYTHON) -m variogrid.tools.bench $(JOBS)

test-other-debian:
	@tools/other_debian.sh

# Debian 14 has QGIS 3.44, the long-term release. Like QGIS for Windows, it gets no rasterio here.
test-ltr:
	@RELEASE=forky tools/other_debian.sh env WITHOUT=python3-rasterio make test

test-oldest:
	@tools/oldest.sh

translations:
	@tools/setup.sh qttools5-dev-tools
	$(PYTHON) tools/translations.py

reference: setup
	$(PYTHON) -m variogrid.tools.reference

interface: setup
	$(PYTHON) -m variogrid.tools.interface
