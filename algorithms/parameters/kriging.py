"""The parameters that the kriging tools share."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from ... import engine
from ...engine.common.wording import tr
from ...engine.io.text.numbers import list_text
from ...engine.runtime.progress import inform, warn
from ..framework.inputs import Inputs
from .common import model_parameter, transform_choice
from .declaring import choice, explained, field, number, rasters, switch, text
from .search import read_search

if TYPE_CHECKING:
    from ..reading.space import Space


def read_model(inputs: Inputs, space: Space) -> engine.VariogramModel | None:
    """The typed model, or None if one is to be fitted."""
    return _suited_to(space, engine.VariogramModel.parse(inputs.text("MODEL"))) if inputs.is_given("MODEL") else None


def read_models(inputs: Inputs, space: Space) -> list[engine.VariogramModel]:
    """The typed models, separated by "|"; none if they are to be fitted."""
    models = engine.VariogramModel.parse_list(inputs.text("MODEL")) if inputs.is_given("MODEL") else []
    return [_suited_to(space, model) for model in models]


def _suited_to(space: Space, model: engine.VariogramModel) -> engine.VariogramModel:
    if space.uses_chords and not all(structure.is_isotropic(3) for structure in model.structures):
        warn(
            tr(
                "The model's anisotropy was ignored, because the points cover so much of the globe that an azimuth is "
                "not the same direction everywhere."
            )
        )
        return model.without_anisotropy()
    return model


def transform_parameter(help_text: str = "") -> Any:
    return transform_choice(
        tr(
            "Helps with skewed data, such as concentrations. The variogram model and any known mean then refer to the "
            "transformed values, but the map and its standard error stay in the data's units."
        )
        + (help_text and f" {help_text}")
    )


def drift_parameter() -> Any:
    help_text = tr(
        "Rasters that are related to the values, such as elevation, in any CRS and resolution. Only the first band is "
        "read."
    )
    return rasters("COVARIATES", tr("Covariates (external drift)"), help_text, optional=True)


def joint_model_parameter() -> Any:
    return explained(
        model_parameter(),
        tr(
            "Leave it empty to have a model fitted. In your own model, each coefficient is a matrix of direct and "
            'cross terms, with the mapped variable first, as in "[0.06, 0.03; 0.03, 0.06] nugget + [0.6, 0.42; 0.42, '
            '0.48] spherical(900)".'
        ),
    )


def means_parameter() -> Any:
    return text(
        "MEANS",
        tr("Known means"),
        tr(
            "The mean of the mapped variable, then that of each secondary variable, separated by semicolons. Leave it "
            "empty to use the means of the points."
        ),
    )


def cokriging_type_parameter(*, optional: bool = False) -> Any:
    return choice(
        "TYPE",
        tr("Type of cokriging"),
        tr(
            "Ordinary cokriging does not need the variables' means. Simple cokriging takes the means as known. "
            "Standardized cokriging uses only the differences between the means, and gives the secondary variables "
            "more weight than ordinary cokriging does."
        ),
        [tr("Ordinary"), tr("Simple"), tr("Standardized")],
        optional=optional,
    )


def markov_parameters() -> list[Any]:
    return [
        text(
            "CORRELATIONS",
            tr("Correlations"),
            tr(
                "The correlations of the mapped variable with each raster, separated by semicolons. Leave it empty to "
                "have them computed at the points."
            ),
        ),
        switch(
            "WHOLE_RASTERS",
            tr("Take each raster's mean and variance from all its cells"),
            tr(
                "For collocated cokriging. If unticked, the mean and variance come only from the raster's values at "
                "the points."
            ),
            optional=True,
        ),
    ]


def trend_parameters() -> list[Any]:
    return [
        choice(
            "TREND",
            tr("Trend"),
            tr("The overall level or slope around which the values vary. An unknown constant suits most data."),
            [
                tr("Unknown constant (ordinary kriging)"),
                tr("Known mean (simple kriging)"),
                tr("Linear (universal kriging)"),
                tr("Quadratic (universal kriging)"),
            ],
        ),
        number(
            "MEAN",
            tr("Known mean"),
            tr(
                "The mean for simple kriging. Leave it empty to use the declustered mean of the points, in which "
                "clustered points count less."
            ),
        ),
    ]


def block_parameters() -> list[Any]:
    return [
        switch(
            "BLOCK",
            tr("Estimate the mean over each cell (block kriging)"),
            tr(
                "The mean of a cell varies less than the value at its centre, so the map is smoother and has a "
                "smaller standard error."
            ),
        ),
        number(
            "BLOCK_SIZE",
            tr("Block size"),
            tr(
                "Estimates the mean of a square of this width around each cell or target point, instead of the value "
                "at its centre. The width is in the same units as the variogram's ranges."
            ),
            minimum=0,
        ),
    ]


def measurement_parameter() -> Any:
    return number(
        "MEASUREMENT_SD",
        tr("Measurement error"),
        tr(
            "The standard deviation of the measurement error, in the data's units. The map smooths out that error, so "
            "it need not pass through the points."
        ),
        minimum=0,
    )


def measurement_field_parameter() -> Any:
    return field(
        "MEASUREMENT_SD_FIELD",
        tr("Field with each point's measurement error"),
        tr(
            'The standard deviation of each point\'s error. A point with none takes the "Measurement error" above, or '
            "is left out if that is empty too."
        ),
        optional=True,
    )


def allowance_parameter() -> Any:
    return text(
        "ERROR_ALLOWANCE",
        tr("Allowance for the model's uncertainty"),
        tr(
            "Enlarges the standard error, because a variogram fitted to few points is uncertain. Type a factor and an "
            "extra error, as in 1.2; 0.05. Leave it empty to have both worked out for a model fitted to 100 points or "
            "fewer; other models then get no allowance."
        ),
    )


def read_allowance(inputs: Inputs) -> list[float] | None:
    return inputs.numbers("ERROR_ALLOWANCE") if inputs.is_given("ERROR_ALLOWANCE") else None


def log_allowance(inputs: Inputs, allowance: Sequence[float] | None) -> None:
    if allowance is not None and not inputs.is_given("ERROR_ALLOWANCE"):
        inform(
            tr(
                "The standard errors allow for the uncertainty of the fitted model. To get the same errors when you "
                'type that model, set "{label}" to {allowance}.',
                label=inputs.label("ERROR_ALLOWANCE"),
                allowance=list_text(allowance),
            )
        )


def ties_parameter() -> Any:
    return switch(
        "CENSOR_TIES",
        tr("Spread out the normal scores of many zeros"),
        tr(
            "For the normal scores transform, when a tenth or more of the points share the lowest or the highest "
            "value. If unticked, those points all get the same score, which biases the map's mean."
        ),
        True,
        optional=True,
    )


def read_transform(inputs: Inputs) -> dict[str, Any]:
    from ...engine.statistics.transforms import TRANSFORMS

    transform = inputs.choice("TRANSFORM", TRANSFORMS)
    if transform != "Box-Cox":
        inputs.warn_of_unused("LAMBDA")
    return {"transform": transform, "box_cox_power": inputs.optional_number("LAMBDA")}


def read_settings(inputs: Inputs, space: Space) -> dict[str, Any]:
    """Those that every kind of kriging takes."""
    return {
        "model": read_model(inputs, space),
        "search": read_search(inputs, space),
        "anisotropy": not space.uses_chords,
        "seed": inputs.integer("SEED"),
        **read_transform(inputs),
        "measurement_sd": inputs.optional_number("MEASUREMENT_SD") or 0.0,
        "core_nugget": inputs.optional_number("CORE_NUGGET"),
        "error_allowance": read_allowance(inputs),
        "censor_ties": inputs.switch("CENSOR_TIES"),
    }
