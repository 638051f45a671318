"""Calls for models of the Hugging Face hub."""

from tensorhelm.base.protocol.base import Message, method


class HubWeight(Message):
    shape: list[int]
    # The safetensors file that holds it.
    asset: str


class HubTokenizer(Message):
    asset: str
    pad_id: int


class HubFiles(Message):
    # Holds the assets.
    handle: int
    # For a model of the hub, its snapshot in the cache.
    path: str
    # The text of each JSON file that describes the model, by its path in the folder.
    configs: dict[str, str]
    weights: dict[str, HubWeight]
    tokenizer: HubTokenizer | None = None


class Downloaded(Message):
    bytes: int
    total: int


@method("hub.open", "foreign.hub.handlers:open_model", HubFiles | None, event=Downloaded)
class OpenHubModel(Message):
    """Gives nothing for a path that is no folder of such a model."""

    # `hf://OWNER/NAME[@REVISION]`, or a path.
    location: str
    # The values of `model_type` that Node can build. Another is refused before its weights are fetched.
    text_types: list[str]
    image_types: list[str]
