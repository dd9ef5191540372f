% How analyses are printed. Nothing here changes what is found.
%
% A Key is the name of a string, whole or without its arguments, or a category, or a word class.
% In every table the first row that fits is taken.

		 /*******************************
		 *      WHERE STRINGS STAND     *
		 *******************************/

% place(Lists, Adjuncts, Place): Sager's name for where these adjuncts of these lists stand. Elsewhere it is the list's.
setting(place, [List, Adjunct, Place]) :-
    place(Lists, Adjuncts, Place),
    member(List, Lists),
    member(Adjunct, Adjuncts).

place([lav],                                 [modal, not, adverb_before_verb, floating, emphatic], lav).
place([lav, las, sa_left, sa_right, sequel], [any],                                                sa).
place([rv],                                  [any],                                                rav).

% [Place, Name]: the position as the lines of 1967 name it. They put * before a sentence adjunct instead.
setting(position, [Place, Name]) :-
    member(Place-Name, [ lan-'L-N', ran-'R-N', lav-'L-V', rav-'R-V', laa-'L-A', raa-'R-A', lad-'L-D', rad-'R-D',
                         laq-'L-Q', raq-'R-Q', lap-'L-P', sa-'*' ]).

% [Place, Label]: all of a host's adjuncts in this place share one line.
setting(shared_line, [lan, 'L-A OF N']).

% [Adjunct]: an adjunct in 1960, but an element of its host's string in 1967.
setting(element_since_1967, [modal]).

% [Adjunct]: neighbours of this kind share a pair of brackets: (N; radio astronomy) stations.
setting(compound, [compound]).

% [String, Role, Place]: an element that is shown as an adjunct, since its host is omitted or it has no list.
setting(adjoined, [lone_article, article, lan]).
setting(adjoined, [lone_adjective, Role, lan]) :-
    member(Role, [article, possessive_pronoun, possessor, adjective_phrase]).
setting(adjoined, [wh_noun, wh_article, lan]).

% [String, Role]: the elements after this one are the verb's object string.
setting(object_after, [String, Role]) :-
    member(String-Role, [ object-verb, passive-verb, copula-auxiliary, existence-auxiliary, presentation-verb_group,
                          inverted(copula)-subject, lets-verb ]).

% [String, Place]: a string that replaces a word.
setting(replacement, [String, rn]) :-
    member(String, [pronoun, gerund, gerund_with_subject, sentential_noun, free_relative]).

% [Role, Key]: an element that has a line of its own.
setting(own_line, [any, Key]) :-
    member(Key, [center, infinitive, for_to, wh_string, parenthesis, fragment, heading, absolute]).
setting(own_line, [complement, predicate]).

% [String, Role, Part]: the omitted element is zeroed, and repeats this part of the center string before it. A Part is
% its subject, verb, predicate, or after_auxiliary: the predicate without its auxiliaries.
setting(zeroed, [String, predicate, predicate]) :- member(String, [subject_remnant, adjunct_remnant]).
setting(zeroed, [String, predicate, after_auxiliary]) :- member(String, [zeroed_predicate, inverted(zeroed), tag]).
setting(zeroed, [String, verb, verb]) :- member(String, [subject_object_remnant, object_pair]).
setting(zeroed, [adjunct_remnant, subject, subject]).

setting(auxiliary_class, [auxiliary]).
setting(auxiliary_class, [modal]).

		 /*******************************
		 *             NAMES            *
		 *******************************/

% [Key, Property, Label]: the label of a line of 1967 whose first word has the property. A string with no row takes
% the label of its core.
setting(label, [Key, any, Label]) :-
    member(Key-Label,
           [ sentence-'SENTENCE', fragments-'FRAGMENTS', heading-'HEADING', assertion-'ASSERTION',
             subject_omitted-'ASSERTION', subjunctive-'SUBJUNCTIVE', question-'QUESTION', wh_question-'WH QUESTION',
             subject_question-'WH QUESTION', wh_state-'WH QUESTION',
             imperative-'IMPERATIVE', do_imperative-'IMPERATIVE',
             addressed_imperative-'IMPERATIVE', inverted-'INVERTED', quotation_first-'QUOTATION', report-'REPORT',
             tag-'TAG', parenthesis-'PARENTHESIS', wh_string-'WH STG', free_relative-'WH STG', that_string-'THAT C',
             infinitive-'TO V O', for_to-'FOR N TO V O', gerund-'VING +', gerund_with_subject-'N VING +',
             absolute-'N O-BE', reduced-'CS O-BE', in_order_to-'CS TO V O', subordinate-'CS C',
             inverted_condition-'INVERTED', than_string-'THAN STG', p_ving-'P VING', pn-'P N', range_end-'P Q',
             noun_phrase-'N', adjective_phrase-'ADJ', adverb_phrase-'ADVERB', negation-'ADVERB', quantity-'Q' ]).
setting(label, [predicate, form(ing), 'VING +']).
setting(label, [predicate, form(en), 'VEN O-PASS']).
setting(label, [predicate, any, 'V O']).

% [Key, Property, Symbol]: the symbol of 1960 for a whole element whose first word has the property. A string with no
% row is spelled out by its elements' symbols, and a word by that of its class. A final + becomes - where the
% object has an omission.
setting(symbol, [predicate, form(ing), 'G+']).
setting(symbol, [predicate, form(en), 'S+']).
setting(symbol, [participle, form(ing), 'G']).
setting(symbol, [Key, any, Symbol]) :-
    member(Key-Symbol, [ predicate-'V+', verb_group-'V', noun_phrase-'N', adjective_phrase-'A', adverb_phrase-'D',
                         quantity-'Q', possessive_pronoun-'A' ]).

% [Category]: an omission inside it is its own affair, and does not make the verb above it V-.
setting(closes_omission, [Category]) :- member(Category, [wh_string, noun_phrase, adjective_phrase, than_string]).

		 /*******************************
		 *    UNIVERSAL DEPENDENCIES    *
		 *******************************/

% [Class or Penn tag, Relation, Tag]: the universal part of speech. The word's class is tried before its Penn tag.
setting(universal_tag, [Class, Relation, 'AUX']) :-
    member(Class, [auxiliary, verb]),
    member(Relation, [aux, cop]).
setting(universal_tag, ['IN', mark, 'SCONJ']).
setting(universal_tag, [wh_article, nmod, 'PRON']).
setting(universal_tag, [article, Relation, 'PRON']) :-
    member(Relation, [nsubj, obj, obl, nmod]).
setting(universal_tag, [Key, any, Tag]) :-
    member(Tag-Keys,
           [ 'ADJ'-['JJ', 'JJR', 'JJS', 'AFX'],
             'ADP'-['IN', 'RP'],
             'ADV'-['RB', 'RBR', 'RBS', 'WRB'],
             'AUX'-['MD'],
             'CCONJ'-[scope_marker, 'CC'],
             'DET'-['DT', 'PDT', 'WDT'],
             'INTJ'-['UH'],
             'NOUN'-[etcetera, 'NN', 'NNS'],
             'NUM'-['CD', 'LS'],
             'PART'-[negation, 'POS', 'TO'],
             'PRON'-[pronoun, wh_pronoun, 'PRP', 'PRP$', 'WP', 'WP$', 'EX'],
             'PROPN'-['NNP', 'NNPS', 'ADD'],
             'PUNCT'-['.', ',', ':', '``', '\'\'', '-LRB-', '-RRB-', 'HYPH', 'NFP'],
             'SYM'-['$', 'SYM'],
             'VERB'-['VB', 'VBD', 'VBG', 'VBN', 'VBP', 'VBZ'] ]),
    member(Key, Keys).

% [Class, The dictionary's lemma, The lemma of Universal Dependencies]
setting(lemma, [pronoun, i, 'I']).

% [Penn tag, Features]
setting(features, [Tag, Features]) :-
    member(Tags-Features,
           [ ['NN', 'NNP']-'Number=Sing', ['NNS', 'NNPS']-'Number=Plur', ['PRP$', 'WP$']-'Poss=Yes',
             ['JJ']-'Degree=Pos', ['JJR', 'RBR']-'Degree=Cmp', ['JJS', 'RBS']-'Degree=Sup', ['CD']-'NumType=Card',
             ['MD']-'VerbForm=Fin', ['VBD']-'Tense=Past|VerbForm=Fin', ['VBP']-'Tense=Pres|VerbForm=Fin',
             ['VBZ']-'Number=Sing|Person=3|Tense=Pres|VerbForm=Fin', ['VBN']-'Tense=Past|VerbForm=Part' ]),
    member(Tag, Tags).
