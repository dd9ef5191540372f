:- module(zellig_hiz_joshi,
          [ hiz_joshi_decomposition/2,  % +Tokens, -Kernels
            hiz_joshi_trace/2           % +Tokens, -Trace
          ]).
:- encoding(utf8).

/** <module> The transformational decomposition of Hiż and Joshi 1967

Finds kernels straight from the words, with no parse before it, by the strings in grammars/hiz_joshi1967/. Tokens are
as for robinson.pl.
*/

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../../grammars/hiz_joshi1967/class_marks').
:- use_module('../../../grammars/hiz_joshi1967/strings').
:- use_module(hiz_joshi/machine).
:- use_module(hiz_joshi/notation).

maximum(words, 100).
maximum(moves, 3000).

%!  hiz_joshi_decomposition(+Tokens, -Kernels) is nondet.
%
%   Kernels has kernel(Line, Text, TransformationNames) for each line of a decomposition. The solutions come in the
%   order in which the procedure finds them.
%
%   @error resource_error(Message) past the limit on words or on moves, after the decompositions found before it.

hiz_joshi_decomposition(Tokens, Kernels) :-
    run(Tokens, _, _, Decompositions, Error),
    (   member(Kernels, Decompositions)
    ;   Error \== null,
        throw(error(resource_error(Error), _))
    ).

run(Tokens, Words, Events, Decompositions, Error) :-
    marked_words(Tokens, Words),
    length(Words, Length),
    maximum(words, MaxWords),
    maximum(moves, MaxMoves),
    (   Length > MaxWords
    ->  Events = [],
        format(string(Error), "the sentence has ~D words, and Hiż and Joshi's procedure stops at ~D",
               [Length, MaxWords])
    ;   run_machine(Words, MaxMoves, Events),
        (   last(Events, event(_, _, limit))
        ->  format(string(Error), "Hiż and Joshi's procedure stopped at its limit of ~D moves, with paths still open",
                   [MaxMoves])
        ;   Error = null
        )
    ),
    convlist(output, Events, Decompositions).

output(event(_, _, output(Kernels)), Written) :-
    maplist(written_kernel, Kernels, Written).

%!  hiz_joshi_trace(+Tokens, -Trace:dict) is det.
%
%   Trace has the run as `text`, the `count` of decompositions, the `steps`, an `error` that is null unless a limit
%   was reached, and under `extra` the `decompositions`.

hiz_joshi_trace(Tokens, trace{text: Text, count: Count, steps: Steps, extra: Extra, error: Error}) :-
    run(Tokens, Words, Events, Decompositions, Error),
    length(Decompositions, Count),
    maplist(step_record, Events, Steps),
    maplist(maplist(kernel_record), Decompositions, Records),
    Extra = _{decompositions: Records},
    with_output_to(string(Text), ( maplist(print_step, Steps), print_summary(Words, Decompositions) )).

step_record(event(Level, Number, What), step{level: Level, string: Number, action: Action, text: Text}) :-
    functor(What, Action, _),
    once(event_text(What, Text)).

kernel_record(kernel(Line, Text, Names), _{id: Line, text: Text, transformations: Names}).

print_step(step{level: Level, string: Number, action: Action, text: Text}) :-
    Indent is 2 * (Level - 1),
    (   Action == postulate
    ->  grammar_string(Number, _, Sequence),
        sequence_text(Sequence, Symbols),
        format("~*c#~d: ~w  (level ~d)  ~w~n", [Indent, 0'\s, Number, Symbols, Level, Text])
    ;   Action == resume
    ->  format("~*ccontinue #~d  (level ~d)  ~w~n", [Indent, 0'\s, Number, Level, Text])
    ;   Action == reopen
    ->  format("~n~*c#~d  (level ~d)  ~w~n", [Indent, 0'\s, Number, Level, Text])
    ;   format("~*c  ~w~n", [Indent, 0'\s, Text])
    ).

print_summary(Words, Decompositions) :-
    forall(nth1(Number, Decompositions, Kernels),
           (   format("~nDecomposition ~d~n", [Number]),
               forall(( member(Kernel, Kernels), kernel_line(Kernel, Line) ), format("  ~w~n", [Line]))
           )),
    length(Decompositions, Count),
    format("~nNumber of decompositions: ~D~n", [Count]),
    forall(member(word(Form, []), Words), format("No string of the paper has a place for \"~w\".~n", [Form])).
