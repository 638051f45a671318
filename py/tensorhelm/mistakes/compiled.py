"""The losses of a compiled Keras model. They are inside its embedded graph, so they are noted as that is made."""

import dataclasses
import weakref
from typing import Any

from tensorhelm.graph.assets import Asset
from tensorhelm.mistakes.losses import Loss, Mistake, check_predictions
from tensorhelm.mistakes.origins import Origins
from tensorhelm.private.graphs import attached_mask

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
    loss: Loss
    mistake: Mistake | None
    # Positions among the inputs of the train part. Labels under a mask are left out, as padding may have any value.
    labels: int | None
    weights: int | None


compiled_losses: weakref.WeakKeyDictionary[Asset, list[CompiledLoss]] = weakref.WeakKeyDictionary()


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
    watched = inputs.index(labels) if attached_mask(predictions) is None else None
    return [CompiledLoss(loss, mistake, watched, None if weights is None else inputs.index(weights))]
