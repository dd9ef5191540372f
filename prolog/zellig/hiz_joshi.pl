:- module(zellig_library_hiz_joshi, []).

/** <module> The public name of procedures/hiz_joshi.pl */

:- reexport(procedures/hiz_joshi).
