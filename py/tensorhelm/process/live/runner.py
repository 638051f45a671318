"""Runs one client's requests in order and on one thread, as a `GradientTape` or any other context needs."""

import threading
import time
from collections import deque
from collections.abc import Callable
from concurrent.futures import Future
from typing import Any, TypeVar

Result = TypeVar("Result")
Task = tuple[Callable[[], Any], Future[Any]]

STUCK_SECONDS = 0.05


class Runner:
    def __init__(self) -> None:
        self._tasks: deque[Task] = deque()
        self._changed = threading.Condition()
        self._closed: Future[None] = Future()
        self._is_idle = False
        # When each running task began.
        self._running: dict[Future[Any], float] = {}
        self._thread = threading.Thread(target=self.serve_until, args=(self._closed,), name="python", daemon=True)
        self._thread.start()

    def submit(self, work: Callable[[], Result]) -> Future[Result]:
        future: Future[Result] = Future()
        with self._changed:
            self._tasks.append((work, future))
            self._changed.notify_all()
        return future

    def serve_until(self, awaited: Future[Result]) -> Result:
        """A thread that waits for a JavaScript callback keeps requests moving, since the callback may make some."""
        awaited.add_done_callback(self._wake)
        serve = self._run_next if threading.current_thread() is self._thread else self._unblock
        while not awaited.done():
            serve(awaited)
        return awaited.result()

    def close(self) -> None:
        self._closed.set_result(None)

    def _wake(self, _: object) -> None:
        with self._changed:
            self._changed.notify_all()

    def _run_next(self, awaited: Future[Any]) -> None:
        with self._changed:
            self._is_idle = True
            self._changed.wait_for(lambda: self._tasks or awaited.done())
            self._is_idle = False
            if awaited.done():
                return
            task = self._take()
        self._run(task)

    def _unblock(self, awaited: Future[Any]) -> None:
        """Any request may be one that waits for this very thread, so a stuck queue goes on in a new one."""
        with self._changed:
            if awaited.done():
                return
            waited = time.monotonic() - max(self._running.values(), default=time.monotonic())
            if self._tasks and not self._is_idle and waited >= STUCK_SECONDS:
                threading.Thread(target=self._run, args=(self._take(),), daemon=True).start()
            else:
                self._changed.wait(STUCK_SECONDS / 5 if self._tasks else None)

    def _take(self) -> Task:
        task = self._tasks.popleft()
        self._running[task[1]] = time.monotonic()
        return task

    def _run(self, task: Task) -> None:
        work, future = task
        try:
            future.set_result(work())
        except BaseException as error:
            future.set_exception(error)
        with self._changed:
            del self._running[future]
