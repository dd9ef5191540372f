:- module(zellig_json_library, []).

/** <module> SWI-Prolog's JSON library, under whichever name it has

From 9.3.33 it is library(json), and its old name prints a notice.
*/

:- if(exists_source(library(json))).
:- reexport(library(json)).
:- else.
:- reexport(library(http/json)).
:- endif.
