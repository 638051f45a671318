"""One train step on all replicas of a synchronous strategy.

Each replica is a whole model with plain variables on its device, so every op builds as it does in one process.
The strategy runs them side by side and adds up their gradients, and equal updates keep them equal.
"""

from collections.abc import Mapping, Sequence
from typing import Any

import tensorflow as tf

from tensorhelm.base.errors import ModelError
from tensorhelm.graph.core.program import references
from tensorhelm.graph.core.randomness import Keys, constructing_in_turns
from tensorhelm.graph.core.replica import Replica
from tensorhelm.graph.core.store import GLOBAL_STEP, OPTIMIZER_PREFIX
from tensorhelm.training.distribute.shares import take_share
from tensorhelm.training.model.model import Model, require_trace
from tensorhelm.training.model.step import ASSIGNING_OPS, build_train_step

_NO_STRATEGY = tf.distribute.get_strategy()


def _state_names(model: Model) -> list[str]:
    """The variables that a step changes from a replica's own examples: moving statistics and assigned ones."""
    trace, program = require_trace(model, "train"), model.programs["train"]
    nodes = [program.nodes[index] for index in sorted(program.needed_by([trace.loss, trace.train_op]))]
    if not any(node.op == "minimize" or node.op in ASSIGNING_OPS for node in nodes):
        raise ModelError(
            "NOT_DISTRIBUTABLE",
            "This model's train op is inside a graph that was made elsewhere, so the gradients of its replicas can't "
            "be added up. Train it without config.distribute, or with the strategy 'parameterServer'.",
        )
    targets = [index for node in nodes if node.op in ASSIGNING_OPS for index in references(node.args["variable"])]
    assigned = {program.nodes[index].args.get("name") for index in targets}
    return [
        name
        for name, entry in model.store.entries.items()
        if (name in assigned or "moving_" in name.rpartition("/")[2])
        and name != GLOBAL_STEP
        and not name.startswith(OPTIMIZER_PREFIX)
        and (entry.variable.dtype.is_floating or entry.variable.dtype.is_integer)
    ]


def _average_changes(variables: Sequence[Any], before: Sequence[Any], replica: Replica) -> None:
    # Changes and not values, so that rounding can't move a variable that no replica changed.
    changes = [
        tf.cast(variable, tf.float64) - tf.cast(old, tf.float64)
        for variable, old in zip(variables, before, strict=True)
    ]
    for variable, old, change in zip(variables, before, replica.add_up([*map(replica.weigh, changes)]), strict=True):
        exact = tf.cast(old, tf.float64) + change
        variable.assign(tf.cast(tf.round(exact) if variable.dtype.is_integer else exact, variable.dtype))


class Replicas:
    """`models` are those of this process, one on each of the strategy's local devices."""

    def __init__(self, strategy: Any, models: Sequence[Model]) -> None:
        self.strategy = strategy
        self.models = models
        self._state = _state_names(models[0])

    def run(self, function: Any) -> Any:
        """Calls `function` with each replica's model and global number, and gives the first local result."""
        numbers = self.strategy.experimental_distribute_values_from_function(lambda at: at.replica_id_in_sync_group)
        with constructing_in_turns() as take_turn:

            def in_replica(number: int) -> Any:
                with take_turn():
                    return function(self.models[number % len(self.models)], number)

            return self.strategy.experimental_local_results(self.strategy.run(in_replica, (numbers,)))[0]

    def step(
        self,
        inputs: Mapping[int, Any],
        start: Any,
        with_summaries: bool,
        class_weight: list[float] | None,
        share: Any = 1.0,
    ) -> tuple[Any, Any, list[Any]]:
        """Gives the global loss and sums, and the first local replica's summaries. `share` is that of this process."""
        count = len(self.models)
        parts = [take_share(list(inputs.values()), index, count) for index in range(count)]
        total = tf.cast(tf.add_n([examples for _, examples in parts]), tf.float64)

        def replica_step(model: Model, number: int) -> tuple[Any, Any, list[Any]]:
            leaves, examples = parts[number % count]
            own_share = tf.cast(share, tf.float64) * tf.cast(examples, tf.float64) / total
            replica = Replica(tf.distribute.get_replica_context(), own_share)
            model.global_step.assign(start, read_value=False)
            state = [model.store[name].variable for name in self._state]
            before = [variable.read_value() for variable in state]
            keys = Keys(model.context.keys.seed, start).salted(number)
            own = dict(zip(inputs, leaves, strict=True))
            # If Keras saw the strategy, it would give all replicas equal shares and clip their gradients one by one.
            with tf.distribute.ReplicaContext(_NO_STRATEGY, 0):
                loss, sums, summaries = build_train_step(
                    model, own, keys, with_summaries, class_weight, replica=replica
                )
            _average_changes(state, before, replica)
            if model.metrics.size:
                # A replica with no share has run on an example of another's.
                [sums] = replica.add_up([tf.where(own_share > 0, sums, tf.zeros_like(sums))])
            return replica.add_up([replica.weigh(loss)])[0], sums, summaries

        loss, sums, summaries = self.run(replica_step)
        return loss, sums, list(summaries)
