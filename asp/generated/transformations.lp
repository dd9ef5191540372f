% Generated from the grammar by `python -m tools.generate`. Do not edit.

% any step: adjectives.pl
t_adjective_complement(A) :- among(A,(pn_on_adjective,p_ving_on_adjective,that_on_adjective,assertion_on_adjective,question_on_adjective,tough,for_to_on_adjective,worth,to_v_on_adjective,comparison)).
among(assertion_on_adjective,(pn_on_adjective,p_ving_on_adjective,that_on_adjective,assertion_on_adjective,question_on_adjective,tough,for_to_on_adjective,worth,to_v_on_adjective,comparison)).
among(comparison,(pn_on_adjective,p_ving_on_adjective,that_on_adjective,assertion_on_adjective,question_on_adjective,tough,for_to_on_adjective,worth,to_v_on_adjective,comparison)).
among(for_to_on_adjective,(pn_on_adjective,p_ving_on_adjective,that_on_adjective,assertion_on_adjective,question_on_adjective,tough,for_to_on_adjective,worth,to_v_on_adjective,comparison)).
among(p_ving_on_adjective,(pn_on_adjective,p_ving_on_adjective,that_on_adjective,assertion_on_adjective,question_on_adjective,tough,for_to_on_adjective,worth,to_v_on_adjective,comparison)).
among(pn_on_adjective,(pn_on_adjective,p_ving_on_adjective,that_on_adjective,assertion_on_adjective,question_on_adjective,tough,for_to_on_adjective,worth,to_v_on_adjective,comparison)).
among(question_on_adjective,(pn_on_adjective,p_ving_on_adjective,that_on_adjective,assertion_on_adjective,question_on_adjective,tough,for_to_on_adjective,worth,to_v_on_adjective,comparison)).
among(that_on_adjective,(pn_on_adjective,p_ving_on_adjective,that_on_adjective,assertion_on_adjective,question_on_adjective,tough,for_to_on_adjective,worth,to_v_on_adjective,comparison)).
among(to_v_on_adjective,(pn_on_adjective,p_ving_on_adjective,that_on_adjective,assertion_on_adjective,question_on_adjective,tough,for_to_on_adjective,worth,to_v_on_adjective,comparison)).
among(tough,(pn_on_adjective,p_ving_on_adjective,that_on_adjective,assertion_on_adjective,question_on_adjective,tough,for_to_on_adjective,worth,to_v_on_adjective,comparison)).
among(worth,(pn_on_adjective,p_ving_on_adjective,that_on_adjective,assertion_on_adjective,question_on_adjective,tough,for_to_on_adjective,worth,to_v_on_adjective,comparison)).

% any step: structure.pl
t_alone(A) :- word(A,B), not link(_,_,A).
t_alone(A) :- element(B,fragments,fragment,A).

% any step: opening.pl
t_always_open(A) :- property(A,always_open).

% any step: structure.pl
t_before_state(before_state,negation).
t_before_state(before_state,adverb_phrase).
t_before_state(before_state,floating_quantifier).
t_before_state(before_state,pn).
t_before_state(adverb_on_pn,negation).
t_before_state(not_on_adjective,negation).
t_before_state(interposed_report,report).

% any step: control.pl
t_circumstance(A) :- among(A,(purpose,ving_adjunct,ven_adjunct,p_ving_adjunct,subordinate_adjunct,adjective_adjunct,noun_adjunct)).
among(adjective_adjunct,(purpose,ving_adjunct,ven_adjunct,p_ving_adjunct,subordinate_adjunct,adjective_adjunct,noun_adjunct)).
among(noun_adjunct,(purpose,ving_adjunct,ven_adjunct,p_ving_adjunct,subordinate_adjunct,adjective_adjunct,noun_adjunct)).
among(p_ving_adjunct,(purpose,ving_adjunct,ven_adjunct,p_ving_adjunct,subordinate_adjunct,adjective_adjunct,noun_adjunct)).
among(purpose,(purpose,ving_adjunct,ven_adjunct,p_ving_adjunct,subordinate_adjunct,adjective_adjunct,noun_adjunct)).
among(subordinate_adjunct,(purpose,ving_adjunct,ven_adjunct,p_ving_adjunct,subordinate_adjunct,adjective_adjunct,noun_adjunct)).
among(ven_adjunct,(purpose,ving_adjunct,ven_adjunct,p_ving_adjunct,subordinate_adjunct,adjective_adjunct,noun_adjunct)).
among(ving_adjunct,(purpose,ving_adjunct,ven_adjunct,p_ving_adjunct,subordinate_adjunct,adjective_adjunct,noun_adjunct)).

% any step: structure.pl
t_clause_string(A) :- among(A,(absolute,with_absolute,reduced,before_state,conjunct(absolute),conjoined(absolute),conjunct(subordinate),conjoined(subordinate),subject_object_remnant,conjunct(remnant),than_remnant,verbless_proportion,proportional,object_pair,sentence,open_sentence,annotated_sentence,introduced_phrase,sequel,next_sentence,fragments)).
t_copula(A,B) :- element(A,copula,auxiliary,B).
t_copula(A,B) :- element(A,inverted(copula),auxiliary,B).
t_copula(A,B) :- element(A,wh_state,auxiliary,B).
t_copula(A,B) :- element(A,fronted_state,auxiliary,B), not word(A,verb).
t_copula(A,B) :- element(A,inverted_if,auxiliary,B), property(B,word(be)), not word(A,verb).
among(absolute,(absolute,with_absolute,reduced,before_state,conjunct(absolute),conjoined(absolute),conjunct(subordinate),conjoined(subordinate),subject_object_remnant,conjunct(remnant),than_remnant,verbless_proportion,proportional,object_pair,sentence,open_sentence,annotated_sentence,introduced_phrase,sequel,next_sentence,fragments)).
among(annotated_sentence,(absolute,with_absolute,reduced,before_state,conjunct(absolute),conjoined(absolute),conjunct(subordinate),conjoined(subordinate),subject_object_remnant,conjunct(remnant),than_remnant,verbless_proportion,proportional,object_pair,sentence,open_sentence,annotated_sentence,introduced_phrase,sequel,next_sentence,fragments)).
among(before_state,(absolute,with_absolute,reduced,before_state,conjunct(absolute),conjoined(absolute),conjunct(subordinate),conjoined(subordinate),subject_object_remnant,conjunct(remnant),than_remnant,verbless_proportion,proportional,object_pair,sentence,open_sentence,annotated_sentence,introduced_phrase,sequel,next_sentence,fragments)).
among(fragments,(absolute,with_absolute,reduced,before_state,conjunct(absolute),conjoined(absolute),conjunct(subordinate),conjoined(subordinate),subject_object_remnant,conjunct(remnant),than_remnant,verbless_proportion,proportional,object_pair,sentence,open_sentence,annotated_sentence,introduced_phrase,sequel,next_sentence,fragments)).
among(introduced_phrase,(absolute,with_absolute,reduced,before_state,conjunct(absolute),conjoined(absolute),conjunct(subordinate),conjoined(subordinate),subject_object_remnant,conjunct(remnant),than_remnant,verbless_proportion,proportional,object_pair,sentence,open_sentence,annotated_sentence,introduced_phrase,sequel,next_sentence,fragments)).
among(next_sentence,(absolute,with_absolute,reduced,before_state,conjunct(absolute),conjoined(absolute),conjunct(subordinate),conjoined(subordinate),subject_object_remnant,conjunct(remnant),than_remnant,verbless_proportion,proportional,object_pair,sentence,open_sentence,annotated_sentence,introduced_phrase,sequel,next_sentence,fragments)).
among(object_pair,(absolute,with_absolute,reduced,before_state,conjunct(absolute),conjoined(absolute),conjunct(subordinate),conjoined(subordinate),subject_object_remnant,conjunct(remnant),than_remnant,verbless_proportion,proportional,object_pair,sentence,open_sentence,annotated_sentence,introduced_phrase,sequel,next_sentence,fragments)).
among(open_sentence,(absolute,with_absolute,reduced,before_state,conjunct(absolute),conjoined(absolute),conjunct(subordinate),conjoined(subordinate),subject_object_remnant,conjunct(remnant),than_remnant,verbless_proportion,proportional,object_pair,sentence,open_sentence,annotated_sentence,introduced_phrase,sequel,next_sentence,fragments)).
among(proportional,(absolute,with_absolute,reduced,before_state,conjunct(absolute),conjoined(absolute),conjunct(subordinate),conjoined(subordinate),subject_object_remnant,conjunct(remnant),than_remnant,verbless_proportion,proportional,object_pair,sentence,open_sentence,annotated_sentence,introduced_phrase,sequel,next_sentence,fragments)).
among(reduced,(absolute,with_absolute,reduced,before_state,conjunct(absolute),conjoined(absolute),conjunct(subordinate),conjoined(subordinate),subject_object_remnant,conjunct(remnant),than_remnant,verbless_proportion,proportional,object_pair,sentence,open_sentence,annotated_sentence,introduced_phrase,sequel,next_sentence,fragments)).
among(sentence,(absolute,with_absolute,reduced,before_state,conjunct(absolute),conjoined(absolute),conjunct(subordinate),conjoined(subordinate),subject_object_remnant,conjunct(remnant),than_remnant,verbless_proportion,proportional,object_pair,sentence,open_sentence,annotated_sentence,introduced_phrase,sequel,next_sentence,fragments)).
among(sequel,(absolute,with_absolute,reduced,before_state,conjunct(absolute),conjoined(absolute),conjunct(subordinate),conjoined(subordinate),subject_object_remnant,conjunct(remnant),than_remnant,verbless_proportion,proportional,object_pair,sentence,open_sentence,annotated_sentence,introduced_phrase,sequel,next_sentence,fragments)).
among(subject_object_remnant,(absolute,with_absolute,reduced,before_state,conjunct(absolute),conjoined(absolute),conjunct(subordinate),conjoined(subordinate),subject_object_remnant,conjunct(remnant),than_remnant,verbless_proportion,proportional,object_pair,sentence,open_sentence,annotated_sentence,introduced_phrase,sequel,next_sentence,fragments)).
among(than_remnant,(absolute,with_absolute,reduced,before_state,conjunct(absolute),conjoined(absolute),conjunct(subordinate),conjoined(subordinate),subject_object_remnant,conjunct(remnant),than_remnant,verbless_proportion,proportional,object_pair,sentence,open_sentence,annotated_sentence,introduced_phrase,sequel,next_sentence,fragments)).
among(verbless_proportion,(absolute,with_absolute,reduced,before_state,conjunct(absolute),conjoined(absolute),conjunct(subordinate),conjoined(subordinate),subject_object_remnant,conjunct(remnant),than_remnant,verbless_proportion,proportional,object_pair,sentence,open_sentence,annotated_sentence,introduced_phrase,sequel,next_sentence,fragments)).
among(with_absolute,(absolute,with_absolute,reduced,before_state,conjunct(absolute),conjoined(absolute),conjunct(subordinate),conjoined(subordinate),subject_object_remnant,conjunct(remnant),than_remnant,verbless_proportion,proportional,object_pair,sentence,open_sentence,annotated_sentence,introduced_phrase,sequel,next_sentence,fragments)).
among(conjoined(absolute),(absolute,with_absolute,reduced,before_state,conjunct(absolute),conjoined(absolute),conjunct(subordinate),conjoined(subordinate),subject_object_remnant,conjunct(remnant),than_remnant,verbless_proportion,proportional,object_pair,sentence,open_sentence,annotated_sentence,introduced_phrase,sequel,next_sentence,fragments)).
among(conjoined(subordinate),(absolute,with_absolute,reduced,before_state,conjunct(absolute),conjoined(absolute),conjunct(subordinate),conjoined(subordinate),subject_object_remnant,conjunct(remnant),than_remnant,verbless_proportion,proportional,object_pair,sentence,open_sentence,annotated_sentence,introduced_phrase,sequel,next_sentence,fragments)).
among(conjunct(absolute),(absolute,with_absolute,reduced,before_state,conjunct(absolute),conjoined(absolute),conjunct(subordinate),conjoined(subordinate),subject_object_remnant,conjunct(remnant),than_remnant,verbless_proportion,proportional,object_pair,sentence,open_sentence,annotated_sentence,introduced_phrase,sequel,next_sentence,fragments)).
among(conjunct(remnant),(absolute,with_absolute,reduced,before_state,conjunct(absolute),conjoined(absolute),conjunct(subordinate),conjoined(subordinate),subject_object_remnant,conjunct(remnant),than_remnant,verbless_proportion,proportional,object_pair,sentence,open_sentence,annotated_sentence,introduced_phrase,sequel,next_sentence,fragments)).
among(conjunct(subordinate),(absolute,with_absolute,reduced,before_state,conjunct(absolute),conjoined(absolute),conjunct(subordinate),conjoined(subordinate),subject_object_remnant,conjunct(remnant),than_remnant,verbless_proportion,proportional,object_pair,sentence,open_sentence,annotated_sentence,introduced_phrase,sequel,next_sentence,fragments)).

% any step: nominalization.pl
t_derived_word(A) :- property(A,derived(B)).

% any step: clauses.pl
t_finite_form(present,present).
t_finite_form(s,present).
t_finite_form(am,present).
t_finite_form(are,present).
t_finite_form(past,past).
t_finite_form(was,past).
t_finite_form(were,past).

% any step: verb_forms.pl
t_finite_spelling(present,singular,s).
t_finite_spelling(present,plural,are).
t_finite_spelling(present,first,am).
t_finite_spelling(past,singular,was).
t_finite_spelling(past,plural,were).
t_finite_spelling(past,first,was).

% any step: modifiers.pl
t_first_noun(A,B) :- element(B,compound,modifier,A), word(B,noun).
t_first_noun(A,B) :- element(B,compound,modifier,A), string(B,ving_noun,C,D).

% any step: omission.pl
t_hides(where,in).
t_hides(wherein,in).
t_hides(when,at).
t_hides(why,for).
t_hides(whereby,by).
t_hides(whereupon,after).

% any step: nominal_control.pl
t_looks_on(A) :- word(A,verb), property(A,onlooking).
t_looks_on(A) :- word(A,verb), property(A,factive).
t_looks_on(A) :- word(A,verb), property(A,attitude(B)).

% any step: nominalization.pl
t_manner(A) :- word(A,adjective), property(A,manner).
t_manner(A) :- word(A,adjective), property(A,has_adverb), not property(A,derived(an)), not property(A,classifying), not property(A,appraising), not property(A,negative), not property(A,modal(can)), not property(A,participial).

% any step: modifiers.pl
t_modified(left,left_modified_noun).
t_modified(right,right_modified_noun).
t_names(A) :- element(B,close_apposition,appositive,A), word(A,name).

% any step: arguments.pl
t_object_role(recipient,recipient).
t_object_role(object,object).
t_object_role(pn,complement).
t_object_role(second,complement).
t_object_role(complement,complement).
t_object_role(quotation,complement).
t_object_role(clause,object).

% any step: reference.pl
t_owner(my,i).
t_owner(your,you).
t_owner(his,he).
t_owner(her,she).
t_owner(its,it).
t_owner(our,we).
t_owner(their,they).

% any step: clauses.pl
t_particle(A,B) :- element(A,C,particle,B), word(A,verb).
t_particle(A,B) :- element(A,adverb,adverb_phrase,B), property(B,word(C)), property(A,takes(particle_n(C))), not link(B,_,_), element(A,object(n),object,D).
t_particle(A,B) :- element(A,object(n_place),complement,B), property(B,word(C)), property(A,takes(particle_n(C))), not link(B,_,_).
t_passive_aside(A) :- element(B,parenthetical,C,A), string(A,heading,D,E).

% any step: opening.pl
t_personal_owner(A) :- word(A,possessive_pronoun), not property(A,word(its)), not property(A,word(their)).

% any step: word_order.pl
t_plain_place(front,1).
t_plain_place(subject,2).
t_plain_place(adverbs(before),3).
t_plain_place(verb(first),4).
t_plain_place(adverbs(first),5).
t_plain_place(verb(perfect),6).
t_plain_place(adverbs(perfect),7).
t_plain_place(verb(progressive),8).
t_plain_place(adverbs(progressive),9).
t_plain_place(verb(passive),10).
t_plain_place(adverbs(passive),11).
t_plain_place(verb(main),12).
t_plain_place(adverbs(main),13).
t_plain_place(after_verb,14).
t_plain_place(arguments,15).
t_plain_place(last,16).

% any step: structure.pl
t_punctuation(A) :- among(A,(comma_sign,quote,end_mark,colon,semicolon,dash,hyphen,slash,opening,closing)).
among(closing,(comma_sign,quote,end_mark,colon,semicolon,dash,hyphen,slash,opening,closing)).
among(colon,(comma_sign,quote,end_mark,colon,semicolon,dash,hyphen,slash,opening,closing)).
among(comma_sign,(comma_sign,quote,end_mark,colon,semicolon,dash,hyphen,slash,opening,closing)).
among(dash,(comma_sign,quote,end_mark,colon,semicolon,dash,hyphen,slash,opening,closing)).
among(end_mark,(comma_sign,quote,end_mark,colon,semicolon,dash,hyphen,slash,opening,closing)).
among(hyphen,(comma_sign,quote,end_mark,colon,semicolon,dash,hyphen,slash,opening,closing)).
among(opening,(comma_sign,quote,end_mark,colon,semicolon,dash,hyphen,slash,opening,closing)).
among(quote,(comma_sign,quote,end_mark,colon,semicolon,dash,hyphen,slash,opening,closing)).
among(semicolon,(comma_sign,quote,end_mark,colon,semicolon,dash,hyphen,slash,opening,closing)).
among(slash,(comma_sign,quote,end_mark,colon,semicolon,dash,hyphen,slash,opening,closing)).

% any step: verb_forms.pl
t_several(A) :- property(A,number(plural)).
t_several(A) :- among(B,(our,your,their)), property(A,word(B)).
t_speaks(A) :- property(A,number(first)).
t_speaks(A) :- property(A,word(my)).
among(our,(our,your,their)).
among(their,(our,your,their)).
among(your,(our,your,their)).

% any step: reference.pl
t_stands_for_antecedent(A) :- property(A,relative).

% any step: structure.pl
t_telling(A) :- among(A,(subject_omitted,question,imperative,gerund,gerund_with_subject,free_relative)).
among(free_relative,(subject_omitted,question,imperative,gerund,gerund_with_subject,free_relative)).
among(gerund,(subject_omitted,question,imperative,gerund,gerund_with_subject,free_relative)).
among(gerund_with_subject,(subject_omitted,question,imperative,gerund,gerund_with_subject,free_relative)).
among(imperative,(subject_omitted,question,imperative,gerund,gerund_with_subject,free_relative)).
among(question,(subject_omitted,question,imperative,gerund,gerund_with_subject,free_relative)).
among(subject_omitted,(subject_omitted,question,imperative,gerund,gerund_with_subject,free_relative)).

% any step: arguments.pl
t_temporal(A) :- among(B,(time,year,month,weekday,decade,clock)), property(A,B).
among(clock,(time,year,month,weekday,decade,clock)).
among(decade,(time,year,month,weekday,decade,clock)).
among(month,(time,year,month,weekday,decade,clock)).
among(time,(time,year,month,weekday,decade,clock)).
among(weekday,(time,year,month,weekday,decade,clock)).
among(year,(time,year,month,weekday,decade,clock)).

% any step: clauses.pl
t_verb_alone(A) :- among(A,(presentation,lets,inverted_report,existence,inverted(existence),state_omitted)).
among(existence,(presentation,lets,inverted_report,existence,inverted(existence),state_omitted)).
among(inverted_report,(presentation,lets,inverted_report,existence,inverted(existence),state_omitted)).
among(lets,(presentation,lets,inverted_report,existence,inverted(existence),state_omitted)).
among(presentation,(presentation,lets,inverted_report,existence,inverted(existence),state_omitted)).
among(state_omitted,(presentation,lets,inverted_report,existence,inverted(existence),state_omitted)).
among(inverted(existence),(presentation,lets,inverted_report,existence,inverted(existence),state_omitted)).

% any step: conjunction.pl
t_zeroed_verb(A) :- omitted(A,B,predicate), among(B,(zeroed_predicate,inverted(zeroed),zeroed_infinitive)).
t_zeroed_verb(A) :- word(A,verb), property(A,word(do)), string(A,object(zero),B,C), element(D,comparison,E,A).
t_zeroed_verb(A) :- word(A,verb), property(A,word(do)), string(A,object(zero),B,C), link(D,conj,A), string(A,object(zero),E,F).
t_zeroed_verb(A) :- word(A,verb), property(A,word(do)), omitted(A,object(B),C), element(D,comparison,E,A).
t_zeroed_verb(A) :- word(A,verb), property(A,word(do)), omitted(A,object(B),C), link(D,conj,A), string(A,object(zero),E,F).
among(zeroed_infinitive,(zeroed_predicate,inverted(zeroed),zeroed_infinitive)).
among(zeroed_predicate,(zeroed_predicate,inverted(zeroed),zeroed_infinitive)).
among(inverted(zeroed),(zeroed_predicate,inverted(zeroed),zeroed_infinitive)).

% any step: nominalization.pl
t_actor(A) :- property(A,person).
t_actor(A) :- property(A,collective).
t_actor(A) :- property(A,personal).
t_actor(A) :- word(A,name), not t_temporal(A).

% any step: clauses.pl
t_classifying_participle(A) :- element(B,adjective,adjective_phrase,A), word(A,verb), not t_always_open(A), not link(A,_,_), property(A,classifying).
t_classifying_participle(A) :- element(B,adjective,adjective_phrase,A), word(A,verb), not t_always_open(A), not link(A,_,_), property(A,capitalized).
t_classifying_participle(A) :- element(B,adjective,adjective_phrase,A), word(A,verb), not t_always_open(A), not link(A,_,_), word(B,name).
t_classifying_participle(A) :- element(B,adjective,adjective_phrase,A), word(A,verb), not t_always_open(A), not link(A,_,_), property(A,begins_term), property(A,form(ing)).
t_classifying_participle(A) :- element(A,hyphenated_adjective,first_part,B), property(A,form(en)), not t_always_open(A), word(B,number).
t_classifying_participle(A) :- element(A,hyphenated_adjective,first_part,B), property(A,form(en)), not t_always_open(A), word(B,adjective).

% any step: structure.pl
t_landmark(A,B) :- t_copula(A,B).
t_landmark(A,B) :- link(A,conj,B).

% any step: nominalization.pl
t_part_of_word(A) :- t_derived_word(A), element(A,B,hyphen,C).
t_part_of_word(A) :- t_derived_word(A), element(A,B,last_part,C).

% any step: reference.pl
t_fits(A,B) :- word(A,possessive_pronoun), property(A,word(C)), t_owner(C,D), property(B,word(D)), word(B,pronoun), B < A.
t_fits(A,B) :- word(A,possessive_pronoun), property(A,word(C)), C = their, property(B,number(plural)), not word(B,pronoun), B < A.
t_fits(A,B) :- word(A,possessive_pronoun), property(A,word(C)), C = their, property(B,collective), not word(B,pronoun), B < A.
t_fits(A,B) :- word(A,possessive_pronoun), property(A,word(C)), C = its, property(B,number(singular)), not property(B,person), not word(B,pronoun), B < A.
t_fits(A,B) :- word(A,possessive_pronoun), property(A,word(C)), among(C,(his,her)), property(B,number(singular)), property(B,person), C = his, not property(B,feminine), B < A.
t_fits(A,B) :- word(A,possessive_pronoun), property(A,word(C)), among(C,(his,her)), property(B,number(singular)), property(B,person), C = her, not property(B,masculine), B < A.
t_fits(A,B) :- word(A,possessive_pronoun), property(A,word(C)), among(C,(his,her)), property(B,number(singular)), word(B,name), C = his, not property(B,feminine), B < A.
t_fits(A,B) :- word(A,possessive_pronoun), property(A,word(C)), among(C,(his,her)), property(B,number(singular)), word(B,name), C = her, not property(B,masculine), B < A.
among(her,(his,her)).
among(his,(his,her)).

% any step: structure.pl
t_mark_alone(A) :- element(B,fragments,fragment,A), word(A,C), t_punctuation(C).

% any step: clauses.pl
t_participle(A) :- string(A,participle,B,C), not omitted(A,lone_adjective,_), not t_classifying_participle(A).
t_participle(A) :- string(A,hyphenated_adjective,B,C), word(A,verb), not omitted(A,lone_adjective,_), not t_classifying_participle(A).

% any step: opening.pl
t_opened_compound(A,B) :- t_first_noun(A,B), property(A,person), property(B,person), not word(A,name).
t_opened_compound(A,B) :- t_first_noun(A,B), t_always_open(B).

% any step: structure.pl
t_short_of(A,B) :- t_landmark(C,B), element(C,D,E,A), string(C,D,F,G), F <= A, A <= G, B < F.
t_short_of(A,B) :- t_landmark(C,B), element(C,D,E,A), string(C,D,F,G), F <= A, A <= G, G < B.
t_takes_in(A,B,C,D) :- t_copula(A,D), string(A,E,B,C), t_telling(E), B <= D, D <= C.

% any step: nominalization.pl
t_derived_noun(A,B) :- property(A,derived(B)), word(A,noun), not t_part_of_word(A).
t_derived_noun(A,ingv) :- string(A,ving_noun,B,C).

% any step: verb_forms.pl
t_own_agreement(A,B) :- word(A,C), t_speaks(A), B = first.
t_own_agreement(A,B) :- word(A,C), t_several(A), B = plural.
t_own_agreement(A,B) :- word(A,C), not t_speaks(A), not t_several(A), B = singular.

% any step: nominal_control.pl
t_deverbal(A) :- t_derived_noun(A,B), among(B,(nv,ingv)).
among(ingv,(nv,ingv)).
among(nv,(nv,ingv)).

% any step: structure.pl
t_around(A,B) :- t_landmark(C,B), link(C,D,A), A != B, not t_short_of(A,B).
t_around(A,B) :- t_copula(C,B), element(C,D,E,A), t_before_state(D,E), B < A.

% any step: opening.pl
t_doubtful(A) :- t_deverbal(A), property(A,often_plain).
t_doubtful(A) :- t_deverbal(A), property(A,seldom_verbal).

% any step: clauses.pl
t_verb_string(A) :- word(A,verb), string(A,B,C,D), B = object(E).
t_verb_string(A) :- word(A,verb), string(A,B,C,D), B = passive(E).
t_verb_string(A) :- string(A,B,C,D), t_verb_alone(B).
t_verb_string(A) :- word(A,verb), t_participle(A).
t_verb_string(A) :- t_zeroed_verb(A).

% any step: structure.pl
t_outer(A,B) :- t_copula(C,A), t_copula(C,B), t_around(A,B).
t_further_out(A,B) :- t_outer(C,B), t_around(A,C).
t_takes_in_more(A,B,C) :- t_outer(D,C), t_takes_in(E,A,B,D).
t_shape(A,B) :- t_telling(B), string(C,B,D,E), t_takes_in(C,D,E,A), not t_takes_in_more(D,E,A).
t_shape(A,B) :- t_telling(B), string(C,B,D,E), not t_takes_in(C,D,E,_), A = C.
t_heading(A) :- t_alone(A), not t_verb_string(A), not t_copula(A,_), not t_mark_alone(A).

% any step: assertion.pl
t_command(A) :- t_shape(A,imperative), not property(A,speakers_own).
t_command(A) :- element(A,do_imperative,B,C).

% any step: nominalization.pl
t_gerund(A) :- t_shape(A,gerund).
t_gerund(A) :- t_shape(A,gerund_with_subject).

% any step: structure.pl
t_verbless(A,state) :- element(A,absolute,agent,B), not word(A,verb).
t_verbless(A,state) :- element(A,reduced,subordinator,B), not word(A,verb).
t_verbless(A,state) :- element(A,verbless_proportion,agent,B).
t_verbless(A,state) :- element(B,adjective_adjunct,C,A).
t_verbless(A,state) :- element(B,noun_adjunct,C,A).
t_verbless(A,state) :- t_heading(A).
t_verbless(A,subject) :- omitted(A,subject_remnant,B).
t_verbless(A,subject) :- omitted(A,subject_object_remnant,B).
t_verbless(A,object) :- omitted(A,object_pair,B).
t_verbless(A,adjunct) :- omitted(A,adjunct_remnant,subject), not word(A,verb), not t_copula(A,_).

% any step: omission.pl
t_gap(A,subject) :- t_shape(A,subject_omitted).
t_gap(A,B) :- omitted(A,C,D), C = object(E), t_object_role(D,B).
t_gap(A,B) :- omitted(A,C,D), C = passive(E), t_object_role(D,B).
t_gap(A,complement) :- omitted(A,B,state).
t_gap(A,complement) :- omitted(A,inverted_report,B).
t_gap(A,subject) :- omitted(A,B,existent).
t_gap(A,complement) :- omitted(A,worth,B).
t_gap(A,stranded) :- link(B,stranded,A), not element(_,passive(pn),_,A), not element(_,wh_state,_,A).

% any step: structure.pl
t_node(A,B) :- t_copula(A,B), not t_outer(_,B).
t_node(A,restored(A)) :- t_verbless(A,B), not t_copula(A,_).

% any step: clauses.pl
t_clause(A) :- t_verb_string(A).
t_clause(A) :- t_copula(B,A).
t_clause(restored(A)) :- t_node(B,restored(A)).

% any step: results.pl
t_span(A,B,C) :- extent(D,B,C), not t_copula(_,D), t_node(D,A).
t_span(A,B,C) :- extent(D,B,C), not t_copula(_,D), not t_node(D,_), A = D.

% any step: structure.pl
t_top(A) :- t_alone(B), t_node(B,A).
t_top(A) :- t_alone(B), not t_node(B,_), A = B.

% any step: conjunction.pl
t_zeroed(A) :- t_zeroed_verb(A).
t_zeroed(restored(A)) :- t_verbless(A,B), B != state, t_node(A,restored(A)).

% any step: adjectives.pl
t_predicative(A,B) :- element(A,C,complement,B), C = object(D), among(D,(adjective,n_adjective,n_predicate_n,n_as,it_adjective)), not t_clause(B), not t_node(B,_).
t_predicative(A,B) :- element(A,C,complement,B), C = passive(D), among(D,(adjective,n_adjective,n_predicate_n,n_as,it_adjective)), not t_clause(B), not t_node(B,_).
among(adjective,(adjective,n_adjective,n_predicate_n,n_as,it_adjective)).
among(it_adjective,(adjective,n_adjective,n_predicate_n,n_as,it_adjective)).
among(n_adjective,(adjective,n_adjective,n_predicate_n,n_as,it_adjective)).
among(n_as,(adjective,n_adjective,n_predicate_n,n_as,it_adjective)).
among(n_predicate_n,(adjective,n_adjective,n_predicate_n,n_as,it_adjective)).

% any step: structure.pl
t_raised_to(A,B) :- t_copula(C,B), t_around(A,B), not t_copula(C,A), not t_further_out(A,B).
t_raised_to(A,restored(B)) :- t_verbless(B,C), not t_copula(B,_), element(B,D,E,A), t_clause_string(D).

% any step: arguments.pl
t_raised_past(A) :- element(B,adverb_on_pn,negation,A), t_raised_to(A,C).

% any step: structure.pl
t_next_conjunct(A,B) :- link(C,conj,D), t_raised_to(D,A), t_node(D,B).
t_next_conjunct(A,B) :- link(C,conj,D), t_raised_to(D,A), not t_node(D,_), B = D.
t_next_conjunct(A,B) :- link(C,conj,D), not t_raised_to(D,_), A = C, t_node(D,B).
t_next_conjunct(A,B) :- link(C,conj,D), not t_raised_to(D,_), A = C, not t_node(D,_), B = D.
t_own_part(A,B,C,D) :- element(E,B,C,F), not t_copula(E,F), t_raised_to(F,A), t_node(F,D).
t_own_part(A,B,C,D) :- element(E,B,C,F), not t_copula(E,F), t_raised_to(F,A), not t_node(F,_), D = F.
t_own_part(A,B,C,D) :- element(E,B,C,F), not t_copula(E,F), not t_raised_to(F,_), A = E, t_node(F,D).
t_own_part(A,B,C,D) :- element(E,B,C,F), not t_copula(E,F), not t_raised_to(F,_), A = E, not t_node(F,_), D = F.
t_own_part(A,copula,state,B) :- t_copula(B,A), not t_outer(A,_).
t_own_part(A,copula,state,B) :- t_outer(A,B), not t_further_out(A,B).
t_own_part(restored(A),verbless,B,A) :- t_verbless(A,B), not t_copula(A,_).

% any step: modifiers.pl
t_callings(A,B) :- element(B,compound,modifier,A), word(B,name), word(A,noun), property(A,person), property(A,number(singular)), t_next_conjunct(A,C), not t_next_conjunct(B,_).

% any step: structure.pl
t_condition(A,B) :- t_own_part(A,inverted_condition,C,B).
t_condition(A,B) :- t_own_part(A,subordinate_adjunct,C,B), t_own_part(B,D,subordinator,E), property(E,conditional).
t_conjunct(A,B) :- t_next_conjunct(A,B).
t_conjunct(A,B) :- t_conjunct(A,C), t_next_conjunct(C,B).

% any step: conjunction.pl
t_contrasted(A,B) :- t_own_part(B,apposition,appositive,A), t_own_part(A,focus,negation,C).

% any step: nominal_control.pl
t_definite_article(A) :- t_own_part(A,article,B,C), property(C,definite).

% any step: omission.pl
t_fronted(A,B) :- t_own_part(A,C,wh_phrase,B), among(C,(wh_string,wh_question,wh_infinitive)).
t_fronted(A,B) :- t_own_part(A,C,front,B).
t_fronted(A,B) :- t_own_part(A,quotation_first,quotation,B).
t_fronted(A,B) :- t_own_part(A,proportion,adjective_phrase,B).
among(wh_infinitive,(wh_string,wh_question,wh_infinitive)).
among(wh_question,(wh_string,wh_question,wh_infinitive)).
among(wh_string,(wh_string,wh_question,wh_infinitive)).

% any step: assertion.pl
t_infinitive(A) :- t_own_part(A,infinitive,to,B).

% any step: arguments.pl
t_introduces(A,B) :- among(C,(preposition,subordinator,than,purpose)), t_own_part(A,D,C,B), not link(_,stranded,B).
t_introduces(A,B) :- t_own_part(A,whether,complementizer,B).
t_introduces(A,A) :- link(B,stranded,A).
t_introduces(A,B) :- element(A,wh_state,preposition,B).
among(preposition,(preposition,subordinator,than,purpose)).
among(purpose,(preposition,subordinator,than,purpose)).
among(subordinator,(preposition,subordinator,than,purpose)).
among(than,(preposition,subordinator,than,purpose)).

% any step: assertion.pl
t_ranked(A,B) :- among(C,(to_v_on_noun,to_v_on_adjective)), t_own_part(A,C,D,B), not property(A,takes(to_v)), E = A, property(E,ordinal).
t_ranked(A,B) :- among(C,(to_v_on_noun,to_v_on_adjective)), t_own_part(A,C,D,B), not property(A,takes(to_v)), E = A, property(E,ranks).
t_ranked(A,B) :- among(C,(to_v_on_noun,to_v_on_adjective)), t_own_part(A,C,D,B), not property(A,takes(to_v)), t_own_part(A,adjective,E,F), property(F,ordinal).
t_ranked(A,B) :- among(C,(to_v_on_noun,to_v_on_adjective)), t_own_part(A,C,D,B), not property(A,takes(to_v)), t_own_part(A,adjective,E,F), property(F,ranks).
among(to_v_on_adjective,(to_v_on_noun,to_v_on_adjective)).
among(to_v_on_noun,(to_v_on_noun,to_v_on_adjective)).

% any step: omission.pl
t_shared_object(A,B) :- t_own_part(A,shared_object,C,B).
t_tough(A,B) :- t_own_part(B,tough,C,A).

% any step: comparatives.pl
t_compared(A) :- t_own_part(B,comparison,C,A), t_clause(A).

% any step: negation.pl
t_negative_phrase(A) :- property(A,negative), word(A,B), among(B,(pronoun,article)).
t_negative_phrase(A) :- property(A,negating).
t_negative_phrase(A) :- property(B,negative), word(B,C), among(C,(article,scope_marker,negation)), t_own_part(A,D,E,B), not t_clause(A), D != conjunct(noun_phrase), D != adverb_on_pn, not property(A,connective), D != not_on_adverb.
t_negative_phrase(A) :- element(A,adverb_on_adverb,B,C), property(C,word(no)), property(A,word(long)).
among(article,(article,scope_marker,negation)).
among(article,(pronoun,article)).
among(negation,(article,scope_marker,negation)).
among(pronoun,(pronoun,article)).
among(scope_marker,(article,scope_marker,negation)).

% any step: modifiers.pl
t_possessor(A,B) :- among(C,(possessive,objective_possessive,whose_possessor)), t_own_part(A,C,D,B), not t_clause(A).
t_possessor(A,B) :- element(A,wh_noun,wh_article,B), property(B,word(whose)).
among(objective_possessive,(possessive,objective_possessive,whose_possessor)).
among(possessive,(possessive,objective_possessive,whose_possessor)).
among(whose_possessor,(possessive,objective_possessive,whose_possessor)).

% any step: structure.pl
t_reaches(A,B) :- link(C,conj,D), t_around(E,D), not link(C,conj,E), t_node(E,A), t_node(D,F), B = F.
t_reaches(A,B) :- link(C,conj,D), t_around(E,D), not link(C,conj,E), t_node(E,A), t_node(D,F), t_conjunct(F,B).
t_reaches(A,B) :- link(C,conj,D), t_around(E,D), not link(C,conj,E), t_node(E,A), not t_node(D,_), F = D, B = F.
t_reaches(A,B) :- link(C,conj,D), t_around(E,D), not link(C,conj,E), t_node(E,A), not t_node(D,_), F = D, t_conjunct(F,B).
t_reaches(A,B) :- link(C,conj,D), t_around(E,D), not link(C,conj,E), not t_node(E,_), A = E, t_node(D,F), B = F.
t_reaches(A,B) :- link(C,conj,D), t_around(E,D), not link(C,conj,E), not t_node(E,_), A = E, t_node(D,F), t_conjunct(F,B).
t_reaches(A,B) :- link(C,conj,D), t_around(E,D), not link(C,conj,E), not t_node(E,_), A = E, not t_node(D,_), F = D, B = F.
t_reaches(A,B) :- link(C,conj,D), t_around(E,D), not link(C,conj,E), not t_node(E,_), A = E, not t_node(D,_), F = D, t_conjunct(F,B).

% any step: arguments.pl
t_preposition(A,B) :- t_introduces(A,C), property(C,word(B)).

% any step: comparatives.pl
t_second_term(A,B) :- t_own_part(B,comparison,C,A), word(B,adjective), element(A,than_phrase,than,D), property(A,nominal), not t_temporal(A), not property(A,measure), not property(B,comparative).
t_second_term(A,B) :- t_own_part(B,comparison,C,A), word(B,adjective), element(A,than_phrase,than,D), word(A,pronoun), not t_temporal(A), not property(A,measure), not property(B,comparative).

% any step: clauses.pl
t_beside(A,B) :- among(C,(sequel,next_sentence,spliced,fragments,parenthetical,annotated_sentence)), t_own_part(A,C,D,B), t_clause(B), not t_passive_aside(B).
among(annotated_sentence,(sequel,next_sentence,spliced,fragments,parenthetical,annotated_sentence)).
among(fragments,(sequel,next_sentence,spliced,fragments,parenthetical,annotated_sentence)).
among(next_sentence,(sequel,next_sentence,spliced,fragments,parenthetical,annotated_sentence)).
among(parenthetical,(sequel,next_sentence,spliced,fragments,parenthetical,annotated_sentence)).
among(sequel,(sequel,next_sentence,spliced,fragments,parenthetical,annotated_sentence)).
among(spliced,(sequel,next_sentence,spliced,fragments,parenthetical,annotated_sentence)).

% any step: assertion.pl
t_definite(A) :- t_own_part(A,article,B,C), property(C,definite).
t_definite(A) :- t_own_part(A,article,B,C), property(C,demonstrative).
t_definite(A) :- t_possessor(A,B).
t_definite(A) :- word(A,name).
t_definite(A) :- word(A,pronoun), property(A,personal).

% any step: modifiers.pl
t_first_attribute(A,B,left) :- t_own_part(B,adjective,adjective_phrase,A), not t_clause(B).
t_first_attribute(A,B,right) :- among(C,(adjective_on_noun,ving_on_noun,ven_on_noun)), t_own_part(B,C,D,A).
t_first_attribute(A,B,right) :- t_passive_aside(A), t_own_part(B,parenthetical,C,A), not t_clause(B), t_clause(A).
t_first_attribute(A,B,right) :- t_passive_aside(A), t_own_part(B,parenthetical,C,A), not t_clause(B), word(A,adjective).
among(adjective_on_noun,(adjective_on_noun,ving_on_noun,ven_on_noun)).
among(ven_on_noun,(adjective_on_noun,ving_on_noun,ven_on_noun)).
among(ving_on_noun,(adjective_on_noun,ving_on_noun,ven_on_noun)).

% any step: reference.pl
t_owned_in(A,B) :- t_possessor(C,A), word(A,possessive_pronoun), t_own_part(B,D,E,C).
t_owned_in(A,B) :- t_owned_in(A,C), not t_clause(C), t_own_part(B,D,E,C).

% any step: adjectives.pl
t_governed(A,B) :- among(C,(pn_on_adjective,pn_on_noun,p_ving_on_noun)), t_own_part(A,C,D,B), t_preposition(B,E), property(A,governs(E)).
t_governed(A,B) :- among(C,(pn_on_adjective,pn_on_noun,p_ving_on_noun)), t_own_part(A,C,D,B), t_preposition(B,E), property(A,base_takes(pn(E))).
t_governed(A,B) :- among(C,(pn_on_adjective,pn_on_noun,p_ving_on_noun)), t_own_part(A,C,D,B), t_preposition(B,E), property(A,base_takes(n_pn(E))).
t_object_after(A,B) :- among(C,(pn_on_adjective,pn_on_noun,n_p_wh)), t_own_part(A,C,D,B), t_preposition(B,E), property(A,object_after(E)).
among(n_p_wh,(pn_on_adjective,pn_on_noun,n_p_wh)).
among(p_ving_on_noun,(pn_on_adjective,pn_on_noun,p_ving_on_noun)).
among(pn_on_adjective,(pn_on_adjective,pn_on_noun,n_p_wh)).
among(pn_on_adjective,(pn_on_adjective,pn_on_noun,p_ving_on_noun)).
among(pn_on_noun,(pn_on_adjective,pn_on_noun,n_p_wh)).
among(pn_on_noun,(pn_on_adjective,pn_on_noun,p_ving_on_noun)).

% any step: modifiers.pl
t_partitive(A,B) :- t_own_part(A,pn_on_noun,C,B), t_preposition(B,of), not property(A,nominal).
t_partitive(A,B) :- t_own_part(A,pn_on_noun,C,B), t_preposition(B,of), property(A,quantity).
t_partitive(A,B) :- t_own_part(A,pn_on_noun,C,B), t_preposition(B,of), property(A,measure).
t_partitive(A,B) :- t_own_part(A,pn_on_noun,C,B), t_preposition(B,of), property(A,classifier).

% any step: arguments.pl
t_precedes(A,B) :- adjunct(C,lap,D,B), t_introduces(A,E), link(C,F,E), not t_raised_past(B).
t_precedes(A,B) :- among(C,(subordinate,reduced)), t_own_part(A,C,adverb_phrase,B).
among(reduced,(subordinate,reduced)).
among(subordinate,(subordinate,reduced)).

% any step: omission.pl
t_apart(A,B) :- t_next_conjunct(B,C), t_own_part(B,D,E,A), not t_reaches(A,C).

% any step: opening.pl
t_classifies(A) :- t_first_attribute(A,B,left), not t_always_open(A), word(A,adjective), property(A,classifying).
t_classifies(A) :- t_first_attribute(A,B,left), not t_always_open(A), word(A,adjective), property(A,guessed).
t_classifies(A) :- t_first_attribute(A,B,left), not t_always_open(A), word(A,adjective), property(A,derived(an)).
t_classifies(A) :- t_first_attribute(A,B,left), not t_always_open(A), word(A,adjective), property(A,capitalized).
t_classifies(A) :- t_first_attribute(A,B,left), not t_always_open(A), word(A,adjective), word(B,name).
t_classifies(A) :- t_first_attribute(A,B,left), not t_always_open(A), word(A,adjective), property(A,begins_term), not property(A,participial), not property(A,manner).
t_classifies(A) :- t_classifying_participle(A).

% any step: conjunction.pl
t_joins(A,B) :- t_conjunct(C,A), t_own_part(A,D,E,B), D = conjunct(F), E != negation.
t_joins(A,B) :- t_conjunct(C,A), t_own_part(A,D,E,B), D = conjunct(F), not t_clause(A).
t_joins(A,B) :- t_conjunct(C,A), t_own_part(A,D,E,B), D = object_pair, E = conjunction.
t_joins(A,B) :- t_own_part(A,C,scope_marker,B), t_next_conjunct(A,D).
t_joins(A,B) :- among(C,(introduced,introduced_phrase)), t_own_part(A,C,conjunction,B), t_clause(A).
among(introduced,(introduced,introduced_phrase)).
among(introduced_phrase,(introduced,introduced_phrase)).

% any step: modifiers.pl
t_stays_whole(A) :- t_first_attribute(A,B,left), property(A,limiting).
t_stays_whole(A) :- t_first_attribute(A,B,left), property(A,ordinal).
t_stays_whole(A) :- t_first_attribute(A,B,left), property(A,hedging).
t_stays_whole(A) :- t_first_attribute(A,B,left), word(B,name), property(A,capitalized).

% any step: nominal_control.pl
t_locates(A) :- t_preposition(A,B), among(B,(in,on,at,during,near,across,throughout)), not t_clause(A).
among(across,(in,on,at,during,near,across,throughout)).
among(at,(in,on,at,during,near,across,throughout)).
among(during,(in,on,at,during,near,across,throughout)).
among(in,(in,on,at,during,near,across,throughout)).
among(near,(in,on,at,during,near,across,throughout)).
among(on,(in,on,at,during,near,across,throughout)).
among(throughout,(in,on,at,during,near,across,throughout)).

% any step: modifiers.pl
t_completes(A) :- t_own_part(B,pn_on_noun,C,A), t_preposition(A,of).
t_completes(A) :- t_own_part(B,pn_on_noun,C,A), t_governed(B,A).

% any step: arguments.pl
t_no_agent(A) :- t_preposition(A,by), t_temporal(A).
t_no_agent(A) :- t_preposition(A,by), property(A,deadline).
t_no_agent(A) :- t_preposition(A,by), property(A,measure).
t_no_agent(A) :- t_preposition(A,by), word(A,currency).
t_no_agent(A) :- t_preposition(A,by), property(A,margin).
t_no_agent(A) :- t_preposition(A,by), word(A,number), not t_own_part(A,pn_on_noun,_,_).
t_no_agent(A) :- t_preposition(A,by), word(A,adverb).
t_no_agent(A) :- t_preposition(A,by), property(A,means), property(A,number(singular)), not t_own_part(A,article,_,_), not t_own_part(A,possessive,_,_).

% any step: opening.pl
t_opened_adjective(A) :- property(A,derived(av)), word(A,adjective), t_always_open(A).
t_opened_adjective(A) :- property(A,derived(av)), word(A,adjective), not property(A,drifted), property(A,modal(can)).
t_opened_adjective(A) :- property(A,derived(av)), word(A,adjective), not property(A,drifted), t_object_after(A,B).
t_opened_adjective(A) :- property(A,derived(av)), word(A,adjective), not property(A,drifted), property(A,participial), property(A,describes(object)).

% any step: assertion.pl
t_sentence_between(A,B) :- t_top(C), t_own_part(C,D,end_mark,B), A = C, among(E,(sequel,next_sentence,spliced)), t_own_part(C,E,F,G), t_clause(G), A < G, G < B.
t_sentence_between(A,B) :- t_top(C), t_own_part(C,D,end_mark,B), t_beside(C,A), among(E,(sequel,next_sentence,spliced)), t_own_part(C,E,F,G), t_clause(G), A < G, G < B.
among(next_sentence,(sequel,next_sentence,spliced)).
among(sequel,(sequel,next_sentence,spliced)).
among(spliced,(sequel,next_sentence,spliced)).

% any step: negation.pl
t_negative_conjunct(A) :- t_joins(A,B), property(B,word(not_only)).

% any step: verb_forms.pl
t_summed(A) :- t_conjunct(A,B), not t_clause(A), t_joins(B,C), property(C,additive).

% any step: opening.pl
t_works_at(A,B) :- t_derived_noun(A,C), t_own_part(A,D,E,B), not property(A,in_charge), property(B,workplace).
t_works_at(A,B) :- t_derived_noun(A,C), t_own_part(A,D,E,B), not property(A,in_charge), property(B,located).
t_works_at(A,B) :- t_derived_noun(A,C), t_own_part(A,D,E,B), not property(A,in_charge), t_temporal(B).

% any step: assertion.pl
t_question_mark_on(A) :- t_top(B), t_own_part(B,C,end_mark,D), property(D,question_mark), not t_own_part(B,tagged,_,_), A = B, A < D, not t_sentence_between(A,D).
t_question_mark_on(A) :- t_top(B), t_own_part(B,C,end_mark,D), property(D,question_mark), not t_own_part(B,tagged,_,_), t_beside(B,A), not t_own_part(B,fragments,_,A), A < D, not t_sentence_between(A,D).

% any step: structure.pl
t_shared_part(A,B,C,D) :- t_reaches(D,A), t_clause(A), t_own_part(E,B,C,D), t_conjunct(E,A), C != conjunction, C != scope_marker, C != passage, C != center, C != fragment, C != label, C != preposition, C != subordinator, C != than.
t_shared_part(A,B,C,D) :- t_conjunct(E,A), t_clause(A), t_condition(E,D), D < E, t_own_part(E,B,C,D).
t_part(A,B,C,D) :- t_own_part(A,B,C,D).
t_part(A,B,C,D) :- t_shared_part(A,B,C,D).

% any step: clauses.pl
t_auxiliary(A,B,C) :- t_part(A,B,auxiliary,C), t_clause(A).
t_auxiliary(A,B,C) :- t_part(A,B,modal,C), t_clause(A).
t_auxiliary(A,B,C) :- t_part(A,B,modal_pair,C), t_clause(A).
t_auxiliary(A,get_passive,B) :- t_part(A,get_passive,verb_group,B).

% any step: negation.pl
t_not_word(A,B) :- word(B,negation), t_part(A,C,negation,B), t_clause(A).
t_not_word(A,B) :- t_own_part(A,negative_inversion,scope_marker,B), property(B,negative).

% any step: arguments.pl
t_subject_part(A,B) :- among(C,(subject,agent,addressee,existent)), t_part(A,D,C,B), t_clause(A).
t_subject_part(A,B) :- t_part(A,for_to,object,B).
among(addressee,(subject,agent,addressee,existent)).
among(agent,(subject,agent,addressee,existent)).
among(existent,(subject,agent,addressee,existent)).
among(subject,(subject,agent,addressee,existent)).

% any step: nominalization.pl
t_noun_part(A,B,C) :- t_derived_noun(A,D), t_own_part(A,B,E,C).
t_noun_part(A,B,C) :- t_reaches(C,A), t_derived_noun(A,D), t_own_part(E,B,F,C), t_derived_noun(E,G), t_conjunct(E,A).
t_noun_part(A,pn_on_noun,B) :- t_next_conjunct(A,C), t_deverbal(A), t_deverbal(C), t_own_part(C,pn_on_noun,D,B), not t_own_part(A,pn_on_noun,_,_), not t_own_part(C,article,_,_).

% any step: verb_forms.pl
t_agreement(A,plural) :- t_summed(A).
t_agreement(A,B) :- t_own_agreement(A,B), not t_summed(A).

% any step: arguments.pl
t_empty(A) :- link(B,expl,A).
t_empty(A) :- word(A,expletive).
t_empty(A) :- t_own_part(B,extraposed,C,D), t_subject_part(B,A), property(A,word(it)).
t_empty(A) :- t_own_part(B,cleft,C,D), t_subject_part(B,A), property(A,word(it)).
t_empty(A) :- t_own_part(B,C,complement,D), among(C,(object(that),object(bare_that))), property(B,raising), t_subject_part(B,A), property(A,word(it)).
among(object(bare_that),(object(that),object(bare_that))).
among(object(that),(object(that),object(bare_that))).

% any step: modifiers.pl
t_noun_clause(A,B) :- t_own_part(C,distant_that,D,B), t_subject_part(C,A).
t_noun_clause(A,B) :- among(C,(that_on_noun,assertion_on_noun,question_on_noun,to_v_on_noun,for_to_on_noun,p_ving_on_noun)), t_own_part(A,C,D,B), t_clause(B).
among(assertion_on_noun,(that_on_noun,assertion_on_noun,question_on_noun,to_v_on_noun,for_to_on_noun,p_ving_on_noun)).
among(for_to_on_noun,(that_on_noun,assertion_on_noun,question_on_noun,to_v_on_noun,for_to_on_noun,p_ving_on_noun)).
among(p_ving_on_noun,(that_on_noun,assertion_on_noun,question_on_noun,to_v_on_noun,for_to_on_noun,p_ving_on_noun)).
among(question_on_noun,(that_on_noun,assertion_on_noun,question_on_noun,to_v_on_noun,for_to_on_noun,p_ving_on_noun)).
among(that_on_noun,(that_on_noun,assertion_on_noun,question_on_noun,to_v_on_noun,for_to_on_noun,p_ving_on_noun)).
among(to_v_on_noun,(that_on_noun,assertion_on_noun,question_on_noun,to_v_on_noun,for_to_on_noun,p_ving_on_noun)).

% any step: omission.pl
t_relative_part(A,B) :- among(C,(relative,zero_relative,to_v_relative,for_to_relative,free_relative)), t_own_part(B,C,D,A).
t_relative_part(A,B) :- t_own_part(C,cleft,D,A), t_own_part(C,E,state,B).
t_relative_part(A,B) :- t_own_part(C,distant_relative,D,A), t_subject_part(C,B).
t_relative_part(A,B) :- t_own_part(B,sentence_relative,C,A).
among(for_to_relative,(relative,zero_relative,to_v_relative,for_to_relative,free_relative)).
among(free_relative,(relative,zero_relative,to_v_relative,for_to_relative,free_relative)).
among(relative,(relative,zero_relative,to_v_relative,for_to_relative,free_relative)).
among(to_v_relative,(relative,zero_relative,to_v_relative,for_to_relative,free_relative)).
among(zero_relative,(relative,zero_relative,to_v_relative,for_to_relative,free_relative)).

% any step: nominalization.pl
t_compound_on(A,B) :- t_noun_part(A,compound,B), not word(B,number).

% any step: nominal_control.pl
t_placed(A,B) :- t_derived_noun(A,C), t_conjunct(B,A).
t_placed(A,B) :- t_derived_noun(A,C), not t_conjunct(_,A), B = A.
t_placed(A,B) :- t_derived_noun(A,C), t_partitive(B,A).

% any step: conjunction.pl
t_carried(A) :- t_relative_part(A,B).

% any step: nominalization.pl
t_further_noun(A) :- t_compound_on(B,A), t_compound_on(B,C), A < C.

% any step: nominal_control.pl
t_has_actor(A) :- t_subject_part(A,B), t_actor(B).
t_has_actor(A) :- t_subject_part(A,B), B = A.
t_has_actor(A) :- t_subject_part(A,B), property(B,relative).
t_has_actor(A) :- t_clause(A), not t_subject_part(A,_), B = A, t_actor(B).
t_has_actor(A) :- t_clause(A), not t_subject_part(A,_), B = A, B = A.
t_has_actor(A) :- t_clause(A), not t_subject_part(A,_), B = A, property(B,relative).

% any step: omission.pl
t_question(A) :- t_shape(A,question).
t_question(A) :- t_own_part(A,wh_question,B,C).
t_question(A) :- t_own_part(A,subject_question,B,C).
t_question(A) :- t_question_mark_on(A).

% any step: plain_sentences.pl
t_generic(A) :- t_subject_part(B,C), A = C, not t_definite(A).
t_generic(A) :- t_subject_part(B,C), t_conjunct(C,A), not t_definite(A).

% any step: nominalization.pl
t_possessive_on(A,B) :- t_derived_noun(A,C), t_possessor(A,B).
t_possessive_on(A,B) :- t_noun_part(A,possessive,B).
t_phrase_on(A,B,C) :- t_noun_part(A,D,C), among(D,(pn_on_noun,n_p_wh,subjective_of)), t_preposition(C,B).
t_amount(A) :- t_phrase_on(B,C,A), property(A,measure).
t_amount(A) :- t_phrase_on(B,C,A), word(A,number).
t_amount(A) :- t_phrase_on(B,C,A), word(A,currency).
among(n_p_wh,(pn_on_noun,n_p_wh,subjective_of)).
among(pn_on_noun,(pn_on_noun,n_p_wh,subjective_of)).
among(subjective_of,(pn_on_noun,n_p_wh,subjective_of)).

% any step: omission.pl
t_antecedent(A,B) :- t_relative_part(C,D), A = C, t_own_part(E,cleft,F,C), B = all(D).
t_antecedent(A,B) :- t_relative_part(C,D), A = C, not t_own_part(_,cleft,_,C), t_apart(C,D), B = one(D).
t_antecedent(A,B) :- t_relative_part(C,D), A = C, not t_own_part(_,cleft,_,C), not t_apart(C,D), B = each(D).
t_antecedent(A,B) :- t_relative_part(C,D), t_conjunct(C,A), t_fronted(A,E), t_own_part(F,cleft,G,C), B = all(D).
t_antecedent(A,B) :- t_relative_part(C,D), t_conjunct(C,A), t_fronted(A,E), not t_own_part(_,cleft,_,C), t_apart(C,D), B = one(D).
t_antecedent(A,B) :- t_relative_part(C,D), t_conjunct(C,A), t_fronted(A,E), not t_own_part(_,cleft,_,C), not t_apart(C,D), B = each(D).
t_antecedent(A,one(B)) :- t_own_part(B,comparison,C,A), t_own_part(A,than_omitting,D,E), not t_clause(B), not word(B,adverb).
t_antecedent(A,all(B)) :- t_own_part(B,interposed_report,report,A).

% any step: conjunction.pl
t_model(A,B) :- t_zeroed(A), t_verb_string(B), not t_zeroed(B), not t_own_part(B,_,complement,A), not t_carried(A).
t_model(A,B) :- t_zeroed(A), t_copula(C,B), not t_zeroed(B), not t_own_part(B,_,complement,A), not t_carried(A).

% any step: omission.pl
t_in_front(A,B) :- t_antecedent(A,C), t_fronted(A,B).
t_in_front(A,B) :- t_in_front(A,C), t_own_part(C,D,E,B), among(D,(wh_noun,whose_possessor,n_p_wh)).
t_indirect_question(A) :- t_own_part(A,whether,B,C).
t_indirect_question(A) :- t_own_part(A,wh_state,B,C).
t_indirect_question(A) :- among(B,(wh_string,wh_infinitive)), t_own_part(A,B,wh_phrase,C), not t_antecedent(A,_).
among(n_p_wh,(wh_noun,whose_possessor,n_p_wh)).
among(wh_infinitive,(wh_string,wh_infinitive)).
among(wh_noun,(wh_noun,whose_possessor,n_p_wh)).
among(wh_string,(wh_string,wh_infinitive)).
among(whose_possessor,(wh_noun,whose_possessor,n_p_wh)).

% any step: conjunction.pl
t_seeks(A,B) :- t_zeroed(A), t_own_part(B,C,D,A).
t_seeks(A,B) :- t_seeks(A,C), not t_model(A,C), t_own_part(B,D,E,C).

% any step: nominalization.pl
t_adjective_on(A,B,C) :- t_noun_part(A,adjective,B), word(B,adjective), not t_stays_whole(B), not t_next_conjunct(B,_), t_manner(B), C = manner.
t_adjective_on(A,B,C) :- t_noun_part(A,adjective,B), word(B,adjective), not t_stays_whole(B), not t_next_conjunct(B,_), not property(B,manner), property(B,derived(an)), C = domain.

% any step: omission.pl
t_stands_for(A,B) :- t_in_front(C,A), property(A,relative), t_antecedent(C,B).

% any step: conjunction.pl
t_deeper(A,B,C) :- t_seeks(A,B), t_own_part(A,subject_object_remnant,object,D), element(B,object(to_v),complement,C), element(C,object(n),object,E).

% any step: nominal_control.pl
t_host_owner(A,B) :- t_placed(A,C), t_deverbal(A), t_own_part(D,pn_on_noun,E,C), not t_derived_noun(D,_), t_possessor(D,B), not t_temporal(B).

% any step: conjunction.pl
t_repeats(A,B) :- t_seeks(A,B), t_model(A,B), not t_deeper(A,B,_).
t_repeats(A,B) :- t_deeper(A,C,B).

% any step: arguments.pl
t_passive(A) :- string(A,passive(B),C,D).
t_passive(A) :- t_participle(A), property(A,form(en)), property(A,takes(n)).
t_passive(A) :- t_participle(A), property(A,form(en)), not property(A,takes(zero)).

% any step: conjunction.pl
t_passive(A) :- t_repeats(A,B), t_passive(B).

% any step: arguments.pl
t_has_subject(A) :- t_subject_part(A,B), not t_empty(B).
t_has_subject(A) :- t_part(A,extraposed,B,C).

% any step: omission.pl
t_has_subject(A) :- t_gap(A,subject).

% any step: clauses.pl
t_aspect(A,perfect) :- t_auxiliary(A,B,C), property(C,word(have)).
t_aspect(A,progressive) :- t_auxiliary(A,B,C), among(B,(progressive,inverted(progressive))).
among(progressive,(progressive,inverted(progressive))).
among(inverted(progressive),(progressive,inverted(progressive))).

% any step: conjunction.pl
t_aspect(restored(A),B) :- t_repeats(restored(A),C), t_aspect(C,B).

% any step: clauses.pl
t_modal(A,B) :- t_auxiliary(A,C,B), word(B,modal).
t_modal(A,A) :- t_zeroed_verb(A), word(A,modal).

% any step: conjunction.pl
t_modal(restored(A),B) :- t_repeats(restored(A),C), t_modal(C,B).

% any step: control.pl
t_understands(A) :- t_clause(A), not t_has_subject(A).

% any step: clauses.pl
t_tense(A,B) :- t_clause(A), C = A, property(C,form(D)), t_finite_form(D,B).
t_tense(A,B) :- t_auxiliary(A,C,D), property(D,form(E)), t_finite_form(E,B).

% any step: conjunction.pl
t_tense(restored(A),B) :- t_repeats(restored(A),C), t_tense(C,B).

% any step: assertion.pl
t_modal_above(A) :- t_modal(B,C), A = B.
t_modal_above(A) :- t_modal(B,C), t_own_part(B,D,state,A).
t_statement(A) :- t_own_part(A,assertion,subject,B), t_tense(A,C).

% any step: control.pl
t_free_adjunct(A,B) :- t_understands(B), t_part(A,C,D,B), t_circumstance(C).

% any step: opening.pl
t_has_complement(A) :- t_deverbal(A), t_phrase_on(A,by,B).
t_has_complement(A) :- t_deverbal(A), t_noun_clause(A,B).
t_has_complement(A) :- t_deverbal(A), t_governed(A,B), not t_preposition(B,of).

% any step: control.pl
t_ranked_subject(A,B) :- t_ranked(C,A), t_understands(A), t_own_part(B,copula,state,C).

% any step: plain_sentences.pl
t_under_past(A) :- t_tense(B,past), t_own_part(B,C,D,A), not t_tense(A,_), not t_modal(A,_).
t_under_past(A) :- t_under_past(B), t_own_part(B,C,D,A), not t_tense(A,_), not t_modal(A,_).

% any step: omission.pl
t_closes(A,B) :- t_gap(C,B), t_fronted(A,D).
t_closes(A,B) :- t_gap(C,B), t_antecedent(A,D).
t_closes(A,B) :- t_gap(C,B), t_tough(A,D).
t_closes(A,B) :- t_gap(C,B), t_shared_object(A,D), B != subject.

% any step: assertion.pl
t_in_past(A) :- t_tense(A,past).
t_in_past(A) :- t_aspect(A,perfect).
t_in_past(A) :- t_in_past(B), t_own_part(B,C,D,A), not t_tense(A,_), not t_modal(A,_).
t_came_to_pass(A) :- t_preposition(A,B), among(B,(until,till)), t_tense(A,past).
among(till,(until,till)).
among(until,(until,till)).

% any step: arguments.pl
t_agent(A,B) :- t_passive(A), t_part(A,C,pn,B), t_preposition(B,by), not t_clause(B), not t_no_agent(B).
t_agent(A,B) :- t_passive(A), element(A,hyphenated_adjective,first_part,B), t_actor(B).

% any step: assertion.pl
t_cites(A,B) :- t_clause(A), t_part(A,C,D,B), t_preposition(B,according_to), not property(A,conforming), B < A.
t_cites(A,B) :- t_clause(A), t_part(A,C,D,B), t_preposition(B,according_to), not property(A,conforming), property(B,source).
t_cites(A,B) :- t_clause(A), t_part(A,C,D,B), t_preposition(B,according_to), not property(A,conforming), t_actor(B), not t_modal(A,_).
t_cites(A,B) :- t_clause(A), t_part(A,C,D,B), t_preposition(B,according_to), not property(A,conforming), property(B,person).

% any step: omission.pl
t_open(A,B,A) :- t_gap(A,B).
t_open(A,B,C) :- t_open(A,B,D), not t_closes(D,B), t_own_part(C,E,F,D).

% any step: assertion.pl
t_defined(A) :- t_own_part(B,copula,state,A), t_tense(B,present), t_subject_part(B,C), word(C,noun), not t_definite(C), not t_introduces(A,_).
t_firm(A) :- t_top(A), t_statement(A).
t_firm(A) :- t_top(A), t_tense(A,past), not t_fronted(A,_), not t_own_part(A,_,complementizer,_).

% any step: opening.pl
t_has_argument(A) :- t_deverbal(A), t_has_complement(A).
t_has_argument(A) :- t_deverbal(A), t_phrase_on(A,of,B).
t_has_argument(A) :- t_deverbal(A), t_possessive_on(A,B).

% any step: plain_sentences.pl
t_moved_from(A) :- t_open(B,C,A), not t_closes(A,C).

% any step: assertion.pl
t_inside(A,B) :- t_firm(A), element(C,fragments,fragment,D), t_own_part(A,E,F,B), E != fragments.
t_inside(A,B) :- t_inside(A,C), t_own_part(C,D,E,B).

% any step: plain_sentences.pl
t_quotable(A) :- t_clause(A), not t_moved_from(A), not t_own_part(A,interposed_report,_,_).

% any step: assertion.pl
t_unsettled(A) :- t_firm(A), element(B,fragments,fragment,C), property(D,question_mark).
t_unsettled(A) :- t_firm(A), element(B,fragments,fragment,C), property(D,conditional), not t_inside(A,D).
t_unsettled(A) :- t_firm(A), element(B,fragments,fragment,C), t_top(D), D < A, property(D,negative).
t_unsettled(A) :- t_firm(A), element(B,fragments,fragment,C), t_top(D), D < A, property(D,opens(E)).
t_unsettled(A) :- t_firm(A), element(B,fragments,fragment,C), t_top(D), D < A, property(D,hedges(E)).
t_unsettled(A) :- t_firm(A), element(B,fragments,fragment,C), property(D,takes(that)), not property(D,factive), word(D,E), D < A, not t_inside(A,D).
t_unsettled(A) :- t_firm(A), element(B,fragments,fragment,C), property(D,attitude(E)), not property(D,factive), word(D,F), D < A, not t_inside(A,D).

% any step: arguments.pl
t_object_part(A,B,C) :- t_verb_string(A), t_own_part(A,D,E,C), D = object(F), t_object_role(E,B), not t_agent(A,C), not t_empty(C), not link(_,advmod,C).
t_object_part(A,B,C) :- t_verb_string(A), t_own_part(A,D,E,C), D = passive(F), t_object_role(E,B), not t_agent(A,C), not t_empty(C), not link(_,advmod,C).
t_object_part(A,B,C) :- t_verb_string(A), t_own_part(A,D,E,C), D = lets, t_object_role(E,B), not t_agent(A,C), not t_empty(C), not link(_,advmod,C).
t_object_part(A,object,B) :- element(A,hyphenated_adjective,first_part,B), property(A,form(ing)), property(A,takes(n)), property(B,nominal).
t_object_part(A,complement,B) :- t_own_part(A,C,state,B).

% any step: conjunction.pl
t_object_part(A,B,C) :- among(D,(subject_object_remnant,object_pair)), t_own_part(A,D,E,C), t_object_role(E,B).
t_object_part(restored(A),object,A) :- t_verbless(A,object), t_node(A,restored(A)).
among(object_pair,(subject_object_remnant,object_pair)).
among(subject_object_remnant,(subject_object_remnant,object_pair)).

% any step: opening.pl
t_in_term(A) :- t_deverbal(A), t_compound_on(A,B), property(B,begins_term), not t_has_argument(A).
t_in_term(A) :- t_deverbal(A), t_noun_part(A,adjective,B), not property(B,manner), property(B,begins_term), not t_has_argument(A).
t_in_term(A) :- t_derived_noun(A,B), property(A,capitalized).
t_in_term(A) :- t_derived_noun(A,B), property(A,begins_term), t_first_noun(A,C).

% any step: control.pl
t_needed(A,B) :- t_own_part(A,to_v_on_noun,C,D), t_object_part(B,object,A), property(B,needs), not property(A,person), not property(A,collective).

% any step: conjunction.pl
t_replaced(A,B) :- t_repeats(A,C), t_object_part(A,D,E), t_object_part(C,F,B), t_introduces(E,G), t_introduces(B,H).
t_replaced(A,B) :- t_repeats(A,C), t_object_part(A,D,E), t_object_part(C,F,B), not t_introduces(E,_), not t_introduces(B,_), F != recipient.
t_replaced(restored(A),B) :- t_verbless(A,object), t_repeats(restored(A),C), t_object_part(C,recipient,B).

% any step: control.pl
t_agents_doing(A) :- t_free_adjunct(B,A), t_passive(B), not t_passive(A), t_own_part(A,infinitive,C,D), not property(B,takes(n_to_v)).
t_agents_doing(A) :- t_free_adjunct(B,A), t_passive(B), not t_passive(A), t_preposition(A,by).
t_agents_doing(A) :- t_free_adjunct(B,A), t_passive(B), not t_passive(A), t_preposition(A,during).

% any step: assertion.pl
t_explained(A) :- t_indirect_question(A), t_fronted(A,B), among(C,(how,why)), property(B,word(C)), t_tense(A,D), not t_modal(A,_), not t_gap(A,_).
t_reason_for(A,B) :- t_gerund(B), t_preposition(B,for), property(A,blames(for)), t_part(A,C,D,B).
t_reason_for(A,B) :- t_gerund(B), t_preposition(B,for), property(A,blames(for)), t_object_part(A,object,C), t_own_part(C,p_ving_on_noun,D,B).
among(how,(how,why)).
among(why,(how,why)).

% any step: control.pl
t_complement_of(A,B) :- t_object_part(A,complement,B), t_verb_string(A), t_understands(B).
t_controlling_object(A,B) :- t_complement_of(A,C), not property(A,subject_control), t_object_part(A,object,B).
t_controlling_object(A,B) :- element(A,object(pn_to_v),pn,B), not property(A,raising).
t_object_controls(A) :- t_controlling_object(A,B).
t_object_controls(A) :- t_complement_of(A,B), t_gap(A,object), not property(A,subject_control).
t_objects_doing(A,B) :- t_reason_for(C,A), t_understands(A), t_object_part(C,object,B).

% any step: nominal_control.pl
t_object_of(A,B) :- t_placed(B,C), t_object_part(A,object,C).
t_object_of(A,B) :- t_placed(B,C), t_subject_part(A,C), t_passive(A).
t_object_of(A,B) :- t_placed(B,C), t_own_part(C,D,E,A), among(D,(ven_on_noun,adjective)), t_passive(A).
t_object_of(A,B) :- t_placed(B,C), t_relative_part(A,C), t_gap(A,object).
t_object_of(A,B) :- t_placed(B,C), t_relative_part(A,C), t_gap(A,subject), t_passive(A).
t_object_of(A,B) :- property(B,takes(to_v)), word(B,noun), C = B, t_object_part(A,object,C).
t_object_of(A,B) :- property(B,takes(to_v)), word(B,noun), C = B, t_subject_part(A,C), t_passive(A).
t_object_of(A,B) :- property(B,takes(to_v)), word(B,noun), C = B, t_own_part(C,D,E,A), among(D,(ven_on_noun,adjective)), t_passive(A).
t_object_of(A,B) :- property(B,takes(to_v)), word(B,noun), C = B, t_relative_part(A,C), t_gap(A,object).
t_object_of(A,B) :- property(B,takes(to_v)), word(B,noun), C = B, t_relative_part(A,C), t_gap(A,subject), t_passive(A).
among(adjective,(ven_on_noun,adjective)).
among(ven_on_noun,(ven_on_noun,adjective)).

% any step: nominalization.pl
t_source_of(A,B) :- t_deverbal(A), property(A,addressed), C = A, t_own_part(C,D,E,B), t_preposition(B,from), not t_clause(B), not t_temporal(B).
t_source_of(A,B) :- t_deverbal(A), property(A,addressed), t_object_of(C,A), property(C,attracting), t_own_part(C,D,E,B), t_preposition(B,from), not t_clause(B), not t_temporal(B).

% any step: nominal_control.pl
t_suffers(A,B) :- t_object_of(A,B), t_deverbal(B), property(B,base_takes(n)), not property(B,befalls), property(A,passive_support).
t_suffers(A,B) :- t_object_of(A,B), t_deverbal(B), property(B,base_takes(n)), not property(B,befalls), property(A,attracting), property(B,addressed).
t_suffers(A,B) :- t_object_of(A,B), t_deverbal(B), property(B,base_takes(n)), not property(B,befalls), property(A,word(have)), t_phrase_on(B,from,C).

% any step: nominalization.pl
t_verb_part(A) :- t_source_of(B,A), not t_phrase_on(B,_,A).

% any step: nominal_control.pl
t_supports(A,B) :- t_object_of(A,B), property(A,support), not t_suffers(A,B).
t_stages(A,B) :- t_supports(A,B).
t_stages(A,B) :- t_suffers(A,B).
t_stages(A,B) :- t_placed(B,C), t_subject_part(A,C), property(A,occurrence), not t_object_part(A,object,_).
t_supported_phrase(A,B,C) :- t_supports(D,A), t_deverbal(A), t_own_part(D,pn_adjunct,E,C), t_preposition(C,B), not t_temporal(C), property(A,governs(B)), not t_phrase_on(A,B,_).
t_circumstance_of(A,B) :- t_placed(B,C), t_deverbal(B), t_preposition(C,D), t_own_part(A,E,F,C), t_clause(A), not t_supported_phrase(_,_,C), not t_agent(A,C), not property(A,causing), among(D,(in,on,upon,after,before,through,without)).
t_circumstance_of(A,B) :- t_placed(B,C), t_deverbal(B), t_preposition(C,D), t_own_part(A,E,F,C), t_clause(A), not t_supported_phrase(_,_,C), not t_agent(A,C), not property(A,causing), among(D,(as,at,by,despite,during,following,for,from,into,over,to,with)), not t_looks_on(A).
t_circumstance_of(A,B) :- t_placed(B,C), t_deverbal(B), t_own_part(D,E,F,C), property(D,blames(G)), t_preposition(C,G), E != compound, t_object_part(A,complement,D), word(D,adjective).
t_circumstance_of(A,B) :- t_placed(B,C), t_deverbal(B), t_own_part(D,E,F,C), property(D,blames(G)), t_preposition(C,G), E != compound, t_clause(D), A = D.
t_blamed(A,B) :- t_circumstance_of(A,B), word(A,verb), t_placed(B,C), t_preposition(C,D), property(A,blames(D)), t_passive(A).
t_blamed(A,B) :- t_circumstance_of(A,B), word(A,verb), t_placed(B,C), t_preposition(C,D), property(A,blames(D)), t_object_part(A,object,E).
t_understood(A,subject,B) :- t_supports(B,A).
t_understood(A,subject,B) :- t_deverbal(A), t_object_of(B,A), not t_passive(B), not property(B,passive_support), not t_looks_on(B), not property(B,causing), not t_suffers(B,A), t_has_actor(B).
t_understood(A,object,B) :- t_suffers(B,A).
t_understood(A,subject,B) :- t_object_of(B,A), property(B,passive_support), not t_suffers(B,A).
t_understood(A,subject,B) :- t_circumstance_of(B,A), not t_blamed(B,A), not t_passive(B), t_has_actor(B).
t_understood(A,subject,B) :- t_placed(A,C), t_deverbal(A), t_phrase_on(B,D,C), property(B,support).
t_understood(A,subject,B) :- t_deverbal(A), t_placed(A,C), t_own_part(B,copula,state,C), not t_introduces(C,_), t_subject_part(B,D), not t_deverbal(D), not string(D,gerund,_,_), not t_definite_article(C).
t_controlled(A) :- t_understood(A,B,C).
t_controlled(A) :- t_blamed(B,A).
t_controlled(A) :- t_stages(B,A).
t_controlled(A) :- t_host_owner(A,B).
t_caused(A,B) :- t_action(A), property(B,causing), word(B,verb), t_object_of(B,A).
t_caused(A,B) :- t_action(A), property(B,causing), word(B,verb), t_placed(A,C), t_own_part(B,D,pn,C), t_preposition(C,to), not t_object_part(B,object,_).
t_caused(A,B) :- t_action(A), property(B,causing), word(B,verb), t_placed(A,C), t_own_part(B,D,pn,C), t_preposition(C,in), not t_object_part(B,object,_).
among(after,(in,on,upon,after,before,through,without)).
among(as,(as,at,by,despite,during,following,for,from,into,over,to,with)).
among(at,(as,at,by,despite,during,following,for,from,into,over,to,with)).
among(before,(in,on,upon,after,before,through,without)).
among(by,(as,at,by,despite,during,following,for,from,into,over,to,with)).
among(despite,(as,at,by,despite,during,following,for,from,into,over,to,with)).
among(during,(as,at,by,despite,during,following,for,from,into,over,to,with)).
among(following,(as,at,by,despite,during,following,for,from,into,over,to,with)).
among(for,(as,at,by,despite,during,following,for,from,into,over,to,with)).
among(from,(as,at,by,despite,during,following,for,from,into,over,to,with)).
among(in,(in,on,upon,after,before,through,without)).
among(into,(as,at,by,despite,during,following,for,from,into,over,to,with)).
among(on,(in,on,upon,after,before,through,without)).
among(over,(as,at,by,despite,during,following,for,from,into,over,to,with)).
among(through,(in,on,upon,after,before,through,without)).
among(to,(as,at,by,despite,during,following,for,from,into,over,to,with)).
among(upon,(in,on,upon,after,before,through,without)).
among(with,(as,at,by,despite,during,following,for,from,into,over,to,with)).
among(without,(in,on,upon,after,before,through,without)).

% any step: nominalization.pl
t_action(A) :- t_opened(A,B), among(B,(nv,ingv)).
among(ingv,(nv,ingv)).
among(nv,(nv,ingv)).

% any step: opening.pl
t_opened(A,B) :- t_derived_noun(A,B), t_always_open(A).
t_opened(A,B) :- t_derived_noun(A,B), t_shows_verb(A), not property(A,drifted), not t_in_term(A).
t_shows_verb(A) :- t_has_complement(A).
t_shows_verb(A) :- t_deverbal(A), t_supports(B,A), not t_passive(B), not property(A,seldom_verbal).
t_shows_verb(A) :- t_deverbal(A), t_supports(B,A), not t_passive(B), t_has_actor(B).
t_shows_verb(A) :- t_deverbal(A), t_possessive_on(A,B), t_actor(B).
t_shows_verb(A) :- t_deverbal(A), t_possessive_on(A,B), t_personal_owner(B).
t_shows_verb(A) :- t_deverbal(A), t_possessive_on(A,B), not property(A,seldom_verbal).
t_shows_verb(A) :- t_deverbal(A), not property(A,seldom_verbal), t_phrase_on(A,B,C).
t_shows_verb(A) :- t_deverbal(A), not property(A,seldom_verbal), t_compound_on(A,B).
t_shows_verb(A) :- t_deverbal(A), not property(A,seldom_verbal), t_adjective_on(A,B,manner).
t_shows_verb(A) :- t_deverbal(A), not property(A,seldom_verbal), t_blamed(B,A).
t_shows_verb(A) :- t_deverbal(A), not property(A,seldom_verbal), t_suffers(B,A).
t_shows_verb(A) :- t_deverbal(A), not property(A,seldom_verbal), t_stages(B,A), t_own_part(B,pn_adjunct,C,D).
t_shows_verb(A) :- t_deverbal(A), not t_doubtful(A), t_adjective_on(A,B,C).
t_shows_verb(A) :- t_deverbal(A), not t_doubtful(A), t_understood(A,B,C), not t_passive(C).
t_shows_verb(A) :- t_deverbal(A), not t_doubtful(A), t_host_owner(A,B).
t_shows_verb(A) :- t_deverbal(A), not t_doubtful(A), t_first_noun(A,B), t_actor(B).
t_shows_verb(A) :- t_deverbal(A), not t_doubtful(A), t_caused(A,B).
t_shows_verb(A) :- t_derived_noun(A,B), among(B,(na,nn)), not property(A,dimension), t_possessive_on(A,C), property(A,holding).
t_shows_verb(A) :- t_derived_noun(A,B), among(B,(na,nn)), not property(A,dimension), t_possessive_on(A,C), property(C,person).
t_shows_verb(A) :- t_derived_noun(A,B), among(B,(na,nn)), not property(A,dimension), t_possessive_on(A,C), word(C,name).
t_shows_verb(A) :- t_derived_noun(A,B), among(B,(na,nn)), not property(A,dimension), t_possessive_on(A,C), t_personal_owner(C).
t_shows_verb(A) :- t_derived_noun(A,B), among(B,(na,nn)), not property(A,dimension), t_phrase_on(A,of,C), property(A,holding).
t_shows_verb(A) :- t_derived_noun(A,B), among(B,(na,nn)), not property(A,dimension), t_phrase_on(A,of,C), property(C,person).
t_shows_verb(A) :- t_derived_noun(A,B), among(B,(na,nn)), not property(A,dimension), t_phrase_on(A,of,C), word(C,name).
t_shows_verb(A) :- t_derived_noun(A,B), among(B,(na,nn)), not property(A,dimension), t_phrase_on(A,of,C), t_personal_owner(C).
t_shows_verb(A) :- t_derived_noun(A,B), among(B,(erv,nf)), not property(A,often_plain), t_object_after(A,C), not t_works_at(A,C).
t_shows_verb(A) :- t_derived_noun(A,B), among(B,(erv,nf)), not property(A,often_plain), t_compound_on(A,C), not t_works_at(A,C), not property(C,person), not word(C,name).
t_shows_verb(A) :- t_derived_noun(A,B), among(B,(erv,nf)), not property(A,often_plain), t_own_part(A,manner_adjective,C,D).
t_shows_verb(A) :- t_derived_noun(A,B), among(B,(erv,nf)), not property(A,often_plain), t_governed(A,C).
t_shows_verb(A) :- t_derived_noun(A,B), among(B,(erv,nf)), not property(A,often_plain), t_adjective_on(A,C,domain), property(A,in_charge).
t_shows_verb(A) :- t_derived_noun(A,B), among(B,(erv,nf)), not property(A,often_plain), B = erv, t_possessive_on(A,C), property(A,base_takes(n)).
t_shows_verb(A) :- t_derived_noun(A,B), among(B,(erv,nf)), not property(A,often_plain), B = erv, not property(A,person), t_own_part(A,adjective,C,D), property(D,participial).
t_shows_verb(A) :- t_derived_noun(A,B), among(B,(erv,nf)), not property(A,often_plain), B = erv, not property(A,person), t_own_part(A,adjective,C,D), t_participle(D).
t_shows_verb(A) :- t_derived_noun(A,eev).
among(erv,(erv,nf)).
among(na,(na,nn)).
among(nf,(erv,nf)).
among(nn,(na,nn)).

% any step: nominalization.pl
t_quality(A) :- t_opened(A,B), among(B,(na,nn)).
t_transitive(A) :- t_opened(A,B), property(A,base_takes(n)).
t_transitive(A) :- t_opened(A,B), property(A,takes(n)).
t_x_noun(A,subject) :- t_opened(A,B), among(B,(erv,nf)).
t_x_noun(A,object) :- t_opened(A,eev).
among(erv,(erv,nf)).
among(na,(na,nn)).
among(nf,(erv,nf)).
among(nn,(na,nn)).

% any step: modifiers.pl
t_calling(A,B) :- t_callings(C,B), A = C, not t_opened(A,_).
t_calling(A,B) :- t_callings(C,B), t_conjunct(C,A), not t_opened(A,_).

% any step: nominalization.pl
t_nearest_noun(A,B) :- t_compound_on(A,B), t_opened(A,C), not t_further_noun(B), not t_temporal(B).
t_nominalization(A) :- t_action(A).
t_nominalization(A) :- t_quality(A).

% any step: nominal_control.pl
t_titled(A,B) :- t_x_noun(A,C), element(B,compound,modifier,A), word(B,name), not t_next_conjunct(A,_).

% any step: nominalization.pl
t_subjective_of(A,B) :- t_action(A), t_phrase_on(A,of,B), not t_amount(B), not t_temporal(B), not t_phrase_on(A,by,_), not t_possessive_on(A,_), property(A,of_subject).
t_subjective_of(A,B) :- t_action(A), t_phrase_on(A,of,B), not t_amount(B), not t_temporal(B), not t_phrase_on(A,by,_), not t_possessive_on(A,_), t_own_part(A,subjective_of,C,B).
t_subjective_of(A,B) :- t_action(A), t_phrase_on(A,of,B), not t_amount(B), not t_temporal(B), not t_phrase_on(A,by,_), not t_possessive_on(A,_), not property(A,base_takes(pn(of))), not t_transitive(A).
t_subjective_of(A,B) :- t_action(A), t_phrase_on(A,of,B), not t_amount(B), not t_temporal(B), not t_phrase_on(A,by,_), not t_possessive_on(A,_), not property(A,base_takes(pn(of))), word(A,noun), not property(A,object_after(of)).
t_named_object(A,B) :- t_transitive(A), not t_quality(A), not t_x_noun(A,object), t_phrase_on(A,C,B), property(A,object_after(C)), not t_subjective_of(A,B), not t_temporal(B).
t_named_object(A,B) :- t_transitive(A), not t_quality(A), not t_x_noun(A,object), t_phrase_on(A,C,B), word(A,verb), C = of, not t_subjective_of(A,B), not t_temporal(B).
t_named_object(A,B) :- t_supported_phrase(A,C,B), property(A,object_after(C)).
t_named_subject(A,B) :- t_action(A), t_phrase_on(A,by,B), not t_no_agent(B).
t_named_subject(A,B) :- t_action(A), t_phrase_on(A,between,B), t_actor(B), not t_amount(B).
t_named_subject(A,B) :- t_action(A), t_phrase_on(A,between,B), property(A,mutual), not t_amount(B).
t_named_subject(A,B) :- t_action(A), t_source_of(A,B), not t_phrase_on(A,by,_), not t_possessive_on(A,_).
t_named_subject(A,B) :- t_quality(A), t_phrase_on(A,of,B).
t_named_subject(A,B) :- t_x_noun(A,object), t_phrase_on(A,of,B).
t_named_subject(A,B) :- t_subjective_of(A,B).
t_undergoes(A) :- t_action(A), t_transitive(A), not t_named_object(A,_), t_named_subject(A,B).
t_undergoes(A) :- t_action(A), t_transitive(A), not t_named_object(A,_), property(A,possessive_object).
t_possessive_role(A,B,C) :- t_nominalization(A), t_possessive_on(A,B), t_temporal(B), C = adjunct.
t_possessive_role(A,B,C) :- t_nominalization(A), t_possessive_on(A,B), not t_temporal(B), t_undergoes(A), C = object.
t_possessive_role(A,B,C) :- t_nominalization(A), t_possessive_on(A,B), not t_temporal(B), not t_undergoes(A), not t_named_subject(A,_), C = subject.
t_possessive_role(A,B,subject) :- t_x_noun(A,object), t_possessive_on(A,B), not t_named_subject(A,_).
t_possessive_role(A,B,C) :- t_x_noun(A,subject), t_own_part(A,objective_possessive,D,B), t_named_object(A,E), C = recipient.
t_possessive_role(A,B,C) :- t_x_noun(A,subject), t_own_part(A,objective_possessive,D,B), t_compound_on(A,E), C = recipient.
t_possessive_role(A,B,C) :- t_x_noun(A,subject), t_own_part(A,objective_possessive,D,B), not t_named_object(A,_), not t_compound_on(A,_), C = object.
t_object_marked(A) :- t_named_object(A,B).
t_object_marked(A) :- t_possessive_role(A,B,object).
t_object_marked(A) :- t_x_noun(A,object).
t_subject_marked(A) :- t_named_subject(A,B).
t_subject_marked(A) :- t_possessive_role(A,B,subject).
t_subject_marked(A) :- t_x_noun(A,subject).
t_compound_subject(A,B) :- t_nearest_noun(A,B), not t_subject_marked(A), t_quality(A).
t_compound_subject(A,B) :- t_nearest_noun(A,B), not t_subject_marked(A), property(A,of_subject).
t_compound_subject(A,B) :- t_nearest_noun(A,B), not t_subject_marked(A), t_actor(B), not property(A,possessive_object).
t_compound_object(A,B) :- t_nearest_noun(A,B), t_transitive(A), not t_object_marked(A), not t_compound_subject(A,B).
t_core_argument(A,subject,B) :- t_named_subject(A,B).
t_core_argument(A,subject,B) :- t_compound_subject(A,B).
t_core_argument(A,object,B) :- t_named_object(A,B).
t_core_argument(A,object,B) :- t_compound_object(A,B).
t_core_argument(A,B,C) :- t_possessive_role(A,C,B).
t_further_argument(A,complement,all(B),B) :- t_opened(A,C), t_governed(A,B), not t_core_argument(A,_,B).
t_further_argument(A,complement,all(B),B) :- t_opened(A,C), t_nominalization(A), t_noun_clause(A,B), not t_core_argument(A,_,B).
t_further_argument(A,complement,all(B),B) :- t_supported_phrase(A,C,B), t_action(A), not t_core_argument(A,_,B).
t_further_argument(A,adjunct,all(B),B) :- t_opened(A,C), t_noun_part(A,D,B), among(D,(pn_on_noun,n_p_wh,adverb_on_noun,time_on_noun)), t_nominalization(A), not t_governed(A,B), not t_core_argument(A,_,B).
t_further_argument(A,adjunct,all(B),B) :- t_opened(A,C), t_noun_part(A,D,B), among(D,(pn_on_noun,n_p_wh,adverb_on_noun,time_on_noun)), t_preposition(B,of), not t_governed(A,B), not t_core_argument(A,_,B).
t_further_argument(A,adjunct,all(B),supplied(appropriate)) :- t_compound_on(A,B), t_action(A), not t_core_argument(A,_,B).
t_further_argument(A,adjunct,all(B),supplied(appropriate)) :- t_compound_on(A,B), t_x_noun(A,C), not t_actor(B), not t_core_argument(A,_,B).
t_further_argument(A,adjunct,all(B),supplied(appropriate)) :- t_action(A), t_noun_part(A,C,B), among(C,(quantity,compound)), property(B,year).
t_further_argument(A,adjunct,manner(B),none) :- t_adjective_on(A,B,manner), t_action(A).
t_further_argument(A,adjunct,manner(B),none) :- t_x_noun(A,C), t_own_part(A,manner_adjective,D,B).
t_further_argument(A,adjunct,base(B),supplied(appropriate)) :- t_adjective_on(A,B,domain), t_action(A).
t_further_argument(A,adjunct,base(B),supplied(appropriate)) :- t_adjective_on(A,B,domain), t_x_noun(A,C).
among(adverb_on_noun,(pn_on_noun,n_p_wh,adverb_on_noun,time_on_noun)).
among(compound,(quantity,compound)).
among(n_p_wh,(pn_on_noun,n_p_wh,adverb_on_noun,time_on_noun)).
among(pn_on_noun,(pn_on_noun,n_p_wh,adverb_on_noun,time_on_noun)).
among(quantity,(quantity,compound)).
among(time_on_noun,(pn_on_noun,n_p_wh,adverb_on_noun,time_on_noun)).

% any step: nominal_control.pl
t_inherits(A,B) :- t_action(A), t_placed(A,C), t_phrase_on(B,D,C), t_action(B), not t_controlled(A), not t_core_argument(A,subject,_), not t_core_argument(B,subject,C), not property(B,attitude(denied)).
t_lacks(A,subject) :- t_controlled(A), t_nominalization(A), not t_core_argument(A,subject,_).
t_lacks(A,object) :- t_controlled(A), t_action(A), not t_core_argument(A,object,_).

% any step: nominalization.pl
t_taken(A) :- t_core_argument(B,C,A), not t_verb_part(A).
t_taken(A) :- t_further_argument(B,C,D,E), D = all(A).
t_taken(A) :- t_further_argument(B,C,D,E), D = manner(A).
t_taken(A) :- t_further_argument(B,C,D,E), D = base(A).

% any step: modifiers.pl
t_owns(A,B) :- t_possessor(B,A), not t_taken(A), not word(B,name).
t_owns(A,B) :- t_possessor(B,A), not t_taken(A), not word(A,name).

% any step: nominal_control.pl
t_verbal_modifier(A,B) :- t_first_noun(A,B), t_action(A), not t_taken(A), not t_next_conjunct(A,_).

% any step: modifiers.pl
t_modifying(A,B,C) :- t_first_attribute(A,B,C), not t_stays_whole(A), not t_classifies(A), not t_taken(A).

% any step: nominal_control.pl
t_setting(A,B) :- t_stages(C,A), t_action(A), t_part(C,D,E,B), not t_taken(B), not t_source_of(A,B), not t_clause(B), not t_agent(C,B), E = pn, not t_placed(A,B).
t_setting(A,B) :- t_stages(C,A), t_action(A), t_part(C,D,E,B), not t_taken(B), not t_source_of(A,B), not t_clause(B), not t_agent(C,B), E = noun_phrase, t_temporal(B), not t_placed(A,B).
t_setting(A,B) :- t_stages(C,A), t_action(A), t_part(C,D,E,B), not t_taken(B), not t_source_of(A,B), not t_clause(B), not t_agent(C,B), E = adverb_phrase, property(B,points), not t_placed(A,B).
t_setting(A,B) :- t_stages(C,A), t_action(A), t_part(C,D,E,B), not t_taken(B), not t_source_of(A,B), not t_clause(B), not t_agent(C,B), E = adverb_phrase, property(B,place), not t_placed(A,B).
t_setting(A,B) :- t_action(A), t_placed(A,C), t_subject_part(D,C), t_part(D,E,F,B), not t_taken(B), B != C, F = noun_phrase, t_temporal(B).
t_setting(A,B) :- t_action(A), t_placed(A,C), t_subject_part(D,C), t_part(D,E,F,B), not t_taken(B), B != C, F = pn, t_locates(B), t_temporal(B).
t_setting(A,B) :- t_action(A), t_placed(A,C), t_subject_part(D,C), t_part(D,E,F,B), not t_taken(B), B != C, F = pn, t_locates(B), not t_action(B).
t_setting(A,B) :- t_action(A), t_placed(A,C), t_object_of(D,A), not t_looks_on(D), t_part(D,E,F,B), not t_taken(B), B != C, F = noun_phrase, t_temporal(B).
t_setting(A,B) :- t_action(A), t_placed(A,C), t_object_of(D,A), not t_looks_on(D), t_part(D,E,F,B), not t_taken(B), B != C, F = pn, t_locates(B), t_temporal(B).
t_setting(A,B) :- t_action(A), t_placed(A,C), t_object_of(D,A), not t_looks_on(D), t_part(D,E,F,B), not t_taken(B), B != C, F = pn, t_locates(B), not t_action(B).
t_setting(A,B) :- t_action(A), t_placed(A,C), t_circumstance_of(D,A), t_part(D,E,F,B), not t_taken(B), B != C, F = noun_phrase, t_temporal(B).
t_setting(A,B) :- t_action(A), t_placed(A,C), t_circumstance_of(D,A), t_part(D,E,F,B), not t_taken(B), B != C, F = pn, t_locates(B), t_temporal(B).
t_setting(A,B) :- t_action(A), t_placed(A,C), t_circumstance_of(D,A), t_part(D,E,F,B), not t_taken(B), B != C, F = pn, t_locates(B), not t_action(B).
t_setting(A,B) :- t_action(A), t_phrase_on(A,C,D), not t_action(D), t_own_part(D,pn_on_noun,E,B), t_locates(B).
t_setting(A,B) :- t_action(A), t_phrase_on(A,C,D), not t_action(D), t_own_part(D,pn_on_noun,E,B), t_preposition(B,F), F != of, property(A,governs(F)).
t_setting(A,B) :- t_action(A), t_phrase_on(A,C,D), not t_action(D), t_own_part(D,pn_on_noun,E,B), t_preposition(B,F), F != of, among(F,(by,from,for,to)).
t_setting(A,B) :- t_action(A), t_placed(A,C), among(D,(ven_on_noun,ving_on_noun)), t_own_part(C,D,E,F), t_part(F,G,pn,B), not t_taken(B), not t_clause(B), not t_agent(F,B).
t_setting(A,B) :- t_action(A), t_placed(A,C), t_own_part(D,pn_on_noun,E,C), t_own_part(D,pn_on_noun,F,B), C < B, not t_clause(B).
among(by,(by,from,for,to)).
among(for,(by,from,for,to)).
among(from,(by,from,for,to)).
among(to,(by,from,for,to)).
among(ven_on_noun,(ven_on_noun,ving_on_noun)).
among(ving_on_noun,(ven_on_noun,ving_on_noun)).

% any step: modifiers.pl
t_beside_noun(A,B,right_modified_noun) :- t_own_part(B,pn_on_noun,C,A), not t_taken(A), not t_completes(A).
t_beside_noun(A,B,right_modified_noun) :- t_own_part(B,n_p_wh,of,A), not t_taken(A).
t_beside_noun(A,B,right_modified_noun) :- t_own_part(B,adverb_on_noun,C,A), property(A,place), not t_taken(A).
t_beside_noun(A,B,apposition) :- t_own_part(B,C,appositive,A), C != epithet, not t_clause(A), not word(A,number), not t_contrasted(A,_), not word(B,name).
t_beside_noun(A,B,apposition) :- t_own_part(B,C,appositive,A), C != epithet, not t_clause(A), not word(A,number), not t_contrasted(A,_), not word(A,name).
t_beside_noun(A,B,apposition) :- t_passive_aside(A), t_own_part(B,parenthetical,C,A), not t_clause(B), word(A,noun), not link(A,flat,_).
t_compounded(A,B) :- t_opened_compound(A,B), not t_taken(A), not t_verbal_modifier(A,_).

% any step: adjectives.pl
t_adjectivization(A) :- t_opened_adjective(A), not t_stays_whole(A), not t_taken(A), not t_classifies(A), t_first_attribute(A,B,C).
t_adjectivization(A) :- t_opened_adjective(A), not t_stays_whole(A), not t_taken(A), not t_classifies(A), string(A,state,B,C).
t_adjectivization(A) :- t_opened_adjective(A), not t_stays_whole(A), not t_taken(A), not t_classifies(A), t_predicative(B,A).
t_adjectivization(A) :- t_opened_adjective(A), not t_stays_whole(A), not t_taken(A), not t_classifies(A), t_conjunct(B,A).

% any step: modifiers.pl
t_attribute(A,B,C,D) :- t_modifying(E,B,C), A = E, t_apart(E,B), D = one(B).
t_attribute(A,B,C,D) :- t_modifying(E,B,C), A = E, not t_apart(E,B), D = each(B).
t_attribute(A,B,C,D) :- t_modifying(E,B,C), t_conjunct(E,A), t_apart(E,B), D = one(B).
t_attribute(A,B,C,D) :- t_modifying(E,B,C), t_conjunct(E,A), not t_apart(E,B), D = each(B).

% any step: word_order.pl
t_having(restored(A)) :- t_beside_noun(A,B,right_modified_noun), t_preposition(A,with).

% any step: adjectives.pl
t_small_clause(A,B) :- t_predicative(B,A), not string(B,object(adjective),_,_), not t_adjectivization(A).
t_verbal_argument(A,object,B) :- t_adjectivization(A), property(A,describes(subject)), t_object_after(A,B).
t_verbal_argument(A,subject,B) :- t_adjectivization(A), property(A,describes(object)), t_own_part(A,pn_on_adjective,C,B), t_preposition(B,by).
t_verbal_argument(A,subject,B) :- t_adjectivization(A), property(A,describes(object)), t_own_part(A,pn_on_adjective,C,B), t_preposition(B,to), property(B,person).

% any step: modifiers.pl
t_apposed_roles(A,complement,subject) :- t_beside_noun(A,B,C), t_names(A).
t_apposed_roles(A,subject,complement) :- t_beside_noun(A,B,C), not t_names(A).

% any step: adjectives.pl
t_verbal_argument(A) :- t_verbal_argument(B,C,A).

% any step: modifiers.pl
t_described_by(A,B,C) :- t_attribute(A,B,C,D), not t_clause(A), not t_adjectivization(A).

% any step: adjectives.pl
t_lifts_to(A,A) :- t_adjectivization(A).
t_lifts_to(A,restored(A)) :- t_described_by(A,B,C).
t_lifts_to(A,B) :- t_object_part(B,complement,A), word(A,adjective), not t_adjectivization(A), not t_next_conjunct(A,_).
t_symbol(A,adjectival) :- t_adjectivization(A), not t_attribute(A,_,_,_).

% any step: nominalization.pl
t_symbol(A,nominal) :- t_nominalization(A).
t_symbol(A,nominal) :- t_gerund(A).
t_symbol(A,x) :- t_x_noun(A,B).

% any step: adjectives.pl
t_grading(A,B) :- t_adjectivization(A), t_attribute(A,C,D,E), t_own_part(A,F,G,B), not t_adjective_complement(F), not t_next_conjunct(A,B), not t_joins(A,B).
t_after_adjective(A,B,C) :- t_lifts_to(A,D), t_own_part(A,B,E,C), t_adjective_complement(B).

% any step: negation.pl
t_with_not(A) :- t_not_word(A,B).
t_with_not(A) :- t_modal(A,B), property(B,negative).
t_with_not(A) :- t_adjectivization(A), property(A,negative).
t_with_not(A) :- t_nominalization(A), property(A,negative).
t_with_not(A) :- t_joins(A,B), t_clause(A), property(B,negative), not t_negative_conjunct(A).
t_with_not(A) :- t_preposition(A,without), t_gerund(A).
t_with_not(A) :- t_conjunct(A,B), t_clause(A), t_joins(B,C), property(C,word(nor)), t_joins(A,D).
t_with_not(restored(A)) :- t_repeats(restored(A),B), t_with_not(B), t_own_part(C,shortened,D,restored(A)).

% any step: adjectives.pl
t_circumstantial(A) :- t_after_adjective(B,comparison,A).
t_circumstantial(A) :- t_after_adjective(B,pn_on_adjective,A), not t_governed(B,A).

% any step: assertion.pl
t_alternatives(A) :- t_conjunct(A,B), t_joins(B,C), property(C,word(or)), not t_with_not(A).
t_denied_outright(A) :- t_with_not(B), not t_modal(B,_), not t_condition(B,_), A = B.
t_denied_outright(A) :- t_with_not(B), not t_modal(B,_), not t_condition(B,_), t_own_part(B,C,state,A).

% any step: conjunction.pl
t_contrasts_in(A,B,C) :- t_contrasted(A,B), t_clause(C), t_part(C,D,E,B), not t_with_not(C).

% any step: modifiers.pl
t_modifier(A,B,C) :- t_attribute(A,B,D,E), t_clause(A), t_modified(D,C).
t_modifier(A,B,C) :- t_attribute(A,B,D,E), t_adjectivization(A), t_modified(D,C).
t_modifier(restored(A),B,C) :- t_described_by(A,B,D), t_modified(D,C).
t_modifier(restored(A),B,apposition) :- t_calling(A,B).
t_modifier(restored(A),B,C) :- t_beside_noun(A,B,C).
t_modifier(restored(A),B,possessive) :- t_owns(A,B).
t_modifier(restored(A),B,compound_noun) :- t_compounded(A,B).
t_modifier(A,B,container_noun) :- t_noun_clause(B,C), not t_taken(C), A = C.
t_modifier(A,B,container_noun) :- t_noun_clause(B,C), not t_taken(C), t_conjunct(C,A).

% any step: adjectives.pl
t_carries(A,restored(A)) :- t_small_clause(A,B).
t_carries(A,A) :- t_adjectivization(A), not t_attribute(A,_,_,_).

% any step: comparatives.pl
t_carries(A,restored(A)) :- t_second_term(A,B).

% any step: modifiers.pl
t_carries(A,B) :- t_modifier(B,A,C).

% any step: nominal_control.pl
t_carries(A,B) :- t_verbal_modifier(B,A).
t_carries(A,B) :- t_titled(B,A).

% any step: nominalization.pl
t_carries(A,A) :- t_opened(A,B), not t_titled(A,_), not t_verbal_modifier(A,_).

% any step: omission.pl
t_carries(A,B) :- t_relative_part(C,A), not t_clause(A), B = C.
t_carries(A,B) :- t_relative_part(C,A), not t_clause(A), t_conjunct(C,B).

% any step: adjectives.pl
t_kernel(restored(A),supplied(be)) :- t_small_clause(A,B).
t_kernel(A,adjective(A)) :- t_adjectivization(A).

% any step: clauses.pl
t_kernel(A,verb(A)) :- t_verb_string(A), not t_repeats(A,_).
t_kernel(A,verb(A)) :- t_copula(B,A).
t_kernel(restored(A),supplied(be)) :- t_node(B,restored(A)), not t_repeats(restored(A),_).

% any step: comparatives.pl
t_kernel(restored(A),supplied(be)) :- t_second_term(A,B).

% any step: conjunction.pl
t_kernel(A,verb(B)) :- t_repeats(A,B).
t_kernel(restored(A),B) :- t_contrasts_in(A,C,D), t_kernel(D,B).

% any step: modifiers.pl
t_kernel(restored(A),supplied(be)) :- t_described_by(A,B,C).
t_kernel(restored(A),supplied(be)) :- t_calling(A,B).
t_kernel(restored(A),supplied(be)) :- t_beside_noun(A,B,C).
t_kernel(restored(A),supplied(have)) :- t_owns(A,B).
t_kernel(restored(A),supplied(appropriate)) :- t_compounded(A,B).

% any step: nominalization.pl
t_kernel(A,noun(A)) :- t_action(A).
t_kernel(A,noun(A)) :- t_x_noun(A,B).
t_kernel(A,supplied(be)) :- t_quality(A).

% any step: word_order.pl
t_copular(A) :- t_kernel(A,B), B = supplied(be), not t_having(A).
t_copular(A) :- t_kernel(A,B), B = verb(C), property(C,word(be)).

% any step: adjectives.pl
t_spent(A) :- t_after_adjective(B,C,A).

% any step: arguments.pl
t_spent(A) :- t_subject_part(B,A).
t_spent(A) :- t_own_part(B,extraposed,C,A).
t_spent(A) :- t_empty(A).
t_spent(A) :- t_agent(B,A).
t_spent(A) :- t_object_part(B,C,A).
t_spent(A) :- element(B,hyphenated_adjective,first_part,C), t_clause(B), element(C,first_part,hyphen,A).
t_spent(A) :- t_introduces(B,A).
t_spent(A) :- t_precedes(B,A).
t_spent(A) :- element(B,p_colon,colon,A).

% any step: clauses.pl
t_spent(A) :- t_auxiliary(B,C,A).
t_spent(A) :- t_particle(B,A).
t_spent(A) :- element(B,C,to,A), among(C,(infinitive,to_after_not)).
t_spent(A) :- element(B,C,complementizer,A), among(C,(that_string,for_to)).
t_spent(A) :- link(B,punct,A), t_own_part(C,D,E,A), t_clause(C).
t_spent(A) :- t_mark_alone(A).
t_spent(A) :- element(B,enumerated,label,A).
t_spent(A) :- element(B,hyphenated_verb,first_part,A).
t_spent(A) :- t_beside(B,A).
t_spent(A) :- element(B,tagged,tag,A).
among(for_to,(that_string,for_to)).
among(infinitive,(infinitive,to_after_not)).
among(that_string,(that_string,for_to)).
among(to_after_not,(infinitive,to_after_not)).

% any step: conjunction.pl
t_spent(A) :- t_joins(B,A).
t_spent(A) :- t_next_conjunct(B,A).
t_spent(A) :- t_contrasts_in(B,C,D), A = B.
t_spent(A) :- t_contrasts_in(B,C,D), t_own_part(B,focus,negation,A).

% any step: modifiers.pl
t_spent(A) :- t_modifying(A,B,C).
t_spent(A) :- t_beside_noun(B,C,D), among(E,(parenthesis,between_dashes)), element(B,E,F,A), link(B,punct,A).
t_spent(A) :- t_modifying(B,C,D), among(E,(parenthesis,between_dashes)), element(B,E,F,A), link(B,punct,A).
t_spent(A) :- t_callings(A,B).
t_spent(A) :- t_beside_noun(A,B,C).
t_spent(A) :- element(B,specification,C,A), C != appositive, t_beside_noun(D,B,apposition).
t_spent(A) :- t_owns(A,B).
t_spent(A) :- element(B,C,apostrophe,A), t_owns(B,D).
t_spent(A) :- element(B,C,apostrophe,A), t_taken(B).
t_spent(A) :- element(B,C,apostrophe,A), t_subject_part(D,B).
t_spent(A) :- t_compounded(A,B).
t_spent(A) :- t_noun_clause(B,A).
among(between_dashes,(parenthesis,between_dashes)).
among(parenthesis,(parenthesis,between_dashes)).

% any step: negation.pl
t_spent(A) :- t_not_word(B,A).

% any step: nominal_control.pl
t_spent(A) :- t_verbal_modifier(A,B).
t_spent(A) :- t_titled(A,B).

% any step: nominalization.pl
t_spent(A) :- t_taken(A).

% any step: omission.pl
t_spent(A) :- t_fronted(B,A), t_open(C,D,B).
t_spent(A) :- t_shared_object(B,A).
t_spent(A) :- element(B,proportion,article,A).
t_spent(A) :- element(B,verbless_proportion,article,A).
t_spent(A) :- t_relative_part(A,B).
t_spent(A) :- t_own_part(B,interposed_report,report,A).

% any step: arguments.pl
t_adjunct_part(A,B) :- t_clause(A), t_part(A,C,D,B), not t_spent(B).

% any step: word_order.pl
t_core_token(A,B) :- t_adjunct_part(C,A), word(A,D), B = A.
t_core_token(A,B) :- t_adjunct_part(C,A), A = restored(B).
t_before_object(A,B) :- t_adjunct_part(A,C), t_core_token(C,B), B < A.
t_before_object(A,B) :- t_adjunct_part(A,C), t_core_token(C,B), t_copula(D,A), B < D.

% any step: assertion.pl
t_hedged(A,reported) :- t_cites(A,B).
t_hedged(A,B) :- t_adjunct_part(A,C), property(C,hedges(B)).
t_hedged(A,B) :- t_own_part(A,C,state,D), t_own_part(D,E,adverb_phrase,F), property(F,hedges(B)), B != denied.
t_hedged(A,reported) :- t_own_part(A,as_comment,B,C), property(C,takes(quote)), not property(C,factive).
t_hedged(A,supposed) :- t_first_attribute(B,A,left), property(B,hedging).

% any step: word_order.pl
t_after_subject(A,B) :- t_before_object(A,B), t_subject_part(A,C), C < B.
t_opens_clause(A,B) :- t_before_object(A,B), B < A, not t_carries(_,A), not t_after_subject(A,B).
t_opening_clause(A,B) :- t_core_token(B,C), t_opens_clause(A,C).

% any step: adjectives.pl
t_said_of(A,B) :- t_own_part(C,D,state,E), A = E, t_surface(C,B).
t_said_of(A,B) :- t_own_part(C,D,state,E), t_conjunct(E,A), t_surface(C,B).
t_said_of(A,all(B)) :- t_predicative(C,A), t_object_part(C,object,B).
t_said_of(A,B) :- t_predicative(C,A), t_filled(C,object,B,D).
t_said_of(A,B) :- t_predicative(C,A), not t_object_part(C,object,_), not t_gap(C,object), t_surface(C,B).
t_slot(restored(A),subject,B,none) :- t_small_clause(A,C), t_said_of(A,B).
t_slot(restored(A),complement,all(A),none) :- t_small_clause(A,B).
t_slot(A,B,all(C),C) :- t_after_adjective(D,E,C), t_lifts_to(D,A), not t_verbal_argument(C), t_circumstantial(C), B = adjunct.
t_slot(A,B,all(C),C) :- t_after_adjective(D,E,C), t_lifts_to(D,A), not t_verbal_argument(C), not t_circumstantial(C), B = complement.
t_slot(A,B,C,none) :- t_adjectivization(A), property(A,describes(B)), t_said_of(A,C).
t_slot(A,B,all(C),none) :- t_verbal_argument(A,B,C).
t_slot(A,adjunct,all(B),B) :- t_grading(A,B).

% any step: arguments.pl
t_surface(A,all(B)) :- t_subject_part(A,B), not t_empty(B).
t_surface(A,all(B)) :- t_part(A,extraposed,C,B).
t_slot(A,subject,B,none) :- t_surface(A,B), not t_passive(A).
t_slot(A,subject,all(B),none) :- t_agent(A,B).
t_slot(A,B,C,D) :- t_passive(A), t_surface(A,C), element(A,passive(pn),preposition,D), B = complement.
t_slot(A,B,C,D) :- t_passive(A), t_surface(A,C), string(A,passive(n_n),E,F), B = recipient, D = none.
t_slot(A,B,C,D) :- t_passive(A), t_surface(A,C), not string(A,passive(pn),_,_), not string(A,passive(n_n),_,_), B = object, D = none.
t_slot(A,B,all(C),C) :- t_object_part(A,B,C).
t_slot(A,adjunct,all(B),B) :- t_adjunct_part(A,B).

% any step: comparatives.pl
t_slot(restored(A),subject,all(A),none) :- t_second_term(A,B).
t_slot(restored(A),complement,lemma(B),none) :- t_second_term(A,B).

% any step: conjunction.pl
t_slot(A,adjunct,all(B),B) :- t_next_conjunct(A,B), t_clause(A), not t_clause(B).
t_slot(A,B,all(C),C) :- t_repeats(A,D), t_object_part(D,B,C), not t_replaced(A,C), not t_seeks(A,C).
t_surface(A,B) :- t_repeats(A,C), not t_has_subject(A), t_surface(C,B).
t_slot(restored(A),B,C,D) :- t_contrasts_in(A,E,F), t_slot(F,B,G,D), G = all(E), C = all(A).
t_slot(restored(A),B,C,D) :- t_contrasts_in(A,E,F), t_slot(F,B,G,D), G != all(E), C = G.

% any step: control.pl
t_surface(A,all(B)) :- t_complement_of(C,A), t_controlling_object(C,B).
t_surface(A,B) :- t_complement_of(C,A), t_object_controls(C), t_filled(C,object,B,D).
t_surface(A,B) :- t_complement_of(C,A), not t_object_controls(C), t_passive(C), t_surface(C,B).
t_surface(A,B) :- t_complement_of(C,A), not t_object_controls(C), not property(C,uncontrolled), t_surface(C,B).
t_surface(A,B) :- t_own_part(C,D,state,E), A = E, t_understands(A), not t_shape(A,gerund), not t_own_part(A,infinitive,_,_), t_surface(C,B).
t_surface(A,B) :- t_own_part(C,D,state,E), t_conjunct(E,A), t_understands(A), not t_shape(A,gerund), not t_own_part(A,infinitive,_,_), t_surface(C,B).
t_surface(A,B) :- t_free_adjunct(C,A), not t_agents_doing(A), not t_objects_doing(A,_), t_surface(C,B).
t_surface(A,all(B)) :- t_objects_doing(A,B).
t_surface(A,all(B)) :- t_agents_doing(A), t_free_adjunct(C,A), t_agent(C,B).
t_surface(A,B) :- among(C,(to_v_on_adjective,p_ving_on_adjective)), t_own_part(D,C,E,A), t_understands(A), t_said_of(D,B).
t_surface(A,B) :- among(C,(to_v_on_noun,p_ving_on_noun)), t_own_part(D,C,E,A), t_understands(A), t_nominalization(D), not t_needed(D,_), t_slot(D,subject,B,F).
t_surface(A,B) :- among(C,(to_v_on_noun,p_ving_on_noun)), t_own_part(D,C,E,A), t_understands(A), not t_nominalization(D), t_holder(D,B).
t_surface(A,B) :- among(C,(to_v_on_noun,p_ving_on_noun)), t_own_part(D,C,E,A), t_understands(A), t_needed(D,F), t_holder(D,B).
t_holder(A,all(B)) :- t_possessor(A,B).
t_holder(A,B) :- t_supports(C,A), t_slot(C,subject,B,D).
t_holder(A,B) :- t_needed(A,C), t_slot(C,subject,B,D).
t_surface(A,one(B)) :- t_own_part(B,to_v_on_noun,C,A), t_understands(A), not property(B,takes(to_v)), not t_nominalization(B), not t_ranked_subject(A,_), not t_needed(B,_).
t_surface(A,B) :- t_ranked_subject(A,C), t_surface(C,B).
t_surface(A,B) :- t_next_conjunct(C,A), t_understands(A), not t_shape(A,imperative), t_surface(C,B).
among(p_ving_on_adjective,(to_v_on_adjective,p_ving_on_adjective)).
among(p_ving_on_noun,(to_v_on_noun,p_ving_on_noun)).
among(to_v_on_adjective,(to_v_on_adjective,p_ving_on_adjective)).
among(to_v_on_noun,(to_v_on_noun,p_ving_on_noun)).

% any step: modifiers.pl
t_surface(A,B) :- t_attribute(A,C,D,B), t_clause(A), not t_has_subject(A).
t_said_of(A,B) :- t_attribute(A,C,D,B).
t_slot(restored(A),subject,B,none) :- t_described_by(A,C,D), t_attribute(A,E,F,B).
t_slot(restored(A),complement,one(A),none) :- t_described_by(A,B,C), not property(A,derived(an)).
t_slot(restored(A),complement,base(A),supplied(appropriate)) :- t_described_by(A,B,C), property(A,derived(an)).
t_slot(restored(A),subject,one(B),none) :- t_calling(A,B).
t_slot(restored(A),complement,one(A),none) :- t_calling(A,B).
t_slot(restored(A),B,all(A),A) :- t_beside_noun(A,C,D), t_apposed_roles(A,E,B).
t_slot(restored(A),B,C,none) :- t_beside_noun(A,D,E), t_apposed_roles(A,B,F), t_apart(A,D), C = one(D).
t_slot(restored(A),B,C,none) :- t_beside_noun(A,D,E), t_apposed_roles(A,B,F), not t_apart(A,D), C = each(D).
t_slot(restored(A),subject,all(A),none) :- t_owns(A,B).
t_slot(restored(A),object,B,none) :- t_owns(A,C), t_apart(A,C), B = one(C).
t_slot(restored(A),object,B,none) :- t_owns(A,C), not t_apart(A,C), B = each(C).
t_slot(restored(A),subject,all(A),none) :- t_compounded(A,B).
t_slot(restored(A),complement,one(B),supplied(appropriate)) :- t_compounded(A,B).

% any step: nominal_control.pl
t_slot(A,adjunct,B,supplied(through)) :- t_caused(A,C), t_slot(C,subject,B,D).
t_slot(A,adjunct,all(B),B) :- t_setting(A,B).
t_slot(A,B,all(C),none) :- t_supports(D,A), t_action(A), t_object_part(D,recipient,C), not t_object_marked(A), B = object.
t_slot(A,B,all(C),none) :- t_supports(D,A), t_action(A), t_object_part(D,recipient,C), t_object_marked(A), B = recipient.
t_slot(A,subject,all(B),none) :- t_host_owner(A,B), t_lacks(A,subject).
t_slot(A,subject,B,none) :- t_inherits(A,C), t_slot(C,subject,B,D).
t_slot(A,B,C,none) :- t_understood(A,B,D), t_lacks(A,B), t_slot(D,subject,C,E).
t_slot(A,subject,B,none) :- t_blamed(C,A), t_lacks(A,subject), t_slot(C,object,B,D).
t_slot(A,object,B,none) :- t_circumstance_of(C,A), t_passive(C), not t_blamed(C,A), t_lacks(A,object), t_transitive(A), t_surface(C,B).
t_slot(A,subject,one(B),none) :- t_verbal_modifier(A,B), t_actor(B), not t_core_argument(A,subject,_).
t_slot(A,B,all(C),D) :- t_verbal_modifier(A,E), not t_opened(E,_), t_own_part(E,pn_on_noun,F,C), B = adjunct, D = C.
t_slot(A,B,all(C),D) :- t_verbal_modifier(A,E), not t_opened(E,_), t_first_noun(C,E), C < A, B = adjunct, D = supplied(appropriate).
t_slot(A,B,all(C),D) :- t_verbal_modifier(A,E), not t_opened(E,_), t_possessor(E,C), not t_actor(E), not t_core_argument(A,subject,_), B = subject, D = none.
t_slot(A,adjunct,one(B),supplied(appropriate)) :- t_verbal_modifier(A,B), not t_actor(B).
t_slot(A,adjunct,one(B),supplied(appropriate)) :- t_verbal_modifier(A,B), t_core_argument(A,subject,C).
t_slot(A,adjunct,all(B),B) :- t_verbal_modifier(A,C), t_own_part(A,D,E,B), not t_spent(B).
t_slot(A,adjunct,all(B),B) :- t_titled(A,C), t_own_part(A,D,E,B), not t_spent(B).

% any step: nominalization.pl
t_slot(A,complement,base(A),none) :- t_quality(A).
t_slot(A,B,x(A),none) :- t_x_noun(A,B), not t_titled(A,_).
t_slot(A,B,one(C),none) :- t_x_noun(A,B), t_titled(A,C).
t_slot(A,B,all(C),none) :- t_core_argument(A,B,C).
t_slot(A,B,C,D) :- t_further_argument(A,B,C,D).

% any step: omission.pl
t_filled(A,B,all(C),C) :- t_shared_object(D,C), t_open(A,B,D), B != subject.
t_filled(A,B,all(C),C) :- t_fronted(D,C), t_open(A,B,D), B = subject.
t_filled(A,B,all(C),C) :- t_fronted(D,C), t_open(A,B,D), not t_shared_object(D,_).
t_filled(A,B,C,none) :- t_antecedent(D,C), not t_fronted(D,_), t_open(A,B,D), B = subject.
t_filled(A,B,C,none) :- t_antecedent(D,C), not t_fronted(D,_), t_open(A,B,D), not t_shared_object(D,_).
t_filled(A,B,C,none) :- t_tough(D,E), t_open(A,B,D), t_said_of(E,C).
t_surface(A,B) :- t_filled(A,subject,B,C).
t_slot(A,B,C,D) :- t_filled(A,B,C,D), B != subject, B != stranded.
t_slot(A,B,C,D) :- t_filled(D,stranded,C,E), t_own_part(F,G,H,D), t_lifts_to(F,A), G = stranded_pn, B = adjunct.
t_slot(A,B,C,D) :- t_filled(D,stranded,C,E), t_own_part(F,G,H,D), t_lifts_to(F,A), G != stranded_pn, B = complement.
t_slot(A,B,C,D) :- t_filled(D,stranded,C,E), t_own_part(F,G,H,D), not t_lifts_to(F,_), A = F, G = stranded_pn, B = adjunct.
t_slot(A,B,C,D) :- t_filled(D,stranded,C,E), t_own_part(F,G,H,D), not t_lifts_to(F,_), A = F, G != stranded_pn, B = complement.

% any step: nominal_control.pl
t_guessed(A) :- t_inherits(A,B), t_slot(B,subject,C,D).
t_guessed(A) :- t_understood(A,B,C), t_lacks(A,B), not t_supports(C,A), not t_suffers(C,A).
t_guessed(A) :- t_blamed(B,A), t_lacks(A,subject).
t_guessed(A) :- t_host_owner(A,B), t_lacks(A,subject).

% any step: word_order.pl
t_lone_phrase(restored(A)) :- t_heading(A), not t_slot(restored(A),subject,_,_).
t_passive_clause(A) :- t_passive(A), t_slot(A,complement,all(B),C), t_clause(B).

% any step: assertion.pl
t_governor(A,B) :- t_nominalization(B), t_slot(C,D,all(B),E), D != adjunct, D != subject, t_kernel(C,F), F = verb(A).
t_governor(A,B) :- t_nominalization(B), t_slot(C,D,all(B),E), D != adjunct, D != subject, t_kernel(C,F), F = noun(A).
t_governor(A,B) :- t_nominalization(B), t_slot(C,D,all(B),E), D != adjunct, D != subject, t_kernel(C,F), F = adjective(A).
t_governor(A,B) :- t_nominalization(B), t_own_part(A,C,D,B), among(C,(pn_on_noun,pn_on_adjective)).
t_governor(A,B) :- t_nominalization(B), t_surface(C,all(B)), t_own_part(C,D,state,A).
among(pn_on_adjective,(pn_on_noun,pn_on_adjective)).
among(pn_on_noun,(pn_on_noun,pn_on_adjective)).

% any step: negation.pl
t_negated(A) :- t_with_not(A).
t_negated(A) :- t_negative_phrase(B), t_slot(A,C,all(B),D), C != adjunct, not t_opened(B,_).
t_negated(A) :- t_negative_phrase(B), t_slot(A,C,all(B),D), word(B,adverb), not t_opened(B,_).
t_negated(A) :- t_negative_phrase(B), t_slot(A,C,all(B),D), t_temporal(B), not t_opened(B,_).
t_negated(A) :- t_negative_phrase(B), t_opened(B,C), t_slot(A,D,all(B),E), D != adjunct.

% any step: assertion.pl
t_contains(A,B) :- t_object_part(A,C,B), t_clause(B), t_verb_string(A).
t_contains(A,B) :- t_small_clause(B,A).
t_contains(A,B) :- t_predicative(A,B), t_adjectivization(B).
t_contains(A,B) :- t_own_part(A,C,quotation,B).
t_contains(A,B) :- t_filled(A,C,all(B),D), among(C,(object,complement)), t_clause(B).
t_contains(A,B) :- t_noun_clause(A,B), property(A,takes(C)).
t_contains(A,B) :- t_noun_clause(A,B), t_nominalization(A).
t_contains(A,B) :- t_noun_clause(A,B), not t_tense(B,_).
t_contains(A,B) :- t_own_part(A,C,D,B), t_adjective_complement(C), C != comparison, t_clause(B).
t_contains(A,B) :- t_own_part(C,purpose,D,B), C < B, A = C, t_passive(C), property(A,emotive).
t_contains(A,B) :- t_own_part(C,purpose,D,B), C < B, t_own_part(C,copula,state,A), property(A,emotive).
t_contains(A,B) :- t_surface(C,all(B)), t_clause(B), not t_relative_part(C,B), not t_understands(C), t_own_part(C,D,state,A).
t_contains(A,B) :- t_surface(C,all(B)), t_clause(B), not t_relative_part(C,B), not t_understands(C), not t_own_part(C,_,state,_), A = C.
t_contains(A,B) :- t_own_part(C,copula,state,B), t_clause(B), t_subject_part(C,A).
t_contains(A,B) :- t_own_part(C,copula,state,B), t_clause(B), not t_subject_part(C,_), A = C.
t_felt(A) :- t_contains(A,B), word(A,adjective), property(A,participial).
t_felt(A) :- t_contains(A,B), t_passive(A).
t_felt(A) :- t_contains(A,B), property(A,feeling).
t_untensed(A) :- t_contains(B,A), not t_tense(A,_), not t_modal(A,_).
among(complement,(object,complement)).
among(object,(object,complement)).

% any step: reference.pl
t_candidate(A,B,C,D) :- t_owned_in(A,B), t_surface(B,C), C = all(D), t_fits(A,D), not t_stands_for_antecedent(D).
t_candidate(A,B,C,D) :- t_owned_in(A,B), t_surface(B,C), C = each(D), t_fits(A,D), not t_stands_for_antecedent(D).

% any step: assertion.pl
t_omitted_act(A,B) :- t_contains(A,B), property(A,omissive), t_infinitive(B).
t_order(A,B) :- t_contains(A,B), property(A,orders), t_infinitive(B).
t_report(A,B) :- t_contains(A,B), not property(A,raising), not word(A,adjective), not t_infinitive(B), among(C,(that,quote,n_that)), property(A,takes(C)).
t_report(A,B) :- t_contains(A,B), not property(A,raising), not word(A,adjective), property(A,object_raising), among(C,(that,quote,n_that)), property(A,takes(C)).
among(n_that,(that,quote,n_that)).
among(quote,(that,quote,n_that)).
among(that,(that,quote,n_that)).

% any step: reference.pl
t_rivalled(A) :- t_candidate(A,B,C,D), t_object_part(B,E,F), t_fits(A,F), D < F.

% any step: assertion.pl
t_unsure(A) :- t_negated(B), A = B.
t_unsure(A) :- t_negated(B), t_own_part(B,C,state,A).
t_unsure(A) :- t_modal(B,C), A = B.
t_unsure(A) :- t_modal(B,C), t_own_part(B,D,state,A).
t_unsure(A) :- t_condition(B,C), A = B.
t_unsure(A) :- t_condition(B,C), t_own_part(B,D,state,A).
t_unsure(A) :- t_unsure(B), t_contains(B,A), t_clause(A).

% any step: word_order.pl
t_line(A,A) :- t_kernel(A,B), not t_lone_phrase(A).
t_line(inner(A),A) :- t_clause(A), t_moved_from(A), not t_tense(A,_), not t_modal(A,_).

% any step: reference.pl
t_refers(A,B) :- t_candidate(A,C,B,D), not t_rivalled(A), word(D,pronoun).
t_refers(A,B) :- t_candidate(A,C,B,D), not t_rivalled(A), not property(C,onlooking), not property(C,factive), not property(D,given_name).
t_refers(A,B) :- t_candidate(A,C,B,D), not t_rivalled(A), not property(C,onlooking), not property(C,factive), property(D,masculine).
t_refers(A,B) :- t_candidate(A,C,B,D), not t_rivalled(A), not property(C,onlooking), not property(C,factive), property(D,feminine).
t_refers(A,B) :- t_candidate(A,C,B,D), not t_rivalled(A), t_possessor(E,A), t_supports(C,E).

% any step: assertion.pl
t_unreal(A) :- t_own_part(A,article,B,C), property(C,quantifies).
t_unreal(A) :- t_negative_phrase(A), not word(A,adverb).
t_unreal(A) :- property(A,quantifies), not link(_,det,A), not word(A,adverb).
t_unreal(A) :- t_unsure(B), t_clause(B), t_part(B,C,D,A), property(A,nominal), not t_definite(A).
t_unreal(A) :- property(B,attitude(wished)), t_object_part(B,C,A), property(A,nominal), not t_definite(A).
t_outside(A,B) :- t_statement(A), among(B,(asked,ordered)), t_beside(C,A), not t_contains(_,C), not t_question_mark_on(A).
t_outside(A,B) :- t_statement(A), among(B,(asked,ordered)), t_next_conjunct(C,A), not t_contains(_,C), t_joins(A,D), property(D,contrastive).
t_outside(A,B) :- t_statement(A), among(B,(asked,ordered)), t_own_part(C,subordinate_adjunct,D,A), t_introduces(A,E), property(E,conceding), not property(E,word(while)).
t_outside(A,B) :- t_statement(A), among(B,(asked,ordered)), t_own_part(C,subordinate_adjunct,D,A), t_introduces(A,E), property(E,causal), not property(E,word(while)).
t_outside(A,B) :- t_relative_part(A,C), t_definite(C), t_tense(A,past), not t_modal(A,_), among(B,(asked,ordered,wished)).
t_outside(A,B) :- t_relative_part(A,C), t_definite(C), t_aspect(A,D), not t_modal(A,_), among(B,(asked,ordered,wished)).
among(asked,(asked,ordered)).
among(asked,(asked,ordered,wished)).
among(ordered,(asked,ordered)).
among(ordered,(asked,ordered,wished)).
among(wished,(asked,ordered,wished)).

% any step: results.pl
t_replaced_filler(all(A)) :- t_stands_for(A,B).
t_replaced_filler(all(A)) :- t_refers(A,B).

% any step: word_order.pl
t_replacement(A,B) :- t_stands_for(A,C), C = all(B).
t_replacement(A,B) :- t_stands_for(A,C), C = each(B).
t_replacement(A,B) :- t_stands_for(A,C), C = one(B).
t_replacement(A,B) :- t_refers(A,C), C = all(B).
t_replacement(A,B) :- t_refers(A,C), C = each(B).
t_replacement(A,B) :- t_refers(A,C), C = one(B).

% any step: assertion.pl
t_refuted(A) :- t_omitted_act(B,A), not t_unsure(B).
t_refuted(A) :- t_contains(B,A), property(B,decisive), t_infinitive(A), t_denied_outright(B).

% any step: word_order.pl
t_filler(A,B,C) :- t_kernel(A,D), t_slot(A,B,E,F), E = all(G), t_replacement(G,C).
t_filler(A,B,C) :- t_kernel(A,D), t_slot(A,B,E,F), E = all(G), not t_replaced_filler(E), C = G.
t_filler(A,B,C) :- t_kernel(A,D), t_slot(A,B,E,F), E = each(C).
t_filler(A,B,C) :- t_kernel(A,D), t_slot(A,B,E,F), E = one(C).
t_filler(A,B,C) :- t_kernel(A,D), t_slot(A,B,E,F), E = x(C).

% any step: assertion.pl
t_vouched(A) :- t_contains(B,A), property(B,factive), not t_infinitive(A), not t_predicative(_,A), not t_modal_above(B).
t_vouched(A) :- t_contains(B,A), property(B,emotive), not t_modal_above(B), not t_relative_part(A,_), not t_infinitive(A).
t_vouched(A) :- t_contains(B,A), property(B,emotive), not t_modal_above(B), not t_relative_part(A,_), t_felt(B), t_in_past(B).
t_vouched(A) :- t_contains(B,A), property(B,veridical), t_tense(A,C), not t_unsure(B).
t_vouched(A) :- t_contains(B,A), not t_unsure(B), not t_omitted_act(B,A), property(B,implicative), t_untensed(A).
t_vouched(A) :- t_contains(B,A), not t_unsure(B), not t_omitted_act(B,A), property(B,implicative), word(B,adjective).
t_vouched(A) :- t_contains(B,A), not t_unsure(B), not t_omitted_act(B,A), property(B,implicative_in_past), t_untensed(A), t_in_past(B).
t_vouched(A) :- t_contains(B,A), not t_unsure(B), not t_omitted_act(B,A), property(B,decisive), t_infinitive(A).
t_vouched(A) :- t_omitted_act(B,A), t_denied_outright(B).
t_vouched(A) :- t_ranked(B,A), not t_unsure(B), t_in_past(B).

% any step: adjectives.pl
t_mark(restored(A),transformation(object_predicate)) :- t_small_clause(A,B).
t_mark(A,transformation(container_adjective)) :- t_after_adjective(B,C,D), C != comparison, t_clause(D), t_lifts_to(B,A).
t_mark(A,transformation(adjectivization)) :- t_adjectivization(A).
t_mark(A,supplied_modal(can)) :- t_adjectivization(A), property(A,modal(can)).

% any step: arguments.pl
t_mark(A,transformation(extraposition)) :- t_part(A,extraposed,B,C).
t_mark(A,transformation(there)) :- word(B,expletive), t_part(A,C,D,B).
t_mark(A,transformation(cleft)) :- t_own_part(A,cleft,B,C).
t_mark(A,transformation(passive)) :- t_passive(A).

% any step: assertion.pl
t_mark(A,transformation(imperative)) :- t_command(A).

% any step: clauses.pl
t_mark(A,tense(B)) :- t_tense(A,B).
t_mark(A,modal(B)) :- t_modal(A,B).
t_mark(A,aspect(B)) :- t_aspect(A,B).
t_mark(A,particle(B)) :- t_particle(A,B).
t_mark(A,word(B)) :- t_auxiliary(A,C,B).
t_mark(A,word(B)) :- t_not_word(A,B).
t_mark(A,prefix(B)) :- element(A,hyphenated_verb,first_part,B).

% any step: comparatives.pl
t_mark(restored(A),transformation(comparative)) :- t_second_term(A,B).
t_mark(A,transformation(comparative)) :- t_compared(A).

% any step: conjunction.pl
t_mark(A,transformation(conjunction)) :- t_conjunct(B,A), t_clause(A).
t_mark(A,transformation(zeroing)) :- t_repeats(A,B).
t_mark(A,particle(B)) :- t_repeats(A,C), t_particle(C,B).
t_mark(restored(A),B) :- t_contrasts_in(A,C,D), among(B,(negation,negated,transformation(zeroing))).
t_mark(restored(A),B) :- t_contrasts_in(A,C,D), t_tense(D,E), B = tense(E).
t_mark(restored(A),B) :- t_contrasts_in(A,C,D), t_modal(D,E), B = modal(E).
t_mark(restored(A),B) :- t_contrasts_in(A,C,D), t_aspect(D,E), B = aspect(E).
t_mark(restored(A),B) :- t_contrasts_in(A,C,D), t_particle(D,E), B = particle(E).
among(negated,(negation,negated,transformation(zeroing))).
among(negation,(negation,negated,transformation(zeroing))).
among(transformation(zeroing),(negation,negated,transformation(zeroing))).

% any step: control.pl
t_mark(A,transformation(container_verb)) :- t_object_part(A,B,C), t_verb_string(A), t_clause(C).
t_mark(A,transformation(raising)) :- t_complement_of(A,B), property(A,raising), not t_object_controls(A), not t_passive(A).

% any step: modifiers.pl
t_mark(A,transformation(B)) :- t_modifier(A,C,B).

% any step: negation.pl
t_mark(A,negation) :- t_with_not(A).
t_mark(A,negated) :- t_negated(A).

% any step: nominal_control.pl
t_mark(A,transformation(support_verb)) :- t_supports(A,B), t_nominalization(B).
t_mark(A,transformation(support_verb)) :- t_suffers(A,B), t_nominalization(B).
t_mark(A,transformation(understood_argument)) :- t_guessed(A).
t_mark(A,transformation(compound_noun)) :- t_verbal_modifier(A,B).
t_mark(A,transformation(compound_noun)) :- t_titled(A,B).

% any step: nominalization.pl
t_mark(A,transformation(nominalization)) :- t_nominalization(A).
t_mark(A,transformation(nominalization)) :- t_gerund(A).
t_mark(A,transformation(x_nominalization)) :- t_x_noun(A,B).
t_mark(A,transformation(left_modified_nominal)) :- t_further_argument(A,B,manner(C),D).
t_mark(A,blank_object) :- t_transitive(A), not t_quality(A), not property(A,of_subject), not t_slot(A,object,_,_), not t_slot(A,complement,_,_).
t_mark(A,blank_object) :- t_adjectivization(A), property(A,base_takes(n)), not t_slot(A,object,_,_), not t_slot(A,complement,_,_).

% any step: omission.pl
t_mark(A,transformation(relative)) :- t_relative_part(B,C), A = B.
t_mark(A,transformation(relative)) :- t_relative_part(B,C), t_conjunct(B,A).
t_mark(A,transformation(question)) :- t_question(A).
t_mark(A,transformation(question)) :- t_indirect_question(A).

% any step: word_order.pl
t_displaced(A,expletive,after_verb) :- t_mark(A,transformation(there)), t_slot(A,subject,B,C).
t_displaced(A,anticipator,last) :- t_part(A,extraposed,B,C), t_slot(A,subject,all(C),D).
t_agentless(A) :- t_line(A,A), not t_slot(A,subject,_,_), not t_mark(A,transformation(imperative)).
t_promoted(A,recipient,B) :- t_agentless(A), t_filler(A,recipient,B).
t_promoted(A,object,B) :- t_agentless(A), t_filler(A,object,B), not t_slot(A,recipient,_,_).
t_dummy_subject(A,B) :- t_agentless(A), not t_promoted(A,_,_), t_mark(A,blank_object), B = blank_thing.
t_dummy_subject(A,B) :- t_agentless(A), not t_promoted(A,_,_), not t_mark(A,blank_object), t_passive_clause(A), B = anticipator.
t_dummy_subject(A,B) :- t_agentless(A), not t_promoted(A,_,_), not t_mark(A,blank_object), not t_passive_clause(A), B = blank.
t_said_passive(A) :- t_promoted(A,B,C).
t_said_passive(A) :- t_dummy_subject(A,B), B != blank.
t_own_helper(A,first,modal,base) :- t_line(A,B), t_mark(B,modal(C)).
t_own_helper(A,first,modal,base) :- t_line(A,B), t_mark(B,supplied_modal(C)).
t_own_helper(A,perfect,have,en) :- t_line(A,B), t_mark(B,aspect(perfect)).
t_own_helper(A,progressive,be,ing) :- t_line(A,B), t_mark(B,aspect(progressive)).
t_own_helper(A,passive,be,en) :- t_said_passive(A).
t_same_participle(A) :- t_said_passive(A), t_passive(A), t_kernel(A,verb(A)).
t_shown_form(A,B) :- t_clause(A), C = A, property(C,form(B)), among(B,(s,am,are,present,was,were)), t_passive(A), t_said_passive(A).
t_shown_form(A,B) :- t_clause(A), C = A, property(C,form(B)), among(B,(s,am,are,present,was,were)), not t_passive(A).
t_shown_form(A,B) :- t_clause(A), t_auxiliary(A,C,D), property(D,form(B)), among(B,(s,am,are,present,was,were)), t_passive(A), t_said_passive(A).
t_shown_form(A,B) :- t_clause(A), t_auxiliary(A,C,D), property(D,form(B)), among(B,(s,am,are,present,was,were)), not t_passive(A).
among(am,(s,am,are,present,was,were)).
among(are,(s,am,are,present,was,were)).
among(present,(s,am,are,present,was,were)).
among(s,(s,am,are,present,was,were)).
among(was,(s,am,are,present,was,were)).
among(were,(s,am,are,present,was,were)).

% any step: assertion.pl
t_doubted(A,B) :- t_doubted(C,B), t_own_part(C,D,E,A), D != interposed_report, D != fragments, not t_outside(A,B).
t_doubted(A,asked) :- t_question(A).
t_doubted(A,asked) :- t_indirect_question(A), not t_explained(A).
t_doubted(A,ordered) :- t_command(A).
t_doubted(A,ordered) :- t_own_part(A,B,addressee,C).
t_doubted(A,ordered) :- t_own_part(A,subjunctive,subject,B).
t_doubted(A,alternative) :- t_alternatives(A), t_clause(A).
t_doubted(A,alternative) :- t_alternatives(A), t_modifying(A,B,C).
t_doubted(A,fragment) :- element(B,fragments,fragment,C), t_top(A), not t_firm(A).
t_doubted(A,fragment) :- element(B,fragments,fragment,C), t_top(A), t_unsettled(A).
t_doubted(A,fragment) :- t_top(A), string(A,heading,B,C), not t_has_subject(A).
t_doubted(A,denied) :- t_refuted(A).
t_doubted(A,B) :- t_contains(C,A), not t_vouched(A), not t_refuted(A), not t_indirect_question(A), not t_reason_for(_,A), property(C,attitude(B)).
t_doubted(A,B) :- t_contains(C,A), not t_vouched(A), not t_refuted(A), not t_indirect_question(A), not t_reason_for(_,A), not property(C,attitude(_)), t_order(C,A), B = ordered.
t_doubted(A,B) :- t_contains(C,A), not t_vouched(A), not t_refuted(A), not t_indirect_question(A), not t_reason_for(_,A), not property(C,attitude(_)), not t_order(C,A), t_report(C,A), B = reported.
t_doubted(A,B) :- t_contains(C,A), not t_vouched(A), not t_refuted(A), not t_indirect_question(A), not t_reason_for(_,A), not property(C,attitude(_)), not t_order(C,A), not t_report(C,A), B = supposed.
t_doubted(A,B) :- t_introduces(A,C), property(C,opens(B)), t_clause(A), not t_reason_for(_,A), not t_came_to_pass(A).
t_doubted(A,B) :- t_introduces(A,C), property(C,opens(B)), t_action(A), not t_reason_for(_,A), not t_came_to_pass(A).
t_doubted(A,reported) :- t_reason_for(B,A), property(B,accusing).
t_doubted(A,supposed) :- t_reason_for(B,A), t_unsure(B).
t_doubted(A,supposed) :- t_reason_for(B,A), not t_in_past(B), not property(B,famed).
t_doubted(A,supposed) :- t_own_part(B,inverted_condition,C,A).
t_doubted(A,supposed) :- t_own_part(B,proportional,condition,A).
t_doubted(A,wished) :- t_own_part(B,purpose,C,A), not t_contains(_,A).
t_doubted(A,wished) :- t_own_part(A,in_order_to,B,C).
t_doubted(A,supposed) :- among(B,(to_v_relative,for_to_relative)), t_own_part(C,B,D,A).
t_doubted(A,supposed) :- t_unsure(B), t_part(B,C,D,A), t_circumstance(C), t_clause(A), not t_tense(A,_).
t_doubted(A,supposed) :- t_unsure(B), t_part(B,C,D,A), t_circumstance(C), t_clause(A), t_introduces(A,E), property(E,of_time), not t_tense(A,past).
t_doubted(A,B) :- t_hedged(A,B).
t_doubted(A,supposed) :- t_unreal(A).
t_doubted(A,supposed) :- t_relative_part(A,B), t_defined(B).
t_doubted(A,supposed) :- t_relative_part(A,B), t_generic(B), t_subject_part(C,B), not t_in_past(C), not t_in_past(A), t_fronted(A,D), property(D,word(that)).
t_doubted(A,B) :- t_governor(C,A), property(C,attitude(B)).
t_doubted(A,supposed) :- t_nominalization(A), t_unsure(B), t_clause(B), t_part(B,C,D,A).
among(for_to_relative,(to_v_relative,for_to_relative)).
among(to_v_relative,(to_v_relative,for_to_relative)).

% any step: comparatives.pl
t_doubted(A,compared) :- t_compared(A).

% any step: conjunction.pl
t_doubted(A,B) :- t_deeper(A,C,D), t_doubted(D,B).

% any step: word_order.pl
t_subject_agreement(A,B) :- t_filler(A,subject,C), not t_shown_form(A,_), t_clause(C), B = singular.
t_subject_agreement(A,B) :- t_filler(A,subject,C), not t_shown_form(A,_), not t_clause(C), t_agreement(C,B).
t_subject_agreement(A,B) :- t_promoted(A,C,D), not t_shown_form(A,_), t_clause(D), B = singular.
t_subject_agreement(A,B) :- t_promoted(A,C,D), not t_shown_form(A,_), not t_clause(D), t_agreement(D,B).

% any step: assertion.pl
t_unasserted(A,B) :- t_doubted(C,B), A = C, t_kernel(A,D).
t_unasserted(A,B) :- t_doubted(C,B), A = restored(C), t_kernel(A,D).
t_unasserted(restored(A),fragment) :- t_heading(A).
t_unasserted(A,supposed) :- t_adjectivization(A), t_object_part(B,C,A), t_unsure(B).
t_unasserted(A,supposed) :- t_x_noun(A,B), t_own_part(C,D,state,A), t_unsure(C).
t_unasserted(A,mentioned) :- t_nominalization(A), not t_definite(A), not t_in_past(A), not t_supports(_,A), not t_doubted(A,_).
t_unasserted(A,mentioned) :- t_nominalization(A), not t_definite(A), t_first_noun(A,B), not t_doubted(A,_).
t_unasserted(A,mentioned) :- t_guessed(A), not t_doubted(A,_).
t_unasserted(A,mentioned) :- t_action(A), property(A,seldom_verbal), not t_doubted(A,_).

% any step: comparatives.pl
t_unasserted(restored(A),compared) :- t_second_term(A,B).

% any step: plain_sentences.pl
t_past_event(A) :- t_under_past(A), t_clause(A), not t_doubted(A,wished), not t_doubted(A,ordered).
t_past_event(A) :- t_under_past(A), t_action(A), not t_doubted(A,wished), not t_doubted(A,ordered).
t_needs_restriction(A) :- t_carries(A,B), t_doubted(A,C).
t_needs_restriction(A) :- t_carries(A,B), t_generic(A).
t_needs_restriction(A) :- t_carries(A,B), not word(A,noun), not word(A,name).
t_needs_restriction(A) :- t_carries(A,B), word(A,noun), not t_own_part(A,article,_,_), not t_definite(A).
t_needs_restriction(A) :- t_own_part(A,focus,B,C).
t_needs_restriction(A) :- t_modifying(B,A,C), property(B,degree(superlative)).
t_needs_restriction(A) :- t_modifying(B,A,C), t_own_part(B,grading,D,E), property(E,superlative).
t_needs_restriction(A) :- t_stays_whole(B), t_first_attribute(B,A,C).
t_needs_restriction(A) :- t_own_part(B,copula,state,A), t_carries(A,C).
t_retains(A,B,determines) :- t_possessor(A,B), not t_stands_for(B,_).
t_retains(A,B,defers) :- t_possessor(A,B), t_stands_for(B,C).
t_retains(A,B,identifies) :- t_taken(B), t_own_part(A,C,D,B), not t_clause(A), not t_possessor(A,B).
t_retains(A,B,identifies) :- t_compounded(B,C), t_own_part(A,D,E,B), not t_clause(A), not t_possessor(A,B).
t_retains(A,B,identifies) :- t_verbal_modifier(B,C), t_own_part(A,D,E,B), not t_clause(A), not t_possessor(A,B).
t_retains(A,B,identifies) :- t_noun_clause(C,B), t_own_part(A,D,E,B), not t_clause(A), not t_possessor(A,B).
t_retains(A,B,identifies) :- t_after_adjective(A,C,B), t_adjectivization(A).
t_retains(A,B,restricts) :- t_beside_noun(B,A,right_modified_noun), t_preposition(B,of).
t_retains(A,B,restricts) :- t_modifying(B,A,C), t_needs_restriction(A), t_own_part(A,D,E,B), D != parenthetical.
t_retains(A,B,restricts) :- t_beside_noun(B,A,right_modified_noun), t_needs_restriction(A), t_own_part(A,C,D,B), C != parenthetical.
t_retains(A,B,restricts) :- t_relative_part(B,A), t_needs_restriction(A), t_own_part(A,C,D,B), C != parenthetical.

% any step: word_order.pl
t_is_past(A) :- t_mark(A,tense(past)).
t_is_past(A) :- t_past_event(A), not t_mark(A,tense(_)).
t_first_form(A,B) :- t_shown_form(A,B).
t_first_form(A,base) :- t_line(A,A), t_mark(A,transformation(imperative)), not t_slot(A,subject,_,_).
t_first_form(A,B) :- t_line(A,A), not t_shown_form(A,_), t_subject_agreement(A,C), t_is_past(A), D = past, t_finite_spelling(D,C,B).
t_first_form(A,B) :- t_line(A,A), not t_shown_form(A,_), t_subject_agreement(A,C), not t_is_past(A), D = present, t_finite_spelling(D,C,B).
t_first_form(A,B) :- t_line(A,A), not t_shown_form(A,_), t_dummy_subject(A,C), D = singular, t_is_past(A), E = past, t_finite_spelling(E,D,B).
t_first_form(A,B) :- t_line(A,A), not t_shown_form(A,_), t_dummy_subject(A,C), D = singular, not t_is_past(A), E = present, t_finite_spelling(E,D,B).
t_first_form(inner(A),B) :- t_line(inner(A),A), property(A,form(ing)), not t_infinitive(A), B = ing.
t_first_form(inner(A),B) :- t_line(inner(A),A), not property(A,form(ing)), B = base.
t_first_form(inner(A),B) :- t_line(inner(A),A), t_infinitive(A), B = base.
t_helper(A,B,C,D) :- t_own_helper(A,B,C,D).
t_helper(A,first,do,base) :- t_line(A,A), t_mark(A,negation), not t_own_helper(A,_,_,_), not t_copular(A).
t_helper(A,first,do,base) :- t_line(A,A), t_mark(A,negation), not t_own_helper(A,_,_,_), t_first_form(A,base).
t_verb_at(A,B) :- t_helper(A,B,C,D).
t_verb_at(A,B) :- t_line(A,C), B = main.
t_precedes_verb(A,B,C) :- t_helper(A,B,D,E), t_verb_at(A,C), t_plain_place(verb(B),F), t_plain_place(verb(C),G), F < G.
t_adverb_place(A,adverbs(B)) :- t_line(A,C), t_helper(A,B,D,E), not t_precedes_verb(A,_,B).
t_adverb_place(A,adverbs(B)) :- t_line(A,C), not t_helper(A,_,_,_), t_copular(C), A = C, B = main.
t_adverb_place(A,adverbs(B)) :- t_line(A,C), not t_helper(A,_,_,_), not t_copular(C), B = before.
t_adverb_place(A,adverbs(B)) :- t_line(A,C), not t_helper(A,_,_,_), A != C, B = before.
t_not_nearest(A,B,C) :- t_precedes_verb(A,B,D), t_precedes_verb(A,D,C).
t_form_at(A,B,C) :- t_verb_at(A,B), not t_precedes_verb(A,_,B), t_first_form(A,C).
t_form_at(A,B,C) :- t_precedes_verb(A,D,B), not t_not_nearest(A,D,B), t_helper(A,D,E,C).
t_says(A,subject,supplied(B)) :- t_dummy_subject(A,B).
t_says(A,subject,supplied(B)) :- t_displaced(A,B,C).
t_says(A,subject,argument(B,C)) :- t_promoted(A,B,C).
t_says(A,B,argument(subject,C)) :- t_filler(A,subject,C), t_displaced(A,D,B).
t_says(A,B,argument(subject,C)) :- t_filler(A,subject,C), not t_displaced(A,_,_), B = subject.
t_says(inner(A),subject,unsaid(subject)) :- t_line(inner(A),A).
t_says(inner(A),subject,supplied(infinitive)) :- t_line(inner(A),A), t_infinitive(A).
t_says(A,after_verb,supplied(blank)) :- t_mark(A,blank_object), not t_said_passive(A), not property(A,base_takes(zero)).
t_says(A,verb(first),modal) :- t_helper(A,first,modal,B).
t_says(A,verb(B),verb(supplied(C),D)) :- t_helper(A,B,C,E), C != modal, t_form_at(A,B,D).
t_says(A,verb(main),verb(B,C)) :- t_line(A,D), t_form_at(A,main,C), t_having(D), B = supplied(have).
t_says(A,verb(main),verb(B,C)) :- t_line(A,D), t_form_at(A,main,C), t_same_participle(A), B = written.
t_says(A,verb(main),verb(B,C)) :- t_line(A,D), t_form_at(A,main,C), not t_having(D), not t_same_participle(A), B = predicate.
t_says(A,after_verb,bare_argument(complement,B)) :- t_having(A), A = restored(B).
t_says(A,B,supplied(negation)) :- t_mark(C,negation), t_line(A,C), t_adverb_place(A,B).
t_says(A,B,argument(adjunct,C)) :- t_adjunct_part(D,C), word(D,E), t_kernel(D,verb(F)), t_line(A,D), t_core_token(C,G), t_before_object(D,G), t_opens_clause(D,G), B = front.
t_says(A,B,argument(adjunct,C)) :- t_adjunct_part(D,C), word(D,E), t_kernel(D,verb(F)), t_line(A,D), t_core_token(C,G), t_before_object(D,G), not t_opens_clause(D,G), word(C,H), H != noun, not t_introduces(C,_), not t_clause(C), t_adverb_place(A,B).
t_says(A,last,argument(B,C)) :- t_slot(D,B,all(C),E), t_clause(C), among(B,(complement,adjunct)), t_line(A,D), not t_opening_clause(D,C).
among(adjunct,(complement,adjunct)).
among(complement,(complement,adjunct)).

% any step: dependencies.pl
result(subtype(A,nsubj,pass)) :- element(B,assertion,subject,A), element(B,passive,auxiliary,C).

% any step: results.pl
result(kernel(A,B)) :- t_kernel(A,B).
result(mark(A,B)) :- t_mark(A,B).
result(mark(A,unasserted(B))) :- t_unasserted(A,B).
result(carrier(A,B)) :- t_carries(B,A).
result(symbol(A,B)) :- t_symbol(A,B).
result(argument(A,B,C,D)) :- t_slot(A,B,E,F), E = all(G), t_stands_for(G,C), word(G,wh_adverb), property(G,word(H)), t_hides(H,I), D = supplied(I).
result(argument(A,B,C,D)) :- t_slot(A,B,E,F), E = all(G), t_stands_for(G,C), not word(G,wh_adverb), D = F.
result(argument(A,B,C,D)) :- t_slot(A,B,E,F), E = all(G), t_refers(G,C), D = F.
result(argument(A,B,C,D)) :- t_slot(A,B,E,F), not t_replaced_filler(E), C = E, D = F.
result(stays(A,B)) :- t_own_part(A,C,D,B), not t_spent(B), not t_clause(A).
result(determines(A)) :- among(B,(article,predeterminer,quantity,focus)), element(C,B,D,A).
result(conjunct(A,B)) :- t_conjunct(A,B).
result(introduces(A,B)) :- t_introduces(A,B).
result(precedes(A,B)) :- t_precedes(A,B).
result(joins(A,B)) :- t_joins(A,B).
result(clause(A)) :- t_clause(A).
result(retains(A,B,C,D,E)) :- t_retains(A,B,C), t_span(B,D,E).
result(quotable(A,B,C)) :- t_quotable(A), t_span(A,B,C).
result(worded(A,B,C)) :- t_says(A,D,C), t_plain_place(D,B).
result(place(A,B)) :- among(B,(front,subject,arguments)), t_plain_place(B,A).
among(arguments,(front,subject,arguments)).
among(article,(article,predeterminer,quantity,focus)).
among(focus,(article,predeterminer,quantity,focus)).
among(front,(front,subject,arguments)).
among(predeterminer,(article,predeterminer,quantity,focus)).
among(quantity,(article,predeterminer,quantity,focus)).
among(subject,(front,subject,arguments)).
