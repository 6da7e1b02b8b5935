"""Running a PP-OCR text-line recogniser on a picture of some writing."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

import cv2
import numpy as np
from numpy.typing import NDArray

from pauta.scans.pictures import Grey, grey
from pauta.scans.reading.decoding import Slices
from pauta.scans.reading.model import Arrived, find_model, require_runtime, unusable
from pauta.translation import tr

_HEIGHT = 48
_UNLIKELY = 5e-4
# Thins a stroke's grey edge, which opens loops that the scanner's blur had closed.
_GAMMA = 1.6


@dataclass(frozen=True)
class Framing:
    """How writing is shown to the model, whose errors differ from one framing to another."""

    # Above and below, as a share of the writing's height.
    margin: float
    stretch: float


class Recogniser:
    def __init__(self, name: str, arrived: Arrived) -> None:
        require_runtime()
        files = find_model(name, arrived)
        try:
            self._session = session_of(files.network)
            _, classes = self._run(np.full((_HEIGHT, 2 * _HEIGHT), 255, np.uint8)).shape
        except Exception:  # onnxruntime's errors share no other base.
            cause = tr("this is not a text-line recogniser that can be run.")
            raise unusable(name, cause) from None
        own = self._session.get_modelmeta().custom_metadata_map.get("character", "")
        for listed in (own.removesuffix("\n").split("\n"), *files.alphabets):
            # The first class is "no character", and the last may be a space.
            if classes - len(listed) in (1, 2) and set("0123456789") <= set(listed):
                break
        else:
            cause = tr("this model's list of characters (inference.yml) is not beside it.")
            raise unusable(name, cause)
        self._characters = ["", *listed, " "]

    def slices(self, ink: Grey, framing: Framing) -> Slices:
        return [
            {self._characters[at]: float(row[at]) for at in np.flatnonzero(row > _UNLIKELY)}
            for row in self._run(_strip(ink, framing))
        ]

    def _run(self, strip: Grey) -> NDArray[np.float32]:
        """A row for each slice of the line, and a column for each character."""
        levels = np.repeat(strip[None, None].astype(np.float32) / 127.5 - 1, 3, axis=1)
        inputs = {self._session.get_inputs()[0].name: levels}
        return np.asarray(self._session.run(None, inputs)[0][0], np.float32)


def session_of(network: Path) -> Any:
    import onnxruntime

    options = onnxruntime.SessionOptions()
    options.log_severity_level = 4
    options.add_session_config_entry("session.intra_op.allow_spinning", "0")
    return onnxruntime.InferenceSession(str(network), options, providers=["CPUExecutionProvider"])


def _strip(ink: Grey, framing: Framing) -> Grey:
    """Black on white with a margin, at the height that the model takes."""
    large = cv2.resize(ink, None, fx=3, fy=3, interpolation=cv2.INTER_CUBIC)
    above, beside = round(framing.margin * len(large)), round(0.4 * len(large))
    padded = np.pad(large, ((above, above), (beside, beside)))
    width = round(padded.shape[1] * _HEIGHT / len(padded) * framing.stretch)
    size = (min(max(width, _HEIGHT // 2), 20 * _HEIGHT), _HEIGHT)
    small = cv2.resize(padded, size, interpolation=cv2.INTER_AREA)
    return grey(255 - 255 * (small / 255) ** _GAMMA)
