"""Small inputs with known answers. Each module gives input tables; tests/marts asserts the answers."""
