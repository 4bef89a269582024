"""The sample models that are shipped in the folder models."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingModelAlgorithm, QgsProcessingModelChildParameterSource, QgsXmlUtils
from qgis.PyQt.QtXml import QDomDocument

from ..engine.common.errors import VariogridError
from ..engine.common.wording import tr

FOLDER = Path(__file__).with_name("models")
_VISIBLE = ("description", "component_description", "help", "ALG_DESC")  # the entries of a model that users read


def sample_titles() -> dict[str, str]:
    """By the name of the file."""
    return {
        "kriging_contours": tr("Variogram, kriging, contours and hillshade"),
        "simulate_summarise": tr("Simulate and summarise"),
        "import_zones": tr("Import, interpolate and zone"),
    }


def load_sample(name: str) -> Any:
    """A translated copy that knows no file, so that saving it asks where and leaves the plugin's own alone."""
    document = _read(name)
    for entry in _visible_entries(document):
        entry.setAttribute("value", tr(entry.attribute("value")))
    model, content = QgsProcessingModelAlgorithm(), QgsXmlUtils.readVariant(document.documentElement())
    if not (content and model.loadVariant(content)):
        raise VariogridError(tr("The sample model cannot be read; install the plugin again."))
    model.setName(sample_titles()[name])
    # QGIS crashes on opening the dialog of a model that has no provider.
    model.setProvider(QgsApplication.processingRegistry().providerById("model"))
    for step in model.childAlgorithms().values():
        _answer_the_rest(step)
        # The designer labels an output by its name.
        step.setModelOutputs({output.description(): output for output in step.modelOutputs().values()})
        model.setChildAlgorithm(step)
    model.updateDestinationParameters()
    return model


def sample_texts(name: str) -> list[str]:
    """The English texts in a model's file, for the catalogue."""
    return sorted(entry.attribute("value") for entry in _visible_entries(_read(name)))


def _read(name: str) -> Any:
    """An empty document if the file is missing."""
    document, path = QDomDocument(), FOLDER / f"{name}.model3"
    if path.is_file():
        document.setContent(path.read_text(encoding="utf-8"))
    return document


def _visible_entries(document: Any) -> Iterator[Any]:
    entries = document.elementsByTagName("Option")
    for entry in [entries.at(index).toElement() for index in range(entries.count())]:
        is_choice = entry.parentNode().toElement().attribute("name") == "options"
        if entry.attribute("value") and (is_choice or entry.attribute("name") in _VISIBLE):
            yield entry


def _answer_the_rest(step: Any) -> None:
    """As its dialog would. The designer calls a model invalid if a required parameter is not answered."""
    for definition in step.algorithm().parameterDefinitions() if step.algorithm() else ():
        name, default = definition.name(), definition.defaultValueForGui()
        if default is not None and not definition.isDestination() and name not in step.parameterSources():
            step.addParameterSources(name, [QgsProcessingModelChildParameterSource.fromStaticValue(default)])
