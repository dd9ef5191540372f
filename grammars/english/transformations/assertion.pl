% Whether a kernel is asserted. An embedded sentence is not, unless its container vouches for it.
%
%   doubted(Node, Reason)             nothing in the node is asserted
%   unasserted(K, Reason)             the kernel itself is not
%
% Reason is asked, ordered, supposed, wished, denied, reported, compared, mentioned, alternative or fragment.
% lexicon/containers.pl has the word lists.

doubted(Node, Reason) :- doubted(Head, Reason), own_part(Head, Name, _, Node), Name \== interposed_report.

unasserted(K, Reason) :- doubted(Node, Reason), ( K = Node ; K = restored(Node) ), kernel(K, _).

		 /*******************************
		 *             MOOD             *
		 *******************************/

doubted(Clause, asked) :- question(Clause).
doubted(Clause, asked) :- indirect_question(Clause).
doubted(Clause, ordered) :-
    ( shape(Clause, imperative) ; element(Clause, do_imperative, _, _) ; own_part(Clause, _, addressee, _) ).
doubted(Clause, ordered) :- own_part(Clause, subjunctive, subject, _).

mark(Clause, transformation(imperative)) :- ( shape(Clause, imperative) ; element(Clause, do_imperative, _, _) ).

% Of "he left or she stayed", neither half is asserted.
alternatives(First) :- conjunct(First, Node), joins(Node, Or), property(Or, word(or)), \+ with_not(First).
doubted(First, alternative) :- alternatives(First), ( clause(First) ; modifying(First, _, _) ).

% The words that no string covers might deny the rest.
doubted(Node, fragment) :- element(_, fragments, fragment, _), top(Node).
unasserted(restored(Core), fragment) :- heading(Core).
doubted(Clause, fragment) :- top(Clause), string(Clause, heading, _, _), \+ has_subject(Clause).

		 /*******************************
		 *          CONTAINERS          *
		 *******************************/

% contains(Word, Node): the word has a sentence as its object or complement.
contains(Verb, Clause) :- object_part(Verb, _, Clause), clause(Clause), verb_string(Verb).
contains(Verb, State) :- small_clause(State, Verb).
contains(Verb, State) :- predicative(Verb, State), adjectivization(State).
contains(Verb, Clause) :- own_part(Verb, _, quotation, Clause).
contains(Verb, Clause) :- filled(Verb, Role, all(Clause), _), member(Role, [object, complement]), clause(Clause).
contains(Noun, Clause) :-
    noun_clause(Noun, Clause), ( property(Noun, takes(_)) ; nominalization(Noun) ; \+ tense(Clause, _) ).
contains(Adjective, Clause) :-
    own_part(Adjective, Name, _, Clause), adjective_complement(Name), Name \== comparison, clause(Clause).

% A sentence as subject is contained by the predicate, and one after be by the subject.
contains(Word, Clause) :-
    surface(K, all(Clause)), clause(Clause), \+ relative_part(K, Clause), \+ understands(K),
    ( own_part(K, _, state, Word) ; \+ own_part(K, _, state, _), Word = K ).
contains(Word, Clause) :-
    own_part(Be, copula, state, Clause), clause(Clause), ( subject_part(Be, Word) ; \+ subject_part(Be, _), Word = Be ).

% A factive word vouches for a tensed sentence or a gerund even when it is denied: he does not know that it failed.
% An implicative one does so only when it holds outright: he managed to leave.
vouched(Clause) :-
    contains(Word, Clause), property(Word, factive), \+ infinitive(Clause), \+ predicative(_, Clause),
    \+ modal_above(Word).
vouched(Clause) :-
    contains(Word, Clause), property(Word, implicative), \+ unsure(Word),
    ( \+ tense(Clause, _), \+ modal(Clause, _) ; word(Word, adjective) ).

infinitive(Clause) :- own_part(Clause, infinitive, to, _).
modal_above(Word) :- modal(K, _), ( Word = K ; own_part(K, _, state, Word) ).

% A kernel that is negated or has a modal says nothing sure of what it holds.
unsure(Word) :- ( negated(K) ; modal(K, _) ; condition(K, _) ), ( Word = K ; own_part(K, _, state, Word) ).
unsure(Clause) :- unsure(Word), contains(Word, Clause), clause(Clause).

doubted(Clause, Reason) :-
    contains(Word, Clause), \+ vouched(Clause), \+ indirect_question(Clause),
    (   property(Word, attitude(Reason))
    ;   \+ property(Word, attitude(_)),
        (   order(Word, Clause), Reason = ordered
        ;   \+ order(Word, Clause),
            ( report(Word, Clause), Reason = reported ; \+ report(Word, Clause), Reason = supposed )
        )
    ).

order(Word, Clause) :- contains(Word, Clause), property(Word, orders), infinitive(Clause).
report(Word, Clause) :-
    contains(Word, Clause), \+ property(Word, raising), \+ word(Word, adjective),
    ( \+ infinitive(Clause) ; property(Word, object_raising) ), member(Frame, [that, quote, n_that]),
    property(Word, takes(Frame)).

		 /*******************************
		 *           ADJUNCTS           *
		 *******************************/

doubted(Node, Reason) :- introduces(Node, Word), property(Word, opens(Reason)), ( clause(Node) ; action(Node) ).
doubted(Clause, supposed) :-
    ( own_part(_, inverted_condition, _, Clause) ; own_part(_, proportional, condition, Clause) ).
doubted(Clause, wished) :- ( own_part(_, purpose, _, Clause) ; own_part(Clause, in_order_to, _, _) ).
doubted(Clause, supposed) :- member(Name, [to_v_relative, for_to_relative]), own_part(_, Name, _, Clause).

% The means or the time of what may not happen: he will not win by cheating.
doubted(Node, supposed) :-
    unsure(K), part(K, Name, _, Node), circumstance(Name), clause(Node),
    ( \+ tense(Node, _) ; introduces(Node, Word), property(Word, of_time), \+ tense(Node, past) ).

% Allegedly; according to the minister.
hedged(K, Reason) :- adjunct_part(K, Node), property(Node, hedges(Reason)).
hedged(Be, Reason) :-
    own_part(Be, _, state, State), own_part(State, _, adverb_phrase, Adverb), property(Adverb, hedges(Reason)),
    Reason \== denied.
hedged(K, reported) :- adjunct_part(K, Node), preposition(Node, according_to).
hedged(K, reported) :-
    own_part(K, as_comment, _, Comment), property(Comment, takes(quote)), \+ property(Comment, factive).
hedged(Noun, supposed) :- first_attribute(Word, Noun, left), property(Word, hedging).

doubted(K, Reason) :- hedged(K, Reason).

		 /*******************************
		 *             NOUNS            *
		 *******************************/

definite(Noun) :-
    own_part(Noun, article, _, Article), ( property(Article, definite) ; property(Article, demonstrative) ).
definite(Noun) :- ( possessor(Noun, _) ; word(Noun, name) ; word(Noun, pronoun), property(Noun, personal) ).

% No such thing need exist: every, any, no; he did not buy a red car; we need a better pump.
unreal(Noun) :- own_part(Noun, article, _, Article), property(Article, quantifies).
unreal(Noun) :- ( negative_phrase(Noun) ; property(Noun, quantifies), \+ link(_, det, Noun) ), \+ word(Noun, adverb).
unreal(Noun) :- unsure(K), clause(K), part(K, _, _, Noun), property(Noun, nominal), \+ definite(Noun).
unreal(Noun) :-
    property(Verb, attitude(wished)), object_part(Verb, _, Noun), property(Noun, nominal), \+ definite(Noun).

doubted(Noun, supposed) :- unreal(Noun).

% What an adjective says after be stands or falls with that be.
unasserted(Adjective, supposed) :- adjectivization(Adjective), object_part(K, _, Adjective), unsure(K).
unasserted(Noun, supposed) :- x_noun(Noun, _), own_part(K, _, state, Noun), unsure(K).

% A noun names an action without saying that it happens, unless it is definite or its clause tells of the past.
in_past(Node) :- ( tense(Node, past) ; aspect(Node, perfect) ).
in_past(Node) :- in_past(Head), own_part(Head, _, _, Node), \+ tense(Node, _), \+ modal(Node, _).

unasserted(Noun, mentioned) :-
    nominalization(Noun), \+ definite(Noun), \+ in_past(Noun), \+ supports(_, Noun), \+ doubted(Noun, _).
unasserted(Noun, mentioned) :- nominalization(Noun), \+ definite(Noun), first_noun(Noun, _), \+ doubted(Noun, _).

% Nor is a kernel asserted whose argument is only the likeliest, or whose noun may well name a thing.
unasserted(Noun, mentioned) :- ( guessed(Noun) ; action(Noun), property(Noun, seldom_verbal) ), \+ doubted(Noun, _).

% They denied the theft, planned the attack, prevented its collapse; the risk of collapse.
governor(Word, Noun) :-
    nominalization(Noun), slot(K, Role, all(Noun), _), Role \== adjunct, Role \== subject, kernel(K, Predicate),
    ( Predicate = verb(Word) ; Predicate = noun(Word) ; Predicate = adjective(Word) ).
governor(Word, Noun) :-
    nominalization(Noun), own_part(Word, Name, _, Noun), member(Name, [pn_on_noun, pn_on_adjective]).
governor(Word, Noun) :- nominalization(Noun), surface(Be, all(Noun)), own_part(Be, _, state, Word).

doubted(Noun, Reason) :- governor(Word, Noun), property(Word, attitude(Reason)).
doubted(Noun, supposed) :- nominalization(Noun), unsure(K), clause(K), part(K, _, _, Noun).

decomposes("The minister denied that the bank hid large losses.",
           ["bank past hide Ñ<1,2> [denied]", "Ñ<1> - be large [denied]"]).
decomposes("He does not know that the pump failed.", ["pump past fail"]).
decomposes("He managed to leave.", ["he - leave"]).
decomposes("He did not manage to leave.", ["he - leave [supposed]"]).
decomposes("If the pump fails, the valve closes.", ["pump present fail [supposed]", "valve present close; if S<1>"]).
decomposes("Close the valve.", ["- - close valve [ordered]"]).
decomposes("Did the pump fail?", ["pump past fail [asked]"]).
decomposes("He left or she stayed.", ["he past leave [alternative]", "she past stay [alternative]"]).
decomposes("He allegedly stole the car.", ["he past steal car; allegedly [reported]"]).
decomposes("It is possible that he left.", ["he past leave [supposed]"]).
decomposes("They prevented the destruction of the city.", ["- - destroy city [denied]"]).
decomposes("No student who cheated passed.", ["student past cheat [supposed]"]).
never_decomposes("The minister denied that the bank hid money.", ["bank past hide money"]).
never_decomposes("He did not manage to leave.", ["he - leave"]).
never_decomposes("If the pump fails, the valve closes.", ["pump present fail"]).
