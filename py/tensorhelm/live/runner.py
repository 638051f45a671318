"""Runs one client's requests in order and on one thread, as a `GradientTape` or any other context needs."""

import threading
from collections import deque
from collections.abc import Callable
from concurrent.futures import Future
from typing import Any, TypeVar

Result = TypeVar("Result")


class Runner:
    def __init__(self) -> None:
        self._tasks: deque[tuple[Callable[[], Any], Future[Any]]] = deque()
        self._changed = threading.Condition()
        self._closed: Future[None] = Future()
        threading.Thread(target=self.serve_until, args=(self._closed,), name="python", daemon=True).start()

    def submit(self, work: Callable[[], Result]) -> Future[Result]:
        future: Future[Result] = Future()
        with self._changed:
            self._tasks.append((work, future))
            self._changed.notify_all()
        return future

    def serve_until(self, awaited: Future[Result]) -> Result:
        """A thread that waits for a JavaScript callback serves requests too, since the callback may make some."""
        awaited.add_done_callback(self._wake)
        while self._run_next(awaited):
            pass
        return awaited.result()

    def close(self) -> None:
        self._closed.set_result(None)

    def _wake(self, _: object) -> None:
        with self._changed:
            self._changed.notify_all()

    def _run_next(self, awaited: Future[Any]) -> bool:
        with self._changed:
            self._changed.wait_for(lambda: self._tasks or awaited.done())
            if awaited.done():
                return False
            work, future = self._tasks.popleft()
        try:
            future.set_result(work())
        except BaseException as error:
            future.set_exception(error)
        return True
