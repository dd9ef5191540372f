% Generated from the grammar by `python -m tools.generate`. Do not edit.

% any step: circumstances.pl
t_claims_abstract(A) :- property(A,word(B)), among(B,(way,manner,fashion,order,response,term,part)).
t_claims_abstract(A) :- t_clause(A), not t_preposition(A,where), not t_preposition(A,wherever).
among(fashion,(way,manner,fashion,order,response,term,part)).
among(manner,(way,manner,fashion,order,response,term,part)).
among(order,(way,manner,fashion,order,response,term,part)).
among(part,(way,manner,fashion,order,response,term,part)).
among(response,(way,manner,fashion,order,response,term,part)).
among(term,(way,manner,fashion,order,response,term,part)).
among(way,(way,manner,fashion,order,response,term,part)).

% any step: kernels.pl
t_claims_agent_word(A,by) :- t_passive(A), not t_agent(A,_), t_part(A,B,C,D), link(E,stranded,D), property(D,word(by)).

% any step: questions.pl
t_claims_asked(A) :- t_top(A), t_question(A), t_clause(A), not t_heading(_), not element(_,fragments,fragment,_).

% any step: quantifiers.pl
t_claims_bound(least,least,positive).
t_claims_bound(more_than,above,positive).
t_claims_bound(over,above,positive).
t_claims_bound(most,above,negative).
t_claims_bound(up_to,above,negative).
t_claims_bound(fewer_than,least,negative).
t_claims_bound(less_than,least,negative).
t_claims_bound(under,least,negative).
t_claims_bound(exactly,exactly,positive).
t_claims_bound(only,exactly,positive).
t_claims_bound(just,exactly,positive).

% any step: questions.pl
t_claims_circumstance_word(when,time).
t_claims_circumstance_word(where,place).
t_claims_circumstance_word(why,reason).
t_claims_circumstance_word(how,manner).

% any step: quantifiers.pl
t_claims_composite(A) :- element(A,B,C,D), among(B,(multiple,compound_number,range)).
among(compound_number,(multiple,compound_number,range)).
among(multiple,(multiple,compound_number,range)).
among(range,(multiple,compound_number,range)).

% any step: questions.pl
t_claims_dating(A) :- property(A,time), not property(A,word(way)).
t_claims_dating(A) :- property(A,word(date)).

% any step: quantifiers.pl
t_claims_dual(the,the).
t_claims_dual(plain,plain).
t_claims_dual(some,all).
t_claims_dual(each,either).
t_claims_dual(either,each).

% any step: kernels.pl
t_claims_existential(A) :- word(B,expletive), t_part(A,C,D,B), property(A,word(be)), t_clause(A).

% any step: quantifiers.pl
t_claims_expecting_yes(A) :- t_question(A), not t_fronted(A,_), t_not_word(A,B), t_subject_part(A,C), B < C.
t_claims_falsified(A) :- t_refuted(A).
t_claims_falsified(A) :- t_contains(B,A), property(B,refuting), not t_unsure(B), t_tense(A,C).
t_claims_falsified(A) :- t_contains(B,A), property(B,refuting), not t_unsure(B), t_modal(A,C).
t_claims_falsified(A) :- t_contains(B,A), property(B,refuting), not t_unsure(B), t_preposition(A,from).

% any step: phrases.pl
t_claims_fronted_that(A) :- t_fronted(A,B), property(B,word(that)).
t_claims_graded(A) :- property(A,degree(comparative)).
t_claims_graded(A) :- property(A,degree(superlative)).

% any step: questions.pl
t_claims_graded_word(long,duration).
t_claims_graded_word(often,frequency).
t_claims_graded_word(much,amount).
t_claims_graded_word(far,amount).

% any step: phrases.pl
t_claims_human(A) :- property(A,person).
t_claims_human(A) :- property(A,given_name).
t_claims_known(A) :- t_definite(A).
t_claims_known(A) :- word(A,possessive_pronoun).
t_claims_known(A) :- property(A,reflexive).

% any step: circumstances.pl
t_claims_leads_as(A,time) :- among(A,(after,before,during,following,prior_to,since,till,until,when,whenever,once,as_of,upon)).
t_claims_leads_as(A,span) :- among(A,(for,over,throughout,from)).
t_claims_leads_as(A,place) :- among(A,(in,at,on,near,inside,outside,within,across,around,throughout,along,behind,above,below,beneath,aboard,where,wherever,off,beside)).
t_claims_leads_as(A,path) :- among(A,(to,from,into,onto,toward,towards,through,over,under,among,between,out)).
t_claims_leads_as(A,cause) :- among(A,(because,because_of,due_to,owing_to,so_that,given_that,in_order_that)).
t_claims_leads_as(A,means) :- among(A,(by,with,through,via,without,like)).
among(aboard,(in,at,on,near,inside,outside,within,across,around,throughout,along,behind,above,below,beneath,aboard,where,wherever,off,beside)).
among(above,(in,at,on,near,inside,outside,within,across,around,throughout,along,behind,above,below,beneath,aboard,where,wherever,off,beside)).
among(across,(in,at,on,near,inside,outside,within,across,around,throughout,along,behind,above,below,beneath,aboard,where,wherever,off,beside)).
among(after,(after,before,during,following,prior_to,since,till,until,when,whenever,once,as_of,upon)).
among(along,(in,at,on,near,inside,outside,within,across,around,throughout,along,behind,above,below,beneath,aboard,where,wherever,off,beside)).
among(among,(to,from,into,onto,toward,towards,through,over,under,among,between,out)).
among(around,(in,at,on,near,inside,outside,within,across,around,throughout,along,behind,above,below,beneath,aboard,where,wherever,off,beside)).
among(as_of,(after,before,during,following,prior_to,since,till,until,when,whenever,once,as_of,upon)).
among(at,(in,at,on,near,inside,outside,within,across,around,throughout,along,behind,above,below,beneath,aboard,where,wherever,off,beside)).
among(because,(because,because_of,due_to,owing_to,so_that,given_that,in_order_that)).
among(because_of,(because,because_of,due_to,owing_to,so_that,given_that,in_order_that)).
among(before,(after,before,during,following,prior_to,since,till,until,when,whenever,once,as_of,upon)).
among(behind,(in,at,on,near,inside,outside,within,across,around,throughout,along,behind,above,below,beneath,aboard,where,wherever,off,beside)).
among(below,(in,at,on,near,inside,outside,within,across,around,throughout,along,behind,above,below,beneath,aboard,where,wherever,off,beside)).
among(beneath,(in,at,on,near,inside,outside,within,across,around,throughout,along,behind,above,below,beneath,aboard,where,wherever,off,beside)).
among(beside,(in,at,on,near,inside,outside,within,across,around,throughout,along,behind,above,below,beneath,aboard,where,wherever,off,beside)).
among(between,(to,from,into,onto,toward,towards,through,over,under,among,between,out)).
among(by,(by,with,through,via,without,like)).
among(due_to,(because,because_of,due_to,owing_to,so_that,given_that,in_order_that)).
among(during,(after,before,during,following,prior_to,since,till,until,when,whenever,once,as_of,upon)).
among(following,(after,before,during,following,prior_to,since,till,until,when,whenever,once,as_of,upon)).
among(for,(for,over,throughout,from)).
among(from,(for,over,throughout,from)).
among(from,(to,from,into,onto,toward,towards,through,over,under,among,between,out)).
among(given_that,(because,because_of,due_to,owing_to,so_that,given_that,in_order_that)).
among(in,(in,at,on,near,inside,outside,within,across,around,throughout,along,behind,above,below,beneath,aboard,where,wherever,off,beside)).
among(in_order_that,(because,because_of,due_to,owing_to,so_that,given_that,in_order_that)).
among(inside,(in,at,on,near,inside,outside,within,across,around,throughout,along,behind,above,below,beneath,aboard,where,wherever,off,beside)).
among(into,(to,from,into,onto,toward,towards,through,over,under,among,between,out)).
among(like,(by,with,through,via,without,like)).
among(near,(in,at,on,near,inside,outside,within,across,around,throughout,along,behind,above,below,beneath,aboard,where,wherever,off,beside)).
among(off,(in,at,on,near,inside,outside,within,across,around,throughout,along,behind,above,below,beneath,aboard,where,wherever,off,beside)).
among(on,(in,at,on,near,inside,outside,within,across,around,throughout,along,behind,above,below,beneath,aboard,where,wherever,off,beside)).
among(once,(after,before,during,following,prior_to,since,till,until,when,whenever,once,as_of,upon)).
among(onto,(to,from,into,onto,toward,towards,through,over,under,among,between,out)).
among(out,(to,from,into,onto,toward,towards,through,over,under,among,between,out)).
among(outside,(in,at,on,near,inside,outside,within,across,around,throughout,along,behind,above,below,beneath,aboard,where,wherever,off,beside)).
among(over,(for,over,throughout,from)).
among(over,(to,from,into,onto,toward,towards,through,over,under,among,between,out)).
among(owing_to,(because,because_of,due_to,owing_to,so_that,given_that,in_order_that)).
among(prior_to,(after,before,during,following,prior_to,since,till,until,when,whenever,once,as_of,upon)).
among(since,(after,before,during,following,prior_to,since,till,until,when,whenever,once,as_of,upon)).
among(so_that,(because,because_of,due_to,owing_to,so_that,given_that,in_order_that)).
among(through,(by,with,through,via,without,like)).
among(through,(to,from,into,onto,toward,towards,through,over,under,among,between,out)).
among(throughout,(for,over,throughout,from)).
among(throughout,(in,at,on,near,inside,outside,within,across,around,throughout,along,behind,above,below,beneath,aboard,where,wherever,off,beside)).
among(till,(after,before,during,following,prior_to,since,till,until,when,whenever,once,as_of,upon)).
among(to,(to,from,into,onto,toward,towards,through,over,under,among,between,out)).
among(toward,(to,from,into,onto,toward,towards,through,over,under,among,between,out)).
among(towards,(to,from,into,onto,toward,towards,through,over,under,among,between,out)).
among(under,(to,from,into,onto,toward,towards,through,over,under,among,between,out)).
among(until,(after,before,during,following,prior_to,since,till,until,when,whenever,once,as_of,upon)).
among(upon,(after,before,during,following,prior_to,since,till,until,when,whenever,once,as_of,upon)).
among(via,(by,with,through,via,without,like)).
among(when,(after,before,during,following,prior_to,since,till,until,when,whenever,once,as_of,upon)).
among(whenever,(after,before,during,following,prior_to,since,till,until,when,whenever,once,as_of,upon)).
among(where,(in,at,on,near,inside,outside,within,across,around,throughout,along,behind,above,below,beneath,aboard,where,wherever,off,beside)).
among(wherever,(in,at,on,near,inside,outside,within,across,around,throughout,along,behind,above,below,beneath,aboard,where,wherever,off,beside)).
among(with,(by,with,through,via,without,like)).
among(within,(in,at,on,near,inside,outside,within,across,around,throughout,along,behind,above,below,beneath,aboard,where,wherever,off,beside)).
among(without,(by,with,through,via,without,like)).

% any step: phrases.pl
t_claims_lifted(A) :- t_after_adjective(B,C,A).
t_claims_listed(A) :- t_next_conjunct(A,B), not t_clause(A), not t_clause(B), not t_conjunct(_,A).

% any step: quantifiers.pl
t_claims_nearly(A) :- t_own_part(A,focus,B,C), property(C,hedges(denied)).
t_claims_never(A) :- word(A,adverb), t_negative_phrase(A), not property(A,stands_for(_)).

% any step: phrases.pl
t_claims_noun_part(A,B,C,D) :- t_own_part(A,B,C,D), not t_clause(A).
t_claims_noun_part(A,B,C,D) :- t_reaches(D,A), not t_clause(A), t_conjunct(E,A), t_own_part(E,B,C,D), adjunct(E,lan,B,F).
t_claims_noun_part(A,B,C,D) :- t_reaches(D,A), not t_clause(A), t_conjunct(E,A), t_own_part(E,B,C,D), adjunct(E,ran,B,F).

% any step: quantifiers.pl
t_claims_numeral(one,1).
t_claims_numeral(two,2).
t_claims_numeral(three,3).
t_claims_numeral(four,4).
t_claims_numeral(five,5).
t_claims_numeral(six,6).
t_claims_numeral(seven,7).
t_claims_numeral(eight,8).
t_claims_numeral(nine,9).
t_claims_numeral(ten,10).
t_claims_numeral(eleven,11).
t_claims_numeral(twelve,12).
t_claims_numeral(thirteen,13).
t_claims_numeral(fourteen,14).
t_claims_numeral(fifteen,15).
t_claims_numeral(sixteen,16).
t_claims_numeral(seventeen,17).
t_claims_numeral(eighteen,18).
t_claims_numeral(nineteen,19).
t_claims_numeral(twenty,20).
t_claims_numeral(thirty,30).
t_claims_numeral(forty,40).
t_claims_numeral(fifty,50).
t_claims_numeral(sixty,60).
t_claims_numeral(seventy,70).
t_claims_numeral(eighty,80).
t_claims_numeral(ninety,90).
t_claims_numeral(zero,0).

% any step: kernels.pl
t_claims_occurrence(A) :- t_verb_string(A), not property(A,word(be)), not property(A,word(have)), t_tense(A,B).
t_claims_occurrence(A) :- t_verb_string(A), not property(A,word(be)), not property(A,word(have)), t_modal(A,B).

% any step: guesses.pl
t_claims_owner_of(A,B) :- t_possessor(A,B).
t_claims_owner_of(A,B) :- t_own_part(A,pn_on_noun,C,B), t_preposition(B,of).

% any step: phrases.pl
t_claims_place_within(A) :- t_own_part(B,apposition,C,A), word(B,name), word(A,name).

% any step: kernels.pl
t_claims_replaced_word(all(A)) :- t_stands_for(A,B).

% any step: circumstances.pl
t_claims_subject_phrase(A,B) :- t_surface(A,C), C = all(D), t_own_part(D,pn_on_noun,E,B).
t_claims_subject_phrase(A,B) :- t_surface(A,C), C = each(D), t_own_part(D,pn_on_noun,E,B).

% any step: phrases.pl
t_claims_subsective(A) :- word(A,adjective), not property(A,color), not property(A,classifying), not property(A,absolute), not property(A,derived(an)), not property(A,capitalized), not property(A,participial).

% any step: kernels.pl
t_claims_time(A,past) :- t_clause(A), t_in_past(A).
t_claims_time(A,present) :- t_tense(A,present), not t_in_past(A).

% any step: circumstances.pl
t_claims_timely(A) :- t_temporal(A), not property(A,word(way)), not t_clause(A).
t_claims_timely(A) :- string(A,date,B,C), not property(A,word(way)), not t_clause(A).
t_claims_timely(A) :- property(A,tells_time), not property(A,word(way)), not t_clause(A).
t_claims_timely(A) :- property(A,dates), not property(A,word(way)), not t_clause(A).
t_claims_timely(A) :- t_partitive(A,B), t_temporal(B).

% any step: kernels.pl
t_claims_unopened(A,B,C) :- t_first_attribute(A,D,E), C = one(D), not t_kernel(A,_), word(A,verb), property(A,form(ing)), B = subject.
t_claims_unopened(A,B,C) :- t_first_attribute(A,D,E), C = one(D), not t_kernel(A,_), word(A,verb), property(A,form(en)), B = object.
t_claims_unopened(A,B,C) :- t_first_attribute(A,D,E), C = one(D), not t_kernel(A,_), word(A,adjective), property(A,participial), property(A,describes(B)).
t_claims_unopened(A,B,C) :- t_said_of(A,C), not t_kernel(A,_), word(A,verb), property(A,form(ing)), B = subject.
t_claims_unopened(A,B,C) :- t_said_of(A,C), not t_kernel(A,_), word(A,verb), property(A,form(en)), B = object.
t_claims_unopened(A,B,C) :- t_said_of(A,C), not t_kernel(A,_), word(A,adjective), property(A,participial), property(A,describes(B)).

% any step: quantifiers.pl
t_claims_vague(several,several,positive).
t_claims_vague(many,many,positive).
t_claims_vague(much,many,positive).
t_claims_vague(most,most,positive).
t_claims_vague(few,many,negative).
t_claims_vague(little,many,negative).
t_claims_vague(more,more,positive).
t_claims_vague(fewer,fewer,positive).
t_claims_vague(less,fewer,positive).
t_claims_vague(half,half,positive).

% any step: kernels.pl
t_claims_verb_part(A,B) :- t_mark(A,particle(B)).
t_claims_verb_part(A,B) :- t_mark(A,prefix(B)).
t_claims_verbal_preposition(including,include).
t_claims_verbal_preposition(following,follow).
t_claims_verbal_preposition(concerning,concern).

% any step: quantifiers.pl
t_claims_adverb_denied(A) :- t_slot(A,adjunct,all(B),C), t_claims_never(B).

% any step: guesses.pl
t_claims_aim(A,B) :- property(A,attitude(C)), t_claims_owner_of(A,B).

% any step: questions.pl
t_claims_dangling(A,B,C) :- t_claims_asked(A), t_fronted(A,D), word(D,wh_adverb), not t_filled(_,stranded,_,_), not t_filled(_,object,_,_), E = A, t_own_part(E,F,G,B), word(B,to), not t_own_part(B,_,_,_), A < B, not t_introduces(A,B), not t_introduces(E,B), not element(_,passive(pn),_,B), property(B,word(C)).
t_claims_dangling(A,B,C) :- t_claims_asked(A), t_fronted(A,D), word(D,wh_adverb), not t_filled(_,stranded,_,_), not t_filled(_,object,_,_), E = A, t_own_part(E,F,G,B), word(B,preposition), not t_own_part(B,_,_,_), A < B, not t_introduces(A,B), not t_introduces(E,B), not element(_,passive(pn),_,B), property(B,word(C)).
t_claims_dangling(A,B,C) :- t_claims_asked(A), t_fronted(A,D), word(D,wh_adverb), not t_filled(_,stranded,_,_), not t_filled(_,object,_,_), t_object_part(A,object,E), t_own_part(E,F,G,B), word(B,to), not t_own_part(B,_,_,_), A < B, not t_introduces(A,B), not t_introduces(E,B), not element(_,passive(pn),_,B), property(B,word(C)).
t_claims_dangling(A,B,C) :- t_claims_asked(A), t_fronted(A,D), word(D,wh_adverb), not t_filled(_,stranded,_,_), not t_filled(_,object,_,_), t_object_part(A,object,E), t_own_part(E,F,G,B), word(B,preposition), not t_own_part(B,_,_,_), A < B, not t_introduces(A,B), not t_introduces(E,B), not element(_,passive(pn),_,B), property(B,word(C)).
t_claims_dangling(A,B,C) :- t_claims_asked(A), t_fronted(A,D), t_own_part(D,E,F,G), word(G,wh_adverb), not t_filled(_,stranded,_,_), not t_filled(_,object,_,_), H = A, t_own_part(H,I,J,B), word(B,to), not t_own_part(B,_,_,_), A < B, not t_introduces(A,B), not t_introduces(H,B), not element(_,passive(pn),_,B), property(B,word(C)).
t_claims_dangling(A,B,C) :- t_claims_asked(A), t_fronted(A,D), t_own_part(D,E,F,G), word(G,wh_adverb), not t_filled(_,stranded,_,_), not t_filled(_,object,_,_), H = A, t_own_part(H,I,J,B), word(B,preposition), not t_own_part(B,_,_,_), A < B, not t_introduces(A,B), not t_introduces(H,B), not element(_,passive(pn),_,B), property(B,word(C)).
t_claims_dangling(A,B,C) :- t_claims_asked(A), t_fronted(A,D), t_own_part(D,E,F,G), word(G,wh_adverb), not t_filled(_,stranded,_,_), not t_filled(_,object,_,_), t_object_part(A,object,H), t_own_part(H,I,J,B), word(B,to), not t_own_part(B,_,_,_), A < B, not t_introduces(A,B), not t_introduces(H,B), not element(_,passive(pn),_,B), property(B,word(C)).
t_claims_dangling(A,B,C) :- t_claims_asked(A), t_fronted(A,D), t_own_part(D,E,F,G), word(G,wh_adverb), not t_filled(_,stranded,_,_), not t_filled(_,object,_,_), t_object_part(A,object,H), t_own_part(H,I,J,B), word(B,preposition), not t_own_part(B,_,_,_), A < B, not t_introduces(A,B), not t_introduces(H,B), not element(_,passive(pn),_,B), property(B,word(C)).
t_claims_main(A) :- t_claims_asked(A).
t_claims_main(A) :- t_claims_asked(B), t_conjunct(B,A), t_clause(A).
t_claims_outer_part(A) :- t_claims_asked(B), t_own_part(B,C,D,A), not t_clause(A).
t_claims_outer_part(A) :- t_claims_outer_part(B), t_own_part(B,C,D,A), not t_clause(A).

% any step: circumstances.pl
t_claims_counted(A) :- t_own_part(A,quantity,B,C), not property(C,year).
t_claims_counted(A) :- word(A,currency).
t_claims_counted(A) :- word(A,number), not t_claims_timely(A).

% any step: quantifiers.pl
t_claims_said_not(A) :- t_mark(A,negation), not t_claims_expecting_yes(A).

% any step: phrases.pl
t_claims_hedged_noun(A) :- t_claims_noun_part(A,adjective,B,C), property(C,hedging).
t_claims_hedged_noun(A) :- t_claims_noun_part(A,adjective,B,C), property(C,privative).

% any step: circumstances.pl
t_claims_located(A) :- property(A,located).
t_claims_located(A) :- property(A,region).
t_claims_located(A) :- word(A,name), not t_claims_human(A).

% any step: kernels.pl
t_claims_recast(A,object,recipient) :- t_object_part(A,complement,B), t_tense(B,C), not t_introduces(B,_).
t_claims_recast(A,object,recipient) :- t_object_part(A,complement,B), t_modal(B,C), not t_introduces(B,_).
t_claims_recast(A,complement,object) :- t_filled(A,complement,all(B),C), word(B,wh_pronoun), property(A,takes(n)), not t_passive(A), not t_slot(A,object,_,_), t_question(A).
t_claims_recast(A,B,C) :- t_filled(A,object,all(D),E), property(D,word(who)), t_object_part(A,recipient,F), not t_claims_human(F), not property(F,personal), not word(F,name), not property(F,stands_for(person)), B = object, C = recipient.
t_claims_recast(A,B,C) :- t_filled(A,object,all(D),E), property(D,word(who)), t_object_part(A,recipient,F), not t_claims_human(F), not property(F,personal), not word(F,name), not property(F,stands_for(person)), B = recipient, C = object.

% any step: circumstances.pl
t_claims_led(A,B) :- t_preposition(A,C), t_claims_leads_as(C,B).

% any step: phrases.pl
t_claims_member_of(A,B) :- t_claims_listed(A), B = A.
t_claims_member_of(A,B) :- t_claims_listed(A), t_conjunct(A,B), not t_clause(B).
t_claims_portion(A,B) :- t_partitive(A,B), not t_clause(A), not t_clause(B), not t_claims_listed(B), not property(A,nominal), not word(A,adjective), not word(A,verb).
t_claims_whole(A,group(A)) :- t_claims_listed(A).
t_claims_whole(A,A) :- word(A,B), not t_claims_listed(A).
t_claims_whole(A,A) :- t_node(B,A), not t_claims_listed(A).

% any step: kernels.pl
t_claims_prepositional_verb(A,B,C,D) :- t_introduces(D,A), word(A,preposition), property(A,word(E)), t_claims_verbal_preposition(E,B), t_own_part(C,F,G,D).

% any step: guesses.pl
t_claims_doer(A,B) :- t_claims_owner_of(A,B), t_noun_clause(A,C).
t_claims_doer(A,B) :- t_claims_owner_of(A,B), t_nominalization(A).
t_claims_doer(A,B) :- t_subject_part(A,B), not t_empty(B), not t_claims_aim(B,_), not t_clause(B).
t_claims_doer(A,B) :- t_subject_part(A,C), t_claims_aim(C,B).

% any step: phrases.pl
t_claims_apart_from(A) :- adjunct(B,ran,C,D), t_node(D,E), t_span(E,F,G), property(F,after_comma), A = E.
t_claims_apart_from(A) :- adjunct(B,ran,C,D), t_node(D,E), t_span(E,F,G), property(F,after_comma), t_claims_whole(E,A).
t_claims_apart_from(A) :- adjunct(B,ran,C,D), not t_node(D,_), E = D, t_span(E,F,G), property(F,after_comma), A = E.
t_claims_apart_from(A) :- adjunct(B,ran,C,D), not t_node(D,_), E = D, t_span(E,F,G), property(F,after_comma), t_claims_whole(E,A).

% any step: questions.pl
t_claims_wh_word(A) :- t_claims_outer_part(A), property(A,interrogative).

% any step: quantifiers.pl
t_claims_valued(A,B) :- word(A,number), not property(A,year), not t_claims_composite(A), property(A,value(B)).
t_claims_valued(A,B) :- word(A,number), not property(A,year), not t_claims_composite(A), property(A,word(C)), t_claims_numeral(C,B).

% any step: circumstances.pl
t_claims_untimed(A) :- t_claims_whole(A,B), not t_tense(A,_), not t_modal(A,_).
t_claims_along(A,B) :- t_clause(A), t_claims_untimed(A), t_own_part(B,C,D,A), t_clause(B).
t_claims_along(A,B) :- t_conjunct(B,A), t_clause(A), not t_own_part(A,_,subject,_).
t_claims_along(A,B) :- t_complement_of(A,B).
t_claims_along(A,B) :- t_conjunct(A,B), t_clause(B), not t_own_part(B,_,subject,_), not t_object_part(A,_,_).

% any step: kernels.pl
t_claims_idle(A) :- word(A,B), property(A,idle).
t_claims_idle(A) :- word(A,B), B = adverb, property(A,linking).
t_claims_idle(A) :- word(A,B), t_claims_never(A).
t_claims_idle(A) :- word(A,B), t_punctuation(B).
t_claims_idle(A) :- word(A,B), among(B,(floating_quantifier,interjection,conjunction,complementizer)).
t_claims_idle(A) :- word(A,B), link(C,floated,A).
t_claims_idle(A) :- word(A,B), property(A,linking_after(C)), t_preposition(A,C).
among(complementizer,(floating_quantifier,interjection,conjunction,complementizer)).
among(conjunction,(floating_quantifier,interjection,conjunction,complementizer)).
among(floating_quantifier,(floating_quantifier,interjection,conjunction,complementizer)).
among(interjection,(floating_quantifier,interjection,conjunction,complementizer)).

% any step: questions.pl
t_claims_idle(A) :- t_claims_dangling(B,A,C).
t_claims_idle(A) :- t_claims_asked(B), t_own_part(B,C,state,A), property(A,word(there)), t_subject_part(B,D), t_own_part(D,E,amount,F).

% any step: kernels.pl
t_claims_event(A,A) :- t_kernel(A,B), B != supplied(appropriate), t_clause(A).
t_claims_event(A,A) :- t_kernel(A,B), B != supplied(appropriate), A = restored(C).
t_claims_event(A,deed(A)) :- t_kernel(A,B), word(A,C), not t_clause(A).
t_claims_event(A,deed(A)) :- t_claims_unopened(A,B,C).
t_claims_event(A,deed(A)) :- t_claims_prepositional_verb(A,B,C,D).

% any step: quantifiers.pl
t_claims_determiner(A,B) :- t_claims_noun_part(A,C,D,B), among(C,(article,predeterminer,quantity)).
t_claims_determiner(A,B) :- t_claims_noun_part(A,adjective,C,B), property(B,word(D)), t_claims_vague(D,E,F), D != little.
t_claims_determiner(A,A) :- t_claims_portion(A,B).
t_claims_determiner(A,A) :- string(A,lone_article,B,C).
t_claims_determiner(A,B) :- t_subject_part(C,A), t_part(C,D,E,B), word(B,floating_quantifier).
among(article,(article,predeterminer,quantity)).
among(predeterminer,(article,predeterminer,quantity)).
among(quantity,(article,predeterminer,quantity)).

% any step: circumstances.pl
t_claims_higher(A,B) :- t_claims_event(A,C), t_own_part(B,D,E,A).
t_claims_higher(A,B) :- t_claims_higher(A,C), t_own_part(B,D,E,C).

% any step: quantifiers.pl
t_claims_verb_denied(A) :- t_claims_said_not(A).
t_claims_verb_denied(A) :- t_claims_falsified(A).
t_claims_verb_denied(A) :- t_claims_adverb_denied(A).

% any step: kernels.pl
t_claims_promoted(A,B) :- t_claims_existential(B), t_subject_part(B,C), not t_claims_listed(C), t_relative_part(A,C), t_clause(A), not t_infinitive(A), not t_claims_apart_from(A), not t_with_not(B), not t_with_not(A), not t_modal(B,_), not t_next_conjunct(A,_).
t_claims_promoted(A,B) :- t_claims_existential(B), t_subject_part(B,C), not t_claims_listed(C), t_first_attribute(A,C,right), t_clause(A), not t_infinitive(A), not t_claims_apart_from(A), not t_with_not(B), not t_with_not(A), not t_modal(B,_), not t_next_conjunct(A,_).

% any step: questions.pl
t_claims_promoted(A,B) :- t_claims_asked(B), property(B,word(be)), t_fronted(B,C), word(C,wh_adverb), t_subject_part(B,D), t_first_attribute(A,D,right), t_clause(A), not property(C,word(where)).
t_claims_promoted(A,B) :- t_claims_asked(B), property(B,word(be)), t_fronted(B,C), word(C,wh_adverb), t_subject_part(B,D), t_first_attribute(A,D,right), t_clause(A), not word(D,noun).

% any step: quantifiers.pl
t_claims_bare(A) :- word(A,noun), not t_claims_determiner(A,_), not t_possessor(A,_).
t_claims_denied(A) :- t_own_part(A,focus,negation,B), not t_contrasted(A,_).
t_claims_denied(A) :- t_claims_determiner(A,B), t_own_part(B,C,negation,D), not t_contrasted(A,_).
t_claims_free_choice(A) :- property(A,free_choice).
t_claims_free_choice(A) :- t_claims_determiner(A,B), property(B,word(any)).
t_claims_limit(A,B) :- t_claims_determiner(A,C), word(C,number), t_own_part(C,approximation,D,B).
t_claims_limit(A,B) :- t_claims_determiner(A,C), word(C,number), t_own_part(A,focus,D,B), not word(B,negation).
t_claims_none(A) :- t_claims_determiner(A,B), property(B,negative).
t_claims_none(A) :- property(A,stands_for(B)), property(A,negative).
t_claims_thing(A) :- word(A,B), among(B,(noun,name,pronoun,possessive_pronoun,currency,wh_pronoun,symbol)).
t_claims_thing(A) :- string(A,ving_noun,B,C).
t_claims_thing(A) :- property(A,stands_for(B)).
t_claims_thing(A) :- t_claims_determiner(A,A).
t_claims_universal(A) :- t_claims_determiner(A,B), property(B,word(C)), among(C,(all,every,each,both)).
t_claims_universal(A) :- property(A,universal).
t_claims_whole_kind(A) :- t_own_part(B,pn_on_noun,C,A), t_claims_bare(A), property(A,number(plural)), t_definite(B), property(B,number(plural)).
among(all,(all,every,each,both)).
among(both,(all,every,each,both)).
among(currency,(noun,name,pronoun,possessive_pronoun,currency,wh_pronoun,symbol)).
among(each,(all,every,each,both)).
among(every,(all,every,each,both)).
among(name,(noun,name,pronoun,possessive_pronoun,currency,wh_pronoun,symbol)).
among(noun,(noun,name,pronoun,possessive_pronoun,currency,wh_pronoun,symbol)).
among(possessive_pronoun,(noun,name,pronoun,possessive_pronoun,currency,wh_pronoun,symbol)).
among(pronoun,(noun,name,pronoun,possessive_pronoun,currency,wh_pronoun,symbol)).
among(symbol,(noun,name,pronoun,possessive_pronoun,currency,wh_pronoun,symbol)).
among(wh_pronoun,(noun,name,pronoun,possessive_pronoun,currency,wh_pronoun,symbol)).

% any step: kernels.pl
t_claims_excused(A,denied) :- t_claims_falsified(A), t_contains(B,A), not t_doubted(B,_).
t_claims_excused(A,denied) :- t_gerund(A), t_preposition(A,without), t_own_part(B,C,D,A), t_clause(B), not t_doubted(B,_), not t_unsure(B).
t_claims_excused(restored(A),supposed) :- t_contrasts_in(A,B,C), not t_doubted(C,_).
t_claims_excused(A,supposed) :- t_claims_promoted(A,B), not t_doubted(B,_).

% any step: quantifiers.pl
t_claims_bounded(A,B,C) :- t_claims_limit(A,D), property(D,word(E)), t_claims_bound(E,B,C).

% any step: questions.pl
t_claims_going_on(A,B,C) :- t_claims_asked(A), property(A,word(be)), t_fronted(A,C), word(C,wh_pronoun), t_subject_part(A,B), property(B,form(ing)), not t_has_subject(B), not t_claims_determiner(B,_), not t_possessor(B,_), t_claims_event(B,B).

% any step: phrases.pl
t_claims_structural(A,B) :- t_claims_noun_part(A,C,D,B), t_introduces(A,B).
t_claims_structural(A,B) :- t_claims_noun_part(A,C,D,B), t_precedes(A,B).
t_claims_structural(A,B) :- t_claims_noun_part(A,C,D,B), t_joins(E,B).
t_claims_structural(A,B) :- t_claims_noun_part(A,C,D,B), t_next_conjunct(E,B).
t_claims_structural(A,B) :- t_claims_noun_part(A,C,D,B), t_claims_portion(A,B).
t_claims_structural(A,B) :- t_claims_noun_part(A,C,D,B), word(B,E), t_punctuation(E).
t_claims_structural(A,B) :- t_claims_noun_part(A,C,D,B), link(A,flat,B).
t_claims_structural(A,B) :- t_claims_noun_part(A,C,D,B), t_clause(B).
t_claims_structural(A,B) :- t_claims_noun_part(A,C,D,B), property(B,idle).
t_claims_structural(A,B) :- t_claims_noun_part(A,C,D,B), t_claims_dangling(E,B,F).
t_claims_structural(A,B) :- t_claims_noun_part(A,C,D,B), link(E,stranded,B).
t_claims_structural(A,B) :- t_claims_noun_part(A,C,D,B), among(D,(apostrophe,appositive,article,predeterminer,wh_adverb,amount)).
t_claims_structural(A,B) :- t_claims_noun_part(A,C,D,B), D = negation, C = focus.
t_claims_structural(A,B) :- t_claims_noun_part(A,C,D,B), D = wh_article, not property(B,relative).
t_claims_structural(A,B) :- t_claims_noun_part(A,C,D,B), property(B,interrogative).
t_claims_structural(A,B) :- t_claims_noun_part(A,C,D,B), among(C,(parenthetical,approximation,reflexive_on_noun,graded_quantity,each)).
t_claims_structural(A,B) :- t_claims_noun_part(A,C,D,B), t_claims_lifted(B).
t_claims_structural(A,B) :- t_claims_noun_part(A,C,D,B), C = quantity, t_claims_valued(B,E).
t_claims_structural(A,B) :- t_claims_noun_part(A,C,D,B), C = quantity, property(B,vague).
t_claims_structural(A,B) :- t_claims_noun_part(A,C,D,B), t_claims_limit(A,B).
t_claims_structural(A,B) :- t_claims_noun_part(A,C,D,B), C = adjective, t_claims_determiner(A,B), not t_definite(A).
among(amount,(apostrophe,appositive,article,predeterminer,wh_adverb,amount)).
among(apostrophe,(apostrophe,appositive,article,predeterminer,wh_adverb,amount)).
among(appositive,(apostrophe,appositive,article,predeterminer,wh_adverb,amount)).
among(approximation,(parenthetical,approximation,reflexive_on_noun,graded_quantity,each)).
among(article,(apostrophe,appositive,article,predeterminer,wh_adverb,amount)).
among(each,(parenthetical,approximation,reflexive_on_noun,graded_quantity,each)).
among(graded_quantity,(parenthetical,approximation,reflexive_on_noun,graded_quantity,each)).
among(parenthetical,(parenthetical,approximation,reflexive_on_noun,graded_quantity,each)).
among(predeterminer,(apostrophe,appositive,article,predeterminer,wh_adverb,amount)).
among(reflexive_on_noun,(parenthetical,approximation,reflexive_on_noun,graded_quantity,each)).
among(wh_adverb,(apostrophe,appositive,article,predeterminer,wh_adverb,amount)).

% any step: kernels.pl
t_claims_stated(A,B,all(C),none) :- t_claims_prepositional_verb(A,D,E,F), B = subject, C = E.
t_claims_stated(A,B,all(C),none) :- t_claims_prepositional_verb(A,D,E,F), B = object, C = F.
t_claims_stated(A,B,C,D) :- t_slot(A,B,E,F), E = all(G), t_stands_for(G,C), word(G,wh_adverb), property(G,word(H)), t_hides(H,I), D = supplied(I).
t_claims_stated(A,B,C,D) :- t_slot(A,B,E,F), E = all(G), t_stands_for(G,C), not word(G,wh_adverb), D = F.
t_claims_stated(A,B,C,D) :- t_slot(A,B,E,F), not t_claims_replaced_word(E), C = E, D = F.
t_claims_stated(A,B,C,none) :- t_claims_unopened(A,B,C).
t_claims_stated(A,complement,all(B),B) :- t_claims_unopened(A,C,D), t_own_part(A,pn_on_adjective,E,B).
t_claims_stated(A,complement,B,C) :- t_filled(C,stranded,B,D), t_own_part(E,F,G,C), not t_kernel(E,_), not t_lifts_to(E,_), t_object_part(A,H,E).

% any step: questions.pl
t_claims_stated(A,subject,all(B),none) :- t_claims_going_on(C,A,B).
t_claims_stated(A,complement,all(B),supplied(C)) :- t_claims_dangling(A,D,C), t_fronted(A,B).

% any step: phrases.pl
t_claims_modifies(A,B,C) :- t_claims_noun_part(A,D,E,F), not t_claims_structural(A,F), t_claims_whole(F,C), D = possessive, B = via(of).
t_claims_modifies(A,B,C) :- t_claims_noun_part(A,D,E,F), not t_claims_structural(A,F), t_claims_whole(F,C), D != possessive, t_preposition(F,G), B = via(G).
t_claims_modifies(A,B,C) :- t_claims_noun_part(A,D,E,F), not t_claims_structural(A,F), t_claims_whole(F,C), D != possessive, not t_preposition(F,_), B = modifier.
t_claims_modifies(A,name,B) :- link(A,flat,B).

% any step: kernels.pl
t_claims_lead_word(supplied(A),A) :- t_claims_stated(B,C,D,supplied(A)), A != appropriate.
t_claims_lead_word(A,B) :- t_preposition(A,B).

% any step: quantifiers.pl
t_claims_worded(A,count(B,C),D) :- t_claims_determiner(A,E), word(E,number), not property(E,year), not t_claims_universal(A), not t_claims_none(A), t_claims_valued(E,F), C = value(F), t_claims_bounded(A,B,D).
t_claims_worded(A,count(B,C),D) :- t_claims_determiner(A,E), word(E,number), not property(E,year), not t_claims_universal(A), not t_claims_none(A), t_claims_valued(E,F), C = value(F), not t_claims_bounded(A,_,_), D = positive, t_claims_limit(A,G), B = about.
t_claims_worded(A,count(B,C),D) :- t_claims_determiner(A,E), word(E,number), not property(E,year), not t_claims_universal(A), not t_claims_none(A), t_claims_valued(E,F), C = value(F), not t_claims_bounded(A,_,_), D = positive, not t_claims_limit(A,_), B = bare.
t_claims_worded(A,count(B,C),D) :- t_claims_determiner(A,E), word(E,number), not property(E,year), not t_claims_universal(A), not t_claims_none(A), not t_claims_valued(E,_), C = unknown, t_claims_bounded(A,B,D).
t_claims_worded(A,count(B,C),D) :- t_claims_determiner(A,E), word(E,number), not property(E,year), not t_claims_universal(A), not t_claims_none(A), not t_claims_valued(E,_), C = unknown, not t_claims_bounded(A,_,_), D = positive, t_claims_limit(A,F), B = about.
t_claims_worded(A,count(B,C),D) :- t_claims_determiner(A,E), word(E,number), not property(E,year), not t_claims_universal(A), not t_claims_none(A), not t_claims_valued(E,_), C = unknown, not t_claims_bounded(A,_,_), D = positive, not t_claims_limit(A,_), B = bare.
t_claims_worded(A,all,positive) :- t_claims_universal(A), not t_claims_nearly(A).
t_claims_worded(A,most,positive) :- t_claims_universal(A), t_claims_nearly(A).
t_claims_worded(A,some,negative) :- t_claims_none(A), not t_claims_universal(A).
t_claims_worded(A,B,C) :- t_claims_determiner(A,D), property(D,word(E)), not t_definite(A), not t_own_part(D,a_few,_,_), not t_own_part(A,article,_,_), t_claims_vague(E,B,C).
t_claims_worded(A,several,positive) :- t_claims_determiner(A,B), t_own_part(B,a_few,C,D).
t_claims_worded(A,all,positive) :- t_claims_free_choice(A), t_subject_part(B,A), t_modal(B,C), not t_question(B).

% any step: circumstances.pl
t_claims_tells(A,time,0) :- t_claims_timely(A), not word(A,adverb), not t_preposition(A,of).
t_claims_tells(A,time,3) :- t_claims_led(A,place), not t_claims_located(A), not property(A,concrete), t_own_part(A,B,C,D), t_claims_timely(D), not word(D,adverb), not t_clause(A), not word(D,adjective).
t_claims_tells(A,time,2) :- t_claims_led(A,time).
t_claims_tells(A,time,4) :- word(A,adverb), t_claims_timely(A), not t_claims_never(A).
t_claims_tells(A,time,4) :- word(A,adverb), property(A,frequency), not t_claims_never(A).
t_claims_tells(A,time,6) :- t_clause(A), t_preposition(A,while).
t_claims_tells(A,time,6) :- t_clause(A), t_preposition(A,as).
t_claims_tells(A,time,9) :- t_preposition(A,if).
t_claims_tells(A,time,12) :- t_preposition(A,in), t_deverbal(A).
t_claims_tells(A,time,12) :- t_preposition(A,at), t_deverbal(A).
t_claims_tells(A,duration,0) :- t_claims_timely(A), not word(A,adverb), t_claims_led(A,span).
t_claims_tells(A,duration,0) :- t_claims_timely(A), not word(A,adverb), t_claims_counted(A), not t_introduces(A,_).
t_claims_tells(A,duration,0) :- t_preposition(A,B), among(B,(until,till,since)).
t_claims_tells(A,frequency,0) :- property(A,frequency).
t_claims_tells(A,frequency,0) :- t_claims_timely(A), t_claims_universal(A).
t_claims_tells(A,frequency,0) :- property(A,word(time)), t_claims_counted(A).
t_claims_tells(A,amount,0) :- t_claims_counted(A), not t_claims_timely(A).
t_claims_tells(A,amount,6) :- word(A,adverb), property(A,intensifier).
t_claims_tells(A,amount,6) :- word(A,adverb), property(A,manner).
t_claims_tells(A,place,B) :- t_claims_led(A,place), not t_claims_timely(A), not t_claims_abstract(A), not t_clause(A), t_claims_located(A), B = 0.
t_claims_tells(A,place,B) :- t_claims_led(A,place), not t_claims_timely(A), not t_claims_abstract(A), not t_clause(A), property(A,concrete), B = 1.
t_claims_tells(A,place,B) :- t_claims_led(A,place), not t_claims_timely(A), not t_claims_abstract(A), not t_clause(A), B = 2.
t_claims_tells(A,place,5) :- t_clause(A), t_claims_led(A,place), not t_claims_abstract(A).
t_claims_tells(A,place,B) :- t_claims_led(A,path), not t_claims_timely(A), not t_claims_abstract(A), not t_claims_counted(A), t_claims_located(A), B = 1.
t_claims_tells(A,place,B) :- t_claims_led(A,path), not t_claims_timely(A), not t_claims_abstract(A), not t_claims_counted(A), property(A,concrete), B = 3.
t_claims_tells(A,place,B) :- t_claims_led(A,path), not t_claims_timely(A), not t_claims_abstract(A), not t_claims_counted(A), B = 4.
t_claims_tells(A,place,3) :- word(A,adverb), property(A,place).
t_claims_tells(A,place,8) :- t_object_part(B,object,A), word(A,name), property(A,located).
t_claims_tells(A,reason,0) :- t_claims_led(A,cause).
t_claims_tells(A,reason,0) :- t_reason_for(B,A).
t_claims_tells(A,reason,0) :- t_own_part(A,in_order_to,B,C).
t_claims_tells(A,reason,1) :- t_own_part(B,purpose,C,A).
t_claims_tells(A,reason,1) :- t_introduces(A,B), property(A,word(C)), among(C,(result,thanks,response,effort,attempt,reason,consequence,bid,purpose,protest)).
t_claims_tells(A,reason,3) :- t_tense(A,B), t_preposition(A,since).
t_claims_tells(A,reason,3) :- t_tense(A,B), t_preposition(A,as).
t_claims_tells(A,reason,4) :- t_preposition(A,for), not t_claims_timely(A), not t_claims_counted(A), not t_claims_human(A), not word(A,pronoun), not word(A,name).
t_claims_tells(A,reason,6) :- t_infinitive(A), t_object_part(B,complement,A), t_passive(B).
t_claims_tells(A,reason,6) :- t_infinitive(A), t_object_part(B,complement,A), t_object_part(B,object,C).
t_claims_tells(A,reason,5) :- t_own_part(B,to_v_on_noun,C,A), not property(B,takes(to_v)).
t_claims_tells(A,reason,8) :- t_preposition(A,B), among(B,(after,following,if)), not t_claims_timely(A).
t_claims_tells(A,reason,9) :- t_own_part(B,ving_adjunct,C,A).
t_claims_tells(A,manner,0) :- t_clause(A), t_preposition(A,by).
t_claims_tells(A,manner,0) :- t_clause(A), property(A,word(use)), t_claims_untimed(A).
t_claims_tells(A,manner,1) :- word(A,adverb), property(A,manner), not property(A,sentential), not t_claims_timely(A).
t_claims_tells(A,manner,1) :- t_slot(B,adjunct,manner(A),C).
t_claims_tells(A,manner,1) :- property(A,word(B)), among(B,(way,manner,fashion)).
t_claims_tells(A,manner,2) :- t_claims_led(A,means), not t_claims_timely(A), not t_agent(_,A), not t_actor(A).
t_claims_tells(A,manner,5) :- t_preposition(A,as), t_claims_untimed(A).
t_claims_tells(A,manner,6) :- t_own_part(B,C,D,A), among(C,(ving_adjunct,ven_adjunct,adjective_adjunct)).
t_claims_tells(A,manner,7) :- word(A,adjective), t_object_part(B,complement,A).
t_claims_tells(A,manner,7) :- word(A,adverb), not t_claims_timely(A), not property(A,sentential), not property(A,focus), not property(A,place).
t_claims_tells(A,manner,9) :- t_preposition(A,B), among(B,(in,on,under,from)), not t_claims_timely(A), not t_claims_located(A), not property(A,concrete).
among(adjective_adjunct,(ving_adjunct,ven_adjunct,adjective_adjunct)).
among(after,(after,following,if)).
among(attempt,(result,thanks,response,effort,attempt,reason,consequence,bid,purpose,protest)).
among(bid,(result,thanks,response,effort,attempt,reason,consequence,bid,purpose,protest)).
among(consequence,(result,thanks,response,effort,attempt,reason,consequence,bid,purpose,protest)).
among(effort,(result,thanks,response,effort,attempt,reason,consequence,bid,purpose,protest)).
among(fashion,(way,manner,fashion)).
among(following,(after,following,if)).
among(from,(in,on,under,from)).
among(if,(after,following,if)).
among(in,(in,on,under,from)).
among(manner,(way,manner,fashion)).
among(on,(in,on,under,from)).
among(protest,(result,thanks,response,effort,attempt,reason,consequence,bid,purpose,protest)).
among(purpose,(result,thanks,response,effort,attempt,reason,consequence,bid,purpose,protest)).
among(reason,(result,thanks,response,effort,attempt,reason,consequence,bid,purpose,protest)).
among(response,(result,thanks,response,effort,attempt,reason,consequence,bid,purpose,protest)).
among(result,(result,thanks,response,effort,attempt,reason,consequence,bid,purpose,protest)).
among(since,(until,till,since)).
among(thanks,(result,thanks,response,effort,attempt,reason,consequence,bid,purpose,protest)).
among(till,(until,till,since)).
among(under,(in,on,under,from)).
among(until,(until,till,since)).
among(ven_adjunct,(ving_adjunct,ven_adjunct,adjective_adjunct)).
among(ving_adjunct,(ving_adjunct,ven_adjunct,adjective_adjunct)).
among(way,(way,manner,fashion)).

% any step: questions.pl
t_claims_goal(A) :- t_claims_main(A), not t_claims_promoted(_,A), not t_claims_going_on(A,_,_).
t_claims_goal(A) :- t_claims_going_on(B,A,C).
t_claims_goal(A) :- t_claims_main(B), t_claims_promoted(A,B).

% any step: quantifiers.pl
t_claims_generic_subject(A,B) :- t_surface(A,all(B)), t_claims_bare(B), not t_claims_listed(B), t_clause(A), not t_in_past(A), not t_claims_existential(A), not t_claims_promoted(A,_), not t_claims_verb_denied(A), not t_aspect(A,_).
t_claims_negative_noun(A) :- t_claims_worded(A,B,negative), not t_claims_denied(A).
t_claims_negative_noun(A) :- t_claims_denied(A), not t_claims_worded(A,_,negative).
t_claims_outside_not(A,B) :- t_claims_verb_denied(A), t_surface(A,all(C)), t_claims_whole(C,B), not t_claims_bare(B), not t_claims_free_choice(B), not t_claims_existential(A), not t_claims_promoted(A,_).
t_claims_negative_list(A) :- t_claims_listed(A), t_joins(A,B), property(B,negative).
t_claims_negative_list(A) :- t_claims_listed(A), t_claims_negative_noun(A).
t_claims_disjoined(A) :- t_claims_listed(A), t_alternatives(A).
t_claims_disjoined(A) :- t_claims_listed(A), t_claims_negative_list(A).
t_claims_mixed(A) :- t_claims_member_of(A,B), not t_claims_negative_noun(A), t_claims_negative_noun(B).
t_claims_mixed(A) :- t_claims_member_of(A,B), not t_claims_negative_noun(A), t_own_part(B,C,negation,D).
t_claims_mixed(A) :- t_claims_member_of(A,B), t_claims_negative_noun(A), not t_claims_negative_noun(B), not t_alternatives(A).
t_claims_negative_top(A) :- t_claims_negative_noun(A), not t_claims_listed(A).
t_claims_negative_top(group(A)) :- t_claims_negative_list(A), not t_claims_mixed(A).

% any step: kernels.pl
t_claims_bound_up(A) :- t_next_conjunct(B,C), t_clause(B), t_clause(C), A = B, not t_own_part(C,_,subject,_), t_conjunct(B,D), t_joins(D,E), property(E,additive), t_subject_part(B,F), t_claims_negative_top(F).
t_claims_bound_up(A) :- t_next_conjunct(B,C), t_clause(B), t_clause(C), A = B, not t_own_part(C,_,subject,_), t_conjunct(B,D), t_joins(D,E), property(E,additive), t_subject_part(B,F), t_claims_worded(F,count(exactly,G),H).
t_claims_bound_up(A) :- t_next_conjunct(B,C), t_clause(B), t_clause(C), A = B, not t_own_part(C,_,subject,_), t_conjunct(B,D), t_joins(D,E), property(E,additive), t_with_not(B), t_shared_part(C,F,negation,G).
t_claims_bound_up(A) :- t_next_conjunct(B,C), t_clause(B), t_clause(C), t_conjunct(B,A), not t_own_part(C,_,subject,_), t_conjunct(B,D), t_joins(D,E), property(E,additive), t_subject_part(B,F), t_claims_negative_top(F).
t_claims_bound_up(A) :- t_next_conjunct(B,C), t_clause(B), t_clause(C), t_conjunct(B,A), not t_own_part(C,_,subject,_), t_conjunct(B,D), t_joins(D,E), property(E,additive), t_subject_part(B,F), t_claims_worded(F,count(exactly,G),H).
t_claims_bound_up(A) :- t_next_conjunct(B,C), t_clause(B), t_clause(C), t_conjunct(B,A), not t_own_part(C,_,subject,_), t_conjunct(B,D), t_joins(D,E), property(E,additive), t_with_not(B), t_shared_part(C,F,negation,G).
t_claims_filler(A,B,C,D) :- t_claims_stated(A,E,F,G), t_claims_event(A,H), t_claims_lead_word(G,I), t_claims_agent_word(A,I), B = subject, F = all(J), not t_claims_idle(J), t_claims_whole(J,C), D = all.
t_claims_filler(A,B,C,D) :- t_claims_stated(A,E,F,G), t_claims_event(A,H), t_claims_lead_word(G,I), t_claims_agent_word(A,I), B = subject, F = each(J), t_claims_whole(J,C), t_claims_promoted(A,K), D = all.
t_claims_filler(A,B,C,D) :- t_claims_stated(A,E,F,G), t_claims_event(A,H), t_claims_lead_word(G,I), t_claims_agent_word(A,I), B = subject, F = each(J), t_claims_whole(J,C), not t_claims_promoted(A,_), D = host.
t_claims_filler(A,B,C,D) :- t_claims_stated(A,E,F,G), t_claims_event(A,H), t_claims_lead_word(G,I), t_claims_agent_word(A,I), B = subject, F = one(C), t_claims_promoted(A,J), D = all.
t_claims_filler(A,B,C,D) :- t_claims_stated(A,E,F,G), t_claims_event(A,H), t_claims_lead_word(G,I), t_claims_agent_word(A,I), B = subject, F = one(C), not t_claims_promoted(A,_), D = host.
t_claims_filler(A,B,C,D) :- t_claims_stated(A,E,F,G), t_claims_event(A,H), t_claims_lead_word(G,I), t_claims_agent_word(A,I), B = subject, F = x(C), t_claims_promoted(A,J), D = all.
t_claims_filler(A,B,C,D) :- t_claims_stated(A,E,F,G), t_claims_event(A,H), t_claims_lead_word(G,I), t_claims_agent_word(A,I), B = subject, F = x(C), not t_claims_promoted(A,_), D = host.
t_claims_filler(A,B,C,D) :- t_claims_stated(A,E,F,G), t_claims_event(A,H), t_claims_lead_word(G,I), t_claims_agent_word(A,I), B = subject, F = manner(C), t_claims_promoted(A,J), D = all.
t_claims_filler(A,B,C,D) :- t_claims_stated(A,E,F,G), t_claims_event(A,H), t_claims_lead_word(G,I), t_claims_agent_word(A,I), B = subject, F = manner(C), not t_claims_promoted(A,_), D = host.
t_claims_filler(A,B,C,D) :- t_claims_stated(A,E,F,G), t_claims_event(A,H), t_claims_lead_word(G,I), t_claims_agent_word(A,I), B = subject, F = base(C), t_claims_promoted(A,J), D = all.
t_claims_filler(A,B,C,D) :- t_claims_stated(A,E,F,G), t_claims_event(A,H), t_claims_lead_word(G,I), t_claims_agent_word(A,I), B = subject, F = base(C), not t_claims_promoted(A,_), D = host.
t_claims_filler(A,B,C,D) :- t_claims_stated(A,E,F,G), t_claims_event(A,H), t_claims_lead_word(G,I), not t_claims_agent_word(A,I), B = via(I), F = all(J), not t_claims_idle(J), t_claims_whole(J,C), D = all.
t_claims_filler(A,B,C,D) :- t_claims_stated(A,E,F,G), t_claims_event(A,H), t_claims_lead_word(G,I), not t_claims_agent_word(A,I), B = via(I), F = each(J), t_claims_whole(J,C), t_claims_promoted(A,K), D = all.
t_claims_filler(A,B,C,D) :- t_claims_stated(A,E,F,G), t_claims_event(A,H), t_claims_lead_word(G,I), not t_claims_agent_word(A,I), B = via(I), F = each(J), t_claims_whole(J,C), not t_claims_promoted(A,_), D = host.
t_claims_filler(A,B,C,D) :- t_claims_stated(A,E,F,G), t_claims_event(A,H), t_claims_lead_word(G,I), not t_claims_agent_word(A,I), B = via(I), F = one(C), t_claims_promoted(A,J), D = all.
t_claims_filler(A,B,C,D) :- t_claims_stated(A,E,F,G), t_claims_event(A,H), t_claims_lead_word(G,I), not t_claims_agent_word(A,I), B = via(I), F = one(C), not t_claims_promoted(A,_), D = host.
t_claims_filler(A,B,C,D) :- t_claims_stated(A,E,F,G), t_claims_event(A,H), t_claims_lead_word(G,I), not t_claims_agent_word(A,I), B = via(I), F = x(C), t_claims_promoted(A,J), D = all.
t_claims_filler(A,B,C,D) :- t_claims_stated(A,E,F,G), t_claims_event(A,H), t_claims_lead_word(G,I), not t_claims_agent_word(A,I), B = via(I), F = x(C), not t_claims_promoted(A,_), D = host.
t_claims_filler(A,B,C,D) :- t_claims_stated(A,E,F,G), t_claims_event(A,H), t_claims_lead_word(G,I), not t_claims_agent_word(A,I), B = via(I), F = manner(C), t_claims_promoted(A,J), D = all.
t_claims_filler(A,B,C,D) :- t_claims_stated(A,E,F,G), t_claims_event(A,H), t_claims_lead_word(G,I), not t_claims_agent_word(A,I), B = via(I), F = manner(C), not t_claims_promoted(A,_), D = host.
t_claims_filler(A,B,C,D) :- t_claims_stated(A,E,F,G), t_claims_event(A,H), t_claims_lead_word(G,I), not t_claims_agent_word(A,I), B = via(I), F = base(C), t_claims_promoted(A,J), D = all.
t_claims_filler(A,B,C,D) :- t_claims_stated(A,E,F,G), t_claims_event(A,H), t_claims_lead_word(G,I), not t_claims_agent_word(A,I), B = via(I), F = base(C), not t_claims_promoted(A,_), D = host.
t_claims_filler(A,B,C,D) :- t_claims_stated(A,E,F,G), t_claims_event(A,H), not t_claims_lead_word(G,_), t_claims_recast(A,E,B), F = all(I), not t_claims_idle(I), t_claims_whole(I,C), D = all.
t_claims_filler(A,B,C,D) :- t_claims_stated(A,E,F,G), t_claims_event(A,H), not t_claims_lead_word(G,_), t_claims_recast(A,E,B), F = each(I), t_claims_whole(I,C), t_claims_promoted(A,J), D = all.
t_claims_filler(A,B,C,D) :- t_claims_stated(A,E,F,G), t_claims_event(A,H), not t_claims_lead_word(G,_), t_claims_recast(A,E,B), F = each(I), t_claims_whole(I,C), not t_claims_promoted(A,_), D = host.
t_claims_filler(A,B,C,D) :- t_claims_stated(A,E,F,G), t_claims_event(A,H), not t_claims_lead_word(G,_), t_claims_recast(A,E,B), F = one(C), t_claims_promoted(A,I), D = all.
t_claims_filler(A,B,C,D) :- t_claims_stated(A,E,F,G), t_claims_event(A,H), not t_claims_lead_word(G,_), t_claims_recast(A,E,B), F = one(C), not t_claims_promoted(A,_), D = host.
t_claims_filler(A,B,C,D) :- t_claims_stated(A,E,F,G), t_claims_event(A,H), not t_claims_lead_word(G,_), t_claims_recast(A,E,B), F = x(C), t_claims_promoted(A,I), D = all.
t_claims_filler(A,B,C,D) :- t_claims_stated(A,E,F,G), t_claims_event(A,H), not t_claims_lead_word(G,_), t_claims_recast(A,E,B), F = x(C), not t_claims_promoted(A,_), D = host.
t_claims_filler(A,B,C,D) :- t_claims_stated(A,E,F,G), t_claims_event(A,H), not t_claims_lead_word(G,_), t_claims_recast(A,E,B), F = manner(C), t_claims_promoted(A,I), D = all.
t_claims_filler(A,B,C,D) :- t_claims_stated(A,E,F,G), t_claims_event(A,H), not t_claims_lead_word(G,_), t_claims_recast(A,E,B), F = manner(C), not t_claims_promoted(A,_), D = host.
t_claims_filler(A,B,C,D) :- t_claims_stated(A,E,F,G), t_claims_event(A,H), not t_claims_lead_word(G,_), t_claims_recast(A,E,B), F = base(C), t_claims_promoted(A,I), D = all.
t_claims_filler(A,B,C,D) :- t_claims_stated(A,E,F,G), t_claims_event(A,H), not t_claims_lead_word(G,_), t_claims_recast(A,E,B), F = base(C), not t_claims_promoted(A,_), D = host.
t_claims_filler(A,B,C,D) :- t_claims_stated(A,E,F,G), t_claims_event(A,H), not t_claims_lead_word(G,_), not t_claims_recast(A,E,_), B = E, F = all(I), not t_claims_idle(I), t_claims_whole(I,C), D = all.
t_claims_filler(A,B,C,D) :- t_claims_stated(A,E,F,G), t_claims_event(A,H), not t_claims_lead_word(G,_), not t_claims_recast(A,E,_), B = E, F = each(I), t_claims_whole(I,C), t_claims_promoted(A,J), D = all.
t_claims_filler(A,B,C,D) :- t_claims_stated(A,E,F,G), t_claims_event(A,H), not t_claims_lead_word(G,_), not t_claims_recast(A,E,_), B = E, F = each(I), t_claims_whole(I,C), not t_claims_promoted(A,_), D = host.
t_claims_filler(A,B,C,D) :- t_claims_stated(A,E,F,G), t_claims_event(A,H), not t_claims_lead_word(G,_), not t_claims_recast(A,E,_), B = E, F = one(C), t_claims_promoted(A,I), D = all.
t_claims_filler(A,B,C,D) :- t_claims_stated(A,E,F,G), t_claims_event(A,H), not t_claims_lead_word(G,_), not t_claims_recast(A,E,_), B = E, F = one(C), not t_claims_promoted(A,_), D = host.
t_claims_filler(A,B,C,D) :- t_claims_stated(A,E,F,G), t_claims_event(A,H), not t_claims_lead_word(G,_), not t_claims_recast(A,E,_), B = E, F = x(C), t_claims_promoted(A,I), D = all.
t_claims_filler(A,B,C,D) :- t_claims_stated(A,E,F,G), t_claims_event(A,H), not t_claims_lead_word(G,_), not t_claims_recast(A,E,_), B = E, F = x(C), not t_claims_promoted(A,_), D = host.
t_claims_filler(A,B,C,D) :- t_claims_stated(A,E,F,G), t_claims_event(A,H), not t_claims_lead_word(G,_), not t_claims_recast(A,E,_), B = E, F = manner(C), t_claims_promoted(A,I), D = all.
t_claims_filler(A,B,C,D) :- t_claims_stated(A,E,F,G), t_claims_event(A,H), not t_claims_lead_word(G,_), not t_claims_recast(A,E,_), B = E, F = manner(C), not t_claims_promoted(A,_), D = host.
t_claims_filler(A,B,C,D) :- t_claims_stated(A,E,F,G), t_claims_event(A,H), not t_claims_lead_word(G,_), not t_claims_recast(A,E,_), B = E, F = base(C), t_claims_promoted(A,I), D = all.
t_claims_filler(A,B,C,D) :- t_claims_stated(A,E,F,G), t_claims_event(A,H), not t_claims_lead_word(G,_), not t_claims_recast(A,E,_), B = E, F = base(C), not t_claims_promoted(A,_), D = host.

% any step: quantifiers.pl
t_claims_own_force(A,B) :- word(A,C), t_claims_worded(A,B,D).
t_claims_own_force(A,B) :- word(A,C), not t_claims_worded(A,_,_), t_claims_known(A), B = the.
t_claims_own_force(A,B) :- word(A,C), not t_claims_worded(A,_,_), not t_claims_known(A), t_claims_thing(A), B = some.
t_claims_own_force(A,B) :- word(A,C), not t_claims_worded(A,_,_), not t_claims_known(A), not t_claims_thing(A), B = plain.
t_claims_own_force(restored(A),plain) :- t_node(A,restored(A)).
t_claims_own_force(group(A),B) :- t_claims_listed(A), t_claims_mixed(A), B = mixed.
t_claims_own_force(group(A),B) :- t_claims_listed(A), not t_claims_mixed(A), t_claims_disjoined(A), B = either.
t_claims_own_force(group(A),B) :- t_claims_listed(A), not t_claims_mixed(A), not t_claims_disjoined(A), B = each.

% any step: kernels.pl
t_claims_conditioning(A,B) :- t_claims_filler(B,C,A,D), t_own_part(E,inverted_condition,F,A).
t_claims_conditioning(A,B) :- t_claims_filler(B,C,A,D), t_introduces(A,E), property(E,conditional).
t_claims_conditioning(A,B) :- t_claims_filler(B,C,A,D), t_introduces(A,E), property(E,word(whenever)).
t_claims_conditioning(A,B) :- t_claims_filler(B,C,A,D), t_introduces(A,E), property(E,recurring), not t_in_past(B).

% any step: guesses.pl
t_claims_doerless(A) :- t_claims_event(A,B), t_clause(A), not t_claims_filler(A,subject,_,_), not t_tense(A,_), not t_passive(A).

% any step: phrases.pl
t_claims_hosted(A,B,C) :- t_relative_part(D,B), A = D, t_clause(A), not t_clause(B), not t_own_part(_,cleft,_,A), not t_claims_promoted(A,_), t_claims_filler(A,C,E,F), E = B.
t_claims_hosted(A,B,C) :- t_relative_part(D,B), A = D, t_clause(A), not t_clause(B), not t_own_part(_,cleft,_,A), not t_claims_promoted(A,_), t_claims_filler(A,C,E,F), E = group(B).
t_claims_hosted(A,B,C) :- t_relative_part(D,B), t_conjunct(D,A), t_clause(A), not t_clause(B), not t_own_part(_,cleft,_,A), not t_claims_promoted(A,_), t_claims_filler(A,C,E,F), E = B.
t_claims_hosted(A,B,C) :- t_relative_part(D,B), t_conjunct(D,A), t_clause(A), not t_clause(B), not t_own_part(_,cleft,_,A), not t_claims_promoted(A,_), t_claims_filler(A,C,E,F), E = group(B).
t_claims_hosted(A,B,C) :- t_attribute(A,B,D,E), t_clause(A), not t_clause(B), not t_own_part(_,cleft,_,A), not t_claims_promoted(A,_), t_claims_filler(A,C,F,G), F = B.
t_claims_hosted(A,B,C) :- t_attribute(A,B,D,E), t_clause(A), not t_clause(B), not t_own_part(_,cleft,_,A), not t_claims_promoted(A,_), t_claims_filler(A,C,F,G), F = group(B).

% any step: questions.pl
t_claims_measures(A) :- t_claims_filler(B,complement,A,C), t_copula(D,B), t_subject_part(B,E), property(E,concrete).

% any step: circumstances.pl
t_claims_own_phrase(A,B) :- t_claims_filler(A,C,D,E), t_claims_whole(B,D), C != subject, E = all, not t_surface(A,all(B)).
t_claims_own_phrase(A,B) :- t_claims_filler(A,C,D,E), t_claims_whole(B,D), C != subject, E = host, C != object.
t_claims_own_phrase(A,B) :- t_claims_filler(A,C,D,E), t_claims_whole(B,D), C != subject, t_claims_existential(A).
t_claims_own_phrase(A,B) :- t_claims_filler(A,C,D,E), t_claims_whole(B,D), t_claims_existential(A), E = all, not t_surface(A,all(B)).
t_claims_own_phrase(A,B) :- t_claims_filler(A,C,D,E), t_claims_whole(B,D), t_claims_existential(A), E = host, C != object.
t_claims_own_phrase(A,B) :- t_claims_filler(A,C,D,E), t_claims_whole(B,D), t_claims_existential(A), t_claims_existential(A).
t_claims_inner_phrase(A,B) :- t_claims_own_phrase(A,C), not t_clause(C), t_own_part(C,D,E,B), among(D,(pn_on_noun,time_on_noun,pn_on_adjective,adverb_on_noun,to_v_on_noun)).
t_claims_lower_phrase(A,B) :- t_claims_own_phrase(A,C), not t_tense(C,_), t_own_part(C,D,E,B), C < B, t_introduces(B,F).
t_claims_lower_phrase(A,B) :- t_claims_own_phrase(A,C), not t_tense(C,_), t_own_part(C,D,E,B), C < B, t_clause(B).
t_claims_lower_phrase(A,B) :- t_claims_own_phrase(A,C), not t_tense(C,_), t_own_part(C,D,E,B), C < B, t_object_part(C,F,B).
t_claims_lower_phrase(A,B) :- t_claims_own_phrase(A,C), not t_tense(C,_), t_own_part(C,D,E,B), C < B, t_temporal(B).
t_claims_lower_phrase(A,B) :- t_claims_lower_phrase(A,C), not t_tense(C,_), t_own_part(C,D,E,B), C < B, t_introduces(B,F).
t_claims_lower_phrase(A,B) :- t_claims_lower_phrase(A,C), not t_tense(C,_), t_own_part(C,D,E,B), C < B, t_clause(B).
t_claims_lower_phrase(A,B) :- t_claims_lower_phrase(A,C), not t_tense(C,_), t_own_part(C,D,E,B), C < B, t_object_part(C,F,B).
t_claims_lower_phrase(A,B) :- t_claims_lower_phrase(A,C), not t_tense(C,_), t_own_part(C,D,E,B), C < B, t_temporal(B).
among(adverb_on_noun,(pn_on_noun,time_on_noun,pn_on_adjective,adverb_on_noun,to_v_on_noun)).
among(pn_on_adjective,(pn_on_noun,time_on_noun,pn_on_adjective,adverb_on_noun,to_v_on_noun)).
among(pn_on_noun,(pn_on_noun,time_on_noun,pn_on_adjective,adverb_on_noun,to_v_on_noun)).
among(time_on_noun,(pn_on_noun,time_on_noun,pn_on_adjective,adverb_on_noun,to_v_on_noun)).
among(to_v_on_noun,(pn_on_noun,time_on_noun,pn_on_adjective,adverb_on_noun,to_v_on_noun)).

% any step: questions.pl
t_claims_any_act(A) :- t_clause(A), property(A,word(do)), t_claims_asked(B), B != A, t_claims_filler(A,object,C,D), property(C,stands_for(thing)).
t_claims_any_act(A) :- t_clause(A), property(A,word(do)), t_claims_asked(B), B != A, t_claims_filler(A,object,C,D), t_claims_wh_word(C).

% any step: circumstances.pl
t_claims_deep_phrase(A,B) :- t_claims_inner_phrase(A,C), not t_clause(C), t_own_part(C,pn_on_noun,D,B).
t_claims_deep_phrase(A,B) :- t_claims_deep_phrase(A,C), not t_clause(C), t_own_part(C,pn_on_noun,D,B).

% any step: quantifiers.pl
t_claims_inner_force(A,B) :- t_claims_own_force(A,C), t_claims_negative_top(A), B = denied(C).
t_claims_inner_force(A,B) :- t_claims_own_force(A,C), not t_claims_negative_top(A), t_claims_whole_kind(A), B = kind.
t_claims_inner_force(A,B) :- t_claims_own_force(A,C), not t_claims_negative_top(A), not t_claims_whole_kind(A), B = C.

% any step: guesses.pl
t_claims_climbs(A,B) :- t_claims_doerless(A), t_own_part(B,C,D,A).
t_claims_climbs(A,B) :- t_claims_climbs(A,C), not t_claims_doer(C,_), t_own_part(B,D,E,C).
t_claims_guess(A,subject,B) :- t_claims_climbs(A,C), t_claims_doer(C,B), not t_claims_filler(A,_,B,_).
t_claims_guess(A,subject,B) :- t_passive(A), not t_agent(A,_), t_claims_inner_phrase(A,B), t_preposition(B,by), not t_no_agent(B), not t_clause(B).
t_claims_guess(A,subject,B) :- t_passive(A), not t_agent(A,_), t_claims_deep_phrase(A,B), t_preposition(B,by), not t_no_agent(B), not t_clause(B).
t_claims_guess(A,via(B),C) :- t_claims_deep_phrase(A,C), t_preposition(C,B), B != of.
t_claims_guess(A,via(B),C) :- t_claims_inner_phrase(A,C), t_preposition(C,B).
t_claims_guess(A,via(B),C) :- t_claims_own_phrase(A,D), t_own_part(D,p_ving_on_noun,E,C), t_preposition(C,B).

% any step: circumstances.pl
t_claims_nearby(A,B,0) :- t_claims_own_phrase(A,B).
t_claims_nearby(A,B,5) :- t_claims_inner_phrase(A,B).
t_claims_nearby(A,B,7) :- t_claims_deep_phrase(A,B).
t_claims_nearby(A,B,8) :- t_claims_along(A,C), t_claims_own_phrase(C,B), B != A, not t_object_part(C,object,B).
t_claims_nearby(A,B,10) :- t_claims_lower_phrase(A,B).
t_claims_nearby(A,B,11) :- t_claims_higher(A,C), t_claims_own_phrase(C,B), B != A, not t_claims_higher(A,B), B < C, not t_object_part(C,object,B).
t_claims_nearby(A,B,11) :- t_claims_higher(A,C), t_claims_own_phrase(C,B), B != A, not t_claims_higher(A,B), not t_clause(B), not t_object_part(C,object,B).
t_claims_nearby(A,B,11) :- t_claims_higher(A,C), t_claims_inner_phrase(C,B), B != A, not t_claims_higher(A,B), B < C, not t_object_part(C,object,B).
t_claims_nearby(A,B,11) :- t_claims_higher(A,C), t_claims_inner_phrase(C,B), B != A, not t_claims_higher(A,B), not t_clause(B), not t_object_part(C,object,B).
t_claims_nearby(A,B,9) :- t_claims_subject_phrase(A,B).

% any step: questions.pl
t_claims_blank(A,B) :- t_claims_wh_word(A), property(A,word(C)), t_claims_circumstance_word(C,B), t_claims_filler(D,E,A,F).
t_claims_blank(A,B) :- t_claims_wh_word(C), t_own_part(A,D,E,C), not t_clause(A), not t_own_part(_,_,amount,A), property(A,word(F)), t_claims_graded_word(F,B), not t_claims_measures(A).
t_claims_blank(A,time) :- t_claims_wh_word(B), word(B,wh_article), t_own_part(A,C,D,B), t_claims_dating(A), t_claims_goal(E), t_slot(E,adjunct,all(A),F).
t_claims_asks(A,thing) :- t_claims_wh_word(A), word(A,wh_pronoun).
t_claims_asks(A,B) :- t_claims_wh_word(C), word(C,wh_article), t_own_part(A,D,E,C), property(C,word(whose)), B = owner.
t_claims_asks(A,B) :- t_claims_wh_word(C), word(C,wh_article), t_own_part(A,D,E,C), not property(C,word(whose)), not t_claims_blank(A,_), B = thing.
t_claims_asks(A,amount) :- t_claims_wh_word(B), t_own_part(C,D,E,B), t_own_part(A,F,amount,C).
t_claims_asks(A,degree) :- t_claims_wh_word(B), t_own_part(A,how_adjective,C,B), not t_claims_blank(A,_).
t_claims_asks(A,thing) :- t_claims_wh_word(B), t_own_part(A,how_many,C,B), not t_own_part(_,_,amount,A), not t_claims_blank(A,_).
t_claims_asks(A,B) :- t_claims_blank(C,B), t_claims_goal(A), not t_claims_filler(_,via(_),C,_).
t_claims_asks(A,B) :- t_claims_blank(C,B), t_claims_goal(A), t_claims_dating(C).
t_claims_asks(A,thing) :- t_claims_blank(A,B), not t_claims_dating(A), t_claims_filler(C,via(D),A,E).
t_claims_asks(A,thing) :- t_claims_blank(A,B), not t_claims_dating(A), B = amount, t_claims_filler(C,object,A,D).
t_claims_asks(A,act) :- t_claims_goal(A), property(A,word(do)), t_claims_filler(A,object,B,C), t_claims_wh_word(B), property(B,word(what)), word(B,wh_pronoun).
t_claims_asks(A,occurrence) :- t_claims_goal(A), property(A,word(happen)), t_claims_filler(A,subject,B,C), t_claims_wh_word(B), word(B,wh_pronoun).
t_claims_asks(A,thing) :- t_claims_any_act(A), t_claims_filler(A,object,B,C), t_claims_wh_word(B).

% any step: circumstances.pl
t_claims_circumstance(A,B,C,D,E) :- t_claims_nearby(A,C,E), t_claims_tells(C,B,D), E = 0.
t_claims_circumstance(A,B,C,D,E) :- t_claims_nearby(A,C,E), t_claims_tells(C,B,D), E < 10, D < 6.
t_claims_circumstance(A,B,C,D,E) :- t_claims_nearby(A,C,E), t_claims_tells(C,B,D), D < 3, B != manner.
t_claims_circumstance(A,B,C,3,0) :- t_relative_part(A,C), t_fronted(A,D), property(D,word(E)), t_claims_circumstance_word(E,B).
t_claims_circumstance(A,manner,B,4,0) :- t_own_part(B,purpose,C,A).
t_claims_circumstance(A,reason,B,4,7) :- t_preposition(A,by), t_clause(A), t_own_part(B,C,D,A), t_clause(B).
t_claims_circumstance(A,reason,B,4,0) :- t_preposition(A,so), t_own_part(B,C,D,A), t_clause(A), t_clause(B).

% any step: quantifiers.pl
t_claims_joint(A,B,group(C)) :- t_claims_filler(A,B,group(C),D), t_claims_own_force(group(C),each), property(A,joining), B = object, not property(A,word(meet)).
t_claims_joint(A,B,group(C)) :- t_claims_filler(A,B,group(C),D), t_claims_own_force(group(C),each), property(A,joining), B = subject, not t_claims_filler(A,object,_,_).
t_claims_joint(A,B,group(C)) :- t_claims_filler(A,B,group(C),D), t_claims_own_force(group(C),each), t_claims_filler(A,E,F,G), property(F,joining), not property(F,nominal), not t_clause(F).
t_claims_joint(A,B,group(C)) :- t_claims_filler(A,B,group(C),D), t_claims_own_force(group(C),each), t_preposition(C,between).
t_claims_joint(A,B,group(C)) :- t_claims_filler(A,B,group(C),D), t_claims_own_force(group(C),each), t_preposition(C,among).
t_claims_joint(A,B,group(C)) :- t_claims_filler(A,B,group(C),D), t_claims_own_force(group(C),each), B = subject, t_copula(E,A), t_claims_filler(A,complement,F,G), property(F,nominal), property(F,number(singular)).
t_claims_joint(A,B,group(C)) :- t_claims_filler(A,B,group(C),D), t_claims_own_force(group(C),each), B = subject, t_copula(E,A), t_claims_filler(A,complement,F,G), property(F,nominal), t_own_part(F,quantity,H,I).
t_claims_denial(A,verb) :- t_claims_said_not(A).
t_claims_denial(A,container) :- t_claims_falsified(A).
t_claims_denial(A,adverb) :- t_claims_adverb_denied(A).
t_claims_denial(A,phrase(B)) :- t_claims_filler(A,C,B,all), t_claims_negative_top(B).

% any step: kernels.pl
t_claims_frame(A,mentioned) :- t_claims_prepositional_verb(A,B,C,D), t_doubted(C,E).
t_claims_frame(A,mentioned) :- t_claims_prepositional_verb(A,B,C,D), t_clause(C), t_unsure(C).
t_claims_frame(A,B) :- t_claims_event(A,C), t_unasserted(A,B), not t_claims_excused(A,B).
t_claims_frame(A,mentioned) :- t_claims_unopened(A,B,C).
t_claims_frame(A,condition) :- t_claims_conditioning(B,A).
t_claims_frame(A,reported) :- t_claims_event(A,B), t_top(A), property(A,in_quotes).
t_claims_frame(A,alternative) :- t_claims_event(A,B), t_claims_bound_up(A).

% any step: quantifiers.pl
t_claims_negative(A) :- t_claims_denial(A,B).
t_claims_tangled(A) :- t_claims_denial(A,B), t_claims_denial(A,C), B != C.

% any step: kernels.pl
t_claims_sure(A) :- t_claims_event(A,B), not t_claims_frame(A,_), not t_claims_tangled(A).
t_claims_plainly(A) :- t_claims_sure(A), not t_claims_negative(A), not t_modal(A,_).

% any step: quantifiers.pl
t_claims_force(A,B,C,D) :- t_claims_filler(A,B,C,all), t_claims_own_force(C,E), t_claims_joint(A,B,C), D = jointly.
t_claims_force(A,B,C,D) :- t_claims_filler(A,B,C,all), t_claims_own_force(C,E), not t_claims_joint(A,B,C), t_claims_outside_not(A,C), t_claims_dual(E,D).
t_claims_force(A,B,C,D) :- t_claims_filler(A,B,C,all), t_claims_own_force(C,E), not t_claims_joint(A,B,C), t_claims_outside_not(A,C), not t_claims_dual(E,_), D = outside(E).
t_claims_force(A,B,C,D) :- t_claims_filler(A,B,C,all), t_claims_own_force(C,E), not t_claims_joint(A,B,C), not t_claims_outside_not(A,C), t_claims_generic_subject(A,C), D = kind.
t_claims_force(A,B,C,D) :- t_claims_filler(A,B,C,all), t_claims_own_force(C,E), not t_claims_joint(A,B,C), not t_claims_outside_not(A,C), not t_claims_generic_subject(A,C), D = E.
t_claims_force(A,B,C,D) :- t_claims_filler(A,B,C,host), C = group(E), t_claims_own_force(C,D).
t_claims_force(A,B,C,D) :- t_claims_filler(A,B,C,host), t_claims_known(C), D = the.
t_claims_force(A,B,C,D) :- t_claims_filler(A,B,C,host), word(C,E), not t_claims_known(C), t_claims_thing(C), D = some.
t_claims_force(A,B,C,D) :- t_claims_filler(A,B,C,host), word(C,E), not t_claims_known(C), not t_claims_thing(C), D = plain.

% any step: kernels.pl
t_claims_sweeps(A,B) :- t_claims_force(A,C,B,D), D != the, D != some, D != plain, D != kind, t_claims_filler(A,E,B,all).
t_claims_equation(A,B,C) :- t_copula(D,A), t_claims_plainly(A), t_claims_filler(A,subject,B,E), t_claims_filler(A,complement,C,F), t_claims_thing(C).
t_claims_equation(A,B,C) :- t_kernel(A,supplied(be)), A = restored(D), t_claims_plainly(A), t_claims_filler(A,subject,B,E), t_claims_filler(A,complement,C,F), t_claims_thing(C).

% any step: phrases.pl
t_claims_same(A,B) :- t_own_part(A,C,appositive,D), not t_clause(A), not t_clause(D), not t_contrasted(D,_), t_claims_whole(D,B).
t_claims_same(A,B) :- t_partitive(A,C), property(A,nominal), not property(A,measure), t_claims_whole(C,B).
t_claims_same(A,B) :- word(A,name), element(A,compound,C,B), property(B,person), not t_claims_hedged_noun(A).
t_claims_same(A,B) :- t_claims_equation(C,A,B), t_clause(C), t_claims_known(A).
t_claims_phrase(A) :- t_claims_filler(B,C,D,E), word(D,F), not t_clause(D), A = D.
t_claims_phrase(A) :- t_claims_filler(B,C,D,E), D = group(F), t_claims_member_of(F,A).
t_claims_phrase(A) :- t_claims_modifies(B,C,D), word(D,E), not t_clause(D), A = D.
t_claims_phrase(A) :- t_claims_modifies(B,C,D), D = group(E), t_claims_member_of(E,A).
t_claims_phrase(A) :- t_claims_same(B,C), word(C,D), not t_clause(C), A = C.
t_claims_phrase(A) :- t_claims_same(B,C), C = group(D), t_claims_member_of(D,A).

% any step: kernels.pl
t_claims_last_noun(A,B) :- t_claims_filler(A,C,B,all), C = object, t_claims_phrase(B).
t_claims_last_noun(A,B) :- t_claims_filler(A,C,B,all), C = subject, t_claims_existential(A), t_claims_phrase(B).

% any step: phrases.pl
t_claims_noun_of(A,B) :- t_claims_phrase(A), t_claims_portion(A,B).
t_claims_noun_of(A,B) :- t_claims_phrase(A), not t_claims_portion(A,_), B = A.

% any step: kernels.pl
t_claims_says(deed(A),supplied(B)) :- t_claims_prepositional_verb(A,B,C,D).
t_claims_says(A,B) :- t_claims_event(C,A), t_kernel(C,D), D = verb(E), B = lemma(E).
t_claims_says(A,B) :- t_claims_event(C,A), t_kernel(C,D), D = supplied(E), B = D.
t_claims_says(A,B) :- t_claims_event(C,A), t_kernel(C,D), D = noun(E), B = base(E).
t_claims_says(A,B) :- t_claims_event(C,A), t_kernel(C,D), D = adjective(E), B = base(E).
t_claims_says(deed(A),base(A)) :- t_claims_unopened(A,B,C).
t_claims_says(A,lemma(A)) :- t_claims_verb_part(B,A).
t_claims_says(converse(A),supplied(be)) :- t_claims_equation(A,B,C).

% any step: phrases.pl
t_claims_says(A,lemma(B)) :- t_claims_noun_of(A,B), not t_claims_graded(B).
t_claims_says(A,spelt(B)) :- t_claims_noun_of(A,B), t_claims_graded(B).
t_claims_says(A,lemma(B)) :- t_claims_noun_of(A,C), link(C,flat,B).
t_claims_says(A,lemma(B)) :- t_claims_noun_of(A,C), property(C,legal_form), element(C,compound,D,B).

% any step: kernels.pl
t_claims_need(A,B,C,D) :- t_claims_event(E,A), t_claims_force(E,B,C,D).
t_claims_need(A,particle,B,plain) :- t_claims_event(C,A), t_claims_verb_part(C,B).
t_claims_need(A,B,C,D) :- t_claims_promoted(A,E), t_claims_force(E,B,C,D), B != subject.
t_claims_need(A,B,C,plain) :- t_claims_event(D,A), t_claims_filler(D,B,E,F), t_clause(E), t_conjunct(E,C), t_clause(C), not t_own_part(D,_,_,C).
t_claims_need(converse(A),B,C,D) :- t_claims_equation(A,E,F), t_claims_force(A,G,C,H), t_claims_known(C), D = the, C = E, B = complement.
t_claims_need(converse(A),B,C,D) :- t_claims_equation(A,E,F), t_claims_force(A,G,C,H), t_claims_known(C), D = the, C = F, B = subject.
t_claims_need(converse(A),B,C,D) :- t_claims_equation(A,E,F), t_claims_force(A,G,C,H), t_claims_known(C), D = the, C != E, C != F, B = G.
t_claims_need(converse(A),B,C,D) :- t_claims_equation(A,E,F), t_claims_force(A,G,C,H), not t_claims_known(C), t_claims_thing(C), D = some, C = E, B = complement.
t_claims_need(converse(A),B,C,D) :- t_claims_equation(A,E,F), t_claims_force(A,G,C,H), not t_claims_known(C), t_claims_thing(C), D = some, C = F, B = subject.
t_claims_need(converse(A),B,C,D) :- t_claims_equation(A,E,F), t_claims_force(A,G,C,H), not t_claims_known(C), t_claims_thing(C), D = some, C != E, C != F, B = G.
t_claims_need(converse(A),B,C,D) :- t_claims_equation(A,E,F), t_claims_force(A,G,C,H), not t_claims_known(C), not t_claims_thing(C), D = H, C = E, B = complement.
t_claims_need(converse(A),B,C,D) :- t_claims_equation(A,E,F), t_claims_force(A,G,C,H), not t_claims_known(C), not t_claims_thing(C), D = H, C = F, B = subject.
t_claims_need(converse(A),B,C,D) :- t_claims_equation(A,E,F), t_claims_force(A,G,C,H), not t_claims_known(C), not t_claims_thing(C), D = H, C != E, C != F, B = G.

% any step: phrases.pl
t_claims_need(A,B,C,D) :- t_claims_noun_of(A,E), t_claims_modifies(E,B,C), not t_claims_apart_from(C), t_claims_inner_force(C,D).
t_claims_need(A,said(B),C,plain) :- t_claims_noun_of(A,D), t_claims_hosted(C,D,B), not t_claims_apart_from(C).
t_claims_need(A,complement,B,plain) :- t_claims_noun_of(A,C), t_claims_noun_part(C,D,E,B), t_clause(B), not t_claims_hosted(B,C,_), not t_claims_promoted(B,_), not t_conjunct(_,B), not t_claims_apart_from(B), not t_claims_lifted(B), D != parenthetical.
t_claims_need(group(A),member,B,C) :- t_claims_member_of(A,B), t_claims_own_force(B,C).

% any step: kernels.pl
t_claims_offer(A,via(B),C,D) :- t_claims_event(E,A), t_claims_last_noun(E,F), t_claims_modifies(F,via(B),C), B != of, t_claims_inner_force(C,D).
t_claims_offer(A,via(B),C,D) :- t_claims_last_noun(E,A), t_claims_force(E,via(B),C,D), B != of.
t_claims_offer(A,complement,B,plain) :- t_copula(C,A), t_claims_filler(A,complement,D,all), property(D,nominal), t_claims_modifies(D,modifier,B), word(B,adjective), not t_claims_subsective(B), not t_claims_hedged_noun(D).
t_claims_offer(A,complement,B,plain) :- t_copula(C,A), t_claims_filler(A,complement,D,all), property(D,nominal), t_claims_modifies(D,modifier,B), word(B,adjective), property(D,light), not t_claims_hedged_noun(D).
t_claims_offer(A,modifier,B,plain) :- t_copula(C,D), t_claims_plainly(D), t_claims_filler(D,subject,A,E), t_claims_known(A), t_claims_filler(D,complement,B,F), word(B,adjective).
t_claims_offer(A,modifier,B,plain) :- t_copula(C,D), t_claims_plainly(D), t_claims_filler(D,subject,A,E), E = host, t_claims_filler(D,complement,B,F), word(B,adjective).

% any step: phrases.pl
t_claims_offer(A,B,C,D) :- t_claims_noun_of(A,E), t_claims_modifies(E,B,C), t_claims_apart_from(C), t_claims_inner_force(C,D).
t_claims_offer(A,name,A,the) :- t_claims_phrase(A), link(A,flat,B).
t_claims_offer(A,amount,B,plain) :- t_claims_phrase(A), t_claims_noun_part(A,quantity,C,B), not property(B,year).
t_claims_offer(A,amount,A,plain) :- t_claims_phrase(A), t_claims_portion(A,B).

% any step: questions.pl
t_claims_in_goal(A) :- t_claims_goal(A).
t_claims_in_goal(A) :- t_claims_in_goal(B), t_claims_need(B,C,A,D).
t_claims_under_blank(A) :- t_claims_asks(A,thing).
t_claims_under_blank(A) :- t_claims_under_blank(B), t_claims_need(B,C,A,D), not t_clause(B).

% any step: guesses.pl
t_claims_trait(A,under_denial) :- t_claims_event(A,A), t_claims_frame(A,B), t_claims_higher(A,C), t_claims_negative(C).

% any step: kernels.pl
t_claims_trait(A,event) :- t_claims_event(B,A).
t_claims_trait(A,governs(B)) :- t_claims_event(C,A), t_slot(C,complement,all(D),E), t_introduces(D,F), t_claims_whole(D,B).
t_claims_trait(converse(A),B) :- t_claims_equation(A,C,D), among(B,(event,sure,converse)).
t_claims_trait(converse(A),time(B)) :- t_claims_equation(A,C,D), t_claims_time(A,B).
t_claims_trait(A,sure) :- t_claims_event(B,A), t_claims_sure(B).
t_claims_trait(A,frame(B)) :- t_claims_event(C,A), t_claims_frame(C,B).
t_claims_trait(A,negative) :- t_claims_event(B,A), t_claims_negative(B).
t_claims_trait(A,denied_by(B)) :- t_claims_event(C,A), t_claims_denial(C,phrase(B)).
t_claims_trait(A,tangled) :- t_claims_event(B,A), t_claims_tangled(B).
t_claims_trait(A,time(B)) :- t_claims_event(C,A), t_claims_time(C,B).
t_claims_trait(A,modal(B)) :- t_claims_event(C,A), t_modal(C,D), property(D,word(B)).
t_claims_trait(A,modal(can)) :- t_claims_event(B,A), t_mark(B,supplied_modal(can)).
t_claims_trait(A,act) :- t_claims_occurrence(A), not t_passive(A).
t_claims_trait(A,occurrence) :- t_claims_occurrence(A).
t_claims_trait(A,passive) :- t_passive(A).
t_claims_trait(A,equation) :- t_claims_equation(A,B,C).
t_claims_trait(A,seeking) :- t_claims_event(A,A), property(A,seeking).
t_claims_trait(A,seeking) :- t_claims_event(A,A), property(A,attitude(B)).
t_claims_trait(A,existential) :- t_claims_existential(A).
t_claims_trait(A,object_understood) :- t_claims_event(A,A), property(A,object_understood).
t_claims_trait(A,derived) :- t_claims_event(B,A), not t_clause(B).
t_claims_trait(restored(A),as_named) :- t_described_by(A,B,C), t_claims_subsective(A).
t_claims_trait(A,keeps(B)) :- t_claims_event(C,A), t_claims_filler(C,D,B,E), t_claims_conditioning(B,C).
t_claims_trait(A,keeps(B)) :- t_claims_event(C,A), t_claims_filler(C,D,B,E), word(B,adverb), property(B,downward), not property(B,word(only)).
t_claims_trait(A,keeps(B)) :- t_claims_event(C,A), t_claims_filler(C,D,B,E), D = via(except).
t_claims_trait(A,keeps(B)) :- t_claims_event(C,A), t_claims_filler(C,D,B,E), D = complement, t_clause(B).
t_claims_trait(A,keeps(B)) :- t_claims_event(C,A), t_claims_filler(C,D,B,E), D = complement, word(B,adjective).
t_claims_trait(A,keeps(B)) :- t_claims_event(C,A), t_claims_verb_part(C,B).
t_claims_trait(A,keeps(B)) :- t_claims_event(C,A), t_claims_filler(C,D,E,F), t_clause(E), t_alternatives(E), t_conjunct(E,B).
t_claims_trait(A,unfinished) :- t_aspect(A,progressive), t_claims_filler(A,object,B,C), not t_claims_bare(B).
t_claims_trait(A,one_for_all) :- t_surface(A,all(B)), t_claims_force(A,C,B,some), not t_claims_bare(B), t_claims_sweeps(A,D), t_clause(A).
t_claims_trait(A,one_each(B)) :- t_surface(A,all(C)), t_claims_sweeps(A,C), t_claims_force(A,D,B,some), t_clause(A).
t_claims_trait(A,understood(B)) :- t_understands(A), not t_conjunct(_,A), t_surface(A,C), not t_claims_hosted(A,_,_), t_passive(A), B = object.
t_claims_trait(A,understood(B)) :- t_understands(A), not t_conjunct(_,A), t_surface(A,C), not t_claims_hosted(A,_,_), not t_passive(A), B = subject.
t_claims_trait(A,surface(B)) :- t_passive(A), t_surface(A,C), C = all(D), t_claims_whole(D,B).
t_claims_trait(A,surface(B)) :- t_passive(A), t_surface(A,C), C = each(D), t_claims_whole(D,B).
t_claims_trait(A,surface(B)) :- t_passive(A), t_surface(A,C), C = one(D), t_claims_whole(D,B).
t_claims_trait(A,rigid) :- t_claims_filler(A,B,C,D), word(C,adverb), property(C,downward).
t_claims_trait(A,rigid) :- t_claims_filler(A,B,C,D), t_claims_worded(C,count(exactly,E),F).
t_claims_trait(A,rigid) :- t_claims_filler(A,B,C,D), t_own_part(C,focus,E,F), property(F,downward), not t_claims_worded(C,_,_).
t_claims_trait(A,rigid) :- t_contains(B,A), t_clause(A), property(B,attitude(denied)).
t_claims_trait(A,rigid) :- t_contains(B,A), t_clause(A), property(B,emotive).
t_claims_trait(A,rigid) :- t_contains(B,A), t_clause(A), property(B,omissive).
t_claims_trait(A,rigid) :- t_contains(B,A), t_clause(A), property(B,word(regret)).
t_claims_trait(A,rigid) :- t_contains(B,A), t_clause(A), t_indirect_question(A).
t_claims_trait(A,rigid) :- t_claims_conditioning(A,B).
t_claims_trait(A,rigid) :- t_clause(A), t_preposition(A,without).
t_claims_trait(A,rigid) :- t_clause(A), t_alternatives(A).
among(converse,(event,sure,converse)).
among(event,(event,sure,converse)).
among(sure,(event,sure,converse)).

% any step: phrases.pl
t_claims_trait(A,any(B)) :- t_claims_phrase(A), property(A,stands_for(B)).
t_claims_trait(A,definite) :- t_claims_phrase(A), t_claims_known(A).
t_claims_trait(A,pronoun) :- t_claims_phrase(A), property(A,personal).
t_claims_trait(A,pronoun) :- t_claims_phrase(A), string(A,lone_article,B,C), t_claims_known(A).
t_claims_trait(A,name) :- t_claims_phrase(A), word(A,name).
t_claims_trait(A,person) :- t_claims_noun_of(A,B), t_claims_human(B).
t_claims_trait(A,thing) :- t_claims_noun_of(A,B), word(B,noun), not t_claims_human(B), not property(B,collective), not property(B,institution).
t_claims_trait(A,thing) :- t_claims_noun_of(A,B), property(B,located), not t_claims_human(B), not property(B,collective), not property(B,institution).
t_claims_trait(group(A),group) :- t_claims_listed(A).
t_claims_trait(A,gap(B)) :- t_claims_hosted(A,C,B).
t_claims_trait(A,keeps(B)) :- t_claims_noun_of(A,C), t_claims_modifies(C,D,B), property(B,hedging).
t_claims_trait(A,keeps(B)) :- t_claims_noun_of(A,C), t_claims_modifies(C,D,B), property(B,privative).
t_claims_trait(A,keeps(B)) :- t_claims_noun_of(A,C), t_claims_modifies(C,D,B), property(B,hedges(E)).
t_claims_trait(A,keeps(B)) :- t_claims_noun_of(A,C), t_claims_modifies(C,D,B), word(B,negation).
t_claims_trait(A,keeps(B)) :- t_claims_noun_of(A,C), t_claims_modifies(C,D,B), word(B,adverb), property(B,word(less)).
t_claims_trait(A,keeps(B)) :- t_claims_noun_of(A,C), t_claims_modifies(C,D,B), word(B,adverb), property(B,word(least)).
t_claims_trait(A,keeps(B)) :- t_claims_noun_of(A,C), t_claims_modifies(C,D,B), word(B,adverb), property(B,negative).
t_claims_trait(A,keeps(B)) :- t_claims_noun_of(A,C), t_claims_modifies(C,D,B), word(B,adverb), property(B,downward), not property(B,word(only)), not property(B,word(exactly)).
t_claims_trait(A,keeps(B)) :- t_claims_noun_of(A,C), t_claims_modifies(C,D,B), t_preposition(B,except).
t_claims_trait(A,keeps(B)) :- t_claims_noun_of(A,C), t_claims_modifies(C,D,B), t_preposition(B,but).
t_claims_trait(A,rigid) :- t_claims_noun_of(A,B), t_claims_modifies(B,modifier,C), word(C,adjective), property(C,degree(superlative)).
t_claims_trait(A,rigid) :- t_claims_noun_of(A,B), t_claims_modifies(B,modifier,C), word(C,adjective), property(C,ordinal).
t_claims_trait(A,rigid) :- t_claims_noun_of(A,B), t_claims_modifies(B,modifier,C), word(C,adjective), property(C,ranks).
t_claims_trait(A,rigid) :- t_claims_noun_of(A,B), t_claims_modifies(B,modifier,C), word(C,adjective), t_own_part(C,D,E,F), property(F,superlative).
t_claims_trait(A,rigid) :- t_claims_phrase(A), t_claims_determiner(A,B), property(B,word(both)).
t_claims_trait(A,rigid) :- t_claims_phrase(A), t_preposition(A,without), not t_claims_known(A).
t_claims_trait(A,rigid) :- t_claims_phrase(A), t_preposition(A,except), not t_claims_known(A).
t_claims_trait(A,rigid) :- t_claims_phrase(A), t_object_part(B,C,A), property(B,attitude(denied)), not t_claims_known(A).
t_claims_trait(A,graded) :- t_claims_noun_of(A,B), t_claims_modifies(B,modifier,C), t_claims_subsective(C).

% any step: questions.pl
t_claims_trait(A,any(thing)) :- t_claims_asks(A,thing), word(A,wh_pronoun).
t_claims_trait(A,any(thing)) :- t_claims_asks(A,thing), word(A,quantifier).
t_claims_trait(A,any(thing)) :- t_claims_blank(A,B).
t_claims_trait(A,any(thing)) :- t_claims_any_act(A).
t_claims_trait(A,wants_person) :- t_claims_wh_word(A), property(A,word(who)).
t_claims_trait(A,wants_person) :- t_claims_wh_word(A), property(A,word(whom)).
t_claims_trait(A,void) :- t_claims_phrase(A), word(A,wh_pronoun).
t_claims_trait(A,void) :- t_claims_phrase(A), t_empty(A).

% any step: circumstances.pl
t_claims_result(circumstance(A,B,C,cost(D),cost(E))) :- t_claims_circumstance(F,B,G,D,E), t_claims_event(F,A), t_claims_whole(G,C).

% any step: guesses.pl
t_claims_result(guess(A,B,C)) :- t_claims_guess(D,B,E), t_claims_event(D,A), t_claims_whole(E,C).

% any step: phrases.pl
t_claims_result(says(A,B)) :- t_claims_says(A,B).
t_claims_result(need(A,B,C,D)) :- t_claims_need(A,B,C,D).
t_claims_result(offer(A,B,C,D)) :- t_claims_offer(A,B,C,D).
t_claims_result(trait(A,B)) :- t_claims_trait(A,B).
t_claims_result(same(A,B)) :- t_claims_same(A,B).
t_claims_result(holds(A,B)) :- t_own_part(A,C,D,B).
t_claims_result(leads(A)) :- t_introduces(B,A).
t_claims_result(leads(A)) :- t_precedes(B,A).
t_claims_result(joins(A)) :- t_joins(B,A), t_conjunct(C,B).
t_claims_result(joins(A)) :- element(B,C,apostrophe,A).
t_claims_result(later(A)) :- t_next_conjunct(B,A), not t_clause(B).
t_claims_result(loose(A)) :- t_own_part(B,C,D,A), t_claims_apart_from(A), not t_claims_place_within(A).
t_claims_result(loose(A)) :- t_own_part(B,C,D,A), D = end_mark.
t_claims_result(loose(A)) :- t_own_part(B,C,D,A), C = that_string.
t_claims_result(loose(A)) :- t_own_part(B,C,D,A), among(C,(parenthetical,specification,sequel,next_sentence,spliced,fragments,annotated_sentence)).
t_claims_result(trailing(A)) :- t_own_part(B,C,D,A), t_claims_phrase(B), B < A, t_claims_own_force(B,E), among(E,(the,some)), not t_claims_negative_noun(B), not t_claims_generic_subject(_,B), not property(B,light), not word(B,pronoun), among(C,(ving_on_noun,ven_on_noun)).
t_claims_result(trailing(A)) :- t_own_part(B,C,D,A), t_claims_phrase(B), B < A, t_claims_own_force(B,E), among(E,(the,some)), not t_claims_negative_noun(B), not t_claims_generic_subject(_,B), not property(B,light), not word(B,pronoun), C = relative, not t_claims_fronted_that(A).
t_claims_result(trailing(A)) :- t_own_part(B,C,D,A), t_claims_phrase(B), B < A, t_claims_own_force(B,E), among(E,(the,some)), not t_claims_negative_noun(B), not t_claims_generic_subject(_,B), not property(B,light), not word(B,pronoun), C = to_v_on_noun, not property(B,takes(to_v)), not t_ranked(B,_).
t_claims_result(trailing(A)) :- t_own_part(B,C,D,A), t_claims_phrase(B), B < A, t_claims_own_force(B,E), among(E,(the,some)), not t_claims_negative_noun(B), not t_claims_generic_subject(_,B), not property(B,light), not word(B,pronoun), C = pn_on_noun, t_claims_timely(A), not t_claims_tells(B,time,_), not t_completes(A).
t_claims_result(trailing(A)) :- t_own_part(B,C,D,A), t_claims_phrase(B), B < A, t_claims_own_force(B,E), among(E,(the,some)), not t_claims_negative_noun(B), not t_claims_generic_subject(_,B), not property(B,light), not word(B,pronoun), C = pn_on_noun, not t_completes(A), not word(B,name), not t_claims_tells(B,time,_), not t_claims_tells(B,place,_).
t_claims_result(trailing(A)) :- t_circumstantial(A), not t_own_part(_,comparison,_,A).
among(annotated_sentence,(parenthetical,specification,sequel,next_sentence,spliced,fragments,annotated_sentence)).
among(fragments,(parenthetical,specification,sequel,next_sentence,spliced,fragments,annotated_sentence)).
among(next_sentence,(parenthetical,specification,sequel,next_sentence,spliced,fragments,annotated_sentence)).
among(parenthetical,(parenthetical,specification,sequel,next_sentence,spliced,fragments,annotated_sentence)).
among(sequel,(parenthetical,specification,sequel,next_sentence,spliced,fragments,annotated_sentence)).
among(some,(the,some)).
among(specification,(parenthetical,specification,sequel,next_sentence,spliced,fragments,annotated_sentence)).
among(spliced,(parenthetical,specification,sequel,next_sentence,spliced,fragments,annotated_sentence)).
among(the,(the,some)).
among(ven_on_noun,(ving_on_noun,ven_on_noun)).
among(ving_on_noun,(ving_on_noun,ven_on_noun)).

% any step: questions.pl
t_claims_result(unlikely) :- t_claims_asked(A), t_zeroed(B), not t_claims_dangling(_,B,_).
t_claims_result(unlikely) :- t_claims_asked(A), t_claims_goal(B), property(B,word(do)), not t_claims_filler(B,object,_,_).
t_claims_result(unlikely) :- t_claims_asked(A), t_own_part(A,B,state,C), word(C,adjective), property(C,participial), t_claims_wh_word(D).
t_claims_result(unlikely) :- t_claims_wh_word(A), not t_claims_filler(_,_,A,_), not t_claims_asks(_,_).
t_claims_result(goal(A)) :- t_claims_goal(A).
t_claims_result(asks(A,B)) :- t_claims_asks(A,B).
t_claims_result(question(open)) :- t_claims_goal(A), t_claims_asks(B,C).
t_claims_result(question(polar)) :- t_claims_goal(A), not t_claims_wh_word(_).
t_claims_result(goals(either)) :- t_claims_asked(A), t_conjunct(A,B), t_joins(B,C), property(C,word(or)).
t_claims_result(goals(shared)) :- t_claims_asked(A), t_next_conjunct(A,B), not t_own_part(B,_,subject,_), t_subject_part(A,C), not t_claims_known(C), not t_claims_universal(C).
t_claims_result(sweeping) :- t_claims_negative(A).
t_claims_result(sweeping) :- t_claims_force(A,B,C,D), D = all.
t_claims_result(sweeping) :- t_claims_force(A,B,C,D), D = kind.
t_claims_result(sweeping) :- t_claims_force(A,B,C,D), D = count(exactly,E).
t_claims_result(general) :- t_claims_phrase(A), property(A,stands_for(B)).
t_claims_result(linking) :- t_claims_equation(A,B,C), t_clause(A).
t_claims_result(linking) :- t_claims_force(A,subject,B,C), among(C,(all,kind)).
t_claims_result(required(A)) :- t_claims_in_goal(A), not t_claims_trait(A,any(_)), not t_claims_existential(A), not t_claims_under_blank(A), not t_claims_asks(A,act), not t_claims_asks(A,occurrence).
among(all,(all,kind)).
among(kind,(all,kind)).
