"""Locks that are granted in the order of asking."""

import threading
from collections import deque


class FairLock:
    """With a plain lock, a loop that releases it and takes it again at once starves everyone else."""

    def __init__(self) -> None:
        self._guard = threading.Lock()
        self._queue: deque[threading.Lock] = deque()

    def locked(self) -> bool:
        return bool(self._queue)

    def __enter__(self) -> None:
        turn = threading.Lock()
        with self._guard:
            if self._queue:
                turn.acquire()
            self._queue.append(turn)
        turn.acquire()

    def __exit__(self, *error: object) -> None:
        with self._guard:
            self._queue.popleft()
            if self._queue:
                self._queue[0].release()


class WeightsLock:
    """Whoever takes it counts as having changed the weights, unless they take `reading`."""

    def __init__(self) -> None:
        self.reading = FairLock()
        self.version = 0

    def __enter__(self) -> None:
        self.reading.__enter__()
        self.version += 1

    def __exit__(self, *error: object) -> None:
        self.reading.__exit__()
