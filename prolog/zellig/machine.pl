:- module(zellig_library_machine, []).

/** <module> The public name of procedures/machine.pl */

:- reexport(procedures/machine).
