"""A traced function that has no variables, such as a dataset's `map` or an export's preprocessing."""

from collections.abc import Sequence
from typing import Any

from tensorhelm.base.protocol.base import Spec
from tensorhelm.base.protocol.graph import StoredFunction
from tensorhelm.graph.core.builder import Builder, Context, as_tensor
from tensorhelm.graph.core.host import declare
from tensorhelm.graph.core.program import Program
from tensorhelm.graph.core.randomness import Keys
from tensorhelm.graph.core.store import VariableStore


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
