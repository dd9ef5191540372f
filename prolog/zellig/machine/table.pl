:- module(zellig_library_machine_table, []).

/** <module> The public name of procedures/machine/table.pl */

:- reexport('../procedures/machine/table').
