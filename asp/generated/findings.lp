% Generated from the grammar by `python -m tools.generate`. Do not edit.

% any step: attachment.pl
t_findings_action(A) :- property(A,mostly_verbal), not property(A,occurring).

% any step: phrases.pl
t_findings_adverb_before(A,B) :- adjunct(A,lav,adverb_before_verb,B).

% any step: precedence.pl
t_findings_and_or(A) :- word(A,conjunction), property(A,slashed).

% any step: phrases.pl
t_findings_counted(A) :- link(A,B,C), among(B,(counted,nummod,numbered)).
t_findings_determiner(A,B) :- link(A,C,B), among(C,(det,det_predet,nmod_poss)).
t_findings_direct_object(A,B) :- link(A,C,B), among(C,(direct,obj,bare_object)).
t_findings_focused(A) :- extent(A,B,C), word(B,adverb), property(B,focus).
among(bare_object,(direct,obj,bare_object)).
among(counted,(counted,nummod,numbered)).
among(det,(det,det_predet,nmod_poss)).
among(det_predet,(det,det_predet,nmod_poss)).
among(direct,(direct,obj,bare_object)).
among(nmod_poss,(det,det_predet,nmod_poss)).
among(numbered,(counted,nummod,numbered)).
among(nummod,(counted,nummod,numbered)).
among(obj,(direct,obj,bare_object)).

% any step: attachment.pl
t_findings_happens(A) :- property(A,occurring).
t_findings_happens(A) :- link(A,attribute,B), property(B,form(en)), not property(B,determining).
t_findings_happens(A) :- link(A,attribute,B), property(B,participial), not property(B,determining).

% any step: phrases.pl
t_findings_helper(A,B) :- link(A,C,B), among(C,(aux,passive_auxiliary,copula)).
t_findings_human(A) :- property(A,person), not property(A,acting).
t_findings_human(A) :- property(A,staffing).
t_findings_in_list(A) :- link(A,conj,B).
t_findings_in_list(A) :- link(B,conj,A).
t_findings_is_passive(A) :- link(A,passive_auxiliary,B).
t_findings_joined(A,B,C) :- link(A,conj,B), link(B,cc,C).
among(aux,(aux,passive_auxiliary,copula)).
among(copula,(aux,passive_auxiliary,copula)).
among(passive_auxiliary,(aux,passive_auxiliary,copula)).

% any step: scope.pl
t_findings_listed(A,B) :- link(A,conj,B), word(A,noun), not link(_,conj,A).
t_findings_listed(A,B) :- t_findings_listed(A,C), link(C,conj,B).

% any step: phrases.pl
t_findings_long_list(A) :- link(A,conj,B), link(B,conj,C).
t_findings_long_list(A) :- link(A,conj,B), link(A,conj,C), C != B.
t_findings_long_list(A) :- link(A,conj,B), link(C,conj,A).

% any step: slips.pl
t_findings_misplaced_to(A,B) :- word(A,modal), not property(A,needs_negation), property(A,next(B)), word(B,to), not property(A,before_comma), property(B,next(C)), property(C,form(base)).

% any step: phrases.pl
t_findings_nominal(A) :- word(A,B), among(B,(noun,name)).
t_findings_opener(A,B) :- element(A,subordinate,subordinator,B).
t_findings_opener(A,B) :- link(C,wh_object,A), extent(A,B,D), property(B,word(when)).
among(name,(noun,name)).
among(noun,(noun,name)).

% any step: pronoun.pl
t_findings_other_sex(A,masculine) :- property(A,feminine).
t_findings_other_sex(A,feminine) :- property(A,masculine).

% any step: phrases.pl
t_findings_pieced :- string(A,fragments,B,C).
t_findings_plural(A) :- property(A,number(plural)).
t_findings_stated(A,B) :- link(A,copula,C), element(A,D,preposition,B), C < B.
t_findings_subject_of(A,B) :- element(A,assertion,subject,B).

% any step: slips.pl
t_findings_wrong_article(A,B,C) :- word(A,article), property(A,indefinite), property(A,next(B)), property(B,wants(C)).

% any step: conjuncts.pl
t_findings_before_conjunct(A,B) :- link(C,conj,A), link(A,cc,D), property(B,next(D)), not property(D,after_comma), not t_findings_pieced, property(D,word(and)), not property(D,slashed).
t_findings_before_conjunct(A,B) :- link(C,conj,A), link(A,cc,D), property(B,next(D)), not property(D,after_comma), not t_findings_pieced, property(D,word(or)), not property(D,slashed).
t_findings_before_conjunct(A,B) :- t_findings_before_conjunct(A,C), link(B,D,C), B < C.

% any step: precedence.pl
t_findings_closely_paired(A,B) :- t_findings_joined(A,B,C), word(A,verb), property(A,next(C)), property(C,next(B)), property(A,takes(n)), not property(A,form(en)), not property(A,takes(zero)).

% any step: phrases.pl
t_findings_determined(A) :- t_findings_determiner(A,B).

% any step: negation.pl
t_findings_universal(A,B) :- t_findings_determiner(A,B), property(B,universal).
t_findings_universal(A,A) :- property(A,universal), not t_findings_determiner(_,A).

% any step: scope.pl
t_findings_followed(A) :- t_findings_listed(A,B), adjunct(A,ran,C,D), D < B.
t_findings_glossed(A) :- t_findings_listed(B,A), property(A,next(C)), word(C,opening).

% any step: conjuncts.pl
t_findings_paired_early(A) :- t_findings_joined(A,B,C), property(A,next(C)).

% any step: scope.pl
t_findings_joined_earlier(A,B) :- t_findings_listed(A,B), t_findings_listed(A,C), link(C,cc,D), C < B.
t_findings_nearer(A,B) :- t_findings_listed(A,C), link(A,D,B), link(A,attribute,E), B < E.
t_findings_nearer(A,B) :- t_findings_listed(A,C), link(A,compounded,B), link(A,attribute,D).
t_findings_one_term(A,B) :- t_findings_listed(B,C), property(A,next(B)), property(A,begins_term), property(A,classifying).
t_findings_set_apart(A) :- link(A,det,B), property(B,demonstrative).
t_findings_set_apart(A) :- t_findings_listed(B,A), link(A,nmod_poss,C).
t_findings_set_apart(A) :- t_findings_listed(B,A), link(A,attribute,C).

% any step: phrases.pl
t_findings_main_clause(A,B) :- t_findings_subject_of(A,C), not link(_,_,A), extent(C,B,D).
t_findings_marker(A,B) :- element(A,C,preposition,B), among(C,(pn,p_ving)), not t_findings_stated(A,B).
among(p_ving,(pn,p_ving)).
among(pn,(pn,p_ving)).

% any step: pronoun.pl
t_findings_referring(A) :- property(A,refers), not property(A,reflexive), not t_findings_pieced.

% any step: phrases.pl
t_findings_trailing(A,B) :- link(B,C,A), B < A, not t_findings_pieced, among(C,(on_verb,on_noun,clause_on_verb,clause_on_noun,advcl,relative,wh_object,adjective_after,advmod)), extent(A,D,E), not property(D,after_comma), not word(D,opening).
t_findings_uncounted(A) :- word(A,noun), t_findings_plural(A).
t_findings_uncounted(A) :- word(A,noun), property(A,number(any)).
t_findings_uncounted(A) :- word(A,noun), property(A,mass).
among(adjective_after,(on_verb,on_noun,clause_on_verb,clause_on_noun,advcl,relative,wh_object,adjective_after,advmod)).
among(advcl,(on_verb,on_noun,clause_on_verb,clause_on_noun,advcl,relative,wh_object,adjective_after,advmod)).
among(advmod,(on_verb,on_noun,clause_on_verb,clause_on_noun,advcl,relative,wh_object,adjective_after,advmod)).
among(clause_on_noun,(on_verb,on_noun,clause_on_verb,clause_on_noun,advcl,relative,wh_object,adjective_after,advmod)).
among(clause_on_verb,(on_verb,on_noun,clause_on_verb,clause_on_noun,advcl,relative,wh_object,adjective_after,advmod)).
among(on_noun,(on_verb,on_noun,clause_on_verb,clause_on_noun,advcl,relative,wh_object,adjective_after,advmod)).
among(on_verb,(on_verb,on_noun,clause_on_verb,clause_on_noun,advcl,relative,wh_object,adjective_after,advmod)).
among(relative,(on_verb,on_noun,clause_on_verb,clause_on_noun,advcl,relative,wh_object,adjective_after,advmod)).
among(wh_object,(on_verb,on_noun,clause_on_verb,clause_on_noun,advcl,relative,wh_object,adjective_after,advmod)).

% any step: attachment.pl
t_findings_a_place(A) :- word(A,noun), t_findings_determiner(A,B), property(B,definite), not t_findings_action(A).
t_findings_a_place(A) :- word(A,noun), t_findings_determiner(A,B), property(B,demonstrative), not t_findings_action(A).
t_findings_a_place(A) :- property(A,located).

% any step: phrases.pl
t_findings_selective(A) :- word(A,noun), t_findings_plural(A).
t_findings_selective(A) :- t_findings_determiner(A,B), word(A,noun), not property(B,indefinite).

% any step: negation.pl
t_findings_negated_by(A,B) :- link(A,advmod,B), word(B,negation), t_findings_helper(A,C), C < B, not t_findings_pieced.
t_findings_negated_by(A,B) :- t_findings_helper(A,B), property(B,negative), not t_findings_pieced.

% any step: phrases.pl
t_findings_just_before(A,B) :- t_findings_trailing(A,C), extent(A,D,E), property(B,next(D)).

% any step: scope.pl
t_findings_shared_head(A,B) :- t_findings_listed(A,B), link(B,compounded,C), not t_findings_plural(A), not link(A,compounded,_).

% any step: phrases.pl
t_findings_marked(A,B) :- t_findings_marker(A,C), property(C,word(B)).

% any step: pronoun.pl
t_findings_named_again(A,B) :- t_findings_referring(A), link(C,D,A), link(C,E,F), A < F, property(F,repeats(B)).

% any step: only.pl
t_findings_early_only(A,B) :- property(A,word(only)), t_findings_adverb_before(B,A), word(B,verb), not t_findings_pieced.
t_findings_early_only(A,B) :- property(A,word(only)), link(B,advmod,A), A < B, word(B,verb), t_findings_helper(B,C), C < A, not t_findings_pieced.

% any step: attachment.pl
t_findings_adverbial(A) :- t_findings_marked(A,B), property(A,adverbial_after(B)), not property(A,bounding).

% any step: word.pl
t_findings_verb_or_neighbour(A,B) :- t_findings_main_clause(A,C), word(A,verb), not t_findings_helper(A,_), property(A,also(noun)), property(A,next(B)), word(B,noun), property(B,also(verb)).
t_findings_verb_or_neighbour(A,B) :- t_findings_main_clause(A,C), word(A,verb), not t_findings_helper(A,_), property(A,also(noun)), property(B,next(A)), word(B,noun), property(B,also(verb)).

% any step: negation.pl
t_findings_plain_not(A,B) :- t_findings_negated_by(A,B), word(B,negation), not property(B,contracted).

% any step: phrases.pl
t_findings_open_to(A,B) :- t_findings_just_before(A,B), not word(B,closing).
t_findings_open_to(A,B) :- t_findings_open_to(A,C), link(B,D,C), B < C.
t_findings_timely(A) :- t_findings_marker(A,B), property(B,timing).
t_findings_timely(A) :- t_findings_marker(A,B), property(A,time).
t_findings_timely(A) :- t_findings_marker(A,B), property(A,weekday).
t_findings_timely(A) :- t_findings_marker(A,B), property(A,month).
t_findings_timely(A) :- t_findings_marked(A,at), property(A,bounding).
t_findings_timely(A) :- t_findings_marker(A,B), property(A,clock).

% any step: scope.pl
t_findings_described_later(A) :- t_findings_listed(A,B), t_findings_determined(B).
t_findings_described_later(A) :- t_findings_listed(A,B), link(B,attribute,C).
t_findings_described_later(A) :- t_findings_listed(A,B), t_findings_counted(B).

% any step: attachment.pl
t_findings_deeper_verb(A,B) :- t_findings_open_to(A,B), t_findings_open_to(A,C), B < C, word(C,verb).

% any step: scope.pl
t_findings_one_phrase(A,B) :- t_findings_listed(A,B), t_findings_determined(A), not t_findings_determined(B), not t_findings_plural(A).
t_findings_verb_pair(A,B,C) :- t_findings_joined(A,C,B), property(B,word(and)), not property(B,after_comma), property(B,next(C)), word(A,verb), word(C,verb), t_findings_direct_object(A,D), D < B, t_findings_direct_object(C,E), not t_findings_long_list(A), not t_findings_pieced.

% any step: word.pl
t_findings_doing_or_things(A,B) :- t_findings_main_clause(C,A), word(A,verb), property(A,form(ing)), property(A,takes(n)), property(A,takes(zero)), property(A,next(B)), word(B,noun), t_findings_plural(B), property(B,next(D)), word(D,modal), not property(D,obliging), not t_findings_is_passive(C), not property(A,begins_term).
t_findings_either_verb(A,B) :- t_findings_verb_or_neighbour(A,B), A < B.
t_findings_either_verb(A,B) :- t_findings_verb_or_neighbour(B,A), A < B.

% any step: slips.pl
t_findings_has_agent(A) :- link(A,B,C), t_findings_marked(C,by), not t_findings_timely(C), not word(C,verb).
t_findings_has_agent(A) :- link(A,conj,B), t_findings_has_agent(B).
t_findings_has_agent(A) :- link(A,nmod_poss,B).

% any step: phrases.pl
t_findings_sender(A,B) :- t_findings_marked(A,from), t_findings_human(A), property(B,erasing).
t_findings_measures(A) :- t_findings_marker(A,B), not property(A,clock), property(A,measure).
t_findings_measures(A) :- t_findings_marker(A,B), not property(A,clock), word(A,currency).
t_findings_measures(A) :- t_findings_marker(A,B), not property(A,clock), word(A,number), not t_findings_timely(A).

% any step: scope.pl
t_findings_stands_bare(A) :- t_findings_listed(A,B), t_findings_uncounted(A).
t_findings_stands_bare(A) :- t_findings_listed(A,B), not t_findings_determined(A), not property(A,count).
t_findings_stands_bare(A) :- t_findings_listed(B,A), t_findings_uncounted(A).
t_findings_stands_bare(A) :- t_findings_listed(B,A), not t_findings_determined(A), not property(A,count).

% any step: phrases.pl
t_findings_relative_pronoun(A,who) :- t_findings_open_to(B,A), t_findings_human(A).
t_findings_relative_pronoun(A,that) :- t_findings_open_to(B,A), not t_findings_human(A).

% any step: precedence.pl
t_findings_three(A,B,C,D,E) :- t_findings_joined(A,C,B), t_findings_joined(A,E,D), C < D, not t_findings_pieced, not property(B,slashed), not property(D,slashed), not property(B,sign), not property(D,sign), property(B,word(and)), property(D,word(or)), not property(B,after_comma), not property(D,after_comma), not link(A,preconjunction,_), not link(C,preconjunction,_), not t_findings_marked(A,between), not t_findings_marked(C,between).
t_findings_three(A,B,C,D,E) :- t_findings_joined(A,C,B), t_findings_joined(A,E,D), C < D, not t_findings_pieced, not property(B,slashed), not property(D,slashed), not property(B,sign), not property(D,sign), property(B,word(and)), property(D,word(or)), property(B,after_comma), property(D,after_comma), not link(A,preconjunction,_), not link(C,preconjunction,_), not t_findings_marked(A,between), not t_findings_marked(C,between).
t_findings_three(A,B,C,D,E) :- t_findings_joined(A,C,B), t_findings_joined(A,E,D), C < D, not t_findings_pieced, not property(B,slashed), not property(D,slashed), not property(B,sign), not property(D,sign), property(B,word(or)), property(D,word(and)), not property(B,after_comma), not property(D,after_comma), not link(A,preconjunction,_), not link(C,preconjunction,_), not t_findings_marked(A,between), not t_findings_marked(C,between).
t_findings_three(A,B,C,D,E) :- t_findings_joined(A,C,B), t_findings_joined(A,E,D), C < D, not t_findings_pieced, not property(B,slashed), not property(D,slashed), not property(B,sign), not property(D,sign), property(B,word(or)), property(D,word(and)), property(B,after_comma), property(D,after_comma), not link(A,preconjunction,_), not link(C,preconjunction,_), not t_findings_marked(A,between), not t_findings_marked(C,between).
t_findings_three(A,B,C,D,E) :- t_findings_joined(A,C,B), t_findings_joined(C,E,D), C < D, not t_findings_pieced, not property(B,slashed), not property(D,slashed), not property(B,sign), not property(D,sign), property(B,word(and)), property(D,word(or)), not property(B,after_comma), not property(D,after_comma), not link(A,preconjunction,_), not link(C,preconjunction,_), not t_findings_marked(A,between), not t_findings_marked(C,between).
t_findings_three(A,B,C,D,E) :- t_findings_joined(A,C,B), t_findings_joined(C,E,D), C < D, not t_findings_pieced, not property(B,slashed), not property(D,slashed), not property(B,sign), not property(D,sign), property(B,word(and)), property(D,word(or)), property(B,after_comma), property(D,after_comma), not link(A,preconjunction,_), not link(C,preconjunction,_), not t_findings_marked(A,between), not t_findings_marked(C,between).
t_findings_three(A,B,C,D,E) :- t_findings_joined(A,C,B), t_findings_joined(C,E,D), C < D, not t_findings_pieced, not property(B,slashed), not property(D,slashed), not property(B,sign), not property(D,sign), property(B,word(or)), property(D,word(and)), not property(B,after_comma), not property(D,after_comma), not link(A,preconjunction,_), not link(C,preconjunction,_), not t_findings_marked(A,between), not t_findings_marked(C,between).
t_findings_three(A,B,C,D,E) :- t_findings_joined(A,C,B), t_findings_joined(C,E,D), C < D, not t_findings_pieced, not property(B,slashed), not property(D,slashed), not property(B,sign), not property(D,sign), property(B,word(or)), property(D,word(and)), property(B,after_comma), property(D,after_comma), not link(A,preconjunction,_), not link(C,preconjunction,_), not t_findings_marked(A,between), not t_findings_marked(C,between).

% any step: phrases.pl
t_findings_limits(A) :- t_findings_timely(A), not t_findings_marked(A,of), not t_findings_marked(A,for), not t_findings_marked(A,per), not t_findings_marked(A,to), not t_findings_marked(A,with), not t_findings_marked(A,from).
t_findings_limits(A) :- t_findings_opener(A,B), property(B,limiting).

% any step: scope.pl
t_findings_first_manner(A,B,C,D) :- t_findings_verb_pair(B,C,D), t_findings_adverb_before(B,A), property(A,manner), not property(A,focus).

% any step: negation.pl
t_findings_all_not(A,B,C,D) :- t_findings_negated_by(A,D), t_findings_subject_of(A,B), t_findings_universal(B,C), extent(B,C,E).
t_findings_not_all(A,B,C,D) :- t_findings_negated_by(A,D), t_findings_direct_object(A,B), t_findings_universal(B,C).

% any step: attachment.pl
t_findings_doubtful_verb(A) :- t_findings_open_to(B,A), word(A,verb), not t_findings_helper(A,_), not t_findings_subject_of(A,_), not link(A,mark,_), property(A,also(noun)), property(A,unsure).
t_findings_doubtful_verb(A) :- t_findings_open_to(B,A), word(A,verb), not t_findings_helper(A,_), not t_findings_subject_of(A,_), not link(A,mark,_), property(A,also(adjective)), property(A,unsure).

% any step: precedence.pl
t_findings_extended(A,B) :- t_findings_three(C,D,A,B,E), adjunct(A,ran,F,G), G < B.
t_findings_follows_another(A,B) :- t_findings_three(A,B,C,D,E), t_findings_three(A,F,G,H,I), F < B.
t_findings_follows_another(A,B) :- t_findings_three(C,D,A,B,E).
t_findings_mixed(A) :- t_findings_three(A,B,C,D,E).
t_findings_mixed(A) :- t_findings_three(B,C,A,D,E).

% any step: scope.pl
t_findings_abstract(A) :- t_findings_stands_bare(A), t_findings_action(A).
t_findings_abstract(A) :- t_findings_stands_bare(A), property(A,derived(na)).
t_findings_abstract(A) :- t_findings_stands_bare(A), property(A,magnitude).

% any step: precedence.pl
t_findings_before_shared_noun(A,B) :- t_findings_three(C,D,A,E,B), link(B,compounded,F), t_findings_plural(B), word(A,noun), not t_findings_plural(A).

% any step: scope.pl
t_findings_disagrees(A,B) :- t_findings_listed(B,C), t_findings_open_to(A,B), t_findings_plural(B), t_findings_helper(A,D), property(D,form(s)).
t_findings_disagrees(A,B) :- t_findings_listed(B,C), t_findings_open_to(A,B), t_findings_plural(B), D = A, property(D,form(s)).

% any step: attachment.pl
t_findings_settled(A,B) :- t_findings_open_to(A,B), t_findings_marked(A,during), property(B,noting).
t_findings_settled(A,B) :- t_findings_open_to(A,B), t_findings_marked(A,without), property(B,refusing).

% any step: pronoun.pl
t_findings_agrees(A,B) :- t_findings_referring(A), t_findings_nominal(B), property(A,refers(plural)), t_findings_plural(B), word(B,noun), not property(B,capitalized).
t_findings_agrees(A,B) :- t_findings_referring(A), t_findings_nominal(B), property(A,refers(plural)), t_findings_joined(B,C,D), property(D,word(and)).
t_findings_agrees(A,B) :- t_findings_referring(A), t_findings_nominal(B), not t_findings_plural(B), not t_findings_in_list(B), property(A,refers(neuter)), not t_findings_human(B).
t_findings_agrees(A,B) :- t_findings_referring(A), t_findings_nominal(B), not t_findings_plural(B), not t_findings_in_list(B), property(A,refers(neuter)), property(B,party).
t_findings_agrees(A,B) :- t_findings_referring(A), t_findings_nominal(B), not t_findings_plural(B), not t_findings_in_list(B), among(C,(masculine,feminine)), property(A,refers(C)), t_findings_human(B), not t_findings_other_sex(B,C).
among(feminine,(masculine,feminine)).
among(masculine,(masculine,feminine)).

% any step: attachment.pl
t_findings_by_means(A) :- t_findings_marked(A,in), property(A,word(writing)).
t_findings_by_means(A) :- t_findings_marked(A,via).
t_findings_by_means(A) :- t_findings_trailing(A,B), word(A,adverb), property(A,manner).
t_findings_by_means(A) :- t_findings_trailing(A,B), word(A,adverb), property(A,tells_time).
t_findings_by_means(A) :- t_findings_marked(A,by), word(A,noun), not t_findings_determined(A), not t_findings_plural(A), t_findings_trailing(A,B), not property(B,form(en)).

% any step: pronoun.pl
t_findings_undergoes(A,B) :- t_findings_referring(A), t_findings_subject_of(C,A), t_findings_is_passive(C), t_findings_open_to(C,B), t_findings_direct_object(B,D), not property(D,acting), not property(D,person).

% any step: phrases.pl
t_findings_relative_words(A,B,C,D) :- t_findings_open_to(E,A), t_findings_nominal(A), t_findings_relative_pronoun(A,B), t_findings_plural(A), C = are, D = have.
t_findings_relative_words(A,B,C,D) :- t_findings_open_to(E,A), t_findings_nominal(A), t_findings_relative_pronoun(A,B), not t_findings_plural(A), C = is, D = has.

% any step: precedence.pl
t_findings_begins_at(A,B,C) :- t_findings_joined(A,B,D), C = A.
t_findings_begins_at(A,B,C) :- t_findings_joined(A,B,D), adjunct(A,E,F,G), among(E,(lan,laa)), extent(G,C,H), not t_findings_determiner(A,G).
t_findings_begins_at(A,B,C) :- t_findings_joined(A,B,D), adjunct(A,E,F,G), among(E,(lan,laa)), extent(G,C,H), t_findings_determined(B).
t_findings_begins_at(A,B,C) :- t_findings_joined(A,B,D), adjunct(A,E,F,G), among(E,(lan,laa)), extent(G,C,H), t_findings_plural(B).
t_findings_begins_at(A,B,C) :- t_findings_joined(A,B,D), t_findings_subject_of(B,E), t_findings_subject_of(A,F), extent(F,C,G).
t_findings_begins_at(A,B,C) :- t_findings_joined(A,B,D), t_findings_marker(B,E), t_findings_marker(A,C).
t_findings_begins_at(A,B,C) :- t_findings_joined(A,B,D), t_findings_helper(B,E), t_findings_helper(A,C), word(E,F), word(C,F).
t_findings_begins_at(A,B,C) :- t_findings_joined(A,B,D), link(B,mark,E), link(A,mark,C).
t_findings_begins_at(A,B,C) :- t_findings_joined(A,B,D), t_findings_opener(B,E), t_findings_opener(A,C).
t_findings_begins_earlier(A,B,C) :- t_findings_begins_at(A,B,C), t_findings_begins_at(A,B,D), D < C.
among(laa,(lan,laa)).
among(lan,(lan,laa)).

% any step: pronoun.pl
t_findings_looks_to(A,B,C) :- t_findings_referring(A), t_findings_subject_of(D,E), E = A, t_findings_opener(D,F), t_findings_open_to(D,B), word(B,verb), t_findings_undergoes(A,B), C = objects.
t_findings_looks_to(A,B,C) :- t_findings_referring(A), t_findings_subject_of(D,E), E = A, t_findings_opener(D,F), t_findings_open_to(D,B), word(B,verb), not t_findings_undergoes(A,B), C = all.
t_findings_looks_to(A,B,C) :- t_findings_referring(A), t_findings_subject_of(D,E), link(E,nmod_poss,A), t_findings_opener(D,F), t_findings_open_to(D,B), word(B,verb), t_findings_undergoes(A,B), C = objects.
t_findings_looks_to(A,B,C) :- t_findings_referring(A), t_findings_subject_of(D,E), link(E,nmod_poss,A), t_findings_opener(D,F), t_findings_open_to(D,B), word(B,verb), not t_findings_undergoes(A,B), C = all.
t_findings_looks_to(A,B,definite) :- t_findings_referring(A), t_findings_subject_of(C,A), link(C,advcl,B), B < A, word(B,verb).
t_findings_looks_to(A,B,objects) :- t_findings_referring(A), t_findings_direct_object(C,A), word(B,verb), B < C, link(B,conj,C).
t_findings_looks_to(A,B,objects) :- t_findings_referring(A), t_findings_direct_object(C,A), word(B,verb), B < C, link(B,advcl,C).
t_findings_looks_to(A,B,objects) :- t_findings_referring(A), t_findings_direct_object(C,A), word(B,verb), B < C, link(B,clause_on_verb,C).
t_findings_looks_to(A,B,all) :- t_findings_referring(A), link(C,nmod_poss,A), t_findings_direct_object(B,C), link(B,indirect,D).

% any step: negation.pl
t_findings_not_because(A,B,C,D) :- t_findings_negated_by(A,B), t_findings_open_to(D,A), B < D, not t_findings_focused(D), t_findings_opener(D,C), property(C,word(because)).
t_findings_not_because(A,B,C,D) :- t_findings_negated_by(A,B), t_findings_open_to(D,A), B < D, not t_findings_focused(D), t_findings_marker(D,C), property(C,causal).

% any step: only.pl
t_findings_late_only(A,B,C,D) :- property(A,word(only)), property(A,next(E)), t_findings_marker(C,E), t_findings_open_to(D,C), t_findings_limits(D), t_findings_marker(D,F), not t_findings_limits(C), t_findings_trailing(D,B), word(B,verb), B < A.

% any step: scope.pl
t_findings_limit_before(A) :- t_findings_open_to(A,B), t_findings_limits(B).

% any step: only.pl
t_findings_focus(A,B) :- t_findings_early_only(A,C), t_findings_direct_object(C,B).
t_findings_focus(A,B) :- t_findings_early_only(A,C), t_findings_open_to(B,C), not t_findings_marked(B,of), t_findings_trailing(B,C).
t_findings_focus(A,B) :- t_findings_early_only(A,C), t_findings_open_to(B,C), not t_findings_marked(B,of), t_findings_marker(B,D), t_findings_trailing(B,E), t_findings_direct_object(C,E).

% any step: precedence.pl
t_findings_ungrouped(A,B,C,D,E) :- t_findings_three(A,B,C,D,E), not t_findings_follows_another(A,B), not t_findings_closely_paired(A,C), not t_findings_before_shared_noun(C,E), not t_findings_extended(C,D).
t_findings_conjunct_start(A,B,C) :- t_findings_begins_at(A,B,C), not t_findings_begins_earlier(A,B,C).

% any step: negation.pl
t_findings_not_and(A,B,C,D) :- t_findings_negated_by(E,A), t_findings_joined(B,D,C), property(C,word(and)), not property(C,after_comma), not link(B,preconjunction,_), not t_findings_mixed(B), not t_findings_counted(B), t_findings_direct_object(E,B).
t_findings_not_and(A,B,C,D) :- t_findings_negated_by(E,A), t_findings_joined(B,D,C), property(C,word(and)), not property(C,after_comma), not link(B,preconjunction,_), not t_findings_mixed(B), not t_findings_counted(B), B = E, word(B,adjective), word(D,adjective), property(C,next(D)).
t_findings_not_and(A,B,C,D) :- t_findings_negated_by(E,A), t_findings_joined(B,D,C), property(C,word(and)), not property(C,after_comma), not link(B,preconjunction,_), not t_findings_mixed(B), not t_findings_counted(B), B = E, word(D,verb), property(C,next(D)), property(E,form(F)), property(D,form(F)).

% any step: scope.pl
t_findings_noun_pair(A,B,C) :- t_findings_listed(A,C), link(C,cc,B), word(C,noun), not t_findings_pieced, property(B,word(and)), not property(B,slashed), not property(B,sign), not property(B,after_comma), not link(A,preconjunction,_), not t_findings_marked(A,between), not t_findings_marker(C,_), not t_findings_mixed(A), not t_findings_followed(A), not t_findings_joined_earlier(A,C), not property(C,unsure).
t_findings_noun_pair(A,B,C) :- t_findings_listed(A,C), link(C,cc,B), word(C,noun), not t_findings_pieced, property(B,word(and)), not property(B,slashed), not property(B,sign), t_findings_long_list(A), not link(A,preconjunction,_), not t_findings_marked(A,between), not t_findings_marker(C,_), not t_findings_mixed(A), not t_findings_followed(A), not t_findings_joined_earlier(A,C), not property(C,unsure).
t_findings_noun_pair(A,B,C) :- t_findings_listed(A,C), link(C,cc,B), word(C,noun), not t_findings_pieced, property(B,word(or)), not property(B,slashed), not property(B,sign), not property(B,after_comma), not link(A,preconjunction,_), not t_findings_marked(A,between), not t_findings_marker(C,_), not t_findings_mixed(A), not t_findings_followed(A), not t_findings_joined_earlier(A,C), not property(C,unsure).
t_findings_noun_pair(A,B,C) :- t_findings_listed(A,C), link(C,cc,B), word(C,noun), not t_findings_pieced, property(B,word(or)), not property(B,slashed), not property(B,sign), t_findings_long_list(A), not link(A,preconjunction,_), not t_findings_marked(A,between), not t_findings_marker(C,_), not t_findings_mixed(A), not t_findings_followed(A), not t_findings_joined_earlier(A,C), not property(C,unsure).

% any step: only.pl
t_findings_inner_focus(A,B) :- t_findings_focus(A,B), t_findings_focus(A,C), B < C.
t_findings_outer_focus(A,B) :- t_findings_focus(A,B), t_findings_focus(A,C), C < B.

% any step: scope.pl
t_findings_limited_already(A) :- t_findings_verb_pair(A,B,C), t_findings_trailing(D,A), t_findings_limits(D), D < B.

% any step: only.pl
t_findings_lone_focus(A,B,C) :- t_findings_early_only(A,B), t_findings_direct_object(B,C), not t_findings_inner_focus(A,_), not property(B,transparent).

% any step: conjuncts.pl
t_findings_joins_either(A,B,C) :- t_findings_before_conjunct(A,C), word(A,verb), property(A,form(base)), link(A,cc,D), property(D,next(A)), not property(C,next(D)), link(C,mark,E), word(E,to), word(C,verb), t_findings_before_conjunct(A,B), B < C, t_findings_helper(B,F), word(F,modal), word(B,verb), not t_findings_is_passive(B), not t_findings_long_list(C), not t_findings_paired_early(C), link(B,conj,A), adjunct(B,G,purpose,C).
t_findings_joins_either(A,B,C) :- t_findings_before_conjunct(A,C), word(A,verb), property(A,form(base)), link(A,cc,D), property(D,next(A)), not property(C,next(D)), link(C,mark,E), word(E,to), word(C,verb), t_findings_before_conjunct(A,B), B < C, t_findings_helper(B,F), word(F,modal), word(B,verb), not t_findings_is_passive(B), not t_findings_long_list(C), not t_findings_paired_early(C), link(B,conj,A), t_findings_direct_object(B,G), link(G,H,C), not property(G,enabling).
t_findings_joins_either(A,B,C) :- t_findings_before_conjunct(A,C), word(A,verb), property(A,form(base)), link(A,cc,D), property(D,next(A)), not property(C,next(D)), link(C,mark,E), word(E,to), word(C,verb), t_findings_before_conjunct(A,B), B < C, t_findings_helper(B,F), word(F,modal), word(B,verb), not t_findings_is_passive(B), not t_findings_long_list(C), not t_findings_paired_early(C), link(C,conj,A), adjunct(B,G,purpose,C).
t_findings_joins_either(A,B,C) :- t_findings_before_conjunct(A,C), word(A,verb), property(A,form(base)), link(A,cc,D), property(D,next(A)), not property(C,next(D)), link(C,mark,E), word(E,to), word(C,verb), t_findings_before_conjunct(A,B), B < C, t_findings_helper(B,F), word(F,modal), word(B,verb), not t_findings_is_passive(B), not t_findings_long_list(C), not t_findings_paired_early(C), link(C,conj,A), t_findings_direct_object(B,G), link(G,H,C), not property(G,enabling).
t_findings_joins_either(A,B,C) :- t_findings_before_conjunct(A,C), word(A,noun), word(C,noun), link(B,on_noun,C), word(B,noun), t_findings_marked(C,of), link(B,conj,A), not t_findings_long_list(B), not t_findings_long_list(C), link(A,cc,D), property(C,next(D)), not t_findings_marker(A,_), not property(B,quantifying), not link(A,on_noun,_), not link(_,conj,B), not t_findings_paired_early(B), link(B,det,E), link(C,det,F), link(A,det,G).
t_findings_joins_either(A,B,C) :- t_findings_before_conjunct(A,C), word(A,noun), word(C,noun), link(B,on_noun,C), word(B,noun), t_findings_marked(C,of), link(B,conj,A), not t_findings_long_list(B), not t_findings_long_list(C), link(A,cc,D), property(C,next(D)), not t_findings_marker(A,_), not property(B,quantifying), not link(A,on_noun,_), not link(_,conj,B), not t_findings_paired_early(B), not t_findings_determined(B), not t_findings_determined(C), not t_findings_determined(A).
t_findings_joins_either(A,B,C) :- t_findings_before_conjunct(A,C), word(A,noun), word(C,noun), link(B,on_noun,C), word(B,noun), t_findings_marked(C,of), link(C,conj,A), not t_findings_long_list(B), not t_findings_long_list(C), link(A,cc,D), property(C,next(D)), not t_findings_marker(A,_), not property(B,quantifying), not link(A,on_noun,_), not link(_,conj,B), not t_findings_paired_early(B), link(B,det,E), link(C,det,F), link(A,det,G).
t_findings_joins_either(A,B,C) :- t_findings_before_conjunct(A,C), word(A,noun), word(C,noun), link(B,on_noun,C), word(B,noun), t_findings_marked(C,of), link(C,conj,A), not t_findings_long_list(B), not t_findings_long_list(C), link(A,cc,D), property(C,next(D)), not t_findings_marker(A,_), not property(B,quantifying), not link(A,on_noun,_), not link(_,conj,B), not t_findings_paired_early(B), not t_findings_determined(B), not t_findings_determined(C), not t_findings_determined(A).
t_findings_contested(attachment(span(A,B))) :- t_findings_joins_either(B,C,D), word(B,noun), link(B,cc,A).

% any step: phrases.pl
t_findings_governed(A,B) :- t_findings_open_to(A,B), t_findings_marked(A,C), not t_findings_limits(A), not t_findings_sender(A,B), property(B,takes(n_pn(C))), not property(B,seldom_governs(C)).
t_findings_governed(A,B) :- t_findings_open_to(A,B), t_findings_marked(A,C), not t_findings_limits(A), not t_findings_sender(A,B), property(B,takes(pn(C))), not t_findings_direct_object(B,_).
t_findings_governed(A,B) :- t_findings_open_to(A,B), t_findings_marked(A,C), not t_findings_limits(A), not t_findings_sender(A,B), property(B,takes(n_p_ving(C))), word(A,verb).
t_findings_governed(A,B) :- t_findings_open_to(A,B), t_findings_marked(A,C), not t_findings_limits(A), not t_findings_sender(A,B), property(B,expects(C)).
t_findings_governed(A,B) :- t_findings_open_to(A,B), t_findings_marked(A,C), not t_findings_limits(A), not t_findings_sender(A,B), property(B,governs(C)), C != from.
t_findings_governed(A,B) :- t_findings_open_to(A,B), t_findings_marked(A,C), not t_findings_limits(A), not t_findings_sender(A,B), property(B,governs(C)), not t_findings_plural(B).
t_findings_governed(A,B) :- t_findings_open_to(A,B), t_findings_marked(A,C), not t_findings_limits(A), not t_findings_sender(A,B), property(B,object_after(C)).

% any step: scope.pl
t_findings_governed_by_verb(A) :- t_findings_governed(A,B), word(B,verb).

% any step: only.pl
t_findings_limited_by_only(A) :- t_findings_focus(B,A).
t_findings_limited_by_only(A) :- t_findings_late_only(B,C,D,A).

% any step: attachment.pl
t_findings_within_object(A,B) :- t_findings_direct_object(A,B), not t_findings_in_list(B).
t_findings_within_object(A,B) :- t_findings_direct_object(A,C), link(C,on_noun,B), t_findings_marked(B,of), not t_findings_in_list(B), not t_findings_in_list(C).
t_findings_within_object(A,B) :- t_findings_governed(B,A), word(A,verb), not t_findings_in_list(B), t_findings_marked(B,to).
t_findings_may_hold(A,B) :- link(A,on_noun,B).
t_findings_may_hold(A,B) :- t_findings_just_before(B,A), t_findings_marker(B,C), t_findings_direct_object(D,A), t_findings_trailing(B,D), not t_findings_governed(B,D), not t_findings_timely(B), not t_findings_measures(B), link(B,relative,E).
t_findings_below(A,B) :- t_findings_within_object(A,C), link(C,D,B), among(D,(clause_on_noun,relative)), not property(C,enabling), not t_findings_marker(B,_).
t_findings_below(A,B) :- t_findings_direct_object(A,C), link(C,D,B), among(D,(clause_on_noun,relative)), not property(C,enabling), not t_findings_marker(B,_).
t_findings_below(A,B) :- t_findings_direct_object(A,C), link(C,conj,D), link(D,E,B), among(E,(clause_on_noun,relative)), not property(D,enabling), not t_findings_marker(B,_).
t_findings_below(A,B) :- t_findings_direct_object(A,C), t_findings_human(C), link(A,D,B), C < B, among(D,(complement,clause_object)).
t_findings_below(A,B) :- t_findings_direct_object(A,C), property(C,takes(to_v)), adjunct(A,D,purpose,B), C < B, not property(C,enabling).
t_findings_two_nouns(A,B,C) :- t_findings_trailing(A,D), adjunct(D,E,relative,A), t_findings_just_before(A,C), t_findings_may_hold(B,C), word(B,noun), word(C,noun), not t_findings_in_list(B), not t_findings_in_list(C), not property(B,quantifying), t_findings_determiner(C,F), property(F,definite), extent(A,G,H), word(G,wh_pronoun), t_findings_plural(B), t_findings_plural(C), t_findings_human(B), t_findings_human(C).
t_findings_two_nouns(A,B,C) :- t_findings_trailing(A,D), adjunct(D,E,relative,A), t_findings_just_before(A,C), t_findings_may_hold(B,C), word(B,noun), word(C,noun), not t_findings_in_list(B), not t_findings_in_list(C), not property(B,quantifying), t_findings_determiner(C,F), property(F,definite), extent(A,G,H), word(G,wh_pronoun), t_findings_plural(B), t_findings_plural(C), not property(G,word(who)), not t_findings_human(C).
t_findings_two_nouns(A,B,C) :- t_findings_trailing(A,D), adjunct(D,E,relative,A), t_findings_just_before(A,C), t_findings_may_hold(B,C), word(B,noun), word(C,noun), not t_findings_in_list(B), not t_findings_in_list(C), not property(B,quantifying), t_findings_determiner(C,F), property(F,definite), extent(A,G,H), word(G,wh_pronoun), not t_findings_plural(B), not t_findings_plural(C), t_findings_human(B), t_findings_human(C).
t_findings_two_nouns(A,B,C) :- t_findings_trailing(A,D), adjunct(D,E,relative,A), t_findings_just_before(A,C), t_findings_may_hold(B,C), word(B,noun), word(C,noun), not t_findings_in_list(B), not t_findings_in_list(C), not property(B,quantifying), t_findings_determiner(C,F), property(F,definite), extent(A,G,H), word(G,wh_pronoun), not t_findings_plural(B), not t_findings_plural(C), not property(G,word(who)), not t_findings_human(C).
t_findings_two_nouns(A,B,C) :- t_findings_trailing(A,D), adjunct(D,E,relative,A), t_findings_just_before(A,C), t_findings_may_hold(B,C), word(B,noun), word(C,noun), not t_findings_in_list(B), not t_findings_in_list(C), not property(B,quantifying), t_findings_determiner(C,F), property(F,indefinite), extent(A,G,H), word(G,wh_pronoun), t_findings_plural(B), t_findings_plural(C), t_findings_human(B), t_findings_human(C).
t_findings_two_nouns(A,B,C) :- t_findings_trailing(A,D), adjunct(D,E,relative,A), t_findings_just_before(A,C), t_findings_may_hold(B,C), word(B,noun), word(C,noun), not t_findings_in_list(B), not t_findings_in_list(C), not property(B,quantifying), t_findings_determiner(C,F), property(F,indefinite), extent(A,G,H), word(G,wh_pronoun), t_findings_plural(B), t_findings_plural(C), not property(G,word(who)), not t_findings_human(C).
t_findings_two_nouns(A,B,C) :- t_findings_trailing(A,D), adjunct(D,E,relative,A), t_findings_just_before(A,C), t_findings_may_hold(B,C), word(B,noun), word(C,noun), not t_findings_in_list(B), not t_findings_in_list(C), not property(B,quantifying), t_findings_determiner(C,F), property(F,indefinite), extent(A,G,H), word(G,wh_pronoun), not t_findings_plural(B), not t_findings_plural(C), t_findings_human(B), t_findings_human(C).
t_findings_two_nouns(A,B,C) :- t_findings_trailing(A,D), adjunct(D,E,relative,A), t_findings_just_before(A,C), t_findings_may_hold(B,C), word(B,noun), word(C,noun), not t_findings_in_list(B), not t_findings_in_list(C), not property(B,quantifying), t_findings_determiner(C,F), property(F,indefinite), extent(A,G,H), word(G,wh_pronoun), not t_findings_plural(B), not t_findings_plural(C), not property(G,word(who)), not t_findings_human(C).
t_findings_describes(A,B,having) :- t_findings_marked(A,with), t_findings_just_before(A,B), word(A,noun), t_findings_plural(B).
t_findings_describes(A,B,having) :- t_findings_marked(A,with), t_findings_just_before(A,B), word(A,noun), t_findings_human(B).
t_findings_describes(A,B,having) :- t_findings_marked(A,with), t_findings_just_before(A,B), word(A,noun), property(B,concrete).
t_findings_describes(A,B,having) :- t_findings_marked(A,with), t_findings_just_before(A,B), word(A,noun), t_findings_selective(B), not property(B,mass).
t_findings_describes(A,B,lacking) :- t_findings_marked(A,without), t_findings_just_before(A,B), word(A,noun), t_findings_plural(B), t_findings_determined(A).
t_findings_describes(A,B,lacking) :- t_findings_marked(A,without), t_findings_just_before(A,B), word(A,noun), t_findings_plural(B), t_findings_plural(A).
t_findings_describes(A,B,lacking) :- t_findings_marked(A,without), t_findings_just_before(A,B), word(A,noun), t_findings_plural(B), not property(A,derived(nv)).
t_findings_describes(A,B,lacking) :- t_findings_marked(A,without), t_findings_just_before(A,B), word(A,noun), t_findings_human(B), t_findings_determined(A).
t_findings_describes(A,B,lacking) :- t_findings_marked(A,without), t_findings_just_before(A,B), word(A,noun), t_findings_human(B), t_findings_plural(A).
t_findings_describes(A,B,lacking) :- t_findings_marked(A,without), t_findings_just_before(A,B), word(A,noun), t_findings_human(B), not property(A,derived(nv)).
t_findings_describes(A,B,being) :- t_findings_marked(A,from), t_findings_just_before(A,B), t_findings_nominal(A), not t_findings_timely(A), t_findings_selective(B).
t_findings_describes(A,B,being) :- t_findings_marker(A,C), property(C,placing), t_findings_just_before(A,B), not t_findings_timely(A), t_findings_a_place(A), t_findings_selective(B), not property(B,magnitude), not t_findings_action(B).
t_findings_describes(A,B,being) :- t_findings_marked(A,for), t_findings_human(A), t_findings_just_before(A,B), t_findings_selective(B), t_findings_determined(B), not t_findings_action(B), t_findings_determiner(A,C), property(C,definite).
t_findings_describes(A,B,occurring) :- t_findings_limits(A), t_findings_marker(A,C), t_findings_just_before(A,B), not t_findings_marked(A,until), not t_findings_marked(A,within), not t_findings_marked(A,by), not t_findings_counted(A), t_findings_plural(B), t_findings_happens(B).
t_findings_describes(A,B,occurring) :- t_findings_limits(A), t_findings_marker(A,C), t_findings_just_before(A,B), not t_findings_marked(A,until), not t_findings_marked(A,within), not t_findings_marked(A,by), property(A,clock), t_findings_plural(B), t_findings_happens(B).
t_findings_describes(A,B,occurring) :- t_findings_limits(A), t_findings_marker(A,C), t_findings_just_before(A,B), not t_findings_marked(A,until), not t_findings_marked(A,within), not t_findings_marked(A,by), word(A,number), t_findings_plural(B), t_findings_happens(B).
t_findings_describes(A,B,using) :- property(A,word(use)), property(A,form(ing)), not t_findings_marker(A,_), not t_findings_opener(A,_), not t_findings_helper(A,_), t_findings_just_before(A,B), t_findings_human(B).
t_findings_describes(A,B,using) :- property(A,word(use)), property(A,form(ing)), not t_findings_marker(A,_), not t_findings_opener(A,_), not t_findings_helper(A,_), t_findings_just_before(A,B), property(B,acting), t_findings_plural(B).
among(clause_object,(complement,clause_object)).
among(clause_on_noun,(clause_on_noun,relative)).
among(complement,(complement,clause_object)).
among(relative,(clause_on_noun,relative)).

% any step: precedence.pl
t_findings_grouping(A,B,C,D) :- t_findings_ungrouped(E,B,F,C,G), t_findings_conjunct_start(E,F,A), extent(G,H,D).

% any step: attachment.pl
t_findings_stacked(A,B,C) :- t_findings_open_to(A,C), t_findings_below(B,C), t_findings_open_to(A,B), word(B,verb), word(C,verb), link(C,D,E), C < E, t_findings_nominal(E), t_findings_open_to(A,E), not t_findings_deeper_verb(A,C), not property(C,unsure).
t_findings_stacked(A,B,C) :- t_findings_just_before(A,C), word(C,verb), link(B,clause_object,C), t_findings_below(B,C), t_findings_open_to(A,B).

% any step: scope.pl
t_findings_last_limit(A,B,C) :- t_findings_verb_pair(B,D,C), t_findings_limits(A), t_findings_open_to(A,C), not t_findings_limited_already(B), t_findings_trailing(A,B), not t_findings_governed(A,_), not t_findings_limit_before(A).
t_findings_last_limit(A,B,C) :- t_findings_verb_pair(B,D,C), t_findings_limits(A), t_findings_open_to(A,C), not t_findings_limited_already(B), t_findings_trailing(A,C), not t_findings_governed(A,_), not t_findings_limit_before(A).

% any step: pronoun.pl
t_findings_taken_by(A,B) :- t_findings_looks_to(C,A,D), t_findings_direct_object(A,B).
t_findings_taken_by(A,B) :- t_findings_looks_to(C,A,D), link(A,indirect,B).
t_findings_taken_by(A,B) :- t_findings_looks_to(C,A,D), E = A, t_findings_trailing(B,E), t_findings_marker(B,F), not t_findings_marked(B,of), not t_findings_adverbial(B), not t_findings_timely(B), not t_findings_measures(B), not t_findings_by_means(B).
t_findings_taken_by(A,B) :- t_findings_looks_to(C,A,D), t_findings_direct_object(A,E), t_findings_trailing(B,E), t_findings_marker(B,F), not t_findings_marked(B,of), not t_findings_adverbial(B), not t_findings_timely(B), not t_findings_measures(B), not t_findings_by_means(B).

% any step: scope.pl
t_findings_restricts(A,B) :- t_findings_just_before(A,B), t_findings_trailing(A,C), adjunct(C,ran,D,A), among(D,(relative,ven_on_noun,ving_on_noun,adjective_on_noun)), not property(A,word(use)), not property(A,determining), not extent(A,A,A), extent(A,E,F), not word(E,wh_adverb).
t_findings_restricts(A,B) :- t_findings_describes(A,B,C), among(C,(having,lacking,being)), not t_findings_adverbial(A), not t_findings_measures(A).
among(adjective_on_noun,(relative,ven_on_noun,ving_on_noun,adjective_on_noun)).
among(being,(having,lacking,being)).
among(having,(having,lacking,being)).
among(lacking,(having,lacking,being)).
among(relative,(relative,ven_on_noun,ving_on_noun,adjective_on_noun)).
among(ven_on_noun,(relative,ven_on_noun,ving_on_noun,adjective_on_noun)).
among(ving_on_noun,(relative,ven_on_noun,ving_on_noun,adjective_on_noun)).

% any step: attachment.pl
t_findings_as_relative(A,B,C,D) :- t_findings_describes(A,E,F), t_findings_relative_words(E,B,G,H), extent(A,I,J), F = having, C = H, D = after(I,J).
t_findings_as_relative(A,B,C,D) :- t_findings_describes(A,E,F), t_findings_relative_words(E,B,G,H), extent(A,I,J), F = lacking, G = is, C = lacks, D = after(I,J).
t_findings_as_relative(A,B,C,D) :- t_findings_describes(A,E,F), t_findings_relative_words(E,B,G,H), extent(A,I,J), F = lacking, G = are, C = lack, D = after(I,J).
t_findings_as_relative(A,B,C,D) :- t_findings_describes(A,E,F), t_findings_relative_words(E,B,G,H), extent(A,I,J), among(F,(being,using)), C = G, D = phrase(A).
t_findings_as_relative(A,B,C,D) :- t_findings_describes(A,E,F), t_findings_relative_words(E,B,G,H), extent(A,I,J), F = occurring, C = occur, D = phrase(A).
t_findings_two_verbs(A,B,C) :- t_findings_stacked(A,B,C), t_findings_limits(A), not property(B,transparent), not t_findings_governed(A,_).
t_findings_two_verbs(A,B,C) :- t_findings_stacked(A,B,C), t_findings_by_means(A), not property(B,transparent), not t_findings_governed(A,_).
t_findings_two_verbs(A,B,C) :- t_findings_stacked(A,B,C), t_findings_marker(A,D), property(D,placing), t_findings_marked(A,E), property(B,expects(E)), not t_findings_adverbial(A), not t_findings_measures(A).
t_findings_two_verbs(A,B,C) :- t_findings_stacked(A,B,C), t_findings_marker(A,D), property(D,placing), t_findings_marked(A,E), property(B,takes(n_pn(E))), not t_findings_adverbial(A), not t_findings_measures(A).
among(being,(being,using)).
among(using,(being,using)).

% any step: pronoun.pl
t_findings_in_view(A,B) :- t_findings_looks_to(A,C,D), t_findings_subject_of(C,B), D != objects, t_findings_nominal(B), B < A, not t_findings_named_again(A,B), t_findings_agrees(A,B).
t_findings_in_view(A,B) :- t_findings_looks_to(A,C,D), t_findings_taken_by(C,B), D != definite, t_findings_nominal(B), B < A, not t_findings_named_again(A,B), t_findings_agrees(A,B).
t_findings_in_view(A,B) :- t_findings_looks_to(A,C,D), t_findings_taken_by(C,B), link(B,det,E), property(E,definite), t_findings_nominal(B), B < A, not t_findings_named_again(A,B), t_findings_agrees(A,B).
t_findings_two_in_view(A) :- t_findings_in_view(A,B), t_findings_in_view(A,C), B < C.
t_findings_may_mean(A,B) :- t_findings_two_in_view(A), t_findings_in_view(A,B).
t_findings_may_mean(A,B) :- t_findings_referring(A), not t_findings_two_in_view(A), property(A,candidate(B)), t_findings_nominal(B).

% any step: attachment.pl
t_findings_verb_or_noun(A,B,C) :- t_findings_just_before(A,C), word(C,noun), t_findings_within_object(B,C), t_findings_open_to(A,B), word(B,verb), not property(B,transparent), not t_findings_governed(A,_), not t_findings_measures(A), not t_findings_adverbial(A), not property(C,measure), not property(C,quantifying), t_findings_describes(A,C,D), not t_findings_settled(A,B), not link(_,attribute,B), not t_findings_doubtful_verb(B).

% any step: pronoun.pl
t_findings_echoes(A) :- t_findings_two_in_view(B), t_findings_may_mean(B,C), t_findings_may_mean(A,C), B < A.
t_findings_not_first(A,B) :- t_findings_may_mean(A,B), t_findings_may_mean(A,C), C < B.
t_findings_not_last(A,B) :- t_findings_may_mean(A,B), t_findings_may_mean(A,C), B < C.

% any step: phrases.pl
t_findings_to_be_called(A) :- t_findings_in_list(A).
t_findings_to_be_called(A) :- t_findings_may_mean(B,A).

% any step: pronoun.pl
t_findings_two_meanings(A) :- t_findings_may_mean(A,B), t_findings_may_mean(A,C), B < C.

% any step: phrases.pl
t_findings_compound_start(A,B) :- t_findings_to_be_called(A), link(A,compounded,C), extent(C,B,D).
t_findings_starts_earlier(A,B) :- t_findings_compound_start(A,B), t_findings_compound_start(A,C), C < B.

% any step: pronoun.pl
t_findings_unclear(A) :- t_findings_two_meanings(A), not t_findings_echoes(A).
t_findings_in_between(A,B) :- t_findings_not_first(A,B), t_findings_not_last(A,B).

% any step: phrases.pl
t_findings_called(A,span(B,A)) :- t_findings_compound_start(A,B), not t_findings_starts_earlier(A,B).
t_findings_called(A,A) :- t_findings_to_be_called(A), not t_findings_compound_start(A,_).

% any step: scope.pl
t_findings_after_nouns(A,B,C,D) :- t_findings_noun_pair(B,C,D), t_findings_just_before(A,D), t_findings_restricts(A,D), not t_findings_governed_by_verb(A), t_findings_stands_bare(B), t_findings_stands_bare(D), not t_findings_shared_head(B,D), not t_findings_one_phrase(B,D), not t_findings_set_apart(D), not t_findings_disagrees(A,B).
t_findings_after_nouns(A,B,C,D) :- t_findings_noun_pair(B,C,D), t_findings_just_before(A,D), t_findings_restricts(A,D), not t_findings_governed_by_verb(A), link(D,det,E), not t_findings_shared_head(B,D), not t_findings_one_phrase(B,D), not t_findings_set_apart(D), not t_findings_disagrees(A,B).
t_findings_leading(A,B,C,D) :- t_findings_noun_pair(B,C,D), t_findings_stands_bare(B), t_findings_stands_bare(D), not t_findings_described_later(B), not t_findings_counted(B), link(B,E,A), among(E,(attribute,compounded)), not t_findings_nearer(B,A), not property(A,determining), not t_findings_in_list(A), not property(A,capitalized), not property(D,capitalized), not t_findings_one_term(A,B), not t_findings_shared_head(B,D), not t_findings_after_nouns(_,B,_,_), not property(A,unsure).
t_findings_leading(A,B,C,D) :- t_findings_noun_pair(B,C,D), t_findings_stands_bare(B), t_findings_stands_bare(D), not t_findings_described_later(B), not t_findings_counted(B), link(B,E,A), among(E,(attribute,compounded)), not t_findings_nearer(B,A), not property(A,determining), not t_findings_in_list(A), not property(A,capitalized), not property(D,capitalized), not t_findings_one_term(A,B), not t_findings_shared_head(B,D), not t_findings_after_nouns(_,B,_,_), word(A,verb).
t_findings_shared_or_not(A,B,C) :- t_findings_after_nouns(A,B,D,C).
t_findings_shared_or_not(A,B,C) :- t_findings_last_limit(A,B,C).
t_findings_outer_word(A) :- t_findings_leading(A,B,C,D), adjunct(B,lan,E,F), F < A.
among(attribute,(attribute,compounded)).
among(compounded,(attribute,compounded)).

% any step: attachment.pl
t_findings_rivals(A,B,C) :- t_findings_verb_or_noun(A,B,C), t_findings_trailing(A,D), B <= D, not t_findings_shared_or_not(A,_,_), not t_findings_limited_by_only(A), not t_findings_focused(A), not t_findings_long_list(A).
t_findings_rivals(A,B,C) :- t_findings_two_verbs(A,B,C), t_findings_trailing(A,D), B <= D, not t_findings_shared_or_not(A,_,_), not t_findings_limited_by_only(A), not t_findings_focused(A), not t_findings_long_list(A).
t_findings_rivals(A,B,C) :- t_findings_two_nouns(A,B,C), t_findings_trailing(A,D), B <= D, not t_findings_shared_or_not(A,_,_), not t_findings_limited_by_only(A), not t_findings_focused(A), not t_findings_long_list(A).
t_findings_passed_over(A,B,C) :- t_findings_rivals(A,B,C), t_findings_rivals(A,D,E), B < D.
t_findings_passed_over(A,B,C) :- t_findings_rivals(A,B,C), t_findings_rivals(A,D,E), B = D, C < E.
t_findings_chosen(A,B,C) :- t_findings_rivals(A,B,C), not t_findings_passed_over(A,B,C).
t_findings_shows(attachment(phrase(A)),goes_with(B),C,B) :- t_findings_chosen(A,B,C), t_findings_two_nouns(A,B,C).

% any step: scope.pl
t_findings_shows(scope(span(A,B)),C,D,E) :- t_findings_leading(D,F,G,B), extent(D,A,H), C = with_both, E = B.
t_findings_shows(scope(span(A,B)),C,D,E) :- t_findings_leading(D,F,G,B), extent(D,A,H), C = alone(F), E = F.

% any step: attachment.pl
t_findings_rests_on(attachment(phrase(A)),goes_with(B),A,head(B)) :- t_findings_chosen(A,B,C).
t_findings_rests_on(attachment(phrase(A)),goes_with(B),A,head(B)) :- t_findings_chosen(A,C,B).

% any step: conjuncts.pl
t_findings_rests_on(attachment(span(A,B)),goes_with(C),B,head(C)) :- t_findings_joins_either(B,C,D), link(B,cc,A).
t_findings_rests_on(attachment(span(A,B)),goes_with(C),B,head(C)) :- t_findings_joins_either(B,D,C), link(B,cc,A).

% any step: scope.pl
t_findings_rests_on(scope(phrase(A)),alone(B),A,head(B)) :- t_findings_shared_or_not(A,C,B).
t_findings_rests_on(scope(phrase(A)),with_both,A,head(B)) :- t_findings_shared_or_not(A,B,C).

% any step: word.pl
t_findings_rests_on(word(span(A,B)),the_verb(C),C,class(verb)) :- t_findings_either_verb(A,B), C = A.
t_findings_rests_on(word(span(A,B)),the_verb(C),C,class(verb)) :- t_findings_either_verb(A,B), C = B.

% any step: attachment.pl
t_findings_faint(attachment(phrase(A))) :- t_findings_chosen(A,B,C), t_findings_verb_or_noun(A,B,C), not t_findings_subject_of(B,_).
t_findings_faint(attachment(phrase(A))) :- t_findings_chosen(A,B,C), t_findings_verb_or_noun(A,B,C), t_findings_is_passive(B).
t_findings_faint(attachment(phrase(A))) :- t_findings_chosen(A,B,C), t_findings_verb_or_noun(A,B,C), link(D,relative,B).
t_findings_faint(attachment(phrase(A))) :- t_findings_chosen(A,B,C), t_findings_verb_or_noun(A,B,C), t_findings_marked(C,of).

% any step: pronoun.pl
t_findings_faint(pronoun(A)) :- t_findings_unclear(A), not t_findings_two_in_view(A).

% any step: scope.pl
t_findings_faint(scope(span(A,B))) :- t_findings_leading(C,D,E,B), extent(C,A,F), link(D,compounded,C), not t_findings_human(C).
t_findings_faint(scope(span(A,B))) :- t_findings_leading(C,D,E,B), extent(C,A,F), link(D,compounded,C), property(C,capital).
t_findings_faint(scope(span(A,B))) :- t_findings_leading(C,D,E,B), extent(C,A,F), link(D,attribute,G), G < C, not property(G,determining), property(C,classifying).
t_findings_faint(scope(span(A,B))) :- t_findings_leading(C,D,E,B), extent(C,A,F), not word(C,verb), not property(C,participial), t_findings_abstract(D), t_findings_abstract(B).
t_findings_faint(scope(span(A,B))) :- t_findings_leading(C,D,E,B), extent(C,A,F), not word(C,verb), not property(C,participial), property(C,classifying), t_findings_abstract(D).
t_findings_faint(scope(span(A,B))) :- t_findings_leading(C,D,E,B), extent(C,A,F), not word(C,verb), not property(C,participial), property(C,classifying), t_findings_abstract(B).
t_findings_faint(scope(span(A,B))) :- t_findings_leading(C,D,E,B), extent(C,A,F), not word(C,verb), not property(C,participial), property(C,classifying), not t_findings_plural(D).
t_findings_faint(scope(span(A,B))) :- t_findings_leading(C,D,E,B), extent(C,A,F), not word(C,verb), not property(C,participial), t_findings_long_list(D), t_findings_listed(D,G), not t_findings_plural(G).
t_findings_faint(scope(span(A,B))) :- t_findings_leading(C,D,E,B), extent(C,A,F), link(D,compounded,G), not t_findings_plural(D).
t_findings_faint(scope(span(A,B))) :- t_findings_leading(C,D,E,B), extent(C,A,F), link(D,compounded,G), not t_findings_plural(B).
t_findings_faint(scope(span(A,B))) :- t_findings_leading(C,D,E,B), extent(C,A,F), link(D,compounded,G), link(B,compounded,H).

% any step: slips.pl
t_findings_faint(grammar(span(A,B))) :- property(A,breaks(C,B)), property(A,strained).
t_findings_faint(grammar(span(A,B))) :- property(A,breaks(C,B)), among(C,(adjn,comma,island,obj,place,prdn,subj,zero)).
t_findings_faint(grammar(span(A,B))) :- property(A,breaks(tens,B)), property(A,capital), 1 < A.
t_findings_faint(grammar(span(A,B))) :- property(A,breaks(cntn,B)), property(A,capital).
t_findings_faint(grammar(span(A,B))) :- property(A,breaks(cntn,B)), link(A,compounded,C), not t_findings_subject_of(_,A).
t_findings_faint(grammar(span(A,B))) :- property(A,breaks(cntn,B)), t_findings_marker(A,C).
t_findings_faint(grammar(span(A,B))) :- property(A,breaks(cntn,B)), t_findings_in_list(A).
among(adjn,(adjn,comma,island,obj,place,prdn,subj,zero)).
among(comma,(adjn,comma,island,obj,place,prdn,subj,zero)).
among(island,(adjn,comma,island,obj,place,prdn,subj,zero)).
among(obj,(adjn,comma,island,obj,place,prdn,subj,zero)).
among(place,(adjn,comma,island,obj,place,prdn,subj,zero)).
among(prdn,(adjn,comma,island,obj,place,prdn,subj,zero)).
among(subj,(adjn,comma,island,obj,place,prdn,subj,zero)).
among(zero,(adjn,comma,island,obj,place,prdn,subj,zero)).

% any step: attachment.pl
t_findings_reworded(attachment(phrase(A)),goes_with(B),1,C) :- t_findings_chosen(A,D,B), t_findings_verb_or_noun(A,D,B), t_findings_as_relative(A,E,F,G), C = that_has(B,E,F,phrase(A),G).
t_findings_reworded(attachment(phrase(A)),goes_with(B),1,fronted(before(C,D),phrase(A))) :- t_findings_chosen(A,B,E), t_findings_main_clause(B,C), not t_findings_in_list(B), not t_findings_negated_by(B,_), extent(A,D,F).
t_findings_reworded(attachment(phrase(A)),goes_with(B),2,interposed(B,between(B,C),phrase(A))) :- t_findings_chosen(A,B,D), word(B,verb), extent(A,C,E), t_findings_direct_object(B,F).
t_findings_reworded(attachment(phrase(A)),goes_with(B),2,interposed(B,between(B,C),phrase(A))) :- t_findings_chosen(A,D,B), word(B,verb), extent(A,C,E), t_findings_direct_object(B,F).
t_findings_reworded(attachment(phrase(A)),goes_with(B),1,relative_first(B,between(B,C),phrase(A))) :- t_findings_chosen(A,B,D), t_findings_two_nouns(A,B,D), extent(A,C,E), not t_findings_marked(D,of), t_findings_just_before(D,B).
t_findings_reworded(attachment(phrase(A)),goes_with(B),1,possessed(C,after(C,B),D,after(D,E),phrase(A))) :- t_findings_chosen(A,B,E), t_findings_two_nouns(A,B,E), t_findings_marked(E,of), t_findings_marker(E,D), not t_findings_plural(E), link(B,det,C), property(C,definite).
t_findings_reworded(attachment(phrase(A)),goes_with(B),1,participle_first(C,after(C,B),before(D,A),A)) :- t_findings_chosen(A,E,B), t_findings_two_nouns(A,E,B), link(B,det,C), not property(C,indefinite), extent(A,D,A), t_findings_helper(A,F), property(D,next(F)), property(F,next(A)).

% any step: conjuncts.pl
t_findings_reworded(attachment(span(A,B)),goes_with(C),1,D) :- t_findings_joins_either(B,E,F), link(B,cc,A), word(B,verb), C = E, t_findings_helper(E,G), word(G,modal), D = modal_again(G,after(G,A)).
t_findings_reworded(attachment(span(A,B)),goes_with(C),1,D) :- t_findings_joins_either(B,E,F), link(B,cc,A), word(B,verb), C = F, D = repeating(A,to).
t_findings_reworded(attachment(span(A,B)),goes_with(C),1,D) :- t_findings_joins_either(B,E,F), link(B,cc,A), word(B,noun), C = E, D = and_also(A).
t_findings_reworded(attachment(span(A,B)),goes_with(C),1,D) :- t_findings_joins_either(B,E,F), link(B,cc,A), word(B,noun), C = F, D = repeating(A,of).

% any step: negation.pl
t_findings_reworded(negation(span(A,B)),none,1,C) :- t_findings_all_not(D,E,A,B), t_findings_plain_not(D,B), link(E,det,A), not property(A,word(both)), C = no_subject(A,between(A,B),B).
t_findings_reworded(negation(span(A,B)),none,1,C) :- t_findings_all_not(D,E,A,B), t_findings_plain_not(D,B), link(E,det,A), property(A,word(both)), C = neither_subject(A,between(A,B),B).
t_findings_reworded(negation(span(A,B)),none,1,C) :- t_findings_all_not(D,E,A,B), t_findings_plain_not(D,B), link(E,det_predet,A), C = none_of_subject(A,between(A,B),B).
t_findings_reworded(negation(span(A,B)),none,1,C) :- t_findings_all_not(D,E,A,B), t_findings_plain_not(D,B), E = A, word(A,article), C = none_subject(A,between(A,B),B).
t_findings_reworded(negation(span(A,B)),not_all,1,not_first(before(A,B),B)) :- t_findings_all_not(C,D,A,B), t_findings_plain_not(C,B).
t_findings_reworded(negation(span(A,B)),none,1,C) :- t_findings_not_all(D,E,B,A), E != B, link(E,det,B), C = any(B).
t_findings_reworded(negation(span(A,B)),none,1,C) :- t_findings_not_all(D,E,B,A), E != B, link(E,det_predet,B), C = any_of(B).
t_findings_reworded(negation(span(A,B)),not_all,1,at_most_some(A,between(A,B),B)) :- t_findings_not_all(C,D,B,A), t_findings_plain_not(C,A), t_findings_plural(D), link(D,det,B).
t_findings_reworded(negation(span(A,B)),why_not,1,fronted(before(C,B),phrase(D))) :- t_findings_not_because(E,A,B,D), t_findings_main_clause(E,C).
t_findings_reworded(negation(span(A,B)),ruled_out,1,merely(B)) :- t_findings_not_because(C,A,B,D).
t_findings_reworded(negation(span(A,B)),each,1,plain_or(B)) :- t_findings_not_and(A,C,B,D).
t_findings_reworded(negation(span(A,B)),together,1,both(span(C,B))) :- t_findings_not_and(A,D,B,E), not t_findings_long_list(D), t_findings_conjunct_start(D,E,C).

% any step: only.pl
t_findings_reworded(only(A),limiting(B),1,only_moved(A,between(A,C))) :- t_findings_focus(A,D), extent(D,C,E), t_findings_direct_object(F,D), B = D.
t_findings_reworded(only(A),limiting(B),1,only_moved(A,between(A,C))) :- t_findings_focus(A,D), extent(D,C,E), not t_findings_direct_object(_,D), B = phrase(D).
t_findings_reworded(only(A),limiting(B),1,no_more_than(A,after(A,C))) :- t_findings_lone_focus(A,B,D), extent(D,E,C).
t_findings_reworded(only(A),limiting(between(A,B)),1,fronted(before(C,B),phrase(D))) :- t_findings_late_only(A,E,F,D), t_findings_main_clause(E,C), extent(D,B,G).
t_findings_reworded(only(A),limiting_both,1,only_again(phrase(B))) :- t_findings_late_only(A,C,D,B).

% any step: precedence.pl
t_findings_reworded(precedence(span(A,B)),binds(C),1,D) :- t_findings_grouping(A,E,F,B), C = E, D = either_first(before(A,F),after(F,B),F).
t_findings_reworded(precedence(span(A,B)),binds(C),1,D) :- t_findings_grouping(A,E,F,B), C = F, property(F,word(or)), D = either_last(before(A,E),after(E,B)).
t_findings_reworded(precedence(span(A,B)),binds(C),1,D) :- t_findings_grouping(A,E,F,B), C = F, property(E,word(or)), D = either_first(before(A,E),after(E,B),E).
t_findings_reworded(precedence(A),one_will_do,1,or_both(A,after(A,B))) :- t_findings_and_or(A), t_findings_joined(C,D,A), not t_findings_long_list(C), extent(D,E,B), t_findings_nominal(D), not link(_,compounded,C).
t_findings_reworded(precedence(A),one_will_do,2,plain_or(A)) :- t_findings_and_or(A).
t_findings_reworded(precedence(A),both_needed,1,plain_and(A)) :- t_findings_and_or(A).

% any step: pronoun.pl
t_findings_reworded(pronoun(A),meaning(B),1,C) :- t_findings_unclear(A), t_findings_may_mean(A,D), t_findings_called(D,B), not link(D,conj,_), not link(D,flat,_), word(D,name), not t_findings_determined(D), E = nothing, word(A,pronoun), C = noun_again(A,E,again(B)).
t_findings_reworded(pronoun(A),meaning(B),1,C) :- t_findings_unclear(A), t_findings_may_mean(A,D), t_findings_called(D,B), not link(D,conj,_), not link(D,flat,_), word(D,name), not t_findings_determined(D), E = nothing, word(A,possessive_pronoun), t_findings_plural(D), C = owners_again(A,E,again(B)).
t_findings_reworded(pronoun(A),meaning(B),1,C) :- t_findings_unclear(A), t_findings_may_mean(A,D), t_findings_called(D,B), not link(D,conj,_), not link(D,flat,_), word(D,name), not t_findings_determined(D), E = nothing, word(A,possessive_pronoun), not t_findings_plural(D), C = owner_again(A,E,again(B)).
t_findings_reworded(pronoun(A),meaning(B),1,C) :- t_findings_unclear(A), t_findings_may_mean(A,D), t_findings_called(D,B), not link(D,conj,_), not link(D,flat,_), word(D,noun), E = the, word(A,pronoun), C = noun_again(A,E,again(B)).
t_findings_reworded(pronoun(A),meaning(B),1,C) :- t_findings_unclear(A), t_findings_may_mean(A,D), t_findings_called(D,B), not link(D,conj,_), not link(D,flat,_), word(D,noun), E = the, word(A,possessive_pronoun), t_findings_plural(D), C = owners_again(A,E,again(B)).
t_findings_reworded(pronoun(A),meaning(B),1,C) :- t_findings_unclear(A), t_findings_may_mean(A,D), t_findings_called(D,B), not link(D,conj,_), not link(D,flat,_), word(D,noun), E = the, word(A,possessive_pronoun), not t_findings_plural(D), C = owner_again(A,E,again(B)).
t_findings_reworded(pronoun(A),meaning(B),1,C) :- t_findings_unclear(A), t_findings_may_mean(A,D), t_findings_called(D,B), not link(D,conj,_), not link(D,flat,_), t_findings_determined(D), E = the, word(A,pronoun), C = noun_again(A,E,again(B)).
t_findings_reworded(pronoun(A),meaning(B),1,C) :- t_findings_unclear(A), t_findings_may_mean(A,D), t_findings_called(D,B), not link(D,conj,_), not link(D,flat,_), t_findings_determined(D), E = the, word(A,possessive_pronoun), t_findings_plural(D), C = owners_again(A,E,again(B)).
t_findings_reworded(pronoun(A),meaning(B),1,C) :- t_findings_unclear(A), t_findings_may_mean(A,D), t_findings_called(D,B), not link(D,conj,_), not link(D,flat,_), t_findings_determined(D), E = the, word(A,possessive_pronoun), not t_findings_plural(D), C = owner_again(A,E,again(B)).

% any step: scope.pl
t_findings_reworded(scope(span(A,B)),with_both,1,C) :- t_findings_leading(D,E,F,B), extent(D,A,G), not t_findings_long_list(E), C = before_each(phrase(D),after(G,F),after(F,B)).
t_findings_reworded(scope(span(A,B)),with_both,1,C) :- t_findings_leading(D,E,F,B), extent(D,A,G), t_findings_listed(E,H), property(E,next(H)), property(H,next(F)), C = before_three(phrase(D),after(G,E),span(H,F),after(F,B)).
t_findings_reworded(scope(span(A,B)),alone(C),1,D) :- t_findings_leading(E,C,F,B), extent(E,A,G), not t_findings_open_to(_,B), not t_findings_glossed(B), not t_findings_long_list(C), D = swapped(span(A,C),F,after(F,B)).
t_findings_reworded(scope(span(A,B)),alone(C),1,D) :- t_findings_leading(E,C,F,B), extent(E,A,G), not t_findings_open_to(_,B), not t_findings_glossed(B), t_findings_long_list(C), not property(C,next(F)), D = rotated(span(A,C),between(C,F),F,after(F,B)).
t_findings_reworded(scope(span(A,B)),with_both,2,any_each(phrase(C),after(D,E),after(E,B))) :- t_findings_leading(C,F,E,B), extent(C,A,D), word(C,verb), not t_findings_outer_word(C), not t_findings_long_list(F).
t_findings_reworded(scope(span(A,B)),alone(C),2,parted(C,D)) :- t_findings_leading(E,C,D,B), extent(E,A,F), property(C,next(D)).
t_findings_reworded(scope(phrase(A)),with_both,1,B) :- t_findings_after_nouns(A,C,D,E), not t_findings_long_list(C), not t_findings_marker(A,_), B = after_each(C,span(D,E),phrase(A)).
t_findings_reworded(scope(phrase(A)),with_both,1,B) :- t_findings_after_nouns(A,C,D,E), not t_findings_long_list(C), t_findings_as_relative(A,F,G,H), B = relative_after_each(C,span(D,E),phrase(A),F,G,H).
t_findings_reworded(scope(phrase(A)),alone(B),1,those(C)) :- t_findings_after_nouns(A,D,C,B), t_findings_plural(B), not t_findings_determined(B).
t_findings_reworded(scope(phrase(A)),alone(B),2,last_first(span(C,D),E,after(E,F))) :- t_findings_after_nouns(A,D,E,B), not t_findings_long_list(D), t_findings_conjunct_start(D,B,C), extent(A,G,F), t_findings_determined(B).
t_findings_reworded(scope(phrase(A)),alone(B),2,last_first(span(C,D),E,after(E,F))) :- t_findings_after_nouns(A,D,E,B), not t_findings_long_list(D), t_findings_conjunct_start(D,B,C), extent(A,G,F), not t_findings_plural(B).
t_findings_reworded(scope(phrase(A)),with_both,1,fronted(before(B,C),phrase(A))) :- t_findings_last_limit(A,D,E), t_findings_main_clause(D,B), extent(A,C,F).
t_findings_reworded(scope(phrase(A)),alone(B),1,interposed(C,between(C,D),phrase(A))) :- t_findings_last_limit(A,E,B), t_findings_verb_pair(E,C,B), extent(A,D,F).
t_findings_reworded(scope(phrase(A)),with_both,1,before_each(phrase(A),span(B,C),D)) :- t_findings_first_manner(A,B,C,D).
t_findings_reworded(scope(phrase(A)),alone(B),1,modal_again(C,after(C,D))) :- t_findings_first_manner(A,B,D,E), t_findings_helper(B,C), word(C,modal).

% any step: slips.pl
t_findings_reworded(grammar(span(A,B)),mended,1,first_alone(A,B)) :- t_findings_misplaced_to(A,B).
t_findings_reworded(grammar(span(A,B)),mended,1,replaced(A,C)) :- t_findings_wrong_article(A,B,C).

% any step: word.pl
t_findings_reworded(word(span(A,B)),the_doing,1,doing_of(A,B)) :- t_findings_doing_or_things(A,B).
t_findings_reworded(word(span(A,B)),the_things,1,things_that(A,B)) :- t_findings_doing_or_things(A,B).

% any step: attachment.pl
t_findings_finding(attachment(phrase(A)),which_head(phrase(A),B,C)) :- t_findings_chosen(A,B,C).

% any step: conjuncts.pl
t_findings_finding(attachment(span(A,B)),joined_to(span(A,B),C,D)) :- t_findings_joins_either(B,C,D), link(B,cc,A).

% any step: negation.pl
t_findings_finding(negation(span(A,B)),none_or_some) :- t_findings_all_not(C,D,A,B).
t_findings_finding(negation(span(A,B)),none_or_some) :- t_findings_not_all(C,D,B,A).
t_findings_finding(negation(span(A,B)),which_denied(phrase(C))) :- t_findings_not_because(D,A,B,C).
t_findings_finding(negation(span(A,B)),each_or_together(C,D)) :- t_findings_not_and(A,C,B,D).

% any step: only.pl
t_findings_finding(only(A),only_what(A,B,phrase(C))) :- t_findings_inner_focus(A,B), not t_findings_outer_focus(A,B), t_findings_outer_focus(A,C), not t_findings_inner_focus(A,C).
t_findings_finding(only(A),only_what(A,B,phrase(C))) :- t_findings_lone_focus(A,B,C).
t_findings_finding(only(A),only_both(A,between(A,B),phrase(C))) :- t_findings_late_only(A,D,E,C), extent(C,B,F).

% any step: precedence.pl
t_findings_finding(precedence(span(A,B)),which_first(C,D)) :- t_findings_grouping(A,C,D,B).
t_findings_finding(precedence(A),and_or(A)) :- t_findings_and_or(A).

% any step: pronoun.pl
t_findings_finding(pronoun(A),B) :- t_findings_unclear(A), t_findings_may_mean(A,C), not t_findings_not_first(A,C), t_findings_may_mean(A,D), not t_findings_not_last(A,D), t_findings_called(C,E), t_findings_called(D,F), not t_findings_in_between(A,_), B = which_of_two(A,E,F).
t_findings_finding(pronoun(A),B) :- t_findings_unclear(A), t_findings_may_mean(A,C), not t_findings_not_first(A,C), t_findings_may_mean(A,D), not t_findings_not_last(A,D), t_findings_called(C,E), t_findings_called(D,F), t_findings_in_between(A,G), t_findings_called(G,H), B = which_of_three(A,E,H,F).

% any step: scope.pl
t_findings_finding(scope(span(A,B)),one_or_both(phrase(C),D,B)) :- t_findings_leading(C,D,E,B), extent(C,A,F).
t_findings_finding(scope(phrase(A)),one_or_both(phrase(A),B,C)) :- t_findings_shared_or_not(A,D,E), t_findings_called(E,B), t_findings_called(D,C).
t_findings_finding(scope(phrase(A)),one_or_both(phrase(A),B,C)) :- t_findings_first_manner(A,B,D,C).

% any step: slips.pl
t_findings_finding(grammar(span(A,B)),broken(violation(A,C))) :- property(A,breaks(C,B)), not t_findings_misplaced_to(_,_).
t_findings_finding(grammar(span(A,B)),modal_to(A)) :- t_findings_misplaced_to(A,B).
t_findings_finding(grammar(span(A,B)),be_base(A,B)) :- t_findings_pieced, word(C,modal), property(C,next(A)), property(A,word(be)), property(A,next(B)), word(B,verb), property(B,form(base)), not property(B,also(noun)), not property(B,also(adjective)), not property(B,also(verb)).
t_findings_finding(grammar(span(A,B)),other_article(B,C)) :- t_findings_wrong_article(A,B,C).
t_findings_finding(agent(span(A,B)),by_whom(B)) :- link(B,passive_auxiliary,A), t_findings_subject_of(B,C), not t_findings_has_agent(B), not t_findings_pieced, not link(_,relative,B).
t_findings_finding(agent(A),by_whom(A)) :- t_findings_subject_of(B,A), property(A,mostly_verbal), not t_findings_has_agent(A), not t_findings_is_passive(B), link(A,on_noun,C), t_findings_marked(C,of), property(A,object_after(of)).
t_findings_finding(unparsed(sentence),unparsed) :- t_findings_pieced.

% any step: word.pl
t_findings_finding(word(span(A,B)),which_verb(A,B)) :- t_findings_either_verb(A,B).
t_findings_finding(word(span(A,B)),doing_or_things(A,B)) :- t_findings_doing_or_things(A,B).

% any step: pronoun.pl
t_findings_reading(pronoun(A),meaning(B)) :- t_findings_unclear(A), t_findings_may_mean(A,C), t_findings_called(C,B).

% any step: results.pl
t_findings_reading(A,B) :- t_findings_reworded(A,B,C,D).
t_findings_reading(A,B) :- t_findings_rests_on(A,B,C,D).
t_findings_result(finding(A,B)) :- t_findings_finding(A,B).
t_findings_result(contested(A)) :- t_findings_contested(A).
t_findings_result(faint(A)) :- t_findings_faint(A).
t_findings_result(reading(A,B)) :- t_findings_reading(A,B).
t_findings_result(rests_on(A,B,C,D)) :- t_findings_rests_on(A,B,C,D).
t_findings_result(reworded(A,B,C,D)) :- t_findings_reworded(A,B,C,D).
t_findings_result(shows(A,B,C,D)) :- t_findings_shows(A,B,C,D).
