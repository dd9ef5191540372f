% The pronouns of the third person, and how each stands to the other phrases of its sentence.
%
%   tie(Pronoun, M, How)

trait(Pronoun, pronoun) :- anaphor(Pronoun).
trait(Pronoun, Form) :- property(Pronoun, third_person(Form)).
trait(Pronoun, reflexive) :- anaphor(Pronoun), property(Pronoun, reflexive).
trait(Pronoun, possessive) :- anaphor(Pronoun), ( word(Pronoun, possessive_pronoun) ; property(Pronoun, possessive) ).
trait(Pronoun, empty) :- property(Pronoun, word(it)), word(Pronoun, pronoun), ( empty(Pronoun) ; dummy(Pronoun) ).

said_of_it(It, Word) :-
    property(It, word(it)), surface(Clause, all(It)), ( Word = Clause ; own_part(Clause, _, state, Word) ).

% It is raining. It is noon.
dummy(It) :- said_of_it(It, Word), ( property(Word, impersonal) ; property(Word, clock) ; property(Word, weekday) ).

% The strings may take the sentence that `it` holds a place for as an adjunct: it takes years to learn.
dummy(It) :-
    said_of_it(It, Word), ( property(Word, anticipating) ; property(Word, sentential_subject) ; says_that(Word) ),
    said_of_it(It, Head), ( own_part(Head, _, _, Clause) ; object_part(Head, _, Noun), own_part(Noun, _, _, Clause) ),
    It < Clause, held_back(Clause), \+ complement_of(Head, Clause).
says_that(Verb) :- passive(Verb), property(Verb, takes(that)).
held_back(Clause) :-
    ( infinitive(Clause) ; own_part(Clause, _, complementizer, _) ; indirect_question(Clause) ; gerund(Clause) ).
held_back(Clause) :- clause(Clause), ( preposition(Clause, like) ; preposition(Clause, as_if) ).

% They find it hard to leave.
dummy(It) :-
    property(It, word(it)), object_part(Verb, object, It), object_part(Verb, complement, State), word(State, adjective),
    ( own_part(State, _, _, Clause) ; own_part(Verb, _, _, Clause) ), State < Clause, held_back(Clause).

% When it comes to money; as it were.
dummy(It) :- said_of_it(It, Come), property(Come, word(come)), preposition(Come, when).

% It is a pity, it is hard: this `it` is as often a state of affairs as a thing.
trait(It, judged) :- said_of_it(It, Word), ( property(Word, sentential_subject) ; property(Word, anticipating) ).
trait(It, judged) :- said_of_it(It, Word), ( property(Word, word(mean)) ; word(Word, noun), property(Word, takes(_)) ).
trait(It, judged) :- property(It, word(it)), object_part(Verb, object, It), property(Verb, word(Lemma)),
    member(Lemma, [do, put, make, believe, know, say, get]).

		 /*******************************
		 *             TIES             *
		 *******************************/

% above(Pronoun, Node), and near/2 as far as the first clause.
near(Pronoun, Head) :- anaphor(Pronoun), own_part(Head, _, _, Pronoun).
near(Pronoun, Head) :- near(Pronoun, Node), \+ clause(Node), own_part(Head, _, _, Node).
above(Pronoun, Head) :- anaphor(Pronoun), own_part(Head, _, _, Pronoun).
above(Pronoun, Head) :- above(Pronoun, Node), own_part(Head, _, _, Node).

filler_of(Filler, M) :-
    ( surface(_, Filler) ; slot(_, _, Filler, _) ), ( Filler = all(Word) ; Filler = each(Word) ; Filler = one(Word) ),
    ( stands_for(Word, Host), ( Host = each(Head) ; Host = one(Head) ) ; Head = Word ), stands_as(M, Head).
subject_of(Clause, M) :- surface(Clause, Filler), filler_of(Filler, M).

tie(Pronoun, M, own_subject) :- near(Pronoun, Clause), clause(Clause), subject_of(Clause, M), \+ inside(Pronoun, M).
tie(Pronoun, M, higher_subject) :-
    above(Pronoun, Clause), clause(Clause), \+ near(Pronoun, Clause), subject_of(Clause, M), \+ inside(Pronoun, M).
tie(Pronoun, M, own_object) :-
    near(Pronoun, Clause), clause(Clause), object_part(Clause, _, Head), stands_as(M, Head), Head < Pronoun.
tie(Pronoun, M, speaker) :-
    anaphor(Pronoun), property(Pronoun, in_quotes), trait(M, speaker), \+ trait(M, quoted), subject_part(Verb, M),
    ( own_part(Verb, _, quotation, _) ; own_part(_, interposed_report, report, Verb) ).
tie(Pronoun, M, inside) :- inside(Pronoun, M).
tie(Pronoun, M, partner) :- near(Pronoun, Noun), next_conjunct(M, Noun), mention(M).
tie(Pronoun, M, emphasized) :- own_part(M, reflexive_on_noun, _, Pronoun), mention(M).

% The owner of his house is not he. But Nora and her sister may be.
inside(Pronoun, M) :-
    near(Pronoun, M), mention(M), \+ beyond(Pronoun, M), \+ own_part(M, reflexive_on_noun, _, Pronoun).
inside(Pronoun, M) :- above(Pronoun, Clause), noun_clause(M, Clause), mention(M), subject_part(Clause, Pronoun).
inside(Pronoun, M) :-
    above(Pronoun, Clause), own_part(M, pn_on_noun, _, Clause), clause(Clause), mention(M),
    subject_part(Clause, Pronoun).
inside(Pronoun, restored(First)) :- list(First), ( near(Pronoun, First) ; anaphor(First), Pronoun = First ).
beyond(Pronoun, First) :- conjunct(First, Later), ( near(Pronoun, Later) ; anaphor(Later), Pronoun = Later ).

% Two arguments of one verb: Nora saw her.
tie(Pronoun, M, fellow) :-
    anaphor(Pronoun), slot(K, Role, all(Pronoun), _), clause(K), \+ copula(_, K), slot(K, Other, Filler, _),
    filler_of(Filler, M), M \== Pronoun, ( Role \== adjunct, Other \== adjunct ; remote(Pronoun), Other = subject ).
remote(Pronoun) :- preposition(Pronoun, Word), member(Word, [to, for, at, about, of, by, from]).

% He saw that Omar left; after her victory, Nora retired.
tie(Pronoun, M, awaited) :-
    above(Pronoun, Clause), top(Clause), subject_part(Clause, Head), Pronoun < Head, stands_as(M, Head),
    \+ above(Pronoun, Head), \+ in_quotation(Pronoun).
in_quotation(Pronoun) :- above(Pronoun, Clause), own_part(_, _, quotation, Clause).

% In "Nora, who lives in Leeds, says that she ...", what an earlier relative holds is out of mind.
tie(Pronoun, M, bypassed) :-
    relative_part(Clause, _), below(Clause, Head), head(M, Head), anaphor(Pronoun), Head < Pronoun,
    \+ above(Pronoun, Clause).
below(Clause, Node) :- relative_part(Clause, _), own_part(Clause, _, _, Node).
below(Clause, Node) :- below(Clause, Head), own_part(Head, _, _, Node).

tie(Pronoun, M, earlier) :- anaphor(Pronoun), head(M, Head), Head < Pronoun.

result(pronoun(Pronoun)) :- anaphor(Pronoun).
result(tie(Pronoun, M, How)) :- tie(Pronoun, M, How).
