% Object strings (Sager 1960, Appendix A-2), and the operations that give each its passive and its stranded preposition.
%
%   object_string(Name, Frame, Elements)        a verb has the object if the dictionary says takes(Frame)
%
% The roles are: object, a noun that the passive makes subject; recipient; pn; particle; complement.

object_string(zero, any, []).                                                    % OBJ+ checks zero and n
object_string(n, any, [object:noun_phrase(\+ reflexive, \+ participant, \+ (named_day, one_word))/direct]).
object_string(measure_n, measure_n, [complement:noun_phrase(kind in [common, quantity])/bare_object]).
object_string(plural_n, plural_n, [object:noun_phrase(number=plural)/direct]).
object_string(n_n, n_n, [recipient:noun_phrase(\+ reflexive)/indirect, object:noun_phrase/obj]).
object_string(pn, pn(P), [pn(preposition=P, kind=nominal)/on_verb]).
object_string(n_pn, n_pn(P), [object:noun_phrase(\+ reflexive)/direct, pn(preposition=P, kind=nominal)/on_verb]).
object_string(pn_pn, pn_pn(P, Q),
              [pn(preposition=P, kind=nominal)/on_verb, second:pn(preposition=Q, kind=nominal)/on_verb]).
object_string(p_ving, p_ving(P), [complement:pn(preposition=P, kind=verbal)/clause_on_verb]).
object_string(n_p_ving, n_p_ving(P),
              [object:noun_phrase/direct, complement:pn(preposition=P, kind=verbal)/clause_on_verb]).
good(object(zero), "Life exists.").
good(object(n), "We found sea shells.").
good(object(measure_n), "The box weighs two pounds.").
good(object(plural_n), "We correlated these facts.").
good(object(n_n), "We gave him a book.").
bad(object(n_n), "We admired him a book.").
good(object(pn), "We rely on their results.").
% After a person, `of` is likelier the verb's own, where it has one.
cost(object(n), [verb(takes(n_pn(of))), object(person, shape=extended, within(word(of)))], 35).
good(object(n_pn), "They accused the clerk of theft.").
good(object(n_pn), "They referred him to me.").
good(object(pn_pn), "Prices range from pennies to pounds.").
good(object(p_ving), "They refrained from going.").
good(object(n_p_ving), "They restrained him from going.").

% Any verb may take a particle, but one that the dictionary lists is cheaper.
object_string(particle, any, [particle/particle]).
object_string(particle_n, any, [particle/particle, object:noun_phrase/direct]).
object_string(n_particle, any, [object:noun_phrase/direct, particle/particle]).
object_string(particle_clause, particle(P), [particle(word(P))/particle, complement:Clause/complement]) :-
    member(Clause, [infinitive(expects=any), predicate(form=ing), adjective_phrase(kind \= participle)]).
object_string(particle_clause, particle_n(P), [particle(word(P))/particle, complement:Clause/clause_object]) :-
    member(Clause, [that_string, wh_string(use=interrogative)]).
cost(object(particle), [verb(core(Verb)), particle(word(P)), {\+ has(Verb, takes(particle(P)))}], 15).
cost([object(particle_n), object(n_particle), passive(n_particle)],
     [verb(core(Verb)), particle(word(P)), {\+ has(Verb, takes(particle_n(P)))}], 15).
good(object(particle), "They broke up.").
good(object(particle_n), "They broke up the game.").
bad(object(particle_n), "They threw away it.").
good(object(n_particle), "They broke the game up.").
good(object(particle_clause), "We found out that he had left.").

% Objects that say something of the subject or of the first object.
object_string(adjective, adjective, [complement:adjective_phrase(\+ form(ing))/xcomp]).
object_string(predicate_n, predicate_n,
              [complement:noun_phrase(kind in [common, name, quantity, pronoun, free])/xcomp]).
object_string(place, place, [complement:adverb_phrase(place)/advmod]).
object_string(as, as, [complement:pn(preposition=as)/compared]).
object_string(n_adjective, n_adjective,
              [object:noun_phrase/direct, complement:adjective_phrase(kind \= participle)/xcomp]).
object_string(n_predicate_n, n_predicate_n,
              [object:noun_phrase/direct, complement:noun_phrase(kind in [common, name, quantity])/xcomp]).
object_string(n_place, n_place, [object:noun_phrase/direct, complement:adverb_phrase(place)/advmod]).
object_string(n_place, n_place,
              [object:noun_phrase/direct,
               complement:pn(kind=nominal, preposition in [in, on, at, into, onto, under, over])/on_verb]).
object_string(n_as, n_as, [object:noun_phrase/direct, complement:pn(preposition=as)/compared]).
object_string(it_adjective, n_adjective,
              [anticipator:pronoun(word(it))/expl, complement:adjective_phrase/xcomp, clause:Clause/clause_object]) :-
    member(Clause, [that_string, infinitive(expects=any), for_to]).
% A long object follows its adjective: make clear why it failed.
object_string(it_adjective, n_adjective,
              [complement:adjective_phrase(kind=adjective, one_word)/xcomp, clause:Clause/clause_object]) :-
    member(Clause, [that_string, wh_string(use=interrogative)]).
object_string(n_adjective, n_adjective,
              [ complement:adjective_phrase(kind=adjective, one_word)/xcomp,
                object:noun_phrase(kind=common, (left=article ; shape \= plain))/direct ]).
object_string(n_adjective, n_adjective,
              [ complement:adjective_phrase(kind=adjective, shape=extended, gap=none, usable)/xcomp, maybe(comma),
                object:noun_phrase(kind=common, shape \= plain, gap=none)/direct ]).
object_string(adjective, n_adjective, [complement:adjective_phrase(words([sure, certain]), shape=extended)/xcomp]).
cost(object(it_adjective), [\+ anticipator], 10).
good(object(it_adjective), "This makes clear why the test failed.").
good(object(n_adjective), "They set free the prisoners.").
good(object(n_adjective), "We make available to users all plans and data.").
good(object(adjective), "Make sure that the valve is closed.").
good(object(adjective), "The plan seems fine.").
bad(object(adjective), "The plan requires fine very.").
good(object(predicate_n), "She became a doctor.").
good(object(place), "They live here.").
good(object(as), "The room serves as an office.").
good(object(n_adjective), "We thought him wise.").
good(object(n_predicate_n), "We thought him an Englishman.").
good(object(n_place), "He put the book on the table.").
good(object(n_as), "We regard him as a candidate.").
good(object(it_adjective), "This makes it possible to state the difference.").

% Objects that hold a verb.
object_string(ving, ving, [complement:predicate(form=ing, expects=any)/xcomp]).
object_string(to_v, to_v, [complement:infinitive/complement]).
object_string(for_to_v, for_to_v, [complement:for_to/complement]).
object_string(v, v, [complement:predicate(form=base, expects=any)/xcomp]).
object_string(n_to_v, n_to_v, [object:noun_phrase/direct, complement:infinitive/complement]).
object_string(pn_to_v, pn_to_v(P),
              [pn(preposition=P, kind=nominal)/on_verb, complement:infinitive(expects=any)/complement]).
object_string(n_ving, n_ving, [object:noun_phrase/direct, complement:predicate(form=ing)/complement]).
object_string(n_v, n_v, [object:noun_phrase/direct, complement:predicate(form=base)/complement]).
object_string(n_ven, n_ven, [object:noun_phrase/direct, complement:predicate(form=passive)/complement]).
good(object(ving), "We like digging clams.").
good(object(to_v), "We want to swim.").
bad(object(to_v), "We enjoy to swims.").
good(object(for_to_v), "We arranged for him to leave.").
good(object(v), "They helped build the dam.").
% One needs a thing for a purpose, but requires a person, or a known thing, to act.
cost(object(n_to_v),
     [verb(needs), object(kind=common, \+ person, \+ collective, (determiner=none, mass ; determiner:indefinite))], 40).
good(object(n_to_v), "We want them to succeed.").
good(object(pn_to_v), "We appealed to them to stay.").
good(object(n_ving), "We saw them talking.").
good(object(n_v), "We let him go.").
bad(object(n_v), "We wanted him goes.").
good(object(n_ven), "We had the pump repaired.").

% Objects that are sentences.
object_string(that, that, [complement:that_string/clause_object]).
object_string(bare_that, bare_that, [complement:center(mood in [assertion, irrealis])/clause_object]).
object_string(subjunctive, subjunctive, [complement:center(mood=subjunctive)/clause_object]).
object_string(wh, wh, [complement:wh_string(use=interrogative)/wh_object]).
object_string(pn_that, pn_that(P), [pn(preposition=P, kind=nominal)/on_verb, complement:that_string/clause_object]).
object_string(pn_that, n,
              [pn(words([account, consideration, mind]), preposition in [in, into], determiner=none)/on_verb,
               complement:that_string/clause_object]).
object_string(answer, quote, [complement:interjection/bare_object]).
object_string(denial, bare_that, [negation(\+ contracted, followed_by(pause), earlier(first_person))/advmod]).
cost([object(answer), object(denial)], [], 10).
good(object(pn_that), "Keep in mind that the rates vary.").
good(object(answer), "He said no.").
good(object(denial), "I hope not.").
object_string(n_that, n_that,
              [object:noun_phrase/indirect, maybe(adverb_phrase/advmod), complement:that_string/clause_object]).
object_string(n_bare_that, n_that, [object:noun_phrase/indirect, complement:center(mood=assertion)/clause_object]).
object_string(n_wh, n_wh, [object:noun_phrase/indirect, complement:wh_string(use=interrogative)/wh_object]).
object_string(quote, quote, [Before, quotation:passage(preceded_by(pause))/clause_object]) :-
    member(Before, [comma, colon/loose(punct)]).
object_string(quote, quote, [quotation:passage(preceded_by(quote), verbal=yes, within(pause))/clause_object]).
cost(object(quote), [verb(\+ followed_by(comma)), \+ colon], 10).
object_string(n_quote, n_that, [object:noun_phrase/indirect, Before, quotation:passage(verbal=yes)/clause_object]) :-
    member(Before, [comma, colon/loose(punct)]).
cost([object(subjunctive), object(n_bare_that)], [], 10).
cost(object(quote), [quotation(\+ preceded_by(quote))], 15).
cost(object(quote), [quotation(verbal=no)], 15).
good(object(that), "We hoped that it would work.").
bad(object(that), "We devoured that it would work.").
good(object(bare_that), "We know the thing was rigged.").
good(object(subjunctive), "We demand he appear.").
good(object(wh), "We wondered whether he understood.").
bad(object(wh), "We devoured whether he understood.").
good(object(pn_that), "We explained to him that nothing would result.").
good(object(n_that), "We told him that nothing would result.").
good(object(n_bare_that), "We told him nothing would result.").
good(object(n_wh), "We asked him what he wanted.").
good(object(quote), "He said, \"Close the valve.\"").
good(object(n_quote), "He told us, \"The valve is shut.\"").

% After a verb that needs no object, a day says when.
string(object(n), predicate(shape=plain),
       [verb:verb_group((takes_day ; \+ takes(zero)))/core, object:noun_phrase(named_day, one_word, gap=none)/direct]).
good(object(n), "We remember yesterday.").

% The subject must agree with a reflexive object, and differ from me, us and you.
string(object(n), predicate(shape=plain, self=Self),
       [ verb:verb_group/core, object:noun_phrase((reflexive ; participant), word(Word), shape=Shape, gap=none)/direct,
         {bound_pronoun(Word, Shape, Self)} ]).

string(object(n_n), predicate(shape=plain, self=Self),
       [ verb:verb_group(takes(n_n))/core, recipient:noun_phrase(reflexive, word(Word), shape=Shape, gap=none)/indirect,
         object:noun_phrase/obj, {bound_pronoun(Word, Shape, Self)} ]).
string(object(n_pn), predicate(shape=plain, self=Self),
       [ verb:verb_group(takes(n_pn(P)))/core, object:noun_phrase(reflexive, word(Word), shape=Shape, gap=none)/direct,
         pn(preposition=P, kind=nominal)/on_verb, {bound_pronoun(Word, Shape, Self)} ]).

bound_pronoun(Word, Shape, Self) :-
    member(Word, [i, we, you, myself, ourselves, yourself, yourselves, himself, herself, itself, oneself,
                  themselves]),
    member(Shape, [plain, extended, conjoined]),
    ( Shape == conjoined -> Self = none ; Self = Word ).

		 /*******************************
		 *           OPERATIONS         *
		 *******************************/

% OBJ+: a verb takes one of its object strings.
string(object(Name), Predicate, [Verb, maybe(comma)|Elements]) :-
    object_string(Name, Frame, Stated),
    with_verb(Frame, [], Verb),
    stranded(Stated, Elements0, Settings0),
    raised(Name, Elements0, Elements1, Settings0, Settings),
    closed_by_clause(Elements1, Elements, Clausal),
    Predicate =.. [predicate, shape=plain, clausal=Clausal|Settings].

% OBJS: the passive drops the first noun of the object, or else leaves its preposition bare.
string(passive(Name), Predicate, [Verb, maybe(comma)|Elements]) :-
    object_string(Name, Frame, Stated),
    passive_object(Name, Stated, Dropped, Settings0),
    with_verb(Frame, [form=en], Verb),
    stranded(Dropped, Elements0, Stranding),
    append(Settings0, Stranding, Settings1),
    raised(Name, Elements0, Elements, Settings1, Settings),
    Predicate =.. [predicate, form=passive, shape=plain|Settings].
good(passive(n), "The experiment was interrupted.").
good(passive(n_pn), "This was attributed to him.").
good(passive(pn), "The guide was waited for.").
good(passive(that), "It was found that the rate increased.").
bad(passive(that), "They were hoped that he arrived.").

passive_object(Name, [Role:_|Rest], Elements, []) :-
    memberchk(Role, [object, recipient]),
    Name \== n_ven,
    (   Name == n_v
    ->  Elements = [complement:infinitive/complement]
    ;   Elements = Rest
    ).
passive_object(pn, [pn(preposition=P, _)/_], [preposition(word(P))/loose(stranded)], []).
passive_object(Name, Elements, Elements, [expects=it]) :-
    memberchk(Name, [that, bare_that, wh, pn_that]).

closed_by_clause(Stated, Elements, Clausal) :-
    (   append(Before, [Role:Last/Relation], Stated), functor(Last, noun_phrase, _)
    ->  with([clausal=Clausal], Last, Passing),
        append(Before, [Role:Passing/Relation], Elements)
    ;   Elements = Stated,
        (   last(Stated, _:Last/_), functor(Last, Category, _),
            memberchk(Category, [wh_string, that_string, center, infinitive])
        ->  Clausal = yes
        ;   Clausal = no
        )
    ).

with_verb(Frame, Conditions, verb:Group/core) :-
    ( Frame == any -> All = Conditions ; All = [takes(Frame)|Conditions] ),
    Group =.. [verb_group|All].

% OBJ- on a prepositional object leaves the preposition.
stranded(Elements, Elements, []).
stranded(Stated, Elements, [gap=object]) :-
    select(pn(preposition=P, _)/_, Stated, preposition(word(P))/loose(stranded), Elements).

% What an infinitive expects of its subject becomes the verb's own expectation; EXPL keeps that to the raising verbs.
raised(Name, Elements0, Elements, Settings, [expects=Expects, self=Self|Settings]) :-
    ( Name == to_v ; Name == n_to_v, \+ memberchk(object:_/_, Elements0) ),
    select(complement:infinitive/Relation, Elements0, complement:infinitive(expects=Expects, self=Self)/Relation,
           Elements), !.
raised(_, Elements, Elements, Settings, Settings).
