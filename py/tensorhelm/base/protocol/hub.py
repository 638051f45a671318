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
    # Those of a module of sentence-transformers are named FOLDER/NAME.
    weights: dict[str, HubWeight]
    tokenizer: HubTokenizer | None = None
    # By a prompt's name, how many of a text's first tokens it takes, with the special one before it.
    prompt_lengths: dict[str, int] | None = None


class Downloaded(Message):
    bytes: int
    total: int


@method("hub.open", "foreign.hub.handlers:open_model", HubFiles | None, event=Downloaded)
class OpenHubModel(Message):
    """Gives nothing for a path that is no folder of such a model."""

    # `hf://OWNER/NAME[@REVISION]`, or a path.
    location: str
    # The values of `model_type`, or timm/ARCHITECTURE, that Node can build. Others are refused before any weights come.
    text_types: list[str]
    image_types: list[str]
