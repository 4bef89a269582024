"""The parameters and steps that the variography tools share."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

from ...engine.common.errors import VariogridError
from ...engine.common.wording import tr
from ...engine.runtime.progress import inform, warn
from ..framework.inputs import Inputs
from ..framework.outputs import Outputs
from .common import cleaning_parameters, lambda_parameter, model_output, point_parameters, transform_choice
from .declaring import TABLES, advanced, band, choice, field, number, raster, seed, switch, text, threads

if TYPE_CHECKING:
    from ...engine.variograms.experimental.table import ExperimentalVariogram
    from ...engine.variograms.fitting.table_fit import VariogramFit


def shape_names() -> dict[str, str]:
    """In the order of the choice SHAPE: only ever append."""
    return {
        "spherical": tr("Spherical"),
        "exponential": tr("Exponential"),
        "gaussian": tr("Gaussian"),
        "matern": tr("Matérn"),
        "hole": tr("Hole effect"),
        "boundedlinear": tr("Bounded linear"),
        "linear": tr("Linear"),
        "power": tr("Power"),
        "dewijs": tr("De Wijs"),
        "nugget": tr("Pure nugget"),
    }


def variable_parameters() -> list[Any]:
    """What `read_variogram_data` reads."""
    return [
        *point_parameters([TABLES], optional=True),
        transform_choice(
            tr(
                "Helps with skewed values. The model then describes the transformed values, so choose the same "
                "transform when you use it for kriging."
            )
        ),
        *advanced(
            lambda_parameter(),
            field(
                "SECONDARY_FIELDS",
                tr("Other fields, for cross variograms"),
                tr(
                    "A cross variogram shows how two variables vary together with distance. It uses the points that "
                    "have both values."
                ),
                optional=True,
                multiple=True,
            ),
            choice(
                "TREND",
                tr("Trend to remove"),
                tr(
                    "Subtracts a regional slope (linear) or curved surface (quadratic) from the values first. Choose "
                    "the same trend when you use the model for kriging."
                ),
                [tr("None"), tr("Linear"), tr("Quadratic")],
            ),
            switch(
                "ROBUST",
                tr("Robust form"),
                tr("Uses the Cressie-Hawkins estimator, which is less sensitive to outliers."),
            ),
            switch(
                "USE_Z", tr("3D, with the points' Z"), tr("Heights must be in the same units as horizontal distances.")
            ),
            field(
                "Z_FIELD",
                tr("3D, with heights from this field"),
                tr("The heights are read from this field instead of the points' Z coordinates."),
                optional=True,
            ),
            raster(
                "RASTER",
                tr("Raster, instead of points"),
                tr("To use a raster, leave the point layer empty."),
                optional=True,
            ),
            band("BAND", tr("Band"), tr("The band with the values."), "RASTER"),
            text(
                "SECONDARY_BANDS",
                tr("Other bands, for cross variograms"),
                tr("The band numbers, separated by semicolons, as in 2; 3."),
            ),
        ),
    ]


def sampling_parameters() -> tuple[Any, ...]:
    help_text = tr(
        "If there are more pairs of points than about this many million, a random sample of them is used, to save "
        "time. Type 0 to always use every pair."
    )
    most = number("MAX_PAIRS", tr("Maximum pairs, in millions"), help_text, 300, 0)
    return (*cleaning_parameters(), *advanced(most, seed(), threads()))


def read_most_pairs(inputs: Inputs) -> float:
    return inputs.number("MAX_PAIRS") * 1e6 or math.inf


def lags_parameter(help_text: str, default: int = 15) -> Any:
    return number("LAGS", tr("Number of lags"), help_text, default, 1, 1000, whole=True)


def direction_parameters(help_text: str) -> list[Any]:
    dips_help = tr(
        "For 3D: the angle above the horizontal of each azimuth, in degrees. To compare horizontal with vertical, "
        "leave the azimuths empty and type 0; 90."
    )
    return [text("AZIMUTHS", tr("Azimuths"), help_text), *advanced(text("DIPS", tr("Dips"), dips_help))]


def read_angles(inputs: Inputs) -> list[tuple[float | None, float | None]]:
    """Each distinct azimuth with its dip."""
    return list(dict.fromkeys(typed_angles(inputs)))


def typed_angles(inputs: Inputs) -> list[tuple[float | None, float | None]]:
    """Each azimuth with its dip, repeats included. One azimuth or one dip serves for all."""
    azimuths: list[float | None] = [*inputs.numbers("AZIMUTHS")] or [None]
    dips: list[float | None] = [*inputs.numbers("DIPS")] or [None]
    count = max(len(azimuths), len(dips))
    if min(len(azimuths), len(dips)) not in (1, count):
        raise VariogridError(tr("Give as many dips as azimuths, or one dip for all."))
    # "45,135" reads as one number with a decimal comma.
    if "," in inputs.text("AZIMUTHS") and len(azimuths) == 1:
        warn(
            tr(
                "The azimuths were read as one angle, {azimuth}°. If you meant several, separate them with semicolons.",
                azimuth=azimuths[0],
            )
        )
    return list(zip(azimuths * (count // len(azimuths)), dips * (count // len(dips))))


def fit_parameters() -> list[Any]:
    shapes = [tr("Automatic"), *shape_names().values()]
    weights = [tr("Pairs / distance²"), tr("Pairs / model²"), tr("Pairs"), tr("Equal")]
    return [
        choice(
            "SHAPE",
            tr("Model shape"),
            tr("The kind of curve to fit to the variogram. Automatic tries the usual shapes and keeps the best fit."),
            shapes,
        ),
        text(
            "MODEL",
            tr("Starting model"),
            tr(
                'A model to start the fit from, such as "0.06 nugget + 0.6 spherical(900)". Its structures are used '
                "instead of the model shape above."
            ),
        ),
        switch(
            "FIT",
            tr("Fit the model"),
            tr("Untick to draw the starting model unchanged and see how well it fits."),
            True,
        ),
        *advanced(
            text(
                "FIXED",
                tr("Values to hold fixed"),
                tr(
                    "The values of the starting model that the fit must not change, as in: nugget; range; azimuth. "
                    "For the range of the second structure, not counting the nugget, type range_2."
                ),
            ),
            number(
                "STRUCTURES",
                tr("Nested structures"),
                tr("How many curves of the chosen shape are added together, each with its own range."),
                1,
                1,
                3,
                whole=True,
            ),
            switch(
                "WITH_NUGGET",
                tr("With a nugget"),
                tr(
                    "The nugget is the variation between points that are very close together. Untick to make the "
                    "model start from 0."
                ),
                True,
            ),
            choice(
                "ANISOTROPY",
                tr("Anisotropy"),
                tr(
                    "Lets the range differ with direction, which needs a variogram in several directions. Automatic "
                    "keeps the starting model's anisotropy, or adds anisotropy if the data clearly show it."
                ),
                [tr("Automatic"), tr("None"), tr("Always")],
            ),
            choice(
                "WEIGHTS",
                tr("Weights"),
                tr(
                    "How much each lag counts in the fit. The first two choices favour short distances, which matter "
                    "most for kriging."
                ),
                weights,
            ),
        ),
    ]


def add_fit_outputs(algorithm: Any) -> None:
    algorithm.addOutput(model_output())
    labels = {
        "OBJECTIVE": tr("Weighted sum of squares"),
        "NUGGET": tr("Nugget"),
        "SILL": tr("Sill"),
        "RANGE": tr("Range"),
    }
    algorithm.add_number_outputs(labels)


def fit_as_asked(inputs: Inputs, outputs: Outputs, table: ExperimentalVariogram) -> VariogramFit | None:
    """Fit or score a model, log it and set the outputs of `add_fit_outputs`. None if no model is wanted."""
    from ...engine.variograms.fitting.objective import WEIGHTINGS
    from ...engine.variograms.fitting.table_fit import assess_model, fit_variogram

    outputs.results.update(OUTPUT_MODEL="", OBJECTIVE=None, NUGGET=None, SILL=None, RANGE=None)
    typed, weighting = inputs.text("MODEL") or None, inputs.choice("WEIGHTS", WEIGHTINGS)
    if inputs.switch("FIT"):
        shape = inputs.choice("SHAPE", (None, *shape_names()))
        if typed and (shape or inputs.integer("STRUCTURES") > 1 or not inputs.switch("WITH_NUGGET")):
            warn(
                tr(
                    "The starting model sets the structures, so the choices of shape, nested structures and nugget "
                    "were ignored."
                )
            )
        fit = fit_variogram(
            table,
            typed,
            fixed=inputs.text("FIXED").replace(";", " ").replace(",", " ").split(),
            weighting=weighting,
            shape=shape,
            structures=inputs.integer("STRUCTURES"),
            nugget=inputs.switch("WITH_NUGGET"),
            anisotropy=inputs.choice("ANISOTROPY", (None, False, True)),
        )
    elif typed:
        fit = assess_model(table, typed, weighting)
    else:
        return None
    for note in fit.notes:
        warn(note)
    model = fit.model
    inform(tr("Variogram model: {model}", model=model))
    if model.variables > 1:
        inform(tr("The model's variables are, in order: {names}.", names=", ".join(table.names)))
    reach = max((part.axes[0] for part in model.continuous if part.matrix[0, 0]), default=0.0)
    outputs.results.update(OUTPUT_MODEL=str(model), OBJECTIVE=fit.objective, NUGGET=model.nugget)
    if model.has_sill:
        outputs.results.update(SILL=model.sill, RANGE=reach if reach < math.inf else None)
    return fit
