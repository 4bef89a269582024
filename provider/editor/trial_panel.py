"""A drawing of the latest trial of the model."""

from __future__ import annotations

from typing import Any

from ...engine.common.wording import tr
from ...engine.variogram_editing.study import Study
from ...engine.variogram_editing.trial import Trial
from .panel import Panel
from .theme import Theme


class TrialPanel(Panel):
    def draw_trial(self, painter: Any, theme: Theme, trial: Trial) -> None:
        raise NotImplementedError

    def draw(self, painter: Any, theme: Theme, study: Study) -> None:
        session, trial = self.session, self.session.trials.shown
        if trial is None:
            without = tr("Computing was stopped.") if session.is_stopped else tr("This needs a valid model.")
            self.draw_title(painter, theme, self.title())
            self.draw_notice(painter, theme, tr("Computing…") if session.job else without)
            return
        state = "" if trial is session.trial else tr("rough") if trial.checks is None else "…"
        self.draw_title(painter, theme, self.title(), state)
        self.draw_trial(painter, theme, trial)
