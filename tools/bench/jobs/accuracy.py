"""Hold-out accuracy on public surveys, with default settings, beside gstat's usual recipe.

That recipe is a least-squares fit of the best of four models, then ordinary kriging.
"""

from __future__ import annotations

import numpy as np

from ....engine import Automatic, Kriging, Samples
from ....engine.common.arrays import Array
from ....engine.core.duplicates import merge_duplicates
from ....engine.runtime.progress import silenced
from ..harness import Bench

_SPLITS = 8
_MOST_TESTED = 2000
_LOAD = """
    data(meuse); data(coalash); data(oxford); data(fulmar); data(jura); data(sic97); data(sic2004)
    jura <- rbind(jura.pred, jura.val); sic <- rbind(sic.val, sic.test); birds <- fulmar[fulmar$year == 1999, ]
"""
_TERRAIN = "c(row(volcano)) * 10, c(col(volcano)) * 10, c(volcano)"
# Name: x, y and value in R, and how many points train.
_SURVEYS = {
    "Meuse, zinc": ("meuse$x, meuse$y, meuse$zinc", 100),
    "Meuse, cadmium": ("meuse$x, meuse$y, meuse$cadmium", 100),
    "Meuse, elevation": ("meuse$x, meuse$y, meuse$elev", 100),
    "Coal ash": ("coalash$x, coalash$y, coalash$coalash", 130),
    "Oxford, soil depth": ("oxford$XCOORD, oxford$YCOORD, oxford$DEPTHCM", 80),
    "Oxford, elevation": ("oxford$XCOORD, oxford$YCOORD, oxford$ELEV", 80),
    "North Sea fulmars": ("birds$x, birds$y, birds$fulmar", 400),
    "Jura, cadmium": ("jura$Xloc, jura$Yloc, jura$Cd", 200),
    "Jura, nickel": ("jura$Xloc, jura$Yloc, jura$Ni", 200),
    "Swiss rainfall": ("coordinates(sic_full), sic_full$rainfall", 100),
    "German radiation": ("sic$x, sic$y, sic$dayx", 200),
    "German radiation, with a release": ("sic$x, sic$y, sic$joker", 200),
    "Maunga Whau terrain, sparse": (_TERRAIN, 80),
    "Maunga Whau terrain, dense": (_TERRAIN, 600),
}


def run(bench: Bench) -> None:
    print("Survey | RMSE over gstat's: kriging, automatic | inside 90% intervals: gstat, kriging, automatic")
    rows = []
    for name, (columns, count) in _SURVEYS.items():
        table = bench.gstat(_LOAD, f"na.omit(cbind({columns}))", "t(result)", 1)[1].reshape(-1, 3)
        samples = merge_duplicates(Samples(table[:, :2], table[:, 2]))
        scores = np.array([_score(bench, samples, count, seed) for seed in range(_SPLITS)])
        scores = scores[np.isfinite(scores).all(axis=(1, 2))]  # gstat's fit can fail
        # The median, so that a split on which gstat goes wild does not flatter us.
        row = [*np.median(scores[:, 1:, 0] / scores[:, :1, 0], axis=0), *scores[:, :, 1].mean(axis=0)]
        print(f"{name:34}{len(scores)} splits", *(f"{number:.2f}" for number in row), flush=True)
        if columns != _TERRAIN:  # gstat's automatic fit breaks down there, which would swamp the mean
            rows.append(row)
    ratios, coverages = np.exp(np.log(rows)[:, :2].mean(axis=0)), np.abs(np.array(rows)[:, 2:] - 0.9).mean(axis=0)
    for tool, ratio, miss, goal in zip(("Kriging", "Automatic"), ratios, coverages[1:], (0.98, 0.95)):
        bench.at_most(f"{tool}, geometric mean of RMSE over gstat's", ratio, goal)
        bench.at_most(f"{tool}, coverage off 90% by (gstat {coverages[0]:.3f})", miss, 0.05)


def _score(bench: Bench, samples: Samples, count: int, seed: int) -> Array:
    """The RMSE and the coverage of gstat, kriging and automatic interpolation on one split."""
    order = np.random.default_rng(seed).permutation(len(samples))
    train, test = samples.take(order[:count]), samples.take(order[count : count + _MOST_TESTED])
    for name, part in (("train", train), ("test", test)):
        table = np.column_stack([part.coordinates, part.values])
        np.savetxt(bench.path(f"{name}.csv"), table, "%.17g", ",", header="x,y,value", comments="")
    model = 'fit.variogram(variogram(value ~ 1, p), vgm(c("Sph", "Exp", "Gau", "Mat")))'
    failed = "function(error) matrix(NaN, length(q), 2)"
    call = f"tryCatch(krige(value ~ 1, p, q, {model}, debug.level = 0)@data, error = {failed})"
    results = [bench.gstat('p <- points("train"); q <- points("test")', call, "unlist(result)", 1)[1].reshape(2, -1)]
    with silenced():
        predictions = [method.fit(train).predict(test.coordinates) for method in (Kriging(), Automatic())]
    results += [np.array([prediction.estimate, prediction.variance]) for prediction in predictions]
    squares = [((estimate - test.values) ** 2, variance) for estimate, variance in results]
    return np.array([(np.sqrt(square.mean()), np.mean(square <= 1.645**2 * variance)) for square, variance in squares])
