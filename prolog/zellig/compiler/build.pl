:- module(zellig_build,
          [ build/0
          ]).

/** <module> Compile a grammar from the command line

    swipl -p library=prolog -g build prolog/zellig/compiler/build.pl -- Folder Module Directory...

writes `grammar.qlf` and `manifest.json` into Folder. A mistake in the grammar
is one line on standard error, and the exit status 2.
*/

:- use_module(compiler).

%!  build is det.

build :-
    current_prolog_flag(argv, [Folder, Module|Directories]),
    atom_concat(Folder, '/grammar.pl', Program),
    atom_concat(Folder, '/manifest.json', Manifest),
    catch(compile_grammar(Directories, Module, Program, Manifest),
          error(grammar_error(File:Line, Message), _),
          ( format(user_error, "~w:~w: ~w~n", [File, Line, Message]), halt(2) )),
    qcompile(Program),
    halt.
