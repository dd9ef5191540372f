:- module(zellig_compiler,
          [ compile_grammar/4           % +Directories, +Module, +ProgramFile, +ManifestFile
          ]).

/** <module> The grammar compiler

source -> strings -> rules -> steps, and from the steps a Prolog module for the
chart and a manifest for Python. docs/extending.md describes the notation.
*/

:- use_module(library(lists)).
:- use_module(bottom_up).
:- use_module(lookahead, [link_bits/2]).
:- use_module(manifest).
:- use_module(mistakes).
:- use_module(prolog_program).
:- use_module(source).
:- use_module(steps).
:- use_module(transformations).

%!  compile_grammar(+Directories, +Module, +ProgramFile, +ManifestFile) is det.
%
%   Compile the grammar in Directories, of which each extends those before it.
%
%   @error grammar_error(File:Line, Message)

compile_grammar(Directories, Module, ProgramFile, ManifestFile) :-
    load_grammar(Directories),
    check_extension(Directories),
    grammar_steps(Steps),
    check_cycles(Directories, Steps),
    link_bits(Steps, Bits),
    chart_clauses(Steps, Bits, Chart),
    rule_stages(Directories, Stages),
    bottom_up_clauses(Stages, Transformations),
    Header = [ (:- module(Module, [])),
               (:- set_prolog_flag(optimise, true)),
               (:- style_check(-singleton)),
               (:- style_check(-discontiguous)),
               (:- style_check(-no_effect)),
               (:- use_module(library(zellig/engine/sentence)))
             ],
    append([Header, Chart, Transformations], Clauses),
    writing(ProgramFile, write_clauses(Clauses)),
    writing(ManifestFile, write_manifest(Steps, Bits, Transformations)).

:- meta_predicate writing(+, 1).

writing(File, Goal) :-
    setup_call_cleanup(open(File, write, Out, [encoding(utf8)]), call(Goal, Out), close(Out)).

write_clauses(Clauses, Out) :-
    forall(member(Clause, [(:- encoding(utf8))|Clauses]),
           write_term(Out, Clause, [quoted(true), ignore_ops(true), fullstop(true), nl(true)])).
