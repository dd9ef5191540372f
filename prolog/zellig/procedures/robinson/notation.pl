:- module(zellig_robinson_notation,
          [ print_codes/1,              % +Words
            print_step/2,               % +Words, +Step
            print_tree/1,               % +Tree
            step_record/2,              % +Step, -Dict
            tree_record/2               % +Tree, -Dict
          ]).

/** <module> Robinson's steps and trees, in the layout of her Section III and Appendix C, and as dicts for JSON */

:- use_module(library(apply)).
:- use_module(library(lists)).

%!  print_codes(+Words) is det.

print_codes(Words) :-
    forall(member(word(Form, Codes), Words),
           (   atomic_list_concat(Codes, ' ', Listed),
               (   Codes == []
               ->  format("  ~w ~20|no code~n", [Form])
               ;   format("  ~w ~20|~w~n", [Form, Listed])
               )
           )).

%!  print_step(+Words, +Step) is det.

print_step(Words, step(Start, Split, End, First, Second, Rule, Resultant, Ways)) :-
    stretch_text(Words, Start, Split, Left),
    stretch_text(Words, Split, End, Right),
    format("  ~w + ~w -> ~w  ~w~28|~w / ~w", [First, Second, Resultant, Rule, Left, Right]),
    (   Ways > 1
    ->  format("  (~D ways)~n", [Ways])
    ;   nl
    ).

stretch_text(Words, Start, End, Text) :-
    First is Start + 1,
    findall(Form, ( between(First, End, Number), nth1(Number, Words, word(Form, _)) ), Forms),
    atomic_list_concat(Forms, ' ', Text).

%!  print_tree(+Tree) is det.
%
%   A first constituent branches to the right and a second one down. A code has its rule or its word beneath it.

print_tree(Tree) :-
    tree_lines(Tree, Lines),
    forall(member(Line, Lines), format("  ~w~n", [Line])).

tree_lines(word(Code, Form), [Code, Capitals]) :-
    upcase_atom(Form, Capitals).
tree_lines(constitute(Code, Rule, First, Second), [Top, Beneath|Lines]) :-
    tree_lines(First, [FirstCode, FirstLabel|Branch]),
    format(atom(Top), "~w ***** ~w", [Code, FirstCode]),
    format(atom(Beneath), "~w~11|~w", [Rule, FirstLabel]),
    maplist(atom_concat('*          '), Branch, Beside),
    tree_lines(Second, Below),
    append(Beside, [*|Below], Lines).

%!  step_record(+Step, -Dict) is det.
%
%   Words are numbered from 1, and a constituent runs from `start` to `end` inclusive.

step_record(step(Start, Split, End, First, Second, Rule, Resultant, Ways),
            _{rule: Rule, resultant: Resultant, ways: Ways, first: Left, second: Right}) :-
    constituent_record(Start, Split, First, Left),
    constituent_record(Split, End, Second, Right).

constituent_record(Before, End, Code, _{code: Code, start: Start, end: End}) :-
    Start is Before + 1.

%!  tree_record(+Tree, -Dict) is det.

tree_record(word(Code, Form), _{code: Code, word: Text}) :-
    atom_string(Form, Text).
tree_record(constitute(Code, Rule, First, Second), _{code: Code, rule: Rule, first: Left, second: Right}) :-
    tree_record(First, Left),
    tree_record(Second, Right).
