% RECONSTRUCTED. The paper prints 20 of its 3400 subrules. These are ours, inferred from the predictions in its Tables 4
% to 6 and from its example sentences. A trace marks each use of one with a dagger.
%
%   reconstructed(Prediction, Class, Predictions, Role)
%
% reads like subrule/4. The Role `inherited` is that of the prediction which the word fulfils.

		 /*******************************
		 *         NOUN PHRASES         *
		 *******************************/

% noun_phrase(Prediction, Rest, Pronouns, Role). Rest, the paper's "(B)", is the phrase once a modifier has begun it.
noun_phrase(subject_phrase,  subject_phrase_b,  [prn, prz], subject_of_predicate_verb).
noun_phrase(object_phrase,   object_phrase_b,   [pro, prz], inherited).
noun_phrase(noun_complement, noun_complement_b, [pro, prz], complement_of_predicate_verb).

% noun_start(Class, Rest, Predictions): a noun phrase may begin with the Class, and then wants Predictions.
noun_start(nou, _, []).
noun_start(Class, Rest, [Rest]) :- member(Class, [art, adj, ri1, pt1, nou]).

reconstructed(Phrase, Class, Predictions, Role) :-
    noun_phrase(Phrase, Rest, Pronouns, Role),
    ( member(Class, Pronouns), Predictions = [] ; noun_start(Class, Rest, Predictions) ).
reconstructed(Rest, Class, Predictions, Role) :-
    noun_phrase(_, Rest, _, Role),
    noun_start(Class, Rest, Predictions),
    Class \== art.
reconstructed(Phrase, Class, [object_phrase, and_or], inherited) :-
    member(Phrase-Class, [object_phrase-nou, object_phrase-pro, object_phrase_b-nou]).

		 /*******************************
		 *     SENTENCES AND CLAUSES    *
		 *******************************/

% subject(Class, Predictions, Role): a subject may begin with the Class, and then wants Predictions.
subject(Class, Predictions, subject_of_predicate_verb) :-
    ( member(Class, [prn, prz]), Begun = [] ; noun_start(Class, subject_phrase_b, Begun) ),
    member(After, [ [], [adjective_clause], [comma, adjective_phrase, comma], [comma, subject_phrase, comma],
                    [subject_phrase, and_or] ]),
    append(After, Begun, Predictions).
subject(gi1, [], gerund_subject).
subject(gt1, [object_phrase as object_of_gerund], gerund_subject).

clause_start(Class, [predicate|Predictions], Role) :- subject(Class, Predictions, Role).
clause_start(tit, [noun_clause in subject_clause, predicate], temporary_subject).

reconstructed(sentence, Class, [period|Predictions], Role) :-
    clause_start(Class, Predictions, Role),
    Class \== prn.                                                      % Table 2 has all of those
reconstructed(sentence, co2, [sentence in declarative_sentence, comma, declarative_clause],
              conjunction in adverbial_clause).
reconstructed(declarative_clause, Class, Predictions, Role) :- clause_start(Class, Predictions, Role).
reconstructed(noun_clause, co1, [declarative_clause], conjunction).
reconstructed(adjective_clause, rel, [predicate], subject_of_predicate_verb in adjective_clause).

% Tables 5 and 6 have PERIOD alone in the pool before BY, IF and the adverbial THAT.
reconstructed(period, prd, [], end_of_sentence in declarative_sentence).
reconstructed(period, Class, [period, declarative_clause], conjunction in adverbial_clause) :-
    member(Class, [co2, co3]).
reconstructed(period, co2, [period, participle as participial_verb], conjunction in adverbial_clause).
reconstructed(period, xco, [sentence], conjunction in declarative_sentence).
reconstructed(period, cma, [sentence, and_or], comma in declarative_sentence).

reconstructed(comma, cma, [], comma).
reconstructed(and_or, xco, [], conjunction).
reconstructed(and_or_comma, xco, [], conjunction).
reconstructed(and_or_comma, cma, [], comma).

		 /*******************************
		 *             VERBS            *
		 *******************************/

% object(Kind, Predictions): what each kind of verb wants after it, in any of its forms.
object(i1,  []).
object(t1,  [object_phrase as object_of_predicate_verb]).
object(t2,  [object_phrase as object_of_predicate_verb, object_phrase as indirect_object]).
object(t3,  [infinitive as infinitive_verb]).
object(t4,  [noun_clause in object_clause]).
object(be1, [adverbial_phrase]).
object(be2, [noun_complement]).
object(be2, [adjective_complement]).
object(be3, [participle]).
object(hav, [perfect_participle]).

reconstructed(predicate, Class, Predictions, predicate_verb) :-
    (   verb_class(Class, finite, Kind), \+ memberchk(Class, [be1, be2, be3]),      % Table 3 has those
        object(Kind, Object)
    ;   Class = aux, Object = [non_finite_verb]
    ),
    ( Predictions = Object ; Predictions = [predicate, and_or_comma|Object] ).
reconstructed(Prediction, Class, Object, inherited) :-
    member(Prediction-Form, [non_finite_verb-base, participle-ing, perfect_participle-en]),
    verb_class(Class, Form, Kind),
    object(Kind, Object).
reconstructed(participle, Class, Object, inherited) :-
    member(Class-Object, [pt1-[], pt2-[object_phrase as object_of_predicate_verb]]).
reconstructed(infinitive, toi, [non_finite_verb], inherited).

		 /*******************************
		 *     ADJECTIVES AND ADVERBS   *
		 *******************************/

reconstructed(adjective_complement, adj, Predictions, complement_of_predicate_verb) :-
    member(Predictions, [[], [infinitive as infinitive_verb], [adjective_complement, and_or]]).
reconstructed(adjective_phrase, adj, [], modifier).
reconstructed(adjective_phrase, pt1, [], participial_verb).
reconstructed(adjective_phrase, Class, Object, participial_verb) :-
    verb_class(Class, ing, Kind),
    object(Kind, Object).

% An adverb or a prepositional phrase leaves the prediction that it meets in the pool.
reconstructed(Prediction, av1, [Prediction], adverb) :-
    member(Prediction, [ sentence, predicate, non_finite_verb, participle, perfect_participle, noun_complement,
                         adjective_complement, period ]).
reconstructed(Prediction, pre, [Prediction, object_phrase as object_of_preposition], preposition) :-
    member(Prediction, [sentence, predicate, period]).
reconstructed(sentence, av1, [sentence, comma], adverb).
reconstructed(sentence, pre, [sentence, comma, object_phrase as object_of_preposition], preposition).
reconstructed(adverbial_phrase, av1, [], adverb).
reconstructed(adverbial_phrase, pre, [object_phrase as object_of_preposition], preposition).
