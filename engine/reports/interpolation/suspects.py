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
                "The survey line from ({start}) to ({end}) reads about {offset} higher than the other lines suggest. "
                "It was kept in the map; check it for a levelling error."
            )
            if line.offset > 0
            else tr(
                "The survey line from ({start}) to ({end}) reads about {offset} lower than the other lines suggest. "
                "It was kept in the map; check it for a levelling error."
            )
        )
        sentences.append(template.format(offset=format_number(abs(line.offset), 2), **ends))
    for row, expected, feature in zip(suspects.spikes, suspects.expected, features):
        sentences.append(
            tr(
                "Feature {feature}, at ({place}), has the value {value}, but its neighbours suggest {expected}. It "
                "was kept in the map; check that the value is right.",
                feature="?" if feature is None else str(feature),
                place=place(row),
                value=float(samples.values[row]),
                expected=float(expected),
            )
        )
    if len(suspects.spikes) > MOST_NAMED:
        sentences.append(
            tr_count(
                '{count} more point is very unlike its neighbours; the "Validation errors" output flags all such '
                "points.",
                '{count} more points are very unlike their neighbours; the "Validation errors" output flags all such '
                "points.",
                len(suspects.spikes) - MOST_NAMED,
            )
        )
    return sentences
