% The noun phrases that a pronoun could refer to, and what each is like. pronouns/ chooses among them.
%
%   mention(M)                        M is a noun, a pronoun, or restored(First) for a list as a whole
%   trait(M, Trait)

anaphor(Word) :- property(Word, third_person(_)).
counted_part(Word) :- partitive(Word, Whole), ( property(Whole, number(plural)) ; word(Whole, pronoun) ).

phrase_head(Noun) :- property(Noun, nominal), \+ within_word(Noun), \+ dated(Noun).
phrase_head(Word) :- counted_part(Word), \+ clause(Word), \+ anaphor(Word).
phrase_head(Word) :- string(Word, lone_article, _, _), property(Word, number(plural)).
phrase_head(Word) :- string(Word, lone_quantity, _, _), ( subject_part(_, Word) ; object_part(_, object, Word) ).
phrase_head(Word) :- word(Word, pronoun), property(Word, indefinite).
within_word(Noun) :- ( link(_, flat, Noun) ; element(_, compound, _, Noun) ; element(_, _, first_part, Noun) ).
dated(Noun) :- temporal(Noun), \+ subject_part(_, Noun).

% An apposition, or a noun after `be`, says more of a thing that has been mentioned.
describes(Noun, Host) :- own_part(Host, _, appositive, Noun), \+ clause(Host).
describes(Noun, Subject) :-
    own_part(Be, copula, state, Noun), property(Noun, nominal), \+ introduces(Noun, _), subject_part(Be, Subject),
    \+ empty(Subject).

noun_mention(Noun) :- phrase_head(Noun), \+ describes(Noun, _).
list(First) :-
    next_conjunct(First, _), \+ conjunct(_, First), ( noun_mention(First) ; anaphor(First), word(First, pronoun) ),
    conjunct(First, Later), joins(Later, And), property(And, additive).

mention(M) :- ( noun_mention(M) ; anaphor(M) ).
mention(restored(First)) :- list(First).
head(M, M) :- ( noun_mention(M) ; anaphor(M) ).
head(restored(First), First) :- list(First).

		 /*******************************
		 *       NUMBER AND GENDER      *
		 *******************************/

trait(restored(First), plural) :- list(First).
trait(Noun, plural) :- noun_mention(Noun), many(Noun).
trait(Noun, singular) :- noun_mention(Noun), \+ many(Noun).

many(Noun) :- property(Noun, number(plural)), \+ named_thing(Noun).
many(Noun) :- string(Noun, lone_quantity, _, _), \+ single(Noun).
many(Noun) :- counted_part(Noun), \+ single(Noun).
many(Noun) :- property(Noun, number(any)), word(Noun, noun), own_part(Noun, quantity, _, Count), \+ single(Count).
single(Word) :- property(Word, word(Lemma)), member(Lemma, [one, each, either, neither, part, kind, type, sort, form]).
named_thing(Name) :- word(Name, name), \+ own_part(Name, article, _, _).

% The words that tell who or what it is: its own, a title, and a name in apposition.
telling_word(Noun, Noun) :- noun_mention(Noun).
telling_word(Noun, Other) :- noun_mention(Noun), describes(Other, Noun), property(Other, nominal).
telling_word(Noun, Title) :-
    telling_word(Noun, Name), word(Name, name), element(Name, compound, _, Title), \+ own_part(Name, article, _, _),
    ( property(Title, title) ; property(Title, person), word(Title, noun) ).
telling_word(Word, Whole) :- noun_mention(Word), counted_part(Word), partitive(Word, Whole).

human(Noun) :-
    telling_word(Noun, Word), \+ property(Word, collective),
    (   word(Word, noun), property(Word, person)
    ;   word(Word, name), \+ own_part(Word, article, _, _), \+ place_name(Word),
        ( property(Word, given_name) ; property(Word, title) )
    ;   property(Word, word(Lemma)), member(Lemma, [someone, somebody, anyone, anybody, everyone, everybody, nobody])
    ).
place_name(Name) :- word(Name, name), property(Name, located), \+ link(Name, flat, _), \+ property(Name, given_name).

trait(Noun, person) :- human(Noun), \+ device(Noun).
device(Noun) :- property(Noun, instrument), \+ telling_name(Noun).
telling_name(Noun) :- telling_word(Noun, Name), word(Name, name).
trait(Noun, thing) :-
    noun_mention(Noun), \+ human(Noun), \+ device(Noun),
    (   \+ word(Noun, name) ; own_part(Noun, article, _, _) ; place_name(Noun) ; property(Noun, region)
    ;   describes(Other, Noun), word(Other, noun), \+ property(Other, person)
    ).
trait(Noun, personal_name) :-
    noun_mention(Noun), word(Noun, name), ( Word = Noun ; link(Noun, flat, Word) ), property(Word, person).
trait(Noun, Sex) :-
    human(Noun), telling_word(Noun, Word), member(Sex, [masculine, feminine]),
    ( property(Word, Sex) ; property(Word, sex(Sex)) ).
trait(Noun, device) :- noun_mention(Noun), device(Noun).
trait(Noun, body) :- telling_word(Noun, Word), ( property(Word, collective) ; property(Word, institution) ).
trait(Noun, name) :- telling_word(Noun, Name), word(Name, name).

		 /*******************************
		 *       PLACE AND ARTICLE      *
		 *******************************/

% A later member of a list is no subject by itself.
role(Head, subject) :- subject_part(_, Head).
role(Head, object) :- object_part(Verb, Role, Head), verb_string(Verb), Role \== complement.
role(Head, object) :- own_part(_, _, existent, Head).
role(Head, owner) :- possessor(_, Head).
role(Head, inner) :- own_part(Noun, Name, _, Head), \+ clause(Noun), member(Name, [pn_on_noun, parenthetical]).
role(Head, title) :- heading(Head), \+ element(_, fragments, fragment, _).

main(Clause) :- top(Clause).
main(Clause) :- main(First), ( next_conjunct(First, Clause) ; beside(First, Clause) ).
main(Clause) :- main(Verb), contains(Verb, Clause), tense(Clause, _).

listed(Noun) :- ( list(Noun) ; conjunct(_, Noun) ), \+ anaphor(Noun).
stands_as(M, Head) :- head(M, Head), ( M \== Head ; \+ listed(Head) ).

trait(M, Role) :- stands_as(M, Head), role(Head, Role).
trait(M, topic) :- stands_as(M, Head), subject_part(Clause, Head), main(Clause), \+ own_part(Clause, _, existent, Head).
trait(M, agent) :- stands_as(M, Head), subject_part(Verb, Head), object_part(Verb, object, _), \+ passive(Verb).
trait(Noun, listed) :- noun_mention(Noun), listed(Noun).
trait(Noun, topic_member) :- ( list(Noun), First = Noun ; conjunct(First, Noun) ), topic_list(First), mention(Noun).
topic_list(First) :- list(First), subject_part(Clause, First), main(Clause).
trait(M, topic_owner) :- mention(M), possessor(Noun, M), subject_part(Clause, Noun), main(Clause).
trait(M, whole) :- mention(M), partitive(Part, M), subject_part(_, Part).
trait(M, in_subject) :-
    mention(M), own_part(Noun, pn_on_noun, _, M), subject_part(_, Noun), \+ own_part(_, _, existent, Noun).
trait(M, quoted) :- head(M, Head), property(Head, in_quotes).
trait(M, speaker) :-
    mention(M), subject_part(Verb, M), property(Verb, takes(quote)),
    ( own_part(Verb, _, quotation, _) ; own_part(_, interposed_report, report, Verb) ; gap(Verb, complement)
    ; contains(Verb, Clause), tense(Clause, _), property(Verb, plain_saying) ).
trait(M, aside) :- head(M, Head), bracketed(Head).
trait(Noun, definite) :- noun_mention(Noun), definite(Noun).
trait(Noun, quantified) :-
    noun_mention(Noun), ( negative_phrase(Noun) ; own_part(Noun, article, _, Word), property(Word, quantifies)
    ; property(Noun, quantifies) ).

% In fact, by hand, for example: no thing is meant.
trait(Noun, bare) :-
    noun_mention(Noun), word(Noun, noun), introduces(Noun, _), \+ many(Noun), \+ own_part(Noun, article, _, _),
    \+ possessor(Noun, _).

bracketed(Node) :- ( own_part(_, parenthetical, _, Node) ; bracketed(Head), own_part(Head, _, _, Node) ).

% In "Saint Jerome" and "novelist Ana Holt" the name is the head that is given.
proper_head(Title, Name) :-
    own_part(Title, close_apposition, _, Name), word(Name, name), \+ own_part(Title, article, _, _), human(Title).
proper_head(Title, Name) :- noun_mention(Title), property(Title, title), link(Title, flat, Name), \+ later_name(Name).
later_name(Name) :- link(First, flat, Name), link(First, flat, Other), Other < Name.

result(mention(M, Given)) :- head(M, Head), ( proper_head(Head, Given) ; \+ proper_head(Head, _), Given = Head ).
result(trait(M, Trait)) :- trait(M, Trait).

% For how many sentences more it may be referred to.
result(lasts(M, Sentences)) :- mention(M), ( personal(M), Sentences = 6 ; \+ personal(M), Sentences = 2 ).
personal(M) :- trait(M, name), \+ trait(M, thing), \+ trait(M, aside).
personal(M) :- ( trait(M, masculine) ; trait(M, feminine) ).
