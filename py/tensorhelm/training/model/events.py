"""TensorBoard logs. A log that can't be written never ends a run."""

import contextlib
import itertools
import os
import threading
import time
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import Any

import numpy as np
import tensorflow as tf

from tensorhelm.base.errors import Warn, essence

Event = tf.compat.v1.Event
Summary = tf.compat.v1.Summary

MAX_GRAPH_BYTES = 64 << 20

_file_numbers = itertools.count()


class Logs:
    """One file for each folder that a model has logged to."""

    def __init__(self, warn: Warn, metrics_from: Callable[[Sequence[float]], list[tuple[str, Any]]]) -> None:
        self._metrics_from = metrics_from
        self._warn = warn
        self._writers: dict[str, Any] = {}
        self._lock = threading.Lock()
        # The examples, the sum of their losses and the sums of the metrics, since the last log.
        self._unlogged: Any = None

    def write_graph(self, folder: str, graph: Any) -> None:
        if folder in self._writers:
            return
        graph_def = graph.as_graph_def()
        self._write(folder, [Event(graph_def=graph_def.SerializeToString())] * (graph_def.ByteSize() < MAX_GRAPH_BYTES))

    def write(
        self, folder: str, step: int, scalars: Iterable[tuple[str, float]], serialized: Iterable[bytes] = ()
    ) -> None:
        summary = Summary(value=[Summary.Value(tag=tag, simple_value=value) for tag, value in scalars])
        for message in serialized:
            summary.MergeFromString(message)
        self._write(folder, [Event(step=step, summary=summary)])

    def add_loss(self, examples: float, loss_sum: float, metric_sums: Sequence[float]) -> None:
        self._unlogged = np.add([examples, loss_sum, *metric_sums], 0 if self._unlogged is None else self._unlogged)

    def write_loss(self, folder: str, step: int, serialized: Iterable[bytes] = ()) -> None:
        """The loss and the metrics of what has been added since the last time."""
        sums, self._unlogged = self._unlogged, None
        if sums is not None and sums[0]:
            metrics = (each for each in self._metrics_from(sums[2:]) if isinstance(each[1], float))
            self.write(folder, step, [("loss", sums[1] / sums[0]), *metrics], serialized)

    def close(self) -> None:
        with self._lock:
            while self._writers:
                with contextlib.suppress(tf.errors.OpError):
                    self._writers.popitem()[1].close()

    def _write(self, folder: str, events: list[Any]) -> None:
        with self._lock:
            try:
                if folder not in self._writers:
                    Path(folder).mkdir(parents=True, exist_ok=True)
                    name = f"events.out.tfevents.{int(time.time())}.{os.getpid()}.{next(_file_numbers)}"
                    self._writers[folder] = tf.io.TFRecordWriter(str(Path(folder, name)))
                    events = [Event(file_version="brain.Event:2"), *events]
                for event in events:
                    event.wall_time = time.time()
                    self._writers[folder].write(event.SerializeToString())
                self._writers[folder].flush()
            except (OSError, tf.errors.OpError) as error:
                # A record may be half written, so the next event starts a new file.
                self._writers.pop(folder, None)
                reason = error.strerror if isinstance(error, OSError) else essence(error).rpartition("; ")[2]
                self._warn("LOG_FAILED", f'The TensorBoard log in "{folder}" can\'t be written: {reason}.')
