% The words by which a mention is named in place of a pronoun, and by which it is known again.

% Only what says which one is meant.
left_out(Part) :- own_part(Noun, Name, Role, Part), \+ clause(Noun), \+ needed(Part),
    (   member(Name, [apposition, qualified_apposition, specification, parenthetical, focus, reflexive_on_noun,
                      possessor, annotated_sentence, before_state])
    ;   Role = apostrophe, mention(Noun)
    ;   adjunct(Noun, ran, _, Core), ( Part = Core ; node(Core, Part) ), span(Part, First, _),
        property(First, after_comma)
    ).
needed(Apostrophe) :- element(_, possessor, _, Apostrophe).

% What ties the phrase to its clause is no part of its name.
outer_word(M, Word) :-
    head(M, Head),
    (   introduces(Head, Word) ; precedes(Head, Word) ; element(Head, _, apostrophe, Word)
    ;   conjunct(_, Head), joins(Head, Word)
    ;   M = Head, list(Head), ( next_conjunct(Head, Word) ; joins(Head, Word) )
    ).

name_part(M, Head) :- head(M, Head), \+ trait(M, pronoun).
name_part(M, Part) :- name_part(M, Node), own_part(Node, _, _, Part), \+ left_out(Part), \+ outer_word(M, Part).

result(name_word(M, Token)) :- name_part(M, Token), word(Token, _).

% A pump, once mentioned, is the pump; three pumps are the three pumps.
introducing(M, Word) :-
    noun_mention(M), ( own_part(M, article, _, Word) ; own_part(M, quantity, _, Word), \+ own_part(M, article, _, _) ),
    \+ definite(M), \+ own_part(Word, _, _, _), \+ own_part(M, predeterminer, _, _).
result(article_for(M, Word, the)) :-
    introducing(M, Word), property(Word, word(Lemma)), member(Lemma, [a, some, several, many, one]).
result(article_before(M, Word, the)) :- introducing(M, Word), word(Word, number), \+ property(Word, word(one)).

% No one thing has the name "every pump".
result(nameless(M)) :- ( trait(M, quantified) ; noun_mention(M), word(M, pronoun) ).
result(nameless(M)) :- noun_mention(M), own_part(M, quantity, _, Word), property(Word, vague), \+ definite(M),
    \+ property(Word, word(several)), \+ property(Word, word(many)).

% A later phrase is of the same thing if it has one of the same keys, and the words of one include the other's.
key(M, Word) :- telling_word(M, Name), word(Name, name), \+ element(_, compound, _, Name),
    ( Word = Name ; link(Name, flat, Word) ).
key(M, M) :- noun_mention(M), word(M, noun), \+ trait(M, name).

result(key(M, Word)) :- key(M, Word).
result(known_by(M, Word)) :- key(M, Word).
result(known_by(M, Word)) :-
    key(M, Head), own_part(Head, Name, _, Word), word(Word, _),
    (   member(Name, [adjective, numbering, possessive, pn_on_noun]), \+ trait(M, name)
    ;   Name = compound, ( \+ human(M) ; property(Word, sex(_)) )
    ).
result(recalls(M)) :- noun_mention(M), ( definite(M) ; trait(M, name) ; many(M), \+ introducing(M, _) ).
