:- module(zellig_variables,
          [ shared_variables/3,         % +Term, +Other, -Shared
            all_among/2,                % +Term, +Variables
            is_among/2                  % +Variables, +Variable
          ]).

/** <module> Sets of variables, compared by identity */

:- use_module(library(apply)).
:- use_module(library(lists)).

%!  shared_variables(+Term, +Other, -Shared:list) is det.

shared_variables(Term, Other, Shared) :-
    term_variables(Term, Variables),
    term_variables(Other, Others),
    include(is_among(Others), Variables, Shared).

%!  all_among(+Term, +Variables:list) is semidet.

all_among(Term, Variables) :-
    term_variables(Term, Own),
    maplist(is_among(Variables), Own).

%!  is_among(+Variables:list, +Variable) is semidet.

is_among(Variables, Variable) :-
    member(Other, Variables),
    Other == Variable, !.
