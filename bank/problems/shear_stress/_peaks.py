"""The last part of each derivation of a shear stress distribution."""

from bank.figures.stress_profiles import draw_stresses
from bank.kit import Draft
from bank.mechanics.beam_stress import mean_shear, peak_shear
from bank.mechanics.sections import Section


def compare_with_mean(p: Draft, section: Section, F: float, mean: str, ratio: str, caption: str) -> None:
    """Follows the step `tau_max`."""
    p.step("tau_mean", mean, "The mean stress is the force over the whole area")
    p.step("k", f"tau_max/tau_mean = {ratio}", "Divide",
           slips={"tau_mean/tau_max": "The ratio is upside down. Divide the greatest stress by the mean."})
    p.ask("max_to_mean", "Greatest shear stress over the mean shear stress", "",
          key=peak_shear(section, F).value / mean_shear(section, F))
    p.illustrate(draw_stresses(section, V=F), caption)
