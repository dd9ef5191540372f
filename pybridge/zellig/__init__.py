"""Every string analysis of an English sentence, and its kernel sentences."""
