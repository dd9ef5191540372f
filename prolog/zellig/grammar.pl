:- module(zellig_library_grammar, []).

/** <module> The public name of toplevel/clauses.pl */

:- reexport(toplevel/clauses).
