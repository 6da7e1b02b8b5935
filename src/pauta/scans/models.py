"""Finding the recogniser that the user named: a file, a folder, or a model on the hub."""

import re
from dataclasses import dataclass
from pathlib import Path

from ruamel.yaml import YAML
from ruamel.yaml.error import YAMLError

from pauta.errors import InputError, MachineError, Place

HUB = "hf:"
_EXAMPLE = f"{HUB}PaddlePaddle/PP-OCRv6_small_rec_onnx"
_FIX = f"Name a PP-OCR recognition model in ONNX form: its file, its folder, or {_EXAMPLE}."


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
