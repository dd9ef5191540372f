% Generated from the grammar by `python -m tools.generate`. Do not edit.

% any step: inference.pl
t_answers_akin(the,kind).
t_answers_akin(kind,the).
t_answers_akin(the,plain).
t_answers_akin(plain,the).

% any step: graph.pl
t_answers_alias(A,B) :- given(same(A,B)).
t_answers_asked(A) :- given(asked(A)).
t_answers_asks(A,B) :- given(asks(A,B)).

% any step: inference.pl
t_answers_at_least(A,A) :- among(A,(bare,least,above,exactly,about)).
t_answers_at_least(A,least) :- among(A,(bare,exactly,above)).
t_answers_at_least(exactly,bare).
among(about,(bare,least,above,exactly,about)).
among(above,(bare,exactly,above)).
among(above,(bare,least,above,exactly,about)).
among(bare,(bare,exactly,above)).
among(bare,(bare,least,above,exactly,about)).
among(exactly,(bare,exactly,above)).
among(exactly,(bare,least,above,exactly,about)).
among(least,(bare,least,above,exactly,about)).

% any step: graph.pl
t_answers_goal(A) :- given(goal(A)).
t_answers_has_word(A,B) :- given(word(A,B)).
t_answers_implied(A,B) :- given(implied(A,B)).
t_answers_need(A,B,C,D,E,F) :- given(need(A,B,C,D,E,F)).
t_answers_needs(A,B) :- given(needs(A,B)).

% any step: blanks.pl
t_answers_pairs_with(recipient,object).
t_answers_pairs_with(object,complement).

% any step: graph.pl
t_answers_place(recipient,via(to)).
t_answers_place(via(to),recipient).
t_answers_place(via(on),via(upon)).
t_answers_place(via(upon),via(on)).
t_answers_place(complement,object).
t_answers_place(object,complement).
t_answers_place(particle,adjunct).
t_answers_place(adjunct,particle).
t_answers_place(particle,complement).
t_answers_place(name,modifier).
t_answers_place(modifier,name).
t_answers_question(A) :- given(question(A)).
t_answers_trait(A,B) :- given(trait(A,B)).
t_answers_itself(A,B) :- t_answers_alias(A,B).
t_answers_itself(A,B) :- t_answers_itself(A,C), t_answers_alias(C,B), B != A.

% any step: inference.pl
t_answers_any_verb(A,B) :- t_answers_asks(A,B), among(B,(act,occurrence)).
among(act,(act,occurrence)).
among(occurrence,(act,occurrence)).

% any step: graph.pl
t_answers_label(A) :- t_answers_need(B,C,D,A,E,F).

% any step: verdicts.pl
t_answers_left_open(A) :- t_answers_trait(A,modal(B)), among(B,(may,might)), not t_answers_trait(A,denied_by(_)).
t_answers_other_frame(A) :- t_answers_trait(A,frame(B)), B != condition.
among(may,(may,might)).
among(might,(may,might)).

% any step: graph.pl
t_answers_wild(A) :- t_answers_trait(A,any(B)).

% any step: verdicts.pl
t_answers_about(A,B) :- given(linked), t_answers_trait(A,sure), not t_answers_trait(A,negative), not t_answers_trait(A,converse), not t_answers_trait(A,derived), t_answers_need(A,C,D,subject,B,E), E = all, not t_answers_trait(B,pronoun).
t_answers_about(A,B) :- given(linked), t_answers_trait(A,sure), not t_answers_trait(A,negative), not t_answers_trait(A,converse), not t_answers_trait(A,derived), t_answers_need(A,C,D,subject,B,E), E = the, not t_answers_trait(B,pronoun).

% any step: graph.pl
t_answers_relative_place(A) :- t_answers_asked(B), t_answers_need(B,C,D,said(A),E,F).

% any step: blanks.pl
t_answers_wants(A,B) :- t_answers_asked(A), t_answers_need(A,C,D,B,E,F).

% any step: inference.pl
t_answers_lenient(A) :- t_answers_question(open), t_answers_trait(A,event).

% any step: blanks.pl
t_answers_parted(A) :- t_answers_trait(A,group), t_answers_need(B,C,D,E,A,each), not t_answers_trait(B,negative).
t_answers_parted(A) :- t_answers_trait(A,group), t_answers_need(B,C,D,E,A,either), t_answers_trait(B,negative), not t_answers_trait(B,denied_by(A)).

% any step: verdicts.pl
t_answers_premise(A) :- t_answers_trait(A,sure).
t_answers_premise(A) :- t_answers_trait(A,frame(condition)), not t_answers_other_frame(A).
t_answers_is_a(A,B) :- t_answers_about(C,A), t_answers_trait(C,equation), t_answers_need(C,D,E,complement,B,F).

% any step: inference.pl
t_answers_kin(A,B) :- t_answers_asked(A), t_answers_has_word(A,C), D = C, t_answers_has_word(B,D), not t_answers_asked(B).
t_answers_kin(A,B) :- t_answers_asked(A), t_answers_has_word(A,C), t_answers_implied(D,C), t_answers_has_word(B,D), not t_answers_asked(B).
t_answers_kin(A,B) :- t_answers_asked(A), t_answers_has_word(A,C), t_answers_implied(C,D), t_answers_has_word(B,D), not t_answers_asked(B).

% any step: blanks.pl
t_answers_prepositional(A) :- t_answers_wants(A,via(B)).

% any step: graph.pl
t_answers_fills(A,B) :- t_answers_label(B), A = B.
t_answers_fills(A,B) :- t_answers_label(B), t_answers_place(A,B).

% any step: blanks.pl
t_answers_inside_blank(A) :- t_answers_any_verb(B,C), t_answers_need(B,D,E,F,A,G).
t_answers_inside_blank(A) :- t_answers_asks(B,thing), t_answers_trait(B,event), t_answers_need(B,C,D,object,A,E).

% any step: graph.pl
t_answers_part(A,B,C,D) :- t_answers_need(A,E,F,B,C,D).
t_answers_part(A,B,C,D) :- given(offer(A,B,C,D)).
t_answers_part(A,said(B),C,plain) :- t_answers_relative_place(B), t_answers_need(C,D,E,B,A,F), t_answers_trait(C,sure), not t_answers_trait(C,negative).
t_answers_part(A,said(B),C,plain) :- t_answers_relative_place(B), t_answers_need(C,D,E,B,A,F), t_answers_trait(C,sure), F = the.

% any step: verdicts.pl
t_answers_shares_word(A,B) :- t_answers_is_a(C,D), t_answers_has_word(A,E), t_answers_has_word(B,E), not t_answers_trait(A,event).

% any step: blanks.pl
t_answers_blank(A) :- t_answers_asks(A,B), among(B,(thing,owner,amount,degree)), not t_answers_inside_blank(A).
among(amount,(thing,owner,amount,degree)).
among(degree,(thing,owner,amount,degree)).
among(owner,(thing,owner,amount,degree)).
among(thing,(thing,owner,amount,degree)).

% any step: inference.pl
t_answers_force_of(A,B) :- t_answers_part(C,D,A,B).

% any step: blanks.pl
t_answers_direct(A) :- t_answers_blank(B), t_answers_need(A,C,D,E,B,F).
t_answers_on_path(A) :- t_answers_blank(A).
t_answers_on_path(A) :- t_answers_on_path(B), t_answers_need(A,C,D,E,B,F).

% any step: inference.pl
t_answers_existential(A) :- among(A,(the,some,several,many,most,all,kind,half)).
t_answers_existential(count(A,B)) :- t_answers_force_of(C,count(A,B)), B != value(0).
t_answers_offers(A,B,C,D) :- t_answers_part(A,B,C,D).
t_answers_offers(A,B,C,D) :- t_answers_itself(A,E), t_answers_part(E,B,C,D).
t_answers_downward(all,A) :- among(A,(all,the,most,kind)).
t_answers_downward(all,outside(A)) :- t_answers_force_of(B,outside(A)), t_answers_existential(A).
among(all,(all,the,most,kind)).
among(all,(the,some,several,many,most,all,kind,half)).
among(half,(the,some,several,many,most,all,kind,half)).
among(kind,(all,the,most,kind)).
among(kind,(the,some,several,many,most,all,kind,half)).
among(many,(the,some,several,many,most,all,kind,half)).
among(most,(all,the,most,kind)).
among(most,(the,some,several,many,most,all,kind,half)).
among(several,(the,some,several,many,most,all,kind,half)).
among(some,(the,some,several,many,most,all,kind,half)).
among(the,(all,the,most,kind)).
among(the,(the,some,several,many,most,all,kind,half)).

% any step: blanks.pl
t_answers_step(A,B,C) :- t_answers_on_path(C), t_answers_need(A,D,E,B,C,F), not t_answers_blank(A), t_answers_blank(C).
t_answers_step(A,B,C) :- t_answers_on_path(C), t_answers_need(A,D,E,B,C,F), not t_answers_blank(A), not t_answers_direct(A).

% any step: verdicts.pl
t_answers_sought(A,B) :- t_answers_question(polar), t_answers_goal(C), t_answers_trait(C,existential), t_answers_needs(C,1), t_answers_need(C,D,E,subject,B,F), t_answers_kin(B,A).

% any step: inference.pl
t_answers_paired(A,B) :- t_answers_any_verb(B,C), t_answers_trait(A,C), not t_answers_asked(A).
t_answers_paired(A,B) :- t_answers_goal(B), t_answers_kin(B,A), t_answers_trait(A,event).
t_answers_paired(A,B) :- t_answers_opened(C,D), t_answers_need(D,E,F,G,B,H), t_answers_fills(I,G), t_answers_offers(C,I,A,J).
t_answers_paired(A,B) :- t_answers_opened(C,D), t_answers_need(C,E,F,G,A,H), t_answers_fills(I,G), t_answers_offers(D,I,B,J).
t_answers_paired(A,B) :- t_answers_paired(C,B), D = C, t_answers_need(D,E,F,member,A,G).
t_answers_paired(A,B) :- t_answers_paired(C,B), t_answers_itself(C,D), t_answers_need(D,E,F,member,A,G).
t_answers_paired(A,B) :- t_answers_paired(A,C), t_answers_need(C,D,E,member,B,F).
t_answers_paired(A,B) :- t_answers_sought(A,B).
t_answers_opened(A,B) :- t_answers_paired(A,B), C = A, t_answers_has_word(C,D), t_answers_has_word(B,E), D = E.
t_answers_opened(A,B) :- t_answers_paired(A,B), C = A, t_answers_has_word(C,D), t_answers_has_word(B,E), t_answers_implied(D,E).
t_answers_opened(A,B) :- t_answers_paired(A,B), C = A, t_answers_has_word(C,D), t_answers_has_word(B,E), t_answers_implied(E,D).
t_answers_opened(A,B) :- t_answers_paired(A,B), C = A, t_answers_wild(B), not t_answers_trait(B,event).
t_answers_opened(A,B) :- t_answers_paired(A,B), C = A, t_answers_wild(A).
t_answers_opened(A,B) :- t_answers_paired(A,B), C = A, t_answers_any_verb(B,D).
t_answers_opened(A,B) :- t_answers_paired(A,B), C = A, t_answers_question(polar), t_answers_is_a(D,E), not t_answers_trait(A,event).
t_answers_opened(A,B) :- t_answers_paired(A,B), t_answers_itself(A,C), t_answers_has_word(C,D), t_answers_has_word(B,E), D = E.
t_answers_opened(A,B) :- t_answers_paired(A,B), t_answers_itself(A,C), t_answers_has_word(C,D), t_answers_has_word(B,E), t_answers_implied(D,E).
t_answers_opened(A,B) :- t_answers_paired(A,B), t_answers_itself(A,C), t_answers_has_word(C,D), t_answers_has_word(B,E), t_answers_implied(E,D).
t_answers_opened(A,B) :- t_answers_paired(A,B), t_answers_itself(A,C), t_answers_wild(B), not t_answers_trait(B,event).
t_answers_opened(A,B) :- t_answers_paired(A,B), t_answers_itself(A,C), t_answers_wild(A).
t_answers_opened(A,B) :- t_answers_paired(A,B), t_answers_itself(A,C), t_answers_any_verb(B,D).
t_answers_opened(A,B) :- t_answers_paired(A,B), t_answers_itself(A,C), t_answers_question(polar), t_answers_is_a(D,E), not t_answers_trait(A,event).
t_answers_compared(A,B) :- t_answers_paired(A,B).
t_answers_compared(A,B) :- t_answers_paired(B,A).

% any step: verdicts.pl
t_answers_paired(A,B) :- t_answers_compared(A,C), t_answers_shares_word(A,B), t_answers_is_a(B,D), A != D.
t_answers_paired(A,B) :- t_answers_compared(C,B), t_answers_shares_word(C,D), t_answers_is_a(D,A), C != A.
t_answers_paired(A,B) :- t_answers_inherits(C,D,E,F,A,B).
t_answers_paired(A,B) :- t_answers_inherits(A,C,D,B,E,F).
t_answers_inherits(A,B,C,D,E,F) :- t_answers_compared(A,B), t_answers_need(B,G,C,said(subject),F,H), t_answers_has_word(F,I), t_answers_has_word(E,I), t_answers_about(E,D), E != F.

% any step: inference.pl
t_answers_at_stake(A,B) :- t_answers_compared(C,B), A = C.
t_answers_at_stake(A,B) :- t_answers_compared(C,B), t_answers_itself(C,A).

% any step: blanks.pl
t_answers_has(A,B) :- t_answers_paired(A,C), t_answers_need(A,D,E,B,F,G).

% any step: verdicts.pl
t_answers_other_mood(A,B) :- t_answers_compared(A,B), t_answers_trait(A,modal(C)), not t_answers_trait(B,modal(C)).
t_answers_other_mood(A,B) :- t_answers_compared(A,B), t_answers_trait(B,modal(C)), not t_answers_trait(A,modal(C)).
t_answers_other_time(A,B) :- t_answers_compared(A,B), t_answers_trait(A,time(C)), t_answers_trait(B,time(D)), C != D.

% any step: inference.pl
t_answers_narrower(A,B) :- t_answers_at_stake(A,B), t_answers_has_word(A,C), t_answers_has_word(B,D), C = D.
t_answers_narrower(A,B) :- t_answers_at_stake(A,B), t_answers_has_word(A,C), t_answers_has_word(B,D), t_answers_implied(C,D), not t_answers_trait(B,graded).
t_answers_forces(A,B,C,D) :- t_answers_compared(A,C), t_answers_force_of(A,B), t_answers_force_of(C,D).
t_answers_echoed(A,B) :- t_answers_trait(C,keeps(A)), t_answers_compared(A,D), t_answers_part(B,E,D,F), t_answers_narrower(A,D).
t_answers_echoed(A,B) :- t_answers_trait(C,keeps(A)), t_answers_compared(A,D), t_answers_part(B,E,D,F), t_answers_wild(D).
t_answers_misnamed(A,B,C) :- t_answers_trait(A,as_named), t_answers_need(A,D,E,subject,B,F), t_answers_compared(B,C), not t_answers_narrower(B,C).

% any step: verdicts.pl
t_answers_comparable(A,B) :- t_answers_compared(A,B), t_answers_trait(A,event), t_answers_trait(B,event), not t_answers_trait(A,tangled), not t_answers_trait(B,tangled), t_answers_question(open).
t_answers_comparable(A,B) :- t_answers_compared(A,B), t_answers_trait(A,event), t_answers_trait(B,event), not t_answers_trait(A,tangled), not t_answers_trait(B,tangled), not t_answers_other_time(A,B), not t_answers_other_mood(A,B).
t_answers_usable(A,B) :- t_answers_question(polar), t_answers_goal(B), t_answers_paired(A,B), t_answers_premise(A).

% any step: inference.pl
t_answers_rival(A,B,C,D,E,F,G) :- t_answers_compared(A,B), t_answers_need(B,H,C,I,F,G), t_answers_fills(J,I), t_answers_offers(A,J,D,E), t_answers_compared(D,F), not t_answers_misnamed(A,D,F).

% any step: verdicts.pl
t_answers_exceeds(A,B,C) :- t_answers_usable(B,A), t_answers_need(B,D,C,E,F,count(exactly,value(G))), t_answers_need(A,H,I,E,J,count(K,value(L))), t_answers_paired(F,J), K != about, G < L.
t_answers_exceeds(A,B,C) :- t_answers_usable(B,A), t_answers_need(B,D,C,E,F,count(exactly,value(G))), t_answers_need(A,H,I,E,J,count(K,value(L))), t_answers_paired(F,J), K != about, G = L, K = above.

% any step: inference.pl
t_answers_upward(plain,plain).
t_answers_upward(several,several).
t_answers_upward(many,several).
t_answers_upward(A,some) :- t_answers_existential(A).
t_answers_upward(A,count(least,value(1))) :- t_answers_existential(A).
t_answers_upward(count(A,B),count(C,D)) :- t_answers_forces(E,count(A,B),F,count(C,D)), B = D, t_answers_at_least(A,C).
t_answers_upward(count(A,B),count(C,D)) :- t_answers_forces(E,count(A,B),F,count(C,D)), B = value(G), D = value(H), H < G, A != about, among(C,(least,above)).
t_answers_loses(A,B) :- t_answers_at_stake(A,B), not t_answers_wild(B), t_answers_trait(A,keeps(C)), not t_answers_echoed(C,B), not t_answers_lenient(A).
t_answers_loses(A,B) :- t_answers_compared(A,B), t_answers_trait(A,event), not t_answers_lenient(A), t_answers_need(A,C,D,object,E,F), t_answers_need(B,G,H,subject,I,J), not t_answers_need(B,_,_,object,_,_), not t_answers_need(B,_,_,complement,_,_), not t_answers_trait(B,object_understood), not t_answers_wild(B).
t_answers_loses(A,B) :- t_answers_question(polar), t_answers_compared(A,B), t_answers_trait(A,unfinished), not t_answers_trait(B,unfinished), not t_answers_trait(B,time(present)), t_answers_trait(B,event).
t_answers_loses(A,B) :- t_answers_question(polar), t_answers_compared(A,B), t_answers_trait(A,one_each(C)), t_answers_trait(B,one_for_all).
among(above,(least,above)).
among(least,(least,above)).

% any step: verdicts.pl
t_answers_capped(A,B) :- t_answers_usable(B,A), t_answers_exceeds(A,B,C).

% any step: blanks.pl
t_answers_considered(A,B,C) :- t_answers_step(B,C,D), t_answers_paired(A,B).
t_answers_shifted(A,B,C,D) :- t_answers_considered(A,B,E), t_answers_wants(B,recipient), t_answers_has(A,complement), not t_answers_has(A,recipient), t_answers_has(A,object), t_answers_pairs_with(C,D).
t_answers_shifted(A,B,C,D) :- t_answers_considered(A,B,E), t_answers_wants(B,complement), t_answers_wants(B,object), t_answers_has(A,recipient), not t_answers_has(A,complement), t_answers_pairs_with(D,C).
t_answers_stands_in(A,B,C,D,0) :- t_answers_considered(A,B,C), t_answers_need(A,E,F,C,D,G), not t_answers_shifted(A,B,C,_).
t_answers_stands_in(A,B,C,D,0) :- t_answers_shifted(A,B,C,E), t_answers_considered(A,B,C), t_answers_need(A,F,G,E,D,H).
t_answers_stands_in(A,B,C,D,E) :- t_answers_considered(A,B,C), t_answers_place(F,C), t_answers_need(A,G,H,F,D,I), not t_answers_wants(B,F), t_answers_has(A,C), E = 4.
t_answers_stands_in(A,B,C,D,E) :- t_answers_considered(A,B,C), t_answers_place(F,C), t_answers_need(A,G,H,F,D,I), not t_answers_wants(B,F), not t_answers_has(A,C), E = 2.
t_answers_stands_in(A,B,C,D,3) :- t_answers_considered(A,B,C), t_answers_offers(A,C,D,E), not t_answers_has(A,C).
t_answers_stands_in(A,B,C,D,8) :- t_answers_considered(A,B,C), given(guess(A,C,D)).
t_answers_stands_in(A,B,via(C),D,7) :- t_answers_considered(A,B,via(C)), among(C,(for,as,to,of,on,with)), not t_answers_wants(B,complement), t_answers_need(A,E,F,complement,D,G).
t_answers_stands_in(A,B,via(C),D,7) :- t_answers_considered(A,B,via(C)), among(C,(for,as,to,of,on,with)), not t_answers_wants(B,complement), C = for, given(circumstance(A,reason,D,cost(1),cost(0))).
t_answers_stands_in(A,B,object,C,7) :- t_answers_considered(A,B,object), t_answers_trait(A,governs(C)), not t_answers_has(A,object), not t_answers_prepositional(B).
t_answers_stands_in(A,B,object,C,6) :- t_answers_considered(A,B,object), t_answers_trait(B,passive), not t_answers_wants(B,subject), t_answers_part(A,subject,C,D), not t_answers_has(A,object).
t_answers_stands_in(A,B,subject,C,6) :- t_answers_considered(A,B,subject), not t_answers_wants(B,object), t_answers_part(A,object,C,D), not t_answers_has(A,subject).
t_answers_stands_in(A,B,object,C,1) :- t_answers_considered(A,B,object), not t_answers_wants(B,recipient), t_answers_part(A,recipient,C,D), t_answers_step(B,object,E), t_answers_trait(E,wants_person).
t_answers_stands_in(A,B,recipient,C,3) :- t_answers_considered(A,B,recipient), t_answers_part(A,object,C,D), not t_answers_has(A,recipient).
among(as,(for,as,to,of,on,with)).
among(for,(for,as,to,of,on,with)).
among(of,(for,as,to,of,on,with)).
among(on,(for,as,to,of,on,with)).
among(to,(for,as,to,of,on,with)).
among(with,(for,as,to,of,on,with)).

% any step: inference.pl
t_answers_head_below(A,B) :- t_answers_compared(A,B), t_answers_narrower(A,B).
t_answers_head_below(A,B) :- t_answers_compared(A,B), t_answers_itself(A,C), t_answers_narrower(C,B), not t_answers_loses(C,B).
t_answers_head_below(A,B) :- t_answers_any_verb(B,C), t_answers_paired(A,B).
t_answers_head_below(A,B) :- t_answers_compared(A,B), t_answers_wild(B), t_answers_asked(B), not t_answers_trait(A,any(person)).
t_answers_head_below(A,B) :- t_answers_compared(A,B), t_answers_wild(B), t_answers_trait(A,any(C)), t_answers_trait(B,any(C)).
t_answers_head_below(A,B) :- t_answers_compared(A,B), t_answers_wild(B), t_answers_asked(B), t_answers_question(open).
t_answers_head_below(A,B) :- t_answers_compared(A,B), t_answers_wild(B), t_answers_trait(B,any(thing)), not t_answers_trait(A,person), not t_answers_trait(A,any(person)).
t_answers_head_below(A,B) :- t_answers_compared(A,B), t_answers_wild(B), t_answers_trait(B,any(place)).
t_answers_head_below(A,B) :- t_answers_compared(A,B), t_answers_wild(B), t_answers_trait(B,any(person)), not t_answers_trait(A,thing), not t_answers_wild(A).
t_answers_head_below(A,B) :- t_answers_compared(A,B), t_answers_wild(B), t_answers_trait(B,any(person)), t_answers_trait(A,name), not t_answers_wild(A).
t_answers_met(A,B,0) :- t_answers_head_below(A,B), not t_answers_loses(A,B).
t_answers_met(A,B,0) :- t_answers_compared(A,B), t_answers_trait(A,group), t_answers_trait(B,group), not t_answers_loses(A,B).
t_answers_met(A,B,C) :- t_answers_met(A,B,D), t_answers_need(B,D,C,E,F,G), t_answers_meets(A,B,C).
t_answers_meets(A,B,C) :- t_answers_fits(D,E,F,G), t_answers_rival(A,B,C,D,E,F,G).
t_answers_meets(A,B,C) :- t_answers_compared(A,B), t_answers_asked(B), t_answers_need(B,D,C,E,F,G), t_answers_wild(F), t_answers_question(open), not t_answers_needs(F,_).
t_answers_meets(A,B,C) :- t_answers_compared(A,B), t_answers_asked(B), t_answers_need(B,D,C,E,F,G), t_answers_wild(F), t_answers_question(open), t_answers_trait(F,event).
t_answers_meets(A,B,C) :- t_answers_compared(A,B), t_answers_asked(B), t_answers_need(B,D,C,E,F,G), t_answers_wild(F), E = subject, G = some, not t_answers_needs(F,_), not t_answers_need(A,_,_,subject,_,_).
t_answers_meets(A,B,C) :- t_answers_compared(A,B), t_answers_trait(B,understood(D)), t_answers_trait(A,understood(D)), t_answers_need(B,E,C,D,F,G).
t_answers_meets(A,B,C) :- t_answers_compared(A,B), t_answers_trait(B,gap(D)), t_answers_need(E,F,G,said(D),B,H), t_answers_need(B,I,C,D,J,K), t_answers_compared(L,E), t_answers_offers(L,said(D),A,M).
t_answers_meets(A,B,C) :- t_answers_compared(A,B), t_answers_need(B,D,C,E,F,G), t_answers_asks(F,H), among(H,(thing,amount,owner)).
t_answers_covers(A,B) :- t_answers_met(A,B,C), t_answers_needs(B,C).
t_answers_covers(A,B) :- t_answers_met(A,B,C), C = 0, not t_answers_needs(B,_).
t_answers_below(A,B) :- t_answers_covers(A,B), not t_answers_trait(B,rigid).
t_answers_below(A,B) :- t_answers_covers(A,B), t_answers_lenient(B).
t_answers_below(A,B) :- t_answers_covers(A,B), t_answers_covers(B,A).
t_answers_below(A,B) :- t_answers_compared(A,B), t_answers_wild(B), t_answers_trait(B,event), t_answers_asked(B), t_answers_trait(A,event).
t_answers_alike(A,B) :- t_answers_below(A,B), t_answers_below(B,A).
t_answers_fits(A,B,C,D) :- t_answers_below(A,C), t_answers_forces(A,B,C,D), t_answers_upward(B,D), not t_answers_trait(C,event).
t_answers_fits(A,B,C,D) :- t_answers_below(C,A), t_answers_forces(A,B,C,D), t_answers_downward(B,D).
t_answers_fits(A,B,C,D) :- t_answers_alike(A,C), t_answers_forces(A,B,C,D), B = D, not t_answers_trait(C,event).
t_answers_fits(A,B,C,D) :- t_answers_alike(A,C), t_answers_forces(A,B,C,D), t_answers_akin(B,D), not t_answers_trait(C,event).
t_answers_fits(A,B,C,the) :- t_answers_below(A,C), t_answers_forces(A,B,C,the), t_answers_asked(C), B = the, not t_answers_trait(_,one_each(A)).
t_answers_fits(A,B,C,the) :- t_answers_below(A,C), t_answers_forces(A,B,C,the), t_answers_asked(C), B = some, not t_answers_trait(_,one_each(A)).
t_answers_fits(A,B,C,the) :- t_answers_below(A,C), t_answers_forces(A,B,C,the), t_answers_asked(C), B = count(bare,D), not t_answers_trait(_,one_each(A)).
t_answers_fits(A,the,B,the) :- t_answers_below(B,A), t_answers_forces(A,the,B,the), t_answers_asked(A).
t_answers_fits(A,the,B,the) :- t_answers_below(A,B), t_answers_forces(A,the,B,the), t_answers_asked(A).
t_answers_fits(A,B,C,D) :- t_answers_below(A,C), t_answers_question(open), t_answers_asked(C), t_answers_forces(A,B,C,D), among(D,(the,some,kind)), t_answers_existential(B).
t_answers_fits(A,B,C,D) :- t_answers_below(A,C), t_answers_question(open), t_answers_asked(C), t_answers_forces(A,B,C,D), among(D,(the,some,kind)), B = outside(E).
t_answers_fits(A,plain,B,plain) :- t_answers_implies(A,B).
t_answers_fits(A,plain,B,some) :- t_answers_below(A,B), t_answers_wild(B), t_answers_forces(A,plain,B,some).
t_answers_fits(A,B,C,D) :- t_answers_fits(E,F,C,D), t_answers_need(G,H,I,member,E,F), A = G, t_answers_forces(A,B,C,D), B = each.
t_answers_fits(A,B,C,D) :- t_answers_fits(E,F,C,D), t_answers_need(G,H,I,member,E,F), A = G, t_answers_forces(A,B,C,D), t_answers_question(open).
t_answers_fits(A,B,C,D) :- t_answers_fits(E,F,C,D), t_answers_need(G,H,I,member,E,F), t_answers_itself(A,G), t_answers_forces(A,the,C,D), B = the.
t_answers_fits(A,B,C,either) :- t_answers_fits(A,B,D,E), t_answers_need(C,F,G,member,D,E).
t_answers_into(A,B,C,0) :- t_answers_forces(A,B,C,each).
t_answers_into(A,B,C,D) :- t_answers_into(A,B,C,E), t_answers_need(C,E,D,member,F,G), t_answers_fits(A,B,F,G).
t_answers_fits(A,B,C,each) :- t_answers_into(A,B,C,D), t_answers_needs(C,D).
t_answers_from(A,B,C,0) :- t_answers_forces(A,either,B,C).
t_answers_from(A,B,C,D) :- t_answers_from(A,B,C,E), t_answers_need(A,E,D,member,F,G), t_answers_fits(F,G,B,C).
t_answers_fits(A,either,B,C) :- t_answers_from(A,B,C,D), t_answers_needs(A,D).
among(amount,(thing,amount,owner)).
among(kind,(the,some,kind)).
among(owner,(thing,amount,owner)).
among(some,(the,some,kind)).
among(the,(the,some,kind)).
among(thing,(thing,amount,owner)).

% any step: verdicts.pl
t_answers_implies(A,B) :- t_answers_below(A,B), t_answers_comparable(A,B), not t_answers_trait(A,negative), not t_answers_trait(B,negative).
t_answers_implies(A,B) :- t_answers_below(B,A), t_answers_comparable(A,B), t_answers_trait(A,negative), t_answers_trait(B,negative).
t_answers_meets(A,B,C) :- t_answers_exceeds(A,B,C), t_answers_need(B,D,C,E,F,G), t_answers_need(A,H,I,E,J,K), t_answers_below(J,F).
t_answers_falls_under(A,B) :- t_answers_below(A,B), t_answers_about(C,B), t_answers_need(C,D,E,subject,F,G), G = all.
t_answers_falls_under(A,B) :- t_answers_below(A,B), t_answers_about(C,B), t_answers_need(C,D,E,subject,F,G), t_answers_trait(A,definite).
t_answers_head_below(A,B) :- t_answers_falls_under(A,C), t_answers_is_a(C,D), t_answers_compared(A,B), t_answers_head_below(D,B), not t_answers_trait(B,graded).
t_answers_below(A,B) :- t_answers_falls_under(A,C), t_answers_is_a(C,D), t_answers_compared(A,B), t_answers_below(D,B), not t_answers_trait(B,graded).
t_answers_meets(A,B,C) :- t_answers_inherits(D,E,F,G,A,B), t_answers_need(B,H,C,subject,I,J).
t_answers_meets(A,B,C) :- t_answers_inherits(A,B,C,D,E,F), t_answers_falls_under(A,D), t_answers_implies(E,F).

% any step: blanks.pl
t_answers_matched(A,B) :- t_answers_question(open), t_answers_goal(B), t_answers_paired(A,B), t_answers_below(A,B).

% any step: verdicts.pl
t_answers_excludes(A,B) :- t_answers_below(A,B), t_answers_comparable(A,B), not t_answers_trait(A,negative), t_answers_trait(B,negative), not t_answers_left_open(B).
t_answers_excludes(A,B) :- t_answers_below(B,A), t_answers_comparable(A,B), t_answers_trait(A,negative), not t_answers_trait(B,negative), not t_answers_left_open(A).

% any step: blanks.pl
t_answers_has_part(A,B) :- t_answers_matched(A,C), t_answers_need(A,D,E,F,B,G).
t_answers_in_question(A,B) :- t_answers_matched(C,A), t_answers_need(A,D,E,via(F),G,H), t_answers_wild(G), t_answers_need(C,I,J,via(F),B,K), not t_answers_asks(A,place), not t_answers_asks(A,time).
t_answers_in_question(A,B) :- t_answers_goal(A), t_answers_need(A,C,D,E,F,G), not t_answers_wild(F), t_answers_below(B,F).

% any step: verdicts.pl
t_answers_verdict(A,B,yes) :- t_answers_usable(B,A), t_answers_implies(B,A), not t_answers_capped(A,B).
t_answers_verdict(A,B,no) :- t_answers_usable(B,A), t_answers_excludes(B,A), not t_answers_capped(A,B).
t_answers_verdict(A,B,no) :- t_answers_usable(B,A), t_answers_trait(B,negative), not t_answers_trait(B,tangled), t_answers_trait(B,modal(C)), among(C,(must,shall)), not t_answers_trait(A,negative), t_answers_trait(A,modal(may)), t_answers_below(A,B), not t_answers_capped(A,B).
t_answers_verdict(A,B,no) :- t_answers_usable(B,A), t_answers_comparable(B,A), not t_answers_trait(B,negative), not t_answers_trait(A,negative), t_answers_capped(A,B), t_answers_covers(A,B).
t_answers_verdict(A,B,C) :- t_answers_sought(D,E), t_answers_goal(A), t_answers_need(A,F,G,subject,E,H), t_answers_need(B,I,J,K,D,L), t_answers_trait(B,sure), not t_answers_trait(B,modal(_)), not t_answers_trait(B,seeking), L = the, t_answers_fits(D,L,E,H), t_answers_trait(A,negative), C = no.
t_answers_verdict(A,B,C) :- t_answers_sought(D,E), t_answers_goal(A), t_answers_need(A,F,G,subject,E,H), t_answers_need(B,I,J,K,D,L), t_answers_trait(B,sure), not t_answers_trait(B,modal(_)), not t_answers_trait(B,seeking), L = the, t_answers_fits(D,L,E,H), not t_answers_trait(A,negative), C = yes.
t_answers_verdict(A,B,C) :- t_answers_sought(D,E), t_answers_goal(A), t_answers_need(A,F,G,subject,E,H), t_answers_need(B,I,J,K,D,L), t_answers_trait(B,sure), not t_answers_trait(B,modal(_)), not t_answers_trait(B,seeking), not t_answers_trait(B,negative), t_answers_fits(D,L,E,H), t_answers_trait(A,negative), C = no.
t_answers_verdict(A,B,C) :- t_answers_sought(D,E), t_answers_goal(A), t_answers_need(A,F,G,subject,E,H), t_answers_need(B,I,J,K,D,L), t_answers_trait(B,sure), not t_answers_trait(B,modal(_)), not t_answers_trait(B,seeking), not t_answers_trait(B,negative), t_answers_fits(D,L,E,H), not t_answers_trait(A,negative), C = yes.
among(must,(must,shall)).
among(shall,(must,shall)).

% any step: blanks.pl
t_answers_rank(A,derived,3) :- t_answers_matched(A,B), t_answers_trait(A,derived).
t_answers_rank(A,mood,2) :- t_answers_matched(A,B), t_answers_other_mood(A,B).
t_answers_rank(A,voice,1) :- t_answers_matched(A,B), t_answers_trait(B,passive), not t_answers_trait(A,passive).
t_answers_rank(A,voice,1) :- t_answers_matched(A,B), t_answers_trait(A,passive), not t_answers_trait(B,passive).
t_answers_rank(A,lacks(B),2) :- t_answers_matched(A,C), t_answers_wants(C,B), B != adjunct, not t_answers_has(A,B).
t_answers_rank(A,particle,6) :- t_answers_matched(A,B), t_answers_has(A,particle), not t_answers_wants(B,particle).
t_answers_reached(A,A,B,0) :- t_answers_matched(A,B).
t_answers_reached(A,B,C,D) :- t_answers_reached(A,E,F,G), t_answers_step(F,H,C), t_answers_stands_in(E,F,H,B,D), t_answers_blank(C).
t_answers_reached(A,B,C,D) :- t_answers_reached(A,E,F,G), t_answers_step(F,H,C), t_answers_stands_in(E,F,H,B,D), t_answers_below(B,C).
t_answers_filling(A,B,C,D) :- t_answers_reached(A,E,C,D), t_answers_parted(E), t_answers_need(E,F,G,member,B,H).
t_answers_filling(A,B,C,D) :- t_answers_reached(A,E,C,D), not t_answers_parted(E), B = E.
t_answers_could_be(A,B) :- t_answers_filling(C,A,B,D), t_answers_trait(A,name), not t_answers_itself(A,_), not t_answers_needs(B,_), t_answers_trait(B,person), not t_answers_trait(A,thing).
t_answers_could_be(A,B) :- t_answers_filling(C,A,B,D), t_answers_trait(A,name), not t_answers_itself(A,_), not t_answers_needs(B,_), not t_answers_trait(B,person), not t_answers_trait(A,person).
t_answers_counted(A,B,C,D) :- t_answers_filling(A,B,C,D), t_answers_below(B,C).
t_answers_unlike(A,B) :- t_answers_filling(C,A,B,D), t_answers_trait(B,wants_person), t_answers_trait(A,thing).
t_answers_unlike(A,B) :- t_answers_filling(C,A,B,D), t_answers_trait(B,wants_person), t_answers_trait(A,event).
t_answers_unlike(A,B) :- t_answers_filling(C,A,B,D), not t_answers_trait(B,wants_person), t_answers_trait(A,person).
t_answers_unlike(A,B) :- t_answers_filling(C,A,B,D), t_answers_matched(C,E), t_answers_trait(E,surface(F)), t_answers_trait(C,surface(G)), t_answers_has_part(C,A), t_answers_trait(E,surface(B)), not t_answers_trait(C,surface(A)).
t_answers_unlike(A,B) :- t_answers_filling(C,A,B,D), t_answers_matched(C,E), t_answers_trait(E,surface(F)), t_answers_trait(C,surface(G)), t_answers_has_part(C,A), t_answers_trait(C,surface(A)), not t_answers_trait(E,surface(B)).
t_answers_answer(A,B,bare,C,D) :- t_answers_filling(A,B,E,C), t_answers_blank(E), t_answers_asks(E,thing), not t_answers_trait(B,void), t_answers_wild(E), t_answers_unlike(B,E), D = 3.
t_answers_answer(A,B,bare,C,D) :- t_answers_filling(A,B,E,C), t_answers_blank(E), t_answers_asks(E,thing), not t_answers_trait(B,void), t_answers_wild(E), not t_answers_unlike(B,E), D = 0.
t_answers_answer(A,B,bare,C,D) :- t_answers_filling(A,B,E,C), t_answers_blank(E), t_answers_asks(E,thing), not t_answers_trait(B,void), not t_answers_wild(E), t_answers_below(B,E), D = 0.
t_answers_answer(A,B,bare,C,D) :- t_answers_filling(A,B,E,C), t_answers_blank(E), t_answers_asks(E,thing), not t_answers_trait(B,void), not t_answers_wild(E), t_answers_need(B,F,G,member,H,I), t_answers_below(H,E), D = 0.
t_answers_answer(A,B,bare,C,D) :- t_answers_filling(A,B,E,C), t_answers_blank(E), t_answers_asks(E,thing), not t_answers_trait(B,void), not t_answers_wild(E), t_answers_could_be(B,E), D = 6.
t_answers_answer(A,B,bare,C,0) :- t_answers_counted(A,D,E,C), t_answers_asks(E,owner), t_answers_offers(D,via(of),B,F).
t_answers_answer(A,B,bare,C,0) :- t_answers_counted(A,D,E,C), t_answers_asks(E,amount), t_answers_offers(D,amount,B,F).
t_answers_answer(A,B,bare,C,0) :- t_answers_reached(A,B,D,C), t_answers_asks(D,degree), t_answers_narrower(B,D), t_answers_needs(B,E).
t_answers_answer(A,A,predicate,0,0) :- t_answers_matched(A,B), t_answers_asks(B,act).
t_answers_answer(A,A,bare,0,0) :- t_answers_matched(A,B), t_answers_asks(B,occurrence).
t_answers_answer(A,B,led,C,D) :- t_answers_matched(A,E), t_answers_asks(E,F), given(circumstance(A,F,B,cost(C),cost(D))), not t_answers_in_question(E,B).
t_answers_firm(A,B) :- t_answers_answer(A,B,C,D,E), E < 7, C = led.
t_answers_firm(A,B) :- t_answers_answer(A,B,C,D,E), E < 7, D < 7.
t_answers_signed(A,B) :- t_answers_answer(A,B,C,D,E), t_answers_matched(A,F), t_answers_trait(F,negative), t_answers_trait(A,negative), not t_answers_trait(A,denied_by(B)).
t_answers_signed(A,B) :- t_answers_answer(A,B,C,D,E), t_answers_matched(A,F), t_answers_trait(F,negative), t_answers_trait(A,frame(denied)).
t_answers_signed(A,B) :- t_answers_answer(A,B,C,D,E), t_answers_matched(A,F), t_answers_trait(F,negative), t_answers_trait(A,under_denial).
t_answers_signed(A,B) :- t_answers_answer(A,B,C,D,E), t_answers_matched(A,F), not t_answers_trait(F,negative), not t_answers_trait(A,negative).
t_answers_signed(A,B) :- t_answers_answer(A,B,C,D,E), t_answers_matched(A,F), not t_answers_trait(F,negative), t_answers_trait(A,denied_by(B)).
t_answers_signed(A,B) :- t_answers_answer(A,B,C,D,E), t_answers_matched(A,F), not t_answers_trait(F,negative), t_answers_trait(A,denied_by(G)), t_answers_part(G,amount,B,H).
t_answers_echo(A,B) :- t_answers_signed(A,B), t_answers_trait(A,equation), t_answers_matched(A,C), t_answers_need(C,D,E,F,G,H), not t_answers_wild(G), not t_answers_trait(G,name), not t_answers_trait(B,name), t_answers_below(B,G).
t_answers_result(through(A,B,C)) :- t_answers_answer(A,B,bare,D,E), t_answers_matched(A,F), t_answers_step(F,object,G), t_answers_wild(G), not t_answers_trait(G,wants_person), not t_answers_wants(F,complement), not t_answers_trait(A,passive), t_answers_need(A,H,I,object,B,J), t_answers_need(A,K,L,complement,C,M), t_answers_trait(C,understood(N)), t_answers_need(C,O,P,N,B,Q).
t_answers_result(answer(A,B,C,D,E)) :- t_answers_answer(A,B,C,D,E), t_answers_signed(A,B), not t_answers_echo(A,B).
t_answers_result(guessed(A,B)) :- t_answers_signed(A,B), not t_answers_firm(A,B).
t_answers_result(rank(A,B,C)) :- t_answers_rank(A,B,C).
t_answers_result(frame(A,B)) :- t_answers_matched(A,C), t_answers_trait(A,frame(B)).
t_answers_result(frame(A,B)) :- t_answers_verdict(C,A,D), t_answers_trait(A,frame(B)).
t_answers_result(frame(A,modal)) :- t_answers_matched(A,B), t_answers_trait(A,modal(C)), not t_answers_trait(B,modal(C)).

% any step: verdicts.pl
t_answers_result(verdict(A,B,C)) :- t_answers_verdict(A,B,C).
t_answers_result(witness(A,B)) :- t_answers_verdict(C,A,D), t_answers_need(A,E,F,subject,B,G).
t_answers_result(link(A)) :- t_answers_verdict(B,C,D), t_answers_about(A,E), t_answers_falls_under(F,E), F != E, not t_answers_verdict(_,A,_).
