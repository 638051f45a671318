"""Answers each line `[function, arguments]` with what that function of the file sys.argv[1] gives."""

import json
import runpy
import sys
import traceback
from pathlib import Path

import numpy as np

sys.path[:0] = [str(Path(sys.argv[1]).parent), str(Path(__file__).parents[2] / "py")]
replies, sys.stdout = sys.stdout, sys.stderr
functions = runpy.run_path(sys.argv[1])

for line in sys.stdin:
    name, arguments = json.loads(line)
    try:
        result = functions[name](*arguments)
        assert "tensorhelm.private" not in sys.modules, "A reference must not import the sidecar's patches."
        reply = json.dumps({"result": result}, default=lambda x: np.asarray(x).astype(float).tolist(), allow_nan=False)
    except Exception:
        reply = json.dumps({"error": traceback.format_exc()})
    print(reply, file=replies, flush=True)
