"""Writes the `tf` namespace and the sidecar's table from the installed TensorFlow and Keras.

With --check it changes nothing, and fails if a file is stale.
"""

import importlib.metadata
import re
import sys
from pathlib import Path

from tf_generator.classes import identifiers, read_classes
from tf_generator.functions import read_functions
from tf_generator.model import qualified
from tf_generator.python_table import write_table
from tf_generator.raw import read_raw_ops
from tf_generator.typescript import write_identifiers, write_modules

ROOT = Path(__file__).resolve().parent.parent
GENERATED = ROOT / "ts/tf/generated"
NAMES = GENERATED / "names.txt"


def render() -> dict[Path, str]:
    functions, classes, strings = [*read_functions(), *read_raw_ops()], read_classes(), identifiers()
    wrappers = functions + classes
    places = [place for wrapper in wrappers for place in [(wrapper.module, wrapper.name), *wrapper.aliases]]
    names = sorted(qualified(*place) for place in places)
    if lost := sorted(set(NAMES.read_text().split()) - set(names)):
        sys.exit(f"Programs and stored graphs use these names, which would vanish: {', '.join(lost)}")
    return {
        **{GENERATED / f"{file}.ts": text for file, text in write_modules(wrappers).items()},
        GENERATED / "identifiers.ts": write_identifiers(strings),
        NAMES: "\n".join(names) + "\n",
        ROOT / "py/tensorhelm/graph/core/table.json": write_table(functions, classes, strings),
    }


def main() -> None:
    checking = "--check" in sys.argv
    newest = re.findall(r"(?m)^keras==(\S+)", (ROOT / "py/requirements.txt").read_text())[-1]
    if (installed := importlib.metadata.version("keras")) != newest:
        print(f"The tf namespace is written from Keras {newest}, and this Python has {installed}.", file=sys.stderr)
        # An older Python gets an older Keras, against which there is nothing to check.
        sys.exit(0 if checking and sys.version_info < (3, 11) else 1)
    for path, text in render().items():
        if not checking:
            path.write_text(text)
        elif not path.exists() or path.read_text() != text:
            sys.exit(f"{path.relative_to(ROOT)} is stale. Run: npm run generate")


if __name__ == "__main__":
    main()
