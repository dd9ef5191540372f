% The adjuncts of a noun, each a deformed kernel that the noun carries (Hiż and Joshi 1967, 1.3).
%
%   carries(Noun, K)
%   said_of(Adjective, Filler)        what an adjective, or another object of be, describes

% attribute(Word, Noun, Side): each conjunct of an adjective or participle beside a noun.
first_attribute(Word, Noun, left) :- own_part(Noun, adjective, adjective_phrase, Word), \+ clause(Noun).
first_attribute(Word, Noun, right) :-
    member(Name, [adjective_on_noun, ving_on_noun, ven_on_noun]), own_part(Noun, Name, _, Word).
first_attribute(Word, Noun, right) :-
    passive_aside(Word), own_part(Noun, parenthetical, _, Word), \+ clause(Noun),
    ( clause(Word) ; word(Word, adjective) ).

modifying(First, Noun, Side) :-
    first_attribute(First, Noun, Side), \+ stays_whole(First), \+ classifies(First), \+ taken(First).

attribute(Word, Noun, Side, Filler) :-
    modifying(First, Noun, Side), ( Word = First ; conjunct(First, Word) ),
    ( apart(First, Noun), Filler = one(Noun) ; \+ apart(First, Noun), Filler = each(Noun) ).

% These say nothing that the noun could be: the former mayor, the third try, New York.
stays_whole(Word) :-
    first_attribute(Word, Noun, left),
    (   property(Word, limiting) ; property(Word, ordinal) ; property(Word, hedging)
    ;   word(Noun, name), property(Word, capitalized)
    ).

spent(First) :- modifying(First, _, _).

% A participle is a reduced relative.
surface(Verb, Filler) :- attribute(Verb, _, _, Filler), clause(Verb), \+ has_subject(Verb).
said_of(Word, Filler) :- attribute(Word, _, _, Filler).

% modifier(K, Noun, Transformation)
modifier(Word, Noun, Transformation) :-
    attribute(Word, Noun, Side, _), ( clause(Word) ; adjectivization(Word) ), modified(Side, Transformation).
modifier(restored(Word), Noun, Transformation) :- described_by(Word, Noun, Side), modified(Side, Transformation).

modified(left, left_modified_noun).
modified(right, right_modified_noun).

described_by(Word, Noun, Side) :- attribute(Word, Noun, Side, _), \+ clause(Word), \+ adjectivization(Word).

kernel(restored(Word), supplied(be)) :- described_by(Word, _, _).
slot(restored(Word), subject, Filler, none) :- described_by(Word, _, _), attribute(Word, _, _, Filler).
slot(restored(Word), complement, one(Word), none) :- described_by(Word, _, _), \+ property(Word, derived(an)).
slot(restored(Word), complement, base(Word), supplied(appropriate)) :-
    described_by(Word, _, _), property(Word, derived(an)).

carries(Noun, K) :- modifier(K, Noun, _).
mark(K, transformation(Transformation)) :- modifier(K, _, Transformation).

		 /*******************************
		 *   PHRASES BESIDE THE NOUN    *
		 *******************************/

% beside_noun(Phrase, Noun, Transformation): N be P N, N be D, N be N.
beside_noun(Phrase, Noun, right_modified_noun) :-
    own_part(Noun, pn_on_noun, _, Phrase), \+ taken(Phrase), \+ completes(Phrase).
beside_noun(Phrase, Noun, right_modified_noun) :- own_part(Noun, n_p_wh, of, Phrase), \+ taken(Phrase).
beside_noun(Place, Noun, right_modified_noun) :-
    own_part(Noun, adverb_on_noun, _, Place), property(Place, place), \+ taken(Place).
beside_noun(Phrase, Noun, apposition) :-
    own_part(Noun, Name, appositive, Phrase), Name \== epithet, \+ clause(Phrase), \+ word(Phrase, number),
    \+ contrasted(Phrase, _),
    ( \+ word(Noun, name) ; \+ word(Phrase, name) ).

% In parentheses, a name or a figure may be a source, so it stays where it is.
beside_noun(Phrase, Noun, apposition) :-
    passive_aside(Phrase), own_part(Noun, parenthetical, _, Phrase), \+ clause(Noun), word(Phrase, noun),
    \+ link(Phrase, flat, _).

spent(Bracket) :-
    ( beside_noun(Phrase, _, _) ; modifying(Phrase, _, _) ), member(Name, [parenthesis, between_dashes]),
    element(Phrase, Name, _, Bracket), link(Phrase, punct, Bracket).

% Conjoined words for a person describe the name after them: violinist and soprano Mia Holt.
callings(First, Name) :-
    element(Name, compound, modifier, First), word(Name, name), word(First, noun), property(First, person),
    property(First, number(singular)), next_conjunct(First, _), \+ next_conjunct(Name, _).
calling(Noun, Name) :- callings(First, Name), ( Noun = First ; conjunct(First, Noun) ), \+ opened(Noun, _).

kernel(restored(Noun), supplied(be)) :- calling(Noun, _).
slot(restored(Noun), subject, one(Name), none) :- calling(Noun, Name).
slot(restored(Noun), complement, one(Noun), none) :- calling(Noun, _).
modifier(restored(Noun), Name, apposition) :- calling(Noun, Name).
spent(First) :- callings(First, _).

decomposes("Architect and mayor Ben Okafor left.", ["Ben Okafor - be mayor"]).

% Some of them, a kind of fish: the second noun is the one spoken of.
partitive(Noun, Phrase) :-
    own_part(Noun, pn_on_noun, _, Phrase), preposition(Phrase, of),
    ( \+ property(Noun, nominal) ; property(Noun, quantity) ; property(Noun, measure) ; property(Noun, classifier) ).

% The history of Lisbon is not "of Lisbon", nor the answer to a question "to" it.
completes(Phrase) :- own_part(Noun, pn_on_noun, _, Phrase), ( preposition(Phrase, of) ; governed(Noun, Phrase) ).

kernel(restored(Phrase), supplied(be)) :- beside_noun(Phrase, _, _).
slot(restored(Phrase), Own, all(Phrase), Phrase) :- beside_noun(Phrase, _, _), apposed_roles(Phrase, _, Own).
slot(restored(Phrase), Hosts, Filler, none) :-
    beside_noun(Phrase, Noun, _), apposed_roles(Phrase, Hosts, _),
    ( apart(Phrase, Noun), Filler = one(Noun) ; \+ apart(Phrase, Noun), Filler = each(Noun) ).

% In "my friend Omar" the name is the subject.
apposed_roles(Phrase, complement, subject) :- beside_noun(Phrase, _, _), names(Phrase).
apposed_roles(Phrase, subject, complement) :- beside_noun(Phrase, _, _), \+ names(Phrase).
names(Name) :- element(_, close_apposition, appositive, Name), word(Name, name).

modifier(restored(Phrase), Noun, Transformation) :- beside_noun(Phrase, Noun, Transformation).
spent(Phrase) :- beside_noun(Phrase, _, _).
spent(Stop) :- element(Noun, specification, Role, Stop), Role \== appositive, beside_noun(_, Noun, apposition).

		 /*******************************
		 *  POSSESSIVES AND COMPOUNDS   *
		 *******************************/

possessor(Noun, Owner) :-
    member(Name, [possessive, objective_possessive, whose_possessor]), own_part(Noun, Name, _, Owner), \+ clause(Noun).
possessor(Noun, Whose) :- element(Noun, wh_noun, wh_article, Whose), property(Whose, word(whose)).

owns(Owner, Noun) :- possessor(Noun, Owner), \+ taken(Owner), ( \+ word(Noun, name) ; \+ word(Owner, name) ).

kernel(restored(Owner), supplied(have)) :- owns(Owner, _).
slot(restored(Owner), subject, all(Owner), none) :- owns(Owner, _).
slot(restored(Owner), object, Filler, none) :-
    owns(Owner, Noun), ( apart(Owner, Noun), Filler = one(Noun) ; \+ apart(Owner, Noun), Filler = each(Noun) ).
modifier(restored(Owner), Noun, possessive) :- owns(Owner, Noun).

spent(Owner) :- owns(Owner, _).
spent(Apostrophe) :-
    element(Owner, _, apostrophe, Apostrophe), ( owns(Owner, _) ; taken(Owner) ; subject_part(_, Owner) ).

% The verb and the preposition that are appropriate to a compound are left open, as in the paper.
first_noun(Modifier, Noun) :-
    element(Noun, compound, modifier, Modifier), ( word(Noun, noun) ; string(Noun, ving_noun, _, _) ).
compounded(Modifier, Noun) :- opened_compound(Modifier, Noun), \+ taken(Modifier), \+ verbal_modifier(Modifier, _).

kernel(restored(Modifier), supplied(appropriate)) :- compounded(Modifier, _).
slot(restored(Modifier), subject, all(Modifier), none) :- compounded(Modifier, _).
slot(restored(Modifier), complement, one(Noun), supplied(appropriate)) :- compounded(Modifier, Noun).
modifier(restored(Modifier), Noun, compound_noun) :- compounded(Modifier, Noun).

spent(Modifier) :- compounded(Modifier, _).

		 /*******************************
		 *        CONTAINER NOUNS       *
		 *******************************/

% The fact that he left, the right to vote.
noun_clause(Noun, Clause) :- own_part(Main, distant_that, _, Clause), subject_part(Main, Noun).
noun_clause(Noun, Clause) :-
    member(Name, [that_on_noun, assertion_on_noun, question_on_noun, to_v_on_noun, for_to_on_noun, p_ving_on_noun]),
    own_part(Noun, Name, _, Clause), clause(Clause).

modifier(Clause, Noun, container_noun) :-
    noun_clause(Noun, First), \+ taken(First), ( Clause = First ; conjunct(First, Clause) ).
spent(Clause) :- noun_clause(_, Clause).

decomposes("The old red barn fell.", ["barn - be red", "barn<1> - be old", "barn<1,2> past fall"]).
decomposes("The former mayor left.", ["former mayor past leave"]).
decomposes("People wearing hats came.", ["people - wear hats", "people<1> past come"]).
decomposes("We met a candidate from Swarthmore.", ["candidate - be from Swarthmore", "we past meet candidate<1> (a)"]).
decomposes("Some of the pumps failed.", ["some of pumps past fail"]).
decomposes("Omar, a nurse, treated the child.", ["Omar - be nurse (a)", "Omar<1> past treat child"]).
decomposes("My friend Omar left.", ["I - have friend", "Omar - be friend<1>"]).
decomposes("The history of Lisbon fascinates her.", ["history of Lisbon present fascinate her"]).
decomposes("The fact that he left is odd.", ["he past leave", "fact<1> present be odd"]).
never_decomposes("The former mayor left.", ["mayor - be former"]).
