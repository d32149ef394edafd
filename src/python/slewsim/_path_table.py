"""A ray tracer's paths, as the table that slewsim replays."""

import os
from collections.abc import Sequence

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from ._errors import InputError
from ._paths import expanded

_LIGHT_M_S = 299_792_458.0

# Single precision, and a tracer's rounded speed of light, leave this much error in a length.
_SAME_LENGTH = 1e-3


def write_paths(
    file: str | os.PathLike[str],
    *,
    station_m: ArrayLike,
    position_m: ArrayLike,
    delay_s: ArrayLike,
    azimuth_deg: ArrayLike,
    zenith_deg: ArrayLike,
    amplitude: ArrayLike | None = None,
    power_db: ArrayLike | None = None,
    phase_deg: ArrayLike | None = None,
    frequency_hz: float | None = None,
    times_s: ArrayLike | None = None,
    users: Sequence[str] | None = None,
    force: bool = False,
) -> None:
    """Writes padded arrays of paths as a radio map or, with `times_s`, as users who move.

    The arrays have the shape (receivers, paths), or (times, users, paths), and `position_m` has 3 in place of the
    paths. The angles are those of departure from the station. A path is padding if its delay is NaN or negative, or its
    power is NaN or nothing. Give either Sionna RT's complex `amplitude`, whose phase leaves out the delay's, or
    DeepMIMO's `power_db` and `phase_deg`, which includes it, with `frequency_hz`.

    The table's `bounces` is 0 for the direct path, and 1 for any other. An existing file is replaced only with `force`.
    """
    delay = np.asarray(delay_s, dtype=float)
    position = np.asarray(position_m, dtype=float)
    if amplitude is not None and power_db is None and phase_deg is None:
        field = np.asarray(amplitude, dtype=complex)
        with np.errstate(divide="ignore"):
            gain, phase = 20 * np.log10(np.abs(field)), np.angle(field, deg=True)
    elif amplitude is None and power_db is not None and phase_deg is not None and frequency_hz is not None:
        gain, phase = np.asarray(power_db, dtype=float), np.asarray(phase_deg, dtype=float)
    else:
        raise InputError("give either amplitude, or power_db with phase_deg and frequency_hz")
    azimuth, zenith = np.asarray(azimuth_deg, dtype=float), np.asarray(zenith_deg, dtype=float)
    times = None if times_s is None else np.asarray(times_s, dtype=float).ravel()
    shapes = {array.shape for array in (delay, gain, phase, azimuth, zenith)}
    fits = delay.ndim == 2 if times is None else delay.ndim == 3 and len(times) == len(delay)
    if len(shapes) > 1 or not fits or not delay.size or position.shape != (*delay.shape[:-1], 3):
        wanted = "receivers" if times is None else f"{len(times)} times, users"
        raise InputError(
            f"expected paths of the shape ({wanted}, paths) and positions of ({wanted}, 3), "
            f"found {', '.join(map(str, sorted(shapes)))} and {position.shape}"
        )
    names = [str(user) for user in range(delay.shape[-2])] if users is None else list(users)
    if len(set(names)) != len(names) or len(names) != delay.shape[-2]:
        raise InputError(f"users: expected {delay.shape[-2]} different names")
    if amplitude is None:
        phase = (phase + 360 * delay * np.asarray(frequency_hz) + 180) % 360 - 180

    real = (delay >= 0) & np.isfinite(gain)
    length = delay * _LIGHT_M_S
    straight = np.linalg.norm(position - np.ravel(np.asarray(station_m, dtype=float)), axis=-1, keepdims=True)
    if (real & (length < (1 - _SAME_LENGTH) * straight)).any():
        raise InputError("a path is shorter than the straight line; check station_m, and do not normalise the delays")
    towards = (position - np.ravel(np.asarray(station_m, dtype=float))) / straight
    off_deg = np.abs(zenith - np.degrees(np.arccos(towards[..., 2:])))
    direct = (
        real & (length < (1 + _SAME_LENGTH) * straight) & (length == np.where(real, length, np.inf).min(-1)[..., None])
    )
    if (direct & (off_deg > 5)).any():
        raise InputError(
            "a direct path points away from its user; give angles of departure, in degrees from the zenith"
        )

    # A user without a path keeps one row, whose path fields are empty.
    kept = real.copy()
    kept[..., 0] |= ~real.any(axis=-1)
    index = np.nonzero(kept)
    who = {} if times is None else {"time_s": times[index[0]], "user": np.array(names)[index[1]]}
    where = dict(zip(("x_m", "y_m", "z_m"), position[index[:-1]].T, strict=True))
    fields = {
        "bounces": ~direct,
        "length_m": length,
        "gain_db": gain,
        "phase_deg": phase,
        "azimuth_deg": azimuth,
        "elevation_deg": 90 - zenith,
    }
    table = pd.DataFrame(who | where | {name: np.where(real, values, np.nan)[index] for name, values in fields.items()})
    try:
        table.astype({"bounces": "Int64"}).to_csv(expanded(file), index=False, mode="w" if force else "x")
    except FileExistsError:
        raise InputError(f"{file} exists; force=True replaces it") from None
