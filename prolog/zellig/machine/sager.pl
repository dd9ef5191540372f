:- module(zellig_library_machine_sager, []).

/** <module> The public name of procedures/machine/sager.pl */

:- reexport('../procedures/machine/sager').
