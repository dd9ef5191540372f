:- module(zellig_start,
          [ start/3                     % +Arguments, +Files, +Goals
          ]).

/** <module> What `zellig prolog` does before the first prompt
*/

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(clauses, []).
:- use_module(helper).

%!  start(+Arguments:list(string), +Files:list(atom), +Goals:list(string)) is det.
%
%   Given Goals, runs them and halts: with 1 if one fails, and 2 after an error.

start(Arguments, Files, Goals) :-
    forall(member(Stream, [user_input, user_output, user_error]), as_utf8(Stream)),
    set_prolog_flag(encoding, utf8),
    or_halt(restart_helper(Arguments)),
    or_halt(load_files(user:Files, [])),
    import_clauses,
    (   Goals == []
    ->  show_long_answers,
        set_prolog_flag(debug_on_error, false),
        format(user_error, "Zellig. Try analysis(\"They are flying planes.\", A). and type ; for the next. \c
                            halt. leaves.~n~n", [])
    ;   statistics(errors, 0)
    ->  maplist(run_goal, Goals),
        halt(0)
    ;   halt(2)
    ).

%   A user's own cost/3 or good/2 is left alone.
import_clauses :-
    module_property(zellig_clauses, exports(Exports)),
    forall(( member(Indicator, Exports), \+ current_predicate(user:Indicator) ), user:import(zellig_clauses:Indicator)),
    op(700, xfx, user:in).

%   By default a list is cut short after nine members, which few entries and sentences stay within.
show_long_answers :-
    current_prolog_flag(answer_write_options, Options),
    (   selectchk(max_depth(10), Options, Others)
    ->  set_prolog_flag(answer_write_options, [max_depth(100)|Others])
    ;   true
    ).

as_utf8(Stream) :-
    ( stream_property(Stream, tty(true)) -> true ; set_stream(Stream, encoding(utf8)) ).

run_goal(Text) :-
    (   or_halt(( term_string(Goal, Text, [module(user)]), expand_goal(Goal, Expanded), user:Expanded ))
    ->  true
    ;   format(user_error, "zellig: the goal failed: ~w~n", [Text]),
        halt(1)
    ).

:- meta_predicate or_halt(0).

or_halt(Goal) :-
    catch(Goal, Error, stop(Error)).

stop(unwind(Reason)) :- !,
    throw(unwind(Reason)).
stop(error(io_error(write, user_output), _)) :- !,
    halt(141).
stop(Error) :-
    (   Error = error(zellig_error(Message), _)
    ->  format(user_error, "zellig: ~w~n", [Message])
    ;   Error = error(_, _)
    ->  print_message(error, Error)
    ;   print_message(error, unhandled_exception(Error))
    ),
    halt(2).
