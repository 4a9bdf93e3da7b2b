def wave() -> None:
    """Waves at the reader."""
