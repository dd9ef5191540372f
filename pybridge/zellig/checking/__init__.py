"""What is wrong with a sentence: the findings of `zellig check`, and `why` it is rejected."""
