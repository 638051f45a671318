"""How Node starts a sidecar or a server. Running a file here keeps the working directory off the import path."""

import importlib.util
import sys

# Node takes this status to mean that the interpreter is at fault, and shows the message.
UNSUITABLE = 78
REQUIRED_PACKAGES = {"tensorflow": "tensorflow", "keras": "keras", "msgspec": "msgspec", "zmq": "pyzmq"}


def main() -> None:
    missing = [name for module, name in REQUIRED_PACKAGES.items() if importlib.util.find_spec(module) is None]
    if missing:
        names = " ".join(missing)
        print(f"It lacks packages. Install them with: {sys.executable} -m pip install {names}", file=sys.stderr)
        sys.exit(UNSUITABLE)

    if sys.argv[1] == "serve":
        from tensorhelm.__main__ import main as run_command

        run_command()
    else:
        from tensorhelm.process.child import run_as_child

        run_as_child(sys.argv[1])


if __name__ == "__main__":
    main()
