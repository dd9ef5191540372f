:- module(zellig_hiz_joshi_notation,
          [ event_text/2,               % +What, -Text
            sequence_text/2,            % +Sequence, -Text
            written_kernel/2,           % +Kernel, -Written
            kernel_line/2               % +Written, -Text
          ]).
:- encoding(utf8).

/** <module> Marks, kernels and events in the notation of Hiż and Joshi's Section 4 */

:- use_module(library(apply)).
:- use_module(library(lists)).

shown_data(8).

%   A word's readings, or a mark: A[good]/N[good], x<1,2>(a).
word_text(word(Form, Readings), Text) :-
    (   Readings == []
    ->  format(string(Text), "?[~w]", [Form])
    ;   joined(joined(word_text, " "), "/", Readings, Text)
    ).
word_text(mark(Class, Word, Features), Text) :-
    suffix(Features, Suffix),
    (   Word == Class
    ->  format(string(Text), "~w~w", [Class, Suffix])
    ;   is_list(Word)
    ->  joined(word_text, " ", Word, Inside),
        format(string(Text), "~w[~w]", [Class, Inside])
    ;   format(string(Text), "~w[~w]~w", [Class, Word, Suffix])
    ).

suffix(Features, Suffix) :-
    findall(Text, suffix_part(Features, Text), Parts),
    atomic_list_concat(Parts, Suffix).

suffix_part(Features, Text) :-
    memberchk(lines(Lines), Features),
    atomic_list_concat(Lines, ',', Listed),
    format(atom(Text), "<~w>", [Listed]).
suffix_part(Features, Text) :-
    member(aside(Word), Features),
    format(atom(Text), "(~w)", [Word]).

%!  sequence_text(+Sequence, -Text) is det.

sequence_text(Sequence, Text) :-
    exclude(subsumes_term(i(_)), Sequence, Symbols),
    (   Symbols == []
    ->  Text = "φ"
    ;   joined(symbol_text, " ", Symbols, Text)
    ).

symbol_text(Symbol, Text) :-
    (   is_list(Symbol)
    ->  atomic_list_concat(Symbol, /, Text)
    ;   Text = Symbol
    ).

%!  written_kernel(+Kernel, -Written) is det.
%
%   Written is kernel(Line, Text, Names).

written_kernel(kernel(Line, Parts, Names), kernel(Line, Text, Names)) :-
    foldl(add_part, Parts, "", Text).

add_part(Part, Before, Text) :-
    (   Part = mark(_, Marks, _),
        is_list(Marks)
    ->  foldl(add_part, Marks, Before, Text)
    ;   (   Part = mark(_, Word, Features)
        ->  suffix(Features, Suffix)
        ;   Word = Part,
            Suffix = ''
        ),
        (   ( Before == "" ; Part == (;) )
        ->  Space = ''
        ;   Space = ' '
        ),
        format(string(Text), "~w~w~w~w", [Before, Space, Word, Suffix])
    ).

%!  kernel_line(+Written, -Text) is det.

kernel_line(kernel(Line, Kernel, Names), Text) :-
    atomic_list_concat(Names, '; ', Named),
    format(string(Text), "~d. ~w  (~w)", [Line, Kernel, Named]).

%!  event_text(+What, -Text) is det.
%
%   What is as in machine.pl.

event_text(postulate(Data), Text) :-
    data_text(Data, Text).
event_text(resume(Data), Text) :-
    data_text(Data, Text).
event_text(match(Symbol, Mark), Text) :-
    comparison(Symbol, =, Mark, Text).
event_text(mismatch(Symbol, Datum), Text) :-
    comparison(Symbol, ≠, Datum, Text).
event_text(open(Branch, Move), Text) :-
    move_text(Move, Described),
    format(string(Text), "mark *~d for ~w", [Branch, Described]).
event_text(reopen(Branch, Move), Text) :-
    move_text(Move, Described),
    format(string(Text), "resume the open branch *~d: ~w", [Branch, Described]).
event_text(kernel(Kernel), Text) :-
    written_kernel(Kernel, kernel(Line, Written, _)),
    format(string(Text), "kernel ~d: ~w", [Line, Written]).
event_text(end(Carrier), Text) :-
    word_text(Carrier, Written),
    format(string(Text), "end, with the carrier ~w", [Written]).
event_text(output(_), "end: print output").
event_text(fail(Reason), Text) :-
    format(string(Text), "the branch fails: ~w", [Reason]).
event_text(limit, "the limit on moves is reached").

data_text(Data, Text) :-
    shown_data(Count),
    length(Shown, Count),
    (   append(Shown, [_|_], Data)
    ->  joined(word_text, " ", Shown, Marks),
        format(string(Text), "Data: ~w ...", [Marks])
    ;   joined(word_text, " ", Data, Marks),
        format(string(Text), "Data: ~w", [Marks])
    ).

comparison(Symbol, Sign, Datum, Text) :-
    symbol_text(Symbol, Left),
    word_text(Datum, Right),
    format(string(Text), "~w ~w ~w", [Left, Sign, Right]).

move_text(match([Mark|_]), Text) :-
    word_text(Mark, Written),
    format(string(Text), "matching ~w", [Written]).
move_text(postulate(Number, [Datum|_]), Text) :-
    word_text(Datum, Written),
    format(string(Text), "#~d at ~w", [Number, Written]).

:- meta_predicate joined(2, +, +, -).

joined(Writer, Separator, Items, Text) :-
    maplist(Writer, Items, Texts),
    atomic_list_concat(Texts, Separator, Text).
