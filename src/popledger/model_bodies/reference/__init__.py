"""The bundled figures, as tables for the models."""
