"""Padded arrays of paths, from the writer to a run."""

from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import pytest

import slewsim

LIGHT_M_S = 299_792_458.0
NAN = np.nan

# The first receiver has the direct path and one from behind, and the second has none.
GRID: dict[str, Any] = {
    "station_m": [0, 0, 2],
    "position_m": [[30, 0, 2], [32, 0, 2]],
    "delay_s": np.array([[30, 50], [NAN, NAN]]) / LIGHT_M_S,
    "azimuth_deg": [[0, 180], [NAN, NAN]],
    "zenith_deg": [[90, 90], [NAN, NAN]],
}


def test_deepmimos_phases_lose_the_delays(tmp_path: Path) -> None:
    # With a wavelength of 8 m, 30 m turn the phase by −1350°, and 50 m by −2250°.
    slewsim.write_paths(
        tmp_path / "map.csv",
        power_db=[[-70, -80], [NAN, NAN]],
        phase_deg=[[90, 0], [NAN, NAN]],
        frequency_hz=LIGHT_M_S / 8,
        **GRID,
    )
    table = pd.read_csv(tmp_path / "map.csv")
    np.testing.assert_allclose(table["phase_deg"], [0, 90, NAN], atol=1e-9)
    np.testing.assert_array_equal(table["bounces"], [0, 1, NAN])


def test_sionnas_amplitudes_replay_as_users(tmp_path: Path) -> None:
    steps = {name: np.stack([values] * 2) for name, values in GRID.items() if name != "station_m"}
    steps["delay_s"] = np.nan_to_num(steps["delay_s"], nan=-1)
    amplitude = np.stack([[[1e-4, 1e-5j], [0, 0]]] * 2)
    file = tmp_path / "users.csv"
    slewsim.write_paths(file, station_m=[0, 0, 2], amplitude=amplitude, times_s=[0, 1], users=["a", "b"], **steps)

    station = {"position_m": [0, 0, 2], "facing": {"azimuth_deg": 0}}
    with pytest.warns(slewsim.ResultWarning):
        result = slewsim.run({"station": station, "users": [{"paths": str(file)}]}, policy="fixed")
    sent = result.users.groupby("user")["offloaded_bits"].sum()
    assert sent["a"] > 0
    assert sent["b"] == 0
    with pytest.raises(slewsim.InputError, match="exists"):
        slewsim.write_paths(file, amplitude=amplitude[0], **GRID)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"zenith_deg": np.radians(GRID["zenith_deg"])}, "degrees from the zenith"),
        ({"delay_s": [[0, 1e-7], [-1, -1]]}, "normalise"),
        ({"position_m": [30, 0, 2]}, "shape"),
    ],
)
def test_usual_mistakes_are_refused(tmp_path: Path, change: dict[str, Any], message: str) -> None:
    with pytest.raises(slewsim.InputError, match=message):
        slewsim.write_paths(tmp_path / "map.csv", amplitude=[[1e-4, 1e-5], [0, 0]], **(GRID | change))
