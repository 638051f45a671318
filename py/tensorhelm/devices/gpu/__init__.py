"""Makes a GPU give the results and the errors that a CPU gives, and keeps what only a GPU can run out of files."""
