% Relatives, full or reduced, as facts about their noun; and how a noun is named away from its place.
%
%   about(Part, Noun, Determiner)     the part can be said of the noun, with this determiner: own, the or some

modifier_clause(Clause, Host) :-
    own_part(Host, Name, _, Clause), member(Name, [relative, zero_relative, ven_on_noun, ving_on_noun]),
    clause(Clause), \+ clause(Host), \+ alternatives(Clause).
modifier_clause(Verb, Name) :-
    own_part(Name, parenthetical, _, Verb), word(Name, name), passive(Verb), property(Verb, once_only), \+ finite(Verb).

% The part says which one is meant.
restrictive(Clause) :- modifier_clause(Clause, _), \+ set_off(Clause), \+ own_part(_, parenthetical, _, Clause).

% No fact can be about these alone: the way that he left, the only man who knew, all who came.
unnameable(Noun) :-
    modifier_clause(_, Noun),
    (   property(Noun, light) ; temporal(Noun), \+ property(Noun, year) ; unreal(Noun)
    ;   \+ word(Noun, noun), \+ word(Noun, name), \+ property(Noun, year)
    ;   own_part(Noun, _, _, Word), ( property(Word, downward) ; property(Word, word(all)) ; property(Word, hedging) )
    ).
singled_out(Noun) :-
    modifier_clause(_, Noun),
    ( own_part(Noun, _, _, Word) ; own_part(Noun, adjective, _, Graded), own_part(Graded, _, _, Word) ),
    (   property(Word, degree(superlative)) ; property(Word, superlative) ; property(Word, ordinal)
    ;   property(Word, ranks) ; property(Word, equative) ; property(Word, word(most))
    ).

determined(Noun) :-
    own_part(Noun, Name, _, _), member(Name, [article, possessive, objective_possessive, predeterminer]).
counted(Noun) :- own_part(Noun, quantity, _, _).
indefinite(Noun) :- own_part(Noun, article, _, Article), property(Article, indefinite).
plural(Noun) :- ( property(Noun, number(plural)) ; next_conjunct(Noun, Later), joins(Later, And), adding(And) ).
bare(Noun) :- word(Noun, noun), \+ determined(Noun), \+ counted(Noun).

% The clause tells of one occasion, and not of a kind.
episodic(Clause) :- modifier_clause(Clause, _), in_past(Clause), \+ modal(Clause, _).

about(Clause, Noun, Determiner) :-
    modifier_clause(Clause, Noun), \+ restrictive(Clause), \+ unnameable(Noun), \+ predicated(Noun, _),
    (   ( definite(Noun) ; property(Noun, year) ), \+ own_part(Noun, focus, _, _), Determiner = own
    ;   \+ definite(Noun), \+ property(Noun, year), real(Noun),
        ( known_now(Noun), Determiner = the ; \+ known_now(Noun), Determiner = own )
    ).
known_now(Noun) :- ( indefinite(Noun) ; bare(Noun), plural(Noun) ).
known_now(Noun) :-
    own_part(Noun, quantity, _, Number), word(Number, number), plural(Noun), \+ determined(Noun),
    \+ own_part(Number, _, _, _).

about(Clause, Noun, Determiner) :-
    restrictive(Clause), modifier_clause(Clause, Noun), \+ unnameable(Noun), \+ singled_out(Noun),
    ( real(Noun) ; definite(Noun) ),
    \+ rival_host(Noun), \+ perceived(Noun, Clause), \+ own_part(_, copula, state, Noun), \+ modal_scope(Noun),
    \+ next_conjunct(Noun, _), \+ conjunct(_, Noun),
    (   definite(Noun), \+ counted(Noun),
        ( \+ plural(Noun) ; word(Noun, name) ; possessor(Noun, _), \+ episodic(Clause) ), Determiner = own
    ;   indefinite(Noun), specific(Noun),
        ( subject_part(_, Noun), Determiner = own ; \+ subject_part(_, Noun), Determiner = the )
    ;   counted(Noun), specific(Noun), \+ determined(Noun), episodic(Clause), Determiner = own
    ;   plural(Noun), \+ counted(Noun), \+ possessor(Noun, _), \+ word(Noun, name), says_enough(Clause),
        \+ limited_kind(Noun),
        ( specific(Noun) ; finite(Clause), ( definite(Noun) ; episodic(Clause) ) ), Determiner = some
    ).

% In "an opening under the house that led to a mine" it is more likely the first noun that needs telling apart.
rival_host(Noun) :-
    modifier_clause(_, Noun), own_part(Above, pn_on_noun, _, Noun), word(Above, noun), \+ partitive(Above, Noun),
    \+ nominalization(Above),
    ( definite(Noun), \+ definite(Above) ; word(Noun, name), \+ determined(Noun) ).
perceived(Noun, Clause) :-
    own_part(Noun, ving_on_noun, _, Clause), object_part(Verb, object, Noun),
    ( property(Verb, takes(n_ving)) ; property(Verb, veridical) ).
perceived(Noun, Clause) :- own_part(Noun, ving_on_noun, _, Clause), preposition(Noun, with).
says_enough(Clause) :- modifier_clause(Clause, _), has_complement_or_adjunct(Clause).

% specific(Noun): the text says that there is such a thing. "We met a nurse" does; "we need a nurse" and "a nurse
% earns little" do not.
specific(Noun) :-
    outright(Verb), finite(Verb), \+ property(Verb, attitude(_)), \+ property(Verb, seeking), real(Verb),
    part(Verb, _, _, Noun),
    property(Noun, nominal), \+ looking_ahead(Noun),
    ( one_occasion(Verb) ; \+ subject_part(Verb, Noun), particular_subject(Verb) ; part(Verb, _, existent, Noun) ).
specific(Noun) :-
    modifier_clause(Clause, Noun), scope(Noun, _), passive(Clause), \+ modal(Clause, _), \+ looking_ahead(Noun),
    (   part(Clause, _, _, Date), ( dated(Date) ; temporal(Date) ), in_past(Noun)
    ;   agent(Clause, Agent), word(Agent, name), property(Clause, once_only)
    ).
specific(Noun) :-
    specific(Head), own_part(Head, pn_on_noun, _, Noun), property(Noun, nominal), \+ looking_ahead(Noun),
    \+ property(Head, attitude(_)),
    ( property(Head, concrete) ; partitive(Head, Noun) ; property(Head, person) ).
one_occasion(Verb) :- ( tense(Verb, past) ; aspect(Verb, _) ).
particular_subject(Verb) :- subject_part(Verb, Subject), definite(Subject), property(Verb, having_part).
looking_ahead(Noun) :-
    preposition(Noun, Lemma), member(Lemma, [about, against, as, before, for, like, toward, towards, until, without]).

% Under a modal, even a definite noun may be whichever fits: the system shall log the user who signs in.
modal_scope(Node) :- ( modal(Node, _) ; conditional(Node, _) ; imperative(Node) ).
modal_scope(Node) :- modal_scope(Head), own_part(Head, _, _, Node).

% He found an opening that led to a mine: he found an opening, and the opening led to a mine.
introduced(Noun) :-
    indefinite(Noun), specific(Noun), object_part(_, object, Noun),
    ( property(Noun, concrete) ; left_modifier(Noun, _) ).

% Of a noun after be, the part is said of the subject: Lyon is a city that lies on the Rhone.
predicated(Noun, Subject) :-
    own_part(Be, copula, state, Noun), modifier_clause(_, Noun), \+ introduces(Noun, _), outright(Be),
    subject_part(Be, Subject), \+ empty(Subject), \+ clause(Subject), \+ negative_phrase(Noun),
    \+ property(Subject, demonstrative), \+ singled_out(Noun), \+ unreal(Subject), \+ downward(Subject).
about(Clause, Subject, own) :-
    modifier_clause(Clause, Noun), predicated(Noun, Subject), real(Subject), \+ property(Noun, light),
    ( indefinite(Noun) ; \+ restrictive(Clause) ; bare(Noun), \+ defined(Noun) ), \+ kind_word(Noun).
kind_word(Noun) :- own_part(Noun, pn_on_noun, _, Phrase), property(Noun, classifier), preposition(Phrase, of).

% A later conjunct is about the same noun.
about(Later, Noun, Determiner) :- about(First, Noun, Determiner), parted(First, Later).

detachable(Clause) :-
    modifier_clause(Clause, Noun), 
    ( \+ restrictive(Clause) ; introduced(Noun) ; predicated(Noun, _), \+ defined(Noun) ).

		 /*******************************
		 *        FULL RELATIVES        *
		 *******************************/

offered(Clause, Frame) :-
    modifier_clause(Clause, Host), scope(Host, Frame), about(Clause, _, _), finite(Clause), \+ stray_gap(Clause).

% The gap must lie in the chain of verbs, and the wh-word must be one that the noun can replace.
stray_gap(Clause) :- modifier_clause(Clause, _), open(Site, _, Clause), \+ near(Clause, Site).
stray_gap(Clause) :-
    modifier_clause(Clause, Host), fronted(Clause, Word), word(Word, wh_adverb),
    \+ within_host(Word, Host).
within_host(Word, Host) :-
    modifier_clause(Clause, Host), fronted(Clause, Word),
    (   property(Word, word(where)), ( property(Host, concrete) ; word(Host, name) ; property(Host, workplace) ),
        ( \+ inside_phrase(Host) ; property(Host, located) ),
        \+ modal_scope(Host)
    ;   property(Word, word(when)), property(Host, year)
    ).
stray_gap(Clause) :- modifier_clause(Clause, _), gap(Site, complement), near(Clause, Site), \+ fronted(Clause, _).
stray_gap(Clause) :- modifier_clause(Clause, _), next_conjunct(Clause, _), \+ gap(Clause, subject).
stray_gap(Clause) :-
    modifier_clause(Clause, Host), fronted(Clause, Phrase),
    (   own_part(Phrase, n_p_wh, _, _), \+ plural(Host) ; restrictive(Clause), \+ gap(Clause, _), \+ in_past(Clause)
    ;   own_part(Phrase, wh_noun, _, Which), property(Which, word(which))
    ).

% ", which led to a war" tells what came of the whole event, unless the noun itself names one.
stray_gap(Clause) :-
    modifier_clause(Clause, Host), \+ restrictive(Clause), gap(Clause, subject), property(Clause, outcome),
    fronted(Clause, Which), property(Which, word(which)), \+ subject_part(_, Host), \+ deverbal(Host).
near(Clause, Clause) :- modifier_clause(Clause, _).
near(Clause, Next) :-
    near(Clause, Word), ( first_step(Word, Next) ; own_part(Word, _, _, Next), link(_, stranded, Next) ).
near(Clause, Next) :- near(Clause, Word), next_conjunct(Word, Next).

% moved_to(Word, Phrase): the phrase at the front, or else the noun itself, goes back where it was left out.
moved_to(Word, Phrase) :-
    root(Clause, _), about(Clause, Noun, _), finite(Clause), \+ wh_subject(Clause, _),
    ( fronted(Clause, Phrase) ; \+ fronted(Clause, _), Phrase = Noun ),
    (   open(Site, Role, Clause), ( Role = stranded, own_part(Word, _, _, Site) ; Role \== stranded, Word = Site )
    ;   \+ open(_, _, Clause), Word = Clause
    ).

moved_place(Word, Phrase, Place) :-
    moved_to(Word, Phrase),
    (   own_part(Word, _, _, Site), gap(Site, stranded), Place = after(Site)
    ;   \+ strands(Word), gap(Word, _), \+ with_preposition(Phrase),
        (   object_part(Word, recipient, Recipient), Place = after(Recipient)
        ;   \+ object_part(Word, recipient, _), Place = after(Word)
        )
    ;   \+ strands(Word), ( \+ gap(Word, _) ; with_preposition(Phrase) ), Place = end
    ).
with_preposition(Phrase) :- fronted(_, Phrase), introduces(Phrase, _).
strands(Word) :- own_part(Word, _, _, Site), gap(Site, stranded).

respelt(told(Root, Leaf), Word, Item) :-
    told(Root, Leaf), about(Root, Noun, _), ( wh_subject(Root, Phrase) ; fronted(Root, Phrase) ),
    ( Word = Phrase ; own_part(Phrase, _, _, Word) ), stands_for(Word, _),
    (   property(Word, word(whose)), Item = possessive(Noun)
    ;   word(Word, wh_adverb), Item = within(Noun)
    ;   word(Word, wh_pronoun), \+ property(Word, word(whose)), Item = phrase(Noun)
    ).

		 /*******************************
		 *     A NOUN OUT OF PLACE      *
		 *******************************/

% borrows(Fact, Noun, Part, Determiner): the fact names the noun without this part of it.
borrows(told(Root, Leaf), Noun, Part, Determiner) :-
    told(Root, Leaf), about(Root, Noun, Determiner),
    ( parted(Part, Root), about(Part, _, _) ; modifier_clause(Root, _), Part = Root ).

cut(Fact, Node) :-
    borrows(Fact, Noun, Part, _), own_part(Noun, Name, _, Node),
    (   introduces(Noun, Node)
    ;   precedes(Noun, Node)
    ;   joins(Noun, Node), conjunct(_, Noun)
    ;   Name = focus
    ;   Node = Part
    ;   Name = conjunct(_) ; punctuation_node(Node), Name \== further_name, \+ own_part(Noun, _, hyphen, Node)
    ;   own_part(Noun, _, _, Part), core(Part, Earlier), core(Node, Later), Noun < Earlier, Earlier < Later
    ;   own_part(Noun, _, apostrophe, Node)
    ).
cut(Fact, Article) :-
    borrows(Fact, Noun, _, Determiner), member(Determiner, [the, some, a]), own_part(Noun, article, _, Article).
determiner(Fact, Noun, Word) :- borrows(Fact, Noun, _, Word), Word \== own.
determiner(Fact, Noun, the) :- borrows(Fact, Noun, _, own), bare(Noun), property(Noun, count), conjunct(_, Noun).

states("The minister, who lives in Leeds, will open the hospital.",
       ["The minister lives in Leeds.", "The minister will open the hospital."]).
states("The book that she wrote in 1990 won a prize.", ["She wrote the book in 1990."]).
states("The farmer, whose barn burned, left.", ["The farmer's barn burned."]).
states("Lyon, where she was born, is a city.", ["She was born in Lyon."]).
states("Lyon is a city that lies on the Rhone.", ["Lyon is a city.", "Lyon lies on the Rhone."]).
states("Scores were lowest among pupils who had skipped breakfast.", ["Some pupils had skipped breakfast."]).
states("A kettle is a vessel that boils water.", ["A kettle boils water."]).
never_states("They sent an army to free the captives, which resulted in a battle.",
             ["The captives resulted in a battle."]).
never_states("There were eleven pastors, during which time growth was slow.", ["Growth was slow during which time."]).
never_states("They called for a president elected by the people.",
             ["A president was elected by the people.", "The president was elected by the people."]).
never_states("A kettle is a vessel that boils water.", ["The vessel boils water.", "A kettle is a vessel."]).
never_states("No tenant who owns a dog may rent the flat.", ["No tenant may rent the flat.", "The tenant owns a dog."]).
never_states("Dogs that bite are dangerous.", ["Dogs are dangerous.", "Dogs bite.", "The dogs bite."]).
never_states("The system shall lock the account that has expired.", ["The account has expired."]).
