:- module(zellig_library_machine_subrules, []).

/** <module> The public name of procedures/machine/subrules.pl */

:- reexport('../procedures/machine/subrules').
