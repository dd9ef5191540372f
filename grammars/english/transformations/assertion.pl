% Whether a kernel is asserted. An embedded sentence is not, unless its container vouches for it.
%
%   doubted(Node, Reason)             nothing in the node is asserted
%   unasserted(K, Reason)             the kernel itself is not
%
% Reason is asked, ordered, supposed, wished, denied, reported, compared, mentioned, alternative or fragment.
% lexicon/containers.pl has the word lists.

doubted(Node, Reason) :-
    doubted(Head, Reason), own_part(Head, Name, _, Node), Name \== interposed_report, Name \== fragments,
    \+ outside(Node, Reason).

% A statement beside a question or an order is neither, and both take for granted what they say of a known thing.
outside(Clause, Reason) :-
    statement(Clause), member(Reason, [asked, ordered]),
    (   beside(Head, Clause), \+ contains(_, Head), \+ question_mark_on(Clause)
    ;   next_conjunct(Head, Clause), \+ contains(_, Head), joins(Clause, But), property(But, contrastive)
    ;   own_part(_, subordinate_adjunct, _, Clause), introduces(Clause, Word),
        ( property(Word, conceding) ; property(Word, causal) ),
        \+ property(Word, word(while))
    ).
outside(Clause, Reason) :-
    relative_part(Clause, Host), definite(Host), ( tense(Clause, past) ; aspect(Clause, _) ), \+ modal(Clause, _),
    member(Reason, [asked, ordered, wished]).
statement(Clause) :- own_part(Clause, assertion, subject, _), tense(Clause, _).

% The mark at the end belongs to the last of several sentences.
question_mark_on(Clause) :-
    top(Top), own_part(Top, _, end_mark, Mark), property(Mark, question_mark), \+ own_part(Top, tagged, _, _),
    ( Clause = Top ; beside(Top, Clause), \+ own_part(Top, fragments, _, Clause) ), Clause < Mark,
    \+ sentence_between(Clause, Mark).
sentence_between(Clause, Mark) :-
    top(Top), own_part(Top, _, end_mark, Mark), ( Clause = Top ; beside(Top, Clause) ),
    member(Name, [sequel, next_sentence, spliced]),
    own_part(Top, Name, _, Later), clause(Later), Clause < Later, Later < Mark.

unasserted(K, Reason) :- doubted(Node, Reason), ( K = Node ; K = restored(Node) ), kernel(K, _).

		 /*******************************
		 *             MOOD             *
		 *******************************/

doubted(Clause, asked) :- ( question(Clause) ; indirect_question(Clause), \+ explained(Clause) ).

% To know how or why it failed is to know that it failed.
explained(Clause) :-
    indirect_question(Clause), fronted(Clause, Word), member(Lemma, [how, why]), property(Word, word(Lemma)),
    tense(Clause, _),
    \+ modal(Clause, _), \+ gap(Clause, _).
doubted(Clause, ordered) :- ( command(Clause) ; own_part(Clause, _, addressee, _) ).
doubted(Clause, ordered) :- own_part(Clause, subjunctive, subject, _).

% "Hope you are well" and "thank you" leave out their subject, and order nothing.
command(Clause) :-
    ( shape(Clause, imperative), \+ property(Clause, speakers_own) ; element(Clause, do_imperative, _, _) ).
mark(Clause, transformation(imperative)) :- command(Clause).

% Of "he left or she stayed", neither half is asserted.
alternatives(First) :- conjunct(First, Node), joins(Node, Or), property(Or, word(or)), \+ with_not(First).
doubted(First, alternative) :- alternatives(First), ( clause(First) ; modifying(First, _, _) ).

% The words that no string covers might deny the rest, unless it is a whole statement and none of them could.
doubted(Node, fragment) :- element(_, fragments, fragment, _), top(Node), ( \+ firm(Node) ; unsettled(Node) ).
firm(Clause) :-
    top(Clause),
    ( statement(Clause) ; tense(Clause, past), \+ fronted(Clause, _), \+ own_part(Clause, _, complementizer, _) ).
unsettled(Node) :-
    firm(Node), element(_, fragments, fragment, _),
    (   property(_, question_mark) ; property(Word, conditional), \+ inside(Node, Word)
    ;   top(Word), Word < Node, ( property(Word, negative) ; property(Word, opens(_)) ; property(Word, hedges(_)) )
    ;   ( property(Word, takes(that)) ; property(Word, attitude(_)) ), \+ property(Word, factive), word(Word, _),
        Word < Node, \+ inside(Node, Word)
    ).
inside(Clause, Node) :-
    firm(Clause), element(_, fragments, fragment, _), own_part(Clause, Name, _, Node), Name \== fragments.
inside(Clause, Node) :- inside(Clause, Head), own_part(Head, _, _, Node).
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

% The strings may take what somebody was glad to do for a purpose.
contains(Word, Clause) :-
    own_part(Head, purpose, _, Clause), Head < Clause,
    ( Word = Head, passive(Head) ; own_part(Head, copula, state, Word) ), property(Word, emotive).

% A sentence as subject is contained by the predicate, and one after be by the subject.
contains(Word, Clause) :-
    surface(K, all(Clause)), clause(Clause), \+ relative_part(K, Clause), \+ understands(K),
    ( own_part(K, _, state, Word) ; \+ own_part(K, _, state, _), Word = K ).
contains(Word, Clause) :-
    own_part(Be, copula, state, Clause), clause(Clause), ( subject_part(Be, Word) ; \+ subject_part(Be, _), Word = Be ).

% Each class of container has two signatures: what it says of its sentence when it holds outright, and when negated.
%
%                   plain       negated
%   factive         true        true        he knows that it failed; was glad to leave
%   veridical       true        -           he proved that it failed
%   implicative     true        -           he forced her to leave
%   decisive        true        false       he managed to leave
%   omissive        false       true        he forgot to leave
vouched(Clause) :-
    contains(Word, Clause), property(Word, factive), \+ infinitive(Clause), \+ predicative(_, Clause),
    \+ modal_above(Word).
vouched(Clause) :-
    contains(Word, Clause), property(Word, emotive), \+ modal_above(Word), \+ relative_part(Clause, _),
    ( \+ infinitive(Clause) ; felt(Word), in_past(Word) ).
vouched(Clause) :- contains(Word, Clause), property(Word, veridical), tense(Clause, _), \+ unsure(Word).
vouched(Clause) :-
    contains(Word, Clause), \+ unsure(Word), \+ omitted_act(Word, Clause),
    (   property(Word, implicative), ( untensed(Clause) ; word(Word, adjective) )
    ;   property(Word, implicative_in_past), untensed(Clause), in_past(Word)
    ;   property(Word, decisive), infinitive(Clause)
    ).
vouched(Clause) :- omitted_act(Word, Clause), denied_outright(Word).

% Nora was the first to climb the tower.
vouched(Clause) :- ranked(Word, Clause), \+ unsure(Word), in_past(Word).
ranked(Word, Clause) :-
    member(Name, [to_v_on_noun, to_v_on_adjective]), own_part(Word, Name, _, Clause), \+ property(Word, takes(to_v)),
    ( Rank = Word ; own_part(Word, adjective, _, Rank) ), ( property(Rank, ordinal) ; property(Rank, ranks) ).

untensed(Clause) :- contains(_, Clause), \+ tense(Clause, _), \+ modal(Clause, _).
felt(Word) :- contains(Word, _), ( word(Word, adjective), property(Word, participial) ; passive(Word) ).
felt(Word) :- contains(Word, _), property(Word, feeling).

omitted_act(Word, Clause) :- contains(Word, Clause), property(Word, omissive), infinitive(Clause).
denied_outright(Word) :-
    with_not(K), \+ modal(K, _), \+ condition(K, _), ( Word = K ; own_part(K, _, state, Word) ).

% The sentence is false: he failed to leave, he did not manage to leave.
refuted(Clause) :- omitted_act(Word, Clause), \+ unsure(Word).
refuted(Clause) :- contains(Word, Clause), property(Word, decisive), infinitive(Clause), denied_outright(Word).

doubted(Clause, denied) :- refuted(Clause).

infinitive(Clause) :- own_part(Clause, infinitive, to, _).
modal_above(Word) :- modal(K, _), ( Word = K ; own_part(K, _, state, Word) ).

% A kernel that is negated or has a modal says nothing sure of what it holds.
unsure(Word) :- ( negated(K) ; modal(K, _) ; condition(K, _) ), ( Word = K ; own_part(K, _, state, Word) ).
unsure(Clause) :- unsure(Word), contains(Word, Clause), clause(Clause).

doubted(Clause, Reason) :-
    contains(Word, Clause), \+ vouched(Clause), \+ refuted(Clause), \+ indirect_question(Clause),
    \+ reason_for(_, Clause),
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

doubted(Node, Reason) :-
    introduces(Node, Word), property(Word, opens(Reason)), ( clause(Node) ; action(Node) ), \+ reason_for(_, Node),
    \+ came_to_pass(Node).

% He waited until it stopped. "Before it stopped" leaves open whether it did.
came_to_pass(Clause) :- preposition(Clause, Word), member(Word, [until, till]), tense(Clause, past).

% One is fined for what one did, and arrested for what one is said to have done.
reason_for(Word, Clause) :-
    gerund(Clause), preposition(Clause, for), property(Word, blames(for)),
    ( part(Word, _, _, Clause) ; object_part(Word, object, Object), own_part(Object, p_ving_on_noun, _, Clause) ).
doubted(Clause, reported) :- reason_for(Word, Clause), property(Word, accusing).
doubted(Clause, supposed) :- reason_for(Word, Clause), ( unsure(Word) ; \+ in_past(Word), \+ property(Word, famed) ).

doubted(Clause, supposed) :-
    ( own_part(_, inverted_condition, _, Clause) ; own_part(_, proportional, condition, Clause) ).
doubted(Clause, wished) :-
    ( own_part(_, purpose, _, Clause), \+ contains(_, Clause) ; own_part(Clause, in_order_to, _, _) ).
doubted(Clause, supposed) :- member(Name, [to_v_relative, for_to_relative]), own_part(_, Name, _, Clause).

% The means or the time of what may not happen: he will not win by cheating.
doubted(Node, supposed) :-
    unsure(K), part(K, Name, _, Node), circumstance(Name), clause(Node),
    ( \+ tense(Node, _) ; introduces(Node, Word), property(Word, of_time), \+ tense(Node, past) ).

% Allegedly; according to the minister. Books that are sorted according to size report nothing.
cites(K, Source) :-
    clause(K), part(K, _, _, Source), preposition(Source, according_to), \+ property(K, conforming),
    ( Source < K ; property(Source, source) ; actor(Source), \+ modal(K, _) ; property(Source, person) ).
hedged(K, reported) :- cites(K, _).
hedged(K, Reason) :- adjunct_part(K, Node), property(Node, hedges(Reason)).
hedged(Be, Reason) :-
    own_part(Be, _, state, State), own_part(State, _, adverb_phrase, Adverb), property(Adverb, hedges(Reason)),
    Reason \== denied.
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

% The relative of a definition or of a generality tells of no one thing: a kettle is a vessel that boils water.
defined(Noun) :-
    own_part(Be, copula, state, Noun), tense(Be, present), subject_part(Be, Subject), word(Subject, noun),
    \+ definite(Subject), \+ introduces(Noun, _).
doubted(Clause, supposed) :- relative_part(Clause, Noun), defined(Noun).
doubted(Clause, supposed) :-
    relative_part(Clause, Noun), generic(Noun), subject_part(K, Noun), \+ in_past(K), \+ in_past(Clause),
    fronted(Clause, That), property(That, word(that)).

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

decomposes("The minister denied that the bank hid large sums.",
           ["bank past hide sums<1> [denied]", "sums - be large [denied]"]).
decomposes("He does not know that the pump failed.", ["pump past fail"]).
decomposes("He managed to leave.", ["he - leave"]).
decomposes("He did not manage to leave.", ["he - leave [denied]"]).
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
decomposes("He forgot to lock the door.", ["he - lock door [denied]"]).
decomposes("He did not forget to lock the door.", ["he - lock door"]).
decomposes("She was not pleased that he left.", ["he past leave"]).
decomposes("She was delighted to win the cup.", ["she - win cup"]).
decomposes("She proved that he lied.", ["he past lie"]).
decomposes("The driver was fined for ignoring the signal.", ["driver - ignore signal"]).
decomposes("We thanked him for mending the pump.", ["he - mend pump"]).
decomposes("Nora was the first to climb the tower.", ["Nora - climb tower"]).
decomposes("The books were sorted according to their size.", ["- past sort books; according to size<1>"]).
decomposes("Close the valve; the pump failed.", ["pump past fail"]).
decomposes("Did you read the letter that she wrote?", ["she past write letter"]).
never_decomposes("Close the valve and the pump stops.", ["pump present stop"]).
decomposes("She explained why the pump failed.", ["pump past fail; why"]).
never_decomposes("She did not prove that he lied.", ["he past lie"]).
never_decomposes("She would be delighted to win the cup.", ["she - win cup"]).
never_decomposes("He was arrested for stealing the car.", ["he - steal car"]).
never_decomposes("A kettle is a vessel that boils water.", ["vessel present boil water"]).
never_decomposes("According to the minister, the bank failed.", ["bank past fail; according to minister"]).
