"""Train ops. Keras's optimizers do the arithmetic, on state that the store keeps."""

import inspect
from collections import Counter
from typing import Any

import keras
import tensorflow as tf

from tensorhelm.base.errors import ModelError
from tensorhelm.devices.gpu.checks import unchecked
from tensorhelm.graph.core.builder import NodeCall
from tensorhelm.graph.core.keras_objects import keras_class, keyword_arguments
from tensorhelm.graph.core.registry import op
from tensorhelm.graph.core.store import LEARNING_RATE_SCALE, OPTIMIZER_PREFIX, Entry
from tensorhelm.graph.finite.guard import Guard, Probe, probe, without_infinity
from tensorhelm.graph.mistakes.untrained import MINIMIZED, name_weights
from tensorhelm.graph.ops.gradients import home_of
from tensorhelm.graph.optimizing.averaging import add_averaged_weight
from tensorhelm.graph.optimizing.fused import fuse
from tensorhelm.graph.optimizing.loss_scaling import LossScaler
from tensorhelm.private.building import fresh_keras_names, optimizer_slot, skip_gradient_sum
from tensorhelm.private.patching import assigned


def as_scalar(loss: Any) -> Any:
    """A loss of shape [1] or [1, 1] is as good as a scalar."""
    return tf.reshape(loss, []) if loss.shape.rank and loss.shape.num_elements() == 1 else loss


def check_loss(loss: Any, what: str) -> Any:
    loss = as_scalar(tf.convert_to_tensor(loss))
    if not loss.dtype.is_floating or loss.shape.rank not in (0, None):
        raise ModelError(
            "INVALID_LOSS",
            f"{what} must be a float scalar, but it is {loss.dtype.name} with shape {loss.shape}. "
            "Take its mean with tf.reduceMean.",
        )
    return loss


def _candidates(call: NodeCall) -> list[Entry]:
    entries = call.context.store.entries.values()
    chosen = call.get("variables")
    if chosen is None:
        return [entry for entry in entries if entry.trainable]
    identities = {id(variable) for variable in chosen}
    return [entry for entry in entries if id(entry.variable) in identities]


def _losses(call: NodeCall) -> list[Any]:
    """Its own, and the train spec's if that is known by now."""
    builder, graph = call.builder, tf.compat.v1.get_default_graph()
    wanted = (call.node.args.get("loss"), builder.shared["step"].get("loss"))
    encoded = [each for each in wanted if isinstance(each, dict)]
    known = (builder.resolve(each) for each in encoded if each.get("id") in builder.values)
    losses = (each for each in known if tf.is_symbolic_tensor(each) and each.graph is graph and each.dtype.is_floating)
    return list({loss.name: loss for loss in losses}.values())


class _Update:
    """One `minimize`: a Keras optimizer whose variables have tensorhelm's names."""

    def __init__(self, call: NodeCall) -> None:
        self._call = call
        self._prefix = f"{OPTIMIZER_PREFIX}{call['optimizer']}/"
        self._slot_of: str | None = None
        self._names: Counter[str] = Counter()
        self._variables: list[Any] = []
        self._learning_rate: Any = None
        optimizer_class = keras_class(call["kind"])
        arguments = keyword_arguments(call["kind"], call["options"])
        default_rate = inspect.signature(optimizer_class.__init__).parameters["learning_rate"].default
        self._given_rate = arguments.pop("learning_rate", default_rate)
        with tf.init_scope(), call.context.store.lend_to_keras(self._name):
            # A rate given as a function is no variable, so no checkpoint can override the one in the code.
            self._optimizer = optimizer_class(**arguments, learning_rate=lambda: self._learning_rate)
        skip_gradient_sum(self._optimizer)
        is_narrow = call.context.precision == "mixed_float16"
        self._scaler = LossScaler(call.context.store, self._prefix) if is_narrow else None

    def scale(self, loss: Any) -> Any:
        """Scales a loss, or a gradient, by all that `apply` and the replicas' sum expect."""
        loss = self._optimizer.scale_loss(self._call.context.replica.weigh(loss))
        return self._scaler.scale(loss) if self._scaler else loss

    def _name(self, own_name: str) -> tuple[str, None]:
        name = self._slot_of or own_name
        # Adafactor gives two variables the name of the weight that they belong to.
        self._names[name] += 1
        return self._prefix + (name if self._names[name] == 1 else f"{name}_{self._names[name] - 1}"), None

    def _as_keras(self, entry: Entry) -> Any:
        """Some optimizers go by a variable's name and path, so they get the kind of variable that Keras has."""
        with self._call.context.store.lend_to_keras(lambda _: (entry.name, None)):
            shape, dtype = entry.variable.shape.as_list(), entry.variable.dtype.name
            return keras.Variable(keras.initializers.Zeros(), shape, dtype, name=entry.name.replace("/", "."))

    def build(self, entries: list[Entry]) -> None:
        optimizer, add_slot = self._optimizer, self._optimizer.add_variable_from_reference
        names = {id(entry.variable): entry.name for entry in entries}

        def add_named_slot(reference_variable: Any, name: str | None = None, **options: Any) -> Any:
            with assigned(self, _slot_of=f"{names[id(reference_variable.value)]}/{name or 'slot'}"):
                return add_slot(reference_variable, name=name, **options)

        optimizer.add_variable_from_reference = add_named_slot
        # Each function builds the optimizer again, which must leave the stored state alone.
        optimizer.assign = lambda variable, value: None
        with tf.init_scope(), fresh_keras_names(), self._call.context.store.lend_to_keras(self._name):
            self._variables = [self._as_keras(entry) for entry in entries]
            optimizer.build(self._variables)
        del optimizer.assign
        for entry in entries if optimizer.use_ema else ():
            add_averaged_weight(self._call.context.store, self._prefix, entry)

    def _start_from_weights(self) -> None:
        """The schedule-free optimizer's momentum is a copy of the weights as they are at its first call."""

        def copy() -> None:
            for variable in self._variables:
                optimizer_slot(self._optimizer, "_momentums", variable).assign(variable.value)

        tf.cond(tf.equal(self._optimizer.iterations, 0), copy, lambda: None)

    def _probe(self, gradient: Any, entry: Entry) -> Probe:
        gradient = gradient.values if isinstance(gradient, tf.IndexedSlices) else gradient
        if self._optimizer.clipvalue:
            gradient = without_infinity(gradient)
        found = probe(f'the gradient of "{entry.name}"', gradient)
        return Probe(found.subject, tf.where(self._scaler.may_overflow(), 0.0, found.total)) if self._scaler else found

    def apply(self, gradients: list[Any], entries: list[Entry]) -> None:
        guard = self._call.builder.shared["step"].get("guard")
        if guard is None or guard.graph is not tf.compat.v1.get_default_graph():
            guard = Guard({}, replica=self._call.context.replica)
        probes = [self._probe(gradient, entry) for gradient, entry in zip(gradients, entries, strict=True)]
        # The check waits for all gradients, which also lets the weights change in place: TensorFlow copies a
        # variable that is assigned while the backward pass still holds its old value.
        with tf.control_dependencies([guard.check(_losses(self._call), probes)]):
            self._apply(gradients, entries)

    def _apply(self, gradients: list[Any], entries: list[Entry]) -> None:
        store = self._call.context.store
        scale = store.scalar(LEARNING_RATE_SCALE, 1, tf.float32)
        rate = self._given_rate(self._optimizer.iterations) if callable(self._given_rate) else self._given_rate
        self._learning_rate = tf.cast(rate, tf.float32) * scale
        fuse(self._optimizer)
        if self._call["kind"] == "optimizers.scheduleFreeAdamW":
            self._start_from_weights()
        variables = self._variables
        if self._scaler:
            self._scaler.apply(gradients, lambda unscaled: self._optimizer.apply(unscaled, variables))
        else:
            self._optimizer.apply(gradients, variables)
        for entry in entries:
            if entry.constraint is not None:
                entry.variable.assign(entry.constraint(tf.convert_to_tensor(entry.variable)))


def _add_up(call: NodeCall, gradients: list[Any]) -> list[Any]:
    """The replicas' sum. It waits for the checks of the losses' values, so that no replica updates if one fails."""
    source = call.node.args.get("loss", call.node.args.get("gradients"))
    if checks := call.builder.check_values(source, call.node.block):
        with tf.control_dependencies(checks):
            gradients = [tf.identity(gradients[0]), *gradients[1:]]
    return call.context.replica.add_up(gradients)


@op("minimize")
@unchecked()
def minimize(call: NodeCall) -> Any:
    if "gradients" in call.node.args:
        return _apply_gradients(call)
    loss = check_loss(call["loss"], "The loss of minimize")
    candidates = [entry for entry in _candidates(call) if entry.variable.dtype.is_floating]
    update = _Update(call)
    with home_of(loss), call.context.replica.together():
        found = tf.gradients(update.scale(loss), [entry.variable for entry in candidates]) if candidates else []
    entries = [entry for entry, gradient in zip(candidates, found, strict=True) if gradient is not None]
    gradients = [gradient for gradient in found if gradient is not None]
    if not entries:
        raise ModelError(
            "NO_GRADIENTS",
            f"minimize has nothing to train: no gradient reaches {name_weights(candidates) or 'any variable'}. "
            "Look for an argmax, a rounding or a cast to integers between them and the loss.",
        )
    call.builder.shared[MINIMIZED][call.index] = (loss, candidates, entries)
    update.build(entries)
    update.apply(_add_up(call, gradients), entries)
    return tf.no_op()


def _apply_gradients(call: NodeCall) -> Any:
    by_variable = {id(entry.variable): entry for entry in call.context.store.entries.values()}
    entries = [by_variable[id(variable)] for variable in call["variables"]]
    update = _Update(call)
    gradients = []
    for entry, given in zip(entries, call["gradients"], strict=True):
        gradient, variable = tf.convert_to_tensor(given), entry.variable
        if gradient.dtype != variable.dtype or not gradient.shape.is_compatible_with(variable.shape):
            raise ModelError(
                "SHAPE_MISMATCH",
                f'applyGradients: "{entry.name}" is {variable.dtype.name} {variable.shape}, '
                f"but its gradient is {gradient.dtype.name} {gradient.shape}.",
            )
        gradients.append(update.scale(gradient))
    gradients = _add_up(call, gradients)
    update.build(entries)
    update.apply(gradients, entries)
    return tf.no_op()
