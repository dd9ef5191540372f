"""The Python side of library(zellig): see prolog/zellig/toplevel/helper.pl."""
