"""Private APIs that building a graph needs."""

import collections
import contextlib
import threading
import types
from collections.abc import Callable, Iterator
from typing import Any

import tensorflow as tf
from keras.src.backend.common import global_state
from keras.src.layers.preprocessing.index_lookup import IndexLookup
from keras.src.random import seed_generator

from tensorhelm.private.patching import assigned


def scratch_graph(name: str) -> Any:
    """A function graph that is built but never run. Variables that are made in it live outside it."""
    return tf.__internal__.FuncGraph(name)


@contextlib.contextmanager
def eagerly() -> Iterator[None]:
    """Inside a TF1 graph, `tf.init_scope` alone would not run ops at once."""
    with tf.init_scope(), tf.__internal__.eager_context.eager_mode():
        yield


def is_compiling_with_xla() -> bool:
    return tf.__internal__.get_enclosing_xla_context() is not None


def open_keras_scopes() -> list[tuple[str, object]]:
    """The name and object of each Keras layer that is being built or called, outermost first."""
    return [(scope.name, scope.caller) for scope in global_state.get_global_attribute("name_scope_stack") or []]


def draw_default_seeds_with(randint: Callable[[int, int], int]) -> None:
    """From now on, Keras calls `randint` for each initializer or layer that is given no seed."""
    seed_generator.python_random = types.SimpleNamespace(randint=randint)


def draw_layer_seeds_with(current_draw: Callable[[], Callable[[Any, Any], Any] | None]) -> None:
    """Any `current_draw()` gets a Keras generator's seed and the generator, and gives the next seed."""
    stateful_next = seed_generator.SeedGenerator.next

    def next_seed(generator: Any, ordered: bool = True) -> Any:
        draw = current_draw()
        return draw(generator.get_config()["seed"], generator) if draw else stateful_next(generator, ordered)

    # Layers make their generators themselves, some only when they are built, so the class is the one place to step in.
    seed_generator.SeedGenerator.next = next_seed


@contextlib.contextmanager
def fresh_keras_names() -> Iterator[None]:
    """Inside, Keras numbers unnamed objects from zero, whatever was built before."""
    previous = global_state.get_global_attribute("object_name_uids")
    global_state.set_global_attribute("object_name_uids", collections.defaultdict(int))
    try:
        yield
    finally:
        global_state.set_global_attribute("object_name_uids", previous)


def tokens_of(text_vectorization: Any, texts: Any) -> Any:
    """What the layer would look up: a ragged tensor where it splits."""
    return text_vectorization._preprocess(texts)


def optimizer_slot(optimizer: Any, attribute: str, variable: Any) -> Any:
    """The state that a Keras optimizer keeps for `variable` in its list `attribute`."""
    return getattr(optimizer, attribute)[optimizer._get_variable_index(variable)]


def plain_attention_scale(layer: Any) -> float | None:
    """What an attention layer multiplies its scores by. None if it has an option that changes them."""
    is_plain = not layer._flash_attention and tuple(layer._attention_axes) == (1,)
    return float(layer._inverse_sqrt_key_dim) if is_plain else None


def attention_dropout(layer: Any) -> Any:
    """The layer that drops an attention layer's scores."""
    return layer._dropout_layer


def skip_gradient_sum(optimizer: Any) -> None:
    """Keras sums over replicas even where there are none, with a custom gradient that keeps the weights for ever."""
    optimizer._all_reduce_sum_gradients = list


_tables = threading.local()
_resource_table = IndexLookup._lookup_table_from_tokens


def _table_from_tokens(layer: Any, tokens: Any) -> Any:
    make = getattr(_tables, "make", None)
    if make is None:
        return _resource_table(layer, tokens)
    words = tf.constant(tokens, layer._value_dtype if layer.invert else layer._key_dtype)
    ids = tf.range(len(tokens), dtype=tf.int64) + layer._token_start_index()
    return make(*((ids, words) if layer.invert else (words, ids)), layer._default_value)


IndexLookup._lookup_table_from_tokens = _table_from_tokens


def _fixed_value(create: Any, initial_value: Any, dtype: Any, **options: Any) -> Any:
    """A lookup layer keeps its idf weights in a variable, of which it only ever takes the first value."""
    return types.SimpleNamespace(value=lambda: tf.constant(initial_value, dtype))


@contextlib.contextmanager
def keras_tables_from(make: Callable[[Any, Any, Any], Any]) -> Iterator[None]:
    """Inside, on this thread, Keras's lookup layers get their tables from `make(keys, values, default)`."""
    with assigned(_tables, make=make), tf.init_scope(), tf.variable_creator_scope(_fixed_value):
        yield
