"""Handlers for protocol/live.py."""

import threading
from concurrent.futures import Future
from typing import Any

from tensorhelm.base.protocol.live import PythonRequest
from tensorhelm.process.live.objects import Iteration, assign, follow, load_module, proxied
from tensorhelm.process.live.runner import Runner
from tensorhelm.process.live.values import Translator
from tensorhelm.process.wire.client import Call, Client
from tensorhelm.process.wire.codec import WireValue


class Bridge:
    def __init__(self, client: Client) -> None:
        self.runner = Runner()
        self._client = client
        self._values = Translator(client, self.runner)

    def perform(self, request: PythonRequest, call: Call) -> Any:
        result = self._act(request, [self._values.from_node(item, call.tensors) for item in request.args])
        if request.action != "value":
            return self._values.by_reference(result)
        tensors: list[WireValue] = []
        call.reply_tensors = tensors
        return self._values.by_value(result, tensors)

    def close(self) -> None:
        _bridges.pop(self._client, None)
        self.runner.close()

    def _act(self, request: PythonRequest, args: list[Any]) -> Any:
        if request.action == "import":
            return load_module(args[0])
        if request.action == "view":
            kept: Any = self._client.get(request.handle, object)
            return kept.python_view()
        target = follow(proxied(self._client, request.handle), request.path, request.action == "call")
        match request.action:
            case "call":
                return target(*args[0], **args[1])
            case "set":
                return assign(target, *args)
            case "length":
                return len(target)
            case "repr":
                return repr(target)
            case "iterate":
                return Iteration(target)
        return target


_bridges: dict[Client, Bridge] = {}
_making = threading.Lock()


def only_queues(request: PythonRequest, call: Call) -> bool:
    """Queuing on the socket's own thread keeps requests in the order in which Node made them."""
    return True


def request(request: PythonRequest, call: Call) -> Future[Any]:
    with _making:
        bridge = _bridges.get(call.client)
        if bridge is None:
            bridge = _bridges[call.client] = Bridge(call.client)
            call.client.keep(bridge)
    return bridge.runner.submit(lambda: bridge.perform(request, call))
