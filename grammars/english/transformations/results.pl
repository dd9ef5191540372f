% What Python numbers and prints. docs/kernels.md lists the terms.

result(kernel(K, Predicate)) :- kernel(K, Predicate).
result(mark(K, Mark)) :- mark(K, Mark).
result(mark(K, unasserted(Reason))) :- unasserted(K, Reason).
result(carrier(K, Node)) :- carries(Node, K).
result(symbol(Node, Symbol)) :- symbol(Node, Symbol).

result(argument(K, Role, Filler, Preposition)) :-
    slot(K, Role, Stated, Introducer),
    (   Stated = all(Word), stands_for(Word, Filler),
        ( word(Word, wh_adverb), property(Word, word(Lemma)), hides(Lemma, Hidden), Preposition = supplied(Hidden)
        ; \+ word(Word, wh_adverb), Preposition = Introducer )
    ;   Stated = all(Word), refers(Word, Filler), Preposition = Introducer
    ;   \+ replaced_filler(Stated), Filler = Stated, Preposition = Introducer
    ).
replaced_filler(all(Word)) :- ( stands_for(Word, _) ; refers(Word, _) ).

% The words of a phrase.
result(stays(Head, Node)) :- own_part(Head, _, _, Node), \+ spent(Node), \+ clause(Head).
result(determines(Word)) :- member(Name, [article, predeterminer, quantity, focus]), element(_, Name, _, Word).
result(conjunct(First, Node)) :- conjunct(First, Node).
result(introduces(Node, Word)) :- introduces(Node, Word).
result(precedes(Node, Word)) :- precedes(Node, Word).
result(joins(Node, Word)) :- joins(Node, Word).
result(clause(Node)) :- clause(Node).

% For plain sentences.
result(retains(Head, Part, Why, First, Last)) :- retains(Head, Part, Why), span(Part, First, Last).
result(quotable(Clause, First, Last)) :- quotable(Clause), span(Clause, First, Last).

span(Node, First, Last) :-
    extent(Token, First, Last), \+ copula(_, Token), ( node(Token, Node) ; \+ node(Token, _), Node = Token ).

result(worded(Line, Rank, Item)) :- says(Line, Place, Item), plain_place(Place, Rank).
result(place(Rank, Place)) :- member(Place, [front, subject, arguments]), plain_place(Place, Rank).
