"""The Python half of the pythonia proxies.

pythonia's own half is not used: it keeps all clients' objects in one table, patches `json` for the whole process, and
tests attributes for truth, which fails on arrays and tensors.
"""
