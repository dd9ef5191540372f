% Syntactic word classes, and the words that have them.
%
%   word_class(Code, Description)
%   word(Spelling, Codes)               all the homographs of this word
%   coded(Code, Class, Properties)      any other word has the code if the main dictionary gives it such a reading
%   superseded(Code, Other)             ... unless it has the Other code too

% Table 1 of Kuno and Oettinger 1962.
word(they,   [prn]).
word(are,    [be1, be2, be3]).
word(flying, [ri1, rt1, gi1, gt1]).
word(planes, [nou, vi1, vt1]).
word('.',    [prd]).

% RECONSTRUCTED from here on. The codes in the entries above are the paper's, and the others ours.

% Tables 5 and 6 show both homographs.
word(it, [tit, prz]).

word_class(prn, 'personal pronoun, nominative').
word_class(pro, 'personal pronoun, accusative').
word_class(prz, 'indefinite pronoun').
word_class(tit, 'temporary subject').
word_class(rel, 'relative pronoun').
word_class(nou, noun).
word_class(art, article).
word_class(adj, adjective).
word_class(av1, adverb).
word_class(pre, preposition).
word_class(co1, 'noun conjunction').
word_class(co2, 'adverb conjunction').
word_class(co3, 'adverb conjunction THAT').
word_class(xco, 'and, or, but').
word_class(toi, 'TO of an infinitive').
word_class(aux, 'auxiliary verb').
word_class(cma, comma).
word_class(prd, period).
word_class(gi1, 'gerund of intransitive verb').
word_class(gt1, 'gerund of transitive verb').
word_class(Code, Description) :-
    verb_class(Code, Form, Kind),
    verb_form(Form, _, _, Inflected),
    verb_kind(Kind, _, _, _, Verb),
    atomic_list_concat([Inflected, Verb], ' ', Description).

% verb_form(Form, Letter, Inflections, Description)
verb_form(finite, v, [present, s, past, am, are, was, were], finite).
verb_form(base,   i, [base],                                 infinite).
verb_form(ing,    r, [ing],                                  'present participle of').
verb_form(en,     p, [en],                                   'past participle of').

% verb_kind(Kind, Letters, Class, Property, Description)
verb_kind(i1,  i1, verb,      takes(zero), 'intransitive verb').
verb_kind(t1,  t1, verb,      takes(n),    'transitive verb').
verb_kind(t2,  t2, verb,      takes(n_n),  'verb of two objects').
verb_kind(t3,  t3, verb,      takes(to_v), 'verb before an infinitive').
verb_kind(t4,  t4, verb,      takes(that), 'verb before a clause').
verb_kind(be1, b1, auxiliary, word(be),    'intransitive BE').
verb_kind(be2, b2, auxiliary, word(be),    copula).
verb_kind(be3, b3, auxiliary, word(be),    'auxiliary BE').
verb_kind(hav, hv, auxiliary, word(have),  'auxiliary HAVE').

% VT1 is a finite transitive verb and RT1 its present participle; the finite forms of BE are BE1 to BE3.
verb_class(Code, Form, Kind) :-
    verb_form(Form, Letter, _, _),
    verb_kind(Kind, Letters, Class, _, _),
    ( Form == finite, Class == auxiliary -> Code = Kind ; atom_concat(Letter, Letters, Code) ).

coded(prn, pronoun, [personal, \+ accusative]).
coded(pro, pronoun, [personal, \+ nominative]).
coded(prz, pronoun, [\+ personal]).
coded(prz, article, [stands_alone]).
coded(rel, wh_pronoun, [relative]).
coded(nou, Class, []) :- member(Class, [noun, name]).
coded(art, Class, []) :- member(Class, [article, possessive_pronoun]).
coded(adj, Class, []) :- member(Class, [adjective, number, quantifier]).
coded(av1, Class, []) :- member(Class, [adverb, negation, particle]).
coded(pre, preposition, []).
coded(co1, complementizer, [word(Word)]) :- member(Word, [that, whether]).
coded(co2, subordinator, []).
coded(co3, complementizer, [word(that)]).
coded(xco, conjunction, []).
coded(toi, to, []).
coded(aux, modal, []).
coded(aux, auxiliary, [word(do)]).
coded(cma, comma_sign, []).
coded(prd, end_mark, []).
coded(Code, Class, [form(Inflection), Property]) :-
    verb_class(Code, Form, Kind),
    verb_form(Form, _, Inflections, _),
    verb_kind(Kind, _, Class, Property, _),
    member(Inflection, Inflections).
coded(gi1, verb, [form(ing), takes(zero)]).
coded(gt1, verb, [form(ing), takes(n)]).

% A participle already stands wherever an adjective does: Table 1 gives FLYING no class of adjective.
superseded(adj, pt1).
superseded(adj, ri1).
