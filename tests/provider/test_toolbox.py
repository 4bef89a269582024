"""What every tool shows in the toolbox."""

from qgis.core import QgsApplication

from variogrid.algorithms.framework.catalogue import group_names


def tools():
    return QgsApplication.processingRegistry().providerById("variogrid").algorithms()


def test_every_tool_has_tags_short_help_and_help_on_each_parameter():
    assert [tool.id() for tool in tools() if len(tool.tags()) < 3 or not all(tool.tags())] == []
    assert [tool.id() for tool in tools() if not tool.shortDescription() or len(tool.shortHelpString()) < 80] == []
    parameters = [(tool.id(), definition) for tool in tools() for definition in tool.parameterDefinitions()]
    assert [(tool, one.name()) for tool, one in parameters if not (one.description() and one.help())] == []


def test_no_dialog_has_more_than_eight_inputs_outside_advanced():
    def count(tool):
        inputs = (one for one in tool.parameterDefinitions() if not one.isDestination())
        return sum(not one.flags() & (one.Flag.FlagAdvanced | one.Flag.FlagHidden) for one in inputs)

    assert [tool.id() for tool in tools() if count(tool) > 8] == []


def test_each_group_has_an_icon_of_its_own():
    pictures = {}
    for tool in tools():
        image = tool.icon().pixmap(16, 16).toImage()
        pictures[tool.groupId()] = tuple(image.pixel(x, y) for x in range(16) for y in range(16))
    assert len(set(pictures.values())) == len(group_names())
    assert all(len(set(picture)) > 2 for picture in pictures.values())
