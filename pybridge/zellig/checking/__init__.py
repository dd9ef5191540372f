"""What is wrong with a sentence."""
