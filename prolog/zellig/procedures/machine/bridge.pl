:- module(zellig_machine_bridge,
          [ machine_answer/2            % +Request, -Json
          ]).

/** <module> What Python asks of the left-to-right machine

    request(Source, Table, Input, Limit, View)

Source and Table are as for load_table/2. Input is a problem of the chart, of
which only the sentence is used, or spelled(Length, Words) for a table of subrules.
*/

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(solution_sequences)).
:- use_module('../../json_library').
:- use_module('../machine').
:- use_module(paths).
:- use_module(table).
:- autoload(kuno, [kuno_pools/3, kuno_rows/3]).
:- autoload(sager, [sager_frames/3]).
:- autoload(subrules, [coded_sentence/4]).

%!  machine_answer(+Request, -Json:string) is det.
%
%   The View is sager(Analyses), kuno(Analyses, Subpools) or trees(Analyses), with
%   the most to show of each, or next(Position), or `none`.

machine_answer(request(Source, Table, Input, Limit, View), Json) :-
    catch(( load_table(Source, Table), reply(Table, Input, Limit, View, Reply) ),
          error(grammar_error(File:Line, Message), _),
          ( format(string(Text), "~w:~w: ~w", [File, Line, Message]), Reply = _{mistake:Text} )),
    atom_json_dict(Json, Reply, [as(string), width(0)]).

reply(Table, Input, Limit, View, Reply) :-
    ( Input = spelled(Length, Words) -> coded_sentence(Table, Length, Words, Sentence) ; arg(2, Input, Sentence) ),
    run_machine(Table, Sentence, Limit, Run),
    run_count(Run, Count),
    run_status(Run, Status),
    ( Status =.. [Name, At] -> true ; Name = Status, At = null ),
    findall([Reading, From, To, Class], run_word(Run, From, word(Class, Reading, _, To, _)), Listed),
    ( Status = stopped(Position) -> view(next(Position), Run, Next) ; Next = null ),
    view(View, Run, Shown),
    Reply = _{status:Name, at:At, count:Count, readings:Listed, next:Next, view:Shown}.

view(next(Position), Run, _{wanted:Wanted, classes:Classes, may_end:MayEnd}) :-
    may_come_next(Run, Position, next(Wanted, Classes, MayEnd)), !.
view(sager(Most), Run, Paths) :- !,
    findall(Frames, ( path(Run, Most, Tree), sager_frames(Run, Tree, Frames) ), Paths).
view(kuno(Most, Subpools), Run, _{pools:Pools, analyses:Analyses}) :- !,
    run_table(Run, Table),
    kuno_pools(Run, Subpools, Pools),
    findall(Rows, ( limit(Most, run_analysis(Run, _, Tree)), kuno_rows(Table, Tree, Rows) ), Analyses).
view(trees(Most), Run, Trees) :- !,
    run_table(Run, Table),
    findall([Cost, Nested], ( limit(Most, run_analysis(Run, Cost, Tree)), nested(Table, Tree, Nested) ), Trees).
view(_, _, null).

path(Run, Most, Tree) :-
    ( run_status(Run, accepted) -> limit(Most, run_analysis(Run, _, Tree)) ; furthest_path(Run, Tree) ).

nested(_, word(_, Reading, _, _, _), Reading).
nested(Table, string(Rule, _, _, Trees), [Text|Elements]) :-
    Table:string(Rule, Name, _, _, _),
    format(string(Text), "~w", [Name]),
    maplist(nested(Table), Trees, Elements).
