"""The manual is true to the code: its examples run, and its lists are complete."""

import doctest
import inspect
import json
import re
import shutil

import pytest

from support.data import EXAMPLES, ROOT
from variogrid import engine
from variogrid.engine.io.raster_files.recipe import METADATA_KEY, Recipe
from variogrid.engine.variograms.models.shapes import SHAPES
from variogrid.tools import reference
from variogrid.tools.manual.languages import LANGUAGES
from variogrid.tools.manual.sections import SECTIONS

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
PYTHON, CONVENTIONS = ROOT / "docs" / "python.md", ROOT / "docs" / "conventions.md"


def read(page):
    return page.read_text(encoding="utf-8")


def examples(page, language="python"):
    return re.findall(rf"^```{language}\n(.*?)^```", read(page), re.MULTILINE | re.DOTALL)


@pytest.mark.parametrize("page", [page for page in PAGES if examples(page)], ids=lambda page: page.name)
def test_the_python_examples_run(page, qgis_application, tmp_path, monkeypatch):
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    arrays = [] if page == PYTHON else [code for code in examples(PYTHON) if "xy, values =" in code]
    names = {"__name__": "__main__"}
    for number, code in enumerate([*arrays, *examples(page)], 1 - len(arrays)):
        exec(compile(code, f"{page.name}, example {number}", "exec"), names)


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_reference_is_up_to_date(qgis_application, language):
    written = read(reference.PAGES[language])
    assert written.splitlines() == reference.reference_text(language).splitlines(), "run: make reference"


def test_every_tool_and_nothing_else_has_a_section_of_the_manual(qgis_application):
    from qgis.core import QgsApplication

    tools = QgsApplication.processingRegistry().providerById("variogrid").algorithms()
    assert {tool.name() for tool in tools} == set(SECTIONS)


def test_every_public_name_has_its_line():
    assert sorted(re.findall(r"^\| `(\w+)` \|", read(PYTHON), re.MULTILINE)) == engine.__all__


def test_every_variogram_shape_has_its_formula():
    assert set(SHAPES) <= set(re.findall(r"^\| `(\w+)", read(CONVENTIONS), re.MULTILINE))


def test_the_model_texts_and_the_recipe_can_be_read():
    (models,), (recipe,) = examples(CONVENTIONS, "text"), examples(CONVENTIONS, "json")
    for line in models.splitlines():
        assert " | ".join(map(str, engine.VariogramModel.parse_list(line))) == line
    assert json.loads(Recipe.from_metadata({METADATA_KEY: recipe}).as_metadata()[METADATA_KEY]) == json.loads(recipe)


@pytest.mark.parametrize("name", engine.__all__)
def test_help_on_a_public_name_explains_every_argument_and_has_an_example_that_runs(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    public, names = getattr(engine, name), {name: getattr(engine, name) for name in engine.__all__}
    arguments = () if name.startswith("Variogrid") else inspect.signature(public).parameters
    assert [argument for argument in arguments if f"`{argument}`" not in public.__doc__] == []
    outcome = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(public.__doc__, names, name, None, 0))
    assert outcome.attempted and not outcome.failed
