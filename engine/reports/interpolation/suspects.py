"""Names spikes and mis-levelled lines by where they are."""

from __future__ import annotations

import numpy as np

from ...common.arrays import Array
from ...common.wording import format_number, tr, tr_count
from ...core.samples import Samples
from ...validation.suspects import Suspects

_MOST_NAMED = 10


def describe_suspects(suspects: Suspects, samples: Samples, places: Array) -> list[str]:
    """`places` are the samples' x and y as the user knows them."""

    def place(row: int) -> str:
        return "; ".join(format_number(value, 8) for value in places[row])

    sentences = []
    for line in suspects.lines:
        own = samples.coordinates[line.rows]
        along = own[:, np.argmax(np.ptp(own, axis=0))]
        ends = {"start": place(line.rows[np.argmin(along)]), "end": place(line.rows[np.argmax(along)])}
        template = (
            tr(
                "The line from ({start}) to ({end}) is about {offset} higher than the others suggest. It was kept; "
                "check its levelling."
            )
            if line.offset > 0
            else tr(
                "The line from ({start}) to ({end}) is about {offset} lower than the others suggest. It was kept; "
                "check its levelling."
            )
        )
        sentences.append(template.format(offset=format_number(abs(line.offset), 2), **ends))
    for row, expected in zip(suspects.spikes[:_MOST_NAMED], suspects.expected):
        sentences.append(
            tr(
                "The point at ({place}) has the value {value}, where its neighbours suggest {expected}. It was kept; "
                "check it.",
                place=place(row),
                value=float(samples.values[row]),
                expected=float(expected),
            )
        )
    if len(suspects.spikes) > _MOST_NAMED:
        sentences.append(
            tr_count(
                "{count} more point is as unlike its neighbours; the tool Find outliers lists them all.",
                "{count} more points are as unlike their neighbours; the tool Find outliers lists them all.",
                len(suspects.spikes) - _MOST_NAMED,
            )
        )
    return sentences
