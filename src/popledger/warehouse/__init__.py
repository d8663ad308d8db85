"""The warehouse folder: building beside the live file, swapping in, and reading."""
