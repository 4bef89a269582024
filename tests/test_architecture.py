"""Rules that hold for the whole source."""

import ast
import re
import subprocess
import sys
from graphlib import TopologicalSorter

import pytest

from support.data import ROOT

SOURCES = sorted(file for folder in ("engine", "algorithms", "provider") for file in (ROOT / folder).rglob("*.py"))
LAYERS = ["engine", "algorithms", "provider"]
ENGINE = """
common runtime geometry supports core io drill_holes statistics variograms.models variograms.experimental
variograms.fitting
variograms.likelihood search mapping validation kriging covariates barrier_kriging spacetime deterministic lines
probability simulation sampling automatic exploring variogram_editing rasters reports
"""
ALGORITHMS = "framework reading parameters writing files explore variography interpolate validate uncertainty surfaces"
FOLDERS = [
    *(f"engine.{name}" for name in ENGINE.split()),
    *(f"algorithms.{name}" for name in ALGORITHMS.split()),
    "provider",
]
# The packages themselves, and the places that the manual of 1.0 imports from.
UNPLACED = {"engine", "algorithms", "engine.variograms", "engine.variograms.lags", "engine.variograms.maps"}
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


def module_imports():
    """By the dotted name of each module, the package's modules that it imports, wherever in the file."""
    names = {".".join(file.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): file for file in SOURCES}
    return {
        module: {name if name in names else name.rpartition(".")[0] for name in inside} - {module}
        for module, file in names.items()
        for inside in [[name[1:] for name in imports(file) if name.startswith(".")]]
    }


def test_a_folder_imports_only_from_those_before_it():
    def place(module):
        return max(
            (order for order, folder in enumerate(FOLDERS) if f"{module}.".startswith(f"{folder}.")), default=None
        )

    found = module_imports()
    assert {module for module in found if place(module) is None} == UNPLACED
    placed = [(module, other) for module in found.keys() - UNPLACED for other in found[module] - UNPLACED]
    assert [(module, other) for module, other in placed if place(other) > place(module)] == []


def test_no_modules_import_each_other_in_a_circle():
    TopologicalSorter(module_imports()).prepare()


def test_the_manual_lists_the_folders_in_this_order():
    listed = re.findall(r"^\| `([a-z_/]+)/` \|", (ROOT / "docs" / "development.md").read_text(), re.MULTILINE)
    assert [folder.replace("/", ".") for folder in listed] == FOLDERS


def test_the_source_is_python_3_9():
    assert all(ast.parse(file.read_text(encoding="utf-8"), feature_version=(3, 9)) for file in SOURCES)


def test_importing_the_package_loads_neither_qgis_nor_numpy():
    script = "import sys, variogrid.engine; print([name for name in ('qgis', 'numpy') if name in sys.modules])"
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "[]\n"


def test_loading_the_package_again_leaves_none_of_its_old_modules():
    script = (
        "import sys, variogrid.engine.common.errors as old; del sys.modules['variogrid'];"
        "import variogrid; import variogrid.engine.common.errors as new; sys.exit(new is old)"
    )
    assert subprocess.run([sys.executable, "-c", script]).returncode == 0


def test_the_oldest_versions_that_are_tested_are_those_that_are_claimed():
    claimed = re.findall(r'"(\w+)>=([\d.]+)"', (ROOT / "pyproject.toml").read_text())
    tested = (ROOT / "tools" / "oldest-requirements.txt").read_text().split()
    assert len(claimed) > 3 and all(f"{name}=={version}.0" in tested for name, version in claimed)
