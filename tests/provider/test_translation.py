"""The plugin in a QGIS that is set to another language."""

import re

import pytest
import qgis.utils
from qgis.core import QgsApplication, QgsSettings

from support.host import MEUSE, Feedback, refusal, run
from variogrid.engine.common.wording import format_number, set_translator, tr
from variogrid.provider.samples import load_sample, sample_titles
from variogrid.tools.translations import CATALOGUES, read_catalogue

PROPER_NAMES = {"Weibull", "Gumbel", "F", "Float32", "Float64", "GEO-EAS (GSLIB)", "ESTELLUS"}


def restart_plugin():
    qgis.utils.plugins["variogrid"].unload()
    qgis.utils.plugins["variogrid"].initProcessing()


@pytest.fixture
def set_language():
    def choose(locale):
        QgsSettings().setValue("locale/overrideFlag", True)
        QgsSettings().setValue("locale/userLocale", locale)
        restart_plugin()

    yield choose
    QgsSettings().remove("locale")
    restart_plugin()


def visible_texts():
    tools = [tool.create() for tool in QgsApplication.processingRegistry().providerById("variogrid").algorithms()]
    models = [load_sample(name) for name in sample_titles()]
    for tool in tools:
        yield from (tool.group(), tool.keywords(), *tool.help_paragraphs())
    for model in models:
        yield from model.helpContent().values()
        for step in model.childAlgorithms().values():
            yield from (step.description(), *(output.name() for output in step.modelOutputs().values()))
    for tool in tools + models:
        yield tool.displayName()
        yield from (output.description() for output in tool.outputDefinitions())
        for definition in tool.parameterDefinitions():
            yield from (definition.description(), definition.help())
            yield from definition.options() if definition.type() == "enum" else ()


def outside_marks(text):
    rest, count = re.subn("⟦[^⟦⟧]*⟧", "", text)
    return outside_marks(rest) if count else rest


@pytest.mark.parametrize("path", sorted(CATALOGUES.glob("*.ts")), ids=lambda path: path.stem)
def test_the_compiled_catalogue_gives_every_translation(set_language, path):
    set_language(path.stem.split("_", 1)[1])
    catalogue = read_catalogue(path)
    assert not all(text.isascii() for text in catalogue)
    assert {text: tr(text) for text in catalogue} == catalogue


def test_no_text_of_a_tool_or_a_sample_model_bypasses_translation(set_language):
    set_language("es")
    set_translator("⟦{}⟧".format)
    texts = set(visible_texts())
    assert len(texts) > 500
    assert {text for text in map(outside_marks, texts) if re.search("[A-Za-z]", text)} == PROPER_NAMES


@pytest.mark.parametrize("locale", ["es", "es_MX"])
def test_a_tool_speaks_spanish_in_its_dialog_log_errors_and_report(set_language, locale, tmp_path):
    set_language(locale)
    tool = QgsApplication.processingRegistry().algorithmById("variogrid:kriging")
    assert (tool.group(), tool.parameterDefinition("FIELD").description()) == ("3. Interpolar", "Campo con los valores")

    log, report = Feedback(), tmp_path / "informe.html"
    model = "4 nugget + 8 spherical(900)"
    run("kriging", log, INPUT=MEUSE, FIELD="om", MODEL=model, CELL_SIZE=200, REPORT=report)
    assert "Se excluyeron 2 de 155 puntos: 2 no tienen valor en «om»." in log.text
    page = report.read_text(encoding="utf-8")
    assert all(part in page for part in ('<html lang="es">', "Raíz del error cuadrático medio (RMSE)", model))
    assert re.findall(r"\b(?:the|of|and|with|points)\b", re.sub(r"(?s)<style>.*?</style>|<[^>]*>", " ", page)) == []

    message = refusal("kriging", INPUT=MEUSE, FIELD="zinc", MODEL="0,06 nugget")
    assert "escriba los decimales con punto, como en 0.06." in message
    assert format_number(12345.678, 6) == "12\N{NARROW NO-BREAK SPACE}345.7"


def test_a_language_without_a_catalogue_gets_english(set_language):
    set_language("es")
    set_language("fi")
    assert (tr("Standard error"), format_number(12345)) == ("Standard error", "12,345")
