% Wh-strings, by omission (Sager 1967, 2.2; OBJ- and OBJP of 1960).
%
% The compiler derives from each string the variants that leave out an element named here, and passes the gap up through
% any depth of strings until a wh-string fills it. A gap is one of
%
%   subject(Number)   object (of a verb or a preposition)   pn(Preposition)   state (after be)
%   quality (an adjective)   clause

omits(object:noun_phrase, object).
omits(pn:pn(preposition=P), pn(P)).
omits(complement:that_string, clause).
omits(complement:noun_phrase, state).
omits(complement:adjective_phrase, quality).
omits(existent:noun_phrase(number=any, shape=plain), object).

% Most gaps are filled only by a wh-word, than or as. Asking for one before the verb spares the chart much work.
omission_needs(pn(_), earlier(opens_gap)).
omission_needs(quality, (earlier(opens_gap) ; earlier(comparative) ; earlier(degree(comparative)))).

string(subject_omitted, center(gap=subject(Number), shape=plain),
       [ omitted(subject),
         predicate(form=finite, number=Number, expects in [any, plural, abstract], gap=none, earlier(opens_gap)) ]).
string(state_omitted, predicate(form=Form, number=Number, head=copula, gap=state, first_verb=Word),
       [auxiliary(word(be), form(Inflection), core(Word))/core, maybe(negation/advmod), omitted(state),
        {inflection(Inflection, Form, Number)}]).
adjunct(stranded_pn, [rav(gap=object), raa(gap=object, shape=extended), ran(gap=object, shape=extended)],
        [host(gap=none), preposition/loose(stranded), omitted(object)]).
cost(stranded_pn, [], 10).
good(subject_omitted, "The monkey which saw us has arrived.").
good(state_omitted, "I know what he is.").
good(stranded_pn, "We read the book which the author chose the title of.").
bad(stranded_pn, "We read the title of.").

% The phrase at the front of a wh-string. `wh` is the reading of its wh-word. `front` says what goes with that word: a
% preposition or a noun before it (pages of which), or a whole after it (which of them).
category(wh_phrase, [fills=noun, number=any, wh=0, front=wh]).

string(wh_pronoun, wh_phrase(wh=Word), [wh_pronoun(core(Word))]).
string(wh_else, wh_phrase(fills=Fills, wh=Word), [Wh/core, adverb(word(else))/advmod]) :-
    member(Fills-Wh, [noun-wh_pronoun(interrogative, core(Word)), adverb-wh_adverb(interrogative, core(Word))]).
string(where_from, wh_phrase(wh=Word), [wh_adverb(word(where), core(Word), later(word(from)))]).
cost(where_from, [], 5).
good(wh_else, "What else did he say?").
good(where_from, "Where does the water come from?").
string(wh_adverb, wh_phrase(fills=adverb, wh=Word), [wh_adverb(core(Word))]).
string(wh_noun, wh_phrase(wh=Word),
       [wh_article(core(Word))/wh_determiner,
        noun_phrase((kind \= name ; \+ one_word), \+ numeral:vague, \+ vague, kind in [common, name, quantity],
                    left in [none, noun, adjective, number])/core]).
string(whose_possessor, wh_phrase(wh=Word),
       [owner:wh_possessor(wh=Word)/nmod_poss, noun_phrase(kind=common, left in [none, noun, adjective, number])/core]).
string(how_many, wh_phrase(wh=Word), [wh_adverb(grades, core(Word))/advmod, quantifier(words([many, much]))/core]).
string(how_many_noun, wh_phrase(wh=Word),
       [amount:wh_phrase(words([many, much]), wh=Word, wh:grades)/amod,
        noun_phrase(kind=common, left in [none, noun, adjective])/core]).
string(how_adjective, wh_phrase(fills=Fills, wh=Word), [wh_adverb(grades, core(Word))/advmod, Graded/core]) :-
    member(Fills-Graded, [state-adjective_phrase(shape \= extended), adverb-adverb]).
string(p_wh, wh_phrase(fills=pn(P), front=preposition),
       [preposition(word(P))/case, wh_phrase(fills=noun, \+ word(that))/core]).
string(n_p_wh, wh_phrase(fills=noun, wh=Word, front=noun),
       [noun_phrase(kind in [common, quantity], shape=plain)/core, of:wh_phrase(fills=pn(of), wh=Word)/nmod]).
string(wh_part, wh_phrase(wh=Word, front=whole),
       [wh_phrase(fills=noun, words(Parts), wh=Word, front=wh)/core,
        of:pn(preposition=P, kind=nominal, gap=none)/on_noun]) :-
    member(P-Parts, [of-[which, whichever, many, much], among-[who, which]]).
string(how_adjective_noun, wh_phrase(wh=Word),
       [degree:wh_phrase(fills=state, wh=Word)/loose(hyphenated),
        noun_phrase(kind=common, left=article, begins_with(indefinite), gap=none)/core]).
good(how_adjective_noun, "How big a house do you need?").
bad(how_adjective_noun, "How big the house do you need?").
good(wh_part, "Which of them did you choose?").
good(wh_part, "How many of the samples failed?").
bad(wh_part, "Which of them did you resemble him?").
good(wh_pronoun, "I know what he drank.").
good(wh_adverb, "I know where maples grow.").
good(wh_noun, "The farmer whose barn we painted left.").
bad(wh_noun, "The farmer whose the barn we painted left.").
good(how_many, "I know how much he drank.").
good(how_many_noun, "How many programmers does he manage?").
good(how_adjective, "How old is he?").
good(p_wh, "The people of whom I spoke have left.").
bad(p_wh, "The people of who I spoke have left.").
good(n_p_wh, "We found a book, pages of which are torn.").

category(wh_possessor, [wh=0]).

string(wh_possessor, wh_possessor, [wh_phrase(fills=noun, \+ one_word)/core, apostrophe/case]).
good(wh_possessor, "Which department's manager did he hire?").
good(whose_possessor, "Whose manager's office is empty?").

% fills(Phrase, Gap, Relation)
fills(noun, object, filler).
fills(noun, state, filler).
fills(noun, clause, filler).
fills(noun, subject(Number), nsubj) :- member(Number, [singular, plural, any, am, are, was]).
fills(state, state, filler).
fills(state, quality, filler).
fills(adverb, none, introducer).
fills(adverb, state, introducer).
fills(adverb, quality, introducer).
fills(pn(P), Gap, on_verb) :- preposition(P), member(Gap, [none, pn(P), state]).

preposition(P) :-
    member(P, [ about, above, across, after, against, along, among, around, as, at, before, behind, below, beneath,
                beside,
                between, beyond, by, despite, during, for, from, in, inside, into, near, of, off, on, onto, outside,
                over,
                since, through, throughout, to, toward, towards, under, until, upon, via, with, within, without,
                according_to, because_of, due_to ]).

% use: relative, interrogative, free or concessive. needs: the number that an omitted subject must have, or `clause`.
category(wh_string, [use=relative, needs=any, word=none, front=wh, first_verb=none]).

string(wh_string, wh_string(use=Use, needs=Needs, word=Word, front=Front),
       [ wh_phrase(fills=Fills, wh=Wh, front=Front)/loose(Relation), maybe(comma),
         center(mood=assertion, gap=Gap, Rest)/core,
         {fills(Fills, Gap, Relation), has(Wh, Use), has(Wh, word(Word)), antecedent_number(Gap, Needs)} ]) :-
    % What lacks only the object of a tensed be is a wh_state.
    member(Use-Rest, [ relative-(mood=assertion), concessive-(mood=assertion),
                       interrogative-(gap \= state ; \+ word(be) ; form(base) ; form(en) ; form(ing)) ]).
string(indirect_question, wh_string(use=interrogative), [center(mood=indirect)]).
good(indirect_question, "We asked what the rules are for guests.").
string(wh_infinitive, wh_string(use=Use),
       [wh_phrase(fills=Fills, wh=Wh)/loose(Relation), infinitive(expects=any, gap=Gap)/core,
        {fills(Fills, Gap, Relation), has(Wh, Use)}]) :-
    member(Use-Fills, [interrogative-_, relative-pn(_)]).
string(whether, wh_string(use=interrogative, word=whether),
       [complementizer(words([whether, if]))/mark, center(mood in [assertion, irrealis])/core]).
string(whether, wh_string(use=interrogative, word=whether),
       [complementizer(word(whether))/mark, infinitive(expects=any)/core]).
good(wh_string, "The guide whom we told the man to wait for never came.").
bad(wh_string, "The monkey which we saw him has arrived.").
good(wh_infinitive, "Kim knows what to like.").
good(whether, "We wondered whether fish learn.").
bad(whether, "We wondered whether do fish learn.").

antecedent_number(Gap, Number) :-
    fills(_, Gap, _),
    ( Gap = subject(Number) -> true ; Gap == clause -> Number = clause ; Number = any ).

% A wh-string in place of a noun. Its wh-word is the core, as in Universal Dependencies.
string(free_relative, noun_phrase(kind=free, number=any, left=closed, shape=plain),
       [ wh_phrase(fills=Fills, wh=Wh)/core, center(mood=assertion, gap=Gap)/relative,
         {has(Wh, free), fills(Fills, Gap, _)} ]) :-
    member(Fills, [noun, pn(_)]).
string(free_relative, state(kind=clause),
       [wh_adverb(interrogative, earlier(word(be)))/core, center(mood=assertion, gap=none)/relative]).
good(free_relative, "This is where he lives.").
good(free_relative, "What we said is known.").
bad(free_relative, "What we resemble him is known.").

% All but the wh-word is zeroed: he doesn't know when.
string(sluice, wh_string(use=interrogative),
       [wh_phrase(wh=Wh, followed_by(pause), (one_word ; begins_with(grades)))/core, omitted(center),
        {has(Wh, interrogative)}]).
cost(sluice, [], 20).
good(sluice, "He will leave, but he does not know when.").

% A question word left where its answer would stand.
string(wh_in_place, noun_phrase(kind=asked, left=closed, determiner=Wh),
       [wh_phrase(fills=noun, wh=Wh, later(question_mark), \+ preceded_by(start)), {has(Wh, interrogative)}]).
cost(wh_in_place, [], 20).
good(wh_in_place, "The virus was found in which regions?").
bad(wh_in_place, "The virus was found in which regions.").
