"""What a station knows of its site before a run."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ._java import JavaObject, texts

_COLUMNS = ("replication", "instant", "x_m", "y_m", "z_m", "aim_x", "aim_y")


@dataclass(frozen=True, eq=False)
class Survey:
    """The site survey that `best_fixed` is trained on: the users, sampled in replications that no run is scored on.

    Attributes:
        best_pointing: The action that points the mounts as `best_fixed` does.
        samples: A row for each `user` at each `instant` of each sampled `replication`. `x_m`, `y_m` and `z_m` are in
            array axes, and `aim_x` and `aim_y` are the observation's `aim`.
    """

    best_pointing: NDArray[np.float64]
    samples: pd.DataFrame


def from_java(table: JavaObject) -> Survey:
    """From the Java class `SurveyTable`."""
    samples = pd.DataFrame(np.array(table.numbers().array()).reshape(-1, len(_COLUMNS)), columns=list(_COLUMNS))
    samples = samples.astype({"replication": int, "instant": int})
    samples.insert(2, "user", texts(table.users()))
    return Survey(np.array(table.bestPointing().array()).reshape(-1, 2), samples)
