:- module(robinson1962_symbols,
          [ cover/3,                    % ?Position, ?Symbol, ?Digits
            instruction/2               % ?Symbol, ?Action
          ]).

/** <module> The rule symbols of Robinson 1962, Appendix A */

%!  cover(?Position, ?Symbol, ?Digits) is nondet.
%
%   In this position of a constituent's code, Symbol stands for any of Digits.

cover(_, *,   [0,1,2,3,4,5,6,7,8,9]).
cover(1, 'M', [1,2,3,4,5,6,7]).         % content word
cover(1, 'V', [1,3,5,7]).               % verb
cover(1, 'N', [2,3,6,7]).               % noun
cover(1, 'A', [4,5,6,7]).               % adjective
cover(2, 'V', [0,1,2,3,4,5,6]).         % verb
cover(2, 'N', [0,2,5,6,7]).             % noun, not genitive
cover(2, 'A', [0,2,3,4,5,6,7,8]).       % adjective
cover(2, 'S', [0,5,6]).                 % simple finite or infinitive
cover(2, 'T', [1,4,6]).                 % past tense
cover(2, 'F', [0,1,4,5,6]).             % finite
cover(2, 'P', [3,4,5,6]).               % past participle
cover(2, 'W', [1,2,3,5]).               % determiner that can stand for a noun
cover(2, 'X', [2,5,6,7]).               % preposition
cover(2, 'Y', [3,5,7]).                 % adverb
cover(2, 'Z', [4,6,7]).                 % subordinating conjunction
cover(3, 'V', [0,1,3,4]).               % verb
cover(3, 'N', [0,2,3,4]).               % noun, not accusative
cover(3, 'A', [0,4,5]).                 % adjective
cover(3, 'S', [0,4]).                   % simple form
cover(3, 'Y', [0,1,2,3]).               % adverb
cover(4, 'V', [1,2,3]).                 % verb
cover(4, 'N', [0,1,2,3,4,5]).           % noun
cover(4, 'S', [0,1,2,3]).               % unmodified noun or adjective

%!  instruction(?Symbol, ?Action) is nondet.
%
%   In a resultant, Symbol takes its digit from the same position of a constituent.

instruction('B', copy_first).
instruction('C', copy_second).
instruction('D', decrement_first).
