:- module(zellig_robinson_expansion,
          [ combinations/3              % +First, +Second, -Combinations
          ]).

/** <module> Robinson's condensed rules, expanded

A code is an atom of four digits. grammars/robinson1962/rules.pl explains the condensed form.
*/

:- use_module(library(apply)).
:- use_module(library(error)).
:- use_module(library(lists)).
:- use_module('../../../../grammars/robinson1962/rules').
:- use_module('../../../../grammars/robinson1962/symbols').

:- table combinations/3, rules_taking/3, field_blocks/2.

%!  combinations(+First, +Second, -Combinations:list) is det.
%
%   Combinations has Rule-Resultant for each resultant that a rule gives these adjacent codes.

combinations(First, Second, Combinations) :-
    rules_taking(first, First, Left),
    rules_taking(second, Second, Right),
    intersection(Left, Right, Rules),
    findall(Rule-Resultant, ( member(Rule, Rules), resultant(Rule, First, Second, Resultant) ), Combinations).

rules_taking(Side, Code, Rules) :-
    code_digits(Code, Digits),
    findall(Rule, ( constituent_field(Side, Rule, Field), field_covers(Field, Digits) ), Rules).

constituent_field(first, Rule, Field) :- parsing_rule(Rule, Field, _, _).
constituent_field(second, Rule, Field) :- parsing_rule(Rule, _, Field, _).

field_covers(Field, Digits) :-
    field_blocks(Field, Blocks),
    once(( member(Columns, Blocks), maplist(column_covers, [1, 2, 3, 4], Columns, Digits) )).

column_covers(Position, Symbols, Digit) :-
    member(Symbol, Symbols),
    (   atom_number(Symbol, Number)
    ->  Number =:= Digit
    ;   cover(Position, Symbol, Digits)
    ->  memberchk(Digit, Digits)
    ;   existence_error(cover_symbol(position(Position)), Symbol)
    ).

resultant(Rule, First, Second, Resultant) :-
    parsing_rule(Rule, _, _, Field),
    field_blocks(Field, Blocks),
    code_digits(First, FirstDigits),
    code_digits(Second, SecondDigits),
    member(Columns, Blocks),
    maplist(resultant_digit, Columns, FirstDigits, SecondDigits, Digits),
    atomic_list_concat(Digits, Resultant).

resultant_digit(Symbols, First, Second, Digit) :-
    member(Symbol, Symbols),
    (   atom_number(Symbol, Number)
    ->  Digit = Number
    ;   instruction(Symbol, Action)
    ->  obey(Action, First, Second, Digit)
    ;   existence_error(instruction_symbol, Symbol)
    ).

obey(copy_first, Digit, _, Digit).
obey(copy_second, _, Digit, Digit).
obey(decrement_first, First, _, Digit) :- Digit is First - 1.

code_digits(Code, Digits) :-
    atom_chars(Code, Characters),
    maplist(atom_number, Characters, Digits).

%   A block is four columns, each the list of the symbols written in it.
field_blocks(Field, Blocks) :-
    split_string(Field, " ", "", Rows),
    foldl(add_row, Rows, [], Reversed),
    reverse(Reversed, Blocks).

add_row(Row, Blocks, Added) :-
    string_chars(Row, Symbols),
    (   Symbols = [_, _, _, _],
        (   memberchk('.', Symbols)
        ->  Blocks = [Above|Earlier]
        ;   Above = [[], [], [], []],
            Earlier = Blocks
        )
    ->  maplist(add_symbol, Symbols, Above, Block),
        Added = [Block|Earlier]
    ;   domain_error(rule_row, Row)
    ).

add_symbol(Symbol, Column, Added) :-
    (   ( Symbol == '.' ; memberchk(Symbol, Column) )
    ->  Added = Column
    ;   append(Column, [Symbol], Added)
    ).
