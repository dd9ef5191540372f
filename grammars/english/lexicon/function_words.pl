% The closed classes of the noun phrase and of the verb. classes.pl glosses each class.
%
%   words(Class, PennTags, Properties, Forms)       a form is Word or Word/Lemma; spaces make a word complex

% Articles, and the words that take their place. With `stands_alone`, the noun may be left out.
words(article, ['DT'], [number(singular), indefinite], [a, an/a]).
words(article, ['DT'], [number(any), definite], [the]).
words(article, ['DT'], [number(singular), stands_alone, demonstrative], [this, that]).
words(article, ['DT'], [number(plural), stands_alone, demonstrative], [these/this, those/that]).
words(article, ['DT'], [number(singular), stands_alone], [each, another, either]).
words(article, ['DT'], [number(singular), stands_alone, negative], [neither]).
words(article, ['DT'], [number(singular)], [every]).
words(article, ['DT'], [number(any), stands_alone], [some, any, all]).
words(article, ['DT'], [number(plural), stands_alone], [both]).
words(article, ['DT'], [number(any), negative], [no]).
words(possessive_pronoun, ['PRP$'], [possessive_marker], [my, your, his, her, its, our, their, thy]).
words(predeterminer, ['PDT', 'DT'], [], [all, both, half, twice, double]).
words(predeterminer, ['PDT'], [before_indefinite], [such, quite, many, rather, what]).
words(adjective, ['JJ'], [degree(positive)], [such, very]).
words(apostrophe, ['POS'], [possessive_marker], ['''s', '''']).

words(quantifier, ['JJ'], [number(plural)], [many, few, several]).
words(quantifier, ['JJ'], [number(singular)], [much, little]).
words(quantifier, ['JJ'], [number(any)], [enough]).
words(quantifier, ['JJR'], [number(any), comparative], [more, less]).
words(quantifier, ['JJR'], [number(plural), comparative], [fewer]).
words(quantifier, ['JJS'], [number(any)], [most, least]).

% Pronouns
words(pronoun, ['PRP'], [number(first), personal, nominative], [i]).
words(pronoun, ['PRP'], [number(singular), personal, nominative], [he, she]).
words(pronoun, ['PRP'], [number(plural), personal, nominative], [we, they]).
words(pronoun, ['PRP'], [number(plural), personal], [you]).
words(pronoun, ['PRP'], [number(singular), personal], [it]).
words(pronoun, ['PRP'], [number(first), personal, accusative], [me/i]).
words(pronoun, ['PRP'], [number(singular), personal, accusative], [him/he, her/she]).
words(pronoun, ['PRP'], [number(plural), personal, accusative], [us/we, them/they]).
words(pronoun, ['PRP'], [number(singular), reflexive, accusative], [myself, yourself, himself, herself, itself,
      oneself]).
words(pronoun, ['PRP'], [number(plural), reflexive, accusative], [ourselves, yourselves, themselves]).
words(pronoun, ['DT', 'CD'], [number(plural), reciprocal, accusative], ['each other', 'one another']).
words(pronoun, ['PRP'], [number(any), possessive], [mine, yours, his, hers, ours, theirs]).
words(pronoun, ['NN'], [number(singular), indefinite],
      [someone, somebody, something, anyone, anybody, anything, everyone, everybody, everything]).
words(pronoun, ['NN', 'DT'], [number(singular), indefinite, negative], [nobody, nothing, 'no one']).
words(pronoun, ['NN'], [number(any), indefinite, negative], [none]).
words(pronoun, ['PRP'], [number(singular)], [one]).
words(expletive, ['EX'], [expletive], [there]).
words(exhortation, ['PRP'], [], ['''s'/we]).

% Wh-words, by their uses: relative, interrogative, free (needing no antecedent), concessive (whatever he says, ...).
words(wh_pronoun, ['WP'], [relative, interrogative], [who]).
words(wh_pronoun, ['WP'], [relative, interrogative, accusative], [whom]).
words(wh_pronoun, ['WDT'], [relative, interrogative], [which]).
words(wh_pronoun, ['WDT'], [relative], [that]).
words(wh_pronoun, ['WP$'], [interrogative], [whose]).
words(wh_pronoun, ['WP'], [interrogative, free], [what]).
words(wh_pronoun, ['WP', 'WDT'], [free, concessive], [whoever, whichever, whatever]).
words(wh_pronoun, ['WP'], [free, concessive, accusative], [whomever]).
words(wh_article, ['WP$'], [relative, interrogative], [whose]).
words(wh_article, ['WDT'], [relative, interrogative], [which]).
words(wh_article, ['WDT', 'WP'], [interrogative, free], [what]).
words(wh_article, ['WDT', 'WP$'], [free, concessive], [whatever, whichever, whosever]).
words(wh_adverb, ['WRB'], [relative, interrogative], [where, when, why]).
words(wh_adverb, ['WRB'], [interrogative, grades], [how]).
words(wh_adverb, ['WRB'], [relative], [whereby, wherein, whereupon]).
words(wh_adverb, ['WRB', 'RB'], [concessive, grades], [however]).

% Be, have and do. Have and do are full verbs as well.
words(auxiliary, ['VB'], [form(base)], [be, have, '''ve'/have]).
words(auxiliary, ['VBP'], [form(am), uncontracted], [am/be, '''m'/be]).
words(auxiliary, ['VBP'], [form(are)], [are/be, '''re'/be]).
words(auxiliary, ['VBZ'], [form(s)], [is/be, '''s'/be, has/have, '''s'/have, does/do]).
words(auxiliary, ['VBD'], [form(was)], [was/be]).
words(auxiliary, ['VBD'], [form(were)], [were/be]).
words(auxiliary, ['VBP'], [form(present)], [have, '''ve'/have, do]).
words(auxiliary, ['VBD'], [form(past)], [had/have, '''d'/have, did/do]).
words(auxiliary, ['VBG'], [form(ing)], [being/be, having/have]).
words(auxiliary, ['VBN'], [form(en)], [been/be]).
words(verb, ['VB'], [form(base)], [have, do]).
words(verb, ['VBP'], [form(present)], [have, do]).
words(verb, ['VBZ'], [form(s)], [has/have, does/do]).
words(verb, ['VBD'], [form(past)], [had/have, did/do]).
words(verb, ['VBG'], [form(ing)], [having/have, doing/do]).
words(verb, ['VBN'], [form(en)], [had/have, done/do]).
subclass(verb, takes(n), [have, do]).
subclass(verb, takes(n_n), [do]).
subclass(verb, takes(zero), [do]).
subclass(verb, takes(to_v), [have]).
subclass(verb, takes(n_v), [have]).
subclass(verb, takes(n_ven), [have]).
subclass(verb, takes(n_ving), [have]).
subclass(verb, takes(n_adjective), [have]).
subclass(verb, takes(pn(with)), [do]).
subclass(verb, raising, [have]).
subclass(auxiliary, introduces_state, [be]).
subclass(pronoun, first_person, [i, we, myself, ourselves]).
subclass(pronoun, feminine, [she, herself]).
subclass(pronoun, masculine, [he, himself]).
subclass(noun, feminine, [woman, girl, lady, mother, sister, daughter, wife, aunt, niece, queen, actress, waitress]).
subclass(noun, masculine, [man, boy, gentleman, father, brother, son, husband, uncle, nephew, king]).
words(modal, ['MD'], [],
      [would, '''d'/would, should, could, might, must]).
words(modal, ['MD'], [negative], [cannot/can]).
words(modal, ['MD'], [uncontracted], [will, '''ll'/will, shall, can, may]).
words(modal, ['MD'], [], [wo/will, ca/can, sha/shall]).
words(modal, ['MD', 'VBP'], [needs_negation], [need, dare]).
words(modal, ['MD'], [needs_negation], [ought]).
words(modal, ['MD', 'VBD'], [], ['ought to'/ought, 'had better'/better, '''d better'/better]).
words(to, ['TO'], [], [to]).
words(negation, ['RB'], [negative], [not]).
words(negation, ['RB'], [negative, contracted], ['n''t'/not]).

also_open([will, can, may, might, must, need, dare, being, mine, half, double, many, few, little, one]).
