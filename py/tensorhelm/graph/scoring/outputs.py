"""What a model's output means, which a metric must know to turn it into decisions."""

import dataclasses
import re
from typing import Any

import tensorflow as tf

from tensorhelm.graph.core.builder import NodeCall
from tensorhelm.graph.core.program import Program
from tensorhelm.graph.mistakes.origins import Origins


@dataclasses.dataclass(frozen=True)
class Output:
    # Logits, or the margins of a hinge loss.
    is_raw: bool = False
    # Whether an example has one class among the columns, or a yes or no in each. None where nothing tells.
    is_exclusive: bool | None = None
    is_logits: bool = False

    @staticmethod
    def under_loss(name: str, from_logits: bool) -> "Output":
        """`name` is the loss's, in any spelling."""
        is_logits = from_logits or "WithLogits" in name
        is_raw = is_logits or "hinge" in name.lower()
        if re.search("categorical|softmax", name, re.IGNORECASE):
            return Output(is_raw, True, is_logits)
        is_binary = re.search("binary|^bce$|hinge|WithLogits|dice|tversky", name, re.IGNORECASE)
        return Output(is_raw, False if is_binary else None, is_logits)

    @staticmethod
    def in_program(program: Program, encoded: Any) -> "Output":
        """Goes by the loss that takes this very tensor."""
        for node in program.nodes:
            if node.op == "loss" and node.args["predictions"] == encoded:
                return Output.under_loss(node.args["kind"], node.args["options"]["entries"].get("fromLogits") is True)
            if node.op.endswith("CrossEntropyWithLogits") and node.args.get("logits") == encoded:
                return Output.under_loss(node.op, True)
        return Output()

    @staticmethod
    def of_predictions(call: NodeCall) -> "Output":
        noted: Output | None = getattr(call["predictions"], "noted_output", None)
        return noted or Output.in_program(call.builder.program, call.node.args["predictions"])

    def seen_in(self, predictions: Any) -> "Output":
        """With what the tensor's own shape and activation show."""
        origin = Origins().of(predictions)
        seen = Output(False, origin.kind == "softmax") if origin and origin.is_probability else self
        return Output(seen.is_raw, False) if predictions.shape.rank < 2 or predictions.shape[-1] == 1 else seen

    def probabilities(self, predictions: Any) -> Any:
        if not self.is_raw:
            return predictions
        return (tf.nn.softmax if self.is_exclusive else tf.sigmoid)(tf.cast(predictions, tf.float32))


def note_output(value: Any, encoded: Any, predicting: Program, judging: Program) -> Any:
    """Tells metrics that are added later what the loss in `judging` takes this output of `predicting` for."""
    index = encoded.get("id", -1) if isinstance(encoded, dict) else -1
    nodes = [program.nodes[index] for program in (predicting, judging) if 0 <= index < len(program.nodes)]
    if len(nodes) == 2 and (nodes[0].op, nodes[0].args) == (nodes[1].op, nodes[1].args):
        value.noted_output = Output.in_program(judging, encoded)
    return value
