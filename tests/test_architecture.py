"""Rules that hold for the whole source."""

import ast
import re
import subprocess
import sys

import pytest

from support.data import ROOT

SOURCES = sorted(file for folder in ("engine", "algorithms", "provider") for file in (ROOT / folder).rglob("*.py"))
LAYERS = ["engine", "algorithms", "provider"]
ALLOWED = {"__future__", "numpy", "scipy", "rasterio", "osgeo", "matplotlib", "mpl_toolkits", "plotly", "distributed"}


def imports(file):
    """Absolute names; those inside the package start with a dot."""
    package = file.relative_to(ROOT).parts[:-1]
    for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = ["", *package[: len(package) - node.level + 1]] if node.level else []
            yield from (".".join([*base, *filter(None, [node.module]), alias.name]) for alias in node.names)


@pytest.mark.skipif(sys.version_info < (3, 10), reason="it lists no standard modules")
@pytest.mark.parametrize("layer", LAYERS)
def test_imports_point_one_way_and_keep_to_the_dependencies(layer):
    outside = {*sys.stdlib_module_names, *ALLOWED, *(() if layer == "engine" else ("qgis", "processing"))}
    inside = LAYERS[: LAYERS.index(layer) + 1]
    wrong = [
        (file.name, name)
        for file in SOURCES
        if file.is_relative_to(ROOT / layer)
        for name in imports(file)
        if (name.split(".")[1] not in inside if name.startswith(".") else name.split(".")[0] not in outside)
        or "pyplot" in name
    ]
    assert not wrong


def test_the_source_is_python_3_9():
    assert all(ast.parse(file.read_text(encoding="utf-8"), feature_version=(3, 9)) for file in SOURCES)


def test_importing_the_package_loads_neither_qgis_nor_numpy():
    script = "import sys, variogrid.engine; print([name for name in ('qgis', 'numpy') if name in sys.modules])"
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "[]\n"


def test_the_oldest_versions_that_are_tested_are_those_that_are_claimed():
    claimed = re.findall(r'"(\w+)>=([\d.]+)"', (ROOT / "pyproject.toml").read_text())
    tested = (ROOT / "tools" / "oldest-requirements.txt").read_text().split()
    assert len(claimed) > 3 and all(f"{name}=={version}.0" in tested for name, version in claimed)
