% What could answer when, where, why, how, how long, how much and how often, each at a cost. The cheapest is given.
%
%   tells(Phrase, Kind, Cost)         by its own words
%   nearby(K, Phrase, Cost)           by where it stands

led(Phrase, Class) :- preposition(Phrase, Lemma), leads_as(Lemma, Class).

leads_as(Lemma, time) :-
    member(Lemma, [after, before, during, following, prior_to, since, till, until, when, whenever, once, as_of, upon]).
leads_as(Lemma, span) :- member(Lemma, [for, over, throughout, from]).
leads_as(Lemma, place) :-
    member(Lemma, [in, at, on, near, inside, outside, within, across, around, throughout, along, behind, above, below,
                   beneath, aboard, where, wherever, off, beside]).
leads_as(Lemma, path) :-
    member(Lemma, [to, from, into, onto, toward, towards, through, over, under, among, between, out]).
leads_as(Lemma, cause) :-
    member(Lemma, [because, because_of, due_to, owing_to, so_that, given_that, in_order_that]).
leads_as(Lemma, means) :- member(Lemma, [by, with, through, via, without, like]).

timely(Phrase) :-
    ( temporal(Phrase) ; string(Phrase, date, _, _) ; property(Phrase, tells_time) ; property(Phrase, dates) ),
    \+ property(Phrase, word(way)), \+ clause(Phrase).
timely(Phrase) :- partitive(Phrase, Whole), temporal(Whole).
counted(Phrase) :- ( own_part(Phrase, quantity, _, Count), \+ property(Count, year) ; word(Phrase, currency) ).
counted(Phrase) :- word(Phrase, number), \+ timely(Phrase).
located(Noun) :- ( property(Noun, located) ; property(Noun, region) ; word(Noun, name), \+ human(Noun) ).
abstract(Noun) :- property(Noun, word(Lemma)), member(Lemma, [way, manner, fashion, order, response, term, part]).
abstract(Clause) :- clause(Clause), \+ preposition(Clause, where), \+ preposition(Clause, wherever).

tells(Phrase, time, 0) :- timely(Phrase), \+ word(Phrase, adverb), \+ preposition(Phrase, of).
tells(Phrase, time, 3) :-
    led(Phrase, place), \+ located(Phrase), \+ property(Phrase, concrete), own_part(Phrase, _, _, Part), timely(Part),
    \+ word(Part, adverb), \+ clause(Phrase), \+ word(Part, adjective).
tells(Phrase, time, 2) :- led(Phrase, time).
tells(Phrase, time, 4) :- word(Phrase, adverb), ( timely(Phrase) ; property(Phrase, frequency) ), \+ never(Phrase).
tells(Phrase, time, 6) :- clause(Phrase), ( preposition(Phrase, while) ; preposition(Phrase, as) ).
tells(Phrase, time, 9) :- preposition(Phrase, if).
tells(Phrase, time, 12) :- ( preposition(Phrase, in) ; preposition(Phrase, at) ), deverbal(Phrase).

tells(Phrase, duration, 0) :-
    timely(Phrase), \+ word(Phrase, adverb), ( led(Phrase, span) ; counted(Phrase), \+ introduces(Phrase, _) ).
tells(Phrase, duration, 0) :- preposition(Phrase, Word), member(Word, [until, till, since]).
tells(Phrase, frequency, 0) :- ( property(Phrase, frequency) ; timely(Phrase), universal(Phrase) ).
tells(Phrase, frequency, 0) :- property(Phrase, word(time)), counted(Phrase).
tells(Phrase, amount, 0) :- counted(Phrase), \+ timely(Phrase).
tells(Phrase, amount, 6) :- word(Phrase, adverb), ( property(Phrase, intensifier) ; property(Phrase, manner) ).

tells(Phrase, place, Cost) :-
    led(Phrase, place), \+ timely(Phrase), \+ abstract(Phrase), \+ clause(Phrase),
    ( located(Phrase), Cost = 0 ; property(Phrase, concrete), Cost = 1 ; Cost = 2 ).
tells(Clause, place, 5) :- clause(Clause), led(Clause, place), \+ abstract(Clause).
tells(Phrase, place, Cost) :-
    led(Phrase, path), \+ timely(Phrase), \+ abstract(Phrase), \+ counted(Phrase),
    ( located(Phrase), Cost = 1 ; property(Phrase, concrete), Cost = 3 ; Cost = 4 ).
tells(Phrase, place, 3) :- word(Phrase, adverb), property(Phrase, place).
tells(Phrase, place, 8) :- object_part(_, object, Phrase), word(Phrase, name), property(Phrase, located).

tells(Phrase, reason, 0) :- ( led(Phrase, cause) ; reason_for(_, Phrase) ; own_part(Phrase, in_order_to, _, _) ).
tells(Phrase, reason, 1) :- own_part(_, purpose, _, Phrase).
tells(Phrase, reason, 1) :-
    introduces(Phrase, _), property(Phrase, word(Lemma)),
    member(Lemma, [result, thanks, response, effort, attempt, reason, consequence, bid, purpose, protest]).
tells(Phrase, reason, 3) :- tense(Phrase, _), ( preposition(Phrase, since) ; preposition(Phrase, as) ).
tells(Phrase, reason, 4) :-
    preposition(Phrase, for), \+ timely(Phrase), \+ counted(Phrase), \+ human(Phrase), \+ word(Phrase, pronoun),
    \+ word(Phrase, name).
tells(Phrase, reason, 6) :-
    infinitive(Phrase), object_part(Verb, complement, Phrase), ( passive(Verb) ; object_part(Verb, object, _) ).
tells(Phrase, reason, 5) :- own_part(Noun, to_v_on_noun, _, Phrase), \+ property(Noun, takes(to_v)).
tells(Phrase, reason, 8) :- preposition(Phrase, Word), member(Word, [after, following, if]), \+ timely(Phrase).
tells(Phrase, reason, 9) :- own_part(_, ving_adjunct, _, Phrase).

tells(Clause, manner, 0) :- clause(Clause), ( preposition(Clause, by) ; property(Clause, word(use)), untimed(Clause) ).
tells(Word, manner, 1) :- word(Word, adverb), property(Word, manner), \+ property(Word, sentential), \+ timely(Word).
tells(Word, manner, 1) :- slot(_, adjunct, manner(Word), _).
tells(Phrase, manner, 1) :- property(Phrase, word(Lemma)), member(Lemma, [way, manner, fashion]).
tells(Phrase, manner, 2) :- led(Phrase, means), \+ timely(Phrase), \+ agent(_, Phrase), \+ actor(Phrase).
tells(Phrase, manner, 5) :- preposition(Phrase, as), untimed(Phrase).
tells(Phrase, manner, 6) :- own_part(_, Name, _, Phrase), member(Name, [ving_adjunct, ven_adjunct, adjective_adjunct]).
tells(Word, manner, 7) :- word(Word, adjective), object_part(_, complement, Word).
tells(Word, manner, 7) :-
    word(Word, adverb), \+ timely(Word), \+ property(Word, sentential), \+ property(Word, focus),
    \+ property(Word, place).
tells(Phrase, manner, 9) :-
    preposition(Phrase, Word), member(Word, [in, on, under, from]), \+ timely(Phrase), \+ located(Phrase),
    \+ property(Phrase, concrete).
untimed(Phrase) :- whole(Phrase, _), \+ tense(Phrase, _), \+ modal(Phrase, _).

		 /*******************************
		 *         WHOSE IT IS          *
		 *******************************/

own_phrase(K, Phrase) :-
    filler(K, Label, Top, How), whole(Phrase, Top), ( Label \== subject ; existential(K) ),
    ( How = all, \+ surface(K, all(Phrase)) ; How = host, Label \== object ; existential(K) ).
inner_phrase(K, Phrase) :-
    own_phrase(K, Noun), \+ clause(Noun), own_part(Noun, Name, _, Phrase),
    member(Name, [pn_on_noun, time_on_noun, pn_on_adjective, adverb_on_noun, to_v_on_noun]).
deep_phrase(K, Phrase) :-
    ( inner_phrase(K, Noun) ; deep_phrase(K, Noun) ), \+ clause(Noun), own_part(Noun, pn_on_noun, _, Phrase).
subject_phrase(K, Phrase) :-
    surface(K, Filler), ( Filler = all(Noun) ; Filler = each(Noun) ), own_part(Noun, pn_on_noun, _, Phrase).

% An event shares the time and the place of one that it is part of, or that it goes with.
along(K, Head) :- clause(K), untimed(K), own_part(Head, _, _, K), clause(Head).
along(K, Head) :- conjunct(Head, K), clause(K), \+ own_part(K, _, subject, _).
along(Head, K) :- complement_of(Head, K).
along(Head, K) :- conjunct(Head, K), clause(K), \+ own_part(K, _, subject, _), \+ object_part(Head, _, _).

higher(K, Head) :- event(K, _), own_part(Head, _, _, K).
higher(K, Head) :- higher(K, Node), own_part(Head, _, _, Node).
lower_phrase(K, Phrase) :-
    ( own_phrase(K, Head) ; lower_phrase(K, Head) ), \+ tense(Head, _), own_part(Head, _, _, Phrase), Head < Phrase,
    ( introduces(Phrase, _) ; clause(Phrase) ; object_part(Head, _, Phrase) ; temporal(Phrase) ).

nearby(K, Phrase, 0) :- own_phrase(K, Phrase).
nearby(K, Phrase, 5) :- inner_phrase(K, Phrase).
nearby(K, Phrase, 7) :- deep_phrase(K, Phrase).
nearby(K, Phrase, 8) :- along(K, Other), own_phrase(Other, Phrase), Phrase \== K, \+ object_part(Other, object, Phrase).
nearby(K, Phrase, 10) :- lower_phrase(K, Phrase).
nearby(K, Phrase, 11) :-
    higher(K, Head), ( own_phrase(Head, Phrase) ; inner_phrase(Head, Phrase) ), Phrase \== K, \+ higher(K, Phrase),
    ( Phrase < Head ; \+ clause(Phrase) ), \+ object_part(Head, object, Phrase).
nearby(K, Phrase, 9) :- subject_phrase(K, Phrase).

circumstance(K, Kind, Phrase, Own, Far) :-
    nearby(K, Phrase, Far), tells(Phrase, Kind, Own), ( Far = 0 ; Far < 10, Own < 6 ; Own < 3, Kind \== manner ).
circumstance(K, Kind, Noun, 3, 0) :-
    relative_part(K, Noun), fronted(K, Word), property(Word, word(Lemma)), circumstance_word(Lemma, Kind).

% What is done in order to do this is how it is done; and what comes before `so` is why.
circumstance(K, manner, Head, 4, 0) :- own_part(Head, purpose, _, K).
circumstance(K, reason, Head, 4, 7) :- preposition(K, by), clause(K), own_part(Head, _, _, K), clause(Head).
circumstance(K, reason, Head, 4, 0) :- preposition(K, so), own_part(Head, _, _, K), clause(K), clause(Head).

result(circumstance(Node, Kind, Top, cost(Own), cost(Far))) :-
    circumstance(K, Kind, Phrase, Own, Far), event(K, Node), whole(Phrase, Top).
