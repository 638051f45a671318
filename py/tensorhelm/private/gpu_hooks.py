"""Private APIs that building graphs in a process with a GPU needs."""

import contextlib
import importlib
import sys
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import keras
import tensorflow as tf
from tensorflow.python.framework import op_def_registry

# In Keras 3.12, the package's member of this name is a function.
rnn: Any = importlib.import_module("keras.src.backend.tensorflow.rnn")


def before_each_op(prepare: Callable[[str, Sequence[Any], Mapping[str, Any]], list[Any]]) -> None:
    """From now on, `prepare` gets the type, inputs and attributes of each new op, and gives ops for it to wait for."""
    create = tf.Graph._create_op_internal

    def create_op(
        graph: Any,
        op_type: str,
        inputs: Sequence[Any],
        dtypes: Any = None,
        input_types: Any = None,
        name: str | None = None,
        attrs: Any = None,
        *others: Any,
        **options: Any,
    ) -> Any:
        awaited = prepare(op_type, inputs, attrs or {})
        with graph.control_dependencies(awaited) if awaited else contextlib.nullcontext():
            return create(graph, op_type, inputs, dtypes, input_types, name, attrs, *others, **options)

    tf.Graph._create_op_internal = create_op


def apart_from_colocated() -> Any:
    """A scope in which ops need not sit beside another, as those of `tf.nn.embedding_lookup` must."""
    graph = tf.compat.v1.get_default_graph()
    return graph.colocate_with(None, ignore_existing=True) if graph._colocation_stack else contextlib.nullcontext()


def input_dtypes(node: Any) -> list[Any]:
    """For a NodeDef whose inputs are single tensors."""
    definition = op_def_registry.get(node.op)
    types = {each.name: each.default_value.type for each in definition.attr}
    types |= {name: value.type for name, value in node.attr.items()}
    return [tf.as_dtype(each.type or types[each.type_attr]) for each in definition.input_arg]


def has_cudnn_form(layer: Any) -> bool:
    """Whether cuDNN has a kernel for an LSTM or a GRU with these options."""
    cell = layer.cell
    options = (cell.activation, cell.recurrent_activation, layer.unroll, cell.use_bias)
    if isinstance(layer, keras.layers.GRU):
        return bool(rnn._do_gru_arguments_support_cudnn(*options, cell.reset_after)) and not cell.recurrent_dropout
    return bool(rnn._do_lstm_arguments_support_cudnn(*options)) and not cell.recurrent_dropout


def choose_loops_with(loop: Callable[..., Any]) -> None:
    """`loop` stands in for the `inner_loop` of LSTM and of GRU. It gets that method, and then its arguments."""

    def wrap(own: Any) -> Any:
        return lambda *arguments, **options: loop(own, *arguments, **options)

    for layer_class in (keras.layers.LSTM, keras.layers.GRU):
        layer_class.inner_loop = wrap(layer_class.inner_loop)


def trust_cudnn_masks() -> None:
    """Keras asserts that a mask pads on the right, which has the CPU wait for the GPU in the middle of each step."""
    rnn._assert_valid_mask = lambda mask: None


def convolve_as_on_cpu(is_wanted: Callable[[], bool]) -> None:
    """Where it sees a GPU, Keras makes convolutions with the channels first, for which a CPU has no kernels."""
    for name in ("keras.src.backend.tensorflow.ops.nn", "keras.src.backend.tensorflow.nn"):
        module: Any = sys.modules.get(name)
        if hasattr(module, "_cpu_only"):
            module._cpu_only = lambda has_no_gpu=module._cpu_only: is_wanted() or has_no_gpu()


def convolve_as_on_cpu_in_keras_2() -> None:
    """The same for tf-keras, once it is imported. Its models are few, so they go without the GPU's own layout."""
    backend: Any = sys.modules["tf_keras.src.backend"]
    backend._has_nchw_support = lambda: False
