"""A traced function that has no variables, such as a dataset's `map` or an export's preprocessing."""

from collections.abc import Sequence
from typing import Any

from tensorhelm.graph.builder import Builder, Context, as_tensor
from tensorhelm.graph.host import declare
from tensorhelm.graph.program import Program
from tensorhelm.graph.randomness import Keys
from tensorhelm.graph.store import VariableStore
from tensorhelm.protocol.base import Spec
from tensorhelm.protocol.graph import StoredFunction


class PureFunction:
    def __init__(
        self, stored: StoredFunction, inputs: Sequence[Spec], what: str, advice: str = "Move them into modelFn."
    ) -> None:
        self.program = Program(stored.graph)
        self._results = stored.results
        self._store = VariableStore(f"{what} can't have variables or layers with weights. {advice}")
        declare(self.program, Context(self._store, Keys(0), declaring=True), inputs)
        self.is_random = not self.program.random_nodes.isdisjoint(self.program.needed_by(self._results))

    def __call__(self, inputs: Sequence[Any], keys: Keys) -> tuple[Any, ...]:
        builder = Builder(self.program, Context(self._store, keys), dict(enumerate(inputs)))
        return tuple(map(as_tensor, builder.evaluate(self._results)))
