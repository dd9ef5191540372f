% Generated from the grammar by `python -m tools.generate`. Do not edit.

% any step: agreement.pl
t_pronouns_back(A,B) :- given(back(A,B)).

% any step: salience.pl
t_pronouns_distance(0,0).
t_pronouns_distance(1,20).
t_pronouns_distance(2,50).
t_pronouns_distance(3,65).
t_pronouns_distance(4,75).
t_pronouns_distance(5,85).
t_pronouns_distance(6,95).

% any step: agreement.pl
t_pronouns_doubt(A,B) :- given(doubt(A,B)).
t_pronouns_entity(A,B) :- given(entity(A,B)).
t_pronouns_ever(A,B) :- given(ever(A,B)).
t_pronouns_own(A) :- given(own(A)).

% any step: salience.pl
t_pronouns_rank(topic,0).
t_pronouns_rank(subject,10).
t_pronouns_rank(title,10).
t_pronouns_rank(topic_owner,15).
t_pronouns_rank(topic_member,15).
t_pronouns_rank(whole,15).
t_pronouns_rank(in_subject,25).
t_pronouns_rank(object,25).
t_pronouns_rank(owner,25).
t_pronouns_rank(inner,45).
t_pronouns_rank(listed,45).

% any step: agreement.pl
t_pronouns_tie(A,B) :- given(tie(A,B)).
t_pronouns_times(A,B) :- given(times(A,B)).
t_pronouns_token(A,B) :- given(token(A,B)).
t_pronouns_trait(A,B) :- given(trait(A,B)).
t_pronouns_personal :- t_pronouns_own(masculine).
t_pronouns_personal :- t_pronouns_own(feminine).

% any step: salience.pl
t_pronouns_acts_again(A) :- t_pronouns_own(agent), t_pronouns_trait(A,agent).

% any step: agreement.pl
t_pronouns_has(A,B) :- t_pronouns_trait(A,B).
t_pronouns_has(A,B) :- t_pronouns_ever(A,B).
t_pronouns_sexed(A) :- t_pronouns_has(A,masculine).
t_pronouns_sexed(A) :- t_pronouns_has(A,feminine).
t_pronouns_in_reach(A) :- t_pronouns_own(reflexive), t_pronouns_tie(A,emphasized).
t_pronouns_in_reach(A) :- t_pronouns_own(reflexive), not t_pronouns_tie(_,emphasized), t_pronouns_tie(A,own_subject).
t_pronouns_in_reach(A) :- t_pronouns_own(reflexive), not t_pronouns_tie(_,emphasized), t_pronouns_tie(A,fellow).
t_pronouns_in_reach(A) :- not t_pronouns_own(reflexive), t_pronouns_tie(A,earlier).
t_pronouns_in_reach(A) :- not t_pronouns_own(reflexive), t_pronouns_tie(A,awaited).
t_pronouns_in_reach(A) :- not t_pronouns_own(reflexive), t_pronouns_back(A,B), 0 < B, not t_pronouns_trait(A,quantified).
t_pronouns_loosely_plural(A) :- t_pronouns_trait(A,singular), t_pronouns_trait(A,body).
t_pronouns_loosely_plural(A) :- t_pronouns_trait(A,singular), t_pronouns_trait(A,person), not t_pronouns_trait(A,name), not t_pronouns_sexed(A).
t_pronouns_loosely_plural(A) :- t_pronouns_trait(A,singular), t_pronouns_trait(A,device), not t_pronouns_trait(A,name), not t_pronouns_sexed(A).
t_pronouns_loosely_plural(A) :- t_pronouns_trait(A,singular), t_pronouns_trait(A,name), t_pronouns_trait(A,thing).
t_pronouns_other_sex(A) :- t_pronouns_sexed(A), among(B,(masculine,feminine)), t_pronouns_own(B), not t_pronouns_has(A,B).
t_pronouns_barred(A) :- t_pronouns_entity(B,A), t_pronouns_tie(B,inside).
t_pronouns_barred(A) :- t_pronouns_entity(B,A), t_pronouns_tie(B,fellow), not t_pronouns_own(reflexive), not t_pronouns_own(possessive).
t_pronouns_barred(A) :- t_pronouns_entity(B,A), t_pronouns_tie(B,speaker).
t_pronouns_barred(A) :- t_pronouns_own(speaker), t_pronouns_entity(B,A), t_pronouns_own(neuter), not t_pronouns_has(B,body), not t_pronouns_has(B,name), not t_pronouns_has(B,speaker).
t_pronouns_agrees(A) :- t_pronouns_trait(A,pronoun), among(B,(masculine,feminine,neuter,plural)), t_pronouns_own(B), t_pronouns_trait(A,B).
t_pronouns_agrees(A) :- t_pronouns_personal, t_pronouns_trait(A,singular), not t_pronouns_trait(A,thing), not t_pronouns_other_sex(A).
t_pronouns_agrees(A) :- t_pronouns_own(neuter), t_pronouns_trait(A,singular), not t_pronouns_has(A,person), not t_pronouns_has(A,masculine), not t_pronouns_has(A,feminine).
t_pronouns_agrees(A) :- t_pronouns_own(plural), t_pronouns_trait(A,plural).
t_pronouns_agrees(A) :- t_pronouns_own(plural), t_pronouns_loosely_plural(A).
t_pronouns_candidate(A) :- not t_pronouns_own(empty), t_pronouns_in_reach(A), t_pronouns_agrees(A), not t_pronouns_trait(A,empty), t_pronouns_entity(A,B), not t_pronouns_barred(B).
among(feminine,(masculine,feminine)).
among(feminine,(masculine,feminine,neuter,plural)).
among(masculine,(masculine,feminine)).
among(masculine,(masculine,feminine,neuter,plural)).
among(neuter,(masculine,feminine,neuter,plural)).
among(plural,(masculine,feminine,neuter,plural)).

% any step: salience.pl
t_pronouns_outranked(A,B) :- t_pronouns_candidate(A), t_pronouns_trait(A,C), t_pronouns_rank(C,D), t_pronouns_rank(E,B), D < B.
t_pronouns_passed(A) :- t_pronouns_candidate(A), t_pronouns_token(A,B), t_pronouns_candidate(C), t_pronouns_tie(C,earlier), t_pronouns_token(C,D), B < D.
t_pronouns_ranked(A,B) :- t_pronouns_candidate(A), t_pronouns_trait(A,C), t_pronouns_rank(C,B), not t_pronouns_outranked(A,B).
t_pronouns_cost(A,distance,B) :- t_pronouns_candidate(A), t_pronouns_back(A,C), t_pronouns_distance(C,B).
t_pronouns_cost(A,rank,B) :- t_pronouns_ranked(A,B).
t_pronouns_cost(A,rank,B) :- t_pronouns_candidate(A), not t_pronouns_ranked(A,_), B = 35.
t_pronouns_cost(A,pronoun,-10) :- t_pronouns_candidate(A), t_pronouns_trait(A,pronoun).
t_pronouns_cost(A,repeated,-10) :- t_pronouns_candidate(A), t_pronouns_entity(A,B), t_pronouns_entity(C,B), C != A.
t_pronouns_cost(A,protagonist,-10) :- t_pronouns_personal, t_pronouns_times(A,B), 5 < B.
t_pronouns_cost(A,doubt,B) :- t_pronouns_doubt(A,B).
t_pronouns_cost(A,unclear,10) :- t_pronouns_doubt(A,B).
t_pronouns_cost(A,nearest,-15) :- t_pronouns_tie(A,earlier), not t_pronouns_passed(A), not t_pronouns_personal.
t_pronouns_cost(A,nearest,-15) :- t_pronouns_tie(A,earlier), not t_pronouns_passed(A), not t_pronouns_trait(A,inner), not t_pronouns_trait(A,pronoun).
t_pronouns_cost(A,quoted_speaker,40) :- t_pronouns_own(quoted), t_pronouns_trait(A,speaker), not t_pronouns_trait(A,quoted), not t_pronouns_back(A,0).
t_pronouns_cost(A,quoted,25) :- not t_pronouns_own(quoted), t_pronouns_trait(A,quoted).
t_pronouns_cost(A,speaks_again,-25) :- t_pronouns_own(speaker), t_pronouns_trait(A,speaker).
t_pronouns_cost(A,bound,-40) :- t_pronouns_own(possessive), t_pronouns_tie(A,own_subject).
t_pronouns_cost(A,bound,-40) :- t_pronouns_own(possessive), t_pronouns_tie(A,partner).
t_pronouns_cost(A,bound,-40) :- t_pronouns_own(reflexive), t_pronouns_tie(A,own_subject).
t_pronouns_cost(A,bound,-40) :- t_pronouns_own(reflexive), t_pronouns_tie(A,emphasized).
t_pronouns_cost(A,beside,-20) :- t_pronouns_own(possessive), t_pronouns_tie(A,own_object).
t_pronouns_cost(A,commanding,-15) :- t_pronouns_tie(A,higher_subject), not t_pronouns_tie(A,own_subject).
t_pronouns_cost(A,continued,B) :- t_pronouns_own(topic), t_pronouns_trait(A,topic), t_pronouns_back(A,1), t_pronouns_acts_again(A), B = -35.
t_pronouns_cost(A,continued,B) :- t_pronouns_own(topic), t_pronouns_trait(A,topic), t_pronouns_back(A,1), not t_pronouns_acts_again(A), B = -15.
t_pronouns_cost(A,continued,B) :- t_pronouns_own(topic_owner), t_pronouns_trait(A,topic), t_pronouns_back(A,1), t_pronouns_acts_again(A), B = -35.
t_pronouns_cost(A,continued,B) :- t_pronouns_own(topic_owner), t_pronouns_trait(A,topic), t_pronouns_back(A,1), not t_pronouns_acts_again(A), B = -15.
t_pronouns_cost(A,parallel,-10) :- t_pronouns_own(object), t_pronouns_trait(A,object).
t_pronouns_cost(A,awaited,10) :- t_pronouns_tie(A,awaited).
t_pronouns_cost(A,bypassed,15) :- t_pronouns_tie(A,bypassed).
t_pronouns_cost(A,aside,30) :- t_pronouns_trait(A,aside).
t_pronouns_cost(A,bare,20) :- t_pronouns_trait(A,bare).
t_pronouns_cost(A,unknown_name,20) :- t_pronouns_personal, t_pronouns_trait(A,name), not t_pronouns_has(A,person), not t_pronouns_sexed(A), not t_pronouns_trait(A,personal_name).
t_pronouns_cost(A,unknown_sex,10) :- t_pronouns_personal, t_pronouns_candidate(A), not t_pronouns_sexed(A).
t_pronouns_cost(A,unnamed,10) :- t_pronouns_personal, t_pronouns_trait(A,singular), not t_pronouns_trait(A,name), not t_pronouns_sexed(A).
t_pronouns_cost(A,unknown_name,15) :- t_pronouns_own(neuter), t_pronouns_trait(A,name), not t_pronouns_trait(A,thing), not t_pronouns_has(A,neuter).
t_pronouns_cost(A,personal_name,30) :- t_pronouns_own(neuter), t_pronouns_trait(A,personal_name), not t_pronouns_trait(A,thing).
t_pronouns_cost(A,called_it,40) :- t_pronouns_personal, t_pronouns_has(A,neuter), not t_pronouns_sexed(A).
t_pronouns_cost(A,loosely_plural,30) :- t_pronouns_own(plural), t_pronouns_loosely_plural(A).
t_pronouns_cost(A,people,-10) :- t_pronouns_own(plural), t_pronouns_trait(A,plural), t_pronouns_trait(A,person).
t_pronouns_cost(A,state_of_affairs,60) :- t_pronouns_own(judged), t_pronouns_candidate(A).

% any step: agreement.pl
t_pronouns_result(candidate(A)) :- t_pronouns_candidate(A).

% any step: salience.pl
t_pronouns_result(margin(A)) :- t_pronouns_personal, A = 25.
t_pronouns_result(margin(A)) :- not t_pronouns_personal, A = 45.
t_pronouns_result(ceiling(A)) :- t_pronouns_personal, A = 70.
t_pronouns_result(ceiling(A)) :- t_pronouns_own(plural), A = 50.
t_pronouns_result(ceiling(A)) :- t_pronouns_own(neuter), A = 40.
t_pronouns_result(cost(A,B,C)) :- t_pronouns_candidate(A), t_pronouns_cost(A,B,C).
