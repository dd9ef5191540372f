% A list is split only where what is said of it holds of each member.
%
%   splits(Fact, First)               the fact is stated once for each conjunct of First

listed(First) :- next_conjunct(First, _), member_like(First), \+ unsplittable(First).
member_like(Node) :-
    ( next_conjunct(Node, _) ; next_conjunct(_, Node) ), word(Node, _), \+ finite(Node), \+ reached(_, Node),
    \+ imperative(Node).

unsplittable(First) :-
    next_conjunct(First, Later), member_like(First),
    (   \+ member_like(Later)
    ;   clause(First), \+ clause(Later)
    ;   clause(Later), \+ clause(First)
    ;   shared_object(First, _) ; own_part(First, shared_noun, dangling, _)
    ;   clause(First), \+ has_complement_or_adjunct(First)
    ;   word(Later, etcetera) ; word(Later, number) ; property(Later, measure) ; word(Later, adverb)
    ;   joins(Later, Word), \+ adding(Word), \+ word(Word, adverb), \+ free_choice(First) ; \+ ends_in_and(First)
    ;   joins(First, Marker), \+ adding(Marker), \+ free_choice(First)
    ;   property(First, count), bare(First), \+ introduces(First, _), \+ own_part(_, copula, state, First)
    ;   own_part(Later, conjunct(_), aside, _) ; next_conjunct(Later, _) ; property(Later, anaphoric)
    ;   own_part(Later, _, _, Word),
        ( property(Word, anaphoric) ; word(Word, possessive_pronoun), \+ possessor(First, _) )
    ;   preposition(First, Lemma), member(Lemma, [between, among, amongst, without, except, than, versus, into])
    ;   counted(First), bare(Later) ; own_part(First, quantity, _, Number), reaches(Number, Later)
    ;   gapped(First, Later)
    ;   property(First, in_quotes), \+ property(First, before_comma), word(First, name)
    ;   joins(Later, Word), property(Word, sign)
    ;   unclear_scope(First, Later)
    ).
% In "moved to Bergen and Ivan to Porto" the second `to` shows that a verb is left out.
gapped(First, Later) :-
    next_conjunct(First, Later), preposition(First, Lemma),
    ( own_part(Later, _, _, Again) ; own_part(Head, _, _, First), own_part(Head, _, _, Again) ),
    Later < Again, preposition(Again, Lemma).

% What can be either can be each.
free_choice(First) :-
    alternatives(First), part(Verb, _, _, First), Verb < First, modal(Verb, Modal), property(Modal, word(can)),
    \+ conditional(Verb, _).
ends_in_and(First) :- next_conjunct(First, Later), joins(Later, _).

% Old men and women; the design and use of pumps; safety and security rules.
unclear_scope(First, Later) :-
    next_conjunct(First, Later), \+ clause(Later), ( word(Later, noun) ; word(Later, verb) ), \+ determined(Later),
    \+ introduces(Later, _),
    (   left_modifier(First, Word), \+ reaches(Word, Later), \+ left_modifier(Later, _), \+ three_or_more(First)
    ;   own_part(Later, Name, _, _), member(Name, [pn_on_noun, relative, ven_on_noun, ving_on_noun]), joins(Later, _),
        \+ own_right_adjunct(First)
    ;   own_part(Later, compound, _, _), joins(Later, _), \+ property(First, number(plural))
    ;   own_part(First, article, _, Word), ( property(Word, quantifies) ; property(Word, word(all)) ),
        \+ reaches(Word, Later)
    ;   possessor(First, Owner), \+ reaches(Owner, Later), \+ left_modifier(Later, _)
    ;   own_right_adjunct(First), \+ own_right_adjunct(Later), \+ three_or_more(First)
    ).
unclear_scope(First, Later) :-
    next_conjunct(First, Later), word(First, name), word(Later, name), determined(First), \+ determined(Later).
unclear_scope(First, Later) :-
    next_conjunct(First, Later), word(First, adjective), ( own_right_adjunct(First) ; own_right_adjunct(Later) ).
left_modifier(Noun, Word) :- own_part(Noun, Name, _, Word), member(Name, [adjective, compound]).
own_right_adjunct(Noun) :-
    ( next_conjunct(Noun, _) ; next_conjunct(_, Noun) ), own_part(Noun, _, _, Node), \+ punctuation_node(Node),
    Noun < Node, \+ next_conjunct(Noun, Node), \+ aside(Node),
    \+ link(Noun, flat, Node), \+ reaches(Node, _).
three_or_more(First) :- next_conjunct(First, Later), \+ joins(Later, _).

		 /*******************************
		 *   WHERE IT HOLDS OF EACH     *
		 *******************************/

candidate_list(Fact, First) :-
    listed(First), within_reach(Node, First), piece(Fact, _, Role, phrase(Node)), \+ jointly(Fact),
    \+ borrows(Fact, Node, _, _),
    (   Role = object, \+ identified(Node, First)
    ;   Role = qualifier(Kind), Kind \== cause, ( introduces(Node, _) ; clause(Node) ), \+ means_list(Node),
        \+ fronted_list(Node)
    ;   Role = subject, Node = First, each_subject(Fact)
    ).
fronted_list(Node) :- within_reach(Node, _), own_part(Clause, _, _, Node), Node < Clause.
means_list(Node) :-
    ( member(Lemma, [by, through, with]), preposition(Node, Lemma) ; clause(Node), property(Node, word(use)) ).

% within_reach(Node, First): the list is the node, or ends it, and what holds of the whole holds with each member.
within_reach(First, First) :- listed(First).
within_reach(Head, First) :-
    within_reach(Node, First), own_part(Head, Name, _, Node), Head < Node, \+ aside(Node), \+ next_conjunct(Head, _),
    \+ property(Head, joining), \+ property(Head, attitude(denied)), \+ downward(Head), \+ negated(Head),
    (   member(Name, [pn_on_noun, p_ving_on_noun, to_v_on_noun]), word(Head, noun), \+ unreal(Head), \+ counted(Head),
        \+ singled_out(Head),
        \+ partitive(Head, Node), \+ property(Head, concrete), \+ means_list(Node), \+ ambiguous_end(Head, Node)
    ;   preposition(Node, such_as)
    ;   member_like_verb(Head), object_part(Head, _, Node)
    ).
member_like_verb(Verb) :- verb_string(Verb), \+ finite(Verb), \+ reached(_, Verb), \+ modifier_clause(Verb, _).

% "The length of the stay and the cost" may list what has a length, or what is recorded.
ambiguous_end(Head, Node) :-
    listed(Node), own_part(Head, _, _, Node), next_conjunct(Node, Later), determined(Later), \+ three_or_more(Node).

% "He is the son of Ann and Bo" holds of each, but not "the cause is a lack of rain and wind".
identified(Node, First) :-
    within_reach(Node, First), Node \== First, own_part(_, copula, state, Node), definite(Node),
    \+ property(Node, person).

% Nora and Omar met; they mixed sand and lime; the two cost ten dollars and twelve, respectively.
jointly(Fact) :- piece(Fact, _, _, Item), ( Item = word(Word) ; Item = phrase(Word) ), property(Word, joining).
jointly(Fact) :-
    piece(Fact, _, _, phrase(Word)), ( property(Word, reciprocal) ; downward(Word) ; property(Word, attitude(denied)) ).
jointly(told(Root, Leaf)) :-
    link_of(Root, Leaf, Word), ( property(Word, attitude(denied)) ; negated(Word) ; false_in_full(Word) ).
jointly(told(Root, Leaf)) :-
    told(Root, Leaf), own_part(Leaf, copula, state, State), ( word(State, noun) ; word(State, name) ),
    \+ introduces(State, _),
    ( \+ subject_of(Root, _) ; subject_of(Root, Subject), ( plural(Subject) ; \+ actor(Subject) ) ).
jointly(event(Noun)) :- happened(Noun, _).

% Persons act each, and what is acted on or described is so each. Things that act may well act only together.
each_subject(told(Root, Leaf)) :-
    told(Root, Leaf), subject_of(Root, Subject), listed(Subject), \+ totals(Root, Leaf),
    (   passive(Leaf)
    ;   actor(Subject)
    ;   word(Leaf, adjective)
    ;   own_part(Leaf, copula, state, State), ( word(State, adjective) ; introduces(State, _) )
    ),
    \+ singular_verb(Root).
totals(Root, Leaf) :-
    role(Root, Leaf, Node, Role), Role \== subject, ( Word = Node ; own_part(Node, _, _, Word) ),
    (   word(Word, number), \+ temporal(Word) ; property(Word, word(their)) ; property(Word, reflexive)
    ;   word(Word, floating_quantifier) ; preposition(Node, as), plural(Node) ; property(Word, equative)
    ).
singular_verb(Clause) :-
    root(Clause, _), tensed_word(Clause, Word), ( property(Word, form(s)) ; property(Word, form(was)) ).
tensed_word(Clause, Word) :-
    root(Clause, _), ( Word = Clause ; auxiliary(Clause, _, Word) ), property(Word, form(Form)), finite_form(Form, _).

% One list a fact, the last: two would multiply.
splits(Fact, First) :- candidate_list(Fact, First), \+ list_after(Fact, First).
list_after(Fact, First) :- candidate_list(Fact, First), candidate_list(Fact, Later), First < Later.

variant(Fact, Member) :- splits(Fact, First), ( Member = First ; next_conjunct(First, Member) ).
variant_rests_on(Member, Later) :- splits(Fact, First), variant(Fact, Member), next_conjunct(First, Later).

% The member stands in the place of the first, with what the first shares with it.
variant_cut(Member, Node) :-
    splits(_, First), ( Member = First ; next_conjunct(First, Member) ),
    (   next_conjunct(First, Node), Node \== Member ; joins(First, Node) ; joins(Member, Node)
    ;   own_part(First, _, _, Node), word(Node, semicolon)
    ;   Member \== First, own_part(First, _, _, Node), \+ next_conjunct(First, Node), \+ reaches(Node, Member),
        ( \+ introduces(First, Node) ; introduces(Member, _) )
    ).
variant_respelt(Member, First, nothing) :- splits(_, First), next_conjunct(First, Member).
variant_respelt(Member, Word, verb(lemma(Word), Form)) :-
    splits(told(Root, _), First), subject_of(Root, First), ( Member = First ; next_conjunct(First, Member) ),
    tensed_word(Root, Word), tense(Root, Tense), own_agreement(Member, Agreement),
    finite_spelling(Tense, Agreement, Form),
    ( Tense = present ; property(Word, word(be)) ).

		 /*******************************
		 *           X, NOT Y           *
		 *******************************/

% The first is said alone, and the second in its place, with the verb negated.
denial(Clause, First, Noun) :-
    told(Clause, Clause), contrasts_in(Noun, First, Clause), finite(Clause), \+ wh_subject(Clause, _),
    \+ splits(told(Clause, Clause), _),
    \+ modal(Clause, _).

fact(contrast(Noun), Frame) :- denial(Clause, _, Noun), root(Clause, Frame).
from_kernel(contrast(Noun), restored(Noun)) :- denial(_, _, Noun).
verb_of(contrast(Noun), lemma(Clause)) :- denial(Clause, _, Noun).
is_negated(contrast(Noun)) :- denial(_, _, Noun).
rests_on(contrast(Noun), Noun) :- denial(_, _, Noun).
cut(told(Clause, Clause), Noun) :- denial(Clause, _, Noun).
cut(contrast(Noun), Node) :-
    denial(_, First, Noun),
    ( own_part(Noun, focus, negation, Node) ; own_part(First, _, _, Node), Node \== Noun, \+ introduces(First, Node) ).

contrast_piece(contrast(Noun), Place, Role, Item) :-
    denial(Clause, _, Noun), piece(told(Clause, Clause), Place, Role, Item).
contrast_piece(contrast(Noun), Place, relation, Item) :-
    denial(Clause, _, Noun), tensed_word(Clause, Word),
    (   word(Word, auxiliary), Place = after(Word), Item = supplied(negation)
    ;   \+ word(Word, auxiliary), 
        (   Place = just_before(Word), Item = supplied(negation)
        ;   denial_form(Noun, Form), Place = before(Word), Item = verb(supplied(do), Form)
        )
    ).
denial_form(Noun, Form) :-
    denial(Clause, First, Noun), subject_of(Clause, Subject), tense(Clause, Tense),
    ( Subject = First, agreement(Noun, Agreement) ; Subject \== First, agreement(Subject, Agreement) ),
    finite_spelling(Tense, Agreement, Form).
respelt(contrast(Noun), First, nothing) :- denial(_, First, Noun).
respelt(contrast(Noun), Word, verb(lemma(Word), Form)) :-
    denial(Clause, _, Noun), tensed_word(Clause, Word),
    ( word(Word, auxiliary), denial_form(Noun, Form) ; \+ word(Word, auxiliary), Form = base ).

states("The crew loaded coal, timber and salt.",
       ["The crew loaded coal.", "The crew loaded timber.", "The crew loaded salt."]).
states("Nora and Omar were arrested in Lyon.", ["Nora was arrested in Lyon.", "Omar was arrested in Lyon."]).
states("The court fined the owner, not the driver.",
       ["The court fined the owner.", "The court did not fine the driver."]).
states("The wind, not the rain, damaged the roof.",
       ["The wind damaged the roof.", "The rain did not damage the roof."]).
never_states("Nora and Omar met in Lyon.", ["Nora met in Lyon."]).
never_states("They mixed sand and lime.", ["They mixed sand."]).
never_states("The road runs between Leeds and York.", ["The road runs between Leeds."]).
never_states("He does not drink and drive.", ["He does not drink."]).
never_states("They bought coal or timber.", ["They bought coal."]).
