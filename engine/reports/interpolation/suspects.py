"""Names spikes and mis-levelled lines by where they are."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...common.arrays import Array
from ...common.wording import format_number, tr, tr_count
from ...core.samples import Samples
from ...validation.suspects import Suspects

MOST_NAMED = 10


def describe_suspects(suspects: Suspects, samples: Samples, places: Array, features: Sequence[int | None]) -> list[str]:
    """`places` are the samples' x and y as the user knows them, and `features` the ids of the first spikes'
    features.
    """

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
    for row, expected, feature in zip(suspects.spikes, suspects.expected, features):
        sentences.append(
            tr(
                "Feature {feature}, at ({place}), has the value {value}, where its neighbours suggest {expected}. It "
                "was kept; check it.",
                feature="?" if feature is None else str(feature),
                place=place(row),
                value=float(samples.values[row]),
                expected=float(expected),
            )
        )
    if len(suspects.spikes) > MOST_NAMED:
        sentences.append(
            tr_count(
                "{count} more point is as unlike its neighbours; the validation errors flag them all.",
                "{count} more points are as unlike their neighbours; the validation errors flag them all.",
                len(suspects.spikes) - MOST_NAMED,
            )
        )
    return sentences
