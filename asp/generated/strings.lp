% Generated from the grammar by `python -m tools.generate`. Do not edit.

% any step: what covers a sentence
start(sentence).
fallback(fragments).

% step 1: assertion [subject,core(predicate)]
step(1,item(center(assertion,plain,A,B,C,D,E,none,inner),F,G,H),I,J,to(K)) :- is_noun_phrase(J,L,M,N,O,A,P,Q,R,S,T,F,U,B), is_predicate(I,finite,V,W,C,X,Y,none,D,E,Z,A1,B1,C1,U,G,H), table_subject_relation(L,W,K).

% step 2: assertion [subject,core(predicate)]
step(2,item(center(assertion,plain,A,B,C,D,E,none,inner),F,G,H),I,J,to(K)) :- is_noun_phrase(J,L,M,N,O,none,P,Q,R,S,T,F,U,B), is_predicate(I,finite,V,W,C,X,Y,A,D,E,Z,A1,B1,C1,U,G,H), A != none, table_subject_relation(L,W,K).

% step 3: assertion [subject,core(predicate)]
step(3,item(center(irrealis,plain,A,B,C,D,E,none,inner),F,G,H),I,J,to(K)) :- is_noun_phrase(J,L,M,N,O,A,P,Q,R,S,T,F,U,B), is_predicate(I,finite,are,V,C,W,X,none,D,E,Y,Z,A1,B1,U,G,H), among(M,(singular,first)), not has(B,collective), not has(B,quantity), has(D,form(were)), offered(C1,supposes), 0 < C1, C1 <= U, table_subject_relation(L,V,K).
among(first,(singular,first)).
among(singular,(singular,first)).

% step 4: assertion [subject,core(predicate)]
step(4,item(center(irrealis,plain,A,B,C,D,E,none,inner),F,G,H),I,J,to(K)) :- is_noun_phrase(J,L,M,N,O,none,P,Q,R,S,T,F,U,B), is_predicate(I,finite,are,V,C,W,X,A,D,E,Y,Z,A1,B1,U,G,H), among(M,(singular,first)), not has(B,collective), not has(B,quantity), A != none, has(D,form(were)), offered(C1,supposes), 0 < C1, C1 <= U, table_subject_relation(L,V,K).
among(first,(singular,first)).
among(singular,(singular,first)).

% step 5: assertion [subject,core(predicate)]
step(5,item(center(irrealis,plain,A,B,C,D,E,none,inner),F,G,H),I,J,to(K)) :- is_noun_phrase(J,there,L,M,N,A,O,P,Q,R,S,F,T,B), is_predicate(I,finite,are,there(singular),C,U,V,none,D,E,W,X,Y,Z,T,G,H), has(D,form(were)), offered(A1,supposes), 0 < A1, A1 <= T, table_subject_relation(there,there(singular),K).

% step 6: assertion [subject,core(predicate)]
step(6,item(center(irrealis,plain,A,B,C,D,E,none,inner),F,G,H),I,J,to(K)) :- is_noun_phrase(J,there,L,M,N,none,O,P,Q,R,S,F,T,B), is_predicate(I,finite,are,there(singular),C,U,V,A,D,E,W,X,Y,Z,T,G,H), A != none, has(D,form(were)), offered(A1,supposes), 0 < A1, A1 <= T, table_subject_relation(there,there(singular),K).

% step 7: subjunctive [subject,core(predicate)]
step(7,item(center(subjunctive,plain,A,none,B,C,D,none,inner),E,F,G),H,I,to(nsubj)) :- is_noun_phrase(I,J,K,L,M,A,N,O,P,Q,R,E,S,T), is_predicate(H,base,U,V,B,W,X,none,C,D,Y,Z,A1,B1,S,F,G), offered(C1,takes(subjunctive)), 0 < C1, C1 <= E.
step(7,item(center(subjunctive,plain,A,none,B,C,D,none,inner),E,F,G),H,I,to(nsubj)) :- is_noun_phrase(I,J,K,L,M,A,N,O,P,Q,R,E,S,T), is_predicate(H,base,U,V,B,W,X,none,C,D,Y,Z,A1,B1,S,F,G), offered(C1,word(that)), 0 < C1, C1 <= E.
step(7,item(center(subjunctive,plain,A,none,B,C,D,none,inner),E,F,G),H,I,to(nsubj)) :- is_noun_phrase(I,J,K,L,M,A,N,O,P,Q,R,E,S,T), is_predicate(H,base,U,V,B,W,X,none,C,D,Y,Z,A1,B1,S,F,G), offered(C1,question_mark), S < C1.

% step 8: subjunctive [subject,core(predicate)]
step(8,item(center(subjunctive,plain,A,none,B,C,D,none,inner),E,F,G),H,I,to(nsubj)) :- is_noun_phrase(I,J,K,L,M,none,N,O,P,Q,R,E,S,T), is_predicate(H,base,U,V,B,W,X,A,C,D,Y,Z,A1,B1,S,F,G), offered(C1,takes(subjunctive)), 0 < C1, C1 <= E, A != none.
step(8,item(center(subjunctive,plain,A,none,B,C,D,none,inner),E,F,G),H,I,to(nsubj)) :- is_noun_phrase(I,J,K,L,M,none,N,O,P,Q,R,E,S,T), is_predicate(H,base,U,V,B,W,X,A,C,D,Y,Z,A1,B1,S,F,G), offered(C1,word(that)), 0 < C1, C1 <= E, A != none.
step(8,item(center(subjunctive,plain,A,none,B,C,D,none,inner),E,F,G),H,I,to(nsubj)) :- is_noun_phrase(I,J,K,L,M,none,N,O,P,Q,R,E,S,T), is_predicate(H,base,U,V,B,W,X,A,C,D,Y,Z,A1,B1,S,F,G), offered(C1,question_mark), S < C1, A != none.

% step 9: participial [subject,core(predicate)]
step(9,item(center(participial,plain,A,none,B,C,D,none,inner),E,F,G),H,I,to(nsubj)) :- is_noun_phrase(I,J,K,L,M,A,N,O,P,Q,R,E,S,T), is_predicate(H,U,V,W,B,X,Y,none,C,D,Z,A1,B1,C1,S,F,G), offered(D1,additive), 0 < D1, D1 <= E, offered(E1,question_mark), S < E1, among(U,(en,ing)).
among(en,(en,ing)).
among(ing,(en,ing)).

% step 10: participial [subject,core(predicate)]
step(10,item(center(participial,plain,A,none,B,C,D,none,inner),E,F,G),H,I,to(nsubj)) :- is_noun_phrase(I,J,K,L,M,none,N,O,P,Q,R,E,S,T), is_predicate(H,U,V,W,B,X,Y,A,C,D,Z,A1,B1,C1,S,F,G), offered(D1,additive), 0 < D1, D1 <= E, offered(E1,question_mark), S < E1, A != none, among(U,(en,ing)).
among(en,(en,ing)).
among(ing,(en,ing)).

% step 11: inverted(perfect) [auxiliary,subject,core(predicate)]
step(11,item(part11(A,B,C,D,E,F,G,H,I),J,K,L),M,N,to(O)) :- is_noun_phrase(N,A,B,C,D,E,P,Q,R,S,T,J,U,F), is_predicate(M,V,W,X,G,Y,Z,none,A1,H,I,B1,C1,D1,U,K,L), V != passive, table_subject_relation(A,any,O).

% step 12: inverted(perfect) [auxiliary,subject,core(predicate)]
step(12,item(center(inverted,plain,A,B,C,D,E,none,inner),F,G,H),I,J,to(aux)) :- is_auxiliary(J,F,K,D), is_part11(I,L,M,N,O,A,B,C,E,P,K,G,H), has(D,word(have)).

% step 13: inverted(perfect) [auxiliary,subject,core(predicate)]
step(13,item(part13(A,B,C,D,E,F,G,H,I),J,K,L),M,N,to(O)) :- is_noun_phrase(N,A,B,C,D,none,P,Q,R,S,T,J,U,E), is_predicate(M,V,W,X,F,Y,Z,G,A1,H,I,B1,C1,D1,U,K,L), G != none, V != passive, table_subject_relation(A,any,O).

% step 14: inverted(perfect) [auxiliary,subject,core(predicate)]
step(14,item(center(inverted,plain,A,B,C,D,E,none,inner),F,G,H),I,J,to(aux)) :- is_auxiliary(J,F,K,D), is_part13(I,L,M,N,O,B,C,A,E,P,K,G,H), has(D,word(have)).

% step 15: inverted(perfect) [auxiliary,negation,subject,core(predicate)]
step(15,item(part15(A,B,C,D,E,F,G,H,I),J,K,L),M,N,to(O)) :- is_noun_phrase(N,A,B,C,D,E,P,Q,R,S,T,J,U,F), is_predicate(M,V,W,X,G,Y,Z,none,A1,H,I,B1,C1,D1,U,K,L), V != passive, table_subject_relation(A,any,O).

% step 16: inverted(perfect) [auxiliary,negation,subject,core(predicate)]
step(16,item(part16(A,B,C,D,E,F,G,H,I,J,K),L,M,N),O,P,to(advmod)) :- is_negation(P,L,A,B), is_part15(O,C,D,E,F,G,H,I,J,K,A,M,N), has(B,contracted).

% step 17: inverted(perfect) [auxiliary,negation,subject,core(predicate)]
step(17,item(center(inverted,plain,A,B,C,D,E,none,inner),F,G,H),I,J,to(aux)) :- is_auxiliary(J,F,K,D), is_part16(I,L,M,N,O,P,Q,A,B,C,E,R,K,G,H), has(D,word(have)).

% step 18: inverted(perfect) [auxiliary,negation,subject,core(predicate)]
step(18,item(part18(A,B,C,D,E,F,G,H,I),J,K,L),M,N,to(O)) :- is_noun_phrase(N,A,B,C,D,none,P,Q,R,S,T,J,U,E), is_predicate(M,V,W,X,F,Y,Z,G,A1,H,I,B1,C1,D1,U,K,L), G != none, V != passive, table_subject_relation(A,any,O).

% step 19: inverted(perfect) [auxiliary,negation,subject,core(predicate)]
step(19,item(part19(A,B,C,D,E,F,G,H,I,J,K),L,M,N),O,P,to(advmod)) :- is_negation(P,L,A,B), is_part18(O,C,D,E,F,G,H,I,J,K,A,M,N), has(B,contracted).

% step 20: inverted(perfect) [auxiliary,negation,subject,core(predicate)]
step(20,item(center(inverted,plain,A,B,C,D,E,none,inner),F,G,H),I,J,to(aux)) :- is_auxiliary(J,F,K,D), is_part19(I,L,M,N,O,P,Q,B,C,A,E,R,K,G,H), has(D,word(have)).

% step 21: inverted(progressive) [auxiliary,subject,core(predicate)]
step(21,item(part21(A,B,C,D,E,F,G,H,I),J,K,L),M,N,to(O)) :- is_noun_phrase(N,A,B,C,D,E,P,Q,R,S,T,J,U,F), is_predicate(M,ing,V,W,G,X,Y,none,Z,H,I,A1,B1,C1,U,K,L), table_subject_relation(A,any,O).

% step 22: inverted(progressive) [auxiliary,subject,core(predicate)]
step(22,item(center(inverted,plain,A,B,C,D,E,none,inner),F,G,H),I,J,to(aux)) :- is_auxiliary(J,F,K,D), is_part21(I,L,M,N,O,A,B,C,E,P,K,G,H), has(D,word(be)).

% step 23: inverted(progressive) [auxiliary,subject,core(predicate)]
step(23,item(part23(A,B,C,D,E,F,G,H,I),J,K,L),M,N,to(O)) :- is_noun_phrase(N,A,B,C,D,none,P,Q,R,S,T,J,U,E), is_predicate(M,ing,V,W,F,X,Y,G,Z,H,I,A1,B1,C1,U,K,L), G != none, table_subject_relation(A,any,O).

% step 24: inverted(progressive) [auxiliary,subject,core(predicate)]
step(24,item(center(inverted,plain,A,B,C,D,E,none,inner),F,G,H),I,J,to(aux)) :- is_auxiliary(J,F,K,D), is_part23(I,L,M,N,O,B,C,A,E,P,K,G,H), has(D,word(be)).

% step 25: inverted(progressive) [auxiliary,negation,subject,core(predicate)]
step(25,item(part25(A,B,C,D,E,F,G,H,I),J,K,L),M,N,to(O)) :- is_noun_phrase(N,A,B,C,D,E,P,Q,R,S,T,J,U,F), is_predicate(M,ing,V,W,G,X,Y,none,Z,H,I,A1,B1,C1,U,K,L), table_subject_relation(A,any,O).

% step 26: inverted(progressive) [auxiliary,negation,subject,core(predicate)]
step(26,item(part26(A,B,C,D,E,F,G,H,I,J,K),L,M,N),O,P,to(advmod)) :- is_negation(P,L,A,B), is_part25(O,C,D,E,F,G,H,I,J,K,A,M,N), has(B,contracted).

% step 27: inverted(progressive) [auxiliary,negation,subject,core(predicate)]
step(27,item(center(inverted,plain,A,B,C,D,E,none,inner),F,G,H),I,J,to(aux)) :- is_auxiliary(J,F,K,D), is_part26(I,L,M,N,O,P,Q,A,B,C,E,R,K,G,H), has(D,word(be)).

% step 28: inverted(progressive) [auxiliary,negation,subject,core(predicate)]
step(28,item(part28(A,B,C,D,E,F,G,H,I),J,K,L),M,N,to(O)) :- is_noun_phrase(N,A,B,C,D,none,P,Q,R,S,T,J,U,E), is_predicate(M,ing,V,W,F,X,Y,G,Z,H,I,A1,B1,C1,U,K,L), G != none, table_subject_relation(A,any,O).

% step 29: inverted(progressive) [auxiliary,negation,subject,core(predicate)]
step(29,item(part29(A,B,C,D,E,F,G,H,I,J,K),L,M,N),O,P,to(advmod)) :- is_negation(P,L,A,B), is_part28(O,C,D,E,F,G,H,I,J,K,A,M,N), has(B,contracted).

% step 30: inverted(progressive) [auxiliary,negation,subject,core(predicate)]
step(30,item(center(inverted,plain,A,B,C,D,E,none,inner),F,G,H),I,J,to(aux)) :- is_auxiliary(J,F,K,D), is_part29(I,L,M,N,O,P,Q,B,C,A,E,R,K,G,H), has(D,word(be)).

% step 31: inverted(passive) [auxiliary,subject,core(predicate)]
step(31,item(part31(A,B,C,D,E,F,G,H,I),J,K,L),M,N,to(O)) :- is_noun_phrase(N,A,B,C,D,E,P,Q,R,S,T,J,U,F), is_predicate(M,passive,V,W,G,X,Y,none,Z,H,I,A1,B1,C1,U,K,L), table_subject_relation(A,any,O).

% step 32: inverted(passive) [auxiliary,subject,core(predicate)]
step(32,item(center(inverted,plain,A,B,C,D,E,none,inner),F,G,H),I,J,to(passive_auxiliary)) :- is_auxiliary(J,F,K,D), is_part31(I,L,M,N,O,A,B,C,E,P,K,G,H), has(D,word(be)).

% step 33: inverted(passive) [auxiliary,subject,core(predicate)]
step(33,item(part33(A,B,C,D,E,F,G,H,I),J,K,L),M,N,to(O)) :- is_noun_phrase(N,A,B,C,D,none,P,Q,R,S,T,J,U,E), is_predicate(M,passive,V,W,F,X,Y,G,Z,H,I,A1,B1,C1,U,K,L), G != none, table_subject_relation(A,any,O).

% step 34: inverted(passive) [auxiliary,subject,core(predicate)]
step(34,item(center(inverted,plain,A,B,C,D,E,none,inner),F,G,H),I,J,to(passive_auxiliary)) :- is_auxiliary(J,F,K,D), is_part33(I,L,M,N,O,B,C,A,E,P,K,G,H), has(D,word(be)).

% step 35: inverted(passive) [auxiliary,negation,subject,core(predicate)]
step(35,item(part35(A,B,C,D,E,F,G,H,I),J,K,L),M,N,to(O)) :- is_noun_phrase(N,A,B,C,D,E,P,Q,R,S,T,J,U,F), is_predicate(M,passive,V,W,G,X,Y,none,Z,H,I,A1,B1,C1,U,K,L), table_subject_relation(A,any,O).

% step 36: inverted(passive) [auxiliary,negation,subject,core(predicate)]
step(36,item(part36(A,B,C,D,E,F,G,H,I,J,K),L,M,N),O,P,to(advmod)) :- is_negation(P,L,A,B), is_part35(O,C,D,E,F,G,H,I,J,K,A,M,N), has(B,contracted).

% step 37: inverted(passive) [auxiliary,negation,subject,core(predicate)]
step(37,item(center(inverted,plain,A,B,C,D,E,none,inner),F,G,H),I,J,to(passive_auxiliary)) :- is_auxiliary(J,F,K,D), is_part36(I,L,M,N,O,P,Q,A,B,C,E,R,K,G,H), has(D,word(be)).

% step 38: inverted(passive) [auxiliary,negation,subject,core(predicate)]
step(38,item(part38(A,B,C,D,E,F,G,H,I),J,K,L),M,N,to(O)) :- is_noun_phrase(N,A,B,C,D,none,P,Q,R,S,T,J,U,E), is_predicate(M,passive,V,W,F,X,Y,G,Z,H,I,A1,B1,C1,U,K,L), G != none, table_subject_relation(A,any,O).

% step 39: inverted(passive) [auxiliary,negation,subject,core(predicate)]
step(39,item(part39(A,B,C,D,E,F,G,H,I,J,K),L,M,N),O,P,to(advmod)) :- is_negation(P,L,A,B), is_part38(O,C,D,E,F,G,H,I,J,K,A,M,N), has(B,contracted).

% step 40: inverted(passive) [auxiliary,negation,subject,core(predicate)]
step(40,item(center(inverted,plain,A,B,C,D,E,none,inner),F,G,H),I,J,to(passive_auxiliary)) :- is_auxiliary(J,F,K,D), is_part39(I,L,M,N,O,P,Q,B,C,A,E,R,K,G,H), has(D,word(be)).

% step 41: inverted(do) [auxiliary,subject,core(predicate)]
step(41,item(part41(A,B,C,D,E,F,G,H,I),J,K,L),M,N,to(O)) :- is_noun_phrase(N,A,B,C,D,E,P,Q,R,S,T,J,U,F), is_predicate(M,V,W,X,G,Y,Z,none,A1,H,I,B1,C1,D1,U,K,L), V != passive, table_subject_relation(A,any,O).

% step 42: inverted(do) [auxiliary,subject,core(predicate)]
step(42,item(center(inverted,plain,A,B,C,D,E,none,inner),F,G,H),I,J,to(aux)) :- is_auxiliary(J,F,K,D), is_part41(I,L,M,N,O,A,B,C,E,P,K,G,H), has(D,word(do)).

% step 43: inverted(do) [auxiliary,subject,core(predicate)]
step(43,item(part43(A,B,C,D,E,F,G,H,I),J,K,L),M,N,to(O)) :- is_noun_phrase(N,A,B,C,D,none,P,Q,R,S,T,J,U,E), is_predicate(M,V,W,X,F,Y,Z,G,A1,H,I,B1,C1,D1,U,K,L), G != none, V != passive, table_subject_relation(A,any,O).

% step 44: inverted(do) [auxiliary,subject,core(predicate)]
step(44,item(center(inverted,plain,A,B,C,D,E,none,inner),F,G,H),I,J,to(aux)) :- is_auxiliary(J,F,K,D), is_part43(I,L,M,N,O,B,C,A,E,P,K,G,H), has(D,word(do)).

% step 45: inverted(do) [auxiliary,negation,subject,core(predicate)]
step(45,item(part45(A,B,C,D,E,F,G,H,I),J,K,L),M,N,to(O)) :- is_noun_phrase(N,A,B,C,D,E,P,Q,R,S,T,J,U,F), is_predicate(M,V,W,X,G,Y,Z,none,A1,H,I,B1,C1,D1,U,K,L), V != passive, table_subject_relation(A,any,O).

% step 46: inverted(do) [auxiliary,negation,subject,core(predicate)]
step(46,item(part46(A,B,C,D,E,F,G,H,I,J,K),L,M,N),O,P,to(advmod)) :- is_negation(P,L,A,B), is_part45(O,C,D,E,F,G,H,I,J,K,A,M,N), has(B,contracted).

% step 47: inverted(do) [auxiliary,negation,subject,core(predicate)]
step(47,item(center(inverted,plain,A,B,C,D,E,none,inner),F,G,H),I,J,to(aux)) :- is_auxiliary(J,F,K,D), is_part46(I,L,M,N,O,P,Q,A,B,C,E,R,K,G,H), has(D,word(do)).

% step 48: inverted(do) [auxiliary,negation,subject,core(predicate)]
step(48,item(part48(A,B,C,D,E,F,G,H,I),J,K,L),M,N,to(O)) :- is_noun_phrase(N,A,B,C,D,none,P,Q,R,S,T,J,U,E), is_predicate(M,V,W,X,F,Y,Z,G,A1,H,I,B1,C1,D1,U,K,L), G != none, V != passive, table_subject_relation(A,any,O).

% step 49: inverted(do) [auxiliary,negation,subject,core(predicate)]
step(49,item(part49(A,B,C,D,E,F,G,H,I,J,K),L,M,N),O,P,to(advmod)) :- is_negation(P,L,A,B), is_part48(O,C,D,E,F,G,H,I,J,K,A,M,N), has(B,contracted).

% step 50: inverted(do) [auxiliary,negation,subject,core(predicate)]
step(50,item(center(inverted,plain,A,B,C,D,E,none,inner),F,G,H),I,J,to(aux)) :- is_auxiliary(J,F,K,D), is_part49(I,L,M,N,O,P,Q,B,C,A,E,R,K,G,H), has(D,word(do)).

% step 51: inverted(copula) [auxiliary,subject,core(state)]
step(51,item(part51(A,B,C,D,E,F,G,H),I,J,K),L,M,to(N)) :- is_noun_phrase(M,A,B,C,D,E,O,P,Q,R,S,I,T,F), is_state(L,U,V,none,G,H,W,X,T,J,K), U != verbal, table_subject_relation(A,any,N).

% step 52: inverted(copula) [auxiliary,subject,core(state)]
step(52,item(center(inverted,plain,A,B,verb,C,D,none,inner),E,F,G),H,I,to(copula)) :- is_auxiliary(I,E,J,C), is_part51(H,K,L,M,N,A,B,D,O,J,F,G), has(C,word(be)).

% step 53: inverted(copula) [auxiliary,subject,core(state)]
step(53,item(part53(A,B,C,D,E,F,G,H),I,J,K),L,M,to(N)) :- is_noun_phrase(M,A,B,C,D,none,O,P,Q,R,S,I,T,E), is_state(L,U,V,F,G,H,W,X,T,J,K), F != none, U != verbal, table_subject_relation(A,any,N).

% step 54: inverted(copula) [auxiliary,subject,core(state)]
step(54,item(center(inverted,plain,A,B,verb,C,D,none,inner),E,F,G),H,I,to(copula)) :- is_auxiliary(I,E,J,C), is_part53(H,K,L,M,N,B,A,D,O,J,F,G), has(C,word(be)).

% step 55: inverted(copula) [auxiliary,negation,subject,core(state)]
step(55,item(part55(A,B,C,D,E,F,G,H),I,J,K),L,M,to(N)) :- is_noun_phrase(M,A,B,C,D,E,O,P,Q,R,S,I,T,F), is_state(L,U,V,none,G,H,W,X,T,J,K), U != verbal, table_subject_relation(A,any,N).

% step 56: inverted(copula) [auxiliary,negation,subject,core(state)]
step(56,item(part56(A,B,C,D,E,F,G,H,I,J),K,L,M),N,O,to(advmod)) :- is_negation(O,K,A,B), is_part55(N,C,D,E,F,G,H,I,J,A,L,M), has(B,contracted).

% step 57: inverted(copula) [auxiliary,negation,subject,core(state)]
step(57,item(center(inverted,plain,A,B,verb,C,D,none,inner),E,F,G),H,I,to(copula)) :- is_auxiliary(I,E,J,C), is_part56(H,K,L,M,N,O,P,A,B,D,Q,J,F,G), has(C,word(be)).

% step 58: inverted(copula) [auxiliary,negation,subject,core(state)]
step(58,item(part58(A,B,C,D,E,F,G,H),I,J,K),L,M,to(N)) :- is_noun_phrase(M,A,B,C,D,none,O,P,Q,R,S,I,T,E), is_state(L,U,V,F,G,H,W,X,T,J,K), F != none, U != verbal, table_subject_relation(A,any,N).

% step 59: inverted(copula) [auxiliary,negation,subject,core(state)]
step(59,item(part59(A,B,C,D,E,F,G,H,I,J),K,L,M),N,O,to(advmod)) :- is_negation(O,K,A,B), is_part58(N,C,D,E,F,G,H,I,J,A,L,M), has(B,contracted).

% step 60: inverted(copula) [auxiliary,negation,subject,core(state)]
step(60,item(center(inverted,plain,A,B,verb,C,D,none,inner),E,F,G),H,I,to(copula)) :- is_auxiliary(I,E,J,C), is_part59(H,K,L,M,N,O,P,B,A,D,Q,J,F,G), has(C,word(be)).

% step 61: inverted(modal) [modal,subject,core(predicate)]
step(61,item(part61(A,B,C,D),E,F,G),H,I,to(J)) :- is_noun_phrase(I,K,L,M,N,A,O,P,Q,R,S,E,T,B), is_predicate(H,base,U,V,C,W,X,none,Y,D,Z,A1,B1,C1,T,F,G), table_subject_relation(K,any,J).

% step 62: inverted(modal) [modal,subject,core(predicate)]
step(62,item(center(inverted,plain,A,B,C,D,E,none,inner),F,G,H),I,J,to(aux)) :- is_modal(J,F,K,D), is_part61(I,A,B,C,E,K,G,H).

% step 63: inverted(modal) [modal,subject,core(predicate)]
step(63,item(part63(A,B,C,D),E,F,G),H,I,to(J)) :- is_noun_phrase(I,K,L,M,N,none,O,P,Q,R,S,E,T,A), is_predicate(H,base,U,V,B,W,X,C,Y,D,Z,A1,B1,C1,T,F,G), C != none, table_subject_relation(K,any,J).

% step 64: inverted(modal) [modal,subject,core(predicate)]
step(64,item(center(inverted,plain,A,B,C,D,E,none,inner),F,G,H),I,J,to(aux)) :- is_modal(J,F,K,D), is_part63(I,B,C,A,E,K,G,H).

% step 65: inverted(modal) [modal,negation,subject,core(predicate)]
step(65,item(part65(A,B,C,D),E,F,G),H,I,to(J)) :- is_noun_phrase(I,K,L,M,N,A,O,P,Q,R,S,E,T,B), is_predicate(H,base,U,V,C,W,X,none,Y,D,Z,A1,B1,C1,T,F,G), table_subject_relation(K,any,J).

% step 66: inverted(modal) [modal,negation,subject,core(predicate)]
step(66,item(part66(A,B,C,D,E),F,G,H),I,J,to(advmod)) :- is_negation(J,F,K,A), is_part65(I,B,C,D,E,K,G,H), has(A,contracted).

% step 67: inverted(modal) [modal,negation,subject,core(predicate)]
step(67,item(center(inverted,plain,A,B,C,D,E,none,inner),F,G,H),I,J,to(aux)) :- is_modal(J,F,K,D), is_part66(I,L,A,B,C,E,K,G,H).

% step 68: inverted(modal) [modal,negation,subject,core(predicate)]
step(68,item(part68(A,B,C,D),E,F,G),H,I,to(J)) :- is_noun_phrase(I,K,L,M,N,none,O,P,Q,R,S,E,T,A), is_predicate(H,base,U,V,B,W,X,C,Y,D,Z,A1,B1,C1,T,F,G), C != none, table_subject_relation(K,any,J).

% step 69: inverted(modal) [modal,negation,subject,core(predicate)]
step(69,item(part69(A,B,C,D,E),F,G,H),I,J,to(advmod)) :- is_negation(J,F,K,A), is_part68(I,B,C,D,E,K,G,H), has(A,contracted).

% step 70: inverted(modal) [modal,negation,subject,core(predicate)]
step(70,item(center(inverted,plain,A,B,C,D,E,none,inner),F,G,H),I,J,to(aux)) :- is_modal(J,F,K,D), is_part69(I,L,B,C,A,E,K,G,H).

% step 71: inverted(existence) [core(auxiliary),expletive,subject]
step(71,item(part71,A,B,C),D,E,to(expl)) :- is_auxiliary(D,A,F,C), is_expletive(E,F,B,G), has(C,word(be)).

% step 72: inverted(existence) [core(auxiliary),expletive,subject]
step(72,item(center(inverted,plain,A,none,verb,none,positive,none,inner),B,C,D),E,F,to(nsubj)) :- is_part71(E,B,G,D), is_noun_phrase(F,H,I,J,K,A,L,M,N,O,P,G,C,Q).

% step 73: inverted(existence) [core(auxiliary),negation,expletive,subject]
step(73,item(part73,A,B,C),D,E,to(advmod)) :- is_auxiliary(D,A,F,C), is_negation(E,F,B,G), has(C,word(be)), has(G,contracted).

% step 74: inverted(existence) [core(auxiliary),negation,expletive,subject]
step(74,item(part74,A,B,C),D,E,to(expl)) :- is_part73(D,A,F,C), is_expletive(E,F,B,G).

% step 75: inverted(existence) [core(auxiliary),negation,expletive,subject]
step(75,item(center(inverted,plain,A,none,verb,none,positive,none,inner),B,C,D),E,F,to(nsubj)) :- is_part74(E,B,G,D), is_noun_phrase(F,H,I,J,K,A,L,M,N,O,P,G,C,Q).

% step 76: inverted(zeroed) [core(auxiliary),subject,omitted(predicate)]
step(76,item(center(inverted,plain,A,none,zeroed,none,positive,none,inner),B,C,D),E,F,to(nsubj)) :- is_auxiliary(E,B,G,D), is_noun_phrase(F,H,I,J,K,A,L,M,N,O,P,G,C,Q), boundary(C,pause).

% step 77: inverted(zeroed) [core(auxiliary),negation,subject,omitted(predicate)]
step(77,item(part77,A,B,C),D,E,to(advmod)) :- is_auxiliary(D,A,F,C), is_negation(E,F,B,G), has(G,contracted).

% step 78: inverted(zeroed) [core(auxiliary),negation,subject,omitted(predicate)]
step(78,item(center(inverted,plain,A,none,zeroed,none,positive,none,inner),B,C,D),E,F,to(nsubj)) :- is_part77(E,B,G,D), is_noun_phrase(F,H,I,J,K,A,L,M,N,O,P,G,C,Q), boundary(C,pause).

% step 79: inverted(zeroed) [core(modal),subject,omitted(predicate)]
step(79,item(center(inverted,plain,A,none,zeroed,none,positive,none,inner),B,C,D),E,F,to(nsubj)) :- is_modal(E,B,G,D), is_noun_phrase(F,H,I,J,K,A,L,M,N,O,P,G,C,Q), boundary(C,pause).

% step 80: inverted(zeroed) [core(modal),negation,subject,omitted(predicate)]
step(80,item(part80,A,B,C),D,E,to(advmod)) :- is_modal(D,A,F,C), is_negation(E,F,B,G), has(G,contracted).

% step 81: inverted(zeroed) [core(modal),negation,subject,omitted(predicate)]
step(81,item(center(inverted,plain,A,none,zeroed,none,positive,none,inner),B,C,D),E,F,to(nsubj)) :- is_part80(E,B,G,D), is_noun_phrase(F,H,I,J,K,A,L,M,N,O,P,G,C,Q), boundary(C,pause).

% step 82: question [core(center)]
step(82,item(center(question,plain,none,A,B,C,D,E,inner),F,G,H),I,none,none) :- is_center(I,inverted,J,none,A,B,C,D,E,K,F,G,H), offered(L,question_mark), G < L.
step(82,item(center(question,plain,none,A,B,C,D,E,inner),F,G,H),I,none,none) :- is_center(I,inverted,J,none,A,B,C,D,E,K,F,G,H), boundary(G,end).

% step 83: wh_question [wh_phrase,core(center)]
step(83,item(center(question,plain,none,A,B,C,D,E,inner),F,G,H),I,J,loose(K)) :- is_wh_phrase(J,L,M,N,O,F,P,Q), is_center(I,inverted,R,S,A,B,C,D,E,T,P,G,H), has(N,interrogative), table_fills(L,S,K).

% step 84: subject_question [subject,core(predicate)]
step(84,item(center(question,plain,none,none,A,B,C,none,inner),D,E,F),G,H,to(nsubj)) :- is_wh_phrase(H,noun,I,J,K,D,L,M), is_predicate(G,finite,N,O,A,P,Q,none,B,C,R,S,T,U,L,E,F), offered(V,question_mark), L < V, has(J,interrogative).

% step 85: wh_state [core(wh_phrase),auxiliary,subject]
step(85,item(part85(A),B,C,D),E,F,to(copula)) :- is_wh_phrase(E,G,H,I,J,B,K,D), is_auxiliary(F,K,C,A), has(A,word(be)), has(I,interrogative).

% step 86: wh_state [core(wh_phrase),auxiliary,subject]
step(86,item(center(question,plain,none,A,verb,B,positive,none,inner),C,D,E),F,G,to(it)) :- is_part85(F,B,C,H,E), is_noun_phrase(G,I,J,K,L,none,M,N,O,P,Q,H,D,A), I != there.

% step 87: wh_state [core(wh_phrase),auxiliary,subject,preposition]
step(87,item(part87(A),B,C,D),E,F,to(copula)) :- is_wh_phrase(E,G,H,I,J,B,K,D), is_auxiliary(F,K,C,A), has(A,word(be)), has(I,interrogative).

% step 88: wh_state [core(wh_phrase),auxiliary,subject,preposition]
step(88,item(part88(A,B),C,D,E),F,G,to(it)) :- is_part87(F,A,C,H,E), is_noun_phrase(G,I,J,K,L,none,M,N,O,P,Q,H,D,B), I != there.

% step 89: wh_state [core(wh_phrase),auxiliary,subject,preposition]
step(89,item(center(question,plain,none,A,verb,B,positive,none,inner),C,D,E),F,G,to(stranded)) :- is_part88(F,B,A,C,H,E), is_preposition(G,H,D,I), boundary(D,pause).

% step 90: wh_state [core(wh_phrase),auxiliary,negation,subject]
step(90,item(part90(A),B,C,D),E,F,to(copula)) :- is_wh_phrase(E,G,H,I,J,B,K,D), is_auxiliary(F,K,C,A), has(A,word(be)), has(I,interrogative).

% step 91: wh_state [core(wh_phrase),auxiliary,negation,subject]
step(91,item(part91(A),B,C,D),E,F,to(advmod)) :- is_part90(E,A,B,G,D), is_negation(F,G,C,H), has(H,contracted).

% step 92: wh_state [core(wh_phrase),auxiliary,negation,subject]
step(92,item(center(question,plain,none,A,verb,B,positive,none,inner),C,D,E),F,G,to(it)) :- is_part91(F,B,C,H,E), is_noun_phrase(G,I,J,K,L,none,M,N,O,P,Q,H,D,A), I != there.

% step 93: wh_state [core(wh_phrase),auxiliary,negation,subject,preposition]
step(93,item(part93(A),B,C,D),E,F,to(copula)) :- is_wh_phrase(E,G,H,I,J,B,K,D), is_auxiliary(F,K,C,A), has(A,word(be)), has(I,interrogative).

% step 94: wh_state [core(wh_phrase),auxiliary,negation,subject,preposition]
step(94,item(part94(A),B,C,D),E,F,to(advmod)) :- is_part93(E,A,B,G,D), is_negation(F,G,C,H), has(H,contracted).

% step 95: wh_state [core(wh_phrase),auxiliary,negation,subject,preposition]
step(95,item(part95(A,B),C,D,E),F,G,to(it)) :- is_part94(F,A,C,H,E), is_noun_phrase(G,I,J,K,L,none,M,N,O,P,Q,H,D,B), I != there.

% step 96: wh_state [core(wh_phrase),auxiliary,negation,subject,preposition]
step(96,item(center(question,plain,none,A,verb,B,positive,none,inner),C,D,E),F,G,to(stranded)) :- is_part95(F,B,A,C,H,E), is_preposition(G,H,D,I), boundary(D,pause).

% step 97: wh_state [core(wh_phrase),subject,auxiliary]
step(97,item(part97(A,B,C,D,E,F),G,H,I),J,K,to(it)) :- is_wh_phrase(J,L,M,N,O,G,A,I), is_noun_phrase(K,B,C,D,E,none,P,Q,R,S,T,A,H,F), B != there, has(N,interrogative).

% step 98: wh_state [core(wh_phrase),subject,auxiliary]
step(98,item(center(indirect,plain,none,A,verb,B,positive,none,inner),C,D,E),F,G,to(copula)) :- is_part97(F,H,I,J,K,L,A,C,M,E), is_auxiliary(G,M,D,B), has(B,word(be)).

% step 99: wh_state [core(wh_phrase),subject,auxiliary,preposition]
step(99,item(part99(A,B,C,D,E,F),G,H,I),J,K,to(it)) :- is_wh_phrase(J,L,M,N,O,G,A,I), is_noun_phrase(K,B,C,D,E,none,P,Q,R,S,T,A,H,F), B != there, has(N,interrogative).

% step 100: wh_state [core(wh_phrase),subject,auxiliary,preposition]
step(100,item(part100(A,B),C,D,E),F,G,to(copula)) :- is_part99(F,H,I,J,K,L,A,C,M,E), is_auxiliary(G,M,D,B), has(B,word(be)).

% step 101: wh_state [core(wh_phrase),subject,auxiliary,preposition]
step(101,item(center(indirect,plain,none,A,verb,B,positive,none,inner),C,D,E),F,G,to(stranded)) :- is_part100(F,A,B,C,H,E), is_preposition(G,H,D,I), boundary(D,pause).

% step 102: wh_state [core(wh_phrase),subject,auxiliary,negation]
step(102,item(part102(A,B,C,D,E,F),G,H,I),J,K,to(it)) :- is_wh_phrase(J,L,M,N,O,G,A,I), is_noun_phrase(K,B,C,D,E,none,P,Q,R,S,T,A,H,F), B != there, has(N,interrogative).

% step 103: wh_state [core(wh_phrase),subject,auxiliary,negation]
step(103,item(part103(A,B),C,D,E),F,G,to(copula)) :- is_part102(F,H,I,J,K,L,A,C,M,E), is_auxiliary(G,M,D,B), has(B,word(be)).

% step 104: wh_state [core(wh_phrase),subject,auxiliary,negation]
step(104,item(center(indirect,plain,none,A,verb,B,positive,none,inner),C,D,E),F,G,to(advmod)) :- is_part103(F,A,B,C,H,E), is_negation(G,H,D,I).

% step 105: wh_state [core(wh_phrase),subject,auxiliary,negation,preposition]
step(105,item(part105(A,B,C,D,E,F),G,H,I),J,K,to(it)) :- is_wh_phrase(J,L,M,N,O,G,A,I), is_noun_phrase(K,B,C,D,E,none,P,Q,R,S,T,A,H,F), B != there, has(N,interrogative).

% step 106: wh_state [core(wh_phrase),subject,auxiliary,negation,preposition]
step(106,item(part106(A,B),C,D,E),F,G,to(copula)) :- is_part105(F,H,I,J,K,L,A,C,M,E), is_auxiliary(G,M,D,B), has(B,word(be)).

% step 107: wh_state [core(wh_phrase),subject,auxiliary,negation,preposition]
step(107,item(part107(A,B),C,D,E),F,G,to(advmod)) :- is_part106(F,A,B,C,H,E), is_negation(G,H,D,I).

% step 108: wh_state [core(wh_phrase),subject,auxiliary,negation,preposition]
step(108,item(center(indirect,plain,none,A,verb,B,positive,none,inner),C,D,E),F,G,to(stranded)) :- is_part107(F,A,B,C,H,E), is_preposition(G,H,D,I), boundary(D,pause).

% step 109: wh_state [core(wh_phrase),subject,adverb_phrase,auxiliary]
step(109,item(part109(A,B,C,D,E,F),G,H,I),J,K,to(it)) :- is_wh_phrase(J,L,M,N,O,G,A,I), is_noun_phrase(K,B,C,D,E,none,P,Q,R,S,T,A,H,F), B != there, has(N,interrogative).

% step 110: wh_state [core(wh_phrase),subject,adverb_phrase,auxiliary]
step(110,item(part110(A,B,C,D,E,F),G,H,I),J,K,to(advmod)) :- is_part109(J,A,B,C,D,E,F,G,L,I), is_adverb_phrase(K,M,N,L,H,O), not has(O,only_grades).

% step 111: wh_state [core(wh_phrase),subject,adverb_phrase,auxiliary]
step(111,item(center(indirect,plain,none,A,verb,B,positive,none,inner),C,D,E),F,G,to(copula)) :- is_part110(F,H,I,J,K,L,A,C,M,E), is_auxiliary(G,M,D,B), has(B,word(be)).

% step 112: wh_state [core(wh_phrase),subject,adverb_phrase,auxiliary,preposition]
step(112,item(part112(A,B,C,D,E,F),G,H,I),J,K,to(it)) :- is_wh_phrase(J,L,M,N,O,G,A,I), is_noun_phrase(K,B,C,D,E,none,P,Q,R,S,T,A,H,F), B != there, has(N,interrogative).

% step 113: wh_state [core(wh_phrase),subject,adverb_phrase,auxiliary,preposition]
step(113,item(part113(A,B,C,D,E,F),G,H,I),J,K,to(advmod)) :- is_part112(J,A,B,C,D,E,F,G,L,I), is_adverb_phrase(K,M,N,L,H,O), not has(O,only_grades).

% step 114: wh_state [core(wh_phrase),subject,adverb_phrase,auxiliary,preposition]
step(114,item(part114(A,B),C,D,E),F,G,to(copula)) :- is_part113(F,H,I,J,K,L,A,C,M,E), is_auxiliary(G,M,D,B), has(B,word(be)).

% step 115: wh_state [core(wh_phrase),subject,adverb_phrase,auxiliary,preposition]
step(115,item(center(indirect,plain,none,A,verb,B,positive,none,inner),C,D,E),F,G,to(stranded)) :- is_part114(F,A,B,C,H,E), is_preposition(G,H,D,I), boundary(D,pause).

% step 116: wh_state [core(wh_phrase),subject,adverb_phrase,auxiliary,negation]
step(116,item(part116(A,B,C,D,E,F),G,H,I),J,K,to(it)) :- is_wh_phrase(J,L,M,N,O,G,A,I), is_noun_phrase(K,B,C,D,E,none,P,Q,R,S,T,A,H,F), B != there, has(N,interrogative).

% step 117: wh_state [core(wh_phrase),subject,adverb_phrase,auxiliary,negation]
step(117,item(part117(A,B,C,D,E,F),G,H,I),J,K,to(advmod)) :- is_part116(J,A,B,C,D,E,F,G,L,I), is_adverb_phrase(K,M,N,L,H,O), not has(O,only_grades).

% step 118: wh_state [core(wh_phrase),subject,adverb_phrase,auxiliary,negation]
step(118,item(part118(A,B),C,D,E),F,G,to(copula)) :- is_part117(F,H,I,J,K,L,A,C,M,E), is_auxiliary(G,M,D,B), has(B,word(be)).

% step 119: wh_state [core(wh_phrase),subject,adverb_phrase,auxiliary,negation]
step(119,item(center(indirect,plain,none,A,verb,B,positive,none,inner),C,D,E),F,G,to(advmod)) :- is_part118(F,A,B,C,H,E), is_negation(G,H,D,I).

% step 120: wh_state [core(wh_phrase),subject,adverb_phrase,auxiliary,negation,preposition]
step(120,item(part120(A,B,C,D,E,F),G,H,I),J,K,to(it)) :- is_wh_phrase(J,L,M,N,O,G,A,I), is_noun_phrase(K,B,C,D,E,none,P,Q,R,S,T,A,H,F), B != there, has(N,interrogative).

% step 121: wh_state [core(wh_phrase),subject,adverb_phrase,auxiliary,negation,preposition]
step(121,item(part121(A,B,C,D,E,F),G,H,I),J,K,to(advmod)) :- is_part120(J,A,B,C,D,E,F,G,L,I), is_adverb_phrase(K,M,N,L,H,O), not has(O,only_grades).

% step 122: wh_state [core(wh_phrase),subject,adverb_phrase,auxiliary,negation,preposition]
step(122,item(part122(A,B),C,D,E),F,G,to(copula)) :- is_part121(F,H,I,J,K,L,A,C,M,E), is_auxiliary(G,M,D,B), has(B,word(be)).

% step 123: wh_state [core(wh_phrase),subject,adverb_phrase,auxiliary,negation,preposition]
step(123,item(part123(A,B),C,D,E),F,G,to(advmod)) :- is_part122(F,A,B,C,H,E), is_negation(G,H,D,I).

% step 124: wh_state [core(wh_phrase),subject,adverb_phrase,auxiliary,negation,preposition]
step(124,item(center(indirect,plain,none,A,verb,B,positive,none,inner),C,D,E),F,G,to(stranded)) :- is_part123(F,A,B,C,H,E), is_preposition(G,H,D,I), boundary(D,pause).

% step 125: what_if [core(wh_pronoun),subordinate]
step(125,item(center(question,plain,none,none,verb,none,positive,none,inner),A,B,C),D,E,to(advcl)) :- is_wh_pronoun(D,A,F,C), is_subordinate(E,G,F,B,H), has(C,word(what)), begins(word(if),F), offered(I,question_mark), B < I.

% step 126: why_not [wh_adverb,core(predicate)]
step(126,item(center(question,plain,none,none,A,B,C,none,inner),D,E,F),G,H,to(advmod)) :- is_wh_adverb(H,D,I,J), is_predicate(G,base,K,any,A,L,M,none,B,C,N,O,P,Q,I,E,F), has(J,word(why)), offered(R,question_mark), E < R.

% step 127: what_about [core(wh_pronoun),pn]
step(127,item(center(question,plain,none,none,verb,none,positive,none,inner),A,B,C),D,E,to(on_noun)) :- is_wh_pronoun(D,A,F,C), is_pn(E,about,G,H,none,I,J,K,F,B,L), has(C,word(what)), offered(M,question_mark), B < M.

% step 128: what_about [core(wh_adverb),pn]
step(128,item(center(question,plain,none,none,verb,none,positive,none,inner),A,B,C),D,E,to(on_noun)) :- is_wh_adverb(D,A,F,C), is_pn(E,about,G,H,none,I,J,K,F,B,L), has(C,word(how)), offered(M,question_mark), B < M.

% step 129: exclamation [core(center)]
step(129,item(passage(yes,A,no,none),B,C,D),E,none,none) :- is_center(E,indirect,A,none,F,G,H,I,J,K,B,C,D), begins(grades,B), offered(L,exclaims), C < L.

% step 130: imperative [core(predicate)]
step(130,item(center(imperative,plain,none,none,A,B,C,none,inner),D,E,F),G,none,none) :- is_predicate(G,base,H,any,A,I,J,none,B,C,K,L,M,N,D,E,F).

% step 131: do_imperative [auxiliary,core(predicate)]
step(131,item(center(imperative,plain,none,none,A,B,C,none,inner),D,E,F),G,H,to(aux)) :- is_auxiliary(H,D,I,J), is_predicate(G,base,K,any,A,L,M,none,B,C,N,O,P,Q,I,E,F), has(J,word(do)), has(J,form(present)).

% step 132: addressed_imperative [addressee,core(predicate)]
step(132,item(center(imperative,plain,none,none,A,B,C,none,inner),D,E,F),G,H,to(nsubj)) :- is_pronoun(H,D,I,J), is_predicate(G,base,K,any,A,L,M,none,B,C,N,O,P,Q,I,E,F), has(J,word(you)), offered(R,exclaims), E < R.
step(132,item(center(imperative,plain,none,none,A,B,C,none,inner),D,E,F),G,H,to(nsubj)) :- is_pronoun(H,D,I,J), is_predicate(G,base,K,any,A,L,M,none,B,C,N,O,P,Q,I,E,F), has(J,indefinite), offered(R,exclaims), E < R.

% step 133: addressed_imperative [auxiliary,negation,addressee,core(predicate)]
step(133,item(part133(A,B,C,D),E,F,G),H,I,to(nsubj)) :- is_pronoun(I,E,J,K), is_predicate(H,base,L,any,A,M,N,none,B,C,D,O,P,Q,J,F,G), has(K,word(you)), offered(R,exclaims), F < R.
step(133,item(part133(A,B,C,D),E,F,G),H,I,to(nsubj)) :- is_pronoun(I,E,J,K), is_predicate(H,base,L,any,A,M,N,none,B,C,D,O,P,Q,J,F,G), has(K,indefinite), offered(R,exclaims), F < R.

% step 134: addressed_imperative [auxiliary,negation,addressee,core(predicate)]
step(134,item(part134(A,B,C,D,E),F,G,H),I,J,to(advmod)) :- is_negation(J,F,K,A), is_part133(I,B,C,D,E,K,G,H), has(A,contracted).

% step 135: addressed_imperative [auxiliary,negation,addressee,core(predicate)]
step(135,item(center(imperative,plain,none,none,A,B,C,none,inner),D,E,F),G,H,to(aux)) :- is_auxiliary(H,D,I,J), is_part134(G,K,A,B,C,L,I,E,F), has(J,word(do)), has(J,form(present)).

% step 136: lets [core(verb),object,complement]
step(136,item(part136,A,B,C),D,E,to(obj)) :- is_verb(D,A,F,C), is_exhortation(E,F,B,G), has(C,word(let)), has(C,form(base)).

% step 137: lets [core(verb),object,complement]
step(137,item(predicate(base,any,any,verb,plain,none,A,none,positive,none,any,no,inner),B,C,D),E,F,to(xcomp)) :- is_part136(E,B,G,D), is_predicate(F,base,H,I,J,K,L,A,M,N,O,P,Q,R,G,C,S).

% step 138: negative_inversion [adverb_phrase,core(center)]
step(138,item(center(assertion,plain,none,A,B,C,D,E,inner),F,G,H),I,J,to(advmod)) :- is_adverb_phrase(J,K,L,F,M,E), is_center(I,inverted,N,none,A,B,C,D,O,P,M,G,H), has(E,negative).
step(138,item(center(assertion,plain,none,A,B,C,D,E,inner),F,G,H),I,J,to(advmod)) :- is_adverb_phrase(J,K,L,F,M,E), is_center(I,inverted,N,none,A,B,C,D,O,P,M,G,H), begins(negative,F).
step(138,item(center(assertion,plain,none,A,B,C,D,E,inner),F,G,H),I,J,to(advmod)) :- is_adverb_phrase(J,K,L,F,M,E), is_center(I,inverted,N,none,A,B,C,D,O,P,M,G,H), offered(Q,word(only)), F < Q, Q <= M.
step(138,item(center(assertion,plain,none,A,B,C,D,E,inner),F,G,H),I,J,to(advmod)) :- is_adverb_phrase(J,K,L,F,M,E), is_center(I,inverted,N,none,A,B,C,D,O,P,M,G,H), has(E,word(Q)), among(Q,(so,rarely,seldom,hardly,scarcely,thus,little)).
among(hardly,(so,rarely,seldom,hardly,scarcely,thus,little)).
among(little,(so,rarely,seldom,hardly,scarcely,thus,little)).
among(rarely,(so,rarely,seldom,hardly,scarcely,thus,little)).
among(scarcely,(so,rarely,seldom,hardly,scarcely,thus,little)).
among(seldom,(so,rarely,seldom,hardly,scarcely,thus,little)).
among(so,(so,rarely,seldom,hardly,scarcely,thus,little)).
among(thus,(so,rarely,seldom,hardly,scarcely,thus,little)).

% step 139: negative_inversion [scope_marker,core(center)]
step(139,item(center(assertion,plain,none,A,B,C,D,E,inner),F,G,H),I,J,to(advmod)) :- is_scope_marker(J,F,K,E), is_center(I,inverted,L,none,A,B,C,D,M,N,K,G,H), has(E,word(O)), among(O,(not_only,neither)).
among(neither,(not_only,neither)).
among(not_only,(not_only,neither)).

% step 140: negative_inversion [pn,core(center)]
step(140,item(center(assertion,plain,A,B,C,D,E,none,inner),F,G,H),I,J,to(on_verb)) :- is_pn(J,K,L,M,A,N,O,P,F,Q,R), is_center(I,inverted,S,none,B,C,D,E,T,U,Q,G,H), offered(V,word(only)), F < V, V <= Q.
step(140,item(center(assertion,plain,A,B,C,D,E,none,inner),F,G,H),I,J,to(on_verb)) :- is_pn(J,K,L,M,A,N,O,P,F,Q,R), is_center(I,inverted,S,none,B,C,D,E,T,U,Q,G,H), offered(V,word(no)), F < V, V <= Q.
step(140,item(center(assertion,plain,A,B,C,D,E,none,inner),F,G,H),I,J,to(on_verb)) :- is_pn(J,K,L,M,A,N,O,P,F,Q,R), is_center(I,inverted,S,none,B,C,D,E,T,U,Q,G,H), begins(word("not"),F).

% step 141: negative_inversion [subordinate,core(center)]
step(141,item(center(assertion,plain,none,A,B,C,D,none,inner),E,F,G),H,I,to(advcl)) :- is_subordinate(I,J,E,K,L), is_center(H,inverted,M,none,A,B,C,D,N,O,K,F,G), begins(word(only),E).
step(141,item(center(assertion,plain,none,A,B,C,D,none,inner),E,F,G),H,I,to(advcl)) :- is_subordinate(I,J,E,K,L), is_center(H,inverted,M,none,A,B,C,D,N,O,K,F,G), begins(word("not"),E).

% step 142: fronted [front,core(center)]
step(142,item(center(assertion,plain,none,A,B,C,D,E,inner),F,G,H),I,J,loose(filler)) :- is_noun_phrase(J,K,L,M,N,none,O,P,Q,R,S,F,T,U), is_center(I,assertion,V,object,A,B,C,D,E,W,T,G,H), among(K,(common,name,quantity,free)), boundary(T,comma).
step(142,item(center(assertion,plain,none,A,B,C,D,E,inner),F,G,H),I,J,loose(filler)) :- is_noun_phrase(J,K,L,M,N,none,O,P,Q,R,S,F,T,U), is_center(I,assertion,V,object,A,B,C,D,E,W,T,G,H), among(K,(common,name,quantity,free)), has(U,demonstrative), boundary(F,pause).
among(common,(common,name,quantity,free)).
among(free,(common,name,quantity,free)).
among(name,(common,name,quantity,free)).
among(quantity,(common,name,quantity,free)).

% step 143: negative_object [front,core(center)]
step(143,item(center(assertion,plain,none,A,B,C,D,E,inner),F,G,H),I,J,loose(filler)) :- is_noun_phrase(J,K,L,M,N,none,O,P,Q,R,S,F,T,U), is_center(I,inverted,V,object,A,B,C,D,E,W,T,G,H), offered(X,negative), F < X, X <= T.

% step 144: fronted_state [core(adjective_phrase),auxiliary,subject]
step(144,item(part144(A,B),C,D,E),F,G,to(copula)) :- is_adjective_phrase(F,adjective,H,A,none,I,J,C,K,E), is_auxiliary(G,K,D,B), has(B,word(be)).

% step 145: fronted_state [core(adjective_phrase),auxiliary,subject]
step(145,item(center(assertion,A,none,none,verb,none,positive,none,inner),B,C,D),E,F,to(nsubj)) :- is_part144(E,A,G,B,H,D), is_noun_phrase(F,I,J,K,L,none,M,N,O,P,Q,H,C,R).

% step 146: fronted_state [core(pn),auxiliary,subject]
step(146,item(part146(A,B),C,D,E),F,G,to(copula)) :- is_pn(F,H,nominal,A,none,I,J,K,C,L,E), is_auxiliary(G,L,D,B), has(B,word(be)).

% step 147: fronted_state [core(pn),auxiliary,subject]
step(147,item(center(assertion,A,none,none,verb,none,positive,none,inner),B,C,D),E,F,to(nsubj)) :- is_part146(E,A,G,B,H,D), is_noun_phrase(F,I,J,K,L,none,M,N,O,P,Q,H,C,R).

% step 148: fronted_state [core(adverb_phrase),auxiliary,subject]
step(148,item(part148(A,B),C,D,E),F,G,to(copula)) :- is_adverb_phrase(F,A,H,C,I,E), is_auxiliary(G,I,D,B), has(E,place), has(B,word(be)).

% step 149: fronted_state [core(adverb_phrase),auxiliary,subject]
step(149,item(center(assertion,A,none,none,verb,none,positive,none,inner),B,C,D),E,F,to(nsubj)) :- is_part148(E,A,G,B,H,D), is_noun_phrase(F,I,J,K,L,none,M,N,O,P,Q,H,C,R).

% step 150: fronted_state [core(predicate),auxiliary,subject]
step(150,item(part150(A,B,C,D,E,F),G,H,I),J,K,to(copula)) :- is_predicate(J,L,M,any,A,B,C,none,D,E,N,O,P,Q,G,R,I), is_auxiliary(K,R,H,F), among(L,(ing,passive)), has(F,word(be)).
among(ing,(ing,passive)).
among(passive,(ing,passive)).

% step 151: fronted_state [core(predicate),auxiliary,subject]
step(151,item(center(assertion,A,none,none,B,C,D,none,inner),E,F,G),H,I,to(nsubj)) :- is_part150(H,B,A,J,C,D,K,E,L,G), is_noun_phrase(I,M,N,O,P,none,Q,R,S,T,U,L,F,V).

% step 152: fronted_place [pn,core(predicate),subject]
step(152,item(part152(A,B,C),D,E,F),G,H,to(nsubj)) :- is_predicate(G,finite,I,any,A,J,K,none,B,C,L,M,N,O,D,P,F), is_noun_phrase(H,Q,R,S,T,none,U,V,W,X,Y,P,E,Z), among(Q,(common,name,quantity)).
among(common,(common,name,quantity)).
among(name,(common,name,quantity)).
among(quantity,(common,name,quantity)).

% step 153: fronted_place [pn,core(predicate),subject]
step(153,item(center(assertion,plain,none,none,A,B,C,none,inner),D,E,F),G,H,to(on_verb)) :- is_pn(H,I,nominal,J,none,K,L,M,D,N,O), is_part152(G,A,B,C,N,E,F), not has(O,reflexive).

% step 154: fronted_place [adverb_phrase,core(predicate),subject]
step(154,item(part154(A,B,C),D,E,F),G,H,to(nsubj)) :- is_predicate(G,finite,I,any,A,J,K,none,B,C,L,M,N,O,D,P,F), is_noun_phrase(H,Q,R,S,T,none,U,V,W,X,Y,P,E,Z), among(Q,(common,name,quantity)).
among(common,(common,name,quantity)).
among(name,(common,name,quantity)).
among(quantity,(common,name,quantity)).

% step 155: fronted_place [adverb_phrase,core(predicate),subject]
step(155,item(center(assertion,plain,none,none,A,B,C,none,inner),D,E,F),G,H,to(advmod)) :- is_adverb_phrase(H,I,J,D,K,L), is_part154(G,A,B,C,K,E,F), has(L,points).
step(155,item(center(assertion,plain,none,none,A,B,C,none,inner),D,E,F),G,H,to(advmod)) :- is_adverb_phrase(H,I,J,D,K,L), is_part154(G,A,B,C,K,E,F), has(L,place).
step(155,item(center(assertion,plain,none,none,A,B,C,none,inner),D,E,F),G,H,to(advmod)) :- is_adverb_phrase(H,I,J,D,K,L), is_part154(G,A,B,C,K,E,F), has(L,word(M)), among(M,(next,first,thus,later)).
among(first,(next,first,thus,later)).
among(later,(next,first,thus,later)).
among(next,(next,first,thus,later)).
among(thus,(next,first,thus,later)).

% step 156: report [core(center)]
step(156,item(report,A,B,C),D,none,none) :- is_center(D,assertion,E,clause,F,G,H,I,J,K,A,B,C).

% step 157: inverted_report [core(verb_group),subject,omitted(complement)]
step(157,item(report,A,B,C),D,E,to(nsubj)) :- is_verb_group(D,finite,F,G,H,A,I,C), is_noun_phrase(E,J,K,L,M,none,N,O,P,Q,R,I,B,S), has(C,takes(quote)).

% step 158: quotation_first [quotation,core(report)]
step(158,item(center(assertion,plain,none,none,verb,none,positive,none,inner),A,B,C),D,E,to(clause_object)) :- is_passage(E,F,G,H,I,A,J,K), is_report(D,J,B,C), boundary(J,pause).

% step 159: quotation_first [quotation,end_mark,core(report)]
step(159,item(part159,A,B,C),D,E,loose(punct)) :- is_end_mark(E,A,F,G), is_report(D,F,B,C), boundary(A,pause).

% step 160: quotation_first [quotation,end_mark,core(report)]
step(160,item(center(assertion,plain,none,none,verb,none,positive,none,inner),A,B,C),D,E,to(clause_object)) :- is_passage(E,F,G,H,I,A,J,K), is_part159(D,J,B,C).

% step 161: proportion [article,adverb_phrase,core(center)]
step(161,item(part161,A,B,C),D,E,loose(advmod)) :- is_adverb_phrase(E,F,G,A,H,I), is_center(D,assertion,J,none,K,L,M,N,O,P,H,B,C), has(I,comparative).
step(161,item(part161,A,B,C),D,E,loose(advmod)) :- is_adverb_phrase(E,F,G,A,H,I), is_center(D,assertion,J,none,K,L,M,N,O,P,H,B,C), has(I,degree(comparative)).

% step 162: proportion [article,adverb_phrase,core(center)]
step(162,item(proportion,A,B,C),D,E,loose(det)) :- is_article(E,A,F,G), is_part161(D,F,B,C), has(G,definite).

% step 163: proportion [article,adjective_phrase,core(center)]
step(163,item(part163,A,B,C),D,E,loose(filler)) :- is_adjective_phrase(E,F,G,H,none,I,J,A,K,L), is_center(D,assertion,M,state,N,O,P,Q,R,S,K,B,C), has(L,degree(comparative)).
step(163,item(part163,A,B,C),D,E,loose(filler)) :- is_adjective_phrase(E,F,G,H,none,I,J,A,K,L), is_center(D,assertion,M,state,N,O,P,Q,R,S,K,B,C), begins(comparative,A).

% step 164: proportion [article,adjective_phrase,core(center)]
step(164,item(proportion,A,B,C),D,E,loose(det)) :- is_article(E,A,F,G), is_part163(D,F,B,C), has(G,definite).

% step 165: proportion [article,adjective_phrase,core(center)]
step(165,item(part165,A,B,C),D,E,loose(filler)) :- is_adjective_phrase(E,F,G,H,none,I,J,A,K,L), is_center(D,assertion,M,quality,N,O,P,Q,R,S,K,B,C), has(L,degree(comparative)).
step(165,item(part165,A,B,C),D,E,loose(filler)) :- is_adjective_phrase(E,F,G,H,none,I,J,A,K,L), is_center(D,assertion,M,quality,N,O,P,Q,R,S,K,B,C), begins(comparative,A).

% step 166: proportion [article,adjective_phrase,core(center)]
step(166,item(proportion,A,B,C),D,E,loose(det)) :- is_article(E,A,F,G), is_part165(D,F,B,C), has(G,definite).

% step 167: proportion [article,front,core(center)]
step(167,item(part167,A,B,C),D,E,loose(filler)) :- is_noun_phrase(E,F,G,H,I,none,J,K,L,M,N,A,O,P), is_center(D,assertion,Q,object,R,S,T,U,V,W,O,B,C), begins(comparative,A).

% step 168: proportion [article,front,core(center)]
step(168,item(proportion,A,B,C),D,E,loose(det)) :- is_article(E,A,F,G), is_part167(D,F,B,C), has(G,definite).

% step 169: verbless_proportion [article,core(adjective_phrase),agent]
step(169,item(part169,A,B,C),D,E,to(det)) :- is_article(E,A,F,G), is_adjective_phrase(D,H,I,J,none,K,L,F,B,C), has(G,definite), has(C,degree(comparative)).
step(169,item(part169,A,B,C),D,E,to(det)) :- is_article(E,A,F,G), is_adjective_phrase(D,H,I,J,none,K,L,F,B,C), has(G,definite), begins(comparative,F).

% step 170: verbless_proportion [article,core(adjective_phrase),agent]
step(170,item(proportion,A,B,C),D,E,to(nsubj)) :- is_part169(D,A,F,C), is_noun_phrase(E,G,H,article,I,none,J,K,L,M,N,F,B,O).

% step 171: proportional [condition,core(proportion)]
step(171,item(center(assertion,plain,none,none,verb,none,positive,none,inner),A,B,C),D,E,to(advcl)) :- is_proportion(E,A,F,G), is_proportion(D,F,B,C), boundary(F,comma).

% step 172: tag [core(auxiliary),subject,omitted(predicate)]
step(172,item(tag(A,positive),B,C,D),E,F,to(it)) :- is_auxiliary(E,B,G,D), is_pronoun(F,G,C,H), has(H,personal), not has(H,accusative), has(H,word(A)).

% step 173: tag [core(auxiliary),subject,omitted(predicate)]
step(173,item(tag(A,positive),B,C,D),E,F,to(it)) :- is_auxiliary(E,B,G,D), is_expletive(F,G,C,H), has(H,word(A)).

% step 174: tag [core(auxiliary),negation,subject,omitted(predicate)]
step(174,item(part174,A,B,C),D,E,to(advmod)) :- is_auxiliary(D,A,F,C), is_negation(E,F,B,G), has(G,contracted).

% step 175: tag [core(auxiliary),negation,subject,omitted(predicate)]
step(175,item(tag(A,negative),B,C,D),E,F,to(it)) :- is_part174(E,B,G,D), is_pronoun(F,G,C,H), has(H,personal), not has(H,accusative), has(H,word(A)).

% step 176: tag [core(auxiliary),negation,subject,omitted(predicate)]
step(176,item(part176,A,B,C),D,E,to(advmod)) :- is_auxiliary(D,A,F,C), is_negation(E,F,B,G), has(G,contracted).

% step 177: tag [core(auxiliary),negation,subject,omitted(predicate)]
step(177,item(tag(A,negative),B,C,D),E,F,to(it)) :- is_part176(E,B,G,D), is_expletive(F,G,C,H), has(H,word(A)).

% step 178: tag [core(auxiliary),subject,omitted(predicate)]
step(178,item(tag(A,positive),B,C,D),E,F,to(it)) :- is_modal(E,B,G,D), is_pronoun(F,G,C,H), has(H,personal), not has(H,accusative), has(H,word(A)).

% step 179: tag [core(auxiliary),subject,omitted(predicate)]
step(179,item(tag(A,positive),B,C,D),E,F,to(it)) :- is_modal(E,B,G,D), is_expletive(F,G,C,H), has(H,word(A)).

% step 180: tag [core(auxiliary),negation,subject,omitted(predicate)]
step(180,item(part180,A,B,C),D,E,to(advmod)) :- is_modal(D,A,F,C), is_negation(E,F,B,G), has(G,contracted).

% step 181: tag [core(auxiliary),negation,subject,omitted(predicate)]
step(181,item(tag(A,negative),B,C,D),E,F,to(it)) :- is_part180(E,B,G,D), is_pronoun(F,G,C,H), has(H,personal), not has(H,accusative), has(H,word(A)).

% step 182: tag [core(auxiliary),negation,subject,omitted(predicate)]
step(182,item(part182,A,B,C),D,E,to(advmod)) :- is_modal(D,A,F,C), is_negation(E,F,B,G), has(G,contracted).

% step 183: tag [core(auxiliary),negation,subject,omitted(predicate)]
step(183,item(tag(A,negative),B,C,D),E,F,to(it)) :- is_part182(E,B,G,D), is_expletive(F,G,C,H), has(H,word(A)).

% step 184: tagged [core(center),tag]
step(184,item(passage(yes,A,no,none),B,C,D),E,F,to(parataxis)) :- is_center(E,G,A,none,H,I,J,K,L,M,B,N,D), is_tag(F,O,P,N,C,Q), among(G,(assertion,imperative)), offered(R,question_mark), C < R, boundary(N,comma).
among(assertion,(assertion,imperative)).
among(imperative,(assertion,imperative)).

% step 185: inverted_if [auxiliary,subject,core(predicate)]
step(185,item(part185(A),B,C,D),E,F,to(nsubj)) :- is_noun_phrase(F,G,H,I,J,none,K,L,M,N,O,B,P,Q), is_predicate(E,en,R,S,T,U,V,none,W,X,A,Y,Z,A1,P,C,D).

% step 186: inverted_if [auxiliary,subject,core(predicate)]
step(186,item(inverted_condition,A,B,C),D,E,to(aux)) :- is_auxiliary(E,A,F,G), is_part185(D,H,F,B,C), has(G,word(have)), has(G,form(past)).

% step 187: inverted_if [modal,subject,core(predicate)]
step(187,item(part187,A,B,C),D,E,to(nsubj)) :- is_noun_phrase(E,F,G,H,I,none,J,K,L,M,N,A,O,P), is_predicate(D,base,Q,R,S,T,U,none,V,W,X,Y,Z,A1,O,B,C).

% step 188: inverted_if [modal,subject,core(predicate)]
step(188,item(inverted_condition,A,B,C),D,E,to(aux)) :- is_modal(E,A,F,G), is_part187(D,F,B,C), has(G,word(should)).

% step 189: inverted_if [auxiliary,subject,core(state)]
step(189,item(part189(A),B,C,D),E,F,to(nsubj)) :- is_noun_phrase(F,G,H,I,J,none,K,L,M,N,O,B,P,Q), is_state(E,R,S,none,T,A,U,V,P,C,D).

% step 190: inverted_if [auxiliary,subject,core(state)]
step(190,item(inverted_condition,A,B,C),D,E,to(aux)) :- is_auxiliary(E,A,F,G), is_part189(D,H,F,B,C), has(G,form(were)).

% step 191: inverted_if [auxiliary,subject,core(infinitive)]
step(191,item(part191,A,B,C),D,E,to(nsubj)) :- is_noun_phrase(E,F,G,H,I,none,J,K,L,M,N,A,O,P), is_infinitive(D,Q,R,S,none,O,B,C).

% step 192: inverted_if [auxiliary,subject,core(infinitive)]
step(192,item(inverted_condition,A,B,C),D,E,to(aux)) :- is_auxiliary(E,A,F,G), is_part191(D,F,B,C), has(G,form(were)).

% step 193: than_phrase [than,core(object)]
step(193,item(than_string(than,phrase),A,B,C),D,E,to(marker)) :- is_than(E,A,F,G), is_noun_phrase(D,H,I,J,K,none,L,M,N,O,P,F,B,C), has(G,word(than)), H != there, H != clause.

% step 194: than_phrase [than,core(pn)]
step(194,item(than_string(A,phrase),B,C,D),E,F,to(marker)) :- is_than(F,B,G,H), is_pn(E,I,J,K,none,L,M,N,G,C,D), has(H,word(A)).

% step 195: than_phrase [than,core(subordinate)]
step(195,item(than_string(A,phrase),B,C,D),E,F,to(marker)) :- is_than(F,B,G,H), is_subordinate(E,I,G,C,D), has(H,word(A)).

% step 196: than_phrase [than,core(infinitive)]
step(196,item(than_string(A,phrase),B,C,D),E,F,to(marker)) :- is_than(F,B,G,H), is_infinitive(E,any,I,J,none,G,C,D), has(H,word(A)).

% step 197: than_phrase [than,core(adjective_phrase)]
step(197,item(than_string(than,phrase),A,B,C),D,E,to(marker)) :- is_than(E,A,F,G), is_adjective_phrase(D,adjective,H,I,none,J,K,F,B,C), has(G,word(than)).

% step 198: than_phrase [than,core(predicate)]
step(198,item(than_string(than,phrase),A,B,C),D,E,to(marker)) :- is_than(E,A,F,G), is_predicate(D,base,H,I,J,K,L,none,M,N,O,P,Q,R,F,B,C), has(G,word(than)), not has(C,word(do)).

% step 199: than_remnant [than,core(remnant)]
step(199,item(than_string(A,clause),B,C,D),E,F,to(marker)) :- is_than(F,B,G,H), is_remnant(E,I,J,G,C,D), has(H,word(A)), I != adjunct.

% step 200: than_omitting [than,core(center)]
step(200,item(than_string(A,clause),B,C,D),E,F,to(mark)) :- is_than(F,B,G,H), is_center(E,assertion,I,J,K,L,M,N,O,P,G,C,D), has(H,word(A)), J != none.

% step 201: than_passive [than,core(predicate)]
step(201,item(than_string(than,clause),A,B,C),D,E,to(mark)) :- is_than(E,A,F,G), is_predicate(D,passive,H,I,J,K,L,none,M,N,O,P,Q,R,F,B,C), has(G,word(than)).

% step 202: than_assertion [than,core(center)]
step(202,item(than_string(than,clause),A,B,C),D,E,to(mark)) :- is_than(E,A,F,G), is_center(D,assertion,H,none,I,J,K,L,M,N,F,B,C), has(G,word(than)).

% step 203: than_inverted [than,core(center)]
step(203,item(than_string(A,clause),B,C,D),E,F,to(mark)) :- is_than(F,B,G,H), is_center(E,inverted,I,none,J,K,L,M,N,O,G,C,D), has(H,word(A)).

% step 204: than_adverb [than,core(adverb_phrase)]
step(204,item(than_string(A,phrase),B,C,D),E,F,to(marker)) :- is_than(F,B,G,H), is_adverb_phrase(E,I,J,G,C,D), has(H,word(A)), not has(D,only_grades).

% step 205: conjunct(noun_phrase) [conjunction,core(noun_phrase)]
step(205,item(noun_phrase_conjunct(A,B,C,D,E,F,G,H,I,J),K,L,M),N,O,to(cc)) :- is_conjunction(O,K,P,Q), is_noun_phrase(N,B,C,D,E,F,G,H,I,J,R,P,L,M), has(Q,word(A)).

% step 206: conjunct(noun_phrase) [conjunction,aside,core(noun_phrase)]
step(206,item(part206(A,B,C,D,E,F,G,H,I),J,K,L),M,N,to(on_verb)) :- is_pn(N,O,P,Q,none,R,S,T,J,U,V), is_noun_phrase(M,A,B,C,D,E,F,G,H,I,W,U,K,L).

% step 207: conjunct(noun_phrase) [conjunction,aside,core(noun_phrase)]
step(207,item(noun_phrase_conjunct(A,B,C,D,E,F,G,H,I,J),K,L,M),N,O,to(cc)) :- is_conjunction(O,K,P,Q), is_part206(N,B,C,D,E,F,G,H,I,J,P,L,M), has(Q,word(A)).

% step 208: conjunct(noun_phrase) [conjunction,aside,core(noun_phrase)]
step(208,item(part208(A,B,C,D,E,F,G,H,I),J,K,L),M,N,to(advmod)) :- is_adverb_phrase(N,O,P,J,Q,R), is_noun_phrase(M,A,B,C,D,E,F,G,H,I,S,Q,K,L), has(R,connective).
step(208,item(part208(A,B,C,D,E,F,G,H,I),J,K,L),M,N,to(advmod)) :- is_adverb_phrase(N,O,P,J,Q,R), is_noun_phrase(M,A,B,C,D,E,F,G,H,I,S,Q,K,L), has(R,points).
step(208,item(part208(A,B,C,D,E,F,G,H,I),J,K,L),M,N,to(advmod)) :- is_adverb_phrase(N,O,P,J,Q,R), is_noun_phrase(M,A,B,C,D,E,F,G,H,I,S,Q,K,L), has(R,ly).
step(208,item(part208(A,B,C,D,E,F,G,H,I),J,K,L),M,N,to(advmod)) :- is_adverb_phrase(N,O,P,J,Q,R), is_noun_phrase(M,A,B,C,D,E,F,G,H,I,S,Q,K,L), has(R,word(T)), among(T,(later,often,sometimes)).
among(later,(later,often,sometimes)).
among(often,(later,often,sometimes)).
among(sometimes,(later,often,sometimes)).

% step 209: conjunct(noun_phrase) [conjunction,aside,core(noun_phrase)]
step(209,item(noun_phrase_conjunct(A,B,C,D,E,F,G,H,I,J),K,L,M),N,O,to(cc)) :- is_conjunction(O,K,P,Q), is_part208(N,B,C,D,E,F,G,H,I,J,P,L,M), has(Q,word(A)).

% step 210: conjunct(noun_phrase) [conjunction,negation,core(noun_phrase)]
step(210,item(part210(A,B,C,D,E,F,G,H),I,J,K),L,M,to(advmod)) :- is_negation(M,I,N,O), is_noun_phrase(L,A,B,P,C,D,E,F,G,H,Q,N,J,K).

% step 211: conjunct(noun_phrase) [conjunction,negation,core(noun_phrase)]
step(211,item(noun_phrase_conjunct(A,B,C,closed,D,E,F,G,H,I),J,K,L),M,N,to(cc)) :- is_conjunction(N,J,O,P), is_part210(M,B,C,D,E,F,G,H,I,O,K,L), has(P,word(A)).

% step 212: conjunct(noun_phrase) [slash,core(noun_phrase)]
step(212,item(noun_phrase_conjunct(or,A,B,C,D,E,F,G,H,I),J,K,L),M,N,to(slash_link)) :- is_slash(N,J,O,P), is_noun_phrase(M,A,B,C,D,E,F,G,H,I,Q,O,K,L).

% step 213: conjunct(center) [conjunction,core(center)]
step(213,item(center_conjunct(A,B,C,D,E,F,G,H,I),J,K,L),M,N,to(cc)) :- is_conjunction(N,J,O,P), is_center(M,B,C,D,E,F,G,H,I,Q,O,K,L), has(P,word(A)).

% step 214: conjunct(predicate) [conjunction,core(predicate)]
step(214,item(predicate_conjunct(A,B,C,D,E,F,G,H,I,J,K,L,M),N,O,P),Q,R,to(cc)) :- is_conjunction(R,N,S,T), is_predicate(Q,B,C,D,E,F,G,H,I,J,K,L,M,U,S,O,P), has(T,word(A)).

% step 215: conjunct(predicate) [sequencer,core(predicate)]
step(215,item(predicate_conjunct(and,A,B,C,D,E,F,G,H,I,J,K,L),M,N,O),P,Q,to(advmod)) :- is_adverb(Q,M,R,S), is_predicate(P,A,B,C,D,E,F,G,H,I,J,K,L,T,R,N,O), has(S,word(then)), boundary(M,comma).

% step 216: conjunct(predicate) [slash,core(predicate)]
step(216,item(predicate_conjunct(or,A,B,C,D,E,F,G,H,I,J,K,L),M,N,O),P,Q,to(slash_link)) :- is_slash(Q,M,R,S), is_predicate(P,A,B,C,D,E,F,G,H,I,J,K,L,T,R,N,O).

% step 217: conjunct(state) [conjunction,core(state)]
step(217,item(state_conjunct(A,B,C,D,E,F,G,H),I,J,K),L,M,to(cc)) :- is_conjunction(M,I,N,O), is_state(L,B,C,D,E,F,G,H,N,J,K), has(O,word(A)).

% step 218: conjunct(adjective_phrase) [conjunction,core(adjective_phrase)]
step(218,item(adjective_phrase_conjunct(A,B,C,D,E,F),G,H,I),J,K,to(cc)) :- is_conjunction(K,G,L,M), is_adjective_phrase(J,B,C,D,E,F,N,L,H,I), has(M,word(A)).

% step 219: conjunct(adjective_phrase) [conjunction,aside,core(adjective_phrase)]
step(219,item(part219(A,B,C,D,E),F,G,H),I,J,to(on_verb)) :- is_pn(J,K,L,M,none,N,O,P,F,Q,R), is_adjective_phrase(I,A,B,C,D,E,S,Q,G,H).

% step 220: conjunct(adjective_phrase) [conjunction,aside,core(adjective_phrase)]
step(220,item(adjective_phrase_conjunct(A,B,C,D,E,F),G,H,I),J,K,to(cc)) :- is_conjunction(K,G,L,M), is_part219(J,B,C,D,E,F,L,H,I), has(M,word(A)).

% step 221: conjunct(adjective_phrase) [conjunction,aside,core(adjective_phrase)]
step(221,item(part221(A,B,C,D,E),F,G,H),I,J,to(advmod)) :- is_adverb_phrase(J,K,L,F,M,N), is_adjective_phrase(I,A,B,C,D,E,O,M,G,H), has(N,connective).
step(221,item(part221(A,B,C,D,E),F,G,H),I,J,to(advmod)) :- is_adverb_phrase(J,K,L,F,M,N), is_adjective_phrase(I,A,B,C,D,E,O,M,G,H), has(N,points).
step(221,item(part221(A,B,C,D,E),F,G,H),I,J,to(advmod)) :- is_adverb_phrase(J,K,L,F,M,N), is_adjective_phrase(I,A,B,C,D,E,O,M,G,H), has(N,ly).
step(221,item(part221(A,B,C,D,E),F,G,H),I,J,to(advmod)) :- is_adverb_phrase(J,K,L,F,M,N), is_adjective_phrase(I,A,B,C,D,E,O,M,G,H), has(N,word(P)), among(P,(later,often,sometimes)).
among(later,(later,often,sometimes)).
among(often,(later,often,sometimes)).
among(sometimes,(later,often,sometimes)).

% step 222: conjunct(adjective_phrase) [conjunction,aside,core(adjective_phrase)]
step(222,item(adjective_phrase_conjunct(A,B,C,D,E,F),G,H,I),J,K,to(cc)) :- is_conjunction(K,G,L,M), is_part221(J,B,C,D,E,F,L,H,I), has(M,word(A)).

% step 223: conjunct(adjective_phrase) [conjunction,negation,core(adjective_phrase)]
step(223,item(part223(A,B,C,D,E),F,G,H),I,J,to(advmod)) :- is_negation(J,F,K,L), is_adjective_phrase(I,A,B,C,D,E,M,K,G,H).

% step 224: conjunct(adjective_phrase) [conjunction,negation,core(adjective_phrase)]
step(224,item(adjective_phrase_conjunct(A,B,C,D,E,F),G,H,I),J,K,to(cc)) :- is_conjunction(K,G,L,M), is_part223(J,B,C,D,E,F,L,H,I), has(M,word(A)).

% step 225: conjunct(adjective_phrase) [slash,core(adjective_phrase)]
step(225,item(adjective_phrase_conjunct(or,A,B,C,D,E),F,G,H),I,J,to(slash_link)) :- is_slash(J,F,K,L), is_adjective_phrase(I,A,B,C,D,E,M,K,G,H).

% step 226: conjunct(wh_string) [conjunction,core(wh_string)]
step(226,item(wh_string_conjunct(A,B,C,D,E,F),G,H,I),J,K,to(cc)) :- is_conjunction(K,G,L,M), is_wh_string(J,B,C,D,E,F,L,H,I), has(M,word(A)).

% step 227: conjunct(wh_phrase) [conjunction,core(wh_phrase)]
step(227,item(wh_phrase_conjunct(A,B,C,D,E),F,G,H),I,J,to(cc)) :- is_conjunction(J,F,K,L), is_wh_phrase(I,B,C,D,E,K,G,H), has(L,word(A)).

% step 228: conjunct(pn) [conjunction,core(pn)]
step(228,item(pn_conjunct(A,B,C,D,E,F,G,H),I,J,K),L,M,to(cc)) :- is_conjunction(M,I,N,O), is_pn(L,B,C,D,E,F,G,H,N,J,K), has(O,word(A)).

% step 229: conjunct(pn) [conjunction,aside,core(pn)]
step(229,item(part229(A,B,C,D,E,F,G),H,I,J),K,L,to(on_verb)) :- is_pn(L,M,N,O,none,P,Q,R,H,S,T), is_pn(K,A,B,C,D,E,F,G,S,I,J).

% step 230: conjunct(pn) [conjunction,aside,core(pn)]
step(230,item(pn_conjunct(A,B,C,D,E,F,G,H),I,J,K),L,M,to(cc)) :- is_conjunction(M,I,N,O), is_part229(L,B,C,D,E,F,G,H,N,J,K), has(O,word(A)).

% step 231: conjunct(pn) [conjunction,aside,core(pn)]
step(231,item(part231(A,B,C,D,E,F,G),H,I,J),K,L,to(advmod)) :- is_adverb_phrase(L,M,N,H,O,P), is_pn(K,A,B,C,D,E,F,G,O,I,J), has(P,connective).
step(231,item(part231(A,B,C,D,E,F,G),H,I,J),K,L,to(advmod)) :- is_adverb_phrase(L,M,N,H,O,P), is_pn(K,A,B,C,D,E,F,G,O,I,J), has(P,points).
step(231,item(part231(A,B,C,D,E,F,G),H,I,J),K,L,to(advmod)) :- is_adverb_phrase(L,M,N,H,O,P), is_pn(K,A,B,C,D,E,F,G,O,I,J), has(P,ly).
step(231,item(part231(A,B,C,D,E,F,G),H,I,J),K,L,to(advmod)) :- is_adverb_phrase(L,M,N,H,O,P), is_pn(K,A,B,C,D,E,F,G,O,I,J), has(P,word(Q)), among(Q,(later,often,sometimes)).
among(later,(later,often,sometimes)).
among(often,(later,often,sometimes)).
among(sometimes,(later,often,sometimes)).

% step 232: conjunct(pn) [conjunction,aside,core(pn)]
step(232,item(pn_conjunct(A,B,C,D,E,F,G,H),I,J,K),L,M,to(cc)) :- is_conjunction(M,I,N,O), is_part231(L,B,C,D,E,F,G,H,N,J,K), has(O,word(A)).

% step 233: conjunct(pn) [sequencer,core(pn)]
step(233,item(pn_conjunct(and,A,B,C,D,E,F,G),H,I,J),K,L,to(advmod)) :- is_adverb(L,H,M,N), is_pn(K,A,B,C,D,E,F,G,M,I,J), has(N,word(then)), boundary(H,comma).

% step 234: conjunct(infinitive) [conjunction,core(infinitive)]
step(234,item(infinitive_conjunct(A,B,C,D,E),F,G,H),I,J,to(cc)) :- is_conjunction(J,F,K,L), is_infinitive(I,B,C,D,E,K,G,H), has(L,word(A)).

% step 235: conjunct(infinitive) [conjunction,aside,core(infinitive)]
step(235,item(part235(A,B,C,D),E,F,G),H,I,to(on_verb)) :- is_pn(I,J,K,L,none,M,N,O,E,P,Q), is_infinitive(H,A,B,C,D,P,F,G).

% step 236: conjunct(infinitive) [conjunction,aside,core(infinitive)]
step(236,item(infinitive_conjunct(A,B,C,D,E),F,G,H),I,J,to(cc)) :- is_conjunction(J,F,K,L), is_part235(I,B,C,D,E,K,G,H), has(L,word(A)).

% step 237: conjunct(infinitive) [conjunction,aside,core(infinitive)]
step(237,item(part237(A,B,C,D),E,F,G),H,I,to(advmod)) :- is_adverb_phrase(I,J,K,E,L,M), is_infinitive(H,A,B,C,D,L,F,G), has(M,connective).
step(237,item(part237(A,B,C,D),E,F,G),H,I,to(advmod)) :- is_adverb_phrase(I,J,K,E,L,M), is_infinitive(H,A,B,C,D,L,F,G), has(M,points).
step(237,item(part237(A,B,C,D),E,F,G),H,I,to(advmod)) :- is_adverb_phrase(I,J,K,E,L,M), is_infinitive(H,A,B,C,D,L,F,G), has(M,ly).
step(237,item(part237(A,B,C,D),E,F,G),H,I,to(advmod)) :- is_adverb_phrase(I,J,K,E,L,M), is_infinitive(H,A,B,C,D,L,F,G), has(M,word(N)), among(N,(later,often,sometimes)).
among(later,(later,often,sometimes)).
among(often,(later,often,sometimes)).
among(sometimes,(later,often,sometimes)).

% step 238: conjunct(infinitive) [conjunction,aside,core(infinitive)]
step(238,item(infinitive_conjunct(A,B,C,D,E),F,G,H),I,J,to(cc)) :- is_conjunction(J,F,K,L), is_part237(I,B,C,D,E,K,G,H), has(L,word(A)).

% step 239: conjunct(infinitive) [conjunction,negation,core(infinitive)]
step(239,item(part239(A,B,C,D),E,F,G),H,I,to(advmod)) :- is_negation(I,E,J,K), is_infinitive(H,A,B,C,D,J,F,G).

% step 240: conjunct(infinitive) [conjunction,negation,core(infinitive)]
step(240,item(infinitive_conjunct(A,B,C,D,E),F,G,H),I,J,to(cc)) :- is_conjunction(J,F,K,L), is_part239(I,B,C,D,E,K,G,H), has(L,word(A)).

% step 241: conjunct(adverb_phrase) [conjunction,core(adverb_phrase)]
step(241,item(adverb_phrase_conjunct(A,B),C,D,E),F,G,to(cc)) :- is_conjunction(G,C,H,I), is_adverb_phrase(F,B,J,H,D,E), has(I,word(A)).

% step 242: conjunct(adverb_phrase) [conjunction,aside,core(adverb_phrase)]
step(242,item(part242(A),B,C,D),E,F,to(on_verb)) :- is_pn(F,G,H,I,none,J,K,L,B,M,N), is_adverb_phrase(E,A,O,M,C,D).

% step 243: conjunct(adverb_phrase) [conjunction,aside,core(adverb_phrase)]
step(243,item(adverb_phrase_conjunct(A,B),C,D,E),F,G,to(cc)) :- is_conjunction(G,C,H,I), is_part242(F,B,H,D,E), has(I,word(A)).

% step 244: conjunct(adverb_phrase) [conjunction,aside,core(adverb_phrase)]
step(244,item(part244(A),B,C,D),E,F,to(advmod)) :- is_adverb_phrase(F,G,H,B,I,J), is_adverb_phrase(E,A,K,I,C,D), has(J,connective).
step(244,item(part244(A),B,C,D),E,F,to(advmod)) :- is_adverb_phrase(F,G,H,B,I,J), is_adverb_phrase(E,A,K,I,C,D), has(J,points).
step(244,item(part244(A),B,C,D),E,F,to(advmod)) :- is_adverb_phrase(F,G,H,B,I,J), is_adverb_phrase(E,A,K,I,C,D), has(J,ly).
step(244,item(part244(A),B,C,D),E,F,to(advmod)) :- is_adverb_phrase(F,G,H,B,I,J), is_adverb_phrase(E,A,K,I,C,D), has(J,word(L)), among(L,(later,often,sometimes)).
among(later,(later,often,sometimes)).
among(often,(later,often,sometimes)).
among(sometimes,(later,often,sometimes)).

% step 245: conjunct(adverb_phrase) [conjunction,aside,core(adverb_phrase)]
step(245,item(adverb_phrase_conjunct(A,B),C,D,E),F,G,to(cc)) :- is_conjunction(G,C,H,I), is_part244(F,B,H,D,E), has(I,word(A)).

% step 246: conjunct(subordinate) [conjunction,core(subordinate)]
step(246,item(subordinate_conjunct(A,B),C,D,E),F,G,to(cc)) :- is_conjunction(G,C,H,I), is_subordinate(F,B,H,D,E), has(I,word(A)).

% step 247: conjunct(subordinate) [conjunction,aside,core(subordinate)]
step(247,item(part247(A),B,C,D),E,F,to(on_verb)) :- is_pn(F,G,H,I,none,J,K,L,B,M,N), is_subordinate(E,A,M,C,D).

% step 248: conjunct(subordinate) [conjunction,aside,core(subordinate)]
step(248,item(subordinate_conjunct(A,B),C,D,E),F,G,to(cc)) :- is_conjunction(G,C,H,I), is_part247(F,B,H,D,E), has(I,word(A)).

% step 249: conjunct(subordinate) [conjunction,aside,core(subordinate)]
step(249,item(part249(A),B,C,D),E,F,to(advmod)) :- is_adverb_phrase(F,G,H,B,I,J), is_subordinate(E,A,I,C,D), has(J,connective).
step(249,item(part249(A),B,C,D),E,F,to(advmod)) :- is_adverb_phrase(F,G,H,B,I,J), is_subordinate(E,A,I,C,D), has(J,points).
step(249,item(part249(A),B,C,D),E,F,to(advmod)) :- is_adverb_phrase(F,G,H,B,I,J), is_subordinate(E,A,I,C,D), has(J,ly).
step(249,item(part249(A),B,C,D),E,F,to(advmod)) :- is_adverb_phrase(F,G,H,B,I,J), is_subordinate(E,A,I,C,D), has(J,word(K)), among(K,(later,often,sometimes)).
among(later,(later,often,sometimes)).
among(often,(later,often,sometimes)).
among(sometimes,(later,often,sometimes)).

% step 250: conjunct(subordinate) [conjunction,aside,core(subordinate)]
step(250,item(subordinate_conjunct(A,B),C,D,E),F,G,to(cc)) :- is_conjunction(G,C,H,I), is_part249(F,B,H,D,E), has(I,word(A)).

% step 251: conjunct(quantity) [conjunction,core(quantity)]
step(251,item(quantity_conjunct(A,B,C),D,E,F),G,H,to(cc)) :- is_conjunction(H,D,I,J), is_quantity(G,B,C,K,I,E,F), has(J,word(A)).

% step 252: conjunct(that_string) [conjunction,core(that_string)]
step(252,item(that_string_conjunct(A,B,C,D),E,F,G),H,I,to(cc)) :- is_conjunction(I,E,J,K), is_that_string(H,B,C,D,J,F,G), has(K,word(A)).

% step 253: conjunct(that_string) [conjunction,aside,core(that_string)]
step(253,item(part253(A,B,C),D,E,F),G,H,to(on_verb)) :- is_pn(H,I,J,K,none,L,M,N,D,O,P), is_that_string(G,A,B,C,O,E,F).

% step 254: conjunct(that_string) [conjunction,aside,core(that_string)]
step(254,item(that_string_conjunct(A,B,C,D),E,F,G),H,I,to(cc)) :- is_conjunction(I,E,J,K), is_part253(H,B,C,D,J,F,G), has(K,word(A)).

% step 255: conjunct(that_string) [conjunction,aside,core(that_string)]
step(255,item(part255(A,B,C),D,E,F),G,H,to(advmod)) :- is_adverb_phrase(H,I,J,D,K,L), is_that_string(G,A,B,C,K,E,F), has(L,connective).
step(255,item(part255(A,B,C),D,E,F),G,H,to(advmod)) :- is_adverb_phrase(H,I,J,D,K,L), is_that_string(G,A,B,C,K,E,F), has(L,points).
step(255,item(part255(A,B,C),D,E,F),G,H,to(advmod)) :- is_adverb_phrase(H,I,J,D,K,L), is_that_string(G,A,B,C,K,E,F), has(L,ly).
step(255,item(part255(A,B,C),D,E,F),G,H,to(advmod)) :- is_adverb_phrase(H,I,J,D,K,L), is_that_string(G,A,B,C,K,E,F), has(L,word(M)), among(M,(later,often,sometimes)).
among(later,(later,often,sometimes)).
among(often,(later,often,sometimes)).
among(sometimes,(later,often,sometimes)).

% step 256: conjunct(that_string) [conjunction,aside,core(that_string)]
step(256,item(that_string_conjunct(A,B,C,D),E,F,G),H,I,to(cc)) :- is_conjunction(I,E,J,K), is_part255(H,B,C,D,J,F,G), has(K,word(A)).

% step 257: conjunct(than_string) [conjunction,core(than_string)]
step(257,item(than_string_conjunct(A,B,C),D,E,F),G,H,to(cc)) :- is_conjunction(H,D,I,J), is_than_string(G,B,C,I,E,F), has(J,word(A)).

% step 258: conjunct(absolute) [conjunction,core(absolute)]
step(258,item(absolute_conjunct(A),B,C,D),E,F,to(cc)) :- is_conjunction(F,B,G,H), is_absolute(E,G,C,D), has(H,word(A)).

% step 259: conjunct(possessor) [conjunction,core(possessor)]
step(259,item(possessor_conjunct(A,B,C),D,E,F),G,H,to(cc)) :- is_conjunction(H,D,I,J), is_possessor(G,B,C,I,E,F), has(J,word(A)).

% step 260: conjoined(noun_phrase) [core(first),second]
step(260,item(noun_phrase(A,B,C,conjoined,D,E,F,G,H,inner),I,J,K),L,M,to(conj)) :- is_noun_phrase(L,A,N,O,P,D,E,F,G,H,Q,I,R,K), is_noun_phrase_conjunct(M,S,T,U,V,W,D,X,Y,Z,A1,R,J,B1), A != there, T != there, table_conjoined_number(S,N,U,B), table_outermost(O,V,C).

% step 261: series(noun_phrase) [core(first),second]
step(261,item(noun_phrase_series(none,A,B,C,conjoined,D,E,F,G,H),I,J,K),L,M,to(conj)) :- is_noun_phrase(L,A,N,O,P,D,E,F,G,H,Q,I,R,K), is_noun_phrase(M,S,T,U,V,D,W,X,Y,Z,A1,R,J,B1), A != there, S != there, table_conjoined_number(none,N,T,B), table_outermost(O,U,C), boundary(R,comma).

% step 262: longer_series(noun_phrase) [core(first),second]
step(262,item(noun_phrase_series(A,B,C,D,conjoined,E,F,G,H,I),J,K,L),M,N,to(conj)) :- is_noun_phrase_series(M,A,B,O,P,Q,E,F,G,H,I,J,R,L), is_noun_phrase(N,S,T,U,V,E,W,X,Y,Z,A1,R,K,B1), B != there, S != there, table_conjoined_number(none,O,T,C), table_outermost(P,U,D), boundary(R,comma).

% step 263: series_conjoined(noun_phrase) [core(first),second]
step(263,item(noun_phrase(A,B,C,conjoined,D,E,F,G,H,inner),I,J,K),L,M,to(conj)) :- is_noun_phrase_series(L,N,A,O,P,Q,D,E,F,G,H,I,R,K), is_noun_phrase_conjunct(M,S,T,U,V,W,D,X,Y,Z,A1,R,J,B1), A != there, T != there, table_conjoined_number(S,O,U,B), table_outermost(P,V,C).

% step 264: scope_marked(noun_phrase) [scope_marker,core(first),second]
step(264,item(part264(A,B,C,D,E,F,G,H,I),J,K,L),M,N,to(preconjunction)) :- is_scope_marker(N,J,O,A), is_noun_phrase(M,B,C,D,P,E,F,G,H,I,Q,O,K,L), B != there.

% step 265: scope_marked(noun_phrase) [scope_marker,core(first),second]
step(265,item(noun_phrase(A,B,C,conjoined,D,E,F,G,H,inner),I,J,K),L,M,to(conj)) :- is_part264(L,N,A,O,P,D,E,F,G,H,I,Q,K), is_noun_phrase_conjunct(M,R,S,T,U,V,D,W,X,Y,Z,Q,J,A1), S != there, table_conjoined_number(R,O,T,B), table_outermost(P,U,C).

% step 266: scope_marked_series(noun_phrase) [scope_marker,core(first),second]
step(266,item(part266(A,B,C,D,E,F,G,H,I),J,K,L),M,N,to(preconjunction)) :- is_scope_marker(N,J,O,A), is_noun_phrase_series(M,P,B,C,D,Q,E,F,G,H,I,O,K,L), B != there.

% step 267: scope_marked_series(noun_phrase) [scope_marker,core(first),second]
step(267,item(noun_phrase(A,B,C,conjoined,D,E,F,G,H,inner),I,J,K),L,M,to(conj)) :- is_part266(L,N,A,O,P,D,E,F,G,H,I,Q,K), is_noun_phrase_conjunct(M,R,S,T,U,V,D,W,X,Y,Z,Q,J,A1), S != there, table_conjoined_number(R,O,T,B), table_outermost(P,U,C).

% step 268: open_series(noun_phrase) [core(first),second]
step(268,item(noun_phrase(A,B,C,conjoined,D,E,F,G,H,inner),I,J,K),L,M,to(conj)) :- is_noun_phrase_series(L,N,A,O,P,Q,D,E,F,G,H,I,R,K), is_noun_phrase(M,S,T,U,V,D,W,X,Y,Z,A1,R,J,B1), A != there, S != there, table_conjoined_number(none,O,T,B), table_outermost(P,U,C), boundary(R,comma).

% step 269: semicolon_series(noun_phrase) [core(first),semicolon,second]
step(269,item(part269(A,B,C,D,E,F,G,H),I,J,K),L,M,loose(punct)) :- is_noun_phrase(L,A,B,C,N,D,E,F,G,H,O,I,P,K), is_semicolon(M,P,J,Q), A != there.

% step 270: semicolon_series(noun_phrase) [core(first),semicolon,second]
step(270,item(noun_phrase_series(none,A,B,C,conjoined,D,E,F,G,H),I,J,K),L,M,to(conj)) :- is_part269(L,A,N,O,D,E,F,G,H,I,P,K), is_noun_phrase(M,Q,R,S,T,D,U,V,W,X,Y,P,J,Z), Q != there, table_conjoined_number(none,N,R,B), table_outermost(O,S,C).

% step 271: semicolon_series(noun_phrase) [core(first),semicolon,second]
step(271,item(part271(A,B,C,D,E,F,G,H,I),J,K,L),M,N,loose(punct)) :- is_noun_phrase_series(M,A,B,C,D,O,E,F,G,H,I,J,P,L), is_semicolon(N,P,K,Q), B != there.

% step 272: semicolon_series(noun_phrase) [core(first),semicolon,second]
step(272,item(noun_phrase_series(A,B,C,D,conjoined,E,F,G,H,I),J,K,L),M,N,to(conj)) :- is_part271(M,A,B,O,P,E,F,G,H,I,J,Q,L), is_noun_phrase(N,R,S,T,U,E,V,W,X,Y,Z,Q,K,A1), R != there, table_conjoined_number(none,O,S,C), table_outermost(P,T,D).

% step 273: semicolon_conjoined(noun_phrase) [core(first),semicolon,second]
step(273,item(part273(A,B,C,D,E,F,G,H),I,J,K),L,M,loose(punct)) :- is_noun_phrase(L,A,B,C,N,D,E,F,G,H,O,I,P,K), is_semicolon(M,P,J,Q), A != there.

% step 274: semicolon_conjoined(noun_phrase) [core(first),semicolon,second]
step(274,item(noun_phrase(A,B,C,conjoined,D,E,F,G,H,inner),I,J,K),L,M,to(conj)) :- is_part273(L,A,N,O,D,E,F,G,H,I,P,K), is_noun_phrase_conjunct(M,Q,R,S,T,U,D,V,W,X,Y,P,J,Z), R != there, table_conjoined_number(Q,N,S,B), table_outermost(O,T,C).

% step 275: semicolon_conjoined(noun_phrase) [core(first),semicolon,second]
step(275,item(part275(A,B,C,D,E,F,G,H),I,J,K),L,M,loose(punct)) :- is_noun_phrase_series(L,N,A,B,C,O,D,E,F,G,H,I,P,K), is_semicolon(M,P,J,Q), A != there.

% step 276: semicolon_conjoined(noun_phrase) [core(first),semicolon,second]
step(276,item(noun_phrase(A,B,C,conjoined,D,E,F,G,H,inner),I,J,K),L,M,to(conj)) :- is_part275(L,A,N,O,D,E,F,G,H,I,P,K), is_noun_phrase_conjunct(M,Q,R,S,T,U,D,V,W,X,Y,P,J,Z), R != there, table_conjoined_number(Q,N,S,B), table_outermost(O,T,C).

% step 277: conjoined(center) [core(first),second]
step(277,item(center(A,conjoined,B,C,D,E,F,G,inner),H,I,J),K,L,to(conj)) :- is_center(K,A,M,B,C,D,E,F,G,N,H,O,J), is_center_conjunct(L,P,Q,R,B,S,T,U,V,W,O,I,X), B != object, table_conjoined_moods(A,Q).
step(277,item(center(A,conjoined,B,C,D,E,F,G,inner),H,I,J),K,L,to(conj)) :- is_center(K,A,M,B,C,D,E,F,G,N,H,O,J), is_center_conjunct(L,P,Q,R,B,S,T,U,V,W,O,I,X), boundary(I,pause), table_conjoined_moods(A,Q).
step(277,item(center(A,conjoined,B,C,D,E,F,G,inner),H,I,J),K,L,to(conj)) :- is_center(K,A,M,B,C,D,E,F,G,N,H,O,J), is_center_conjunct(L,P,Q,R,B,S,T,U,V,W,O,I,X), offered(Y,marks_case), O < Y, Y <= I, table_conjoined_moods(A,Q).

% step 278: conjoined(center) [core(first),second]
step(278,item(center(A,conjoined,object,B,C,D,E,F,inner),G,H,I),J,K,loose(conj)) :- is_center(J,A,L,object,B,C,D,E,F,M,G,N,I), is_center_conjunct(K,O,P,Q,object,R,S,T,U,V,N,H,W), not boundary(H,pause), #false : offered(X,marks_case), N < X, X <= H; table_conjoined_moods(A,P).

% step 279: series(center) [core(first),second]
step(279,item(center_series(none,A,conjoined,B,C,D,E,F,G),H,I,J),K,L,to(conj)) :- is_center(K,A,M,B,C,D,E,F,G,N,H,O,J), is_center(L,P,Q,B,R,S,T,U,V,W,O,I,X), table_conjoined_moods(A,P), boundary(O,comma).

% step 280: longer_series(center) [core(first),second]
step(280,item(center_series(A,B,conjoined,C,D,E,F,G,H),I,J,K),L,M,to(conj)) :- is_center_series(L,A,B,N,C,D,E,F,G,H,I,O,K), is_center(M,P,Q,C,R,S,T,U,V,W,O,J,X), table_conjoined_moods(B,P), boundary(O,comma).

% step 281: series_conjoined(center) [core(first),second]
step(281,item(center(A,conjoined,B,C,D,E,F,G,inner),H,I,J),K,L,to(conj)) :- is_center_series(K,M,A,N,B,C,D,E,F,G,H,O,J), is_center_conjunct(L,P,Q,R,B,S,T,U,V,W,O,I,X), table_conjoined_moods(A,Q).

% step 282: scope_marked(center) [scope_marker,core(first),second]
step(282,item(part282(A,B,C,D,E,F,G,H),I,J,K),L,M,to(preconjunction)) :- is_scope_marker(M,I,N,A), is_center(L,B,O,C,D,E,F,G,H,P,N,J,K).

% step 283: scope_marked(center) [scope_marker,core(first),second]
step(283,item(center(A,conjoined,B,C,D,E,F,G,inner),H,I,J),K,L,to(conj)) :- is_part282(K,M,A,B,C,D,E,F,G,H,N,J), is_center_conjunct(L,O,P,Q,B,R,S,T,U,V,N,I,W), table_conjoined_moods(A,P).

% step 284: scope_marked_series(center) [scope_marker,core(first),second]
step(284,item(part284(A,B,C,D,E,F,G,H),I,J,K),L,M,to(preconjunction)) :- is_scope_marker(M,I,N,A), is_center_series(L,O,B,P,C,D,E,F,G,H,N,J,K).

% step 285: scope_marked_series(center) [scope_marker,core(first),second]
step(285,item(center(A,conjoined,B,C,D,E,F,G,inner),H,I,J),K,L,to(conj)) :- is_part284(K,M,A,B,C,D,E,F,G,H,N,J), is_center_conjunct(L,O,P,Q,B,R,S,T,U,V,N,I,W), table_conjoined_moods(A,P).

% step 286: conjoined(predicate) [core(first),second]
step(286,item(predicate(A,B,C,verb,conjoined,D,E,F,G,H,I,J,inner),K,L,M),N,O,to(conj)) :- is_predicate(N,A,P,C,Q,R,D,E,F,G,H,I,J,S,K,T,M), is_predicate_conjunct(O,U,A,V,W,X,Y,Z,E,A1,B1,C1,D1,E1,T,L,F1), E != object, table_shared_number(P,V,B).
step(286,item(predicate(A,B,C,verb,conjoined,D,E,F,G,H,I,J,inner),K,L,M),N,O,to(conj)) :- is_predicate(N,A,P,C,Q,R,D,E,F,G,H,I,J,S,K,T,M), is_predicate_conjunct(O,U,A,V,W,X,Y,Z,E,A1,B1,C1,D1,E1,T,L,F1), boundary(L,pause), table_shared_number(P,V,B).
step(286,item(predicate(A,B,C,verb,conjoined,D,E,F,G,H,I,J,inner),K,L,M),N,O,to(conj)) :- is_predicate(N,A,P,C,Q,R,D,E,F,G,H,I,J,S,K,T,M), is_predicate_conjunct(O,U,A,V,W,X,Y,Z,E,A1,B1,C1,D1,E1,T,L,F1), offered(G1,marks_case), T < G1, G1 <= L, table_shared_number(P,V,B).

% step 287: conjoined(predicate) [core(first),second]
step(287,item(predicate(A,B,C,verb,conjoined,D,object,E,F,G,H,I,inner),J,K,L),M,N,loose(conj)) :- is_predicate(M,A,O,C,P,Q,D,object,E,F,G,H,I,R,J,S,L), is_predicate_conjunct(N,T,A,U,V,W,X,Y,object,Z,A1,B1,C1,D1,S,K,E1), not boundary(K,pause), #false : offered(F1,marks_case), S < F1, F1 <= K; table_shared_number(O,U,B).

% step 288: series(predicate) [core(first),second]
step(288,item(predicate_series(none,A,B,C,verb,conjoined,D,E,F,G,H,I,J),K,L,M),N,O,to(conj)) :- is_predicate(N,A,P,C,Q,R,D,E,F,G,H,I,J,S,K,T,M), is_predicate(O,A,U,V,W,X,Y,E,Z,A1,B1,C1,D1,E1,T,L,F1), table_shared_number(P,U,B), boundary(T,comma).

% step 289: longer_series(predicate) [core(first),second]
step(289,item(predicate_series(A,B,C,D,verb,conjoined,E,F,G,H,I,J,K),L,M,N),O,P,to(conj)) :- is_predicate_series(O,A,B,Q,D,R,S,E,F,G,H,I,J,K,L,T,N), is_predicate(P,B,U,V,W,X,Y,F,Z,A1,B1,C1,D1,E1,T,M,F1), table_shared_number(Q,U,C), boundary(T,comma).

% step 290: series_conjoined(predicate) [core(first),second]
step(290,item(predicate(A,B,C,verb,conjoined,D,E,F,G,H,I,J,inner),K,L,M),N,O,to(conj)) :- is_predicate_series(N,P,A,Q,C,R,S,D,E,F,G,H,I,J,K,T,M), is_predicate_conjunct(O,U,A,V,W,X,Y,Z,E,A1,B1,C1,D1,E1,T,L,F1), table_shared_number(Q,V,B).

% step 291: scope_marked(predicate) [scope_marker,core(first),second]
step(291,item(part291(A,B,C,D,E,F,G,H,I,J,K),L,M,N),O,P,to(preconjunction)) :- is_scope_marker(P,L,Q,A), is_predicate(O,B,C,D,R,S,E,F,G,H,I,J,K,T,Q,M,N).

% step 292: scope_marked(predicate) [scope_marker,core(first),second]
step(292,item(predicate(A,B,C,verb,conjoined,D,E,F,G,H,I,J,inner),K,L,M),N,O,to(conj)) :- is_part291(N,P,A,Q,C,D,E,F,G,H,I,J,K,R,M), is_predicate_conjunct(O,S,A,T,U,V,W,X,E,Y,Z,A1,B1,C1,R,L,D1), table_shared_number(Q,T,B).

% step 293: scope_marked_series(predicate) [scope_marker,core(first),second]
step(293,item(part293(A,B,C,D,E,F,G,H,I,J,K),L,M,N),O,P,to(preconjunction)) :- is_scope_marker(P,L,Q,A), is_predicate_series(O,R,B,C,D,S,T,E,F,G,H,I,J,K,Q,M,N).

% step 294: scope_marked_series(predicate) [scope_marker,core(first),second]
step(294,item(predicate(A,B,C,verb,conjoined,D,E,F,G,H,I,J,inner),K,L,M),N,O,to(conj)) :- is_part293(N,P,A,Q,C,D,E,F,G,H,I,J,K,R,M), is_predicate_conjunct(O,S,A,T,U,V,W,X,E,Y,Z,A1,B1,C1,R,L,D1), table_shared_number(Q,T,B).

% step 295: semicolon_series(predicate) [core(first),semicolon,second]
step(295,item(part295(A,B,C,D,E,F,G,H,I,J),K,L,M),N,O,loose(punct)) :- is_predicate(N,A,B,C,P,Q,D,E,F,G,H,I,J,R,K,S,M), is_semicolon(O,S,L,T).

% step 296: semicolon_series(predicate) [core(first),semicolon,second]
step(296,item(predicate_series(none,A,B,C,verb,conjoined,D,E,F,G,H,I,J),K,L,M),N,O,to(conj)) :- is_part295(N,A,P,C,D,E,F,G,H,I,J,K,Q,M), is_predicate(O,A,R,S,T,U,V,E,W,X,Y,Z,A1,B1,Q,L,C1), table_shared_number(P,R,B).

% step 297: semicolon_series(predicate) [core(first),semicolon,second]
step(297,item(part297(A,B,C,D,E,F,G,H,I,J,K),L,M,N),O,P,loose(punct)) :- is_predicate_series(O,A,B,C,D,Q,R,E,F,G,H,I,J,K,L,S,N), is_semicolon(P,S,M,T).

% step 298: semicolon_series(predicate) [core(first),semicolon,second]
step(298,item(predicate_series(A,B,C,D,verb,conjoined,E,F,G,H,I,J,K),L,M,N),O,P,to(conj)) :- is_part297(O,A,B,Q,D,E,F,G,H,I,J,K,L,R,N), is_predicate(P,B,S,T,U,V,W,F,X,Y,Z,A1,B1,C1,R,M,D1), table_shared_number(Q,S,C).

% step 299: semicolon_conjoined(predicate) [core(first),semicolon,second]
step(299,item(part299(A,B,C,D,E,F,G,H,I,J),K,L,M),N,O,loose(punct)) :- is_predicate(N,A,B,C,P,Q,D,E,F,G,H,I,J,R,K,S,M), is_semicolon(O,S,L,T).

% step 300: semicolon_conjoined(predicate) [core(first),semicolon,second]
step(300,item(predicate(A,B,C,verb,conjoined,D,E,F,G,H,I,J,inner),K,L,M),N,O,to(conj)) :- is_part299(N,A,P,C,D,E,F,G,H,I,J,K,Q,M), is_predicate_conjunct(O,R,A,S,T,U,V,W,E,X,Y,Z,A1,B1,Q,L,C1), table_shared_number(P,S,B).

% step 301: semicolon_conjoined(predicate) [core(first),semicolon,second]
step(301,item(part301(A,B,C,D,E,F,G,H,I,J),K,L,M),N,O,loose(punct)) :- is_predicate_series(N,P,A,B,C,Q,R,D,E,F,G,H,I,J,K,S,M), is_semicolon(O,S,L,T).

% step 302: semicolon_conjoined(predicate) [core(first),semicolon,second]
step(302,item(predicate(A,B,C,verb,conjoined,D,E,F,G,H,I,J,inner),K,L,M),N,O,to(conj)) :- is_part301(N,A,P,C,D,E,F,G,H,I,J,K,Q,M), is_predicate_conjunct(O,R,A,S,T,U,V,W,E,X,Y,Z,A1,B1,Q,L,C1), table_shared_number(P,S,B).

% step 303: conjoined(state) [core(first),second]
step(303,item(state(mixed,A,B,C,D,E,F),G,H,I),J,K,to(conj)) :- is_state(J,L,A,B,C,D,E,F,G,M,I), is_state_conjunct(K,N,O,P,B,Q,R,S,T,M,H,U), table_unlike(L,O).

% step 304: series(state) [core(first),second]
step(304,item(state_series(none,mixed,A,B,C,D,E,F),G,H,I),J,K,to(conj)) :- is_state(J,L,A,B,C,D,E,F,G,M,I), is_state(K,N,O,B,P,Q,R,S,M,H,T), table_unlike(L,N), boundary(M,comma).

% step 305: longer_series(state) [core(first),second]
step(305,item(state_series(A,mixed,B,C,D,E,F,G),H,I,J),K,L,to(conj)) :- is_state_series(K,A,M,B,C,D,E,F,G,H,N,J), is_state(L,O,P,C,Q,R,S,T,N,I,U), table_unlike(M,O), boundary(N,comma).

% step 306: series_conjoined(state) [core(first),second]
step(306,item(state(mixed,A,B,C,D,E,F),G,H,I),J,K,to(conj)) :- is_state_series(J,L,M,A,B,C,D,E,F,G,N,I), is_state_conjunct(K,O,P,Q,B,R,S,T,U,N,H,V), table_unlike(M,P).

% step 307: scope_marked(state) [scope_marker,core(first),second]
step(307,item(part307(A,B,C,D,E,F,G,H),I,J,K),L,M,to(preconjunction)) :- is_scope_marker(M,I,N,A), is_state(L,B,C,D,E,F,G,H,N,J,K).

% step 308: scope_marked(state) [scope_marker,core(first),second]
step(308,item(state(mixed,A,B,C,D,E,F),G,H,I),J,K,to(conj)) :- is_part307(J,L,M,A,B,C,D,E,F,G,N,I), is_state_conjunct(K,O,P,Q,B,R,S,T,U,N,H,V), table_unlike(M,P).

% step 309: scope_marked_series(state) [scope_marker,core(first),second]
step(309,item(part309(A,B,C,D,E,F,G,H),I,J,K),L,M,to(preconjunction)) :- is_scope_marker(M,I,N,A), is_state_series(L,O,B,C,D,E,F,G,H,N,J,K).

% step 310: scope_marked_series(state) [scope_marker,core(first),second]
step(310,item(state(mixed,A,B,C,D,E,F),G,H,I),J,K,to(conj)) :- is_part309(J,L,M,A,B,C,D,E,F,G,N,I), is_state_conjunct(K,O,P,Q,B,R,S,T,U,N,H,V), table_unlike(M,P).

% step 311: conjoined(adjective_phrase) [core(first),second]
step(311,item(adjective_phrase(A,B,C,D,E,inner),F,G,H),I,J,to(conj)) :- is_adjective_phrase(I,A,B,K,D,E,L,F,M,H), is_adjective_phrase_conjunct(J,N,O,P,Q,D,R,M,G,S), table_conjoined_shape(K,Q,C).

% step 312: series(adjective_phrase) [core(first),second]
step(312,item(adjective_phrase_series(none,A,B,C,D,E),F,G,H),I,J,to(conj)) :- is_adjective_phrase(I,A,B,K,D,E,L,F,M,H), is_adjective_phrase(J,N,O,P,D,Q,R,M,G,S), table_conjoined_shape(K,P,C), boundary(M,comma).

% step 313: longer_series(adjective_phrase) [core(first),second]
step(313,item(adjective_phrase_series(A,B,C,D,E,F),G,H,I),J,K,to(conj)) :- is_adjective_phrase_series(J,A,B,C,L,E,F,G,M,I), is_adjective_phrase(K,N,O,P,E,Q,R,M,H,S), table_conjoined_shape(L,P,D), boundary(M,comma).

% step 314: series_conjoined(adjective_phrase) [core(first),second]
step(314,item(adjective_phrase(A,B,C,D,E,inner),F,G,H),I,J,to(conj)) :- is_adjective_phrase_series(I,K,A,B,L,D,E,F,M,H), is_adjective_phrase_conjunct(J,N,O,P,Q,D,R,M,G,S), table_conjoined_shape(L,Q,C).

% step 315: scope_marked(adjective_phrase) [scope_marker,core(first),second]
step(315,item(part315(A,B,C,D,E,F),G,H,I),J,K,to(preconjunction)) :- is_scope_marker(K,G,L,A), is_adjective_phrase(J,B,C,D,E,F,M,L,H,I).

% step 316: scope_marked(adjective_phrase) [scope_marker,core(first),second]
step(316,item(adjective_phrase(A,B,C,D,E,inner),F,G,H),I,J,to(conj)) :- is_part315(I,K,A,B,L,D,E,F,M,H), is_adjective_phrase_conjunct(J,N,O,P,Q,D,R,M,G,S), table_conjoined_shape(L,Q,C).

% step 317: scope_marked_series(adjective_phrase) [scope_marker,core(first),second]
step(317,item(part317(A,B,C,D,E,F),G,H,I),J,K,to(preconjunction)) :- is_scope_marker(K,G,L,A), is_adjective_phrase_series(J,M,B,C,D,E,F,L,H,I).

% step 318: scope_marked_series(adjective_phrase) [scope_marker,core(first),second]
step(318,item(adjective_phrase(A,B,C,D,E,inner),F,G,H),I,J,to(conj)) :- is_part317(I,K,A,B,L,D,E,F,M,H), is_adjective_phrase_conjunct(J,N,O,P,Q,D,R,M,G,S), table_conjoined_shape(L,Q,C).

% step 319: open_series(adjective_phrase) [core(first),second]
step(319,item(adjective_phrase(A,B,C,D,E,inner),F,G,H),I,J,to(conj)) :- is_adjective_phrase_series(I,K,A,B,L,D,E,F,M,H), is_adjective_phrase(J,N,O,P,D,Q,R,M,G,S), table_conjoined_shape(L,P,C), boundary(M,comma).

% step 320: conjoined(wh_string) [core(first),second]
step(320,item(wh_string(A,B,C,D,E),F,G,H),I,J,to(conj)) :- is_wh_string(I,A,B,C,D,E,F,K,H), is_wh_string_conjunct(J,L,A,M,N,O,P,K,G,Q).

% step 321: series(wh_string) [core(first),second]
step(321,item(wh_string_series(none,A,B,C,D,E),F,G,H),I,J,to(conj)) :- is_wh_string(I,A,B,C,D,E,F,K,H), is_wh_string(J,A,L,M,N,O,K,G,P), boundary(K,comma).

% step 322: longer_series(wh_string) [core(first),second]
step(322,item(wh_string_series(A,B,C,D,E,F),G,H,I),J,K,to(conj)) :- is_wh_string_series(J,A,B,C,D,E,F,G,L,I), is_wh_string(K,B,M,N,O,P,L,H,Q), boundary(L,comma).

% step 323: series_conjoined(wh_string) [core(first),second]
step(323,item(wh_string(A,B,C,D,E),F,G,H),I,J,to(conj)) :- is_wh_string_series(I,K,A,B,C,D,E,F,L,H), is_wh_string_conjunct(J,M,A,N,O,P,Q,L,G,R).

% step 324: scope_marked(wh_string) [scope_marker,core(first),second]
step(324,item(part324(A,B,C,D,E,F),G,H,I),J,K,to(preconjunction)) :- is_scope_marker(K,G,L,A), is_wh_string(J,B,C,D,E,F,L,H,I).

% step 325: scope_marked(wh_string) [scope_marker,core(first),second]
step(325,item(wh_string(A,B,C,D,E),F,G,H),I,J,to(conj)) :- is_part324(I,K,A,B,C,D,E,F,L,H), is_wh_string_conjunct(J,M,A,N,O,P,Q,L,G,R).

% step 326: scope_marked_series(wh_string) [scope_marker,core(first),second]
step(326,item(part326(A,B,C,D,E,F),G,H,I),J,K,to(preconjunction)) :- is_scope_marker(K,G,L,A), is_wh_string_series(J,M,B,C,D,E,F,L,H,I).

% step 327: scope_marked_series(wh_string) [scope_marker,core(first),second]
step(327,item(wh_string(A,B,C,D,E),F,G,H),I,J,to(conj)) :- is_part326(I,K,A,B,C,D,E,F,L,H), is_wh_string_conjunct(J,M,A,N,O,P,Q,L,G,R).

% step 328: conjoined(wh_phrase) [core(first),second]
step(328,item(wh_phrase(A,B,C,D),E,F,G),H,I,to(conj)) :- is_wh_phrase(H,A,B,C,D,E,J,G), is_wh_phrase_conjunct(I,K,L,M,N,O,J,F,P), table_alike_wh(A,L).

% step 329: series(wh_phrase) [core(first),second]
step(329,item(wh_phrase_series(none,A,B,C,D),E,F,G),H,I,to(conj)) :- is_wh_phrase(H,A,B,C,D,E,J,G), is_wh_phrase(I,K,L,M,N,J,F,O), table_alike_wh(A,K), boundary(J,comma).

% step 330: longer_series(wh_phrase) [core(first),second]
step(330,item(wh_phrase_series(A,B,C,D,E),F,G,H),I,J,to(conj)) :- is_wh_phrase_series(I,A,B,C,D,E,F,K,H), is_wh_phrase(J,L,M,N,O,K,G,P), table_alike_wh(B,L), boundary(K,comma).

% step 331: series_conjoined(wh_phrase) [core(first),second]
step(331,item(wh_phrase(A,B,C,D),E,F,G),H,I,to(conj)) :- is_wh_phrase_series(H,J,A,B,C,D,E,K,G), is_wh_phrase_conjunct(I,L,M,N,O,P,K,F,Q), table_alike_wh(A,M).

% step 332: scope_marked(wh_phrase) [scope_marker,core(first),second]
step(332,item(part332(A,B,C,D,E),F,G,H),I,J,to(preconjunction)) :- is_scope_marker(J,F,K,A), is_wh_phrase(I,B,C,D,E,K,G,H).

% step 333: scope_marked(wh_phrase) [scope_marker,core(first),second]
step(333,item(wh_phrase(A,B,C,D),E,F,G),H,I,to(conj)) :- is_part332(H,J,A,B,C,D,E,K,G), is_wh_phrase_conjunct(I,L,M,N,O,P,K,F,Q), table_alike_wh(A,M).

% step 334: scope_marked_series(wh_phrase) [scope_marker,core(first),second]
step(334,item(part334(A,B,C,D,E),F,G,H),I,J,to(preconjunction)) :- is_scope_marker(J,F,K,A), is_wh_phrase_series(I,L,B,C,D,E,K,G,H).

% step 335: scope_marked_series(wh_phrase) [scope_marker,core(first),second]
step(335,item(wh_phrase(A,B,C,D),E,F,G),H,I,to(conj)) :- is_part334(H,J,A,B,C,D,E,K,G), is_wh_phrase_conjunct(I,L,M,N,O,P,K,F,Q), table_alike_wh(A,M).

% step 336: conjoined(pn) [core(first),second]
step(336,item(pn(A,B,conjoined,C,D,E,F),G,H,I),J,K,to(conj)) :- is_pn(J,A,B,L,C,D,E,F,G,M,I), is_pn_conjunct(K,N,O,P,Q,C,R,S,T,M,H,U).

% step 337: series(pn) [core(first),second]
step(337,item(pn_series(none,A,B,conjoined,C,D,E,F),G,H,I),J,K,to(conj)) :- is_pn(J,A,B,L,C,D,E,F,G,M,I), is_pn(K,N,O,P,C,Q,R,S,M,H,T), boundary(M,comma).

% step 338: longer_series(pn) [core(first),second]
step(338,item(pn_series(A,B,C,conjoined,D,E,F,G),H,I,J),K,L,to(conj)) :- is_pn_series(K,A,B,C,M,D,E,F,G,H,N,J), is_pn(L,O,P,Q,D,R,S,T,N,I,U), boundary(N,comma).

% step 339: series_conjoined(pn) [core(first),second]
step(339,item(pn(A,B,conjoined,C,D,E,F),G,H,I),J,K,to(conj)) :- is_pn_series(J,L,A,B,M,C,D,E,F,G,N,I), is_pn_conjunct(K,O,P,Q,R,C,S,T,U,N,H,V).

% step 340: scope_marked(pn) [scope_marker,core(first),second]
step(340,item(part340(A,B,C,D,E,F,G),H,I,J),K,L,to(preconjunction)) :- is_scope_marker(L,H,M,A), is_pn(K,B,C,N,D,E,F,G,M,I,J).

% step 341: scope_marked(pn) [scope_marker,core(first),second]
step(341,item(pn(A,B,conjoined,C,D,E,F),G,H,I),J,K,to(conj)) :- is_part340(J,L,A,B,C,D,E,F,G,M,I), is_pn_conjunct(K,N,O,P,Q,C,R,S,T,M,H,U).

% step 342: scope_marked_series(pn) [scope_marker,core(first),second]
step(342,item(part342(A,B,C,D,E,F,G),H,I,J),K,L,to(preconjunction)) :- is_scope_marker(L,H,M,A), is_pn_series(K,N,B,C,O,D,E,F,G,M,I,J).

% step 343: scope_marked_series(pn) [scope_marker,core(first),second]
step(343,item(pn(A,B,conjoined,C,D,E,F),G,H,I),J,K,to(conj)) :- is_part342(J,L,A,B,C,D,E,F,G,M,I), is_pn_conjunct(K,N,O,P,Q,C,R,S,T,M,H,U).

% step 344: semicolon_series(pn) [core(first),semicolon,second]
step(344,item(part344(A,B,C,D,E,F),G,H,I),J,K,loose(punct)) :- is_pn(J,A,B,L,C,D,E,F,G,M,I), is_semicolon(K,M,H,N).

% step 345: semicolon_series(pn) [core(first),semicolon,second]
step(345,item(pn_series(none,A,B,conjoined,C,D,E,F),G,H,I),J,K,to(conj)) :- is_part344(J,A,B,C,D,E,F,G,L,I), is_pn(K,M,N,O,C,P,Q,R,L,H,S).

% step 346: semicolon_series(pn) [core(first),semicolon,second]
step(346,item(part346(A,B,C,D,E,F,G),H,I,J),K,L,loose(punct)) :- is_pn_series(K,A,B,C,M,D,E,F,G,H,N,J), is_semicolon(L,N,I,O).

% step 347: semicolon_series(pn) [core(first),semicolon,second]
step(347,item(pn_series(A,B,C,conjoined,D,E,F,G),H,I,J),K,L,to(conj)) :- is_part346(K,A,B,C,D,E,F,G,H,M,J), is_pn(L,N,O,P,D,Q,R,S,M,I,T).

% step 348: semicolon_conjoined(pn) [core(first),semicolon,second]
step(348,item(part348(A,B,C,D,E,F),G,H,I),J,K,loose(punct)) :- is_pn(J,A,B,L,C,D,E,F,G,M,I), is_semicolon(K,M,H,N).

% step 349: semicolon_conjoined(pn) [core(first),semicolon,second]
step(349,item(pn(A,B,conjoined,C,D,E,F),G,H,I),J,K,to(conj)) :- is_part348(J,A,B,C,D,E,F,G,L,I), is_pn_conjunct(K,M,N,O,P,C,Q,R,S,L,H,T).

% step 350: semicolon_conjoined(pn) [core(first),semicolon,second]
step(350,item(part350(A,B,C,D,E,F),G,H,I),J,K,loose(punct)) :- is_pn_series(J,L,A,B,M,C,D,E,F,G,N,I), is_semicolon(K,N,H,O).

% step 351: semicolon_conjoined(pn) [core(first),semicolon,second]
step(351,item(pn(A,B,conjoined,C,D,E,F),G,H,I),J,K,to(conj)) :- is_part350(J,A,B,C,D,E,F,G,L,I), is_pn_conjunct(K,M,N,O,P,C,Q,R,S,L,H,T).

% step 352: conjoined(infinitive) [core(first),second]
step(352,item(infinitive(A,conjoined,B,C),D,E,F),G,H,to(conj)) :- is_infinitive(G,A,I,B,C,D,J,F), is_infinitive_conjunct(H,K,L,M,N,C,J,E,O).

% step 353: series(infinitive) [core(first),second]
step(353,item(infinitive_series(none,A,conjoined,B,C),D,E,F),G,H,to(conj)) :- is_infinitive(G,A,I,B,C,D,J,F), is_infinitive(H,K,L,M,C,J,E,N), boundary(J,comma).

% step 354: longer_series(infinitive) [core(first),second]
step(354,item(infinitive_series(A,B,conjoined,C,D),E,F,G),H,I,to(conj)) :- is_infinitive_series(H,A,B,J,C,D,E,K,G), is_infinitive(I,L,M,N,D,K,F,O), boundary(K,comma).

% step 355: series_conjoined(infinitive) [core(first),second]
step(355,item(infinitive(A,conjoined,B,C),D,E,F),G,H,to(conj)) :- is_infinitive_series(G,I,A,J,B,C,D,K,F), is_infinitive_conjunct(H,L,M,N,O,C,K,E,P).

% step 356: scope_marked(infinitive) [scope_marker,core(first),second]
step(356,item(part356(A,B,C,D),E,F,G),H,I,to(preconjunction)) :- is_scope_marker(I,E,J,A), is_infinitive(H,B,K,C,D,J,F,G).

% step 357: scope_marked(infinitive) [scope_marker,core(first),second]
step(357,item(infinitive(A,conjoined,B,C),D,E,F),G,H,to(conj)) :- is_part356(G,I,A,B,C,D,J,F), is_infinitive_conjunct(H,K,L,M,N,C,J,E,O).

% step 358: scope_marked_series(infinitive) [scope_marker,core(first),second]
step(358,item(part358(A,B,C,D),E,F,G),H,I,to(preconjunction)) :- is_scope_marker(I,E,J,A), is_infinitive_series(H,K,B,L,C,D,J,F,G).

% step 359: scope_marked_series(infinitive) [scope_marker,core(first),second]
step(359,item(infinitive(A,conjoined,B,C),D,E,F),G,H,to(conj)) :- is_part358(G,I,A,B,C,D,J,F), is_infinitive_conjunct(H,K,L,M,N,C,J,E,O).

% step 360: semicolon_series(infinitive) [core(first),semicolon,second]
step(360,item(part360(A,B,C),D,E,F),G,H,loose(punct)) :- is_infinitive(G,A,I,B,C,D,J,F), is_semicolon(H,J,E,K).

% step 361: semicolon_series(infinitive) [core(first),semicolon,second]
step(361,item(infinitive_series(none,A,conjoined,B,C),D,E,F),G,H,to(conj)) :- is_part360(G,A,B,C,D,I,F), is_infinitive(H,J,K,L,C,I,E,M).

% step 362: semicolon_series(infinitive) [core(first),semicolon,second]
step(362,item(part362(A,B,C,D),E,F,G),H,I,loose(punct)) :- is_infinitive_series(H,A,B,J,C,D,E,K,G), is_semicolon(I,K,F,L).

% step 363: semicolon_series(infinitive) [core(first),semicolon,second]
step(363,item(infinitive_series(A,B,conjoined,C,D),E,F,G),H,I,to(conj)) :- is_part362(H,A,B,C,D,E,J,G), is_infinitive(I,K,L,M,D,J,F,N).

% step 364: semicolon_conjoined(infinitive) [core(first),semicolon,second]
step(364,item(part364(A,B,C),D,E,F),G,H,loose(punct)) :- is_infinitive(G,A,I,B,C,D,J,F), is_semicolon(H,J,E,K).

% step 365: semicolon_conjoined(infinitive) [core(first),semicolon,second]
step(365,item(infinitive(A,conjoined,B,C),D,E,F),G,H,to(conj)) :- is_part364(G,A,B,C,D,I,F), is_infinitive_conjunct(H,J,K,L,M,C,I,E,N).

% step 366: semicolon_conjoined(infinitive) [core(first),semicolon,second]
step(366,item(part366(A,B,C),D,E,F),G,H,loose(punct)) :- is_infinitive_series(G,I,A,J,B,C,D,K,F), is_semicolon(H,K,E,L).

% step 367: semicolon_conjoined(infinitive) [core(first),semicolon,second]
step(367,item(infinitive(A,conjoined,B,C),D,E,F),G,H,to(conj)) :- is_part366(G,A,B,C,D,I,F), is_infinitive_conjunct(H,J,K,L,M,C,I,E,N).

% step 368: conjoined(adverb_phrase) [core(first),second]
step(368,item(adverb_phrase(conjoined,inner),A,B,C),D,E,to(conj)) :- is_adverb_phrase(D,F,G,A,H,C), is_adverb_phrase_conjunct(E,I,J,H,B,K).

% step 369: series(adverb_phrase) [core(first),second]
step(369,item(adverb_phrase_series(none,conjoined),A,B,C),D,E,to(conj)) :- is_adverb_phrase(D,F,G,A,H,C), is_adverb_phrase(E,I,J,H,B,K), boundary(H,comma).

% step 370: longer_series(adverb_phrase) [core(first),second]
step(370,item(adverb_phrase_series(A,conjoined),B,C,D),E,F,to(conj)) :- is_adverb_phrase_series(E,A,G,B,H,D), is_adverb_phrase(F,I,J,H,C,K), boundary(H,comma).

% step 371: series_conjoined(adverb_phrase) [core(first),second]
step(371,item(adverb_phrase(conjoined,inner),A,B,C),D,E,to(conj)) :- is_adverb_phrase_series(D,F,G,A,H,C), is_adverb_phrase_conjunct(E,I,J,H,B,K).

% step 372: scope_marked(adverb_phrase) [scope_marker,core(first),second]
step(372,item(part372(A),B,C,D),E,F,to(preconjunction)) :- is_scope_marker(F,B,G,A), is_adverb_phrase(E,H,I,G,C,D).

% step 373: scope_marked(adverb_phrase) [scope_marker,core(first),second]
step(373,item(adverb_phrase(conjoined,inner),A,B,C),D,E,to(conj)) :- is_part372(D,F,A,G,C), is_adverb_phrase_conjunct(E,H,I,G,B,J).

% step 374: scope_marked_series(adverb_phrase) [scope_marker,core(first),second]
step(374,item(part374(A),B,C,D),E,F,to(preconjunction)) :- is_scope_marker(F,B,G,A), is_adverb_phrase_series(E,H,I,G,C,D).

% step 375: scope_marked_series(adverb_phrase) [scope_marker,core(first),second]
step(375,item(adverb_phrase(conjoined,inner),A,B,C),D,E,to(conj)) :- is_part374(D,F,A,G,C), is_adverb_phrase_conjunct(E,H,I,G,B,J).

% step 376: conjoined(subordinate) [core(first),second]
step(376,item(subordinate(conjoined),A,B,C),D,E,to(conj)) :- is_subordinate(D,F,A,G,C), is_subordinate_conjunct(E,H,I,G,B,J).

% step 377: series(subordinate) [core(first),second]
step(377,item(subordinate_series(none,conjoined),A,B,C),D,E,to(conj)) :- is_subordinate(D,F,A,G,C), is_subordinate(E,H,G,B,I), boundary(G,comma).

% step 378: longer_series(subordinate) [core(first),second]
step(378,item(subordinate_series(A,conjoined),B,C,D),E,F,to(conj)) :- is_subordinate_series(E,A,G,B,H,D), is_subordinate(F,I,H,C,J), boundary(H,comma).

% step 379: series_conjoined(subordinate) [core(first),second]
step(379,item(subordinate(conjoined),A,B,C),D,E,to(conj)) :- is_subordinate_series(D,F,G,A,H,C), is_subordinate_conjunct(E,I,J,H,B,K).

% step 380: scope_marked(subordinate) [scope_marker,core(first),second]
step(380,item(part380(A),B,C,D),E,F,to(preconjunction)) :- is_scope_marker(F,B,G,A), is_subordinate(E,H,G,C,D).

% step 381: scope_marked(subordinate) [scope_marker,core(first),second]
step(381,item(subordinate(conjoined),A,B,C),D,E,to(conj)) :- is_part380(D,F,A,G,C), is_subordinate_conjunct(E,H,I,G,B,J).

% step 382: scope_marked_series(subordinate) [scope_marker,core(first),second]
step(382,item(part382(A),B,C,D),E,F,to(preconjunction)) :- is_scope_marker(F,B,G,A), is_subordinate_series(E,H,I,G,C,D).

% step 383: scope_marked_series(subordinate) [scope_marker,core(first),second]
step(383,item(subordinate(conjoined),A,B,C),D,E,to(conj)) :- is_part382(D,F,A,G,C), is_subordinate_conjunct(E,H,I,G,B,J).

% step 384: conjoined(quantity) [core(first),second]
step(384,item(quantity(plural,conjoined,inner),A,B,C),D,E,to(conj)) :- is_quantity(D,F,G,H,A,I,C), is_quantity_conjunct(E,J,K,L,I,B,M).

% step 385: series(quantity) [core(first),second]
step(385,item(quantity_series(none,plural,conjoined),A,B,C),D,E,to(conj)) :- is_quantity(D,F,G,H,A,I,C), is_quantity(E,J,K,L,I,B,M), boundary(I,comma).

% step 386: longer_series(quantity) [core(first),second]
step(386,item(quantity_series(A,plural,conjoined),B,C,D),E,F,to(conj)) :- is_quantity_series(E,A,G,H,B,I,D), is_quantity(F,J,K,L,I,C,M), boundary(I,comma).

% step 387: series_conjoined(quantity) [core(first),second]
step(387,item(quantity(plural,conjoined,inner),A,B,C),D,E,to(conj)) :- is_quantity_series(D,F,G,H,A,I,C), is_quantity_conjunct(E,J,K,L,I,B,M).

% step 388: scope_marked(quantity) [scope_marker,core(first),second]
step(388,item(part388(A),B,C,D),E,F,to(preconjunction)) :- is_scope_marker(F,B,G,A), is_quantity(E,H,I,J,G,C,D).

% step 389: scope_marked(quantity) [scope_marker,core(first),second]
step(389,item(quantity(plural,conjoined,inner),A,B,C),D,E,to(conj)) :- is_part388(D,F,A,G,C), is_quantity_conjunct(E,H,I,J,G,B,K).

% step 390: scope_marked_series(quantity) [scope_marker,core(first),second]
step(390,item(part390(A),B,C,D),E,F,to(preconjunction)) :- is_scope_marker(F,B,G,A), is_quantity_series(E,H,I,J,G,C,D).

% step 391: scope_marked_series(quantity) [scope_marker,core(first),second]
step(391,item(quantity(plural,conjoined,inner),A,B,C),D,E,to(conj)) :- is_part390(D,F,A,G,C), is_quantity_conjunct(E,H,I,J,G,B,K).

% step 392: open_series(quantity) [core(first),second]
step(392,item(quantity(plural,conjoined,inner),A,B,C),D,E,to(conj)) :- is_quantity_series(D,F,G,H,A,I,C), is_quantity(E,J,K,L,I,B,M), boundary(I,comma).

% step 393: conjoined(that_string) [core(first),second]
step(393,item(that_string(A,B,C),D,E,F),G,H,to(conj)) :- is_that_string(G,A,B,C,D,I,F), is_that_string_conjunct(H,J,K,B,L,I,E,M).

% step 394: series(that_string) [core(first),second]
step(394,item(that_string_series(none,A,B,C),D,E,F),G,H,to(conj)) :- is_that_string(G,A,B,C,D,I,F), is_that_string(H,J,B,K,I,E,L), boundary(I,comma).

% step 395: longer_series(that_string) [core(first),second]
step(395,item(that_string_series(A,B,C,D),E,F,G),H,I,to(conj)) :- is_that_string_series(H,A,B,C,D,E,J,G), is_that_string(I,K,C,L,J,F,M), boundary(J,comma).

% step 396: series_conjoined(that_string) [core(first),second]
step(396,item(that_string(A,B,C),D,E,F),G,H,to(conj)) :- is_that_string_series(G,I,A,B,C,D,J,F), is_that_string_conjunct(H,K,L,B,M,J,E,N).

% step 397: scope_marked(that_string) [scope_marker,core(first),second]
step(397,item(part397(A,B,C,D),E,F,G),H,I,to(preconjunction)) :- is_scope_marker(I,E,J,A), is_that_string(H,B,C,D,J,F,G).

% step 398: scope_marked(that_string) [scope_marker,core(first),second]
step(398,item(that_string(A,B,C),D,E,F),G,H,to(conj)) :- is_part397(G,I,A,B,C,D,J,F), is_that_string_conjunct(H,K,L,B,M,J,E,N).

% step 399: scope_marked_series(that_string) [scope_marker,core(first),second]
step(399,item(part399(A,B,C,D),E,F,G),H,I,to(preconjunction)) :- is_scope_marker(I,E,J,A), is_that_string_series(H,K,B,C,D,J,F,G).

% step 400: scope_marked_series(that_string) [scope_marker,core(first),second]
step(400,item(that_string(A,B,C),D,E,F),G,H,to(conj)) :- is_part399(G,I,A,B,C,D,J,F), is_that_string_conjunct(H,K,L,B,M,J,E,N).

% step 401: semicolon_series(that_string) [core(first),semicolon,second]
step(401,item(part401(A,B,C),D,E,F),G,H,loose(punct)) :- is_that_string(G,A,B,C,D,I,F), is_semicolon(H,I,E,J).

% step 402: semicolon_series(that_string) [core(first),semicolon,second]
step(402,item(that_string_series(none,A,B,C),D,E,F),G,H,to(conj)) :- is_part401(G,A,B,C,D,I,F), is_that_string(H,J,B,K,I,E,L).

% step 403: semicolon_series(that_string) [core(first),semicolon,second]
step(403,item(part403(A,B,C,D),E,F,G),H,I,loose(punct)) :- is_that_string_series(H,A,B,C,D,E,J,G), is_semicolon(I,J,F,K).

% step 404: semicolon_series(that_string) [core(first),semicolon,second]
step(404,item(that_string_series(A,B,C,D),E,F,G),H,I,to(conj)) :- is_part403(H,A,B,C,D,E,J,G), is_that_string(I,K,C,L,J,F,M).

% step 405: semicolon_conjoined(that_string) [core(first),semicolon,second]
step(405,item(part405(A,B,C),D,E,F),G,H,loose(punct)) :- is_that_string(G,A,B,C,D,I,F), is_semicolon(H,I,E,J).

% step 406: semicolon_conjoined(that_string) [core(first),semicolon,second]
step(406,item(that_string(A,B,C),D,E,F),G,H,to(conj)) :- is_part405(G,A,B,C,D,I,F), is_that_string_conjunct(H,J,K,B,L,I,E,M).

% step 407: semicolon_conjoined(that_string) [core(first),semicolon,second]
step(407,item(part407(A,B,C),D,E,F),G,H,loose(punct)) :- is_that_string_series(G,I,A,B,C,D,J,F), is_semicolon(H,J,E,K).

% step 408: semicolon_conjoined(that_string) [core(first),semicolon,second]
step(408,item(that_string(A,B,C),D,E,F),G,H,to(conj)) :- is_part407(G,A,B,C,D,I,F), is_that_string_conjunct(H,J,K,B,L,I,E,M).

% step 409: conjoined(than_string) [core(first),second]
step(409,item(than_string(A,B),C,D,E),F,G,to(conj)) :- is_than_string(F,A,B,C,H,E), is_than_string_conjunct(G,I,J,K,H,D,L).

% step 410: series(than_string) [core(first),second]
step(410,item(than_string_series(none,A,B),C,D,E),F,G,to(conj)) :- is_than_string(F,A,B,C,H,E), is_than_string(G,I,J,H,D,K), boundary(H,comma).

% step 411: longer_series(than_string) [core(first),second]
step(411,item(than_string_series(A,B,C),D,E,F),G,H,to(conj)) :- is_than_string_series(G,A,B,C,D,I,F), is_than_string(H,J,K,I,E,L), boundary(I,comma).

% step 412: series_conjoined(than_string) [core(first),second]
step(412,item(than_string(A,B),C,D,E),F,G,to(conj)) :- is_than_string_series(F,H,A,B,C,I,E), is_than_string_conjunct(G,J,K,L,I,D,M).

% step 413: scope_marked(than_string) [scope_marker,core(first),second]
step(413,item(part413(A,B,C),D,E,F),G,H,to(preconjunction)) :- is_scope_marker(H,D,I,A), is_than_string(G,B,C,I,E,F).

% step 414: scope_marked(than_string) [scope_marker,core(first),second]
step(414,item(than_string(A,B),C,D,E),F,G,to(conj)) :- is_part413(F,H,A,B,C,I,E), is_than_string_conjunct(G,J,K,L,I,D,M).

% step 415: scope_marked_series(than_string) [scope_marker,core(first),second]
step(415,item(part415(A,B,C),D,E,F),G,H,to(preconjunction)) :- is_scope_marker(H,D,I,A), is_than_string_series(G,J,B,C,I,E,F).

% step 416: scope_marked_series(than_string) [scope_marker,core(first),second]
step(416,item(than_string(A,B),C,D,E),F,G,to(conj)) :- is_part415(F,H,A,B,C,I,E), is_than_string_conjunct(G,J,K,L,I,D,M).

% step 417: conjoined(absolute) [core(first),second]
step(417,item(absolute,A,B,C),D,E,to(conj)) :- is_absolute(D,A,F,C), is_absolute_conjunct(E,G,F,B,H).

% step 418: series(absolute) [core(first),second]
step(418,item(absolute_series(none),A,B,C),D,E,to(conj)) :- is_absolute(D,A,F,C), is_absolute(E,F,B,G), boundary(F,comma).

% step 419: longer_series(absolute) [core(first),second]
step(419,item(absolute_series(A),B,C,D),E,F,to(conj)) :- is_absolute_series(E,A,B,G,D), is_absolute(F,G,C,H), boundary(G,comma).

% step 420: series_conjoined(absolute) [core(first),second]
step(420,item(absolute,A,B,C),D,E,to(conj)) :- is_absolute_series(D,F,A,G,C), is_absolute_conjunct(E,H,G,B,I).

% step 421: scope_marked(absolute) [scope_marker,core(first),second]
step(421,item(part421(A),B,C,D),E,F,to(preconjunction)) :- is_scope_marker(F,B,G,A), is_absolute(E,G,C,D).

% step 422: scope_marked(absolute) [scope_marker,core(first),second]
step(422,item(absolute,A,B,C),D,E,to(conj)) :- is_part421(D,F,A,G,C), is_absolute_conjunct(E,H,G,B,I).

% step 423: scope_marked_series(absolute) [scope_marker,core(first),second]
step(423,item(part423(A),B,C,D),E,F,to(preconjunction)) :- is_scope_marker(F,B,G,A), is_absolute_series(E,H,G,C,D).

% step 424: scope_marked_series(absolute) [scope_marker,core(first),second]
step(424,item(absolute,A,B,C),D,E,to(conj)) :- is_part423(D,F,A,G,C), is_absolute_conjunct(E,H,G,B,I).

% step 425: conjoined(possessor) [core(first),second]
step(425,item(possessor(A,B),C,D,E),F,G,to(conj)) :- is_possessor(F,A,B,C,H,E), is_possessor_conjunct(G,I,J,K,H,D,L).

% step 426: series(possessor) [core(first),second]
step(426,item(possessor_series(none,A,B),C,D,E),F,G,to(conj)) :- is_possessor(F,A,B,C,H,E), is_possessor(G,I,J,H,D,K), boundary(H,comma).

% step 427: longer_series(possessor) [core(first),second]
step(427,item(possessor_series(A,B,C),D,E,F),G,H,to(conj)) :- is_possessor_series(G,A,B,C,D,I,F), is_possessor(H,J,K,I,E,L), boundary(I,comma).

% step 428: series_conjoined(possessor) [core(first),second]
step(428,item(possessor(A,B),C,D,E),F,G,to(conj)) :- is_possessor_series(F,H,A,B,C,I,E), is_possessor_conjunct(G,J,K,L,I,D,M).

% step 429: scope_marked(possessor) [scope_marker,core(first),second]
step(429,item(part429(A,B,C),D,E,F),G,H,to(preconjunction)) :- is_scope_marker(H,D,I,A), is_possessor(G,B,C,I,E,F).

% step 430: scope_marked(possessor) [scope_marker,core(first),second]
step(430,item(possessor(A,B),C,D,E),F,G,to(conj)) :- is_part429(F,H,A,B,C,I,E), is_possessor_conjunct(G,J,K,L,I,D,M).

% step 431: scope_marked_series(possessor) [scope_marker,core(first),second]
step(431,item(part431(A,B,C),D,E,F),G,H,to(preconjunction)) :- is_scope_marker(H,D,I,A), is_possessor_series(G,J,B,C,I,E,F).

% step 432: scope_marked_series(possessor) [scope_marker,core(first),second]
step(432,item(possessor(A,B),C,D,E),F,G,to(conj)) :- is_part431(F,H,A,B,C,I,E), is_possessor_conjunct(G,J,K,L,I,D,M).

% step 433: and_so_on [core(noun_phrase),etcetera]
step(433,item(noun_phrase(A,any,B,conjoined,C,D,E,F,G,inner),H,I,J),K,L,to(conj)) :- is_noun_phrase(K,A,M,B,N,C,D,E,F,G,O,H,P,J), is_etcetera(L,P,I,Q).

% step 434: and_so_on [core(noun_phrase_series),etcetera]
step(434,item(noun_phrase(A,any,B,conjoined,C,D,E,F,G,inner),H,I,J),K,L,to(conj)) :- is_noun_phrase_series(K,M,A,N,B,O,C,D,E,F,G,H,P,J), is_etcetera(L,P,I,Q).

% step 435: conjunct(preposition) [conjunction,core(preposition)]
step(435,item(preposition_repeated,A,B,C),D,E,to(cc)) :- is_conjunction(E,A,F,G), is_preposition(D,F,B,C).

% step 436: conjunct(article) [conjunction,core(article)]
step(436,item(article_repeated,A,B,C),D,E,to(cc)) :- is_conjunction(E,A,F,G), is_article(D,F,B,C).

% step 437: conjunct(possessive_pronoun) [conjunction,core(possessive_pronoun)]
step(437,item(possessive_pronoun_repeated,A,B,C),D,E,to(cc)) :- is_conjunction(E,A,F,G), is_possessive_pronoun(D,F,B,C).

% step 438: conjunct(modal) [conjunction,core(modal)]
step(438,item(modal_repeated,A,B,C),D,E,to(cc)) :- is_conjunction(E,A,F,G), is_modal(D,F,B,C).

% step 439: conjunct(subordinator) [conjunction,core(subordinator)]
step(439,item(subordinator_repeated,A,B,C),D,E,to(cc)) :- is_conjunction(E,A,F,G), is_subordinator(D,F,B,C).

% step 440: conjoined(preposition) [core(first),second]
step(440,item(preposition_pair,A,B,C),D,E,to(conj)) :- is_preposition(D,A,F,C), is_preposition_repeated(E,F,B,G).

% step 441: conjoined(article) [core(first),second]
step(441,item(article_pair,A,B,C),D,E,to(conj)) :- is_article(D,A,F,C), is_article_repeated(E,F,B,G).

% step 442: conjoined(possessive_pronoun) [core(first),second]
step(442,item(possessive_pronoun_pair,A,B,C),D,E,to(conj)) :- is_possessive_pronoun(D,A,F,C), is_possessive_pronoun_repeated(E,F,B,G).

% step 443: conjoined(modal) [core(first),second]
step(443,item(modal_pair,A,B,C),D,E,to(conj)) :- is_modal(D,A,F,C), is_modal_repeated(E,F,B,G).

% step 444: conjoined(subordinator) [core(first),second]
step(444,item(subordinator_pair,A,B,C),D,E,to(conj)) :- is_subordinator(D,A,F,C), is_subordinator_repeated(E,F,B,G).

% step 445: conjunct(preposition) [conjunction,core(preposition),of]
step(445,item(part445,A,B,C),D,E,to(cc)) :- is_conjunction(E,A,F,G), is_preposition(D,F,B,C), has(C,word(out)).

% step 446: conjunct(preposition) [conjunction,core(preposition),of]
step(446,item(preposition_repeated,A,B,C),D,E,loose(marker)) :- is_part445(D,A,F,C), is_preposition(E,F,B,G), has(G,word(of)).

% step 447: conjunct(preposition) [slash,core(preposition)]
step(447,item(preposition_repeated,A,B,C),D,E,loose(punct)) :- is_slash(E,A,F,G), is_preposition(D,F,B,C).

% step 448: conjunct(subordinator) [conjunction,adverb,core(subordinator)]
step(448,item(part448,A,B,C),D,E,to(advmod)) :- is_adverb(E,A,F,G), is_subordinator(D,F,B,C), has(G,word(only)).

% step 449: conjunct(subordinator) [conjunction,adverb,core(subordinator)]
step(449,item(subordinator_repeated,A,B,C),D,E,to(cc)) :- is_conjunction(E,A,F,G), is_part448(D,F,B,C).

% step 450: first_part [core(noun),hyphen]
step(450,item(first_part,A,B,C),D,E,loose(punct)) :- is_noun(D,A,F,C), is_hyphen(E,F,B,G).

% step 451: first_part [core(name),hyphen]
step(451,item(first_part,A,B,C),D,E,loose(punct)) :- is_name(D,A,F,C), is_hyphen(E,F,B,G).

% step 452: first_part [core(adjective),hyphen]
step(452,item(first_part,A,B,C),D,E,loose(punct)) :- is_adjective(D,A,F,C), is_hyphen(E,F,B,G).

% step 453: first_part [core(adverb),hyphen]
step(453,item(first_part,A,B,C),D,E,loose(punct)) :- is_adverb(D,A,F,C), is_hyphen(E,F,B,G).

% step 454: first_part [core(quantity),hyphen]
step(454,item(first_part,A,B,C),D,E,loose(punct)) :- is_quantity(D,F,G,H,A,I,C), is_hyphen(E,I,B,J).

% step 455: first_part [core(verb),hyphen]
step(455,item(first_part,A,B,C),D,E,loose(punct)) :- is_verb(D,A,F,C), is_hyphen(E,F,B,G).

% step 456: first_part [core(preposition),hyphen]
step(456,item(first_part,A,B,C),D,E,loose(punct)) :- is_preposition(D,A,F,C), is_hyphen(E,F,B,G).

% step 457: first_part [core(article),hyphen]
step(457,item(first_part,A,B,C),D,E,loose(punct)) :- is_article(D,A,F,C), is_hyphen(E,F,B,G).

% step 458: first_part [core(symbol),hyphen]
step(458,item(first_part,A,B,C),D,E,loose(punct)) :- is_symbol(D,A,F,C), is_hyphen(E,F,B,G).

% step 459: first_part [core(hyphenated_noun),hyphen]
step(459,item(first_part,A,B,C),D,E,loose(punct)) :- is_hyphenated_noun(D,F,A,G,C), is_hyphen(E,G,B,H).

% step 460: first_part [first_part,core(adjective),hyphen]
step(460,item(part460,A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_adjective(D,F,B,C).

% step 461: first_part [first_part,core(adjective),hyphen]
step(461,item(first_part,A,B,C),D,E,loose(punct)) :- is_part460(D,A,F,C), is_hyphen(E,F,B,G).

% step 462: first_part [first_part,core(verb),hyphen]
step(462,item(part462,A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_verb(D,F,B,C).

% step 463: first_part [first_part,core(verb),hyphen]
step(463,item(first_part,A,B,C),D,E,loose(punct)) :- is_part462(D,A,F,C), is_hyphen(E,F,B,G).

% step 464: first_part [first_part,core(number),hyphen]
step(464,item(part464,A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_number(D,F,B,C).

% step 465: first_part [first_part,core(number),hyphen]
step(465,item(first_part,A,B,C),D,E,loose(punct)) :- is_part464(D,A,F,C), is_hyphen(E,F,B,G).

% step 466: first_part [first_part,core(adverb),hyphen]
step(466,item(part466,A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_adverb(D,F,B,C), has(C,superlative).

% step 467: first_part [first_part,core(adverb),hyphen]
step(467,item(first_part,A,B,C),D,E,loose(punct)) :- is_part466(D,A,F,C), is_hyphen(E,F,B,G).

% step 468: first_part [first_part,core(preposition),hyphen]
step(468,item(part468,A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_preposition(D,F,B,C), has(G,marks_case).
step(468,item(part468,A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_preposition(D,F,B,C), has(G,place).

% step 469: first_part [first_part,core(preposition),hyphen]
step(469,item(first_part,A,B,C),D,E,loose(punct)) :- is_part468(D,A,F,C), is_hyphen(E,F,B,G).

% step 470: last_part [hyphen,core(particle)]
step(470,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_particle(D,F,B,C).

% step 471: last_part [hyphen,core(number)]
step(471,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_number(D,F,B,C).

% step 472: last_part [hyphen,core(preposition)]
step(472,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_preposition(D,F,B,C), has(C,word(like)).

% step 473: last_part [hyphen,core(auxiliary)]
step(473,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_auxiliary(D,F,B,C), has(C,form(base)).

% step 474: last_part [hyphen,core(adverb)]
step(474,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_adverb(D,F,B,C), has(C,superlative).

% step 475: last_part [hyphen,preposition,second,core(noun)]
step(475,item(part475,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_noun(D,F,B,C).

% step 476: last_part [hyphen,preposition,second,core(noun)]
step(476,item(part476,A,B,C),D,E,loose(hyphenated)) :- is_preposition(E,A,F,G), is_part475(D,F,B,C).

% step 477: last_part [hyphen,preposition,second,core(noun)]
step(477,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part476(D,F,B,C).

% step 478: last_part [hyphen,preposition,second,first_part,core(noun)]
step(478,item(part478,A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_noun(D,F,B,C), has(G,word(the)).

% step 479: last_part [hyphen,preposition,second,first_part,core(noun)]
step(479,item(part479,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part478(D,F,B,C).

% step 480: last_part [hyphen,preposition,second,first_part,core(noun)]
step(480,item(part480,A,B,C),D,E,loose(hyphenated)) :- is_preposition(E,A,F,G), is_part479(D,F,B,C).

% step 481: last_part [hyphen,preposition,second,first_part,core(noun)]
step(481,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part480(D,F,B,C).

% step 482: last_part [hyphen,preposition,second,core(name)]
step(482,item(part482,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_name(D,F,B,C).

% step 483: last_part [hyphen,preposition,second,core(name)]
step(483,item(part483,A,B,C),D,E,loose(hyphenated)) :- is_preposition(E,A,F,G), is_part482(D,F,B,C).

% step 484: last_part [hyphen,preposition,second,core(name)]
step(484,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part483(D,F,B,C).

% step 485: last_part [hyphen,preposition,second,first_part,core(name)]
step(485,item(part485,A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_name(D,F,B,C), has(G,word(the)).

% step 486: last_part [hyphen,preposition,second,first_part,core(name)]
step(486,item(part486,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part485(D,F,B,C).

% step 487: last_part [hyphen,preposition,second,first_part,core(name)]
step(487,item(part487,A,B,C),D,E,loose(hyphenated)) :- is_preposition(E,A,F,G), is_part486(D,F,B,C).

% step 488: last_part [hyphen,preposition,second,first_part,core(name)]
step(488,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part487(D,F,B,C).

% step 489: last_part [hyphen,preposition,second,core(number)]
step(489,item(part489,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_number(D,F,B,C).

% step 490: last_part [hyphen,preposition,second,core(number)]
step(490,item(part490,A,B,C),D,E,loose(hyphenated)) :- is_preposition(E,A,F,G), is_part489(D,F,B,C).

% step 491: last_part [hyphen,preposition,second,core(number)]
step(491,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part490(D,F,B,C).

% step 492: last_part [hyphen,preposition,second,first_part,core(number)]
step(492,item(part492,A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_number(D,F,B,C), has(G,word(the)).

% step 493: last_part [hyphen,preposition,second,first_part,core(number)]
step(493,item(part493,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part492(D,F,B,C).

% step 494: last_part [hyphen,preposition,second,first_part,core(number)]
step(494,item(part494,A,B,C),D,E,loose(hyphenated)) :- is_preposition(E,A,F,G), is_part493(D,F,B,C).

% step 495: last_part [hyphen,preposition,second,first_part,core(number)]
step(495,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part494(D,F,B,C).

% step 496: last_part [hyphen,conjunction,second,core(noun)]
step(496,item(part496,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_noun(D,F,B,C).

% step 497: last_part [hyphen,conjunction,second,core(noun)]
step(497,item(part497,A,B,C),D,E,loose(hyphenated)) :- is_conjunction(E,A,F,G), is_part496(D,F,B,C).

% step 498: last_part [hyphen,conjunction,second,core(noun)]
step(498,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part497(D,F,B,C).

% step 499: last_part [hyphen,conjunction,second,first_part,core(noun)]
step(499,item(part499,A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_noun(D,F,B,C), has(G,word(the)).

% step 500: last_part [hyphen,conjunction,second,first_part,core(noun)]
step(500,item(part500,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part499(D,F,B,C).

% step 501: last_part [hyphen,conjunction,second,first_part,core(noun)]
step(501,item(part501,A,B,C),D,E,loose(hyphenated)) :- is_conjunction(E,A,F,G), is_part500(D,F,B,C).

% step 502: last_part [hyphen,conjunction,second,first_part,core(noun)]
step(502,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part501(D,F,B,C).

% step 503: last_part [hyphen,conjunction,second,core(name)]
step(503,item(part503,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_name(D,F,B,C).

% step 504: last_part [hyphen,conjunction,second,core(name)]
step(504,item(part504,A,B,C),D,E,loose(hyphenated)) :- is_conjunction(E,A,F,G), is_part503(D,F,B,C).

% step 505: last_part [hyphen,conjunction,second,core(name)]
step(505,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part504(D,F,B,C).

% step 506: last_part [hyphen,conjunction,second,first_part,core(name)]
step(506,item(part506,A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_name(D,F,B,C), has(G,word(the)).

% step 507: last_part [hyphen,conjunction,second,first_part,core(name)]
step(507,item(part507,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part506(D,F,B,C).

% step 508: last_part [hyphen,conjunction,second,first_part,core(name)]
step(508,item(part508,A,B,C),D,E,loose(hyphenated)) :- is_conjunction(E,A,F,G), is_part507(D,F,B,C).

% step 509: last_part [hyphen,conjunction,second,first_part,core(name)]
step(509,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part508(D,F,B,C).

% step 510: last_part [hyphen,conjunction,second,core(adjective)]
step(510,item(part510,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_adjective(D,F,B,C).

% step 511: last_part [hyphen,conjunction,second,core(adjective)]
step(511,item(part511,A,B,C),D,E,loose(hyphenated)) :- is_conjunction(E,A,F,G), is_part510(D,F,B,C).

% step 512: last_part [hyphen,conjunction,second,core(adjective)]
step(512,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part511(D,F,B,C).

% step 513: last_part [hyphen,conjunction,second,first_part,core(adjective)]
step(513,item(part513,A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_adjective(D,F,B,C), has(G,word(the)).

% step 514: last_part [hyphen,conjunction,second,first_part,core(adjective)]
step(514,item(part514,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part513(D,F,B,C).

% step 515: last_part [hyphen,conjunction,second,first_part,core(adjective)]
step(515,item(part515,A,B,C),D,E,loose(hyphenated)) :- is_conjunction(E,A,F,G), is_part514(D,F,B,C).

% step 516: last_part [hyphen,conjunction,second,first_part,core(adjective)]
step(516,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part515(D,F,B,C).

% step 517: last_part [hyphen,conjunction,second,core(verb)]
step(517,item(part517,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_verb(D,F,B,C), not has(C,form(past)).

% step 518: last_part [hyphen,conjunction,second,core(verb)]
step(518,item(part518,A,B,C),D,E,loose(hyphenated)) :- is_conjunction(E,A,F,G), is_part517(D,F,B,C).

% step 519: last_part [hyphen,conjunction,second,core(verb)]
step(519,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part518(D,F,B,C).

% step 520: last_part [hyphen,conjunction,second,first_part,core(verb)]
step(520,item(part520,A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_verb(D,F,B,C), has(G,word(the)), not has(C,form(past)).

% step 521: last_part [hyphen,conjunction,second,first_part,core(verb)]
step(521,item(part521,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part520(D,F,B,C).

% step 522: last_part [hyphen,conjunction,second,first_part,core(verb)]
step(522,item(part522,A,B,C),D,E,loose(hyphenated)) :- is_conjunction(E,A,F,G), is_part521(D,F,B,C).

% step 523: last_part [hyphen,conjunction,second,first_part,core(verb)]
step(523,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part522(D,F,B,C).

% step 524: last_part [hyphen,to,second,core(verb)]
step(524,item(part524,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_verb(D,F,B,C), has(C,form(base)).

% step 525: last_part [hyphen,to,second,core(verb)]
step(525,item(part525,A,B,C),D,E,loose(hyphenated)) :- is_to(E,A,F,G), is_part524(D,F,B,C).

% step 526: last_part [hyphen,to,second,core(verb)]
step(526,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part525(D,F,B,C).

% step 527: last_part [hyphen,to,second,first_part,core(verb)]
step(527,item(part527,A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_verb(D,F,B,C), has(G,word(the)), has(C,form(base)).

% step 528: last_part [hyphen,to,second,first_part,core(verb)]
step(528,item(part528,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part527(D,F,B,C).

% step 529: last_part [hyphen,to,second,first_part,core(verb)]
step(529,item(part529,A,B,C),D,E,loose(hyphenated)) :- is_to(E,A,F,G), is_part528(D,F,B,C).

% step 530: last_part [hyphen,to,second,first_part,core(verb)]
step(530,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part529(D,F,B,C).

% step 531: last_part [hyphen,article,second,core(noun)]
step(531,item(part531,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_noun(D,F,B,C).

% step 532: last_part [hyphen,article,second,core(noun)]
step(532,item(part532,A,B,C),D,E,loose(hyphenated)) :- is_article(E,A,F,G), is_part531(D,F,B,C).

% step 533: last_part [hyphen,article,second,core(noun)]
step(533,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part532(D,F,B,C).

% step 534: last_part [hyphen,article,second,first_part,core(noun)]
step(534,item(part534,A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_noun(D,F,B,C), has(G,word(the)).

% step 535: last_part [hyphen,article,second,first_part,core(noun)]
step(535,item(part535,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part534(D,F,B,C).

% step 536: last_part [hyphen,article,second,first_part,core(noun)]
step(536,item(part536,A,B,C),D,E,loose(hyphenated)) :- is_article(E,A,F,G), is_part535(D,F,B,C).

% step 537: last_part [hyphen,article,second,first_part,core(noun)]
step(537,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part536(D,F,B,C).

% step 538: last_part [hyphen,article,second,core(name)]
step(538,item(part538,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_name(D,F,B,C).

% step 539: last_part [hyphen,article,second,core(name)]
step(539,item(part539,A,B,C),D,E,loose(hyphenated)) :- is_article(E,A,F,G), is_part538(D,F,B,C).

% step 540: last_part [hyphen,article,second,core(name)]
step(540,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part539(D,F,B,C).

% step 541: last_part [hyphen,article,second,first_part,core(name)]
step(541,item(part541,A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_name(D,F,B,C), has(G,word(the)).

% step 542: last_part [hyphen,article,second,first_part,core(name)]
step(542,item(part542,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part541(D,F,B,C).

% step 543: last_part [hyphen,article,second,first_part,core(name)]
step(543,item(part543,A,B,C),D,E,loose(hyphenated)) :- is_article(E,A,F,G), is_part542(D,F,B,C).

% step 544: last_part [hyphen,article,second,first_part,core(name)]
step(544,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part543(D,F,B,C).

% step 545: last_part [hyphen,article,second,core(number)]
step(545,item(part545,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_number(D,F,B,C).

% step 546: last_part [hyphen,article,second,core(number)]
step(546,item(part546,A,B,C),D,E,loose(hyphenated)) :- is_article(E,A,F,G), is_part545(D,F,B,C).

% step 547: last_part [hyphen,article,second,core(number)]
step(547,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part546(D,F,B,C).

% step 548: last_part [hyphen,article,second,first_part,core(number)]
step(548,item(part548,A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_number(D,F,B,C), has(G,word(the)).

% step 549: last_part [hyphen,article,second,first_part,core(number)]
step(549,item(part549,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part548(D,F,B,C).

% step 550: last_part [hyphen,article,second,first_part,core(number)]
step(550,item(part550,A,B,C),D,E,loose(hyphenated)) :- is_article(E,A,F,G), is_part549(D,F,B,C).

% step 551: last_part [hyphen,article,second,first_part,core(number)]
step(551,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part550(D,F,B,C).

% step 552: last_part [hyphen,pronoun,second,core(particle)]
step(552,item(part552,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_particle(D,F,B,C).

% step 553: last_part [hyphen,pronoun,second,core(particle)]
step(553,item(part553,A,B,C),D,E,loose(hyphenated)) :- is_pronoun(E,A,F,G), is_part552(D,F,B,C).

% step 554: last_part [hyphen,pronoun,second,core(particle)]
step(554,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part553(D,F,B,C).

% step 555: last_part [hyphen,pronoun,second,first_part,core(particle)]
step(555,item(part555,A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_particle(D,F,B,C), has(G,word(the)).

% step 556: last_part [hyphen,pronoun,second,first_part,core(particle)]
step(556,item(part556,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part555(D,F,B,C).

% step 557: last_part [hyphen,pronoun,second,first_part,core(particle)]
step(557,item(part557,A,B,C),D,E,loose(hyphenated)) :- is_pronoun(E,A,F,G), is_part556(D,F,B,C).

% step 558: last_part [hyphen,pronoun,second,first_part,core(particle)]
step(558,item(last_part,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_part557(D,F,B,C).

% step 559: hyphenated_noun [first_part,core(noun)]
step(559,item(hyphenated_noun(A),B,C,D),E,F,loose(hyphenated)) :- is_first_part(F,B,G,H), is_noun(E,G,C,D), has(D,number(A)).

% step 560: hyphenated_noun [first_part,core(name)]
step(560,item(hyphenated_noun(A),B,C,D),E,F,loose(hyphenated)) :- is_first_part(F,B,G,H), is_name(E,G,C,D), has(D,number(A)).

% step 561: hyphenated_noun [first_part,core(verb)]
step(561,item(hyphenated_noun(singular),A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_verb(D,F,B,C), has(C,form(ing)).

% step 562: hyphenated_noun [core(noun),last_part]
step(562,item(hyphenated_noun(any),A,B,C),D,E,loose(hyphenated)) :- is_noun(D,A,F,C), is_last_part(E,F,B,G).

% step 563: hyphenated_noun [core(name),last_part]
step(563,item(hyphenated_noun(any),A,B,C),D,E,loose(hyphenated)) :- is_name(D,A,F,C), is_last_part(E,F,B,G).

% step 564: hyphenated_noun [core(verb),last_part]
step(564,item(hyphenated_noun(any),A,B,C),D,E,loose(hyphenated)) :- is_verb(D,A,F,C), is_last_part(E,F,B,G).

% step 565: hyphenated_noun [core(adjective),last_part]
step(565,item(hyphenated_noun(any),A,B,C),D,E,loose(hyphenated)) :- is_adjective(D,A,F,C), is_last_part(E,F,B,G).

% step 566: hyphenated_noun [core(adverb),last_part]
step(566,item(hyphenated_noun(any),A,B,C),D,E,loose(hyphenated)) :- is_adverb(D,A,F,C), is_last_part(E,F,B,G).

% step 567: hyphenated_noun [core(modal),last_part]
step(567,item(hyphenated_noun(any),A,B,C),D,E,loose(hyphenated)) :- is_modal(D,A,F,C), is_last_part(E,F,B,G).

% step 568: hyphenated [core(hyphenated_noun)]
step(568,item(noun_phrase(name,A,none,plain,none,none,none,none,no,inner),B,C,D),E,none,none) :- is_hyphenated_noun(E,A,B,C,D).

% step 569: hyphenated_adjective [first_part,core(adjective)]
step(569,item(adjective_phrase(adjective,any,plain,none,none,inner),A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_adjective(D,F,B,C).

% step 570: hyphenated_adjective [first_part,core(verb)]
step(570,item(adjective_phrase(adjective,any,plain,none,none,inner),A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_verb(D,F,B,C), has(C,form(ing)).
step(570,item(adjective_phrase(adjective,any,plain,none,none,inner),A,B,C),D,E,loose(hyphenated)) :- is_first_part(E,A,F,G), is_verb(D,F,B,C), has(C,form(en)).

% step 571: hyphenated_verb [first_part,core(verb)]
step(571,item(verb_group(A,B,no,C),D,E,C),F,G,loose(hyphenated)) :- is_first_part(G,D,H,I), is_verb(F,H,E,C), has(C,form(J)), table_inflection(J,A,B).

% step 572: lone_adjective_word [core(adjective)]
step(572,item(adjective_phrase(adjective,any,plain,none,none,inner),A,B,C),D,none,none) :- is_adjective(D,A,B,C).

% step 573: participle [core(verb)]
step(573,item(adjective_phrase(participle,any,plain,none,none,inner),A,B,C),D,none,none) :- is_verb(D,A,B,C), has(C,form(ing)).
step(573,item(adjective_phrase(participle,any,plain,none,none,inner),A,B,C),D,none,none) :- is_verb(D,A,B,C), has(C,form(en)).

% step 574: phrasal_participle [core(verb),particle]
step(574,item(adjective_phrase(participle,any,plain,none,none,inner),A,B,C),D,E,to(particle)) :- is_verb(D,A,F,C), is_particle(E,F,B,G), has(C,form(en)), has(C,takes(particle_n(H))), has(G,word(H)).

% step 575: than_or [core(adjective),unfinished]
step(575,item(adjective_phrase(adjective,any,plain,none,none,inner),A,B,C),D,E,loose(marker)) :- is_adjective(D,A,F,C), is_than(E,F,B,G), has(C,degree(comparative)), has(G,word(than)), offered(H,word(equal)), B < H.

% step 576: than_or [core(quantifier),unfinished]
step(576,item(adjective_phrase(adjective,any,plain,none,none,inner),A,B,C),D,E,loose(marker)) :- is_quantifier(D,A,F,C), is_than(E,F,B,G), has(C,comparative), has(G,word(than)), offered(H,word(equal)), B < H.

% step 577: lone_adverb [core(adverb)]
step(577,item(adverb_phrase(plain,inner),A,B,C),D,none,none) :- is_adverb(D,A,B,C).

% step 578: pn [preposition,core(object)]
step(578,item(pn(A,nominal,plain,B,C,D,none),E,F,G),H,I,to(case)) :- is_preposition(I,E,J,K), is_noun_phrase(H,L,M,D,N,B,C,O,P,Q,R,J,F,G), has(K,word(A)), L != gerund, L != there.

% step 579: pn [preposition,core(object)]
step(579,item(pn(A,nominal,plain,B,C,D,none),E,F,G),H,I,to(case)) :- is_preposition_pair(I,E,J,K), is_noun_phrase(H,L,M,D,N,B,C,O,P,Q,R,J,F,G), has(K,word(A)), L != gerund, L != there.

% step 580: pn [preposition,core(object)]
step(580,item(pn(including,nominal,plain,A,B,C,none),D,E,F),G,H,to(case)) :- is_preposition(H,D,I,J), is_noun_phrase(G,K,L,C,M,A,B,N,O,P,Q,I,E,F), has(J,word(including)), K != gerund, K != there, boundary(I,comma).

% step 581: p_ving [preposition,core(gerund)]
step(581,item(pn(A,verbal,plain,B,C,D,none),E,F,G),H,I,to(marker)) :- is_preposition(I,E,J,K), is_noun_phrase(H,gerund,L,D,M,B,C,N,O,P,Q,J,F,G), has(K,word(A)).

% step 582: p_question [preposition,core(wh_string)]
step(582,item(pn(A,verbal,plain,none,none,none,B),C,D,E),F,G,to(marker)) :- is_preposition(G,C,H,I), is_wh_string(F,interrogative,J,B,K,L,H,D,E), has(I,word(A)).

% step 583: p_pn [preposition,core(pn)]
step(583,item(pn(A,nominal,plain,B,C,D,E),F,G,H),I,J,to(marker)) :- is_preposition(J,F,K,L), is_pn(I,M,nominal,N,B,C,D,E,K,G,H), has(L,word(A)), has(L,before_preposition).

% step 584: p_adjective [preposition,core(adjective_phrase)]
step(584,item(pn(A,adjectival,plain,none,none,none,none),B,C,D),E,F,to(marker)) :- is_preposition(F,B,G,H), is_adjective_phrase(E,adjective,I,J,none,K,L,G,C,D), has(H,word(A)), has(H,before_adjective).

% step 585: p_adjective [preposition,core(quantifier)]
step(585,item(pn(A,adjectival,plain,none,none,none,none),B,C,D),E,F,to(marker)) :- is_preposition(F,B,G,H), is_quantifier(E,G,C,D), has(H,word(A)), has(H,before_adjective), has(D,word(I)), among(I,(least,most)).
among(least,(least,most)).
among(most,(least,most)).

% step 586: p_adverb [preposition,core(adverb_phrase)]
step(586,item(pn(A,adjectival,plain,none,none,none,none),B,C,D),E,F,to(marker)) :- is_preposition(F,B,G,H), is_adverb_phrase(E,I,J,G,C,D), has(H,word(A)), has(H,before_adverb), has(D,points).
step(586,item(pn(A,adjectival,plain,none,none,none,none),B,C,D),E,F,to(marker)) :- is_preposition(F,B,G,H), is_adverb_phrase(E,I,J,G,C,D), has(H,word(A)), has(H,before_adverb), has(D,place).
step(586,item(pn(A,adjectival,plain,none,none,none,none),B,C,D),E,F,to(marker)) :- is_preposition(F,B,G,H), is_adverb_phrase(E,I,J,G,C,D), has(H,word(A)), has(H,before_adverb), has(D,word(K)), among(K,(recently,long,far,later,ever)).
among(ever,(recently,long,far,later,ever)).
among(far,(recently,long,far,later,ever)).
among(later,(recently,long,far,later,ever)).
among(long,(recently,long,far,later,ever)).
among(recently,(recently,long,far,later,ever)).

% step 587: p_colon [preposition,colon,core(object)]
step(587,item(part587(A,B,C),D,E,F),G,H,loose(punct)) :- is_colon(H,D,I,J), is_noun_phrase(G,K,L,A,M,B,C,N,O,P,Q,I,E,F), among(K,(common,name,quantity)).
among(common,(common,name,quantity)).
among(name,(common,name,quantity)).
among(quantity,(common,name,quantity)).

% step 588: p_colon [preposition,colon,core(object)]
step(588,item(pn(A,nominal,plain,B,C,D,none),E,F,G),H,I,to(case)) :- is_preposition(I,E,J,K), is_part587(H,D,B,C,J,F,G), has(K,word(A)).

% step 589: item_label [opening,core(name),closing]
step(589,item(part589,A,B,C),D,E,loose(punct)) :- is_opening(E,A,F,G), is_name(D,F,B,C), has(G,bracket(round)), has(C,letter).

% step 590: item_label [opening,core(name),closing]
step(590,item(item_label,A,B,C),D,E,loose(punct)) :- is_part589(D,A,F,C), is_closing(E,F,B,G), has(G,bracket(round)).

% step 591: item_label [opening,core(number),closing]
step(591,item(part591,A,B,C),D,E,loose(punct)) :- is_opening(E,A,F,G), is_number(D,F,B,C), has(G,bracket(round)), not has(C,year).

% step 592: item_label [opening,core(number),closing]
step(592,item(item_label,A,B,C),D,E,loose(punct)) :- is_part591(D,A,F,C), is_closing(E,F,B,G), has(G,bracket(round)).

% step 593: item_label [opening,core(article),closing]
step(593,item(part593,A,B,C),D,E,loose(punct)) :- is_opening(E,A,F,G), is_article(D,F,B,C), has(G,bracket(round)), has(C,word(a)).

% step 594: item_label [opening,core(article),closing]
step(594,item(item_label,A,B,C),D,E,loose(punct)) :- is_part593(D,A,F,C), is_closing(E,F,B,G), has(G,bracket(round)).

% step 595: item_label [opening,core(pronoun),closing]
step(595,item(part595,A,B,C),D,E,loose(punct)) :- is_opening(E,A,F,G), is_pronoun(D,F,B,C), has(G,bracket(round)), has(C,word(i)).

% step 596: item_label [opening,core(pronoun),closing]
step(596,item(item_label,A,B,C),D,E,loose(punct)) :- is_part595(D,A,F,C), is_closing(E,F,B,G), has(G,bracket(round)).

% step 597: item_label [core(name)]
step(597,item(item_label,A,B,C),D,none,none) :- is_name(D,A,B,C), has(C,item_label).

% step 598: item_name [core(item_label)]
step(598,item(noun_phrase(name,any,none,plain,none,none,none,none,no,inner),A,B,C),D,none,none) :- is_item_label(D,A,B,C), not has(C,counts).

% step 599: term [core(noun_phrase)]
step(599,item(term,A,B,C),D,none,none) :- is_noun_phrase(D,E,F,G,plain,none,H,I,J,K,L,A,B,C), among(E,(common,name,quantity)), among(G,(none,noun,number)), offered(M,relates), B < M.
step(599,item(term,A,B,C),D,none,none) :- is_noun_phrase(D,E,F,G,plain,none,H,I,J,K,L,A,B,C), among(E,(common,name,quantity)), among(G,(none,noun,number)), offered(M,relates), 0 < M, M <= A.
step(599,item(term,A,B,C),D,none,none) :- is_noun_phrase(D,E,F,G,plain,none,H,I,J,K,L,A,B,C), among(E,(common,name,quantity)), among(G,(none,noun,number)), offered(M,arithmetic), 0 < M, M <= A.
among(common,(common,name,quantity)).
among(name,(common,name,quantity)).
among(none,(none,noun,number)).
among(noun,(none,noun,number)).
among(number,(none,noun,number)).
among(quantity,(common,name,quantity)).

% step 600: term [core(adjective)]
step(600,item(term,A,B,C),D,none,none) :- is_adjective(D,A,B,C), offered(E,relates), B < E.
step(600,item(term,A,B,C),D,none,none) :- is_adjective(D,A,B,C), offered(E,relates), 0 < E, E <= A.
step(600,item(term,A,B,C),D,none,none) :- is_adjective(D,A,B,C), offered(E,arithmetic), 0 < E, E <= A.

% step 601: term [core(adverb)]
step(601,item(term,A,B,C),D,none,none) :- is_adverb(D,A,B,C), offered(E,relates), B < E.
step(601,item(term,A,B,C),D,none,none) :- is_adverb(D,A,B,C), offered(E,relates), 0 < E, E <= A.
step(601,item(term,A,B,C),D,none,none) :- is_adverb(D,A,B,C), offered(E,arithmetic), 0 < E, E <= A.

% step 602: term [core(interjection)]
step(602,item(term,A,B,C),D,none,none) :- is_interjection(D,A,B,C), offered(E,relates), B < E.
step(602,item(term,A,B,C),D,none,none) :- is_interjection(D,A,B,C), offered(E,relates), 0 < E, E <= A.
step(602,item(term,A,B,C),D,none,none) :- is_interjection(D,A,B,C), offered(E,arithmetic), 0 < E, E <= A.

% step 603: arithmetic [core(first),sign,second]
step(603,item(part603(A,B,C,D,E),F,G,H),I,J,loose(dep)) :- is_noun_phrase(I,K,L,A,plain,none,B,C,D,E,M,F,N,H), is_symbol(J,N,G,O), K = name, among(A,(none,number)), has(O,arithmetic).
step(603,item(part603(A,B,C,D,E),F,G,H),I,J,loose(dep)) :- is_noun_phrase(I,K,L,A,plain,none,B,C,D,E,M,F,N,H), is_symbol(J,N,G,O), has(H,counts), among(A,(none,number)), has(O,arithmetic).
step(603,item(part603(A,B,C,D,E),F,G,H),I,J,loose(dep)) :- is_noun_phrase(I,K,L,A,plain,none,B,C,D,E,M,F,N,H), is_symbol(J,N,G,O), C != none, among(A,(none,number)), has(O,arithmetic).
step(603,item(part603(A,B,C,D,E),F,G,H),I,J,loose(dep)) :- is_noun_phrase(I,K,L,A,plain,none,B,C,D,E,M,F,N,H), is_symbol(J,N,G,O), has(H,marks_money), among(A,(none,number)), has(O,arithmetic).
among(none,(none,number)).
among(number,(none,number)).

% step 604: arithmetic [core(first),sign,second]
step(604,item(noun_phrase(name,any,A,plain,none,B,C,D,E,inner),F,G,H),I,J,loose(dep)) :- is_part603(I,A,B,C,D,E,F,K,H), is_term(J,K,G,L).

% step 605: setting [core(first),sign,second]
step(605,item(part605,A,B,C),D,E,loose(dep)) :- is_term(D,A,F,C), is_symbol(E,F,B,G), has(G,relates).

% step 606: setting [core(first),sign,second]
step(606,item(noun_phrase(name,any,none,plain,none,none,none,none,no,inner),A,B,C),D,E,loose(dep)) :- is_part605(D,A,F,C), is_term(E,F,B,G).

% step 607: equation [first,core(sign),second]
step(607,item(part607,A,B,C),D,E,loose(dep)) :- is_term(E,A,F,G), is_symbol(D,F,B,C), has(C,relates).

% step 608: equation [first,core(sign),second]
step(608,item(center(assertion,plain,none,none,verb,none,positive,none,inner),A,B,C),D,E,loose(dep)) :- is_part607(D,A,F,C), is_term(E,F,B,G).

% step 609: equation [core(first),sign,second]
step(609,item(part609,A,B,C),D,E,loose(dep)) :- is_term(D,A,F,C), is_symbol(E,F,B,G), has(G,relates).

% step 610: equation [core(first),sign,second]
step(610,item(center(assertion,plain,none,none,verb,none,positive,none,inner),A,B,C),D,E,loose(dep)) :- is_part609(D,A,F,C), is_term(E,F,B,G).

% step 611: equation [core(name)]
step(611,item(center(assertion,plain,none,none,verb,none,positive,none,inner),A,B,C),D,none,none) :- is_name(D,A,B,C), has(C,equation).

% step 612: note [opening,core(name)]
step(612,item(note,A,B,C),D,E,loose(punct)) :- is_opening(E,A,F,G), is_name(D,F,B,C).

% step 613: note [opening,core(number)]
step(613,item(note,A,B,C),D,E,loose(punct)) :- is_opening(E,A,F,G), is_number(D,F,B,C).

% step 614: note [opening,core(symbol)]
step(614,item(note,A,B,C),D,E,loose(punct)) :- is_opening(E,A,F,G), is_symbol(D,F,B,C).

% step 615: note [opening,core(noun)]
step(615,item(note,A,B,C),D,E,loose(punct)) :- is_opening(E,A,F,G), is_noun(D,F,B,C).

% step 616: longer_note [core(note),part]
step(616,item(note,A,B,C),D,E,loose(dep)) :- is_note(D,A,F,C), is_name(E,F,B,G).

% step 617: longer_note [core(note),part]
step(617,item(note,A,B,C),D,E,loose(dep)) :- is_note(D,A,F,C), is_number(E,F,B,G).

% step 618: longer_note [core(note),part]
step(618,item(note,A,B,C),D,E,loose(dep)) :- is_note(D,A,F,C), is_symbol(E,F,B,G).

% step 619: longer_note [core(note),part]
step(619,item(note,A,B,C),D,E,loose(dep)) :- is_note(D,A,F,C), is_currency(E,F,B,G).

% step 620: longer_note [core(note),part]
step(620,item(note,A,B,C),D,E,loose(dep)) :- is_note(D,A,F,C), is_etcetera(E,F,B,G).

% step 621: longer_note [core(note),part]
step(621,item(note,A,B,C),D,E,loose(dep)) :- is_note(D,A,F,C), is_conjunction(E,F,B,G), has(G,additive).

% step 622: longer_note [core(note),part]
step(622,item(note,A,B,C),D,E,loose(dep)) :- is_note(D,A,F,C), is_noun(E,F,B,G), has(G,guessed).
step(622,item(note,A,B,C),D,E,loose(dep)) :- is_note(D,A,F,C), is_noun(E,F,B,G), has(G,measure).

% step 623: longer_note [core(note),part]
step(623,item(note,A,B,C),D,E,loose(punct)) :- is_note(D,A,F,C), is_colon(E,F,B,G).

% step 624: longer_note [core(note),part]
step(624,item(note,A,B,C),D,E,loose(punct)) :- is_note(D,A,F,C), is_semicolon(E,F,B,G).

% step 625: longer_note [core(note),part]
step(625,item(note,A,B,C),D,E,loose(punct)) :- is_note(D,A,F,C), is_dash(E,F,B,G).

% step 626: longer_note [core(note),part]
step(626,item(note,A,B,C),D,E,loose(punct)) :- is_note(D,A,F,C), is_hyphen(E,F,B,G).

% step 627: longer_note [core(note),part]
step(627,item(note,A,B,C),D,E,loose(punct)) :- is_note(D,A,F,C), is_slash(E,F,B,G).

% step 628: longer_note [core(note),part]
step(628,item(note,A,B,C),D,E,loose(punct)) :- is_note(D,A,F,C), is_opening(E,F,B,G), has(G,bracket(square)).

% step 629: longer_note [core(note),part]
step(629,item(note,A,B,C),D,E,loose(punct)) :- is_note(D,A,F,C), is_closing(E,F,B,G), has(G,bracket(square)).

% step 630: bracketed_note [core(note),closing]
step(630,item(bracketed_note,A,B,C),D,E,loose(punct)) :- is_note(D,A,F,C), is_closing(E,F,B,G), boundary(H,pause), A < H, H < F.

% step 631: unlike_attributes [core(first),second]
step(631,item(unlike_attributes,A,B,C),D,E,to(conj)) :- is_adjective_phrase(D,F,G,plain,none,H,I,A,J,C), is_noun_phrase_conjunct(E,K,L,M,N,plain,none,O,P,Q,R,J,B,S), among(L,(common,name)), among(N,(none,noun)).
among(common,(common,name)).
among(name,(common,name)).
among(none,(none,noun)).
among(noun,(none,noun)).

% step 632: unlike_attributes [core(first),second]
step(632,item(unlike_attributes,A,B,C),D,E,to(conj)) :- is_adjective_phrase_series(D,F,G,H,I,none,J,A,K,C), is_noun_phrase_conjunct(E,L,M,N,O,plain,none,P,Q,R,S,K,B,T), among(M,(common,name)), among(O,(none,noun)).
among(common,(common,name)).
among(name,(common,name)).
among(none,(none,noun)).
among(noun,(none,noun)).

% step 633: unlike_attributes [core(first),second]
step(633,item(unlike_attributes,A,B,C),D,E,to(conj)) :- is_noun_phrase(D,F,G,H,plain,none,I,J,K,L,M,A,N,C), is_adjective_phrase_conjunct(E,O,P,Q,plain,none,R,N,B,S), among(F,(common,name)), among(H,(none,noun)).
among(common,(common,name)).
among(name,(common,name)).
among(none,(none,noun)).
among(noun,(none,noun)).

% step 634: unlike_attributes [core(first),second]
step(634,item(unlike_attributes,A,B,C),D,E,to(conj)) :- is_noun_phrase_series(D,F,G,H,I,J,none,K,L,M,N,A,O,C), is_adjective_phrase_conjunct(E,P,Q,R,plain,none,S,O,B,T), among(I,(none,noun)).
among(none,(none,noun)).
among(noun,(none,noun)).

% step 635: conjunct(so) [conjunction,core(adverb)]
step(635,item(or_so,A,B,C),D,E,to(cc)) :- is_conjunction(E,A,F,G), is_adverb(D,F,B,C), has(G,word(or)), has(C,word(so)).

% step 636: qualified_noun [adverb_phrase,core(noun_phrase)]
step(636,item(qualified_noun,A,B,C),D,E,to(advmod)) :- is_adverb_phrase(E,F,G,A,H,I), is_noun_phrase(D,J,K,L,M,none,N,O,P,Q,R,H,B,C), boundary(A,comma), not has(I,focus), not has(I,only_grades), among(J,(common,name,quantity)), boundary(B,pause).
among(common,(common,name,quantity)).
among(name,(common,name,quantity)).
among(quantity,(common,name,quantity)).

% step 637: qualified_noun [pn,core(noun_phrase)]
step(637,item(qualified_noun,A,B,C),D,E,to(on_noun)) :- is_pn(E,F,G,H,none,I,J,K,A,L,M), is_noun_phrase(D,N,O,P,Q,none,R,S,T,U,V,L,B,C), boundary(A,comma), among(N,(common,name,quantity)), boundary(B,pause).
among(common,(common,name,quantity)).
among(name,(common,name,quantity)).
among(quantity,(common,name,quantity)).

% step 638: noun [core(noun)]
step(638,item(noun_phrase(common,A,none,plain,none,none,none,none,no,inner),B,C,D),E,none,none) :- is_noun(E,B,C,D), has(D,number(A)).

% step 639: name [core(full_name)]
step(639,item(noun_phrase(name,A,none,plain,none,none,none,none,no,inner),B,C,D),E,none,none) :- is_full_name(E,A,B,C,D).

% step 640: pronoun [core(pronoun)]
step(640,item(noun_phrase(pronoun,A,closed,plain,none,none,none,none,no,inner),B,C,D),E,none,none) :- is_pronoun(E,B,C,D), has(D,number(A)).

% step 641: there [core(expletive)]
step(641,item(noun_phrase(there,any,closed,plain,none,none,none,none,no,inner),A,B,C),D,none,none) :- is_expletive(D,A,B,C).

% step 642: symbol [core(symbol)]
step(642,item(noun_phrase(name,singular,none,plain,none,none,none,none,no,inner),A,B,C),D,none,none) :- is_symbol(D,A,B,C).

% step 643: first_name [core(name)]
step(643,item(full_name(A),B,C,D),E,none,none) :- is_name(E,B,C,D), has(D,number(A)).

% step 644: further_name [core(full_name),name]
step(644,item(full_name(A),B,C,D),E,F,to(flat)) :- is_full_name(E,A,B,G,D), is_name(F,G,C,H).

% step 645: further_name [core(full_name),hyphen,name]
step(645,item(part645(A),B,C,D),E,F,loose(punct)) :- is_full_name(E,A,B,G,D), is_hyphen(F,G,C,H).

% step 646: further_name [core(full_name),hyphen,name]
step(646,item(full_name(A),B,C,D),E,F,to(flat)) :- is_part645(E,A,B,G,D), is_name(F,G,C,H).

% step 647: lone_article [core(article),omitted(noun)]
step(647,item(noun_phrase(quantity,A,article,plain,none,B,none,none,no,inner),C,D,B),E,none,none) :- is_article(E,C,D,B), has(B,stands_alone), has(B,number(A)).

% step 648: lone_quantity [core(quantity),omitted(noun)]
step(648,item(noun_phrase(quantity,any,none,A,none,none,none,none,no,inner),B,C,D),E,none,none) :- is_quantity(E,F,A,G,B,C,D).

% step 649: lone_adjective [article,core(adjective_phrase),omitted(noun)]
step(649,item(noun_phrase(quantity,any,article,A,B,C,none,none,no,inner),D,E,F),G,H,to(det)) :- is_article(H,D,I,C), is_adjective_phrase(G,J,K,A,B,L,M,I,E,F), has(C,definite), A != extended.
step(649,item(noun_phrase(quantity,any,article,A,B,C,none,none,no,inner),D,E,F),G,H,to(det)) :- is_article(H,D,I,C), is_adjective_phrase(G,J,K,A,B,L,M,I,E,F), has(C,word(no)), A != extended.
step(649,item(noun_phrase(quantity,any,article,A,B,C,none,none,no,inner),D,E,F),G,H,to(det)) :- is_article(H,D,I,C), is_adjective_phrase(G,J,K,A,B,L,M,I,E,F), has(C,word(any)), A != extended.

% step 650: lone_adjective [possessive_pronoun,core(adjective_phrase),omitted(noun)]
step(650,item(noun_phrase(quantity,any,article,A,B,C,none,none,no,inner),D,E,F),G,H,to(nmod_poss)) :- is_possessive_pronoun(H,D,I,C), is_adjective_phrase(G,J,K,A,B,L,M,I,E,F), A != extended.

% step 651: lone_adjective [possessor,core(adjective_phrase),omitted(noun)]
step(651,item(noun_phrase(quantity,any,article,A,B,C,none,none,no,inner),D,E,F),G,H,to(nmod_poss)) :- is_possessor(H,C,I,D,J,K), is_adjective_phrase(G,L,M,A,B,N,O,J,E,F), A != extended.

% step 652: lone_possessor [core(possessor),omitted(noun)]
step(652,item(noun_phrase(quantity,any,closed,plain,none,A,none,none,no,inner),B,C,D),E,none,none) :- is_possessor(E,F,A,B,C,D).

% step 653: ving_noun [core(verb)]
step(653,item(noun_phrase(common,singular,none,plain,none,none,none,none,no,inner),A,B,C),D,none,none) :- is_verb(D,A,B,C), has(C,form(ing)).

% step 654: gerund [core(predicate)]
step(654,item(noun_phrase(gerund,singular,closed,plain,A,none,none,B,C,inner),D,E,F),G,none,none) :- is_predicate(G,ing,H,any,I,J,K,A,B,L,M,N,C,O,D,E,F).

% step 655: gerund_with_subject [agent,core(predicate)]
step(655,item(noun_phrase(gerund,singular,closed,plain,A,none,none,B,C,inner),D,E,F),G,H,to(nsubj)) :- is_noun_phrase(H,I,J,K,L,none,M,N,O,P,Q,D,R,S), is_predicate(G,ing,T,U,V,W,X,A,B,Y,Z,A1,C,B1,R,E,F), I != clause.

% step 656: gerund_with_subject [agent,core(predicate)]
step(656,item(noun_phrase(gerund,singular,closed,plain,A,B,none,C,D,inner),E,F,G),H,I,to(gerund_subject)) :- is_possessor(I,B,J,E,K,L), is_predicate(H,ing,M,N,O,P,Q,A,C,R,S,T,D,U,K,F,G).

% step 657: gerund_with_subject [agent,core(predicate)]
step(657,item(noun_phrase(gerund,singular,closed,plain,A,B,none,C,D,inner),E,F,G),H,I,to(gerund_subject)) :- is_possessive_pronoun(I,E,J,B), is_predicate(H,ing,K,L,M,N,O,A,C,P,Q,R,D,S,J,F,G).

% step 658: sentential_noun [core(that_string)]
step(658,item(noun_phrase(clause,singular,closed,plain,none,none,none,A,no,inner),B,C,D),E,none,none) :- is_that_string(E,assertion,none,A,B,C,D).

% step 659: sentential_noun [core(infinitive)]
step(659,item(noun_phrase(clause,singular,closed,plain,none,none,none,none,no,inner),A,B,C),D,none,none) :- is_infinitive(D,any,E,F,none,A,B,C).

% step 660: sentential_noun [core(for_to)]
step(660,item(noun_phrase(clause,singular,closed,plain,none,none,none,none,no,inner),A,B,C),D,none,none) :- is_for_to(D,none,A,B,C).

% step 661: sentential_noun [core(wh_string)]
step(661,item(noun_phrase(clause,singular,closed,plain,none,none,none,A,no,inner),B,C,D),E,none,none) :- is_wh_string(E,interrogative,F,G,H,A,B,C,D).

% step 662: possessor [core(noun_phrase),apostrophe]
step(662,item(possessor(A,B),C,D,E),F,G,to(case)) :- is_noun_phrase(F,H,I,J,K,none,B,L,M,N,O,C,P,E), is_apostrophe(G,P,D,A), among(H,(common,name,pronoun,quantity)), not has(E,personal).
among(common,(common,name,pronoun,quantity)).
among(name,(common,name,pronoun,quantity)).
among(pronoun,(common,name,pronoun,quantity)).
among(quantity,(common,name,pronoun,quantity)).

% step 663: number [core(number)]
step(663,item(quantity(A,plain,inner),B,C,D),E,none,none) :- is_number(E,B,C,D), has(D,number(A)).

% step 664: number [core(quantifier)]
step(664,item(quantity(A,plain,inner),B,C,D),E,none,none) :- is_quantifier(E,B,C,D), has(D,number(A)).

% step 665: multiple [factor,core(number)]
step(665,item(quantity(plural,plain,inner),A,B,C),D,E,to(counted)) :- is_quantity(E,F,G,H,A,I,J), is_number(D,I,B,C), has(C,multiplier).

% step 666: multiple [article,core(number)]
step(666,item(quantity(plural,plain,inner),A,B,C),D,E,to(det)) :- is_article(E,A,F,G), is_number(D,F,B,C), has(G,indefinite), has(C,multiplier).

% step 667: compound_number [first,core(number)]
step(667,item(quantity(plural,plain,inner),A,B,C),D,E,to(counted)) :- is_number(E,A,F,G), is_number(D,F,B,C), not has(C,multiplier).

% step 668: compound_number [first,hyphen,core(number)]
step(668,item(part668,A,B,C),D,E,loose(punct)) :- is_hyphen(E,A,F,G), is_number(D,F,B,C), not has(C,multiplier).

% step 669: compound_number [first,hyphen,core(number)]
step(669,item(quantity(plural,plain,inner),A,B,C),D,E,to(counted)) :- is_number(E,A,F,G), is_part668(D,F,B,C).

% step 670: a_few [article,core(quantifier)]
step(670,item(quantity(plural,plain,inner),A,B,C),D,E,to(det)) :- is_article(E,A,F,G), is_quantifier(D,F,B,C), has(G,indefinite), has(C,word(few)).

% step 671: range_end [preposition,core(quantity)]
step(671,item(range_end,A,B,C),D,E,to(range_marker)) :- is_preposition(E,A,F,G), is_quantity(D,H,I,J,F,B,C), has(G,word(to)).

% step 672: range_end [hyphen,core(quantity)]
step(672,item(range_end,A,B,C),D,E,to(range_marker)) :- is_hyphen(E,A,F,G), is_quantity(D,H,I,J,F,B,C).

% step 673: range_end [dash,core(quantity)]
step(673,item(range_end,A,B,C),D,E,to(range_marker)) :- is_dash(E,A,F,G), is_quantity(D,H,I,J,F,B,C).

% step 674: range_end [slash,core(quantity)]
step(674,item(range_end,A,B,C),D,E,to(range_marker)) :- is_slash(E,A,F,G), is_quantity(D,H,I,J,F,B,C).

% step 675: range_end [colon,core(quantity)]
step(675,item(range_end,A,B,C),D,E,to(range_marker)) :- is_colon(E,A,F,G), is_quantity(D,H,I,J,F,B,C).

% step 676: money [core(currency),quantity]
step(676,item(noun_phrase(quantity,any,none,plain,none,none,none,none,no,inner),A,B,C),D,E,to(nummod)) :- is_currency(D,A,F,C), is_quantity(E,G,H,I,F,B,J).

% step 677: money [adverb_phrase,core(currency),quantity]
step(677,item(part677,A,B,C),D,E,to(nummod)) :- is_currency(D,A,F,C), is_quantity(E,G,H,I,F,B,J).

% step 678: money [adverb_phrase,core(currency),quantity]
step(678,item(noun_phrase(quantity,any,none,plain,none,none,none,none,no,inner),A,B,C),D,E,to(advmod)) :- is_adverb_phrase(E,F,G,A,H,I), is_part677(D,H,B,C), has(I,approximates), has(I,only_grades).

% step 679: temperature [core(noun_phrase),scale]
step(679,item(noun_phrase(quantity,any,number,plain,none,A,B,C,D,inner),E,F,G),H,I,to(close)) :- is_noun_phrase(H,J,K,number,plain,none,A,B,C,D,L,E,M,G), is_name(I,M,F,N), has(G,word(degree)), has(N,letter).

% step 680: temperature [noun_phrase,core(scale)]
step(680,item(noun_phrase(quantity,any,none,plain,none,none,none,none,no,inner),A,B,C),D,E,to(compounded)) :- is_noun_phrase(E,F,G,number,plain,none,H,I,J,K,L,A,M,N), is_name(D,M,B,C), has(N,word(degree)), has(C,letter).

% step 681: month_day [name,core(day)]
step(681,item(date,A,B,C),D,E,to(numbered)) :- is_name(E,A,F,G), is_number(D,F,B,C), has(G,month), has(C,day).

% step 682: month_day [name,core(day)]
step(682,item(date,A,B,C),D,E,to(numbered)) :- is_name(E,A,F,G), is_adjective(D,F,B,C), has(G,month), has(C,ordinal).

% step 683: day_month [core(day),name]
step(683,item(date,A,B,C),D,E,to(numbered)) :- is_quantity(D,F,G,H,A,I,C), is_name(E,I,B,J), has(C,day), has(J,month).

% step 684: day_month [core(day),name]
step(684,item(date,A,B,C),D,E,to(numbered)) :- is_adjective(D,A,F,C), is_name(E,F,B,G), has(C,ordinal), has(G,month).

% step 685: date [core(date)]
step(685,item(noun_phrase(name,singular,none,plain,none,none,none,none,no,inner),A,B,C),D,none,none) :- is_date(D,A,B,C).

% step 686: date [core(date),number]
step(686,item(noun_phrase(name,singular,none,plain,none,none,none,none,no,inner),A,B,C),D,E,to(numbered)) :- is_date(D,A,F,C), is_number(E,F,B,G), has(G,year).

% step 687: month_year [core(name),number]
step(687,item(noun_phrase(name,singular,none,plain,none,none,none,none,no,inner),A,B,C),D,E,to(numbered)) :- is_name(D,A,F,C), is_number(E,F,B,G), has(C,month), has(G,year), boundary(F,comma).

% step 688: object(n) [core(verb),object]
step(688,item(predicate(A,B,any,verb,plain,none,none,C,positive,none,any,no,inner),D,E,F),G,H,to(direct)) :- is_verb_group(G,A,B,I,C,D,J,F), is_noun_phrase(H,K,L,M,N,none,O,P,Q,R,S,J,E,T), has(F,takes_day), has(T,named_day), spans(T,J,E).
step(688,item(predicate(A,B,any,verb,plain,none,none,C,positive,none,any,no,inner),D,E,F),G,H,to(direct)) :- is_verb_group(G,A,B,I,C,D,J,F), is_noun_phrase(H,K,L,M,N,none,O,P,Q,R,S,J,E,T), not has(F,takes(zero)), has(T,named_day), spans(T,J,E).

% step 689: object(n) [core(verb),object]
step(689,item(predicate(A,B,any,verb,plain,C,none,D,positive,none,any,no,inner),E,F,G),H,I,to(direct)) :- is_verb_group(H,A,B,J,D,E,K,G), is_noun_phrase(I,L,M,N,O,none,P,Q,R,S,T,K,F,U), has(U,reflexive), has(U,word(V)), table_bound_pronoun(V,O,C).
step(689,item(predicate(A,B,any,verb,plain,C,none,D,positive,none,any,no,inner),E,F,G),H,I,to(direct)) :- is_verb_group(H,A,B,J,D,E,K,G), is_noun_phrase(I,L,M,N,O,none,P,Q,R,S,T,K,F,U), has(U,participant), has(U,word(V)), table_bound_pronoun(V,O,C).

% step 690: object(n_n) [core(verb),recipient,object]
step(690,item(part690(A,B,C,D,E,F),G,H,I),J,K,to(indirect)) :- is_verb_group(J,A,B,C,D,G,E,I), is_noun_phrase(K,L,M,N,O,none,P,Q,R,S,T,E,H,U), has(I,takes(n_n)), has(U,reflexive), has(U,word(V)), table_bound_pronoun(V,O,F).

% step 691: object(n_n) [core(verb),recipient,object]
step(691,item(predicate(A,B,any,verb,plain,C,D,E,positive,none,any,no,inner),F,G,H),I,J,to(obj)) :- is_part690(I,A,B,K,E,L,C,F,M,H), is_noun_phrase(J,N,O,P,Q,D,R,S,T,U,V,M,G,W).

% step 692: object(n_n) [core(verb),recipient,omitted(object)]
step(692,item(predicate(A,B,any,verb,plain,C,object,D,positive,none,any,no,inner),E,F,G),H,I,to(indirect)) :- is_verb_group(H,A,B,J,D,E,K,G), is_noun_phrase(I,L,M,N,O,none,P,Q,R,S,T,K,F,U), has(G,takes(n_n)), has(U,reflexive), has(U,word(V)), table_bound_pronoun(V,O,C).

% step 693: object(n_pn) [core(verb),object,pn]
step(693,item(part693(A,B,C,D,E,F,G),H,I,J),K,L,to(direct)) :- is_verb_group(K,A,B,C,D,H,E,J), is_noun_phrase(L,M,N,O,P,none,Q,R,S,T,U,E,I,V), has(J,takes(n_pn(F))), has(V,reflexive), has(V,word(W)), table_bound_pronoun(W,P,G).

% step 694: object(n_pn) [core(verb),object,pn]
step(694,item(predicate(A,B,any,verb,plain,C,D,E,positive,none,any,no,inner),F,G,H),I,J,to(on_verb)) :- is_part693(I,A,B,K,E,L,M,C,F,N,H), is_pn(J,M,nominal,O,D,P,Q,R,N,G,S).

% step 695: object(n_pn) [core(verb),object,omitted(pn)]
step(695,item(predicate(A,B,any,verb,plain,C,pn(D),E,positive,none,any,no,inner),F,G,H),I,J,to(direct)) :- is_verb_group(I,A,B,K,E,F,L,H), is_noun_phrase(J,M,N,O,P,none,Q,R,S,T,U,L,G,V), has(H,takes(n_pn(D))), offered(W,opens_gap), 0 < W, W <= F, has(V,reflexive), has(V,word(X)), table_bound_pronoun(X,P,C).

% step 696: object(zero) [core(verb)]
step(696,item(predicate(A,B,any,verb,plain,none,none,C,positive,none,any,no,inner),D,E,F),G,none,none) :- is_verb_group(G,A,B,H,C,D,E,F).

% step 697: object(n) [core(verb),object]
step(697,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,E,inner),F,G,H),I,J,to(direct)) :- is_verb_group(I,A,B,K,D,F,L,H), is_noun_phrase(J,M,N,O,P,C,Q,R,S,E,T,L,G,U), not has(U,reflexive), not has(U,participant), not has(U,named_day).
step(697,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,E,inner),F,G,H),I,J,to(direct)) :- is_verb_group(I,A,B,K,D,F,L,H), is_noun_phrase(J,M,N,O,P,C,Q,R,S,E,T,L,G,U), not has(U,reflexive), not has(U,participant), not spans(U,L,G).

% step 698: object(n) [core(verb),omitted(object)]
step(698,item(predicate(A,B,any,verb,plain,none,object,C,positive,none,any,no,inner),D,E,F),G,none,none) :- is_verb_group(G,A,B,H,C,D,E,F).

% step 699: object(measure_n) [core(verb),complement]
step(699,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,E,inner),F,G,H),I,J,to(bare_object)) :- is_verb_group(I,A,B,K,D,F,L,H), is_noun_phrase(J,M,N,O,P,C,Q,R,S,E,T,L,G,U), has(H,takes(measure_n)), among(M,(common,quantity)).
among(common,(common,quantity)).
among(quantity,(common,quantity)).

% step 700: object(measure_n) [core(verb),omitted(complement)]
step(700,item(predicate(A,B,any,verb,plain,none,state,C,positive,none,any,no,inner),D,E,F),G,none,none) :- is_verb_group(G,A,B,H,C,D,E,F), has(F,takes(measure_n)).

% step 701: object(plural_n) [core(verb),object]
step(701,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,E,inner),F,G,H),I,J,to(direct)) :- is_verb_group(I,A,B,K,D,F,L,H), is_noun_phrase(J,M,plural,N,O,C,P,Q,R,E,S,L,G,T), has(H,takes(plural_n)).

% step 702: object(plural_n) [core(verb),omitted(object)]
step(702,item(predicate(A,B,any,verb,plain,none,object,C,positive,none,any,no,inner),D,E,F),G,none,none) :- is_verb_group(G,A,B,H,C,D,E,F), has(F,takes(plural_n)).

% step 703: object(n_n) [core(verb),recipient,object]
step(703,item(part703(A,B,C,D,E,F),G,H,I),J,K,to(indirect)) :- is_verb_group(J,A,B,C,D,G,E,I), is_noun_phrase(K,L,M,N,O,F,P,Q,R,S,T,E,H,U), has(I,takes(n_n)), not has(U,reflexive).

% step 704: object(n_n) [core(verb),recipient,object]
step(704,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,E,inner),F,G,H),I,J,to(obj)) :- is_part703(I,A,B,K,D,L,C,F,M,H), is_noun_phrase(J,N,O,P,Q,none,R,S,T,E,U,M,G,V).

% step 705: object(n_n) [core(verb),recipient,object]
step(705,item(part705(A,B,C,D,E),F,G,H),I,J,to(indirect)) :- is_verb_group(I,A,B,C,D,F,E,H), is_noun_phrase(J,K,L,M,N,none,O,P,Q,R,S,E,G,T), has(H,takes(n_n)), not has(T,reflexive).

% step 706: object(n_n) [core(verb),recipient,object]
step(706,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,E,inner),F,G,H),I,J,to(obj)) :- is_part705(I,A,B,K,D,L,F,M,H), is_noun_phrase(J,N,O,P,Q,C,R,S,T,E,U,M,G,V), C != none.

% step 707: object(n_n) [core(verb),recipient,omitted(object)]
step(707,item(predicate(A,B,any,verb,plain,none,object,C,positive,none,any,no,inner),D,E,F),G,H,to(indirect)) :- is_verb_group(G,A,B,I,C,D,J,F), is_noun_phrase(H,K,L,M,N,none,O,P,Q,R,S,J,E,T), has(F,takes(n_n)), not has(T,reflexive).

% step 708: object(pn) [core(verb),pn]
step(708,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,no,inner),E,F,G),H,I,to(on_verb)) :- is_verb_group(H,A,B,J,D,E,K,G), is_pn(I,L,nominal,M,C,N,O,P,K,F,Q), has(G,takes(pn(L))).

% step 709: object(pn) [core(verb),omitted(pn)]
step(709,item(predicate(A,B,any,verb,plain,none,pn(C),D,positive,none,any,no,inner),E,F,G),H,none,none) :- is_verb_group(H,A,B,I,D,E,F,G), has(G,takes(pn(C))), offered(J,opens_gap), 0 < J, J <= E.

% step 710: object(pn) [core(verb),preposition]
step(710,item(predicate(A,B,any,verb,plain,none,object,C,positive,none,any,no,inner),D,E,F),G,H,loose(stranded)) :- is_verb_group(G,A,B,I,C,D,J,F), is_preposition(H,J,E,K), has(F,takes(pn(L))), has(K,word(L)).

% step 711: object(n_pn) [core(verb),object,pn]
step(711,item(part711(A,B,C,D,E,F,G),H,I,J),K,L,to(direct)) :- is_verb_group(K,A,B,C,D,H,E,J), is_noun_phrase(L,M,N,O,P,F,Q,R,S,T,U,E,I,V), has(J,takes(n_pn(G))), not has(V,reflexive).

% step 712: object(n_pn) [core(verb),object,pn]
step(712,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,no,inner),E,F,G),H,I,to(on_verb)) :- is_part711(H,A,B,J,D,K,C,L,E,M,G), is_pn(I,L,nominal,N,none,O,P,Q,M,F,R).

% step 713: object(n_pn) [core(verb),object,pn]
step(713,item(part713(A,B,C,D,E,F),G,H,I),J,K,to(direct)) :- is_verb_group(J,A,B,C,D,G,E,I), is_noun_phrase(K,L,M,N,O,none,P,Q,R,S,T,E,H,U), has(I,takes(n_pn(F))), not has(U,reflexive).

% step 714: object(n_pn) [core(verb),object,pn]
step(714,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,no,inner),E,F,G),H,I,to(on_verb)) :- is_part713(H,A,B,J,D,K,L,E,M,G), is_pn(I,L,nominal,N,C,O,P,Q,M,F,R), C != none.

% step 715: object(n_pn) [core(verb),omitted(object),pn]
step(715,item(predicate(A,B,any,verb,plain,none,object,C,positive,none,any,no,inner),D,E,F),G,H,to(on_verb)) :- is_verb_group(G,A,B,I,C,D,J,F), is_pn(H,K,nominal,L,none,M,N,O,J,E,P), has(F,takes(n_pn(K))).

% step 716: object(n_pn) [core(verb),object,omitted(pn)]
step(716,item(predicate(A,B,any,verb,plain,none,pn(C),D,positive,none,any,no,inner),E,F,G),H,I,to(direct)) :- is_verb_group(H,A,B,J,D,E,K,G), is_noun_phrase(I,L,M,N,O,none,P,Q,R,S,T,K,F,U), has(G,takes(n_pn(C))), offered(V,opens_gap), 0 < V, V <= E, not has(U,reflexive).

% step 717: object(n_pn) [core(verb),object,preposition]
step(717,item(part717(A,B,C,D,E,F),G,H,I),J,K,to(direct)) :- is_verb_group(J,A,B,C,D,G,E,I), is_noun_phrase(K,L,M,N,O,none,P,Q,R,S,T,E,H,U), has(I,takes(n_pn(F))), not has(U,reflexive).

% step 718: object(n_pn) [core(verb),object,preposition]
step(718,item(predicate(A,B,any,verb,plain,none,object,C,positive,none,any,no,inner),D,E,F),G,H,loose(stranded)) :- is_part717(G,A,B,I,C,J,K,D,L,F), is_preposition(H,L,E,M), has(M,word(K)).

% step 719: object(pn_pn) [core(verb),pn,second]
step(719,item(part719(A,B,C,D,E,F,G),H,I,J),K,L,to(on_verb)) :- is_verb_group(K,A,B,C,D,H,E,J), is_pn(L,M,nominal,N,F,O,P,Q,E,I,R), has(J,takes(pn_pn(M,G))).

% step 720: object(pn_pn) [core(verb),pn,second]
step(720,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,no,inner),E,F,G),H,I,to(on_verb)) :- is_part719(H,A,B,J,D,K,C,L,E,M,G), is_pn(I,L,nominal,N,none,O,P,Q,M,F,R).

% step 721: object(pn_pn) [core(verb),pn,second]
step(721,item(part721(A,B,C,D,E,F),G,H,I),J,K,to(on_verb)) :- is_verb_group(J,A,B,C,D,G,E,I), is_pn(K,L,nominal,M,none,N,O,P,E,H,Q), has(I,takes(pn_pn(L,F))).

% step 722: object(pn_pn) [core(verb),pn,second]
step(722,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,no,inner),E,F,G),H,I,to(on_verb)) :- is_part721(H,A,B,J,D,K,L,E,M,G), is_pn(I,L,nominal,N,C,O,P,Q,M,F,R), C != none.

% step 723: object(pn_pn) [core(verb),omitted(pn),second]
step(723,item(predicate(A,B,any,verb,plain,none,pn(C),D,positive,none,any,no,inner),E,F,G),H,I,to(on_verb)) :- is_verb_group(H,A,B,J,D,E,K,G), is_pn(I,L,nominal,M,none,N,O,P,K,F,Q), has(G,takes(pn_pn(C,L))), offered(R,opens_gap), 0 < R, R <= E.

% step 724: object(pn_pn) [core(verb),preposition,second]
step(724,item(part724(A,B,C,D),E,F,G),H,I,loose(stranded)) :- is_verb_group(H,A,B,J,C,E,K,G), is_preposition(I,K,F,L), has(G,takes(pn_pn(M,D))), has(L,word(M)).

% step 725: object(pn_pn) [core(verb),preposition,second]
step(725,item(predicate(A,B,any,verb,plain,none,object,C,positive,none,any,no,inner),D,E,F),G,H,to(on_verb)) :- is_part724(G,A,B,C,I,D,J,F), is_pn(H,I,nominal,K,none,L,M,N,J,E,O).

% step 726: object(p_ving) [core(verb),complement]
step(726,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,no,inner),E,F,G),H,I,to(clause_on_verb)) :- is_verb_group(H,A,B,J,D,E,K,G), is_pn(I,L,verbal,M,C,N,O,P,K,F,Q), has(G,takes(p_ving(L))).

% step 727: object(n_p_ving) [core(verb),object,complement]
step(727,item(part727(A,B,C,D,E,F,G),H,I,J),K,L,to(direct)) :- is_verb_group(K,A,B,C,D,H,E,J), is_noun_phrase(L,M,N,O,P,F,Q,R,S,T,U,E,I,V), has(J,takes(n_p_ving(G))).

% step 728: object(n_p_ving) [core(verb),object,complement]
step(728,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,no,inner),E,F,G),H,I,to(clause_on_verb)) :- is_part727(H,A,B,J,D,K,C,L,E,M,G), is_pn(I,L,verbal,N,none,O,P,Q,M,F,R).

% step 729: object(n_p_ving) [core(verb),object,complement]
step(729,item(part729(A,B,C,D,E,F),G,H,I),J,K,to(direct)) :- is_verb_group(J,A,B,C,D,G,E,I), is_noun_phrase(K,L,M,N,O,none,P,Q,R,S,T,E,H,U), has(I,takes(n_p_ving(F))).

% step 730: object(n_p_ving) [core(verb),object,complement]
step(730,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,no,inner),E,F,G),H,I,to(clause_on_verb)) :- is_part729(H,A,B,J,D,K,L,E,M,G), is_pn(I,L,verbal,N,C,O,P,Q,M,F,R), C != none.

% step 731: object(n_p_ving) [core(verb),omitted(object),complement]
step(731,item(predicate(A,B,any,verb,plain,none,object,C,positive,none,any,no,inner),D,E,F),G,H,to(clause_on_verb)) :- is_verb_group(G,A,B,I,C,D,J,F), is_pn(H,K,verbal,L,none,M,N,O,J,E,P), has(F,takes(n_p_ving(K))).

% step 732: object(particle) [core(verb),particle]
step(732,item(predicate(A,B,any,verb,plain,none,none,C,positive,none,any,no,inner),D,E,F),G,H,to(particle)) :- is_verb_group(G,A,B,I,C,D,J,F), is_particle(H,J,E,K).

% step 733: object(particle_n) [core(verb),particle,object]
step(733,item(part733(A,B,C,D,E),F,G,H),I,J,to(particle)) :- is_verb_group(I,A,B,C,D,F,E,H), is_particle(J,E,G,K).

% step 734: object(particle_n) [core(verb),particle,object]
step(734,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,E,inner),F,G,H),I,J,to(direct)) :- is_part733(I,A,B,K,D,L,F,M,H), is_noun_phrase(J,N,O,P,Q,C,R,S,T,E,U,M,G,V).

% step 735: object(particle_n) [core(verb),particle,omitted(object)]
step(735,item(predicate(A,B,any,verb,plain,none,object,C,positive,none,any,no,inner),D,E,F),G,H,to(particle)) :- is_verb_group(G,A,B,I,C,D,J,F), is_particle(H,J,E,K).

% step 736: object(n_particle) [core(verb),object,particle]
step(736,item(part736(A,B,C,D,E,F),G,H,I),J,K,to(direct)) :- is_verb_group(J,A,B,C,D,G,E,I), is_noun_phrase(K,L,M,N,O,F,P,Q,R,S,T,E,H,U).

% step 737: object(n_particle) [core(verb),object,particle]
step(737,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,no,inner),E,F,G),H,I,to(particle)) :- is_part736(H,A,B,J,D,K,C,E,L,G), is_particle(I,L,F,M).

% step 738: object(n_particle) [core(verb),omitted(object),particle]
step(738,item(predicate(A,B,any,verb,plain,none,object,C,positive,none,any,no,inner),D,E,F),G,H,to(particle)) :- is_verb_group(G,A,B,I,C,D,J,F), is_particle(H,J,E,K).

% step 739: object(particle_clause) [core(verb),particle,complement]
step(739,item(part739(A,B,C,D,E),F,G,H),I,J,to(particle)) :- is_verb_group(I,A,B,C,D,F,E,H), is_particle(J,E,G,K), has(H,takes(particle(L))), has(K,word(L)).

% step 740: object(particle_clause) [core(verb),particle,complement]
step(740,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,yes,inner),E,F,G),H,I,to(complement)) :- is_part739(H,A,B,J,D,K,E,L,G), is_infinitive(I,any,M,N,C,L,F,O).

% step 741: object(particle_clause) [core(verb),particle,complement]
step(741,item(part741(A,B,C,D,E),F,G,H),I,J,to(particle)) :- is_verb_group(I,A,B,C,D,F,E,H), is_particle(J,E,G,K), has(H,takes(particle(L))), has(K,word(L)).

% step 742: object(particle_clause) [core(verb),particle,complement]
step(742,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,no,inner),E,F,G),H,I,to(complement)) :- is_part741(H,A,B,J,D,K,E,L,G), is_predicate(I,ing,M,N,O,P,Q,C,R,S,T,U,V,W,L,F,X).

% step 743: object(particle_clause) [core(verb),particle,complement]
step(743,item(part743(A,B,C,D,E),F,G,H),I,J,to(particle)) :- is_verb_group(I,A,B,C,D,F,E,H), is_particle(J,E,G,K), has(H,takes(particle(L))), has(K,word(L)).

% step 744: object(particle_clause) [core(verb),particle,complement]
step(744,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,no,inner),E,F,G),H,I,to(complement)) :- is_part743(H,A,B,J,D,K,E,L,G), is_adjective_phrase(I,M,N,O,C,P,Q,L,F,R), M != participle.

% step 745: object(particle_clause) [core(verb),particle,omitted(complement)]
step(745,item(predicate(A,B,any,verb,plain,none,quality,C,positive,none,any,no,inner),D,E,F),G,H,to(particle)) :- is_verb_group(G,A,B,I,C,D,J,F), is_particle(H,J,E,K), has(F,takes(particle(L))), offered(M,opens_gap), 0 < M, M <= D, has(K,word(L)).
step(745,item(predicate(A,B,any,verb,plain,none,quality,C,positive,none,any,no,inner),D,E,F),G,H,to(particle)) :- is_verb_group(G,A,B,I,C,D,J,F), is_particle(H,J,E,K), has(F,takes(particle(L))), offered(M,comparative), 0 < M, M <= D, has(K,word(L)).
step(745,item(predicate(A,B,any,verb,plain,none,quality,C,positive,none,any,no,inner),D,E,F),G,H,to(particle)) :- is_verb_group(G,A,B,I,C,D,J,F), is_particle(H,J,E,K), has(F,takes(particle(L))), offered(M,degree(comparative)), 0 < M, M <= D, has(K,word(L)).

% step 746: object(particle_clause) [core(verb),particle,complement]
step(746,item(part746(A,B,C,D,E),F,G,H),I,J,to(particle)) :- is_verb_group(I,A,B,C,D,F,E,H), is_particle(J,E,G,K), has(H,takes(particle_n(L))), has(K,word(L)).

% step 747: object(particle_clause) [core(verb),particle,complement]
step(747,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,yes,inner),E,F,G),H,I,to(clause_object)) :- is_part746(H,A,B,J,D,K,E,L,G), is_that_string(I,M,C,N,L,F,O).

% step 748: object(particle_clause) [core(verb),particle,omitted(complement)]
step(748,item(predicate(A,B,any,verb,plain,none,clause,C,positive,none,any,yes,inner),D,E,F),G,H,to(particle)) :- is_verb_group(G,A,B,I,C,D,J,F), is_particle(H,J,E,K), has(F,takes(particle_n(L))), has(K,word(L)).

% step 749: object(particle_clause) [core(verb),particle,complement]
step(749,item(part749(A,B,C,D,E),F,G,H),I,J,to(particle)) :- is_verb_group(I,A,B,C,D,F,E,H), is_particle(J,E,G,K), has(H,takes(particle_n(L))), has(K,word(L)).

% step 750: object(particle_clause) [core(verb),particle,complement]
step(750,item(predicate(A,B,any,verb,plain,none,none,C,positive,none,any,yes,inner),D,E,F),G,H,to(clause_object)) :- is_part749(G,A,B,I,C,J,D,K,F), is_wh_string(H,interrogative,L,M,N,O,K,E,P).

% step 751: object(adjective) [core(verb),complement]
step(751,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,no,inner),E,F,G),H,I,to(xcomp)) :- is_verb_group(H,A,B,J,D,E,K,G), is_adjective_phrase(I,L,M,N,C,O,P,K,F,Q), has(G,takes(adjective)), not has(Q,form(ing)).

% step 752: object(adjective) [core(verb),omitted(complement)]
step(752,item(predicate(A,B,any,verb,plain,none,quality,C,positive,none,any,no,inner),D,E,F),G,none,none) :- is_verb_group(G,A,B,H,C,D,E,F), has(F,takes(adjective)), offered(I,opens_gap), 0 < I, I <= D.
step(752,item(predicate(A,B,any,verb,plain,none,quality,C,positive,none,any,no,inner),D,E,F),G,none,none) :- is_verb_group(G,A,B,H,C,D,E,F), has(F,takes(adjective)), offered(I,comparative), 0 < I, I <= D.
step(752,item(predicate(A,B,any,verb,plain,none,quality,C,positive,none,any,no,inner),D,E,F),G,none,none) :- is_verb_group(G,A,B,H,C,D,E,F), has(F,takes(adjective)), offered(I,degree(comparative)), 0 < I, I <= D.

% step 753: object(predicate_n) [core(verb),complement]
step(753,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,E,inner),F,G,H),I,J,to(xcomp)) :- is_verb_group(I,A,B,K,D,F,L,H), is_noun_phrase(J,M,N,O,P,C,Q,R,S,E,T,L,G,U), has(H,takes(predicate_n)), among(M,(common,name,quantity,pronoun,free)).
among(common,(common,name,quantity,pronoun,free)).
among(free,(common,name,quantity,pronoun,free)).
among(name,(common,name,quantity,pronoun,free)).
among(pronoun,(common,name,quantity,pronoun,free)).
among(quantity,(common,name,quantity,pronoun,free)).

% step 754: object(predicate_n) [core(verb),omitted(complement)]
step(754,item(predicate(A,B,any,verb,plain,none,state,C,positive,none,any,no,inner),D,E,F),G,none,none) :- is_verb_group(G,A,B,H,C,D,E,F), has(F,takes(predicate_n)).

% step 755: object(place) [core(verb),complement]
step(755,item(predicate(A,B,any,verb,plain,none,none,C,positive,none,any,no,inner),D,E,F),G,H,to(advmod)) :- is_verb_group(G,A,B,I,C,D,J,F), is_adverb_phrase(H,K,L,J,E,M), has(F,takes(place)), has(M,place).

% step 756: object(as) [core(verb),complement]
step(756,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,no,inner),E,F,G),H,I,to(compared)) :- is_verb_group(H,A,B,J,D,E,K,G), is_pn(I,as,L,M,C,N,O,P,K,F,Q), has(G,takes(as)).

% step 757: object(n_adjective) [core(verb),object,complement]
step(757,item(part757(A,B,C,D,E,F),G,H,I),J,K,to(direct)) :- is_verb_group(J,A,B,C,D,G,E,I), is_noun_phrase(K,L,M,N,O,F,P,Q,R,S,T,E,H,U), has(I,takes(n_adjective)).

% step 758: object(n_adjective) [core(verb),object,complement]
step(758,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,no,inner),E,F,G),H,I,to(xcomp)) :- is_part757(H,A,B,J,D,K,C,E,L,G), is_adjective_phrase(I,M,N,O,none,P,Q,L,F,R), M != participle.

% step 759: object(n_adjective) [core(verb),object,complement]
step(759,item(part759(A,B,C,D,E),F,G,H),I,J,to(direct)) :- is_verb_group(I,A,B,C,D,F,E,H), is_noun_phrase(J,K,L,M,N,none,O,P,Q,R,S,E,G,T), has(H,takes(n_adjective)).

% step 760: object(n_adjective) [core(verb),object,complement]
step(760,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,no,inner),E,F,G),H,I,to(xcomp)) :- is_part759(H,A,B,J,D,K,E,L,G), is_adjective_phrase(I,M,N,O,C,P,Q,L,F,R), C != none, M != participle.

% step 761: object(n_adjective) [core(verb),omitted(object),complement]
step(761,item(predicate(A,B,any,verb,plain,none,object,C,positive,none,any,no,inner),D,E,F),G,H,to(xcomp)) :- is_verb_group(G,A,B,I,C,D,J,F), is_adjective_phrase(H,K,L,M,none,N,O,J,E,P), has(F,takes(n_adjective)), K != participle.

% step 762: object(n_adjective) [core(verb),object,omitted(complement)]
step(762,item(predicate(A,B,any,verb,plain,none,quality,C,positive,none,any,no,inner),D,E,F),G,H,to(direct)) :- is_verb_group(G,A,B,I,C,D,J,F), is_noun_phrase(H,K,L,M,N,none,O,P,Q,R,S,J,E,T), has(F,takes(n_adjective)), offered(U,opens_gap), 0 < U, U <= D.
step(762,item(predicate(A,B,any,verb,plain,none,quality,C,positive,none,any,no,inner),D,E,F),G,H,to(direct)) :- is_verb_group(G,A,B,I,C,D,J,F), is_noun_phrase(H,K,L,M,N,none,O,P,Q,R,S,J,E,T), has(F,takes(n_adjective)), offered(U,comparative), 0 < U, U <= D.
step(762,item(predicate(A,B,any,verb,plain,none,quality,C,positive,none,any,no,inner),D,E,F),G,H,to(direct)) :- is_verb_group(G,A,B,I,C,D,J,F), is_noun_phrase(H,K,L,M,N,none,O,P,Q,R,S,J,E,T), has(F,takes(n_adjective)), offered(U,degree(comparative)), 0 < U, U <= D.

% step 763: object(n_predicate_n) [core(verb),object,complement]
step(763,item(part763(A,B,C,D,E,F,G),H,I,J),K,L,to(direct)) :- is_verb_group(K,A,B,C,D,H,E,J), is_noun_phrase(L,M,N,O,P,F,Q,R,S,T,U,E,I,G), has(J,takes(n_predicate_n)).

% step 764: object(n_predicate_n) [core(verb),object,complement]
step(764,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,E,inner),F,G,H),I,J,to(xcomp)) :- is_part763(I,A,B,K,D,L,C,M,F,N,H), is_noun_phrase(J,O,P,Q,R,none,S,T,U,E,V,N,G,W), among(O,(common,name,quantity)).
among(common,(common,name,quantity)).
among(name,(common,name,quantity)).
among(quantity,(common,name,quantity)).

% step 765: object(n_predicate_n) [core(verb),object,complement]
step(765,item(part765(A,B,C,D,E,F),G,H,I),J,K,to(direct)) :- is_verb_group(J,A,B,C,D,G,E,I), is_noun_phrase(K,L,M,N,O,none,P,Q,R,S,T,E,H,F), has(I,takes(n_predicate_n)).

% step 766: object(n_predicate_n) [core(verb),object,complement]
step(766,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,E,inner),F,G,H),I,J,to(xcomp)) :- is_part765(I,A,B,K,D,L,M,F,N,H), is_noun_phrase(J,O,P,Q,R,C,S,T,U,E,V,N,G,W), C != none, among(O,(common,name,quantity)).
among(common,(common,name,quantity)).
among(name,(common,name,quantity)).
among(quantity,(common,name,quantity)).

% step 767: object(n_predicate_n) [core(verb),omitted(object),complement]
step(767,item(predicate(A,B,any,verb,plain,none,object,C,positive,none,any,D,inner),E,F,G),H,I,to(xcomp)) :- is_verb_group(H,A,B,J,C,E,K,G), is_noun_phrase(I,L,M,N,O,none,P,Q,R,D,S,K,F,T), has(G,takes(n_predicate_n)), among(L,(common,name,quantity)).
among(common,(common,name,quantity)).
among(name,(common,name,quantity)).
among(quantity,(common,name,quantity)).

% step 768: object(n_predicate_n) [core(verb),object,omitted(complement)]
step(768,item(predicate(A,B,any,verb,plain,none,state,C,positive,none,any,no,inner),D,E,F),G,H,to(direct)) :- is_verb_group(G,A,B,I,C,D,J,F), is_noun_phrase(H,K,L,M,N,none,O,P,Q,R,S,J,E,T), has(F,takes(n_predicate_n)).

% step 769: object(n_place) [core(verb),object,complement]
step(769,item(part769(A,B,C,D,E,F),G,H,I),J,K,to(direct)) :- is_verb_group(J,A,B,C,D,G,E,I), is_noun_phrase(K,L,M,N,O,F,P,Q,R,S,T,E,H,U), has(I,takes(n_place)).

% step 770: object(n_place) [core(verb),object,complement]
step(770,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,no,inner),E,F,G),H,I,to(advmod)) :- is_part769(H,A,B,J,D,K,C,E,L,G), is_adverb_phrase(I,M,N,L,F,O), has(O,place).

% step 771: object(n_place) [core(verb),omitted(object),complement]
step(771,item(predicate(A,B,any,verb,plain,none,object,C,positive,none,any,no,inner),D,E,F),G,H,to(advmod)) :- is_verb_group(G,A,B,I,C,D,J,F), is_adverb_phrase(H,K,L,J,E,M), has(F,takes(n_place)), has(M,place).

% step 772: object(n_place) [core(verb),object,complement]
step(772,item(part772(A,B,C,D,E,F),G,H,I),J,K,to(direct)) :- is_verb_group(J,A,B,C,D,G,E,I), is_noun_phrase(K,L,M,N,O,F,P,Q,R,S,T,E,H,U), has(I,takes(n_place)).

% step 773: object(n_place) [core(verb),object,complement]
step(773,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,no,inner),E,F,G),H,I,to(on_verb)) :- is_part772(H,A,B,J,D,K,C,E,L,G), is_pn(I,M,nominal,N,none,O,P,Q,L,F,R), among(M,(in,on,at,into,onto,under,over)).
among(at,(in,on,at,into,onto,under,over)).
among(in,(in,on,at,into,onto,under,over)).
among(into,(in,on,at,into,onto,under,over)).
among(on,(in,on,at,into,onto,under,over)).
among(onto,(in,on,at,into,onto,under,over)).
among(over,(in,on,at,into,onto,under,over)).
among(under,(in,on,at,into,onto,under,over)).

% step 774: object(n_place) [core(verb),object,complement]
step(774,item(part774(A,B,C,D,E),F,G,H),I,J,to(direct)) :- is_verb_group(I,A,B,C,D,F,E,H), is_noun_phrase(J,K,L,M,N,none,O,P,Q,R,S,E,G,T), has(H,takes(n_place)).

% step 775: object(n_place) [core(verb),object,complement]
step(775,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,no,inner),E,F,G),H,I,to(on_verb)) :- is_part774(H,A,B,J,D,K,E,L,G), is_pn(I,M,nominal,N,C,O,P,Q,L,F,R), C != none, among(M,(in,on,at,into,onto,under,over)).
among(at,(in,on,at,into,onto,under,over)).
among(in,(in,on,at,into,onto,under,over)).
among(into,(in,on,at,into,onto,under,over)).
among(on,(in,on,at,into,onto,under,over)).
among(onto,(in,on,at,into,onto,under,over)).
among(over,(in,on,at,into,onto,under,over)).
among(under,(in,on,at,into,onto,under,over)).

% step 776: object(n_place) [core(verb),omitted(object),complement]
step(776,item(predicate(A,B,any,verb,plain,none,object,C,positive,none,any,no,inner),D,E,F),G,H,to(on_verb)) :- is_verb_group(G,A,B,I,C,D,J,F), is_pn(H,K,nominal,L,none,M,N,O,J,E,P), has(F,takes(n_place)), among(K,(in,on,at,into,onto,under,over)).
among(at,(in,on,at,into,onto,under,over)).
among(in,(in,on,at,into,onto,under,over)).
among(into,(in,on,at,into,onto,under,over)).
among(on,(in,on,at,into,onto,under,over)).
among(onto,(in,on,at,into,onto,under,over)).
among(over,(in,on,at,into,onto,under,over)).
among(under,(in,on,at,into,onto,under,over)).

% step 777: object(n_as) [core(verb),object,complement]
step(777,item(part777(A,B,C,D,E,F),G,H,I),J,K,to(direct)) :- is_verb_group(J,A,B,C,D,G,E,I), is_noun_phrase(K,L,M,N,O,F,P,Q,R,S,T,E,H,U), has(I,takes(n_as)).

% step 778: object(n_as) [core(verb),object,complement]
step(778,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,no,inner),E,F,G),H,I,to(compared)) :- is_part777(H,A,B,J,D,K,C,E,L,G), is_pn(I,as,M,N,none,O,P,Q,L,F,R).

% step 779: object(n_as) [core(verb),object,complement]
step(779,item(part779(A,B,C,D,E),F,G,H),I,J,to(direct)) :- is_verb_group(I,A,B,C,D,F,E,H), is_noun_phrase(J,K,L,M,N,none,O,P,Q,R,S,E,G,T), has(H,takes(n_as)).

% step 780: object(n_as) [core(verb),object,complement]
step(780,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,no,inner),E,F,G),H,I,to(compared)) :- is_part779(H,A,B,J,D,K,E,L,G), is_pn(I,as,M,N,C,O,P,Q,L,F,R), C != none.

% step 781: object(n_as) [core(verb),omitted(object),complement]
step(781,item(predicate(A,B,any,verb,plain,none,object,C,positive,none,any,no,inner),D,E,F),G,H,to(compared)) :- is_verb_group(G,A,B,I,C,D,J,F), is_pn(H,as,K,L,none,M,N,O,J,E,P), has(F,takes(n_as)).

% step 782: object(it_adjective) [core(verb),anticipator,complement,clause]
step(782,item(part782(A,B,C,D,E),F,G,H),I,J,to(expl)) :- is_verb_group(I,A,B,C,D,F,E,H), is_pronoun(J,E,G,K), has(H,takes(n_adjective)), has(K,word(it)).

% step 783: object(it_adjective) [core(verb),anticipator,complement,clause]
step(783,item(part783(A,B,C,D,E,F),G,H,I),J,K,to(xcomp)) :- is_part782(J,A,B,C,D,E,G,L,I), is_adjective_phrase(K,M,N,O,F,P,Q,L,H,R).

% step 784: object(it_adjective) [core(verb),anticipator,complement,clause]
step(784,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,yes,inner),E,F,G),H,I,to(clause_object)) :- is_part783(H,A,B,J,D,K,C,E,L,G), is_that_string(I,M,none,N,L,F,O).

% step 785: object(it_adjective) [core(verb),anticipator,complement,clause]
step(785,item(part785(A,B,C,D,E),F,G,H),I,J,to(expl)) :- is_verb_group(I,A,B,C,D,F,E,H), is_pronoun(J,E,G,K), has(H,takes(n_adjective)), has(K,word(it)).

% step 786: object(it_adjective) [core(verb),anticipator,complement,clause]
step(786,item(part786(A,B,C,D,E),F,G,H),I,J,to(xcomp)) :- is_part785(I,A,B,C,D,E,F,K,H), is_adjective_phrase(J,L,M,N,none,O,P,K,G,Q).

% step 787: object(it_adjective) [core(verb),anticipator,complement,clause]
step(787,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,yes,inner),E,F,G),H,I,to(clause_object)) :- is_part786(H,A,B,J,D,K,E,L,G), is_that_string(I,M,C,N,L,F,O), C != none.

% step 788: object(it_adjective) [core(verb),anticipator,omitted(complement),clause]
step(788,item(part788(A,B,C),D,E,F),G,H,to(expl)) :- is_verb_group(G,A,B,I,C,D,J,F), is_pronoun(H,J,E,K), has(F,takes(n_adjective)), offered(L,opens_gap), 0 < L, L <= D, has(K,word(it)).
step(788,item(part788(A,B,C),D,E,F),G,H,to(expl)) :- is_verb_group(G,A,B,I,C,D,J,F), is_pronoun(H,J,E,K), has(F,takes(n_adjective)), offered(L,comparative), 0 < L, L <= D, has(K,word(it)).
step(788,item(part788(A,B,C),D,E,F),G,H,to(expl)) :- is_verb_group(G,A,B,I,C,D,J,F), is_pronoun(H,J,E,K), has(F,takes(n_adjective)), offered(L,degree(comparative)), 0 < L, L <= D, has(K,word(it)).

% step 789: object(it_adjective) [core(verb),anticipator,omitted(complement),clause]
step(789,item(predicate(A,B,any,verb,plain,none,quality,C,positive,none,any,yes,inner),D,E,F),G,H,to(clause_object)) :- is_part788(G,A,B,C,D,I,F), is_that_string(H,J,none,K,I,E,L).

% step 790: object(it_adjective) [core(verb),anticipator,complement,clause]
step(790,item(part790(A,B,C,D,E),F,G,H),I,J,to(expl)) :- is_verb_group(I,A,B,C,D,F,E,H), is_pronoun(J,E,G,K), has(H,takes(n_adjective)), has(K,word(it)).

% step 791: object(it_adjective) [core(verb),anticipator,complement,clause]
step(791,item(part791(A,B,C,D,E,F),G,H,I),J,K,to(xcomp)) :- is_part790(J,A,B,C,D,E,G,L,I), is_adjective_phrase(K,M,N,O,F,P,Q,L,H,R).

% step 792: object(it_adjective) [core(verb),anticipator,complement,clause]
step(792,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,yes,inner),E,F,G),H,I,to(clause_object)) :- is_part791(H,A,B,J,D,K,C,E,L,G), is_infinitive(I,any,M,N,none,L,F,O).

% step 793: object(it_adjective) [core(verb),anticipator,complement,clause]
step(793,item(part793(A,B,C,D,E),F,G,H),I,J,to(expl)) :- is_verb_group(I,A,B,C,D,F,E,H), is_pronoun(J,E,G,K), has(H,takes(n_adjective)), has(K,word(it)).

% step 794: object(it_adjective) [core(verb),anticipator,complement,clause]
step(794,item(part794(A,B,C,D,E),F,G,H),I,J,to(xcomp)) :- is_part793(I,A,B,C,D,E,F,K,H), is_adjective_phrase(J,L,M,N,none,O,P,K,G,Q).

% step 795: object(it_adjective) [core(verb),anticipator,complement,clause]
step(795,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,yes,inner),E,F,G),H,I,to(clause_object)) :- is_part794(H,A,B,J,D,K,E,L,G), is_infinitive(I,any,M,N,C,L,F,O), C != none.

% step 796: object(it_adjective) [core(verb),anticipator,omitted(complement),clause]
step(796,item(part796(A,B,C),D,E,F),G,H,to(expl)) :- is_verb_group(G,A,B,I,C,D,J,F), is_pronoun(H,J,E,K), has(F,takes(n_adjective)), offered(L,opens_gap), 0 < L, L <= D, has(K,word(it)).
step(796,item(part796(A,B,C),D,E,F),G,H,to(expl)) :- is_verb_group(G,A,B,I,C,D,J,F), is_pronoun(H,J,E,K), has(F,takes(n_adjective)), offered(L,comparative), 0 < L, L <= D, has(K,word(it)).
step(796,item(part796(A,B,C),D,E,F),G,H,to(expl)) :- is_verb_group(G,A,B,I,C,D,J,F), is_pronoun(H,J,E,K), has(F,takes(n_adjective)), offered(L,degree(comparative)), 0 < L, L <= D, has(K,word(it)).

% step 797: object(it_adjective) [core(verb),anticipator,omitted(complement),clause]
step(797,item(predicate(A,B,any,verb,plain,none,quality,C,positive,none,any,yes,inner),D,E,F),G,H,to(clause_object)) :- is_part796(G,A,B,C,D,I,F), is_infinitive(H,any,J,K,none,I,E,L).

% step 798: object(it_adjective) [core(verb),anticipator,complement,clause]
step(798,item(part798(A,B,C,D,E),F,G,H),I,J,to(expl)) :- is_verb_group(I,A,B,C,D,F,E,H), is_pronoun(J,E,G,K), has(H,takes(n_adjective)), has(K,word(it)).

% step 799: object(it_adjective) [core(verb),anticipator,complement,clause]
step(799,item(part799(A,B,C,D,E,F),G,H,I),J,K,to(xcomp)) :- is_part798(J,A,B,C,D,E,G,L,I), is_adjective_phrase(K,M,N,O,F,P,Q,L,H,R).

% step 800: object(it_adjective) [core(verb),anticipator,complement,clause]
step(800,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,no,inner),E,F,G),H,I,to(clause_object)) :- is_part799(H,A,B,J,D,K,C,E,L,G), is_for_to(I,none,L,F,M).

% step 801: object(it_adjective) [core(verb),anticipator,complement,clause]
step(801,item(part801(A,B,C,D,E),F,G,H),I,J,to(expl)) :- is_verb_group(I,A,B,C,D,F,E,H), is_pronoun(J,E,G,K), has(H,takes(n_adjective)), has(K,word(it)).

% step 802: object(it_adjective) [core(verb),anticipator,complement,clause]
step(802,item(part802(A,B,C,D,E),F,G,H),I,J,to(xcomp)) :- is_part801(I,A,B,C,D,E,F,K,H), is_adjective_phrase(J,L,M,N,none,O,P,K,G,Q).

% step 803: object(it_adjective) [core(verb),anticipator,complement,clause]
step(803,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,no,inner),E,F,G),H,I,to(clause_object)) :- is_part802(H,A,B,J,D,K,E,L,G), is_for_to(I,C,L,F,M), C != none.

% step 804: object(it_adjective) [core(verb),anticipator,omitted(complement),clause]
step(804,item(part804(A,B,C),D,E,F),G,H,to(expl)) :- is_verb_group(G,A,B,I,C,D,J,F), is_pronoun(H,J,E,K), has(F,takes(n_adjective)), offered(L,opens_gap), 0 < L, L <= D, has(K,word(it)).
step(804,item(part804(A,B,C),D,E,F),G,H,to(expl)) :- is_verb_group(G,A,B,I,C,D,J,F), is_pronoun(H,J,E,K), has(F,takes(n_adjective)), offered(L,comparative), 0 < L, L <= D, has(K,word(it)).
step(804,item(part804(A,B,C),D,E,F),G,H,to(expl)) :- is_verb_group(G,A,B,I,C,D,J,F), is_pronoun(H,J,E,K), has(F,takes(n_adjective)), offered(L,degree(comparative)), 0 < L, L <= D, has(K,word(it)).

% step 805: object(it_adjective) [core(verb),anticipator,omitted(complement),clause]
step(805,item(predicate(A,B,any,verb,plain,none,quality,C,positive,none,any,no,inner),D,E,F),G,H,to(clause_object)) :- is_part804(G,A,B,C,D,I,F), is_for_to(H,none,I,E,J).

% step 806: object(it_adjective) [core(verb),complement,clause]
step(806,item(part806(A,B,C,D,E,F),G,H,I),J,K,to(xcomp)) :- is_verb_group(J,A,B,C,D,G,E,I), is_adjective_phrase(K,adjective,L,M,F,N,O,E,H,P), has(I,takes(n_adjective)), spans(P,E,H).

% step 807: object(it_adjective) [core(verb),complement,clause]
step(807,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,yes,inner),E,F,G),H,I,to(clause_object)) :- is_part806(H,A,B,J,D,K,C,E,L,G), is_that_string(I,M,none,N,L,F,O).

% step 808: object(it_adjective) [core(verb),complement,clause]
step(808,item(part808(A,B,C,D,E),F,G,H),I,J,to(xcomp)) :- is_verb_group(I,A,B,C,D,F,E,H), is_adjective_phrase(J,adjective,K,L,none,M,N,E,G,O), has(H,takes(n_adjective)), spans(O,E,G).

% step 809: object(it_adjective) [core(verb),complement,clause]
step(809,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,yes,inner),E,F,G),H,I,to(clause_object)) :- is_part808(H,A,B,J,D,K,E,L,G), is_that_string(I,M,C,N,L,F,O), C != none.

% step 810: object(it_adjective) [core(verb),omitted(complement),clause]
step(810,item(predicate(A,B,any,verb,plain,none,quality,C,positive,none,any,yes,inner),D,E,F),G,H,to(clause_object)) :- is_verb_group(G,A,B,I,C,D,J,F), is_that_string(H,K,none,L,J,E,M), has(F,takes(n_adjective)), offered(N,opens_gap), 0 < N, N <= D.
step(810,item(predicate(A,B,any,verb,plain,none,quality,C,positive,none,any,yes,inner),D,E,F),G,H,to(clause_object)) :- is_verb_group(G,A,B,I,C,D,J,F), is_that_string(H,K,none,L,J,E,M), has(F,takes(n_adjective)), offered(N,comparative), 0 < N, N <= D.
step(810,item(predicate(A,B,any,verb,plain,none,quality,C,positive,none,any,yes,inner),D,E,F),G,H,to(clause_object)) :- is_verb_group(G,A,B,I,C,D,J,F), is_that_string(H,K,none,L,J,E,M), has(F,takes(n_adjective)), offered(N,degree(comparative)), 0 < N, N <= D.

% step 811: object(it_adjective) [core(verb),complement,clause]
step(811,item(part811(A,B,C,D,E,F),G,H,I),J,K,to(xcomp)) :- is_verb_group(J,A,B,C,D,G,E,I), is_adjective_phrase(K,adjective,L,M,F,N,O,E,H,P), has(I,takes(n_adjective)), spans(P,E,H).

% step 812: object(it_adjective) [core(verb),complement,clause]
step(812,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,yes,inner),E,F,G),H,I,to(clause_object)) :- is_part811(H,A,B,J,D,K,C,E,L,G), is_wh_string(I,interrogative,M,N,O,P,L,F,Q).

% step 813: object(it_adjective) [core(verb),omitted(complement),clause]
step(813,item(predicate(A,B,any,verb,plain,none,quality,C,positive,none,any,yes,inner),D,E,F),G,H,to(clause_object)) :- is_verb_group(G,A,B,I,C,D,J,F), is_wh_string(H,interrogative,K,L,M,N,J,E,O), has(F,takes(n_adjective)), offered(P,opens_gap), 0 < P, P <= D.
step(813,item(predicate(A,B,any,verb,plain,none,quality,C,positive,none,any,yes,inner),D,E,F),G,H,to(clause_object)) :- is_verb_group(G,A,B,I,C,D,J,F), is_wh_string(H,interrogative,K,L,M,N,J,E,O), has(F,takes(n_adjective)), offered(P,comparative), 0 < P, P <= D.
step(813,item(predicate(A,B,any,verb,plain,none,quality,C,positive,none,any,yes,inner),D,E,F),G,H,to(clause_object)) :- is_verb_group(G,A,B,I,C,D,J,F), is_wh_string(H,interrogative,K,L,M,N,J,E,O), has(F,takes(n_adjective)), offered(P,degree(comparative)), 0 < P, P <= D.

% step 814: object(n_adjective) [core(verb),complement,object]
step(814,item(part814(A,B,C,D,E,F),G,H,I),J,K,to(xcomp)) :- is_verb_group(J,A,B,C,D,G,E,I), is_adjective_phrase(K,adjective,L,M,F,N,O,E,H,P), has(I,takes(n_adjective)), spans(P,E,H).

% step 815: object(n_adjective) [core(verb),complement,object]
step(815,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,E,inner),F,G,H),I,J,to(direct)) :- is_part814(I,A,B,K,D,L,C,F,M,H), is_noun_phrase(J,common,N,O,P,none,Q,R,S,E,T,M,G,U), O = article.
step(815,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,E,inner),F,G,H),I,J,to(direct)) :- is_part814(I,A,B,K,D,L,C,F,M,H), is_noun_phrase(J,common,N,O,P,none,Q,R,S,E,T,M,G,U), P != plain.

% step 816: object(n_adjective) [core(verb),complement,object]
step(816,item(part816(A,B,C,D,E),F,G,H),I,J,to(xcomp)) :- is_verb_group(I,A,B,C,D,F,E,H), is_adjective_phrase(J,adjective,K,L,none,M,N,E,G,O), has(H,takes(n_adjective)), spans(O,E,G).

% step 817: object(n_adjective) [core(verb),complement,object]
step(817,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,E,inner),F,G,H),I,J,to(direct)) :- is_part816(I,A,B,K,D,L,F,M,H), is_noun_phrase(J,common,N,O,P,C,Q,R,S,E,T,M,G,U), C != none, O = article.
step(817,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,E,inner),F,G,H),I,J,to(direct)) :- is_part816(I,A,B,K,D,L,F,M,H), is_noun_phrase(J,common,N,O,P,C,Q,R,S,E,T,M,G,U), C != none, P != plain.

% step 818: object(n_adjective) [core(verb),complement,omitted(object)]
step(818,item(predicate(A,B,any,verb,plain,none,object,C,positive,none,any,no,inner),D,E,F),G,H,to(xcomp)) :- is_verb_group(G,A,B,I,C,D,J,F), is_adjective_phrase(H,adjective,K,L,none,M,N,J,E,O), has(F,takes(n_adjective)), spans(O,J,E).

% step 819: object(n_adjective) [core(verb),omitted(complement),object]
step(819,item(predicate(A,B,any,verb,plain,none,quality,C,positive,none,any,D,inner),E,F,G),H,I,to(direct)) :- is_verb_group(H,A,B,J,C,E,K,G), is_noun_phrase(I,common,L,M,N,none,O,P,Q,D,R,K,F,S), has(G,takes(n_adjective)), offered(T,opens_gap), 0 < T, T <= E, M = article.
step(819,item(predicate(A,B,any,verb,plain,none,quality,C,positive,none,any,D,inner),E,F,G),H,I,to(direct)) :- is_verb_group(H,A,B,J,C,E,K,G), is_noun_phrase(I,common,L,M,N,none,O,P,Q,D,R,K,F,S), has(G,takes(n_adjective)), offered(T,opens_gap), 0 < T, T <= E, N != plain.
step(819,item(predicate(A,B,any,verb,plain,none,quality,C,positive,none,any,D,inner),E,F,G),H,I,to(direct)) :- is_verb_group(H,A,B,J,C,E,K,G), is_noun_phrase(I,common,L,M,N,none,O,P,Q,D,R,K,F,S), has(G,takes(n_adjective)), offered(T,comparative), 0 < T, T <= E, M = article.
step(819,item(predicate(A,B,any,verb,plain,none,quality,C,positive,none,any,D,inner),E,F,G),H,I,to(direct)) :- is_verb_group(H,A,B,J,C,E,K,G), is_noun_phrase(I,common,L,M,N,none,O,P,Q,D,R,K,F,S), has(G,takes(n_adjective)), offered(T,comparative), 0 < T, T <= E, N != plain.
step(819,item(predicate(A,B,any,verb,plain,none,quality,C,positive,none,any,D,inner),E,F,G),H,I,to(direct)) :- is_verb_group(H,A,B,J,C,E,K,G), is_noun_phrase(I,common,L,M,N,none,O,P,Q,D,R,K,F,S), has(G,takes(n_adjective)), offered(T,degree(comparative)), 0 < T, T <= E, M = article.
step(819,item(predicate(A,B,any,verb,plain,none,quality,C,positive,none,any,D,inner),E,F,G),H,I,to(direct)) :- is_verb_group(H,A,B,J,C,E,K,G), is_noun_phrase(I,common,L,M,N,none,O,P,Q,D,R,K,F,S), has(G,takes(n_adjective)), offered(T,degree(comparative)), 0 < T, T <= E, N != plain.

% step 820: object(n_adjective) [core(verb),complement,object]
step(820,item(part820(A,B,C,D,E),F,G,H),I,J,to(xcomp)) :- is_verb_group(I,A,B,C,D,F,E,H), is_adjective_phrase(J,adjective,K,extended,none,L,M,E,G,N), has(H,takes(n_adjective)), has(N,usable).

% step 821: object(n_adjective) [core(verb),complement,object]
step(821,item(predicate(A,B,any,verb,plain,none,none,C,positive,none,any,D,inner),E,F,G),H,I,to(direct)) :- is_part820(H,A,B,J,C,K,E,L,G), is_noun_phrase(I,common,M,N,O,none,P,Q,R,D,S,L,F,T), O != plain.

% step 822: object(adjective) [core(verb),complement]
step(822,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,no,inner),E,F,G),H,I,to(xcomp)) :- is_verb_group(H,A,B,J,D,E,K,G), is_adjective_phrase(I,L,M,extended,C,N,O,K,F,P), has(G,takes(n_adjective)), has(P,word(Q)), among(Q,(sure,certain)).
among(certain,(sure,certain)).
among(sure,(sure,certain)).

% step 823: object(adjective) [core(verb),omitted(complement)]
step(823,item(predicate(A,B,any,verb,plain,none,quality,C,positive,none,any,no,inner),D,E,F),G,none,none) :- is_verb_group(G,A,B,H,C,D,E,F), has(F,takes(n_adjective)), offered(I,opens_gap), 0 < I, I <= D.
step(823,item(predicate(A,B,any,verb,plain,none,quality,C,positive,none,any,no,inner),D,E,F),G,none,none) :- is_verb_group(G,A,B,H,C,D,E,F), has(F,takes(n_adjective)), offered(I,comparative), 0 < I, I <= D.
step(823,item(predicate(A,B,any,verb,plain,none,quality,C,positive,none,any,no,inner),D,E,F),G,none,none) :- is_verb_group(G,A,B,H,C,D,E,F), has(F,takes(n_adjective)), offered(I,degree(comparative)), 0 < I, I <= D.

% step 824: object(ving) [core(verb),complement]
step(824,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,no,inner),E,F,G),H,I,to(xcomp)) :- is_verb_group(H,A,B,J,D,E,K,G), is_predicate(I,ing,L,any,M,N,O,C,P,Q,R,S,T,U,K,F,V), has(G,takes(ving)).

% step 825: object(to_v) [core(verb),complement]
step(825,item(predicate(A,B,C,verb,plain,D,E,F,positive,none,any,yes,inner),G,H,I),J,K,to(complement)) :- is_verb_group(J,A,B,L,F,G,M,I), is_infinitive(K,C,N,D,E,M,H,O), has(I,takes(to_v)).

% step 826: object(for_to_v) [core(verb),complement]
step(826,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,no,inner),E,F,G),H,I,to(complement)) :- is_verb_group(H,A,B,J,D,E,K,G), is_for_to(I,C,K,F,L), has(G,takes(for_to_v)).

% step 827: object(v) [core(verb),complement]
step(827,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,no,inner),E,F,G),H,I,to(xcomp)) :- is_verb_group(H,A,B,J,D,E,K,G), is_predicate(I,base,L,any,M,N,O,C,P,Q,R,S,T,U,K,F,V), has(G,takes(v)).

% step 828: object(n_to_v) [core(verb),object,complement]
step(828,item(part828(A,B,C,D,E,F,G,H,I,J,K),L,M,N),O,P,to(direct)) :- is_verb_group(O,A,B,C,D,L,E,N), is_noun_phrase(P,F,Q,G,H,I,J,R,S,T,U,E,M,K), has(N,takes(n_to_v)).

% step 829: object(n_to_v) [core(verb),object,complement]
step(829,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,yes,inner),E,F,G),H,I,to(complement)) :- is_part828(H,A,B,J,D,K,L,M,N,C,O,P,E,Q,G), is_infinitive(I,R,S,T,none,Q,F,U).

% step 830: object(n_to_v) [core(verb),object,complement]
step(830,item(part830(A,B,C,D,E,F,G,H,I,J),K,L,M),N,O,to(direct)) :- is_verb_group(N,A,B,C,D,K,E,M), is_noun_phrase(O,F,P,G,H,none,I,Q,R,S,T,E,L,J), has(M,takes(n_to_v)).

% step 831: object(n_to_v) [core(verb),object,complement]
step(831,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,yes,inner),E,F,G),H,I,to(complement)) :- is_part830(H,A,B,J,D,K,L,M,N,O,P,E,Q,G), is_infinitive(I,R,S,T,C,Q,F,U), C != none.

% step 832: object(n_to_v) [core(verb),omitted(object),complement]
step(832,item(predicate(A,B,any,verb,plain,none,object,C,positive,none,any,yes,inner),D,E,F),G,H,to(complement)) :- is_verb_group(G,A,B,I,C,D,J,F), is_infinitive(H,K,L,M,none,J,E,N), has(F,takes(n_to_v)).

% step 833: object(pn_to_v) [core(verb),pn,complement]
step(833,item(part833(A,B,C,D,E,F,G,H,I,J),K,L,M),N,O,to(on_verb)) :- is_verb_group(N,A,B,C,D,K,E,M), is_pn(O,P,nominal,F,G,H,I,Q,E,L,J), has(M,takes(pn_to_v(P))).

% step 834: object(pn_to_v) [core(verb),pn,complement]
step(834,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,yes,inner),E,F,G),H,I,to(complement)) :- is_part833(H,A,B,J,D,K,L,C,M,N,O,E,P,G), is_infinitive(I,any,Q,R,none,P,F,S).

% step 835: object(pn_to_v) [core(verb),pn,complement]
step(835,item(part835(A,B,C,D,E,F,G,H,I),J,K,L),M,N,to(on_verb)) :- is_verb_group(M,A,B,C,D,J,E,L), is_pn(N,O,nominal,F,none,G,H,P,E,K,I), has(L,takes(pn_to_v(O))).

% step 836: object(pn_to_v) [core(verb),pn,complement]
step(836,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,yes,inner),E,F,G),H,I,to(complement)) :- is_part835(H,A,B,J,D,K,L,M,N,O,E,P,G), is_infinitive(I,any,Q,R,C,P,F,S), C != none.

% step 837: object(pn_to_v) [core(verb),omitted(pn),complement]
step(837,item(predicate(A,B,any,verb,plain,none,pn(C),D,positive,none,any,yes,inner),E,F,G),H,I,to(complement)) :- is_verb_group(H,A,B,J,D,E,K,G), is_infinitive(I,any,L,M,none,K,F,N), has(G,takes(pn_to_v(C))), offered(O,opens_gap), 0 < O, O <= E.

% step 838: object(pn_to_v) [core(verb),preposition,complement]
step(838,item(part838(A,B,C,D,E),F,G,H),I,J,loose(stranded)) :- is_verb_group(I,A,B,C,D,F,E,H), is_preposition(J,E,G,K), has(H,takes(pn_to_v(L))), has(K,word(L)).

% step 839: object(pn_to_v) [core(verb),preposition,complement]
step(839,item(predicate(A,B,any,verb,plain,none,object,C,positive,none,any,yes,inner),D,E,F),G,H,to(complement)) :- is_part838(G,A,B,I,C,J,D,K,F), is_infinitive(H,any,L,M,none,K,E,N).

% step 840: object(n_ving) [core(verb),object,complement]
step(840,item(part840(A,B,C,D,E,F),G,H,I),J,K,to(direct)) :- is_verb_group(J,A,B,C,D,G,E,I), is_noun_phrase(K,L,M,N,O,F,P,Q,R,S,T,E,H,U), has(I,takes(n_ving)).

% step 841: object(n_ving) [core(verb),object,complement]
step(841,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,no,inner),E,F,G),H,I,to(complement)) :- is_part840(H,A,B,J,D,K,C,E,L,G), is_predicate(I,ing,M,N,O,P,Q,none,R,S,T,U,V,W,L,F,X).

% step 842: object(n_ving) [core(verb),object,complement]
step(842,item(part842(A,B,C,D,E),F,G,H),I,J,to(direct)) :- is_verb_group(I,A,B,C,D,F,E,H), is_noun_phrase(J,K,L,M,N,none,O,P,Q,R,S,E,G,T), has(H,takes(n_ving)).

% step 843: object(n_ving) [core(verb),object,complement]
step(843,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,no,inner),E,F,G),H,I,to(complement)) :- is_part842(H,A,B,J,D,K,E,L,G), is_predicate(I,ing,M,N,O,P,Q,C,R,S,T,U,V,W,L,F,X), C != none.

% step 844: object(n_ving) [core(verb),omitted(object),complement]
step(844,item(predicate(A,B,any,verb,plain,none,object,C,positive,none,any,no,inner),D,E,F),G,H,to(complement)) :- is_verb_group(G,A,B,I,C,D,J,F), is_predicate(H,ing,K,L,M,N,O,none,P,Q,R,S,T,U,J,E,V), has(F,takes(n_ving)).

% step 845: object(n_v) [core(verb),object,complement]
step(845,item(part845(A,B,C,D,E,F,G,H),I,J,K),L,M,to(direct)) :- is_verb_group(L,A,B,C,D,I,E,K), is_noun_phrase(M,F,N,O,P,G,Q,R,S,T,U,E,J,H), has(K,takes(n_v)).

% step 846: object(n_v) [core(verb),object,complement]
step(846,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,no,inner),E,F,G),H,I,to(complement)) :- is_part845(H,A,B,J,D,K,L,C,M,E,N,G), is_predicate(I,base,O,P,Q,R,S,none,T,U,V,W,X,Y,N,F,Z).

% step 847: object(n_v) [core(verb),object,complement]
step(847,item(part847(A,B,C,D,E,F,G),H,I,J),K,L,to(direct)) :- is_verb_group(K,A,B,C,D,H,E,J), is_noun_phrase(L,F,M,N,O,none,P,Q,R,S,T,E,I,G), has(J,takes(n_v)).

% step 848: object(n_v) [core(verb),object,complement]
step(848,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,no,inner),E,F,G),H,I,to(complement)) :- is_part847(H,A,B,J,D,K,L,M,E,N,G), is_predicate(I,base,O,P,Q,R,S,C,T,U,V,W,X,Y,N,F,Z), C != none.

% step 849: object(n_v) [core(verb),omitted(object),complement]
step(849,item(predicate(A,B,any,verb,plain,none,object,C,positive,none,any,no,inner),D,E,F),G,H,to(complement)) :- is_verb_group(G,A,B,I,C,D,J,F), is_predicate(H,base,K,L,M,N,O,none,P,Q,R,S,T,U,J,E,V), has(F,takes(n_v)).

% step 850: object(n_ven) [core(verb),object,complement]
step(850,item(part850(A,B,C,D,E,F),G,H,I),J,K,to(direct)) :- is_verb_group(J,A,B,C,D,G,E,I), is_noun_phrase(K,L,M,N,O,F,P,Q,R,S,T,E,H,U), has(I,takes(n_ven)).

% step 851: object(n_ven) [core(verb),object,complement]
step(851,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,no,inner),E,F,G),H,I,to(complement)) :- is_part850(H,A,B,J,D,K,C,E,L,G), is_predicate(I,passive,M,N,O,P,Q,none,R,S,T,U,V,W,L,F,X).

% step 852: object(n_ven) [core(verb),object,complement]
step(852,item(part852(A,B,C,D,E),F,G,H),I,J,to(direct)) :- is_verb_group(I,A,B,C,D,F,E,H), is_noun_phrase(J,K,L,M,N,none,O,P,Q,R,S,E,G,T), has(H,takes(n_ven)).

% step 853: object(n_ven) [core(verb),object,complement]
step(853,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,no,inner),E,F,G),H,I,to(complement)) :- is_part852(H,A,B,J,D,K,E,L,G), is_predicate(I,passive,M,N,O,P,Q,C,R,S,T,U,V,W,L,F,X), C != none.

% step 854: object(n_ven) [core(verb),omitted(object),complement]
step(854,item(predicate(A,B,any,verb,plain,none,object,C,positive,none,any,no,inner),D,E,F),G,H,to(complement)) :- is_verb_group(G,A,B,I,C,D,J,F), is_predicate(H,passive,K,L,M,N,O,none,P,Q,R,S,T,U,J,E,V), has(F,takes(n_ven)).

% step 855: object(that) [core(verb),complement]
step(855,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,yes,inner),E,F,G),H,I,to(clause_object)) :- is_verb_group(H,A,B,J,D,E,K,G), is_that_string(I,L,C,M,K,F,N), has(G,takes(that)).

% step 856: object(that) [core(verb),omitted(complement)]
step(856,item(predicate(A,B,any,verb,plain,none,clause,C,positive,none,any,yes,inner),D,E,F),G,none,none) :- is_verb_group(G,A,B,H,C,D,E,F), has(F,takes(that)).

% step 857: object(bare_that) [core(verb),complement]
step(857,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,yes,inner),E,F,G),H,I,to(clause_object)) :- is_verb_group(H,A,B,J,D,E,K,G), is_center(I,L,M,C,N,O,P,Q,R,S,K,F,T), has(G,takes(bare_that)), among(L,(assertion,irrealis)).
among(assertion,(assertion,irrealis)).
among(irrealis,(assertion,irrealis)).

% step 858: object(subjunctive) [core(verb),complement]
step(858,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,yes,inner),E,F,G),H,I,to(clause_object)) :- is_verb_group(H,A,B,J,D,E,K,G), is_center(I,subjunctive,L,C,M,N,O,P,Q,R,K,F,S), has(G,takes(subjunctive)).

% step 859: object(wh) [core(verb),complement]
step(859,item(predicate(A,B,any,verb,plain,none,none,C,positive,none,any,yes,inner),D,E,F),G,H,to(wh_object)) :- is_verb_group(G,A,B,I,C,D,J,F), is_wh_string(H,interrogative,K,L,M,N,J,E,O), has(F,takes(wh)).

% step 860: object(pn_that) [core(verb),pn,complement]
step(860,item(part860(A,B,C,D,E,F),G,H,I),J,K,to(on_verb)) :- is_verb_group(J,A,B,C,D,G,E,I), is_pn(K,L,nominal,M,F,N,O,P,E,H,Q), has(I,takes(pn_that(L))).

% step 861: object(pn_that) [core(verb),pn,complement]
step(861,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,yes,inner),E,F,G),H,I,to(clause_object)) :- is_part860(H,A,B,J,D,K,C,E,L,G), is_that_string(I,M,none,N,L,F,O).

% step 862: object(pn_that) [core(verb),pn,complement]
step(862,item(part862(A,B,C,D,E),F,G,H),I,J,to(on_verb)) :- is_verb_group(I,A,B,C,D,F,E,H), is_pn(J,K,nominal,L,none,M,N,O,E,G,P), has(H,takes(pn_that(K))).

% step 863: object(pn_that) [core(verb),pn,complement]
step(863,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,yes,inner),E,F,G),H,I,to(clause_object)) :- is_part862(H,A,B,J,D,K,E,L,G), is_that_string(I,M,C,N,L,F,O), C != none.

% step 864: object(pn_that) [core(verb),omitted(pn),complement]
step(864,item(predicate(A,B,any,verb,plain,none,pn(C),D,positive,none,any,yes,inner),E,F,G),H,I,to(clause_object)) :- is_verb_group(H,A,B,J,D,E,K,G), is_that_string(I,L,none,M,K,F,N), has(G,takes(pn_that(C))), offered(O,opens_gap), 0 < O, O <= E.

% step 865: object(pn_that) [core(verb),pn,omitted(complement)]
step(865,item(predicate(A,B,any,verb,plain,none,clause,C,positive,none,any,yes,inner),D,E,F),G,H,to(on_verb)) :- is_verb_group(G,A,B,I,C,D,J,F), is_pn(H,K,nominal,L,none,M,N,O,J,E,P), has(F,takes(pn_that(K))).

% step 866: object(pn_that) [core(verb),preposition,complement]
step(866,item(part866(A,B,C,D,E),F,G,H),I,J,loose(stranded)) :- is_verb_group(I,A,B,C,D,F,E,H), is_preposition(J,E,G,K), has(H,takes(pn_that(L))), has(K,word(L)).

% step 867: object(pn_that) [core(verb),preposition,complement]
step(867,item(predicate(A,B,any,verb,plain,none,object,C,positive,none,any,yes,inner),D,E,F),G,H,to(clause_object)) :- is_part866(G,A,B,I,C,J,D,K,F), is_that_string(H,L,none,M,K,E,N).

% step 868: object(pn_that) [core(verb),pn,complement]
step(868,item(part868(A,B,C,D,E,F),G,H,I),J,K,to(on_verb)) :- is_verb_group(J,A,B,C,D,G,E,I), is_pn(K,L,M,N,F,none,O,P,E,H,Q), has(I,takes(n)), has(Q,word(R)), among(R,(account,consideration,mind)), among(L,(in,into)).
among(account,(account,consideration,mind)).
among(consideration,(account,consideration,mind)).
among(in,(in,into)).
among(into,(in,into)).
among(mind,(account,consideration,mind)).

% step 869: object(pn_that) [core(verb),pn,complement]
step(869,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,yes,inner),E,F,G),H,I,to(clause_object)) :- is_part868(H,A,B,J,D,K,C,E,L,G), is_that_string(I,M,none,N,L,F,O).

% step 870: object(pn_that) [core(verb),pn,complement]
step(870,item(part870(A,B,C,D,E),F,G,H),I,J,to(on_verb)) :- is_verb_group(I,A,B,C,D,F,E,H), is_pn(J,K,L,M,none,none,N,O,E,G,P), has(H,takes(n)), has(P,word(Q)), among(Q,(account,consideration,mind)), among(K,(in,into)).
among(account,(account,consideration,mind)).
among(consideration,(account,consideration,mind)).
among(in,(in,into)).
among(into,(in,into)).
among(mind,(account,consideration,mind)).

% step 871: object(pn_that) [core(verb),pn,complement]
step(871,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,yes,inner),E,F,G),H,I,to(clause_object)) :- is_part870(H,A,B,J,D,K,E,L,G), is_that_string(I,M,C,N,L,F,O), C != none.

% step 872: object(pn_that) [core(verb),pn,omitted(complement)]
step(872,item(predicate(A,B,any,verb,plain,none,clause,C,positive,none,any,yes,inner),D,E,F),G,H,to(on_verb)) :- is_verb_group(G,A,B,I,C,D,J,F), is_pn(H,K,L,M,none,none,N,O,J,E,P), has(F,takes(n)), has(P,word(Q)), among(Q,(account,consideration,mind)), among(K,(in,into)).
among(account,(account,consideration,mind)).
among(consideration,(account,consideration,mind)).
among(in,(in,into)).
among(into,(in,into)).
among(mind,(account,consideration,mind)).

% step 873: object(answer) [core(verb),complement]
step(873,item(predicate(A,B,any,verb,plain,none,none,C,positive,none,any,no,inner),D,E,F),G,H,to(bare_object)) :- is_verb_group(G,A,B,I,C,D,J,F), is_interjection(H,J,E,K), has(F,takes(quote)).

% step 874: object(denial) [core(verb),negation]
step(874,item(predicate(A,B,any,verb,plain,none,none,C,positive,none,any,no,inner),D,E,F),G,H,to(advmod)) :- is_verb_group(G,A,B,I,C,D,J,F), is_negation(H,J,E,K), has(F,takes(bare_that)), not has(K,contracted), boundary(E,pause), offered(L,first_person), 0 < L, L <= J.

% step 875: object(n_that) [core(verb),object,complement]
step(875,item(part875(A,B,C,D,E,F),G,H,I),J,K,to(indirect)) :- is_verb_group(J,A,B,C,D,G,E,I), is_noun_phrase(K,L,M,N,O,F,P,Q,R,S,T,E,H,U), has(I,takes(n_that)).

% step 876: object(n_that) [core(verb),object,complement]
step(876,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,yes,inner),E,F,G),H,I,to(clause_object)) :- is_part875(H,A,B,J,D,K,C,E,L,G), is_that_string(I,M,none,N,L,F,O).

% step 877: object(n_that) [core(verb),object,complement]
step(877,item(part877(A,B,C,D,E),F,G,H),I,J,to(indirect)) :- is_verb_group(I,A,B,C,D,F,E,H), is_noun_phrase(J,K,L,M,N,none,O,P,Q,R,S,E,G,T), has(H,takes(n_that)).

% step 878: object(n_that) [core(verb),object,complement]
step(878,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,yes,inner),E,F,G),H,I,to(clause_object)) :- is_part877(H,A,B,J,D,K,E,L,G), is_that_string(I,M,C,N,L,F,O), C != none.

% step 879: object(n_that) [core(verb),omitted(object),complement]
step(879,item(predicate(A,B,any,verb,plain,none,object,C,positive,none,any,yes,inner),D,E,F),G,H,to(clause_object)) :- is_verb_group(G,A,B,I,C,D,J,F), is_that_string(H,K,none,L,J,E,M), has(F,takes(n_that)).

% step 880: object(n_that) [core(verb),object,omitted(complement)]
step(880,item(predicate(A,B,any,verb,plain,none,clause,C,positive,none,any,yes,inner),D,E,F),G,H,to(indirect)) :- is_verb_group(G,A,B,I,C,D,J,F), is_noun_phrase(H,K,L,M,N,none,O,P,Q,R,S,J,E,T), has(F,takes(n_that)).

% step 881: object(n_that) [core(verb),object,adverb_phrase,complement]
step(881,item(part881(A,B,C,D,E,F),G,H,I),J,K,to(indirect)) :- is_verb_group(J,A,B,C,D,G,E,I), is_noun_phrase(K,L,M,N,O,F,P,Q,R,S,T,E,H,U), has(I,takes(n_that)).

% step 882: object(n_that) [core(verb),object,adverb_phrase,complement]
step(882,item(part882(A,B,C,D,E,F),G,H,I),J,K,to(advmod)) :- is_part881(J,A,B,C,D,E,F,G,L,I), is_adverb_phrase(K,M,N,L,H,O).

% step 883: object(n_that) [core(verb),object,adverb_phrase,complement]
step(883,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,yes,inner),E,F,G),H,I,to(clause_object)) :- is_part882(H,A,B,J,D,K,C,E,L,G), is_that_string(I,M,none,N,L,F,O).

% step 884: object(n_that) [core(verb),object,adverb_phrase,complement]
step(884,item(part884(A,B,C,D,E),F,G,H),I,J,to(indirect)) :- is_verb_group(I,A,B,C,D,F,E,H), is_noun_phrase(J,K,L,M,N,none,O,P,Q,R,S,E,G,T), has(H,takes(n_that)).

% step 885: object(n_that) [core(verb),object,adverb_phrase,complement]
step(885,item(part885(A,B,C,D,E),F,G,H),I,J,to(advmod)) :- is_part884(I,A,B,C,D,E,F,K,H), is_adverb_phrase(J,L,M,K,G,N).

% step 886: object(n_that) [core(verb),object,adverb_phrase,complement]
step(886,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,yes,inner),E,F,G),H,I,to(clause_object)) :- is_part885(H,A,B,J,D,K,E,L,G), is_that_string(I,M,C,N,L,F,O), C != none.

% step 887: object(n_that) [core(verb),omitted(object),adverb_phrase,complement]
step(887,item(part887(A,B,C,D,E),F,G,H),I,J,to(advmod)) :- is_verb_group(I,A,B,C,D,F,E,H), is_adverb_phrase(J,K,L,E,G,M), has(H,takes(n_that)).

% step 888: object(n_that) [core(verb),omitted(object),adverb_phrase,complement]
step(888,item(predicate(A,B,any,verb,plain,none,object,C,positive,none,any,yes,inner),D,E,F),G,H,to(clause_object)) :- is_part887(G,A,B,I,C,J,D,K,F), is_that_string(H,L,none,M,K,E,N).

% step 889: object(n_that) [core(verb),object,adverb_phrase,omitted(complement)]
step(889,item(part889(A,B,C,D,E),F,G,H),I,J,to(indirect)) :- is_verb_group(I,A,B,C,D,F,E,H), is_noun_phrase(J,K,L,M,N,none,O,P,Q,R,S,E,G,T), has(H,takes(n_that)).

% step 890: object(n_that) [core(verb),object,adverb_phrase,omitted(complement)]
step(890,item(predicate(A,B,any,verb,plain,none,clause,C,positive,none,any,yes,inner),D,E,F),G,H,to(advmod)) :- is_part889(G,A,B,I,C,J,D,K,F), is_adverb_phrase(H,L,M,K,E,N).

% step 891: object(n_bare_that) [core(verb),object,complement]
step(891,item(part891(A,B,C,D,E,F),G,H,I),J,K,to(indirect)) :- is_verb_group(J,A,B,C,D,G,E,I), is_noun_phrase(K,L,M,N,O,F,P,Q,R,S,T,E,H,U), has(I,takes(n_that)).

% step 892: object(n_bare_that) [core(verb),object,complement]
step(892,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,yes,inner),E,F,G),H,I,to(clause_object)) :- is_part891(H,A,B,J,D,K,C,E,L,G), is_center(I,assertion,M,none,N,O,P,Q,R,S,L,F,T).

% step 893: object(n_bare_that) [core(verb),object,complement]
step(893,item(part893(A,B,C,D,E),F,G,H),I,J,to(indirect)) :- is_verb_group(I,A,B,C,D,F,E,H), is_noun_phrase(J,K,L,M,N,none,O,P,Q,R,S,E,G,T), has(H,takes(n_that)).

% step 894: object(n_bare_that) [core(verb),object,complement]
step(894,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,yes,inner),E,F,G),H,I,to(clause_object)) :- is_part893(H,A,B,J,D,K,E,L,G), is_center(I,assertion,M,C,N,O,P,Q,R,S,L,F,T), C != none.

% step 895: object(n_bare_that) [core(verb),omitted(object),complement]
step(895,item(predicate(A,B,any,verb,plain,none,object,C,positive,none,any,yes,inner),D,E,F),G,H,to(clause_object)) :- is_verb_group(G,A,B,I,C,D,J,F), is_center(H,assertion,K,none,L,M,N,O,P,Q,J,E,R), has(F,takes(n_that)).

% step 896: object(n_wh) [core(verb),object,complement]
step(896,item(part896(A,B,C,D,E,F),G,H,I),J,K,to(indirect)) :- is_verb_group(J,A,B,C,D,G,E,I), is_noun_phrase(K,L,M,N,O,F,P,Q,R,S,T,E,H,U), has(I,takes(n_wh)).

% step 897: object(n_wh) [core(verb),object,complement]
step(897,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,yes,inner),E,F,G),H,I,to(wh_object)) :- is_part896(H,A,B,J,D,K,C,E,L,G), is_wh_string(I,interrogative,M,N,O,P,L,F,Q).

% step 898: object(n_wh) [core(verb),omitted(object),complement]
step(898,item(predicate(A,B,any,verb,plain,none,object,C,positive,none,any,yes,inner),D,E,F),G,H,to(wh_object)) :- is_verb_group(G,A,B,I,C,D,J,F), is_wh_string(H,interrogative,K,L,M,N,J,E,O), has(F,takes(n_wh)).

% step 899: object(quote) [core(verb),quotation]
step(899,item(predicate(A,B,any,verb,plain,none,none,C,positive,none,any,no,inner),D,E,F),G,H,to(clause_object)) :- is_verb_group(G,A,B,I,C,D,J,F), is_passage(H,K,L,M,N,J,E,O), has(F,takes(quote)), boundary(J,pause), boundary(J,comma).

% step 900: object(quote) [core(verb),colon,quotation]
step(900,item(part900(A,B,C),D,E,F),G,H,loose(punct)) :- is_verb_group(G,A,B,I,C,D,J,F), is_colon(H,J,E,K), has(F,takes(quote)), boundary(E,pause).

% step 901: object(quote) [core(verb),colon,quotation]
step(901,item(predicate(A,B,any,verb,plain,none,none,C,positive,none,any,no,inner),D,E,F),G,H,to(clause_object)) :- is_part900(G,A,B,C,D,I,F), is_passage(H,J,K,L,M,I,E,N).

% step 902: object(quote) [core(verb),quotation]
step(902,item(predicate(A,B,any,verb,plain,none,none,C,positive,none,any,no,inner),D,E,F),G,H,to(clause_object)) :- is_verb_group(G,A,B,I,C,D,J,F), is_passage(H,yes,K,L,M,J,E,N), has(F,takes(quote)), boundary(J,quote), offered(O,pause), J < O, O <= E.

% step 903: object(n_quote) [core(verb),object,quotation]
step(903,item(part903(A,B,C,D),E,F,G),H,I,to(indirect)) :- is_verb_group(H,A,B,J,C,E,K,G), is_noun_phrase(I,L,M,N,O,D,P,Q,R,S,T,K,F,U), has(G,takes(n_that)), boundary(F,comma).

% step 904: object(n_quote) [core(verb),object,quotation]
step(904,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,no,inner),E,F,G),H,I,to(clause_object)) :- is_part903(H,A,B,D,C,E,J,G), is_passage(I,yes,K,L,M,J,F,N).

% step 905: object(n_quote) [core(verb),omitted(object),quotation]
step(905,item(predicate(A,B,any,verb,plain,none,object,C,positive,none,any,no,inner),D,E,F),G,H,to(clause_object)) :- is_verb_group(G,A,B,I,C,D,J,F), is_passage(H,yes,K,L,M,J,E,N), has(F,takes(n_that)), boundary(J,comma).

% step 906: object(n_quote) [core(verb),object,colon,quotation]
step(906,item(part906(A,B,C,D),E,F,G),H,I,to(indirect)) :- is_verb_group(H,A,B,J,C,E,K,G), is_noun_phrase(I,L,M,N,O,D,P,Q,R,S,T,K,F,U), has(G,takes(n_that)).

% step 907: object(n_quote) [core(verb),object,colon,quotation]
step(907,item(part907(A,B,C,D),E,F,G),H,I,loose(punct)) :- is_part906(H,A,B,C,D,E,J,G), is_colon(I,J,F,K).

% step 908: object(n_quote) [core(verb),object,colon,quotation]
step(908,item(predicate(A,B,any,verb,plain,none,C,D,positive,none,any,no,inner),E,F,G),H,I,to(clause_object)) :- is_part907(H,A,B,D,C,E,J,G), is_passage(I,yes,K,L,M,J,F,N).

% step 909: object(n_quote) [core(verb),omitted(object),colon,quotation]
step(909,item(part909(A,B,C),D,E,F),G,H,loose(punct)) :- is_verb_group(G,A,B,I,C,D,J,F), is_colon(H,J,E,K), has(F,takes(n_that)).

% step 910: object(n_quote) [core(verb),omitted(object),colon,quotation]
step(910,item(predicate(A,B,any,verb,plain,none,object,C,positive,none,any,no,inner),D,E,F),G,H,to(clause_object)) :- is_part909(G,A,B,C,D,I,F), is_passage(H,yes,J,K,L,I,E,M).

% step 911: passive(n) [core(verb)]
step(911,item(predicate(passive,A,any,verb,plain,none,none,B,positive,none,any,no,inner),C,D,E),F,none,none) :- is_verb_group(F,en,A,G,B,C,D,E).

% step 912: passive(plural_n) [core(verb)]
step(912,item(predicate(passive,A,any,verb,plain,none,none,B,positive,none,any,no,inner),C,D,E),F,none,none) :- is_verb_group(F,en,A,G,B,C,D,E), has(E,takes(plural_n)).

% step 913: passive(n_n) [core(verb),object]
step(913,item(predicate(passive,A,any,verb,plain,none,B,C,positive,none,any,no,inner),D,E,F),G,H,to(obj)) :- is_verb_group(G,en,A,I,C,D,J,F), is_noun_phrase(H,K,L,M,N,B,O,P,Q,R,S,J,E,T), has(F,takes(n_n)).

% step 914: passive(n_n) [core(verb),omitted(object)]
step(914,item(predicate(passive,A,any,verb,plain,none,object,B,positive,none,any,no,inner),C,D,E),F,none,none) :- is_verb_group(F,en,A,G,B,C,D,E), has(E,takes(n_n)).

% step 915: passive(pn) [core(verb),preposition]
step(915,item(predicate(passive,A,any,verb,plain,none,none,B,positive,none,any,no,inner),C,D,E),F,G,loose(stranded)) :- is_verb_group(F,en,A,H,B,C,I,E), is_preposition(G,I,D,J), has(E,takes(pn(K))), has(J,word(K)).

% step 916: passive(n_pn) [core(verb),pn]
step(916,item(predicate(passive,A,any,verb,plain,none,B,C,positive,none,any,no,inner),D,E,F),G,H,to(on_verb)) :- is_verb_group(G,en,A,I,C,D,J,F), is_pn(H,K,nominal,L,B,M,N,O,J,E,P), has(F,takes(n_pn(K))).

% step 917: passive(n_pn) [core(verb),omitted(pn)]
step(917,item(predicate(passive,A,any,verb,plain,none,pn(B),C,positive,none,any,no,inner),D,E,F),G,none,none) :- is_verb_group(G,en,A,H,C,D,E,F), has(F,takes(n_pn(B))), offered(I,opens_gap), 0 < I, I <= D.

% step 918: passive(n_pn) [core(verb),preposition]
step(918,item(predicate(passive,A,any,verb,plain,none,object,B,positive,none,any,no,inner),C,D,E),F,G,loose(stranded)) :- is_verb_group(F,en,A,H,B,C,I,E), is_preposition(G,I,D,J), has(E,takes(n_pn(K))), has(J,word(K)).

% step 919: passive(n_p_ving) [core(verb),complement]
step(919,item(predicate(passive,A,any,verb,plain,none,B,C,positive,none,any,no,inner),D,E,F),G,H,to(clause_on_verb)) :- is_verb_group(G,en,A,I,C,D,J,F), is_pn(H,K,verbal,L,B,M,N,O,J,E,P), has(F,takes(n_p_ving(K))).

% step 920: passive(n_particle) [core(verb),particle]
step(920,item(predicate(passive,A,any,verb,plain,none,none,B,positive,none,any,no,inner),C,D,E),F,G,to(particle)) :- is_verb_group(F,en,A,H,B,C,I,E), is_particle(G,I,D,J).

% step 921: passive(n_adjective) [core(verb),complement]
step(921,item(predicate(passive,A,any,verb,plain,none,B,C,positive,none,any,no,inner),D,E,F),G,H,to(xcomp)) :- is_verb_group(G,en,A,I,C,D,J,F), is_adjective_phrase(H,K,L,M,B,N,O,J,E,P), has(F,takes(n_adjective)), K != participle.

% step 922: passive(n_adjective) [core(verb),omitted(complement)]
step(922,item(predicate(passive,A,any,verb,plain,none,quality,B,positive,none,any,no,inner),C,D,E),F,none,none) :- is_verb_group(F,en,A,G,B,C,D,E), has(E,takes(n_adjective)), offered(H,opens_gap), 0 < H, H <= C.
step(922,item(predicate(passive,A,any,verb,plain,none,quality,B,positive,none,any,no,inner),C,D,E),F,none,none) :- is_verb_group(F,en,A,G,B,C,D,E), has(E,takes(n_adjective)), offered(H,comparative), 0 < H, H <= C.
step(922,item(predicate(passive,A,any,verb,plain,none,quality,B,positive,none,any,no,inner),C,D,E),F,none,none) :- is_verb_group(F,en,A,G,B,C,D,E), has(E,takes(n_adjective)), offered(H,degree(comparative)), 0 < H, H <= C.

% step 923: passive(n_predicate_n) [core(verb),complement]
step(923,item(predicate(passive,A,any,verb,plain,none,B,C,positive,none,any,no,inner),D,E,F),G,H,to(xcomp)) :- is_verb_group(G,en,A,I,C,D,J,F), is_noun_phrase(H,K,L,M,N,B,O,P,Q,R,S,J,E,T), has(F,takes(n_predicate_n)), among(K,(common,name,quantity)).
among(common,(common,name,quantity)).
among(name,(common,name,quantity)).
among(quantity,(common,name,quantity)).

% step 924: passive(n_predicate_n) [core(verb),omitted(complement)]
step(924,item(predicate(passive,A,any,verb,plain,none,state,B,positive,none,any,no,inner),C,D,E),F,none,none) :- is_verb_group(F,en,A,G,B,C,D,E), has(E,takes(n_predicate_n)).

% step 925: passive(n_place) [core(verb),complement]
step(925,item(predicate(passive,A,any,verb,plain,none,none,B,positive,none,any,no,inner),C,D,E),F,G,to(advmod)) :- is_verb_group(F,en,A,H,B,C,I,E), is_adverb_phrase(G,J,K,I,D,L), has(E,takes(n_place)), has(L,place).

% step 926: passive(n_place) [core(verb),complement]
step(926,item(predicate(passive,A,any,verb,plain,none,B,C,positive,none,any,no,inner),D,E,F),G,H,to(on_verb)) :- is_verb_group(G,en,A,I,C,D,J,F), is_pn(H,K,nominal,L,B,M,N,O,J,E,P), has(F,takes(n_place)), among(K,(in,on,at,into,onto,under,over)).
among(at,(in,on,at,into,onto,under,over)).
among(in,(in,on,at,into,onto,under,over)).
among(into,(in,on,at,into,onto,under,over)).
among(on,(in,on,at,into,onto,under,over)).
among(onto,(in,on,at,into,onto,under,over)).
among(over,(in,on,at,into,onto,under,over)).
among(under,(in,on,at,into,onto,under,over)).

% step 927: passive(n_as) [core(verb),complement]
step(927,item(predicate(passive,A,any,verb,plain,none,B,C,positive,none,any,no,inner),D,E,F),G,H,to(compared)) :- is_verb_group(G,en,A,I,C,D,J,F), is_pn(H,as,K,L,B,M,N,O,J,E,P), has(F,takes(n_as)).

% step 928: passive(n_to_v) [core(verb),complement]
step(928,item(predicate(passive,A,B,verb,plain,C,D,E,positive,none,any,no,inner),F,G,H),I,J,to(complement)) :- is_verb_group(I,en,A,K,E,F,L,H), is_infinitive(J,B,M,C,D,L,G,N), has(H,takes(n_to_v)).

% step 929: passive(n_ving) [core(verb),complement]
step(929,item(predicate(passive,A,any,verb,plain,none,B,C,positive,none,any,no,inner),D,E,F),G,H,to(complement)) :- is_verb_group(G,en,A,I,C,D,J,F), is_predicate(H,ing,K,L,M,N,O,B,P,Q,R,S,T,U,J,E,V), has(F,takes(n_ving)).

% step 930: passive(n_v) [core(verb),complement]
step(930,item(predicate(passive,A,any,verb,plain,none,B,C,positive,none,any,no,inner),D,E,F),G,H,to(complement)) :- is_verb_group(G,en,A,I,C,D,J,F), is_infinitive(H,K,L,M,B,J,E,N), has(F,takes(n_v)).

% step 931: passive(that) [core(verb),complement]
step(931,item(predicate(passive,A,it,verb,plain,none,B,C,positive,none,any,no,inner),D,E,F),G,H,to(clause_object)) :- is_verb_group(G,en,A,I,C,D,J,F), is_that_string(H,K,B,L,J,E,M), has(F,takes(that)).

% step 932: passive(that) [core(verb),omitted(complement)]
step(932,item(predicate(passive,A,it,verb,plain,none,clause,B,positive,none,any,no,inner),C,D,E),F,none,none) :- is_verb_group(F,en,A,G,B,C,D,E), has(E,takes(that)).

% step 933: passive(bare_that) [core(verb),complement]
step(933,item(predicate(passive,A,it,verb,plain,none,B,C,positive,none,any,no,inner),D,E,F),G,H,to(clause_object)) :- is_verb_group(G,en,A,I,C,D,J,F), is_center(H,K,L,B,M,N,O,P,Q,R,J,E,S), has(F,takes(bare_that)), among(K,(assertion,irrealis)).
among(assertion,(assertion,irrealis)).
among(irrealis,(assertion,irrealis)).

% step 934: passive(wh) [core(verb),complement]
step(934,item(predicate(passive,A,it,verb,plain,none,none,B,positive,none,any,no,inner),C,D,E),F,G,to(wh_object)) :- is_verb_group(F,en,A,H,B,C,I,E), is_wh_string(G,interrogative,J,K,L,M,I,D,N), has(E,takes(wh)).

% step 935: passive(pn_that) [core(verb),pn,complement]
step(935,item(part935(A,B,C,D,E),F,G,H),I,J,to(on_verb)) :- is_verb_group(I,en,A,B,C,F,D,H), is_pn(J,K,nominal,L,E,M,N,O,D,G,P), has(H,takes(pn_that(K))).

% step 936: passive(pn_that) [core(verb),pn,complement]
step(936,item(predicate(passive,A,it,verb,plain,none,B,C,positive,none,any,no,inner),D,E,F),G,H,to(clause_object)) :- is_part935(G,A,I,C,J,B,D,K,F), is_that_string(H,L,none,M,K,E,N).

% step 937: passive(pn_that) [core(verb),pn,complement]
step(937,item(part937(A,B,C,D),E,F,G),H,I,to(on_verb)) :- is_verb_group(H,en,A,B,C,E,D,G), is_pn(I,J,nominal,K,none,L,M,N,D,F,O), has(G,takes(pn_that(J))).

% step 938: passive(pn_that) [core(verb),pn,complement]
step(938,item(predicate(passive,A,it,verb,plain,none,B,C,positive,none,any,no,inner),D,E,F),G,H,to(clause_object)) :- is_part937(G,A,I,C,J,D,K,F), is_that_string(H,L,B,M,K,E,N), B != none.

% step 939: passive(pn_that) [core(verb),omitted(pn),complement]
step(939,item(predicate(passive,A,it,verb,plain,none,pn(B),C,positive,none,any,no,inner),D,E,F),G,H,to(clause_object)) :- is_verb_group(G,en,A,I,C,D,J,F), is_that_string(H,K,none,L,J,E,M), has(F,takes(pn_that(B))), offered(N,opens_gap), 0 < N, N <= D.

% step 940: passive(pn_that) [core(verb),pn,omitted(complement)]
step(940,item(predicate(passive,A,it,verb,plain,none,clause,B,positive,none,any,no,inner),C,D,E),F,G,to(on_verb)) :- is_verb_group(F,en,A,H,B,C,I,E), is_pn(G,J,nominal,K,none,L,M,N,I,D,O), has(E,takes(pn_that(J))).

% step 941: passive(pn_that) [core(verb),preposition,complement]
step(941,item(part941(A,B,C,D),E,F,G),H,I,loose(stranded)) :- is_verb_group(H,en,A,B,C,E,D,G), is_preposition(I,D,F,J), has(G,takes(pn_that(K))), has(J,word(K)).

% step 942: passive(pn_that) [core(verb),preposition,complement]
step(942,item(predicate(passive,A,it,verb,plain,none,object,B,positive,none,any,no,inner),C,D,E),F,G,to(clause_object)) :- is_part941(F,A,H,B,I,C,J,E), is_that_string(G,K,none,L,J,D,M).

% step 943: passive(pn_that) [core(verb),pn,complement]
step(943,item(part943(A,B,C,D,E),F,G,H),I,J,to(on_verb)) :- is_verb_group(I,en,A,B,C,F,D,H), is_pn(J,K,L,M,E,none,N,O,D,G,P), has(H,takes(n)), has(P,word(Q)), among(Q,(account,consideration,mind)), among(K,(in,into)).
among(account,(account,consideration,mind)).
among(consideration,(account,consideration,mind)).
among(in,(in,into)).
among(into,(in,into)).
among(mind,(account,consideration,mind)).

% step 944: passive(pn_that) [core(verb),pn,complement]
step(944,item(predicate(passive,A,it,verb,plain,none,B,C,positive,none,any,no,inner),D,E,F),G,H,to(clause_object)) :- is_part943(G,A,I,C,J,B,D,K,F), is_that_string(H,L,none,M,K,E,N).

% step 945: passive(pn_that) [core(verb),pn,complement]
step(945,item(part945(A,B,C,D),E,F,G),H,I,to(on_verb)) :- is_verb_group(H,en,A,B,C,E,D,G), is_pn(I,J,K,L,none,none,M,N,D,F,O), has(G,takes(n)), has(O,word(P)), among(P,(account,consideration,mind)), among(J,(in,into)).
among(account,(account,consideration,mind)).
among(consideration,(account,consideration,mind)).
among(in,(in,into)).
among(into,(in,into)).
among(mind,(account,consideration,mind)).

% step 946: passive(pn_that) [core(verb),pn,complement]
step(946,item(predicate(passive,A,it,verb,plain,none,B,C,positive,none,any,no,inner),D,E,F),G,H,to(clause_object)) :- is_part945(G,A,I,C,J,D,K,F), is_that_string(H,L,B,M,K,E,N), B != none.

% step 947: passive(pn_that) [core(verb),pn,omitted(complement)]
step(947,item(predicate(passive,A,it,verb,plain,none,clause,B,positive,none,any,no,inner),C,D,E),F,G,to(on_verb)) :- is_verb_group(F,en,A,H,B,C,I,E), is_pn(G,J,K,L,none,none,M,N,I,D,O), has(E,takes(n)), has(O,word(P)), among(P,(account,consideration,mind)), among(J,(in,into)).
among(account,(account,consideration,mind)).
among(consideration,(account,consideration,mind)).
among(in,(in,into)).
among(into,(in,into)).
among(mind,(account,consideration,mind)).

% step 948: passive(n_that) [core(verb),complement]
step(948,item(predicate(passive,A,any,verb,plain,none,B,C,positive,none,any,no,inner),D,E,F),G,H,to(clause_object)) :- is_verb_group(G,en,A,I,C,D,J,F), is_that_string(H,K,B,L,J,E,M), has(F,takes(n_that)).

% step 949: passive(n_that) [core(verb),omitted(complement)]
step(949,item(predicate(passive,A,any,verb,plain,none,clause,B,positive,none,any,no,inner),C,D,E),F,none,none) :- is_verb_group(F,en,A,G,B,C,D,E), has(E,takes(n_that)).

% step 950: passive(n_that) [core(verb),adverb_phrase,complement]
step(950,item(part950(A,B,C,D),E,F,G),H,I,to(advmod)) :- is_verb_group(H,en,A,B,C,E,D,G), is_adverb_phrase(I,J,K,D,F,L), has(G,takes(n_that)).

% step 951: passive(n_that) [core(verb),adverb_phrase,complement]
step(951,item(predicate(passive,A,any,verb,plain,none,B,C,positive,none,any,no,inner),D,E,F),G,H,to(clause_object)) :- is_part950(G,A,I,C,J,D,K,F), is_that_string(H,L,B,M,K,E,N).

% step 952: passive(n_that) [core(verb),adverb_phrase,omitted(complement)]
step(952,item(predicate(passive,A,any,verb,plain,none,clause,B,positive,none,any,no,inner),C,D,E),F,G,to(advmod)) :- is_verb_group(F,en,A,H,B,C,I,E), is_adverb_phrase(G,J,K,I,D,L), has(E,takes(n_that)).

% step 953: passive(n_bare_that) [core(verb),complement]
step(953,item(predicate(passive,A,any,verb,plain,none,B,C,positive,none,any,no,inner),D,E,F),G,H,to(clause_object)) :- is_verb_group(G,en,A,I,C,D,J,F), is_center(H,assertion,K,B,L,M,N,O,P,Q,J,E,R), has(F,takes(n_that)).

% step 954: passive(n_wh) [core(verb),complement]
step(954,item(predicate(passive,A,any,verb,plain,none,none,B,positive,none,any,no,inner),C,D,E),F,G,to(wh_object)) :- is_verb_group(F,en,A,H,B,C,I,E), is_wh_string(G,interrogative,J,K,L,M,I,D,N), has(E,takes(n_wh)).

% step 955: passive(n_quote) [core(verb),quotation]
step(955,item(predicate(passive,A,any,verb,plain,none,none,B,positive,none,any,no,inner),C,D,E),F,G,to(clause_object)) :- is_verb_group(F,en,A,H,B,C,I,E), is_passage(G,yes,J,K,L,I,D,M), has(E,takes(n_that)), boundary(I,comma).

% step 956: passive(n_quote) [core(verb),colon,quotation]
step(956,item(part956(A,B),C,D,E),F,G,loose(punct)) :- is_verb_group(F,en,A,H,B,C,I,E), is_colon(G,I,D,J), has(E,takes(n_that)).

% step 957: passive(n_quote) [core(verb),colon,quotation]
step(957,item(predicate(passive,A,any,verb,plain,none,none,B,positive,none,any,no,inner),C,D,E),F,G,to(clause_object)) :- is_part956(F,A,B,C,H,E), is_passage(G,yes,I,J,K,H,D,L).

% step 958: subject_omitted [omitted(subject),core(predicate)]
step(958,item(center(assertion,plain,subject(A),none,B,C,D,none,inner),E,F,G),H,none,none) :- is_predicate(H,finite,A,I,B,J,K,none,C,D,L,M,N,O,E,F,G), among(I,(any,plural,abstract)), offered(P,opens_gap), 0 < P, P <= E.
among(abstract,(any,plural,abstract)).
among(any,(any,plural,abstract)).
among(plural,(any,plural,abstract)).

% step 959: state_omitted [core(auxiliary),omitted(state)]
step(959,item(predicate(A,B,any,copula,plain,none,state,C,positive,none,any,no,inner),D,E,C),F,none,none) :- is_auxiliary(F,D,E,C), has(C,word(be)), has(C,form(G)), table_inflection(G,A,B).

% step 960: state_omitted [core(auxiliary),negation,omitted(state)]
step(960,item(predicate(A,B,any,copula,plain,none,state,C,positive,none,any,no,inner),D,E,C),F,G,to(advmod)) :- is_auxiliary(F,D,H,C), is_negation(G,H,E,I), has(C,word(be)), has(C,form(J)), table_inflection(J,A,B).

% step 961: wh_pronoun [core(wh_pronoun)]
step(961,item(wh_phrase(noun,any,A,wh),B,C,A),D,none,none) :- is_wh_pronoun(D,B,C,A).

% step 962: wh_else [core(wh_pronoun),adverb]
step(962,item(wh_phrase(noun,any,A,wh),B,C,A),D,E,to(advmod)) :- is_wh_pronoun(D,B,F,A), is_adverb(E,F,C,G), has(A,interrogative), has(G,word(else)).

% step 963: wh_else [core(wh_adverb),adverb]
step(963,item(wh_phrase(adverb,any,A,wh),B,C,A),D,E,to(advmod)) :- is_wh_adverb(D,B,F,A), is_adverb(E,F,C,G), has(A,interrogative), has(G,word(else)).

% step 964: where_from [core(wh_adverb)]
step(964,item(wh_phrase(noun,any,A,wh),B,C,A),D,none,none) :- is_wh_adverb(D,B,C,A), has(A,word(where)), offered(E,word(from)), C < E.

% step 965: wh_adverb [core(wh_adverb)]
step(965,item(wh_phrase(adverb,any,A,wh),B,C,A),D,none,none) :- is_wh_adverb(D,B,C,A).

% step 966: wh_noun [wh_article,core(noun_phrase)]
step(966,item(wh_phrase(noun,A,B,wh),C,D,E),F,G,to(wh_determiner)) :- is_wh_article(G,C,H,B), is_noun_phrase(F,I,A,J,K,none,L,M,N,O,P,H,D,E), I != name, not has(M,vague), not has(E,vague), among(I,(common,name,quantity)), among(J,(none,noun,adjective,number)).
step(966,item(wh_phrase(noun,A,B,wh),C,D,E),F,G,to(wh_determiner)) :- is_wh_article(G,C,H,B), is_noun_phrase(F,I,A,J,K,none,L,M,N,O,P,H,D,E), not spans(E,H,D), not has(M,vague), not has(E,vague), among(I,(common,name,quantity)), among(J,(none,noun,adjective,number)).
among(adjective,(none,noun,adjective,number)).
among(common,(common,name,quantity)).
among(name,(common,name,quantity)).
among(none,(none,noun,adjective,number)).
among(noun,(none,noun,adjective,number)).
among(number,(none,noun,adjective,number)).
among(quantity,(common,name,quantity)).

% step 967: whose_possessor [owner,core(noun_phrase)]
step(967,item(wh_phrase(noun,A,B,wh),C,D,E),F,G,to(nmod_poss)) :- is_wh_possessor(G,B,C,H,I), is_noun_phrase(F,common,A,J,K,none,L,M,N,O,P,H,D,E), among(J,(none,noun,adjective,number)).
among(adjective,(none,noun,adjective,number)).
among(none,(none,noun,adjective,number)).
among(noun,(none,noun,adjective,number)).
among(number,(none,noun,adjective,number)).

% step 968: how_many [wh_adverb,core(quantifier)]
step(968,item(wh_phrase(noun,any,A,wh),B,C,D),E,F,to(advmod)) :- is_wh_adverb(F,B,G,A), is_quantifier(E,G,C,D), has(A,grades), has(D,word(H)), among(H,(many,much)).
among(many,(many,much)).
among(much,(many,much)).

% step 969: how_many_noun [amount,core(noun_phrase)]
step(969,item(wh_phrase(noun,A,B,wh),C,D,E),F,G,to(amod)) :- is_wh_phrase(G,H,I,B,J,C,K,L), is_noun_phrase(F,common,A,M,N,none,O,P,Q,R,S,K,D,E), has(L,word(T)), among(T,(many,much)), has(B,grades), among(M,(none,noun,adjective)).
among(adjective,(none,noun,adjective)).
among(many,(many,much)).
among(much,(many,much)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 970: how_adjective [wh_adverb,core(adjective_phrase)]
step(970,item(wh_phrase(state,any,A,wh),B,C,D),E,F,to(advmod)) :- is_wh_adverb(F,B,G,A), is_adjective_phrase(E,H,I,J,none,K,L,G,C,D), has(A,grades), J != extended.

% step 971: how_adjective [wh_adverb,core(adverb)]
step(971,item(wh_phrase(adverb,any,A,wh),B,C,D),E,F,to(advmod)) :- is_wh_adverb(F,B,G,A), is_adverb(E,G,C,D), has(A,grades).

% step 972: p_wh [preposition,core(wh_phrase)]
step(972,item(wh_phrase(pn(A),B,C,preposition),D,E,F),G,H,to(case)) :- is_preposition(H,D,I,J), is_wh_phrase(G,noun,B,C,K,I,E,F), has(J,word(A)), not has(F,word(that)).

% step 973: n_p_wh [core(noun_phrase),of]
step(973,item(wh_phrase(noun,A,B,noun),C,D,E),F,G,to(nmod)) :- is_noun_phrase(F,H,A,I,plain,none,J,K,L,M,N,C,O,E), is_wh_phrase(G,pn(of),P,B,Q,O,D,R), among(H,(common,quantity)).
among(common,(common,quantity)).
among(quantity,(common,quantity)).

% step 974: wh_part [core(wh_phrase),of]
step(974,item(wh_phrase(noun,A,B,whole),C,D,E),F,G,to(on_noun)) :- is_wh_phrase(F,noun,A,B,wh,C,H,E), is_pn(G,of,nominal,I,none,J,K,L,H,D,M), has(E,word(N)), among(N,(which,whichever,many,much)).
among(many,(which,whichever,many,much)).
among(much,(which,whichever,many,much)).
among(which,(which,whichever,many,much)).
among(whichever,(which,whichever,many,much)).

% step 975: wh_part [core(wh_phrase),of]
step(975,item(wh_phrase(noun,A,B,whole),C,D,E),F,G,to(on_noun)) :- is_wh_phrase(F,noun,A,B,wh,C,H,E), is_pn(G,among,nominal,I,none,J,K,L,H,D,M), has(E,word(N)), among(N,(who,which)).
among(which,(who,which)).
among(who,(who,which)).

% step 976: how_adjective_noun [degree,core(noun_phrase)]
step(976,item(wh_phrase(noun,A,B,wh),C,D,E),F,G,loose(hyphenated)) :- is_wh_phrase(G,state,H,B,I,C,J,K), is_noun_phrase(F,common,A,article,L,none,M,N,O,P,Q,J,D,E), begins(indefinite,J).

% step 977: wh_possessor [core(wh_phrase),apostrophe]
step(977,item(wh_possessor(A),B,C,D),E,F,to(case)) :- is_wh_phrase(E,noun,G,A,H,B,I,D), is_apostrophe(F,I,C,J), not spans(D,B,I).

% step 978: wh_string [wh_phrase,core(center)]
step(978,item(wh_string(relative,A,B,C,D),E,F,G),H,I,loose(J)) :- is_wh_phrase(I,K,L,M,C,E,N,O), is_center(H,assertion,P,Q,R,S,D,T,U,V,N,F,G), table_fills(K,Q,J), has(M,relative), has(M,word(B)), table_antecedent_number(Q,A).

% step 979: wh_string [wh_phrase,core(center)]
step(979,item(wh_string(concessive,A,B,C,D),E,F,G),H,I,loose(J)) :- is_wh_phrase(I,K,L,M,C,E,N,O), is_center(H,assertion,P,Q,R,S,D,T,U,V,N,F,G), table_fills(K,Q,J), has(M,concessive), has(M,word(B)), table_antecedent_number(Q,A).

% step 980: wh_string [wh_phrase,core(center)]
step(980,item(wh_string(interrogative,A,B,C,D),E,F,G),H,I,loose(J)) :- is_wh_phrase(I,K,L,M,C,E,N,O), is_center(H,assertion,P,Q,R,S,D,T,U,V,N,F,G), Q != state, table_fills(K,Q,J), has(M,interrogative), has(M,word(B)), table_antecedent_number(Q,A).
step(980,item(wh_string(interrogative,A,B,C,D),E,F,G),H,I,loose(J)) :- is_wh_phrase(I,K,L,M,C,E,N,O), is_center(H,assertion,P,Q,R,S,D,T,U,V,N,F,G), not has(G,word(be)), table_fills(K,Q,J), has(M,interrogative), has(M,word(B)), table_antecedent_number(Q,A).
step(980,item(wh_string(interrogative,A,B,C,D),E,F,G),H,I,loose(J)) :- is_wh_phrase(I,K,L,M,C,E,N,O), is_center(H,assertion,P,Q,R,S,D,T,U,V,N,F,G), has(G,form(base)), table_fills(K,Q,J), has(M,interrogative), has(M,word(B)), table_antecedent_number(Q,A).
step(980,item(wh_string(interrogative,A,B,C,D),E,F,G),H,I,loose(J)) :- is_wh_phrase(I,K,L,M,C,E,N,O), is_center(H,assertion,P,Q,R,S,D,T,U,V,N,F,G), has(G,form(en)), table_fills(K,Q,J), has(M,interrogative), has(M,word(B)), table_antecedent_number(Q,A).
step(980,item(wh_string(interrogative,A,B,C,D),E,F,G),H,I,loose(J)) :- is_wh_phrase(I,K,L,M,C,E,N,O), is_center(H,assertion,P,Q,R,S,D,T,U,V,N,F,G), has(G,form(ing)), table_fills(K,Q,J), has(M,interrogative), has(M,word(B)), table_antecedent_number(Q,A).

% step 981: indirect_question [core(center)]
step(981,item(wh_string(interrogative,any,none,wh,A),B,C,D),E,none,none) :- is_center(E,indirect,F,none,G,H,A,I,J,K,B,C,D).

% step 982: wh_infinitive [wh_phrase,core(infinitive)]
step(982,item(wh_string(interrogative,any,none,wh,none),A,B,C),D,E,loose(F)) :- is_wh_phrase(E,G,H,I,J,A,K,L), is_infinitive(D,any,M,N,O,K,B,C), table_fills(G,O,F), has(I,interrogative).

% step 983: wh_infinitive [wh_phrase,core(infinitive)]
step(983,item(wh_string(relative,any,none,wh,none),A,B,C),D,E,loose(F)) :- is_wh_phrase(E,pn(G),H,I,J,A,K,L), is_infinitive(D,any,M,N,O,K,B,C), table_fills(pn(G),O,F), has(I,relative).

% step 984: whether [complementizer,core(center)]
step(984,item(wh_string(interrogative,any,whether,wh,A),B,C,D),E,F,to(mark)) :- is_complementizer(F,B,G,H), is_center(E,I,J,none,K,L,A,M,N,O,G,C,D), has(H,word(P)), among(P,(whether,if)), among(I,(assertion,irrealis)).
among(assertion,(assertion,irrealis)).
among(if,(whether,if)).
among(irrealis,(assertion,irrealis)).
among(whether,(whether,if)).

% step 985: whether [complementizer,core(infinitive)]
step(985,item(wh_string(interrogative,any,whether,wh,none),A,B,C),D,E,to(mark)) :- is_complementizer(E,A,F,G), is_infinitive(D,any,H,I,none,F,B,C), has(G,word(whether)).

% step 986: free_relative [core(wh_phrase),center]
step(986,item(noun_phrase(free,any,closed,plain,none,none,none,none,no,inner),A,B,C),D,E,to(relative)) :- is_wh_phrase(D,noun,F,G,H,A,I,C), is_center(E,assertion,J,K,L,M,N,O,P,Q,I,B,R), has(G,free), table_fills(noun,K,S).

% step 987: free_relative [core(wh_phrase),center]
step(987,item(noun_phrase(free,any,closed,plain,none,none,none,none,no,inner),A,B,C),D,E,to(relative)) :- is_wh_phrase(D,pn(F),G,H,I,A,J,C), is_center(E,assertion,K,L,M,N,O,P,Q,R,J,B,S), has(H,free), table_fills(pn(F),L,T).

% step 988: free_relative [core(wh_adverb),center]
step(988,item(state(clause,any,none,positive,none,any,none),A,B,C),D,E,to(relative)) :- is_wh_adverb(D,A,F,C), is_center(E,assertion,G,none,H,I,J,K,L,M,F,B,N), has(C,interrogative), offered(O,word(be)), 0 < O, O <= A.

% step 989: sluice [core(wh_phrase),omitted(center)]
step(989,item(wh_string(interrogative,any,none,A,none),B,C,D),E,none,none) :- is_wh_phrase(E,F,G,H,A,B,C,D), boundary(C,pause), spans(D,B,C), has(H,interrogative).
step(989,item(wh_string(interrogative,any,none,A,none),B,C,D),E,none,none) :- is_wh_phrase(E,F,G,H,A,B,C,D), boundary(C,pause), begins(grades,B), has(H,interrogative).

% step 990: wh_in_place [core(wh_phrase)]
step(990,item(noun_phrase(asked,A,closed,plain,none,B,none,none,no,inner),C,D,E),F,none,none) :- is_wh_phrase(F,noun,A,B,G,C,D,E), offered(H,question_mark), D < H, not boundary(C,start), has(B,interrogative).

% step 991: verb [core(verb)]
step(991,item(verb_group(A,B,no,C),D,E,C),F,none,none) :- is_verb(F,D,E,C), has(C,form(G)), not boundary(D,open_noun), table_inflection(G,A,B).
step(991,item(verb_group(A,B,no,C),D,E,C),F,none,none) :- is_verb(F,D,E,C), has(C,form(G)), has(C,form(ing)), table_inflection(G,A,B).

% step 992: perfect [auxiliary,core(predicate)]
step(992,item(predicate(A,B,C,auxiliary(perfect),plain,D,E,F,G,none,H,I,inner),J,K,L),M,N,to(aux)) :- is_auxiliary(N,J,O,F), is_predicate(M,P,Q,C,R,S,D,E,T,G,U,H,I,V,O,K,L), has(F,word(have)), has(F,form(W)), P != passive, table_inflection(W,A,B).

% step 993: progressive [auxiliary,core(predicate)]
step(993,item(predicate(A,B,C,auxiliary(progressive),plain,D,E,F,G,none,H,I,inner),J,K,L),M,N,to(aux)) :- is_auxiliary(N,J,O,F), is_predicate(M,ing,P,C,Q,R,D,E,S,G,T,H,I,U,O,K,L), has(F,word(be)), has(F,form(V)), table_inflection(V,A,B).

% step 994: passive [auxiliary,core(predicate)]
step(994,item(predicate(A,B,C,auxiliary(passive),plain,D,E,F,G,none,H,I,inner),J,K,L),M,N,to(passive_auxiliary)) :- is_auxiliary(N,J,O,F), is_predicate(M,passive,P,C,Q,R,D,E,S,G,T,H,I,U,O,K,L), has(F,word(be)), has(F,form(V)), table_inflection(V,A,B).

% step 995: do [auxiliary,core(predicate)]
step(995,item(predicate(A,B,C,auxiliary(do),plain,D,E,F,G,none,H,I,inner),J,K,L),M,N,to(aux)) :- is_auxiliary(N,J,O,F), is_predicate(M,P,Q,C,R,S,D,E,T,G,U,H,I,V,O,K,L), has(F,word(do)), has(F,form(W)), P != passive, table_inflection(W,A,B).

% step 996: copula [auxiliary,core(state)]
step(996,item(predicate(A,B,C,copula,plain,none,D,E,F,none,G,no,inner),H,I,J),K,L,to(copula)) :- is_auxiliary(L,H,M,E), is_state(K,N,C,D,F,O,G,P,M,I,J), has(E,word(be)), has(E,form(Q)), N != verbal, table_inflection(Q,A,B).

% step 997: get_passive [verb_group,core(predicate)]
step(997,item(predicate(A,B,C,auxiliary(get),plain,D,E,F,G,none,H,I,inner),J,K,L),M,N,to(passive_auxiliary)) :- is_verb_group(N,A,B,no,O,J,P,F), is_predicate(M,passive,Q,C,R,S,D,E,T,G,U,H,I,V,P,K,L), has(F,takes(ven)).

% step 998: existence [core(auxiliary),existent]
step(998,item(predicate(A,B,there(C),copula,plain,none,D,E,positive,none,any,no,inner),F,G,E),H,I,to(nsubj)) :- is_auxiliary(H,F,J,E), is_noun_phrase(I,K,L,M,N,D,O,P,Q,R,S,J,G,T), has(E,word(be)), has(E,form(U)), among(K,(common,name,pronoun,quantity)), table_inflection(U,A,B), table_existent_number(L,N,C).
among(common,(common,name,pronoun,quantity)).
among(name,(common,name,pronoun,quantity)).
among(pronoun,(common,name,pronoun,quantity)).
among(quantity,(common,name,pronoun,quantity)).

% step 999: existence [core(auxiliary),omitted(existent)]
step(999,item(predicate(A,B,there(C),copula,plain,none,object,D,positive,none,any,no,inner),E,F,D),G,none,none) :- is_auxiliary(G,E,F,D), has(D,word(be)), has(D,form(H)), table_inflection(H,A,B), table_existent_number(any,plain,C).

% step 1000: existence [core(auxiliary),adverb_phrase,existent]
step(1000,item(part1000(A,B),C,D,E),F,G,to(advmod)) :- is_auxiliary(F,C,H,E), is_adverb_phrase(G,I,J,H,D,K), has(E,word(be)), has(E,form(L)), not has(K,only_grades), table_inflection(L,A,B).

% step 1001: existence [core(auxiliary),adverb_phrase,existent]
step(1001,item(predicate(A,B,there(C),copula,plain,none,D,E,positive,none,any,no,inner),F,G,E),H,I,to(nsubj)) :- is_part1000(H,A,B,F,J,E), is_noun_phrase(I,K,L,M,N,D,O,P,Q,R,S,J,G,T), among(K,(common,name,pronoun,quantity)), table_existent_number(L,N,C).
among(common,(common,name,pronoun,quantity)).
among(name,(common,name,pronoun,quantity)).
among(pronoun,(common,name,pronoun,quantity)).
among(quantity,(common,name,pronoun,quantity)).

% step 1002: existence [core(auxiliary),adverb_phrase,omitted(existent)]
step(1002,item(predicate(A,B,there(C),copula,plain,none,object,D,positive,none,any,no,inner),E,F,D),G,H,to(advmod)) :- is_auxiliary(G,E,I,D), is_adverb_phrase(H,J,K,I,F,L), has(D,word(be)), has(D,form(M)), not has(L,only_grades), table_inflection(M,A,B), table_existent_number(any,plain,C).

% step 1003: existence [core(auxiliary),negation,existent]
step(1003,item(part1003(A,B),C,D,E),F,G,to(advmod)) :- is_auxiliary(F,C,H,E), is_negation(G,H,D,I), has(E,word(be)), has(E,form(J)), table_inflection(J,A,B).

% step 1004: existence [core(auxiliary),negation,existent]
step(1004,item(predicate(A,B,there(C),copula,plain,none,D,E,negative,none,any,no,inner),F,G,E),H,I,to(nsubj)) :- is_part1003(H,A,B,F,J,E), is_noun_phrase(I,K,L,M,N,D,O,P,Q,R,S,J,G,T), among(K,(common,name,pronoun,quantity)), table_existent_number(L,N,C).
among(common,(common,name,pronoun,quantity)).
among(name,(common,name,pronoun,quantity)).
among(pronoun,(common,name,pronoun,quantity)).
among(quantity,(common,name,pronoun,quantity)).

% step 1005: existence [core(auxiliary),negation,omitted(existent)]
step(1005,item(predicate(A,B,there(C),copula,plain,none,object,D,negative,none,any,no,inner),E,F,D),G,H,to(advmod)) :- is_auxiliary(G,E,I,D), is_negation(H,I,F,J), has(D,word(be)), has(D,form(K)), table_inflection(K,A,B), table_existent_number(any,plain,C).

% step 1006: existence [core(auxiliary),negation,adverb_phrase,existent]
step(1006,item(part1006(A,B),C,D,E),F,G,to(advmod)) :- is_auxiliary(F,C,H,E), is_negation(G,H,D,I), has(E,word(be)), has(E,form(J)), table_inflection(J,A,B).

% step 1007: existence [core(auxiliary),negation,adverb_phrase,existent]
step(1007,item(part1007(A,B),C,D,E),F,G,to(advmod)) :- is_part1006(F,A,B,C,H,E), is_adverb_phrase(G,I,J,H,D,K), not has(K,only_grades).

% step 1008: existence [core(auxiliary),negation,adverb_phrase,existent]
step(1008,item(predicate(A,B,there(C),copula,plain,none,D,E,negative,none,any,no,inner),F,G,E),H,I,to(nsubj)) :- is_part1007(H,A,B,F,J,E), is_noun_phrase(I,K,L,M,N,D,O,P,Q,R,S,J,G,T), among(K,(common,name,pronoun,quantity)), table_existent_number(L,N,C).
among(common,(common,name,pronoun,quantity)).
among(name,(common,name,pronoun,quantity)).
among(pronoun,(common,name,pronoun,quantity)).
among(quantity,(common,name,pronoun,quantity)).

% step 1009: existence [core(auxiliary),negation,adverb_phrase,omitted(existent)]
step(1009,item(part1009(A,B,C),D,E,F),G,H,to(advmod)) :- is_auxiliary(G,D,I,F), is_negation(H,I,E,J), has(F,word(be)), has(F,form(K)), table_inflection(K,A,B), table_existent_number(any,plain,C).

% step 1010: existence [core(auxiliary),negation,adverb_phrase,omitted(existent)]
step(1010,item(predicate(A,B,there(C),copula,plain,none,object,D,negative,none,any,no,inner),E,F,D),G,H,to(advmod)) :- is_part1009(G,A,B,C,E,I,D), is_adverb_phrase(H,J,K,I,F,L), not has(L,only_grades).

% step 1011: presentation [core(verb_group),existent]
step(1011,item(predicate(A,B,there(any),verb,plain,none,C,D,positive,none,any,no,inner),E,F,G),H,I,to(nsubj)) :- is_verb_group(H,A,B,J,D,E,K,G), is_noun_phrase(I,L,M,N,O,C,P,Q,R,S,T,K,F,U), has(G,word(V)), among(V,(exist,remain,come,follow,appear,arise,stand,lie,live)), among(L,(common,quantity)).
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

% step 1012: zeroed_predicate [core(auxiliary),omitted(predicate)]
step(1012,item(predicate(A,B,any,zeroed,plain,none,none,C,positive,none,any,no,inner),D,E,C),F,none,none) :- is_auxiliary(F,D,E,C), has(C,form(G)), table_inflection(G,A,B), A != ing.

% step 1013: zeroed_predicate [core(modal),omitted(predicate)]
step(1013,item(predicate(finite,any,any,zeroed,plain,none,none,A,positive,none,any,no,inner),B,C,A),D,none,none) :- is_modal(D,B,C,A), not has(A,needs_negation).

% step 1014: zeroed_predicate [core(auxiliary),negation,omitted(predicate)]
step(1014,item(predicate(A,B,any,zeroed,plain,none,none,C,negative,none,any,no,inner),D,E,C),F,G,to(advmod)) :- is_auxiliary(F,D,H,C), is_negation(G,H,E,I), has(C,form(J)), table_inflection(J,A,B), A != ing.

% step 1015: zeroed_predicate [core(modal),negation,omitted(predicate)]
step(1015,item(predicate(finite,any,any,zeroed,plain,none,none,A,negative,none,any,no,inner),B,C,A),D,E,to(advmod)) :- is_modal(D,B,F,A), is_negation(E,F,C,G), not has(A,needs_negation).

% step 1016: state [core(adjective_phrase)]
step(1016,item(state(adjective,A,B,positive,none,any,none),C,D,E),F,none,none) :- is_adjective_phrase(F,G,A,H,B,I,J,C,D,E), G != participle, offered(K,introduces_state), 0 < K, K <= C.

% step 1017: state [core(noun_phrase)]
step(1017,item(state(noun,any,A,positive,none,B,C),D,E,F),G,none,none) :- is_noun_phrase(G,H,B,I,J,A,C,K,L,M,N,D,E,F), H != there, H != clause, H != gerund, H != common, offered(O,introduces_state), 0 < O, O <= D.
step(1017,item(state(noun,any,A,positive,none,B,C),D,E,F),G,none,none) :- is_noun_phrase(G,H,B,I,J,A,C,K,L,M,N,D,E,F), H != there, H != clause, H != gerund, not has(F,form(ing)), offered(O,introduces_state), 0 < O, O <= D.
step(1017,item(state(noun,any,A,positive,none,B,C),D,E,F),G,none,none) :- is_noun_phrase(G,H,B,I,J,A,C,K,L,M,N,D,E,F), H != there, H != clause, H != gerund, I != none, offered(O,introduces_state), 0 < O, O <= D.

% step 1018: state [core(noun_phrase)]
step(1018,item(state(noun,abstract,A,positive,none,any,B),C,D,E),F,none,none) :- is_noun_phrase(F,G,H,I,J,A,B,K,L,M,N,C,D,E), G = gerund, offered(O,introduces_state), 0 < O, O <= C.
step(1018,item(state(noun,abstract,A,positive,none,any,B),C,D,E),F,none,none) :- is_noun_phrase(F,G,H,I,J,A,B,K,L,M,N,C,D,E), G = common, has(E,form(ing)), I = none, offered(O,introduces_state), 0 < O, O <= C.

% step 1019: state [core(noun_phrase)]
step(1019,item(state(clause,any,A,positive,none,any,B),C,D,E),F,none,none) :- is_noun_phrase(F,clause,G,H,I,A,B,J,none,K,L,C,D,E), offered(M,word(be)), 0 < M, M <= C, offered(N,introduces_state), 0 < N, N <= C.

% step 1020: state [core(noun_phrase)]
step(1020,item(state(clause,abstract,A,positive,none,any,B),C,D,E),F,none,none) :- is_noun_phrase(F,clause,G,H,I,A,B,J,K,L,M,C,D,E), K != none, offered(N,word(be)), 0 < N, N <= C, offered(O,introduces_state), 0 < O, O <= C.

% step 1021: state [core(subordinate)]
step(1021,item(state(clause,abstract,none,positive,none,any,none),A,B,C),D,none,none) :- is_subordinate(D,E,A,B,C), begins(word(because),A), offered(F,word(be)), 0 < F, F <= A, offered(G,introduces_state), 0 < G, G <= A.

% step 1022: state [core(center)]
step(1022,item(state(clause,abstract,none,A,none,any,none),B,C,D),E,none,none) :- is_center(E,assertion,F,none,G,H,I,A,J,K,B,C,D), boundary(B,after_be), offered(L,takes(that)), 0 < L, L <= B, boundary(C,pause), offered(M,introduces_state), 0 < M, M <= B.

% step 1023: state [core(predicate)]
step(1023,item(state(clause,abstract,none,A,B,C,none),D,E,F),G,none,none) :- is_predicate(G,base,H,any,I,J,K,none,L,A,B,C,M,N,D,E,F), boundary(D,after_be), offered(O,word(do)), 0 < O, O <= D, offered(P,introduces_state), 0 < P, P <= D.

% step 1024: state [core(interjection)]
step(1024,item(state(noun,any,none,positive,none,any,none),A,B,C),D,none,none) :- is_interjection(D,A,B,C), has(C,word(E)), among(E,(yes,no)), boundary(B,pause), offered(F,introduces_state), 0 < F, F <= A.
among(no,(yes,no)).
among(yes,(yes,no)).

% step 1025: state [core(pn)]
step(1025,item(state(pn,any,A,positive,none,any,B),C,D,E),F,none,none) :- is_pn(F,G,H,I,A,B,J,K,C,D,E), offered(L,introduces_state), 0 < L, L <= C.

% step 1026: state [core(subordinate)]
step(1026,item(state(pn,any,none,positive,none,any,none),A,B,C),D,none,none) :- is_subordinate(D,E,A,B,C), begins(word(as),A), has(C,form(en)), offered(F,word(be)), 0 < F, F <= A, offered(G,introduces_state), 0 < G, G <= A.

% step 1027: state [core(adverb_phrase)]
step(1027,item(state(place,any,none,positive,none,any,none),A,B,C),D,none,none) :- is_adverb_phrase(D,E,F,A,B,C), has(C,place), offered(G,introduces_state), 0 < G, G <= A.

% step 1028: state [core(predicate)]
step(1028,item(state(verbal,A,B,C,D,E,none),F,G,H),I,none,none) :- is_predicate(I,J,K,A,L,M,N,B,O,C,D,E,P,Q,F,G,H), among(J,(ing,passive)), offered(R,introduces_state), 0 < R, R <= F.
among(ing,(ing,passive)).
among(passive,(ing,passive)).

% step 1029: infinitive [to,core(predicate)]
step(1029,item(infinitive(A,plain,B,C),D,E,F),G,H,to(mark)) :- is_to(H,D,I,J), is_predicate(G,base,K,A,L,M,B,C,N,O,P,Q,R,S,I,E,F).

% step 1030: infinitive [negation,to,core(predicate)]
step(1030,item(part1030(A,B,C),D,E,F),G,H,to(mark)) :- is_to(H,D,I,J), is_predicate(G,base,K,A,L,M,B,C,N,O,P,Q,R,S,I,E,F).

% step 1031: infinitive [negation,to,core(predicate)]
step(1031,item(infinitive(A,plain,B,C),D,E,F),G,H,to(advmod)) :- is_negation(H,D,I,J), is_part1030(G,A,B,C,I,E,F).

% step 1032: zeroed_infinitive [core(to),omitted(predicate)]
step(1032,item(infinitive(any,plain,none,none),A,B,C),D,none,none) :- is_to(D,A,B,C), boundary(B,pause).

% step 1033: for_to [complementizer,object,core(infinitive)]
step(1033,item(part1033(A),B,C,D),E,F,to(nsubj)) :- is_noun_phrase(F,G,H,I,J,none,K,L,M,N,O,B,P,Q), is_infinitive(E,R,S,T,A,P,C,D).

% step 1034: for_to [complementizer,object,core(infinitive)]
step(1034,item(for_to(A),B,C,D),E,F,to(mark)) :- is_complementizer(F,B,G,H), is_part1033(E,A,G,C,D), has(H,word(for)).

% step 1035: that_string [complementizer,core(center)]
step(1035,item(that_string(A,B,C),D,E,F),G,H,to(mark)) :- is_complementizer(H,D,I,J), is_center(G,A,K,B,L,M,C,N,O,P,I,E,F), has(J,word(that)), among(A,(assertion,subjunctive,irrealis)).
among(assertion,(assertion,subjunctive,irrealis)).
among(irrealis,(assertion,subjunctive,irrealis)).
among(subjunctive,(assertion,subjunctive,irrealis)).

% step 1036: conjoined(that_string) [core(first),second]
step(1036,item(that_string(assertion,none,A),B,C,D),E,F,to(conj)) :- is_center(E,assertion,G,none,H,I,A,J,K,L,B,M,D), is_that_string_conjunct(F,N,O,none,P,M,C,Q), offered(R,takes(bare_that)), 0 < R, R <= B, not boundary(B,start).

% step 1037: sentence [core(passage)]
step(1037,item(sentence,A,B,C),D,none,none) :- is_passage(D,E,F,G,H,A,B,C).

% step 1038: sentence [core(passage),end_mark]
step(1038,item(sentence,A,B,C),D,E,loose(punct)) :- is_passage(D,F,G,H,I,A,J,C), is_end_mark(E,J,B,K).

% step 1039: sentence [label,core(passage)]
step(1039,item(sentence,A,B,C),D,E,loose(enumerator)) :- is_label(E,A,F,G), is_passage(D,H,I,J,K,F,B,C).

% step 1040: sentence [label,core(passage),end_mark]
step(1040,item(part1040(A),B,C,D),E,F,loose(enumerator)) :- is_label(F,B,G,H), is_passage(E,A,I,J,K,G,C,D).

% step 1041: sentence [label,core(passage),end_mark]
step(1041,item(sentence,A,B,C),D,E,loose(punct)) :- is_part1040(D,F,A,G,C), is_end_mark(E,G,B,H).

% step 1042: open_sentence [core(passage),colon]
step(1042,item(sentence,A,B,C),D,E,loose(punct)) :- is_passage(D,F,G,H,I,A,J,C), is_colon(E,J,B,K).

% step 1043: open_sentence [label,core(passage),colon]
step(1043,item(part1043,A,B,C),D,E,loose(enumerator)) :- is_label(E,A,F,G), is_passage(D,H,I,J,K,F,B,C).

% step 1044: open_sentence [label,core(passage),colon]
step(1044,item(sentence,A,B,C),D,E,loose(punct)) :- is_part1043(D,A,F,C), is_colon(E,F,B,G).

% step 1045: open_sentence [core(passage),semicolon]
step(1045,item(sentence,A,B,C),D,E,loose(punct)) :- is_passage(D,F,G,H,I,A,J,C), is_semicolon(E,J,B,K).

% step 1046: open_sentence [core(passage),dash]
step(1046,item(sentence,A,B,C),D,E,loose(punct)) :- is_passage(D,F,G,H,I,A,J,C), is_dash(E,J,B,K).

% step 1047: stem [core(center),colon]
step(1047,item(sentence,A,B,C),D,E,loose(punct)) :- is_center(D,F,G,object,H,I,J,K,L,M,A,N,C), is_colon(E,N,B,O), among(F,(assertion,imperative)).
among(assertion,(assertion,imperative)).
among(imperative,(assertion,imperative)).

% step 1048: stem [label,core(center),colon]
step(1048,item(part1048,A,B,C),D,E,loose(enumerator)) :- is_label(E,A,F,G), is_center(D,H,I,object,J,K,L,M,N,O,F,B,C), among(H,(assertion,imperative)).
among(assertion,(assertion,imperative)).
among(imperative,(assertion,imperative)).

% step 1049: stem [label,core(center),colon]
step(1049,item(sentence,A,B,C),D,E,loose(punct)) :- is_part1048(D,A,F,C), is_colon(E,F,B,G).

% step 1050: open_sentence [opening,core(passage),end_mark]
step(1050,item(part1050(A,B,C,D,E),F,G,H),I,J,loose(punct)) :- is_opening(J,F,A,K), is_passage(I,B,C,D,E,A,G,H).

% step 1051: open_sentence [opening,core(passage),end_mark]
step(1051,item(sentence,A,B,C),D,E,loose(punct)) :- is_part1050(D,F,G,H,I,J,A,K,C), is_end_mark(E,K,B,L).

% step 1052: open_sentence [core(passage),end_mark,closing]
step(1052,item(part1052,A,B,C),D,E,loose(punct)) :- is_passage(D,F,G,H,I,A,J,C), is_end_mark(E,J,B,K).

% step 1053: open_sentence [core(passage),end_mark,closing]
step(1053,item(sentence,A,B,C),D,E,loose(punct)) :- is_part1052(D,A,F,C), is_closing(E,F,B,G).

% step 1054: bracketed_sentence [core(parenthesis)]
step(1054,item(sentence,A,B,C),D,none,none) :- is_parenthesis(D,A,B,C).

% step 1055: annotated_sentence [core(passage),end_mark,parenthesis]
step(1055,item(part1055,A,B,C),D,E,loose(punct)) :- is_passage(D,F,G,H,I,A,J,C), is_end_mark(E,J,B,K).

% step 1056: annotated_sentence [core(passage),end_mark,parenthesis]
step(1056,item(sentence,A,B,C),D,E,to(aside)) :- is_part1055(D,A,F,C), is_parenthesis(E,F,B,G).

% step 1057: annotated_sentence [core(passage),end_mark,footnote]
step(1057,item(part1057,A,B,C),D,E,loose(punct)) :- is_passage(D,F,G,H,I,A,J,C), is_end_mark(E,J,B,K).

% step 1058: annotated_sentence [core(passage),end_mark,footnote]
step(1058,item(sentence,A,B,C),D,E,to(enumerator)) :- is_part1057(D,A,F,C), is_number(E,F,B,G).

% step 1059: label [core(number)]
step(1059,item(label,A,B,C),D,none,none) :- is_number(D,A,B,C), boundary(A,start).

% step 1060: label [core(number),end_mark]
step(1060,item(label,A,B,C),D,E,loose(punct)) :- is_number(D,A,F,C), is_end_mark(E,F,B,G), boundary(A,start).

% step 1061: label [core(number),closing]
step(1061,item(label,A,B,C),D,E,loose(punct)) :- is_number(D,A,F,C), is_closing(E,F,B,G).

% step 1062: label [opening,core(number),closing]
step(1062,item(part1062,A,B,C),D,E,loose(punct)) :- is_opening(E,A,F,G), is_number(D,F,B,C).

% step 1063: label [opening,core(number),closing]
step(1063,item(label,A,B,C),D,E,loose(punct)) :- is_part1062(D,A,F,C), is_closing(E,F,B,G).

% step 1064: label [core(name),closing]
step(1064,item(label,A,B,C),D,E,loose(punct)) :- is_name(D,A,F,C), is_closing(E,F,B,G).

% step 1065: label [opening,core(name),closing]
step(1065,item(part1065,A,B,C),D,E,loose(punct)) :- is_opening(E,A,F,G), is_name(D,F,B,C).

% step 1066: label [opening,core(name),closing]
step(1066,item(label,A,B,C),D,E,loose(punct)) :- is_part1065(D,A,F,C), is_closing(E,F,B,G).

% step 1067: statement [core(center)]
step(1067,item(passage(yes,A,no,none),B,C,D),E,none,none) :- is_center(E,F,A,none,G,H,I,J,K,L,B,C,D), among(F,(assertion,question,imperative)), boundary(C,pause).
among(assertion,(assertion,question,imperative)).
among(imperative,(assertion,question,imperative)).
among(question,(assertion,question,imperative)).

% step 1068: introduced [conjunction,core(center)]
step(1068,item(passage(yes,A,no,none),B,C,D),E,F,to(cc)) :- is_conjunction(F,B,G,H), is_center(E,I,A,none,J,K,L,M,N,O,G,C,D), boundary(B,pause), among(I,(assertion,question,imperative)), boundary(C,pause).
among(assertion,(assertion,question,imperative)).
among(imperative,(assertion,question,imperative)).
among(question,(assertion,question,imperative)).

% step 1069: introduced [conjunction,core(center)]
step(1069,item(passage(yes,A,no,none),B,C,D),E,F,to(cc)) :- is_conjunction(F,B,G,H), is_center(E,inverted,A,none,I,J,K,L,M,N,G,C,D), has(H,word(nor)), boundary(B,pause), boundary(C,pause).

% step 1070: introduced_phrase [conjunction,core(noun_phrase)]
step(1070,item(passage(no,A,B,C),D,E,F),G,H,to(cc)) :- is_conjunction(H,D,I,J), is_noun_phrase(G,K,L,C,A,none,M,N,O,B,P,I,E,F), boundary(D,pause), K != there, boundary(E,pause).

% step 1071: introduced_phrase [conjunction,core(pn)]
step(1071,item(passage(no,A,no,B),C,D,E),F,G,to(cc)) :- is_conjunction(G,C,H,I), is_pn(F,J,K,A,none,L,B,M,H,D,E), boundary(C,pause), boundary(D,pause).

% step 1072: introduced_phrase [conjunction,core(adjective_phrase)]
step(1072,item(passage(no,A,no,none),B,C,D),E,F,to(cc)) :- is_conjunction(F,B,G,H), is_adjective_phrase(E,I,J,A,none,K,L,G,C,D), boundary(B,pause), I != participle, boundary(C,pause).

% step 1073: introduced_phrase [conjunction,core(adverb_phrase)]
step(1073,item(passage(no,A,no,none),B,C,D),E,F,to(cc)) :- is_conjunction(F,B,G,H), is_adverb_phrase(E,A,I,G,C,D), boundary(B,pause), boundary(C,pause).

% step 1074: introduced_phrase [conjunction,core(interjection)]
step(1074,item(passage(no,plain,no,none),A,B,C),D,E,to(cc)) :- is_conjunction(E,A,F,G), is_interjection(D,F,B,C), boundary(A,pause), boundary(B,pause).

% step 1075: introduced_phrase [conjunction,core(predicate)]
step(1075,item(passage(no,A,B,none),C,D,E),F,G,to(cc)) :- is_conjunction(G,C,H,I), is_predicate(F,passive,J,K,L,A,M,none,N,O,P,Q,B,R,H,D,E), boundary(C,pause), boundary(D,pause).

% step 1076: introduced_phrase [conjunction,core(infinitive)]
step(1076,item(passage(no,A,no,none),B,C,D),E,F,to(cc)) :- is_conjunction(F,B,G,H), is_infinitive(E,I,A,J,none,G,C,D), boundary(B,pause), boundary(C,pause).

% step 1077: introduced_phrase [conjunction,core(wh_string)]
step(1077,item(passage(no,plain,no,none),A,B,C),D,E,to(cc)) :- is_conjunction(E,A,F,G), is_wh_string(D,interrogative,H,I,J,K,F,B,C), boundary(A,pause), boundary(B,pause).

% step 1078: introduced_phrase [conjunction,core(subordinate)]
step(1078,item(passage(no,A,no,none),B,C,D),E,F,to(cc)) :- is_conjunction(F,B,G,H), is_subordinate(E,A,G,C,D), boundary(B,pause), boundary(C,pause).

% step 1079: introduced_phrase [conjunction,core(predicate)]
step(1079,item(passage(no,A,B,none),C,D,E),F,G,to(cc)) :- is_conjunction(G,C,H,I), is_predicate(F,finite,J,K,L,A,M,none,N,O,P,Q,B,R,H,D,E), boundary(C,pause), boundary(D,pause).

% step 1080: bracketed_passage [core(parenthesis)]
step(1080,item(passage(no,plain,no,none),A,B,C),D,none,none) :- is_parenthesis(D,A,B,C), offered(E,pause), 0 < E, E <= A.

% step 1081: subjectless [omitted(subject),core(predicate)]
step(1081,item(passage(yes,A,B,none),C,D,E),F,none,none) :- is_predicate(F,finite,G,any,H,A,I,none,J,K,none,L,B,M,C,D,E), has(J,obliges), boundary(C,start), boundary(D,pause).
step(1081,item(passage(yes,A,B,none),C,D,E),F,none,none) :- is_predicate(F,finite,G,any,H,A,I,none,J,K,none,L,B,M,C,D,E), has(J,obliges), boundary(C,after_number), boundary(D,pause).
step(1081,item(passage(yes,A,B,none),C,D,E),F,none,none) :- is_predicate(F,finite,G,any,H,A,I,none,J,K,none,L,B,M,C,D,E), H = verb, M = inner, has(E,form(s)), not spans(E,C,D), boundary(C,start), boundary(D,pause).
step(1081,item(passage(yes,A,B,none),C,D,E),F,none,none) :- is_predicate(F,finite,G,any,H,A,I,none,J,K,none,L,B,M,C,D,E), H = verb, M = inner, has(E,form(s)), not spans(E,C,D), boundary(C,after_number), boundary(D,pause).

% step 1082: subjectless [omitted(subject),core(predicate)]
step(1082,item(passage(yes,A,B,none),C,D,E),F,none,none) :- is_predicate(F,passive,G,any,H,A,I,none,J,K,L,M,B,N,C,D,E), offered(O,marks_case), C < O, O <= D, boundary(C,start), offered(P,stop), D < P, boundary(D,pause).

% step 1083: heading [core(noun_phrase)]
step(1083,item(passage(no,A,B,C),D,E,F),G,none,none) :- is_noun_phrase(G,H,I,C,A,none,J,K,L,B,M,D,E,F), H != there, boundary(E,pause), boundary(D,pause).
step(1083,item(passage(no,A,B,C),D,E,F),G,none,none) :- is_noun_phrase(G,H,I,C,A,none,J,K,L,B,M,D,E,F), H != there, boundary(E,pause), boundary(E,end).
step(1083,item(passage(no,A,B,C),D,E,F),G,none,none) :- is_noun_phrase(G,H,I,C,A,none,J,K,L,B,M,D,E,F), H != there, boundary(E,pause), boundary(D,after_number).

% step 1084: heading [core(pn)]
step(1084,item(passage(no,A,no,B),C,D,E),F,none,none) :- is_pn(F,G,H,A,none,I,B,J,C,D,E), boundary(D,pause), boundary(C,pause).
step(1084,item(passage(no,A,no,B),C,D,E),F,none,none) :- is_pn(F,G,H,A,none,I,B,J,C,D,E), boundary(D,pause), boundary(D,end).
step(1084,item(passage(no,A,no,B),C,D,E),F,none,none) :- is_pn(F,G,H,A,none,I,B,J,C,D,E), boundary(D,pause), boundary(C,after_number).

% step 1085: heading [core(adjective_phrase)]
step(1085,item(passage(no,A,no,none),B,C,D),E,none,none) :- is_adjective_phrase(E,F,G,A,none,H,I,B,C,D), F != participle, boundary(C,pause), boundary(B,pause).
step(1085,item(passage(no,A,no,none),B,C,D),E,none,none) :- is_adjective_phrase(E,F,G,A,none,H,I,B,C,D), F != participle, boundary(C,pause), boundary(C,end).
step(1085,item(passage(no,A,no,none),B,C,D),E,none,none) :- is_adjective_phrase(E,F,G,A,none,H,I,B,C,D), F != participle, boundary(C,pause), boundary(B,after_number).

% step 1086: heading [core(adverb_phrase)]
step(1086,item(passage(no,A,no,none),B,C,D),E,none,none) :- is_adverb_phrase(E,A,F,B,C,D), boundary(C,pause), boundary(B,pause).
step(1086,item(passage(no,A,no,none),B,C,D),E,none,none) :- is_adverb_phrase(E,A,F,B,C,D), boundary(C,pause), boundary(C,end).
step(1086,item(passage(no,A,no,none),B,C,D),E,none,none) :- is_adverb_phrase(E,A,F,B,C,D), boundary(C,pause), boundary(B,after_number).

% step 1087: heading [core(interjection)]
step(1087,item(passage(no,plain,no,none),A,B,C),D,none,none) :- is_interjection(D,A,B,C), boundary(B,pause), boundary(A,pause).
step(1087,item(passage(no,plain,no,none),A,B,C),D,none,none) :- is_interjection(D,A,B,C), boundary(B,pause), boundary(B,end).
step(1087,item(passage(no,plain,no,none),A,B,C),D,none,none) :- is_interjection(D,A,B,C), boundary(B,pause), boundary(A,after_number).

% step 1088: heading [core(predicate)]
step(1088,item(passage(no,A,B,none),C,D,E),F,none,none) :- is_predicate(F,passive,G,H,I,A,J,none,K,L,M,N,B,O,C,D,E), boundary(D,pause), boundary(C,pause).
step(1088,item(passage(no,A,B,none),C,D,E),F,none,none) :- is_predicate(F,passive,G,H,I,A,J,none,K,L,M,N,B,O,C,D,E), boundary(D,pause), boundary(D,end).
step(1088,item(passage(no,A,B,none),C,D,E),F,none,none) :- is_predicate(F,passive,G,H,I,A,J,none,K,L,M,N,B,O,C,D,E), boundary(D,pause), boundary(C,after_number).

% step 1089: heading [core(infinitive)]
step(1089,item(passage(no,A,no,none),B,C,D),E,none,none) :- is_infinitive(E,F,A,G,none,B,C,D), boundary(C,pause), boundary(B,pause).
step(1089,item(passage(no,A,no,none),B,C,D),E,none,none) :- is_infinitive(E,F,A,G,none,B,C,D), boundary(C,pause), boundary(C,end).
step(1089,item(passage(no,A,no,none),B,C,D),E,none,none) :- is_infinitive(E,F,A,G,none,B,C,D), boundary(C,pause), boundary(B,after_number).

% step 1090: heading [core(wh_string)]
step(1090,item(passage(no,plain,no,none),A,B,C),D,none,none) :- is_wh_string(D,interrogative,E,F,G,H,A,B,C), boundary(B,pause), boundary(A,pause).
step(1090,item(passage(no,plain,no,none),A,B,C),D,none,none) :- is_wh_string(D,interrogative,E,F,G,H,A,B,C), boundary(B,pause), boundary(B,end).
step(1090,item(passage(no,plain,no,none),A,B,C),D,none,none) :- is_wh_string(D,interrogative,E,F,G,H,A,B,C), boundary(B,pause), boundary(A,after_number).

% step 1091: heading [core(subordinate)]
step(1091,item(passage(no,A,no,none),B,C,D),E,none,none) :- is_subordinate(E,A,B,C,D), boundary(C,pause), boundary(B,pause).
step(1091,item(passage(no,A,no,none),B,C,D),E,none,none) :- is_subordinate(E,A,B,C,D), boundary(C,pause), boundary(C,end).
step(1091,item(passage(no,A,no,none),B,C,D),E,none,none) :- is_subordinate(E,A,B,C,D), boundary(C,pause), boundary(B,after_number).

% step 1092: parenthesis [opening,core(passage),closing]
step(1092,item(part1092(A),B,C,D),E,F,loose(punct)) :- is_opening(F,B,G,H), is_passage(E,I,J,K,L,G,C,D), has(H,bracket(A)).

% step 1093: parenthesis [opening,core(passage),closing]
step(1093,item(parenthesis,A,B,C),D,E,loose(punct)) :- is_part1092(D,F,A,G,C), is_closing(E,G,B,H), has(H,bracket(F)).

% step 1094: parenthesis [opening,core(passage),end_mark,closing]
step(1094,item(part1094(A),B,C,D),E,F,loose(punct)) :- is_opening(F,B,G,H), is_passage(E,I,J,K,L,G,C,D), has(H,bracket(A)).

% step 1095: parenthesis [opening,core(passage),end_mark,closing]
step(1095,item(part1095(A),B,C,D),E,F,loose(punct)) :- is_part1094(E,A,B,G,D), is_end_mark(F,G,C,H).

% step 1096: parenthesis [opening,core(passage),end_mark,closing]
step(1096,item(parenthesis,A,B,C),D,E,loose(punct)) :- is_part1095(D,F,A,G,C), is_closing(E,G,B,H), has(H,bracket(F)).

% step 1097: between_dashes [dash,core(passage),second_dash]
step(1097,item(part1097,A,B,C),D,E,loose(punct)) :- is_dash(E,A,F,G), is_passage(D,H,I,J,K,F,B,C).

% step 1098: between_dashes [dash,core(passage),second_dash]
step(1098,item(parenthesis,A,B,C),D,E,loose(punct)) :- is_part1097(D,A,F,C), is_dash(E,F,B,G).

% step 1099: fragments [core(fragment)]
step(1099,item(fragments,A,B,C),D,none,none) :- is_fragment(D,A,B,C), boundary(A,start).

% step 1100: fragments [core(fragments),fragment]
step(1100,item(fragments,A,B,C),D,E,loose(dep)) :- is_fragments(D,A,F,C), is_fragment(E,F,B,G).

% step 1101: fragment [core(noun_phrase)]
step(1101,item(fragment,A,B,C),D,none,none) :- is_noun_phrase(D,E,F,G,H,none,I,J,K,L,M,A,B,C), E != there.

% step 1102: fragment [core(pn)]
step(1102,item(fragment,A,B,C),D,none,none) :- is_pn(D,E,F,G,none,H,I,J,A,B,C).

% step 1103: fragment [core(adjective_phrase)]
step(1103,item(fragment,A,B,C),D,none,none) :- is_adjective_phrase(D,E,F,G,none,H,I,A,B,C), E != participle.

% step 1104: fragment [core(adverb_phrase)]
step(1104,item(fragment,A,B,C),D,none,none) :- is_adverb_phrase(D,E,F,A,B,C).

% step 1105: fragment [core(interjection)]
step(1105,item(fragment,A,B,C),D,none,none) :- is_interjection(D,A,B,C).

% step 1106: fragment [core(predicate)]
step(1106,item(fragment,A,B,C),D,none,none) :- is_predicate(D,passive,E,F,G,H,I,none,J,K,L,M,N,O,A,B,C).

% step 1107: fragment [core(infinitive)]
step(1107,item(fragment,A,B,C),D,none,none) :- is_infinitive(D,E,F,G,none,A,B,C).

% step 1108: fragment [core(wh_string)]
step(1108,item(fragment,A,B,C),D,none,none) :- is_wh_string(D,interrogative,E,F,G,H,A,B,C).

% step 1109: fragment [core(subordinate)]
step(1109,item(fragment,A,B,C),D,none,none) :- is_subordinate(D,E,A,B,C).

% step 1110: fragment [core(center)]
step(1110,item(fragment,A,B,C),D,none,none) :- is_center(D,assertion,E,none,F,G,H,I,J,K,A,B,C).

% step 1111: fragment [core(predicate)]
step(1111,item(fragment,A,B,C),D,none,none) :- is_predicate(D,finite,E,F,G,H,I,none,J,K,L,M,N,O,A,B,C).

% step 1112: fragment [core(wh_string)]
step(1112,item(fragment,A,B,C),D,none,none) :- is_wh_string(D,relative,E,F,G,H,A,B,C).

% step 1113: fragment [core(that_string)]
step(1113,item(fragment,A,B,C),D,none,none) :- is_that_string(D,E,none,F,A,B,C).

% step 1114: fragment [core(parenthesis)]
step(1114,item(fragment,A,B,C),D,none,none) :- is_parenthesis(D,A,B,C).

% step 1115: lone_word [core(noun)]
step(1115,item(fragment,A,B,C),D,none,none) :- is_noun(D,A,B,C).

% step 1116: lone_word [core(name)]
step(1116,item(fragment,A,B,C),D,none,none) :- is_name(D,A,B,C).

% step 1117: lone_word [core(verb)]
step(1117,item(fragment,A,B,C),D,none,none) :- is_verb(D,A,B,C).

% step 1118: lone_word [core(adjective)]
step(1118,item(fragment,A,B,C),D,none,none) :- is_adjective(D,A,B,C).

% step 1119: lone_word [core(adverb)]
step(1119,item(fragment,A,B,C),D,none,none) :- is_adverb(D,A,B,C).

% step 1120: lone_word [core(number)]
step(1120,item(fragment,A,B,C),D,none,none) :- is_number(D,A,B,C).

% step 1121: lone_word [core(quantifier)]
step(1121,item(fragment,A,B,C),D,none,none) :- is_quantifier(D,A,B,C).

% step 1122: lone_word [core(article)]
step(1122,item(fragment,A,B,C),D,none,none) :- is_article(D,A,B,C).

% step 1123: lone_word [core(predeterminer)]
step(1123,item(fragment,A,B,C),D,none,none) :- is_predeterminer(D,A,B,C).

% step 1124: lone_word [core(possessive_pronoun)]
step(1124,item(fragment,A,B,C),D,none,none) :- is_possessive_pronoun(D,A,B,C).

% step 1125: lone_word [core(apostrophe)]
step(1125,item(fragment,A,B,C),D,none,none) :- is_apostrophe(D,A,B,C).

% step 1126: lone_word [core(pronoun)]
step(1126,item(fragment,A,B,C),D,none,none) :- is_pronoun(D,A,B,C).

% step 1127: lone_word [core(expletive)]
step(1127,item(fragment,A,B,C),D,none,none) :- is_expletive(D,A,B,C).

% step 1128: lone_word [core(exhortation)]
step(1128,item(fragment,A,B,C),D,none,none) :- is_exhortation(D,A,B,C).

% step 1129: lone_word [core(floating_quantifier)]
step(1129,item(fragment,A,B,C),D,none,none) :- is_floating_quantifier(D,A,B,C).

% step 1130: lone_word [core(wh_pronoun)]
step(1130,item(fragment,A,B,C),D,none,none) :- is_wh_pronoun(D,A,B,C).

% step 1131: lone_word [core(wh_article)]
step(1131,item(fragment,A,B,C),D,none,none) :- is_wh_article(D,A,B,C).

% step 1132: lone_word [core(wh_adverb)]
step(1132,item(fragment,A,B,C),D,none,none) :- is_wh_adverb(D,A,B,C).

% step 1133: lone_word [core(auxiliary)]
step(1133,item(fragment,A,B,C),D,none,none) :- is_auxiliary(D,A,B,C).

% step 1134: lone_word [core(modal)]
step(1134,item(fragment,A,B,C),D,none,none) :- is_modal(D,A,B,C).

% step 1135: lone_word [core(to)]
step(1135,item(fragment,A,B,C),D,none,none) :- is_to(D,A,B,C).

% step 1136: lone_word [core(negation)]
step(1136,item(fragment,A,B,C),D,none,none) :- is_negation(D,A,B,C).

% step 1137: lone_word [core(preposition)]
step(1137,item(fragment,A,B,C),D,none,none) :- is_preposition(D,A,B,C).

% step 1138: lone_word [core(particle)]
step(1138,item(fragment,A,B,C),D,none,none) :- is_particle(D,A,B,C).

% step 1139: lone_word [core(conjunction)]
step(1139,item(fragment,A,B,C),D,none,none) :- is_conjunction(D,A,B,C).

% step 1140: lone_word [core(scope_marker)]
step(1140,item(fragment,A,B,C),D,none,none) :- is_scope_marker(D,A,B,C).

% step 1141: lone_word [core(than)]
step(1141,item(fragment,A,B,C),D,none,none) :- is_than(D,A,B,C).

% step 1142: lone_word [core(etcetera)]
step(1142,item(fragment,A,B,C),D,none,none) :- is_etcetera(D,A,B,C).

% step 1143: lone_word [core(complementizer)]
step(1143,item(fragment,A,B,C),D,none,none) :- is_complementizer(D,A,B,C).

% step 1144: lone_word [core(subordinator)]
step(1144,item(fragment,A,B,C),D,none,none) :- is_subordinator(D,A,B,C).

% step 1145: lone_word [core(purpose)]
step(1145,item(fragment,A,B,C),D,none,none) :- is_purpose(D,A,B,C).

% step 1146: lone_word [core(interjection)]
step(1146,item(fragment,A,B,C),D,none,none) :- is_interjection(D,A,B,C).

% step 1147: lone_word [core(currency)]
step(1147,item(fragment,A,B,C),D,none,none) :- is_currency(D,A,B,C).

% step 1148: lone_word [core(symbol)]
step(1148,item(fragment,A,B,C),D,none,none) :- is_symbol(D,A,B,C).

% step 1149: lone_word [core(comma_sign)]
step(1149,item(fragment,A,B,C),D,none,none) :- is_comma_sign(D,A,B,C).

% step 1150: lone_word [core(quote)]
step(1150,item(fragment,A,B,C),D,none,none) :- is_quote(D,A,B,C).

% step 1151: lone_word [core(end_mark)]
step(1151,item(fragment,A,B,C),D,none,none) :- is_end_mark(D,A,B,C).

% step 1152: lone_word [core(colon)]
step(1152,item(fragment,A,B,C),D,none,none) :- is_colon(D,A,B,C).

% step 1153: lone_word [core(semicolon)]
step(1153,item(fragment,A,B,C),D,none,none) :- is_semicolon(D,A,B,C).

% step 1154: lone_word [core(dash)]
step(1154,item(fragment,A,B,C),D,none,none) :- is_dash(D,A,B,C).

% step 1155: lone_word [core(hyphen)]
step(1155,item(fragment,A,B,C),D,none,none) :- is_hyphen(D,A,B,C).

% step 1156: lone_word [core(slash)]
step(1156,item(fragment,A,B,C),D,none,none) :- is_slash(D,A,B,C).

% step 1157: lone_word [core(opening)]
step(1157,item(fragment,A,B,C),D,none,none) :- is_opening(D,A,B,C).

% step 1158: lone_word [core(closing)]
step(1158,item(fragment,A,B,C),D,none,none) :- is_closing(D,A,B,C).

% step 1159: subordinate [subordinator,core(center)]
step(1159,item(subordinate(plain),A,B,C),D,E,to(introducer)) :- is_subordinator(E,A,F,G), is_center(D,H,I,none,J,K,L,M,N,O,F,B,C), among(H,(assertion,irrealis)).
among(assertion,(assertion,irrealis)).
among(irrealis,(assertion,irrealis)).

% step 1160: subordinate [adverb_phrase,subordinator,core(center)]
step(1160,item(part1160,A,B,C),D,E,to(introducer)) :- is_subordinator(E,A,F,G), is_center(D,H,I,none,J,K,L,M,N,O,F,B,C), among(H,(assertion,irrealis)).
among(assertion,(assertion,irrealis)).
among(irrealis,(assertion,irrealis)).

% step 1161: subordinate [adverb_phrase,subordinator,core(center)]
step(1161,item(subordinate(plain),A,B,C),D,E,to(advmod)) :- is_adverb_phrase(E,F,G,A,H,I), is_part1160(D,H,B,C), has(I,focus).
step(1161,item(subordinate(plain),A,B,C),D,E,to(advmod)) :- is_adverb_phrase(E,F,G,A,H,I), is_part1160(D,H,B,C), has(I,ly).
step(1161,item(subordinate(plain),A,B,C),D,E,to(advmod)) :- is_adverb_phrase(E,F,G,A,H,I), is_part1160(D,H,B,C), has(I,word(J)), among(J,(soon,long)).
among(long,(soon,long)).
among(soon,(soon,long)).

% step 1162: subordinate [subordinator,core(center)]
step(1162,item(subordinate(plain),A,B,C),D,E,to(introducer)) :- is_subordinator_pair(E,A,F,G), is_center(D,H,I,none,J,K,L,M,N,O,F,B,C), among(H,(assertion,irrealis)).
among(assertion,(assertion,irrealis)).
among(irrealis,(assertion,irrealis)).

% step 1163: subordinate [adverb_phrase,subordinator,core(center)]
step(1163,item(part1163,A,B,C),D,E,to(introducer)) :- is_subordinator_pair(E,A,F,G), is_center(D,H,I,none,J,K,L,M,N,O,F,B,C), among(H,(assertion,irrealis)).
among(assertion,(assertion,irrealis)).
among(irrealis,(assertion,irrealis)).

% step 1164: subordinate [adverb_phrase,subordinator,core(center)]
step(1164,item(subordinate(plain),A,B,C),D,E,to(advmod)) :- is_adverb_phrase(E,F,G,A,H,I), is_part1163(D,H,B,C), has(I,focus).
step(1164,item(subordinate(plain),A,B,C),D,E,to(advmod)) :- is_adverb_phrase(E,F,G,A,H,I), is_part1163(D,H,B,C), has(I,ly).
step(1164,item(subordinate(plain),A,B,C),D,E,to(advmod)) :- is_adverb_phrase(E,F,G,A,H,I), is_part1163(D,H,B,C), has(I,word(J)), among(J,(soon,long)).
among(long,(soon,long)).
among(soon,(soon,long)).

% step 1165: subordinate [negation,subordinator,core(center)]
step(1165,item(part1165,A,B,C),D,E,to(introducer)) :- is_subordinator(E,A,F,G), is_center(D,assertion,H,none,I,J,K,L,M,N,F,B,C).

% step 1166: subordinate [negation,subordinator,core(center)]
step(1166,item(subordinate(plain),A,B,C),D,E,to(advmod)) :- is_negation(E,A,F,G), is_part1165(D,F,B,C), not has(G,contracted), boundary(A,pause).
step(1166,item(subordinate(plain),A,B,C),D,E,to(advmod)) :- is_negation(E,A,F,G), is_part1165(D,F,B,C), not has(G,contracted), offered(H,contrastive), F < H.

% step 1167: no_matter [article,core(noun),wh_string]
step(1167,item(part1167,A,B,C),D,E,to(det)) :- is_article(E,A,F,G), is_noun(D,F,B,C), has(G,word(no)), has(C,word(matter)).

% step 1168: no_matter [article,core(noun),wh_string]
step(1168,item(subordinate(plain),A,B,C),D,E,to(no_matter_clause)) :- is_part1167(D,A,F,C), is_wh_string(E,interrogative,G,H,I,J,F,B,K).

% step 1169: whatever [core(wh_pronoun),subject]
step(1169,item(wh_string(concessive,any,none,wh,none),A,B,C),D,E,to(nsubj)) :- is_wh_pronoun(D,A,F,C), is_noun_phrase(E,common,G,article,H,none,I,J,K,L,M,F,B,N), has(C,concessive), boundary(B,pause).

% step 1170: reduced [subordinator,core(state)]
step(1170,item(subordinate(plain),A,B,C),D,E,to(introducer)) :- is_subordinator(E,A,F,G), is_state(D,H,any,none,I,J,K,L,F,B,C), has(G,reducing).

% step 1171: reduced [adverb_phrase,subordinator,core(state)]
step(1171,item(part1171,A,B,C),D,E,to(introducer)) :- is_subordinator(E,A,F,G), is_state(D,H,any,none,I,J,K,L,F,B,C), has(G,reducing).

% step 1172: reduced [adverb_phrase,subordinator,core(state)]
step(1172,item(subordinate(plain),A,B,C),D,E,to(advmod)) :- is_adverb_phrase(E,F,G,A,H,I), is_part1171(D,H,B,C), has(I,focus).

% step 1173: in_order_to [purpose,core(infinitive)]
step(1173,item(subordinate(plain),A,B,C),D,E,to(mark)) :- is_purpose(E,A,F,G), is_infinitive(D,any,H,I,none,F,B,C).

% step 1174: in_order_to [purpose,core(for_to)]
step(1174,item(subordinate(plain),A,B,C),D,E,to(mark)) :- is_purpose(E,A,F,G), is_for_to(D,none,F,B,C).

% step 1175: with_absolute [preposition,core(absolute)]
step(1175,item(subordinate(plain),A,B,C),D,E,to(marker)) :- is_preposition(E,A,F,G), is_absolute(D,F,B,C), has(G,word(H)), among(H,(with,without)).
among(with,(with,without)).
among(without,(with,without)).

% step 1176: rather_than [preposition,core(predicate)]
step(1176,item(subordinate(A),B,C,D),E,F,to(contrast)) :- is_preposition(F,B,G,H), is_predicate(E,base,I,any,J,A,K,none,L,M,N,O,P,Q,G,C,D), has(H,word(rather_than)).

% step 1177: if_so [subordinator,core(adverb)]
step(1177,item(subordinate(plain),A,B,C),D,E,to(mark)) :- is_subordinator(E,A,F,G), is_adverb(D,F,B,C), has(G,word(if)), has(C,word(so)).

% step 1178: if_so [subordinator,core(negation)]
step(1178,item(subordinate(plain),A,B,C),D,E,to(mark)) :- is_subordinator(E,A,F,G), is_negation(D,F,B,C), has(G,word(if)).

% step 1179: absolute [agent,core(state)]
step(1179,item(absolute,A,B,C),D,E,to(nsubj)) :- is_noun_phrase(E,F,G,H,I,none,J,K,L,M,N,A,O,P), is_predicate(D,Q,R,any,S,T,U,none,V,W,X,Y,Z,A1,O,B,C), among(F,(common,name,quantity,pronoun)), boundary(A,pause), among(Q,(ing,passive)).
step(1179,item(absolute,A,B,C),D,E,to(nsubj)) :- is_noun_phrase(E,F,G,H,I,none,J,K,L,M,N,A,O,P), is_predicate(D,Q,R,any,S,T,U,none,V,W,X,Y,Z,A1,O,B,C), among(F,(common,name,quantity,pronoun)), offered(B1,additive), 0 < B1, B1 <= A, among(Q,(ing,passive)).
step(1179,item(absolute,A,B,C),D,E,to(nsubj)) :- is_noun_phrase(E,F,G,H,I,none,J,K,L,M,N,A,O,P), is_predicate(D,Q,R,any,S,T,U,none,V,W,X,Y,Z,A1,O,B,C), among(F,(common,name,quantity,pronoun)), boundary(A,with), among(Q,(ing,passive)).
among(common,(common,name,quantity,pronoun)).
among(ing,(ing,passive)).
among(name,(common,name,quantity,pronoun)).
among(passive,(ing,passive)).
among(pronoun,(common,name,quantity,pronoun)).
among(quantity,(common,name,quantity,pronoun)).

% step 1180: absolute [agent,core(state)]
step(1180,item(absolute,A,B,C),D,E,to(nsubj)) :- is_noun_phrase(E,F,G,H,I,none,J,K,L,M,N,A,O,P), is_adjective_phrase(D,adjective,Q,R,none,S,T,O,B,C), among(F,(common,name,quantity,pronoun)), boundary(A,pause).
step(1180,item(absolute,A,B,C),D,E,to(nsubj)) :- is_noun_phrase(E,F,G,H,I,none,J,K,L,M,N,A,O,P), is_adjective_phrase(D,adjective,Q,R,none,S,T,O,B,C), among(F,(common,name,quantity,pronoun)), offered(U,additive), 0 < U, U <= A.
step(1180,item(absolute,A,B,C),D,E,to(nsubj)) :- is_noun_phrase(E,F,G,H,I,none,J,K,L,M,N,A,O,P), is_adjective_phrase(D,adjective,Q,R,none,S,T,O,B,C), among(F,(common,name,quantity,pronoun)), boundary(A,with).
among(common,(common,name,quantity,pronoun)).
among(name,(common,name,quantity,pronoun)).
among(pronoun,(common,name,quantity,pronoun)).
among(quantity,(common,name,quantity,pronoun)).

% step 1181: absolute [agent,core(state)]
step(1181,item(absolute,A,B,C),D,E,to(nsubj)) :- is_noun_phrase(E,F,G,H,I,none,J,K,L,M,N,A,O,P), is_adverb_phrase(D,Q,R,O,B,C), among(F,(common,name,quantity,pronoun)), boundary(A,pause), has(C,place).
step(1181,item(absolute,A,B,C),D,E,to(nsubj)) :- is_noun_phrase(E,F,G,H,I,none,J,K,L,M,N,A,O,P), is_adverb_phrase(D,Q,R,O,B,C), among(F,(common,name,quantity,pronoun)), offered(S,additive), 0 < S, S <= A, has(C,place).
step(1181,item(absolute,A,B,C),D,E,to(nsubj)) :- is_noun_phrase(E,F,G,H,I,none,J,K,L,M,N,A,O,P), is_adverb_phrase(D,Q,R,O,B,C), among(F,(common,name,quantity,pronoun)), boundary(A,with), has(C,place).
among(common,(common,name,quantity,pronoun)).
among(name,(common,name,quantity,pronoun)).
among(pronoun,(common,name,quantity,pronoun)).
among(quantity,(common,name,quantity,pronoun)).

% step 1182: absolute [agent,core(state)]
step(1182,item(absolute,A,B,C),D,E,to(nsubj)) :- is_noun_phrase(E,F,G,H,I,none,J,K,L,M,N,A,O,P), is_pn(D,Q,nominal,R,none,S,T,U,O,B,C), among(F,(common,name,quantity,pronoun)), boundary(A,pause).
among(common,(common,name,quantity,pronoun)).
among(name,(common,name,quantity,pronoun)).
among(pronoun,(common,name,quantity,pronoun)).
among(quantity,(common,name,quantity,pronoun)).

% step 1183: absolute [agent,core(state)]
step(1183,item(absolute,A,B,C),D,E,to(nsubj)) :- is_noun_phrase(E,F,G,H,I,none,J,K,L,M,N,A,O,P), is_pn(D,Q,nominal,R,none,S,T,U,O,B,C), among(F,(common,name,quantity,pronoun)), boundary(A,with), boundary(B,comma).
among(common,(common,name,quantity,pronoun)).
among(name,(common,name,quantity,pronoun)).
among(pronoun,(common,name,quantity,pronoun)).
among(quantity,(common,name,quantity,pronoun)).

% step 1184: absolute [agent,core(state)]
step(1184,item(absolute,A,B,C),D,E,to(nsubj)) :- is_noun_phrase(E,F,G,H,I,none,J,K,L,M,N,A,O,P), is_noun_phrase(D,common,Q,article,R,none,S,T,U,V,W,O,B,C), among(F,(common,name,quantity,pronoun)), boundary(A,pause), boundary(B,pause).
step(1184,item(absolute,A,B,C),D,E,to(nsubj)) :- is_noun_phrase(E,F,G,H,I,none,J,K,L,M,N,A,O,P), is_noun_phrase(D,common,Q,article,R,none,S,T,U,V,W,O,B,C), among(F,(common,name,quantity,pronoun)), offered(X,additive), 0 < X, X <= A, boundary(B,pause).
among(common,(common,name,quantity,pronoun)).
among(name,(common,name,quantity,pronoun)).
among(pronoun,(common,name,quantity,pronoun)).
among(quantity,(common,name,quantity,pronoun)).

% step 1185: absolute [agent,core(state)]
step(1185,item(absolute,A,B,C),D,E,to(nsubj)) :- is_noun_phrase(E,quantity,F,G,extended,none,H,I,J,K,L,A,M,N), is_noun_phrase(D,common,plural,O,P,none,Q,R,S,T,U,M,B,C), boundary(A,comma), O != article, boundary(B,pause).

% step 1186: absolute [subject,core(predicate)]
step(1186,item(absolute,A,B,C),D,E,to(expl)) :- is_expletive(E,A,F,G), is_predicate(D,ing,H,there(I),J,K,L,none,M,N,O,P,Q,R,F,B,C).

% step 1187: shared_object [core(predicate),object]
step(1187,item(predicate(A,B,C,D,plain,E,none,F,G,H,I,J,inner),K,L,M),N,O,loose(filler)) :- is_predicate(N,A,B,C,D,conjoined,E,P,F,G,H,I,J,Q,K,R,M), is_noun_phrase(O,S,T,U,V,none,W,X,Y,Z,A1,R,L,B1), P = object.

% step 1188: shared_object [core(predicate),complement]
step(1188,item(predicate(A,B,C,D,plain,E,none,F,G,H,I,J,inner),K,L,M),N,O,loose(clause_object)) :- is_predicate(N,A,B,C,D,conjoined,E,P,F,G,H,I,J,Q,K,R,M), is_that_string(O,S,none,T,R,L,U), P = clause.

% step 1189: shared_object [core(center),object]
step(1189,item(center(A,plain,none,B,C,D,E,F,inner),G,H,I),J,K,loose(filler)) :- is_center(J,A,conjoined,L,B,C,D,E,F,M,G,N,I), is_noun_phrase(K,O,P,Q,R,none,S,T,U,V,W,N,H,X), L = object.

% step 1190: shared_object [core(center),complement]
step(1190,item(center(A,plain,none,B,C,D,E,F,inner),G,H,I),J,K,loose(clause_object)) :- is_center(J,A,conjoined,L,B,C,D,E,F,M,G,N,I), is_that_string(K,O,none,P,N,H,Q), L = clause.

% step 1191: shared_object [core(infinitive),object]
step(1191,item(infinitive(A,plain,B,none),C,D,E),F,G,loose(filler)) :- is_infinitive(F,A,conjoined,B,H,C,I,E), is_noun_phrase(G,J,K,L,M,none,N,O,P,Q,R,I,D,S), H = object.

% step 1192: shared_object [core(infinitive),complement]
step(1192,item(infinitive(A,plain,B,none),C,D,E),F,G,loose(clause_object)) :- is_infinitive(F,A,conjoined,B,H,C,I,E), is_that_string(G,J,none,K,I,D,L), H = clause.

% step 1193: shared_noun [core(first),dangling,second]
step(1193,item(part1193(A,B,C,D,E),F,G,H),I,J,loose(dep)) :- is_noun_phrase(I,common,K,A,plain,none,B,C,D,E,L,F,M,H), is_preposition(J,M,G,N).

% step 1194: shared_noun [core(first),dangling,second]
step(1194,item(noun_phrase(common,any,A,conjoined,none,B,C,D,E,inner),F,G,H),I,J,to(conj)) :- is_part1193(I,A,B,C,D,E,F,K,H), is_noun_phrase_conjunct(J,L,common,M,N,extended,none,O,P,Q,no,K,G,R).

% step 1195: shared_noun [core(first),dangling,second]
step(1195,item(part1195(A,B,C),D,E,F),G,H,loose(dep)) :- is_adjective_phrase(G,A,B,plain,none,C,I,D,J,F), is_preposition(H,J,E,K).

% step 1196: shared_noun [core(first),dangling,second]
step(1196,item(adjective_phrase(A,B,extended,none,C,inner),D,E,F),G,H,to(conj)) :- is_part1195(G,A,B,C,D,I,F), is_adjective_phrase_conjunct(H,J,K,L,extended,none,M,I,E,N).

% step 1197: subject_remnant [core(subject),omitted(predicate)]
step(1197,item(remnant(subject,A),B,C,D),E,none,none) :- is_noun_phrase(E,F,G,H,A,none,I,J,K,L,M,B,C,D), among(F,(common,name,pronoun,quantity)).
among(common,(common,name,pronoun,quantity)).
among(name,(common,name,pronoun,quantity)).
among(pronoun,(common,name,pronoun,quantity)).
among(quantity,(common,name,pronoun,quantity)).

% step 1198: subject_object_remnant [core(subject),omitted(verb),object]
step(1198,item(remnant(subject_object,A),B,C,D),E,F,loose(remnant)) :- is_noun_phrase(E,G,H,I,A,none,J,K,L,M,N,B,O,D), is_noun_phrase(F,P,Q,R,plain,none,S,T,U,V,W,O,C,X), among(G,(common,name,pronoun,quantity)), among(P,(common,name,pronoun,quantity)), not has(X,word(it)).
among(common,(common,name,pronoun,quantity)).
among(name,(common,name,pronoun,quantity)).
among(pronoun,(common,name,pronoun,quantity)).
among(quantity,(common,name,pronoun,quantity)).

% step 1199: subject_object_remnant [core(subject),omitted(verb),object]
step(1199,item(remnant(subject_object,A),B,C,D),E,F,to(remnant)) :- is_noun_phrase(E,G,H,I,A,none,J,K,L,M,N,B,O,D), is_noun_phrase(F,P,Q,R,S,none,T,U,V,W,X,O,C,Y), among(G,(common,name,pronoun,quantity)), among(P,(common,name,pronoun,quantity)), not has(Y,word(it)), S != plain.
among(common,(common,name,pronoun,quantity)).
among(name,(common,name,pronoun,quantity)).
among(pronoun,(common,name,pronoun,quantity)).
among(quantity,(common,name,pronoun,quantity)).

% step 1200: subject_object_remnant [core(subject),omitted(verb),pn]
step(1200,item(remnant(subject_object,A),B,C,D),E,F,to(remnant)) :- is_noun_phrase(E,G,H,I,A,none,J,K,L,M,N,B,O,D), is_pn(F,P,nominal,Q,none,R,S,T,O,C,U), among(G,(common,name,pronoun,quantity)).
among(common,(common,name,pronoun,quantity)).
among(name,(common,name,pronoun,quantity)).
among(pronoun,(common,name,pronoun,quantity)).
among(quantity,(common,name,pronoun,quantity)).

% step 1201: subject_object_remnant [core(subject),omitted(verb),complement]
step(1201,item(remnant(subject_object,A),B,C,D),E,F,to(remnant)) :- is_noun_phrase(E,G,H,I,A,none,J,K,L,M,N,B,O,D), is_adjective_phrase(F,adjective,P,Q,none,R,S,O,C,T), among(G,(common,name,pronoun,quantity)).
among(common,(common,name,pronoun,quantity)).
among(name,(common,name,pronoun,quantity)).
among(pronoun,(common,name,pronoun,quantity)).
among(quantity,(common,name,pronoun,quantity)).

% step 1202: adjunct_remnant [omitted(subject),omitted(predicate),core(adverb_phrase)]
step(1202,item(remnant(adjunct,A),B,C,D),E,none,none) :- is_adverb_phrase(E,A,F,B,C,D), not has(D,only_grades), not has(D,connective).

% step 1203: adjunct_remnant [omitted(subject),omitted(predicate),core(pn)]
step(1203,item(remnant(adjunct,A),B,C,D),E,none,none) :- is_pn(E,F,G,A,none,H,I,J,B,C,D).

% step 1204: adjunct_remnant [omitted(subject),omitted(predicate),core(subordinate)]
step(1204,item(remnant(adjunct,A),B,C,D),E,none,none) :- is_subordinate(E,A,B,C,D).

% step 1205: conjunct(remnant) [conjunction,core(remnant)]
step(1205,item(remnant_conjunct(A,B),C,D,E),F,G,to(cc)) :- is_conjunction(G,C,H,I), is_remnant(F,A,B,H,D,E).

% step 1206: shortened [core(first),second]
step(1206,item(center(A,conjoined,none,B,C,D,E,F,inner),G,H,I),J,K,to(conj)) :- is_center(J,A,L,none,B,C,D,E,F,M,G,N,I), is_remnant_conjunct(K,O,P,N,H,Q), A != question, O != subject_object.
step(1206,item(center(A,conjoined,none,B,C,D,E,F,inner),G,H,I),J,K,to(conj)) :- is_center(J,A,L,none,B,C,D,E,F,M,G,N,I), is_remnant_conjunct(K,O,P,N,H,Q), A != question, not boundary(H,pause).
step(1206,item(center(A,conjoined,none,B,C,D,E,F,inner),G,H,I),J,K,to(conj)) :- is_center(J,A,L,none,B,C,D,E,F,M,G,N,I), is_remnant_conjunct(K,O,P,N,H,Q), A != question, offered(R,marks_case), N < R, R <= H.

% step 1207: shortened [core(first),second]
step(1207,item(center(A,conjoined,none,B,C,D,E,F,inner),G,H,I),J,K,loose(conj)) :- is_center(J,A,L,none,B,C,D,E,F,M,G,N,I), is_remnant_conjunct(K,subject_object,O,N,H,P), A != question, boundary(H,pause), #false : offered(Q,marks_case), N < Q, Q <= H.

% step 1208: object_pair [conjunction,omitted(verb),core(object),pn]
step(1208,item(part1208,A,B,C),D,E,to(cc)) :- is_conjunction(E,A,F,G), is_noun_phrase(D,H,I,J,K,none,L,M,N,O,P,F,B,C), among(H,(common,name,quantity)).
among(common,(common,name,quantity)).
among(name,(common,name,quantity)).
among(quantity,(common,name,quantity)).

% step 1209: object_pair [conjunction,omitted(verb),core(object),pn]
step(1209,item(object_pair,A,B,C),D,E,to(remnant)) :- is_part1208(D,A,F,C), is_pn(E,G,nominal,H,none,I,J,K,F,B,L).

% step 1210: object_pair [conjunction,omitted(verb),core(object),complement]
step(1210,item(part1210,A,B,C),D,E,to(cc)) :- is_conjunction(E,A,F,G), is_noun_phrase(D,H,I,J,K,none,L,M,N,O,P,F,B,C), among(H,(common,name,quantity)).
among(common,(common,name,quantity)).
among(name,(common,name,quantity)).
among(quantity,(common,name,quantity)).

% step 1211: object_pair [conjunction,omitted(verb),core(object),complement]
step(1211,item(object_pair,A,B,C),D,E,to(remnant)) :- is_part1210(D,A,F,C), is_noun_phrase(E,G,H,I,J,none,K,L,M,N,O,F,B,P), among(G,(common,quantity)).
among(common,(common,quantity)).
among(quantity,(common,quantity)).

% step 1212: repeated_object [core(first),second]
step(1212,item(predicate(A,B,C,verb,plain,D,none,E,F,G,H,I,inner),J,K,L),M,N,to(conj)) :- is_predicate(M,A,B,C,verb,plain,D,none,E,F,G,H,I,O,J,P,L), is_object_pair(N,P,K,Q), not spans(L,J,P).

% step 1213: wh_opening [conjunction,wh_phrase,core(subject)]
step(1213,item(part1213,A,B,C),D,E,loose(filler)) :- is_wh_phrase(E,noun,F,G,H,A,I,J), is_noun_phrase(D,K,L,M,N,none,O,P,Q,R,S,I,B,C), K != there.

% step 1214: wh_opening [conjunction,wh_phrase,core(subject)]
step(1214,item(wh_opening,A,B,C),D,E,to(cc)) :- is_conjunction(E,A,F,G), is_part1213(D,F,B,C).

% step 1215: repeated_opening [core(first),second]
step(1215,item(noun_phrase(A,any,closed,conjoined,none,B,C,D,E,inner),F,G,H),I,J,to(conj)) :- is_noun_phrase(I,A,K,L,M,none,B,C,D,E,N,F,O,H), is_wh_opening(J,O,G,P), offered(Q,relative), 0 < Q, Q <= F.

% step 1216: echo [core(first),second]
step(1216,item(center(assertion,conjoined,none,A,B,C,D,E,inner),F,G,H),I,J,to(conj)) :- is_center(I,assertion,K,none,A,B,C,D,E,L,F,M,H), is_center_conjunct(J,nor,inverted,N,none,O,P,Q,R,S,M,G,T).

% step 1217: or_not [core(first),second]
step(1217,item(center(A,conjoined,B,C,D,E,F,G,inner),H,I,J),K,L,to(conj)) :- is_center(K,A,M,B,C,D,E,F,G,N,H,O,J), is_not_conjunct(L,O,I,P).

% step 1218: conjunct(negation) [conjunction,core(negation)]
step(1218,item(not_conjunct,A,B,C),D,E,to(cc)) :- is_conjunction(E,A,F,G), is_negation(D,F,B,C), has(G,word(or)).

% step 1219: interposed_report [report,core(host)]
step(1219,item(predicate(A,B,C,D,E,F,G,H,I,J,K,L,outer),M,N,O),P,Q,to(parataxis)) :- is_report(Q,M,R,S), is_predicate(P,A,B,C,D,E,F,G,H,I,J,K,L,T,R,N,O), boundary(M,comma), boundary(R,comma).

% step 1220: interposed_report [report,core(host)]
step(1220,item(state(A,B,C,D,E,F,G),H,I,J),K,L,to(parataxis)) :- is_report(L,H,M,N), is_state(K,A,B,C,D,E,F,G,M,I,J), boundary(H,comma), boundary(M,comma).

% step 1221: comparison [core(host),than_string]
step(1221,item(adjective_phrase(A,B,extended,C,D,outer),E,F,G),H,I,to(compared)) :- is_adjective_phrase(H,A,B,J,C,D,K,E,L,G), is_than_string(I,M,N,L,F,O).

% step 1222: comparison [core(host),than_string]
step(1222,item(noun_phrase(A,B,C,extended,D,E,F,G,H,outer),I,J,K),L,M,to(compared)) :- is_noun_phrase(L,A,B,C,N,D,E,F,G,H,O,I,P,K), is_than_string(M,Q,R,P,J,S), Q = than, offered(T,comparative), 0 < T, T <= P.
step(1222,item(noun_phrase(A,B,C,extended,D,E,F,G,H,outer),I,J,K),L,M,to(compared)) :- is_noun_phrase(L,A,B,C,N,D,E,F,G,H,O,I,P,K), is_than_string(M,Q,R,P,J,S), Q = than, offered(T,degree(comparative)), 0 < T, T <= P.
step(1222,item(noun_phrase(A,B,C,extended,D,E,F,G,H,outer),I,J,K),L,M,to(compared)) :- is_noun_phrase(L,A,B,C,N,D,E,F,G,H,O,I,P,K), is_than_string(M,Q,R,P,J,S), Q = as, R = clause.
step(1222,item(noun_phrase(A,B,C,extended,D,E,F,G,H,outer),I,J,K),L,M,to(compared)) :- is_noun_phrase(L,A,B,C,N,D,E,F,G,H,O,I,P,K), is_than_string(M,Q,R,P,J,S), Q = as, offered(T,equative), 0 < T, T <= P.

% step 1223: comparison [core(host),than_string]
step(1223,item(adverb_phrase(extended,outer),A,B,C),D,E,to(compared)) :- is_adverb_phrase(D,F,G,A,H,C), is_than_string(E,I,J,H,B,K), I = than, offered(L,comparative), 0 < L, L <= H.
step(1223,item(adverb_phrase(extended,outer),A,B,C),D,E,to(compared)) :- is_adverb_phrase(D,F,G,A,H,C), is_than_string(E,I,J,H,B,K), I = than, offered(L,degree(comparative)), 0 < L, L <= H.
step(1223,item(adverb_phrase(extended,outer),A,B,C),D,E,to(compared)) :- is_adverb_phrase(D,F,G,A,H,C), is_than_string(E,I,J,H,B,K), I = as, J = clause.
step(1223,item(adverb_phrase(extended,outer),A,B,C),D,E,to(compared)) :- is_adverb_phrase(D,F,G,A,H,C), is_than_string(E,I,J,H,B,K), I = as, offered(L,equative), 0 < L, L <= H.

% step 1224: comparison [core(host),than_string]
step(1224,item(center(A,B,C,D,E,F,G,H,inner),I,J,K),L,M,to(compared)) :- is_center(L,A,B,C,D,E,F,G,H,inner,I,N,K), is_than_string(M,O,P,N,J,Q), O = than, offered(R,comparative), 0 < R, R <= N.
step(1224,item(center(A,B,C,D,E,F,G,H,inner),I,J,K),L,M,to(compared)) :- is_center(L,A,B,C,D,E,F,G,H,inner,I,N,K), is_than_string(M,O,P,N,J,Q), O = than, offered(R,degree(comparative)), 0 < R, R <= N.
step(1224,item(center(A,B,C,D,E,F,G,H,inner),I,J,K),L,M,to(compared)) :- is_center(L,A,B,C,D,E,F,G,H,inner,I,N,K), is_than_string(M,O,P,N,J,Q), O = as, P = clause.
step(1224,item(center(A,B,C,D,E,F,G,H,inner),I,J,K),L,M,to(compared)) :- is_center(L,A,B,C,D,E,F,G,H,inner,I,N,K), is_than_string(M,O,P,N,J,Q), O = as, offered(R,equative), 0 < R, R <= N.

% step 1225: comparison [core(host),than_string]
step(1225,item(predicate(A,B,C,D,E,F,G,H,I,J,K,L,inner),M,N,O),P,Q,to(compared)) :- is_predicate(P,A,B,C,D,E,F,G,H,I,J,K,L,inner,M,R,O), is_than_string(Q,S,T,R,N,U), #false : D = auxiliary(V); S = than, offered(W,comparative), 0 < W, W <= R.
step(1225,item(predicate(A,B,C,D,E,F,G,H,I,J,K,L,inner),M,N,O),P,Q,to(compared)) :- is_predicate(P,A,B,C,D,E,F,G,H,I,J,K,L,inner,M,R,O), is_than_string(Q,S,T,R,N,U), #false : D = auxiliary(V); S = than, offered(W,degree(comparative)), 0 < W, W <= R.
step(1225,item(predicate(A,B,C,D,E,F,G,H,I,J,K,L,inner),M,N,O),P,Q,to(compared)) :- is_predicate(P,A,B,C,D,E,F,G,H,I,J,K,L,inner,M,R,O), is_than_string(Q,S,T,R,N,U), #false : D = auxiliary(V); S = as, T = clause.
step(1225,item(predicate(A,B,C,D,E,F,G,H,I,J,K,L,inner),M,N,O),P,Q,to(compared)) :- is_predicate(P,A,B,C,D,E,F,G,H,I,J,K,L,inner,M,R,O), is_than_string(Q,S,T,R,N,U), #false : D = auxiliary(V); S = as, offered(W,equative), 0 < W, W <= R.

% step 1226: as_comment [than_string,core(host)]
step(1226,item(center(A,B,C,D,E,F,G,H,outer),I,J,K),L,M,to(advcl)) :- is_than_string(M,as,clause,I,N,O), is_center(L,A,B,C,D,E,F,G,H,P,N,J,K), boundary(I,pause), boundary(N,comma).

% step 1227: as_comment [than_string,core(host)]
step(1227,item(predicate(A,B,C,D,E,F,G,H,I,J,K,L,outer),M,N,O),P,Q,to(advcl)) :- is_than_string(Q,as,clause,M,R,S), is_predicate(P,A,B,C,D,E,F,G,H,I,J,K,L,T,R,N,O), boundary(M,pause), boundary(R,comma).

% step 1228: manner_adjective [adjective_phrase,core(host)]
step(1228,item(noun_phrase(A,B,adjective,C,D,E,F,G,H,inner),I,J,K),L,M,to(attribute)) :- is_adjective_phrase(M,adjective,N,plain,none,O,P,I,Q,R), is_noun_phrase(L,A,B,S,C,D,E,F,G,H,inner,Q,J,K), has(R,manner), has(K,derived(erv)), among(S,(none,noun)).
among(none,(none,noun)).
among(noun,(none,noun)).

% step 1229: objective_possessive [possessor,core(host)]
step(1229,item(noun_phrase(A,B,article,C,D,E,F,G,H,inner),I,J,K),L,M,to(nmod_poss)) :- is_possessor(M,E,N,I,O,P), is_noun_phrase(L,A,B,Q,C,D,R,F,G,H,inner,O,J,K), has(K,derived(erv)), has(K,base_takes(n)), among(Q,(none,noun,adjective,number)).
among(adjective,(none,noun,adjective,number)).
among(none,(none,noun,adjective,number)).
among(noun,(none,noun,adjective,number)).
among(number,(none,noun,adjective,number)).

% step 1230: objective_possessive [possessor,core(host)]
step(1230,item(noun_phrase(A,B,article,C,D,E,F,G,H,inner),I,J,K),L,M,to(nmod_poss)) :- is_possessive_pronoun(M,I,N,E), is_noun_phrase(L,A,B,O,C,D,P,F,G,H,inner,N,J,K), has(K,derived(erv)), has(K,base_takes(n)), among(O,(none,noun,adjective,number)).
among(adjective,(none,noun,adjective,number)).
among(none,(none,noun,adjective,number)).
among(noun,(none,noun,adjective,number)).
among(number,(none,noun,adjective,number)).

% step 1231: subjective_of [core(host),pn]
step(1231,item(noun_phrase(A,B,C,extended,D,E,F,G,H,outer),I,J,K),L,M,to(on_noun)) :- is_noun_phrase(L,A,B,C,plain,D,E,F,G,H,N,I,O,K), is_pn(M,of,nominal,P,none,Q,R,S,O,J,T), has(K,form(ing)), has(K,takes(n)), has(K,takes(zero)), has(T,person).

% step 1232: subjective_of [core(host),pn]
step(1232,item(noun_phrase(A,B,C,extended,D,E,F,G,H,outer),I,J,K),L,M,to(on_noun)) :- is_noun_phrase(L,A,B,C,plain,none,E,F,G,H,N,I,O,K), is_pn(M,of,nominal,P,D,Q,R,S,O,J,T), has(K,form(ing)), has(K,takes(n)), has(K,takes(zero)), D != none, has(T,person).

% step 1233: subjective_of [core(host),omitted(pn)]
step(1233,item(noun_phrase(A,B,C,extended,pn(of),D,E,F,G,outer),H,I,J),K,none,none) :- is_noun_phrase(K,A,B,C,plain,none,D,E,F,G,L,H,I,J), has(J,form(ing)), has(J,takes(n)), has(J,takes(zero)), offered(M,opens_gap), 0 < M, M <= H.

% step 1234: grading [adverb_phrase,core(host)]
step(1234,item(adjective_phrase(A,B,C,D,E,inner),F,G,H),I,J,to(advmod)) :- is_adverb_phrase(J,K,L,F,M,E), is_adjective_phrase(I,A,B,C,D,N,inner,M,G,H), not has(E,trailing), not has(E,place), not has(E,connective), has(E,comparative).
step(1234,item(adjective_phrase(A,B,C,D,E,inner),F,G,H),I,J,to(advmod)) :- is_adverb_phrase(J,K,L,F,M,E), is_adjective_phrase(I,A,B,C,D,N,inner,M,G,H), not has(E,trailing), not has(E,place), not has(E,connective), has(E,degree(comparative)).
step(1234,item(adjective_phrase(A,B,C,D,E,inner),F,G,H),I,J,to(advmod)) :- is_adverb_phrase(J,K,L,F,M,E), is_adjective_phrase(I,A,B,C,D,N,inner,M,G,H), not has(E,trailing), not has(E,place), not has(E,connective), has(E,equative).
step(1234,item(adjective_phrase(A,B,C,D,E,inner),F,G,H),I,J,to(advmod)) :- is_adverb_phrase(J,K,L,F,M,E), is_adjective_phrase(I,A,B,C,D,N,inner,M,G,H), not has(E,trailing), not has(E,place), not has(E,connective), has(E,excess).
step(1234,item(adjective_phrase(A,B,C,D,E,inner),F,G,H),I,J,to(advmod)) :- is_adverb_phrase(J,K,L,F,M,E), is_adjective_phrase(I,A,B,C,D,N,inner,M,G,H), not has(E,trailing), not has(E,place), not has(E,connective), has(E,word(that)).

% step 1235: grading [adverb_phrase,core(host)]
step(1235,item(adjective_phrase(A,B,C,D,E,inner),F,G,H),I,J,to(advmod)) :- is_adverb_phrase(J,K,L,F,M,N), is_adjective_phrase(I,A,B,C,D,E,inner,M,G,H), not has(N,trailing), not has(N,place), not has(N,connective), not has(N,comparative), not has(N,degree(comparative)), not has(N,equative), not has(N,excess), not has(N,word(that)).

% step 1236: measure [noun_phrase,core(host)]
step(1236,item(adjective_phrase(A,B,C,D,E,inner),F,G,H),I,J,to(bare_noun)) :- is_noun_phrase(J,K,L,M,plain,none,N,O,P,Q,R,F,S,T), is_adjective_phrase(I,A,B,C,D,E,inner,S,G,H), has(T,measure), not spans(T,F,S).
step(1236,item(adjective_phrase(A,B,C,D,E,inner),F,G,H),I,J,to(bare_noun)) :- is_noun_phrase(J,K,L,M,plain,none,N,O,P,Q,R,F,S,T), is_adjective_phrase(I,A,B,C,D,E,inner,S,G,H), has(T,measure), has(T,number(plural)).
step(1236,item(adjective_phrase(A,B,C,D,E,inner),F,G,H),I,J,to(bare_noun)) :- is_noun_phrase(J,K,L,M,plain,none,N,O,P,Q,R,F,S,T), is_adjective_phrase(I,A,B,C,D,E,inner,S,G,H), has(T,quantity), not spans(T,F,S).
step(1236,item(adjective_phrase(A,B,C,D,E,inner),F,G,H),I,J,to(bare_noun)) :- is_noun_phrase(J,K,L,M,plain,none,N,O,P,Q,R,F,S,T), is_adjective_phrase(I,A,B,C,D,E,inner,S,G,H), has(T,quantity), has(T,number(plural)).
step(1236,item(adjective_phrase(A,B,C,D,E,inner),F,G,H),I,J,to(bare_noun)) :- is_noun_phrase(J,K,L,M,plain,none,N,O,P,Q,R,F,S,T), is_adjective_phrase(I,A,B,C,D,E,inner,S,G,H), has(T,time), not spans(T,F,S).
step(1236,item(adjective_phrase(A,B,C,D,E,inner),F,G,H),I,J,to(bare_noun)) :- is_noun_phrase(J,K,L,M,plain,none,N,O,P,Q,R,F,S,T), is_adjective_phrase(I,A,B,C,D,E,inner,S,G,H), has(T,time), has(T,number(plural)).
step(1236,item(adjective_phrase(A,B,C,D,E,inner),F,G,H),I,J,to(bare_noun)) :- is_noun_phrase(J,K,L,M,plain,none,N,O,P,Q,R,F,S,T), is_adjective_phrase(I,A,B,C,D,E,inner,S,G,H), has(T,word(U)), among(U,(bit,little)), not spans(T,F,S).
step(1236,item(adjective_phrase(A,B,C,D,E,inner),F,G,H),I,J,to(bare_noun)) :- is_noun_phrase(J,K,L,M,plain,none,N,O,P,Q,R,F,S,T), is_adjective_phrase(I,A,B,C,D,E,inner,S,G,H), has(T,word(U)), among(U,(bit,little)), has(T,number(plural)).
among(bit,(bit,little)).
among(little,(bit,little)).

% step 1237: not_on_adjective [negation,core(host)]
step(1237,item(adjective_phrase(A,B,C,D,E,inner),F,G,H),I,J,to(advmod)) :- is_negation(J,F,K,L), is_adjective_phrase(I,A,B,C,D,E,inner,K,G,H), not has(L,contracted), boundary(F,pause).

% step 1238: compound_adjective [noun_phrase,core(host)]
step(1238,item(adjective_phrase(A,B,C,D,E,inner),F,G,H),I,J,to(bare_noun)) :- is_noun_phrase(J,K,L,M,plain,none,N,O,P,Q,R,F,S,T), is_adjective_phrase(I,A,B,C,D,E,inner,S,G,H), among(K,(common,name)), among(M,(none,noun)), has(H,compounding).
among(common,(common,name)).
among(name,(common,name)).
among(none,(none,noun)).
among(noun,(none,noun)).

% step 1239: shade [shade,core(host)]
step(1239,item(adjective_phrase(A,B,C,D,E,inner),F,G,H),I,J,to(attribute_of_colour)) :- is_adjective(J,F,K,L), is_adjective_phrase(I,A,B,C,D,E,inner,K,G,H), has(H,color).

% step 1240: rank [rank,core(host)]
step(1240,item(adjective_phrase(A,B,C,D,E,inner),F,G,H),I,J,to(attribute_of_colour)) :- is_adjective(J,F,K,L), is_adjective_phrase(I,A,B,C,D,E,inner,K,G,H), has(L,ordinal), has(H,degree(superlative)).
step(1240,item(adjective_phrase(A,B,C,D,E,inner),F,G,H),I,J,to(attribute_of_colour)) :- is_adjective(J,F,K,L), is_adjective_phrase(I,A,B,C,D,E,inner,K,G,H), has(L,ordinal), offered(M,superlative), K < M, M <= G.

% step 1241: pn_on_adjective [core(host),pn]
step(1241,item(adjective_phrase(adjective,A,extended,B,C,outer),D,E,F),G,H,to(on_verb)) :- is_adjective_phrase(G,adjective,A,I,B,C,J,D,K,F), is_pn(H,L,nominal,M,none,N,O,P,K,E,Q).

% step 1242: pn_on_adjective [core(host),pn]
step(1242,item(adjective_phrase(adjective,A,extended,B,C,outer),D,E,F),G,H,to(on_verb)) :- is_adjective_phrase(G,adjective,A,I,none,C,J,D,K,F), is_pn(H,L,nominal,M,B,N,O,P,K,E,Q), B != none.

% step 1243: p_ving_on_adjective [core(host),pn]
step(1243,item(adjective_phrase(adjective,A,extended,B,C,outer),D,E,F),G,H,to(clause_on_verb)) :- is_adjective_phrase(G,adjective,A,I,B,C,J,D,K,F), is_pn(H,L,verbal,M,none,N,O,P,K,E,Q).

% step 1244: p_ving_on_adjective [core(host),pn]
step(1244,item(adjective_phrase(adjective,A,extended,B,C,outer),D,E,F),G,H,to(clause_on_verb)) :- is_adjective_phrase(G,adjective,A,I,none,C,J,D,K,F), is_pn(H,L,verbal,M,B,N,O,P,K,E,Q), B != none.

% step 1245: that_on_adjective [core(host),that_string]
step(1245,item(adjective_phrase(adjective,A,extended,B,C,outer),D,E,F),G,H,to(clause_on_verb)) :- is_adjective_phrase(G,adjective,A,I,B,C,J,D,K,F), is_that_string(H,L,none,M,K,E,N).

% step 1246: assertion_on_adjective [core(host),center]
step(1246,item(adjective_phrase(adjective,A,extended,B,C,outer),D,E,F),G,H,to(clause_on_verb)) :- is_adjective_phrase(G,adjective,A,I,B,C,J,D,K,F), is_center(H,assertion,L,none,M,N,O,P,Q,R,K,E,S).

% step 1247: question_on_adjective [core(host),wh_string]
step(1247,item(adjective_phrase(adjective,A,extended,B,C,outer),D,E,F),G,H,to(clause_on_verb)) :- is_adjective_phrase(G,adjective,A,I,B,C,J,D,K,F), is_wh_string(H,interrogative,L,M,N,O,K,E,P).

% step 1248: tough [core(host),infinitive]
step(1248,item(adjective_phrase(adjective,A,extended,B,C,outer),D,E,F),G,H,to(complement)) :- is_adjective_phrase(G,adjective,A,I,B,C,J,D,K,F), is_infinitive(H,any,L,M,object,K,E,N).

% step 1249: tough [core(host),for_to]
step(1249,item(adjective_phrase(adjective,A,extended,B,C,outer),D,E,F),G,H,to(complement)) :- is_adjective_phrase(G,adjective,A,I,B,C,J,D,K,F), is_for_to(H,object,K,E,L).

% step 1250: for_to_on_adjective [core(host),for_to]
step(1250,item(adjective_phrase(adjective,A,extended,B,C,outer),D,E,F),G,H,to(complement)) :- is_adjective_phrase(G,adjective,A,I,B,C,J,D,K,F), is_for_to(H,none,K,E,L).

% step 1251: tough [core(host),predicate]
step(1251,item(adjective_phrase(adjective,A,extended,B,C,outer),D,E,F),G,H,to(clause_on_verb)) :- is_adjective_phrase(G,adjective,A,I,B,C,J,D,K,F), is_predicate(H,ing,L,any,M,N,O,object,P,Q,R,S,T,U,K,E,V), offered(W,word(worth)), 0 < W, W <= K.

% step 1252: worth [core(host),object]
step(1252,item(adjective_phrase(adjective,A,extended,B,C,outer),D,E,F),G,H,to(bare_object)) :- is_adjective_phrase(G,adjective,A,I,B,C,J,D,K,F), is_noun_phrase(H,L,M,N,O,none,P,Q,R,S,T,K,E,U).

% step 1253: worth [core(host),object]
step(1253,item(adjective_phrase(adjective,A,extended,B,C,outer),D,E,F),G,H,to(bare_object)) :- is_adjective_phrase(G,adjective,A,I,none,C,J,D,K,F), is_noun_phrase(H,L,M,N,O,B,P,Q,R,S,T,K,E,U), B != none.

% step 1254: worth [core(host),omitted(object)]
step(1254,item(adjective_phrase(adjective,A,extended,object,B,outer),C,D,E),F,none,none) :- is_adjective_phrase(F,adjective,A,G,none,B,H,C,D,E).

% step 1255: to_v_on_adjective [core(host),infinitive]
step(1255,item(adjective_phrase(adjective,A,extended,B,C,outer),D,E,F),G,H,to(complement)) :- is_adjective_phrase(G,adjective,I,J,B,C,K,D,L,F), is_infinitive(H,A,M,N,none,L,E,O).

% step 1256: to_v_on_adjective [core(host),infinitive]
step(1256,item(adjective_phrase(adjective,A,extended,B,C,outer),D,E,F),G,H,to(complement)) :- is_adjective_phrase(G,adjective,I,J,none,C,K,D,L,F), is_infinitive(H,A,M,N,B,L,E,O), B != none.

% step 1257: enough [core(host),adverb]
step(1257,item(adjective_phrase(A,B,plain,C,D,outer),E,F,G),H,I,to(advmod)) :- is_adjective_phrase(H,A,B,plain,C,J,K,E,L,G), is_adverb(I,L,F,D), has(D,word(M)), among(M,(enough,ever,indeed)).
among(enough,(enough,ever,indeed)).
among(ever,(enough,ever,indeed)).
among(indeed,(enough,ever,indeed)).

% step 1258: adverb_on_adverb [adverb_phrase,core(host)]
step(1258,item(adverb_phrase(A,inner),B,C,D),E,F,to(advmod)) :- is_adverb_phrase(F,G,H,B,I,J), is_adverb_phrase(E,A,inner,I,C,D), has(J,intensifier).
step(1258,item(adverb_phrase(A,inner),B,C,D),E,F,to(advmod)) :- is_adverb_phrase(F,G,H,B,I,J), is_adverb_phrase(E,A,inner,I,C,D), has(J,ly).
step(1258,item(adverb_phrase(A,inner),B,C,D),E,F,to(advmod)) :- is_adverb_phrase(F,G,H,B,I,J), is_adverb_phrase(E,A,inner,I,C,D), has(J,focus).
step(1258,item(adverb_phrase(A,inner),B,C,D),E,F,to(advmod)) :- is_adverb_phrase(F,G,H,B,I,J), is_adverb_phrase(E,A,inner,I,C,D), has(J,word(K)), among(K,(far,well,right,back,once)).
among(back,(far,well,right,back,once)).
among(far,(far,well,right,back,once)).
among(once,(far,well,right,back,once)).
among(right,(far,well,right,back,once)).
among(well,(far,well,right,back,once)).

% step 1259: adverb_on_adverb [pn,core(host)]
step(1259,item(adverb_phrase(A,inner),B,C,D),E,F,to(approximator)) :- is_pn(F,G,adjectival,H,none,I,J,K,B,L,M), is_adverb_phrase(E,A,inner,L,C,D), has(M,word(N)), among(N,(least,most)), has(D,word(O)), among(O,(once,twice)).
among(least,(least,most)).
among(most,(least,most)).
among(once,(once,twice)).
among(twice,(once,twice)).

% step 1260: not_on_adverb [negation,core(host)]
step(1260,item(adverb_phrase(A,inner),B,C,D),E,F,to(advmod)) :- is_negation(F,B,G,H), is_adverb_phrase(E,A,inner,G,C,D), not has(H,contracted), boundary(B,pause).

% step 1261: not_on_adverb [negation,core(host)]
step(1261,item(adverb_phrase(A,inner),B,C,D),E,F,to(advmod)) :- is_negation(F,B,G,H), is_adverb_phrase(E,A,inner,G,C,D), not has(H,contracted), not boundary(B,pause), not boundary(B,after_be), offered(I,marks_case), 0 < I, I <= B, has(D,word(J)), among(J,(less_than,more_than,fewer_than)).
among(fewer_than,(less_than,more_than,fewer_than)).
among(less_than,(less_than,more_than,fewer_than)).
among(more_than,(less_than,more_than,fewer_than)).

% step 1262: measure_on_adverb [noun_phrase,core(host)]
step(1262,item(adverb_phrase(A,inner),B,C,D),E,F,to(bare_noun)) :- is_noun_phrase(F,G,H,I,J,none,K,L,M,N,O,B,P,Q), is_adverb_phrase(E,A,inner,P,C,D), has(Q,measure), J != extended, has(D,after_measure).
step(1262,item(adverb_phrase(A,inner),B,C,D),E,F,to(bare_noun)) :- is_noun_phrase(F,G,H,I,J,none,K,L,M,N,O,B,P,Q), is_adverb_phrase(E,A,inner,P,C,D), has(Q,measure), J != extended, has(D,comparative).
step(1262,item(adverb_phrase(A,inner),B,C,D),E,F,to(bare_noun)) :- is_noun_phrase(F,G,H,I,J,none,K,L,M,N,O,B,P,Q), is_adverb_phrase(E,A,inner,P,C,D), has(Q,measure), J != extended, has(D,degree(comparative)).
step(1262,item(adverb_phrase(A,inner),B,C,D),E,F,to(bare_noun)) :- is_noun_phrase(F,G,H,I,J,none,K,L,M,N,O,B,P,Q), is_adverb_phrase(E,A,inner,P,C,D), has(Q,measure), J != extended, has(D,place).
step(1262,item(adverb_phrase(A,inner),B,C,D),E,F,to(bare_noun)) :- is_noun_phrase(F,G,H,I,J,none,K,L,M,N,O,B,P,Q), is_adverb_phrase(E,A,inner,P,C,D), has(Q,time), J != extended, has(D,after_measure).
step(1262,item(adverb_phrase(A,inner),B,C,D),E,F,to(bare_noun)) :- is_noun_phrase(F,G,H,I,J,none,K,L,M,N,O,B,P,Q), is_adverb_phrase(E,A,inner,P,C,D), has(Q,time), J != extended, has(D,comparative).
step(1262,item(adverb_phrase(A,inner),B,C,D),E,F,to(bare_noun)) :- is_noun_phrase(F,G,H,I,J,none,K,L,M,N,O,B,P,Q), is_adverb_phrase(E,A,inner,P,C,D), has(Q,time), J != extended, has(D,degree(comparative)).
step(1262,item(adverb_phrase(A,inner),B,C,D),E,F,to(bare_noun)) :- is_noun_phrase(F,G,H,I,J,none,K,L,M,N,O,B,P,Q), is_adverb_phrase(E,A,inner,P,C,D), has(Q,time), J != extended, has(D,place).
step(1262,item(adverb_phrase(A,inner),B,C,D),E,F,to(bare_noun)) :- is_noun_phrase(F,G,H,I,J,none,K,L,M,N,O,B,P,Q), is_adverb_phrase(E,A,inner,P,C,D), has(Q,quantity), J != extended, has(D,after_measure).
step(1262,item(adverb_phrase(A,inner),B,C,D),E,F,to(bare_noun)) :- is_noun_phrase(F,G,H,I,J,none,K,L,M,N,O,B,P,Q), is_adverb_phrase(E,A,inner,P,C,D), has(Q,quantity), J != extended, has(D,comparative).
step(1262,item(adverb_phrase(A,inner),B,C,D),E,F,to(bare_noun)) :- is_noun_phrase(F,G,H,I,J,none,K,L,M,N,O,B,P,Q), is_adverb_phrase(E,A,inner,P,C,D), has(Q,quantity), J != extended, has(D,degree(comparative)).
step(1262,item(adverb_phrase(A,inner),B,C,D),E,F,to(bare_noun)) :- is_noun_phrase(F,G,H,I,J,none,K,L,M,N,O,B,P,Q), is_adverb_phrase(E,A,inner,P,C,D), has(Q,quantity), J != extended, has(D,place).

% step 1263: pn_on_adverb [core(host),pn]
step(1263,item(adverb_phrase(extended,outer),A,B,C),D,E,to(on_verb)) :- is_adverb_phrase(D,F,G,A,H,C), is_pn(E,I,nominal,J,none,K,L,M,H,B,N), not has(C,only_grades), not has(C,connective).

% step 1264: enough_on_adverb [core(host),adverb]
step(1264,item(adverb_phrase(plain,outer),A,B,C),D,E,to(advmod)) :- is_adverb_phrase(D,plain,F,A,G,C), is_adverb(E,G,B,H), has(H,word(enough)).

% step 1265: else [core(host),adverb]
step(1265,item(adverb_phrase(A,outer),B,C,D),E,F,to(advmod)) :- is_adverb_phrase(E,A,G,B,H,D), is_adverb(F,H,C,I), has(D,place), spans(D,B,H), not has(D,trailing), has(I,word(else)).

% step 1266: adverb_on_pn [adverb_phrase,core(host)]
step(1266,item(pn(A,B,C,D,E,F,G),H,I,J),K,L,to(advmod)) :- is_adverb_phrase(L,M,N,H,O,P), is_pn(K,A,B,C,D,E,F,G,O,I,J), has(P,focus).
step(1266,item(pn(A,B,C,D,E,F,G),H,I,J),K,L,to(advmod)) :- is_adverb_phrase(L,M,N,H,O,P), is_pn(K,A,B,C,D,E,F,G,O,I,J), has(P,ly).
step(1266,item(pn(A,B,C,D,E,F,G),H,I,J),K,L,to(advmod)) :- is_adverb_phrase(L,M,N,H,O,P), is_pn(K,A,B,C,D,E,F,G,O,I,J), has(P,before_preposition).
step(1266,item(pn(A,B,C,D,E,F,G),H,I,J),K,L,to(advmod)) :- is_adverb_phrase(L,M,N,H,O,P), is_pn(K,A,B,C,D,E,F,G,O,I,J), has(P,word(Q)), among(Q,(right,well,long,soon,far,early,late,often,all)).
among(all,(right,well,long,soon,far,early,late,often,all)).
among(early,(right,well,long,soon,far,early,late,often,all)).
among(far,(right,well,long,soon,far,early,late,often,all)).
among(late,(right,well,long,soon,far,early,late,often,all)).
among(long,(right,well,long,soon,far,early,late,often,all)).
among(often,(right,well,long,soon,far,early,late,often,all)).
among(right,(right,well,long,soon,far,early,late,often,all)).
among(soon,(right,well,long,soon,far,early,late,often,all)).
among(well,(right,well,long,soon,far,early,late,often,all)).

% step 1267: adverb_on_pn [negation,core(host)]
step(1267,item(pn(A,B,C,D,E,F,G),H,I,J),K,L,to(advmod)) :- is_negation(L,H,M,N), is_pn(K,A,B,C,D,E,F,G,M,I,J), not has(N,contracted).

% step 1268: adverb_on_pn [pn,core(host)]
step(1268,item(pn(A,B,C,D,E,F,G),H,I,J),K,L,to(approximator)) :- is_pn(L,M,adjectival,N,D,O,P,Q,H,R,S), is_pn(K,A,B,C,none,E,F,G,R,I,J), has(S,word(least)).

% step 1269: adverb_on_pn [pn,core(host)]
step(1269,item(pn(A,B,C,D,E,F,G),H,I,J),K,L,to(approximator)) :- is_pn(L,M,adjectival,N,none,O,P,Q,H,R,S), is_pn(K,A,B,C,D,E,F,G,R,I,J), has(S,word(least)), D != none.

% step 1270: measure_on_pn [noun_phrase,core(host)]
step(1270,item(pn(A,B,C,D,E,F,G),H,I,J),K,L,to(bare_noun)) :- is_noun_phrase(L,M,N,O,plain,none,P,Q,R,S,T,H,U,V), is_pn(K,A,B,C,D,E,F,G,U,I,J), has(V,measure), among(A,(after,before,from,above,below,behind,into,prior_to,off,outside)).
step(1270,item(pn(A,B,C,D,E,F,G),H,I,J),K,L,to(bare_noun)) :- is_noun_phrase(L,M,N,O,plain,none,P,Q,R,S,T,H,U,V), is_pn(K,A,B,C,D,E,F,G,U,I,J), has(V,time), among(A,(after,before,from,above,below,behind,into,prior_to,off,outside)).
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

% step 1271: enumerated [label,core(host)]
step(1271,item(noun_phrase(A,B,C,D,E,F,G,H,I,inner),J,K,L),M,N,loose(dep)) :- is_item_label(N,J,O,P), is_noun_phrase(M,A,B,C,D,E,F,G,H,I,inner,O,K,L), not boundary(J,start), offered(Q,bracket(round)), 0 < Q, Q <= J.
step(1271,item(noun_phrase(A,B,C,D,E,F,G,H,I,inner),J,K,L),M,N,loose(dep)) :- is_item_label(N,J,O,P), is_noun_phrase(M,A,B,C,D,E,F,G,H,I,inner,O,K,L), not boundary(J,start), offered(Q,bracket(round)), O < Q.
step(1271,item(noun_phrase(A,B,C,D,E,F,G,H,I,inner),J,K,L),M,N,loose(dep)) :- is_item_label(N,J,O,P), is_noun_phrase(M,A,B,C,D,E,F,G,H,I,inner,O,K,L), not boundary(J,start), has(P,item_label).

% step 1272: enumerated [label,core(host)]
step(1272,item(predicate(A,B,C,D,E,F,G,H,I,J,K,L,outer),M,N,O),P,Q,loose(dep)) :- is_item_label(Q,M,R,S), is_predicate(P,A,B,C,D,E,F,G,H,I,J,K,L,T,R,N,O), not boundary(M,start), offered(U,bracket(round)), 0 < U, U <= M.
step(1272,item(predicate(A,B,C,D,E,F,G,H,I,J,K,L,outer),M,N,O),P,Q,loose(dep)) :- is_item_label(Q,M,R,S), is_predicate(P,A,B,C,D,E,F,G,H,I,J,K,L,T,R,N,O), not boundary(M,start), offered(U,bracket(round)), R < U.
step(1272,item(predicate(A,B,C,D,E,F,G,H,I,J,K,L,outer),M,N,O),P,Q,loose(dep)) :- is_item_label(Q,M,R,S), is_predicate(P,A,B,C,D,E,F,G,H,I,J,K,L,T,R,N,O), not boundary(M,start), has(S,item_label).

% step 1273: enumerated [label,core(host)]
step(1273,item(pn(A,B,C,D,E,F,G),H,I,J),K,L,loose(dep)) :- is_item_label(L,H,M,N), is_pn(K,A,B,C,D,E,F,G,M,I,J), not boundary(H,start), offered(O,bracket(round)), 0 < O, O <= H.
step(1273,item(pn(A,B,C,D,E,F,G),H,I,J),K,L,loose(dep)) :- is_item_label(L,H,M,N), is_pn(K,A,B,C,D,E,F,G,M,I,J), not boundary(H,start), offered(O,bracket(round)), M < O.
step(1273,item(pn(A,B,C,D,E,F,G),H,I,J),K,L,loose(dep)) :- is_item_label(L,H,M,N), is_pn(K,A,B,C,D,E,F,G,M,I,J), not boundary(H,start), has(N,item_label).

% step 1274: enumerated [label,core(host)]
step(1274,item(adjective_phrase(A,B,C,D,E,inner),F,G,H),I,J,loose(dep)) :- is_item_label(J,F,K,L), is_adjective_phrase(I,A,B,C,D,E,inner,K,G,H), not boundary(F,start), offered(M,bracket(round)), 0 < M, M <= F.
step(1274,item(adjective_phrase(A,B,C,D,E,inner),F,G,H),I,J,loose(dep)) :- is_item_label(J,F,K,L), is_adjective_phrase(I,A,B,C,D,E,inner,K,G,H), not boundary(F,start), offered(M,bracket(round)), K < M.
step(1274,item(adjective_phrase(A,B,C,D,E,inner),F,G,H),I,J,loose(dep)) :- is_item_label(J,F,K,L), is_adjective_phrase(I,A,B,C,D,E,inner,K,G,H), not boundary(F,start), has(L,item_label).

% step 1275: enumerated [label,core(host)]
step(1275,item(center(A,B,C,D,E,F,G,H,outer),I,J,K),L,M,loose(dep)) :- is_item_label(M,I,N,O), is_center(L,A,B,C,D,E,F,G,H,P,N,J,K), not boundary(I,start), offered(Q,bracket(round)), 0 < Q, Q <= I.
step(1275,item(center(A,B,C,D,E,F,G,H,outer),I,J,K),L,M,loose(dep)) :- is_item_label(M,I,N,O), is_center(L,A,B,C,D,E,F,G,H,P,N,J,K), not boundary(I,start), offered(Q,bracket(round)), N < Q.
step(1275,item(center(A,B,C,D,E,F,G,H,outer),I,J,K),L,M,loose(dep)) :- is_item_label(M,I,N,O), is_center(L,A,B,C,D,E,F,G,H,P,N,J,K), not boundary(I,start), has(O,item_label).

% step 1276: annotation [core(host),parenthesis]
step(1276,item(noun_phrase(A,B,C,D,E,F,G,H,I,outer),J,K,L),M,N,loose(dep)) :- is_noun_phrase(M,A,B,C,D,E,F,G,H,I,O,J,P,L), is_bracketed_note(N,P,K,Q).

% step 1277: annotation [core(host),parenthesis]
step(1277,item(center(A,B,C,D,E,F,G,H,inner),I,J,K),L,M,loose(dep)) :- is_center(L,A,B,C,D,E,F,G,H,inner,I,N,K), is_bracketed_note(M,N,J,O).

% step 1278: compound [modifier,core(host)]
step(1278,item(noun_phrase(A,B,noun,C,D,E,F,G,H,inner),I,J,K),L,M,to(compounded)) :- is_noun_phrase(M,N,O,P,Q,none,R,S,T,U,V,I,W,X), is_noun_phrase(L,A,B,Y,C,D,E,F,G,H,inner,W,J,K), among(N,(common,name)), among(P,(none,noun,adjective,number)), Q != extended.
among(adjective,(none,noun,adjective,number)).
among(common,(common,name)).
among(name,(common,name)).
among(none,(none,noun,adjective,number)).
among(noun,(none,noun,adjective,number)).
among(number,(none,noun,adjective,number)).

% step 1279: compound [modifier,core(host)]
step(1279,item(noun_phrase(A,B,adjective,C,D,E,F,G,H,inner),I,J,K),L,M,to(compounded)) :- is_noun_phrase(M,name,N,none,plain,none,O,P,Q,R,S,I,T,U), is_noun_phrase(L,A,B,adjective,C,D,E,F,G,H,inner,T,J,K), not spans(U,I,T), not has(U,proper), boundary(T,comma).

% step 1280: compound [modifier,core(host)]
step(1280,item(noun_phrase(name,A,noun,B,C,D,E,F,G,inner),H,I,J),K,L,to(compounded)) :- is_noun_phrase(L,M,singular,N,extended,none,O,P,Q,R,S,H,T,U), is_noun_phrase(K,name,A,V,B,C,D,E,F,G,inner,T,I,J), among(M,(common,name)), has(U,person), N != article, #false : boundary(W,comma), H < W, W < T; among(V,(none,noun)).
step(1280,item(noun_phrase(name,A,noun,B,C,D,E,F,G,inner),H,I,J),K,L,to(compounded)) :- is_noun_phrase(L,M,singular,N,extended,none,O,P,Q,R,S,H,T,U), is_noun_phrase(K,name,A,V,B,C,D,E,F,G,inner,T,I,J), among(M,(common,name)), has(U,title), N != article, #false : boundary(W,comma), H < W, W < T; among(V,(none,noun)).
among(common,(common,name)).
among(name,(common,name)).
among(none,(none,noun)).
among(noun,(none,noun)).

% step 1281: compound [modifier,core(host)]
step(1281,item(noun_phrase(common,A,noun,B,C,D,E,F,G,inner),H,I,J),K,L,to(compounded)) :- is_noun_phrase(L,M,N,O,P,none,Q,R,S,T,U,H,V,W), is_noun_phrase(K,common,A,X,B,C,D,E,F,G,inner,V,I,J), boundary(H,quote), boundary(V,quote), O = article, among(M,(common,name)).
step(1281,item(noun_phrase(common,A,noun,B,C,D,E,F,G,inner),H,I,J),K,L,to(compounded)) :- is_noun_phrase(L,M,N,O,P,none,Q,R,S,T,U,H,V,W), is_noun_phrase(K,common,A,X,B,C,D,E,F,G,inner,V,I,J), boundary(H,quote), boundary(V,quote), P = extended, among(M,(common,name)).
among(common,(common,name)).
among(name,(common,name)).

% step 1282: compound [modifier,core(host)]
step(1282,item(noun_phrase(A,B,noun,C,D,E,F,G,H,inner),I,J,K),L,M,to(compounded)) :- is_noun_phrase(M,name,N,O,extended,none,P,Q,R,no,S,I,T,U), is_noun_phrase(L,A,B,V,C,D,E,F,G,H,inner,T,J,K), not has(U,person), not has(U,title), among(O,(none,noun)), #false : boundary(W,comma), I < W, W < T; among(V,(none,noun)).
among(none,(none,noun)).
among(noun,(none,noun)).

% step 1283: contest [first,preposition,second,core(host)]
step(1283,item(part1283(A,B,C,D,E,F,G,H),I,J,K),L,M,loose(dep)) :- is_full_name(M,N,I,O,P), is_noun_phrase(L,A,B,Q,C,D,E,F,G,H,inner,O,J,K), among(Q,(none,noun)).
among(none,(none,noun)).
among(noun,(none,noun)).

% step 1284: contest [first,preposition,second,core(host)]
step(1284,item(part1284(A,B,C,D,E,F,G,H),I,J,K),L,M,loose(dep)) :- is_preposition(M,I,N,O), is_part1283(L,A,B,C,D,E,F,G,H,N,J,K), has(O,opposes).

% step 1285: contest [first,preposition,second,core(host)]
step(1285,item(noun_phrase(A,B,noun,C,D,E,F,G,H,inner),I,J,K),L,M,loose(dep)) :- is_full_name(M,N,I,O,P), is_part1284(L,A,B,C,D,E,F,G,H,O,J,K).

% step 1286: unlike_modifiers [unlike_attributes,core(host)]
step(1286,item(noun_phrase(A,B,adjective,C,D,E,F,G,H,inner),I,J,K),L,M,to(attribute)) :- is_unlike_attributes(M,I,N,O), is_noun_phrase(L,A,B,P,C,D,E,F,G,H,inner,N,J,K), among(P,(none,noun,adjective)).
among(adjective,(none,noun,adjective)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 1287: amount_compound [modifier,core(host)]
step(1287,item(noun_phrase(A,B,adjective,C,D,E,F,G,H,inner),I,J,K),L,M,to(compounded)) :- is_noun_phrase(M,quantity,N,none,plain,none,O,P,Q,R,S,I,T,U), is_noun_phrase(L,A,B,V,C,D,E,F,G,H,inner,T,J,K), not has(U,number(_)).

% step 1288: adjective [adjective_phrase,core(host)]
step(1288,item(noun_phrase(A,B,adjective,C,D,E,F,G,H,inner),I,J,K),L,M,to(attribute)) :- is_adjective_phrase(M,N,O,P,none,Q,R,I,S,T), is_noun_phrase(L,A,B,U,C,D,E,F,G,H,inner,S,J,K), P != extended, not has(T,predicative).

% step 1289: quantity [quantity,core(host)]
step(1289,item(noun_phrase(A,B,number,C,D,E,F,G,H,inner),I,J,K),L,M,to(counted)) :- is_quantity(M,N,O,P,I,Q,F), is_noun_phrase(L,A,R,S,C,D,E,T,G,H,inner,Q,J,K), table_counted_number(R,N,B).

% step 1290: article [article,core(host)]
step(1290,item(noun_phrase(A,B,article,C,D,E,F,G,H,inner),I,J,K),L,M,to(det)) :- is_article(M,I,N,E), is_noun_phrase(L,A,B,O,C,D,P,F,G,H,inner,N,J,K).

% step 1291: article [article_pair,core(host)]
step(1291,item(noun_phrase(A,B,article,C,D,E,F,G,H,inner),I,J,K),L,M,to(det)) :- is_article_pair(M,I,N,E), is_noun_phrase(L,A,B,O,C,D,P,F,G,H,inner,N,J,K).

% step 1292: possessive [possessor,core(host)]
step(1292,item(noun_phrase(A,B,article,C,D,E,F,G,H,inner),I,J,K),L,M,to(nmod_poss)) :- is_possessor(M,E,N,I,O,P), is_noun_phrase(L,A,B,Q,C,D,R,F,G,H,inner,O,J,K).

% step 1293: possessive [possessor,core(host)]
step(1293,item(noun_phrase(A,B,article,C,D,E,F,G,H,inner),I,J,K),L,M,to(nmod_poss)) :- is_possessive_pronoun(M,I,N,E), is_noun_phrase(L,A,B,O,C,D,P,F,G,H,inner,N,J,K).

% step 1294: possessive [possessor,core(host)]
step(1294,item(noun_phrase(A,B,article,C,D,E,F,G,H,inner),I,J,K),L,M,to(nmod_poss)) :- is_possessive_pronoun_pair(M,I,N,E), is_noun_phrase(L,A,B,O,C,D,P,F,G,H,inner,N,J,K).

% step 1295: possessive [possessor,core(host)]
step(1295,item(noun_phrase(A,singular,adjective,B,C,D,E,F,G,inner),H,I,J),K,L,to(nmod_poss)) :- is_possessor(L,M,none,H,N,O), is_noun_phrase(K,A,singular,P,B,C,D,E,F,G,inner,N,I,J), has(O,person), has(O,number(plural)), #false : boundary(Q,pause), H < Q, Q < N; offered(R,indefinite), 0 < R, R <= H.

% step 1296: predeterminer [predeterminer,core(host)]
step(1296,item(noun_phrase(A,B,predeterminer,C,D,E,F,G,H,inner),I,J,K),L,M,to(det_predet)) :- is_predeterminer(M,I,N,O), is_noun_phrase(L,A,B,article,C,D,E,F,G,H,inner,N,J,K), A != name.

% step 1297: multiplier [noun_phrase,core(host)]
step(1297,item(noun_phrase(A,B,predeterminer,C,D,E,F,G,H,inner),I,J,K),L,M,loose(hyphenated)) :- is_noun_phrase(M,N,plural,number,plain,none,O,P,Q,R,S,I,T,U), is_noun_phrase(L,A,B,article,C,D,E,F,G,H,inner,T,J,K), has(U,word(time)), has(E,definite).
step(1297,item(noun_phrase(A,B,predeterminer,C,D,E,F,G,H,inner),I,J,K),L,M,loose(hyphenated)) :- is_noun_phrase(M,N,plural,number,plain,none,O,P,Q,R,S,I,T,U), is_noun_phrase(L,A,B,article,C,D,E,F,G,H,inner,T,J,K), has(U,word(time)), has(E,demonstrative).
step(1297,item(noun_phrase(A,B,predeterminer,C,D,E,F,G,H,inner),I,J,K),L,M,loose(hyphenated)) :- is_noun_phrase(M,N,plural,number,plain,none,O,P,Q,R,S,I,T,U), is_noun_phrase(L,A,B,article,C,D,E,F,G,H,inner,T,J,K), has(U,word(time)), has(E,possessive_marker).

% step 1298: graded_predeterminer [adjective_phrase,core(host)]
step(1298,item(noun_phrase(A,singular,predeterminer,B,C,D,E,F,G,inner),H,I,J),K,L,to(attribute)) :- is_adjective_phrase(L,M,N,plain,none,O,P,H,Q,R), is_noun_phrase(K,A,singular,article,B,C,D,E,F,G,inner,Q,I,J), has(O,equative).
step(1298,item(noun_phrase(A,singular,predeterminer,B,C,D,E,F,G,inner),H,I,J),K,L,to(attribute)) :- is_adjective_phrase(L,M,N,plain,none,O,P,H,Q,R), is_noun_phrase(K,A,singular,article,B,C,D,E,F,G,inner,Q,I,J), has(O,excess).

% step 1299: focus [adverb_phrase,core(host)]
step(1299,item(noun_phrase(A,B,closed,C,D,E,F,G,H,inner),I,J,K),L,M,to(advmod)) :- is_adverb_phrase(M,N,O,I,P,Q), is_noun_phrase(L,A,B,R,C,D,E,F,G,H,inner,P,J,K), has(Q,focus), A != there, A != clause, A != gerund.

% step 1300: focus [negation,core(host)]
step(1300,item(noun_phrase(A,B,closed,C,D,E,F,G,H,inner),I,J,K),L,M,to(advmod)) :- is_negation(M,I,N,O), is_noun_phrase(L,A,B,P,C,D,E,F,G,H,inner,N,J,K), not has(O,contracted), among(A,(common,name,pronoun,quantity)), has(K,negatable).
step(1300,item(noun_phrase(A,B,closed,C,D,E,F,G,H,inner),I,J,K),L,M,to(advmod)) :- is_negation(M,I,N,O), is_noun_phrase(L,A,B,P,C,D,E,F,G,H,inner,N,J,K), not has(O,contracted), among(A,(common,name,pronoun,quantity)), has(E,negatable).
step(1300,item(noun_phrase(A,B,closed,C,D,E,F,G,H,inner),I,J,K),L,M,to(advmod)) :- is_negation(M,I,N,O), is_noun_phrase(L,A,B,P,C,D,E,F,G,H,inner,N,J,K), not has(O,contracted), among(A,(common,name,pronoun,quantity)), has(F,negatable).
step(1300,item(noun_phrase(A,B,closed,C,D,E,F,G,H,inner),I,J,K),L,M,to(advmod)) :- is_negation(M,I,N,O), is_noun_phrase(L,A,B,P,C,D,E,F,G,H,inner,N,J,K), not has(O,contracted), among(A,(common,name,pronoun,quantity)), P = predeterminer.
among(common,(common,name,pronoun,quantity)).
among(name,(common,name,pronoun,quantity)).
among(pronoun,(common,name,pronoun,quantity)).
among(quantity,(common,name,pronoun,quantity)).

% step 1301: focus [negation,core(host)]
step(1301,item(noun_phrase(A,B,closed,C,D,E,F,G,H,inner),I,J,K),L,M,to(advmod)) :- is_negation(M,I,N,O), is_noun_phrase(L,A,B,P,C,D,E,F,G,H,inner,N,J,K), not has(O,contracted), boundary(I,pause), not boundary(I,start), among(A,(common,name,pronoun,quantity)), not has(K,negatable), not has(E,negatable), not has(F,negatable), P != predeterminer.
step(1301,item(noun_phrase(A,B,closed,C,D,E,F,G,H,inner),I,J,K),L,M,to(advmod)) :- is_negation(M,I,N,O), is_noun_phrase(L,A,B,P,C,D,E,F,G,H,inner,N,J,K), not has(O,contracted), boundary(I,pause), offered(Q,contrastive), N < Q, among(A,(common,name,pronoun,quantity)), not has(K,negatable), not has(E,negatable), not has(F,negatable), P != predeterminer.
among(common,(common,name,pronoun,quantity)).
among(name,(common,name,pronoun,quantity)).
among(pronoun,(common,name,pronoun,quantity)).
among(quantity,(common,name,pronoun,quantity)).

% step 1302: focus [pn,core(host)]
step(1302,item(noun_phrase(A,B,closed,C,D,E,F,G,H,inner),I,J,K),L,M,to(approximator)) :- is_pn(M,N,adjectival,O,D,P,Q,R,I,S,T), is_noun_phrase(L,A,B,article,C,none,E,F,G,H,inner,S,J,K), has(T,word(U)), among(U,(far,least,most)), among(A,(common,quantity)).
among(common,(common,quantity)).
among(far,(far,least,most)).
among(least,(far,least,most)).
among(most,(far,least,most)).
among(quantity,(common,quantity)).

% step 1303: focus [pn,core(host)]
step(1303,item(noun_phrase(A,B,closed,C,D,E,F,G,H,inner),I,J,K),L,M,to(approximator)) :- is_pn(M,N,adjectival,O,none,P,Q,R,I,S,T), is_noun_phrase(L,A,B,article,C,D,E,F,G,H,inner,S,J,K), has(T,word(U)), among(U,(far,least,most)), D != none, among(A,(common,quantity)).
among(common,(common,quantity)).
among(far,(far,least,most)).
among(least,(far,least,most)).
among(most,(far,least,most)).
among(quantity,(common,quantity)).

% step 1304: we_teachers [pronoun,core(host)]
step(1304,item(noun_phrase(common,plural,article,A,B,C,D,E,F,inner),G,H,I),J,K,to(apposed_pronoun)) :- is_pronoun(K,G,L,M), is_noun_phrase(J,common,plural,N,A,B,C,D,E,F,inner,L,H,I), has(M,word(O)), among(O,(we,you)).
among(we,(we,you)).
among(you,(we,you)).

% step 1305: p_ving_on_noun [core(host),pn]
step(1305,item(noun_phrase(A,B,C,extended,D,E,F,G,H,outer),I,J,K),L,M,to(clause_on_noun)) :- is_noun_phrase(L,A,B,C,N,D,E,F,G,H,O,I,P,K), is_pn(M,Q,verbal,R,none,S,T,U,P,J,V).

% step 1306: p_ving_on_noun [core(host),pn]
step(1306,item(noun_phrase(A,B,C,extended,D,E,F,G,H,outer),I,J,K),L,M,to(clause_on_noun)) :- is_noun_phrase(L,A,B,C,N,none,E,F,G,H,O,I,P,K), is_pn(M,Q,verbal,R,D,S,T,U,P,J,V), D != none.

% step 1307: adjective_on_noun [core(host),adjective_phrase]
step(1307,item(noun_phrase(A,B,C,extended,D,E,F,G,H,outer),I,J,K),L,M,to(adjective_after)) :- is_noun_phrase(L,A,B,C,N,D,E,F,G,H,O,I,P,K), is_adjective_phrase(M,Q,R,S,none,T,U,P,J,V), Q != participle.

% step 1308: relative [core(host),wh_string]
step(1308,item(noun_phrase(A,B,C,extended,D,E,F,G,yes,outer),H,I,J),K,L,to(relative)) :- is_noun_phrase(K,A,B,C,M,D,E,F,G,N,O,H,P,J), is_wh_string(L,relative,Q,R,S,T,P,I,U), Q != clause.

% step 1309: ving_on_noun [core(host),predicate]
step(1309,item(noun_phrase(A,B,C,extended,D,E,F,G,yes,outer),H,I,J),K,L,to(clause_on_noun)) :- is_noun_phrase(K,A,B,C,M,D,E,F,G,N,O,H,P,J), is_predicate(L,ing,Q,any,R,S,T,none,U,V,W,X,Y,Z,P,I,A1).

% step 1310: ven_on_noun [core(host),predicate]
step(1310,item(noun_phrase(A,B,C,extended,D,E,F,G,yes,outer),H,I,J),K,L,to(clause_on_noun)) :- is_noun_phrase(K,A,B,C,M,D,E,F,G,N,O,H,P,J), is_predicate(L,passive,Q,any,R,S,T,none,U,V,W,X,Y,Z,P,I,A1).

% step 1311: that_on_noun [core(host),that_string]
step(1311,item(noun_phrase(A,B,C,extended,D,E,F,G,yes,outer),H,I,J),K,L,to(clause_on_noun)) :- is_noun_phrase(K,A,B,C,M,D,E,F,G,N,O,H,P,J), is_that_string(L,Q,none,R,P,I,S).

% step 1312: zero_relative [core(host),center]
step(1312,item(noun_phrase(A,B,C,extended,D,E,F,G,H,outer),I,J,K),L,M,to(relative)) :- is_noun_phrase(L,A,B,C,N,D,E,F,G,H,O,I,P,K), is_center(M,assertion,Q,R,S,T,U,V,W,X,P,J,Y), R = object, R != none.
step(1312,item(noun_phrase(A,B,C,extended,D,E,F,G,H,outer),I,J,K),L,M,to(relative)) :- is_noun_phrase(L,A,B,C,N,D,E,F,G,H,O,I,P,K), is_center(M,assertion,Q,R,S,T,U,V,W,X,P,J,Y), R = state, boundary(J,pause), R != none.

% step 1313: to_v_on_noun [core(host),infinitive]
step(1313,item(noun_phrase(A,B,C,extended,D,E,F,G,H,outer),I,J,K),L,M,to(clause_on_noun)) :- is_noun_phrase(L,A,B,C,N,D,E,F,G,H,O,I,P,K), is_infinitive(M,any,Q,R,none,P,J,S).

% step 1314: to_v_relative [core(host),infinitive]
step(1314,item(noun_phrase(A,B,C,extended,D,E,F,G,H,outer),I,J,K),L,M,to(clause_on_noun)) :- is_noun_phrase(L,A,B,C,N,D,E,F,G,H,O,I,P,K), is_infinitive(M,any,Q,R,object,P,J,S).

% step 1315: for_to_on_noun [core(host),for_to]
step(1315,item(noun_phrase(A,B,C,extended,D,E,F,G,H,outer),I,J,K),L,M,to(clause_on_noun)) :- is_noun_phrase(L,A,B,C,N,D,E,F,G,H,O,I,P,K), is_for_to(M,none,P,J,Q).

% step 1316: for_to_relative [core(host),for_to]
step(1316,item(noun_phrase(A,B,C,extended,D,E,F,G,H,outer),I,J,K),L,M,to(clause_on_noun)) :- is_noun_phrase(L,A,B,C,N,D,E,F,G,H,O,I,P,K), is_for_to(M,object,P,J,Q).

% step 1317: question_on_noun [core(host),wh_string]
step(1317,item(noun_phrase(A,B,C,extended,D,E,F,G,H,outer),I,J,K),L,M,to(clause_on_noun)) :- is_noun_phrase(L,A,B,C,N,D,E,F,G,H,O,I,P,K), is_wh_string(M,interrogative,Q,R,S,T,P,J,U), among(R,(whether,what,how,why)).
among(how,(whether,what,how,why)).
among(what,(whether,what,how,why)).
among(whether,(whether,what,how,why)).
among(why,(whether,what,how,why)).

% step 1318: adverb_on_noun [core(host),adverb_phrase]
step(1318,item(noun_phrase(A,B,C,extended,D,E,F,G,H,outer),I,J,K),L,M,to(advmod)) :- is_noun_phrase(L,A,B,C,N,D,E,F,G,H,O,I,P,K), is_adverb_phrase(M,Q,R,P,J,S), has(S,place).
step(1318,item(noun_phrase(A,B,C,extended,D,E,F,G,H,outer),I,J,K),L,M,to(advmod)) :- is_noun_phrase(L,A,B,C,N,D,E,F,G,H,O,I,P,K), is_adverb_phrase(M,Q,R,P,J,S), has(S,after_noun).

% step 1319: time_on_noun [core(host),noun_phrase]
step(1319,item(noun_phrase(A,B,C,extended,D,E,F,G,H,outer),I,J,K),L,M,to(bare_noun)) :- is_noun_phrase(L,A,B,C,N,D,E,F,G,H,O,I,P,K), is_noun_phrase(M,common,Q,R,S,none,T,U,V,W,X,P,J,Y), has(Y,time).

% step 1320: reflexive_on_noun [core(host),pronoun]
step(1320,item(noun_phrase(A,B,C,extended,D,E,F,G,H,outer),I,J,K),L,M,to(floated)) :- is_noun_phrase(L,A,B,C,N,D,E,F,G,H,O,I,P,K), is_pronoun(M,P,J,Q), has(Q,reflexive).

% step 1321: pn_on_noun [core(host),pn]
step(1321,item(noun_phrase(A,B,C,extended,D,E,F,G,H,outer),I,J,K),L,M,to(on_noun)) :- is_noun_phrase(L,A,B,C,N,D,E,F,G,H,O,I,P,K), is_pn(M,Q,R,S,none,T,U,V,P,J,W), #false : has(K,word(X)), among(X,(lot,plenty)); not boundary(I,open_noun), among(R,(nominal,adjectival)).
step(1321,item(noun_phrase(A,B,C,extended,D,E,F,G,H,outer),I,J,K),L,M,to(on_noun)) :- is_noun_phrase(L,A,B,C,N,D,E,F,G,H,O,I,P,K), is_pn(M,Q,R,S,none,T,U,V,P,J,W), #false : has(K,word(X)), among(X,(lot,plenty)); boundary(I,quote), among(R,(nominal,adjectival)).
step(1321,item(noun_phrase(A,B,C,extended,D,E,F,G,H,outer),I,J,K),L,M,to(on_noun)) :- is_noun_phrase(L,A,B,C,N,D,E,F,G,H,O,I,P,K), is_pn(M,Q,R,S,none,T,U,V,P,J,W), #false : has(K,word(X)), among(X,(lot,plenty)); offered(Y,joins), P < Y, among(R,(nominal,adjectival)).
step(1321,item(noun_phrase(A,B,C,extended,D,E,F,G,H,outer),I,J,K),L,M,to(on_noun)) :- is_noun_phrase(L,A,B,C,N,D,E,F,G,H,O,I,P,K), is_pn(M,Q,R,S,none,T,U,V,P,J,W), #false : has(K,word(X)), among(X,(lot,plenty)); offered(Y,proper), P < Y, among(R,(nominal,adjectival)).
step(1321,item(noun_phrase(A,B,C,extended,D,E,F,G,H,outer),I,J,K),L,M,to(on_noun)) :- is_noun_phrase(L,A,B,C,N,D,E,F,G,H,O,I,P,K), is_pn(M,Q,R,S,none,T,U,V,P,J,W), N != plain, not boundary(I,open_noun), among(R,(nominal,adjectival)).
step(1321,item(noun_phrase(A,B,C,extended,D,E,F,G,H,outer),I,J,K),L,M,to(on_noun)) :- is_noun_phrase(L,A,B,C,N,D,E,F,G,H,O,I,P,K), is_pn(M,Q,R,S,none,T,U,V,P,J,W), N != plain, boundary(I,quote), among(R,(nominal,adjectival)).
step(1321,item(noun_phrase(A,B,C,extended,D,E,F,G,H,outer),I,J,K),L,M,to(on_noun)) :- is_noun_phrase(L,A,B,C,N,D,E,F,G,H,O,I,P,K), is_pn(M,Q,R,S,none,T,U,V,P,J,W), N != plain, offered(X,joins), P < X, among(R,(nominal,adjectival)).
step(1321,item(noun_phrase(A,B,C,extended,D,E,F,G,H,outer),I,J,K),L,M,to(on_noun)) :- is_noun_phrase(L,A,B,C,N,D,E,F,G,H,O,I,P,K), is_pn(M,Q,R,S,none,T,U,V,P,J,W), N != plain, offered(X,proper), P < X, among(R,(nominal,adjectival)).
among(adjectival,(nominal,adjectival)).
among(lot,(lot,plenty)).
among(nominal,(nominal,adjectival)).
among(plenty,(lot,plenty)).

% step 1322: pn_on_noun [core(host),pn]
step(1322,item(noun_phrase(A,B,C,extended,D,E,F,G,H,outer),I,J,K),L,M,to(on_noun)) :- is_noun_phrase(L,A,B,C,N,none,E,F,G,H,O,I,P,K), is_pn(M,Q,R,S,D,T,U,V,P,J,W), #false : has(K,word(X)), among(X,(lot,plenty)); not boundary(I,open_noun), D != none, among(R,(nominal,adjectival)).
step(1322,item(noun_phrase(A,B,C,extended,D,E,F,G,H,outer),I,J,K),L,M,to(on_noun)) :- is_noun_phrase(L,A,B,C,N,none,E,F,G,H,O,I,P,K), is_pn(M,Q,R,S,D,T,U,V,P,J,W), #false : has(K,word(X)), among(X,(lot,plenty)); boundary(I,quote), D != none, among(R,(nominal,adjectival)).
step(1322,item(noun_phrase(A,B,C,extended,D,E,F,G,H,outer),I,J,K),L,M,to(on_noun)) :- is_noun_phrase(L,A,B,C,N,none,E,F,G,H,O,I,P,K), is_pn(M,Q,R,S,D,T,U,V,P,J,W), #false : has(K,word(X)), among(X,(lot,plenty)); offered(Y,joins), P < Y, D != none, among(R,(nominal,adjectival)).
step(1322,item(noun_phrase(A,B,C,extended,D,E,F,G,H,outer),I,J,K),L,M,to(on_noun)) :- is_noun_phrase(L,A,B,C,N,none,E,F,G,H,O,I,P,K), is_pn(M,Q,R,S,D,T,U,V,P,J,W), #false : has(K,word(X)), among(X,(lot,plenty)); offered(Y,proper), P < Y, D != none, among(R,(nominal,adjectival)).
step(1322,item(noun_phrase(A,B,C,extended,D,E,F,G,H,outer),I,J,K),L,M,to(on_noun)) :- is_noun_phrase(L,A,B,C,N,none,E,F,G,H,O,I,P,K), is_pn(M,Q,R,S,D,T,U,V,P,J,W), N != plain, not boundary(I,open_noun), D != none, among(R,(nominal,adjectival)).
step(1322,item(noun_phrase(A,B,C,extended,D,E,F,G,H,outer),I,J,K),L,M,to(on_noun)) :- is_noun_phrase(L,A,B,C,N,none,E,F,G,H,O,I,P,K), is_pn(M,Q,R,S,D,T,U,V,P,J,W), N != plain, boundary(I,quote), D != none, among(R,(nominal,adjectival)).
step(1322,item(noun_phrase(A,B,C,extended,D,E,F,G,H,outer),I,J,K),L,M,to(on_noun)) :- is_noun_phrase(L,A,B,C,N,none,E,F,G,H,O,I,P,K), is_pn(M,Q,R,S,D,T,U,V,P,J,W), N != plain, offered(X,joins), P < X, D != none, among(R,(nominal,adjectival)).
step(1322,item(noun_phrase(A,B,C,extended,D,E,F,G,H,outer),I,J,K),L,M,to(on_noun)) :- is_noun_phrase(L,A,B,C,N,none,E,F,G,H,O,I,P,K), is_pn(M,Q,R,S,D,T,U,V,P,J,W), N != plain, offered(X,proper), P < X, D != none, among(R,(nominal,adjectival)).
among(adjectival,(nominal,adjectival)).
among(lot,(lot,plenty)).
among(nominal,(nominal,adjectival)).
among(plenty,(lot,plenty)).

% step 1323: pn_on_noun [core(host),pn]
step(1323,item(noun_phrase(A,any,B,extended,C,D,E,F,G,outer),H,I,J),K,L,to(on_noun)) :- is_noun_phrase(K,A,M,B,plain,C,D,E,F,G,N,H,O,J), is_pn(L,P,nominal,Q,none,R,S,T,O,I,U), has(J,word(V)), among(V,(lot,plenty)), P != of.
step(1323,item(noun_phrase(A,any,B,extended,C,D,E,F,G,outer),H,I,J),K,L,to(on_noun)) :- is_noun_phrase(K,A,M,B,plain,C,D,E,F,G,N,H,O,J), is_pn(L,P,nominal,Q,none,R,S,T,O,I,U), has(J,word(V)), among(V,(lot,plenty)), not has(U,number(_)).
among(lot,(lot,plenty)).
among(plenty,(lot,plenty)).

% step 1324: pn_on_noun [core(host),pn]
step(1324,item(noun_phrase(A,any,B,extended,C,D,E,F,G,outer),H,I,J),K,L,to(on_noun)) :- is_noun_phrase(K,A,M,B,plain,none,D,E,F,G,N,H,O,J), is_pn(L,P,nominal,Q,C,R,S,T,O,I,U), has(J,word(V)), among(V,(lot,plenty)), C != none, P != of.
step(1324,item(noun_phrase(A,any,B,extended,C,D,E,F,G,outer),H,I,J),K,L,to(on_noun)) :- is_noun_phrase(K,A,M,B,plain,none,D,E,F,G,N,H,O,J), is_pn(L,P,nominal,Q,C,R,S,T,O,I,U), has(J,word(V)), among(V,(lot,plenty)), C != none, not has(U,number(_)).
among(lot,(lot,plenty)).
among(plenty,(lot,plenty)).

% step 1325: pn_on_noun [core(host),pn]
step(1325,item(noun_phrase(A,B,C,extended,D,E,F,G,H,outer),I,J,K),L,M,to(on_noun)) :- is_noun_phrase(L,A,N,C,plain,D,E,F,G,H,O,I,P,K), is_pn(M,of,nominal,Q,none,R,S,T,P,J,U), has(K,word(V)), among(V,(lot,plenty)), has(U,number(B)).
among(lot,(lot,plenty)).
among(plenty,(lot,plenty)).

% step 1326: assertion_on_noun [core(host),center]
step(1326,item(noun_phrase(common,A,B,extended,C,D,E,F,G,outer),H,I,J),K,L,to(clause_on_noun)) :- is_noun_phrase(K,common,A,B,M,C,D,E,F,G,N,H,O,J), is_center(L,assertion,P,none,Q,R,S,T,U,V,O,I,W).

% step 1327: apposition [core(host),appositive]
step(1327,item(noun_phrase(A,B,C,extended,D,E,F,G,H,outer),I,J,K),L,M,to(apposed)) :- is_noun_phrase(L,A,B,C,N,D,E,F,G,H,O,I,P,K), is_noun_phrase(M,Q,R,S,T,none,U,V,W,X,Y,P,J,Z), among(Q,(common,name,quantity)), boundary(P,comma).
among(common,(common,name,quantity)).
among(name,(common,name,quantity)).
among(quantity,(common,name,quantity)).

% step 1328: qualified_apposition [core(host),appositive]
step(1328,item(noun_phrase(A,B,C,extended,D,E,F,G,H,outer),I,J,K),L,M,to(apposed)) :- is_noun_phrase(L,A,B,C,N,D,E,F,G,H,O,I,P,K), is_qualified_noun(M,P,J,Q), boundary(P,comma).

% step 1329: epithet [core(host),appositive]
step(1329,item(noun_phrase(name,A,B,plain,C,D,E,F,G,outer),H,I,J),K,L,to(close)) :- is_noun_phrase(K,name,A,B,plain,C,D,E,F,G,M,H,N,J), is_noun_phrase(L,O,P,article,plain,none,Q,R,S,T,U,N,I,V), O = name, has(Q,definite).
step(1329,item(noun_phrase(name,A,B,plain,C,D,E,F,G,outer),H,I,J),K,L,to(close)) :- is_noun_phrase(K,name,A,B,plain,C,D,E,F,G,M,H,N,J), is_noun_phrase(L,O,P,article,plain,none,Q,R,S,T,U,N,I,V), has(V,capitalized), has(Q,definite).

% step 1330: epithet [core(host),appositive]
step(1330,item(noun_phrase(name,A,B,plain,C,D,E,F,G,outer),H,I,J),K,L,to(close)) :- is_noun_phrase(K,name,A,B,plain,none,D,E,F,G,M,H,N,J), is_noun_phrase(L,O,P,article,plain,C,Q,R,S,T,U,N,I,V), C != none, O = name, has(Q,definite).
step(1330,item(noun_phrase(name,A,B,plain,C,D,E,F,G,outer),H,I,J),K,L,to(close)) :- is_noun_phrase(K,name,A,B,plain,none,D,E,F,G,M,H,N,J), is_noun_phrase(L,O,P,article,plain,C,Q,R,S,T,U,N,I,V), C != none, has(V,capitalized), has(Q,definite).

% step 1331: close_apposition [core(host),appositive]
step(1331,item(noun_phrase(A,B,C,extended,D,E,F,G,H,outer),I,J,K),L,M,to(close)) :- is_noun_phrase(L,A,B,C,plain,D,E,F,G,H,N,I,O,K), is_noun_phrase(M,P,Q,R,S,none,T,U,V,W,X,O,J,Y), among(A,(common,name)), R != closed, P = name.
step(1331,item(noun_phrase(A,B,C,extended,D,E,F,G,H,outer),I,J,K),L,M,to(close)) :- is_noun_phrase(L,A,B,C,plain,D,E,F,G,H,N,I,O,K), is_noun_phrase(M,P,Q,R,S,none,T,U,V,W,X,O,J,Y), among(A,(common,name)), R != closed, boundary(O,quote).
among(common,(common,name)).
among(name,(common,name)).

% step 1332: specification [core(host),colon,appositive]
step(1332,item(part1332(A,B,C,D,E,F,G,H,I),J,K,L),M,N,loose(punct)) :- is_noun_phrase(M,A,B,C,O,D,E,F,G,H,P,J,I,L), is_colon(N,I,K,Q).

% step 1333: specification [core(host),colon,appositive]
step(1333,item(noun_phrase(A,B,C,extended,D,E,F,G,H,outer),I,J,K),L,M,to(apposed)) :- is_part1332(L,A,B,C,D,E,F,G,H,N,I,O,K), is_noun_phrase(M,P,Q,R,S,none,T,U,V,W,X,O,J,Y), P != there, boundary(J,pause).

% step 1334: specification [core(host),dash,appositive]
step(1334,item(part1334(A,B,C,D,E,F,G,H,I),J,K,L),M,N,loose(punct)) :- is_noun_phrase(M,A,B,C,O,D,E,F,G,H,P,J,I,L), is_dash(N,I,K,Q).

% step 1335: specification [core(host),dash,appositive]
step(1335,item(noun_phrase(A,B,C,extended,D,E,F,G,H,outer),I,J,K),L,M,to(apposed)) :- is_part1334(L,A,B,C,D,E,F,G,H,N,I,O,K), is_noun_phrase(M,P,Q,R,S,none,T,U,V,W,X,O,J,Y), P != there, boundary(J,pause).

% step 1336: exclaimed [core(host),end_mark]
step(1336,item(noun_phrase(name,A,B,C,D,E,F,G,H,outer),I,J,K),L,M,loose(punct)) :- is_noun_phrase(L,name,A,B,C,D,E,F,G,H,N,I,O,K), is_end_mark(M,O,J,P), has(P,exclaims), not boundary(J,end).
step(1336,item(noun_phrase(name,A,B,C,D,E,F,G,H,outer),I,J,K),L,M,loose(punct)) :- is_noun_phrase(L,name,A,B,C,D,E,F,G,H,N,I,O,K), is_end_mark(M,O,J,P), has(P,question_mark), not boundary(J,end).

% step 1337: or_so [core(host),or_so]
step(1337,item(quantity(A,B,inner),C,D,E),F,G,to(conj)) :- is_quantity(F,A,B,inner,C,H,E), is_or_so(G,H,D,I), offered(J,counts), C < J, J <= H.

% step 1338: or_so [core(host),or_so]
step(1338,item(noun_phrase(A,B,C,D,E,F,G,H,I,outer),J,K,L),M,N,to(conj)) :- is_noun_phrase(M,A,B,C,D,E,F,G,H,I,O,J,P,L), is_or_so(N,P,K,Q), offered(R,counts), J < R, R <= P.

% step 1339: dimension [core(host),adverb]
step(1339,item(noun_phrase(common,A,number,extended,B,C,D,E,F,outer),G,H,I),J,K,to(advmod)) :- is_noun_phrase(J,common,A,number,plain,B,C,D,E,F,L,G,M,I), is_adverb(K,M,H,N), has(N,word(O)), among(O,(long,wide,high,deep)).
among(deep,(long,wide,high,deep)).
among(high,(long,wide,high,deep)).
among(long,(long,wide,high,deep)).
among(wide,(long,wide,high,deep)).

% step 1340: each [core(host),floating_quantifier]
step(1340,item(noun_phrase(A,B,C,extended,D,E,F,G,H,outer),I,J,K),L,M,to(floated)) :- is_noun_phrase(L,A,B,C,N,D,E,F,G,H,O,I,P,K), is_floating_quantifier(M,P,J,Q), offered(R,counts), I < R, R <= P, has(Q,word(each)), offered(S,number(plural)), 0 < S, S <= P.
step(1340,item(noun_phrase(A,B,C,extended,D,E,F,G,H,outer),I,J,K),L,M,to(floated)) :- is_noun_phrase(L,A,B,C,N,D,E,F,G,H,O,I,P,K), is_floating_quantifier(M,P,J,Q), begins(indefinite,I), has(Q,word(each)), offered(R,number(plural)), 0 < R, R <= P.

% step 1341: numbering [core(host),quantity]
step(1341,item(noun_phrase(A,B,C,plain,D,E,F,G,H,outer),I,J,K),L,M,to(numbered)) :- is_noun_phrase(L,A,B,C,plain,D,E,N,G,H,O,I,P,K), is_quantity(M,Q,R,S,P,J,F), among(A,(common,name)), not has(F,vague).
among(common,(common,name)).
among(name,(common,name)).

% step 1342: range [core(host),range_end]
step(1342,item(quantity(plural,A,inner),B,C,D),E,F,to(range)) :- is_quantity(E,G,A,inner,B,H,D), is_range_end(F,H,C,I).

% step 1343: approximation [adverb_phrase,core(host)]
step(1343,item(quantity(A,B,outer),C,D,E),F,G,to(advmod)) :- is_adverb_phrase(G,H,I,C,J,K), is_quantity(F,A,B,L,J,D,E), has(K,approximates).

% step 1344: approximation [pn,core(host)]
step(1344,item(quantity(A,B,outer),C,D,E),F,G,to(approximator)) :- is_pn(G,at,adjectival,H,none,I,J,K,C,L,M), is_quantity(F,A,B,N,L,D,E).

% step 1345: graded_quantity [adverb_phrase,core(host)]
step(1345,item(quantity(A,B,outer),C,D,E),F,G,to(advmod)) :- is_adverb_phrase(G,H,I,C,J,K), is_quantity(F,A,B,L,J,D,E), not has(K,approximates), has(K,intensifier), not has(E,year), has(E,word(M)), among(M,(many,much,few,more,less,fewer)).
step(1345,item(quantity(A,B,outer),C,D,E),F,G,to(advmod)) :- is_adverb_phrase(G,H,I,C,J,K), is_quantity(F,A,B,L,J,D,E), not has(K,approximates), has(K,ly), not has(E,year), has(E,word(M)), among(M,(many,much,few,more,less,fewer)).
among(few,(many,much,few,more,less,fewer)).
among(fewer,(many,much,few,more,less,fewer)).
among(less,(many,much,few,more,less,fewer)).
among(many,(many,much,few,more,less,fewer)).
among(more,(many,much,few,more,less,fewer)).
among(much,(many,much,few,more,less,fewer)).

% step 1346: graded_quantity [negation,core(host)]
step(1346,item(quantity(A,B,outer),C,D,E),F,G,to(advmod)) :- is_negation(G,C,H,I), is_quantity(F,A,B,J,H,D,E), not has(E,year), has(E,word(K)), among(K,(many,much,few,more,less,fewer)).
among(few,(many,much,few,more,less,fewer)).
among(fewer,(many,much,few,more,less,fewer)).
among(less,(many,much,few,more,less,fewer)).
among(many,(many,much,few,more,less,fewer)).
among(more,(many,much,few,more,less,fewer)).
among(much,(many,much,few,more,less,fewer)).

% step 1347: stranded_pn [core(host),preposition,omitted(object)]
step(1347,item(predicate(A,B,C,D,E,F,object,G,H,I,J,K,inner),L,M,N),O,P,loose(stranded)) :- is_predicate(O,A,B,C,D,E,F,none,G,H,I,J,K,inner,L,Q,N), is_preposition(P,Q,M,R).

% step 1348: stranded_pn [core(host),preposition,omitted(object)]
step(1348,item(adjective_phrase(A,B,extended,object,C,outer),D,E,F),G,H,loose(stranded)) :- is_adjective_phrase(G,A,B,I,none,C,J,D,K,F), is_preposition(H,K,E,L).

% step 1349: stranded_pn [core(host),preposition,omitted(object)]
step(1349,item(noun_phrase(A,B,C,extended,object,D,E,F,G,outer),H,I,J),K,L,loose(stranded)) :- is_noun_phrase(K,A,B,C,M,none,D,E,F,G,N,H,O,J), is_preposition(L,O,I,P).

% step 1350: before_object [core(host),adverb_phrase]
step(1350,item(verb_group(A,B,yes,C),D,E,F),G,H,to(advmod)) :- is_verb_group(G,A,B,I,C,D,J,F), is_adverb_phrase(H,K,L,J,E,M), not has(M,only_grades).

% step 1351: before_object [core(host),pn]
step(1351,item(verb_group(A,B,yes,C),D,E,F),G,H,to(on_verb)) :- is_verb_group(G,A,B,I,C,D,J,F), is_pn(H,K,nominal,L,none,M,N,O,J,E,P).

% step 1352: before_object [core(host),noun_phrase]
step(1352,item(verb_group(A,B,yes,C),D,E,F),G,H,to(bare_noun)) :- is_verb_group(G,A,B,I,C,D,J,F), is_noun_phrase(H,common,K,L,M,none,N,O,P,Q,R,J,E,S), has(S,time).

% step 1353: before_items [core(host),colon]
step(1353,item(verb_group(A,B,colon,C),D,E,F),G,H,loose(punct)) :- is_verb_group(G,A,B,no,C,D,I,F), is_colon(H,I,E,J).

% step 1354: before_items [colon,core(host)]
step(1354,item(predicate(base,A,B,C,D,E,F,G,H,I,J,K,outer),L,M,N),O,P,loose(punct)) :- is_colon(P,L,Q,I), is_predicate(O,base,A,B,C,D,E,F,G,H,R,J,K,S,Q,M,N), offered(T,auxiliary), 0 < T, T <= L.

% step 1355: before_state [negation,core(host)]
step(1355,item(state(A,B,C,negative,D,E,F),G,H,I),J,K,to(advmod)) :- is_negation(K,G,L,D), is_state(J,A,B,C,M,N,E,F,L,H,I), A != verbal.

% step 1356: before_state [adverb_phrase,core(host)]
step(1356,item(state(A,B,C,D,E,F,G),H,I,J),K,L,to(advmod)) :- is_adverb_phrase(L,M,N,H,O,P), is_state(K,A,B,C,D,E,F,G,O,I,J), not has(P,only_grades), not has(P,trailing), A != verbal.

% step 1357: before_state [floating_quantifier,core(host)]
step(1357,item(state(A,B,C,D,E,F,G),H,I,J),K,L,to(floated)) :- is_floating_quantifier(L,H,M,N), is_state(K,A,B,C,D,E,F,G,M,I,J), A != verbal.

% step 1358: before_state [pn,core(host)]
step(1358,item(state(A,B,C,D,E,F,G),H,I,J),K,L,to(on_verb)) :- is_pn(L,M,nominal,N,none,O,P,Q,H,R,S), is_state(K,A,B,C,D,E,F,G,R,I,J), A != verbal.

% step 1359: before_state [adverb_phrase,core(host)]
step(1359,item(state(A,B,C,D,E,F,G),H,I,J),K,L,to(advmod)) :- is_adverb_phrase(L,M,N,H,O,P), is_state(K,A,B,C,D,E,F,G,O,I,J), boundary(O,comma), not has(P,only_grades), A != verbal.

% step 1360: before_items [colon,core(host)]
step(1360,item(state(A,B,C,D,E,F,G),H,I,J),K,L,loose(punct)) :- is_colon(L,H,M,N), is_state(K,A,B,C,D,E,F,G,M,I,J), A != verbal.

% step 1361: modal [modal,core(host)]
step(1361,item(predicate(finite,any,A,auxiliary(modal),B,C,D,E,F,none,G,H,outer),I,J,K),L,M,to(aux)) :- is_modal(M,I,N,E), is_predicate(L,O,P,A,Q,B,C,D,R,F,S,G,H,T,N,J,K).

% step 1362: modal [modal_pair,core(host)]
step(1362,item(predicate(finite,any,A,auxiliary(modal),B,C,D,E,F,none,G,H,outer),I,J,K),L,M,to(aux)) :- is_modal_pair(M,I,N,E), is_predicate(L,O,P,A,Q,B,C,D,R,F,S,G,H,T,N,J,K).

% step 1363: to_after_not [to,core(host)]
step(1363,item(predicate(infinitive,A,B,C,D,E,F,G,H,I,J,K,outer),L,M,N),O,P,to(mark)) :- is_to(P,L,Q,R), is_predicate(O,base,A,B,C,D,E,F,G,H,I,J,K,S,Q,M,N), boundary(L,after_modal).

% step 1364: not [negation,core(host)]
step(1364,item(predicate(A,B,C,D,E,F,G,H,negative,I,J,K,outer),L,M,N),O,P,to(advmod)) :- is_negation(P,L,Q,I), is_predicate(O,A,B,C,D,E,F,G,H,R,S,J,K,T,Q,M,N), A != finite.

% step 1365: not [negation,core(host)]
step(1365,item(predicate(tensed,A,B,verb,C,D,E,F,G,H,I,J,outer),K,L,M),N,O,to(advmod)) :- is_negation(O,K,P,Q), is_predicate(N,finite,A,B,verb,C,D,E,F,G,H,I,J,R,P,L,M), offered(S,auxiliary), 0 < S, S <= K.

% step 1366: adverb_before_verb [adverb_phrase,core(host)]
step(1366,item(predicate(A,B,C,D,E,F,G,H,I,J,K,L,outer),M,N,O),P,Q,to(advmod)) :- is_adverb_phrase(Q,R,S,M,T,J), is_predicate(P,A,B,C,D,E,F,G,H,I,U,K,L,V,T,N,O), not has(J,only_grades), not has(J,trailing), not has(J,negative).
step(1366,item(predicate(A,B,C,D,E,F,G,H,I,J,K,L,outer),M,N,O),P,Q,to(advmod)) :- is_adverb_phrase(Q,R,S,M,T,J), is_predicate(P,A,B,C,D,E,F,G,H,I,U,K,L,V,T,N,O), has(J,grades_verb), not has(J,trailing), not has(J,negative).

% step 1367: adverb_before_verb [adverb_phrase,core(host)]
step(1367,item(predicate(A,B,C,D,E,F,G,H,negative,I,J,K,outer),L,M,N),O,P,to(advmod)) :- is_adverb_phrase(P,Q,R,L,S,I), is_predicate(O,A,B,C,D,E,F,G,H,T,U,J,K,V,S,M,N), has(I,negative).

% step 1368: floating [floating_quantifier,core(host)]
step(1368,item(predicate(A,B,plural,C,D,E,F,G,H,I,J,K,outer),L,M,N),O,P,to(floated)) :- is_floating_quantifier(P,L,Q,R), is_predicate(O,A,B,any,C,D,E,F,G,H,I,J,K,S,Q,M,N).

% step 1369: time [noun_phrase,core(host)]
step(1369,item(predicate(base,A,B,C,D,E,F,G,H,I,J,K,outer),L,M,N),O,P,to(bare_noun)) :- is_noun_phrase(P,common,Q,R,plain,none,S,T,U,V,W,L,X,Y), is_predicate(O,base,A,B,C,D,E,F,G,H,I,J,K,Z,X,M,N), has(Y,time), R != none, not boundary(X,comma), offered(A1,auxiliary), 0 < A1, A1 <= X.

% step 1370: emphatic [pronoun,core(host)]
step(1370,item(predicate(A,B,C,D,E,F,G,H,I,J,K,L,outer),M,N,O),P,Q,to(floated)) :- is_pronoun(Q,M,R,S), is_predicate(P,A,B,C,D,E,F,G,H,I,J,K,L,T,R,N,O), has(S,reflexive), A != finite.

% step 1371: extraposed [core(host),that_string]
step(1371,item(predicate(A,B,it,C,D,E,F,G,H,I,J,K,inner),L,M,N),O,P,to(csubj)) :- is_predicate(O,A,B,any,C,D,E,F,G,H,I,J,K,inner,L,Q,N), is_that_string(P,R,none,S,Q,M,T), #false : C = auxiliary(U).

% step 1372: extraposed [core(host),infinitive]
step(1372,item(predicate(A,B,it,C,D,E,F,G,H,I,J,K,inner),L,M,N),O,P,to(csubj)) :- is_predicate(O,A,B,any,C,D,E,F,G,H,I,J,K,inner,L,Q,N), is_infinitive(P,any,R,S,none,Q,M,T), #false : C = auxiliary(U).

% step 1373: extraposed [core(host),infinitive]
step(1373,item(predicate(A,B,it,C,D,E,F,G,H,I,J,K,inner),L,M,N),O,P,to(csubj)) :- is_predicate(O,A,B,any,C,D,E,none,G,H,I,J,K,inner,L,Q,N), is_infinitive(P,any,R,S,F,Q,M,T), #false : C = auxiliary(U); F != none.

% step 1374: extraposed [core(host),for_to]
step(1374,item(predicate(A,B,it,C,D,E,F,G,H,I,J,K,inner),L,M,N),O,P,to(csubj)) :- is_predicate(O,A,B,any,C,D,E,F,G,H,I,J,K,inner,L,Q,N), is_for_to(P,none,Q,M,R), #false : C = auxiliary(S).

% step 1375: extraposed [core(host),wh_string]
step(1375,item(predicate(A,B,it,C,D,E,F,G,H,I,J,K,inner),L,M,N),O,P,to(csubj)) :- is_predicate(O,A,B,any,C,D,E,F,G,H,I,J,K,inner,L,Q,N), is_wh_string(P,interrogative,R,S,T,U,Q,M,V), #false : C = auxiliary(W).

% step 1376: extraposed [core(host),center]
step(1376,item(predicate(A,B,it,C,D,E,F,G,H,I,J,K,inner),L,M,N),O,P,to(csubj)) :- is_predicate(O,A,B,any,C,D,E,F,G,H,I,J,K,inner,L,Q,N), is_center(P,assertion,R,none,S,T,U,V,W,X,Q,M,Y), #false : C = auxiliary(Z).

% step 1377: extraposed [core(host),predicate]
step(1377,item(predicate(A,B,it,C,D,E,F,G,H,I,J,K,inner),L,M,N),O,P,to(csubj)) :- is_predicate(O,A,B,any,C,D,E,F,G,H,I,J,K,inner,L,Q,N), is_predicate(P,ing,R,S,T,U,V,none,W,X,Y,Z,A1,B1,Q,M,C1), #false : C = auxiliary(D1).

% step 1378: extraposed [core(host),that_string]
step(1378,item(center(A,B,C,D,E,F,G,H,inner),I,J,K),L,M,to(csubj)) :- is_center(L,A,B,C,D,E,F,G,H,inner,I,N,K), is_that_string(M,O,none,P,N,J,Q), among(A,(inverted,indirect)), has(F,word(be)), has(D,word(it)), not has(K,form(_)).
among(indirect,(inverted,indirect)).
among(inverted,(inverted,indirect)).

% step 1379: extraposed [core(host),infinitive]
step(1379,item(center(A,B,C,D,E,F,G,H,inner),I,J,K),L,M,to(csubj)) :- is_center(L,A,B,C,D,E,F,G,H,inner,I,N,K), is_infinitive(M,any,O,P,none,N,J,Q), among(A,(inverted,indirect)), has(F,word(be)), has(D,word(it)), not has(K,form(_)).
among(indirect,(inverted,indirect)).
among(inverted,(inverted,indirect)).

% step 1380: extraposed [core(host),for_to]
step(1380,item(center(A,B,C,D,E,F,G,H,inner),I,J,K),L,M,to(csubj)) :- is_center(L,A,B,C,D,E,F,G,H,inner,I,N,K), is_for_to(M,none,N,J,O), among(A,(inverted,indirect)), has(F,word(be)), has(D,word(it)), not has(K,form(_)).
among(indirect,(inverted,indirect)).
among(inverted,(inverted,indirect)).

% step 1381: cleft [core(host),wh_string]
step(1381,item(predicate(A,B,it,copula,C,D,E,F,G,H,I,J,inner),K,L,M),N,O,to(relative)) :- is_predicate(N,A,B,P,copula,C,D,E,F,G,H,I,J,inner,K,Q,M), is_wh_string(O,relative,R,S,T,U,Q,L,V), among(P,(any,abstract)).
among(abstract,(any,abstract)).
among(any,(any,abstract)).

% step 1382: cleft [core(host),that_string]
step(1382,item(predicate(A,B,it,copula,C,D,E,F,G,H,I,J,inner),K,L,M),N,O,to(relative)) :- is_predicate(N,A,B,P,copula,C,D,E,F,G,H,I,J,inner,K,Q,M), is_that_string(O,R,none,S,Q,L,T), among(P,(any,abstract)).
among(abstract,(any,abstract)).
among(any,(any,abstract)).

% step 1383: sequel [core(host),semicolon,passage]
step(1383,item(part1383(A,B,C,D),E,F,G),H,I,loose(punct)) :- is_passage(H,A,B,C,D,E,J,G), is_semicolon(I,J,F,K).

% step 1384: sequel [core(host),semicolon,passage]
step(1384,item(passage(A,B,C,D),E,F,G),H,I,to(sequel)) :- is_part1383(H,J,B,C,D,E,K,G), is_passage(I,L,M,N,O,K,F,P), table_either(J,L,A).

% step 1385: sequel [core(host),dash,passage]
step(1385,item(part1385(A,B,C,D),E,F,G),H,I,loose(punct)) :- is_passage(H,A,B,C,D,E,J,G), is_dash(I,J,F,K).

% step 1386: sequel [core(host),dash,passage]
step(1386,item(passage(A,B,C,D),E,F,G),H,I,to(sequel)) :- is_part1385(H,J,B,C,D,E,K,G), is_passage(I,L,M,N,O,K,F,P), table_either(J,L,A).

% step 1387: sequel [core(host),colon,passage]
step(1387,item(part1387(A,B,C),D,E,F),G,H,loose(punct)) :- is_passage(G,A,I,B,C,D,J,F), is_colon(H,J,E,K).

% step 1388: sequel [core(host),colon,passage]
step(1388,item(passage(A,labelled,B,C),D,E,F),G,H,to(sequel)) :- is_part1387(G,I,B,C,D,J,F), is_passage(H,K,L,M,N,J,E,O), table_either(I,K,A).

% step 1389: next_sentence [core(host),end_mark,passage]
step(1389,item(part1389(A,B,C,D),E,F,G),H,I,loose(punct)) :- is_passage(H,A,B,C,D,E,J,G), is_end_mark(I,J,F,K).

% step 1390: next_sentence [core(host),end_mark,passage]
step(1390,item(passage(A,B,C,D),E,F,G),H,I,to(sequel)) :- is_part1389(H,J,B,C,D,E,K,G), is_passage(I,L,M,N,O,K,F,P), table_either(J,L,A).

% step 1391: spliced [core(host),center]
step(1391,item(passage(yes,A,B,C),D,E,F),G,H,to(sequel)) :- is_passage(G,yes,A,B,C,D,I,F), is_center(H,assertion,J,none,K,L,M,N,O,P,I,E,Q), boundary(I,comma).

% step 1392: spliced [core(host),center]
step(1392,item(passage(yes,A,B,C),D,E,F),G,H,to(sequel)) :- is_passage(G,yes,A,B,C,D,I,F), is_center(H,imperative,J,none,K,L,M,N,O,P,I,E,Q), boundary(I,comma).

% step 1393: parenthetical [core(host),parenthesis]
step(1393,item(noun_phrase(A,B,C,D,E,F,G,H,I,outer),J,K,L),M,N,to(aside)) :- is_noun_phrase(M,A,B,C,D,E,F,G,H,I,O,J,P,L), is_parenthesis(N,P,K,Q).

% step 1394: parenthetical [core(host),parenthesis]
step(1394,item(adjective_phrase(A,B,C,D,E,outer),F,G,H),I,J,to(aside)) :- is_adjective_phrase(I,A,B,C,D,E,K,F,L,H), is_parenthesis(J,L,G,M).

% step 1395: parenthetical [core(host),parenthesis]
step(1395,item(predicate(A,B,C,D,E,F,G,H,I,J,K,L,inner),M,N,O),P,Q,to(aside)) :- is_predicate(P,A,B,C,D,E,F,G,H,I,J,K,L,inner,M,R,O), is_parenthesis(Q,R,N,S).

% step 1396: parenthetical [core(host),parenthesis]
step(1396,item(center(A,B,C,D,E,F,G,H,inner),I,J,K),L,M,to(aside)) :- is_center(L,A,B,C,D,E,F,G,H,inner,I,N,K), is_parenthesis(M,N,J,O).

% step 1397: parenthetical [core(host),parenthesis]
step(1397,item(quantity(A,B,inner),C,D,E),F,G,to(aside)) :- is_quantity(F,A,B,inner,C,H,E), is_parenthesis(G,H,D,I).

% step 1398: parenthetical [parenthesis,core(host)]
step(1398,item(predicate(A,B,C,D,E,F,G,H,I,J,K,L,outer),M,N,O),P,Q,to(aside)) :- is_parenthesis(Q,M,R,S), is_predicate(P,A,B,C,D,E,F,G,H,I,J,K,L,T,R,N,O), not boundary(M,start).

% step 1399: parenthetical [parenthesis,core(host)]
step(1399,item(state(A,B,C,D,E,F,G),H,I,J),K,L,to(aside)) :- is_parenthesis(L,H,M,N), is_state(K,A,B,C,D,E,F,G,M,I,J), not boundary(H,start).

% step 1400: parenthetical [parenthesis,core(host)]
step(1400,item(noun_phrase(A,B,C,D,E,F,G,H,I,inner),J,K,L),M,N,to(aside)) :- is_parenthesis(N,J,O,P), is_noun_phrase(M,A,B,C,D,E,F,G,H,I,inner,O,K,L), not boundary(J,start), begins(bracket(Q),J), C != article.

% step 1401: adverb [adverb_phrase,core(host)]
step(1401,item(center(A,B,C,D,E,F,G,H,outer),I,J,K),L,M,to(advmod)) :- is_adverb_phrase(M,N,O,I,P,Q), is_center(L,A,B,C,D,E,F,G,H,R,P,J,K), not has(Q,only_grades).

% step 1402: pn_adjunct [pn,core(host)]
step(1402,item(center(A,B,C,D,E,F,G,H,outer),I,J,K),L,M,to(on_verb)) :- is_pn(M,N,O,P,C,Q,R,S,I,T,U), is_center(L,A,B,none,D,E,F,G,H,V,T,J,K), O != verbal.

% step 1403: pn_adjunct [pn,core(host)]
step(1403,item(center(A,B,C,D,E,F,G,H,outer),I,J,K),L,M,to(on_verb)) :- is_pn(M,N,O,P,none,Q,R,S,I,T,U), is_center(L,A,B,C,D,E,F,G,H,V,T,J,K), O != verbal, C != none.

% step 1404: p_ving_adjunct [pn,core(host)]
step(1404,item(center(A,B,C,D,E,F,G,H,outer),I,J,K),L,M,to(clause_on_verb)) :- is_pn(M,N,verbal,O,C,P,Q,R,I,S,T), is_center(L,A,B,none,D,E,F,G,H,U,S,J,K).

% step 1405: p_ving_adjunct [pn,core(host)]
step(1405,item(center(A,B,C,D,E,F,G,H,outer),I,J,K),L,M,to(clause_on_verb)) :- is_pn(M,N,verbal,O,none,P,Q,R,I,S,T), is_center(L,A,B,C,D,E,F,G,H,U,S,J,K), C != none.

% step 1406: subordinate_adjunct [subordinate,core(host)]
step(1406,item(center(A,B,C,D,E,F,G,H,outer),I,J,K),L,M,to(advcl)) :- is_subordinate(M,N,I,O,P), is_center(L,A,B,C,D,E,F,G,H,Q,O,J,K).

% step 1407: purpose [infinitive,core(host)]
step(1407,item(center(A,B,C,D,E,F,G,H,outer),I,J,K),L,M,to(clause_on_verb)) :- is_infinitive(M,any,N,O,none,I,P,Q), is_center(L,A,B,C,D,E,F,G,H,R,P,J,K).

% step 1408: purpose [for_to,core(host)]
step(1408,item(center(A,B,C,D,E,F,G,H,outer),I,J,K),L,M,to(clause_on_verb)) :- is_for_to(M,none,I,N,O), is_center(L,A,B,C,D,E,F,G,H,P,N,J,K).

% step 1409: ving_adjunct [predicate,core(host)]
step(1409,item(center(A,B,C,D,E,F,G,H,outer),I,J,K),L,M,to(clause_on_verb)) :- is_predicate(M,ing,N,any,O,P,Q,none,R,S,T,U,V,W,I,X,Y), is_center(L,A,B,C,D,E,F,G,H,Z,X,J,K).

% step 1410: ven_adjunct [predicate,core(host)]
step(1410,item(center(A,B,C,D,E,F,G,H,outer),I,J,K),L,M,to(clause_on_verb)) :- is_predicate(M,passive,N,any,O,P,Q,none,R,S,T,U,V,W,I,X,Y), is_center(L,A,B,C,D,E,F,G,H,Z,X,J,K).

% step 1411: time [noun_phrase,core(host)]
step(1411,item(center(A,B,C,D,E,F,G,H,outer),I,J,K),L,M,to(bare_noun)) :- is_noun_phrase(M,N,O,P,Q,none,R,S,T,U,V,I,W,X), is_center(L,A,B,C,D,E,F,G,H,Y,W,J,K), has(X,time), among(N,(common,name)).
step(1411,item(center(A,B,C,D,E,F,G,H,outer),I,J,K),L,M,to(bare_noun)) :- is_noun_phrase(M,N,O,P,Q,none,R,S,T,U,V,I,W,X), is_center(L,A,B,C,D,E,F,G,H,Y,W,J,K), has(X,weekday), among(N,(common,name)).
step(1411,item(center(A,B,C,D,E,F,G,H,outer),I,J,K),L,M,to(bare_noun)) :- is_noun_phrase(M,N,O,P,Q,none,R,S,T,U,V,I,W,X), is_center(L,A,B,C,D,E,F,G,H,Y,W,J,K), has(X,month), among(N,(common,name)).
step(1411,item(center(A,B,C,D,E,F,G,H,outer),I,J,K),L,M,to(bare_noun)) :- is_noun_phrase(M,N,O,P,Q,none,R,S,T,U,V,I,W,X), is_center(L,A,B,C,D,E,F,G,H,Y,W,J,K), has(X,day), N = name, among(N,(common,name)).
among(common,(common,name)).
among(name,(common,name)).

% step 1412: adjective_adjunct [adjective_phrase,core(host)]
step(1412,item(center(A,B,C,D,E,F,G,H,outer),I,J,K),L,M,to(adjective_adjunct)) :- is_adjective_phrase(M,adjective,N,O,none,P,Q,I,R,S), is_center(L,A,B,C,D,E,F,G,H,T,R,J,K), boundary(R,comma).

% step 1413: absolute_adjunct [absolute,core(host)]
step(1413,item(center(A,B,C,D,E,F,G,H,outer),I,J,K),L,M,to(clause_on_verb)) :- is_absolute(M,I,N,O), is_center(L,A,B,C,D,E,F,G,H,P,N,J,K), boundary(N,comma).

% step 1414: concession [wh_string,core(host)]
step(1414,item(center(A,B,C,D,E,F,G,H,outer),I,J,K),L,M,to(advcl)) :- is_wh_string(M,concessive,N,O,P,Q,I,R,S), is_center(L,A,B,C,D,E,F,G,H,T,R,J,K).

% step 1415: adverb [core(host),adverb_phrase]
step(1415,item(center(A,B,C,D,E,F,G,H,inner),I,J,K),L,M,to(advmod)) :- is_center(L,A,B,C,D,E,F,G,H,inner,I,N,K), is_adverb_phrase(M,O,P,N,J,Q), not has(Q,only_grades).

% step 1416: pn_adjunct [core(host),pn]
step(1416,item(center(A,B,C,D,E,F,G,H,inner),I,J,K),L,M,to(on_verb)) :- is_center(L,A,B,C,D,E,F,G,H,inner,I,N,K), is_pn(M,O,P,Q,none,R,S,T,N,J,U), P != verbal.

% step 1417: pn_adjunct [core(host),pn]
step(1417,item(center(A,B,C,D,E,F,G,H,inner),I,J,K),L,M,to(on_verb)) :- is_center(L,A,B,none,D,E,F,G,H,inner,I,N,K), is_pn(M,O,P,Q,C,R,S,T,N,J,U), C != none, P != verbal.

% step 1418: p_ving_adjunct [core(host),pn]
step(1418,item(center(A,B,C,D,E,F,G,H,inner),I,J,K),L,M,to(clause_on_verb)) :- is_center(L,A,B,C,D,E,F,G,H,inner,I,N,K), is_pn(M,O,verbal,P,none,Q,R,S,N,J,T).

% step 1419: p_ving_adjunct [core(host),pn]
step(1419,item(center(A,B,C,D,E,F,G,H,inner),I,J,K),L,M,to(clause_on_verb)) :- is_center(L,A,B,none,D,E,F,G,H,inner,I,N,K), is_pn(M,O,verbal,P,C,Q,R,S,N,J,T), C != none.

% step 1420: subordinate_adjunct [core(host),subordinate]
step(1420,item(center(A,B,C,D,E,F,G,H,inner),I,J,K),L,M,to(advcl)) :- is_center(L,A,B,C,D,E,F,G,H,inner,I,N,K), is_subordinate(M,O,N,J,P).

% step 1421: purpose [core(host),infinitive]
step(1421,item(center(A,B,C,D,E,F,G,H,inner),I,J,K),L,M,to(clause_on_verb)) :- is_center(L,A,B,C,D,E,F,G,H,inner,I,N,K), is_infinitive(M,any,O,P,none,N,J,Q).

% step 1422: purpose [core(host),for_to]
step(1422,item(center(A,B,C,D,E,F,G,H,inner),I,J,K),L,M,to(clause_on_verb)) :- is_center(L,A,B,C,D,E,F,G,H,inner,I,N,K), is_for_to(M,none,N,J,O).

% step 1423: ving_adjunct [core(host),predicate]
step(1423,item(center(A,B,C,D,E,F,G,H,inner),I,J,K),L,M,to(clause_on_verb)) :- is_center(L,A,B,C,D,E,F,G,H,inner,I,N,K), is_predicate(M,ing,O,any,P,Q,R,none,S,T,U,V,W,X,N,J,Y), boundary(N,comma).

% step 1424: ven_adjunct [core(host),predicate]
step(1424,item(center(A,B,C,D,E,F,G,H,inner),I,J,K),L,M,to(clause_on_verb)) :- is_center(L,A,B,C,D,E,F,G,H,inner,I,N,K), is_predicate(M,passive,O,any,P,Q,R,none,S,T,U,V,W,X,N,J,Y), boundary(N,comma).

% step 1425: time [core(host),noun_phrase]
step(1425,item(center(A,B,C,D,E,F,G,H,inner),I,J,K),L,M,to(bare_noun)) :- is_center(L,A,B,C,D,E,F,G,H,inner,I,N,K), is_noun_phrase(M,O,P,Q,R,none,S,T,U,V,W,N,J,X), has(X,time), among(O,(common,name)).
step(1425,item(center(A,B,C,D,E,F,G,H,inner),I,J,K),L,M,to(bare_noun)) :- is_center(L,A,B,C,D,E,F,G,H,inner,I,N,K), is_noun_phrase(M,O,P,Q,R,none,S,T,U,V,W,N,J,X), has(X,weekday), among(O,(common,name)).
step(1425,item(center(A,B,C,D,E,F,G,H,inner),I,J,K),L,M,to(bare_noun)) :- is_center(L,A,B,C,D,E,F,G,H,inner,I,N,K), is_noun_phrase(M,O,P,Q,R,none,S,T,U,V,W,N,J,X), has(X,month), among(O,(common,name)).
step(1425,item(center(A,B,C,D,E,F,G,H,inner),I,J,K),L,M,to(bare_noun)) :- is_center(L,A,B,C,D,E,F,G,H,inner,I,N,K), is_noun_phrase(M,O,P,Q,R,none,S,T,U,V,W,N,J,X), has(X,day), O = name, among(O,(common,name)).
among(common,(common,name)).
among(name,(common,name)).

% step 1426: adjective_adjunct [core(host),adjective_phrase]
step(1426,item(center(A,B,C,D,E,F,G,H,inner),I,J,K),L,M,to(adjective_adjunct)) :- is_center(L,A,B,C,D,E,F,G,H,inner,I,N,K), is_adjective_phrase(M,adjective,O,P,none,Q,R,N,J,S), boundary(N,comma).

% step 1427: absolute_adjunct [core(host),absolute]
step(1427,item(center(A,B,C,D,E,F,G,H,inner),I,J,K),L,M,to(clause_on_verb)) :- is_center(L,A,B,C,D,E,F,G,H,inner,I,N,K), is_absolute(M,N,J,O), boundary(N,comma).

% step 1428: concession [core(host),wh_string]
step(1428,item(center(A,B,C,D,E,F,G,H,inner),I,J,K),L,M,to(advcl)) :- is_center(L,A,B,C,D,E,F,G,H,inner,I,N,K), is_wh_string(M,concessive,O,P,Q,R,N,J,S).

% step 1429: adverb [core(host),adverb_phrase]
step(1429,item(predicate(A,B,C,D,E,F,G,H,I,J,K,L,inner),M,N,O),P,Q,to(advmod)) :- is_predicate(P,A,B,C,D,E,F,G,H,I,J,K,L,inner,M,R,O), is_adverb_phrase(Q,S,T,R,N,U), #false : D = auxiliary(V); not has(U,only_grades).

% step 1430: pn_adjunct [core(host),pn]
step(1430,item(predicate(A,B,C,D,E,F,G,H,I,J,K,L,inner),M,N,O),P,Q,to(on_verb)) :- is_predicate(P,A,B,C,D,E,F,G,H,I,J,K,L,inner,M,R,O), is_pn(Q,S,T,U,none,V,W,X,R,N,Y), #false : D = auxiliary(Z); T != verbal.

% step 1431: pn_adjunct [core(host),pn]
step(1431,item(predicate(A,B,C,D,E,F,G,H,I,J,K,L,inner),M,N,O),P,Q,to(on_verb)) :- is_predicate(P,A,B,C,D,E,F,none,H,I,J,K,L,inner,M,R,O), is_pn(Q,S,T,U,G,V,W,X,R,N,Y), #false : D = auxiliary(Z); G != none, T != verbal.

% step 1432: p_ving_adjunct [core(host),pn]
step(1432,item(predicate(A,B,C,D,E,F,G,H,I,J,K,yes,inner),L,M,N),O,P,to(clause_on_verb)) :- is_predicate(O,A,B,C,D,E,F,G,H,I,J,K,Q,inner,L,R,N), is_pn(P,S,verbal,T,none,U,V,W,R,M,X), #false : D = auxiliary(Y).

% step 1433: p_ving_adjunct [core(host),pn]
step(1433,item(predicate(A,B,C,D,E,F,G,H,I,J,K,yes,inner),L,M,N),O,P,to(clause_on_verb)) :- is_predicate(O,A,B,C,D,E,F,none,H,I,J,K,Q,inner,L,R,N), is_pn(P,S,verbal,T,G,U,V,W,R,M,X), #false : D = auxiliary(Y); G != none.

% step 1434: subordinate_adjunct [core(host),subordinate]
step(1434,item(predicate(A,B,C,D,E,F,G,H,I,J,K,yes,inner),L,M,N),O,P,to(advcl)) :- is_predicate(O,A,B,C,D,E,F,G,H,I,J,K,Q,inner,L,R,N), is_subordinate(P,S,R,M,T), #false : D = auxiliary(U).

% step 1435: purpose [core(host),infinitive]
step(1435,item(predicate(A,B,C,D,E,F,G,H,I,J,K,L,inner),M,N,O),P,Q,to(clause_on_verb)) :- is_predicate(P,A,B,C,D,E,F,G,H,I,J,K,L,inner,M,R,O), is_infinitive(Q,any,S,T,none,R,N,U), #false : D = auxiliary(V).

% step 1436: purpose [core(host),for_to]
step(1436,item(predicate(A,B,C,D,E,F,G,H,I,J,K,L,inner),M,N,O),P,Q,to(clause_on_verb)) :- is_predicate(P,A,B,C,D,E,F,G,H,I,J,K,L,inner,M,R,O), is_for_to(Q,none,R,N,S), #false : D = auxiliary(T).

% step 1437: ving_adjunct [core(host),predicate]
step(1437,item(predicate(A,B,C,D,E,F,G,H,I,J,K,yes,inner),L,M,N),O,P,to(clause_on_verb)) :- is_predicate(O,A,B,C,D,E,F,G,H,I,J,K,Q,inner,L,R,N), is_predicate(P,ing,S,any,T,U,V,none,W,X,Y,Z,A1,B1,R,M,C1), #false : D = auxiliary(D1).

% step 1438: ven_adjunct [core(host),predicate]
step(1438,item(predicate(A,B,C,D,E,F,G,H,I,J,K,L,inner),M,N,O),P,Q,to(clause_on_verb)) :- is_predicate(P,A,B,C,D,E,F,G,H,I,J,K,L,inner,M,R,O), is_predicate(Q,passive,S,any,T,U,V,none,W,X,Y,Z,A1,B1,R,N,C1), #false : D = auxiliary(D1).

% step 1439: time [core(host),noun_phrase]
step(1439,item(predicate(A,B,C,D,E,F,G,H,I,J,K,L,inner),M,N,O),P,Q,to(bare_noun)) :- is_predicate(P,A,B,C,D,E,F,G,H,I,J,K,L,inner,M,R,O), is_noun_phrase(Q,S,T,U,V,none,W,X,Y,Z,A1,R,N,B1), #false : D = auxiliary(C1); has(B1,time), among(S,(common,name)).
step(1439,item(predicate(A,B,C,D,E,F,G,H,I,J,K,L,inner),M,N,O),P,Q,to(bare_noun)) :- is_predicate(P,A,B,C,D,E,F,G,H,I,J,K,L,inner,M,R,O), is_noun_phrase(Q,S,T,U,V,none,W,X,Y,Z,A1,R,N,B1), #false : D = auxiliary(C1); has(B1,weekday), among(S,(common,name)).
step(1439,item(predicate(A,B,C,D,E,F,G,H,I,J,K,L,inner),M,N,O),P,Q,to(bare_noun)) :- is_predicate(P,A,B,C,D,E,F,G,H,I,J,K,L,inner,M,R,O), is_noun_phrase(Q,S,T,U,V,none,W,X,Y,Z,A1,R,N,B1), #false : D = auxiliary(C1); has(B1,month), among(S,(common,name)).
step(1439,item(predicate(A,B,C,D,E,F,G,H,I,J,K,L,inner),M,N,O),P,Q,to(bare_noun)) :- is_predicate(P,A,B,C,D,E,F,G,H,I,J,K,L,inner,M,R,O), is_noun_phrase(Q,S,T,U,V,none,W,X,Y,Z,A1,R,N,B1), #false : D = auxiliary(C1); has(B1,day), S = name, among(S,(common,name)).
among(common,(common,name)).
among(name,(common,name)).

% step 1440: adjective_adjunct [core(host),adjective_phrase]
step(1440,item(predicate(A,B,C,D,E,F,G,H,I,J,K,L,inner),M,N,O),P,Q,to(adjective_adjunct)) :- is_predicate(P,A,B,C,D,E,F,G,H,I,J,K,L,inner,M,R,O), is_adjective_phrase(Q,adjective,S,T,none,U,V,R,N,W), #false : D = auxiliary(X); boundary(R,comma).

% step 1441: absolute_adjunct [core(host),absolute]
step(1441,item(predicate(A,B,C,D,E,F,G,H,I,J,K,L,inner),M,N,O),P,Q,to(clause_on_verb)) :- is_predicate(P,A,B,C,D,E,F,G,H,I,J,K,L,inner,M,R,O), is_absolute(Q,R,N,S), #false : D = auxiliary(T); boundary(R,comma).

% step 1442: concession [core(host),wh_string]
step(1442,item(predicate(A,B,C,D,E,F,G,H,I,J,K,L,inner),M,N,O),P,Q,to(advcl)) :- is_predicate(P,A,B,C,D,E,F,G,H,I,J,K,L,inner,M,R,O), is_wh_string(Q,concessive,S,T,U,V,R,N,W), #false : D = auxiliary(X).

% step 1443: pn_adjunct [pn,core(host)]
step(1443,item(predicate(A,B,C,D,E,F,G,H,I,J,K,L,outer),M,N,O),P,Q,to(on_verb)) :- is_pn(Q,R,S,T,none,U,V,W,M,X,Y), is_predicate(P,A,B,C,D,E,F,G,H,I,J,K,L,Z,X,N,O), S != verbal.

% step 1444: p_ving_adjunct [pn,core(host)]
step(1444,item(predicate(A,B,C,D,E,F,G,H,I,J,K,L,outer),M,N,O),P,Q,to(clause_on_verb)) :- is_pn(Q,R,verbal,S,G,T,U,V,M,W,X), is_predicate(P,A,B,C,D,E,F,none,H,I,J,K,L,Y,W,N,O), boundary(M,comma), boundary(W,comma).

% step 1445: p_ving_adjunct [pn,core(host)]
step(1445,item(predicate(A,B,C,D,E,F,G,H,I,J,K,L,outer),M,N,O),P,Q,to(clause_on_verb)) :- is_pn(Q,R,verbal,S,none,T,U,V,M,W,X), is_predicate(P,A,B,C,D,E,F,G,H,I,J,K,L,Y,W,N,O), boundary(M,comma), G != none, boundary(W,comma).

% step 1446: subordinate_adjunct [subordinate,core(host)]
step(1446,item(predicate(A,B,C,D,E,F,G,H,I,J,K,L,outer),M,N,O),P,Q,to(advcl)) :- is_subordinate(Q,R,M,S,T), is_predicate(P,A,B,C,D,E,F,G,H,I,J,K,L,U,S,N,O), boundary(M,comma), boundary(S,comma).

% step 1447: purpose [infinitive,core(host)]
step(1447,item(predicate(A,B,C,D,E,F,G,H,I,J,K,L,outer),M,N,O),P,Q,to(clause_on_verb)) :- is_infinitive(Q,any,R,S,none,M,T,U), is_predicate(P,A,B,C,D,E,F,G,H,I,J,K,L,V,T,N,O), boundary(M,comma), boundary(T,comma).

% step 1448: purpose [for_to,core(host)]
step(1448,item(predicate(A,B,C,D,E,F,G,H,I,J,K,L,outer),M,N,O),P,Q,to(clause_on_verb)) :- is_for_to(Q,none,M,R,S), is_predicate(P,A,B,C,D,E,F,G,H,I,J,K,L,T,R,N,O), boundary(M,comma), boundary(R,comma).

% step 1449: ving_adjunct [predicate,core(host)]
step(1449,item(predicate(A,B,C,D,E,F,G,H,I,J,K,L,outer),M,N,O),P,Q,to(clause_on_verb)) :- is_predicate(Q,ing,R,any,S,T,U,none,V,W,X,Y,Z,A1,M,B1,C1), is_predicate(P,A,B,C,D,E,F,G,H,I,J,K,L,D1,B1,N,O), boundary(M,comma), boundary(B1,comma).

% step 1450: ven_adjunct [predicate,core(host)]
step(1450,item(predicate(A,B,C,D,E,F,G,H,I,J,K,L,outer),M,N,O),P,Q,to(clause_on_verb)) :- is_predicate(Q,passive,R,any,S,T,U,none,V,W,X,Y,Z,A1,M,B1,C1), is_predicate(P,A,B,C,D,E,F,G,H,I,J,K,L,D1,B1,N,O), boundary(M,comma), boundary(B1,comma).

% step 1451: time [noun_phrase,core(host)]
step(1451,item(predicate(A,B,C,D,E,F,G,H,I,J,K,L,outer),M,N,O),P,Q,to(bare_noun)) :- is_noun_phrase(Q,R,S,T,U,none,V,W,X,Y,Z,M,A1,B1), is_predicate(P,A,B,C,D,E,F,G,H,I,J,K,L,C1,A1,N,O), has(B1,time), among(R,(common,name)), boundary(M,comma), boundary(A1,comma).
step(1451,item(predicate(A,B,C,D,E,F,G,H,I,J,K,L,outer),M,N,O),P,Q,to(bare_noun)) :- is_noun_phrase(Q,R,S,T,U,none,V,W,X,Y,Z,M,A1,B1), is_predicate(P,A,B,C,D,E,F,G,H,I,J,K,L,C1,A1,N,O), has(B1,weekday), among(R,(common,name)), boundary(M,comma), boundary(A1,comma).
step(1451,item(predicate(A,B,C,D,E,F,G,H,I,J,K,L,outer),M,N,O),P,Q,to(bare_noun)) :- is_noun_phrase(Q,R,S,T,U,none,V,W,X,Y,Z,M,A1,B1), is_predicate(P,A,B,C,D,E,F,G,H,I,J,K,L,C1,A1,N,O), has(B1,month), among(R,(common,name)), boundary(M,comma), boundary(A1,comma).
step(1451,item(predicate(A,B,C,D,E,F,G,H,I,J,K,L,outer),M,N,O),P,Q,to(bare_noun)) :- is_noun_phrase(Q,R,S,T,U,none,V,W,X,Y,Z,M,A1,B1), is_predicate(P,A,B,C,D,E,F,G,H,I,J,K,L,C1,A1,N,O), has(B1,day), R = name, among(R,(common,name)), boundary(M,comma), boundary(A1,comma).
among(common,(common,name)).
among(name,(common,name)).

% step 1452: adjective_adjunct [adjective_phrase,core(host)]
step(1452,item(predicate(A,B,C,D,E,F,G,H,I,J,K,L,outer),M,N,O),P,Q,to(adjective_adjunct)) :- is_adjective_phrase(Q,adjective,R,S,none,T,U,M,V,W), is_predicate(P,A,B,C,D,E,F,G,H,I,J,K,L,X,V,N,O), boundary(M,comma), boundary(V,comma).

% step 1453: absolute_adjunct [absolute,core(host)]
step(1453,item(predicate(A,B,C,D,E,F,G,H,I,J,K,L,outer),M,N,O),P,Q,to(clause_on_verb)) :- is_absolute(Q,M,R,S), is_predicate(P,A,B,C,D,E,F,G,H,I,J,K,L,T,R,N,O), boundary(M,comma), boundary(R,comma).

% step 1454: concession [wh_string,core(host)]
step(1454,item(predicate(A,B,C,D,E,F,G,H,I,J,K,L,outer),M,N,O),P,Q,to(advcl)) :- is_wh_string(Q,concessive,R,S,T,U,M,V,W), is_predicate(P,A,B,C,D,E,F,G,H,I,J,K,L,X,V,N,O), boundary(M,comma), boundary(V,comma).

% step 1455: interjection [interjection,core(host)]
step(1455,item(center(A,B,C,D,E,F,G,H,outer),I,J,K),L,M,to(discourse)) :- is_interjection(M,I,N,O), is_center(L,A,B,C,D,E,F,G,H,P,N,J,K).

% step 1456: interjection [core(host),interjection]
step(1456,item(center(A,B,C,D,E,F,G,H,inner),I,J,K),L,M,to(discourse)) :- is_center(L,A,B,C,D,E,F,G,H,inner,I,N,K), is_interjection(M,N,J,O), boundary(N,comma).

% step 1457: vocative [noun_phrase,core(host)]
step(1457,item(center(A,B,C,D,E,F,G,H,outer),I,J,K),L,M,to(vocative)) :- is_noun_phrase(M,name,N,O,P,none,Q,R,S,T,U,I,V,W), is_center(L,A,B,C,D,E,F,G,H,X,V,J,K), among(A,(imperative,question)), boundary(V,comma).
among(imperative,(imperative,question)).
among(question,(imperative,question)).

% step 1458: vocative [core(host),noun_phrase]
step(1458,item(center(A,B,C,D,E,F,G,H,inner),I,J,K),L,M,to(vocative)) :- is_center(L,A,B,C,D,E,F,G,H,inner,I,N,K), is_noun_phrase(M,name,O,P,Q,none,R,S,T,U,V,N,J,W), among(A,(imperative,question)), boundary(N,comma).
among(imperative,(imperative,question)).
among(question,(imperative,question)).

% step 1459: noun_adjunct [noun_phrase,core(host)]
step(1459,item(center(assertion,A,B,C,D,E,F,G,outer),H,I,J),K,L,to(noun_adjunct)) :- is_noun_phrase(L,M,N,O,P,none,Q,R,S,T,U,H,V,W), is_center(K,assertion,A,B,C,D,E,F,G,X,V,I,J), M = common, O = article, boundary(V,comma).
step(1459,item(center(assertion,A,B,C,D,E,F,G,outer),H,I,J),K,L,to(noun_adjunct)) :- is_noun_phrase(L,M,N,O,P,none,Q,R,S,T,U,H,V,W), is_center(K,assertion,A,B,C,D,E,F,G,X,V,I,J), M = quantity, P = extended, boundary(V,comma).

% step 1460: noun_adjunct [core(host),noun_phrase]
step(1460,item(center(A,B,C,D,E,F,G,H,inner),I,J,K),L,M,to(noun_adjunct)) :- is_center(L,A,B,C,D,E,F,G,H,inner,I,N,K), is_noun_phrase(M,common,O,P,extended,none,Q,R,S,T,U,N,J,V), boundary(N,comma).

% step 1461: sentence_relative [core(host),wh_string]
step(1461,item(predicate(A,B,C,D,E,F,G,H,I,J,K,L,inner),M,N,O),P,Q,to(relative)) :- is_predicate(P,A,B,C,D,E,F,G,H,I,J,K,L,inner,M,R,O), is_wh_string(Q,relative,S,T,U,V,R,N,W), among(T,(which,whereupon,whereby)), boundary(R,comma).
among(whereby,(which,whereupon,whereby)).
among(whereupon,(which,whereupon,whereby)).
among(which,(which,whereupon,whereby)).

% step 1462: sentence_relative [core(host),wh_string]
step(1462,item(center(A,B,C,D,E,F,G,H,inner),I,J,K),L,M,to(relative)) :- is_center(L,A,B,C,D,E,F,G,H,inner,I,N,K), is_wh_string(M,relative,O,P,Q,R,N,J,S), among(P,(which,whereupon,whereby)), boundary(N,comma).
among(whereby,(which,whereupon,whereby)).
among(whereupon,(which,whereupon,whereby)).
among(which,(which,whereupon,whereby)).

% step 1463: distant_relative [core(host),wh_string]
step(1463,item(center(A,B,C,D,E,F,G,H,inner),I,J,K),L,M,loose(acl_relcl)) :- is_center(L,A,B,C,D,E,F,G,H,inner,I,N,K), is_wh_string(M,relative,O,P,Q,R,N,J,S), has(K,form(en)), offered(T,word(be)), I < T, T <= N, O != clause.
step(1463,item(center(A,B,C,D,E,F,G,H,inner),I,J,K),L,M,loose(acl_relcl)) :- is_center(L,A,B,C,D,E,F,G,H,inner,I,N,K), is_wh_string(M,relative,O,P,Q,R,N,J,S), has(K,word(T)), among(T,(appear,arise,arrive,come,emerge,exist,follow,occur,remain)), O != clause.
among(appear,(appear,arise,arrive,come,emerge,exist,follow,occur,remain)).
among(arise,(appear,arise,arrive,come,emerge,exist,follow,occur,remain)).
among(arrive,(appear,arise,arrive,come,emerge,exist,follow,occur,remain)).
among(come,(appear,arise,arrive,come,emerge,exist,follow,occur,remain)).
among(emerge,(appear,arise,arrive,come,emerge,exist,follow,occur,remain)).
among(exist,(appear,arise,arrive,come,emerge,exist,follow,occur,remain)).
among(follow,(appear,arise,arrive,come,emerge,exist,follow,occur,remain)).
among(occur,(appear,arise,arrive,come,emerge,exist,follow,occur,remain)).
among(remain,(appear,arise,arrive,come,emerge,exist,follow,occur,remain)).

% step 1464: distant_that [core(host),that_string]
step(1464,item(center(assertion,plain,A,B,C,D,E,F,inner),G,H,I),J,K,loose(clause_object)) :- is_center(J,assertion,plain,A,B,C,D,E,F,inner,G,L,I), is_that_string(K,M,none,N,L,H,O), has(B,nominal), has(B,takes(that)).

% step 1465: result [core(host),that_string]
step(1465,item(predicate(A,B,C,D,E,F,G,H,I,J,K,L,inner),M,N,O),P,Q,to(clause_on_verb)) :- is_predicate(P,A,B,C,D,E,F,G,H,I,J,K,L,inner,M,R,O), is_that_string(Q,S,none,T,R,N,U), #false : D = auxiliary(V); offered(W,equative), 0 < W, W <= R.

% step 1466: result [core(host),that_string]
step(1466,item(center(A,B,C,D,E,F,G,H,inner),I,J,K),L,M,to(clause_on_verb)) :- is_center(L,A,B,C,D,E,F,G,H,inner,I,N,K), is_that_string(M,O,none,P,N,J,Q), begins(equative,I), offered(R,word(be)), I < R, R <= N.

% step 1467: inverted_condition [inverted_condition,core(host)]
step(1467,item(center(A,B,C,D,E,F,G,H,outer),I,J,K),L,M,to(advcl)) :- is_inverted_condition(M,I,N,O), is_center(L,A,B,C,D,E,F,G,H,P,N,J,K), boundary(N,comma).

% step 1468: inverted_condition [core(host),inverted_condition]
step(1468,item(center(A,B,C,D,E,F,G,H,inner),I,J,K),L,M,to(advcl)) :- is_center(L,A,B,C,D,E,F,G,H,inner,I,N,K), is_inverted_condition(M,N,J,O).

% step 1469: emphatic_after [core(host),pronoun]
step(1469,item(predicate(A,B,C,D,E,F,G,H,I,J,K,no,inner),L,M,N),O,P,to(floated)) :- is_predicate(O,A,B,C,D,E,none,G,H,I,J,K,no,inner,L,Q,N), is_pronoun(P,Q,M,R), #false : D = auxiliary(S); not spans(N,L,Q), has(R,reflexive), has(R,word(F)).

% step 1470: distance [core(host),noun_phrase]
step(1470,item(predicate(A,B,C,verb,D,E,F,G,H,I,J,K,inner),L,M,N),O,P,to(bare_noun)) :- is_predicate(O,A,B,C,verb,D,E,F,G,H,I,J,K,inner,L,Q,N), is_noun_phrase(P,R,S,T,U,none,V,W,X,Y,Z,Q,M,A1), has(A1,measure), not has(A1,time), offered(B1,counts), Q < B1, B1 <= M.
step(1470,item(predicate(A,B,C,verb,D,E,F,G,H,I,J,K,inner),L,M,N),O,P,to(bare_noun)) :- is_predicate(O,A,B,C,verb,D,E,F,G,H,I,J,K,inner,L,Q,N), is_noun_phrase(P,R,S,T,U,none,V,W,X,Y,Z,Q,M,A1), has(A1,measure), not has(A1,time), begins(indefinite,Q).

% step 258 417 418 419 421 1175 1413 1427 1441 1453: absolute
is_absolute(item(absolute,A,B,C),A,B,C) :- item(absolute,A,B,C).

% step 417 420 422 424: absolute_conjunct
is_absolute_conjunct(item(absolute_conjunct(A),B,C,D),A,B,C,D) :- item(absolute_conjunct(A),B,C,D).

% step 419 420 423: absolute_series
is_absolute_series(item(absolute_series(A),B,C,D),A,B,C,D) :- item(absolute_series(A),B,C,D).

% step 452 460 510 513 565 569 572 575 600 682 684 1118 1239 1240: adjective
is_adjective(item(adjective,A,B,C),A,B,C) :- item(adjective,A,B,C).

% step 144 163 165 169 197 218 219 221 223 225 311 312 313 315 319 584 631 649 650 651 744 751 758 760 761 783 786 791 794 799 802 806 808 811 814 816 818 820 822 921 970 1016 1072 1085 1103 1180 1195 1201 1221 1228 1234 1235 1236 1237 1238 1239 1240 1241 1242 1243 1244 1245 1246 1247 1248 1249 1250 1251 1252 1253 1254 1255 1256 1257 1274 1288 1298 1307 1348 1394 1412 1426 1440 1452: adjective_phrase
is_adjective_phrase(item(adjective_phrase(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(adjective_phrase(A,B,C,D,E,F),G,H,I).

% step 311 314 316 318 633 634 1196: adjective_phrase_conjunct
is_adjective_phrase_conjunct(item(adjective_phrase_conjunct(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(adjective_phrase_conjunct(A,B,C,D,E,F),G,H,I).

% step 313 314 317 319 632: adjective_phrase_series
is_adjective_phrase_series(item(adjective_phrase_series(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(adjective_phrase_series(A,B,C,D,E,F),G,H,I).

% step 215 233 448 453 466 474 566 577 601 635 962 963 971 1119 1177 1257 1264 1265 1339: adverb
is_adverb(item(adverb,A,B,C),A,B,C) :- item(adverb,A,B,C).

% step 110 113 117 121 138 148 155 161 204 208 221 231 237 241 242 244 249 255 368 369 370 372 586 636 678 755 770 771 882 885 887 890 925 950 952 1000 1002 1007 1010 1027 1073 1086 1104 1161 1164 1172 1181 1202 1223 1234 1235 1258 1259 1260 1261 1262 1263 1264 1265 1266 1299 1318 1343 1345 1350 1356 1359 1366 1367 1401 1415 1429: adverb_phrase
is_adverb_phrase(item(adverb_phrase(A,B),C,D,E),A,B,C,D,E) :- item(adverb_phrase(A,B),C,D,E).

% step 368 371 373 375: adverb_phrase_conjunct
is_adverb_phrase_conjunct(item(adverb_phrase_conjunct(A,B),C,D,E),A,B,C,D,E) :- item(adverb_phrase_conjunct(A,B),C,D,E).

% step 370 371 374: adverb_phrase_series
is_adverb_phrase_series(item(adverb_phrase_series(A,B),C,D,E),A,B,C,D,E) :- item(adverb_phrase_series(A,B),C,D,E).

% step 662 977 1125: apostrophe
is_apostrophe(item(apostrophe,A,B,C),A,B,C) :- item(apostrophe,A,B,C).

% step 162 164 166 168 169 436 441 457 532 536 539 543 546 550 593 647 649 666 670 1122 1167 1290: article
is_article(item(article,A,B,C),A,B,C) :- item(article,A,B,C).

% step 1291: article_pair
is_article_pair(item(article_pair,A,B,C),A,B,C) :- item(article_pair,A,B,C).

% step 441: article_repeated
is_article_repeated(item(article_repeated,A,B,C),A,B,C) :- item(article_repeated,A,B,C).

% step 12 14 17 20 22 24 27 30 32 34 37 40 42 44 47 50 52 54 57 60 71 73 76 77 85 87 90 93 98 100 103 106 111 114 118 122 131 135 144 146 148 150 172 173 174 176 186 190 192 473 959 960 992 993 994 995 996 998 999 1000 1002 1003 1005 1006 1009 1012 1014 1133: auxiliary
is_auxiliary(item(auxiliary,A,B,C),A,B,C) :- item(auxiliary,A,B,C).

% step 1276 1277: bracketed_note
is_bracketed_note(item(bracketed_note,A,B,C),A,B,C) :- item(bracketed_note,A,B,C).

% step 82 83 129 138 139 140 141 142 143 156 161 163 165 167 184 200 202 203 213 277 278 279 280 282 857 858 892 894 895 933 953 978 979 980 981 984 986 987 988 1022 1035 1036 1047 1048 1067 1068 1069 1110 1159 1160 1162 1163 1165 1189 1190 1206 1207 1216 1217 1224 1226 1246 1275 1277 1312 1326 1376 1378 1379 1380 1391 1392 1396 1401 1402 1403 1404 1405 1406 1407 1408 1409 1410 1411 1412 1413 1414 1415 1416 1417 1418 1419 1420 1421 1422 1423 1424 1425 1426 1427 1428 1455 1456 1457 1458 1459 1460 1462 1463 1464 1466 1467 1468: center
is_center(item(center(A,B,C,D,E,F,G,H,I),J,K,L),A,B,C,D,E,F,G,H,I,J,K,L) :- item(center(A,B,C,D,E,F,G,H,I),J,K,L).

% step 277 278 281 283 285 1216: center_conjunct
is_center_conjunct(item(center_conjunct(A,B,C,D,E,F,G,H,I),J,K,L),A,B,C,D,E,F,G,H,I,J,K,L) :- item(center_conjunct(A,B,C,D,E,F,G,H,I),J,K,L).

% step 280 281 284: center_series
is_center_series(item(center_series(A,B,C,D,E,F,G,H,I),J,K,L),A,B,C,D,E,F,G,H,I,J,K,L) :- item(center_series(A,B,C,D,E,F,G,H,I),J,K,L).

% step 590 592 594 596 629 630 1053 1061 1063 1064 1066 1093 1096 1158: closing
is_closing(item(closing,A,B,C),A,B,C) :- item(closing,A,B,C).

% step 587 623 675 900 907 909 956 1042 1044 1047 1049 1152 1332 1353 1354 1360 1387: colon
is_colon(item(colon,A,B,C),A,B,C) :- item(colon,A,B,C).

% step 1149: comma_sign
is_comma_sign(item(comma_sign,A,B,C),A,B,C) :- item(comma_sign,A,B,C).

% step 984 985 1034 1035 1143: complementizer
is_complementizer(item(complementizer,A,B,C),A,B,C) :- item(complementizer,A,B,C).

% step 205 207 209 211 213 214 217 218 220 222 224 226 227 228 230 232 234 236 238 240 241 243 245 246 248 250 251 252 254 256 257 258 259 435 436 437 438 439 445 449 497 501 504 508 511 515 518 522 621 635 1068 1069 1070 1071 1072 1073 1074 1075 1076 1077 1078 1079 1139 1205 1208 1210 1214 1218: conjunction
is_conjunction(item(conjunction,A,B,C),A,B,C) :- item(conjunction,A,B,C).

% step 619 676 677 1147: currency
is_currency(item(currency,A,B,C),A,B,C) :- item(currency,A,B,C).

% step 625 673 1046 1097 1098 1154 1334 1385: dash
is_dash(item(dash,A,B,C),A,B,C) :- item(dash,A,B,C).

% step 685 686: date
is_date(item(date,A,B,C),A,B,C) :- item(date,A,B,C).

% step 159 1038 1041 1051 1052 1055 1057 1060 1095 1151 1336 1389: end_mark
is_end_mark(item(end_mark,A,B,C),A,B,C) :- item(end_mark,A,B,C).

% step 433 434 620 1142: etcetera
is_etcetera(item(etcetera,A,B,C),A,B,C) :- item(etcetera,A,B,C).

% step 136 1128: exhortation
is_exhortation(item(exhortation,A,B,C),A,B,C) :- item(exhortation,A,B,C).

% step 71 74 173 177 179 183 641 1127 1186: expletive
is_expletive(item(expletive,A,B,C),A,B,C) :- item(expletive,A,B,C).

% step 460 462 464 466 468 478 485 492 499 506 513 520 527 534 541 548 555 559 560 561 569 570 571: first_part
is_first_part(item(first_part,A,B,C),A,B,C) :- item(first_part,A,B,C).

% step 1129 1340 1357 1368: floating_quantifier
is_floating_quantifier(item(floating_quantifier,A,B,C),A,B,C) :- item(floating_quantifier,A,B,C).

% step 660 800 803 805 826 1174 1249 1250 1315 1316 1374 1380 1408 1422 1436 1448: for_to
is_for_to(item(for_to(A),B,C,D),A,B,C,D) :- item(for_to(A),B,C,D).

% step 1099 1100: fragment
is_fragment(item(fragment,A,B,C),A,B,C) :- item(fragment,A,B,C).

% step 1100: fragments
is_fragments(item(fragments,A,B,C),A,B,C) :- item(fragments,A,B,C).

% step 639 644 645 1283 1285: full_name
is_full_name(item(full_name(A),B,C,D),A,B,C,D) :- item(full_name(A),B,C,D).

% step 450 451 452 453 454 455 456 457 458 459 461 463 465 467 469 470 471 472 473 474 475 477 479 481 482 484 486 488 489 491 493 495 496 498 500 502 503 505 507 509 510 512 514 516 517 519 521 523 524 526 528 530 531 533 535 537 538 540 542 544 545 547 549 551 552 554 556 558 626 645 668 672 1155: hyphen
is_hyphen(item(hyphen,A,B,C),A,B,C) :- item(hyphen,A,B,C).

% step 459 568: hyphenated_noun
is_hyphenated_noun(item(hyphenated_noun(A),B,C,D),A,B,C,D) :- item(hyphenated_noun(A),B,C,D).

% step 191 196 234 235 237 239 352 353 354 356 360 361 363 364 659 740 792 795 797 825 829 831 832 834 836 837 839 928 930 982 983 985 1033 1076 1089 1107 1173 1191 1192 1248 1255 1256 1313 1314 1372 1373 1379 1407 1421 1435 1447: infinitive
is_infinitive(item(infinitive(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(infinitive(A,B,C,D),E,F,G).

% step 352 355 357 359 365 367: infinitive_conjunct
is_infinitive_conjunct(item(infinitive_conjunct(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(infinitive_conjunct(A,B,C,D,E),F,G,H).

% step 354 355 358 362 366: infinitive_series
is_infinitive_series(item(infinitive_series(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(infinitive_series(A,B,C,D,E),F,G,H).

% step 602 873 1024 1074 1087 1105 1146 1455 1456: interjection
is_interjection(item(interjection,A,B,C),A,B,C) :- item(interjection,A,B,C).

% step 1467 1468: inverted_condition
is_inverted_condition(item(inverted_condition,A,B,C),A,B,C) :- item(inverted_condition,A,B,C).

% step 598 1271 1272 1273 1274 1275: item_label
is_item_label(item(item_label,A,B,C),A,B,C) :- item(item_label,A,B,C).

% step 1039 1040 1043 1048: label
is_label(item(label,A,B,C),A,B,C) :- item(label,A,B,C).

% step 562 563 564 565 566 567: last_part
is_last_part(item(last_part,A,B,C),A,B,C) :- item(last_part,A,B,C).

% step 62 64 67 70 79 80 178 179 180 182 188 438 443 567 1013 1015 1134 1361: modal
is_modal(item(modal,A,B,C),A,B,C) :- item(modal,A,B,C).

% step 1362: modal_pair
is_modal_pair(item(modal_pair,A,B,C),A,B,C) :- item(modal_pair,A,B,C).

% step 443: modal_repeated
is_modal_repeated(item(modal_repeated,A,B,C),A,B,C) :- item(modal_repeated,A,B,C).

% step 451 482 485 503 506 538 541 560 563 589 597 611 612 616 643 644 646 679 680 681 682 683 684 687 1064 1065 1116: name
is_name(item(name,A,B,C),A,B,C) :- item(name,A,B,C).

% step 16 19 26 29 36 39 46 49 56 59 66 69 73 77 80 91 94 104 107 119 123 134 174 176 180 182 210 223 239 874 960 1003 1005 1006 1009 1014 1015 1031 1136 1166 1178 1218 1237 1260 1261 1267 1300 1301 1346 1355 1364 1365: negation
is_negation(item(negation,A,B,C),A,B,C) :- item(negation,A,B,C).

% step 1217: not_conjunct
is_not_conjunct(item(not_conjunct,A,B,C),A,B,C) :- item(not_conjunct,A,B,C).

% step 616 617 618 619 620 621 622 623 624 625 626 627 628 629 630: note
is_note(item(note,A,B,C),A,B,C) :- item(note,A,B,C).

% step 450 475 478 496 499 531 534 559 562 615 622 638 1115 1167: noun
is_noun(item(noun,A,B,C),A,B,C) :- item(noun,A,B,C).

% step 1 2 3 4 5 6 7 8 9 10 11 13 15 18 21 23 25 28 31 33 35 38 41 43 45 48 51 53 55 58 61 63 65 68 72 75 76 78 79 81 86 88 92 95 97 99 102 105 109 112 116 120 142 143 145 147 149 151 152 154 157 167 170 185 187 189 191 193 205 206 208 210 212 260 261 262 264 268 269 270 272 273 433 578 579 580 581 587 599 603 633 636 637 655 662 679 680 688 689 690 691 692 693 695 697 699 701 703 704 705 706 707 711 713 716 717 727 729 734 736 753 757 759 762 763 764 765 766 767 768 769 772 774 777 779 815 817 819 821 828 830 840 842 845 847 850 852 875 877 880 881 884 889 891 893 896 903 906 913 923 966 967 969 973 976 998 1001 1004 1008 1011 1017 1018 1019 1020 1033 1070 1083 1101 1169 1179 1180 1181 1182 1183 1184 1185 1187 1189 1191 1193 1197 1198 1199 1200 1201 1208 1210 1211 1213 1215 1222 1228 1229 1230 1231 1232 1233 1236 1238 1252 1253 1262 1270 1271 1276 1278 1279 1280 1281 1282 1283 1286 1287 1288 1289 1290 1291 1292 1293 1294 1295 1296 1297 1298 1299 1300 1301 1302 1303 1304 1305 1306 1307 1308 1309 1310 1311 1312 1313 1314 1315 1316 1317 1318 1319 1320 1321 1322 1323 1324 1325 1326 1327 1328 1329 1330 1331 1332 1333 1334 1335 1336 1338 1339 1340 1341 1349 1352 1369 1393 1400 1411 1425 1439 1451 1457 1458 1459 1460 1470: noun_phrase
is_noun_phrase(item(noun_phrase(A,B,C,D,E,F,G,H,I,J),K,L,M),A,B,C,D,E,F,G,H,I,J,K,L,M) :- item(noun_phrase(A,B,C,D,E,F,G,H,I,J),K,L,M).

% step 260 263 265 267 274 276 631 632 1194: noun_phrase_conjunct
is_noun_phrase_conjunct(item(noun_phrase_conjunct(A,B,C,D,E,F,G,H,I,J),K,L,M),A,B,C,D,E,F,G,H,I,J,K,L,M) :- item(noun_phrase_conjunct(A,B,C,D,E,F,G,H,I,J),K,L,M).

% step 262 263 266 268 271 275 434 634: noun_phrase_series
is_noun_phrase_series(item(noun_phrase_series(A,B,C,D,E,F,G,H,I,J),K,L,M),A,B,C,D,E,F,G,H,I,J,K,L,M) :- item(noun_phrase_series(A,B,C,D,E,F,G,H,I,J),K,L,M).

% step 464 471 489 492 545 548 591 613 617 663 665 666 667 668 669 681 686 687 1058 1059 1060 1061 1062 1120: number
is_number(item(number,A,B,C),A,B,C) :- item(number,A,B,C).

% step 1212: object_pair
is_object_pair(item(object_pair,A,B,C),A,B,C) :- item(object_pair,A,B,C).

% step 589 591 593 595 612 613 614 615 628 1050 1062 1065 1092 1094 1157: opening
is_opening(item(opening,A,B,C),A,B,C) :- item(opening,A,B,C).

% step 1337 1338: or_so
is_or_so(item(or_so,A,B,C),A,B,C) :- item(or_so,A,B,C).

% step 1054 1056 1080 1114 1393 1394 1395 1396 1397 1398 1399 1400: parenthesis
is_parenthesis(item(parenthesis,A,B,C),A,B,C) :- item(parenthesis,A,B,C).

% step 101: part100
is_part100(item(part100(A,B),C,D,E),A,B,C,D,E) :- item(part100(A,B),C,D,E).

% step 1001: part1000
is_part1000(item(part1000(A,B),C,D,E),A,B,C,D,E) :- item(part1000(A,B),C,D,E).

% step 1004: part1003
is_part1003(item(part1003(A,B),C,D,E),A,B,C,D,E) :- item(part1003(A,B),C,D,E).

% step 1007: part1006
is_part1006(item(part1006(A,B),C,D,E),A,B,C,D,E) :- item(part1006(A,B),C,D,E).

% step 1008: part1007
is_part1007(item(part1007(A,B),C,D,E),A,B,C,D,E) :- item(part1007(A,B),C,D,E).

% step 1010: part1009
is_part1009(item(part1009(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part1009(A,B,C),D,E,F).

% step 103: part102
is_part102(item(part102(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part102(A,B,C,D,E,F),G,H,I).

% step 104: part103
is_part103(item(part103(A,B),C,D,E),A,B,C,D,E) :- item(part103(A,B),C,D,E).

% step 1031: part1030
is_part1030(item(part1030(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part1030(A,B,C),D,E,F).

% step 1034: part1033
is_part1033(item(part1033(A),B,C,D),A,B,C,D) :- item(part1033(A),B,C,D).

% step 1041: part1040
is_part1040(item(part1040(A),B,C,D),A,B,C,D) :- item(part1040(A),B,C,D).

% step 1044: part1043
is_part1043(item(part1043,A,B,C),A,B,C) :- item(part1043,A,B,C).

% step 1049: part1048
is_part1048(item(part1048,A,B,C),A,B,C) :- item(part1048,A,B,C).

% step 106: part105
is_part105(item(part105(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part105(A,B,C,D,E,F),G,H,I).

% step 1051: part1050
is_part1050(item(part1050(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part1050(A,B,C,D,E),F,G,H).

% step 1053: part1052
is_part1052(item(part1052,A,B,C),A,B,C) :- item(part1052,A,B,C).

% step 1056: part1055
is_part1055(item(part1055,A,B,C),A,B,C) :- item(part1055,A,B,C).

% step 1058: part1057
is_part1057(item(part1057,A,B,C),A,B,C) :- item(part1057,A,B,C).

% step 107: part106
is_part106(item(part106(A,B),C,D,E),A,B,C,D,E) :- item(part106(A,B),C,D,E).

% step 1063: part1062
is_part1062(item(part1062,A,B,C),A,B,C) :- item(part1062,A,B,C).

% step 1066: part1065
is_part1065(item(part1065,A,B,C),A,B,C) :- item(part1065,A,B,C).

% step 108: part107
is_part107(item(part107(A,B),C,D,E),A,B,C,D,E) :- item(part107(A,B),C,D,E).

% step 110: part109
is_part109(item(part109(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part109(A,B,C,D,E,F),G,H,I).

% step 1093: part1092
is_part1092(item(part1092(A),B,C,D),A,B,C,D) :- item(part1092(A),B,C,D).

% step 1095: part1094
is_part1094(item(part1094(A),B,C,D),A,B,C,D) :- item(part1094(A),B,C,D).

% step 1096: part1095
is_part1095(item(part1095(A),B,C,D),A,B,C,D) :- item(part1095(A),B,C,D).

% step 1098: part1097
is_part1097(item(part1097,A,B,C),A,B,C) :- item(part1097,A,B,C).

% step 12: part11
is_part11(item(part11(A,B,C,D,E,F,G,H,I),J,K,L),A,B,C,D,E,F,G,H,I,J,K,L) :- item(part11(A,B,C,D,E,F,G,H,I),J,K,L).

% step 111: part110
is_part110(item(part110(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part110(A,B,C,D,E,F),G,H,I).

% step 113: part112
is_part112(item(part112(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part112(A,B,C,D,E,F),G,H,I).

% step 114: part113
is_part113(item(part113(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part113(A,B,C,D,E,F),G,H,I).

% step 115: part114
is_part114(item(part114(A,B),C,D,E),A,B,C,D,E) :- item(part114(A,B),C,D,E).

% step 117: part116
is_part116(item(part116(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part116(A,B,C,D,E,F),G,H,I).

% step 1161: part1160
is_part1160(item(part1160,A,B,C),A,B,C) :- item(part1160,A,B,C).

% step 1164: part1163
is_part1163(item(part1163,A,B,C),A,B,C) :- item(part1163,A,B,C).

% step 1166: part1165
is_part1165(item(part1165,A,B,C),A,B,C) :- item(part1165,A,B,C).

% step 1168: part1167
is_part1167(item(part1167,A,B,C),A,B,C) :- item(part1167,A,B,C).

% step 118: part117
is_part117(item(part117(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part117(A,B,C,D,E,F),G,H,I).

% step 1172: part1171
is_part1171(item(part1171,A,B,C),A,B,C) :- item(part1171,A,B,C).

% step 119: part118
is_part118(item(part118(A,B),C,D,E),A,B,C,D,E) :- item(part118(A,B),C,D,E).

% step 1194: part1193
is_part1193(item(part1193(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part1193(A,B,C,D,E),F,G,H).

% step 1196: part1195
is_part1195(item(part1195(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part1195(A,B,C),D,E,F).

% step 121: part120
is_part120(item(part120(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part120(A,B,C,D,E,F),G,H,I).

% step 1209: part1208
is_part1208(item(part1208,A,B,C),A,B,C) :- item(part1208,A,B,C).

% step 122: part121
is_part121(item(part121(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part121(A,B,C,D,E,F),G,H,I).

% step 1211: part1210
is_part1210(item(part1210,A,B,C),A,B,C) :- item(part1210,A,B,C).

% step 1214: part1213
is_part1213(item(part1213,A,B,C),A,B,C) :- item(part1213,A,B,C).

% step 123: part122
is_part122(item(part122(A,B),C,D,E),A,B,C,D,E) :- item(part122(A,B),C,D,E).

% step 124: part123
is_part123(item(part123(A,B),C,D,E),A,B,C,D,E) :- item(part123(A,B),C,D,E).

% step 1284: part1283
is_part1283(item(part1283(A,B,C,D,E,F,G,H),I,J,K),A,B,C,D,E,F,G,H,I,J,K) :- item(part1283(A,B,C,D,E,F,G,H),I,J,K).

% step 1285: part1284
is_part1284(item(part1284(A,B,C,D,E,F,G,H),I,J,K),A,B,C,D,E,F,G,H,I,J,K) :- item(part1284(A,B,C,D,E,F,G,H),I,J,K).

% step 14: part13
is_part13(item(part13(A,B,C,D,E,F,G,H,I),J,K,L),A,B,C,D,E,F,G,H,I,J,K,L) :- item(part13(A,B,C,D,E,F,G,H,I),J,K,L).

% step 134: part133
is_part133(item(part133(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part133(A,B,C,D),E,F,G).

% step 1333: part1332
is_part1332(item(part1332(A,B,C,D,E,F,G,H,I),J,K,L),A,B,C,D,E,F,G,H,I,J,K,L) :- item(part1332(A,B,C,D,E,F,G,H,I),J,K,L).

% step 1335: part1334
is_part1334(item(part1334(A,B,C,D,E,F,G,H,I),J,K,L),A,B,C,D,E,F,G,H,I,J,K,L) :- item(part1334(A,B,C,D,E,F,G,H,I),J,K,L).

% step 135: part134
is_part134(item(part134(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part134(A,B,C,D,E),F,G,H).

% step 137: part136
is_part136(item(part136,A,B,C),A,B,C) :- item(part136,A,B,C).

% step 1384: part1383
is_part1383(item(part1383(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part1383(A,B,C,D),E,F,G).

% step 1386: part1385
is_part1385(item(part1385(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part1385(A,B,C,D),E,F,G).

% step 1388: part1387
is_part1387(item(part1387(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part1387(A,B,C),D,E,F).

% step 1390: part1389
is_part1389(item(part1389(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part1389(A,B,C,D),E,F,G).

% step 145: part144
is_part144(item(part144(A,B),C,D,E),A,B,C,D,E) :- item(part144(A,B),C,D,E).

% step 147: part146
is_part146(item(part146(A,B),C,D,E),A,B,C,D,E) :- item(part146(A,B),C,D,E).

% step 149: part148
is_part148(item(part148(A,B),C,D,E),A,B,C,D,E) :- item(part148(A,B),C,D,E).

% step 16: part15
is_part15(item(part15(A,B,C,D,E,F,G,H,I),J,K,L),A,B,C,D,E,F,G,H,I,J,K,L) :- item(part15(A,B,C,D,E,F,G,H,I),J,K,L).

% step 151: part150
is_part150(item(part150(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part150(A,B,C,D,E,F),G,H,I).

% step 153: part152
is_part152(item(part152(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part152(A,B,C),D,E,F).

% step 155: part154
is_part154(item(part154(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part154(A,B,C),D,E,F).

% step 160: part159
is_part159(item(part159,A,B,C),A,B,C) :- item(part159,A,B,C).

% step 17: part16
is_part16(item(part16(A,B,C,D,E,F,G,H,I,J,K),L,M,N),A,B,C,D,E,F,G,H,I,J,K,L,M,N) :- item(part16(A,B,C,D,E,F,G,H,I,J,K),L,M,N).

% step 162: part161
is_part161(item(part161,A,B,C),A,B,C) :- item(part161,A,B,C).

% step 164: part163
is_part163(item(part163,A,B,C),A,B,C) :- item(part163,A,B,C).

% step 166: part165
is_part165(item(part165,A,B,C),A,B,C) :- item(part165,A,B,C).

% step 168: part167
is_part167(item(part167,A,B,C),A,B,C) :- item(part167,A,B,C).

% step 170: part169
is_part169(item(part169,A,B,C),A,B,C) :- item(part169,A,B,C).

% step 175: part174
is_part174(item(part174,A,B,C),A,B,C) :- item(part174,A,B,C).

% step 177: part176
is_part176(item(part176,A,B,C),A,B,C) :- item(part176,A,B,C).

% step 19: part18
is_part18(item(part18(A,B,C,D,E,F,G,H,I),J,K,L),A,B,C,D,E,F,G,H,I,J,K,L) :- item(part18(A,B,C,D,E,F,G,H,I),J,K,L).

% step 181: part180
is_part180(item(part180,A,B,C),A,B,C) :- item(part180,A,B,C).

% step 183: part182
is_part182(item(part182,A,B,C),A,B,C) :- item(part182,A,B,C).

% step 186: part185
is_part185(item(part185(A),B,C,D),A,B,C,D) :- item(part185(A),B,C,D).

% step 188: part187
is_part187(item(part187,A,B,C),A,B,C) :- item(part187,A,B,C).

% step 190: part189
is_part189(item(part189(A),B,C,D),A,B,C,D) :- item(part189(A),B,C,D).

% step 20: part19
is_part19(item(part19(A,B,C,D,E,F,G,H,I,J,K),L,M,N),A,B,C,D,E,F,G,H,I,J,K,L,M,N) :- item(part19(A,B,C,D,E,F,G,H,I,J,K),L,M,N).

% step 192: part191
is_part191(item(part191,A,B,C),A,B,C) :- item(part191,A,B,C).

% step 207: part206
is_part206(item(part206(A,B,C,D,E,F,G,H,I),J,K,L),A,B,C,D,E,F,G,H,I,J,K,L) :- item(part206(A,B,C,D,E,F,G,H,I),J,K,L).

% step 209: part208
is_part208(item(part208(A,B,C,D,E,F,G,H,I),J,K,L),A,B,C,D,E,F,G,H,I,J,K,L) :- item(part208(A,B,C,D,E,F,G,H,I),J,K,L).

% step 22: part21
is_part21(item(part21(A,B,C,D,E,F,G,H,I),J,K,L),A,B,C,D,E,F,G,H,I,J,K,L) :- item(part21(A,B,C,D,E,F,G,H,I),J,K,L).

% step 211: part210
is_part210(item(part210(A,B,C,D,E,F,G,H),I,J,K),A,B,C,D,E,F,G,H,I,J,K) :- item(part210(A,B,C,D,E,F,G,H),I,J,K).

% step 220: part219
is_part219(item(part219(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part219(A,B,C,D,E),F,G,H).

% step 222: part221
is_part221(item(part221(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part221(A,B,C,D,E),F,G,H).

% step 224: part223
is_part223(item(part223(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part223(A,B,C,D,E),F,G,H).

% step 230: part229
is_part229(item(part229(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part229(A,B,C,D,E,F,G),H,I,J).

% step 24: part23
is_part23(item(part23(A,B,C,D,E,F,G,H,I),J,K,L),A,B,C,D,E,F,G,H,I,J,K,L) :- item(part23(A,B,C,D,E,F,G,H,I),J,K,L).

% step 232: part231
is_part231(item(part231(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part231(A,B,C,D,E,F,G),H,I,J).

% step 236: part235
is_part235(item(part235(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part235(A,B,C,D),E,F,G).

% step 238: part237
is_part237(item(part237(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part237(A,B,C,D),E,F,G).

% step 240: part239
is_part239(item(part239(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part239(A,B,C,D),E,F,G).

% step 243: part242
is_part242(item(part242(A),B,C,D),A,B,C,D) :- item(part242(A),B,C,D).

% step 245: part244
is_part244(item(part244(A),B,C,D),A,B,C,D) :- item(part244(A),B,C,D).

% step 248: part247
is_part247(item(part247(A),B,C,D),A,B,C,D) :- item(part247(A),B,C,D).

% step 250: part249
is_part249(item(part249(A),B,C,D),A,B,C,D) :- item(part249(A),B,C,D).

% step 26: part25
is_part25(item(part25(A,B,C,D,E,F,G,H,I),J,K,L),A,B,C,D,E,F,G,H,I,J,K,L) :- item(part25(A,B,C,D,E,F,G,H,I),J,K,L).

% step 254: part253
is_part253(item(part253(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part253(A,B,C),D,E,F).

% step 256: part255
is_part255(item(part255(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part255(A,B,C),D,E,F).

% step 27: part26
is_part26(item(part26(A,B,C,D,E,F,G,H,I,J,K),L,M,N),A,B,C,D,E,F,G,H,I,J,K,L,M,N) :- item(part26(A,B,C,D,E,F,G,H,I,J,K),L,M,N).

% step 265: part264
is_part264(item(part264(A,B,C,D,E,F,G,H,I),J,K,L),A,B,C,D,E,F,G,H,I,J,K,L) :- item(part264(A,B,C,D,E,F,G,H,I),J,K,L).

% step 267: part266
is_part266(item(part266(A,B,C,D,E,F,G,H,I),J,K,L),A,B,C,D,E,F,G,H,I,J,K,L) :- item(part266(A,B,C,D,E,F,G,H,I),J,K,L).

% step 270: part269
is_part269(item(part269(A,B,C,D,E,F,G,H),I,J,K),A,B,C,D,E,F,G,H,I,J,K) :- item(part269(A,B,C,D,E,F,G,H),I,J,K).

% step 272: part271
is_part271(item(part271(A,B,C,D,E,F,G,H,I),J,K,L),A,B,C,D,E,F,G,H,I,J,K,L) :- item(part271(A,B,C,D,E,F,G,H,I),J,K,L).

% step 274: part273
is_part273(item(part273(A,B,C,D,E,F,G,H),I,J,K),A,B,C,D,E,F,G,H,I,J,K) :- item(part273(A,B,C,D,E,F,G,H),I,J,K).

% step 276: part275
is_part275(item(part275(A,B,C,D,E,F,G,H),I,J,K),A,B,C,D,E,F,G,H,I,J,K) :- item(part275(A,B,C,D,E,F,G,H),I,J,K).

% step 29: part28
is_part28(item(part28(A,B,C,D,E,F,G,H,I),J,K,L),A,B,C,D,E,F,G,H,I,J,K,L) :- item(part28(A,B,C,D,E,F,G,H,I),J,K,L).

% step 283: part282
is_part282(item(part282(A,B,C,D,E,F,G,H),I,J,K),A,B,C,D,E,F,G,H,I,J,K) :- item(part282(A,B,C,D,E,F,G,H),I,J,K).

% step 285: part284
is_part284(item(part284(A,B,C,D,E,F,G,H),I,J,K),A,B,C,D,E,F,G,H,I,J,K) :- item(part284(A,B,C,D,E,F,G,H),I,J,K).

% step 30: part29
is_part29(item(part29(A,B,C,D,E,F,G,H,I,J,K),L,M,N),A,B,C,D,E,F,G,H,I,J,K,L,M,N) :- item(part29(A,B,C,D,E,F,G,H,I,J,K),L,M,N).

% step 292: part291
is_part291(item(part291(A,B,C,D,E,F,G,H,I,J,K),L,M,N),A,B,C,D,E,F,G,H,I,J,K,L,M,N) :- item(part291(A,B,C,D,E,F,G,H,I,J,K),L,M,N).

% step 294: part293
is_part293(item(part293(A,B,C,D,E,F,G,H,I,J,K),L,M,N),A,B,C,D,E,F,G,H,I,J,K,L,M,N) :- item(part293(A,B,C,D,E,F,G,H,I,J,K),L,M,N).

% step 296: part295
is_part295(item(part295(A,B,C,D,E,F,G,H,I,J),K,L,M),A,B,C,D,E,F,G,H,I,J,K,L,M) :- item(part295(A,B,C,D,E,F,G,H,I,J),K,L,M).

% step 298: part297
is_part297(item(part297(A,B,C,D,E,F,G,H,I,J,K),L,M,N),A,B,C,D,E,F,G,H,I,J,K,L,M,N) :- item(part297(A,B,C,D,E,F,G,H,I,J,K),L,M,N).

% step 300: part299
is_part299(item(part299(A,B,C,D,E,F,G,H,I,J),K,L,M),A,B,C,D,E,F,G,H,I,J,K,L,M) :- item(part299(A,B,C,D,E,F,G,H,I,J),K,L,M).

% step 302: part301
is_part301(item(part301(A,B,C,D,E,F,G,H,I,J),K,L,M),A,B,C,D,E,F,G,H,I,J,K,L,M) :- item(part301(A,B,C,D,E,F,G,H,I,J),K,L,M).

% step 308: part307
is_part307(item(part307(A,B,C,D,E,F,G,H),I,J,K),A,B,C,D,E,F,G,H,I,J,K) :- item(part307(A,B,C,D,E,F,G,H),I,J,K).

% step 310: part309
is_part309(item(part309(A,B,C,D,E,F,G,H),I,J,K),A,B,C,D,E,F,G,H,I,J,K) :- item(part309(A,B,C,D,E,F,G,H),I,J,K).

% step 32: part31
is_part31(item(part31(A,B,C,D,E,F,G,H,I),J,K,L),A,B,C,D,E,F,G,H,I,J,K,L) :- item(part31(A,B,C,D,E,F,G,H,I),J,K,L).

% step 316: part315
is_part315(item(part315(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part315(A,B,C,D,E,F),G,H,I).

% step 318: part317
is_part317(item(part317(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part317(A,B,C,D,E,F),G,H,I).

% step 325: part324
is_part324(item(part324(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part324(A,B,C,D,E,F),G,H,I).

% step 327: part326
is_part326(item(part326(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part326(A,B,C,D,E,F),G,H,I).

% step 34: part33
is_part33(item(part33(A,B,C,D,E,F,G,H,I),J,K,L),A,B,C,D,E,F,G,H,I,J,K,L) :- item(part33(A,B,C,D,E,F,G,H,I),J,K,L).

% step 333: part332
is_part332(item(part332(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part332(A,B,C,D,E),F,G,H).

% step 335: part334
is_part334(item(part334(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part334(A,B,C,D,E),F,G,H).

% step 341: part340
is_part340(item(part340(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part340(A,B,C,D,E,F,G),H,I,J).

% step 343: part342
is_part342(item(part342(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part342(A,B,C,D,E,F,G),H,I,J).

% step 345: part344
is_part344(item(part344(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part344(A,B,C,D,E,F),G,H,I).

% step 347: part346
is_part346(item(part346(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part346(A,B,C,D,E,F,G),H,I,J).

% step 349: part348
is_part348(item(part348(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part348(A,B,C,D,E,F),G,H,I).

% step 36: part35
is_part35(item(part35(A,B,C,D,E,F,G,H,I),J,K,L),A,B,C,D,E,F,G,H,I,J,K,L) :- item(part35(A,B,C,D,E,F,G,H,I),J,K,L).

% step 351: part350
is_part350(item(part350(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part350(A,B,C,D,E,F),G,H,I).

% step 357: part356
is_part356(item(part356(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part356(A,B,C,D),E,F,G).

% step 359: part358
is_part358(item(part358(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part358(A,B,C,D),E,F,G).

% step 37: part36
is_part36(item(part36(A,B,C,D,E,F,G,H,I,J,K),L,M,N),A,B,C,D,E,F,G,H,I,J,K,L,M,N) :- item(part36(A,B,C,D,E,F,G,H,I,J,K),L,M,N).

% step 361: part360
is_part360(item(part360(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part360(A,B,C),D,E,F).

% step 363: part362
is_part362(item(part362(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part362(A,B,C,D),E,F,G).

% step 365: part364
is_part364(item(part364(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part364(A,B,C),D,E,F).

% step 367: part366
is_part366(item(part366(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part366(A,B,C),D,E,F).

% step 373: part372
is_part372(item(part372(A),B,C,D),A,B,C,D) :- item(part372(A),B,C,D).

% step 375: part374
is_part374(item(part374(A),B,C,D),A,B,C,D) :- item(part374(A),B,C,D).

% step 39: part38
is_part38(item(part38(A,B,C,D,E,F,G,H,I),J,K,L),A,B,C,D,E,F,G,H,I,J,K,L) :- item(part38(A,B,C,D,E,F,G,H,I),J,K,L).

% step 381: part380
is_part380(item(part380(A),B,C,D),A,B,C,D) :- item(part380(A),B,C,D).

% step 383: part382
is_part382(item(part382(A),B,C,D),A,B,C,D) :- item(part382(A),B,C,D).

% step 389: part388
is_part388(item(part388(A),B,C,D),A,B,C,D) :- item(part388(A),B,C,D).

% step 40: part39
is_part39(item(part39(A,B,C,D,E,F,G,H,I,J,K),L,M,N),A,B,C,D,E,F,G,H,I,J,K,L,M,N) :- item(part39(A,B,C,D,E,F,G,H,I,J,K),L,M,N).

% step 391: part390
is_part390(item(part390(A),B,C,D),A,B,C,D) :- item(part390(A),B,C,D).

% step 398: part397
is_part397(item(part397(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part397(A,B,C,D),E,F,G).

% step 400: part399
is_part399(item(part399(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part399(A,B,C,D),E,F,G).

% step 402: part401
is_part401(item(part401(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part401(A,B,C),D,E,F).

% step 404: part403
is_part403(item(part403(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part403(A,B,C,D),E,F,G).

% step 406: part405
is_part405(item(part405(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part405(A,B,C),D,E,F).

% step 408: part407
is_part407(item(part407(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part407(A,B,C),D,E,F).

% step 42: part41
is_part41(item(part41(A,B,C,D,E,F,G,H,I),J,K,L),A,B,C,D,E,F,G,H,I,J,K,L) :- item(part41(A,B,C,D,E,F,G,H,I),J,K,L).

% step 414: part413
is_part413(item(part413(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part413(A,B,C),D,E,F).

% step 416: part415
is_part415(item(part415(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part415(A,B,C),D,E,F).

% step 422: part421
is_part421(item(part421(A),B,C,D),A,B,C,D) :- item(part421(A),B,C,D).

% step 424: part423
is_part423(item(part423(A),B,C,D),A,B,C,D) :- item(part423(A),B,C,D).

% step 430: part429
is_part429(item(part429(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part429(A,B,C),D,E,F).

% step 44: part43
is_part43(item(part43(A,B,C,D,E,F,G,H,I),J,K,L),A,B,C,D,E,F,G,H,I,J,K,L) :- item(part43(A,B,C,D,E,F,G,H,I),J,K,L).

% step 432: part431
is_part431(item(part431(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part431(A,B,C),D,E,F).

% step 446: part445
is_part445(item(part445,A,B,C),A,B,C) :- item(part445,A,B,C).

% step 449: part448
is_part448(item(part448,A,B,C),A,B,C) :- item(part448,A,B,C).

% step 46: part45
is_part45(item(part45(A,B,C,D,E,F,G,H,I),J,K,L),A,B,C,D,E,F,G,H,I,J,K,L) :- item(part45(A,B,C,D,E,F,G,H,I),J,K,L).

% step 47: part46
is_part46(item(part46(A,B,C,D,E,F,G,H,I,J,K),L,M,N),A,B,C,D,E,F,G,H,I,J,K,L,M,N) :- item(part46(A,B,C,D,E,F,G,H,I,J,K),L,M,N).

% step 461: part460
is_part460(item(part460,A,B,C),A,B,C) :- item(part460,A,B,C).

% step 463: part462
is_part462(item(part462,A,B,C),A,B,C) :- item(part462,A,B,C).

% step 465: part464
is_part464(item(part464,A,B,C),A,B,C) :- item(part464,A,B,C).

% step 467: part466
is_part466(item(part466,A,B,C),A,B,C) :- item(part466,A,B,C).

% step 469: part468
is_part468(item(part468,A,B,C),A,B,C) :- item(part468,A,B,C).

% step 476: part475
is_part475(item(part475,A,B,C),A,B,C) :- item(part475,A,B,C).

% step 477: part476
is_part476(item(part476,A,B,C),A,B,C) :- item(part476,A,B,C).

% step 479: part478
is_part478(item(part478,A,B,C),A,B,C) :- item(part478,A,B,C).

% step 480: part479
is_part479(item(part479,A,B,C),A,B,C) :- item(part479,A,B,C).

% step 49: part48
is_part48(item(part48(A,B,C,D,E,F,G,H,I),J,K,L),A,B,C,D,E,F,G,H,I,J,K,L) :- item(part48(A,B,C,D,E,F,G,H,I),J,K,L).

% step 481: part480
is_part480(item(part480,A,B,C),A,B,C) :- item(part480,A,B,C).

% step 483: part482
is_part482(item(part482,A,B,C),A,B,C) :- item(part482,A,B,C).

% step 484: part483
is_part483(item(part483,A,B,C),A,B,C) :- item(part483,A,B,C).

% step 486: part485
is_part485(item(part485,A,B,C),A,B,C) :- item(part485,A,B,C).

% step 487: part486
is_part486(item(part486,A,B,C),A,B,C) :- item(part486,A,B,C).

% step 488: part487
is_part487(item(part487,A,B,C),A,B,C) :- item(part487,A,B,C).

% step 490: part489
is_part489(item(part489,A,B,C),A,B,C) :- item(part489,A,B,C).

% step 50: part49
is_part49(item(part49(A,B,C,D,E,F,G,H,I,J,K),L,M,N),A,B,C,D,E,F,G,H,I,J,K,L,M,N) :- item(part49(A,B,C,D,E,F,G,H,I,J,K),L,M,N).

% step 491: part490
is_part490(item(part490,A,B,C),A,B,C) :- item(part490,A,B,C).

% step 493: part492
is_part492(item(part492,A,B,C),A,B,C) :- item(part492,A,B,C).

% step 494: part493
is_part493(item(part493,A,B,C),A,B,C) :- item(part493,A,B,C).

% step 495: part494
is_part494(item(part494,A,B,C),A,B,C) :- item(part494,A,B,C).

% step 497: part496
is_part496(item(part496,A,B,C),A,B,C) :- item(part496,A,B,C).

% step 498: part497
is_part497(item(part497,A,B,C),A,B,C) :- item(part497,A,B,C).

% step 500: part499
is_part499(item(part499,A,B,C),A,B,C) :- item(part499,A,B,C).

% step 501: part500
is_part500(item(part500,A,B,C),A,B,C) :- item(part500,A,B,C).

% step 502: part501
is_part501(item(part501,A,B,C),A,B,C) :- item(part501,A,B,C).

% step 504: part503
is_part503(item(part503,A,B,C),A,B,C) :- item(part503,A,B,C).

% step 505: part504
is_part504(item(part504,A,B,C),A,B,C) :- item(part504,A,B,C).

% step 507: part506
is_part506(item(part506,A,B,C),A,B,C) :- item(part506,A,B,C).

% step 508: part507
is_part507(item(part507,A,B,C),A,B,C) :- item(part507,A,B,C).

% step 509: part508
is_part508(item(part508,A,B,C),A,B,C) :- item(part508,A,B,C).

% step 52: part51
is_part51(item(part51(A,B,C,D,E,F,G,H),I,J,K),A,B,C,D,E,F,G,H,I,J,K) :- item(part51(A,B,C,D,E,F,G,H),I,J,K).

% step 511: part510
is_part510(item(part510,A,B,C),A,B,C) :- item(part510,A,B,C).

% step 512: part511
is_part511(item(part511,A,B,C),A,B,C) :- item(part511,A,B,C).

% step 514: part513
is_part513(item(part513,A,B,C),A,B,C) :- item(part513,A,B,C).

% step 515: part514
is_part514(item(part514,A,B,C),A,B,C) :- item(part514,A,B,C).

% step 516: part515
is_part515(item(part515,A,B,C),A,B,C) :- item(part515,A,B,C).

% step 518: part517
is_part517(item(part517,A,B,C),A,B,C) :- item(part517,A,B,C).

% step 519: part518
is_part518(item(part518,A,B,C),A,B,C) :- item(part518,A,B,C).

% step 521: part520
is_part520(item(part520,A,B,C),A,B,C) :- item(part520,A,B,C).

% step 522: part521
is_part521(item(part521,A,B,C),A,B,C) :- item(part521,A,B,C).

% step 523: part522
is_part522(item(part522,A,B,C),A,B,C) :- item(part522,A,B,C).

% step 525: part524
is_part524(item(part524,A,B,C),A,B,C) :- item(part524,A,B,C).

% step 526: part525
is_part525(item(part525,A,B,C),A,B,C) :- item(part525,A,B,C).

% step 528: part527
is_part527(item(part527,A,B,C),A,B,C) :- item(part527,A,B,C).

% step 529: part528
is_part528(item(part528,A,B,C),A,B,C) :- item(part528,A,B,C).

% step 530: part529
is_part529(item(part529,A,B,C),A,B,C) :- item(part529,A,B,C).

% step 54: part53
is_part53(item(part53(A,B,C,D,E,F,G,H),I,J,K),A,B,C,D,E,F,G,H,I,J,K) :- item(part53(A,B,C,D,E,F,G,H),I,J,K).

% step 532: part531
is_part531(item(part531,A,B,C),A,B,C) :- item(part531,A,B,C).

% step 533: part532
is_part532(item(part532,A,B,C),A,B,C) :- item(part532,A,B,C).

% step 535: part534
is_part534(item(part534,A,B,C),A,B,C) :- item(part534,A,B,C).

% step 536: part535
is_part535(item(part535,A,B,C),A,B,C) :- item(part535,A,B,C).

% step 537: part536
is_part536(item(part536,A,B,C),A,B,C) :- item(part536,A,B,C).

% step 539: part538
is_part538(item(part538,A,B,C),A,B,C) :- item(part538,A,B,C).

% step 540: part539
is_part539(item(part539,A,B,C),A,B,C) :- item(part539,A,B,C).

% step 542: part541
is_part541(item(part541,A,B,C),A,B,C) :- item(part541,A,B,C).

% step 543: part542
is_part542(item(part542,A,B,C),A,B,C) :- item(part542,A,B,C).

% step 544: part543
is_part543(item(part543,A,B,C),A,B,C) :- item(part543,A,B,C).

% step 546: part545
is_part545(item(part545,A,B,C),A,B,C) :- item(part545,A,B,C).

% step 547: part546
is_part546(item(part546,A,B,C),A,B,C) :- item(part546,A,B,C).

% step 549: part548
is_part548(item(part548,A,B,C),A,B,C) :- item(part548,A,B,C).

% step 550: part549
is_part549(item(part549,A,B,C),A,B,C) :- item(part549,A,B,C).

% step 56: part55
is_part55(item(part55(A,B,C,D,E,F,G,H),I,J,K),A,B,C,D,E,F,G,H,I,J,K) :- item(part55(A,B,C,D,E,F,G,H),I,J,K).

% step 551: part550
is_part550(item(part550,A,B,C),A,B,C) :- item(part550,A,B,C).

% step 553: part552
is_part552(item(part552,A,B,C),A,B,C) :- item(part552,A,B,C).

% step 554: part553
is_part553(item(part553,A,B,C),A,B,C) :- item(part553,A,B,C).

% step 556: part555
is_part555(item(part555,A,B,C),A,B,C) :- item(part555,A,B,C).

% step 557: part556
is_part556(item(part556,A,B,C),A,B,C) :- item(part556,A,B,C).

% step 558: part557
is_part557(item(part557,A,B,C),A,B,C) :- item(part557,A,B,C).

% step 57: part56
is_part56(item(part56(A,B,C,D,E,F,G,H,I,J),K,L,M),A,B,C,D,E,F,G,H,I,J,K,L,M) :- item(part56(A,B,C,D,E,F,G,H,I,J),K,L,M).

% step 59: part58
is_part58(item(part58(A,B,C,D,E,F,G,H),I,J,K),A,B,C,D,E,F,G,H,I,J,K) :- item(part58(A,B,C,D,E,F,G,H),I,J,K).

% step 588: part587
is_part587(item(part587(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part587(A,B,C),D,E,F).

% step 590: part589
is_part589(item(part589,A,B,C),A,B,C) :- item(part589,A,B,C).

% step 60: part59
is_part59(item(part59(A,B,C,D,E,F,G,H,I,J),K,L,M),A,B,C,D,E,F,G,H,I,J,K,L,M) :- item(part59(A,B,C,D,E,F,G,H,I,J),K,L,M).

% step 592: part591
is_part591(item(part591,A,B,C),A,B,C) :- item(part591,A,B,C).

% step 594: part593
is_part593(item(part593,A,B,C),A,B,C) :- item(part593,A,B,C).

% step 596: part595
is_part595(item(part595,A,B,C),A,B,C) :- item(part595,A,B,C).

% step 604: part603
is_part603(item(part603(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part603(A,B,C,D,E),F,G,H).

% step 606: part605
is_part605(item(part605,A,B,C),A,B,C) :- item(part605,A,B,C).

% step 608: part607
is_part607(item(part607,A,B,C),A,B,C) :- item(part607,A,B,C).

% step 610: part609
is_part609(item(part609,A,B,C),A,B,C) :- item(part609,A,B,C).

% step 62: part61
is_part61(item(part61(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part61(A,B,C,D),E,F,G).

% step 64: part63
is_part63(item(part63(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part63(A,B,C,D),E,F,G).

% step 646: part645
is_part645(item(part645(A),B,C,D),A,B,C,D) :- item(part645(A),B,C,D).

% step 66: part65
is_part65(item(part65(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part65(A,B,C,D),E,F,G).

% step 67: part66
is_part66(item(part66(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part66(A,B,C,D,E),F,G,H).

% step 669: part668
is_part668(item(part668,A,B,C),A,B,C) :- item(part668,A,B,C).

% step 678: part677
is_part677(item(part677,A,B,C),A,B,C) :- item(part677,A,B,C).

% step 69: part68
is_part68(item(part68(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part68(A,B,C,D),E,F,G).

% step 70: part69
is_part69(item(part69(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part69(A,B,C,D,E),F,G,H).

% step 691: part690
is_part690(item(part690(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part690(A,B,C,D,E,F),G,H,I).

% step 694: part693
is_part693(item(part693(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part693(A,B,C,D,E,F,G),H,I,J).

% step 704: part703
is_part703(item(part703(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part703(A,B,C,D,E,F),G,H,I).

% step 706: part705
is_part705(item(part705(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part705(A,B,C,D,E),F,G,H).

% step 72: part71
is_part71(item(part71,A,B,C),A,B,C) :- item(part71,A,B,C).

% step 712: part711
is_part711(item(part711(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part711(A,B,C,D,E,F,G),H,I,J).

% step 714: part713
is_part713(item(part713(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part713(A,B,C,D,E,F),G,H,I).

% step 718: part717
is_part717(item(part717(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part717(A,B,C,D,E,F),G,H,I).

% step 720: part719
is_part719(item(part719(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part719(A,B,C,D,E,F,G),H,I,J).

% step 722: part721
is_part721(item(part721(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part721(A,B,C,D,E,F),G,H,I).

% step 725: part724
is_part724(item(part724(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part724(A,B,C,D),E,F,G).

% step 728: part727
is_part727(item(part727(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part727(A,B,C,D,E,F,G),H,I,J).

% step 730: part729
is_part729(item(part729(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part729(A,B,C,D,E,F),G,H,I).

% step 74: part73
is_part73(item(part73,A,B,C),A,B,C) :- item(part73,A,B,C).

% step 734: part733
is_part733(item(part733(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part733(A,B,C,D,E),F,G,H).

% step 737: part736
is_part736(item(part736(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part736(A,B,C,D,E,F),G,H,I).

% step 740: part739
is_part739(item(part739(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part739(A,B,C,D,E),F,G,H).

% step 75: part74
is_part74(item(part74,A,B,C),A,B,C) :- item(part74,A,B,C).

% step 742: part741
is_part741(item(part741(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part741(A,B,C,D,E),F,G,H).

% step 744: part743
is_part743(item(part743(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part743(A,B,C,D,E),F,G,H).

% step 747: part746
is_part746(item(part746(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part746(A,B,C,D,E),F,G,H).

% step 750: part749
is_part749(item(part749(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part749(A,B,C,D,E),F,G,H).

% step 758: part757
is_part757(item(part757(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part757(A,B,C,D,E,F),G,H,I).

% step 760: part759
is_part759(item(part759(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part759(A,B,C,D,E),F,G,H).

% step 764: part763
is_part763(item(part763(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part763(A,B,C,D,E,F,G),H,I,J).

% step 766: part765
is_part765(item(part765(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part765(A,B,C,D,E,F),G,H,I).

% step 770: part769
is_part769(item(part769(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part769(A,B,C,D,E,F),G,H,I).

% step 78: part77
is_part77(item(part77,A,B,C),A,B,C) :- item(part77,A,B,C).

% step 773: part772
is_part772(item(part772(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part772(A,B,C,D,E,F),G,H,I).

% step 775: part774
is_part774(item(part774(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part774(A,B,C,D,E),F,G,H).

% step 778: part777
is_part777(item(part777(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part777(A,B,C,D,E,F),G,H,I).

% step 780: part779
is_part779(item(part779(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part779(A,B,C,D,E),F,G,H).

% step 783: part782
is_part782(item(part782(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part782(A,B,C,D,E),F,G,H).

% step 784: part783
is_part783(item(part783(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part783(A,B,C,D,E,F),G,H,I).

% step 786: part785
is_part785(item(part785(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part785(A,B,C,D,E),F,G,H).

% step 787: part786
is_part786(item(part786(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part786(A,B,C,D,E),F,G,H).

% step 789: part788
is_part788(item(part788(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part788(A,B,C),D,E,F).

% step 791: part790
is_part790(item(part790(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part790(A,B,C,D,E),F,G,H).

% step 792: part791
is_part791(item(part791(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part791(A,B,C,D,E,F),G,H,I).

% step 794: part793
is_part793(item(part793(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part793(A,B,C,D,E),F,G,H).

% step 795: part794
is_part794(item(part794(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part794(A,B,C,D,E),F,G,H).

% step 797: part796
is_part796(item(part796(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part796(A,B,C),D,E,F).

% step 799: part798
is_part798(item(part798(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part798(A,B,C,D,E),F,G,H).

% step 800: part799
is_part799(item(part799(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part799(A,B,C,D,E,F),G,H,I).

% step 81: part80
is_part80(item(part80,A,B,C),A,B,C) :- item(part80,A,B,C).

% step 802: part801
is_part801(item(part801(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part801(A,B,C,D,E),F,G,H).

% step 803: part802
is_part802(item(part802(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part802(A,B,C,D,E),F,G,H).

% step 805: part804
is_part804(item(part804(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part804(A,B,C),D,E,F).

% step 807: part806
is_part806(item(part806(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part806(A,B,C,D,E,F),G,H,I).

% step 809: part808
is_part808(item(part808(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part808(A,B,C,D,E),F,G,H).

% step 812: part811
is_part811(item(part811(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part811(A,B,C,D,E,F),G,H,I).

% step 815: part814
is_part814(item(part814(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part814(A,B,C,D,E,F),G,H,I).

% step 817: part816
is_part816(item(part816(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part816(A,B,C,D,E),F,G,H).

% step 821: part820
is_part820(item(part820(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part820(A,B,C,D,E),F,G,H).

% step 829: part828
is_part828(item(part828(A,B,C,D,E,F,G,H,I,J,K),L,M,N),A,B,C,D,E,F,G,H,I,J,K,L,M,N) :- item(part828(A,B,C,D,E,F,G,H,I,J,K),L,M,N).

% step 831: part830
is_part830(item(part830(A,B,C,D,E,F,G,H,I,J),K,L,M),A,B,C,D,E,F,G,H,I,J,K,L,M) :- item(part830(A,B,C,D,E,F,G,H,I,J),K,L,M).

% step 834: part833
is_part833(item(part833(A,B,C,D,E,F,G,H,I,J),K,L,M),A,B,C,D,E,F,G,H,I,J,K,L,M) :- item(part833(A,B,C,D,E,F,G,H,I,J),K,L,M).

% step 836: part835
is_part835(item(part835(A,B,C,D,E,F,G,H,I),J,K,L),A,B,C,D,E,F,G,H,I,J,K,L) :- item(part835(A,B,C,D,E,F,G,H,I),J,K,L).

% step 839: part838
is_part838(item(part838(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part838(A,B,C,D,E),F,G,H).

% step 841: part840
is_part840(item(part840(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part840(A,B,C,D,E,F),G,H,I).

% step 843: part842
is_part842(item(part842(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part842(A,B,C,D,E),F,G,H).

% step 846: part845
is_part845(item(part845(A,B,C,D,E,F,G,H),I,J,K),A,B,C,D,E,F,G,H,I,J,K) :- item(part845(A,B,C,D,E,F,G,H),I,J,K).

% step 848: part847
is_part847(item(part847(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(part847(A,B,C,D,E,F,G),H,I,J).

% step 86: part85
is_part85(item(part85(A),B,C,D),A,B,C,D) :- item(part85(A),B,C,D).

% step 851: part850
is_part850(item(part850(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part850(A,B,C,D,E,F),G,H,I).

% step 853: part852
is_part852(item(part852(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part852(A,B,C,D,E),F,G,H).

% step 861: part860
is_part860(item(part860(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part860(A,B,C,D,E,F),G,H,I).

% step 863: part862
is_part862(item(part862(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part862(A,B,C,D,E),F,G,H).

% step 867: part866
is_part866(item(part866(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part866(A,B,C,D,E),F,G,H).

% step 869: part868
is_part868(item(part868(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part868(A,B,C,D,E,F),G,H,I).

% step 88: part87
is_part87(item(part87(A),B,C,D),A,B,C,D) :- item(part87(A),B,C,D).

% step 871: part870
is_part870(item(part870(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part870(A,B,C,D,E),F,G,H).

% step 876: part875
is_part875(item(part875(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part875(A,B,C,D,E,F),G,H,I).

% step 878: part877
is_part877(item(part877(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part877(A,B,C,D,E),F,G,H).

% step 89: part88
is_part88(item(part88(A,B),C,D,E),A,B,C,D,E) :- item(part88(A,B),C,D,E).

% step 882: part881
is_part881(item(part881(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part881(A,B,C,D,E,F),G,H,I).

% step 883: part882
is_part882(item(part882(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part882(A,B,C,D,E,F),G,H,I).

% step 885: part884
is_part884(item(part884(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part884(A,B,C,D,E),F,G,H).

% step 886: part885
is_part885(item(part885(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part885(A,B,C,D,E),F,G,H).

% step 888: part887
is_part887(item(part887(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part887(A,B,C,D,E),F,G,H).

% step 890: part889
is_part889(item(part889(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part889(A,B,C,D,E),F,G,H).

% step 892: part891
is_part891(item(part891(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part891(A,B,C,D,E,F),G,H,I).

% step 894: part893
is_part893(item(part893(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part893(A,B,C,D,E),F,G,H).

% step 897: part896
is_part896(item(part896(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part896(A,B,C,D,E,F),G,H,I).

% step 91: part90
is_part90(item(part90(A),B,C,D),A,B,C,D) :- item(part90(A),B,C,D).

% step 901: part900
is_part900(item(part900(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part900(A,B,C),D,E,F).

% step 904: part903
is_part903(item(part903(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part903(A,B,C,D),E,F,G).

% step 907: part906
is_part906(item(part906(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part906(A,B,C,D),E,F,G).

% step 908: part907
is_part907(item(part907(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part907(A,B,C,D),E,F,G).

% step 910: part909
is_part909(item(part909(A,B,C),D,E,F),A,B,C,D,E,F) :- item(part909(A,B,C),D,E,F).

% step 92: part91
is_part91(item(part91(A),B,C,D),A,B,C,D) :- item(part91(A),B,C,D).

% step 94: part93
is_part93(item(part93(A),B,C,D),A,B,C,D) :- item(part93(A),B,C,D).

% step 936: part935
is_part935(item(part935(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part935(A,B,C,D,E),F,G,H).

% step 938: part937
is_part937(item(part937(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part937(A,B,C,D),E,F,G).

% step 95: part94
is_part94(item(part94(A),B,C,D),A,B,C,D) :- item(part94(A),B,C,D).

% step 942: part941
is_part941(item(part941(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part941(A,B,C,D),E,F,G).

% step 944: part943
is_part943(item(part943(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(part943(A,B,C,D,E),F,G,H).

% step 946: part945
is_part945(item(part945(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part945(A,B,C,D),E,F,G).

% step 96: part95
is_part95(item(part95(A,B),C,D,E),A,B,C,D,E) :- item(part95(A,B),C,D,E).

% step 951: part950
is_part950(item(part950(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(part950(A,B,C,D),E,F,G).

% step 957: part956
is_part956(item(part956(A,B),C,D,E),A,B,C,D,E) :- item(part956(A,B),C,D,E).

% step 98: part97
is_part97(item(part97(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part97(A,B,C,D,E,F),G,H,I).

% step 100: part99
is_part99(item(part99(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(part99(A,B,C,D,E,F),G,H,I).

% step 470 552 555 574 732 733 735 737 738 739 741 743 745 746 748 749 920 1138: particle
is_particle(item(particle,A,B,C),A,B,C) :- item(particle,A,B,C).

% step 158 160 899 901 902 904 905 908 910 955 957 1037 1038 1039 1040 1042 1043 1045 1046 1050 1052 1055 1057 1092 1094 1097 1383 1384 1385 1386 1387 1388 1389 1390 1391 1392: passage
is_passage(item(passage(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(passage(A,B,C,D),E,F,G).

% step 127 128 140 146 153 194 206 219 228 229 231 233 235 242 247 253 336 337 338 340 344 345 347 348 583 637 694 708 712 714 715 719 720 721 722 723 725 726 728 730 731 756 773 775 776 778 780 781 833 835 860 862 865 868 870 872 916 919 926 927 935 937 940 943 945 947 974 975 1025 1071 1084 1102 1182 1183 1200 1203 1209 1231 1232 1241 1242 1243 1244 1259 1263 1266 1267 1268 1269 1270 1273 1302 1303 1305 1306 1321 1322 1323 1324 1325 1344 1351 1358 1402 1403 1404 1405 1416 1417 1418 1419 1430 1431 1432 1433 1443 1444 1445: pn
is_pn(item(pn(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(pn(A,B,C,D,E,F,G),H,I,J).

% step 336 339 341 343 349 351: pn_conjunct
is_pn_conjunct(item(pn_conjunct(A,B,C,D,E,F,G,H),I,J,K),A,B,C,D,E,F,G,H,I,J,K) :- item(pn_conjunct(A,B,C,D,E,F,G,H),I,J,K).

% step 338 339 342 346 350: pn_series
is_pn_series(item(pn_series(A,B,C,D,E,F,G,H),I,J,K),A,B,C,D,E,F,G,H,I,J,K) :- item(pn_series(A,B,C,D,E,F,G,H),I,J,K).

% step 437 442 650 657 1124 1230 1293: possessive_pronoun
is_possessive_pronoun(item(possessive_pronoun,A,B,C),A,B,C) :- item(possessive_pronoun,A,B,C).

% step 1294: possessive_pronoun_pair
is_possessive_pronoun_pair(item(possessive_pronoun_pair,A,B,C),A,B,C) :- item(possessive_pronoun_pair,A,B,C).

% step 442: possessive_pronoun_repeated
is_possessive_pronoun_repeated(item(possessive_pronoun_repeated,A,B,C),A,B,C) :- item(possessive_pronoun_repeated,A,B,C).

% step 259 425 426 427 429 651 652 656 1229 1292 1295: possessor
is_possessor(item(possessor(A,B),C,D,E),A,B,C,D,E) :- item(possessor(A,B),C,D,E).

% step 425 428 430 432: possessor_conjunct
is_possessor_conjunct(item(possessor_conjunct(A,B,C),D,E,F),A,B,C,D,E,F) :- item(possessor_conjunct(A,B,C),D,E,F).

% step 427 428 431: possessor_series
is_possessor_series(item(possessor_series(A,B,C),D,E,F),A,B,C,D,E,F) :- item(possessor_series(A,B,C),D,E,F).

% step 1123 1296: predeterminer
is_predeterminer(item(predeterminer,A,B,C),A,B,C) :- item(predeterminer,A,B,C).

% step 1 2 3 4 5 6 7 8 9 10 11 13 15 18 21 23 25 28 31 33 35 38 41 43 45 48 61 63 65 68 84 126 130 131 132 133 137 150 152 154 185 187 198 201 214 215 216 286 287 288 289 291 295 296 298 299 654 655 656 657 742 824 827 841 843 844 846 848 849 851 853 854 929 958 992 993 994 995 997 1023 1028 1029 1030 1075 1079 1081 1082 1088 1106 1111 1176 1179 1186 1187 1188 1212 1219 1225 1227 1251 1272 1309 1310 1347 1354 1361 1362 1363 1364 1365 1366 1367 1368 1369 1370 1371 1372 1373 1374 1375 1376 1377 1381 1382 1395 1398 1409 1410 1423 1424 1429 1430 1431 1432 1433 1434 1435 1436 1437 1438 1439 1440 1441 1442 1443 1444 1445 1446 1447 1448 1449 1450 1451 1452 1453 1454 1461 1465 1469 1470: predicate
is_predicate(item(predicate(A,B,C,D,E,F,G,H,I,J,K,L,M),N,O,P),A,B,C,D,E,F,G,H,I,J,K,L,M,N,O,P) :- item(predicate(A,B,C,D,E,F,G,H,I,J,K,L,M),N,O,P).

% step 286 287 290 292 294 300 302: predicate_conjunct
is_predicate_conjunct(item(predicate_conjunct(A,B,C,D,E,F,G,H,I,J,K,L,M),N,O,P),A,B,C,D,E,F,G,H,I,J,K,L,M,N,O,P) :- item(predicate_conjunct(A,B,C,D,E,F,G,H,I,J,K,L,M),N,O,P).

% step 289 290 293 297 301: predicate_series
is_predicate_series(item(predicate_series(A,B,C,D,E,F,G,H,I,J,K,L,M),N,O,P),A,B,C,D,E,F,G,H,I,J,K,L,M,N,O,P) :- item(predicate_series(A,B,C,D,E,F,G,H,I,J,K,L,M),N,O,P).

% step 89 96 101 108 115 124 435 440 445 446 447 456 468 472 476 480 483 487 490 494 578 580 581 582 583 584 585 586 588 671 710 718 724 838 866 915 918 941 972 1137 1175 1176 1193 1195 1284 1347 1348 1349: preposition
is_preposition(item(preposition,A,B,C),A,B,C) :- item(preposition,A,B,C).

% step 579: preposition_pair
is_preposition_pair(item(preposition_pair,A,B,C),A,B,C) :- item(preposition_pair,A,B,C).

% step 440: preposition_repeated
is_preposition_repeated(item(preposition_repeated,A,B,C),A,B,C) :- item(preposition_repeated,A,B,C).

% step 132 133 172 175 178 181 553 557 595 640 782 785 788 790 793 796 798 801 804 1126 1304 1320 1370 1469: pronoun
is_pronoun(item(pronoun,A,B,C),A,B,C) :- item(pronoun,A,B,C).

% step 171: proportion
is_proportion(item(proportion,A,B,C),A,B,C) :- item(proportion,A,B,C).

% step 1145 1173 1174: purpose
is_purpose(item(purpose,A,B,C),A,B,C) :- item(purpose,A,B,C).

% step 1328: qualified_noun
is_qualified_noun(item(qualified_noun,A,B,C),A,B,C) :- item(qualified_noun,A,B,C).

% step 576 585 664 670 968 1121: quantifier
is_quantifier(item(quantifier,A,B,C),A,B,C) :- item(quantifier,A,B,C).

% step 251 384 385 386 388 392 454 648 665 671 672 673 674 675 676 677 683 1289 1337 1341 1342 1343 1344 1345 1346 1397: quantity
is_quantity(item(quantity(A,B,C),D,E,F),A,B,C,D,E,F) :- item(quantity(A,B,C),D,E,F).

% step 384 387 389 391: quantity_conjunct
is_quantity_conjunct(item(quantity_conjunct(A,B,C),D,E,F),A,B,C,D,E,F) :- item(quantity_conjunct(A,B,C),D,E,F).

% step 386 387 390 392: quantity_series
is_quantity_series(item(quantity_series(A,B,C),D,E,F),A,B,C,D,E,F) :- item(quantity_series(A,B,C),D,E,F).

% step 1150: quote
is_quote(item(quote,A,B,C),A,B,C) :- item(quote,A,B,C).

% step 1342: range_end
is_range_end(item(range_end,A,B,C),A,B,C) :- item(range_end,A,B,C).

% step 199 1205: remnant
is_remnant(item(remnant(A,B),C,D,E),A,B,C,D,E) :- item(remnant(A,B),C,D,E).

% step 1206 1207: remnant_conjunct
is_remnant_conjunct(item(remnant_conjunct(A,B),C,D,E),A,B,C,D,E) :- item(remnant_conjunct(A,B),C,D,E).

% step 158 159 1219 1220: report
is_report(item(report,A,B,C),A,B,C) :- item(report,A,B,C).

% step 139 264 266 282 284 291 293 307 309 315 317 324 326 332 334 340 342 356 358 372 374 380 382 388 390 397 399 413 415 421 423 429 431 1140: scope_marker
is_scope_marker(item(scope_marker,A,B,C),A,B,C) :- item(scope_marker,A,B,C).

% step 269 271 273 275 295 297 299 301 344 346 348 350 360 362 364 366 401 403 405 407 624 1045 1153 1383: semicolon
is_semicolon(item(semicolon,A,B,C),A,B,C) :- item(semicolon,A,B,C).

% step 212 216 225 447 627 674 1156: slash
is_slash(item(slash,A,B,C),A,B,C) :- item(slash,A,B,C).

% step 51 53 55 58 189 217 303 304 305 307 996 1170 1171 1220 1355 1356 1357 1358 1359 1360 1399: state
is_state(item(state(A,B,C,D,E,F,G),H,I,J),A,B,C,D,E,F,G,H,I,J) :- item(state(A,B,C,D,E,F,G),H,I,J).

% step 303 306 308 310: state_conjunct
is_state_conjunct(item(state_conjunct(A,B,C,D,E,F,G,H),I,J,K),A,B,C,D,E,F,G,H,I,J,K) :- item(state_conjunct(A,B,C,D,E,F,G,H),I,J,K).

% step 305 306 309: state_series
is_state_series(item(state_series(A,B,C,D,E,F,G,H),I,J,K),A,B,C,D,E,F,G,H,I,J,K) :- item(state_series(A,B,C,D,E,F,G,H),I,J,K).

% step 125 141 195 246 247 249 376 377 378 380 1021 1026 1078 1091 1109 1204 1406 1420 1434 1446: subordinate
is_subordinate(item(subordinate(A),B,C,D),A,B,C,D) :- item(subordinate(A),B,C,D).

% step 376 379 381 383: subordinate_conjunct
is_subordinate_conjunct(item(subordinate_conjunct(A,B),C,D,E),A,B,C,D,E) :- item(subordinate_conjunct(A,B),C,D,E).

% step 378 379 382: subordinate_series
is_subordinate_series(item(subordinate_series(A,B),C,D,E),A,B,C,D,E) :- item(subordinate_series(A,B),C,D,E).

% step 439 444 448 1144 1159 1160 1165 1170 1171 1177 1178: subordinator
is_subordinator(item(subordinator,A,B,C),A,B,C) :- item(subordinator,A,B,C).

% step 1162 1163: subordinator_pair
is_subordinator_pair(item(subordinator_pair,A,B,C),A,B,C) :- item(subordinator_pair,A,B,C).

% step 444: subordinator_repeated
is_subordinator_repeated(item(subordinator_repeated,A,B,C),A,B,C) :- item(subordinator_repeated,A,B,C).

% step 458 603 605 607 609 614 618 642 1148: symbol
is_symbol(item(symbol,A,B,C),A,B,C) :- item(symbol,A,B,C).

% step 184: tag
is_tag(item(tag(A,B),C,D,E),A,B,C,D,E) :- item(tag(A,B),C,D,E).

% step 604 605 606 607 608 609 610: term
is_term(item(term,A,B,C),A,B,C) :- item(term,A,B,C).

% step 193 194 195 196 197 198 199 200 201 202 203 204 575 576 1141: than
is_than(item(than,A,B,C),A,B,C) :- item(than,A,B,C).

% step 257 409 410 411 413 1221 1222 1223 1224 1225 1226 1227: than_string
is_than_string(item(than_string(A,B),C,D,E),A,B,C,D,E) :- item(than_string(A,B),C,D,E).

% step 409 412 414 416: than_string_conjunct
is_than_string_conjunct(item(than_string_conjunct(A,B,C),D,E,F),A,B,C,D,E,F) :- item(than_string_conjunct(A,B,C),D,E,F).

% step 411 412 415: than_string_series
is_than_string_series(item(than_string_series(A,B,C),D,E,F),A,B,C,D,E,F) :- item(than_string_series(A,B,C),D,E,F).

% step 252 253 255 393 394 395 397 401 402 404 405 658 747 784 787 789 807 809 810 855 861 863 864 867 869 871 876 878 879 883 886 888 931 936 938 939 942 944 946 948 951 1113 1188 1190 1192 1245 1311 1371 1378 1382 1464 1465 1466: that_string
is_that_string(item(that_string(A,B,C),D,E,F),A,B,C,D,E,F) :- item(that_string(A,B,C),D,E,F).

% step 393 396 398 400 406 408 1036: that_string_conjunct
is_that_string_conjunct(item(that_string_conjunct(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(that_string_conjunct(A,B,C,D),E,F,G).

% step 395 396 399 403 407: that_string_series
is_that_string_series(item(that_string_series(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(that_string_series(A,B,C,D),E,F,G).

% step 525 529 1029 1030 1032 1135 1363: to
is_to(item(to,A,B,C),A,B,C) :- item(to,A,B,C).

% step 1286: unlike_attributes
is_unlike_attributes(item(unlike_attributes,A,B,C),A,B,C) :- item(unlike_attributes,A,B,C).

% step 136 455 462 517 520 524 527 561 564 570 571 573 574 653 991 1117: verb
is_verb(item(verb,A,B,C),A,B,C) :- item(verb,A,B,C).

% step 157 688 689 690 692 693 695 696 697 698 699 700 701 702 703 705 707 708 709 710 711 713 715 716 717 719 721 723 724 726 727 729 731 732 733 735 736 738 739 741 743 745 746 748 749 751 752 753 754 755 756 757 759 761 762 763 765 767 768 769 771 772 774 776 777 779 781 782 785 788 790 793 796 798 801 804 806 808 810 811 813 814 816 818 819 820 822 823 824 825 826 827 828 830 832 833 835 837 838 840 842 844 845 847 849 850 852 854 855 856 857 858 859 860 862 864 865 866 868 870 872 873 874 875 877 879 880 881 884 887 889 891 893 895 896 898 899 900 902 903 905 906 909 911 912 913 914 915 916 917 918 919 920 921 922 923 924 925 926 927 928 929 930 931 932 933 934 935 937 939 940 941 943 945 947 948 949 950 952 953 954 955 956 997 1011 1350 1351 1352 1353: verb_group
is_verb_group(item(verb_group(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(verb_group(A,B,C,D),E,F,G).

% step 126 128 963 964 965 968 970 971 988 1132: wh_adverb
is_wh_adverb(item(wh_adverb,A,B,C),A,B,C) :- item(wh_adverb,A,B,C).

% step 966 1131: wh_article
is_wh_article(item(wh_article,A,B,C),A,B,C) :- item(wh_article,A,B,C).

% step 1215: wh_opening
is_wh_opening(item(wh_opening,A,B,C),A,B,C) :- item(wh_opening,A,B,C).

% step 83 84 85 87 90 93 97 99 102 105 109 112 116 120 227 328 329 330 332 969 972 973 974 975 976 977 978 979 980 982 983 986 987 989 990 1213: wh_phrase
is_wh_phrase(item(wh_phrase(A,B,C,D),E,F,G),A,B,C,D,E,F,G) :- item(wh_phrase(A,B,C,D),E,F,G).

% step 328 331 333 335: wh_phrase_conjunct
is_wh_phrase_conjunct(item(wh_phrase_conjunct(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(wh_phrase_conjunct(A,B,C,D,E),F,G,H).

% step 330 331 334: wh_phrase_series
is_wh_phrase_series(item(wh_phrase_series(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(wh_phrase_series(A,B,C,D,E),F,G,H).

% step 967: wh_possessor
is_wh_possessor(item(wh_possessor(A),B,C,D),A,B,C,D) :- item(wh_possessor(A),B,C,D).

% step 125 127 961 962 1130 1169: wh_pronoun
is_wh_pronoun(item(wh_pronoun,A,B,C),A,B,C) :- item(wh_pronoun,A,B,C).

% step 226 320 321 322 324 582 661 750 812 813 859 897 898 934 954 1077 1090 1108 1112 1168 1247 1308 1317 1375 1381 1414 1428 1442 1454 1461 1462 1463: wh_string
is_wh_string(item(wh_string(A,B,C,D,E),F,G,H),A,B,C,D,E,F,G,H) :- item(wh_string(A,B,C,D,E),F,G,H).

% step 320 323 325 327: wh_string_conjunct
is_wh_string_conjunct(item(wh_string_conjunct(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(wh_string_conjunct(A,B,C,D,E,F),G,H,I).

% step 322 323 326: wh_string_series
is_wh_string_series(item(wh_string_series(A,B,C,D,E,F),G,H,I),A,B,C,D,E,F,G,H,I) :- item(wh_string_series(A,B,C,D,E,F),G,H,I).
