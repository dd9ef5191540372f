:- module(zellig_hiz_joshi_machine,
          [ run_machine/3               % +Words, +MaxMoves, -Events
          ]).
:- encoding(utf8).

/** <module> The decomposition procedure of Hiż and Joshi 1967, Sections 2 and 4

It has the paper's two pushdowns. One holds the strings in progress, a level each; the other holds the open branches,
each with the state to go back to. Paths are followed one after another, and share no work.

    state(Frames, Data, Kernels)        the innermost string first
    frame(Number, Remaining, Matched)
    kernel(Line, Parts, Names)

Data is what is left of the sentence: marks, and word(Form, Readings) where no reading has been chosen yet. A move is
match(Data) or postulate(Number, Data), with the reading chosen that it needs.
*/

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../../../grammars/hiz_joshi1967/requirements').
:- use_module('../../../../grammars/hiz_joshi1967/strings').

%!  run_machine(+Words, +MaxMoves, -Events) is det.
%
%   Each event is event(Level, StringNumber, What), where What is one of
%
%     - postulate(Data), resume(Data): the string begins, or goes on with a carrier at the head of Data
%     - match(Symbol, Mark), mismatch(Symbol, Datum)
%     - open(Branch, Move), reopen(Branch, Move): a move is put by, or taken up
%     - kernel(Kernel), end(Carrier), output(Kernels)
%     - fail(Reason), limit

run_machine(Words, MaxMoves, Events) :-
    monitor(Monitor),
    grammar_string(Monitor, _, [Boundary|_]),
    Mark = mark(Boundary, Boundary, []),
    append([Mark|Words], [Mark], Data),
    phrase(follow(postulate(Monitor, Data), state([], Data, []), open([], 1), MaxMoves), Events).

%   open(Branches, NextNumber) is the second pushdown.
follow(_, State, _, 0) -->
    !,
    event(State, limit).
follow(Move, State, Open, Allowed) -->
    { Left is Allowed - 1 },
    make(Move, State, Outcome),
    (   { Outcome = state(_, _, _) }
    ->  choose(Outcome, Open, Left)
    ;   go_back(Open, Left)
    ).

choose(State, open(Branches0, Next0), Allowed) -->
    { findall(Move, move(State, Move), Moves),
      State = state([Frame|_], [Datum|_], _),
      awaited(Frame, _, Symbol, _)
    },
    (   { memberchk(match(_), Moves) }
    ->  []
    ;   event(State, mismatch(Symbol, Datum))
    ),
    (   { Moves = [First|Others] }
    ->  put_by(Others, State, Next0, Next, Branches, Branches0),
        follow(First, State, open(Branches, Next), Allowed)
    ;   event(State, fail("no string may interrupt here")),
        go_back(open(Branches0, Next0), Allowed)
    ).

put_by([], _, Next, Next, Branches, Branches) --> [].
put_by([Move|Moves], State, Number, Next, [branch(Number, Move, State)|Branches], Older) -->
    event(State, open(Number, Move)),
    { Following is Number + 1 },
    put_by(Moves, State, Following, Next, Branches, Older).

go_back(open([], _), _) --> !.
go_back(open([branch(Number, Move, State)|Branches], Next), Allowed) -->
    event(State, reopen(Number, Move)),
    follow(Move, State, open(Branches, Next), Allowed).

move(state([Frame|_], Data, _), Move) :-
    awaited(Frame, Interrupters, Symbol, _),
    Frame = frame(Host, _, Matched),
    exclude(barred(Host, Matched), Interrupters, Allowed),
    (   read_as(Data, Chosen),
        (   begins(Symbol, Chosen),
            Move = match(Chosen)
        ;   member(Number, Allowed),
            grammar_string(Number, _, [First|_]),
            begins(First, Chosen),
            Move = postulate(Number, Chosen)
        )
    ;   % An empty string uses up no data, so it must not follow its own carrier.
        \+ begins(Symbol, Data),
        member(Number, Allowed),
        grammar_string(Number, _, []),
        Move = postulate(Number, Data)
    ).

awaited(frame(_, Remaining, _), Interrupters, Symbol, Rest) :-
    (   Remaining = [i(Interrupters), Symbol|Rest]
    ->  true
    ;   Remaining = [Symbol|Rest],
        Interrupters = []
    ).

read_as([Datum|Data], Chosen) :-
    (   Datum = word(_, Readings)
    ->  member(Marks, Readings),
        append(Marks, Data, Chosen)
    ;   Chosen = [Datum|Data]
    ).

begins(Symbol, [mark(Class, _, _)|_]) :-
    (   is_list(Symbol)
    ->  memberchk(Class, Symbol)
    ;   Class == Symbol
    ).

%   The outcome of a move is the next state, or `path_ended`.
make(postulate(Number, Data), state(Frames, _, Kernels), Outcome) -->
    { grammar_string(Number, _, Sequence),
      State = state([frame(Number, Sequence, [])|Frames], Data, Kernels)
    },
    event(State, postulate(Data)),
    finish_if_matched(State, Outcome).
make(match([Mark|Data]), state([Frame|Frames], _, Kernels), Outcome) -->
    { awaited(Frame, _, Symbol, Rest),
      Frame = frame(Number, _, Earlier),
      append(Earlier, [Mark], Matched),
      State = state([frame(Number, Rest, Matched)|Frames], Data, Kernels)
    },
    event(State, match(Symbol, Mark)),
    (   { refusal(Number, Matched, Reason) }
    ->  event(State, fail(Reason)),
        { Outcome = path_ended }
    ;   finish_if_matched(State, Outcome)
    ).

finish_if_matched(State, Outcome) -->
    (   { State = state([frame(_, [], _)], _, Kernels) }
    ->  event(State, output(Kernels)),
        { Outcome = path_ended }
    ;   { State = state([frame(_, [], _)|_], _, _) }
    ->  finish(State, Outcome)
    ;   { Outcome = State }
    ).

finish(State, Resumed) -->
    { State = state([frame(Number, _, Matched)|Frames], Data, Kernels0),
      length([_|Kernels0], Line),
      once(string_result(Number, Matched, Line, Effect, Carrier)),
      grammar_string(Number, Name, _),
      Resumed = state(Frames, [Carrier|Data], Kernels)
    },
    (   { record(Effect, Line, Name, Kernels0, Kernel, Kernels) }
    ->  event(State, kernel(Kernel))
    ;   { Kernels = Kernels0 }
    ),
    event(State, end(Carrier)),
    event(Resumed, resume([Carrier|Data])).

record(kernel(Parts), Line, Name, Kernels0, Kernel, Kernels) :-
    Kernel = kernel(Line, Parts, [Name]),
    append(Kernels0, [Kernel], Kernels).
record(addition(Line, Added), _, Name, Kernels0, Kernel, Kernels) :-
    Kernel = kernel(Line, Parts, Names),
    selectchk(kernel(Line, Parts0, Names0), Kernels0, Kernel, Kernels),
    append(Parts0, [;|Added], Parts),
    append(Names0, [Name], Names).

event(state(Frames, _, _), What) -->
    { length(Frames, Level),
      Frames = [frame(Number, _, _)|_]
    },
    [event(Level, Number, What)].
