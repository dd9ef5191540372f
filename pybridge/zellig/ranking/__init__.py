"""The costs of readings, arcs and spans, which order the analyses and prune the search. See docs/ranking.md."""
