"""The simulator behind an environment."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

import jpype
import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._arrays import Layout, SharedArrays
from ._errors import warn
from ._java import bridge, require_unforked, texts, translate, translating
from ._request import Keys, PolicyLike, Request, ScenarioLike, refuse_replication, rows
from ._summary import parse_summary
from ._survey import Survey, from_java
from ._yaml import to_yaml


@dataclass(frozen=True)
class Score:
    """How a policy did in an episode.

    Attributes:
        total_reward: The sum of the rewards, warm-up included.
        summary: As `Result.summary`, so without the warm-up.
    """

    total_reward: float
    summary: dict[str, Any]


@dataclass(frozen=True)
class Setup:
    """An environment's arguments."""

    scenario: ScenarioLike
    settings: Keys | None
    station: str | None
    max_users: int | None
    schedules: bool


class Step(NamedTuple):
    """What came of an action. Only the last step has a summary."""

    observation: NDArray[np.float32]
    reward: float
    frame: int
    rate_bps: float
    ideal_rate_bps: float
    summary: dict[str, Any] | None


class Session:
    """Drives the Java class `Environment`, in this process."""

    def __init__(self, setup: Setup) -> None:
        self._setup = setup
        refuse_replication(setup.settings, "reset(seed=n) picks the world")
        self._request = Request(setup.scenario, setup.settings)
        with translating():
            self._java = bridge("Environment")(
                self._request.java, setup.station, rows(setup.max_users), setup.schedules
            )
        self._arrays = SharedArrays(self._java.arrays())
        self._outcome: NDArray[np.float64] = np.asarray(memoryview(self._java.outcome()))

    def layout(self) -> Layout:
        return self._arrays.layout

    def warnings(self) -> list[str]:
        return [*self._request.warnings, *texts(self._java.warnings())]

    def reset(self, replication: int) -> NDArray[np.float32]:
        require_unforked()
        with translating():
            self._java.reset(replication)
        return self._arrays.read()

    def step(self, action: ArrayLike) -> Step:
        require_unforked()
        self._arrays.write(action, self._setup.schedules)
        try:  # A context manager would cost a tenth of a step.
            ended = self._java.step()
        except jpype.JException as fault:
            raise translate(fault) from None
        reward, frame, rate_bps, ideal_rate_bps = self._outcome.tolist()
        summary = parse_summary(str(self._java.summary())) if ended else None
        return Step(self._arrays.read(), reward, int(frame), rate_bps, ideal_rate_bps, summary)

    def survey(self) -> Survey:
        require_unforked()
        with translating():
            return from_java(self._java.survey())

    def user_ids(self) -> list[str | None]:
        return [name or None for name in texts(self._java.userIds())]

    def score(self, policy: PolicyLike, replication: int, progress: bool) -> Score:
        if isinstance(policy, Mapping) and isinstance(changes := policy.get("set"), Mapping):
            refuse_replication(changes, "the seed picks the world")
        request = self._request.copy(self._setup.max_users)
        chosen = to_yaml(request.policy(policy), "policy")
        warn(request.warnings, stacklevel=4)
        job = bridge("Jobs").score(request.java, self._setup.station, chosen, replication)
        score = request.wait_for(job, "frame", progress)
        return Score(float(score.totalReward()), parse_summary(str(score.summary())))

    def close(self) -> None:
        """It holds no thread and no file."""
