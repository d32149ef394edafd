"""Rotatable antennas in mobile edge computing: runs, paired comparisons and Gymnasium environments.

    result = slewsim.run("walkers", policy="static", set={"actuator.speed_deg_s": 720})
    study = slewsim.compare("crowd", policies=["static", "lookahead", my_policy])
    env = gymnasium.make("slewsim/Pointing-v0", scenario="walkers")

The simulator is written in Java. It starts inside this process on first use.
"""

import gymnasium

from ._arrays import Observation
from ._commands import compare, run
from ._errors import InputError, JavaError, PolicyError, ResultWarning, SlewsimError
from ._path_table import write_paths
from ._policy import Policy, PolicyFunction
from ._request import Keys, PolicyLike, ScenarioLike
from ._results import FailedRunsError, Figure, Result, Study, load
from ._session import Score
from ._survey import Survey
from .envs import PointingEnv, SchedulingEnv

__version__ = "0.1.0"

__all__ = [
    "FailedRunsError",
    "Figure",
    "InputError",
    "JavaError",
    "Keys",
    "Observation",
    "PointingEnv",
    "Policy",
    "PolicyError",
    "PolicyFunction",
    "PolicyLike",
    "Result",
    "ResultWarning",
    "ScenarioLike",
    "SchedulingEnv",
    "Score",
    "SlewsimError",
    "Study",
    "Survey",
    "compare",
    "load",
    "run",
    "write_paths",
]

gymnasium.register("slewsim/Pointing-v0", entry_point="slewsim.envs:PointingEnv")
gymnasium.register("slewsim/Scheduling-v0", entry_point="slewsim.envs:SchedulingEnv")
