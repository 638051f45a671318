"""What differs between POSIX and Windows. ts/common/platform.ts is its counterpart.

bootstrap.py imports it before anything is installed, so it uses the standard library only.
"""

import sys

if sys.platform == "win32":
    from tensorhelm.base.system import windows as _own
    from tensorhelm.base.system import windows_paths as _paths
else:
    from tensorhelm.base.system import posix as _own
    from tensorhelm.base.system import posix as _paths

DISK_FULL_TEXTS = _own.DISK_FULL_TEXTS
HAS_IPC = _own.HAS_IPC
SCRATCH_MODE = _own.SCRATCH_MODE
ReadableFolder = _paths.ReadableFolder
Wakeup = _own.Wakeup
alias_file = _own.alias_file
die_when_closed = _own.die_when_closed
exchange = _own.exchange
exit_on_interrupt = _own.exit_on_interrupt
ignore_terminal = _own.ignore_terminal
inheriting = _own.inheriting
lock = _own.lock
missing_runtime = _own.missing_runtime
patiently = _own.patiently
python_in = _own.python_in
sync = _own.sync
writable_folder = _paths.writable_folder
