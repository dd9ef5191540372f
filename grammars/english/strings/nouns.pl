% The noun, and the strings that replace it (Sager's rn).
%
% kind:   see noun_kind/1
% number: singular, plural, first (the pronoun I) or any
% left:   the outermost left adjunct so far, in the order of ORDER; `closed` admits none
% shape:  plain; extended, by a right adjunct; or conjoined
% clausal: whether a clause is among its right adjuncts
%
% These name a word of the phrase, or are `none`:
%
% determiner: its article, or the mark of its possessive
% numeral:    the number that counts or labels it
% first_verb: of a gerund or a clause

category(noun_phrase, [kind=common, number=singular, left=none, shape=plain, gap=none, determiner=none, numeral=none,
                       first_verb=none, clausal=no]).

noun_kind(Kind) :-
    member(Kind, [common, name, pronoun, quantity, gerund, clause, free, asked, there]).

string(noun, noun_phrase(number=Number), [noun(number(Number))]).
string(name, noun_phrase(kind=name), [full_name]).
string(pronoun, noun_phrase(kind=pronoun, number=Number, left=closed), [pronoun(number(Number))]).
string(there, noun_phrase(kind=there, number=any, left=closed), [expletive]).
string(symbol, noun_phrase(kind=name), [symbol]).
cost(symbol, [], 20).
good(noun, "Light travels.").
good(name, "Nora sleeps.").
good(pronoun, "We were first.").
good(there, "There is a man there.").
good(symbol, "Press # now.").

% The words of a name, which have no syntax among themselves.
category(full_name, [number=singular]).

string(first_name, full_name(number=Number), [name(number(Number))]).
string(further_name, full_name, [full_name/core, maybe(hyphen/loose(punct)), name/flat]).
good(first_name, "Nora sleeps.").
good(further_name, "Lee Browne is the manager.").

% A left adjunct whose noun is left out (Sager 1967, Figure 12; T2 A of 1960).
string(lone_article, noun_phrase(kind=quantity, number=Number, left=article, determiner=Word),
       [article(stands_alone, number(Number), core(Word)), omitted(noun)]).
string(lone_quantity, noun_phrase(kind=quantity, number=any), [quantity, omitted(noun)]).
string(lone_adjective, noun_phrase(kind=quantity, number=any, left=article, determiner=Word),
       [Determiner, adjective_phrase(shape \= extended)/core, omitted(noun)]) :-
    member(Determiner, [article((definite ; word(no) ; word(any)), core(Word))/det,
                        possessive_pronoun(core(Word))/nmod_poss, possessor(marker=Word)/nmod_poss]).
string(lone_possessor, noun_phrase(kind=quantity, number=any, left=closed), [possessor, omitted(noun)]).
cost(lone_adjective, [adjective_phrase(\+ ordinal, \+ degree(superlative))], 15).
cost(lone_possessor, [], 20).
good(lone_article, "This corresponded to a greater porosity.").
bad(lone_article, "Every corresponded to a greater porosity.").
good(lone_quantity, "Many have left.").
good(lone_adjective, "The undecided stayed home.").
good(lone_possessor, "The book is John's.").

% GOFN: a verb in -ing used as a noun takes its object after `of`, like any noun.
string(ving_noun, noun_phrase, [verb(form(ing))]).
cost(ving_noun, [], 12).
good(ving_noun, "John's wiring of radios amazed me.").

% Gerunds. PDNR and PDNG come free: a gerund is a noun, so it can be the subject of another.
string(gerund, noun_phrase(kind=gerund, number=singular, left=closed, shape=plain), [predicate(form=ing, expects=any)]).
string(gerund_with_subject, noun_phrase(kind=gerund, number=singular, left=closed, shape=plain, determiner=Word),
       [Subject, predicate(form=ing)/core]) :-
    member(Subject-Word, [ (agent:noun_phrase(kind \= clause, gap=none)/nsubj)-none,
                           (agent:possessor(marker=Word)/gerund_subject)-Word,
                           (agent:possessive_pronoun(core(Word))/gerund_subject)-Word ]).
cost(gerund_with_subject, [], 10).
good(gerund, "Scraping furniture is dull.").
bad(gerund, "Scraping it are dull.").
good(gerund_with_subject, "Children walking at night constituting their main worry amazed me.").

% Sentences as nouns. SUBJ keeps them to the subject position.
string(sentential_noun, noun_phrase(kind=clause, number=singular, left=closed, shape=plain), [Clause]) :-
    member(Clause, [that_string(mood=assertion, gap=none), infinitive(expects=any, gap=none), for_to(gap=none),
                    wh_string(use=interrogative)]).
cost(sentential_noun, [], 5).
good(sentential_noun, "That we said it is known.").
bad(sentential_noun, "That we said it are known.").

category(possessor, [marker=none, determiner=none]).

string(possessor, possessor(marker=Word),
       [noun_phrase(kind in [common, name, pronoun, quantity], \+ personal)/core, apostrophe(core(Word))/case]).
cost(possessor, [noun_phrase(shape=extended)], 20).
good(possessor, "The children's games ended.").
bad(possessor, "He's games ended it.").

% Numbers and quantifiers (Q).
category(quantity, [number=plural, shape=plain]).

string(number, quantity(number=Number), [Class]) :-
    member(Class, [number(number(Number)), quantifier(number(Number))]).
string(multiple, quantity(number=plural), [Multiplied, number(multiplier)/core]) :-
    member(Multiplied, [factor:quantity/counted, article(indefinite)/det]).
string(compound_number, quantity(number=plural),
       [first:number/counted, maybe(hyphen/loose(punct)), number(\+ multiplier)/core]).
string(a_few, quantity, [article(indefinite)/det, quantifier(word(few))/core]).
cost(compound_number, [], 20).
good(number, "Five consultants left.").
good(multiple, "Two million people left.").
good(compound_number, "Twenty five people left.").
good(a_few, "A few people left.").

adjunct_list(raq, right, quantity).
adjunct_list(laq, left, quantity).

category(range_end, []).

string(range_end, range_end, [To/range_marker, quantity/core]) :-
    member(To, [preposition(word(to)), hyphen, dash, slash, colon]).
adjunct(range, raq(number=plural), [range_end/range]).
adjunct(approximation, laq, [Adverb]) :-
    member(Adverb, [ adverb_phrase(approximates)/advmod, pn(kind=adjectival, preposition=at)/approximator ]).
adjunct(graded_quantity, laq, [Adverb/advmod, host(\+ year, words([many, much, few, more, less, fewer]))]) :-
    member(Adverb, [adverb_phrase(\+ approximates, (intensifier ; ly)), negation]).
good(range_end, "It took 5 to 10 days.").
good(range, "They were heated to 600-1000 degrees.").
good(approximation, "About ten people left.").
bad(approximation, "We hired quickly ten students.").
good(graded_quantity, "Too many people left.").

string(money, noun_phrase(kind=quantity, number=any), [currency/core, quantity/nummod]).
string(money, noun_phrase(kind=quantity, number=any),
       [adverb_phrase(approximates, only_grades)/advmod, currency/core, quantity/nummod]).
good(money, "The firm paid about $3 million.").
good(money, "The firm paid $3.5 million.").

% Degrees and their scale. The treebanks differ as to which is the core.
string(temperature, noun_phrase(kind=quantity, number=any), Elements) :-
    Degrees = noun_phrase(word(degree), left=number, shape=plain, gap=none),
    member(Elements, [ [Degrees/core, scale:name(letter)/close], [Degrees/compounded, scale:name(letter)/core] ]).
good(temperature, "The sensor shall operate at 60 °C.").
bad(temperature, "The sensor shall operate at C 60 the °.").

% Dates: March 3, 2021 and 3 March 2021.
category(date, []).

string(month_day, date, [name(month)/numbered, day:Day/core]) :- member(Day, [number(day), adjective(ordinal)]).
string(day_month, date, [day:Day/core, name(month)/numbered]) :- member(Day, [quantity(day), adjective(ordinal)]).
string(date, noun_phrase(kind=name), [date/core]).
string(date, noun_phrase(kind=name), [date/core, maybe(comma), number(year)/numbered]).
string(month_year, noun_phrase(kind=name), [name(month)/core, comma, number(year)/numbered]).
good(month_year, "He left in May, 1750.").
good(month_day, "He left on March 3, 2021.").
good(day_month, "He left on 3 March 2021.").
good(date, "He left on March 3.").
