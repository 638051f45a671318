"""Keeps the tokens in URLs out of messages and files. ts/common/urls.ts has the same rule."""

import re

_TOKEN = re.compile(r"""(?<=://)(?<!ssh://(?=[^\s/:]*@))[^\s/]*@|(?<=\S)\?[\w%&=][^\s#'")]*""")


def without_tokens(text: str) -> str:
    """Drops each URL's user name, password and query. `git@` of SSH is no secret."""
    return _TOKEN.sub("", text)
