"""Solve one problem, in Prolog or clingo. An engine knows nothing of English or of the scores."""
