:- module(zellig_library_machine_paths, []).

/** <module> The public name of procedures/machine/paths.pl */

:- reexport('../procedures/machine/paths').
