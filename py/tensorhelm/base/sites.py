"""Ties TensorFlow's op names to lines of the user's code, so that an error at run time can point at one."""

import re
import threading

_numbers: dict[str, int] = {}
_sites: list[str] = []
_lock = threading.Lock()


def scope_name(label: str, site: str | None) -> str:
    """A name scope for the ops of one node, such as `dense.at7`."""
    name = re.sub(r"[^A-Za-z0-9_]", "_", label).lstrip("_") or "op"
    if site is None:
        return name
    with _lock:
        if site not in _numbers:
            _numbers[site] = len(_sites)
            _sites.append(site)
        return f"{name}.at{_numbers[site]}"


def site_in_message(message: str) -> str | None:
    """The innermost site in the first op name that has one."""
    name = re.search(r"\S*\.at(\d+)", message)
    number = int(name.group(1)) if name else len(_sites)
    return _sites[number] if number < len(_sites) else None
