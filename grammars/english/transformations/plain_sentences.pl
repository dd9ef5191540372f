% What a kernel needs to stand alone as a sentence of English, where no carrier can point to another line.
%
% A carrier becomes the words that it stands for, less any modifier that cannot change the claim. With no tense, an
% event under a past verb is past, and anything else present. A blank subject gives the passive, or `someone or
% something`. The open V P is `has to do with`, and P `in connection with`. word_order.pl has the voice, the auxiliaries
% and the order, and text/kernels.toml the supplied words.
%
%   retains(Head, Part, Why)          a part that has a kernel of its own, and is said with its head all the same;
%                                     but one that `defers` to an antecedent leaves only a definite article
%   quotable(Clause)                  the clause can be said in its own words, since nothing has moved out of it

% These say which one is meant: our algebra teacher, the fact that he left.
retains(Noun, Owner, determines) :- possessor(Noun, Owner), \+ stands_for(Owner, _).
retains(Noun, Whose, defers) :- possessor(Noun, Whose), stands_for(Whose, _).
retains(Noun, Part, identifies) :-
    ( taken(Part) ; compounded(Part, _) ; verbal_modifier(Part, _) ; noun_clause(_, Part) ),
    own_part(Noun, _, _, Part), \+ clause(Noun), \+ possessor(Noun, Part).
retains(Adjective, Part, identifies) :- after_adjective(Adjective, _, Part), adjectivization(Adjective).
retains(Noun, Part, restricts) :- beside_noun(Part, Noun, right_modified_noun), preposition(Part, of).

% "Dogs that bite are dangerous" does not say that dogs are, nor "no student who cheated passed" that none passed.
retains(Noun, Part, restricts) :-
    ( modifying(Part, Noun, _) ; beside_noun(Part, Noun, right_modified_noun) ; relative_part(Part, Noun) ),
    needs_restriction(Noun), own_part(Noun, Name, _, Part), Name \== parenthetical.

needs_restriction(Noun) :-
    carries(Noun, _), ( doubted(Noun, _) ; generic(Noun) ; \+ word(Noun, noun), \+ word(Noun, name) ).
needs_restriction(Noun) :- carries(Noun, _), word(Noun, noun), \+ own_part(Noun, article, _, _), \+ definite(Noun).
needs_restriction(Noun) :- own_part(Noun, focus, _, _).
needs_restriction(Noun) :-
    modifying(Word, Noun, _), ( property(Word, degree(superlative))
    ; own_part(Word, grading, _, Most), property(Most, superlative) ).
needs_restriction(Noun) :- stays_whole(Word), first_attribute(Word, Noun, _).

% What be says of its subject would be empty without its modifiers: a kettle is a vessel that boils water.
needs_restriction(Noun) :- own_part(_, copula, state, Noun), carries(Noun, _).

generic(Noun) :- subject_part(_, First), ( Noun = First ; conjunct(First, Noun) ), \+ definite(Noun).

moved_from(Clause) :- open(_, Role, Clause), \+ closes(Clause, Role).
quotable(Clause) :- clause(Clause), \+ moved_from(Clause), \+ own_part(Clause, interposed_report, _, _).

% An event whose own verb has no tense takes that of its clause.
under_past(Node) :-
    ( tense(Head, past) ; under_past(Head) ), own_part(Head, _, _, Node), \+ tense(Node, _), \+ modal(Node, _).

past_event(K) :- under_past(K), ( clause(K) ; action(K) ), \+ doubted(K, wished), \+ doubted(K, ordered).
