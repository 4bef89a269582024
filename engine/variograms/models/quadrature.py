"""The mean of one variogram structure between many pairs of supports.

Lengths here are reduced by the structure's ranges. Gamma is smooth between supports that are small and far
apart, so a few Gauss nodes on each do. Between close ones it has a cusp where the lag is zero, so the
integral is taken over the lag itself, in panels that meet at the cusp.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...common.arrays import Array, slices
from ...runtime.progress import checkpoint
from ...supports.table import Supports, gauss_rule
from .box_means import tabulated_means
from .structure import Structure

# Gauss orders 2, 3 and 4 serve a support whose radius is within these shares of its distance, and of the range.
_SHARES_OF_DISTANCE = np.array([0.2, 0.4, 0.7])
_SHARES_OF_RANGE = np.array([0.1, 0.18, 0.24])
_CLOSE = 3
_OUT_OF_REACH = 3.0  # ranges
_ORDERS_PER_RANGE = (40, 3, 2)  # added for long supports, along one, two and more axes
_NODES_AT_ONCE = 40_000


class Precision(NamedTuple):
    """For close pairs: the Gauss order of a panel along one, two and more axes, and the most nodes for one pair."""

    orders: tuple[int, int, int]
    nodes: int
    all_are_close: bool = False
    uses_tables: bool = False


FAST = Precision((8, 8, 5), 2000)
PRECISE = Precision((64, 32, 32), 1_000_000, all_are_close=True)


def mean_unit_gamma(
    structure: Structure, lags: Array, first: Supports, second: Supports, precision: Precision = FAST
) -> Array:
    """For each pair, whose centres differ by a column of `lags` (dimensions, pairs): first minus second."""
    means = tabulated_means(structure, lags, first, second) if precision.uses_tables else None
    if means is None:
        return _Pairs(structure, lags, first, second).means(precision)
    if len(rest := np.flatnonzero(np.isnan(means))):
        means[rest] = _Pairs(structure, lags[:, rest], first[rest], second[rest]).means(precision)
    return means


class _Side:
    def __init__(self, supports: Supports, reduction: Array) -> None:
        self.forms, self.kinds, self._reduction = supports.forms, supports.kinds, reduction
        self.radii = self.forms.radii(reduction)
        self._is_uniform = len(self.radii) == 1
        self.radius = self.radii[0] if self._is_uniform else self.radii[self.kinds]

    def edges(self, pairs: Array) -> Array:
        return self.forms.edges[self.kinds[pairs]] @ self._reduction

    def rule(self, order: int, pairs: Array) -> tuple[Array, Array]:
        """Offsets (dimensions, nodes, pairs) and weights (nodes, pairs); the last axis is 1 if all are alike."""
        nodes, weights = self.forms.rule(order)
        kinds = slice(None) if self._is_uniform else self.kinds[pairs]
        return np.tensordot(self._reduction, nodes[kinds].T, (0, 0)), weights[kinds].T

    def nodes(self, form: int, other_radius: float) -> tuple[Array, Array]:
        offsets, weights = self.forms.nodes(form, 2 if self.radii[form] < other_radius / 4 else 8)
        return (offsets @ self._reduction).T[..., None], weights[:, None]


class _Pairs:
    def __init__(self, structure: Structure, lags: Array, first: Supports, second: Supports) -> None:
        reduction = structure.reduction(len(lags))
        self._structure = structure
        self._lags = np.einsum("ij,ip->jp", reduction, lags)
        self._first, self._second = _Side(first, reduction), _Side(second, reduction)
        self._means = np.empty(lags.shape[1])

    def means(self, precision: Precision) -> Array:
        first, second = self._first, self._second
        distance = np.sqrt(np.einsum("ip,ip->p", self._lags, self._lags))
        tiers = self._tier(first, second, distance) * (_CLOSE + 1) + self._tier(second, first, distance)
        close = [np.empty(0, dtype=np.intp)]
        for both in np.flatnonzero(np.bincount(tiers)):
            pairs = np.flatnonzero(tiers == both)
            own, other = divmod(int(both), _CLOSE + 1)
            if _CLOSE in (own, other) or precision.all_are_close:
                close.append(pairs)
                continue
            nodes = first.forms.rule(own + 2)[1].shape[1] * second.forms.rule(other + 2)[1].shape[1]
            for chunk in slices(len(pairs), _NODES_AT_ONCE // nodes):
                part = pairs[chunk]
                self._by_nodes(part, first.rule(own + 2, part), second.rule(other + 2, part))
        pairs = np.concatenate(close)
        irregular = first.forms.is_irregular[first.kinds[pairs]] | second.forms.is_irregular[second.kinds[pairs]]
        self._by_all_nodes(pairs[irregular])
        self._by_panels(pairs[~irregular], precision)
        return self._means

    def _tier(self, own: _Side, other: _Side, distance: Array) -> Array:
        tier = np.zeros(len(distance), dtype=np.int8)
        if not own.radii.any():
            return tier
        reach = distance - other.radius
        feels_range: Array | bool = self._structure.has_sill
        if feels_range and self._structure.shape != "hole":
            feels_range = reach < own.radius + _OUT_OF_REACH
        # The margin keeps the exact ratios of a regular layout on one side, whatever the rounding.
        radius = own.radius * (1 - 1e-6)
        for of_distance, of_range in zip(_SHARES_OF_DISTANCE, _SHARES_OF_RANGE):
            tier += (radius > of_distance * reach) | (feels_range & (radius > of_range))
        return tier

    def _by_nodes(self, pairs: Array, first: tuple[Array, Array], second: tuple[Array, Array]) -> None:
        checkpoint()
        squares = np.zeros((len(first[1]), len(second[1]), len(pairs)))
        for lags, own, other in zip(self._lags, first[0], second[0]):
            lag = own[:, None] - other + lags[pairs]
            squares += np.multiply(lag, lag, out=lag)
        gamma = self._structure.unit_gamma(np.sqrt(squares, out=squares))
        gamma *= first[1][:, None] * second[1]
        self._means[pairs] = gamma.sum(axis=(0, 1))

    def _by_all_nodes(self, pairs: Array) -> None:
        first, second = self._first, self._second
        for group in _groups(pairs, first.kinds[pairs] * len(second.radii) + second.kinds[pairs]):
            own, other = first.kinds[group[0]], second.kinds[group[0]]
            rules = first.nodes(own, second.radii[other]), second.nodes(other, first.radii[own])
            for chunk in slices(len(group), _NODES_AT_ONCE // (len(rules[0][1]) * len(rules[1][1]))):
                self._by_nodes(group[chunk], *rules)

    def _by_panels(self, pairs: Array, precision: Precision) -> None:
        """The lag is a sum of one uniform variable an edge; two parallel edges make one trapezoidal variable."""
        if not len(pairs):
            return
        own = self._first.edges(pairs)
        edges = np.concatenate([own, self._second.edges(pairs)], axis=1)
        lengths = np.linalg.norm(edges, axis=2)
        directions = edges / np.where(lengths > 0, lengths, 1)[..., None]
        partners = np.zeros_like(lengths)
        for i in range(own.shape[1]):
            for j in range(own.shape[1], edges.shape[1]):
                cosine = np.einsum("pi,pi->p", directions[:, i], directions[:, j])
                parallel = (np.abs(cosine) > 1 - 1e-10) & (partners[:, i] == 0) & (lengths[:, j] > 0)
                partners[parallel, i], lengths[parallel, j] = lengths[parallel, j], 0
        panels = 2 * (lengths > 0) + 2 * (partners > 0)
        spanned = np.clip(np.count_nonzero(panels, axis=1) - 1, 0, 2)
        extra = np.take(_ORDERS_PER_RANGE, spanned) * (lengths + partners).max(axis=1, initial=0)
        orders = (
            np.take(precision.orders, spanned)
            + np.minimum(extra + 1e-6, 200).astype(np.intp) * self._structure.has_sill
        )
        for group in _groups(np.arange(len(pairs)), panels @ 5 ** np.arange(panels.shape[1]) * 1000 + orders):
            axes = np.flatnonzero(panels[group[0]])
            pieces = int(panels[group[0], axes].prod())
            affordable = int((precision.nodes / pieces) ** (1 / max(1, len(axes))) + 1e-9)
            order = max(2, min(int(orders[group[0]]), affordable))
            for chunk in slices(len(group), _NODES_AT_ONCE // (pieces * order ** len(axes))):
                picked = np.ix_(group[chunk], axes)
                self._integrate(pairs[group[chunk]], directions[picked], lengths[picked], partners[picked], order)

    def _integrate(self, pairs: Array, directions: Array, lengths: Array, partners: Array, order: int) -> None:
        checkpoint()
        lags = self._lags[:, pairs, None]
        normal = directions @ directions.swapaxes(1, 2) + 1e-9 * np.eye(lengths.shape[1])
        cusps = -np.linalg.solve(normal, directions @ lags.swapaxes(0, 1))[..., 0]
        weights = np.ones((len(pairs), 1))
        for axis in range(lengths.shape[1]):
            steps, shares = _panel_rule(lengths[:, axis, None], partners[:, axis, None], cusps[:, axis, None], order)
            moves = directions[:, axis].T[..., None] * steps
            lags = (moves[..., None] + lags[:, :, None]).reshape(len(lags), len(pairs), -1)
            weights = (shares[..., None] * weights[:, None]).reshape(len(pairs), -1)
        gamma = self._structure.unit_gamma(np.sqrt(np.einsum("ipq,ipq->pq", lags, lags)))
        self._means[pairs] = np.einsum("pq,pq->p", gamma, weights)


def _panel_rule(length: Array, partner: Array, cusp: Array, order: int) -> tuple[Array, Array]:
    """Nodes and weights, one row a pair, for the sum of uniform variables of these two lengths."""
    half, flat = (length + partner) / 2, np.abs(length - partner) / 2
    is_sum = bool(partner.any())
    breaks = np.sort(np.hstack([-half, np.clip(cusp, -half, half), half, *([-flat, flat] if is_sum else [])]), axis=1)
    nodes, weights = gauss_rule(order)
    widths = np.diff(breaks, axis=1)[..., None]
    steps = (breaks[:, :-1, None] + widths * (nodes + 0.5)).reshape(len(length), -1)
    shares = (widths * weights).reshape(len(length), -1) / np.maximum(length, partner)
    return steps, shares * np.minimum(1, (half - np.abs(steps)) / np.minimum(length, partner)) if is_sum else shares


def _groups(items: Array, keys: Array) -> list[Array]:
    order = np.argsort(keys, kind="stable")
    return np.split(items[order], np.flatnonzero(np.diff(keys[order])) + 1) if len(items) else []
