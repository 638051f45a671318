"""Model directories and weights on the sidecar's disk. TypeScript reads and writes the index, here only text."""

from tensorhelm.base.protocol.base import Message, Spec, method


class DirectoryContent(Message):
    exists: bool
    has_checkpoint_files: bool
    model: str | None = None
    index: str | None = None


@method("directory.read", "training.estimator.directory:read", DirectoryContent, needs_tensorflow=False)
class ReadDirectory(Message):
    path: str


class LockedDirectory(Message):
    handle: int
    content: DirectoryContent


@method("directory.lock", "training.estimator.directory:lock", LockedDirectory, needs_tensorflow=False)
class LockDirectory(Message):
    """Makes this client the only writer until `release`. A `temporary` one is then removed."""

    path: str
    temporary: bool = False


@method("directory.keep", "training.estimator.directory:keep", needs_tensorflow=False)
class KeepDirectory(Message):
    """Leaves a temporary directory in place at its release, if it has saves by then."""

    directory: int


class NewCheckpoint(Message):
    model: int
    name: str


@method("directory.commit", "training.estimator.checkpoints:commit")
class CommitDirectory(Message):
    """Writes the checkpoint, then `index`, and then removes the checkpoints that are not `kept`, oldest first."""

    directory: int
    index: str
    kept: list[str]
    checkpoint: NewCheckpoint | None = None


@method("model.restore", "training.estimator.checkpoints:restore", int)
class Restore(Message):
    """Changes nothing unless the whole checkpoint is sound and fits. The result is the global step."""

    model: int
    file: str


class OpenedWeights(Message):
    handle: int
    variables: list[tuple[str, Spec]]


@method("weights.open", "training.estimator.warm_start:open_weights", OpenedWeights)
class OpenWeights(Message):
    """`path` is a model made elsewhere, or with `isOwn` one of tensorhelm's checkpoints."""

    path: str
    is_own: bool = False


@method("weights.assign", "training.estimator.warm_start:assign_weights")
class AssignWeights(Message):
    """`pairs` hold the model's name for a variable and the source's."""

    model: int
    weights: int
    pairs: list[tuple[str, str]]
