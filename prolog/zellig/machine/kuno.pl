:- module(zellig_library_machine_kuno, []).

/** <module> The public name of procedures/machine/kuno.pl */

:- reexport('../procedures/machine/kuno').
