:- module(zellig_transformations,
          [ transformation_clauses/2    % +Directories, -Clauses
          ]).

/** <module> A grammar's transformations, as clauses of its compiled module */

:- use_module(library(lists)).
:- use_module(source).

%!  transformation_clauses(+Directories, -Clauses:list) is det.

transformation_clauses(Directories, [(:- use_module(library(zellig/facts)))|Clauses]) :-
    grammar_files(Directories, transformations, Files),
    findall(Clause, (member(File, Files), file_clause(File, Clause, _)), Clauses).
