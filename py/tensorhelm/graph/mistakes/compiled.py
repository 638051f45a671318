"""The losses of Keras and Python models. They are inside an embedded graph, so they are noted as that is made."""

import dataclasses
from collections.abc import Iterator
from typing import Any

from tensorhelm.graph.core.builder import Builder
from tensorhelm.graph.mistakes.foreign import mistakes_behind
from tensorhelm.graph.mistakes.losses import Loss, Mistake, check_predictions
from tensorhelm.graph.mistakes.origins import Origins
from tensorhelm.private.masks import mask_of

_KINDS = {
    kind.lower(): f"losses.{kind}"
    for kind in (
        "binaryCrossentropy", "binaryFocalCrossentropy", "categoricalCrossentropy", "categoricalFocalCrossentropy",
        "sparseCategoricalCrossentropy", "sparseCategoricalFocalCrossentropy", "klDivergence",
        "hinge", "squaredHinge", "dice", "tversky",
    )
}  # fmt: skip
_KINDS |= {"bce": "losses.binaryCrossentropy", "kld": "losses.klDivergence"}


@dataclasses.dataclass(frozen=True)
class CompiledLoss:
    mistake: Mistake | None
    loss: Loss | None = None
    # Positions among the inputs of the train part. Labels under a mask are left out, as padding may have any value.
    labels: int | None = None
    weights: int | None = None


def compiled_among(builder: Builder, nodes: set[int]) -> Iterator[tuple[int, CompiledLoss]]:
    for index in sorted(nodes):
        node = builder.program.nodes[index]
        if node.op == "embeddedCall" and node.args["part"] in ("train", "evaluate"):
            yield from ((index, compiled) for compiled in builder.resolve(node.args["model"]).opened.bundle.losses)


def note_ops(loss: Any) -> list[CompiledLoss]:
    """For a loss of the user's own."""
    return [CompiledLoss(mistake) for mistake in mistakes_behind(loss)]


def note_loss(given: Any, predictions: Any, inputs: list[int], labels: int, weights: int | None) -> list[CompiledLoss]:
    """`given` is as `compile` takes it: a name, a function or an object. `labels` and `weights` are among `inputs`."""
    named = given if hasattr(given, "__name__") else type(given)
    name = given if isinstance(given, str) else named.__name__
    kind = _KINDS.get(name.replace("_", "").lower())
    if kind is None or not (isinstance(given, str) or named.__module__.startswith(("keras.", "tf_keras."))):
        return []
    config = given.get_config() if hasattr(given, "get_config") else {}
    from_logits, axis = bool(config.get("from_logits")), config.get("axis") or -1
    loss = Loss(kind, f"The Keras model's loss {name}", from_logits, axis, "from_logits=True")
    mistake = check_predictions(loss, predictions, Origins())
    watched = inputs.index(labels) if mask_of(predictions) is None else None
    return [CompiledLoss(mistake, loss, watched, None if weights is None else inputs.index(weights))]
