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
step(134,item(center(assertion,plain,none,inner),A,B,C),D,E,to(advmod)) :- is_adverb_phrase(E,F,G,A,H,I), is_center(D,inverted,J,none,K,H,B,C), has(I,word(L)), among(L,(so,rarely,seldom,hardly,scarcely,thus,little)).
step(134,item(center(assertion,plain,none,inner),A,B,C),D,E,to(advmod)) :- is_adverb_phrase(E,F,G,A,H,I), is_center(D,inverted,J,none,K,H,B,C), offered(L,word(only)), A < L, L <= H.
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
step(158,item(proportion,A,B,C),D,E,to(det)) :- is_article(E,A,F,G), is_part157(D,F,B,C), has(G,definite).

% step 159: proportion [article,adjective_phrase,core(center)]
step(159,item(part159,A,B,C),D,E,loose(filler)) :- is_adjective_phrase(E,F,G,H,none,I,A,J,K), is_center(D,assertion,L,state,M,J,B,C), has(K,degree(comparative)).

% step 160: proportion [article,adjective_phrase,core(center)]
step(160,item(proportion,A,B,C),D,E,to(det)) :- is_article(E,A,F,G), is_part159(D,F,B,C), has(G,definite).

% step 161: proportional [condition,core(proportion)]
step(161,item(center(assertion,plain,none,inner),A,B,C),D,E,to(advcl)) :- is_proportion(E,A,F,G), is_proportion(D,F,B,C), boundary(F,comma).

% step 162: tag [core(auxiliary),subject,omitted(predicate)]
step(162,item(tag(A),B,C,D),E,F,to(it)) :- is_auxiliary(E,B,G,D), is_pronoun(F,G,C,H), has(H,personal), not has(H,accusative), has(H,word(A)).

% step 163: tag [core(auxiliary),negation,subject,omitted(predicate)]
step(163,item(part163,A,B,C),D,E,to(advmod)) :- is_auxiliary(D,A,F,C), is_negation(E,F,B,G), has(G,contracted).

% step 164: tag [core(auxiliary),negation,subject,omitted(predicate)]
step(164,item(tag(A),B,C,D),E,F,to(it)) :- is_part163(E,B,G,D), is_pronoun(F,G,C,H), has(H,personal), not has(H,accusative), has(H,word(A)).

% step 165: tag [core(auxiliary),subject,omitted(predicate)]
step(165,item(tag(A),B,C,D),E,F,to(it)) :- is_auxiliary(E,B,G,D), is_expletive(F,G,C,H), has(H,word(A)).

% step 166: tag [core(auxiliary),negation,subject,omitted(predicate)]
step(166,item(part166,A,B,C),D,E,to(advmod)) :- is_auxiliary(D,A,F,C), is_negation(E,F,B,G), has(G,contracted).

% step 167: tag [core(auxiliary),negation,subject,omitted(predicate)]
step(167,item(tag(A),B,C,D),E,F,to(it)) :- is_part166(E,B,G,D), is_expletive(F,G,C,H), has(H,word(A)).

% step 168: tag [core(auxiliary),subject,omitted(predicate)]
step(168,item(tag(A),B,C,D),E,F,to(it)) :- is_modal(E,B,G,D), is_pronoun(F,G,C,H), has(H,personal), not has(H,accusative), has(H,word(A)).

% step 169: tag [core(auxiliary),negation,subject,omitted(predicate)]
step(169,item(part169,A,B,C),D,E,to(advmod)) :- is_modal(D,A,F,C), is_negation(E,F,B,G), has(G,contracted).

% step 170: tag [core(auxiliary),negation,subject,omitted(predicate)]
step(170,item(tag(A),B,C,D),E,F,to(it)) :- is_part169(E,B,G,D), is_pronoun(F,G,C,H), has(H,personal), not has(H,accusative), has(H,word(A)).

% step 171: tag [core(auxiliary),subject,omitted(predicate)]
step(171,item(tag(A),B,C,D),E,F,to(it)) :- is_modal(E,B,G,D), is_expletive(F,G,C,H), has(H,word(A)).

% step 172: tag [core(auxiliary),negation,subject,omitted(predicate)]
step(172,item(part172,A,B,C),D,E,to(advmod)) :- is_modal(D,A,F,C), is_negation(E,F,B,G), has(G,contracted).

% step 173: tag [core(auxiliary),negation,subject,omitted(predicate)]
step(173,item(tag(A),B,C,D),E,F,to(it)) :- is_part172(E,B,G,D), is_expletive(F,G,C,H), has(H,word(A)).

% step 174: tagged [core(center),tag]
step(174,item(passage(yes),A,B,C),D,E,to(parataxis)) :- is_center(D,F,G,none,H,A,I,C), is_tag(E,J,I,B,K), among(F,(assertion,imperative)), offered(L,question_mark), B < L, boundary(I,comma).
among(assertion,(assertion,imperative)).
among(imperative,(assertion,imperative)).

% step 175: inverted_if [auxiliary,subject,core(predicate)]
step(175,item(part175(A),B,C,D),E,F,to(nsubj)) :- is_noun_phrase(F,G,H,I,J,none,K,B,A,L), is_predicate(E,en,M,N,O,P,Q,none,R,A,C,D).

% step 176: inverted_if [auxiliary,subject,core(predicate)]
step(176,item(inverted_condition,A,B,C),D,E,to(aux)) :- is_auxiliary(E,A,F,G), is_part175(D,H,F,B,C), has(G,word(have)), has(G,form(past)).

% step 177: inverted_if [modal,subject,core(predicate)]
step(177,item(part177,A,B,C),D,E,to(nsubj)) :- is_noun_phrase(E,F,G,H,I,none,J,A,K,L), is_predicate(D,base,M,N,O,P,Q,none,R,K,B,C).

% step 178: inverted_if [modal,subject,core(predicate)]
step(178,item(inverted_condition,A,B,C),D,E,to(aux)) :- is_modal(E,A,F,G), is_part177(D,F,B,C), has(G,word(should)).

% step 179: inverted_if [auxiliary,subject,core(state)]
step(179,item(part179(A),B,C,D),E,F,to(nsubj)) :- is_noun_phrase(F,G,H,I,J,none,K,B,A,L), is_state(E,M,N,none,A,C,D).

% step 180: inverted_if [auxiliary,subject,core(state)]
step(180,item(inverted_condition,A,B,C),D,E,to(aux)) :- is_auxiliary(E,A,F,G), is_part179(D,H,F,B,C), has(G,form(were)).

% step 181: inverted_if [auxiliary,subject,core(infinitive)]
step(181,item(part181,A,B,C),D,E,to(nsubj)) :- is_noun_phrase(E,F,G,H,I,none,J,A,K,L), is_infinitive(D,M,N,O,none,K,B,C).

% step 182: inverted_if [auxiliary,subject,core(infinitive)]
step(182,item(inverted_condition,A,B,C),D,E,to(aux)) :- is_auxiliary(E,A,F,G), is_part181(D,F,B,C), has(G,form(were)).

% step 183: than_phrase [than,core(object)]
step(183,item(than_string(than,phrase),A,B,C),D,E,to(marker)) :- is_than(E,A,F,G), is_noun_phrase(D,H,I,J,K,none,L,F,B,C), has(G,word(than)), H != there, H != clause.

% step 184: than_phrase [than,core(pn)]
step(184,item(than_string(A,phrase),B,C,D),E,F,to(marker)) :- is_than(F,B,G,H), is_pn(E,I,J,K,none,G,C,D), has(H,word(A)).

% step 185: than_phrase [than,core(subordinate)]
step(185,item(than_string(A,phrase),B,C,D),E,F,to(marker)) :- is_than(F,B,G,H), is_subordinate(E,I,G,C,D), has(H,word(A)).

% step 186: than_phrase [than,core(infinitive)]
step(186,item(than_string(A,phrase),B,C,D),E,F,to(marker)) :- is_than(F,B,G,H), is_infinitive(E,any,I,J,none,G,C,D), has(H,word(A)).

% step 187: than_phrase [than,core(adjective_phrase)]
step(187,item(than_string(than,phrase),A,B,C),D,E,to(marker)) :- is_than(E,A,F,G), is_adjective_phrase(D,adjective,H,I,none,J,F,B,C), has(G,word(than)).

% step 188: than_phrase [than,core(predicate)]
step(188,item(than_string(than,phrase),A,B,C),D,E,to(marker)) :- is_than(E,A,F,G), is_predicate(D,base,H,I,J,K,L,none,M,F,B,C), has(G,word(than)), not has(C,word(do)).

% step 189: than_remnant [than,core(remnant)]
step(189,item(than_string(A,clause),B,C,D),E,F,to(marker)) :- is_than(F,B,G,H), is_remnant(E,I,G,C,D), has(H,word(A)), I != adjunct.

% step 190: than_omitting [than,core(center)]
step(190,item(than_string(A,clause),B,C,D),E,F,to(mark)) :- is_than(F,B,G,H), is_center(E,assertion,I,J,K,G,C,D), has(H,word(A)), J != none.

% step 191: than_passive [than,core(predicate)]
step(191,item(than_string(than,clause),A,B,C),D,E,to(mark)) :- is_than(E,A,F,G), is_predicate(D,passive,H,I,J,K,L,none,M,F,B,C), has(G,word(than)).

% step 192: than_assertion [than,core(center)]
step(192,item(than_string(than,clause),A,B,C),D,E,to(mark)) :- is_than(E,A,F,G), is_center(D,assertion,H,none,I,F,B,C), has(G,word(than)).

% step 193: than_inverted [than,core(center)]
step(193,item(than_string(A,clause),B,C,D),E,F,to(mark)) :- is_than(F,B,G,H), is_center(E,inverted,I,none,J,G,C,D), has(H,word(A)).

% step 194: than_adverb [than,core(adverb_phrase)]
step(194,item(than_string(A,phrase),B,C,D),E,F,to(marker)) :- is_than(F,B,G,H), is_adverb_phrase(E,I,J,G,C,D), has(H,word(A)), not has(D,only_grades).

% step 195: conjunct(noun_phrase) [conjunction,core(noun_phrase)]
step(195,item(noun_phrase_conjunct(A,B,C,D,E,F),G,H,I),J,K,to(cc)) :- is_conjunction(K,G,L,M), is_noun_phrase(J,B,C,D,E,F,N,L,H,I), has(M,word(A)).

% step 196: conjunct(noun_phrase) [conjunction,aside,core(noun_phrase)]
step(196,item(part196(A,B,C,D,E),F,G,H),I,J,to(on_verb)) :- is_pn(J,K,L,M,none,F,N,O), is_noun_phrase(I,A,B,C,D,E,P,N,G,H).

% step 197: conjunct(noun_phrase) [conjunction,aside,core(noun_phrase)]
step(197,item(noun_phrase_conjunct(A,B,C,D,E,F),G,H,I),J,K,to(cc)) :- is_conjunction(K,G,L,M), is_part196(J,B,C,D,E,F,L,H,I), has(M,word(A)).

% step 198: conjunct(noun_phrase) [conjunction,aside,core(noun_phrase)]
step(198,item(part198(A,B,C,D,E),F,G,H),I,J,to(advmod)) :- is_adverb_phrase(J,K,L,F,M,N), is_noun_phrase(I,A,B,C,D,E,O,M,G,H), has(N,connective).
step(198,item(part198(A,B,C,D,E),F,G,H),I,J,to(advmod)) :- is_adverb_phrase(J,K,L,F,M,N), is_noun_phrase(I,A,B,C,D,E,O,M,G,H), has(N,points).
step(198,item(part198(A,B,C,D,E),F,G,H),I,J,to(advmod)) :- is_adverb_phrase(J,K,L,F,M,N), is_noun_phrase(I,A,B,C,D,E,O,M,G,H), has(N,ly).
step(198,item(part198(A,B,C,D,E),F,G,H),I,J,to(advmod)) :- is_adverb_phrase(J,K,L,F,M,N), is_noun_phrase(I,A,B,C,D,E,O,M,G,H), has(N,word(P)), among(P,(later,often,sometimes)).
among(later,(later,often,sometimes)).
among(often,(later,often,sometimes)).
among(sometimes,(later,often,sometimes)).

% step 199: conjunct(noun_phrase) [conjunction,aside,core(noun_phrase)]
step(199,item(noun_phrase_conjunct(A,B,C,D,E,F),G,H,I),J,K,to(cc)) :- is_conjunction(K,G,L,M), is_part198(J,B,C,D,E,F,L,H,I), has(M,word(A)).

% step 200: conjunct(noun_phrase) [conjunction,negation,core(noun_phrase)]
step(200,item(part200(A,B,C,D,E),F,G,H),I,J,to(advmod)) :- is_negation(J,F,K,L), is_noun_phrase(I,A,B,C,D,E,M,K,G,H).

% step 201: conjunct(noun_phrase) [conjunction,negation,core(noun_phrase)]
step(201,item(noun_phrase_conjunct(A,B,C,D,E,F),G,H,I),J,K,to(cc)) :- is_conjunction(K,G,L,M), is_part200(J,B,C,D,E,F,L,H,I), has(M,word(A)).

% step 202: conjunct(noun_phrase) [slash,core(noun_phrase)]
step(202,item(noun_phrase_conjunct(or,A,B,C,D,E),F,G,H),I,J,to(slash_link)) :- is_slash(J,F,K,L), is_noun_phrase(I,A,B,C,D,E,M,K,G,H).

% step 203: conjunct(center) [conjunction,core(center)]
step(203,item(center_conjunct(A,B,C,D),E,F,G),H,I,to(cc)) :- is_conjunction(I,E,J,K), is_center(H,B,C,D,L,J,F,G), has(K,word(A)).

% step 204: conjunct(predicate) [conjunction,core(predicate)]
step(204,item(predicate_conjunct(A,B,C,D,E,F,G,H),I,J,K),L,M,to(cc)) :- is_conjunction(M,I,N,O), is_predicate(L,B,C,D,E,F,G,H,P,N,J,K), has(O,word(A)).

% step 205: conjunct(predicate) [sequencer,core(predicate)]
step(205,item(predicate_conjunct(and,A,B,C,D,E,F,G),H,I,J),K,L,to(advmod)) :- is_adverb(L,H,M,N), is_predicate(K,A,B,C,D,E,F,G,O,M,I,J), has(N,word(then)), boundary(H,comma).

% step 206: conjunct(state) [conjunction,core(state)]
step(206,item(state_conjunct(A,B,C,D),E,F,G),H,I,to(cc)) :- is_conjunction(I,E,J,K), is_state(H,B,C,D,J,F,G), has(K,word(A)).

% step 207: conjunct(adjective_phrase) [conjunction,core(adjective_phrase)]
step(207,item(adjective_phrase_conjunct(A,B,C,D,E),F,G,H),I,J,to(cc)) :- is_conjunction(J,F,K,L), is_adjective_phrase(I,B,C,D,E,M,K,G,H), has(L,word(A)).

% step 208: conjunct(adjective_phrase) [conjunction,aside,core(adjective_phrase)]
step(208,item(part208(A,B,C,D),E,F,G),H,I,to(on_verb)) :- is_pn(I,J,K,L,none,E,M,N), is_adjective_phrase(H,A,B,C,D,O,M,F,G).

% step 209: conjunct(adjective_phrase) [conjunction,aside,core(adjective_phrase)]
step(209,item(adjective_phrase_conjunct(A,B,C,D,E),F,G,H),I,J,to(cc)) :- is_conjunction(J,F,K,L), is_part208(I,B,C,D,E,K,G,H), has(L,word(A)).

% step 210: conjunct(adjective_phrase) [conjunction,aside,core(adjective_phrase)]
step(210,item(part210(A,B,C,D),E,F,G),H,I,to(advmod)) :- is_adverb_phrase(I,J,K,E,L,M), is_adjective_phrase(H,A,B,C,D,N,L,F,G), has(M,connective).
step(210,item(part210(A,B,C,D),E,F,G),H,I,to(advmod)) :- is_adverb_phrase(I,J,K,E,L,M), is_adjective_phrase(H,A,B,C,D,N,L,F,G), has(M,points).
step(210,item(part210(A,B,C,D),E,F,G),H,I,to(advmod)) :- is_adverb_phrase(I,J,K,E,L,M), is_adjective_phrase(H,A,B,C,D,N,L,F,G), has(M,ly).
step(210,item(part210(A,B,C,D),E,F,G),H,I,to(advmod)) :- is_adverb_phrase(I,J,K,E,L,M), is_adjective_phrase(H,A,B,C,D,N,L,F,G), has(M,word(O)), among(O,(later,often,sometimes)).
among(later,(later,often,sometimes)).
among(often,(later,often,sometimes)).
among(sometimes,(later,often,sometimes)).

% step 211: conjunct(adjective_phrase) [conjunction,aside,core(adjective_phrase)]
step(211,item(adjective_phrase_conjunct(A,B,C,D,E),F,G,H),I,J,to(cc)) :- is_conjunction(J,F,K,L), is_part210(I,B,C,D,E,K,G,H), has(L,word(A)).

% step 212: conjunct(adjective_phrase) [conjunction,negation,core(adjective_phrase)]
step(212,item(part212(A,B,C,D),E,F,G),H,I,to(advmod)) :- is_negation(I,E,J,K), is_adjective_phrase(H,A,B,C,D,L,J,F,G).

% step 213: conjunct(adjective_phrase) [conjunction,negation,core(adjective_phrase)]
step(213,item(adjective_phrase_conjunct(A,B,C,D,E),F,G,H),I,J,to(cc)) :- is_conjunction(J,F,K,L), is_part212(I,B,C,D,E,K,G,H), has(L,word(A)).

% step 214: conjunct(adjective_phrase) [slash,core(adjective_phrase)]
step(214,item(adjective_phrase_conjunct(or,A,B,C,D),E,F,G),H,I,to(slash_link)) :- is_slash(I,E,J,K), is_adjective_phrase(H,A,B,C,D,L,J,F,G).

% step 215: conjunct(wh_string) [conjunction,core(wh_string)]
step(215,item(wh_string_conjunct(A,B,C,D),E,F,G),H,I,to(cc)) :- is_conjunction(I,E,J,K), is_wh_string(H,B,C,D,J,F,G), has(K,word(A)).

% step 216: conjunct(wh_phrase) [conjunction,core(wh_phrase)]
step(216,item(wh_phrase_conjunct(A,B,C,D),E,F,G),H,I,to(cc)) :- is_conjunction(I,E,J,K), is_wh_phrase(H,B,C,D,J,F,G), has(K,word(A)).

% step 217: conjunct(pn) [conjunction,core(pn)]
step(217,item(pn_conjunct(A,B,C,D,E),F,G,H),I,J,to(cc)) :- is_conjunction(J,F,K,L), is_pn(I,B,C,D,E,K,G,H), has(L,word(A)).

% step 218: conjunct(pn) [conjunction,aside,core(pn)]
step(218,item(part218(A,B,C,D),E,F,G),H,I,to(on_verb)) :- is_pn(I,J,K,L,none,E,M,N), is_pn(H,A,B,C,D,M,F,G).

% step 219: conjunct(pn) [conjunction,aside,core(pn)]
step(219,item(pn_conjunct(A,B,C,D,E),F,G,H),I,J,to(cc)) :- is_conjunction(J,F,K,L), is_part218(I,B,C,D,E,K,G,H), has(L,word(A)).

% step 220: conjunct(pn) [conjunction,aside,core(pn)]
step(220,item(part220(A,B,C,D),E,F,G),H,I,to(advmod)) :- is_adverb_phrase(I,J,K,E,L,M), is_pn(H,A,B,C,D,L,F,G), has(M,connective).
step(220,item(part220(A,B,C,D),E,F,G),H,I,to(advmod)) :- is_adverb_phrase(I,J,K,E,L,M), is_pn(H,A,B,C,D,L,F,G), has(M,points).
step(220,item(part220(A,B,C,D),E,F,G),H,I,to(advmod)) :- is_adverb_phrase(I,J,K,E,L,M), is_pn(H,A,B,C,D,L,F,G), has(M,ly).
step(220,item(part220(A,B,C,D),E,F,G),H,I,to(advmod)) :- is_adverb_phrase(I,J,K,E,L,M), is_pn(H,A,B,C,D,L,F,G), has(M,word(N)), among(N,(later,often,sometimes)).
among(later,(later,often,sometimes)).
among(often,(later,often,sometimes)).
among(sometimes,(later,often,sometimes)).

% step 221: conjunct(pn) [conjunction,aside,core(pn)]
step(221,item(pn_conjunct(A,B,C,D,E),F,G,H),I,J,to(cc)) :- is_conjunction(J,F,K,L), is_part220(I,B,C,D,E,K,G,H), has(L,word(A)).

% step 222: conjunct(pn) [sequencer,core(pn)]
step(222,item(pn_conjunct(and,A,B,C,D),E,F,G),H,I,to(advmod)) :- is_adverb(I,E,J,K), is_pn(H,A,B,C,D,J,F,G), has(K,word(then)), boundary(E,comma).

% step 223: conjunct(infinitive) [conjunction,core(infinitive)]
step(223,item(infinitive_conjunct(A,B,C,D,E),F,G,H),I,J,to(cc)) :- is_conjunction(J,F,K,L), is_infinitive(I,B,C,D,E,K,G,H), has(L,word(A)).

% step 224: conjunct(infinitive) [conjunction,aside,core(infinitive)]
step(224,item(part224(A,B,C,D),E,F,G),H,I,to(on_verb)) :- is_pn(I,J,K,L,none,E,M,N), is_infinitive(H,A,B,C,D,M,F,G).

% step 225: conjunct(infinitive) [conjunction,aside,core(infinitive)]
step(225,item(infinitive_conjunct(A,B,C,D,E),F,G,H),I,J,to(cc)) :- is_conjunction(J,F,K,L), is_part224(I,B,C,D,E,K,G,H), has(L,word(A)).

% step 226: conjunct(infinitive) [conjunction,aside,core(infinitive)]
step(226,item(part226(A,B,C,D),E,F,G),H,I,to(advmod)) :- is_adverb_phrase(I,J,K,E,L,M), is_infinitive(H,A,B,C,D,L,F,G), has(M,connective).
step(226,item(part226(A,B,C,D),E,F,G),H,I,to(advmod)) :- is_adverb_phrase(I,J,K,E,L,M), is_infinitive(H,A,B,C,D,L,F,G), has(M,points).
step(226,item(part226(A,B,C,D),E,F,G),H,I,to(advmod)) :- is_adverb_phrase(I,J,K,E,L,M), is_infinitive(H,A,B,C,D,L,F,G), has(M,ly).
step(226,item(part226(A,B,C,D),E,F,G),H,I,to(advmod)) :- is_adverb_phrase(I,J,K,E,L,M), is_infinitive(H,A,B,C,D,L,F,G), has(M,word(N)), among(N,(later,often,sometimes)).
among(later,(later,often,sometimes)).
among(often,(later,often,sometimes)).
among(sometimes,(later,often,sometimes)).

% step 227: conjunct(infinitive) [conjunction,aside,core(infinitive)]
step(227,item(infinitive_conjunct(A,B,C,D,E),F,G,H),I,J,to(cc)) :- is_conjunction(J,F,K,L), is_part226(I,B,C,D,E,K,G,H), has(L,word(A)).

% step 228: conjunct(infinitive) [conjunction,negation,core(infinitive)]
step(228,item(part228(A,B,C,D),E,F,G),H,I,to(advmod)) :- is_negation(I,E,J,K), is_infinitive(H,A,B,C,D,J,F,G).

% step 229: conjunct(infinitive) [conjunction,negation,core(infinitive)]
step(229,item(infinitive_conjunct(A,B,C,D,E),F,G,H),I,J,to(cc)) :- is_conjunction(J,F,K,L), is_part228(I,B,C,D,E,K,G,H), has(L,word(A)).

% step 230: conjunct(adverb_phrase) [conjunction,core(adverb_phrase)]
step(230,item(adverb_phrase_conjunct(A,B),C,D,E),F,G,to(cc)) :- is_conjunction(G,C,H,I), is_adverb_phrase(F,B,J,H,D,E), has(I,word(A)).

% step 231: conjunct(adverb_phrase) [conjunction,aside,core(adverb_phrase)]
step(231,item(part231(A),B,C,D),E,F,to(on_verb)) :- is_pn(F,G,H,I,none,B,J,K), is_adverb_phrase(E,A,L,J,C,D).

% step 232: conjunct(adverb_phrase) [conjunction,aside,core(adverb_phrase)]
step(232,item(adverb_phrase_conjunct(A,B),C,D,E),F,G,to(cc)) :- is_conjunction(G,C,H,I), is_part231(F,B,H,D,E), has(I,word(A)).

% step 233: conjunct(adverb_phrase) [conjunction,aside,core(adverb_phrase)]
step(233,item(part233(A),B,C,D),E,F,to(advmod)) :- is_adverb_phrase(F,G,H,B,I,J), is_adverb_phrase(E,A,K,I,C,D), has(J,connective).
step(233,item(part233(A),B,C,D),E,F,to(advmod)) :- is_adverb_phrase(F,G,H,B,I,J), is_adverb_phrase(E,A,K,I,C,D), has(J,points).
step(233,item(part233(A),B,C,D),E,F,to(advmod)) :- is_adverb_phrase(F,G,H,B,I,J), is_adverb_phrase(E,A,K,I,C,D), has(J,ly).
step(233,item(part233(A),B,C,D),E,F,to(advmod)) :- is_adverb_phrase(F,G,H,B,I,J), is_adverb_phrase(E,A,K,I,C,D), has(J,word(L)), among(L,(later,often,sometimes)).
among(later,(later,often,sometimes)).
among(often,(later,often,sometimes)).
among(sometimes,(later,often,sometimes)).

% step 234: conjunct(adverb_phrase) [conjunction,aside,core(adverb_phrase)]
step(234,item(adverb_phrase_conjunct(A,B),C,D,E),F,G,to(cc)) :- is_conjunction(G,C,H,I), is_part233(F,B,H,D,E), has(I,word(A)).

% step 235: conjunct(subordinate) [conjunction,core(subordinate)]
step(235,item(subordinate_conjunct(A,B),C,D,E),F,G,to(cc)) :- is_conjunction(G,C,H,I), is_subordinate(F,B,H,D,E), has(I,word(A)).

% step 236: conjunct(subordinate) [conjunction,aside,core(subordinate)]
step(236,item(part236(A),B,C,D),E,F,to(on_verb)) :- is_pn(F,G,H,I,none,B,J,K), is_subordinate(E,A,J,C,D).

% step 237: conjunct(subordinate) [conjunction,aside,core(subordinate)]
step(237,item(subordinate_conjunct(A,B),C,D,E),F,G,to(cc)) :- is_conjunction(G,C,H,I), is_part236(F,B,H,D,E), has(I,word(A)).

% step 238: conjunct(subordinate) [conjunction,aside,core(subordinate)]
step(238,item(part238(A),B,C,D),E,F,to(advmod)) :- is_adverb_phrase(F,G,H,B,I,J), is_subordinate(E,A,I,C,D), has(J,connective).
step(238,item(part238(A),B,C,D),E,F,to(advmod)) :- is_adverb_phrase(F,G,H,B,I,J), is_subordinate(E,A,I,C,D), has(J,points).
step(238,item(part238(A),B,C,D),E,F,to(advmod)) :- is_adverb_phrase(F,G,H,B,I,J), is_subordinate(E,A,I,C,D), has(J,ly).
step(238,item(part238(A),B,C,D),E,F,to(advmod)) :- is_adverb_phrase(F,G,H,B,I,J), is_subordinate(E,A,I,C,D), has(J,word(K)), among(K,(later,often,sometimes)).
among(later,(later,often,sometimes)).
among(often,(later,often,sometimes)).
among(sometimes,(later,often,sometimes)).

% step 239: conjunct(subordinate) [conjunction,aside,core(subordinate)]
step(239,item(subordinate_conjunct(A,B),C,D,E),F,G,to(cc)) :- is_conjunction(G,C,H,I), is_part238(F,B,H,D,E), has(I,word(A)).

% step 240: conjunct(quantity) [conjunction,core(quantity)]
step(240,item(quantity_conjunct(A,B,C),D,E,F),G,H,to(cc)) :- is_conjunction(H,D,I,J), is_quantity(G,B,C,K,I,E,F), has(J,word(A)).

% step 241: conjunct(that_string) [conjunction,core(that_string)]
step(241,item(that_string_conjunct(A,B,C),D,E,F),G,H,to(cc)) :- is_conjunction(H,D,I,J), is_that_string(G,B,C,I,E,F), has(J,word(A)).

% step 242: conjunct(that_string) [conjunction,aside,core(that_string)]
step(242,item(part242(A,B),C,D,E),F,G,to(on_verb)) :- is_pn(G,H,I,J,none,C,K,L), is_that_string(F,A,B,K,D,E).

% step 243: conjunct(that_string) [conjunction,aside,core(that_string)]
step(243,item(that_string_conjunct(A,B,C),D,E,F),G,H,to(cc)) :- is_conjunction(H,D,I,J), is_part242(G,B,C,I,E,F), has(J,word(A)).

% step 244: conjunct(that_string) [conjunction,aside,core(that_string)]
step(244,item(part244(A,B),C,D,E),F,G,to(advmod)) :- is_adverb_phrase(G,H,I,C,J,K), is_that_string(F,A,B,J,D,E), has(K,connective).
step(244,item(part244(A,B),C,D,E),F,G,to(advmod)) :- is_adverb_phrase(G,H,I,C,J,K), is_that_string(F,A,B,J,D,E), has(K,points).
step(244,item(part244(A,B),C,D,E),F,G,to(advmod)) :- is_adverb_phrase(G,H,I,C,J,K), is_that_string(F,A,B,J,D,E), has(K,ly).
step(244,item(part244(A,B),C,D,E),F,G,to(advmod)) :- is_adverb_phrase(G,H,I,C,J,K), is_that_string(F,A,B,J,D,E), has(K,word(L)), among(L,(later,often,sometimes)).
among(later,(later,often,sometimes)).
among(often,(later,often,sometimes)).
among(sometimes,(later,often,sometimes)).

% step 245: conjunct(that_string) [conjunction,aside,core(that_string)]
step(245,item(that_string_conjunct(A,B,C),D,E,F),G,H,to(cc)) :- is_conjunction(H,D,I,J), is_part244(G,B,C,I,E,F), has(J,word(A)).

% step 246: conjunct(than_string) [conjunction,core(than_string)]
step(246,item(than_string_conjunct(A,B,C),D,E,F),G,H,to(cc)) :- is_conjunction(H,D,I,J), is_than_string(G,B,C,I,E,F), has(J,word(A)).

% step 247: conjunct(absolute) [conjunction,core(absolute)]
step(247,item(absolute_conjunct(A),B,C,D),E,F,to(cc)) :- is_conjunction(F,B,G,H), is_absolute(E,G,C,D), has(H,word(A)).

% step 248: conjunct(possessor) [conjunction,core(possessor)]
step(248,item(possessor_conjunct(A),B,C,D),E,F,to(cc)) :- is_conjunction(F,B,G,H), is_possessor(E,G,C,D), has(H,word(A)).

% step 249: conjoined(noun_phrase) [core(first),second]
step(249,item(noun_phrase(A,B,C,conjoined,D,inner),E,F,G),H,I,to(conj)) :- is_noun_phrase(H,A,J,K,L,D,M,E,N,G), is_noun_phrase_conjunct(I,O,P,Q,R,S,D,N,F,T), A != there, P != there, table_conjoined_number(O,J,Q,B), table_outermost(K,R,C).

% step 250: series(noun_phrase) [core(first),second]
step(250,item(noun_phrase_series(none,A,B,C,conjoined,D),E,F,G),H,I,to(conj)) :- is_noun_phrase(H,A,J,K,L,D,M,E,N,G), is_noun_phrase(I,O,P,Q,R,D,S,N,F,T), A != there, O != there, table_conjoined_number(none,J,P,B), table_outermost(K,Q,C), boundary(N,comma).

% step 251: longer_series(noun_phrase) [core(first),second]
step(251,item(noun_phrase_series(A,B,C,D,conjoined,E),F,G,H),I,J,to(conj)) :- is_noun_phrase_series(I,A,B,K,L,M,E,F,N,H), is_noun_phrase(J,O,P,Q,R,E,S,N,G,T), B != there, O != there, table_conjoined_number(none,K,P,C), table_outermost(L,Q,D), boundary(N,comma).

% step 252: series_conjoined(noun_phrase) [core(first),second]
step(252,item(noun_phrase(A,B,C,conjoined,D,inner),E,F,G),H,I,to(conj)) :- is_noun_phrase_series(H,J,A,K,L,M,D,E,N,G), is_noun_phrase_conjunct(I,O,P,Q,R,S,D,N,F,T), A != there, P != there, table_conjoined_number(O,K,Q,B), table_outermost(L,R,C).

% step 253: scope_marked(noun_phrase) [scope_marker,core(first),second]
step(253,item(part253(A,B,C,D,E),F,G,H),I,J,to(preconjunction)) :- is_scope_marker(J,F,K,A), is_noun_phrase(I,B,C,D,L,E,M,K,G,H), B != there.

% step 254: scope_marked(noun_phrase) [scope_marker,core(first),second]
step(254,item(noun_phrase(A,B,C,conjoined,D,inner),E,F,G),H,I,to(conj)) :- is_part253(H,J,A,K,L,D,E,M,G), is_noun_phrase_conjunct(I,N,O,P,Q,R,D,M,F,S), O != there, table_conjoined_number(N,K,P,B), table_outermost(L,Q,C).

% step 255: scope_marked_series(noun_phrase) [scope_marker,core(first),second]
step(255,item(part255(A,B,C,D,E),F,G,H),I,J,to(preconjunction)) :- is_scope_marker(J,F,K,A), is_noun_phrase_series(I,L,B,C,D,M,E,K,G,H), B != there.

% step 256: scope_marked_series(noun_phrase) [scope_marker,core(first),second]
step(256,item(noun_phrase(A,B,C,conjoined,D,inner),E,F,G),H,I,to(conj)) :- is_part255(H,J,A,K,L,D,E,M,G), is_noun_phrase_conjunct(I,N,O,P,Q,R,D,M,F,S), O != there, table_conjoined_number(N,K,P,B), table_outermost(L,Q,C).

% step 257: open_series(noun_phrase) [core(first),second]
step(257,item(noun_phrase(A,B,C,conjoined,D,inner),E,F,G),H,I,to(conj)) :- is_noun_phrase_series(H,J,A,K,L,M,D,E,N,G), is_noun_phrase(I,O,P,Q,R,D,S,N,F,T), A != there, O != there, table_conjoined_number(none,K,P,B), table_outermost(L,Q,C), boundary(N,comma).

% step 258: semicolon_series(noun_phrase) [core(first),semicolon,second]
step(258,item(part258(A,B,C,D),E,F,G),H,I,loose(punct)) :- is_noun_phrase(H,A,B,C,J,D,K,E,L,G), is_semicolon(I,L,F,M), A != there.

% step 259: semicolon_series(noun_phrase) [core(first),semicolon,second]
step(259,item(noun_phrase_series(none,A,B,C,conjoined,D),E,F,G),H,I,to(conj)) :- is_part258(H,A,J,K,D,E,L,G), is_noun_phrase(I,M,N,O,P,D,Q,L,F,R), M != there, table_conjoined_number(none,J,N,B), table_outermost(K,O,C).

% step 260: semicolon_series(noun_phrase) [core(first),semicolon,second]
step(260,item(part260(A,B,C,D,E),F,G,H),I,J,loose(punct)) :- is_noun_phrase_series(I,A,B,C,D,K,E,F,L,H), is_semicolon(J,L,G,M), B != there.

% step 261: semicolon_series(noun_phrase) [core(first),semicolon,second]
step(261,item(noun_phrase_series(A,B,C,D,conjoined,E),F,G,H),I,J,to(conj)) :- is_part260(I,A,B,K,L,E,F,M,H), is_noun_phrase(J,N,O,P,Q,E,R,M,G,S), N != there, table_conjoined_number(none,K,O,C), table_outermost(L,P,D).

% step 262: semicolon_conjoined(noun_phrase) [core(first),semicolon,second]
step(262,item(part262(A,B,C,D),E,F,G),H,I,loose(punct)) :- is_noun_phrase(H,A,B,C,J,D,K,E,L,G), is_semicolon(I,L,F,M), A != there.

% step 263: semicolon_conjoined(noun_phrase) [core(first),semicolon,second]
step(263,item(noun_phrase(A,B,C,conjoined,D,inner),E,F,G),H,I,to(conj)) :- is_part262(H,A,J,K,D,E,L,G), is_noun_phrase_conjunct(I,M,N,O,P,Q,D,L,F,R), N != there, table_conjoined_number(M,J,O,B), table_outermost(K,P,C).

% step 264: semicolon_conjoined(noun_phrase) [core(first),semicolon,second]
step(264,item(part264(A,B,C,D),E,F,G),H,I,loose(punct)) :- is_noun_phrase_series(H,J,A,B,C,K,D,E,L,G), is_semicolon(I,L,F,M), A != there.

% step 265: semicolon_conjoined(noun_phrase) [core(first),semicolon,second]
step(265,item(noun_phrase(A,B,C,conjoined,D,inner),E,F,G),H,I,to(conj)) :- is_part264(H,A,J,K,D,E,L,G), is_noun_phrase_conjunct(I,M,N,O,P,Q,D,L,F,R), N != there, table_conjoined_number(M,J,O,B), table_outermost(K,P,C).

% step 266: conjoined(center) [core(first),second]
step(266,item(center(A,conjoined,B,inner),C,D,E),F,G,to(conj)) :- is_center(F,A,H,B,I,C,J,E), is_center_conjunct(G,K,L,M,B,J,D,N), table_conjoined_moods(A,L).

% step 267: series(center) [core(first),second]
step(267,item(center_series(none,A,conjoined,B),C,D,E),F,G,to(conj)) :- is_center(F,A,H,B,I,C,J,E), is_center(G,K,L,B,M,J,D,N), table_conjoined_moods(A,K), boundary(J,comma).

% step 268: longer_series(center) [core(first),second]
step(268,item(center_series(A,B,conjoined,C),D,E,F),G,H,to(conj)) :- is_center_series(G,A,B,I,C,D,J,F), is_center(H,K,L,C,M,J,E,N), table_conjoined_moods(B,K), boundary(J,comma).

% step 269: series_conjoined(center) [core(first),second]
step(269,item(center(A,conjoined,B,inner),C,D,E),F,G,to(conj)) :- is_center_series(F,H,A,I,B,C,J,E), is_center_conjunct(G,K,L,M,B,J,D,N), table_conjoined_moods(A,L).

% step 270: scope_marked(center) [scope_marker,core(first),second]
step(270,item(part270(A,B,C),D,E,F),G,H,to(preconjunction)) :- is_scope_marker(H,D,I,A), is_center(G,B,J,C,K,I,E,F).

% step 271: scope_marked(center) [scope_marker,core(first),second]
step(271,item(center(A,conjoined,B,inner),C,D,E),F,G,to(conj)) :- is_part270(F,H,A,B,C,I,E), is_center_conjunct(G,J,K,L,B,I,D,M), table_conjoined_moods(A,K).

% step 272: scope_marked_series(center) [scope_marker,core(first),second]
step(272,item(part272(A,B,C),D,E,F),G,H,to(preconjunction)) :- is_scope_marker(H,D,I,A), is_center_series(G,J,B,K,C,I,E,F).

% step 273: scope_marked_series(center) [scope_marker,core(first),second]
step(273,item(center(A,conjoined,B,inner),C,D,E),F,G,to(conj)) :- is_part272(F,H,A,B,C,I,E), is_center_conjunct(G,J,K,L,B,I,D,M), table_conjoined_moods(A,K).

% step 274: conjoined(predicate) [core(first),second]
step(274,item(predicate(A,B,C,verb,conjoined,D,E,inner),F,G,H),I,J,to(conj)) :- is_predicate(I,A,K,C,L,M,D,E,N,F,O,H), is_predicate_conjunct(J,P,A,Q,R,S,T,U,E,O,G,V), table_shared_number(K,Q,B).

% step 275: series(predicate) [core(first),second]
step(275,item(predicate_series(none,A,B,C,verb,conjoined,D,E),F,G,H),I,J,to(conj)) :- is_predicate(I,A,K,C,L,M,D,E,N,F,O,H), is_predicate(J,A,P,Q,R,S,T,E,U,O,G,V), table_shared_number(K,P,B), boundary(O,comma).

% step 276: longer_series(predicate) [core(first),second]
step(276,item(predicate_series(A,B,C,D,verb,conjoined,E,F),G,H,I),J,K,to(conj)) :- is_predicate_series(J,A,B,L,D,M,N,E,F,G,O,I), is_predicate(K,B,P,Q,R,S,T,F,U,O,H,V), table_shared_number(L,P,C), boundary(O,comma).

% step 277: series_conjoined(predicate) [core(first),second]
step(277,item(predicate(A,B,C,verb,conjoined,D,E,inner),F,G,H),I,J,to(conj)) :- is_predicate_series(I,K,A,L,C,M,N,D,E,F,O,H), is_predicate_conjunct(J,P,A,Q,R,S,T,U,E,O,G,V), table_shared_number(L,Q,B).

% step 278: scope_marked(predicate) [scope_marker,core(first),second]
step(278,item(part278(A,B,C,D,E,F),G,H,I),J,K,to(preconjunction)) :- is_scope_marker(K,G,L,A), is_predicate(J,B,C,D,M,N,E,F,O,L,H,I).

% step 279: scope_marked(predicate) [scope_marker,core(first),second]
step(279,item(predicate(A,B,C,verb,conjoined,D,E,inner),F,G,H),I,J,to(conj)) :- is_part278(I,K,A,L,C,D,E,F,M,H), is_predicate_conjunct(J,N,A,O,P,Q,R,S,E,M,G,T), table_shared_number(L,O,B).

% step 280: scope_marked_series(predicate) [scope_marker,core(first),second]
step(280,item(part280(A,B,C,D,E,F),G,H,I),J,K,to(preconjunction)) :- is_scope_marker(K,G,L,A), is_predicate_series(J,M,B,C,D,N,O,E,F,L,H,I).

% step 281: scope_marked_series(predicate) [scope_marker,core(first),second]
step(281,item(predicate(A,B,C,verb,conjoined,D,E,inner),F,G,H),I,J,to(conj)) :- is_part280(I,K,A,L,C,D,E,F,M,H), is_predicate_conjunct(J,N,A,O,P,Q,R,S,E,M,G,T), table_shared_number(L,O,B).

% step 282: semicolon_series(predicate) [core(first),semicolon,second]
step(282,item(part282(A,B,C,D,E),F,G,H),I,J,loose(punct)) :- is_predicate(I,A,B,C,K,L,D,E,M,F,N,H), is_semicolon(J,N,G,O).

% step 283: semicolon_series(predicate) [core(first),semicolon,second]
step(283,item(predicate_series(none,A,B,C,verb,conjoined,D,E),F,G,H),I,J,to(conj)) :- is_part282(I,A,K,C,D,E,F,L,H), is_predicate(J,A,M,N,O,P,Q,E,R,L,G,S), table_shared_number(K,M,B).

% step 284: semicolon_series(predicate) [core(first),semicolon,second]
step(284,item(part284(A,B,C,D,E,F),G,H,I),J,K,loose(punct)) :- is_predicate_series(J,A,B,C,D,L,M,E,F,G,N,I), is_semicolon(K,N,H,O).

% step 285: semicolon_series(predicate) [core(first),semicolon,second]
step(285,item(predicate_series(A,B,C,D,verb,conjoined,E,F),G,H,I),J,K,to(conj)) :- is_part284(J,A,B,L,D,E,F,G,M,I), is_predicate(K,B,N,O,P,Q,R,F,S,M,H,T), table_shared_number(L,N,C).

% step 286: semicolon_conjoined(predicate) [core(first),semicolon,second]
step(286,item(part286(A,B,C,D,E),F,G,H),I,J,loose(punct)) :- is_predicate(I,A,B,C,K,L,D,E,M,F,N,H), is_semicolon(J,N,G,O).

% step 287: semicolon_conjoined(predicate) [core(first),semicolon,second]
step(287,item(predicate(A,B,C,verb,conjoined,D,E,inner),F,G,H),I,J,to(conj)) :- is_part286(I,A,K,C,D,E,F,L,H), is_predicate_conjunct(J,M,A,N,O,P,Q,R,E,L,G,S), table_shared_number(K,N,B).

% step 288: semicolon_conjoined(predicate) [core(first),semicolon,second]
step(288,item(part288(A,B,C,D,E),F,G,H),I,J,loose(punct)) :- is_predicate_series(I,K,A,B,C,L,M,D,E,F,N,H), is_semicolon(J,N,G,O).

% step 289: semicolon_conjoined(predicate) [core(first),semicolon,second]
step(289,item(predicate(A,B,C,verb,conjoined,D,E,inner),F,G,H),I,J,to(conj)) :- is_part288(I,A,K,C,D,E,F,L,H), is_predicate_conjunct(J,M,A,N,O,P,Q,R,E,L,G,S), table_shared_number(K,N,B).

% step 290: conjoined(state) [core(first),second]
step(290,item(state(mixed,A,B),C,D,E),F,G,to(conj)) :- is_state(F,H,A,B,C,I,E), is_state_conjunct(G,J,K,L,B,I,D,M), table_unlike(H,K).

% step 291: series(state) [core(first),second]
step(291,item(state_series(none,mixed,A,B),C,D,E),F,G,to(conj)) :- is_state(F,H,A,B,C,I,E), is_state(G,J,K,B,I,D,L), table_unlike(H,J), boundary(I,comma).

% step 292: longer_series(state) [core(first),second]
step(292,item(state_series(A,mixed,B,C),D,E,F),G,H,to(conj)) :- is_state_series(G,A,I,B,C,D,J,F), is_state(H,K,L,C,J,E,M), table_unlike(I,K), boundary(J,comma).

% step 293: series_conjoined(state) [core(first),second]
step(293,item(state(mixed,A,B),C,D,E),F,G,to(conj)) :- is_state_series(F,H,I,A,B,C,J,E), is_state_conjunct(G,K,L,M,B,J,D,N), table_unlike(I,L).

% step 294: scope_marked(state) [scope_marker,core(first),second]
step(294,item(part294(A,B,C,D),E,F,G),H,I,to(preconjunction)) :- is_scope_marker(I,E,J,A), is_state(H,B,C,D,J,F,G).

% step 295: scope_marked(state) [scope_marker,core(first),second]
step(295,item(state(mixed,A,B),C,D,E),F,G,to(conj)) :- is_part294(F,H,I,A,B,C,J,E), is_state_conjunct(G,K,L,M,B,J,D,N), table_unlike(I,L).

% step 296: scope_marked_series(state) [scope_marker,core(first),second]
step(296,item(part296(A,B,C,D),E,F,G),H,I,to(preconjunction)) :- is_scope_marker(I,E,J,A), is_state_series(H,K,B,C,D,J,F,G).

% step 297: scope_marked_series(state) [scope_marker,core(first),second]
step(297,item(state(mixed,A,B),C,D,E),F,G,to(conj)) :- is_part296(F,H,I,A,B,C,J,E), is_state_conjunct(G,K,L,M,B,J,D,N), table_unlike(I,L).

% step 298: conjoined(adjective_phrase) [core(first),second]
step(298,item(adjective_phrase(A,B,C,D,inner),E,F,G),H,I,to(conj)) :- is_adjective_phrase(H,A,B,J,D,K,E,L,G), is_adjective_phrase_conjunct(I,M,N,O,P,D,L,F,Q), table_conjoined_shape(J,P,C).

% step 299: series(adjective_phrase) [core(first),second]
step(299,item(adjective_phrase_series(none,A,B,C,D),E,F,G),H,I,to(conj)) :- is_adjective_phrase(H,A,B,J,D,K,E,L,G), is_adjective_phrase(I,M,N,O,D,P,L,F,Q), table_conjoined_shape(J,O,C), boundary(L,comma).

% step 300: longer_series(adjective_phrase) [core(first),second]
step(300,item(adjective_phrase_series(A,B,C,D,E),F,G,H),I,J,to(conj)) :- is_adjective_phrase_series(I,A,B,C,K,E,F,L,H), is_adjective_phrase(J,M,N,O,E,P,L,G,Q), table_conjoined_shape(K,O,D), boundary(L,comma).

% step 301: series_conjoined(adjective_phrase) [core(first),second]
step(301,item(adjective_phrase(A,B,C,D,inner),E,F,G),H,I,to(conj)) :- is_adjective_phrase_series(H,J,A,B,K,D,E,L,G), is_adjective_phrase_conjunct(I,M,N,O,P,D,L,F,Q), table_conjoined_shape(K,P,C).

% step 302: scope_marked(adjective_phrase) [scope_marker,core(first),second]
step(302,item(part302(A,B,C,D,E),F,G,H),I,J,to(preconjunction)) :- is_scope_marker(J,F,K,A), is_adjective_phrase(I,B,C,D,E,L,K,G,H).

% step 303: scope_marked(adjective_phrase) [scope_marker,core(first),second]
step(303,item(adjective_phrase(A,B,C,D,inner),E,F,G),H,I,to(conj)) :- is_part302(H,J,A,B,K,D,E,L,G), is_adjective_phrase_conjunct(I,M,N,O,P,D,L,F,Q), table_conjoined_shape(K,P,C).

% step 304: scope_marked_series(adjective_phrase) [scope_marker,core(first),second]
step(304,item(part304(A,B,C,D,E),F,G,H),I,J,to(preconjunction)) :- is_scope_marker(J,F,K,A), is_adjective_phrase_series(I,L,B,C,D,E,K,G,H).

% step 305: scope_marked_series(adjective_phrase) [scope_marker,core(first),second]
step(305,item(adjective_phrase(A,B,C,D,inner),E,F,G),H,I,to(conj)) :- is_part304(H,J,A,B,K,D,E,L,G), is_adjective_phrase_conjunct(I,M,N,O,P,D,L,F,Q), table_conjoined_shape(K,P,C).

% step 306: open_series(adjective_phrase) [core(first),second]
step(306,item(adjective_phrase(A,B,C,D,inner),E,F,G),H,I,to(conj)) :- is_adjective_phrase_series(H,J,A,B,K,D,E,L,G), is_adjective_phrase(I,M,N,O,D,P,L,F,Q), table_conjoined_shape(K,O,C), boundary(L,comma).

% step 307: conjoined(wh_string) [core(first),second]
step(307,item(wh_string(A,B,C),D,E,F),G,H,to(conj)) :- is_wh_string(G,A,B,C,D,I,F), is_wh_string_conjunct(H,J,A,K,L,I,E,M).

% step 308: series(wh_string) [core(first),second]
step(308,item(wh_string_series(none,A,B,C),D,E,F),G,H,to(conj)) :- is_wh_string(G,A,B,C,D,I,F), is_wh_string(H,A,J,K,I,E,L), boundary(I,comma).

% step 309: longer_series(wh_string) [core(first),second]
step(309,item(wh_string_series(A,B,C,D),E,F,G),H,I,to(conj)) :- is_wh_string_series(H,A,B,C,D,E,J,G), is_wh_string(I,B,K,L,J,F,M), boundary(J,comma).

% step 310: series_conjoined(wh_string) [core(first),second]
step(310,item(wh_string(A,B,C),D,E,F),G,H,to(conj)) :- is_wh_string_series(G,I,A,B,C,D,J,F), is_wh_string_conjunct(H,K,A,L,M,J,E,N).

% step 311: scope_marked(wh_string) [scope_marker,core(first),second]
step(311,item(part311(A,B,C,D),E,F,G),H,I,to(preconjunction)) :- is_scope_marker(I,E,J,A), is_wh_string(H,B,C,D,J,F,G).

% step 312: scope_marked(wh_string) [scope_marker,core(first),second]
step(312,item(wh_string(A,B,C),D,E,F),G,H,to(conj)) :- is_part311(G,I,A,B,C,D,J,F), is_wh_string_conjunct(H,K,A,L,M,J,E,N).

% step 313: scope_marked_series(wh_string) [scope_marker,core(first),second]
step(313,item(part313(A,B,C,D),E,F,G),H,I,to(preconjunction)) :- is_scope_marker(I,E,J,A), is_wh_string_series(H,K,B,C,D,J,F,G).

% step 314: scope_marked_series(wh_string) [scope_marker,core(first),second]
step(314,item(wh_string(A,B,C),D,E,F),G,H,to(conj)) :- is_part313(G,I,A,B,C,D,J,F), is_wh_string_conjunct(H,K,A,L,M,J,E,N).

% step 315: conjoined(wh_phrase) [core(first),second]
step(315,item(wh_phrase(A,B,C),D,E,F),G,H,to(conj)) :- is_wh_phrase(G,A,B,C,D,I,F), is_wh_phrase_conjunct(H,J,K,L,M,I,E,N), table_alike_wh(A,K).

% step 316: series(wh_phrase) [core(first),second]
step(316,item(wh_phrase_series(none,A,B,C),D,E,F),G,H,to(conj)) :- is_wh_phrase(G,A,B,C,D,I,F), is_wh_phrase(H,J,K,L,I,E,M), table_alike_wh(A,J), boundary(I,comma).

% step 317: longer_series(wh_phrase) [core(first),second]
step(317,item(wh_phrase_series(A,B,C,D),E,F,G),H,I,to(conj)) :- is_wh_phrase_series(H,A,B,C,D,E,J,G), is_wh_phrase(I,K,L,M,J,F,N), table_alike_wh(B,K), boundary(J,comma).

% step 318: series_conjoined(wh_phrase) [core(first),second]
step(318,item(wh_phrase(A,B,C),D,E,F),G,H,to(conj)) :- is_wh_phrase_series(G,I,A,B,C,D,J,F), is_wh_phrase_conjunct(H,K,L,M,N,J,E,O), table_alike_wh(A,L).

% step 319: scope_marked(wh_phrase) [scope_marker,core(first),second]
step(319,item(part319(A,B,C,D),E,F,G),H,I,to(preconjunction)) :- is_scope_marker(I,E,J,A), is_wh_phrase(H,B,C,D,J,F,G).

% step 320: scope_marked(wh_phrase) [scope_marker,core(first),second]
step(320,item(wh_phrase(A,B,C),D,E,F),G,H,to(conj)) :- is_part319(G,I,A,B,C,D,J,F), is_wh_phrase_conjunct(H,K,L,M,N,J,E,O), table_alike_wh(A,L).

% step 321: scope_marked_series(wh_phrase) [scope_marker,core(first),second]
step(321,item(part321(A,B,C,D),E,F,G),H,I,to(preconjunction)) :- is_scope_marker(I,E,J,A), is_wh_phrase_series(H,K,B,C,D,J,F,G).

% step 322: scope_marked_series(wh_phrase) [scope_marker,core(first),second]
step(322,item(wh_phrase(A,B,C),D,E,F),G,H,to(conj)) :- is_part321(G,I,A,B,C,D,J,F), is_wh_phrase_conjunct(H,K,L,M,N,J,E,O), table_alike_wh(A,L).

% step 323: conjoined(pn) [core(first),second]
step(323,item(pn(A,B,conjoined,C),D,E,F),G,H,to(conj)) :- is_pn(G,A,B,I,C,D,J,F), is_pn_conjunct(H,K,L,M,N,C,J,E,O).

% step 324: series(pn) [core(first),second]
step(324,item(pn_series(none,A,B,conjoined,C),D,E,F),G,H,to(conj)) :- is_pn(G,A,B,I,C,D,J,F), is_pn(H,K,L,M,C,J,E,N), boundary(J,comma).

% step 325: longer_series(pn) [core(first),second]
step(325,item(pn_series(A,B,C,conjoined,D),E,F,G),H,I,to(conj)) :- is_pn_series(H,A,B,C,J,D,E,K,G), is_pn(I,L,M,N,D,K,F,O), boundary(K,comma).

% step 326: series_conjoined(pn) [core(first),second]
step(326,item(pn(A,B,conjoined,C),D,E,F),G,H,to(conj)) :- is_pn_series(G,I,A,B,J,C,D,K,F), is_pn_conjunct(H,L,M,N,O,C,K,E,P).

% step 327: scope_marked(pn) [scope_marker,core(first),second]
step(327,item(part327(A,B,C,D),E,F,G),H,I,to(preconjunction)) :- is_scope_marker(I,E,J,A), is_pn(H,B,C,K,D,J,F,G).

% step 328: scope_marked(pn) [scope_marker,core(first),second]
step(328,item(pn(A,B,conjoined,C),D,E,F),G,H,to(conj)) :- is_part327(G,I,A,B,C,D,J,F), is_pn_conjunct(H,K,L,M,N,C,J,E,O).

% step 329: scope_marked_series(pn) [scope_marker,core(first),second]
step(329,item(part329(A,B,C,D),E,F,G),H,I,to(preconjunction)) :- is_scope_marker(I,E,J,A), is_pn_series(H,K,B,C,L,D,J,F,G).

% step 330: scope_marked_series(pn) [scope_marker,core(first),second]
step(330,item(pn(A,B,conjoined,C),D,E,F),G,H,to(conj)) :- is_part329(G,I,A,B,C,D,J,F), is_pn_conjunct(H,K,L,M,N,C,J,E,O).

% step 331: semicolon_series(pn) [core(first),semicolon,second]
step(331,item(part331(A,B,C),D,E,F),G,H,loose(punct)) :- is_pn(G,A,B,I,C,D,J,F), is_semicolon(H,J,E,K).

% step 332: semicolon_series(pn) [core(first),semicolon,second]
step(332,item(pn_series(none,A,B,conjoined,C),D,E,F),G,H,to(conj)) :- is_part331(G,A,B,C,D,I,F), is_pn(H,J,K,L,C,I,E,M).

% step 333: semicolon_series(pn) [core(first),semicolon,second]
step(333,item(part333(A,B,C,D),E,F,G),H,I,loose(punct)) :- is_pn_series(H,A,B,C,J,D,E,K,G), is_semicolon(I,K,F,L).

% step 334: semicolon_series(pn) [core(first),semicolon,second]
step(334,item(pn_series(A,B,C,conjoined,D),E,F,G),H,I,to(conj)) :- is_part333(H,A,B,C,D,E,J,G), is_pn(I,K,L,M,D,J,F,N).

% step 335: semicolon_conjoined(pn) [core(first),semicolon,second]
step(335,item(part335(A,B,C),D,E,F),G,H,loose(punct)) :- is_pn(G,A,B,I,C,D,J,F), is_semicolon(H,J,E,K).

% step 336: semicolon_conjoined(pn) [core(first),semicolon,second]
step(336,item(pn(A,B,conjoined,C),D,E,F),G,H,to(conj)) :- is_part335(G,A,B,C,D,I,F), is_pn_conjunct(H,J,K,L,M,C,I,E,N).

% step 337: semicolon_conjoined(pn) [core(first),semicolon,second]
step(337,item(part337(A,B,C),D,E,F),G,H,loose(punct)) :- is_pn_series(G,I,A,B,J,C,D,K,F), is_semicolon(H,K,E,L).

% step 338: semicolon_conjoined(pn) [core(first),semicolon,second]
step(338,item(pn(A,B,conjoined,C),D,E,F),G,H,to(conj)) :- is_part337(G,A,B,C,D,I,F), is_pn_conjunct(H,J,K,L,M,C,I,E,N).

% step 339: conjoined(infinitive) [core(first),second]
step(339,item(infinitive(A,conjoined,B,C),D,E,F),G,H,to(conj)) :- is_infinitive(G,A,I,B,C,D,J,F), is_infinitive_conjunct(H,K,L,M,N,C,J,E,O).

% step 340: series(infinitive) [core(first),second]
step(340,item(infinitive_series(none,A,conjoined,B,C),D,E,F),G,H,to(conj)) :- is_infinitive(G,A,I,B,C,D,J,F), is_infinitive(H,K,L,M,C,J,E,N), boundary(J,comma).

% step 341: longer_series(infinitive) [core(first),second]
step(341,item(infinitive_series(A,B,conjoined,C,D),E,F,G),H,I,to(conj)) :- is_infinitive_series(H,A,B,J,C,D,E,K,G), is_infinitive(I,L,M,N,D,K,F,O), boundary(K,comma).

% step 342: series_conjoined(infinitive) [core(first),second]
step(342,item(infinitive(A,conjoined,B,C),D,E,F),G,H,to(conj)) :- is_infinitive_series(G,I,A,J,B,C,D,K,F), is_infinitive_conjunct(H,L,M,N,O,C,K,E,P).

% step 343: scope_marked(infinitive) [scope_marker,core(first),second]
step(343,item(part343(A,B,C,D),E,F,G),H,I,to(preconjunction)) :- is_scope_marker(I,E,J,A), is_infinitive(H,B,K,C,D,J,F,G).

% step 344: scope_marked(infinitive) [scope_marker,core(first),second]
step(344,item(infinitive(A,conjoined,B,C),D,E,F),G,H,to(conj)) :- is_part343(G,I,A,B,C,D,J,F), is_infinitive_conjunct(H,K,L,M,N,C,J,E,O).

% step 345: scope_marked_series(infinitive) [scope_marker,core(first),second]
step(345,item(part345(A,B,C,D),E,F,G),H,I,to(preconjunction)) :- is_scope_marker(I,E,J,A), is_infinitive_series(H,K,B,L,C,D,J,F,G).

% step 346: scope_marked_series(infinitive) [scope_marker,core(first),second]
step(346,item(infinitive(A,conjoined,B,C),D,E,F),G,H,to(conj)) :- is_part345(G,I,A,B,C,D,J,F), is_infinitive_conjunct(H,K,L,M,N,C,J,E,O).

% step 347: semicolon_series(infinitive) [core(first),semicolon,second]
step(347,item(part347(A,B,C),D,E,F),G,H,loose(punct)) :- is_infinitive(G,A,I,B,C,D,J,F), is_semicolon(H,J,E,K).

% step 348: semicolon_series(infinitive) [core(first),semicolon,second]
step(348,item(infinitive_series(none,A,conjoined,B,C),D,E,F),G,H,to(conj)) :- is_part347(G,A,B,C,D,I,F), is_infinitive(H,J,K,L,C,I,E,M).

% step 349: semicolon_series(infinitive) [core(first),semicolon,second]
step(349,item(part349(A,B,C,D),E,F,G),H,I,loose(punct)) :- is_infinitive_series(H,A,B,J,C,D,E,K,G), is_semicolon(I,K,F,L).

% step 350: semicolon_series(infinitive) [core(first),semicolon,second]
step(350,item(infinitive_series(A,B,conjoined,C,D),E,F,G),H,I,to(conj)) :- is_part349(H,A,B,C,D,E,J,G), is_infinitive(I,K,L,M,D,J,F,N).

% step 351: semicolon_conjoined(infinitive) [core(first),semicolon,second]
step(351,item(part351(A,B,C),D,E,F),G,H,loose(punct)) :- is_infinitive(G,A,I,B,C,D,J,F), is_semicolon(H,J,E,K).

% step 352: semicolon_conjoined(infinitive) [core(first),semicolon,second]
step(352,item(infinitive(A,conjoined,B,C),D,E,F),G,H,to(conj)) :- is_part351(G,A,B,C,D,I,F), is_infinitive_conjunct(H,J,K,L,M,C,I,E,N).

% step 353: semicolon_conjoined(infinitive) [core(first),semicolon,second]
step(353,item(part353(A,B,C),D,E,F),G,H,loose(punct)) :- is_infinitive_series(G,I,A,J,B,C,D,K,F), is_semicolon(H,K,E,L).

% step 354: semicolon_conjoined(infinitive) [core(first),semicolon,second]
step(354,item(infinitive(A,conjoined,B,C),D,E,F),G,H,to(conj)) :- is_part353(G,A,B,C,D,I,F), is_infinitive_conjunct(H,J,K,L,M,C,I,E,N).

% step 355: conjoined(adverb_phrase) [core(first),second]
step(355,item(adverb_phrase(conjoined,inner),A,B,C),D,E,to(conj)) :- is_adverb_phrase(D,F,G,A,H,C), is_adverb_phrase_conjunct(E,I,J,H,B,K).

% step 356: series(adverb_phrase) [core(first),second]
step(356,item(adverb_phrase_series(none,conjoined),A,B,C),D,E,to(conj)) :- is_adverb_phrase(D,F,G,A,H,C), is_adverb_phrase(E,I,J,H,B,K), boundary(H,comma).

% step 357: longer_series(adverb_phrase) [core(first),second]
step(357,item(adverb_phrase_series(A,conjoined),B,C,D),E,F,to(conj)) :- is_adverb_phrase_series(E,A,G,B,H,D), is_adverb_phrase(F,I,J,H,C,K), boundary(H,comma).

% step 358: series_conjoined(adverb_phrase) [core(first),second]
step(358,item(adverb_phrase(conjoined,inner),A,B,C),D,E,to(conj)) :- is_adverb_phrase_series(D,F,G,A,H,C), is_adverb_phrase_conjunct(E,I,J,H,B,K).

% step 359: scope_marked(adverb_phrase) [scope_marker,core(first),second]
step(359,item(part359(A),B,C,D),E,F,to(preconjunction)) :- is_scope_marker(F,B,G,A), is_adverb_phrase(E,H,I,G,C,D).

% step 360: scope_marked(adverb_phrase) [scope_marker,core(first),second]
step(360,item(adverb_phrase(conjoined,inner),A,B,C),D,E,to(conj)) :- is_part359(D,F,A,G,C), is_adverb_phrase_conjunct(E,H,I,G,B,J).

% step 361: scope_marked_series(adverb_phrase) [scope_marker,core(first),second]
step(361,item(part361(A),B,C,D),E,F,to(preconjunction)) :- is_scope_marker(F,B,G,A), is_adverb_phrase_series(E,H,I,G,C,D).

% step 362: scope_marked_series(adverb_phrase) [scope_marker,core(first),second]
step(362,item(adverb_phrase(conjoined,inner),A,B,C),D,E,to(conj)) :- is_part361(D,F,A,G,C), is_adverb_phrase_conjunct(E,H,I,G,B,J).

% step 363: conjoined(subordinate) [core(first),second]
step(363,item(subordinate(conjoined),A,B,C),D,E,to(conj)) :- is_subordinate(D,F,A,G,C), is_subordinate_conjunct(E,H,I,G,B,J).

% step 364: series(subordinate) [core(first),second]
step(364,item(subordinate_series(none,conjoined),A,B,C),D,E,to(conj)) :- is_subordinate(D,F,A,G,C), is_subordinate(E,H,G,B,I), boundary(G,comma).

% step 365: longer_series(subordinate) [core(first),second]
step(365,item(subordinate_series(A,conjoined),B,C,D),E,F,to(conj)) :- is_subordinate_series(E,A,G,B,H,D), is_subordinate(F,I,H,C,J), boundary(H,comma).

% step 366: series_conjoined(subordinate) [core(first),second]
step(366,item(subordinate(conjoined),A,B,C),D,E,to(conj)) :- is_subordinate_series(D,F,G,A,H,C), is_subordinate_conjunct(E,I,J,H,B,K).

% step 367: scope_marked(subordinate) [scope_marker,core(first),second]
step(367,item(part367(A),B,C,D),E,F,to(preconjunction)) :- is_scope_marker(F,B,G,A), is_subordinate(E,H,G,C,D).

% step 368: scope_marked(subordinate) [scope_marker,core(first),second]
step(368,item(subordinate(conjoined),A,B,C),D,E,to(conj)) :- is_part367(D,F,A,G,C), is_subordinate_conjunct(E,H,I,G,B,J).

% step 369: scope_marked_series(subordinate) [scope_marker,core(first),second]
step(369,item(part369(A),B,C,D),E,F,to(preconjunction)) :- is_scope_marker(F,B,G,A), is_subordinate_series(E,H,I,G,C,D).

% step 370: scope_marked_series(subordinate) [scope_marker,core(first),second]
step(370,item(subordinate(conjoined),A,B,C),D,E,to(conj)) :- is_part369(D,F,A,G,C), is_subordinate_conjunct(E,H,I,G,B,J).

% step 371: conjoined(quantity) [core(first),second]
step(371,item(quantity(plural,conjoined,inner),A,B,C),D,E,to(conj)) :- is_quantity(D,F,G,H,A,I,C), is_quantity_conjunct(E,J,K,L,I,B,M).

% step 372: series(quantity) [core(first),second]
step(372,item(quantity_series(none,plural,conjoined),A,B,C),D,E,to(conj)) :- is_quantity(D,F,G,H,A,I,C), is_quantity(E,J,K,L,I,B,M), boundary(I,comma).

% step 373: longer_series(quantity) [core(first),second]
step(373,item(quantity_series(A,plural,conjoined),B,C,D),E,F,to(conj)) :- is_quantity_series(E,A,G,H,B,I,D), is_quantity(F,J,K,L,I,C,M), boundary(I,comma).

% step 374: series_conjoined(quantity) [core(first),second]
step(374,item(quantity(plural,conjoined,inner),A,B,C),D,E,to(conj)) :- is_quantity_series(D,F,G,H,A,I,C), is_quantity_conjunct(E,J,K,L,I,B,M).

% step 375: scope_marked(quantity) [scope_marker,core(first),second]
step(375,item(part375(A),B,C,D),E,F,to(preconjunction)) :- is_scope_marker(F,B,G,A), is_quantity(E,H,I,J,G,C,D).

% step 376: scope_marked(quantity) [scope_marker,core(first),second]
step(376,item(quantity(plural,conjoined,inner),A,B,C),D,E,to(conj)) :- is_part375(D,F,A,G,C), is_quantity_conjunct(E,H,I,J,G,B,K).

% step 377: scope_marked_series(quantity) [scope_marker,core(first),second]
step(377,item(part377(A),B,C,D),E,F,to(preconjunction)) :- is_scope_marker(F,B,G,A), is_quantity_series(E,H,I,J,G,C,D).

% step 378: scope_marked_series(quantity) [scope_marker,core(first),second]
step(378,item(quantity(plural,conjoined,inner),A,B,C),D,E,to(conj)) :- is_part377(D,F,A,G,C), is_quantity_conjunct(E,H,I,J,G,B,K).

% step 379: open_series(quantity) [core(first),second]
step(379,item(quantity(plural,conjoined,inner),A,B,C),D,E,to(conj)) :- is_quantity_series(D,F,G,H,A,I,C), is_quantity(E,J,K,L,I,B,M), boundary(I,comma).

% step 380: conjoined(that_string) [core(first),second]
step(380,item(that_string(A,B),C,D,E),F,G,to(conj)) :- is_that_string(F,A,B,C,H,E), is_that_string_conjunct(G,I,J,B,H,D,K).

% step 381: series(that_string) [core(first),second]
step(381,item(that_string_series(none,A,B),C,D,E),F,G,to(conj)) :- is_that_string(F,A,B,C,H,E), is_that_string(G,I,B,H,D,J), boundary(H,comma).

% step 382: longer_series(that_string) [core(first),second]
step(382,item(that_string_series(A,B,C),D,E,F),G,H,to(conj)) :- is_that_string_series(G,A,B,C,D,I,F), is_that_string(H,J,C,I,E,K), boundary(I,comma).

% step 383: series_conjoined(that_string) [core(first),second]
step(383,item(that_string(A,B),C,D,E),F,G,to(conj)) :- is_that_string_series(F,H,A,B,C,I,E), is_that_string_conjunct(G,J,K,B,I,D,L).

% step 384: scope_marked(that_string) [scope_marker,core(first),second]
step(384,item(part384(A,B,C),D,E,F),G,H,to(preconjunction)) :- is_scope_marker(H,D,I,A), is_that_string(G,B,C,I,E,F).

% step 385: scope_marked(that_string) [scope_marker,core(first),second]
step(385,item(that_string(A,B),C,D,E),F,G,to(conj)) :- is_part384(F,H,A,B,C,I,E), is_that_string_conjunct(G,J,K,B,I,D,L).

% step 386: scope_marked_series(that_string) [scope_marker,core(first),second]
step(386,item(part386(A,B,C),D,E,F),G,H,to(preconjunction)) :- is_scope_marker(H,D,I,A), is_that_string_series(G,J,B,C,I,E,F).

% step 387: scope_marked_series(that_string) [scope_marker,core(first),second]
step(387,item(that_string(A,B),C,D,E),F,G,to(conj)) :- is_part386(F,H,A,B,C,I,E), is_that_string_conjunct(G,J,K,B,I,D,L).

% step 388: semicolon_series(that_string) [core(first),semicolon,second]
step(388,item(part388(A,B),C,D,E),F,G,loose(punct)) :- is_that_string(F,A,B,C,H,E), is_semicolon(G,H,D,I).

% step 389: semicolon_series(that_string) [core(first),semicolon,second]
step(389,item(that_string_series(none,A,B),C,D,E),F,G,to(conj)) :- is_part388(F,A,B,C,H,E), is_that_string(G,I,B,H,D,J).

% step 390: semicolon_series(that_string) [core(first),semicolon,second]
step(390,item(part390(A,B,C),D,E,F),G,H,loose(punct)) :- is_that_string_series(G,A,B,C,D,I,F), is_semicolon(H,I,E,J).

% step 391: semicolon_series(that_string) [core(first),semicolon,second]
step(391,item(that_string_series(A,B,C),D,E,F),G,H,to(conj)) :- is_part390(G,A,B,C,D,I,F), is_that_string(H,J,C,I,E,K).

% step 392: semicolon_conjoined(that_string) [core(first),semicolon,second]
step(392,item(part392(A,B),C,D,E),F,G,loose(punct)) :- is_that_string(F,A,B,C,H,E), is_semicolon(G,H,D,I).

% step 393: semicolon_conjoined(that_string) [core(first),semicolon,second]
step(393,item(that_string(A,B),C,D,E),F,G,to(conj)) :- is_part392(F,A,B,C,H,E), is_that_string_conjunct(G,I,J,B,H,D,K).

% step 394: semicolon_conjoined(that_string) [core(first),semicolon,second]
step(394,item(part394(A,B),C,D,E),F,G,loose(punct)) :- is_that_string_series(F,H,A,B,C,I,E), is_semicolon(G,I,D,J).

% step 395: semicolon_conjoined(that_string) [core(first),semicolon,second]
step(395,item(that_string(A,B),C,D,E),F,G,to(conj)) :- is_part394(F,A,B,C,H,E), is_that_string_conjunct(G,I,J,B,H,D,K).

% step 396: conjoined(than_string) [core(first),second]
step(396,item(than_string(A,B),C,D,E),F,G,to(conj)) :- is_than_string(F,A,B,C,H,E), is_than_string_conjunct(G,I,J,K,H,D,L).

% step 397: series(than_string) [core(first),second]
step(397,item(than_string_series(none,A,B),C,D,E),F,G,to(conj)) :- is_than_string(F,A,B,C,H,E), is_than_string(G,I,J,H,D,K), boundary(H,comma).

% step 398: longer_series(than_string) [core(first),second]
step(398,item(than_string_series(A,B,C),D,E,F),G,H,to(conj)) :- is_than_string_series(G,A,B,C,D,I,F), is_than_string(H,J,K,I,E,L), boundary(I,comma).

% step 399: series_conjoined(than_string) [core(first),second]
step(399,item(than_string(A,B),C,D,E),F,G,to(conj)) :- is_than_string_series(F,H,A,B,C,I,E), is_than_string_conjunct(G,J,K,L,I,D,M).

% step 400: scope_marked(than_string) [scope_marker,core(first),second]
step(400,item(part400(A,B,C),D,E,F),G,H,to(preconjunction)) :- is_scope_marker(H,D,I,A), is_than_string(G,B,C,I,E,F).

% step 401: scope_marked(than_string) [scope_marker,core(first),second]
step(401,item(than_string(A,B),C,D,E),F,G,to(conj)) :- is_part400(F,H,A,B,C,I,E), is_than_string_conjunct(G,J,K,L,I,D,M).

% step 402: scope_marked_series(than_string) [scope_marker,core(first),second]
step(402,item(part402(A,B,C),D,E,F),G,H,to(preconjunction)) :- is_scope_marker(H,D,I,A), is_than_string_series(G,J,B,C,I,E,F).

% step 403: scope_marked_series(than_string) [scope_marker,core(first),second]
step(403,item(than_string(A,B),C,D,E),F,G,to(conj)) :- is_part402(F,H,A,B,C,I,E), is_than_string_conjunct(G,J,K,L,I,D,M).

% step 404: conjoined(absolute) [core(first),second]
step(404,item(absolute,A,B,C),D,E,to(conj)) :- is_absolute(D,A,F,C), is_absolute_conjunct(E,G,F,B,H).

% step 405: series(absolute) [core(first),second]
step(405,item(absolute_series(none),A,B,C),D,E,to(conj)) :- is_absolute(D,A,F,C), is_absolute(E,F,B,G), boundary(F,comma).

% step 406: longer_series(absolute) [core(first),second]
step(406,item(absolute_series(A),B,C,D),E,F,to(conj)) :- is_absolute_series(E,A,B,G,D), is_absolute(F,G,C,H), boundary(G,comma).

% step 407: series_conjoined(absolute) [core(first),second]
step(407,item(absolute,A,B,C),D,E,to(conj)) :- is_absolute_series(D,F,A,G,C), is_absolute_conjunct(E,H,G,B,I).

% step 408: scope_marked(absolute) [scope_marker,core(first),second]
step(408,item(part408(A),B,C,D),E,F,to(preconjunction)) :- is_scope_marker(F,B,G,A), is_absolute(E,G,C,D).

% step 409: scope_marked(absolute) [scope_marker,core(first),second]
step(409,item(absolute,A,B,C),D,E,to(conj)) :- is_part408(D,F,A,G,C), is_absolute_conjunct(E,H,G,B,I).

% step 410: scope_marked_series(absolute) [scope_marker,core(first),second]
step(410,item(part410(A),B,C,D),E,F,to(preconjunction)) :- is_scope_marker(F,B,G,A), is_absolute_series(E,H,G,C,D).

% step 411: scope_marked_series(absolute) [scope_marker,core(first),second]
step(411,item(absolute,A,B,C),D,E,to(conj)) :- is_part410(D,F,A,G,C), is_absolute_conjunct(E,H,G,B,I).

% step 412: conjoined(possessor) [core(first),second]
step(412,item(possessor,A,B,C),D,E,to(conj)) :- is_possessor(D,A,F,C), is_possessor_conjunct(E,G,F,B,H).

% step 413: series(possessor) [core(first),second]
step(413,item(possessor_series(none),A,B,C),D,E,to(conj)) :- is_possessor(D,A,F,C), is_possessor(E,F,B,G), boundary(F,comma).

% step 414: longer_series(possessor) [core(first),second]
step(414,item(possessor_series(A),B,C,D),E,F,to(conj)) :- is_possessor_series(E,A,B,G,D), is_possessor(F,G,C,H), boundary(G,comma).

% step 415: series_conjoined(possessor) [core(first),second]
step(415,item(possessor,A,B,C),D,E,to(conj)) :- is_possessor_series(D,F,A,G,C), is_possessor_conjunct(E,H,G,B,I).

% step 416: scope_marked(possessor) [scope_marker,core(first),second]
step(416,item(part416(A),B,C,D),E,F,to(preconjunction)) :- is_scope_marker(F,B,G,A), is_possessor(E,G,C,D).

% step 417: scope_marked(possessor) [scope_marker,core(first),second]
step(417,item(possessor,A,B,C),D,E,to(conj)) :- is_part416(D,F,A,G,C), is_possessor_conjunct(E,H,G,B,I).

% step 418: scope_marked_series(possessor) [scope_marker,core(first),second]
step(418,item(part418(A),B,C,D),E,F,to(preconjunction)) :- is_scope_marker(F,B,G,A), is_possessor_series(E,H,G,C,D).

% step 419: scope_marked_series(possessor) [scope_marker,core(first),second]
step(419,item(possessor,A,B,C),D,E,to(conj)) :- is_part418(D,F,A,G,C), is_possessor_conjunct(E,H,G,B,I).

% step 420: and_so_on [core(noun_phrase),etcetera]
step(420,item(noun_phrase(A,any,B,conjoined,C,inner),D,E,F),G,H,to(conj)) :- is_noun_phrase(G,A,I,B,J,C,K,D,L,F), is_etcetera(H,L,E,M).

% step 421: and_so_on [core(noun_phrase_series),etcetera]
step(421,item(noun_phrase(A,any,B,conjoined,C,inner),D,E,F),G,H,to(conj)) :- is_noun_phrase_series(G,I,A,J,B,K,C,D,L,F), is_etcetera(H,L,E,M).

% step 422: conjunct(preposition) [conjunction,core(preposition)]
step(422,item(preposition_repeated,A,B,C),D,E,to(cc)) :- is_conjunction(E,A,F,G), is_preposition(D,F,B,C).

% step 423: conjunct(article) [conjunction,core(article)]
step(423,item(article_repeated,A,B,C),D,E,to(cc)) :- is_conjunction(E,A,F,G), is_article(D,F,B,C).

% step 424: conjunct(possessive_pronoun) [conjunction,core(possessive_pronoun)]
step(424,item(possessive_pronoun_repeated,A,B,C),D,E,to(cc)) :- is_conjunction(E,A,F,G), is_possessive_pronoun(D,F,B,C).

% step 425: conjunct(modal) [conjunction,core(modal)]
step(425,item(modal_repeated,A,B,C),D,E,to(cc)) :- is_conjunction(E,A,F,G), is_modal(D,F,B,C).

% step 426: conjunct(subordinator) [conjunction,core(subordinator)]
step(426,item(subordinator_repeated,A,B,C),D,E,to(cc)) :- is_conjunction(E,A,F,G), is_subordinator(D,F,B,C).

% step 427: conjoined(preposition) [core(first),second]
step(427,item(preposition_pair,A,B,C),D,E,to(conj)) :- is_preposition(D,A,F,C), is_preposition_repeated(E,F,B,G).

% step 428: conjoined(article) [core(first),second]
step(428,item(article_pair,A,B,C),D,E,to(conj)) :- is_article(D,A,F,C), is_article_repeated(E,F,B,G).

% step 429: conjoined(possessive_pronoun) [core(first),second]
step(429,item(possessive_pronoun_pair,A,B,C),D,E,to(conj)) :- is_possessive_pronoun(D,A,F,C), is_possessive_pronoun_repeated(E,F,B,G).

% step 430: conjoined(modal) [core(first),second]
step(430,item(modal_pair,A,B,C),D,E,to(conj)) :- is_modal(D,A,F,C), is_modal_repeated(E,F,B,G).

% step 431: conjoined(subordinator) [core(first),second]
step(431,item(subordinator_pair,A,B,C),D,E,to(conj)) :- is_subordinator(D,A,F,C), is_subordinator_repeated(E,F,B,G).

% step 432: first_part [core(noun),hyphen]
step(432,item(first_part,A,B,C),D,E,loose(punct)) :- is_noun(D,A,F,C), is_hyphen(E,F,B,G).

% step 433: first_part [core(name),hyphen]
step(433,item(first_part,A,B,C),D,E,loose(punct)) :- is_name(D,A,F,C), is_hyphen(E,F,B,G).

% step 434: first_part [core(adjective),hyphen]
step(434,item(first_part,A,B,C),D,E,loose(punct)) :- is_adjective(D,A,F,C), is_hyphen(E,F,B,G).

% step 435: first_part [core(adverb),hyphen]
step(435,item(first_part,A,B,C),D,E,loose(punct)) :- is_adverb(D,A,F,C), is_hyphen(E,F,B,G).

% step 436: first_part [core(quantity),hyphen]
step(436,item(first_part,A,B,C),D,E,loose(punct)) :- is_quantity(D,F,G,H,A,I,C), is_hyphen(E,I,B,J).

% step 437: first_part [core(verb),hyphen]
step(437,item(first_part,A,B,C),D,E,loose(punct)) :- is_verb(D,A,F,C), is_hyphen(E,F,B,G).

% step 438: first_part [core(preposition),hyphen]
step(438,item(first_part,A,B,C),D,E,loose(punct)) :- is_preposition(D,A,F,C), is_hyphen(E,F,B,G).

% step 439: first_part [core(article),hyphen]
step(439,item(first_part,A,B,C),D,E,loose(punct)) :- is_article(D,A,F,C), is_hyphen(E,F,B,G).

% step 440: first_part [core(symbol),hyphen]
step(440,item(first_part,A,B,C),D,E,loose(punct)) :- is_symbol(D,A,F,C), is_hyphen(E,F,B,G).

% step 441: first_part [core(hyphenated_noun),hyphen]
step(441,item(first_part,A,B,C),D,E,loose(punct)) :- is_hyphenated_noun(D,F,A,G,C), is_hyphen(E,G,B,H).

% step 442: first_part [first_part,core(adjective),hyphen]
step(442,item(part442,A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_adjective(D,F,B,C).

% step 443: first_part [first_part,core(adjective),hyphen]
step(443,item(first_part,A,B,C),D,E,loose(punct)) :- is_part442(D,A,F,C), is_hyphen(E,F,B,G).

% step 444: first_part [first_part,core(verb),hyphen]
step(444,item(part444,A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_verb(D,F,B,C).

% step 445: first_part [first_part,core(verb),hyphen]
step(445,item(first_part,A,B,C),D,E,loose(punct)) :- is_part444(D,A,F,C), is_hyphen(E,F,B,G).

% step 446: first_part [first_part,core(number),hyphen]
step(446,item(part446,A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_number(D,F,B,C).

% step 447: first_part [first_part,core(number),hyphen]
step(447,item(first_part,A,B,C),D,E,loose(punct)) :- is_part446(D,A,F,C), is_hyphen(E,F,B,G).

% step 448: first_part [first_part,core(adverb),hyphen]
step(448,item(part448,A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_adverb(D,F,B,C), has(C,superlative).

% step 449: first_part [first_part,core(adverb),hyphen]
step(449,item(first_part,A,B,C),D,E,loose(punct)) :- is_part448(D,A,F,C), is_hyphen(E,F,B,G).

% step 450: last_part [hyphen,core(particle)]
step(450,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_particle(D,F,B,C).

% step 451: last_part [hyphen,core(number)]
step(451,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_number(D,F,B,C).

% step 452: last_part [hyphen,core(preposition)]
step(452,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_preposition(D,F,B,C), has(C,word(like)).

% step 453: last_part [hyphen,core(auxiliary)]
step(453,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_auxiliary(D,F,B,C), has(C,form(base)).

% step 454: last_part [hyphen,core(adverb)]
step(454,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_adverb(D,F,B,C), has(C,superlative).

% step 455: last_part [hyphen,preposition,second,core(noun)]
step(455,item(part455,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_noun(D,F,B,C).

% step 456: last_part [hyphen,preposition,second,core(noun)]
step(456,item(part456,A,B,C),D,E,loose(hyphenated)) :- is_preposition(E,A,F,G), is_part455(D,F,B,C).

% step 457: last_part [hyphen,preposition,second,core(noun)]
step(457,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part456(D,F,B,C).

% step 458: last_part [hyphen,preposition,second,first_part,core(noun)]
step(458,item(part458,A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_noun(D,F,B,C), has(G,word(the)).

% step 459: last_part [hyphen,preposition,second,first_part,core(noun)]
step(459,item(part459,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part458(D,F,B,C).

% step 460: last_part [hyphen,preposition,second,first_part,core(noun)]
step(460,item(part460,A,B,C),D,E,loose(hyphenated)) :- is_preposition(E,A,F,G), is_part459(D,F,B,C).

% step 461: last_part [hyphen,preposition,second,first_part,core(noun)]
step(461,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part460(D,F,B,C).

% step 462: last_part [hyphen,preposition,second,core(name)]
step(462,item(part462,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_name(D,F,B,C).

% step 463: last_part [hyphen,preposition,second,core(name)]
step(463,item(part463,A,B,C),D,E,loose(hyphenated)) :- is_preposition(E,A,F,G), is_part462(D,F,B,C).

% step 464: last_part [hyphen,preposition,second,core(name)]
step(464,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part463(D,F,B,C).

% step 465: last_part [hyphen,preposition,second,first_part,core(name)]
step(465,item(part465,A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_name(D,F,B,C), has(G,word(the)).

% step 466: last_part [hyphen,preposition,second,first_part,core(name)]
step(466,item(part466,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part465(D,F,B,C).

% step 467: last_part [hyphen,preposition,second,first_part,core(name)]
step(467,item(part467,A,B,C),D,E,loose(hyphenated)) :- is_preposition(E,A,F,G), is_part466(D,F,B,C).

% step 468: last_part [hyphen,preposition,second,first_part,core(name)]
step(468,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part467(D,F,B,C).

% step 469: last_part [hyphen,preposition,second,core(number)]
step(469,item(part469,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_number(D,F,B,C).

% step 470: last_part [hyphen,preposition,second,core(number)]
step(470,item(part470,A,B,C),D,E,loose(hyphenated)) :- is_preposition(E,A,F,G), is_part469(D,F,B,C).

% step 471: last_part [hyphen,preposition,second,core(number)]
step(471,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part470(D,F,B,C).

% step 472: last_part [hyphen,preposition,second,first_part,core(number)]
step(472,item(part472,A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_number(D,F,B,C), has(G,word(the)).

% step 473: last_part [hyphen,preposition,second,first_part,core(number)]
step(473,item(part473,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part472(D,F,B,C).

% step 474: last_part [hyphen,preposition,second,first_part,core(number)]
step(474,item(part474,A,B,C),D,E,loose(hyphenated)) :- is_preposition(E,A,F,G), is_part473(D,F,B,C).

% step 475: last_part [hyphen,preposition,second,first_part,core(number)]
step(475,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part474(D,F,B,C).

% step 476: last_part [hyphen,conjunction,second,core(noun)]
step(476,item(part476,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_noun(D,F,B,C).

% step 477: last_part [hyphen,conjunction,second,core(noun)]
step(477,item(part477,A,B,C),D,E,loose(hyphenated)) :- is_conjunction(E,A,F,G), is_part476(D,F,B,C).

% step 478: last_part [hyphen,conjunction,second,core(noun)]
step(478,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part477(D,F,B,C).

% step 479: last_part [hyphen,conjunction,second,first_part,core(noun)]
step(479,item(part479,A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_noun(D,F,B,C), has(G,word(the)).

% step 480: last_part [hyphen,conjunction,second,first_part,core(noun)]
step(480,item(part480,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part479(D,F,B,C).

% step 481: last_part [hyphen,conjunction,second,first_part,core(noun)]
step(481,item(part481,A,B,C),D,E,loose(hyphenated)) :- is_conjunction(E,A,F,G), is_part480(D,F,B,C).

% step 482: last_part [hyphen,conjunction,second,first_part,core(noun)]
step(482,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part481(D,F,B,C).

% step 483: last_part [hyphen,conjunction,second,core(name)]
step(483,item(part483,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_name(D,F,B,C).

% step 484: last_part [hyphen,conjunction,second,core(name)]
step(484,item(part484,A,B,C),D,E,loose(hyphenated)) :- is_conjunction(E,A,F,G), is_part483(D,F,B,C).

% step 485: last_part [hyphen,conjunction,second,core(name)]
step(485,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part484(D,F,B,C).

% step 486: last_part [hyphen,conjunction,second,first_part,core(name)]
step(486,item(part486,A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_name(D,F,B,C), has(G,word(the)).

% step 487: last_part [hyphen,conjunction,second,first_part,core(name)]
step(487,item(part487,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part486(D,F,B,C).

% step 488: last_part [hyphen,conjunction,second,first_part,core(name)]
step(488,item(part488,A,B,C),D,E,loose(hyphenated)) :- is_conjunction(E,A,F,G), is_part487(D,F,B,C).

% step 489: last_part [hyphen,conjunction,second,first_part,core(name)]
step(489,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part488(D,F,B,C).

% step 490: last_part [hyphen,conjunction,second,core(adjective)]
step(490,item(part490,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_adjective(D,F,B,C).

% step 491: last_part [hyphen,conjunction,second,core(adjective)]
step(491,item(part491,A,B,C),D,E,loose(hyphenated)) :- is_conjunction(E,A,F,G), is_part490(D,F,B,C).

% step 492: last_part [hyphen,conjunction,second,core(adjective)]
step(492,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part491(D,F,B,C).

% step 493: last_part [hyphen,conjunction,second,first_part,core(adjective)]
step(493,item(part493,A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_adjective(D,F,B,C), has(G,word(the)).

% step 494: last_part [hyphen,conjunction,second,first_part,core(adjective)]
step(494,item(part494,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part493(D,F,B,C).

% step 495: last_part [hyphen,conjunction,second,first_part,core(adjective)]
step(495,item(part495,A,B,C),D,E,loose(hyphenated)) :- is_conjunction(E,A,F,G), is_part494(D,F,B,C).

% step 496: last_part [hyphen,conjunction,second,first_part,core(adjective)]
step(496,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part495(D,F,B,C).

% step 497: last_part [hyphen,conjunction,second,core(verb)]
step(497,item(part497,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_verb(D,F,B,C), not has(C,form(past)).

% step 498: last_part [hyphen,conjunction,second,core(verb)]
step(498,item(part498,A,B,C),D,E,loose(hyphenated)) :- is_conjunction(E,A,F,G), is_part497(D,F,B,C).

% step 499: last_part [hyphen,conjunction,second,core(verb)]
step(499,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part498(D,F,B,C).

% step 500: last_part [hyphen,conjunction,second,first_part,core(verb)]
step(500,item(part500,A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_verb(D,F,B,C), has(G,word(the)), not has(C,form(past)).

% step 501: last_part [hyphen,conjunction,second,first_part,core(verb)]
step(501,item(part501,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part500(D,F,B,C).

% step 502: last_part [hyphen,conjunction,second,first_part,core(verb)]
step(502,item(part502,A,B,C),D,E,loose(hyphenated)) :- is_conjunction(E,A,F,G), is_part501(D,F,B,C).

% step 503: last_part [hyphen,conjunction,second,first_part,core(verb)]
step(503,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part502(D,F,B,C).

% step 504: last_part [hyphen,to,second,core(verb)]
step(504,item(part504,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_verb(D,F,B,C), has(C,form(base)).

% step 505: last_part [hyphen,to,second,core(verb)]
step(505,item(part505,A,B,C),D,E,loose(hyphenated)) :- is_to(E,A,F,G), is_part504(D,F,B,C).

% step 506: last_part [hyphen,to,second,core(verb)]
step(506,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part505(D,F,B,C).

% step 507: last_part [hyphen,to,second,first_part,core(verb)]
step(507,item(part507,A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_verb(D,F,B,C), has(G,word(the)), has(C,form(base)).

% step 508: last_part [hyphen,to,second,first_part,core(verb)]
step(508,item(part508,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part507(D,F,B,C).

% step 509: last_part [hyphen,to,second,first_part,core(verb)]
step(509,item(part509,A,B,C),D,E,loose(hyphenated)) :- is_to(E,A,F,G), is_part508(D,F,B,C).

% step 510: last_part [hyphen,to,second,first_part,core(verb)]
step(510,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part509(D,F,B,C).

% step 511: last_part [hyphen,article,second,core(noun)]
step(511,item(part511,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_noun(D,F,B,C).

% step 512: last_part [hyphen,article,second,core(noun)]
step(512,item(part512,A,B,C),D,E,loose(hyphenated)) :- is_article(E,A,F,G), is_part511(D,F,B,C).

% step 513: last_part [hyphen,article,second,core(noun)]
step(513,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part512(D,F,B,C).

% step 514: last_part [hyphen,article,second,first_part,core(noun)]
step(514,item(part514,A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_noun(D,F,B,C), has(G,word(the)).

% step 515: last_part [hyphen,article,second,first_part,core(noun)]
step(515,item(part515,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part514(D,F,B,C).

% step 516: last_part [hyphen,article,second,first_part,core(noun)]
step(516,item(part516,A,B,C),D,E,loose(hyphenated)) :- is_article(E,A,F,G), is_part515(D,F,B,C).

% step 517: last_part [hyphen,article,second,first_part,core(noun)]
step(517,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part516(D,F,B,C).

% step 518: last_part [hyphen,article,second,core(name)]
step(518,item(part518,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_name(D,F,B,C).

% step 519: last_part [hyphen,article,second,core(name)]
step(519,item(part519,A,B,C),D,E,loose(hyphenated)) :- is_article(E,A,F,G), is_part518(D,F,B,C).

% step 520: last_part [hyphen,article,second,core(name)]
step(520,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part519(D,F,B,C).

% step 521: last_part [hyphen,article,second,first_part,core(name)]
step(521,item(part521,A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_name(D,F,B,C), has(G,word(the)).

% step 522: last_part [hyphen,article,second,first_part,core(name)]
step(522,item(part522,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part521(D,F,B,C).

% step 523: last_part [hyphen,article,second,first_part,core(name)]
step(523,item(part523,A,B,C),D,E,loose(hyphenated)) :- is_article(E,A,F,G), is_part522(D,F,B,C).

% step 524: last_part [hyphen,article,second,first_part,core(name)]
step(524,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part523(D,F,B,C).

% step 525: last_part [hyphen,article,second,core(number)]
step(525,item(part525,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_number(D,F,B,C).

% step 526: last_part [hyphen,article,second,core(number)]
step(526,item(part526,A,B,C),D,E,loose(hyphenated)) :- is_article(E,A,F,G), is_part525(D,F,B,C).

% step 527: last_part [hyphen,article,second,core(number)]
step(527,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part526(D,F,B,C).

% step 528: last_part [hyphen,article,second,first_part,core(number)]
step(528,item(part528,A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_number(D,F,B,C), has(G,word(the)).

% step 529: last_part [hyphen,article,second,first_part,core(number)]
step(529,item(part529,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part528(D,F,B,C).

% step 530: last_part [hyphen,article,second,first_part,core(number)]
step(530,item(part530,A,B,C),D,E,loose(hyphenated)) :- is_article(E,A,F,G), is_part529(D,F,B,C).

% step 531: last_part [hyphen,article,second,first_part,core(number)]
step(531,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part530(D,F,B,C).

% step 532: last_part [hyphen,pronoun,second,core(particle)]
step(532,item(part532,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_particle(D,F,B,C).

% step 533: last_part [hyphen,pronoun,second,core(particle)]
step(533,item(part533,A,B,C),D,E,loose(hyphenated)) :- is_pronoun(E,A,F,G), is_part532(D,F,B,C).

% step 534: last_part [hyphen,pronoun,second,core(particle)]
step(534,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part533(D,F,B,C).

% step 535: last_part [hyphen,pronoun,second,first_part,core(particle)]
step(535,item(part535,A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_particle(D,F,B,C), has(G,word(the)).

% step 536: last_part [hyphen,pronoun,second,first_part,core(particle)]
step(536,item(part536,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part535(D,F,B,C).

% step 537: last_part [hyphen,pronoun,second,first_part,core(particle)]
step(537,item(part537,A,B,C),D,E,loose(hyphenated)) :- is_pronoun(E,A,F,G), is_part536(D,F,B,C).

% step 538: last_part [hyphen,pronoun,second,first_part,core(particle)]
step(538,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part537(D,F,B,C).

% step 539: hyphenated_noun [first_part,core(noun)]
step(539,item(hyphenated_noun(A),B,C,D),E,F,loose(hyphenated)) :- is_first_part(F,B,G,H), is_noun(E,G,C,D), has(D,number(A)).

% step 540: hyphenated_noun [first_part,core(name)]
step(540,item(hyphenated_noun(A),B,C,D),E,F,loose(hyphenated)) :- is_first_part(F,B,G,H), is_name(E,G,C,D), has(D,number(A)).

% step 541: hyphenated_noun [first_part,core(verb)]
step(541,item(hyphenated_noun(singular),A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_verb(D,F,B,C), has(C,form(ing)).

% step 542: hyphenated_noun [core(noun),last_part]
step(542,item(hyphenated_noun(any),A,B,C),D,E,loose(hyphenated)) :- is_noun(D,A,F,C), is_last_part(E,F,B,G).

% step 543: hyphenated_noun [core(name),last_part]
step(543,item(hyphenated_noun(any),A,B,C),D,E,loose(hyphenated)) :- is_name(D,A,F,C), is_last_part(E,F,B,G).

% step 544: hyphenated_noun [core(verb),last_part]
step(544,item(hyphenated_noun(any),A,B,C),D,E,loose(hyphenated)) :- is_verb(D,A,F,C), is_last_part(E,F,B,G).

% step 545: hyphenated_noun [core(adjective),last_part]
step(545,item(hyphenated_noun(any),A,B,C),D,E,loose(hyphenated)) :- is_adjective(D,A,F,C), is_last_part(E,F,B,G).

% step 546: hyphenated_noun [core(adverb),last_part]
step(546,item(hyphenated_noun(any),A,B,C),D,E,loose(hyphenated)) :- is_adverb(D,A,F,C), is_last_part(E,F,B,G).

% step 547: hyphenated_noun [core(modal),last_part]
step(547,item(hyphenated_noun(any),A,B,C),D,E,loose(hyphenated)) :- is_modal(D,A,F,C), is_last_part(E,F,B,G).

% step 548: hyphenated [core(hyphenated_noun)]
step(548,item(noun_phrase(name,A,none,plain,none,inner),B,C,D),E,none,none) :- is_hyphenated_noun(E,A,B,C,D).

% step 549: hyphenated_adjective [first_part,core(adjective)]
step(549,item(adjective_phrase(adjective,any,plain,none,inner),A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_adjective(D,F,B,C).

% step 550: hyphenated_adjective [first_part,core(verb)]
step(550,item(adjective_phrase(adjective,any,plain,none,inner),A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_verb(D,F,B,C), has(C,form(ing)).
step(550,item(adjective_phrase(adjective,any,plain,none,inner),A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_verb(D,F,B,C), has(C,form(en)).

% step 551: hyphenated_verb [first_part,core(verb)]
step(551,item(verb_group(A,B,no),C,D,E),F,G,loose(hyphenated)) :- is_first_part(G,C,H,I), is_verb(F,H,D,E), has(E,form(J)), table_inflection(J,A,B).

% step 552: lone_adjective_word [core(adjective)]
step(552,item(adjective_phrase(adjective,any,plain,none,inner),A,B,C),D,none,none) :- is_adjective(D,A,B,C).

% step 553: participle [core(verb)]
step(553,item(adjective_phrase(participle,any,plain,none,inner),A,B,C),D,none,none) :- is_verb(D,A,B,C), has(C,form(ing)).
step(553,item(adjective_phrase(participle,any,plain,none,inner),A,B,C),D,none,none) :- is_verb(D,A,B,C), has(C,form(en)).

% step 554: lone_adverb [core(adverb)]
step(554,item(adverb_phrase(plain,inner),A,B,C),D,none,none) :- is_adverb(D,A,B,C).

% step 555: pn [preposition,core(object)]
step(555,item(pn(A,nominal,plain,B),C,D,E),F,G,to(case)) :- is_preposition(G,C,H,I), is_noun_phrase(F,J,K,L,M,B,N,H,D,E), has(I,word(A)), J != gerund, J != there.

% step 556: pn [preposition,core(object)]
step(556,item(pn(A,nominal,plain,B),C,D,E),F,G,to(case)) :- is_preposition_pair(G,C,H,I), is_noun_phrase(F,J,K,L,M,B,N,H,D,E), has(I,word(A)), J != gerund, J != there.

% step 557: p_ving [preposition,core(gerund)]
step(557,item(pn(A,verbal,plain,B),C,D,E),F,G,to(marker)) :- is_preposition(G,C,H,I), is_noun_phrase(F,gerund,J,K,L,B,M,H,D,E), has(I,word(A)).

% step 558: p_question [preposition,core(wh_string)]
step(558,item(pn(A,verbal,plain,none),B,C,D),E,F,to(marker)) :- is_preposition(F,B,G,H), is_wh_string(E,interrogative,I,J,G,C,D), has(H,word(A)).

% step 559: p_pn [preposition,core(pn)]
step(559,item(pn(A,nominal,plain,B),C,D,E),F,G,to(marker)) :- is_preposition(G,C,H,I), is_pn(F,J,nominal,K,B,H,D,E), has(I,word(A)), has(I,before_preposition).

% step 560: p_adjective [preposition,core(adjective_phrase)]
step(560,item(pn(A,adjectival,plain,none),B,C,D),E,F,to(marker)) :- is_preposition(F,B,G,H), is_adjective_phrase(E,adjective,I,J,none,K,G,C,D), has(H,word(A)), has(H,before_adjective).

% step 561: p_adjective [preposition,core(quantifier)]
step(561,item(pn(A,adjectival,plain,none),B,C,D),E,F,to(marker)) :- is_preposition(F,B,G,H), is_quantifier(E,G,C,D), has(H,word(A)), has(H,before_adjective), has(D,word(I)), among(I,(least,most)).
among(least,(least,most)).
among(most,(least,most)).

% step 562: p_adverb [preposition,core(adverb_phrase)]
step(562,item(pn(A,adjectival,plain,none),B,C,D),E,F,to(marker)) :- is_preposition(F,B,G,H), is_adverb_phrase(E,I,J,G,C,D), has(H,word(A)), has(H,before_adverb), has(D,points).
step(562,item(pn(A,adjectival,plain,none),B,C,D),E,F,to(marker)) :- is_preposition(F,B,G,H), is_adverb_phrase(E,I,J,G,C,D), has(H,word(A)), has(H,before_adverb), has(D,place).
step(562,item(pn(A,adjectival,plain,none),B,C,D),E,F,to(marker)) :- is_preposition(F,B,G,H), is_adverb_phrase(E,I,J,G,C,D), has(H,word(A)), has(H,before_adverb), has(D,word(K)), among(K,(recently,long,far,later,ever)).
among(ever,(recently,long,far,later,ever)).
among(far,(recently,long,far,later,ever)).
among(later,(recently,long,far,later,ever)).
among(long,(recently,long,far,later,ever)).
among(recently,(recently,long,far,later,ever)).

% step 563: p_colon [preposition,colon,core(object)]
step(563,item(part563(A),B,C,D),E,F,loose(punct)) :- is_colon(F,B,G,H), is_noun_phrase(E,I,J,K,L,A,M,G,C,D), among(I,(common,name,quantity)).
among(common,(common,name,quantity)).
among(name,(common,name,quantity)).
among(quantity,(common,name,quantity)).

% step 564: p_colon [preposition,colon,core(object)]
step(564,item(pn(A,nominal,plain,B),C,D,E),F,G,to(case)) :- is_preposition(G,C,H,I), is_part563(F,B,H,D,E), has(I,word(A)).

% step 565: qualified_noun [adverb_phrase,core(noun_phrase)]
step(565,item(qualified_noun,A,B,C),D,E,to(advmod)) :- is_adverb_phrase(E,F,G,A,H,I), is_noun_phrase(D,J,K,L,M,none,N,H,B,C), boundary(A,comma), not has(I,focus), not has(I,only_grades), among(J,(common,name,quantity)), boundary(B,pause).
among(common,(common,name,quantity)).
among(name,(common,name,quantity)).
among(quantity,(common,name,quantity)).

% step 566: qualified_noun [pn,core(noun_phrase)]
step(566,item(qualified_noun,A,B,C),D,E,to(on_noun)) :- is_pn(E,F,G,H,none,A,I,J), is_noun_phrase(D,K,L,M,N,none,O,I,B,C), boundary(A,comma), among(K,(common,name,quantity)), boundary(B,pause).
among(common,(common,name,quantity)).
among(name,(common,name,quantity)).
among(quantity,(common,name,quantity)).

% step 567: noun [core(noun)]
step(567,item(noun_phrase(common,A,none,plain,none,inner),B,C,D),E,none,none) :- is_noun(E,B,C,D), has(D,number(A)).

% step 568: name [core(full_name)]
step(568,item(noun_phrase(name,A,none,plain,none,inner),B,C,D),E,none,none) :- is_full_name(E,A,B,C,D).

% step 569: pronoun [core(pronoun)]
step(569,item(noun_phrase(pronoun,A,closed,plain,none,inner),B,C,D),E,none,none) :- is_pronoun(E,B,C,D), has(D,number(A)).

% step 570: there [core(expletive)]
step(570,item(noun_phrase(there,any,closed,plain,none,inner),A,B,C),D,none,none) :- is_expletive(D,A,B,C).

% step 571: symbol [core(symbol)]
step(571,item(noun_phrase(name,singular,none,plain,none,inner),A,B,C),D,none,none) :- is_symbol(D,A,B,C).

% step 572: first_name [core(name)]
step(572,item(full_name(A),B,C,D),E,none,none) :- is_name(E,B,C,D), has(D,number(A)).

% step 573: further_name [core(full_name),name]
step(573,item(full_name(A),B,C,D),E,F,to(flat)) :- is_full_name(E,A,B,G,D), is_name(F,G,C,H).

% step 574: further_name [core(full_name),hyphen,name]
step(574,item(part574(A),B,C,D),E,F,loose(punct)) :- is_full_name(E,A,B,G,D), is_hyphen(F,G,C,H).

% step 575: further_name [core(full_name),hyphen,name]
step(575,item(full_name(A),B,C,D),E,F,to(flat)) :- is_part574(E,A,B,G,D), is_name(F,G,C,H).

% step 576: lone_article [core(article),omitted(noun)]
step(576,item(noun_phrase(quantity,A,article,plain,none,inner),B,C,D),E,none,none) :- is_article(E,B,C,D), has(D,stands_alone), has(D,number(A)).

% step 577: lone_quantity [core(quantity),omitted(noun)]
step(577,item(noun_phrase(quantity,any,none,A,none,inner),B,C,D),E,none,none) :- is_quantity(E,F,A,G,B,C,D).

% step 578: lone_adjective [article,core(adjective_phrase),omitted(noun)]
step(578,item(noun_phrase(quantity,any,article,A,B,inner),C,D,E),F,G,to(det)) :- is_article(G,C,H,I), is_adjective_phrase(F,J,K,A,B,L,H,D,E), has(I,definite), A != extended.
step(578,item(noun_phrase(quantity,any,article,A,B,inner),C,D,E),F,G,to(det)) :- is_article(G,C,H,I), is_adjective_phrase(F,J,K,A,B,L,H,D,E), has(I,word(no)), A != extended.
step(578,item(noun_phrase(quantity,any,article,A,B,inner),C,D,E),F,G,to(det)) :- is_article(G,C,H,I), is_adjective_phrase(F,J,K,A,B,L,H,D,E), has(I,word(any)), A != extended.

% step 579: lone_adjective [possessive_pronoun,core(adjective_phrase),omitted(noun)]
step(579,item(noun_phrase(quantity,any,article,A,B,inner),C,D,E),F,G,to(nmod_poss)) :- is_possessive_pronoun(G,C,H,I), is_adjective_phrase(F,J,K,A,B,L,H,D,E), A != extended.

% step 580: lone_adjective [possessor,core(adjective_phrase),omitted(noun)]
step(580,item(noun_phrase(quantity,any,article,A,B,inner),C,D,E),F,G,to(nmod_poss)) :- is_possessor(G,C,H,I), is_adjective_phrase(F,J,K,A,B,L,H,D,E), A != extended.

% step 581: lone_possessor [core(possessor),omitted(noun)]
step(581,item(noun_phrase(quantity,any,closed,plain,none,inner),A,B,C),D,none,none) :- is_possessor(D,A,B,C).

% step 582: ving_noun [core(verb)]
step(582,item(noun_phrase(common,singular,none,plain,none,inner),A,B,C),D,none,none) :- is_verb(D,A,B,C), has(C,form(ing)).

% step 583: gerund [core(predicate)]
step(583,item(noun_phrase(gerund,singular,closed,plain,A,inner),B,C,D),E,none,none) :- is_predicate(E,ing,F,any,G,H,I,A,J,B,C,D).

% step 584: gerund_with_subject [agent,core(predicate)]
step(584,item(noun_phrase(gerund,singular,closed,plain,A,inner),B,C,D),E,F,to(nsubj)) :- is_noun_phrase(F,G,H,I,J,none,K,B,L,M), is_predicate(E,ing,N,O,P,Q,R,A,S,L,C,D), G != clause.

% step 585: gerund_with_subject [agent,core(predicate)]
step(585,item(noun_phrase(gerund,singular,closed,plain,A,inner),B,C,D),E,F,to(gerund_subject)) :- is_possessor(F,B,G,H), is_predicate(E,ing,I,J,K,L,M,A,N,G,C,D).

% step 586: gerund_with_subject [agent,core(predicate)]
step(586,item(noun_phrase(gerund,singular,closed,plain,A,inner),B,C,D),E,F,to(gerund_subject)) :- is_possessive_pronoun(F,B,G,H), is_predicate(E,ing,I,J,K,L,M,A,N,G,C,D).

% step 587: sentential_noun [core(that_string)]
step(587,item(noun_phrase(clause,singular,closed,plain,none,inner),A,B,C),D,none,none) :- is_that_string(D,assertion,none,A,B,C).

% step 588: sentential_noun [core(infinitive)]
step(588,item(noun_phrase(clause,singular,closed,plain,none,inner),A,B,C),D,none,none) :- is_infinitive(D,any,E,F,none,A,B,C).

% step 589: sentential_noun [core(for_to)]
step(589,item(noun_phrase(clause,singular,closed,plain,none,inner),A,B,C),D,none,none) :- is_for_to(D,none,A,B,C).

% step 590: sentential_noun [core(wh_string)]
step(590,item(noun_phrase(clause,singular,closed,plain,none,inner),A,B,C),D,none,none) :- is_wh_string(D,interrogative,E,F,A,B,C).

% step 591: possessor [core(noun_phrase),apostrophe]
step(591,item(possessor,A,B,C),D,E,to(case)) :- is_noun_phrase(D,F,G,H,I,none,J,A,K,C), is_apostrophe(E,K,B,L), among(F,(common,name,pronoun,quantity)), not has(C,personal).
among(common,(common,name,pronoun,quantity)).
among(name,(common,name,pronoun,quantity)).
among(pronoun,(common,name,pronoun,quantity)).
among(quantity,(common,name,pronoun,quantity)).

% step 592: number [core(number)]
step(592,item(quantity(A,plain,inner),B,C,D),E,none,none) :- is_number(E,B,C,D), has(D,number(A)).

% step 593: number [core(quantifier)]
step(593,item(quantity(A,plain,inner),B,C,D),E,none,none) :- is_quantifier(E,B,C,D), has(D,number(A)).

% step 594: multiple [factor,core(number)]
step(594,item(quantity(plural,plain,inner),A,B,C),D,E,to(counted)) :- is_quantity(E,F,G,H,A,I,J), is_number(D,I,B,C), has(C,multiplier).

% step 595: multiple [article,core(number)]
step(595,item(quantity(plural,plain,inner),A,B,C),D,E,to(det)) :- is_article(E,A,F,G), is_number(D,F,B,C), has(G,indefinite), has(C,multiplier).

% step 596: compound_number [first,core(number)]
step(596,item(quantity(plural,plain,inner),A,B,C),D,E,to(counted)) :- is_number(E,A,F,G), is_number(D,F,B,C), not has(C,multiplier).

% step 597: compound_number [first,hyphen,core(number)]
step(597,item(part597,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_number(D,F,B,C), not has(C,multiplier).

% step 598: compound_number [first,hyphen,core(number)]
step(598,item(quantity(plural,plain,inner),A,B,C),D,E,to(counted)) :- is_number(E,A,F,G), is_part597(D,F,B,C).

% step 599: a_few [article,core(quantifier)]
step(599,item(quantity(plural,plain,inner),A,B,C),D,E,to(det)) :- is_article(E,A,F,G), is_quantifier(D,F,B,C), has(G,indefinite), has(C,word(few)).

% step 600: range_end [preposition,core(quantity)]
step(600,item(range_end,A,B,C),D,E,to(range_marker)) :- is_preposition(E,A,F,G), is_quantity(D,H,I,J,F,B,C), has(G,word(to)).

% step 601: range_end [hyphen,core(quantity)]
step(601,item(range_end,A,B,C),D,E,to(range_marker)) :- is_hyphen(E,A,F,G), is_quantity(D,H,I,J,F,B,C).

% step 602: range_end [dash,core(quantity)]
step(602,item(range_end,A,B,C),D,E,to(range_marker)) :- is_dash(E,A,F,G), is_quantity(D,H,I,J,F,B,C).

% step 603: range_end [slash,core(quantity)]
step(603,item(range_end,A,B,C),D,E,to(range_marker)) :- is_slash(E,A,F,G), is_quantity(D,H,I,J,F,B,C).

% step 604: range_end [colon,core(quantity)]
step(604,item(range_end,A,B,C),D,E,to(range_marker)) :- is_colon(E,A,F,G), is_quantity(D,H,I,J,F,B,C).

% step 605: money [core(currency),quantity]
step(605,item(noun_phrase(quantity,any,none,plain,none,inner),A,B,C),D,E,to(nummod)) :- is_currency(D,A,F,C), is_quantity(E,G,H,I,F,B,J).

% step 606: money [adverb_phrase,core(currency),quantity]
step(606,item(part606,A,B,C),D,E,to(nummod)) :- is_currency(D,A,F,C), is_quantity(E,G,H,I,F,B,J).

% step 607: money [adverb_phrase,core(currency),quantity]
step(607,item(noun_phrase(quantity,any,none,plain,none,inner),A,B,C),D,E,to(advmod)) :- is_adverb_phrase(E,F,G,A,H,I), is_part606(D,H,B,C), has(I,approximates), has(I,only_grades).

% step 608: month_day [name,core(day)]
step(608,item(date,A,B,C),D,E,to(numbered)) :- is_name(E,A,F,G), is_number(D,F,B,C), has(G,month), has(C,day).

% step 609: month_day [name,core(day)]
step(609,item(date,A,B,C),D,E,to(numbered)) :- is_name(E,A,F,G), is_adjective(D,F,B,C), has(G,month), has(C,ordinal).

% step 610: day_month [core(day),name]
step(610,item(date,A,B,C),D,E,to(numbered)) :- is_quantity(D,F,G,H,A,I,C), is_name(E,I,B,J), has(C,day), has(J,month).

% step 611: day_month [core(day),name]
step(611,item(date,A,B,C),D,E,to(numbered)) :- is_adjective(D,A,F,C), is_name(E,F,B,G), has(C,ordinal), has(G,month).

% step 612: date [core(date)]
step(612,item(noun_phrase(name,singular,none,plain,none,inner),A,B,C),D,none,none) :- is_date(D,A,B,C).

% step 613: date [core(date),number]
step(613,item(noun_phrase(name,singular,none,plain,none,inner),A,B,C),D,E,to(numbered)) :- is_date(D,A,F,C), is_number(E,F,B,G), has(G,year).

% step 614: month_year [core(name),number]
step(614,item(noun_phrase(name,singular,none,plain,none,inner),A,B,C),D,E,to(numbered)) :- is_name(D,A,F,C), is_number(E,F,B,G), has(C,month), has(G,year), boundary(F,comma).

% step 615: object(n) [core(verb),object]
step(615,item(predicate(A,B,any,verb,plain,C,none,inner),D,E,F),G,H,to(direct)) :- is_verb_group(G,A,B,I,D,J,F), is_noun_phrase(H,K,L,M,N,none,O,J,E,P), has(P,reflexive), has(P,word(Q)), table_bound_pronoun(Q,N,C).
step(615,item(predicate(A,B,any,verb,plain,C,none,inner),D,E,F),G,H,to(direct)) :- is_verb_group(G,A,B,I,D,J,F), is_noun_phrase(H,K,L,M,N,none,O,J,E,P), has(P,first_person), has(P,word(Q)), table_bound_pronoun(Q,N,C).

% step 616: object(n) [core(verb),object]
step(616,item(predicate(A,B,any,verb,plain,himself,none,inner),C,D,E),F,G,to(direct)) :- is_verb_group(F,A,B,H,C,I,E), is_noun_phrase(G,J,K,article,plain,none,L,I,D,M), begins(word(his),I), offered(N,word(own)), I < N, N <= D, not has(M,reflexive), not has(M,first_person).

% step 617: object(n) [core(verb),object]
step(617,item(predicate(A,B,any,verb,plain,herself,none,inner),C,D,E),F,G,to(direct)) :- is_verb_group(F,A,B,H,C,I,E), is_noun_phrase(G,J,K,article,plain,none,L,I,D,M), begins(word(her),I), offered(N,word(own)), I < N, N <= D, not has(M,reflexive), not has(M,first_person).

% step 618: object(zero) [core(verb)]
step(618,item(predicate(A,B,any,verb,plain,none,none,inner),C,D,E),F,none,none) :- is_verb_group(F,A,B,G,C,D,E).

% step 619: object(n) [core(verb),object]
step(619,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(direct)) :- is_verb_group(G,A,B,I,D,J,F), is_noun_phrase(H,K,L,M,N,C,O,J,E,P), not has(P,reflexive), not has(P,first_person), M != article, M != article.
step(619,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(direct)) :- is_verb_group(G,A,B,I,D,J,F), is_noun_phrase(H,K,L,M,N,C,O,J,E,P), not has(P,reflexive), not has(P,first_person), M != article, N != plain.
step(619,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(direct)) :- is_verb_group(G,A,B,I,D,J,F), is_noun_phrase(H,K,L,M,N,C,O,J,E,P), not has(P,reflexive), not has(P,first_person), M != article, not begins(word(her),J).
step(619,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(direct)) :- is_verb_group(G,A,B,I,D,J,F), is_noun_phrase(H,K,L,M,N,C,O,J,E,P), not has(P,reflexive), not has(P,first_person), M != article, #false : offered(Q,word(own)), J < Q, Q <= E.
step(619,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(direct)) :- is_verb_group(G,A,B,I,D,J,F), is_noun_phrase(H,K,L,M,N,C,O,J,E,P), not has(P,reflexive), not has(P,first_person), N != plain, M != article.
step(619,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(direct)) :- is_verb_group(G,A,B,I,D,J,F), is_noun_phrase(H,K,L,M,N,C,O,J,E,P), not has(P,reflexive), not has(P,first_person), N != plain, N != plain.
step(619,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(direct)) :- is_verb_group(G,A,B,I,D,J,F), is_noun_phrase(H,K,L,M,N,C,O,J,E,P), not has(P,reflexive), not has(P,first_person), N != plain, not begins(word(her),J).
step(619,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(direct)) :- is_verb_group(G,A,B,I,D,J,F), is_noun_phrase(H,K,L,M,N,C,O,J,E,P), not has(P,reflexive), not has(P,first_person), N != plain, #false : offered(Q,word(own)), J < Q, Q <= E.
step(619,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(direct)) :- is_verb_group(G,A,B,I,D,J,F), is_noun_phrase(H,K,L,M,N,C,O,J,E,P), not has(P,reflexive), not has(P,first_person), not begins(word(his),J), M != article.
step(619,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(direct)) :- is_verb_group(G,A,B,I,D,J,F), is_noun_phrase(H,K,L,M,N,C,O,J,E,P), not has(P,reflexive), not has(P,first_person), not begins(word(his),J), N != plain.
step(619,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(direct)) :- is_verb_group(G,A,B,I,D,J,F), is_noun_phrase(H,K,L,M,N,C,O,J,E,P), not has(P,reflexive), not has(P,first_person), not begins(word(his),J), not begins(word(her),J).
step(619,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(direct)) :- is_verb_group(G,A,B,I,D,J,F), is_noun_phrase(H,K,L,M,N,C,O,J,E,P), not has(P,reflexive), not has(P,first_person), not begins(word(his),J), #false : offered(Q,word(own)), J < Q, Q <= E.
step(619,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(direct)) :- is_verb_group(G,A,B,I,D,J,F), is_noun_phrase(H,K,L,M,N,C,O,J,E,P), not has(P,reflexive), not has(P,first_person), #false : offered(Q,word(own)), J < Q, Q <= E; M != article.
step(619,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(direct)) :- is_verb_group(G,A,B,I,D,J,F), is_noun_phrase(H,K,L,M,N,C,O,J,E,P), not has(P,reflexive), not has(P,first_person), #false : offered(Q,word(own)), J < Q, Q <= E; N != plain.
step(619,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(direct)) :- is_verb_group(G,A,B,I,D,J,F), is_noun_phrase(H,K,L,M,N,C,O,J,E,P), not has(P,reflexive), not has(P,first_person), #false : offered(Q,word(own)), J < Q, Q <= E; not begins(word(her),J).
step(619,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(direct)) :- is_verb_group(G,A,B,I,D,J,F), is_noun_phrase(H,K,L,M,N,C,O,J,E,P), not has(P,reflexive), not has(P,first_person), #false : offered(Q,word(own)), J < Q, Q <= E; #false : offered(R,word(own)), J < R, R <= E.

% step 620: object(n) [core(verb),omitted(object)]
step(620,item(predicate(A,B,any,verb,plain,none,object,inner),C,D,E),F,none,none) :- is_verb_group(F,A,B,G,C,D,E).

% step 621: object(measure_n) [core(verb),complement]
step(621,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(bare_object)) :- is_verb_group(G,A,B,I,D,J,F), is_noun_phrase(H,K,L,M,N,C,O,J,E,P), has(F,takes(measure_n)), among(K,(common,quantity)).
among(common,(common,quantity)).
among(quantity,(common,quantity)).

% step 622: object(measure_n) [core(verb),omitted(complement)]
step(622,item(predicate(A,B,any,verb,plain,none,state,inner),C,D,E),F,none,none) :- is_verb_group(F,A,B,G,C,D,E), has(E,takes(measure_n)).

% step 623: object(plural_n) [core(verb),object]
step(623,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(direct)) :- is_verb_group(G,A,B,I,D,J,F), is_noun_phrase(H,K,plural,L,M,C,N,J,E,O), has(F,takes(plural_n)).

% step 624: object(plural_n) [core(verb),omitted(object)]
step(624,item(predicate(A,B,any,verb,plain,none,object,inner),C,D,E),F,none,none) :- is_verb_group(F,A,B,G,C,D,E), has(E,takes(plural_n)).

% step 625: object(n_n) [core(verb),recipient,object]
step(625,item(part625(A,B,C,D,E),F,G,H),I,J,to(indirect)) :- is_verb_group(I,A,B,C,F,D,H), is_noun_phrase(J,K,L,M,N,E,O,D,G,P), has(H,takes(n_n)).

% step 626: object(n_n) [core(verb),recipient,object]
step(626,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(obj)) :- is_part625(G,A,B,I,J,C,D,K,F), is_noun_phrase(H,L,M,N,O,none,P,K,E,Q).

% step 627: object(n_n) [core(verb),recipient,object]
step(627,item(part627(A,B,C,D),E,F,G),H,I,to(indirect)) :- is_verb_group(H,A,B,C,E,D,G), is_noun_phrase(I,J,K,L,M,none,N,D,F,O), has(G,takes(n_n)).

% step 628: object(n_n) [core(verb),recipient,object]
step(628,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(obj)) :- is_part627(G,A,B,I,J,D,K,F), is_noun_phrase(H,L,M,N,O,C,P,K,E,Q), C != none.

% step 629: object(n_n) [core(verb),recipient,omitted(object)]
step(629,item(predicate(A,B,any,verb,plain,none,object,inner),C,D,E),F,G,to(indirect)) :- is_verb_group(F,A,B,H,C,I,E), is_noun_phrase(G,J,K,L,M,none,N,I,D,O), has(E,takes(n_n)).

% step 630: object(pn) [core(verb),pn]
step(630,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(on_verb)) :- is_verb_group(G,A,B,I,D,J,F), is_pn(H,K,nominal,L,C,J,E,M), has(F,takes(pn(K))).

% step 631: object(pn) [core(verb),omitted(pn)]
step(631,item(predicate(A,B,any,verb,plain,none,pn(C),inner),D,E,F),G,none,none) :- is_verb_group(G,A,B,H,D,E,F), has(F,takes(pn(C))), offered(I,opens_gap), 0 < I, I <= D.

% step 632: object(pn) [core(verb),preposition]
step(632,item(predicate(A,B,any,verb,plain,none,object,inner),C,D,E),F,G,loose(stranded)) :- is_verb_group(F,A,B,H,C,I,E), is_preposition(G,I,D,J), has(E,takes(pn(K))), has(J,word(K)).

% step 633: object(n_pn) [core(verb),object,pn]
step(633,item(part633(A,B,C,D,E,F),G,H,I),J,K,to(direct)) :- is_verb_group(J,A,B,C,G,D,I), is_noun_phrase(K,L,M,N,O,E,P,D,H,Q), has(I,takes(n_pn(F))).

% step 634: object(n_pn) [core(verb),object,pn]
step(634,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(on_verb)) :- is_part633(G,A,B,I,J,C,K,D,L,F), is_pn(H,K,nominal,M,none,L,E,N).

% step 635: object(n_pn) [core(verb),object,pn]
step(635,item(part635(A,B,C,D,E),F,G,H),I,J,to(direct)) :- is_verb_group(I,A,B,C,F,D,H), is_noun_phrase(J,K,L,M,N,none,O,D,G,P), has(H,takes(n_pn(E))).

% step 636: object(n_pn) [core(verb),object,pn]
step(636,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(on_verb)) :- is_part635(G,A,B,I,J,K,D,L,F), is_pn(H,K,nominal,M,C,L,E,N), C != none.

% step 637: object(n_pn) [core(verb),omitted(object),pn]
step(637,item(predicate(A,B,any,verb,plain,none,object,inner),C,D,E),F,G,to(on_verb)) :- is_verb_group(F,A,B,H,C,I,E), is_pn(G,J,nominal,K,none,I,D,L), has(E,takes(n_pn(J))).

% step 638: object(n_pn) [core(verb),object,omitted(pn)]
step(638,item(predicate(A,B,any,verb,plain,none,pn(C),inner),D,E,F),G,H,to(direct)) :- is_verb_group(G,A,B,I,D,J,F), is_noun_phrase(H,K,L,M,N,none,O,J,E,P), has(F,takes(n_pn(C))), offered(Q,opens_gap), 0 < Q, Q <= D.

% step 639: object(n_pn) [core(verb),object,preposition]
step(639,item(part639(A,B,C,D,E),F,G,H),I,J,to(direct)) :- is_verb_group(I,A,B,C,F,D,H), is_noun_phrase(J,K,L,M,N,none,O,D,G,P), has(H,takes(n_pn(E))).

% step 640: object(n_pn) [core(verb),object,preposition]
step(640,item(predicate(A,B,any,verb,plain,none,object,inner),C,D,E),F,G,loose(stranded)) :- is_part639(F,A,B,H,I,J,C,K,E), is_preposition(G,K,D,L), has(L,word(J)).

% step 641: object(pn_pn) [core(verb),pn,second]
step(641,item(part641(A,B,C,D,E,F),G,H,I),J,K,to(on_verb)) :- is_verb_group(J,A,B,C,G,D,I), is_pn(K,L,nominal,M,E,D,H,N), has(I,takes(pn_pn(L,F))).

% step 642: object(pn_pn) [core(verb),pn,second]
step(642,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(on_verb)) :- is_part641(G,A,B,I,J,C,K,D,L,F), is_pn(H,K,nominal,M,none,L,E,N).

% step 643: object(pn_pn) [core(verb),pn,second]
step(643,item(part643(A,B,C,D,E),F,G,H),I,J,to(on_verb)) :- is_verb_group(I,A,B,C,F,D,H), is_pn(J,K,nominal,L,none,D,G,M), has(H,takes(pn_pn(K,E))).

% step 644: object(pn_pn) [core(verb),pn,second]
step(644,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(on_verb)) :- is_part643(G,A,B,I,J,K,D,L,F), is_pn(H,K,nominal,M,C,L,E,N), C != none.

% step 645: object(pn_pn) [core(verb),omitted(pn),second]
step(645,item(predicate(A,B,any,verb,plain,none,pn(C),inner),D,E,F),G,H,to(on_verb)) :- is_verb_group(G,A,B,I,D,J,F), is_pn(H,K,nominal,L,none,J,E,M), has(F,takes(pn_pn(C,K))), offered(N,opens_gap), 0 < N, N <= D.

% step 646: object(pn_pn) [core(verb),preposition,second]
step(646,item(part646(A,B,C),D,E,F),G,H,loose(stranded)) :- is_verb_group(G,A,B,I,D,J,F), is_preposition(H,J,E,K), has(F,takes(pn_pn(L,C))), has(K,word(L)).

% step 647: object(pn_pn) [core(verb),preposition,second]
step(647,item(predicate(A,B,any,verb,plain,none,object,inner),C,D,E),F,G,to(on_verb)) :- is_part646(F,A,B,H,C,I,E), is_pn(G,H,nominal,J,none,I,D,K).

% step 648: object(p_ving) [core(verb),complement]
step(648,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(clause_on_verb)) :- is_verb_group(G,A,B,I,D,J,F), is_pn(H,K,verbal,L,C,J,E,M), has(F,takes(p_ving(K))).

% step 649: object(n_p_ving) [core(verb),object,complement]
step(649,item(part649(A,B,C,D,E,F),G,H,I),J,K,to(direct)) :- is_verb_group(J,A,B,C,G,D,I), is_noun_phrase(K,L,M,N,O,E,P,D,H,Q), has(I,takes(n_p_ving(F))).

% step 650: object(n_p_ving) [core(verb),object,complement]
step(650,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(clause_on_verb)) :- is_part649(G,A,B,I,J,C,K,D,L,F), is_pn(H,K,verbal,M,none,L,E,N).

% step 651: object(n_p_ving) [core(verb),object,complement]
step(651,item(part651(A,B,C,D,E),F,G,H),I,J,to(direct)) :- is_verb_group(I,A,B,C,F,D,H), is_noun_phrase(J,K,L,M,N,none,O,D,G,P), has(H,takes(n_p_ving(E))).

% step 652: object(n_p_ving) [core(verb),object,complement]
step(652,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(clause_on_verb)) :- is_part651(G,A,B,I,J,K,D,L,F), is_pn(H,K,verbal,M,C,L,E,N), C != none.

% step 653: object(n_p_ving) [core(verb),omitted(object),complement]
step(653,item(predicate(A,B,any,verb,plain,none,object,inner),C,D,E),F,G,to(clause_on_verb)) :- is_verb_group(F,A,B,H,C,I,E), is_pn(G,J,verbal,K,none,I,D,L), has(E,takes(n_p_ving(J))).

% step 654: object(particle) [core(verb),particle]
step(654,item(predicate(A,B,any,verb,plain,none,none,inner),C,D,E),F,G,to(particle)) :- is_verb_group(F,A,B,H,C,I,E), is_particle(G,I,D,J).

% step 655: object(particle_n) [core(verb),particle,object]
step(655,item(part655(A,B,C,D),E,F,G),H,I,to(particle)) :- is_verb_group(H,A,B,C,E,D,G), is_particle(I,D,F,J).

% step 656: object(particle_n) [core(verb),particle,object]
step(656,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(direct)) :- is_part655(G,A,B,I,J,D,K,F), is_noun_phrase(H,L,M,N,O,C,P,K,E,Q).

% step 657: object(particle_n) [core(verb),particle,omitted(object)]
step(657,item(predicate(A,B,any,verb,plain,none,object,inner),C,D,E),F,G,to(particle)) :- is_verb_group(F,A,B,H,C,I,E), is_particle(G,I,D,J).

% step 658: object(n_particle) [core(verb),object,particle]
step(658,item(part658(A,B,C,D,E),F,G,H),I,J,to(direct)) :- is_verb_group(I,A,B,C,F,D,H), is_noun_phrase(J,K,L,M,N,E,O,D,G,P).

% step 659: object(n_particle) [core(verb),object,particle]
step(659,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(particle)) :- is_part658(G,A,B,I,J,C,D,K,F), is_particle(H,K,E,L).

% step 660: object(n_particle) [core(verb),omitted(object),particle]
step(660,item(predicate(A,B,any,verb,plain,none,object,inner),C,D,E),F,G,to(particle)) :- is_verb_group(F,A,B,H,C,I,E), is_particle(G,I,D,J).

% step 661: object(particle_clause) [core(verb),particle,complement]
step(661,item(part661(A,B,C,D),E,F,G),H,I,to(particle)) :- is_verb_group(H,A,B,C,E,D,G), is_particle(I,D,F,J), has(G,takes(particle(K))), has(J,word(K)).

% step 662: object(particle_clause) [core(verb),particle,complement]
step(662,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(complement)) :- is_part661(G,A,B,I,J,D,K,F), is_infinitive(H,any,L,M,C,K,E,N).

% step 663: object(particle_clause) [core(verb),particle,complement]
step(663,item(part663(A,B,C,D),E,F,G),H,I,to(particle)) :- is_verb_group(H,A,B,C,E,D,G), is_particle(I,D,F,J), has(G,takes(particle(K))), has(J,word(K)).

% step 664: object(particle_clause) [core(verb),particle,complement]
step(664,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(complement)) :- is_part663(G,A,B,I,J,D,K,F), is_predicate(H,ing,L,M,N,O,P,C,Q,K,E,R).

% step 665: object(particle_clause) [core(verb),particle,complement]
step(665,item(part665(A,B,C,D),E,F,G),H,I,to(particle)) :- is_verb_group(H,A,B,C,E,D,G), is_particle(I,D,F,J), has(G,takes(particle(K))), has(J,word(K)).

% step 666: object(particle_clause) [core(verb),particle,complement]
step(666,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(complement)) :- is_part665(G,A,B,I,J,D,K,F), is_adjective_phrase(H,L,M,N,C,O,K,E,P), L != participle.

% step 667: object(particle_clause) [core(verb),particle,omitted(complement)]
step(667,item(predicate(A,B,any,verb,plain,none,quality,inner),C,D,E),F,G,to(particle)) :- is_verb_group(F,A,B,H,C,I,E), is_particle(G,I,D,J), has(E,takes(particle(K))), offered(L,opens_gap), 0 < L, L <= C, has(J,word(K)).
step(667,item(predicate(A,B,any,verb,plain,none,quality,inner),C,D,E),F,G,to(particle)) :- is_verb_group(F,A,B,H,C,I,E), is_particle(G,I,D,J), has(E,takes(particle(K))), offered(L,comparative), 0 < L, L <= C, has(J,word(K)).
step(667,item(predicate(A,B,any,verb,plain,none,quality,inner),C,D,E),F,G,to(particle)) :- is_verb_group(F,A,B,H,C,I,E), is_particle(G,I,D,J), has(E,takes(particle(K))), offered(L,degree(comparative)), 0 < L, L <= C, has(J,word(K)).

% step 668: object(particle_clause) [core(verb),particle,complement]
step(668,item(part668(A,B,C,D),E,F,G),H,I,to(particle)) :- is_verb_group(H,A,B,C,E,D,G), is_particle(I,D,F,J), has(G,takes(particle_n(K))), has(J,word(K)).

% step 669: object(particle_clause) [core(verb),particle,complement]
step(669,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(clause_object)) :- is_part668(G,A,B,I,J,D,K,F), is_that_string(H,L,C,K,E,M).

% step 670: object(particle_clause) [core(verb),particle,omitted(complement)]
step(670,item(predicate(A,B,any,verb,plain,none,clause,inner),C,D,E),F,G,to(particle)) :- is_verb_group(F,A,B,H,C,I,E), is_particle(G,I,D,J), has(E,takes(particle_n(K))), has(J,word(K)).

% step 671: object(particle_clause) [core(verb),particle,complement]
step(671,item(part671(A,B,C,D),E,F,G),H,I,to(particle)) :- is_verb_group(H,A,B,C,E,D,G), is_particle(I,D,F,J), has(G,takes(particle_n(K))), has(J,word(K)).

% step 672: object(particle_clause) [core(verb),particle,complement]
step(672,item(predicate(A,B,any,verb,plain,none,none,inner),C,D,E),F,G,to(clause_object)) :- is_part671(F,A,B,H,I,C,J,E), is_wh_string(G,interrogative,K,L,J,D,M).

% step 673: object(adjective) [core(verb),complement]
step(673,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(xcomp)) :- is_verb_group(G,A,B,I,D,J,F), is_adjective_phrase(H,K,L,M,C,N,J,E,O), has(F,takes(adjective)), not has(O,form(ing)).

% step 674: object(adjective) [core(verb),omitted(complement)]
step(674,item(predicate(A,B,any,verb,plain,none,quality,inner),C,D,E),F,none,none) :- is_verb_group(F,A,B,G,C,D,E), has(E,takes(adjective)), offered(H,opens_gap), 0 < H, H <= C.
step(674,item(predicate(A,B,any,verb,plain,none,quality,inner),C,D,E),F,none,none) :- is_verb_group(F,A,B,G,C,D,E), has(E,takes(adjective)), offered(H,comparative), 0 < H, H <= C.
step(674,item(predicate(A,B,any,verb,plain,none,quality,inner),C,D,E),F,none,none) :- is_verb_group(F,A,B,G,C,D,E), has(E,takes(adjective)), offered(H,degree(comparative)), 0 < H, H <= C.

% step 675: object(predicate_n) [core(verb),complement]
step(675,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(xcomp)) :- is_verb_group(G,A,B,I,D,J,F), is_noun_phrase(H,K,L,M,N,C,O,J,E,P), has(F,takes(predicate_n)), among(K,(common,name,quantity,pronoun,free)).
among(common,(common,name,quantity,pronoun,free)).
among(free,(common,name,quantity,pronoun,free)).
among(name,(common,name,quantity,pronoun,free)).
among(pronoun,(common,name,quantity,pronoun,free)).
among(quantity,(common,name,quantity,pronoun,free)).

% step 676: object(predicate_n) [core(verb),omitted(complement)]
step(676,item(predicate(A,B,any,verb,plain,none,state,inner),C,D,E),F,none,none) :- is_verb_group(F,A,B,G,C,D,E), has(E,takes(predicate_n)).

% step 677: object(place) [core(verb),complement]
step(677,item(predicate(A,B,any,verb,plain,none,none,inner),C,D,E),F,G,to(advmod)) :- is_verb_group(F,A,B,H,C,I,E), is_adverb_phrase(G,J,K,I,D,L), has(E,takes(place)), has(L,place).

% step 678: object(as) [core(verb),complement]
step(678,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(compared)) :- is_verb_group(G,A,B,I,D,J,F), is_pn(H,as,K,L,C,J,E,M), has(F,takes(as)).

% step 679: object(n_adjective) [core(verb),object,complement]
step(679,item(part679(A,B,C,D,E),F,G,H),I,J,to(direct)) :- is_verb_group(I,A,B,C,F,D,H), is_noun_phrase(J,K,L,M,N,E,O,D,G,P), has(H,takes(n_adjective)).

% step 680: object(n_adjective) [core(verb),object,complement]
step(680,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(xcomp)) :- is_part679(G,A,B,I,J,C,D,K,F), is_adjective_phrase(H,L,M,N,none,O,K,E,P), L != participle.

% step 681: object(n_adjective) [core(verb),object,complement]
step(681,item(part681(A,B,C,D),E,F,G),H,I,to(direct)) :- is_verb_group(H,A,B,C,E,D,G), is_noun_phrase(I,J,K,L,M,none,N,D,F,O), has(G,takes(n_adjective)).

% step 682: object(n_adjective) [core(verb),object,complement]
step(682,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(xcomp)) :- is_part681(G,A,B,I,J,D,K,F), is_adjective_phrase(H,L,M,N,C,O,K,E,P), C != none, L != participle.

% step 683: object(n_adjective) [core(verb),omitted(object),complement]
step(683,item(predicate(A,B,any,verb,plain,none,object,inner),C,D,E),F,G,to(xcomp)) :- is_verb_group(F,A,B,H,C,I,E), is_adjective_phrase(G,J,K,L,none,M,I,D,N), has(E,takes(n_adjective)), J != participle.

% step 684: object(n_adjective) [core(verb),object,omitted(complement)]
step(684,item(predicate(A,B,any,verb,plain,none,quality,inner),C,D,E),F,G,to(direct)) :- is_verb_group(F,A,B,H,C,I,E), is_noun_phrase(G,J,K,L,M,none,N,I,D,O), has(E,takes(n_adjective)), offered(P,opens_gap), 0 < P, P <= C.
step(684,item(predicate(A,B,any,verb,plain,none,quality,inner),C,D,E),F,G,to(direct)) :- is_verb_group(F,A,B,H,C,I,E), is_noun_phrase(G,J,K,L,M,none,N,I,D,O), has(E,takes(n_adjective)), offered(P,comparative), 0 < P, P <= C.
step(684,item(predicate(A,B,any,verb,plain,none,quality,inner),C,D,E),F,G,to(direct)) :- is_verb_group(F,A,B,H,C,I,E), is_noun_phrase(G,J,K,L,M,none,N,I,D,O), has(E,takes(n_adjective)), offered(P,degree(comparative)), 0 < P, P <= C.

% step 685: object(n_predicate_n) [core(verb),object,complement]
step(685,item(part685(A,B,C,D,E,F),G,H,I),J,K,to(direct)) :- is_verb_group(J,A,B,C,G,D,I), is_noun_phrase(K,L,M,N,O,E,P,D,H,F), has(I,takes(n_predicate_n)).

% step 686: object(n_predicate_n) [core(verb),object,complement]
step(686,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(xcomp)) :- is_part685(G,A,B,I,J,C,K,D,L,F), is_noun_phrase(H,M,N,O,P,none,Q,L,E,R), among(M,(common,name,quantity)).
among(common,(common,name,quantity)).
among(name,(common,name,quantity)).
among(quantity,(common,name,quantity)).

% step 687: object(n_predicate_n) [core(verb),object,complement]
step(687,item(part687(A,B,C,D,E),F,G,H),I,J,to(direct)) :- is_verb_group(I,A,B,C,F,D,H), is_noun_phrase(J,K,L,M,N,none,O,D,G,E), has(H,takes(n_predicate_n)).

% step 688: object(n_predicate_n) [core(verb),object,complement]
step(688,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(xcomp)) :- is_part687(G,A,B,I,J,K,D,L,F), is_noun_phrase(H,M,N,O,P,C,Q,L,E,R), C != none, among(M,(common,name,quantity)).
among(common,(common,name,quantity)).
among(name,(common,name,quantity)).
among(quantity,(common,name,quantity)).

% step 689: object(n_predicate_n) [core(verb),omitted(object),complement]
step(689,item(predicate(A,B,any,verb,plain,none,object,inner),C,D,E),F,G,to(xcomp)) :- is_verb_group(F,A,B,H,C,I,E), is_noun_phrase(G,J,K,L,M,none,N,I,D,O), has(E,takes(n_predicate_n)), among(J,(common,name,quantity)).
among(common,(common,name,quantity)).
among(name,(common,name,quantity)).
among(quantity,(common,name,quantity)).

% step 690: object(n_predicate_n) [core(verb),object,omitted(complement)]
step(690,item(predicate(A,B,any,verb,plain,none,state,inner),C,D,E),F,G,to(direct)) :- is_verb_group(F,A,B,H,C,I,E), is_noun_phrase(G,J,K,L,M,none,N,I,D,O), has(E,takes(n_predicate_n)).

% step 691: object(n_place) [core(verb),object,complement]
step(691,item(part691(A,B,C,D,E),F,G,H),I,J,to(direct)) :- is_verb_group(I,A,B,C,F,D,H), is_noun_phrase(J,K,L,M,N,E,O,D,G,P), has(H,takes(n_place)).

% step 692: object(n_place) [core(verb),object,complement]
step(692,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(advmod)) :- is_part691(G,A,B,I,J,C,D,K,F), is_adverb_phrase(H,L,M,K,E,N), has(N,place).

% step 693: object(n_place) [core(verb),omitted(object),complement]
step(693,item(predicate(A,B,any,verb,plain,none,object,inner),C,D,E),F,G,to(advmod)) :- is_verb_group(F,A,B,H,C,I,E), is_adverb_phrase(G,J,K,I,D,L), has(E,takes(n_place)), has(L,place).

% step 694: object(n_place) [core(verb),object,complement]
step(694,item(part694(A,B,C,D,E),F,G,H),I,J,to(direct)) :- is_verb_group(I,A,B,C,F,D,H), is_noun_phrase(J,K,L,M,N,E,O,D,G,P), has(H,takes(n_place)).

% step 695: object(n_place) [core(verb),object,complement]
step(695,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(on_verb)) :- is_part694(G,A,B,I,J,C,D,K,F), is_pn(H,L,nominal,M,none,K,E,N), among(L,(in,on,at,into,onto,under,over)).
among(at,(in,on,at,into,onto,under,over)).
among(in,(in,on,at,into,onto,under,over)).
among(into,(in,on,at,into,onto,under,over)).
among(on,(in,on,at,into,onto,under,over)).
among(onto,(in,on,at,into,onto,under,over)).
among(over,(in,on,at,into,onto,under,over)).
among(under,(in,on,at,into,onto,under,over)).

% step 696: object(n_place) [core(verb),object,complement]
step(696,item(part696(A,B,C,D),E,F,G),H,I,to(direct)) :- is_verb_group(H,A,B,C,E,D,G), is_noun_phrase(I,J,K,L,M,none,N,D,F,O), has(G,takes(n_place)).

% step 697: object(n_place) [core(verb),object,complement]
step(697,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(on_verb)) :- is_part696(G,A,B,I,J,D,K,F), is_pn(H,L,nominal,M,C,K,E,N), C != none, among(L,(in,on,at,into,onto,under,over)).
among(at,(in,on,at,into,onto,under,over)).
among(in,(in,on,at,into,onto,under,over)).
among(into,(in,on,at,into,onto,under,over)).
among(on,(in,on,at,into,onto,under,over)).
among(onto,(in,on,at,into,onto,under,over)).
among(over,(in,on,at,into,onto,under,over)).
among(under,(in,on,at,into,onto,under,over)).

% step 698: object(n_place) [core(verb),omitted(object),complement]
step(698,item(predicate(A,B,any,verb,plain,none,object,inner),C,D,E),F,G,to(on_verb)) :- is_verb_group(F,A,B,H,C,I,E), is_pn(G,J,nominal,K,none,I,D,L), has(E,takes(n_place)), among(J,(in,on,at,into,onto,under,over)).
among(at,(in,on,at,into,onto,under,over)).
among(in,(in,on,at,into,onto,under,over)).
among(into,(in,on,at,into,onto,under,over)).
among(on,(in,on,at,into,onto,under,over)).
among(onto,(in,on,at,into,onto,under,over)).
among(over,(in,on,at,into,onto,under,over)).
among(under,(in,on,at,into,onto,under,over)).

% step 699: object(n_as) [core(verb),object,complement]
step(699,item(part699(A,B,C,D,E),F,G,H),I,J,to(direct)) :- is_verb_group(I,A,B,C,F,D,H), is_noun_phrase(J,K,L,M,N,E,O,D,G,P), has(H,takes(n_as)).

% step 700: object(n_as) [core(verb),object,complement]
step(700,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(compared)) :- is_part699(G,A,B,I,J,C,D,K,F), is_pn(H,as,L,M,none,K,E,N).

% step 701: object(n_as) [core(verb),object,complement]
step(701,item(part701(A,B,C,D),E,F,G),H,I,to(direct)) :- is_verb_group(H,A,B,C,E,D,G), is_noun_phrase(I,J,K,L,M,none,N,D,F,O), has(G,takes(n_as)).

% step 702: object(n_as) [core(verb),object,complement]
step(702,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(compared)) :- is_part701(G,A,B,I,J,D,K,F), is_pn(H,as,L,M,C,K,E,N), C != none.

% step 703: object(n_as) [core(verb),omitted(object),complement]
step(703,item(predicate(A,B,any,verb,plain,none,object,inner),C,D,E),F,G,to(compared)) :- is_verb_group(F,A,B,H,C,I,E), is_pn(G,as,J,K,none,I,D,L), has(E,takes(n_as)).

% step 704: object(it_adjective) [core(verb),anticipator,complement,clause]
step(704,item(part704(A,B,C,D),E,F,G),H,I,to(expl)) :- is_verb_group(H,A,B,C,E,D,G), is_pronoun(I,D,F,J), has(G,takes(n_adjective)), has(J,word(it)).

% step 705: object(it_adjective) [core(verb),anticipator,complement,clause]
step(705,item(part705(A,B,C,D,E),F,G,H),I,J,to(xcomp)) :- is_part704(I,A,B,C,D,F,K,H), is_adjective_phrase(J,L,M,N,E,O,K,G,P).

% step 706: object(it_adjective) [core(verb),anticipator,complement,clause]
step(706,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(clause_object)) :- is_part705(G,A,B,I,J,C,D,K,F), is_that_string(H,L,none,K,E,M).

% step 707: object(it_adjective) [core(verb),anticipator,complement,clause]
step(707,item(part707(A,B,C,D),E,F,G),H,I,to(expl)) :- is_verb_group(H,A,B,C,E,D,G), is_pronoun(I,D,F,J), has(G,takes(n_adjective)), has(J,word(it)).

% step 708: object(it_adjective) [core(verb),anticipator,complement,clause]
step(708,item(part708(A,B,C,D),E,F,G),H,I,to(xcomp)) :- is_part707(H,A,B,C,D,E,J,G), is_adjective_phrase(I,K,L,M,none,N,J,F,O).

% step 709: object(it_adjective) [core(verb),anticipator,complement,clause]
step(709,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(clause_object)) :- is_part708(G,A,B,I,J,D,K,F), is_that_string(H,L,C,K,E,M), C != none.

% step 710: object(it_adjective) [core(verb),anticipator,omitted(complement),clause]
step(710,item(part710(A,B),C,D,E),F,G,to(expl)) :- is_verb_group(F,A,B,H,C,I,E), is_pronoun(G,I,D,J), has(E,takes(n_adjective)), offered(K,opens_gap), 0 < K, K <= C, has(J,word(it)).
step(710,item(part710(A,B),C,D,E),F,G,to(expl)) :- is_verb_group(F,A,B,H,C,I,E), is_pronoun(G,I,D,J), has(E,takes(n_adjective)), offered(K,comparative), 0 < K, K <= C, has(J,word(it)).
step(710,item(part710(A,B),C,D,E),F,G,to(expl)) :- is_verb_group(F,A,B,H,C,I,E), is_pronoun(G,I,D,J), has(E,takes(n_adjective)), offered(K,degree(comparative)), 0 < K, K <= C, has(J,word(it)).

% step 711: object(it_adjective) [core(verb),anticipator,omitted(complement),clause]
step(711,item(predicate(A,B,any,verb,plain,none,quality,inner),C,D,E),F,G,to(clause_object)) :- is_part710(F,A,B,C,H,E), is_that_string(G,I,none,H,D,J).

% step 712: object(it_adjective) [core(verb),anticipator,complement,clause]
step(712,item(part712(A,B,C,D),E,F,G),H,I,to(expl)) :- is_verb_group(H,A,B,C,E,D,G), is_pronoun(I,D,F,J), has(G,takes(n_adjective)), has(J,word(it)).

% step 713: object(it_adjective) [core(verb),anticipator,complement,clause]
step(713,item(part713(A,B,C,D,E),F,G,H),I,J,to(xcomp)) :- is_part712(I,A,B,C,D,F,K,H), is_adjective_phrase(J,L,M,N,E,O,K,G,P).

% step 714: object(it_adjective) [core(verb),anticipator,complement,clause]
step(714,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(clause_object)) :- is_part713(G,A,B,I,J,C,D,K,F), is_infinitive(H,any,L,M,none,K,E,N).

% step 715: object(it_adjective) [core(verb),anticipator,complement,clause]
step(715,item(part715(A,B,C,D),E,F,G),H,I,to(expl)) :- is_verb_group(H,A,B,C,E,D,G), is_pronoun(I,D,F,J), has(G,takes(n_adjective)), has(J,word(it)).

% step 716: object(it_adjective) [core(verb),anticipator,complement,clause]
step(716,item(part716(A,B,C,D),E,F,G),H,I,to(xcomp)) :- is_part715(H,A,B,C,D,E,J,G), is_adjective_phrase(I,K,L,M,none,N,J,F,O).

% step 717: object(it_adjective) [core(verb),anticipator,complement,clause]
step(717,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(clause_object)) :- is_part716(G,A,B,I,J,D,K,F), is_infinitive(H,any,L,M,C,K,E,N), C != none.

% step 718: object(it_adjective) [core(verb),anticipator,omitted(complement),clause]
step(718,item(part718(A,B),C,D,E),F,G,to(expl)) :- is_verb_group(F,A,B,H,C,I,E), is_pronoun(G,I,D,J), has(E,takes(n_adjective)), offered(K,opens_gap), 0 < K, K <= C, has(J,word(it)).
step(718,item(part718(A,B),C,D,E),F,G,to(expl)) :- is_verb_group(F,A,B,H,C,I,E), is_pronoun(G,I,D,J), has(E,takes(n_adjective)), offered(K,comparative), 0 < K, K <= C, has(J,word(it)).
step(718,item(part718(A,B),C,D,E),F,G,to(expl)) :- is_verb_group(F,A,B,H,C,I,E), is_pronoun(G,I,D,J), has(E,takes(n_adjective)), offered(K,degree(comparative)), 0 < K, K <= C, has(J,word(it)).

% step 719: object(it_adjective) [core(verb),anticipator,omitted(complement),clause]
step(719,item(predicate(A,B,any,verb,plain,none,quality,inner),C,D,E),F,G,to(clause_object)) :- is_part718(F,A,B,C,H,E), is_infinitive(G,any,I,J,none,H,D,K).

% step 720: object(it_adjective) [core(verb),anticipator,complement,clause]
step(720,item(part720(A,B,C,D),E,F,G),H,I,to(expl)) :- is_verb_group(H,A,B,C,E,D,G), is_pronoun(I,D,F,J), has(G,takes(n_adjective)), has(J,word(it)).

% step 721: object(it_adjective) [core(verb),anticipator,complement,clause]
step(721,item(part721(A,B,C,D,E),F,G,H),I,J,to(xcomp)) :- is_part720(I,A,B,C,D,F,K,H), is_adjective_phrase(J,L,M,N,E,O,K,G,P).

% step 722: object(it_adjective) [core(verb),anticipator,complement,clause]
step(722,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(clause_object)) :- is_part721(G,A,B,I,J,C,D,K,F), is_for_to(H,none,K,E,L).

% step 723: object(it_adjective) [core(verb),anticipator,complement,clause]
step(723,item(part723(A,B,C,D),E,F,G),H,I,to(expl)) :- is_verb_group(H,A,B,C,E,D,G), is_pronoun(I,D,F,J), has(G,takes(n_adjective)), has(J,word(it)).

% step 724: object(it_adjective) [core(verb),anticipator,complement,clause]
step(724,item(part724(A,B,C,D),E,F,G),H,I,to(xcomp)) :- is_part723(H,A,B,C,D,E,J,G), is_adjective_phrase(I,K,L,M,none,N,J,F,O).

% step 725: object(it_adjective) [core(verb),anticipator,complement,clause]
step(725,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(clause_object)) :- is_part724(G,A,B,I,J,D,K,F), is_for_to(H,C,K,E,L), C != none.

% step 726: object(it_adjective) [core(verb),anticipator,omitted(complement),clause]
step(726,item(part726(A,B),C,D,E),F,G,to(expl)) :- is_verb_group(F,A,B,H,C,I,E), is_pronoun(G,I,D,J), has(E,takes(n_adjective)), offered(K,opens_gap), 0 < K, K <= C, has(J,word(it)).
step(726,item(part726(A,B),C,D,E),F,G,to(expl)) :- is_verb_group(F,A,B,H,C,I,E), is_pronoun(G,I,D,J), has(E,takes(n_adjective)), offered(K,comparative), 0 < K, K <= C, has(J,word(it)).
step(726,item(part726(A,B),C,D,E),F,G,to(expl)) :- is_verb_group(F,A,B,H,C,I,E), is_pronoun(G,I,D,J), has(E,takes(n_adjective)), offered(K,degree(comparative)), 0 < K, K <= C, has(J,word(it)).

% step 727: object(it_adjective) [core(verb),anticipator,omitted(complement),clause]
step(727,item(predicate(A,B,any,verb,plain,none,quality,inner),C,D,E),F,G,to(clause_object)) :- is_part726(F,A,B,C,H,E), is_for_to(G,none,H,D,I).

% step 728: object(it_adjective) [core(verb),complement,clause]
step(728,item(part728(A,B,C,D,E),F,G,H),I,J,to(xcomp)) :- is_verb_group(I,A,B,C,F,D,H), is_adjective_phrase(J,adjective,K,L,E,M,D,G,N), has(H,takes(n_adjective)), spans(N,D,G).

% step 729: object(it_adjective) [core(verb),complement,clause]
step(729,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(clause_object)) :- is_part728(G,A,B,I,J,C,D,K,F), is_that_string(H,L,none,K,E,M).

% step 730: object(it_adjective) [core(verb),complement,clause]
step(730,item(part730(A,B,C,D),E,F,G),H,I,to(xcomp)) :- is_verb_group(H,A,B,C,E,D,G), is_adjective_phrase(I,adjective,J,K,none,L,D,F,M), has(G,takes(n_adjective)), spans(M,D,F).

% step 731: object(it_adjective) [core(verb),complement,clause]
step(731,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(clause_object)) :- is_part730(G,A,B,I,J,D,K,F), is_that_string(H,L,C,K,E,M), C != none.

% step 732: object(it_adjective) [core(verb),omitted(complement),clause]
step(732,item(predicate(A,B,any,verb,plain,none,quality,inner),C,D,E),F,G,to(clause_object)) :- is_verb_group(F,A,B,H,C,I,E), is_that_string(G,J,none,I,D,K), has(E,takes(n_adjective)), offered(L,opens_gap), 0 < L, L <= C.
step(732,item(predicate(A,B,any,verb,plain,none,quality,inner),C,D,E),F,G,to(clause_object)) :- is_verb_group(F,A,B,H,C,I,E), is_that_string(G,J,none,I,D,K), has(E,takes(n_adjective)), offered(L,comparative), 0 < L, L <= C.
step(732,item(predicate(A,B,any,verb,plain,none,quality,inner),C,D,E),F,G,to(clause_object)) :- is_verb_group(F,A,B,H,C,I,E), is_that_string(G,J,none,I,D,K), has(E,takes(n_adjective)), offered(L,degree(comparative)), 0 < L, L <= C.

% step 733: object(it_adjective) [core(verb),complement,clause]
step(733,item(part733(A,B,C,D,E),F,G,H),I,J,to(xcomp)) :- is_verb_group(I,A,B,C,F,D,H), is_adjective_phrase(J,adjective,K,L,E,M,D,G,N), has(H,takes(n_adjective)), spans(N,D,G).

% step 734: object(it_adjective) [core(verb),complement,clause]
step(734,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(clause_object)) :- is_part733(G,A,B,I,J,C,D,K,F), is_wh_string(H,interrogative,L,M,K,E,N).

% step 735: object(it_adjective) [core(verb),omitted(complement),clause]
step(735,item(predicate(A,B,any,verb,plain,none,quality,inner),C,D,E),F,G,to(clause_object)) :- is_verb_group(F,A,B,H,C,I,E), is_wh_string(G,interrogative,J,K,I,D,L), has(E,takes(n_adjective)), offered(M,opens_gap), 0 < M, M <= C.
step(735,item(predicate(A,B,any,verb,plain,none,quality,inner),C,D,E),F,G,to(clause_object)) :- is_verb_group(F,A,B,H,C,I,E), is_wh_string(G,interrogative,J,K,I,D,L), has(E,takes(n_adjective)), offered(M,comparative), 0 < M, M <= C.
step(735,item(predicate(A,B,any,verb,plain,none,quality,inner),C,D,E),F,G,to(clause_object)) :- is_verb_group(F,A,B,H,C,I,E), is_wh_string(G,interrogative,J,K,I,D,L), has(E,takes(n_adjective)), offered(M,degree(comparative)), 0 < M, M <= C.

% step 736: object(n_adjective) [core(verb),complement,object]
step(736,item(part736(A,B,C,D,E),F,G,H),I,J,to(xcomp)) :- is_verb_group(I,A,B,C,F,D,H), is_adjective_phrase(J,adjective,K,L,E,M,D,G,N), has(H,takes(n_adjective)), spans(N,D,G).

% step 737: object(n_adjective) [core(verb),complement,object]
step(737,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(direct)) :- is_part736(G,A,B,I,J,C,D,K,F), is_noun_phrase(H,common,L,article,M,none,N,K,E,O).

% step 738: object(n_adjective) [core(verb),complement,object]
step(738,item(part738(A,B,C,D),E,F,G),H,I,to(xcomp)) :- is_verb_group(H,A,B,C,E,D,G), is_adjective_phrase(I,adjective,J,K,none,L,D,F,M), has(G,takes(n_adjective)), spans(M,D,F).

% step 739: object(n_adjective) [core(verb),complement,object]
step(739,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(direct)) :- is_part738(G,A,B,I,J,D,K,F), is_noun_phrase(H,common,L,article,M,C,N,K,E,O), C != none.

% step 740: object(n_adjective) [core(verb),complement,omitted(object)]
step(740,item(predicate(A,B,any,verb,plain,none,object,inner),C,D,E),F,G,to(xcomp)) :- is_verb_group(F,A,B,H,C,I,E), is_adjective_phrase(G,adjective,J,K,none,L,I,D,M), has(E,takes(n_adjective)), spans(M,I,D).

% step 741: object(n_adjective) [core(verb),omitted(complement),object]
step(741,item(predicate(A,B,any,verb,plain,none,quality,inner),C,D,E),F,G,to(direct)) :- is_verb_group(F,A,B,H,C,I,E), is_noun_phrase(G,common,J,article,K,none,L,I,D,M), has(E,takes(n_adjective)), offered(N,opens_gap), 0 < N, N <= C.
step(741,item(predicate(A,B,any,verb,plain,none,quality,inner),C,D,E),F,G,to(direct)) :- is_verb_group(F,A,B,H,C,I,E), is_noun_phrase(G,common,J,article,K,none,L,I,D,M), has(E,takes(n_adjective)), offered(N,comparative), 0 < N, N <= C.
step(741,item(predicate(A,B,any,verb,plain,none,quality,inner),C,D,E),F,G,to(direct)) :- is_verb_group(F,A,B,H,C,I,E), is_noun_phrase(G,common,J,article,K,none,L,I,D,M), has(E,takes(n_adjective)), offered(N,degree(comparative)), 0 < N, N <= C.

% step 742: object(adjective) [core(verb),complement]
step(742,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(xcomp)) :- is_verb_group(G,A,B,I,D,J,F), is_adjective_phrase(H,K,L,extended,C,M,J,E,N), has(F,takes(n_adjective)), has(N,word(O)), among(O,(sure,certain)).
among(certain,(sure,certain)).
among(sure,(sure,certain)).

% step 743: object(adjective) [core(verb),omitted(complement)]
step(743,item(predicate(A,B,any,verb,plain,none,quality,inner),C,D,E),F,none,none) :- is_verb_group(F,A,B,G,C,D,E), has(E,takes(n_adjective)), offered(H,opens_gap), 0 < H, H <= C.
step(743,item(predicate(A,B,any,verb,plain,none,quality,inner),C,D,E),F,none,none) :- is_verb_group(F,A,B,G,C,D,E), has(E,takes(n_adjective)), offered(H,comparative), 0 < H, H <= C.
step(743,item(predicate(A,B,any,verb,plain,none,quality,inner),C,D,E),F,none,none) :- is_verb_group(F,A,B,G,C,D,E), has(E,takes(n_adjective)), offered(H,degree(comparative)), 0 < H, H <= C.

% step 744: object(ving) [core(verb),complement]
step(744,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(xcomp)) :- is_verb_group(G,A,B,I,D,J,F), is_predicate(H,ing,K,any,L,M,N,C,O,J,E,P), has(F,takes(ving)).

% step 745: object(to_v) [core(verb),complement]
step(745,item(predicate(A,B,C,verb,plain,D,E,inner),F,G,H),I,J,to(complement)) :- is_verb_group(I,A,B,K,F,L,H), is_infinitive(J,C,M,D,E,L,G,N), has(H,takes(to_v)).

% step 746: object(for_to_v) [core(verb),complement]
step(746,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(complement)) :- is_verb_group(G,A,B,I,D,J,F), is_for_to(H,C,J,E,K), has(F,takes(for_to_v)).

% step 747: object(v) [core(verb),complement]
step(747,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(xcomp)) :- is_verb_group(G,A,B,I,D,J,F), is_predicate(H,base,K,any,L,M,N,C,O,J,E,P), has(F,takes(v)).

% step 748: object(n_to_v) [core(verb),object,complement]
step(748,item(part748(A,B,C,D,E,F,G,H),I,J,K),L,M,to(direct)) :- is_verb_group(L,A,B,C,I,D,K), is_noun_phrase(M,E,N,O,F,G,P,D,J,H), has(K,takes(n_to_v)).

% step 749: object(n_to_v) [core(verb),object,complement]
step(749,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(complement)) :- is_part748(G,A,B,I,J,K,L,C,M,D,N,F), is_infinitive(H,O,P,Q,none,N,E,R).

% step 750: object(n_to_v) [core(verb),object,complement]
step(750,item(part750(A,B,C,D,E,F,G),H,I,J),K,L,to(direct)) :- is_verb_group(K,A,B,C,H,D,J), is_noun_phrase(L,E,M,N,F,none,O,D,I,G), has(J,takes(n_to_v)).

% step 751: object(n_to_v) [core(verb),object,complement]
step(751,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(complement)) :- is_part750(G,A,B,I,J,K,L,M,D,N,F), is_infinitive(H,O,P,Q,C,N,E,R), C != none.

% step 752: object(n_to_v) [core(verb),omitted(object),complement]
step(752,item(predicate(A,B,any,verb,plain,none,object,inner),C,D,E),F,G,to(complement)) :- is_verb_group(F,A,B,H,C,I,E), is_infinitive(G,J,K,L,none,I,D,M), has(E,takes(n_to_v)).

% step 753: object(pn_to_v) [core(verb),pn,complement]
step(753,item(part753(A,B,C,D,E,F,G),H,I,J),K,L,to(on_verb)) :- is_verb_group(K,A,B,C,H,D,J), is_pn(L,M,nominal,E,F,D,I,G), has(J,takes(pn_to_v(M))).

% step 754: object(pn_to_v) [core(verb),pn,complement]
step(754,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(complement)) :- is_part753(G,A,B,I,J,K,C,L,D,M,F), is_infinitive(H,any,N,O,none,M,E,P).

% step 755: object(pn_to_v) [core(verb),pn,complement]
step(755,item(part755(A,B,C,D,E,F),G,H,I),J,K,to(on_verb)) :- is_verb_group(J,A,B,C,G,D,I), is_pn(K,L,nominal,E,none,D,H,F), has(I,takes(pn_to_v(L))).

% step 756: object(pn_to_v) [core(verb),pn,complement]
step(756,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(complement)) :- is_part755(G,A,B,I,J,K,L,D,M,F), is_infinitive(H,any,N,O,C,M,E,P), C != none.

% step 757: object(pn_to_v) [core(verb),omitted(pn),complement]
step(757,item(predicate(A,B,any,verb,plain,none,pn(C),inner),D,E,F),G,H,to(complement)) :- is_verb_group(G,A,B,I,D,J,F), is_infinitive(H,any,K,L,none,J,E,M), has(F,takes(pn_to_v(C))), offered(N,opens_gap), 0 < N, N <= D.

% step 758: object(pn_to_v) [core(verb),preposition,complement]
step(758,item(part758(A,B,C,D),E,F,G),H,I,loose(stranded)) :- is_verb_group(H,A,B,C,E,D,G), is_preposition(I,D,F,J), has(G,takes(pn_to_v(K))), has(J,word(K)).

% step 759: object(pn_to_v) [core(verb),preposition,complement]
step(759,item(predicate(A,B,any,verb,plain,none,object,inner),C,D,E),F,G,to(complement)) :- is_part758(F,A,B,H,I,C,J,E), is_infinitive(G,any,K,L,none,J,D,M).

% step 760: object(n_ving) [core(verb),object,complement]
step(760,item(part760(A,B,C,D,E),F,G,H),I,J,to(direct)) :- is_verb_group(I,A,B,C,F,D,H), is_noun_phrase(J,K,L,M,N,E,O,D,G,P), has(H,takes(n_ving)).

% step 761: object(n_ving) [core(verb),object,complement]
step(761,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(complement)) :- is_part760(G,A,B,I,J,C,D,K,F), is_predicate(H,ing,L,M,N,O,P,none,Q,K,E,R).

% step 762: object(n_ving) [core(verb),object,complement]
step(762,item(part762(A,B,C,D),E,F,G),H,I,to(direct)) :- is_verb_group(H,A,B,C,E,D,G), is_noun_phrase(I,J,K,L,M,none,N,D,F,O), has(G,takes(n_ving)).

% step 763: object(n_ving) [core(verb),object,complement]
step(763,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(complement)) :- is_part762(G,A,B,I,J,D,K,F), is_predicate(H,ing,L,M,N,O,P,C,Q,K,E,R), C != none.

% step 764: object(n_ving) [core(verb),omitted(object),complement]
step(764,item(predicate(A,B,any,verb,plain,none,object,inner),C,D,E),F,G,to(complement)) :- is_verb_group(F,A,B,H,C,I,E), is_predicate(G,ing,J,K,L,M,N,none,O,I,D,P), has(E,takes(n_ving)).

% step 765: object(n_v) [core(verb),object,complement]
step(765,item(part765(A,B,C,D,E,F,G),H,I,J),K,L,to(direct)) :- is_verb_group(K,A,B,C,H,D,J), is_noun_phrase(L,E,M,N,O,F,P,D,I,G), has(J,takes(n_v)).

% step 766: object(n_v) [core(verb),object,complement]
step(766,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(complement)) :- is_part765(G,A,B,I,J,K,C,L,D,M,F), is_predicate(H,base,N,O,P,Q,R,none,S,M,E,T).

% step 767: object(n_v) [core(verb),object,complement]
step(767,item(part767(A,B,C,D,E,F),G,H,I),J,K,to(direct)) :- is_verb_group(J,A,B,C,G,D,I), is_noun_phrase(K,E,L,M,N,none,O,D,H,F), has(I,takes(n_v)).

% step 768: object(n_v) [core(verb),object,complement]
step(768,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(complement)) :- is_part767(G,A,B,I,J,K,L,D,M,F), is_predicate(H,base,N,O,P,Q,R,C,S,M,E,T), C != none.

% step 769: object(n_v) [core(verb),omitted(object),complement]
step(769,item(predicate(A,B,any,verb,plain,none,object,inner),C,D,E),F,G,to(complement)) :- is_verb_group(F,A,B,H,C,I,E), is_predicate(G,base,J,K,L,M,N,none,O,I,D,P), has(E,takes(n_v)).

% step 770: object(n_ven) [core(verb),object,complement]
step(770,item(part770(A,B,C,D,E),F,G,H),I,J,to(direct)) :- is_verb_group(I,A,B,C,F,D,H), is_noun_phrase(J,K,L,M,N,E,O,D,G,P), has(H,takes(n_ven)).

% step 771: object(n_ven) [core(verb),object,complement]
step(771,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(complement)) :- is_part770(G,A,B,I,J,C,D,K,F), is_predicate(H,passive,L,M,N,O,P,none,Q,K,E,R).

% step 772: object(n_ven) [core(verb),object,complement]
step(772,item(part772(A,B,C,D),E,F,G),H,I,to(direct)) :- is_verb_group(H,A,B,C,E,D,G), is_noun_phrase(I,J,K,L,M,none,N,D,F,O), has(G,takes(n_ven)).

% step 773: object(n_ven) [core(verb),object,complement]
step(773,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(complement)) :- is_part772(G,A,B,I,J,D,K,F), is_predicate(H,passive,L,M,N,O,P,C,Q,K,E,R), C != none.

% step 774: object(n_ven) [core(verb),omitted(object),complement]
step(774,item(predicate(A,B,any,verb,plain,none,object,inner),C,D,E),F,G,to(complement)) :- is_verb_group(F,A,B,H,C,I,E), is_predicate(G,passive,J,K,L,M,N,none,O,I,D,P), has(E,takes(n_ven)).

% step 775: object(that) [core(verb),complement]
step(775,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(clause_object)) :- is_verb_group(G,A,B,I,D,J,F), is_that_string(H,K,C,J,E,L), has(F,takes(that)).

% step 776: object(that) [core(verb),omitted(complement)]
step(776,item(predicate(A,B,any,verb,plain,none,clause,inner),C,D,E),F,none,none) :- is_verb_group(F,A,B,G,C,D,E), has(E,takes(that)).

% step 777: object(bare_that) [core(verb),complement]
step(777,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(clause_object)) :- is_verb_group(G,A,B,I,D,J,F), is_center(H,assertion,K,C,L,J,E,M), has(F,takes(bare_that)).

% step 778: object(subjunctive) [core(verb),complement]
step(778,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(clause_object)) :- is_verb_group(G,A,B,I,D,J,F), is_center(H,subjunctive,K,C,L,J,E,M), has(F,takes(subjunctive)).

% step 779: object(wh) [core(verb),complement]
step(779,item(predicate(A,B,any,verb,plain,none,none,inner),C,D,E),F,G,to(wh_object)) :- is_verb_group(F,A,B,H,C,I,E), is_wh_string(G,interrogative,J,K,I,D,L), has(E,takes(wh)).

% step 780: object(pn_that) [core(verb),pn,complement]
step(780,item(part780(A,B,C,D,E),F,G,H),I,J,to(on_verb)) :- is_verb_group(I,A,B,C,F,D,H), is_pn(J,K,nominal,L,E,D,G,M), has(H,takes(pn_that(K))).

% step 781: object(pn_that) [core(verb),pn,complement]
step(781,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(clause_object)) :- is_part780(G,A,B,I,J,C,D,K,F), is_that_string(H,L,none,K,E,M).

% step 782: object(pn_that) [core(verb),pn,complement]
step(782,item(part782(A,B,C,D),E,F,G),H,I,to(on_verb)) :- is_verb_group(H,A,B,C,E,D,G), is_pn(I,J,nominal,K,none,D,F,L), has(G,takes(pn_that(J))).

% step 783: object(pn_that) [core(verb),pn,complement]
step(783,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(clause_object)) :- is_part782(G,A,B,I,J,D,K,F), is_that_string(H,L,C,K,E,M), C != none.

% step 784: object(pn_that) [core(verb),omitted(pn),complement]
step(784,item(predicate(A,B,any,verb,plain,none,pn(C),inner),D,E,F),G,H,to(clause_object)) :- is_verb_group(G,A,B,I,D,J,F), is_that_string(H,K,none,J,E,L), has(F,takes(pn_that(C))), offered(M,opens_gap), 0 < M, M <= D.

% step 785: object(pn_that) [core(verb),pn,omitted(complement)]
step(785,item(predicate(A,B,any,verb,plain,none,clause,inner),C,D,E),F,G,to(on_verb)) :- is_verb_group(F,A,B,H,C,I,E), is_pn(G,J,nominal,K,none,I,D,L), has(E,takes(pn_that(J))).

% step 786: object(pn_that) [core(verb),preposition,complement]
step(786,item(part786(A,B,C,D),E,F,G),H,I,loose(stranded)) :- is_verb_group(H,A,B,C,E,D,G), is_preposition(I,D,F,J), has(G,takes(pn_that(K))), has(J,word(K)).

% step 787: object(pn_that) [core(verb),preposition,complement]
step(787,item(predicate(A,B,any,verb,plain,none,object,inner),C,D,E),F,G,to(clause_object)) :- is_part786(F,A,B,H,I,C,J,E), is_that_string(G,K,none,J,D,L).

% step 788: object(pn_that) [core(verb),pn,complement]
step(788,item(part788(A,B,C,D,E),F,G,H),I,J,to(on_verb)) :- is_verb_group(I,A,B,C,F,D,H), is_pn(J,K,L,M,E,D,G,N), has(H,takes(n)), has(N,word(O)), among(O,(account,consideration,mind)), among(K,(in,into)), #false : offered(P,definite), D < P, P <= G.
among(account,(account,consideration,mind)).
among(consideration,(account,consideration,mind)).
among(in,(in,into)).
among(into,(in,into)).
among(mind,(account,consideration,mind)).

% step 789: object(pn_that) [core(verb),pn,complement]
step(789,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(clause_object)) :- is_part788(G,A,B,I,J,C,D,K,F), is_that_string(H,L,none,K,E,M).

% step 790: object(pn_that) [core(verb),pn,complement]
step(790,item(part790(A,B,C,D),E,F,G),H,I,to(on_verb)) :- is_verb_group(H,A,B,C,E,D,G), is_pn(I,J,K,L,none,D,F,M), has(G,takes(n)), has(M,word(N)), among(N,(account,consideration,mind)), among(J,(in,into)), #false : offered(O,definite), D < O, O <= F.
among(account,(account,consideration,mind)).
among(consideration,(account,consideration,mind)).
among(in,(in,into)).
among(into,(in,into)).
among(mind,(account,consideration,mind)).

% step 791: object(pn_that) [core(verb),pn,complement]
step(791,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(clause_object)) :- is_part790(G,A,B,I,J,D,K,F), is_that_string(H,L,C,K,E,M), C != none.

% step 792: object(pn_that) [core(verb),pn,omitted(complement)]
step(792,item(predicate(A,B,any,verb,plain,none,clause,inner),C,D,E),F,G,to(on_verb)) :- is_verb_group(F,A,B,H,C,I,E), is_pn(G,J,K,L,none,I,D,M), has(E,takes(n)), has(M,word(N)), among(N,(account,consideration,mind)), among(J,(in,into)), #false : offered(O,definite), I < O, O <= D.
among(account,(account,consideration,mind)).
among(consideration,(account,consideration,mind)).
among(in,(in,into)).
among(into,(in,into)).
among(mind,(account,consideration,mind)).

% step 793: object(answer) [core(verb),complement]
step(793,item(predicate(A,B,any,verb,plain,none,none,inner),C,D,E),F,G,to(bare_object)) :- is_verb_group(F,A,B,H,C,I,E), is_interjection(G,I,D,J), has(E,takes(quote)).

% step 794: object(denial) [core(verb),negation]
step(794,item(predicate(A,B,any,verb,plain,none,none,inner),C,D,E),F,G,to(advmod)) :- is_verb_group(F,A,B,H,C,I,E), is_negation(G,I,D,J), has(E,takes(bare_that)), not has(J,contracted), boundary(D,pause), offered(K,first_person), 0 < K, K <= I.

% step 795: object(n_that) [core(verb),object,complement]
step(795,item(part795(A,B,C,D,E),F,G,H),I,J,to(indirect)) :- is_verb_group(I,A,B,C,F,D,H), is_noun_phrase(J,K,L,M,N,E,O,D,G,P), has(H,takes(n_that)).

% step 796: object(n_that) [core(verb),object,complement]
step(796,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(clause_object)) :- is_part795(G,A,B,I,J,C,D,K,F), is_that_string(H,L,none,K,E,M).

% step 797: object(n_that) [core(verb),object,complement]
step(797,item(part797(A,B,C,D),E,F,G),H,I,to(indirect)) :- is_verb_group(H,A,B,C,E,D,G), is_noun_phrase(I,J,K,L,M,none,N,D,F,O), has(G,takes(n_that)).

% step 798: object(n_that) [core(verb),object,complement]
step(798,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(clause_object)) :- is_part797(G,A,B,I,J,D,K,F), is_that_string(H,L,C,K,E,M), C != none.

% step 799: object(n_that) [core(verb),omitted(object),complement]
step(799,item(predicate(A,B,any,verb,plain,none,object,inner),C,D,E),F,G,to(clause_object)) :- is_verb_group(F,A,B,H,C,I,E), is_that_string(G,J,none,I,D,K), has(E,takes(n_that)).

% step 800: object(n_that) [core(verb),object,omitted(complement)]
step(800,item(predicate(A,B,any,verb,plain,none,clause,inner),C,D,E),F,G,to(indirect)) :- is_verb_group(F,A,B,H,C,I,E), is_noun_phrase(G,J,K,L,M,none,N,I,D,O), has(E,takes(n_that)).

% step 801: object(n_that) [core(verb),object,adverb_phrase,complement]
step(801,item(part801(A,B,C,D,E),F,G,H),I,J,to(indirect)) :- is_verb_group(I,A,B,C,F,D,H), is_noun_phrase(J,K,L,M,N,E,O,D,G,P), has(H,takes(n_that)).

% step 802: object(n_that) [core(verb),object,adverb_phrase,complement]
step(802,item(part802(A,B,C,D,E),F,G,H),I,J,to(advmod)) :- is_part801(I,A,B,C,D,E,F,K,H), is_adverb_phrase(J,L,M,K,G,N).

% step 803: object(n_that) [core(verb),object,adverb_phrase,complement]
step(803,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(clause_object)) :- is_part802(G,A,B,I,J,C,D,K,F), is_that_string(H,L,none,K,E,M).

% step 804: object(n_that) [core(verb),object,adverb_phrase,complement]
step(804,item(part804(A,B,C,D),E,F,G),H,I,to(indirect)) :- is_verb_group(H,A,B,C,E,D,G), is_noun_phrase(I,J,K,L,M,none,N,D,F,O), has(G,takes(n_that)).

% step 805: object(n_that) [core(verb),object,adverb_phrase,complement]
step(805,item(part805(A,B,C,D),E,F,G),H,I,to(advmod)) :- is_part804(H,A,B,C,D,E,J,G), is_adverb_phrase(I,K,L,J,F,M).

% step 806: object(n_that) [core(verb),object,adverb_phrase,complement]
step(806,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(clause_object)) :- is_part805(G,A,B,I,J,D,K,F), is_that_string(H,L,C,K,E,M), C != none.

% step 807: object(n_that) [core(verb),omitted(object),adverb_phrase,complement]
step(807,item(part807(A,B,C,D),E,F,G),H,I,to(advmod)) :- is_verb_group(H,A,B,C,E,D,G), is_adverb_phrase(I,J,K,D,F,L), has(G,takes(n_that)).

% step 808: object(n_that) [core(verb),omitted(object),adverb_phrase,complement]
step(808,item(predicate(A,B,any,verb,plain,none,object,inner),C,D,E),F,G,to(clause_object)) :- is_part807(F,A,B,H,I,C,J,E), is_that_string(G,K,none,J,D,L).

% step 809: object(n_that) [core(verb),object,adverb_phrase,omitted(complement)]
step(809,item(part809(A,B,C,D),E,F,G),H,I,to(indirect)) :- is_verb_group(H,A,B,C,E,D,G), is_noun_phrase(I,J,K,L,M,none,N,D,F,O), has(G,takes(n_that)).

% step 810: object(n_that) [core(verb),object,adverb_phrase,omitted(complement)]
step(810,item(predicate(A,B,any,verb,plain,none,clause,inner),C,D,E),F,G,to(advmod)) :- is_part809(F,A,B,H,I,C,J,E), is_adverb_phrase(G,K,L,J,D,M).

% step 811: object(n_bare_that) [core(verb),object,complement]
step(811,item(part811(A,B,C,D,E),F,G,H),I,J,to(indirect)) :- is_verb_group(I,A,B,C,F,D,H), is_noun_phrase(J,K,L,M,N,E,O,D,G,P), has(H,takes(n_that)).

% step 812: object(n_bare_that) [core(verb),object,complement]
step(812,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(clause_object)) :- is_part811(G,A,B,I,J,C,D,K,F), is_center(H,assertion,L,none,M,K,E,N).

% step 813: object(n_bare_that) [core(verb),object,complement]
step(813,item(part813(A,B,C,D),E,F,G),H,I,to(indirect)) :- is_verb_group(H,A,B,C,E,D,G), is_noun_phrase(I,J,K,L,M,none,N,D,F,O), has(G,takes(n_that)).

% step 814: object(n_bare_that) [core(verb),object,complement]
step(814,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(clause_object)) :- is_part813(G,A,B,I,J,D,K,F), is_center(H,assertion,L,C,M,K,E,N), C != none.

% step 815: object(n_bare_that) [core(verb),omitted(object),complement]
step(815,item(predicate(A,B,any,verb,plain,none,object,inner),C,D,E),F,G,to(clause_object)) :- is_verb_group(F,A,B,H,C,I,E), is_center(G,assertion,J,none,K,I,D,L), has(E,takes(n_that)).

% step 816: object(n_wh) [core(verb),object,complement]
step(816,item(part816(A,B,C,D,E),F,G,H),I,J,to(indirect)) :- is_verb_group(I,A,B,C,F,D,H), is_noun_phrase(J,K,L,M,N,E,O,D,G,P), has(H,takes(n_wh)).

% step 817: object(n_wh) [core(verb),object,complement]
step(817,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(wh_object)) :- is_part816(G,A,B,I,J,C,D,K,F), is_wh_string(H,interrogative,L,M,K,E,N).

% step 818: object(n_wh) [core(verb),omitted(object),complement]
step(818,item(predicate(A,B,any,verb,plain,none,object,inner),C,D,E),F,G,to(wh_object)) :- is_verb_group(F,A,B,H,C,I,E), is_wh_string(G,interrogative,J,K,I,D,L), has(E,takes(n_wh)).

% step 819: object(quote) [core(verb),quotation]
step(819,item(predicate(A,B,any,verb,plain,none,none,inner),C,D,E),F,G,to(clause_object)) :- is_verb_group(F,A,B,H,C,I,E), is_passage(G,J,I,D,K), has(E,takes(quote)), boundary(I,pause), boundary(I,comma).

% step 820: object(quote) [core(verb),colon,quotation]
step(820,item(part820(A,B),C,D,E),F,G,loose(punct)) :- is_verb_group(F,A,B,H,C,I,E), is_colon(G,I,D,J), has(E,takes(quote)), boundary(D,pause).

% step 821: object(quote) [core(verb),colon,quotation]
step(821,item(predicate(A,B,any,verb,plain,none,none,inner),C,D,E),F,G,to(clause_object)) :- is_part820(F,A,B,C,H,E), is_passage(G,I,H,D,J).

% step 822: object(quote) [core(verb),quotation]
step(822,item(predicate(A,B,any,verb,plain,none,none,inner),C,D,E),F,G,to(clause_object)) :- is_verb_group(F,A,B,H,C,I,E), is_passage(G,yes,I,D,J), has(E,takes(quote)), boundary(I,quote), offered(K,pause), I < K, K <= D.

% step 823: object(n_quote) [core(verb),object,quotation]
step(823,item(part823(A,B,C),D,E,F),G,H,to(indirect)) :- is_verb_group(G,A,B,I,D,J,F), is_noun_phrase(H,K,L,M,N,C,O,J,E,P), has(F,takes(n_that)), boundary(E,comma).

% step 824: object(n_quote) [core(verb),object,quotation]
step(824,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(clause_object)) :- is_part823(G,A,B,C,D,I,F), is_passage(H,yes,I,E,J).

% step 825: object(n_quote) [core(verb),omitted(object),quotation]
step(825,item(predicate(A,B,any,verb,plain,none,object,inner),C,D,E),F,G,to(clause_object)) :- is_verb_group(F,A,B,H,C,I,E), is_passage(G,yes,I,D,J), has(E,takes(n_that)), boundary(I,comma).

% step 826: object(n_quote) [core(verb),object,colon,quotation]
step(826,item(part826(A,B,C),D,E,F),G,H,to(indirect)) :- is_verb_group(G,A,B,I,D,J,F), is_noun_phrase(H,K,L,M,N,C,O,J,E,P), has(F,takes(n_that)).

% step 827: object(n_quote) [core(verb),object,colon,quotation]
step(827,item(part827(A,B,C),D,E,F),G,H,loose(punct)) :- is_part826(G,A,B,C,D,I,F), is_colon(H,I,E,J).

% step 828: object(n_quote) [core(verb),object,colon,quotation]
step(828,item(predicate(A,B,any,verb,plain,none,C,inner),D,E,F),G,H,to(clause_object)) :- is_part827(G,A,B,C,D,I,F), is_passage(H,yes,I,E,J).

% step 829: object(n_quote) [core(verb),omitted(object),colon,quotation]
step(829,item(part829(A,B),C,D,E),F,G,loose(punct)) :- is_verb_group(F,A,B,H,C,I,E), is_colon(G,I,D,J), has(E,takes(n_that)).

% step 830: object(n_quote) [core(verb),omitted(object),colon,quotation]
step(830,item(predicate(A,B,any,verb,plain,none,object,inner),C,D,E),F,G,to(clause_object)) :- is_part829(F,A,B,C,H,E), is_passage(G,yes,H,D,I).

% step 831: passive(n) [core(verb)]
step(831,item(predicate(passive,A,any,verb,plain,none,none,inner),B,C,D),E,none,none) :- is_verb_group(E,en,A,F,B,C,D).

% step 832: passive(plural_n) [core(verb)]
step(832,item(predicate(passive,A,any,verb,plain,none,none,inner),B,C,D),E,none,none) :- is_verb_group(E,en,A,F,B,C,D), has(D,takes(plural_n)).

% step 833: passive(n_n) [core(verb),object]
step(833,item(predicate(passive,A,any,verb,plain,none,B,inner),C,D,E),F,G,to(obj)) :- is_verb_group(F,en,A,H,C,I,E), is_noun_phrase(G,J,K,L,M,B,N,I,D,O), has(E,takes(n_n)).

% step 834: passive(n_n) [core(verb),omitted(object)]
step(834,item(predicate(passive,A,any,verb,plain,none,object,inner),B,C,D),E,none,none) :- is_verb_group(E,en,A,F,B,C,D), has(D,takes(n_n)).

% step 835: passive(pn) [core(verb),preposition]
step(835,item(predicate(passive,A,any,verb,plain,none,none,inner),B,C,D),E,F,loose(stranded)) :- is_verb_group(E,en,A,G,B,H,D), is_preposition(F,H,C,I), has(D,takes(pn(J))), has(I,word(J)).

% step 836: passive(n_pn) [core(verb),pn]
step(836,item(predicate(passive,A,any,verb,plain,none,B,inner),C,D,E),F,G,to(on_verb)) :- is_verb_group(F,en,A,H,C,I,E), is_pn(G,J,nominal,K,B,I,D,L), has(E,takes(n_pn(J))).

% step 837: passive(n_pn) [core(verb),omitted(pn)]
step(837,item(predicate(passive,A,any,verb,plain,none,pn(B),inner),C,D,E),F,none,none) :- is_verb_group(F,en,A,G,C,D,E), has(E,takes(n_pn(B))), offered(H,opens_gap), 0 < H, H <= C.

% step 838: passive(n_pn) [core(verb),preposition]
step(838,item(predicate(passive,A,any,verb,plain,none,object,inner),B,C,D),E,F,loose(stranded)) :- is_verb_group(E,en,A,G,B,H,D), is_preposition(F,H,C,I), has(D,takes(n_pn(J))), has(I,word(J)).

% step 839: passive(n_p_ving) [core(verb),complement]
step(839,item(predicate(passive,A,any,verb,plain,none,B,inner),C,D,E),F,G,to(clause_on_verb)) :- is_verb_group(F,en,A,H,C,I,E), is_pn(G,J,verbal,K,B,I,D,L), has(E,takes(n_p_ving(J))).

% step 840: passive(n_particle) [core(verb),particle]
step(840,item(predicate(passive,A,any,verb,plain,none,none,inner),B,C,D),E,F,to(particle)) :- is_verb_group(E,en,A,G,B,H,D), is_particle(F,H,C,I).

% step 841: passive(n_adjective) [core(verb),complement]
step(841,item(predicate(passive,A,any,verb,plain,none,B,inner),C,D,E),F,G,to(xcomp)) :- is_verb_group(F,en,A,H,C,I,E), is_adjective_phrase(G,J,K,L,B,M,I,D,N), has(E,takes(n_adjective)), J != participle.

% step 842: passive(n_adjective) [core(verb),omitted(complement)]
step(842,item(predicate(passive,A,any,verb,plain,none,quality,inner),B,C,D),E,none,none) :- is_verb_group(E,en,A,F,B,C,D), has(D,takes(n_adjective)), offered(G,opens_gap), 0 < G, G <= B.
step(842,item(predicate(passive,A,any,verb,plain,none,quality,inner),B,C,D),E,none,none) :- is_verb_group(E,en,A,F,B,C,D), has(D,takes(n_adjective)), offered(G,comparative), 0 < G, G <= B.
step(842,item(predicate(passive,A,any,verb,plain,none,quality,inner),B,C,D),E,none,none) :- is_verb_group(E,en,A,F,B,C,D), has(D,takes(n_adjective)), offered(G,degree(comparative)), 0 < G, G <= B.

% step 843: passive(n_predicate_n) [core(verb),complement]
step(843,item(predicate(passive,A,any,verb,plain,none,B,inner),C,D,E),F,G,to(xcomp)) :- is_verb_group(F,en,A,H,C,I,E), is_noun_phrase(G,J,K,L,M,B,N,I,D,O), has(E,takes(n_predicate_n)), among(J,(common,name,quantity)).
among(common,(common,name,quantity)).
among(name,(common,name,quantity)).
among(quantity,(common,name,quantity)).

% step 844: passive(n_predicate_n) [core(verb),omitted(complement)]
step(844,item(predicate(passive,A,any,verb,plain,none,state,inner),B,C,D),E,none,none) :- is_verb_group(E,en,A,F,B,C,D), has(D,takes(n_predicate_n)).

% step 845: passive(n_place) [core(verb),complement]
step(845,item(predicate(passive,A,any,verb,plain,none,none,inner),B,C,D),E,F,to(advmod)) :- is_verb_group(E,en,A,G,B,H,D), is_adverb_phrase(F,I,J,H,C,K), has(D,takes(n_place)), has(K,place).

% step 846: passive(n_place) [core(verb),complement]
step(846,item(predicate(passive,A,any,verb,plain,none,B,inner),C,D,E),F,G,to(on_verb)) :- is_verb_group(F,en,A,H,C,I,E), is_pn(G,J,nominal,K,B,I,D,L), has(E,takes(n_place)), among(J,(in,on,at,into,onto,under,over)).
among(at,(in,on,at,into,onto,under,over)).
among(in,(in,on,at,into,onto,under,over)).
among(into,(in,on,at,into,onto,under,over)).
among(on,(in,on,at,into,onto,under,over)).
among(onto,(in,on,at,into,onto,under,over)).
among(over,(in,on,at,into,onto,under,over)).
among(under,(in,on,at,into,onto,under,over)).

% step 847: passive(n_as) [core(verb),complement]
step(847,item(predicate(passive,A,any,verb,plain,none,B,inner),C,D,E),F,G,to(compared)) :- is_verb_group(F,en,A,H,C,I,E), is_pn(G,as,J,K,B,I,D,L), has(E,takes(n_as)).

% step 848: passive(n_to_v) [core(verb),complement]
step(848,item(predicate(passive,A,B,verb,plain,C,D,inner),E,F,G),H,I,to(complement)) :- is_verb_group(H,en,A,J,E,K,G), is_infinitive(I,B,L,C,D,K,F,M), has(G,takes(n_to_v)).

% step 849: passive(n_ving) [core(verb),complement]
step(849,item(predicate(passive,A,any,verb,plain,none,B,inner),C,D,E),F,G,to(complement)) :- is_verb_group(F,en,A,H,C,I,E), is_predicate(G,ing,J,K,L,M,N,B,O,I,D,P), has(E,takes(n_ving)).

% step 850: passive(n_v) [core(verb),complement]
step(850,item(predicate(passive,A,any,verb,plain,none,B,inner),C,D,E),F,G,to(complement)) :- is_verb_group(F,en,A,H,C,I,E), is_infinitive(G,J,K,L,B,I,D,M), has(E,takes(n_v)).

% step 851: passive(that) [core(verb),complement]
step(851,item(predicate(passive,A,it,verb,plain,none,B,inner),C,D,E),F,G,to(clause_object)) :- is_verb_group(F,en,A,H,C,I,E), is_that_string(G,J,B,I,D,K), has(E,takes(that)).

% step 852: passive(that) [core(verb),omitted(complement)]
step(852,item(predicate(passive,A,it,verb,plain,none,clause,inner),B,C,D),E,none,none) :- is_verb_group(E,en,A,F,B,C,D), has(D,takes(that)).

% step 853: passive(bare_that) [core(verb),complement]
step(853,item(predicate(passive,A,it,verb,plain,none,B,inner),C,D,E),F,G,to(clause_object)) :- is_verb_group(F,en,A,H,C,I,E), is_center(G,assertion,J,B,K,I,D,L), has(E,takes(bare_that)).

% step 854: passive(wh) [core(verb),complement]
step(854,item(predicate(passive,A,it,verb,plain,none,none,inner),B,C,D),E,F,to(wh_object)) :- is_verb_group(E,en,A,G,B,H,D), is_wh_string(F,interrogative,I,J,H,C,K), has(D,takes(wh)).

% step 855: passive(pn_that) [core(verb),pn,complement]
step(855,item(part855(A,B,C,D),E,F,G),H,I,to(on_verb)) :- is_verb_group(H,en,A,B,E,C,G), is_pn(I,J,nominal,K,D,C,F,L), has(G,takes(pn_that(J))).

% step 856: passive(pn_that) [core(verb),pn,complement]
step(856,item(predicate(passive,A,it,verb,plain,none,B,inner),C,D,E),F,G,to(clause_object)) :- is_part855(F,A,H,I,B,C,J,E), is_that_string(G,K,none,J,D,L).

% step 857: passive(pn_that) [core(verb),pn,complement]
step(857,item(part857(A,B,C),D,E,F),G,H,to(on_verb)) :- is_verb_group(G,en,A,B,D,C,F), is_pn(H,I,nominal,J,none,C,E,K), has(F,takes(pn_that(I))).

% step 858: passive(pn_that) [core(verb),pn,complement]
step(858,item(predicate(passive,A,it,verb,plain,none,B,inner),C,D,E),F,G,to(clause_object)) :- is_part857(F,A,H,I,C,J,E), is_that_string(G,K,B,J,D,L), B != none.

% step 859: passive(pn_that) [core(verb),omitted(pn),complement]
step(859,item(predicate(passive,A,it,verb,plain,none,pn(B),inner),C,D,E),F,G,to(clause_object)) :- is_verb_group(F,en,A,H,C,I,E), is_that_string(G,J,none,I,D,K), has(E,takes(pn_that(B))), offered(L,opens_gap), 0 < L, L <= C.

% step 860: passive(pn_that) [core(verb),pn,omitted(complement)]
step(860,item(predicate(passive,A,it,verb,plain,none,clause,inner),B,C,D),E,F,to(on_verb)) :- is_verb_group(E,en,A,G,B,H,D), is_pn(F,I,nominal,J,none,H,C,K), has(D,takes(pn_that(I))).

% step 861: passive(pn_that) [core(verb),preposition,complement]
step(861,item(part861(A,B,C),D,E,F),G,H,loose(stranded)) :- is_verb_group(G,en,A,B,D,C,F), is_preposition(H,C,E,I), has(F,takes(pn_that(J))), has(I,word(J)).

% step 862: passive(pn_that) [core(verb),preposition,complement]
step(862,item(predicate(passive,A,it,verb,plain,none,object,inner),B,C,D),E,F,to(clause_object)) :- is_part861(E,A,G,H,B,I,D), is_that_string(F,J,none,I,C,K).

% step 863: passive(pn_that) [core(verb),pn,complement]
step(863,item(part863(A,B,C,D),E,F,G),H,I,to(on_verb)) :- is_verb_group(H,en,A,B,E,C,G), is_pn(I,J,K,L,D,C,F,M), has(G,takes(n)), has(M,word(N)), among(N,(account,consideration,mind)), among(J,(in,into)), #false : offered(O,definite), C < O, O <= F.
among(account,(account,consideration,mind)).
among(consideration,(account,consideration,mind)).
among(in,(in,into)).
among(into,(in,into)).
among(mind,(account,consideration,mind)).

% step 864: passive(pn_that) [core(verb),pn,complement]
step(864,item(predicate(passive,A,it,verb,plain,none,B,inner),C,D,E),F,G,to(clause_object)) :- is_part863(F,A,H,I,B,C,J,E), is_that_string(G,K,none,J,D,L).

% step 865: passive(pn_that) [core(verb),pn,complement]
step(865,item(part865(A,B,C),D,E,F),G,H,to(on_verb)) :- is_verb_group(G,en,A,B,D,C,F), is_pn(H,I,J,K,none,C,E,L), has(F,takes(n)), has(L,word(M)), among(M,(account,consideration,mind)), among(I,(in,into)), #false : offered(N,definite), C < N, N <= E.
among(account,(account,consideration,mind)).
among(consideration,(account,consideration,mind)).
among(in,(in,into)).
among(into,(in,into)).
among(mind,(account,consideration,mind)).

% step 866: passive(pn_that) [core(verb),pn,complement]
step(866,item(predicate(passive,A,it,verb,plain,none,B,inner),C,D,E),F,G,to(clause_object)) :- is_part865(F,A,H,I,C,J,E), is_that_string(G,K,B,J,D,L), B != none.

% step 867: passive(pn_that) [core(verb),pn,omitted(complement)]
step(867,item(predicate(passive,A,it,verb,plain,none,clause,inner),B,C,D),E,F,to(on_verb)) :- is_verb_group(E,en,A,G,B,H,D), is_pn(F,I,J,K,none,H,C,L), has(D,takes(n)), has(L,word(M)), among(M,(account,consideration,mind)), among(I,(in,into)), #false : offered(N,definite), H < N, N <= C.
among(account,(account,consideration,mind)).
among(consideration,(account,consideration,mind)).
among(in,(in,into)).
among(into,(in,into)).
among(mind,(account,consideration,mind)).

% step 868: passive(n_that) [core(verb),complement]
step(868,item(predicate(passive,A,any,verb,plain,none,B,inner),C,D,E),F,G,to(clause_object)) :- is_verb_group(F,en,A,H,C,I,E), is_that_string(G,J,B,I,D,K), has(E,takes(n_that)).

% step 869: passive(n_that) [core(verb),omitted(complement)]
step(869,item(predicate(passive,A,any,verb,plain,none,clause,inner),B,C,D),E,none,none) :- is_verb_group(E,en,A,F,B,C,D), has(D,takes(n_that)).

% step 870: passive(n_that) [core(verb),adverb_phrase,complement]
step(870,item(part870(A,B,C),D,E,F),G,H,to(advmod)) :- is_verb_group(G,en,A,B,D,C,F), is_adverb_phrase(H,I,J,C,E,K), has(F,takes(n_that)).

% step 871: passive(n_that) [core(verb),adverb_phrase,complement]
step(871,item(predicate(passive,A,any,verb,plain,none,B,inner),C,D,E),F,G,to(clause_object)) :- is_part870(F,A,H,I,C,J,E), is_that_string(G,K,B,J,D,L).

% step 872: passive(n_that) [core(verb),adverb_phrase,omitted(complement)]
step(872,item(predicate(passive,A,any,verb,plain,none,clause,inner),B,C,D),E,F,to(advmod)) :- is_verb_group(E,en,A,G,B,H,D), is_adverb_phrase(F,I,J,H,C,K), has(D,takes(n_that)).

% step 873: passive(n_bare_that) [core(verb),complement]
step(873,item(predicate(passive,A,any,verb,plain,none,B,inner),C,D,E),F,G,to(clause_object)) :- is_verb_group(F,en,A,H,C,I,E), is_center(G,assertion,J,B,K,I,D,L), has(E,takes(n_that)).

% step 874: passive(n_wh) [core(verb),complement]
step(874,item(predicate(passive,A,any,verb,plain,none,none,inner),B,C,D),E,F,to(wh_object)) :- is_verb_group(E,en,A,G,B,H,D), is_wh_string(F,interrogative,I,J,H,C,K), has(D,takes(n_wh)).

% step 875: passive(n_quote) [core(verb),quotation]
step(875,item(predicate(passive,A,any,verb,plain,none,none,inner),B,C,D),E,F,to(clause_object)) :- is_verb_group(E,en,A,G,B,H,D), is_passage(F,yes,H,C,I), has(D,takes(n_that)), boundary(H,comma).

% step 876: passive(n_quote) [core(verb),colon,quotation]
step(876,item(part876(A),B,C,D),E,F,loose(punct)) :- is_verb_group(E,en,A,G,B,H,D), is_colon(F,H,C,I), has(D,takes(n_that)).

% step 877: passive(n_quote) [core(verb),colon,quotation]
step(877,item(predicate(passive,A,any,verb,plain,none,none,inner),B,C,D),E,F,to(clause_object)) :- is_part876(E,A,B,G,D), is_passage(F,yes,G,C,H).

% step 878: subject_omitted [omitted(subject),core(predicate)]
step(878,item(center(assertion,plain,subject(A),inner),B,C,D),E,none,none) :- is_predicate(E,finite,A,F,G,H,I,none,J,B,C,D), among(F,(any,plural,abstract)), offered(K,opens_gap), 0 < K, K <= B.
among(abstract,(any,plural,abstract)).
among(any,(any,plural,abstract)).
among(plural,(any,plural,abstract)).

% step 879: state_omitted [core(auxiliary),omitted(state)]
step(879,item(predicate(A,B,any,copula,plain,none,state,inner),C,D,E),F,none,none) :- is_auxiliary(F,C,D,E), has(E,word(be)), has(E,form(G)), table_inflection(G,A,B).

% step 880: state_omitted [core(auxiliary),negation,omitted(state)]
step(880,item(predicate(A,B,any,copula,plain,none,state,inner),C,D,E),F,G,to(advmod)) :- is_auxiliary(F,C,H,E), is_negation(G,H,D,I), has(E,word(be)), has(E,form(J)), table_inflection(J,A,B).

% step 881: wh_pronoun [core(wh_pronoun)]
step(881,item(wh_phrase(noun,any,A),B,C,A),D,none,none) :- is_wh_pronoun(D,B,C,A).

% step 882: wh_else [core(wh_pronoun),adverb]
step(882,item(wh_phrase(noun,any,A),B,C,A),D,E,to(advmod)) :- is_wh_pronoun(D,B,F,A), is_adverb(E,F,C,G), has(A,interrogative), has(G,word(else)).

% step 883: wh_else [core(wh_adverb),adverb]
step(883,item(wh_phrase(adverb,any,A),B,C,A),D,E,to(advmod)) :- is_wh_adverb(D,B,F,A), is_adverb(E,F,C,G), has(A,interrogative), has(G,word(else)).

% step 884: where_from [core(wh_adverb)]
step(884,item(wh_phrase(noun,any,A),B,C,A),D,none,none) :- is_wh_adverb(D,B,C,A), has(A,word(where)), offered(E,word(from)), C < E.

% step 885: wh_adverb [core(wh_adverb)]
step(885,item(wh_phrase(adverb,any,A),B,C,A),D,none,none) :- is_wh_adverb(D,B,C,A).

% step 886: wh_noun [wh_article,core(noun_phrase)]
step(886,item(wh_phrase(noun,A,B),C,D,E),F,G,to(wh_determiner)) :- is_wh_article(G,C,H,B), is_noun_phrase(F,I,A,J,K,none,L,H,D,E), I != name, not begins(vague,H), among(I,(common,name,quantity)), among(J,(none,noun,adjective,number)).
step(886,item(wh_phrase(noun,A,B),C,D,E),F,G,to(wh_determiner)) :- is_wh_article(G,C,H,B), is_noun_phrase(F,I,A,J,K,none,L,H,D,E), not spans(E,H,D), not begins(vague,H), among(I,(common,name,quantity)), among(J,(none,noun,adjective,number)).
among(adjective,(none,noun,adjective,number)).
among(common,(common,name,quantity)).
among(name,(common,name,quantity)).
among(none,(none,noun,adjective,number)).
among(noun,(none,noun,adjective,number)).
among(number,(none,noun,adjective,number)).
among(quantity,(common,name,quantity)).

% step 887: whose_possessor [owner,core(noun_phrase)]
step(887,item(wh_phrase(noun,A,B),C,D,E),F,G,to(nmod_poss)) :- is_wh_possessor(G,B,C,H,I), is_noun_phrase(F,common,A,J,K,none,L,H,D,E), among(J,(none,noun,adjective,number)).
among(adjective,(none,noun,adjective,number)).
among(none,(none,noun,adjective,number)).
among(noun,(none,noun,adjective,number)).
among(number,(none,noun,adjective,number)).

% step 888: how_many [wh_adverb,core(quantifier)]
step(888,item(wh_phrase(noun,any,A),B,C,D),E,F,to(advmod)) :- is_wh_adverb(F,B,G,A), is_quantifier(E,G,C,D), has(A,grades), has(D,word(H)), among(H,(many,much)).
among(many,(many,much)).
among(much,(many,much)).

% step 889: how_many_noun [amount,core(noun_phrase)]
step(889,item(wh_phrase(noun,A,B),C,D,E),F,G,to(amod)) :- is_wh_phrase(G,H,I,B,C,J,K), is_noun_phrase(F,common,A,L,M,none,N,J,D,E), has(K,word(O)), among(O,(many,much)), among(L,(none,noun,adjective)).
among(adjective,(none,noun,adjective)).
among(many,(many,much)).
among(much,(many,much)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 890: how_adjective [wh_adverb,core(adjective_phrase)]
step(890,item(wh_phrase(state,any,A),B,C,D),E,F,to(advmod)) :- is_wh_adverb(F,B,G,A), is_adjective_phrase(E,H,I,J,none,K,G,C,D), has(A,grades), J != extended.

% step 891: how_adjective [wh_adverb,core(adverb)]
step(891,item(wh_phrase(adverb,any,A),B,C,D),E,F,to(advmod)) :- is_wh_adverb(F,B,G,A), is_adverb(E,G,C,D), has(A,grades).

% step 892: p_wh [preposition,core(wh_phrase)]
step(892,item(wh_phrase(pn(A),B,C),D,E,F),G,H,to(case)) :- is_preposition(H,D,I,J), is_wh_phrase(G,noun,B,C,I,E,F), has(J,word(A)), not has(F,word(that)).

% step 893: n_p_wh [core(noun_phrase),of]
step(893,item(wh_phrase(noun,A,B),C,D,E),F,G,to(nmod)) :- is_noun_phrase(F,H,A,I,plain,none,J,C,K,E), is_wh_phrase(G,pn(of),L,B,K,D,M), among(H,(common,quantity)).
among(common,(common,quantity)).
among(quantity,(common,quantity)).

% step 894: wh_possessor [core(wh_phrase),apostrophe]
step(894,item(wh_possessor(A),B,C,D),E,F,to(case)) :- is_wh_phrase(E,noun,G,A,B,H,D), is_apostrophe(F,H,C,I), not spans(D,B,H).

% step 895: wh_string [wh_phrase,core(center)]
step(895,item(wh_string(relative,A,B),C,D,E),F,G,loose(H)) :- is_wh_phrase(G,I,J,K,C,L,M), is_center(F,assertion,N,O,P,L,D,E), table_fills(I,O,H), has(K,relative), has(K,word(B)), table_antecedent_number(O,A).

% step 896: wh_string [wh_phrase,core(center)]
step(896,item(wh_string(concessive,A,B),C,D,E),F,G,loose(H)) :- is_wh_phrase(G,I,J,K,C,L,M), is_center(F,assertion,N,O,P,L,D,E), table_fills(I,O,H), has(K,concessive), has(K,word(B)), table_antecedent_number(O,A).

% step 897: wh_string [wh_phrase,core(center)]
step(897,item(wh_string(interrogative,A,B),C,D,E),F,G,loose(H)) :- is_wh_phrase(G,I,J,K,C,L,M), is_center(F,assertion,N,O,P,L,D,E), O != state, table_fills(I,O,H), has(K,interrogative), has(K,word(B)), table_antecedent_number(O,A).
step(897,item(wh_string(interrogative,A,B),C,D,E),F,G,loose(H)) :- is_wh_phrase(G,I,J,K,C,L,M), is_center(F,assertion,N,O,P,L,D,E), not has(E,word(be)), table_fills(I,O,H), has(K,interrogative), has(K,word(B)), table_antecedent_number(O,A).
step(897,item(wh_string(interrogative,A,B),C,D,E),F,G,loose(H)) :- is_wh_phrase(G,I,J,K,C,L,M), is_center(F,assertion,N,O,P,L,D,E), has(E,form(base)), table_fills(I,O,H), has(K,interrogative), has(K,word(B)), table_antecedent_number(O,A).
step(897,item(wh_string(interrogative,A,B),C,D,E),F,G,loose(H)) :- is_wh_phrase(G,I,J,K,C,L,M), is_center(F,assertion,N,O,P,L,D,E), has(E,form(en)), table_fills(I,O,H), has(K,interrogative), has(K,word(B)), table_antecedent_number(O,A).
step(897,item(wh_string(interrogative,A,B),C,D,E),F,G,loose(H)) :- is_wh_phrase(G,I,J,K,C,L,M), is_center(F,assertion,N,O,P,L,D,E), has(E,form(ing)), table_fills(I,O,H), has(K,interrogative), has(K,word(B)), table_antecedent_number(O,A).

% step 898: indirect_question [core(center)]
step(898,item(wh_string(interrogative,any,none),A,B,C),D,none,none) :- is_center(D,indirect,E,none,F,A,B,C).

% step 899: wh_infinitive [wh_phrase,core(infinitive)]
step(899,item(wh_string(interrogative,any,none),A,B,C),D,E,loose(F)) :- is_wh_phrase(E,G,H,I,A,J,K), is_infinitive(D,any,L,M,N,J,B,C), table_fills(G,N,F), has(I,interrogative).

% step 900: wh_infinitive [wh_phrase,core(infinitive)]
step(900,item(wh_string(relative,any,none),A,B,C),D,E,loose(F)) :- is_wh_phrase(E,pn(G),H,I,A,J,K), is_infinitive(D,any,L,M,N,J,B,C), table_fills(pn(G),N,F), has(I,relative).

% step 901: whether [complementizer,core(center)]
step(901,item(wh_string(interrogative,any,whether),A,B,C),D,E,to(mark)) :- is_complementizer(E,A,F,G), is_center(D,assertion,H,none,I,F,B,C), has(G,word(J)), among(J,(whether,if)).
among(if,(whether,if)).
among(whether,(whether,if)).

% step 902: whether [complementizer,core(infinitive)]
step(902,item(wh_string(interrogative,any,whether),A,B,C),D,E,to(mark)) :- is_complementizer(E,A,F,G), is_infinitive(D,any,H,I,none,F,B,C), has(G,word(whether)).

% step 903: free_relative [core(wh_phrase),center]
step(903,item(noun_phrase(free,any,closed,plain,none,inner),A,B,C),D,E,to(relative)) :- is_wh_phrase(D,noun,F,G,A,H,C), is_center(E,assertion,I,J,K,H,B,L), has(G,free), table_fills(noun,J,M).

% step 904: free_relative [core(wh_phrase),center]
step(904,item(noun_phrase(free,any,closed,plain,none,inner),A,B,C),D,E,to(relative)) :- is_wh_phrase(D,pn(F),G,H,A,I,C), is_center(E,assertion,J,K,L,I,B,M), has(H,free), table_fills(pn(F),K,N).

% step 905: free_relative [core(wh_adverb),center]
step(905,item(state(clause,any,none),A,B,C),D,E,to(relative)) :- is_wh_adverb(D,A,F,C), is_center(E,assertion,G,none,H,F,B,I), has(C,interrogative), offered(J,word(be)), 0 < J, J <= A.

% step 906: sluice [core(wh_phrase),omitted(center)]
step(906,item(wh_string(interrogative,any,none),A,B,C),D,none,none) :- is_wh_phrase(D,E,F,G,A,B,C), boundary(B,pause), spans(C,A,B), has(G,interrogative).
step(906,item(wh_string(interrogative,any,none),A,B,C),D,none,none) :- is_wh_phrase(D,E,F,G,A,B,C), boundary(B,pause), begins(grades,A), has(G,interrogative).

% step 907: wh_in_place [core(wh_phrase)]
step(907,item(noun_phrase(asked,A,closed,plain,none,inner),B,C,D),E,none,none) :- is_wh_phrase(E,noun,A,F,B,C,D), offered(G,question_mark), C < G, not boundary(B,start), has(F,interrogative).

% step 908: verb [core(verb)]
step(908,item(verb_group(A,B,no),C,D,E),F,none,none) :- is_verb(F,C,D,E), has(E,form(G)), not boundary(C,open_noun), table_inflection(G,A,B).
step(908,item(verb_group(A,B,no),C,D,E),F,none,none) :- is_verb(F,C,D,E), has(E,form(G)), has(E,form(ing)), table_inflection(G,A,B).

% step 909: perfect [auxiliary,core(predicate)]
step(909,item(predicate(A,B,C,auxiliary(perfect),plain,D,E,inner),F,G,H),I,J,to(aux)) :- is_auxiliary(J,F,K,L), is_predicate(I,M,N,C,O,P,D,E,Q,K,G,H), has(L,word(have)), has(L,form(R)), M != passive, table_inflection(R,A,B).

% step 910: progressive [auxiliary,core(predicate)]
step(910,item(predicate(A,B,C,auxiliary(progressive),plain,D,E,inner),F,G,H),I,J,to(aux)) :- is_auxiliary(J,F,K,L), is_predicate(I,ing,M,C,N,O,D,E,P,K,G,H), has(L,word(be)), has(L,form(Q)), table_inflection(Q,A,B).

% step 911: passive [auxiliary,core(predicate)]
step(911,item(predicate(A,B,C,auxiliary(passive),plain,D,E,inner),F,G,H),I,J,to(passive_auxiliary)) :- is_auxiliary(J,F,K,L), is_predicate(I,passive,M,C,N,O,D,E,P,K,G,H), has(L,word(be)), has(L,form(Q)), table_inflection(Q,A,B).

% step 912: do [auxiliary,core(predicate)]
step(912,item(predicate(A,B,C,auxiliary(do),plain,D,E,inner),F,G,H),I,J,to(aux)) :- is_auxiliary(J,F,K,L), is_predicate(I,M,N,C,O,P,D,E,Q,K,G,H), has(L,word(do)), has(L,form(R)), M != passive, table_inflection(R,A,B).

% step 913: copula [auxiliary,core(state)]
step(913,item(predicate(A,B,C,copula,plain,none,D,inner),E,F,G),H,I,to(copula)) :- is_auxiliary(I,E,J,K), is_state(H,L,C,D,J,F,G), has(K,word(be)), has(K,form(M)), L != verbal, table_inflection(M,A,B).

% step 914: get_passive [verb_group,core(predicate)]
step(914,item(predicate(A,B,C,auxiliary(get),plain,D,E,inner),F,G,H),I,J,to(passive_auxiliary)) :- is_verb_group(J,A,B,no,F,K,L), is_predicate(I,passive,M,C,N,O,D,E,P,K,G,H), has(L,takes(ven)).

% step 915: existence [core(auxiliary),existent]
step(915,item(predicate(A,B,there(C),copula,plain,none,D,inner),E,F,G),H,I,to(nsubj)) :- is_auxiliary(H,E,J,G), is_noun_phrase(I,K,L,M,N,D,O,J,F,P), has(G,word(be)), has(G,form(Q)), among(K,(common,name,pronoun,quantity)), table_inflection(Q,A,B), table_existent_number(L,N,C).
among(common,(common,name,pronoun,quantity)).
among(name,(common,name,pronoun,quantity)).
among(pronoun,(common,name,pronoun,quantity)).
among(quantity,(common,name,pronoun,quantity)).

% step 916: existence [core(auxiliary),omitted(existent)]
step(916,item(predicate(A,B,there(C),copula,plain,none,object,inner),D,E,F),G,none,none) :- is_auxiliary(G,D,E,F), has(F,word(be)), has(F,form(H)), table_inflection(H,A,B), table_existent_number(any,plain,C).

% step 917: existence [core(auxiliary),adverb_phrase,existent]
step(917,item(part917(A,B),C,D,E),F,G,to(advmod)) :- is_auxiliary(F,C,H,E), is_adverb_phrase(G,I,J,H,D,K), has(E,word(be)), has(E,form(L)), not has(K,only_grades), table_inflection(L,A,B).

% step 918: existence [core(auxiliary),adverb_phrase,existent]
step(918,item(predicate(A,B,there(C),copula,plain,none,D,inner),E,F,G),H,I,to(nsubj)) :- is_part917(H,A,B,E,J,G), is_noun_phrase(I,K,L,M,N,D,O,J,F,P), among(K,(common,name,pronoun,quantity)), table_existent_number(L,N,C).
among(common,(common,name,pronoun,quantity)).
among(name,(common,name,pronoun,quantity)).
among(pronoun,(common,name,pronoun,quantity)).
among(quantity,(common,name,pronoun,quantity)).

% step 919: existence [core(auxiliary),adverb_phrase,omitted(existent)]
step(919,item(predicate(A,B,there(C),copula,plain,none,object,inner),D,E,F),G,H,to(advmod)) :- is_auxiliary(G,D,I,F), is_adverb_phrase(H,J,K,I,E,L), has(F,word(be)), has(F,form(M)), not has(L,only_grades), table_inflection(M,A,B), table_existent_number(any,plain,C).

% step 920: existence [core(auxiliary),negation,existent]
step(920,item(part920(A,B),C,D,E),F,G,to(advmod)) :- is_auxiliary(F,C,H,E), is_negation(G,H,D,I), has(E,word(be)), has(E,form(J)), table_inflection(J,A,B).

% step 921: existence [core(auxiliary),negation,existent]
step(921,item(predicate(A,B,there(C),copula,plain,none,D,inner),E,F,G),H,I,to(nsubj)) :- is_part920(H,A,B,E,J,G), is_noun_phrase(I,K,L,M,N,D,O,J,F,P), among(K,(common,name,pronoun,quantity)), table_existent_number(L,N,C).
among(common,(common,name,pronoun,quantity)).
among(name,(common,name,pronoun,quantity)).
among(pronoun,(common,name,pronoun,quantity)).
among(quantity,(common,name,pronoun,quantity)).

% step 922: existence [core(auxiliary),negation,omitted(existent)]
step(922,item(predicate(A,B,there(C),copula,plain,none,object,inner),D,E,F),G,H,to(advmod)) :- is_auxiliary(G,D,I,F), is_negation(H,I,E,J), has(F,word(be)), has(F,form(K)), table_inflection(K,A,B), table_existent_number(any,plain,C).

% step 923: existence [core(auxiliary),negation,adverb_phrase,existent]
step(923,item(part923(A,B),C,D,E),F,G,to(advmod)) :- is_auxiliary(F,C,H,E), is_negation(G,H,D,I), has(E,word(be)), has(E,form(J)), table_inflection(J,A,B).

% step 924: existence [core(auxiliary),negation,adverb_phrase,existent]
step(924,item(part924(A,B),C,D,E),F,G,to(advmod)) :- is_part923(F,A,B,C,H,E), is_adverb_phrase(G,I,J,H,D,K), not has(K,only_grades).

% step 925: existence [core(auxiliary),negation,adverb_phrase,existent]
step(925,item(predicate(A,B,there(C),copula,plain,none,D,inner),E,F,G),H,I,to(nsubj)) :- is_part924(H,A,B,E,J,G), is_noun_phrase(I,K,L,M,N,D,O,J,F,P), among(K,(common,name,pronoun,quantity)), table_existent_number(L,N,C).
among(common,(common,name,pronoun,quantity)).
among(name,(common,name,pronoun,quantity)).
among(pronoun,(common,name,pronoun,quantity)).
among(quantity,(common,name,pronoun,quantity)).

% step 926: existence [core(auxiliary),negation,adverb_phrase,omitted(existent)]
step(926,item(part926(A,B,C),D,E,F),G,H,to(advmod)) :- is_auxiliary(G,D,I,F), is_negation(H,I,E,J), has(F,word(be)), has(F,form(K)), table_inflection(K,A,B), table_existent_number(any,plain,C).

% step 927: existence [core(auxiliary),negation,adverb_phrase,omitted(existent)]
step(927,item(predicate(A,B,there(C),copula,plain,none,object,inner),D,E,F),G,H,to(advmod)) :- is_part926(G,A,B,C,D,I,F), is_adverb_phrase(H,J,K,I,E,L), not has(L,only_grades).

% step 928: presentation [core(verb_group),existent]
step(928,item(predicate(A,B,there(any),verb,plain,none,C,inner),D,E,F),G,H,to(nsubj)) :- is_verb_group(G,A,B,I,D,J,F), is_noun_phrase(H,K,L,M,N,C,O,J,E,P), has(F,word(Q)), among(Q,(exist,remain,come,follow,appear,arise,stand,lie,live)), among(K,(common,quantity)).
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

% step 929: zeroed_predicate [core(auxiliary),omitted(predicate)]
step(929,item(predicate(A,B,any,zeroed,plain,none,none,inner),C,D,E),F,none,none) :- is_auxiliary(F,C,D,E), has(E,form(G)), table_inflection(G,A,B), A != ing.

% step 930: zeroed_predicate [core(auxiliary),negation,omitted(predicate)]
step(930,item(predicate(A,B,any,zeroed,plain,none,none,inner),C,D,E),F,G,to(advmod)) :- is_auxiliary(F,C,H,E), is_negation(G,H,D,I), has(E,form(J)), table_inflection(J,A,B), A != ing.

% step 931: zeroed_predicate [core(modal),omitted(predicate)]
step(931,item(predicate(finite,any,any,zeroed,plain,none,none,inner),A,B,C),D,none,none) :- is_modal(D,A,B,C), not has(C,needs_negation).

% step 932: zeroed_predicate [core(modal),negation,omitted(predicate)]
step(932,item(predicate(finite,any,any,zeroed,plain,none,none,inner),A,B,C),D,E,to(advmod)) :- is_modal(D,A,F,C), is_negation(E,F,B,G), not has(C,needs_negation).

% step 933: state [core(adjective_phrase)]
step(933,item(state(adjective,A,B),C,D,E),F,none,none) :- is_adjective_phrase(F,G,A,H,B,I,C,D,E), G != participle, offered(J,introduces_state), 0 < J, J <= C.

% step 934: state [core(noun_phrase)]
step(934,item(state(noun,any,A),B,C,D),E,none,none) :- is_noun_phrase(E,F,G,H,I,A,J,B,C,D), F != there, F != clause, F != gerund, F != common, not has(D,word(time)), offered(K,introduces_state), 0 < K, K <= B.
step(934,item(state(noun,any,A),B,C,D),E,none,none) :- is_noun_phrase(E,F,G,H,I,A,J,B,C,D), F != there, F != clause, F != gerund, F != common, H != none, offered(K,introduces_state), 0 < K, K <= B.
step(934,item(state(noun,any,A),B,C,D),E,none,none) :- is_noun_phrase(E,F,G,H,I,A,J,B,C,D), F != there, F != clause, F != gerund, F != common, G != singular, offered(K,introduces_state), 0 < K, K <= B.
step(934,item(state(noun,any,A),B,C,D),E,none,none) :- is_noun_phrase(E,F,G,H,I,A,J,B,C,D), F != there, F != clause, F != gerund, F != common, #false : offered(K,word(for)), C < K; #false : offered(L,word(for)), B < L, L <= C; offered(M,introduces_state), 0 < M, M <= B.
step(934,item(state(noun,any,A),B,C,D),E,none,none) :- is_noun_phrase(E,F,G,H,I,A,J,B,C,D), F != there, F != clause, F != gerund, not has(D,form(ing)), not has(D,word(time)), offered(K,introduces_state), 0 < K, K <= B.
step(934,item(state(noun,any,A),B,C,D),E,none,none) :- is_noun_phrase(E,F,G,H,I,A,J,B,C,D), F != there, F != clause, F != gerund, not has(D,form(ing)), H != none, offered(K,introduces_state), 0 < K, K <= B.
step(934,item(state(noun,any,A),B,C,D),E,none,none) :- is_noun_phrase(E,F,G,H,I,A,J,B,C,D), F != there, F != clause, F != gerund, not has(D,form(ing)), G != singular, offered(K,introduces_state), 0 < K, K <= B.
step(934,item(state(noun,any,A),B,C,D),E,none,none) :- is_noun_phrase(E,F,G,H,I,A,J,B,C,D), F != there, F != clause, F != gerund, not has(D,form(ing)), #false : offered(K,word(for)), C < K; #false : offered(L,word(for)), B < L, L <= C; offered(M,introduces_state), 0 < M, M <= B.
step(934,item(state(noun,any,A),B,C,D),E,none,none) :- is_noun_phrase(E,F,G,H,I,A,J,B,C,D), F != there, F != clause, F != gerund, H != none, not has(D,word(time)), offered(K,introduces_state), 0 < K, K <= B.
step(934,item(state(noun,any,A),B,C,D),E,none,none) :- is_noun_phrase(E,F,G,H,I,A,J,B,C,D), F != there, F != clause, F != gerund, H != none, H != none, offered(K,introduces_state), 0 < K, K <= B.
step(934,item(state(noun,any,A),B,C,D),E,none,none) :- is_noun_phrase(E,F,G,H,I,A,J,B,C,D), F != there, F != clause, F != gerund, H != none, G != singular, offered(K,introduces_state), 0 < K, K <= B.
step(934,item(state(noun,any,A),B,C,D),E,none,none) :- is_noun_phrase(E,F,G,H,I,A,J,B,C,D), F != there, F != clause, F != gerund, H != none, #false : offered(K,word(for)), C < K; #false : offered(L,word(for)), B < L, L <= C; offered(M,introduces_state), 0 < M, M <= B.

% step 935: state [core(noun_phrase)]
step(935,item(state(noun,abstract,A),B,C,D),E,none,none) :- is_noun_phrase(E,F,G,H,I,A,J,B,C,D), F = gerund, offered(K,introduces_state), 0 < K, K <= B.
step(935,item(state(noun,abstract,A),B,C,D),E,none,none) :- is_noun_phrase(E,F,G,H,I,A,J,B,C,D), F = common, has(D,form(ing)), H = none, offered(K,introduces_state), 0 < K, K <= B.

% step 936: state [core(noun_phrase)]
step(936,item(state(noun,it,A),B,C,D),E,none,none) :- is_noun_phrase(E,F,singular,none,G,A,H,B,C,D), has(D,word(time)), offered(I,word(for)), C < I, offered(J,introduces_state), 0 < J, J <= B.
step(936,item(state(noun,it,A),B,C,D),E,none,none) :- is_noun_phrase(E,F,singular,none,G,A,H,B,C,D), has(D,word(time)), offered(I,word(for)), B < I, I <= C, offered(J,introduces_state), 0 < J, J <= B.

% step 937: state [core(noun_phrase)]
step(937,item(state(clause,any,A),B,C,D),E,none,none) :- is_noun_phrase(E,clause,F,G,H,A,I,B,C,D), begins(word(to),B), offered(J,word(be)), 0 < J, J <= B, offered(K,introduces_state), 0 < K, K <= B.

% step 938: state [core(noun_phrase)]
step(938,item(state(clause,abstract,A),B,C,D),E,none,none) :- is_noun_phrase(E,clause,F,G,H,A,I,B,C,D), not begins(word(to),B), offered(J,word(be)), 0 < J, J <= B, offered(K,introduces_state), 0 < K, K <= B.

% step 939: state [core(subordinate)]
step(939,item(state(clause,abstract,none),A,B,C),D,none,none) :- is_subordinate(D,E,A,B,C), begins(word(because),A), boundary(A,after_be), offered(F,introduces_state), 0 < F, F <= A.

% step 940: state [core(center)]
step(940,item(state(clause,abstract,none),A,B,C),D,none,none) :- is_center(D,assertion,E,none,F,A,B,C), boundary(A,after_be), offered(G,takes(that)), 0 < G, G <= A, boundary(B,pause), offered(H,introduces_state), 0 < H, H <= A.

% step 941: state [core(predicate)]
step(941,item(state(clause,abstract,none),A,B,C),D,none,none) :- is_predicate(D,base,E,any,F,G,H,none,I,A,B,C), boundary(A,after_be), offered(J,word(do)), 0 < J, J <= A, offered(K,introduces_state), 0 < K, K <= A.

% step 942: state [core(pn)]
step(942,item(state(pn,any,A),B,C,D),E,none,none) :- is_pn(E,F,G,H,A,B,C,D), offered(I,introduces_state), 0 < I, I <= B.

% step 943: state [core(adverb_phrase)]
step(943,item(state(place,any,none),A,B,C),D,none,none) :- is_adverb_phrase(D,E,F,A,B,C), has(C,place), offered(G,introduces_state), 0 < G, G <= A.

% step 944: state [core(predicate)]
step(944,item(state(verbal,A,B),C,D,E),F,none,none) :- is_predicate(F,G,H,A,I,J,K,B,L,C,D,E), among(G,(ing,passive)), offered(M,introduces_state), 0 < M, M <= C.
among(ing,(ing,passive)).
among(passive,(ing,passive)).

% step 945: infinitive [to,core(predicate)]
step(945,item(infinitive(A,plain,B,C),D,E,F),G,H,to(mark)) :- is_to(H,D,I,J), is_predicate(G,base,K,A,L,M,B,C,N,I,E,F).

% step 946: infinitive [negation,to,core(predicate)]
step(946,item(part946(A,B,C),D,E,F),G,H,to(mark)) :- is_to(H,D,I,J), is_predicate(G,base,K,A,L,M,B,C,N,I,E,F).

% step 947: infinitive [negation,to,core(predicate)]
step(947,item(infinitive(A,plain,B,C),D,E,F),G,H,to(advmod)) :- is_negation(H,D,I,J), is_part946(G,A,B,C,I,E,F).

% step 948: zeroed_infinitive [core(to),omitted(predicate)]
step(948,item(infinitive(any,plain,none,none),A,B,C),D,none,none) :- is_to(D,A,B,C), boundary(B,pause).

% step 949: for_to [complementizer,object,core(infinitive)]
step(949,item(part949(A),B,C,D),E,F,to(nsubj)) :- is_noun_phrase(F,G,H,I,J,none,K,B,L,M), is_infinitive(E,N,O,P,A,L,C,D).

% step 950: for_to [complementizer,object,core(infinitive)]
step(950,item(for_to(A),B,C,D),E,F,to(mark)) :- is_complementizer(F,B,G,H), is_part949(E,A,G,C,D), has(H,word(for)).

% step 951: that_string [complementizer,core(center)]
step(951,item(that_string(A,B),C,D,E),F,G,to(mark)) :- is_complementizer(G,C,H,I), is_center(F,A,J,B,K,H,D,E), has(I,word(that)), among(A,(assertion,subjunctive)).
among(assertion,(assertion,subjunctive)).
among(subjunctive,(assertion,subjunctive)).

% step 952: conjoined(that_string) [core(first),second]
step(952,item(that_string(assertion,none),A,B,C),D,E,to(conj)) :- is_center(D,assertion,F,none,G,A,H,C), is_that_string_conjunct(E,I,J,none,H,B,K), offered(L,takes(bare_that)), 0 < L, L <= A, not boundary(A,start).

% step 953: sentence [core(passage)]
step(953,item(sentence,A,B,C),D,none,none) :- is_passage(D,E,A,B,C).

% step 954: sentence [core(passage),end_mark]
step(954,item(sentence,A,B,C),D,E,loose(punct)) :- is_passage(D,F,A,G,C), is_end_mark(E,G,B,H).

% step 955: sentence [label,core(passage)]
step(955,item(sentence,A,B,C),D,E,loose(enumerator)) :- is_label(E,A,F,G), is_passage(D,H,F,B,C).

% step 956: sentence [label,core(passage),end_mark]
step(956,item(part956(A),B,C,D),E,F,loose(enumerator)) :- is_label(F,B,G,H), is_passage(E,A,G,C,D).

% step 957: sentence [label,core(passage),end_mark]
step(957,item(sentence,A,B,C),D,E,loose(punct)) :- is_part956(D,F,A,G,C), is_end_mark(E,G,B,H).

% step 958: open_sentence [core(passage),colon]
step(958,item(sentence,A,B,C),D,E,loose(punct)) :- is_passage(D,F,A,G,C), is_colon(E,G,B,H).

% step 959: open_sentence [label,core(passage),colon]
step(959,item(part959,A,B,C),D,E,loose(enumerator)) :- is_label(E,A,F,G), is_passage(D,H,F,B,C).

% step 960: open_sentence [label,core(passage),colon]
step(960,item(sentence,A,B,C),D,E,loose(punct)) :- is_part959(D,A,F,C), is_colon(E,F,B,G).

% step 961: open_sentence [core(passage),semicolon]
step(961,item(sentence,A,B,C),D,E,loose(punct)) :- is_passage(D,F,A,G,C), is_semicolon(E,G,B,H).

% step 962: open_sentence [core(passage),dash]
step(962,item(sentence,A,B,C),D,E,loose(punct)) :- is_passage(D,F,A,G,C), is_dash(E,G,B,H).

% step 963: open_sentence [opening,core(passage),end_mark]
step(963,item(part963(A),B,C,D),E,F,loose(punct)) :- is_opening(F,B,G,H), is_passage(E,A,G,C,D), #false : offered(I,bracket(J)), G < I, I <= C.

% step 964: open_sentence [opening,core(passage),end_mark]
step(964,item(sentence,A,B,C),D,E,loose(punct)) :- is_part963(D,F,A,G,C), is_end_mark(E,G,B,H).

% step 965: open_sentence [core(passage),end_mark,closing]
step(965,item(part965,A,B,C),D,E,loose(punct)) :- is_passage(D,F,A,G,C), is_end_mark(E,G,B,H), #false : offered(I,bracket(J)), A < I, I <= G.

% step 966: open_sentence [core(passage),end_mark,closing]
step(966,item(sentence,A,B,C),D,E,loose(punct)) :- is_part965(D,A,F,C), is_closing(E,F,B,G).

% step 967: bracketed_sentence [core(parenthesis)]
step(967,item(sentence,A,B,C),D,none,none) :- is_parenthesis(D,A,B,C).

% step 968: annotated_sentence [core(passage),end_mark,parenthesis]
step(968,item(part968,A,B,C),D,E,loose(punct)) :- is_passage(D,F,A,G,C), is_end_mark(E,G,B,H).

% step 969: annotated_sentence [core(passage),end_mark,parenthesis]
step(969,item(sentence,A,B,C),D,E,to(aside)) :- is_part968(D,A,F,C), is_parenthesis(E,F,B,G).

% step 970: annotated_sentence [core(passage),end_mark,footnote]
step(970,item(part970,A,B,C),D,E,loose(punct)) :- is_passage(D,F,A,G,C), is_end_mark(E,G,B,H).

% step 971: annotated_sentence [core(passage),end_mark,footnote]
step(971,item(sentence,A,B,C),D,E,to(enumerator)) :- is_part970(D,A,F,C), is_number(E,F,B,G).

% step 972: label [core(number)]
step(972,item(label,A,B,C),D,none,none) :- is_number(D,A,B,C), boundary(A,start).

% step 973: label [core(number),end_mark]
step(973,item(label,A,B,C),D,E,loose(punct)) :- is_number(D,A,F,C), is_end_mark(E,F,B,G), boundary(A,start).

% step 974: label [core(number),closing]
step(974,item(label,A,B,C),D,E,loose(punct)) :- is_number(D,A,F,C), is_closing(E,F,B,G).

% step 975: label [opening,core(number),closing]
step(975,item(part975,A,B,C),D,E,loose(punct)) :- is_opening(E,A,F,G), is_number(D,F,B,C).

% step 976: label [opening,core(number),closing]
step(976,item(label,A,B,C),D,E,loose(punct)) :- is_part975(D,A,F,C), is_closing(E,F,B,G).

% step 977: label [core(name),closing]
step(977,item(label,A,B,C),D,E,loose(punct)) :- is_name(D,A,F,C), is_closing(E,F,B,G).

% step 978: label [opening,core(name),closing]
step(978,item(part978,A,B,C),D,E,loose(punct)) :- is_opening(E,A,F,G), is_name(D,F,B,C).

% step 979: label [opening,core(name),closing]
step(979,item(label,A,B,C),D,E,loose(punct)) :- is_part978(D,A,F,C), is_closing(E,F,B,G).

% step 980: statement [core(center)]
step(980,item(passage(yes),A,B,C),D,none,none) :- is_center(D,E,F,none,G,A,B,C), among(E,(assertion,question,imperative)), boundary(B,pause).
among(assertion,(assertion,question,imperative)).
among(imperative,(assertion,question,imperative)).
among(question,(assertion,question,imperative)).

% step 981: introduced [conjunction,core(center)]
step(981,item(passage(yes),A,B,C),D,E,to(cc)) :- is_conjunction(E,A,F,G), is_center(D,H,I,none,J,F,B,C), boundary(A,pause), among(H,(assertion,question,imperative)), boundary(B,pause).
among(assertion,(assertion,question,imperative)).
among(imperative,(assertion,question,imperative)).
among(question,(assertion,question,imperative)).

% step 982: introduced [conjunction,core(center)]
step(982,item(passage(yes),A,B,C),D,E,to(cc)) :- is_conjunction(E,A,F,G), is_center(D,inverted,H,none,I,F,B,C), has(G,word(nor)), boundary(A,pause), boundary(B,pause).

% step 983: introduced_phrase [conjunction,core(noun_phrase)]
step(983,item(passage(no),A,B,C),D,E,to(cc)) :- is_conjunction(E,A,F,G), is_noun_phrase(D,H,I,J,K,none,L,F,B,C), boundary(A,pause), H != there, boundary(B,pause).

% step 984: introduced_phrase [conjunction,core(pn)]
step(984,item(passage(no),A,B,C),D,E,to(cc)) :- is_conjunction(E,A,F,G), is_pn(D,H,I,J,none,F,B,C), boundary(A,pause), boundary(B,pause).

% step 985: introduced_phrase [conjunction,core(adjective_phrase)]
step(985,item(passage(no),A,B,C),D,E,to(cc)) :- is_conjunction(E,A,F,G), is_adjective_phrase(D,H,I,J,none,K,F,B,C), boundary(A,pause), H != participle, boundary(B,pause).

% step 986: introduced_phrase [conjunction,core(adverb_phrase)]
step(986,item(passage(no),A,B,C),D,E,to(cc)) :- is_conjunction(E,A,F,G), is_adverb_phrase(D,H,I,F,B,C), boundary(A,pause), boundary(B,pause).

% step 987: introduced_phrase [conjunction,core(interjection)]
step(987,item(passage(no),A,B,C),D,E,to(cc)) :- is_conjunction(E,A,F,G), is_interjection(D,F,B,C), boundary(A,pause), boundary(B,pause).

% step 988: introduced_phrase [conjunction,core(predicate)]
step(988,item(passage(no),A,B,C),D,E,to(cc)) :- is_conjunction(E,A,F,G), is_predicate(D,passive,H,I,J,K,L,none,M,F,B,C), boundary(A,pause), boundary(B,pause).

% step 989: introduced_phrase [conjunction,core(infinitive)]
step(989,item(passage(no),A,B,C),D,E,to(cc)) :- is_conjunction(E,A,F,G), is_infinitive(D,H,I,J,none,F,B,C), boundary(A,pause), boundary(B,pause).

% step 990: introduced_phrase [conjunction,core(wh_string)]
step(990,item(passage(no),A,B,C),D,E,to(cc)) :- is_conjunction(E,A,F,G), is_wh_string(D,interrogative,H,I,F,B,C), boundary(A,pause), boundary(B,pause).

% step 991: introduced_phrase [conjunction,core(subordinate)]
step(991,item(passage(no),A,B,C),D,E,to(cc)) :- is_conjunction(E,A,F,G), is_subordinate(D,H,F,B,C), boundary(A,pause), boundary(B,pause).

% step 992: introduced_phrase [conjunction,core(predicate)]
step(992,item(passage(no),A,B,C),D,E,to(cc)) :- is_conjunction(E,A,F,G), is_predicate(D,finite,H,I,J,K,L,none,M,F,B,C), boundary(A,pause), boundary(B,pause).

% step 993: bracketed_passage [core(parenthesis)]
step(993,item(passage(no),A,B,C),D,none,none) :- is_parenthesis(D,A,B,C), offered(E,pause), 0 < E, E <= A.

% step 994: heading [core(noun_phrase)]
step(994,item(passage(no),A,B,C),D,none,none) :- is_noun_phrase(D,E,F,G,H,none,I,A,B,C), E != there, boundary(B,pause), boundary(A,pause).
step(994,item(passage(no),A,B,C),D,none,none) :- is_noun_phrase(D,E,F,G,H,none,I,A,B,C), E != there, boundary(B,pause), boundary(B,end).
step(994,item(passage(no),A,B,C),D,none,none) :- is_noun_phrase(D,E,F,G,H,none,I,A,B,C), E != there, boundary(B,pause), offered(J,counts), 0 < J, J <= A, #false : offered(K,nominal), 0 < K, K <= A.

% step 995: heading [core(pn)]
step(995,item(passage(no),A,B,C),D,none,none) :- is_pn(D,E,F,G,none,A,B,C), boundary(B,pause), boundary(A,pause).
step(995,item(passage(no),A,B,C),D,none,none) :- is_pn(D,E,F,G,none,A,B,C), boundary(B,pause), boundary(B,end).
step(995,item(passage(no),A,B,C),D,none,none) :- is_pn(D,E,F,G,none,A,B,C), boundary(B,pause), offered(H,counts), 0 < H, H <= A, #false : offered(I,nominal), 0 < I, I <= A.

% step 996: heading [core(adjective_phrase)]
step(996,item(passage(no),A,B,C),D,none,none) :- is_adjective_phrase(D,E,F,G,none,H,A,B,C), E != participle, boundary(B,pause), boundary(A,pause).
step(996,item(passage(no),A,B,C),D,none,none) :- is_adjective_phrase(D,E,F,G,none,H,A,B,C), E != participle, boundary(B,pause), boundary(B,end).
step(996,item(passage(no),A,B,C),D,none,none) :- is_adjective_phrase(D,E,F,G,none,H,A,B,C), E != participle, boundary(B,pause), offered(I,counts), 0 < I, I <= A, #false : offered(J,nominal), 0 < J, J <= A.

% step 997: heading [core(adverb_phrase)]
step(997,item(passage(no),A,B,C),D,none,none) :- is_adverb_phrase(D,E,F,A,B,C), boundary(B,pause), boundary(A,pause).
step(997,item(passage(no),A,B,C),D,none,none) :- is_adverb_phrase(D,E,F,A,B,C), boundary(B,pause), boundary(B,end).
step(997,item(passage(no),A,B,C),D,none,none) :- is_adverb_phrase(D,E,F,A,B,C), boundary(B,pause), offered(G,counts), 0 < G, G <= A, #false : offered(H,nominal), 0 < H, H <= A.

% step 998: heading [core(interjection)]
step(998,item(passage(no),A,B,C),D,none,none) :- is_interjection(D,A,B,C), boundary(B,pause), boundary(A,pause).
step(998,item(passage(no),A,B,C),D,none,none) :- is_interjection(D,A,B,C), boundary(B,pause), boundary(B,end).
step(998,item(passage(no),A,B,C),D,none,none) :- is_interjection(D,A,B,C), boundary(B,pause), offered(E,counts), 0 < E, E <= A, #false : offered(F,nominal), 0 < F, F <= A.

% step 999: heading [core(predicate)]
step(999,item(passage(no),A,B,C),D,none,none) :- is_predicate(D,passive,E,F,G,H,I,none,J,A,B,C), boundary(B,pause), boundary(A,pause).
step(999,item(passage(no),A,B,C),D,none,none) :- is_predicate(D,passive,E,F,G,H,I,none,J,A,B,C), boundary(B,pause), boundary(B,end).
step(999,item(passage(no),A,B,C),D,none,none) :- is_predicate(D,passive,E,F,G,H,I,none,J,A,B,C), boundary(B,pause), offered(K,counts), 0 < K, K <= A, #false : offered(L,nominal), 0 < L, L <= A.

% step 1000: heading [core(infinitive)]
step(1000,item(passage(no),A,B,C),D,none,none) :- is_infinitive(D,E,F,G,none,A,B,C), boundary(B,pause), boundary(A,pause).
step(1000,item(passage(no),A,B,C),D,none,none) :- is_infinitive(D,E,F,G,none,A,B,C), boundary(B,pause), boundary(B,end).
step(1000,item(passage(no),A,B,C),D,none,none) :- is_infinitive(D,E,F,G,none,A,B,C), boundary(B,pause), offered(H,counts), 0 < H, H <= A, #false : offered(I,nominal), 0 < I, I <= A.

% step 1001: heading [core(wh_string)]
step(1001,item(passage(no),A,B,C),D,none,none) :- is_wh_string(D,interrogative,E,F,A,B,C), boundary(B,pause), boundary(A,pause).
step(1001,item(passage(no),A,B,C),D,none,none) :- is_wh_string(D,interrogative,E,F,A,B,C), boundary(B,pause), boundary(B,end).
step(1001,item(passage(no),A,B,C),D,none,none) :- is_wh_string(D,interrogative,E,F,A,B,C), boundary(B,pause), offered(G,counts), 0 < G, G <= A, #false : offered(H,nominal), 0 < H, H <= A.

% step 1002: heading [core(subordinate)]
step(1002,item(passage(no),A,B,C),D,none,none) :- is_subordinate(D,E,A,B,C), boundary(B,pause), boundary(A,pause).
step(1002,item(passage(no),A,B,C),D,none,none) :- is_subordinate(D,E,A,B,C), boundary(B,pause), boundary(B,end).
step(1002,item(passage(no),A,B,C),D,none,none) :- is_subordinate(D,E,A,B,C), boundary(B,pause), offered(F,counts), 0 < F, F <= A, #false : offered(G,nominal), 0 < G, G <= A.

% step 1003: parenthesis [opening,core(passage),closing]
step(1003,item(part1003(A),B,C,D),E,F,loose(punct)) :- is_opening(F,B,G,H), is_passage(E,I,G,C,D), has(H,bracket(A)).

% step 1004: parenthesis [opening,core(passage),closing]
step(1004,item(parenthesis,A,B,C),D,E,loose(punct)) :- is_part1003(D,F,A,G,C), is_closing(E,G,B,H), has(H,bracket(F)).

% step 1005: parenthesis [opening,core(passage),end_mark,closing]
step(1005,item(part1005(A),B,C,D),E,F,loose(punct)) :- is_opening(F,B,G,H), is_passage(E,I,G,C,D), has(H,bracket(A)).

% step 1006: parenthesis [opening,core(passage),end_mark,closing]
step(1006,item(part1006(A),B,C,D),E,F,loose(punct)) :- is_part1005(E,A,B,G,D), is_end_mark(F,G,C,H).

% step 1007: parenthesis [opening,core(passage),end_mark,closing]
step(1007,item(parenthesis,A,B,C),D,E,loose(punct)) :- is_part1006(D,F,A,G,C), is_closing(E,G,B,H), has(H,bracket(F)).

% step 1008: between_dashes [dash,core(passage),second_dash]
step(1008,item(part1008,A,B,C),D,E,loose(punct)) :- is_dash(E,A,F,G), is_passage(D,H,F,B,C).

% step 1009: between_dashes [dash,core(passage),second_dash]
step(1009,item(parenthesis,A,B,C),D,E,loose(punct)) :- is_part1008(D,A,F,C), is_dash(E,F,B,G).

% step 1010: fragments [core(fragment)]
step(1010,item(fragments,A,B,C),D,none,none) :- is_fragment(D,A,B,C), boundary(A,start).

% step 1011: fragments [core(fragments),fragment]
step(1011,item(fragments,A,B,C),D,E,loose(dep)) :- is_fragments(D,A,F,C), is_fragment(E,F,B,G).

% step 1012: fragment [core(noun_phrase)]
step(1012,item(fragment,A,B,C),D,none,none) :- is_noun_phrase(D,E,F,G,H,none,I,A,B,C), E != there.

% step 1013: fragment [core(pn)]
step(1013,item(fragment,A,B,C),D,none,none) :- is_pn(D,E,F,G,none,A,B,C).

% step 1014: fragment [core(adjective_phrase)]
step(1014,item(fragment,A,B,C),D,none,none) :- is_adjective_phrase(D,E,F,G,none,H,A,B,C), E != participle.

% step 1015: fragment [core(adverb_phrase)]
step(1015,item(fragment,A,B,C),D,none,none) :- is_adverb_phrase(D,E,F,A,B,C).

% step 1016: fragment [core(interjection)]
step(1016,item(fragment,A,B,C),D,none,none) :- is_interjection(D,A,B,C).

% step 1017: fragment [core(predicate)]
step(1017,item(fragment,A,B,C),D,none,none) :- is_predicate(D,passive,E,F,G,H,I,none,J,A,B,C).

% step 1018: fragment [core(infinitive)]
step(1018,item(fragment,A,B,C),D,none,none) :- is_infinitive(D,E,F,G,none,A,B,C).

% step 1019: fragment [core(wh_string)]
step(1019,item(fragment,A,B,C),D,none,none) :- is_wh_string(D,interrogative,E,F,A,B,C).

% step 1020: fragment [core(subordinate)]
step(1020,item(fragment,A,B,C),D,none,none) :- is_subordinate(D,E,A,B,C).

% step 1021: fragment [core(center)]
step(1021,item(fragment,A,B,C),D,none,none) :- is_center(D,assertion,E,none,F,A,B,C).

% step 1022: fragment [core(predicate)]
step(1022,item(fragment,A,B,C),D,none,none) :- is_predicate(D,finite,E,F,G,H,I,none,J,A,B,C).

% step 1023: fragment [core(wh_string)]
step(1023,item(fragment,A,B,C),D,none,none) :- is_wh_string(D,relative,E,F,A,B,C).

% step 1024: fragment [core(that_string)]
step(1024,item(fragment,A,B,C),D,none,none) :- is_that_string(D,E,none,A,B,C).

% step 1025: fragment [core(parenthesis)]
step(1025,item(fragment,A,B,C),D,none,none) :- is_parenthesis(D,A,B,C).

% step 1026: lone_word [core(noun)]
step(1026,item(fragment,A,B,C),D,none,none) :- is_noun(D,A,B,C).

% step 1027: lone_word [core(name)]
step(1027,item(fragment,A,B,C),D,none,none) :- is_name(D,A,B,C).

% step 1028: lone_word [core(verb)]
step(1028,item(fragment,A,B,C),D,none,none) :- is_verb(D,A,B,C).

% step 1029: lone_word [core(adjective)]
step(1029,item(fragment,A,B,C),D,none,none) :- is_adjective(D,A,B,C).

% step 1030: lone_word [core(adverb)]
step(1030,item(fragment,A,B,C),D,none,none) :- is_adverb(D,A,B,C).

% step 1031: lone_word [core(number)]
step(1031,item(fragment,A,B,C),D,none,none) :- is_number(D,A,B,C).

% step 1032: lone_word [core(quantifier)]
step(1032,item(fragment,A,B,C),D,none,none) :- is_quantifier(D,A,B,C).

% step 1033: lone_word [core(article)]
step(1033,item(fragment,A,B,C),D,none,none) :- is_article(D,A,B,C).

% step 1034: lone_word [core(predeterminer)]
step(1034,item(fragment,A,B,C),D,none,none) :- is_predeterminer(D,A,B,C).

% step 1035: lone_word [core(possessive_pronoun)]
step(1035,item(fragment,A,B,C),D,none,none) :- is_possessive_pronoun(D,A,B,C).

% step 1036: lone_word [core(apostrophe)]
step(1036,item(fragment,A,B,C),D,none,none) :- is_apostrophe(D,A,B,C).

% step 1037: lone_word [core(pronoun)]
step(1037,item(fragment,A,B,C),D,none,none) :- is_pronoun(D,A,B,C).

% step 1038: lone_word [core(expletive)]
step(1038,item(fragment,A,B,C),D,none,none) :- is_expletive(D,A,B,C).

% step 1039: lone_word [core(exhortation)]
step(1039,item(fragment,A,B,C),D,none,none) :- is_exhortation(D,A,B,C).

% step 1040: lone_word [core(floating_quantifier)]
step(1040,item(fragment,A,B,C),D,none,none) :- is_floating_quantifier(D,A,B,C).

% step 1041: lone_word [core(wh_pronoun)]
step(1041,item(fragment,A,B,C),D,none,none) :- is_wh_pronoun(D,A,B,C).

% step 1042: lone_word [core(wh_article)]
step(1042,item(fragment,A,B,C),D,none,none) :- is_wh_article(D,A,B,C).

% step 1043: lone_word [core(wh_adverb)]
step(1043,item(fragment,A,B,C),D,none,none) :- is_wh_adverb(D,A,B,C).

% step 1044: lone_word [core(auxiliary)]
step(1044,item(fragment,A,B,C),D,none,none) :- is_auxiliary(D,A,B,C).

% step 1045: lone_word [core(modal)]
step(1045,item(fragment,A,B,C),D,none,none) :- is_modal(D,A,B,C).

% step 1046: lone_word [core(to)]
step(1046,item(fragment,A,B,C),D,none,none) :- is_to(D,A,B,C).

% step 1047: lone_word [core(negation)]
step(1047,item(fragment,A,B,C),D,none,none) :- is_negation(D,A,B,C).

% step 1048: lone_word [core(preposition)]
step(1048,item(fragment,A,B,C),D,none,none) :- is_preposition(D,A,B,C).

% step 1049: lone_word [core(particle)]
step(1049,item(fragment,A,B,C),D,none,none) :- is_particle(D,A,B,C).

% step 1050: lone_word [core(conjunction)]
step(1050,item(fragment,A,B,C),D,none,none) :- is_conjunction(D,A,B,C).

% step 1051: lone_word [core(scope_marker)]
step(1051,item(fragment,A,B,C),D,none,none) :- is_scope_marker(D,A,B,C).

% step 1052: lone_word [core(than)]
step(1052,item(fragment,A,B,C),D,none,none) :- is_than(D,A,B,C).

% step 1053: lone_word [core(etcetera)]
step(1053,item(fragment,A,B,C),D,none,none) :- is_etcetera(D,A,B,C).

% step 1054: lone_word [core(complementizer)]
step(1054,item(fragment,A,B,C),D,none,none) :- is_complementizer(D,A,B,C).

% step 1055: lone_word [core(subordinator)]
step(1055,item(fragment,A,B,C),D,none,none) :- is_subordinator(D,A,B,C).

% step 1056: lone_word [core(purpose)]
step(1056,item(fragment,A,B,C),D,none,none) :- is_purpose(D,A,B,C).

% step 1057: lone_word [core(interjection)]
step(1057,item(fragment,A,B,C),D,none,none) :- is_interjection(D,A,B,C).

% step 1058: lone_word [core(currency)]
step(1058,item(fragment,A,B,C),D,none,none) :- is_currency(D,A,B,C).

% step 1059: lone_word [core(symbol)]
step(1059,item(fragment,A,B,C),D,none,none) :- is_symbol(D,A,B,C).

% step 1060: lone_word [core(comma_sign)]
step(1060,item(fragment,A,B,C),D,none,none) :- is_comma_sign(D,A,B,C).

% step 1061: lone_word [core(quote)]
step(1061,item(fragment,A,B,C),D,none,none) :- is_quote(D,A,B,C).

% step 1062: lone_word [core(end_mark)]
step(1062,item(fragment,A,B,C),D,none,none) :- is_end_mark(D,A,B,C).

% step 1063: lone_word [core(colon)]
step(1063,item(fragment,A,B,C),D,none,none) :- is_colon(D,A,B,C).

% step 1064: lone_word [core(semicolon)]
step(1064,item(fragment,A,B,C),D,none,none) :- is_semicolon(D,A,B,C).

% step 1065: lone_word [core(dash)]
step(1065,item(fragment,A,B,C),D,none,none) :- is_dash(D,A,B,C).

% step 1066: lone_word [core(hyphen)]
step(1066,item(fragment,A,B,C),D,none,none) :- is_hyphen(D,A,B,C).

% step 1067: lone_word [core(slash)]
step(1067,item(fragment,A,B,C),D,none,none) :- is_slash(D,A,B,C).

% step 1068: lone_word [core(opening)]
step(1068,item(fragment,A,B,C),D,none,none) :- is_opening(D,A,B,C).

% step 1069: lone_word [core(closing)]
step(1069,item(fragment,A,B,C),D,none,none) :- is_closing(D,A,B,C).

% step 1070: subordinate [subordinator,core(center)]
step(1070,item(subordinate(plain),A,B,C),D,E,to(introducer)) :- is_subordinator(E,A,F,G), is_center(D,assertion,H,none,I,F,B,C).

% step 1071: subordinate [adverb_phrase,subordinator,core(center)]
step(1071,item(part1071,A,B,C),D,E,to(introducer)) :- is_subordinator(E,A,F,G), is_center(D,assertion,H,none,I,F,B,C).

% step 1072: subordinate [adverb_phrase,subordinator,core(center)]
step(1072,item(subordinate(plain),A,B,C),D,E,to(advmod)) :- is_adverb_phrase(E,F,G,A,H,I), is_part1071(D,H,B,C), has(I,focus).
step(1072,item(subordinate(plain),A,B,C),D,E,to(advmod)) :- is_adverb_phrase(E,F,G,A,H,I), is_part1071(D,H,B,C), has(I,ly).
step(1072,item(subordinate(plain),A,B,C),D,E,to(advmod)) :- is_adverb_phrase(E,F,G,A,H,I), is_part1071(D,H,B,C), has(I,word(J)), among(J,(soon,long)).
among(long,(soon,long)).
among(soon,(soon,long)).

% step 1073: subordinate [subordinator,core(center)]
step(1073,item(subordinate(plain),A,B,C),D,E,to(introducer)) :- is_subordinator_pair(E,A,F,G), is_center(D,assertion,H,none,I,F,B,C).

% step 1074: subordinate [adverb_phrase,subordinator,core(center)]
step(1074,item(part1074,A,B,C),D,E,to(introducer)) :- is_subordinator_pair(E,A,F,G), is_center(D,assertion,H,none,I,F,B,C).

% step 1075: subordinate [adverb_phrase,subordinator,core(center)]
step(1075,item(subordinate(plain),A,B,C),D,E,to(advmod)) :- is_adverb_phrase(E,F,G,A,H,I), is_part1074(D,H,B,C), has(I,focus).
step(1075,item(subordinate(plain),A,B,C),D,E,to(advmod)) :- is_adverb_phrase(E,F,G,A,H,I), is_part1074(D,H,B,C), has(I,ly).
step(1075,item(subordinate(plain),A,B,C),D,E,to(advmod)) :- is_adverb_phrase(E,F,G,A,H,I), is_part1074(D,H,B,C), has(I,word(J)), among(J,(soon,long)).
among(long,(soon,long)).
among(soon,(soon,long)).

% step 1076: subordinate [negation,subordinator,core(center)]
step(1076,item(part1076,A,B,C),D,E,to(introducer)) :- is_subordinator(E,A,F,G), is_center(D,assertion,H,none,I,F,B,C).

% step 1077: subordinate [negation,subordinator,core(center)]
step(1077,item(subordinate(plain),A,B,C),D,E,to(advmod)) :- is_negation(E,A,F,G), is_part1076(D,F,B,C), not has(G,contracted), boundary(A,pause).
step(1077,item(subordinate(plain),A,B,C),D,E,to(advmod)) :- is_negation(E,A,F,G), is_part1076(D,F,B,C), not has(G,contracted), offered(H,contrastive), F < H.

% step 1078: no_matter [article,core(noun),wh_string]
step(1078,item(part1078,A,B,C),D,E,to(det)) :- is_article(E,A,F,G), is_noun(D,F,B,C), has(G,word(no)), has(C,word(matter)).

% step 1079: no_matter [article,core(noun),wh_string]
step(1079,item(subordinate(plain),A,B,C),D,E,to(no_matter_clause)) :- is_part1078(D,A,F,C), is_wh_string(E,interrogative,G,H,F,B,I).

% step 1080: whatever [core(wh_pronoun),subject]
step(1080,item(wh_string(concessive,any,none),A,B,C),D,E,to(nsubj)) :- is_wh_pronoun(D,A,F,C), is_noun_phrase(E,common,G,article,H,none,I,F,B,J), has(C,concessive), boundary(B,pause).

% step 1081: reduced [subordinator,core(state)]
step(1081,item(subordinate(plain),A,B,C),D,E,to(introducer)) :- is_subordinator(E,A,F,G), is_state(D,H,any,none,F,B,C), has(G,reducing).

% step 1082: reduced [adverb_phrase,subordinator,core(state)]
step(1082,item(part1082,A,B,C),D,E,to(introducer)) :- is_subordinator(E,A,F,G), is_state(D,H,any,none,F,B,C), has(G,reducing).

% step 1083: reduced [adverb_phrase,subordinator,core(state)]
step(1083,item(subordinate(plain),A,B,C),D,E,to(advmod)) :- is_adverb_phrase(E,F,G,A,H,I), is_part1082(D,H,B,C), has(I,focus).

% step 1084: in_order_to [purpose,core(infinitive)]
step(1084,item(subordinate(plain),A,B,C),D,E,to(mark)) :- is_purpose(E,A,F,G), is_infinitive(D,any,H,I,none,F,B,C).

% step 1085: in_order_to [purpose,core(for_to)]
step(1085,item(subordinate(plain),A,B,C),D,E,to(mark)) :- is_purpose(E,A,F,G), is_for_to(D,none,F,B,C).

% step 1086: with_absolute [preposition,core(absolute)]
step(1086,item(subordinate(plain),A,B,C),D,E,to(marker)) :- is_preposition(E,A,F,G), is_absolute(D,F,B,C), has(G,word(H)), among(H,(with,without)).
among(with,(with,without)).
among(without,(with,without)).

% step 1087: if_so [subordinator,core(adverb)]
step(1087,item(subordinate(plain),A,B,C),D,E,to(mark)) :- is_subordinator(E,A,F,G), is_adverb(D,F,B,C), has(G,word(if)), has(C,word(so)).

% step 1088: if_so [subordinator,core(negation)]
step(1088,item(subordinate(plain),A,B,C),D,E,to(mark)) :- is_subordinator(E,A,F,G), is_negation(D,F,B,C), has(G,word(if)).

% step 1089: absolute [agent,core(state)]
step(1089,item(absolute,A,B,C),D,E,to(nsubj)) :- is_noun_phrase(E,F,G,H,I,none,J,A,K,L), is_predicate(D,M,N,any,O,P,Q,none,R,K,B,C), among(F,(common,name,quantity,pronoun)), boundary(A,pause), among(M,(ing,passive)).
step(1089,item(absolute,A,B,C),D,E,to(nsubj)) :- is_noun_phrase(E,F,G,H,I,none,J,A,K,L), is_predicate(D,M,N,any,O,P,Q,none,R,K,B,C), among(F,(common,name,quantity,pronoun)), offered(S,additive), 0 < S, S <= A, among(M,(ing,passive)).
step(1089,item(absolute,A,B,C),D,E,to(nsubj)) :- is_noun_phrase(E,F,G,H,I,none,J,A,K,L), is_predicate(D,M,N,any,O,P,Q,none,R,K,B,C), among(F,(common,name,quantity,pronoun)), boundary(A,with), among(M,(ing,passive)).
among(common,(common,name,quantity,pronoun)).
among(ing,(ing,passive)).
among(name,(common,name,quantity,pronoun)).
among(passive,(ing,passive)).
among(pronoun,(common,name,quantity,pronoun)).
among(quantity,(common,name,quantity,pronoun)).

% step 1090: absolute [agent,core(state)]
step(1090,item(absolute,A,B,C),D,E,to(nsubj)) :- is_noun_phrase(E,F,G,H,I,none,J,A,K,L), is_adjective_phrase(D,adjective,M,N,none,O,K,B,C), among(F,(common,name,quantity,pronoun)), boundary(A,pause).
step(1090,item(absolute,A,B,C),D,E,to(nsubj)) :- is_noun_phrase(E,F,G,H,I,none,J,A,K,L), is_adjective_phrase(D,adjective,M,N,none,O,K,B,C), among(F,(common,name,quantity,pronoun)), offered(P,additive), 0 < P, P <= A.
step(1090,item(absolute,A,B,C),D,E,to(nsubj)) :- is_noun_phrase(E,F,G,H,I,none,J,A,K,L), is_adjective_phrase(D,adjective,M,N,none,O,K,B,C), among(F,(common,name,quantity,pronoun)), boundary(A,with).
among(common,(common,name,quantity,pronoun)).
among(name,(common,name,quantity,pronoun)).
among(pronoun,(common,name,quantity,pronoun)).
among(quantity,(common,name,quantity,pronoun)).

% step 1091: absolute [agent,core(state)]
step(1091,item(absolute,A,B,C),D,E,to(nsubj)) :- is_noun_phrase(E,F,G,H,I,none,J,A,K,L), is_adverb_phrase(D,M,N,K,B,C), among(F,(common,name,quantity,pronoun)), boundary(A,pause), has(C,place).
step(1091,item(absolute,A,B,C),D,E,to(nsubj)) :- is_noun_phrase(E,F,G,H,I,none,J,A,K,L), is_adverb_phrase(D,M,N,K,B,C), among(F,(common,name,quantity,pronoun)), offered(O,additive), 0 < O, O <= A, has(C,place).
step(1091,item(absolute,A,B,C),D,E,to(nsubj)) :- is_noun_phrase(E,F,G,H,I,none,J,A,K,L), is_adverb_phrase(D,M,N,K,B,C), among(F,(common,name,quantity,pronoun)), boundary(A,with), has(C,place).
among(common,(common,name,quantity,pronoun)).
among(name,(common,name,quantity,pronoun)).
among(pronoun,(common,name,quantity,pronoun)).
among(quantity,(common,name,quantity,pronoun)).

% step 1092: absolute [agent,core(state)]
step(1092,item(absolute,A,B,C),D,E,to(nsubj)) :- is_noun_phrase(E,F,G,H,I,none,J,A,K,L), is_pn(D,M,nominal,N,none,K,B,C), among(F,(common,name,quantity,pronoun)), boundary(A,pause).
among(common,(common,name,quantity,pronoun)).
among(name,(common,name,quantity,pronoun)).
among(pronoun,(common,name,quantity,pronoun)).
among(quantity,(common,name,quantity,pronoun)).

% step 1093: absolute [agent,core(state)]
step(1093,item(absolute,A,B,C),D,E,to(nsubj)) :- is_noun_phrase(E,F,G,H,I,none,J,A,K,L), is_pn(D,M,nominal,N,none,K,B,C), among(F,(common,name,quantity,pronoun)), boundary(A,with), boundary(B,comma).
among(common,(common,name,quantity,pronoun)).
among(name,(common,name,quantity,pronoun)).
among(pronoun,(common,name,quantity,pronoun)).
among(quantity,(common,name,quantity,pronoun)).

% step 1094: absolute [agent,core(state)]
step(1094,item(absolute,A,B,C),D,E,to(nsubj)) :- is_noun_phrase(E,F,G,H,I,none,J,A,K,L), is_noun_phrase(D,common,M,article,N,none,O,K,B,C), among(F,(common,name,quantity,pronoun)), boundary(A,pause), boundary(B,pause).
step(1094,item(absolute,A,B,C),D,E,to(nsubj)) :- is_noun_phrase(E,F,G,H,I,none,J,A,K,L), is_noun_phrase(D,common,M,article,N,none,O,K,B,C), among(F,(common,name,quantity,pronoun)), offered(P,additive), 0 < P, P <= A, boundary(B,pause).
among(common,(common,name,quantity,pronoun)).
among(name,(common,name,quantity,pronoun)).
among(pronoun,(common,name,quantity,pronoun)).
among(quantity,(common,name,quantity,pronoun)).

% step 1095: shared_object [core(predicate),object]
step(1095,item(predicate(A,B,C,D,plain,E,none,inner),F,G,H),I,J,loose(filler)) :- is_predicate(I,A,B,C,D,conjoined,E,K,L,F,M,H), is_noun_phrase(J,N,O,P,Q,none,R,M,G,S), K = object.

% step 1096: shared_object [core(predicate),complement]
step(1096,item(predicate(A,B,C,D,plain,E,none,inner),F,G,H),I,J,loose(clause_object)) :- is_predicate(I,A,B,C,D,conjoined,E,K,L,F,M,H), is_that_string(J,N,none,M,G,O), K = clause.

% step 1097: shared_object [core(center),object]
step(1097,item(center(A,plain,none,inner),B,C,D),E,F,loose(filler)) :- is_center(E,A,conjoined,G,H,B,I,D), is_noun_phrase(F,J,K,L,M,none,N,I,C,O), G = object.

% step 1098: shared_object [core(center),complement]
step(1098,item(center(A,plain,none,inner),B,C,D),E,F,loose(clause_object)) :- is_center(E,A,conjoined,G,H,B,I,D), is_that_string(F,J,none,I,C,K), G = clause.

% step 1099: shared_object [core(infinitive),object]
step(1099,item(infinitive(A,plain,B,none),C,D,E),F,G,loose(filler)) :- is_infinitive(F,A,conjoined,B,H,C,I,E), is_noun_phrase(G,J,K,L,M,none,N,I,D,O), H = object.

% step 1100: shared_object [core(infinitive),complement]
step(1100,item(infinitive(A,plain,B,none),C,D,E),F,G,loose(clause_object)) :- is_infinitive(F,A,conjoined,B,H,C,I,E), is_that_string(G,J,none,I,D,K), H = clause.

% step 1101: subject_remnant [core(subject),omitted(predicate)]
step(1101,item(remnant(subject),A,B,C),D,none,none) :- is_noun_phrase(D,E,F,G,H,none,I,A,B,C), among(E,(common,name,pronoun,quantity)).
among(common,(common,name,pronoun,quantity)).
among(name,(common,name,pronoun,quantity)).
among(pronoun,(common,name,pronoun,quantity)).
among(quantity,(common,name,pronoun,quantity)).

% step 1102: subject_object_remnant [core(subject),omitted(verb),object]
step(1102,item(remnant(subject_object),A,B,C),D,E,to(remnant)) :- is_noun_phrase(D,F,G,H,I,none,J,A,K,C), is_noun_phrase(E,L,M,N,O,none,P,K,B,Q), among(F,(common,name,pronoun,quantity)), among(L,(common,name,pronoun,quantity)), not has(Q,word(it)).
among(common,(common,name,pronoun,quantity)).
among(name,(common,name,pronoun,quantity)).
among(pronoun,(common,name,pronoun,quantity)).
among(quantity,(common,name,pronoun,quantity)).

% step 1103: subject_object_remnant [core(subject),omitted(verb),pn]
step(1103,item(remnant(subject_object),A,B,C),D,E,to(remnant)) :- is_noun_phrase(D,F,G,H,I,none,J,A,K,C), is_pn(E,L,nominal,M,none,K,B,N), among(F,(common,name,pronoun,quantity)).
among(common,(common,name,pronoun,quantity)).
among(name,(common,name,pronoun,quantity)).
among(pronoun,(common,name,pronoun,quantity)).
among(quantity,(common,name,pronoun,quantity)).

% step 1104: subject_object_remnant [core(subject),omitted(verb),complement]
step(1104,item(remnant(subject_object),A,B,C),D,E,to(remnant)) :- is_noun_phrase(D,F,G,H,I,none,J,A,K,C), is_adjective_phrase(E,adjective,L,M,none,N,K,B,O), among(F,(common,name,pronoun,quantity)).
among(common,(common,name,pronoun,quantity)).
among(name,(common,name,pronoun,quantity)).
among(pronoun,(common,name,pronoun,quantity)).
among(quantity,(common,name,pronoun,quantity)).

% step 1105: adjunct_remnant [omitted(subject),omitted(predicate),core(adverb_phrase)]
step(1105,item(remnant(adjunct),A,B,C),D,none,none) :- is_adverb_phrase(D,E,F,A,B,C), not has(C,only_grades), not has(C,connective).

% step 1106: adjunct_remnant [omitted(subject),omitted(predicate),core(pn)]
step(1106,item(remnant(adjunct),A,B,C),D,none,none) :- is_pn(D,E,F,G,none,A,B,C).

% step 1107: adjunct_remnant [omitted(subject),omitted(predicate),core(subordinate)]
step(1107,item(remnant(adjunct),A,B,C),D,none,none) :- is_subordinate(D,E,A,B,C).

% step 1108: conjunct(remnant) [conjunction,core(remnant)]
step(1108,item(remnant_conjunct(A),B,C,D),E,F,to(cc)) :- is_conjunction(F,B,G,H), is_remnant(E,A,G,C,D).

% step 1109: shortened [core(first),second]
step(1109,item(center(A,conjoined,none,inner),B,C,D),E,F,to(conj)) :- is_center(E,A,G,none,H,B,I,D), is_remnant_conjunct(F,J,I,C,K), A != question.

% step 1110: object_pair [conjunction,omitted(verb),core(object),pn]
step(1110,item(part1110,A,B,C),D,E,to(cc)) :- is_conjunction(E,A,F,G), is_noun_phrase(D,H,I,J,K,none,L,F,B,C), among(H,(common,name,quantity)).
among(common,(common,name,quantity)).
among(name,(common,name,quantity)).
among(quantity,(common,name,quantity)).

% step 1111: object_pair [conjunction,omitted(verb),core(object),pn]
step(1111,item(object_pair,A,B,C),D,E,to(remnant)) :- is_part1110(D,A,F,C), is_pn(E,G,nominal,H,none,F,B,I).

% step 1112: object_pair [conjunction,omitted(verb),core(object),complement]
step(1112,item(part1112,A,B,C),D,E,to(cc)) :- is_conjunction(E,A,F,G), is_noun_phrase(D,H,I,J,K,none,L,F,B,C), among(H,(common,name,quantity)).
among(common,(common,name,quantity)).
among(name,(common,name,quantity)).
among(quantity,(common,name,quantity)).

% step 1113: object_pair [conjunction,omitted(verb),core(object),complement]
step(1113,item(object_pair,A,B,C),D,E,to(remnant)) :- is_part1112(D,A,F,C), is_noun_phrase(E,G,H,I,J,none,K,F,B,L), among(G,(common,quantity)).
among(common,(common,quantity)).
among(quantity,(common,quantity)).

% step 1114: repeated_object [core(first),second]
step(1114,item(predicate(A,B,C,verb,plain,D,none,inner),E,F,G),H,I,to(conj)) :- is_predicate(H,A,B,C,verb,plain,D,none,J,E,K,G), is_object_pair(I,K,F,L), not spans(G,E,K).

% step 1115: wh_opening [conjunction,wh_phrase,core(subject)]
step(1115,item(part1115,A,B,C),D,E,loose(filler)) :- is_wh_phrase(E,noun,F,G,A,H,I), is_noun_phrase(D,J,K,L,M,none,N,H,B,C), J != there.

% step 1116: wh_opening [conjunction,wh_phrase,core(subject)]
step(1116,item(wh_opening,A,B,C),D,E,to(cc)) :- is_conjunction(E,A,F,G), is_part1115(D,F,B,C).

% step 1117: repeated_opening [core(first),second]
step(1117,item(noun_phrase(A,any,closed,conjoined,none,inner),B,C,D),E,F,to(conj)) :- is_noun_phrase(E,A,G,H,I,none,J,B,K,D), is_wh_opening(F,K,C,L), offered(M,relative), 0 < M, M <= B.

% step 1118: echo [core(first),second]
step(1118,item(center(assertion,conjoined,none,inner),A,B,C),D,E,to(conj)) :- is_center(D,assertion,F,none,G,A,H,C), is_center_conjunct(E,nor,inverted,I,none,H,B,J).

% step 1119: or_not [core(first),second]
step(1119,item(center(A,conjoined,B,inner),C,D,E),F,G,to(conj)) :- is_center(F,A,H,B,I,C,J,E), is_not_conjunct(G,J,D,K).

% step 1120: conjunct(negation) [conjunction,core(negation)]
step(1120,item(not_conjunct,A,B,C),D,E,to(cc)) :- is_conjunction(E,A,F,G), is_negation(D,F,B,C), has(G,word(or)).

% step 1121: interposed_report [report,core(host)]
step(1121,item(predicate(A,B,C,D,E,F,G,outer),H,I,J),K,L,to(parataxis)) :- is_report(L,H,M,N), is_predicate(K,A,B,C,D,E,F,G,O,M,I,J), boundary(H,comma), boundary(M,comma).

% step 1122: interposed_report [report,core(host)]
step(1122,item(state(A,B,C),D,E,F),G,H,to(parataxis)) :- is_report(H,D,I,J), is_state(G,A,B,C,I,E,F), boundary(D,comma), boundary(I,comma).

% step 1123: comparison [core(host),than_string]
step(1123,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(compared)) :- is_noun_phrase(H,A,B,C,J,D,K,E,L,G), is_than_string(I,M,N,L,F,O).

% step 1124: comparison [core(host),than_string]
step(1124,item(adjective_phrase(A,B,extended,C,outer),D,E,F),G,H,to(compared)) :- is_adjective_phrase(G,A,B,I,C,J,D,K,F), is_than_string(H,L,M,K,E,N).

% step 1125: comparison [core(host),than_string]
step(1125,item(adverb_phrase(extended,outer),A,B,C),D,E,to(compared)) :- is_adverb_phrase(D,F,G,A,H,C), is_than_string(E,I,J,H,B,K).

% step 1126: comparison [core(host),than_string]
step(1126,item(center(A,B,C,inner),D,E,F),G,H,to(compared)) :- is_center(G,A,B,C,inner,D,I,F), is_than_string(H,J,K,I,E,L).

% step 1127: comparison [core(host),than_string]
step(1127,item(predicate(A,B,C,D,E,F,G,inner),H,I,J),K,L,to(compared)) :- is_predicate(K,A,B,C,D,E,F,G,inner,H,M,J), is_than_string(L,N,O,M,I,P), #false : D = auxiliary(Q).

% step 1128: as_comment [than_string,core(host)]
step(1128,item(center(A,B,C,outer),D,E,F),G,H,to(advcl)) :- is_than_string(H,as,clause,D,I,J), is_center(G,A,B,C,K,I,E,F), boundary(D,pause), boundary(I,comma).

% step 1129: as_comment [than_string,core(host)]
step(1129,item(predicate(A,B,C,D,E,F,G,outer),H,I,J),K,L,to(advcl)) :- is_than_string(L,as,clause,H,M,N), is_predicate(K,A,B,C,D,E,F,G,O,M,I,J), boundary(H,pause), boundary(M,comma).

% step 1130: manner_adjective [adjective_phrase,core(host)]
step(1130,item(noun_phrase(A,B,adjective,C,D,inner),E,F,G),H,I,to(attribute)) :- is_adjective_phrase(I,adjective,J,plain,none,K,E,L,M), is_noun_phrase(H,A,B,N,C,D,inner,L,F,G), has(M,manner), has(G,derived(erv)), among(N,(none,noun)).
among(none,(none,noun)).
among(noun,(none,noun)).

% step 1131: objective_possessive [possessor,core(host)]
step(1131,item(noun_phrase(A,B,article,C,D,inner),E,F,G),H,I,to(nmod_poss)) :- is_possessor(I,E,J,K), is_noun_phrase(H,A,B,L,C,D,inner,J,F,G), has(G,derived(erv)), has(G,base_takes(n)), among(L,(none,noun,adjective,number)).
among(adjective,(none,noun,adjective,number)).
among(none,(none,noun,adjective,number)).
among(noun,(none,noun,adjective,number)).
among(number,(none,noun,adjective,number)).

% step 1132: objective_possessive [possessor,core(host)]
step(1132,item(noun_phrase(A,B,article,C,D,inner),E,F,G),H,I,to(nmod_poss)) :- is_possessive_pronoun(I,E,J,K), is_noun_phrase(H,A,B,L,C,D,inner,J,F,G), has(G,derived(erv)), has(G,base_takes(n)), among(L,(none,noun,adjective,number)).
among(adjective,(none,noun,adjective,number)).
among(none,(none,noun,adjective,number)).
among(noun,(none,noun,adjective,number)).
among(number,(none,noun,adjective,number)).

% step 1133: grading [adverb_phrase,core(host)]
step(1133,item(adjective_phrase(A,B,C,D,inner),E,F,G),H,I,to(advmod)) :- is_adverb_phrase(I,J,K,E,L,M), is_adjective_phrase(H,A,B,C,D,inner,L,F,G), not has(M,trailing), not has(M,place), not has(M,connective).

% step 1134: measure [noun_phrase,core(host)]
step(1134,item(adjective_phrase(A,B,C,D,inner),E,F,G),H,I,to(bare_noun)) :- is_noun_phrase(I,J,K,L,plain,none,M,E,N,O), is_adjective_phrase(H,A,B,C,D,inner,N,F,G), has(O,measure), not spans(O,E,N).
step(1134,item(adjective_phrase(A,B,C,D,inner),E,F,G),H,I,to(bare_noun)) :- is_noun_phrase(I,J,K,L,plain,none,M,E,N,O), is_adjective_phrase(H,A,B,C,D,inner,N,F,G), has(O,quantity), not spans(O,E,N).
step(1134,item(adjective_phrase(A,B,C,D,inner),E,F,G),H,I,to(bare_noun)) :- is_noun_phrase(I,J,K,L,plain,none,M,E,N,O), is_adjective_phrase(H,A,B,C,D,inner,N,F,G), has(O,time), not spans(O,E,N).
step(1134,item(adjective_phrase(A,B,C,D,inner),E,F,G),H,I,to(bare_noun)) :- is_noun_phrase(I,J,K,L,plain,none,M,E,N,O), is_adjective_phrase(H,A,B,C,D,inner,N,F,G), has(O,word(P)), among(P,(bit,little)), not spans(O,E,N).
among(bit,(bit,little)).
among(little,(bit,little)).

% step 1135: not_on_adjective [negation,core(host)]
step(1135,item(adjective_phrase(A,B,C,D,inner),E,F,G),H,I,to(advmod)) :- is_negation(I,E,J,K), is_adjective_phrase(H,A,B,C,D,inner,J,F,G), not has(K,contracted), boundary(E,pause).

% step 1136: shade [shade,core(host)]
step(1136,item(adjective_phrase(A,B,C,D,inner),E,F,G),H,I,to(attribute_of_colour)) :- is_adjective(I,E,J,K), is_adjective_phrase(H,A,B,C,D,inner,J,F,G), has(G,color).

% step 1137: rank [rank,core(host)]
step(1137,item(adjective_phrase(A,B,C,D,inner),E,F,G),H,I,to(attribute_of_colour)) :- is_adjective(I,E,J,K), is_adjective_phrase(H,A,B,C,D,inner,J,F,G), has(K,ordinal), has(G,degree(superlative)).
step(1137,item(adjective_phrase(A,B,C,D,inner),E,F,G),H,I,to(attribute_of_colour)) :- is_adjective(I,E,J,K), is_adjective_phrase(H,A,B,C,D,inner,J,F,G), has(K,ordinal), offered(L,superlative), J < L, L <= F.

% step 1138: pn_on_adjective [core(host),pn]
step(1138,item(adjective_phrase(adjective,A,extended,B,outer),C,D,E),F,G,to(on_verb)) :- is_adjective_phrase(F,adjective,A,H,B,I,C,J,E), is_pn(G,K,nominal,L,none,J,D,M).

% step 1139: pn_on_adjective [core(host),pn]
step(1139,item(adjective_phrase(adjective,A,extended,B,outer),C,D,E),F,G,to(on_verb)) :- is_adjective_phrase(F,adjective,A,H,none,I,C,J,E), is_pn(G,K,nominal,L,B,J,D,M), B != none.

% step 1140: p_ving_on_adjective [core(host),pn]
step(1140,item(adjective_phrase(adjective,A,extended,B,outer),C,D,E),F,G,to(clause_on_verb)) :- is_adjective_phrase(F,adjective,A,H,B,I,C,J,E), is_pn(G,K,verbal,L,none,J,D,M).

% step 1141: p_ving_on_adjective [core(host),pn]
step(1141,item(adjective_phrase(adjective,A,extended,B,outer),C,D,E),F,G,to(clause_on_verb)) :- is_adjective_phrase(F,adjective,A,H,none,I,C,J,E), is_pn(G,K,verbal,L,B,J,D,M), B != none.

% step 1142: that_on_adjective [core(host),that_string]
step(1142,item(adjective_phrase(adjective,A,extended,B,outer),C,D,E),F,G,to(clause_on_verb)) :- is_adjective_phrase(F,adjective,A,H,B,I,C,J,E), is_that_string(G,K,none,J,D,L).

% step 1143: assertion_on_adjective [core(host),center]
step(1143,item(adjective_phrase(adjective,A,extended,B,outer),C,D,E),F,G,to(clause_on_verb)) :- is_adjective_phrase(F,adjective,A,H,B,I,C,J,E), is_center(G,assertion,K,none,L,J,D,M).

% step 1144: question_on_adjective [core(host),wh_string]
step(1144,item(adjective_phrase(adjective,A,extended,B,outer),C,D,E),F,G,to(clause_on_verb)) :- is_adjective_phrase(F,adjective,A,H,B,I,C,J,E), is_wh_string(G,interrogative,K,L,J,D,M).

% step 1145: tough [core(host),infinitive]
step(1145,item(adjective_phrase(adjective,A,extended,B,outer),C,D,E),F,G,to(complement)) :- is_adjective_phrase(F,adjective,A,H,B,I,C,J,E), is_infinitive(G,any,K,L,object,J,D,M).

% step 1146: tough [core(host),for_to]
step(1146,item(adjective_phrase(adjective,A,extended,B,outer),C,D,E),F,G,to(complement)) :- is_adjective_phrase(F,adjective,A,H,B,I,C,J,E), is_for_to(G,object,J,D,K).

% step 1147: for_to_on_adjective [core(host),for_to]
step(1147,item(adjective_phrase(adjective,A,extended,B,outer),C,D,E),F,G,to(complement)) :- is_adjective_phrase(F,adjective,A,H,B,I,C,J,E), is_for_to(G,none,J,D,K).

% step 1148: worth [core(host),object]
step(1148,item(adjective_phrase(adjective,A,extended,B,outer),C,D,E),F,G,to(bare_object)) :- is_adjective_phrase(F,adjective,A,H,B,I,C,J,E), is_noun_phrase(G,K,L,M,N,none,O,J,D,P).

% step 1149: worth [core(host),object]
step(1149,item(adjective_phrase(adjective,A,extended,B,outer),C,D,E),F,G,to(bare_object)) :- is_adjective_phrase(F,adjective,A,H,none,I,C,J,E), is_noun_phrase(G,K,L,M,N,B,O,J,D,P), B != none.

% step 1150: worth [core(host),omitted(object)]
step(1150,item(adjective_phrase(adjective,A,extended,object,outer),B,C,D),E,none,none) :- is_adjective_phrase(E,adjective,A,F,none,G,B,C,D).

% step 1151: to_v_on_adjective [core(host),infinitive]
step(1151,item(adjective_phrase(adjective,A,extended,B,outer),C,D,E),F,G,to(complement)) :- is_adjective_phrase(F,adjective,H,I,B,J,C,K,E), is_infinitive(G,A,L,M,none,K,D,N).

% step 1152: to_v_on_adjective [core(host),infinitive]
step(1152,item(adjective_phrase(adjective,A,extended,B,outer),C,D,E),F,G,to(complement)) :- is_adjective_phrase(F,adjective,H,I,none,J,C,K,E), is_infinitive(G,A,L,M,B,K,D,N), B != none.

% step 1153: enough [core(host),adverb]
step(1153,item(adjective_phrase(A,B,plain,C,outer),D,E,F),G,H,to(advmod)) :- is_adjective_phrase(G,A,B,plain,C,I,D,J,F), is_adverb(H,J,E,K), has(K,word(L)), among(L,(enough,ever,indeed)).
among(enough,(enough,ever,indeed)).
among(ever,(enough,ever,indeed)).
among(indeed,(enough,ever,indeed)).

% step 1154: adverb_on_adverb [adverb_phrase,core(host)]
step(1154,item(adverb_phrase(A,inner),B,C,D),E,F,to(advmod)) :- is_adverb_phrase(F,G,H,B,I,J), is_adverb_phrase(E,A,inner,I,C,D), has(J,intensifier).
step(1154,item(adverb_phrase(A,inner),B,C,D),E,F,to(advmod)) :- is_adverb_phrase(F,G,H,B,I,J), is_adverb_phrase(E,A,inner,I,C,D), has(J,ly).
step(1154,item(adverb_phrase(A,inner),B,C,D),E,F,to(advmod)) :- is_adverb_phrase(F,G,H,B,I,J), is_adverb_phrase(E,A,inner,I,C,D), has(J,focus).
step(1154,item(adverb_phrase(A,inner),B,C,D),E,F,to(advmod)) :- is_adverb_phrase(F,G,H,B,I,J), is_adverb_phrase(E,A,inner,I,C,D), has(J,word(K)), among(K,(far,well,right,back,once)).
among(back,(far,well,right,back,once)).
among(far,(far,well,right,back,once)).
among(once,(far,well,right,back,once)).
among(right,(far,well,right,back,once)).
among(well,(far,well,right,back,once)).

% step 1155: not_on_adverb [negation,core(host)]
step(1155,item(adverb_phrase(A,inner),B,C,D),E,F,to(advmod)) :- is_negation(F,B,G,H), is_adverb_phrase(E,A,inner,G,C,D), not has(H,contracted), boundary(B,pause).

% step 1156: measure_on_adverb [noun_phrase,core(host)]
step(1156,item(adverb_phrase(A,inner),B,C,D),E,F,to(bare_noun)) :- is_noun_phrase(F,G,H,I,J,none,K,B,L,M), is_adverb_phrase(E,A,inner,L,C,D), has(M,measure), J != extended, has(D,after_measure).
step(1156,item(adverb_phrase(A,inner),B,C,D),E,F,to(bare_noun)) :- is_noun_phrase(F,G,H,I,J,none,K,B,L,M), is_adverb_phrase(E,A,inner,L,C,D), has(M,measure), J != extended, has(D,comparative).
step(1156,item(adverb_phrase(A,inner),B,C,D),E,F,to(bare_noun)) :- is_noun_phrase(F,G,H,I,J,none,K,B,L,M), is_adverb_phrase(E,A,inner,L,C,D), has(M,measure), J != extended, has(D,degree(comparative)).
step(1156,item(adverb_phrase(A,inner),B,C,D),E,F,to(bare_noun)) :- is_noun_phrase(F,G,H,I,J,none,K,B,L,M), is_adverb_phrase(E,A,inner,L,C,D), has(M,measure), J != extended, has(D,place).
step(1156,item(adverb_phrase(A,inner),B,C,D),E,F,to(bare_noun)) :- is_noun_phrase(F,G,H,I,J,none,K,B,L,M), is_adverb_phrase(E,A,inner,L,C,D), has(M,time), J != extended, has(D,after_measure).
step(1156,item(adverb_phrase(A,inner),B,C,D),E,F,to(bare_noun)) :- is_noun_phrase(F,G,H,I,J,none,K,B,L,M), is_adverb_phrase(E,A,inner,L,C,D), has(M,time), J != extended, has(D,comparative).
step(1156,item(adverb_phrase(A,inner),B,C,D),E,F,to(bare_noun)) :- is_noun_phrase(F,G,H,I,J,none,K,B,L,M), is_adverb_phrase(E,A,inner,L,C,D), has(M,time), J != extended, has(D,degree(comparative)).
step(1156,item(adverb_phrase(A,inner),B,C,D),E,F,to(bare_noun)) :- is_noun_phrase(F,G,H,I,J,none,K,B,L,M), is_adverb_phrase(E,A,inner,L,C,D), has(M,time), J != extended, has(D,place).
step(1156,item(adverb_phrase(A,inner),B,C,D),E,F,to(bare_noun)) :- is_noun_phrase(F,G,H,I,J,none,K,B,L,M), is_adverb_phrase(E,A,inner,L,C,D), has(M,quantity), J != extended, has(D,after_measure).
step(1156,item(adverb_phrase(A,inner),B,C,D),E,F,to(bare_noun)) :- is_noun_phrase(F,G,H,I,J,none,K,B,L,M), is_adverb_phrase(E,A,inner,L,C,D), has(M,quantity), J != extended, has(D,comparative).
step(1156,item(adverb_phrase(A,inner),B,C,D),E,F,to(bare_noun)) :- is_noun_phrase(F,G,H,I,J,none,K,B,L,M), is_adverb_phrase(E,A,inner,L,C,D), has(M,quantity), J != extended, has(D,degree(comparative)).
step(1156,item(adverb_phrase(A,inner),B,C,D),E,F,to(bare_noun)) :- is_noun_phrase(F,G,H,I,J,none,K,B,L,M), is_adverb_phrase(E,A,inner,L,C,D), has(M,quantity), J != extended, has(D,place).

% step 1157: pn_on_adverb [core(host),pn]
step(1157,item(adverb_phrase(extended,outer),A,B,C),D,E,to(on_verb)) :- is_adverb_phrase(D,F,G,A,H,C), is_pn(E,I,nominal,J,none,H,B,K), not has(C,only_grades), not has(C,connective).

% step 1158: enough_on_adverb [core(host),adverb]
step(1158,item(adverb_phrase(plain,outer),A,B,C),D,E,to(advmod)) :- is_adverb_phrase(D,plain,F,A,G,C), is_adverb(E,G,B,H), has(H,word(enough)).

% step 1159: else [core(host),adverb]
step(1159,item(adverb_phrase(A,outer),B,C,D),E,F,to(advmod)) :- is_adverb_phrase(E,A,G,B,H,D), is_adverb(F,H,C,I), has(D,place), spans(D,B,H), not has(D,trailing), has(I,word(else)).

% step 1160: adverb_on_pn [adverb_phrase,core(host)]
step(1160,item(pn(A,B,C,D),E,F,G),H,I,to(advmod)) :- is_adverb_phrase(I,J,K,E,L,M), is_pn(H,A,B,C,D,L,F,G), has(M,focus).
step(1160,item(pn(A,B,C,D),E,F,G),H,I,to(advmod)) :- is_adverb_phrase(I,J,K,E,L,M), is_pn(H,A,B,C,D,L,F,G), has(M,ly).
step(1160,item(pn(A,B,C,D),E,F,G),H,I,to(advmod)) :- is_adverb_phrase(I,J,K,E,L,M), is_pn(H,A,B,C,D,L,F,G), has(M,before_preposition).
step(1160,item(pn(A,B,C,D),E,F,G),H,I,to(advmod)) :- is_adverb_phrase(I,J,K,E,L,M), is_pn(H,A,B,C,D,L,F,G), has(M,word(N)), among(N,(right,well,long,soon,far,early,late,often,all)).
among(all,(right,well,long,soon,far,early,late,often,all)).
among(early,(right,well,long,soon,far,early,late,often,all)).
among(far,(right,well,long,soon,far,early,late,often,all)).
among(late,(right,well,long,soon,far,early,late,often,all)).
among(long,(right,well,long,soon,far,early,late,often,all)).
among(often,(right,well,long,soon,far,early,late,often,all)).
among(right,(right,well,long,soon,far,early,late,often,all)).
among(soon,(right,well,long,soon,far,early,late,often,all)).
among(well,(right,well,long,soon,far,early,late,often,all)).

% step 1161: adverb_on_pn [negation,core(host)]
step(1161,item(pn(A,B,C,D),E,F,G),H,I,to(advmod)) :- is_negation(I,E,J,K), is_pn(H,A,B,C,D,J,F,G), not has(K,contracted).

% step 1162: measure_on_pn [noun_phrase,core(host)]
step(1162,item(pn(A,B,C,D),E,F,G),H,I,to(bare_noun)) :- is_noun_phrase(I,J,K,L,plain,none,M,E,N,O), is_pn(H,A,B,C,D,N,F,G), has(O,measure), among(A,(after,before,from,above,below,behind,into,prior_to,off,outside)).
step(1162,item(pn(A,B,C,D),E,F,G),H,I,to(bare_noun)) :- is_noun_phrase(I,J,K,L,plain,none,M,E,N,O), is_pn(H,A,B,C,D,N,F,G), has(O,time), among(A,(after,before,from,above,below,behind,into,prior_to,off,outside)).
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

% step 1163: compound [modifier,core(host)]
step(1163,item(noun_phrase(A,B,noun,C,D,inner),E,F,G),H,I,to(compounded)) :- is_noun_phrase(I,J,K,L,M,none,N,E,O,P), is_noun_phrase(H,A,B,Q,C,D,inner,O,F,G), among(J,(common,name)), among(L,(none,noun,adjective,number)), M != extended.
among(adjective,(none,noun,adjective,number)).
among(common,(common,name)).
among(name,(common,name)).
among(none,(none,noun,adjective,number)).
among(noun,(none,noun,adjective,number)).
among(number,(none,noun,adjective,number)).

% step 1164: compound [modifier,core(host)]
step(1164,item(noun_phrase(name,A,noun,B,C,inner),D,E,F),G,H,to(compounded)) :- is_noun_phrase(H,I,singular,J,extended,none,K,D,L,M), is_noun_phrase(G,name,A,N,B,C,inner,L,E,F), among(I,(common,name)), has(M,person), J != article, #false : boundary(O,comma), D < O, O < L; among(N,(none,noun)).
step(1164,item(noun_phrase(name,A,noun,B,C,inner),D,E,F),G,H,to(compounded)) :- is_noun_phrase(H,I,singular,J,extended,none,K,D,L,M), is_noun_phrase(G,name,A,N,B,C,inner,L,E,F), among(I,(common,name)), has(M,title), J != article, #false : boundary(O,comma), D < O, O < L; among(N,(none,noun)).
among(common,(common,name)).
among(name,(common,name)).
among(none,(none,noun)).
among(noun,(none,noun)).

% step 1165: compound [modifier,core(host)]
step(1165,item(noun_phrase(common,A,noun,B,C,inner),D,E,F),G,H,to(compounded)) :- is_noun_phrase(H,I,J,K,L,none,M,D,N,O), is_noun_phrase(G,common,A,P,B,C,inner,N,E,F), boundary(D,quote), boundary(N,quote), K = article, among(I,(common,name)).
step(1165,item(noun_phrase(common,A,noun,B,C,inner),D,E,F),G,H,to(compounded)) :- is_noun_phrase(H,I,J,K,L,none,M,D,N,O), is_noun_phrase(G,common,A,P,B,C,inner,N,E,F), boundary(D,quote), boundary(N,quote), L = extended, among(I,(common,name)).
among(common,(common,name)).
among(name,(common,name)).

% step 1166: amount_compound [modifier,core(host)]
step(1166,item(noun_phrase(A,B,adjective,C,D,inner),E,F,G),H,I,to(compounded)) :- is_noun_phrase(I,quantity,J,none,plain,none,K,E,L,M), is_noun_phrase(H,A,B,N,C,D,inner,L,F,G), not has(M,number(_)).

% step 1167: adjective [adjective_phrase,core(host)]
step(1167,item(noun_phrase(A,B,adjective,C,D,inner),E,F,G),H,I,to(attribute)) :- is_adjective_phrase(I,J,K,L,none,M,E,N,O), is_noun_phrase(H,A,B,P,C,D,inner,N,F,G), L != extended, not has(O,predicative).

% step 1168: quantity [quantity,core(host)]
step(1168,item(noun_phrase(A,B,number,C,D,inner),E,F,G),H,I,to(counted)) :- is_quantity(I,J,K,L,E,M,N), is_noun_phrase(H,A,O,P,C,D,inner,M,F,G), table_counted_number(O,J,B).

% step 1169: article [article,core(host)]
step(1169,item(noun_phrase(A,B,article,C,D,inner),E,F,G),H,I,to(det)) :- is_article(I,E,J,K), is_noun_phrase(H,A,B,L,C,D,inner,J,F,G).

% step 1170: article [article_pair,core(host)]
step(1170,item(noun_phrase(A,B,article,C,D,inner),E,F,G),H,I,to(det)) :- is_article_pair(I,E,J,K), is_noun_phrase(H,A,B,L,C,D,inner,J,F,G).

% step 1171: possessive [possessor,core(host)]
step(1171,item(noun_phrase(A,B,article,C,D,inner),E,F,G),H,I,to(nmod_poss)) :- is_possessor(I,E,J,K), is_noun_phrase(H,A,B,L,C,D,inner,J,F,G).

% step 1172: possessive [possessor,core(host)]
step(1172,item(noun_phrase(A,B,article,C,D,inner),E,F,G),H,I,to(nmod_poss)) :- is_possessive_pronoun(I,E,J,K), is_noun_phrase(H,A,B,L,C,D,inner,J,F,G).

% step 1173: possessive [possessor,core(host)]
step(1173,item(noun_phrase(A,B,article,C,D,inner),E,F,G),H,I,to(nmod_poss)) :- is_possessive_pronoun_pair(I,E,J,K), is_noun_phrase(H,A,B,L,C,D,inner,J,F,G).

% step 1174: possessive [possessor,core(host)]
step(1174,item(noun_phrase(A,singular,adjective,B,C,inner),D,E,F),G,H,to(nmod_poss)) :- is_possessor(H,D,I,J), is_noun_phrase(G,A,singular,K,B,C,inner,I,E,F), has(J,person), has(J,number(plural)), #false : boundary(L,pause), D < L, L < I; not begins(definite,D), offered(M,indefinite), 0 < M, M <= D.

% step 1175: predeterminer [predeterminer,core(host)]
step(1175,item(noun_phrase(A,B,predeterminer,C,D,inner),E,F,G),H,I,to(det_predet)) :- is_predeterminer(I,E,J,K), is_noun_phrase(H,A,B,article,C,D,inner,J,F,G), A != name.

% step 1176: graded_predeterminer [adjective_phrase,core(host)]
step(1176,item(noun_phrase(A,singular,predeterminer,B,C,inner),D,E,F),G,H,to(attribute)) :- is_adjective_phrase(H,I,J,plain,none,K,D,L,M), is_noun_phrase(G,A,singular,article,B,C,inner,L,E,F), offered(N,equative), D < N, N <= L, not spans(M,D,L).

% step 1177: focus [adverb_phrase,core(host)]
step(1177,item(noun_phrase(A,B,closed,C,D,inner),E,F,G),H,I,to(advmod)) :- is_adverb_phrase(I,J,K,E,L,M), is_noun_phrase(H,A,B,N,C,D,inner,L,F,G), has(M,focus), A != there, A != clause, A != gerund.

% step 1178: focus [negation,core(host)]
step(1178,item(noun_phrase(A,B,closed,C,D,inner),E,F,G),H,I,to(advmod)) :- is_negation(I,E,J,K), is_noun_phrase(H,A,B,L,C,D,inner,J,F,G), not has(K,contracted), among(A,(common,name,pronoun,quantity)), offered(M,word(all)), J < M, M <= F.
step(1178,item(noun_phrase(A,B,closed,C,D,inner),E,F,G),H,I,to(advmod)) :- is_negation(I,E,J,K), is_noun_phrase(H,A,B,L,C,D,inner,J,F,G), not has(K,contracted), among(A,(common,name,pronoun,quantity)), offered(M,word(every)), J < M, M <= F.
step(1178,item(noun_phrase(A,B,closed,C,D,inner),E,F,G),H,I,to(advmod)) :- is_negation(I,E,J,K), is_noun_phrase(H,A,B,L,C,D,inner,J,F,G), not has(K,contracted), among(A,(common,name,pronoun,quantity)), offered(M,word(one)), J < M, M <= F.
among(common,(common,name,pronoun,quantity)).
among(name,(common,name,pronoun,quantity)).
among(pronoun,(common,name,pronoun,quantity)).
among(quantity,(common,name,pronoun,quantity)).

% step 1179: focus [negation,core(host)]
step(1179,item(noun_phrase(A,B,closed,C,D,inner),E,F,G),H,I,to(advmod)) :- is_negation(I,E,J,K), is_noun_phrase(H,A,B,L,C,D,inner,J,F,G), not has(K,contracted), boundary(E,pause), not boundary(E,start), among(A,(common,name,pronoun,quantity)), #false : offered(M,word(all)), J < M, M <= F; #false : offered(N,word(every)), J < N, N <= F; #false : offered(O,word(one)), J < O, O <= F.
step(1179,item(noun_phrase(A,B,closed,C,D,inner),E,F,G),H,I,to(advmod)) :- is_negation(I,E,J,K), is_noun_phrase(H,A,B,L,C,D,inner,J,F,G), not has(K,contracted), boundary(E,pause), offered(M,contrastive), J < M, among(A,(common,name,pronoun,quantity)), #false : offered(N,word(all)), J < N, N <= F; #false : offered(O,word(every)), J < O, O <= F; #false : offered(P,word(one)), J < P, P <= F.
among(common,(common,name,pronoun,quantity)).
among(name,(common,name,pronoun,quantity)).
among(pronoun,(common,name,pronoun,quantity)).
among(quantity,(common,name,pronoun,quantity)).

% step 1180: focus [pn,core(host)]
step(1180,item(noun_phrase(A,B,closed,C,D,inner),E,F,G),H,I,to(approximator)) :- is_pn(I,J,adjectival,K,D,E,L,M), is_noun_phrase(H,A,B,article,C,none,inner,L,F,G), has(M,word(N)), among(N,(far,least,most)), among(A,(common,quantity)).
among(common,(common,quantity)).
among(far,(far,least,most)).
among(least,(far,least,most)).
among(most,(far,least,most)).
among(quantity,(common,quantity)).

% step 1181: focus [pn,core(host)]
step(1181,item(noun_phrase(A,B,closed,C,D,inner),E,F,G),H,I,to(approximator)) :- is_pn(I,J,adjectival,K,none,E,L,M), is_noun_phrase(H,A,B,article,C,D,inner,L,F,G), has(M,word(N)), among(N,(far,least,most)), D != none, among(A,(common,quantity)).
among(common,(common,quantity)).
among(far,(far,least,most)).
among(least,(far,least,most)).
among(most,(far,least,most)).
among(quantity,(common,quantity)).

% step 1182: we_teachers [pronoun,core(host)]
step(1182,item(noun_phrase(common,plural,article,A,B,inner),C,D,E),F,G,to(apposed_pronoun)) :- is_pronoun(G,C,H,I), is_noun_phrase(F,common,plural,J,A,B,inner,H,D,E), has(I,word(K)), among(K,(we,you)).
among(we,(we,you)).
among(you,(we,you)).

% step 1183: p_ving_on_noun [core(host),pn]
step(1183,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(clause_on_noun)) :- is_noun_phrase(H,A,B,C,J,D,K,E,L,G), is_pn(I,M,verbal,N,none,L,F,O).

% step 1184: p_ving_on_noun [core(host),pn]
step(1184,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(clause_on_noun)) :- is_noun_phrase(H,A,B,C,J,none,K,E,L,G), is_pn(I,M,verbal,N,D,L,F,O), D != none.

% step 1185: relative [core(host),wh_string]
step(1185,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(relative)) :- is_noun_phrase(H,A,B,C,J,D,K,E,L,G), is_wh_string(I,relative,M,N,L,F,O), M != clause.

% step 1186: ving_on_noun [core(host),predicate]
step(1186,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(clause_on_noun)) :- is_noun_phrase(H,A,B,C,J,D,K,E,L,G), is_predicate(I,ing,M,any,N,O,P,none,Q,L,F,R).

% step 1187: ven_on_noun [core(host),predicate]
step(1187,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(clause_on_noun)) :- is_noun_phrase(H,A,B,C,J,D,K,E,L,G), is_predicate(I,passive,M,any,N,O,P,none,Q,L,F,R).

% step 1188: adjective_on_noun [core(host),adjective_phrase]
step(1188,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(adjective_after)) :- is_noun_phrase(H,A,B,C,J,D,K,E,L,G), is_adjective_phrase(I,M,N,O,none,P,L,F,Q), M != participle.

% step 1189: that_on_noun [core(host),that_string]
step(1189,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(clause_on_noun)) :- is_noun_phrase(H,A,B,C,J,D,K,E,L,G), is_that_string(I,M,none,L,F,N).

% step 1190: zero_relative [core(host),center]
step(1190,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(relative)) :- is_noun_phrase(H,A,B,C,J,D,K,E,L,G), is_center(I,assertion,M,N,O,L,F,P), N = object, N != none.
step(1190,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(relative)) :- is_noun_phrase(H,A,B,C,J,D,K,E,L,G), is_center(I,assertion,M,N,O,L,F,P), N = state, boundary(F,pause), N != none.

% step 1191: to_v_on_noun [core(host),infinitive]
step(1191,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(clause_on_noun)) :- is_noun_phrase(H,A,B,C,J,D,K,E,L,G), is_infinitive(I,any,M,N,none,L,F,O).

% step 1192: to_v_relative [core(host),infinitive]
step(1192,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(clause_on_noun)) :- is_noun_phrase(H,A,B,C,J,D,K,E,L,G), is_infinitive(I,any,M,N,object,L,F,O).

% step 1193: for_to_on_noun [core(host),for_to]
step(1193,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(clause_on_noun)) :- is_noun_phrase(H,A,B,C,J,D,K,E,L,G), is_for_to(I,none,L,F,M).

% step 1194: for_to_relative [core(host),for_to]
step(1194,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(clause_on_noun)) :- is_noun_phrase(H,A,B,C,J,D,K,E,L,G), is_for_to(I,object,L,F,M).

% step 1195: question_on_noun [core(host),wh_string]
step(1195,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(clause_on_noun)) :- is_noun_phrase(H,A,B,C,J,D,K,E,L,G), is_wh_string(I,interrogative,M,whether,L,F,N).

% step 1196: adverb_on_noun [core(host),adverb_phrase]
step(1196,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(advmod)) :- is_noun_phrase(H,A,B,C,J,D,K,E,L,G), is_adverb_phrase(I,M,N,L,F,O), has(O,place).
step(1196,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(advmod)) :- is_noun_phrase(H,A,B,C,J,D,K,E,L,G), is_adverb_phrase(I,M,N,L,F,O), has(O,after_noun).

% step 1197: time_on_noun [core(host),noun_phrase]
step(1197,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(bare_noun)) :- is_noun_phrase(H,A,B,C,J,D,K,E,L,G), is_noun_phrase(I,common,M,N,O,none,P,L,F,Q), has(Q,time).

% step 1198: reflexive_on_noun [core(host),pronoun]
step(1198,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(floated)) :- is_noun_phrase(H,A,B,C,J,D,K,E,L,G), is_pronoun(I,L,F,M), has(M,reflexive).

% step 1199: pn_on_noun [core(host),pn]
step(1199,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(on_noun)) :- is_noun_phrase(H,A,B,C,J,D,K,E,L,G), is_pn(I,M,N,O,none,L,F,P), #false : has(G,word(Q)), among(Q,(lot,plenty)); among(N,(nominal,adjectival)).
step(1199,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(on_noun)) :- is_noun_phrase(H,A,B,C,J,D,K,E,L,G), is_pn(I,M,N,O,none,L,F,P), J != plain, among(N,(nominal,adjectival)).
among(adjectival,(nominal,adjectival)).
among(lot,(lot,plenty)).
among(nominal,(nominal,adjectival)).
among(plenty,(lot,plenty)).

% step 1200: pn_on_noun [core(host),pn]
step(1200,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(on_noun)) :- is_noun_phrase(H,A,B,C,J,none,K,E,L,G), is_pn(I,M,N,O,D,L,F,P), #false : has(G,word(Q)), among(Q,(lot,plenty)); D != none, among(N,(nominal,adjectival)).
step(1200,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(on_noun)) :- is_noun_phrase(H,A,B,C,J,none,K,E,L,G), is_pn(I,M,N,O,D,L,F,P), J != plain, D != none, among(N,(nominal,adjectival)).
among(adjectival,(nominal,adjectival)).
among(lot,(lot,plenty)).
among(nominal,(nominal,adjectival)).
among(plenty,(lot,plenty)).

% step 1201: pn_on_noun [core(host),pn]
step(1201,item(noun_phrase(A,any,B,extended,C,outer),D,E,F),G,H,to(on_noun)) :- is_noun_phrase(G,A,I,B,plain,C,J,D,K,F), is_pn(H,L,nominal,M,none,K,E,N), has(F,word(O)), among(O,(lot,plenty)), L != of.
step(1201,item(noun_phrase(A,any,B,extended,C,outer),D,E,F),G,H,to(on_noun)) :- is_noun_phrase(G,A,I,B,plain,C,J,D,K,F), is_pn(H,L,nominal,M,none,K,E,N), has(F,word(O)), among(O,(lot,plenty)), not has(N,number(_)).
among(lot,(lot,plenty)).
among(plenty,(lot,plenty)).

% step 1202: pn_on_noun [core(host),pn]
step(1202,item(noun_phrase(A,any,B,extended,C,outer),D,E,F),G,H,to(on_noun)) :- is_noun_phrase(G,A,I,B,plain,none,J,D,K,F), is_pn(H,L,nominal,M,C,K,E,N), has(F,word(O)), among(O,(lot,plenty)), C != none, L != of.
step(1202,item(noun_phrase(A,any,B,extended,C,outer),D,E,F),G,H,to(on_noun)) :- is_noun_phrase(G,A,I,B,plain,none,J,D,K,F), is_pn(H,L,nominal,M,C,K,E,N), has(F,word(O)), among(O,(lot,plenty)), C != none, not has(N,number(_)).
among(lot,(lot,plenty)).
among(plenty,(lot,plenty)).

% step 1203: pn_on_noun [core(host),pn]
step(1203,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(on_noun)) :- is_noun_phrase(H,A,J,C,plain,D,K,E,L,G), is_pn(I,of,nominal,M,none,L,F,N), has(G,word(O)), among(O,(lot,plenty)), has(N,number(B)).
among(lot,(lot,plenty)).
among(plenty,(lot,plenty)).

% step 1204: assertion_on_noun [core(host),center]
step(1204,item(noun_phrase(common,A,B,extended,C,outer),D,E,F),G,H,to(clause_on_noun)) :- is_noun_phrase(G,common,A,B,I,C,J,D,K,F), is_center(H,assertion,L,none,M,K,E,N).

% step 1205: apposition [core(host),appositive]
step(1205,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(apposed)) :- is_noun_phrase(H,A,B,C,J,D,K,E,L,G), is_noun_phrase(I,M,N,O,P,none,Q,L,F,R), among(M,(common,name,quantity)), boundary(L,comma).
among(common,(common,name,quantity)).
among(name,(common,name,quantity)).
among(quantity,(common,name,quantity)).

% step 1206: qualified_apposition [core(host),appositive]
step(1206,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(apposed)) :- is_noun_phrase(H,A,B,C,J,D,K,E,L,G), is_qualified_noun(I,L,F,M), boundary(L,comma).

% step 1207: epithet [core(host),appositive]
step(1207,item(noun_phrase(name,A,B,plain,C,outer),D,E,F),G,H,to(close)) :- is_noun_phrase(G,name,A,B,plain,C,I,D,J,F), is_noun_phrase(H,K,L,article,plain,none,M,J,E,N), K = name, not spans(N,J,E), offered(O,definite), J < O, O <= E.
step(1207,item(noun_phrase(name,A,B,plain,C,outer),D,E,F),G,H,to(close)) :- is_noun_phrase(G,name,A,B,plain,C,I,D,J,F), is_noun_phrase(H,K,L,article,plain,none,M,J,E,N), has(N,capitalized), not spans(N,J,E), offered(O,definite), J < O, O <= E.

% step 1208: epithet [core(host),appositive]
step(1208,item(noun_phrase(name,A,B,plain,C,outer),D,E,F),G,H,to(close)) :- is_noun_phrase(G,name,A,B,plain,none,I,D,J,F), is_noun_phrase(H,K,L,article,plain,C,M,J,E,N), C != none, K = name, not spans(N,J,E), offered(O,definite), J < O, O <= E.
step(1208,item(noun_phrase(name,A,B,plain,C,outer),D,E,F),G,H,to(close)) :- is_noun_phrase(G,name,A,B,plain,none,I,D,J,F), is_noun_phrase(H,K,L,article,plain,C,M,J,E,N), C != none, has(N,capitalized), not spans(N,J,E), offered(O,definite), J < O, O <= E.

% step 1209: close_apposition [core(host),appositive]
step(1209,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(close)) :- is_noun_phrase(H,A,B,C,plain,D,J,E,K,G), is_noun_phrase(I,L,M,N,O,none,P,K,F,Q), among(A,(common,name)), N != closed, L = name.
step(1209,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(close)) :- is_noun_phrase(H,A,B,C,plain,D,J,E,K,G), is_noun_phrase(I,L,M,N,O,none,P,K,F,Q), among(A,(common,name)), N != closed, boundary(K,quote).
among(common,(common,name)).
among(name,(common,name)).

% step 1210: specification [core(host),colon,appositive]
step(1210,item(part1210(A,B,C,D,E),F,G,H),I,J,loose(punct)) :- is_noun_phrase(I,A,B,C,K,D,L,F,E,H), is_colon(J,E,G,M).

% step 1211: specification [core(host),colon,appositive]
step(1211,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(apposed)) :- is_part1210(H,A,B,C,D,J,E,K,G), is_noun_phrase(I,L,M,N,O,none,P,K,F,Q), L != there, boundary(F,pause).

% step 1212: specification [core(host),dash,appositive]
step(1212,item(part1212(A,B,C,D,E),F,G,H),I,J,loose(punct)) :- is_noun_phrase(I,A,B,C,K,D,L,F,E,H), is_dash(J,E,G,M).

% step 1213: specification [core(host),dash,appositive]
step(1213,item(noun_phrase(A,B,C,extended,D,outer),E,F,G),H,I,to(apposed)) :- is_part1212(H,A,B,C,D,J,E,K,G), is_noun_phrase(I,L,M,N,O,none,P,K,F,Q), L != there, boundary(F,pause).

% step 1214: exclaimed [core(host),end_mark]
step(1214,item(noun_phrase(name,A,B,C,D,outer),E,F,G),H,I,loose(punct)) :- is_noun_phrase(H,name,A,B,C,D,J,E,K,G), is_end_mark(I,K,F,L), has(L,exclaims), not boundary(F,end).
step(1214,item(noun_phrase(name,A,B,C,D,outer),E,F,G),H,I,loose(punct)) :- is_noun_phrase(H,name,A,B,C,D,J,E,K,G), is_end_mark(I,K,F,L), has(L,question_mark), not boundary(F,end).

% step 1215: numbering [core(host),quantity]
step(1215,item(noun_phrase(A,B,C,plain,D,outer),E,F,G),H,I,to(numbered)) :- is_noun_phrase(H,A,B,C,plain,D,J,E,K,G), is_quantity(I,L,M,N,K,F,O), among(A,(common,name)), not has(O,vague).
among(common,(common,name)).
among(name,(common,name)).

% step 1216: range [core(host),range_end]
step(1216,item(quantity(plural,A,inner),B,C,D),E,F,to(range)) :- is_quantity(E,G,A,inner,B,H,D), is_range_end(F,H,C,I).

% step 1217: approximation [adverb_phrase,core(host)]
step(1217,item(quantity(A,B,outer),C,D,E),F,G,to(advmod)) :- is_adverb_phrase(G,H,I,C,J,K), is_quantity(F,A,B,L,J,D,E), has(K,approximates).

% step 1218: approximation [pn,core(host)]
step(1218,item(quantity(A,B,outer),C,D,E),F,G,to(approximator)) :- is_pn(G,at,adjectival,H,none,C,I,J), is_quantity(F,A,B,K,I,D,E).

% step 1219: graded_quantity [adverb_phrase,core(host)]
step(1219,item(quantity(A,B,outer),C,D,E),F,G,to(advmod)) :- is_adverb_phrase(G,H,I,C,J,K), is_quantity(F,A,B,L,J,D,E), not has(K,approximates), has(K,intensifier), not has(E,year), has(E,word(M)), among(M,(many,much,few,more,less,fewer)).
step(1219,item(quantity(A,B,outer),C,D,E),F,G,to(advmod)) :- is_adverb_phrase(G,H,I,C,J,K), is_quantity(F,A,B,L,J,D,E), not has(K,approximates), has(K,ly), not has(E,year), has(E,word(M)), among(M,(many,much,few,more,less,fewer)).
among(few,(many,much,few,more,less,fewer)).
among(fewer,(many,much,few,more,less,fewer)).
among(less,(many,much,few,more,less,fewer)).
among(many,(many,much,few,more,less,fewer)).
among(more,(many,much,few,more,less,fewer)).
among(much,(many,much,few,more,less,fewer)).

% step 1220: graded_quantity [negation,core(host)]
step(1220,item(quantity(A,B,outer),C,D,E),F,G,to(advmod)) :- is_negation(G,C,H,I), is_quantity(F,A,B,J,H,D,E), not has(E,year), has(E,word(K)), among(K,(many,much,few,more,less,fewer)).
among(few,(many,much,few,more,less,fewer)).
among(fewer,(many,much,few,more,less,fewer)).
among(less,(many,much,few,more,less,fewer)).
among(many,(many,much,few,more,less,fewer)).
among(more,(many,much,few,more,less,fewer)).
among(much,(many,much,few,more,less,fewer)).

% step 1221: stranded_pn [core(host),preposition,omitted(object)]
step(1221,item(predicate(A,B,C,D,E,F,object,inner),G,H,I),J,K,loose(stranded)) :- is_predicate(J,A,B,C,D,E,F,none,inner,G,L,I), is_preposition(K,L,H,M).

% step 1222: stranded_pn [core(host),preposition,omitted(object)]
step(1222,item(adjective_phrase(A,B,extended,object,outer),C,D,E),F,G,loose(stranded)) :- is_adjective_phrase(F,A,B,H,none,I,C,J,E), is_preposition(G,J,D,K).

% step 1223: stranded_pn [core(host),preposition,omitted(object)]
step(1223,item(noun_phrase(A,B,C,extended,object,outer),D,E,F),G,H,loose(stranded)) :- is_noun_phrase(G,A,B,C,I,none,J,D,K,F), is_preposition(H,K,E,L).

% step 1224: before_object [core(host),adverb_phrase]
step(1224,item(verb_group(A,B,yes),C,D,E),F,G,to(advmod)) :- is_verb_group(F,A,B,H,C,I,E), is_adverb_phrase(G,J,K,I,D,L), not has(L,only_grades).

% step 1225: before_object [core(host),pn]
step(1225,item(verb_group(A,B,yes),C,D,E),F,G,to(on_verb)) :- is_verb_group(F,A,B,H,C,I,E), is_pn(G,J,nominal,K,none,I,D,L).

% step 1226: before_object [core(host),noun_phrase]
step(1226,item(verb_group(A,B,yes),C,D,E),F,G,to(bare_noun)) :- is_verb_group(F,A,B,H,C,I,E), is_noun_phrase(G,common,J,K,L,none,M,I,D,N), has(N,time).

% step 1227: before_state [negation,core(host)]
step(1227,item(state(A,B,C),D,E,F),G,H,to(advmod)) :- is_negation(H,D,I,J), is_state(G,A,B,C,I,E,F), A != verbal.

% step 1228: before_state [adverb_phrase,core(host)]
step(1228,item(state(A,B,C),D,E,F),G,H,to(advmod)) :- is_adverb_phrase(H,I,J,D,K,L), is_state(G,A,B,C,K,E,F), not has(L,only_grades), not has(L,trailing), A != verbal.

% step 1229: before_state [floating_quantifier,core(host)]
step(1229,item(state(A,B,C),D,E,F),G,H,to(floated)) :- is_floating_quantifier(H,D,I,J), is_state(G,A,B,C,I,E,F), A != verbal.

% step 1230: before_state [pn,core(host)]
step(1230,item(state(A,B,C),D,E,F),G,H,to(on_verb)) :- is_pn(H,I,nominal,J,none,D,K,L), is_state(G,A,B,C,K,E,F), A != verbal.

% step 1231: before_state [adverb_phrase,core(host)]
step(1231,item(state(A,B,C),D,E,F),G,H,to(advmod)) :- is_adverb_phrase(H,I,J,D,K,L), is_state(G,A,B,C,K,E,F), boundary(K,comma), not has(L,only_grades), A != verbal.

% step 1232: modal [modal,core(host)]
step(1232,item(predicate(finite,any,A,auxiliary(modal),B,C,D,outer),E,F,G),H,I,to(aux)) :- is_modal(I,E,J,K), is_predicate(H,L,M,A,N,B,C,D,O,J,F,G).

% step 1233: modal [modal_pair,core(host)]
step(1233,item(predicate(finite,any,A,auxiliary(modal),B,C,D,outer),E,F,G),H,I,to(aux)) :- is_modal_pair(I,E,J,K), is_predicate(H,L,M,A,N,B,C,D,O,J,F,G).

% step 1234: not [negation,core(host)]
step(1234,item(predicate(A,B,C,D,E,F,G,outer),H,I,J),K,L,to(advmod)) :- is_negation(L,H,M,N), is_predicate(K,A,B,C,D,E,F,G,O,M,I,J), A != finite.

% step 1235: adverb_before_verb [adverb_phrase,core(host)]
step(1235,item(predicate(A,B,C,D,E,F,G,outer),H,I,J),K,L,to(advmod)) :- is_adverb_phrase(L,M,N,H,O,P), is_predicate(K,A,B,C,D,E,F,G,Q,O,I,J), not has(P,only_grades), not has(P,trailing).

% step 1236: floating [floating_quantifier,core(host)]
step(1236,item(predicate(A,B,plural,C,D,E,F,outer),G,H,I),J,K,to(floated)) :- is_floating_quantifier(K,G,L,M), is_predicate(J,A,B,any,C,D,E,F,N,L,H,I).

% step 1237: time [noun_phrase,core(host)]
step(1237,item(predicate(base,A,B,C,D,E,F,outer),G,H,I),J,K,to(bare_noun)) :- is_noun_phrase(K,common,L,M,plain,none,N,G,O,P), is_predicate(J,base,A,B,C,D,E,F,Q,O,H,I), has(P,time), M != none, not boundary(O,comma), offered(R,auxiliary), 0 < R, R <= O.

% step 1238: emphatic [pronoun,core(host)]
step(1238,item(predicate(A,B,C,D,E,F,G,outer),H,I,J),K,L,to(floated)) :- is_pronoun(L,H,M,N), is_predicate(K,A,B,C,D,E,F,G,O,M,I,J), has(N,reflexive), A != finite.

% step 1239: extraposed [core(host),that_string]
step(1239,item(predicate(A,B,it,C,D,E,F,inner),G,H,I),J,K,to(csubj)) :- is_predicate(J,A,B,any,C,D,E,F,inner,G,L,I), is_that_string(K,M,none,L,H,N), #false : C = auxiliary(O).

% step 1240: extraposed [core(host),infinitive]
step(1240,item(predicate(A,B,it,C,D,E,F,inner),G,H,I),J,K,to(csubj)) :- is_predicate(J,A,B,any,C,D,E,F,inner,G,L,I), is_infinitive(K,any,M,N,none,L,H,O), #false : C = auxiliary(P).

% step 1241: extraposed [core(host),infinitive]
step(1241,item(predicate(A,B,it,C,D,E,F,inner),G,H,I),J,K,to(csubj)) :- is_predicate(J,A,B,any,C,D,E,none,inner,G,L,I), is_infinitive(K,any,M,N,F,L,H,O), #false : C = auxiliary(P); F != none.

% step 1242: extraposed [core(host),for_to]
step(1242,item(predicate(A,B,it,C,D,E,F,inner),G,H,I),J,K,to(csubj)) :- is_predicate(J,A,B,any,C,D,E,F,inner,G,L,I), is_for_to(K,none,L,H,M), #false : C = auxiliary(N).

% step 1243: extraposed [core(host),wh_string]
step(1243,item(predicate(A,B,it,C,D,E,F,inner),G,H,I),J,K,to(csubj)) :- is_predicate(J,A,B,any,C,D,E,F,inner,G,L,I), is_wh_string(K,interrogative,M,N,L,H,O), #false : C = auxiliary(P).

% step 1244: extraposed [core(host),center]
step(1244,item(predicate(A,B,it,C,D,E,F,inner),G,H,I),J,K,to(csubj)) :- is_predicate(J,A,B,any,C,D,E,F,inner,G,L,I), is_center(K,assertion,M,none,N,L,H,O), #false : C = auxiliary(P).

% step 1245: extraposed [core(host),predicate]
step(1245,item(predicate(A,B,it,C,D,E,F,inner),G,H,I),J,K,to(csubj)) :- is_predicate(J,A,B,any,C,D,E,F,inner,G,L,I), is_predicate(K,ing,M,N,O,P,Q,none,R,L,H,S), #false : C = auxiliary(T).

% step 1246: extraposed [core(host),that_string]
step(1246,item(center(inverted,A,B,inner),C,D,E),F,G,to(csubj)) :- is_center(F,inverted,A,B,inner,C,H,E), is_that_string(G,I,none,H,D,J), begins(word(be),C), offered(K,word(it)), C < K, K <= H, not has(E,form(_)).

% step 1247: extraposed [core(host),infinitive]
step(1247,item(center(inverted,A,B,inner),C,D,E),F,G,to(csubj)) :- is_center(F,inverted,A,B,inner,C,H,E), is_infinitive(G,any,I,J,none,H,D,K), begins(word(be),C), offered(L,word(it)), C < L, L <= H, not has(E,form(_)).

% step 1248: extraposed [core(host),for_to]
step(1248,item(center(inverted,A,B,inner),C,D,E),F,G,to(csubj)) :- is_center(F,inverted,A,B,inner,C,H,E), is_for_to(G,none,H,D,I), begins(word(be),C), offered(J,word(it)), C < J, J <= H, not has(E,form(_)).

% step 1249: cleft [core(host),wh_string]
step(1249,item(predicate(A,B,it,copula,C,D,E,inner),F,G,H),I,J,to(relative)) :- is_predicate(I,A,B,any,copula,C,D,E,inner,F,K,H), is_wh_string(J,relative,L,M,K,G,N).

% step 1250: cleft [core(host),that_string]
step(1250,item(predicate(A,B,it,copula,C,D,E,inner),F,G,H),I,J,to(relative)) :- is_predicate(I,A,B,any,copula,C,D,E,inner,F,K,H), is_that_string(J,L,none,K,G,M).

% step 1251: sequel [core(host),semicolon,passage]
step(1251,item(part1251(A),B,C,D),E,F,loose(punct)) :- is_passage(E,A,B,G,D), is_semicolon(F,G,C,H).

% step 1252: sequel [core(host),semicolon,passage]
step(1252,item(passage(A),B,C,D),E,F,to(sequel)) :- is_part1251(E,G,B,H,D), is_passage(F,I,H,C,J), table_either(G,I,A).

% step 1253: sequel [core(host),colon,passage]
step(1253,item(part1253(A),B,C,D),E,F,loose(punct)) :- is_passage(E,A,B,G,D), is_colon(F,G,C,H).

% step 1254: sequel [core(host),colon,passage]
step(1254,item(passage(A),B,C,D),E,F,to(sequel)) :- is_part1253(E,G,B,H,D), is_passage(F,I,H,C,J), table_either(G,I,A).

% step 1255: sequel [core(host),dash,passage]
step(1255,item(part1255(A),B,C,D),E,F,loose(punct)) :- is_passage(E,A,B,G,D), is_dash(F,G,C,H).

% step 1256: sequel [core(host),dash,passage]
step(1256,item(passage(A),B,C,D),E,F,to(sequel)) :- is_part1255(E,G,B,H,D), is_passage(F,I,H,C,J), table_either(G,I,A).

% step 1257: next_sentence [core(host),end_mark,passage]
step(1257,item(part1257(A),B,C,D),E,F,loose(punct)) :- is_passage(E,A,B,G,D), is_end_mark(F,G,C,H).

% step 1258: next_sentence [core(host),end_mark,passage]
step(1258,item(passage(A),B,C,D),E,F,to(sequel)) :- is_part1257(E,G,B,H,D), is_passage(F,I,H,C,J), table_either(G,I,A).

% step 1259: spliced [core(host),center]
step(1259,item(passage(yes),A,B,C),D,E,to(sequel)) :- is_passage(D,yes,A,F,C), is_center(E,assertion,G,none,H,F,B,I), boundary(F,comma).

% step 1260: spliced [core(host),center]
step(1260,item(passage(yes),A,B,C),D,E,to(sequel)) :- is_passage(D,yes,A,F,C), is_center(E,imperative,G,none,H,F,B,I), begins(word(so),F), boundary(F,comma).

% step 1261: parenthetical [core(host),parenthesis]
step(1261,item(noun_phrase(A,B,C,D,E,outer),F,G,H),I,J,to(aside)) :- is_noun_phrase(I,A,B,C,D,E,K,F,L,H), is_parenthesis(J,L,G,M).

% step 1262: parenthetical [core(host),parenthesis]
step(1262,item(adjective_phrase(A,B,C,D,outer),E,F,G),H,I,to(aside)) :- is_adjective_phrase(H,A,B,C,D,J,E,K,G), is_parenthesis(I,K,F,L).

% step 1263: parenthetical [core(host),parenthesis]
step(1263,item(predicate(A,B,C,D,E,F,G,inner),H,I,J),K,L,to(aside)) :- is_predicate(K,A,B,C,D,E,F,G,inner,H,M,J), is_parenthesis(L,M,I,N).

% step 1264: parenthetical [core(host),parenthesis]
step(1264,item(center(A,B,C,inner),D,E,F),G,H,to(aside)) :- is_center(G,A,B,C,inner,D,I,F), is_parenthesis(H,I,E,J).

% step 1265: parenthetical [core(host),parenthesis]
step(1265,item(quantity(A,B,inner),C,D,E),F,G,to(aside)) :- is_quantity(F,A,B,inner,C,H,E), is_parenthesis(G,H,D,I).

% step 1266: parenthetical [parenthesis,core(host)]
step(1266,item(predicate(A,B,C,D,E,F,G,outer),H,I,J),K,L,to(aside)) :- is_parenthesis(L,H,M,N), is_predicate(K,A,B,C,D,E,F,G,O,M,I,J), not boundary(H,start).

% step 1267: parenthetical [parenthesis,core(host)]
step(1267,item(state(A,B,C),D,E,F),G,H,to(aside)) :- is_parenthesis(H,D,I,J), is_state(G,A,B,C,I,E,F), not boundary(D,start).

% step 1268: parenthetical [parenthesis,core(host)]
step(1268,item(noun_phrase(A,B,C,D,E,inner),F,G,H),I,J,to(aside)) :- is_parenthesis(J,F,K,L), is_noun_phrase(I,A,B,C,D,E,inner,K,G,H), not boundary(F,start), begins(bracket(M),F), C != article.

% step 1269: adverb [adverb_phrase,core(host)]
step(1269,item(center(A,B,C,outer),D,E,F),G,H,to(advmod)) :- is_adverb_phrase(H,I,J,D,K,L), is_center(G,A,B,C,M,K,E,F), not has(L,only_grades).

% step 1270: pn_adjunct [pn,core(host)]
step(1270,item(center(A,B,C,outer),D,E,F),G,H,to(on_verb)) :- is_pn(H,I,J,K,C,D,L,M), is_center(G,A,B,none,N,L,E,F), J != verbal.

% step 1271: pn_adjunct [pn,core(host)]
step(1271,item(center(A,B,C,outer),D,E,F),G,H,to(on_verb)) :- is_pn(H,I,J,K,none,D,L,M), is_center(G,A,B,C,N,L,E,F), J != verbal, C != none.

% step 1272: p_ving_adjunct [pn,core(host)]
step(1272,item(center(A,B,C,outer),D,E,F),G,H,to(clause_on_verb)) :- is_pn(H,I,verbal,J,C,D,K,L), is_center(G,A,B,none,M,K,E,F).

% step 1273: p_ving_adjunct [pn,core(host)]
step(1273,item(center(A,B,C,outer),D,E,F),G,H,to(clause_on_verb)) :- is_pn(H,I,verbal,J,none,D,K,L), is_center(G,A,B,C,M,K,E,F), C != none.

% step 1274: subordinate_adjunct [subordinate,core(host)]
step(1274,item(center(A,B,C,outer),D,E,F),G,H,to(advcl)) :- is_subordinate(H,I,D,J,K), is_center(G,A,B,C,L,J,E,F).

% step 1275: purpose [infinitive,core(host)]
step(1275,item(center(A,B,C,outer),D,E,F),G,H,to(clause_on_verb)) :- is_infinitive(H,any,I,J,none,D,K,L), is_center(G,A,B,C,M,K,E,F).

% step 1276: purpose [for_to,core(host)]
step(1276,item(center(A,B,C,outer),D,E,F),G,H,to(clause_on_verb)) :- is_for_to(H,none,D,I,J), is_center(G,A,B,C,K,I,E,F).

% step 1277: ving_adjunct [predicate,core(host)]
step(1277,item(center(A,B,C,outer),D,E,F),G,H,to(clause_on_verb)) :- is_predicate(H,ing,I,any,J,K,L,none,M,D,N,O), is_center(G,A,B,C,P,N,E,F).

% step 1278: ven_adjunct [predicate,core(host)]
step(1278,item(center(A,B,C,outer),D,E,F),G,H,to(clause_on_verb)) :- is_predicate(H,passive,I,any,J,K,L,none,M,D,N,O), is_center(G,A,B,C,P,N,E,F).

% step 1279: time [noun_phrase,core(host)]
step(1279,item(center(A,B,C,outer),D,E,F),G,H,to(bare_noun)) :- is_noun_phrase(H,I,J,K,L,none,M,D,N,O), is_center(G,A,B,C,P,N,E,F), has(O,time), among(I,(common,name)).
step(1279,item(center(A,B,C,outer),D,E,F),G,H,to(bare_noun)) :- is_noun_phrase(H,I,J,K,L,none,M,D,N,O), is_center(G,A,B,C,P,N,E,F), has(O,weekday), among(I,(common,name)).
step(1279,item(center(A,B,C,outer),D,E,F),G,H,to(bare_noun)) :- is_noun_phrase(H,I,J,K,L,none,M,D,N,O), is_center(G,A,B,C,P,N,E,F), has(O,month), among(I,(common,name)).
among(common,(common,name)).
among(name,(common,name)).

% step 1280: adjective_adjunct [adjective_phrase,core(host)]
step(1280,item(center(A,B,C,outer),D,E,F),G,H,to(adjective_adjunct)) :- is_adjective_phrase(H,adjective,I,J,none,K,D,L,M), is_center(G,A,B,C,N,L,E,F), boundary(L,comma).

% step 1281: absolute_adjunct [absolute,core(host)]
step(1281,item(center(A,B,C,outer),D,E,F),G,H,to(clause_on_verb)) :- is_absolute(H,D,I,J), is_center(G,A,B,C,K,I,E,F), boundary(I,comma).

% step 1282: concession [wh_string,core(host)]
step(1282,item(center(A,B,C,outer),D,E,F),G,H,to(advcl)) :- is_wh_string(H,concessive,I,J,D,K,L), is_center(G,A,B,C,M,K,E,F).

% step 1283: adverb [core(host),adverb_phrase]
step(1283,item(center(A,B,C,inner),D,E,F),G,H,to(advmod)) :- is_center(G,A,B,C,inner,D,I,F), is_adverb_phrase(H,J,K,I,E,L), not has(L,only_grades).

% step 1284: pn_adjunct [core(host),pn]
step(1284,item(center(A,B,C,inner),D,E,F),G,H,to(on_verb)) :- is_center(G,A,B,C,inner,D,I,F), is_pn(H,J,K,L,none,I,E,M), K != verbal.

% step 1285: pn_adjunct [core(host),pn]
step(1285,item(center(A,B,C,inner),D,E,F),G,H,to(on_verb)) :- is_center(G,A,B,none,inner,D,I,F), is_pn(H,J,K,L,C,I,E,M), C != none, K != verbal.

% step 1286: p_ving_adjunct [core(host),pn]
step(1286,item(center(A,B,C,inner),D,E,F),G,H,to(clause_on_verb)) :- is_center(G,A,B,C,inner,D,I,F), is_pn(H,J,verbal,K,none,I,E,L).

% step 1287: p_ving_adjunct [core(host),pn]
step(1287,item(center(A,B,C,inner),D,E,F),G,H,to(clause_on_verb)) :- is_center(G,A,B,none,inner,D,I,F), is_pn(H,J,verbal,K,C,I,E,L), C != none.

% step 1288: subordinate_adjunct [core(host),subordinate]
step(1288,item(center(A,B,C,inner),D,E,F),G,H,to(advcl)) :- is_center(G,A,B,C,inner,D,I,F), is_subordinate(H,J,I,E,K).

% step 1289: purpose [core(host),infinitive]
step(1289,item(center(A,B,C,inner),D,E,F),G,H,to(clause_on_verb)) :- is_center(G,A,B,C,inner,D,I,F), is_infinitive(H,any,J,K,none,I,E,L).

% step 1290: purpose [core(host),for_to]
step(1290,item(center(A,B,C,inner),D,E,F),G,H,to(clause_on_verb)) :- is_center(G,A,B,C,inner,D,I,F), is_for_to(H,none,I,E,J).

% step 1291: ving_adjunct [core(host),predicate]
step(1291,item(center(A,B,C,inner),D,E,F),G,H,to(clause_on_verb)) :- is_center(G,A,B,C,inner,D,I,F), is_predicate(H,ing,J,any,K,L,M,none,N,I,E,O).

% step 1292: ven_adjunct [core(host),predicate]
step(1292,item(center(A,B,C,inner),D,E,F),G,H,to(clause_on_verb)) :- is_center(G,A,B,C,inner,D,I,F), is_predicate(H,passive,J,any,K,L,M,none,N,I,E,O).

% step 1293: time [core(host),noun_phrase]
step(1293,item(center(A,B,C,inner),D,E,F),G,H,to(bare_noun)) :- is_center(G,A,B,C,inner,D,I,F), is_noun_phrase(H,J,K,L,M,none,N,I,E,O), has(O,time), among(J,(common,name)).
step(1293,item(center(A,B,C,inner),D,E,F),G,H,to(bare_noun)) :- is_center(G,A,B,C,inner,D,I,F), is_noun_phrase(H,J,K,L,M,none,N,I,E,O), has(O,weekday), among(J,(common,name)).
step(1293,item(center(A,B,C,inner),D,E,F),G,H,to(bare_noun)) :- is_center(G,A,B,C,inner,D,I,F), is_noun_phrase(H,J,K,L,M,none,N,I,E,O), has(O,month), among(J,(common,name)).
among(common,(common,name)).
among(name,(common,name)).

% step 1294: adjective_adjunct [core(host),adjective_phrase]
step(1294,item(center(A,B,C,inner),D,E,F),G,H,to(adjective_adjunct)) :- is_center(G,A,B,C,inner,D,I,F), is_adjective_phrase(H,adjective,J,K,none,L,I,E,M), boundary(I,comma).

% step 1295: absolute_adjunct [core(host),absolute]
step(1295,item(center(A,B,C,inner),D,E,F),G,H,to(clause_on_verb)) :- is_center(G,A,B,C,inner,D,I,F), is_absolute(H,I,E,J), boundary(I,comma).

% step 1296: concession [core(host),wh_string]
step(1296,item(center(A,B,C,inner),D,E,F),G,H,to(advcl)) :- is_center(G,A,B,C,inner,D,I,F), is_wh_string(H,concessive,J,K,I,E,L).

% step 1297: adverb [core(host),adverb_phrase]
step(1297,item(predicate(A,B,C,D,E,F,G,inner),H,I,J),K,L,to(advmod)) :- is_predicate(K,A,B,C,D,E,F,G,inner,H,M,J), is_adverb_phrase(L,N,O,M,I,P), #false : D = auxiliary(Q); not has(P,only_grades).

% step 1298: pn_adjunct [core(host),pn]
step(1298,item(predicate(A,B,C,D,E,F,G,inner),H,I,J),K,L,to(on_verb)) :- is_predicate(K,A,B,C,D,E,F,G,inner,H,M,J), is_pn(L,N,O,P,none,M,I,Q), #false : D = auxiliary(R); O != verbal.

% step 1299: pn_adjunct [core(host),pn]
step(1299,item(predicate(A,B,C,D,E,F,G,inner),H,I,J),K,L,to(on_verb)) :- is_predicate(K,A,B,C,D,E,F,none,inner,H,M,J), is_pn(L,N,O,P,G,M,I,Q), #false : D = auxiliary(R); G != none, O != verbal.

% step 1300: p_ving_adjunct [core(host),pn]
step(1300,item(predicate(A,B,C,D,E,F,G,inner),H,I,J),K,L,to(clause_on_verb)) :- is_predicate(K,A,B,C,D,E,F,G,inner,H,M,J), is_pn(L,N,verbal,O,none,M,I,P), #false : D = auxiliary(Q).

% step 1301: p_ving_adjunct [core(host),pn]
step(1301,item(predicate(A,B,C,D,E,F,G,inner),H,I,J),K,L,to(clause_on_verb)) :- is_predicate(K,A,B,C,D,E,F,none,inner,H,M,J), is_pn(L,N,verbal,O,G,M,I,P), #false : D = auxiliary(Q); G != none.

% step 1302: subordinate_adjunct [core(host),subordinate]
step(1302,item(predicate(A,B,C,D,E,F,G,inner),H,I,J),K,L,to(advcl)) :- is_predicate(K,A,B,C,D,E,F,G,inner,H,M,J), is_subordinate(L,N,M,I,O), #false : D = auxiliary(P).

% step 1303: purpose [core(host),infinitive]
step(1303,item(predicate(A,B,C,D,E,F,G,inner),H,I,J),K,L,to(clause_on_verb)) :- is_predicate(K,A,B,C,D,E,F,G,inner,H,M,J), is_infinitive(L,any,N,O,none,M,I,P), #false : D = auxiliary(Q).

% step 1304: purpose [core(host),for_to]
step(1304,item(predicate(A,B,C,D,E,F,G,inner),H,I,J),K,L,to(clause_on_verb)) :- is_predicate(K,A,B,C,D,E,F,G,inner,H,M,J), is_for_to(L,none,M,I,N), #false : D = auxiliary(O).

% step 1305: ving_adjunct [core(host),predicate]
step(1305,item(predicate(A,B,C,D,E,F,G,inner),H,I,J),K,L,to(clause_on_verb)) :- is_predicate(K,A,B,C,D,E,F,G,inner,H,M,J), is_predicate(L,ing,N,any,O,P,Q,none,R,M,I,S), #false : D = auxiliary(T).

% step 1306: ven_adjunct [core(host),predicate]
step(1306,item(predicate(A,B,C,D,E,F,G,inner),H,I,J),K,L,to(clause_on_verb)) :- is_predicate(K,A,B,C,D,E,F,G,inner,H,M,J), is_predicate(L,passive,N,any,O,P,Q,none,R,M,I,S), #false : D = auxiliary(T).

% step 1307: time [core(host),noun_phrase]
step(1307,item(predicate(A,B,C,D,E,F,G,inner),H,I,J),K,L,to(bare_noun)) :- is_predicate(K,A,B,C,D,E,F,G,inner,H,M,J), is_noun_phrase(L,N,O,P,Q,none,R,M,I,S), #false : D = auxiliary(T); has(S,time), among(N,(common,name)).
step(1307,item(predicate(A,B,C,D,E,F,G,inner),H,I,J),K,L,to(bare_noun)) :- is_predicate(K,A,B,C,D,E,F,G,inner,H,M,J), is_noun_phrase(L,N,O,P,Q,none,R,M,I,S), #false : D = auxiliary(T); has(S,weekday), among(N,(common,name)).
step(1307,item(predicate(A,B,C,D,E,F,G,inner),H,I,J),K,L,to(bare_noun)) :- is_predicate(K,A,B,C,D,E,F,G,inner,H,M,J), is_noun_phrase(L,N,O,P,Q,none,R,M,I,S), #false : D = auxiliary(T); has(S,month), among(N,(common,name)).
among(common,(common,name)).
among(name,(common,name)).

% step 1308: adjective_adjunct [core(host),adjective_phrase]
step(1308,item(predicate(A,B,C,D,E,F,G,inner),H,I,J),K,L,to(adjective_adjunct)) :- is_predicate(K,A,B,C,D,E,F,G,inner,H,M,J), is_adjective_phrase(L,adjective,N,O,none,P,M,I,Q), #false : D = auxiliary(R); boundary(M,comma).

% step 1309: absolute_adjunct [core(host),absolute]
step(1309,item(predicate(A,B,C,D,E,F,G,inner),H,I,J),K,L,to(clause_on_verb)) :- is_predicate(K,A,B,C,D,E,F,G,inner,H,M,J), is_absolute(L,M,I,N), #false : D = auxiliary(O); boundary(M,comma).

% step 1310: concession [core(host),wh_string]
step(1310,item(predicate(A,B,C,D,E,F,G,inner),H,I,J),K,L,to(advcl)) :- is_predicate(K,A,B,C,D,E,F,G,inner,H,M,J), is_wh_string(L,concessive,N,O,M,I,P), #false : D = auxiliary(Q).

% step 1311: pn_adjunct [pn,core(host)]
step(1311,item(predicate(A,B,C,D,E,F,G,outer),H,I,J),K,L,to(on_verb)) :- is_pn(L,M,N,O,none,H,P,Q), is_predicate(K,A,B,C,D,E,F,G,R,P,I,J), N != verbal.

% step 1312: p_ving_adjunct [pn,core(host)]
step(1312,item(predicate(A,B,C,D,E,F,G,outer),H,I,J),K,L,to(clause_on_verb)) :- is_pn(L,M,verbal,N,G,H,O,P), is_predicate(K,A,B,C,D,E,F,none,Q,O,I,J), boundary(H,comma), boundary(O,comma).

% step 1313: p_ving_adjunct [pn,core(host)]
step(1313,item(predicate(A,B,C,D,E,F,G,outer),H,I,J),K,L,to(clause_on_verb)) :- is_pn(L,M,verbal,N,none,H,O,P), is_predicate(K,A,B,C,D,E,F,G,Q,O,I,J), boundary(H,comma), G != none, boundary(O,comma).

% step 1314: subordinate_adjunct [subordinate,core(host)]
step(1314,item(predicate(A,B,C,D,E,F,G,outer),H,I,J),K,L,to(advcl)) :- is_subordinate(L,M,H,N,O), is_predicate(K,A,B,C,D,E,F,G,P,N,I,J), boundary(H,comma), boundary(N,comma).

% step 1315: purpose [infinitive,core(host)]
step(1315,item(predicate(A,B,C,D,E,F,G,outer),H,I,J),K,L,to(clause_on_verb)) :- is_infinitive(L,any,M,N,none,H,O,P), is_predicate(K,A,B,C,D,E,F,G,Q,O,I,J), boundary(H,comma), boundary(O,comma).

% step 1316: purpose [for_to,core(host)]
step(1316,item(predicate(A,B,C,D,E,F,G,outer),H,I,J),K,L,to(clause_on_verb)) :- is_for_to(L,none,H,M,N), is_predicate(K,A,B,C,D,E,F,G,O,M,I,J), boundary(H,comma), boundary(M,comma).

% step 1317: ving_adjunct [predicate,core(host)]
step(1317,item(predicate(A,B,C,D,E,F,G,outer),H,I,J),K,L,to(clause_on_verb)) :- is_predicate(L,ing,M,any,N,O,P,none,Q,H,R,S), is_predicate(K,A,B,C,D,E,F,G,T,R,I,J), boundary(H,comma), boundary(R,comma).

% step 1318: ven_adjunct [predicate,core(host)]
step(1318,item(predicate(A,B,C,D,E,F,G,outer),H,I,J),K,L,to(clause_on_verb)) :- is_predicate(L,passive,M,any,N,O,P,none,Q,H,R,S), is_predicate(K,A,B,C,D,E,F,G,T,R,I,J), boundary(H,comma), boundary(R,comma).

% step 1319: time [noun_phrase,core(host)]
step(1319,item(predicate(A,B,C,D,E,F,G,outer),H,I,J),K,L,to(bare_noun)) :- is_noun_phrase(L,M,N,O,P,none,Q,H,R,S), is_predicate(K,A,B,C,D,E,F,G,T,R,I,J), has(S,time), among(M,(common,name)), boundary(H,comma), boundary(R,comma).
step(1319,item(predicate(A,B,C,D,E,F,G,outer),H,I,J),K,L,to(bare_noun)) :- is_noun_phrase(L,M,N,O,P,none,Q,H,R,S), is_predicate(K,A,B,C,D,E,F,G,T,R,I,J), has(S,weekday), among(M,(common,name)), boundary(H,comma), boundary(R,comma).
step(1319,item(predicate(A,B,C,D,E,F,G,outer),H,I,J),K,L,to(bare_noun)) :- is_noun_phrase(L,M,N,O,P,none,Q,H,R,S), is_predicate(K,A,B,C,D,E,F,G,T,R,I,J), has(S,month), among(M,(common,name)), boundary(H,comma), boundary(R,comma).
among(common,(common,name)).
among(name,(common,name)).

% step 1320: adjective_adjunct [adjective_phrase,core(host)]
step(1320,item(predicate(A,B,C,D,E,F,G,outer),H,I,J),K,L,to(adjective_adjunct)) :- is_adjective_phrase(L,adjective,M,N,none,O,H,P,Q), is_predicate(K,A,B,C,D,E,F,G,R,P,I,J), boundary(H,comma), boundary(P,comma).

% step 1321: absolute_adjunct [absolute,core(host)]
step(1321,item(predicate(A,B,C,D,E,F,G,outer),H,I,J),K,L,to(clause_on_verb)) :- is_absolute(L,H,M,N), is_predicate(K,A,B,C,D,E,F,G,O,M,I,J), boundary(H,comma), boundary(M,comma).

% step 1322: concession [wh_string,core(host)]
step(1322,item(predicate(A,B,C,D,E,F,G,outer),H,I,J),K,L,to(advcl)) :- is_wh_string(L,concessive,M,N,H,O,P), is_predicate(K,A,B,C,D,E,F,G,Q,O,I,J), boundary(H,comma), boundary(O,comma).

% step 1323: interjection [interjection,core(host)]
step(1323,item(center(A,B,C,outer),D,E,F),G,H,to(discourse)) :- is_interjection(H,D,I,J), is_center(G,A,B,C,K,I,E,F).

% step 1324: interjection [core(host),interjection]
step(1324,item(center(A,B,C,inner),D,E,F),G,H,to(discourse)) :- is_center(G,A,B,C,inner,D,I,F), is_interjection(H,I,E,J), boundary(I,comma).

% step 1325: vocative [noun_phrase,core(host)]
step(1325,item(center(A,B,C,outer),D,E,F),G,H,to(vocative)) :- is_noun_phrase(H,name,I,J,K,none,L,D,M,N), is_center(G,A,B,C,O,M,E,F), among(A,(imperative,question)), boundary(M,comma).
among(imperative,(imperative,question)).
among(question,(imperative,question)).

% step 1326: vocative [core(host),noun_phrase]
step(1326,item(center(A,B,C,inner),D,E,F),G,H,to(vocative)) :- is_center(G,A,B,C,inner,D,I,F), is_noun_phrase(H,name,J,K,L,none,M,I,E,N), among(A,(imperative,question)), boundary(I,comma).
among(imperative,(imperative,question)).
among(question,(imperative,question)).

% step 1327: noun_adjunct [noun_phrase,core(host)]
step(1327,item(center(assertion,A,B,outer),C,D,E),F,G,to(noun_adjunct)) :- is_noun_phrase(G,H,I,J,K,none,L,C,M,N), is_center(F,assertion,A,B,O,M,D,E), H = common, J = article, boundary(M,comma).
step(1327,item(center(assertion,A,B,outer),C,D,E),F,G,to(noun_adjunct)) :- is_noun_phrase(G,H,I,J,K,none,L,C,M,N), is_center(F,assertion,A,B,O,M,D,E), H = quantity, K = extended, boundary(M,comma).

% step 1328: noun_adjunct [core(host),noun_phrase]
step(1328,item(center(A,B,C,inner),D,E,F),G,H,to(noun_adjunct)) :- is_center(G,A,B,C,inner,D,I,F), is_noun_phrase(H,common,J,K,extended,none,L,I,E,M), boundary(I,comma).

% step 1329: sentence_relative [core(host),wh_string]
step(1329,item(predicate(A,B,C,D,E,F,G,inner),H,I,J),K,L,to(relative)) :- is_predicate(K,A,B,C,D,E,F,G,inner,H,M,J), is_wh_string(L,relative,N,O,M,I,P), among(O,(which,whereupon,whereby)), boundary(M,comma).
among(whereby,(which,whereupon,whereby)).
among(whereupon,(which,whereupon,whereby)).
among(which,(which,whereupon,whereby)).

% step 1330: sentence_relative [core(host),wh_string]
step(1330,item(center(A,B,C,inner),D,E,F),G,H,to(relative)) :- is_center(G,A,B,C,inner,D,I,F), is_wh_string(H,relative,J,K,I,E,L), among(K,(which,whereupon,whereby)), boundary(I,comma).
among(whereby,(which,whereupon,whereby)).
among(whereupon,(which,whereupon,whereby)).
among(which,(which,whereupon,whereby)).

% step 1331: distant_relative [core(host),wh_string]
step(1331,item(center(A,B,C,inner),D,E,F),G,H,loose(acl_relcl)) :- is_center(G,A,B,C,inner,D,I,F), is_wh_string(H,relative,J,K,I,E,L), has(F,form(en)), offered(M,word(be)), D < M, M <= I, J != clause.
step(1331,item(center(A,B,C,inner),D,E,F),G,H,loose(acl_relcl)) :- is_center(G,A,B,C,inner,D,I,F), is_wh_string(H,relative,J,K,I,E,L), has(F,word(M)), among(M,(appear,arise,arrive,come,emerge,exist,follow,occur,remain)), J != clause.
among(appear,(appear,arise,arrive,come,emerge,exist,follow,occur,remain)).
among(arise,(appear,arise,arrive,come,emerge,exist,follow,occur,remain)).
among(arrive,(appear,arise,arrive,come,emerge,exist,follow,occur,remain)).
among(come,(appear,arise,arrive,come,emerge,exist,follow,occur,remain)).
among(emerge,(appear,arise,arrive,come,emerge,exist,follow,occur,remain)).
among(exist,(appear,arise,arrive,come,emerge,exist,follow,occur,remain)).
among(follow,(appear,arise,arrive,come,emerge,exist,follow,occur,remain)).
among(occur,(appear,arise,arrive,come,emerge,exist,follow,occur,remain)).
among(remain,(appear,arise,arrive,come,emerge,exist,follow,occur,remain)).

% step 1332: result [core(host),that_string]
step(1332,item(predicate(A,B,C,D,E,F,G,inner),H,I,J),K,L,to(clause_on_verb)) :- is_predicate(K,A,B,C,D,E,F,G,inner,H,M,J), is_that_string(L,N,none,M,I,O), #false : D = auxiliary(P); offered(Q,equative), 0 < Q, Q <= M.

% step 1333: inverted_condition [inverted_condition,core(host)]
step(1333,item(center(A,B,C,outer),D,E,F),G,H,to(advcl)) :- is_inverted_condition(H,D,I,J), is_center(G,A,B,C,K,I,E,F), boundary(I,comma).

% step 1334: inverted_condition [core(host),inverted_condition]
step(1334,item(center(A,B,C,inner),D,E,F),G,H,to(advcl)) :- is_center(G,A,B,C,inner,D,I,F), is_inverted_condition(H,I,E,J).

% step 1335: emphatic_after [core(host),pronoun]
step(1335,item(predicate(A,B,C,D,E,F,G,inner),H,I,J),K,L,to(floated)) :- is_predicate(K,A,B,C,D,E,F,G,inner,H,M,J), is_pronoun(L,M,I,N), #false : D = auxiliary(O); not spans(J,H,M), has(N,reflexive).

% step 1336: distance [core(host),noun_phrase]
step(1336,item(predicate(A,B,C,verb,D,E,F,inner),G,H,I),J,K,to(bare_noun)) :- is_predicate(J,A,B,C,verb,D,E,F,inner,G,L,I), is_noun_phrase(K,M,N,O,P,none,Q,L,H,R), has(R,measure), not has(R,time), offered(S,counts), L < S, S <= H.
step(1336,item(predicate(A,B,C,verb,D,E,F,inner),G,H,I),J,K,to(bare_noun)) :- is_predicate(J,A,B,C,verb,D,E,F,inner,G,L,I), is_noun_phrase(K,M,N,O,P,none,Q,L,H,R), has(R,measure), not has(R,time), begins(indefinite,L).

% step 247 404 405 406 408 1086 1281 1295 1309 1321: absolute
is_absolute(item(absolute,A,B,C),A,B,C) :- item(absolute,A,B,C).

% step 404 407 409 411: absolute_conjunct
is_absolute_conjunct(item(absolute_conjunct(A),B,C,D),A,B,C,D) :- item(absolute_conjunct(A),B,C,D).

% step 406 407 410: absolute_series
is_absolute_series(item(absolute_series(A),B,C,D),A,B,C,D) :- item(absolute_series(A),B,C,D).

% step 434 442 490 493 545 549 552 609 611 1029 1136 1137: adjective
is_adjective(item(adjective,A,B,C),A,B,C) :- item(adjective,A,B,C).

% step 140 159 187 207 208 210 212 214 298 299 300 302 306 560 578 579 580 666 673 680 682 683 705 708 713 716 721 724 728 730 733 736 738 740 742 841 890 933 985 996 1014 1090 1104 1124 1130 1133 1134 1135 1136 1137 1138 1139 1140 1141 1142 1143 1144 1145 1146 1147 1148 1149 1150 1151 1152 1153 1167 1176 1188 1222 1262 1280 1294 1308 1320: adjective_phrase
is_adjective_phrase(item(adjective_phrase(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(adjective_phrase(A,B,C,D,E),F,G,H).

% step 298 301 303 305: adjective_phrase_conjunct
is_adjective_phrase_conjunct(item(adjective_phrase_conjunct(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(adjective_phrase_conjunct(A,B,C,D,E),F,G,H).

% step 300 301 304 306: adjective_phrase_series
is_adjective_phrase_series(item(adjective_phrase_series(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(adjective_phrase_series(A,B,C,D,E),F,G,H).

% step 205 222 435 448 454 546 554 882 883 891 1030 1087 1153 1158 1159: adverb
is_adverb(item(adverb,A,B,C),A,B,C) :- item(adverb,A,B,C).

% step 106 109 113 117 134 144 151 157 194 198 210 220 226 230 231 233 238 244 355 356 357 359 562 565 607 677 692 693 802 805 807 810 845 870 872 917 919 924 927 943 986 997 1015 1072 1075 1083 1091 1105 1125 1133 1154 1155 1156 1157 1158 1159 1160 1177 1196 1217 1219 1224 1228 1231 1235 1269 1283 1297: adverb_phrase
is_adverb_phrase(item(adverb_phrase(A,B),C,D,E),A,B,C,D,E) :- item(adverb_phrase(A,B),C,D,E).

% step 355 358 360 362: adverb_phrase_conjunct
is_adverb_phrase_conjunct(item(adverb_phrase_conjunct(A,B),C,D,E),A,B,C,D,E) :- item(adverb_phrase_conjunct(A,B),C,D,E).

% step 357 358 361: adverb_phrase_series
is_adverb_phrase_series(item(adverb_phrase_series(A,B),C,D,E),A,B,C,D,E) :- item(adverb_phrase_series(A,B),C,D,E).

% step 591 894 1036: apostrophe
is_apostrophe(item(apostrophe,A,B,C),A,B,C) :- item(apostrophe,A,B,C).

% step 158 160 423 428 439 512 516 519 523 526 530 576 578 595 599 1033 1078 1169: article
is_article(item(article,A,B,C),A,B,C) :- item(article,A,B,C).

% step 1170: article_pair
is_article_pair(item(article_pair,A,B,C),A,B,C) :- item(article_pair,A,B,C).

% step 428: article_repeated
is_article_repeated(item(article_repeated,A,B,C),A,B,C) :- item(article_repeated,A,B,C).

% step 8 10 13 16 18 20 23 26 28 30 33 36 38 40 43 46 48 50 53 56 67 69 72 73 81 83 86 89 94 96 99 102 107 110 114 118 127 131 140 142 144 146 162 163 165 166 176 180 182 453 879 880 909 910 911 912 913 915 916 917 919 920 922 923 926 929 930 1044: auxiliary
is_auxiliary(item(auxiliary,A,B,C),A,B,C) :- item(auxiliary,A,B,C).

% step 78 79 125 134 135 136 137 138 139 152 157 159 174 190 192 193 203 266 267 268 270 777 778 812 814 815 853 873 895 896 897 898 901 903 904 905 940 951 952 980 981 982 1021 1070 1071 1073 1074 1076 1097 1098 1109 1118 1119 1126 1128 1143 1190 1204 1244 1246 1247 1248 1259 1260 1264 1269 1270 1271 1272 1273 1274 1275 1276 1277 1278 1279 1280 1281 1282 1283 1284 1285 1286 1287 1288 1289 1290 1291 1292 1293 1294 1295 1296 1323 1324 1325 1326 1327 1328 1330 1331 1333 1334: center
is_center(item(center(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(center(A,B,C,D),E,F,G).

% step 266 269 271 273 1118: center_conjunct
is_center_conjunct(item(center_conjunct(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(center_conjunct(A,B,C,D),E,F,G).

% step 268 269 272: center_series
is_center_series(item(center_series(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(center_series(A,B,C,D),E,F,G).

% step 966 974 976 977 979 1004 1007 1069: closing
is_closing(item(closing,A,B,C),A,B,C) :- item(closing,A,B,C).

% step 563 604 820 827 829 876 958 960 1063 1210 1253: colon
is_colon(item(colon,A,B,C),A,B,C) :- item(colon,A,B,C).

% step 1060: comma_sign
is_comma_sign(item(comma_sign,A,B,C),A,B,C) :- item(comma_sign,A,B,C).

% step 901 902 950 951 1054: complementizer
is_complementizer(item(complementizer,A,B,C),A,B,C) :- item(complementizer,A,B,C).

% step 195 197 199 201 203 204 206 207 209 211 213 215 216 217 219 221 223 225 227 229 230 232 234 235 237 239 240 241 243 245 246 247 248 422 423 424 425 426 477 481 484 488 491 495 498 502 981 982 983 984 985 986 987 988 989 990 991 992 1050 1108 1110 1112 1116 1120: conjunction
is_conjunction(item(conjunction,A,B,C),A,B,C) :- item(conjunction,A,B,C).

% step 605 606 1058: currency
is_currency(item(currency,A,B,C),A,B,C) :- item(currency,A,B,C).

% step 602 962 1008 1009 1065 1212 1255: dash
is_dash(item(dash,A,B,C),A,B,C) :- item(dash,A,B,C).

% step 612 613: date
is_date(item(date,A,B,C),A,B,C) :- item(date,A,B,C).

% step 155 954 957 964 965 968 970 973 1006 1062 1214 1257: end_mark
is_end_mark(item(end_mark,A,B,C),A,B,C) :- item(end_mark,A,B,C).

% step 420 421 1053: etcetera
is_etcetera(item(etcetera,A,B,C),A,B,C) :- item(etcetera,A,B,C).

% step 132 1039: exhortation
is_exhortation(item(exhortation,A,B,C),A,B,C) :- item(exhortation,A,B,C).

% step 67 70 165 167 171 173 570 1038: expletive
is_expletive(item(expletive,A,B,C),A,B,C) :- item(expletive,A,B,C).

% step 442 444 446 448 458 465 472 479 486 493 500 507 514 521 528 535 539 540 541 549 550 551: first_part
is_first_part(item(first_part,A,B,C),A,B,C) :- item(first_part,A,B,C).

% step 1040 1229 1236: floating_quantifier
is_floating_quantifier(item(floating_quantifier,A,B,C),A,B,C) :- item(floating_quantifier,A,B,C).

% step 589 722 725 727 746 1085 1146 1147 1193 1194 1242 1248 1276 1290 1304 1316: for_to
is_for_to(item(for_to(A),B,C,D),A,B,C,D) :- item(for_to(A),B,C,D).

% step 1010 1011: fragment
is_fragment(item(fragment,A,B,C),A,B,C) :- item(fragment,A,B,C).

% step 1011: fragments
is_fragments(item(fragments,A,B,C),A,B,C) :- item(fragments,A,B,C).

% step 568 573 574: full_name
is_full_name(item(full_name(A),B,C,D),A,B,C,D) :- item(full_name(A),B,C,D).

% step 432 433 434 435 436 437 438 439 440 441 443 445 447 449 450 451 452 453 454 455 457 459 461 462 464 466 468 469 471 473 475 476 478 480 482 483 485 487 489 490 492 494 496 497 499 501 503 504 506 508 510 511 513 515 517 518 520 522 524 525 527 529 531 532 534 536 538 574 597 601 1066: hyphen
is_hyphen(item(hyphen,A,B,C),A,B,C) :- item(hyphen,A,B,C).

% step 441 548: hyphenated_noun
is_hyphenated_noun(item(hyphenated_noun(A),B,C,D),A,B,C,D) :- item(hyphenated_noun(A),B,C,D).

% step 181 186 223 224 226 228 339 340 341 343 347 348 350 351 588 662 714 717 719 745 749 751 752 754 756 757 759 848 850 899 900 902 949 989 1000 1018 1084 1099 1100 1145 1151 1152 1191 1192 1240 1241 1247 1275 1289 1303 1315: infinitive
is_infinitive(item(infinitive(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(infinitive(A,B,C,D),E,F,G).

% step 339 342 344 346 352 354: infinitive_conjunct
is_infinitive_conjunct(item(infinitive_conjunct(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(infinitive_conjunct(A,B,C,D,E),F,G,H).

% step 341 342 345 349 353: infinitive_series
is_infinitive_series(item(infinitive_series(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(infinitive_series(A,B,C,D,E),F,G,H).

% step 793 987 998 1016 1057 1323 1324: interjection
is_interjection(item(interjection,A,B,C),A,B,C) :- item(interjection,A,B,C).

% step 1333 1334: inverted_condition
is_inverted_condition(item(inverted_condition,A,B,C),A,B,C) :- item(inverted_condition,A,B,C).

% step 955 956 959: label
is_label(item(label,A,B,C),A,B,C) :- item(label,A,B,C).

% step 542 543 544 545 546 547: last_part
is_last_part(item(last_part,A,B,C),A,B,C) :- item(last_part,A,B,C).

% step 58 60 63 66 75 76 168 169 171 172 178 425 430 547 931 932 1045 1232: modal
is_modal(item(modal,A,B,C),A,B,C) :- item(modal,A,B,C).

% step 1233: modal_pair
is_modal_pair(item(modal_pair,A,B,C),A,B,C) :- item(modal_pair,A,B,C).

% step 430: modal_repeated
is_modal_repeated(item(modal_repeated,A,B,C),A,B,C) :- item(modal_repeated,A,B,C).

% step 433 462 465 483 486 518 521 540 543 572 573 575 608 609 610 611 614 977 978 1027: name
is_name(item(name,A,B,C),A,B,C) :- item(name,A,B,C).

% step 12 15 22 25 32 35 42 45 52 55 62 65 69 73 76 87 90 100 103 115 119 130 163 166 169 172 200 212 228 794 880 920 922 923 926 930 932 947 1047 1077 1088 1120 1135 1155 1161 1178 1179 1220 1227 1234: negation
is_negation(item(negation,A,B,C),A,B,C) :- item(negation,A,B,C).

% step 1119: not_conjunct
is_not_conjunct(item(not_conjunct,A,B,C),A,B,C) :- item(not_conjunct,A,B,C).

% step 432 455 458 476 479 511 514 539 542 567 1026 1078: noun
is_noun(item(noun,A,B,C),A,B,C) :- item(noun,A,B,C).

% step 1 2 3 4 5 6 7 9 11 14 17 19 21 24 27 29 31 34 37 39 41 44 47 49 51 54 57 59 61 64 68 71 72 74 75 77 82 84 88 91 93 95 98 101 105 108 112 116 138 139 141 143 145 147 148 150 153 175 177 179 181 183 195 196 198 200 202 249 250 251 253 257 258 259 261 262 420 555 556 557 563 565 566 584 591 615 616 617 619 621 623 625 626 627 628 629 633 635 638 639 649 651 656 658 675 679 681 684 685 686 687 688 689 690 691 694 696 699 701 737 739 741 748 750 760 762 765 767 770 772 795 797 800 801 804 809 811 813 816 823 826 833 843 886 887 889 893 915 918 921 925 928 934 935 936 937 938 949 983 994 1012 1080 1089 1090 1091 1092 1093 1094 1095 1097 1099 1101 1102 1103 1104 1110 1112 1113 1115 1117 1123 1130 1131 1132 1134 1148 1149 1156 1162 1163 1164 1165 1166 1167 1168 1169 1170 1171 1172 1173 1174 1175 1176 1177 1178 1179 1180 1181 1182 1183 1184 1185 1186 1187 1188 1189 1190 1191 1192 1193 1194 1195 1196 1197 1198 1199 1200 1201 1202 1203 1204 1205 1206 1207 1208 1209 1210 1211 1212 1213 1214 1215 1223 1226 1237 1261 1268 1279 1293 1307 1319 1325 1326 1327 1328 1336: noun_phrase
is_noun_phrase(item(noun_phrase(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(noun_phrase(A,B,C,D,E,F),G,H,I).

% step 249 252 254 256 263 265: noun_phrase_conjunct
is_noun_phrase_conjunct(item(noun_phrase_conjunct(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(noun_phrase_conjunct(A,B,C,D,E,F),G,H,I).

% step 251 252 255 257 260 264 421: noun_phrase_series
is_noun_phrase_series(item(noun_phrase_series(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(noun_phrase_series(A,B,C,D,E,F),G,H,I).

% step 446 451 469 472 525 528 592 594 595 596 597 598 608 613 614 971 972 973 974 975 1031: number
is_number(item(number,A,B,C),A,B,C) :- item(number,A,B,C).

% step 1114: object_pair
is_object_pair(item(object_pair,A,B,C),A,B,C) :- item(object_pair,A,B,C).

% step 963 975 978 1003 1005 1068: opening
is_opening(item(opening,A,B,C),A,B,C) :- item(opening,A,B,C).

% step 967 969 993 1025 1261 1262 1263 1264 1265 1266 1267 1268: parenthesis
is_parenthesis(item(parenthesis,A,B,C),A,B,C) :- item(parenthesis,A,B,C).

% step 1004: part1003
is_part1003(item(part1003(A),B,C,D),A,B,C,D) :- item(part1003(A),B,C,D).

% step 1006: part1005
is_part1005(item(part1005(A),B,C,D),A,B,C,D) :- item(part1005(A),B,C,D).

% step 1007: part1006
is_part1006(item(part1006(A),B,C,D),A,B,C,D) :- item(part1006(A),B,C,D).

% step 1009: part1008
is_part1008(item(part1008,A,B,C),A,B,C) :- item(part1008,A,B,C).

% step 102: part101
is_part101(item(part101(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part101(A,B,C,D,E,F),G,H,I).

% step 103: part102
is_part102(item(part102(A),B,C,D),A,B,C,D) :- item(part102(A),B,C,D).

% step 104: part103
is_part103(item(part103,A,B,C),A,B,C) :- item(part103,A,B,C).

% step 106: part105
is_part105(item(part105(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part105(A,B,C,D,E,F),G,H,I).

% step 107: part106
is_part106(item(part106(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part106(A,B,C,D,E,F,G),H,I,J).

% step 1072: part1071
is_part1071(item(part1071,A,B,C),A,B,C) :- item(part1071,A,B,C).

% step 1075: part1074
is_part1074(item(part1074,A,B,C),A,B,C) :- item(part1074,A,B,C).

% step 1077: part1076
is_part1076(item(part1076,A,B,C),A,B,C) :- item(part1076,A,B,C).

% step 1079: part1078
is_part1078(item(part1078,A,B,C),A,B,C) :- item(part1078,A,B,C).

% step 109: part108
is_part108(item(part108(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part108(A,B,C,D,E,F),G,H,I).

% step 1083: part1082
is_part1082(item(part1082,A,B,C),A,B,C) :- item(part1082,A,B,C).

% step 110: part109
is_part109(item(part109(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part109(A,B,C,D,E,F,G),H,I,J).

% step 12: part11
is_part11(item(part11(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part11(A,B,C,D,E,F,G),H,I,J).

% step 111: part110
is_part110(item(part110,A,B,C),A,B,C) :- item(part110,A,B,C).

% step 1111: part1110
is_part1110(item(part1110,A,B,C),A,B,C) :- item(part1110,A,B,C).

% step 1113: part1112
is_part1112(item(part1112,A,B,C),A,B,C) :- item(part1112,A,B,C).

% step 1116: part1115
is_part1115(item(part1115,A,B,C),A,B,C) :- item(part1115,A,B,C).

% step 113: part112
is_part112(item(part112(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part112(A,B,C,D,E,F),G,H,I).

% step 114: part113
is_part113(item(part113(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part113(A,B,C,D,E,F,G),H,I,J).

% step 115: part114
is_part114(item(part114(A),B,C,D),A,B,C,D) :- item(part114(A),B,C,D).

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

% step 1211: part1210
is_part1210(item(part1210(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part1210(A,B,C,D,E),F,G,H).

% step 1213: part1212
is_part1212(item(part1212(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part1212(A,B,C,D,E),F,G,H).

% step 1252: part1251
is_part1251(item(part1251(A),B,C,D),A,B,C,D) :- item(part1251(A),B,C,D).

% step 1254: part1253
is_part1253(item(part1253(A),B,C,D),A,B,C,D) :- item(part1253(A),B,C,D).

% step 1256: part1255
is_part1255(item(part1255(A),B,C,D),A,B,C,D) :- item(part1255(A),B,C,D).

% step 1258: part1257
is_part1257(item(part1257(A),B,C,D),A,B,C,D) :- item(part1257(A),B,C,D).

% step 130: part129
is_part129(item(part129(A),B,C,D),A,B,C,D) :- item(part129(A),B,C,D).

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

% step 164: part163
is_part163(item(part163,A,B,C),A,B,C) :- item(part163,A,B,C).

% step 167: part166
is_part166(item(part166,A,B,C),A,B,C) :- item(part166,A,B,C).

% step 170: part169
is_part169(item(part169,A,B,C),A,B,C) :- item(part169,A,B,C).

% step 18: part17
is_part17(item(part17(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part17(A,B,C,D,E,F,G),H,I,J).

% step 173: part172
is_part172(item(part172,A,B,C),A,B,C) :- item(part172,A,B,C).

% step 176: part175
is_part175(item(part175(A),B,C,D),A,B,C,D) :- item(part175(A),B,C,D).

% step 178: part177
is_part177(item(part177,A,B,C),A,B,C) :- item(part177,A,B,C).

% step 180: part179
is_part179(item(part179(A),B,C,D),A,B,C,D) :- item(part179(A),B,C,D).

% step 182: part181
is_part181(item(part181,A,B,C),A,B,C) :- item(part181,A,B,C).

% step 20: part19
is_part19(item(part19(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part19(A,B,C,D,E,F,G),H,I,J).

% step 197: part196
is_part196(item(part196(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part196(A,B,C,D,E),F,G,H).

% step 199: part198
is_part198(item(part198(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part198(A,B,C,D,E),F,G,H).

% step 201: part200
is_part200(item(part200(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part200(A,B,C,D,E),F,G,H).

% step 209: part208
is_part208(item(part208(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part208(A,B,C,D),E,F,G).

% step 22: part21
is_part21(item(part21(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part21(A,B,C,D,E,F,G),H,I,J).

% step 211: part210
is_part210(item(part210(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part210(A,B,C,D),E,F,G).

% step 213: part212
is_part212(item(part212(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part212(A,B,C,D),E,F,G).

% step 219: part218
is_part218(item(part218(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part218(A,B,C,D),E,F,G).

% step 23: part22
is_part22(item(part22(A,B,C,D,E,F,G,H,I),J,K,L),A,B,C,D,E,F,G,H,I,J,K,L) :- item(part22(A,B,C,D,E,F,G,H,I),J,K,L).

% step 221: part220
is_part220(item(part220(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part220(A,B,C,D),E,F,G).

% step 225: part224
is_part224(item(part224(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part224(A,B,C,D),E,F,G).

% step 227: part226
is_part226(item(part226(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part226(A,B,C,D),E,F,G).

% step 229: part228
is_part228(item(part228(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part228(A,B,C,D),E,F,G).

% step 232: part231
is_part231(item(part231(A),B,C,D),A,B,C,D) :- item(part231(A),B,C,D).

% step 234: part233
is_part233(item(part233(A),B,C,D),A,B,C,D) :- item(part233(A),B,C,D).

% step 237: part236
is_part236(item(part236(A),B,C,D),A,B,C,D) :- item(part236(A),B,C,D).

% step 239: part238
is_part238(item(part238(A),B,C,D),A,B,C,D) :- item(part238(A),B,C,D).

% step 25: part24
is_part24(item(part24(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part24(A,B,C,D,E,F,G),H,I,J).

% step 243: part242
is_part242(item(part242(A,B),C,D,E),A,B,C,D,E) :- item(part242(A,B),C,D,E).

% step 245: part244
is_part244(item(part244(A,B),C,D,E),A,B,C,D,E) :- item(part244(A,B),C,D,E).

% step 26: part25
is_part25(item(part25(A,B,C,D,E,F,G,H,I),J,K,L),A,B,C,D,E,F,G,H,I,J,K,L) :- item(part25(A,B,C,D,E,F,G,H,I),J,K,L).

% step 254: part253
is_part253(item(part253(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part253(A,B,C,D,E),F,G,H).

% step 256: part255
is_part255(item(part255(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part255(A,B,C,D,E),F,G,H).

% step 259: part258
is_part258(item(part258(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part258(A,B,C,D),E,F,G).

% step 261: part260
is_part260(item(part260(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part260(A,B,C,D,E),F,G,H).

% step 263: part262
is_part262(item(part262(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part262(A,B,C,D),E,F,G).

% step 265: part264
is_part264(item(part264(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part264(A,B,C,D),E,F,G).

% step 28: part27
is_part27(item(part27(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part27(A,B,C,D,E,F,G),H,I,J).

% step 271: part270
is_part270(item(part270(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part270(A,B,C),D,E,F).

% step 273: part272
is_part272(item(part272(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part272(A,B,C),D,E,F).

% step 279: part278
is_part278(item(part278(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part278(A,B,C,D,E,F),G,H,I).

% step 281: part280
is_part280(item(part280(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part280(A,B,C,D,E,F),G,H,I).

% step 283: part282
is_part282(item(part282(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part282(A,B,C,D,E),F,G,H).

% step 285: part284
is_part284(item(part284(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part284(A,B,C,D,E,F),G,H,I).

% step 287: part286
is_part286(item(part286(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part286(A,B,C,D,E),F,G,H).

% step 289: part288
is_part288(item(part288(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part288(A,B,C,D,E),F,G,H).

% step 30: part29
is_part29(item(part29(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part29(A,B,C,D,E,F,G),H,I,J).

% step 295: part294
is_part294(item(part294(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part294(A,B,C,D),E,F,G).

% step 297: part296
is_part296(item(part296(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part296(A,B,C,D),E,F,G).

% step 303: part302
is_part302(item(part302(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part302(A,B,C,D,E),F,G,H).

% step 305: part304
is_part304(item(part304(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part304(A,B,C,D,E),F,G,H).

% step 32: part31
is_part31(item(part31(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part31(A,B,C,D,E,F,G),H,I,J).

% step 312: part311
is_part311(item(part311(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part311(A,B,C,D),E,F,G).

% step 314: part313
is_part313(item(part313(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part313(A,B,C,D),E,F,G).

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

% step 332: part331
is_part331(item(part331(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part331(A,B,C),D,E,F).

% step 334: part333
is_part333(item(part333(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part333(A,B,C,D),E,F,G).

% step 336: part335
is_part335(item(part335(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part335(A,B,C),D,E,F).

% step 338: part337
is_part337(item(part337(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part337(A,B,C),D,E,F).

% step 35: part34
is_part34(item(part34(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part34(A,B,C,D,E,F,G),H,I,J).

% step 344: part343
is_part343(item(part343(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part343(A,B,C,D),E,F,G).

% step 346: part345
is_part345(item(part345(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part345(A,B,C,D),E,F,G).

% step 348: part347
is_part347(item(part347(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part347(A,B,C),D,E,F).

% step 350: part349
is_part349(item(part349(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part349(A,B,C,D),E,F,G).

% step 36: part35
is_part35(item(part35(A,B,C,D,E,F,G,H,I),J,K,L),A,B,C,D,E,F,G,H,I,J,K,L) :- item(part35(A,B,C,D,E,F,G,H,I),J,K,L).

% step 352: part351
is_part351(item(part351(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part351(A,B,C),D,E,F).

% step 354: part353
is_part353(item(part353(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part353(A,B,C),D,E,F).

% step 360: part359
is_part359(item(part359(A),B,C,D),A,B,C,D) :- item(part359(A),B,C,D).

% step 362: part361
is_part361(item(part361(A),B,C,D),A,B,C,D) :- item(part361(A),B,C,D).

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

% step 385: part384
is_part384(item(part384(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part384(A,B,C),D,E,F).

% step 387: part386
is_part386(item(part386(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part386(A,B,C),D,E,F).

% step 389: part388
is_part388(item(part388(A,B),C,D,E),A,B,C,D,E) :- item(part388(A,B),C,D,E).

% step 40: part39
is_part39(item(part39(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part39(A,B,C,D,E,F,G),H,I,J).

% step 391: part390
is_part390(item(part390(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part390(A,B,C),D,E,F).

% step 393: part392
is_part392(item(part392(A,B),C,D,E),A,B,C,D,E) :- item(part392(A,B),C,D,E).

% step 395: part394
is_part394(item(part394(A,B),C,D,E),A,B,C,D,E) :- item(part394(A,B),C,D,E).

% step 401: part400
is_part400(item(part400(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part400(A,B,C),D,E,F).

% step 403: part402
is_part402(item(part402(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part402(A,B,C),D,E,F).

% step 409: part408
is_part408(item(part408(A),B,C,D),A,B,C,D) :- item(part408(A),B,C,D).

% step 42: part41
is_part41(item(part41(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part41(A,B,C,D,E,F,G),H,I,J).

% step 411: part410
is_part410(item(part410(A),B,C,D),A,B,C,D) :- item(part410(A),B,C,D).

% step 417: part416
is_part416(item(part416(A),B,C,D),A,B,C,D) :- item(part416(A),B,C,D).

% step 419: part418
is_part418(item(part418(A),B,C,D),A,B,C,D) :- item(part418(A),B,C,D).

% step 43: part42
is_part42(item(part42(A,B,C,D,E,F,G,H,I),J,K,L),A,B,C,D,E,F,G,H,I,J,K,L) :- item(part42(A,B,C,D,E,F,G,H,I),J,K,L).

% step 45: part44
is_part44(item(part44(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part44(A,B,C,D,E,F,G),H,I,J).

% step 443: part442
is_part442(item(part442,A,B,C),A,B,C) :- item(part442,A,B,C).

% step 445: part444
is_part444(item(part444,A,B,C),A,B,C) :- item(part444,A,B,C).

% step 447: part446
is_part446(item(part446,A,B,C),A,B,C) :- item(part446,A,B,C).

% step 449: part448
is_part448(item(part448,A,B,C),A,B,C) :- item(part448,A,B,C).

% step 46: part45
is_part45(item(part45(A,B,C,D,E,F,G,H,I),J,K,L),A,B,C,D,E,F,G,H,I,J,K,L) :- item(part45(A,B,C,D,E,F,G,H,I),J,K,L).

% step 456: part455
is_part455(item(part455,A,B,C),A,B,C) :- item(part455,A,B,C).

% step 457: part456
is_part456(item(part456,A,B,C),A,B,C) :- item(part456,A,B,C).

% step 459: part458
is_part458(item(part458,A,B,C),A,B,C) :- item(part458,A,B,C).

% step 460: part459
is_part459(item(part459,A,B,C),A,B,C) :- item(part459,A,B,C).

% step 461: part460
is_part460(item(part460,A,B,C),A,B,C) :- item(part460,A,B,C).

% step 463: part462
is_part462(item(part462,A,B,C),A,B,C) :- item(part462,A,B,C).

% step 464: part463
is_part463(item(part463,A,B,C),A,B,C) :- item(part463,A,B,C).

% step 466: part465
is_part465(item(part465,A,B,C),A,B,C) :- item(part465,A,B,C).

% step 467: part466
is_part466(item(part466,A,B,C),A,B,C) :- item(part466,A,B,C).

% step 468: part467
is_part467(item(part467,A,B,C),A,B,C) :- item(part467,A,B,C).

% step 470: part469
is_part469(item(part469,A,B,C),A,B,C) :- item(part469,A,B,C).

% step 48: part47
is_part47(item(part47(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part47(A,B,C,D,E,F,G),H,I,J).

% step 471: part470
is_part470(item(part470,A,B,C),A,B,C) :- item(part470,A,B,C).

% step 473: part472
is_part472(item(part472,A,B,C),A,B,C) :- item(part472,A,B,C).

% step 474: part473
is_part473(item(part473,A,B,C),A,B,C) :- item(part473,A,B,C).

% step 475: part474
is_part474(item(part474,A,B,C),A,B,C) :- item(part474,A,B,C).

% step 477: part476
is_part476(item(part476,A,B,C),A,B,C) :- item(part476,A,B,C).

% step 478: part477
is_part477(item(part477,A,B,C),A,B,C) :- item(part477,A,B,C).

% step 480: part479
is_part479(item(part479,A,B,C),A,B,C) :- item(part479,A,B,C).

% step 481: part480
is_part480(item(part480,A,B,C),A,B,C) :- item(part480,A,B,C).

% step 482: part481
is_part481(item(part481,A,B,C),A,B,C) :- item(part481,A,B,C).

% step 484: part483
is_part483(item(part483,A,B,C),A,B,C) :- item(part483,A,B,C).

% step 485: part484
is_part484(item(part484,A,B,C),A,B,C) :- item(part484,A,B,C).

% step 487: part486
is_part486(item(part486,A,B,C),A,B,C) :- item(part486,A,B,C).

% step 488: part487
is_part487(item(part487,A,B,C),A,B,C) :- item(part487,A,B,C).

% step 489: part488
is_part488(item(part488,A,B,C),A,B,C) :- item(part488,A,B,C).

% step 50: part49
is_part49(item(part49(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part49(A,B,C,D,E,F,G),H,I,J).

% step 491: part490
is_part490(item(part490,A,B,C),A,B,C) :- item(part490,A,B,C).

% step 492: part491
is_part491(item(part491,A,B,C),A,B,C) :- item(part491,A,B,C).

% step 494: part493
is_part493(item(part493,A,B,C),A,B,C) :- item(part493,A,B,C).

% step 495: part494
is_part494(item(part494,A,B,C),A,B,C) :- item(part494,A,B,C).

% step 496: part495
is_part495(item(part495,A,B,C),A,B,C) :- item(part495,A,B,C).

% step 498: part497
is_part497(item(part497,A,B,C),A,B,C) :- item(part497,A,B,C).

% step 499: part498
is_part498(item(part498,A,B,C),A,B,C) :- item(part498,A,B,C).

% step 501: part500
is_part500(item(part500,A,B,C),A,B,C) :- item(part500,A,B,C).

% step 502: part501
is_part501(item(part501,A,B,C),A,B,C) :- item(part501,A,B,C).

% step 503: part502
is_part502(item(part502,A,B,C),A,B,C) :- item(part502,A,B,C).

% step 505: part504
is_part504(item(part504,A,B,C),A,B,C) :- item(part504,A,B,C).

% step 506: part505
is_part505(item(part505,A,B,C),A,B,C) :- item(part505,A,B,C).

% step 508: part507
is_part507(item(part507,A,B,C),A,B,C) :- item(part507,A,B,C).

% step 509: part508
is_part508(item(part508,A,B,C),A,B,C) :- item(part508,A,B,C).

% step 510: part509
is_part509(item(part509,A,B,C),A,B,C) :- item(part509,A,B,C).

% step 52: part51
is_part51(item(part51(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part51(A,B,C,D,E,F,G),H,I,J).

% step 512: part511
is_part511(item(part511,A,B,C),A,B,C) :- item(part511,A,B,C).

% step 513: part512
is_part512(item(part512,A,B,C),A,B,C) :- item(part512,A,B,C).

% step 515: part514
is_part514(item(part514,A,B,C),A,B,C) :- item(part514,A,B,C).

% step 516: part515
is_part515(item(part515,A,B,C),A,B,C) :- item(part515,A,B,C).

% step 517: part516
is_part516(item(part516,A,B,C),A,B,C) :- item(part516,A,B,C).

% step 519: part518
is_part518(item(part518,A,B,C),A,B,C) :- item(part518,A,B,C).

% step 520: part519
is_part519(item(part519,A,B,C),A,B,C) :- item(part519,A,B,C).

% step 53: part52
is_part52(item(part52(A,B,C,D,E,F,G,H,I),J,K,L),A,B,C,D,E,F,G,H,I,J,K,L) :- item(part52(A,B,C,D,E,F,G,H,I),J,K,L).

% step 522: part521
is_part521(item(part521,A,B,C),A,B,C) :- item(part521,A,B,C).

% step 523: part522
is_part522(item(part522,A,B,C),A,B,C) :- item(part522,A,B,C).

% step 524: part523
is_part523(item(part523,A,B,C),A,B,C) :- item(part523,A,B,C).

% step 526: part525
is_part525(item(part525,A,B,C),A,B,C) :- item(part525,A,B,C).

% step 527: part526
is_part526(item(part526,A,B,C),A,B,C) :- item(part526,A,B,C).

% step 529: part528
is_part528(item(part528,A,B,C),A,B,C) :- item(part528,A,B,C).

% step 530: part529
is_part529(item(part529,A,B,C),A,B,C) :- item(part529,A,B,C).

% step 531: part530
is_part530(item(part530,A,B,C),A,B,C) :- item(part530,A,B,C).

% step 533: part532
is_part532(item(part532,A,B,C),A,B,C) :- item(part532,A,B,C).

% step 534: part533
is_part533(item(part533,A,B,C),A,B,C) :- item(part533,A,B,C).

% step 536: part535
is_part535(item(part535,A,B,C),A,B,C) :- item(part535,A,B,C).

% step 537: part536
is_part536(item(part536,A,B,C),A,B,C) :- item(part536,A,B,C).

% step 538: part537
is_part537(item(part537,A,B,C),A,B,C) :- item(part537,A,B,C).

% step 55: part54
is_part54(item(part54(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part54(A,B,C,D,E,F,G),H,I,J).

% step 56: part55
is_part55(item(part55(A,B,C,D,E,F,G,H,I),J,K,L),A,B,C,D,E,F,G,H,I,J,K,L) :- item(part55(A,B,C,D,E,F,G,H,I),J,K,L).

% step 564: part563
is_part563(item(part563(A),B,C,D),A,B,C,D) :- item(part563(A),B,C,D).

% step 58: part57
is_part57(item(part57(A),B,C,D),A,B,C,D) :- item(part57(A),B,C,D).

% step 575: part574
is_part574(item(part574(A),B,C,D),A,B,C,D) :- item(part574(A),B,C,D).

% step 60: part59
is_part59(item(part59(A),B,C,D),A,B,C,D) :- item(part59(A),B,C,D).

% step 598: part597
is_part597(item(part597,A,B,C),A,B,C) :- item(part597,A,B,C).

% step 607: part606
is_part606(item(part606,A,B,C),A,B,C) :- item(part606,A,B,C).

% step 62: part61
is_part61(item(part61(A),B,C,D),A,B,C,D) :- item(part61(A),B,C,D).

% step 63: part62
is_part62(item(part62(A,B),C,D,E),A,B,C,D,E) :- item(part62(A,B),C,D,E).

% step 626: part625
is_part625(item(part625(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part625(A,B,C,D,E),F,G,H).

% step 628: part627
is_part627(item(part627(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part627(A,B,C,D),E,F,G).

% step 634: part633
is_part633(item(part633(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part633(A,B,C,D,E,F),G,H,I).

% step 636: part635
is_part635(item(part635(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part635(A,B,C,D,E),F,G,H).

% step 640: part639
is_part639(item(part639(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part639(A,B,C,D,E),F,G,H).

% step 65: part64
is_part64(item(part64(A),B,C,D),A,B,C,D) :- item(part64(A),B,C,D).

% step 642: part641
is_part641(item(part641(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part641(A,B,C,D,E,F),G,H,I).

% step 644: part643
is_part643(item(part643(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part643(A,B,C,D,E),F,G,H).

% step 647: part646
is_part646(item(part646(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part646(A,B,C),D,E,F).

% step 650: part649
is_part649(item(part649(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part649(A,B,C,D,E,F),G,H,I).

% step 66: part65
is_part65(item(part65(A,B),C,D,E),A,B,C,D,E) :- item(part65(A,B),C,D,E).

% step 652: part651
is_part651(item(part651(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part651(A,B,C,D,E),F,G,H).

% step 656: part655
is_part655(item(part655(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part655(A,B,C,D),E,F,G).

% step 659: part658
is_part658(item(part658(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part658(A,B,C,D,E),F,G,H).

% step 662: part661
is_part661(item(part661(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part661(A,B,C,D),E,F,G).

% step 664: part663
is_part663(item(part663(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part663(A,B,C,D),E,F,G).

% step 666: part665
is_part665(item(part665(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part665(A,B,C,D),E,F,G).

% step 669: part668
is_part668(item(part668(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part668(A,B,C,D),E,F,G).

% step 68: part67
is_part67(item(part67,A,B,C),A,B,C) :- item(part67,A,B,C).

% step 672: part671
is_part671(item(part671(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part671(A,B,C,D),E,F,G).

% step 680: part679
is_part679(item(part679(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part679(A,B,C,D,E),F,G,H).

% step 682: part681
is_part681(item(part681(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part681(A,B,C,D),E,F,G).

% step 686: part685
is_part685(item(part685(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part685(A,B,C,D,E,F),G,H,I).

% step 688: part687
is_part687(item(part687(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part687(A,B,C,D,E),F,G,H).

% step 70: part69
is_part69(item(part69,A,B,C),A,B,C) :- item(part69,A,B,C).

% step 692: part691
is_part691(item(part691(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part691(A,B,C,D,E),F,G,H).

% step 695: part694
is_part694(item(part694(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part694(A,B,C,D,E),F,G,H).

% step 697: part696
is_part696(item(part696(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part696(A,B,C,D),E,F,G).

% step 700: part699
is_part699(item(part699(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part699(A,B,C,D,E),F,G,H).

% step 8: part7
is_part7(item(part7(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part7(A,B,C,D,E,F,G),H,I,J).

% step 71: part70
is_part70(item(part70,A,B,C),A,B,C) :- item(part70,A,B,C).

% step 702: part701
is_part701(item(part701(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part701(A,B,C,D),E,F,G).

% step 705: part704
is_part704(item(part704(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part704(A,B,C,D),E,F,G).

% step 706: part705
is_part705(item(part705(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part705(A,B,C,D,E),F,G,H).

% step 708: part707
is_part707(item(part707(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part707(A,B,C,D),E,F,G).

% step 709: part708
is_part708(item(part708(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part708(A,B,C,D),E,F,G).

% step 711: part710
is_part710(item(part710(A,B),C,D,E),A,B,C,D,E) :- item(part710(A,B),C,D,E).

% step 713: part712
is_part712(item(part712(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part712(A,B,C,D),E,F,G).

% step 714: part713
is_part713(item(part713(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part713(A,B,C,D,E),F,G,H).

% step 716: part715
is_part715(item(part715(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part715(A,B,C,D),E,F,G).

% step 717: part716
is_part716(item(part716(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part716(A,B,C,D),E,F,G).

% step 719: part718
is_part718(item(part718(A,B),C,D,E),A,B,C,D,E) :- item(part718(A,B),C,D,E).

% step 721: part720
is_part720(item(part720(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part720(A,B,C,D),E,F,G).

% step 722: part721
is_part721(item(part721(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part721(A,B,C,D,E),F,G,H).

% step 724: part723
is_part723(item(part723(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part723(A,B,C,D),E,F,G).

% step 725: part724
is_part724(item(part724(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part724(A,B,C,D),E,F,G).

% step 727: part726
is_part726(item(part726(A,B),C,D,E),A,B,C,D,E) :- item(part726(A,B),C,D,E).

% step 729: part728
is_part728(item(part728(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part728(A,B,C,D,E),F,G,H).

% step 74: part73
is_part73(item(part73,A,B,C),A,B,C) :- item(part73,A,B,C).

% step 731: part730
is_part730(item(part730(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part730(A,B,C,D),E,F,G).

% step 734: part733
is_part733(item(part733(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part733(A,B,C,D,E),F,G,H).

% step 737: part736
is_part736(item(part736(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part736(A,B,C,D,E),F,G,H).

% step 739: part738
is_part738(item(part738(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part738(A,B,C,D),E,F,G).

% step 749: part748
is_part748(item(part748(A,B,C,D,E,F,G,H),I,J,K),A,B,C,D,E,F,G,H,I,J,K) :- item(part748(A,B,C,D,E,F,G,H),I,J,K).

% step 751: part750
is_part750(item(part750(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part750(A,B,C,D,E,F,G),H,I,J).

% step 754: part753
is_part753(item(part753(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part753(A,B,C,D,E,F,G),H,I,J).

% step 756: part755
is_part755(item(part755(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part755(A,B,C,D,E,F),G,H,I).

% step 759: part758
is_part758(item(part758(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part758(A,B,C,D),E,F,G).

% step 77: part76
is_part76(item(part76,A,B,C),A,B,C) :- item(part76,A,B,C).

% step 761: part760
is_part760(item(part760(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part760(A,B,C,D,E),F,G,H).

% step 763: part762
is_part762(item(part762(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part762(A,B,C,D),E,F,G).

% step 766: part765
is_part765(item(part765(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part765(A,B,C,D,E,F,G),H,I,J).

% step 768: part767
is_part767(item(part767(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part767(A,B,C,D,E,F),G,H,I).

% step 771: part770
is_part770(item(part770(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part770(A,B,C,D,E),F,G,H).

% step 773: part772
is_part772(item(part772(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part772(A,B,C,D),E,F,G).

% step 781: part780
is_part780(item(part780(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part780(A,B,C,D,E),F,G,H).

% step 783: part782
is_part782(item(part782(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part782(A,B,C,D),E,F,G).

% step 787: part786
is_part786(item(part786(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part786(A,B,C,D),E,F,G).

% step 789: part788
is_part788(item(part788(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part788(A,B,C,D,E),F,G,H).

% step 791: part790
is_part790(item(part790(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part790(A,B,C,D),E,F,G).

% step 796: part795
is_part795(item(part795(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part795(A,B,C,D,E),F,G,H).

% step 798: part797
is_part797(item(part797(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part797(A,B,C,D),E,F,G).

% step 802: part801
is_part801(item(part801(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part801(A,B,C,D,E),F,G,H).

% step 803: part802
is_part802(item(part802(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part802(A,B,C,D,E),F,G,H).

% step 805: part804
is_part804(item(part804(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part804(A,B,C,D),E,F,G).

% step 806: part805
is_part805(item(part805(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part805(A,B,C,D),E,F,G).

% step 808: part807
is_part807(item(part807(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part807(A,B,C,D),E,F,G).

% step 810: part809
is_part809(item(part809(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part809(A,B,C,D),E,F,G).

% step 82: part81
is_part81(item(part81(A),B,C,D),A,B,C,D) :- item(part81(A),B,C,D).

% step 812: part811
is_part811(item(part811(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part811(A,B,C,D,E),F,G,H).

% step 814: part813
is_part813(item(part813(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part813(A,B,C,D),E,F,G).

% step 817: part816
is_part816(item(part816(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part816(A,B,C,D,E),F,G,H).

% step 821: part820
is_part820(item(part820(A,B),C,D,E),A,B,C,D,E) :- item(part820(A,B),C,D,E).

% step 824: part823
is_part823(item(part823(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part823(A,B,C),D,E,F).

% step 827: part826
is_part826(item(part826(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part826(A,B,C),D,E,F).

% step 828: part827
is_part827(item(part827(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part827(A,B,C),D,E,F).

% step 830: part829
is_part829(item(part829(A,B),C,D,E),A,B,C,D,E) :- item(part829(A,B),C,D,E).

% step 84: part83
is_part83(item(part83(A),B,C,D),A,B,C,D) :- item(part83(A),B,C,D).

% step 85: part84
is_part84(item(part84,A,B,C),A,B,C) :- item(part84,A,B,C).

% step 856: part855
is_part855(item(part855(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part855(A,B,C,D),E,F,G).

% step 858: part857
is_part857(item(part857(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part857(A,B,C),D,E,F).

% step 87: part86
is_part86(item(part86(A),B,C,D),A,B,C,D) :- item(part86(A),B,C,D).

% step 862: part861
is_part861(item(part861(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part861(A,B,C),D,E,F).

% step 864: part863
is_part863(item(part863(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part863(A,B,C,D),E,F,G).

% step 866: part865
is_part865(item(part865(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part865(A,B,C),D,E,F).

% step 88: part87
is_part87(item(part87(A),B,C,D),A,B,C,D) :- item(part87(A),B,C,D).

% step 871: part870
is_part870(item(part870(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part870(A,B,C),D,E,F).

% step 877: part876
is_part876(item(part876(A),B,C,D),A,B,C,D) :- item(part876(A),B,C,D).

% step 90: part89
is_part89(item(part89(A),B,C,D),A,B,C,D) :- item(part89(A),B,C,D).

% step 10: part9
is_part9(item(part9(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part9(A,B,C,D,E,F,G),H,I,J).

% step 91: part90
is_part90(item(part90(A),B,C,D),A,B,C,D) :- item(part90(A),B,C,D).

% step 92: part91
is_part91(item(part91,A,B,C),A,B,C) :- item(part91,A,B,C).

% step 918: part917
is_part917(item(part917(A,B),C,D,E),A,B,C,D,E) :- item(part917(A,B),C,D,E).

% step 921: part920
is_part920(item(part920(A,B),C,D,E),A,B,C,D,E) :- item(part920(A,B),C,D,E).

% step 924: part923
is_part923(item(part923(A,B),C,D,E),A,B,C,D,E) :- item(part923(A,B),C,D,E).

% step 925: part924
is_part924(item(part924(A,B),C,D,E),A,B,C,D,E) :- item(part924(A,B),C,D,E).

% step 927: part926
is_part926(item(part926(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part926(A,B,C),D,E,F).

% step 94: part93
is_part93(item(part93(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part93(A,B,C,D,E,F),G,H,I).

% step 947: part946
is_part946(item(part946(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part946(A,B,C),D,E,F).

% step 950: part949
is_part949(item(part949(A),B,C,D),A,B,C,D) :- item(part949(A),B,C,D).

% step 96: part95
is_part95(item(part95(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part95(A,B,C,D,E,F),G,H,I).

% step 957: part956
is_part956(item(part956(A),B,C,D),A,B,C,D) :- item(part956(A),B,C,D).

% step 960: part959
is_part959(item(part959,A,B,C),A,B,C) :- item(part959,A,B,C).

% step 97: part96
is_part96(item(part96,A,B,C),A,B,C) :- item(part96,A,B,C).

% step 964: part963
is_part963(item(part963(A),B,C,D),A,B,C,D) :- item(part963(A),B,C,D).

% step 966: part965
is_part965(item(part965,A,B,C),A,B,C) :- item(part965,A,B,C).

% step 969: part968
is_part968(item(part968,A,B,C),A,B,C) :- item(part968,A,B,C).

% step 971: part970
is_part970(item(part970,A,B,C),A,B,C) :- item(part970,A,B,C).

% step 976: part975
is_part975(item(part975,A,B,C),A,B,C) :- item(part975,A,B,C).

% step 979: part978
is_part978(item(part978,A,B,C),A,B,C) :- item(part978,A,B,C).

% step 99: part98
is_part98(item(part98(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part98(A,B,C,D,E,F),G,H,I).

% step 100: part99
is_part99(item(part99(A),B,C,D),A,B,C,D) :- item(part99(A),B,C,D).

% step 450 532 535 654 655 657 659 660 661 663 665 667 668 670 671 840 1049: particle
is_particle(item(particle,A,B,C),A,B,C) :- item(particle,A,B,C).

% step 154 156 819 821 822 824 825 828 830 875 877 953 954 955 956 958 959 961 962 963 965 968 970 1003 1005 1008 1251 1252 1253 1254 1255 1256 1257 1258 1259 1260: passage
is_passage(item(passage(A),B,C,D),A,B,C,D) :- item(passage(A),B,C,D).

% step 123 124 136 142 149 184 196 208 217 218 220 222 224 231 236 242 323 324 325 327 331 332 334 335 559 566 630 634 636 637 641 642 643 644 645 647 648 650 652 653 678 695 697 698 700 702 703 753 755 780 782 785 788 790 792 836 839 846 847 855 857 860 863 865 867 942 984 995 1013 1092 1093 1103 1106 1111 1138 1139 1140 1141 1157 1160 1161 1162 1180 1181 1183 1184 1199 1200 1201 1202 1203 1218 1225 1230 1270 1271 1272 1273 1284 1285 1286 1287 1298 1299 1300 1301 1311 1312 1313: pn
is_pn(item(pn(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(pn(A,B,C,D),E,F,G).

% step 323 326 328 330 336 338: pn_conjunct
is_pn_conjunct(item(pn_conjunct(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(pn_conjunct(A,B,C,D,E),F,G,H).

% step 325 326 329 333 337: pn_series
is_pn_series(item(pn_series(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(pn_series(A,B,C,D,E),F,G,H).

% step 424 429 579 586 1035 1132 1172: possessive_pronoun
is_possessive_pronoun(item(possessive_pronoun,A,B,C),A,B,C) :- item(possessive_pronoun,A,B,C).

% step 1173: possessive_pronoun_pair
is_possessive_pronoun_pair(item(possessive_pronoun_pair,A,B,C),A,B,C) :- item(possessive_pronoun_pair,A,B,C).

% step 429: possessive_pronoun_repeated
is_possessive_pronoun_repeated(item(possessive_pronoun_repeated,A,B,C),A,B,C) :- item(possessive_pronoun_repeated,A,B,C).

% step 248 412 413 414 416 580 581 585 1131 1171 1174: possessor
is_possessor(item(possessor,A,B,C),A,B,C) :- item(possessor,A,B,C).

% step 412 415 417 419: possessor_conjunct
is_possessor_conjunct(item(possessor_conjunct(A),B,C,D),A,B,C,D) :- item(possessor_conjunct(A),B,C,D).

% step 414 415 418: possessor_series
is_possessor_series(item(possessor_series(A),B,C,D),A,B,C,D) :- item(possessor_series(A),B,C,D).

% step 1034 1175: predeterminer
is_predeterminer(item(predeterminer,A,B,C),A,B,C) :- item(predeterminer,A,B,C).

% step 1 2 3 4 5 6 7 9 11 14 17 19 21 24 27 29 31 34 37 39 41 44 57 59 61 64 80 122 126 127 128 129 133 146 148 150 175 177 188 191 204 205 274 275 276 278 282 283 285 286 583 584 585 586 664 744 747 761 763 764 766 768 769 771 773 774 849 878 909 910 911 912 914 941 944 945 946 988 992 999 1017 1022 1089 1095 1096 1114 1121 1127 1129 1186 1187 1221 1232 1233 1234 1235 1236 1237 1238 1239 1240 1241 1242 1243 1244 1245 1249 1250 1263 1266 1277 1278 1291 1292 1297 1298 1299 1300 1301 1302 1303 1304 1305 1306 1307 1308 1309 1310 1311 1312 1313 1314 1315 1316 1317 1318 1319 1320 1321 1322 1329 1332 1335 1336: predicate
is_predicate(item(predicate(A,B,C,D,E,F,G,H),I,J,K),A,B,C,D,E,F,G,H,I,J,K) :- item(predicate(A,B,C,D,E,F,G,H),I,J,K).

% step 274 277 279 281 287 289: predicate_conjunct
is_predicate_conjunct(item(predicate_conjunct(A,B,C,D,E,F,G,H),I,J,K),A,B,C,D,E,F,G,H,I,J,K) :- item(predicate_conjunct(A,B,C,D,E,F,G,H),I,J,K).

% step 276 277 280 284 288: predicate_series
is_predicate_series(item(predicate_series(A,B,C,D,E,F,G,H),I,J,K),A,B,C,D,E,F,G,H,I,J,K) :- item(predicate_series(A,B,C,D,E,F,G,H),I,J,K).

% step 85 92 97 104 111 120 422 427 438 452 456 460 463 467 470 474 555 557 558 559 560 561 562 564 600 632 640 646 758 786 835 838 861 892 1048 1086 1221 1222 1223: preposition
is_preposition(item(preposition,A,B,C),A,B,C) :- item(preposition,A,B,C).

% step 556: preposition_pair
is_preposition_pair(item(preposition_pair,A,B,C),A,B,C) :- item(preposition_pair,A,B,C).

% step 427: preposition_repeated
is_preposition_repeated(item(preposition_repeated,A,B,C),A,B,C) :- item(preposition_repeated,A,B,C).

% step 128 129 162 164 168 170 533 537 569 704 707 710 712 715 718 720 723 726 1037 1182 1198 1238 1335: pronoun
is_pronoun(item(pronoun,A,B,C),A,B,C) :- item(pronoun,A,B,C).

% step 161: proportion
is_proportion(item(proportion,A,B,C),A,B,C) :- item(proportion,A,B,C).

% step 1056 1084 1085: purpose
is_purpose(item(purpose,A,B,C),A,B,C) :- item(purpose,A,B,C).

% step 1206: qualified_noun
is_qualified_noun(item(qualified_noun,A,B,C),A,B,C) :- item(qualified_noun,A,B,C).

% step 561 593 599 888 1032: quantifier
is_quantifier(item(quantifier,A,B,C),A,B,C) :- item(quantifier,A,B,C).

% step 240 371 372 373 375 379 436 577 594 600 601 602 603 604 605 606 610 1168 1215 1216 1217 1218 1219 1220 1265: quantity
is_quantity(item(quantity(A,B,C),D,E,F),A,B,C,D,E,F) :- item(quantity(A,B,C),D,E,F).

% step 371 374 376 378: quantity_conjunct
is_quantity_conjunct(item(quantity_conjunct(A,B,C),D,E,F),A,B,C,D,E,F) :- item(quantity_conjunct(A,B,C),D,E,F).

% step 373 374 377 379: quantity_series
is_quantity_series(item(quantity_series(A,B,C),D,E,F),A,B,C,D,E,F) :- item(quantity_series(A,B,C),D,E,F).

% step 1061: quote
is_quote(item(quote,A,B,C),A,B,C) :- item(quote,A,B,C).

% step 1216: range_end
is_range_end(item(range_end,A,B,C),A,B,C) :- item(range_end,A,B,C).

% step 189 1108: remnant
is_remnant(item(remnant(A),B,C,D),A,B,C,D) :- item(remnant(A),B,C,D).

% step 1109: remnant_conjunct
is_remnant_conjunct(item(remnant_conjunct(A),B,C,D),A,B,C,D) :- item(remnant_conjunct(A),B,C,D).

% step 154 155 1121 1122: report
is_report(item(report,A,B,C),A,B,C) :- item(report,A,B,C).

% step 135 253 255 270 272 278 280 294 296 302 304 311 313 319 321 327 329 343 345 359 361 367 369 375 377 384 386 400 402 408 410 416 418 1051: scope_marker
is_scope_marker(item(scope_marker,A,B,C),A,B,C) :- item(scope_marker,A,B,C).

% step 258 260 262 264 282 284 286 288 331 333 335 337 347 349 351 353 388 390 392 394 961 1064 1251: semicolon
is_semicolon(item(semicolon,A,B,C),A,B,C) :- item(semicolon,A,B,C).

% step 202 214 603 1067: slash
is_slash(item(slash,A,B,C),A,B,C) :- item(slash,A,B,C).

% step 47 49 51 54 179 206 290 291 292 294 913 1081 1082 1122 1227 1228 1229 1230 1231 1267: state
is_state(item(state(A,B,C),D,E,F),A,B,C,D,E,F) :- item(state(A,B,C),D,E,F).

% step 290 293 295 297: state_conjunct
is_state_conjunct(item(state_conjunct(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(state_conjunct(A,B,C,D),E,F,G).

% step 292 293 296: state_series
is_state_series(item(state_series(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(state_series(A,B,C,D),E,F,G).

% step 121 137 185 235 236 238 363 364 365 367 939 991 1002 1020 1107 1274 1288 1302 1314: subordinate
is_subordinate(item(subordinate(A),B,C,D),A,B,C,D) :- item(subordinate(A),B,C,D).

% step 363 366 368 370: subordinate_conjunct
is_subordinate_conjunct(item(subordinate_conjunct(A,B),C,D,E),A,B,C,D,E) :- item(subordinate_conjunct(A,B),C,D,E).

% step 365 366 369: subordinate_series
is_subordinate_series(item(subordinate_series(A,B),C,D,E),A,B,C,D,E) :- item(subordinate_series(A,B),C,D,E).

% step 426 431 1055 1070 1071 1076 1081 1082 1087 1088: subordinator
is_subordinator(item(subordinator,A,B,C),A,B,C) :- item(subordinator,A,B,C).

% step 1073 1074: subordinator_pair
is_subordinator_pair(item(subordinator_pair,A,B,C),A,B,C) :- item(subordinator_pair,A,B,C).

% step 431: subordinator_repeated
is_subordinator_repeated(item(subordinator_repeated,A,B,C),A,B,C) :- item(subordinator_repeated,A,B,C).

% step 440 571 1059: symbol
is_symbol(item(symbol,A,B,C),A,B,C) :- item(symbol,A,B,C).

% step 174: tag
is_tag(item(tag(A),B,C,D),A,B,C,D) :- item(tag(A),B,C,D).

% step 183 184 185 186 187 188 189 190 191 192 193 194 1052: than
is_than(item(than,A,B,C),A,B,C) :- item(than,A,B,C).

% step 246 396 397 398 400 1123 1124 1125 1126 1127 1128 1129: than_string
is_than_string(item(than_string(A,B),C,D,E),A,B,C,D,E) :- item(than_string(A,B),C,D,E).

% step 396 399 401 403: than_string_conjunct
is_than_string_conjunct(item(than_string_conjunct(A,B,C),D,E,F),A,B,C,D,E,F) :- item(than_string_conjunct(A,B,C),D,E,F).

% step 398 399 402: than_string_series
is_than_string_series(item(than_string_series(A,B,C),D,E,F),A,B,C,D,E,F) :- item(than_string_series(A,B,C),D,E,F).

% step 241 242 244 380 381 382 384 388 389 391 392 587 669 706 709 711 729 731 732 775 781 783 784 787 789 791 796 798 799 803 806 808 851 856 858 859 862 864 866 868 871 1024 1096 1098 1100 1142 1189 1239 1246 1250 1332: that_string
is_that_string(item(that_string(A,B),C,D,E),A,B,C,D,E) :- item(that_string(A,B),C,D,E).

% step 380 383 385 387 393 395 952: that_string_conjunct
is_that_string_conjunct(item(that_string_conjunct(A,B,C),D,E,F),A,B,C,D,E,F) :- item(that_string_conjunct(A,B,C),D,E,F).

% step 382 383 386 390 394: that_string_series
is_that_string_series(item(that_string_series(A,B,C),D,E,F),A,B,C,D,E,F) :- item(that_string_series(A,B,C),D,E,F).

% step 505 509 945 946 948 1046: to
is_to(item(to,A,B,C),A,B,C) :- item(to,A,B,C).

% step 132 437 444 497 500 504 507 541 544 550 551 553 582 908 1028: verb
is_verb(item(verb,A,B,C),A,B,C) :- item(verb,A,B,C).

% step 153 615 616 617 618 619 620 621 622 623 624 625 627 629 630 631 632 633 635 637 638 639 641 643 645 646 648 649 651 653 654 655 657 658 660 661 663 665 667 668 670 671 673 674 675 676 677 678 679 681 683 684 685 687 689 690 691 693 694 696 698 699 701 703 704 707 710 712 715 718 720 723 726 728 730 732 733 735 736 738 740 741 742 743 744 745 746 747 748 750 752 753 755 757 758 760 762 764 765 767 769 770 772 774 775 776 777 778 779 780 782 784 785 786 788 790 792 793 794 795 797 799 800 801 804 807 809 811 813 815 816 818 819 820 822 823 825 826 829 831 832 833 834 835 836 837 838 839 840 841 842 843 844 845 846 847 848 849 850 851 852 853 854 855 857 859 860 861 863 865 867 868 869 870 872 873 874 875 876 914 928 1224 1225 1226: verb_group
is_verb_group(item(verb_group(A,B,C),D,E,F),A,B,C,D,E,F) :- item(verb_group(A,B,C),D,E,F).

% step 122 124 883 884 885 888 890 891 905 1043: wh_adverb
is_wh_adverb(item(wh_adverb,A,B,C),A,B,C) :- item(wh_adverb,A,B,C).

% step 886 1042: wh_article
is_wh_article(item(wh_article,A,B,C),A,B,C) :- item(wh_article,A,B,C).

% step 1117: wh_opening
is_wh_opening(item(wh_opening,A,B,C),A,B,C) :- item(wh_opening,A,B,C).

% step 79 80 81 83 86 89 93 95 98 101 105 108 112 116 216 315 316 317 319 889 892 893 894 895 896 897 899 900 903 904 906 907 1115: wh_phrase
is_wh_phrase(item(wh_phrase(A,B,C),D,E,F),A,B,C,D,E,F) :- item(wh_phrase(A,B,C),D,E,F).

% step 315 318 320 322: wh_phrase_conjunct
is_wh_phrase_conjunct(item(wh_phrase_conjunct(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(wh_phrase_conjunct(A,B,C,D),E,F,G).

% step 317 318 321: wh_phrase_series
is_wh_phrase_series(item(wh_phrase_series(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(wh_phrase_series(A,B,C,D),E,F,G).

% step 887: wh_possessor
is_wh_possessor(item(wh_possessor(A),B,C,D),A,B,C,D) :- item(wh_possessor(A),B,C,D).

% step 121 123 881 882 1041 1080: wh_pronoun
is_wh_pronoun(item(wh_pronoun,A,B,C),A,B,C) :- item(wh_pronoun,A,B,C).

% step 215 307 308 309 311 558 590 672 734 735 779 817 818 854 874 990 1001 1019 1023 1079 1144 1185 1195 1243 1249 1282 1296 1310 1322 1329 1330 1331: wh_string
is_wh_string(item(wh_string(A,B,C),D,E,F),A,B,C,D,E,F) :- item(wh_string(A,B,C),D,E,F).

% step 307 310 312 314: wh_string_conjunct
is_wh_string_conjunct(item(wh_string_conjunct(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(wh_string_conjunct(A,B,C,D),E,F,G).

% step 309 310 313: wh_string_series
is_wh_string_series(item(wh_string_series(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(wh_string_series(A,B,C,D),E,F,G).
