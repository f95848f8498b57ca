"""The solver core: frozen models in SI floats, a module per theory."""
