"""CURVE keys, each one line of text. ts/sidecar/remote/keys.ts reads and writes the same form."""

import os
import re
from collections.abc import Iterable
from pathlib import Path
from typing import Literal

import zmq
from zmq.utils import z85

from tensorhelm.base.errors import InputError

Kind = Literal["public", "secret"]


def default_directory() -> Path:
    configured = Path(os.environ.get("XDG_CONFIG_HOME", ""))
    return (configured if configured.is_absolute() else Path.home() / ".config") / "tensorhelm"


def to_text(kind: Kind, key: bytes) -> str:
    """`key` is in Z85, as ZeroMQ gives and takes it."""
    return f"tensorhelm-{kind}-{z85.decode(key).hex()}"


def read_keys(kind: Kind, source: str) -> list[bytes]:
    """`source` is a key, a file with one key on each line, or a folder of `.pub` files."""
    if re.fullmatch(r"tensorhelm-(public|secret)-[0-9a-f]+", source.strip()):
        return [_parse(kind, source.strip(), "The key that was given")]
    path = Path(source)
    if path.is_dir():
        return [key for file in sorted(path.glob("*.pub")) for key in read_keys(kind, str(file))]
    try:
        lines = [line.partition("#")[0].strip() for line in path.read_text(errors="replace").splitlines()]
    except OSError as error:
        message = f"The key file \"{path}\" can't be read: {error.strerror}. Make keys with 'tensorhelm keygen'."
        raise InputError("INVALID_KEY", message) from error
    return [_parse(kind, line, f'Line {number} of "{path}"') for number, line in enumerate(lines, 1) if line]


def _parse(kind: Kind, text: str, what: str) -> bytes:
    match = re.fullmatch(rf"tensorhelm-{kind}-([0-9a-f]{{64}})", text)
    if not match:
        file = ".pub" if kind == "public" else ".key"
        raise InputError("INVALID_KEY", f"{what} is not a {kind} key. Use a {file} file from 'tensorhelm keygen'.")
    key: bytes = z85.encode(bytes.fromhex(match[1]))
    return key


def write_pairs(stems: Iterable[Path]) -> list[Path]:
    """Writes STEM.key and STEM.pub for each stem, or nothing if any of them exists."""
    pairs = [(Path(f"{stem}.key"), Path(f"{stem}.pub")) for stem in stems]
    files = [file for pair in pairs for file in pair]
    for file in files:
        if file.exists():
            raise InputError("ALREADY_EXISTS", f'"{file}" exists already. Remove it, or choose another name.')
    for secret_file, public_file in pairs:
        public, secret = zmq.curve_keypair()
        secret_file.parent.mkdir(parents=True, exist_ok=True)
        secret_file.touch(0o600, exist_ok=False)
        secret_file.write_text(to_text("secret", secret) + "\n")
        public_file.write_text(to_text("public", public) + "\n")
    return files
