"""Runs in the sidecar, and turns one fast path off."""

import contextlib
import dataclasses
import importlib
import time
from typing import Any
from unittest.mock import patch

import tensorflow as tf
from keras import layers

from tensorhelm.datasets.pipeline import STAGES, Pipeline, reorder
from tensorhelm.datasets.stages.slices import slices, uploaded
from tensorhelm.graph.speed.threads import Threads
from tensorhelm.training.model.sizes import Sizes

importlib.import_module("tensorhelm.graph.speed.layers")
_in_turn = Sizes.in_turn


def _keras_own(layer_class: Any, method: str = "call") -> Any:
    return patch.object(layer_class, method, getattr(layer_class, method).__wrapped__)


def _filtered(step: Any, flags_for: Any, choose: Any) -> Any:
    return reorder(step.fixed_source(varies_on_repeat=False), choose)


_SWITCHES: dict[str, list[Any]] = {
    "loops": [patch("tensorhelm.graph.speed.plan.has_xla", lambda: False)],
    "projections": [_keras_own(layers.EinsumDense), _keras_own(layers.Dense)],
    "attention": [_keras_own(layers.MultiHeadAttention, "_compute_attention")],
    "compiledAttention": [patch("tensorhelm.graph.speed.plan.has_xla", lambda: False)],
    "batchNormalization": [_keras_own(layers.BatchNormalization)],
    "matmul": [patch("tensorhelm.graph.speed.matmul_gradient.MIN_WEIGHTS", 1 << 60)],
    "optimizer": [patch("tensorhelm.graph.ops.optimizers.fuse", lambda optimizer: None)],
    "threadForOp": [patch.object(Sizes, "in_turn", lambda *_: Threads())],
    "threadForStep": [patch.object(Sizes, "in_turn", lambda *given: Threads(_in_turn(*given).in_op))],
    "lanes": [patch.object(Sizes, "in_lanes", _in_turn)],
    "rowNumbers": [patch.dict(STAGES, slices=lambda step: tf.data.Dataset.from_tensor_slices(uploaded(step).tensors))],
    "views": [patch.dict(STAGES, slices=lambda step: dataclasses.replace(slices(step), whole=None))],
    "pipeline": [patch.object(Pipeline, "shared", property(lambda _: None, lambda *_: None), create=True)],
    "inline": [patch("tensorhelm.training.estimator.loop.next_inline", next)],
    "split": [patch("tensorhelm.datasets.stages.order._part", _filtered)],
    "quickStep": [patch("tensorhelm.training.estimator.one_batch.Stepper.is_quick", lambda *_: False)],
    "mirror": [patch("tensorhelm.training.estimator.prediction.can_mirror", lambda function: False)],
    "bulk": [patch("tensorhelm.training.estimator.prediction.can_join", lambda function: False)],
}
_active = contextlib.ExitStack()


def turn_off(name: str | None) -> None:
    """All other paths are turned on."""
    _active.close()
    for switch in _SWITCHES[name] if name else []:
        _active.enter_context(switch)


def cpu_seconds() -> float:
    return time.process_time()
