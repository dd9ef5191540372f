:- module(zellig_machine_kuno,
          [ kuno_pools/3,               % +Run, +Most, -Pools
            kuno_rows/3                 % +Table, +Tree, -Rows
          ]).

/** <module> A run of the machine as Kuno and Oettinger show it

The prediction pool after each word (their section 4), and an analysis as the
rows of their Tables 4 to 6. Predictions are listed as in the paper, with the
topmost last.
*/

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(pairs)).
:- use_module('../machine').
:- use_module(paths).

%!  kuno_pools(+Run, +Most, -Pools:list(dict)) is det.
%
%   Each pool has its `position`, the number of its `subpools`, and that number for
%   each `topmost` prediction. If there are at most Most, `pool` lists them.
%   `strings` counts the strings in progress by which the machine keeps their tops.

kuno_pools(Run, Most, Pools) :-
    subpool_counts(Run, Counts),
    maplist(pool(Run, Most), Counts, Pools).

pool(Run, Most, Position-Tops, _{position:Position, subpools:Count, strings:Kept, topmost:Topmost, pool:Listed}) :-
    run_pool(Run, Position, pool(Strings, _, _)),
    length(Strings, Kept),
    pairs_values(Tops, Counts),
    sum_list(Counts, Count),
    findall(Name-Number, ( member(Name-Number, Tops), Name \== [] ), Named),
    dict_pairs(Topmost, _, Named),
    findall(Shown, ( Count =< Most, subpool(Run, Position, Subpool), shown(Subpool, Shown) ), Listed).

shown(Predictions, Shown) :-
    reverse(Predictions, TopmostLast),
    maplist(term_text, TopmostLast, Shown).

term_text(Term, Text) :-
    format(string(Text), "~w", [Term]).

%!  kuno_rows(+Table, +Tree, -Rows:list(dict)) is det.
%
%   For each word of a path: its span, `class`, `role` and clause `level`, the
%   `predictions` before it is read, and whether its subrule is `reconstructed`.

kuno_rows(Table, Tree, Rows) :-
    Table:start(Start),
    ( Table:indicator(0, _, Role, Level) -> true ; Role = Start, Level = Start ),
    phrase(rows(Tree, Table, place(0, Role, Level), [Start], []), Rows).

%   Subpool is the one that the tree's first word meets, and Below what is left when the tree is finished.
rows(wanted(_), _, _, _, _) --> [].
rows(word(Class, _, From, To, _), Table, place(Rule, Role, Level), Subpool, _) -->
    { shown(Subpool, Predictions),
      maplist(term_text, [Role, Level], [RoleText, LevelText]),
      ( Table:reconstructed(Rule) -> Reconstructed = true ; Reconstructed = false )
    },
    [_{from:From, to:To, class:Class, role:RoleText, level:LevelText, predictions:Predictions,
       reconstructed:Reconstructed}].
rows(string(Rule, _, _, Trees), Table, Place, Subpool, Below) -->
    { Table:string(Rule, _, _, _, Elements),
      maplist(arg(2), Elements, Categories)
    },
    elements(Trees, Categories, 1, Table, Rule, Place, Subpool, Below).

elements([], [], _, _, _, _, _, _) --> [].
elements([Tree|Trees], [Category|Later], N, Table, Rule, Outer, First, Below) -->
    { append(Later, Below, Under),
      ( N =:= 1 -> Subpool = First ; Subpool = [Category|Under] ),
      place(Table, Rule, N, Outer, Place),
      Next is N + 1
    },
    rows(Tree, Table, Place, Subpool, Under),
    elements(Trees, Later, Next, Table, Rule, Outer, First, Below).

place(Table, Rule, N, place(_, OuterRole, OuterLevel), place(Rule, Role, Level)) :-
    ( Table:indicator(Rule, N, OwnRole, OwnLevel) -> true ; derived_indicator(Table, Rule, N, OwnRole, OwnLevel) ),
    ( OwnRole == inherited -> Role = OuterRole ; Role = OwnRole ),
    ( OwnLevel == inherited -> Level = OuterLevel ; Level = OwnLevel ).

%   In a string grammar a role is an element of a string, and a clause's level is the string that holds it.
derived_indicator(Table, Rule, N, Role, Level) :-
    Table:string(Rule, Name, List, Parent, Elements),
    nth1(N, Elements, element(Own, Category, Relation)),
    (   Relation == core, ( Elements = [_], Own == Category ; Category == Parent )
    ->  Role = inherited
    ;   List \== none
    ->  format(atom(Role), "~w (~w)", [Name, List])
    ;   format(atom(Role), "~w of ~w", [Own, Name])
    ),
    (   Table:setting(clause, [Category]), \+ ( Category == Parent, Relation == core )
    ->  Level = Name
    ;   Level = inherited
    ).
