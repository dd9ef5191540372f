% Negation. mark(K, negation) is a `not` to print; `negated` also holds where another word says it: never, no pump.

not_word(Clause, Word) :- word(Word, negation), part(Clause, _, negation, Word), clause(Clause).
not_word(Clause, Neither) :- own_part(Clause, negative_inversion, scope_marker, Neither), property(Neither, negative).

with_not(Clause) :- not_word(Clause, _).
with_not(Clause) :- modal(Clause, Modal), property(Modal, negative).
with_not(K) :- ( adjectivization(K) ; nominalization(K) ), property(K, negative).
with_not(Clause) :- joins(Clause, Word), clause(Clause), property(Word, negative), \+ negative_conjunct(Clause).
with_not(Clause) :- preposition(Clause, without), gerund(Clause).
with_not(Clause) :-
    conjunct(Clause, Later), clause(Clause), joins(Later, Word), property(Word, word(nor)), joins(Clause, _).
with_not(restored(Core)) :- repeats(restored(Core), Verb), with_not(Verb), own_part(_, shortened, _, restored(Core)).

negative_conjunct(Clause) :- joins(Clause, Word), property(Word, word(not_only)).

% No pump, nobody, neither the pump nor the valve, none of them, not one.
negative_phrase(Word) :- property(Word, negative), word(Word, Class), member(Class, [pronoun, article]).
negative_phrase(Word) :- property(Word, negating).
negative_phrase(Noun) :-
    property(Word, negative), word(Word, Class), member(Class, [article, scope_marker, negation]),
    own_part(Noun, Name, _, Word), \+ clause(Noun), Name \== conjunct(noun_phrase), Name \== adverb_on_pn,
    \+ property(Noun, connective), Name \== not_on_adverb.
negative_phrase(Adverb) :-
    element(Adverb, adverb_on_adverb, _, No), property(No, word(no)), property(Adverb, word(long)).

negated(K) :- with_not(K).
negated(K) :-
    negative_phrase(Node), slot(K, Role, all(Node), _), ( Role \== adjunct ; word(Node, adverb) ; temporal(Node) ),
    \+ opened(Node, _).
negated(K) :- negative_phrase(Noun), opened(Noun, _), slot(K, Role, all(Noun), _), Role \== adjunct.

mark(K, negation) :- with_not(K).
mark(K, negated) :- negated(K).
spent(Word) :- not_word(_, Word).

decomposes("The valve does not fit.", ["valve present not fit"]).
decomposes("The pump never failed.", ["pump past fail; never [negated]"]).
decomposes("Neither the pump nor the valve leaked.", ["neither pump nor valve past leak [negated]"]).
decomposes("No pump failed.", ["no pump past fail [negated]"]).
decomposes("He is not a doctor.", ["he present not be doctor (a)"]).
decomposes("He left without paying the bill.", ["he - not pay bill"]).
never_decomposes("The valve does not fit.", ["valve present fit"]).
