:- module(zellig_mistakes,
          [ check_extension/1,          % +Directories
            check_cycles/2              % +Directories, +Steps
          ]).

/** <module> Mistakes in a user's grammar that would compile, and then silently do nothing

A misspelt name is good Prolog: `strng(...)` defines a predicate that nobody
calls, and `noun(persn)` tests a property that no word has. So each name in an
extension must be known from English, or be declared by the extension itself.
*/

:- use_module(library(aggregate)).
:- use_module(library(apply)).
:- use_module(library(isub)).
:- use_module(library(lists)).
:- use_module(library(occurs)).
:- use_module(library(ordsets)).
:- use_module(library(terms)).
:- use_module(bottom_up).
:- use_module(formulas).
:- use_module(source).
:- use_module(strings).

%!  check_extension(+Directories) is det.
%
%   The grammar in Directories must be loaded. The first is taken on trust.
%
%   @error grammar_error(Place, Message)

check_extension([_]) :- !.
check_extension(Directories) :-
    Directories = [English|Own],
    findall(Folder, later_stage(Folder, _), Later),
    forall(( member(Part, [syntax, transformations|Later]), file_in(Own, Part, File) ), check_singletons(File)),
    maplist(check_used(Directories), [syntax, transformations|Later]),
    known_names(Directories, Known),
    forall(( clause_in(Own, syntax, _, Place), stated(Place, Statement) ),
           check_statement(Statement, Known, Place)),
    forall(( clause_in(Own, syntax, Row, Place), is_row(Row), row_element(Row, Element) ),
           check_element(Element, Known, Place)),
    forall(( member(Part, [transformations|Later]), clause_in(Own, Part, (_ :- Body), Place),
             sub_term(Goal, Body), is_input(Goal) ),
           check_input(Goal, Known, Place)),
    forall(( clause_in(Own, transformations, Clause, Place), head_and_body(Clause, Head, _), compound(Head) ),
           check_shape(English, Head, Place)),
    forall(( declaration(Declaration, Test, Wanted), grammar(Declaration, Place), is_own(Own, Place), \+ Test ),
           grammar_error(Place, "~w", [Wanted])).

folders(syntax, ['.', strings, restrictions]).
folders(transformations, [transformations]).
folders(Folder, [Folder]) :- later_stage(Folder, _).
folders(lexicon, [lexicon]).

file_in(Directories, Part, File) :-
    folders(Part, Folders),
    member(Folder, Folders),
    grammar_files(Directories, Folder, Files),
    member(File, Files).

clause_in(Directories, Part, Clause, Place) :-
    file_in(Directories, Part, File),
    file_clause(File, Clause, Place).

is_own(Own, File:_) :-
    member(Directory, Own),
    atom_concat(Directory, /, Prefix),
    sub_atom(File, 0, _, _, Prefix), !.

check_singletons(File) :-
    forall(( file_clause(File, _, Place, Singletons), member(Name=_, Singletons), \+ sub_atom(Name, 0, 1, _, '_') ),
           grammar_error(Place, "the variable ~w stands only once: if that is meant, write _~w", [Name, Name])).

		 /*******************************
		 *     CLAUSES THAT DO NOTHING  *
		 *******************************/

%   What the compiler, Python or the tests read in each part of a grammar.
entry_point(syntax, Indicator) :- notation(Indicators), member(Indicator, Indicators).
entry_point(transformations, Indicator) :- member(Indicator, [result/1, decomposes/2, never_decomposes/2]).
entry_point(findings, Indicator) :- member(Indicator, [rule/2, optional_rule/2, wording/2, finds/2, never_finds/2]).
entry_point(Folder, Indicator) :-
    later_stage(Folder, _),
    member(Indicator, [result/1, states/2, never_states/2, resolves/2, answers/2]).

head_and_body(Clause, Head, Body) :-
    ( subsumes_term((_ :- _), Clause) -> Clause = (Head :- Body) ; Head = Clause, Body = true ).

defined(Clause, Name/Arity) :-
    head_and_body(Clause, Head, _),
    callable(Head),
    Head \= (:- _),
    functor(Head, Name, Arity).

%   A goal may stand in a guard, within the head's arguments, or be given to call/N without its last arguments.
mentioned(Clause, Name/Arity) :-
    head_and_body(Clause, Head, Body),
    (   sub_term(Term, Head), subsumes_term({_}, Term), sub_term(Goal, Term), callable(Goal), functor(Goal, Name, Arity)
    ;   sub_term(Goal, Body), callable(Goal), functor(Goal, Name, Given),
        ( Arity = Given ; is_closure(Goal, Body, More), Arity is Given + More )
    ).

is_closure(Goal, Body, More) :-
    sub_term(Call, Body), compound(Call), arg(1, Call, First), First == Goal,
    functor(Call, Name, _), memberchk(Name, [call, maplist, foldl, include, exclude, convlist, partition, phrase]),
    between(1, 4, More).

wanted(Directories, Part, Indicators) :-
    findall(Indicator,
            (   entry_point(Part, Indicator)
            ;   ( User = Part ; Part == transformations, later_stage(User, analysis) ),
                clause_in(Directories, User, Clause, _), mentioned(Clause, Indicator)
            ),
            All),
    sort(All, Indicators).

check_used(Directories, Part) :-
    Directories = [_|Own],
    (   \+ clause_in(Own, Part, _, _)
    ->  true
    ;   wanted(Directories, Part, Wanted),
        forall(( clause_in(Own, Part, Clause, Place), defined(Clause, Indicator), \+ ord_memberchk(Indicator, Wanted) ),
               unused(Directories, Part, Indicator, Place))
    ).

definitions(Directories, Part, Indicators) :-
    findall(Indicator,
            ( entry_point(Part, Indicator) ; clause_in(Directories, Part, Clause, _), defined(Clause, Indicator) ),
            All),
    sort(All, Indicators).

unused([English|_], Part, Indicator, Place) :-
    definitions([English], Part, Known),
    Indicator = Name/_,
    (   member(Other-Folder, [syntax-'strings or restrictions', transformations-transformations, lexicon-lexicon]),
        Other \== Part,
        definitions([English], Other, Elsewhere),
        memberchk(Indicator, Elsewhere)
    ->  grammar_error(Place, "~q belongs in the folder ~w", [Indicator, Folder])
    ;   memberchk(Name/Arity, Known)
    ->  grammar_error(Place, "nothing uses ~q; did you mean ~q?", [Indicator, Name/Arity])
    ;   findall(Candidate, member(Candidate/_, Known), Names),
        suggestion(Name, Names, Hint),
        grammar_error(Place, "nothing uses ~q~w", [Indicator, Hint])
    ).

		 /*******************************
		 *        UNKNOWN NAMES         *
		 *******************************/

name_in(Term, Name) :-
    sub_term(Part, Term),
    callable(Part),
    functor(Part, Name, _).

%   Every name of English's strings and restrictions, the properties of all lexicons, and what the user declares.
known_names(Directories, Known) :-
    Directories = [English|Own],
    findall(Name,
            (   (   clause_in([English], syntax, Term, _)
                ;   clause_in(Directories, lexicon, Fact, _), properties_of(Fact, Term)
                ;   clause_in(Own, syntax, Row, _), is_row(Row), mapsubterms(element_role, Row, Term)
                ;   clause_in(Own, syntax, _, Place), stated(Place, Statement), declared(Statement, Term)
                ;   built_property(Term)
                ;   built_in_condition(Term)
                ),
                name_in(Term, Name)
            ),
            All),
    sort(All, Known).

properties_of(words(_, _, Properties, _), Properties).
properties_of(subclass(_, Property, _), Property).
properties_of(derivation(_, Properties, _), Properties).
properties_of(Fact, Fact) :- functor(Fact, Name, _), memberchk(Name, [suffix, guess, prefixes, default_properties]).

%   These come from the built dictionary or from a token's shape, and no file need spell them.
built_property([after_comma, before_comma, in_quotes, sign, next, also, capital, slashed, unsure, wants, breaks,
                strained, candidate, refers, repeats]).
built_property([guessed, capitalized, also_noun, also_adjective, seldom, base_takes, object_after, often_plain, governs,
                item_label, equation,
                letter, code, address, year, day, clock, date, decade, fraction, roman, ordinal, participial,
                mostly_verbal, concrete, made, located, region, has_adverb, begins_term, always_open,
                after_comma, before_comma, in_quotes, sign, unspaced, initials_from]).

built_in_condition([core, words, one_word, preceded_by, followed_by, contains, earlier, within, begins_with, later]).

statement(Statement) :-
    member(Statement, [string(_, _, _), adjunct(_, _, _), rejects(_, _, _, _), cost(_, _, _)]).

%   A declaration, or a row of a table such as object_string/3. Its elements are checked, and its other names are new.
is_row(Clause) :-
    head_and_body(Clause, Head, _),
    \+ ( ( statement(Other) ; member(Other, [good(_, _), bad(_, _), (:- _)]) ), subsumes_term(Other, Head) ).

row_element(Row, Element) :-
    sub_term(Element, Row),
    subsumes_term(_/_, Element).

element_role(Element, Role) :-
    subsumes_term(_/_, Element),
    ( subsumes_term((_:_)/_, Element) -> Element = (Role:_)/_ ; true ).

is_input(Goal) :-
    compound(Goal),
    functor(Goal, Name, Arity),
    input(Name/Arity),
    Name \== given.

%   What prints the kernels can read only such terms as English writes there: verb(Token), all(Node).
check_shape(English, Head, Place) :-
    (   member(Head-Given, [result(Term)-Term, kernel(_, Term)-Term, slot(_, _, Term, _)-Term]),
        nonvar(Given),
        \+ ( compound(Given), functor(Given, Name, Arity), clause_in([English], transformations, Clause, _),
             sub_term(Known, Clause), compound(Known), functor(Known, Name, Arity)
           )
    ->  grammar_error(Place, "a kernel cannot be printed from ~p: docs/kernels.md lists the terms", [Given])
    ;   true
    ).

check_input(link(_, Relation, _), _, Place) :- !,
    check_relation(Relation, Place).
check_input(Goal, Known, Place) :-
    forall(arg(_, Goal, Argument), check_names(Argument, Known, Place)).

%   What the clause at Place states, once its body has run.
stated(Place, Statement) :-
    statement(Statement),
    grammar(Statement, Place).

declared(Statement, Name-Settings-Roles) :-
    Statement =.. [Kind, Name, Patterns, Elements],
    memberchk(Kind, [string, adjunct]),
    findall(Value, ( sub_term(Setting, Patterns), subsumes_term(_ = _, Setting), arg(2, Setting, Value) ), Settings),
    findall(Role, ( sub_term(Part, Elements), nonvar(Part), ( Part = Role:_ ; Part = omitted(Role) ) ), Roles).

check_statement(string(_, _, Elements), Known, Place) :- check_elements(Elements, Known, Place).
check_statement(adjunct(_, _, Elements), Known, Place) :- check_elements(Elements, Known, Place).
check_statement(cost(Where, Conditions, _), Known, Place) :- check_names(Where-Conditions, Known, Place).
check_statement(rejects(_, Where, Conditions, Message), Known, Place) :-
    check_names(Where-Conditions, Known, Place),
    forall(( is_list(Message), member(Piece, Message) ), check_piece(Piece, Where, Place)).

check_piece(Piece, Where, Place) :-
    (   ( string(Piece) ; subsumes_term(value(_), Piece) )
    ->  true
    ;   nonvar(Piece), ( Piece = verb(Role) -> true ; Role = Piece ), atom(Role), has_role(Where, Role)
    ->  true
    ;   grammar_error(Place, "~p in the message is neither a role of the string, value(Variable), nor text in \c
                              double quotes", [Piece])
    ).

has_role(_, whole) :- !.
has_role(Where, Role) :-
    derived_string(string(Name, List, Category, _, Parts, _)),
    memberchk(element(Role, _, _, _), Parts),
    ( is_list(Where) -> member(Wanted, Where) ; Wanted = Where ),
    member(Own, [any, Name, List, Category]),
    subsumes_term(Wanted, Own), !.

check_elements(Elements, Known, Place) :-
    forall(( is_list(Elements), member(Element, Elements) ), check_element(Element, Known, Place)).

check_element(Element, _, _) :- var(Element), !.
check_element(maybe(Element), Known, Place) :- !, check_element(Element, Known, Place).
check_element(_:Element, Known, Place) :- !, check_element(Element, Known, Place).
check_element(Element/Link, Known, Place) :- !,
    check_element(Element, Known, Place),
    ( subsumes_term(loose(_), Link) -> Link = loose(Relation) ; Relation = Link ),
    check_relation(Relation, Place).
check_element(Element, Known, Place) :-
    callable(Element), functor(Element, Kind, _), Kind \== {}, \+ ord_memberchk(Kind, Known), !,
    findall(Name, ( grammar(word_class(Name, _)) ; grammar(category(Name, _)) ), Kinds),
    suggestion(Kind, Kinds, Hint),
    grammar_error(Place, "~q is neither a word class nor a category~w", [Kind, Hint]).
check_element(Element, Known, Place) :-
    check_names(Element, Known, Place).

check_relation(Relation, Place) :-
    findall(Name, relation(Name), Names),
    (   ( var(Relation) ; memberchk(Relation, Names) )
    ->  true
    ;   suggestion(Relation, Names, Hint),
        grammar_error(Place, "~p is no relation of Universal Dependencies, and no setting(relation, _) names it~w",
                      [Relation, Hint])
    ).

relation(Name) :-
    (   member(Name, [ core, acl, acl_relcl, advcl, advcl_relcl, advmod, amod, appos, aux, aux_pass, case, cc,
                       cc_preconj, ccomp, compound, compound_prt, conj, cop, csubj, csubj_pass, dep, det, det_predet,
                       discourse, dislocated, expl, fixed, flat, goeswith, iobj, list, mark, nmod, nmod_desc, nmod_poss,
                       nmod_unmarked, nsubj, nsubj_pass, nummod, obj, obl, obl_agent, obl_unmarked, orphan, parataxis,
                       punct, reparandum, vocative, xcomp ])
    ;   member(Table, [relation, trailing_relation]),
        grammar(setting(Table, [Name, _]))
    ).

%   Any word may be named, and so may any preposition of an object string.
check_names(Term, _, _) :- ( var(Term) ; Term == [] ; integer(Term) ), !.
check_names({Guard}, _, Place) :- !,
    guard_formula(Guard, Formula),
    forall(( sub_term(Call, Formula), subsumes_term(table(_), Call), Call = table(Goal),
             \+ predicate_property(zellig_grammar:Goal, dynamic)
           ),
           grammar_error(Place, "a guard calls ~p, which the grammar does not define", [Goal])).
check_names(word(Word), _, Place) :- !, check_word(Word, Place).
check_names(words(Words), _, Place) :- !,
    (   is_list(Words)
    ->  forall(member(Word, Words), check_word(Word, Place))
    ;   grammar_error(Place, "words/1 takes a list; write word(~p) for one", [Words])
    ).
check_names(Term, _, _) :- Term =.. [_, Attribute, _], ( Attribute == preposition ; Attribute == word ), !.
check_names(takes(Frame), Known, Place) :- compound(Frame), !, functor(Frame, Name, _), check_names(Name, Known, Place).
check_names(governs(_), _, _) :- !.
check_names(Term, Known, Place) :-
    Term =.. [Name|Arguments],
    (   ( ord_memberchk(Name, Known) ; Name == (-) )
    ->  forall(member(Argument, Arguments), check_names(Argument, Known, Place))
    ;   suggestion(Name, Known, Hint),
        grammar_error(Place, "no string, category, role, attribute, value or property is called ~q~w", [Name, Hint])
    ).

check_word(Word, Place) :-
    (   ( var(Word) ; is_name(Word) )
    ->  true
    ;   grammar_error(Place, "~p cannot be tested: write a lemma in lower case, without quotes and with _ for a space",
                      [Word])
    ).

is_name(Name) :-
    atom(Name),
    downcase_atom(Name, Name),
    atom_codes(Name, [First|Codes]),
    between(0'a, 0'z, First),
    forall(member(Code, Codes), ( Code < 128, code_type(Code, csym) )).

suggestion(Name, Names, Hint) :-
    (   atom(Name),
        aggregate_all(max(Likeness, Other), ( member(Other, Names), likeness(Name, Other, Likeness) ), max(Most, Best)),
        Most >= 0.6
    ->  format(string(Hint), "; did you mean ~q?", [Best])
    ;   Hint = ""
    ).

likeness(Name, Other, Likeness) :-
    atom(Other),
    isub(Name, Other, Likeness, [zero_to_one(true), substring_threshold(0)]).

%   declaration(Clause, Test, Wanted)
declaration(category(Name, Defaults),
            ( is_name(Name), is_list(Defaults), ground(Defaults), maplist(is_default, Defaults) ),
            "a category needs a lower-case name and a list of Attribute=Default").
declaration(category(Name, _), ( grammar(string(_, Pattern, _)), callable(Pattern), pattern(Pattern, Name, _) ),
            "no string/3 makes this category").
declaration(word_class(Name, Symbol), ( is_name(Name), atom(Symbol) ),
            "a word class needs a lower-case name, and a symbol in single quotes").
declaration(adjunct_list(Name, Side, Category),
            ( is_name(Name), memberchk(Side, [left, right]), attributes(Category, _) ),
            "an adjunct list needs a lower-case name, left or right, and a category").
declaration(restriction(Name, Gloss), ( atom(Name), string(Gloss) ),
            "a restriction needs a name in single quotes, and a description in double quotes").
declaration(Statement, ( ground(Name), forall(name_in(Name, Part), is_name(Part)), callable(Name) ),
            "a string needs a lower-case name") :-
    member(Statement, [string(Name, _, _), adjunct(Name, _, _)]).
declaration(Example, string(Text), "an example is a sentence in double quotes") :-
    member(Example, [good(_, Text), bad(_, Text)]).

is_default(Default) :-
    subsumes_term(_ = _, Default).

		 /*******************************
		 *            CYCLES            *
		 *******************************/

%!  check_cycles(+Directories, +Steps) is det.
%
%   A phrase that could become itself by strings of one element would have endless analyses.
%
%   @error grammar_error(Place, Message)

check_cycles([_], _) :- !.
check_cycles([_|Own], Steps) :-
    include(subsumes_term(step(_, _, [_], _, _)), Steps, Unary),
    forall(( member(First, Unary), First = step(_, _, _, _, shape(Name, _, _, _, _, _)),
             grammar(string(Name, _, _), Place), is_own(Own, Place),
             copy_term(First, step(Id, Parent, [Start], Goals, _)),
             becomes(Parent, Start, Unary, [Id], Goals)
           ),
           grammar_error(Place, "a phrase can become itself, without end, through the string ~q: test an attribute \c
                                 that the string then changes", [Name])).

becomes(Item, Item, _, _, Goals) :-
    may_hold(Goals).
becomes(Item, Start, Unary, Used, Goals0) :-
    may_hold(Goals0),
    member(Step, Unary),
    Step = step(Id, _, [Child], _, _),
    \+ Child \= Item,
    \+ memberchk(Id, Used),
    copy_term(Step, step(_, Parent, [Item], Own, _)),
    append(Own, Goals0, Goals),
    becomes(Parent, Start, Unary, [Id|Used], Goals).

may_hold(Goals) :-
    \+ ( member(test(Formula), Goals), simplified(Formula, Simpler), Simpler == false ).
