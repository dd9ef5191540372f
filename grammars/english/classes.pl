% Word classes, marks, and how the grammar meets the learned scores. docs/extending.md describes the notation.

% word_class(Name, Symbol), with Sager's symbols (1960, Appendix A-1) where she has one.
word_class(noun, 'N').
word_class(name, 'N').
word_class(verb, 'V').
word_class(adjective, 'A').
word_class(adverb, 'D').
word_class(number, 'Q').
word_class(quantifier, 'Q').            % many, few
word_class(article, 'T').
word_class(predeterminer, 'Tq').        % all (the), many (a)
word_class(possessive_pronoun, 'B').
word_class(apostrophe, '''s').
word_class(pronoun, 'R').
word_class(expletive, 'R').             % there (is)
word_class(exhortation, 'R').           % (let) 's
word_class(floating_quantifier, 'Tq').  % (they have) all (left)
word_class(wh_pronoun, 'K').
word_class(wh_article, 'K').
word_class(wh_adverb, 'K').
word_class(auxiliary, 'V').             % be, have, do
word_class(modal, 'W').
word_class(to, 'to').
word_class(negation, 'D').
word_class(preposition, 'P').
word_class(particle, 'P''').
word_class(conjunction, 'C').
word_class(scope_marker, 'CC').         % either, both
word_class(than, 'C').                  % than, as
word_class(etcetera, 'C').
word_class(complementizer, 'H').        % that, whether, for
word_class(subordinator, 'CS').         % because, while
word_class(purpose, 'CS').              % in order (to)
word_class(interjection, 'INT').
word_class(currency, 'N').
word_class(symbol, 'N').
word_class(comma_sign, ',').
word_class(quote, '"').
word_class(end_mark, '.').
word_class(colon, ':').
word_class(semicolon, ';').
word_class(dash, '--').
word_class(hyphen, '-').
word_class(slash, '/').
word_class(opening, '(').
word_class(closing, ')').

% A comma between two elements breaks the restriction COMMA, unless the string provides for it.
mark(comma, 'COMMA').

% A reference such as [12] or [3, 5-7] stands outside the syntax, as a comma does: brackets, and the classes between.
setting(reference_mark, ['[', ']', [number, comma_sign, hyphen, dash]]).

% setting(also_tagged, [Class, Property, Tags, Percent]): such a reading gets this share of the probability of other
% tags, because the strings can use it in their place, or because the strings tell them apart better than the tagger.
setting(also_tagged, [verb, form(ing), ['NN', 'JJ'], 50]).
setting(also_tagged, [verb, form(en), ['JJ'], 50]).
setting(also_tagged, [verb, form(en), ['VBD'], 2]).
setting(also_tagged, [verb, form(past), ['VBN'], 2]).
setting(also_tagged, [verb, form(base), ['VBP'], 2]).
setting(also_tagged, [verb, form(present), ['VB'], 2]).
setting(also_tagged, [verb, capitalized, ['NNP'], 10]).
setting(also_tagged, [adjective, capitalized, ['NNP'], 30]).
setting(also_tagged, [adjective, any, ['VBN', 'VBG'], 10]).
setting(also_tagged, [noun, any, ['NN', 'NNS', 'FW', 'JJ'], 10]).
setting(also_tagged, [name, any, ['NN', 'NNS', 'NNP', 'NNPS', 'FW', 'ADD', 'LS'], 50]).

% setting(class_property, [Class, Property]): every word of the class has the property.
setting(class_property, [noun, nominal]).
setting(class_property, [name, nominal]).
setting(class_property, [name, proper]).
setting(class_property, [auxiliary, auxiliary]).
setting(class_property, [modal, auxiliary]).
setting(class_property, [preposition, marks_case]).
setting(class_property, [currency, marks_money]).
setting(class_property, [number, counts]).
setting(class_property, [number, leaves(after_number)]).
setting(class_property, [quantifier, counts]).
setting(class_property, [quantifier, vague]).
setting(class_property, [Class, joins]) :- member(Class, [conjunction, subordinator, interjection, to, wh_adverb]).
setting(class_property, [Class, opens_gap]) :- member(Class, [wh_pronoun, wh_article, wh_adverb, than]).

% setting(relation, [Name, Labels]): a relation that stands for several labels of Universal Dependencies, where the
% treebanks draw a line that the strings do not. The likeliest is printed.
setting(relation, [on_noun, [nmod, obl]]).
setting(relation, [on_verb, [obl, nmod]]).
setting(relation, [clause_on_noun, [acl, advcl, acl_relcl]]).
setting(relation, [clause_on_verb, [advcl, xcomp, ccomp, acl, parataxis]]).
setting(relation, [complement, [xcomp, ccomp, advcl]]).
setting(relation, [clause_object, [ccomp, xcomp, csubj, advcl, parataxis]]).
setting(relation, [relative, [acl_relcl, advcl, acl]]).
setting(relation, [bare_noun, [obl_unmarked, nmod_unmarked, obl, advmod]]).
setting(relation, [apposed, [appos, nmod_unmarked, nmod, flat, dep, list, nmod_desc]]).
setting(relation, [numbered, [flat, nummod, nmod_unmarked, dep, compound, appos]]).
setting(relation, [attribute, [amod, compound]]).
setting(relation, [compounded, [compound, nmod_desc, amod, nummod, nmod_unmarked]]).
setting(relation, [counted, [nummod, amod, compound, det]]).
setting(relation, [hyphenated, [compound, amod, nummod, advmod, obl_unmarked, nmod_unmarked, obl, case, det, nmod, obj,
                                flat, conj, compound_prt, dep, cc, mark, aux, cop, fixed, goeswith]]).
setting(relation, [aside, [parataxis, appos, dep, nmod_unmarked, nmod, acl, acl_relcl, advcl, obl, obl_unmarked, amod,
                           advmod, conj, list]]).
setting(relation, [sequel, [parataxis, conj, appos, list, dep, ccomp, advcl]]).
setting(relation, [introducer, [mark, advmod, case]]).
setting(relation, [marker, [case, mark]]).
setting(relation, [contrast, [mark, case, cc]]).
setting(relation, [particle, [compound_prt, advmod]]).
setting(relation, [passive_auxiliary, [aux_pass, aux, cop]]).
setting(relation, [copula, [cop, aux_pass, aux]]).
setting(relation, [indirect, [iobj, obj]]).
setting(relation, [direct, [obj, iobj]]).
setting(relation, [compared, [obl, nmod, advcl]]).
setting(relation, [it, [nsubj, expl]]).
setting(relation, [floated, [advmod, det, nmod_unmarked, obl_unmarked]]).
setting(relation, [remnant, [orphan, obl, nmod, advmod, obj, appos, amod]]).
setting(relation, [filler, [obj, obl, nmod, nsubj, iobj, xcomp]]).
setting(relation, [enumerator, [discourse, dep, nummod]]).
setting(relation, [preconjunction, [cc_preconj, advmod]]).
setting(relation, [slash_link, [cc, punct, case]]).
setting(relation, [adjective_adjunct, [advcl, xcomp, advmod, parataxis]]).
setting(relation, [noun_adjunct, [advcl, parataxis, appos, obl_unmarked]]).
setting(relation, [attribute_of_colour, [amod, advmod, compound, obl_unmarked]]).
setting(relation, [adjective_after, [amod, acl, advcl, appos]]).
setting(relation, [apposed_pronoun, [det, nmod_unmarked, compound]]).
setting(relation, [close, [appos, flat, nmod_unmarked, dep]]).
setting(relation, [gerund_subject, [nsubj, nmod_poss]]).
setting(relation, [range, [nmod, compound, conj, nummod, obl]]).
setting(relation, [range_marker, [case, punct, cc]]).
setting(relation, [approximator, [nmod, obl, advmod]]).
setting(relation, [wh_determiner, [det, nmod_poss]]).
setting(relation, [bare_object, [obj, obl_unmarked, xcomp]]).
setting(relation, [no_matter_clause, [acl, ccomp, advcl, acl_relcl, xcomp]]).
setting(relation, [wh_object, [ccomp, xcomp, obj, advcl, csubj]]).

% The same, for a word that follows its head: a preposition whose noun has gone to the front.
setting(trailing_relation, [stranded, [case, obl, nmod]]).

% What verb(Role) looks for in the message of a restriction.
setting(verb_class, [verb]).
setting(verb_class, [auxiliary]).
setting(verb_class, [modal]).

% with(Conditions, Pattern, Narrower): for clauses that make several strings from one table.
with(Conditions, Pattern, Narrower) :-
    Pattern =.. Parts,
    append(Parts, Conditions, All),
    Narrower =.. All.
