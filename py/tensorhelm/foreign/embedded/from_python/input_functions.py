"""An existing `input_fn` as the source of a dataset."""

import dataclasses
from collections.abc import Iterator
from typing import Any

import tensorflow as tf

from tensorhelm.base.errors import InputError
from tensorhelm.base.protocol.embedded import OpenPythonInput, PythonInput
from tensorhelm.foreign.embedded.from_python.elements import take_apart
from tensorhelm.foreign.embedded.from_python.user_functions import UserFunction
from tensorhelm.process.values import spec_of, to_type_spec
from tensorhelm.process.wire.client import Call
from tensorhelm.specs import ModeKeys


@dataclasses.dataclass(frozen=True)
class UserDataset:
    """One object serves every pass, so that its own `shuffle` gives each another order."""

    dataset: Any


def _from_graph_tensors(function: UserFunction, mode: str) -> Any:
    """TF1's other convention: the function gives tensors, and each run of them is an element."""
    with tf.Graph().as_default() as graph:
        given = function(mode=mode)
    element = given[0] if isinstance(given, tuple) and len(given) == 2 and given[1] is None else given
    if not all(isinstance(leaf, tf.Tensor | tf.SparseTensor) for leaf in tf.nest.flatten(element)):
        message = f"{function.name} must return a tf.data.Dataset or tensors, but it gave a {type(given).__name__}."
        raise InputError("INVALID_DATASET", message)

    def elements() -> Iterator[Any]:
        with graph.as_default():
            session = tf.compat.v1.train.MonitoredSession()
        # Leaving it takes OutOfRangeError for the end of the data.
        with session:
            while True:
                yield session.run(element)

    signature = tf.nest.map_structure(lambda leaf: to_type_spec(spec_of(leaf)), element)
    return tf.data.Dataset.from_generator(elements, output_signature=signature)


def open_input(request: OpenPythonInput, call: Call) -> PythonInput:
    function = UserFunction(request.function, ("params", "mode"))
    if request.mode and "mode" not in function.takes:
        raise InputError("INVALID_OPTION", f'"mode" was given, but {function.name} has no such argument. Leave it out.')
    dataset = function(mode=request.mode or ModeKeys.TRAIN)
    if not isinstance(dataset, tf.data.Dataset):
        dataset = _from_graph_tensors(function, request.mode or ModeKeys.TRAIN)
    structure, specs = take_apart(dataset.element_spec)
    sparse = [spec_of(spec).sparse for spec in specs]

    def flatten(*members: Any) -> tuple[Any, ...]:
        # tf.data spreads a plain tuple over the arguments, and may reorder the keys of a dict.
        element = members if type(dataset.element_spec) is tuple else members[0]
        return tuple(take_apart(tf.nest.pack_sequence_as(dataset.element_spec, tf.nest.flatten(element)))[1])

    flat = dataset.map(tf.autograph.experimental.do_not_convert(flatten))
    return PythonInput(call.client.keep(UserDataset(flat)), structure, sparse)
