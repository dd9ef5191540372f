% The plain words of `zellig why` and `zellig ambiguities`. Nothing here changes what is found.

% [Name, Text]: a word class, a category or a property. Any other is called by its own name.
setting(gloss, [Name, Text]) :-
    member(Name-Text,
           [ center-'a clause', predicate-'a verb phrase', pn-'a prepositional phrase', wh_string-'a wh-clause',
             that_string-'a that-clause', subordinate-'a subordinate clause', wh_pronoun-'a wh-word',
             wh_article-'a wh-word before a noun', wh_adverb-'a wh-adverb', expletive-'the "there" of "there is"',
             auxiliary-'a form of be, have or do', modal-'a modal verb', to-'the "to" of an infinitive',
             negation-'"not"', particle-'a particle of the verb', scope_marker-'the first half of a conjunction',
             than-'a word of comparison', complementizer-'a word that opens a clause',
             subordinator-'a subordinating conjunction', apostrophe-'a possessive ending', etcetera-'"etc."',
             exhortation-'the "us" of "let\'s"', purpose-'a sign of purpose', comma_sign-'a comma',
             end_mark-'a final mark', opening-'an opening bracket', closing-'a closing bracket',
             'form(past)'-'in the past tense', 'form(present)'-'in the present tense', 'form(base)'-'without a tense',
             'form(en)'-'a participle', 'number(singular)'-singular, 'number(plural)'-plural ]).

% [Relation, Text]: what a phrase is to its head. With any other relation, it "goes with" its head.
setting(function, [Relation, Text]) :-
    member(Text-Relations,
           [ 'the subject of'-[nsubj, nsubj_pass, csubj, gerund_subject, it],
             'the object of'-[direct, obj, bare_object, clause_object, wh_object],
             'the receiver of'-[indirect],
             'the complement of'-[complement, xcomp],
             'a description of'-[attribute, amod],
             'part of a compound with'-[compounded],
             'joined to'-[conj],
             'another name for'-[apposed, close],
             'a helping verb of'-[aux],
             'the sign of the passive of'-[passive_auxiliary],
             'a linking verb before'-[copula] ]),
    member(Relation, Relations).

% [String, Text]: the same, where the string says more than the relation does.
setting(string_function, [String, Text]) :-
    member(String-Text,
           [ tough-'done to what is', to_v_on_adjective-'done by what is', purpose-'the purpose of',
             manner_adjective-'the manner of the action in' ]).

% [String]: it changes the meaning though the same words go together, as in "the chicken is ready to eat".
setting(always_asked, [String]) :- member(String, [tough, manner_adjective]).

% [Relation]: such a word follows the phrase that it serves, so no question is asked about it alone.
setting(never_asked, [Relation]) :-
    member(Relation, [ punct, det, case, cc, mark, marker, introducer, preconjunction, range_marker, slash_link,
                       wh_determiner, flat, hyphenated, expl, dep ]).

% [Relation]: asked about only where no other question tells the analyses apart.
setting(asked_last, [Relation]) :- member(Relation, [aux, passive_auxiliary, copula]).

% [Relation]: it matters how much stands before the head, as in "old men and women"...
setting(scope_relation, [conj]).

% [Class]: ...but not where that is only a word of this class.
setting(shared_freely, [Class]) :- member(Class, [article, possessive_pronoun, preposition, to, quote, opening]).
