"""What a lake with its shoreline at depth 0 is warned of."""

import numpy as np

from support.host import Feedback, make_layer, point_layer, run


def test_only_a_typed_model_is_blamed_for_its_sill():
    turns = np.linspace(0, 2 * np.pi, 40)[:-1]
    ring = [f"{500_000 + 500 * np.cos(turn)} {4e6 + 500 * np.sin(turn)}" for turn in turns]
    lake = make_layer("Polygon", [f"Polygon (({', '.join([*ring, ring[0]])}))"])
    places = np.random.default_rng(0).uniform(-330, 330, (40, 2))
    soundings = point_layer(np.add(places, [500_000, 4e6]), depth=10 - (places**2).sum(axis=1) / 25_000)
    settings = {"INPUT": soundings, "FIELD": "depth", "BARRIERS": lake, "LINES": lake, "LINE_VALUE": 0, "VALIDATION": 3}
    fitted, typed = Feedback(), Feedback()
    model = run("barrierkriging", fitted, **settings)["OUTPUT_MODEL"]
    run("barrierkriging", typed, **settings, MODEL=model)
    assert "implies a variance" in typed.text and "implies a variance" not in fitted.text
