"""The manual's languages, and the words that its generated pages put around the tools' own texts.

They are not in the plugin's catalogue because the plugin never shows them, and the zip is built without Qt.
"""

from __future__ import annotations

LANGUAGES = {"en": "English", "es": "Español"}

REFERENCE_INTRODUCTION = """\
`make reference` writes this page from the code; edit the tools, not the page.

A script names a tool as `variogrid:ID`, and gives a choice by its number. Each tool lists its parameters in the order
of its dialog, and its table describes those that are its own. The others are under [{shared}](#{anchor}).
Outputs are optional: the dialog makes those that are "ticked", and a script gets those that it names."""
LIST_INTRODUCTION = (
    "These are the tools under **Variogrid** in the Processing Toolbox, group by group. Each has a page that describes "
    "all of its inputs and outputs. The **Help** button in a tool's dialog opens the same page."
)
SCRIPT_NOTE = (
    "A script calls this tool `variogrid:{id}`. It uses the name under each label, gives a choice by its number, and "
    "gets only the outputs that it names. See [Scripts and Python]({page})."
)

_SPANISH = {
    REFERENCE_INTRODUCTION: """\
`make reference` escribe esta página a partir del código; edite las herramientas y su traducción, no la página.

Un script llama a una herramienta como `variogrid:ID` e indica cada opción por su número. Cada herramienta enumera sus
parámetros en el orden del diálogo, y su tabla describe los propios. Los demás están en [{shared}](#{anchor}).
Las salidas son opcionales: el diálogo crea las que están «marcadas», y un script obtiene las que nombra.""",
    LIST_INTRODUCTION: (
        "Estas son las herramientas de **Variogrid** en la caja de herramientas de Procesos, grupo por grupo. Cada una "
        "tiene una página que describe todas sus entradas y salidas. El botón **Ayuda** de su diálogo abre esa página."
    ),
    SCRIPT_NOTE: (
        "Un script llama a esta herramienta `variogrid:{id}`. Usa el nombre que figura bajo cada "
        "etiqueta, indica cada opción por su número y obtiene solo las salidas que nombra. Consulte "
        "[Scripts y Python]({page}) (en inglés)."
    ),
    "Start": "Inicio",
    "Tools": "Herramientas",
    "Index": "Índice",
    "This page is only available in English.": "Esta página solo está disponible en inglés.",
    "Tool reference": "Referencia de las herramientas",
    "Shared parameters": "Parámetros comunes",
    "[Read how it works in the manual]({page}).": "[Lea en el manual cómo funciona]({page}) (en inglés).",
    "In the toolbox: {path}": "En la caja de herramientas: {path}",
    "In a script": "En un script",
    "Main inputs": "Entradas principales",
    "Advanced parameters": "Parámetros avanzados",
    "Outputs": "Salidas",
    "Results for models and scripts": "Resultados para modelos y scripts",
    "Group": "Grupo",
    "Id": "Identificador",
    "Tool": "Herramienta",
    "What it does": "Qué hace",
    "Name": "Nombre",
    "Label": "Etiqueta",
    "Type": "Tipo",
    "Default": "Por defecto",
    "Meaning": "Significado",
    "required": "obligatorio",
    "empty": "vacío",
    "ticked": "marcada",
    "not ticked": "sin marcar",
    "{dialog} (in a script: {script})": "{dialog} (en un script: {script})",
    "from {limit}": "desde {limit}",
    "to {limit}": "hasta {limit}",
    "{some} or {last}": "{some} o {last}",
    "band": "banda",
    "choice": "una opción",
    "choices": "varias opciones",
    "CRS": "SRC",
    "extent": "extensión",
    "field": "campo",
    "fields": "campos",
    "file": "archivo",
    "layer or table": "capa o tabla",
    "layers": "capas",
    "lines": "líneas",
    "number": "número",
    "output file": "archivo de salida",
    "output layer": "capa de salida",
    "output raster": "ráster de salida",
    "points": "puntos",
    "polygons": "polígonos",
    "raster": "ráster",
    "rasters": "rásteres",
    "text": "texto",
    "tick box": "casilla",
    "whole number": "número entero",
}


def say(language: str, text: str, /, **values: object) -> str:
    """Like the plugin's `tr`, except that a missing translation is an error."""
    return (text if language == "en" else {"es": _SPANISH}[language][text]).format(**values)


def folder_of(language: str) -> str:
    """Where its Markdown is, from the root of the repository."""
    return "docs" if language == "en" else f"docs/{language}"


def from_folder_of(language: str, page: str) -> str:
    """The link to a page in docs/ from a page in that language's folder."""
    return page if language == "en" else f"../{page}"
