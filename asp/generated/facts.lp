% Generated from the grammar by `python -m tools.generate`. Do not edit.

% any step: participles.pl
t_facts_acting_object(A) :- t_object_part(A,object,B), property(B,person).
t_facts_acting_object(A) :- t_object_part(A,object,B), property(B,personal).

% any step: standing.pl
t_facts_adding(A) :- property(A,additive).
t_facts_adding(A) :- property(A,word(as_well_as)).
t_facts_adding(A) :- property(A,word(both)).
t_facts_announces(A) :- property(A,word(follow)).
t_facts_announces(A) :- property(A,word(following)).
t_facts_announces(A) :- t_own_part(A,B,C,D), property(D,word(follow)).
t_facts_announces(A) :- t_own_part(A,B,C,D), property(D,word(following)).
t_facts_attributed(A,B) :- t_cites(A,B).
t_facts_attributed(A,B) :- t_part(A,interposed_report,report,B), not t_cites(A,_).

% any step: appositions.pl
t_facts_common(A) :- word(A,noun), not t_temporal(A), not property(A,measure), not property(A,quantity).

% any step: standing.pl
t_facts_core(A,A) :- word(A,B), not t_copula(_,A).
t_facts_core(A,B) :- t_copula(B,A).
t_facts_core(restored(A),A) :- t_node(A,restored(A)).

% any step: relatives.pl
t_facts_counted(A) :- t_own_part(A,quantity,B,C).

% any step: participles.pl
t_facts_dated(A) :- property(A,year).
t_facts_dated(A) :- property(A,month).
t_facts_dated(A) :- string(A,date,B,C).

% any step: relatives.pl
t_facts_determined(A) :- t_own_part(A,B,C,D), among(B,(article,possessive,objective_possessive,predeterminer)).
among(article,(article,possessive,objective_possessive,predeterminer)).
among(objective_possessive,(article,possessive,objective_possessive,predeterminer)).
among(possessive,(article,possessive,objective_possessive,predeterminer)).
among(predeterminer,(article,possessive,objective_possessive,predeterminer)).

% any step: standing.pl
t_facts_downward(A) :- property(B,downward), A = B.
t_facts_downward(A) :- property(B,downward), t_own_part(A,C,D,B).

% any step: lists.pl
t_facts_ends_in_and(A) :- t_next_conjunct(A,B), t_joins(B,C).

% any step: clauses.pl
t_facts_equated(A) :- t_own_part(B,copula,state,A), not t_passive(A), t_copula(C,B).

% any step: standing.pl
t_facts_finite(A) :- t_tense(A,B), not t_zeroed(A).
t_facts_finite(A) :- t_modal(A,B), not t_zeroed(A).

% any step: lists.pl
t_facts_gapped(A,B) :- t_next_conjunct(A,B), t_preposition(A,C), t_own_part(B,D,E,F), B < F, t_preposition(F,C).
t_facts_gapped(A,B) :- t_next_conjunct(A,B), t_preposition(A,C), t_own_part(D,E,F,A), t_own_part(D,G,H,I), B < I, t_preposition(I,C).

% any step: nouns.pl
t_facts_governed_by_doubt(A) :- t_action(A), t_preposition(A,B), B != after, B != following, B != since, B != during, B != despite, B != of, B != from, B != by, B != with, B != at, B != upon.
t_facts_governed_by_doubt(A) :- t_governor(B,A), not property(B,causing), not property(B,attracting), not property(B,factive), not t_temporal(B).

% any step: participles.pl
t_facts_has_complement_or_adjunct(A) :- t_own_part(A,B,C,D), A < D, not t_next_conjunct(A,D), not t_particle(A,D).
t_facts_idiom(A) :- property(A,prepositional(B)), property(A,form(B)), not t_gerund(A), not t_contains(_,A), not t_agent(A,_).

% any step: standing.pl
t_facts_imperative(A) :- t_command(A).
t_facts_in_doubt(A) :- t_doubted(A,B), B != reported, B != fragment.

% any step: appositions.pl
t_facts_in_series(A) :- t_conjunct(B,A), not t_joins(A,_).
t_facts_in_series(A) :- t_own_part(B,apposition,appositive,A).
t_facts_in_series(A) :- t_own_part(A,apposition,appositive,B), t_own_part(B,apposition,appositive,C), not property(C,located).

% any step: relatives.pl
t_facts_indefinite(A) :- t_own_part(A,article,B,C), property(C,indefinite).

% any step: appositions.pl
t_facts_inside_phrase(A) :- t_own_part(B,pn_on_noun,C,A).

% any step: relatives.pl
t_facts_kind_word(A) :- t_own_part(A,pn_on_noun,B,C), property(A,classifier), t_preposition(C,of).

% any step: standing.pl
t_facts_later_fragment(A) :- element(B,fragments,fragment,A), element(B,fragments,fragment,C), C < A.

% any step: triples.pl
t_facts_later_part(A,B) :- t_verb_string(A), t_own_part(A,C,D,B), t_own_part(A,E,F,G), A < G, G < B, not t_particle(A,G).

% any step: lists.pl
t_facts_left_modifier(A,B) :- t_own_part(A,C,D,B), among(C,(adjective,compound)).
among(adjective,(adjective,compound)).
among(compound,(adjective,compound)).

% any step: standing.pl
t_facts_limited(A) :- t_precedes(A,B), not property(B,word(even)).
t_facts_limited_after(A) :- element(B,fragments,fragment,C), extent(C,A,D), property(E,conditional), A <= E.
t_facts_limited_after(A) :- element(B,fragments,fragment,C), extent(C,A,D), property(E,takes(quote)), A <= E.
t_facts_limited_after(A) :- element(B,fragments,fragment,C), extent(C,A,D), property(E,excepting), A <= E.
t_facts_limited_after(A) :- element(B,fragments,fragment,C), extent(C,A,D), property(E,downward), A <= E.
t_facts_limited_after(A) :- element(B,fragments,fragment,C), extent(C,A,D), property(E,word(or)), A <= E.
t_facts_limited_after(A) :- element(B,fragments,fragment,C), extent(C,A,D), property(E,word(according_to)), A <= E.
t_facts_limited_after(A) :- element(B,fragments,fragment,C), extent(C,A,D), property(E,question_mark), A <= E.

% any step: appositions.pl
t_facts_limited_kind(A) :- t_own_part(A,adjective,B,C), t_stays_whole(C).
t_facts_limited_kind(A) :- t_own_part(A,adjective,B,C), t_classifying_participle(C).

% any step: relatives.pl
t_facts_looking_ahead(A) :- t_preposition(A,B), among(B,(about,against,as,before,for,like,toward,towards,until,without)).
among(about,(about,against,as,before,for,like,toward,towards,until,without)).
among(against,(about,against,as,before,for,like,toward,towards,until,without)).
among(as,(about,against,as,before,for,like,toward,towards,until,without)).
among(before,(about,against,as,before,for,like,toward,towards,until,without)).
among(for,(about,against,as,before,for,like,toward,towards,until,without)).
among(like,(about,against,as,before,for,like,toward,towards,until,without)).
among(toward,(about,against,as,before,for,like,toward,towards,until,without)).
among(towards,(about,against,as,before,for,like,toward,towards,until,without)).
among(until,(about,against,as,before,for,like,toward,towards,until,without)).
among(without,(about,against,as,before,for,like,toward,towards,until,without)).

% any step: lists.pl
t_facts_means_list(A) :- among(B,(by,through,with)), t_preposition(A,B).
t_facts_means_list(A) :- t_clause(A), property(A,word(use)).
among(by,(by,through,with)).
among(through,(by,through,with)).
among(with,(by,through,with)).

% any step: asides.pl
t_facts_modified_noun(A) :- t_own_part(A,B,C,D), C != preposition.

% any step: appositions.pl
t_facts_of_a_person(A) :- t_own_part(B,pn_on_noun,C,A), word(B,name).

% any step: relatives.pl
t_facts_one_occasion(A) :- t_tense(A,past).
t_facts_one_occasion(A) :- t_aspect(A,B).

% any step: standing.pl
t_facts_opens_with_so(A,B) :- t_own_part(A,adverb,C,B), property(B,word(so)), t_own_part(A,D,subject,E), B < E.

% any step: appositions.pl
t_facts_other_modifier(A,B) :- t_own_part(A,compound,C,B), t_own_part(A,compound,D,E), E != B.

% any step: standing.pl
t_facts_own_subject(A) :- t_own_part(A,B,subject,C).

% any step: nouns.pl
t_facts_participant(A,B,C) :- t_action(A), t_slot(A,B,all(C),D), among(B,(subject,object,complement)), not t_stands_for(C,_), not t_unreal(C), not t_clause(C), t_core_argument(A,B,C).
t_facts_participant(A,B,C) :- t_action(A), t_slot(A,B,all(C),D), among(B,(subject,object,complement)), not t_stands_for(C,_), not t_unreal(C), not t_clause(C), not t_guessed(A).
t_facts_participant(A,B,C) :- t_action(A), t_slot(A,B,all(C),D), among(B,(subject,object,complement)), not t_stands_for(C,_), not t_unreal(C), not t_clause(C), B = complement.
among(complement,(subject,object,complement)).
among(object,(subject,object,complement)).
among(subject,(subject,object,complement)).

% any step: triples.pl
t_facts_particle_from(A,B) :- t_particle(A,C), t_own_part(A,D,E,B), B <= C.

% any step: relatives.pl
t_facts_particular_subject(A) :- t_subject_part(A,B), t_definite(B), property(A,having_part).

% any step: standing.pl
t_facts_partly_quoted(A) :- property(A,in_quotes), t_clause(A), t_own_part(A,B,C,D), word(D,E), not t_punctuation(E), not property(D,in_quotes), not t_own_part(A,interposed_report,_,D), not t_introduces(A,D), not t_own_part(A,_,complementizer,D).

% any step: relatives.pl
t_facts_perceived(A,B) :- t_own_part(A,ving_on_noun,C,B), t_object_part(D,object,A), property(D,takes(n_ving)).
t_facts_perceived(A,B) :- t_own_part(A,ving_on_noun,C,B), t_object_part(D,object,A), property(D,veridical).
t_facts_perceived(A,B) :- t_own_part(A,ving_on_noun,C,B), t_preposition(A,with).

% any step: appositions.pl
t_facts_personal_name(A) :- property(A,given_name).
t_facts_personal_name(A) :- word(A,noun), property(A,person).

% any step: nouns.pl
t_facts_picked_out(A) :- t_owns(B,A), t_own_part(A,adjective,C,D), t_stays_whole(D).
t_facts_picked_out(A) :- t_owns(B,A), t_own_part(A,adjective,C,D), property(D,degree(superlative)).
t_facts_picked_out(A) :- t_owns(B,A), t_own_part(A,adjective,C,D), t_own_part(D,E,F,G).

% any step: results.pl
t_facts_place(opening,1).
t_facts_place(frame_subject,2).
t_facts_place(frame,3).
t_facts_place(connective,4).
t_facts_place(quotation,5).
t_facts_place(subject,6).
t_facts_place(auxiliary,7).
t_facts_place(negation,8).
t_facts_place(verb,9).
t_facts_place(object,10).
t_facts_place(clause,11).
t_facts_place(end,12).
t_facts_place(closing,13).
t_facts_place(unsaid,0).

% any step: asides.pl
t_facts_punctuation_node(A) :- word(A,B), t_punctuation(B).

% any step: appositions.pl
t_facts_second_appositive(A) :- t_own_part(B,apposition,appositive,A), t_own_part(B,apposition,appositive,C), C != A.

% any step: standing.pl
t_facts_set_off(A) :- t_span(A,B,C), property(B,after_comma).
t_facts_speaker_label(A) :- t_heading(A), word(A,name), property(A,guessed).
t_facts_speaker_label(A) :- t_heading(A), word(A,name), not t_own_part(A,_,_,_).

% any step: participles.pl
t_facts_still_to_do(A) :- property(A,implicative_in_past), word(A,verb), t_aspect(A,perfect), t_tense(A,present).

% any step: relatives.pl
t_facts_strands(A) :- t_own_part(A,B,C,D), t_gap(D,stranded).

% any step: standing.pl
t_facts_stray_relative(A) :- t_subject_part(A,B), C = B, property(C,relative), word(C,wh_pronoun).
t_facts_stray_relative(A) :- t_subject_part(A,B), t_fronted(B,C), property(C,relative), word(C,wh_pronoun).

% any step: lists.pl
t_facts_three_or_more(A) :- t_next_conjunct(A,B), not t_joins(B,_).

% any step: standing.pl
t_facts_trails(A,B) :- t_next_conjunct(A,C), t_clause(A), t_own_part(A,D,E,B), A < B, B < C.
t_facts_trails(A,B) :- t_facts_trails(A,C), t_own_part(C,D,E,B).
t_facts_unlike_verbs(A,B) :- t_next_conjunct(A,B), t_clause(B), t_shared_part(B,C,auxiliary,D), not t_own_part(B,_,auxiliary,_), t_passive(A), not t_passive(B), not t_object_part(B,object,_).
t_facts_unlike_verbs(A,B) :- t_next_conjunct(A,B), t_clause(B), t_shared_part(B,C,auxiliary,D), not t_own_part(B,_,auxiliary,_), t_passive(B), property(A,form(ing)).
t_facts_unlike_verbs(A,B) :- t_next_conjunct(A,B), t_clause(B), t_shared_part(B,C,auxiliary,D), not t_own_part(B,_,auxiliary,_), t_copula(E,A), not t_copula(_,B).

% any step: nouns.pl
t_facts_vague_modifier(A) :- t_action(A), t_own_part(A,adjective,B,C), not property(C,manner).
t_facts_vague_modifier(A) :- t_action(A), t_own_part(A,adjective,B,C), t_stays_whole(C).
t_facts_vague_modifier(A) :- t_action(A), t_own_part(A,B,C,D), among(B,(quantity,focus)).
among(focus,(quantity,focus)).
among(quantity,(quantity,focus)).

% any step: clauses.pl
t_facts_wh_front(A,B,C) :- t_part(A,D,C,B), C = wh_phrase.
t_facts_wh_subject(A,B) :- t_fronted(A,B), t_gap(A,subject).
t_facts_wh_subject(A,B) :- t_facts_wh_subject(C,B), t_next_conjunct(C,A), t_understands(A).

% any step: relatives.pl
t_facts_with_preposition(A) :- t_fronted(B,A), t_introduces(A,C).

% any step: triples.pl
t_facts_within_name(A,B) :- t_own_part(A,pn_on_noun,C,B), word(A,name), word(B,name), t_preposition(B,of), not property(A,person).

% any step: relatives.pl
t_facts_plural(A) :- property(A,number(plural)).
t_facts_plural(A) :- t_next_conjunct(A,B), t_joins(B,C), t_facts_adding(C).

% any step: standing.pl
t_facts_afterthought(A,B) :- t_own_part(A,subordinate_adjunct,C,B), A < B, t_facts_set_off(B), t_tense(B,past), not t_modal(B,_), t_introduces(B,D), property(D,word(when)).
t_facts_afterthought(A,B) :- t_own_part(A,subordinate_adjunct,C,B), A < B, t_facts_set_off(B), t_tense(B,past), not t_modal(B,_), t_introduces(B,D), property(D,word(where)).
t_facts_aimed_at(A) :- t_modal(A,B), not property(B,word(must)), not property(B,word(should)).
t_facts_aimed_at(A) :- t_tense(A,present), not t_modal(A,_), not t_facts_set_off(A).
t_facts_unfinished(A) :- t_own_part(A,open_sentence,colon,B), not t_object_part(A,_,_).
t_facts_unfinished(A) :- t_own_part(A,open_sentence,colon,B), C = A, t_facts_announces(C).
t_facts_unfinished(A) :- t_own_part(A,open_sentence,colon,B), t_own_part(A,C,D,E), t_facts_announces(E).
t_facts_unfinished(A) :- t_gap(A,B), not t_filled(A,B,_,_).
t_facts_another_relative(A,B) :- t_next_conjunct(A,B), t_subject_part(B,C), property(C,word(that)), t_facts_trails(A,D), t_fronted(D,E), property(E,word(that)).

% any step: participles.pl
t_facts_bygone(A) :- t_clause(A), t_under_past(A).
t_facts_bygone(A) :- t_clause(A), t_in_past(A), t_passive(A).
t_facts_bygone(A) :- t_passive(A), property(A,once_only).
t_facts_bygone(A) :- t_passive(A), t_own_part(A,B,C,D), t_facts_dated(D).

% any step: standing.pl
t_facts_remnant(restored(A),B) :- omitted(A,subject_object_remnant,C), t_repeats(restored(A),B), t_next_conjunct(B,restored(A)), t_subject_part(B,D), t_definite(D), t_definite(A).
t_facts_remnant(restored(A),B) :- omitted(A,subject_object_remnant,C), t_repeats(restored(A),B), t_next_conjunct(B,restored(A)), t_subject_part(B,D), t_definite(D), t_facts_determined(A).
t_facts_remnant(restored(A),B) :- omitted(A,subject_object_remnant,C), t_repeats(restored(A),B), t_next_conjunct(B,restored(A)), t_subject_part(B,D), t_facts_determined(D), t_definite(A).
t_facts_remnant(restored(A),B) :- omitted(A,subject_object_remnant,C), t_repeats(restored(A),B), t_next_conjunct(B,restored(A)), t_subject_part(B,D), t_facts_determined(D), t_facts_determined(A).

% any step: participles.pl
t_facts_lends(A,B) :- t_clause(A), t_subject_part(A,B), not t_empty(B), not t_clause(B), not t_unreal(B), not t_facts_downward(B), not t_part(A,_,existent,_), not property(B,demonstrative).

% any step: triples.pl
t_facts_opens_out(A) :- property(A,nominal), not t_unreal(A), not t_facts_downward(A).

% any step: nouns.pl
t_facts_eventive(A) :- t_action(A), not property(A,stative), property(A,mostly_verbal).
t_facts_eventive(A) :- t_action(A), not property(A,stative), property(A,negative).
t_facts_eventive(A) :- t_action(A), not property(A,stative), property(A,addressed).
t_facts_eventive(A) :- t_action(A), not property(A,stative), property(A,possessive_object).
t_facts_eventive(A) :- t_action(A), not property(A,stative), t_facts_participant(A,subject,B), t_facts_participant(A,object,C), not t_doubtful(A), not property(A,converted).

% any step: clauses.pl
t_facts_kind_of(A,cause,1) :- t_introduces(A,B), property(B,causal), t_clause(A).
t_facts_kind_of(A,cause,1) :- t_introduces(A,B), property(B,causal), not property(B,word(since)).
t_facts_kind_of(A,cause,1) :- t_reason_for(B,A).
t_facts_kind_of(A,purpose,2) :- t_own_part(B,purpose,C,A).
t_facts_kind_of(A,purpose,2) :- t_introduces(A,B), t_clause(A), property(B,opens(wished)).
t_facts_kind_of(A,purpose,2) :- t_own_part(A,in_order_to,B,C).
t_facts_kind_of(A,time,3) :- t_temporal(A).
t_facts_kind_of(A,time,3) :- property(A,deadline), t_no_agent(A).
t_facts_kind_of(A,time,3) :- property(A,tells_time).
t_facts_kind_of(A,time,3) :- t_introduces(A,B), property(B,dating).
t_facts_kind_of(A,time,3) :- string(A,date,B,C).
t_facts_kind_of(A,place,4) :- word(A,adverb), property(A,place).
t_facts_kind_of(A,place,4) :- t_introduces(A,B), property(B,locating), property(A,concrete).
t_facts_kind_of(A,place,4) :- t_introduces(A,B), property(B,locating), word(A,name), not property(A,person).
t_facts_kind_of(A,manner,5) :- word(A,adverb), property(A,manner), not property(A,sentential).
t_facts_kind_of(A,manner,5) :- t_preposition(A,by), t_gerund(A).
t_facts_kind_of(A,manner,5) :- t_preposition(A,by), t_no_agent(A), property(A,means).
t_facts_kind_of(A,manner,5) :- t_clause(A), property(A,word(use)), not t_facts_finite(A).

% any step: relatives.pl
t_facts_modifier_clause(A,B) :- t_own_part(B,C,D,A), among(C,(relative,zero_relative,ven_on_noun,ving_on_noun)), t_clause(A), not t_clause(B), not t_alternatives(A).
t_facts_modifier_clause(A,B) :- t_own_part(B,parenthetical,C,A), word(B,name), t_passive(A), property(A,once_only), not t_facts_finite(A).
among(relative,(relative,zero_relative,ven_on_noun,ving_on_noun)).
among(ven_on_noun,(relative,zero_relative,ven_on_noun,ving_on_noun)).
among(ving_on_noun,(relative,zero_relative,ven_on_noun,ving_on_noun)).
among(zero_relative,(relative,zero_relative,ven_on_noun,ving_on_noun)).

% any step: triples.pl
t_facts_first_after(A,B) :- t_verb_string(A), t_own_part(A,C,D,B), A < B, not t_facts_later_part(A,B).

% any step: clauses.pl
t_facts_narrowing(A) :- t_facts_trails(B,A), property(A,downward).
t_facts_narrowing(A) :- t_facts_trails(B,A), property(A,conditional).
t_facts_narrowing(A) :- t_facts_trails(B,A), property(A,negative).
t_facts_narrowing(A) :- t_facts_trails(B,A), property(A,excepting).
t_facts_narrowing(A) :- t_facts_trails(B,A), property(A,quantifies).
t_facts_narrowing(A) :- t_facts_trails(B,A), property(A,word(all)).
t_facts_narrowing(A) :- t_facts_trails(B,A), property(A,word(or)).
t_facts_narrowing(A) :- t_facts_trails(B,A), property(A,attitude(denied)).

% any step: standing.pl
t_facts_own_tense(A) :- t_conjunct(B,A), C = A, word(C,modal).
t_facts_own_tense(A) :- t_conjunct(B,A), C = A, property(C,form(D)), t_finite_form(D,E), D != present.
t_facts_own_tense(A) :- t_conjunct(B,A), C = A, word(C,auxiliary), property(C,form(present)).
t_facts_own_tense(A) :- t_conjunct(B,A), t_own_part(A,C,D,E), t_auxiliary(A,F,E), word(E,modal).
t_facts_own_tense(A) :- t_conjunct(B,A), t_own_part(A,C,D,E), t_auxiliary(A,F,E), property(E,form(G)), t_finite_form(G,H), G != present.
t_facts_own_tense(A) :- t_conjunct(B,A), t_own_part(A,C,D,E), t_auxiliary(A,F,E), word(E,auxiliary), property(E,form(present)).
t_facts_own_tense(A) :- t_facts_own_subject(A).

% any step: nouns.pl
t_facts_unsaid_participant(A) :- t_core_argument(A,B,C), B != adjunct, not t_facts_participant(A,B,C).

% any step: standing.pl
t_facts_quoted(A) :- property(A,in_quotes), not t_facts_partly_quoted(A).
t_facts_quoted(A) :- t_node(B,A), A = restored(B), property(B,in_quotes), not t_facts_partly_quoted(A).
t_facts_conditional(A,B) :- t_part(A,inverted_condition,C,B).
t_facts_conditional(A,B) :- t_clause(A), t_part(A,C,D,B), t_introduces(B,E), property(E,conditional).
t_facts_conditional(A,B) :- t_clause(A), t_part(A,C,D,B), t_introduces(B,E), property(E,word(whenever)).
t_facts_conditional(A,B) :- t_clause(A), t_part(A,C,D,B), t_introduces(B,E), property(E,recurring), t_clause(B), not t_in_past(A), not t_facts_afterthought(A,B).

% any step: relatives.pl
t_facts_bare(A) :- word(A,noun), not t_facts_determined(A), not t_facts_counted(A).

% any step: appositions.pl
t_facts_describes_one(A) :- t_facts_common(A), t_facts_determined(A), not property(A,number(plural)).
t_facts_describes_one(A) :- t_facts_common(A), property(A,person), not property(A,number(plural)).
t_facts_describes_one(A) :- t_facts_common(A), property(A,role), not property(A,number(plural)).
t_facts_describes_one(A) :- word(A,name), property(A,office), t_facts_determined(A).
t_facts_describes_one(A) :- word(A,name), property(A,office), t_own_part(A,pn_on_noun,B,C).
t_facts_describes_one(A) :- property(A,word(one)), t_own_part(A,pn_on_noun,B,C).

% any step: nouns.pl
t_facts_complete_event(A) :- t_facts_participant(A,object,B), not t_facts_unsaid_participant(A), t_facts_participant(A,subject,C).
t_facts_complete_event(A) :- t_facts_participant(A,object,B), not t_facts_unsaid_participant(A), property(A,possessive_object).
t_facts_complete_event(A) :- t_facts_participant(A,subject,B), not t_slot(A,object,_,_), not t_facts_unsaid_participant(A), property(A,intransitive_event).
t_facts_complete_event(A) :- t_facts_participant(A,subject,B), not t_slot(A,object,_,_), not t_facts_unsaid_participant(A), t_facts_participant(A,complement,C), not property(A,base_takes(n)).
t_facts_complete_event(A) :- t_facts_participant(A,subject,B), not t_slot(A,object,_,_), not t_facts_unsaid_participant(A), t_facts_participant(A,complement,C), property(A,negative).

% any step: standing.pl
t_facts_real(A) :- t_facts_core(A,B), not t_facts_in_doubt(A).
t_facts_names_its_object(A) :- t_facts_imperative(A), t_part(A,B,C,D), t_facts_determined(D).
t_facts_names_its_object(A) :- t_facts_imperative(A), t_part(A,B,C,D), word(D,pronoun).
t_facts_names_its_object(A) :- t_facts_imperative(A), t_part(A,B,C,D), t_clause(D).

% any step: relatives.pl
t_facts_episodic(A) :- t_facts_modifier_clause(A,B), t_in_past(A), not t_modal(A,_).

% any step: clauses.pl
t_facts_first_step(A,B) :- t_object_part(A,complement,B), t_clause(B), t_understands(B), not t_facts_finite(B), not t_indirect_question(B), not t_object_part(A,object,_), not t_gap(A,object), A < B, not t_facts_equated(B), not t_zeroed(B).
t_facts_first_step(A,B) :- t_object_part(A,complement,B), word(B,adjective), not t_object_part(A,object,_), not t_next_conjunct(B,_), not t_introduces(B,_), A < B, t_own_part(B,C,D,E), among(C,(pn_on_adjective,to_v_on_adjective,p_ving_on_adjective)).
t_facts_first_step(A,B) :- t_own_part(A,to_v_on_adjective,C,B), t_understands(B), not t_zeroed(B).
t_facts_surer_kind(A,B) :- t_facts_kind_of(A,C,B), t_facts_kind_of(A,D,E), E < B.
among(p_ving_on_adjective,(pn_on_adjective,to_v_on_adjective,p_ving_on_adjective)).
among(pn_on_adjective,(pn_on_adjective,to_v_on_adjective,p_ving_on_adjective)).
among(to_v_on_adjective,(pn_on_adjective,to_v_on_adjective,p_ving_on_adjective)).

% any step: relatives.pl
t_facts_singled_out(A) :- t_facts_modifier_clause(B,A), t_own_part(A,C,D,E), property(E,degree(superlative)).
t_facts_singled_out(A) :- t_facts_modifier_clause(B,A), t_own_part(A,C,D,E), property(E,superlative).
t_facts_singled_out(A) :- t_facts_modifier_clause(B,A), t_own_part(A,C,D,E), property(E,ordinal).
t_facts_singled_out(A) :- t_facts_modifier_clause(B,A), t_own_part(A,C,D,E), property(E,ranks).
t_facts_singled_out(A) :- t_facts_modifier_clause(B,A), t_own_part(A,C,D,E), property(E,equative).
t_facts_singled_out(A) :- t_facts_modifier_clause(B,A), t_own_part(A,C,D,E), property(E,word(most)).
t_facts_singled_out(A) :- t_facts_modifier_clause(B,A), t_own_part(A,adjective,C,D), t_own_part(D,E,F,G), property(G,degree(superlative)).
t_facts_singled_out(A) :- t_facts_modifier_clause(B,A), t_own_part(A,adjective,C,D), t_own_part(D,E,F,G), property(G,superlative).
t_facts_singled_out(A) :- t_facts_modifier_clause(B,A), t_own_part(A,adjective,C,D), t_own_part(D,E,F,G), property(G,ordinal).
t_facts_singled_out(A) :- t_facts_modifier_clause(B,A), t_own_part(A,adjective,C,D), t_own_part(D,E,F,G), property(G,ranks).
t_facts_singled_out(A) :- t_facts_modifier_clause(B,A), t_own_part(A,adjective,C,D), t_own_part(D,E,F,G), property(G,equative).
t_facts_singled_out(A) :- t_facts_modifier_clause(B,A), t_own_part(A,adjective,C,D), t_own_part(D,E,F,G), property(G,word(most)).
t_facts_unnameable(A) :- t_facts_modifier_clause(B,A), property(A,light).
t_facts_unnameable(A) :- t_facts_modifier_clause(B,A), t_temporal(A), not property(A,year).
t_facts_unnameable(A) :- t_facts_modifier_clause(B,A), t_unreal(A).
t_facts_unnameable(A) :- t_facts_modifier_clause(B,A), not word(A,noun), not word(A,name), not property(A,year).
t_facts_unnameable(A) :- t_facts_modifier_clause(B,A), t_own_part(A,C,D,E), property(E,downward).
t_facts_unnameable(A) :- t_facts_modifier_clause(B,A), t_own_part(A,C,D,E), property(E,word(all)).
t_facts_unnameable(A) :- t_facts_modifier_clause(B,A), t_own_part(A,C,D,E), property(E,hedging).

% any step: clauses.pl
t_facts_has_own_words(A) :- t_facts_own_subject(A), not t_facts_wh_subject(A,_), not t_relative_part(A,_).

% any step: standing.pl
t_facts_quotes_anew(A,B) :- t_own_part(A,C,D,B), t_facts_quoted(B), not t_facts_quoted(A).

% any step: lists.pl
t_facts_free_choice(A) :- t_alternatives(A), t_part(B,C,D,A), B < A, t_modal(B,E), property(E,word(can)), not t_facts_conditional(B,_).

% any step: relatives.pl
t_facts_rival_host(A) :- t_facts_modifier_clause(B,A), t_own_part(C,pn_on_noun,D,A), word(C,noun), not t_partitive(C,A), not t_nominalization(C), t_definite(A), not t_definite(C).
t_facts_rival_host(A) :- t_facts_modifier_clause(B,A), t_own_part(C,pn_on_noun,D,A), word(C,noun), not t_partitive(C,A), not t_nominalization(C), word(A,name), not t_facts_determined(A).

% any step: standing.pl
t_facts_only_looks_whole(A) :- t_facts_imperative(A), t_top(A), not t_own_part(A,_,end_mark,_), not t_facts_names_its_object(A).
t_facts_only_looks_whole(A) :- property(A,guessed), property(A,form(s)), t_clause(A), not t_object_part(A,object,_).

% any step: clauses.pl
t_facts_negative_above(A) :- t_facts_first_step(A,B), t_negated(A).
t_facts_negative_above(A) :- t_facts_first_step(A,B), property(A,attitude(denied)).
t_facts_negative_above(A) :- t_facts_first_step(A,B), t_doubted(A,denied).
t_facts_negative_above(A) :- t_facts_negative_above(B), t_facts_first_step(B,A).

% any step: relatives.pl
t_facts_says_enough(A) :- t_facts_modifier_clause(A,B), t_facts_has_complement_or_adjunct(A).

% any step: clauses.pl
t_facts_qualifies(A,B) :- t_facts_kind_of(A,B,C), not t_facts_surer_kind(A,C).

% any step: triples.pl
t_facts_needed(A,B) :- t_own_part(A,C,D,B), t_introduces(B,E), t_preposition(B,of).
t_facts_needed(A,B) :- t_own_part(A,C,D,B), t_introduces(B,E), property(A,light).
t_facts_needed(A,B) :- t_own_part(A,C,D,B), t_introduces(B,E), t_facts_singled_out(A).
t_facts_needed(A,B) :- t_own_part(A,C,D,B), t_introduces(B,E), t_governed(A,B).
t_facts_needed(A,B) :- t_own_part(A,C,D,B), t_introduces(B,E), t_clause(B).

% any step: relatives.pl
t_facts_restrictive(A) :- t_facts_modifier_clause(A,B), not t_facts_set_off(A), not t_own_part(_,parenthetical,_,A).

% any step: standing.pl
t_facts_wants_the_rest(A,B) :- t_next_conjunct(A,B), t_verb_string(A), not t_facts_has_complement_or_adjunct(A), not t_facts_own_subject(B), not t_facts_set_off(B), t_facts_has_complement_or_adjunct(B), not t_object_part(A,_,_), t_unsure(A).
t_facts_wants_the_rest(A,B) :- t_next_conjunct(A,B), t_verb_string(A), not t_facts_has_complement_or_adjunct(A), not t_facts_own_subject(B), not t_facts_set_off(B), t_facts_has_complement_or_adjunct(B), not t_object_part(A,_,_), not t_passive(A), not property(A,takes(zero)).

% any step: relatives.pl
t_facts_modal_scope(A) :- t_modal(A,B).
t_facts_modal_scope(A) :- t_facts_conditional(A,B).
t_facts_modal_scope(A) :- t_facts_imperative(A).
t_facts_modal_scope(A) :- t_facts_modal_scope(B), t_own_part(B,C,D,A).

% any step: standing.pl
t_facts_outright(A) :- t_clause(A), not t_unsure(A), not t_facts_conditional(A,_), not t_facts_imperative(A), not t_hedged(A,supposed).

% any step: relatives.pl
t_facts_near(A,A) :- t_facts_modifier_clause(A,B).
t_facts_near(A,B) :- t_facts_near(A,C), t_facts_first_step(C,B).
t_facts_near(A,B) :- t_facts_near(A,C), t_own_part(C,D,E,B), link(F,stranded,B).
t_facts_near(A,B) :- t_facts_near(A,C), t_next_conjunct(C,B).

% any step: clauses.pl
t_facts_shares_out(A) :- t_facts_first_step(A,B), not t_facts_negative_above(A).

% any step: relatives.pl
t_facts_known_now(A) :- t_facts_indefinite(A).
t_facts_known_now(A) :- t_facts_bare(A), t_facts_plural(A).
t_facts_known_now(A) :- t_own_part(A,quantity,B,C), word(C,number), t_facts_plural(A), not t_facts_determined(A), not t_own_part(C,_,_,_).

% any step: standing.pl
t_facts_ends_in_doubt(A) :- t_next_conjunct(A,B), t_contains(A,C), t_facts_finite(C), A < C, not t_vouched(C).
t_facts_ends_in_doubt(A) :- t_next_conjunct(A,B), t_facts_own_subject(B), t_clause(A), t_facts_trails(A,C), t_introduces(C,D), property(D,conditional).
t_facts_ends_in_doubt(A) :- t_next_conjunct(A,B), t_facts_own_subject(B), t_clause(A), t_facts_trails(A,C), t_introduces(C,D), t_facts_conditional(A,C).
t_facts_ends_in_doubt(A) :- t_next_conjunct(A,B), t_modal(A,C), t_facts_own_subject(B), not t_modal(B,_), t_facts_trails(A,D), t_relative_part(D,E), t_fronted(D,F), property(F,word(where)).
t_facts_taken_as_true(A,B) :- t_own_part(A,copula,state,B), t_own_part(B,that_string,C,D), t_subject_part(A,E), property(E,true_content), t_facts_outright(A).
t_facts_taken_as_true(A,B) :- t_facts_imperative(A), property(A,pointing), t_contains(A,B), t_facts_finite(B), not t_negated(A), not t_facts_conditional(A,_).

% any step: participles.pl
t_facts_absolute(A,B,C) :- t_own_part(A,D,E,B), t_own_part(B,absolute,agent,C), t_facts_outright(A), t_facts_finite(A), A < B, t_facts_set_off(B), word(B,F), property(B,form(ing)), not t_unreal(C), not t_preposition(B,without), not t_next_conjunct(B,_), t_facts_has_complement_or_adjunct(B), t_own_part(B,with_absolute,G,H), property(H,word(with)).
t_facts_absolute(A,B,C) :- t_own_part(A,D,E,B), t_own_part(B,absolute,agent,C), t_facts_outright(A), t_facts_finite(A), A < B, t_facts_set_off(B), word(B,F), property(B,form(ing)), not t_unreal(C), not t_preposition(B,without), not t_next_conjunct(B,_), t_facts_has_complement_or_adjunct(B), t_possessor(C,G).

% any step: standing.pl
t_facts_sealed(A) :- t_facts_core(A,B), element(B,fragments,fragment,C), not t_facts_later_fragment(C), extent(C,D,E), property(D,stop), not t_facts_imperative(A), not property(D,unspaced), not t_facts_limited_after(D), not t_facts_conditional(A,_), not t_negated(A), not t_contains(A,_).
t_facts_sealed(A) :- t_facts_core(A,B), element(B,fragments,fragment,C), not t_facts_later_fragment(C), extent(C,D,E), word(D,F), among(F,(semicolon,opening)), not t_facts_imperative(A), not property(D,unspaced), not t_facts_limited_after(D), not t_facts_conditional(A,_), not t_negated(A), not t_contains(A,_).
t_facts_sealed(A) :- t_facts_core(A,B), element(B,fragments,fragment,C), not t_facts_later_fragment(C), extent(C,D,E), property(D,after_comma), not t_facts_imperative(A), not property(D,unspaced), not t_facts_limited_after(D), not t_facts_conditional(A,_), not t_negated(A), not t_contains(A,_).
t_facts_sealed(A) :- t_facts_core(A,B), element(B,fragments,fragment,C), not t_facts_later_fragment(C), extent(C,D,E), property(D,exemplifying), not t_facts_imperative(A), not property(D,unspaced), not t_facts_limited_after(D), not t_facts_conditional(A,_), not t_negated(A), not t_contains(A,_).
among(opening,(semicolon,opening)).
among(semicolon,(semicolon,opening)).

% any step: participles.pl
t_facts_settled(A,B) :- t_contains(C,B), t_vouched(B), not property(C,phasal), A = C, t_tense(A,D), t_in_past(A), not t_facts_conditional(A,_), not t_surface(A,all(B)), not t_hedged(A,_), not t_facts_still_to_do(A).
t_facts_settled(A,B) :- t_contains(C,B), t_vouched(B), not property(C,phasal), t_own_part(A,copula,state,C), t_tense(A,D), t_in_past(A), not t_facts_conditional(A,_), not t_surface(A,all(B)), not t_hedged(A,_), not t_facts_still_to_do(A).
t_facts_settled(A,B) :- t_contains(C,B), t_refuted(B), not property(C,phasal), A = C, t_tense(A,D), t_in_past(A), not t_facts_conditional(A,_), not t_surface(A,all(B)), not t_hedged(A,_), not t_facts_still_to_do(A).
t_facts_settled(A,B) :- t_contains(C,B), t_refuted(B), not property(C,phasal), t_own_part(A,copula,state,C), t_tense(A,D), t_in_past(A), not t_facts_conditional(A,_), not t_surface(A,all(B)), not t_hedged(A,_), not t_facts_still_to_do(A).
t_facts_settled(A,B) :- t_reason_for(C,B), t_facts_real(B), not property(C,accusing), A = C, t_tense(A,D), t_in_past(A), not t_facts_conditional(A,_), not t_surface(A,all(B)), not t_hedged(A,_), not t_facts_still_to_do(A).
t_facts_settled(A,B) :- t_reason_for(C,B), t_facts_real(B), not property(C,accusing), t_own_part(A,copula,state,C), t_tense(A,D), t_in_past(A), not t_facts_conditional(A,_), not t_surface(A,all(B)), not t_hedged(A,_), not t_facts_still_to_do(A).
t_facts_settled(A,B) :- t_ranked(C,B), t_vouched(B), A = C, t_tense(A,D), t_in_past(A), not t_facts_conditional(A,_), not t_surface(A,all(B)), not t_hedged(A,_), not t_facts_still_to_do(A).
t_facts_settled(A,B) :- t_ranked(C,B), t_vouched(B), t_own_part(A,copula,state,C), t_tense(A,D), t_in_past(A), not t_facts_conditional(A,_), not t_surface(A,all(B)), not t_hedged(A,_), not t_facts_still_to_do(A).
t_facts_preceding_act(A,B) :- t_own_part(A,p_ving_adjunct,C,B), t_gerund(B), t_preposition(B,D), t_tense(A,past), among(D,(after,by,despite,upon)), t_facts_outright(A), t_facts_lends(A,E), not t_passive(A).
t_facts_preceding_act(A,B) :- t_own_part(A,p_ving_adjunct,C,B), t_gerund(B), t_preposition(B,D), t_tense(A,past), among(D,(after,by,despite,upon)), t_facts_outright(A), t_facts_lends(A,E), t_passive(B).
among(after,(after,by,despite,upon)).
among(by,(after,by,despite,upon)).
among(despite,(after,by,despite,upon)).
among(upon,(after,by,despite,upon)).

% any step: standing.pl
t_facts_torn(A) :- element(B,fragments,fragment,C), t_top(A), not t_facts_sealed(A).

% any step: relatives.pl
t_facts_within_host(A,B) :- t_facts_modifier_clause(C,B), t_fronted(C,A), property(A,word(where)), property(B,concrete), not t_facts_inside_phrase(B), not t_facts_modal_scope(B).
t_facts_within_host(A,B) :- t_facts_modifier_clause(C,B), t_fronted(C,A), property(A,word(where)), property(B,concrete), property(B,located), not t_facts_modal_scope(B).
t_facts_within_host(A,B) :- t_facts_modifier_clause(C,B), t_fronted(C,A), property(A,word(where)), word(B,name), not t_facts_inside_phrase(B), not t_facts_modal_scope(B).
t_facts_within_host(A,B) :- t_facts_modifier_clause(C,B), t_fronted(C,A), property(A,word(where)), word(B,name), property(B,located), not t_facts_modal_scope(B).
t_facts_within_host(A,B) :- t_facts_modifier_clause(C,B), t_fronted(C,A), property(A,word(where)), property(B,workplace), not t_facts_inside_phrase(B), not t_facts_modal_scope(B).
t_facts_within_host(A,B) :- t_facts_modifier_clause(C,B), t_fronted(C,A), property(A,word(where)), property(B,workplace), property(B,located), not t_facts_modal_scope(B).
t_facts_within_host(A,B) :- t_facts_modifier_clause(C,B), t_fronted(C,A), property(A,word(when)), property(B,year).

% any step: standing.pl
t_facts_whole(A) :- t_clause(A), t_facts_finite(A), t_has_subject(A), not t_question(A), not t_indirect_question(A), not t_facts_unfinished(A), not t_facts_stray_relative(A), not t_facts_only_looks_whole(A).
t_facts_whole(A) :- t_clause(A), t_facts_imperative(A), not t_question(A), not t_indirect_question(A), not t_facts_unfinished(A), not t_facts_stray_relative(A), not t_facts_only_looks_whole(A).
t_facts_whole(A) :- t_clause(A), t_facts_finite(A), t_subject_part(A,B), not t_question(A), not t_indirect_question(A), not t_facts_unfinished(A), not t_facts_stray_relative(A), not t_facts_only_looks_whole(A).

% any step: participles.pl
t_facts_circumstantial_participle(A,B) :- t_own_part(A,C,D,B), among(C,(ven_adjunct,ving_adjunct)), t_facts_outright(A), t_facts_lends(A,E), t_facts_core(B,F), F < E.
t_facts_circumstantial_participle(A,B) :- t_own_part(A,C,D,B), among(C,(ven_adjunct,ving_adjunct)), t_facts_outright(A), t_facts_lends(A,E), t_facts_set_off(B), C = ving_adjunct, t_actor(E), not property(B,resulting), not t_passive(A), not t_facts_acting_object(A).
t_facts_circumstantial_participle(A,B) :- t_own_part(A,C,D,B), among(C,(ven_adjunct,ving_adjunct)), t_facts_outright(A), t_facts_lends(A,E), t_facts_set_off(B), C = ven_adjunct, t_copula(F,A).
among(ven_adjunct,(ven_adjunct,ving_adjunct)).
among(ving_adjunct,(ven_adjunct,ving_adjunct)).

% any step: standing.pl
t_facts_recited(A) :- t_beside(B,A), t_facts_quotes_anew(B,A).
t_facts_recited(A) :- t_beside(B,A), t_facts_imperative(A), not t_facts_imperative(B).
t_facts_recited(A) :- t_beside(B,A), t_own_part(A,C,D,E), E < A, t_preposition(E,except).
t_facts_recited(A) :- t_beside(B,A), t_own_part(A,C,D,E), E < A, property(E,exemplifying).
t_facts_recited(A) :- t_beside(B,A), t_facts_opens_with_so(A,C), t_modal(A,D), t_facts_aimed_at(A).
t_facts_recited(A) :- t_beside(B,A), t_own_part(B,sequel,dash,C), property(C,unspaced).
t_facts_recited(A) :- t_own_part(B,sequel,colon,C), t_beside(B,A), C < A, property(B,takes(that)).
t_facts_recited(A) :- t_own_part(B,sequel,colon,C), t_beside(B,A), C < A, t_part(B,D,E,F), property(F,source).
t_facts_recited(A) :- t_own_part(B,sequel,colon,C), t_beside(B,A), C < A, t_facts_conditional(B,D).
t_facts_recited(A) :- t_own_part(B,spliced,C,A), t_facts_conditional(B,D).
t_facts_recited(A) :- t_own_part(B,spliced,C,A), property(A,takes(quote)), not t_facts_opens_with_so(A,_).

% any step: relatives.pl
t_facts_predicated(A,B) :- t_own_part(C,copula,state,A), t_facts_modifier_clause(D,A), not t_introduces(A,_), t_facts_outright(C), t_subject_part(C,B), not t_empty(B), not t_clause(B), not t_negative_phrase(A), not property(B,demonstrative), not t_facts_singled_out(A), not t_unreal(B), not t_facts_downward(B).

% any step: standing.pl
t_facts_might_be_reported(A,B) :- t_next_conjunct(A,B), t_facts_ends_in_doubt(A), not property(B,takes(quote)), not t_facts_set_off(B).
t_facts_might_be_reported(A,B) :- t_next_conjunct(A,B), t_facts_ends_in_doubt(A), not property(B,takes(quote)), not t_facts_own_subject(B).
t_facts_might_be_reported(A,B) :- t_next_conjunct(A,B), t_facts_ends_in_doubt(A), not property(B,takes(quote)), t_facts_quoted(B).
t_facts_might_be_reported(A,B) :- t_next_conjunct(A,B), t_facts_ends_in_doubt(A), not property(B,takes(quote)), t_modal(A,C), not t_modal(B,_).
t_facts_closed(A) :- t_contains(B,A), t_facts_finite(A).
t_facts_closed(A) :- t_contains(B,A), t_facts_imperative(A).
t_facts_closed(A) :- t_facts_quotes_anew(B,A).
t_facts_closed(A) :- t_facts_recited(A).
t_facts_closed(A) :- t_facts_attributed(B,A).
t_facts_closed(A) :- t_own_part(B,fragments,C,A).
t_facts_closed(A) :- t_facts_attributed(A,B).

% any step: participles.pl
t_facts_ongoing(A) :- t_facts_circumstantial_participle(B,A), t_aspect(B,progressive), property(A,form(ing)), not t_tense(B,past).
t_facts_ongoing(A) :- t_facts_modifier_clause(A,B), property(A,form(ing)), t_facts_restrictive(A), property(B,person).

% any step: asides.pl
t_facts_limiting_aside(A) :- t_own_part(B,parenthetical,C,A), D = A, t_introduces(A,D), word(D,subordinator), not property(D,word(as)).
t_facts_limiting_aside(A) :- t_own_part(B,parenthetical,C,A), D = A, t_introduces(A,D), word(D,complementizer), not property(D,word(as)).
t_facts_limiting_aside(A) :- t_own_part(B,parenthetical,C,A), D = A, property(D,unspaced), D != A.
t_facts_limiting_aside(A) :- t_own_part(B,parenthetical,C,A), D = A, D = A, word(A,adjective), not t_own_part(A,pn_on_adjective,_,_).
t_facts_limiting_aside(A) :- t_own_part(B,parenthetical,C,A), D = A, t_introduces(A,D), word(D,preposition), t_facts_modal_scope(A), not property(D,exemplifying).
t_facts_limiting_aside(A) :- t_own_part(B,parenthetical,C,A), D = A, D = A, word(A,verb), not t_facts_finite(A), not t_facts_imperative(A), t_facts_modal_scope(A).
t_facts_limiting_aside(A) :- t_own_part(B,parenthetical,C,A), D = A, not t_facts_whole(A), property(D,negative).
t_facts_limiting_aside(A) :- t_own_part(B,parenthetical,C,A), D = A, not t_facts_whole(A), property(D,downward).
t_facts_limiting_aside(A) :- t_own_part(B,parenthetical,C,A), D = A, not t_facts_whole(A), property(D,excepting).
t_facts_limiting_aside(A) :- t_own_part(B,parenthetical,C,A), D = A, not t_facts_whole(A), word(D,conjunction), D < A.
t_facts_limiting_aside(A) :- t_own_part(B,parenthetical,C,A), t_own_part(A,D,E,F), t_introduces(A,F), word(F,subordinator), not property(F,word(as)).
t_facts_limiting_aside(A) :- t_own_part(B,parenthetical,C,A), t_own_part(A,D,E,F), t_introduces(A,F), word(F,complementizer), not property(F,word(as)).
t_facts_limiting_aside(A) :- t_own_part(B,parenthetical,C,A), t_own_part(A,D,E,F), property(F,unspaced), F != A.
t_facts_limiting_aside(A) :- t_own_part(B,parenthetical,C,A), t_own_part(A,D,E,F), F = A, word(A,adjective), not t_own_part(A,pn_on_adjective,_,_).
t_facts_limiting_aside(A) :- t_own_part(B,parenthetical,C,A), t_own_part(A,D,E,F), t_introduces(A,F), word(F,preposition), t_facts_modal_scope(A), not property(F,exemplifying).
t_facts_limiting_aside(A) :- t_own_part(B,parenthetical,C,A), t_own_part(A,D,E,F), F = A, word(A,verb), not t_facts_finite(A), not t_facts_imperative(A), t_facts_modal_scope(A).
t_facts_limiting_aside(A) :- t_own_part(B,parenthetical,C,A), t_own_part(A,D,E,F), not t_facts_whole(A), property(F,negative).
t_facts_limiting_aside(A) :- t_own_part(B,parenthetical,C,A), t_own_part(A,D,E,F), not t_facts_whole(A), property(F,downward).
t_facts_limiting_aside(A) :- t_own_part(B,parenthetical,C,A), t_own_part(A,D,E,F), not t_facts_whole(A), property(F,excepting).
t_facts_limiting_aside(A) :- t_own_part(B,parenthetical,C,A), t_own_part(A,D,E,F), not t_facts_whole(A), word(F,conjunction), F < A.
t_facts_limiting_aside(A) :- t_own_part(B,parenthetical,C,A), t_own_part(D,E,F,B), t_own_part(D,article,G,H), H < A, B = H.
t_facts_limiting_aside(A) :- t_own_part(B,parenthetical,C,A), t_own_part(D,E,F,B), t_own_part(D,article,G,H), H < A, A < B, B < D.
t_facts_limiting_aside(A) :- t_own_part(B,parenthetical,C,A), t_own_part(B,article,D,E), E < A, A < B.

% any step: participles.pl
t_facts_participle_tense(A,B) :- t_facts_modifier_clause(A,C), not t_facts_finite(A), t_facts_bygone(A), B = past.
t_facts_participle_tense(A,B) :- t_facts_modifier_clause(A,C), not t_facts_finite(A), not t_facts_bygone(A), B = present.
t_facts_participle_tense(A,B) :- t_facts_circumstantial_participle(C,A), not t_facts_finite(A), t_facts_bygone(A), B = past.
t_facts_participle_tense(A,B) :- t_facts_circumstantial_participle(C,A), not t_facts_finite(A), not t_facts_bygone(A), B = present.

% any step: relatives.pl
t_facts_stray_gap(A) :- t_facts_modifier_clause(A,B), t_open(C,D,A), not t_facts_near(A,C).
t_facts_stray_gap(A) :- t_facts_modifier_clause(A,B), t_fronted(A,C), word(C,wh_adverb), not t_facts_within_host(C,B).
t_facts_stray_gap(A) :- t_facts_modifier_clause(A,B), t_gap(C,complement), t_facts_near(A,C), not t_fronted(A,_).
t_facts_stray_gap(A) :- t_facts_modifier_clause(A,B), t_next_conjunct(A,C), not t_gap(A,subject).
t_facts_stray_gap(A) :- t_facts_modifier_clause(A,B), t_fronted(A,C), t_own_part(C,n_p_wh,D,E), not t_facts_plural(B).
t_facts_stray_gap(A) :- t_facts_modifier_clause(A,B), t_fronted(A,C), t_facts_restrictive(A), not t_gap(A,_), not t_in_past(A).
t_facts_stray_gap(A) :- t_facts_modifier_clause(A,B), t_fronted(A,C), t_own_part(C,wh_noun,D,E), property(E,word(which)).
t_facts_stray_gap(A) :- t_facts_modifier_clause(A,B), not t_facts_restrictive(A), t_gap(A,subject), property(A,outcome), t_fronted(A,C), property(C,word(which)), not t_subject_part(_,B), not t_deverbal(B).

% any step: appositions.pl
t_facts_beside_host(A,B) :- t_own_part(A,apposition,appositive,B), not t_own_part(B,focus,_,_), not t_introduces(B,_), not t_next_conjunct(A,_), not t_facts_in_series(A), not t_unreal(A), not t_unreal(B), not t_facts_second_appositive(B), not t_own_part(B,_,conjunction,_).
t_facts_beside_host(A,B) :- t_own_part(A,qualified_apposition,appositive,B), not t_own_part(B,focus,_,_), not t_introduces(B,_), not t_next_conjunct(A,_), not t_facts_in_series(A), not t_unreal(A), not t_unreal(B), not t_facts_second_appositive(B), not t_own_part(B,_,conjunction,_).
t_facts_beside_host(A,B) :- t_own_part(A,parenthetical,C,B), t_facts_determined(B), not t_facts_limiting_aside(B), not t_own_part(B,focus,_,_), not t_introduces(B,_), not t_next_conjunct(A,_), not t_facts_in_series(A), not t_unreal(A), not t_unreal(B), not t_facts_second_appositive(B), not t_own_part(B,_,conjunction,_).
t_facts_placed_in(A,B) :- t_facts_beside_host(A,B), property(B,located), not property(A,bears_name).

% any step: participles.pl
t_facts_first_lent(A,B) :- t_facts_circumstantial_participle(C,A), t_facts_lends(C,B).
t_facts_first_lent(A,B) :- t_facts_preceding_act(C,A), t_facts_lends(C,B).
t_facts_first_lent(A,B) :- t_facts_absolute(C,A,B).
t_facts_first_lent(A,B) :- t_facts_settled(C,A), t_surface(A,all(B)), not t_clause(B), not t_unreal(B), not t_facts_downward(B), not t_stands_for(B,_), not property(B,reflexive), t_facts_lends(C,B).
t_facts_first_lent(A,B) :- t_facts_settled(C,A), t_surface(A,all(B)), not t_clause(B), not t_unreal(B), not t_facts_downward(B), not t_stands_for(B,_), not property(B,reflexive), t_object_part(C,object,B).

% any step: standing.pl
t_facts_granted(A,B) :- t_own_part(A,subordinate_adjunct,C,B), t_facts_whole(B), not t_facts_imperative(B), not t_alternatives(B), t_introduces(B,D), not t_facts_limited(B), not t_facts_conditional(A,_), not t_facts_quotes_anew(A,B), property(D,conceding), not t_facts_conditional(A,B).
t_facts_granted(A,B) :- t_own_part(A,subordinate_adjunct,C,B), t_facts_whole(B), not t_facts_imperative(B), not t_alternatives(B), t_introduces(B,D), not t_facts_limited(B), not t_facts_conditional(A,_), not t_facts_quotes_anew(A,B), property(D,causal), not t_negated(A).
t_facts_granted(A,B) :- t_own_part(A,subordinate_adjunct,C,B), t_facts_whole(B), not t_facts_imperative(B), not t_alternatives(B), t_introduces(B,D), not t_facts_limited(B), not t_facts_conditional(A,_), not t_facts_quotes_anew(A,B), property(D,dating), t_tense(B,past), t_tense(A,past), t_facts_outright(A), not t_copula(_,B).
t_facts_granted(A,B) :- t_own_part(A,subordinate_adjunct,C,B), t_facts_whole(B), not t_facts_imperative(B), not t_alternatives(B), t_introduces(B,D), not t_facts_limited(B), not t_facts_conditional(A,_), not t_facts_quotes_anew(A,B), property(D,word(as)), B < A, not t_modal(B,_), t_object_part(B,E,F), not property(B,takes(that)).
t_facts_granted(A,B) :- t_own_part(A,subordinate_adjunct,C,B), t_facts_whole(B), not t_facts_imperative(B), not t_alternatives(B), t_introduces(B,D), not t_facts_limited(B), not t_facts_conditional(A,_), not t_facts_quotes_anew(A,B), property(D,word(so)), not t_facts_imperative(A), not t_facts_aimed_at(B).
t_facts_granted(A,B) :- t_own_part(A,subordinate_adjunct,C,B), t_facts_whole(B), not t_facts_imperative(B), not t_alternatives(B), t_introduces(B,D), not t_facts_limited(B), not t_facts_conditional(A,_), not t_facts_quotes_anew(A,B), t_facts_afterthought(A,B).
t_facts_granted(A,B) :- t_own_part(A,result,C,B), t_facts_whole(B), t_tense(A,past), t_facts_outright(A), not t_alternatives(B).
t_facts_sequel(A,B) :- t_beside(A,B), not t_own_part(A,fragments,_,B), t_facts_whole(B), not t_facts_recited(B), not t_introduces(B,_).
t_facts_bound_together(A) :- t_next_conjunct(A,B), t_clause(A), not t_clause(B).
t_facts_bound_together(A) :- t_next_conjunct(A,B), t_clause(A), t_zeroed(B), not t_facts_remnant(B,_).
t_facts_bound_together(A) :- t_next_conjunct(A,B), t_clause(A), t_alternatives(A).
t_facts_bound_together(A) :- t_next_conjunct(A,B), t_clause(A), t_question(B).
t_facts_bound_together(A) :- t_next_conjunct(A,B), t_clause(A), t_joins(B,C), not t_facts_adding(C), not property(C,contrastive), not word(C,adverb).
t_facts_bound_together(A) :- t_next_conjunct(A,B), t_clause(A), t_facts_unlike_verbs(A,B).
t_facts_bound_together(A) :- t_next_conjunct(A,B), t_clause(A), t_facts_wants_the_rest(A,B).
t_facts_bound_together(A) :- t_next_conjunct(A,B), t_clause(A), t_with_not(A), not t_facts_own_tense(B).
t_facts_bound_together(A) :- t_next_conjunct(A,B), t_clause(A), t_facts_might_be_reported(A,B).
t_facts_bound_together(A) :- t_next_conjunct(A,B), t_clause(A), not t_facts_own_subject(B), t_subject_part(A,C), t_negative_phrase(C).
t_facts_bound_together(A) :- t_next_conjunct(A,B), t_clause(A), not t_facts_own_subject(B), t_subject_part(A,C), t_facts_downward(C).
t_facts_bound_together(A) :- t_next_conjunct(A,B), t_clause(A), not t_facts_own_subject(B), t_facts_conditional(B,C), not t_part(A,_,_,C).
t_facts_bound_together(A) :- t_next_conjunct(A,B), t_clause(A), t_facts_imperative(A), t_facts_finite(B).
t_facts_bound_together(A) :- t_next_conjunct(A,B), t_clause(A), t_facts_finite(A), t_facts_imperative(B).
t_facts_bound_together(A) :- t_next_conjunct(A,B), t_clause(A), t_facts_conditional(A,C), C < A, not t_part(B,_,_,C).
t_facts_bound_together(A) :- t_next_conjunct(A,B), t_clause(A), t_shared_object(A,C).
t_facts_bound_together(A) :- t_next_conjunct(A,B), t_clause(A), t_own_part(A,negative_inversion,C,D).
t_facts_bound_together(A) :- t_next_conjunct(A,B), t_clause(A), t_own_part(A,C,quotation,D).
t_facts_bound_together(A) :- t_next_conjunct(A,B), t_clause(A), t_introduces(A,C), not t_facts_finite(A), not t_gerund(A).
t_facts_conceded(A,B) :- t_facts_granted(A,B), t_introduces(B,C), property(C,conceding).
t_facts_parted(A,B) :- t_next_conjunct(A,B), t_clause(A), not t_facts_bound_together(A).

% any step: appositions.pl
t_facts_alike(A,B) :- t_facts_beside_host(A,B), property(B,person), not property(A,located), word(A,name), not t_facts_of_a_person(A).
t_facts_alike(A,B) :- t_facts_beside_host(A,B), property(B,person), not property(A,located), property(A,person), not t_facts_of_a_person(A).
t_facts_alike(A,B) :- t_facts_beside_host(A,B), not property(B,person), not t_facts_personal_name(A).
t_facts_alike(A,B) :- t_facts_beside_host(A,B), property(B,word(one)).
t_facts_alike(A,B) :- t_facts_beside_host(A,B), property(B,collective), not property(A,given_name), t_facts_indefinite(B).
t_facts_alike(A,B) :- t_facts_beside_host(A,B), property(B,office), not property(A,located).
t_facts_alike(A,B) :- t_facts_beside_host(B,A), property(B,person), not property(A,located), word(A,name), not t_facts_of_a_person(A).
t_facts_alike(A,B) :- t_facts_beside_host(B,A), property(B,person), not property(A,located), property(A,person), not t_facts_of_a_person(A).
t_facts_alike(A,B) :- t_facts_beside_host(B,A), not property(B,person), not t_facts_personal_name(A).
t_facts_alike(A,B) :- t_facts_beside_host(B,A), property(B,word(one)).
t_facts_alike(A,B) :- t_facts_beside_host(B,A), property(B,collective), not property(A,given_name), t_facts_indefinite(B).
t_facts_alike(A,B) :- t_facts_beside_host(B,A), property(B,office), not property(A,located).
t_facts_proper(A) :- word(A,name), not t_temporal(A), not property(A,letter).
t_facts_proper(A) :- t_facts_quotes_anew(B,A), t_facts_beside_host(B,A), property(B,bears_name).

% any step: participles.pl
t_facts_false_in_full(A) :- t_refuted(A).
t_facts_false_in_full(A) :- t_facts_parted(B,A), t_refuted(B).

% any step: clauses.pl
t_facts_own_subjects(A) :- t_facts_parted(A,B), t_facts_own_subject(B).

% any step: participles.pl
t_facts_recastable(A) :- t_clause(A), not t_facts_finite(A), t_understands(A), not t_zeroed(A), not t_facts_bound_together(A), not t_with_not(A), not t_gap(A,_), word(A,B), not t_facts_idiom(A), not t_hedged(A,_), not t_facts_modifier_clause(A,_).
t_facts_recastable(A) :- t_clause(A), not t_facts_finite(A), t_understands(A), not t_zeroed(A), not t_facts_bound_together(A), not t_with_not(A), not t_gap(A,_), word(A,B), not t_facts_idiom(A), not t_hedged(A,_), t_facts_has_complement_or_adjunct(A).

% any step: clauses.pl
t_facts_guarded(A) :- t_facts_parted(A,B), not t_facts_outright(A), not t_facts_own_subjects(A).
t_facts_guarded(A) :- t_facts_parted(A,B), t_facts_trails(A,C), t_facts_narrowing(C).
t_facts_unshared(A,B) :- t_facts_parted(A,C), t_reaches(B,C), t_own_part(A,D,E,B), C < B, t_facts_set_off(B), not t_facts_conditional(A,B), not t_facts_attributed(A,B).
t_facts_unshared(A,B) :- t_facts_parted(C,A), t_shared_part(A,D,E,B), B < C, t_facts_qualifies(B,time), not t_facts_conditional(A,B), t_own_part(A,F,G,H), t_facts_qualifies(H,time).
t_facts_continues(A,B) :- t_facts_first_step(A,B).
t_facts_continues(A,B) :- t_facts_first_step(A,C), t_facts_shares_out(A), t_facts_parted(C,B).

% any step: asides.pl
t_facts_inner_mark(A) :- t_own_part(B,C,D,A), t_clause(B), t_own_part(B,C,E,F), A < F, not t_facts_sequel(B,F), not t_facts_punctuation_node(F), among(C,(sequel,next_sentence,object(quote),object(n_quote))).
t_facts_inner_mark(A) :- t_own_part(B,C,D,A), t_clause(B), t_own_part(B,C,E,F), A < F, not t_facts_sequel(B,F), not t_facts_punctuation_node(F), t_next_conjunct(B,F), not t_facts_parted(B,F).
t_facts_inner_mark(A) :- t_own_part(B,C,hyphen,A).
among(next_sentence,(sequel,next_sentence,object(quote),object(n_quote))).
among(sequel,(sequel,next_sentence,object(quote),object(n_quote))).
among(object(n_quote),(sequel,next_sentence,object(quote),object(n_quote))).
among(object(quote),(sequel,next_sentence,object(quote),object(n_quote))).

% any step: standing.pl
t_facts_more_after(A,B) :- t_contains(A,B), t_own_part(A,C,D,B), t_part(A,E,F,G), B < G, A < G, not t_facts_punctuation_node(G), not t_facts_parted(A,G), not t_facts_sequel(A,G), E != parenthetical, A < B.
t_facts_more_after(A,B) :- t_contains(A,B), t_own_part(A,C,D,B), t_part(A,E,F,G), B < G, A < G, not t_facts_punctuation_node(G), not t_facts_parted(A,G), not t_facts_sequel(A,G), E != parenthetical, t_clause(G).
t_facts_more_after(A,B) :- t_contains(A,B), t_own_part(A,C,D,B), t_part(A,E,F,G), B < G, A < G, not t_facts_punctuation_node(G), not t_facts_parted(A,G), not t_facts_sequel(A,G), E != parenthetical, t_facts_quoted(G).

% any step: asides.pl
t_facts_idle_mark(A) :- t_facts_inner_mark(A), not t_own_part(_,_,hyphen,A).

% any step: standing.pl
t_facts_reports(A,B) :- t_contains(A,B), t_verb_string(A), t_own_part(A,C,D,B), not t_surface(A,all(B)), t_facts_whole(B), not t_vouched(B), t_facts_outright(A), not property(A,attitude(denied)), not property(A,raising), t_subject_part(A,E), not t_facts_downward(E), not t_relative_part(A,_), not t_facts_bound_together(A), not t_own_part(B,subjunctive,_,_), not t_gap(A,subject), not t_facts_more_after(A,B).
t_facts_reports(A,B) :- t_contains(A,B), t_verb_string(A), t_own_part(A,C,D,B), not t_surface(A,all(B)), t_facts_finite(B), t_own_part(B,whether,E,F), property(A,inquiring), not t_vouched(B), t_facts_outright(A), not property(A,attitude(denied)), not property(A,raising), t_subject_part(A,G), not t_facts_downward(G), not t_relative_part(A,_), not t_facts_bound_together(A), not t_own_part(B,subjunctive,_,_), not t_gap(A,subject), not t_facts_more_after(A,B).

% any step: appositions.pl
t_facts_equates(A,B,A,B) :- t_facts_beside_host(A,B), t_facts_proper(A), t_facts_describes_one(B), t_facts_alike(A,B).
t_facts_equates(A,B,B,A) :- t_facts_beside_host(A,B), t_facts_describes_one(A), t_facts_proper(B), not t_facts_describes_one(B), t_facts_alike(B,A), not t_facts_plural(A), not t_next_conjunct(B,_), t_definite(A), not t_own_part(B,pn_on_noun,_,_), not t_facts_placed_in(A,B).
t_facts_equates(A,B,B,A) :- t_facts_beside_host(A,B), t_facts_describes_one(A), t_facts_proper(B), not t_facts_describes_one(B), t_facts_alike(B,A), not t_facts_plural(A), not t_next_conjunct(B,_), t_facts_real(A), not t_own_part(B,pn_on_noun,_,_), not t_facts_placed_in(A,B).
t_facts_equates(A,B,A,B) :- t_facts_beside_host(A,B), t_facts_common(A), t_facts_common(B), t_facts_determined(B), not t_next_conjunct(B,_), t_definite(A), t_facts_alike(A,B), t_facts_plural(A), t_facts_plural(B), not t_definite(B), not t_facts_inside_phrase(A).
t_facts_equates(A,B,A,B) :- t_facts_beside_host(A,B), t_facts_common(A), t_facts_common(B), t_facts_determined(B), not t_next_conjunct(B,_), t_definite(A), t_facts_alike(A,B), t_facts_plural(A), t_facts_plural(B), not t_definite(A), not t_facts_inside_phrase(A).
t_facts_equates(A,B,A,B) :- t_facts_beside_host(A,B), t_facts_common(A), t_facts_common(B), t_facts_determined(B), not t_next_conjunct(B,_), t_definite(A), t_facts_alike(A,B), t_facts_plural(A), t_facts_plural(B), t_own_part(B,pn_on_noun,C,D), not t_facts_inside_phrase(A).
t_facts_equates(A,B,A,B) :- t_facts_beside_host(A,B), t_facts_common(A), t_facts_common(B), t_facts_determined(B), not t_next_conjunct(B,_), t_definite(A), t_facts_alike(A,B), not t_facts_plural(A), not t_facts_plural(B), not t_definite(B), not t_facts_inside_phrase(A).
t_facts_equates(A,B,A,B) :- t_facts_beside_host(A,B), t_facts_common(A), t_facts_common(B), t_facts_determined(B), not t_next_conjunct(B,_), t_definite(A), t_facts_alike(A,B), not t_facts_plural(A), not t_facts_plural(B), not t_definite(A), not t_facts_inside_phrase(A).
t_facts_equates(A,B,A,B) :- t_facts_beside_host(A,B), t_facts_common(A), t_facts_common(B), t_facts_determined(B), not t_next_conjunct(B,_), t_definite(A), t_facts_alike(A,B), not t_facts_plural(A), not t_facts_plural(B), t_own_part(B,pn_on_noun,C,D), not t_facts_inside_phrase(A).
t_facts_equates(A,B,A,B) :- t_facts_beside_host(A,B), t_facts_common(A), t_facts_common(B), t_facts_determined(B), not t_next_conjunct(B,_), t_facts_real(A), t_facts_alike(A,B), t_facts_plural(A), t_facts_plural(B), not t_definite(B), not t_facts_inside_phrase(A).
t_facts_equates(A,B,A,B) :- t_facts_beside_host(A,B), t_facts_common(A), t_facts_common(B), t_facts_determined(B), not t_next_conjunct(B,_), t_facts_real(A), t_facts_alike(A,B), t_facts_plural(A), t_facts_plural(B), not t_definite(A), not t_facts_inside_phrase(A).
t_facts_equates(A,B,A,B) :- t_facts_beside_host(A,B), t_facts_common(A), t_facts_common(B), t_facts_determined(B), not t_next_conjunct(B,_), t_facts_real(A), t_facts_alike(A,B), t_facts_plural(A), t_facts_plural(B), t_own_part(B,pn_on_noun,C,D), not t_facts_inside_phrase(A).
t_facts_equates(A,B,A,B) :- t_facts_beside_host(A,B), t_facts_common(A), t_facts_common(B), t_facts_determined(B), not t_next_conjunct(B,_), t_facts_real(A), t_facts_alike(A,B), not t_facts_plural(A), not t_facts_plural(B), not t_definite(B), not t_facts_inside_phrase(A).
t_facts_equates(A,B,A,B) :- t_facts_beside_host(A,B), t_facts_common(A), t_facts_common(B), t_facts_determined(B), not t_next_conjunct(B,_), t_facts_real(A), t_facts_alike(A,B), not t_facts_plural(A), not t_facts_plural(B), not t_definite(A), not t_facts_inside_phrase(A).
t_facts_equates(A,B,A,B) :- t_facts_beside_host(A,B), t_facts_common(A), t_facts_common(B), t_facts_determined(B), not t_next_conjunct(B,_), t_facts_real(A), t_facts_alike(A,B), not t_facts_plural(A), not t_facts_plural(B), t_own_part(B,pn_on_noun,C,D), not t_facts_inside_phrase(A).
t_facts_equates(A,B,B,A) :- t_own_part(A,close_apposition,appositive,B), t_facts_common(A), t_facts_proper(B), not t_facts_plural(A), not t_unreal(A), not t_next_conjunct(B,_), not t_next_conjunct(A,_), property(A,person).
t_facts_equates(A,B,B,A) :- t_own_part(A,close_apposition,appositive,B), t_facts_common(A), t_facts_proper(B), not t_facts_plural(A), not t_unreal(A), not t_next_conjunct(B,_), not t_next_conjunct(A,_), property(A,bears_name), t_facts_determined(A).
t_facts_equates(A,B,B,A) :- t_own_part(A,close_apposition,appositive,B), property(A,office), t_facts_proper(B), not t_facts_plural(A), not t_unreal(A), not t_next_conjunct(B,_), not t_next_conjunct(A,_), property(A,person).
t_facts_equates(A,B,B,A) :- t_own_part(A,close_apposition,appositive,B), property(A,office), t_facts_proper(B), not t_facts_plural(A), not t_unreal(A), not t_next_conjunct(B,_), not t_next_conjunct(A,_), property(A,bears_name), t_facts_determined(A).
t_facts_equates(A,B,A,B) :- t_own_part(A,compound,modifier,B), t_facts_proper(A), not t_facts_plural(B), not t_facts_indefinite(A), not property(A,number(plural)), not t_next_conjunct(A,_), not t_own_part(A,quantity,_,_), t_facts_common(B), property(B,person), not property(B,title), not t_next_conjunct(B,_), not t_first_noun(A,_), not t_facts_other_modifier(A,B).
t_facts_equates(A,B,A,B) :- t_own_part(A,compound,modifier,B), t_facts_proper(A), not t_facts_plural(B), not t_facts_indefinite(A), not property(A,number(plural)), not t_next_conjunct(A,_), not t_own_part(A,quantity,_,_), property(B,office), not t_facts_determined(A), not t_own_part(A,adjective,_,_), not t_next_conjunct(B,_), not t_first_noun(A,_), not t_facts_other_modifier(A,B).
t_facts_describes_with(A,B) :- t_facts_equates(C,A,C,A), t_own_part(C,compound,D,A), t_own_part(C,E,F,B), B < A, among(E,(adjective,article,possessive)).
t_facts_determined_with(A) :- t_facts_equates(B,A,C,D), t_own_part(B,compound,E,A), t_facts_determined(B).
t_facts_identifying(A,B) :- t_facts_equates(A,B,B,A), t_own_part(A,close_apposition,C,B).
t_facts_identifying(A,B) :- t_facts_equates(A,B,B,A), not t_definite(A).
t_facts_identifying(A,B) :- t_facts_equates(A,B,C,D), t_own_part(A,compound,E,B).
t_facts_described_before(A,B) :- t_facts_describes_with(A,C), B = A, C < B.
t_facts_described_before(A,B) :- t_facts_describes_with(A,C), t_facts_describes_with(A,B), C < B.
among(adjective,(adjective,article,possessive)).
among(article,(adjective,article,possessive)).
among(possessive,(adjective,article,possessive)).

% any step: relatives.pl
t_facts_about(A,B,C) :- t_facts_modifier_clause(A,B), not t_facts_restrictive(A), not t_facts_unnameable(B), not t_facts_predicated(B,_), t_definite(B), not t_own_part(B,focus,_,_), C = own.
t_facts_about(A,B,C) :- t_facts_modifier_clause(A,B), not t_facts_restrictive(A), not t_facts_unnameable(B), not t_facts_predicated(B,_), property(B,year), not t_own_part(B,focus,_,_), C = own.
t_facts_about(A,B,C) :- t_facts_modifier_clause(A,B), not t_facts_restrictive(A), not t_facts_unnameable(B), not t_facts_predicated(B,_), not t_definite(B), not property(B,year), t_facts_real(B), t_facts_known_now(B), C = the.
t_facts_about(A,B,C) :- t_facts_modifier_clause(A,B), not t_facts_restrictive(A), not t_facts_unnameable(B), not t_facts_predicated(B,_), not t_definite(B), not property(B,year), t_facts_real(B), not t_facts_known_now(B), C = own.
t_facts_about(A,B,C) :- t_facts_restrictive(A), t_facts_modifier_clause(A,B), not t_facts_unnameable(B), not t_facts_singled_out(B), t_facts_real(B), not t_facts_rival_host(B), not t_facts_perceived(B,A), not t_own_part(_,copula,state,B), not t_facts_modal_scope(B), not t_next_conjunct(B,_), not t_conjunct(_,B), t_definite(B), not t_facts_counted(B), not t_facts_plural(B), C = own.
t_facts_about(A,B,C) :- t_facts_restrictive(A), t_facts_modifier_clause(A,B), not t_facts_unnameable(B), not t_facts_singled_out(B), t_facts_real(B), not t_facts_rival_host(B), not t_facts_perceived(B,A), not t_own_part(_,copula,state,B), not t_facts_modal_scope(B), not t_next_conjunct(B,_), not t_conjunct(_,B), t_definite(B), not t_facts_counted(B), word(B,name), C = own.
t_facts_about(A,B,C) :- t_facts_restrictive(A), t_facts_modifier_clause(A,B), not t_facts_unnameable(B), not t_facts_singled_out(B), t_facts_real(B), not t_facts_rival_host(B), not t_facts_perceived(B,A), not t_own_part(_,copula,state,B), not t_facts_modal_scope(B), not t_next_conjunct(B,_), not t_conjunct(_,B), t_definite(B), not t_facts_counted(B), t_possessor(B,D), not t_facts_episodic(A), C = own.
t_facts_about(A,B,C) :- t_facts_restrictive(A), t_facts_modifier_clause(A,B), not t_facts_unnameable(B), not t_facts_singled_out(B), t_facts_real(B), not t_facts_rival_host(B), not t_facts_perceived(B,A), not t_own_part(_,copula,state,B), not t_facts_modal_scope(B), not t_next_conjunct(B,_), not t_conjunct(_,B), t_facts_indefinite(B), t_facts_specific(B), t_subject_part(D,B), C = own.
t_facts_about(A,B,C) :- t_facts_restrictive(A), t_facts_modifier_clause(A,B), not t_facts_unnameable(B), not t_facts_singled_out(B), t_facts_real(B), not t_facts_rival_host(B), not t_facts_perceived(B,A), not t_own_part(_,copula,state,B), not t_facts_modal_scope(B), not t_next_conjunct(B,_), not t_conjunct(_,B), t_facts_indefinite(B), t_facts_specific(B), not t_subject_part(_,B), C = the.
t_facts_about(A,B,C) :- t_facts_restrictive(A), t_facts_modifier_clause(A,B), not t_facts_unnameable(B), not t_facts_singled_out(B), t_facts_real(B), not t_facts_rival_host(B), not t_facts_perceived(B,A), not t_own_part(_,copula,state,B), not t_facts_modal_scope(B), not t_next_conjunct(B,_), not t_conjunct(_,B), t_facts_counted(B), t_facts_specific(B), not t_facts_determined(B), t_facts_episodic(A), C = own.
t_facts_about(A,B,C) :- t_facts_restrictive(A), t_facts_modifier_clause(A,B), not t_facts_unnameable(B), not t_facts_singled_out(B), t_facts_real(B), not t_facts_rival_host(B), not t_facts_perceived(B,A), not t_own_part(_,copula,state,B), not t_facts_modal_scope(B), not t_next_conjunct(B,_), not t_conjunct(_,B), t_facts_plural(B), not t_facts_counted(B), not t_possessor(B,_), not word(B,name), t_facts_says_enough(A), not t_facts_limited_kind(B), t_facts_specific(B), C = some.
t_facts_about(A,B,C) :- t_facts_restrictive(A), t_facts_modifier_clause(A,B), not t_facts_unnameable(B), not t_facts_singled_out(B), t_facts_real(B), not t_facts_rival_host(B), not t_facts_perceived(B,A), not t_own_part(_,copula,state,B), not t_facts_modal_scope(B), not t_next_conjunct(B,_), not t_conjunct(_,B), t_facts_plural(B), not t_facts_counted(B), not t_possessor(B,_), not word(B,name), t_facts_says_enough(A), not t_facts_limited_kind(B), t_facts_finite(A), t_definite(B), C = some.
t_facts_about(A,B,C) :- t_facts_restrictive(A), t_facts_modifier_clause(A,B), not t_facts_unnameable(B), not t_facts_singled_out(B), t_facts_real(B), not t_facts_rival_host(B), not t_facts_perceived(B,A), not t_own_part(_,copula,state,B), not t_facts_modal_scope(B), not t_next_conjunct(B,_), not t_conjunct(_,B), t_facts_plural(B), not t_facts_counted(B), not t_possessor(B,_), not word(B,name), t_facts_says_enough(A), not t_facts_limited_kind(B), t_facts_finite(A), t_facts_episodic(A), C = some.
t_facts_about(A,B,C) :- t_facts_restrictive(A), t_facts_modifier_clause(A,B), not t_facts_unnameable(B), not t_facts_singled_out(B), t_definite(B), not t_facts_rival_host(B), not t_facts_perceived(B,A), not t_own_part(_,copula,state,B), not t_facts_modal_scope(B), not t_next_conjunct(B,_), not t_conjunct(_,B), t_definite(B), not t_facts_counted(B), not t_facts_plural(B), C = own.
t_facts_about(A,B,C) :- t_facts_restrictive(A), t_facts_modifier_clause(A,B), not t_facts_unnameable(B), not t_facts_singled_out(B), t_definite(B), not t_facts_rival_host(B), not t_facts_perceived(B,A), not t_own_part(_,copula,state,B), not t_facts_modal_scope(B), not t_next_conjunct(B,_), not t_conjunct(_,B), t_definite(B), not t_facts_counted(B), word(B,name), C = own.
t_facts_about(A,B,C) :- t_facts_restrictive(A), t_facts_modifier_clause(A,B), not t_facts_unnameable(B), not t_facts_singled_out(B), t_definite(B), not t_facts_rival_host(B), not t_facts_perceived(B,A), not t_own_part(_,copula,state,B), not t_facts_modal_scope(B), not t_next_conjunct(B,_), not t_conjunct(_,B), t_definite(B), not t_facts_counted(B), t_possessor(B,D), not t_facts_episodic(A), C = own.
t_facts_about(A,B,C) :- t_facts_restrictive(A), t_facts_modifier_clause(A,B), not t_facts_unnameable(B), not t_facts_singled_out(B), t_definite(B), not t_facts_rival_host(B), not t_facts_perceived(B,A), not t_own_part(_,copula,state,B), not t_facts_modal_scope(B), not t_next_conjunct(B,_), not t_conjunct(_,B), t_facts_indefinite(B), t_facts_specific(B), t_subject_part(D,B), C = own.
t_facts_about(A,B,C) :- t_facts_restrictive(A), t_facts_modifier_clause(A,B), not t_facts_unnameable(B), not t_facts_singled_out(B), t_definite(B), not t_facts_rival_host(B), not t_facts_perceived(B,A), not t_own_part(_,copula,state,B), not t_facts_modal_scope(B), not t_next_conjunct(B,_), not t_conjunct(_,B), t_facts_indefinite(B), t_facts_specific(B), not t_subject_part(_,B), C = the.
t_facts_about(A,B,C) :- t_facts_restrictive(A), t_facts_modifier_clause(A,B), not t_facts_unnameable(B), not t_facts_singled_out(B), t_definite(B), not t_facts_rival_host(B), not t_facts_perceived(B,A), not t_own_part(_,copula,state,B), not t_facts_modal_scope(B), not t_next_conjunct(B,_), not t_conjunct(_,B), t_facts_counted(B), t_facts_specific(B), not t_facts_determined(B), t_facts_episodic(A), C = own.
t_facts_about(A,B,C) :- t_facts_restrictive(A), t_facts_modifier_clause(A,B), not t_facts_unnameable(B), not t_facts_singled_out(B), t_definite(B), not t_facts_rival_host(B), not t_facts_perceived(B,A), not t_own_part(_,copula,state,B), not t_facts_modal_scope(B), not t_next_conjunct(B,_), not t_conjunct(_,B), t_facts_plural(B), not t_facts_counted(B), not t_possessor(B,_), not word(B,name), t_facts_says_enough(A), not t_facts_limited_kind(B), t_facts_specific(B), C = some.
t_facts_about(A,B,C) :- t_facts_restrictive(A), t_facts_modifier_clause(A,B), not t_facts_unnameable(B), not t_facts_singled_out(B), t_definite(B), not t_facts_rival_host(B), not t_facts_perceived(B,A), not t_own_part(_,copula,state,B), not t_facts_modal_scope(B), not t_next_conjunct(B,_), not t_conjunct(_,B), t_facts_plural(B), not t_facts_counted(B), not t_possessor(B,_), not word(B,name), t_facts_says_enough(A), not t_facts_limited_kind(B), t_facts_finite(A), t_definite(B), C = some.
t_facts_about(A,B,C) :- t_facts_restrictive(A), t_facts_modifier_clause(A,B), not t_facts_unnameable(B), not t_facts_singled_out(B), t_definite(B), not t_facts_rival_host(B), not t_facts_perceived(B,A), not t_own_part(_,copula,state,B), not t_facts_modal_scope(B), not t_next_conjunct(B,_), not t_conjunct(_,B), t_facts_plural(B), not t_facts_counted(B), not t_possessor(B,_), not word(B,name), t_facts_says_enough(A), not t_facts_limited_kind(B), t_facts_finite(A), t_facts_episodic(A), C = some.
t_facts_specific(A) :- t_facts_outright(B), t_facts_finite(B), not property(B,attitude(_)), not property(B,seeking), t_facts_real(B), t_part(B,C,D,A), property(A,nominal), not t_facts_looking_ahead(A), t_facts_one_occasion(B).
t_facts_specific(A) :- t_facts_outright(B), t_facts_finite(B), not property(B,attitude(_)), not property(B,seeking), t_facts_real(B), t_part(B,C,D,A), property(A,nominal), not t_facts_looking_ahead(A), not t_subject_part(B,A), t_facts_particular_subject(B).
t_facts_specific(A) :- t_facts_outright(B), t_facts_finite(B), not property(B,attitude(_)), not property(B,seeking), t_facts_real(B), t_part(B,C,D,A), property(A,nominal), not t_facts_looking_ahead(A), t_part(B,E,existent,A).
t_facts_specific(A) :- t_facts_modifier_clause(B,A), t_facts_scope(A,C), t_passive(B), not t_modal(B,_), not t_facts_looking_ahead(A), t_part(B,D,E,F), t_facts_dated(F), t_in_past(A).
t_facts_specific(A) :- t_facts_modifier_clause(B,A), t_facts_scope(A,C), t_passive(B), not t_modal(B,_), not t_facts_looking_ahead(A), t_part(B,D,E,F), t_temporal(F), t_in_past(A).
t_facts_specific(A) :- t_facts_modifier_clause(B,A), t_facts_scope(A,C), t_passive(B), not t_modal(B,_), not t_facts_looking_ahead(A), t_agent(B,D), word(D,name), property(B,once_only).
t_facts_specific(A) :- t_facts_specific(B), t_own_part(B,pn_on_noun,C,A), property(A,nominal), not t_facts_looking_ahead(A), not property(B,attitude(_)), property(B,concrete).
t_facts_specific(A) :- t_facts_specific(B), t_own_part(B,pn_on_noun,C,A), property(A,nominal), not t_facts_looking_ahead(A), not property(B,attitude(_)), t_partitive(B,A).
t_facts_specific(A) :- t_facts_specific(B), t_own_part(B,pn_on_noun,C,A), property(A,nominal), not t_facts_looking_ahead(A), not property(B,attitude(_)), property(B,person).
t_facts_about(A,B,own) :- t_facts_modifier_clause(A,C), t_facts_predicated(C,B), t_facts_real(B), not property(C,light), t_facts_indefinite(C), not t_facts_kind_word(C).
t_facts_about(A,B,own) :- t_facts_modifier_clause(A,C), t_facts_predicated(C,B), t_facts_real(B), not property(C,light), not t_facts_restrictive(A), not t_facts_kind_word(C).
t_facts_about(A,B,own) :- t_facts_modifier_clause(A,C), t_facts_predicated(C,B), t_facts_real(B), not property(C,light), t_facts_bare(C), not t_defined(C), not t_facts_kind_word(C).
t_facts_about(A,B,C) :- t_facts_about(D,B,C), t_facts_parted(D,A).
t_facts_offered(A,B) :- t_facts_modifier_clause(A,C), t_facts_scope(C,B), t_facts_about(A,D,E), t_facts_finite(A), not t_facts_stray_gap(A).

% any step: standing.pl
t_facts_offered(A,B) :- t_top(A), t_facts_whole(A), not t_facts_torn(A), t_facts_quoted(A), B = quotation.
t_facts_offered(A,B) :- t_top(A), t_facts_whole(A), not t_facts_torn(A), not t_facts_quoted(A), B = none.
t_facts_offered(A,none) :- t_top(restored(B)), t_own_part(restored(B),sequel,C,A), t_facts_whole(A), not t_facts_quoted(A), not t_introduces(A,_), not property(B,person), not t_facts_speaker_label(B), not t_introduces(B,_), not property(B,source), not property(B,takes(that)), not property(B,attitude(_)), not element(_,fragments,fragment,_), t_own_part(restored(B),sequel,colon,D).
t_facts_offered(A,none) :- t_top(restored(B)), t_own_part(restored(B),sequel,C,A), t_facts_whole(A), not t_facts_quoted(A), not t_introduces(A,_), not property(B,person), not t_facts_speaker_label(B), not t_introduces(B,_), not property(B,source), not property(B,takes(that)), not property(B,attitude(_)), not element(_,fragments,fragment,_), word(B,number).
t_facts_stands(A,B) :- t_facts_offered(A,B), B != none.
t_facts_stands(A,none) :- t_facts_offered(A,none), not t_facts_attributed(A,_).
t_facts_stands(A,B) :- t_facts_offered(A,none), t_facts_attributed(A,B).
t_facts_offered(A,B) :- t_facts_stands(C,B), t_facts_parted(C,A), t_facts_finite(A), not t_facts_stray_relative(A), not t_facts_another_relative(C,A), not t_facts_quotes_anew(C,A).
t_facts_offered(A,B) :- t_facts_stands(C,B), t_facts_parted(C,A), t_facts_imperative(C), t_facts_imperative(A), not t_facts_stray_relative(A), not t_facts_another_relative(C,A), not t_facts_quotes_anew(C,A).
t_facts_offered(A,B) :- t_facts_stands(C,B), t_facts_parted(C,A), t_facts_remnant(A,D), not t_facts_stray_relative(A), not t_facts_another_relative(C,A), not t_facts_quotes_anew(C,A).
t_facts_offered(A,B) :- t_facts_stands(C,B), t_facts_sequel(C,A).
t_facts_offered(A,B) :- t_facts_stands(C,B), t_facts_granted(C,A).
t_facts_offered(A,B) :- t_facts_scope(C,B), t_facts_conceded(C,A), t_facts_set_off(A).
t_facts_offered(A,B) :- t_facts_stands(C,B), t_facts_taken_as_true(C,A), t_facts_whole(A), not t_facts_quoted(A), not t_alternatives(A).
t_facts_offered(A,B) :- t_facts_scope(C,B), t_contains(C,A), t_vouched(A), t_facts_whole(A), t_facts_real(C), not t_facts_quoted(A), not t_alternatives(A).
t_facts_stands(A,B) :- t_facts_stands(B,none), t_facts_reports(B,A).
t_facts_scope(A,B) :- t_facts_stands(A,B).
t_facts_scope(A,B) :- t_facts_scope(C,B), t_own_part(C,D,E,A), not t_facts_closed(A).
t_facts_scope(A,none) :- t_facts_stands(B,A), t_facts_attributed(C,A).
t_facts_framing(A) :- t_facts_stands(A,none), t_facts_reports(A,B).

% any step: clauses.pl
t_facts_mere_pointer(A) :- t_facts_taken_as_true(A,B), t_facts_imperative(A), t_facts_stands(B,C).
t_facts_mere_pointer(A) :- t_own_part(A,extraposed,B,C), t_facts_stands(C,D), t_own_part(A,copula,state,E), property(E,implicative).

% any step: frames.pl
t_facts_stands_cited(A) :- t_facts_stands(A,B), t_cites(A,B).
t_facts_verbatim(A) :- t_facts_stands(B,A), t_clause(A), t_facts_quoted(B), t_facts_imperative(B).
t_facts_verbatim(A) :- t_facts_stands(B,A), t_clause(A), t_facts_quoted(B), t_facts_scope(C,A), property(C,deictic).
t_facts_verbatim(A) :- t_facts_stands(B,A), t_clause(A), t_own_part(A,C,quotation,B), t_facts_imperative(B).
t_facts_verbatim(A) :- t_facts_stands(B,A), t_clause(A), t_own_part(A,C,quotation,B), t_facts_scope(D,A), property(D,deictic).

% any step: nouns.pl
t_facts_describes(A,B,C,D) :- t_facts_stands(C,D), t_own_part(C,copula,state,E), t_facts_outright(C), not t_introduces(E,_), t_facts_indefinite(E), t_own_part(C,F,subject,B), t_facts_lends(C,B), not t_next_conjunct(E,_), t_first_attribute(A,E,left), not t_stays_whole(A), not property(E,light), not property(E,classifier), not t_own_part(A,_,first_part,_), t_own_part(A,grading,G,H), property(H,ly), not property(E,derived(_)), not property(E,person).
t_facts_describes(A,B,C,D) :- t_facts_stands(C,D), t_own_part(C,copula,state,E), t_facts_outright(C), not t_introduces(E,_), t_facts_indefinite(E), t_own_part(C,F,subject,B), t_facts_lends(C,B), not t_next_conjunct(E,_), t_first_attribute(A,E,left), not t_stays_whole(A), not property(E,light), not property(E,classifier), not t_own_part(A,_,first_part,_), property(A,capitalized), property(A,derived(an)), property(E,person), not t_own_part(A,_,_,_).

% any step: relatives.pl
t_facts_introduced(A) :- t_facts_indefinite(A), t_facts_specific(A), t_object_part(B,object,A), property(A,concrete).
t_facts_introduced(A) :- t_facts_indefinite(A), t_facts_specific(A), t_object_part(B,object,A), t_facts_left_modifier(A,C).

% any step: frames.pl
t_facts_speaker(A,B) :- t_facts_stands(C,A), property(A,plain_saying), t_subject_part(A,B), not t_passive(A), not t_empty(B), not word(B,pronoun), not property(B,demonstrative), not t_facts_verbatim(A), not t_hedged(A,_).

% any step: participles.pl
t_facts_detachable(A) :- t_facts_circumstantial_participle(B,A).
t_facts_detachable(A) :- t_facts_absolute(B,A,C).

% any step: relatives.pl
t_facts_detachable(A) :- t_facts_modifier_clause(A,B), not t_facts_restrictive(A).
t_facts_detachable(A) :- t_facts_modifier_clause(A,B), t_facts_introduced(B).
t_facts_detachable(A) :- t_facts_modifier_clause(A,B), t_facts_predicated(B,C), not t_defined(B).

% any step: appositions.pl
t_facts_relates(A,B,C,place) :- t_facts_scope(A,C), t_own_part(A,apposition,appositive,B), property(B,located), t_facts_proper(A), t_introduces(A,D), property(D,locating), not property(A,given_name), not t_conjunct(_,A), not t_next_conjunct(A,_), not t_next_conjunct(B,_), not t_facts_second_appositive(B), not t_facts_in_series(A), property(B,region).
t_facts_relates(A,B,C,example) :- t_facts_scope(A,C), t_own_part(A,pn_on_noun,D,B), t_facts_common(A), property(A,number(plural)), not t_clause(B), not t_next_conjunct(A,_), not t_facts_inside_phrase(A), not property(A,light), not t_unreal(A), not t_alternatives(B), t_preposition(B,including), t_facts_real(A), not t_facts_modal_scope(A), t_facts_set_off(B).
t_facts_relates(A,B,C,example) :- t_facts_scope(A,C), t_own_part(A,pn_on_noun,D,B), t_facts_common(A), property(A,number(plural)), not t_clause(B), not t_next_conjunct(A,_), not t_facts_inside_phrase(A), not property(A,light), not t_unreal(A), not t_alternatives(B), t_preposition(B,such_as), t_facts_bare(A), not t_facts_limited_kind(A).
t_facts_relates(A,B,C,site) :- t_facts_scope(A,C), t_own_part(A,pn_on_noun,D,B), t_facts_proper(A), not property(A,given_name), not property(A,person), t_introduces(A,E), property(E,locating), t_preposition(B,F), among(F,(at,in,near)), property(B,located), not t_next_conjunct(B,_), not t_next_conjunct(A,_), not property(A,number(plural)).
t_facts_relates(A,B,C,site) :- t_facts_scope(A,C), t_own_part(A,pn_on_noun,D,B), t_facts_proper(A), not property(A,given_name), not property(A,person), t_introduces(A,E), property(E,locating), t_preposition(B,F), among(F,(at,in,near)), t_facts_proper(B), not property(B,given_name), not t_facts_determined(B), not t_next_conjunct(B,_), not t_next_conjunct(A,_), not property(A,number(plural)).
t_facts_relates(A,B,C,site) :- t_facts_scope(A,C), t_own_part(A,pn_on_noun,D,B), t_facts_proper(A), not property(A,given_name), not property(A,person), t_subject_part(E,A), t_preposition(B,F), among(F,(at,in,near)), property(B,located), not t_next_conjunct(B,_), not t_next_conjunct(A,_), not property(A,number(plural)).
t_facts_relates(A,B,C,site) :- t_facts_scope(A,C), t_own_part(A,pn_on_noun,D,B), t_facts_proper(A), not property(A,given_name), not property(A,person), t_subject_part(E,A), t_preposition(B,F), among(F,(at,in,near)), t_facts_proper(B), not property(B,given_name), not t_facts_determined(B), not t_next_conjunct(B,_), not t_next_conjunct(A,_), not property(A,number(plural)).
t_facts_relates(A,B,none,initials) :- property(B,initials_from(C)), t_own_part(A,parenthetical,D,B), t_own_part(B,parenthesis,opening,E).
among(at,(at,in,near)).
among(in,(at,in,near)).
among(near,(at,in,near)).

% any step: nouns.pl
t_facts_happened(A,B) :- t_action(A), t_facts_scope(A,B), t_facts_real(A), t_under_past(A), not t_facts_modal_scope(A), not property(A,number(plural)), not t_first_noun(A,_), not t_next_conjunct(A,_), not t_conjunct(_,A), not t_compound_on(A,_), not t_noun_clause(A,_), not t_supports(_,A), not t_facts_vague_modifier(A), t_definite(A), not t_facts_governed_by_doubt(A), t_facts_eventive(A), t_facts_complete_event(A).
t_facts_happened(A,B) :- t_action(A), t_facts_scope(A,B), t_facts_real(A), t_under_past(A), not t_facts_modal_scope(A), not property(A,number(plural)), not t_first_noun(A,_), not t_next_conjunct(A,_), not t_conjunct(_,A), not t_compound_on(A,_), not t_noun_clause(A,_), not t_supports(_,A), not t_facts_vague_modifier(A), t_suffers(C,A), not t_facts_governed_by_doubt(A), t_facts_eventive(A), t_facts_complete_event(A).
t_facts_event_subject(A,B) :- t_facts_happened(A,C), t_facts_participant(A,subject,B).
t_facts_event_subject(A,B) :- t_facts_happened(A,C), not t_facts_participant(A,subject,_), t_facts_participant(A,object,B).
t_facts_passive_event(A) :- t_facts_happened(A,B), not t_facts_participant(A,subject,_).

% any step: participles.pl
t_facts_first_recast(A,B,C) :- t_facts_modifier_clause(A,D), t_facts_scope(D,B), t_facts_about(A,E,F), t_facts_participle_tense(A,C).
t_facts_first_recast(A,B,C) :- t_facts_stands(D,B), t_facts_circumstantial_participle(D,A), t_facts_participle_tense(A,C).
t_facts_first_recast(A,B,past) :- t_facts_stands(C,B), t_facts_preceding_act(C,A).
t_facts_first_recast(A,B,past) :- t_facts_stands(C,B), t_facts_settled(C,A), t_facts_first_lent(A,D).
t_facts_recast(A,B,C) :- t_facts_first_recast(A,B,C), t_facts_recastable(A).
t_facts_recast(A,B,C) :- t_facts_recast(D,B,C), t_facts_parted(D,A), t_facts_recastable(A).
t_facts_recast(A,B,C) :- t_facts_stands(D,B), t_facts_absolute(D,A,E), t_in_past(D), C = past.
t_facts_recast(A,B,C) :- t_facts_stands(D,B), t_facts_absolute(D,A,E), not t_in_past(D), C = present.

% any step: appositions.pl
t_facts_apposed(A,B,C) :- t_facts_scope(A,C), t_facts_equates(A,B,D,E).

% any step: participles.pl
t_facts_earlier_auxiliary(A,B) :- t_facts_recast(A,C,D), t_auxiliary(A,E,B), t_auxiliary(A,F,G), G < B.
t_facts_earlier_auxiliary(A,B) :- t_facts_recast(A,C,D), B = A, t_auxiliary(A,E,F), F < B.
t_facts_follows_verb(A,B) :- t_facts_recast(A,C,D), t_agent(A,B), not t_object_part(A,_,_), not t_particle(A,_), not t_own_part(B,pn_on_noun,_,_), not t_own_part(B,relative,_,_).
t_facts_lent(A,B) :- t_facts_recast(A,C,D), t_facts_about(A,B,E).
t_facts_lent(A,B) :- t_facts_recast(A,C,D), E = A, t_facts_first_lent(E,B).
t_facts_lent(A,B) :- t_facts_recast(A,C,D), t_facts_parted(E,A), t_facts_first_lent(E,B).

% any step: appositions.pl
t_facts_equation(apposition(A),B,C,D) :- t_facts_apposed(B,A,E), t_facts_equates(B,A,C,D).
t_facts_historic(A) :- t_facts_apposed(A,B,C), t_in_past(A), property(D,year).

% any step: nouns.pl
t_facts_possesses(A,B,C) :- t_owns(A,B), t_facts_scope(B,C), word(B,noun), not t_unreal(A), not t_facts_modal_scope(B), t_facts_real(B), not t_facts_equates(B,_,_,_), not t_facts_equates(_,B,_,_), not t_next_conjunct(B,_), not t_own_part(_,copula,state,B), not t_facts_picked_out(B), not t_temporal(A), not t_stands_for(A,_), not t_next_conjunct(A,_), property(B,kin), t_definite(A).
t_facts_possesses(A,B,C) :- t_owns(A,B), t_facts_scope(B,C), word(B,noun), not t_unreal(A), not t_facts_modal_scope(B), t_facts_real(B), not t_facts_equates(B,_,_,_), not t_facts_equates(_,B,_,_), not t_next_conjunct(B,_), not t_own_part(_,copula,state,B), not t_facts_picked_out(B), not t_temporal(A), not t_stands_for(A,_), not t_next_conjunct(A,_), property(B,kin), word(A,possessive_pronoun).
t_facts_possesses(A,B,C) :- t_owns(A,B), t_facts_scope(B,C), word(B,noun), not t_unreal(A), not t_facts_modal_scope(B), t_facts_real(B), not t_facts_equates(B,_,_,_), not t_facts_equates(_,B,_,_), not t_next_conjunct(B,_), not t_own_part(_,copula,state,B), not t_facts_picked_out(B), not t_temporal(A), not t_stands_for(A,_), not t_next_conjunct(A,_), property(B,made), not word(A,possessive_pronoun), t_definite(A), not property(B,derived(_)), property(B,count).
t_facts_possesses(A,B,C) :- t_owns(A,B), t_facts_scope(B,C), word(B,noun), not t_unreal(A), not t_facts_modal_scope(B), t_facts_real(B), not t_facts_equates(B,_,_,_), not t_facts_equates(_,B,_,_), not t_next_conjunct(B,_), not t_own_part(_,copula,state,B), not t_facts_picked_out(B), not t_temporal(A), not t_stands_for(A,_), not t_next_conjunct(A,_), property(B,made), not word(A,possessive_pronoun), t_definite(A), not property(B,derived(_)), property(B,number(plural)).

% any step: participles.pl
t_facts_first_verb(A,B) :- t_facts_recast(A,C,D), t_auxiliary(A,E,B), not t_facts_earlier_auxiliary(A,B).
t_facts_first_verb(A,B) :- t_facts_recast(A,C,D), B = A, not t_facts_earlier_auxiliary(A,B).
t_facts_recast_form(A,B) :- t_facts_recast(A,C,D), t_facts_lent(A,E), t_agreement(E,F), t_finite_spelling(D,F,B).

% any step: appositions.pl
t_facts_unique(A) :- t_facts_equation(B,C,D,A), t_own_part(A,pn_on_noun,E,F), t_preposition(F,of), property(A,role).
t_facts_unique(A) :- t_facts_equation(B,C,D,A), t_own_part(A,adjective,E,F), property(F,degree(superlative)).
t_facts_unique(A) :- t_facts_equation(B,C,D,A), t_own_part(A,adjective,E,F), property(F,ordinal).
t_facts_one_of_many(A) :- t_facts_equation(B,C,D,A), not t_possessor(A,_), not t_facts_unique(A), t_facts_common(A), not property(A,capitalized), t_facts_bare(A).
t_facts_one_of_many(A) :- t_facts_equation(B,C,D,A), not t_possessor(A,_), not t_facts_unique(A), t_facts_common(A), not property(A,capitalized), t_own_part(A,close_apposition,E,F).

% any step: participles.pl
t_facts_needs(A,be) :- t_facts_first_verb(A,A), t_passive(A).
t_facts_needs(A,be) :- t_facts_first_verb(A,A), t_facts_ongoing(A).
t_facts_needs(A,do) :- t_facts_first_verb(A,B), t_facts_false_in_full(A), not property(B,word(be)).

% any step: clauses.pl
t_facts_root(A,B) :- t_facts_stands(A,B), not t_facts_framing(A), not t_facts_mere_pointer(A).
t_facts_root(A,B) :- t_facts_stands(A,B), t_facts_speaker(A,C), not t_facts_mere_pointer(A).
t_facts_root(A,B) :- t_facts_recast(A,B,C).

% any step: lists.pl
t_facts_tensed_word(A,B) :- t_facts_root(A,C), B = A, property(B,form(D)), t_finite_form(D,E).
t_facts_tensed_word(A,B) :- t_facts_root(A,C), t_auxiliary(A,D,B), property(B,form(E)), t_finite_form(E,F).

% any step: clauses.pl
t_facts_ties(A,B) :- t_facts_root(A,C), t_part(A,D,E,B), among(E,(subordinator,complementizer,preposition,purpose,to,than)), not link(_,stranded,B), D != passive(pn), not t_own_part(A,to_after_not,_,B).
t_facts_ties(A,B) :- t_facts_root(A,C), t_part(A,D,E,B), among(D,(introduced,introduced_phrase)), not property(B,word(nor)), not property(B,negative).
t_facts_ties(A,B) :- t_facts_root(A,C), t_part(A,D,E,B), t_precedes(A,B).
t_facts_ties(A,B) :- t_facts_stands(A,B), t_facts_attributed(A,B).
among(complementizer,(subordinator,complementizer,preposition,purpose,to,than)).
among(introduced,(introduced,introduced_phrase)).
among(introduced_phrase,(introduced,introduced_phrase)).
among(preposition,(subordinator,complementizer,preposition,purpose,to,than)).
among(purpose,(subordinator,complementizer,preposition,purpose,to,than)).
among(subordinator,(subordinator,complementizer,preposition,purpose,to,than)).
among(than,(subordinator,complementizer,preposition,purpose,to,than)).
among(to,(subordinator,complementizer,preposition,purpose,to,than)).

% any step: participles.pl
t_facts_ties(A,B) :- t_facts_root(A,C), t_facts_absolute(D,A,E), t_own_part(A,F,G,B), among(F,(absolute,with_absolute)).
among(absolute,(absolute,with_absolute)).
among(with_absolute,(absolute,with_absolute)).

% any step: relatives.pl
t_facts_moved_to(A,B) :- t_facts_root(C,D), t_facts_about(C,E,F), t_facts_finite(C), not t_facts_wh_subject(C,_), t_fronted(C,B), t_open(G,H,C), H = stranded, t_own_part(A,I,J,G).
t_facts_moved_to(A,B) :- t_facts_root(C,D), t_facts_about(C,E,F), t_facts_finite(C), not t_facts_wh_subject(C,_), t_fronted(C,B), t_open(G,H,C), H != stranded, A = G.
t_facts_moved_to(A,B) :- t_facts_root(C,D), t_facts_about(C,E,F), t_facts_finite(C), not t_facts_wh_subject(C,_), t_fronted(C,B), not t_open(_,_,C), A = C.
t_facts_moved_to(A,B) :- t_facts_root(C,D), t_facts_about(C,E,F), t_facts_finite(C), not t_facts_wh_subject(C,_), not t_fronted(C,_), B = E, t_open(G,H,C), H = stranded, t_own_part(A,I,J,G).
t_facts_moved_to(A,B) :- t_facts_root(C,D), t_facts_about(C,E,F), t_facts_finite(C), not t_facts_wh_subject(C,_), not t_fronted(C,_), B = E, t_open(G,H,C), H != stranded, A = G.
t_facts_moved_to(A,B) :- t_facts_root(C,D), t_facts_about(C,E,F), t_facts_finite(C), not t_facts_wh_subject(C,_), not t_fronted(C,_), B = E, not t_open(_,_,C), A = C.

% any step: lists.pl
t_facts_singular_verb(A) :- t_facts_root(A,B), t_facts_tensed_word(A,C), property(C,form(s)).
t_facts_singular_verb(A) :- t_facts_root(A,B), t_facts_tensed_word(A,C), property(C,form(was)).

% any step: clauses.pl
t_facts_subject_of(A,B) :- t_facts_root(A,C), t_subject_part(A,B), not t_part(A,_,existent,B).
t_facts_subject_of(A,B) :- t_facts_root(A,C), t_facts_wh_subject(A,B).
t_facts_subject_of(restored(A),A) :- t_facts_remnant(restored(A),B).
t_facts_reached(A,A) :- t_facts_root(A,B).
t_facts_reached(A,B) :- t_facts_reached(A,C), t_facts_continues(C,B).
t_facts_in_verb(A,B) :- t_facts_reached(C,A), t_part(A,D,E,B), t_auxiliary(A,F,B).
t_facts_in_verb(A,B) :- t_facts_reached(C,A), t_part(A,D,E,B), t_particle(A,B).
t_facts_in_verb(A,B) :- t_facts_reached(C,A), t_part(A,D,E,B), word(B,negation).
t_facts_in_verb(A,B) :- t_facts_reached(C,A), t_part(A,D,E,B), E = to.
t_facts_in_verb(A,B) :- t_facts_reached(C,A), t_part(A,D,E,B), E = first_part.
t_facts_in_verb(A,B) :- t_facts_reached(C,A), t_part(A,D,E,B), among(D,(adverb_before_verb,before_state,before_object,floating,grading)), not t_introduces(B,_), word(B,adverb), not t_facts_set_off(B).
t_facts_in_verb(A,B) :- t_facts_reached(C,A), t_part(A,D,E,B), among(D,(adverb_before_verb,before_state,before_object,floating,grading)), not t_introduces(B,_), word(B,floating_quantifier), not t_facts_set_off(B).
t_facts_in_verb(A,B) :- t_facts_reached(C,A), t_part(A,D,E,B), link(F,stranded,B), D = passive(pn).
t_facts_in_verb(A,B) :- t_facts_reached(C,A), t_part(A,D,E,B), t_introduces(A,B).
t_facts_in_verb(A,B) :- t_facts_reached(C,A), t_part(A,D,E,B), t_joins(A,B).
t_facts_in_verb(A,B) :- t_facts_reached(C,A), t_part(A,D,E,B), t_next_conjunct(A,B), t_clause(B), not t_object_part(A,_,_), not t_object_part(B,_,_), t_shared_object(A,F).
among(adverb_before_verb,(adverb_before_verb,before_state,before_object,floating,grading)).
among(before_object,(adverb_before_verb,before_state,before_object,floating,grading)).
among(before_state,(adverb_before_verb,before_state,before_object,floating,grading)).
among(floating,(adverb_before_verb,before_state,before_object,floating,grading)).
among(grading,(adverb_before_verb,before_state,before_object,floating,grading)).

% any step: lists.pl
t_facts_member_like(A) :- t_next_conjunct(A,B), word(A,C), not t_facts_finite(A), not t_facts_reached(_,A), not t_facts_imperative(A).
t_facts_member_like(A) :- t_next_conjunct(B,A), word(A,C), not t_facts_finite(A), not t_facts_reached(_,A), not t_facts_imperative(A).
t_facts_member_like_verb(A) :- t_verb_string(A), not t_facts_finite(A), not t_facts_reached(_,A), not t_facts_modifier_clause(A,_).

% any step: clauses.pl
t_facts_split_off(A,B,C) :- t_facts_reached(A,B), t_facts_parted(B,C), B = A.
t_facts_split_off(A,B,C) :- t_facts_reached(A,B), t_facts_parted(B,C), t_facts_continues(D,B), t_facts_shares_out(D).
t_facts_split_off(A,B,C) :- t_facts_reached(A,B), t_joins(B,C), t_facts_parted(B,D), B = A.
t_facts_split_off(A,B,C) :- t_facts_reached(A,B), t_joins(B,C), t_facts_parted(B,D), t_facts_continues(E,B), t_facts_shares_out(E).
t_facts_split_off(A,B,C) :- t_facts_reached(A,B), t_joins(B,C), t_facts_parted(D,B), B = A.
t_facts_split_off(A,B,C) :- t_facts_reached(A,B), t_joins(B,C), t_facts_parted(D,B), t_facts_continues(E,B), t_facts_shares_out(E).

% any step: relatives.pl
t_facts_moved_place(A,B,C) :- t_facts_moved_to(A,B), t_own_part(A,D,E,F), t_gap(F,stranded), C = after(F).
t_facts_moved_place(A,B,C) :- t_facts_moved_to(A,B), not t_facts_strands(A), t_gap(A,D), not t_facts_with_preposition(B), t_object_part(A,recipient,E), C = after(E).
t_facts_moved_place(A,B,C) :- t_facts_moved_to(A,B), not t_facts_strands(A), t_gap(A,D), not t_facts_with_preposition(B), not t_object_part(A,recipient,_), C = after(A).
t_facts_moved_place(A,B,C) :- t_facts_moved_to(A,B), not t_facts_strands(A), not t_gap(A,_), C = end.
t_facts_moved_place(A,B,C) :- t_facts_moved_to(A,B), not t_facts_strands(A), t_facts_with_preposition(B), C = end.

% any step: clauses.pl
t_facts_moved_in(A,B) :- t_facts_reached(A,C), t_facts_moved_to(C,B).

% any step: appositions.pl
t_facts_aside(A) :- t_facts_relates(B,A,C,example), t_facts_set_off(A), not t_preposition(A,such_as).

% any step: asides.pl
t_facts_aside(A) :- t_own_part(B,C,D,A), among(C,(parenthetical,annotated_sentence)), not t_facts_limiting_aside(A).
t_facts_aside(A) :- t_facts_apposed(B,A,C), not t_facts_identifying(B,A).
t_facts_aside(A) :- t_facts_root(A,B), t_facts_detachable(A).
among(annotated_sentence,(parenthetical,annotated_sentence)).
among(parenthetical,(parenthetical,annotated_sentence)).

% any step: lists.pl
t_facts_own_right_adjunct(A) :- t_next_conjunct(A,B), t_own_part(A,C,D,E), not t_facts_punctuation_node(E), A < E, not t_next_conjunct(A,E), not t_facts_aside(E), not link(A,flat,E), not t_reaches(E,_).
t_facts_own_right_adjunct(A) :- t_next_conjunct(B,A), t_own_part(A,C,D,E), not t_facts_punctuation_node(E), A < E, not t_next_conjunct(A,E), not t_facts_aside(E), not link(A,flat,E), not t_reaches(E,_).

% any step: asides.pl
t_facts_dropped(A) :- t_facts_aside(A).
t_facts_dropped(A) :- t_own_part(B,C,D,A), t_clause(B), word(A,E), t_punctuation(E), not t_facts_inner_mark(A).
t_facts_dropped(A) :- t_own_part(B,C,D,A), t_clause(B), among(C,(interjection,vocative,tagged,fragments)).
t_facts_dropped(A) :- t_own_part(B,C,D,A), t_clause(B), among(D,(label,footnote)).
t_facts_dropped(A) :- t_facts_sequel(B,A).
t_facts_dropped(A) :- t_own_part(B,sentence_relative,C,A), not t_negated(A), not t_unsure(A).
t_facts_dropped(A) :- t_facts_granted(B,A), t_introduces(A,C), property(C,conceding).
t_facts_dropped(A) :- t_facts_granted(B,A), t_introduces(A,C), property(C,word(so)).
t_facts_dropped(A) :- t_facts_granted(B,A), t_introduces(A,C), t_facts_afterthought(B,A), t_part(B,D,E,F), t_facts_dated(F).
t_facts_dropped(A) :- t_facts_granted(B,A), t_introduces(A,C), t_facts_afterthought(B,A), property(C,word(where)).
t_facts_dropped(A) :- t_own_part(B,C,D,A), t_clause(B), word(A,adverb), property(A,linking), not t_own_part(A,_,_,_).
t_facts_dropped(A) :- t_facts_opens_with_so(B,A), not t_facts_recited(B).
t_facts_dropped(A) :- t_own_part(B,C,D,A), t_clause(B), property(A,linking_after(E)), t_preposition(A,E), not t_facts_modified_noun(A), t_facts_set_off(A).
t_facts_dropped(A) :- t_own_part(B,C,D,A), t_clause(B), property(A,linking_after(E)), t_preposition(A,E), not t_facts_modified_noun(A), property(A,before_comma).
among(footnote,(label,footnote)).
among(fragments,(interjection,vocative,tagged,fragments)).
among(interjection,(interjection,vocative,tagged,fragments)).
among(label,(label,footnote)).
among(tagged,(interjection,vocative,tagged,fragments)).
among(vocative,(interjection,vocative,tagged,fragments)).

% any step: lists.pl
t_facts_unclear_scope(A,B) :- t_next_conjunct(A,B), not t_clause(B), word(B,noun), not t_facts_determined(B), not t_introduces(B,_), t_facts_left_modifier(A,C), not t_reaches(C,B), not t_facts_left_modifier(B,_), not t_facts_three_or_more(A).
t_facts_unclear_scope(A,B) :- t_next_conjunct(A,B), not t_clause(B), word(B,noun), not t_facts_determined(B), not t_introduces(B,_), t_own_part(B,C,D,E), among(C,(pn_on_noun,relative,ven_on_noun,ving_on_noun)), t_joins(B,F), not t_facts_own_right_adjunct(A).
t_facts_unclear_scope(A,B) :- t_next_conjunct(A,B), not t_clause(B), word(B,noun), not t_facts_determined(B), not t_introduces(B,_), t_own_part(B,compound,C,D), t_joins(B,E), not property(A,number(plural)).
t_facts_unclear_scope(A,B) :- t_next_conjunct(A,B), not t_clause(B), word(B,noun), not t_facts_determined(B), not t_introduces(B,_), t_own_part(A,article,C,D), property(D,quantifies), not t_reaches(D,B).
t_facts_unclear_scope(A,B) :- t_next_conjunct(A,B), not t_clause(B), word(B,noun), not t_facts_determined(B), not t_introduces(B,_), t_own_part(A,article,C,D), property(D,word(all)), not t_reaches(D,B).
t_facts_unclear_scope(A,B) :- t_next_conjunct(A,B), not t_clause(B), word(B,noun), not t_facts_determined(B), not t_introduces(B,_), t_possessor(A,C), not t_reaches(C,B), not t_facts_left_modifier(B,_).
t_facts_unclear_scope(A,B) :- t_next_conjunct(A,B), not t_clause(B), word(B,noun), not t_facts_determined(B), not t_introduces(B,_), t_facts_own_right_adjunct(A), not t_facts_own_right_adjunct(B), not t_facts_three_or_more(A).
t_facts_unclear_scope(A,B) :- t_next_conjunct(A,B), not t_clause(B), word(B,verb), not t_facts_determined(B), not t_introduces(B,_), t_facts_left_modifier(A,C), not t_reaches(C,B), not t_facts_left_modifier(B,_), not t_facts_three_or_more(A).
t_facts_unclear_scope(A,B) :- t_next_conjunct(A,B), not t_clause(B), word(B,verb), not t_facts_determined(B), not t_introduces(B,_), t_own_part(B,C,D,E), among(C,(pn_on_noun,relative,ven_on_noun,ving_on_noun)), t_joins(B,F), not t_facts_own_right_adjunct(A).
t_facts_unclear_scope(A,B) :- t_next_conjunct(A,B), not t_clause(B), word(B,verb), not t_facts_determined(B), not t_introduces(B,_), t_own_part(B,compound,C,D), t_joins(B,E), not property(A,number(plural)).
t_facts_unclear_scope(A,B) :- t_next_conjunct(A,B), not t_clause(B), word(B,verb), not t_facts_determined(B), not t_introduces(B,_), t_own_part(A,article,C,D), property(D,quantifies), not t_reaches(D,B).
t_facts_unclear_scope(A,B) :- t_next_conjunct(A,B), not t_clause(B), word(B,verb), not t_facts_determined(B), not t_introduces(B,_), t_own_part(A,article,C,D), property(D,word(all)), not t_reaches(D,B).
t_facts_unclear_scope(A,B) :- t_next_conjunct(A,B), not t_clause(B), word(B,verb), not t_facts_determined(B), not t_introduces(B,_), t_possessor(A,C), not t_reaches(C,B), not t_facts_left_modifier(B,_).
t_facts_unclear_scope(A,B) :- t_next_conjunct(A,B), not t_clause(B), word(B,verb), not t_facts_determined(B), not t_introduces(B,_), t_facts_own_right_adjunct(A), not t_facts_own_right_adjunct(B), not t_facts_three_or_more(A).
t_facts_unclear_scope(A,B) :- t_next_conjunct(A,B), word(A,name), word(B,name), t_facts_determined(A), not t_facts_determined(B).
t_facts_unclear_scope(A,B) :- t_next_conjunct(A,B), word(A,adjective), t_facts_own_right_adjunct(A).
t_facts_unclear_scope(A,B) :- t_next_conjunct(A,B), word(A,adjective), t_facts_own_right_adjunct(B).
among(pn_on_noun,(pn_on_noun,relative,ven_on_noun,ving_on_noun)).
among(relative,(pn_on_noun,relative,ven_on_noun,ving_on_noun)).
among(ven_on_noun,(pn_on_noun,relative,ven_on_noun,ving_on_noun)).
among(ving_on_noun,(pn_on_noun,relative,ven_on_noun,ving_on_noun)).

% any step: clauses.pl
t_facts_has_more(A) :- t_part(A,B,C,D), A < D, not t_facts_dropped(D).
t_facts_empty_of_sense(A,A) :- t_facts_root(A,B), property(A,needs_more), not t_passive(A), not t_facts_has_more(A), not t_gap(A,_).

% any step: triples.pl
t_facts_hinge(A,B,C) :- t_own_part(A,D,E,B), among(D,(pn_on_noun,p_ving_on_noun)), t_facts_opens_out(A), not t_facts_aside(B), not t_partitive(A,B), not t_facts_within_name(A,B), not t_reaches(B,_), t_facts_needed(A,B), C = incomplete.
t_facts_hinge(A,B,C) :- t_own_part(A,D,E,B), among(D,(pn_on_noun,p_ving_on_noun)), t_facts_opens_out(A), not t_facts_aside(B), not t_partitive(A,B), not t_facts_within_name(A,B), not t_reaches(B,_), not t_facts_needed(A,B), C = whole.
t_facts_hinge(A,B,ended) :- t_own_part(A,C,D,B), among(C,(relative,zero_relative,ven_on_noun,ving_on_noun)), t_facts_opens_out(A), not t_facts_aside(B), not property(A,light), not t_facts_singled_out(A).
t_facts_hinge(A,B,incomplete) :- t_own_part(A,to_v_on_noun,C,B), t_facts_opens_out(A).
t_facts_hinge(A,B,C) :- t_verb_string(A), not t_facts_finite(A), not t_facts_root(A,_), not t_negated(A), not t_next_conjunct(A,_), t_own_part(A,D,E,B), A < B, not t_facts_particle_from(A,B), not t_facts_aside(B), property(B,nominal), t_facts_first_after(A,B), C = inner.
t_facts_hinge(A,B,C) :- t_verb_string(A), not t_facts_finite(A), not t_facts_root(A,_), not t_negated(A), not t_next_conjunct(A,_), t_own_part(A,D,E,B), A < B, not t_facts_particle_from(A,B), not t_facts_aside(B), property(B,nominal), not t_facts_first_after(A,B), C = whole.
t_facts_hinge(A,B,C) :- t_verb_string(A), not t_facts_finite(A), not t_facts_root(A,_), not t_negated(A), not t_next_conjunct(A,_), t_own_part(A,D,E,B), A < B, not t_facts_particle_from(A,B), not t_facts_aside(B), word(B,pronoun), t_facts_first_after(A,B), C = inner.
t_facts_hinge(A,B,C) :- t_verb_string(A), not t_facts_finite(A), not t_facts_root(A,_), not t_negated(A), not t_next_conjunct(A,_), t_own_part(A,D,E,B), A < B, not t_facts_particle_from(A,B), not t_facts_aside(B), word(B,pronoun), not t_facts_first_after(A,B), C = whole.
among(p_ving_on_noun,(pn_on_noun,p_ving_on_noun)).
among(pn_on_noun,(pn_on_noun,p_ving_on_noun)).
among(relative,(relative,zero_relative,ven_on_noun,ving_on_noun)).
among(ven_on_noun,(relative,zero_relative,ven_on_noun,ving_on_noun)).
among(ving_on_noun,(relative,zero_relative,ven_on_noun,ving_on_noun)).
among(zero_relative,(relative,zero_relative,ven_on_noun,ving_on_noun)).

% any step: lists.pl
t_facts_unsplittable(A) :- t_next_conjunct(A,B), t_facts_member_like(A), not t_facts_member_like(B).
t_facts_unsplittable(A) :- t_next_conjunct(A,B), t_facts_member_like(A), t_clause(A), not t_clause(B).
t_facts_unsplittable(A) :- t_next_conjunct(A,B), t_facts_member_like(A), t_clause(B), not t_clause(A).
t_facts_unsplittable(A) :- t_next_conjunct(A,B), t_facts_member_like(A), t_shared_object(A,C).
t_facts_unsplittable(A) :- t_next_conjunct(A,B), t_facts_member_like(A), t_own_part(A,shared_noun,dangling,C).
t_facts_unsplittable(A) :- t_next_conjunct(A,B), t_facts_member_like(A), t_clause(A), not t_facts_has_complement_or_adjunct(A).
t_facts_unsplittable(A) :- t_next_conjunct(A,B), t_facts_member_like(A), word(B,etcetera).
t_facts_unsplittable(A) :- t_next_conjunct(A,B), t_facts_member_like(A), word(B,number).
t_facts_unsplittable(A) :- t_next_conjunct(A,B), t_facts_member_like(A), property(B,measure).
t_facts_unsplittable(A) :- t_next_conjunct(A,B), t_facts_member_like(A), word(B,adverb).
t_facts_unsplittable(A) :- t_next_conjunct(A,B), t_facts_member_like(A), t_joins(B,C), not t_facts_adding(C), not word(C,adverb), not t_facts_free_choice(A).
t_facts_unsplittable(A) :- t_next_conjunct(A,B), t_facts_member_like(A), not t_facts_ends_in_and(A).
t_facts_unsplittable(A) :- t_next_conjunct(A,B), t_facts_member_like(A), t_joins(A,C), not t_facts_adding(C), not t_facts_free_choice(A).
t_facts_unsplittable(A) :- t_next_conjunct(A,B), t_facts_member_like(A), property(A,count), t_facts_bare(A), not t_introduces(A,_), not t_own_part(_,copula,state,A).
t_facts_unsplittable(A) :- t_next_conjunct(A,B), t_facts_member_like(A), t_own_part(B,conjunct(C),aside,D).
t_facts_unsplittable(A) :- t_next_conjunct(A,B), t_facts_member_like(A), t_next_conjunct(B,C).
t_facts_unsplittable(A) :- t_next_conjunct(A,B), t_facts_member_like(A), property(B,anaphoric).
t_facts_unsplittable(A) :- t_next_conjunct(A,B), t_facts_member_like(A), t_own_part(B,C,D,E), property(E,anaphoric).
t_facts_unsplittable(A) :- t_next_conjunct(A,B), t_facts_member_like(A), t_own_part(B,C,D,E), word(E,possessive_pronoun), not t_possessor(A,_).
t_facts_unsplittable(A) :- t_next_conjunct(A,B), t_facts_member_like(A), t_preposition(A,C), among(C,(between,among,amongst,without,except,than,versus,into)).
t_facts_unsplittable(A) :- t_next_conjunct(A,B), t_facts_member_like(A), t_facts_counted(A), t_facts_bare(B).
t_facts_unsplittable(A) :- t_next_conjunct(A,B), t_facts_member_like(A), t_own_part(A,quantity,C,D), t_reaches(D,B).
t_facts_unsplittable(A) :- t_next_conjunct(A,B), t_facts_member_like(A), t_facts_gapped(A,B).
t_facts_unsplittable(A) :- t_next_conjunct(A,B), t_facts_member_like(A), property(A,in_quotes), not property(A,before_comma), word(A,name).
t_facts_unsplittable(A) :- t_next_conjunct(A,B), t_facts_member_like(A), t_joins(B,C), property(C,sign).
t_facts_unsplittable(A) :- t_next_conjunct(A,B), t_facts_member_like(A), t_facts_unclear_scope(A,B).
among(among,(between,among,amongst,without,except,than,versus,into)).
among(amongst,(between,among,amongst,without,except,than,versus,into)).
among(between,(between,among,amongst,without,except,than,versus,into)).
among(except,(between,among,amongst,without,except,than,versus,into)).
among(into,(between,among,amongst,without,except,than,versus,into)).
among(than,(between,among,amongst,without,except,than,versus,into)).
among(versus,(between,among,amongst,without,except,than,versus,into)).
among(without,(between,among,amongst,without,except,than,versus,into)).

% any step: clauses.pl
t_facts_told(A,B) :- t_facts_reached(A,B), not t_facts_continues(B,_), not t_facts_empty_of_sense(A,B), t_facts_subject_of(A,C).
t_facts_told(A,B) :- t_facts_reached(A,B), not t_facts_continues(B,_), not t_facts_empty_of_sense(A,B), t_facts_lent(A,C).
t_facts_told(A,B) :- t_facts_reached(A,B), not t_facts_continues(B,_), not t_facts_empty_of_sense(A,B), t_facts_imperative(A).

% any step: lists.pl
t_facts_listed(A) :- t_next_conjunct(A,B), t_facts_member_like(A), not t_facts_unsplittable(A).

% any step: clauses.pl
t_facts_also_on(told(A,B),C) :- t_facts_told(A,B), t_facts_parted(D,A), not t_facts_own_subject(A), C = D.
t_facts_also_on(told(A,B),C) :- t_facts_told(A,B), t_facts_parted(D,A), not t_facts_own_subject(A), t_facts_parted(D,C), C < A, not t_facts_own_subject(C).

% any step: lists.pl
t_facts_ambiguous_end(A,B) :- t_facts_listed(B), t_own_part(A,C,D,B), t_next_conjunct(B,E), t_facts_determined(E), not t_facts_three_or_more(B).

% any step: clauses.pl
t_facts_has_modal(told(A,B),C) :- t_facts_told(A,B), t_modal(A,C).
t_facts_link_of(A,B,B) :- t_facts_told(A,B).
t_facts_link_of(A,B,C) :- t_facts_link_of(A,B,D), D != A, t_facts_continues(C,D).
t_facts_fragile(A,B) :- t_facts_link_of(A,B,C), t_unsure(C).
t_facts_fragile(A,B) :- t_facts_link_of(A,B,C), t_facts_imperative(C).
t_facts_fragile(A,B) :- t_facts_link_of(A,B,C), property(C,attitude(D)).
t_facts_fragile(A,B) :- t_facts_link_of(A,B,C), t_facts_false_in_full(C).
t_facts_fragile(A,B) :- t_facts_link_of(A,B,C), t_part(C,D,E,F), t_unreal(F).
t_facts_fragile(A,B) :- t_facts_link_of(A,B,C), t_part(C,D,E,F), t_facts_downward(F).
t_facts_fragile(A,B) :- t_facts_link_of(A,B,C), t_part(C,D,E,F), t_facts_singled_out(F).

% any step: lists.pl
t_facts_within_reach(A,A) :- t_facts_listed(A).
t_facts_within_reach(A,B) :- t_facts_within_reach(C,B), t_own_part(A,D,E,C), A < C, not t_facts_aside(C), not t_next_conjunct(A,_), not property(A,joining), not property(A,attitude(denied)), not t_facts_downward(A), not t_negated(A), among(D,(pn_on_noun,p_ving_on_noun,to_v_on_noun)), word(A,noun), not t_unreal(A), not t_facts_counted(A), not t_facts_singled_out(A), not t_partitive(A,C), not property(A,concrete), not t_facts_means_list(C), not t_facts_ambiguous_end(A,C).
t_facts_within_reach(A,B) :- t_facts_within_reach(C,B), t_own_part(A,D,E,C), A < C, not t_facts_aside(C), not t_next_conjunct(A,_), not property(A,joining), not property(A,attitude(denied)), not t_facts_downward(A), not t_negated(A), t_preposition(C,such_as).
t_facts_within_reach(A,B) :- t_facts_within_reach(C,B), t_own_part(A,D,E,C), A < C, not t_facts_aside(C), not t_next_conjunct(A,_), not property(A,joining), not property(A,attitude(denied)), not t_facts_downward(A), not t_negated(A), t_facts_member_like_verb(A), t_object_part(A,F,C).
t_facts_fronted_list(A) :- t_facts_within_reach(A,B), t_own_part(C,D,E,A), A < C.
t_facts_identified(A,B) :- t_facts_within_reach(A,B), A != B, t_own_part(C,copula,state,A), t_definite(A), not property(A,person).
among(p_ving_on_noun,(pn_on_noun,p_ving_on_noun,to_v_on_noun)).
among(pn_on_noun,(pn_on_noun,p_ving_on_noun,to_v_on_noun)).
among(to_v_on_noun,(pn_on_noun,p_ving_on_noun,to_v_on_noun)).

% any step: appositions.pl
t_facts_borrows(apposition(A),B,A,C) :- t_facts_equation(apposition(A),B,D,E), B = D, t_facts_known_now(B), C = the.
t_facts_borrows(apposition(A),B,A,C) :- t_facts_equation(apposition(A),B,D,E), B = D, not t_facts_known_now(B), C = own.
t_facts_borrows(apposition(A),B,A,C) :- t_facts_equation(apposition(A),B,D,E), B != D, t_facts_one_of_many(B), C = a.
t_facts_borrows(apposition(A),B,A,C) :- t_facts_equation(apposition(A),B,D,E), B != D, not t_facts_one_of_many(B), C = own.
t_facts_borrows(relation(A),B,A,C) :- t_facts_relates(B,A,D,E), E != initials, t_facts_known_now(B), not t_preposition(A,such_as), C = the.
t_facts_borrows(relation(A),B,A,C) :- t_facts_relates(B,A,D,E), E != initials, not t_facts_known_now(B), C = own.
t_facts_borrows(relation(A),B,A,C) :- t_facts_relates(B,A,D,E), E != initials, t_preposition(A,such_as), C = own.

% any step: nouns.pl
t_facts_borrows(possession(A),B,A,C) :- t_facts_possesses(A,B,D), property(B,number(singular)), C = a.
t_facts_borrows(possession(A),B,A,C) :- t_facts_possesses(A,B,D), not property(B,number(singular)), C = own.

% any step: relatives.pl
t_facts_borrows(told(A,B),C,D,E) :- t_facts_told(A,B), t_facts_about(A,C,E), t_facts_parted(D,A), t_facts_about(D,F,G).
t_facts_borrows(told(A,B),C,D,E) :- t_facts_told(A,B), t_facts_about(A,C,E), t_facts_modifier_clause(A,F), D = A.

% any step: clauses.pl
t_facts_rank(A,B,C) :- t_facts_told(D,A), t_part(A,E,F,B), not t_facts_dropped(B), not t_facts_in_verb(A,B), not t_facts_subject_of(A,B), not t_facts_conditional(A,B), not t_facts_wh_front(A,B,F), t_object_part(A,object,B), C = 1.
t_facts_rank(A,B,C) :- t_facts_told(D,A), t_part(A,E,F,B), not t_facts_dropped(B), not t_facts_in_verb(A,B), not t_facts_subject_of(A,B), not t_facts_conditional(A,B), not t_facts_wh_front(A,B,F), F = existent, C = 1.
t_facts_rank(A,B,C) :- t_facts_told(D,A), t_part(A,E,F,B), not t_facts_dropped(B), not t_facts_in_verb(A,B), not t_facts_subject_of(A,B), not t_facts_conditional(A,B), not t_facts_wh_front(A,B,F), t_shared_object(A,B), C = 1.
t_facts_rank(A,B,C) :- t_facts_told(D,A), t_part(A,E,F,B), not t_facts_dropped(B), not t_facts_in_verb(A,B), not t_facts_subject_of(A,B), not t_facts_conditional(A,B), not t_facts_wh_front(A,B,F), F = moved, not t_facts_with_preposition(B), not word(B,wh_adverb), C = 1.
t_facts_rank(A,B,C) :- t_facts_told(D,A), t_part(A,E,F,B), not t_facts_dropped(B), not t_facts_in_verb(A,B), not t_facts_subject_of(A,B), not t_facts_conditional(A,B), not t_facts_wh_front(A,B,F), t_object_part(A,complement,B), C = 2.
t_facts_rank(A,B,C) :- t_facts_told(D,A), t_part(A,E,F,B), not t_facts_dropped(B), not t_facts_in_verb(A,B), not t_facts_subject_of(A,B), not t_facts_conditional(A,B), not t_facts_wh_front(A,B,F), t_agent(A,B), C = 2.
t_facts_rank(A,B,C) :- t_facts_told(D,A), t_part(A,E,F,B), not t_facts_dropped(B), not t_facts_in_verb(A,B), not t_facts_subject_of(A,B), not t_facts_conditional(A,B), not t_facts_wh_front(A,B,F), F = moved, C = 2.
t_facts_rank(A,B,C) :- t_facts_told(D,A), t_part(A,E,F,B), not t_facts_dropped(B), not t_facts_in_verb(A,B), not t_facts_subject_of(A,B), not t_facts_conditional(A,B), not t_facts_wh_front(A,B,F), A < B, t_own_part(A,sequel,G,B), not t_facts_idle_mark(B), C = 3.
t_facts_rank(A,B,C) :- t_facts_told(D,A), t_part(A,E,F,B), not t_facts_dropped(B), not t_facts_in_verb(A,B), not t_facts_subject_of(A,B), not t_facts_conditional(A,B), not t_facts_wh_front(A,B,F), A < B, t_introduces(B,G), not t_facts_finite(B), not t_facts_set_off(B), C = 3.
t_facts_rank(A,B,C) :- t_facts_told(D,A), t_part(A,E,F,B), not t_facts_dropped(B), not t_facts_in_verb(A,B), not t_facts_subject_of(A,B), not t_facts_conditional(A,B), not t_facts_wh_front(A,B,F), A < B, t_after_adjective(A,G,B), not t_facts_set_off(B), C = 3.
t_facts_rank(A,B,C) :- t_facts_told(D,A), t_facts_moved_to(A,B), E = moved, not t_facts_dropped(B), not t_facts_in_verb(A,B), not t_facts_subject_of(A,B), not t_facts_conditional(A,B), not t_facts_wh_front(A,B,E), t_object_part(A,object,B), C = 1.
t_facts_rank(A,B,C) :- t_facts_told(D,A), t_facts_moved_to(A,B), E = moved, not t_facts_dropped(B), not t_facts_in_verb(A,B), not t_facts_subject_of(A,B), not t_facts_conditional(A,B), not t_facts_wh_front(A,B,E), E = existent, C = 1.
t_facts_rank(A,B,C) :- t_facts_told(D,A), t_facts_moved_to(A,B), E = moved, not t_facts_dropped(B), not t_facts_in_verb(A,B), not t_facts_subject_of(A,B), not t_facts_conditional(A,B), not t_facts_wh_front(A,B,E), t_shared_object(A,B), C = 1.
t_facts_rank(A,B,C) :- t_facts_told(D,A), t_facts_moved_to(A,B), E = moved, not t_facts_dropped(B), not t_facts_in_verb(A,B), not t_facts_subject_of(A,B), not t_facts_conditional(A,B), not t_facts_wh_front(A,B,E), E = moved, not t_facts_with_preposition(B), not word(B,wh_adverb), C = 1.
t_facts_rank(A,B,C) :- t_facts_told(D,A), t_facts_moved_to(A,B), E = moved, not t_facts_dropped(B), not t_facts_in_verb(A,B), not t_facts_subject_of(A,B), not t_facts_conditional(A,B), not t_facts_wh_front(A,B,E), t_object_part(A,complement,B), C = 2.
t_facts_rank(A,B,C) :- t_facts_told(D,A), t_facts_moved_to(A,B), E = moved, not t_facts_dropped(B), not t_facts_in_verb(A,B), not t_facts_subject_of(A,B), not t_facts_conditional(A,B), not t_facts_wh_front(A,B,E), t_agent(A,B), C = 2.
t_facts_rank(A,B,C) :- t_facts_told(D,A), t_facts_moved_to(A,B), E = moved, not t_facts_dropped(B), not t_facts_in_verb(A,B), not t_facts_subject_of(A,B), not t_facts_conditional(A,B), not t_facts_wh_front(A,B,E), E = moved, C = 2.
t_facts_rank(A,B,C) :- t_facts_told(D,A), t_facts_moved_to(A,B), E = moved, not t_facts_dropped(B), not t_facts_in_verb(A,B), not t_facts_subject_of(A,B), not t_facts_conditional(A,B), not t_facts_wh_front(A,B,E), A < B, t_own_part(A,sequel,F,B), not t_facts_idle_mark(B), C = 3.
t_facts_rank(A,B,C) :- t_facts_told(D,A), t_facts_moved_to(A,B), E = moved, not t_facts_dropped(B), not t_facts_in_verb(A,B), not t_facts_subject_of(A,B), not t_facts_conditional(A,B), not t_facts_wh_front(A,B,E), A < B, t_introduces(B,F), not t_facts_finite(B), not t_facts_set_off(B), C = 3.
t_facts_rank(A,B,C) :- t_facts_told(D,A), t_facts_moved_to(A,B), E = moved, not t_facts_dropped(B), not t_facts_in_verb(A,B), not t_facts_subject_of(A,B), not t_facts_conditional(A,B), not t_facts_wh_front(A,B,E), A < B, t_after_adjective(A,F,B), not t_facts_set_off(B), C = 3.
t_facts_better_rank(A,B,C) :- t_facts_rank(A,B,C), t_facts_rank(A,B,D), D < C.
t_facts_outranked(A,B) :- t_facts_rank(A,B,C), t_facts_rank(A,D,E), D != B, not t_facts_better_rank(A,B,C), E < C.
t_facts_outranked(A,B) :- t_facts_rank(A,B,C), t_facts_rank(A,D,E), D != B, not t_facts_better_rank(A,B,C), E = C, D < B.
t_facts_said(A,B,C,D) :- t_facts_link_of(A,B,C), t_part(C,E,F,D), not t_facts_dropped(D), not t_facts_first_step(C,D), not t_facts_unshared(C,D), not t_facts_split_off(A,C,D), C != A.
t_facts_said(A,B,C,D) :- t_facts_link_of(A,B,C), t_part(C,E,F,D), not t_facts_dropped(D), not t_facts_first_step(C,D), not t_facts_unshared(C,D), not t_facts_split_off(A,C,D), not t_facts_ties(A,D).
t_facts_object_of_fact(A,B) :- t_facts_rank(A,B,C), not t_facts_outranked(A,B).

% any step: appositions.pl
t_facts_determiner(A,B,a) :- t_facts_equation(A,C,C,D), t_facts_one_of_many(D), not t_facts_determined_with(D), B = D, not t_facts_described_before(D,B).
t_facts_determiner(A,B,a) :- t_facts_equation(A,C,C,D), t_facts_one_of_many(D), not t_facts_determined_with(D), t_facts_describes_with(D,B), not t_facts_described_before(D,B).

% any step: relatives.pl
t_facts_determiner(A,B,C) :- t_facts_borrows(A,B,D,C), C != own.
t_facts_determiner(A,B,the) :- t_facts_borrows(A,B,C,own), t_facts_bare(B), property(B,count), t_conjunct(D,B).

% any step: triples.pl
t_facts_apart(told(A,B),C) :- t_facts_told(A,B), t_agent(B,C).
t_facts_apart(told(A,B),C) :- t_facts_told(A,B), t_facts_object_of_fact(B,C), t_facts_qualifies(C,D), not t_object_part(B,_,C).

% any step: clauses.pl
t_facts_role(A,B,C,D) :- t_facts_said(A,B,E,C), t_facts_subject_of(A,C), D = subject.
t_facts_role(A,B,C,D) :- t_facts_said(A,B,E,C), not t_facts_subject_of(A,C), t_facts_in_verb(E,C), D = relation.
t_facts_role(A,B,C,D) :- t_facts_said(A,B,E,C), not t_facts_subject_of(A,C), t_facts_conditional(E,C), D = frame(condition).
t_facts_role(A,B,C,D) :- t_facts_said(A,B,E,C), not t_facts_subject_of(A,C), t_facts_idle_mark(C), t_facts_said(A,B,F,G), t_facts_core(G,H), C < H, D = none.
t_facts_role(A,B,C,D) :- t_facts_said(A,B,E,C), not t_facts_subject_of(A,C), t_facts_object_of_fact(B,C), D = object.
t_facts_role(A,B,C,D) :- t_facts_said(A,B,E,C), not t_facts_subject_of(A,C), not t_facts_in_verb(E,C), not t_facts_conditional(E,C), not t_facts_object_of_fact(B,C), not t_facts_idle_mark(C), t_facts_qualifies(C,F), D = qualifier(F).
t_facts_role(A,B,C,D) :- t_facts_said(A,B,E,C), not t_facts_subject_of(A,C), not t_facts_in_verb(E,C), not t_facts_conditional(E,C), not t_facts_object_of_fact(B,C), not t_facts_idle_mark(C), not t_facts_qualifies(C,_), F = other, D = qualifier(F).
t_facts_role(A,B,C,D) :- t_facts_link_of(A,B,E), t_facts_moved_to(E,C), t_facts_subject_of(A,C), D = subject.
t_facts_role(A,B,C,D) :- t_facts_link_of(A,B,E), t_facts_moved_to(E,C), not t_facts_subject_of(A,C), t_facts_in_verb(E,C), D = relation.
t_facts_role(A,B,C,D) :- t_facts_link_of(A,B,E), t_facts_moved_to(E,C), not t_facts_subject_of(A,C), t_facts_conditional(E,C), D = frame(condition).
t_facts_role(A,B,C,D) :- t_facts_link_of(A,B,E), t_facts_moved_to(E,C), not t_facts_subject_of(A,C), t_facts_idle_mark(C), t_facts_said(A,B,F,G), t_facts_core(G,H), C < H, D = none.
t_facts_role(A,B,C,D) :- t_facts_link_of(A,B,E), t_facts_moved_to(E,C), not t_facts_subject_of(A,C), t_facts_object_of_fact(B,C), D = object.
t_facts_role(A,B,C,D) :- t_facts_link_of(A,B,E), t_facts_moved_to(E,C), not t_facts_subject_of(A,C), not t_facts_in_verb(E,C), not t_facts_conditional(E,C), not t_facts_object_of_fact(B,C), not t_facts_idle_mark(C), t_facts_qualifies(C,F), D = qualifier(F).
t_facts_role(A,B,C,D) :- t_facts_link_of(A,B,E), t_facts_moved_to(E,C), not t_facts_subject_of(A,C), not t_facts_in_verb(E,C), not t_facts_conditional(E,C), not t_facts_object_of_fact(B,C), not t_facts_idle_mark(C), not t_facts_qualifies(C,_), F = other, D = qualifier(F).

% any step: triples.pl
t_facts_no_node(told(A,B),C) :- t_facts_role(A,B,C,qualifier(D)), word(C,adverb), not t_own_part(C,_,_,_), not t_introduces(C,_).
t_facts_no_node(told(A,B),C) :- t_facts_role(A,B,C,qualifier(D)), t_next_conjunct(E,C).

% any step: lists.pl
t_facts_totals(A,B) :- t_facts_role(A,B,C,D), D != subject, E = C, word(E,number), not t_temporal(E).
t_facts_totals(A,B) :- t_facts_role(A,B,C,D), D != subject, E = C, property(E,word(their)).
t_facts_totals(A,B) :- t_facts_role(A,B,C,D), D != subject, E = C, property(E,reflexive).
t_facts_totals(A,B) :- t_facts_role(A,B,C,D), D != subject, E = C, word(E,floating_quantifier).
t_facts_totals(A,B) :- t_facts_role(A,B,C,D), D != subject, E = C, t_preposition(C,as), t_facts_plural(C).
t_facts_totals(A,B) :- t_facts_role(A,B,C,D), D != subject, E = C, property(E,equative).
t_facts_totals(A,B) :- t_facts_role(A,B,C,D), D != subject, t_own_part(C,E,F,G), word(G,number), not t_temporal(G).
t_facts_totals(A,B) :- t_facts_role(A,B,C,D), D != subject, t_own_part(C,E,F,G), property(G,word(their)).
t_facts_totals(A,B) :- t_facts_role(A,B,C,D), D != subject, t_own_part(C,E,F,G), property(G,reflexive).
t_facts_totals(A,B) :- t_facts_role(A,B,C,D), D != subject, t_own_part(C,E,F,G), word(G,floating_quantifier).
t_facts_totals(A,B) :- t_facts_role(A,B,C,D), D != subject, t_own_part(C,E,F,G), t_preposition(C,as), t_facts_plural(C).
t_facts_totals(A,B) :- t_facts_role(A,B,C,D), D != subject, t_own_part(C,E,F,G), property(G,equative).

% any step: clauses.pl
t_facts_sheds(told(A,B),C) :- t_facts_role(A,B,C,qualifier(D)), t_facts_object_of_fact(B,E), t_facts_core(E,F), t_facts_core(C,G), F < G, not t_top(A), not t_facts_fragile(A,B), not t_facts_moved_in(A,C), not t_object_part(B,_,C).

% any step: lists.pl
t_facts_each_subject(told(A,B)) :- t_facts_told(A,B), t_facts_subject_of(A,C), t_facts_listed(C), not t_facts_totals(A,B), t_passive(B), not t_facts_singular_verb(A).
t_facts_each_subject(told(A,B)) :- t_facts_told(A,B), t_facts_subject_of(A,C), t_facts_listed(C), not t_facts_totals(A,B), t_actor(C), not t_facts_singular_verb(A).
t_facts_each_subject(told(A,B)) :- t_facts_told(A,B), t_facts_subject_of(A,C), t_facts_listed(C), not t_facts_totals(A,B), word(B,adjective), not t_facts_singular_verb(A).
t_facts_each_subject(told(A,B)) :- t_facts_told(A,B), t_facts_subject_of(A,C), t_facts_listed(C), not t_facts_totals(A,B), t_own_part(B,copula,state,D), word(D,adjective), not t_facts_singular_verb(A).
t_facts_each_subject(told(A,B)) :- t_facts_told(A,B), t_facts_subject_of(A,C), t_facts_listed(C), not t_facts_totals(A,B), t_own_part(B,copula,state,D), t_introduces(D,E), not t_facts_singular_verb(A).

% any step: appositions.pl
t_facts_piece(apposition(A),at(B),object,phrase(B)) :- t_facts_apposed(C,A,D), t_facts_describes_with(A,B).
t_facts_piece(A,subject,subject,phrase(B)) :- t_facts_equation(A,C,B,D).
t_facts_piece(A,at(B),object,phrase(B)) :- t_facts_equation(A,C,D,B).
t_facts_piece(A,auxiliary,relation,verb(supplied(be),B)) :- t_facts_equation(A,C,D,E), t_facts_historic(C), F = past, t_agreement(D,G), t_finite_spelling(F,G,B).
t_facts_piece(A,auxiliary,relation,verb(supplied(be),B)) :- t_facts_equation(A,C,D,E), not t_facts_historic(C), F = present, t_agreement(D,G), t_finite_spelling(F,G,B).
t_facts_piece(relation(A),subject,subject,phrase(B)) :- t_facts_relates(B,A,C,D), D != initials.
t_facts_piece(relation(A),object,object,phrase(A)) :- t_facts_relates(B,A,C,D), D != initials.
t_facts_piece(relation(A),B,C,D) :- t_facts_relates(E,A,F,initials), property(A,initials_from(G)), t_own_part(A,parenthesis,opening,H), B = subject, C = subject, D = word(A).
t_facts_piece(relation(A),B,C,D) :- t_facts_relates(E,A,F,initials), property(A,initials_from(G)), t_own_part(A,parenthesis,opening,H), B = auxiliary, C = relation, D = verb(supplied(stand),s).
t_facts_piece(relation(A),B,C,D) :- t_facts_relates(E,A,F,initials), property(A,initials_from(G)), t_own_part(A,parenthesis,opening,H), B = verb, C = relation, D = supplied(for).
t_facts_piece(relation(A),B,C,D) :- t_facts_relates(E,A,F,initials), property(A,initials_from(G)), t_own_part(A,parenthesis,opening,H), word(I,J), G <= I, I < H, B = at(I), C = object, D = word(I).
t_facts_piece(relation(A),auxiliary,relation,verb(supplied(be),B)) :- t_facts_relates(C,A,D,E), among(E,(place,site)), t_agreement(C,F), t_finite_spelling(present,F,B).
t_facts_piece(relation(A),verb,relation,supplied(in)) :- t_facts_relates(B,A,C,place).
t_facts_piece(relation(A),verb,relation,verb(supplied(include),B)) :- t_facts_relates(C,A,D,example), t_in_past(C), t_preposition(A,including), B = past.
t_facts_piece(relation(A),verb,relation,verb(supplied(include),B)) :- t_facts_relates(C,A,D,example), not t_in_past(C), B = present.
t_facts_piece(relation(A),verb,relation,verb(supplied(include),B)) :- t_facts_relates(C,A,D,example), t_preposition(A,such_as), B = present.
among(place,(place,site)).
among(site,(place,site)).

% any step: clauses.pl
t_facts_piece(told(A,B),C,D,phrase(E)) :- t_facts_role(A,B,E,D), not t_facts_moved_in(A,E), t_facts_follows_verb(A,E), C = after(A).
t_facts_piece(told(A,B),C,D,phrase(E)) :- t_facts_role(A,B,E,D), not t_facts_moved_in(A,E), not t_facts_follows_verb(A,E), C = at(E).
t_facts_piece(told(A,B),C,D,phrase(E)) :- t_facts_role(A,B,E,D), t_facts_link_of(A,B,F), t_facts_moved_to(F,E), t_facts_moved_place(F,E,C).
t_facts_piece(told(A,B),at(C),relation,word(C)) :- t_facts_link_of(A,B,C), word(C,D).
t_facts_piece(told(A,B),subject,subject,phrase(C)) :- t_facts_told(A,B), t_facts_wh_subject(A,C), not t_part(A,_,_,C).
t_facts_piece(told(A,B),at(C),spare,phrase(C)) :- t_facts_told(A,B), t_facts_parted(A,C), t_facts_guarded(A).
t_facts_piece(told(A,B),after(C),none,supplied(comma)) :- t_facts_role(A,B,C,D), t_facts_subject_of(A,E), t_facts_core(E,F), t_facts_core(C,G), G < F, t_span(C,H,I), property(I,before_comma), not t_facts_moved_in(A,C).
t_facts_piece(told(A,B),before(C),none,supplied(comma)) :- t_facts_role(A,B,C,qualifier(D)), t_facts_subject_of(A,E), t_facts_core(C,F), E < F, F < A, t_span(C,G,H), property(H,before_comma).
t_facts_piece(told(A,A),after(B),relation,word(C)) :- t_facts_told(A,A), t_facts_remnant(A,D), A = restored(B), C = D.
t_facts_piece(told(A,A),after(B),relation,word(C)) :- t_facts_told(A,A), t_facts_remnant(A,D), A = restored(B), t_auxiliary(D,E,C).
t_facts_piece(told(A,A),after(B),relation,word(C)) :- t_facts_told(A,A), t_facts_remnant(A,D), A = restored(B), t_not_word(D,C).
t_facts_piece(told(A,A),after(B),relation,word(C)) :- t_facts_told(A,A), t_facts_remnant(A,D), A = restored(B), t_particle(D,C).

% any step: nouns.pl
t_facts_piece(event(A),subject,subject,phrase(B)) :- t_facts_event_subject(A,B).
t_facts_piece(event(A),object,object,phrase(B)) :- t_facts_happened(A,C), t_facts_participant(A,object,B), not t_facts_event_subject(A,B).
t_facts_piece(event(A),at(B),C,phrase(B)) :- t_facts_happened(A,D), t_facts_participant(A,complement,B), t_facts_participant(A,object,E), C = qualifier(other).
t_facts_piece(event(A),at(B),C,phrase(B)) :- t_facts_happened(A,D), t_facts_participant(A,complement,B), not t_facts_participant(A,object,_), C = object.
t_facts_piece(event(A),at(B),C,phrase(B)) :- t_facts_happened(A,D), t_own_part(A,pn_on_noun,E,B), t_slot(A,adjunct,all(B),F), t_facts_dated(B), not t_preposition(B,of), C = qualifier(time).
t_facts_piece(event(A),auxiliary,relation,verb(supplied(B),C)) :- t_facts_event_subject(A,D), t_agreement(D,E), t_finite_spelling(past,E,C), t_facts_passive_event(A), B = be.
t_facts_piece(event(A),auxiliary,relation,verb(supplied(B),C)) :- t_facts_event_subject(A,D), t_agreement(D,E), t_finite_spelling(past,E,C), not t_facts_passive_event(A), t_with_not(A), B = do.
t_facts_piece(event(A),negation,relation,supplied(negation)) :- t_facts_happened(A,B), t_with_not(A).
t_facts_piece(event(A),verb,relation,verb(base(A),B)) :- t_facts_happened(A,C), t_facts_passive_event(A), B = en.
t_facts_piece(event(A),verb,relation,verb(base(A),B)) :- t_facts_happened(A,C), not t_facts_passive_event(A), t_with_not(A), B = base.
t_facts_piece(event(A),verb,relation,verb(base(A),B)) :- t_facts_happened(A,C), not t_facts_passive_event(A), not t_with_not(A), B = past.
t_facts_piece(possession(A),subject,subject,phrase(A)) :- t_facts_possesses(A,B,C).
t_facts_piece(possession(A),object,object,phrase(B)) :- t_facts_possesses(A,B,C).
t_facts_piece(possession(A),verb,relation,verb(supplied(have),B)) :- t_facts_possesses(A,C,D), t_under_past(C), E = past, t_agreement(A,F), t_finite_spelling(E,F,B).
t_facts_piece(possession(A),verb,relation,verb(supplied(have),B)) :- t_facts_possesses(A,C,D), not t_under_past(C), E = present, t_agreement(A,F), t_finite_spelling(E,F,B).
t_facts_piece(description(A),subject,subject,phrase(B)) :- t_facts_describes(A,B,C,D).
t_facts_piece(description(A),at(B),relation,word(B)) :- t_facts_describes(A,C,D,E), B = D.
t_facts_piece(description(A),at(B),relation,word(B)) :- t_facts_describes(A,C,D,E), t_auxiliary(D,F,B).
t_facts_piece(description(A),at(A),object,phrase(A)) :- t_facts_describes(A,B,C,D).

% any step: participles.pl
t_facts_piece(told(A,B),subject,subject,phrase(C)) :- t_facts_told(A,B), t_facts_lent(A,C).
t_facts_piece(told(A,B),auxiliary,relation,verb(supplied(C),D)) :- t_facts_told(A,B), t_facts_needs(A,C), t_facts_recast_form(A,D).
t_facts_piece(told(A,B),C,relation,supplied(negation)) :- t_facts_told(A,B), t_facts_recast(A,D,E), t_facts_false_in_full(A), t_facts_needs(A,do), C = negation.
t_facts_piece(told(A,B),C,relation,supplied(negation)) :- t_facts_told(A,B), t_facts_recast(A,D,E), t_facts_false_in_full(A), not t_facts_needs(A,do), t_facts_first_verb(A,F), C = after(F).

% any step: lists.pl
t_facts_jointly(A) :- t_facts_piece(A,B,C,D), D = word(E), property(E,joining).
t_facts_jointly(A) :- t_facts_piece(A,B,C,D), D = phrase(E), property(E,joining).
t_facts_jointly(A) :- t_facts_piece(A,B,C,phrase(D)), property(D,reciprocal).
t_facts_jointly(A) :- t_facts_piece(A,B,C,phrase(D)), t_facts_downward(D).
t_facts_jointly(A) :- t_facts_piece(A,B,C,phrase(D)), property(D,attitude(denied)).
t_facts_jointly(told(A,B)) :- t_facts_link_of(A,B,C), property(C,attitude(denied)).
t_facts_jointly(told(A,B)) :- t_facts_link_of(A,B,C), t_negated(C).
t_facts_jointly(told(A,B)) :- t_facts_link_of(A,B,C), t_facts_false_in_full(C).
t_facts_jointly(told(A,B)) :- t_facts_told(A,B), t_own_part(B,copula,state,C), word(C,noun), not t_introduces(C,_), not t_facts_subject_of(A,_).
t_facts_jointly(told(A,B)) :- t_facts_told(A,B), t_own_part(B,copula,state,C), word(C,noun), not t_introduces(C,_), t_facts_subject_of(A,D), t_facts_plural(D).
t_facts_jointly(told(A,B)) :- t_facts_told(A,B), t_own_part(B,copula,state,C), word(C,noun), not t_introduces(C,_), t_facts_subject_of(A,D), not t_actor(D).
t_facts_jointly(told(A,B)) :- t_facts_told(A,B), t_own_part(B,copula,state,C), word(C,name), not t_introduces(C,_), not t_facts_subject_of(A,_).
t_facts_jointly(told(A,B)) :- t_facts_told(A,B), t_own_part(B,copula,state,C), word(C,name), not t_introduces(C,_), t_facts_subject_of(A,D), t_facts_plural(D).
t_facts_jointly(told(A,B)) :- t_facts_told(A,B), t_own_part(B,copula,state,C), word(C,name), not t_introduces(C,_), t_facts_subject_of(A,D), not t_actor(D).
t_facts_jointly(event(A)) :- t_facts_happened(A,B).
t_facts_candidate_list(A,B) :- t_facts_listed(B), t_facts_within_reach(C,B), t_facts_piece(A,D,E,phrase(C)), not t_facts_jointly(A), not t_facts_borrows(A,C,_,_), E = object, not t_facts_identified(C,B).
t_facts_candidate_list(A,B) :- t_facts_listed(B), t_facts_within_reach(C,B), t_facts_piece(A,D,E,phrase(C)), not t_facts_jointly(A), not t_facts_borrows(A,C,_,_), E = qualifier(F), F != cause, t_introduces(C,G), not t_facts_means_list(C), not t_facts_fronted_list(C).
t_facts_candidate_list(A,B) :- t_facts_listed(B), t_facts_within_reach(C,B), t_facts_piece(A,D,E,phrase(C)), not t_facts_jointly(A), not t_facts_borrows(A,C,_,_), E = qualifier(F), F != cause, t_clause(C), not t_facts_means_list(C), not t_facts_fronted_list(C).
t_facts_candidate_list(A,B) :- t_facts_listed(B), t_facts_within_reach(C,B), t_facts_piece(A,D,E,phrase(C)), not t_facts_jointly(A), not t_facts_borrows(A,C,_,_), E = subject, C = B, t_facts_each_subject(A).
t_facts_list_after(A,B) :- t_facts_candidate_list(A,B), t_facts_candidate_list(A,C), B < C.
t_facts_splits(A,B) :- t_facts_candidate_list(A,B), not t_facts_list_after(A,B).
t_facts_denial(A,B,C) :- t_facts_told(A,A), t_contrasts_in(C,B,A), t_facts_finite(A), not t_facts_wh_subject(A,_), not t_facts_splits(told(A,A),_), not t_modal(A,_).
t_facts_variant(A,B) :- t_facts_splits(A,C), B = C.
t_facts_variant(A,B) :- t_facts_splits(A,C), t_next_conjunct(C,B).
t_facts_variant_cut(A,B) :- t_facts_splits(C,D), A = D, t_next_conjunct(D,B), B != A.
t_facts_variant_cut(A,B) :- t_facts_splits(C,D), A = D, t_joins(D,B).
t_facts_variant_cut(A,B) :- t_facts_splits(C,D), A = D, t_joins(A,B).
t_facts_variant_cut(A,B) :- t_facts_splits(C,D), A = D, t_own_part(D,E,F,B), word(B,semicolon).
t_facts_variant_cut(A,B) :- t_facts_splits(C,D), A = D, A != D, t_own_part(D,E,F,B), not t_next_conjunct(D,B), not t_reaches(B,A), not t_introduces(D,B).
t_facts_variant_cut(A,B) :- t_facts_splits(C,D), A = D, A != D, t_own_part(D,E,F,B), not t_next_conjunct(D,B), not t_reaches(B,A), t_introduces(A,G).
t_facts_variant_cut(A,B) :- t_facts_splits(C,D), t_next_conjunct(D,A), t_next_conjunct(D,B), B != A.
t_facts_variant_cut(A,B) :- t_facts_splits(C,D), t_next_conjunct(D,A), t_joins(D,B).
t_facts_variant_cut(A,B) :- t_facts_splits(C,D), t_next_conjunct(D,A), t_joins(A,B).
t_facts_variant_cut(A,B) :- t_facts_splits(C,D), t_next_conjunct(D,A), t_own_part(D,E,F,B), word(B,semicolon).
t_facts_variant_cut(A,B) :- t_facts_splits(C,D), t_next_conjunct(D,A), A != D, t_own_part(D,E,F,B), not t_next_conjunct(D,B), not t_reaches(B,A), not t_introduces(D,B).
t_facts_variant_cut(A,B) :- t_facts_splits(C,D), t_next_conjunct(D,A), A != D, t_own_part(D,E,F,B), not t_next_conjunct(D,B), not t_reaches(B,A), t_introduces(A,G).
t_facts_variant_respelt(A,B,nothing) :- t_facts_splits(C,B), t_next_conjunct(B,A).
t_facts_variant_respelt(A,B,verb(lemma(B),C)) :- t_facts_splits(told(D,E),F), t_facts_subject_of(D,F), A = F, t_facts_tensed_word(D,B), t_tense(D,G), t_own_agreement(A,H), t_finite_spelling(G,H,C), G = present.
t_facts_variant_respelt(A,B,verb(lemma(B),C)) :- t_facts_splits(told(D,E),F), t_facts_subject_of(D,F), A = F, t_facts_tensed_word(D,B), t_tense(D,G), t_own_agreement(A,H), t_finite_spelling(G,H,C), property(B,word(be)).
t_facts_variant_respelt(A,B,verb(lemma(B),C)) :- t_facts_splits(told(D,E),F), t_facts_subject_of(D,F), t_next_conjunct(F,A), t_facts_tensed_word(D,B), t_tense(D,G), t_own_agreement(A,H), t_finite_spelling(G,H,C), G = present.
t_facts_variant_respelt(A,B,verb(lemma(B),C)) :- t_facts_splits(told(D,E),F), t_facts_subject_of(D,F), t_next_conjunct(F,A), t_facts_tensed_word(D,B), t_tense(D,G), t_own_agreement(A,H), t_finite_spelling(G,H,C), property(B,word(be)).

% any step: appositions.pl
t_facts_cut(apposition(A),B) :- t_facts_describes_with(A,B).
t_facts_cut(apposition(A),B) :- t_facts_apposed(C,A,D), t_own_part(A,E,F,B), among(E,(parenthesis,between_dashes)).
t_facts_cut(relation(A),B) :- t_facts_relates(C,A,D,example), t_introduces(A,B).
among(between_dashes,(parenthesis,between_dashes)).
among(parenthesis,(parenthesis,between_dashes)).

% any step: lists.pl
t_facts_cut(told(A,A),B) :- t_facts_denial(A,C,B).
t_facts_cut(contrast(A),B) :- t_facts_denial(C,D,A), t_own_part(A,focus,negation,B).
t_facts_cut(contrast(A),B) :- t_facts_denial(C,D,A), t_own_part(D,E,F,B), B != A, not t_introduces(D,B).

% any step: nouns.pl
t_facts_cut(event(A),B) :- t_facts_happened(A,C), t_facts_participant(A,D,E), D != complement, t_introduces(E,B).
t_facts_cut(event(A),B) :- t_facts_happened(A,C), t_facts_participant(A,D,E), D != complement, t_own_part(E,F,apostrophe,B).
t_facts_cut(possession(A),B) :- t_facts_possesses(A,C,D), t_own_part(A,E,apostrophe,B).
t_facts_cut(possession(A),B) :- t_facts_possesses(A,C,D), t_own_part(C,E,F,B), C < B.

% any step: relatives.pl
t_facts_cut(A,B) :- t_facts_borrows(A,C,D,E), t_own_part(C,F,G,B), t_introduces(C,B).
t_facts_cut(A,B) :- t_facts_borrows(A,C,D,E), t_own_part(C,F,G,B), t_precedes(C,B).
t_facts_cut(A,B) :- t_facts_borrows(A,C,D,E), t_own_part(C,F,G,B), t_joins(C,B), t_conjunct(H,C).
t_facts_cut(A,B) :- t_facts_borrows(A,C,D,E), t_own_part(C,F,G,B), F = focus.
t_facts_cut(A,B) :- t_facts_borrows(A,C,D,E), t_own_part(C,F,G,B), B = D.
t_facts_cut(A,B) :- t_facts_borrows(A,C,D,E), t_own_part(C,F,G,B), F = conjunct(H).
t_facts_cut(A,B) :- t_facts_borrows(A,C,D,E), t_own_part(C,F,G,B), t_facts_punctuation_node(B), F != further_name, not t_own_part(C,_,hyphen,B).
t_facts_cut(A,B) :- t_facts_borrows(A,C,D,E), t_own_part(C,F,G,B), t_own_part(C,H,I,D), t_facts_core(D,J), t_facts_core(B,K), C < J, J < K.
t_facts_cut(A,B) :- t_facts_borrows(A,C,D,E), t_own_part(C,F,G,B), t_own_part(C,H,apostrophe,B).
t_facts_cut(A,B) :- t_facts_borrows(A,C,D,E), among(E,(the,some,a)), t_own_part(C,article,F,B).
among(a,(the,some,a)).
among(some,(the,some,a)).
among(the,(the,some,a)).

% any step: lists.pl
t_facts_denial_form(A,B) :- t_facts_denial(C,D,A), t_facts_subject_of(C,E), t_tense(C,F), E = D, t_agreement(A,G), t_finite_spelling(F,G,B).
t_facts_denial_form(A,B) :- t_facts_denial(C,D,A), t_facts_subject_of(C,E), t_tense(C,F), E != D, t_agreement(E,G), t_finite_spelling(F,G,B).

% any step: appositions.pl
t_facts_fact(apposition(A),B) :- t_facts_apposed(C,A,B).
t_facts_fact(relation(A),B) :- t_facts_relates(C,A,B,D).

% any step: clauses.pl
t_facts_fact(told(A,B),C) :- t_facts_told(A,B), t_facts_root(A,C).

% any step: lists.pl
t_facts_fact(contrast(A),B) :- t_facts_denial(C,D,A), t_facts_root(C,B).

% any step: nouns.pl
t_facts_fact(event(A),B) :- t_facts_happened(A,B).
t_facts_fact(possession(A),B) :- t_facts_possesses(A,C,B).
t_facts_fact(description(A),B) :- t_facts_describes(A,C,D,B).

% any step: appositions.pl
t_facts_from_kernel(apposition(A),B) :- t_facts_apposed(C,A,D), B = restored(A), t_kernel(B,E).
t_facts_from_kernel(apposition(A),B) :- t_facts_apposed(C,A,D), B = A, t_kernel(B,E).
t_facts_from_kernel(relation(A),restored(A)) :- t_facts_relates(B,A,C,D), t_kernel(restored(A),E).

% any step: clauses.pl
t_facts_from_kernel(told(A,B),A) :- t_facts_told(A,B).

% any step: lists.pl
t_facts_from_kernel(contrast(A),restored(A)) :- t_facts_denial(B,C,A).

% any step: nouns.pl
t_facts_from_kernel(event(A),A) :- t_facts_happened(A,B).
t_facts_from_kernel(possession(A),restored(A)) :- t_facts_possesses(A,B,C).
t_facts_from_kernel(description(A),B) :- t_facts_describes(A,C,B,D).

% any step: clauses.pl
t_facts_is_negated(told(A,B)) :- t_facts_link_of(A,B,C), t_negated(C).

% any step: lists.pl
t_facts_is_negated(contrast(A)) :- t_facts_denial(B,C,A).

% any step: nouns.pl
t_facts_is_negated(event(A)) :- t_facts_happened(A,B), t_with_not(A).

% any step: participles.pl
t_facts_is_negated(told(A,B)) :- t_facts_told(A,B), t_facts_recast(A,C,D), t_facts_false_in_full(A).

% any step: appositions.pl
t_facts_verb_of(apposition(A),supplied(be)) :- t_facts_apposed(B,A,C).
t_facts_verb_of(relation(A),supplied(stand)) :- t_facts_relates(B,A,C,initials).
t_facts_verb_of(relation(A),supplied(be)) :- t_facts_relates(B,A,C,D), among(D,(place,site)).
t_facts_verb_of(relation(A),supplied(include)) :- t_facts_relates(B,A,C,example).
among(place,(place,site)).
among(site,(place,site)).

% any step: clauses.pl
t_facts_verb_of(told(A,B),C) :- t_facts_told(A,B), word(B,D), not word(B,adjective), C = lemma(B).
t_facts_verb_of(told(A,B),C) :- t_facts_told(A,B), word(B,adjective), t_facts_continues(D,B), C = lemma(D).
t_facts_verb_of(told(A,B),C) :- t_facts_told(A,B), t_facts_remnant(B,D), C = lemma(D).

% any step: lists.pl
t_facts_verb_of(contrast(A),lemma(B)) :- t_facts_denial(B,C,A).

% any step: nouns.pl
t_facts_verb_of(event(A),base(A)) :- t_facts_happened(A,B).
t_facts_verb_of(possession(A),supplied(have)) :- t_facts_possesses(A,B,C).
t_facts_verb_of(description(A),supplied(be)) :- t_facts_describes(A,B,C,D).

% any step: lists.pl
t_facts_variant_rests_on(A,B) :- t_facts_splits(C,D), t_facts_variant(C,A), t_next_conjunct(D,B).
t_facts_contrast_piece(contrast(A),B,C,D) :- t_facts_denial(E,F,A), t_facts_piece(told(E,E),B,C,D).
t_facts_contrast_piece(contrast(A),B,relation,C) :- t_facts_denial(D,E,A), t_facts_tensed_word(D,F), word(F,auxiliary), B = after(F), C = supplied(negation).
t_facts_contrast_piece(contrast(A),B,relation,C) :- t_facts_denial(D,E,A), t_facts_tensed_word(D,F), not word(F,auxiliary), B = just_before(F), C = supplied(negation).
t_facts_contrast_piece(contrast(A),B,relation,C) :- t_facts_denial(D,E,A), t_facts_tensed_word(D,F), not word(F,auxiliary), t_facts_denial_form(A,G), B = before(F), C = verb(supplied(do),G).
t_facts_respelt(contrast(A),B,nothing) :- t_facts_denial(C,B,A).
t_facts_respelt(contrast(A),B,verb(lemma(B),C)) :- t_facts_denial(D,E,A), t_facts_tensed_word(D,B), word(B,auxiliary), t_facts_denial_form(A,C).
t_facts_respelt(contrast(A),B,verb(lemma(B),C)) :- t_facts_denial(D,E,A), t_facts_tensed_word(D,B), not word(B,auxiliary), C = base.

% any step: nouns.pl
t_facts_respelt(event(A),B,case(C)) :- t_facts_happened(A,D), t_facts_participant(A,E,B), word(B,pronoun), t_facts_event_subject(A,B), C = subject.
t_facts_respelt(event(A),B,case(C)) :- t_facts_happened(A,D), t_facts_participant(A,E,B), word(B,pronoun), not t_facts_event_subject(A,B), C = object.
t_facts_respelt(event(A),B,case(C)) :- t_facts_happened(A,D), t_facts_participant(A,E,B), word(B,possessive_pronoun), t_facts_event_subject(A,B), C = subject.
t_facts_respelt(event(A),B,case(C)) :- t_facts_happened(A,D), t_facts_participant(A,E,B), word(B,possessive_pronoun), not t_facts_event_subject(A,B), C = object.
t_facts_respelt(possession(A),A,case(subject)) :- t_facts_possesses(A,B,C), word(A,possessive_pronoun).

% any step: participles.pl
t_facts_respelt(told(A,B),C,case(subject)) :- t_facts_told(A,B), t_facts_lent(A,C), word(C,pronoun).
t_facts_respelt(told(A,B),C,verb(lemma(C),D)) :- t_facts_told(A,B), t_facts_first_verb(A,C), not t_facts_needs(A,_), t_facts_recast_form(A,D).

% any step: relatives.pl
t_facts_respelt(told(A,B),C,D) :- t_facts_told(A,B), t_facts_about(A,E,F), t_facts_wh_subject(A,G), C = G, t_stands_for(C,H), property(C,word(whose)), D = possessive(E).
t_facts_respelt(told(A,B),C,D) :- t_facts_told(A,B), t_facts_about(A,E,F), t_facts_wh_subject(A,G), C = G, t_stands_for(C,H), word(C,wh_adverb), D = within(E).
t_facts_respelt(told(A,B),C,D) :- t_facts_told(A,B), t_facts_about(A,E,F), t_facts_wh_subject(A,G), C = G, t_stands_for(C,H), word(C,wh_pronoun), not property(C,word(whose)), D = phrase(E).
t_facts_respelt(told(A,B),C,D) :- t_facts_told(A,B), t_facts_about(A,E,F), t_facts_wh_subject(A,G), t_own_part(G,H,I,C), t_stands_for(C,J), property(C,word(whose)), D = possessive(E).
t_facts_respelt(told(A,B),C,D) :- t_facts_told(A,B), t_facts_about(A,E,F), t_facts_wh_subject(A,G), t_own_part(G,H,I,C), t_stands_for(C,J), word(C,wh_adverb), D = within(E).
t_facts_respelt(told(A,B),C,D) :- t_facts_told(A,B), t_facts_about(A,E,F), t_facts_wh_subject(A,G), t_own_part(G,H,I,C), t_stands_for(C,J), word(C,wh_pronoun), not property(C,word(whose)), D = phrase(E).
t_facts_respelt(told(A,B),C,D) :- t_facts_told(A,B), t_facts_about(A,E,F), t_fronted(A,G), C = G, t_stands_for(C,H), property(C,word(whose)), D = possessive(E).
t_facts_respelt(told(A,B),C,D) :- t_facts_told(A,B), t_facts_about(A,E,F), t_fronted(A,G), C = G, t_stands_for(C,H), word(C,wh_adverb), D = within(E).
t_facts_respelt(told(A,B),C,D) :- t_facts_told(A,B), t_facts_about(A,E,F), t_fronted(A,G), C = G, t_stands_for(C,H), word(C,wh_pronoun), not property(C,word(whose)), D = phrase(E).
t_facts_respelt(told(A,B),C,D) :- t_facts_told(A,B), t_facts_about(A,E,F), t_fronted(A,G), t_own_part(G,H,I,C), t_stands_for(C,J), property(C,word(whose)), D = possessive(E).
t_facts_respelt(told(A,B),C,D) :- t_facts_told(A,B), t_facts_about(A,E,F), t_fronted(A,G), t_own_part(G,H,I,C), t_stands_for(C,J), word(C,wh_adverb), D = within(E).
t_facts_respelt(told(A,B),C,D) :- t_facts_told(A,B), t_facts_about(A,E,F), t_fronted(A,G), t_own_part(G,H,I,C), t_stands_for(C,J), word(C,wh_pronoun), not property(C,word(whose)), D = phrase(E).

% any step: frames.pl
t_facts_frame_kind(A,B) :- t_facts_fact(C,A), t_clause(A), property(A,inquiring), B = asked.
t_facts_frame_kind(A,B) :- t_facts_fact(C,A), t_clause(A), not property(A,inquiring), among(B,(wished,ordered)), property(A,attitude(B)), not property(A,plain_saying).
t_facts_frame_part(A,B) :- t_facts_fact(C,A), t_clause(A), t_part(A,D,E,B), not t_facts_reports(A,B), not t_facts_dropped(B), not t_facts_punctuation_node(B), not t_facts_parted(A,B), not t_joins(A,B), not t_introduces(A,B), E != quotation, E != complementizer, not t_facts_unshared(A,B).
among(ordered,(wished,ordered)).
among(wished,(wished,ordered)).

% any step: appositions.pl
t_facts_rests_on(apposition(A),A) :- t_facts_apposed(B,A,C).
t_facts_rests_on(relation(A),A) :- t_facts_relates(B,A,C,D), D != initials.

% any step: clauses.pl
t_facts_rests_on(told(A,B),C) :- t_facts_told(A,B), t_facts_subject_of(A,C), not t_facts_wh_subject(A,C).
t_facts_rests_on(told(A,B),C) :- t_facts_told(A,B), C = A, not t_facts_has_own_words(A).
t_facts_rests_on(told(A,B),C) :- t_facts_told(A,B), C = B, B != A.

% any step: lists.pl
t_facts_rests_on(contrast(A),A) :- t_facts_denial(B,C,A).

% any step: nouns.pl
t_facts_rests_on(event(A),B) :- t_facts_happened(A,C), t_facts_participant(A,D,B).
t_facts_rests_on(possession(A),A) :- t_facts_possesses(A,B,C).
t_facts_rests_on(description(A),B) :- t_facts_describes(A,C,D,E), B = A.
t_facts_rests_on(description(A),B) :- t_facts_describes(A,C,D,E), B = C.

% any step: participles.pl
t_facts_rests_on(told(A,B),C) :- t_facts_told(A,B), t_facts_first_lent(A,C).

% any step: frames.pl
t_facts_frame_role(A,frame(B)) :- t_facts_fact(C,A), t_clause(A), t_facts_frame_kind(A,B).
t_facts_frame_role(A,frame(B)) :- t_facts_fact(C,A), t_clause(A), not t_facts_frame_kind(A,_), B = reported.
t_facts_in_front_of(A,B) :- t_facts_frame_part(A,B), t_subject_part(A,C), t_facts_core(B,D), D < C, D < A.
t_facts_framed(A,reported) :- t_facts_fact(A,quotation).
t_facts_framed(told(A,B),ordered) :- t_facts_told(A,B), t_facts_imperative(A).
t_facts_framed(told(A,B),reported) :- t_facts_link_of(A,B,C), t_hedged(C,reported), not t_facts_stands_cited(C).
t_facts_frame_piece(A,B,C,D) :- t_facts_frame_role(A,C), t_facts_frame_part(A,E), D = phrase(E), t_facts_speaker(A,E), B = frame_subject.
t_facts_frame_piece(A,B,C,D) :- t_facts_frame_role(A,C), t_facts_frame_part(A,E), D = phrase(E), t_facts_speaker(A,F), F != E, B = unsaid.
t_facts_frame_piece(A,B,C,D) :- t_facts_frame_role(A,C), t_facts_frame_part(A,E), D = phrase(E), not t_facts_speaker(A,_), t_subject_part(A,E), B = frame_subject.
t_facts_frame_piece(A,B,C,D) :- t_facts_frame_role(A,C), t_facts_frame_part(A,E), D = phrase(E), not t_facts_speaker(A,_), not t_subject_part(A,E), t_facts_in_front_of(A,E), B = opening(E).
t_facts_frame_piece(A,B,C,D) :- t_facts_frame_role(A,C), t_facts_frame_part(A,E), D = phrase(E), not t_facts_speaker(A,_), not t_subject_part(A,E), not t_facts_in_front_of(A,E), B = frame(E).
t_facts_frame_piece(A,B,C,D) :- t_facts_frame_role(A,C), E = A, D = word(A), t_facts_speaker(A,E), B = frame_subject.
t_facts_frame_piece(A,B,C,D) :- t_facts_frame_role(A,C), E = A, D = word(A), t_facts_speaker(A,F), F != E, B = unsaid.
t_facts_frame_piece(A,B,C,D) :- t_facts_frame_role(A,C), E = A, D = word(A), not t_facts_speaker(A,_), t_subject_part(A,E), B = frame_subject.
t_facts_frame_piece(A,B,C,D) :- t_facts_frame_role(A,C), E = A, D = word(A), not t_facts_speaker(A,_), not t_subject_part(A,E), t_facts_in_front_of(A,E), B = opening(E).
t_facts_frame_piece(A,B,C,D) :- t_facts_frame_role(A,C), E = A, D = word(A), not t_facts_speaker(A,_), not t_subject_part(A,E), not t_facts_in_front_of(A,E), B = frame(E).
t_facts_frame_piece(A,opening(A),none,supplied(according_to)) :- t_facts_speaker(A,B).
t_facts_frame_piece(A,connective,none,supplied(B)) :- t_facts_frame_role(A,frame(C)), t_facts_speaker(A,D), B = comma.
t_facts_frame_piece(A,connective,none,supplied(B)) :- t_facts_frame_role(A,frame(C)), t_facts_verbatim(A), B = comma.
t_facts_frame_piece(A,connective,none,supplied(B)) :- t_facts_frame_role(A,frame(C)), not t_facts_speaker(A,_), not t_facts_verbatim(A), C = asked, B = whether.
t_facts_frame_piece(A,connective,none,supplied(B)) :- t_facts_frame_role(A,frame(C)), not t_facts_speaker(A,_), not t_facts_verbatim(A), C != asked, B = that.
t_facts_frame_piece(A,B,none,supplied(C)) :- t_facts_verbatim(A), B = quotation, C = opening_quote.
t_facts_frame_piece(A,B,none,supplied(C)) :- t_facts_verbatim(A), B = closing, C = closing_quote.
t_facts_frame_piece(A,B,none,supplied(C)) :- t_facts_fact(D,quotation), A = quotation, B = quotation, C = opening_quote.
t_facts_frame_piece(A,B,none,supplied(C)) :- t_facts_fact(D,quotation), A = quotation, B = closing, C = closing_quote.
t_facts_frame_piece(A,frame_subject,frame(reported),phrase(A)) :- t_facts_fact(B,A), t_cites(C,A).
t_facts_frame_piece(A,connective,none,supplied(comma)) :- t_facts_fact(B,A), t_cites(C,A).

% any step: results.pl
t_facts_any_piece(A,B,C,D) :- t_facts_piece(A,B,C,D).
t_facts_any_piece(A,B,C,D) :- t_facts_contrast_piece(A,B,C,D).
t_facts_any_piece(A,B,C,D) :- t_facts_fact(A,E), t_facts_frame_piece(E,B,C,D).
t_facts_result(piece(A,B,C,D,E,F)) :- t_facts_any_piece(A,G,E,F), t_facts_place(G,B), C = 0, D = 0.
t_facts_result(piece(A,B,C,D,E,F)) :- t_facts_any_piece(A,G,E,F), G = opening(C), t_facts_place(opening,B), D = 0.
t_facts_result(piece(A,B,C,D,E,F)) :- t_facts_any_piece(A,G,E,F), G = frame(C), t_facts_place(frame,B), D = 0.
t_facts_result(piece(A,B,C,D,E,F)) :- t_facts_any_piece(A,G,E,F), t_facts_place(clause,B), G = before(C), D = 0.
t_facts_result(piece(A,B,C,D,E,F)) :- t_facts_any_piece(A,G,E,F), t_facts_place(clause,B), G = just_before(C), D = 1.
t_facts_result(piece(A,B,C,D,E,F)) :- t_facts_any_piece(A,G,E,F), t_facts_place(clause,B), G = at(C), D = 2.
t_facts_result(piece(A,B,C,D,E,F)) :- t_facts_any_piece(A,G,E,F), t_facts_place(clause,B), G = after(C), D = 3.
t_facts_result(apart(A,B)) :- t_facts_apart(A,B).
t_facts_result(verb(A,B)) :- t_facts_verb_of(A,B).
t_facts_result(kernel(A,B)) :- t_facts_from_kernel(A,B).
t_facts_result(negated(A)) :- t_facts_is_negated(A).
t_facts_result(modal(A,B)) :- t_facts_has_modal(A,B).
t_facts_result(framed(A,B)) :- t_facts_framed(A,B).
t_facts_result(cut(A,B)) :- t_facts_cut(A,B).
t_facts_result(respelt(A,B,C)) :- t_facts_respelt(A,B,C).
t_facts_result(determiner(A,B,C)) :- t_facts_determiner(A,B,C).
t_facts_result(variant(A,B)) :- t_facts_variant(A,B).
t_facts_result(cut(A,B)) :- t_facts_variant_cut(A,B).
t_facts_result(respelt(A,B,C)) :- t_facts_variant_respelt(A,B,C).
t_facts_result(rests_on(A,B)) :- t_facts_rests_on(A,C), t_facts_core(C,B).
t_facts_result(rests_on(A,B)) :- t_facts_variant_rests_on(A,C), t_facts_core(C,B).
t_facts_result(also_on(A,B)) :- t_facts_also_on(A,C), t_facts_core(C,B).
t_facts_result(sheds(A,B)) :- t_facts_sheds(A,B).
t_facts_result(parts_with(A,B)) :- t_facts_piece(A,C,spare,phrase(D)), t_facts_core(D,B).
t_facts_result(holds(A,B)) :- t_own_part(A,C,D,B), not t_facts_aside(B).
t_facts_result(leads(A,B)) :- t_introduces(A,B), B != A.
t_facts_result(leads(A,B)) :- t_precedes(A,B), B != A.
t_facts_result(no_node(A,B)) :- t_facts_no_node(A,B).
t_facts_result(hinge(A,B,C)) :- t_facts_hinge(A,B,C).
