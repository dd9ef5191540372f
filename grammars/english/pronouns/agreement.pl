% What one pronoun may refer to. These rules read what mentions/ derived from its sentence and those before.

own(Trait) :- given(own(Trait)).                        % of the pronoun
trait(M, Trait) :- given(trait(M, Trait)).
tie(M, How) :- given(tie(M, How)).                      % of the pronoun to a mention in its own sentence
back(M, Sentences) :- given(back(M, Sentences)).        % how far back the mention is
entity(M, Entity) :- given(entity(M, Entity)).          % mentions of one thing have one number
times(M, Count) :- given(times(M, Count)).              % how often the thing has been mentioned
token(M, Token) :- given(token(M, Token)).              % in the pronoun's own sentence
doubt(M, Cost) :- given(doubt(M, Cost)).                % of a pronoun that may have meant the thing
ever(M, Trait) :- given(ever(M, Trait)).                % a trait of another mention of the thing, however far back

has(M, Trait) :- ( trait(M, Trait) ; ever(M, Trait) ).
personal :- ( own(masculine) ; own(feminine) ).

		 /*******************************
		 *           AGREEMENT          *
		 *******************************/

agrees(M) :- trait(M, pronoun), member(Form, [masculine, feminine, neuter, plural]), own(Form), trait(M, Form).
agrees(M) :- personal, trait(M, singular), \+ trait(M, thing), \+ other_sex(M).
agrees(M) :- own(neuter), trait(M, singular), \+ has(M, person), \+ has(M, masculine), \+ has(M, feminine).
agrees(M) :- own(plural), ( trait(M, plural) ; loosely_plural(M) ).

other_sex(M) :- sexed(M), member(Sex, [masculine, feminine]), own(Sex), \+ has(M, Sex).

% The committee gave their verdict; someone left their coat.
loosely_plural(M) :- trait(M, singular), trait(M, body).
loosely_plural(M) :- trait(M, singular), ( trait(M, person) ; trait(M, device) ), \+ trait(M, name), \+ sexed(M).
loosely_plural(M) :- trait(M, singular), trait(M, name), trait(M, thing).
sexed(M) :- ( has(M, masculine) ; has(M, feminine) ).

		 /*******************************
		 *            BINDING           *
		 *******************************/

% A reflexive is bound in its clause, and a plain pronoun is free there. No pronoun is a phrase that holds it.
barred(Entity) :- entity(M, Entity), ( tie(M, inside) ; tie(M, fellow), \+ own(reflexive), \+ own(possessive) ).

% Whoever is quoted says `I`. And only a person or a body speaks.
barred(Entity) :- entity(M, Entity), tie(M, speaker).
barred(Entity) :- own(speaker), entity(M, Entity), own(neuter), \+ has(M, body), \+ has(M, name), \+ has(M, speaker).

in_reach(M) :- own(reflexive), ( tie(M, emphasized) ; \+ tie(_, emphasized), ( tie(M, own_subject) ; tie(M, fellow) ) ).
in_reach(M) :- \+ own(reflexive), ( tie(M, earlier) ; tie(M, awaited) ).

% "No pump" and "every pump" bind no further than their sentence.
in_reach(M) :- \+ own(reflexive), back(M, Sentences), 0 < Sentences, \+ trait(M, quantified).

candidate(M) :- \+ own(empty), in_reach(M), agrees(M), \+ trait(M, empty), entity(M, Entity), \+ barred(Entity).

result(candidate(M)) :- candidate(M).

% resolves(Text, Antecedents): one for each pronoun in turn, or "-" where it has none.
resolves("Nora met Omar. She thanked him.", ["Nora", "Omar"]).
resolves("The pumps fed the boiler. They were old.", ["the pumps"]).
resolves("Nora and Omar bought a boat. They sold it.", ["Nora and Omar", "a boat"]).
resolves("Nora blamed herself.", ["Nora"]).
resolves("Nora blamed her.", ["-"]).
resolves("Omar left. Nora thanked her.", ["-"]).
resolves("She said that Nora had left.", ["-"]).
resolves("After her victory, Nora retired.", ["Nora"]).
resolves("The pump stopped. It is odd that the valve held.", ["-"]).
resolves("The pump stopped. It was raining.", ["-"]).
resolves("The course is hard. It takes years to learn the trade.", ["-"]).
resolves("No pump failed. It was old.", ["-"]).
resolves("Every pump has its own valve.", ["every pump"]).
