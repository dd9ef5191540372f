% The left and right adjuncts of the noun: Sager's lan and ran.

adjunct_list(lan, left, noun_phrase).
adjunct_list(ran, right, noun_phrase).

% CPDN and CPDR: a compound's first part is a noun with left adjuncts of its own.
adjunct(compound, lan(left=noun),
        [modifier:noun_phrase(kind in [common, name], left in [none, noun, adjective, number], shape \= extended,
                              gap=none)/compounded]).
adjunct(compound, lan(left=adjective),
        [modifier:noun_phrase(kind=name, left=none, shape=plain, gap=none, \+ one_word, \+ proper)/compounded, comma,
         host(left=adjective)]).
good(compound, "We keep an up-to-date, complete list.").
% A title may have right adjuncts of its own.
adjunct(compound, lan(left=noun),
        [ modifier:noun_phrase(kind in [common, name], (person ; title), number=singular, left \= article,
                               shape=extended, gap=none,
                               \+ contains(comma))/compounded,
          host(kind=name, left in [none, noun]) ]).
adjunct(compound, lan(left=noun),
        [modifier:noun_phrase(preceded_by(quote), followed_by(quote), (left=article ; shape=extended), gap=none,
                              kind in [common, name])/compounded, host(kind=common)]).
% So may any name: the Newcomer of the Year award.
adjunct(compound, lan(left=noun),
        [ modifier:noun_phrase(kind=name, \+ person, \+ title, left in [none, noun], shape=extended, clausal=no,
                               gap=none,
                               \+ contains(comma))/compounded,
          host(left in [none, noun]) ]).
cost(compound, [modifier(shape=extended)], 15).
cost(compound, [modifier(shape=extended, kind=name, \+ person, \+ title)], 10).
good(compound, "He won the Bank of England prize.").

% Two names in contest: the Smith vs. Jones case.
adjunct(contest, lan(left=noun),
        [first:full_name/loose(dep), preposition(opposes)/loose(dep), second:full_name/loose(dep),
         host(left in [none, noun])]).
cost(contest, [], 5).
good(contest, "The Smith vs. Jones case ended.").

% Adjectives and nouns may be conjoined before a noun: ethnic, racial and gender diversity.
category(unlike_attributes, []).

string(unlike_attributes, unlike_attributes, [first:First/core, maybe(comma), second:Second/conj]) :-
    Noun = [kind in [common, name], left in [none, noun], shape=plain, gap=none],
    Adjective = [shape=plain, gap=none],
    member(Firsts-Own-Last-Other, [ [adjective_phrase, adjective_phrase_series]-Adjective-noun_phrase_conjunct-Noun,
                                    [noun_phrase, noun_phrase_series]-Noun-adjective_phrase_conjunct-Adjective ]),
    member(Category, Firsts),
    ( Category == noun_phrase_series -> First = noun_phrase_series(gap=none, left in [none, noun])
    ; Category == adjective_phrase_series -> First = adjective_phrase_series(gap=none)
    ; First =.. [Category|Own]
    ),
    Second =.. [Last|Other].
adjunct(unlike_modifiers, lan(left=adjective), [unlike_attributes/attribute, host(left in [none, noun, adjective])]).
cost(unlike_modifiers, [], 12).
good(unlike_attributes, "We study ethnic, racial, and gender diversity.").
good(unlike_modifiers, "We need safety and electrical tests.").
bad(unlike_modifiers, "We need electrical and the tests.").

good(compound, "Director of research Alia Salem spoke.").
adjunct(amount_compound, lan(left=adjective),
        [modifier:noun_phrase(kind=quantity, \+ number(_), left=none, shape=plain, gap=none)/compounded]).
cost(compound, [modifier(number=plural, kind=common)], 10).
cost(compound, [host(left=adjective)], 10).
cost(compound, [modifier(left \= none)], 1).
% A number belongs to the unit after it (10 percent lime), and an adjective seldom to an act (high production costs).
cost(compound, [modifier(measure, left=none, earlier(counts))], 20).
cost(compound, [modifier(left=adjective, derived(nv), shape=plain)], 10).
good(compound, "The radio astronomy stations closed.").
bad(compound, "The radio the stations closed it.").
good(amount_compound, "They took a $5 million loan.").

adjunct(adjective, lan(left=adjective),
        [adjective_phrase(shape \= extended, \+ predicative, gap=none)/attribute, maybe(comma)]).
adjunct(quantity, lan(left=number, number=Number, numeral=Word),
        [quantity(number=Counted, core(Word))/counted, host(number=Own), {counted_number(Own, Counted, Number)}]).
good(adjective, "Bright industrious students arrived.").
bad(adjective, "The proud of it students arrived.").
good(quantity, "Several different stations closed.").

% A measure may be singular as a whole: ten miles is far.
counted_number(Own, Counted, Number) :-
    member(Own, [singular, plural, first, any]),
    member(Counted, [singular, plural, any]),
    ( Own == any -> Number = Counted ; Number = Own ).

adjunct(article, lan(left=article, determiner=Word), [Article/det]) :-
    member(Article, [article(core(Word)), article_pair(core(Word))]).
adjunct(possessive, lan(left=article, determiner=Word), [Possessor/nmod_poss]) :-
    member(Possessor, [possessor(marker=Word), possessor:possessive_pronoun(core(Word)),
                       possessor:possessive_pronoun_pair(core(Word))]).
% A plural possessive may describe its noun as an adjective does.
adjunct(possessive, lan(left=adjective),
        [possessor(person, number(plural), \+ contains(pause), determiner=none, earlier(indefinite))/nmod_poss,
         host(number=singular)]).
cost(possessive, [whole(left=adjective)], 15).
good(possessive, "She wrote a children's book.").
adjunct(predeterminer, lan(left=predeterminer), [predeterminer/det_predet, host(left=article, kind \= name)]).
adjunct(multiplier, lan(left=predeterminer),
        [noun_phrase(word(time), number=plural, left=number, shape=plain, gap=none)/loose(hyphenated),
         host(left=article, determiner:(definite ; demonstrative ; possessive_marker))]).
good(multiplier, "The tank is three times the size of the old one.").
good(multiplier, "The cost is three times that of steel.").
bad(multiplier, "The tank is three times a size.").
adjunct(graded_predeterminer, lan(left=predeterminer),
        [adjective_phrase(shape=plain, grader:(equative ; excess), gap=none)/attribute,
         host(left=article, number=singular)]).
adjunct(focus, lan(left=closed),
        [adverb_phrase(focus)/advmod, maybe(comma), host(kind \= there, kind \= clause, kind \= gerund)]).
adjunct(focus, lan(left=closed),
        [negation(\+ contracted)/advmod, host(kind in [common, name, pronoun, quantity], Quantified)]) :-
    quantified(Quantified).
adjunct(focus, lan(left=closed),
        [negation(\+ contracted, preceded_by(pause), (\+ preceded_by(start) ; later(contrastive)))/advmod,
         host(kind in [common, name, pronoun, quantity], \+ Quantified)]) :-
    quantified(Quantified).
adjunct(focus, lan(left=closed),
        [pn(kind=adjectival, words([far, least, most]))/approximator, host(kind in [common, quantity], left=article)]).

% Not every valve, not one word.
quantified((negatable ; determiner:negatable ; numeral:negatable ; left=predeterminer)).

good(focus, "Not everybody knows it.").
good(focus, "It was by far the largest city.").
adjunct(we_teachers, lan(left=article), [pronoun(words([we, you]))/apposed_pronoun, host(number=plural, kind=common)]).
cost(focus, [], 3).
cost(we_teachers, [], 30).
good(article, "The book is known.").
good(possessive, "His dog left.").
good(predeterminer, "All the students left.").
bad(predeterminer, "The all the students left.").
good(graded_predeterminer, "He is as good a man.").
good(graded_predeterminer, "It was too good an offer.").
good(focus, "Only the students left.").
good(we_teachers, "We teachers work.").

% Right adjuncts that restrict the noun. After a comma they must be closed off again: see COMMA.
adjunct(Name, ran(shape=extended), [maybe(comma), Adjunct]) :-
    member(Name-Adjunct,
           [ p_ving_on_noun-(pn(kind=verbal)/clause_on_noun),
             adjective_on_noun-(adjective_phrase(kind \= participle, gap=none)/adjective_after) ]).
adjunct(Name, ran(shape=extended, clausal=yes), [maybe(comma), Adjunct]) :-
    member(Name-Adjunct,
           [ relative-(wh_string(use=relative, needs \= clause)/relative),
             ving_on_noun-(predicate(form=ing, expects=any, gap=none)/clause_on_noun),
             ven_on_noun-(predicate(form=passive, expects=any, gap=none)/clause_on_noun),
             that_on_noun-(that_string(gap=none)/clause_on_noun) ]).
adjunct(Name, ran(shape=extended), [Adjunct]) :-
    member(Name-Adjunct,
           [ zero_relative-(center(mood=assertion, (gap=object ; gap=state, followed_by(pause)), gap \= none)/relative),
             to_v_on_noun-(infinitive(expects=any, gap=none)/clause_on_noun),
             to_v_relative-(infinitive(expects=any, gap=object)/clause_on_noun),
             for_to_on_noun-(for_to(gap=none)/clause_on_noun),
             for_to_relative-(for_to(gap=object)/clause_on_noun),
             question_on_noun-(wh_string(use=interrogative, word in [whether, what, how, why])/clause_on_noun),
             adverb_on_noun-(adverb_phrase((place ; after_noun))/advmod),
             time_on_noun-(noun_phrase(time, kind=common, gap=none)/bare_noun),
             reflexive_on_noun-(pronoun(reflexive)/floated) ]).
% A noun takes its article first, unless that is for a larger phrase, such as a conjunction or a title.
adjunct(pn_on_noun, ran(shape=extended),
        [ host((\+ words([lot, plenty]) ; shape \= plain),
               (\+ preceded_by(open_noun) ; preceded_by(quote) ; later(joins) ; later(proper))),
          maybe(comma), pn(kind in [nominal, adjectival])/on_noun ]).
adjunct(pn_on_noun, ran(shape=extended, number=any),
        [host(words([lot, plenty]), shape=plain), pn((preposition \= of ; \+ number(_)), kind=nominal)/on_noun]).
% A lot of men are; a lot of time is.
adjunct(pn_on_noun, ran(shape=extended, number=Number),
        [host(words([lot, plenty]), shape=plain), pn(preposition=of, kind=nominal, gap=none, number(Number))/on_noun]).
adjunct(assertion_on_noun, ran(shape=extended), [host(kind=common), center(mood=assertion, gap=none)/clause_on_noun]).
cost([zero_relative, assertion_on_noun, time_on_noun, for_to_relative], [], 8).
cost(reflexive_on_noun, [], 5).
cost(to_v_relative, [host(takes(to_v))], 5).
cost(to_v_on_noun, [host(\+ takes(to_v))], 5).
good(pn_on_noun, "Light from Mars was analyzed.").
good(p_ving_on_noun, "The hope of winning faded.").
good(relative, "The man who thinks will go.").
bad(relative, "The man who think will go.").
good(ving_on_noun, "People wearing hats are unusual.").
good(ven_on_noun, "The stress applied during the recovery had no effect.").
good(adjective_on_noun, "The people present agreed.").
bad(adjective_on_noun, "The students happy agreed.").
good(that_on_noun, "The fact that he left is known.").
good(zero_relative, "The people you may meet are friendly.").
bad(zero_relative, "The people you may arrive are friendly.").
good(assertion_on_noun, "The reason it is here is known.").
good(to_v_on_noun, "The decision to leave was wise.").
good(to_v_relative, "The person to see is Sandy.").
good(for_to_on_noun, "The plan for him to leave failed.").
good(for_to_relative, "We bought ropes for children to twist.").
good(question_on_noun, "The question whether he left remains.").
good(question_on_noun, "I have no idea what he means.").
good(adverb_on_noun, "The people here agree.").
good(time_on_noun, "We met three times a day.").
good(reflexive_on_noun, "Abrams himself interviewed the applicant.").

% Apposition
adjunct(apposition, ran(shape=extended),
        [comma, appositive:noun_phrase(kind in [common, name, quantity], gap=none)/apposed]).
adjunct(qualified_apposition, ran(shape=extended), [comma, appositive:qualified_noun/apposed]).
adjunct(epithet, ran,
        [host(kind=name, shape=plain),
         appositive:noun_phrase(left=article, shape=plain, (kind=name ; capitalized), determiner:definite)/close]).
adjunct(close_apposition, ran(shape=extended),
        [host(kind in [common, name], shape=plain),
         appositive:noun_phrase(gap=none, left \= closed, (kind=name ; preceded_by(quote)))/close]).
adjunct(specification, ran(shape=extended),
        [Stop/loose(punct), appositive:noun_phrase(kind \= there, gap=none, followed_by(pause))/apposed]) :-
    member(Stop, [colon, dash]).
% A title may end in a question or an exclamation mark.
adjunct(exclaimed, ran, [host(kind=name), end_mark((exclaims ; question_mark), \+ followed_by(end))/loose(punct)]).
cost(exclaimed, [], 15).
good(exclaimed, "She starred in Oklahoma! for a year.").
adjunct(or_so, [raq, ran], [host(within(counts)), or_so/conj]).
category(or_so, []).
string(conjunct(so), or_so, [conjunction(word(or))/cc, adverb(word(so))/core]).
good(or_so, "It took ten minutes or so.").
good(or_so, "A dozen or so people were waiting.").
bad(or_so, "The people or so were waiting.").
adjunct(dimension, ran(shape=extended),
        [host(kind=common, left=number, shape=plain), adverb(words([long, wide, high, deep]))/advmod]).
good(dimension, "A password is twelve characters long.").
adjunct(each, ran(shape=extended),
        [host((within(counts) ; begins_with(indefinite))),
         floating_quantifier(word(each), earlier(number(plural)))/floated]).
cost(each, [], 10).
good(each, "The tickets cost $5 each.").
bad(each, "He admired the door each.").
adjunct(numbering, ran(numeral=Word),
        [host(kind in [common, name], shape=plain), quantity(\+ vague, core(Word))/numbered]).
cost(apposition, [], 3).
cost(close_apposition, [], 8).
cost(numbering, [host(kind=common)], 10).
good(apposition, "Omar, a nurse, treated the child.").
bad(apposition, "Omar, a nurse treated the child it.").
good(close_apposition, "My friend Omar left.").
good(specification, "We need one thing: water.").
good(numbering, "See Figure 3.").

category(qualified_noun, []).

string(qualified_noun, qualified_noun,
       [Qualifier, noun_phrase(kind in [common, name, quantity], gap=none, followed_by(pause))/core]) :-
    member(Qualifier, [adverb_phrase(preceded_by(comma), \+ focus, \+ only_grades)/advmod,
                       pn(preceded_by(comma), gap=none)/on_noun]).
cost(qualified_noun, [], 10).
cost(epithet, [], 10).
good(qualified_noun, "Her mother, originally a Protestant, converted.").
good(qualified_apposition, "The mill, now a museum, is closed.").
good(epithet, "Constantine the Great was proclaimed emperor.").

predictable(ran).
