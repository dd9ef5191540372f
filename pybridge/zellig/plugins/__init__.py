"""Zellig inside other programs."""
