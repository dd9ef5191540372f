:- module(zellig_helper,
          [ ask/3,                      % +Question, +Fields, ?Answer
            stream_answer/3,            % +Question, +Fields, ?Answer
            restart_helper/0,
            restart_helper/1            % +Arguments
          ]).

/** <module> The Python process that answers for library(zellig)

A request is one line of JSON, so that a user's text is never read as code. The
reply is any number of warning(Message), and then answer(Term) or
error(Message). pybridge/zellig/cli/toplevel/server.py is the other end.
*/

% As in SWI-Prolog's own libraries: an error or a trace does not lead the debugger in here.
:- set_prolog_flag(generate_debug_info, false).
:- set_prolog_flag(double_quotes, string).
:- use_module(library(lists)).
:- use_module(library(process)).
:- use_module('../json_library').

%   running(helper(Pid, Requests, Replies)), and the options that it was given.
:- dynamic running/1, arguments/1.
:- volatile running/1.

:- at_halt(forall(running(Helper), stop(Helper))).

%!  ask(+Question, +Fields:list, ?Answer) is semidet.
%
%   @error zellig_error(Message)

ask(Question, Fields, Answer) :-
    ask(_, Question, Fields, Found),
    Answer = Found.

ask(Helper, Question, Fields, Answer) :-
    with_mutex(zellig_helper, ( current_helper(Helper), exchange(Helper, Question, Fields, Reply) )),
    answer(Reply, Answer).

%   The context is bound so that no backtrace buries the message.
answer(answer(Answer), Answer).
answer(error(Message), _) :-
    throw(error(zellig_error(Message), zellig)).

current_helper(Helper) :-
    running(Helper), !.
current_helper(Helper) :-
    nonvar(Helper), !,
    answer(error("the grammar was reloaded, or a query interrupted, while this one still had answers to give"), _).
current_helper(Helper) :-
    restart_helper,
    running(Helper).

%!  stream_answer(+Question, +Fields:list, ?Answer) is nondet.
%
%   Each of the answers, which are fetched as they are needed. Any number of
%   streams can be open at once.

stream_answer(Question, Fields, Answer) :-
    ask(Helper, open, [of=Question|Fields], Key),
    call_cleanup(batches(Helper, Key, Answer), notrace(close_stream(Helper, Key))).

batches(Helper, Key, Answer) :-
    ask(Helper, next, [key=Key], batch(Answers, More)),
    (   More == false
    ->  member(Answer, Answers)
    ;   (   member(Answer, Answers)
        ;   batches(Helper, Key, Answer)
        )
    ).

close_stream(Helper, Key) :-
    with_mutex(zellig_helper, ( running(Helper) -> exchange(Helper, close, [key=Key], _) ; true )).

%   After an interrupt or a time limit the helper is still at work, and its reply would answer the wrong request.
exchange(Helper, Question, Fields, Reply) :-
    Helper = helper(_, Requests, Replies),
    setup_call_catcher_cleanup(
        true,
        ( send(Requests, json([question=Question|Fields])), receive(Replies, Reply) ),
        Catcher,
        ( Catcher == exit -> true ; stop(Helper) )).

%   If the helper has died, receive/2 says so.
send(Requests, Json) :-
    catch(( json_write(Requests, Json, [width(0)]), nl(Requests), flush_output(Requests) ),
          error(io_error(_, _), _),
          true).

receive(Replies, Reply) :-
    read_term(Replies, Term, [module(zellig_helper)]),
    (   Term == end_of_file
    ->  answer(error("the Python helper has stopped. If it cannot start, set ZELLIG_PYTHON to Zellig's python"), _)
    ;   Term = warning(Message)
    ->  print_message(warning, zellig_warning(Message)),
        receive(Replies, Reply)
    ;   Reply = Term
    ).

%!  restart_helper is det.
%!  restart_helper(+Arguments:list(string)) is det.
%
%   Arguments are options of the command, by default the same as before. The old
%   helper stops only when the new one has loaded its grammar.

restart_helper :-
    ( arguments(Arguments) -> true ; Arguments = [] ),
    restart_helper(Arguments).

restart_helper(Arguments) :-
    with_mutex(zellig_helper, replace_helper(Arguments)).

replace_helper(Arguments) :-
    start(Helper),
    exchange(Helper, load, [arguments=Arguments], Reply),
    (   Reply = answer(_)
    ->  forall(running(Old), stop(Old)),
        assertz(running(Helper)),
        retractall(arguments(_)),
        assertz(arguments(Arguments))
    ;   stop(Helper),
        answer(Reply, _)
    ).

%   Detached, so that Ctrl-C reaches Prolog alone.
start(helper(Pid, Requests, Replies)) :-
    (   program(Specification, Arguments0),
        absolute_file_name(Specification, Program, [access(execute), file_errors(fail)])
    ->  append(Arguments0, [prolog, '--serve'], Arguments)
    ;   answer(error("Python is not found. Put the command zellig on the PATH, or set ZELLIG_PYTHON"), _)
    ),
    findall(Variable, environment(Variable), Environment),
    process_create(Program, Arguments,
                   [ stdin(pipe(Requests, [encoding(utf8)])), stdout(pipe(Replies, [encoding(utf8)])),
                     environment(Environment), detached(true), process(Pid) ]).

stop(Helper) :-
    Helper = helper(Pid, Requests, Replies),
    retractall(running(Helper)),
    catch(process_group_kill(Pid), error(_, _), true),
    close(Requests, [force(true)]),
    close(Replies, [force(true)]),
    catch(process_wait(Pid, _), error(_, _), true).

program(Specification, ['-P', '-m', zellig]) :-
    getenv('ZELLIG_PYTHON', Python), !,
    ( Specification = Python ; Specification = path(Python) ).
program(Script, []) :-
    (   beside_library('.venv/bin/zellig', Script)
    ;   beside_library('../../../../../bin/zellig', Script),        % from lib/python3.N/site-packages/zellig/share
        \+ environment(_)
    ;   Script = path(zellig)
    ).
program(path(python3), ['-P', '-m', zellig]).

%   A checkout's library talks to that checkout's Python code.
environment('PYTHONPATH'=Path) :-
    beside_library(pybridge, Folder),
    exists_directory(Folder),
    ( getenv('PYTHONPATH', Others) -> atomic_list_concat([Folder, Others], :, Path) ; Path = Folder ).

beside_library(Relative, Path) :-
    module_property(zellig_helper, file(File)),
    file_directory_name(File, Folder),
    atomic_list_concat([Folder, '../../..', Relative], /, Joined),
    absolute_file_name(Joined, Path).

:- multifile prolog:error_message//1, prolog:message//1.

prolog:error_message(zellig_error(Message)) --> ['~w'-[Message]].
prolog:message(zellig_warning(Message)) --> ['~w'-[Message]].
prolog:message(unhandled_exception(Error)) -->
    { subsumes_term(error(zellig_error(_), _), Error), Error = error(zellig_error(Message), _) },
    ['~w'-[Message]].
