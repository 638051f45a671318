import threading

import tensorflow as tf

from tensorhelm.datasets.cursor import Cursor
from tensorhelm.datasets.pipeline import Pipeline
from tensorhelm.datasets.stages.slices import UploadedArrays
from tensorhelm.protocol.datasets import Plan
from tensorhelm.wire.client import Client


def test_a_restarted_cursor_shuffles_as_before():
    client = Client(lambda frames: None)
    rows = Plan("slices", {"handle": client.keep(UploadedArrays((tf.range(20),), 80))})
    cursor = Cursor(Pipeline(Plan("shuffle", {"buffer": 20}, [rows]), client), seed=1, pass_number=0)

    def rest():
        return [int(value) for (value,) in iter(lambda: cursor.next(threading.Event()), None)]

    first = rest()
    cursor.restart(5)
    assert rest() == first[5:]
