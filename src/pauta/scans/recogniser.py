"""Reading a written box with a PP-OCR text-line recogniser. It is never told the key."""

import re
from dataclasses import dataclass
from pathlib import Path

import cv2
import numpy as np
import onnxruntime
from numpy.typing import NDArray
from ruamel.yaml import YAML
from ruamel.yaml.error import YAMLError

from pauta.errors import InputError, MachineError, Place
from pauta.scans.glyphs import GlyphLine, line_in
from pauta.scans.pictures import Grey

_HEIGHT = 48
# The least likelihood of any one character in a confident reading.
_CONFIDENT = 0.6
# What the model may call each character of a number.
_LOOK_ALIKES = {
    "0": "0OoD〇",
    "1": "1lI|/\\",
    "2": "2Zz",
    "3": "3",
    "4": "4",
    "5": "5Ss",
    "6": "6b",
    "7": "7",
    "8": "8",
    "9": "9qg",
    ".": ".·。．,，、",
    "-": "-−–—一_~",
}
_OTHERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789.,-+*/^()×·°%√∞µπ²³ "
_NUMBER = re.compile(r"-?(0|[1-9]\d*)(\.\d+)*|-?\.\d+")
# Any other letter alone is more likely a digit than a unit.
_WITH_MORE = re.compile(r"-?\d[\d.,]* ?(?P<more>[A-Za-zµ×].+|[Nm°%])")
_Likelihoods = NDArray[np.float32]
HUB = "hf:"
_EXAMPLE = f"{HUB}PaddlePaddle/PP-OCRv6_small_rec_onnx"
_FIX = f"Name a PP-OCR recognition model in ONNX form: its file, its folder, or {_EXAMPLE}."


@dataclass(frozen=True)
class MachineReading:
    text: str
    confident: bool


class Recogniser:
    def __init__(self, name: str) -> None:
        files = find_model(name)
        options = onnxruntime.SessionOptions()
        options.log_severity_level = 4
        options.add_session_config_entry("session.intra_op.allow_spinning", "0")
        try:
            self._session = onnxruntime.InferenceSession(
                str(files.network), options, providers=["CPUExecutionProvider"]
            )
            _, classes = self._run(np.full((_HEIGHT, 2 * _HEIGHT), 255, np.uint8)).shape
        except Exception:  # onnxruntime's errors share no other base.
            raise unusable(name, "this is not a text-line recogniser that can be run.") from None
        own = self._session.get_modelmeta().custom_metadata_map.get("character", "")
        for listed in (own.removesuffix("\n").split("\n"), *files.alphabets):
            # The first class is "no character", and the last may be a space.
            if classes - len(listed) in (1, 2) and set("0123456789") <= set(listed):
                break
        else:
            raise unusable(
                name, "this model's list of characters (inference.yml) is not beside it."
            )
        place = {character: at for at, character in enumerate([*listed, " "][: classes - 1], 1)}
        self._digits = {
            meant: [place[each] for each in alike if each in place]
            for meant, alike in _LOOK_ALIKES.items()
        }
        self._others = {each: [place[each]] for each in _OTHERS if each in place}

    def read(self, picture: bytes, decimal_mark: str) -> MachineReading:
        """Takes a box's picture. A point and a comma are both given as `decimal_mark`."""
        line = line_in(picture)
        if line is None:
            return MachineReading("", False)
        likelihoods = self._run(_strip(line))
        text, least = _decoded(likelihoods, self._others)
        more = _WITH_MORE.fullmatch(text.strip())
        if more and not set(more["more"]) <= set("".join(_LOOK_ALIKES.values())):
            return MachineReading(
                text.strip(), least >= _CONFIDENT and line.could_start(text.strip())
            )
        number, least = _decoded(likelihoods, self._digits)
        is_plain = bool(_NUMBER.fullmatch(number)) and number.count(".") < 2
        confident = is_plain and least >= _CONFIDENT and line.could_be(number)
        return MachineReading(number.replace(".", decimal_mark), confident)

    def _run(self, strip: Grey) -> _Likelihoods:
        """A row for each slice of the line, and a column for each character."""
        levels = np.repeat(strip[None, None].astype(np.float32) / 127.5 - 1, 3, axis=1)
        inputs = {self._session.get_inputs()[0].name: levels}
        return np.asarray(self._session.run(None, inputs)[0][0], np.float32)


def _strip(line: GlyphLine) -> Grey:
    """The writing, black on white with a margin, at the height that the model takes."""
    margin = round(0.2 * line.ink.shape[0])
    padded = np.pad(line.ink, ((margin, margin), (2 * margin, 2 * margin)))
    width = round(padded.shape[1] * _HEIGHT / padded.shape[0])
    size = (min(max(width, _HEIGHT // 2), 20 * _HEIGHT), _HEIGHT)
    return np.asarray(255 - cv2.resize(padded, size, interpolation=cv2.INTER_LINEAR), np.uint8)


def _decoded(likelihoods: _Likelihoods, alphabet: dict[str, list[int]]) -> tuple[str, float]:
    """The likeliest text in an alphabet, and the likelihood of its least likely character."""
    characters = ["", *alphabet]
    shares = np.stack([likelihoods[:, at].sum(axis=1) for at in ([0], *alphabet.values())], axis=1)
    best = shares.argmax(axis=1)
    text, least = "", 1.0
    # A character is a run of slices that agree.
    for run in np.split(np.arange(len(best)), np.flatnonzero(np.diff(best)) + 1):
        if which := best[run[0]]:
            peak = run[shares[run, which].argmax()]
            text += characters[which]
            # Doubt over which slice has the character is no doubt over which character it is.
            least = min(least, float(shares[peak, which] / (1 - shares[peak, 0])))
    return text, least


@dataclass(frozen=True)
class ModelFiles:
    network: Path
    # The alphabets listed beside it. The network may also hold its own.
    alphabets: tuple[tuple[str, ...], ...]


def find_model(name: str) -> ModelFiles:
    """Only a name that starts with `hf:` is downloaded, so a mistyped folder never is."""
    path = _downloaded(name) if name.startswith(HUB) else Path(name).expanduser()
    if not path.exists():
        raise InputError("there is no such model.", _FIX, Place(name))
    networks = sorted(path.glob("*.onnx")) if path.is_dir() else [path]
    if len(networks) > 1:
        networks = [network for network in networks if "rec" in network.stem.lower()] or networks
    if not networks:
        raise unusable(name, "this folder has no .onnx file.")
    if len(networks) > 1:
        listed = ", ".join(network.name for network in networks)
        raise InputError("this folder has several models.", f"Name one of {listed}.", Place(name))
    beside = sorted(
        each for each in networks[0].parent.iterdir() if each.suffix in (".yml", ".txt")
    )
    return ModelFiles(networks[0], tuple(filter(None, map(_alphabet, beside))))


def unusable(name: str, cause: str) -> InputError:
    return InputError(cause, _FIX, Place(name))


def _downloaded(name: str) -> Path:
    from huggingface_hub import snapshot_download

    named = re.fullmatch(r"([\w.-]+/[\w.-]+)(?:@(.+))?", name.removeprefix(HUB))
    if not named:
        raise unusable(name, f"a model on the hub is named {HUB}OWNER/NAME.")
    try:
        files = ["*.onnx", "*.yml", "*.txt"]
        return Path(str(snapshot_download(named[1], revision=named[2], allow_patterns=files)))
    except Exception as error:  # The hub's client raises its own errors, and those of its HTTP.
        cause = f"this model could not be downloaded ({type(error).__name__})."
        fix = "Check its name and the connection, or download it yourself and name its folder."
        raise MachineError(cause, fix, Place(name)) from None


def _alphabet(path: Path) -> tuple[str, ...]:
    try:
        text = path.read_text(encoding="utf-8-sig")
        if path.suffix == ".txt":
            return tuple(text.removesuffix("\n").split("\n"))
        return tuple(YAML(typ="base").load(text)["PostProcess"]["character_dict"])
    except (OSError, ValueError, YAMLError, KeyError, TypeError):
        return ()
