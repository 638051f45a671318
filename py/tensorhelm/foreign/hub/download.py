"""Fetches a model's files with the hub's own client, which keeps the cache and reads HF_TOKEN and HF_HUB_OFFLINE."""

import contextlib
import importlib
import io
import re
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from tensorhelm.base.errors import InputError, essence
from tensorhelm.base.packages import DOWNLOADS_FORBIDDEN, HUB_CLIENT, is_offline
from tensorhelm.base.urls import without_tokens

SCHEME = "hf://"

# Takes the bytes so far, and those in all.
Report = Callable[[int, int], None]


def _reporting_bar(report: Report) -> type:
    base: Any = importlib.import_module("tqdm").tqdm

    class Bar(base):
        def __init__(self, *arguments: Any, name: str | None = None, **options: Any) -> None:
            super().__init__(*arguments, **{**options, "file": io.StringIO(), "disable": False})

        def display(self, *_: Any, **__: Any) -> None:
            # The client also has a bar that counts files.
            if self.unit == "B" and self.total:
                report(int(self.n), int(self.total))

    return Bar


class Repository:
    def __init__(self, location: str, report: Report) -> None:
        parts = re.fullmatch(r"(\w[\w.-]*/\w[\w.-]*)(?:@(\w[\w./-]*))?", location.removeprefix(SCHEME), re.ASCII)
        if not parts or ".." in location:
            example = "hf://sentence-transformers/all-MiniLM-L6-v2"
            message = f'"{location}" is not of the form hf://OWNER/NAME or hf://OWNER/NAME@REVISION, as {example} is.'
            raise InputError("INVALID_OPTION", message)
        self._location, self._report = location, report
        self._name, self._revision = parts.groups()

    def fetch(self, files: list[str]) -> Path:
        """The folder with those of `files` that the model has. Later calls keep to the commit of the first."""
        client = HUB_CLIENT.load()
        options = {"revision": self._revision, "allow_patterns": files, "tqdm_class": _reporting_bar(self._report)}
        with self._explaining():
            folder = Path(client.snapshot_download(self._name, local_files_only=is_offline(), **options))
        self._revision = folder.name
        return folder

    @contextlib.contextmanager
    def _explaining(self) -> Iterator[None]:
        errors, model = importlib.import_module("huggingface_hub.errors"), f'"{self._location}"'
        try:
            yield
        except Exception as error:
            # The client wraps the hub's answer when it has looked in the cache too.
            answer = error.__cause__ if isinstance(error.__cause__, errors.HfHubHTTPError) else error
            status = getattr(getattr(answer, "response", None), "status_code", None)
            if isinstance(answer, errors.GatedRepoError) or status == 403:
                advice = "If it is gated, accept its terms on its page, and set HF_TOKEN to a token of that account."
                # A mirror may answer so for a model that it lacks.
                doubt = "" if isinstance(answer, errors.GatedRepoError) else " Check the spelling."
                raise InputError("GATED_MODEL", f"The hub refuses access to {model}.{doubt} {advice}") from error
            if isinstance(answer, errors.RevisionNotFoundError):
                message = f'"{self._name}" has no branch, tag or commit "{self._revision}" on the hub.'
                raise InputError("NOT_FOUND", message) from error
            if status in (401, 404) or isinstance(answer, errors.HFValidationError):
                advice = "Check the spelling. For a private model, set HF_TOKEN."
                raise InputError("NOT_FOUND", f"The hub has no model {model}. {advice}") from error
            if is_offline():
                reason = DOWNLOADS_FORBIDDEN
            elif importlib.import_module("huggingface_hub.constants").HF_HUB_OFFLINE:
                reason = "HF_HUB_OFFLINE is set"
            else:
                reason = without_tokens(essence(error.__cause__ or error))[:300].rstrip(".")
            raise InputError(
                "DOWNLOAD_FAILED",
                f"{model} is not whole in the cache, and could not be downloaded: {reason}.\n"
                "Try again with a connection to the hub, or give the path of a folder with the model's files.",
            ) from error
