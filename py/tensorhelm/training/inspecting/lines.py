"""From the name of one of TensorFlow's ops to the call in the user's code that made it."""

import re

from tensorhelm.base.sites import scope_name
from tensorhelm.graph.core.builder import NodeCall
from tensorhelm.training.model.model import Model


class Lines:
    def __init__(self, model: Model) -> None:
        builder = model.declarations["train"].builder
        calls = [NodeCall(builder, index) for index in range(len(builder.program.nodes))]
        self._calls = {scope_name(call.label, call.site): (call.label, call.site) for call in calls}
        bundles = (builder.values[index].opened.bundle for index in builder.program.with_op("embedded"))
        self._keras_layers = {layer.name for bundle in bundles for layer in bundle.layers}

    def of(self, op_name: str) -> tuple[str, str | None] | None:
        """What was called, and where. An op of a gradient belongs to the call that it is the gradient of."""
        scopes = [scope for scope in re.findall(r"\w+\.at\d+", op_name) if scope in self._calls]
        if not scopes:
            return None
        label, site = self._calls[scopes[-1]]
        # Keras adds "_1" to the scope of a layer's call.
        parts = (name for part in op_name.split("/") for name in (part.removesuffix("_1"), part))
        return next((name for name in parts if name in self._keras_layers), label), site
