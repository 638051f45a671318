"""The private APIs behind loaded models. These tests fail when an upgrade of TensorFlow takes one away."""

import numpy as np
import pytest
import tensorflow as tf

from tensorhelm.private import sessions


@pytest.fixture(scope="module")
def session():
    with tf.Graph().as_default() as graph:
        x = tf.compat.v1.placeholder(tf.float32, [None], "x")
        tf.multiply(x, 3.0, "tripled")
        tf.strings.as_string(tf.size(x), name="count")
    return tf.compat.v1.Session(graph=graph)


def results(session, **options):
    call = sessions.session_callable(session, ["x:0"], ["tripled:0", "count:0"], **options)
    return [np.asarray(value).tolist() for value in call(np.array([1, 2], "float32"))]


@pytest.mark.parametrize("on_callers_thread", [False, True])
def test_a_callable_goes_past_session_run(session, monkeypatch, on_callers_thread):
    monkeypatch.setattr(session, "run", None)
    assert results(session, on_callers_thread=on_callers_thread) == [[3, 6], b"2"]


def test_registered_ops_are_known():
    assert sessions.is_registered_op("MatMul")
    assert not sessions.is_registered_op("Addons>Blend")
