:- module(zellig_asp_program,
          [ build_asp/0
          ]).

/** <module> Translate a grammar to ASP

    swipl -p library=prolog -g build_asp prolog/zellig/compiler/asp_program.pl -- Folder Directory...

writes into Folder all that the clingo engine needs of the grammar. A mistake in
the grammar is one line on standard error, and the exit status 2.
*/

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(pairs)).
:- use_module('../json_library').
:- use_module(asp_rules).
:- use_module(asp_steps).
:- use_module(bottom_up, [bottom_up_clauses/2, input/1]).
:- use_module(lookahead, [link_bits/2]).
:- use_module(manifest).
:- use_module(source).
:- use_module(steps).
:- use_module(transformations).
:- use_module(variables).

%!  build_asp is det.

build_asp :-
    current_prolog_flag(argv, [Folder|Directories]),
    catch(write_program(Directories, Folder), Error, ( mistake(Error), halt(2) )),
    halt.

mistake(error(grammar_error(File:Line, Message), _)) :- !,
    format(user_error, "~w:~w: ~w~n", [File, Line, Message]).
mistake(untranslatable(Reason)) :- !,
    format(user_error, "the grammar cannot be translated to ASP: ~w~n", [Reason]).
mistake(Error) :-
    print_message(error, Error).

write_program(Directories, Folder) :-
    load_grammar(Directories),
    grammar_steps(Steps),
    rule_stages(Directories, Stages),
    findall(File-stage_blocks(Stage), ( member(Stage, Stages), arg(1, Stage, Name), atom_concat(Name, '.lp', File) ),
            Staged),
    forall(member(File-Make, [ 'strings.lp'-string_blocks(Steps), 'restrictions.lp'-restriction_blocks(Steps),
                               'tables.lp'-table_blocks(Steps), 'shapes.lp'-shape_blocks(Steps) | Staged ]),
           ( call(Make, Blocks), writing(Folder, File, write_encoding(Blocks)) )),
    maplist(step_summary, Steps, Summaries),
    findall(Text, (grammar(predictable(List)), asp_text(List, Text)), Predictable),
    findall(Text, (member(Root, [start, fallback]), Fact =.. [Root, Goal], once(grammar(Fact)), asp_text(Goal, Text)),
            Goals),
    writing(Folder, 'steps.json', write_json(json([steps=Summaries, predictable=Predictable, goals=Goals]))),
    bottom_up_clauses(Stages, Transformations),
    link_bits(Steps, Bits),
    writing(Folder, 'manifest.json', write_manifest(Steps, Bits, Transformations)).

:- meta_predicate writing(+, +, 1).

writing(Folder, File, Goal) :-
    atomic_list_concat([Folder, /, File], Path),
    setup_call_cleanup(open(Path, write, Out, [encoding(utf8), newline(posix)]), call(Goal, Out), close(Out)).

write_encoding(Blocks, Out) :-
    format(Out, "% Generated from the grammar by `python -m tools.generate`. Do not edit.~n", []),
    write_blocks(Blocks, Out).

write_json(Term, Out) :-
    json_write(Out, Term, [width(0)]),
    nl(Out).

%   A block for each file.
stage_blocks(Stage, Blocks) :-
    stage_rules(Stage, Rules),
    maplist(transformation_rule, Rules, Pairs),
    group_pairs_by_key(Pairs, Groups),
    findall(block(all, Name, Own), (member(File-Own, Groups), file_base_name(File, Name)), Blocks).

transformation_rule(rule(Head0, Literals0, File:_), File-rule(Head, Literals)) :-
    own_name(Head0, Head),
    maplist(transformation_literal, Literals0, Literals),
    term_singletons(Head-Literals, Singletons),
    include(is_negation, Literals, Negations),
    term_variables(Negations, Negated),
    include(is_among(Singletons), Negated, Anonymous),
    maplist(=('$VAR'('_')), Anonymous).

transformation_literal(holds(Goal), atom(Atom)) :- own_name(Goal, Atom).
transformation_literal(lacks(Goal), not(atom(Atom))) :- own_name(Goal, Atom).
transformation_literal(among(Term, Values), among(Term, Values)).
transformation_literal(test(Test, X, Y), compared(Operator, X, Y)) :-
    memberchk(Test-Operator, [(=)-(=), (\==)-'!=', (<)-(<), (=<)-(<=)]).

is_negation(not(_)).

%   Only the relations of library(zellig/engine/relations), and result/1, keep their names.
own_name(Goal, Atom) :-
    functor(Goal, Name, Arity),
    ( ( input(Name/Arity) ; Name/Arity == result/1 ) -> Atom = Goal ; prefixed(t_, Goal, Atom) ).
