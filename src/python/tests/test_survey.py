import gymnasium
import numpy as np
import pytest

import slewsim


class Surveyed:
    def initial_pointing(self, survey):
        self.pointing = survey.best_pointing
        return self.pointing

    def __call__(self, observation):
        return self.pointing


@pytest.mark.parametrize("mount", ["az_el", "none"])
def test_a_policy_that_holds_the_surveys_pointing_is_best_fixed(mount):
    settings = {"duration_s": 4, "warmup_s": 0, "actuator.mount": mount, "actuator.speed_deg_s": 5}
    own, built_in = (slewsim.run("walkers", policy=policy, set=settings) for policy in (Surveyed, "best_fixed"))

    assert own.summary["turned_deg"] == 0
    assert own.summary["mean_rate_bps"] == pytest.approx(built_in.summary["mean_rate_bps"], rel=1e-6)


def test_an_environments_survey_shows_where_its_user_stands():
    scenario = {"array": {"max_zenith_deg": 60}, "users": [{"id": "a", "position_m": [1e4, 0, 1e4]}]}
    survey = gymnasium.make("slewsim/Pointing-v0", scenario=scenario).unwrapped.survey()

    first = survey.samples.iloc[0]
    assert first["user"] == "a"
    assert list(first[["x_m", "y_m", "z_m", "aim_x", "aim_y"]]) == pytest.approx([1e4, 0, 1e4, 45 / 60, 0], abs=1e-4)
    assert survey.best_pointing == pytest.approx(np.tile([45 / 60, 0], (9, 1)), abs=0.02)
