"""Private APIs for traced functions: making them, calling them directly, and loading serialized ones."""

from collections.abc import Callable, Sequence
from typing import Any

import tensorflow as tf
from tensorflow.core.protobuf.saved_object_graph_pb2 import SavedObjectGraph
from tensorflow.python.autograph.core import config
from tensorflow.python.ops.handle_data_util import copy_handle_data
from tensorflow.python.saved_model.function_deserialization import load_function_def_library
from tensorflow.python.saved_model.nested_structure_coder import encode_structure

from tensorhelm.private.inlining import call_inline

# Takes and gives flat lists of tensors. With `inline`, its ops are copied into the caller's graph.
Function = Callable[..., list[Any]]


def call_unchecked(function: Any, arguments: Sequence[Any]) -> Any:
    """For arguments that are known to fit: matching them to the signature costs as much as a small step does."""
    return function._call_flat(list(arguments), function.captured_inputs)


def load_function(library: Any, name: str) -> Function:
    """The functions get names of their own in this process."""
    signature = next(each.signature for each in library.function if each.signature.name == name)
    inputs, outputs = (
        [tf.TensorSpec(None, each.type) for each in side] for side in (signature.input_arg, signature.output_arg)
    )
    described = SavedObjectGraph()
    described.concrete_functions[name].canonicalized_input_signature.CopyFrom(encode_structure((tuple(inputs), {})))
    described.concrete_functions[name].output_signature.CopyFrom(encode_structure(outputs))
    with tf.init_scope():
        function = load_function_def_library(library, described)[name]

    def call(arguments: Sequence[Any], inline: bool = False) -> list[Any]:
        for argument, parameter in zip(arguments, function.inputs, strict=True):
            # A gradient needs to know the dtype and shape behind a handle.
            if argument.dtype == tf.resource:
                copy_handle_data(argument, parameter)
        return call_inline(function, arguments) if inline else list(function._call_flat(list(arguments), []))

    return call


def exempt_from_autograph(package: str) -> None:
    """Converting a function takes time and leaves a temporary file, and tf.data has no public switch for it."""
    config.CONVERSION_RULES = (config.DoNotConvert(package), *config.CONVERSION_RULES)
