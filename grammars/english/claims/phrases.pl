% A sentence as a graph, which answers/ compares with a question's. This file has its phrases.
%
%   says(Node, Word)                  lemma(Token), base(Token), spelt(Token) or supplied(Word)
%   need(Node, Label, Part, Force)    the node is true of a thing only if the part is
%   offer(Node, Label, Part, Force)   true as well, but no part of what the words say
%   trait(Node, Trait)
%   same(Node, Other)
%
% A node is a token, restored(Token), group(First) for a list, deed(Word) for the kernel inside a noun or adjective, or
% converse(Be) for `be` read from right to left. quantifiers.pl lists the forces. A number that is no node is wrapped
% in value/1 or cost/1.

listed(First) :- next_conjunct(First, Later), \+ clause(First), \+ clause(Later), \+ conjunct(_, First).
whole(Word, group(Word)) :- listed(Word).
whole(Word, Word) :- ( word(Word, _) ; node(_, Word) ), \+ listed(Word).
member_of(First, Member) :- listed(First), ( Member = First ; conjunct(First, Member), \+ clause(Member) ).

% In "some of the pumps" the second noun is spoken of, and the first word is its quantifier.
portion(Word, Noun) :-
    partitive(Word, Noun), \+ clause(Word), \+ clause(Noun), \+ listed(Noun), \+ property(Word, nominal),
    \+ word(Word, adjective), \+ word(Word, verb).
noun_of(Node, Noun) :- phrase(Node), ( portion(Node, Noun) ; \+ portion(Node, _), Noun = Node ).

% The words that some claim holds.
phrase(Word) :-
    ( filler(_, _, Top, _) ; modifies(_, _, Top) ; same(_, Top) ),
    ( word(Top, _), \+ clause(Top), Word = Top ; Top = group(First), member_of(First, Word) ).

graded(Word) :- ( property(Word, degree(comparative)) ; property(Word, degree(superlative)) ).
says(Node, lemma(Noun)) :- noun_of(Node, Noun), \+ graded(Noun).
says(Node, spelt(Noun)) :- noun_of(Node, Noun), graded(Noun).
says(Node, lemma(Name)) :- noun_of(Node, Noun), link(Noun, flat, Name).
says(Node, lemma(Name)) :- noun_of(Node, Noun), property(Noun, legal_form), element(Noun, compound, _, Name).

trait(Node, any(Kind)) :- phrase(Node), property(Node, stands_for(Kind)).
trait(Node, definite) :- phrase(Node), known(Node).
trait(Node, pronoun) :- phrase(Node), ( property(Node, personal) ; string(Node, lone_article, _, _), known(Node) ).
trait(Node, name) :- phrase(Node), word(Node, name).
trait(Node, person) :- noun_of(Node, Noun), human(Noun).
trait(Node, thing) :-
    noun_of(Node, Noun), ( word(Noun, noun) ; property(Noun, located) ), \+ human(Noun), \+ property(Noun, collective),
    \+ property(Noun, institution).
trait(group(First), group) :- listed(First).

human(Noun) :- ( property(Noun, person) ; property(Noun, given_name) ).
known(Node) :- ( definite(Node) ; word(Node, possessive_pronoun) ; property(Node, reflexive) ).

		 /*******************************
		 *           MODIFIERS          *
		 *******************************/

% A later member of a list shares what stands around them all.
noun_part(Noun, Name, Role, Part) :- own_part(Noun, Name, Role, Part), \+ clause(Noun).
noun_part(Later, Name, Role, Part) :-
    reaches(Part, Later), \+ clause(Later), conjunct(First, Later), own_part(First, Name, Role, Part),
    ( adjunct(First, lan, Name, _) ; adjunct(First, ran, Name, _) ).

% Neither the words that tie the phrase to others, nor those that quantify it.
structural(Noun, Part) :-
    noun_part(Noun, Name, Role, Part),
    (   introduces(Noun, Part) ; precedes(Noun, Part) ; joins(_, Part) ; next_conjunct(_, Part) ; portion(Noun, Part)
    ;   word(Part, Class), punctuation(Class) ; link(Noun, flat, Part) ; clause(Part) ; property(Part, idle)
    ;   dangling(_, Part, _) ; link(_, stranded, Part)
    ;   member(Role, [apostrophe, appositive, article, predeterminer, wh_adverb, amount])
    ;   Role = negation, Name = focus ; Role = wh_article, \+ property(Part, relative) ; property(Part, interrogative)
    ;   member(Name, [parenthetical, approximation, reflexive_on_noun, graded_quantity, each]) ; lifted(Part)
    ;   Name = quantity, ( valued(Part, _) ; property(Part, vague) ) ; limit(Noun, Part)
    ;   Name = adjective, determiner(Noun, Part), \+ definite(Noun)
    ).
lifted(Part) :- after_adjective(_, _, Part).

modifies(Noun, Label, Top) :-
    noun_part(Noun, Name, _, Part), \+ structural(Noun, Part), whole(Part, Top),
    (   Name = possessive, Label = via(of)
    ;   Name \== possessive, ( preposition(Part, Word), Label = via(Word) ; \+ preposition(Part, _), Label = modifier )
    ).
modifies(Noun, name, Name) :- link(Noun, flat, Name).

need(Node, Label, Top, Force) :-
    noun_of(Node, Noun), modifies(Noun, Label, Top), \+ apart_from(Top), inner_force(Top, Force).
offer(Node, Label, Top, Force) :-
    noun_of(Node, Noun), modifies(Noun, Label, Top), apart_from(Top), inner_force(Top, Force).
offer(Node, name, Node, the) :- phrase(Node), link(Node, flat, _).
offer(Node, amount, Count, plain) :- phrase(Node), noun_part(Node, quantity, _, Count), \+ property(Count, year).
offer(Node, amount, Node, plain) :- phrase(Node), portion(Node, _).

% After a comma a modifier does not say which one is meant.
apart_from(Top) :-
    adjunct(_, ran, _, Core), ( node(Core, Part) ; \+ node(Core, _), Part = Core ), span(Part, First, _),
    property(First, after_comma), ( Top = Part ; whole(Part, Top) ).

% A relative or a participle says something of its noun, which has the place Label in it.
hosted(Clause, Noun, Label) :-
    ( relative_part(First, Noun), ( Clause = First ; conjunct(First, Clause) ) ; attribute(Clause, Noun, _, _) ),
    clause(Clause), \+ clause(Noun), \+ own_part(_, cleft, _, Clause), \+ promoted(Clause, _),
    filler(Clause, Label, Top, _), ( Top = Noun ; Top = group(Noun) ).
need(Node, said(Label), Clause, plain) :- noun_of(Node, Noun), hosted(Clause, Noun, Label), \+ apart_from(Clause).
trait(Clause, gap(Label)) :- hosted(Clause, _, Label).

% Any other clause stays with its noun as it is: the right to vote.
need(Node, complement, Clause, plain) :-
    noun_of(Node, Noun), noun_part(Noun, Name, _, Clause), clause(Clause), \+ hosted(Clause, Noun, _),
    \+ promoted(Clause, _), \+ conjunct(_, Clause), \+ apart_from(Clause), \+ lifted(Clause), Name \== parenthetical.

need(group(First), member, Member, Force) :- member_of(First, Member), own_force(Member, Force).

		 /*******************************
		 *         MONOTONICITY         *
		 *******************************/

% Without these the phrase may be false: a former student, all but Nora, a less noisy pump.
trait(Node, keeps(Part)) :-
    noun_of(Node, Noun), modifies(Noun, _, Part),
    (   property(Part, hedging) ; property(Part, privative) ; property(Part, hedges(_)) ; word(Part, negation)
    ;   word(Part, adverb), ( property(Part, word(less)) ; property(Part, word(least)) ; property(Part, negative) )
    ;   word(Part, adverb), property(Part, downward), \+ property(Part, word(only)), \+ property(Part, word(exactly))
    ;   preposition(Part, except) ; preposition(Part, but)
    ).

% These hold of a thing only among the rest that its phrase names: the tallest nurse need not be the tallest woman.
trait(Node, rigid) :-
    noun_of(Node, Noun), modifies(Noun, modifier, Word), word(Word, adjective),
    (   property(Word, degree(superlative)) ; property(Word, ordinal) ; property(Word, ranks)
    ;   own_part(Word, _, _, Most), property(Most, superlative)
    ).

trait(Node, rigid) :- phrase(Node), determiner(Node, Word), property(Word, word(both)).

% To be without a red hat, or to lack one, is not to be without a hat.
trait(Node, rigid) :- phrase(Node), ( preposition(Node, without) ; preposition(Node, except) ), \+ known(Node).
trait(Node, rigid) :- phrase(Node), object_part(Verb, _, Node), property(Verb, attitude(denied)), \+ known(Node).

% A small elephant is no small animal.
trait(Node, graded) :- noun_of(Node, Noun), modifies(Noun, modifier, Word), subsective(Word).
subsective(Word) :-
    word(Word, adjective), \+ property(Word, color), \+ property(Word, classifying), \+ property(Word, absolute),
    \+ property(Word, derived(an)), \+ property(Word, capitalized), \+ property(Word, participial).

		 /*******************************
		 *     TWO NAMES OF ONE THING   *
		 *******************************/

same(Noun, Top) :-
    own_part(Noun, _, appositive, Other), \+ clause(Noun), \+ clause(Other), \+ contrasted(Other, _), whole(Other, Top).
same(Noun, Top) :- partitive(Noun, Other), property(Noun, nominal), \+ property(Noun, measure), whole(Other, Top).
same(Name, Title) :- word(Name, name), element(Name, compound, _, Title), property(Title, person), \+ hedged_noun(Name).
same(Subject, State) :- equation(Be, Subject, State), clause(Be), known(Subject).
hedged_noun(Noun) :- noun_part(Noun, adjective, _, Word), ( property(Word, hedging) ; property(Word, privative) ).

result(says(Node, Word)) :- says(Node, Word).
result(need(Node, Label, Part, Force)) :- need(Node, Label, Part, Force).
result(offer(Node, Label, Part, Force)) :- offer(Node, Label, Part, Force).
result(trait(Node, Trait)) :- trait(Node, Trait).
result(same(Node, Other)) :- same(Node, Other).

% For the words of an answer.
result(holds(Head, Part)) :- own_part(Head, _, _, Part).
result(leads(Word)) :- ( introduces(_, Word) ; precedes(_, Word) ).
result(joins(Word)) :- ( joins(Node, Word), conjunct(_, Node) ; element(_, _, apostrophe, Word) ).
result(later(Part)) :- next_conjunct(First, Part), \+ clause(First).
result(loose(Part)) :-
    own_part(_, Name, Role, Part),
    (   apart_from(Part), \+ place_within(Part) ; Role = end_mark ; Name = that_string
    ;   member(Name, [parenthetical, specification, sequel, next_sentence, spliced, fragments, annotated_sentence])
    ).

% What is true of "a shipment made by the firm" is true of "a shipment". It is not so of "every shipment".
result(trailing(Part)) :-
    own_part(Noun, Name, _, Part), phrase(Noun), Noun < Part, own_force(Noun, Force), member(Force, [the, some]),
    \+ negative_noun(Noun), \+ generic_subject(_, Noun), \+ property(Noun, light), \+ word(Noun, pronoun),
    (   member(Name, [ving_on_noun, ven_on_noun]) ; Name = relative, \+ fronted_that(Part)
    ;   Name = to_v_on_noun, \+ property(Noun, takes(to_v)), \+ ranked(Noun, _) ; Name = pn_on_noun, timely(Part),
        \+ tells(Noun, time, _), \+ completes(Part)
    ;   Name = pn_on_noun, \+ completes(Part), \+ word(Noun, name), \+ tells(Noun, time, _), \+ tells(Noun, place, _)
    ).
result(trailing(Part)) :- circumstantial(Part), \+ own_part(_, comparison, _, Part).
fronted_that(Clause) :- fronted(Clause, Word), property(Word, word(that)).
place_within(Part) :- own_part(Head, apposition, _, Part), word(Head, name), word(Part, name).
