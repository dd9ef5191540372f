"""Measurements of speed and memory. Run each as `python -m tools.benchmarks.NAME`, on an idle machine."""
