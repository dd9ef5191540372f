% Each kernel as a node of the graph, and how far the text stands behind it.

% event(K, Node): the kernel of a noun or an adjective is not the word's own node.
event(K, K) :- kernel(K, Predicate), Predicate \== supplied(appropriate), ( clause(K) ; K = restored(_) ).
event(Word, deed(Word)) :- kernel(Word, _), word(Word, _), \+ clause(Word).
event(Word, deed(Word)) :- unopened(Word, _, _).

% A participle that classifies, or that the strings take as an adjective, still names what was done: a listed building.
unopened(Word, Role, Filler) :-
    ( first_attribute(Word, Noun, _), Filler = one(Noun) ; said_of(Word, Filler) ), \+ kernel(Word, _),
    (   word(Word, verb), ( property(Word, form(ing)), Role = subject ; property(Word, form(en)), Role = object )
    ;   word(Word, adjective), property(Word, participial), property(Word, describes(Role))
    ).

% Nor has a preposition ceased to be its verb: metals including lead; following the war, prices rose.
verbal_preposition(including, include).
verbal_preposition(following, follow).
verbal_preposition(concerning, concern).
event(Word, deed(Word)) :- prepositional_verb(Word, _, _, _).
prepositional_verb(Word, Verb, Host, Object) :-
    introduces(Object, Word), word(Word, preposition), property(Word, word(Lemma)), verbal_preposition(Lemma, Verb),
    own_part(Host, _, _, Object).
says(deed(Word), supplied(Verb)) :- prepositional_verb(Word, Verb, _, _).
stated(Word, Role, all(Node), none) :-
    prepositional_verb(Word, _, Host, Object), ( Role = subject, Node = Host ; Role = object, Node = Object ).
frame(Word, mentioned) :- prepositional_verb(Word, _, Host, _), ( doubted(Host, _) ; clause(Host), unsure(Host) ).

says(Node, Word) :-
    event(K, Node), kernel(K, Predicate),
    (   Predicate = verb(Verb), Word = lemma(Verb) ; Predicate = supplied(_), Word = Predicate
    ;   ( Predicate = noun(Derived) ; Predicate = adjective(Derived) ), Word = base(Derived)
    ).
says(deed(Word), base(Word)) :- unopened(Word, _, _).
says(Part, lemma(Part)) :- verb_part(_, Part).
verb_part(K, Part) :- ( mark(K, particle(Part)) ; mark(K, prefix(Part)) ).
trait(Node, event) :- event(_, Node).

		 /*******************************
		 *           ARGUMENTS          *
		 *******************************/

% "There is a nurse who sings" says that a nurse sings.
existential(Be) :- word(There, expletive), part(Be, _, _, There), property(Be, word(be)), clause(Be).
promoted(Clause, Be) :-
    existential(Be), subject_part(Be, Noun), \+ listed(Noun),
    ( relative_part(Clause, Noun) ; first_attribute(Clause, Noun, right) ), clause(Clause), \+ infinitive(Clause),
    \+ apart_from(Clause), \+ with_not(Be), \+ with_not(Clause), \+ modal(Be, _), \+ next_conjunct(Clause, _).

stated(K, Role, Filler, Lead) :-
    slot(K, Role, Own, Introducer),
    (   Own = all(Word), stands_for(Word, Filler),
        ( word(Word, wh_adverb), property(Word, word(Lemma)), hides(Lemma, Hidden), Lead = supplied(Hidden)
        ; \+ word(Word, wh_adverb), Lead = Introducer )
    ;   \+ replaced_word(Own), Filler = Own, Lead = Introducer
    ).
stated(Word, Role, Filler, none) :- unopened(Word, Role, Filler).
stated(Word, complement, all(Part), Part) :- unopened(Word, _, _), own_part(Word, pn_on_adjective, _, Part).
stated(K, complement, Filler, Word) :-
    filled(Word, stranded, Filler, _), own_part(Noun, _, _, Word), \+ kernel(Noun, _), \+ lifts_to(Noun, _),
    object_part(K, _, Noun).
replaced_word(all(Word)) :- stands_for(Word, _).

lead_word(supplied(Word), Word) :- stated(_, _, _, supplied(Word)), Word \== appropriate.
lead_word(Node, Word) :- preposition(Node, Word).

% filler(K, Label, Top, How): How is `all`, or `host` for a noun without its quantifier.
filler(K, Label, Top, How) :-
    stated(K, Role, Filler, Lead), event(K, _),
    (   lead_word(Lead, Word), ( agent_word(K, Word), Label = subject ; \+ agent_word(K, Word), Label = via(Word) )
    ;   \+ lead_word(Lead, _), ( recast(K, Role, Label) ; \+ recast(K, Role, _), Label = Role )
    ),
    (   Filler = all(Own), \+ idle(Own), whole(Own, Top), How = all
    ;   ( Filler = each(Own), whole(Own, Top) ; Filler = one(Top) ; Filler = x(Top) ; Filler = manner(Top)
        ; Filler = base(Top) ),
        ( promoted(K, _), How = all ; \+ promoted(K, _), How = host )
    ).

% To tell Omar that it failed is to tell Omar something.
recast(K, object, recipient) :-
    object_part(K, complement, Clause), ( tense(Clause, _) ; modal(Clause, _) ), \+ introduces(Clause, _).

% "What did she see" asks for a thing as much as for a sentence.
recast(K, complement, object) :-
    filled(K, complement, all(What), _), word(What, wh_pronoun), property(K, takes(n)), \+ passive(K),
    \+ slot(K, object, _, _), question(K).

% In "who did she give the book" the gap is the first object.
recast(K, Role, Label) :-
    filled(K, object, all(Who), _), property(Who, word(who)), object_part(K, recipient, Noun), \+ human(Noun),
    \+ property(Noun, personal), \+ word(Noun, name), \+ property(Noun, stands_for(person)),
    ( Role = object, Label = recipient ; Role = recipient, Label = object ).

% Who was she seen by?
agent_word(K, by) :- passive(K), \+ agent(K, _), part(K, _, _, By), link(_, stranded, By), property(By, word(by)).

idle(Word) :-
    word(Word, Class),
    (   property(Word, idle) ; Class = adverb, property(Word, linking) ; never(Word) ; punctuation(Class)
    ;   member(Class, [floating_quantifier, interjection, conjunction, complementizer]) ; link(_, floated, Word)
    ;   property(Word, linking_after(Lemma)), preposition(Word, Lemma)
    ).

need(Node, Label, Top, Force) :- event(K, Node), force(K, Label, Top, Force).
need(Node, particle, Part, plain) :- event(K, Node), verb_part(K, Part).
need(Clause, Label, Top, Force) :- promoted(Clause, Be), force(Be, Label, Top, Force), Label \== subject.

% Each of several sentences that a verb holds: she said that it rained and that the roof leaked.
need(Node, Label, Later, plain) :-
    event(K, Node), filler(K, Label, First, _), clause(First), conjunct(First, Later), clause(Later),
    \+ own_part(K, _, _, Later).

% The question and the text may attach one phrase to the object and to the verb.
last_noun(K, Noun) :- filler(K, Label, Noun, all), ( Label = object ; Label = subject, existential(K) ), phrase(Noun).
offer(Node, via(Word), Top, Force) :-
    event(K, Node), last_noun(K, Noun), modifies(Noun, via(Word), Top), Word \== of, inner_force(Top, Force).
offer(Noun, via(Word), Top, Force) :- last_noun(K, Noun), force(K, via(Word), Top, Force), Word \== of.

trait(Node, governs(Top)) :- event(K, Node), slot(K, complement, all(Word), _), introduces(Word, _), whole(Word, Top).

% A grey elephant is grey; and a barn that is red is a red barn.
offer(Be, complement, Word, plain) :-
    copula(_, Be), filler(Be, complement, Noun, all), property(Noun, nominal), modifies(Noun, modifier, Word),
    word(Word, adjective), ( \+ subsective(Word) ; property(Noun, light) ), \+ hedged_noun(Noun).
offer(Noun, modifier, Word, plain) :-
    copula(_, Be), plainly(Be), filler(Be, subject, Noun, How), ( known(Noun) ; How = host ),
    filler(Be, complement, Word, _), word(Word, adjective).
plainly(K) :- sure(K), \+ negative(K), \+ modal(K, _).

% If Omar is the mayor, the mayor is Omar.
equation(K, Subject, State) :-
    ( copula(_, K) ; kernel(K, supplied(be)), K = restored(_) ), plainly(K), filler(K, subject, Subject, _),
    filler(K, complement, State, _), thing(State).
says(converse(K), supplied(be)) :- equation(K, _, _).
trait(converse(K), Trait) :- equation(K, _, _), member(Trait, [event, sure, converse]).
trait(converse(K), time(Time)) :- equation(K, _, _), time(K, Time).
need(converse(K), Label, Top, Force) :-
    equation(K, Subject, State), force(K, Own, Top, Stated),
    ( known(Top), Force = the ; \+ known(Top), ( thing(Top), Force = some ; \+ thing(Top), Force = Stated ) ),
    ( Top = Subject, Label = complement ; Top = State, Label = subject ; Top \== Subject, Top \== State, Label = Own ).

		 /*******************************
		 *           STANDING           *
		 *******************************/

% frame(K, Kind): the kernel is not simply said to be so.
frame(K, Kind) :- event(K, _), unasserted(K, Kind), \+ excused(K, Kind).
frame(Word, mentioned) :- unopened(Word, _, _).
frame(K, condition) :- conditioning(_, K).
frame(K, reported) :- event(K, _), top(K), property(K, in_quotes).
frame(K, alternative) :- event(K, _), bound_up(K).

% What a container denies is known as well as what it vouches for. A relative after `there is` is the claim itself.
excused(K, denied) :- falsified(K), contains(Word, K), \+ doubted(Word, _).
excused(K, denied) :-
    gerund(K), preposition(K, without), own_part(Head, _, _, K), clause(Head), \+ doubted(Head, _), \+ unsure(Head).
excused(restored(Noun), supposed) :- contrasts_in(Noun, _, K), \+ doubted(K, _).
excused(K, supposed) :- promoted(K, Be), \+ doubted(Be, _).

conditioning(Clause, K) :-
    filler(K, _, Clause, _),
    (   own_part(_, inverted_condition, _, Clause)
    ;   introduces(Clause, Word),
        ( property(Word, conditional) ; property(Word, word(whenever)) ; property(Word, recurring), \+ in_past(K) )
    ).

% "Nobody ate and drank" denies neither alone, and nor does "Nora did not eat and drink".
bound_up(K) :-
    next_conjunct(First, Later), clause(First), clause(Later), ( K = First ; conjunct(First, K) ),
    \+ own_part(Later, _, subject, _), conjunct(First, Last), joins(Last, Word), property(Word, additive),
    (   subject_part(First, Subject), ( negative_top(Subject) ; worded(Subject, count(exactly, _), _) )
    ;   with_not(First), shared_part(Later, _, negation, _)
    ).

sure(K) :- event(K, _), \+ frame(K, _), \+ tangled(K).

time(K, past) :- clause(K), in_past(K).
time(K, present) :- tense(K, present), \+ in_past(K).

trait(Node, sure) :- event(K, Node), sure(K).
trait(Node, frame(Kind)) :- event(K, Node), frame(K, Kind).
trait(Node, negative) :- event(K, Node), negative(K).
trait(Node, denied_by(Top)) :- event(K, Node), denial(K, phrase(Top)).
trait(Node, tangled) :- event(K, Node), tangled(K).
trait(Node, time(Time)) :- event(K, Node), time(K, Time).
trait(Node, modal(Lemma)) :- event(K, Node), modal(K, Modal), property(Modal, word(Lemma)).
trait(Node, modal(can)) :- event(K, Node), mark(K, supplied_modal(can)).
trait(K, act) :- occurrence(K), \+ passive(K).
trait(K, occurrence) :- occurrence(K).
occurrence(K) :- verb_string(K), \+ property(K, word(be)), \+ property(K, word(have)), ( tense(K, _) ; modal(K, _) ).
trait(K, passive) :- passive(K).
trait(K, equation) :- equation(K, _, _).
trait(K, seeking) :- event(K, K), ( property(K, seeking) ; property(K, attitude(_)) ).
trait(K, existential) :- existential(K).
trait(K, object_understood) :- event(K, K), property(K, object_understood).
trait(Node, derived) :- event(K, Node), \+ clause(K).

% The kernel of a gradable adjective holds of the thing only as its noun names it.
trait(restored(Word), as_named) :- described_by(Word, _, _), subsective(Word).

% Without these the kernel may be false.
trait(Node, keeps(Part)) :-
    event(K, Node), filler(K, Label, Part, _),
    (   conditioning(Part, K) ; word(Part, adverb), property(Part, downward), \+ property(Part, word(only))
    ;   Label = via(except) ; Label = complement, ( clause(Part) ; word(Part, adjective) )
    ).
trait(Node, keeps(Part)) :- event(K, Node), verb_part(K, Part).
trait(Node, keeps(Later)) :-
    event(K, Node), filler(K, _, First, _), clause(First), alternatives(First), conjunct(First, Later).

% Who was writing a report may not have written it.
trait(K, unfinished) :- aspect(K, progressive), filler(K, object, Noun, _), \+ bare(Noun).

% One book was read by every pupil; every pupil read a book, each perhaps another.
sweeps(K, Top) :- force(K, _, Top, Force), \+ member(Force, [the, some, plain, kind]), filler(K, _, Top, all).
trait(K, one_for_all) :- surface(K, all(Noun)), force(K, _, Noun, some), \+ bare(Noun), sweeps(K, _), clause(K).
trait(K, one_each(Noun)) :- surface(K, all(Subject)), sweeps(K, Subject), force(K, _, Noun, some), clause(K).

% Its subject is that of some clause above.
trait(K, understood(Label)) :-
    understands(K), \+ conjunct(_, K), surface(K, _), \+ hosted(K, _, _),
    ( passive(K), Label = object ; \+ passive(K), Label = subject ).
trait(K, surface(Top)) :-
    passive(K), surface(K, Filler), ( Filler = all(Word) ; Filler = each(Word) ; Filler = one(Word) ), whole(Word, Top).

% Less does not follow from more, nor more from less: only Nora sang, exactly two sang, she denied that he sang.
trait(K, rigid) :-
    filler(K, _, Top, _),
    (   word(Top, adverb), property(Top, downward) ; worded(Top, count(exactly, _), _)
    ;   own_part(Top, focus, _, Word), property(Word, downward), \+ worded(Top, _, _)
    ).
trait(Clause, rigid) :-
    contains(Word, Clause), clause(Clause),
    (   property(Word, attitude(denied)) ; property(Word, emotive) ; property(Word, omissive)
    ;   property(Word, word(regret)) ; indirect_question(Clause)
    ).
trait(Clause, rigid) :-
    ( conditioning(Clause, _) ; clause(Clause), ( preposition(Clause, without) ; alternatives(Clause) ) ).
