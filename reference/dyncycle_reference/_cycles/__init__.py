"""Cycles, from their definitions."""

from .lightest import MinCycle, NegativeCycle, ThresholdCycle

# Released pickles look for these here.
__all__ = ["MinCycle", "NegativeCycle", "ThresholdCycle"]
