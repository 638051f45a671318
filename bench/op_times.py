"""Runs in the sidecar, and sums TensorFlow's own profile by kind of op."""

import collections
import tempfile
from pathlib import Path

import tensorflow as tf
from tensorflow.tsl.profiler.protobuf import xplane_pb2

_folder = tempfile.TemporaryDirectory()


def start() -> None:
    tf.profiler.experimental.start(_folder.name)


def stop() -> list[tuple[str, float, int]]:
    """Each kind with its seconds and its count, the longest first. Ops that overlap count in full."""
    tf.profiler.experimental.stop()
    space = xplane_pb2.XSpace.FromString(next(Path(_folder.name).rglob("*.xplane.pb")).read_bytes())
    _folder.cleanup()
    seconds: dict[str, list[float]] = collections.defaultdict(list)
    for plane in space.planes:
        for event in (event for line in plane.lines for event in line.events):
            node, _, kind = plane.event_metadata[event.metadata_id].name.rpartition(":")
            if node.startswith("while/") and kind.isidentifier():
                seconds[kind].append(event.duration_ps / 1e12)
    return sorted(((kind, sum(times), len(times)) for kind, times in seconds.items()), key=lambda item: -item[1])
