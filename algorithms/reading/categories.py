"""A survey whose field may hold classes instead of measurements."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, Callable

import numpy as np

from ...engine.common.errors import VariogridError
from ...engine.common.wording import tr
from ...engine.core.duplicates import RULES
from ...engine.io.text.non_detects import parse_censored
from ...engine.io.text.numbers import number_text
from ...engine.runtime.progress import inform, silenced
from ..framework.inputs import Inputs
from .drill_cores import is_in_3d, read_core_survey
from .features import field_index, read_rows
from .survey import Survey, read_survey
from .values import Values, read_values

MOST_CLASSES = 50


def read_survey_or_classes(inputs: Inputs) -> tuple[Survey, dict[float, str] | None]:
    """With the name of each class by its value, if CATEGORICAL is set or the field holds nothing but names.

    Numbers stand for themselves. Names are numbered from 1 in alphabetical order.
    """
    read: Callable[..., Survey] = read_core_survey if is_in_3d(inputs) else read_survey
    if not (inputs.switch("CATEGORICAL") or _holds_names(inputs)):
        return read(inputs), None
    names: dict[float, str] = {}

    def coded(field: str, cells: Sequence[Any], missing_value: float | None) -> Values:
        values = read_values(field, cells, missing_value)
        rows = np.flatnonzero(np.isfinite(values.numbers)).tolist()
        labels = {row: number_text(values.numbers[row]) for row in rows}
        if values.texts:
            labels.update(values.texts)
            ordered = sorted(set(labels.values()), key=lambda label: (label.casefold(), label))
            codes = {label: code for code, label in enumerate(ordered, start=1)}
            values.numbers[list(labels)] = [codes[label] for label in labels.values()]
        names.update((float(values.numbers[row]), label) for row, label in labels.items())
        return replace(values, texts={})

    rule = "stop" if inputs.choice("DUPLICATES", RULES) == "stop" else "mode"
    survey = read(inputs, values_of=coded, duplicates=rule)
    classes = {value: names[value] for value in np.unique(survey.samples.values).tolist()}
    if not 2 <= len(classes) <= MOST_CLASSES:
        raise VariogridError(
            tr(
                'A map of classes needs from 2 to {most} classes, and "{name}" has {count}; choose another field, or '
                "treat its values as measurements.",
                name=survey.name,
                count=len(classes),
                most=MOST_CLASSES,
            )
        )
    listed = "; ".join(f"{value:.15g} = {name}" for value, name in classes.items())
    inform(tr("The field's values are treated as classes: {classes}.", classes=listed))
    return survey, classes


def _holds_names(inputs: Inputs) -> bool:
    """Whether the field has text and no number. Among numbers, text is no class, and "<0.5" never is."""
    source, field = inputs.source("INPUT"), inputs.text("FIELD")
    if not field or source.fields().at(field_index(source, field)).isNumeric():
        return False
    with silenced():
        values = read_values(field, read_rows(source, [field], bool)[1][field])
    is_censored = any((found := parse_censored(text)) and np.isfinite(found.limit) for text in values.texts.values())
    return bool(values.texts) and not is_censored and bool(np.isnan(values.numbers).all())
