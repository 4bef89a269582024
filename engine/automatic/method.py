"""Automatic interpolation: try methods that go wrong in different ways, and average them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any, ClassVar, cast

import numpy as np
from scipy.spatial import cKDTree

from ..barrier_kriging.method import BarrierKriging, tell_of_mesh
from ..barrier_kriging.surface import BarrierSurface
from ..common.arrays import Array, seeded_subset
from ..common.errors import VariogridError
from ..common.wording import tr
from ..core.estimator import Method, Prediction, Surface
from ..core.hiding import Hiding
from ..core.samples import Samples
from ..covariates.curved import CurvedKriging, CurvedSurface
from ..deterministic.weighting.inverse_distance import InverseDistance
from ..kriging.allowance import Allowance
from ..kriging.classes import ClassColumns, drift_coding
from ..kriging.method import Kriging
from ..kriging.surface import KrigingSurface
from ..runtime.parallel import parallel_map
from ..runtime.progress import inform, silenced, stage, tracked
from ..search.settings import Search
from ..statistics.ranks import check_shares
from ..statistics.transforms import BoxCox
from ..validation.crossvalidation import hiding_for
from ..variograms.likelihood.automatic import MINIMUM_SAMPLES, fit_model
from .blend import Blend, BlendSurface
from .calibration import Calibration, HiddenErrors
from .trials import Contest, Trial, attempt
from .tuning import BestOf, fit_and_hide
from .weights import blend_weights

_MOST_CHECKED = 2000  # samples
_MOST_FOLDS = 20
_COSTLY_ABOVE = 500  # samples
_SHAPE_KNOWN_ABOVE = 1500  # samples, whose likelihood tells the shapes apart better than validation does
_TOKEN_SHARE = 0.01
_SKEWED_BELOW = 0.8  # Box-Cox lambda
_STEPPED_ABOVE = 0.75  # of the samples
_SAMPLES_PER_TERM = 10  # for a drift without shrinkage
_TELLING_GAIN = 3.0  # deviance
_RICHER_MODELS_FROM = 15  # samples


@dataclass(frozen=True)
class Automatic(Method):
    """Averages krigings of several kinds and inverse distance, by how well each estimates hidden samples.

    Any covariates of the samples are tried as external drift and with curved relations, if they tell anything, and
    `covariate_names` name them in messages. `seed`, `class_columns` and `anisotropy` are as for `Kriging`, and
    `on_globe` as for `Search`. Samples are hidden as for a map of `places`, an array of coordinates: by default, the
    ground among them. With `quantiles`, shares from 0 to 1, a prediction also has the value at each. With `shores` or
    `faults`, as for `BarrierKriging`, that is tried too and starts as the favourite, and the land gets no estimate.

    >>> places = Grid.covering((0, 0, 100, 100), 10).centres()
    >>> values = GaussianSimulation(model="1 spherical(40)").fit().simulate(places)[0]
    >>> surface = Automatic().fit(Samples(places, values))
    >>> surface.predict([[50, 50]]).std_error.shape
    (1,)
    """

    anisotropy: bool = True
    seed: int = 0
    covariate_names: tuple[str, ...] = ()
    places: Any = field(default=None, compare=False, repr=False)
    on_globe: bool = False
    quantiles: Sequence[float] = ()
    shores: Sequence[Any] = field(default=(), compare=False, repr=False)
    faults: Sequence[Any] = field(default=(), compare=False, repr=False)
    class_columns: ClassColumns = ()

    has_variance: ClassVar[bool] = True

    def __post_init__(self) -> None:
        check_shares(self.quantiles)

    @property
    def minimum_samples(self) -> int:
        return MINIMUM_SAMPLES

    def _build(self, samples: Samples) -> AutomaticSurface:
        hiding = hiding_for(samples, self.places, self.seed, self.on_globe)
        hiding = hiding or Hiding.alone(samples.coordinates, _MOST_CHECKED, self.seed)
        minimum = 0.0 if samples.values.min() >= 0 else -np.inf
        is_stepped = _is_stepped(samples)
        power = _skew_power(samples.values) if len(samples) >= _RICHER_MODELS_FROM and not is_stepped else None
        candidates = self._candidates(samples, power, is_stepped)
        if len(self.shores) or len(self.faults):
            hiding = hiding.limited(_MOST_CHECKED, _MOST_FOLDS)  # each costs barrier kriging a new factor

        def tried(label: str) -> Trial:
            return attempt(label, partial(_fit_and_hide, candidates[label], samples, hiding, minimum))

        with stage(0.0, 0.7):
            contest = Contest(
                [trial for trial, _ in zip(parallel_map(tried, candidates), tracked(candidates))],
                samples.values[hiding.rows],
            )
        # Inverse distance starts from no share: it ignores clustering, so it has to earn one.
        has_variance = np.array([trial.surface.method.has_variance for trial in contest.working])
        errors = np.column_stack([contest.errors(trial) for trial in contest.working])
        is_around = np.array([isinstance(trial.surface.method, BarrierKriging) for trial in contest.working])
        if (len(self.shores) or len(self.faults)) and not is_around.any():
            raise VariogridError(contest.trials[0].failure)
        prior = is_around if is_around.any() else has_variance
        weights = blend_weights(errors, prior.astype(float), self.seed, _least_gain(len(samples)))
        if is_around.any() and not weights[is_around].any():  # it alone knows where the land is
            weights[np.argmax(weights)] -= _TOKEN_SHARE
            weights[np.argmax(is_around)] = _TOKEN_SHARE
        used = weights > 0
        if not has_variance[used].any():
            used[np.argmin(np.where(has_variance, np.sum(errors**2, axis=0), np.inf))] = True
        members = [trial for trial, is_used in zip(contest.working, used) if is_used]
        blend = Blend((), tuple(weights[used].tolist()), minimum, quantiles=tuple(self.quantiles))
        hidden, rows = blend.combine([trial.prediction for trial in members]), hiding.rows
        found = HiddenErrors(
            rows,
            samples.coordinates[rows],
            contest.observed,
            hidden.estimate,
            np.asarray(hidden.std_error),
            min(1.0, max(hiding.independent, 1) / len(rows)),
            1.0 if power is None else power,
        )
        telling = found if samples.bounds is None else found.take(_are_telling(samples.bounds, rows, hidden.estimate))
        with stage(0.7, 1.0), silenced():
            surfaces = [_for_the_map(trial.surface) for trial in tracked(members)]
        for surface in [one for one in surfaces if isinstance(one, BarrierSurface)][:1]:
            tell_of_mesh(surface.mesh)
        shares = {trial.label: weight for trial, weight in zip(members, blend.weights)}
        return AutomaticSurface(
            replace(blend, calibration=Calibration.fit(telling)), samples, surfaces, telling, contest, shares, hidden
        )

    def _candidates(self, samples: Samples, power: float | None, is_stepped: bool) -> dict[str, Method]:
        """Rough and smooth models, on the values as they are and with their skew and outliers tamed.

        Stepped values would reward normal scores and inverse distance for drawing terraces.
        """
        search = Search(on_globe=self.on_globe)
        kriging = partial(
            Kriging, search=search, anisotropy=self.anisotropy, seed=self.seed, error_allowance=Allowance()
        )
        rough, smooth = ("exponential",), ("matern",)
        candidates: dict[str, Kriging] = {
            tr("Kriging, smooth model"): kriging(shapes=smooth),
            tr("Kriging, rough model"): kriging(shapes=rough),
        }
        if len(samples) > _SHAPE_KNOWN_ABOVE:
            candidates = {tr("Kriging"): kriging()}
        if samples.bounds is not None and power is not None and samples.values.min() > 0:
            # Between 0 and a limit, skewed values as they are leave a plume's fringe all around it.
            kriging = partial(kriging, transform="log")
            candidates = {
                tr("{method}, of logarithms", method=label): replace(method, transform="log")
                for label, method in candidates.items()
            }
        if len(samples) >= _RICHER_MODELS_FROM and not is_stepped:
            # Box-Cox would leave many zeros as a spike, and its map far too low.
            has_spike = kriging(transform="normal scores").censored(replace(samples, bounds=None)) is not None
            if power is not None and not has_spike and (samples.bounds is None or power > 0):
                box_cox = kriging(shapes=smooth, transform="Box-Cox", box_cox_power=power)
                candidates[tr("Kriging of Box-Cox values")] = box_cox
            candidates[tr("Kriging of normal scores")] = kriging(shapes=rough, transform="normal scores")
        curved = self._curved(samples, list(candidates.values()))
        if curved is not None and self._linear_terms(samples) <= max(len(samples) / _SAMPLES_PER_TERM, 1):
            for label, method in list(candidates.items())[len(samples) <= _SHAPE_KNOWN_ABOVE :]:
                # Fitted once, a covariate's slope cannot run wild in a neighbourhood where it hardly varies.
                drift = replace(
                    method,
                    external_drift=True,
                    regression=True,
                    covariate_names=self.covariate_names,
                    class_columns=self.class_columns,
                )
                candidates[tr("{method}, with covariates", method=label)] = drift
        if _RICHER_MODELS_FROM <= len(samples) <= _SHAPE_KNOWN_ABOVE:  # more of them follow a trend by themselves
            candidates[tr("Kriging with a linear trend")] = kriging(shapes=rough, trend=1, regression=True)
        weighting = BestOf(tuple(InverseDistance(power, search=search) for power in (1, 2, 3)), self.seed)
        others = {} if is_stepped else {tr("Inverse distance (IDW)"): weighting}
        return {**self._around_barriers(candidates), **candidates, **(curved or {}), **others}

    def _linear_terms(self, samples: Samples) -> int:
        return len(drift_coding(np.asarray(samples.covariates), self.class_columns)[1])

    def _curved(self, samples: Samples, plain: list[Kriging]) -> dict[str, Method] | None:
        """For the first transform of the `plain` krigings and for Box-Cox. None if there are no telling covariates."""
        if samples.covariates is None or not samples.covariates.size:
            return None
        if len(samples) < _RICHER_MODELS_FROM or samples.supports is not None:
            return {}
        label = tr("Kriging with curved relations to the covariates")
        methods = {
            label if one is plain[0] else tr("{method}, of Box-Cox values", method=label): CurvedKriging(
                None,
                one.search,
                self.anisotropy,
                self.seed,
                one.transform,
                one.box_cox_power,
                class_columns=self.class_columns,
            )
            for one in plain
            if one is plain[0] or one.transform == "Box-Cox"
        }
        with silenced():
            found = list(parallel_map(lambda method: method.learned(samples), methods.values()))
        # Skewed values as they are let a few high ones pass for a relation, so any transformed ones decide.
        if found[-1].gain < _TELLING_GAIN:
            inform(tr("The covariates were not used, because they add no information to that of the nearby points."))
            return None
        return {
            label: replace(method, model=one.model, likeness=one.likeness)
            for (label, method), one in zip(methods.items(), found)
        }

    def _around_barriers(self, plain: dict[str, Kriging]) -> dict[str, Kriging]:
        """One for the first transform of the `plain` krigings and one for Box-Cox, without and with any covariates."""
        first, found = next(iter(plain.values())).transform, dict[str, Kriging]()
        for method in plain.values() if len(self.shores) or len(self.faults) else ():
            label = tr("Kriging around the barriers")
            if method.transform not in (first, "Box-Cox") or method.trend:
                continue
            if method.transform == "Box-Cox":
                label = tr("{method}, of Box-Cox values", method=label)
            elif method.transform == "log":
                label = tr("{method}, of logarithms", method=label)
            found[tr("{method}, with covariates", method=label) if method.external_drift else label] = BarrierKriging(
                **{**vars(method), "search": Search(), "regression": False}, shores=self.shores, faults=self.faults
            )
        return found


class AutomaticSurface(BlendSurface):
    """`contest` holds the candidates' trials, `shares` the members' weights by label, and `hidden` the average's
    estimates in those trials.
    """

    errors: HiddenErrors

    def __init__(
        self,
        method: Blend,
        samples: Samples,
        members: list[Surface],
        errors: HiddenErrors,
        contest: Contest,
        shares: dict[str, float],
        hidden: Prediction,
    ) -> None:
        super().__init__(method, samples, members, errors)
        self.contest, self.shares, self.hidden = contest, shares, hidden

    def weight_of(self, trial: Trial) -> float:
        return self.shares.get(trial.label, 0.0)

    def __getstate__(self) -> dict[str, object]:
        return {**self.__dict__, "contest": None}  # a cluster's workers need only the members


def _fit_and_hide(method: Method, samples: Samples, hiding: Hiding, minimum: float) -> tuple[Surface, Prediction]:
    """A kriging is tried with a search, since most candidates never make a map."""
    if type(method) is Kriging:
        is_plain = not method.external_drift and method.censored(samples) is None
        if len(samples) > _SHAPE_KNOWN_ABOVE and method.transform != "none" and is_plain:
            # Trying further models would cost as much again, for a candidate that seldom wins among so many samples.
            values = method.observed(samples, samples)
            method = replace(
                method, model=fit_model(values, anisotropy=method.anisotropy, seed=method.seed, shapes=method.shapes)
            )
        method = method.searching(samples)
    return fit_and_hide(method, samples, hiding, minimum)


def _for_the_map(surface: Surface) -> Surface:
    """With all the samples, where that can be. The hidden samples helped to fit the model, so their errors cannot show
    what its uncertainty adds: that allowance comes on top of the calibration.
    """
    method = surface.method
    if isinstance(surface, (BarrierSurface, CurvedSurface)):
        return surface.allowing()
    if not isinstance(method, Kriging):
        return surface
    whole = replace(method, search=Search(on_globe=method.search.on_globe)).fit_merged(surface.samples)
    return cast(KrigingSurface, whole).allowing()


def _are_telling(bounds: Array, rows: Array, estimate: Array) -> Array:
    """The error at a non-detect is unknown. Leaving out the low estimates, unlike the low values, biases nothing."""
    limits = bounds[np.isfinite(bounds[:, 1]), 1]
    return ~(estimate < np.fmax(bounds[rows, 1], np.median(limits) if len(limits) else -np.inf))


def _is_stepped(samples: Samples) -> bool:
    """As on contours, where most samples share a value with their nearest. A spike of zeros or limits is no step."""
    _, levels, counts = np.unique(samples.values, return_inverse=True, return_counts=True)
    rows = np.flatnonzero(levels != counts.argmax())
    if len(counts) < 3 or len(rows) < _RICHER_MODELS_FROM or samples.bounds is not None:
        return False
    rows, points = rows[seeded_subset(len(rows), _MOST_CHECKED, 0)], samples.coordinates
    nearest = cKDTree(points, balanced_tree=False).query(points[rows], [2])[1][:, 0]
    return bool(np.mean(levels[nearest] == levels[rows]) > _STEPPED_ABOVE)


def _least_gain(count: int) -> float:
    """The share by which a member must lower the error to be worth its map, which costs more the more samples."""
    return 0.0 if count <= _COSTLY_ABOVE else min(0.005 * (count / _COSTLY_ABOVE) ** 0.5, 0.03)


def _skew_power(values: Array) -> float | None:
    """The Box-Cox lambda for values that are skewed to the right, else None."""
    if values.min() < 0 or np.ptp(values) == 0:
        return None
    if values.min() > 0:
        power = BoxCox.fit(values).power
    else:
        # A zero has no logarithm, so the power is chosen as if it were just under the other values.
        power = max(0.25, BoxCox.fit(values + values[values > 0].min() / 2).power)
    return power if power < _SKEWED_BELOW else None
