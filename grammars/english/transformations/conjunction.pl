% Conjunction, with the zeroed words restored. Conjoined nouns stay one argument, with a head for each.

% The words that stand before a conjunct.
joins(Node, Word) :-
    conjunct(_, Node), own_part(Node, Name, Role, Word),
    ( Name = conjunct(_), ( Role \== negation ; \+ clause(Node) ) ; Name = object_pair, Role = conjunction ).
joins(Node, Word) :- own_part(Node, _, scope_marker, Word), next_conjunct(Node, _).
joins(Clause, Word) :-
    member(Name, [introduced, introduced_phrase]), own_part(Clause, Name, conjunction, Word), clause(Clause).

spent(Word) :- joins(_, Word).
spent(Node) :- next_conjunct(_, Node).

mark(Clause, transformation(conjunction)) :- conjunct(_, Clause), clause(Clause).

% A conjunct that is no clause, beside one that is: "he left or not", "working and in debt".
slot(Clause, adjunct, all(Node), Node) :- next_conjunct(Clause, Node), clause(Clause), \+ clause(Node).

		 /*******************************
		 *            ZEROING           *
		 *******************************/

zeroed_verb(Word) :-
    omitted(Word, Name, predicate), member(Name, [zeroed_predicate, inverted(zeroed), zeroed_infinitive]).

% The full verb `do` with no object is the same: but Ben did, than he does.
zeroed_verb(Do) :-
    word(Do, verb), property(Do, word(do)), ( string(Do, object(zero), _, _) ; omitted(Do, object(_), _) ),
    ( element(_, comparison, _, Do) ; link(_, conj, Do), string(Do, object(zero), _, _) ).

zeroed(Word) :- zeroed_verb(Word).
zeroed(restored(Core)) :- verbless(Core, Role), Role \== state, node(Core, restored(Core)).

% The nearest full clause above, passing over one that has only the zeroed clause to say: "because he wants to".
seeks(Zeroed, Head) :- zeroed(Zeroed), own_part(Head, _, _, Zeroed).
seeks(Zeroed, Head) :- seeks(Zeroed, Node), \+ model(Zeroed, Node), own_part(Head, _, _, Node).

model(Zeroed, Clause) :-
    zeroed(Zeroed), ( verb_string(Clause) ; copula(_, Clause) ), \+ zeroed(Clause),
    \+ own_part(Clause, _, complement, Zeroed),
    \+ carried(Zeroed).
carried(Zeroed) :- relative_part(Zeroed, _).

repeats(Zeroed, Clause) :- seeks(Zeroed, Clause), model(Zeroed, Clause), \+ deeper(Zeroed, Clause, _).

% A remnant's object goes with the verb that has one: he hopes to build a school, and she a prison.
deeper(Zeroed, Verb, Inner) :-
    seeks(Zeroed, Verb), own_part(Zeroed, subject_object_remnant, object, _),
    element(Verb, object(to_v), complement, Inner),
    element(Inner, object(n), object, _).
repeats(Zeroed, Inner) :- deeper(Zeroed, _, Inner).
doubted(Zeroed, Reason) :- deeper(Zeroed, _, Inner), doubted(Inner, Reason).

kernel(Zeroed, verb(Verb)) :- repeats(Zeroed, Verb).
mark(Zeroed, transformation(zeroing)) :- repeats(Zeroed, _).
mark(Zeroed, particle(Particle)) :- repeats(Zeroed, Verb), particle(Verb, Particle).
passive(Zeroed) :- repeats(Zeroed, Verb), passive(Verb).

% A remnant has no auxiliary, so it repeats those too.
tense(restored(Core), Tense) :- repeats(restored(Core), Verb), tense(Verb, Tense).
modal(restored(Core), Modal) :- repeats(restored(Core), Verb), modal(Verb, Modal).
aspect(restored(Core), Aspect) :- repeats(restored(Core), Verb), aspect(Verb, Aspect).

% What a remnant says anew takes the place of the like element of the first clause.
object_part(Remnant, Role, Node) :-
    member(Name, [subject_object_remnant, object_pair]), own_part(Remnant, Name, Element, Node),
    object_role(Element, Role).
object_part(restored(Core), object, Core) :- verbless(Core, object), node(Core, restored(Core)).

replaced(Zeroed, Node) :-
    repeats(Zeroed, Verb), object_part(Zeroed, _, New), object_part(Verb, Role, Node),
    ( introduces(New, _), introduces(Node, _) ; \+ introduces(New, _), \+ introduces(Node, _), Role \== recipient ).
replaced(restored(Core), Node) :-
    verbless(Core, object), repeats(restored(Core), Verb), object_part(Verb, recipient, Node).

slot(Zeroed, Role, all(Node), Node) :-
    repeats(Zeroed, Verb), object_part(Verb, Role, Node), \+ replaced(Zeroed, Node), \+ seeks(Zeroed, Node).
surface(Zeroed, Filler) :- repeats(Zeroed, Verb), \+ has_subject(Zeroed), surface(Verb, Filler).

		 /*******************************
		 *           X, NOT Y           *
		 *******************************/

% The second noun repeats the kernel of the first, negated.
contrasted(Noun, First) :- own_part(First, apposition, appositive, Noun), own_part(Noun, focus, negation, _).

contrasts_in(Noun, First, K) :- contrasted(Noun, First), clause(K), part(K, _, _, First), \+ with_not(K).

kernel(restored(Noun), Predicate) :- contrasts_in(Noun, _, K), kernel(K, Predicate).
slot(restored(Noun), Role, Filler, Preposition) :-
    contrasts_in(Noun, First, K), slot(K, Role, Own, Preposition),
    ( Own = all(First), Filler = all(Noun) ; Own \== all(First), Filler = Own ).
mark(restored(Noun), Mark) :-
    contrasts_in(Noun, _, K),
    (   member(Mark, [negation, negated, transformation(zeroing)])
    ;   tense(K, Tense), Mark = tense(Tense) ; modal(K, Modal), Mark = modal(Modal)
    ;   aspect(K, Aspect), Mark = aspect(Aspect) ; particle(K, Particle), Mark = particle(Particle)
    ).
spent(Part) :- contrasts_in(Noun, _, _), ( Part = Noun ; own_part(Noun, focus, negation, Part) ).

decomposes("The court fined the owner, not the driver.", ["court past fine owner", "court past not fine driver"]).
decomposes("Nora washed the cups and dried the plates.", ["Nora past wash cups", "Nora past dry plates"]).
decomposes("Nora washed and Omar dried the plates.", ["Nora past wash plates", "Omar past dry plates"]).
decomposes("We will buy the house and sell the farm.", ["we will buy house", "we will sell farm"]).
decomposes("Nora ordered soup and Omar noodles.", ["Omar past order noodles"]).
decomposes("Nora signed the letter, but Omar did not.", ["Omar past not sign letter"]).
decomposes("We need sand, lime, and water.", ["we present need sand, lime, and water"]).
never_decomposes("Nora signed the letter, but Omar did not.", ["Omar past sign letter"]).
never_decomposes("Nora stopped and opened the door.", ["Nora past stop door"]).
decomposes("Nora did not sign the letter, and neither did Omar.", ["Omar past not sign letter"]).
decomposes("The mayor hopes to build a school, and the governor a prison.", ["governor - build prison (a) [wished]"]).
