"""ONNX Runtime, as a script. The first message is the model, and each later one asks for a run."""

import importlib
import os
import pickle
import sys
from typing import Any


def main() -> None:
    requests, replies = os.fdopen(0, "rb"), os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    sys.path[:] = pickle.load(requests)
    os.environ["ORT_DISABLE_TELEMETRY"] = "1"
    runtime = importlib.import_module("onnxruntime")
    # On Windows, the variable has no effect.
    runtime.disable_telemetry_events()
    options = runtime.SessionOptions()
    options.log_severity_level = 4
    options.add_session_config_entry("session.intra_op.allow_spinning", "0")
    session = None
    while requests.peek(1):
        request = pickle.load(requests)
        reply: Any = []
        try:
            if session is None:
                session = runtime.InferenceSession(request, options, ["CPUExecutionProvider"])
            else:
                reply = session.run(*request)
        except Exception as error:
            reply = str(error)
        pickle.dump(reply, replies)
        replies.flush()


if __name__ == "__main__":
    main()
