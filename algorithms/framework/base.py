"""The base of every tool."""

from __future__ import annotations

from collections.abc import Mapping
from html import escape
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingAlgorithm, QgsProcessingException, QgsProcessingOutputNumber
from qgis.PyQt.QtGui import QIcon

from ...engine.common.errors import Cancelled, VariogridError
from ...engine.common.wording import tr
from ...engine.runtime.blas import single_threaded_blas
from ...engine.runtime.cluster import using_cluster
from ...engine.runtime.parallel import using_threads
from ...engine.runtime.progress import checkpoint, watching
from .catalogue import group_names
from .dependencies import missing_dependency_message
from .inputs import Inputs, plain_parameters
from .manual import tool_page
from .outputs import Outputs


class VariogridAlgorithm(QgsProcessingAlgorithm):
    """A tool gives `displayName`, `help_paragraphs`, `keywords`, `initAlgorithm` and `execute`.

    Its id and group come from its file and folder. Its file must not import numpy or scipy at the top, so
    that QGIS starts quickly, and starts without them.
    """

    cells_along = 500  # of any map that it makes, without a cell size
    also_advanced: tuple[str, ...] = ()  # shared parameters for which its dialog has no room outside Advanced

    def help_paragraphs(self) -> list[str]:
        """Plain text. The first paragraph is one sentence, shown as the tooltip too."""
        raise NotImplementedError

    def keywords(self) -> str:
        """Search words, separated by commas."""
        raise NotImplementedError

    def execute(self, inputs: Inputs, outputs: Outputs) -> None:
        """Read, delegate to the engine and write. Raise `VariogridError` for bad input."""
        raise NotImplementedError

    def name(self) -> str:
        return type(self).__module__.split(".")[-1]

    def groupId(self) -> str:
        return type(self).__module__.split(".")[-2]

    def group(self) -> str:
        return group_names()[self.groupId()]

    def shortDescription(self) -> str:
        return self.help_paragraphs()[0]

    def shortHelpString(self) -> str:
        return "".join(f"<p>{escape(paragraph, quote=False)}</p>" for paragraph in self.help_paragraphs())

    def helpUrl(self) -> str:
        return tool_page(self.name())

    def tags(self) -> list[str]:
        return [word.strip() for word in self.keywords().split(",")]

    def svgIconPath(self) -> str:
        return str(Path(__file__).parents[1] / "icons" / f"{self.groupId()}.svg")

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def createInstance(self) -> VariogridAlgorithm:
        return type(self)()

    def add(self, *parameters: Any) -> None:
        for parameter in parameters:
            if parameter.name() in self.also_advanced:
                parameter.setFlags(parameter.flags() | parameter.Flag.FlagAdvanced)
            self.addParameter(parameter)

    def add_number_outputs(self, labels: Mapping[str, str]) -> None:
        for name, label in labels.items():
            self.addOutput(QgsProcessingOutputNumber(name, label))

    def checkParameterValues(self, parameters: dict[str, Any], context: Any) -> Any:
        return super().checkParameterValues(plain_parameters(self, parameters), context)

    def processAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> dict[str, Any]:
        message = missing_dependency_message()
        if message:
            raise QgsProcessingException(message)
        from ...engine.io.raster_files.nodata import using_nodata

        inputs = Inputs(self, parameters, context, feedback)
        threads = inputs.optional_integer("THREADS") or max(0, QgsApplication.maxThreads()) or None
        try:
            with watching(inputs.log), using_threads(threads), single_threaded_blas(), Outputs(inputs) as outputs:
                with using_cluster(inputs.text("SCHEDULER").strip()), using_nodata(inputs.optional_number("NODATA")):
                    self.execute(inputs, outputs)
                checkpoint()
        except Cancelled:
            return {}
        except VariogridError as error:
            raise QgsProcessingException(str(error)) from None
        except MemoryError:
            raise QgsProcessingException(
                tr("The computer ran out of memory; use fewer points in each estimate, or larger cells.")
            ) from None
        return outputs.results
