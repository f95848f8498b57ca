"""What counts as round-off."""

# A value this small beside the largest of its kind is zero, and two positions this close beside the length are one.
ROUND_OFF = 1e-12


def net(a: float, b: float) -> float:
    """a + b, and exactly zero where the two cancel."""
    total = a + b
    return total if abs(total) >= ROUND_OFF * abs(a) else 0.0


def denoised(value: float, noise: float) -> float:
    return 0.0 if -noise <= value <= noise else value
