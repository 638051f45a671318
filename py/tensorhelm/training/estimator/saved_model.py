"""Writes a model's predictions as a SavedModel."""

import errno
import shutil
import time
from functools import partial
from pathlib import Path

import tensorflow as tf
from google.protobuf import text_format
from tensorflow.core.protobuf.saved_model_pb2 import SavedModel

from tensorhelm.base.errors import InputError
from tensorhelm.base.protocol import estimator as protocol
from tensorhelm.base.system import patiently, sync, writable_folder
from tensorhelm.foreign.loaders.graphs.protos import all_nodes
from tensorhelm.graph.core.constant_table import hidden_keys
from tensorhelm.process.wire.client import Call
from tensorhelm.training.estimator.files import scratch_folder, writing
from tensorhelm.training.estimator.serving import Receiver, parameter_names, trace_serving
from tensorhelm.training.model.model import Model


def _rewrite(folder: Path, receivers: dict[str, Receiver], as_text: bool) -> None:
    path = folder / "saved_model.pb"
    saved = SavedModel.FromString(path.read_bytes())
    meta = saved.meta_graphs[0]
    # A server that has no GPU would refuse an op that asks for one.
    for node in all_nodes(meta.graph_def):
        if "GPU" in node.device.upper():
            node.device = ""
    nodes = meta.object_graph_def.nodes
    by_name = next(child for child in nodes[0].children if child.local_name == "signatures")
    for child in nodes[by_name.node_id].children:
        receiver, inputs = receivers[child.local_name], meta.signature_def[child.local_name].inputs
        true_names = dict(zip(parameter_names(receiver), (name for name, _ in receiver.specs), strict=True))
        renamed = {true_names[key]: info.SerializeToString() for key, info in inputs.items()}
        inputs.clear()
        for key, info in renamed.items():
            inputs[key].ParseFromString(info)
        # A function from tf.saved_model.load takes these as well as its parameters' names.
        keywords = nodes[child.node_id].bare_concrete_function.argument_keywords
        keywords[:] = [true_names[key] for key in keywords]
    path.unlink()
    if as_text:
        path.with_suffix(".pbtxt").write_text(text_format.MessageToString(saved))
    else:
        path.write_bytes(saved.SerializeToString())
    # It is a hash of the file as TensorFlow wrote it.
    (folder / "fingerprint.pb").unlink(missing_ok=True)


def _copy_extra_assets(folder: Path, assets: list[tuple[str, str]]) -> None:
    extra = (folder / "assets.extra").resolve()
    for name, source in assets:
        target = (extra / name).resolve()
        if extra not in target.parents:
            raise InputError("INVALID_OPTION", f'"{name}" of assetsExtra must be a path inside assets.extra.')
        if not Path(source).is_file():
            raise InputError("NOT_FOUND", f'"{source}" of assetsExtra is not a file.')
        target.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(source, target)


def _publish(folder: Path, base: Path) -> Path:
    """Under a number above every earlier one, which is how TensorFlow Serving finds the newest."""
    for path in [*folder.rglob("*"), folder]:
        sync(path)
    taken = [int(path.name) for path in base.iterdir() if path.name.isascii() and path.name.isdigit()]
    version = max([int(time.time()), *(number + 1 for number in taken)])
    while True:
        try:
            published = patiently(partial(folder.rename, base / str(version)))
        except OSError as error:
            if error.errno not in (errno.EEXIST, errno.ENOTEMPTY):
                raise
            version += 1
        else:
            sync(base)
            return published


def export(request: protocol.Export, call: Call) -> str:
    model, base = call.client.get(request.model, Model), Path(request.base_dir)
    with hidden_keys():
        root, signatures, receivers = trace_serving(model, request)
    # The tables that the live model looks in hold their keys as text.
    used = {id(handle) for function in signatures.values() for handle in function.captured_inputs}
    root.tables = [table for table in root.tables if id(table.resource_handle) in used]
    with writing("The export", base):
        base.mkdir(parents=True, exist_ok=True)
        with scratch_folder(base) as scratch:
            folder = scratch / "model"
            _copy_extra_assets(folder, request.assets_extra)
            with writable_folder(scratch) as writable, model.lock:
                options = tf.saved_model.SaveOptions(experimental_custom_gradients=False)
                tf.saved_model.save(root, str(writable / folder.name), signatures, options)
            _rewrite(folder, receivers, request.as_text)
            return str(_publish(folder, base))
