"""Loading results as the dialogs do, and reading the Layers panel."""

from qgis.core import QgsLayerTree, QgsLayerTreeModel, QgsProject

from .host import Feedback

TEMPORARY = "TEMPORARY_OUTPUT"


def load(tool, **parameters):
    import processing

    log = Feedback()
    parameters = {name: str(value) if hasattr(value, "suffix") else value for name, value in parameters.items()}
    results = processing.runAndLoadResults(f"variogrid:{tool}", parameters, feedback=log)
    assert "could not be styled" not in log.text
    return results


def named(name):
    (layer,) = QgsProject.instance().mapLayersByName(name)
    return layer


def panel(group=None):
    """Each layer's name, after "-" if it is unticked; a group is a dictionary of one entry."""
    nodes = (group or QgsProject.instance().layerTreeRoot()).children()
    names = ["-" * (not node.itemVisibilityChecked()) + node.name() for node in nodes]
    return [
        {name: panel(node) if node.children() else []} if QgsLayerTree.isGroup(node) else name
        for name, node in zip(names, nodes)
    ]


def legend_lines(layer, model=None):
    """As the Layers panel and any new print legend show them, or as `model` does."""
    model = model or QgsLayerTreeModel(QgsProject.instance().layerTreeRoot())
    return [line.data(0) for line in model.layerLegendNodes(model.rootGroup().findLayer(layer.id()))]
