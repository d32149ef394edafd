"""The Gymnasium environments. A step is one frame at one station, and an episode is one run of the scenario."""

from typing import Any, ClassVar

import gymnasium
import numpy as np
from gymnasium import spaces
from gymnasium.error import ResetNeeded
from gymnasium.utils import EzPickle
from numpy.typing import ArrayLike

from . import _remote
from ._arrays import Observation
from ._errors import InputError, RenderModeError, warn, whole_number
from ._java import is_forked
from ._request import Keys, PolicyLike, ScenarioLike
from ._session import Score, Session, Setup
from ._survey import Survey

__all__ = ["PointingEnv", "SchedulingEnv"]

_REPLICATIONS = 2**31
_FIRST_DRAWN = 10**6
"""Worlds below this are met only by their seed, so they can be kept for testing."""


class _StationEnv(gymnasium.Env[Observation, ArrayLike], EzPickle):
    """What the two environments share."""

    _SCHEDULES: ClassVar[bool]

    def __init__(
        self,
        scenario: ScenarioLike = "walkers",
        *,
        set: Keys | None = None,
        station: str | None = None,
        max_users: int | None = None,
        render_mode: str | None = None,
    ) -> None:
        """Reads and checks the scenario.

        Args:
            scenario: A shipped scenario's name, a file, or a dict of keys.
            set: Dotted keys and their values, such as `{"actuator.speed_deg_s": 720}`.
            station: The id of the agent's station. By default it is the first. The others keep their policies.
            max_users: The rows of the observation. By default there are as many as the scenario can need.
            render_mode: Only None. For a replay, give the agent to `slewsim.run` as its policy.
        """
        EzPickle.__init__(self, scenario, set=set, station=station, max_users=max_users, render_mode=render_mode)
        if render_mode is not None:
            raise RenderModeError(
                f"render_mode: there is none, found {render_mode!r}; for a replay, give the agent to slewsim.run"
            )
        if station is not None and not isinstance(station, str):
            raise InputError(f"station: expected a station's id, as text, found {station!r}")
        setup = Setup(scenario, set, station, max_users, self._SCHEDULES)
        self._session = _remote.start(setup) if is_forked() else Session(setup)
        self._layout = self._session.layout()
        self._running = False
        self.observation_space = spaces.Dict(
            [(feature.key, spaces.Box(feature.least, 1, feature.shape)) for feature in self._layout.features]
        )
        self.action_space = spaces.Box(
            -1, 1, self._layout.scheduling_shape if self._SCHEDULES else self._layout.pointing_shape
        )
        warn(self._session.warnings())

    def reset(
        self, *, seed: int | None = None, options: dict[str, Any] | None = None
    ) -> tuple[Observation, dict[str, Any]]:
        """Starts an episode in the world `replication: seed`. Without a seed, it draws one from a million up."""
        if options:
            raise InputError(f"options: there are none, found {options!r}; give scenario keys to make(), under set")
        super().reset(seed=seed)
        drawn = seed is None
        replication = int(self.np_random.integers(_FIRST_DRAWN, _REPLICATIONS)) if drawn else _replication(seed)
        self._running = False
        numbers = self._session.reset(replication)
        self._running = True
        return self._layout.split(numbers), {"replication": replication}

    def step(self, action: ArrayLike) -> tuple[Observation, float, bool, bool, dict[str, Any]]:
        """Runs a frame. An action outside the box is clipped. One that is refused leaves the episode as it was."""
        if not self._running:
            raise ResetNeeded("no episode is under way; call reset()")
        step = self._session.step(action)
        info: dict[str, Any] = {"frame": step.frame, "rate_bps": step.rate_bps, "ideal_rate_bps": step.ideal_rate_bps}
        if step.summary is not None:
            self._running = False
            info["summary"] = step.summary
        return self._layout.split(step.observation), step.reward, False, not self._running, info

    def survey(self) -> Survey:
        """The station's site survey, which is the same in every episode."""
        return self._session.survey()

    def user_ids(self) -> list[str | None]:
        """The id of the user in each row of the latest observation; None for a free row."""
        return self._session.user_ids()

    def score(self, policy: PolicyLike, seed: int, *, progress: bool = True) -> Score:
        """How a policy does in the agent's place, in the world of `reset(seed=seed)`. Any episode goes on unharmed.

        Args:
            policy: As for `slewsim.run`: a built-in one by its name, or your own.
            seed: Picks the world.
            progress: Whether to show a bar if it takes over a second.
        """
        return self._session.score(policy, _replication(seed), progress)

    def close(self) -> None:
        self._running = False
        self._session.close()


class PointingEnv(_StationEnv):
    """`slewsim/Pointing-v0`: the agent gives each mount its target, and slewsim allocates air time and energy.

    The action has a row (x, y) for each mount. (0, 0) is the array's normal, and the unit circle is as far from it as
    a mount turns. `observation["aim"]` has the row that points at each user.
    """

    _SCHEDULES = False


class SchedulingEnv(_StationEnv):
    """`slewsim/Scheduling-v0`: the agent also chooses the slots, and what each user sends and computes.

    The action is flat. After the targets of `PointingEnv`, it has three numbers for each user's row: its share of the
    frame, and the shares of its energy for sending and for computing. −1 is none, and 1 is all. Shares that exceed a
    budget together are scaled down in proportion.
    """

    _SCHEDULES = True


def _replication(seed: object) -> int:
    return whole_number("seed", seed, 0, np.iinfo(np.uint64).max) % _REPLICATIONS
