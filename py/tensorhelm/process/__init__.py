"""The sidecar as a process: its sockets, and the calls that need no model."""
