"""The transport: frames, clients and the dispatch of calls."""
