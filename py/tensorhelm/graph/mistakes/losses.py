"""What each loss expects of its predictions and its labels, and what the graph shows of them."""

import dataclasses
import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from tensorhelm.base.codes import ModelErrorCode
from tensorhelm.graph.core.builder import Builder
from tensorhelm.graph.mistakes.origins import Origins

_WITH_LOGITS = re.compile(r"tf\.nn\.\w+CrossEntropyWithLogits")
_WITH_OPTION = re.compile(r"(losses|metrics)\.\w+Crossentropy|metrics\.auc")
_WITH_PROBABILITIES = ("losses.klDivergence", "losses.categoricalGeneralizedCrossEntropy")
_BINARY = re.compile(r"\w+\.(binary\w*Crossentropy|dice|tversky)|tf\.nn\.(sigmoid|weighted)CrossEntropyWithLogits")
_HINGES = ("losses.hinge", "losses.squaredHinge")

_ONE_UNIT_ADVICE = "For two classes, use one unit with a sigmoid and binaryCrossentropy, or use two units."


class Mistake(NamedTuple):
    code: ModelErrorCode
    message: str
    site: str | None = None


ONE_UNIT = Mistake(
    "SOFTMAX_OF_ONE_UNIT",
    "A softmax over one unit gives the same value for every input, so nothing can be learned. "
    f'{_ONE_UNIT_ADVICE} If another axis is meant, give it as "axis".',
)


@dataclasses.dataclass(frozen=True)
class Loss:
    """A loss or a metric. `kind` is as in a graph's nodes, and `name` as the user wrote it."""

    kind: str
    name: str
    from_logits: bool = False
    axis: int = -1
    # How the user's language spells the option.
    option: str = "fromLogits: true"

    @property
    def takes_logits(self) -> bool:
        return self.from_logits or bool(_WITH_LOGITS.fullmatch(self.kind))

    @property
    def takes_probabilities(self) -> bool:
        return not self.from_logits and (bool(_WITH_OPTION.fullmatch(self.kind)) or self.kind in _WITH_PROBABILITIES)

    @property
    def is_categorical(self) -> bool:
        return bool(re.search(r"(categorical\w*|softmax)crossentropy", self.kind.lower()))

    @property
    def normalizes(self) -> bool:
        """Whether it divides its predictions by their sum, so that any positive scores will do."""
        return bool(re.search(r"\.categorical(Focal)?Crossentropy", self.kind))

    @property
    def lowest_label(self) -> int | None:
        """Of a binary loss, whose highest is 1."""
        return 0 if _BINARY.fullmatch(self.kind) else -1 if self.kind in _HINGES else None

    def not_probabilities(self, found: str) -> Mistake:
        activation = "softmax" if self.is_categorical or self.kind in _WITH_PROBABILITIES else "sigmoid"
        advice = f"end the model with a {activation}."
        advice = advice.capitalize() if self.kind in _WITH_PROBABILITIES else f"Pass {self.option}, or {advice}"
        message = f"{self.name} expects probabilities, but its predictions {found}. {advice}"
        return Mistake("LOGITS_AS_PROBABILITIES", f"{message} If they are probabilities, clip them to 0 and 1.")

    def not_binary(self, found: str) -> Mistake:
        message = f"{self.name} expects labels from {self.lowest_label} to 1, but they {found}."
        advice = "Map them to 0 and 1. For more than two classes, use sparseCategoricalCrossentropy."
        return Mistake("LABELS_OUT_OF_RANGE", f"{message} {advice}")


def losses_among(builder: Builder, nodes: set[int]) -> Iterator[tuple[int, Loss, Any]]:
    """Each loss and metric, with its encoded predictions. The losses come first."""
    for index in sorted(nodes, key=lambda index: (builder.program.nodes[index].op == "metric", index)):
        op, args = builder.program.nodes[index].op, builder.program.nodes[index].args
        if op in ("loss", "metric") and "predictions" in args:
            options = builder.resolve(args["options"])
            axis = options["axis"] if isinstance(options.get("axis"), int) else -1
            loss = Loss(args["kind"], f"tf.{args['kind']}", bool(options.get("fromLogits")), axis)
            # Such a metric has learned from the loss that these are raw outputs, and treats them so.
            output = getattr(builder.values[index], "output", None) if op == "metric" else None
            if loss.from_logits or not (output and output.is_raw):
                yield index, loss, args["predictions"]
        elif op.startswith("tf.nn.") and op.endswith("WithLogits"):
            yield index, Loss(op, op, axis=args["axis"] if isinstance(args.get("axis"), int) else -1), args["logits"]


def check_predictions(loss: Loss, predictions: Any, origins: Origins) -> Mistake | None:
    origin, shape = origins.of(predictions), predictions.shape
    if loss.is_categorical and (shape.rank or 0) > 1 and shape[loss.axis] == 1:
        message = f"{loss.name} compares classes, but its predictions have one unit, so nothing can be learned."
        return Mistake("SOFTMAX_OF_ONE_UNIT", f"{message} {_ONE_UNIT_ADVICE}")
    if origin and origin.is_probability and loss.takes_logits:
        message = f"{loss.name} expects logits, but its predictions have been through a {origin.kind} already."
        advice = f"Give it the values before the {origin.kind}" + f", or leave out {loss.option}" * loss.from_logits
        return Mistake("PROBABILITIES_AS_LOGITS", f"{message} {advice}.")
    if origin and origin.is_probability and loss.takes_probabilities:
        before = origins.of(origin.op.inputs[0])
        if before and before.is_probability and not before.is_rearranged:
            message = f"The predictions of {loss.name} are a {origin.kind} of a {before.kind}, which flattens them."
            return Mistake("PROBABILITIES_AS_LOGITS", f"{message} Leave out the first {before.kind}.")
    if origin and origin.kind in ("logits", "tanh") and loss.takes_probabilities:
        return loss.not_probabilities("have been through no softmax or sigmoid")
    return None
