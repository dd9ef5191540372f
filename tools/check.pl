:- module(zellig_check,
          [ check_all/0
          ]).

/** <module> Load every module of the library, and run check/0

    swipl --on-warning=status -p library=prolog -g check_all -t halt tools/check.pl
*/

:- use_module(library(check)).
:- use_module(library(filesex)).

%!  check_all is det.

check_all :-
    forall(directory_member(prolog, File, [recursive(true), extensions([pl])]), use_module(File, [])),
    check.
