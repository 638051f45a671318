import threading

import numpy as np
import pytest
import tensorflow as tf

from tensorhelm.base.protocol.datasets import Plan
from tensorhelm.datasets.cursor import Cursor
from tensorhelm.datasets.pipeline import Pipeline
from tensorhelm.datasets.stages.slices import UploadedArrays
from tensorhelm.process.wire.client import Client


def test_a_restarted_cursor_shuffles_as_before():
    client = Client(lambda frames: None)
    rows = Plan("slices", {"handle": client.keep(UploadedArrays((tf.range(20),), 80))})
    cursor = Cursor(Pipeline(Plan("shuffle", {"buffer": 20}, [rows]), client), seed=1, pass_number=0)

    def rest():
        return [int(value) for (value,) in iter(lambda: cursor.next(threading.Event()), None)]

    first = rest()
    cursor.restart(5)
    assert rest() == first[5:]


@pytest.mark.parametrize("last", [Plan("take", {"count": 2}), Plan("prefetch", {})])
def test_a_pass_reads_the_uploaded_array_and_no_copy_of_it(last):
    client, array = Client(lambda frames: None), tf.ones([64, 16])
    rows = Plan("slices", {"handle": client.keep(UploadedArrays((array,), 4096))})
    plan = Plan(last.op, last.args, [Plan("batch", {"size": 8}, [rows])])
    (batch,) = Cursor(Pipeline(plan, client), seed=1, pass_number=0).next(threading.Event())
    assert np.shares_memory(np.asarray(memoryview(batch)), np.asarray(memoryview(array)))


@pytest.mark.parametrize("part", [0, 1])
def test_rows_in_memory_are_split_as_streamed_ones_are(part):
    client = Client(lambda frames: None)
    rows = Plan("slices", {"handle": client.keep(UploadedArrays((tf.range(5000),), 20_000))})

    def chosen(source):
        split = Plan("split", {"fraction": 0.3, "seed": 4, "part": part}, [source])
        cursor = Cursor(Pipeline(Plan("batch", {"size": 5000}, [split]), client), seed=1, pass_number=0)
        return cursor.next(threading.Event())[0].numpy().tolist()

    in_memory = chosen(rows)
    assert len(in_memory) == [1500, 3500][part]
    assert in_memory == chosen(Plan("prefetch", {}, [rows]))
