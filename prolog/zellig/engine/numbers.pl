:- module(zellig_numbers,
          [ readings_per_token/1,       % -Count
            violation_cost/1,           % -Cost
            reading_token/2             % +Reading, -Token
          ]).

/** <module> The numbers that Prolog, ASP and Python share

pybridge/zellig/grammar/numbers.py reads the two facts, for Python and clingo.
*/

:- set_prolog_flag(optimise, true).

%!  readings_per_token(-Count) is det.
%
%   A token's Kth reading, from 0, has the number Token * Count + K.

readings_per_token(100).

%!  violation_cost(-Cost) is det.
%
%   One violation outweighs every other cost of a sentence.

violation_cost(1000000).

%!  reading_token(+Reading, -Token) is det.

reading_token(Reading, Token) :-
    readings_per_token(Count),
    Token is Reading // Count.
