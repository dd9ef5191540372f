"""The clingo engine. The encodings are in asp/, and docs/clingo.md describes them."""
