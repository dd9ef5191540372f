% The word classes that the rules in facts/ use.

% What a subordinate clause does to the one above: grants a contrast, gives its cause, dates it, or says whenever.
subclass(subordinator, conceding, [although, though, whereas, while, whilst]).
subclass(subordinator, causal, [because, 'given that', 'now that', since]).
subclass(preposition, causal, ['because of', 'due to', 'owing to']).
subclass(subordinator, dating, [after, once, till, until, when]).
subclass(preposition, dating, [after, 'as of', before, during, following, 'prior to', since, till, until]).
subclass(subordinator, recurring, [once, when, where, wherever, while]).
subclass(preposition, locating,
    [aboard, above, across, along, around, at, behind, below, beneath, beside, beyond, from, in, inside, into, near, on,
     onto, outside, over, through, throughout, to, toward, towards, under, within]).
subclass(adverb, tells_time,
    [afterwards, ago, already, always, currently, earlier, early, eventually, finally, formerly, immediately, initially,
     later, never, now, nowadays, often, once, originally, previously, recently, sometimes, soon, subsequently, then,
     today, tomorrow, yesterday]).

% These only relate a sentence to the one before.
subclass(adverb, linking,
    [accordingly, additionally, anyway, besides, consequently, furthermore, hence, however, importantly, indeed,
     interestingly, likewise, meanwhile, moreover, nevertheless, nonetheless, 'of course', similarly, 'that is',
     therefore, though, thus]).
subclass(noun, linking_after(for), [example, instance]).
subclass(noun, linking_after(in), [addition, conclusion, contrast, fact, particular, summary, turn]).

% After these, less does not follow from more: few men ran fast, yet many may have run.
subclass(quantifier, downward, [few, fewer, least, less, little]).
subclass(adverb, downward, [barely, exactly, hardly, only, rarely, scarcely, seldom]).
subclass(adjective, downward, [only, sole]).
subclass(preposition, excepting, [except, excluding, without]).

% Verbs that say nothing without a complement.
subclass(verb, needs_more,
    [add, appear, believe, find, guess, include, know, mean, note, provide, say, see, seem, suppose, think]).

% Saying with no more to it; asking.
subclass(verb, plain_saying,
    [add, announce, argue, assert, claim, comment, conclude, contend, declare, estimate, explain, insist, maintain,
     note, remark, reply, report, say, state, tell, testify, warn, write]).
subclass(verb, inquiring, [ask, enquire, inquire, wonder]).

% These point to the speaker or the hearer.
subclass(pronoun, deictic, [i, mine, myself, ours, ourselves, we, you, yours, yourself, yourselves]).
subclass(possessive_pronoun, deictic, [my, our, your]).

% Nouns that name nothing until their clause says what.
subclass(noun, light,
    [amount, case, degree, extent, fact, kind, manner, moment, number, one, order, part, people, period, person, place,
     point, portion, rate, reason, sense, sort, thing, time, type, way]).

% Participles that work as prepositions or conjunctions.
subclass(verb, prepositional(en),
    [combine, compare, couple, discuss, follow, give, grant, mention, note, provide, put, see, show, state, take]).
subclass(verb, prepositional(ing),
    [accord, assume, bar, begin, concern, consider, depend, exclude, follow, include, judge, look, pend, regard, speak,
     start, suppose, use]).

% After a comma these tell what came of the whole event, and not what its subject did.
subclass(verb, resulting,
    [allow, bring, cause, create, enable, force, give, imply, indicate, lead, leave, make, mark, mean, prompt, reflect,
     represent, result, show, suggest]).

subclass(verb, outcome, [allow, cause, force, lead, make, mean, prompt, result]).

% These are done to a thing once, so their participle tells of the past.
subclass(verb, once_only,
    [appoint, award, bear, build, choose, compose, construct, create, design, develop, direct, discover, elect,
     establish, form, found, introduce, invent, kill, launch, open, paint, produce, publish, record, release, select,
     win, write]).

% These say only how far an act has got, or where its doer was, so the act is no fact beside them.
subclass(verb, phasal,
    [become, begin, bring, catch, come, commence, continue, elect, end, enjoy, entitle, feel, finish, get, go, grow,
     happen, have, help, keep, leave, lie, name, paint, proceed, remain, render, resume, sit, spend, stand, start, stay,
     turn, use]).

% Nouns of events that need no object, and nouns of states, which have no one occasion.
subclass(noun, intransitive_event,
    [arrival, collapse, death, departure, disappearance, emergence, escape, resignation, retirement, return,
     surrender]).
subclass(noun, stative, [belief, existence, knowledge, lack, need, possession, understanding, usage, use]).

% The kinds of thing that stand before their names: the novel Emma.
subclass(noun, bears_name,
    [album, band, book, capital, city, company, country, drug, film, firm, group, island, journal, magazine, movie,
     newspaper, novel, opera, play, poem, program, river, series, ship, single, song, subsidiary, town, village]).
subclass(noun, kin,
    [aunt, brother, child, cousin, daughter, granddaughter, grandson, husband, nephew, niece, sister, son, uncle,
     wife]).

% These hold of a list as a whole.
subclass(verb, joining,
    [add, agree, alternate, associate, balance, belong, blend, bridge, clash, coincide, collaborate, collide, combine,
     compare, compete, compose, comprise, confuse, connect, consist, constitute, contrast, converge, cooperate,
     correlate, differ, disagree, distinguish, divide, divorce, equal, exchange, fight, form, gather, integrate,
     interact, intersect, join, link, marry, match, meet, merge, mix, multiply, overlap, pair, play, reconcile, relate,
     separate, share, split, sum, swap, total, unite]).
subclass(adverb, joining, [alike, apart, jointly, mutually, respectively, simultaneously, thereof, together]).
subclass(adjective, joining,
    [compatible, different, distinct, equal, equivalent, identical, incompatible, related, separate, similar]).

% These lean on an earlier member of the list.
subclass(adjective, anaphoric, [associated, corresponding, latter, other, related, similar, subsequent]).
subclass(noun, anaphoric, [other, rest]).
subclass(article, anaphoric, [another]).
subclass(quantifier, anaphoric, [more]).

% These hold of a list as a whole, after `of`.
subclass(noun, joining,
    [alliance, amalgam, average, balance, blend, choice, combination, comparison, composition, compound, difference,
     fusion, integration, interaction, intersection, junction, merger, mix, mixture, pair, product, range, ratio,
     relation, relationship, separation, sequence, sum, total, union, variety]).

% These lead to examples.
subclass(preposition, exemplifying, [including, 'such as']).
subclass(adverb, exemplifying, ['e.g.', 'i.e.', especially, namely, notably, particularly]).

% What follows `is that` after these is true; so is what one is told to note.
subclass(noun, true_content,
    [advantage, benefit, consequence, difference, difficulty, disadvantage, drawback, fact, problem, reason, result,
     trouble, truth]).
subclass(verb, pointing, [note, notice, observe, recall, remember]).

% The object of these need not exist; that of the others does, whatever their tense.
subclass(verb, seeking,
    [advocate, ask, await, call, deserve, design, expect, imagine, lack, look, need, owe, require, resemble, search,
     seek, simulate]).
subclass(verb, having_part,
    [contain, describe, feature, have, hold, include, introduce, own, present, provide, show, use]).

% Titles that say what somebody is.
subclass(noun, office,
    [admiral, ambassador, archbishop, attorney, bishop, captain, chairman, chancellor, colonel, commissioner, director,
     emperor, governor, judge, king, mayor, minister, pope, president, professor, queen, representative,
     secretary, senator]).
