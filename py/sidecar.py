"""How Node starts a sidecar, a server or a fetch. Running a file keeps the working directory off the import path."""

import importlib.util
import sys

# Node takes this status to mean that the interpreter is at fault, and shows the message.
UNSUITABLE = 78
REQUIRED_PACKAGES = {"tensorflow": "tensorflow", "keras": "keras", "msgspec": "msgspec", "zmq": "pyzmq"}


def fetch_packages() -> None:
    """Why it failed goes to stdout, since TensorFlow logs to stderr."""
    from tensorhelm.base.errors import TensorhelmError
    from tensorhelm.private.keras_settings import default_keras_settings

    with default_keras_settings():
        from tensorhelm.base.packages import provide_all
    try:
        provide_all()
    except TensorhelmError as error:
        print(error)
        sys.exit(1)


def main() -> None:
    missing = [name for module, name in REQUIRED_PACKAGES.items() if importlib.util.find_spec(module) is None]
    if missing:
        names = " ".join(missing)
        print(f"It lacks packages. Install them with: {sys.executable} -m pip install {names}", file=sys.stderr)
        sys.exit(UNSUITABLE)

    if sys.argv[1] == "serve":
        from tensorhelm.__main__ import main as run_command

        run_command()
    elif sys.argv[1] == "fetch":
        fetch_packages()
    else:
        from tensorhelm.process.child import run_as_child

        run_as_child(sys.argv[1])


if __name__ == "__main__":
    main()
