:- module(zellig_robinson_cocke,
          [ cocke_table/3,              % +Words, +MaxSteps, -Table
            table_steps/2,              % +Table, -Steps
            table_complete/1,           % +Table
            table_counts/3,             % +Table, -Parsings, -Resultants
            table_tree/2                % +Table, -Tree
          ]).

/** <module> Cocke's method: combine every two adjacent codes, shorter stretches first

The program of 1962 kept each resultant apart, and that is what the paper counts. Here equal codes over the same words
are combined once and carry the number of ways to them, which gives the same counts in polynomial time.

    step(Start, Split, End, First, Second, Rule, Resultant, Ways)

Positions lie between the words, from 0. Ways is the number of the paper's resultants that the step stands for.
*/

:- use_module(library(aggregate)).
:- use_module(library(apply)).
:- use_module(library(assoc)).
:- use_module(library(lists)).
:- use_module(library(pairs)).
:- use_module(expansion).

%!  cocke_table(+Words, +MaxSteps, -Table) is det.
%
%   Words are word(Form, Codes). The table is left incomplete where it would pass MaxSteps.

cocke_table(Words, MaxSteps, table(Words, Cells, Steps, Unfilled)) :-
    findall((Start-End)-Cell, word_cell(Words, Start, End, Cell), Pairs),
    list_to_assoc(Pairs, WordCells),
    length(Words, Length),
    findall(Start-End, stretch(Length, Start, End), Stretches),
    fill(Stretches, MaxSteps, WordCells, Cells, Steps, Unfilled).

%   A cell has constitute(Code, Ways, Steps) for each code of a stretch.
word_cell(Words, Start, End, Cell) :-
    nth0(Start, Words, word(_, Codes)),
    End is Start + 1,
    findall(constitute(Code, 1, []), member(Code, Codes), Cell).

stretch(Length, Start, End) :-
    between(2, Length, Width),
    between(Width, Length, End),
    Start is End - Width.

fill([], _, Cells, Cells, [], []).
fill([Start-End|Stretches], Allowed, Cells0, Cells, Steps, Unfilled) :-
    findall(Step, stretch_step(Cells0, Start, End, Step), New),
    length(New, Taken),
    Left is Allowed - Taken,
    (   Left < 0
    ->  Cells = Cells0,
        Steps = [],
        Unfilled = [Start-End|Stretches]
    ;   map_list_to_pairs(arg(7), New, Keyed),
        keysort(Keyed, Sorted),
        group_pairs_by_key(Sorted, Groups),
        maplist(constitute, Groups, Cell),
        put_assoc(Start-End, Cells0, Cell, Cells1),
        append(New, Later, Steps),
        fill(Stretches, Left, Cells1, Cells, Later, Unfilled)
    ).

stretch_step(Cells, Start, End, step(Start, Split, End, First, Second, Rule, Resultant, Ways)) :-
    Lowest is Start + 1,
    Highest is End - 1,
    between(Lowest, Highest, Split),
    get_assoc(Start-Split, Cells, Firsts),
    Firsts \== [],
    get_assoc(Split-End, Cells, Seconds),
    member(constitute(First, FirstWays, _), Firsts),
    member(constitute(Second, SecondWays, _), Seconds),
    combinations(First, Second, Combinations),
    member(Rule-Resultant, Combinations),
    Ways is FirstWays * SecondWays.

constitute(Code-Steps, constitute(Code, Ways, Steps)) :-
    total_ways(Steps, Ways).

total_ways(Steps, Total) :-
    aggregate_all(sum(Ways), member(step(_, _, _, _, _, _, _, Ways), Steps), Total).

%!  table_steps(+Table, -Steps:list) is det.

table_steps(table(_, _, Steps, _), Steps).

%!  table_complete(+Table) is semidet.

table_complete(table(_, _, _, [])).

%!  table_counts(+Table, -Parsings, -Resultants) is det.
%
%   A parsing is a tree over all the words, whatever its code: a phrase counts as a sentence does.

table_counts(Table, Parsings, Resultants) :-
    aggregate_all(sum(Ways), top(Table, _, constitute(_, Ways, _)), Parsings),
    table_steps(Table, Steps),
    total_ways(Steps, Resultants).

top(table(Words, Cells, _, _), Length, Constitute) :-
    length(Words, Length),
    get_assoc(0-Length, Cells, Cell),
    member(Constitute, Cell).

%!  table_tree(+Table, -Tree) is nondet.
%
%   Tree is word(Code, Form) or constitute(Code, Rule, FirstTree, SecondTree).

table_tree(Table, Tree) :-
    top(Table, Length, constitute(Code, _, _)),
    tree(Table, 0, Length, Code, Tree).

tree(Table, Start, End, Code, Tree) :-
    Table = table(Words, Cells, _, _),
    (   End - Start =:= 1
    ->  nth0(Start, Words, word(Form, _)),
        Tree = word(Code, Form)
    ;   get_assoc(Start-End, Cells, Cell),
        memberchk(constitute(Code, _, Steps), Cell),
        member(step(_, Split, _, First, Second, Rule, _, _), Steps),
        Tree = constitute(Code, Rule, FirstTree, SecondTree),
        tree(Table, Start, Split, First, FirstTree),
        tree(Table, Split, End, Second, SecondTree)
    ).
