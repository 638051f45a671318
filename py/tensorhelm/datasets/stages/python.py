"""The dataset that a Python `input_fn` gave."""

from typing import Any

from tensorhelm.datasets.pipeline import Stage, stage


@stage("python")
def python(step: Stage) -> Any:
    # Imported late, since few datasets come from Python.
    from tensorhelm.foreign.embedded.from_python.input_functions import UserDataset

    return step.keep(lambda: step.run.pipeline.client.get(step.args["handle"], UserDataset).dataset)
