"""Walks a program's nodes in order and makes their TensorFlow ops in the current graph."""

import base64
import contextlib
import dataclasses
import functools
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Mapping
from typing import Any, TypeVar, cast

import tensorflow as tf

from tensorhelm.base.errors import ModelError, TensorhelmError, essence
from tensorhelm.base.sites import scope_name
from tensorhelm.graph.core.keras_objects import construct
from tensorhelm.graph.core.operands import VaryingSize, to_operand
from tensorhelm.graph.core.program import MAX_BLOCK_DEPTH, Program, bad_graph
from tensorhelm.graph.core.randomness import Keys, keras_draws_from
from tensorhelm.graph.core.registry import FLOATING, OPS, load_ops
from tensorhelm.graph.core.replica import Replica
from tensorhelm.graph.core.store import VariableStore
from tensorhelm.graph.speed.plan import Plan
from tensorhelm.private.patching import assigned
from tensorhelm.process.values import to_tensorflow
from tensorhelm.process.wire.codec import array_from_bytes

Kept = TypeVar("Kept")

# Under this key a build has, by node, a message about each mask that a layer could not follow.
DROPPED_MASKS = "dropped masks"


@dataclasses.dataclass(frozen=True)
class Context:
    """What a build depends on, apart from the program and its inputs."""

    store: VariableStore
    keys: Keys
    precision: str = "float32"
    # Whether layers may update their moving statistics.
    updates_statistics: bool = False
    # The first build, which makes the variables and is never run.
    declaring: bool = False
    # Outside training, whose state a stateful layer uses: "evaluate" or "predict".
    mode: str = "predict"
    # Adds checks of the values that an encoded value needs in a block, and gives their ops.
    check_values: Callable[["Builder", Any, int], list[Any]] = lambda builder, value, block: []
    # The weight of each class by its id, under the node of the loss that they are for.
    class_weights: Mapping[int, list[float]] = dataclasses.field(default_factory=dict)
    plan: Plan = dataclasses.field(default_factory=Plan)
    # Whether the ops of embedded graphs are copied in, so that each can be watched.
    inlines: bool = False
    # Whether the graph is for an ONNX export, whose runtime takes the steps of the hub's models.
    has_hub_steps: bool = False
    replica: Replica = dataclasses.field(default_factory=Replica)


class Builder:
    """Builds one program once. `inputs` is by input index, and `fed` replaces the values of nodes."""

    def __init__(
        self, program: Program, context: Context, inputs: Mapping[int, Any], fed: Mapping[int, Any] | None = None
    ) -> None:
        load_ops()
        self.program = program
        self.context = context
        self.inputs = inputs
        self.keys = context.keys
        self.values: dict[int, Any] = dict(fed or {})
        # Lets the ops of one kind share something for the length of this build.
        self.shared: defaultdict[str, dict[Any, Any]] = defaultdict(dict)
        self.draws: Counter[int] = Counter()
        self._fed = set(self.values)
        self._blocks: defaultdict[int, list[int]] = defaultdict(list)
        self._depth = 0
        # Whether what is being built includes a train op.
        self.minimizes = False

    def evaluate(self, value: Any) -> Any:
        """Builds what the encoded `value` needs, and nothing else."""
        self.build(self.program.needed_by(value, self._fed))
        self.check_values(value, 0)
        return self.resolve(value)

    def check_values(self, value: Any, block: int) -> list[Any]:
        """Predictions are not checked, so that any model that was saved still gives them."""
        context = self.context
        is_checked = not context.declaring and (context.updates_statistics or context.mode == "evaluate")
        return context.check_values(self, value, block) if is_checked else []

    def built_for(self, value: Any) -> set[int]:
        """The nodes that were built because the encoded `value` needs them."""
        return self.program.needed_by(value, self._fed) & self.values.keys() - self._fed

    def build(self, nodes: Iterable[int]) -> None:
        for index in sorted(set(nodes) - self._fed):
            self._blocks[self.program.nodes[index].block].append(index)
            self.minimizes |= self.program.nodes[index].op == "minimize"
        self._build_block(0)

    def resolve(self, value: Any) -> Any:
        """Decodes a value whose nodes have been built."""
        if isinstance(value, list):
            return [self.resolve(item) for item in value]
        if not isinstance(value, dict):
            return value
        match value.get("$"):
            case "node":
                return functools.reduce(_member, value.get("path", ()), self.value_of(value["id"]))
            case "record":
                return {key: self.resolve(item) for key, item in value["entries"].items()}
            case "tensor":
                return to_tensorflow(array_from_bytes(value["dtype"], value["shape"], base64.b64decode(value["data"])))
            case "float":
                return float(value["text"])
            case "int":
                return int(value["text"])
            case "object":
                # It may outlive the branch or loop that is being built, so its constants must belong to no graph.
                with tf.init_scope():
                    return construct(value["kind"], self.resolve(value["options"]))
            case "function":
                return lambda *arguments: self._call(value, arguments)
        raise bad_graph("a value is of no known kind")

    def value_of(self, index: int) -> Any:
        if index not in self.values:
            if self.program.nodes[index].op not in FLOATING:
                raise bad_graph(f"node {index} is used outside the function that made it")
            self._build_node(index)
        return self.values[index]

    def in_iteration(self, iteration: Any) -> contextlib.AbstractContextManager[None]:
        """Gives a loop's body other random numbers in each iteration."""
        return assigned(self, keys=self.keys.salted(iteration))

    def with_values(self, values: Mapping[int, Any]) -> contextlib.AbstractContextManager[None]:
        """Inside, nodes have the values that they had at an earlier point of the build."""
        return assigned(self, values={**self.values, **values})

    def _call(self, function: dict[str, Any], arguments: tuple[Any, ...]) -> Any:
        if function["block"] == 0 or self._depth >= MAX_BLOCK_DEPTH:
            raise ModelError("LIMIT_EXCEEDED", f"Traced functions can be nested at most {MAX_BLOCK_DEPTH} levels deep.")
        self.values.update(zip(function["params"], arguments, strict=True))
        with assigned(self, _depth=self._depth + 1):
            self._build_block(function["block"])
            self.check_values(function["result"], function["block"])
            return self.resolve(function["result"])

    def _build_block(self, block: int) -> None:
        for index in self._blocks[block]:
            op = self.program.nodes[index].op
            if index in self.program.static_sizes:
                self.values[index] = self.program.static_sizes[index]
            elif op in FLOATING:
                # Declaring in program order makes each variable after those that it is initialized from.
                # One that uses a size from inside a branch or loop must wait for its first use there.
                if self.context.declaring and not self._uses_blocks(index):
                    self.value_of(index)
            elif op != "parameter":
                self._build_node(index)

    def _uses_blocks(self, index: int) -> bool:
        return any(
            self.program.nodes[other].block or (other not in self.values and self._uses_blocks(other))
            for other in self.program.dependencies(index)
        )

    def _build_node(self, index: int) -> None:
        call = NodeCall(self, index)
        node = call.node
        if node.op not in OPS:
            raise bad_graph(f"there is no op {node.op[:80]!r}")
        try:
            with contextlib.ExitStack() as scopes:
                scopes.enter_context(tf.name_scope(scope_name(call.label, call.site)))
                scopes.enter_context(keras_draws_from(call.layer_key))
                if node.device is not None:
                    scopes.enter_context(tf.device(node.device))
                if node.after:
                    scopes.enter_context(tf.control_dependencies(effects([self.value_of(i) for i in node.after])))
                self.values[index] = OPS[node.op](call)
        except MemoryError:
            raise
        except Exception as error:
            raise call.locate(error) from error


class NodeCall:
    """One node, as its op sees it."""

    def __init__(self, builder: Builder, index: int) -> None:
        self.builder = builder
        self.context = builder.context
        self.index = index
        self.node = builder.program.nodes[index]
        self.site = builder.program.site(index)
        # By the seed generator of a Keras layer.
        self.layer_draws: Counter[object] = Counter()

    @property
    def label(self) -> str:
        """What the user called: a function, or a layer by its name."""
        label = self.node.args.get("label")
        return label if isinstance(label, str) else self.node.op

    def __getitem__(self, name: str) -> Any:
        return self.builder.resolve(self.node.args[name])

    def get(self, name: str, default: Any = None) -> Any:
        return self[name] if self.node.args.get(name) is not None else default

    def arguments(self) -> dict[str, Any]:
        return {name: self[name] for name in self.node.args}

    def resolve_operand(self, encoded: Any) -> Any:
        if isinstance(encoded, list):
            return [self.resolve_operand(item) for item in encoded]
        value = self.builder.resolve(encoded)
        is_node = isinstance(encoded, dict) and encoded.get("$") == "node"
        if is_node and tf.is_tensor(value) and self.builder.program.nodes[encoded["id"]].op in ("dim", "dimArithmetic"):
            return VaryingSize(value)
        return value

    def operand(self, name: str) -> Any:
        """An argument as a tensor, or None if the node has no such argument."""
        value = to_operand(self.resolve_operand(self.node.args.get(name)))
        return tf.convert_to_tensor(value) if isinstance(value, tf.Variable) else value

    def random_key(self, own_seed: int | None = None, turn: tuple[int, ...] = ()) -> Any:
        """A key of this node's own, or else the one that every op with this seed gets in this turn."""
        builder = self.builder
        builder.program.random_nodes.add(self.index)
        builder.draws[self.index] += 1
        if own_seed is None:
            return builder.keys.draw(builder.keys.seed, self.index, builder.draws[self.index])
        return builder.keys.draw(int(own_seed), *turn)

    def layer_key(self, own_seed: int | None, generator: object) -> Any:
        """As in Keras, a seeded layer moves on with each call and each draw, and layers with one seed keep in step."""
        if own_seed is None:
            return self.random_key()
        self.layer_draws[generator] += 1
        return self.random_key(own_seed, (self.builder.program.earlier_calls(self.index), self.layer_draws[generator]))

    def bundle_key(self) -> Any:
        """Ops with a seed of their own use only its second number, which the first calls of all models share."""
        keys, earlier = self.builder.keys, self.builder.program.earlier_calls(self.index)
        salt = (keys.salted(earlier) if earlier else keys).salt
        return self.random_key() + tf.constant([0, 1], tf.int64) * salt

    def keep(self, make: Callable[[], Kept]) -> Kept:
        """Makes an object once for this node, outside any graph, and gives the same one to every later build."""
        kept = self.builder.program.kept
        if self.index not in kept:
            with tf.init_scope():
                kept[self.index] = make()
        value: Kept = kept[self.index]
        return value

    def locate(self, error: Exception) -> TensorhelmError:
        """The error as the user should see it. Only the innermost node adds its line."""
        inner: BaseException | None = error
        # Keras re-raises what a layer's activation raises, as a new error.
        while inner is not None and not isinstance(inner, TensorhelmError):
            inner = inner.__cause__ or inner.__context__
        if inner is None:
            return LocatedError("BUILD_FAILED", f"{self.label}: {essence(error)}{at(self.site)}")
        return LocatedError(
            cast(Any, inner.code), str(inner) + ("" if isinstance(inner, LocatedError) else at(self.site))
        )


class LocatedError(ModelError):
    """Its message ends with the user's line already."""


def at(site: str | None) -> str:
    return f"\n    at {site}" if site else ""


def _member(value: Any, key: int | str) -> Any:
    if isinstance(value, tf.SparseTensor) and key in ("indices", "values", "dense_shape"):
        return getattr(value, str(key))
    if isinstance(value, tuple) and key in getattr(value, "_fields", ()):
        return getattr(value, str(key))
    if isinstance(value, list | tuple | dict):
        return value[key]  # type: ignore[index]
    raise ModelError("BUILD_FAILED", f"Result {key!r} was asked of an op that has only one.")


def effects(value: Any) -> list[Any]:
    """The tensors and operations in a value, for use as control dependencies."""
    items = tf.nest.flatten(value, expand_composites=False)
    parts = [item.values if isinstance(item, tf.SparseTensor | tf.IndexedSlices) else item for item in items]
    return [part for part in parts if isinstance(part, tf.Tensor | tf.Operation)]


def as_tensor(value: Any) -> Any:
    """Reads a variable and converts a bare value. Sparse and ragged tensors stay as they are."""
    return value if isinstance(value, tf.SparseTensor | tf.RaggedTensor) else tf.convert_to_tensor(value)
