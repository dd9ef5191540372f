% Generated from the grammar by `python -m tools.generate`. Do not edit.

% any step: what covers a sentence
start(sentence).
fallback(fragments).

% step 1: assertion [subject,core(predicate)]
step(1,item(center(assertion,plain,A,inner),B,C,D),E,F,to(G)) :- is_noun_phrase(F,H,I,J,K,A,L,B,M,N), is_predicate(E,finite,O,P,Q,R,S,none,T,M,C,D), table_subject_relation(H,P,G).

% step 2: assertion [subject,core(predicate)]
step(2,item(center(assertion,plain,A,inner),B,C,D),E,F,to(G)) :- is_noun_phrase(F,H,I,J,K,none,L,B,M,N), is_predicate(E,finite,O,P,Q,R,S,A,T,M,C,D), A != none, table_subject_relation(H,P,G).

% step 3: subjunctive [subject,core(predicate)]
step(3,item(center(subjunctive,plain,A,inner),B,C,D),E,F,to(nsubj)) :- is_noun_phrase(F,G,H,I,J,A,K,B,L,M), is_predicate(E,base,N,O,P,Q,R,none,S,L,C,D), offered(T,takes(subjunctive)), 0 < T, T <= B.
step(3,item(center(subjunctive,plain,A,inner),B,C,D),E,F,to(nsubj)) :- is_noun_phrase(F,G,H,I,J,A,K,B,L,M), is_predicate(E,base,N,O,P,Q,R,none,S,L,C,D), offered(T,word(that)), 0 < T, T <= B.
step(3,item(center(subjunctive,plain,A,inner),B,C,D),E,F,to(nsubj)) :- is_noun_phrase(F,G,H,I,J,A,K,B,L,M), is_predicate(E,base,N,O,P,Q,R,none,S,L,C,D), offered(T,question_mark), L < T.

% step 4: subjunctive [subject,core(predicate)]
step(4,item(center(subjunctive,plain,A,inner),B,C,D),E,F,to(nsubj)) :- is_noun_phrase(F,G,H,I,J,none,K,B,L,M), is_predicate(E,base,N,O,P,Q,R,A,S,L,C,D), offered(T,takes(subjunctive)), 0 < T, T <= B, A != none.
step(4,item(center(subjunctive,plain,A,inner),B,C,D),E,F,to(nsubj)) :- is_noun_phrase(F,G,H,I,J,none,K,B,L,M), is_predicate(E,base,N,O,P,Q,R,A,S,L,C,D), offered(T,word(that)), 0 < T, T <= B, A != none.
step(4,item(center(subjunctive,plain,A,inner),B,C,D),E,F,to(nsubj)) :- is_noun_phrase(F,G,H,I,J,none,K,B,L,M), is_predicate(E,base,N,O,P,Q,R,A,S,L,C,D), offered(T,question_mark), L < T, A != none.

% step 5: participial [subject,core(predicate)]
step(5,item(center(participial,plain,A,inner),B,C,D),E,F,to(nsubj)) :- is_noun_phrase(F,G,H,I,J,A,K,B,L,M), is_predicate(E,N,O,P,Q,R,S,none,T,L,C,D), offered(U,additive), 0 < U, U <= B, offered(V,question_mark), L < V, among(N,(en,ing)).
among(en,(en,ing)).
among(ing,(en,ing)).

% step 6: participial [subject,core(predicate)]
step(6,item(center(participial,plain,A,inner),B,C,D),E,F,to(nsubj)) :- is_noun_phrase(F,G,H,I,J,none,K,B,L,M), is_predicate(E,N,O,P,Q,R,S,A,T,L,C,D), offered(U,additive), 0 < U, U <= B, offered(V,question_mark), L < V, A != none, among(N,(en,ing)).
among(en,(en,ing)).
among(ing,(en,ing)).

% step 7: inverted(perfect) [auxiliary,subject,core(predicate)]
step(7,item(part7(A,B,C,D,E,F,G),H,I,J),K,L,to(M)) :- is_noun_phrase(L,A,B,C,D,E,N,H,F,G), is_predicate(K,O,P,Q,R,S,T,none,U,F,I,J), O != passive, table_subject_relation(A,any,M).

% step 8: inverted(perfect) [auxiliary,subject,core(predicate)]
step(8,item(center(inverted,plain,A,inner),B,C,D),E,F,to(aux)) :- is_auxiliary(F,B,G,H), is_part7(E,I,J,K,L,A,M,N,G,C,D), has(H,word(have)).

% step 9: inverted(perfect) [auxiliary,subject,core(predicate)]
step(9,item(part9(A,B,C,D,E,F,G),H,I,J),K,L,to(M)) :- is_noun_phrase(L,A,B,C,D,none,N,H,E,F), is_predicate(K,O,P,Q,R,S,T,G,U,E,I,J), G != none, O != passive, table_subject_relation(A,any,M).

% step 10: inverted(perfect) [auxiliary,subject,core(predicate)]
step(10,item(center(inverted,plain,A,inner),B,C,D),E,F,to(aux)) :- is_auxiliary(F,B,G,H), is_part9(E,I,J,K,L,M,N,A,G,C,D), has(H,word(have)).

% step 11: inverted(perfect) [auxiliary,negation,subject,core(predicate)]
step(11,item(part11(A,B,C,D,E,F,G),H,I,J),K,L,to(M)) :- is_noun_phrase(L,A,B,C,D,E,N,H,F,G), is_predicate(K,O,P,Q,R,S,T,none,U,F,I,J), O != passive, table_subject_relation(A,any,M).

% step 12: inverted(perfect) [auxiliary,negation,subject,core(predicate)]
step(12,item(part12(A,B,C,D,E,F,G,H,I),J,K,L),M,N,to(advmod)) :- is_negation(N,J,A,B), is_part11(M,C,D,E,F,G,H,I,A,K,L), has(B,contracted).

% step 13: inverted(perfect) [auxiliary,negation,subject,core(predicate)]
step(13,item(center(inverted,plain,A,inner),B,C,D),E,F,to(aux)) :- is_auxiliary(F,B,G,H), is_part12(E,I,J,K,L,M,N,A,O,P,G,C,D), has(H,word(have)).

% step 14: inverted(perfect) [auxiliary,negation,subject,core(predicate)]
step(14,item(part14(A,B,C,D,E,F,G),H,I,J),K,L,to(M)) :- is_noun_phrase(L,A,B,C,D,none,N,H,E,F), is_predicate(K,O,P,Q,R,S,T,G,U,E,I,J), G != none, O != passive, table_subject_relation(A,any,M).

% step 15: inverted(perfect) [auxiliary,negation,subject,core(predicate)]
step(15,item(part15(A,B,C,D,E,F,G,H,I),J,K,L),M,N,to(advmod)) :- is_negation(N,J,A,B), is_part14(M,C,D,E,F,G,H,I,A,K,L), has(B,contracted).

% step 16: inverted(perfect) [auxiliary,negation,subject,core(predicate)]
step(16,item(center(inverted,plain,A,inner),B,C,D),E,F,to(aux)) :- is_auxiliary(F,B,G,H), is_part15(E,I,J,K,L,M,N,O,P,A,G,C,D), has(H,word(have)).

% step 17: inverted(progressive) [auxiliary,subject,core(predicate)]
step(17,item(part17(A,B,C,D,E,F,G),H,I,J),K,L,to(M)) :- is_noun_phrase(L,A,B,C,D,E,N,H,F,G), is_predicate(K,ing,O,P,Q,R,S,none,T,F,I,J), table_subject_relation(A,any,M).

% step 18: inverted(progressive) [auxiliary,subject,core(predicate)]
step(18,item(center(inverted,plain,A,inner),B,C,D),E,F,to(aux)) :- is_auxiliary(F,B,G,H), is_part17(E,I,J,K,L,A,M,N,G,C,D), has(H,word(be)).

% step 19: inverted(progressive) [auxiliary,subject,core(predicate)]
step(19,item(part19(A,B,C,D,E,F,G),H,I,J),K,L,to(M)) :- is_noun_phrase(L,A,B,C,D,none,N,H,E,F), is_predicate(K,ing,O,P,Q,R,S,G,T,E,I,J), G != none, table_subject_relation(A,any,M).

% step 20: inverted(progressive) [auxiliary,subject,core(predicate)]
step(20,item(center(inverted,plain,A,inner),B,C,D),E,F,to(aux)) :- is_auxiliary(F,B,G,H), is_part19(E,I,J,K,L,M,N,A,G,C,D), has(H,word(be)).

% step 21: inverted(progressive) [auxiliary,negation,subject,core(predicate)]
step(21,item(part21(A,B,C,D,E,F,G),H,I,J),K,L,to(M)) :- is_noun_phrase(L,A,B,C,D,E,N,H,F,G), is_predicate(K,ing,O,P,Q,R,S,none,T,F,I,J), table_subject_relation(A,any,M).

% step 22: inverted(progressive) [auxiliary,negation,subject,core(predicate)]
step(22,item(part22(A,B,C,D,E,F,G,H,I),J,K,L),M,N,to(advmod)) :- is_negation(N,J,A,B), is_part21(M,C,D,E,F,G,H,I,A,K,L), has(B,contracted).

% step 23: inverted(progressive) [auxiliary,negation,subject,core(predicate)]
step(23,item(center(inverted,plain,A,inner),B,C,D),E,F,to(aux)) :- is_auxiliary(F,B,G,H), is_part22(E,I,J,K,L,M,N,A,O,P,G,C,D), has(H,word(be)).

% step 24: inverted(progressive) [auxiliary,negation,subject,core(predicate)]
step(24,item(part24(A,B,C,D,E,F,G),H,I,J),K,L,to(M)) :- is_noun_phrase(L,A,B,C,D,none,N,H,E,F), is_predicate(K,ing,O,P,Q,R,S,G,T,E,I,J), G != none, table_subject_relation(A,any,M).

% step 25: inverted(progressive) [auxiliary,negation,subject,core(predicate)]
step(25,item(part25(A,B,C,D,E,F,G,H,I),J,K,L),M,N,to(advmod)) :- is_negation(N,J,A,B), is_part24(M,C,D,E,F,G,H,I,A,K,L), has(B,contracted).

% step 26: inverted(progressive) [auxiliary,negation,subject,core(predicate)]
step(26,item(center(inverted,plain,A,inner),B,C,D),E,F,to(aux)) :- is_auxiliary(F,B,G,H), is_part25(E,I,J,K,L,M,N,O,P,A,G,C,D), has(H,word(be)).

% step 27: inverted(passive) [auxiliary,subject,core(predicate)]
step(27,item(part27(A,B,C,D,E,F,G),H,I,J),K,L,to(M)) :- is_noun_phrase(L,A,B,C,D,E,N,H,F,G), is_predicate(K,passive,O,P,Q,R,S,none,T,F,I,J), table_subject_relation(A,any,M).

% step 28: inverted(passive) [auxiliary,subject,core(predicate)]
step(28,item(center(inverted,plain,A,inner),B,C,D),E,F,to(passive_auxiliary)) :- is_auxiliary(F,B,G,H), is_part27(E,I,J,K,L,A,M,N,G,C,D), has(H,word(be)).

% step 29: inverted(passive) [auxiliary,subject,core(predicate)]
step(29,item(part29(A,B,C,D,E,F,G),H,I,J),K,L,to(M)) :- is_noun_phrase(L,A,B,C,D,none,N,H,E,F), is_predicate(K,passive,O,P,Q,R,S,G,T,E,I,J), G != none, table_subject_relation(A,any,M).

% step 30: inverted(passive) [auxiliary,subject,core(predicate)]
step(30,item(center(inverted,plain,A,inner),B,C,D),E,F,to(passive_auxiliary)) :- is_auxiliary(F,B,G,H), is_part29(E,I,J,K,L,M,N,A,G,C,D), has(H,word(be)).

% step 31: inverted(passive) [auxiliary,negation,subject,core(predicate)]
step(31,item(part31(A,B,C,D,E,F,G),H,I,J),K,L,to(M)) :- is_noun_phrase(L,A,B,C,D,E,N,H,F,G), is_predicate(K,passive,O,P,Q,R,S,none,T,F,I,J), table_subject_relation(A,any,M).

% step 32: inverted(passive) [auxiliary,negation,subject,core(predicate)]
step(32,item(part32(A,B,C,D,E,F,G,H,I),J,K,L),M,N,to(advmod)) :- is_negation(N,J,A,B), is_part31(M,C,D,E,F,G,H,I,A,K,L), has(B,contracted).

% step 33: inverted(passive) [auxiliary,negation,subject,core(predicate)]
step(33,item(center(inverted,plain,A,inner),B,C,D),E,F,to(passive_auxiliary)) :- is_auxiliary(F,B,G,H), is_part32(E,I,J,K,L,M,N,A,O,P,G,C,D), has(H,word(be)).

% step 34: inverted(passive) [auxiliary,negation,subject,core(predicate)]
step(34,item(part34(A,B,C,D,E,F,G),H,I,J),K,L,to(M)) :- is_noun_phrase(L,A,B,C,D,none,N,H,E,F), is_predicate(K,passive,O,P,Q,R,S,G,T,E,I,J), G != none, table_subject_relation(A,any,M).

% step 35: inverted(passive) [auxiliary,negation,subject,core(predicate)]
step(35,item(part35(A,B,C,D,E,F,G,H,I),J,K,L),M,N,to(advmod)) :- is_negation(N,J,A,B), is_part34(M,C,D,E,F,G,H,I,A,K,L), has(B,contracted).

% step 36: inverted(passive) [auxiliary,negation,subject,core(predicate)]
step(36,item(center(inverted,plain,A,inner),B,C,D),E,F,to(passive_auxiliary)) :- is_auxiliary(F,B,G,H), is_part35(E,I,J,K,L,M,N,O,P,A,G,C,D), has(H,word(be)).

% step 37: inverted(do) [auxiliary,subject,core(predicate)]
step(37,item(part37(A,B,C,D,E,F,G),H,I,J),K,L,to(M)) :- is_noun_phrase(L,A,B,C,D,E,N,H,F,G), is_predicate(K,O,P,Q,R,S,T,none,U,F,I,J), O != passive, table_subject_relation(A,any,M).

% step 38: inverted(do) [auxiliary,subject,core(predicate)]
step(38,item(center(inverted,plain,A,inner),B,C,D),E,F,to(aux)) :- is_auxiliary(F,B,G,H), is_part37(E,I,J,K,L,A,M,N,G,C,D), has(H,word(do)).

% step 39: inverted(do) [auxiliary,subject,core(predicate)]
step(39,item(part39(A,B,C,D,E,F,G),H,I,J),K,L,to(M)) :- is_noun_phrase(L,A,B,C,D,none,N,H,E,F), is_predicate(K,O,P,Q,R,S,T,G,U,E,I,J), G != none, O != passive, table_subject_relation(A,any,M).

% step 40: inverted(do) [auxiliary,subject,core(predicate)]
step(40,item(center(inverted,plain,A,inner),B,C,D),E,F,to(aux)) :- is_auxiliary(F,B,G,H), is_part39(E,I,J,K,L,M,N,A,G,C,D), has(H,word(do)).

% step 41: inverted(do) [auxiliary,negation,subject,core(predicate)]
step(41,item(part41(A,B,C,D,E,F,G),H,I,J),K,L,to(M)) :- is_noun_phrase(L,A,B,C,D,E,N,H,F,G), is_predicate(K,O,P,Q,R,S,T,none,U,F,I,J), O != passive, table_subject_relation(A,any,M).

% step 42: inverted(do) [auxiliary,negation,subject,core(predicate)]
step(42,item(part42(A,B,C,D,E,F,G,H,I),J,K,L),M,N,to(advmod)) :- is_negation(N,J,A,B), is_part41(M,C,D,E,F,G,H,I,A,K,L), has(B,contracted).

% step 43: inverted(do) [auxiliary,negation,subject,core(predicate)]
step(43,item(center(inverted,plain,A,inner),B,C,D),E,F,to(aux)) :- is_auxiliary(F,B,G,H), is_part42(E,I,J,K,L,M,N,A,O,P,G,C,D), has(H,word(do)).

% step 44: inverted(do) [auxiliary,negation,subject,core(predicate)]
step(44,item(part44(A,B,C,D,E,F,G),H,I,J),K,L,to(M)) :- is_noun_phrase(L,A,B,C,D,none,N,H,E,F), is_predicate(K,O,P,Q,R,S,T,G,U,E,I,J), G != none, O != passive, table_subject_relation(A,any,M).

% step 45: inverted(do) [auxiliary,negation,subject,core(predicate)]
step(45,item(part45(A,B,C,D,E,F,G,H,I),J,K,L),M,N,to(advmod)) :- is_negation(N,J,A,B), is_part44(M,C,D,E,F,G,H,I,A,K,L), has(B,contracted).

% step 46: inverted(do) [auxiliary,negation,subject,core(predicate)]
step(46,item(center(inverted,plain,A,inner),B,C,D),E,F,to(aux)) :- is_auxiliary(F,B,G,H), is_part45(E,I,J,K,L,M,N,O,P,A,G,C,D), has(H,word(do)).

% step 47: inverted(copula) [auxiliary,subject,core(state)]
step(47,item(part47(A,B,C,D,E,F,G),H,I,J),K,L,to(M)) :- is_noun_phrase(L,A,B,C,D,E,N,H,F,G), is_state(K,O,P,none,F,I,J), O != verbal, table_subject_relation(A,any,M).

% step 48: inverted(copula) [auxiliary,subject,core(state)]
step(48,item(center(inverted,plain,A,inner),B,C,D),E,F,to(copula)) :- is_auxiliary(F,B,G,H), is_part47(E,I,J,K,L,A,M,N,G,C,D), has(H,word(be)).

% step 49: inverted(copula) [auxiliary,subject,core(state)]
step(49,item(part49(A,B,C,D,E,F,G),H,I,J),K,L,to(M)) :- is_noun_phrase(L,A,B,C,D,none,N,H,E,F), is_state(K,O,P,G,E,I,J), G != none, O != verbal, table_subject_relation(A,any,M).

% step 50: inverted(copula) [auxiliary,subject,core(state)]
step(50,item(center(inverted,plain,A,inner),B,C,D),E,F,to(copula)) :- is_auxiliary(F,B,G,H), is_part49(E,I,J,K,L,M,N,A,G,C,D), has(H,word(be)).

% step 51: inverted(copula) [auxiliary,negation,subject,core(state)]
step(51,item(part51(A,B,C,D,E,F,G),H,I,J),K,L,to(M)) :- is_noun_phrase(L,A,B,C,D,E,N,H,F,G), is_state(K,O,P,none,F,I,J), O != verbal, table_subject_relation(A,any,M).

% step 52: inverted(copula) [auxiliary,negation,subject,core(state)]
step(52,item(part52(A,B,C,D,E,F,G,H,I),J,K,L),M,N,to(advmod)) :- is_negation(N,J,A,B), is_part51(M,C,D,E,F,G,H,I,A,K,L), has(B,contracted).

% step 53: inverted(copula) [auxiliary,negation,subject,core(state)]
step(53,item(center(inverted,plain,A,inner),B,C,D),E,F,to(copula)) :- is_auxiliary(F,B,G,H), is_part52(E,I,J,K,L,M,N,A,O,P,G,C,D), has(H,word(be)).

% step 54: inverted(copula) [auxiliary,negation,subject,core(state)]
step(54,item(part54(A,B,C,D,E,F,G),H,I,J),K,L,to(M)) :- is_noun_phrase(L,A,B,C,D,none,N,H,E,F), is_state(K,O,P,G,E,I,J), G != none, O != verbal, table_subject_relation(A,any,M).

% step 55: inverted(copula) [auxiliary,negation,subject,core(state)]
step(55,item(part55(A,B,C,D,E,F,G,H,I),J,K,L),M,N,to(advmod)) :- is_negation(N,J,A,B), is_part54(M,C,D,E,F,G,H,I,A,K,L), has(B,contracted).

% step 56: inverted(copula) [auxiliary,negation,subject,core(state)]
step(56,item(center(inverted,plain,A,inner),B,C,D),E,F,to(copula)) :- is_auxiliary(F,B,G,H), is_part55(E,I,J,K,L,M,N,O,P,A,G,C,D), has(H,word(be)).

% step 57: inverted(modal) [modal,subject,core(predicate)]
step(57,item(part57(A),B,C,D),E,F,to(G)) :- is_noun_phrase(F,H,I,J,K,A,L,B,M,N), is_predicate(E,base,O,P,Q,R,S,none,T,M,C,D), table_subject_relation(H,any,G).

% step 58: inverted(modal) [modal,subject,core(predicate)]
step(58,item(center(inverted,plain,A,inner),B,C,D),E,F,to(aux)) :- is_modal(F,B,G,H), is_part57(E,A,G,C,D).

% step 59: inverted(modal) [modal,subject,core(predicate)]
step(59,item(part59(A),B,C,D),E,F,to(G)) :- is_noun_phrase(F,H,I,J,K,none,L,B,M,N), is_predicate(E,base,O,P,Q,R,S,A,T,M,C,D), A != none, table_subject_relation(H,any,G).

% step 60: inverted(modal) [modal,subject,core(predicate)]
step(60,item(center(inverted,plain,A,inner),B,C,D),E,F,to(aux)) :- is_modal(F,B,G,H), is_part59(E,A,G,C,D).

% step 61: inverted(modal) [modal,negation,subject,core(predicate)]
step(61,item(part61(A),B,C,D),E,F,to(G)) :- is_noun_phrase(F,H,I,J,K,A,L,B,M,N), is_predicate(E,base,O,P,Q,R,S,none,T,M,C,D), table_subject_relation(H,any,G).

% step 62: inverted(modal) [modal,negation,subject,core(predicate)]
step(62,item(part62(A,B),C,D,E),F,G,to(advmod)) :- is_negation(G,C,H,A), is_part61(F,B,H,D,E), has(A,contracted).

% step 63: inverted(modal) [modal,negation,subject,core(predicate)]
step(63,item(center(inverted,plain,A,inner),B,C,D),E,F,to(aux)) :- is_modal(F,B,G,H), is_part62(E,I,A,G,C,D).

% step 64: inverted(modal) [modal,negation,subject,core(predicate)]
step(64,item(part64(A),B,C,D),E,F,to(G)) :- is_noun_phrase(F,H,I,J,K,none,L,B,M,N), is_predicate(E,base,O,P,Q,R,S,A,T,M,C,D), A != none, table_subject_relation(H,any,G).

% step 65: inverted(modal) [modal,negation,subject,core(predicate)]
step(65,item(part65(A,B),C,D,E),F,G,to(advmod)) :- is_negation(G,C,H,A), is_part64(F,B,H,D,E), has(A,contracted).

% step 66: inverted(modal) [modal,negation,subject,core(predicate)]
step(66,item(center(inverted,plain,A,inner),B,C,D),E,F,to(aux)) :- is_modal(F,B,G,H), is_part65(E,I,A,G,C,D).

% step 67: inverted(existence) [core(auxiliary),expletive,subject]
step(67,item(part67,A,B,C),D,E,to(expl)) :- is_auxiliary(D,A,F,C), is_expletive(E,F,B,G), has(C,word(be)).

% step 68: inverted(existence) [core(auxiliary),expletive,subject]
step(68,item(center(inverted,plain,A,inner),B,C,D),E,F,to(nsubj)) :- is_part67(E,B,G,D), is_noun_phrase(F,H,I,J,K,A,L,G,C,M).

% step 69: inverted(existence) [core(auxiliary),negation,expletive,subject]
step(69,item(part69,A,B,C),D,E,to(advmod)) :- is_auxiliary(D,A,F,C), is_negation(E,F,B,G), has(C,word(be)), has(G,contracted).

% step 70: inverted(existence) [core(auxiliary),negation,expletive,subject]
step(70,item(part70,A,B,C),D,E,to(expl)) :- is_part69(D,A,F,C), is_expletive(E,F,B,G).

% step 71: inverted(existence) [core(auxiliary),negation,expletive,subject]
step(71,item(center(inverted,plain,A,inner),B,C,D),E,F,to(nsubj)) :- is_part70(E,B,G,D), is_noun_phrase(F,H,I,J,K,A,L,G,C,M).

% step 72: inverted(zeroed) [core(auxiliary),subject,omitted(predicate)]
step(72,item(center(inverted,plain,A,inner),B,C,D),E,F,to(nsubj)) :- is_auxiliary(E,B,G,D), is_noun_phrase(F,H,I,J,K,A,L,G,C,M), boundary(C,pause).

% step 73: inverted(zeroed) [core(auxiliary),negation,subject,omitted(predicate)]
step(73,item(part73,A,B,C),D,E,to(advmod)) :- is_auxiliary(D,A,F,C), is_negation(E,F,B,G), has(G,contracted).

% step 74: inverted(zeroed) [core(auxiliary),negation,subject,omitted(predicate)]
step(74,item(center(inverted,plain,A,inner),B,C,D),E,F,to(nsubj)) :- is_part73(E,B,G,D), is_noun_phrase(F,H,I,J,K,A,L,G,C,M), boundary(C,pause).

% step 75: inverted(zeroed) [core(modal),subject,omitted(predicate)]
step(75,item(center(inverted,plain,A,inner),B,C,D),E,F,to(nsubj)) :- is_modal(E,B,G,D), is_noun_phrase(F,H,I,J,K,A,L,G,C,M), boundary(C,pause).

% step 76: inverted(zeroed) [core(modal),negation,subject,omitted(predicate)]
step(76,item(part76,A,B,C),D,E,to(advmod)) :- is_modal(D,A,F,C), is_negation(E,F,B,G), has(G,contracted).

% step 77: inverted(zeroed) [core(modal),negation,subject,omitted(predicate)]
step(77,item(center(inverted,plain,A,inner),B,C,D),E,F,to(nsubj)) :- is_part76(E,B,G,D), is_noun_phrase(F,H,I,J,K,A,L,G,C,M), boundary(C,pause).

% step 78: question [core(center)]
step(78,item(center(question,plain,none,inner),A,B,C),D,none,none) :- is_center(D,inverted,E,none,F,A,B,C), offered(G,question_mark), B < G.
step(78,item(center(question,plain,none,inner),A,B,C),D,none,none) :- is_center(D,inverted,E,none,F,A,B,C), #false : offered(G,stop), B < G.

% step 79: wh_question [wh_phrase,core(center)]
step(79,item(center(question,plain,none,inner),A,B,C),D,E,loose(F)) :- is_wh_phrase(E,G,H,I,A,J,K), is_center(D,inverted,L,M,N,J,B,C), has(I,interrogative), table_fills(G,M,F).

% step 80: subject_question [subject,core(predicate)]
step(80,item(center(question,plain,none,inner),A,B,C),D,E,to(nsubj)) :- is_wh_phrase(E,noun,F,G,A,H,I), is_predicate(D,finite,J,K,L,M,N,none,O,H,B,C), offered(P,question_mark), H < P, has(G,interrogative).

% step 81: wh_state [core(wh_phrase),auxiliary,subject]
step(81,item(part81(A),B,C,D),E,F,to(copula)) :- is_wh_phrase(E,G,H,I,B,J,D), is_auxiliary(F,J,C,A), has(A,word(be)), has(I,interrogative).

% step 82: wh_state [core(wh_phrase),auxiliary,subject]
step(82,item(center(question,plain,none,inner),A,B,C),D,E,to(nsubj)) :- is_part81(D,F,A,G,C), is_noun_phrase(E,H,I,J,K,none,L,G,B,M), H != there.

% step 83: wh_state [core(wh_phrase),auxiliary,subject,preposition]
step(83,item(part83(A),B,C,D),E,F,to(copula)) :- is_wh_phrase(E,G,H,I,B,J,D), is_auxiliary(F,J,C,A), has(A,word(be)), has(I,interrogative).

% step 84: wh_state [core(wh_phrase),auxiliary,subject,preposition]
step(84,item(part84,A,B,C),D,E,to(nsubj)) :- is_part83(D,F,A,G,C), is_noun_phrase(E,H,I,J,K,none,L,G,B,M), H != there.

% step 85: wh_state [core(wh_phrase),auxiliary,subject,preposition]
step(85,item(center(question,plain,none,inner),A,B,C),D,E,to(stranded)) :- is_part84(D,A,F,C), is_preposition(E,F,B,G), boundary(B,pause).

% step 86: wh_state [core(wh_phrase),auxiliary,negation,subject]
step(86,item(part86(A),B,C,D),E,F,to(copula)) :- is_wh_phrase(E,G,H,I,B,J,D), is_auxiliary(F,J,C,A), has(A,word(be)), has(I,interrogative).

% step 87: wh_state [core(wh_phrase),auxiliary,negation,subject]
step(87,item(part87(A),B,C,D),E,F,to(advmod)) :- is_part86(E,A,B,G,D), is_negation(F,G,C,H), has(H,contracted).

% step 88: wh_state [core(wh_phrase),auxiliary,negation,subject]
step(88,item(center(question,plain,none,inner),A,B,C),D,E,to(nsubj)) :- is_part87(D,F,A,G,C), is_noun_phrase(E,H,I,J,K,none,L,G,B,M), H != there.

% step 89: wh_state [core(wh_phrase),auxiliary,negation,subject,preposition]
step(89,item(part89(A),B,C,D),E,F,to(copula)) :- is_wh_phrase(E,G,H,I,B,J,D), is_auxiliary(F,J,C,A), has(A,word(be)), has(I,interrogative).

% step 90: wh_state [core(wh_phrase),auxiliary,negation,subject,preposition]
step(90,item(part90(A),B,C,D),E,F,to(advmod)) :- is_part89(E,A,B,G,D), is_negation(F,G,C,H), has(H,contracted).

% step 91: wh_state [core(wh_phrase),auxiliary,negation,subject,preposition]
step(91,item(part91,A,B,C),D,E,to(nsubj)) :- is_part90(D,F,A,G,C), is_noun_phrase(E,H,I,J,K,none,L,G,B,M), H != there.

% step 92: wh_state [core(wh_phrase),auxiliary,negation,subject,preposition]
step(92,item(center(question,plain,none,inner),A,B,C),D,E,to(stranded)) :- is_part91(D,A,F,C), is_preposition(E,F,B,G), boundary(B,pause).

% step 93: wh_state [core(wh_phrase),subject,auxiliary]
step(93,item(part93(A,B,C,D,E,F),G,H,I),J,K,to(nsubj)) :- is_wh_phrase(J,L,M,N,G,A,I), is_noun_phrase(K,B,C,D,E,none,O,A,H,F), B != there, has(N,interrogative).

% step 94: wh_state [core(wh_phrase),subject,auxiliary]
step(94,item(center(indirect,plain,none,inner),A,B,C),D,E,to(copula)) :- is_part93(D,F,G,H,I,J,K,A,L,C), is_auxiliary(E,L,B,M), has(M,word(be)).

% step 95: wh_state [core(wh_phrase),subject,auxiliary,preposition]
step(95,item(part95(A,B,C,D,E,F),G,H,I),J,K,to(nsubj)) :- is_wh_phrase(J,L,M,N,G,A,I), is_noun_phrase(K,B,C,D,E,none,O,A,H,F), B != there, has(N,interrogative).

% step 96: wh_state [core(wh_phrase),subject,auxiliary,preposition]
step(96,item(part96,A,B,C),D,E,to(copula)) :- is_part95(D,F,G,H,I,J,K,A,L,C), is_auxiliary(E,L,B,M), has(M,word(be)).

% step 97: wh_state [core(wh_phrase),subject,auxiliary,preposition]
step(97,item(center(indirect,plain,none,inner),A,B,C),D,E,to(stranded)) :- is_part96(D,A,F,C), is_preposition(E,F,B,G), boundary(B,pause).

% step 98: wh_state [core(wh_phrase),subject,auxiliary,negation]
step(98,item(part98(A,B,C,D,E,F),G,H,I),J,K,to(nsubj)) :- is_wh_phrase(J,L,M,N,G,A,I), is_noun_phrase(K,B,C,D,E,none,O,A,H,F), B != there, has(N,interrogative).

% step 99: wh_state [core(wh_phrase),subject,auxiliary,negation]
step(99,item(part99(A),B,C,D),E,F,to(copula)) :- is_part98(E,G,H,I,J,K,L,B,M,D), is_auxiliary(F,M,C,A), has(A,word(be)).

% step 100: wh_state [core(wh_phrase),subject,auxiliary,negation]
step(100,item(center(indirect,plain,none,inner),A,B,C),D,E,to(advmod)) :- is_part99(D,F,A,G,C), is_negation(E,G,B,H).

% step 101: wh_state [core(wh_phrase),subject,auxiliary,negation,preposition]
step(101,item(part101(A,B,C,D,E,F),G,H,I),J,K,to(nsubj)) :- is_wh_phrase(J,L,M,N,G,A,I), is_noun_phrase(K,B,C,D,E,none,O,A,H,F), B != there, has(N,interrogative).

% step 102: wh_state [core(wh_phrase),subject,auxiliary,negation,preposition]
step(102,item(part102(A),B,C,D),E,F,to(copula)) :- is_part101(E,G,H,I,J,K,L,B,M,D), is_auxiliary(F,M,C,A), has(A,word(be)).

% step 103: wh_state [core(wh_phrase),subject,auxiliary,negation,preposition]
step(103,item(part103,A,B,C),D,E,to(advmod)) :- is_part102(D,F,A,G,C), is_negation(E,G,B,H).

% step 104: wh_state [core(wh_phrase),subject,auxiliary,negation,preposition]
step(104,item(center(indirect,plain,none,inner),A,B,C),D,E,to(stranded)) :- is_part103(D,A,F,C), is_preposition(E,F,B,G), boundary(B,pause).

% step 105: wh_state [core(wh_phrase),subject,adverb_phrase,auxiliary]
step(105,item(part105(A,B,C,D,E,F),G,H,I),J,K,to(nsubj)) :- is_wh_phrase(J,L,M,N,G,A,I), is_noun_phrase(K,B,C,D,E,none,O,A,H,F), B != there, has(N,interrogative).

% step 106: wh_state [core(wh_phrase),subject,adverb_phrase,auxiliary]
step(106,item(part106(A,B,C,D,E,F,G),H,I,J),K,L,to(advmod)) :- is_part105(K,A,B,C,D,E,F,H,G,J), is_adverb_phrase(L,M,N,G,I,O), not has(O,only_grades).

% step 107: wh_state [core(wh_phrase),subject,adverb_phrase,auxiliary]
step(107,item(center(indirect,plain,none,inner),A,B,C),D,E,to(copula)) :- is_part106(D,F,G,H,I,J,K,L,A,M,C), is_auxiliary(E,M,B,N), has(N,word(be)).

% step 108: wh_state [core(wh_phrase),subject,adverb_phrase,auxiliary,preposition]
step(108,item(part108(A,B,C,D,E,F),G,H,I),J,K,to(nsubj)) :- is_wh_phrase(J,L,M,N,G,A,I), is_noun_phrase(K,B,C,D,E,none,O,A,H,F), B != there, has(N,interrogative).

% step 109: wh_state [core(wh_phrase),subject,adverb_phrase,auxiliary,preposition]
step(109,item(part109(A,B,C,D,E,F,G),H,I,J),K,L,to(advmod)) :- is_part108(K,A,B,C,D,E,F,H,G,J), is_adverb_phrase(L,M,N,G,I,O), not has(O,only_grades).

% step 110: wh_state [core(wh_phrase),subject,adverb_phrase,auxiliary,preposition]
step(110,item(part110,A,B,C),D,E,to(copula)) :- is_part109(D,F,G,H,I,J,K,L,A,M,C), is_auxiliary(E,M,B,N), has(N,word(be)).

% step 111: wh_state [core(wh_phrase),subject,adverb_phrase,auxiliary,preposition]
step(111,item(center(indirect,plain,none,inner),A,B,C),D,E,to(stranded)) :- is_part110(D,A,F,C), is_preposition(E,F,B,G), boundary(B,pause).

% step 112: wh_state [core(wh_phrase),subject,adverb_phrase,auxiliary,negation]
step(112,item(part112(A,B,C,D,E,F),G,H,I),J,K,to(nsubj)) :- is_wh_phrase(J,L,M,N,G,A,I), is_noun_phrase(K,B,C,D,E,none,O,A,H,F), B != there, has(N,interrogative).

% step 113: wh_state [core(wh_phrase),subject,adverb_phrase,auxiliary,negation]
step(113,item(part113(A,B,C,D,E,F,G),H,I,J),K,L,to(advmod)) :- is_part112(K,A,B,C,D,E,F,H,G,J), is_adverb_phrase(L,M,N,G,I,O), not has(O,only_grades).

% step 114: wh_state [core(wh_phrase),subject,adverb_phrase,auxiliary,negation]
step(114,item(part114(A),B,C,D),E,F,to(copula)) :- is_part113(E,G,H,I,J,K,L,M,B,N,D), is_auxiliary(F,N,C,A), has(A,word(be)).

% step 115: wh_state [core(wh_phrase),subject,adverb_phrase,auxiliary,negation]
step(115,item(center(indirect,plain,none,inner),A,B,C),D,E,to(advmod)) :- is_part114(D,F,A,G,C), is_negation(E,G,B,H).

% step 116: wh_state [core(wh_phrase),subject,adverb_phrase,auxiliary,negation,preposition]
step(116,item(part116(A,B,C,D,E,F),G,H,I),J,K,to(nsubj)) :- is_wh_phrase(J,L,M,N,G,A,I), is_noun_phrase(K,B,C,D,E,none,O,A,H,F), B != there, has(N,interrogative).

% step 117: wh_state [core(wh_phrase),subject,adverb_phrase,auxiliary,negation,preposition]
step(117,item(part117(A,B,C,D,E,F,G),H,I,J),K,L,to(advmod)) :- is_part116(K,A,B,C,D,E,F,H,G,J), is_adverb_phrase(L,M,N,G,I,O), not has(O,only_grades).

% step 118: wh_state [core(wh_phrase),subject,adverb_phrase,auxiliary,negation,preposition]
step(118,item(part118(A),B,C,D),E,F,to(copula)) :- is_part117(E,G,H,I,J,K,L,M,B,N,D), is_auxiliary(F,N,C,A), has(A,word(be)).

% step 119: wh_state [core(wh_phrase),subject,adverb_phrase,auxiliary,negation,preposition]
step(119,item(part119,A,B,C),D,E,to(advmod)) :- is_part118(D,F,A,G,C), is_negation(E,G,B,H).

% step 120: wh_state [core(wh_phrase),subject,adverb_phrase,auxiliary,negation,preposition]
step(120,item(center(indirect,plain,none,inner),A,B,C),D,E,to(stranded)) :- is_part119(D,A,F,C), is_preposition(E,F,B,G), boundary(B,pause).

% step 121: what_if [core(wh_pronoun),subordinate]
step(121,item(center(question,plain,none,inner),A,B,C),D,E,to(advcl)) :- is_wh_pronoun(D,A,F,C), is_subordinate(E,G,F,B,H), has(C,word(what)), begins(word(if),F), offered(I,question_mark), B < I.

% step 122: why_not [wh_adverb,core(predicate)]
step(122,item(center(question,plain,none,inner),A,B,C),D,E,to(advmod)) :- is_wh_adverb(E,A,F,G), is_predicate(D,base,H,any,I,J,K,none,L,F,B,C), has(G,word(why)), offered(M,question_mark), B < M.

% step 123: what_about [core(wh_pronoun),pn]
step(123,item(center(question,plain,none,inner),A,B,C),D,E,to(on_noun)) :- is_wh_pronoun(D,A,F,C), is_pn(E,about,G,H,none,F,B,I), has(C,word(what)), offered(J,question_mark), B < J.

% step 124: what_about [core(wh_adverb),pn]
step(124,item(center(question,plain,none,inner),A,B,C),D,E,to(on_noun)) :- is_wh_adverb(D,A,F,C), is_pn(E,about,G,H,none,F,B,I), has(C,word(how)), offered(J,question_mark), B < J.

% step 125: exclamation [core(center)]
step(125,item(passage(yes),A,B,C),D,none,none) :- is_center(D,indirect,E,none,F,A,B,C), begins(grades,A), offered(G,exclaims), B < G.

% step 126: imperative [core(predicate)]
step(126,item(center(imperative,plain,none,inner),A,B,C),D,none,none) :- is_predicate(D,base,E,any,F,G,H,none,I,A,B,C), boundary(A,pause).
step(126,item(center(imperative,plain,none,inner),A,B,C),D,none,none) :- is_predicate(D,base,E,any,F,G,H,none,I,A,B,C), #false : offered(J,nominal), 0 < J, J <= A.
step(126,item(center(imperative,plain,none,inner),A,B,C),D,none,none) :- is_predicate(D,base,E,any,F,G,H,none,I,A,B,C), offered(J,joins), 0 < J, J <= A.

% step 127: do_imperative [auxiliary,core(predicate)]
step(127,item(center(imperative,plain,none,inner),A,B,C),D,E,to(aux)) :- is_auxiliary(E,A,F,G), is_predicate(D,base,H,any,I,J,K,none,L,F,B,C), has(G,word(do)), has(G,form(present)).

% step 128: addressed_imperative [addressee,core(predicate)]
step(128,item(center(imperative,plain,none,inner),A,B,C),D,E,to(nsubj)) :- is_pronoun(E,A,F,G), is_predicate(D,base,H,any,I,J,K,none,L,F,B,C), has(G,word(you)), offered(M,exclaims), B < M.
step(128,item(center(imperative,plain,none,inner),A,B,C),D,E,to(nsubj)) :- is_pronoun(E,A,F,G), is_predicate(D,base,H,any,I,J,K,none,L,F,B,C), has(G,indefinite), offered(M,exclaims), B < M.

% step 129: addressed_imperative [auxiliary,negation,addressee,core(predicate)]
step(129,item(part129(A),B,C,D),E,F,to(nsubj)) :- is_pronoun(F,B,A,G), is_predicate(E,base,H,any,I,J,K,none,L,A,C,D), has(G,word(you)), offered(M,exclaims), C < M.
step(129,item(part129(A),B,C,D),E,F,to(nsubj)) :- is_pronoun(F,B,A,G), is_predicate(E,base,H,any,I,J,K,none,L,A,C,D), has(G,indefinite), offered(M,exclaims), C < M.

% step 130: addressed_imperative [auxiliary,negation,addressee,core(predicate)]
step(130,item(part130(A,B),C,D,E),F,G,to(advmod)) :- is_negation(G,C,H,A), is_part129(F,B,H,D,E), has(A,contracted).

% step 131: addressed_imperative [auxiliary,negation,addressee,core(predicate)]
step(131,item(center(imperative,plain,none,inner),A,B,C),D,E,to(aux)) :- is_auxiliary(E,A,F,G), is_part130(D,H,I,F,B,C), has(G,word(do)), has(G,form(present)).

% step 132: lets [core(verb),object,complement]
step(132,item(part132,A,B,C),D,E,to(obj)) :- is_verb(D,A,F,C), is_exhortation(E,F,B,G), has(C,word(let)), has(C,form(base)).

% step 133: lets [core(verb),object,complement]
step(133,item(predicate(base,any,any,verb,plain,none,A,inner),B,C,D),E,F,to(xcomp)) :- is_part132(E,B,G,D), is_predicate(F,base,H,I,J,K,L,A,M,G,C,N).

% step 134: negative_inversion [adverb_phrase,core(center)]
step(134,item(center(assertion,plain,none,inner),A,B,C),D,E,to(advmod)) :- is_adverb_phrase(E,F,G,A,H,I), is_center(D,inverted,J,none,K,H,B,C), has(I,negative).
step(134,item(center(assertion,plain,none,inner),A,B,C),D,E,to(advmod)) :- is_adverb_phrase(E,F,G,A,H,I), is_center(D,inverted,J,none,K,H,B,C), begins(negative,A).
step(134,item(center(assertion,plain,none,inner),A,B,C),D,E,to(advmod)) :- is_adverb_phrase(E,F,G,A,H,I), is_center(D,inverted,J,none,K,H,B,C), offered(L,word(only)), A < L, L <= H.
step(134,item(center(assertion,plain,none,inner),A,B,C),D,E,to(advmod)) :- is_adverb_phrase(E,F,G,A,H,I), is_center(D,inverted,J,none,K,H,B,C), has(I,word(L)), among(L,(so,rarely,seldom,hardly,scarcely,thus,little)).
among(hardly,(so,rarely,seldom,hardly,scarcely,thus,little)).
among(little,(so,rarely,seldom,hardly,scarcely,thus,little)).
among(rarely,(so,rarely,seldom,hardly,scarcely,thus,little)).
among(scarcely,(so,rarely,seldom,hardly,scarcely,thus,little)).
among(seldom,(so,rarely,seldom,hardly,scarcely,thus,little)).
among(so,(so,rarely,seldom,hardly,scarcely,thus,little)).
among(thus,(so,rarely,seldom,hardly,scarcely,thus,little)).

% step 135: negative_inversion [scope_marker,core(center)]
step(135,item(center(assertion,plain,none,inner),A,B,C),D,E,to(advmod)) :- is_scope_marker(E,A,F,G), is_center(D,inverted,H,none,I,F,B,C), has(G,word(J)), among(J,(not_only,neither)).
among(neither,(not_only,neither)).
among(not_only,(not_only,neither)).

% step 136: negative_inversion [pn,core(center)]
step(136,item(center(assertion,plain,A,inner),B,C,D),E,F,to(on_verb)) :- is_pn(F,G,H,I,A,B,J,K), is_center(E,inverted,L,none,M,J,C,D), offered(N,word(only)), B < N, N <= J.
step(136,item(center(assertion,plain,A,inner),B,C,D),E,F,to(on_verb)) :- is_pn(F,G,H,I,A,B,J,K), is_center(E,inverted,L,none,M,J,C,D), offered(N,word(no)), B < N, N <= J.
step(136,item(center(assertion,plain,A,inner),B,C,D),E,F,to(on_verb)) :- is_pn(F,G,H,I,A,B,J,K), is_center(E,inverted,L,none,M,J,C,D), begins(word("not"),B).

% step 137: negative_inversion [subordinate,core(center)]
step(137,item(center(assertion,plain,none,inner),A,B,C),D,E,to(advcl)) :- is_subordinate(E,F,A,G,H), is_center(D,inverted,I,none,J,G,B,C), begins(word(only),A).
step(137,item(center(assertion,plain,none,inner),A,B,C),D,E,to(advcl)) :- is_subordinate(E,F,A,G,H), is_center(D,inverted,I,none,J,G,B,C), begins(word("not"),A).

% step 138: fronted [front,core(center)]
step(138,item(center(assertion,plain,none,inner),A,B,C),D,E,loose(filler)) :- is_noun_phrase(E,F,G,H,I,none,J,A,K,L), is_center(D,assertion,M,object,N,K,B,C), among(F,(common,name,quantity,free)), boundary(K,comma).
step(138,item(center(assertion,plain,none,inner),A,B,C),D,E,loose(filler)) :- is_noun_phrase(E,F,G,H,I,none,J,A,K,L), is_center(D,assertion,M,object,N,K,B,C), among(F,(common,name,quantity,free)), has(L,demonstrative), boundary(A,pause).
among(common,(common,name,quantity,free)).
among(free,(common,name,quantity,free)).
among(name,(common,name,quantity,free)).
among(quantity,(common,name,quantity,free)).

% step 139: negative_object [front,core(center)]
step(139,item(center(assertion,plain,none,inner),A,B,C),D,E,loose(filler)) :- is_noun_phrase(E,F,G,H,I,none,J,A,K,L), is_center(D,inverted,M,object,N,K,B,C), offered(O,negative), A < O, O <= K.

% step 140: fronted_state [core(adjective_phrase),auxiliary,subject]
step(140,item(part140(A,B),C,D,E),F,G,to(copula)) :- is_adjective_phrase(F,adjective,H,A,none,I,C,J,E), is_auxiliary(G,J,D,B), has(B,word(be)).

% step 141: fronted_state [core(adjective_phrase),auxiliary,subject]
step(141,item(center(assertion,A,none,inner),B,C,D),E,F,to(nsubj)) :- is_part140(E,A,G,B,H,D), is_noun_phrase(F,I,J,K,L,none,M,H,C,N).

% step 142: fronted_state [core(pn),auxiliary,subject]
step(142,item(part142(A,B),C,D,E),F,G,to(copula)) :- is_pn(F,H,nominal,A,none,C,I,E), is_auxiliary(G,I,D,B), has(B,word(be)).

% step 143: fronted_state [core(pn),auxiliary,subject]
step(143,item(center(assertion,A,none,inner),B,C,D),E,F,to(nsubj)) :- is_part142(E,A,G,B,H,D), is_noun_phrase(F,I,J,K,L,none,M,H,C,N).

% step 144: fronted_state [core(adverb_phrase),auxiliary,subject]
step(144,item(part144(A,B),C,D,E),F,G,to(copula)) :- is_adverb_phrase(F,A,H,C,I,E), is_auxiliary(G,I,D,B), has(E,place), has(B,word(be)).

% step 145: fronted_state [core(adverb_phrase),auxiliary,subject]
step(145,item(center(assertion,A,none,inner),B,C,D),E,F,to(nsubj)) :- is_part144(E,A,G,B,H,D), is_noun_phrase(F,I,J,K,L,none,M,H,C,N).

% step 146: fronted_state [core(predicate),auxiliary,subject]
step(146,item(part146(A,B,C),D,E,F),G,H,to(copula)) :- is_predicate(G,I,J,any,K,A,B,none,L,D,M,F), is_auxiliary(H,M,E,C), among(I,(ing,passive)), has(C,word(be)).
among(ing,(ing,passive)).
among(passive,(ing,passive)).

% step 147: fronted_state [core(predicate),auxiliary,subject]
step(147,item(center(assertion,A,none,inner),B,C,D),E,F,to(nsubj)) :- is_part146(E,A,G,H,B,I,D), is_noun_phrase(F,J,K,L,M,none,N,I,C,O).

% step 148: fronted_place [pn,core(predicate),subject]
step(148,item(part148,A,B,C),D,E,to(nsubj)) :- is_predicate(D,finite,F,any,G,H,I,none,J,A,K,C), is_noun_phrase(E,L,M,N,O,none,P,K,B,Q), among(L,(common,name,quantity)).
among(common,(common,name,quantity)).
among(name,(common,name,quantity)).
among(quantity,(common,name,quantity)).

% step 149: fronted_place [pn,core(predicate),subject]
step(149,item(center(assertion,plain,none,inner),A,B,C),D,E,to(on_verb)) :- is_pn(E,F,nominal,G,none,A,H,I), is_part148(D,H,B,C), not has(I,reflexive).

% step 150: fronted_place [adverb_phrase,core(predicate),subject]
step(150,item(part150,A,B,C),D,E,to(nsubj)) :- is_predicate(D,finite,F,any,G,H,I,none,J,A,K,C), is_noun_phrase(E,L,M,N,O,none,P,K,B,Q), among(L,(common,name,quantity)).
among(common,(common,name,quantity)).
among(name,(common,name,quantity)).
among(quantity,(common,name,quantity)).

% step 151: fronted_place [adverb_phrase,core(predicate),subject]
step(151,item(center(assertion,plain,none,inner),A,B,C),D,E,to(advmod)) :- is_adverb_phrase(E,F,G,A,H,I), is_part150(D,H,B,C), has(I,points).
step(151,item(center(assertion,plain,none,inner),A,B,C),D,E,to(advmod)) :- is_adverb_phrase(E,F,G,A,H,I), is_part150(D,H,B,C), has(I,place).
step(151,item(center(assertion,plain,none,inner),A,B,C),D,E,to(advmod)) :- is_adverb_phrase(E,F,G,A,H,I), is_part150(D,H,B,C), has(I,word(J)), among(J,(next,first,thus,later)).
among(first,(next,first,thus,later)).
among(later,(next,first,thus,later)).
among(next,(next,first,thus,later)).
among(thus,(next,first,thus,later)).

% step 152: report [core(center)]
step(152,item(report,A,B,C),D,none,none) :- is_center(D,assertion,E,clause,F,A,B,C).

% step 153: inverted_report [core(verb_group),subject,omitted(complement)]
step(153,item(report,A,B,C),D,E,to(nsubj)) :- is_verb_group(D,finite,F,G,A,H,C), is_noun_phrase(E,I,J,K,L,none,M,H,B,N), has(C,takes(quote)).

% step 154: quotation_first [quotation,core(report)]
step(154,item(center(assertion,plain,none,inner),A,B,C),D,E,to(clause_object)) :- is_passage(E,F,A,G,H), is_report(D,G,B,C), boundary(G,pause).

% step 155: quotation_first [quotation,end_mark,core(report)]
step(155,item(part155,A,B,C),D,E,loose(punct)) :- is_end_mark(E,A,F,G), is_report(D,F,B,C), boundary(A,pause).

% step 156: quotation_first [quotation,end_mark,core(report)]
step(156,item(center(assertion,plain,none,inner),A,B,C),D,E,to(clause_object)) :- is_passage(E,F,A,G,H), is_part155(D,G,B,C).

% step 157: proportion [article,adverb_phrase,core(center)]
step(157,item(part157,A,B,C),D,E,loose(advmod)) :- is_adverb_phrase(E,F,G,A,H,I), is_center(D,assertion,J,none,K,H,B,C), has(I,comparative).
step(157,item(part157,A,B,C),D,E,loose(advmod)) :- is_adverb_phrase(E,F,G,A,H,I), is_center(D,assertion,J,none,K,H,B,C), has(I,degree(comparative)).

% step 158: proportion [article,adverb_phrase,core(center)]
step(158,item(proportion,A,B,C),D,E,loose(det)) :- is_article(E,A,F,G), is_part157(D,F,B,C), has(G,definite).

% step 159: proportion [article,adjective_phrase,core(center)]
step(159,item(part159,A,B,C),D,E,loose(filler)) :- is_adjective_phrase(E,F,G,H,none,I,A,J,K), is_center(D,assertion,L,state,M,J,B,C), has(K,degree(comparative)).
step(159,item(part159,A,B,C),D,E,loose(filler)) :- is_adjective_phrase(E,F,G,H,none,I,A,J,K), is_center(D,assertion,L,state,M,J,B,C), begins(comparative,A).

% step 160: proportion [article,adjective_phrase,core(center)]
step(160,item(proportion,A,B,C),D,E,loose(det)) :- is_article(E,A,F,G), is_part159(D,F,B,C), has(G,definite).

% step 161: proportion [article,adjective_phrase,core(center)]
step(161,item(part161,A,B,C),D,E,loose(filler)) :- is_adjective_phrase(E,F,G,H,none,I,A,J,K), is_center(D,assertion,L,quality,M,J,B,C), has(K,degree(comparative)).
step(161,item(part161,A,B,C),D,E,loose(filler)) :- is_adjective_phrase(E,F,G,H,none,I,A,J,K), is_center(D,assertion,L,quality,M,J,B,C), begins(comparative,A).

% step 162: proportion [article,adjective_phrase,core(center)]
step(162,item(proportion,A,B,C),D,E,loose(det)) :- is_article(E,A,F,G), is_part161(D,F,B,C), has(G,definite).

% step 163: proportion [article,front,core(center)]
step(163,item(part163,A,B,C),D,E,loose(filler)) :- is_noun_phrase(E,F,G,H,I,none,J,A,K,L), is_center(D,assertion,M,object,N,K,B,C), begins(comparative,A).

% step 164: proportion [article,front,core(center)]
step(164,item(proportion,A,B,C),D,E,loose(det)) :- is_article(E,A,F,G), is_part163(D,F,B,C), has(G,definite).

% step 165: verbless_proportion [article,core(adjective_phrase),agent]
step(165,item(part165,A,B,C),D,E,to(det)) :- is_article(E,A,F,G), is_adjective_phrase(D,H,I,J,none,K,F,B,C), has(G,definite), has(C,degree(comparative)).
step(165,item(part165,A,B,C),D,E,to(det)) :- is_article(E,A,F,G), is_adjective_phrase(D,H,I,J,none,K,F,B,C), has(G,definite), begins(comparative,F).

% step 166: verbless_proportion [article,core(adjective_phrase),agent]
step(166,item(proportion,A,B,C),D,E,to(nsubj)) :- is_part165(D,A,F,C), is_noun_phrase(E,G,H,article,I,none,J,F,B,K).

% step 167: proportional [condition,core(proportion)]
step(167,item(center(assertion,plain,none,inner),A,B,C),D,E,to(advcl)) :- is_proportion(E,A,F,G), is_proportion(D,F,B,C), boundary(F,comma).

% step 168: tag [core(auxiliary),subject,omitted(predicate)]
step(168,item(tag(A),B,C,D),E,F,to(it)) :- is_auxiliary(E,B,G,D), is_pronoun(F,G,C,H), has(H,personal), not has(H,accusative), has(H,word(A)).

% step 169: tag [core(auxiliary),negation,subject,omitted(predicate)]
step(169,item(part169,A,B,C),D,E,to(advmod)) :- is_auxiliary(D,A,F,C), is_negation(E,F,B,G), has(G,contracted).

% step 170: tag [core(auxiliary),negation,subject,omitted(predicate)]
step(170,item(tag(A),B,C,D),E,F,to(it)) :- is_part169(E,B,G,D), is_pronoun(F,G,C,H), has(H,personal), not has(H,accusative), has(H,word(A)).

% step 171: tag [core(auxiliary),subject,omitted(predicate)]
step(171,item(tag(A),B,C,D),E,F,to(it)) :- is_auxiliary(E,B,G,D), is_expletive(F,G,C,H), has(H,word(A)).

% step 172: tag [core(auxiliary),negation,subject,omitted(predicate)]
step(172,item(part172,A,B,C),D,E,to(advmod)) :- is_auxiliary(D,A,F,C), is_negation(E,F,B,G), has(G,contracted).

% step 173: tag [core(auxiliary),negation,subject,omitted(predicate)]
step(173,item(tag(A),B,C,D),E,F,to(it)) :- is_part172(E,B,G,D), is_expletive(F,G,C,H), has(H,word(A)).

% step 174: tag [core(auxiliary),subject,omitted(predicate)]
step(174,item(tag(A),B,C,D),E,F,to(it)) :- is_modal(E,B,G,D), is_pronoun(F,G,C,H), has(H,personal), not has(H,accusative), has(H,word(A)).

% step 175: tag [core(auxiliary),negation,subject,omitted(predicate)]
step(175,item(part175,A,B,C),D,E,to(advmod)) :- is_modal(D,A,F,C), is_negation(E,F,B,G), has(G,contracted).

% step 176: tag [core(auxiliary),negation,subject,omitted(predicate)]
step(176,item(tag(A),B,C,D),E,F,to(it)) :- is_part175(E,B,G,D), is_pronoun(F,G,C,H), has(H,personal), not has(H,accusative), has(H,word(A)).

% step 177: tag [core(auxiliary),subject,omitted(predicate)]
step(177,item(tag(A),B,C,D),E,F,to(it)) :- is_modal(E,B,G,D), is_expletive(F,G,C,H), has(H,word(A)).

% step 178: tag [core(auxiliary),negation,subject,omitted(predicate)]
step(178,item(part178,A,B,C),D,E,to(advmod)) :- is_modal(D,A,F,C), is_negation(E,F,B,G), has(G,contracted).

% step 179: tag [core(auxiliary),negation,subject,omitted(predicate)]
step(179,item(tag(A),B,C,D),E,F,to(it)) :- is_part178(E,B,G,D), is_expletive(F,G,C,H), has(H,word(A)).

% step 180: tagged [core(center),tag]
step(180,item(passage(yes),A,B,C),D,E,to(parataxis)) :- is_center(D,F,G,none,H,A,I,C), is_tag(E,J,I,B,K), among(F,(assertion,imperative)), offered(L,question_mark), B < L, boundary(I,comma).
among(assertion,(assertion,imperative)).
among(imperative,(assertion,imperative)).

% step 181: inverted_if [auxiliary,subject,core(predicate)]
step(181,item(part181(A),B,C,D),E,F,to(nsubj)) :- is_noun_phrase(F,G,H,I,J,none,K,B,A,L), is_predicate(E,en,M,N,O,P,Q,none,R,A,C,D).

% step 182: inverted_if [auxiliary,subject,core(predicate)]
step(182,item(inverted_condition,A,B,C),D,E,to(aux)) :- is_auxiliary(E,A,F,G), is_part181(D,H,F,B,C), has(G,word(have)), has(G,form(past)).

% step 183: inverted_if [modal,subject,core(predicate)]
step(183,item(part183,A,B,C),D,E,to(nsubj)) :- is_noun_phrase(E,F,G,H,I,none,J,A,K,L), is_predicate(D,base,M,N,O,P,Q,none,R,K,B,C).

% step 184: inverted_if [modal,subject,core(predicate)]
step(184,item(inverted_condition,A,B,C),D,E,to(aux)) :- is_modal(E,A,F,G), is_part183(D,F,B,C), has(G,word(should)).

% step 185: inverted_if [auxiliary,subject,core(state)]
step(185,item(part185(A),B,C,D),E,F,to(nsubj)) :- is_noun_phrase(F,G,H,I,J,none,K,B,A,L), is_state(E,M,N,none,A,C,D).

% step 186: inverted_if [auxiliary,subject,core(state)]
step(186,item(inverted_condition,A,B,C),D,E,to(aux)) :- is_auxiliary(E,A,F,G), is_part185(D,H,F,B,C), has(G,form(were)).

% step 187: inverted_if [auxiliary,subject,core(infinitive)]
step(187,item(part187,A,B,C),D,E,to(nsubj)) :- is_noun_phrase(E,F,G,H,I,none,J,A,K,L), is_infinitive(D,M,N,O,none,K,B,C).

% step 188: inverted_if [auxiliary,subject,core(infinitive)]
step(188,item(inverted_condition,A,B,C),D,E,to(aux)) :- is_auxiliary(E,A,F,G), is_part187(D,F,B,C), has(G,form(were)).

% step 189: than_phrase [than,core(object)]
step(189,item(than_string(than,phrase),A,B,C),D,E,to(marker)) :- is_than(E,A,F,G), is_noun_phrase(D,H,I,J,K,none,L,F,B,C), has(G,word(than)), H != there, H != clause.

% step 190: than_phrase [than,core(pn)]
step(190,item(than_string(A,phrase),B,C,D),E,F,to(marker)) :- is_than(F,B,G,H), is_pn(E,I,J,K,none,G,C,D), has(H,word(A)).

% step 191: than_phrase [than,core(subordinate)]
step(191,item(than_string(A,phrase),B,C,D),E,F,to(marker)) :- is_than(F,B,G,H), is_subordinate(E,I,G,C,D), has(H,word(A)).

% step 192: than_phrase [than,core(infinitive)]
step(192,item(than_string(A,phrase),B,C,D),E,F,to(marker)) :- is_than(F,B,G,H), is_infinitive(E,any,I,J,none,G,C,D), has(H,word(A)).

% step 193: than_phrase [than,core(adjective_phrase)]
step(193,item(than_string(than,phrase),A,B,C),D,E,to(marker)) :- is_than(E,A,F,G), is_adjective_phrase(D,adjective,H,I,none,J,F,B,C), has(G,word(than)).

% step 194: than_phrase [than,core(predicate)]
step(194,item(than_string(than,phrase),A,B,C),D,E,to(marker)) :- is_than(E,A,F,G), is_predicate(D,base,H,I,J,K,L,none,M,F,B,C), has(G,word(than)), not has(C,word(do)).

% step 195: than_remnant [than,core(remnant)]
step(195,item(than_string(A,clause),B,C,D),E,F,to(marker)) :- is_than(F,B,G,H), is_remnant(E,I,G,C,D), has(H,word(A)), I != adjunct.

% step 196: than_omitting [than,core(center)]
step(196,item(than_string(A,clause),B,C,D),E,F,to(mark)) :- is_than(F,B,G,H), is_center(E,assertion,I,J,K,G,C,D), has(H,word(A)), J != none.

% step 197: than_passive [than,core(predicate)]
step(197,item(than_string(than,clause),A,B,C),D,E,to(mark)) :- is_than(E,A,F,G), is_predicate(D,passive,H,I,J,K,L,none,M,F,B,C), has(G,word(than)).

% step 198: than_assertion [than,core(center)]
step(198,item(than_string(than,clause),A,B,C),D,E,to(mark)) :- is_than(E,A,F,G), is_center(D,assertion,H,none,I,F,B,C), has(G,word(than)).

% step 199: than_inverted [than,core(center)]
step(199,item(than_string(A,clause),B,C,D),E,F,to(mark)) :- is_than(F,B,G,H), is_center(E,inverted,I,none,J,G,C,D), has(H,word(A)).

% step 200: than_adverb [than,core(adverb_phrase)]
step(200,item(than_string(A,phrase),B,C,D),E,F,to(marker)) :- is_than(F,B,G,H), is_adverb_phrase(E,I,J,G,C,D), has(H,word(A)), not has(D,only_grades).

% step 201: conjunct(noun_phrase) [conjunction,core(noun_phrase)]
step(201,item(noun_phrase_conjunct(A,B,C,D,E,F),G,H,I),J,K,to(cc)) :- is_conjunction(K,G,L,M), is_noun_phrase(J,B,C,D,E,F,N,L,H,I), has(M,word(A)).

% step 202: conjunct(noun_phrase) [conjunction,aside,core(noun_phrase)]
step(202,item(part202(A,B,C,D,E),F,G,H),I,J,to(on_verb)) :- is_pn(J,K,L,M,none,F,N,O), is_noun_phrase(I,A,B,C,D,E,P,N,G,H).

% step 203: conjunct(noun_phrase) [conjunction,aside,core(noun_phrase)]
step(203,item(noun_phrase_conjunct(A,B,C,D,E,F),G,H,I),J,K,to(cc)) :- is_conjunction(K,G,L,M), is_part202(J,B,C,D,E,F,L,H,I), has(M,word(A)).

% step 204: conjunct(noun_phrase) [conjunction,aside,core(noun_phrase)]
step(204,item(part204(A,B,C,D,E),F,G,H),I,J,to(advmod)) :- is_adverb_phrase(J,K,L,F,M,N), is_noun_phrase(I,A,B,C,D,E,O,M,G,H), has(N,connective).
step(204,item(part204(A,B,C,D,E),F,G,H),I,J,to(advmod)) :- is_adverb_phrase(J,K,L,F,M,N), is_noun_phrase(I,A,B,C,D,E,O,M,G,H), has(N,points).
step(204,item(part204(A,B,C,D,E),F,G,H),I,J,to(advmod)) :- is_adverb_phrase(J,K,L,F,M,N), is_noun_phrase(I,A,B,C,D,E,O,M,G,H), has(N,ly).
step(204,item(part204(A,B,C,D,E),F,G,H),I,J,to(advmod)) :- is_adverb_phrase(J,K,L,F,M,N), is_noun_phrase(I,A,B,C,D,E,O,M,G,H), has(N,word(P)), among(P,(later,often,sometimes)).
among(later,(later,often,sometimes)).
among(often,(later,often,sometimes)).
among(sometimes,(later,often,sometimes)).

% step 205: conjunct(noun_phrase) [conjunction,aside,core(noun_phrase)]
step(205,item(noun_phrase_conjunct(A,B,C,D,E,F),G,H,I),J,K,to(cc)) :- is_conjunction(K,G,L,M), is_part204(J,B,C,D,E,F,L,H,I), has(M,word(A)).

% step 206: conjunct(noun_phrase) [conjunction,negation,core(noun_phrase)]
step(206,item(part206(A,B,C,D,E),F,G,H),I,J,to(advmod)) :- is_negation(J,F,K,L), is_noun_phrase(I,A,B,C,D,E,M,K,G,H).

% step 207: conjunct(noun_phrase) [conjunction,negation,core(noun_phrase)]
step(207,item(noun_phrase_conjunct(A,B,C,D,E,F),G,H,I),J,K,to(cc)) :- is_conjunction(K,G,L,M), is_part206(J,B,C,D,E,F,L,H,I), has(M,word(A)).

% step 208: conjunct(noun_phrase) [slash,core(noun_phrase)]
step(208,item(noun_phrase_conjunct(or,A,B,C,D,E),F,G,H),I,J,to(slash_link)) :- is_slash(J,F,K,L), is_noun_phrase(I,A,B,C,D,E,M,K,G,H).

% step 209: conjunct(center) [conjunction,core(center)]
step(209,item(center_conjunct(A,B,C,D),E,F,G),H,I,to(cc)) :- is_conjunction(I,E,J,K), is_center(H,B,C,D,L,J,F,G), has(K,word(A)).

% step 210: conjunct(predicate) [conjunction,core(predicate)]
step(210,item(predicate_conjunct(A,B,C,D,E,F,G,H),I,J,K),L,M,to(cc)) :- is_conjunction(M,I,N,O), is_predicate(L,B,C,D,E,F,G,H,P,N,J,K), has(O,word(A)).

% step 211: conjunct(predicate) [sequencer,core(predicate)]
step(211,item(predicate_conjunct(and,A,B,C,D,E,F,G),H,I,J),K,L,to(advmod)) :- is_adverb(L,H,M,N), is_predicate(K,A,B,C,D,E,F,G,O,M,I,J), has(N,word(then)), boundary(H,comma).

% step 212: conjunct(state) [conjunction,core(state)]
step(212,item(state_conjunct(A,B,C,D),E,F,G),H,I,to(cc)) :- is_conjunction(I,E,J,K), is_state(H,B,C,D,J,F,G), has(K,word(A)).

% step 213: conjunct(adjective_phrase) [conjunction,core(adjective_phrase)]
step(213,item(adjective_phrase_conjunct(A,B,C,D,E),F,G,H),I,J,to(cc)) :- is_conjunction(J,F,K,L), is_adjective_phrase(I,B,C,D,E,M,K,G,H), has(L,word(A)).

% step 214: conjunct(adjective_phrase) [conjunction,aside,core(adjective_phrase)]
step(214,item(part214(A,B,C,D),E,F,G),H,I,to(on_verb)) :- is_pn(I,J,K,L,none,E,M,N), is_adjective_phrase(H,A,B,C,D,O,M,F,G).

% step 215: conjunct(adjective_phrase) [conjunction,aside,core(adjective_phrase)]
step(215,item(adjective_phrase_conjunct(A,B,C,D,E),F,G,H),I,J,to(cc)) :- is_conjunction(J,F,K,L), is_part214(I,B,C,D,E,K,G,H), has(L,word(A)).

% step 216: conjunct(adjective_phrase) [conjunction,aside,core(adjective_phrase)]
step(216,item(part216(A,B,C,D),E,F,G),H,I,to(advmod)) :- is_adverb_phrase(I,J,K,E,L,M), is_adjective_phrase(H,A,B,C,D,N,L,F,G), has(M,connective).
step(216,item(part216(A,B,C,D),E,F,G),H,I,to(advmod)) :- is_adverb_phrase(I,J,K,E,L,M), is_adjective_phrase(H,A,B,C,D,N,L,F,G), has(M,points).
step(216,item(part216(A,B,C,D),E,F,G),H,I,to(advmod)) :- is_adverb_phrase(I,J,K,E,L,M), is_adjective_phrase(H,A,B,C,D,N,L,F,G), has(M,ly).
step(216,item(part216(A,B,C,D),E,F,G),H,I,to(advmod)) :- is_adverb_phrase(I,J,K,E,L,M), is_adjective_phrase(H,A,B,C,D,N,L,F,G), has(M,word(O)), among(O,(later,often,sometimes)).
among(later,(later,often,sometimes)).
among(often,(later,often,sometimes)).
among(sometimes,(later,often,sometimes)).

% step 217: conjunct(adjective_phrase) [conjunction,aside,core(adjective_phrase)]
step(217,item(adjective_phrase_conjunct(A,B,C,D,E),F,G,H),I,J,to(cc)) :- is_conjunction(J,F,K,L), is_part216(I,B,C,D,E,K,G,H), has(L,word(A)).

% step 218: conjunct(adjective_phrase) [conjunction,negation,core(adjective_phrase)]
step(218,item(part218(A,B,C,D),E,F,G),H,I,to(advmod)) :- is_negation(I,E,J,K), is_adjective_phrase(H,A,B,C,D,L,J,F,G).

% step 219: conjunct(adjective_phrase) [conjunction,negation,core(adjective_phrase)]
step(219,item(adjective_phrase_conjunct(A,B,C,D,E),F,G,H),I,J,to(cc)) :- is_conjunction(J,F,K,L), is_part218(I,B,C,D,E,K,G,H), has(L,word(A)).

% step 220: conjunct(adjective_phrase) [slash,core(adjective_phrase)]
step(220,item(adjective_phrase_conjunct(or,A,B,C,D),E,F,G),H,I,to(slash_link)) :- is_slash(I,E,J,K), is_adjective_phrase(H,A,B,C,D,L,J,F,G).

% step 221: conjunct(wh_string) [conjunction,core(wh_string)]
step(221,item(wh_string_conjunct(A,B,C,D),E,F,G),H,I,to(cc)) :- is_conjunction(I,E,J,K), is_wh_string(H,B,C,D,J,F,G), has(K,word(A)).

% step 222: conjunct(wh_phrase) [conjunction,core(wh_phrase)]
step(222,item(wh_phrase_conjunct(A,B,C,D),E,F,G),H,I,to(cc)) :- is_conjunction(I,E,J,K), is_wh_phrase(H,B,C,D,J,F,G), has(K,word(A)).

% step 223: conjunct(pn) [conjunction,core(pn)]
step(223,item(pn_conjunct(A,B,C,D,E),F,G,H),I,J,to(cc)) :- is_conjunction(J,F,K,L), is_pn(I,B,C,D,E,K,G,H), has(L,word(A)).

% step 224: conjunct(pn) [conjunction,aside,core(pn)]
step(224,item(part224(A,B,C,D),E,F,G),H,I,to(on_verb)) :- is_pn(I,J,K,L,none,E,M,N), is_pn(H,A,B,C,D,M,F,G).

% step 225: conjunct(pn) [conjunction,aside,core(pn)]
step(225,item(pn_conjunct(A,B,C,D,E),F,G,H),I,J,to(cc)) :- is_conjunction(J,F,K,L), is_part224(I,B,C,D,E,K,G,H), has(L,word(A)).

% step 226: conjunct(pn) [conjunction,aside,core(pn)]
step(226,item(part226(A,B,C,D),E,F,G),H,I,to(advmod)) :- is_adverb_phrase(I,J,K,E,L,M), is_pn(H,A,B,C,D,L,F,G), has(M,connective).
step(226,item(part226(A,B,C,D),E,F,G),H,I,to(advmod)) :- is_adverb_phrase(I,J,K,E,L,M), is_pn(H,A,B,C,D,L,F,G), has(M,points).
step(226,item(part226(A,B,C,D),E,F,G),H,I,to(advmod)) :- is_adverb_phrase(I,J,K,E,L,M), is_pn(H,A,B,C,D,L,F,G), has(M,ly).
step(226,item(part226(A,B,C,D),E,F,G),H,I,to(advmod)) :- is_adverb_phrase(I,J,K,E,L,M), is_pn(H,A,B,C,D,L,F,G), has(M,word(N)), among(N,(later,often,sometimes)).
among(later,(later,often,sometimes)).
among(often,(later,often,sometimes)).
among(sometimes,(later,often,sometimes)).

% step 227: conjunct(pn) [conjunction,aside,core(pn)]
step(227,item(pn_conjunct(A,B,C,D,E),F,G,H),I,J,to(cc)) :- is_conjunction(J,F,K,L), is_part226(I,B,C,D,E,K,G,H), has(L,word(A)).

% step 228: conjunct(pn) [sequencer,core(pn)]
step(228,item(pn_conjunct(and,A,B,C,D),E,F,G),H,I,to(advmod)) :- is_adverb(I,E,J,K), is_pn(H,A,B,C,D,J,F,G), has(K,word(then)), boundary(E,comma).

% step 229: conjunct(infinitive) [conjunction,core(infinitive)]
step(229,item(infinitive_conjunct(A,B,C,D,E),F,G,H),I,J,to(cc)) :- is_conjunction(J,F,K,L), is_infinitive(I,B,C,D,E,K,G,H), has(L,word(A)).

% step 230: conjunct(infinitive) [conjunction,aside,core(infinitive)]
step(230,item(part230(A,B,C,D),E,F,G),H,I,to(on_verb)) :- is_pn(I,J,K,L,none,E,M,N), is_infinitive(H,A,B,C,D,M,F,G).

% step 231: conjunct(infinitive) [conjunction,aside,core(infinitive)]
step(231,item(infinitive_conjunct(A,B,C,D,E),F,G,H),I,J,to(cc)) :- is_conjunction(J,F,K,L), is_part230(I,B,C,D,E,K,G,H), has(L,word(A)).

% step 232: conjunct(infinitive) [conjunction,aside,core(infinitive)]
step(232,item(part232(A,B,C,D),E,F,G),H,I,to(advmod)) :- is_adverb_phrase(I,J,K,E,L,M), is_infinitive(H,A,B,C,D,L,F,G), has(M,connective).
step(232,item(part232(A,B,C,D),E,F,G),H,I,to(advmod)) :- is_adverb_phrase(I,J,K,E,L,M), is_infinitive(H,A,B,C,D,L,F,G), has(M,points).
step(232,item(part232(A,B,C,D),E,F,G),H,I,to(advmod)) :- is_adverb_phrase(I,J,K,E,L,M), is_infinitive(H,A,B,C,D,L,F,G), has(M,ly).
step(232,item(part232(A,B,C,D),E,F,G),H,I,to(advmod)) :- is_adverb_phrase(I,J,K,E,L,M), is_infinitive(H,A,B,C,D,L,F,G), has(M,word(N)), among(N,(later,often,sometimes)).
among(later,(later,often,sometimes)).
among(often,(later,often,sometimes)).
among(sometimes,(later,often,sometimes)).

% step 233: conjunct(infinitive) [conjunction,aside,core(infinitive)]
step(233,item(infinitive_conjunct(A,B,C,D,E),F,G,H),I,J,to(cc)) :- is_conjunction(J,F,K,L), is_part232(I,B,C,D,E,K,G,H), has(L,word(A)).

% step 234: conjunct(infinitive) [conjunction,negation,core(infinitive)]
step(234,item(part234(A,B,C,D),E,F,G),H,I,to(advmod)) :- is_negation(I,E,J,K), is_infinitive(H,A,B,C,D,J,F,G).

% step 235: conjunct(infinitive) [conjunction,negation,core(infinitive)]
step(235,item(infinitive_conjunct(A,B,C,D,E),F,G,H),I,J,to(cc)) :- is_conjunction(J,F,K,L), is_part234(I,B,C,D,E,K,G,H), has(L,word(A)).

% step 236: conjunct(adverb_phrase) [conjunction,core(adverb_phrase)]
step(236,item(adverb_phrase_conjunct(A,B),C,D,E),F,G,to(cc)) :- is_conjunction(G,C,H,I), is_adverb_phrase(F,B,J,H,D,E), has(I,word(A)).

% step 237: conjunct(adverb_phrase) [conjunction,aside,core(adverb_phrase)]
step(237,item(part237(A),B,C,D),E,F,to(on_verb)) :- is_pn(F,G,H,I,none,B,J,K), is_adverb_phrase(E,A,L,J,C,D).

% step 238: conjunct(adverb_phrase) [conjunction,aside,core(adverb_phrase)]
step(238,item(adverb_phrase_conjunct(A,B),C,D,E),F,G,to(cc)) :- is_conjunction(G,C,H,I), is_part237(F,B,H,D,E), has(I,word(A)).

% step 239: conjunct(adverb_phrase) [conjunction,aside,core(adverb_phrase)]
step(239,item(part239(A),B,C,D),E,F,to(advmod)) :- is_adverb_phrase(F,G,H,B,I,J), is_adverb_phrase(E,A,K,I,C,D), has(J,connective).
step(239,item(part239(A),B,C,D),E,F,to(advmod)) :- is_adverb_phrase(F,G,H,B,I,J), is_adverb_phrase(E,A,K,I,C,D), has(J,points).
step(239,item(part239(A),B,C,D),E,F,to(advmod)) :- is_adverb_phrase(F,G,H,B,I,J), is_adverb_phrase(E,A,K,I,C,D), has(J,ly).
step(239,item(part239(A),B,C,D),E,F,to(advmod)) :- is_adverb_phrase(F,G,H,B,I,J), is_adverb_phrase(E,A,K,I,C,D), has(J,word(L)), among(L,(later,often,sometimes)).
among(later,(later,often,sometimes)).
among(often,(later,often,sometimes)).
among(sometimes,(later,often,sometimes)).

% step 240: conjunct(adverb_phrase) [conjunction,aside,core(adverb_phrase)]
step(240,item(adverb_phrase_conjunct(A,B),C,D,E),F,G,to(cc)) :- is_conjunction(G,C,H,I), is_part239(F,B,H,D,E), has(I,word(A)).

% step 241: conjunct(subordinate) [conjunction,core(subordinate)]
step(241,item(subordinate_conjunct(A,B),C,D,E),F,G,to(cc)) :- is_conjunction(G,C,H,I), is_subordinate(F,B,H,D,E), has(I,word(A)).

% step 242: conjunct(subordinate) [conjunction,aside,core(subordinate)]
step(242,item(part242(A),B,C,D),E,F,to(on_verb)) :- is_pn(F,G,H,I,none,B,J,K), is_subordinate(E,A,J,C,D).

% step 243: conjunct(subordinate) [conjunction,aside,core(subordinate)]
step(243,item(subordinate_conjunct(A,B),C,D,E),F,G,to(cc)) :- is_conjunction(G,C,H,I), is_part242(F,B,H,D,E), has(I,word(A)).

% step 244: conjunct(subordinate) [conjunction,aside,core(subordinate)]
step(244,item(part244(A),B,C,D),E,F,to(advmod)) :- is_adverb_phrase(F,G,H,B,I,J), is_subordinate(E,A,I,C,D), has(J,connective).
step(244,item(part244(A),B,C,D),E,F,to(advmod)) :- is_adverb_phrase(F,G,H,B,I,J), is_subordinate(E,A,I,C,D), has(J,points).
step(244,item(part244(A),B,C,D),E,F,to(advmod)) :- is_adverb_phrase(F,G,H,B,I,J), is_subordinate(E,A,I,C,D), has(J,ly).
step(244,item(part244(A),B,C,D),E,F,to(advmod)) :- is_adverb_phrase(F,G,H,B,I,J), is_subordinate(E,A,I,C,D), has(J,word(K)), among(K,(later,often,sometimes)).
among(later,(later,often,sometimes)).
among(often,(later,often,sometimes)).
among(sometimes,(later,often,sometimes)).

% step 245: conjunct(subordinate) [conjunction,aside,core(subordinate)]
step(245,item(subordinate_conjunct(A,B),C,D,E),F,G,to(cc)) :- is_conjunction(G,C,H,I), is_part244(F,B,H,D,E), has(I,word(A)).

% step 246: conjunct(quantity) [conjunction,core(quantity)]
step(246,item(quantity_conjunct(A,B,C),D,E,F),G,H,to(cc)) :- is_conjunction(H,D,I,J), is_quantity(G,B,C,K,I,E,F), has(J,word(A)).

% step 247: conjunct(that_string) [conjunction,core(that_string)]
step(247,item(that_string_conjunct(A,B,C),D,E,F),G,H,to(cc)) :- is_conjunction(H,D,I,J), is_that_string(G,B,C,I,E,F), has(J,word(A)).

% step 248: conjunct(that_string) [conjunction,aside,core(that_string)]
step(248,item(part248(A,B),C,D,E),F,G,to(on_verb)) :- is_pn(G,H,I,J,none,C,K,L), is_that_string(F,A,B,K,D,E).

% step 249: conjunct(that_string) [conjunction,aside,core(that_string)]
step(249,item(that_string_conjunct(A,B,C),D,E,F),G,H,to(cc)) :- is_conjunction(H,D,I,J), is_part248(G,B,C,I,E,F), has(J,word(A)).

% step 250: conjunct(that_string) [conjunction,aside,core(that_string)]
step(250,item(part250(A,B),C,D,E),F,G,to(advmod)) :- is_adverb_phrase(G,H,I,C,J,K), is_that_string(F,A,B,J,D,E), has(K,connective).
step(250,item(part250(A,B),C,D,E),F,G,to(advmod)) :- is_adverb_phrase(G,H,I,C,J,K), is_that_string(F,A,B,J,D,E), has(K,points).
step(250,item(part250(A,B),C,D,E),F,G,to(advmod)) :- is_adverb_phrase(G,H,I,C,J,K), is_that_string(F,A,B,J,D,E), has(K,ly).
step(250,item(part250(A,B),C,D,E),F,G,to(advmod)) :- is_adverb_phrase(G,H,I,C,J,K), is_that_string(F,A,B,J,D,E), has(K,word(L)), among(L,(later,often,sometimes)).
among(later,(later,often,sometimes)).
among(often,(later,often,sometimes)).
among(sometimes,(later,often,sometimes)).

% step 251: conjunct(that_string) [conjunction,aside,core(that_string)]
step(251,item(that_string_conjunct(A,B,C),D,E,F),G,H,to(cc)) :- is_conjunction(H,D,I,J), is_part250(G,B,C,I,E,F), has(J,word(A)).

% step 252: conjunct(than_string) [conjunction,core(than_string)]
step(252,item(than_string_conjunct(A,B,C),D,E,F),G,H,to(cc)) :- is_conjunction(H,D,I,J), is_than_string(G,B,C,I,E,F), has(J,word(A)).

% step 253: conjunct(absolute) [conjunction,core(absolute)]
step(253,item(absolute_conjunct(A),B,C,D),E,F,to(cc)) :- is_conjunction(F,B,G,H), is_absolute(E,G,C,D), has(H,word(A)).

% step 254: conjunct(possessor) [conjunction,core(possessor)]
step(254,item(possessor_conjunct(A),B,C,D),E,F,to(cc)) :- is_conjunction(F,B,G,H), is_possessor(E,G,C,D), has(H,word(A)).

% step 255: conjoined(noun_phrase) [core(first),second]
step(255,item(noun_phrase(A,B,C,conjoined,D,inner),E,F,G),H,I,to(conj)) :- is_noun_phrase(H,A,J,K,L,D,M,E,N,G), is_noun_phrase_conjunct(I,O,P,Q,R,S,D,N,F,T), A != there, P != there, table_conjoined_number(O,J,Q,B), table_outermost(K,R,C).

% step 256: series(noun_phrase) [core(first),second]
step(256,item(noun_phrase_series(none,A,B,C,conjoined,D),E,F,G),H,I,to(conj)) :- is_noun_phrase(H,A,J,K,L,D,M,E,N,G), is_noun_phrase(I,O,P,Q,R,D,S,N,F,T), A != there, O != there, table_conjoined_number(none,J,P,B), table_outermost(K,Q,C), boundary(N,comma).

% step 257: longer_series(noun_phrase) [core(first),second]
step(257,item(noun_phrase_series(A,B,C,D,conjoined,E),F,G,H),I,J,to(conj)) :- is_noun_phrase_series(I,A,B,K,L,M,E,F,N,H), is_noun_phrase(J,O,P,Q,R,E,S,N,G,T), B != there, O != there, table_conjoined_number(none,K,P,C), table_outermost(L,Q,D), boundary(N,comma).

% step 258: series_conjoined(noun_phrase) [core(first),second]
step(258,item(noun_phrase(A,B,C,conjoined,D,inner),E,F,G),H,I,to(conj)) :- is_noun_phrase_series(H,J,A,K,L,M,D,E,N,G), is_noun_phrase_conjunct(I,O,P,Q,R,S,D,N,F,T), A != there, P != there, table_conjoined_number(O,K,Q,B), table_outermost(L,R,C).

% step 259: scope_marked(noun_phrase) [scope_marker,core(first),second]
step(259,item(part259(A,B,C,D,E),F,G,H),I,J,to(preconjunction)) :- is_scope_marker(J,F,K,A), is_noun_phrase(I,B,C,D,L,E,M,K,G,H), B != there.

% step 260: scope_marked(noun_phrase) [scope_marker,core(first),second]
step(260,item(noun_phrase(A,B,C,conjoined,D,inner),E,F,G),H,I,to(conj)) :- is_part259(H,J,A,K,L,D,E,M,G), is_noun_phrase_conjunct(I,N,O,P,Q,R,D,M,F,S), O != there, table_conjoined_number(N,K,P,B), table_outermost(L,Q,C).

% step 261: scope_marked_series(noun_phrase) [scope_marker,core(first),second]
step(261,item(part261(A,B,C,D,E),F,G,H),I,J,to(preconjunction)) :- is_scope_marker(J,F,K,A), is_noun_phrase_series(I,L,B,C,D,M,E,K,G,H), B != there.

% step 262: scope_marked_series(noun_phrase) [scope_marker,core(first),second]
step(262,item(noun_phrase(A,B,C,conjoined,D,inner),E,F,G),H,I,to(conj)) :- is_part261(H,J,A,K,L,D,E,M,G), is_noun_phrase_conjunct(I,N,O,P,Q,R,D,M,F,S), O != there, table_conjoined_number(N,K,P,B), table_outermost(L,Q,C).

% step 263: open_series(noun_phrase) [core(first),second]
step(263,item(noun_phrase(A,B,C,conjoined,D,inner),E,F,G),H,I,to(conj)) :- is_noun_phrase_series(H,J,A,K,L,M,D,E,N,G), is_noun_phrase(I,O,P,Q,R,D,S,N,F,T), A != there, O != there, table_conjoined_number(none,K,P,B), table_outermost(L,Q,C), boundary(N,comma).

% step 264: semicolon_series(noun_phrase) [core(first),semicolon,second]
step(264,item(part264(A,B,C,D),E,F,G),H,I,loose(punct)) :- is_noun_phrase(H,A,B,C,J,D,K,E,L,G), is_semicolon(I,L,F,M), A != there.

% step 265: semicolon_series(noun_phrase) [core(first),semicolon,second]
step(265,item(noun_phrase_series(none,A,B,C,conjoined,D),E,F,G),H,I,to(conj)) :- is_part264(H,A,J,K,D,E,L,G), is_noun_phrase(I,M,N,O,P,D,Q,L,F,R), M != there, table_conjoined_number(none,J,N,B), table_outermost(K,O,C).

% step 266: semicolon_series(noun_phrase) [core(first),semicolon,second]
step(266,item(part266(A,B,C,D,E),F,G,H),I,J,loose(punct)) :- is_noun_phrase_series(I,A,B,C,D,K,E,F,L,H), is_semicolon(J,L,G,M), B != there.

% step 267: semicolon_series(noun_phrase) [core(first),semicolon,second]
step(267,item(noun_phrase_series(A,B,C,D,conjoined,E),F,G,H),I,J,to(conj)) :- is_part266(I,A,B,K,L,E,F,M,H), is_noun_phrase(J,N,O,P,Q,E,R,M,G,S), N != there, table_conjoined_number(none,K,O,C), table_outermost(L,P,D).

% step 268: semicolon_conjoined(noun_phrase) [core(first),semicolon,second]
step(268,item(part268(A,B,C,D),E,F,G),H,I,loose(punct)) :- is_noun_phrase(H,A,B,C,J,D,K,E,L,G), is_semicolon(I,L,F,M), A != there.

% step 269: semicolon_conjoined(noun_phrase) [core(first),semicolon,second]
step(269,item(noun_phrase(A,B,C,conjoined,D,inner),E,F,G),H,I,to(conj)) :- is_part268(H,A,J,K,D,E,L,G), is_noun_phrase_conjunct(I,M,N,O,P,Q,D,L,F,R), N != there, table_conjoined_number(M,J,O,B), table_outermost(K,P,C).

% step 270: semicolon_conjoined(noun_phrase) [core(first),semicolon,second]
step(270,item(part270(A,B,C,D),E,F,G),H,I,loose(punct)) :- is_noun_phrase_series(H,J,A,B,C,K,D,E,L,G), is_semicolon(I,L,F,M), A != there.

% step 271: semicolon_conjoined(noun_phrase) [core(first),semicolon,second]
step(271,item(noun_phrase(A,B,C,conjoined,D,inner),E,F,G),H,I,to(conj)) :- is_part270(H,A,J,K,D,E,L,G), is_noun_phrase_conjunct(I,M,N,O,P,Q,D,L,F,R), N != there, table_conjoined_number(M,J,O,B), table_outermost(K,P,C).

% step 272: conjoined(center) [core(first),second]
step(272,item(center(A,conjoined,B,inner),C,D,E),F,G,to(conj)) :- is_center(F,A,H,B,I,C,J,E), is_center_conjunct(G,K,L,M,B,J,D,N), B != object, table_conjoined_moods(A,L).
step(272,item(center(A,conjoined,B,inner),C,D,E),F,G,to(conj)) :- is_center(F,A,H,B,I,C,J,E), is_center_conjunct(G,K,L,M,B,J,D,N), boundary(D,pause), table_conjoined_moods(A,L).
step(272,item(center(A,conjoined,B,inner),C,D,E),F,G,to(conj)) :- is_center(F,A,H,B,I,C,J,E), is_center_conjunct(G,K,L,M,B,J,D,N), offered(O,marks_case), J < O, O <= D, table_conjoined_moods(A,L).

% step 273: conjoined(center) [core(first),second]
step(273,item(center(A,conjoined,object,inner),B,C,D),E,F,loose(conj)) :- is_center(E,A,G,object,H,B,I,D), is_center_conjunct(F,J,K,L,object,I,C,M), not boundary(C,pause), #false : offered(N,marks_case), I < N, N <= C; table_conjoined_moods(A,K).

% step 274: series(center) [core(first),second]
step(274,item(center_series(none,A,conjoined,B),C,D,E),F,G,to(conj)) :- is_center(F,A,H,B,I,C,J,E), is_center(G,K,L,B,M,J,D,N), table_conjoined_moods(A,K), boundary(J,comma).

% step 275: longer_series(center) [core(first),second]
step(275,item(center_series(A,B,conjoined,C),D,E,F),G,H,to(conj)) :- is_center_series(G,A,B,I,C,D,J,F), is_center(H,K,L,C,M,J,E,N), table_conjoined_moods(B,K), boundary(J,comma).

% step 276: series_conjoined(center) [core(first),second]
step(276,item(center(A,conjoined,B,inner),C,D,E),F,G,to(conj)) :- is_center_series(F,H,A,I,B,C,J,E), is_center_conjunct(G,K,L,M,B,J,D,N), table_conjoined_moods(A,L).

% step 277: scope_marked(center) [scope_marker,core(first),second]
step(277,item(part277(A,B,C),D,E,F),G,H,to(preconjunction)) :- is_scope_marker(H,D,I,A), is_center(G,B,J,C,K,I,E,F).

% step 278: scope_marked(center) [scope_marker,core(first),second]
step(278,item(center(A,conjoined,B,inner),C,D,E),F,G,to(conj)) :- is_part277(F,H,A,B,C,I,E), is_center_conjunct(G,J,K,L,B,I,D,M), table_conjoined_moods(A,K).

% step 279: scope_marked_series(center) [scope_marker,core(first),second]
step(279,item(part279(A,B,C),D,E,F),G,H,to(preconjunction)) :- is_scope_marker(H,D,I,A), is_center_series(G,J,B,K,C,I,E,F).

% step 280: scope_marked_series(center) [scope_marker,core(first),second]
step(280,item(center(A,conjoined,B,inner),C,D,E),F,G,to(conj)) :- is_part279(F,H,A,B,C,I,E), is_center_conjunct(G,J,K,L,B,I,D,M), table_conjoined_moods(A,K).

% step 281: conjoined(predicate) [core(first),second]
step(281,item(predicate(A,B,C,verb,conjoined,D,E,inner),F,G,H),I,J,to(conj)) :- is_predicate(I,A,K,C,L,M,D,E,N,F,O,H), is_predicate_conjunct(J,P,A,Q,R,S,T,U,E,O,G,V), E != object, table_shared_number(K,Q,B).
step(281,item(predicate(A,B,C,verb,conjoined,D,E,inner),F,G,H),I,J,to(conj)) :- is_predicate(I,A,K,C,L,M,D,E,N,F,O,H), is_predicate_conjunct(J,P,A,Q,R,S,T,U,E,O,G,V), boundary(G,pause), table_shared_number(K,Q,B).
step(281,item(predicate(A,B,C,verb,conjoined,D,E,inner),F,G,H),I,J,to(conj)) :- is_predicate(I,A,K,C,L,M,D,E,N,F,O,H), is_predicate_conjunct(J,P,A,Q,R,S,T,U,E,O,G,V), offered(W,marks_case), O < W, W <= G, table_shared_number(K,Q,B).

% step 282: conjoined(predicate) [core(first),second]
step(282,item(predicate(A,B,C,verb,conjoined,D,object,inner),E,F,G),H,I,loose(conj)) :- is_predicate(H,A,J,C,K,L,D,object,M,E,N,G), is_predicate_conjunct(I,O,A,P,Q,R,S,T,object,N,F,U), not boundary(F,pause), #false : offered(V,marks_case), N < V, V <= F; table_shared_number(J,P,B).

% step 283: series(predicate) [core(first),second]
step(283,item(predicate_series(none,A,B,C,verb,conjoined,D,E),F,G,H),I,J,to(conj)) :- is_predicate(I,A,K,C,L,M,D,E,N,F,O,H), is_predicate(J,A,P,Q,R,S,T,E,U,O,G,V), table_shared_number(K,P,B), boundary(O,comma).

% step 284: longer_series(predicate) [core(first),second]
step(284,item(predicate_series(A,B,C,D,verb,conjoined,E,F),G,H,I),J,K,to(conj)) :- is_predicate_series(J,A,B,L,D,M,N,E,F,G,O,I), is_predicate(K,B,P,Q,R,S,T,F,U,O,H,V), table_shared_number(L,P,C), boundary(O,comma).

% step 285: series_conjoined(predicate) [core(first),second]
step(285,item(predicate(A,B,C,verb,conjoined,D,E,inner),F,G,H),I,J,to(conj)) :- is_predicate_series(I,K,A,L,C,M,N,D,E,F,O,H), is_predicate_conjunct(J,P,A,Q,R,S,T,U,E,O,G,V), table_shared_number(L,Q,B).

% step 286: scope_marked(predicate) [scope_marker,core(first),second]
step(286,item(part286(A,B,C,D,E,F),G,H,I),J,K,to(preconjunction)) :- is_scope_marker(K,G,L,A), is_predicate(J,B,C,D,M,N,E,F,O,L,H,I).

% step 287: scope_marked(predicate) [scope_marker,core(first),second]
step(287,item(predicate(A,B,C,verb,conjoined,D,E,inner),F,G,H),I,J,to(conj)) :- is_part286(I,K,A,L,C,D,E,F,M,H), is_predicate_conjunct(J,N,A,O,P,Q,R,S,E,M,G,T), table_shared_number(L,O,B).

% step 288: scope_marked_series(predicate) [scope_marker,core(first),second]
step(288,item(part288(A,B,C,D,E,F),G,H,I),J,K,to(preconjunction)) :- is_scope_marker(K,G,L,A), is_predicate_series(J,M,B,C,D,N,O,E,F,L,H,I).

% step 289: scope_marked_series(predicate) [scope_marker,core(first),second]
step(289,item(predicate(A,B,C,verb,conjoined,D,E,inner),F,G,H),I,J,to(conj)) :- is_part288(I,K,A,L,C,D,E,F,M,H), is_predicate_conjunct(J,N,A,O,P,Q,R,S,E,M,G,T), table_shared_number(L,O,B).

% step 290: semicolon_series(predicate) [core(first),semicolon,second]
step(290,item(part290(A,B,C,D,E),F,G,H),I,J,loose(punct)) :- is_predicate(I,A,B,C,K,L,D,E,M,F,N,H), is_semicolon(J,N,G,O).

% step 291: semicolon_series(predicate) [core(first),semicolon,second]
step(291,item(predicate_series(none,A,B,C,verb,conjoined,D,E),F,G,H),I,J,to(conj)) :- is_part290(I,A,K,C,D,E,F,L,H), is_predicate(J,A,M,N,O,P,Q,E,R,L,G,S), table_shared_number(K,M,B).

% step 292: semicolon_series(predicate) [core(first),semicolon,second]
step(292,item(part292(A,B,C,D,E,F),G,H,I),J,K,loose(punct)) :- is_predicate_series(J,A,B,C,D,L,M,E,F,G,N,I), is_semicolon(K,N,H,O).

% step 293: semicolon_series(predicate) [core(first),semicolon,second]
step(293,item(predicate_series(A,B,C,D,verb,conjoined,E,F),G,H,I),J,K,to(conj)) :- is_part292(J,A,B,L,D,E,F,G,M,I), is_predicate(K,B,N,O,P,Q,R,F,S,M,H,T), table_shared_number(L,N,C).

% step 294: semicolon_conjoined(predicate) [core(first),semicolon,second]
step(294,item(part294(A,B,C,D,E),F,G,H),I,J,loose(punct)) :- is_predicate(I,A,B,C,K,L,D,E,M,F,N,H), is_semicolon(J,N,G,O).

% step 295: semicolon_conjoined(predicate) [core(first),semicolon,second]
step(295,item(predicate(A,B,C,verb,conjoined,D,E,inner),F,G,H),I,J,to(conj)) :- is_part294(I,A,K,C,D,E,F,L,H), is_predicate_conjunct(J,M,A,N,O,P,Q,R,E,L,G,S), table_shared_number(K,N,B).

% step 296: semicolon_conjoined(predicate) [core(first),semicolon,second]
step(296,item(part296(A,B,C,D,E),F,G,H),I,J,loose(punct)) :- is_predicate_series(I,K,A,B,C,L,M,D,E,F,N,H), is_semicolon(J,N,G,O).

% step 297: semicolon_conjoined(predicate) [core(first),semicolon,second]
step(297,item(predicate(A,B,C,verb,conjoined,D,E,inner),F,G,H),I,J,to(conj)) :- is_part296(I,A,K,C,D,E,F,L,H), is_predicate_conjunct(J,M,A,N,O,P,Q,R,E,L,G,S), table_shared_number(K,N,B).

% step 298: conjoined(state) [core(first),second]
step(298,item(state(mixed,A,B),C,D,E),F,G,to(conj)) :- is_state(F,H,A,B,C,I,E), is_state_conjunct(G,J,K,L,B,I,D,M), table_unlike(H,K).

% step 299: series(state) [core(first),second]
step(299,item(state_series(none,mixed,A,B),C,D,E),F,G,to(conj)) :- is_state(F,H,A,B,C,I,E), is_state(G,J,K,B,I,D,L), table_unlike(H,J), boundary(I,comma).

% step 300: longer_series(state) [core(first),second]
step(300,item(state_series(A,mixed,B,C),D,E,F),G,H,to(conj)) :- is_state_series(G,A,I,B,C,D,J,F), is_state(H,K,L,C,J,E,M), table_unlike(I,K), boundary(J,comma).

% step 301: series_conjoined(state) [core(first),second]
step(301,item(state(mixed,A,B),C,D,E),F,G,to(conj)) :- is_state_series(F,H,I,A,B,C,J,E), is_state_conjunct(G,K,L,M,B,J,D,N), table_unlike(I,L).

% step 302: scope_marked(state) [scope_marker,core(first),second]
step(302,item(part302(A,B,C,D),E,F,G),H,I,to(preconjunction)) :- is_scope_marker(I,E,J,A), is_state(H,B,C,D,J,F,G).

% step 303: scope_marked(state) [scope_marker,core(first),second]
step(303,item(state(mixed,A,B),C,D,E),F,G,to(conj)) :- is_part302(F,H,I,A,B,C,J,E), is_state_conjunct(G,K,L,M,B,J,D,N), table_unlike(I,L).

% step 304: scope_marked_series(state) [scope_marker,core(first),second]
step(304,item(part304(A,B,C,D),E,F,G),H,I,to(preconjunction)) :- is_scope_marker(I,E,J,A), is_state_series(H,K,B,C,D,J,F,G).

% step 305: scope_marked_series(state) [scope_marker,core(first),second]
step(305,item(state(mixed,A,B),C,D,E),F,G,to(conj)) :- is_part304(F,H,I,A,B,C,J,E), is_state_conjunct(G,K,L,M,B,J,D,N), table_unlike(I,L).

% step 306: conjoined(adjective_phrase) [core(first),second]
step(306,item(adjective_phrase(A,B,C,D,inner),E,F,G),H,I,to(conj)) :- is_adjective_phrase(H,A,B,J,D,K,E,L,G), is_adjective_phrase_conjunct(I,M,N,O,P,D,L,F,Q), table_conjoined_shape(J,P,C).

% step 307: series(adjective_phrase) [core(first),second]
step(307,item(adjective_phrase_series(none,A,B,C,D),E,F,G),H,I,to(conj)) :- is_adjective_phrase(H,A,B,J,D,K,E,L,G), is_adjective_phrase(I,M,N,O,D,P,L,F,Q), table_conjoined_shape(J,O,C), boundary(L,comma).

% step 308: longer_series(adjective_phrase) [core(first),second]
step(308,item(adjective_phrase_series(A,B,C,D,E),F,G,H),I,J,to(conj)) :- is_adjective_phrase_series(I,A,B,C,K,E,F,L,H), is_adjective_phrase(J,M,N,O,E,P,L,G,Q), table_conjoined_shape(K,O,D), boundary(L,comma).

% step 309: series_conjoined(adjective_phrase) [core(first),second]
step(309,item(adjective_phrase(A,B,C,D,inner),E,F,G),H,I,to(conj)) :- is_adjective_phrase_series(H,J,A,B,K,D,E,L,G), is_adjective_phrase_conjunct(I,M,N,O,P,D,L,F,Q), table_conjoined_shape(K,P,C).

% step 310: scope_marked(adjective_phrase) [scope_marker,core(first),second]
step(310,item(part310(A,B,C,D,E),F,G,H),I,J,to(preconjunction)) :- is_scope_marker(J,F,K,A), is_adjective_phrase(I,B,C,D,E,L,K,G,H).

% step 311: scope_marked(adjective_phrase) [scope_marker,core(first),second]
step(311,item(adjective_phrase(A,B,C,D,inner),E,F,G),H,I,to(conj)) :- is_part310(H,J,A,B,K,D,E,L,G), is_adjective_phrase_conjunct(I,M,N,O,P,D,L,F,Q), table_conjoined_shape(K,P,C).

% step 312: scope_marked_series(adjective_phrase) [scope_marker,core(first),second]
step(312,item(part312(A,B,C,D,E),F,G,H),I,J,to(preconjunction)) :- is_scope_marker(J,F,K,A), is_adjective_phrase_series(I,L,B,C,D,E,K,G,H).

% step 313: scope_marked_series(adjective_phrase) [scope_marker,core(first),second]
step(313,item(adjective_phrase(A,B,C,D,inner),E,F,G),H,I,to(conj)) :- is_part312(H,J,A,B,K,D,E,L,G), is_adjective_phrase_conjunct(I,M,N,O,P,D,L,F,Q), table_conjoined_shape(K,P,C).

% step 314: open_series(adjective_phrase) [core(first),second]
step(314,item(adjective_phrase(A,B,C,D,inner),E,F,G),H,I,to(conj)) :- is_adjective_phrase_series(H,J,A,B,K,D,E,L,G), is_adjective_phrase(I,M,N,O,D,P,L,F,Q), table_conjoined_shape(K,O,C), boundary(L,comma).

% step 315: conjoined(wh_string) [core(first),second]
step(315,item(wh_string(A,B,C),D,E,F),G,H,to(conj)) :- is_wh_string(G,A,B,C,D,I,F), is_wh_string_conjunct(H,J,A,K,L,I,E,M).

% step 316: series(wh_string) [core(first),second]
step(316,item(wh_string_series(none,A,B,C),D,E,F),G,H,to(conj)) :- is_wh_string(G,A,B,C,D,I,F), is_wh_string(H,A,J,K,I,E,L), boundary(I,comma).

% step 317: longer_series(wh_string) [core(first),second]
step(317,item(wh_string_series(A,B,C,D),E,F,G),H,I,to(conj)) :- is_wh_string_series(H,A,B,C,D,E,J,G), is_wh_string(I,B,K,L,J,F,M), boundary(J,comma).

% step 318: series_conjoined(wh_string) [core(first),second]
step(318,item(wh_string(A,B,C),D,E,F),G,H,to(conj)) :- is_wh_string_series(G,I,A,B,C,D,J,F), is_wh_string_conjunct(H,K,A,L,M,J,E,N).

% step 319: scope_marked(wh_string) [scope_marker,core(first),second]
step(319,item(part319(A,B,C,D),E,F,G),H,I,to(preconjunction)) :- is_scope_marker(I,E,J,A), is_wh_string(H,B,C,D,J,F,G).

% step 320: scope_marked(wh_string) [scope_marker,core(first),second]
step(320,item(wh_string(A,B,C),D,E,F),G,H,to(conj)) :- is_part319(G,I,A,B,C,D,J,F), is_wh_string_conjunct(H,K,A,L,M,J,E,N).

% step 321: scope_marked_series(wh_string) [scope_marker,core(first),second]
step(321,item(part321(A,B,C,D),E,F,G),H,I,to(preconjunction)) :- is_scope_marker(I,E,J,A), is_wh_string_series(H,K,B,C,D,J,F,G).

% step 322: scope_marked_series(wh_string) [scope_marker,core(first),second]
step(322,item(wh_string(A,B,C),D,E,F),G,H,to(conj)) :- is_part321(G,I,A,B,C,D,J,F), is_wh_string_conjunct(H,K,A,L,M,J,E,N).

% step 323: conjoined(wh_phrase) [core(first),second]
step(323,item(wh_phrase(A,B,C),D,E,F),G,H,to(conj)) :- is_wh_phrase(G,A,B,C,D,I,F), is_wh_phrase_conjunct(H,J,K,L,M,I,E,N), table_alike_wh(A,K).

% step 324: series(wh_phrase) [core(first),second]
step(324,item(wh_phrase_series(none,A,B,C),D,E,F),G,H,to(conj)) :- is_wh_phrase(G,A,B,C,D,I,F), is_wh_phrase(H,J,K,L,I,E,M), table_alike_wh(A,J), boundary(I,comma).

% step 325: longer_series(wh_phrase) [core(first),second]
step(325,item(wh_phrase_series(A,B,C,D),E,F,G),H,I,to(conj)) :- is_wh_phrase_series(H,A,B,C,D,E,J,G), is_wh_phrase(I,K,L,M,J,F,N), table_alike_wh(B,K), boundary(J,comma).

% step 326: series_conjoined(wh_phrase) [core(first),second]
step(326,item(wh_phrase(A,B,C),D,E,F),G,H,to(conj)) :- is_wh_phrase_series(G,I,A,B,C,D,J,F), is_wh_phrase_conjunct(H,K,L,M,N,J,E,O), table_alike_wh(A,L).

% step 327: scope_marked(wh_phrase) [scope_marker,core(first),second]
step(327,item(part327(A,B,C,D),E,F,G),H,I,to(preconjunction)) :- is_scope_marker(I,E,J,A), is_wh_phrase(H,B,C,D,J,F,G).

% step 328: scope_marked(wh_phrase) [scope_marker,core(first),second]
step(328,item(wh_phrase(A,B,C),D,E,F),G,H,to(conj)) :- is_part327(G,I,A,B,C,D,J,F), is_wh_phrase_conjunct(H,K,L,M,N,J,E,O), table_alike_wh(A,L).

% step 329: scope_marked_series(wh_phrase) [scope_marker,core(first),second]
step(329,item(part329(A,B,C,D),E,F,G),H,I,to(preconjunction)) :- is_scope_marker(I,E,J,A), is_wh_phrase_series(H,K,B,C,D,J,F,G).

% step 330: scope_marked_series(wh_phrase) [scope_marker,core(first),second]
step(330,item(wh_phrase(A,B,C),D,E,F),G,H,to(conj)) :- is_part329(G,I,A,B,C,D,J,F), is_wh_phrase_conjunct(H,K,L,M,N,J,E,O), table_alike_wh(A,L).

% step 331: conjoined(pn) [core(first),second]
step(331,item(pn(A,B,conjoined,C),D,E,F),G,H,to(conj)) :- is_pn(G,A,B,I,C,D,J,F), is_pn_conjunct(H,K,L,M,N,C,J,E,O).

% step 332: series(pn) [core(first),second]
step(332,item(pn_series(none,A,B,conjoined,C),D,E,F),G,H,to(conj)) :- is_pn(G,A,B,I,C,D,J,F), is_pn(H,K,L,M,C,J,E,N), boundary(J,comma).

% step 333: longer_series(pn) [core(first),second]
step(333,item(pn_series(A,B,C,conjoined,D),E,F,G),H,I,to(conj)) :- is_pn_series(H,A,B,C,J,D,E,K,G), is_pn(I,L,M,N,D,K,F,O), boundary(K,comma).

% step 334: series_conjoined(pn) [core(first),second]
step(334,item(pn(A,B,conjoined,C),D,E,F),G,H,to(conj)) :- is_pn_series(G,I,A,B,J,C,D,K,F), is_pn_conjunct(H,L,M,N,O,C,K,E,P).

% step 335: scope_marked(pn) [scope_marker,core(first),second]
step(335,item(part335(A,B,C,D),E,F,G),H,I,to(preconjunction)) :- is_scope_marker(I,E,J,A), is_pn(H,B,C,K,D,J,F,G).

% step 336: scope_marked(pn) [scope_marker,core(first),second]
step(336,item(pn(A,B,conjoined,C),D,E,F),G,H,to(conj)) :- is_part335(G,I,A,B,C,D,J,F), is_pn_conjunct(H,K,L,M,N,C,J,E,O).

% step 337: scope_marked_series(pn) [scope_marker,core(first),second]
step(337,item(part337(A,B,C,D),E,F,G),H,I,to(preconjunction)) :- is_scope_marker(I,E,J,A), is_pn_series(H,K,B,C,L,D,J,F,G).

% step 338: scope_marked_series(pn) [scope_marker,core(first),second]
step(338,item(pn(A,B,conjoined,C),D,E,F),G,H,to(conj)) :- is_part337(G,I,A,B,C,D,J,F), is_pn_conjunct(H,K,L,M,N,C,J,E,O).

% step 339: semicolon_series(pn) [core(first),semicolon,second]
step(339,item(part339(A,B,C),D,E,F),G,H,loose(punct)) :- is_pn(G,A,B,I,C,D,J,F), is_semicolon(H,J,E,K).

% step 340: semicolon_series(pn) [core(first),semicolon,second]
step(340,item(pn_series(none,A,B,conjoined,C),D,E,F),G,H,to(conj)) :- is_part339(G,A,B,C,D,I,F), is_pn(H,J,K,L,C,I,E,M).

% step 341: semicolon_series(pn) [core(first),semicolon,second]
step(341,item(part341(A,B,C,D),E,F,G),H,I,loose(punct)) :- is_pn_series(H,A,B,C,J,D,E,K,G), is_semicolon(I,K,F,L).

% step 342: semicolon_series(pn) [core(first),semicolon,second]
step(342,item(pn_series(A,B,C,conjoined,D),E,F,G),H,I,to(conj)) :- is_part341(H,A,B,C,D,E,J,G), is_pn(I,K,L,M,D,J,F,N).

% step 343: semicolon_conjoined(pn) [core(first),semicolon,second]
step(343,item(part343(A,B,C),D,E,F),G,H,loose(punct)) :- is_pn(G,A,B,I,C,D,J,F), is_semicolon(H,J,E,K).

% step 344: semicolon_conjoined(pn) [core(first),semicolon,second]
step(344,item(pn(A,B,conjoined,C),D,E,F),G,H,to(conj)) :- is_part343(G,A,B,C,D,I,F), is_pn_conjunct(H,J,K,L,M,C,I,E,N).

% step 345: semicolon_conjoined(pn) [core(first),semicolon,second]
step(345,item(part345(A,B,C),D,E,F),G,H,loose(punct)) :- is_pn_series(G,I,A,B,J,C,D,K,F), is_semicolon(H,K,E,L).

% step 346: semicolon_conjoined(pn) [core(first),semicolon,second]
step(346,item(pn(A,B,conjoined,C),D,E,F),G,H,to(conj)) :- is_part345(G,A,B,C,D,I,F), is_pn_conjunct(H,J,K,L,M,C,I,E,N).

% step 347: conjoined(infinitive) [core(first),second]
step(347,item(infinitive(A,conjoined,B,C),D,E,F),G,H,to(conj)) :- is_infinitive(G,A,I,B,C,D,J,F), is_infinitive_conjunct(H,K,L,M,N,C,J,E,O).

% step 348: series(infinitive) [core(first),second]
step(348,item(infinitive_series(none,A,conjoined,B,C),D,E,F),G,H,to(conj)) :- is_infinitive(G,A,I,B,C,D,J,F), is_infinitive(H,K,L,M,C,J,E,N), boundary(J,comma).

% step 349: longer_series(infinitive) [core(first),second]
step(349,item(infinitive_series(A,B,conjoined,C,D),E,F,G),H,I,to(conj)) :- is_infinitive_series(H,A,B,J,C,D,E,K,G), is_infinitive(I,L,M,N,D,K,F,O), boundary(K,comma).

% step 350: series_conjoined(infinitive) [core(first),second]
step(350,item(infinitive(A,conjoined,B,C),D,E,F),G,H,to(conj)) :- is_infinitive_series(G,I,A,J,B,C,D,K,F), is_infinitive_conjunct(H,L,M,N,O,C,K,E,P).

% step 351: scope_marked(infinitive) [scope_marker,core(first),second]
step(351,item(part351(A,B,C,D),E,F,G),H,I,to(preconjunction)) :- is_scope_marker(I,E,J,A), is_infinitive(H,B,K,C,D,J,F,G).

% step 352: scope_marked(infinitive) [scope_marker,core(first),second]
step(352,item(infinitive(A,conjoined,B,C),D,E,F),G,H,to(conj)) :- is_part351(G,I,A,B,C,D,J,F), is_infinitive_conjunct(H,K,L,M,N,C,J,E,O).

% step 353: scope_marked_series(infinitive) [scope_marker,core(first),second]
step(353,item(part353(A,B,C,D),E,F,G),H,I,to(preconjunction)) :- is_scope_marker(I,E,J,A), is_infinitive_series(H,K,B,L,C,D,J,F,G).

% step 354: scope_marked_series(infinitive) [scope_marker,core(first),second]
step(354,item(infinitive(A,conjoined,B,C),D,E,F),G,H,to(conj)) :- is_part353(G,I,A,B,C,D,J,F), is_infinitive_conjunct(H,K,L,M,N,C,J,E,O).

% step 355: semicolon_series(infinitive) [core(first),semicolon,second]
step(355,item(part355(A,B,C),D,E,F),G,H,loose(punct)) :- is_infinitive(G,A,I,B,C,D,J,F), is_semicolon(H,J,E,K).

% step 356: semicolon_series(infinitive) [core(first),semicolon,second]
step(356,item(infinitive_series(none,A,conjoined,B,C),D,E,F),G,H,to(conj)) :- is_part355(G,A,B,C,D,I,F), is_infinitive(H,J,K,L,C,I,E,M).

% step 357: semicolon_series(infinitive) [core(first),semicolon,second]
step(357,item(part357(A,B,C,D),E,F,G),H,I,loose(punct)) :- is_infinitive_series(H,A,B,J,C,D,E,K,G), is_semicolon(I,K,F,L).

% step 358: semicolon_series(infinitive) [core(first),semicolon,second]
step(358,item(infinitive_series(A,B,conjoined,C,D),E,F,G),H,I,to(conj)) :- is_part357(H,A,B,C,D,E,J,G), is_infinitive(I,K,L,M,D,J,F,N).

% step 359: semicolon_conjoined(infinitive) [core(first),semicolon,second]
step(359,item(part359(A,B,C),D,E,F),G,H,loose(punct)) :- is_infinitive(G,A,I,B,C,D,J,F), is_semicolon(H,J,E,K).

% step 360: semicolon_conjoined(infinitive) [core(first),semicolon,second]
step(360,item(infinitive(A,conjoined,B,C),D,E,F),G,H,to(conj)) :- is_part359(G,A,B,C,D,I,F), is_infinitive_conjunct(H,J,K,L,M,C,I,E,N).

% step 361: semicolon_conjoined(infinitive) [core(first),semicolon,second]
step(361,item(part361(A,B,C),D,E,F),G,H,loose(punct)) :- is_infinitive_series(G,I,A,J,B,C,D,K,F), is_semicolon(H,K,E,L).

% step 362: semicolon_conjoined(infinitive) [core(first),semicolon,second]
step(362,item(infinitive(A,conjoined,B,C),D,E,F),G,H,to(conj)) :- is_part361(G,A,B,C,D,I,F), is_infinitive_conjunct(H,J,K,L,M,C,I,E,N).

% step 363: conjoined(adverb_phrase) [core(first),second]
step(363,item(adverb_phrase(conjoined,inner),A,B,C),D,E,to(conj)) :- is_adverb_phrase(D,F,G,A,H,C), is_adverb_phrase_conjunct(E,I,J,H,B,K).

% step 364: series(adverb_phrase) [core(first),second]
step(364,item(adverb_phrase_series(none,conjoined),A,B,C),D,E,to(conj)) :- is_adverb_phrase(D,F,G,A,H,C), is_adverb_phrase(E,I,J,H,B,K), boundary(H,comma).

% step 365: longer_series(adverb_phrase) [core(first),second]
step(365,item(adverb_phrase_series(A,conjoined),B,C,D),E,F,to(conj)) :- is_adverb_phrase_series(E,A,G,B,H,D), is_adverb_phrase(F,I,J,H,C,K), boundary(H,comma).

% step 366: series_conjoined(adverb_phrase) [core(first),second]
step(366,item(adverb_phrase(conjoined,inner),A,B,C),D,E,to(conj)) :- is_adverb_phrase_series(D,F,G,A,H,C), is_adverb_phrase_conjunct(E,I,J,H,B,K).

% step 367: scope_marked(adverb_phrase) [scope_marker,core(first),second]
step(367,item(part367(A),B,C,D),E,F,to(preconjunction)) :- is_scope_marker(F,B,G,A), is_adverb_phrase(E,H,I,G,C,D).

% step 368: scope_marked(adverb_phrase) [scope_marker,core(first),second]
step(368,item(adverb_phrase(conjoined,inner),A,B,C),D,E,to(conj)) :- is_part367(D,F,A,G,C), is_adverb_phrase_conjunct(E,H,I,G,B,J).

% step 369: scope_marked_series(adverb_phrase) [scope_marker,core(first),second]
step(369,item(part369(A),B,C,D),E,F,to(preconjunction)) :- is_scope_marker(F,B,G,A), is_adverb_phrase_series(E,H,I,G,C,D).

% step 370: scope_marked_series(adverb_phrase) [scope_marker,core(first),second]
step(370,item(adverb_phrase(conjoined,inner),A,B,C),D,E,to(conj)) :- is_part369(D,F,A,G,C), is_adverb_phrase_conjunct(E,H,I,G,B,J).

% step 371: conjoined(subordinate) [core(first),second]
step(371,item(subordinate(conjoined),A,B,C),D,E,to(conj)) :- is_subordinate(D,F,A,G,C), is_subordinate_conjunct(E,H,I,G,B,J).

% step 372: series(subordinate) [core(first),second]
step(372,item(subordinate_series(none,conjoined),A,B,C),D,E,to(conj)) :- is_subordinate(D,F,A,G,C), is_subordinate(E,H,G,B,I), boundary(G,comma).

% step 373: longer_series(subordinate) [core(first),second]
step(373,item(subordinate_series(A,conjoined),B,C,D),E,F,to(conj)) :- is_subordinate_series(E,A,G,B,H,D), is_subordinate(F,I,H,C,J), boundary(H,comma).

% step 374: series_conjoined(subordinate) [core(first),second]
step(374,item(subordinate(conjoined),A,B,C),D,E,to(conj)) :- is_subordinate_series(D,F,G,A,H,C), is_subordinate_conjunct(E,I,J,H,B,K).

% step 375: scope_marked(subordinate) [scope_marker,core(first),second]
step(375,item(part375(A),B,C,D),E,F,to(preconjunction)) :- is_scope_marker(F,B,G,A), is_subordinate(E,H,G,C,D).

% step 376: scope_marked(subordinate) [scope_marker,core(first),second]
step(376,item(subordinate(conjoined),A,B,C),D,E,to(conj)) :- is_part375(D,F,A,G,C), is_subordinate_conjunct(E,H,I,G,B,J).

% step 377: scope_marked_series(subordinate) [scope_marker,core(first),second]
step(377,item(part377(A),B,C,D),E,F,to(preconjunction)) :- is_scope_marker(F,B,G,A), is_subordinate_series(E,H,I,G,C,D).

% step 378: scope_marked_series(subordinate) [scope_marker,core(first),second]
step(378,item(subordinate(conjoined),A,B,C),D,E,to(conj)) :- is_part377(D,F,A,G,C), is_subordinate_conjunct(E,H,I,G,B,J).

% step 379: conjoined(quantity) [core(first),second]
step(379,item(quantity(plural,conjoined,inner),A,B,C),D,E,to(conj)) :- is_quantity(D,F,G,H,A,I,C), is_quantity_conjunct(E,J,K,L,I,B,M).

% step 380: series(quantity) [core(first),second]
step(380,item(quantity_series(none,plural,conjoined),A,B,C),D,E,to(conj)) :- is_quantity(D,F,G,H,A,I,C), is_quantity(E,J,K,L,I,B,M), boundary(I,comma).

% step 381: longer_series(quantity) [core(first),second]
step(381,item(quantity_series(A,plural,conjoined),B,C,D),E,F,to(conj)) :- is_quantity_series(E,A,G,H,B,I,D), is_quantity(F,J,K,L,I,C,M), boundary(I,comma).

% step 382: series_conjoined(quantity) [core(first),second]
step(382,item(quantity(plural,conjoined,inner),A,B,C),D,E,to(conj)) :- is_quantity_series(D,F,G,H,A,I,C), is_quantity_conjunct(E,J,K,L,I,B,M).

% step 383: scope_marked(quantity) [scope_marker,core(first),second]
step(383,item(part383(A),B,C,D),E,F,to(preconjunction)) :- is_scope_marker(F,B,G,A), is_quantity(E,H,I,J,G,C,D).

% step 384: scope_marked(quantity) [scope_marker,core(first),second]
step(384,item(quantity(plural,conjoined,inner),A,B,C),D,E,to(conj)) :- is_part383(D,F,A,G,C), is_quantity_conjunct(E,H,I,J,G,B,K).

% step 385: scope_marked_series(quantity) [scope_marker,core(first),second]
step(385,item(part385(A),B,C,D),E,F,to(preconjunction)) :- is_scope_marker(F,B,G,A), is_quantity_series(E,H,I,J,G,C,D).

% step 386: scope_marked_series(quantity) [scope_marker,core(first),second]
step(386,item(quantity(plural,conjoined,inner),A,B,C),D,E,to(conj)) :- is_part385(D,F,A,G,C), is_quantity_conjunct(E,H,I,J,G,B,K).

% step 387: open_series(quantity) [core(first),second]
step(387,item(quantity(plural,conjoined,inner),A,B,C),D,E,to(conj)) :- is_quantity_series(D,F,G,H,A,I,C), is_quantity(E,J,K,L,I,B,M), boundary(I,comma).

% step 388: conjoined(that_string) [core(first),second]
step(388,item(that_string(A,B),C,D,E),F,G,to(conj)) :- is_that_string(F,A,B,C,H,E), is_that_string_conjunct(G,I,J,B,H,D,K).

% step 389: series(that_string) [core(first),second]
step(389,item(that_string_series(none,A,B),C,D,E),F,G,to(conj)) :- is_that_string(F,A,B,C,H,E), is_that_string(G,I,B,H,D,J), boundary(H,comma).

% step 390: longer_series(that_string) [core(first),second]
step(390,item(that_string_series(A,B,C),D,E,F),G,H,to(conj)) :- is_that_string_series(G,A,B,C,D,I,F), is_that_string(H,J,C,I,E,K), boundary(I,comma).

% step 391: series_conjoined(that_string) [core(first),second]
step(391,item(that_string(A,B),C,D,E),F,G,to(conj)) :- is_that_string_series(F,H,A,B,C,I,E), is_that_string_conjunct(G,J,K,B,I,D,L).

% step 392: scope_marked(that_string) [scope_marker,core(first),second]
step(392,item(part392(A,B,C),D,E,F),G,H,to(preconjunction)) :- is_scope_marker(H,D,I,A), is_that_string(G,B,C,I,E,F).

% step 393: scope_marked(that_string) [scope_marker,core(first),second]
step(393,item(that_string(A,B),C,D,E),F,G,to(conj)) :- is_part392(F,H,A,B,C,I,E), is_that_string_conjunct(G,J,K,B,I,D,L).

% step 394: scope_marked_series(that_string) [scope_marker,core(first),second]
step(394,item(part394(A,B,C),D,E,F),G,H,to(preconjunction)) :- is_scope_marker(H,D,I,A), is_that_string_series(G,J,B,C,I,E,F).

% step 395: scope_marked_series(that_string) [scope_marker,core(first),second]
step(395,item(that_string(A,B),C,D,E),F,G,to(conj)) :- is_part394(F,H,A,B,C,I,E), is_that_string_conjunct(G,J,K,B,I,D,L).

% step 396: semicolon_series(that_string) [core(first),semicolon,second]
step(396,item(part396(A,B),C,D,E),F,G,loose(punct)) :- is_that_string(F,A,B,C,H,E), is_semicolon(G,H,D,I).

% step 397: semicolon_series(that_string) [core(first),semicolon,second]
step(397,item(that_string_series(none,A,B),C,D,E),F,G,to(conj)) :- is_part396(F,A,B,C,H,E), is_that_string(G,I,B,H,D,J).

% step 398: semicolon_series(that_string) [core(first),semicolon,second]
step(398,item(part398(A,B,C),D,E,F),G,H,loose(punct)) :- is_that_string_series(G,A,B,C,D,I,F), is_semicolon(H,I,E,J).

% step 399: semicolon_series(that_string) [core(first),semicolon,second]
step(399,item(that_string_series(A,B,C),D,E,F),G,H,to(conj)) :- is_part398(G,A,B,C,D,I,F), is_that_string(H,J,C,I,E,K).

% step 400: semicolon_conjoined(that_string) [core(first),semicolon,second]
step(400,item(part400(A,B),C,D,E),F,G,loose(punct)) :- is_that_string(F,A,B,C,H,E), is_semicolon(G,H,D,I).

% step 401: semicolon_conjoined(that_string) [core(first),semicolon,second]
step(401,item(that_string(A,B),C,D,E),F,G,to(conj)) :- is_part400(F,A,B,C,H,E), is_that_string_conjunct(G,I,J,B,H,D,K).

% step 402: semicolon_conjoined(that_string) [core(first),semicolon,second]
step(402,item(part402(A,B),C,D,E),F,G,loose(punct)) :- is_that_string_series(F,H,A,B,C,I,E), is_semicolon(G,I,D,J).

% step 403: semicolon_conjoined(that_string) [core(first),semicolon,second]
step(403,item(that_string(A,B),C,D,E),F,G,to(conj)) :- is_part402(F,A,B,C,H,E), is_that_string_conjunct(G,I,J,B,H,D,K).

% step 404: conjoined(than_string) [core(first),second]
step(404,item(than_string(A,B),C,D,E),F,G,to(conj)) :- is_than_string(F,A,B,C,H,E), is_than_string_conjunct(G,I,J,K,H,D,L).

% step 405: series(than_string) [core(first),second]
step(405,item(than_string_series(none,A,B),C,D,E),F,G,to(conj)) :- is_than_string(F,A,B,C,H,E), is_than_string(G,I,J,H,D,K), boundary(H,comma).

% step 406: longer_series(than_string) [core(first),second]
step(406,item(than_string_series(A,B,C),D,E,F),G,H,to(conj)) :- is_than_string_series(G,A,B,C,D,I,F), is_than_string(H,J,K,I,E,L), boundary(I,comma).

% step 407: series_conjoined(than_string) [core(first),second]
step(407,item(than_string(A,B),C,D,E),F,G,to(conj)) :- is_than_string_series(F,H,A,B,C,I,E), is_than_string_conjunct(G,J,K,L,I,D,M).

% step 408: scope_marked(than_string) [scope_marker,core(first),second]
step(408,item(part408(A,B,C),D,E,F),G,H,to(preconjunction)) :- is_scope_marker(H,D,I,A), is_than_string(G,B,C,I,E,F).

% step 409: scope_marked(than_string) [scope_marker,core(first),second]
step(409,item(than_string(A,B),C,D,E),F,G,to(conj)) :- is_part408(F,H,A,B,C,I,E), is_than_string_conjunct(G,J,K,L,I,D,M).

% step 410: scope_marked_series(than_string) [scope_marker,core(first),second]
step(410,item(part410(A,B,C),D,E,F),G,H,to(preconjunction)) :- is_scope_marker(H,D,I,A), is_than_string_series(G,J,B,C,I,E,F).

% step 411: scope_marked_series(than_string) [scope_marker,core(first),second]
step(411,item(than_string(A,B),C,D,E),F,G,to(conj)) :- is_part410(F,H,A,B,C,I,E), is_than_string_conjunct(G,J,K,L,I,D,M).

% step 412: conjoined(absolute) [core(first),second]
step(412,item(absolute,A,B,C),D,E,to(conj)) :- is_absolute(D,A,F,C), is_absolute_conjunct(E,G,F,B,H).

% step 413: series(absolute) [core(first),second]
step(413,item(absolute_series(none),A,B,C),D,E,to(conj)) :- is_absolute(D,A,F,C), is_absolute(E,F,B,G), boundary(F,comma).

% step 414: longer_series(absolute) [core(first),second]
step(414,item(absolute_series(A),B,C,D),E,F,to(conj)) :- is_absolute_series(E,A,B,G,D), is_absolute(F,G,C,H), boundary(G,comma).

% step 415: series_conjoined(absolute) [core(first),second]
step(415,item(absolute,A,B,C),D,E,to(conj)) :- is_absolute_series(D,F,A,G,C), is_absolute_conjunct(E,H,G,B,I).

% step 416: scope_marked(absolute) [scope_marker,core(first),second]
step(416,item(part416(A),B,C,D),E,F,to(preconjunction)) :- is_scope_marker(F,B,G,A), is_absolute(E,G,C,D).

% step 417: scope_marked(absolute) [scope_marker,core(first),second]
step(417,item(absolute,A,B,C),D,E,to(conj)) :- is_part416(D,F,A,G,C), is_absolute_conjunct(E,H,G,B,I).

% step 418: scope_marked_series(absolute) [scope_marker,core(first),second]
step(418,item(part418(A),B,C,D),E,F,to(preconjunction)) :- is_scope_marker(F,B,G,A), is_absolute_series(E,H,G,C,D).

% step 419: scope_marked_series(absolute) [scope_marker,core(first),second]
step(419,item(absolute,A,B,C),D,E,to(conj)) :- is_part418(D,F,A,G,C), is_absolute_conjunct(E,H,G,B,I).

% step 420: conjoined(possessor) [core(first),second]
step(420,item(possessor,A,B,C),D,E,to(conj)) :- is_possessor(D,A,F,C), is_possessor_conjunct(E,G,F,B,H).

% step 421: series(possessor) [core(first),second]
step(421,item(possessor_series(none),A,B,C),D,E,to(conj)) :- is_possessor(D,A,F,C), is_possessor(E,F,B,G), boundary(F,comma).

% step 422: longer_series(possessor) [core(first),second]
step(422,item(possessor_series(A),B,C,D),E,F,to(conj)) :- is_possessor_series(E,A,B,G,D), is_possessor(F,G,C,H), boundary(G,comma).

% step 423: series_conjoined(possessor) [core(first),second]
step(423,item(possessor,A,B,C),D,E,to(conj)) :- is_possessor_series(D,F,A,G,C), is_possessor_conjunct(E,H,G,B,I).

% step 424: scope_marked(possessor) [scope_marker,core(first),second]
step(424,item(part424(A),B,C,D),E,F,to(preconjunction)) :- is_scope_marker(F,B,G,A), is_possessor(E,G,C,D).

% step 425: scope_marked(possessor) [scope_marker,core(first),second]
step(425,item(possessor,A,B,C),D,E,to(conj)) :- is_part424(D,F,A,G,C), is_possessor_conjunct(E,H,G,B,I).

% step 426: scope_marked_series(possessor) [scope_marker,core(first),second]
step(426,item(part426(A),B,C,D),E,F,to(preconjunction)) :- is_scope_marker(F,B,G,A), is_possessor_series(E,H,G,C,D).

% step 427: scope_marked_series(possessor) [scope_marker,core(first),second]
step(427,item(possessor,A,B,C),D,E,to(conj)) :- is_part426(D,F,A,G,C), is_possessor_conjunct(E,H,G,B,I).

% step 428: and_so_on [core(noun_phrase),etcetera]
step(428,item(noun_phrase(A,any,B,conjoined,C,inner),D,E,F),G,H,to(conj)) :- is_noun_phrase(G,A,I,B,J,C,K,D,L,F), is_etcetera(H,L,E,M).

% step 429: and_so_on [core(noun_phrase_series),etcetera]
step(429,item(noun_phrase(A,any,B,conjoined,C,inner),D,E,F),G,H,to(conj)) :- is_noun_phrase_series(G,I,A,J,B,K,C,D,L,F), is_etcetera(H,L,E,M).

% step 430: conjunct(preposition) [conjunction,core(preposition)]
step(430,item(preposition_repeated,A,B,C),D,E,to(cc)) :- is_conjunction(E,A,F,G), is_preposition(D,F,B,C).

% step 431: conjunct(article) [conjunction,core(article)]
step(431,item(article_repeated,A,B,C),D,E,to(cc)) :- is_conjunction(E,A,F,G), is_article(D,F,B,C).

% step 432: conjunct(possessive_pronoun) [conjunction,core(possessive_pronoun)]
step(432,item(possessive_pronoun_repeated,A,B,C),D,E,to(cc)) :- is_conjunction(E,A,F,G), is_possessive_pronoun(D,F,B,C).

% step 433: conjunct(modal) [conjunction,core(modal)]
step(433,item(modal_repeated,A,B,C),D,E,to(cc)) :- is_conjunction(E,A,F,G), is_modal(D,F,B,C).

% step 434: conjunct(subordinator) [conjunction,core(subordinator)]
step(434,item(subordinator_repeated,A,B,C),D,E,to(cc)) :- is_conjunction(E,A,F,G), is_subordinator(D,F,B,C).

% step 435: conjoined(preposition) [core(first),second]
step(435,item(preposition_pair,A,B,C),D,E,to(conj)) :- is_preposition(D,A,F,C), is_preposition_repeated(E,F,B,G).

% step 436: conjoined(article) [core(first),second]
step(436,item(article_pair,A,B,C),D,E,to(conj)) :- is_article(D,A,F,C), is_article_repeated(E,F,B,G).

% step 437: conjoined(possessive_pronoun) [core(first),second]
step(437,item(possessive_pronoun_pair,A,B,C),D,E,to(conj)) :- is_possessive_pronoun(D,A,F,C), is_possessive_pronoun_repeated(E,F,B,G).

% step 438: conjoined(modal) [core(first),second]
step(438,item(modal_pair,A,B,C),D,E,to(conj)) :- is_modal(D,A,F,C), is_modal_repeated(E,F,B,G).

% step 439: conjoined(subordinator) [core(first),second]
step(439,item(subordinator_pair,A,B,C),D,E,to(conj)) :- is_subordinator(D,A,F,C), is_subordinator_repeated(E,F,B,G).

% step 440: conjunct(preposition) [conjunction,core(preposition),of]
step(440,item(part440,A,B,C),D,E,to(cc)) :- is_conjunction(E,A,F,G), is_preposition(D,F,B,C), has(C,word(out)).

% step 441: conjunct(preposition) [conjunction,core(preposition),of]
step(441,item(preposition_repeated,A,B,C),D,E,loose(marker)) :- is_part440(D,A,F,C), is_preposition(E,F,B,G), has(G,word(of)).

% step 442: conjunct(subordinator) [conjunction,adverb,core(subordinator)]
step(442,item(part442,A,B,C),D,E,to(advmod)) :- is_adverb(E,A,F,G), is_subordinator(D,F,B,C), has(G,word(only)).

% step 443: conjunct(subordinator) [conjunction,adverb,core(subordinator)]
step(443,item(subordinator_repeated,A,B,C),D,E,to(cc)) :- is_conjunction(E,A,F,G), is_part442(D,F,B,C).

% step 444: first_part [core(noun),hyphen]
step(444,item(first_part,A,B,C),D,E,loose(punct)) :- is_noun(D,A,F,C), is_hyphen(E,F,B,G).

% step 445: first_part [core(name),hyphen]
step(445,item(first_part,A,B,C),D,E,loose(punct)) :- is_name(D,A,F,C), is_hyphen(E,F,B,G).

% step 446: first_part [core(adjective),hyphen]
step(446,item(first_part,A,B,C),D,E,loose(punct)) :- is_adjective(D,A,F,C), is_hyphen(E,F,B,G).

% step 447: first_part [core(adverb),hyphen]
step(447,item(first_part,A,B,C),D,E,loose(punct)) :- is_adverb(D,A,F,C), is_hyphen(E,F,B,G).

% step 448: first_part [core(quantity),hyphen]
step(448,item(first_part,A,B,C),D,E,loose(punct)) :- is_quantity(D,F,G,H,A,I,C), is_hyphen(E,I,B,J).

% step 449: first_part [core(verb),hyphen]
step(449,item(first_part,A,B,C),D,E,loose(punct)) :- is_verb(D,A,F,C), is_hyphen(E,F,B,G).

% step 450: first_part [core(preposition),hyphen]
step(450,item(first_part,A,B,C),D,E,loose(punct)) :- is_preposition(D,A,F,C), is_hyphen(E,F,B,G).

% step 451: first_part [core(article),hyphen]
step(451,item(first_part,A,B,C),D,E,loose(punct)) :- is_article(D,A,F,C), is_hyphen(E,F,B,G).

% step 452: first_part [core(symbol),hyphen]
step(452,item(first_part,A,B,C),D,E,loose(punct)) :- is_symbol(D,A,F,C), is_hyphen(E,F,B,G).

% step 453: first_part [core(hyphenated_noun),hyphen]
step(453,item(first_part,A,B,C),D,E,loose(punct)) :- is_hyphenated_noun(D,F,A,G,C), is_hyphen(E,G,B,H).

% step 454: first_part [first_part,core(adjective),hyphen]
step(454,item(part454,A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_adjective(D,F,B,C).

% step 455: first_part [first_part,core(adjective),hyphen]
step(455,item(first_part,A,B,C),D,E,loose(punct)) :- is_part454(D,A,F,C), is_hyphen(E,F,B,G).

% step 456: first_part [first_part,core(verb),hyphen]
step(456,item(part456,A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_verb(D,F,B,C).

% step 457: first_part [first_part,core(verb),hyphen]
step(457,item(first_part,A,B,C),D,E,loose(punct)) :- is_part456(D,A,F,C), is_hyphen(E,F,B,G).

% step 458: first_part [first_part,core(number),hyphen]
step(458,item(part458,A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_number(D,F,B,C).

% step 459: first_part [first_part,core(number),hyphen]
step(459,item(first_part,A,B,C),D,E,loose(punct)) :- is_part458(D,A,F,C), is_hyphen(E,F,B,G).

% step 460: first_part [first_part,core(adverb),hyphen]
step(460,item(part460,A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_adverb(D,F,B,C), has(C,superlative).

% step 461: first_part [first_part,core(adverb),hyphen]
step(461,item(first_part,A,B,C),D,E,loose(punct)) :- is_part460(D,A,F,C), is_hyphen(E,F,B,G).

% step 462: last_part [hyphen,core(particle)]
step(462,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_particle(D,F,B,C).

% step 463: last_part [hyphen,core(number)]
step(463,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_number(D,F,B,C).

% step 464: last_part [hyphen,core(preposition)]
step(464,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_preposition(D,F,B,C), has(C,word(like)).

% step 465: last_part [hyphen,core(auxiliary)]
step(465,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_auxiliary(D,F,B,C), has(C,form(base)).

% step 466: last_part [hyphen,core(adverb)]
step(466,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_adverb(D,F,B,C), has(C,superlative).

% step 467: last_part [hyphen,preposition,second,core(noun)]
step(467,item(part467,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_noun(D,F,B,C).

% step 468: last_part [hyphen,preposition,second,core(noun)]
step(468,item(part468,A,B,C),D,E,loose(hyphenated)) :- is_preposition(E,A,F,G), is_part467(D,F,B,C).

% step 469: last_part [hyphen,preposition,second,core(noun)]
step(469,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part468(D,F,B,C).

% step 470: last_part [hyphen,preposition,second,first_part,core(noun)]
step(470,item(part470,A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_noun(D,F,B,C), has(G,word(the)).

% step 471: last_part [hyphen,preposition,second,first_part,core(noun)]
step(471,item(part471,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part470(D,F,B,C).

% step 472: last_part [hyphen,preposition,second,first_part,core(noun)]
step(472,item(part472,A,B,C),D,E,loose(hyphenated)) :- is_preposition(E,A,F,G), is_part471(D,F,B,C).

% step 473: last_part [hyphen,preposition,second,first_part,core(noun)]
step(473,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part472(D,F,B,C).

% step 474: last_part [hyphen,preposition,second,core(name)]
step(474,item(part474,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_name(D,F,B,C).

% step 475: last_part [hyphen,preposition,second,core(name)]
step(475,item(part475,A,B,C),D,E,loose(hyphenated)) :- is_preposition(E,A,F,G), is_part474(D,F,B,C).

% step 476: last_part [hyphen,preposition,second,core(name)]
step(476,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part475(D,F,B,C).

% step 477: last_part [hyphen,preposition,second,first_part,core(name)]
step(477,item(part477,A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_name(D,F,B,C), has(G,word(the)).

% step 478: last_part [hyphen,preposition,second,first_part,core(name)]
step(478,item(part478,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part477(D,F,B,C).

% step 479: last_part [hyphen,preposition,second,first_part,core(name)]
step(479,item(part479,A,B,C),D,E,loose(hyphenated)) :- is_preposition(E,A,F,G), is_part478(D,F,B,C).

% step 480: last_part [hyphen,preposition,second,first_part,core(name)]
step(480,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part479(D,F,B,C).

% step 481: last_part [hyphen,preposition,second,core(number)]
step(481,item(part481,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_number(D,F,B,C).

% step 482: last_part [hyphen,preposition,second,core(number)]
step(482,item(part482,A,B,C),D,E,loose(hyphenated)) :- is_preposition(E,A,F,G), is_part481(D,F,B,C).

% step 483: last_part [hyphen,preposition,second,core(number)]
step(483,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part482(D,F,B,C).

% step 484: last_part [hyphen,preposition,second,first_part,core(number)]
step(484,item(part484,A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_number(D,F,B,C), has(G,word(the)).

% step 485: last_part [hyphen,preposition,second,first_part,core(number)]
step(485,item(part485,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part484(D,F,B,C).

% step 486: last_part [hyphen,preposition,second,first_part,core(number)]
step(486,item(part486,A,B,C),D,E,loose(hyphenated)) :- is_preposition(E,A,F,G), is_part485(D,F,B,C).

% step 487: last_part [hyphen,preposition,second,first_part,core(number)]
step(487,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part486(D,F,B,C).

% step 488: last_part [hyphen,conjunction,second,core(noun)]
step(488,item(part488,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_noun(D,F,B,C).

% step 489: last_part [hyphen,conjunction,second,core(noun)]
step(489,item(part489,A,B,C),D,E,loose(hyphenated)) :- is_conjunction(E,A,F,G), is_part488(D,F,B,C).

% step 490: last_part [hyphen,conjunction,second,core(noun)]
step(490,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part489(D,F,B,C).

% step 491: last_part [hyphen,conjunction,second,first_part,core(noun)]
step(491,item(part491,A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_noun(D,F,B,C), has(G,word(the)).

% step 492: last_part [hyphen,conjunction,second,first_part,core(noun)]
step(492,item(part492,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part491(D,F,B,C).

% step 493: last_part [hyphen,conjunction,second,first_part,core(noun)]
step(493,item(part493,A,B,C),D,E,loose(hyphenated)) :- is_conjunction(E,A,F,G), is_part492(D,F,B,C).

% step 494: last_part [hyphen,conjunction,second,first_part,core(noun)]
step(494,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part493(D,F,B,C).

% step 495: last_part [hyphen,conjunction,second,core(name)]
step(495,item(part495,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_name(D,F,B,C).

% step 496: last_part [hyphen,conjunction,second,core(name)]
step(496,item(part496,A,B,C),D,E,loose(hyphenated)) :- is_conjunction(E,A,F,G), is_part495(D,F,B,C).

% step 497: last_part [hyphen,conjunction,second,core(name)]
step(497,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part496(D,F,B,C).

% step 498: last_part [hyphen,conjunction,second,first_part,core(name)]
step(498,item(part498,A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_name(D,F,B,C), has(G,word(the)).

% step 499: last_part [hyphen,conjunction,second,first_part,core(name)]
step(499,item(part499,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part498(D,F,B,C).

% step 500: last_part [hyphen,conjunction,second,first_part,core(name)]
step(500,item(part500,A,B,C),D,E,loose(hyphenated)) :- is_conjunction(E,A,F,G), is_part499(D,F,B,C).

% step 501: last_part [hyphen,conjunction,second,first_part,core(name)]
step(501,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part500(D,F,B,C).

% step 502: last_part [hyphen,conjunction,second,core(adjective)]
step(502,item(part502,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_adjective(D,F,B,C).

% step 503: last_part [hyphen,conjunction,second,core(adjective)]
step(503,item(part503,A,B,C),D,E,loose(hyphenated)) :- is_conjunction(E,A,F,G), is_part502(D,F,B,C).

% step 504: last_part [hyphen,conjunction,second,core(adjective)]
step(504,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part503(D,F,B,C).

% step 505: last_part [hyphen,conjunction,second,first_part,core(adjective)]
step(505,item(part505,A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_adjective(D,F,B,C), has(G,word(the)).

% step 506: last_part [hyphen,conjunction,second,first_part,core(adjective)]
step(506,item(part506,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part505(D,F,B,C).

% step 507: last_part [hyphen,conjunction,second,first_part,core(adjective)]
step(507,item(part507,A,B,C),D,E,loose(hyphenated)) :- is_conjunction(E,A,F,G), is_part506(D,F,B,C).

% step 508: last_part [hyphen,conjunction,second,first_part,core(adjective)]
step(508,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part507(D,F,B,C).

% step 509: last_part [hyphen,conjunction,second,core(verb)]
step(509,item(part509,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_verb(D,F,B,C), not has(C,form(past)).

% step 510: last_part [hyphen,conjunction,second,core(verb)]
step(510,item(part510,A,B,C),D,E,loose(hyphenated)) :- is_conjunction(E,A,F,G), is_part509(D,F,B,C).

% step 511: last_part [hyphen,conjunction,second,core(verb)]
step(511,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part510(D,F,B,C).

% step 512: last_part [hyphen,conjunction,second,first_part,core(verb)]
step(512,item(part512,A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_verb(D,F,B,C), has(G,word(the)), not has(C,form(past)).

% step 513: last_part [hyphen,conjunction,second,first_part,core(verb)]
step(513,item(part513,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part512(D,F,B,C).

% step 514: last_part [hyphen,conjunction,second,first_part,core(verb)]
step(514,item(part514,A,B,C),D,E,loose(hyphenated)) :- is_conjunction(E,A,F,G), is_part513(D,F,B,C).

% step 515: last_part [hyphen,conjunction,second,first_part,core(verb)]
step(515,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part514(D,F,B,C).

% step 516: last_part [hyphen,to,second,core(verb)]
step(516,item(part516,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_verb(D,F,B,C), has(C,form(base)).

% step 517: last_part [hyphen,to,second,core(verb)]
step(517,item(part517,A,B,C),D,E,loose(hyphenated)) :- is_to(E,A,F,G), is_part516(D,F,B,C).

% step 518: last_part [hyphen,to,second,core(verb)]
step(518,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part517(D,F,B,C).

% step 519: last_part [hyphen,to,second,first_part,core(verb)]
step(519,item(part519,A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_verb(D,F,B,C), has(G,word(the)), has(C,form(base)).

% step 520: last_part [hyphen,to,second,first_part,core(verb)]
step(520,item(part520,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part519(D,F,B,C).

% step 521: last_part [hyphen,to,second,first_part,core(verb)]
step(521,item(part521,A,B,C),D,E,loose(hyphenated)) :- is_to(E,A,F,G), is_part520(D,F,B,C).

% step 522: last_part [hyphen,to,second,first_part,core(verb)]
step(522,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part521(D,F,B,C).

% step 523: last_part [hyphen,article,second,core(noun)]
step(523,item(part523,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_noun(D,F,B,C).

% step 524: last_part [hyphen,article,second,core(noun)]
step(524,item(part524,A,B,C),D,E,loose(hyphenated)) :- is_article(E,A,F,G), is_part523(D,F,B,C).

% step 525: last_part [hyphen,article,second,core(noun)]
step(525,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part524(D,F,B,C).

% step 526: last_part [hyphen,article,second,first_part,core(noun)]
step(526,item(part526,A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_noun(D,F,B,C), has(G,word(the)).

% step 527: last_part [hyphen,article,second,first_part,core(noun)]
step(527,item(part527,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part526(D,F,B,C).

% step 528: last_part [hyphen,article,second,first_part,core(noun)]
step(528,item(part528,A,B,C),D,E,loose(hyphenated)) :- is_article(E,A,F,G), is_part527(D,F,B,C).

% step 529: last_part [hyphen,article,second,first_part,core(noun)]
step(529,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part528(D,F,B,C).

% step 530: last_part [hyphen,article,second,core(name)]
step(530,item(part530,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_name(D,F,B,C).

% step 531: last_part [hyphen,article,second,core(name)]
step(531,item(part531,A,B,C),D,E,loose(hyphenated)) :- is_article(E,A,F,G), is_part530(D,F,B,C).

% step 532: last_part [hyphen,article,second,core(name)]
step(532,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part531(D,F,B,C).

% step 533: last_part [hyphen,article,second,first_part,core(name)]
step(533,item(part533,A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_name(D,F,B,C), has(G,word(the)).

% step 534: last_part [hyphen,article,second,first_part,core(name)]
step(534,item(part534,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part533(D,F,B,C).

% step 535: last_part [hyphen,article,second,first_part,core(name)]
step(535,item(part535,A,B,C),D,E,loose(hyphenated)) :- is_article(E,A,F,G), is_part534(D,F,B,C).

% step 536: last_part [hyphen,article,second,first_part,core(name)]
step(536,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part535(D,F,B,C).

% step 537: last_part [hyphen,article,second,core(number)]
step(537,item(part537,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_number(D,F,B,C).

% step 538: last_part [hyphen,article,second,core(number)]
step(538,item(part538,A,B,C),D,E,loose(hyphenated)) :- is_article(E,A,F,G), is_part537(D,F,B,C).

% step 539: last_part [hyphen,article,second,core(number)]
step(539,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part538(D,F,B,C).

% step 540: last_part [hyphen,article,second,first_part,core(number)]
step(540,item(part540,A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_number(D,F,B,C), has(G,word(the)).

% step 541: last_part [hyphen,article,second,first_part,core(number)]
step(541,item(part541,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part540(D,F,B,C).

% step 542: last_part [hyphen,article,second,first_part,core(number)]
step(542,item(part542,A,B,C),D,E,loose(hyphenated)) :- is_article(E,A,F,G), is_part541(D,F,B,C).

% step 543: last_part [hyphen,article,second,first_part,core(number)]
step(543,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part542(D,F,B,C).

% step 544: last_part [hyphen,pronoun,second,core(particle)]
step(544,item(part544,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_particle(D,F,B,C).

% step 545: last_part [hyphen,pronoun,second,core(particle)]
step(545,item(part545,A,B,C),D,E,loose(hyphenated)) :- is_pronoun(E,A,F,G), is_part544(D,F,B,C).

% step 546: last_part [hyphen,pronoun,second,core(particle)]
step(546,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part545(D,F,B,C).

% step 547: last_part [hyphen,pronoun,second,first_part,core(particle)]
step(547,item(part547,A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_particle(D,F,B,C), has(G,word(the)).

% step 548: last_part [hyphen,pronoun,second,first_part,core(particle)]
step(548,item(part548,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part547(D,F,B,C).

% step 549: last_part [hyphen,pronoun,second,first_part,core(particle)]
step(549,item(part549,A,B,C),D,E,loose(hyphenated)) :- is_pronoun(E,A,F,G), is_part548(D,F,B,C).

% step 550: last_part [hyphen,pronoun,second,first_part,core(particle)]
step(550,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part549(D,F,B,C).

% step 551: hyphenated_noun [first_part,core(noun)]
step(551,item(hyphenated_noun(A),B,C,D),E,F,loose(hyphenated)) :- is_first_part(F,B,G,H), is_noun(E,G,C,D), has(D,number(A)).

% step 552: hyphenated_noun [first_part,core(name)]
step(552,item(hyphenated_noun(A),B,C,D),E,F,loose(hyphenated)) :- is_first_part(F,B,G,H), is_name(E,G,C,D), has(D,number(A)).

% step 553: hyphenated_noun [first_part,core(verb)]
step(553,item(hyphenated_noun(singular),A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_verb(D,F,B,C), has(C,form(ing)).

% step 554: hyphenated_noun [core(noun),last_part]
step(554,item(hyphenated_noun(any),A,B,C),D,E,loose(hyphenated)) :- is_noun(D,A,F,C), is_last_part(E,F,B,G).

% step 555: hyphenated_noun [core(name),last_part]
step(555,item(hyphenated_noun(any),A,B,C),D,E,loose(hyphenated)) :- is_name(D,A,F,C), is_last_part(E,F,B,G).

% step 556: hyphenated_noun [core(verb),last_part]
step(556,item(hyphenated_noun(any),A,B,C),D,E,loose(hyphenated)) :- is_verb(D,A,F,C), is_last_part(E,F,B,G).

% step 557: hyphenated_noun [core(adjective),last_part]
step(557,item(hyphenated_noun(any),A,B,C),D,E,loose(hyphenated)) :- is_adjective(D,A,F,C), is_last_part(E,F,B,G).

% step 558: hyphenated_noun [core(adverb),last_part]
step(558,item(hyphenated_noun(any),A,B,C),D,E,loose(hyphenated)) :- is_adverb(D,A,F,C), is_last_part(E,F,B,G).

% step 559: hyphenated_noun [core(modal),last_part]
step(559,item(hyphenated_noun(any),A,B,C),D,E,loose(hyphenated)) :- is_modal(D,A,F,C), is_last_part(E,F,B,G).

% step 560: hyphenated [core(hyphenated_noun)]
step(560,item(noun_phrase(name,A,none,plain,none,inner),B,C,D),E,none,none) :- is_hyphenated_noun(E,A,B,C,D).

% step 561: hyphenated_adjective [first_part,core(adjective)]
step(561,item(adjective_phrase(adjective,any,plain,none,inner),A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_adjective(D,F,B,C).

% step 562: hyphenated_adjective [first_part,core(verb)]
step(562,item(adjective_phrase(adjective,any,plain,none,inner),A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_verb(D,F,B,C), has(C,form(ing)).
step(562,item(adjective_phrase(adjective,any,plain,none,inner),A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_verb(D,F,B,C), has(C,form(en)).

% step 563: hyphenated_verb [first_part,core(verb)]
step(563,item(verb_group(A,B,no),C,D,E),F,G,loose(hyphenated)) :- is_first_part(G,C,H,I), is_verb(F,H,D,E), has(E,form(J)), table_inflection(J,A,B).

% step 564: lone_adjective_word [core(adjective)]
step(564,item(adjective_phrase(adjective,any,plain,none,inner),A,B,C),D,none,none) :- is_adjective(D,A,B,C).

% step 565: participle [core(verb)]
step(565,item(adjective_phrase(participle,any,plain,none,inner),A,B,C),D,none,none) :- is_verb(D,A,B,C), has(C,form(ing)).
step(565,item(adjective_phrase(participle,any,plain,none,inner),A,B,C),D,none,none) :- is_verb(D,A,B,C), has(C,form(en)).

% step 566: than_or [core(adjective),unfinished]
step(566,item(adjective_phrase(adjective,any,plain,none,inner),A,B,C),D,E,loose(marker)) :- is_adjective(D,A,F,C), is_than(E,F,B,G), has(C,degree(comparative)), has(G,word(than)), offered(H,word(equal)), B < H.

% step 567: than_or [core(quantifier),unfinished]
step(567,item(adjective_phrase(adjective,any,plain,none,inner),A,B,C),D,E,loose(marker)) :- is_quantifier(D,A,F,C), is_than(E,F,B,G), has(C,comparative), has(G,word(than)), offered(H,word(equal)), B < H.

% step 568: lone_adverb [core(adverb)]
step(568,item(adverb_phrase(plain,inner),A,B,C),D,none,none) :- is_adverb(D,A,B,C).

% step 569: pn [preposition,core(object)]
step(569,item(pn(A,nominal,plain,B),C,D,E),F,G,to(case)) :- is_preposition(G,C,H,I), is_noun_phrase(F,J,K,L,M,B,N,H,D,E), has(I,word(A)), J != gerund, J != there.

% step 570: pn [preposition,core(object)]
step(570,item(pn(A,nominal,plain,B),C,D,E),F,G,to(case)) :- is_preposition_pair(G,C,H,I), is_noun_phrase(F,J,K,L,M,B,N,H,D,E), has(I,word(A)), J != gerund, J != there.

% step 571: p_ving [preposition,core(gerund)]
step(571,item(pn(A,verbal,plain,B),C,D,E),F,G,to(marker)) :- is_preposition(G,C,H,I), is_noun_phrase(F,gerund,J,K,L,B,M,H,D,E), has(I,word(A)).

% step 572: p_question [preposition,core(wh_string)]
step(572,item(pn(A,verbal,plain,none),B,C,D),E,F,to(marker)) :- is_preposition(F,B,G,H), is_wh_string(E,interrogative,I,J,G,C,D), has(H,word(A)).

% step 573: p_pn [preposition,core(pn)]
step(573,item(pn(A,nominal,plain,B),C,D,E),F,G,to(marker)) :- is_preposition(G,C,H,I), is_pn(F,J,nominal,K,B,H,D,E), has(I,word(A)), has(I,before_preposition).

% step 574: p_adjective [preposition,core(adjective_phrase)]
step(574,item(pn(A,adjectival,plain,none),B,C,D),E,F,to(marker)) :- is_preposition(F,B,G,H), is_adjective_phrase(E,adjective,I,J,none,K,G,C,D), has(H,word(A)), has(H,before_adjective).

% step 575: p_adjective [preposition,core(quantifier)]
step(575,item(pn(A,adjectival,plain,none),B,C,D),E,F,to(marker)) :- is_preposition(F,B,G,H), is_quantifier(E,G,C,D), has(H,word(A)), has(H,before_adjective), has(D,word(I)), among(I,(least,most)).
among(least,(least,most)).
among(most,(least,most)).

% step 576: p_adverb [preposition,core(adverb_phrase)]
step(576,item(pn(A,adjectival,plain,none),B,C,D),E,F,to(marker)) :- is_preposition(F,B,G,H), is_adverb_phrase(E,I,J,G,C,D), has(H,word(A)), has(H,before_adverb), has(D,points).
step(576,item(pn(A,adjectival,plain,none),B,C,D),E,F,to(marker)) :- is_preposition(F,B,G,H), is_adverb_phrase(E,I,J,G,C,D), has(H,word(A)), has(H,before_adverb), has(D,place).
step(576,item(pn(A,adjectival,plain,none),B,C,D),E,F,to(marker)) :- is_preposition(F,B,G,H), is_adverb_phrase(E,I,J,G,C,D), has(H,word(A)), has(H,before_adverb), has(D,word(K)), among(K,(recently,long,far,later,ever)).
among(ever,(recently,long,far,later,ever)).
among(far,(recently,long,far,later,ever)).
among(later,(recently,long,far,later,ever)).
among(long,(recently,long,far,later,ever)).
among(recently,(recently,long,far,later,ever)).

% step 577: p_colon [preposition,colon,core(object)]
step(577,item(part577(A),B,C,D),E,F,loose(punct)) :- is_colon(F,B,G,H), is_noun_phrase(E,I,J,K,L,A,M,G,C,D), among(I,(common,name,quantity)).
among(common,(common,name,quantity)).
among(name,(common,name,quantity)).
among(quantity,(common,name,quantity)).

% step 578: p_colon [preposition,colon,core(object)]
step(578,item(pn(A,nominal,plain,B),C,D,E),F,G,to(case)) :- is_preposition(G,C,H,I), is_part577(F,B,H,D,E), has(I,word(A)).

% step 579: conjunct(so) [conjunction,core(adverb)]
step(579,item(or_so,A,B,C),D,E,to(cc)) :- is_conjunction(E,A,F,G), is_adverb(D,F,B,C), has(G,word(or)), has(C,word(so)).

% step 580: qualified_noun [adverb_phrase,core(noun_phrase)]
step(580,item(qualified_noun,A,B,C),D,E,to(advmod)) :- is_adverb_phrase(E,F,G,A,H,I), is_noun_phrase(D,J,K,L,M,none,N,H,B,C), boundary(A,comma), not has(I,focus), not has(I,only_grades), among(J,(common,name,quantity)), boundary(B,pause).
among(common,(common,name,quantity)).
among(name,(common,name,quantity)).
among(quantity,(common,name,quantity)).

% step 581: qualified_noun [pn,core(noun_phrase)]
step(581,item(qualified_noun,A,B,C),D,E,to(on_noun)) :- is_pn(E,F,G,H,none,A,I,J), is_noun_phrase(D,K,L,M,N,none,O,I,B,C), boundary(A,comma), among(K,(common,name,quantity)), boundary(B,pause).
among(common,(common,name,quantity)).
among(name,(common,name,quantity)).
among(quantity,(common,name,quantity)).

% step 582: noun [core(noun)]
step(582,item(noun_phrase(common,A,none,plain,none,inner),B,C,D),E,none,none) :- is_noun(E,B,C,D), has(D,number(A)).

% step 583: name [core(full_name)]
step(583,item(noun_phrase(name,A,none,plain,none,inner),B,C,D),E,none,none) :- is_full_name(E,A,B,C,D).

% step 584: pronoun [core(pronoun)]
step(584,item(noun_phrase(pronoun,A,closed,plain,none,inner),B,C,D),E,none,none) :- is_pronoun(E,B,C,D), has(D,number(A)).

% step 585: there [core(expletive)]
step(585,item(noun_phrase(there,any,closed,plain,none,inner),A,B,C),D,none,none) :- is_expletive(D,A,B,C).

% step 586: symbol [core(symbol)]
step(586,item(noun_phrase(name,singular,none,plain,none,inner),A,B,C),D,none,none) :- is_symbol(D,A,B,C).

% step 587: first_name [core(name)]
step(587,item(full_name(A),B,C,D),E,none,none) :- is_name(E,B,C,D), has(D,number(A)).

% step 588: further_name [core(full_name),name]
step(588,item(full_name(A),B,C,D),E,F,to(flat)) :- is_full_name(E,A,B,G,D), is_name(F,G,C,H).

% step 589: further_name [core(full_name),hyphen,name]
step(589,item(part589(A),B,C,D),E,F,loose(punct)) :- is_full_name(E,A,B,G,D), is_hyphen(F,G,C,H).

% step 590: further_name [core(full_name),hyphen,name]
step(590,item(full_name(A),B,C,D),E,F,to(flat)) :- is_part589(E,A,B,G,D), is_name(F,G,C,H).

% step 591: lone_article [core(article),omitted(noun)]
step(591,item(noun_phrase(quantity,A,article,plain,none,inner),B,C,D),E,none,none) :- is_article(E,B,C,D), has(D,stands_alone), has(D,number(A)).

% step 592: lone_quantity [core(quantity),omitted(noun)]
step(592,item(noun_phrase(quantity,any,none,A,none,inner),B,C,D),E,none,none) :- is_quantity(E,F,A,G,B,C,D).

% step 593: lone_adjective [article,core(adjective_phrase),omitted(noun)]
step(593,item(noun_phrase(quantity,any,article,A,B,inner),C,D,E),F,G,to(det)) :- is_article(G,C,H,I), is_adjective_phrase(F,J,K,A,B,L,H,D,E), has(I,definite), A != extended.
step(593,item(noun_phrase(quantity,any,article,A,B,inner),C,D,E),F,G,to(det)) :- is_article(G,C,H,I), is_adjective_phrase(F,J,K,A,B,L,H,D,E), has(I,word(no)), A != extended.
step(593,item(noun_phrase(quantity,any,article,A,B,inner),C,D,E),F,G,to(det)) :- is_article(G,C,H,I), is_adjective_phrase(F,J,K,A,B,L,H,D,E), has(I,word(any)), A != extended.

% step 594: lone_adjective [possessive_pronoun,core(adjective_phrase),omitted(noun)]
step(594,item(noun_phrase(quantity,any,article,A,B,inner),C,D,E),F,G,to(nmod_poss)) :- is_possessive_pronoun(G,C,H,I), is_adjective_phrase(F,J,K,A,B,L,H,D,E), A != extended.

% step 595: lone_adjective [possessor,core(adjective_phrase),omitted(noun)]
step(595,item(noun_phrase(quantity,any,article,A,B,inner),C,D,E),F,G,to(nmod_poss)) :- is_possessor(G,C,H,I), is_adjective_phrase(F,J,K,A,B,L,H,D,E), A != extended.

% step 596: lone_possessor [core(possessor),omitted(noun)]
step(596,item(noun_phrase(quantity,any,closed,plain,none,inner),A,B,C),D,none,none) :- is_possessor(D,A,B,C).

% step 597: ving_noun [core(verb)]
step(597,item(noun_phrase(common,singular,none,plain,none,inner),A,B,C),D,none,none) :- is_verb(D,A,B,C), has(C,form(ing)).

% step 598: gerund [core(predicate)]
step(598,item(noun_phrase(gerund,singular,closed,plain,A,inner),B,C,D),E,none,none) :- is_predicate(E,ing,F,any,G,H,I,A,J,B,C,D).

% step 599: gerund_with_subject [agent,core(predicate)]
step(599,item(noun_phrase(gerund,singular,closed,plain,A,inner),B,C,D),E,F,to(nsubj)) :- is_noun_phrase(F,G,H,I,J,none,K,B,L,M), is_predicate(E,ing,N,O,P,Q,R,A,S,L,C,D), G != clause.

% step 600: gerund_with_subject [agent,core(predicate)]
step(600,item(noun_phrase(gerund,singular,closed,plain,A,inner),B,C,D),E,F,to(gerund_subject)) :- is_possessor(F,B,G,H), is_predicate(E,ing,I,J,K,L,M,A,N,G,C,D).

% step 601: gerund_with_subject [agent,core(predicate)]
step(601,item(noun_phrase(gerund,singular,closed,plain,A,inner),B,C,D),E,F,to(gerund_subject)) :- is_possessive_pronoun(F,B,G,H), is_predicate(E,ing,I,J,K,L,M,A,N,G,C,D).

% step 602: sentential_noun [core(that_string)]
step(602,item(noun_phrase(clause,singular,closed,plain,none,inner),A,B,C),D,none,none) :- is_that_string(D,assertion,none,A,B,C).

% step 603: sentential_noun [core(infinitive)]
step(603,item(noun_phrase(clause,singular,closed,plain,none,inner),A,B,C),D,none,none) :- is_infinitive(D,any,E,F,none,A,B,C).

% step 604: sentential_noun [core(for_to)]
step(604,item(noun_phrase(clause,singular,closed,plain,none,inner),A,B,C),D,none,none) :- is_for_to(D,none,A,B,C).

% step 605: sentential_noun [core(wh_string)]
step(605,item(noun_phrase(clause,singular,closed,plain,none,inner),A,B,C),D,none,none) :- is_wh_string(D,interrogative,E,F,A,B,C).

% step 606: possessor [core(noun_phrase),apostrophe]
step(606,item(possessor,A,B,C),D,E,to(case)) :- is_noun_phrase(D,F,G,H,I,none,J,A,K,C), is_apostrophe(E,K,B,L), among(F,(common,name,pronoun,quantity)), not has(C,personal).
among(common,(common,name,pronoun,quantity)).
among(name,(common,name,pronoun,quantity)).
among(pronoun,(common,name,pronoun,quantity)).
among(quantity,(common,name,pronoun,quantity)).

% step 607: number [core(number)]
step(607,item(quantity(A,plain,inner),B,C,D),E,none,none) :- is_number(E,B,C,D), has(D,number(A)).

% step 608: number [core(quantifier)]
step(608,item(quantity(A,plain,inner),B,C,D),E,none,none) :- is_quantifier(E,B,C,D), has(D,number(A)).

% step 609: multiple [factor,core(number)]
step(609,item(quantity(plural,plain,inner),A,B,C),D,E,to(counted)) :- is_quantity(E,F,G,H,A,I,J), is_number(D,I,B,C), has(C,multiplier).

% step 610: multiple [article,core(number)]
step(610,item(quantity(plural,plain,inner),A,B,C),D,E,to(det)) :- is_article(E,A,F,G), is_number(D,F,B,C), has(G,indefinite), has(C,multiplier).

% step 611: compound_number [first,core(number)]
step(611,item(quantity(plural,plain,inner),A,B,C),D,E,to(counted)) :- is_number(E,A,F,G), is_number(D,F,B,C), not has(C,multiplier).

% step 612: compound_number [first,hyphen,core(number)]
step(612,item(part612,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_number(D,F,B,C), not has(C,multiplier).

% step 613: compound_number [first,hyphen,core(number)]
step(613,item(quantity(plural,plain,inner),A,B,C),D,E,to(counted)) :- is_number(E,A,F,G), is_part612(D,F,B,C).

% step 614: a_few [article,core(quantifier)]
step(614,item(quantity(plural,plain,inner),A,B,C),D,E,to(det)) :- is_article(E,A,F,G), is_quantifier(D,F,B,C), has(G,indefinite), has(C,word(few)).

% step 615: range_end [preposition,core(quantity)]
step(615,item(range_end,A,B,C),D,E,to(range_marker)) :- is_preposition(E,A,F,G), is_quantity(D,H,I,J,F,B,C), has(G,word(to)).

% step 616: range_end [hyphen,core(quantity)]
step(616,item(range_end,A,B,C),D,E,to(range_marker)) :- is_hyphen(E,A,F,G), is_quantity(D,H,I,J,F,B,C).

% step 617: range_end [dash,core(quantity)]
step(617,item(range_end,A,B,C),D,E,to(range_marker)) :- is_dash(E,A,F,G), is_quantity(D,H,I,J,F,B,C).

% step 618: range_end [slash,core(quantity)]
step(618,item(range_end,A,B,C),D,E,to(range_marker)) :- is_slash(E,A,F,G), is_quantity(D,H,I,J,F,B,C).

% step 619: range_end [colon,core(quantity)]
step(619,item(range_end,A,B,C),D,E,to(range_marker)) :- is_colon(E,A,F,G), is_quantity(D,H,I,J,F,B,C).

% step 620: money [core(currency),quantity]
step(620,item(noun_phrase(quantity,any,none,plain,none,inner),A,B,C),D,E,to(nummod)) :- is_currency(D,A,F,C), is_quantity(E,G,H,I,F,B,J).

% step 621: money [adverb_phrase,core(currency),quantity]
step(621,item(part621,A,B,C),D,E,to(nummod)) :- is_currency(D,A,F,C), is_quantity(E,G,H,I,F,B,J).

% step 622: money [adverb_phrase,core(currency),quantity]
step(622,item(noun_phrase(quantity,any,none,plain,none,inner),A,B,C),D,E,to(advmod)) :- is_adverb_phrase(E,F,G,A,H,I), is_part621(D,H,B,C), has(I,approximates), has(I,only_grades).

% step 623: temperature [core(noun_phrase),scale]
step(623,item(noun_phrase(quantity,any,number,plain,none,inner),A,B,C),D,E,to(close)) :- is_noun_phrase(D,F,G,number,plain,none,H,A,I,C), is_name(E,I,B,J), has(C,word(degree)), has(J,letter).

% step 624: temperature [noun_phrase,core(scale)]
step(624,item(noun_phrase(quantity,any,none,plain,none,inner),A,B,C),D,E,to(compounded)) :- is_noun_phrase(E,F,G,number,plain,none,H,A,I,J), is_name(D,I,B,C), has(J,word(degree)), has(C,letter).

% step 625: month_day [name,core(day)]
step(625,item(date,A,B,C),D,E,to(numbered)) :- is_name(E,A,F,G), is_number(D,F,B,C), has(G,month), has(C,day).

% step 626: month_day [name,core(day)]
step(626,item(date,A,B,C),D,E,to(numbered)) :- is_name(E,A,F,G), is_adjective(D,F,B,C), has(G,month), has(C,ordinal).

% step 627: day_month [core(day),name]
step(627,item(date,A,B,C),D,E,to(numbered)) :- is_quantity(D,F,G,H,A,I,C), is_name(E,I,B,J), has(C,day), has(J,month).

% step 628: day_month [core(day),name]
step(628,item(date,A,B,C),D,E,to(numbered)) :- is_adjective(D,A,F,C), is_name(E,F,B,G), has(C,ordinal), has(G,month).

% step 629: date [core(date)]
step(629,item(noun_phrase(name,singular,none,plain,none,inner),A,B,C),D,none,none) :- is_date(D,A,B,C).

% step 630: date [core(date),number]
step(630,item(noun_phrase(name,singular,none,plain,none,inner),A,B,C),D,E,to(numbered)) :- is_date(D,A,F,C), is_number(E,F,B,G), has(G,year).

% step 631: month_year [core(name),number]
step(631,item(noun_phrase(name,singular,none,plain,none,inner),A,B,C),D,E,to(numbered)) :- is_name(D,A,F,C), is_number(E,F,B,G), has(C,month), has(G,year), boundary(F,comma).

% step 632: object(n) [core(verb),object]
step(632,item(predicate(A,B,any,verb,plain,C,none,inner),D,E,F),G,H,to(direct)) :- is_verb_group(G,A,B,I,D,J,F), is_noun_phrase(H,K,L,M,N,none,O,J,E,P), has(P,reflexive), has(P,word(Q)), table_bound_pronoun(Q,N,C).
step(632,item(predicate(A,B,any,verb,plain,C,none,inner),D,E,F),G,H,to(direct)) :- is_verb_group(G,A,B,I,D,J,F), is_noun_phrase(H,K,L,M,N,none,O,J,E,P), has(P,first_person), has(P,word(Q)), table_bound_pronoun(Q,N,C).

% step 633: object(n) [core(verb),object]
step(633,item(predicate(A,B,any,verb,plain,himself,none,inner),C,D,E),F,G,to(direct)) :- is_verb_group(F,A,B,H,C,I,E), is_noun_phrase(G,J,K,article,plain,none,L,I,D,M), begins(word(his),I), offered(N,word(own)), I < N, N <= D, not has(M,reflexive), not has(M,first_person).

% step 634: object(n) [core(verb),object]
step(634,item(predicate(A,B,any,verb,plain,herself,none,inner),C,D,E),F,G,to(direct)) :- is_verb_group(F,A,B,H,C,I,E), is_noun_phrase(G,J,K,article,plain,none,L,I,D,M), begins(word(her),I), offered(N,word(own)), I < N, N <= D, not has(M,reflexive), not has(M,first_person).

% step 635: object(zero) [core(verb)]
step(635,item(predicate(A,B,any,verb,plain,none,none,inner),C,D,E),F,none,none) :- is_verb_group(F,A,B,G,C,D,E).

% step 636: object(n) [core(verb),object]
step(636,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(direct)) :- is_verb_group(G,A,B,I,D,J,F), is_noun_phrase(H,K,L,M,N,C,O,J,E,P), not has(P,reflexive), not has(P,first_person), M != article, M != article.
step(636,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(direct)) :- is_verb_group(G,A,B,I,D,J,F), is_noun_phrase(H,K,L,M,N,C,O,J,E,P), not has(P,reflexive), not has(P,first_person), M != article, N != plain.
step(636,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(direct)) :- is_verb_group(G,A,B,I,D,J,F), is_noun_phrase(H,K,L,M,N,C,O,J,E,P), not has(P,reflexive), not has(P,first_person), M != article, not begins(word(her),J).
step(636,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(direct)) :- is_verb_group(G,A,B,I,D,J,F), is_noun_phrase(H,K,L,M,N,C,O,J,E,P), not has(P,reflexive), not has(P,first_person), M != article, #false : offered(Q,word(own)), J < Q, Q <= E.
step(636,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(direct)) :- is_verb_group(G,A,B,I,D,J,F), is_noun_phrase(H,K,L,M,N,C,O,J,E,P), not has(P,reflexive), not has(P,first_person), N != plain, M != article.
step(636,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(direct)) :- is_verb_group(G,A,B,I,D,J,F), is_noun_phrase(H,K,L,M,N,C,O,J,E,P), not has(P,reflexive), not has(P,first_person), N != plain, N != plain.
step(636,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(direct)) :- is_verb_group(G,A,B,I,D,J,F), is_noun_phrase(H,K,L,M,N,C,O,J,E,P), not has(P,reflexive), not has(P,first_person), N != plain, not begins(word(her),J).
step(636,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(direct)) :- is_verb_group(G,A,B,I,D,J,F), is_noun_phrase(H,K,L,M,N,C,O,J,E,P), not has(P,reflexive), not has(P,first_person), N != plain, #false : offered(Q,word(own)), J < Q, Q <= E.
step(636,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(direct)) :- is_verb_group(G,A,B,I,D,J,F), is_noun_phrase(H,K,L,M,N,C,O,J,E,P), not has(P,reflexive), not has(P,first_person), not begins(word(his),J), M != article.
step(636,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(direct)) :- is_verb_group(G,A,B,I,D,J,F), is_noun_phrase(H,K,L,M,N,C,O,J,E,P), not has(P,reflexive), not has(P,first_person), not begins(word(his),J), N != plain.
step(636,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(direct)) :- is_verb_group(G,A,B,I,D,J,F), is_noun_phrase(H,K,L,M,N,C,O,J,E,P), not has(P,reflexive), not has(P,first_person), not begins(word(his),J), not begins(word(her),J).
step(636,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(direct)) :- is_verb_group(G,A,B,I,D,J,F), is_noun_phrase(H,K,L,M,N,C,O,J,E,P), not has(P,reflexive), not has(P,first_person), not begins(word(his),J), #false : offered(Q,word(own)), J < Q, Q <= E.
step(636,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(direct)) :- is_verb_group(G,A,B,I,D,J,F), is_noun_phrase(H,K,L,M,N,C,O,J,E,P), not has(P,reflexive), not has(P,first_person), #false : offered(Q,word(own)), J < Q, Q <= E; M != article.
step(636,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(direct)) :- is_verb_group(G,A,B,I,D,J,F), is_noun_phrase(H,K,L,M,N,C,O,J,E,P), not has(P,reflexive), not has(P,first_person), #false : offered(Q,word(own)), J < Q, Q <= E; N != plain.
step(636,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(direct)) :- is_verb_group(G,A,B,I,D,J,F), is_noun_phrase(H,K,L,M,N,C,O,J,E,P), not has(P,reflexive), not has(P,first_person), #false : offered(Q,word(own)), J < Q, Q <= E; not begins(word(her),J).
step(636,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(direct)) :- is_verb_group(G,A,B,I,D,J,F), is_noun_phrase(H,K,L,M,N,C,O,J,E,P), not has(P,reflexive), not has(P,first_person), #false : offered(Q,word(own)), J < Q, Q <= E; #false : offered(R,word(own)), J < R, R <= E.

% step 637: object(n) [core(verb),omitted(object)]
step(637,item(predicate(A,B,any,verb,plain,none,object,inner),C,D,E),F,none,none) :- is_verb_group(F,A,B,G,C,D,E).

% step 638: object(measure_n) [core(verb),complement]
step(638,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(bare_object)) :- is_verb_group(G,A,B,I,D,J,F), is_noun_phrase(H,K,L,M,N,C,O,J,E,P), has(F,takes(measure_n)), among(K,(common,quantity)).
among(common,(common,quantity)).
among(quantity,(common,quantity)).

% step 639: object(measure_n) [core(verb),omitted(complement)]
step(639,item(predicate(A,B,any,verb,plain,none,state,inner),C,D,E),F,none,none) :- is_verb_group(F,A,B,G,C,D,E), has(E,takes(measure_n)).

% step 640: object(plural_n) [core(verb),object]
step(640,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(direct)) :- is_verb_group(G,A,B,I,D,J,F), is_noun_phrase(H,K,plural,L,M,C,N,J,E,O), has(F,takes(plural_n)).

% step 641: object(plural_n) [core(verb),omitted(object)]
step(641,item(predicate(A,B,any,verb,plain,none,object,inner),C,D,E),F,none,none) :- is_verb_group(F,A,B,G,C,D,E), has(E,takes(plural_n)).

% step 642: object(n_n) [core(verb),recipient,object]
step(642,item(part642(A,B,C,D,E),F,G,H),I,J,to(indirect)) :- is_verb_group(I,A,B,C,F,D,H), is_noun_phrase(J,K,L,M,N,E,O,D,G,P), has(H,takes(n_n)).

% step 643: object(n_n) [core(verb),recipient,object]
step(643,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(obj)) :- is_part642(G,A,B,I,J,C,D,K,F), is_noun_phrase(H,L,M,N,O,none,P,K,E,Q).

% step 644: object(n_n) [core(verb),recipient,object]
step(644,item(part644(A,B,C,D),E,F,G),H,I,to(indirect)) :- is_verb_group(H,A,B,C,E,D,G), is_noun_phrase(I,J,K,L,M,none,N,D,F,O), has(G,takes(n_n)).

% step 645: object(n_n) [core(verb),recipient,object]
step(645,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(obj)) :- is_part644(G,A,B,I,J,D,K,F), is_noun_phrase(H,L,M,N,O,C,P,K,E,Q), C != none.

% step 646: object(n_n) [core(verb),recipient,omitted(object)]
step(646,item(predicate(A,B,any,verb,plain,none,object,inner),C,D,E),F,G,to(indirect)) :- is_verb_group(F,A,B,H,C,I,E), is_noun_phrase(G,J,K,L,M,none,N,I,D,O), has(E,takes(n_n)).

% step 647: object(pn) [core(verb),pn]
step(647,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(on_verb)) :- is_verb_group(G,A,B,I,D,J,F), is_pn(H,K,nominal,L,C,J,E,M), has(F,takes(pn(K))).

% step 648: object(pn) [core(verb),omitted(pn)]
step(648,item(predicate(A,B,any,verb,plain,none,pn(C),inner),D,E,F),G,none,none) :- is_verb_group(G,A,B,H,D,E,F), has(F,takes(pn(C))), offered(I,opens_gap), 0 < I, I <= D.

% step 649: object(pn) [core(verb),preposition]
step(649,item(predicate(A,B,any,verb,plain,none,object,inner),C,D,E),F,G,loose(stranded)) :- is_verb_group(F,A,B,H,C,I,E), is_preposition(G,I,D,J), has(E,takes(pn(K))), has(J,word(K)).

% step 650: object(n_pn) [core(verb),object,pn]
step(650,item(part650(A,B,C,D,E,F),G,H,I),J,K,to(direct)) :- is_verb_group(J,A,B,C,G,D,I), is_noun_phrase(K,L,M,N,O,E,P,D,H,Q), has(I,takes(n_pn(F))).

% step 651: object(n_pn) [core(verb),object,pn]
step(651,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(on_verb)) :- is_part650(G,A,B,I,J,C,K,D,L,F), is_pn(H,K,nominal,M,none,L,E,N).

% step 652: object(n_pn) [core(verb),object,pn]
step(652,item(part652(A,B,C,D,E),F,G,H),I,J,to(direct)) :- is_verb_group(I,A,B,C,F,D,H), is_noun_phrase(J,K,L,M,N,none,O,D,G,P), has(H,takes(n_pn(E))).

% step 653: object(n_pn) [core(verb),object,pn]
step(653,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(on_verb)) :- is_part652(G,A,B,I,J,K,D,L,F), is_pn(H,K,nominal,M,C,L,E,N), C != none.

% step 654: object(n_pn) [core(verb),omitted(object),pn]
step(654,item(predicate(A,B,any,verb,plain,none,object,inner),C,D,E),F,G,to(on_verb)) :- is_verb_group(F,A,B,H,C,I,E), is_pn(G,J,nominal,K,none,I,D,L), has(E,takes(n_pn(J))).

% step 655: object(n_pn) [core(verb),object,omitted(pn)]
step(655,item(predicate(A,B,any,verb,plain,none,pn(C),inner),D,E,F),G,H,to(direct)) :- is_verb_group(G,A,B,I,D,J,F), is_noun_phrase(H,K,L,M,N,none,O,J,E,P), has(F,takes(n_pn(C))), offered(Q,opens_gap), 0 < Q, Q <= D.

% step 656: object(n_pn) [core(verb),object,preposition]
step(656,item(part656(A,B,C,D,E),F,G,H),I,J,to(direct)) :- is_verb_group(I,A,B,C,F,D,H), is_noun_phrase(J,K,L,M,N,none,O,D,G,P), has(H,takes(n_pn(E))).

% step 657: object(n_pn) [core(verb),object,preposition]
step(657,item(predicate(A,B,any,verb,plain,none,object,inner),C,D,E),F,G,loose(stranded)) :- is_part656(F,A,B,H,I,J,C,K,E), is_preposition(G,K,D,L), has(L,word(J)).

% step 658: object(pn_pn) [core(verb),pn,second]
step(658,item(part658(A,B,C,D,E,F),G,H,I),J,K,to(on_verb)) :- is_verb_group(J,A,B,C,G,D,I), is_pn(K,L,nominal,M,E,D,H,N), has(I,takes(pn_pn(L,F))).

% step 659: object(pn_pn) [core(verb),pn,second]
step(659,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(on_verb)) :- is_part658(G,A,B,I,J,C,K,D,L,F), is_pn(H,K,nominal,M,none,L,E,N).

% step 660: object(pn_pn) [core(verb),pn,second]
step(660,item(part660(A,B,C,D,E),F,G,H),I,J,to(on_verb)) :- is_verb_group(I,A,B,C,F,D,H), is_pn(J,K,nominal,L,none,D,G,M), has(H,takes(pn_pn(K,E))).

% step 661: object(pn_pn) [core(verb),pn,second]
step(661,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(on_verb)) :- is_part660(G,A,B,I,J,K,D,L,F), is_pn(H,K,nominal,M,C,L,E,N), C != none.

% step 662: object(pn_pn) [core(verb),omitted(pn),second]
step(662,item(predicate(A,B,any,verb,plain,none,pn(C),inner),D,E,F),G,H,to(on_verb)) :- is_verb_group(G,A,B,I,D,J,F), is_pn(H,K,nominal,L,none,J,E,M), has(F,takes(pn_pn(C,K))), offered(N,opens_gap), 0 < N, N <= D.

% step 663: object(pn_pn) [core(verb),preposition,second]
step(663,item(part663(A,B,C),D,E,F),G,H,loose(stranded)) :- is_verb_group(G,A,B,I,D,J,F), is_preposition(H,J,E,K), has(F,takes(pn_pn(L,C))), has(K,word(L)).

% step 664: object(pn_pn) [core(verb),preposition,second]
step(664,item(predicate(A,B,any,verb,plain,none,object,inner),C,D,E),F,G,to(on_verb)) :- is_part663(F,A,B,H,C,I,E), is_pn(G,H,nominal,J,none,I,D,K).

% step 665: object(p_ving) [core(verb),complement]
step(665,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(clause_on_verb)) :- is_verb_group(G,A,B,I,D,J,F), is_pn(H,K,verbal,L,C,J,E,M), has(F,takes(p_ving(K))).

% step 666: object(n_p_ving) [core(verb),object,complement]
step(666,item(part666(A,B,C,D,E,F),G,H,I),J,K,to(direct)) :- is_verb_group(J,A,B,C,G,D,I), is_noun_phrase(K,L,M,N,O,E,P,D,H,Q), has(I,takes(n_p_ving(F))).

% step 667: object(n_p_ving) [core(verb),object,complement]
step(667,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(clause_on_verb)) :- is_part666(G,A,B,I,J,C,K,D,L,F), is_pn(H,K,verbal,M,none,L,E,N).

% step 668: object(n_p_ving) [core(verb),object,complement]
step(668,item(part668(A,B,C,D,E),F,G,H),I,J,to(direct)) :- is_verb_group(I,A,B,C,F,D,H), is_noun_phrase(J,K,L,M,N,none,O,D,G,P), has(H,takes(n_p_ving(E))).

% step 669: object(n_p_ving) [core(verb),object,complement]
step(669,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(clause_on_verb)) :- is_part668(G,A,B,I,J,K,D,L,F), is_pn(H,K,verbal,M,C,L,E,N), C != none.

% step 670: object(n_p_ving) [core(verb),omitted(object),complement]
step(670,item(predicate(A,B,any,verb,plain,none,object,inner),C,D,E),F,G,to(clause_on_verb)) :- is_verb_group(F,A,B,H,C,I,E), is_pn(G,J,verbal,K,none,I,D,L), has(E,takes(n_p_ving(J))).

% step 671: object(particle) [core(verb),particle]
step(671,item(predicate(A,B,any,verb,plain,none,none,inner),C,D,E),F,G,to(particle)) :- is_verb_group(F,A,B,H,C,I,E), is_particle(G,I,D,J).

% step 672: object(particle_n) [core(verb),particle,object]
step(672,item(part672(A,B,C,D),E,F,G),H,I,to(particle)) :- is_verb_group(H,A,B,C,E,D,G), is_particle(I,D,F,J).

% step 673: object(particle_n) [core(verb),particle,object]
step(673,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(direct)) :- is_part672(G,A,B,I,J,D,K,F), is_noun_phrase(H,L,M,N,O,C,P,K,E,Q).

% step 674: object(particle_n) [core(verb),particle,omitted(object)]
step(674,item(predicate(A,B,any,verb,plain,none,object,inner),C,D,E),F,G,to(particle)) :- is_verb_group(F,A,B,H,C,I,E), is_particle(G,I,D,J).

% step 675: object(n_particle) [core(verb),object,particle]
step(675,item(part675(A,B,C,D,E),F,G,H),I,J,to(direct)) :- is_verb_group(I,A,B,C,F,D,H), is_noun_phrase(J,K,L,M,N,E,O,D,G,P).

% step 676: object(n_particle) [core(verb),object,particle]
step(676,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(particle)) :- is_part675(G,A,B,I,J,C,D,K,F), is_particle(H,K,E,L).

% step 677: object(n_particle) [core(verb),omitted(object),particle]
step(677,item(predicate(A,B,any,verb,plain,none,object,inner),C,D,E),F,G,to(particle)) :- is_verb_group(F,A,B,H,C,I,E), is_particle(G,I,D,J).

% step 678: object(particle_clause) [core(verb),particle,complement]
step(678,item(part678(A,B,C,D),E,F,G),H,I,to(particle)) :- is_verb_group(H,A,B,C,E,D,G), is_particle(I,D,F,J), has(G,takes(particle(K))), has(J,word(K)).

% step 679: object(particle_clause) [core(verb),particle,complement]
step(679,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(complement)) :- is_part678(G,A,B,I,J,D,K,F), is_infinitive(H,any,L,M,C,K,E,N).

% step 680: object(particle_clause) [core(verb),particle,complement]
step(680,item(part680(A,B,C,D),E,F,G),H,I,to(particle)) :- is_verb_group(H,A,B,C,E,D,G), is_particle(I,D,F,J), has(G,takes(particle(K))), has(J,word(K)).

% step 681: object(particle_clause) [core(verb),particle,complement]
step(681,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(complement)) :- is_part680(G,A,B,I,J,D,K,F), is_predicate(H,ing,L,M,N,O,P,C,Q,K,E,R).

% step 682: object(particle_clause) [core(verb),particle,complement]
step(682,item(part682(A,B,C,D),E,F,G),H,I,to(particle)) :- is_verb_group(H,A,B,C,E,D,G), is_particle(I,D,F,J), has(G,takes(particle(K))), has(J,word(K)).

% step 683: object(particle_clause) [core(verb),particle,complement]
step(683,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(complement)) :- is_part682(G,A,B,I,J,D,K,F), is_adjective_phrase(H,L,M,N,C,O,K,E,P), L != participle.

% step 684: object(particle_clause) [core(verb),particle,omitted(complement)]
step(684,item(predicate(A,B,any,verb,plain,none,quality,inner),C,D,E),F,G,to(particle)) :- is_verb_group(F,A,B,H,C,I,E), is_particle(G,I,D,J), has(E,takes(particle(K))), offered(L,opens_gap), 0 < L, L <= C, has(J,word(K)).
step(684,item(predicate(A,B,any,verb,plain,none,quality,inner),C,D,E),F,G,to(particle)) :- is_verb_group(F,A,B,H,C,I,E), is_particle(G,I,D,J), has(E,takes(particle(K))), offered(L,comparative), 0 < L, L <= C, has(J,word(K)).
step(684,item(predicate(A,B,any,verb,plain,none,quality,inner),C,D,E),F,G,to(particle)) :- is_verb_group(F,A,B,H,C,I,E), is_particle(G,I,D,J), has(E,takes(particle(K))), offered(L,degree(comparative)), 0 < L, L <= C, has(J,word(K)).

% step 685: object(particle_clause) [core(verb),particle,complement]
step(685,item(part685(A,B,C,D),E,F,G),H,I,to(particle)) :- is_verb_group(H,A,B,C,E,D,G), is_particle(I,D,F,J), has(G,takes(particle_n(K))), has(J,word(K)).

% step 686: object(particle_clause) [core(verb),particle,complement]
step(686,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(clause_object)) :- is_part685(G,A,B,I,J,D,K,F), is_that_string(H,L,C,K,E,M).

% step 687: object(particle_clause) [core(verb),particle,omitted(complement)]
step(687,item(predicate(A,B,any,verb,plain,none,clause,inner),C,D,E),F,G,to(particle)) :- is_verb_group(F,A,B,H,C,I,E), is_particle(G,I,D,J), has(E,takes(particle_n(K))), has(J,word(K)).

% step 688: object(particle_clause) [core(verb),particle,complement]
step(688,item(part688(A,B,C,D),E,F,G),H,I,to(particle)) :- is_verb_group(H,A,B,C,E,D,G), is_particle(I,D,F,J), has(G,takes(particle_n(K))), has(J,word(K)).

% step 689: object(particle_clause) [core(verb),particle,complement]
step(689,item(predicate(A,B,any,verb,plain,none,none,inner),C,D,E),F,G,to(clause_object)) :- is_part688(F,A,B,H,I,C,J,E), is_wh_string(G,interrogative,K,L,J,D,M).

% step 690: object(adjective) [core(verb),complement]
step(690,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(xcomp)) :- is_verb_group(G,A,B,I,D,J,F), is_adjective_phrase(H,K,L,M,C,N,J,E,O), has(F,takes(adjective)), not has(O,form(ing)).

% step 691: object(adjective) [core(verb),omitted(complement)]
step(691,item(predicate(A,B,any,verb,plain,none,quality,inner),C,D,E),F,none,none) :- is_verb_group(F,A,B,G,C,D,E), has(E,takes(adjective)), offered(H,opens_gap), 0 < H, H <= C.
step(691,item(predicate(A,B,any,verb,plain,none,quality,inner),C,D,E),F,none,none) :- is_verb_group(F,A,B,G,C,D,E), has(E,takes(adjective)), offered(H,comparative), 0 < H, H <= C.
step(691,item(predicate(A,B,any,verb,plain,none,quality,inner),C,D,E),F,none,none) :- is_verb_group(F,A,B,G,C,D,E), has(E,takes(adjective)), offered(H,degree(comparative)), 0 < H, H <= C.

% step 692: object(predicate_n) [core(verb),complement]
step(692,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(xcomp)) :- is_verb_group(G,A,B,I,D,J,F), is_noun_phrase(H,K,L,M,N,C,O,J,E,P), has(F,takes(predicate_n)), among(K,(common,name,quantity,pronoun,free)).
among(common,(common,name,quantity,pronoun,free)).
among(free,(common,name,quantity,pronoun,free)).
among(name,(common,name,quantity,pronoun,free)).
among(pronoun,(common,name,quantity,pronoun,free)).
among(quantity,(common,name,quantity,pronoun,free)).

% step 693: object(predicate_n) [core(verb),omitted(complement)]
step(693,item(predicate(A,B,any,verb,plain,none,state,inner),C,D,E),F,none,none) :- is_verb_group(F,A,B,G,C,D,E), has(E,takes(predicate_n)).

% step 694: object(place) [core(verb),complement]
step(694,item(predicate(A,B,any,verb,plain,none,none,inner),C,D,E),F,G,to(advmod)) :- is_verb_group(F,A,B,H,C,I,E), is_adverb_phrase(G,J,K,I,D,L), has(E,takes(place)), has(L,place).

% step 695: object(as) [core(verb),complement]
step(695,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(compared)) :- is_verb_group(G,A,B,I,D,J,F), is_pn(H,as,K,L,C,J,E,M), has(F,takes(as)).

% step 696: object(n_adjective) [core(verb),object,complement]
step(696,item(part696(A,B,C,D,E),F,G,H),I,J,to(direct)) :- is_verb_group(I,A,B,C,F,D,H), is_noun_phrase(J,K,L,M,N,E,O,D,G,P), has(H,takes(n_adjective)).

% step 697: object(n_adjective) [core(verb),object,complement]
step(697,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(xcomp)) :- is_part696(G,A,B,I,J,C,D,K,F), is_adjective_phrase(H,L,M,N,none,O,K,E,P), L != participle.

% step 698: object(n_adjective) [core(verb),object,complement]
step(698,item(part698(A,B,C,D),E,F,G),H,I,to(direct)) :- is_verb_group(H,A,B,C,E,D,G), is_noun_phrase(I,J,K,L,M,none,N,D,F,O), has(G,takes(n_adjective)).

% step 699: object(n_adjective) [core(verb),object,complement]
step(699,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(xcomp)) :- is_part698(G,A,B,I,J,D,K,F), is_adjective_phrase(H,L,M,N,C,O,K,E,P), C != none, L != participle.

% step 700: object(n_adjective) [core(verb),omitted(object),complement]
step(700,item(predicate(A,B,any,verb,plain,none,object,inner),C,D,E),F,G,to(xcomp)) :- is_verb_group(F,A,B,H,C,I,E), is_adjective_phrase(G,J,K,L,none,M,I,D,N), has(E,takes(n_adjective)), J != participle.

% step 701: object(n_adjective) [core(verb),object,omitted(complement)]
step(701,item(predicate(A,B,any,verb,plain,none,quality,inner),C,D,E),F,G,to(direct)) :- is_verb_group(F,A,B,H,C,I,E), is_noun_phrase(G,J,K,L,M,none,N,I,D,O), has(E,takes(n_adjective)), offered(P,opens_gap), 0 < P, P <= C.
step(701,item(predicate(A,B,any,verb,plain,none,quality,inner),C,D,E),F,G,to(direct)) :- is_verb_group(F,A,B,H,C,I,E), is_noun_phrase(G,J,K,L,M,none,N,I,D,O), has(E,takes(n_adjective)), offered(P,comparative), 0 < P, P <= C.
step(701,item(predicate(A,B,any,verb,plain,none,quality,inner),C,D,E),F,G,to(direct)) :- is_verb_group(F,A,B,H,C,I,E), is_noun_phrase(G,J,K,L,M,none,N,I,D,O), has(E,takes(n_adjective)), offered(P,degree(comparative)), 0 < P, P <= C.

% step 702: object(n_predicate_n) [core(verb),object,complement]
step(702,item(part702(A,B,C,D,E,F),G,H,I),J,K,to(direct)) :- is_verb_group(J,A,B,C,G,D,I), is_noun_phrase(K,L,M,N,O,E,P,D,H,F), has(I,takes(n_predicate_n)).

% step 703: object(n_predicate_n) [core(verb),object,complement]
step(703,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(xcomp)) :- is_part702(G,A,B,I,J,C,K,D,L,F), is_noun_phrase(H,M,N,O,P,none,Q,L,E,R), among(M,(common,name,quantity)).
among(common,(common,name,quantity)).
among(name,(common,name,quantity)).
among(quantity,(common,name,quantity)).

% step 704: object(n_predicate_n) [core(verb),object,complement]
step(704,item(part704(A,B,C,D,E),F,G,H),I,J,to(direct)) :- is_verb_group(I,A,B,C,F,D,H), is_noun_phrase(J,K,L,M,N,none,O,D,G,E), has(H,takes(n_predicate_n)).

% step 705: object(n_predicate_n) [core(verb),object,complement]
step(705,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(xcomp)) :- is_part704(G,A,B,I,J,K,D,L,F), is_noun_phrase(H,M,N,O,P,C,Q,L,E,R), C != none, among(M,(common,name,quantity)).
among(common,(common,name,quantity)).
among(name,(common,name,quantity)).
among(quantity,(common,name,quantity)).

% step 706: object(n_predicate_n) [core(verb),omitted(object),complement]
step(706,item(predicate(A,B,any,verb,plain,none,object,inner),C,D,E),F,G,to(xcomp)) :- is_verb_group(F,A,B,H,C,I,E), is_noun_phrase(G,J,K,L,M,none,N,I,D,O), has(E,takes(n_predicate_n)), among(J,(common,name,quantity)).
among(common,(common,name,quantity)).
among(name,(common,name,quantity)).
among(quantity,(common,name,quantity)).

% step 707: object(n_predicate_n) [core(verb),object,omitted(complement)]
step(707,item(predicate(A,B,any,verb,plain,none,state,inner),C,D,E),F,G,to(direct)) :- is_verb_group(F,A,B,H,C,I,E), is_noun_phrase(G,J,K,L,M,none,N,I,D,O), has(E,takes(n_predicate_n)).

% step 708: object(n_place) [core(verb),object,complement]
step(708,item(part708(A,B,C,D,E),F,G,H),I,J,to(direct)) :- is_verb_group(I,A,B,C,F,D,H), is_noun_phrase(J,K,L,M,N,E,O,D,G,P), has(H,takes(n_place)).

% step 709: object(n_place) [core(verb),object,complement]
step(709,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(advmod)) :- is_part708(G,A,B,I,J,C,D,K,F), is_adverb_phrase(H,L,M,K,E,N), has(N,place).

% step 710: object(n_place) [core(verb),omitted(object),complement]
step(710,item(predicate(A,B,any,verb,plain,none,object,inner),C,D,E),F,G,to(advmod)) :- is_verb_group(F,A,B,H,C,I,E), is_adverb_phrase(G,J,K,I,D,L), has(E,takes(n_place)), has(L,place).

% step 711: object(n_place) [core(verb),object,complement]
step(711,item(part711(A,B,C,D,E),F,G,H),I,J,to(direct)) :- is_verb_group(I,A,B,C,F,D,H), is_noun_phrase(J,K,L,M,N,E,O,D,G,P), has(H,takes(n_place)).

% step 712: object(n_place) [core(verb),object,complement]
step(712,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(on_verb)) :- is_part711(G,A,B,I,J,C,D,K,F), is_pn(H,L,nominal,M,none,K,E,N), among(L,(in,on,at,into,onto,under,over)).
among(at,(in,on,at,into,onto,under,over)).
among(in,(in,on,at,into,onto,under,over)).
among(into,(in,on,at,into,onto,under,over)).
among(on,(in,on,at,into,onto,under,over)).
among(onto,(in,on,at,into,onto,under,over)).
among(over,(in,on,at,into,onto,under,over)).
among(under,(in,on,at,into,onto,under,over)).

% step 713: object(n_place) [core(verb),object,complement]
step(713,item(part713(A,B,C,D),E,F,G),H,I,to(direct)) :- is_verb_group(H,A,B,C,E,D,G), is_noun_phrase(I,J,K,L,M,none,N,D,F,O), has(G,takes(n_place)).

% step 714: object(n_place) [core(verb),object,complement]
step(714,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(on_verb)) :- is_part713(G,A,B,I,J,D,K,F), is_pn(H,L,nominal,M,C,K,E,N), C != none, among(L,(in,on,at,into,onto,under,over)).
among(at,(in,on,at,into,onto,under,over)).
among(in,(in,on,at,into,onto,under,over)).
among(into,(in,on,at,into,onto,under,over)).
among(on,(in,on,at,into,onto,under,over)).
among(onto,(in,on,at,into,onto,under,over)).
among(over,(in,on,at,into,onto,under,over)).
among(under,(in,on,at,into,onto,under,over)).

% step 715: object(n_place) [core(verb),omitted(object),complement]
step(715,item(predicate(A,B,any,verb,plain,none,object,inner),C,D,E),F,G,to(on_verb)) :- is_verb_group(F,A,B,H,C,I,E), is_pn(G,J,nominal,K,none,I,D,L), has(E,takes(n_place)), among(J,(in,on,at,into,onto,under,over)).
among(at,(in,on,at,into,onto,under,over)).
among(in,(in,on,at,into,onto,under,over)).
among(into,(in,on,at,into,onto,under,over)).
among(on,(in,on,at,into,onto,under,over)).
among(onto,(in,on,at,into,onto,under,over)).
among(over,(in,on,at,into,onto,under,over)).
among(under,(in,on,at,into,onto,under,over)).

% step 716: object(n_as) [core(verb),object,complement]
step(716,item(part716(A,B,C,D,E),F,G,H),I,J,to(direct)) :- is_verb_group(I,A,B,C,F,D,H), is_noun_phrase(J,K,L,M,N,E,O,D,G,P), has(H,takes(n_as)).

% step 717: object(n_as) [core(verb),object,complement]
step(717,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(compared)) :- is_part716(G,A,B,I,J,C,D,K,F), is_pn(H,as,L,M,none,K,E,N).

% step 718: object(n_as) [core(verb),object,complement]
step(718,item(part718(A,B,C,D),E,F,G),H,I,to(direct)) :- is_verb_group(H,A,B,C,E,D,G), is_noun_phrase(I,J,K,L,M,none,N,D,F,O), has(G,takes(n_as)).

% step 719: object(n_as) [core(verb),object,complement]
step(719,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(compared)) :- is_part718(G,A,B,I,J,D,K,F), is_pn(H,as,L,M,C,K,E,N), C != none.

% step 720: object(n_as) [core(verb),omitted(object),complement]
step(720,item(predicate(A,B,any,verb,plain,none,object,inner),C,D,E),F,G,to(compared)) :- is_verb_group(F,A,B,H,C,I,E), is_pn(G,as,J,K,none,I,D,L), has(E,takes(n_as)).

% step 721: object(it_adjective) [core(verb),anticipator,complement,clause]
step(721,item(part721(A,B,C,D),E,F,G),H,I,to(expl)) :- is_verb_group(H,A,B,C,E,D,G), is_pronoun(I,D,F,J), has(G,takes(n_adjective)), has(J,word(it)).

% step 722: object(it_adjective) [core(verb),anticipator,complement,clause]
step(722,item(part722(A,B,C,D,E),F,G,H),I,J,to(xcomp)) :- is_part721(I,A,B,C,D,F,K,H), is_adjective_phrase(J,L,M,N,E,O,K,G,P).

% step 723: object(it_adjective) [core(verb),anticipator,complement,clause]
step(723,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(clause_object)) :- is_part722(G,A,B,I,J,C,D,K,F), is_that_string(H,L,none,K,E,M).

% step 724: object(it_adjective) [core(verb),anticipator,complement,clause]
step(724,item(part724(A,B,C,D),E,F,G),H,I,to(expl)) :- is_verb_group(H,A,B,C,E,D,G), is_pronoun(I,D,F,J), has(G,takes(n_adjective)), has(J,word(it)).

% step 725: object(it_adjective) [core(verb),anticipator,complement,clause]
step(725,item(part725(A,B,C,D),E,F,G),H,I,to(xcomp)) :- is_part724(H,A,B,C,D,E,J,G), is_adjective_phrase(I,K,L,M,none,N,J,F,O).

% step 726: object(it_adjective) [core(verb),anticipator,complement,clause]
step(726,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(clause_object)) :- is_part725(G,A,B,I,J,D,K,F), is_that_string(H,L,C,K,E,M), C != none.

% step 727: object(it_adjective) [core(verb),anticipator,omitted(complement),clause]
step(727,item(part727(A,B),C,D,E),F,G,to(expl)) :- is_verb_group(F,A,B,H,C,I,E), is_pronoun(G,I,D,J), has(E,takes(n_adjective)), offered(K,opens_gap), 0 < K, K <= C, has(J,word(it)).
step(727,item(part727(A,B),C,D,E),F,G,to(expl)) :- is_verb_group(F,A,B,H,C,I,E), is_pronoun(G,I,D,J), has(E,takes(n_adjective)), offered(K,comparative), 0 < K, K <= C, has(J,word(it)).
step(727,item(part727(A,B),C,D,E),F,G,to(expl)) :- is_verb_group(F,A,B,H,C,I,E), is_pronoun(G,I,D,J), has(E,takes(n_adjective)), offered(K,degree(comparative)), 0 < K, K <= C, has(J,word(it)).

% step 728: object(it_adjective) [core(verb),anticipator,omitted(complement),clause]
step(728,item(predicate(A,B,any,verb,plain,none,quality,inner),C,D,E),F,G,to(clause_object)) :- is_part727(F,A,B,C,H,E), is_that_string(G,I,none,H,D,J).

% step 729: object(it_adjective) [core(verb),anticipator,complement,clause]
step(729,item(part729(A,B,C,D),E,F,G),H,I,to(expl)) :- is_verb_group(H,A,B,C,E,D,G), is_pronoun(I,D,F,J), has(G,takes(n_adjective)), has(J,word(it)).

% step 730: object(it_adjective) [core(verb),anticipator,complement,clause]
step(730,item(part730(A,B,C,D,E),F,G,H),I,J,to(xcomp)) :- is_part729(I,A,B,C,D,F,K,H), is_adjective_phrase(J,L,M,N,E,O,K,G,P).

% step 731: object(it_adjective) [core(verb),anticipator,complement,clause]
step(731,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(clause_object)) :- is_part730(G,A,B,I,J,C,D,K,F), is_infinitive(H,any,L,M,none,K,E,N).

% step 732: object(it_adjective) [core(verb),anticipator,complement,clause]
step(732,item(part732(A,B,C,D),E,F,G),H,I,to(expl)) :- is_verb_group(H,A,B,C,E,D,G), is_pronoun(I,D,F,J), has(G,takes(n_adjective)), has(J,word(it)).

% step 733: object(it_adjective) [core(verb),anticipator,complement,clause]
step(733,item(part733(A,B,C,D),E,F,G),H,I,to(xcomp)) :- is_part732(H,A,B,C,D,E,J,G), is_adjective_phrase(I,K,L,M,none,N,J,F,O).

% step 734: object(it_adjective) [core(verb),anticipator,complement,clause]
step(734,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(clause_object)) :- is_part733(G,A,B,I,J,D,K,F), is_infinitive(H,any,L,M,C,K,E,N), C != none.

% step 735: object(it_adjective) [core(verb),anticipator,omitted(complement),clause]
step(735,item(part735(A,B),C,D,E),F,G,to(expl)) :- is_verb_group(F,A,B,H,C,I,E), is_pronoun(G,I,D,J), has(E,takes(n_adjective)), offered(K,opens_gap), 0 < K, K <= C, has(J,word(it)).
step(735,item(part735(A,B),C,D,E),F,G,to(expl)) :- is_verb_group(F,A,B,H,C,I,E), is_pronoun(G,I,D,J), has(E,takes(n_adjective)), offered(K,comparative), 0 < K, K <= C, has(J,word(it)).
step(735,item(part735(A,B),C,D,E),F,G,to(expl)) :- is_verb_group(F,A,B,H,C,I,E), is_pronoun(G,I,D,J), has(E,takes(n_adjective)), offered(K,degree(comparative)), 0 < K, K <= C, has(J,word(it)).

% step 736: object(it_adjective) [core(verb),anticipator,omitted(complement),clause]
step(736,item(predicate(A,B,any,verb,plain,none,quality,inner),C,D,E),F,G,to(clause_object)) :- is_part735(F,A,B,C,H,E), is_infinitive(G,any,I,J,none,H,D,K).

% step 737: object(it_adjective) [core(verb),anticipator,complement,clause]
step(737,item(part737(A,B,C,D),E,F,G),H,I,to(expl)) :- is_verb_group(H,A,B,C,E,D,G), is_pronoun(I,D,F,J), has(G,takes(n_adjective)), has(J,word(it)).

% step 738: object(it_adjective) [core(verb),anticipator,complement,clause]
step(738,item(part738(A,B,C,D,E),F,G,H),I,J,to(xcomp)) :- is_part737(I,A,B,C,D,F,K,H), is_adjective_phrase(J,L,M,N,E,O,K,G,P).

% step 739: object(it_adjective) [core(verb),anticipator,complement,clause]
step(739,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(clause_object)) :- is_part738(G,A,B,I,J,C,D,K,F), is_for_to(H,none,K,E,L).

% step 740: object(it_adjective) [core(verb),anticipator,complement,clause]
step(740,item(part740(A,B,C,D),E,F,G),H,I,to(expl)) :- is_verb_group(H,A,B,C,E,D,G), is_pronoun(I,D,F,J), has(G,takes(n_adjective)), has(J,word(it)).

% step 741: object(it_adjective) [core(verb),anticipator,complement,clause]
step(741,item(part741(A,B,C,D),E,F,G),H,I,to(xcomp)) :- is_part740(H,A,B,C,D,E,J,G), is_adjective_phrase(I,K,L,M,none,N,J,F,O).

% step 742: object(it_adjective) [core(verb),anticipator,complement,clause]
step(742,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(clause_object)) :- is_part741(G,A,B,I,J,D,K,F), is_for_to(H,C,K,E,L), C != none.

% step 743: object(it_adjective) [core(verb),anticipator,omitted(complement),clause]
step(743,item(part743(A,B),C,D,E),F,G,to(expl)) :- is_verb_group(F,A,B,H,C,I,E), is_pronoun(G,I,D,J), has(E,takes(n_adjective)), offered(K,opens_gap), 0 < K, K <= C, has(J,word(it)).
step(743,item(part743(A,B),C,D,E),F,G,to(expl)) :- is_verb_group(F,A,B,H,C,I,E), is_pronoun(G,I,D,J), has(E,takes(n_adjective)), offered(K,comparative), 0 < K, K <= C, has(J,word(it)).
step(743,item(part743(A,B),C,D,E),F,G,to(expl)) :- is_verb_group(F,A,B,H,C,I,E), is_pronoun(G,I,D,J), has(E,takes(n_adjective)), offered(K,degree(comparative)), 0 < K, K <= C, has(J,word(it)).

% step 744: object(it_adjective) [core(verb),anticipator,omitted(complement),clause]
step(744,item(predicate(A,B,any,verb,plain,none,quality,inner),C,D,E),F,G,to(clause_object)) :- is_part743(F,A,B,C,H,E), is_for_to(G,none,H,D,I).

% step 745: object(it_adjective) [core(verb),complement,clause]
step(745,item(part745(A,B,C,D,E),F,G,H),I,J,to(xcomp)) :- is_verb_group(I,A,B,C,F,D,H), is_adjective_phrase(J,adjective,K,L,E,M,D,G,N), has(H,takes(n_adjective)), spans(N,D,G).

% step 746: object(it_adjective) [core(verb),complement,clause]
step(746,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(clause_object)) :- is_part745(G,A,B,I,J,C,D,K,F), is_that_string(H,L,none,K,E,M).

% step 747: object(it_adjective) [core(verb),complement,clause]
step(747,item(part747(A,B,C,D),E,F,G),H,I,to(xcomp)) :- is_verb_group(H,A,B,C,E,D,G), is_adjective_phrase(I,adjective,J,K,none,L,D,F,M), has(G,takes(n_adjective)), spans(M,D,F).

% step 748: object(it_adjective) [core(verb),complement,clause]
step(748,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(clause_object)) :- is_part747(G,A,B,I,J,D,K,F), is_that_string(H,L,C,K,E,M), C != none.

% step 749: object(it_adjective) [core(verb),omitted(complement),clause]
step(749,item(predicate(A,B,any,verb,plain,none,quality,inner),C,D,E),F,G,to(clause_object)) :- is_verb_group(F,A,B,H,C,I,E), is_that_string(G,J,none,I,D,K), has(E,takes(n_adjective)), offered(L,opens_gap), 0 < L, L <= C.
step(749,item(predicate(A,B,any,verb,plain,none,quality,inner),C,D,E),F,G,to(clause_object)) :- is_verb_group(F,A,B,H,C,I,E), is_that_string(G,J,none,I,D,K), has(E,takes(n_adjective)), offered(L,comparative), 0 < L, L <= C.
step(749,item(predicate(A,B,any,verb,plain,none,quality,inner),C,D,E),F,G,to(clause_object)) :- is_verb_group(F,A,B,H,C,I,E), is_that_string(G,J,none,I,D,K), has(E,takes(n_adjective)), offered(L,degree(comparative)), 0 < L, L <= C.

% step 750: object(it_adjective) [core(verb),complement,clause]
step(750,item(part750(A,B,C,D,E),F,G,H),I,J,to(xcomp)) :- is_verb_group(I,A,B,C,F,D,H), is_adjective_phrase(J,adjective,K,L,E,M,D,G,N), has(H,takes(n_adjective)), spans(N,D,G).

% step 751: object(it_adjective) [core(verb),complement,clause]
step(751,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(clause_object)) :- is_part750(G,A,B,I,J,C,D,K,F), is_wh_string(H,interrogative,L,M,K,E,N).

% step 752: object(it_adjective) [core(verb),omitted(complement),clause]
step(752,item(predicate(A,B,any,verb,plain,none,quality,inner),C,D,E),F,G,to(clause_object)) :- is_verb_group(F,A,B,H,C,I,E), is_wh_string(G,interrogative,J,K,I,D,L), has(E,takes(n_adjective)), offered(M,opens_gap), 0 < M, M <= C.
step(752,item(predicate(A,B,any,verb,plain,none,quality,inner),C,D,E),F,G,to(clause_object)) :- is_verb_group(F,A,B,H,C,I,E), is_wh_string(G,interrogative,J,K,I,D,L), has(E,takes(n_adjective)), offered(M,comparative), 0 < M, M <= C.
step(752,item(predicate(A,B,any,verb,plain,none,quality,inner),C,D,E),F,G,to(clause_object)) :- is_verb_group(F,A,B,H,C,I,E), is_wh_string(G,interrogative,J,K,I,D,L), has(E,takes(n_adjective)), offered(M,degree(comparative)), 0 < M, M <= C.

% step 753: object(n_adjective) [core(verb),complement,object]
step(753,item(part753(A,B,C,D,E),F,G,H),I,J,to(xcomp)) :- is_verb_group(I,A,B,C,F,D,H), is_adjective_phrase(J,adjective,K,L,E,M,D,G,N), has(H,takes(n_adjective)), spans(N,D,G).

% step 754: object(n_adjective) [core(verb),complement,object]
step(754,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(direct)) :- is_part753(G,A,B,I,J,C,D,K,F), is_noun_phrase(H,common,L,article,M,none,N,K,E,O).

% step 755: object(n_adjective) [core(verb),complement,object]
step(755,item(part755(A,B,C,D),E,F,G),H,I,to(xcomp)) :- is_verb_group(H,A,B,C,E,D,G), is_adjective_phrase(I,adjective,J,K,none,L,D,F,M), has(G,takes(n_adjective)), spans(M,D,F).

% step 756: object(n_adjective) [core(verb),complement,object]
step(756,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(direct)) :- is_part755(G,A,B,I,J,D,K,F), is_noun_phrase(H,common,L,article,M,C,N,K,E,O), C != none.

% step 757: object(n_adjective) [core(verb),complement,omitted(object)]
step(757,item(predicate(A,B,any,verb,plain,none,object,inner),C,D,E),F,G,to(xcomp)) :- is_verb_group(F,A,B,H,C,I,E), is_adjective_phrase(G,adjective,J,K,none,L,I,D,M), has(E,takes(n_adjective)), spans(M,I,D).

% step 758: object(n_adjective) [core(verb),omitted(complement),object]
step(758,item(predicate(A,B,any,verb,plain,none,quality,inner),C,D,E),F,G,to(direct)) :- is_verb_group(F,A,B,H,C,I,E), is_noun_phrase(G,common,J,article,K,none,L,I,D,M), has(E,takes(n_adjective)), offered(N,opens_gap), 0 < N, N <= C.
step(758,item(predicate(A,B,any,verb,plain,none,quality,inner),C,D,E),F,G,to(direct)) :- is_verb_group(F,A,B,H,C,I,E), is_noun_phrase(G,common,J,article,K,none,L,I,D,M), has(E,takes(n_adjective)), offered(N,comparative), 0 < N, N <= C.
step(758,item(predicate(A,B,any,verb,plain,none,quality,inner),C,D,E),F,G,to(direct)) :- is_verb_group(F,A,B,H,C,I,E), is_noun_phrase(G,common,J,article,K,none,L,I,D,M), has(E,takes(n_adjective)), offered(N,degree(comparative)), 0 < N, N <= C.

% step 759: object(adjective) [core(verb),complement]
step(759,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(xcomp)) :- is_verb_group(G,A,B,I,D,J,F), is_adjective_phrase(H,K,L,extended,C,M,J,E,N), has(F,takes(n_adjective)), has(N,word(O)), among(O,(sure,certain)).
among(certain,(sure,certain)).
among(sure,(sure,certain)).

% step 760: object(adjective) [core(verb),omitted(complement)]
step(760,item(predicate(A,B,any,verb,plain,none,quality,inner),C,D,E),F,none,none) :- is_verb_group(F,A,B,G,C,D,E), has(E,takes(n_adjective)), offered(H,opens_gap), 0 < H, H <= C.
step(760,item(predicate(A,B,any,verb,plain,none,quality,inner),C,D,E),F,none,none) :- is_verb_group(F,A,B,G,C,D,E), has(E,takes(n_adjective)), offered(H,comparative), 0 < H, H <= C.
step(760,item(predicate(A,B,any,verb,plain,none,quality,inner),C,D,E),F,none,none) :- is_verb_group(F,A,B,G,C,D,E), has(E,takes(n_adjective)), offered(H,degree(comparative)), 0 < H, H <= C.

% step 761: object(ving) [core(verb),complement]
step(761,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(xcomp)) :- is_verb_group(G,A,B,I,D,J,F), is_predicate(H,ing,K,any,L,M,N,C,O,J,E,P), has(F,takes(ving)).

% step 762: object(to_v) [core(verb),complement]
step(762,item(predicate(A,B,C,verb,plain,D,E,inner),F,G,H),I,J,to(complement)) :- is_verb_group(I,A,B,K,F,L,H), is_infinitive(J,C,M,D,E,L,G,N), has(H,takes(to_v)).

% step 763: object(for_to_v) [core(verb),complement]
step(763,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(complement)) :- is_verb_group(G,A,B,I,D,J,F), is_for_to(H,C,J,E,K), has(F,takes(for_to_v)).

% step 764: object(v) [core(verb),complement]
step(764,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(xcomp)) :- is_verb_group(G,A,B,I,D,J,F), is_predicate(H,base,K,any,L,M,N,C,O,J,E,P), has(F,takes(v)).

% step 765: object(n_to_v) [core(verb),object,complement]
step(765,item(part765(A,B,C,D,E,F,G,H),I,J,K),L,M,to(direct)) :- is_verb_group(L,A,B,C,I,D,K), is_noun_phrase(M,E,N,O,F,G,P,D,J,H), has(K,takes(n_to_v)).

% step 766: object(n_to_v) [core(verb),object,complement]
step(766,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(complement)) :- is_part765(G,A,B,I,J,K,L,C,M,D,N,F), is_infinitive(H,O,P,Q,none,N,E,R).

% step 767: object(n_to_v) [core(verb),object,complement]
step(767,item(part767(A,B,C,D,E,F,G),H,I,J),K,L,to(direct)) :- is_verb_group(K,A,B,C,H,D,J), is_noun_phrase(L,E,M,N,F,none,O,D,I,G), has(J,takes(n_to_v)).

% step 768: object(n_to_v) [core(verb),object,complement]
step(768,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(complement)) :- is_part767(G,A,B,I,J,K,L,M,D,N,F), is_infinitive(H,O,P,Q,C,N,E,R), C != none.

% step 769: object(n_to_v) [core(verb),omitted(object),complement]
step(769,item(predicate(A,B,any,verb,plain,none,object,inner),C,D,E),F,G,to(complement)) :- is_verb_group(F,A,B,H,C,I,E), is_infinitive(G,J,K,L,none,I,D,M), has(E,takes(n_to_v)).

% step 770: object(pn_to_v) [core(verb),pn,complement]
step(770,item(part770(A,B,C,D,E,F,G),H,I,J),K,L,to(on_verb)) :- is_verb_group(K,A,B,C,H,D,J), is_pn(L,M,nominal,E,F,D,I,G), has(J,takes(pn_to_v(M))).

% step 771: object(pn_to_v) [core(verb),pn,complement]
step(771,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(complement)) :- is_part770(G,A,B,I,J,K,C,L,D,M,F), is_infinitive(H,any,N,O,none,M,E,P).

% step 772: object(pn_to_v) [core(verb),pn,complement]
step(772,item(part772(A,B,C,D,E,F),G,H,I),J,K,to(on_verb)) :- is_verb_group(J,A,B,C,G,D,I), is_pn(K,L,nominal,E,none,D,H,F), has(I,takes(pn_to_v(L))).

% step 773: object(pn_to_v) [core(verb),pn,complement]
step(773,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(complement)) :- is_part772(G,A,B,I,J,K,L,D,M,F), is_infinitive(H,any,N,O,C,M,E,P), C != none.

% step 774: object(pn_to_v) [core(verb),omitted(pn),complement]
step(774,item(predicate(A,B,any,verb,plain,none,pn(C),inner),D,E,F),G,H,to(complement)) :- is_verb_group(G,A,B,I,D,J,F), is_infinitive(H,any,K,L,none,J,E,M), has(F,takes(pn_to_v(C))), offered(N,opens_gap), 0 < N, N <= D.

% step 775: object(pn_to_v) [core(verb),preposition,complement]
step(775,item(part775(A,B,C,D),E,F,G),H,I,loose(stranded)) :- is_verb_group(H,A,B,C,E,D,G), is_preposition(I,D,F,J), has(G,takes(pn_to_v(K))), has(J,word(K)).

% step 776: object(pn_to_v) [core(verb),preposition,complement]
step(776,item(predicate(A,B,any,verb,plain,none,object,inner),C,D,E),F,G,to(complement)) :- is_part775(F,A,B,H,I,C,J,E), is_infinitive(G,any,K,L,none,J,D,M).

% step 777: object(n_ving) [core(verb),object,complement]
step(777,item(part777(A,B,C,D,E),F,G,H),I,J,to(direct)) :- is_verb_group(I,A,B,C,F,D,H), is_noun_phrase(J,K,L,M,N,E,O,D,G,P), has(H,takes(n_ving)).

% step 778: object(n_ving) [core(verb),object,complement]
step(778,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(complement)) :- is_part777(G,A,B,I,J,C,D,K,F), is_predicate(H,ing,L,M,N,O,P,none,Q,K,E,R).

% step 779: object(n_ving) [core(verb),object,complement]
step(779,item(part779(A,B,C,D),E,F,G),H,I,to(direct)) :- is_verb_group(H,A,B,C,E,D,G), is_noun_phrase(I,J,K,L,M,none,N,D,F,O), has(G,takes(n_ving)).

% step 780: object(n_ving) [core(verb),object,complement]
step(780,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(complement)) :- is_part779(G,A,B,I,J,D,K,F), is_predicate(H,ing,L,M,N,O,P,C,Q,K,E,R), C != none.

% step 781: object(n_ving) [core(verb),omitted(object),complement]
step(781,item(predicate(A,B,any,verb,plain,none,object,inner),C,D,E),F,G,to(complement)) :- is_verb_group(F,A,B,H,C,I,E), is_predicate(G,ing,J,K,L,M,N,none,O,I,D,P), has(E,takes(n_ving)).

% step 782: object(n_v) [core(verb),object,complement]
step(782,item(part782(A,B,C,D,E,F,G),H,I,J),K,L,to(direct)) :- is_verb_group(K,A,B,C,H,D,J), is_noun_phrase(L,E,M,N,O,F,P,D,I,G), has(J,takes(n_v)).

% step 783: object(n_v) [core(verb),object,complement]
step(783,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(complement)) :- is_part782(G,A,B,I,J,K,C,L,D,M,F), is_predicate(H,base,N,O,P,Q,R,none,S,M,E,T).

% step 784: object(n_v) [core(verb),object,complement]
step(784,item(part784(A,B,C,D,E,F),G,H,I),J,K,to(direct)) :- is_verb_group(J,A,B,C,G,D,I), is_noun_phrase(K,E,L,M,N,none,O,D,H,F), has(I,takes(n_v)).

% step 785: object(n_v) [core(verb),object,complement]
step(785,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(complement)) :- is_part784(G,A,B,I,J,K,L,D,M,F), is_predicate(H,base,N,O,P,Q,R,C,S,M,E,T), C != none.

% step 786: object(n_v) [core(verb),omitted(object),complement]
step(786,item(predicate(A,B,any,verb,plain,none,object,inner),C,D,E),F,G,to(complement)) :- is_verb_group(F,A,B,H,C,I,E), is_predicate(G,base,J,K,L,M,N,none,O,I,D,P), has(E,takes(n_v)).

% step 787: object(n_ven) [core(verb),object,complement]
step(787,item(part787(A,B,C,D,E),F,G,H),I,J,to(direct)) :- is_verb_group(I,A,B,C,F,D,H), is_noun_phrase(J,K,L,M,N,E,O,D,G,P), has(H,takes(n_ven)).

% step 788: object(n_ven) [core(verb),object,complement]
step(788,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(complement)) :- is_part787(G,A,B,I,J,C,D,K,F), is_predicate(H,passive,L,M,N,O,P,none,Q,K,E,R).

% step 789: object(n_ven) [core(verb),object,complement]
step(789,item(part789(A,B,C,D),E,F,G),H,I,to(direct)) :- is_verb_group(H,A,B,C,E,D,G), is_noun_phrase(I,J,K,L,M,none,N,D,F,O), has(G,takes(n_ven)).

% step 790: object(n_ven) [core(verb),object,complement]
step(790,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(complement)) :- is_part789(G,A,B,I,J,D,K,F), is_predicate(H,passive,L,M,N,O,P,C,Q,K,E,R), C != none.

% step 791: object(n_ven) [core(verb),omitted(object),complement]
step(791,item(predicate(A,B,any,verb,plain,none,object,inner),C,D,E),F,G,to(complement)) :- is_verb_group(F,A,B,H,C,I,E), is_predicate(G,passive,J,K,L,M,N,none,O,I,D,P), has(E,takes(n_ven)).

% step 792: object(that) [core(verb),complement]
step(792,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(clause_object)) :- is_verb_group(G,A,B,I,D,J,F), is_that_string(H,K,C,J,E,L), has(F,takes(that)).

% step 793: object(that) [core(verb),omitted(complement)]
step(793,item(predicate(A,B,any,verb,plain,none,clause,inner),C,D,E),F,none,none) :- is_verb_group(F,A,B,G,C,D,E), has(E,takes(that)).

% step 794: object(bare_that) [core(verb),complement]
step(794,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(clause_object)) :- is_verb_group(G,A,B,I,D,J,F), is_center(H,assertion,K,C,L,J,E,M), has(F,takes(bare_that)).

% step 795: object(subjunctive) [core(verb),complement]
step(795,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(clause_object)) :- is_verb_group(G,A,B,I,D,J,F), is_center(H,subjunctive,K,C,L,J,E,M), has(F,takes(subjunctive)).

% step 796: object(wh) [core(verb),complement]
step(796,item(predicate(A,B,any,verb,plain,none,none,inner),C,D,E),F,G,to(wh_object)) :- is_verb_group(F,A,B,H,C,I,E), is_wh_string(G,interrogative,J,K,I,D,L), has(E,takes(wh)).

% step 797: object(pn_that) [core(verb),pn,complement]
step(797,item(part797(A,B,C,D,E),F,G,H),I,J,to(on_verb)) :- is_verb_group(I,A,B,C,F,D,H), is_pn(J,K,nominal,L,E,D,G,M), has(H,takes(pn_that(K))).

% step 798: object(pn_that) [core(verb),pn,complement]
step(798,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(clause_object)) :- is_part797(G,A,B,I,J,C,D,K,F), is_that_string(H,L,none,K,E,M).

% step 799: object(pn_that) [core(verb),pn,complement]
step(799,item(part799(A,B,C,D),E,F,G),H,I,to(on_verb)) :- is_verb_group(H,A,B,C,E,D,G), is_pn(I,J,nominal,K,none,D,F,L), has(G,takes(pn_that(J))).

% step 800: object(pn_that) [core(verb),pn,complement]
step(800,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(clause_object)) :- is_part799(G,A,B,I,J,D,K,F), is_that_string(H,L,C,K,E,M), C != none.

% step 801: object(pn_that) [core(verb),omitted(pn),complement]
step(801,item(predicate(A,B,any,verb,plain,none,pn(C),inner),D,E,F),G,H,to(clause_object)) :- is_verb_group(G,A,B,I,D,J,F), is_that_string(H,K,none,J,E,L), has(F,takes(pn_that(C))), offered(M,opens_gap), 0 < M, M <= D.

% step 802: object(pn_that) [core(verb),pn,omitted(complement)]
step(802,item(predicate(A,B,any,verb,plain,none,clause,inner),C,D,E),F,G,to(on_verb)) :- is_verb_group(F,A,B,H,C,I,E), is_pn(G,J,nominal,K,none,I,D,L), has(E,takes(pn_that(J))).

% step 803: object(pn_that) [core(verb),preposition,complement]
step(803,item(part803(A,B,C,D),E,F,G),H,I,loose(stranded)) :- is_verb_group(H,A,B,C,E,D,G), is_preposition(I,D,F,J), has(G,takes(pn_that(K))), has(J,word(K)).

% step 804: object(pn_that) [core(verb),preposition,complement]
step(804,item(predicate(A,B,any,verb,plain,none,object,inner),C,D,E),F,G,to(clause_object)) :- is_part803(F,A,B,H,I,C,J,E), is_that_string(G,K,none,J,D,L).

% step 805: object(pn_that) [core(verb),pn,complement]
step(805,item(part805(A,B,C,D,E),F,G,H),I,J,to(on_verb)) :- is_verb_group(I,A,B,C,F,D,H), is_pn(J,K,L,M,E,D,G,N), has(H,takes(n)), has(N,word(O)), among(O,(account,consideration,mind)), among(K,(in,into)), #false : offered(P,definite), D < P, P <= G.
among(account,(account,consideration,mind)).
among(consideration,(account,consideration,mind)).
among(in,(in,into)).
among(into,(in,into)).
among(mind,(account,consideration,mind)).

% step 806: object(pn_that) [core(verb),pn,complement]
step(806,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(clause_object)) :- is_part805(G,A,B,I,J,C,D,K,F), is_that_string(H,L,none,K,E,M).

% step 807: object(pn_that) [core(verb),pn,complement]
step(807,item(part807(A,B,C,D),E,F,G),H,I,to(on_verb)) :- is_verb_group(H,A,B,C,E,D,G), is_pn(I,J,K,L,none,D,F,M), has(G,takes(n)), has(M,word(N)), among(N,(account,consideration,mind)), among(J,(in,into)), #false : offered(O,definite), D < O, O <= F.
among(account,(account,consideration,mind)).
among(consideration,(account,consideration,mind)).
among(in,(in,into)).
among(into,(in,into)).
among(mind,(account,consideration,mind)).

% step 808: object(pn_that) [core(verb),pn,complement]
step(808,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(clause_object)) :- is_part807(G,A,B,I,J,D,K,F), is_that_string(H,L,C,K,E,M), C != none.

% step 809: object(pn_that) [core(verb),pn,omitted(complement)]
step(809,item(predicate(A,B,any,verb,plain,none,clause,inner),C,D,E),F,G,to(on_verb)) :- is_verb_group(F,A,B,H,C,I,E), is_pn(G,J,K,L,none,I,D,M), has(E,takes(n)), has(M,word(N)), among(N,(account,consideration,mind)), among(J,(in,into)), #false : offered(O,definite), I < O, O <= D.
among(account,(account,consideration,mind)).
among(consideration,(account,consideration,mind)).
among(in,(in,into)).
among(into,(in,into)).
among(mind,(account,consideration,mind)).

% step 810: object(answer) [core(verb),complement]
step(810,item(predicate(A,B,any,verb,plain,none,none,inner),C,D,E),F,G,to(bare_object)) :- is_verb_group(F,A,B,H,C,I,E), is_interjection(G,I,D,J), has(E,takes(quote)).

% step 811: object(denial) [core(verb),negation]
step(811,item(predicate(A,B,any,verb,plain,none,none,inner),C,D,E),F,G,to(advmod)) :- is_verb_group(F,A,B,H,C,I,E), is_negation(G,I,D,J), has(E,takes(bare_that)), not has(J,contracted), boundary(D,pause), offered(K,first_person), 0 < K, K <= I.

% step 812: object(n_that) [core(verb),object,complement]
step(812,item(part812(A,B,C,D,E),F,G,H),I,J,to(indirect)) :- is_verb_group(I,A,B,C,F,D,H), is_noun_phrase(J,K,L,M,N,E,O,D,G,P), has(H,takes(n_that)).

% step 813: object(n_that) [core(verb),object,complement]
step(813,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(clause_object)) :- is_part812(G,A,B,I,J,C,D,K,F), is_that_string(H,L,none,K,E,M).

% step 814: object(n_that) [core(verb),object,complement]
step(814,item(part814(A,B,C,D),E,F,G),H,I,to(indirect)) :- is_verb_group(H,A,B,C,E,D,G), is_noun_phrase(I,J,K,L,M,none,N,D,F,O), has(G,takes(n_that)).

% step 815: object(n_that) [core(verb),object,complement]
step(815,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(clause_object)) :- is_part814(G,A,B,I,J,D,K,F), is_that_string(H,L,C,K,E,M), C != none.

% step 816: object(n_that) [core(verb),omitted(object),complement]
step(816,item(predicate(A,B,any,verb,plain,none,object,inner),C,D,E),F,G,to(clause_object)) :- is_verb_group(F,A,B,H,C,I,E), is_that_string(G,J,none,I,D,K), has(E,takes(n_that)).

% step 817: object(n_that) [core(verb),object,omitted(complement)]
step(817,item(predicate(A,B,any,verb,plain,none,clause,inner),C,D,E),F,G,to(indirect)) :- is_verb_group(F,A,B,H,C,I,E), is_noun_phrase(G,J,K,L,M,none,N,I,D,O), has(E,takes(n_that)).

% step 818: object(n_that) [core(verb),object,adverb_phrase,complement]
step(818,item(part818(A,B,C,D,E),F,G,H),I,J,to(indirect)) :- is_verb_group(I,A,B,C,F,D,H), is_noun_phrase(J,K,L,M,N,E,O,D,G,P), has(H,takes(n_that)).

% step 819: object(n_that) [core(verb),object,adverb_phrase,complement]
step(819,item(part819(A,B,C,D,E),F,G,H),I,J,to(advmod)) :- is_part818(I,A,B,C,D,E,F,K,H), is_adverb_phrase(J,L,M,K,G,N).

% step 820: object(n_that) [core(verb),object,adverb_phrase,complement]
step(820,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(clause_object)) :- is_part819(G,A,B,I,J,C,D,K,F), is_that_string(H,L,none,K,E,M).

% step 821: object(n_that) [core(verb),object,adverb_phrase,complement]
step(821,item(part821(A,B,C,D),E,F,G),H,I,to(indirect)) :- is_verb_group(H,A,B,C,E,D,G), is_noun_phrase(I,J,K,L,M,none,N,D,F,O), has(G,takes(n_that)).

% step 822: object(n_that) [core(verb),object,adverb_phrase,complement]
step(822,item(part822(A,B,C,D),E,F,G),H,I,to(advmod)) :- is_part821(H,A,B,C,D,E,J,G), is_adverb_phrase(I,K,L,J,F,M).

% step 823: object(n_that) [core(verb),object,adverb_phrase,complement]
step(823,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(clause_object)) :- is_part822(G,A,B,I,J,D,K,F), is_that_string(H,L,C,K,E,M), C != none.

% step 824: object(n_that) [core(verb),omitted(object),adverb_phrase,complement]
step(824,item(part824(A,B,C,D),E,F,G),H,I,to(advmod)) :- is_verb_group(H,A,B,C,E,D,G), is_adverb_phrase(I,J,K,D,F,L), has(G,takes(n_that)).

% step 825: object(n_that) [core(verb),omitted(object),adverb_phrase,complement]
step(825,item(predicate(A,B,any,verb,plain,none,object,inner),C,D,E),F,G,to(clause_object)) :- is_part824(F,A,B,H,I,C,J,E), is_that_string(G,K,none,J,D,L).

% step 826: object(n_that) [core(verb),object,adverb_phrase,omitted(complement)]
step(826,item(part826(A,B,C,D),E,F,G),H,I,to(indirect)) :- is_verb_group(H,A,B,C,E,D,G), is_noun_phrase(I,J,K,L,M,none,N,D,F,O), has(G,takes(n_that)).

% step 827: object(n_that) [core(verb),object,adverb_phrase,omitted(complement)]
step(827,item(predicate(A,B,any,verb,plain,none,clause,inner),C,D,E),F,G,to(advmod)) :- is_part826(F,A,B,H,I,C,J,E), is_adverb_phrase(G,K,L,J,D,M).

% step 828: object(n_bare_that) [core(verb),object,complement]
step(828,item(part828(A,B,C,D,E),F,G,H),I,J,to(indirect)) :- is_verb_group(I,A,B,C,F,D,H), is_noun_phrase(J,K,L,M,N,E,O,D,G,P), has(H,takes(n_that)).

% step 829: object(n_bare_that) [core(verb),object,complement]
step(829,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(clause_object)) :- is_part828(G,A,B,I,J,C,D,K,F), is_center(H,assertion,L,none,M,K,E,N).

% step 830: object(n_bare_that) [core(verb),object,complement]
step(830,item(part830(A,B,C,D),E,F,G),H,I,to(indirect)) :- is_verb_group(H,A,B,C,E,D,G), is_noun_phrase(I,J,K,L,M,none,N,D,F,O), has(G,takes(n_that)).

% step 831: object(n_bare_that) [core(verb),object,complement]
step(831,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(clause_object)) :- is_part830(G,A,B,I,J,D,K,F), is_center(H,assertion,L,C,M,K,E,N), C != none.

% step 832: object(n_bare_that) [core(verb),omitted(object),complement]
step(832,item(predicate(A,B,any,verb,plain,none,object,inner),C,D,E),F,G,to(clause_object)) :- is_verb_group(F,A,B,H,C,I,E), is_center(G,assertion,J,none,K,I,D,L), has(E,takes(n_that)).

% step 833: object(n_wh) [core(verb),object,complement]
step(833,item(part833(A,B,C,D,E),F,G,H),I,J,to(indirect)) :- is_verb_group(I,A,B,C,F,D,H), is_noun_phrase(J,K,L,M,N,E,O,D,G,P), has(H,takes(n_wh)).

% step 834: object(n_wh) [core(verb),object,complement]
step(834,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(wh_object)) :- is_part833(G,A,B,I,J,C,D,K,F), is_wh_string(H,interrogative,L,M,K,E,N).

% step 835: object(n_wh) [core(verb),omitted(object),complement]
step(835,item(predicate(A,B,any,verb,plain,none,object,inner),C,D,E),F,G,to(wh_object)) :- is_verb_group(F,A,B,H,C,I,E), is_wh_string(G,interrogative,J,K,I,D,L), has(E,takes(n_wh)).

% step 836: object(quote) [core(verb),quotation]
step(836,item(predicate(A,B,any,verb,plain,none,none,inner),C,D,E),F,G,to(clause_object)) :- is_verb_group(F,A,B,H,C,I,E), is_passage(G,J,I,D,K), has(E,takes(quote)), boundary(I,pause), boundary(I,comma).

% step 837: object(quote) [core(verb),colon,quotation]
step(837,item(part837(A,B),C,D,E),F,G,loose(punct)) :- is_verb_group(F,A,B,H,C,I,E), is_colon(G,I,D,J), has(E,takes(quote)), boundary(D,pause).

% step 838: object(quote) [core(verb),colon,quotation]
step(838,item(predicate(A,B,any,verb,plain,none,none,inner),C,D,E),F,G,to(clause_object)) :- is_part837(F,A,B,C,H,E), is_passage(G,I,H,D,J).

% step 839: object(quote) [core(verb),quotation]
step(839,item(predicate(A,B,any,verb,plain,none,none,inner),C,D,E),F,G,to(clause_object)) :- is_verb_group(F,A,B,H,C,I,E), is_passage(G,yes,I,D,J), has(E,takes(quote)), boundary(I,quote), offered(K,pause), I < K, K <= D.

% step 840: object(n_quote) [core(verb),object,quotation]
step(840,item(part840(A,B,C),D,E,F),G,H,to(indirect)) :- is_verb_group(G,A,B,I,D,J,F), is_noun_phrase(H,K,L,M,N,C,O,J,E,P), has(F,takes(n_that)), boundary(E,comma).

% step 841: object(n_quote) [core(verb),object,quotation]
step(841,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(clause_object)) :- is_part840(G,A,B,C,D,I,F), is_passage(H,yes,I,E,J).

% step 842: object(n_quote) [core(verb),omitted(object),quotation]
step(842,item(predicate(A,B,any,verb,plain,none,object,inner),C,D,E),F,G,to(clause_object)) :- is_verb_group(F,A,B,H,C,I,E), is_passage(G,yes,I,D,J), has(E,takes(n_that)), boundary(I,comma).

% step 843: object(n_quote) [core(verb),object,colon,quotation]
step(843,item(part843(A,B,C),D,E,F),G,H,to(indirect)) :- is_verb_group(G,A,B,I,D,J,F), is_noun_phrase(H,K,L,M,N,C,O,J,E,P), has(F,takes(n_that)).

% step 844: object(n_quote) [core(verb),object,colon,quotation]
step(844,item(part844(A,B,C),D,E,F),G,H,loose(punct)) :- is_part843(G,A,B,C,D,I,F), is_colon(H,I,E,J).

% step 845: object(n_quote) [core(verb),object,colon,quotation]
step(845,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(clause_object)) :- is_part844(G,A,B,C,D,I,F), is_passage(H,yes,I,E,J).

% step 846: object(n_quote) [core(verb),omitted(object),colon,quotation]
step(846,item(part846(A,B),C,D,E),F,G,loose(punct)) :- is_verb_group(F,A,B,H,C,I,E), is_colon(G,I,D,J), has(E,takes(n_that)).

% step 847: object(n_quote) [core(verb),omitted(object),colon,quotation]
step(847,item(predicate(A,B,any,verb,plain,none,object,inner),C,D,E),F,G,to(clause_object)) :- is_part846(F,A,B,C,H,E), is_passage(G,yes,H,D,I).

% step 848: passive(n) [core(verb)]
step(848,item(predicate(passive,A,any,verb,plain,none,none,inner),B,C,D),E,none,none) :- is_verb_group(E,en,A,F,B,C,D).

% step 849: passive(plural_n) [core(verb)]
step(849,item(predicate(passive,A,any,verb,plain,none,none,inner),B,C,D),E,none,none) :- is_verb_group(E,en,A,F,B,C,D), has(D,takes(plural_n)).

% step 850: passive(n_n) [core(verb),object]
step(850,item(predicate(passive,A,any,verb,plain,none,B,inner),C,D,E),F,G,to(obj)) :- is_verb_group(F,en,A,H,C,I,E), is_noun_phrase(G,J,K,L,M,B,N,I,D,O), has(E,takes(n_n)).

% step 851: passive(n_n) [core(verb),omitted(object)]
step(851,item(predicate(passive,A,any,verb,plain,none,object,inner),B,C,D),E,none,none) :- is_verb_group(E,en,A,F,B,C,D), has(D,takes(n_n)).

% step 852: passive(pn) [core(verb),preposition]
step(852,item(predicate(passive,A,any,verb,plain,none,none,inner),B,C,D),E,F,loose(stranded)) :- is_verb_group(E,en,A,G,B,H,D), is_preposition(F,H,C,I), has(D,takes(pn(J))), has(I,word(J)).

% step 853: passive(n_pn) [core(verb),pn]
step(853,item(predicate(passive,A,any,verb,plain,none,B,inner),C,D,E),F,G,to(on_verb)) :- is_verb_group(F,en,A,H,C,I,E), is_pn(G,J,nominal,K,B,I,D,L), has(E,takes(n_pn(J))).

% step 854: passive(n_pn) [core(verb),omitted(pn)]
step(854,item(predicate(passive,A,any,verb,plain,none,pn(B),inner),C,D,E),F,none,none) :- is_verb_group(F,en,A,G,C,D,E), has(E,takes(n_pn(B))), offered(H,opens_gap), 0 < H, H <= C.

% step 855: passive(n_pn) [core(verb),preposition]
step(855,item(predicate(passive,A,any,verb,plain,none,object,inner),B,C,D),E,F,loose(stranded)) :- is_verb_group(E,en,A,G,B,H,D), is_preposition(F,H,C,I), has(D,takes(n_pn(J))), has(I,word(J)).

% step 856: passive(n_p_ving) [core(verb),complement]
step(856,item(predicate(passive,A,any,verb,plain,none,B,inner),C,D,E),F,G,to(clause_on_verb)) :- is_verb_group(F,en,A,H,C,I,E), is_pn(G,J,verbal,K,B,I,D,L), has(E,takes(n_p_ving(J))).

% step 857: passive(n_particle) [core(verb),particle]
step(857,item(predicate(passive,A,any,verb,plain,none,none,inner),B,C,D),E,F,to(particle)) :- is_verb_group(E,en,A,G,B,H,D), is_particle(F,H,C,I).

% step 858: passive(n_adjective) [core(verb),complement]
step(858,item(predicate(passive,A,any,verb,plain,none,B,inner),C,D,E),F,G,to(xcomp)) :- is_verb_group(F,en,A,H,C,I,E), is_adjective_phrase(G,J,K,L,B,M,I,D,N), has(E,takes(n_adjective)), J != participle.

% step 859: passive(n_adjective) [core(verb),omitted(complement)]
step(859,item(predicate(passive,A,any,verb,plain,none,quality,inner),B,C,D),E,none,none) :- is_verb_group(E,en,A,F,B,C,D), has(D,takes(n_adjective)), offered(G,opens_gap), 0 < G, G <= B.
step(859,item(predicate(passive,A,any,verb,plain,none,quality,inner),B,C,D),E,none,none) :- is_verb_group(E,en,A,F,B,C,D), has(D,takes(n_adjective)), offered(G,comparative), 0 < G, G <= B.
step(859,item(predicate(passive,A,any,verb,plain,none,quality,inner),B,C,D),E,none,none) :- is_verb_group(E,en,A,F,B,C,D), has(D,takes(n_adjective)), offered(G,degree(comparative)), 0 < G, G <= B.

% step 860: passive(n_predicate_n) [core(verb),complement]
step(860,item(predicate(passive,A,any,verb,plain,none,B,inner),C,D,E),F,G,to(xcomp)) :- is_verb_group(F,en,A,H,C,I,E), is_noun_phrase(G,J,K,L,M,B,N,I,D,O), has(E,takes(n_predicate_n)), among(J,(common,name,quantity)).
among(common,(common,name,quantity)).
among(name,(common,name,quantity)).
among(quantity,(common,name,quantity)).

% step 861: passive(n_predicate_n) [core(verb),omitted(complement)]
step(861,item(predicate(passive,A,any,verb,plain,none,state,inner),B,C,D),E,none,none) :- is_verb_group(E,en,A,F,B,C,D), has(D,takes(n_predicate_n)).

% step 862: passive(n_place) [core(verb),complement]
step(862,item(predicate(passive,A,any,verb,plain,none,none,inner),B,C,D),E,F,to(advmod)) :- is_verb_group(E,en,A,G,B,H,D), is_adverb_phrase(F,I,J,H,C,K), has(D,takes(n_place)), has(K,place).

% step 863: passive(n_place) [core(verb),complement]
step(863,item(predicate(passive,A,any,verb,plain,none,B,inner),C,D,E),F,G,to(on_verb)) :- is_verb_group(F,en,A,H,C,I,E), is_pn(G,J,nominal,K,B,I,D,L), has(E,takes(n_place)), among(J,(in,on,at,into,onto,under,over)).
among(at,(in,on,at,into,onto,under,over)).
among(in,(in,on,at,into,onto,under,over)).
among(into,(in,on,at,into,onto,under,over)).
among(on,(in,on,at,into,onto,under,over)).
among(onto,(in,on,at,into,onto,under,over)).
among(over,(in,on,at,into,onto,under,over)).
among(under,(in,on,at,into,onto,under,over)).

% step 864: passive(n_as) [core(verb),complement]
step(864,item(predicate(passive,A,any,verb,plain,none,B,inner),C,D,E),F,G,to(compared)) :- is_verb_group(F,en,A,H,C,I,E), is_pn(G,as,J,K,B,I,D,L), has(E,takes(n_as)).

% step 865: passive(n_to_v) [core(verb),complement]
step(865,item(predicate(passive,A,B,verb,plain,C,D,inner),E,F,G),H,I,to(complement)) :- is_verb_group(H,en,A,J,E,K,G), is_infinitive(I,B,L,C,D,K,F,M), has(G,takes(n_to_v)).

% step 866: passive(n_ving) [core(verb),complement]
step(866,item(predicate(passive,A,any,verb,plain,none,B,inner),C,D,E),F,G,to(complement)) :- is_verb_group(F,en,A,H,C,I,E), is_predicate(G,ing,J,K,L,M,N,B,O,I,D,P), has(E,takes(n_ving)).

% step 867: passive(n_v) [core(verb),complement]
step(867,item(predicate(passive,A,any,verb,plain,none,B,inner),C,D,E),F,G,to(complement)) :- is_verb_group(F,en,A,H,C,I,E), is_infinitive(G,J,K,L,B,I,D,M), has(E,takes(n_v)).

% step 868: passive(that) [core(verb),complement]
step(868,item(predicate(passive,A,it,verb,plain,none,B,inner),C,D,E),F,G,to(clause_object)) :- is_verb_group(F,en,A,H,C,I,E), is_that_string(G,J,B,I,D,K), has(E,takes(that)).

% step 869: passive(that) [core(verb),omitted(complement)]
step(869,item(predicate(passive,A,it,verb,plain,none,clause,inner),B,C,D),E,none,none) :- is_verb_group(E,en,A,F,B,C,D), has(D,takes(that)).

% step 870: passive(bare_that) [core(verb),complement]
step(870,item(predicate(passive,A,it,verb,plain,none,B,inner),C,D,E),F,G,to(clause_object)) :- is_verb_group(F,en,A,H,C,I,E), is_center(G,assertion,J,B,K,I,D,L), has(E,takes(bare_that)).

% step 871: passive(wh) [core(verb),complement]
step(871,item(predicate(passive,A,it,verb,plain,none,none,inner),B,C,D),E,F,to(wh_object)) :- is_verb_group(E,en,A,G,B,H,D), is_wh_string(F,interrogative,I,J,H,C,K), has(D,takes(wh)).

% step 872: passive(pn_that) [core(verb),pn,complement]
step(872,item(part872(A,B,C,D),E,F,G),H,I,to(on_verb)) :- is_verb_group(H,en,A,B,E,C,G), is_pn(I,J,nominal,K,D,C,F,L), has(G,takes(pn_that(J))).

% step 873: passive(pn_that) [core(verb),pn,complement]
step(873,item(predicate(passive,A,it,verb,plain,none,B,inner),C,D,E),F,G,to(clause_object)) :- is_part872(F,A,H,I,B,C,J,E), is_that_string(G,K,none,J,D,L).

% step 874: passive(pn_that) [core(verb),pn,complement]
step(874,item(part874(A,B,C),D,E,F),G,H,to(on_verb)) :- is_verb_group(G,en,A,B,D,C,F), is_pn(H,I,nominal,J,none,C,E,K), has(F,takes(pn_that(I))).

% step 875: passive(pn_that) [core(verb),pn,complement]
step(875,item(predicate(passive,A,it,verb,plain,none,B,inner),C,D,E),F,G,to(clause_object)) :- is_part874(F,A,H,I,C,J,E), is_that_string(G,K,B,J,D,L), B != none.

% step 876: passive(pn_that) [core(verb),omitted(pn),complement]
step(876,item(predicate(passive,A,it,verb,plain,none,pn(B),inner),C,D,E),F,G,to(clause_object)) :- is_verb_group(F,en,A,H,C,I,E), is_that_string(G,J,none,I,D,K), has(E,takes(pn_that(B))), offered(L,opens_gap), 0 < L, L <= C.

% step 877: passive(pn_that) [core(verb),pn,omitted(complement)]
step(877,item(predicate(passive,A,it,verb,plain,none,clause,inner),B,C,D),E,F,to(on_verb)) :- is_verb_group(E,en,A,G,B,H,D), is_pn(F,I,nominal,J,none,H,C,K), has(D,takes(pn_that(I))).

% step 878: passive(pn_that) [core(verb),preposition,complement]
step(878,item(part878(A,B,C),D,E,F),G,H,loose(stranded)) :- is_verb_group(G,en,A,B,D,C,F), is_preposition(H,C,E,I), has(F,takes(pn_that(J))), has(I,word(J)).

% step 879: passive(pn_that) [core(verb),preposition,complement]
step(879,item(predicate(passive,A,it,verb,plain,none,object,inner),B,C,D),E,F,to(clause_object)) :- is_part878(E,A,G,H,B,I,D), is_that_string(F,J,none,I,C,K).

% step 880: passive(pn_that) [core(verb),pn,complement]
step(880,item(part880(A,B,C,D),E,F,G),H,I,to(on_verb)) :- is_verb_group(H,en,A,B,E,C,G), is_pn(I,J,K,L,D,C,F,M), has(G,takes(n)), has(M,word(N)), among(N,(account,consideration,mind)), among(J,(in,into)), #false : offered(O,definite), C < O, O <= F.
among(account,(account,consideration,mind)).
among(consideration,(account,consideration,mind)).
among(in,(in,into)).
among(into,(in,into)).
among(mind,(account,consideration,mind)).

% step 881: passive(pn_that) [core(verb),pn,complement]
step(881,item(predicate(passive,A,it,verb,plain,none,B,inner),C,D,E),F,G,to(clause_object)) :- is_part880(F,A,H,I,B,C,J,E), is_that_string(G,K,none,J,D,L).

% step 882: passive(pn_that) [core(verb),pn,complement]
step(882,item(part882(A,B,C),D,E,F),G,H,to(on_verb)) :- is_verb_group(G,en,A,B,D,C,F), is_pn(H,I,J,K,none,C,E,L), has(F,takes(n)), has(L,word(M)), among(M,(account,consideration,mind)), among(I,(in,into)), #false : offered(N,definite), C < N, N <= E.
among(account,(account,consideration,mind)).
among(consideration,(account,consideration,mind)).
among(in,(in,into)).
among(into,(in,into)).
among(mind,(account,consideration,mind)).

% step 883: passive(pn_that) [core(verb),pn,complement]
step(883,item(predicate(passive,A,it,verb,plain,none,B,inner),C,D,E),F,G,to(clause_object)) :- is_part882(F,A,H,I,C,J,E), is_that_string(G,K,B,J,D,L), B != none.

% step 884: passive(pn_that) [core(verb),pn,omitted(complement)]
step(884,item(predicate(passive,A,it,verb,plain,none,clause,inner),B,C,D),E,F,to(on_verb)) :- is_verb_group(E,en,A,G,B,H,D), is_pn(F,I,J,K,none,H,C,L), has(D,takes(n)), has(L,word(M)), among(M,(account,consideration,mind)), among(I,(in,into)), #false : offered(N,definite), H < N, N <= C.
among(account,(account,consideration,mind)).
among(consideration,(account,consideration,mind)).
among(in,(in,into)).
among(into,(in,into)).
among(mind,(account,consideration,mind)).

% step 885: passive(n_that) [core(verb),complement]
step(885,item(predicate(passive,A,any,verb,plain,none,B,inner),C,D,E),F,G,to(clause_object)) :- is_verb_group(F,en,A,H,C,I,E), is_that_string(G,J,B,I,D,K), has(E,takes(n_that)).

% step 886: passive(n_that) [core(verb),omitted(complement)]
step(886,item(predicate(passive,A,any,verb,plain,none,clause,inner),B,C,D),E,none,none) :- is_verb_group(E,en,A,F,B,C,D), has(D,takes(n_that)).

% step 887: passive(n_that) [core(verb),adverb_phrase,complement]
step(887,item(part887(A,B,C),D,E,F),G,H,to(advmod)) :- is_verb_group(G,en,A,B,D,C,F), is_adverb_phrase(H,I,J,C,E,K), has(F,takes(n_that)).

% step 888: passive(n_that) [core(verb),adverb_phrase,complement]
step(888,item(predicate(passive,A,any,verb,plain,none,B,inner),C,D,E),F,G,to(clause_object)) :- is_part887(F,A,H,I,C,J,E), is_that_string(G,K,B,J,D,L).

% step 889: passive(n_that) [core(verb),adverb_phrase,omitted(complement)]
step(889,item(predicate(passive,A,any,verb,plain,none,clause,inner),B,C,D),E,F,to(advmod)) :- is_verb_group(E,en,A,G,B,H,D), is_adverb_phrase(F,I,J,H,C,K), has(D,takes(n_that)).

% step 890: passive(n_bare_that) [core(verb),complement]
step(890,item(predicate(passive,A,any,verb,plain,none,B,inner),C,D,E),F,G,to(clause_object)) :- is_verb_group(F,en,A,H,C,I,E), is_center(G,assertion,J,B,K,I,D,L), has(E,takes(n_that)).

% step 891: passive(n_wh) [core(verb),complement]
step(891,item(predicate(passive,A,any,verb,plain,none,none,inner),B,C,D),E,F,to(wh_object)) :- is_verb_group(E,en,A,G,B,H,D), is_wh_string(F,interrogative,I,J,H,C,K), has(D,takes(n_wh)).

% step 892: passive(n_quote) [core(verb),quotation]
step(892,item(predicate(passive,A,any,verb,plain,none,none,inner),B,C,D),E,F,to(clause_object)) :- is_verb_group(E,en,A,G,B,H,D), is_passage(F,yes,H,C,I), has(D,takes(n_that)), boundary(H,comma).

% step 893: passive(n_quote) [core(verb),colon,quotation]
step(893,item(part893(A),B,C,D),E,F,loose(punct)) :- is_verb_group(E,en,A,G,B,H,D), is_colon(F,H,C,I), has(D,takes(n_that)).

% step 894: passive(n_quote) [core(verb),colon,quotation]
step(894,item(predicate(passive,A,any,verb,plain,none,none,inner),B,C,D),E,F,to(clause_object)) :- is_part893(E,A,B,G,D), is_passage(F,yes,G,C,H).

% step 895: subject_omitted [omitted(subject),core(predicate)]
step(895,item(center(assertion,plain,subject(A),inner),B,C,D),E,none,none) :- is_predicate(E,finite,A,F,G,H,I,none,J,B,C,D), among(F,(any,plural,abstract)), offered(K,opens_gap), 0 < K, K <= B.
among(abstract,(any,plural,abstract)).
among(any,(any,plural,abstract)).
among(plural,(any,plural,abstract)).

% step 896: state_omitted [core(auxiliary),omitted(state)]
step(896,item(predicate(A,B,any,copula,plain,none,state,inner),C,D,E),F,none,none) :- is_auxiliary(F,C,D,E), has(E,word(be)), has(E,form(G)), table_inflection(G,A,B).

% step 897: state_omitted [core(auxiliary),negation,omitted(state)]
step(897,item(predicate(A,B,any,copula,plain,none,state,inner),C,D,E),F,G,to(advmod)) :- is_auxiliary(F,C,H,E), is_negation(G,H,D,I), has(E,word(be)), has(E,form(J)), table_inflection(J,A,B).

% step 898: wh_pronoun [core(wh_pronoun)]
step(898,item(wh_phrase(noun,any,A),B,C,A),D,none,none) :- is_wh_pronoun(D,B,C,A).

% step 899: wh_else [core(wh_pronoun),adverb]
step(899,item(wh_phrase(noun,any,A),B,C,A),D,E,to(advmod)) :- is_wh_pronoun(D,B,F,A), is_adverb(E,F,C,G), has(A,interrogative), has(G,word(else)).

% step 900: wh_else [core(wh_adverb),adverb]
step(900,item(wh_phrase(adverb,any,A),B,C,A),D,E,to(advmod)) :- is_wh_adverb(D,B,F,A), is_adverb(E,F,C,G), has(A,interrogative), has(G,word(else)).

% step 901: where_from [core(wh_adverb)]
step(901,item(wh_phrase(noun,any,A),B,C,A),D,none,none) :- is_wh_adverb(D,B,C,A), has(A,word(where)), offered(E,word(from)), C < E.

% step 902: wh_adverb [core(wh_adverb)]
step(902,item(wh_phrase(adverb,any,A),B,C,A),D,none,none) :- is_wh_adverb(D,B,C,A).

% step 903: wh_noun [wh_article,core(noun_phrase)]
step(903,item(wh_phrase(noun,A,B),C,D,E),F,G,to(wh_determiner)) :- is_wh_article(G,C,H,B), is_noun_phrase(F,I,A,J,K,none,L,H,D,E), I != name, not begins(vague,H), among(I,(common,name,quantity)), among(J,(none,noun,adjective,number)).
step(903,item(wh_phrase(noun,A,B),C,D,E),F,G,to(wh_determiner)) :- is_wh_article(G,C,H,B), is_noun_phrase(F,I,A,J,K,none,L,H,D,E), not spans(E,H,D), not begins(vague,H), among(I,(common,name,quantity)), among(J,(none,noun,adjective,number)).
among(adjective,(none,noun,adjective,number)).
among(common,(common,name,quantity)).
among(name,(common,name,quantity)).
among(none,(none,noun,adjective,number)).
among(noun,(none,noun,adjective,number)).
among(number,(none,noun,adjective,number)).
among(quantity,(common,name,quantity)).

% step 904: whose_possessor [owner,core(noun_phrase)]
step(904,item(wh_phrase(noun,A,B),C,D,E),F,G,to(nmod_poss)) :- is_wh_possessor(G,B,C,H,I), is_noun_phrase(F,common,A,J,K,none,L,H,D,E), among(J,(none,noun,adjective,number)).
among(adjective,(none,noun,adjective,number)).
among(none,(none,noun,adjective,number)).
among(noun,(none,noun,adjective,number)).
among(number,(none,noun,adjective,number)).

% step 905: how_many [wh_adverb,core(quantifier)]
step(905,item(wh_phrase(noun,any,A),B,C,D),E,F,to(advmod)) :- is_wh_adverb(F,B,G,A), is_quantifier(E,G,C,D), has(A,grades), has(D,word(H)), among(H,(many,much)).
among(many,(many,much)).
among(much,(many,much)).

% step 906: how_many_noun [amount,core(noun_phrase)]
step(906,item(wh_phrase(noun,A,B),C,D,E),F,G,to(amod)) :- is_wh_phrase(G,H,I,B,C,J,K), is_noun_phrase(F,common,A,L,M,none,N,J,D,E), has(K,word(O)), among(O,(many,much)), among(L,(none,noun,adjective)).
among(adjective,(none,noun,adjective)).
among(many,(many,much)).
among(much,(many,much)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 907: how_adjective [wh_adverb,core(adjective_phrase)]
step(907,item(wh_phrase(state,any,A),B,C,D),E,F,to(advmod)) :- is_wh_adverb(F,B,G,A), is_adjective_phrase(E,H,I,J,none,K,G,C,D), has(A,grades), J != extended.

% step 908: how_adjective [wh_adverb,core(adverb)]
step(908,item(wh_phrase(adverb,any,A),B,C,D),E,F,to(advmod)) :- is_wh_adverb(F,B,G,A), is_adverb(E,G,C,D), has(A,grades).

% step 909: p_wh [preposition,core(wh_phrase)]
step(909,item(wh_phrase(pn(A),B,C),D,E,F),G,H,to(case)) :- is_preposition(H,D,I,J), is_wh_phrase(G,noun,B,C,I,E,F), has(J,word(A)), not has(F,word(that)).

% step 910: n_p_wh [core(noun_phrase),of]
step(910,item(wh_phrase(noun,A,B),C,D,E),F,G,to(nmod)) :- is_noun_phrase(F,H,A,I,plain,none,J,C,K,E), is_wh_phrase(G,pn(of),L,B,K,D,M), among(H,(common,quantity)).
among(common,(common,quantity)).
among(quantity,(common,quantity)).

% step 911: wh_part [core(wh_phrase),of]
step(911,item(wh_phrase(noun,A,B),C,D,E),F,G,to(on_noun)) :- is_wh_phrase(F,noun,A,B,C,H,E), is_pn(G,of,nominal,I,none,H,D,J), has(E,word(K)), among(K,(which,whichever,many,much)), #false : offered(L,marks_case), C < L, L <= H.
among(many,(which,whichever,many,much)).
among(much,(which,whichever,many,much)).
among(which,(which,whichever,many,much)).
among(whichever,(which,whichever,many,much)).

% step 912: wh_part [core(wh_phrase),of]
step(912,item(wh_phrase(noun,A,B),C,D,E),F,G,to(on_noun)) :- is_wh_phrase(F,noun,A,B,C,H,E), is_pn(G,among,nominal,I,none,H,D,J), has(E,word(K)), among(K,(who,which)), #false : offered(L,marks_case), C < L, L <= H.
among(which,(who,which)).
among(who,(who,which)).

% step 913: how_adjective_noun [degree,core(noun_phrase)]
step(913,item(wh_phrase(noun,A,B),C,D,E),F,G,loose(hyphenated)) :- is_wh_phrase(G,state,H,B,C,I,J), is_noun_phrase(F,common,A,article,K,none,L,I,D,E), begins(indefinite,I).

% step 914: wh_possessor [core(wh_phrase),apostrophe]
step(914,item(wh_possessor(A),B,C,D),E,F,to(case)) :- is_wh_phrase(E,noun,G,A,B,H,D), is_apostrophe(F,H,C,I), not spans(D,B,H).

% step 915: wh_string [wh_phrase,core(center)]
step(915,item(wh_string(relative,A,B),C,D,E),F,G,loose(H)) :- is_wh_phrase(G,I,J,K,C,L,M), is_center(F,assertion,N,O,P,L,D,E), table_fills(I,O,H), has(K,relative), has(K,word(B)), table_antecedent_number(O,A).

% step 916: wh_string [wh_phrase,core(center)]
step(916,item(wh_string(concessive,A,B),C,D,E),F,G,loose(H)) :- is_wh_phrase(G,I,J,K,C,L,M), is_center(F,assertion,N,O,P,L,D,E), table_fills(I,O,H), has(K,concessive), has(K,word(B)), table_antecedent_number(O,A).

% step 917: wh_string [wh_phrase,core(center)]
step(917,item(wh_string(interrogative,A,B),C,D,E),F,G,loose(H)) :- is_wh_phrase(G,I,J,K,C,L,M), is_center(F,assertion,N,O,P,L,D,E), O != state, table_fills(I,O,H), has(K,interrogative), has(K,word(B)), table_antecedent_number(O,A).
step(917,item(wh_string(interrogative,A,B),C,D,E),F,G,loose(H)) :- is_wh_phrase(G,I,J,K,C,L,M), is_center(F,assertion,N,O,P,L,D,E), not has(E,word(be)), table_fills(I,O,H), has(K,interrogative), has(K,word(B)), table_antecedent_number(O,A).
step(917,item(wh_string(interrogative,A,B),C,D,E),F,G,loose(H)) :- is_wh_phrase(G,I,J,K,C,L,M), is_center(F,assertion,N,O,P,L,D,E), has(E,form(base)), table_fills(I,O,H), has(K,interrogative), has(K,word(B)), table_antecedent_number(O,A).
step(917,item(wh_string(interrogative,A,B),C,D,E),F,G,loose(H)) :- is_wh_phrase(G,I,J,K,C,L,M), is_center(F,assertion,N,O,P,L,D,E), has(E,form(en)), table_fills(I,O,H), has(K,interrogative), has(K,word(B)), table_antecedent_number(O,A).
step(917,item(wh_string(interrogative,A,B),C,D,E),F,G,loose(H)) :- is_wh_phrase(G,I,J,K,C,L,M), is_center(F,assertion,N,O,P,L,D,E), has(E,form(ing)), table_fills(I,O,H), has(K,interrogative), has(K,word(B)), table_antecedent_number(O,A).

% step 918: indirect_question [core(center)]
step(918,item(wh_string(interrogative,any,none),A,B,C),D,none,none) :- is_center(D,indirect,E,none,F,A,B,C).

% step 919: wh_infinitive [wh_phrase,core(infinitive)]
step(919,item(wh_string(interrogative,any,none),A,B,C),D,E,loose(F)) :- is_wh_phrase(E,G,H,I,A,J,K), is_infinitive(D,any,L,M,N,J,B,C), table_fills(G,N,F), has(I,interrogative).

% step 920: wh_infinitive [wh_phrase,core(infinitive)]
step(920,item(wh_string(relative,any,none),A,B,C),D,E,loose(F)) :- is_wh_phrase(E,pn(G),H,I,A,J,K), is_infinitive(D,any,L,M,N,J,B,C), table_fills(pn(G),N,F), has(I,relative).

% step 921: whether [complementizer,core(center)]
step(921,item(wh_string(interrogative,any,whether),A,B,C),D,E,to(mark)) :- is_complementizer(E,A,F,G), is_center(D,assertion,H,none,I,F,B,C), has(G,word(J)), among(J,(whether,if)).
among(if,(whether,if)).
among(whether,(whether,if)).

% step 922: whether [complementizer,core(infinitive)]
step(922,item(wh_string(interrogative,any,whether),A,B,C),D,E,to(mark)) :- is_complementizer(E,A,F,G), is_infinitive(D,any,H,I,none,F,B,C), has(G,word(whether)).

% step 923: free_relative [core(wh_phrase),center]
step(923,item(noun_phrase(free,any,closed,plain,none,inner),A,B,C),D,E,to(relative)) :- is_wh_phrase(D,noun,F,G,A,H,C), is_center(E,assertion,I,J,K,H,B,L), has(G,free), table_fills(noun,J,M).

% step 924: free_relative [core(wh_phrase),center]
step(924,item(noun_phrase(free,any,closed,plain,none,inner),A,B,C),D,E,to(relative)) :- is_wh_phrase(D,pn(F),G,H,A,I,C), is_center(E,assertion,J,K,L,I,B,M), has(H,free), table_fills(pn(F),K,N).

% step 925: free_relative [core(wh_adverb),center]
step(925,item(state(clause,any,none),A,B,C),D,E,to(relative)) :- is_wh_adverb(D,A,F,C), is_center(E,assertion,G,none,H,F,B,I), has(C,interrogative), offered(J,word(be)), 0 < J, J <= A.

% step 926: sluice [core(wh_phrase),omitted(center)]
step(926,item(wh_string(interrogative,any,none),A,B,C),D,none,none) :- is_wh_phrase(D,E,F,G,A,B,C), boundary(B,pause), spans(C,A,B), has(G,interrogative).
step(926,item(wh_string(interrogative,any,none),A,B,C),D,none,none) :- is_wh_phrase(D,E,F,G,A,B,C), boundary(B,pause), begins(grades,A), has(G,interrogative).

% step 927: wh_in_place [core(wh_phrase)]
step(927,item(noun_phrase(asked,A,closed,plain,none,inner),B,C,D),E,none,none) :- is_wh_phrase(E,noun,A,F,B,C,D), offered(G,question_mark), C < G, not boundary(B,start), has(F,interrogative).

% step 928: verb [core(verb)]
step(928,item(verb_group(A,B,no),C,D,E),F,none,none) :- is_verb(F,C,D,E), has(E,form(G)), not boundary(C,open_noun), table_inflection(G,A,B).
step(928,item(verb_group(A,B,no),C,D,E),F,none,none) :- is_verb(F,C,D,E), has(E,form(G)), has(E,form(ing)), table_inflection(G,A,B).

% step 929: perfect [auxiliary,core(predicate)]
step(929,item(predicate(A,B,C,auxiliary(perfect),plain,D,E,inner),F,G,H),I,J,to(aux)) :- is_auxiliary(J,F,K,L), is_predicate(I,M,N,C,O,P,D,E,Q,K,G,H), has(L,word(have)), has(L,form(R)), M != passive, table_inflection(R,A,B).

% step 930: progressive [auxiliary,core(predicate)]
step(930,item(predicate(A,B,C,auxiliary(progressive),plain,D,E,inner),F,G,H),I,J,to(aux)) :- is_auxiliary(J,F,K,L), is_predicate(I,ing,M,C,N,O,D,E,P,K,G,H), has(L,word(be)), has(L,form(Q)), table_inflection(Q,A,B).

% step 931: passive [auxiliary,core(predicate)]
step(931,item(predicate(A,B,C,auxiliary(passive),plain,D,E,inner),F,G,H),I,J,to(passive_auxiliary)) :- is_auxiliary(J,F,K,L), is_predicate(I,passive,M,C,N,O,D,E,P,K,G,H), has(L,word(be)), has(L,form(Q)), table_inflection(Q,A,B).

% step 932: do [auxiliary,core(predicate)]
step(932,item(predicate(A,B,C,auxiliary(do),plain,D,E,inner),F,G,H),I,J,to(aux)) :- is_auxiliary(J,F,K,L), is_predicate(I,M,N,C,O,P,D,E,Q,K,G,H), has(L,word(do)), has(L,form(R)), M != passive, table_inflection(R,A,B).

% step 933: copula [auxiliary,core(state)]
step(933,item(predicate(A,B,C,copula,plain,none,D,inner),E,F,G),H,I,to(copula)) :- is_auxiliary(I,E,J,K), is_state(H,L,C,D,J,F,G), has(K,word(be)), has(K,form(M)), L != verbal, table_inflection(M,A,B).

% step 934: get_passive [verb_group,core(predicate)]
step(934,item(predicate(A,B,C,auxiliary(get),plain,D,E,inner),F,G,H),I,J,to(passive_auxiliary)) :- is_verb_group(J,A,B,no,F,K,L), is_predicate(I,passive,M,C,N,O,D,E,P,K,G,H), has(L,takes(ven)).

% step 935: existence [core(auxiliary),existent]
step(935,item(predicate(A,B,there(C),copula,plain,none,D,inner),E,F,G),H,I,to(nsubj)) :- is_auxiliary(H,E,J,G), is_noun_phrase(I,K,L,M,N,D,O,J,F,P), has(G,word(be)), has(G,form(Q)), among(K,(common,name,pronoun,quantity)), table_inflection(Q,A,B), table_existent_number(L,N,C).
among(common,(common,name,pronoun,quantity)).
among(name,(common,name,pronoun,quantity)).
among(pronoun,(common,name,pronoun,quantity)).
among(quantity,(common,name,pronoun,quantity)).

% step 936: existence [core(auxiliary),omitted(existent)]
step(936,item(predicate(A,B,there(C),copula,plain,none,object,inner),D,E,F),G,none,none) :- is_auxiliary(G,D,E,F), has(F,word(be)), has(F,form(H)), table_inflection(H,A,B), table_existent_number(any,plain,C).

% step 937: existence [core(auxiliary),adverb_phrase,existent]
step(937,item(part937(A,B),C,D,E),F,G,to(advmod)) :- is_auxiliary(F,C,H,E), is_adverb_phrase(G,I,J,H,D,K), has(E,word(be)), has(E,form(L)), not has(K,only_grades), table_inflection(L,A,B).

% step 938: existence [core(auxiliary),adverb_phrase,existent]
step(938,item(predicate(A,B,there(C),copula,plain,none,D,inner),E,F,G),H,I,to(nsubj)) :- is_part937(H,A,B,E,J,G), is_noun_phrase(I,K,L,M,N,D,O,J,F,P), among(K,(common,name,pronoun,quantity)), table_existent_number(L,N,C).
among(common,(common,name,pronoun,quantity)).
among(name,(common,name,pronoun,quantity)).
among(pronoun,(common,name,pronoun,quantity)).
among(quantity,(common,name,pronoun,quantity)).

% step 939: existence [core(auxiliary),adverb_phrase,omitted(existent)]
step(939,item(predicate(A,B,there(C),copula,plain,none,object,inner),D,E,F),G,H,to(advmod)) :- is_auxiliary(G,D,I,F), is_adverb_phrase(H,J,K,I,E,L), has(F,word(be)), has(F,form(M)), not has(L,only_grades), table_inflection(M,A,B), table_existent_number(any,plain,C).

% step 940: existence [core(auxiliary),negation,existent]
step(940,item(part940(A,B),C,D,E),F,G,to(advmod)) :- is_auxiliary(F,C,H,E), is_negation(G,H,D,I), has(E,word(be)), has(E,form(J)), table_inflection(J,A,B).

% step 941: existence [core(auxiliary),negation,existent]
step(941,item(predicate(A,B,there(C),copula,plain,none,D,inner),E,F,G),H,I,to(nsubj)) :- is_part940(H,A,B,E,J,G), is_noun_phrase(I,K,L,M,N,D,O,J,F,P), among(K,(common,name,pronoun,quantity)), table_existent_number(L,N,C).
among(common,(common,name,pronoun,quantity)).
among(name,(common,name,pronoun,quantity)).
among(pronoun,(common,name,pronoun,quantity)).
among(quantity,(common,name,pronoun,quantity)).

% step 942: existence [core(auxiliary),negation,omitted(existent)]
step(942,item(predicate(A,B,there(C),copula,plain,none,object,inner),D,E,F),G,H,to(advmod)) :- is_auxiliary(G,D,I,F), is_negation(H,I,E,J), has(F,word(be)), has(F,form(K)), table_inflection(K,A,B), table_existent_number(any,plain,C).

% step 943: existence [core(auxiliary),negation,adverb_phrase,existent]
step(943,item(part943(A,B),C,D,E),F,G,to(advmod)) :- is_auxiliary(F,C,H,E), is_negation(G,H,D,I), has(E,word(be)), has(E,form(J)), table_inflection(J,A,B).

% step 944: existence [core(auxiliary),negation,adverb_phrase,existent]
step(944,item(part944(A,B),C,D,E),F,G,to(advmod)) :- is_part943(F,A,B,C,H,E), is_adverb_phrase(G,I,J,H,D,K), not has(K,only_grades).

% step 945: existence [core(auxiliary),negation,adverb_phrase,existent]
step(945,item(predicate(A,B,there(C),copula,plain,none,D,inner),E,F,G),H,I,to(nsubj)) :- is_part944(H,A,B,E,J,G), is_noun_phrase(I,K,L,M,N,D,O,J,F,P), among(K,(common,name,pronoun,quantity)), table_existent_number(L,N,C).
among(common,(common,name,pronoun,quantity)).
among(name,(common,name,pronoun,quantity)).
among(pronoun,(common,name,pronoun,quantity)).
among(quantity,(common,name,pronoun,quantity)).

% step 946: existence [core(auxiliary),negation,adverb_phrase,omitted(existent)]
step(946,item(part946(A,B,C),D,E,F),G,H,to(advmod)) :- is_auxiliary(G,D,I,F), is_negation(H,I,E,J), has(F,word(be)), has(F,form(K)), table_inflection(K,A,B), table_existent_number(any,plain,C).

% step 947: existence [core(auxiliary),negation,adverb_phrase,omitted(existent)]
step(947,item(predicate(A,B,there(C),copula,plain,none,object,inner),D,E,F),G,H,to(advmod)) :- is_part946(G,A,B,C,D,I,F), is_adverb_phrase(H,J,K,I,E,L), not has(L,only_grades).

% step 948: presentation [core(verb_group),existent]
step(948,item(predicate(A,B,there(any),verb,plain,none,C,inner),D,E,F),G,H,to(nsubj)) :- is_verb_group(G,A,B,I,D,J,F), is_noun_phrase(H,K,L,M,N,C,O,J,E,P), has(F,word(Q)), among(Q,(exist,remain,come,follow,appear,arise,stand,lie,live)), among(K,(common,quantity)).
among(appear,(exist,remain,come,follow,appear,arise,stand,lie,live)).
among(arise,(exist,remain,come,follow,appear,arise,stand,lie,live)).
among(come,(exist,remain,come,follow,appear,arise,stand,lie,live)).
among(common,(common,quantity)).
among(exist,(exist,remain,come,follow,appear,arise,stand,lie,live)).
among(follow,(exist,remain,come,follow,appear,arise,stand,lie,live)).
among(lie,(exist,remain,come,follow,appear,arise,stand,lie,live)).
among(live,(exist,remain,come,follow,appear,arise,stand,lie,live)).
among(quantity,(common,quantity)).
among(remain,(exist,remain,come,follow,appear,arise,stand,lie,live)).
among(stand,(exist,remain,come,follow,appear,arise,stand,lie,live)).

% step 949: zeroed_predicate [core(auxiliary),omitted(predicate)]
step(949,item(predicate(A,B,any,zeroed,plain,none,none,inner),C,D,E),F,none,none) :- is_auxiliary(F,C,D,E), has(E,form(G)), table_inflection(G,A,B), A != ing.

% step 950: zeroed_predicate [core(auxiliary),negation,omitted(predicate)]
step(950,item(predicate(A,B,any,zeroed,plain,none,none,inner),C,D,E),F,G,to(advmod)) :- is_auxiliary(F,C,H,E), is_negation(G,H,D,I), has(E,form(J)), table_inflection(J,A,B), A != ing.

% step 951: zeroed_predicate [core(modal),omitted(predicate)]
step(951,item(predicate(finite,any,any,zeroed,plain,none,none,inner),A,B,C),D,none,none) :- is_modal(D,A,B,C), not has(C,needs_negation).

% step 952: zeroed_predicate [core(modal),negation,omitted(predicate)]
step(952,item(predicate(finite,any,any,zeroed,plain,none,none,inner),A,B,C),D,E,to(advmod)) :- is_modal(D,A,F,C), is_negation(E,F,B,G), not has(C,needs_negation).

% step 953: state [core(adjective_phrase)]
step(953,item(state(adjective,A,B),C,D,E),F,none,none) :- is_adjective_phrase(F,G,A,H,B,I,C,D,E), G != participle, offered(J,introduces_state), 0 < J, J <= C.

% step 954: state [core(noun_phrase)]
step(954,item(state(noun,any,A),B,C,D),E,none,none) :- is_noun_phrase(E,F,G,H,I,A,J,B,C,D), F != there, F != clause, F != gerund, F != common, not has(D,word(time)), offered(K,introduces_state), 0 < K, K <= B.
step(954,item(state(noun,any,A),B,C,D),E,none,none) :- is_noun_phrase(E,F,G,H,I,A,J,B,C,D), F != there, F != clause, F != gerund, F != common, H != none, offered(K,introduces_state), 0 < K, K <= B.
step(954,item(state(noun,any,A),B,C,D),E,none,none) :- is_noun_phrase(E,F,G,H,I,A,J,B,C,D), F != there, F != clause, F != gerund, F != common, G != singular, offered(K,introduces_state), 0 < K, K <= B.
step(954,item(state(noun,any,A),B,C,D),E,none,none) :- is_noun_phrase(E,F,G,H,I,A,J,B,C,D), F != there, F != clause, F != gerund, F != common, #false : offered(K,word(for)), C < K; #false : offered(L,word(for)), B < L, L <= C; offered(M,introduces_state), 0 < M, M <= B.
step(954,item(state(noun,any,A),B,C,D),E,none,none) :- is_noun_phrase(E,F,G,H,I,A,J,B,C,D), F != there, F != clause, F != gerund, not has(D,form(ing)), not has(D,word(time)), offered(K,introduces_state), 0 < K, K <= B.
step(954,item(state(noun,any,A),B,C,D),E,none,none) :- is_noun_phrase(E,F,G,H,I,A,J,B,C,D), F != there, F != clause, F != gerund, not has(D,form(ing)), H != none, offered(K,introduces_state), 0 < K, K <= B.
step(954,item(state(noun,any,A),B,C,D),E,none,none) :- is_noun_phrase(E,F,G,H,I,A,J,B,C,D), F != there, F != clause, F != gerund, not has(D,form(ing)), G != singular, offered(K,introduces_state), 0 < K, K <= B.
step(954,item(state(noun,any,A),B,C,D),E,none,none) :- is_noun_phrase(E,F,G,H,I,A,J,B,C,D), F != there, F != clause, F != gerund, not has(D,form(ing)), #false : offered(K,word(for)), C < K; #false : offered(L,word(for)), B < L, L <= C; offered(M,introduces_state), 0 < M, M <= B.
step(954,item(state(noun,any,A),B,C,D),E,none,none) :- is_noun_phrase(E,F,G,H,I,A,J,B,C,D), F != there, F != clause, F != gerund, H != none, not has(D,word(time)), offered(K,introduces_state), 0 < K, K <= B.
step(954,item(state(noun,any,A),B,C,D),E,none,none) :- is_noun_phrase(E,F,G,H,I,A,J,B,C,D), F != there, F != clause, F != gerund, H != none, H != none, offered(K,introduces_state), 0 < K, K <= B.
step(954,item(state(noun,any,A),B,C,D),E,none,none) :- is_noun_phrase(E,F,G,H,I,A,J,B,C,D), F != there, F != clause, F != gerund, H != none, G != singular, offered(K,introduces_state), 0 < K, K <= B.
step(954,item(state(noun,any,A),B,C,D),E,none,none) :- is_noun_phrase(E,F,G,H,I,A,J,B,C,D), F != there, F != clause, F != gerund, H != none, #false : offered(K,word(for)), C < K; #false : offered(L,word(for)), B < L, L <= C; offered(M,introduces_state), 0 < M, M <= B.

% step 955: state [core(noun_phrase)]
step(955,item(state(noun,abstract,A),B,C,D),E,none,none) :- is_noun_phrase(E,F,G,H,I,A,J,B,C,D), F = gerund, offered(K,introduces_state), 0 < K, K <= B.
step(955,item(state(noun,abstract,A),B,C,D),E,none,none) :- is_noun_phrase(E,F,G,H,I,A,J,B,C,D), F = common, has(D,form(ing)), H = none, offered(K,introduces_state), 0 < K, K <= B.

% step 956: state [core(noun_phrase)]
step(956,item(state(noun,it,A),B,C,D),E,none,none) :- is_noun_phrase(E,F,singular,none,G,A,H,B,C,D), has(D,word(time)), offered(I,word(for)), C < I, offered(J,introduces_state), 0 < J, J <= B.
step(956,item(state(noun,it,A),B,C,D),E,none,none) :- is_noun_phrase(E,F,singular,none,G,A,H,B,C,D), has(D,word(time)), offered(I,word(for)), B < I, I <= C, offered(J,introduces_state), 0 < J, J <= B.

% step 957: state [core(noun_phrase)]
step(957,item(state(clause,any,A),B,C,D),E,none,none) :- is_noun_phrase(E,clause,F,G,H,A,I,B,C,D), begins(word(to),B), offered(J,word(be)), 0 < J, J <= B, offered(K,introduces_state), 0 < K, K <= B.

% step 958: state [core(noun_phrase)]
step(958,item(state(clause,abstract,A),B,C,D),E,none,none) :- is_noun_phrase(E,clause,F,G,H,A,I,B,C,D), not begins(word(to),B), offered(J,word(be)), 0 < J, J <= B, offered(K,introduces_state), 0 < K, K <= B.

% step 959: state [core(subordinate)]
step(959,item(state(clause,abstract,none),A,B,C),D,none,none) :- is_subordinate(D,E,A,B,C), begins(word(because),A), boundary(A,after_be), offered(F,introduces_state), 0 < F, F <= A.

% step 960: state [core(center)]
step(960,item(state(clause,abstract,none),A,B,C),D,none,none) :- is_center(D,assertion,E,none,F,A,B,C), boundary(A,after_be), offered(G,takes(that)), 0 < G, G <= A, boundary(B,pause), offered(H,introduces_state), 0 < H, H <= A.

% step 961: state [core(predicate)]
step(961,item(state(clause,abstract,none),A,B,C),D,none,none) :- is_predicate(D,base,E,any,F,G,H,none,I,A,B,C), boundary(A,after_be), offered(J,word(do)), 0 < J, J <= A, offered(K,introduces_state), 0 < K, K <= A.

% step 962: state [core(interjection)]
step(962,item(state(noun,any,none),A,B,C),D,none,none) :- is_interjection(D,A,B,C), has(C,word(E)), among(E,(yes,no)), boundary(B,pause), offered(F,introduces_state), 0 < F, F <= A.
among(no,(yes,no)).
among(yes,(yes,no)).

% step 963: state [core(pn)]
step(963,item(state(pn,any,A),B,C,D),E,none,none) :- is_pn(E,F,G,H,A,B,C,D), offered(I,introduces_state), 0 < I, I <= B.

% step 964: state [core(adverb_phrase)]
step(964,item(state(place,any,none),A,B,C),D,none,none) :- is_adverb_phrase(D,E,F,A,B,C), has(C,place), offered(G,introduces_state), 0 < G, G <= A.

% step 965: state [core(predicate)]
step(965,item(state(verbal,A,B),C,D,E),F,none,none) :- is_predicate(F,G,H,A,I,J,K,B,L,C,D,E), among(G,(ing,passive)), offered(M,introduces_state), 0 < M, M <= C.
among(ing,(ing,passive)).
among(passive,(ing,passive)).

% step 966: infinitive [to,core(predicate)]
step(966,item(infinitive(A,plain,B,C),D,E,F),G,H,to(mark)) :- is_to(H,D,I,J), is_predicate(G,base,K,A,L,M,B,C,N,I,E,F).

% step 967: infinitive [negation,to,core(predicate)]
step(967,item(part967(A,B,C),D,E,F),G,H,to(mark)) :- is_to(H,D,I,J), is_predicate(G,base,K,A,L,M,B,C,N,I,E,F).

% step 968: infinitive [negation,to,core(predicate)]
step(968,item(infinitive(A,plain,B,C),D,E,F),G,H,to(advmod)) :- is_negation(H,D,I,J), is_part967(G,A,B,C,I,E,F).

% step 969: zeroed_infinitive [core(to),omitted(predicate)]
step(969,item(infinitive(any,plain,none,none),A,B,C),D,none,none) :- is_to(D,A,B,C), boundary(B,pause).

% step 970: for_to [complementizer,object,core(infinitive)]
step(970,item(part970(A),B,C,D),E,F,to(nsubj)) :- is_noun_phrase(F,G,H,I,J,none,K,B,L,M), is_infinitive(E,N,O,P,A,L,C,D).

% step 971: for_to [complementizer,object,core(infinitive)]
step(971,item(for_to(A),B,C,D),E,F,to(mark)) :- is_complementizer(F,B,G,H), is_part970(E,A,G,C,D), has(H,word(for)).

% step 972: that_string [complementizer,core(center)]
step(972,item(that_string(A,B),C,D,E),F,G,to(mark)) :- is_complementizer(G,C,H,I), is_center(F,A,J,B,K,H,D,E), has(I,word(that)), among(A,(assertion,subjunctive)).
among(assertion,(assertion,subjunctive)).
among(subjunctive,(assertion,subjunctive)).

% step 973: conjoined(that_string) [core(first),second]
step(973,item(that_string(assertion,none),A,B,C),D,E,to(conj)) :- is_center(D,assertion,F,none,G,A,H,C), is_that_string_conjunct(E,I,J,none,H,B,K), offered(L,takes(bare_that)), 0 < L, L <= A, not boundary(A,start).

% step 974: sentence [core(passage)]
step(974,item(sentence,A,B,C),D,none,none) :- is_passage(D,E,A,B,C).

% step 975: sentence [core(passage),end_mark]
step(975,item(sentence,A,B,C),D,E,loose(punct)) :- is_passage(D,F,A,G,C), is_end_mark(E,G,B,H).

% step 976: sentence [label,core(passage)]
step(976,item(sentence,A,B,C),D,E,loose(enumerator)) :- is_label(E,A,F,G), is_passage(D,H,F,B,C).

% step 977: sentence [label,core(passage),end_mark]
step(977,item(part977(A),B,C,D),E,F,loose(enumerator)) :- is_label(F,B,G,H), is_passage(E,A,G,C,D).

% step 978: sentence [label,core(passage),end_mark]
step(978,item(sentence,A,B,C),D,E,loose(punct)) :- is_part977(D,F,A,G,C), is_end_mark(E,G,B,H).

% step 979: open_sentence [core(passage),colon]
step(979,item(sentence,A,B,C),D,E,loose(punct)) :- is_passage(D,F,A,G,C), is_colon(E,G,B,H).

% step 980: open_sentence [label,core(passage),colon]
step(980,item(part980,A,B,C),D,E,loose(enumerator)) :- is_label(E,A,F,G), is_passage(D,H,F,B,C).

% step 981: open_sentence [label,core(passage),colon]
step(981,item(sentence,A,B,C),D,E,loose(punct)) :- is_part980(D,A,F,C), is_colon(E,F,B,G).

% step 982: open_sentence [core(passage),semicolon]
step(982,item(sentence,A,B,C),D,E,loose(punct)) :- is_passage(D,F,A,G,C), is_semicolon(E,G,B,H).

% step 983: open_sentence [core(passage),dash]
step(983,item(sentence,A,B,C),D,E,loose(punct)) :- is_passage(D,F,A,G,C), is_dash(E,G,B,H).

% step 984: open_sentence [opening,core(passage),end_mark]
step(984,item(part984(A),B,C,D),E,F,loose(punct)) :- is_opening(F,B,G,H), is_passage(E,A,G,C,D), #false : offered(I,bracket(J)), G < I, I <= C.

% step 985: open_sentence [opening,core(passage),end_mark]
step(985,item(sentence,A,B,C),D,E,loose(punct)) :- is_part984(D,F,A,G,C), is_end_mark(E,G,B,H).

% step 986: open_sentence [core(passage),end_mark,closing]
step(986,item(part986,A,B,C),D,E,loose(punct)) :- is_passage(D,F,A,G,C), is_end_mark(E,G,B,H), #false : offered(I,bracket(J)), A < I, I <= G.

% step 987: open_sentence [core(passage),end_mark,closing]
step(987,item(sentence,A,B,C),D,E,loose(punct)) :- is_part986(D,A,F,C), is_closing(E,F,B,G).

% step 988: bracketed_sentence [core(parenthesis)]
step(988,item(sentence,A,B,C),D,none,none) :- is_parenthesis(D,A,B,C).

% step 989: annotated_sentence [core(passage),end_mark,parenthesis]
step(989,item(part989,A,B,C),D,E,loose(punct)) :- is_passage(D,F,A,G,C), is_end_mark(E,G,B,H).

% step 990: annotated_sentence [core(passage),end_mark,parenthesis]
step(990,item(sentence,A,B,C),D,E,to(aside)) :- is_part989(D,A,F,C), is_parenthesis(E,F,B,G).

% step 991: annotated_sentence [core(passage),end_mark,footnote]
step(991,item(part991,A,B,C),D,E,loose(punct)) :- is_passage(D,F,A,G,C), is_end_mark(E,G,B,H).

% step 992: annotated_sentence [core(passage),end_mark,footnote]
step(992,item(sentence,A,B,C),D,E,to(enumerator)) :- is_part991(D,A,F,C), is_number(E,F,B,G).

% step 993: label [core(number)]
step(993,item(label,A,B,C),D,none,none) :- is_number(D,A,B,C), boundary(A,start).

% step 994: label [core(number),end_mark]
step(994,item(label,A,B,C),D,E,loose(punct)) :- is_number(D,A,F,C), is_end_mark(E,F,B,G), boundary(A,start).

% step 995: label [core(number),closing]
step(995,item(label,A,B,C),D,E,loose(punct)) :- is_number(D,A,F,C), is_closing(E,F,B,G).

% step 996: label [opening,core(number),closing]
step(996,item(part996,A,B,C),D,E,loose(punct)) :- is_opening(E,A,F,G), is_number(D,F,B,C).

% step 997: label [opening,core(number),closing]
step(997,item(label,A,B,C),D,E,loose(punct)) :- is_part996(D,A,F,C), is_closing(E,F,B,G).

% step 998: label [core(name),closing]
step(998,item(label,A,B,C),D,E,loose(punct)) :- is_name(D,A,F,C), is_closing(E,F,B,G).

% step 999: label [opening,core(name),closing]
step(999,item(part999,A,B,C),D,E,loose(punct)) :- is_opening(E,A,F,G), is_name(D,F,B,C).

% step 1000: label [opening,core(name),closing]
step(1000,item(label,A,B,C),D,E,loose(punct)) :- is_part999(D,A,F,C), is_closing(E,F,B,G).

% step 1001: statement [core(center)]
step(1001,item(passage(yes),A,B,C),D,none,none) :- is_center(D,E,F,none,G,A,B,C), among(E,(assertion,question,imperative)), boundary(B,pause).
among(assertion,(assertion,question,imperative)).
among(imperative,(assertion,question,imperative)).
among(question,(assertion,question,imperative)).

% step 1002: introduced [conjunction,core(center)]
step(1002,item(passage(yes),A,B,C),D,E,to(cc)) :- is_conjunction(E,A,F,G), is_center(D,H,I,none,J,F,B,C), boundary(A,pause), among(H,(assertion,question,imperative)), boundary(B,pause).
among(assertion,(assertion,question,imperative)).
among(imperative,(assertion,question,imperative)).
among(question,(assertion,question,imperative)).

% step 1003: introduced [conjunction,core(center)]
step(1003,item(passage(yes),A,B,C),D,E,to(cc)) :- is_conjunction(E,A,F,G), is_center(D,inverted,H,none,I,F,B,C), has(G,word(nor)), boundary(A,pause), boundary(B,pause).

% step 1004: introduced_phrase [conjunction,core(noun_phrase)]
step(1004,item(passage(no),A,B,C),D,E,to(cc)) :- is_conjunction(E,A,F,G), is_noun_phrase(D,H,I,J,K,none,L,F,B,C), boundary(A,pause), H != there, boundary(B,pause).

% step 1005: introduced_phrase [conjunction,core(pn)]
step(1005,item(passage(no),A,B,C),D,E,to(cc)) :- is_conjunction(E,A,F,G), is_pn(D,H,I,J,none,F,B,C), boundary(A,pause), boundary(B,pause).

% step 1006: introduced_phrase [conjunction,core(adjective_phrase)]
step(1006,item(passage(no),A,B,C),D,E,to(cc)) :- is_conjunction(E,A,F,G), is_adjective_phrase(D,H,I,J,none,K,F,B,C), boundary(A,pause), H != participle, boundary(B,pause).

% step 1007: introduced_phrase [conjunction,core(adverb_phrase)]
step(1007,item(passage(no),A,B,C),D,E,to(cc)) :- is_conjunction(E,A,F,G), is_adverb_phrase(D,H,I,F,B,C), boundary(A,pause), boundary(B,pause).

% step 1008: introduced_phrase [conjunction,core(interjection)]
step(1008,item(passage(no),A,B,C),D,E,to(cc)) :- is_conjunction(E,A,F,G), is_interjection(D,F,B,C), boundary(A,pause), boundary(B,pause).

% step 1009: introduced_phrase [conjunction,core(predicate)]
step(1009,item(passage(no),A,B,C),D,E,to(cc)) :- is_conjunction(E,A,F,G), is_predicate(D,passive,H,I,J,K,L,none,M,F,B,C), boundary(A,pause), boundary(B,pause).

% step 1010: introduced_phrase [conjunction,core(infinitive)]
step(1010,item(passage(no),A,B,C),D,E,to(cc)) :- is_conjunction(E,A,F,G), is_infinitive(D,H,I,J,none,F,B,C), boundary(A,pause), boundary(B,pause).

% step 1011: introduced_phrase [conjunction,core(wh_string)]
step(1011,item(passage(no),A,B,C),D,E,to(cc)) :- is_conjunction(E,A,F,G), is_wh_string(D,interrogative,H,I,F,B,C), boundary(A,pause), boundary(B,pause).

% step 1012: introduced_phrase [conjunction,core(subordinate)]
step(1012,item(passage(no),A,B,C),D,E,to(cc)) :- is_conjunction(E,A,F,G), is_subordinate(D,H,F,B,C), boundary(A,pause), boundary(B,pause).

% step 1013: introduced_phrase [conjunction,core(predicate)]
step(1013,item(passage(no),A,B,C),D,E,to(cc)) :- is_conjunction(E,A,F,G), is_predicate(D,finite,H,I,J,K,L,none,M,F,B,C), boundary(A,pause), boundary(B,pause).

% step 1014: bracketed_passage [core(parenthesis)]
step(1014,item(passage(no),A,B,C),D,none,none) :- is_parenthesis(D,A,B,C), offered(E,pause), 0 < E, E <= A.

% step 1015: heading [core(noun_phrase)]
step(1015,item(passage(no),A,B,C),D,none,none) :- is_noun_phrase(D,E,F,G,H,none,I,A,B,C), E != there, boundary(B,pause), boundary(A,pause).
step(1015,item(passage(no),A,B,C),D,none,none) :- is_noun_phrase(D,E,F,G,H,none,I,A,B,C), E != there, boundary(B,pause), boundary(B,end).
step(1015,item(passage(no),A,B,C),D,none,none) :- is_noun_phrase(D,E,F,G,H,none,I,A,B,C), E != there, boundary(B,pause), offered(J,counts), 0 < J, J <= A, #false : offered(K,nominal), 0 < K, K <= A.

% step 1016: heading [core(pn)]
step(1016,item(passage(no),A,B,C),D,none,none) :- is_pn(D,E,F,G,none,A,B,C), boundary(B,pause), boundary(A,pause).
step(1016,item(passage(no),A,B,C),D,none,none) :- is_pn(D,E,F,G,none,A,B,C), boundary(B,pause), boundary(B,end).
step(1016,item(passage(no),A,B,C),D,none,none) :- is_pn(D,E,F,G,none,A,B,C), boundary(B,pause), offered(H,counts), 0 < H, H <= A, #false : offered(I,nominal), 0 < I, I <= A.

% step 1017: heading [core(adjective_phrase)]
step(1017,item(passage(no),A,B,C),D,none,none) :- is_adjective_phrase(D,E,F,G,none,H,A,B,C), E != participle, boundary(B,pause), boundary(A,pause).
step(1017,item(passage(no),A,B,C),D,none,none) :- is_adjective_phrase(D,E,F,G,none,H,A,B,C), E != participle, boundary(B,pause), boundary(B,end).
step(1017,item(passage(no),A,B,C),D,none,none) :- is_adjective_phrase(D,E,F,G,none,H,A,B,C), E != participle, boundary(B,pause), offered(I,counts), 0 < I, I <= A, #false : offered(J,nominal), 0 < J, J <= A.

% step 1018: heading [core(adverb_phrase)]
step(1018,item(passage(no),A,B,C),D,none,none) :- is_adverb_phrase(D,E,F,A,B,C), boundary(B,pause), boundary(A,pause).
step(1018,item(passage(no),A,B,C),D,none,none) :- is_adverb_phrase(D,E,F,A,B,C), boundary(B,pause), boundary(B,end).
step(1018,item(passage(no),A,B,C),D,none,none) :- is_adverb_phrase(D,E,F,A,B,C), boundary(B,pause), offered(G,counts), 0 < G, G <= A, #false : offered(H,nominal), 0 < H, H <= A.

% step 1019: heading [core(interjection)]
step(1019,item(passage(no),A,B,C),D,none,none) :- is_interjection(D,A,B,C), boundary(B,pause), boundary(A,pause).
step(1019,item(passage(no),A,B,C),D,none,none) :- is_interjection(D,A,B,C), boundary(B,pause), boundary(B,end).
step(1019,item(passage(no),A,B,C),D,none,none) :- is_interjection(D,A,B,C), boundary(B,pause), offered(E,counts), 0 < E, E <= A, #false : offered(F,nominal), 0 < F, F <= A.

% step 1020: heading [core(predicate)]
step(1020,item(passage(no),A,B,C),D,none,none) :- is_predicate(D,passive,E,F,G,H,I,none,J,A,B,C), boundary(B,pause), boundary(A,pause).
step(1020,item(passage(no),A,B,C),D,none,none) :- is_predicate(D,passive,E,F,G,H,I,none,J,A,B,C), boundary(B,pause), boundary(B,end).
step(1020,item(passage(no),A,B,C),D,none,none) :- is_predicate(D,passive,E,F,G,H,I,none,J,A,B,C), boundary(B,pause), offered(K,counts), 0 < K, K <= A, #false : offered(L,nominal), 0 < L, L <= A.

% step 1021: heading [core(infinitive)]
step(1021,item(passage(no),A,B,C),D,none,none) :- is_infinitive(D,E,F,G,none,A,B,C), boundary(B,pause), boundary(A,pause).
step(1021,item(passage(no),A,B,C),D,none,none) :- is_infinitive(D,E,F,G,none,A,B,C), boundary(B,pause), boundary(B,end).
step(1021,item(passage(no),A,B,C),D,none,none) :- is_infinitive(D,E,F,G,none,A,B,C), boundary(B,pause), offered(H,counts), 0 < H, H <= A, #false : offered(I,nominal), 0 < I, I <= A.

% step 1022: heading [core(wh_string)]
step(1022,item(passage(no),A,B,C),D,none,none) :- is_wh_string(D,interrogative,E,F,A,B,C), boundary(B,pause), boundary(A,pause).
step(1022,item(passage(no),A,B,C),D,none,none) :- is_wh_string(D,interrogative,E,F,A,B,C), boundary(B,pause), boundary(B,end).
step(1022,item(passage(no),A,B,C),D,none,none) :- is_wh_string(D,interrogative,E,F,A,B,C), boundary(B,pause), offered(G,counts), 0 < G, G <= A, #false : offered(H,nominal), 0 < H, H <= A.

% step 1023: heading [core(subordinate)]
step(1023,item(passage(no),A,B,C),D,none,none) :- is_subordinate(D,E,A,B,C), boundary(B,pause), boundary(A,pause).
step(1023,item(passage(no),A,B,C),D,none,none) :- is_subordinate(D,E,A,B,C), boundary(B,pause), boundary(B,end).
step(1023,item(passage(no),A,B,C),D,none,none) :- is_subordinate(D,E,A,B,C), boundary(B,pause), offered(F,counts), 0 < F, F <= A, #false : offered(G,nominal), 0 < G, G <= A.

% step 1024: parenthesis [opening,core(passage),closing]
step(1024,item(part1024(A),B,C,D),E,F,loose(punct)) :- is_opening(F,B,G,H), is_passage(E,I,G,C,D), has(H,bracket(A)).

% step 1025: parenthesis [opening,core(passage),closing]
step(1025,item(parenthesis,A,B,C),D,E,loose(punct)) :- is_part1024(D,F,A,G,C), is_closing(E,G,B,H), has(H,bracket(F)).

% step 1026: parenthesis [opening,core(passage),end_mark,closing]
step(1026,item(part1026(A),B,C,D),E,F,loose(punct)) :- is_opening(F,B,G,H), is_passage(E,I,G,C,D), has(H,bracket(A)).

% step 1027: parenthesis [opening,core(passage),end_mark,closing]
step(1027,item(part1027(A),B,C,D),E,F,loose(punct)) :- is_part1026(E,A,B,G,D), is_end_mark(F,G,C,H).

% step 1028: parenthesis [opening,core(passage),end_mark,closing]
step(1028,item(parenthesis,A,B,C),D,E,loose(punct)) :- is_part1027(D,F,A,G,C), is_closing(E,G,B,H), has(H,bracket(F)).

% step 1029: between_dashes [dash,core(passage),second_dash]
step(1029,item(part1029,A,B,C),D,E,loose(punct)) :- is_dash(E,A,F,G), is_passage(D,H,F,B,C).

% step 1030: between_dashes [dash,core(passage),second_dash]
step(1030,item(parenthesis,A,B,C),D,E,loose(punct)) :- is_part1029(D,A,F,C), is_dash(E,F,B,G).

% step 1031: fragments [core(fragment)]
step(1031,item(fragments,A,B,C),D,none,none) :- is_fragment(D,A,B,C), boundary(A,start).

% step 1032: fragments [core(fragments),fragment]
step(1032,item(fragments,A,B,C),D,E,loose(dep)) :- is_fragments(D,A,F,C), is_fragment(E,F,B,G).

% step 1033: fragment [core(noun_phrase)]
step(1033,item(fragment,A,B,C),D,none,none) :- is_noun_phrase(D,E,F,G,H,none,I,A,B,C), E != there.

% step 1034: fragment [core(pn)]
step(1034,item(fragment,A,B,C),D,none,none) :- is_pn(D,E,F,G,none,A,B,C).

% step 1035: fragment [core(adjective_phrase)]
step(1035,item(fragment,A,B,C),D,none,none) :- is_adjective_phrase(D,E,F,G,none,H,A,B,C), E != participle.

% step 1036: fragment [core(adverb_phrase)]
step(1036,item(fragment,A,B,C),D,none,none) :- is_adverb_phrase(D,E,F,A,B,C).

% step 1037: fragment [core(interjection)]
step(1037,item(fragment,A,B,C),D,none,none) :- is_interjection(D,A,B,C).

% step 1038: fragment [core(predicate)]
step(1038,item(fragment,A,B,C),D,none,none) :- is_predicate(D,passive,E,F,G,H,I,none,J,A,B,C).

% step 1039: fragment [core(infinitive)]
step(1039,item(fragment,A,B,C),D,none,none) :- is_infinitive(D,E,F,G,none,A,B,C).

% step 1040: fragment [core(wh_string)]
step(1040,item(fragment,A,B,C),D,none,none) :- is_wh_string(D,interrogative,E,F,A,B,C).

% step 1041: fragment [core(subordinate)]
step(1041,item(fragment,A,B,C),D,none,none) :- is_subordinate(D,E,A,B,C).

% step 1042: fragment [core(center)]
step(1042,item(fragment,A,B,C),D,none,none) :- is_center(D,assertion,E,none,F,A,B,C).

% step 1043: fragment [core(predicate)]
step(1043,item(fragment,A,B,C),D,none,none) :- is_predicate(D,finite,E,F,G,H,I,none,J,A,B,C).

% step 1044: fragment [core(wh_string)]
step(1044,item(fragment,A,B,C),D,none,none) :- is_wh_string(D,relative,E,F,A,B,C).

% step 1045: fragment [core(that_string)]
step(1045,item(fragment,A,B,C),D,none,none) :- is_that_string(D,E,none,A,B,C).

% step 1046: fragment [core(parenthesis)]
step(1046,item(fragment,A,B,C),D,none,none) :- is_parenthesis(D,A,B,C).

% step 1047: lone_word [core(noun)]
step(1047,item(fragment,A,B,C),D,none,none) :- is_noun(D,A,B,C).

% step 1048: lone_word [core(name)]
step(1048,item(fragment,A,B,C),D,none,none) :- is_name(D,A,B,C).

% step 1049: lone_word [core(verb)]
step(1049,item(fragment,A,B,C),D,none,none) :- is_verb(D,A,B,C).

% step 1050: lone_word [core(adjective)]
step(1050,item(fragment,A,B,C),D,none,none) :- is_adjective(D,A,B,C).

% step 1051: lone_word [core(adverb)]
step(1051,item(fragment,A,B,C),D,none,none) :- is_adverb(D,A,B,C).

% step 1052: lone_word [core(number)]
step(1052,item(fragment,A,B,C),D,none,none) :- is_number(D,A,B,C).

% step 1053: lone_word [core(quantifier)]
step(1053,item(fragment,A,B,C),D,none,none) :- is_quantifier(D,A,B,C).

% step 1054: lone_word [core(article)]
step(1054,item(fragment,A,B,C),D,none,none) :- is_article(D,A,B,C).

% step 1055: lone_word [core(predeterminer)]
step(1055,item(fragment,A,B,C),D,none,none) :- is_predeterminer(D,A,B,C).

% step 1056: lone_word [core(possessive_pronoun)]
step(1056,item(fragment,A,B,C),D,none,none) :- is_possessive_pronoun(D,A,B,C).

% step 1057: lone_word [core(apostrophe)]
step(1057,item(fragment,A,B,C),D,none,none) :- is_apostrophe(D,A,B,C).

% step 1058: lone_word [core(pronoun)]
step(1058,item(fragment,A,B,C),D,none,none) :- is_pronoun(D,A,B,C).

% step 1059: lone_word [core(expletive)]
step(1059,item(fragment,A,B,C),D,none,none) :- is_expletive(D,A,B,C).

% step 1060: lone_word [core(exhortation)]
step(1060,item(fragment,A,B,C),D,none,none) :- is_exhortation(D,A,B,C).

% step 1061: lone_word [core(floating_quantifier)]
step(1061,item(fragment,A,B,C),D,none,none) :- is_floating_quantifier(D,A,B,C).

% step 1062: lone_word [core(wh_pronoun)]
step(1062,item(fragment,A,B,C),D,none,none) :- is_wh_pronoun(D,A,B,C).

% step 1063: lone_word [core(wh_article)]
step(1063,item(fragment,A,B,C),D,none,none) :- is_wh_article(D,A,B,C).

% step 1064: lone_word [core(wh_adverb)]
step(1064,item(fragment,A,B,C),D,none,none) :- is_wh_adverb(D,A,B,C).

% step 1065: lone_word [core(auxiliary)]
step(1065,item(fragment,A,B,C),D,none,none) :- is_auxiliary(D,A,B,C).

% step 1066: lone_word [core(modal)]
step(1066,item(fragment,A,B,C),D,none,none) :- is_modal(D,A,B,C).

% step 1067: lone_word [core(to)]
step(1067,item(fragment,A,B,C),D,none,none) :- is_to(D,A,B,C).

% step 1068: lone_word [core(negation)]
step(1068,item(fragment,A,B,C),D,none,none) :- is_negation(D,A,B,C).

% step 1069: lone_word [core(preposition)]
step(1069,item(fragment,A,B,C),D,none,none) :- is_preposition(D,A,B,C).

% step 1070: lone_word [core(particle)]
step(1070,item(fragment,A,B,C),D,none,none) :- is_particle(D,A,B,C).

% step 1071: lone_word [core(conjunction)]
step(1071,item(fragment,A,B,C),D,none,none) :- is_conjunction(D,A,B,C).

% step 1072: lone_word [core(scope_marker)]
step(1072,item(fragment,A,B,C),D,none,none) :- is_scope_marker(D,A,B,C).

% step 1073: lone_word [core(than)]
step(1073,item(fragment,A,B,C),D,none,none) :- is_than(D,A,B,C).

% step 1074: lone_word [core(etcetera)]
step(1074,item(fragment,A,B,C),D,none,none) :- is_etcetera(D,A,B,C).

% step 1075: lone_word [core(complementizer)]
step(1075,item(fragment,A,B,C),D,none,none) :- is_complementizer(D,A,B,C).

% step 1076: lone_word [core(subordinator)]
step(1076,item(fragment,A,B,C),D,none,none) :- is_subordinator(D,A,B,C).

% step 1077: lone_word [core(purpose)]
step(1077,item(fragment,A,B,C),D,none,none) :- is_purpose(D,A,B,C).

% step 1078: lone_word [core(interjection)]
step(1078,item(fragment,A,B,C),D,none,none) :- is_interjection(D,A,B,C).

% step 1079: lone_word [core(currency)]
step(1079,item(fragment,A,B,C),D,none,none) :- is_currency(D,A,B,C).

% step 1080: lone_word [core(symbol)]
step(1080,item(fragment,A,B,C),D,none,none) :- is_symbol(D,A,B,C).

% step 1081: lone_word [core(comma_sign)]
step(1081,item(fragment,A,B,C),D,none,none) :- is_comma_sign(D,A,B,C).

% step 1082: lone_word [core(quote)]
step(1082,item(fragment,A,B,C),D,none,none) :- is_quote(D,A,B,C).

% step 1083: lone_word [core(end_mark)]
step(1083,item(fragment,A,B,C),D,none,none) :- is_end_mark(D,A,B,C).

% step 1084: lone_word [core(colon)]
step(1084,item(fragment,A,B,C),D,none,none) :- is_colon(D,A,B,C).

% step 1085: lone_word [core(semicolon)]
step(1085,item(fragment,A,B,C),D,none,none) :- is_semicolon(D,A,B,C).

% step 1086: lone_word [core(dash)]
step(1086,item(fragment,A,B,C),D,none,none) :- is_dash(D,A,B,C).

% step 1087: lone_word [core(hyphen)]
step(1087,item(fragment,A,B,C),D,none,none) :- is_hyphen(D,A,B,C).

% step 1088: lone_word [core(slash)]
step(1088,item(fragment,A,B,C),D,none,none) :- is_slash(D,A,B,C).

% step 1089: lone_word [core(opening)]
step(1089,item(fragment,A,B,C),D,none,none) :- is_opening(D,A,B,C).

% step 1090: lone_word [core(closing)]
step(1090,item(fragment,A,B,C),D,none,none) :- is_closing(D,A,B,C).

% step 1091: subordinate [subordinator,core(center)]
step(1091,item(subordinate(plain),A,B,C),D,E,to(introducer)) :- is_subordinator(E,A,F,G), is_center(D,assertion,H,none,I,F,B,C).

% step 1092: subordinate [adverb_phrase,subordinator,core(center)]
step(1092,item(part1092,A,B,C),D,E,to(introducer)) :- is_subordinator(E,A,F,G), is_center(D,assertion,H,none,I,F,B,C).

% step 1093: subordinate [adverb_phrase,subordinator,core(center)]
step(1093,item(subordinate(plain),A,B,C),D,E,to(advmod)) :- is_adverb_phrase(E,F,G,A,H,I), is_part1092(D,H,B,C), has(I,focus).
step(1093,item(subordinate(plain),A,B,C),D,E,to(advmod)) :- is_adverb_phrase(E,F,G,A,H,I), is_part1092(D,H,B,C), has(I,ly).
step(1093,item(subordinate(plain),A,B,C),D,E,to(advmod)) :- is_adverb_phrase(E,F,G,A,H,I), is_part1092(D,H,B,C), has(I,word(J)), among(J,(soon,long)).
among(long,(soon,long)).
among(soon,(soon,long)).

% step 1094: subordinate [subordinator,core(center)]
step(1094,item(subordinate(plain),A,B,C),D,E,to(introducer)) :- is_subordinator_pair(E,A,F,G), is_center(D,assertion,H,none,I,F,B,C).

% step 1095: subordinate [adverb_phrase,subordinator,core(center)]
step(1095,item(part1095,A,B,C),D,E,to(introducer)) :- is_subordinator_pair(E,A,F,G), is_center(D,assertion,H,none,I,F,B,C).

% step 1096: subordinate [adverb_phrase,subordinator,core(center)]
step(1096,item(subordinate(plain),A,B,C),D,E,to(advmod)) :- is_adverb_phrase(E,F,G,A,H,I), is_part1095(D,H,B,C), has(I,focus).
step(1096,item(subordinate(plain),A,B,C),D,E,to(advmod)) :- is_adverb_phrase(E,F,G,A,H,I), is_part1095(D,H,B,C), has(I,ly).
step(1096,item(subordinate(plain),A,B,C),D,E,to(advmod)) :- is_adverb_phrase(E,F,G,A,H,I), is_part1095(D,H,B,C), has(I,word(J)), among(J,(soon,long)).
among(long,(soon,long)).
among(soon,(soon,long)).

% step 1097: subordinate [negation,subordinator,core(center)]
step(1097,item(part1097,A,B,C),D,E,to(introducer)) :- is_subordinator(E,A,F,G), is_center(D,assertion,H,none,I,F,B,C).

% step 1098: subordinate [negation,subordinator,core(center)]
step(1098,item(subordinate(plain),A,B,C),D,E,to(advmod)) :- is_negation(E,A,F,G), is_part1097(D,F,B,C), not has(G,contracted), boundary(A,pause).
step(1098,item(subordinate(plain),A,B,C),D,E,to(advmod)) :- is_negation(E,A,F,G), is_part1097(D,F,B,C), not has(G,contracted), offered(H,contrastive), F < H.

% step 1099: no_matter [article,core(noun),wh_string]
step(1099,item(part1099,A,B,C),D,E,to(det)) :- is_article(E,A,F,G), is_noun(D,F,B,C), has(G,word(no)), has(C,word(matter)).

% step 1100: no_matter [article,core(noun),wh_string]
step(1100,item(subordinate(plain),A,B,C),D,E,to(no_matter_clause)) :- is_part1099(D,A,F,C), is_wh_string(E,interrogative,G,H,F,B,I).

% step 1101: whatever [core(wh_pronoun),subject]
step(1101,item(wh_string(concessive,any,none),A,B,C),D,E,to(nsubj)) :- is_wh_pronoun(D,A,F,C), is_noun_phrase(E,common,G,article,H,none,I,F,B,J), has(C,concessive), boundary(B,pause).

% step 1102: reduced [subordinator,core(state)]
step(1102,item(subordinate(plain),A,B,C),D,E,to(introducer)) :- is_subordinator(E,A,F,G), is_state(D,H,any,none,F,B,C), has(G,reducing).

% step 1103: reduced [adverb_phrase,subordinator,core(state)]
step(1103,item(part1103,A,B,C),D,E,to(introducer)) :- is_subordinator(E,A,F,G), is_state(D,H,any,none,F,B,C), has(G,reducing).

% step 1104: reduced [adverb_phrase,subordinator,core(state)]
step(1104,item(subordinate(plain),A,B,C),D,E,to(advmod)) :- is_adverb_phrase(E,F,G,A,H,I), is_part1103(D,H,B,C), has(I,focus).

% step 1105: in_order_to [purpose,core(infinitive)]
step(1105,item(subordinate(plain),A,B,C),D,E,to(mark)) :- is_purpose(E,A,F,G), is_infinitive(D,any,H,I,none,F,B,C).

% step 1106: in_order_to [purpose,core(for_to)]
step(1106,item(subordinate(plain),A,B,C),D,E,to(mark)) :- is_purpose(E,A,F,G), is_for_to(D,none,F,B,C).

% step 1107: with_absolute [preposition,core(absolute)]
step(1107,item(subordinate(plain),A,B,C),D,E,to(marker)) :- is_preposition(E,A,F,G), is_absolute(D,F,B,C), has(G,word(H)), among(H,(with,without)).
among(with,(with,without)).
among(without,(with,without)).

% step 1108: rather_than [preposition,core(predicate)]
step(1108,item(subordinate(A),B,C,D),E,F,to(contrast)) :- is_preposition(F,B,G,H), is_predicate(E,base,I,any,J,A,K,none,L,G,C,D), has(H,word(rather_than)).

% step 1109: if_so [subordinator,core(adverb)]
step(1109,item(subordinate(plain),A,B,C),D,E,to(mark)) :- is_subordinator(E,A,F,G), is_adverb(D,F,B,C), has(G,word(if)), has(C,word(so)).

% step 1110: if_so [subordinator,core(negation)]
step(1110,item(subordinate(plain),A,B,C),D,E,to(mark)) :- is_subordinator(E,A,F,G), is_negation(D,F,B,C), has(G,word(if)).

% step 1111: absolute [agent,core(state)]
step(1111,item(absolute,A,B,C),D,E,to(nsubj)) :- is_noun_phrase(E,F,G,H,I,none,J,A,K,L), is_predicate(D,M,N,any,O,P,Q,none,R,K,B,C), among(F,(common,name,quantity,pronoun)), boundary(A,pause), among(M,(ing,passive)).
step(1111,item(absolute,A,B,C),D,E,to(nsubj)) :- is_noun_phrase(E,F,G,H,I,none,J,A,K,L), is_predicate(D,M,N,any,O,P,Q,none,R,K,B,C), among(F,(common,name,quantity,pronoun)), offered(S,additive), 0 < S, S <= A, among(M,(ing,passive)).
step(1111,item(absolute,A,B,C),D,E,to(nsubj)) :- is_noun_phrase(E,F,G,H,I,none,J,A,K,L), is_predicate(D,M,N,any,O,P,Q,none,R,K,B,C), among(F,(common,name,quantity,pronoun)), boundary(A,with), among(M,(ing,passive)).
among(common,(common,name,quantity,pronoun)).
among(ing,(ing,passive)).
among(name,(common,name,quantity,pronoun)).
among(passive,(ing,passive)).
among(pronoun,(common,name,quantity,pronoun)).
among(quantity,(common,name,quantity,pronoun)).

% step 1112: absolute [agent,core(state)]
step(1112,item(absolute,A,B,C),D,E,to(nsubj)) :- is_noun_phrase(E,F,G,H,I,none,J,A,K,L), is_adjective_phrase(D,adjective,M,N,none,O,K,B,C), among(F,(common,name,quantity,pronoun)), boundary(A,pause).
step(1112,item(absolute,A,B,C),D,E,to(nsubj)) :- is_noun_phrase(E,F,G,H,I,none,J,A,K,L), is_adjective_phrase(D,adjective,M,N,none,O,K,B,C), among(F,(common,name,quantity,pronoun)), offered(P,additive), 0 < P, P <= A.
step(1112,item(absolute,A,B,C),D,E,to(nsubj)) :- is_noun_phrase(E,F,G,H,I,none,J,A,K,L), is_adjective_phrase(D,adjective,M,N,none,O,K,B,C), among(F,(common,name,quantity,pronoun)), boundary(A,with).
among(common,(common,name,quantity,pronoun)).
among(name,(common,name,quantity,pronoun)).
among(pronoun,(common,name,quantity,pronoun)).
among(quantity,(common,name,quantity,pronoun)).

% step 1113: absolute [agent,core(state)]
step(1113,item(absolute,A,B,C),D,E,to(nsubj)) :- is_noun_phrase(E,F,G,H,I,none,J,A,K,L), is_adverb_phrase(D,M,N,K,B,C), among(F,(common,name,quantity,pronoun)), boundary(A,pause), has(C,place).
step(1113,item(absolute,A,B,C),D,E,to(nsubj)) :- is_noun_phrase(E,F,G,H,I,none,J,A,K,L), is_adverb_phrase(D,M,N,K,B,C), among(F,(common,name,quantity,pronoun)), offered(O,additive), 0 < O, O <= A, has(C,place).
step(1113,item(absolute,A,B,C),D,E,to(nsubj)) :- is_noun_phrase(E,F,G,H,I,none,J,A,K,L), is_adverb_phrase(D,M,N,K,B,C), among(F,(common,name,quantity,pronoun)), boundary(A,with), has(C,place).
among(common,(common,name,quantity,pronoun)).
among(name,(common,name,quantity,pronoun)).
among(pronoun,(common,name,quantity,pronoun)).
among(quantity,(common,name,quantity,pronoun)).

% step 1114: absolute [agent,core(state)]
step(1114,item(absolute,A,B,C),D,E,to(nsubj)) :- is_noun_phrase(E,F,G,H,I,none,J,A,K,L), is_pn(D,M,nominal,N,none,K,B,C), among(F,(common,name,quantity,pronoun)), boundary(A,pause).
among(common,(common,name,quantity,pronoun)).
among(name,(common,name,quantity,pronoun)).
among(pronoun,(common,name,quantity,pronoun)).
among(quantity,(common,name,quantity,pronoun)).

% step 1115: absolute [agent,core(state)]
step(1115,item(absolute,A,B,C),D,E,to(nsubj)) :- is_noun_phrase(E,F,G,H,I,none,J,A,K,L), is_pn(D,M,nominal,N,none,K,B,C), among(F,(common,name,quantity,pronoun)), boundary(A,with), boundary(B,comma).
among(common,(common,name,quantity,pronoun)).
among(name,(common,name,quantity,pronoun)).
among(pronoun,(common,name,quantity,pronoun)).
among(quantity,(common,name,quantity,pronoun)).

% step 1116: absolute [agent,core(state)]
step(1116,item(absolute,A,B,C),D,E,to(nsubj)) :- is_noun_phrase(E,F,G,H,I,none,J,A,K,L), is_noun_phrase(D,common,M,article,N,none,O,K,B,C), among(F,(common,name,quantity,pronoun)), boundary(A,pause), boundary(B,pause).
step(1116,item(absolute,A,B,C),D,E,to(nsubj)) :- is_noun_phrase(E,F,G,H,I,none,J,A,K,L), is_noun_phrase(D,common,M,article,N,none,O,K,B,C), among(F,(common,name,quantity,pronoun)), offered(P,additive), 0 < P, P <= A, boundary(B,pause).
among(common,(common,name,quantity,pronoun)).
among(name,(common,name,quantity,pronoun)).
among(pronoun,(common,name,quantity,pronoun)).
among(quantity,(common,name,quantity,pronoun)).

% step 1117: absolute [agent,core(state)]
step(1117,item(absolute,A,B,C),D,E,to(nsubj)) :- is_noun_phrase(E,quantity,F,G,extended,none,H,A,I,J), is_noun_phrase(D,common,plural,K,L,none,M,I,B,C), boundary(A,comma), K != article, boundary(B,pause).

% step 1118: absolute [subject,core(predicate)]
step(1118,item(absolute,A,B,C),D,E,to(expl)) :- is_expletive(E,A,F,G), is_predicate(D,ing,H,there(I),J,K,L,none,M,F,B,C).

% step 1119: shared_object [core(predicate),object]
step(1119,item(predicate(A,B,C,D,plain,E,none,inner),F,G,H),I,J,loose(filler)) :- is_predicate(I,A,B,C,D,conjoined,E,K,L,F,M,H), is_noun_phrase(J,N,O,P,Q,none,R,M,G,S), K = object.

% step 1120: shared_object [core(predicate),complement]
step(1120,item(predicate(A,B,C,D,plain,E,none,inner),F,G,H),I,J,loose(clause_object)) :- is_predicate(I,A,B,C,D,conjoined,E,K,L,F,M,H), is_that_string(J,N,none,M,G,O), K = clause.

% step 1121: shared_object [core(center),object]
step(1121,item(center(A,plain,none,inner),B,C,D),E,F,loose(filler)) :- is_center(E,A,conjoined,G,H,B,I,D), is_noun_phrase(F,J,K,L,M,none,N,I,C,O), G = object.

% step 1122: shared_object [core(center),complement]
step(1122,item(center(A,plain,none,inner),B,C,D),E,F,loose(clause_object)) :- is_center(E,A,conjoined,G,H,B,I,D), is_that_string(F,J,none,I,C,K), G = clause.

% step 1123: shared_object [core(infinitive),object]
step(1123,item(infinitive(A,plain,B,none),C,D,E),F,G,loose(filler)) :- is_infinitive(F,A,conjoined,B,H,C,I,E), is_noun_phrase(G,J,K,L,M,none,N,I,D,O), H = object.

% step 1124: shared_object [core(infinitive),complement]
step(1124,item(infinitive(A,plain,B,none),C,D,E),F,G,loose(clause_object)) :- is_infinitive(F,A,conjoined,B,H,C,I,E), is_that_string(G,J,none,I,D,K), H = clause.

% step 1125: subject_remnant [core(subject),omitted(predicate)]
step(1125,item(remnant(subject),A,B,C),D,none,none) :- is_noun_phrase(D,E,F,G,H,none,I,A,B,C), among(E,(common,name,pronoun,quantity)).
among(common,(common,name,pronoun,quantity)).
among(name,(common,name,pronoun,quantity)).
among(pronoun,(common,name,pronoun,quantity)).
among(quantity,(common,name,pronoun,quantity)).

% step 1126: subject_object_remnant [core(subject),omitted(verb),object]
step(1126,item(remnant(subject_object),A,B,C),D,E,loose(remnant)) :- is_noun_phrase(D,F,G,H,I,none,J,A,K,C), is_noun_phrase(E,L,M,N,plain,none,O,K,B,P), among(F,(common,name,pronoun,quantity)), among(L,(common,name,pronoun,quantity)), not has(P,word(it)).
among(common,(common,name,pronoun,quantity)).
among(name,(common,name,pronoun,quantity)).
among(pronoun,(common,name,pronoun,quantity)).
among(quantity,(common,name,pronoun,quantity)).

% step 1127: subject_object_remnant [core(subject),omitted(verb),object]
step(1127,item(remnant(subject_object),A,B,C),D,E,to(remnant)) :- is_noun_phrase(D,F,G,H,I,none,J,A,K,C), is_noun_phrase(E,L,M,N,O,none,P,K,B,Q), among(F,(common,name,pronoun,quantity)), among(L,(common,name,pronoun,quantity)), not has(Q,word(it)), O != plain.
among(common,(common,name,pronoun,quantity)).
among(name,(common,name,pronoun,quantity)).
among(pronoun,(common,name,pronoun,quantity)).
among(quantity,(common,name,pronoun,quantity)).

% step 1128: subject_object_remnant [core(subject),omitted(verb),pn]
step(1128,item(remnant(subject_object),A,B,C),D,E,to(remnant)) :- is_noun_phrase(D,F,G,H,I,none,J,A,K,C), is_pn(E,L,nominal,M,none,K,B,N), among(F,(common,name,pronoun,quantity)).
among(common,(common,name,pronoun,quantity)).
among(name,(common,name,pronoun,quantity)).
among(pronoun,(common,name,pronoun,quantity)).
among(quantity,(common,name,pronoun,quantity)).

% step 1129: subject_object_remnant [core(subject),omitted(verb),complement]
step(1129,item(remnant(subject_object),A,B,C),D,E,to(remnant)) :- is_noun_phrase(D,F,G,H,I,none,J,A,K,C), is_adjective_phrase(E,adjective,L,M,none,N,K,B,O), among(F,(common,name,pronoun,quantity)).
among(common,(common,name,pronoun,quantity)).
among(name,(common,name,pronoun,quantity)).
among(pronoun,(common,name,pronoun,quantity)).
among(quantity,(common,name,pronoun,quantity)).

% step 1130: adjunct_remnant [omitted(subject),omitted(predicate),core(adverb_phrase)]
step(1130,item(remnant(adjunct),A,B,C),D,none,none) :- is_adverb_phrase(D,E,F,A,B,C), not has(C,only_grades), not has(C,connective).

% step 1131: adjunct_remnant [omitted(subject),omitted(predicate),core(pn)]
step(1131,item(remnant(adjunct),A,B,C),D,none,none) :- is_pn(D,E,F,G,none,A,B,C).

% step 1132: adjunct_remnant [omitted(subject),omitted(predicate),core(subordinate)]
step(1132,item(remnant(adjunct),A,B,C),D,none,none) :- is_subordinate(D,E,A,B,C).

% step 1133: conjunct(remnant) [conjunction,core(remnant)]
step(1133,item(remnant_conjunct(A),B,C,D),E,F,to(cc)) :- is_conjunction(F,B,G,H), is_remnant(E,A,G,C,D).

% step 1134: shortened [core(first),second]
step(1134,item(center(A,conjoined,none,inner),B,C,D),E,F,to(conj)) :- is_center(E,A,G,none,H,B,I,D), is_remnant_conjunct(F,J,I,C,K), A != question, J != subject_object.
step(1134,item(center(A,conjoined,none,inner),B,C,D),E,F,to(conj)) :- is_center(E,A,G,none,H,B,I,D), is_remnant_conjunct(F,J,I,C,K), A != question, not boundary(C,pause).
step(1134,item(center(A,conjoined,none,inner),B,C,D),E,F,to(conj)) :- is_center(E,A,G,none,H,B,I,D), is_remnant_conjunct(F,J,I,C,K), A != question, offered(L,marks_case), I < L, L <= C.

% step 1135: shortened [core(first),second]
step(1135,item(center(A,conjoined,none,inner),B,C,D),E,F,loose(conj)) :- is_center(E,A,G,none,H,B,I,D), is_remnant_conjunct(F,subject_object,I,C,J), A != question, boundary(C,pause), #false : offered(K,marks_case), I < K, K <= C.

% step 1136: object_pair [conjunction,omitted(verb),core(object),pn]
step(1136,item(part1136,A,B,C),D,E,to(cc)) :- is_conjunction(E,A,F,G), is_noun_phrase(D,H,I,J,K,none,L,F,B,C), among(H,(common,name,quantity)).
among(common,(common,name,quantity)).
among(name,(common,name,quantity)).
among(quantity,(common,name,quantity)).

% step 1137: object_pair [conjunction,omitted(verb),core(object),pn]
step(1137,item(object_pair,A,B,C),D,E,to(remnant)) :- is_part1136(D,A,F,C), is_pn(E,G,nominal,H,none,F,B,I).

% step 1138: object_pair [conjunction,omitted(verb),core(object),complement]
step(1138,item(part1138,A,B,C),D,E,to(cc)) :- is_conjunction(E,A,F,G), is_noun_phrase(D,H,I,J,K,none,L,F,B,C), among(H,(common,name,quantity)).
among(common,(common,name,quantity)).
among(name,(common,name,quantity)).
among(quantity,(common,name,quantity)).

% step 1139: object_pair [conjunction,omitted(verb),core(object),complement]
step(1139,item(object_pair,A,B,C),D,E,to(remnant)) :- is_part1138(D,A,F,C), is_noun_phrase(E,G,H,I,J,none,K,F,B,L), among(G,(common,quantity)).
among(common,(common,quantity)).
among(quantity,(common,quantity)).

% step 1140: repeated_object [core(first),second]
step(1140,item(predicate(A,B,C,verb,plain,D,none,inner),E,F,G),H,I,to(conj)) :- is_predicate(H,A,B,C,verb,plain,D,none,J,E,K,G), is_object_pair(I,K,F,L), not spans(G,E,K).

% step 1141: wh_opening [conjunction,wh_phrase,core(subject)]
step(1141,item(part1141,A,B,C),D,E,loose(filler)) :- is_wh_phrase(E,noun,F,G,A,H,I), is_noun_phrase(D,J,K,L,M,none,N,H,B,C), J != there.

% step 1142: wh_opening [conjunction,wh_phrase,core(subject)]
step(1142,item(wh_opening,A,B,C),D,E,to(cc)) :- is_conjunction(E,A,F,G), is_part1141(D,F,B,C).

% step 1143: repeated_opening [core(first),second]
step(1143,item(noun_phrase(A,any,closed,conjoined,none,inner),B,C,D),E,F,to(conj)) :- is_noun_phrase(E,A,G,H,I,none,J,B,K,D), is_wh_opening(F,K,C,L), offered(M,relative), 0 < M, M <= B.

% step 1144: echo [core(first),second]
step(1144,item(center(assertion,conjoined,none,inner),A,B,C),D,E,to(conj)) :- is_center(D,assertion,F,none,G,A,H,C), is_center_conjunct(E,nor,inverted,I,none,H,B,J).

% step 1145: or_not [core(first),second]
step(1145,item(center(A,conjoined,B,inner),C,D,E),F,G,to(conj)) :- is_center(F,A,H,B,I,C,J,E), is_not_conjunct(G,J,D,K).

% step 1146: conjunct(negation) [conjunction,core(negation)]
step(1146,item(not_conjunct,A,B,C),D,E,to(cc)) :- is_conjunction(E,A,F,G), is_negation(D,F,B,C), has(G,word(or)).

% step 1147: interposed_report [report,core(host)]
step(1147,item(predicate(A,B,C,D,E,F,G,outer),H,I,J),K,L,to(parataxis)) :- is_report(L,H,M,N), is_predicate(K,A,B,C,D,E,F,G,O,M,I,J), boundary(H,comma), boundary(M,comma).

% step 1148: interposed_report [report,core(host)]
step(1148,item(state(A,B,C),D,E,F),G,H,to(parataxis)) :- is_report(H,D,I,J), is_state(G,A,B,C,I,E,F), boundary(D,comma), boundary(I,comma).

% step 1149: comparison [core(host),than_string]
step(1149,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(compared)) :- is_noun_phrase(H,A,B,C,J,D,K,E,L,G), is_than_string(I,M,N,L,F,O).

% step 1150: comparison [core(host),than_string]
step(1150,item(adjective_phrase(A,B,extended,C,outer),D,E,F),G,H,to(compared)) :- is_adjective_phrase(G,A,B,I,C,J,D,K,F), is_than_string(H,L,M,K,E,N).

% step 1151: comparison [core(host),than_string]
step(1151,item(adverb_phrase(extended,outer),A,B,C),D,E,to(compared)) :- is_adverb_phrase(D,F,G,A,H,C), is_than_string(E,I,J,H,B,K).

% step 1152: comparison [core(host),than_string]
step(1152,item(center(A,B,C,inner),D,E,F),G,H,to(compared)) :- is_center(G,A,B,C,inner,D,I,F), is_than_string(H,J,K,I,E,L).

% step 1153: comparison [core(host),than_string]
step(1153,item(predicate(A,B,C,D,E,F,G,inner),H,I,J),K,L,to(compared)) :- is_predicate(K,A,B,C,D,E,F,G,inner,H,M,J), is_than_string(L,N,O,M,I,P), #false : D = auxiliary(Q).

% step 1154: as_comment [than_string,core(host)]
step(1154,item(center(A,B,C,outer),D,E,F),G,H,to(advcl)) :- is_than_string(H,as,clause,D,I,J), is_center(G,A,B,C,K,I,E,F), boundary(D,pause), boundary(I,comma).

% step 1155: as_comment [than_string,core(host)]
step(1155,item(predicate(A,B,C,D,E,F,G,outer),H,I,J),K,L,to(advcl)) :- is_than_string(L,as,clause,H,M,N), is_predicate(K,A,B,C,D,E,F,G,O,M,I,J), boundary(H,pause), boundary(M,comma).

% step 1156: manner_adjective [adjective_phrase,core(host)]
step(1156,item(noun_phrase(A,B,adjective,C,D,inner),E,F,G),H,I,to(attribute)) :- is_adjective_phrase(I,adjective,J,plain,none,K,E,L,M), is_noun_phrase(H,A,B,N,C,D,inner,L,F,G), has(M,manner), has(G,derived(erv)), among(N,(none,noun)).
among(none,(none,noun)).
among(noun,(none,noun)).

% step 1157: objective_possessive [possessor,core(host)]
step(1157,item(noun_phrase(A,B,article,C,D,inner),E,F,G),H,I,to(nmod_poss)) :- is_possessor(I,E,J,K), is_noun_phrase(H,A,B,L,C,D,inner,J,F,G), has(G,derived(erv)), has(G,base_takes(n)), among(L,(none,noun,adjective,number)).
among(adjective,(none,noun,adjective,number)).
among(none,(none,noun,adjective,number)).
among(noun,(none,noun,adjective,number)).
among(number,(none,noun,adjective,number)).

% step 1158: objective_possessive [possessor,core(host)]
step(1158,item(noun_phrase(A,B,article,C,D,inner),E,F,G),H,I,to(nmod_poss)) :- is_possessive_pronoun(I,E,J,K), is_noun_phrase(H,A,B,L,C,D,inner,J,F,G), has(G,derived(erv)), has(G,base_takes(n)), among(L,(none,noun,adjective,number)).
among(adjective,(none,noun,adjective,number)).
among(none,(none,noun,adjective,number)).
among(noun,(none,noun,adjective,number)).
among(number,(none,noun,adjective,number)).

% step 1159: subjective_of [core(host),pn]
step(1159,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(on_noun)) :- is_noun_phrase(H,A,B,C,plain,D,J,E,K,G), is_pn(I,of,nominal,L,none,K,F,M), has(G,form(ing)), has(G,takes(n)), has(G,takes(zero)), has(M,person).

% step 1160: subjective_of [core(host),pn]
step(1160,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(on_noun)) :- is_noun_phrase(H,A,B,C,plain,none,J,E,K,G), is_pn(I,of,nominal,L,D,K,F,M), has(G,form(ing)), has(G,takes(n)), has(G,takes(zero)), D != none, has(M,person).

% step 1161: subjective_of [core(host),omitted(pn)]
step(1161,item(noun_phrase(A,B,C,extended,pn(of),outer),D,E,F),G,none,none) :- is_noun_phrase(G,A,B,C,plain,none,H,D,E,F), has(F,form(ing)), has(F,takes(n)), has(F,takes(zero)), offered(I,opens_gap), 0 < I, I <= D.

% step 1162: grading [adverb_phrase,core(host)]
step(1162,item(adjective_phrase(A,B,C,D,inner),E,F,G),H,I,to(advmod)) :- is_adverb_phrase(I,J,K,E,L,M), is_adjective_phrase(H,A,B,C,D,inner,L,F,G), not has(M,trailing), not has(M,place), not has(M,connective).

% step 1163: measure [noun_phrase,core(host)]
step(1163,item(adjective_phrase(A,B,C,D,inner),E,F,G),H,I,to(bare_noun)) :- is_noun_phrase(I,J,K,L,plain,none,M,E,N,O), is_adjective_phrase(H,A,B,C,D,inner,N,F,G), has(O,measure), not spans(O,E,N).
step(1163,item(adjective_phrase(A,B,C,D,inner),E,F,G),H,I,to(bare_noun)) :- is_noun_phrase(I,J,K,L,plain,none,M,E,N,O), is_adjective_phrase(H,A,B,C,D,inner,N,F,G), has(O,quantity), not spans(O,E,N).
step(1163,item(adjective_phrase(A,B,C,D,inner),E,F,G),H,I,to(bare_noun)) :- is_noun_phrase(I,J,K,L,plain,none,M,E,N,O), is_adjective_phrase(H,A,B,C,D,inner,N,F,G), has(O,time), not spans(O,E,N).
step(1163,item(adjective_phrase(A,B,C,D,inner),E,F,G),H,I,to(bare_noun)) :- is_noun_phrase(I,J,K,L,plain,none,M,E,N,O), is_adjective_phrase(H,A,B,C,D,inner,N,F,G), has(O,word(P)), among(P,(bit,little)), not spans(O,E,N).
among(bit,(bit,little)).
among(little,(bit,little)).

% step 1164: not_on_adjective [negation,core(host)]
step(1164,item(adjective_phrase(A,B,C,D,inner),E,F,G),H,I,to(advmod)) :- is_negation(I,E,J,K), is_adjective_phrase(H,A,B,C,D,inner,J,F,G), not has(K,contracted), boundary(E,pause).

% step 1165: shade [shade,core(host)]
step(1165,item(adjective_phrase(A,B,C,D,inner),E,F,G),H,I,to(attribute_of_colour)) :- is_adjective(I,E,J,K), is_adjective_phrase(H,A,B,C,D,inner,J,F,G), has(G,color).

% step 1166: rank [rank,core(host)]
step(1166,item(adjective_phrase(A,B,C,D,inner),E,F,G),H,I,to(attribute_of_colour)) :- is_adjective(I,E,J,K), is_adjective_phrase(H,A,B,C,D,inner,J,F,G), has(K,ordinal), has(G,degree(superlative)).
step(1166,item(adjective_phrase(A,B,C,D,inner),E,F,G),H,I,to(attribute_of_colour)) :- is_adjective(I,E,J,K), is_adjective_phrase(H,A,B,C,D,inner,J,F,G), has(K,ordinal), offered(L,superlative), J < L, L <= F.

% step 1167: pn_on_adjective [core(host),pn]
step(1167,item(adjective_phrase(adjective,A,extended,B,outer),C,D,E),F,G,to(on_verb)) :- is_adjective_phrase(F,adjective,A,H,B,I,C,J,E), is_pn(G,K,nominal,L,none,J,D,M).

% step 1168: pn_on_adjective [core(host),pn]
step(1168,item(adjective_phrase(adjective,A,extended,B,outer),C,D,E),F,G,to(on_verb)) :- is_adjective_phrase(F,adjective,A,H,none,I,C,J,E), is_pn(G,K,nominal,L,B,J,D,M), B != none.

% step 1169: p_ving_on_adjective [core(host),pn]
step(1169,item(adjective_phrase(adjective,A,extended,B,outer),C,D,E),F,G,to(clause_on_verb)) :- is_adjective_phrase(F,adjective,A,H,B,I,C,J,E), is_pn(G,K,verbal,L,none,J,D,M).

% step 1170: p_ving_on_adjective [core(host),pn]
step(1170,item(adjective_phrase(adjective,A,extended,B,outer),C,D,E),F,G,to(clause_on_verb)) :- is_adjective_phrase(F,adjective,A,H,none,I,C,J,E), is_pn(G,K,verbal,L,B,J,D,M), B != none.

% step 1171: that_on_adjective [core(host),that_string]
step(1171,item(adjective_phrase(adjective,A,extended,B,outer),C,D,E),F,G,to(clause_on_verb)) :- is_adjective_phrase(F,adjective,A,H,B,I,C,J,E), is_that_string(G,K,none,J,D,L).

% step 1172: assertion_on_adjective [core(host),center]
step(1172,item(adjective_phrase(adjective,A,extended,B,outer),C,D,E),F,G,to(clause_on_verb)) :- is_adjective_phrase(F,adjective,A,H,B,I,C,J,E), is_center(G,assertion,K,none,L,J,D,M).

% step 1173: question_on_adjective [core(host),wh_string]
step(1173,item(adjective_phrase(adjective,A,extended,B,outer),C,D,E),F,G,to(clause_on_verb)) :- is_adjective_phrase(F,adjective,A,H,B,I,C,J,E), is_wh_string(G,interrogative,K,L,J,D,M).

% step 1174: tough [core(host),infinitive]
step(1174,item(adjective_phrase(adjective,A,extended,B,outer),C,D,E),F,G,to(complement)) :- is_adjective_phrase(F,adjective,A,H,B,I,C,J,E), is_infinitive(G,any,K,L,object,J,D,M).

% step 1175: tough [core(host),for_to]
step(1175,item(adjective_phrase(adjective,A,extended,B,outer),C,D,E),F,G,to(complement)) :- is_adjective_phrase(F,adjective,A,H,B,I,C,J,E), is_for_to(G,object,J,D,K).

% step 1176: for_to_on_adjective [core(host),for_to]
step(1176,item(adjective_phrase(adjective,A,extended,B,outer),C,D,E),F,G,to(complement)) :- is_adjective_phrase(F,adjective,A,H,B,I,C,J,E), is_for_to(G,none,J,D,K).

% step 1177: worth [core(host),object]
step(1177,item(adjective_phrase(adjective,A,extended,B,outer),C,D,E),F,G,to(bare_object)) :- is_adjective_phrase(F,adjective,A,H,B,I,C,J,E), is_noun_phrase(G,K,L,M,N,none,O,J,D,P).

% step 1178: worth [core(host),object]
step(1178,item(adjective_phrase(adjective,A,extended,B,outer),C,D,E),F,G,to(bare_object)) :- is_adjective_phrase(F,adjective,A,H,none,I,C,J,E), is_noun_phrase(G,K,L,M,N,B,O,J,D,P), B != none.

% step 1179: worth [core(host),omitted(object)]
step(1179,item(adjective_phrase(adjective,A,extended,object,outer),B,C,D),E,none,none) :- is_adjective_phrase(E,adjective,A,F,none,G,B,C,D).

% step 1180: to_v_on_adjective [core(host),infinitive]
step(1180,item(adjective_phrase(adjective,A,extended,B,outer),C,D,E),F,G,to(complement)) :- is_adjective_phrase(F,adjective,H,I,B,J,C,K,E), is_infinitive(G,A,L,M,none,K,D,N).

% step 1181: to_v_on_adjective [core(host),infinitive]
step(1181,item(adjective_phrase(adjective,A,extended,B,outer),C,D,E),F,G,to(complement)) :- is_adjective_phrase(F,adjective,H,I,none,J,C,K,E), is_infinitive(G,A,L,M,B,K,D,N), B != none.

% step 1182: enough [core(host),adverb]
step(1182,item(adjective_phrase(A,B,plain,C,outer),D,E,F),G,H,to(advmod)) :- is_adjective_phrase(G,A,B,plain,C,I,D,J,F), is_adverb(H,J,E,K), has(K,word(L)), among(L,(enough,ever,indeed)).
among(enough,(enough,ever,indeed)).
among(ever,(enough,ever,indeed)).
among(indeed,(enough,ever,indeed)).

% step 1183: adverb_on_adverb [adverb_phrase,core(host)]
step(1183,item(adverb_phrase(A,inner),B,C,D),E,F,to(advmod)) :- is_adverb_phrase(F,G,H,B,I,J), is_adverb_phrase(E,A,inner,I,C,D), has(J,intensifier).
step(1183,item(adverb_phrase(A,inner),B,C,D),E,F,to(advmod)) :- is_adverb_phrase(F,G,H,B,I,J), is_adverb_phrase(E,A,inner,I,C,D), has(J,ly).
step(1183,item(adverb_phrase(A,inner),B,C,D),E,F,to(advmod)) :- is_adverb_phrase(F,G,H,B,I,J), is_adverb_phrase(E,A,inner,I,C,D), has(J,focus).
step(1183,item(adverb_phrase(A,inner),B,C,D),E,F,to(advmod)) :- is_adverb_phrase(F,G,H,B,I,J), is_adverb_phrase(E,A,inner,I,C,D), has(J,word(K)), among(K,(far,well,right,back,once)).
among(back,(far,well,right,back,once)).
among(far,(far,well,right,back,once)).
among(once,(far,well,right,back,once)).
among(right,(far,well,right,back,once)).
among(well,(far,well,right,back,once)).

% step 1184: not_on_adverb [negation,core(host)]
step(1184,item(adverb_phrase(A,inner),B,C,D),E,F,to(advmod)) :- is_negation(F,B,G,H), is_adverb_phrase(E,A,inner,G,C,D), not has(H,contracted), boundary(B,pause).

% step 1185: not_on_adverb [negation,core(host)]
step(1185,item(adverb_phrase(A,inner),B,C,D),E,F,to(advmod)) :- is_negation(F,B,G,H), is_adverb_phrase(E,A,inner,G,C,D), not has(H,contracted), not boundary(B,pause), not boundary(B,after_be), offered(I,marks_case), 0 < I, I <= B, has(D,word(J)), among(J,(less_than,more_than,fewer_than)).
among(fewer_than,(less_than,more_than,fewer_than)).
among(less_than,(less_than,more_than,fewer_than)).
among(more_than,(less_than,more_than,fewer_than)).

% step 1186: measure_on_adverb [noun_phrase,core(host)]
step(1186,item(adverb_phrase(A,inner),B,C,D),E,F,to(bare_noun)) :- is_noun_phrase(F,G,H,I,J,none,K,B,L,M), is_adverb_phrase(E,A,inner,L,C,D), has(M,measure), J != extended, has(D,after_measure).
step(1186,item(adverb_phrase(A,inner),B,C,D),E,F,to(bare_noun)) :- is_noun_phrase(F,G,H,I,J,none,K,B,L,M), is_adverb_phrase(E,A,inner,L,C,D), has(M,measure), J != extended, has(D,comparative).
step(1186,item(adverb_phrase(A,inner),B,C,D),E,F,to(bare_noun)) :- is_noun_phrase(F,G,H,I,J,none,K,B,L,M), is_adverb_phrase(E,A,inner,L,C,D), has(M,measure), J != extended, has(D,degree(comparative)).
step(1186,item(adverb_phrase(A,inner),B,C,D),E,F,to(bare_noun)) :- is_noun_phrase(F,G,H,I,J,none,K,B,L,M), is_adverb_phrase(E,A,inner,L,C,D), has(M,measure), J != extended, has(D,place).
step(1186,item(adverb_phrase(A,inner),B,C,D),E,F,to(bare_noun)) :- is_noun_phrase(F,G,H,I,J,none,K,B,L,M), is_adverb_phrase(E,A,inner,L,C,D), has(M,time), J != extended, has(D,after_measure).
step(1186,item(adverb_phrase(A,inner),B,C,D),E,F,to(bare_noun)) :- is_noun_phrase(F,G,H,I,J,none,K,B,L,M), is_adverb_phrase(E,A,inner,L,C,D), has(M,time), J != extended, has(D,comparative).
step(1186,item(adverb_phrase(A,inner),B,C,D),E,F,to(bare_noun)) :- is_noun_phrase(F,G,H,I,J,none,K,B,L,M), is_adverb_phrase(E,A,inner,L,C,D), has(M,time), J != extended, has(D,degree(comparative)).
step(1186,item(adverb_phrase(A,inner),B,C,D),E,F,to(bare_noun)) :- is_noun_phrase(F,G,H,I,J,none,K,B,L,M), is_adverb_phrase(E,A,inner,L,C,D), has(M,time), J != extended, has(D,place).
step(1186,item(adverb_phrase(A,inner),B,C,D),E,F,to(bare_noun)) :- is_noun_phrase(F,G,H,I,J,none,K,B,L,M), is_adverb_phrase(E,A,inner,L,C,D), has(M,quantity), J != extended, has(D,after_measure).
step(1186,item(adverb_phrase(A,inner),B,C,D),E,F,to(bare_noun)) :- is_noun_phrase(F,G,H,I,J,none,K,B,L,M), is_adverb_phrase(E,A,inner,L,C,D), has(M,quantity), J != extended, has(D,comparative).
step(1186,item(adverb_phrase(A,inner),B,C,D),E,F,to(bare_noun)) :- is_noun_phrase(F,G,H,I,J,none,K,B,L,M), is_adverb_phrase(E,A,inner,L,C,D), has(M,quantity), J != extended, has(D,degree(comparative)).
step(1186,item(adverb_phrase(A,inner),B,C,D),E,F,to(bare_noun)) :- is_noun_phrase(F,G,H,I,J,none,K,B,L,M), is_adverb_phrase(E,A,inner,L,C,D), has(M,quantity), J != extended, has(D,place).

% step 1187: pn_on_adverb [core(host),pn]
step(1187,item(adverb_phrase(extended,outer),A,B,C),D,E,to(on_verb)) :- is_adverb_phrase(D,F,G,A,H,C), is_pn(E,I,nominal,J,none,H,B,K), not has(C,only_grades), not has(C,connective).

% step 1188: enough_on_adverb [core(host),adverb]
step(1188,item(adverb_phrase(plain,outer),A,B,C),D,E,to(advmod)) :- is_adverb_phrase(D,plain,F,A,G,C), is_adverb(E,G,B,H), has(H,word(enough)).

% step 1189: else [core(host),adverb]
step(1189,item(adverb_phrase(A,outer),B,C,D),E,F,to(advmod)) :- is_adverb_phrase(E,A,G,B,H,D), is_adverb(F,H,C,I), has(D,place), spans(D,B,H), not has(D,trailing), has(I,word(else)).

% step 1190: adverb_on_pn [adverb_phrase,core(host)]
step(1190,item(pn(A,B,C,D),E,F,G),H,I,to(advmod)) :- is_adverb_phrase(I,J,K,E,L,M), is_pn(H,A,B,C,D,L,F,G), has(M,focus).
step(1190,item(pn(A,B,C,D),E,F,G),H,I,to(advmod)) :- is_adverb_phrase(I,J,K,E,L,M), is_pn(H,A,B,C,D,L,F,G), has(M,ly).
step(1190,item(pn(A,B,C,D),E,F,G),H,I,to(advmod)) :- is_adverb_phrase(I,J,K,E,L,M), is_pn(H,A,B,C,D,L,F,G), has(M,before_preposition).
step(1190,item(pn(A,B,C,D),E,F,G),H,I,to(advmod)) :- is_adverb_phrase(I,J,K,E,L,M), is_pn(H,A,B,C,D,L,F,G), has(M,word(N)), among(N,(right,well,long,soon,far,early,late,often,all)).
among(all,(right,well,long,soon,far,early,late,often,all)).
among(early,(right,well,long,soon,far,early,late,often,all)).
among(far,(right,well,long,soon,far,early,late,often,all)).
among(late,(right,well,long,soon,far,early,late,often,all)).
among(long,(right,well,long,soon,far,early,late,often,all)).
among(often,(right,well,long,soon,far,early,late,often,all)).
among(right,(right,well,long,soon,far,early,late,often,all)).
among(soon,(right,well,long,soon,far,early,late,often,all)).
among(well,(right,well,long,soon,far,early,late,often,all)).

% step 1191: adverb_on_pn [negation,core(host)]
step(1191,item(pn(A,B,C,D),E,F,G),H,I,to(advmod)) :- is_negation(I,E,J,K), is_pn(H,A,B,C,D,J,F,G), not has(K,contracted).

% step 1192: measure_on_pn [noun_phrase,core(host)]
step(1192,item(pn(A,B,C,D),E,F,G),H,I,to(bare_noun)) :- is_noun_phrase(I,J,K,L,plain,none,M,E,N,O), is_pn(H,A,B,C,D,N,F,G), has(O,measure), among(A,(after,before,from,above,below,behind,into,prior_to,off,outside)).
step(1192,item(pn(A,B,C,D),E,F,G),H,I,to(bare_noun)) :- is_noun_phrase(I,J,K,L,plain,none,M,E,N,O), is_pn(H,A,B,C,D,N,F,G), has(O,time), among(A,(after,before,from,above,below,behind,into,prior_to,off,outside)).
among(above,(after,before,from,above,below,behind,into,prior_to,off,outside)).
among(after,(after,before,from,above,below,behind,into,prior_to,off,outside)).
among(before,(after,before,from,above,below,behind,into,prior_to,off,outside)).
among(behind,(after,before,from,above,below,behind,into,prior_to,off,outside)).
among(below,(after,before,from,above,below,behind,into,prior_to,off,outside)).
among(from,(after,before,from,above,below,behind,into,prior_to,off,outside)).
among(into,(after,before,from,above,below,behind,into,prior_to,off,outside)).
among(off,(after,before,from,above,below,behind,into,prior_to,off,outside)).
among(outside,(after,before,from,above,below,behind,into,prior_to,off,outside)).
among(prior_to,(after,before,from,above,below,behind,into,prior_to,off,outside)).

% step 1193: compound [modifier,core(host)]
step(1193,item(noun_phrase(A,B,noun,C,D,inner),E,F,G),H,I,to(compounded)) :- is_noun_phrase(I,J,K,L,M,none,N,E,O,P), is_noun_phrase(H,A,B,Q,C,D,inner,O,F,G), among(J,(common,name)), among(L,(none,noun,adjective,number)), M != extended.
among(adjective,(none,noun,adjective,number)).
among(common,(common,name)).
among(name,(common,name)).
among(none,(none,noun,adjective,number)).
among(noun,(none,noun,adjective,number)).
among(number,(none,noun,adjective,number)).

% step 1194: compound [modifier,core(host)]
step(1194,item(noun_phrase(name,A,noun,B,C,inner),D,E,F),G,H,to(compounded)) :- is_noun_phrase(H,I,singular,J,extended,none,K,D,L,M), is_noun_phrase(G,name,A,N,B,C,inner,L,E,F), among(I,(common,name)), has(M,person), J != article, #false : boundary(O,comma), D < O, O < L; among(N,(none,noun)).
step(1194,item(noun_phrase(name,A,noun,B,C,inner),D,E,F),G,H,to(compounded)) :- is_noun_phrase(H,I,singular,J,extended,none,K,D,L,M), is_noun_phrase(G,name,A,N,B,C,inner,L,E,F), among(I,(common,name)), has(M,title), J != article, #false : boundary(O,comma), D < O, O < L; among(N,(none,noun)).
among(common,(common,name)).
among(name,(common,name)).
among(none,(none,noun)).
among(noun,(none,noun)).

% step 1195: compound [modifier,core(host)]
step(1195,item(noun_phrase(common,A,noun,B,C,inner),D,E,F),G,H,to(compounded)) :- is_noun_phrase(H,I,J,K,L,none,M,D,N,O), is_noun_phrase(G,common,A,P,B,C,inner,N,E,F), boundary(D,quote), boundary(N,quote), K = article, among(I,(common,name)).
step(1195,item(noun_phrase(common,A,noun,B,C,inner),D,E,F),G,H,to(compounded)) :- is_noun_phrase(H,I,J,K,L,none,M,D,N,O), is_noun_phrase(G,common,A,P,B,C,inner,N,E,F), boundary(D,quote), boundary(N,quote), L = extended, among(I,(common,name)).
among(common,(common,name)).
among(name,(common,name)).

% step 1196: amount_compound [modifier,core(host)]
step(1196,item(noun_phrase(A,B,adjective,C,D,inner),E,F,G),H,I,to(compounded)) :- is_noun_phrase(I,quantity,J,none,plain,none,K,E,L,M), is_noun_phrase(H,A,B,N,C,D,inner,L,F,G), not has(M,number(_)).

% step 1197: adjective [adjective_phrase,core(host)]
step(1197,item(noun_phrase(A,B,adjective,C,D,inner),E,F,G),H,I,to(attribute)) :- is_adjective_phrase(I,J,K,L,none,M,E,N,O), is_noun_phrase(H,A,B,P,C,D,inner,N,F,G), L != extended, not has(O,predicative).

% step 1198: quantity [quantity,core(host)]
step(1198,item(noun_phrase(A,B,number,C,D,inner),E,F,G),H,I,to(counted)) :- is_quantity(I,J,K,L,E,M,N), is_noun_phrase(H,A,O,P,C,D,inner,M,F,G), table_counted_number(O,J,B).

% step 1199: article [article,core(host)]
step(1199,item(noun_phrase(A,B,article,C,D,inner),E,F,G),H,I,to(det)) :- is_article(I,E,J,K), is_noun_phrase(H,A,B,L,C,D,inner,J,F,G).

% step 1200: article [article_pair,core(host)]
step(1200,item(noun_phrase(A,B,article,C,D,inner),E,F,G),H,I,to(det)) :- is_article_pair(I,E,J,K), is_noun_phrase(H,A,B,L,C,D,inner,J,F,G).

% step 1201: possessive [possessor,core(host)]
step(1201,item(noun_phrase(A,B,article,C,D,inner),E,F,G),H,I,to(nmod_poss)) :- is_possessor(I,E,J,K), is_noun_phrase(H,A,B,L,C,D,inner,J,F,G).

% step 1202: possessive [possessor,core(host)]
step(1202,item(noun_phrase(A,B,article,C,D,inner),E,F,G),H,I,to(nmod_poss)) :- is_possessive_pronoun(I,E,J,K), is_noun_phrase(H,A,B,L,C,D,inner,J,F,G).

% step 1203: possessive [possessor,core(host)]
step(1203,item(noun_phrase(A,B,article,C,D,inner),E,F,G),H,I,to(nmod_poss)) :- is_possessive_pronoun_pair(I,E,J,K), is_noun_phrase(H,A,B,L,C,D,inner,J,F,G).

% step 1204: possessive [possessor,core(host)]
step(1204,item(noun_phrase(A,singular,adjective,B,C,inner),D,E,F),G,H,to(nmod_poss)) :- is_possessor(H,D,I,J), is_noun_phrase(G,A,singular,K,B,C,inner,I,E,F), has(J,person), has(J,number(plural)), #false : boundary(L,pause), D < L, L < I; not begins(definite,D), offered(M,indefinite), 0 < M, M <= D.

% step 1205: predeterminer [predeterminer,core(host)]
step(1205,item(noun_phrase(A,B,predeterminer,C,D,inner),E,F,G),H,I,to(det_predet)) :- is_predeterminer(I,E,J,K), is_noun_phrase(H,A,B,article,C,D,inner,J,F,G), A != name.

% step 1206: multiplier [noun_phrase,core(host)]
step(1206,item(noun_phrase(A,B,predeterminer,C,D,inner),E,F,G),H,I,loose(hyphenated)) :- is_noun_phrase(I,J,plural,number,plain,none,K,E,L,M), is_noun_phrase(H,A,B,article,C,D,inner,L,F,G), has(M,word(time)), begins(definite,L).
step(1206,item(noun_phrase(A,B,predeterminer,C,D,inner),E,F,G),H,I,loose(hyphenated)) :- is_noun_phrase(I,J,plural,number,plain,none,K,E,L,M), is_noun_phrase(H,A,B,article,C,D,inner,L,F,G), has(M,word(time)), has(G,demonstrative).
step(1206,item(noun_phrase(A,B,predeterminer,C,D,inner),E,F,G),H,I,loose(hyphenated)) :- is_noun_phrase(I,J,plural,number,plain,none,K,E,L,M), is_noun_phrase(H,A,B,article,C,D,inner,L,F,G), has(M,word(time)), offered(N,possessive_marker), L < N, N <= F.

% step 1207: graded_predeterminer [adjective_phrase,core(host)]
step(1207,item(noun_phrase(A,singular,predeterminer,B,C,inner),D,E,F),G,H,to(attribute)) :- is_adjective_phrase(H,I,J,plain,none,K,D,L,M), is_noun_phrase(G,A,singular,article,B,C,inner,L,E,F), offered(N,equative), D < N, N <= L, not spans(M,D,L).
step(1207,item(noun_phrase(A,singular,predeterminer,B,C,inner),D,E,F),G,H,to(attribute)) :- is_adjective_phrase(H,I,J,plain,none,K,D,L,M), is_noun_phrase(G,A,singular,article,B,C,inner,L,E,F), offered(N,excess), D < N, N <= L, not spans(M,D,L).

% step 1208: focus [adverb_phrase,core(host)]
step(1208,item(noun_phrase(A,B,closed,C,D,inner),E,F,G),H,I,to(advmod)) :- is_adverb_phrase(I,J,K,E,L,M), is_noun_phrase(H,A,B,N,C,D,inner,L,F,G), has(M,focus), A != there, A != clause, A != gerund.

% step 1209: focus [negation,core(host)]
step(1209,item(noun_phrase(A,B,closed,C,D,inner),E,F,G),H,I,to(advmod)) :- is_negation(I,E,J,K), is_noun_phrase(H,A,B,L,C,D,inner,J,F,G), not has(K,contracted), among(A,(common,name,pronoun,quantity)), offered(M,word(all)), J < M, M <= F.
step(1209,item(noun_phrase(A,B,closed,C,D,inner),E,F,G),H,I,to(advmod)) :- is_negation(I,E,J,K), is_noun_phrase(H,A,B,L,C,D,inner,J,F,G), not has(K,contracted), among(A,(common,name,pronoun,quantity)), offered(M,word(every)), J < M, M <= F.
step(1209,item(noun_phrase(A,B,closed,C,D,inner),E,F,G),H,I,to(advmod)) :- is_negation(I,E,J,K), is_noun_phrase(H,A,B,L,C,D,inner,J,F,G), not has(K,contracted), among(A,(common,name,pronoun,quantity)), offered(M,word(one)), J < M, M <= F.
among(common,(common,name,pronoun,quantity)).
among(name,(common,name,pronoun,quantity)).
among(pronoun,(common,name,pronoun,quantity)).
among(quantity,(common,name,pronoun,quantity)).

% step 1210: focus [negation,core(host)]
step(1210,item(noun_phrase(A,B,closed,C,D,inner),E,F,G),H,I,to(advmod)) :- is_negation(I,E,J,K), is_noun_phrase(H,A,B,L,C,D,inner,J,F,G), not has(K,contracted), boundary(E,pause), not boundary(E,start), among(A,(common,name,pronoun,quantity)), #false : offered(M,word(all)), J < M, M <= F; #false : offered(N,word(every)), J < N, N <= F; #false : offered(O,word(one)), J < O, O <= F.
step(1210,item(noun_phrase(A,B,closed,C,D,inner),E,F,G),H,I,to(advmod)) :- is_negation(I,E,J,K), is_noun_phrase(H,A,B,L,C,D,inner,J,F,G), not has(K,contracted), boundary(E,pause), offered(M,contrastive), J < M, among(A,(common,name,pronoun,quantity)), #false : offered(N,word(all)), J < N, N <= F; #false : offered(O,word(every)), J < O, O <= F; #false : offered(P,word(one)), J < P, P <= F.
among(common,(common,name,pronoun,quantity)).
among(name,(common,name,pronoun,quantity)).
among(pronoun,(common,name,pronoun,quantity)).
among(quantity,(common,name,pronoun,quantity)).

% step 1211: focus [pn,core(host)]
step(1211,item(noun_phrase(A,B,closed,C,D,inner),E,F,G),H,I,to(approximator)) :- is_pn(I,J,adjectival,K,D,E,L,M), is_noun_phrase(H,A,B,article,C,none,inner,L,F,G), has(M,word(N)), among(N,(far,least,most)), among(A,(common,quantity)).
among(common,(common,quantity)).
among(far,(far,least,most)).
among(least,(far,least,most)).
among(most,(far,least,most)).
among(quantity,(common,quantity)).

% step 1212: focus [pn,core(host)]
step(1212,item(noun_phrase(A,B,closed,C,D,inner),E,F,G),H,I,to(approximator)) :- is_pn(I,J,adjectival,K,none,E,L,M), is_noun_phrase(H,A,B,article,C,D,inner,L,F,G), has(M,word(N)), among(N,(far,least,most)), D != none, among(A,(common,quantity)).
among(common,(common,quantity)).
among(far,(far,least,most)).
among(least,(far,least,most)).
among(most,(far,least,most)).
among(quantity,(common,quantity)).

% step 1213: we_teachers [pronoun,core(host)]
step(1213,item(noun_phrase(common,plural,article,A,B,inner),C,D,E),F,G,to(apposed_pronoun)) :- is_pronoun(G,C,H,I), is_noun_phrase(F,common,plural,J,A,B,inner,H,D,E), has(I,word(K)), among(K,(we,you)).
among(we,(we,you)).
among(you,(we,you)).

% step 1214: p_ving_on_noun [core(host),pn]
step(1214,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(clause_on_noun)) :- is_noun_phrase(H,A,B,C,J,D,K,E,L,G), is_pn(I,M,verbal,N,none,L,F,O).

% step 1215: p_ving_on_noun [core(host),pn]
step(1215,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(clause_on_noun)) :- is_noun_phrase(H,A,B,C,J,none,K,E,L,G), is_pn(I,M,verbal,N,D,L,F,O), D != none.

% step 1216: relative [core(host),wh_string]
step(1216,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(relative)) :- is_noun_phrase(H,A,B,C,J,D,K,E,L,G), is_wh_string(I,relative,M,N,L,F,O), M != clause.

% step 1217: ving_on_noun [core(host),predicate]
step(1217,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(clause_on_noun)) :- is_noun_phrase(H,A,B,C,J,D,K,E,L,G), is_predicate(I,ing,M,any,N,O,P,none,Q,L,F,R).

% step 1218: ven_on_noun [core(host),predicate]
step(1218,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(clause_on_noun)) :- is_noun_phrase(H,A,B,C,J,D,K,E,L,G), is_predicate(I,passive,M,any,N,O,P,none,Q,L,F,R).

% step 1219: adjective_on_noun [core(host),adjective_phrase]
step(1219,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(adjective_after)) :- is_noun_phrase(H,A,B,C,J,D,K,E,L,G), is_adjective_phrase(I,M,N,O,none,P,L,F,Q), M != participle.

% step 1220: that_on_noun [core(host),that_string]
step(1220,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(clause_on_noun)) :- is_noun_phrase(H,A,B,C,J,D,K,E,L,G), is_that_string(I,M,none,L,F,N).

% step 1221: zero_relative [core(host),center]
step(1221,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(relative)) :- is_noun_phrase(H,A,B,C,J,D,K,E,L,G), is_center(I,assertion,M,N,O,L,F,P), N = object, N != none.
step(1221,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(relative)) :- is_noun_phrase(H,A,B,C,J,D,K,E,L,G), is_center(I,assertion,M,N,O,L,F,P), N = state, boundary(F,pause), N != none.

% step 1222: to_v_on_noun [core(host),infinitive]
step(1222,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(clause_on_noun)) :- is_noun_phrase(H,A,B,C,J,D,K,E,L,G), is_infinitive(I,any,M,N,none,L,F,O).

% step 1223: to_v_relative [core(host),infinitive]
step(1223,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(clause_on_noun)) :- is_noun_phrase(H,A,B,C,J,D,K,E,L,G), is_infinitive(I,any,M,N,object,L,F,O).

% step 1224: for_to_on_noun [core(host),for_to]
step(1224,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(clause_on_noun)) :- is_noun_phrase(H,A,B,C,J,D,K,E,L,G), is_for_to(I,none,L,F,M).

% step 1225: for_to_relative [core(host),for_to]
step(1225,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(clause_on_noun)) :- is_noun_phrase(H,A,B,C,J,D,K,E,L,G), is_for_to(I,object,L,F,M).

% step 1226: question_on_noun [core(host),wh_string]
step(1226,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(clause_on_noun)) :- is_noun_phrase(H,A,B,C,J,D,K,E,L,G), is_wh_string(I,interrogative,M,N,L,F,O), among(N,(whether,what,how,why)).
among(how,(whether,what,how,why)).
among(what,(whether,what,how,why)).
among(whether,(whether,what,how,why)).
among(why,(whether,what,how,why)).

% step 1227: adverb_on_noun [core(host),adverb_phrase]
step(1227,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(advmod)) :- is_noun_phrase(H,A,B,C,J,D,K,E,L,G), is_adverb_phrase(I,M,N,L,F,O), has(O,place).
step(1227,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(advmod)) :- is_noun_phrase(H,A,B,C,J,D,K,E,L,G), is_adverb_phrase(I,M,N,L,F,O), has(O,after_noun).

% step 1228: time_on_noun [core(host),noun_phrase]
step(1228,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(bare_noun)) :- is_noun_phrase(H,A,B,C,J,D,K,E,L,G), is_noun_phrase(I,common,M,N,O,none,P,L,F,Q), has(Q,time).

% step 1229: reflexive_on_noun [core(host),pronoun]
step(1229,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(floated)) :- is_noun_phrase(H,A,B,C,J,D,K,E,L,G), is_pronoun(I,L,F,M), has(M,reflexive).

% step 1230: pn_on_noun [core(host),pn]
step(1230,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(on_noun)) :- is_noun_phrase(H,A,B,C,J,D,K,E,L,G), is_pn(I,M,N,O,none,L,F,P), #false : has(G,word(Q)), among(Q,(lot,plenty)); not boundary(E,open_noun), among(N,(nominal,adjectival)).
step(1230,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(on_noun)) :- is_noun_phrase(H,A,B,C,J,D,K,E,L,G), is_pn(I,M,N,O,none,L,F,P), #false : has(G,word(Q)), among(Q,(lot,plenty)); boundary(E,quote), among(N,(nominal,adjectival)).
step(1230,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(on_noun)) :- is_noun_phrase(H,A,B,C,J,D,K,E,L,G), is_pn(I,M,N,O,none,L,F,P), #false : has(G,word(Q)), among(Q,(lot,plenty)); offered(R,joins), L < R, among(N,(nominal,adjectival)).
step(1230,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(on_noun)) :- is_noun_phrase(H,A,B,C,J,D,K,E,L,G), is_pn(I,M,N,O,none,L,F,P), #false : has(G,word(Q)), among(Q,(lot,plenty)); offered(R,proper), L < R, among(N,(nominal,adjectival)).
step(1230,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(on_noun)) :- is_noun_phrase(H,A,B,C,J,D,K,E,L,G), is_pn(I,M,N,O,none,L,F,P), J != plain, not boundary(E,open_noun), among(N,(nominal,adjectival)).
step(1230,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(on_noun)) :- is_noun_phrase(H,A,B,C,J,D,K,E,L,G), is_pn(I,M,N,O,none,L,F,P), J != plain, boundary(E,quote), among(N,(nominal,adjectival)).
step(1230,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(on_noun)) :- is_noun_phrase(H,A,B,C,J,D,K,E,L,G), is_pn(I,M,N,O,none,L,F,P), J != plain, offered(Q,joins), L < Q, among(N,(nominal,adjectival)).
step(1230,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(on_noun)) :- is_noun_phrase(H,A,B,C,J,D,K,E,L,G), is_pn(I,M,N,O,none,L,F,P), J != plain, offered(Q,proper), L < Q, among(N,(nominal,adjectival)).
among(adjectival,(nominal,adjectival)).
among(lot,(lot,plenty)).
among(nominal,(nominal,adjectival)).
among(plenty,(lot,plenty)).

% step 1231: pn_on_noun [core(host),pn]
step(1231,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(on_noun)) :- is_noun_phrase(H,A,B,C,J,none,K,E,L,G), is_pn(I,M,N,O,D,L,F,P), #false : has(G,word(Q)), among(Q,(lot,plenty)); not boundary(E,open_noun), D != none, among(N,(nominal,adjectival)).
step(1231,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(on_noun)) :- is_noun_phrase(H,A,B,C,J,none,K,E,L,G), is_pn(I,M,N,O,D,L,F,P), #false : has(G,word(Q)), among(Q,(lot,plenty)); boundary(E,quote), D != none, among(N,(nominal,adjectival)).
step(1231,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(on_noun)) :- is_noun_phrase(H,A,B,C,J,none,K,E,L,G), is_pn(I,M,N,O,D,L,F,P), #false : has(G,word(Q)), among(Q,(lot,plenty)); offered(R,joins), L < R, D != none, among(N,(nominal,adjectival)).
step(1231,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(on_noun)) :- is_noun_phrase(H,A,B,C,J,none,K,E,L,G), is_pn(I,M,N,O,D,L,F,P), #false : has(G,word(Q)), among(Q,(lot,plenty)); offered(R,proper), L < R, D != none, among(N,(nominal,adjectival)).
step(1231,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(on_noun)) :- is_noun_phrase(H,A,B,C,J,none,K,E,L,G), is_pn(I,M,N,O,D,L,F,P), J != plain, not boundary(E,open_noun), D != none, among(N,(nominal,adjectival)).
step(1231,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(on_noun)) :- is_noun_phrase(H,A,B,C,J,none,K,E,L,G), is_pn(I,M,N,O,D,L,F,P), J != plain, boundary(E,quote), D != none, among(N,(nominal,adjectival)).
step(1231,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(on_noun)) :- is_noun_phrase(H,A,B,C,J,none,K,E,L,G), is_pn(I,M,N,O,D,L,F,P), J != plain, offered(Q,joins), L < Q, D != none, among(N,(nominal,adjectival)).
step(1231,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(on_noun)) :- is_noun_phrase(H,A,B,C,J,none,K,E,L,G), is_pn(I,M,N,O,D,L,F,P), J != plain, offered(Q,proper), L < Q, D != none, among(N,(nominal,adjectival)).
among(adjectival,(nominal,adjectival)).
among(lot,(lot,plenty)).
among(nominal,(nominal,adjectival)).
among(plenty,(lot,plenty)).

% step 1232: pn_on_noun [core(host),pn]
step(1232,item(noun_phrase(A,any,B,extended,C,outer),D,E,F),G,H,to(on_noun)) :- is_noun_phrase(G,A,I,B,plain,C,J,D,K,F), is_pn(H,L,nominal,M,none,K,E,N), has(F,word(O)), among(O,(lot,plenty)), L != of.
step(1232,item(noun_phrase(A,any,B,extended,C,outer),D,E,F),G,H,to(on_noun)) :- is_noun_phrase(G,A,I,B,plain,C,J,D,K,F), is_pn(H,L,nominal,M,none,K,E,N), has(F,word(O)), among(O,(lot,plenty)), not has(N,number(_)).
among(lot,(lot,plenty)).
among(plenty,(lot,plenty)).

% step 1233: pn_on_noun [core(host),pn]
step(1233,item(noun_phrase(A,any,B,extended,C,outer),D,E,F),G,H,to(on_noun)) :- is_noun_phrase(G,A,I,B,plain,none,J,D,K,F), is_pn(H,L,nominal,M,C,K,E,N), has(F,word(O)), among(O,(lot,plenty)), C != none, L != of.
step(1233,item(noun_phrase(A,any,B,extended,C,outer),D,E,F),G,H,to(on_noun)) :- is_noun_phrase(G,A,I,B,plain,none,J,D,K,F), is_pn(H,L,nominal,M,C,K,E,N), has(F,word(O)), among(O,(lot,plenty)), C != none, not has(N,number(_)).
among(lot,(lot,plenty)).
among(plenty,(lot,plenty)).

% step 1234: pn_on_noun [core(host),pn]
step(1234,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(on_noun)) :- is_noun_phrase(H,A,J,C,plain,D,K,E,L,G), is_pn(I,of,nominal,M,none,L,F,N), has(G,word(O)), among(O,(lot,plenty)), has(N,number(B)).
among(lot,(lot,plenty)).
among(plenty,(lot,plenty)).

% step 1235: assertion_on_noun [core(host),center]
step(1235,item(noun_phrase(common,A,B,extended,C,outer),D,E,F),G,H,to(clause_on_noun)) :- is_noun_phrase(G,common,A,B,I,C,J,D,K,F), is_center(H,assertion,L,none,M,K,E,N).

% step 1236: apposition [core(host),appositive]
step(1236,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(apposed)) :- is_noun_phrase(H,A,B,C,J,D,K,E,L,G), is_noun_phrase(I,M,N,O,P,none,Q,L,F,R), among(M,(common,name,quantity)), boundary(L,comma).
among(common,(common,name,quantity)).
among(name,(common,name,quantity)).
among(quantity,(common,name,quantity)).

% step 1237: qualified_apposition [core(host),appositive]
step(1237,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(apposed)) :- is_noun_phrase(H,A,B,C,J,D,K,E,L,G), is_qualified_noun(I,L,F,M), boundary(L,comma).

% step 1238: epithet [core(host),appositive]
step(1238,item(noun_phrase(name,A,B,plain,C,outer),D,E,F),G,H,to(close)) :- is_noun_phrase(G,name,A,B,plain,C,I,D,J,F), is_noun_phrase(H,K,L,article,plain,none,M,J,E,N), K = name, not spans(N,J,E), offered(O,definite), J < O, O <= E.
step(1238,item(noun_phrase(name,A,B,plain,C,outer),D,E,F),G,H,to(close)) :- is_noun_phrase(G,name,A,B,plain,C,I,D,J,F), is_noun_phrase(H,K,L,article,plain,none,M,J,E,N), has(N,capitalized), not spans(N,J,E), offered(O,definite), J < O, O <= E.

% step 1239: epithet [core(host),appositive]
step(1239,item(noun_phrase(name,A,B,plain,C,outer),D,E,F),G,H,to(close)) :- is_noun_phrase(G,name,A,B,plain,none,I,D,J,F), is_noun_phrase(H,K,L,article,plain,C,M,J,E,N), C != none, K = name, not spans(N,J,E), offered(O,definite), J < O, O <= E.
step(1239,item(noun_phrase(name,A,B,plain,C,outer),D,E,F),G,H,to(close)) :- is_noun_phrase(G,name,A,B,plain,none,I,D,J,F), is_noun_phrase(H,K,L,article,plain,C,M,J,E,N), C != none, has(N,capitalized), not spans(N,J,E), offered(O,definite), J < O, O <= E.

% step 1240: close_apposition [core(host),appositive]
step(1240,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(close)) :- is_noun_phrase(H,A,B,C,plain,D,J,E,K,G), is_noun_phrase(I,L,M,N,O,none,P,K,F,Q), among(A,(common,name)), N != closed, L = name.
step(1240,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(close)) :- is_noun_phrase(H,A,B,C,plain,D,J,E,K,G), is_noun_phrase(I,L,M,N,O,none,P,K,F,Q), among(A,(common,name)), N != closed, boundary(K,quote).
among(common,(common,name)).
among(name,(common,name)).

% step 1241: specification [core(host),colon,appositive]
step(1241,item(part1241(A,B,C,D,E),F,G,H),I,J,loose(punct)) :- is_noun_phrase(I,A,B,C,K,D,L,F,E,H), is_colon(J,E,G,M).

% step 1242: specification [core(host),colon,appositive]
step(1242,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(apposed)) :- is_part1241(H,A,B,C,D,J,E,K,G), is_noun_phrase(I,L,M,N,O,none,P,K,F,Q), L != there, boundary(F,pause).

% step 1243: specification [core(host),dash,appositive]
step(1243,item(part1243(A,B,C,D,E),F,G,H),I,J,loose(punct)) :- is_noun_phrase(I,A,B,C,K,D,L,F,E,H), is_dash(J,E,G,M).

% step 1244: specification [core(host),dash,appositive]
step(1244,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(apposed)) :- is_part1243(H,A,B,C,D,J,E,K,G), is_noun_phrase(I,L,M,N,O,none,P,K,F,Q), L != there, boundary(F,pause).

% step 1245: exclaimed [core(host),end_mark]
step(1245,item(noun_phrase(name,A,B,C,D,outer),E,F,G),H,I,loose(punct)) :- is_noun_phrase(H,name,A,B,C,D,J,E,K,G), is_end_mark(I,K,F,L), has(L,exclaims), not boundary(F,end).
step(1245,item(noun_phrase(name,A,B,C,D,outer),E,F,G),H,I,loose(punct)) :- is_noun_phrase(H,name,A,B,C,D,J,E,K,G), is_end_mark(I,K,F,L), has(L,question_mark), not boundary(F,end).

% step 1246: or_so [core(host),or_so]
step(1246,item(quantity(A,B,inner),C,D,E),F,G,to(conj)) :- is_quantity(F,A,B,inner,C,H,E), is_or_so(G,H,D,I), offered(J,counts), C < J, J <= H.

% step 1247: or_so [core(host),or_so]
step(1247,item(noun_phrase(A,B,C,D,E,outer),F,G,H),I,J,to(conj)) :- is_noun_phrase(I,A,B,C,D,E,K,F,L,H), is_or_so(J,L,G,M), offered(N,counts), F < N, N <= L.

% step 1248: dimension [core(host),adverb]
step(1248,item(noun_phrase(common,A,number,extended,B,outer),C,D,E),F,G,to(advmod)) :- is_noun_phrase(F,common,A,number,plain,B,H,C,I,E), is_adverb(G,I,D,J), has(J,word(K)), among(K,(long,wide,high,deep)).
among(deep,(long,wide,high,deep)).
among(high,(long,wide,high,deep)).
among(long,(long,wide,high,deep)).
among(wide,(long,wide,high,deep)).

% step 1249: each [core(host),floating_quantifier]
step(1249,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(floated)) :- is_noun_phrase(H,A,B,C,J,D,K,E,L,G), is_floating_quantifier(I,L,F,M), offered(N,counts), E < N, N <= L, has(M,word(each)), offered(O,number(plural)), 0 < O, O <= L.
step(1249,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(floated)) :- is_noun_phrase(H,A,B,C,J,D,K,E,L,G), is_floating_quantifier(I,L,F,M), begins(indefinite,E), has(M,word(each)), offered(N,number(plural)), 0 < N, N <= L.

% step 1250: numbering [core(host),quantity]
step(1250,item(noun_phrase(A,B,C,plain,D,outer),E,F,G),H,I,to(numbered)) :- is_noun_phrase(H,A,B,C,plain,D,J,E,K,G), is_quantity(I,L,M,N,K,F,O), among(A,(common,name)), not has(O,vague).
among(common,(common,name)).
among(name,(common,name)).

% step 1251: range [core(host),range_end]
step(1251,item(quantity(plural,A,inner),B,C,D),E,F,to(range)) :- is_quantity(E,G,A,inner,B,H,D), is_range_end(F,H,C,I).

% step 1252: approximation [adverb_phrase,core(host)]
step(1252,item(quantity(A,B,outer),C,D,E),F,G,to(advmod)) :- is_adverb_phrase(G,H,I,C,J,K), is_quantity(F,A,B,L,J,D,E), has(K,approximates).

% step 1253: approximation [pn,core(host)]
step(1253,item(quantity(A,B,outer),C,D,E),F,G,to(approximator)) :- is_pn(G,at,adjectival,H,none,C,I,J), is_quantity(F,A,B,K,I,D,E).

% step 1254: graded_quantity [adverb_phrase,core(host)]
step(1254,item(quantity(A,B,outer),C,D,E),F,G,to(advmod)) :- is_adverb_phrase(G,H,I,C,J,K), is_quantity(F,A,B,L,J,D,E), not has(K,approximates), has(K,intensifier), not has(E,year), has(E,word(M)), among(M,(many,much,few,more,less,fewer)).
step(1254,item(quantity(A,B,outer),C,D,E),F,G,to(advmod)) :- is_adverb_phrase(G,H,I,C,J,K), is_quantity(F,A,B,L,J,D,E), not has(K,approximates), has(K,ly), not has(E,year), has(E,word(M)), among(M,(many,much,few,more,less,fewer)).
among(few,(many,much,few,more,less,fewer)).
among(fewer,(many,much,few,more,less,fewer)).
among(less,(many,much,few,more,less,fewer)).
among(many,(many,much,few,more,less,fewer)).
among(more,(many,much,few,more,less,fewer)).
among(much,(many,much,few,more,less,fewer)).

% step 1255: graded_quantity [negation,core(host)]
step(1255,item(quantity(A,B,outer),C,D,E),F,G,to(advmod)) :- is_negation(G,C,H,I), is_quantity(F,A,B,J,H,D,E), not has(E,year), has(E,word(K)), among(K,(many,much,few,more,less,fewer)).
among(few,(many,much,few,more,less,fewer)).
among(fewer,(many,much,few,more,less,fewer)).
among(less,(many,much,few,more,less,fewer)).
among(many,(many,much,few,more,less,fewer)).
among(more,(many,much,few,more,less,fewer)).
among(much,(many,much,few,more,less,fewer)).

% step 1256: stranded_pn [core(host),preposition,omitted(object)]
step(1256,item(predicate(A,B,C,D,E,F,object,inner),G,H,I),J,K,loose(stranded)) :- is_predicate(J,A,B,C,D,E,F,none,inner,G,L,I), is_preposition(K,L,H,M).

% step 1257: stranded_pn [core(host),preposition,omitted(object)]
step(1257,item(adjective_phrase(A,B,extended,object,outer),C,D,E),F,G,loose(stranded)) :- is_adjective_phrase(F,A,B,H,none,I,C,J,E), is_preposition(G,J,D,K).

% step 1258: stranded_pn [core(host),preposition,omitted(object)]
step(1258,item(noun_phrase(A,B,C,extended,object,outer),D,E,F),G,H,loose(stranded)) :- is_noun_phrase(G,A,B,C,I,none,J,D,K,F), is_preposition(H,K,E,L).

% step 1259: before_object [core(host),adverb_phrase]
step(1259,item(verb_group(A,B,yes),C,D,E),F,G,to(advmod)) :- is_verb_group(F,A,B,H,C,I,E), is_adverb_phrase(G,J,K,I,D,L), not has(L,only_grades).

% step 1260: before_object [core(host),pn]
step(1260,item(verb_group(A,B,yes),C,D,E),F,G,to(on_verb)) :- is_verb_group(F,A,B,H,C,I,E), is_pn(G,J,nominal,K,none,I,D,L).

% step 1261: before_object [core(host),noun_phrase]
step(1261,item(verb_group(A,B,yes),C,D,E),F,G,to(bare_noun)) :- is_verb_group(F,A,B,H,C,I,E), is_noun_phrase(G,common,J,K,L,none,M,I,D,N), has(N,time).

% step 1262: before_state [negation,core(host)]
step(1262,item(state(A,B,C),D,E,F),G,H,to(advmod)) :- is_negation(H,D,I,J), is_state(G,A,B,C,I,E,F), A != verbal.

% step 1263: before_state [adverb_phrase,core(host)]
step(1263,item(state(A,B,C),D,E,F),G,H,to(advmod)) :- is_adverb_phrase(H,I,J,D,K,L), is_state(G,A,B,C,K,E,F), not has(L,only_grades), not has(L,trailing), A != verbal.

% step 1264: before_state [floating_quantifier,core(host)]
step(1264,item(state(A,B,C),D,E,F),G,H,to(floated)) :- is_floating_quantifier(H,D,I,J), is_state(G,A,B,C,I,E,F), A != verbal.

% step 1265: before_state [pn,core(host)]
step(1265,item(state(A,B,C),D,E,F),G,H,to(on_verb)) :- is_pn(H,I,nominal,J,none,D,K,L), is_state(G,A,B,C,K,E,F), A != verbal.

% step 1266: before_state [adverb_phrase,core(host)]
step(1266,item(state(A,B,C),D,E,F),G,H,to(advmod)) :- is_adverb_phrase(H,I,J,D,K,L), is_state(G,A,B,C,K,E,F), boundary(K,comma), not has(L,only_grades), A != verbal.

% step 1267: modal [modal,core(host)]
step(1267,item(predicate(finite,any,A,auxiliary(modal),B,C,D,outer),E,F,G),H,I,to(aux)) :- is_modal(I,E,J,K), is_predicate(H,L,M,A,N,B,C,D,O,J,F,G).

% step 1268: modal [modal_pair,core(host)]
step(1268,item(predicate(finite,any,A,auxiliary(modal),B,C,D,outer),E,F,G),H,I,to(aux)) :- is_modal_pair(I,E,J,K), is_predicate(H,L,M,A,N,B,C,D,O,J,F,G).

% step 1269: to_after_not [to,core(host)]
step(1269,item(predicate(base,A,B,C,D,E,F,outer),G,H,I),J,K,to(mark)) :- is_to(K,G,L,M), is_predicate(J,base,A,B,C,D,E,F,N,L,H,I), offered(O,word(ought)), 0 < O, O <= G, offered(P,word("not")), 0 < P, P <= G.

% step 1270: not [negation,core(host)]
step(1270,item(predicate(A,B,C,D,E,F,G,outer),H,I,J),K,L,to(advmod)) :- is_negation(L,H,M,N), is_predicate(K,A,B,C,D,E,F,G,O,M,I,J), A != finite.

% step 1271: adverb_before_verb [adverb_phrase,core(host)]
step(1271,item(predicate(A,B,C,D,E,F,G,outer),H,I,J),K,L,to(advmod)) :- is_adverb_phrase(L,M,N,H,O,P), is_predicate(K,A,B,C,D,E,F,G,Q,O,I,J), not has(P,only_grades), not has(P,trailing).

% step 1272: floating [floating_quantifier,core(host)]
step(1272,item(predicate(A,B,plural,C,D,E,F,outer),G,H,I),J,K,to(floated)) :- is_floating_quantifier(K,G,L,M), is_predicate(J,A,B,any,C,D,E,F,N,L,H,I).

% step 1273: time [noun_phrase,core(host)]
step(1273,item(predicate(base,A,B,C,D,E,F,outer),G,H,I),J,K,to(bare_noun)) :- is_noun_phrase(K,common,L,M,plain,none,N,G,O,P), is_predicate(J,base,A,B,C,D,E,F,Q,O,H,I), has(P,time), M != none, not boundary(O,comma), offered(R,auxiliary), 0 < R, R <= O.

% step 1274: emphatic [pronoun,core(host)]
step(1274,item(predicate(A,B,C,D,E,F,G,outer),H,I,J),K,L,to(floated)) :- is_pronoun(L,H,M,N), is_predicate(K,A,B,C,D,E,F,G,O,M,I,J), has(N,reflexive), A != finite.

% step 1275: extraposed [core(host),that_string]
step(1275,item(predicate(A,B,it,C,D,E,F,inner),G,H,I),J,K,to(csubj)) :- is_predicate(J,A,B,any,C,D,E,F,inner,G,L,I), is_that_string(K,M,none,L,H,N), #false : C = auxiliary(O).

% step 1276: extraposed [core(host),infinitive]
step(1276,item(predicate(A,B,it,C,D,E,F,inner),G,H,I),J,K,to(csubj)) :- is_predicate(J,A,B,any,C,D,E,F,inner,G,L,I), is_infinitive(K,any,M,N,none,L,H,O), #false : C = auxiliary(P).

% step 1277: extraposed [core(host),infinitive]
step(1277,item(predicate(A,B,it,C,D,E,F,inner),G,H,I),J,K,to(csubj)) :- is_predicate(J,A,B,any,C,D,E,none,inner,G,L,I), is_infinitive(K,any,M,N,F,L,H,O), #false : C = auxiliary(P); F != none.

% step 1278: extraposed [core(host),for_to]
step(1278,item(predicate(A,B,it,C,D,E,F,inner),G,H,I),J,K,to(csubj)) :- is_predicate(J,A,B,any,C,D,E,F,inner,G,L,I), is_for_to(K,none,L,H,M), #false : C = auxiliary(N).

% step 1279: extraposed [core(host),wh_string]
step(1279,item(predicate(A,B,it,C,D,E,F,inner),G,H,I),J,K,to(csubj)) :- is_predicate(J,A,B,any,C,D,E,F,inner,G,L,I), is_wh_string(K,interrogative,M,N,L,H,O), #false : C = auxiliary(P).

% step 1280: extraposed [core(host),center]
step(1280,item(predicate(A,B,it,C,D,E,F,inner),G,H,I),J,K,to(csubj)) :- is_predicate(J,A,B,any,C,D,E,F,inner,G,L,I), is_center(K,assertion,M,none,N,L,H,O), #false : C = auxiliary(P).

% step 1281: extraposed [core(host),predicate]
step(1281,item(predicate(A,B,it,C,D,E,F,inner),G,H,I),J,K,to(csubj)) :- is_predicate(J,A,B,any,C,D,E,F,inner,G,L,I), is_predicate(K,ing,M,N,O,P,Q,none,R,L,H,S), #false : C = auxiliary(T).

% step 1282: extraposed [core(host),that_string]
step(1282,item(center(inverted,A,B,inner),C,D,E),F,G,to(csubj)) :- is_center(F,inverted,A,B,inner,C,H,E), is_that_string(G,I,none,H,D,J), begins(word(be),C), offered(K,word(it)), C < K, K <= H, not has(E,form(_)).

% step 1283: extraposed [core(host),infinitive]
step(1283,item(center(inverted,A,B,inner),C,D,E),F,G,to(csubj)) :- is_center(F,inverted,A,B,inner,C,H,E), is_infinitive(G,any,I,J,none,H,D,K), begins(word(be),C), offered(L,word(it)), C < L, L <= H, not has(E,form(_)).

% step 1284: extraposed [core(host),for_to]
step(1284,item(center(inverted,A,B,inner),C,D,E),F,G,to(csubj)) :- is_center(F,inverted,A,B,inner,C,H,E), is_for_to(G,none,H,D,I), begins(word(be),C), offered(J,word(it)), C < J, J <= H, not has(E,form(_)).

% step 1285: cleft [core(host),wh_string]
step(1285,item(predicate(A,B,it,copula,C,D,E,inner),F,G,H),I,J,to(relative)) :- is_predicate(I,A,B,any,copula,C,D,E,inner,F,K,H), is_wh_string(J,relative,L,M,K,G,N).

% step 1286: cleft [core(host),that_string]
step(1286,item(predicate(A,B,it,copula,C,D,E,inner),F,G,H),I,J,to(relative)) :- is_predicate(I,A,B,any,copula,C,D,E,inner,F,K,H), is_that_string(J,L,none,K,G,M).

% step 1287: sequel [core(host),semicolon,passage]
step(1287,item(part1287(A),B,C,D),E,F,loose(punct)) :- is_passage(E,A,B,G,D), is_semicolon(F,G,C,H).

% step 1288: sequel [core(host),semicolon,passage]
step(1288,item(passage(A),B,C,D),E,F,to(sequel)) :- is_part1287(E,G,B,H,D), is_passage(F,I,H,C,J), table_either(G,I,A).

% step 1289: sequel [core(host),colon,passage]
step(1289,item(part1289(A),B,C,D),E,F,loose(punct)) :- is_passage(E,A,B,G,D), is_colon(F,G,C,H).

% step 1290: sequel [core(host),colon,passage]
step(1290,item(passage(A),B,C,D),E,F,to(sequel)) :- is_part1289(E,G,B,H,D), is_passage(F,I,H,C,J), table_either(G,I,A).

% step 1291: sequel [core(host),dash,passage]
step(1291,item(part1291(A),B,C,D),E,F,loose(punct)) :- is_passage(E,A,B,G,D), is_dash(F,G,C,H).

% step 1292: sequel [core(host),dash,passage]
step(1292,item(passage(A),B,C,D),E,F,to(sequel)) :- is_part1291(E,G,B,H,D), is_passage(F,I,H,C,J), table_either(G,I,A).

% step 1293: next_sentence [core(host),end_mark,passage]
step(1293,item(part1293(A),B,C,D),E,F,loose(punct)) :- is_passage(E,A,B,G,D), is_end_mark(F,G,C,H).

% step 1294: next_sentence [core(host),end_mark,passage]
step(1294,item(passage(A),B,C,D),E,F,to(sequel)) :- is_part1293(E,G,B,H,D), is_passage(F,I,H,C,J), table_either(G,I,A).

% step 1295: spliced [core(host),center]
step(1295,item(passage(yes),A,B,C),D,E,to(sequel)) :- is_passage(D,yes,A,F,C), is_center(E,assertion,G,none,H,F,B,I), boundary(F,comma).

% step 1296: spliced [core(host),center]
step(1296,item(passage(yes),A,B,C),D,E,to(sequel)) :- is_passage(D,yes,A,F,C), is_center(E,imperative,G,none,H,F,B,I), begins(word(so),F), boundary(F,comma).

% step 1297: parenthetical [core(host),parenthesis]
step(1297,item(noun_phrase(A,B,C,D,E,outer),F,G,H),I,J,to(aside)) :- is_noun_phrase(I,A,B,C,D,E,K,F,L,H), is_parenthesis(J,L,G,M).

% step 1298: parenthetical [core(host),parenthesis]
step(1298,item(adjective_phrase(A,B,C,D,outer),E,F,G),H,I,to(aside)) :- is_adjective_phrase(H,A,B,C,D,J,E,K,G), is_parenthesis(I,K,F,L).

% step 1299: parenthetical [core(host),parenthesis]
step(1299,item(predicate(A,B,C,D,E,F,G,inner),H,I,J),K,L,to(aside)) :- is_predicate(K,A,B,C,D,E,F,G,inner,H,M,J), is_parenthesis(L,M,I,N).

% step 1300: parenthetical [core(host),parenthesis]
step(1300,item(center(A,B,C,inner),D,E,F),G,H,to(aside)) :- is_center(G,A,B,C,inner,D,I,F), is_parenthesis(H,I,E,J).

% step 1301: parenthetical [core(host),parenthesis]
step(1301,item(quantity(A,B,inner),C,D,E),F,G,to(aside)) :- is_quantity(F,A,B,inner,C,H,E), is_parenthesis(G,H,D,I).

% step 1302: parenthetical [parenthesis,core(host)]
step(1302,item(predicate(A,B,C,D,E,F,G,outer),H,I,J),K,L,to(aside)) :- is_parenthesis(L,H,M,N), is_predicate(K,A,B,C,D,E,F,G,O,M,I,J), not boundary(H,start).

% step 1303: parenthetical [parenthesis,core(host)]
step(1303,item(state(A,B,C),D,E,F),G,H,to(aside)) :- is_parenthesis(H,D,I,J), is_state(G,A,B,C,I,E,F), not boundary(D,start).

% step 1304: parenthetical [parenthesis,core(host)]
step(1304,item(noun_phrase(A,B,C,D,E,inner),F,G,H),I,J,to(aside)) :- is_parenthesis(J,F,K,L), is_noun_phrase(I,A,B,C,D,E,inner,K,G,H), not boundary(F,start), begins(bracket(M),F), C != article.

% step 1305: adverb [adverb_phrase,core(host)]
step(1305,item(center(A,B,C,outer),D,E,F),G,H,to(advmod)) :- is_adverb_phrase(H,I,J,D,K,L), is_center(G,A,B,C,M,K,E,F), not has(L,only_grades).

% step 1306: pn_adjunct [pn,core(host)]
step(1306,item(center(A,B,C,outer),D,E,F),G,H,to(on_verb)) :- is_pn(H,I,J,K,C,D,L,M), is_center(G,A,B,none,N,L,E,F), J != verbal.

% step 1307: pn_adjunct [pn,core(host)]
step(1307,item(center(A,B,C,outer),D,E,F),G,H,to(on_verb)) :- is_pn(H,I,J,K,none,D,L,M), is_center(G,A,B,C,N,L,E,F), J != verbal, C != none.

% step 1308: p_ving_adjunct [pn,core(host)]
step(1308,item(center(A,B,C,outer),D,E,F),G,H,to(clause_on_verb)) :- is_pn(H,I,verbal,J,C,D,K,L), is_center(G,A,B,none,M,K,E,F).

% step 1309: p_ving_adjunct [pn,core(host)]
step(1309,item(center(A,B,C,outer),D,E,F),G,H,to(clause_on_verb)) :- is_pn(H,I,verbal,J,none,D,K,L), is_center(G,A,B,C,M,K,E,F), C != none.

% step 1310: subordinate_adjunct [subordinate,core(host)]
step(1310,item(center(A,B,C,outer),D,E,F),G,H,to(advcl)) :- is_subordinate(H,I,D,J,K), is_center(G,A,B,C,L,J,E,F).

% step 1311: purpose [infinitive,core(host)]
step(1311,item(center(A,B,C,outer),D,E,F),G,H,to(clause_on_verb)) :- is_infinitive(H,any,I,J,none,D,K,L), is_center(G,A,B,C,M,K,E,F).

% step 1312: purpose [for_to,core(host)]
step(1312,item(center(A,B,C,outer),D,E,F),G,H,to(clause_on_verb)) :- is_for_to(H,none,D,I,J), is_center(G,A,B,C,K,I,E,F).

% step 1313: ving_adjunct [predicate,core(host)]
step(1313,item(center(A,B,C,outer),D,E,F),G,H,to(clause_on_verb)) :- is_predicate(H,ing,I,any,J,K,L,none,M,D,N,O), is_center(G,A,B,C,P,N,E,F).

% step 1314: ven_adjunct [predicate,core(host)]
step(1314,item(center(A,B,C,outer),D,E,F),G,H,to(clause_on_verb)) :- is_predicate(H,passive,I,any,J,K,L,none,M,D,N,O), is_center(G,A,B,C,P,N,E,F).

% step 1315: time [noun_phrase,core(host)]
step(1315,item(center(A,B,C,outer),D,E,F),G,H,to(bare_noun)) :- is_noun_phrase(H,I,J,K,L,none,M,D,N,O), is_center(G,A,B,C,P,N,E,F), has(O,time), among(I,(common,name)).
step(1315,item(center(A,B,C,outer),D,E,F),G,H,to(bare_noun)) :- is_noun_phrase(H,I,J,K,L,none,M,D,N,O), is_center(G,A,B,C,P,N,E,F), has(O,weekday), among(I,(common,name)).
step(1315,item(center(A,B,C,outer),D,E,F),G,H,to(bare_noun)) :- is_noun_phrase(H,I,J,K,L,none,M,D,N,O), is_center(G,A,B,C,P,N,E,F), has(O,month), among(I,(common,name)).
among(common,(common,name)).
among(name,(common,name)).

% step 1316: adjective_adjunct [adjective_phrase,core(host)]
step(1316,item(center(A,B,C,outer),D,E,F),G,H,to(adjective_adjunct)) :- is_adjective_phrase(H,adjective,I,J,none,K,D,L,M), is_center(G,A,B,C,N,L,E,F), boundary(L,comma).

% step 1317: absolute_adjunct [absolute,core(host)]
step(1317,item(center(A,B,C,outer),D,E,F),G,H,to(clause_on_verb)) :- is_absolute(H,D,I,J), is_center(G,A,B,C,K,I,E,F), boundary(I,comma).

% step 1318: concession [wh_string,core(host)]
step(1318,item(center(A,B,C,outer),D,E,F),G,H,to(advcl)) :- is_wh_string(H,concessive,I,J,D,K,L), is_center(G,A,B,C,M,K,E,F).

% step 1319: adverb [core(host),adverb_phrase]
step(1319,item(center(A,B,C,inner),D,E,F),G,H,to(advmod)) :- is_center(G,A,B,C,inner,D,I,F), is_adverb_phrase(H,J,K,I,E,L), not has(L,only_grades).

% step 1320: pn_adjunct [core(host),pn]
step(1320,item(center(A,B,C,inner),D,E,F),G,H,to(on_verb)) :- is_center(G,A,B,C,inner,D,I,F), is_pn(H,J,K,L,none,I,E,M), K != verbal.

% step 1321: pn_adjunct [core(host),pn]
step(1321,item(center(A,B,C,inner),D,E,F),G,H,to(on_verb)) :- is_center(G,A,B,none,inner,D,I,F), is_pn(H,J,K,L,C,I,E,M), C != none, K != verbal.

% step 1322: p_ving_adjunct [core(host),pn]
step(1322,item(center(A,B,C,inner),D,E,F),G,H,to(clause_on_verb)) :- is_center(G,A,B,C,inner,D,I,F), is_pn(H,J,verbal,K,none,I,E,L).

% step 1323: p_ving_adjunct [core(host),pn]
step(1323,item(center(A,B,C,inner),D,E,F),G,H,to(clause_on_verb)) :- is_center(G,A,B,none,inner,D,I,F), is_pn(H,J,verbal,K,C,I,E,L), C != none.

% step 1324: subordinate_adjunct [core(host),subordinate]
step(1324,item(center(A,B,C,inner),D,E,F),G,H,to(advcl)) :- is_center(G,A,B,C,inner,D,I,F), is_subordinate(H,J,I,E,K).

% step 1325: purpose [core(host),infinitive]
step(1325,item(center(A,B,C,inner),D,E,F),G,H,to(clause_on_verb)) :- is_center(G,A,B,C,inner,D,I,F), is_infinitive(H,any,J,K,none,I,E,L).

% step 1326: purpose [core(host),for_to]
step(1326,item(center(A,B,C,inner),D,E,F),G,H,to(clause_on_verb)) :- is_center(G,A,B,C,inner,D,I,F), is_for_to(H,none,I,E,J).

% step 1327: ving_adjunct [core(host),predicate]
step(1327,item(center(A,B,C,inner),D,E,F),G,H,to(clause_on_verb)) :- is_center(G,A,B,C,inner,D,I,F), is_predicate(H,ing,J,any,K,L,M,none,N,I,E,O).

% step 1328: ven_adjunct [core(host),predicate]
step(1328,item(center(A,B,C,inner),D,E,F),G,H,to(clause_on_verb)) :- is_center(G,A,B,C,inner,D,I,F), is_predicate(H,passive,J,any,K,L,M,none,N,I,E,O).

% step 1329: time [core(host),noun_phrase]
step(1329,item(center(A,B,C,inner),D,E,F),G,H,to(bare_noun)) :- is_center(G,A,B,C,inner,D,I,F), is_noun_phrase(H,J,K,L,M,none,N,I,E,O), has(O,time), among(J,(common,name)).
step(1329,item(center(A,B,C,inner),D,E,F),G,H,to(bare_noun)) :- is_center(G,A,B,C,inner,D,I,F), is_noun_phrase(H,J,K,L,M,none,N,I,E,O), has(O,weekday), among(J,(common,name)).
step(1329,item(center(A,B,C,inner),D,E,F),G,H,to(bare_noun)) :- is_center(G,A,B,C,inner,D,I,F), is_noun_phrase(H,J,K,L,M,none,N,I,E,O), has(O,month), among(J,(common,name)).
among(common,(common,name)).
among(name,(common,name)).

% step 1330: adjective_adjunct [core(host),adjective_phrase]
step(1330,item(center(A,B,C,inner),D,E,F),G,H,to(adjective_adjunct)) :- is_center(G,A,B,C,inner,D,I,F), is_adjective_phrase(H,adjective,J,K,none,L,I,E,M), boundary(I,comma).

% step 1331: absolute_adjunct [core(host),absolute]
step(1331,item(center(A,B,C,inner),D,E,F),G,H,to(clause_on_verb)) :- is_center(G,A,B,C,inner,D,I,F), is_absolute(H,I,E,J), boundary(I,comma).

% step 1332: concession [core(host),wh_string]
step(1332,item(center(A,B,C,inner),D,E,F),G,H,to(advcl)) :- is_center(G,A,B,C,inner,D,I,F), is_wh_string(H,concessive,J,K,I,E,L).

% step 1333: adverb [core(host),adverb_phrase]
step(1333,item(predicate(A,B,C,D,E,F,G,inner),H,I,J),K,L,to(advmod)) :- is_predicate(K,A,B,C,D,E,F,G,inner,H,M,J), is_adverb_phrase(L,N,O,M,I,P), #false : D = auxiliary(Q); not has(P,only_grades).

% step 1334: pn_adjunct [core(host),pn]
step(1334,item(predicate(A,B,C,D,E,F,G,inner),H,I,J),K,L,to(on_verb)) :- is_predicate(K,A,B,C,D,E,F,G,inner,H,M,J), is_pn(L,N,O,P,none,M,I,Q), #false : D = auxiliary(R); O != verbal.

% step 1335: pn_adjunct [core(host),pn]
step(1335,item(predicate(A,B,C,D,E,F,G,inner),H,I,J),K,L,to(on_verb)) :- is_predicate(K,A,B,C,D,E,F,none,inner,H,M,J), is_pn(L,N,O,P,G,M,I,Q), #false : D = auxiliary(R); G != none, O != verbal.

% step 1336: p_ving_adjunct [core(host),pn]
step(1336,item(predicate(A,B,C,D,E,F,G,inner),H,I,J),K,L,to(clause_on_verb)) :- is_predicate(K,A,B,C,D,E,F,G,inner,H,M,J), is_pn(L,N,verbal,O,none,M,I,P), #false : D = auxiliary(Q).

% step 1337: p_ving_adjunct [core(host),pn]
step(1337,item(predicate(A,B,C,D,E,F,G,inner),H,I,J),K,L,to(clause_on_verb)) :- is_predicate(K,A,B,C,D,E,F,none,inner,H,M,J), is_pn(L,N,verbal,O,G,M,I,P), #false : D = auxiliary(Q); G != none.

% step 1338: subordinate_adjunct [core(host),subordinate]
step(1338,item(predicate(A,B,C,D,E,F,G,inner),H,I,J),K,L,to(advcl)) :- is_predicate(K,A,B,C,D,E,F,G,inner,H,M,J), is_subordinate(L,N,M,I,O), #false : D = auxiliary(P).

% step 1339: purpose [core(host),infinitive]
step(1339,item(predicate(A,B,C,D,E,F,G,inner),H,I,J),K,L,to(clause_on_verb)) :- is_predicate(K,A,B,C,D,E,F,G,inner,H,M,J), is_infinitive(L,any,N,O,none,M,I,P), #false : D = auxiliary(Q).

% step 1340: purpose [core(host),for_to]
step(1340,item(predicate(A,B,C,D,E,F,G,inner),H,I,J),K,L,to(clause_on_verb)) :- is_predicate(K,A,B,C,D,E,F,G,inner,H,M,J), is_for_to(L,none,M,I,N), #false : D = auxiliary(O).

% step 1341: ving_adjunct [core(host),predicate]
step(1341,item(predicate(A,B,C,D,E,F,G,inner),H,I,J),K,L,to(clause_on_verb)) :- is_predicate(K,A,B,C,D,E,F,G,inner,H,M,J), is_predicate(L,ing,N,any,O,P,Q,none,R,M,I,S), #false : D = auxiliary(T).

% step 1342: ven_adjunct [core(host),predicate]
step(1342,item(predicate(A,B,C,D,E,F,G,inner),H,I,J),K,L,to(clause_on_verb)) :- is_predicate(K,A,B,C,D,E,F,G,inner,H,M,J), is_predicate(L,passive,N,any,O,P,Q,none,R,M,I,S), #false : D = auxiliary(T).

% step 1343: time [core(host),noun_phrase]
step(1343,item(predicate(A,B,C,D,E,F,G,inner),H,I,J),K,L,to(bare_noun)) :- is_predicate(K,A,B,C,D,E,F,G,inner,H,M,J), is_noun_phrase(L,N,O,P,Q,none,R,M,I,S), #false : D = auxiliary(T); has(S,time), among(N,(common,name)).
step(1343,item(predicate(A,B,C,D,E,F,G,inner),H,I,J),K,L,to(bare_noun)) :- is_predicate(K,A,B,C,D,E,F,G,inner,H,M,J), is_noun_phrase(L,N,O,P,Q,none,R,M,I,S), #false : D = auxiliary(T); has(S,weekday), among(N,(common,name)).
step(1343,item(predicate(A,B,C,D,E,F,G,inner),H,I,J),K,L,to(bare_noun)) :- is_predicate(K,A,B,C,D,E,F,G,inner,H,M,J), is_noun_phrase(L,N,O,P,Q,none,R,M,I,S), #false : D = auxiliary(T); has(S,month), among(N,(common,name)).
among(common,(common,name)).
among(name,(common,name)).

% step 1344: adjective_adjunct [core(host),adjective_phrase]
step(1344,item(predicate(A,B,C,D,E,F,G,inner),H,I,J),K,L,to(adjective_adjunct)) :- is_predicate(K,A,B,C,D,E,F,G,inner,H,M,J), is_adjective_phrase(L,adjective,N,O,none,P,M,I,Q), #false : D = auxiliary(R); boundary(M,comma).

% step 1345: absolute_adjunct [core(host),absolute]
step(1345,item(predicate(A,B,C,D,E,F,G,inner),H,I,J),K,L,to(clause_on_verb)) :- is_predicate(K,A,B,C,D,E,F,G,inner,H,M,J), is_absolute(L,M,I,N), #false : D = auxiliary(O); boundary(M,comma).

% step 1346: concession [core(host),wh_string]
step(1346,item(predicate(A,B,C,D,E,F,G,inner),H,I,J),K,L,to(advcl)) :- is_predicate(K,A,B,C,D,E,F,G,inner,H,M,J), is_wh_string(L,concessive,N,O,M,I,P), #false : D = auxiliary(Q).

% step 1347: pn_adjunct [pn,core(host)]
step(1347,item(predicate(A,B,C,D,E,F,G,outer),H,I,J),K,L,to(on_verb)) :- is_pn(L,M,N,O,none,H,P,Q), is_predicate(K,A,B,C,D,E,F,G,R,P,I,J), N != verbal.

% step 1348: p_ving_adjunct [pn,core(host)]
step(1348,item(predicate(A,B,C,D,E,F,G,outer),H,I,J),K,L,to(clause_on_verb)) :- is_pn(L,M,verbal,N,G,H,O,P), is_predicate(K,A,B,C,D,E,F,none,Q,O,I,J), boundary(H,comma), boundary(O,comma).

% step 1349: p_ving_adjunct [pn,core(host)]
step(1349,item(predicate(A,B,C,D,E,F,G,outer),H,I,J),K,L,to(clause_on_verb)) :- is_pn(L,M,verbal,N,none,H,O,P), is_predicate(K,A,B,C,D,E,F,G,Q,O,I,J), boundary(H,comma), G != none, boundary(O,comma).

% step 1350: subordinate_adjunct [subordinate,core(host)]
step(1350,item(predicate(A,B,C,D,E,F,G,outer),H,I,J),K,L,to(advcl)) :- is_subordinate(L,M,H,N,O), is_predicate(K,A,B,C,D,E,F,G,P,N,I,J), boundary(H,comma), boundary(N,comma).

% step 1351: purpose [infinitive,core(host)]
step(1351,item(predicate(A,B,C,D,E,F,G,outer),H,I,J),K,L,to(clause_on_verb)) :- is_infinitive(L,any,M,N,none,H,O,P), is_predicate(K,A,B,C,D,E,F,G,Q,O,I,J), boundary(H,comma), boundary(O,comma).

% step 1352: purpose [for_to,core(host)]
step(1352,item(predicate(A,B,C,D,E,F,G,outer),H,I,J),K,L,to(clause_on_verb)) :- is_for_to(L,none,H,M,N), is_predicate(K,A,B,C,D,E,F,G,O,M,I,J), boundary(H,comma), boundary(M,comma).

% step 1353: ving_adjunct [predicate,core(host)]
step(1353,item(predicate(A,B,C,D,E,F,G,outer),H,I,J),K,L,to(clause_on_verb)) :- is_predicate(L,ing,M,any,N,O,P,none,Q,H,R,S), is_predicate(K,A,B,C,D,E,F,G,T,R,I,J), boundary(H,comma), boundary(R,comma).

% step 1354: ven_adjunct [predicate,core(host)]
step(1354,item(predicate(A,B,C,D,E,F,G,outer),H,I,J),K,L,to(clause_on_verb)) :- is_predicate(L,passive,M,any,N,O,P,none,Q,H,R,S), is_predicate(K,A,B,C,D,E,F,G,T,R,I,J), boundary(H,comma), boundary(R,comma).

% step 1355: time [noun_phrase,core(host)]
step(1355,item(predicate(A,B,C,D,E,F,G,outer),H,I,J),K,L,to(bare_noun)) :- is_noun_phrase(L,M,N,O,P,none,Q,H,R,S), is_predicate(K,A,B,C,D,E,F,G,T,R,I,J), has(S,time), among(M,(common,name)), boundary(H,comma), boundary(R,comma).
step(1355,item(predicate(A,B,C,D,E,F,G,outer),H,I,J),K,L,to(bare_noun)) :- is_noun_phrase(L,M,N,O,P,none,Q,H,R,S), is_predicate(K,A,B,C,D,E,F,G,T,R,I,J), has(S,weekday), among(M,(common,name)), boundary(H,comma), boundary(R,comma).
step(1355,item(predicate(A,B,C,D,E,F,G,outer),H,I,J),K,L,to(bare_noun)) :- is_noun_phrase(L,M,N,O,P,none,Q,H,R,S), is_predicate(K,A,B,C,D,E,F,G,T,R,I,J), has(S,month), among(M,(common,name)), boundary(H,comma), boundary(R,comma).
among(common,(common,name)).
among(name,(common,name)).

% step 1356: adjective_adjunct [adjective_phrase,core(host)]
step(1356,item(predicate(A,B,C,D,E,F,G,outer),H,I,J),K,L,to(adjective_adjunct)) :- is_adjective_phrase(L,adjective,M,N,none,O,H,P,Q), is_predicate(K,A,B,C,D,E,F,G,R,P,I,J), boundary(H,comma), boundary(P,comma).

% step 1357: absolute_adjunct [absolute,core(host)]
step(1357,item(predicate(A,B,C,D,E,F,G,outer),H,I,J),K,L,to(clause_on_verb)) :- is_absolute(L,H,M,N), is_predicate(K,A,B,C,D,E,F,G,O,M,I,J), boundary(H,comma), boundary(M,comma).

% step 1358: concession [wh_string,core(host)]
step(1358,item(predicate(A,B,C,D,E,F,G,outer),H,I,J),K,L,to(advcl)) :- is_wh_string(L,concessive,M,N,H,O,P), is_predicate(K,A,B,C,D,E,F,G,Q,O,I,J), boundary(H,comma), boundary(O,comma).

% step 1359: interjection [interjection,core(host)]
step(1359,item(center(A,B,C,outer),D,E,F),G,H,to(discourse)) :- is_interjection(H,D,I,J), is_center(G,A,B,C,K,I,E,F).

% step 1360: interjection [core(host),interjection]
step(1360,item(center(A,B,C,inner),D,E,F),G,H,to(discourse)) :- is_center(G,A,B,C,inner,D,I,F), is_interjection(H,I,E,J), boundary(I,comma).

% step 1361: vocative [noun_phrase,core(host)]
step(1361,item(center(A,B,C,outer),D,E,F),G,H,to(vocative)) :- is_noun_phrase(H,name,I,J,K,none,L,D,M,N), is_center(G,A,B,C,O,M,E,F), among(A,(imperative,question)), boundary(M,comma).
among(imperative,(imperative,question)).
among(question,(imperative,question)).

% step 1362: vocative [core(host),noun_phrase]
step(1362,item(center(A,B,C,inner),D,E,F),G,H,to(vocative)) :- is_center(G,A,B,C,inner,D,I,F), is_noun_phrase(H,name,J,K,L,none,M,I,E,N), among(A,(imperative,question)), boundary(I,comma).
among(imperative,(imperative,question)).
among(question,(imperative,question)).

% step 1363: noun_adjunct [noun_phrase,core(host)]
step(1363,item(center(assertion,A,B,outer),C,D,E),F,G,to(noun_adjunct)) :- is_noun_phrase(G,H,I,J,K,none,L,C,M,N), is_center(F,assertion,A,B,O,M,D,E), H = common, J = article, boundary(M,comma).
step(1363,item(center(assertion,A,B,outer),C,D,E),F,G,to(noun_adjunct)) :- is_noun_phrase(G,H,I,J,K,none,L,C,M,N), is_center(F,assertion,A,B,O,M,D,E), H = quantity, K = extended, boundary(M,comma).

% step 1364: noun_adjunct [core(host),noun_phrase]
step(1364,item(center(A,B,C,inner),D,E,F),G,H,to(noun_adjunct)) :- is_center(G,A,B,C,inner,D,I,F), is_noun_phrase(H,common,J,K,extended,none,L,I,E,M), boundary(I,comma).

% step 1365: sentence_relative [core(host),wh_string]
step(1365,item(predicate(A,B,C,D,E,F,G,inner),H,I,J),K,L,to(relative)) :- is_predicate(K,A,B,C,D,E,F,G,inner,H,M,J), is_wh_string(L,relative,N,O,M,I,P), among(O,(which,whereupon,whereby)), boundary(M,comma).
among(whereby,(which,whereupon,whereby)).
among(whereupon,(which,whereupon,whereby)).
among(which,(which,whereupon,whereby)).

% step 1366: sentence_relative [core(host),wh_string]
step(1366,item(center(A,B,C,inner),D,E,F),G,H,to(relative)) :- is_center(G,A,B,C,inner,D,I,F), is_wh_string(H,relative,J,K,I,E,L), among(K,(which,whereupon,whereby)), boundary(I,comma).
among(whereby,(which,whereupon,whereby)).
among(whereupon,(which,whereupon,whereby)).
among(which,(which,whereupon,whereby)).

% step 1367: distant_relative [core(host),wh_string]
step(1367,item(center(A,B,C,inner),D,E,F),G,H,loose(acl_relcl)) :- is_center(G,A,B,C,inner,D,I,F), is_wh_string(H,relative,J,K,I,E,L), has(F,form(en)), offered(M,word(be)), D < M, M <= I, J != clause.
step(1367,item(center(A,B,C,inner),D,E,F),G,H,loose(acl_relcl)) :- is_center(G,A,B,C,inner,D,I,F), is_wh_string(H,relative,J,K,I,E,L), has(F,word(M)), among(M,(appear,arise,arrive,come,emerge,exist,follow,occur,remain)), J != clause.
among(appear,(appear,arise,arrive,come,emerge,exist,follow,occur,remain)).
among(arise,(appear,arise,arrive,come,emerge,exist,follow,occur,remain)).
among(arrive,(appear,arise,arrive,come,emerge,exist,follow,occur,remain)).
among(come,(appear,arise,arrive,come,emerge,exist,follow,occur,remain)).
among(emerge,(appear,arise,arrive,come,emerge,exist,follow,occur,remain)).
among(exist,(appear,arise,arrive,come,emerge,exist,follow,occur,remain)).
among(follow,(appear,arise,arrive,come,emerge,exist,follow,occur,remain)).
among(occur,(appear,arise,arrive,come,emerge,exist,follow,occur,remain)).
among(remain,(appear,arise,arrive,come,emerge,exist,follow,occur,remain)).

% step 1368: result [core(host),that_string]
step(1368,item(predicate(A,B,C,D,E,F,G,inner),H,I,J),K,L,to(clause_on_verb)) :- is_predicate(K,A,B,C,D,E,F,G,inner,H,M,J), is_that_string(L,N,none,M,I,O), #false : D = auxiliary(P); offered(Q,equative), 0 < Q, Q <= M.

% step 1369: result [core(host),that_string]
step(1369,item(center(A,B,C,inner),D,E,F),G,H,to(clause_on_verb)) :- is_center(G,A,B,C,inner,D,I,F), is_that_string(H,J,none,I,E,K), begins(equative,D), offered(L,word(be)), D < L, L <= I.

% step 1370: inverted_condition [inverted_condition,core(host)]
step(1370,item(center(A,B,C,outer),D,E,F),G,H,to(advcl)) :- is_inverted_condition(H,D,I,J), is_center(G,A,B,C,K,I,E,F), boundary(I,comma).

% step 1371: inverted_condition [core(host),inverted_condition]
step(1371,item(center(A,B,C,inner),D,E,F),G,H,to(advcl)) :- is_center(G,A,B,C,inner,D,I,F), is_inverted_condition(H,I,E,J).

% step 1372: emphatic_after [core(host),pronoun]
step(1372,item(predicate(A,B,C,D,E,F,G,inner),H,I,J),K,L,to(floated)) :- is_predicate(K,A,B,C,D,E,F,G,inner,H,M,J), is_pronoun(L,M,I,N), #false : D = auxiliary(O); not spans(J,H,M), has(N,reflexive).

% step 1373: distance [core(host),noun_phrase]
step(1373,item(predicate(A,B,C,verb,D,E,F,inner),G,H,I),J,K,to(bare_noun)) :- is_predicate(J,A,B,C,verb,D,E,F,inner,G,L,I), is_noun_phrase(K,M,N,O,P,none,Q,L,H,R), has(R,measure), not has(R,time), offered(S,counts), L < S, S <= H.
step(1373,item(predicate(A,B,C,verb,D,E,F,inner),G,H,I),J,K,to(bare_noun)) :- is_predicate(J,A,B,C,verb,D,E,F,inner,G,L,I), is_noun_phrase(K,M,N,O,P,none,Q,L,H,R), has(R,measure), not has(R,time), begins(indefinite,L).

% step 253 412 413 414 416 1107 1317 1331 1345 1357: absolute
is_absolute(item(absolute,A,B,C),A,B,C) :- item(absolute,A,B,C).

% step 412 415 417 419: absolute_conjunct
is_absolute_conjunct(item(absolute_conjunct(A),B,C,D),A,B,C,D) :- item(absolute_conjunct(A),B,C,D).

% step 414 415 418: absolute_series
is_absolute_series(item(absolute_series(A),B,C,D),A,B,C,D) :- item(absolute_series(A),B,C,D).

% step 446 454 502 505 557 561 564 566 626 628 1050 1165 1166: adjective
is_adjective(item(adjective,A,B,C),A,B,C) :- item(adjective,A,B,C).

% step 140 159 161 165 193 213 214 216 218 220 306 307 308 310 314 574 593 594 595 683 690 697 699 700 722 725 730 733 738 741 745 747 750 753 755 757 759 858 907 953 1006 1017 1035 1112 1129 1150 1156 1162 1163 1164 1165 1166 1167 1168 1169 1170 1171 1172 1173 1174 1175 1176 1177 1178 1179 1180 1181 1182 1197 1207 1219 1257 1298 1316 1330 1344 1356: adjective_phrase
is_adjective_phrase(item(adjective_phrase(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(adjective_phrase(A,B,C,D,E),F,G,H).

% step 306 309 311 313: adjective_phrase_conjunct
is_adjective_phrase_conjunct(item(adjective_phrase_conjunct(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(adjective_phrase_conjunct(A,B,C,D,E),F,G,H).

% step 308 309 312 314: adjective_phrase_series
is_adjective_phrase_series(item(adjective_phrase_series(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(adjective_phrase_series(A,B,C,D,E),F,G,H).

% step 211 228 442 447 460 466 558 568 579 899 900 908 1051 1109 1182 1188 1189 1248: adverb
is_adverb(item(adverb,A,B,C),A,B,C) :- item(adverb,A,B,C).

% step 106 109 113 117 134 144 151 157 200 204 216 226 232 236 237 239 244 250 363 364 365 367 576 580 622 694 709 710 819 822 824 827 862 887 889 937 939 944 947 964 1007 1018 1036 1093 1096 1104 1113 1130 1151 1162 1183 1184 1185 1186 1187 1188 1189 1190 1208 1227 1252 1254 1259 1263 1266 1271 1305 1319 1333: adverb_phrase
is_adverb_phrase(item(adverb_phrase(A,B),C,D,E),A,B,C,D,E) :- item(adverb_phrase(A,B),C,D,E).

% step 363 366 368 370: adverb_phrase_conjunct
is_adverb_phrase_conjunct(item(adverb_phrase_conjunct(A,B),C,D,E),A,B,C,D,E) :- item(adverb_phrase_conjunct(A,B),C,D,E).

% step 365 366 369: adverb_phrase_series
is_adverb_phrase_series(item(adverb_phrase_series(A,B),C,D,E),A,B,C,D,E) :- item(adverb_phrase_series(A,B),C,D,E).

% step 606 914 1057: apostrophe
is_apostrophe(item(apostrophe,A,B,C),A,B,C) :- item(apostrophe,A,B,C).

% step 158 160 162 164 165 431 436 451 524 528 531 535 538 542 591 593 610 614 1054 1099 1199: article
is_article(item(article,A,B,C),A,B,C) :- item(article,A,B,C).

% step 1200: article_pair
is_article_pair(item(article_pair,A,B,C),A,B,C) :- item(article_pair,A,B,C).

% step 436: article_repeated
is_article_repeated(item(article_repeated,A,B,C),A,B,C) :- item(article_repeated,A,B,C).

% step 8 10 13 16 18 20 23 26 28 30 33 36 38 40 43 46 48 50 53 56 67 69 72 73 81 83 86 89 94 96 99 102 107 110 114 118 127 131 140 142 144 146 168 169 171 172 182 186 188 465 896 897 929 930 931 932 933 935 936 937 939 940 942 943 946 949 950 1065: auxiliary
is_auxiliary(item(auxiliary,A,B,C),A,B,C) :- item(auxiliary,A,B,C).

% step 78 79 125 134 135 136 137 138 139 152 157 159 161 163 180 196 198 199 209 272 273 274 275 277 794 795 829 831 832 870 890 915 916 917 918 921 923 924 925 960 972 973 1001 1002 1003 1042 1091 1092 1094 1095 1097 1121 1122 1134 1135 1144 1145 1152 1154 1172 1221 1235 1280 1282 1283 1284 1295 1296 1300 1305 1306 1307 1308 1309 1310 1311 1312 1313 1314 1315 1316 1317 1318 1319 1320 1321 1322 1323 1324 1325 1326 1327 1328 1329 1330 1331 1332 1359 1360 1361 1362 1363 1364 1366 1367 1369 1370 1371: center
is_center(item(center(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(center(A,B,C,D),E,F,G).

% step 272 273 276 278 280 1144: center_conjunct
is_center_conjunct(item(center_conjunct(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(center_conjunct(A,B,C,D),E,F,G).

% step 275 276 279: center_series
is_center_series(item(center_series(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(center_series(A,B,C,D),E,F,G).

% step 987 995 997 998 1000 1025 1028 1090: closing
is_closing(item(closing,A,B,C),A,B,C) :- item(closing,A,B,C).

% step 577 619 837 844 846 893 979 981 1084 1241 1289: colon
is_colon(item(colon,A,B,C),A,B,C) :- item(colon,A,B,C).

% step 1081: comma_sign
is_comma_sign(item(comma_sign,A,B,C),A,B,C) :- item(comma_sign,A,B,C).

% step 921 922 971 972 1075: complementizer
is_complementizer(item(complementizer,A,B,C),A,B,C) :- item(complementizer,A,B,C).

% step 201 203 205 207 209 210 212 213 215 217 219 221 222 223 225 227 229 231 233 235 236 238 240 241 243 245 246 247 249 251 252 253 254 430 431 432 433 434 440 443 489 493 496 500 503 507 510 514 579 1002 1003 1004 1005 1006 1007 1008 1009 1010 1011 1012 1013 1071 1133 1136 1138 1142 1146: conjunction
is_conjunction(item(conjunction,A,B,C),A,B,C) :- item(conjunction,A,B,C).

% step 620 621 1079: currency
is_currency(item(currency,A,B,C),A,B,C) :- item(currency,A,B,C).

% step 617 983 1029 1030 1086 1243 1291: dash
is_dash(item(dash,A,B,C),A,B,C) :- item(dash,A,B,C).

% step 629 630: date
is_date(item(date,A,B,C),A,B,C) :- item(date,A,B,C).

% step 155 975 978 985 986 989 991 994 1027 1083 1245 1293: end_mark
is_end_mark(item(end_mark,A,B,C),A,B,C) :- item(end_mark,A,B,C).

% step 428 429 1074: etcetera
is_etcetera(item(etcetera,A,B,C),A,B,C) :- item(etcetera,A,B,C).

% step 132 1060: exhortation
is_exhortation(item(exhortation,A,B,C),A,B,C) :- item(exhortation,A,B,C).

% step 67 70 171 173 177 179 585 1059 1118: expletive
is_expletive(item(expletive,A,B,C),A,B,C) :- item(expletive,A,B,C).

% step 454 456 458 460 470 477 484 491 498 505 512 519 526 533 540 547 551 552 553 561 562 563: first_part
is_first_part(item(first_part,A,B,C),A,B,C) :- item(first_part,A,B,C).

% step 1061 1249 1264 1272: floating_quantifier
is_floating_quantifier(item(floating_quantifier,A,B,C),A,B,C) :- item(floating_quantifier,A,B,C).

% step 604 739 742 744 763 1106 1175 1176 1224 1225 1278 1284 1312 1326 1340 1352: for_to
is_for_to(item(for_to(A),B,C,D),A,B,C,D) :- item(for_to(A),B,C,D).

% step 1031 1032: fragment
is_fragment(item(fragment,A,B,C),A,B,C) :- item(fragment,A,B,C).

% step 1032: fragments
is_fragments(item(fragments,A,B,C),A,B,C) :- item(fragments,A,B,C).

% step 583 588 589: full_name
is_full_name(item(full_name(A),B,C,D),A,B,C,D) :- item(full_name(A),B,C,D).

% step 444 445 446 447 448 449 450 451 452 453 455 457 459 461 462 463 464 465 466 467 469 471 473 474 476 478 480 481 483 485 487 488 490 492 494 495 497 499 501 502 504 506 508 509 511 513 515 516 518 520 522 523 525 527 529 530 532 534 536 537 539 541 543 544 546 548 550 589 612 616 1087: hyphen
is_hyphen(item(hyphen,A,B,C),A,B,C) :- item(hyphen,A,B,C).

% step 453 560: hyphenated_noun
is_hyphenated_noun(item(hyphenated_noun(A),B,C,D),A,B,C,D) :- item(hyphenated_noun(A),B,C,D).

% step 187 192 229 230 232 234 347 348 349 351 355 356 358 359 603 679 731 734 736 762 766 768 769 771 773 774 776 865 867 919 920 922 970 1010 1021 1039 1105 1123 1124 1174 1180 1181 1222 1223 1276 1277 1283 1311 1325 1339 1351: infinitive
is_infinitive(item(infinitive(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(infinitive(A,B,C,D),E,F,G).

% step 347 350 352 354 360 362: infinitive_conjunct
is_infinitive_conjunct(item(infinitive_conjunct(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(infinitive_conjunct(A,B,C,D,E),F,G,H).

% step 349 350 353 357 361: infinitive_series
is_infinitive_series(item(infinitive_series(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(infinitive_series(A,B,C,D,E),F,G,H).

% step 810 962 1008 1019 1037 1078 1359 1360: interjection
is_interjection(item(interjection,A,B,C),A,B,C) :- item(interjection,A,B,C).

% step 1370 1371: inverted_condition
is_inverted_condition(item(inverted_condition,A,B,C),A,B,C) :- item(inverted_condition,A,B,C).

% step 976 977 980: label
is_label(item(label,A,B,C),A,B,C) :- item(label,A,B,C).

% step 554 555 556 557 558 559: last_part
is_last_part(item(last_part,A,B,C),A,B,C) :- item(last_part,A,B,C).

% step 58 60 63 66 75 76 174 175 177 178 184 433 438 559 951 952 1066 1267: modal
is_modal(item(modal,A,B,C),A,B,C) :- item(modal,A,B,C).

% step 1268: modal_pair
is_modal_pair(item(modal_pair,A,B,C),A,B,C) :- item(modal_pair,A,B,C).

% step 438: modal_repeated
is_modal_repeated(item(modal_repeated,A,B,C),A,B,C) :- item(modal_repeated,A,B,C).

% step 445 474 477 495 498 530 533 552 555 587 588 590 623 624 625 626 627 628 631 998 999 1048: name
is_name(item(name,A,B,C),A,B,C) :- item(name,A,B,C).

% step 12 15 22 25 32 35 42 45 52 55 62 65 69 73 76 87 90 100 103 115 119 130 169 172 175 178 206 218 234 811 897 940 942 943 946 950 952 968 1068 1098 1110 1146 1164 1184 1185 1191 1209 1210 1255 1262 1270: negation
is_negation(item(negation,A,B,C),A,B,C) :- item(negation,A,B,C).

% step 1145: not_conjunct
is_not_conjunct(item(not_conjunct,A,B,C),A,B,C) :- item(not_conjunct,A,B,C).

% step 444 467 470 488 491 523 526 551 554 582 1047 1099: noun
is_noun(item(noun,A,B,C),A,B,C) :- item(noun,A,B,C).

% step 1 2 3 4 5 6 7 9 11 14 17 19 21 24 27 29 31 34 37 39 41 44 47 49 51 54 57 59 61 64 68 71 72 74 75 77 82 84 88 91 93 95 98 101 105 108 112 116 138 139 141 143 145 147 148 150 153 163 166 181 183 185 187 189 201 202 204 206 208 255 256 257 259 263 264 265 267 268 428 569 570 571 577 580 581 599 606 623 624 632 633 634 636 638 640 642 643 644 645 646 650 652 655 656 666 668 673 675 692 696 698 701 702 703 704 705 706 707 708 711 713 716 718 754 756 758 765 767 777 779 782 784 787 789 812 814 817 818 821 826 828 830 833 840 843 850 860 903 904 906 910 913 935 938 941 945 948 954 955 956 957 958 970 1004 1015 1033 1101 1111 1112 1113 1114 1115 1116 1117 1119 1121 1123 1125 1126 1127 1128 1129 1136 1138 1139 1141 1143 1149 1156 1157 1158 1159 1160 1161 1163 1177 1178 1186 1192 1193 1194 1195 1196 1197 1198 1199 1200 1201 1202 1203 1204 1205 1206 1207 1208 1209 1210 1211 1212 1213 1214 1215 1216 1217 1218 1219 1220 1221 1222 1223 1224 1225 1226 1227 1228 1229 1230 1231 1232 1233 1234 1235 1236 1237 1238 1239 1240 1241 1242 1243 1244 1245 1247 1248 1249 1250 1258 1261 1273 1297 1304 1315 1329 1343 1355 1361 1362 1363 1364 1373: noun_phrase
is_noun_phrase(item(noun_phrase(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(noun_phrase(A,B,C,D,E,F),G,H,I).

% step 255 258 260 262 269 271: noun_phrase_conjunct
is_noun_phrase_conjunct(item(noun_phrase_conjunct(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(noun_phrase_conjunct(A,B,C,D,E,F),G,H,I).

% step 257 258 261 263 266 270 429: noun_phrase_series
is_noun_phrase_series(item(noun_phrase_series(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(noun_phrase_series(A,B,C,D,E,F),G,H,I).

% step 458 463 481 484 537 540 607 609 610 611 612 613 625 630 631 992 993 994 995 996 1052: number
is_number(item(number,A,B,C),A,B,C) :- item(number,A,B,C).

% step 1140: object_pair
is_object_pair(item(object_pair,A,B,C),A,B,C) :- item(object_pair,A,B,C).

% step 984 996 999 1024 1026 1089: opening
is_opening(item(opening,A,B,C),A,B,C) :- item(opening,A,B,C).

% step 1246 1247: or_so
is_or_so(item(or_so,A,B,C),A,B,C) :- item(or_so,A,B,C).

% step 988 990 1014 1046 1297 1298 1299 1300 1301 1302 1303 1304: parenthesis
is_parenthesis(item(parenthesis,A,B,C),A,B,C) :- item(parenthesis,A,B,C).

% step 102: part101
is_part101(item(part101(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part101(A,B,C,D,E,F),G,H,I).

% step 103: part102
is_part102(item(part102(A),B,C,D),A,B,C,D) :- item(part102(A),B,C,D).

% step 1025: part1024
is_part1024(item(part1024(A),B,C,D),A,B,C,D) :- item(part1024(A),B,C,D).

% step 1027: part1026
is_part1026(item(part1026(A),B,C,D),A,B,C,D) :- item(part1026(A),B,C,D).

% step 1028: part1027
is_part1027(item(part1027(A),B,C,D),A,B,C,D) :- item(part1027(A),B,C,D).

% step 1030: part1029
is_part1029(item(part1029,A,B,C),A,B,C) :- item(part1029,A,B,C).

% step 104: part103
is_part103(item(part103,A,B,C),A,B,C) :- item(part103,A,B,C).

% step 106: part105
is_part105(item(part105(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part105(A,B,C,D,E,F),G,H,I).

% step 107: part106
is_part106(item(part106(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part106(A,B,C,D,E,F,G),H,I,J).

% step 109: part108
is_part108(item(part108(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part108(A,B,C,D,E,F),G,H,I).

% step 110: part109
is_part109(item(part109(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part109(A,B,C,D,E,F,G),H,I,J).

% step 1093: part1092
is_part1092(item(part1092,A,B,C),A,B,C) :- item(part1092,A,B,C).

% step 1096: part1095
is_part1095(item(part1095,A,B,C),A,B,C) :- item(part1095,A,B,C).

% step 1098: part1097
is_part1097(item(part1097,A,B,C),A,B,C) :- item(part1097,A,B,C).

% step 1100: part1099
is_part1099(item(part1099,A,B,C),A,B,C) :- item(part1099,A,B,C).

% step 12: part11
is_part11(item(part11(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part11(A,B,C,D,E,F,G),H,I,J).

% step 111: part110
is_part110(item(part110,A,B,C),A,B,C) :- item(part110,A,B,C).

% step 1104: part1103
is_part1103(item(part1103,A,B,C),A,B,C) :- item(part1103,A,B,C).

% step 113: part112
is_part112(item(part112(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part112(A,B,C,D,E,F),G,H,I).

% step 114: part113
is_part113(item(part113(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part113(A,B,C,D,E,F,G),H,I,J).

% step 1137: part1136
is_part1136(item(part1136,A,B,C),A,B,C) :- item(part1136,A,B,C).

% step 1139: part1138
is_part1138(item(part1138,A,B,C),A,B,C) :- item(part1138,A,B,C).

% step 115: part114
is_part114(item(part114(A),B,C,D),A,B,C,D) :- item(part114(A),B,C,D).

% step 1142: part1141
is_part1141(item(part1141,A,B,C),A,B,C) :- item(part1141,A,B,C).

% step 117: part116
is_part116(item(part116(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part116(A,B,C,D,E,F),G,H,I).

% step 118: part117
is_part117(item(part117(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part117(A,B,C,D,E,F,G),H,I,J).

% step 119: part118
is_part118(item(part118(A),B,C,D),A,B,C,D) :- item(part118(A),B,C,D).

% step 120: part119
is_part119(item(part119,A,B,C),A,B,C) :- item(part119,A,B,C).

% step 13: part12
is_part12(item(part12(A,B,C,D,E,F,G,H,I),J,K,L),A,B,C,D,E,F,G,H,I,J,K,L) :- item(part12(A,B,C,D,E,F,G,H,I),J,K,L).

% step 1242: part1241
is_part1241(item(part1241(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part1241(A,B,C,D,E),F,G,H).

% step 1244: part1243
is_part1243(item(part1243(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part1243(A,B,C,D,E),F,G,H).

% step 1288: part1287
is_part1287(item(part1287(A),B,C,D),A,B,C,D) :- item(part1287(A),B,C,D).

% step 1290: part1289
is_part1289(item(part1289(A),B,C,D),A,B,C,D) :- item(part1289(A),B,C,D).

% step 130: part129
is_part129(item(part129(A),B,C,D),A,B,C,D) :- item(part129(A),B,C,D).

% step 1292: part1291
is_part1291(item(part1291(A),B,C,D),A,B,C,D) :- item(part1291(A),B,C,D).

% step 1294: part1293
is_part1293(item(part1293(A),B,C,D),A,B,C,D) :- item(part1293(A),B,C,D).

% step 131: part130
is_part130(item(part130(A,B),C,D,E),A,B,C,D,E) :- item(part130(A,B),C,D,E).

% step 133: part132
is_part132(item(part132,A,B,C),A,B,C) :- item(part132,A,B,C).

% step 15: part14
is_part14(item(part14(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part14(A,B,C,D,E,F,G),H,I,J).

% step 141: part140
is_part140(item(part140(A,B),C,D,E),A,B,C,D,E) :- item(part140(A,B),C,D,E).

% step 143: part142
is_part142(item(part142(A,B),C,D,E),A,B,C,D,E) :- item(part142(A,B),C,D,E).

% step 145: part144
is_part144(item(part144(A,B),C,D,E),A,B,C,D,E) :- item(part144(A,B),C,D,E).

% step 147: part146
is_part146(item(part146(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part146(A,B,C),D,E,F).

% step 149: part148
is_part148(item(part148,A,B,C),A,B,C) :- item(part148,A,B,C).

% step 16: part15
is_part15(item(part15(A,B,C,D,E,F,G,H,I),J,K,L),A,B,C,D,E,F,G,H,I,J,K,L) :- item(part15(A,B,C,D,E,F,G,H,I),J,K,L).

% step 151: part150
is_part150(item(part150,A,B,C),A,B,C) :- item(part150,A,B,C).

% step 156: part155
is_part155(item(part155,A,B,C),A,B,C) :- item(part155,A,B,C).

% step 158: part157
is_part157(item(part157,A,B,C),A,B,C) :- item(part157,A,B,C).

% step 160: part159
is_part159(item(part159,A,B,C),A,B,C) :- item(part159,A,B,C).

% step 162: part161
is_part161(item(part161,A,B,C),A,B,C) :- item(part161,A,B,C).

% step 164: part163
is_part163(item(part163,A,B,C),A,B,C) :- item(part163,A,B,C).

% step 166: part165
is_part165(item(part165,A,B,C),A,B,C) :- item(part165,A,B,C).

% step 170: part169
is_part169(item(part169,A,B,C),A,B,C) :- item(part169,A,B,C).

% step 18: part17
is_part17(item(part17(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part17(A,B,C,D,E,F,G),H,I,J).

% step 173: part172
is_part172(item(part172,A,B,C),A,B,C) :- item(part172,A,B,C).

% step 176: part175
is_part175(item(part175,A,B,C),A,B,C) :- item(part175,A,B,C).

% step 179: part178
is_part178(item(part178,A,B,C),A,B,C) :- item(part178,A,B,C).

% step 182: part181
is_part181(item(part181(A),B,C,D),A,B,C,D) :- item(part181(A),B,C,D).

% step 184: part183
is_part183(item(part183,A,B,C),A,B,C) :- item(part183,A,B,C).

% step 186: part185
is_part185(item(part185(A),B,C,D),A,B,C,D) :- item(part185(A),B,C,D).

% step 188: part187
is_part187(item(part187,A,B,C),A,B,C) :- item(part187,A,B,C).

% step 20: part19
is_part19(item(part19(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part19(A,B,C,D,E,F,G),H,I,J).

% step 203: part202
is_part202(item(part202(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part202(A,B,C,D,E),F,G,H).

% step 205: part204
is_part204(item(part204(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part204(A,B,C,D,E),F,G,H).

% step 207: part206
is_part206(item(part206(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part206(A,B,C,D,E),F,G,H).

% step 22: part21
is_part21(item(part21(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part21(A,B,C,D,E,F,G),H,I,J).

% step 215: part214
is_part214(item(part214(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part214(A,B,C,D),E,F,G).

% step 217: part216
is_part216(item(part216(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part216(A,B,C,D),E,F,G).

% step 219: part218
is_part218(item(part218(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part218(A,B,C,D),E,F,G).

% step 23: part22
is_part22(item(part22(A,B,C,D,E,F,G,H,I),J,K,L),A,B,C,D,E,F,G,H,I,J,K,L) :- item(part22(A,B,C,D,E,F,G,H,I),J,K,L).

% step 225: part224
is_part224(item(part224(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part224(A,B,C,D),E,F,G).

% step 227: part226
is_part226(item(part226(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part226(A,B,C,D),E,F,G).

% step 231: part230
is_part230(item(part230(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part230(A,B,C,D),E,F,G).

% step 233: part232
is_part232(item(part232(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part232(A,B,C,D),E,F,G).

% step 235: part234
is_part234(item(part234(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part234(A,B,C,D),E,F,G).

% step 238: part237
is_part237(item(part237(A),B,C,D),A,B,C,D) :- item(part237(A),B,C,D).

% step 240: part239
is_part239(item(part239(A),B,C,D),A,B,C,D) :- item(part239(A),B,C,D).

% step 25: part24
is_part24(item(part24(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part24(A,B,C,D,E,F,G),H,I,J).

% step 243: part242
is_part242(item(part242(A),B,C,D),A,B,C,D) :- item(part242(A),B,C,D).

% step 245: part244
is_part244(item(part244(A),B,C,D),A,B,C,D) :- item(part244(A),B,C,D).

% step 249: part248
is_part248(item(part248(A,B),C,D,E),A,B,C,D,E) :- item(part248(A,B),C,D,E).

% step 26: part25
is_part25(item(part25(A,B,C,D,E,F,G,H,I),J,K,L),A,B,C,D,E,F,G,H,I,J,K,L) :- item(part25(A,B,C,D,E,F,G,H,I),J,K,L).

% step 251: part250
is_part250(item(part250(A,B),C,D,E),A,B,C,D,E) :- item(part250(A,B),C,D,E).

% step 260: part259
is_part259(item(part259(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part259(A,B,C,D,E),F,G,H).

% step 262: part261
is_part261(item(part261(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part261(A,B,C,D,E),F,G,H).

% step 265: part264
is_part264(item(part264(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part264(A,B,C,D),E,F,G).

% step 267: part266
is_part266(item(part266(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part266(A,B,C,D,E),F,G,H).

% step 269: part268
is_part268(item(part268(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part268(A,B,C,D),E,F,G).

% step 28: part27
is_part27(item(part27(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part27(A,B,C,D,E,F,G),H,I,J).

% step 271: part270
is_part270(item(part270(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part270(A,B,C,D),E,F,G).

% step 278: part277
is_part277(item(part277(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part277(A,B,C),D,E,F).

% step 280: part279
is_part279(item(part279(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part279(A,B,C),D,E,F).

% step 287: part286
is_part286(item(part286(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part286(A,B,C,D,E,F),G,H,I).

% step 289: part288
is_part288(item(part288(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part288(A,B,C,D,E,F),G,H,I).

% step 30: part29
is_part29(item(part29(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part29(A,B,C,D,E,F,G),H,I,J).

% step 291: part290
is_part290(item(part290(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part290(A,B,C,D,E),F,G,H).

% step 293: part292
is_part292(item(part292(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part292(A,B,C,D,E,F),G,H,I).

% step 295: part294
is_part294(item(part294(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part294(A,B,C,D,E),F,G,H).

% step 297: part296
is_part296(item(part296(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part296(A,B,C,D,E),F,G,H).

% step 303: part302
is_part302(item(part302(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part302(A,B,C,D),E,F,G).

% step 305: part304
is_part304(item(part304(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part304(A,B,C,D),E,F,G).

% step 32: part31
is_part31(item(part31(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part31(A,B,C,D,E,F,G),H,I,J).

% step 311: part310
is_part310(item(part310(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part310(A,B,C,D,E),F,G,H).

% step 313: part312
is_part312(item(part312(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part312(A,B,C,D,E),F,G,H).

% step 320: part319
is_part319(item(part319(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part319(A,B,C,D),E,F,G).

% step 33: part32
is_part32(item(part32(A,B,C,D,E,F,G,H,I),J,K,L),A,B,C,D,E,F,G,H,I,J,K,L) :- item(part32(A,B,C,D,E,F,G,H,I),J,K,L).

% step 322: part321
is_part321(item(part321(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part321(A,B,C,D),E,F,G).

% step 328: part327
is_part327(item(part327(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part327(A,B,C,D),E,F,G).

% step 330: part329
is_part329(item(part329(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part329(A,B,C,D),E,F,G).

% step 336: part335
is_part335(item(part335(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part335(A,B,C,D),E,F,G).

% step 338: part337
is_part337(item(part337(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part337(A,B,C,D),E,F,G).

% step 340: part339
is_part339(item(part339(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part339(A,B,C),D,E,F).

% step 35: part34
is_part34(item(part34(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part34(A,B,C,D,E,F,G),H,I,J).

% step 342: part341
is_part341(item(part341(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part341(A,B,C,D),E,F,G).

% step 344: part343
is_part343(item(part343(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part343(A,B,C),D,E,F).

% step 346: part345
is_part345(item(part345(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part345(A,B,C),D,E,F).

% step 36: part35
is_part35(item(part35(A,B,C,D,E,F,G,H,I),J,K,L),A,B,C,D,E,F,G,H,I,J,K,L) :- item(part35(A,B,C,D,E,F,G,H,I),J,K,L).

% step 352: part351
is_part351(item(part351(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part351(A,B,C,D),E,F,G).

% step 354: part353
is_part353(item(part353(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part353(A,B,C,D),E,F,G).

% step 356: part355
is_part355(item(part355(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part355(A,B,C),D,E,F).

% step 358: part357
is_part357(item(part357(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part357(A,B,C,D),E,F,G).

% step 360: part359
is_part359(item(part359(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part359(A,B,C),D,E,F).

% step 362: part361
is_part361(item(part361(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part361(A,B,C),D,E,F).

% step 368: part367
is_part367(item(part367(A),B,C,D),A,B,C,D) :- item(part367(A),B,C,D).

% step 370: part369
is_part369(item(part369(A),B,C,D),A,B,C,D) :- item(part369(A),B,C,D).

% step 38: part37
is_part37(item(part37(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part37(A,B,C,D,E,F,G),H,I,J).

% step 376: part375
is_part375(item(part375(A),B,C,D),A,B,C,D) :- item(part375(A),B,C,D).

% step 378: part377
is_part377(item(part377(A),B,C,D),A,B,C,D) :- item(part377(A),B,C,D).

% step 384: part383
is_part383(item(part383(A),B,C,D),A,B,C,D) :- item(part383(A),B,C,D).

% step 386: part385
is_part385(item(part385(A),B,C,D),A,B,C,D) :- item(part385(A),B,C,D).

% step 40: part39
is_part39(item(part39(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part39(A,B,C,D,E,F,G),H,I,J).

% step 393: part392
is_part392(item(part392(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part392(A,B,C),D,E,F).

% step 395: part394
is_part394(item(part394(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part394(A,B,C),D,E,F).

% step 397: part396
is_part396(item(part396(A,B),C,D,E),A,B,C,D,E) :- item(part396(A,B),C,D,E).

% step 399: part398
is_part398(item(part398(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part398(A,B,C),D,E,F).

% step 401: part400
is_part400(item(part400(A,B),C,D,E),A,B,C,D,E) :- item(part400(A,B),C,D,E).

% step 403: part402
is_part402(item(part402(A,B),C,D,E),A,B,C,D,E) :- item(part402(A,B),C,D,E).

% step 409: part408
is_part408(item(part408(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part408(A,B,C),D,E,F).

% step 42: part41
is_part41(item(part41(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part41(A,B,C,D,E,F,G),H,I,J).

% step 411: part410
is_part410(item(part410(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part410(A,B,C),D,E,F).

% step 417: part416
is_part416(item(part416(A),B,C,D),A,B,C,D) :- item(part416(A),B,C,D).

% step 419: part418
is_part418(item(part418(A),B,C,D),A,B,C,D) :- item(part418(A),B,C,D).

% step 43: part42
is_part42(item(part42(A,B,C,D,E,F,G,H,I),J,K,L),A,B,C,D,E,F,G,H,I,J,K,L) :- item(part42(A,B,C,D,E,F,G,H,I),J,K,L).

% step 425: part424
is_part424(item(part424(A),B,C,D),A,B,C,D) :- item(part424(A),B,C,D).

% step 427: part426
is_part426(item(part426(A),B,C,D),A,B,C,D) :- item(part426(A),B,C,D).

% step 45: part44
is_part44(item(part44(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part44(A,B,C,D,E,F,G),H,I,J).

% step 441: part440
is_part440(item(part440,A,B,C),A,B,C) :- item(part440,A,B,C).

% step 443: part442
is_part442(item(part442,A,B,C),A,B,C) :- item(part442,A,B,C).

% step 46: part45
is_part45(item(part45(A,B,C,D,E,F,G,H,I),J,K,L),A,B,C,D,E,F,G,H,I,J,K,L) :- item(part45(A,B,C,D,E,F,G,H,I),J,K,L).

% step 455: part454
is_part454(item(part454,A,B,C),A,B,C) :- item(part454,A,B,C).

% step 457: part456
is_part456(item(part456,A,B,C),A,B,C) :- item(part456,A,B,C).

% step 459: part458
is_part458(item(part458,A,B,C),A,B,C) :- item(part458,A,B,C).

% step 461: part460
is_part460(item(part460,A,B,C),A,B,C) :- item(part460,A,B,C).

% step 468: part467
is_part467(item(part467,A,B,C),A,B,C) :- item(part467,A,B,C).

% step 469: part468
is_part468(item(part468,A,B,C),A,B,C) :- item(part468,A,B,C).

% step 48: part47
is_part47(item(part47(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part47(A,B,C,D,E,F,G),H,I,J).

% step 471: part470
is_part470(item(part470,A,B,C),A,B,C) :- item(part470,A,B,C).

% step 472: part471
is_part471(item(part471,A,B,C),A,B,C) :- item(part471,A,B,C).

% step 473: part472
is_part472(item(part472,A,B,C),A,B,C) :- item(part472,A,B,C).

% step 475: part474
is_part474(item(part474,A,B,C),A,B,C) :- item(part474,A,B,C).

% step 476: part475
is_part475(item(part475,A,B,C),A,B,C) :- item(part475,A,B,C).

% step 478: part477
is_part477(item(part477,A,B,C),A,B,C) :- item(part477,A,B,C).

% step 479: part478
is_part478(item(part478,A,B,C),A,B,C) :- item(part478,A,B,C).

% step 480: part479
is_part479(item(part479,A,B,C),A,B,C) :- item(part479,A,B,C).

% step 482: part481
is_part481(item(part481,A,B,C),A,B,C) :- item(part481,A,B,C).

% step 483: part482
is_part482(item(part482,A,B,C),A,B,C) :- item(part482,A,B,C).

% step 485: part484
is_part484(item(part484,A,B,C),A,B,C) :- item(part484,A,B,C).

% step 486: part485
is_part485(item(part485,A,B,C),A,B,C) :- item(part485,A,B,C).

% step 487: part486
is_part486(item(part486,A,B,C),A,B,C) :- item(part486,A,B,C).

% step 489: part488
is_part488(item(part488,A,B,C),A,B,C) :- item(part488,A,B,C).

% step 490: part489
is_part489(item(part489,A,B,C),A,B,C) :- item(part489,A,B,C).

% step 50: part49
is_part49(item(part49(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part49(A,B,C,D,E,F,G),H,I,J).

% step 492: part491
is_part491(item(part491,A,B,C),A,B,C) :- item(part491,A,B,C).

% step 493: part492
is_part492(item(part492,A,B,C),A,B,C) :- item(part492,A,B,C).

% step 494: part493
is_part493(item(part493,A,B,C),A,B,C) :- item(part493,A,B,C).

% step 496: part495
is_part495(item(part495,A,B,C),A,B,C) :- item(part495,A,B,C).

% step 497: part496
is_part496(item(part496,A,B,C),A,B,C) :- item(part496,A,B,C).

% step 499: part498
is_part498(item(part498,A,B,C),A,B,C) :- item(part498,A,B,C).

% step 500: part499
is_part499(item(part499,A,B,C),A,B,C) :- item(part499,A,B,C).

% step 501: part500
is_part500(item(part500,A,B,C),A,B,C) :- item(part500,A,B,C).

% step 503: part502
is_part502(item(part502,A,B,C),A,B,C) :- item(part502,A,B,C).

% step 504: part503
is_part503(item(part503,A,B,C),A,B,C) :- item(part503,A,B,C).

% step 506: part505
is_part505(item(part505,A,B,C),A,B,C) :- item(part505,A,B,C).

% step 507: part506
is_part506(item(part506,A,B,C),A,B,C) :- item(part506,A,B,C).

% step 508: part507
is_part507(item(part507,A,B,C),A,B,C) :- item(part507,A,B,C).

% step 510: part509
is_part509(item(part509,A,B,C),A,B,C) :- item(part509,A,B,C).

% step 52: part51
is_part51(item(part51(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part51(A,B,C,D,E,F,G),H,I,J).

% step 511: part510
is_part510(item(part510,A,B,C),A,B,C) :- item(part510,A,B,C).

% step 513: part512
is_part512(item(part512,A,B,C),A,B,C) :- item(part512,A,B,C).

% step 514: part513
is_part513(item(part513,A,B,C),A,B,C) :- item(part513,A,B,C).

% step 515: part514
is_part514(item(part514,A,B,C),A,B,C) :- item(part514,A,B,C).

% step 517: part516
is_part516(item(part516,A,B,C),A,B,C) :- item(part516,A,B,C).

% step 518: part517
is_part517(item(part517,A,B,C),A,B,C) :- item(part517,A,B,C).

% step 520: part519
is_part519(item(part519,A,B,C),A,B,C) :- item(part519,A,B,C).

% step 53: part52
is_part52(item(part52(A,B,C,D,E,F,G,H,I),J,K,L),A,B,C,D,E,F,G,H,I,J,K,L) :- item(part52(A,B,C,D,E,F,G,H,I),J,K,L).

% step 521: part520
is_part520(item(part520,A,B,C),A,B,C) :- item(part520,A,B,C).

% step 522: part521
is_part521(item(part521,A,B,C),A,B,C) :- item(part521,A,B,C).

% step 524: part523
is_part523(item(part523,A,B,C),A,B,C) :- item(part523,A,B,C).

% step 525: part524
is_part524(item(part524,A,B,C),A,B,C) :- item(part524,A,B,C).

% step 527: part526
is_part526(item(part526,A,B,C),A,B,C) :- item(part526,A,B,C).

% step 528: part527
is_part527(item(part527,A,B,C),A,B,C) :- item(part527,A,B,C).

% step 529: part528
is_part528(item(part528,A,B,C),A,B,C) :- item(part528,A,B,C).

% step 531: part530
is_part530(item(part530,A,B,C),A,B,C) :- item(part530,A,B,C).

% step 532: part531
is_part531(item(part531,A,B,C),A,B,C) :- item(part531,A,B,C).

% step 534: part533
is_part533(item(part533,A,B,C),A,B,C) :- item(part533,A,B,C).

% step 535: part534
is_part534(item(part534,A,B,C),A,B,C) :- item(part534,A,B,C).

% step 536: part535
is_part535(item(part535,A,B,C),A,B,C) :- item(part535,A,B,C).

% step 538: part537
is_part537(item(part537,A,B,C),A,B,C) :- item(part537,A,B,C).

% step 539: part538
is_part538(item(part538,A,B,C),A,B,C) :- item(part538,A,B,C).

% step 55: part54
is_part54(item(part54(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part54(A,B,C,D,E,F,G),H,I,J).

% step 541: part540
is_part540(item(part540,A,B,C),A,B,C) :- item(part540,A,B,C).

% step 542: part541
is_part541(item(part541,A,B,C),A,B,C) :- item(part541,A,B,C).

% step 543: part542
is_part542(item(part542,A,B,C),A,B,C) :- item(part542,A,B,C).

% step 545: part544
is_part544(item(part544,A,B,C),A,B,C) :- item(part544,A,B,C).

% step 546: part545
is_part545(item(part545,A,B,C),A,B,C) :- item(part545,A,B,C).

% step 548: part547
is_part547(item(part547,A,B,C),A,B,C) :- item(part547,A,B,C).

% step 549: part548
is_part548(item(part548,A,B,C),A,B,C) :- item(part548,A,B,C).

% step 550: part549
is_part549(item(part549,A,B,C),A,B,C) :- item(part549,A,B,C).

% step 56: part55
is_part55(item(part55(A,B,C,D,E,F,G,H,I),J,K,L),A,B,C,D,E,F,G,H,I,J,K,L) :- item(part55(A,B,C,D,E,F,G,H,I),J,K,L).

% step 58: part57
is_part57(item(part57(A),B,C,D),A,B,C,D) :- item(part57(A),B,C,D).

% step 578: part577
is_part577(item(part577(A),B,C,D),A,B,C,D) :- item(part577(A),B,C,D).

% step 590: part589
is_part589(item(part589(A),B,C,D),A,B,C,D) :- item(part589(A),B,C,D).

% step 60: part59
is_part59(item(part59(A),B,C,D),A,B,C,D) :- item(part59(A),B,C,D).

% step 62: part61
is_part61(item(part61(A),B,C,D),A,B,C,D) :- item(part61(A),B,C,D).

% step 613: part612
is_part612(item(part612,A,B,C),A,B,C) :- item(part612,A,B,C).

% step 63: part62
is_part62(item(part62(A,B),C,D,E),A,B,C,D,E) :- item(part62(A,B),C,D,E).

% step 622: part621
is_part621(item(part621,A,B,C),A,B,C) :- item(part621,A,B,C).

% step 65: part64
is_part64(item(part64(A),B,C,D),A,B,C,D) :- item(part64(A),B,C,D).

% step 643: part642
is_part642(item(part642(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part642(A,B,C,D,E),F,G,H).

% step 645: part644
is_part644(item(part644(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part644(A,B,C,D),E,F,G).

% step 66: part65
is_part65(item(part65(A,B),C,D,E),A,B,C,D,E) :- item(part65(A,B),C,D,E).

% step 651: part650
is_part650(item(part650(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part650(A,B,C,D,E,F),G,H,I).

% step 653: part652
is_part652(item(part652(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part652(A,B,C,D,E),F,G,H).

% step 657: part656
is_part656(item(part656(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part656(A,B,C,D,E),F,G,H).

% step 659: part658
is_part658(item(part658(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part658(A,B,C,D,E,F),G,H,I).

% step 661: part660
is_part660(item(part660(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part660(A,B,C,D,E),F,G,H).

% step 664: part663
is_part663(item(part663(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part663(A,B,C),D,E,F).

% step 667: part666
is_part666(item(part666(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part666(A,B,C,D,E,F),G,H,I).

% step 669: part668
is_part668(item(part668(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part668(A,B,C,D,E),F,G,H).

% step 68: part67
is_part67(item(part67,A,B,C),A,B,C) :- item(part67,A,B,C).

% step 673: part672
is_part672(item(part672(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part672(A,B,C,D),E,F,G).

% step 676: part675
is_part675(item(part675(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part675(A,B,C,D,E),F,G,H).

% step 679: part678
is_part678(item(part678(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part678(A,B,C,D),E,F,G).

% step 681: part680
is_part680(item(part680(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part680(A,B,C,D),E,F,G).

% step 683: part682
is_part682(item(part682(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part682(A,B,C,D),E,F,G).

% step 686: part685
is_part685(item(part685(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part685(A,B,C,D),E,F,G).

% step 689: part688
is_part688(item(part688(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part688(A,B,C,D),E,F,G).

% step 70: part69
is_part69(item(part69,A,B,C),A,B,C) :- item(part69,A,B,C).

% step 697: part696
is_part696(item(part696(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part696(A,B,C,D,E),F,G,H).

% step 699: part698
is_part698(item(part698(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part698(A,B,C,D),E,F,G).

% step 8: part7
is_part7(item(part7(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part7(A,B,C,D,E,F,G),H,I,J).

% step 71: part70
is_part70(item(part70,A,B,C),A,B,C) :- item(part70,A,B,C).

% step 703: part702
is_part702(item(part702(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part702(A,B,C,D,E,F),G,H,I).

% step 705: part704
is_part704(item(part704(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part704(A,B,C,D,E),F,G,H).

% step 709: part708
is_part708(item(part708(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part708(A,B,C,D,E),F,G,H).

% step 712: part711
is_part711(item(part711(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part711(A,B,C,D,E),F,G,H).

% step 714: part713
is_part713(item(part713(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part713(A,B,C,D),E,F,G).

% step 717: part716
is_part716(item(part716(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part716(A,B,C,D,E),F,G,H).

% step 719: part718
is_part718(item(part718(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part718(A,B,C,D),E,F,G).

% step 722: part721
is_part721(item(part721(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part721(A,B,C,D),E,F,G).

% step 723: part722
is_part722(item(part722(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part722(A,B,C,D,E),F,G,H).

% step 725: part724
is_part724(item(part724(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part724(A,B,C,D),E,F,G).

% step 726: part725
is_part725(item(part725(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part725(A,B,C,D),E,F,G).

% step 728: part727
is_part727(item(part727(A,B),C,D,E),A,B,C,D,E) :- item(part727(A,B),C,D,E).

% step 730: part729
is_part729(item(part729(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part729(A,B,C,D),E,F,G).

% step 74: part73
is_part73(item(part73,A,B,C),A,B,C) :- item(part73,A,B,C).

% step 731: part730
is_part730(item(part730(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part730(A,B,C,D,E),F,G,H).

% step 733: part732
is_part732(item(part732(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part732(A,B,C,D),E,F,G).

% step 734: part733
is_part733(item(part733(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part733(A,B,C,D),E,F,G).

% step 736: part735
is_part735(item(part735(A,B),C,D,E),A,B,C,D,E) :- item(part735(A,B),C,D,E).

% step 738: part737
is_part737(item(part737(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part737(A,B,C,D),E,F,G).

% step 739: part738
is_part738(item(part738(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part738(A,B,C,D,E),F,G,H).

% step 741: part740
is_part740(item(part740(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part740(A,B,C,D),E,F,G).

% step 742: part741
is_part741(item(part741(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part741(A,B,C,D),E,F,G).

% step 744: part743
is_part743(item(part743(A,B),C,D,E),A,B,C,D,E) :- item(part743(A,B),C,D,E).

% step 746: part745
is_part745(item(part745(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part745(A,B,C,D,E),F,G,H).

% step 748: part747
is_part747(item(part747(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part747(A,B,C,D),E,F,G).

% step 751: part750
is_part750(item(part750(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part750(A,B,C,D,E),F,G,H).

% step 754: part753
is_part753(item(part753(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part753(A,B,C,D,E),F,G,H).

% step 756: part755
is_part755(item(part755(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part755(A,B,C,D),E,F,G).

% step 77: part76
is_part76(item(part76,A,B,C),A,B,C) :- item(part76,A,B,C).

% step 766: part765
is_part765(item(part765(A,B,C,D,E,F,G,H),I,J,K),A,B,C,D,E,F,G,H,I,J,K) :- item(part765(A,B,C,D,E,F,G,H),I,J,K).

% step 768: part767
is_part767(item(part767(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part767(A,B,C,D,E,F,G),H,I,J).

% step 771: part770
is_part770(item(part770(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part770(A,B,C,D,E,F,G),H,I,J).

% step 773: part772
is_part772(item(part772(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part772(A,B,C,D,E,F),G,H,I).

% step 776: part775
is_part775(item(part775(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part775(A,B,C,D),E,F,G).

% step 778: part777
is_part777(item(part777(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part777(A,B,C,D,E),F,G,H).

% step 780: part779
is_part779(item(part779(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part779(A,B,C,D),E,F,G).

% step 783: part782
is_part782(item(part782(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part782(A,B,C,D,E,F,G),H,I,J).

% step 785: part784
is_part784(item(part784(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part784(A,B,C,D,E,F),G,H,I).

% step 788: part787
is_part787(item(part787(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part787(A,B,C,D,E),F,G,H).

% step 790: part789
is_part789(item(part789(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part789(A,B,C,D),E,F,G).

% step 798: part797
is_part797(item(part797(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part797(A,B,C,D,E),F,G,H).

% step 800: part799
is_part799(item(part799(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part799(A,B,C,D),E,F,G).

% step 804: part803
is_part803(item(part803(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part803(A,B,C,D),E,F,G).

% step 806: part805
is_part805(item(part805(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part805(A,B,C,D,E),F,G,H).

% step 808: part807
is_part807(item(part807(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part807(A,B,C,D),E,F,G).

% step 82: part81
is_part81(item(part81(A),B,C,D),A,B,C,D) :- item(part81(A),B,C,D).

% step 813: part812
is_part812(item(part812(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part812(A,B,C,D,E),F,G,H).

% step 815: part814
is_part814(item(part814(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part814(A,B,C,D),E,F,G).

% step 819: part818
is_part818(item(part818(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part818(A,B,C,D,E),F,G,H).

% step 820: part819
is_part819(item(part819(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part819(A,B,C,D,E),F,G,H).

% step 822: part821
is_part821(item(part821(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part821(A,B,C,D),E,F,G).

% step 823: part822
is_part822(item(part822(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part822(A,B,C,D),E,F,G).

% step 825: part824
is_part824(item(part824(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part824(A,B,C,D),E,F,G).

% step 827: part826
is_part826(item(part826(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part826(A,B,C,D),E,F,G).

% step 829: part828
is_part828(item(part828(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part828(A,B,C,D,E),F,G,H).

% step 84: part83
is_part83(item(part83(A),B,C,D),A,B,C,D) :- item(part83(A),B,C,D).

% step 831: part830
is_part830(item(part830(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part830(A,B,C,D),E,F,G).

% step 834: part833
is_part833(item(part833(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part833(A,B,C,D,E),F,G,H).

% step 838: part837
is_part837(item(part837(A,B),C,D,E),A,B,C,D,E) :- item(part837(A,B),C,D,E).

% step 85: part84
is_part84(item(part84,A,B,C),A,B,C) :- item(part84,A,B,C).

% step 841: part840
is_part840(item(part840(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part840(A,B,C),D,E,F).

% step 844: part843
is_part843(item(part843(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part843(A,B,C),D,E,F).

% step 845: part844
is_part844(item(part844(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part844(A,B,C),D,E,F).

% step 847: part846
is_part846(item(part846(A,B),C,D,E),A,B,C,D,E) :- item(part846(A,B),C,D,E).

% step 87: part86
is_part86(item(part86(A),B,C,D),A,B,C,D) :- item(part86(A),B,C,D).

% step 88: part87
is_part87(item(part87(A),B,C,D),A,B,C,D) :- item(part87(A),B,C,D).

% step 873: part872
is_part872(item(part872(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part872(A,B,C,D),E,F,G).

% step 875: part874
is_part874(item(part874(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part874(A,B,C),D,E,F).

% step 879: part878
is_part878(item(part878(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part878(A,B,C),D,E,F).

% step 881: part880
is_part880(item(part880(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part880(A,B,C,D),E,F,G).

% step 883: part882
is_part882(item(part882(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part882(A,B,C),D,E,F).

% step 888: part887
is_part887(item(part887(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part887(A,B,C),D,E,F).

% step 90: part89
is_part89(item(part89(A),B,C,D),A,B,C,D) :- item(part89(A),B,C,D).

% step 894: part893
is_part893(item(part893(A),B,C,D),A,B,C,D) :- item(part893(A),B,C,D).

% step 10: part9
is_part9(item(part9(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part9(A,B,C,D,E,F,G),H,I,J).

% step 91: part90
is_part90(item(part90(A),B,C,D),A,B,C,D) :- item(part90(A),B,C,D).

% step 92: part91
is_part91(item(part91,A,B,C),A,B,C) :- item(part91,A,B,C).

% step 94: part93
is_part93(item(part93(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part93(A,B,C,D,E,F),G,H,I).

% step 938: part937
is_part937(item(part937(A,B),C,D,E),A,B,C,D,E) :- item(part937(A,B),C,D,E).

% step 941: part940
is_part940(item(part940(A,B),C,D,E),A,B,C,D,E) :- item(part940(A,B),C,D,E).

% step 944: part943
is_part943(item(part943(A,B),C,D,E),A,B,C,D,E) :- item(part943(A,B),C,D,E).

% step 945: part944
is_part944(item(part944(A,B),C,D,E),A,B,C,D,E) :- item(part944(A,B),C,D,E).

% step 947: part946
is_part946(item(part946(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part946(A,B,C),D,E,F).

% step 96: part95
is_part95(item(part95(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part95(A,B,C,D,E,F),G,H,I).

% step 97: part96
is_part96(item(part96,A,B,C),A,B,C) :- item(part96,A,B,C).

% step 968: part967
is_part967(item(part967(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part967(A,B,C),D,E,F).

% step 971: part970
is_part970(item(part970(A),B,C,D),A,B,C,D) :- item(part970(A),B,C,D).

% step 978: part977
is_part977(item(part977(A),B,C,D),A,B,C,D) :- item(part977(A),B,C,D).

% step 99: part98
is_part98(item(part98(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part98(A,B,C,D,E,F),G,H,I).

% step 981: part980
is_part980(item(part980,A,B,C),A,B,C) :- item(part980,A,B,C).

% step 985: part984
is_part984(item(part984(A),B,C,D),A,B,C,D) :- item(part984(A),B,C,D).

% step 987: part986
is_part986(item(part986,A,B,C),A,B,C) :- item(part986,A,B,C).

% step 990: part989
is_part989(item(part989,A,B,C),A,B,C) :- item(part989,A,B,C).

% step 100: part99
is_part99(item(part99(A),B,C,D),A,B,C,D) :- item(part99(A),B,C,D).

% step 992: part991
is_part991(item(part991,A,B,C),A,B,C) :- item(part991,A,B,C).

% step 997: part996
is_part996(item(part996,A,B,C),A,B,C) :- item(part996,A,B,C).

% step 1000: part999
is_part999(item(part999,A,B,C),A,B,C) :- item(part999,A,B,C).

% step 462 544 547 671 672 674 676 677 678 680 682 684 685 687 688 857 1070: particle
is_particle(item(particle,A,B,C),A,B,C) :- item(particle,A,B,C).

% step 154 156 836 838 839 841 842 845 847 892 894 974 975 976 977 979 980 982 983 984 986 989 991 1024 1026 1029 1287 1288 1289 1290 1291 1292 1293 1294 1295 1296: passage
is_passage(item(passage(A),B,C,D),A,B,C,D) :- item(passage(A),B,C,D).

% step 123 124 136 142 149 190 202 214 223 224 226 228 230 237 242 248 331 332 333 335 339 340 342 343 573 581 647 651 653 654 658 659 660 661 662 664 665 667 669 670 695 712 714 715 717 719 720 770 772 797 799 802 805 807 809 853 856 863 864 872 874 877 880 882 884 911 912 963 1005 1016 1034 1114 1115 1128 1131 1137 1159 1160 1167 1168 1169 1170 1187 1190 1191 1192 1211 1212 1214 1215 1230 1231 1232 1233 1234 1253 1260 1265 1306 1307 1308 1309 1320 1321 1322 1323 1334 1335 1336 1337 1347 1348 1349: pn
is_pn(item(pn(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(pn(A,B,C,D),E,F,G).

% step 331 334 336 338 344 346: pn_conjunct
is_pn_conjunct(item(pn_conjunct(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(pn_conjunct(A,B,C,D,E),F,G,H).

% step 333 334 337 341 345: pn_series
is_pn_series(item(pn_series(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(pn_series(A,B,C,D,E),F,G,H).

% step 432 437 594 601 1056 1158 1202: possessive_pronoun
is_possessive_pronoun(item(possessive_pronoun,A,B,C),A,B,C) :- item(possessive_pronoun,A,B,C).

% step 1203: possessive_pronoun_pair
is_possessive_pronoun_pair(item(possessive_pronoun_pair,A,B,C),A,B,C) :- item(possessive_pronoun_pair,A,B,C).

% step 437: possessive_pronoun_repeated
is_possessive_pronoun_repeated(item(possessive_pronoun_repeated,A,B,C),A,B,C) :- item(possessive_pronoun_repeated,A,B,C).

% step 254 420 421 422 424 595 596 600 1157 1201 1204: possessor
is_possessor(item(possessor,A,B,C),A,B,C) :- item(possessor,A,B,C).

% step 420 423 425 427: possessor_conjunct
is_possessor_conjunct(item(possessor_conjunct(A),B,C,D),A,B,C,D) :- item(possessor_conjunct(A),B,C,D).

% step 422 423 426: possessor_series
is_possessor_series(item(possessor_series(A),B,C,D),A,B,C,D) :- item(possessor_series(A),B,C,D).

% step 1055 1205: predeterminer
is_predeterminer(item(predeterminer,A,B,C),A,B,C) :- item(predeterminer,A,B,C).

% step 1 2 3 4 5 6 7 9 11 14 17 19 21 24 27 29 31 34 37 39 41 44 57 59 61 64 80 122 126 127 128 129 133 146 148 150 181 183 194 197 210 211 281 282 283 284 286 290 291 293 294 598 599 600 601 681 761 764 778 780 781 783 785 786 788 790 791 866 895 929 930 931 932 934 961 965 966 967 1009 1013 1020 1038 1043 1108 1111 1118 1119 1120 1140 1147 1153 1155 1217 1218 1256 1267 1268 1269 1270 1271 1272 1273 1274 1275 1276 1277 1278 1279 1280 1281 1285 1286 1299 1302 1313 1314 1327 1328 1333 1334 1335 1336 1337 1338 1339 1340 1341 1342 1343 1344 1345 1346 1347 1348 1349 1350 1351 1352 1353 1354 1355 1356 1357 1358 1365 1368 1372 1373: predicate
is_predicate(item(predicate(A,B,C,D,E,F,G,H),I,J,K),A,B,C,D,E,F,G,H,I,J,K) :- item(predicate(A,B,C,D,E,F,G,H),I,J,K).

% step 281 282 285 287 289 295 297: predicate_conjunct
is_predicate_conjunct(item(predicate_conjunct(A,B,C,D,E,F,G,H),I,J,K),A,B,C,D,E,F,G,H,I,J,K) :- item(predicate_conjunct(A,B,C,D,E,F,G,H),I,J,K).

% step 284 285 288 292 296: predicate_series
is_predicate_series(item(predicate_series(A,B,C,D,E,F,G,H),I,J,K),A,B,C,D,E,F,G,H,I,J,K) :- item(predicate_series(A,B,C,D,E,F,G,H),I,J,K).

% step 85 92 97 104 111 120 430 435 440 441 450 464 468 472 475 479 482 486 569 571 572 573 574 575 576 578 615 649 657 663 775 803 852 855 878 909 1069 1107 1108 1256 1257 1258: preposition
is_preposition(item(preposition,A,B,C),A,B,C) :- item(preposition,A,B,C).

% step 570: preposition_pair
is_preposition_pair(item(preposition_pair,A,B,C),A,B,C) :- item(preposition_pair,A,B,C).

% step 435: preposition_repeated
is_preposition_repeated(item(preposition_repeated,A,B,C),A,B,C) :- item(preposition_repeated,A,B,C).

% step 128 129 168 170 174 176 545 549 584 721 724 727 729 732 735 737 740 743 1058 1213 1229 1274 1372: pronoun
is_pronoun(item(pronoun,A,B,C),A,B,C) :- item(pronoun,A,B,C).

% step 167: proportion
is_proportion(item(proportion,A,B,C),A,B,C) :- item(proportion,A,B,C).

% step 1077 1105 1106: purpose
is_purpose(item(purpose,A,B,C),A,B,C) :- item(purpose,A,B,C).

% step 1237: qualified_noun
is_qualified_noun(item(qualified_noun,A,B,C),A,B,C) :- item(qualified_noun,A,B,C).

% step 567 575 608 614 905 1053: quantifier
is_quantifier(item(quantifier,A,B,C),A,B,C) :- item(quantifier,A,B,C).

% step 246 379 380 381 383 387 448 592 609 615 616 617 618 619 620 621 627 1198 1246 1250 1251 1252 1253 1254 1255 1301: quantity
is_quantity(item(quantity(A,B,C),D,E,F),A,B,C,D,E,F) :- item(quantity(A,B,C),D,E,F).

% step 379 382 384 386: quantity_conjunct
is_quantity_conjunct(item(quantity_conjunct(A,B,C),D,E,F),A,B,C,D,E,F) :- item(quantity_conjunct(A,B,C),D,E,F).

% step 381 382 385 387: quantity_series
is_quantity_series(item(quantity_series(A,B,C),D,E,F),A,B,C,D,E,F) :- item(quantity_series(A,B,C),D,E,F).

% step 1082: quote
is_quote(item(quote,A,B,C),A,B,C) :- item(quote,A,B,C).

% step 1251: range_end
is_range_end(item(range_end,A,B,C),A,B,C) :- item(range_end,A,B,C).

% step 195 1133: remnant
is_remnant(item(remnant(A),B,C,D),A,B,C,D) :- item(remnant(A),B,C,D).

% step 1134 1135: remnant_conjunct
is_remnant_conjunct(item(remnant_conjunct(A),B,C,D),A,B,C,D) :- item(remnant_conjunct(A),B,C,D).

% step 154 155 1147 1148: report
is_report(item(report,A,B,C),A,B,C) :- item(report,A,B,C).

% step 135 259 261 277 279 286 288 302 304 310 312 319 321 327 329 335 337 351 353 367 369 375 377 383 385 392 394 408 410 416 418 424 426 1072: scope_marker
is_scope_marker(item(scope_marker,A,B,C),A,B,C) :- item(scope_marker,A,B,C).

% step 264 266 268 270 290 292 294 296 339 341 343 345 355 357 359 361 396 398 400 402 982 1085 1287: semicolon
is_semicolon(item(semicolon,A,B,C),A,B,C) :- item(semicolon,A,B,C).

% step 208 220 618 1088: slash
is_slash(item(slash,A,B,C),A,B,C) :- item(slash,A,B,C).

% step 47 49 51 54 185 212 298 299 300 302 933 1102 1103 1148 1262 1263 1264 1265 1266 1303: state
is_state(item(state(A,B,C),D,E,F),A,B,C,D,E,F) :- item(state(A,B,C),D,E,F).

% step 298 301 303 305: state_conjunct
is_state_conjunct(item(state_conjunct(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(state_conjunct(A,B,C,D),E,F,G).

% step 300 301 304: state_series
is_state_series(item(state_series(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(state_series(A,B,C,D),E,F,G).

% step 121 137 191 241 242 244 371 372 373 375 959 1012 1023 1041 1132 1310 1324 1338 1350: subordinate
is_subordinate(item(subordinate(A),B,C,D),A,B,C,D) :- item(subordinate(A),B,C,D).

% step 371 374 376 378: subordinate_conjunct
is_subordinate_conjunct(item(subordinate_conjunct(A,B),C,D,E),A,B,C,D,E) :- item(subordinate_conjunct(A,B),C,D,E).

% step 373 374 377: subordinate_series
is_subordinate_series(item(subordinate_series(A,B),C,D,E),A,B,C,D,E) :- item(subordinate_series(A,B),C,D,E).

% step 434 439 442 1076 1091 1092 1097 1102 1103 1109 1110: subordinator
is_subordinator(item(subordinator,A,B,C),A,B,C) :- item(subordinator,A,B,C).

% step 1094 1095: subordinator_pair
is_subordinator_pair(item(subordinator_pair,A,B,C),A,B,C) :- item(subordinator_pair,A,B,C).

% step 439: subordinator_repeated
is_subordinator_repeated(item(subordinator_repeated,A,B,C),A,B,C) :- item(subordinator_repeated,A,B,C).

% step 452 586 1080: symbol
is_symbol(item(symbol,A,B,C),A,B,C) :- item(symbol,A,B,C).

% step 180: tag
is_tag(item(tag(A),B,C,D),A,B,C,D) :- item(tag(A),B,C,D).

% step 189 190 191 192 193 194 195 196 197 198 199 200 566 567 1073: than
is_than(item(than,A,B,C),A,B,C) :- item(than,A,B,C).

% step 252 404 405 406 408 1149 1150 1151 1152 1153 1154 1155: than_string
is_than_string(item(than_string(A,B),C,D,E),A,B,C,D,E) :- item(than_string(A,B),C,D,E).

% step 404 407 409 411: than_string_conjunct
is_than_string_conjunct(item(than_string_conjunct(A,B,C),D,E,F),A,B,C,D,E,F) :- item(than_string_conjunct(A,B,C),D,E,F).

% step 406 407 410: than_string_series
is_than_string_series(item(than_string_series(A,B,C),D,E,F),A,B,C,D,E,F) :- item(than_string_series(A,B,C),D,E,F).

% step 247 248 250 388 389 390 392 396 397 399 400 602 686 723 726 728 746 748 749 792 798 800 801 804 806 808 813 815 816 820 823 825 868 873 875 876 879 881 883 885 888 1045 1120 1122 1124 1171 1220 1275 1282 1286 1368 1369: that_string
is_that_string(item(that_string(A,B),C,D,E),A,B,C,D,E) :- item(that_string(A,B),C,D,E).

% step 388 391 393 395 401 403 973: that_string_conjunct
is_that_string_conjunct(item(that_string_conjunct(A,B,C),D,E,F),A,B,C,D,E,F) :- item(that_string_conjunct(A,B,C),D,E,F).

% step 390 391 394 398 402: that_string_series
is_that_string_series(item(that_string_series(A,B,C),D,E,F),A,B,C,D,E,F) :- item(that_string_series(A,B,C),D,E,F).

% step 517 521 966 967 969 1067 1269: to
is_to(item(to,A,B,C),A,B,C) :- item(to,A,B,C).

% step 132 449 456 509 512 516 519 553 556 562 563 565 597 928 1049: verb
is_verb(item(verb,A,B,C),A,B,C) :- item(verb,A,B,C).

% step 153 632 633 634 635 636 637 638 639 640 641 642 644 646 647 648 649 650 652 654 655 656 658 660 662 663 665 666 668 670 671 672 674 675 677 678 680 682 684 685 687 688 690 691 692 693 694 695 696 698 700 701 702 704 706 707 708 710 711 713 715 716 718 720 721 724 727 729 732 735 737 740 743 745 747 749 750 752 753 755 757 758 759 760 761 762 763 764 765 767 769 770 772 774 775 777 779 781 782 784 786 787 789 791 792 793 794 795 796 797 799 801 802 803 805 807 809 810 811 812 814 816 817 818 821 824 826 828 830 832 833 835 836 837 839 840 842 843 846 848 849 850 851 852 853 854 855 856 857 858 859 860 861 862 863 864 865 866 867 868 869 870 871 872 874 876 877 878 880 882 884 885 886 887 889 890 891 892 893 934 948 1259 1260 1261: verb_group
is_verb_group(item(verb_group(A,B,C),D,E,F),A,B,C,D,E,F) :- item(verb_group(A,B,C),D,E,F).

% step 122 124 900 901 902 905 907 908 925 1064: wh_adverb
is_wh_adverb(item(wh_adverb,A,B,C),A,B,C) :- item(wh_adverb,A,B,C).

% step 903 1063: wh_article
is_wh_article(item(wh_article,A,B,C),A,B,C) :- item(wh_article,A,B,C).

% step 1143: wh_opening
is_wh_opening(item(wh_opening,A,B,C),A,B,C) :- item(wh_opening,A,B,C).

% step 79 80 81 83 86 89 93 95 98 101 105 108 112 116 222 323 324 325 327 906 909 910 911 912 913 914 915 916 917 919 920 923 924 926 927 1141: wh_phrase
is_wh_phrase(item(wh_phrase(A,B,C),D,E,F),A,B,C,D,E,F) :- item(wh_phrase(A,B,C),D,E,F).

% step 323 326 328 330: wh_phrase_conjunct
is_wh_phrase_conjunct(item(wh_phrase_conjunct(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(wh_phrase_conjunct(A,B,C,D),E,F,G).

% step 325 326 329: wh_phrase_series
is_wh_phrase_series(item(wh_phrase_series(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(wh_phrase_series(A,B,C,D),E,F,G).

% step 904: wh_possessor
is_wh_possessor(item(wh_possessor(A),B,C,D),A,B,C,D) :- item(wh_possessor(A),B,C,D).

% step 121 123 898 899 1062 1101: wh_pronoun
is_wh_pronoun(item(wh_pronoun,A,B,C),A,B,C) :- item(wh_pronoun,A,B,C).

% step 221 315 316 317 319 572 605 689 751 752 796 834 835 871 891 1011 1022 1040 1044 1100 1173 1216 1226 1279 1285 1318 1332 1346 1358 1365 1366 1367: wh_string
is_wh_string(item(wh_string(A,B,C),D,E,F),A,B,C,D,E,F) :- item(wh_string(A,B,C),D,E,F).

% step 315 318 320 322: wh_string_conjunct
is_wh_string_conjunct(item(wh_string_conjunct(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(wh_string_conjunct(A,B,C,D),E,F,G).

% step 317 318 321: wh_string_series
is_wh_string_series(item(wh_string_series(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(wh_string_series(A,B,C,D),E,F,G).
