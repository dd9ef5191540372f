:- module(zellig_library_robinson, []).

/** <module> The public name of procedures/robinson.pl */

:- reexport(procedures/robinson).
