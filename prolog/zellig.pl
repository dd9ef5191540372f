:- module(zellig,
          [ analysis/2,                 % +Text, -Analysis
            analysis/3,                 % +Text, -Analysis, +Options
            analysis_count/2,           % +Text, -Count
            decomposition/2,            % +Text, -Kernels
            kernel/2,                   % +Text, -Kernel
            fact/2,                     % +Text, -Fact
            fact/3,                     % +Text, -Fact, +Options
            finding/2,                  % +Text, -Finding
            finding/3,                  % +Text, -Finding, +Options
            answer/3,                   % +Question, +Source, -Answer
            answer/4,                   % +Question, +Source, -Answer, +Options
            verdict/3,                  % +Question, +Source, -Verdict
            verdict/4,                  % +Question, +Source, -Verdict, +Options
            update_index/2,             % +Paths, +File
            why/1,                      % +Text
            ambiguities/1,              % +Text
            show/1,                     % +Answer
            text_sentence/2,            % +Text, -Sentence
            dictionary_entry/2,         % +Word, -Entry
            procedure_trace/3,          % +Procedure, +Text, -Trace
            procedure_trace/4,          % +Procedure, +Text, -Trace, +Options
            use_grammar/1,              % +Options
            reload/0,
            check_examples/0
          ]).
:- reexport(zellig/toplevel/structure).

/** <module> String analyses and kernel sentences of English

    ?- analysis("They are flying planes.", Analysis).
    ?- kernel("The algebra teacher resigned.", kernel(_, Subject, Verb, Objects, _)).

A Text is a string, an atom, or a list of words, codes or characters. The
dictionary and the scores are Python's, so the first query starts a helper process. What
comes back is plain ground terms. docs/prolog.md is the guide.
*/

% As in SWI-Prolog's own libraries: an error or a trace does not lead the debugger in here.
:- set_prolog_flag(generate_debug_info, false).
:- use_module(library(apply)).
:- use_module(library(error)).
:- use_module(library(lists)).
:- use_module(library(option)).
:- use_module(zellig/toplevel/helper).
:- use_module(zellig/toplevel/printing).

%!  analysis(+Text, -Analysis) is nondet.
%!  analysis(+Text, -Analysis, +Options) is nondet.
%
%   Each analysis of the sentence Text that breaks no restriction, best first,
%   and found only when it is asked for. Options:
%
%     - exhaustive(false): search only the likely readings, as the commands do.
%     - split(false): Text is one sentence, whatever periods it holds.
%
%   @error zellig_error(Message) if Text is several sentences, or too long.

analysis(Text, Analysis) :-
    analysis(Text, Analysis, []).

analysis(Text, Analysis, Options) :-
    sentence_request(Text, [exhaustive(boolean)], Options, Request),
    stream_answer(analyses, Request, Analysis).

%!  analysis_count(+Text, -Count:nonneg) is det.
%
%   The number of solutions of analysis/2, found without listing them.

analysis_count(Text, Count) :-
    sentence_request(Text, [], [], Request),
    ask(count, Request, Count).

%!  decomposition(+Text, -Kernels:list) is nondet.
%
%   The kernels of each solution of analysis/2.

decomposition(Text, Kernels) :-
    analysis(Text, Analysis),
    analysis_property(Analysis, kernels(Kernels)).

%!  kernel(+Text, -Kernel) is nondet.
%
%   Each kernel that `zellig kernels` prints: those of the best analysis of each
%   sentence. A rejected sentence gives a warning, and what kernels it has.

kernel(Text, Kernel) :-
    text_request(Text, Request),
    stream_answer(kernels, Request, Kernel).

%!  fact(+Text, -Fact) is nondet.
%!  fact(+Text, -Fact, +Options) is nondet.
%
%   Each fact that `zellig facts` prints, as fact(Sentence, Subject, Relation,
%   Object, Properties). The one option is min_confidence(Share).

fact(Text, Fact) :-
    fact(Text, Fact, []).

fact(Text, Fact, Options) :-
    text_request(Text, [Field]),
    fields([min_confidence(between(0.0, 1.0))], Options, Fields),
    stream_answer(facts, [Field|Fields], Fact).

%!  finding(+Text, -Finding) is nondet.
%!  finding(+Text, -Finding, +Options) is nondet.
%
%   Each finding of `zellig check`, as finding(Rule, Place, Message, Readings),
%   with a reading(Rewording, Probability) for each reading. The options are
%   select(Rules), ignore(Rules) and sensitivity(Level).

finding(Text, Finding) :-
    finding(Text, Finding, []).

finding(Text, Finding, Options) :-
    text_request(Text, [Field]),
    fields([select(list(atom)), ignore(list(atom)), sensitivity(oneof([low, normal, high]))], Options, Fields),
    stream_answer(findings, [Field|Fields], Finding).

%!  answer(+Question, +Source, -Answer) is nondet.
%!  answer(+Question, +Source, -Answer, +Options) is nondet.
%
%   Each answer of `zellig ask`, best first, as answer(Phrase, Fact, Properties).
%   Source is a text, or index(File). The options are wordnet(Boolean) and
%   limit(Count).
%
%   @error zellig_error(Message) if Question cannot be read.

answer(Question, Source, Answer) :-
    answer(Question, Source, Answer, []).

answer(Question, Source, Answer, Options) :-
    question_request(Question, Source, Options, Request),
    stream_answer(answers, Request, Answer).

%!  verdict(+Question, +Source, -Verdict) is det.
%!  verdict(+Question, +Source, -Verdict, +Options) is det.
%
%   Verdict is yes, no or unknown. answer/4 gives its evidence.

verdict(Question, Source, Verdict) :-
    verdict(Question, Source, Verdict, []).

verdict(Question, Source, Verdict, Options) :-
    question_request(Question, Source, Options, Request),
    ask(verdict, Request, Verdict).

question_request(Question, Source, Options, [asked=Asked, Field|Fields]) :-
    text_request(Question, [text=Asked]),
    (   subsumes_term(index(_), Source)
    ->  Source = index(File),
        absolute_string(File, Path),
        Field = (index=Path)
    ;   text_request(Source, [Field])
    ),
    fields([wordnet(boolean), limit(positive_integer)], Options, Fields).

absolute_string(File, String) :-
    must_be(text, File),
    absolute_file_name(File, Path),
    atom_string(Path, String).

%!  update_index(+Paths:list, +File) is det.
%
%   Make or update the index File of these files and folders, as `zellig index` does.

update_index(Paths, File) :-
    must_be(list, Paths),
    maplist(absolute_string, [File|Paths], [Index|Strings]),
    ask(index, [index=Index, paths=Strings], _).

%!  why(+Text) is det.
%
%   Print why each sentence of Text is rejected, or that it is not.

why(Text) :-
    print_findings(why, Text).

%!  ambiguities(+Text) is det.
%
%   Print the choices on which each sentence's plausible analyses differ.

ambiguities(Text) :-
    print_findings(ambiguities, Text).

print_findings(Question, Text) :-
    text_request(Text, Request),
    forall(stream_answer(Question, Request, Findings), writeln(Findings)).

%!  show(+Answer) is det.
%
%   Print an analysis, a kernel, a trace or a list of those, as the commands do.

show(Answer) :-
    must_be(nonvar, Answer),
    (   answer_lines(Answer, Lines)
    ->  maplist(writeln, Lines)
    ;   type_error(analysis_or_kernels, Answer)
    ).

%!  text_sentence(+Text, -Sentence:string) is nondet.
%
%   Each sentence of the running Text.

text_sentence(Text, Sentence) :-
    text_request(Text, Request),
    stream_answer(sentences, Request, Sentence).

%!  dictionary_entry(+Word, -Entry) is nondet.
%
%   Entry is entry(Class, Lemma, Properties), for each reading of Word.

dictionary_entry(Word, Entry) :-
    text_request(Word, Request),
    ask(entries, Request, Entries),
    member(Entry, Entries).

%!  procedure_trace(+Procedure, +Text, -Trace:dict) is det.
%!  procedure_trace(+Procedure, +Text, -Trace:dict, +Options) is det.
%
%   Run the procedure of `sager`, `kuno`, `robinson` or `hiz_joshi`. Trace has the
%   fields of `zellig trace --format jsonl`, and `printed` for show/1. Options are
%   split(false) and, for the first two, table(kuno1962), analyses(K), limit(Moves).

procedure_trace(Procedure, Text, Trace) :-
    procedure_trace(Procedure, Text, Trace, []).

procedure_trace(Procedure, Text, Trace, Options) :-
    must_be(atom, Procedure),
    (   memberchk(Procedure, [sager, kuno])
    ->  Known = [table(text), analyses(positive_integer), limit(positive_integer)]
    ;   memberchk(Procedure, [robinson, hiz_joshi, 'hiz-joshi'])
    ->  Known = []
    ;   domain_error(oneof([sager, kuno, robinson, hiz_joshi]), Procedure)
    ),
    sentence_request(Text, Known, Options, Request),
    ask(trace, [procedure=Procedure|Request], Trace).

%!  use_grammar(+Options) is det.
%
%   Analyze from now on as with these options of the commands: grammar(Folder),
%   dictionary(File), constraints(File), engine(Name), open_all(true). Files may be repeated. With
%   no options, that is plain English. After a mistake, nothing has changed.

use_grammar(Options) :-
    fields([grammar(text), dictionary(text), constraints(text), engine(text), open_all(boolean)], Options, Fields),
    convlist(command_argument, Fields, Arguments),
    restart_helper(Arguments).

command_argument(open_all= @(Wanted), "--open-all") :- !,
    Wanted == true.
command_argument(Name=Value, Argument) :-
    Name \== open_all,
    (   ( Name == engine ; Name == grammar, \+ exists_directory(Value) )
    ->  Given = Value
    ;   absolute_file_name(Value, Given)
    ),
    format(string(Argument), "--~w=~w", [Name, Given]).

%!  reload is det.
%
%   Read the grammar and the dictionaries again. After a mistake, the last good
%   ones stay in use.

reload :-
    restart_helper.

%!  check_examples is semidet.
%
%   Try the examples of the user's grammar. Prints each
%   that does not hold, and then fails.

check_examples :-
    findall(Fault, ( stream_answer(examples, [], Fault), writeln(Fault) ), Faults),
    Faults == [].

text_request(Text, [text=String]) :-
    (   is_list(Text), \+ is_of_type(text, Text)
    ->  must_be(list(atomic), Text),
        atomic_list_concat(Text, ' ', Joined),
        atom_string(Joined, String)
    ;   must_be(text, Text),
        text_to_string(Text, String)
    ).

sentence_request(Text, Known, Options, [Field|Fields]) :-
    text_request(Text, [Field]),
    fields([split(boolean)|Known], Options, Fields).

%   A misspelt option would silently change the answers, so it is an error.
fields(Known, Options, Fields) :-
    must_be(list, Options),
    maplist(field(Known), Options, Fields).

field(Known, Option, Name=Field) :-
    must_be(nonvar, Option),
    (   Option =.. [Name, Value], Typed =.. [Name, Type], option(Typed, Known)
    ->  must_be(Type, Value),
        ( Type == text -> text_to_string(Value, Field) ; Type == boolean -> Field = @(Value) ; Field = Value )
    ;   domain_error(oneof(Known), Option)
    ).
