"""An agent's observation and action, in memory that Java shares."""

import math
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._errors import InputError
from ._java import JavaObject, bridge

Observation: TypeAlias = dict[str, NDArray[np.float32]]
"""What an agent or a Python policy sees of a frame: arrays by name, with numbers from −1 or 0 to 1."""


@dataclass(frozen=True)
class Feature:
    """One array of the observation, and where it lies among the numbers of all."""

    key: str
    shape: tuple[int, ...]
    least: float
    span: slice


@dataclass(frozen=True)
class Layout:
    """The shapes of an observation and of the two kinds of action."""

    features: tuple[Feature, ...]
    pointing_shape: tuple[int, int]
    scheduling_shape: tuple[int]

    def split(self, numbers: NDArray[np.float32]) -> Observation:
        """The observation as views of its numbers."""
        return {feature.key: numbers[feature.span].reshape(feature.shape) for feature in self.features}


class SharedArrays:
    """NumPy's view of the Java class of this name."""

    def __init__(self, arrays: JavaObject) -> None:
        self._observation: NDArray[np.float32] = np.asarray(memoryview(arrays.observation()))
        self._action: NDArray[np.float64] = np.asarray(memoryview(arrays.action()))
        users, mounts = int(arrays.users()), int(arrays.mounts())
        features = []
        for feature in bridge("Feature").values():
            shape = tuple(int(length) for length in feature.shape(users, mounts))
            start = int(arrays.offset(feature, 0))
            span = slice(start, start + math.prod(shape))
            features.append(Feature(str(feature.key()), shape, float(feature.least()), span))
        self.layout = Layout(tuple(features), (mounts, int(arrays.TARGET_SIZE)), (self._action.size,))
        self._pointing_shapes = (self.layout.pointing_shape, (math.prod(self.layout.pointing_shape),))

    def read(self) -> NDArray[np.float32]:
        """The observation's numbers. They are a copy, so an agent may keep them."""
        return self._observation.copy()

    def write(self, action: ArrayLike, schedules: bool | None) -> bool:
        """Hands over an action, and says whether it schedules. `schedules` says whether it must; None for either."""
        try:
            numbers = np.asarray(action, dtype=np.float64)
        except (TypeError, ValueError):
            raise InputError(f"action: expected an array of numbers, found a {type(action).__name__}") from None
        is_scheduling = numbers.shape == self.layout.scheduling_shape
        if not (is_scheduling or numbers.shape in self._pointing_shapes) or schedules not in (None, is_scheduling):
            found = "None" if action is None else f"the shape {numbers.shape}"
            raise InputError(f"action: expected {self._expected(schedules)}; found {found}")
        self._action[: numbers.size] = numbers.ravel()
        return is_scheduling

    def _expected(self, schedules: bool | None) -> str:
        pointing = f"the shape {self.layout.pointing_shape}, a target for each mount"
        scheduling = (
            f"the shape {self.layout.scheduling_shape}, with 2 numbers for each mount and 3 for each user's row"
        )
        return {False: pointing, True: scheduling, None: f"{pointing}, or {scheduling}"}[schedules]
