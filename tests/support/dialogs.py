"""A user's hands on a tool's dialog, in desktop QGIS."""

from .desktop import click, wait


def press_run(dialog):
    """Whether it succeeded, and its results."""
    finished = []
    dialog.algorithmFinished.connect(lambda succeeded, results: finished.append((succeeded, results)))
    dialog.showParameters()
    click(dialog.runButton())
    wait(lambda: finished, 60)
    return finished[0]


def wrapper(dialog, name):
    return dialog.mainWidget().wrappers[name]
