"""The areas inside a projected area: their people, their components, and what is derived from them."""
