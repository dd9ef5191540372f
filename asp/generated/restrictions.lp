% Generated from the grammar by `python -m tools.generate`. Do not edit.

% any step: NMBR. A subject and its verb agree in number and person
:- chosen(A), breaks(A,"NMBR"), not relaxed("NMBR").

% step 1 2: NMBR
rejection(1,"NMBR",(("","the subject"),subject,("","is plural, but"),verb(predicate),("","is singular"))).
met(1,A,()) :- tested(1,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), O = plural, not has(V,measure), not has(V,quantity), not boundary(T,quote), N != name, among(D,(singular,was,am)).
met(1,A,()) :- tested(1,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), O = plural, not has(V,measure), not has(V,quantity), not boundary(T,quote), Q = conjoined, among(D,(singular,was,am)).
met(1,A,()) :- tested(1,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), O = plural, not has(V,measure), not has(V,quantity), not boundary(T,quote), P != none, among(D,(singular,was,am)).
met(1,A,()) :- tested(1,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), O = plural, not has(V,measure), has(V,word(lot)), not boundary(T,quote), N != name, among(D,(singular,was,am)).
met(1,A,()) :- tested(1,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), O = plural, not has(V,measure), has(V,word(lot)), not boundary(T,quote), Q = conjoined, among(D,(singular,was,am)).
met(1,A,()) :- tested(1,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), O = plural, not has(V,measure), has(V,word(lot)), not boundary(T,quote), P != none, among(D,(singular,was,am)).
met(1,A,()) :- tested(1,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), O = plural, P != number, not has(V,quantity), not boundary(T,quote), N != name, among(D,(singular,was,am)).
met(1,A,()) :- tested(1,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), O = plural, P != number, not has(V,quantity), not boundary(T,quote), Q = conjoined, among(D,(singular,was,am)).
met(1,A,()) :- tested(1,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), O = plural, P != number, not has(V,quantity), not boundary(T,quote), P != none, among(D,(singular,was,am)).
met(1,A,()) :- tested(1,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), O = plural, P != number, has(V,word(lot)), not boundary(T,quote), N != name, among(D,(singular,was,am)).
met(1,A,()) :- tested(1,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), O = plural, P != number, has(V,word(lot)), not boundary(T,quote), Q = conjoined, among(D,(singular,was,am)).
met(1,A,()) :- tested(1,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), O = plural, P != number, has(V,word(lot)), not boundary(T,quote), P != none, among(D,(singular,was,am)).
met(1,A,()) :- tested(1,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), O = plural, Q = conjoined, not has(V,quantity), not boundary(T,quote), N != name, among(D,(singular,was,am)).
met(1,A,()) :- tested(1,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), O = plural, Q = conjoined, not has(V,quantity), not boundary(T,quote), Q = conjoined, among(D,(singular,was,am)).
met(1,A,()) :- tested(1,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), O = plural, Q = conjoined, not has(V,quantity), not boundary(T,quote), P != none, among(D,(singular,was,am)).
met(1,A,()) :- tested(1,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), O = plural, Q = conjoined, has(V,word(lot)), not boundary(T,quote), N != name, among(D,(singular,was,am)).
met(1,A,()) :- tested(1,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), O = plural, Q = conjoined, has(V,word(lot)), not boundary(T,quote), Q = conjoined, among(D,(singular,was,am)).
met(1,A,()) :- tested(1,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), O = plural, Q = conjoined, has(V,word(lot)), not boundary(T,quote), P != none, among(D,(singular,was,am)).
among(am,(singular,was,am)).
among(singular,(singular,was,am)).
among(was,(singular,was,am)).

% step 1 2: NMBR
rejection(2,"NMBR",(("","the subject"),subject,("","is singular, but"),verb(predicate),("","is plural"))).
met(2,A,()) :- tested(2,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), O = singular, not has(V,collective), not has(V,quantity), #false : offered(W,supposes), 0 < W, W <= T; among(D,(plural,are)).
met(2,A,()) :- tested(2,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), O = singular, not has(V,collective), not has(V,quantity), #false : offered(W,form(were)), K < W; among(D,(plural,are)).
met(2,A,()) :- tested(2,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), O = singular, not has(V,collective), Q != extended, #false : offered(W,supposes), 0 < W, W <= T; among(D,(plural,are)).
met(2,A,()) :- tested(2,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), O = singular, not has(V,collective), Q != extended, #false : offered(W,form(were)), K < W; among(D,(plural,are)).
met(2,A,()) :- tested(2,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), O = singular, not has(V,collective), has(V,word(lot)), #false : offered(W,supposes), 0 < W, W <= T; among(D,(plural,are)).
met(2,A,()) :- tested(2,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), O = singular, not has(V,collective), has(V,word(lot)), #false : offered(W,form(were)), K < W; among(D,(plural,are)).
among(are,(plural,are)).
among(plural,(plural,are)).

% step 1 2 148 150: NMBR
rejection(3,"NMBR",(("","the subject"),subject,("","and"),verb(predicate),("","differ in person"))).
met(3,A,()) :- tested(3,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), O = singular, D = am.

% step 1 2: NMBR
rejection(4,"NMBR",(("","the subject"),subject,("","and"),verb(predicate),("","differ in person"))).
met(4,A,()) :- tested(4,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), O = first, #false : offered(W,supposes), 0 < W, W <= T; #false : offered(X,contracted), 0 < X, X <= T; among(D,(singular,are)).
met(4,A,()) :- tested(4,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), O = first, #false : offered(W,supposes), 0 < W, W <= T; #false : offered(X,question_mark), K < X; among(D,(singular,are)).
met(4,A,()) :- tested(4,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), O = first, #false : offered(W,form(were)), K < W; #false : offered(X,contracted), 0 < X, X <= T; among(D,(singular,are)).
met(4,A,()) :- tested(4,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), O = first, #false : offered(W,form(were)), K < W; #false : offered(X,question_mark), K < X; among(D,(singular,are)).
among(are,(singular,are)).
among(singular,(singular,are)).

% step 1 2: NMBR
rejection(5,"NMBR",(("","the noun after"),verb(predicate),("","is"),value,("","but the verb is not"))).
met(5,A,(B,)) :- tested(5,A,C,item(predicate(D,E,F,G,H,I,J,K),L,M,N),O), F = there(B), table_clash(B,E).

% step 1 2: NMBR
rejection(6,"NMBR",(("","the subject"),subject,("","is singular, but all, both and each need a plural"))).
met(6,A,()) :- tested(6,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), among(O,(singular,first)), not has(V,collective), E = plural.
among(first,(singular,first)).
among(singular,(singular,first)).

% step 1 2: NMBR
rejection(7,"NMBR",(("","the subject"),subject,("","is"),value,("","but"),predicate,("","is"),value)).
met(7,A,(B,C)) :- tested(7,A,D,item(predicate(E,F,G,H,I,J,K,L),M,N,O),item(noun_phrase(P,B,Q,R,S,T),U,V,W)), has(W,person), P = common, R != conjoined, not has(W,collective), H = copula, has(O,person), not has(O,collective), has(O,number(C)), #false : offered(X,marks_case), M < X, X <= N; I = plain, among(B,(singular,plural)), among(C,(singular,plural)), B != C.
among(plural,(singular,plural)).
among(singular,(singular,plural)).

% step 8: NMBR
rejection(29,"NMBR",(("","the subject"),subject,("","is plural, but"),auxiliary,("","is singular"))).
met(29,A,()) :- tested(29,A,B,item(part7(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(I,measure), not has(I,quantity), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(29,A,()) :- tested(29,A,B,item(part7(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(I,measure), not has(I,quantity), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(29,A,()) :- tested(29,A,B,item(part7(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(I,measure), not has(I,quantity), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(29,A,()) :- tested(29,A,B,item(part7(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(I,measure), has(I,word(lot)), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(29,A,()) :- tested(29,A,B,item(part7(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(I,measure), has(I,word(lot)), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(29,A,()) :- tested(29,A,B,item(part7(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(I,measure), has(I,word(lot)), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(29,A,()) :- tested(29,A,B,item(part7(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, not has(I,quantity), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(29,A,()) :- tested(29,A,B,item(part7(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, not has(I,quantity), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(29,A,()) :- tested(29,A,B,item(part7(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, not has(I,quantity), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(29,A,()) :- tested(29,A,B,item(part7(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, has(I,word(lot)), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(29,A,()) :- tested(29,A,B,item(part7(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, has(I,word(lot)), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(29,A,()) :- tested(29,A,B,item(part7(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, has(I,word(lot)), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(29,A,()) :- tested(29,A,B,item(part7(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, not has(I,quantity), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(29,A,()) :- tested(29,A,B,item(part7(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, not has(I,quantity), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(29,A,()) :- tested(29,A,B,item(part7(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, not has(I,quantity), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(29,A,()) :- tested(29,A,B,item(part7(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, has(I,word(lot)), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(29,A,()) :- tested(29,A,B,item(part7(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, has(I,word(lot)), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(29,A,()) :- tested(29,A,B,item(part7(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, has(I,word(lot)), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
among(am,(singular,was,am)).
among(singular,(singular,was,am)).
among(was,(singular,was,am)).

% step 8: NMBR
rejection(30,"NMBR",(("","the subject"),subject,("","is singular, but"),auxiliary,("","is plural"))).
met(30,A,()) :- tested(30,A,B,item(part7(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(I,collective), not has(I,quantity), #false : offered(Q,supposes), 0 < Q, Q <= J; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(30,A,()) :- tested(30,A,B,item(part7(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(I,collective), not has(I,quantity), #false : offered(Q,form(were)), H < Q; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(30,A,()) :- tested(30,A,B,item(part7(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(I,collective), F != extended, #false : offered(Q,supposes), 0 < Q, Q <= J; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(30,A,()) :- tested(30,A,B,item(part7(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(I,collective), F != extended, #false : offered(Q,form(were)), H < Q; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(30,A,()) :- tested(30,A,B,item(part7(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(I,collective), has(I,word(lot)), #false : offered(Q,supposes), 0 < Q, Q <= J; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(30,A,()) :- tested(30,A,B,item(part7(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(I,collective), has(I,word(lot)), #false : offered(Q,form(were)), H < Q; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
among(are,(plural,are)).
among(plural,(plural,are)).

% step 8: NMBR
rejection(31,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(31,A,()) :- tested(31,A,B,item(part7(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, has(P,form(Q)), table_inflection(Q,R,S), S = am.

% step 8: NMBR
rejection(32,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(32,A,()) :- tested(32,A,B,item(part7(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = first, #false : offered(Q,supposes), 0 < Q, Q <= J; #false : offered(R,contracted), 0 < R, R <= J; has(P,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
met(32,A,()) :- tested(32,A,B,item(part7(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = first, #false : offered(Q,supposes), 0 < Q, Q <= J; #false : offered(R,question_mark), H < R; has(P,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
met(32,A,()) :- tested(32,A,B,item(part7(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = first, #false : offered(Q,form(were)), H < Q; #false : offered(R,contracted), 0 < R, R <= J; has(P,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
met(32,A,()) :- tested(32,A,B,item(part7(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = first, #false : offered(Q,form(were)), H < Q; #false : offered(R,question_mark), H < R; has(P,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
among(are,(singular,are)).
among(singular,(singular,are)).

% step 10: NMBR
rejection(35,"NMBR",(("","the subject"),subject,("","is plural, but"),auxiliary,("","is singular"))).
met(35,A,()) :- tested(35,A,B,item(part9(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(H,measure), not has(H,quantity), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(35,A,()) :- tested(35,A,B,item(part9(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(H,measure), not has(H,quantity), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(35,A,()) :- tested(35,A,B,item(part9(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(H,measure), not has(H,quantity), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(35,A,()) :- tested(35,A,B,item(part9(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(H,measure), has(H,word(lot)), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(35,A,()) :- tested(35,A,B,item(part9(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(H,measure), has(H,word(lot)), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(35,A,()) :- tested(35,A,B,item(part9(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(H,measure), has(H,word(lot)), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(35,A,()) :- tested(35,A,B,item(part9(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, not has(H,quantity), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(35,A,()) :- tested(35,A,B,item(part9(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, not has(H,quantity), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(35,A,()) :- tested(35,A,B,item(part9(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, not has(H,quantity), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(35,A,()) :- tested(35,A,B,item(part9(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, has(H,word(lot)), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(35,A,()) :- tested(35,A,B,item(part9(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, has(H,word(lot)), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(35,A,()) :- tested(35,A,B,item(part9(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, has(H,word(lot)), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(35,A,()) :- tested(35,A,B,item(part9(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, not has(H,quantity), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(35,A,()) :- tested(35,A,B,item(part9(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, not has(H,quantity), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(35,A,()) :- tested(35,A,B,item(part9(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, not has(H,quantity), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(35,A,()) :- tested(35,A,B,item(part9(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, has(H,word(lot)), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(35,A,()) :- tested(35,A,B,item(part9(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, has(H,word(lot)), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(35,A,()) :- tested(35,A,B,item(part9(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, has(H,word(lot)), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
among(am,(singular,was,am)).
among(singular,(singular,was,am)).
among(was,(singular,was,am)).

% step 10: NMBR
rejection(36,"NMBR",(("","the subject"),subject,("","is singular, but"),auxiliary,("","is plural"))).
met(36,A,()) :- tested(36,A,B,item(part9(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(H,collective), not has(H,quantity), #false : offered(Q,supposes), 0 < Q, Q <= J; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(36,A,()) :- tested(36,A,B,item(part9(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(H,collective), not has(H,quantity), #false : offered(Q,form(were)), G < Q; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(36,A,()) :- tested(36,A,B,item(part9(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(H,collective), F != extended, #false : offered(Q,supposes), 0 < Q, Q <= J; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(36,A,()) :- tested(36,A,B,item(part9(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(H,collective), F != extended, #false : offered(Q,form(were)), G < Q; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(36,A,()) :- tested(36,A,B,item(part9(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(H,collective), has(H,word(lot)), #false : offered(Q,supposes), 0 < Q, Q <= J; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(36,A,()) :- tested(36,A,B,item(part9(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(H,collective), has(H,word(lot)), #false : offered(Q,form(were)), G < Q; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
among(are,(plural,are)).
among(plural,(plural,are)).

% step 10: NMBR
rejection(37,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(37,A,()) :- tested(37,A,B,item(part9(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, has(P,form(Q)), table_inflection(Q,R,S), S = am.

% step 10: NMBR
rejection(38,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(38,A,()) :- tested(38,A,B,item(part9(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = first, #false : offered(Q,supposes), 0 < Q, Q <= J; #false : offered(R,contracted), 0 < R, R <= J; has(P,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
met(38,A,()) :- tested(38,A,B,item(part9(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = first, #false : offered(Q,supposes), 0 < Q, Q <= J; #false : offered(R,question_mark), G < R; has(P,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
met(38,A,()) :- tested(38,A,B,item(part9(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = first, #false : offered(Q,form(were)), G < Q; #false : offered(R,contracted), 0 < R, R <= J; has(P,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
met(38,A,()) :- tested(38,A,B,item(part9(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = first, #false : offered(Q,form(were)), G < Q; #false : offered(R,question_mark), G < R; has(P,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
among(are,(singular,are)).
among(singular,(singular,are)).

% step 13: NMBR
rejection(42,"NMBR",(("","the subject"),subject,("","is plural, but"),auxiliary,("","is singular"))).
met(42,A,()) :- tested(42,A,B,item(part12(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(K,measure), not has(K,quantity), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(42,A,()) :- tested(42,A,B,item(part12(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(K,measure), not has(K,quantity), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(42,A,()) :- tested(42,A,B,item(part12(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(K,measure), not has(K,quantity), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(42,A,()) :- tested(42,A,B,item(part12(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(K,measure), has(K,word(lot)), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(42,A,()) :- tested(42,A,B,item(part12(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(K,measure), has(K,word(lot)), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(42,A,()) :- tested(42,A,B,item(part12(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(K,measure), has(K,word(lot)), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(42,A,()) :- tested(42,A,B,item(part12(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, not has(K,quantity), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(42,A,()) :- tested(42,A,B,item(part12(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, not has(K,quantity), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(42,A,()) :- tested(42,A,B,item(part12(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, not has(K,quantity), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(42,A,()) :- tested(42,A,B,item(part12(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, has(K,word(lot)), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(42,A,()) :- tested(42,A,B,item(part12(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, has(K,word(lot)), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(42,A,()) :- tested(42,A,B,item(part12(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, has(K,word(lot)), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(42,A,()) :- tested(42,A,B,item(part12(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, not has(K,quantity), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(42,A,()) :- tested(42,A,B,item(part12(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, not has(K,quantity), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(42,A,()) :- tested(42,A,B,item(part12(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, not has(K,quantity), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(42,A,()) :- tested(42,A,B,item(part12(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, has(K,word(lot)), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(42,A,()) :- tested(42,A,B,item(part12(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, has(K,word(lot)), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(42,A,()) :- tested(42,A,B,item(part12(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, has(K,word(lot)), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
among(am,(singular,was,am)).
among(singular,(singular,was,am)).
among(was,(singular,was,am)).

% step 13: NMBR
rejection(43,"NMBR",(("","the subject"),subject,("","is singular, but"),auxiliary,("","is plural"))).
met(43,A,()) :- tested(43,A,B,item(part12(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(K,collective), not has(K,quantity), #false : offered(S,supposes), 0 < S, S <= C; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
met(43,A,()) :- tested(43,A,B,item(part12(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(K,collective), not has(K,quantity), #false : offered(S,form(were)), J < S; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
met(43,A,()) :- tested(43,A,B,item(part12(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(K,collective), H != extended, #false : offered(S,supposes), 0 < S, S <= C; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
met(43,A,()) :- tested(43,A,B,item(part12(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(K,collective), H != extended, #false : offered(S,form(were)), J < S; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
met(43,A,()) :- tested(43,A,B,item(part12(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(K,collective), has(K,word(lot)), #false : offered(S,supposes), 0 < S, S <= C; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
met(43,A,()) :- tested(43,A,B,item(part12(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(K,collective), has(K,word(lot)), #false : offered(S,form(were)), J < S; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
among(are,(plural,are)).
among(plural,(plural,are)).

% step 13: NMBR
rejection(44,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(44,A,()) :- tested(44,A,B,item(part12(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, has(R,form(S)), table_inflection(S,T,U), U = am.

% step 13: NMBR
rejection(45,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(45,A,()) :- tested(45,A,B,item(part12(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = first, #false : offered(S,supposes), 0 < S, S <= C; #false : offered(T,contracted), 0 < T, T <= C; has(R,form(U)), table_inflection(U,V,W), among(W,(singular,are)).
met(45,A,()) :- tested(45,A,B,item(part12(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = first, #false : offered(S,supposes), 0 < S, S <= C; #false : offered(T,question_mark), J < T; has(R,form(U)), table_inflection(U,V,W), among(W,(singular,are)).
met(45,A,()) :- tested(45,A,B,item(part12(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = first, #false : offered(S,form(were)), J < S; #false : offered(T,contracted), 0 < T, T <= C; has(R,form(U)), table_inflection(U,V,W), among(W,(singular,are)).
met(45,A,()) :- tested(45,A,B,item(part12(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = first, #false : offered(S,form(were)), J < S; #false : offered(T,question_mark), J < T; has(R,form(U)), table_inflection(U,V,W), among(W,(singular,are)).
among(are,(singular,are)).
among(singular,(singular,are)).

% step 16: NMBR
rejection(48,"NMBR",(("","the subject"),subject,("","is plural, but"),auxiliary,("","is singular"))).
met(48,A,()) :- tested(48,A,B,item(part15(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(J,measure), not has(J,quantity), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(48,A,()) :- tested(48,A,B,item(part15(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(J,measure), not has(J,quantity), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(48,A,()) :- tested(48,A,B,item(part15(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(J,measure), not has(J,quantity), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(48,A,()) :- tested(48,A,B,item(part15(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(J,measure), has(J,word(lot)), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(48,A,()) :- tested(48,A,B,item(part15(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(J,measure), has(J,word(lot)), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(48,A,()) :- tested(48,A,B,item(part15(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(J,measure), has(J,word(lot)), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(48,A,()) :- tested(48,A,B,item(part15(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, not has(J,quantity), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(48,A,()) :- tested(48,A,B,item(part15(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, not has(J,quantity), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(48,A,()) :- tested(48,A,B,item(part15(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, not has(J,quantity), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(48,A,()) :- tested(48,A,B,item(part15(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, has(J,word(lot)), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(48,A,()) :- tested(48,A,B,item(part15(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, has(J,word(lot)), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(48,A,()) :- tested(48,A,B,item(part15(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, has(J,word(lot)), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(48,A,()) :- tested(48,A,B,item(part15(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, not has(J,quantity), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(48,A,()) :- tested(48,A,B,item(part15(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, not has(J,quantity), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(48,A,()) :- tested(48,A,B,item(part15(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, not has(J,quantity), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(48,A,()) :- tested(48,A,B,item(part15(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, has(J,word(lot)), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(48,A,()) :- tested(48,A,B,item(part15(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, has(J,word(lot)), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(48,A,()) :- tested(48,A,B,item(part15(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, has(J,word(lot)), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
among(am,(singular,was,am)).
among(singular,(singular,was,am)).
among(was,(singular,was,am)).

% step 16: NMBR
rejection(49,"NMBR",(("","the subject"),subject,("","is singular, but"),auxiliary,("","is plural"))).
met(49,A,()) :- tested(49,A,B,item(part15(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(J,collective), not has(J,quantity), #false : offered(S,supposes), 0 < S, S <= C; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
met(49,A,()) :- tested(49,A,B,item(part15(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(J,collective), not has(J,quantity), #false : offered(S,form(were)), I < S; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
met(49,A,()) :- tested(49,A,B,item(part15(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(J,collective), H != extended, #false : offered(S,supposes), 0 < S, S <= C; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
met(49,A,()) :- tested(49,A,B,item(part15(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(J,collective), H != extended, #false : offered(S,form(were)), I < S; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
met(49,A,()) :- tested(49,A,B,item(part15(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(J,collective), has(J,word(lot)), #false : offered(S,supposes), 0 < S, S <= C; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
met(49,A,()) :- tested(49,A,B,item(part15(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(J,collective), has(J,word(lot)), #false : offered(S,form(were)), I < S; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
among(are,(plural,are)).
among(plural,(plural,are)).

% step 16: NMBR
rejection(50,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(50,A,()) :- tested(50,A,B,item(part15(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, has(R,form(S)), table_inflection(S,T,U), U = am.

% step 16: NMBR
rejection(51,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(51,A,()) :- tested(51,A,B,item(part15(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = first, #false : offered(S,supposes), 0 < S, S <= C; #false : offered(T,contracted), 0 < T, T <= C; has(R,form(U)), table_inflection(U,V,W), among(W,(singular,are)).
met(51,A,()) :- tested(51,A,B,item(part15(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = first, #false : offered(S,supposes), 0 < S, S <= C; #false : offered(T,question_mark), I < T; has(R,form(U)), table_inflection(U,V,W), among(W,(singular,are)).
met(51,A,()) :- tested(51,A,B,item(part15(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = first, #false : offered(S,form(were)), I < S; #false : offered(T,contracted), 0 < T, T <= C; has(R,form(U)), table_inflection(U,V,W), among(W,(singular,are)).
met(51,A,()) :- tested(51,A,B,item(part15(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = first, #false : offered(S,form(were)), I < S; #false : offered(T,question_mark), I < T; has(R,form(U)), table_inflection(U,V,W), among(W,(singular,are)).
among(are,(singular,are)).
among(singular,(singular,are)).

% step 18: NMBR
rejection(55,"NMBR",(("","the subject"),subject,("","is plural, but"),auxiliary,("","is singular"))).
met(55,A,()) :- tested(55,A,B,item(part17(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(I,measure), not has(I,quantity), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(55,A,()) :- tested(55,A,B,item(part17(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(I,measure), not has(I,quantity), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(55,A,()) :- tested(55,A,B,item(part17(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(I,measure), not has(I,quantity), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(55,A,()) :- tested(55,A,B,item(part17(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(I,measure), has(I,word(lot)), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(55,A,()) :- tested(55,A,B,item(part17(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(I,measure), has(I,word(lot)), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(55,A,()) :- tested(55,A,B,item(part17(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(I,measure), has(I,word(lot)), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(55,A,()) :- tested(55,A,B,item(part17(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, not has(I,quantity), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(55,A,()) :- tested(55,A,B,item(part17(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, not has(I,quantity), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(55,A,()) :- tested(55,A,B,item(part17(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, not has(I,quantity), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(55,A,()) :- tested(55,A,B,item(part17(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, has(I,word(lot)), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(55,A,()) :- tested(55,A,B,item(part17(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, has(I,word(lot)), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(55,A,()) :- tested(55,A,B,item(part17(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, has(I,word(lot)), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(55,A,()) :- tested(55,A,B,item(part17(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, not has(I,quantity), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(55,A,()) :- tested(55,A,B,item(part17(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, not has(I,quantity), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(55,A,()) :- tested(55,A,B,item(part17(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, not has(I,quantity), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(55,A,()) :- tested(55,A,B,item(part17(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, has(I,word(lot)), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(55,A,()) :- tested(55,A,B,item(part17(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, has(I,word(lot)), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(55,A,()) :- tested(55,A,B,item(part17(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, has(I,word(lot)), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
among(am,(singular,was,am)).
among(singular,(singular,was,am)).
among(was,(singular,was,am)).

% step 18: NMBR
rejection(56,"NMBR",(("","the subject"),subject,("","is singular, but"),auxiliary,("","is plural"))).
met(56,A,()) :- tested(56,A,B,item(part17(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(I,collective), not has(I,quantity), #false : offered(Q,supposes), 0 < Q, Q <= J; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(56,A,()) :- tested(56,A,B,item(part17(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(I,collective), not has(I,quantity), #false : offered(Q,form(were)), H < Q; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(56,A,()) :- tested(56,A,B,item(part17(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(I,collective), F != extended, #false : offered(Q,supposes), 0 < Q, Q <= J; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(56,A,()) :- tested(56,A,B,item(part17(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(I,collective), F != extended, #false : offered(Q,form(were)), H < Q; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(56,A,()) :- tested(56,A,B,item(part17(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(I,collective), has(I,word(lot)), #false : offered(Q,supposes), 0 < Q, Q <= J; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(56,A,()) :- tested(56,A,B,item(part17(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(I,collective), has(I,word(lot)), #false : offered(Q,form(were)), H < Q; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
among(are,(plural,are)).
among(plural,(plural,are)).

% step 18: NMBR
rejection(57,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(57,A,()) :- tested(57,A,B,item(part17(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, has(P,form(Q)), table_inflection(Q,R,S), S = am.

% step 18: NMBR
rejection(58,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(58,A,()) :- tested(58,A,B,item(part17(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = first, #false : offered(Q,supposes), 0 < Q, Q <= J; #false : offered(R,contracted), 0 < R, R <= J; has(P,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
met(58,A,()) :- tested(58,A,B,item(part17(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = first, #false : offered(Q,supposes), 0 < Q, Q <= J; #false : offered(R,question_mark), H < R; has(P,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
met(58,A,()) :- tested(58,A,B,item(part17(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = first, #false : offered(Q,form(were)), H < Q; #false : offered(R,contracted), 0 < R, R <= J; has(P,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
met(58,A,()) :- tested(58,A,B,item(part17(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = first, #false : offered(Q,form(were)), H < Q; #false : offered(R,question_mark), H < R; has(P,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
among(are,(singular,are)).
among(singular,(singular,are)).

% step 20: NMBR
rejection(60,"NMBR",(("","the subject"),subject,("","is plural, but"),auxiliary,("","is singular"))).
met(60,A,()) :- tested(60,A,B,item(part19(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(H,measure), not has(H,quantity), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(60,A,()) :- tested(60,A,B,item(part19(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(H,measure), not has(H,quantity), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(60,A,()) :- tested(60,A,B,item(part19(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(H,measure), not has(H,quantity), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(60,A,()) :- tested(60,A,B,item(part19(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(H,measure), has(H,word(lot)), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(60,A,()) :- tested(60,A,B,item(part19(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(H,measure), has(H,word(lot)), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(60,A,()) :- tested(60,A,B,item(part19(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(H,measure), has(H,word(lot)), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(60,A,()) :- tested(60,A,B,item(part19(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, not has(H,quantity), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(60,A,()) :- tested(60,A,B,item(part19(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, not has(H,quantity), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(60,A,()) :- tested(60,A,B,item(part19(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, not has(H,quantity), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(60,A,()) :- tested(60,A,B,item(part19(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, has(H,word(lot)), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(60,A,()) :- tested(60,A,B,item(part19(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, has(H,word(lot)), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(60,A,()) :- tested(60,A,B,item(part19(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, has(H,word(lot)), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(60,A,()) :- tested(60,A,B,item(part19(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, not has(H,quantity), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(60,A,()) :- tested(60,A,B,item(part19(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, not has(H,quantity), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(60,A,()) :- tested(60,A,B,item(part19(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, not has(H,quantity), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(60,A,()) :- tested(60,A,B,item(part19(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, has(H,word(lot)), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(60,A,()) :- tested(60,A,B,item(part19(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, has(H,word(lot)), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(60,A,()) :- tested(60,A,B,item(part19(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, has(H,word(lot)), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
among(am,(singular,was,am)).
among(singular,(singular,was,am)).
among(was,(singular,was,am)).

% step 20: NMBR
rejection(61,"NMBR",(("","the subject"),subject,("","is singular, but"),auxiliary,("","is plural"))).
met(61,A,()) :- tested(61,A,B,item(part19(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(H,collective), not has(H,quantity), #false : offered(Q,supposes), 0 < Q, Q <= J; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(61,A,()) :- tested(61,A,B,item(part19(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(H,collective), not has(H,quantity), #false : offered(Q,form(were)), G < Q; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(61,A,()) :- tested(61,A,B,item(part19(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(H,collective), F != extended, #false : offered(Q,supposes), 0 < Q, Q <= J; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(61,A,()) :- tested(61,A,B,item(part19(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(H,collective), F != extended, #false : offered(Q,form(were)), G < Q; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(61,A,()) :- tested(61,A,B,item(part19(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(H,collective), has(H,word(lot)), #false : offered(Q,supposes), 0 < Q, Q <= J; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(61,A,()) :- tested(61,A,B,item(part19(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(H,collective), has(H,word(lot)), #false : offered(Q,form(were)), G < Q; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
among(are,(plural,are)).
among(plural,(plural,are)).

% step 20: NMBR
rejection(62,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(62,A,()) :- tested(62,A,B,item(part19(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, has(P,form(Q)), table_inflection(Q,R,S), S = am.

% step 20: NMBR
rejection(63,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(63,A,()) :- tested(63,A,B,item(part19(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = first, #false : offered(Q,supposes), 0 < Q, Q <= J; #false : offered(R,contracted), 0 < R, R <= J; has(P,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
met(63,A,()) :- tested(63,A,B,item(part19(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = first, #false : offered(Q,supposes), 0 < Q, Q <= J; #false : offered(R,question_mark), G < R; has(P,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
met(63,A,()) :- tested(63,A,B,item(part19(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = first, #false : offered(Q,form(were)), G < Q; #false : offered(R,contracted), 0 < R, R <= J; has(P,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
met(63,A,()) :- tested(63,A,B,item(part19(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = first, #false : offered(Q,form(were)), G < Q; #false : offered(R,question_mark), G < R; has(P,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
among(are,(singular,are)).
among(singular,(singular,are)).

% step 23: NMBR
rejection(65,"NMBR",(("","the subject"),subject,("","is plural, but"),auxiliary,("","is singular"))).
met(65,A,()) :- tested(65,A,B,item(part22(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(K,measure), not has(K,quantity), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(65,A,()) :- tested(65,A,B,item(part22(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(K,measure), not has(K,quantity), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(65,A,()) :- tested(65,A,B,item(part22(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(K,measure), not has(K,quantity), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(65,A,()) :- tested(65,A,B,item(part22(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(K,measure), has(K,word(lot)), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(65,A,()) :- tested(65,A,B,item(part22(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(K,measure), has(K,word(lot)), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(65,A,()) :- tested(65,A,B,item(part22(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(K,measure), has(K,word(lot)), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(65,A,()) :- tested(65,A,B,item(part22(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, not has(K,quantity), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(65,A,()) :- tested(65,A,B,item(part22(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, not has(K,quantity), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(65,A,()) :- tested(65,A,B,item(part22(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, not has(K,quantity), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(65,A,()) :- tested(65,A,B,item(part22(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, has(K,word(lot)), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(65,A,()) :- tested(65,A,B,item(part22(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, has(K,word(lot)), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(65,A,()) :- tested(65,A,B,item(part22(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, has(K,word(lot)), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(65,A,()) :- tested(65,A,B,item(part22(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, not has(K,quantity), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(65,A,()) :- tested(65,A,B,item(part22(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, not has(K,quantity), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(65,A,()) :- tested(65,A,B,item(part22(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, not has(K,quantity), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(65,A,()) :- tested(65,A,B,item(part22(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, has(K,word(lot)), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(65,A,()) :- tested(65,A,B,item(part22(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, has(K,word(lot)), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(65,A,()) :- tested(65,A,B,item(part22(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, has(K,word(lot)), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
among(am,(singular,was,am)).
among(singular,(singular,was,am)).
among(was,(singular,was,am)).

% step 23: NMBR
rejection(66,"NMBR",(("","the subject"),subject,("","is singular, but"),auxiliary,("","is plural"))).
met(66,A,()) :- tested(66,A,B,item(part22(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(K,collective), not has(K,quantity), #false : offered(S,supposes), 0 < S, S <= C; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
met(66,A,()) :- tested(66,A,B,item(part22(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(K,collective), not has(K,quantity), #false : offered(S,form(were)), J < S; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
met(66,A,()) :- tested(66,A,B,item(part22(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(K,collective), H != extended, #false : offered(S,supposes), 0 < S, S <= C; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
met(66,A,()) :- tested(66,A,B,item(part22(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(K,collective), H != extended, #false : offered(S,form(were)), J < S; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
met(66,A,()) :- tested(66,A,B,item(part22(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(K,collective), has(K,word(lot)), #false : offered(S,supposes), 0 < S, S <= C; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
met(66,A,()) :- tested(66,A,B,item(part22(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(K,collective), has(K,word(lot)), #false : offered(S,form(were)), J < S; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
among(are,(plural,are)).
among(plural,(plural,are)).

% step 23: NMBR
rejection(67,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(67,A,()) :- tested(67,A,B,item(part22(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, has(R,form(S)), table_inflection(S,T,U), U = am.

% step 23: NMBR
rejection(68,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(68,A,()) :- tested(68,A,B,item(part22(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = first, #false : offered(S,supposes), 0 < S, S <= C; #false : offered(T,contracted), 0 < T, T <= C; has(R,form(U)), table_inflection(U,V,W), among(W,(singular,are)).
met(68,A,()) :- tested(68,A,B,item(part22(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = first, #false : offered(S,supposes), 0 < S, S <= C; #false : offered(T,question_mark), J < T; has(R,form(U)), table_inflection(U,V,W), among(W,(singular,are)).
met(68,A,()) :- tested(68,A,B,item(part22(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = first, #false : offered(S,form(were)), J < S; #false : offered(T,contracted), 0 < T, T <= C; has(R,form(U)), table_inflection(U,V,W), among(W,(singular,are)).
met(68,A,()) :- tested(68,A,B,item(part22(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = first, #false : offered(S,form(were)), J < S; #false : offered(T,question_mark), J < T; has(R,form(U)), table_inflection(U,V,W), among(W,(singular,are)).
among(are,(singular,are)).
among(singular,(singular,are)).

% step 26: NMBR
rejection(71,"NMBR",(("","the subject"),subject,("","is plural, but"),auxiliary,("","is singular"))).
met(71,A,()) :- tested(71,A,B,item(part25(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(J,measure), not has(J,quantity), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(71,A,()) :- tested(71,A,B,item(part25(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(J,measure), not has(J,quantity), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(71,A,()) :- tested(71,A,B,item(part25(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(J,measure), not has(J,quantity), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(71,A,()) :- tested(71,A,B,item(part25(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(J,measure), has(J,word(lot)), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(71,A,()) :- tested(71,A,B,item(part25(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(J,measure), has(J,word(lot)), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(71,A,()) :- tested(71,A,B,item(part25(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(J,measure), has(J,word(lot)), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(71,A,()) :- tested(71,A,B,item(part25(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, not has(J,quantity), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(71,A,()) :- tested(71,A,B,item(part25(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, not has(J,quantity), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(71,A,()) :- tested(71,A,B,item(part25(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, not has(J,quantity), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(71,A,()) :- tested(71,A,B,item(part25(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, has(J,word(lot)), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(71,A,()) :- tested(71,A,B,item(part25(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, has(J,word(lot)), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(71,A,()) :- tested(71,A,B,item(part25(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, has(J,word(lot)), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(71,A,()) :- tested(71,A,B,item(part25(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, not has(J,quantity), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(71,A,()) :- tested(71,A,B,item(part25(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, not has(J,quantity), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(71,A,()) :- tested(71,A,B,item(part25(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, not has(J,quantity), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(71,A,()) :- tested(71,A,B,item(part25(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, has(J,word(lot)), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(71,A,()) :- tested(71,A,B,item(part25(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, has(J,word(lot)), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(71,A,()) :- tested(71,A,B,item(part25(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, has(J,word(lot)), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
among(am,(singular,was,am)).
among(singular,(singular,was,am)).
among(was,(singular,was,am)).

% step 26: NMBR
rejection(72,"NMBR",(("","the subject"),subject,("","is singular, but"),auxiliary,("","is plural"))).
met(72,A,()) :- tested(72,A,B,item(part25(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(J,collective), not has(J,quantity), #false : offered(S,supposes), 0 < S, S <= C; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
met(72,A,()) :- tested(72,A,B,item(part25(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(J,collective), not has(J,quantity), #false : offered(S,form(were)), I < S; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
met(72,A,()) :- tested(72,A,B,item(part25(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(J,collective), H != extended, #false : offered(S,supposes), 0 < S, S <= C; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
met(72,A,()) :- tested(72,A,B,item(part25(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(J,collective), H != extended, #false : offered(S,form(were)), I < S; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
met(72,A,()) :- tested(72,A,B,item(part25(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(J,collective), has(J,word(lot)), #false : offered(S,supposes), 0 < S, S <= C; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
met(72,A,()) :- tested(72,A,B,item(part25(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(J,collective), has(J,word(lot)), #false : offered(S,form(were)), I < S; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
among(are,(plural,are)).
among(plural,(plural,are)).

% step 26: NMBR
rejection(73,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(73,A,()) :- tested(73,A,B,item(part25(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, has(R,form(S)), table_inflection(S,T,U), U = am.

% step 26: NMBR
rejection(74,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(74,A,()) :- tested(74,A,B,item(part25(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = first, #false : offered(S,supposes), 0 < S, S <= C; #false : offered(T,contracted), 0 < T, T <= C; has(R,form(U)), table_inflection(U,V,W), among(W,(singular,are)).
met(74,A,()) :- tested(74,A,B,item(part25(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = first, #false : offered(S,supposes), 0 < S, S <= C; #false : offered(T,question_mark), I < T; has(R,form(U)), table_inflection(U,V,W), among(W,(singular,are)).
met(74,A,()) :- tested(74,A,B,item(part25(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = first, #false : offered(S,form(were)), I < S; #false : offered(T,contracted), 0 < T, T <= C; has(R,form(U)), table_inflection(U,V,W), among(W,(singular,are)).
met(74,A,()) :- tested(74,A,B,item(part25(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = first, #false : offered(S,form(were)), I < S; #false : offered(T,question_mark), I < T; has(R,form(U)), table_inflection(U,V,W), among(W,(singular,are)).
among(are,(singular,are)).
among(singular,(singular,are)).

% step 28: NMBR
rejection(77,"NMBR",(("","the subject"),subject,("","is plural, but"),auxiliary,("","is singular"))).
met(77,A,()) :- tested(77,A,B,item(part27(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(I,measure), not has(I,quantity), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(77,A,()) :- tested(77,A,B,item(part27(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(I,measure), not has(I,quantity), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(77,A,()) :- tested(77,A,B,item(part27(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(I,measure), not has(I,quantity), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(77,A,()) :- tested(77,A,B,item(part27(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(I,measure), has(I,word(lot)), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(77,A,()) :- tested(77,A,B,item(part27(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(I,measure), has(I,word(lot)), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(77,A,()) :- tested(77,A,B,item(part27(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(I,measure), has(I,word(lot)), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(77,A,()) :- tested(77,A,B,item(part27(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, not has(I,quantity), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(77,A,()) :- tested(77,A,B,item(part27(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, not has(I,quantity), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(77,A,()) :- tested(77,A,B,item(part27(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, not has(I,quantity), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(77,A,()) :- tested(77,A,B,item(part27(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, has(I,word(lot)), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(77,A,()) :- tested(77,A,B,item(part27(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, has(I,word(lot)), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(77,A,()) :- tested(77,A,B,item(part27(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, has(I,word(lot)), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(77,A,()) :- tested(77,A,B,item(part27(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, not has(I,quantity), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(77,A,()) :- tested(77,A,B,item(part27(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, not has(I,quantity), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(77,A,()) :- tested(77,A,B,item(part27(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, not has(I,quantity), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(77,A,()) :- tested(77,A,B,item(part27(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, has(I,word(lot)), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(77,A,()) :- tested(77,A,B,item(part27(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, has(I,word(lot)), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(77,A,()) :- tested(77,A,B,item(part27(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, has(I,word(lot)), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
among(am,(singular,was,am)).
among(singular,(singular,was,am)).
among(was,(singular,was,am)).

% step 28: NMBR
rejection(78,"NMBR",(("","the subject"),subject,("","is singular, but"),auxiliary,("","is plural"))).
met(78,A,()) :- tested(78,A,B,item(part27(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(I,collective), not has(I,quantity), #false : offered(Q,supposes), 0 < Q, Q <= J; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(78,A,()) :- tested(78,A,B,item(part27(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(I,collective), not has(I,quantity), #false : offered(Q,form(were)), H < Q; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(78,A,()) :- tested(78,A,B,item(part27(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(I,collective), F != extended, #false : offered(Q,supposes), 0 < Q, Q <= J; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(78,A,()) :- tested(78,A,B,item(part27(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(I,collective), F != extended, #false : offered(Q,form(were)), H < Q; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(78,A,()) :- tested(78,A,B,item(part27(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(I,collective), has(I,word(lot)), #false : offered(Q,supposes), 0 < Q, Q <= J; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(78,A,()) :- tested(78,A,B,item(part27(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(I,collective), has(I,word(lot)), #false : offered(Q,form(were)), H < Q; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
among(are,(plural,are)).
among(plural,(plural,are)).

% step 28: NMBR
rejection(79,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(79,A,()) :- tested(79,A,B,item(part27(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, has(P,form(Q)), table_inflection(Q,R,S), S = am.

% step 28: NMBR
rejection(80,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(80,A,()) :- tested(80,A,B,item(part27(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = first, #false : offered(Q,supposes), 0 < Q, Q <= J; #false : offered(R,contracted), 0 < R, R <= J; has(P,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
met(80,A,()) :- tested(80,A,B,item(part27(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = first, #false : offered(Q,supposes), 0 < Q, Q <= J; #false : offered(R,question_mark), H < R; has(P,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
met(80,A,()) :- tested(80,A,B,item(part27(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = first, #false : offered(Q,form(were)), H < Q; #false : offered(R,contracted), 0 < R, R <= J; has(P,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
met(80,A,()) :- tested(80,A,B,item(part27(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = first, #false : offered(Q,form(were)), H < Q; #false : offered(R,question_mark), H < R; has(P,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
among(are,(singular,are)).
among(singular,(singular,are)).

% step 30: NMBR
rejection(82,"NMBR",(("","the subject"),subject,("","is plural, but"),auxiliary,("","is singular"))).
met(82,A,()) :- tested(82,A,B,item(part29(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(H,measure), not has(H,quantity), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(82,A,()) :- tested(82,A,B,item(part29(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(H,measure), not has(H,quantity), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(82,A,()) :- tested(82,A,B,item(part29(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(H,measure), not has(H,quantity), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(82,A,()) :- tested(82,A,B,item(part29(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(H,measure), has(H,word(lot)), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(82,A,()) :- tested(82,A,B,item(part29(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(H,measure), has(H,word(lot)), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(82,A,()) :- tested(82,A,B,item(part29(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(H,measure), has(H,word(lot)), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(82,A,()) :- tested(82,A,B,item(part29(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, not has(H,quantity), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(82,A,()) :- tested(82,A,B,item(part29(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, not has(H,quantity), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(82,A,()) :- tested(82,A,B,item(part29(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, not has(H,quantity), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(82,A,()) :- tested(82,A,B,item(part29(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, has(H,word(lot)), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(82,A,()) :- tested(82,A,B,item(part29(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, has(H,word(lot)), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(82,A,()) :- tested(82,A,B,item(part29(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, has(H,word(lot)), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(82,A,()) :- tested(82,A,B,item(part29(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, not has(H,quantity), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(82,A,()) :- tested(82,A,B,item(part29(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, not has(H,quantity), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(82,A,()) :- tested(82,A,B,item(part29(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, not has(H,quantity), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(82,A,()) :- tested(82,A,B,item(part29(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, has(H,word(lot)), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(82,A,()) :- tested(82,A,B,item(part29(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, has(H,word(lot)), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(82,A,()) :- tested(82,A,B,item(part29(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, has(H,word(lot)), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
among(am,(singular,was,am)).
among(singular,(singular,was,am)).
among(was,(singular,was,am)).

% step 30: NMBR
rejection(83,"NMBR",(("","the subject"),subject,("","is singular, but"),auxiliary,("","is plural"))).
met(83,A,()) :- tested(83,A,B,item(part29(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(H,collective), not has(H,quantity), #false : offered(Q,supposes), 0 < Q, Q <= J; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(83,A,()) :- tested(83,A,B,item(part29(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(H,collective), not has(H,quantity), #false : offered(Q,form(were)), G < Q; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(83,A,()) :- tested(83,A,B,item(part29(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(H,collective), F != extended, #false : offered(Q,supposes), 0 < Q, Q <= J; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(83,A,()) :- tested(83,A,B,item(part29(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(H,collective), F != extended, #false : offered(Q,form(were)), G < Q; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(83,A,()) :- tested(83,A,B,item(part29(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(H,collective), has(H,word(lot)), #false : offered(Q,supposes), 0 < Q, Q <= J; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(83,A,()) :- tested(83,A,B,item(part29(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(H,collective), has(H,word(lot)), #false : offered(Q,form(were)), G < Q; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
among(are,(plural,are)).
among(plural,(plural,are)).

% step 30: NMBR
rejection(84,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(84,A,()) :- tested(84,A,B,item(part29(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, has(P,form(Q)), table_inflection(Q,R,S), S = am.

% step 30: NMBR
rejection(85,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(85,A,()) :- tested(85,A,B,item(part29(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = first, #false : offered(Q,supposes), 0 < Q, Q <= J; #false : offered(R,contracted), 0 < R, R <= J; has(P,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
met(85,A,()) :- tested(85,A,B,item(part29(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = first, #false : offered(Q,supposes), 0 < Q, Q <= J; #false : offered(R,question_mark), G < R; has(P,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
met(85,A,()) :- tested(85,A,B,item(part29(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = first, #false : offered(Q,form(were)), G < Q; #false : offered(R,contracted), 0 < R, R <= J; has(P,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
met(85,A,()) :- tested(85,A,B,item(part29(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = first, #false : offered(Q,form(were)), G < Q; #false : offered(R,question_mark), G < R; has(P,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
among(are,(singular,are)).
among(singular,(singular,are)).

% step 33: NMBR
rejection(87,"NMBR",(("","the subject"),subject,("","is plural, but"),auxiliary,("","is singular"))).
met(87,A,()) :- tested(87,A,B,item(part32(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(K,measure), not has(K,quantity), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(87,A,()) :- tested(87,A,B,item(part32(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(K,measure), not has(K,quantity), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(87,A,()) :- tested(87,A,B,item(part32(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(K,measure), not has(K,quantity), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(87,A,()) :- tested(87,A,B,item(part32(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(K,measure), has(K,word(lot)), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(87,A,()) :- tested(87,A,B,item(part32(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(K,measure), has(K,word(lot)), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(87,A,()) :- tested(87,A,B,item(part32(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(K,measure), has(K,word(lot)), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(87,A,()) :- tested(87,A,B,item(part32(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, not has(K,quantity), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(87,A,()) :- tested(87,A,B,item(part32(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, not has(K,quantity), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(87,A,()) :- tested(87,A,B,item(part32(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, not has(K,quantity), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(87,A,()) :- tested(87,A,B,item(part32(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, has(K,word(lot)), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(87,A,()) :- tested(87,A,B,item(part32(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, has(K,word(lot)), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(87,A,()) :- tested(87,A,B,item(part32(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, has(K,word(lot)), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(87,A,()) :- tested(87,A,B,item(part32(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, not has(K,quantity), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(87,A,()) :- tested(87,A,B,item(part32(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, not has(K,quantity), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(87,A,()) :- tested(87,A,B,item(part32(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, not has(K,quantity), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(87,A,()) :- tested(87,A,B,item(part32(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, has(K,word(lot)), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(87,A,()) :- tested(87,A,B,item(part32(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, has(K,word(lot)), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(87,A,()) :- tested(87,A,B,item(part32(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, has(K,word(lot)), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
among(am,(singular,was,am)).
among(singular,(singular,was,am)).
among(was,(singular,was,am)).

% step 33: NMBR
rejection(88,"NMBR",(("","the subject"),subject,("","is singular, but"),auxiliary,("","is plural"))).
met(88,A,()) :- tested(88,A,B,item(part32(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(K,collective), not has(K,quantity), #false : offered(S,supposes), 0 < S, S <= C; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
met(88,A,()) :- tested(88,A,B,item(part32(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(K,collective), not has(K,quantity), #false : offered(S,form(were)), J < S; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
met(88,A,()) :- tested(88,A,B,item(part32(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(K,collective), H != extended, #false : offered(S,supposes), 0 < S, S <= C; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
met(88,A,()) :- tested(88,A,B,item(part32(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(K,collective), H != extended, #false : offered(S,form(were)), J < S; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
met(88,A,()) :- tested(88,A,B,item(part32(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(K,collective), has(K,word(lot)), #false : offered(S,supposes), 0 < S, S <= C; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
met(88,A,()) :- tested(88,A,B,item(part32(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(K,collective), has(K,word(lot)), #false : offered(S,form(were)), J < S; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
among(are,(plural,are)).
among(plural,(plural,are)).

% step 33: NMBR
rejection(89,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(89,A,()) :- tested(89,A,B,item(part32(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, has(R,form(S)), table_inflection(S,T,U), U = am.

% step 33: NMBR
rejection(90,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(90,A,()) :- tested(90,A,B,item(part32(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = first, #false : offered(S,supposes), 0 < S, S <= C; #false : offered(T,contracted), 0 < T, T <= C; has(R,form(U)), table_inflection(U,V,W), among(W,(singular,are)).
met(90,A,()) :- tested(90,A,B,item(part32(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = first, #false : offered(S,supposes), 0 < S, S <= C; #false : offered(T,question_mark), J < T; has(R,form(U)), table_inflection(U,V,W), among(W,(singular,are)).
met(90,A,()) :- tested(90,A,B,item(part32(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = first, #false : offered(S,form(were)), J < S; #false : offered(T,contracted), 0 < T, T <= C; has(R,form(U)), table_inflection(U,V,W), among(W,(singular,are)).
met(90,A,()) :- tested(90,A,B,item(part32(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = first, #false : offered(S,form(were)), J < S; #false : offered(T,question_mark), J < T; has(R,form(U)), table_inflection(U,V,W), among(W,(singular,are)).
among(are,(singular,are)).
among(singular,(singular,are)).

% step 36: NMBR
rejection(93,"NMBR",(("","the subject"),subject,("","is plural, but"),auxiliary,("","is singular"))).
met(93,A,()) :- tested(93,A,B,item(part35(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(J,measure), not has(J,quantity), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(93,A,()) :- tested(93,A,B,item(part35(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(J,measure), not has(J,quantity), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(93,A,()) :- tested(93,A,B,item(part35(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(J,measure), not has(J,quantity), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(93,A,()) :- tested(93,A,B,item(part35(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(J,measure), has(J,word(lot)), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(93,A,()) :- tested(93,A,B,item(part35(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(J,measure), has(J,word(lot)), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(93,A,()) :- tested(93,A,B,item(part35(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(J,measure), has(J,word(lot)), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(93,A,()) :- tested(93,A,B,item(part35(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, not has(J,quantity), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(93,A,()) :- tested(93,A,B,item(part35(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, not has(J,quantity), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(93,A,()) :- tested(93,A,B,item(part35(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, not has(J,quantity), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(93,A,()) :- tested(93,A,B,item(part35(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, has(J,word(lot)), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(93,A,()) :- tested(93,A,B,item(part35(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, has(J,word(lot)), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(93,A,()) :- tested(93,A,B,item(part35(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, has(J,word(lot)), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(93,A,()) :- tested(93,A,B,item(part35(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, not has(J,quantity), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(93,A,()) :- tested(93,A,B,item(part35(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, not has(J,quantity), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(93,A,()) :- tested(93,A,B,item(part35(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, not has(J,quantity), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(93,A,()) :- tested(93,A,B,item(part35(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, has(J,word(lot)), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(93,A,()) :- tested(93,A,B,item(part35(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, has(J,word(lot)), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(93,A,()) :- tested(93,A,B,item(part35(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, has(J,word(lot)), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
among(am,(singular,was,am)).
among(singular,(singular,was,am)).
among(was,(singular,was,am)).

% step 36: NMBR
rejection(94,"NMBR",(("","the subject"),subject,("","is singular, but"),auxiliary,("","is plural"))).
met(94,A,()) :- tested(94,A,B,item(part35(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(J,collective), not has(J,quantity), #false : offered(S,supposes), 0 < S, S <= C; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
met(94,A,()) :- tested(94,A,B,item(part35(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(J,collective), not has(J,quantity), #false : offered(S,form(were)), I < S; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
met(94,A,()) :- tested(94,A,B,item(part35(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(J,collective), H != extended, #false : offered(S,supposes), 0 < S, S <= C; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
met(94,A,()) :- tested(94,A,B,item(part35(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(J,collective), H != extended, #false : offered(S,form(were)), I < S; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
met(94,A,()) :- tested(94,A,B,item(part35(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(J,collective), has(J,word(lot)), #false : offered(S,supposes), 0 < S, S <= C; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
met(94,A,()) :- tested(94,A,B,item(part35(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(J,collective), has(J,word(lot)), #false : offered(S,form(were)), I < S; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
among(are,(plural,are)).
among(plural,(plural,are)).

% step 36: NMBR
rejection(95,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(95,A,()) :- tested(95,A,B,item(part35(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, has(R,form(S)), table_inflection(S,T,U), U = am.

% step 36: NMBR
rejection(96,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(96,A,()) :- tested(96,A,B,item(part35(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = first, #false : offered(S,supposes), 0 < S, S <= C; #false : offered(T,contracted), 0 < T, T <= C; has(R,form(U)), table_inflection(U,V,W), among(W,(singular,are)).
met(96,A,()) :- tested(96,A,B,item(part35(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = first, #false : offered(S,supposes), 0 < S, S <= C; #false : offered(T,question_mark), I < T; has(R,form(U)), table_inflection(U,V,W), among(W,(singular,are)).
met(96,A,()) :- tested(96,A,B,item(part35(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = first, #false : offered(S,form(were)), I < S; #false : offered(T,contracted), 0 < T, T <= C; has(R,form(U)), table_inflection(U,V,W), among(W,(singular,are)).
met(96,A,()) :- tested(96,A,B,item(part35(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = first, #false : offered(S,form(were)), I < S; #false : offered(T,question_mark), I < T; has(R,form(U)), table_inflection(U,V,W), among(W,(singular,are)).
among(are,(singular,are)).
among(singular,(singular,are)).

% step 38: NMBR
rejection(101,"NMBR",(("","the subject"),subject,("","is plural, but"),auxiliary,("","is singular"))).
met(101,A,()) :- tested(101,A,B,item(part37(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(I,measure), not has(I,quantity), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(101,A,()) :- tested(101,A,B,item(part37(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(I,measure), not has(I,quantity), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(101,A,()) :- tested(101,A,B,item(part37(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(I,measure), not has(I,quantity), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(101,A,()) :- tested(101,A,B,item(part37(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(I,measure), has(I,word(lot)), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(101,A,()) :- tested(101,A,B,item(part37(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(I,measure), has(I,word(lot)), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(101,A,()) :- tested(101,A,B,item(part37(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(I,measure), has(I,word(lot)), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(101,A,()) :- tested(101,A,B,item(part37(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, not has(I,quantity), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(101,A,()) :- tested(101,A,B,item(part37(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, not has(I,quantity), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(101,A,()) :- tested(101,A,B,item(part37(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, not has(I,quantity), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(101,A,()) :- tested(101,A,B,item(part37(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, has(I,word(lot)), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(101,A,()) :- tested(101,A,B,item(part37(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, has(I,word(lot)), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(101,A,()) :- tested(101,A,B,item(part37(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, has(I,word(lot)), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(101,A,()) :- tested(101,A,B,item(part37(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, not has(I,quantity), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(101,A,()) :- tested(101,A,B,item(part37(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, not has(I,quantity), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(101,A,()) :- tested(101,A,B,item(part37(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, not has(I,quantity), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(101,A,()) :- tested(101,A,B,item(part37(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, has(I,word(lot)), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(101,A,()) :- tested(101,A,B,item(part37(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, has(I,word(lot)), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(101,A,()) :- tested(101,A,B,item(part37(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, has(I,word(lot)), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
among(am,(singular,was,am)).
among(singular,(singular,was,am)).
among(was,(singular,was,am)).

% step 38: NMBR
rejection(102,"NMBR",(("","the subject"),subject,("","is singular, but"),auxiliary,("","is plural"))).
met(102,A,()) :- tested(102,A,B,item(part37(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(I,collective), not has(I,quantity), #false : offered(Q,supposes), 0 < Q, Q <= J; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(102,A,()) :- tested(102,A,B,item(part37(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(I,collective), not has(I,quantity), #false : offered(Q,form(were)), H < Q; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(102,A,()) :- tested(102,A,B,item(part37(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(I,collective), F != extended, #false : offered(Q,supposes), 0 < Q, Q <= J; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(102,A,()) :- tested(102,A,B,item(part37(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(I,collective), F != extended, #false : offered(Q,form(were)), H < Q; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(102,A,()) :- tested(102,A,B,item(part37(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(I,collective), has(I,word(lot)), #false : offered(Q,supposes), 0 < Q, Q <= J; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(102,A,()) :- tested(102,A,B,item(part37(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(I,collective), has(I,word(lot)), #false : offered(Q,form(were)), H < Q; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
among(are,(plural,are)).
among(plural,(plural,are)).

% step 38: NMBR
rejection(103,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(103,A,()) :- tested(103,A,B,item(part37(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, has(P,form(Q)), table_inflection(Q,R,S), S = am.

% step 38: NMBR
rejection(104,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(104,A,()) :- tested(104,A,B,item(part37(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = first, #false : offered(Q,supposes), 0 < Q, Q <= J; #false : offered(R,contracted), 0 < R, R <= J; has(P,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
met(104,A,()) :- tested(104,A,B,item(part37(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = first, #false : offered(Q,supposes), 0 < Q, Q <= J; #false : offered(R,question_mark), H < R; has(P,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
met(104,A,()) :- tested(104,A,B,item(part37(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = first, #false : offered(Q,form(were)), H < Q; #false : offered(R,contracted), 0 < R, R <= J; has(P,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
met(104,A,()) :- tested(104,A,B,item(part37(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = first, #false : offered(Q,form(were)), H < Q; #false : offered(R,question_mark), H < R; has(P,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
among(are,(singular,are)).
among(singular,(singular,are)).

% step 40: NMBR
rejection(106,"NMBR",(("","the subject"),subject,("","is plural, but"),auxiliary,("","is singular"))).
met(106,A,()) :- tested(106,A,B,item(part39(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(H,measure), not has(H,quantity), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(106,A,()) :- tested(106,A,B,item(part39(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(H,measure), not has(H,quantity), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(106,A,()) :- tested(106,A,B,item(part39(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(H,measure), not has(H,quantity), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(106,A,()) :- tested(106,A,B,item(part39(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(H,measure), has(H,word(lot)), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(106,A,()) :- tested(106,A,B,item(part39(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(H,measure), has(H,word(lot)), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(106,A,()) :- tested(106,A,B,item(part39(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(H,measure), has(H,word(lot)), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(106,A,()) :- tested(106,A,B,item(part39(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, not has(H,quantity), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(106,A,()) :- tested(106,A,B,item(part39(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, not has(H,quantity), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(106,A,()) :- tested(106,A,B,item(part39(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, not has(H,quantity), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(106,A,()) :- tested(106,A,B,item(part39(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, has(H,word(lot)), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(106,A,()) :- tested(106,A,B,item(part39(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, has(H,word(lot)), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(106,A,()) :- tested(106,A,B,item(part39(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, has(H,word(lot)), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(106,A,()) :- tested(106,A,B,item(part39(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, not has(H,quantity), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(106,A,()) :- tested(106,A,B,item(part39(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, not has(H,quantity), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(106,A,()) :- tested(106,A,B,item(part39(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, not has(H,quantity), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(106,A,()) :- tested(106,A,B,item(part39(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, has(H,word(lot)), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(106,A,()) :- tested(106,A,B,item(part39(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, has(H,word(lot)), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(106,A,()) :- tested(106,A,B,item(part39(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, has(H,word(lot)), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
among(am,(singular,was,am)).
among(singular,(singular,was,am)).
among(was,(singular,was,am)).

% step 40: NMBR
rejection(107,"NMBR",(("","the subject"),subject,("","is singular, but"),auxiliary,("","is plural"))).
met(107,A,()) :- tested(107,A,B,item(part39(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(H,collective), not has(H,quantity), #false : offered(Q,supposes), 0 < Q, Q <= J; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(107,A,()) :- tested(107,A,B,item(part39(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(H,collective), not has(H,quantity), #false : offered(Q,form(were)), G < Q; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(107,A,()) :- tested(107,A,B,item(part39(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(H,collective), F != extended, #false : offered(Q,supposes), 0 < Q, Q <= J; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(107,A,()) :- tested(107,A,B,item(part39(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(H,collective), F != extended, #false : offered(Q,form(were)), G < Q; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(107,A,()) :- tested(107,A,B,item(part39(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(H,collective), has(H,word(lot)), #false : offered(Q,supposes), 0 < Q, Q <= J; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(107,A,()) :- tested(107,A,B,item(part39(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(H,collective), has(H,word(lot)), #false : offered(Q,form(were)), G < Q; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
among(are,(plural,are)).
among(plural,(plural,are)).

% step 40: NMBR
rejection(108,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(108,A,()) :- tested(108,A,B,item(part39(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, has(P,form(Q)), table_inflection(Q,R,S), S = am.

% step 40: NMBR
rejection(109,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(109,A,()) :- tested(109,A,B,item(part39(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = first, #false : offered(Q,supposes), 0 < Q, Q <= J; #false : offered(R,contracted), 0 < R, R <= J; has(P,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
met(109,A,()) :- tested(109,A,B,item(part39(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = first, #false : offered(Q,supposes), 0 < Q, Q <= J; #false : offered(R,question_mark), G < R; has(P,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
met(109,A,()) :- tested(109,A,B,item(part39(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = first, #false : offered(Q,form(were)), G < Q; #false : offered(R,contracted), 0 < R, R <= J; has(P,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
met(109,A,()) :- tested(109,A,B,item(part39(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = first, #false : offered(Q,form(were)), G < Q; #false : offered(R,question_mark), G < R; has(P,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
among(are,(singular,are)).
among(singular,(singular,are)).

% step 43: NMBR
rejection(111,"NMBR",(("","the subject"),subject,("","is plural, but"),auxiliary,("","is singular"))).
met(111,A,()) :- tested(111,A,B,item(part42(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(K,measure), not has(K,quantity), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(111,A,()) :- tested(111,A,B,item(part42(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(K,measure), not has(K,quantity), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(111,A,()) :- tested(111,A,B,item(part42(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(K,measure), not has(K,quantity), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(111,A,()) :- tested(111,A,B,item(part42(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(K,measure), has(K,word(lot)), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(111,A,()) :- tested(111,A,B,item(part42(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(K,measure), has(K,word(lot)), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(111,A,()) :- tested(111,A,B,item(part42(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(K,measure), has(K,word(lot)), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(111,A,()) :- tested(111,A,B,item(part42(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, not has(K,quantity), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(111,A,()) :- tested(111,A,B,item(part42(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, not has(K,quantity), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(111,A,()) :- tested(111,A,B,item(part42(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, not has(K,quantity), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(111,A,()) :- tested(111,A,B,item(part42(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, has(K,word(lot)), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(111,A,()) :- tested(111,A,B,item(part42(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, has(K,word(lot)), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(111,A,()) :- tested(111,A,B,item(part42(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, has(K,word(lot)), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(111,A,()) :- tested(111,A,B,item(part42(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, not has(K,quantity), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(111,A,()) :- tested(111,A,B,item(part42(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, not has(K,quantity), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(111,A,()) :- tested(111,A,B,item(part42(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, not has(K,quantity), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(111,A,()) :- tested(111,A,B,item(part42(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, has(K,word(lot)), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(111,A,()) :- tested(111,A,B,item(part42(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, has(K,word(lot)), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(111,A,()) :- tested(111,A,B,item(part42(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, has(K,word(lot)), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
among(am,(singular,was,am)).
among(singular,(singular,was,am)).
among(was,(singular,was,am)).

% step 43: NMBR
rejection(112,"NMBR",(("","the subject"),subject,("","is singular, but"),auxiliary,("","is plural"))).
met(112,A,()) :- tested(112,A,B,item(part42(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(K,collective), not has(K,quantity), #false : offered(S,supposes), 0 < S, S <= C; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
met(112,A,()) :- tested(112,A,B,item(part42(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(K,collective), not has(K,quantity), #false : offered(S,form(were)), J < S; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
met(112,A,()) :- tested(112,A,B,item(part42(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(K,collective), H != extended, #false : offered(S,supposes), 0 < S, S <= C; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
met(112,A,()) :- tested(112,A,B,item(part42(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(K,collective), H != extended, #false : offered(S,form(were)), J < S; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
met(112,A,()) :- tested(112,A,B,item(part42(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(K,collective), has(K,word(lot)), #false : offered(S,supposes), 0 < S, S <= C; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
met(112,A,()) :- tested(112,A,B,item(part42(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(K,collective), has(K,word(lot)), #false : offered(S,form(were)), J < S; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
among(are,(plural,are)).
among(plural,(plural,are)).

% step 43: NMBR
rejection(113,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(113,A,()) :- tested(113,A,B,item(part42(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, has(R,form(S)), table_inflection(S,T,U), U = am.

% step 43: NMBR
rejection(114,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(114,A,()) :- tested(114,A,B,item(part42(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = first, #false : offered(S,supposes), 0 < S, S <= C; #false : offered(T,contracted), 0 < T, T <= C; has(R,form(U)), table_inflection(U,V,W), among(W,(singular,are)).
met(114,A,()) :- tested(114,A,B,item(part42(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = first, #false : offered(S,supposes), 0 < S, S <= C; #false : offered(T,question_mark), J < T; has(R,form(U)), table_inflection(U,V,W), among(W,(singular,are)).
met(114,A,()) :- tested(114,A,B,item(part42(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = first, #false : offered(S,form(were)), J < S; #false : offered(T,contracted), 0 < T, T <= C; has(R,form(U)), table_inflection(U,V,W), among(W,(singular,are)).
met(114,A,()) :- tested(114,A,B,item(part42(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = first, #false : offered(S,form(were)), J < S; #false : offered(T,question_mark), J < T; has(R,form(U)), table_inflection(U,V,W), among(W,(singular,are)).
among(are,(singular,are)).
among(singular,(singular,are)).

% step 46: NMBR
rejection(117,"NMBR",(("","the subject"),subject,("","is plural, but"),auxiliary,("","is singular"))).
met(117,A,()) :- tested(117,A,B,item(part45(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(J,measure), not has(J,quantity), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(117,A,()) :- tested(117,A,B,item(part45(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(J,measure), not has(J,quantity), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(117,A,()) :- tested(117,A,B,item(part45(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(J,measure), not has(J,quantity), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(117,A,()) :- tested(117,A,B,item(part45(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(J,measure), has(J,word(lot)), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(117,A,()) :- tested(117,A,B,item(part45(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(J,measure), has(J,word(lot)), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(117,A,()) :- tested(117,A,B,item(part45(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(J,measure), has(J,word(lot)), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(117,A,()) :- tested(117,A,B,item(part45(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, not has(J,quantity), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(117,A,()) :- tested(117,A,B,item(part45(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, not has(J,quantity), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(117,A,()) :- tested(117,A,B,item(part45(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, not has(J,quantity), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(117,A,()) :- tested(117,A,B,item(part45(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, has(J,word(lot)), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(117,A,()) :- tested(117,A,B,item(part45(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, has(J,word(lot)), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(117,A,()) :- tested(117,A,B,item(part45(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, has(J,word(lot)), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(117,A,()) :- tested(117,A,B,item(part45(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, not has(J,quantity), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(117,A,()) :- tested(117,A,B,item(part45(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, not has(J,quantity), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(117,A,()) :- tested(117,A,B,item(part45(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, not has(J,quantity), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(117,A,()) :- tested(117,A,B,item(part45(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, has(J,word(lot)), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(117,A,()) :- tested(117,A,B,item(part45(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, has(J,word(lot)), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(117,A,()) :- tested(117,A,B,item(part45(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, has(J,word(lot)), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
among(am,(singular,was,am)).
among(singular,(singular,was,am)).
among(was,(singular,was,am)).

% step 46: NMBR
rejection(118,"NMBR",(("","the subject"),subject,("","is singular, but"),auxiliary,("","is plural"))).
met(118,A,()) :- tested(118,A,B,item(part45(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(J,collective), not has(J,quantity), #false : offered(S,supposes), 0 < S, S <= C; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
met(118,A,()) :- tested(118,A,B,item(part45(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(J,collective), not has(J,quantity), #false : offered(S,form(were)), I < S; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
met(118,A,()) :- tested(118,A,B,item(part45(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(J,collective), H != extended, #false : offered(S,supposes), 0 < S, S <= C; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
met(118,A,()) :- tested(118,A,B,item(part45(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(J,collective), H != extended, #false : offered(S,form(were)), I < S; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
met(118,A,()) :- tested(118,A,B,item(part45(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(J,collective), has(J,word(lot)), #false : offered(S,supposes), 0 < S, S <= C; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
met(118,A,()) :- tested(118,A,B,item(part45(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(J,collective), has(J,word(lot)), #false : offered(S,form(were)), I < S; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
among(are,(plural,are)).
among(plural,(plural,are)).

% step 46: NMBR
rejection(119,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(119,A,()) :- tested(119,A,B,item(part45(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, has(R,form(S)), table_inflection(S,T,U), U = am.

% step 46: NMBR
rejection(120,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(120,A,()) :- tested(120,A,B,item(part45(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = first, #false : offered(S,supposes), 0 < S, S <= C; #false : offered(T,contracted), 0 < T, T <= C; has(R,form(U)), table_inflection(U,V,W), among(W,(singular,are)).
met(120,A,()) :- tested(120,A,B,item(part45(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = first, #false : offered(S,supposes), 0 < S, S <= C; #false : offered(T,question_mark), I < T; has(R,form(U)), table_inflection(U,V,W), among(W,(singular,are)).
met(120,A,()) :- tested(120,A,B,item(part45(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = first, #false : offered(S,form(were)), I < S; #false : offered(T,contracted), 0 < T, T <= C; has(R,form(U)), table_inflection(U,V,W), among(W,(singular,are)).
met(120,A,()) :- tested(120,A,B,item(part45(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = first, #false : offered(S,form(were)), I < S; #false : offered(T,question_mark), I < T; has(R,form(U)), table_inflection(U,V,W), among(W,(singular,are)).
among(are,(singular,are)).
among(singular,(singular,are)).

% step 48: NMBR
rejection(125,"NMBR",(("","the subject"),subject,("","is plural, but"),auxiliary,("","is singular"))).
met(125,A,()) :- tested(125,A,B,item(part47(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(I,measure), not has(I,quantity), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(125,A,()) :- tested(125,A,B,item(part47(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(I,measure), not has(I,quantity), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(125,A,()) :- tested(125,A,B,item(part47(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(I,measure), not has(I,quantity), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(125,A,()) :- tested(125,A,B,item(part47(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(I,measure), has(I,word(lot)), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(125,A,()) :- tested(125,A,B,item(part47(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(I,measure), has(I,word(lot)), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(125,A,()) :- tested(125,A,B,item(part47(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(I,measure), has(I,word(lot)), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(125,A,()) :- tested(125,A,B,item(part47(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, not has(I,quantity), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(125,A,()) :- tested(125,A,B,item(part47(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, not has(I,quantity), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(125,A,()) :- tested(125,A,B,item(part47(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, not has(I,quantity), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(125,A,()) :- tested(125,A,B,item(part47(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, has(I,word(lot)), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(125,A,()) :- tested(125,A,B,item(part47(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, has(I,word(lot)), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(125,A,()) :- tested(125,A,B,item(part47(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, has(I,word(lot)), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(125,A,()) :- tested(125,A,B,item(part47(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, not has(I,quantity), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(125,A,()) :- tested(125,A,B,item(part47(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, not has(I,quantity), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(125,A,()) :- tested(125,A,B,item(part47(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, not has(I,quantity), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(125,A,()) :- tested(125,A,B,item(part47(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, has(I,word(lot)), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(125,A,()) :- tested(125,A,B,item(part47(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, has(I,word(lot)), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(125,A,()) :- tested(125,A,B,item(part47(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, has(I,word(lot)), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
among(am,(singular,was,am)).
among(singular,(singular,was,am)).
among(was,(singular,was,am)).

% step 48: NMBR
rejection(126,"NMBR",(("","the subject"),subject,("","is singular, but"),auxiliary,("","is plural"))).
met(126,A,()) :- tested(126,A,B,item(part47(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(I,collective), not has(I,quantity), #false : offered(Q,supposes), 0 < Q, Q <= J; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(126,A,()) :- tested(126,A,B,item(part47(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(I,collective), not has(I,quantity), #false : offered(Q,form(were)), H < Q; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(126,A,()) :- tested(126,A,B,item(part47(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(I,collective), F != extended, #false : offered(Q,supposes), 0 < Q, Q <= J; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(126,A,()) :- tested(126,A,B,item(part47(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(I,collective), F != extended, #false : offered(Q,form(were)), H < Q; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(126,A,()) :- tested(126,A,B,item(part47(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(I,collective), has(I,word(lot)), #false : offered(Q,supposes), 0 < Q, Q <= J; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(126,A,()) :- tested(126,A,B,item(part47(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(I,collective), has(I,word(lot)), #false : offered(Q,form(were)), H < Q; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
among(are,(plural,are)).
among(plural,(plural,are)).

% step 48: NMBR
rejection(127,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(127,A,()) :- tested(127,A,B,item(part47(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, has(P,form(Q)), table_inflection(Q,R,S), S = am.

% step 48: NMBR
rejection(128,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(128,A,()) :- tested(128,A,B,item(part47(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = first, #false : offered(Q,supposes), 0 < Q, Q <= J; #false : offered(R,contracted), 0 < R, R <= J; has(P,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
met(128,A,()) :- tested(128,A,B,item(part47(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = first, #false : offered(Q,supposes), 0 < Q, Q <= J; #false : offered(R,question_mark), H < R; has(P,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
met(128,A,()) :- tested(128,A,B,item(part47(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = first, #false : offered(Q,form(were)), H < Q; #false : offered(R,contracted), 0 < R, R <= J; has(P,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
met(128,A,()) :- tested(128,A,B,item(part47(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = first, #false : offered(Q,form(were)), H < Q; #false : offered(R,question_mark), H < R; has(P,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
among(are,(singular,are)).
among(singular,(singular,are)).

% step 50: NMBR
rejection(130,"NMBR",(("","the subject"),subject,("","is plural, but"),auxiliary,("","is singular"))).
met(130,A,()) :- tested(130,A,B,item(part49(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(H,measure), not has(H,quantity), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(130,A,()) :- tested(130,A,B,item(part49(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(H,measure), not has(H,quantity), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(130,A,()) :- tested(130,A,B,item(part49(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(H,measure), not has(H,quantity), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(130,A,()) :- tested(130,A,B,item(part49(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(H,measure), has(H,word(lot)), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(130,A,()) :- tested(130,A,B,item(part49(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(H,measure), has(H,word(lot)), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(130,A,()) :- tested(130,A,B,item(part49(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, not has(H,measure), has(H,word(lot)), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(130,A,()) :- tested(130,A,B,item(part49(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, not has(H,quantity), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(130,A,()) :- tested(130,A,B,item(part49(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, not has(H,quantity), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(130,A,()) :- tested(130,A,B,item(part49(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, not has(H,quantity), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(130,A,()) :- tested(130,A,B,item(part49(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, has(H,word(lot)), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(130,A,()) :- tested(130,A,B,item(part49(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, has(H,word(lot)), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(130,A,()) :- tested(130,A,B,item(part49(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, E != number, has(H,word(lot)), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(130,A,()) :- tested(130,A,B,item(part49(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, not has(H,quantity), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(130,A,()) :- tested(130,A,B,item(part49(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, not has(H,quantity), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(130,A,()) :- tested(130,A,B,item(part49(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, not has(H,quantity), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(130,A,()) :- tested(130,A,B,item(part49(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, has(H,word(lot)), not boundary(J,quote), C != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(130,A,()) :- tested(130,A,B,item(part49(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, has(H,word(lot)), not boundary(J,quote), F = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(130,A,()) :- tested(130,A,B,item(part49(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = plural, F = conjoined, has(H,word(lot)), not boundary(J,quote), E != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
among(am,(singular,was,am)).
among(singular,(singular,was,am)).
among(was,(singular,was,am)).

% step 50: NMBR
rejection(131,"NMBR",(("","the subject"),subject,("","is singular, but"),auxiliary,("","is plural"))).
met(131,A,()) :- tested(131,A,B,item(part49(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(H,collective), not has(H,quantity), #false : offered(Q,supposes), 0 < Q, Q <= J; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(131,A,()) :- tested(131,A,B,item(part49(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(H,collective), not has(H,quantity), #false : offered(Q,form(were)), G < Q; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(131,A,()) :- tested(131,A,B,item(part49(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(H,collective), F != extended, #false : offered(Q,supposes), 0 < Q, Q <= J; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(131,A,()) :- tested(131,A,B,item(part49(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(H,collective), F != extended, #false : offered(Q,form(were)), G < Q; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(131,A,()) :- tested(131,A,B,item(part49(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(H,collective), has(H,word(lot)), #false : offered(Q,supposes), 0 < Q, Q <= J; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(131,A,()) :- tested(131,A,B,item(part49(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, not has(H,collective), has(H,word(lot)), #false : offered(Q,form(were)), G < Q; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
among(are,(plural,are)).
among(plural,(plural,are)).

% step 50: NMBR
rejection(132,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(132,A,()) :- tested(132,A,B,item(part49(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = singular, has(P,form(Q)), table_inflection(Q,R,S), S = am.

% step 50: NMBR
rejection(133,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(133,A,()) :- tested(133,A,B,item(part49(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = first, #false : offered(Q,supposes), 0 < Q, Q <= J; #false : offered(R,contracted), 0 < R, R <= J; has(P,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
met(133,A,()) :- tested(133,A,B,item(part49(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = first, #false : offered(Q,supposes), 0 < Q, Q <= J; #false : offered(R,question_mark), G < R; has(P,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
met(133,A,()) :- tested(133,A,B,item(part49(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = first, #false : offered(Q,form(were)), G < Q; #false : offered(R,contracted), 0 < R, R <= J; has(P,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
met(133,A,()) :- tested(133,A,B,item(part49(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), D = first, #false : offered(Q,form(were)), G < Q; #false : offered(R,question_mark), G < R; has(P,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
among(are,(singular,are)).
among(singular,(singular,are)).

% step 53: NMBR
rejection(135,"NMBR",(("","the subject"),subject,("","is plural, but"),auxiliary,("","is singular"))).
met(135,A,()) :- tested(135,A,B,item(part52(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(K,measure), not has(K,quantity), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(135,A,()) :- tested(135,A,B,item(part52(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(K,measure), not has(K,quantity), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(135,A,()) :- tested(135,A,B,item(part52(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(K,measure), not has(K,quantity), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(135,A,()) :- tested(135,A,B,item(part52(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(K,measure), has(K,word(lot)), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(135,A,()) :- tested(135,A,B,item(part52(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(K,measure), has(K,word(lot)), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(135,A,()) :- tested(135,A,B,item(part52(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(K,measure), has(K,word(lot)), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(135,A,()) :- tested(135,A,B,item(part52(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, not has(K,quantity), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(135,A,()) :- tested(135,A,B,item(part52(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, not has(K,quantity), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(135,A,()) :- tested(135,A,B,item(part52(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, not has(K,quantity), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(135,A,()) :- tested(135,A,B,item(part52(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, has(K,word(lot)), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(135,A,()) :- tested(135,A,B,item(part52(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, has(K,word(lot)), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(135,A,()) :- tested(135,A,B,item(part52(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, has(K,word(lot)), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(135,A,()) :- tested(135,A,B,item(part52(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, not has(K,quantity), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(135,A,()) :- tested(135,A,B,item(part52(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, not has(K,quantity), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(135,A,()) :- tested(135,A,B,item(part52(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, not has(K,quantity), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(135,A,()) :- tested(135,A,B,item(part52(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, has(K,word(lot)), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(135,A,()) :- tested(135,A,B,item(part52(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, has(K,word(lot)), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(135,A,()) :- tested(135,A,B,item(part52(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, has(K,word(lot)), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
among(am,(singular,was,am)).
among(singular,(singular,was,am)).
among(was,(singular,was,am)).

% step 53: NMBR
rejection(136,"NMBR",(("","the subject"),subject,("","is singular, but"),auxiliary,("","is plural"))).
met(136,A,()) :- tested(136,A,B,item(part52(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(K,collective), not has(K,quantity), #false : offered(S,supposes), 0 < S, S <= C; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
met(136,A,()) :- tested(136,A,B,item(part52(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(K,collective), not has(K,quantity), #false : offered(S,form(were)), J < S; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
met(136,A,()) :- tested(136,A,B,item(part52(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(K,collective), H != extended, #false : offered(S,supposes), 0 < S, S <= C; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
met(136,A,()) :- tested(136,A,B,item(part52(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(K,collective), H != extended, #false : offered(S,form(were)), J < S; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
met(136,A,()) :- tested(136,A,B,item(part52(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(K,collective), has(K,word(lot)), #false : offered(S,supposes), 0 < S, S <= C; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
met(136,A,()) :- tested(136,A,B,item(part52(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(K,collective), has(K,word(lot)), #false : offered(S,form(were)), J < S; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
among(are,(plural,are)).
among(plural,(plural,are)).

% step 53: NMBR
rejection(137,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(137,A,()) :- tested(137,A,B,item(part52(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, has(R,form(S)), table_inflection(S,T,U), U = am.

% step 53: NMBR
rejection(138,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(138,A,()) :- tested(138,A,B,item(part52(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = first, #false : offered(S,supposes), 0 < S, S <= C; #false : offered(T,contracted), 0 < T, T <= C; has(R,form(U)), table_inflection(U,V,W), among(W,(singular,are)).
met(138,A,()) :- tested(138,A,B,item(part52(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = first, #false : offered(S,supposes), 0 < S, S <= C; #false : offered(T,question_mark), J < T; has(R,form(U)), table_inflection(U,V,W), among(W,(singular,are)).
met(138,A,()) :- tested(138,A,B,item(part52(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = first, #false : offered(S,form(were)), J < S; #false : offered(T,contracted), 0 < T, T <= C; has(R,form(U)), table_inflection(U,V,W), among(W,(singular,are)).
met(138,A,()) :- tested(138,A,B,item(part52(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = first, #false : offered(S,form(were)), J < S; #false : offered(T,question_mark), J < T; has(R,form(U)), table_inflection(U,V,W), among(W,(singular,are)).
among(are,(singular,are)).
among(singular,(singular,are)).

% step 56: NMBR
rejection(141,"NMBR",(("","the subject"),subject,("","is plural, but"),auxiliary,("","is singular"))).
met(141,A,()) :- tested(141,A,B,item(part55(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(J,measure), not has(J,quantity), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(141,A,()) :- tested(141,A,B,item(part55(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(J,measure), not has(J,quantity), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(141,A,()) :- tested(141,A,B,item(part55(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(J,measure), not has(J,quantity), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(141,A,()) :- tested(141,A,B,item(part55(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(J,measure), has(J,word(lot)), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(141,A,()) :- tested(141,A,B,item(part55(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(J,measure), has(J,word(lot)), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(141,A,()) :- tested(141,A,B,item(part55(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, not has(J,measure), has(J,word(lot)), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(141,A,()) :- tested(141,A,B,item(part55(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, not has(J,quantity), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(141,A,()) :- tested(141,A,B,item(part55(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, not has(J,quantity), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(141,A,()) :- tested(141,A,B,item(part55(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, not has(J,quantity), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(141,A,()) :- tested(141,A,B,item(part55(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, has(J,word(lot)), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(141,A,()) :- tested(141,A,B,item(part55(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, has(J,word(lot)), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(141,A,()) :- tested(141,A,B,item(part55(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, G != number, has(J,word(lot)), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(141,A,()) :- tested(141,A,B,item(part55(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, not has(J,quantity), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(141,A,()) :- tested(141,A,B,item(part55(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, not has(J,quantity), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(141,A,()) :- tested(141,A,B,item(part55(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, not has(J,quantity), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(141,A,()) :- tested(141,A,B,item(part55(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, has(J,word(lot)), not boundary(C,quote), E != name, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(141,A,()) :- tested(141,A,B,item(part55(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, has(J,word(lot)), not boundary(C,quote), H = conjoined, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
met(141,A,()) :- tested(141,A,B,item(part55(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = plural, H = conjoined, has(J,word(lot)), not boundary(C,quote), G != none, has(R,form(S)), table_inflection(S,T,U), among(U,(singular,was,am)).
among(am,(singular,was,am)).
among(singular,(singular,was,am)).
among(was,(singular,was,am)).

% step 56: NMBR
rejection(142,"NMBR",(("","the subject"),subject,("","is singular, but"),auxiliary,("","is plural"))).
met(142,A,()) :- tested(142,A,B,item(part55(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(J,collective), not has(J,quantity), #false : offered(S,supposes), 0 < S, S <= C; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
met(142,A,()) :- tested(142,A,B,item(part55(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(J,collective), not has(J,quantity), #false : offered(S,form(were)), I < S; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
met(142,A,()) :- tested(142,A,B,item(part55(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(J,collective), H != extended, #false : offered(S,supposes), 0 < S, S <= C; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
met(142,A,()) :- tested(142,A,B,item(part55(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(J,collective), H != extended, #false : offered(S,form(were)), I < S; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
met(142,A,()) :- tested(142,A,B,item(part55(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(J,collective), has(J,word(lot)), #false : offered(S,supposes), 0 < S, S <= C; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
met(142,A,()) :- tested(142,A,B,item(part55(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, not has(J,collective), has(J,word(lot)), #false : offered(S,form(were)), I < S; has(R,form(T)), table_inflection(T,U,V), among(V,(plural,are)).
among(are,(plural,are)).
among(plural,(plural,are)).

% step 56: NMBR
rejection(143,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(143,A,()) :- tested(143,A,B,item(part55(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = singular, has(R,form(S)), table_inflection(S,T,U), U = am.

% step 56: NMBR
rejection(144,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(144,A,()) :- tested(144,A,B,item(part55(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = first, #false : offered(S,supposes), 0 < S, S <= C; #false : offered(T,contracted), 0 < T, T <= C; has(R,form(U)), table_inflection(U,V,W), among(W,(singular,are)).
met(144,A,()) :- tested(144,A,B,item(part55(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = first, #false : offered(S,supposes), 0 < S, S <= C; #false : offered(T,question_mark), I < T; has(R,form(U)), table_inflection(U,V,W), among(W,(singular,are)).
met(144,A,()) :- tested(144,A,B,item(part55(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = first, #false : offered(S,form(were)), I < S; #false : offered(T,contracted), 0 < T, T <= C; has(R,form(U)), table_inflection(U,V,W), among(W,(singular,are)).
met(144,A,()) :- tested(144,A,B,item(part55(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), F = first, #false : offered(S,form(were)), I < S; #false : offered(T,question_mark), I < T; has(R,form(U)), table_inflection(U,V,W), among(W,(singular,are)).
among(are,(singular,are)).
among(singular,(singular,are)).

% step 68 71 72 74: NMBR
rejection(154,"NMBR",(("","the subject"),subject,("","is plural, but"),auxiliary,("","is singular"))).
met(154,A,()) :- tested(154,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, not has(O,measure), not has(O,quantity), not boundary(E,quote), G != name, has(F,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(154,A,()) :- tested(154,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, not has(O,measure), not has(O,quantity), not boundary(E,quote), J = conjoined, has(F,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(154,A,()) :- tested(154,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, not has(O,measure), not has(O,quantity), not boundary(E,quote), I != none, has(F,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(154,A,()) :- tested(154,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, not has(O,measure), has(O,word(lot)), not boundary(E,quote), G != name, has(F,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(154,A,()) :- tested(154,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, not has(O,measure), has(O,word(lot)), not boundary(E,quote), J = conjoined, has(F,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(154,A,()) :- tested(154,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, not has(O,measure), has(O,word(lot)), not boundary(E,quote), I != none, has(F,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(154,A,()) :- tested(154,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, I != number, not has(O,quantity), not boundary(E,quote), G != name, has(F,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(154,A,()) :- tested(154,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, I != number, not has(O,quantity), not boundary(E,quote), J = conjoined, has(F,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(154,A,()) :- tested(154,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, I != number, not has(O,quantity), not boundary(E,quote), I != none, has(F,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(154,A,()) :- tested(154,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, I != number, has(O,word(lot)), not boundary(E,quote), G != name, has(F,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(154,A,()) :- tested(154,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, I != number, has(O,word(lot)), not boundary(E,quote), J = conjoined, has(F,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(154,A,()) :- tested(154,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, I != number, has(O,word(lot)), not boundary(E,quote), I != none, has(F,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(154,A,()) :- tested(154,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, J = conjoined, not has(O,quantity), not boundary(E,quote), G != name, has(F,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(154,A,()) :- tested(154,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, J = conjoined, not has(O,quantity), not boundary(E,quote), J = conjoined, has(F,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(154,A,()) :- tested(154,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, J = conjoined, not has(O,quantity), not boundary(E,quote), I != none, has(F,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(154,A,()) :- tested(154,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, J = conjoined, has(O,word(lot)), not boundary(E,quote), G != name, has(F,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(154,A,()) :- tested(154,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, J = conjoined, has(O,word(lot)), not boundary(E,quote), J = conjoined, has(F,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(154,A,()) :- tested(154,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, J = conjoined, has(O,word(lot)), not boundary(E,quote), I != none, has(F,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
among(am,(singular,was,am)).
among(singular,(singular,was,am)).
among(was,(singular,was,am)).

% step 68 71 72 74: NMBR
rejection(155,"NMBR",(("","the subject"),subject,("","is singular, but"),auxiliary,("","is plural"))).
met(155,A,()) :- tested(155,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = singular, not has(O,collective), not has(O,quantity), #false : offered(P,supposes), 0 < P, P <= E; has(F,form(Q)), table_inflection(Q,R,S), among(S,(plural,are)).
met(155,A,()) :- tested(155,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = singular, not has(O,collective), not has(O,quantity), #false : offered(P,form(were)), N < P; has(F,form(Q)), table_inflection(Q,R,S), among(S,(plural,are)).
met(155,A,()) :- tested(155,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = singular, not has(O,collective), J != extended, #false : offered(P,supposes), 0 < P, P <= E; has(F,form(Q)), table_inflection(Q,R,S), among(S,(plural,are)).
met(155,A,()) :- tested(155,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = singular, not has(O,collective), J != extended, #false : offered(P,form(were)), N < P; has(F,form(Q)), table_inflection(Q,R,S), among(S,(plural,are)).
met(155,A,()) :- tested(155,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = singular, not has(O,collective), has(O,word(lot)), #false : offered(P,supposes), 0 < P, P <= E; has(F,form(Q)), table_inflection(Q,R,S), among(S,(plural,are)).
met(155,A,()) :- tested(155,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = singular, not has(O,collective), has(O,word(lot)), #false : offered(P,form(were)), N < P; has(F,form(Q)), table_inflection(Q,R,S), among(S,(plural,are)).
among(are,(plural,are)).
among(plural,(plural,are)).

% step 68 71 72 74: NMBR
rejection(156,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(156,A,()) :- tested(156,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = singular, has(F,form(P)), table_inflection(P,Q,R), R = am.

% step 68 71 72 74: NMBR
rejection(157,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(157,A,()) :- tested(157,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = first, #false : offered(P,supposes), 0 < P, P <= E; #false : offered(Q,contracted), 0 < Q, Q <= E; has(F,form(R)), table_inflection(R,S,T), among(T,(singular,are)).
met(157,A,()) :- tested(157,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = first, #false : offered(P,supposes), 0 < P, P <= E; #false : offered(Q,question_mark), N < Q; has(F,form(R)), table_inflection(R,S,T), among(T,(singular,are)).
met(157,A,()) :- tested(157,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = first, #false : offered(P,form(were)), N < P; #false : offered(Q,contracted), 0 < Q, Q <= E; has(F,form(R)), table_inflection(R,S,T), among(T,(singular,are)).
met(157,A,()) :- tested(157,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = first, #false : offered(P,form(were)), N < P; #false : offered(Q,question_mark), N < Q; has(F,form(R)), table_inflection(R,S,T), among(T,(singular,are)).
among(are,(singular,are)).
among(singular,(singular,are)).

% step 79 897 898 899: NMBR
rejection(169,"NMBR",(("","the subject"),wh_phrase,("","is"),value,("","but"),verb(center),("","is not"))).
met(169,A,(B,)) :- tested(169,A,C,item(center(D,E,F,G),H,I,J),item(wh_phrase(K,B,L),M,N,O)), F = subject(P), table_clash(B,P).

% step 80: NMBR
rejection(171,"NMBR",(("","the subject"),subject,("","is"),value,("","but"),verb(predicate),("","is not"))).
met(171,A,(B,)) :- tested(171,A,C,item(predicate(D,E,F,G,H,I,J,K),L,M,N),item(wh_phrase(O,B,P),Q,R,S)), table_clash(B,E).

% step 82: NMBR
rejection(176,"NMBR",(("","the subject"),subject,("","is plural, but"),auxiliary,("","is singular"))).
met(176,A,()) :- tested(176,A,B,item(part81(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, not has(O,measure), not has(O,quantity), not boundary(E,quote), G != name, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(176,A,()) :- tested(176,A,B,item(part81(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, not has(O,measure), not has(O,quantity), not boundary(E,quote), J = conjoined, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(176,A,()) :- tested(176,A,B,item(part81(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, not has(O,measure), not has(O,quantity), not boundary(E,quote), I != none, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(176,A,()) :- tested(176,A,B,item(part81(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, not has(O,measure), has(O,word(lot)), not boundary(E,quote), G != name, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(176,A,()) :- tested(176,A,B,item(part81(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, not has(O,measure), has(O,word(lot)), not boundary(E,quote), J = conjoined, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(176,A,()) :- tested(176,A,B,item(part81(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, not has(O,measure), has(O,word(lot)), not boundary(E,quote), I != none, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(176,A,()) :- tested(176,A,B,item(part81(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, I != number, not has(O,quantity), not boundary(E,quote), G != name, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(176,A,()) :- tested(176,A,B,item(part81(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, I != number, not has(O,quantity), not boundary(E,quote), J = conjoined, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(176,A,()) :- tested(176,A,B,item(part81(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, I != number, not has(O,quantity), not boundary(E,quote), I != none, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(176,A,()) :- tested(176,A,B,item(part81(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, I != number, has(O,word(lot)), not boundary(E,quote), G != name, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(176,A,()) :- tested(176,A,B,item(part81(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, I != number, has(O,word(lot)), not boundary(E,quote), J = conjoined, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(176,A,()) :- tested(176,A,B,item(part81(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, I != number, has(O,word(lot)), not boundary(E,quote), I != none, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(176,A,()) :- tested(176,A,B,item(part81(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, J = conjoined, not has(O,quantity), not boundary(E,quote), G != name, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(176,A,()) :- tested(176,A,B,item(part81(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, J = conjoined, not has(O,quantity), not boundary(E,quote), J = conjoined, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(176,A,()) :- tested(176,A,B,item(part81(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, J = conjoined, not has(O,quantity), not boundary(E,quote), I != none, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(176,A,()) :- tested(176,A,B,item(part81(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, J = conjoined, has(O,word(lot)), not boundary(E,quote), G != name, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(176,A,()) :- tested(176,A,B,item(part81(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, J = conjoined, has(O,word(lot)), not boundary(E,quote), J = conjoined, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(176,A,()) :- tested(176,A,B,item(part81(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, J = conjoined, has(O,word(lot)), not boundary(E,quote), I != none, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
among(am,(singular,was,am)).
among(singular,(singular,was,am)).
among(was,(singular,was,am)).

% step 82: NMBR
rejection(177,"NMBR",(("","the subject"),subject,("","is singular, but"),auxiliary,("","is plural"))).
met(177,A,()) :- tested(177,A,B,item(part81(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = singular, not has(O,collective), not has(O,quantity), #false : offered(P,supposes), 0 < P, P <= E; has(C,form(Q)), table_inflection(Q,R,S), among(S,(plural,are)).
met(177,A,()) :- tested(177,A,B,item(part81(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = singular, not has(O,collective), not has(O,quantity), #false : offered(P,form(were)), N < P; has(C,form(Q)), table_inflection(Q,R,S), among(S,(plural,are)).
met(177,A,()) :- tested(177,A,B,item(part81(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = singular, not has(O,collective), J != extended, #false : offered(P,supposes), 0 < P, P <= E; has(C,form(Q)), table_inflection(Q,R,S), among(S,(plural,are)).
met(177,A,()) :- tested(177,A,B,item(part81(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = singular, not has(O,collective), J != extended, #false : offered(P,form(were)), N < P; has(C,form(Q)), table_inflection(Q,R,S), among(S,(plural,are)).
met(177,A,()) :- tested(177,A,B,item(part81(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = singular, not has(O,collective), has(O,word(lot)), #false : offered(P,supposes), 0 < P, P <= E; has(C,form(Q)), table_inflection(Q,R,S), among(S,(plural,are)).
met(177,A,()) :- tested(177,A,B,item(part81(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = singular, not has(O,collective), has(O,word(lot)), #false : offered(P,form(were)), N < P; has(C,form(Q)), table_inflection(Q,R,S), among(S,(plural,are)).
among(are,(plural,are)).
among(plural,(plural,are)).

% step 82: NMBR
rejection(178,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(178,A,()) :- tested(178,A,B,item(part81(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = singular, has(C,form(P)), table_inflection(P,Q,R), R = am.

% step 82: NMBR
rejection(179,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(179,A,()) :- tested(179,A,B,item(part81(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = first, #false : offered(P,supposes), 0 < P, P <= E; #false : offered(Q,contracted), 0 < Q, Q <= E; has(C,form(R)), table_inflection(R,S,T), among(T,(singular,are)).
met(179,A,()) :- tested(179,A,B,item(part81(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = first, #false : offered(P,supposes), 0 < P, P <= E; #false : offered(Q,question_mark), N < Q; has(C,form(R)), table_inflection(R,S,T), among(T,(singular,are)).
met(179,A,()) :- tested(179,A,B,item(part81(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = first, #false : offered(P,form(were)), N < P; #false : offered(Q,contracted), 0 < Q, Q <= E; has(C,form(R)), table_inflection(R,S,T), among(T,(singular,are)).
met(179,A,()) :- tested(179,A,B,item(part81(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = first, #false : offered(P,form(were)), N < P; #false : offered(Q,question_mark), N < Q; has(C,form(R)), table_inflection(R,S,T), among(T,(singular,are)).
among(are,(singular,are)).
among(singular,(singular,are)).

% step 84: NMBR
rejection(181,"NMBR",(("","the subject"),subject,("","is plural, but"),auxiliary,("","is singular"))).
met(181,A,()) :- tested(181,A,B,item(part83(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, not has(O,measure), not has(O,quantity), not boundary(E,quote), G != name, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(181,A,()) :- tested(181,A,B,item(part83(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, not has(O,measure), not has(O,quantity), not boundary(E,quote), J = conjoined, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(181,A,()) :- tested(181,A,B,item(part83(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, not has(O,measure), not has(O,quantity), not boundary(E,quote), I != none, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(181,A,()) :- tested(181,A,B,item(part83(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, not has(O,measure), has(O,word(lot)), not boundary(E,quote), G != name, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(181,A,()) :- tested(181,A,B,item(part83(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, not has(O,measure), has(O,word(lot)), not boundary(E,quote), J = conjoined, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(181,A,()) :- tested(181,A,B,item(part83(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, not has(O,measure), has(O,word(lot)), not boundary(E,quote), I != none, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(181,A,()) :- tested(181,A,B,item(part83(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, I != number, not has(O,quantity), not boundary(E,quote), G != name, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(181,A,()) :- tested(181,A,B,item(part83(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, I != number, not has(O,quantity), not boundary(E,quote), J = conjoined, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(181,A,()) :- tested(181,A,B,item(part83(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, I != number, not has(O,quantity), not boundary(E,quote), I != none, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(181,A,()) :- tested(181,A,B,item(part83(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, I != number, has(O,word(lot)), not boundary(E,quote), G != name, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(181,A,()) :- tested(181,A,B,item(part83(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, I != number, has(O,word(lot)), not boundary(E,quote), J = conjoined, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(181,A,()) :- tested(181,A,B,item(part83(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, I != number, has(O,word(lot)), not boundary(E,quote), I != none, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(181,A,()) :- tested(181,A,B,item(part83(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, J = conjoined, not has(O,quantity), not boundary(E,quote), G != name, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(181,A,()) :- tested(181,A,B,item(part83(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, J = conjoined, not has(O,quantity), not boundary(E,quote), J = conjoined, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(181,A,()) :- tested(181,A,B,item(part83(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, J = conjoined, not has(O,quantity), not boundary(E,quote), I != none, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(181,A,()) :- tested(181,A,B,item(part83(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, J = conjoined, has(O,word(lot)), not boundary(E,quote), G != name, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(181,A,()) :- tested(181,A,B,item(part83(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, J = conjoined, has(O,word(lot)), not boundary(E,quote), J = conjoined, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(181,A,()) :- tested(181,A,B,item(part83(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, J = conjoined, has(O,word(lot)), not boundary(E,quote), I != none, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
among(am,(singular,was,am)).
among(singular,(singular,was,am)).
among(was,(singular,was,am)).

% step 84: NMBR
rejection(182,"NMBR",(("","the subject"),subject,("","is singular, but"),auxiliary,("","is plural"))).
met(182,A,()) :- tested(182,A,B,item(part83(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = singular, not has(O,collective), not has(O,quantity), #false : offered(P,supposes), 0 < P, P <= E; has(C,form(Q)), table_inflection(Q,R,S), among(S,(plural,are)).
met(182,A,()) :- tested(182,A,B,item(part83(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = singular, not has(O,collective), not has(O,quantity), #false : offered(P,form(were)), N < P; has(C,form(Q)), table_inflection(Q,R,S), among(S,(plural,are)).
met(182,A,()) :- tested(182,A,B,item(part83(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = singular, not has(O,collective), J != extended, #false : offered(P,supposes), 0 < P, P <= E; has(C,form(Q)), table_inflection(Q,R,S), among(S,(plural,are)).
met(182,A,()) :- tested(182,A,B,item(part83(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = singular, not has(O,collective), J != extended, #false : offered(P,form(were)), N < P; has(C,form(Q)), table_inflection(Q,R,S), among(S,(plural,are)).
met(182,A,()) :- tested(182,A,B,item(part83(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = singular, not has(O,collective), has(O,word(lot)), #false : offered(P,supposes), 0 < P, P <= E; has(C,form(Q)), table_inflection(Q,R,S), among(S,(plural,are)).
met(182,A,()) :- tested(182,A,B,item(part83(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = singular, not has(O,collective), has(O,word(lot)), #false : offered(P,form(were)), N < P; has(C,form(Q)), table_inflection(Q,R,S), among(S,(plural,are)).
among(are,(plural,are)).
among(plural,(plural,are)).

% step 84: NMBR
rejection(183,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(183,A,()) :- tested(183,A,B,item(part83(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = singular, has(C,form(P)), table_inflection(P,Q,R), R = am.

% step 84: NMBR
rejection(184,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(184,A,()) :- tested(184,A,B,item(part83(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = first, #false : offered(P,supposes), 0 < P, P <= E; #false : offered(Q,contracted), 0 < Q, Q <= E; has(C,form(R)), table_inflection(R,S,T), among(T,(singular,are)).
met(184,A,()) :- tested(184,A,B,item(part83(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = first, #false : offered(P,supposes), 0 < P, P <= E; #false : offered(Q,question_mark), N < Q; has(C,form(R)), table_inflection(R,S,T), among(T,(singular,are)).
met(184,A,()) :- tested(184,A,B,item(part83(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = first, #false : offered(P,form(were)), N < P; #false : offered(Q,contracted), 0 < Q, Q <= E; has(C,form(R)), table_inflection(R,S,T), among(T,(singular,are)).
met(184,A,()) :- tested(184,A,B,item(part83(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = first, #false : offered(P,form(were)), N < P; #false : offered(Q,question_mark), N < Q; has(C,form(R)), table_inflection(R,S,T), among(T,(singular,are)).
among(are,(singular,are)).
among(singular,(singular,are)).

% step 88: NMBR
rejection(187,"NMBR",(("","the subject"),subject,("","is plural, but"),auxiliary,("","is singular"))).
met(187,A,()) :- tested(187,A,B,item(part87(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, not has(O,measure), not has(O,quantity), not boundary(E,quote), G != name, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(187,A,()) :- tested(187,A,B,item(part87(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, not has(O,measure), not has(O,quantity), not boundary(E,quote), J = conjoined, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(187,A,()) :- tested(187,A,B,item(part87(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, not has(O,measure), not has(O,quantity), not boundary(E,quote), I != none, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(187,A,()) :- tested(187,A,B,item(part87(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, not has(O,measure), has(O,word(lot)), not boundary(E,quote), G != name, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(187,A,()) :- tested(187,A,B,item(part87(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, not has(O,measure), has(O,word(lot)), not boundary(E,quote), J = conjoined, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(187,A,()) :- tested(187,A,B,item(part87(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, not has(O,measure), has(O,word(lot)), not boundary(E,quote), I != none, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(187,A,()) :- tested(187,A,B,item(part87(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, I != number, not has(O,quantity), not boundary(E,quote), G != name, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(187,A,()) :- tested(187,A,B,item(part87(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, I != number, not has(O,quantity), not boundary(E,quote), J = conjoined, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(187,A,()) :- tested(187,A,B,item(part87(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, I != number, not has(O,quantity), not boundary(E,quote), I != none, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(187,A,()) :- tested(187,A,B,item(part87(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, I != number, has(O,word(lot)), not boundary(E,quote), G != name, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(187,A,()) :- tested(187,A,B,item(part87(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, I != number, has(O,word(lot)), not boundary(E,quote), J = conjoined, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(187,A,()) :- tested(187,A,B,item(part87(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, I != number, has(O,word(lot)), not boundary(E,quote), I != none, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(187,A,()) :- tested(187,A,B,item(part87(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, J = conjoined, not has(O,quantity), not boundary(E,quote), G != name, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(187,A,()) :- tested(187,A,B,item(part87(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, J = conjoined, not has(O,quantity), not boundary(E,quote), J = conjoined, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(187,A,()) :- tested(187,A,B,item(part87(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, J = conjoined, not has(O,quantity), not boundary(E,quote), I != none, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(187,A,()) :- tested(187,A,B,item(part87(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, J = conjoined, has(O,word(lot)), not boundary(E,quote), G != name, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(187,A,()) :- tested(187,A,B,item(part87(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, J = conjoined, has(O,word(lot)), not boundary(E,quote), J = conjoined, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(187,A,()) :- tested(187,A,B,item(part87(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, J = conjoined, has(O,word(lot)), not boundary(E,quote), I != none, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
among(am,(singular,was,am)).
among(singular,(singular,was,am)).
among(was,(singular,was,am)).

% step 88: NMBR
rejection(188,"NMBR",(("","the subject"),subject,("","is singular, but"),auxiliary,("","is plural"))).
met(188,A,()) :- tested(188,A,B,item(part87(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = singular, not has(O,collective), not has(O,quantity), #false : offered(P,supposes), 0 < P, P <= E; has(C,form(Q)), table_inflection(Q,R,S), among(S,(plural,are)).
met(188,A,()) :- tested(188,A,B,item(part87(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = singular, not has(O,collective), not has(O,quantity), #false : offered(P,form(were)), N < P; has(C,form(Q)), table_inflection(Q,R,S), among(S,(plural,are)).
met(188,A,()) :- tested(188,A,B,item(part87(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = singular, not has(O,collective), J != extended, #false : offered(P,supposes), 0 < P, P <= E; has(C,form(Q)), table_inflection(Q,R,S), among(S,(plural,are)).
met(188,A,()) :- tested(188,A,B,item(part87(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = singular, not has(O,collective), J != extended, #false : offered(P,form(were)), N < P; has(C,form(Q)), table_inflection(Q,R,S), among(S,(plural,are)).
met(188,A,()) :- tested(188,A,B,item(part87(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = singular, not has(O,collective), has(O,word(lot)), #false : offered(P,supposes), 0 < P, P <= E; has(C,form(Q)), table_inflection(Q,R,S), among(S,(plural,are)).
met(188,A,()) :- tested(188,A,B,item(part87(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = singular, not has(O,collective), has(O,word(lot)), #false : offered(P,form(were)), N < P; has(C,form(Q)), table_inflection(Q,R,S), among(S,(plural,are)).
among(are,(plural,are)).
among(plural,(plural,are)).

% step 88: NMBR
rejection(189,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(189,A,()) :- tested(189,A,B,item(part87(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = singular, has(C,form(P)), table_inflection(P,Q,R), R = am.

% step 88: NMBR
rejection(190,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(190,A,()) :- tested(190,A,B,item(part87(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = first, #false : offered(P,supposes), 0 < P, P <= E; #false : offered(Q,contracted), 0 < Q, Q <= E; has(C,form(R)), table_inflection(R,S,T), among(T,(singular,are)).
met(190,A,()) :- tested(190,A,B,item(part87(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = first, #false : offered(P,supposes), 0 < P, P <= E; #false : offered(Q,question_mark), N < Q; has(C,form(R)), table_inflection(R,S,T), among(T,(singular,are)).
met(190,A,()) :- tested(190,A,B,item(part87(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = first, #false : offered(P,form(were)), N < P; #false : offered(Q,contracted), 0 < Q, Q <= E; has(C,form(R)), table_inflection(R,S,T), among(T,(singular,are)).
met(190,A,()) :- tested(190,A,B,item(part87(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = first, #false : offered(P,form(were)), N < P; #false : offered(Q,question_mark), N < Q; has(C,form(R)), table_inflection(R,S,T), among(T,(singular,are)).
among(are,(singular,are)).
among(singular,(singular,are)).

% step 91: NMBR
rejection(192,"NMBR",(("","the subject"),subject,("","is plural, but"),auxiliary,("","is singular"))).
met(192,A,()) :- tested(192,A,B,item(part90(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, not has(O,measure), not has(O,quantity), not boundary(E,quote), G != name, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(192,A,()) :- tested(192,A,B,item(part90(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, not has(O,measure), not has(O,quantity), not boundary(E,quote), J = conjoined, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(192,A,()) :- tested(192,A,B,item(part90(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, not has(O,measure), not has(O,quantity), not boundary(E,quote), I != none, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(192,A,()) :- tested(192,A,B,item(part90(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, not has(O,measure), has(O,word(lot)), not boundary(E,quote), G != name, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(192,A,()) :- tested(192,A,B,item(part90(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, not has(O,measure), has(O,word(lot)), not boundary(E,quote), J = conjoined, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(192,A,()) :- tested(192,A,B,item(part90(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, not has(O,measure), has(O,word(lot)), not boundary(E,quote), I != none, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(192,A,()) :- tested(192,A,B,item(part90(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, I != number, not has(O,quantity), not boundary(E,quote), G != name, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(192,A,()) :- tested(192,A,B,item(part90(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, I != number, not has(O,quantity), not boundary(E,quote), J = conjoined, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(192,A,()) :- tested(192,A,B,item(part90(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, I != number, not has(O,quantity), not boundary(E,quote), I != none, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(192,A,()) :- tested(192,A,B,item(part90(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, I != number, has(O,word(lot)), not boundary(E,quote), G != name, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(192,A,()) :- tested(192,A,B,item(part90(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, I != number, has(O,word(lot)), not boundary(E,quote), J = conjoined, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(192,A,()) :- tested(192,A,B,item(part90(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, I != number, has(O,word(lot)), not boundary(E,quote), I != none, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(192,A,()) :- tested(192,A,B,item(part90(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, J = conjoined, not has(O,quantity), not boundary(E,quote), G != name, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(192,A,()) :- tested(192,A,B,item(part90(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, J = conjoined, not has(O,quantity), not boundary(E,quote), J = conjoined, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(192,A,()) :- tested(192,A,B,item(part90(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, J = conjoined, not has(O,quantity), not boundary(E,quote), I != none, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(192,A,()) :- tested(192,A,B,item(part90(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, J = conjoined, has(O,word(lot)), not boundary(E,quote), G != name, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(192,A,()) :- tested(192,A,B,item(part90(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, J = conjoined, has(O,word(lot)), not boundary(E,quote), J = conjoined, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(192,A,()) :- tested(192,A,B,item(part90(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = plural, J = conjoined, has(O,word(lot)), not boundary(E,quote), I != none, has(C,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
among(am,(singular,was,am)).
among(singular,(singular,was,am)).
among(was,(singular,was,am)).

% step 91: NMBR
rejection(193,"NMBR",(("","the subject"),subject,("","is singular, but"),auxiliary,("","is plural"))).
met(193,A,()) :- tested(193,A,B,item(part90(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = singular, not has(O,collective), not has(O,quantity), #false : offered(P,supposes), 0 < P, P <= E; has(C,form(Q)), table_inflection(Q,R,S), among(S,(plural,are)).
met(193,A,()) :- tested(193,A,B,item(part90(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = singular, not has(O,collective), not has(O,quantity), #false : offered(P,form(were)), N < P; has(C,form(Q)), table_inflection(Q,R,S), among(S,(plural,are)).
met(193,A,()) :- tested(193,A,B,item(part90(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = singular, not has(O,collective), J != extended, #false : offered(P,supposes), 0 < P, P <= E; has(C,form(Q)), table_inflection(Q,R,S), among(S,(plural,are)).
met(193,A,()) :- tested(193,A,B,item(part90(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = singular, not has(O,collective), J != extended, #false : offered(P,form(were)), N < P; has(C,form(Q)), table_inflection(Q,R,S), among(S,(plural,are)).
met(193,A,()) :- tested(193,A,B,item(part90(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = singular, not has(O,collective), has(O,word(lot)), #false : offered(P,supposes), 0 < P, P <= E; has(C,form(Q)), table_inflection(Q,R,S), among(S,(plural,are)).
met(193,A,()) :- tested(193,A,B,item(part90(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = singular, not has(O,collective), has(O,word(lot)), #false : offered(P,form(were)), N < P; has(C,form(Q)), table_inflection(Q,R,S), among(S,(plural,are)).
among(are,(plural,are)).
among(plural,(plural,are)).

% step 91: NMBR
rejection(194,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(194,A,()) :- tested(194,A,B,item(part90(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = singular, has(C,form(P)), table_inflection(P,Q,R), R = am.

% step 91: NMBR
rejection(195,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(195,A,()) :- tested(195,A,B,item(part90(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = first, #false : offered(P,supposes), 0 < P, P <= E; #false : offered(Q,contracted), 0 < Q, Q <= E; has(C,form(R)), table_inflection(R,S,T), among(T,(singular,are)).
met(195,A,()) :- tested(195,A,B,item(part90(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = first, #false : offered(P,supposes), 0 < P, P <= E; #false : offered(Q,question_mark), N < Q; has(C,form(R)), table_inflection(R,S,T), among(T,(singular,are)).
met(195,A,()) :- tested(195,A,B,item(part90(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = first, #false : offered(P,form(were)), N < P; #false : offered(Q,contracted), 0 < Q, Q <= E; has(C,form(R)), table_inflection(R,S,T), among(T,(singular,are)).
met(195,A,()) :- tested(195,A,B,item(part90(C),D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = first, #false : offered(P,form(were)), N < P; #false : offered(Q,question_mark), N < Q; has(C,form(R)), table_inflection(R,S,T), among(T,(singular,are)).
among(are,(singular,are)).
among(singular,(singular,are)).

% step 94: NMBR
rejection(198,"NMBR",(("","the subject"),subject,("","is plural, but"),auxiliary,("","is singular"))).
met(198,A,()) :- tested(198,A,B,item(part93(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, not has(H,measure), not has(H,quantity), not boundary(C,quote), D != name, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(198,A,()) :- tested(198,A,B,item(part93(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, not has(H,measure), not has(H,quantity), not boundary(C,quote), G = conjoined, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(198,A,()) :- tested(198,A,B,item(part93(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, not has(H,measure), not has(H,quantity), not boundary(C,quote), F != none, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(198,A,()) :- tested(198,A,B,item(part93(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, not has(H,measure), has(H,word(lot)), not boundary(C,quote), D != name, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(198,A,()) :- tested(198,A,B,item(part93(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, not has(H,measure), has(H,word(lot)), not boundary(C,quote), G = conjoined, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(198,A,()) :- tested(198,A,B,item(part93(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, not has(H,measure), has(H,word(lot)), not boundary(C,quote), F != none, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(198,A,()) :- tested(198,A,B,item(part93(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, F != number, not has(H,quantity), not boundary(C,quote), D != name, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(198,A,()) :- tested(198,A,B,item(part93(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, F != number, not has(H,quantity), not boundary(C,quote), G = conjoined, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(198,A,()) :- tested(198,A,B,item(part93(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, F != number, not has(H,quantity), not boundary(C,quote), F != none, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(198,A,()) :- tested(198,A,B,item(part93(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, F != number, has(H,word(lot)), not boundary(C,quote), D != name, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(198,A,()) :- tested(198,A,B,item(part93(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, F != number, has(H,word(lot)), not boundary(C,quote), G = conjoined, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(198,A,()) :- tested(198,A,B,item(part93(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, F != number, has(H,word(lot)), not boundary(C,quote), F != none, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(198,A,()) :- tested(198,A,B,item(part93(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, G = conjoined, not has(H,quantity), not boundary(C,quote), D != name, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(198,A,()) :- tested(198,A,B,item(part93(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, G = conjoined, not has(H,quantity), not boundary(C,quote), G = conjoined, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(198,A,()) :- tested(198,A,B,item(part93(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, G = conjoined, not has(H,quantity), not boundary(C,quote), F != none, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(198,A,()) :- tested(198,A,B,item(part93(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, G = conjoined, has(H,word(lot)), not boundary(C,quote), D != name, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(198,A,()) :- tested(198,A,B,item(part93(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, G = conjoined, has(H,word(lot)), not boundary(C,quote), G = conjoined, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(198,A,()) :- tested(198,A,B,item(part93(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, G = conjoined, has(H,word(lot)), not boundary(C,quote), F != none, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
among(am,(singular,was,am)).
among(singular,(singular,was,am)).
among(was,(singular,was,am)).

% step 94: NMBR
rejection(199,"NMBR",(("","the subject"),subject,("","is singular, but"),auxiliary,("","is plural"))).
met(199,A,()) :- tested(199,A,B,item(part93(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = singular, not has(H,collective), not has(H,quantity), #false : offered(P,supposes), 0 < P, P <= C; has(O,form(Q)), table_inflection(Q,R,S), among(S,(plural,are)).
met(199,A,()) :- tested(199,A,B,item(part93(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = singular, not has(H,collective), not has(H,quantity), #false : offered(P,form(were)), J < P; has(O,form(Q)), table_inflection(Q,R,S), among(S,(plural,are)).
met(199,A,()) :- tested(199,A,B,item(part93(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = singular, not has(H,collective), G != extended, #false : offered(P,supposes), 0 < P, P <= C; has(O,form(Q)), table_inflection(Q,R,S), among(S,(plural,are)).
met(199,A,()) :- tested(199,A,B,item(part93(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = singular, not has(H,collective), G != extended, #false : offered(P,form(were)), J < P; has(O,form(Q)), table_inflection(Q,R,S), among(S,(plural,are)).
met(199,A,()) :- tested(199,A,B,item(part93(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = singular, not has(H,collective), has(H,word(lot)), #false : offered(P,supposes), 0 < P, P <= C; has(O,form(Q)), table_inflection(Q,R,S), among(S,(plural,are)).
met(199,A,()) :- tested(199,A,B,item(part93(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = singular, not has(H,collective), has(H,word(lot)), #false : offered(P,form(were)), J < P; has(O,form(Q)), table_inflection(Q,R,S), among(S,(plural,are)).
among(are,(plural,are)).
among(plural,(plural,are)).

% step 94: NMBR
rejection(200,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(200,A,()) :- tested(200,A,B,item(part93(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = singular, has(O,form(P)), table_inflection(P,Q,R), R = am.

% step 94: NMBR
rejection(201,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(201,A,()) :- tested(201,A,B,item(part93(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = first, #false : offered(P,supposes), 0 < P, P <= C; #false : offered(Q,contracted), 0 < Q, Q <= C; has(O,form(R)), table_inflection(R,S,T), among(T,(singular,are)).
met(201,A,()) :- tested(201,A,B,item(part93(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = first, #false : offered(P,supposes), 0 < P, P <= C; #false : offered(Q,question_mark), J < Q; has(O,form(R)), table_inflection(R,S,T), among(T,(singular,are)).
met(201,A,()) :- tested(201,A,B,item(part93(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = first, #false : offered(P,form(were)), J < P; #false : offered(Q,contracted), 0 < Q, Q <= C; has(O,form(R)), table_inflection(R,S,T), among(T,(singular,are)).
met(201,A,()) :- tested(201,A,B,item(part93(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = first, #false : offered(P,form(were)), J < P; #false : offered(Q,question_mark), J < Q; has(O,form(R)), table_inflection(R,S,T), among(T,(singular,are)).
among(are,(singular,are)).
among(singular,(singular,are)).

% step 96: NMBR
rejection(203,"NMBR",(("","the subject"),subject,("","is plural, but"),auxiliary,("","is singular"))).
met(203,A,()) :- tested(203,A,B,item(part95(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, not has(H,measure), not has(H,quantity), not boundary(C,quote), D != name, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(203,A,()) :- tested(203,A,B,item(part95(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, not has(H,measure), not has(H,quantity), not boundary(C,quote), G = conjoined, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(203,A,()) :- tested(203,A,B,item(part95(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, not has(H,measure), not has(H,quantity), not boundary(C,quote), F != none, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(203,A,()) :- tested(203,A,B,item(part95(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, not has(H,measure), has(H,word(lot)), not boundary(C,quote), D != name, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(203,A,()) :- tested(203,A,B,item(part95(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, not has(H,measure), has(H,word(lot)), not boundary(C,quote), G = conjoined, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(203,A,()) :- tested(203,A,B,item(part95(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, not has(H,measure), has(H,word(lot)), not boundary(C,quote), F != none, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(203,A,()) :- tested(203,A,B,item(part95(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, F != number, not has(H,quantity), not boundary(C,quote), D != name, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(203,A,()) :- tested(203,A,B,item(part95(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, F != number, not has(H,quantity), not boundary(C,quote), G = conjoined, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(203,A,()) :- tested(203,A,B,item(part95(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, F != number, not has(H,quantity), not boundary(C,quote), F != none, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(203,A,()) :- tested(203,A,B,item(part95(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, F != number, has(H,word(lot)), not boundary(C,quote), D != name, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(203,A,()) :- tested(203,A,B,item(part95(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, F != number, has(H,word(lot)), not boundary(C,quote), G = conjoined, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(203,A,()) :- tested(203,A,B,item(part95(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, F != number, has(H,word(lot)), not boundary(C,quote), F != none, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(203,A,()) :- tested(203,A,B,item(part95(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, G = conjoined, not has(H,quantity), not boundary(C,quote), D != name, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(203,A,()) :- tested(203,A,B,item(part95(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, G = conjoined, not has(H,quantity), not boundary(C,quote), G = conjoined, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(203,A,()) :- tested(203,A,B,item(part95(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, G = conjoined, not has(H,quantity), not boundary(C,quote), F != none, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(203,A,()) :- tested(203,A,B,item(part95(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, G = conjoined, has(H,word(lot)), not boundary(C,quote), D != name, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(203,A,()) :- tested(203,A,B,item(part95(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, G = conjoined, has(H,word(lot)), not boundary(C,quote), G = conjoined, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(203,A,()) :- tested(203,A,B,item(part95(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, G = conjoined, has(H,word(lot)), not boundary(C,quote), F != none, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
among(am,(singular,was,am)).
among(singular,(singular,was,am)).
among(was,(singular,was,am)).

% step 96: NMBR
rejection(204,"NMBR",(("","the subject"),subject,("","is singular, but"),auxiliary,("","is plural"))).
met(204,A,()) :- tested(204,A,B,item(part95(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = singular, not has(H,collective), not has(H,quantity), #false : offered(P,supposes), 0 < P, P <= C; has(O,form(Q)), table_inflection(Q,R,S), among(S,(plural,are)).
met(204,A,()) :- tested(204,A,B,item(part95(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = singular, not has(H,collective), not has(H,quantity), #false : offered(P,form(were)), J < P; has(O,form(Q)), table_inflection(Q,R,S), among(S,(plural,are)).
met(204,A,()) :- tested(204,A,B,item(part95(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = singular, not has(H,collective), G != extended, #false : offered(P,supposes), 0 < P, P <= C; has(O,form(Q)), table_inflection(Q,R,S), among(S,(plural,are)).
met(204,A,()) :- tested(204,A,B,item(part95(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = singular, not has(H,collective), G != extended, #false : offered(P,form(were)), J < P; has(O,form(Q)), table_inflection(Q,R,S), among(S,(plural,are)).
met(204,A,()) :- tested(204,A,B,item(part95(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = singular, not has(H,collective), has(H,word(lot)), #false : offered(P,supposes), 0 < P, P <= C; has(O,form(Q)), table_inflection(Q,R,S), among(S,(plural,are)).
met(204,A,()) :- tested(204,A,B,item(part95(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = singular, not has(H,collective), has(H,word(lot)), #false : offered(P,form(were)), J < P; has(O,form(Q)), table_inflection(Q,R,S), among(S,(plural,are)).
among(are,(plural,are)).
among(plural,(plural,are)).

% step 96: NMBR
rejection(205,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(205,A,()) :- tested(205,A,B,item(part95(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = singular, has(O,form(P)), table_inflection(P,Q,R), R = am.

% step 96: NMBR
rejection(206,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(206,A,()) :- tested(206,A,B,item(part95(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = first, #false : offered(P,supposes), 0 < P, P <= C; #false : offered(Q,contracted), 0 < Q, Q <= C; has(O,form(R)), table_inflection(R,S,T), among(T,(singular,are)).
met(206,A,()) :- tested(206,A,B,item(part95(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = first, #false : offered(P,supposes), 0 < P, P <= C; #false : offered(Q,question_mark), J < Q; has(O,form(R)), table_inflection(R,S,T), among(T,(singular,are)).
met(206,A,()) :- tested(206,A,B,item(part95(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = first, #false : offered(P,form(were)), J < P; #false : offered(Q,contracted), 0 < Q, Q <= C; has(O,form(R)), table_inflection(R,S,T), among(T,(singular,are)).
met(206,A,()) :- tested(206,A,B,item(part95(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = first, #false : offered(P,form(were)), J < P; #false : offered(Q,question_mark), J < Q; has(O,form(R)), table_inflection(R,S,T), among(T,(singular,are)).
among(are,(singular,are)).
among(singular,(singular,are)).

% step 99: NMBR
rejection(207,"NMBR",(("","the subject"),subject,("","is plural, but"),auxiliary,("","is singular"))).
met(207,A,()) :- tested(207,A,B,item(part98(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, not has(H,measure), not has(H,quantity), not boundary(C,quote), D != name, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(207,A,()) :- tested(207,A,B,item(part98(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, not has(H,measure), not has(H,quantity), not boundary(C,quote), G = conjoined, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(207,A,()) :- tested(207,A,B,item(part98(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, not has(H,measure), not has(H,quantity), not boundary(C,quote), F != none, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(207,A,()) :- tested(207,A,B,item(part98(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, not has(H,measure), has(H,word(lot)), not boundary(C,quote), D != name, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(207,A,()) :- tested(207,A,B,item(part98(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, not has(H,measure), has(H,word(lot)), not boundary(C,quote), G = conjoined, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(207,A,()) :- tested(207,A,B,item(part98(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, not has(H,measure), has(H,word(lot)), not boundary(C,quote), F != none, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(207,A,()) :- tested(207,A,B,item(part98(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, F != number, not has(H,quantity), not boundary(C,quote), D != name, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(207,A,()) :- tested(207,A,B,item(part98(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, F != number, not has(H,quantity), not boundary(C,quote), G = conjoined, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(207,A,()) :- tested(207,A,B,item(part98(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, F != number, not has(H,quantity), not boundary(C,quote), F != none, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(207,A,()) :- tested(207,A,B,item(part98(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, F != number, has(H,word(lot)), not boundary(C,quote), D != name, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(207,A,()) :- tested(207,A,B,item(part98(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, F != number, has(H,word(lot)), not boundary(C,quote), G = conjoined, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(207,A,()) :- tested(207,A,B,item(part98(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, F != number, has(H,word(lot)), not boundary(C,quote), F != none, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(207,A,()) :- tested(207,A,B,item(part98(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, G = conjoined, not has(H,quantity), not boundary(C,quote), D != name, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(207,A,()) :- tested(207,A,B,item(part98(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, G = conjoined, not has(H,quantity), not boundary(C,quote), G = conjoined, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(207,A,()) :- tested(207,A,B,item(part98(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, G = conjoined, not has(H,quantity), not boundary(C,quote), F != none, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(207,A,()) :- tested(207,A,B,item(part98(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, G = conjoined, has(H,word(lot)), not boundary(C,quote), D != name, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(207,A,()) :- tested(207,A,B,item(part98(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, G = conjoined, has(H,word(lot)), not boundary(C,quote), G = conjoined, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(207,A,()) :- tested(207,A,B,item(part98(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, G = conjoined, has(H,word(lot)), not boundary(C,quote), F != none, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
among(am,(singular,was,am)).
among(singular,(singular,was,am)).
among(was,(singular,was,am)).

% step 99: NMBR
rejection(208,"NMBR",(("","the subject"),subject,("","is singular, but"),auxiliary,("","is plural"))).
met(208,A,()) :- tested(208,A,B,item(part98(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = singular, not has(H,collective), not has(H,quantity), #false : offered(P,supposes), 0 < P, P <= C; has(O,form(Q)), table_inflection(Q,R,S), among(S,(plural,are)).
met(208,A,()) :- tested(208,A,B,item(part98(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = singular, not has(H,collective), not has(H,quantity), #false : offered(P,form(were)), J < P; has(O,form(Q)), table_inflection(Q,R,S), among(S,(plural,are)).
met(208,A,()) :- tested(208,A,B,item(part98(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = singular, not has(H,collective), G != extended, #false : offered(P,supposes), 0 < P, P <= C; has(O,form(Q)), table_inflection(Q,R,S), among(S,(plural,are)).
met(208,A,()) :- tested(208,A,B,item(part98(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = singular, not has(H,collective), G != extended, #false : offered(P,form(were)), J < P; has(O,form(Q)), table_inflection(Q,R,S), among(S,(plural,are)).
met(208,A,()) :- tested(208,A,B,item(part98(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = singular, not has(H,collective), has(H,word(lot)), #false : offered(P,supposes), 0 < P, P <= C; has(O,form(Q)), table_inflection(Q,R,S), among(S,(plural,are)).
met(208,A,()) :- tested(208,A,B,item(part98(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = singular, not has(H,collective), has(H,word(lot)), #false : offered(P,form(were)), J < P; has(O,form(Q)), table_inflection(Q,R,S), among(S,(plural,are)).
among(are,(plural,are)).
among(plural,(plural,are)).

% step 99: NMBR
rejection(209,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(209,A,()) :- tested(209,A,B,item(part98(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = singular, has(O,form(P)), table_inflection(P,Q,R), R = am.

% step 99: NMBR
rejection(210,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(210,A,()) :- tested(210,A,B,item(part98(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = first, #false : offered(P,supposes), 0 < P, P <= C; #false : offered(Q,contracted), 0 < Q, Q <= C; has(O,form(R)), table_inflection(R,S,T), among(T,(singular,are)).
met(210,A,()) :- tested(210,A,B,item(part98(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = first, #false : offered(P,supposes), 0 < P, P <= C; #false : offered(Q,question_mark), J < Q; has(O,form(R)), table_inflection(R,S,T), among(T,(singular,are)).
met(210,A,()) :- tested(210,A,B,item(part98(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = first, #false : offered(P,form(were)), J < P; #false : offered(Q,contracted), 0 < Q, Q <= C; has(O,form(R)), table_inflection(R,S,T), among(T,(singular,are)).
met(210,A,()) :- tested(210,A,B,item(part98(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = first, #false : offered(P,form(were)), J < P; #false : offered(Q,question_mark), J < Q; has(O,form(R)), table_inflection(R,S,T), among(T,(singular,are)).
among(are,(singular,are)).
among(singular,(singular,are)).

% step 102: NMBR
rejection(212,"NMBR",(("","the subject"),subject,("","is plural, but"),auxiliary,("","is singular"))).
met(212,A,()) :- tested(212,A,B,item(part101(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, not has(H,measure), not has(H,quantity), not boundary(C,quote), D != name, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(212,A,()) :- tested(212,A,B,item(part101(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, not has(H,measure), not has(H,quantity), not boundary(C,quote), G = conjoined, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(212,A,()) :- tested(212,A,B,item(part101(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, not has(H,measure), not has(H,quantity), not boundary(C,quote), F != none, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(212,A,()) :- tested(212,A,B,item(part101(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, not has(H,measure), has(H,word(lot)), not boundary(C,quote), D != name, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(212,A,()) :- tested(212,A,B,item(part101(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, not has(H,measure), has(H,word(lot)), not boundary(C,quote), G = conjoined, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(212,A,()) :- tested(212,A,B,item(part101(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, not has(H,measure), has(H,word(lot)), not boundary(C,quote), F != none, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(212,A,()) :- tested(212,A,B,item(part101(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, F != number, not has(H,quantity), not boundary(C,quote), D != name, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(212,A,()) :- tested(212,A,B,item(part101(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, F != number, not has(H,quantity), not boundary(C,quote), G = conjoined, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(212,A,()) :- tested(212,A,B,item(part101(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, F != number, not has(H,quantity), not boundary(C,quote), F != none, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(212,A,()) :- tested(212,A,B,item(part101(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, F != number, has(H,word(lot)), not boundary(C,quote), D != name, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(212,A,()) :- tested(212,A,B,item(part101(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, F != number, has(H,word(lot)), not boundary(C,quote), G = conjoined, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(212,A,()) :- tested(212,A,B,item(part101(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, F != number, has(H,word(lot)), not boundary(C,quote), F != none, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(212,A,()) :- tested(212,A,B,item(part101(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, G = conjoined, not has(H,quantity), not boundary(C,quote), D != name, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(212,A,()) :- tested(212,A,B,item(part101(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, G = conjoined, not has(H,quantity), not boundary(C,quote), G = conjoined, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(212,A,()) :- tested(212,A,B,item(part101(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, G = conjoined, not has(H,quantity), not boundary(C,quote), F != none, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(212,A,()) :- tested(212,A,B,item(part101(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, G = conjoined, has(H,word(lot)), not boundary(C,quote), D != name, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(212,A,()) :- tested(212,A,B,item(part101(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, G = conjoined, has(H,word(lot)), not boundary(C,quote), G = conjoined, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
met(212,A,()) :- tested(212,A,B,item(part101(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = plural, G = conjoined, has(H,word(lot)), not boundary(C,quote), F != none, has(O,form(P)), table_inflection(P,Q,R), among(R,(singular,was,am)).
among(am,(singular,was,am)).
among(singular,(singular,was,am)).
among(was,(singular,was,am)).

% step 102: NMBR
rejection(213,"NMBR",(("","the subject"),subject,("","is singular, but"),auxiliary,("","is plural"))).
met(213,A,()) :- tested(213,A,B,item(part101(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = singular, not has(H,collective), not has(H,quantity), #false : offered(P,supposes), 0 < P, P <= C; has(O,form(Q)), table_inflection(Q,R,S), among(S,(plural,are)).
met(213,A,()) :- tested(213,A,B,item(part101(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = singular, not has(H,collective), not has(H,quantity), #false : offered(P,form(were)), J < P; has(O,form(Q)), table_inflection(Q,R,S), among(S,(plural,are)).
met(213,A,()) :- tested(213,A,B,item(part101(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = singular, not has(H,collective), G != extended, #false : offered(P,supposes), 0 < P, P <= C; has(O,form(Q)), table_inflection(Q,R,S), among(S,(plural,are)).
met(213,A,()) :- tested(213,A,B,item(part101(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = singular, not has(H,collective), G != extended, #false : offered(P,form(were)), J < P; has(O,form(Q)), table_inflection(Q,R,S), among(S,(plural,are)).
met(213,A,()) :- tested(213,A,B,item(part101(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = singular, not has(H,collective), has(H,word(lot)), #false : offered(P,supposes), 0 < P, P <= C; has(O,form(Q)), table_inflection(Q,R,S), among(S,(plural,are)).
met(213,A,()) :- tested(213,A,B,item(part101(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = singular, not has(H,collective), has(H,word(lot)), #false : offered(P,form(were)), J < P; has(O,form(Q)), table_inflection(Q,R,S), among(S,(plural,are)).
among(are,(plural,are)).
among(plural,(plural,are)).

% step 102: NMBR
rejection(214,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(214,A,()) :- tested(214,A,B,item(part101(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = singular, has(O,form(P)), table_inflection(P,Q,R), R = am.

% step 102: NMBR
rejection(215,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(215,A,()) :- tested(215,A,B,item(part101(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = first, #false : offered(P,supposes), 0 < P, P <= C; #false : offered(Q,contracted), 0 < Q, Q <= C; has(O,form(R)), table_inflection(R,S,T), among(T,(singular,are)).
met(215,A,()) :- tested(215,A,B,item(part101(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = first, #false : offered(P,supposes), 0 < P, P <= C; #false : offered(Q,question_mark), J < Q; has(O,form(R)), table_inflection(R,S,T), among(T,(singular,are)).
met(215,A,()) :- tested(215,A,B,item(part101(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = first, #false : offered(P,form(were)), J < P; #false : offered(Q,contracted), 0 < Q, Q <= C; has(O,form(R)), table_inflection(R,S,T), among(T,(singular,are)).
met(215,A,()) :- tested(215,A,B,item(part101(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = first, #false : offered(P,form(were)), J < P; #false : offered(Q,question_mark), J < Q; has(O,form(R)), table_inflection(R,S,T), among(T,(singular,are)).
among(are,(singular,are)).
among(singular,(singular,are)).

% step 107: NMBR
rejection(220,"NMBR",(("","the subject"),subject,("","is plural, but"),auxiliary,("","is singular"))).
met(220,A,()) :- tested(220,A,B,item(part106(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, not has(H,measure), not has(H,quantity), not boundary(C,quote), D != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(220,A,()) :- tested(220,A,B,item(part106(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, not has(H,measure), not has(H,quantity), not boundary(C,quote), G = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(220,A,()) :- tested(220,A,B,item(part106(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, not has(H,measure), not has(H,quantity), not boundary(C,quote), F != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(220,A,()) :- tested(220,A,B,item(part106(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, not has(H,measure), has(H,word(lot)), not boundary(C,quote), D != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(220,A,()) :- tested(220,A,B,item(part106(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, not has(H,measure), has(H,word(lot)), not boundary(C,quote), G = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(220,A,()) :- tested(220,A,B,item(part106(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, not has(H,measure), has(H,word(lot)), not boundary(C,quote), F != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(220,A,()) :- tested(220,A,B,item(part106(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, F != number, not has(H,quantity), not boundary(C,quote), D != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(220,A,()) :- tested(220,A,B,item(part106(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, F != number, not has(H,quantity), not boundary(C,quote), G = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(220,A,()) :- tested(220,A,B,item(part106(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, F != number, not has(H,quantity), not boundary(C,quote), F != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(220,A,()) :- tested(220,A,B,item(part106(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, F != number, has(H,word(lot)), not boundary(C,quote), D != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(220,A,()) :- tested(220,A,B,item(part106(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, F != number, has(H,word(lot)), not boundary(C,quote), G = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(220,A,()) :- tested(220,A,B,item(part106(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, F != number, has(H,word(lot)), not boundary(C,quote), F != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(220,A,()) :- tested(220,A,B,item(part106(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, G = conjoined, not has(H,quantity), not boundary(C,quote), D != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(220,A,()) :- tested(220,A,B,item(part106(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, G = conjoined, not has(H,quantity), not boundary(C,quote), G = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(220,A,()) :- tested(220,A,B,item(part106(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, G = conjoined, not has(H,quantity), not boundary(C,quote), F != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(220,A,()) :- tested(220,A,B,item(part106(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, G = conjoined, has(H,word(lot)), not boundary(C,quote), D != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(220,A,()) :- tested(220,A,B,item(part106(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, G = conjoined, has(H,word(lot)), not boundary(C,quote), G = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(220,A,()) :- tested(220,A,B,item(part106(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, G = conjoined, has(H,word(lot)), not boundary(C,quote), F != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
among(am,(singular,was,am)).
among(singular,(singular,was,am)).
among(was,(singular,was,am)).

% step 107: NMBR
rejection(221,"NMBR",(("","the subject"),subject,("","is singular, but"),auxiliary,("","is plural"))).
met(221,A,()) :- tested(221,A,B,item(part106(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = singular, not has(H,collective), not has(H,quantity), #false : offered(Q,supposes), 0 < Q, Q <= C; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(221,A,()) :- tested(221,A,B,item(part106(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = singular, not has(H,collective), not has(H,quantity), #false : offered(Q,form(were)), I < Q; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(221,A,()) :- tested(221,A,B,item(part106(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = singular, not has(H,collective), G != extended, #false : offered(Q,supposes), 0 < Q, Q <= C; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(221,A,()) :- tested(221,A,B,item(part106(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = singular, not has(H,collective), G != extended, #false : offered(Q,form(were)), I < Q; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(221,A,()) :- tested(221,A,B,item(part106(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = singular, not has(H,collective), has(H,word(lot)), #false : offered(Q,supposes), 0 < Q, Q <= C; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(221,A,()) :- tested(221,A,B,item(part106(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = singular, not has(H,collective), has(H,word(lot)), #false : offered(Q,form(were)), I < Q; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
among(are,(plural,are)).
among(plural,(plural,are)).

% step 107: NMBR
rejection(222,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(222,A,()) :- tested(222,A,B,item(part106(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = singular, has(P,form(Q)), table_inflection(Q,R,S), S = am.

% step 107: NMBR
rejection(223,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(223,A,()) :- tested(223,A,B,item(part106(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = first, #false : offered(Q,supposes), 0 < Q, Q <= C; #false : offered(R,contracted), 0 < R, R <= C; has(P,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
met(223,A,()) :- tested(223,A,B,item(part106(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = first, #false : offered(Q,supposes), 0 < Q, Q <= C; #false : offered(R,question_mark), I < R; has(P,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
met(223,A,()) :- tested(223,A,B,item(part106(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = first, #false : offered(Q,form(were)), I < Q; #false : offered(R,contracted), 0 < R, R <= C; has(P,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
met(223,A,()) :- tested(223,A,B,item(part106(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = first, #false : offered(Q,form(were)), I < Q; #false : offered(R,question_mark), I < R; has(P,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
among(are,(singular,are)).
among(singular,(singular,are)).

% step 110: NMBR
rejection(224,"NMBR",(("","the subject"),subject,("","is plural, but"),auxiliary,("","is singular"))).
met(224,A,()) :- tested(224,A,B,item(part109(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, not has(H,measure), not has(H,quantity), not boundary(C,quote), D != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(224,A,()) :- tested(224,A,B,item(part109(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, not has(H,measure), not has(H,quantity), not boundary(C,quote), G = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(224,A,()) :- tested(224,A,B,item(part109(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, not has(H,measure), not has(H,quantity), not boundary(C,quote), F != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(224,A,()) :- tested(224,A,B,item(part109(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, not has(H,measure), has(H,word(lot)), not boundary(C,quote), D != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(224,A,()) :- tested(224,A,B,item(part109(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, not has(H,measure), has(H,word(lot)), not boundary(C,quote), G = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(224,A,()) :- tested(224,A,B,item(part109(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, not has(H,measure), has(H,word(lot)), not boundary(C,quote), F != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(224,A,()) :- tested(224,A,B,item(part109(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, F != number, not has(H,quantity), not boundary(C,quote), D != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(224,A,()) :- tested(224,A,B,item(part109(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, F != number, not has(H,quantity), not boundary(C,quote), G = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(224,A,()) :- tested(224,A,B,item(part109(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, F != number, not has(H,quantity), not boundary(C,quote), F != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(224,A,()) :- tested(224,A,B,item(part109(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, F != number, has(H,word(lot)), not boundary(C,quote), D != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(224,A,()) :- tested(224,A,B,item(part109(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, F != number, has(H,word(lot)), not boundary(C,quote), G = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(224,A,()) :- tested(224,A,B,item(part109(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, F != number, has(H,word(lot)), not boundary(C,quote), F != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(224,A,()) :- tested(224,A,B,item(part109(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, G = conjoined, not has(H,quantity), not boundary(C,quote), D != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(224,A,()) :- tested(224,A,B,item(part109(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, G = conjoined, not has(H,quantity), not boundary(C,quote), G = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(224,A,()) :- tested(224,A,B,item(part109(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, G = conjoined, not has(H,quantity), not boundary(C,quote), F != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(224,A,()) :- tested(224,A,B,item(part109(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, G = conjoined, has(H,word(lot)), not boundary(C,quote), D != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(224,A,()) :- tested(224,A,B,item(part109(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, G = conjoined, has(H,word(lot)), not boundary(C,quote), G = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(224,A,()) :- tested(224,A,B,item(part109(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, G = conjoined, has(H,word(lot)), not boundary(C,quote), F != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
among(am,(singular,was,am)).
among(singular,(singular,was,am)).
among(was,(singular,was,am)).

% step 110: NMBR
rejection(225,"NMBR",(("","the subject"),subject,("","is singular, but"),auxiliary,("","is plural"))).
met(225,A,()) :- tested(225,A,B,item(part109(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = singular, not has(H,collective), not has(H,quantity), #false : offered(Q,supposes), 0 < Q, Q <= C; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(225,A,()) :- tested(225,A,B,item(part109(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = singular, not has(H,collective), not has(H,quantity), #false : offered(Q,form(were)), I < Q; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(225,A,()) :- tested(225,A,B,item(part109(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = singular, not has(H,collective), G != extended, #false : offered(Q,supposes), 0 < Q, Q <= C; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(225,A,()) :- tested(225,A,B,item(part109(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = singular, not has(H,collective), G != extended, #false : offered(Q,form(were)), I < Q; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(225,A,()) :- tested(225,A,B,item(part109(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = singular, not has(H,collective), has(H,word(lot)), #false : offered(Q,supposes), 0 < Q, Q <= C; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(225,A,()) :- tested(225,A,B,item(part109(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = singular, not has(H,collective), has(H,word(lot)), #false : offered(Q,form(were)), I < Q; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
among(are,(plural,are)).
among(plural,(plural,are)).

% step 110: NMBR
rejection(226,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(226,A,()) :- tested(226,A,B,item(part109(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = singular, has(P,form(Q)), table_inflection(Q,R,S), S = am.

% step 110: NMBR
rejection(227,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(227,A,()) :- tested(227,A,B,item(part109(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = first, #false : offered(Q,supposes), 0 < Q, Q <= C; #false : offered(R,contracted), 0 < R, R <= C; has(P,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
met(227,A,()) :- tested(227,A,B,item(part109(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = first, #false : offered(Q,supposes), 0 < Q, Q <= C; #false : offered(R,question_mark), I < R; has(P,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
met(227,A,()) :- tested(227,A,B,item(part109(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = first, #false : offered(Q,form(were)), I < Q; #false : offered(R,contracted), 0 < R, R <= C; has(P,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
met(227,A,()) :- tested(227,A,B,item(part109(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = first, #false : offered(Q,form(were)), I < Q; #false : offered(R,question_mark), I < R; has(P,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
among(are,(singular,are)).
among(singular,(singular,are)).

% step 114: NMBR
rejection(228,"NMBR",(("","the subject"),subject,("","is plural, but"),auxiliary,("","is singular"))).
met(228,A,()) :- tested(228,A,B,item(part113(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, not has(H,measure), not has(H,quantity), not boundary(C,quote), D != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(228,A,()) :- tested(228,A,B,item(part113(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, not has(H,measure), not has(H,quantity), not boundary(C,quote), G = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(228,A,()) :- tested(228,A,B,item(part113(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, not has(H,measure), not has(H,quantity), not boundary(C,quote), F != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(228,A,()) :- tested(228,A,B,item(part113(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, not has(H,measure), has(H,word(lot)), not boundary(C,quote), D != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(228,A,()) :- tested(228,A,B,item(part113(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, not has(H,measure), has(H,word(lot)), not boundary(C,quote), G = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(228,A,()) :- tested(228,A,B,item(part113(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, not has(H,measure), has(H,word(lot)), not boundary(C,quote), F != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(228,A,()) :- tested(228,A,B,item(part113(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, F != number, not has(H,quantity), not boundary(C,quote), D != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(228,A,()) :- tested(228,A,B,item(part113(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, F != number, not has(H,quantity), not boundary(C,quote), G = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(228,A,()) :- tested(228,A,B,item(part113(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, F != number, not has(H,quantity), not boundary(C,quote), F != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(228,A,()) :- tested(228,A,B,item(part113(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, F != number, has(H,word(lot)), not boundary(C,quote), D != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(228,A,()) :- tested(228,A,B,item(part113(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, F != number, has(H,word(lot)), not boundary(C,quote), G = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(228,A,()) :- tested(228,A,B,item(part113(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, F != number, has(H,word(lot)), not boundary(C,quote), F != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(228,A,()) :- tested(228,A,B,item(part113(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, G = conjoined, not has(H,quantity), not boundary(C,quote), D != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(228,A,()) :- tested(228,A,B,item(part113(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, G = conjoined, not has(H,quantity), not boundary(C,quote), G = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(228,A,()) :- tested(228,A,B,item(part113(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, G = conjoined, not has(H,quantity), not boundary(C,quote), F != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(228,A,()) :- tested(228,A,B,item(part113(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, G = conjoined, has(H,word(lot)), not boundary(C,quote), D != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(228,A,()) :- tested(228,A,B,item(part113(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, G = conjoined, has(H,word(lot)), not boundary(C,quote), G = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(228,A,()) :- tested(228,A,B,item(part113(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, G = conjoined, has(H,word(lot)), not boundary(C,quote), F != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
among(am,(singular,was,am)).
among(singular,(singular,was,am)).
among(was,(singular,was,am)).

% step 114: NMBR
rejection(229,"NMBR",(("","the subject"),subject,("","is singular, but"),auxiliary,("","is plural"))).
met(229,A,()) :- tested(229,A,B,item(part113(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = singular, not has(H,collective), not has(H,quantity), #false : offered(Q,supposes), 0 < Q, Q <= C; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(229,A,()) :- tested(229,A,B,item(part113(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = singular, not has(H,collective), not has(H,quantity), #false : offered(Q,form(were)), I < Q; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(229,A,()) :- tested(229,A,B,item(part113(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = singular, not has(H,collective), G != extended, #false : offered(Q,supposes), 0 < Q, Q <= C; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(229,A,()) :- tested(229,A,B,item(part113(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = singular, not has(H,collective), G != extended, #false : offered(Q,form(were)), I < Q; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(229,A,()) :- tested(229,A,B,item(part113(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = singular, not has(H,collective), has(H,word(lot)), #false : offered(Q,supposes), 0 < Q, Q <= C; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(229,A,()) :- tested(229,A,B,item(part113(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = singular, not has(H,collective), has(H,word(lot)), #false : offered(Q,form(were)), I < Q; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
among(are,(plural,are)).
among(plural,(plural,are)).

% step 114: NMBR
rejection(230,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(230,A,()) :- tested(230,A,B,item(part113(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = singular, has(P,form(Q)), table_inflection(Q,R,S), S = am.

% step 114: NMBR
rejection(231,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(231,A,()) :- tested(231,A,B,item(part113(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = first, #false : offered(Q,supposes), 0 < Q, Q <= C; #false : offered(R,contracted), 0 < R, R <= C; has(P,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
met(231,A,()) :- tested(231,A,B,item(part113(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = first, #false : offered(Q,supposes), 0 < Q, Q <= C; #false : offered(R,question_mark), I < R; has(P,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
met(231,A,()) :- tested(231,A,B,item(part113(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = first, #false : offered(Q,form(were)), I < Q; #false : offered(R,contracted), 0 < R, R <= C; has(P,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
met(231,A,()) :- tested(231,A,B,item(part113(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = first, #false : offered(Q,form(were)), I < Q; #false : offered(R,question_mark), I < R; has(P,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
among(are,(singular,are)).
among(singular,(singular,are)).

% step 118: NMBR
rejection(233,"NMBR",(("","the subject"),subject,("","is plural, but"),auxiliary,("","is singular"))).
met(233,A,()) :- tested(233,A,B,item(part117(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, not has(H,measure), not has(H,quantity), not boundary(C,quote), D != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(233,A,()) :- tested(233,A,B,item(part117(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, not has(H,measure), not has(H,quantity), not boundary(C,quote), G = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(233,A,()) :- tested(233,A,B,item(part117(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, not has(H,measure), not has(H,quantity), not boundary(C,quote), F != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(233,A,()) :- tested(233,A,B,item(part117(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, not has(H,measure), has(H,word(lot)), not boundary(C,quote), D != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(233,A,()) :- tested(233,A,B,item(part117(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, not has(H,measure), has(H,word(lot)), not boundary(C,quote), G = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(233,A,()) :- tested(233,A,B,item(part117(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, not has(H,measure), has(H,word(lot)), not boundary(C,quote), F != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(233,A,()) :- tested(233,A,B,item(part117(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, F != number, not has(H,quantity), not boundary(C,quote), D != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(233,A,()) :- tested(233,A,B,item(part117(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, F != number, not has(H,quantity), not boundary(C,quote), G = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(233,A,()) :- tested(233,A,B,item(part117(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, F != number, not has(H,quantity), not boundary(C,quote), F != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(233,A,()) :- tested(233,A,B,item(part117(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, F != number, has(H,word(lot)), not boundary(C,quote), D != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(233,A,()) :- tested(233,A,B,item(part117(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, F != number, has(H,word(lot)), not boundary(C,quote), G = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(233,A,()) :- tested(233,A,B,item(part117(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, F != number, has(H,word(lot)), not boundary(C,quote), F != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(233,A,()) :- tested(233,A,B,item(part117(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, G = conjoined, not has(H,quantity), not boundary(C,quote), D != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(233,A,()) :- tested(233,A,B,item(part117(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, G = conjoined, not has(H,quantity), not boundary(C,quote), G = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(233,A,()) :- tested(233,A,B,item(part117(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, G = conjoined, not has(H,quantity), not boundary(C,quote), F != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(233,A,()) :- tested(233,A,B,item(part117(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, G = conjoined, has(H,word(lot)), not boundary(C,quote), D != name, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(233,A,()) :- tested(233,A,B,item(part117(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, G = conjoined, has(H,word(lot)), not boundary(C,quote), G = conjoined, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(233,A,()) :- tested(233,A,B,item(part117(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = plural, G = conjoined, has(H,word(lot)), not boundary(C,quote), F != none, has(P,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
among(am,(singular,was,am)).
among(singular,(singular,was,am)).
among(was,(singular,was,am)).

% step 118: NMBR
rejection(234,"NMBR",(("","the subject"),subject,("","is singular, but"),auxiliary,("","is plural"))).
met(234,A,()) :- tested(234,A,B,item(part117(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = singular, not has(H,collective), not has(H,quantity), #false : offered(Q,supposes), 0 < Q, Q <= C; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(234,A,()) :- tested(234,A,B,item(part117(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = singular, not has(H,collective), not has(H,quantity), #false : offered(Q,form(were)), I < Q; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(234,A,()) :- tested(234,A,B,item(part117(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = singular, not has(H,collective), G != extended, #false : offered(Q,supposes), 0 < Q, Q <= C; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(234,A,()) :- tested(234,A,B,item(part117(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = singular, not has(H,collective), G != extended, #false : offered(Q,form(were)), I < Q; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(234,A,()) :- tested(234,A,B,item(part117(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = singular, not has(H,collective), has(H,word(lot)), #false : offered(Q,supposes), 0 < Q, Q <= C; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(234,A,()) :- tested(234,A,B,item(part117(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = singular, not has(H,collective), has(H,word(lot)), #false : offered(Q,form(were)), I < Q; has(P,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
among(are,(plural,are)).
among(plural,(plural,are)).

% step 118: NMBR
rejection(235,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(235,A,()) :- tested(235,A,B,item(part117(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = singular, has(P,form(Q)), table_inflection(Q,R,S), S = am.

% step 118: NMBR
rejection(236,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(236,A,()) :- tested(236,A,B,item(part117(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = first, #false : offered(Q,supposes), 0 < Q, Q <= C; #false : offered(R,contracted), 0 < R, R <= C; has(P,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
met(236,A,()) :- tested(236,A,B,item(part117(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = first, #false : offered(Q,supposes), 0 < Q, Q <= C; #false : offered(R,question_mark), I < R; has(P,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
met(236,A,()) :- tested(236,A,B,item(part117(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = first, #false : offered(Q,form(were)), I < Q; #false : offered(R,contracted), 0 < R, R <= C; has(P,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
met(236,A,()) :- tested(236,A,B,item(part117(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = first, #false : offered(Q,form(were)), I < Q; #false : offered(R,question_mark), I < R; has(P,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
among(are,(singular,are)).
among(singular,(singular,are)).

% step 141: NMBR
rejection(265,"NMBR",(("","the subject"),subject,("","is plural, but"),auxiliary,("","is singular"))).
met(265,A,()) :- tested(265,A,B,item(part140(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = plural, not has(P,measure), not has(P,quantity), not boundary(F,quote), H != name, has(D,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(265,A,()) :- tested(265,A,B,item(part140(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = plural, not has(P,measure), not has(P,quantity), not boundary(F,quote), K = conjoined, has(D,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(265,A,()) :- tested(265,A,B,item(part140(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = plural, not has(P,measure), not has(P,quantity), not boundary(F,quote), J != none, has(D,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(265,A,()) :- tested(265,A,B,item(part140(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = plural, not has(P,measure), has(P,word(lot)), not boundary(F,quote), H != name, has(D,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(265,A,()) :- tested(265,A,B,item(part140(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = plural, not has(P,measure), has(P,word(lot)), not boundary(F,quote), K = conjoined, has(D,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(265,A,()) :- tested(265,A,B,item(part140(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = plural, not has(P,measure), has(P,word(lot)), not boundary(F,quote), J != none, has(D,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(265,A,()) :- tested(265,A,B,item(part140(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = plural, J != number, not has(P,quantity), not boundary(F,quote), H != name, has(D,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(265,A,()) :- tested(265,A,B,item(part140(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = plural, J != number, not has(P,quantity), not boundary(F,quote), K = conjoined, has(D,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(265,A,()) :- tested(265,A,B,item(part140(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = plural, J != number, not has(P,quantity), not boundary(F,quote), J != none, has(D,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(265,A,()) :- tested(265,A,B,item(part140(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = plural, J != number, has(P,word(lot)), not boundary(F,quote), H != name, has(D,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(265,A,()) :- tested(265,A,B,item(part140(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = plural, J != number, has(P,word(lot)), not boundary(F,quote), K = conjoined, has(D,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(265,A,()) :- tested(265,A,B,item(part140(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = plural, J != number, has(P,word(lot)), not boundary(F,quote), J != none, has(D,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(265,A,()) :- tested(265,A,B,item(part140(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = plural, K = conjoined, not has(P,quantity), not boundary(F,quote), H != name, has(D,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(265,A,()) :- tested(265,A,B,item(part140(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = plural, K = conjoined, not has(P,quantity), not boundary(F,quote), K = conjoined, has(D,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(265,A,()) :- tested(265,A,B,item(part140(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = plural, K = conjoined, not has(P,quantity), not boundary(F,quote), J != none, has(D,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(265,A,()) :- tested(265,A,B,item(part140(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = plural, K = conjoined, has(P,word(lot)), not boundary(F,quote), H != name, has(D,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(265,A,()) :- tested(265,A,B,item(part140(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = plural, K = conjoined, has(P,word(lot)), not boundary(F,quote), K = conjoined, has(D,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(265,A,()) :- tested(265,A,B,item(part140(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = plural, K = conjoined, has(P,word(lot)), not boundary(F,quote), J != none, has(D,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
among(am,(singular,was,am)).
among(singular,(singular,was,am)).
among(was,(singular,was,am)).

% step 141: NMBR
rejection(266,"NMBR",(("","the subject"),subject,("","is singular, but"),auxiliary,("","is plural"))).
met(266,A,()) :- tested(266,A,B,item(part140(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = singular, not has(P,collective), not has(P,quantity), #false : offered(Q,supposes), 0 < Q, Q <= F; has(D,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(266,A,()) :- tested(266,A,B,item(part140(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = singular, not has(P,collective), not has(P,quantity), #false : offered(Q,form(were)), O < Q; has(D,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(266,A,()) :- tested(266,A,B,item(part140(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = singular, not has(P,collective), K != extended, #false : offered(Q,supposes), 0 < Q, Q <= F; has(D,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(266,A,()) :- tested(266,A,B,item(part140(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = singular, not has(P,collective), K != extended, #false : offered(Q,form(were)), O < Q; has(D,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(266,A,()) :- tested(266,A,B,item(part140(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = singular, not has(P,collective), has(P,word(lot)), #false : offered(Q,supposes), 0 < Q, Q <= F; has(D,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(266,A,()) :- tested(266,A,B,item(part140(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = singular, not has(P,collective), has(P,word(lot)), #false : offered(Q,form(were)), O < Q; has(D,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
among(are,(plural,are)).
among(plural,(plural,are)).

% step 141: NMBR
rejection(267,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(267,A,()) :- tested(267,A,B,item(part140(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = singular, has(D,form(Q)), table_inflection(Q,R,S), S = am.

% step 141: NMBR
rejection(268,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(268,A,()) :- tested(268,A,B,item(part140(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = first, #false : offered(Q,supposes), 0 < Q, Q <= F; #false : offered(R,contracted), 0 < R, R <= F; has(D,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
met(268,A,()) :- tested(268,A,B,item(part140(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = first, #false : offered(Q,supposes), 0 < Q, Q <= F; #false : offered(R,question_mark), O < R; has(D,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
met(268,A,()) :- tested(268,A,B,item(part140(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = first, #false : offered(Q,form(were)), O < Q; #false : offered(R,contracted), 0 < R, R <= F; has(D,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
met(268,A,()) :- tested(268,A,B,item(part140(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = first, #false : offered(Q,form(were)), O < Q; #false : offered(R,question_mark), O < R; has(D,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
among(are,(singular,are)).
among(singular,(singular,are)).

% step 143: NMBR
rejection(269,"NMBR",(("","the subject"),subject,("","is plural, but"),auxiliary,("","is singular"))).
met(269,A,()) :- tested(269,A,B,item(part142(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = plural, not has(P,measure), not has(P,quantity), not boundary(F,quote), H != name, has(D,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(269,A,()) :- tested(269,A,B,item(part142(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = plural, not has(P,measure), not has(P,quantity), not boundary(F,quote), K = conjoined, has(D,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(269,A,()) :- tested(269,A,B,item(part142(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = plural, not has(P,measure), not has(P,quantity), not boundary(F,quote), J != none, has(D,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(269,A,()) :- tested(269,A,B,item(part142(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = plural, not has(P,measure), has(P,word(lot)), not boundary(F,quote), H != name, has(D,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(269,A,()) :- tested(269,A,B,item(part142(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = plural, not has(P,measure), has(P,word(lot)), not boundary(F,quote), K = conjoined, has(D,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(269,A,()) :- tested(269,A,B,item(part142(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = plural, not has(P,measure), has(P,word(lot)), not boundary(F,quote), J != none, has(D,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(269,A,()) :- tested(269,A,B,item(part142(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = plural, J != number, not has(P,quantity), not boundary(F,quote), H != name, has(D,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(269,A,()) :- tested(269,A,B,item(part142(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = plural, J != number, not has(P,quantity), not boundary(F,quote), K = conjoined, has(D,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(269,A,()) :- tested(269,A,B,item(part142(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = plural, J != number, not has(P,quantity), not boundary(F,quote), J != none, has(D,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(269,A,()) :- tested(269,A,B,item(part142(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = plural, J != number, has(P,word(lot)), not boundary(F,quote), H != name, has(D,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(269,A,()) :- tested(269,A,B,item(part142(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = plural, J != number, has(P,word(lot)), not boundary(F,quote), K = conjoined, has(D,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(269,A,()) :- tested(269,A,B,item(part142(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = plural, J != number, has(P,word(lot)), not boundary(F,quote), J != none, has(D,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(269,A,()) :- tested(269,A,B,item(part142(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = plural, K = conjoined, not has(P,quantity), not boundary(F,quote), H != name, has(D,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(269,A,()) :- tested(269,A,B,item(part142(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = plural, K = conjoined, not has(P,quantity), not boundary(F,quote), K = conjoined, has(D,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(269,A,()) :- tested(269,A,B,item(part142(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = plural, K = conjoined, not has(P,quantity), not boundary(F,quote), J != none, has(D,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(269,A,()) :- tested(269,A,B,item(part142(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = plural, K = conjoined, has(P,word(lot)), not boundary(F,quote), H != name, has(D,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(269,A,()) :- tested(269,A,B,item(part142(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = plural, K = conjoined, has(P,word(lot)), not boundary(F,quote), K = conjoined, has(D,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(269,A,()) :- tested(269,A,B,item(part142(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = plural, K = conjoined, has(P,word(lot)), not boundary(F,quote), J != none, has(D,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
among(am,(singular,was,am)).
among(singular,(singular,was,am)).
among(was,(singular,was,am)).

% step 143: NMBR
rejection(270,"NMBR",(("","the subject"),subject,("","is singular, but"),auxiliary,("","is plural"))).
met(270,A,()) :- tested(270,A,B,item(part142(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = singular, not has(P,collective), not has(P,quantity), #false : offered(Q,supposes), 0 < Q, Q <= F; has(D,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(270,A,()) :- tested(270,A,B,item(part142(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = singular, not has(P,collective), not has(P,quantity), #false : offered(Q,form(were)), O < Q; has(D,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(270,A,()) :- tested(270,A,B,item(part142(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = singular, not has(P,collective), K != extended, #false : offered(Q,supposes), 0 < Q, Q <= F; has(D,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(270,A,()) :- tested(270,A,B,item(part142(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = singular, not has(P,collective), K != extended, #false : offered(Q,form(were)), O < Q; has(D,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(270,A,()) :- tested(270,A,B,item(part142(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = singular, not has(P,collective), has(P,word(lot)), #false : offered(Q,supposes), 0 < Q, Q <= F; has(D,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(270,A,()) :- tested(270,A,B,item(part142(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = singular, not has(P,collective), has(P,word(lot)), #false : offered(Q,form(were)), O < Q; has(D,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
among(are,(plural,are)).
among(plural,(plural,are)).

% step 143: NMBR
rejection(271,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(271,A,()) :- tested(271,A,B,item(part142(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = singular, has(D,form(Q)), table_inflection(Q,R,S), S = am.

% step 143: NMBR
rejection(272,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(272,A,()) :- tested(272,A,B,item(part142(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = first, #false : offered(Q,supposes), 0 < Q, Q <= F; #false : offered(R,contracted), 0 < R, R <= F; has(D,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
met(272,A,()) :- tested(272,A,B,item(part142(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = first, #false : offered(Q,supposes), 0 < Q, Q <= F; #false : offered(R,question_mark), O < R; has(D,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
met(272,A,()) :- tested(272,A,B,item(part142(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = first, #false : offered(Q,form(were)), O < Q; #false : offered(R,contracted), 0 < R, R <= F; has(D,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
met(272,A,()) :- tested(272,A,B,item(part142(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = first, #false : offered(Q,form(were)), O < Q; #false : offered(R,question_mark), O < R; has(D,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
among(are,(singular,are)).
among(singular,(singular,are)).

% step 145: NMBR
rejection(273,"NMBR",(("","the subject"),subject,("","is plural, but"),auxiliary,("","is singular"))).
met(273,A,()) :- tested(273,A,B,item(part144(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = plural, not has(P,measure), not has(P,quantity), not boundary(F,quote), H != name, has(D,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(273,A,()) :- tested(273,A,B,item(part144(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = plural, not has(P,measure), not has(P,quantity), not boundary(F,quote), K = conjoined, has(D,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(273,A,()) :- tested(273,A,B,item(part144(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = plural, not has(P,measure), not has(P,quantity), not boundary(F,quote), J != none, has(D,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(273,A,()) :- tested(273,A,B,item(part144(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = plural, not has(P,measure), has(P,word(lot)), not boundary(F,quote), H != name, has(D,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(273,A,()) :- tested(273,A,B,item(part144(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = plural, not has(P,measure), has(P,word(lot)), not boundary(F,quote), K = conjoined, has(D,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(273,A,()) :- tested(273,A,B,item(part144(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = plural, not has(P,measure), has(P,word(lot)), not boundary(F,quote), J != none, has(D,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(273,A,()) :- tested(273,A,B,item(part144(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = plural, J != number, not has(P,quantity), not boundary(F,quote), H != name, has(D,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(273,A,()) :- tested(273,A,B,item(part144(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = plural, J != number, not has(P,quantity), not boundary(F,quote), K = conjoined, has(D,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(273,A,()) :- tested(273,A,B,item(part144(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = plural, J != number, not has(P,quantity), not boundary(F,quote), J != none, has(D,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(273,A,()) :- tested(273,A,B,item(part144(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = plural, J != number, has(P,word(lot)), not boundary(F,quote), H != name, has(D,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(273,A,()) :- tested(273,A,B,item(part144(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = plural, J != number, has(P,word(lot)), not boundary(F,quote), K = conjoined, has(D,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(273,A,()) :- tested(273,A,B,item(part144(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = plural, J != number, has(P,word(lot)), not boundary(F,quote), J != none, has(D,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(273,A,()) :- tested(273,A,B,item(part144(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = plural, K = conjoined, not has(P,quantity), not boundary(F,quote), H != name, has(D,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(273,A,()) :- tested(273,A,B,item(part144(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = plural, K = conjoined, not has(P,quantity), not boundary(F,quote), K = conjoined, has(D,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(273,A,()) :- tested(273,A,B,item(part144(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = plural, K = conjoined, not has(P,quantity), not boundary(F,quote), J != none, has(D,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(273,A,()) :- tested(273,A,B,item(part144(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = plural, K = conjoined, has(P,word(lot)), not boundary(F,quote), H != name, has(D,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(273,A,()) :- tested(273,A,B,item(part144(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = plural, K = conjoined, has(P,word(lot)), not boundary(F,quote), K = conjoined, has(D,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
met(273,A,()) :- tested(273,A,B,item(part144(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = plural, K = conjoined, has(P,word(lot)), not boundary(F,quote), J != none, has(D,form(Q)), table_inflection(Q,R,S), among(S,(singular,was,am)).
among(am,(singular,was,am)).
among(singular,(singular,was,am)).
among(was,(singular,was,am)).

% step 145: NMBR
rejection(274,"NMBR",(("","the subject"),subject,("","is singular, but"),auxiliary,("","is plural"))).
met(274,A,()) :- tested(274,A,B,item(part144(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = singular, not has(P,collective), not has(P,quantity), #false : offered(Q,supposes), 0 < Q, Q <= F; has(D,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(274,A,()) :- tested(274,A,B,item(part144(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = singular, not has(P,collective), not has(P,quantity), #false : offered(Q,form(were)), O < Q; has(D,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(274,A,()) :- tested(274,A,B,item(part144(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = singular, not has(P,collective), K != extended, #false : offered(Q,supposes), 0 < Q, Q <= F; has(D,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(274,A,()) :- tested(274,A,B,item(part144(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = singular, not has(P,collective), K != extended, #false : offered(Q,form(were)), O < Q; has(D,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(274,A,()) :- tested(274,A,B,item(part144(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = singular, not has(P,collective), has(P,word(lot)), #false : offered(Q,supposes), 0 < Q, Q <= F; has(D,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
met(274,A,()) :- tested(274,A,B,item(part144(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = singular, not has(P,collective), has(P,word(lot)), #false : offered(Q,form(were)), O < Q; has(D,form(R)), table_inflection(R,S,T), among(T,(plural,are)).
among(are,(plural,are)).
among(plural,(plural,are)).

% step 145: NMBR
rejection(275,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(275,A,()) :- tested(275,A,B,item(part144(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = singular, has(D,form(Q)), table_inflection(Q,R,S), S = am.

% step 145: NMBR
rejection(276,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(276,A,()) :- tested(276,A,B,item(part144(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = first, #false : offered(Q,supposes), 0 < Q, Q <= F; #false : offered(R,contracted), 0 < R, R <= F; has(D,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
met(276,A,()) :- tested(276,A,B,item(part144(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = first, #false : offered(Q,supposes), 0 < Q, Q <= F; #false : offered(R,question_mark), O < R; has(D,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
met(276,A,()) :- tested(276,A,B,item(part144(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = first, #false : offered(Q,form(were)), O < Q; #false : offered(R,contracted), 0 < R, R <= F; has(D,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
met(276,A,()) :- tested(276,A,B,item(part144(C,D),E,F,G),item(noun_phrase(H,I,J,K,L,M),N,O,P)), I = first, #false : offered(Q,form(were)), O < Q; #false : offered(R,question_mark), O < R; has(D,form(S)), table_inflection(S,T,U), among(U,(singular,are)).
among(are,(singular,are)).
among(singular,(singular,are)).

% step 147: NMBR
rejection(277,"NMBR",(("","the subject"),subject,("","is plural, but"),auxiliary,("","is singular"))).
met(277,A,()) :- tested(277,A,B,item(part146(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), J = plural, not has(Q,measure), not has(Q,quantity), not boundary(G,quote), I != name, has(E,form(R)), table_inflection(R,S,T), among(T,(singular,was,am)).
met(277,A,()) :- tested(277,A,B,item(part146(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), J = plural, not has(Q,measure), not has(Q,quantity), not boundary(G,quote), L = conjoined, has(E,form(R)), table_inflection(R,S,T), among(T,(singular,was,am)).
met(277,A,()) :- tested(277,A,B,item(part146(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), J = plural, not has(Q,measure), not has(Q,quantity), not boundary(G,quote), K != none, has(E,form(R)), table_inflection(R,S,T), among(T,(singular,was,am)).
met(277,A,()) :- tested(277,A,B,item(part146(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), J = plural, not has(Q,measure), has(Q,word(lot)), not boundary(G,quote), I != name, has(E,form(R)), table_inflection(R,S,T), among(T,(singular,was,am)).
met(277,A,()) :- tested(277,A,B,item(part146(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), J = plural, not has(Q,measure), has(Q,word(lot)), not boundary(G,quote), L = conjoined, has(E,form(R)), table_inflection(R,S,T), among(T,(singular,was,am)).
met(277,A,()) :- tested(277,A,B,item(part146(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), J = plural, not has(Q,measure), has(Q,word(lot)), not boundary(G,quote), K != none, has(E,form(R)), table_inflection(R,S,T), among(T,(singular,was,am)).
met(277,A,()) :- tested(277,A,B,item(part146(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), J = plural, K != number, not has(Q,quantity), not boundary(G,quote), I != name, has(E,form(R)), table_inflection(R,S,T), among(T,(singular,was,am)).
met(277,A,()) :- tested(277,A,B,item(part146(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), J = plural, K != number, not has(Q,quantity), not boundary(G,quote), L = conjoined, has(E,form(R)), table_inflection(R,S,T), among(T,(singular,was,am)).
met(277,A,()) :- tested(277,A,B,item(part146(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), J = plural, K != number, not has(Q,quantity), not boundary(G,quote), K != none, has(E,form(R)), table_inflection(R,S,T), among(T,(singular,was,am)).
met(277,A,()) :- tested(277,A,B,item(part146(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), J = plural, K != number, has(Q,word(lot)), not boundary(G,quote), I != name, has(E,form(R)), table_inflection(R,S,T), among(T,(singular,was,am)).
met(277,A,()) :- tested(277,A,B,item(part146(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), J = plural, K != number, has(Q,word(lot)), not boundary(G,quote), L = conjoined, has(E,form(R)), table_inflection(R,S,T), among(T,(singular,was,am)).
met(277,A,()) :- tested(277,A,B,item(part146(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), J = plural, K != number, has(Q,word(lot)), not boundary(G,quote), K != none, has(E,form(R)), table_inflection(R,S,T), among(T,(singular,was,am)).
met(277,A,()) :- tested(277,A,B,item(part146(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), J = plural, L = conjoined, not has(Q,quantity), not boundary(G,quote), I != name, has(E,form(R)), table_inflection(R,S,T), among(T,(singular,was,am)).
met(277,A,()) :- tested(277,A,B,item(part146(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), J = plural, L = conjoined, not has(Q,quantity), not boundary(G,quote), L = conjoined, has(E,form(R)), table_inflection(R,S,T), among(T,(singular,was,am)).
met(277,A,()) :- tested(277,A,B,item(part146(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), J = plural, L = conjoined, not has(Q,quantity), not boundary(G,quote), K != none, has(E,form(R)), table_inflection(R,S,T), among(T,(singular,was,am)).
met(277,A,()) :- tested(277,A,B,item(part146(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), J = plural, L = conjoined, has(Q,word(lot)), not boundary(G,quote), I != name, has(E,form(R)), table_inflection(R,S,T), among(T,(singular,was,am)).
met(277,A,()) :- tested(277,A,B,item(part146(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), J = plural, L = conjoined, has(Q,word(lot)), not boundary(G,quote), L = conjoined, has(E,form(R)), table_inflection(R,S,T), among(T,(singular,was,am)).
met(277,A,()) :- tested(277,A,B,item(part146(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), J = plural, L = conjoined, has(Q,word(lot)), not boundary(G,quote), K != none, has(E,form(R)), table_inflection(R,S,T), among(T,(singular,was,am)).
among(am,(singular,was,am)).
among(singular,(singular,was,am)).
among(was,(singular,was,am)).

% step 147: NMBR
rejection(278,"NMBR",(("","the subject"),subject,("","is singular, but"),auxiliary,("","is plural"))).
met(278,A,()) :- tested(278,A,B,item(part146(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), J = singular, not has(Q,collective), not has(Q,quantity), #false : offered(R,supposes), 0 < R, R <= G; has(E,form(S)), table_inflection(S,T,U), among(U,(plural,are)).
met(278,A,()) :- tested(278,A,B,item(part146(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), J = singular, not has(Q,collective), not has(Q,quantity), #false : offered(R,form(were)), P < R; has(E,form(S)), table_inflection(S,T,U), among(U,(plural,are)).
met(278,A,()) :- tested(278,A,B,item(part146(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), J = singular, not has(Q,collective), L != extended, #false : offered(R,supposes), 0 < R, R <= G; has(E,form(S)), table_inflection(S,T,U), among(U,(plural,are)).
met(278,A,()) :- tested(278,A,B,item(part146(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), J = singular, not has(Q,collective), L != extended, #false : offered(R,form(were)), P < R; has(E,form(S)), table_inflection(S,T,U), among(U,(plural,are)).
met(278,A,()) :- tested(278,A,B,item(part146(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), J = singular, not has(Q,collective), has(Q,word(lot)), #false : offered(R,supposes), 0 < R, R <= G; has(E,form(S)), table_inflection(S,T,U), among(U,(plural,are)).
met(278,A,()) :- tested(278,A,B,item(part146(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), J = singular, not has(Q,collective), has(Q,word(lot)), #false : offered(R,form(were)), P < R; has(E,form(S)), table_inflection(S,T,U), among(U,(plural,are)).
among(are,(plural,are)).
among(plural,(plural,are)).

% step 147: NMBR
rejection(279,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(279,A,()) :- tested(279,A,B,item(part146(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), J = singular, has(E,form(R)), table_inflection(R,S,T), T = am.

% step 147: NMBR
rejection(280,"NMBR",(("","the subject"),subject,("","and"),auxiliary,("","differ in person"))).
met(280,A,()) :- tested(280,A,B,item(part146(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), J = first, #false : offered(R,supposes), 0 < R, R <= G; #false : offered(S,contracted), 0 < S, S <= G; has(E,form(T)), table_inflection(T,U,V), among(V,(singular,are)).
met(280,A,()) :- tested(280,A,B,item(part146(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), J = first, #false : offered(R,supposes), 0 < R, R <= G; #false : offered(S,question_mark), P < S; has(E,form(T)), table_inflection(T,U,V), among(V,(singular,are)).
met(280,A,()) :- tested(280,A,B,item(part146(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), J = first, #false : offered(R,form(were)), P < R; #false : offered(S,contracted), 0 < S, S <= G; has(E,form(T)), table_inflection(T,U,V), among(V,(singular,are)).
met(280,A,()) :- tested(280,A,B,item(part146(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), J = first, #false : offered(R,form(were)), P < R; #false : offered(S,question_mark), P < S; has(E,form(T)), table_inflection(T,U,V), among(V,(singular,are)).
among(are,(singular,are)).
among(singular,(singular,are)).

% step 148 150: NMBR
rejection(289,"NMBR",(("","the subject"),subject,("","is plural, but"),verb(predicate),("","is singular"))).
met(289,A,()) :- tested(289,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), O = plural, not has(V,measure), not has(V,quantity), not boundary(L,quote), N != name, among(D,(singular,was,am)).
met(289,A,()) :- tested(289,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), O = plural, not has(V,measure), not has(V,quantity), not boundary(L,quote), Q = conjoined, among(D,(singular,was,am)).
met(289,A,()) :- tested(289,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), O = plural, not has(V,measure), not has(V,quantity), not boundary(L,quote), P != none, among(D,(singular,was,am)).
met(289,A,()) :- tested(289,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), O = plural, not has(V,measure), has(V,word(lot)), not boundary(L,quote), N != name, among(D,(singular,was,am)).
met(289,A,()) :- tested(289,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), O = plural, not has(V,measure), has(V,word(lot)), not boundary(L,quote), Q = conjoined, among(D,(singular,was,am)).
met(289,A,()) :- tested(289,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), O = plural, not has(V,measure), has(V,word(lot)), not boundary(L,quote), P != none, among(D,(singular,was,am)).
met(289,A,()) :- tested(289,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), O = plural, P != number, not has(V,quantity), not boundary(L,quote), N != name, among(D,(singular,was,am)).
met(289,A,()) :- tested(289,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), O = plural, P != number, not has(V,quantity), not boundary(L,quote), Q = conjoined, among(D,(singular,was,am)).
met(289,A,()) :- tested(289,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), O = plural, P != number, not has(V,quantity), not boundary(L,quote), P != none, among(D,(singular,was,am)).
met(289,A,()) :- tested(289,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), O = plural, P != number, has(V,word(lot)), not boundary(L,quote), N != name, among(D,(singular,was,am)).
met(289,A,()) :- tested(289,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), O = plural, P != number, has(V,word(lot)), not boundary(L,quote), Q = conjoined, among(D,(singular,was,am)).
met(289,A,()) :- tested(289,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), O = plural, P != number, has(V,word(lot)), not boundary(L,quote), P != none, among(D,(singular,was,am)).
met(289,A,()) :- tested(289,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), O = plural, Q = conjoined, not has(V,quantity), not boundary(L,quote), N != name, among(D,(singular,was,am)).
met(289,A,()) :- tested(289,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), O = plural, Q = conjoined, not has(V,quantity), not boundary(L,quote), Q = conjoined, among(D,(singular,was,am)).
met(289,A,()) :- tested(289,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), O = plural, Q = conjoined, not has(V,quantity), not boundary(L,quote), P != none, among(D,(singular,was,am)).
met(289,A,()) :- tested(289,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), O = plural, Q = conjoined, has(V,word(lot)), not boundary(L,quote), N != name, among(D,(singular,was,am)).
met(289,A,()) :- tested(289,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), O = plural, Q = conjoined, has(V,word(lot)), not boundary(L,quote), Q = conjoined, among(D,(singular,was,am)).
met(289,A,()) :- tested(289,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), O = plural, Q = conjoined, has(V,word(lot)), not boundary(L,quote), P != none, among(D,(singular,was,am)).
among(am,(singular,was,am)).
among(singular,(singular,was,am)).
among(was,(singular,was,am)).

% step 148 150: NMBR
rejection(290,"NMBR",(("","the subject"),subject,("","is singular, but"),verb(predicate),("","is plural"))).
met(290,A,()) :- tested(290,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), O = singular, not has(V,collective), not has(V,quantity), #false : offered(W,supposes), 0 < W, W <= L; among(D,(plural,are)).
met(290,A,()) :- tested(290,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), O = singular, not has(V,collective), not has(V,quantity), #false : offered(W,form(were)), U < W; among(D,(plural,are)).
met(290,A,()) :- tested(290,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), O = singular, not has(V,collective), Q != extended, #false : offered(W,supposes), 0 < W, W <= L; among(D,(plural,are)).
met(290,A,()) :- tested(290,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), O = singular, not has(V,collective), Q != extended, #false : offered(W,form(were)), U < W; among(D,(plural,are)).
met(290,A,()) :- tested(290,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), O = singular, not has(V,collective), has(V,word(lot)), #false : offered(W,supposes), 0 < W, W <= L; among(D,(plural,are)).
met(290,A,()) :- tested(290,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), O = singular, not has(V,collective), has(V,word(lot)), #false : offered(W,form(were)), U < W; among(D,(plural,are)).
among(are,(plural,are)).
among(plural,(plural,are)).

% step 148 150: NMBR
rejection(291,"NMBR",(("","the subject"),subject,("","and"),verb(predicate),("","differ in person"))).
met(291,A,()) :- tested(291,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), O = first, #false : offered(W,supposes), 0 < W, W <= L; #false : offered(X,contracted), 0 < X, X <= L; among(D,(singular,are)).
met(291,A,()) :- tested(291,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), O = first, #false : offered(W,supposes), 0 < W, W <= L; #false : offered(X,question_mark), U < X; among(D,(singular,are)).
met(291,A,()) :- tested(291,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), O = first, #false : offered(W,form(were)), U < W; #false : offered(X,contracted), 0 < X, X <= L; among(D,(singular,are)).
met(291,A,()) :- tested(291,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), O = first, #false : offered(W,form(were)), U < W; #false : offered(X,question_mark), U < X; among(D,(singular,are)).
among(are,(singular,are)).
among(singular,(singular,are)).

% step 153: NMBR
rejection(297,"NMBR",(("","the subject"),subject,("","is plural, but"),verb_group,("","is singular"))).
met(297,A,()) :- tested(297,A,B,item(verb_group(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), J = plural, not has(Q,measure), not has(Q,quantity), not boundary(G,quote), I != name, among(D,(singular,was,am)).
met(297,A,()) :- tested(297,A,B,item(verb_group(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), J = plural, not has(Q,measure), not has(Q,quantity), not boundary(G,quote), L = conjoined, among(D,(singular,was,am)).
met(297,A,()) :- tested(297,A,B,item(verb_group(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), J = plural, not has(Q,measure), not has(Q,quantity), not boundary(G,quote), K != none, among(D,(singular,was,am)).
met(297,A,()) :- tested(297,A,B,item(verb_group(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), J = plural, not has(Q,measure), has(Q,word(lot)), not boundary(G,quote), I != name, among(D,(singular,was,am)).
met(297,A,()) :- tested(297,A,B,item(verb_group(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), J = plural, not has(Q,measure), has(Q,word(lot)), not boundary(G,quote), L = conjoined, among(D,(singular,was,am)).
met(297,A,()) :- tested(297,A,B,item(verb_group(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), J = plural, not has(Q,measure), has(Q,word(lot)), not boundary(G,quote), K != none, among(D,(singular,was,am)).
met(297,A,()) :- tested(297,A,B,item(verb_group(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), J = plural, K != number, not has(Q,quantity), not boundary(G,quote), I != name, among(D,(singular,was,am)).
met(297,A,()) :- tested(297,A,B,item(verb_group(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), J = plural, K != number, not has(Q,quantity), not boundary(G,quote), L = conjoined, among(D,(singular,was,am)).
met(297,A,()) :- tested(297,A,B,item(verb_group(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), J = plural, K != number, not has(Q,quantity), not boundary(G,quote), K != none, among(D,(singular,was,am)).
met(297,A,()) :- tested(297,A,B,item(verb_group(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), J = plural, K != number, has(Q,word(lot)), not boundary(G,quote), I != name, among(D,(singular,was,am)).
met(297,A,()) :- tested(297,A,B,item(verb_group(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), J = plural, K != number, has(Q,word(lot)), not boundary(G,quote), L = conjoined, among(D,(singular,was,am)).
met(297,A,()) :- tested(297,A,B,item(verb_group(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), J = plural, K != number, has(Q,word(lot)), not boundary(G,quote), K != none, among(D,(singular,was,am)).
met(297,A,()) :- tested(297,A,B,item(verb_group(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), J = plural, L = conjoined, not has(Q,quantity), not boundary(G,quote), I != name, among(D,(singular,was,am)).
met(297,A,()) :- tested(297,A,B,item(verb_group(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), J = plural, L = conjoined, not has(Q,quantity), not boundary(G,quote), L = conjoined, among(D,(singular,was,am)).
met(297,A,()) :- tested(297,A,B,item(verb_group(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), J = plural, L = conjoined, not has(Q,quantity), not boundary(G,quote), K != none, among(D,(singular,was,am)).
met(297,A,()) :- tested(297,A,B,item(verb_group(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), J = plural, L = conjoined, has(Q,word(lot)), not boundary(G,quote), I != name, among(D,(singular,was,am)).
met(297,A,()) :- tested(297,A,B,item(verb_group(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), J = plural, L = conjoined, has(Q,word(lot)), not boundary(G,quote), L = conjoined, among(D,(singular,was,am)).
met(297,A,()) :- tested(297,A,B,item(verb_group(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), J = plural, L = conjoined, has(Q,word(lot)), not boundary(G,quote), K != none, among(D,(singular,was,am)).
among(am,(singular,was,am)).
among(singular,(singular,was,am)).
among(was,(singular,was,am)).

% step 153: NMBR
rejection(298,"NMBR",(("","the subject"),subject,("","is singular, but"),verb_group,("","is plural"))).
met(298,A,()) :- tested(298,A,B,item(verb_group(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), J = singular, not has(Q,collective), not has(Q,quantity), #false : offered(R,supposes), 0 < R, R <= G; among(D,(plural,are)).
met(298,A,()) :- tested(298,A,B,item(verb_group(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), J = singular, not has(Q,collective), not has(Q,quantity), #false : offered(R,form(were)), P < R; among(D,(plural,are)).
met(298,A,()) :- tested(298,A,B,item(verb_group(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), J = singular, not has(Q,collective), L != extended, #false : offered(R,supposes), 0 < R, R <= G; among(D,(plural,are)).
met(298,A,()) :- tested(298,A,B,item(verb_group(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), J = singular, not has(Q,collective), L != extended, #false : offered(R,form(were)), P < R; among(D,(plural,are)).
met(298,A,()) :- tested(298,A,B,item(verb_group(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), J = singular, not has(Q,collective), has(Q,word(lot)), #false : offered(R,supposes), 0 < R, R <= G; among(D,(plural,are)).
met(298,A,()) :- tested(298,A,B,item(verb_group(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), J = singular, not has(Q,collective), has(Q,word(lot)), #false : offered(R,form(were)), P < R; among(D,(plural,are)).
among(are,(plural,are)).
among(plural,(plural,are)).

% step 153: NMBR
rejection(299,"NMBR",(("","the subject"),subject,("","and"),verb_group,("","differ in person"))).
met(299,A,()) :- tested(299,A,B,item(verb_group(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), J = singular, D = am.

% step 153: NMBR
rejection(300,"NMBR",(("","the subject"),subject,("","and"),verb_group,("","differ in person"))).
met(300,A,()) :- tested(300,A,B,item(verb_group(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), J = first, #false : offered(R,supposes), 0 < R, R <= G; #false : offered(S,contracted), 0 < S, S <= G; among(D,(singular,are)).
met(300,A,()) :- tested(300,A,B,item(verb_group(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), J = first, #false : offered(R,supposes), 0 < R, R <= G; #false : offered(S,question_mark), P < S; among(D,(singular,are)).
met(300,A,()) :- tested(300,A,B,item(verb_group(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), J = first, #false : offered(R,form(were)), P < R; #false : offered(S,contracted), 0 < S, S <= G; among(D,(singular,are)).
met(300,A,()) :- tested(300,A,B,item(verb_group(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), J = first, #false : offered(R,form(were)), P < R; #false : offered(S,question_mark), P < S; among(D,(singular,are)).
among(are,(singular,are)).
among(singular,(singular,are)).

% step 905 906: NMBR
rejection(773,"NMBR",(("","the subject"),wh_phrase,("","is"),value,("","but"),verb(center),("","is not"))).
met(773,A,(B,)) :- tested(773,A,C,item(wh_phrase(D,B,E),F,G,H),item(center(I,J,K,L),M,N,O)), K = subject(P), table_clash(B,P).

% step 1112: NMBR
rejection(865,"NMBR",(("","the subject"),second,("","is plural, but the zeroed"),first,("","is singular"))).
met(865,A,()) :- tested(865,A,B,item(C,D,E,F),item(remnant_conjunct(G),H,I,J)), has(F,form(s)), G = subject, has(J,number(plural)).

% step 1189: NMBR
rejection(967,"NMBR",(("","the subject"),host,("","is plural, but"),verb(wh_string),("","is singular"))).
met(967,A,()) :- tested(967,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = plural, not has(K,measure), not has(K,quantity), not boundary(I,quote), C != name, N != whose, #false : offered(R,word(of)), J < R, R <= P; among(M,(singular,was,am)).
met(967,A,()) :- tested(967,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = plural, not has(K,measure), not has(K,quantity), not boundary(I,quote), F = conjoined, N != whose, #false : offered(R,word(of)), J < R, R <= P; among(M,(singular,was,am)).
met(967,A,()) :- tested(967,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = plural, not has(K,measure), not has(K,quantity), not boundary(I,quote), E != none, N != whose, #false : offered(R,word(of)), J < R, R <= P; among(M,(singular,was,am)).
met(967,A,()) :- tested(967,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = plural, not has(K,measure), has(K,word(lot)), not boundary(I,quote), C != name, N != whose, #false : offered(R,word(of)), J < R, R <= P; among(M,(singular,was,am)).
met(967,A,()) :- tested(967,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = plural, not has(K,measure), has(K,word(lot)), not boundary(I,quote), F = conjoined, N != whose, #false : offered(R,word(of)), J < R, R <= P; among(M,(singular,was,am)).
met(967,A,()) :- tested(967,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = plural, not has(K,measure), has(K,word(lot)), not boundary(I,quote), E != none, N != whose, #false : offered(R,word(of)), J < R, R <= P; among(M,(singular,was,am)).
met(967,A,()) :- tested(967,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = plural, E != number, not has(K,quantity), not boundary(I,quote), C != name, N != whose, #false : offered(R,word(of)), J < R, R <= P; among(M,(singular,was,am)).
met(967,A,()) :- tested(967,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = plural, E != number, not has(K,quantity), not boundary(I,quote), F = conjoined, N != whose, #false : offered(R,word(of)), J < R, R <= P; among(M,(singular,was,am)).
met(967,A,()) :- tested(967,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = plural, E != number, not has(K,quantity), not boundary(I,quote), E != none, N != whose, #false : offered(R,word(of)), J < R, R <= P; among(M,(singular,was,am)).
met(967,A,()) :- tested(967,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = plural, E != number, has(K,word(lot)), not boundary(I,quote), C != name, N != whose, #false : offered(R,word(of)), J < R, R <= P; among(M,(singular,was,am)).
met(967,A,()) :- tested(967,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = plural, E != number, has(K,word(lot)), not boundary(I,quote), F = conjoined, N != whose, #false : offered(R,word(of)), J < R, R <= P; among(M,(singular,was,am)).
met(967,A,()) :- tested(967,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = plural, E != number, has(K,word(lot)), not boundary(I,quote), E != none, N != whose, #false : offered(R,word(of)), J < R, R <= P; among(M,(singular,was,am)).
met(967,A,()) :- tested(967,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = plural, F = conjoined, not has(K,quantity), not boundary(I,quote), C != name, N != whose, #false : offered(R,word(of)), J < R, R <= P; among(M,(singular,was,am)).
met(967,A,()) :- tested(967,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = plural, F = conjoined, not has(K,quantity), not boundary(I,quote), F = conjoined, N != whose, #false : offered(R,word(of)), J < R, R <= P; among(M,(singular,was,am)).
met(967,A,()) :- tested(967,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = plural, F = conjoined, not has(K,quantity), not boundary(I,quote), E != none, N != whose, #false : offered(R,word(of)), J < R, R <= P; among(M,(singular,was,am)).
met(967,A,()) :- tested(967,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = plural, F = conjoined, has(K,word(lot)), not boundary(I,quote), C != name, N != whose, #false : offered(R,word(of)), J < R, R <= P; among(M,(singular,was,am)).
met(967,A,()) :- tested(967,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = plural, F = conjoined, has(K,word(lot)), not boundary(I,quote), F = conjoined, N != whose, #false : offered(R,word(of)), J < R, R <= P; among(M,(singular,was,am)).
met(967,A,()) :- tested(967,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = plural, F = conjoined, has(K,word(lot)), not boundary(I,quote), E != none, N != whose, #false : offered(R,word(of)), J < R, R <= P; among(M,(singular,was,am)).
among(am,(singular,was,am)).
among(singular,(singular,was,am)).
among(was,(singular,was,am)).

% step 1189: NMBR
rejection(968,"NMBR",(("","the subject"),host,("","is singular, but"),verb(wh_string),("","is plural"))).
met(968,A,()) :- tested(968,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = singular, not has(K,collective), not has(K,quantity), #false : offered(R,supposes), 0 < R, R <= I; N != whose, #false : offered(S,word(of)), J < S, S <= P; among(M,(plural,are)).
met(968,A,()) :- tested(968,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = singular, not has(K,collective), not has(K,quantity), #false : offered(R,form(were)), J < R; N != whose, #false : offered(S,word(of)), J < S, S <= P; among(M,(plural,are)).
met(968,A,()) :- tested(968,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = singular, not has(K,collective), F != extended, #false : offered(R,supposes), 0 < R, R <= I; N != whose, #false : offered(S,word(of)), J < S, S <= P; among(M,(plural,are)).
met(968,A,()) :- tested(968,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = singular, not has(K,collective), F != extended, #false : offered(R,form(were)), J < R; N != whose, #false : offered(S,word(of)), J < S, S <= P; among(M,(plural,are)).
met(968,A,()) :- tested(968,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = singular, not has(K,collective), has(K,word(lot)), #false : offered(R,supposes), 0 < R, R <= I; N != whose, #false : offered(S,word(of)), J < S, S <= P; among(M,(plural,are)).
met(968,A,()) :- tested(968,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = singular, not has(K,collective), has(K,word(lot)), #false : offered(R,form(were)), J < R; N != whose, #false : offered(S,word(of)), J < S, S <= P; among(M,(plural,are)).
among(are,(plural,are)).
among(plural,(plural,are)).

% step 1189: NMBR
rejection(969,"NMBR",(("","the subject"),host,("","and"),verb(wh_string),("","differ in person"))).
met(969,A,()) :- tested(969,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = singular, N != whose, #false : offered(R,word(of)), J < R, R <= P; M = am.

% step 1189: NMBR
rejection(970,"NMBR",(("","the subject"),host,("","and"),verb(wh_string),("","differ in person"))).
met(970,A,()) :- tested(970,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = first, #false : offered(R,supposes), 0 < R, R <= I; #false : offered(S,contracted), 0 < S, S <= I; N != whose, #false : offered(T,word(of)), J < T, T <= P; among(M,(singular,are)).
met(970,A,()) :- tested(970,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = first, #false : offered(R,supposes), 0 < R, R <= I; #false : offered(S,question_mark), J < S; N != whose, #false : offered(T,word(of)), J < T, T <= P; among(M,(singular,are)).
met(970,A,()) :- tested(970,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = first, #false : offered(R,form(were)), J < R; #false : offered(S,contracted), 0 < S, S <= I; N != whose, #false : offered(T,word(of)), J < T, T <= P; among(M,(singular,are)).
met(970,A,()) :- tested(970,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = first, #false : offered(R,form(were)), J < R; #false : offered(S,question_mark), J < S; N != whose, #false : offered(T,word(of)), J < T, T <= P; among(M,(singular,are)).
among(are,(singular,are)).
among(singular,(singular,are)).

% any step: TENS. A modal takes an untensed verb, and a string has one tense
:- chosen(A), breaks(A,"TENS"), not relaxed("TENS").

% step 7 9 11 14 911: TENS
rejection(27,"TENS",(("","after"),auxiliary,("","the verb"),verb(predicate),("","must be a past participle"))).
met(27,A,()) :- tested(27,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),N), C != en.

% step 7 9 11 14 911: TENS
rejection(28,"TENS",(auxiliary,("","cannot stand before"),verb(predicate))).
met(28,A,()) :- tested(28,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),N), F = auxiliary(perfect).

% step 8 10 13 16 18 20 23 26 28 30 33 36 38 40 43 46 48 50 53 56 81 83 86 89 94 96 99 102 107 110 114 118 140 142 144 146: TENS
rejection(33,"TENS",(auxiliary,("","has no tense"))).
met(33,A,()) :- tested(33,A,B,C,item(D,E,F,G)), has(G,form(base)).
met(33,A,()) :- tested(33,A,B,C,item(D,E,F,G)), has(G,form(ing)).
met(33,A,()) :- tested(33,A,B,C,item(D,E,F,G)), has(G,form(en)).

% step 8: TENS
rejection(34,"TENS",(auxiliary,("","has no contraction with n't"))).
met(34,A,()) :- tested(34,A,B,item(part7(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), has(P,uncontracted), begins(contracted,H).

% step 10: TENS
rejection(39,"TENS",(auxiliary,("","has no contraction with n't"))).
met(39,A,()) :- tested(39,A,B,item(part9(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), has(P,uncontracted), begins(contracted,G).

% step 13: TENS
rejection(46,"TENS",(auxiliary,("","has no contraction with n't"))).
met(46,A,()) :- tested(46,A,B,item(part12(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), has(R,uncontracted), has(D,contracted).

% step 13: TENS
rejection(47,"TENS",(auxiliary,("","has no contraction with n't"))).
met(47,A,()) :- tested(47,A,B,item(part12(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), has(R,uncontracted), begins(contracted,J).

% step 16: TENS
rejection(52,"TENS",(auxiliary,("","has no contraction with n't"))).
met(52,A,()) :- tested(52,A,B,item(part15(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), has(R,uncontracted), has(D,contracted).

% step 16: TENS
rejection(53,"TENS",(auxiliary,("","has no contraction with n't"))).
met(53,A,()) :- tested(53,A,B,item(part15(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), has(R,uncontracted), begins(contracted,I).

% step 17 19 21 24 912: TENS
rejection(54,"TENS",(auxiliary,("","cannot stand before"),verb(predicate))).
met(54,A,()) :- tested(54,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),N), among(F,(auxiliary(perfect),auxiliary(progressive))).
among(auxiliary(perfect),(auxiliary(perfect),auxiliary(progressive))).
among(auxiliary(progressive),(auxiliary(perfect),auxiliary(progressive))).

% step 18: TENS
rejection(59,"TENS",(auxiliary,("","has no contraction with n't"))).
met(59,A,()) :- tested(59,A,B,item(part17(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), has(P,uncontracted), begins(contracted,H).

% step 20: TENS
rejection(64,"TENS",(auxiliary,("","has no contraction with n't"))).
met(64,A,()) :- tested(64,A,B,item(part19(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), has(P,uncontracted), begins(contracted,G).

% step 23: TENS
rejection(69,"TENS",(auxiliary,("","has no contraction with n't"))).
met(69,A,()) :- tested(69,A,B,item(part22(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), has(R,uncontracted), has(D,contracted).

% step 23: TENS
rejection(70,"TENS",(auxiliary,("","has no contraction with n't"))).
met(70,A,()) :- tested(70,A,B,item(part22(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), has(R,uncontracted), begins(contracted,J).

% step 26: TENS
rejection(75,"TENS",(auxiliary,("","has no contraction with n't"))).
met(75,A,()) :- tested(75,A,B,item(part25(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), has(R,uncontracted), has(D,contracted).

% step 26: TENS
rejection(76,"TENS",(auxiliary,("","has no contraction with n't"))).
met(76,A,()) :- tested(76,A,B,item(part25(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), has(R,uncontracted), begins(contracted,I).

% step 28: TENS
rejection(81,"TENS",(auxiliary,("","has no contraction with n't"))).
met(81,A,()) :- tested(81,A,B,item(part27(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), has(P,uncontracted), begins(contracted,H).

% step 30: TENS
rejection(86,"TENS",(auxiliary,("","has no contraction with n't"))).
met(86,A,()) :- tested(86,A,B,item(part29(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), has(P,uncontracted), begins(contracted,G).

% step 33: TENS
rejection(91,"TENS",(auxiliary,("","has no contraction with n't"))).
met(91,A,()) :- tested(91,A,B,item(part32(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), has(R,uncontracted), has(D,contracted).

% step 33: TENS
rejection(92,"TENS",(auxiliary,("","has no contraction with n't"))).
met(92,A,()) :- tested(92,A,B,item(part32(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), has(R,uncontracted), begins(contracted,J).

% step 36: TENS
rejection(97,"TENS",(auxiliary,("","has no contraction with n't"))).
met(97,A,()) :- tested(97,A,B,item(part35(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), has(R,uncontracted), has(D,contracted).

% step 36: TENS
rejection(98,"TENS",(auxiliary,("","has no contraction with n't"))).
met(98,A,()) :- tested(98,A,B,item(part35(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), has(R,uncontracted), begins(contracted,I).

% step 37 39 41 44 914: TENS
rejection(99,"TENS",(("","after"),auxiliary,("","the verb"),verb(predicate),("","must be untensed"))).
met(99,A,()) :- tested(99,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),N), C != base.

% step 37 39 41 44 914: TENS
rejection(100,"TENS",(auxiliary,("","cannot stand before"),verb(predicate))).
met(100,A,()) :- tested(100,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),N), among(F,(copula,zeroed,auxiliary(perfect),auxiliary(progressive),auxiliary(passive),auxiliary(do))).
among(copula,(copula,zeroed,auxiliary(perfect),auxiliary(progressive),auxiliary(passive),auxiliary(do))).
among(zeroed,(copula,zeroed,auxiliary(perfect),auxiliary(progressive),auxiliary(passive),auxiliary(do))).
among(auxiliary(do),(copula,zeroed,auxiliary(perfect),auxiliary(progressive),auxiliary(passive),auxiliary(do))).
among(auxiliary(passive),(copula,zeroed,auxiliary(perfect),auxiliary(progressive),auxiliary(passive),auxiliary(do))).
among(auxiliary(perfect),(copula,zeroed,auxiliary(perfect),auxiliary(progressive),auxiliary(passive),auxiliary(do))).
among(auxiliary(progressive),(copula,zeroed,auxiliary(perfect),auxiliary(progressive),auxiliary(passive),auxiliary(do))).

% step 38: TENS
rejection(105,"TENS",(auxiliary,("","has no contraction with n't"))).
met(105,A,()) :- tested(105,A,B,item(part37(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), has(P,uncontracted), begins(contracted,H).

% step 40: TENS
rejection(110,"TENS",(auxiliary,("","has no contraction with n't"))).
met(110,A,()) :- tested(110,A,B,item(part39(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), has(P,uncontracted), begins(contracted,G).

% step 43: TENS
rejection(115,"TENS",(auxiliary,("","has no contraction with n't"))).
met(115,A,()) :- tested(115,A,B,item(part42(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), has(R,uncontracted), has(D,contracted).

% step 43: TENS
rejection(116,"TENS",(auxiliary,("","has no contraction with n't"))).
met(116,A,()) :- tested(116,A,B,item(part42(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), has(R,uncontracted), begins(contracted,J).

% step 46: TENS
rejection(121,"TENS",(auxiliary,("","has no contraction with n't"))).
met(121,A,()) :- tested(121,A,B,item(part45(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), has(R,uncontracted), has(D,contracted).

% step 46: TENS
rejection(122,"TENS",(auxiliary,("","has no contraction with n't"))).
met(122,A,()) :- tested(122,A,B,item(part45(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), has(R,uncontracted), begins(contracted,I).

% step 48: TENS
rejection(129,"TENS",(auxiliary,("","has no contraction with n't"))).
met(129,A,()) :- tested(129,A,B,item(part47(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), has(P,uncontracted), begins(contracted,H).

% step 50: TENS
rejection(134,"TENS",(auxiliary,("","has no contraction with n't"))).
met(134,A,()) :- tested(134,A,B,item(part49(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), has(P,uncontracted), begins(contracted,G).

% step 53: TENS
rejection(139,"TENS",(auxiliary,("","has no contraction with n't"))).
met(139,A,()) :- tested(139,A,B,item(part52(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), has(R,uncontracted), has(D,contracted).

% step 53: TENS
rejection(140,"TENS",(auxiliary,("","has no contraction with n't"))).
met(140,A,()) :- tested(140,A,B,item(part52(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), has(R,uncontracted), begins(contracted,J).

% step 56: TENS
rejection(145,"TENS",(auxiliary,("","has no contraction with n't"))).
met(145,A,()) :- tested(145,A,B,item(part55(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), has(R,uncontracted), has(D,contracted).

% step 56: TENS
rejection(146,"TENS",(auxiliary,("","has no contraction with n't"))).
met(146,A,()) :- tested(146,A,B,item(part55(C,D,E,F,G,H,I,J,K),L,M,N),item(O,P,Q,R)), has(R,uncontracted), begins(contracted,I).

% step 63: TENS
rejection(149,"TENS",(modal,("","has no contraction with n't"))).
met(149,A,()) :- tested(149,A,B,item(part62(C,D),E,F,G),item(H,I,J,K)), has(K,uncontracted), has(C,contracted).

% step 66: TENS
rejection(150,"TENS",(modal,("","has no contraction with n't"))).
met(150,A,()) :- tested(150,A,B,item(part65(C,D),E,F,G),item(H,I,J,K)), has(K,uncontracted), has(C,contracted).

% step 67 69 72 73: TENS
rejection(153,"TENS",(auxiliary,("","has no tense"))).
met(153,A,()) :- tested(153,A,B,item(C,D,E,F),G), has(F,form(base)).
met(153,A,()) :- tested(153,A,B,item(C,D,E,F),G), has(F,form(ing)).
met(153,A,()) :- tested(153,A,B,item(C,D,E,F),G), has(F,form(en)).

% step 69 73 163 166 169 172 882 922 924 925 928 932: TENS
rejection(161,"TENS",(auxiliary,("","has no contraction with n't"))).
met(161,A,()) :- tested(161,A,B,item(C,D,E,F),item(G,H,I,J)), has(F,uncontracted), has(J,contracted).

% step 76 934: TENS
rejection(168,"TENS",(modal,("","has no contraction with n't"))).
met(168,A,()) :- tested(168,A,B,item(C,D,E,F),item(G,H,I,J)), has(F,uncontracted), has(J,contracted).

% step 87: TENS
rejection(186,"TENS",(auxiliary,("","has no contraction with n't"))).
met(186,A,()) :- tested(186,A,B,item(part86(C),D,E,F),item(G,H,I,J)), has(C,uncontracted), has(J,contracted).

% step 90: TENS
rejection(191,"TENS",(auxiliary,("","has no contraction with n't"))).
met(191,A,()) :- tested(191,A,B,item(part89(C),D,E,F),item(G,H,I,J)), has(C,uncontracted), has(J,contracted).

% step 100: TENS
rejection(211,"TENS",(auxiliary,("","has no contraction with n't"))).
met(211,A,()) :- tested(211,A,B,item(part99(C),D,E,F),item(G,H,I,J)), has(C,uncontracted), has(J,contracted).

% step 103: TENS
rejection(217,"TENS",(auxiliary,("","has no contraction with n't"))).
met(217,A,()) :- tested(217,A,B,item(part102(C),D,E,F),item(G,H,I,J)), has(C,uncontracted), has(J,contracted).

% step 115: TENS
rejection(232,"TENS",(auxiliary,("","has no contraction with n't"))).
met(232,A,()) :- tested(232,A,B,item(part114(C),D,E,F),item(G,H,I,J)), has(C,uncontracted), has(J,contracted).

% step 119: TENS
rejection(237,"TENS",(auxiliary,("","has no contraction with n't"))).
met(237,A,()) :- tested(237,A,B,item(part118(C),D,E,F),item(G,H,I,J)), has(C,uncontracted), has(J,contracted).

% step 127 146 911 912 913 914 915: TENS
rejection(245,"TENS",(auxiliary,("","has no contraction with n't"))).
met(245,A,()) :- tested(245,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,uncontracted), begins(contracted,D).

% step 131: TENS
rejection(248,"TENS",(auxiliary,("","has no contraction with n't"))).
met(248,A,()) :- tested(248,A,B,item(part130(C,D),E,F,G),item(H,I,J,K)), has(K,uncontracted), has(C,contracted).

% step 131: TENS
rejection(249,"TENS",(auxiliary,("","has no contraction with n't"))).
met(249,A,()) :- tested(249,A,B,item(part130(C,D),E,F,G),item(H,I,J,K)), has(K,uncontracted), begins(contracted,D).

% step 176: TENS
rejection(319,"TENS",(auxiliary,("","has no contraction with n't"))).
met(319,A,()) :- tested(319,A,B,item(part175(C),D,E,F),item(G,H,I,J)), has(J,uncontracted), begins(contracted,C).

% step 180: TENS
rejection(321,"TENS",(auxiliary,("","has no contraction with n't"))).
met(321,A,()) :- tested(321,A,B,item(part179(C),D,E,F),item(G,H,I,J)), has(J,uncontracted), begins(contracted,C).

% step 912: TENS
rejection(775,"TENS",(("","the verb"),predicate,("","names a state, and has no progressive"))).
met(775,A,()) :- tested(775,A,B,item(C,D,E,F),G), has(F,word(H)), among(H,(know,belong,consist,contain,possess)).
among(belong,(know,belong,consist,contain,possess)).
among(consist,(know,belong,consist,contain,possess)).
among(contain,(know,belong,consist,contain,possess)).
among(know,(know,belong,consist,contain,possess)).
among(possess,(know,belong,consist,contain,possess)).

% step 1236: TENS
rejection(1029,"TENS",(("","after"),modal,("","the verb"),verb(host),("","must be untensed"))).
met(1029,A,()) :- tested(1029,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),N), C != base.

% step 1236: TENS
rejection(1030,"TENS",(modal,("","is a modal only with a negative"))).
met(1030,A,()) :- tested(1030,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,needs_negation), #false : offered(K,negative), D < K, K <= E.

% step 1236: TENS
rejection(1031,"TENS",(modal,("","has no contraction with n't"))).
met(1031,A,()) :- tested(1031,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,uncontracted), begins(contracted,D).

% step 1237: TENS
rejection(1032,"TENS",(("","after"),modal_pair,("","the verb"),verb(host),("","must be untensed"))).
met(1032,A,()) :- tested(1032,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),N), C != base.

% any step: DETN. An article or a number agrees with its noun
:- chosen(A), breaks(A,"DETN"), not relaxed("DETN").

% step 1171: DETN
rejection(939,"DETN",(("","`that` cannot grade"),adjective_phrase,("","before a noun"))).
met(939,A,()) :- tested(939,A,B,C,item(D,E,F,G)), begins(word(that),E).

% step 1172: DETN
rejection(944,"DETN",(quantity,("","is plural, but"),host,("","is singular"))).
met(944,A,()) :- tested(944,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(quantity(L,M,N),O,P,Q)), L = plural, has(Q,vague), D = singular, C = common, has(K,count), F != conjoined.

% step 1173: DETN
rejection(946,"DETN",(article,("","is plural, but"),host,("","is singular"))).
met(946,A,()) :- tested(946,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), has(O,number(plural)), D = singular, C = common, F != conjoined.

% step 1173: DETN
rejection(947,"DETN",(article,("","is singular, but"),host,("","is plural"))).
met(947,A,()) :- tested(947,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), has(O,number(singular)), D = plural, C = common, F != conjoined, not among(E,(adjective,number)).
met(947,A,()) :- tested(947,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), has(O,number(singular)), D = plural, C = common, F != conjoined, #false : offered(P,counts), I < P, P <= J.
among(adjective,(adjective,number)).
among(number,(adjective,number)).

% step 1173: DETN
rejection(948,"DETN",(article,("","before conjoined nouns must match their conjunction"))).
met(948,A,()) :- tested(948,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), has(O,word(P)), among(P,(both,either,neither)), F = conjoined, D != singular.
among(both,(both,either,neither)).
among(either,(both,either,neither)).
among(neither,(both,either,neither)).

% step 1173: DETN
rejection(949,"DETN",(article,("","cannot stand before the name"),host)).
met(949,A,()) :- tested(949,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), has(O,word(P)), among(P,(both,either,neither)), C = name, spans(K,I,J), not has(K,number(plural)).
among(both,(both,either,neither)).
among(either,(both,either,neither)).
among(neither,(both,either,neither)).

% step 1173: DETN
rejection(950,"DETN",(article,("","cannot stand before the name"),host)).
met(950,A,()) :- tested(950,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), has(O,word(that)), C = name, spans(K,I,J), not has(K,month), not has(K,weekday).

% step 1173: DETN
rejection(951,"DETN",(article,("","is plural, but"),host,("","is singular"))).
met(951,A,()) :- tested(951,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), has(O,word(all)), D = singular, has(K,count), C = common, not has(K,time), F != conjoined.

% step 1179: DETN
rejection(957,"DETN",(predeterminer,("","needs a or an before"),host)).
met(957,A,()) :- tested(957,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,before_indefinite), not has(J,word(quite)), not begins(indefinite,D).

% step 1179: DETN
rejection(958,"DETN",(predeterminer,("","stands before an article only in an exclamation"))).
met(958,A,()) :- tested(958,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,word(what)), not boundary(H,pause), #false : offered(K,exclaims), D < K.

% any step: CASE. A pronoun has the form that its position asks for
:- chosen(A), breaks(A,"CASE"), not relaxed("CASE").

% step 1 2 3 4 7 9 11 14 17 19 21 24 27 29 31 34 37 39 41 44 47 49 51 54 57 59 61 64 68 71 72 74 75 77 82 84 88 91 93 95 98 101 105 108 112 116 153: CASE
rejection(8,"CASE",(subject,("","cannot be a subject"))).
met(8,A,()) :- tested(8,A,B,C,item(noun_phrase(D,E,F,G,H,I),J,K,L)), has(L,accusative), G != conjoined.

% step 80: CASE
rejection(172,"CASE",(subject,("","cannot be a subject"))).
met(172,A,()) :- tested(172,A,B,C,item(D,E,F,G)), has(G,accusative).

% step 132 617 618 619 621 625 628 630 635 637 640 641 651 653 658 660 681 683 686 687 689 692 693 696 698 701 703 739 741 743 750 752 762 764 767 769 772 774 797 799 802 803 806 811 813 815 818 825 828 835 951 1097 1099 1101 1104 1105 1152 1153: CASE
rejection(252,"CASE",(object,("","can only be a subject"))).
met(252,A,()) :- tested(252,A,B,C,item(D,E,F,G)), has(G,nominative).

% step 183 557 558 565 1114 1116: CASE
rejection(324,"CASE",(object,("","can only be a subject"))).
met(324,A,()) :- tested(324,A,B,item(C,D,E,F),G), has(F,nominative).

% step 249: CASE
rejection(346,"CASE",(first,("","and"),second,("","differ in case"))).
met(346,A,()) :- tested(346,A,B,item(C,D,E,F),item(G,H,I,J)), has(F,nominative), has(J,accusative), not has(J,reflexive).

% step 249: CASE
rejection(347,"CASE",(first,("","and"),second,("","differ in case"))).
met(347,A,()) :- tested(347,A,B,item(C,D,E,F),item(G,H,I,J)), has(F,accusative), not has(F,reflexive), has(J,nominative).

% step 627 629 631: CASE
rejection(534,"CASE",(recipient,("","can only be a subject"))).
met(534,A,()) :- tested(534,A,B,C,item(D,E,F,G)), has(G,nominative).

% step 894: CASE
rejection(761,"CASE",(("","after"),preposition,("","the form is whom, not"),wh_phrase)).
met(761,A,()) :- tested(761,A,B,item(C,D,E,F),G), has(F,word(who)).

% step 897 898 899: CASE
rejection(765,"CASE",(wh_phrase,("","cannot be a subject"))).
met(765,A,()) :- tested(765,A,B,item(center(C,D,E,F),G,H,I),item(J,K,L,M)), has(M,accusative), spans(M,K,G), E = subject(N).

% step 1112: CASE
rejection(864,"CASE",(second,("","cannot be a subject"))).
met(864,A,()) :- tested(864,A,B,C,item(remnant_conjunct(D),E,F,G)), D != adjunct, has(G,accusative).

% step 1113: CASE
rejection(869,"CASE",(second,("","cannot be a subject"))).
met(869,A,()) :- tested(869,A,B,C,item(D,E,F,G)), has(G,accusative).

% any step: SELF. A reflexive object matches its subject, and me or us does not repeat it
:- chosen(A), breaks(A,"SELF"), not relaxed("SELF").

% step 1 2 3 4 5 6 7 9 11 14 17 19 21 24 27 29 31 34 37 39 41 44 57 59 61 64 80 148 150: SELF
rejection(9,"SELF",(subject,("","does not go with"),value)).
met(9,A,(B,)) :- tested(9,A,C,item(predicate(D,E,F,G,H,B,I,J),K,L,M),item(N,O,P,Q)), has(Q,feminine), B = himself.
met(9,A,(B,)) :- tested(9,A,C,item(predicate(D,E,F,G,H,B,I,J),K,L,M),item(N,O,P,Q)), has(Q,first_person), B = himself.
met(9,A,(B,)) :- tested(9,A,C,item(predicate(D,E,F,G,H,B,I,J),K,L,M),item(N,O,P,Q)), has(Q,word(you)), B = himself.
met(9,A,(B,)) :- tested(9,A,C,item(predicate(D,E,F,G,H,B,I,J),K,L,M),item(N,O,P,Q)), has(Q,number(plural)), not has(Q,quantity), not has(Q,counts), B = himself.

% step 1 2 3 4 5 6 7 9 11 14 17 19 21 24 27 29 31 34 37 39 41 44 57 59 61 64 80 148 150: SELF
rejection(10,"SELF",(subject,("","does not go with"),value)).
met(10,A,(B,)) :- tested(10,A,C,item(predicate(D,E,F,G,H,B,I,J),K,L,M),item(N,O,P,Q)), has(Q,masculine), B = herself.
met(10,A,(B,)) :- tested(10,A,C,item(predicate(D,E,F,G,H,B,I,J),K,L,M),item(N,O,P,Q)), has(Q,first_person), B = herself.
met(10,A,(B,)) :- tested(10,A,C,item(predicate(D,E,F,G,H,B,I,J),K,L,M),item(N,O,P,Q)), has(Q,word(you)), B = herself.
met(10,A,(B,)) :- tested(10,A,C,item(predicate(D,E,F,G,H,B,I,J),K,L,M),item(N,O,P,Q)), has(Q,number(plural)), not has(Q,quantity), not has(Q,counts), B = herself.

% step 1 2 3 4 5 6 7 9 11 14 17 19 21 24 27 29 31 34 37 39 41 44 57 59 61 64 80 148 150: SELF
rejection(11,"SELF",(subject,("","does not go with"),value)).
met(11,A,(B,)) :- tested(11,A,C,item(predicate(D,E,F,G,H,B,I,J),K,L,M),item(N,O,P,Q)), has(Q,masculine), B = itself.
met(11,A,(B,)) :- tested(11,A,C,item(predicate(D,E,F,G,H,B,I,J),K,L,M),item(N,O,P,Q)), has(Q,feminine), B = itself.
met(11,A,(B,)) :- tested(11,A,C,item(predicate(D,E,F,G,H,B,I,J),K,L,M),item(N,O,P,Q)), has(Q,first_person), B = itself.
met(11,A,(B,)) :- tested(11,A,C,item(predicate(D,E,F,G,H,B,I,J),K,L,M),item(N,O,P,Q)), has(Q,word(you)), B = itself.

% step 1 2 3 4 5 6 7 9 11 14 17 19 21 24 27 29 31 34 37 39 41 44 57 59 61 64: SELF
rejection(12,"SELF",(subject,("","does not go with"),value)).
met(12,A,(B,)) :- tested(12,A,C,item(predicate(D,E,F,G,H,B,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), has(V,first_person), B = themselves.
met(12,A,(B,)) :- tested(12,A,C,item(predicate(D,E,F,G,H,B,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), Q = conjoined, offered(W,first_person), T < W, W <= K, offered(X,nominative), T < X, X <= K, B = themselves.
met(12,A,(B,)) :- tested(12,A,C,item(predicate(D,E,F,G,H,B,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), has(V,word(you)), B = themselves.
met(12,A,(B,)) :- tested(12,A,C,item(predicate(D,E,F,G,H,B,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), has(V,masculine), has(V,number(singular)), spans(V,T,K), B = themselves.
met(12,A,(B,)) :- tested(12,A,C,item(predicate(D,E,F,G,H,B,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), has(V,feminine), has(V,number(singular)), spans(V,T,K), B = themselves.

% step 1 2 3 4 5 6 7 9 11 14 17 19 21 24 27 29 31 34 37 39 41 44 57 59 61 64 80: SELF
rejection(13,"SELF",(subject,("","does not go with"),value)).
met(13,A,(B,)) :- tested(13,A,C,item(predicate(D,E,F,G,H,B,I,J),K,L,M),item(N,O,P,Q)), #false : offered(R,first_person), O < R, R <= K; among(B,(myself,ourselves)).
among(myself,(myself,ourselves)).
among(ourselves,(myself,ourselves)).

% step 1 2 3 4 5 6 7 9 11 14 17 19 21 24 27 29 31 34 37 39 41 44 57 59 61 64 80: SELF
rejection(14,"SELF",(subject,("","does not go with"),value)).
met(14,A,(B,)) :- tested(14,A,C,item(predicate(D,E,F,G,H,B,I,J),K,L,M),item(N,O,P,Q)), #false : offered(R,word(you)), O < R, R <= K; among(B,(yourself,yourselves)).
met(14,A,(B,)) :- tested(14,A,C,item(predicate(D,E,F,G,H,B,I,J),K,L,M),item(N,O,P,Q)), offered(R,first_person), O < R, R <= K, among(B,(yourself,yourselves)).
among(yourself,(yourself,yourselves)).
among(yourselves,(yourself,yourselves)).

% step 1 2 3 4 5 6 7 9 11 14 17 19 21 24 27 29 31 34 37 39 41 44 57 59 61 64 80: SELF
rejection(15,"SELF",(subject,("","does not go with"),value)).
met(15,A,(B,)) :- tested(15,A,C,item(predicate(D,E,F,G,H,B,I,J),K,L,M),item(N,O,P,Q)), has(Q,first_person), spans(Q,O,K), among(B,(i,we)).
among(i,(i,we)).
among(we,(i,we)).

% step 147: SELF
rejection(281,"SELF",(subject,("","does not go with"),value)).
met(281,A,(B,)) :- tested(281,A,C,item(part146(D,B,E),F,G,H),item(I,J,K,L)), has(L,feminine), B = himself.
met(281,A,(B,)) :- tested(281,A,C,item(part146(D,B,E),F,G,H),item(I,J,K,L)), has(L,first_person), B = himself.
met(281,A,(B,)) :- tested(281,A,C,item(part146(D,B,E),F,G,H),item(I,J,K,L)), has(L,word(you)), B = himself.
met(281,A,(B,)) :- tested(281,A,C,item(part146(D,B,E),F,G,H),item(I,J,K,L)), has(L,number(plural)), not has(L,quantity), not has(L,counts), B = himself.

% step 147: SELF
rejection(282,"SELF",(subject,("","does not go with"),value)).
met(282,A,(B,)) :- tested(282,A,C,item(part146(D,B,E),F,G,H),item(I,J,K,L)), has(L,masculine), B = herself.
met(282,A,(B,)) :- tested(282,A,C,item(part146(D,B,E),F,G,H),item(I,J,K,L)), has(L,first_person), B = herself.
met(282,A,(B,)) :- tested(282,A,C,item(part146(D,B,E),F,G,H),item(I,J,K,L)), has(L,word(you)), B = herself.
met(282,A,(B,)) :- tested(282,A,C,item(part146(D,B,E),F,G,H),item(I,J,K,L)), has(L,number(plural)), not has(L,quantity), not has(L,counts), B = herself.

% step 147: SELF
rejection(283,"SELF",(subject,("","does not go with"),value)).
met(283,A,(B,)) :- tested(283,A,C,item(part146(D,B,E),F,G,H),item(I,J,K,L)), has(L,masculine), B = itself.
met(283,A,(B,)) :- tested(283,A,C,item(part146(D,B,E),F,G,H),item(I,J,K,L)), has(L,feminine), B = itself.
met(283,A,(B,)) :- tested(283,A,C,item(part146(D,B,E),F,G,H),item(I,J,K,L)), has(L,first_person), B = itself.
met(283,A,(B,)) :- tested(283,A,C,item(part146(D,B,E),F,G,H),item(I,J,K,L)), has(L,word(you)), B = itself.

% step 147: SELF
rejection(284,"SELF",(subject,("","does not go with"),value)).
met(284,A,(B,)) :- tested(284,A,C,item(part146(D,B,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), has(Q,first_person), B = themselves.
met(284,A,(B,)) :- tested(284,A,C,item(part146(D,B,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), L = conjoined, offered(R,first_person), G < R, R <= P, offered(S,nominative), G < S, S <= P, B = themselves.
met(284,A,(B,)) :- tested(284,A,C,item(part146(D,B,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), has(Q,word(you)), B = themselves.
met(284,A,(B,)) :- tested(284,A,C,item(part146(D,B,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), has(Q,masculine), has(Q,number(singular)), spans(Q,G,P), B = themselves.
met(284,A,(B,)) :- tested(284,A,C,item(part146(D,B,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), has(Q,feminine), has(Q,number(singular)), spans(Q,G,P), B = themselves.

% step 147: SELF
rejection(285,"SELF",(subject,("","does not go with"),value)).
met(285,A,(B,)) :- tested(285,A,C,item(part146(D,B,E),F,G,H),item(I,J,K,L)), #false : offered(M,first_person), G < M, M <= K; among(B,(myself,ourselves)).
among(myself,(myself,ourselves)).
among(ourselves,(myself,ourselves)).

% step 147: SELF
rejection(286,"SELF",(subject,("","does not go with"),value)).
met(286,A,(B,)) :- tested(286,A,C,item(part146(D,B,E),F,G,H),item(I,J,K,L)), #false : offered(M,word(you)), G < M, M <= K; among(B,(yourself,yourselves)).
met(286,A,(B,)) :- tested(286,A,C,item(part146(D,B,E),F,G,H),item(I,J,K,L)), offered(M,first_person), G < M, M <= K, among(B,(yourself,yourselves)).
among(yourself,(yourself,yourselves)).
among(yourselves,(yourself,yourselves)).

% step 147: SELF
rejection(287,"SELF",(subject,("","does not go with"),value)).
met(287,A,(B,)) :- tested(287,A,C,item(part146(D,B,E),F,G,H),item(I,J,K,L)), has(L,first_person), spans(L,G,K), among(B,(i,we)).
among(i,(i,we)).
among(we,(i,we)).

% step 148 150: SELF
rejection(292,"SELF",(subject,("","does not go with"),value)).
met(292,A,(B,)) :- tested(292,A,C,item(predicate(D,E,F,G,H,B,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), has(V,first_person), B = themselves.
met(292,A,(B,)) :- tested(292,A,C,item(predicate(D,E,F,G,H,B,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), Q = conjoined, offered(W,first_person), L < W, W <= U, offered(X,nominative), L < X, X <= U, B = themselves.
met(292,A,(B,)) :- tested(292,A,C,item(predicate(D,E,F,G,H,B,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), has(V,word(you)), B = themselves.
met(292,A,(B,)) :- tested(292,A,C,item(predicate(D,E,F,G,H,B,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), has(V,masculine), has(V,number(singular)), spans(V,L,U), B = themselves.
met(292,A,(B,)) :- tested(292,A,C,item(predicate(D,E,F,G,H,B,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), has(V,feminine), has(V,number(singular)), spans(V,L,U), B = themselves.

% step 148 150: SELF
rejection(293,"SELF",(subject,("","does not go with"),value)).
met(293,A,(B,)) :- tested(293,A,C,item(predicate(D,E,F,G,H,B,I,J),K,L,M),item(N,O,P,Q)), #false : offered(R,first_person), L < R, R <= P; among(B,(myself,ourselves)).
among(myself,(myself,ourselves)).
among(ourselves,(myself,ourselves)).

% step 148 150: SELF
rejection(294,"SELF",(subject,("","does not go with"),value)).
met(294,A,(B,)) :- tested(294,A,C,item(predicate(D,E,F,G,H,B,I,J),K,L,M),item(N,O,P,Q)), #false : offered(R,word(you)), L < R, R <= P; among(B,(yourself,yourselves)).
met(294,A,(B,)) :- tested(294,A,C,item(predicate(D,E,F,G,H,B,I,J),K,L,M),item(N,O,P,Q)), offered(R,first_person), L < R, R <= P, among(B,(yourself,yourselves)).
among(yourself,(yourself,yourselves)).
among(yourselves,(yourself,yourselves)).

% step 148 150: SELF
rejection(295,"SELF",(subject,("","does not go with"),value)).
met(295,A,(B,)) :- tested(295,A,C,item(predicate(D,E,F,G,H,B,I,J),K,L,M),item(N,O,P,Q)), has(Q,first_person), spans(Q,L,P), among(B,(i,we)).
among(i,(i,we)).
among(we,(i,we)).

% step 627 629 631: SELF
rejection(535,"SELF",(recipient,("","needs a plural before it"))).
met(535,A,()) :- tested(535,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,word(themselves)), #false : offered(K,number(plural)), 0 < K, K <= E; #false : offered(L,additive), 0 < L, L <= E; #false : offered(M,collective), 0 < M, M <= E; #false : offered(N,indefinite), 0 < N, N <= E.

% step 751: SELF
rejection(636,"SELF",(object,("","does not go with"),value)).
met(636,A,(B,)) :- tested(636,A,C,item(part750(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), has(K,feminine), B = himself, not has(N,subject_control).
met(636,A,(B,)) :- tested(636,A,C,item(part750(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), has(K,first_person), B = himself, not has(N,subject_control).
met(636,A,(B,)) :- tested(636,A,C,item(part750(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), has(K,word(you)), B = himself, not has(N,subject_control).
met(636,A,(B,)) :- tested(636,A,C,item(part750(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), has(K,number(plural)), not has(K,quantity), not has(K,counts), B = himself, not has(N,subject_control).

% step 751: SELF
rejection(637,"SELF",(object,("","does not go with"),value)).
met(637,A,(B,)) :- tested(637,A,C,item(part750(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), has(K,masculine), B = herself, not has(N,subject_control).
met(637,A,(B,)) :- tested(637,A,C,item(part750(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), has(K,first_person), B = herself, not has(N,subject_control).
met(637,A,(B,)) :- tested(637,A,C,item(part750(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), has(K,word(you)), B = herself, not has(N,subject_control).
met(637,A,(B,)) :- tested(637,A,C,item(part750(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), has(K,number(plural)), not has(K,quantity), not has(K,counts), B = herself, not has(N,subject_control).

% step 751: SELF
rejection(638,"SELF",(object,("","does not go with"),value)).
met(638,A,(B,)) :- tested(638,A,C,item(part750(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), has(K,masculine), B = itself, not has(N,subject_control).
met(638,A,(B,)) :- tested(638,A,C,item(part750(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), has(K,feminine), B = itself, not has(N,subject_control).
met(638,A,(B,)) :- tested(638,A,C,item(part750(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), has(K,first_person), B = itself, not has(N,subject_control).
met(638,A,(B,)) :- tested(638,A,C,item(part750(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), has(K,word(you)), B = itself, not has(N,subject_control).

% step 751: SELF
rejection(639,"SELF",(object,("","does not go with"),value)).
met(639,A,(B,)) :- tested(639,A,C,item(part750(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), has(K,first_person), B = themselves, not has(N,subject_control).
met(639,A,(B,)) :- tested(639,A,C,item(part750(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), I = conjoined, offered(U,first_person), G < U, U <= M, offered(V,nominative), G < V, V <= M, B = themselves, not has(N,subject_control).
met(639,A,(B,)) :- tested(639,A,C,item(part750(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), has(K,word(you)), B = themselves, not has(N,subject_control).
met(639,A,(B,)) :- tested(639,A,C,item(part750(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), has(K,masculine), has(K,number(singular)), spans(K,G,M), B = themselves, not has(N,subject_control).
met(639,A,(B,)) :- tested(639,A,C,item(part750(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), has(K,feminine), has(K,number(singular)), spans(K,G,M), B = themselves, not has(N,subject_control).

% step 751: SELF
rejection(640,"SELF",(object,("","does not go with"),value)).
met(640,A,(B,)) :- tested(640,A,C,item(part750(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), #false : offered(U,first_person), G < U, U <= M; among(B,(myself,ourselves)), not has(N,subject_control).
among(myself,(myself,ourselves)).
among(ourselves,(myself,ourselves)).

% step 751: SELF
rejection(641,"SELF",(object,("","does not go with"),value)).
met(641,A,(B,)) :- tested(641,A,C,item(part750(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), #false : offered(U,word(you)), G < U, U <= M; among(B,(yourself,yourselves)), not has(N,subject_control).
met(641,A,(B,)) :- tested(641,A,C,item(part750(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), offered(U,first_person), G < U, U <= M, among(B,(yourself,yourselves)), not has(N,subject_control).
among(yourself,(yourself,yourselves)).
among(yourselves,(yourself,yourselves)).

% step 751: SELF
rejection(642,"SELF",(object,("","does not go with"),value)).
met(642,A,(B,)) :- tested(642,A,C,item(part750(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), has(K,first_person), spans(K,G,M), among(B,(i,we)), not has(N,subject_control).
among(i,(i,we)).
among(we,(i,we)).

% step 753: SELF
rejection(650,"SELF",(object,("","does not go with"),value)).
met(650,A,(B,)) :- tested(650,A,C,item(part752(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,feminine), B = himself, not has(M,subject_control).
met(650,A,(B,)) :- tested(650,A,C,item(part752(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,first_person), B = himself, not has(M,subject_control).
met(650,A,(B,)) :- tested(650,A,C,item(part752(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,word(you)), B = himself, not has(M,subject_control).
met(650,A,(B,)) :- tested(650,A,C,item(part752(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,number(plural)), not has(J,quantity), not has(J,counts), B = himself, not has(M,subject_control).

% step 753: SELF
rejection(651,"SELF",(object,("","does not go with"),value)).
met(651,A,(B,)) :- tested(651,A,C,item(part752(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,masculine), B = herself, not has(M,subject_control).
met(651,A,(B,)) :- tested(651,A,C,item(part752(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,first_person), B = herself, not has(M,subject_control).
met(651,A,(B,)) :- tested(651,A,C,item(part752(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,word(you)), B = herself, not has(M,subject_control).
met(651,A,(B,)) :- tested(651,A,C,item(part752(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,number(plural)), not has(J,quantity), not has(J,counts), B = herself, not has(M,subject_control).

% step 753: SELF
rejection(652,"SELF",(object,("","does not go with"),value)).
met(652,A,(B,)) :- tested(652,A,C,item(part752(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,masculine), B = itself, not has(M,subject_control).
met(652,A,(B,)) :- tested(652,A,C,item(part752(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,feminine), B = itself, not has(M,subject_control).
met(652,A,(B,)) :- tested(652,A,C,item(part752(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,first_person), B = itself, not has(M,subject_control).
met(652,A,(B,)) :- tested(652,A,C,item(part752(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,word(you)), B = itself, not has(M,subject_control).

% step 753: SELF
rejection(653,"SELF",(object,("","does not go with"),value)).
met(653,A,(B,)) :- tested(653,A,C,item(part752(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,first_person), B = themselves, not has(M,subject_control).
met(653,A,(B,)) :- tested(653,A,C,item(part752(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), I = conjoined, offered(T,first_person), G < T, T <= L, offered(U,nominative), G < U, U <= L, B = themselves, not has(M,subject_control).
met(653,A,(B,)) :- tested(653,A,C,item(part752(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,word(you)), B = themselves, not has(M,subject_control).
met(653,A,(B,)) :- tested(653,A,C,item(part752(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,masculine), has(J,number(singular)), spans(J,G,L), B = themselves, not has(M,subject_control).
met(653,A,(B,)) :- tested(653,A,C,item(part752(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,feminine), has(J,number(singular)), spans(J,G,L), B = themselves, not has(M,subject_control).

% step 753: SELF
rejection(654,"SELF",(object,("","does not go with"),value)).
met(654,A,(B,)) :- tested(654,A,C,item(part752(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), #false : offered(T,first_person), G < T, T <= L; among(B,(myself,ourselves)), not has(M,subject_control).
among(myself,(myself,ourselves)).
among(ourselves,(myself,ourselves)).

% step 753: SELF
rejection(655,"SELF",(object,("","does not go with"),value)).
met(655,A,(B,)) :- tested(655,A,C,item(part752(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), #false : offered(T,word(you)), G < T, T <= L; among(B,(yourself,yourselves)), not has(M,subject_control).
met(655,A,(B,)) :- tested(655,A,C,item(part752(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), offered(T,first_person), G < T, T <= L, among(B,(yourself,yourselves)), not has(M,subject_control).
among(yourself,(yourself,yourselves)).
among(yourselves,(yourself,yourselves)).

% step 753: SELF
rejection(656,"SELF",(object,("","does not go with"),value)).
met(656,A,(B,)) :- tested(656,A,C,item(part752(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,first_person), spans(J,G,L), among(B,(i,we)), not has(M,subject_control).
among(i,(i,we)).
among(we,(i,we)).

% step 756: SELF
rejection(664,"SELF",(pn,("","does not go with"),value)).
met(664,A,(B,)) :- tested(664,A,C,item(part755(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,feminine), B = himself.
met(664,A,(B,)) :- tested(664,A,C,item(part755(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,first_person), B = himself.
met(664,A,(B,)) :- tested(664,A,C,item(part755(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,word(you)), B = himself.
met(664,A,(B,)) :- tested(664,A,C,item(part755(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,number(plural)), not has(J,quantity), not has(J,counts), B = himself.

% step 756: SELF
rejection(665,"SELF",(pn,("","does not go with"),value)).
met(665,A,(B,)) :- tested(665,A,C,item(part755(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,masculine), B = herself.
met(665,A,(B,)) :- tested(665,A,C,item(part755(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,first_person), B = herself.
met(665,A,(B,)) :- tested(665,A,C,item(part755(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,word(you)), B = herself.
met(665,A,(B,)) :- tested(665,A,C,item(part755(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,number(plural)), not has(J,quantity), not has(J,counts), B = herself.

% step 756: SELF
rejection(666,"SELF",(pn,("","does not go with"),value)).
met(666,A,(B,)) :- tested(666,A,C,item(part755(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,masculine), B = itself.
met(666,A,(B,)) :- tested(666,A,C,item(part755(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,feminine), B = itself.
met(666,A,(B,)) :- tested(666,A,C,item(part755(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,first_person), B = itself.
met(666,A,(B,)) :- tested(666,A,C,item(part755(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,word(you)), B = itself.

% step 756: SELF
rejection(667,"SELF",(pn,("","does not go with"),value)).
met(667,A,(B,)) :- tested(667,A,C,item(part755(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,first_person), B = themselves.
met(667,A,(B,)) :- tested(667,A,C,item(part755(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), H = conjoined, offered(T,first_person), G < T, T <= L, offered(U,nominative), G < U, U <= L, B = themselves.
met(667,A,(B,)) :- tested(667,A,C,item(part755(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,word(you)), B = themselves.
met(667,A,(B,)) :- tested(667,A,C,item(part755(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,masculine), has(J,number(singular)), spans(J,G,L), B = themselves.
met(667,A,(B,)) :- tested(667,A,C,item(part755(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,feminine), has(J,number(singular)), spans(J,G,L), B = themselves.

% step 756: SELF
rejection(668,"SELF",(pn,("","does not go with"),value)).
met(668,A,(B,)) :- tested(668,A,C,item(part755(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), #false : offered(T,first_person), G < T, T <= L; among(B,(myself,ourselves)).
among(myself,(myself,ourselves)).
among(ourselves,(myself,ourselves)).

% step 756: SELF
rejection(669,"SELF",(pn,("","does not go with"),value)).
met(669,A,(B,)) :- tested(669,A,C,item(part755(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), #false : offered(T,word(you)), G < T, T <= L; among(B,(yourself,yourselves)).
met(669,A,(B,)) :- tested(669,A,C,item(part755(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), offered(T,first_person), G < T, T <= L, among(B,(yourself,yourselves)).
among(yourself,(yourself,yourselves)).
among(yourselves,(yourself,yourselves)).

% step 756: SELF
rejection(670,"SELF",(pn,("","does not go with"),value)).
met(670,A,(B,)) :- tested(670,A,C,item(part755(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,first_person), spans(J,G,L), among(B,(i,we)).
among(i,(i,we)).
among(we,(i,we)).

% step 758: SELF
rejection(673,"SELF",(pn,("","does not go with"),value)).
met(673,A,(B,)) :- tested(673,A,C,item(part757(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), has(I,feminine), B = himself.
met(673,A,(B,)) :- tested(673,A,C,item(part757(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), has(I,first_person), B = himself.
met(673,A,(B,)) :- tested(673,A,C,item(part757(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), has(I,word(you)), B = himself.
met(673,A,(B,)) :- tested(673,A,C,item(part757(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), has(I,number(plural)), not has(I,quantity), not has(I,counts), B = himself.

% step 758: SELF
rejection(674,"SELF",(pn,("","does not go with"),value)).
met(674,A,(B,)) :- tested(674,A,C,item(part757(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), has(I,masculine), B = herself.
met(674,A,(B,)) :- tested(674,A,C,item(part757(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), has(I,first_person), B = herself.
met(674,A,(B,)) :- tested(674,A,C,item(part757(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), has(I,word(you)), B = herself.
met(674,A,(B,)) :- tested(674,A,C,item(part757(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), has(I,number(plural)), not has(I,quantity), not has(I,counts), B = herself.

% step 758: SELF
rejection(675,"SELF",(pn,("","does not go with"),value)).
met(675,A,(B,)) :- tested(675,A,C,item(part757(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), has(I,masculine), B = itself.
met(675,A,(B,)) :- tested(675,A,C,item(part757(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), has(I,feminine), B = itself.
met(675,A,(B,)) :- tested(675,A,C,item(part757(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), has(I,first_person), B = itself.
met(675,A,(B,)) :- tested(675,A,C,item(part757(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), has(I,word(you)), B = itself.

% step 758: SELF
rejection(676,"SELF",(pn,("","does not go with"),value)).
met(676,A,(B,)) :- tested(676,A,C,item(part757(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), has(I,first_person), B = themselves.
met(676,A,(B,)) :- tested(676,A,C,item(part757(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), H = conjoined, offered(S,first_person), G < S, S <= K, offered(T,nominative), G < T, T <= K, B = themselves.
met(676,A,(B,)) :- tested(676,A,C,item(part757(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), has(I,word(you)), B = themselves.
met(676,A,(B,)) :- tested(676,A,C,item(part757(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), has(I,masculine), has(I,number(singular)), spans(I,G,K), B = themselves.
met(676,A,(B,)) :- tested(676,A,C,item(part757(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), has(I,feminine), has(I,number(singular)), spans(I,G,K), B = themselves.

% step 758: SELF
rejection(677,"SELF",(pn,("","does not go with"),value)).
met(677,A,(B,)) :- tested(677,A,C,item(part757(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), #false : offered(S,first_person), G < S, S <= K; among(B,(myself,ourselves)).
among(myself,(myself,ourselves)).
among(ourselves,(myself,ourselves)).

% step 758: SELF
rejection(678,"SELF",(pn,("","does not go with"),value)).
met(678,A,(B,)) :- tested(678,A,C,item(part757(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), #false : offered(S,word(you)), G < S, S <= K; among(B,(yourself,yourselves)).
met(678,A,(B,)) :- tested(678,A,C,item(part757(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), offered(S,first_person), G < S, S <= K, among(B,(yourself,yourselves)).
among(yourself,(yourself,yourselves)).
among(yourselves,(yourself,yourselves)).

% step 758: SELF
rejection(679,"SELF",(pn,("","does not go with"),value)).
met(679,A,(B,)) :- tested(679,A,C,item(part757(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), has(I,first_person), spans(I,G,K), among(B,(i,we)).
among(i,(i,we)).
among(we,(i,we)).

% any step: TAG. A tag repeats the auxiliary and the subject of its sentence, and only one of the two is negative
:- chosen(A), breaks(A,"TAG"), not relaxed("TAG").

% step 162 164 165 167 168 170 171 173: TAG
rejection(306,"TAG",(subject,("","is plural, but"),auxiliary,("","is singular"))).
met(306,A,()) :- tested(306,A,B,item(C,D,E,F),item(G,H,I,J)), has(F,form(s)), has(J,number(plural)).
met(306,A,()) :- tested(306,A,B,item(C,D,E,F),item(G,H,I,J)), has(F,form(was)), has(J,number(plural)).

% step 162 164 165 167 168 170 171 173: TAG
rejection(307,"TAG",(subject,("","is singular, but"),auxiliary,("","is plural"))).
met(307,A,()) :- tested(307,A,B,item(C,D,E,F),item(G,H,I,J)), has(F,form(present)), has(J,number(singular)).
met(307,A,()) :- tested(307,A,B,item(C,D,E,F),item(G,H,I,J)), has(F,form(are)), has(J,number(singular)).

% step 174: TAG
rejection(308,"TAG",(tag,("","repeats no auxiliary of the sentence"))).
met(308,A,()) :- tested(308,A,B,item(center(C,D,E,F),G,H,I),item(J,K,L,M)), has(M,word(N)), not has(M,word(do)), C = assertion, #false : offered(O,word(N)), G < O, O <= H.

% step 174: TAG
rejection(309,"TAG",(tag,("","does not have the form of"),center)).
met(309,A,()) :- tested(309,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,word(do)), has(J,form(K)), #false : offered(L,word(do)), D < L, L <= E; not has(F,form(K)).

% step 174: TAG
rejection(310,"TAG",(("","a negative sentence cannot take the negative tag"),tag)).
met(310,A,()) :- tested(310,A,B,item(C,D,E,F),item(G,H,I,J)), offered(K,contracted), E < K, K <= I, offered(L,negative), D < L, L <= E.

% step 174: TAG
rejection(311,"TAG",(("","the subject of the tag"),tag,("","is not that of the sentence"))).
met(311,A,()) :- tested(311,A,B,item(center(C,D,E,F),G,H,I),item(tag(J),K,L,M)), C = assertion, #false : offered(N,word(J)), G < N, N <= H; #false : offered(O,nominal), G < O, O <= H; #false : offered(P,indefinite), G < P, P <= H.
met(311,A,()) :- tested(311,A,B,item(center(C,D,E,F),G,H,I),item(tag(J),K,L,M)), C = assertion, #false : offered(N,word(J)), G < N, N <= H; offered(O,expletive), G < O, O <= H.

% step 174: TAG
rejection(312,"TAG",(("","the subject of the tag"),tag,("","is not that of the sentence"))).
met(312,A,()) :- tested(312,A,B,item(center(C,D,E,F),G,H,I),item(tag(J),K,L,M)), among(J,(i,you,there)), C = assertion, #false : offered(N,word(J)), G < N, N <= H.
among(i,(i,you,there)).
among(there,(i,you,there)).
among(you,(i,you,there)).

% step 174: TAG
rejection(313,"TAG",(("","the subject of the tag"),tag,("","is not that of the sentence"))).
met(313,A,()) :- tested(313,A,B,item(C,D,E,F),item(tag(G),H,I,J)), G = they, #false : offered(K,number(plural)), D < K, K <= E; #false : offered(L,indefinite), D < L, L <= E; #false : offered(M,additive), D < M, M <= E; #false : offered(N,collective), D < N, N <= E.

% step 174: TAG
rejection(314,"TAG",(("","the subject of the tag"),tag,("","is not that of the sentence"))).
met(314,A,()) :- tested(314,A,B,item(C,D,E,F),item(tag(G),H,I,J)), G = he, begins(feminine,D), #false : offered(K,possessive_marker), D < K, K <= E.

% step 174: TAG
rejection(315,"TAG",(("","the subject of the tag"),tag,("","is not that of the sentence"))).
met(315,A,()) :- tested(315,A,B,item(C,D,E,F),item(tag(G),H,I,J)), G = she, begins(masculine,D), #false : offered(K,possessive_marker), D < K, K <= E.

% step 174: TAG
rejection(316,"TAG",(("","the subject of the tag"),tag,("","is not that of the sentence"))).
met(316,A,()) :- tested(316,A,B,item(C,D,E,F),item(tag(G),H,I,J)), G = it, begins(given_name,D), #false : offered(K,possessive_marker), D < K, K <= E.

% step 174: TAG
rejection(317,"TAG",(("","the tag after"),center,("","must be a form of do"))).
met(317,A,()) :- tested(317,A,B,item(center(C,D,E,F),G,H,I),item(J,K,L,M)), not has(M,word(do)), C = assertion, not has(I,auxiliary), has(I,form(s)).
met(317,A,()) :- tested(317,A,B,item(center(C,D,E,F),G,H,I),item(J,K,L,M)), not has(M,word(do)), C = assertion, not has(I,auxiliary), has(I,form(present)).
met(317,A,()) :- tested(317,A,B,item(center(C,D,E,F),G,H,I),item(J,K,L,M)), not has(M,word(do)), C = assertion, not has(I,auxiliary), has(I,form(past)).

% step 174: TAG
rejection(318,"TAG",(tag,("","does not have the form of"),center)).
met(318,A,()) :- tested(318,A,B,item(C,D,E,F),item(tag(G),H,I,J)), G = there, has(J,form(K)), has(F,word(be)), has(F,form(L)), among(K,(s,are,was,were)), among(L,(s,are,was,were)), K != L.
among(are,(s,are,was,were)).
among(s,(s,are,was,were)).
among(was,(s,are,was,were)).
among(were,(s,are,was,were)).

% any step: WHO. `Which` does not stand for a person
:- chosen(A), breaks(A,"WHO"), not relaxed("WHO").

% step 1189: WHO
rejection(971,"WHO",(host,("","is a person, and takes who or that"))).
met(971,A,()) :- tested(971,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), has(K,person), not has(K,collective), not boundary(J,comma), C = common, F = plain, N = which, #false : offered(R,word(of)), J < R, R <= P.

% step 1189: WHO
rejection(972,"WHO",(host,("","is not a person, and takes which or that"))).
met(972,A,()) :- tested(972,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), C = common, F = plain, has(K,thing), not has(K,capitalized), not boundary(J,comma), among(N,(who,whom)).
among(who,(who,whom)).
among(whom,(who,whom)).

% any step: CC. A conjunction matches its first part: both-and, either-or, neither-nor, -er than, as-as
:- chosen(A), breaks(A,"CC"), not relaxed("CC").

% step 134: CC
rejection(254,"CC",(adverb_phrase,("","cannot echo a negative"))).
met(254,A,()) :- tested(254,A,B,C,item(D,E,F,G)), has(G,word(so)), offered(H,word("not")), 0 < H, H <= E.

% step 134: CC
rejection(255,"CC",(adverb_phrase,("","adds a fact, and cannot follow either ... or"))).
met(255,A,()) :- tested(255,A,B,C,item(D,E,F,G)), has(G,word(so)), offered(H,awaits(or)), 0 < H, H <= E.

% step 135: CC
rejection(257,"CC",(scope_marker,("","needs an earlier negative"))).
met(257,A,()) :- tested(257,A,B,C,item(D,E,F,G)), has(G,word(neither)), not boundary(E,start), #false : offered(H,negative), 0 < H, H <= E.

% step 249 252: CC
rejection(348,"CC",(("","`nor` before"),second,("","needs an earlier negative"))).
met(348,A,()) :- tested(348,A,B,item(C,D,E,F),item(noun_phrase_conjunct(G,H,I,J,K,L),M,N,O)), G = nor, #false : offered(P,negative), 0 < P, P <= E.

% step 249 252: CC
rejection(349,"CC",(("","`but` before"),second,("","needs a contrast, as with not or also"))).
met(349,A,()) :- tested(349,A,B,item(C,D,E,F),item(noun_phrase_conjunct(G,H,I,J,K,L),M,N,O)), G = but, #false : offered(P,negative), 0 < P, P <= E; #false : offered(Q,negative), E < Q, Q <= N; #false : offered(R,focus), E < R, R <= N; #false : offered(S,counts), E < S, S <= N.

% step 249: CC
rejection(350,"CC",(("","the number"),first,("","goes with the number before"),second)).
met(350,A,()) :- tested(350,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(noun_phrase_conjunct(L,M,N,O,P,Q),R,S,T)), C = quantity, has(K,counts), not has(K,year), not has(K,vague), #false : offered(U,nominal), I < U, U <= J; M = common, among(O,(noun,number)), offered(V,counts), J < V, V <= S, #false : offered(W,vague), J < W, W <= S.
among(noun,(noun,number)).
among(number,(noun,number)).

% step 252: CC
rejection(353,"CC",(("","the number"),first,("","goes with the number before"),second)).
met(353,A,()) :- tested(353,A,B,item(noun_phrase_series(C,D,E,F,G,H),I,J,K),item(noun_phrase_conjunct(L,M,N,O,P,Q),R,S,T)), D = quantity, has(K,counts), not has(K,year), not has(K,vague), #false : offered(U,nominal), I < U, U <= J; M = common, among(O,(noun,number)), offered(V,counts), J < V, V <= S, #false : offered(W,vague), J < W, W <= S.
among(noun,(noun,number)).
among(number,(noun,number)).

% step 254: CC
rejection(355,"CC",(scope_marker,("","must be followed by"),value)).
met(355,A,(B,)) :- tested(355,A,C,item(part253(D,E,F,G,H),I,J,K),item(noun_phrase_conjunct(L,M,N,O,P,Q),R,S,T)), has(D,awaits(B)), B != L.

% step 256: CC
rejection(356,"CC",(scope_marker,("","must be followed by"),value)).
met(356,A,(B,)) :- tested(356,A,C,item(part255(D,E,F,G,H),I,J,K),item(noun_phrase_conjunct(L,M,N,O,P,Q),R,S,T)), has(D,awaits(B)), B != L.

% step 257 381: CC
rejection(357,"CC",(("","a conjunction is missing before"),second)).
met(357,A,()) :- tested(357,A,B,C,item(D,E,F,G)), not boundary(F,pause).

% step 257: CC
rejection(358,"CC",(("","the number"),first,("","goes with the number before"),second)).
met(358,A,()) :- tested(358,A,B,item(noun_phrase_series(C,D,E,F,G,H),I,J,K),item(noun_phrase(L,M,N,O,P,Q),R,S,T)), D = quantity, has(K,counts), not has(K,year), not has(K,vague), #false : offered(U,nominal), I < U, U <= J; L = common, among(N,(noun,number)), offered(V,counts), J < V, V <= S, #false : offered(W,vague), J < W, W <= S.
among(noun,(noun,number)).
among(number,(noun,number)).

% step 266 267 270: CC
rejection(362,"CC",(("","`nor` before"),second,("","needs an earlier negative"))).
met(362,A,()) :- tested(362,A,B,item(C,D,E,F),item(center_conjunct(G,H,I,J),K,L,M)), G = nor, #false : offered(N,negative), 0 < N, N <= E.

% step 266 267: CC
rejection(363,"CC",(("","the question"),first,("","cannot run on into the assertion"),second)).
met(363,A,()) :- tested(363,A,B,item(center(C,D,E,F),G,H,I),item(center_conjunct(J,K,L,M),N,O,P)), C = question, not boundary(H,comma), K = assertion.

% step 266 267: CC
rejection(364,"CC",(("","a repeated negative such as"),second,("","needs either"))).
met(364,A,()) :- tested(364,A,B,item(C,D,E,F),item(center_conjunct(G,H,I,J),K,L,M)), offered(N,contracted), D < N, N <= E, has(M,auxiliary), offered(O,contracted), E < O, O <= L, #false : offered(P,word(either)), E < P, P <= L; G = but.
met(364,A,()) :- tested(364,A,B,item(C,D,E,F),item(center_conjunct(G,H,I,J),K,L,M)), offered(N,contracted), D < N, N <= E, has(M,auxiliary), offered(O,contracted), E < O, O <= L, #false : offered(P,word(either)), E < P, P <= L; offered(Q,word(too)), L < Q.

% step 271: CC
rejection(367,"CC",(scope_marker,("","cannot join whole sentences"))).
met(367,A,()) :- tested(367,A,B,C,item(D,E,F,G)), has(G,word(both)).

% step 272: CC
rejection(368,"CC",(scope_marker,("","must be followed by"),value)).
met(368,A,(B,)) :- tested(368,A,C,item(part271(D,E,F),G,H,I),item(center_conjunct(J,K,L,M),N,O,P)), has(D,awaits(B)), B != J.

% step 272: CC
rejection(369,"CC",(("","the question"),first,("","cannot run on into the assertion"),second)).
met(369,A,()) :- tested(369,A,B,item(part271(C,D,E),F,G,H),item(center_conjunct(I,J,K,L),M,N,O)), D = question, not boundary(G,comma), J = assertion.

% step 272: CC
rejection(370,"CC",(first,("","and"),second,("","differ in mood"))).
met(370,A,()) :- tested(370,A,B,item(part271(C,D,E),F,G,H),item(center_conjunct(I,J,K,L),M,N,O)), D != J.

% step 274: CC
rejection(371,"CC",(scope_marker,("","must be followed by"),value)).
met(371,A,(B,)) :- tested(371,A,C,item(part273(D,E,F),G,H,I),item(center_conjunct(J,K,L,M),N,O,P)), has(D,awaits(B)), B != J.

% step 275 276 279: CC
rejection(372,"CC",(("","`nor` before"),second,("","needs an earlier negative"))).
met(372,A,()) :- tested(372,A,B,item(C,D,E,F),item(predicate_conjunct(G,H,I,J,K,L,M,N),O,P,Q)), G = nor, #false : offered(R,negative), 0 < R, R <= E.

% step 281: CC
rejection(375,"CC",(scope_marker,("","must be followed by"),value)).
met(375,A,(B,)) :- tested(375,A,C,item(part280(D,E,F,G,H,I),J,K,L),item(predicate_conjunct(M,N,O,P,Q,R,S,T),U,V,W)), has(D,awaits(B)), B != M.

% step 283: CC
rejection(376,"CC",(scope_marker,("","must be followed by"),value)).
met(376,A,(B,)) :- tested(376,A,C,item(part282(D,E,F,G,H,I),J,K,L),item(predicate_conjunct(M,N,O,P,Q,R,S,T),U,V,W)), has(D,awaits(B)), B != M.

% step 292 295: CC
rejection(377,"CC",(("","`nor` before"),second,("","needs an earlier negative"))).
met(377,A,()) :- tested(377,A,B,item(C,D,E,F),item(state_conjunct(G,H,I,J),K,L,M)), G = nor, #false : offered(N,negative), 0 < N, N <= E.

% step 297: CC
rejection(378,"CC",(scope_marker,("","must be followed by"),value)).
met(378,A,(B,)) :- tested(378,A,C,item(part296(D,E,F,G),H,I,J),item(state_conjunct(K,L,M,N),O,P,Q)), has(D,awaits(B)), B != K.

% step 299: CC
rejection(379,"CC",(scope_marker,("","must be followed by"),value)).
met(379,A,(B,)) :- tested(379,A,C,item(part298(D,E,F,G),H,I,J),item(state_conjunct(K,L,M,N),O,P,Q)), has(D,awaits(B)), B != K.

% step 300 303: CC
rejection(380,"CC",(("","`nor` before"),second,("","needs an earlier negative"))).
met(380,A,()) :- tested(380,A,B,item(C,D,E,F),item(adjective_phrase_conjunct(G,H,I,J,K),L,M,N)), G = nor, #false : offered(O,negative), 0 < O, O <= E.

% step 305: CC
rejection(381,"CC",(scope_marker,("","must be followed by"),value)).
met(381,A,(B,)) :- tested(381,A,C,item(part304(D,E,F,G,H),I,J,K),item(adjective_phrase_conjunct(L,M,N,O,P),Q,R,S)), has(D,awaits(B)), B != L.

% step 307: CC
rejection(382,"CC",(scope_marker,("","must be followed by"),value)).
met(382,A,(B,)) :- tested(382,A,C,item(part306(D,E,F,G,H),I,J,K),item(adjective_phrase_conjunct(L,M,N,O,P),Q,R,S)), has(D,awaits(B)), B != L.

% step 309 312: CC
rejection(383,"CC",(("","`nor` before"),second,("","needs an earlier negative"))).
met(383,A,()) :- tested(383,A,B,item(C,D,E,F),item(wh_string_conjunct(G,H,I,J),K,L,M)), G = nor, #false : offered(N,negative), 0 < N, N <= E.

% step 314: CC
rejection(384,"CC",(scope_marker,("","must be followed by"),value)).
met(384,A,(B,)) :- tested(384,A,C,item(part313(D,E,F,G),H,I,J),item(wh_string_conjunct(K,L,M,N),O,P,Q)), has(D,awaits(B)), B != K.

% step 316: CC
rejection(385,"CC",(scope_marker,("","must be followed by"),value)).
met(385,A,(B,)) :- tested(385,A,C,item(part315(D,E,F,G),H,I,J),item(wh_string_conjunct(K,L,M,N),O,P,Q)), has(D,awaits(B)), B != K.

% step 317 320: CC
rejection(386,"CC",(("","`nor` before"),second,("","needs an earlier negative"))).
met(386,A,()) :- tested(386,A,B,item(C,D,E,F),item(wh_phrase_conjunct(G,H,I,J),K,L,M)), G = nor, #false : offered(N,negative), 0 < N, N <= E.

% step 322: CC
rejection(387,"CC",(scope_marker,("","must be followed by"),value)).
met(387,A,(B,)) :- tested(387,A,C,item(part321(D,E,F,G),H,I,J),item(wh_phrase_conjunct(K,L,M,N),O,P,Q)), has(D,awaits(B)), B != K.

% step 324: CC
rejection(388,"CC",(scope_marker,("","must be followed by"),value)).
met(388,A,(B,)) :- tested(388,A,C,item(part323(D,E,F,G),H,I,J),item(wh_phrase_conjunct(K,L,M,N),O,P,Q)), has(D,awaits(B)), B != K.

% step 325 328: CC
rejection(389,"CC",(("","`nor` before"),second,("","needs an earlier negative"))).
met(389,A,()) :- tested(389,A,B,item(C,D,E,F),item(pn_conjunct(G,H,I,J,K),L,M,N)), G = nor, #false : offered(O,negative), 0 < O, O <= E.

% step 330: CC
rejection(390,"CC",(scope_marker,("","must be followed by"),value)).
met(390,A,(B,)) :- tested(390,A,C,item(part329(D,E,F,G),H,I,J),item(pn_conjunct(K,L,M,N,O),P,Q,R)), has(D,awaits(B)), B != K.

% step 332: CC
rejection(391,"CC",(scope_marker,("","must be followed by"),value)).
met(391,A,(B,)) :- tested(391,A,C,item(part331(D,E,F,G),H,I,J),item(pn_conjunct(K,L,M,N,O),P,Q,R)), has(D,awaits(B)), B != K.

% step 341 344: CC
rejection(392,"CC",(("","`nor` before"),second,("","needs an earlier negative"))).
met(392,A,()) :- tested(392,A,B,item(C,D,E,F),item(infinitive_conjunct(G,H,I,J,K),L,M,N)), G = nor, #false : offered(O,negative), 0 < O, O <= E.

% step 346: CC
rejection(393,"CC",(scope_marker,("","must be followed by"),value)).
met(393,A,(B,)) :- tested(393,A,C,item(part345(D,E,F,G),H,I,J),item(infinitive_conjunct(K,L,M,N,O),P,Q,R)), has(D,awaits(B)), B != K.

% step 348: CC
rejection(394,"CC",(scope_marker,("","must be followed by"),value)).
met(394,A,(B,)) :- tested(394,A,C,item(part347(D,E,F,G),H,I,J),item(infinitive_conjunct(K,L,M,N,O),P,Q,R)), has(D,awaits(B)), B != K.

% step 357 360: CC
rejection(395,"CC",(("","`nor` before"),second,("","needs an earlier negative"))).
met(395,A,()) :- tested(395,A,B,item(C,D,E,F),item(adverb_phrase_conjunct(G,H),I,J,K)), G = nor, #false : offered(L,negative), 0 < L, L <= E.

% step 362: CC
rejection(396,"CC",(scope_marker,("","must be followed by"),value)).
met(396,A,(B,)) :- tested(396,A,C,item(part361(D),E,F,G),item(adverb_phrase_conjunct(H,I),J,K,L)), has(D,awaits(B)), B != H.

% step 364: CC
rejection(397,"CC",(scope_marker,("","must be followed by"),value)).
met(397,A,(B,)) :- tested(397,A,C,item(part363(D),E,F,G),item(adverb_phrase_conjunct(H,I),J,K,L)), has(D,awaits(B)), B != H.

% step 365 368: CC
rejection(398,"CC",(("","`nor` before"),second,("","needs an earlier negative"))).
met(398,A,()) :- tested(398,A,B,item(C,D,E,F),item(subordinate_conjunct(G,H),I,J,K)), G = nor, #false : offered(L,negative), 0 < L, L <= E.

% step 370: CC
rejection(399,"CC",(scope_marker,("","must be followed by"),value)).
met(399,A,(B,)) :- tested(399,A,C,item(part369(D),E,F,G),item(subordinate_conjunct(H,I),J,K,L)), has(D,awaits(B)), B != H.

% step 372: CC
rejection(400,"CC",(scope_marker,("","must be followed by"),value)).
met(400,A,(B,)) :- tested(400,A,C,item(part371(D),E,F,G),item(subordinate_conjunct(H,I),J,K,L)), has(D,awaits(B)), B != H.

% step 373 376: CC
rejection(401,"CC",(("","`nor` before"),second,("","needs an earlier negative"))).
met(401,A,()) :- tested(401,A,B,item(C,D,E,F),item(quantity_conjunct(G,H,I),J,K,L)), G = nor, #false : offered(M,negative), 0 < M, M <= E.

% step 378: CC
rejection(402,"CC",(scope_marker,("","must be followed by"),value)).
met(402,A,(B,)) :- tested(402,A,C,item(part377(D),E,F,G),item(quantity_conjunct(H,I,J),K,L,M)), has(D,awaits(B)), B != H.

% step 380: CC
rejection(403,"CC",(scope_marker,("","must be followed by"),value)).
met(403,A,(B,)) :- tested(403,A,C,item(part379(D),E,F,G),item(quantity_conjunct(H,I,J),K,L,M)), has(D,awaits(B)), B != H.

% step 382 385 954: CC
rejection(404,"CC",(("","`nor` before"),second,("","needs an earlier negative"))).
met(404,A,()) :- tested(404,A,B,item(C,D,E,F),item(that_string_conjunct(G,H,I),J,K,L)), G = nor, #false : offered(M,negative), 0 < M, M <= E.

% step 387: CC
rejection(405,"CC",(scope_marker,("","must be followed by"),value)).
met(405,A,(B,)) :- tested(405,A,C,item(part386(D,E,F),G,H,I),item(that_string_conjunct(J,K,L),M,N,O)), has(D,awaits(B)), B != J.

% step 389: CC
rejection(406,"CC",(scope_marker,("","must be followed by"),value)).
met(406,A,(B,)) :- tested(406,A,C,item(part388(D,E,F),G,H,I),item(that_string_conjunct(J,K,L),M,N,O)), has(D,awaits(B)), B != J.

% step 398 401: CC
rejection(407,"CC",(("","`nor` before"),second,("","needs an earlier negative"))).
met(407,A,()) :- tested(407,A,B,item(C,D,E,F),item(than_string_conjunct(G,H,I),J,K,L)), G = nor, #false : offered(M,negative), 0 < M, M <= E.

% step 403: CC
rejection(408,"CC",(scope_marker,("","must be followed by"),value)).
met(408,A,(B,)) :- tested(408,A,C,item(part402(D,E,F),G,H,I),item(than_string_conjunct(J,K,L),M,N,O)), has(D,awaits(B)), B != J.

% step 405: CC
rejection(409,"CC",(scope_marker,("","must be followed by"),value)).
met(409,A,(B,)) :- tested(409,A,C,item(part404(D,E,F),G,H,I),item(than_string_conjunct(J,K,L),M,N,O)), has(D,awaits(B)), B != J.

% step 406 409: CC
rejection(410,"CC",(("","`nor` before"),second,("","needs an earlier negative"))).
met(410,A,()) :- tested(410,A,B,item(C,D,E,F),item(absolute_conjunct(G),H,I,J)), G = nor, #false : offered(K,negative), 0 < K, K <= E.

% step 411: CC
rejection(411,"CC",(scope_marker,("","must be followed by"),value)).
met(411,A,(B,)) :- tested(411,A,C,item(part410(D),E,F,G),item(absolute_conjunct(H),I,J,K)), has(D,awaits(B)), B != H.

% step 413: CC
rejection(412,"CC",(scope_marker,("","must be followed by"),value)).
met(412,A,(B,)) :- tested(412,A,C,item(part412(D),E,F,G),item(absolute_conjunct(H),I,J,K)), has(D,awaits(B)), B != H.

% step 414 417: CC
rejection(413,"CC",(("","`nor` before"),second,("","needs an earlier negative"))).
met(413,A,()) :- tested(413,A,B,item(C,D,E,F),item(possessor_conjunct(G),H,I,J)), G = nor, #false : offered(K,negative), 0 < K, K <= E.

% step 419: CC
rejection(414,"CC",(scope_marker,("","must be followed by"),value)).
met(414,A,(B,)) :- tested(414,A,C,item(part418(D),E,F,G),item(possessor_conjunct(H),I,J,K)), has(D,awaits(B)), B != H.

% step 421: CC
rejection(415,"CC",(scope_marker,("","must be followed by"),value)).
met(415,A,(B,)) :- tested(415,A,C,item(part420(D),E,F,G),item(possessor_conjunct(H),I,J,K)), has(D,awaits(B)), B != H.

% step 627 629 631: CC
rejection(536,"CC",(recipient,("","is conjoined to a person, who belongs to another sentence"))).
met(536,A,()) :- tested(536,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), J = conjoined, G = common, not has(O,person), not has(O,collective), not has(O,capitalized), #false : boundary(P,comma), E < P, P < N; offered(Q,person), E < Q, Q <= N.
met(536,A,()) :- tested(536,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), J = conjoined, G = common, not has(O,person), not has(O,collective), not has(O,capitalized), #false : boundary(P,comma), E < P, P < N; offered(Q,proper), E < Q, Q <= N.

% step 687 689 692: CC
rejection(598,"CC",(object,("","is conjoined to a person, who belongs to another sentence"))).
met(598,A,()) :- tested(598,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), J = conjoined, G = common, not has(O,person), not has(O,collective), not has(O,capitalized), #false : boundary(P,comma), E < P, P < N; offered(Q,person), E < Q, Q <= N.
met(598,A,()) :- tested(598,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), J = conjoined, G = common, not has(O,person), not has(O,collective), not has(O,capitalized), #false : boundary(P,comma), E < P, P < N; offered(Q,proper), E < Q, Q <= N.

% step 1122: CC
rejection(879,"CC",(("","`nor` before"),second,("","needs an earlier negative"))).
met(879,A,()) :- tested(879,A,B,item(C,D,E,F),G), #false : offered(H,negative), 0 < H, H <= E.

% step 1127 1128 1129 1130 1131: CC
rejection(881,"CC",(("","`than` before"),than_string,("","needs a comparative earlier in the sentence"))).
met(881,A,()) :- tested(881,A,B,item(C,D,E,F),item(than_string(G,H),I,J,K)), G = than, #false : offered(L,comparative), 0 < L, L <= E; #false : offered(M,degree(comparative)), 0 < M, M <= E.

% step 1127 1128 1129 1130 1131: CC
rejection(882,"CC",(("","`as` before"),than_string,("","needs as, so or same earlier in the sentence"))).
met(882,A,()) :- tested(882,A,B,item(C,D,E,F),item(than_string(G,H),I,J,K)), G = as, H = phrase, #false : offered(L,equative), 0 < L, L <= E.

% step 1167 1169: CC
rejection(923,"CC",(modifier,("","is conjoined to a person, who belongs to another sentence"))).
met(923,A,()) :- tested(923,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), J = conjoined, G = common, not has(O,person), not has(O,collective), not has(O,capitalized), #false : boundary(P,comma), M < P, P < D; offered(Q,given_name), M < Q, Q <= D.

% any step: NOTC. No conjunction follows `a` or `the`
:- chosen(A), breaks(A,"NOTC"), not relaxed("NOTC").

% step 430: NOTC
rejection(421,"NOTC",(("","no conjunction can follow"),first)).
met(421,A,()) :- tested(421,A,B,item(C,D,E,F),G), not has(F,stands_alone).

% any step: COMMA. Commas stand only where a string allows them, and what one opens another closes
:- chosen(A), breaks(A,"COMMA"), not relaxed("COMMA").

% step 1 2: COMMA
rejection(16,"COMMA",(("","no comma belongs between"),subject,("","and"),verb(predicate))).
met(16,A,()) :- tested(16,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), boundary(D,comma), #false : boundary(P,comma), M < P, P < D; J = plain, #false : boundary(Q,comma), D < Q, Q < E.

% step 3 4 5 6 80 175 177: COMMA
rejection(25,"COMMA",(("","no comma belongs between"),subject,("","and"),predicate)).
met(25,A,()) :- tested(25,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 7 9 17 19 27 29 37 39 47 49 175 179 181: COMMA
rejection(26,"COMMA",(("","no comma belongs between"),auxiliary,("","and"),subject)).
met(26,A,()) :- tested(26,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 11 14 21 24 31 34 41 44 51 54 61 64: COMMA
rejection(40,"COMMA",(("","no comma belongs between"),negation,("","and"),subject)).
met(40,A,()) :- tested(40,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 12 15 22 25 32 35 42 45 52 55 130: COMMA
rejection(41,"COMMA",(("","no comma belongs between"),auxiliary,("","and"),negation)).
met(41,A,()) :- tested(41,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 57 59 177: COMMA
rejection(147,"COMMA",(("","no comma belongs between"),modal,("","and"),subject)).
met(147,A,()) :- tested(147,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 62 65: COMMA
rejection(148,"COMMA",(("","no comma belongs between"),modal,("","and"),negation)).
met(148,A,()) :- tested(148,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 67: COMMA
rejection(151,"COMMA",(("","no comma belongs between"),auxiliary,("","and"),expletive)).
met(151,A,()) :- tested(151,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 67 70: COMMA
rejection(152,"COMMA",(("","no comma belongs between"),expletive,("","and"),subject)).
met(152,A,()) :- tested(152,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 69 73 163 166 169 172 882 922 924 925 928 932: COMMA
rejection(159,"COMMA",(("","no comma belongs between"),auxiliary,("","and"),negation)).
met(159,A,()) :- tested(159,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 69: COMMA
rejection(160,"COMMA",(("","no comma belongs between"),negation,("","and"),expletive)).
met(160,A,()) :- tested(160,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 72 162 165 168 171: COMMA
rejection(162,"COMMA",(("","no comma belongs between"),auxiliary,("","and"),subject)).
met(162,A,()) :- tested(162,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 73 76 87 90 163 166 169 172: COMMA
rejection(165,"COMMA",(("","no comma belongs between"),negation,("","and"),subject)).
met(165,A,()) :- tested(165,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 75: COMMA
rejection(166,"COMMA",(("","no comma belongs between"),modal,("","and"),subject)).
met(166,A,()) :- tested(166,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 76 934: COMMA
rejection(167,"COMMA",(("","no comma belongs between"),modal,("","and"),negation)).
met(167,A,()) :- tested(167,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 81 83 86 89: COMMA
rejection(174,"COMMA",(("","no comma belongs between"),wh_phrase,("","and"),auxiliary)).
met(174,A,()) :- tested(174,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 81 83 140 142 144 146: COMMA
rejection(175,"COMMA",(("","no comma belongs between"),auxiliary,("","and"),subject)).
met(175,A,()) :- tested(175,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 84 91: COMMA
rejection(180,"COMMA",(("","no comma belongs between"),subject,("","and"),preposition)).
met(180,A,()) :- tested(180,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 86 89 99 102 114 118: COMMA
rejection(185,"COMMA",(("","no comma belongs between"),auxiliary,("","and"),negation)).
met(185,A,()) :- tested(185,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 93 95 98 101 105 108 112 116: COMMA
rejection(196,"COMMA",(("","no comma belongs between"),wh_phrase,("","and"),subject)).
met(196,A,()) :- tested(196,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 93 95 98 101: COMMA
rejection(197,"COMMA",(("","no comma belongs between"),subject,("","and"),auxiliary)).
met(197,A,()) :- tested(197,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 96 110: COMMA
rejection(202,"COMMA",(("","no comma belongs between"),auxiliary,("","and"),preposition)).
met(202,A,()) :- tested(202,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 103 119: COMMA
rejection(216,"COMMA",(("","no comma belongs between"),negation,("","and"),preposition)).
met(216,A,()) :- tested(216,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 105 108 112 116: COMMA
rejection(218,"COMMA",(("","no comma belongs between"),subject,("","and"),adverb_phrase)).
met(218,A,()) :- tested(218,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 106 109 113 117: COMMA
rejection(219,"COMMA",(("","no comma belongs between"),adverb_phrase,("","and"),auxiliary)).
met(219,A,()) :- tested(219,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 121: COMMA
rejection(238,"COMMA",(("","no comma belongs between"),wh_pronoun,("","and"),subordinate)).
met(238,A,()) :- tested(238,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 122: COMMA
rejection(239,"COMMA",(("","no comma belongs between"),wh_adverb,("","and"),predicate)).
met(239,A,()) :- tested(239,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 123: COMMA
rejection(240,"COMMA",(("","no comma belongs between"),wh_pronoun,("","and"),pn)).
met(240,A,()) :- tested(240,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 124: COMMA
rejection(241,"COMMA",(("","no comma belongs between"),wh_adverb,("","and"),pn)).
met(241,A,()) :- tested(241,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 127: COMMA
rejection(244,"COMMA",(("","no comma belongs between"),auxiliary,("","and"),predicate)).
met(244,A,()) :- tested(244,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 128 129: COMMA
rejection(246,"COMMA",(("","no comma belongs between"),addressee,("","and"),predicate)).
met(246,A,()) :- tested(246,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 129: COMMA
rejection(247,"COMMA",(("","no comma belongs between"),negation,("","and"),addressee)).
met(247,A,()) :- tested(247,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 132 617 618 619: COMMA
rejection(250,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(250,A,()) :- tested(250,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 132 651 653 681 683 687 689 693 696 698 701 703 750 752 762 764 767 769 772 774 797 799 813 815 818: COMMA
rejection(251,"COMMA",(("","no comma belongs between"),object,("","and"),complement)).
met(251,A,()) :- tested(251,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 134 157: COMMA
rejection(253,"COMMA",(("","no comma belongs between"),adverb_phrase,("","and"),center)).
met(253,A,()) :- tested(253,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 135: COMMA
rejection(256,"COMMA",(("","no comma belongs between"),scope_marker,("","and"),center)).
met(256,A,()) :- tested(256,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 136: COMMA
rejection(258,"COMMA",(("","no comma belongs between"),pn,("","and"),center)).
met(258,A,()) :- tested(258,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 137: COMMA
rejection(259,"COMMA",(("","no comma belongs between"),subordinate,("","and"),center)).
met(259,A,()) :- tested(259,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 139: COMMA
rejection(263,"COMMA",(("","no comma belongs between"),front,("","and"),center)).
met(263,A,()) :- tested(263,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 148 150: COMMA
rejection(288,"COMMA",(("","no comma belongs between"),predicate,("","and"),subject)).
met(288,A,()) :- tested(288,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 153: COMMA
rejection(296,"COMMA",(("","no comma belongs between"),verb_group,("","and"),subject)).
met(296,A,()) :- tested(296,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 155: COMMA
rejection(302,"COMMA",(("","no comma belongs between"),end_mark,("","and"),report)).
met(302,A,()) :- tested(302,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 157: COMMA
rejection(303,"COMMA",(("","no comma belongs between"),article,("","and"),adverb_phrase)).
met(303,A,()) :- tested(303,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 159: COMMA
rejection(304,"COMMA",(("","no comma belongs between"),article,("","and"),adjective_phrase)).
met(304,A,()) :- tested(304,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 159: COMMA
rejection(305,"COMMA",(("","no comma belongs between"),adjective_phrase,("","and"),center)).
met(305,A,()) :- tested(305,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 179: COMMA
rejection(320,"COMMA",(("","no comma belongs between"),subject,("","and"),state)).
met(320,A,()) :- tested(320,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 181: COMMA
rejection(322,"COMMA",(("","no comma belongs between"),subject,("","and"),infinitive)).
met(322,A,()) :- tested(322,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 183: COMMA
rejection(323,"COMMA",(("","no comma belongs between"),than,("","and"),object)).
met(323,A,()) :- tested(323,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 184: COMMA
rejection(328,"COMMA",(("","no comma belongs between"),than,("","and"),pn)).
met(328,A,()) :- tested(328,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 185: COMMA
rejection(329,"COMMA",(("","no comma belongs between"),than,("","and"),subordinate)).
met(329,A,()) :- tested(329,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 186: COMMA
rejection(330,"COMMA",(("","no comma belongs between"),than,("","and"),infinitive)).
met(330,A,()) :- tested(330,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 187: COMMA
rejection(331,"COMMA",(("","no comma belongs between"),than,("","and"),adjective_phrase)).
met(331,A,()) :- tested(331,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 188 191: COMMA
rejection(332,"COMMA",(("","no comma belongs between"),than,("","and"),predicate)).
met(332,A,()) :- tested(332,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 189: COMMA
rejection(333,"COMMA",(("","no comma belongs between"),than,("","and"),remnant)).
met(333,A,()) :- tested(333,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 190 192 193: COMMA
rejection(335,"COMMA",(("","no comma belongs between"),than,("","and"),center)).
met(335,A,()) :- tested(335,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 194: COMMA
rejection(336,"COMMA",(("","no comma belongs between"),than,("","and"),adverb_phrase)).
met(336,A,()) :- tested(336,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 200 212 228: COMMA
rejection(338,"COMMA",(("","no comma belongs between"),conjunction,("","and"),negation)).
met(338,A,()) :- tested(338,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 200: COMMA
rejection(339,"COMMA",(("","no comma belongs between"),negation,("","and"),noun_phrase)).
met(339,A,()) :- tested(339,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 202: COMMA
rejection(340,"COMMA",(("","no comma belongs between"),slash,("","and"),noun_phrase)).
met(340,A,()) :- tested(340,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 205: COMMA
rejection(341,"COMMA",(("","no comma belongs between"),sequencer,("","and"),predicate)).
met(341,A,()) :- tested(341,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 212: COMMA
rejection(342,"COMMA",(("","no comma belongs between"),negation,("","and"),adjective_phrase)).
met(342,A,()) :- tested(342,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 214: COMMA
rejection(343,"COMMA",(("","no comma belongs between"),slash,("","and"),adjective_phrase)).
met(343,A,()) :- tested(343,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 222: COMMA
rejection(344,"COMMA",(("","no comma belongs between"),sequencer,("","and"),pn)).
met(344,A,()) :- tested(344,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 228: COMMA
rejection(345,"COMMA",(("","no comma belongs between"),negation,("","and"),infinitive)).
met(345,A,()) :- tested(345,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 253 255 271 273 280 282 296 298 304 306 313 315 321 323 329 331 345 347 361 363 369 371 377 379 386 388 402 404 410 412 418 420: COMMA
rejection(354,"COMMA",(("","no comma belongs between"),scope_marker,("","and"),first)).
met(354,A,()) :- tested(354,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 258 260 262 264 284 286 288 290 333 335 337 339 349 351 353 355 390 392 394 396: COMMA
rejection(360,"COMMA",(("","no comma belongs between"),first,("","and"),semicolon)).
met(360,A,()) :- tested(360,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 258 260 262 264 284 286 288 290 333 335 337 339 349 351 353 355 390 392 394 396: COMMA
rejection(361,"COMMA",(("","no comma belongs between"),semicolon,("","and"),second)).
met(361,A,()) :- tested(361,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 266 267: COMMA
rejection(365,"COMMA",(("","a comma must stand between the assertion"),first,("","and the order"),second)).
met(365,A,()) :- tested(365,A,B,item(center(C,D,E,F),G,H,I),item(center_conjunct(J,K,L,M),N,O,P)), C = assertion, not boundary(H,comma), K = imperative.

% step 424: COMMA
rejection(416,"COMMA",(("","no comma belongs between"),conjunction,("","and"),preposition)).
met(416,A,()) :- tested(416,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 425: COMMA
rejection(417,"COMMA",(("","no comma belongs between"),conjunction,("","and"),article)).
met(417,A,()) :- tested(417,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 426: COMMA
rejection(418,"COMMA",(("","no comma belongs between"),conjunction,("","and"),possessive_pronoun)).
met(418,A,()) :- tested(418,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 427: COMMA
rejection(419,"COMMA",(("","no comma belongs between"),conjunction,("","and"),modal)).
met(419,A,()) :- tested(419,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 428: COMMA
rejection(420,"COMMA",(("","no comma belongs between"),conjunction,("","and"),subordinator)).
met(420,A,()) :- tested(420,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 434: COMMA
rejection(422,"COMMA",(("","no comma belongs between"),noun,("","and"),hyphen)).
met(422,A,()) :- tested(422,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 435: COMMA
rejection(423,"COMMA",(("","no comma belongs between"),name,("","and"),hyphen)).
met(423,A,()) :- tested(423,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 436 444: COMMA
rejection(424,"COMMA",(("","no comma belongs between"),adjective,("","and"),hyphen)).
met(424,A,()) :- tested(424,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 437 450: COMMA
rejection(425,"COMMA",(("","no comma belongs between"),adverb,("","and"),hyphen)).
met(425,A,()) :- tested(425,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 438: COMMA
rejection(426,"COMMA",(("","no comma belongs between"),quantity,("","and"),hyphen)).
met(426,A,()) :- tested(426,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 439 446: COMMA
rejection(427,"COMMA",(("","no comma belongs between"),verb,("","and"),hyphen)).
met(427,A,()) :- tested(427,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 440: COMMA
rejection(428,"COMMA",(("","no comma belongs between"),preposition,("","and"),hyphen)).
met(428,A,()) :- tested(428,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 441: COMMA
rejection(429,"COMMA",(("","no comma belongs between"),article,("","and"),hyphen)).
met(429,A,()) :- tested(429,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 442: COMMA
rejection(430,"COMMA",(("","no comma belongs between"),symbol,("","and"),hyphen)).
met(430,A,()) :- tested(430,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 443: COMMA
rejection(431,"COMMA",(("","no comma belongs between"),hyphenated_noun,("","and"),hyphen)).
met(431,A,()) :- tested(431,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 444 495 551: COMMA
rejection(432,"COMMA",(("","no comma belongs between"),first_part,("","and"),adjective)).
met(432,A,()) :- tested(432,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 446 502 509 543 552 553: COMMA
rejection(433,"COMMA",(("","no comma belongs between"),first_part,("","and"),verb)).
met(433,A,()) :- tested(433,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 448 474 530: COMMA
rejection(434,"COMMA",(("","no comma belongs between"),first_part,("","and"),number)).
met(434,A,()) :- tested(434,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 448: COMMA
rejection(435,"COMMA",(("","no comma belongs between"),number,("","and"),hyphen)).
met(435,A,()) :- tested(435,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 450: COMMA
rejection(436,"COMMA",(("","no comma belongs between"),first_part,("","and"),adverb)).
met(436,A,()) :- tested(436,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 452: COMMA
rejection(437,"COMMA",(("","no comma belongs between"),hyphen,("","and"),particle)).
met(437,A,()) :- tested(437,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 453 599: COMMA
rejection(438,"COMMA",(("","no comma belongs between"),hyphen,("","and"),number)).
met(438,A,()) :- tested(438,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 454: COMMA
rejection(439,"COMMA",(("","no comma belongs between"),hyphen,("","and"),preposition)).
met(439,A,()) :- tested(439,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 455: COMMA
rejection(440,"COMMA",(("","no comma belongs between"),hyphen,("","and"),auxiliary)).
met(440,A,()) :- tested(440,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 456: COMMA
rejection(441,"COMMA",(("","no comma belongs between"),hyphen,("","and"),adverb)).
met(441,A,()) :- tested(441,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 457 461 464 468 471 475: COMMA
rejection(442,"COMMA",(("","no comma belongs between"),preposition,("","and"),second)).
met(442,A,()) :- tested(442,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 457 478 513: COMMA
rejection(443,"COMMA",(("","no comma belongs between"),second,("","and"),noun)).
met(443,A,()) :- tested(443,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 458 462 465 469 472 476: COMMA
rejection(444,"COMMA",(("","no comma belongs between"),hyphen,("","and"),preposition)).
met(444,A,()) :- tested(444,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 460 467 474 481 488 495 502 509 516 523 530 537: COMMA
rejection(445,"COMMA",(("","no comma belongs between"),second,("","and"),first_part)).
met(445,A,()) :- tested(445,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 460 481 516 541: COMMA
rejection(446,"COMMA",(("","no comma belongs between"),first_part,("","and"),noun)).
met(446,A,()) :- tested(446,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 464 485 520: COMMA
rejection(447,"COMMA",(("","no comma belongs between"),second,("","and"),name)).
met(447,A,()) :- tested(447,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 467 488 523 542: COMMA
rejection(448,"COMMA",(("","no comma belongs between"),first_part,("","and"),name)).
met(448,A,()) :- tested(448,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 471 527: COMMA
rejection(449,"COMMA",(("","no comma belongs between"),second,("","and"),number)).
met(449,A,()) :- tested(449,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 478 482 485 489 492 496 499 503: COMMA
rejection(450,"COMMA",(("","no comma belongs between"),conjunction,("","and"),second)).
met(450,A,()) :- tested(450,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 479 483 486 490 493 497 500 504: COMMA
rejection(451,"COMMA",(("","no comma belongs between"),hyphen,("","and"),conjunction)).
met(451,A,()) :- tested(451,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 492: COMMA
rejection(452,"COMMA",(("","no comma belongs between"),second,("","and"),adjective)).
met(452,A,()) :- tested(452,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 499 506: COMMA
rejection(453,"COMMA",(("","no comma belongs between"),second,("","and"),verb)).
met(453,A,()) :- tested(453,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 506 510: COMMA
rejection(454,"COMMA",(("","no comma belongs between"),to,("","and"),second)).
met(454,A,()) :- tested(454,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 507 511: COMMA
rejection(455,"COMMA",(("","no comma belongs between"),hyphen,("","and"),to)).
met(455,A,()) :- tested(455,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 513 517 520 524 527 531: COMMA
rejection(456,"COMMA",(("","no comma belongs between"),article,("","and"),second)).
met(456,A,()) :- tested(456,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 514 518 521 525 528 532: COMMA
rejection(457,"COMMA",(("","no comma belongs between"),hyphen,("","and"),article)).
met(457,A,()) :- tested(457,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 534 538: COMMA
rejection(458,"COMMA",(("","no comma belongs between"),pronoun,("","and"),second)).
met(458,A,()) :- tested(458,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 534: COMMA
rejection(459,"COMMA",(("","no comma belongs between"),second,("","and"),particle)).
met(459,A,()) :- tested(459,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 535 539: COMMA
rejection(460,"COMMA",(("","no comma belongs between"),hyphen,("","and"),pronoun)).
met(460,A,()) :- tested(460,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 537: COMMA
rejection(461,"COMMA",(("","no comma belongs between"),first_part,("","and"),particle)).
met(461,A,()) :- tested(461,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 544: COMMA
rejection(462,"COMMA",(("","no comma belongs between"),noun,("","and"),last_part)).
met(462,A,()) :- tested(462,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 545: COMMA
rejection(463,"COMMA",(("","no comma belongs between"),name,("","and"),last_part)).
met(463,A,()) :- tested(463,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 546: COMMA
rejection(464,"COMMA",(("","no comma belongs between"),verb,("","and"),last_part)).
met(464,A,()) :- tested(464,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 547: COMMA
rejection(465,"COMMA",(("","no comma belongs between"),adjective,("","and"),last_part)).
met(465,A,()) :- tested(465,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 548: COMMA
rejection(466,"COMMA",(("","no comma belongs between"),adverb,("","and"),last_part)).
met(466,A,()) :- tested(466,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 549: COMMA
rejection(467,"COMMA",(("","no comma belongs between"),modal,("","and"),last_part)).
met(467,A,()) :- tested(467,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 556: COMMA
rejection(470,"COMMA",(adverb,("","must be set off"))).
met(470,A,()) :- tested(470,A,B,item(C,D,E,F),G), has(F,parenthetic), not boundary(D,pause).
met(470,A,()) :- tested(470,A,B,item(C,D,E,F),G), has(F,parenthetic), not boundary(E,pause).

% step 557 558: COMMA
rejection(471,"COMMA",(("","no comma belongs between"),preposition,("","and"),object)).
met(471,A,()) :- tested(471,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 559: COMMA
rejection(472,"COMMA",(("","no comma belongs between"),preposition,("","and"),gerund)).
met(472,A,()) :- tested(472,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 560: COMMA
rejection(473,"COMMA",(("","no comma belongs between"),preposition,("","and"),wh_string)).
met(473,A,()) :- tested(473,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 561: COMMA
rejection(475,"COMMA",(("","no comma belongs between"),preposition,("","and"),pn)).
met(475,A,()) :- tested(475,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 562: COMMA
rejection(477,"COMMA",(("","no comma belongs between"),preposition,("","and"),adjective_phrase)).
met(477,A,()) :- tested(477,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 563: COMMA
rejection(478,"COMMA",(("","no comma belongs between"),preposition,("","and"),quantifier)).
met(478,A,()) :- tested(478,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 564: COMMA
rejection(479,"COMMA",(("","no comma belongs between"),preposition,("","and"),adverb_phrase)).
met(479,A,()) :- tested(479,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 565: COMMA
rejection(480,"COMMA",(("","no comma belongs between"),preposition,("","and"),colon)).
met(480,A,()) :- tested(480,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 565: COMMA
rejection(481,"COMMA",(("","no comma belongs between"),colon,("","and"),object)).
met(481,A,()) :- tested(481,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 567: COMMA
rejection(482,"COMMA",(("","no comma belongs between"),adverb_phrase,("","and"),noun_phrase)).
met(482,A,()) :- tested(482,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 568: COMMA
rejection(483,"COMMA",(("","no comma belongs between"),pn,("","and"),noun_phrase)).
met(483,A,()) :- tested(483,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 575: COMMA
rejection(484,"COMMA",(("","no comma belongs between"),full_name,("","and"),name)).
met(484,A,()) :- tested(484,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 576: COMMA
rejection(485,"COMMA",(("","no comma belongs between"),full_name,("","and"),hyphen)).
met(485,A,()) :- tested(485,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 576: COMMA
rejection(486,"COMMA",(("","no comma belongs between"),hyphen,("","and"),name)).
met(486,A,()) :- tested(486,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 580: COMMA
rejection(487,"COMMA",(("","no comma belongs between"),article,("","and"),adjective_phrase)).
met(487,A,()) :- tested(487,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 581: COMMA
rejection(490,"COMMA",(("","no comma belongs between"),possessive_pronoun,("","and"),adjective_phrase)).
met(490,A,()) :- tested(490,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 582: COMMA
rejection(491,"COMMA",(("","no comma belongs between"),possessor,("","and"),adjective_phrase)).
met(491,A,()) :- tested(491,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 586 587 588: COMMA
rejection(492,"COMMA",(("","no comma belongs between"),agent,("","and"),predicate)).
met(492,A,()) :- tested(492,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 593: COMMA
rejection(496,"COMMA",(("","no comma belongs between"),noun_phrase,("","and"),apostrophe)).
met(496,A,()) :- tested(496,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 596: COMMA
rejection(498,"COMMA",(("","no comma belongs between"),factor,("","and"),number)).
met(498,A,()) :- tested(498,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 597: COMMA
rejection(499,"COMMA",(("","no comma belongs between"),article,("","and"),number)).
met(499,A,()) :- tested(499,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 598: COMMA
rejection(500,"COMMA",(("","no comma belongs between"),first,("","and"),number)).
met(500,A,()) :- tested(500,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 599: COMMA
rejection(501,"COMMA",(("","no comma belongs between"),first,("","and"),hyphen)).
met(501,A,()) :- tested(501,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 601: COMMA
rejection(502,"COMMA",(("","no comma belongs between"),article,("","and"),quantifier)).
met(502,A,()) :- tested(502,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 602: COMMA
rejection(503,"COMMA",(("","no comma belongs between"),preposition,("","and"),quantity)).
met(503,A,()) :- tested(503,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 603: COMMA
rejection(504,"COMMA",(("","no comma belongs between"),hyphen,("","and"),quantity)).
met(504,A,()) :- tested(504,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 604: COMMA
rejection(505,"COMMA",(("","no comma belongs between"),dash,("","and"),quantity)).
met(505,A,()) :- tested(505,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 605: COMMA
rejection(506,"COMMA",(("","no comma belongs between"),slash,("","and"),quantity)).
met(506,A,()) :- tested(506,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 606: COMMA
rejection(507,"COMMA",(("","no comma belongs between"),colon,("","and"),quantity)).
met(507,A,()) :- tested(507,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 607 608: COMMA
rejection(508,"COMMA",(("","no comma belongs between"),currency,("","and"),quantity)).
met(508,A,()) :- tested(508,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 608: COMMA
rejection(509,"COMMA",(("","no comma belongs between"),adverb_phrase,("","and"),currency)).
met(509,A,()) :- tested(509,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 610 611: COMMA
rejection(510,"COMMA",(("","no comma belongs between"),name,("","and"),day)).
met(510,A,()) :- tested(510,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 612 613: COMMA
rejection(511,"COMMA",(("","no comma belongs between"),day,("","and"),name)).
met(511,A,()) :- tested(511,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 617 618 619 621 625 640 686 692 743 802 835: COMMA
rejection(512,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(512,A,()) :- tested(512,A,B,item(verb_group(C,D,E),F,G,H),item(I,J,K,L)), E = no, boundary(G,comma), not spans(H,F,K).

% step 623 650 655 675 677 679 680 685 691 695 700 705 742 744 746 747 748 749 754 759 766 771 776 777 779 780 781 786 795 801 817 820 841 843 845 847 848 849 850 851 852 853 855 856 861 870 875 876: COMMA
rejection(530,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(530,A,()) :- tested(530,A,B,item(verb_group(C,D,E),F,G,H),item(I,J,K,L)), E = no, boundary(G,comma), not spans(H,F,K).

% step 627 629: COMMA
rejection(533,"COMMA",(("","no comma belongs between"),recipient,("","and"),object)).
met(533,A,()) :- tested(533,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 628: COMMA
rejection(543,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(543,A,()) :- tested(543,A,B,item(part627(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 628: COMMA
rejection(544,"COMMA",(("","no comma belongs between"),verb,("","and"),recipient)).
met(544,A,()) :- tested(544,A,B,item(part627(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 630: COMMA
rejection(547,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(547,A,()) :- tested(547,A,B,item(part629(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 630: COMMA
rejection(548,"COMMA",(("","no comma belongs between"),verb,("","and"),recipient)).
met(548,A,()) :- tested(548,A,B,item(part629(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 631: COMMA
rejection(550,"COMMA",(("","no comma belongs between"),verb,("","and"),recipient)).
met(550,A,()) :- tested(550,A,B,item(verb_group(C,D,E),F,G,H),item(I,J,K,L)), E = no, boundary(G,comma), not spans(H,F,K).

% step 632 639 787 794 838 862 869: COMMA
rejection(552,"COMMA",(("","no comma belongs between"),verb,("","and"),pn)).
met(552,A,()) :- tested(552,A,B,item(verb_group(C,D,E),F,G,H),item(I,J,K,L)), E = no, boundary(G,comma), not spans(H,F,K).

% step 635 637: COMMA
rejection(553,"COMMA",(("","no comma belongs between"),object,("","and"),pn)).
met(553,A,()) :- tested(553,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 636: COMMA
rejection(554,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(554,A,()) :- tested(554,A,B,item(part635(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = no, boundary(F,comma), not spans(K,I,N).

% step 636: COMMA
rejection(555,"COMMA",(("","no comma belongs between"),verb,("","and"),pn)).
met(555,A,()) :- tested(555,A,B,item(part635(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = no, boundary(F,comma), not spans(K,I,N).

% step 638: COMMA
rejection(556,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(556,A,()) :- tested(556,A,B,item(part637(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 638: COMMA
rejection(557,"COMMA",(("","no comma belongs between"),verb,("","and"),pn)).
met(557,A,()) :- tested(557,A,B,item(part637(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 641: COMMA
rejection(558,"COMMA",(("","no comma belongs between"),object,("","and"),preposition)).
met(558,A,()) :- tested(558,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 642: COMMA
rejection(559,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(559,A,()) :- tested(559,A,B,item(part641(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 643 645: COMMA
rejection(560,"COMMA",(("","no comma belongs between"),pn,("","and"),second)).
met(560,A,()) :- tested(560,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 644: COMMA
rejection(561,"COMMA",(("","no comma belongs between"),verb,("","and"),pn)).
met(561,A,()) :- tested(561,A,B,item(part643(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = no, boundary(F,comma), not spans(K,I,N).

% step 646: COMMA
rejection(562,"COMMA",(("","no comma belongs between"),verb,("","and"),pn)).
met(562,A,()) :- tested(562,A,B,item(part645(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 648: COMMA
rejection(563,"COMMA",(("","no comma belongs between"),preposition,("","and"),second)).
met(563,A,()) :- tested(563,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 652: COMMA
rejection(564,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(564,A,()) :- tested(564,A,B,item(part651(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = no, boundary(F,comma), not spans(K,I,N).

% step 652: COMMA
rejection(565,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(565,A,()) :- tested(565,A,B,item(part651(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = no, boundary(F,comma), not spans(K,I,N).

% step 654: COMMA
rejection(566,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(566,A,()) :- tested(566,A,B,item(part653(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 654: COMMA
rejection(567,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(567,A,()) :- tested(567,A,B,item(part653(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 656 659 662 669 672 842: COMMA
rejection(568,"COMMA",(("","no comma belongs between"),verb,("","and"),particle)).
met(568,A,()) :- tested(568,A,B,item(verb_group(C,D,E),F,G,H),item(I,J,K,L)), E = no, boundary(G,comma), not spans(H,F,K).

% step 657: COMMA
rejection(571,"COMMA",(("","no comma belongs between"),particle,("","and"),object)).
met(571,A,()) :- tested(571,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 658: COMMA
rejection(574,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(574,A,()) :- tested(574,A,B,item(part657(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 658: COMMA
rejection(575,"COMMA",(("","no comma belongs between"),verb,("","and"),particle)).
met(575,A,()) :- tested(575,A,B,item(part657(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 660: COMMA
rejection(578,"COMMA",(("","no comma belongs between"),object,("","and"),particle)).
met(578,A,()) :- tested(578,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 661: COMMA
rejection(579,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(579,A,()) :- tested(579,A,B,item(part660(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 661: COMMA
rejection(580,"COMMA",(("","no comma belongs between"),verb,("","and"),particle)).
met(580,A,()) :- tested(580,A,B,item(part660(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 663 665 667 670 673: COMMA
rejection(581,"COMMA",(("","no comma belongs between"),particle,("","and"),complement)).
met(581,A,()) :- tested(581,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 664: COMMA
rejection(582,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(582,A,()) :- tested(582,A,B,item(part663(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 664: COMMA
rejection(583,"COMMA",(("","no comma belongs between"),verb,("","and"),particle)).
met(583,A,()) :- tested(583,A,B,item(part663(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 666: COMMA
rejection(584,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(584,A,()) :- tested(584,A,B,item(part665(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 666: COMMA
rejection(585,"COMMA",(("","no comma belongs between"),verb,("","and"),particle)).
met(585,A,()) :- tested(585,A,B,item(part665(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 668: COMMA
rejection(586,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(586,A,()) :- tested(586,A,B,item(part667(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 668: COMMA
rejection(587,"COMMA",(("","no comma belongs between"),verb,("","and"),particle)).
met(587,A,()) :- tested(587,A,B,item(part667(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 671: COMMA
rejection(588,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(588,A,()) :- tested(588,A,B,item(part670(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 671: COMMA
rejection(589,"COMMA",(("","no comma belongs between"),verb,("","and"),particle)).
met(589,A,()) :- tested(589,A,B,item(part670(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 674: COMMA
rejection(590,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(590,A,()) :- tested(590,A,B,item(part673(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 674: COMMA
rejection(591,"COMMA",(("","no comma belongs between"),verb,("","and"),particle)).
met(591,A,()) :- tested(591,A,B,item(part673(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 682: COMMA
rejection(594,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(594,A,()) :- tested(594,A,B,item(part681(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 682: COMMA
rejection(595,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(595,A,()) :- tested(595,A,B,item(part681(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 684: COMMA
rejection(596,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(596,A,()) :- tested(596,A,B,item(part683(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 684: COMMA
rejection(597,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(597,A,()) :- tested(597,A,B,item(part683(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 688: COMMA
rejection(599,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(599,A,()) :- tested(599,A,B,item(part687(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = no, boundary(F,comma), not spans(K,I,N).

% step 688: COMMA
rejection(600,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(600,A,()) :- tested(600,A,B,item(part687(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = no, boundary(F,comma), not spans(K,I,N).

% step 690: COMMA
rejection(602,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(602,A,()) :- tested(602,A,B,item(part689(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 690: COMMA
rejection(603,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(603,A,()) :- tested(603,A,B,item(part689(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 694: COMMA
rejection(605,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(605,A,()) :- tested(605,A,B,item(part693(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 694: COMMA
rejection(606,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(606,A,()) :- tested(606,A,B,item(part693(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 697: COMMA
rejection(607,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(607,A,()) :- tested(607,A,B,item(part696(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 697: COMMA
rejection(608,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(608,A,()) :- tested(608,A,B,item(part696(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 699: COMMA
rejection(609,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(609,A,()) :- tested(609,A,B,item(part698(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 699: COMMA
rejection(610,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(610,A,()) :- tested(610,A,B,item(part698(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 702: COMMA
rejection(611,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(611,A,()) :- tested(611,A,B,item(part701(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 702: COMMA
rejection(612,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(612,A,()) :- tested(612,A,B,item(part701(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 704: COMMA
rejection(613,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(613,A,()) :- tested(613,A,B,item(part703(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 704: COMMA
rejection(614,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(614,A,()) :- tested(614,A,B,item(part703(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 706 709 714 717 722 725: COMMA
rejection(615,"COMMA",(("","no comma belongs between"),anticipator,("","and"),complement)).
met(615,A,()) :- tested(615,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 707 710 715 718 723 726 730 732 735: COMMA
rejection(616,"COMMA",(("","no comma belongs between"),complement,("","and"),clause)).
met(616,A,()) :- tested(616,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 708: COMMA
rejection(617,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(617,A,()) :- tested(617,A,B,item(part707(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 711: COMMA
rejection(618,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(618,A,()) :- tested(618,A,B,item(part710(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 712 720 728: COMMA
rejection(619,"COMMA",(("","no comma belongs between"),anticipator,("","and"),clause)).
met(619,A,()) :- tested(619,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 716: COMMA
rejection(620,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(620,A,()) :- tested(620,A,B,item(part715(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 719: COMMA
rejection(621,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(621,A,()) :- tested(621,A,B,item(part718(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 724: COMMA
rejection(622,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(622,A,()) :- tested(622,A,B,item(part723(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 727: COMMA
rejection(623,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(623,A,()) :- tested(623,A,B,item(part726(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 731: COMMA
rejection(624,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(624,A,()) :- tested(624,A,B,item(part730(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 733: COMMA
rejection(625,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(625,A,()) :- tested(625,A,B,item(part732(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 736: COMMA
rejection(626,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(626,A,()) :- tested(626,A,B,item(part735(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 738 740: COMMA
rejection(627,"COMMA",(("","no comma belongs between"),complement,("","and"),object)).
met(627,A,()) :- tested(627,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 739: COMMA
rejection(628,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(628,A,()) :- tested(628,A,B,item(part738(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 739: COMMA
rejection(629,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(629,A,()) :- tested(629,A,B,item(part738(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 741: COMMA
rejection(631,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(631,A,()) :- tested(631,A,B,item(part740(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 741: COMMA
rejection(632,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(632,A,()) :- tested(632,A,B,item(part740(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 751: COMMA
rejection(643,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(643,A,()) :- tested(643,A,B,item(part750(C,D,E,F,G,H,I,J),K,L,M),item(N,O,P,Q)), E = no, boundary(F,comma), not spans(M,K,P).

% step 751: COMMA
rejection(644,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(644,A,()) :- tested(644,A,B,item(part750(C,D,E,F,G,H,I,J),K,L,M),item(N,O,P,Q)), E = no, boundary(F,comma), not spans(M,K,P).

% step 753: COMMA
rejection(657,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(657,A,()) :- tested(657,A,B,item(part752(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = no, boundary(F,comma), not spans(L,J,O).

% step 753: COMMA
rejection(658,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(658,A,()) :- tested(658,A,B,item(part752(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = no, boundary(F,comma), not spans(L,J,O).

% step 755 757 782 784 790 792 857 859 865 867: COMMA
rejection(663,"COMMA",(("","no comma belongs between"),pn,("","and"),complement)).
met(663,A,()) :- tested(663,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 756: COMMA
rejection(671,"COMMA",(("","no comma belongs between"),verb,("","and"),pn)).
met(671,A,()) :- tested(671,A,B,item(part755(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = no, boundary(F,comma), not spans(L,J,O).

% step 756: COMMA
rejection(672,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(672,A,()) :- tested(672,A,B,item(part755(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = no, boundary(F,comma), not spans(L,J,O).

% step 758: COMMA
rejection(680,"COMMA",(("","no comma belongs between"),verb,("","and"),pn)).
met(680,A,()) :- tested(680,A,B,item(part757(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = no, boundary(F,comma), not spans(K,I,N).

% step 758: COMMA
rejection(681,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(681,A,()) :- tested(681,A,B,item(part757(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = no, boundary(F,comma), not spans(K,I,N).

% step 760 788 863: COMMA
rejection(682,"COMMA",(("","no comma belongs between"),preposition,("","and"),complement)).
met(682,A,()) :- tested(682,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 761: COMMA
rejection(683,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(683,A,()) :- tested(683,A,B,item(part760(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 763: COMMA
rejection(684,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(684,A,()) :- tested(684,A,B,item(part762(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 763: COMMA
rejection(685,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(685,A,()) :- tested(685,A,B,item(part762(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 765: COMMA
rejection(686,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(686,A,()) :- tested(686,A,B,item(part764(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 765: COMMA
rejection(687,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(687,A,()) :- tested(687,A,B,item(part764(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 768: COMMA
rejection(688,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(688,A,()) :- tested(688,A,B,item(part767(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = no, boundary(F,comma), not spans(L,J,O).

% step 768: COMMA
rejection(689,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(689,A,()) :- tested(689,A,B,item(part767(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = no, boundary(F,comma), not spans(L,J,O).

% step 770: COMMA
rejection(694,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(694,A,()) :- tested(694,A,B,item(part769(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = no, boundary(F,comma), not spans(K,I,N).

% step 770: COMMA
rejection(695,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(695,A,()) :- tested(695,A,B,item(part769(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = no, boundary(F,comma), not spans(K,I,N).

% step 773: COMMA
rejection(700,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(700,A,()) :- tested(700,A,B,item(part772(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 773: COMMA
rejection(701,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(701,A,()) :- tested(701,A,B,item(part772(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 775: COMMA
rejection(702,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(702,A,()) :- tested(702,A,B,item(part774(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 775: COMMA
rejection(703,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(703,A,()) :- tested(703,A,B,item(part774(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 783: COMMA
rejection(705,"COMMA",(("","no comma belongs between"),verb,("","and"),pn)).
met(705,A,()) :- tested(705,A,B,item(part782(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 783: COMMA
rejection(706,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(706,A,()) :- tested(706,A,B,item(part782(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 785: COMMA
rejection(707,"COMMA",(("","no comma belongs between"),verb,("","and"),pn)).
met(707,A,()) :- tested(707,A,B,item(part784(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 785: COMMA
rejection(708,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(708,A,()) :- tested(708,A,B,item(part784(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 789: COMMA
rejection(709,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(709,A,()) :- tested(709,A,B,item(part788(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 791: COMMA
rejection(710,"COMMA",(("","no comma belongs between"),verb,("","and"),pn)).
met(710,A,()) :- tested(710,A,B,item(part790(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 791: COMMA
rejection(711,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(711,A,()) :- tested(711,A,B,item(part790(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 793: COMMA
rejection(712,"COMMA",(("","no comma belongs between"),verb,("","and"),pn)).
met(712,A,()) :- tested(712,A,B,item(part792(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 793: COMMA
rejection(713,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(713,A,()) :- tested(713,A,B,item(part792(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 798: COMMA
rejection(714,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(714,A,()) :- tested(714,A,B,item(part797(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 798: COMMA
rejection(715,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(715,A,()) :- tested(715,A,B,item(part797(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 800: COMMA
rejection(716,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(716,A,()) :- tested(716,A,B,item(part799(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 800: COMMA
rejection(717,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(717,A,()) :- tested(717,A,B,item(part799(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 803 806 811: COMMA
rejection(718,"COMMA",(("","no comma belongs between"),object,("","and"),adverb_phrase)).
met(718,A,()) :- tested(718,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 804 807 809 872: COMMA
rejection(719,"COMMA",(("","no comma belongs between"),adverb_phrase,("","and"),complement)).
met(719,A,()) :- tested(719,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 805: COMMA
rejection(720,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(720,A,()) :- tested(720,A,B,item(part804(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 805: COMMA
rejection(721,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(721,A,()) :- tested(721,A,B,item(part804(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 808: COMMA
rejection(722,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(722,A,()) :- tested(722,A,B,item(part807(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 808: COMMA
rejection(723,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(723,A,()) :- tested(723,A,B,item(part807(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 810: COMMA
rejection(724,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(724,A,()) :- tested(724,A,B,item(part809(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 812: COMMA
rejection(725,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(725,A,()) :- tested(725,A,B,item(part811(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 814: COMMA
rejection(726,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(726,A,()) :- tested(726,A,B,item(part813(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 814: COMMA
rejection(727,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(727,A,()) :- tested(727,A,B,item(part813(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 816: COMMA
rejection(728,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(728,A,()) :- tested(728,A,B,item(part815(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 816: COMMA
rejection(729,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(729,A,()) :- tested(729,A,B,item(part815(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 819: COMMA
rejection(730,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(730,A,()) :- tested(730,A,B,item(part818(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 819: COMMA
rejection(731,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(731,A,()) :- tested(731,A,B,item(part818(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 822 829 831 878: COMMA
rejection(735,"COMMA",(("","no comma belongs between"),colon,("","and"),quotation)).
met(735,A,()) :- tested(735,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 828: COMMA
rejection(737,"COMMA",(("","no comma belongs between"),object,("","and"),colon)).
met(737,A,()) :- tested(737,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 858: COMMA
rejection(741,"COMMA",(("","no comma belongs between"),verb,("","and"),pn)).
met(741,A,()) :- tested(741,A,B,item(part857(C,D,E,F),G,H,I),item(J,K,L,M)), D = no, boundary(E,comma), not spans(I,G,L).

% step 858: COMMA
rejection(742,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(742,A,()) :- tested(742,A,B,item(part857(C,D,E,F),G,H,I),item(J,K,L,M)), D = no, boundary(E,comma), not spans(I,G,L).

% step 860: COMMA
rejection(743,"COMMA",(("","no comma belongs between"),verb,("","and"),pn)).
met(743,A,()) :- tested(743,A,B,item(part859(C,D,E),F,G,H),item(I,J,K,L)), D = no, boundary(E,comma), not spans(H,F,K).

% step 860: COMMA
rejection(744,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(744,A,()) :- tested(744,A,B,item(part859(C,D,E),F,G,H),item(I,J,K,L)), D = no, boundary(E,comma), not spans(H,F,K).

% step 864: COMMA
rejection(745,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(745,A,()) :- tested(745,A,B,item(part863(C,D,E),F,G,H),item(I,J,K,L)), D = no, boundary(E,comma), not spans(H,F,K).

% step 866: COMMA
rejection(746,"COMMA",(("","no comma belongs between"),verb,("","and"),pn)).
met(746,A,()) :- tested(746,A,B,item(part865(C,D,E,F),G,H,I),item(J,K,L,M)), D = no, boundary(E,comma), not spans(I,G,L).

% step 866: COMMA
rejection(747,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(747,A,()) :- tested(747,A,B,item(part865(C,D,E,F),G,H,I),item(J,K,L,M)), D = no, boundary(E,comma), not spans(I,G,L).

% step 868: COMMA
rejection(748,"COMMA",(("","no comma belongs between"),verb,("","and"),pn)).
met(748,A,()) :- tested(748,A,B,item(part867(C,D,E),F,G,H),item(I,J,K,L)), D = no, boundary(E,comma), not spans(H,F,K).

% step 868: COMMA
rejection(749,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(749,A,()) :- tested(749,A,B,item(part867(C,D,E),F,G,H),item(I,J,K,L)), D = no, boundary(E,comma), not spans(H,F,K).

% step 873: COMMA
rejection(750,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(750,A,()) :- tested(750,A,B,item(part872(C,D,E),F,G,H),item(I,J,K,L)), D = no, boundary(E,comma), not spans(H,F,K).

% step 884: COMMA
rejection(751,"COMMA",(("","no comma belongs between"),wh_pronoun,("","and"),adverb)).
met(751,A,()) :- tested(751,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 885: COMMA
rejection(752,"COMMA",(("","no comma belongs between"),wh_adverb,("","and"),adverb)).
met(752,A,()) :- tested(752,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 888: COMMA
rejection(753,"COMMA",(("","no comma belongs between"),wh_article,("","and"),noun_phrase)).
met(753,A,()) :- tested(753,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 889: COMMA
rejection(754,"COMMA",(("","no comma belongs between"),owner,("","and"),noun_phrase)).
met(754,A,()) :- tested(754,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 890: COMMA
rejection(756,"COMMA",(("","no comma belongs between"),wh_adverb,("","and"),quantifier)).
met(756,A,()) :- tested(756,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 891: COMMA
rejection(757,"COMMA",(("","no comma belongs between"),amount,("","and"),noun_phrase)).
met(757,A,()) :- tested(757,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 892: COMMA
rejection(758,"COMMA",(("","no comma belongs between"),wh_adverb,("","and"),adjective_phrase)).
met(758,A,()) :- tested(758,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 893: COMMA
rejection(759,"COMMA",(("","no comma belongs between"),wh_adverb,("","and"),adverb)).
met(759,A,()) :- tested(759,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 894: COMMA
rejection(760,"COMMA",(("","no comma belongs between"),preposition,("","and"),wh_phrase)).
met(760,A,()) :- tested(760,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 895: COMMA
rejection(762,"COMMA",(("","no comma belongs between"),noun_phrase,("","and"),of)).
met(762,A,()) :- tested(762,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 896: COMMA
rejection(764,"COMMA",(("","no comma belongs between"),wh_phrase,("","and"),apostrophe)).
met(764,A,()) :- tested(764,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 901 902: COMMA
rejection(768,"COMMA",(("","no comma belongs between"),wh_phrase,("","and"),infinitive)).
met(768,A,()) :- tested(768,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 903: COMMA
rejection(770,"COMMA",(("","no comma belongs between"),complementizer,("","and"),center)).
met(770,A,()) :- tested(770,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 904: COMMA
rejection(771,"COMMA",(("","no comma belongs between"),complementizer,("","and"),infinitive)).
met(771,A,()) :- tested(771,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 905 906: COMMA
rejection(772,"COMMA",(("","no comma belongs between"),wh_phrase,("","and"),center)).
met(772,A,()) :- tested(772,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 907: COMMA
rejection(774,"COMMA",(("","no comma belongs between"),wh_adverb,("","and"),center)).
met(774,A,()) :- tested(774,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 916: COMMA
rejection(776,"COMMA",(("","no comma belongs between"),verb_group,("","and"),predicate)).
met(776,A,()) :- tested(776,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 917: COMMA
rejection(777,"COMMA",(("","no comma belongs between"),auxiliary,("","and"),existent)).
met(777,A,()) :- tested(777,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 919 921: COMMA
rejection(779,"COMMA",(("","no comma belongs between"),auxiliary,("","and"),adverb_phrase)).
met(779,A,()) :- tested(779,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 919 926: COMMA
rejection(780,"COMMA",(("","no comma belongs between"),adverb_phrase,("","and"),existent)).
met(780,A,()) :- tested(780,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 922: COMMA
rejection(781,"COMMA",(("","no comma belongs between"),negation,("","and"),existent)).
met(781,A,()) :- tested(781,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 925 928: COMMA
rejection(782,"COMMA",(("","no comma belongs between"),negation,("","and"),adverb_phrase)).
met(782,A,()) :- tested(782,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 930: COMMA
rejection(783,"COMMA",(("","no comma belongs between"),verb_group,("","and"),existent)).
met(783,A,()) :- tested(783,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 947 948: COMMA
rejection(796,"COMMA",(("","no comma belongs between"),to,("","and"),predicate)).
met(796,A,()) :- tested(796,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 948: COMMA
rejection(797,"COMMA",(("","no comma belongs between"),negation,("","and"),to)).
met(797,A,()) :- tested(797,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 951: COMMA
rejection(798,"COMMA",(("","no comma belongs between"),complementizer,("","and"),object)).
met(798,A,()) :- tested(798,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 951: COMMA
rejection(799,"COMMA",(("","no comma belongs between"),object,("","and"),infinitive)).
met(799,A,()) :- tested(799,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 956 958 965 967 970 972 1007: COMMA
rejection(808,"COMMA",(("","no comma belongs between"),passage,("","and"),end_mark)).
met(808,A,()) :- tested(808,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 957 958 961: COMMA
rejection(810,"COMMA",(("","no comma belongs between"),label,("","and"),passage)).
met(810,A,()) :- tested(810,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 960 961: COMMA
rejection(812,"COMMA",(("","no comma belongs between"),passage,("","and"),colon)).
met(812,A,()) :- tested(812,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 963: COMMA
rejection(813,"COMMA",(("","no comma belongs between"),passage,("","and"),semicolon)).
met(813,A,()) :- tested(813,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 964: COMMA
rejection(814,"COMMA",(("","no comma belongs between"),passage,("","and"),dash)).
met(814,A,()) :- tested(814,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 965 1005 1007: COMMA
rejection(815,"COMMA",(("","no comma belongs between"),opening,("","and"),passage)).
met(815,A,()) :- tested(815,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 967 1008: COMMA
rejection(817,"COMMA",(("","no comma belongs between"),end_mark,("","and"),closing)).
met(817,A,()) :- tested(817,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 970: COMMA
rejection(818,"COMMA",(("","no comma belongs between"),end_mark,("","and"),parenthesis)).
met(818,A,()) :- tested(818,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 972: COMMA
rejection(819,"COMMA",(("","no comma belongs between"),end_mark,("","and"),footnote)).
met(819,A,()) :- tested(819,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 975: COMMA
rejection(820,"COMMA",(("","no comma belongs between"),number,("","and"),end_mark)).
met(820,A,()) :- tested(820,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 976 977: COMMA
rejection(821,"COMMA",(("","no comma belongs between"),number,("","and"),closing)).
met(821,A,()) :- tested(821,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 977: COMMA
rejection(822,"COMMA",(("","no comma belongs between"),opening,("","and"),number)).
met(822,A,()) :- tested(822,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 979 980: COMMA
rejection(823,"COMMA",(("","no comma belongs between"),name,("","and"),closing)).
met(823,A,()) :- tested(823,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 980: COMMA
rejection(824,"COMMA",(("","no comma belongs between"),opening,("","and"),name)).
met(824,A,()) :- tested(824,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 984: COMMA
rejection(826,"COMMA",(("","no comma belongs between"),conjunction,("","and"),center)).
met(826,A,()) :- tested(826,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 985: COMMA
rejection(827,"COMMA",(("","no comma belongs between"),conjunction,("","and"),noun_phrase)).
met(827,A,()) :- tested(827,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 986: COMMA
rejection(828,"COMMA",(("","no comma belongs between"),conjunction,("","and"),pn)).
met(828,A,()) :- tested(828,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 987: COMMA
rejection(829,"COMMA",(("","no comma belongs between"),conjunction,("","and"),adjective_phrase)).
met(829,A,()) :- tested(829,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 988: COMMA
rejection(830,"COMMA",(("","no comma belongs between"),conjunction,("","and"),adverb_phrase)).
met(830,A,()) :- tested(830,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 989: COMMA
rejection(831,"COMMA",(("","no comma belongs between"),conjunction,("","and"),interjection)).
met(831,A,()) :- tested(831,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 990 994: COMMA
rejection(832,"COMMA",(("","no comma belongs between"),conjunction,("","and"),predicate)).
met(832,A,()) :- tested(832,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 991: COMMA
rejection(833,"COMMA",(("","no comma belongs between"),conjunction,("","and"),infinitive)).
met(833,A,()) :- tested(833,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 992: COMMA
rejection(834,"COMMA",(("","no comma belongs between"),conjunction,("","and"),wh_string)).
met(834,A,()) :- tested(834,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 993: COMMA
rejection(835,"COMMA",(("","no comma belongs between"),conjunction,("","and"),subordinate)).
met(835,A,()) :- tested(835,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1005: COMMA
rejection(836,"COMMA",(("","no comma belongs between"),passage,("","and"),closing)).
met(836,A,()) :- tested(836,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1010: COMMA
rejection(837,"COMMA",(("","no comma belongs between"),dash,("","and"),passage)).
met(837,A,()) :- tested(837,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1010: COMMA
rejection(838,"COMMA",(("","no comma belongs between"),passage,("","and"),second_dash)).
met(838,A,()) :- tested(838,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1073 1076 1084: COMMA
rejection(842,"COMMA",(("","no comma belongs between"),adverb_phrase,("","and"),subordinator)).
met(842,A,()) :- tested(842,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 1078: COMMA
rejection(843,"COMMA",(("","no comma belongs between"),negation,("","and"),subordinator)).
met(843,A,()) :- tested(843,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 1078: COMMA
rejection(844,"COMMA",(("","no comma belongs between"),subordinator,("","and"),center)).
met(844,A,()) :- tested(844,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1080: COMMA
rejection(845,"COMMA",(("","no comma belongs between"),article,("","and"),noun)).
met(845,A,()) :- tested(845,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1080: COMMA
rejection(846,"COMMA",(("","no comma belongs between"),noun,("","and"),wh_string)).
met(846,A,()) :- tested(846,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1082: COMMA
rejection(847,"COMMA",(("","no comma belongs between"),wh_pronoun,("","and"),subject)).
met(847,A,()) :- tested(847,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1083 1084: COMMA
rejection(848,"COMMA",(("","no comma belongs between"),subordinator,("","and"),state)).
met(848,A,()) :- tested(848,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1086: COMMA
rejection(853,"COMMA",(("","no comma belongs between"),purpose,("","and"),infinitive)).
met(853,A,()) :- tested(853,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1087: COMMA
rejection(854,"COMMA",(("","no comma belongs between"),purpose,("","and"),for_to)).
met(854,A,()) :- tested(854,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1088: COMMA
rejection(855,"COMMA",(("","no comma belongs between"),preposition,("","and"),absolute)).
met(855,A,()) :- tested(855,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1089: COMMA
rejection(856,"COMMA",(("","no comma belongs between"),subordinator,("","and"),adverb)).
met(856,A,()) :- tested(856,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1090: COMMA
rejection(857,"COMMA",(("","no comma belongs between"),subordinator,("","and"),negation)).
met(857,A,()) :- tested(857,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1091 1092 1093 1094 1095 1096: COMMA
rejection(858,"COMMA",(("","no comma belongs between"),agent,("","and"),state)).
met(858,A,()) :- tested(858,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1111: COMMA
rejection(863,"COMMA",(("","no comma belongs between"),conjunction,("","and"),remnant)).
met(863,A,()) :- tested(863,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1114 1116: COMMA
rejection(871,"COMMA",(("","no comma belongs between"),conjunction,("","and"),object)).
met(871,A,()) :- tested(871,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1114: COMMA
rejection(872,"COMMA",(("","no comma belongs between"),object,("","and"),pn)).
met(872,A,()) :- tested(872,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1116: COMMA
rejection(875,"COMMA",(("","no comma belongs between"),object,("","and"),complement)).
met(875,A,()) :- tested(875,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1119: COMMA
rejection(876,"COMMA",(("","no comma belongs between"),conjunction,("","and"),wh_phrase)).
met(876,A,()) :- tested(876,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 1119: COMMA
rejection(877,"COMMA",(("","no comma belongs between"),wh_phrase,("","and"),subject)).
met(877,A,()) :- tested(877,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1121 1123: COMMA
rejection(878,"COMMA",(("","no comma belongs between"),first,("","and"),second)).
met(878,A,()) :- tested(878,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1124: COMMA
rejection(880,"COMMA",(("","no comma belongs between"),conjunction,("","and"),negation)).
met(880,A,()) :- tested(880,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1134 1180: COMMA
rejection(890,"COMMA",(("","no comma belongs between"),adjective_phrase,("","and"),host)).
met(890,A,()) :- tested(890,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1135 1136 1175 1176 1177 1178: COMMA
rejection(891,"COMMA",(("","no comma belongs between"),possessor,("","and"),host)).
met(891,A,()) :- tested(891,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1137 1158 1164 1221 1223 1232: COMMA
rejection(893,"COMMA",(("","no comma belongs between"),adverb_phrase,("","and"),host)).
met(893,A,()) :- tested(893,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1138 1160 1166 1241: COMMA
rejection(894,"COMMA",(("","no comma belongs between"),noun_phrase,("","and"),host)).
met(894,A,()) :- tested(894,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1139 1159 1165 1182 1183 1224 1231: COMMA
rejection(897,"COMMA",(("","no comma belongs between"),negation,("","and"),host)).
met(897,A,()) :- tested(897,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1140: COMMA
rejection(898,"COMMA",(("","no comma belongs between"),shade,("","and"),host)).
met(898,A,()) :- tested(898,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1141: COMMA
rejection(899,"COMMA",(("","no comma belongs between"),rank,("","and"),host)).
met(899,A,()) :- tested(899,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1142 1143 1144 1145 1161 1205 1206 1207: COMMA
rejection(900,"COMMA",(("","no comma belongs between"),host,("","and"),pn)).
met(900,A,()) :- tested(900,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1146 1243 1250 1254: COMMA
rejection(902,"COMMA",(("","no comma belongs between"),host,("","and"),that_string)).
met(902,A,()) :- tested(902,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1147 1194 1208 1248: COMMA
rejection(904,"COMMA",(("","no comma belongs between"),host,("","and"),center)).
met(904,A,()) :- tested(904,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1148 1199 1247 1253: COMMA
rejection(906,"COMMA",(("","no comma belongs between"),host,("","and"),wh_string)).
met(906,A,()) :- tested(906,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1149 1155 1156 1195 1196 1244 1245 1251: COMMA
rejection(908,"COMMA",(("","no comma belongs between"),host,("","and"),infinitive)).
met(908,A,()) :- tested(908,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1150 1151 1197 1198 1246 1252: COMMA
rejection(910,"COMMA",(("","no comma belongs between"),host,("","and"),for_to)).
met(910,A,()) :- tested(910,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1152 1153: COMMA
rejection(912,"COMMA",(("","no comma belongs between"),host,("","and"),object)).
met(912,A,()) :- tested(912,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1157 1162 1163: COMMA
rejection(919,"COMMA",(("","no comma belongs between"),host,("","and"),adverb)).
met(919,A,()) :- tested(919,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1167 1168 1169 1170: COMMA
rejection(922,"COMMA",(("","no comma belongs between"),modifier,("","and"),host)).
met(922,A,()) :- tested(922,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1171: COMMA
rejection(940,"COMMA",(("","no comma belongs between"),adjective_phrase,("","and"),host)).
met(940,A,()) :- tested(940,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), boundary(I,comma), E = none.

% step 1172: COMMA
rejection(943,"COMMA",(("","no comma belongs between"),quantity,("","and"),host)).
met(943,A,()) :- tested(943,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1173: COMMA
rejection(945,"COMMA",(("","no comma belongs between"),article,("","and"),host)).
met(945,A,()) :- tested(945,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1174: COMMA
rejection(954,"COMMA",(("","no comma belongs between"),article_pair,("","and"),host)).
met(954,A,()) :- tested(954,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1179: COMMA
rejection(956,"COMMA",(("","no comma belongs between"),predeterminer,("","and"),host)).
met(956,A,()) :- tested(956,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1184 1185 1222: COMMA
rejection(960,"COMMA",(("","no comma belongs between"),pn,("","and"),host)).
met(960,A,()) :- tested(960,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1186 1242: COMMA
rejection(961,"COMMA",(("","no comma belongs between"),pronoun,("","and"),host)).
met(961,A,()) :- tested(961,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1190 1191 1192 1209: COMMA
rejection(976,"COMMA",(("","the comma after"),host,("","needs another to close it"))).
met(976,A,()) :- tested(976,A,B,item(C,D,E,F),item(G,H,I,J)), boundary(E,comma), not boundary(I,pause).

% step 1200: COMMA
rejection(989,"COMMA",(("","no comma belongs between"),host,("","and"),adverb_phrase)).
met(989,A,()) :- tested(989,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1201 1340: COMMA
rejection(990,"COMMA",(("","no comma belongs between"),host,("","and"),noun_phrase)).
met(990,A,()) :- tested(990,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1202 1339: COMMA
rejection(992,"COMMA",(("","no comma belongs between"),host,("","and"),pronoun)).
met(992,A,()) :- tested(992,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1211 1212 1213: COMMA
rejection(1001,"COMMA",(("","no comma belongs between"),host,("","and"),appositive)).
met(1001,A,()) :- tested(1001,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1214 1257: COMMA
rejection(1005,"COMMA",(("","no comma belongs between"),host,("","and"),colon)).
met(1005,A,()) :- tested(1005,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1214: COMMA
rejection(1006,"COMMA",(("","no comma belongs between"),colon,("","and"),appositive)).
met(1006,A,()) :- tested(1006,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 1216 1259: COMMA
rejection(1008,"COMMA",(("","no comma belongs between"),host,("","and"),dash)).
met(1008,A,()) :- tested(1008,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1216: COMMA
rejection(1009,"COMMA",(("","no comma belongs between"),dash,("","and"),appositive)).
met(1009,A,()) :- tested(1009,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 1218 1261: COMMA
rejection(1011,"COMMA",(("","no comma belongs between"),host,("","and"),end_mark)).
met(1011,A,()) :- tested(1011,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1219: COMMA
rejection(1012,"COMMA",(("","no comma belongs between"),host,("","and"),quantity)).
met(1012,A,()) :- tested(1012,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1220: COMMA
rejection(1014,"COMMA",(("","no comma belongs between"),host,("","and"),range_end)).
met(1014,A,()) :- tested(1014,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1225 1226 1227: COMMA
rejection(1015,"COMMA",(("","no comma belongs between"),host,("","and"),preposition)).
met(1015,A,()) :- tested(1015,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1233 1240: COMMA
rejection(1027,"COMMA",(("","no comma belongs between"),floating_quantifier,("","and"),host)).
met(1027,A,()) :- tested(1027,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1249: COMMA
rejection(1044,"COMMA",(("","no comma belongs between"),host,("","and"),predicate)).
met(1044,A,()) :- tested(1044,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1255: COMMA
rejection(1045,"COMMA",(("","no comma belongs between"),host,("","and"),semicolon)).
met(1045,A,()) :- tested(1045,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1255: COMMA
rejection(1046,"COMMA",(("","no comma belongs between"),semicolon,("","and"),passage)).
met(1046,A,()) :- tested(1046,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 1257: COMMA
rejection(1047,"COMMA",(("","no comma belongs between"),colon,("","and"),passage)).
met(1047,A,()) :- tested(1047,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 1259: COMMA
rejection(1048,"COMMA",(("","no comma belongs between"),dash,("","and"),passage)).
met(1048,A,()) :- tested(1048,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 1261: COMMA
rejection(1049,"COMMA",(("","no comma belongs between"),end_mark,("","and"),passage)).
met(1049,A,()) :- tested(1049,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 1270 1271 1272: COMMA
rejection(1051,"COMMA",(("","no comma belongs between"),parenthesis,("","and"),host)).
met(1051,A,()) :- tested(1051,A,B,item(C,D,E,F),G), boundary(D,comma).

% any step: CNTN. A singular count noun needs an article
:- chosen(A), breaks(A,"CNTN"), not relaxed("CNTN").

% step 1 2 3 4 5 6 7 9 11 14 17 19 21 24 27 29 31 34 37 39 41 44 47 49 51 54 57 59 61 64: CNTN
rejection(17,"CNTN",(("","the count noun"),subject,("","needs an article"))).
met(17,A,()) :- tested(17,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), not boundary(M,start), G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(M,quote), J != conjoined, #false : offered(P,counts), M < P, P <= D.
met(17,A,()) :- tested(17,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), I = none, G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(M,quote), J != conjoined, #false : offered(P,counts), M < P, P <= D.
met(17,A,()) :- tested(17,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), offered(P,stop), D < P, G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(M,quote), J != conjoined, #false : offered(Q,counts), M < Q, Q <= D.
among(adjective,(none,noun,adjective)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 68 71 72 74 75 77 82 84 88 91 93 95 98 101 105 108 112 116 141 143 145 147 148 150: CNTN
rejection(158,"CNTN",(("","the count noun"),subject,("","needs an article"))).
met(158,A,()) :- tested(158,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), not boundary(E,start), G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(E,quote), J != conjoined, #false : offered(P,counts), E < P, P <= N.
met(158,A,()) :- tested(158,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), I = none, G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(E,quote), J != conjoined, #false : offered(P,counts), E < P, P <= N.
met(158,A,()) :- tested(158,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), offered(P,stop), N < P, G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(E,quote), J != conjoined, #false : offered(Q,counts), E < Q, Q <= N.
among(adjective,(none,noun,adjective)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 138: CNTN
rejection(260,"CNTN",(("","the count noun"),front,("","needs an article"))).
met(260,A,()) :- tested(260,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), not boundary(M,start), G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(M,quote), J != conjoined, #false : offered(P,counts), M < P, P <= D.
met(260,A,()) :- tested(260,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), I = none, G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(M,quote), J != conjoined, #false : offered(P,counts), M < P, P <= D.
met(260,A,()) :- tested(260,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), offered(P,stop), D < P, G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(M,quote), J != conjoined, #false : offered(Q,counts), M < Q, Q <= D.
among(adjective,(none,noun,adjective)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 249: CNTN
rejection(351,"CNTN",(("","the count noun"),first,("","needs an article"))).
met(351,A,()) :- tested(351,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(noun_phrase_conjunct(L,M,N,O,P,Q),R,S,T)), not has(K,role), not has(K,title), boundary(I,start), C = common, D = singular, among(E,(none,noun,adjective)), has(K,count), not has(K,capitalized), not boundary(I,quote), F != conjoined, #false : offered(U,counts), I < U, U <= J; M != common.
met(351,A,()) :- tested(351,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(noun_phrase_conjunct(L,M,N,O,P,Q),R,S,T)), not has(K,role), not has(K,title), boundary(I,start), C = common, D = singular, among(E,(none,noun,adjective)), has(K,count), not has(K,capitalized), not boundary(I,quote), F != conjoined, #false : offered(U,counts), I < U, U <= J; O = article.
among(adjective,(none,noun,adjective)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 586 1091 1092 1093 1094 1095 1096: CNTN
rejection(493,"CNTN",(("","the count noun"),agent,("","needs an article"))).
met(493,A,()) :- tested(493,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), not boundary(M,start), G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(M,quote), J != conjoined, #false : offered(P,counts), M < P, P <= D.
met(493,A,()) :- tested(493,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), I = none, G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(M,quote), J != conjoined, #false : offered(P,counts), M < P, P <= D.
met(493,A,()) :- tested(493,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), offered(P,stop), D < P, G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(M,quote), J != conjoined, #false : offered(Q,counts), M < Q, Q <= D.
among(adjective,(none,noun,adjective)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 617 621 628 630 635 637 640 641 651 653 658 660 681 683 686 687 689 692 693 696 698 701 703 750 752 762 764 767 769 772 774 797 799 802 803 806 811 813 815 818 825 828 835 1097 1099 1101 1105: CNTN
rejection(513,"CNTN",(("","the count noun"),object,("","needs an article"))).
met(513,A,()) :- tested(513,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), not boundary(E,start), G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(E,quote), J != conjoined, #false : offered(P,counts), E < P, P <= N.
met(513,A,()) :- tested(513,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), I = none, G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(E,quote), J != conjoined, #false : offered(P,counts), E < P, P <= N.
met(513,A,()) :- tested(513,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), offered(P,stop), N < P, G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(E,quote), J != conjoined, #false : offered(Q,counts), E < Q, Q <= N.
among(adjective,(none,noun,adjective)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 627 629 631: CNTN
rejection(537,"CNTN",(("","the count noun"),recipient,("","needs an article"))).
met(537,A,()) :- tested(537,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), not boundary(E,start), G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(E,quote), J != conjoined, #false : offered(P,counts), E < P, P <= N.
met(537,A,()) :- tested(537,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), I = none, G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(E,quote), J != conjoined, #false : offered(P,counts), E < P, P <= N.
met(537,A,()) :- tested(537,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), offered(P,stop), N < P, G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(E,quote), J != conjoined, #false : offered(Q,counts), E < Q, Q <= N.
among(adjective,(none,noun,adjective)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 917 920 923 927: CNTN
rejection(778,"CNTN",(("","the count noun"),existent,("","needs an article"))).
met(778,A,()) :- tested(778,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), not boundary(E,start), G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(E,quote), J != conjoined, #false : offered(P,counts), E < P, P <= N.
met(778,A,()) :- tested(778,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), I = none, G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(E,quote), J != conjoined, #false : offered(P,counts), E < P, P <= N.
met(778,A,()) :- tested(778,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), offered(P,stop), N < P, G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(E,quote), J != conjoined, #false : offered(Q,counts), E < Q, Q <= N.
among(adjective,(none,noun,adjective)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 936 937: CNTN
rejection(790,"CNTN",(("","the count noun"),noun_phrase,("","needs an article"))).
met(790,A,()) :- tested(790,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), spans(K,I,J), C = common, D = singular, has(K,count), begins(degree(positive),I).

% step 938: CNTN
rejection(793,"CNTN",(("","the count noun"),noun_phrase,("","needs an article"))).
met(793,A,()) :- tested(793,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), spans(K,I,J), C = common, has(K,count), begins(degree(positive),I).

% step 951: CNTN
rejection(800,"CNTN",(("","the count noun"),object,("","needs an article"))).
met(800,A,()) :- tested(800,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), not boundary(M,start), G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(M,quote), J != conjoined, #false : offered(P,counts), M < P, P <= D.
met(800,A,()) :- tested(800,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), I = none, G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(M,quote), J != conjoined, #false : offered(P,counts), M < P, P <= D.
met(800,A,()) :- tested(800,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), offered(P,stop), D < P, G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(M,quote), J != conjoined, #false : offered(Q,counts), M < Q, Q <= D.
among(adjective,(none,noun,adjective)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 1103 1104 1105 1106 1107: CNTN
rejection(860,"CNTN",(("","the count noun"),subject,("","needs an article"))).
met(860,A,()) :- tested(860,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), not boundary(I,start), C = common, D = singular, among(E,(none,noun,adjective)), has(K,count), not has(K,capitalized), not boundary(I,quote), F != conjoined, #false : offered(M,counts), I < M, M <= J.
met(860,A,()) :- tested(860,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), E = none, C = common, D = singular, among(E,(none,noun,adjective)), has(K,count), not has(K,capitalized), not boundary(I,quote), F != conjoined, #false : offered(M,counts), I < M, M <= J.
met(860,A,()) :- tested(860,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), offered(M,stop), J < M, C = common, D = singular, among(E,(none,noun,adjective)), has(K,count), not has(K,capitalized), not boundary(I,quote), F != conjoined, #false : offered(N,counts), I < N, N <= J.
among(adjective,(none,noun,adjective)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 1104: CNTN
rejection(861,"CNTN",(("","the count noun"),object,("","needs an article"))).
met(861,A,()) :- tested(861,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), not boundary(E,start), G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(E,quote), #false : offered(P,counts), E < P, P <= N.
met(861,A,()) :- tested(861,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), I = none, G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(E,quote), #false : offered(P,counts), E < P, P <= N.
met(861,A,()) :- tested(861,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), offered(P,stop), N < P, G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(E,quote), #false : offered(Q,counts), E < Q, Q <= N.
among(adjective,(none,noun,adjective)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 1114 1116: CNTN
rejection(873,"CNTN",(("","the count noun"),object,("","needs an article"))).
met(873,A,()) :- tested(873,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), not boundary(I,start), C = common, D = singular, among(E,(none,noun,adjective)), has(K,count), not has(K,capitalized), not boundary(I,quote), F != conjoined, #false : offered(M,counts), I < M, M <= J.
met(873,A,()) :- tested(873,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), E = none, C = common, D = singular, among(E,(none,noun,adjective)), has(K,count), not has(K,capitalized), not boundary(I,quote), F != conjoined, #false : offered(M,counts), I < M, M <= J.
met(873,A,()) :- tested(873,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), offered(M,stop), J < M, C = common, D = singular, among(E,(none,noun,adjective)), has(K,count), not has(K,capitalized), not boundary(I,quote), F != conjoined, #false : offered(N,counts), I < N, N <= J.
among(adjective,(none,noun,adjective)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 1241 1283 1323: CNTN
rejection(1038,"CNTN",(noun_phrase,("","needs an article or a preposition"))).
met(1038,A,()) :- tested(1038,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), spans(O,M,D), H = singular, not has(O,weekday), #false : has(O,word(P)), among(P,(today,yesterday,tomorrow,tonight,overnight)).
among(overnight,(today,yesterday,tomorrow,tonight,overnight)).
among(today,(today,yesterday,tomorrow,tonight,overnight)).
among(tomorrow,(today,yesterday,tomorrow,tonight,overnight)).
among(tonight,(today,yesterday,tomorrow,tonight,overnight)).
among(yesterday,(today,yesterday,tomorrow,tonight,overnight)).

% step 1297 1311: CNTN
rejection(1080,"CNTN",(noun_phrase,("","needs an article or a preposition"))).
met(1080,A,()) :- tested(1080,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), spans(O,E,N), H = singular, not has(O,weekday), #false : has(O,word(P)), among(P,(today,yesterday,tomorrow,tonight,overnight)).
among(overnight,(today,yesterday,tomorrow,tonight,overnight)).
among(today,(today,yesterday,tomorrow,tonight,overnight)).
among(tomorrow,(today,yesterday,tomorrow,tonight,overnight)).
among(tonight,(today,yesterday,tomorrow,tonight,overnight)).
among(yesterday,(today,yesterday,tomorrow,tonight,overnight)).

% any step: LFTE. A noun has one article
:- chosen(A), breaks(A,"LFTE"), not relaxed("LFTE").

% step 1173 1174 1175 1176 1177 1178: LFTE
rejection(952,"LFTE",(host,("","has an article already"))).
met(952,A,()) :- tested(952,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), E = article, not boundary(I,quote), C != name.
met(952,A,()) :- tested(952,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), E = article, not boundary(I,quote), #false : offered(M,possessive_marker), 0 < M, M <= I.

% step 1186: LFTE
rejection(962,"LFTE",(host,("","has an article already"))).
met(962,A,()) :- tested(962,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), E = article, not boundary(I,quote).

% any step: ORDER. Adjuncts keep their partial order: Sager's blocking
:- chosen(A), breaks(A,"ORDER"), not relaxed("ORDER").

% step 617 621 625 635 637 640 641 651 653 660 681 683 686 687 689 692 693 696 698 701 703 743 750 752 762 764 767 769 772 774 797 799 802 803 806 811 813 815 818 825 828: ORDER
rejection(514,"ORDER",(("","an adjunct cannot stand between"),verb,("","and"),object)).
met(514,A,()) :- tested(514,A,B,item(verb_group(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), E = yes, L = plain.

% step 617 621: ORDER
rejection(515,"ORDER",(("","the participle before"),object,("","belongs to"),verb)).
met(515,A,()) :- tested(515,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), has(F,word(have)), G = name, I = adjective, begins(form(en),E).
met(515,A,()) :- tested(515,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), has(F,word(have)), G = name, I = adjective, begins(form(ing),E).

% step 617 621: ORDER
rejection(516,"ORDER",(("","`not` belongs before"),verb)).
met(516,A,()) :- tested(516,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), begins(word("not"),E), offered(P,vague), E < P, P <= N, J = plain.
met(516,A,()) :- tested(516,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), begins(word("not"),E), offered(P,word(every)), E < P, P <= N, J = plain.

% step 618 619: ORDER
rejection(525,"ORDER",(("","an adjunct cannot stand between"),verb,("","and"),object)).
met(525,A,()) :- tested(525,A,B,item(verb_group(C,D,E),F,G,H),I), E = yes.

% step 618 619: ORDER
rejection(526,"ORDER",(("","`not` belongs before"),verb)).
met(526,A,()) :- tested(526,A,B,item(C,D,E,F),item(G,H,I,J)), begins(word("not"),E), offered(K,vague), E < K, K <= I.
met(526,A,()) :- tested(526,A,B,item(C,D,E,F),item(G,H,I,J)), begins(word("not"),E), offered(K,word(every)), E < K, K <= I.

% step 620 622 624 626 633 647 676 678 712 720 728 734 737 745 778 796 833 834 836 839 844 846 854 871 874: ORDER
rejection(527,"ORDER",(("","an adjunct stands before an object that"),verb,("","does not have"))).
met(527,A,()) :- tested(527,A,B,item(verb_group(C,D,E),F,G,H),I), E = yes.

% step 627 629 631: ORDER
rejection(538,"ORDER",(("","an adjunct cannot stand between"),verb,("","and"),recipient)).
met(538,A,()) :- tested(538,A,B,item(verb_group(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), E = yes, L = plain.

% step 627 629 631: ORDER
rejection(539,"ORDER",(recipient,("","cannot be the first of two objects"))).
met(539,A,()) :- tested(539,A,B,C,item(noun_phrase(D,E,F,G,H,I),J,K,L)), D = quantity, G = plain.

% step 628: ORDER
rejection(545,"ORDER",(("","an adjunct cannot stand between"),verb,("","and"),object)).
met(545,A,()) :- tested(545,A,B,item(part627(C,D,E,F,G),H,I,J),item(noun_phrase(K,L,M,N,O,P),Q,R,S)), E = yes, N = plain.

% step 628 630: ORDER
rejection(546,"ORDER",(object,("","cannot be the second of two objects"))).
met(546,A,()) :- tested(546,A,B,C,item(D,E,F,G)), has(G,personal).

% step 630: ORDER
rejection(549,"ORDER",(("","an adjunct cannot stand between"),verb,("","and"),object)).
met(549,A,()) :- tested(549,A,B,item(part629(C,D,E,F),G,H,I),item(noun_phrase(J,K,L,M,N,O),P,Q,R)), E = yes, M = plain.

% step 658: ORDER
rejection(576,"ORDER",(("","an adjunct cannot stand between"),verb,("","and"),object)).
met(576,A,()) :- tested(576,A,B,item(part657(C,D,E,F),G,H,I),item(noun_phrase(J,K,L,M,N,O),P,Q,R)), E = yes, M = plain.

% step 658: ORDER
rejection(577,"ORDER",(object,("","must stand before"),particle)).
met(577,A,()) :- tested(577,A,B,C,item(D,E,F,G)), has(G,personal).

% step 677: ORDER
rejection(592,"ORDER",(("","an adjunct cannot stand between"),verb,("","and"),complement)).
met(592,A,()) :- tested(592,A,B,item(verb_group(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), E = yes, L = plain, K != article.

% step 688: ORDER
rejection(601,"ORDER",(object,("","belongs to the noun"),complement)).
met(601,A,()) :- tested(601,A,B,item(part687(C,D,E,F,G,H),I,J,K),item(noun_phrase(L,M,N,O,P,Q),R,S,T)), has(H,demonstrative), spans(H,F,J), L = common, N != article.

% step 690: ORDER
rejection(604,"ORDER",(object,("","belongs to the noun"),complement)).
met(604,A,()) :- tested(604,A,B,item(part689(C,D,E,F,G),H,I,J),item(noun_phrase(K,L,M,N,O,P),Q,R,S)), has(G,demonstrative), spans(G,F,I), K = common, M != article.

% step 739: ORDER
rejection(630,"ORDER",(("","an adjunct cannot stand between"),verb,("","and"),object)).
met(630,A,()) :- tested(630,A,B,item(part738(C,D,E,F,G),H,I,J),item(noun_phrase(K,L,M,N,O,P),Q,R,S)), E = yes, N = plain.

% step 741: ORDER
rejection(633,"ORDER",(("","an adjunct cannot stand between"),verb,("","and"),object)).
met(633,A,()) :- tested(633,A,B,item(part740(C,D,E,F),G,H,I),item(noun_phrase(J,K,L,M,N,O),P,Q,R)), E = yes, M = plain.

% step 835: ORDER
rejection(739,"ORDER",(object,("","cannot be the second of two objects"))).
met(739,A,()) :- tested(739,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), G = name, spans(O,E,N).

% step 1167 1168 1169 1170: ORDER
rejection(924,"ORDER",(("","a left adjunct of"),host,("","is out of order"))).
met(924,A,()) :- tested(924,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), among(E,(number,article,predeterminer,closed)).
among(article,(number,article,predeterminer,closed)).
among(closed,(number,article,predeterminer,closed)).
among(number,(number,article,predeterminer,closed)).
among(predeterminer,(number,article,predeterminer,closed)).

% step 1167 1171: ORDER
rejection(925,"ORDER",(host,("","takes no left adjunct"))).
met(925,A,()) :- tested(925,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), C = quantity, not has(K,counts), has(K,number(M)).

% step 1167: ORDER
rejection(926,"ORDER",(modifier,("","is a verb here, not a description of"),host)).
met(926,A,()) :- tested(926,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(noun_phrase(L,M,N,O,P,Q),R,S,T)), spans(T,R,I), begins(form(base),R), L = common, not has(T,capitalized), not has(T,title), not has(T,role), offered(U,auxiliary), 0 < U, U <= R, C = name, spans(K,I,J), not boundary(I,quote), boundary(J,pause).
met(926,A,()) :- tested(926,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(noun_phrase(L,M,N,O,P,Q),R,S,T)), has(T,form(ing)), L = common, not has(T,capitalized), not has(T,title), not has(T,role), offered(U,auxiliary), 0 < U, U <= R, C = name, spans(K,I,J), not boundary(I,quote), boundary(J,pause).

% step 1167 1168 1169: ORDER
rejection(927,"ORDER",(modifier,("","is an adverb here, not part of a name"))).
met(927,A,()) :- tested(927,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), G = name, begins(ly,M), boundary(M,start), not has(O,given_name), spans(F,D,E), has(F,person).

% step 1167 1168 1169: ORDER
rejection(928,"ORDER",(("","the number before"),modifier,("","belongs to it"))).
met(928,A,()) :- tested(928,A,B,C,item(noun_phrase(D,E,F,G,H,I),J,K,L)), has(L,word(percent)), F = none, offered(M,counts), 0 < M, M <= J, not boundary(J,open_noun).

% step 1167: ORDER
rejection(929,"ORDER",(("","the first name"),modifier,("","cannot qualify"),host)).
met(929,A,()) :- tested(929,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), has(O,given_name), spans(O,M,I), C = common, not has(K,capitalized).

% step 1167 1169: ORDER
rejection(930,"ORDER",(("","the plural"),modifier,("","cannot qualify"),host)).
met(930,A,()) :- tested(930,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), has(O,person), G = common, H = plural, has(F,person), not has(F,capitalized).

% step 1168: ORDER
rejection(937,"ORDER",(modifier,("","is a verb here, not a description of"),host)).
met(937,A,()) :- tested(937,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), spans(O,M,D), begins(form(base),M), G = common, not has(O,capitalized), not has(O,title), not has(O,role), offered(P,auxiliary), 0 < P, P <= M, spans(F,D,E), not boundary(D,quote), boundary(E,pause).
met(937,A,()) :- tested(937,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), has(O,form(ing)), G = common, not has(O,capitalized), not has(O,title), not has(O,role), offered(P,auxiliary), 0 < P, P <= M, spans(F,D,E), not boundary(D,quote), boundary(E,pause).

% step 1169: ORDER
rejection(938,"ORDER",(("","the first name"),modifier,("","cannot qualify"),host)).
met(938,A,()) :- tested(938,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,given_name), spans(J,H,D), not has(F,capitalized).

% step 1171 1172: ORDER
rejection(941,"ORDER",(("","a left adjunct of"),host,("","is out of order"))).
met(941,A,()) :- tested(941,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), among(E,(article,predeterminer,closed)).
among(article,(article,predeterminer,closed)).
among(closed,(article,predeterminer,closed)).
among(predeterminer,(article,predeterminer,closed)).

% step 1171: ORDER
rejection(942,"ORDER",(adjective_phrase,("","must follow the number"))).
met(942,A,()) :- tested(942,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(adjective_phrase(L,M,N,O,P),Q,R,S)), not has(S,ordinal), not has(S,degree(superlative)), not has(S,before_number), L = adjective, E = number, C = common, not has(K,measure), not has(K,time).

% step 1173 1174 1175 1176 1177 1178 1186: ORDER
rejection(953,"ORDER",(("","a left adjunct of"),host,("","is out of order"))).
met(953,A,()) :- tested(953,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), among(E,(predeterminer,closed)).
among(closed,(predeterminer,closed)).
among(predeterminer,(predeterminer,closed)).

% step 1181: ORDER
rejection(959,"ORDER",(adverb_phrase,("","cannot single out the name"),host)).
met(959,A,()) :- tested(959,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), has(O,word(P)), among(P,(merely,simply,purely)), C = name, spans(K,I,J).
among(merely,(merely,simply,purely)).
among(purely,(merely,simply,purely)).
among(simply,(merely,simply,purely)).

% step 1194: ORDER
rejection(982,"ORDER",(("","a relative without a wh-word must be the first after"),host)).
met(982,A,()) :- tested(982,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), F = extended, offered(M,word(who)), I < M, M <= J, #false : boundary(N,comma), I < N, N < J.
met(982,A,()) :- tested(982,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), F = extended, offered(M,word(which)), I < M, M <= J, #false : boundary(N,comma), I < N, N < J.

% step 1209: ORDER
rejection(1000,"ORDER",(host,("","and"),appositive,("","are a series, and need a conjunction"))).
met(1000,A,()) :- tested(1000,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(noun_phrase(L,M,N,O,P,Q),R,S,T)), C = quantity, has(K,counts), spans(K,I,J), L = quantity, has(T,counts), spans(T,J,S), not has(T,year).

% step 1213: ORDER
rejection(1002,"ORDER",(host,("","is a verb here, not a description of"),appositive)).
met(1002,A,()) :- tested(1002,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(noun_phrase(L,M,N,O,P,Q),R,S,T)), spans(K,I,J), begins(form(base),I), C = common, not has(K,capitalized), not has(K,title), not has(K,role), offered(U,auxiliary), 0 < U, U <= I, L = name, spans(T,J,S), not boundary(J,quote), boundary(S,pause).
met(1002,A,()) :- tested(1002,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(noun_phrase(L,M,N,O,P,Q),R,S,T)), has(K,form(ing)), C = common, not has(K,capitalized), not has(K,title), not has(K,role), offered(U,auxiliary), 0 < U, U <= I, L = name, spans(T,J,S), not boundary(J,quote), boundary(S,pause).

% step 1213: ORDER
rejection(1003,"ORDER",(("","a comma must stand between"),host,("","and"),appositive)).
met(1003,A,()) :- tested(1003,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), I = article, not boundary(E,quote), not begins(definite,E).

% step 1213: ORDER
rejection(1004,"ORDER",(("","a comma must stand between"),host,("","and"),appositive)).
met(1004,A,()) :- tested(1004,A,B,item(C,D,E,F),item(G,H,I,J)), begins(indefinite,D), has(F,person), spans(J,E,I), not boundary(E,quote).

% any step: PRON. A personal pronoun takes only relatives and appositives as right adjuncts
:- chosen(A), breaks(A,"PRON"), not relaxed("PRON").

% step 1127 1187 1188 1189 1190 1191 1192 1193 1194 1195 1196 1197 1198 1199 1200 1201 1202 1203 1204 1205 1206 1207 1219 1227: PRON
rejection(883,"PRON",(host,("","takes no right adjunct"))).
met(883,A,()) :- tested(883,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), among(C,(there,gerund,clause,free)).
among(clause,(there,gerund,clause,free)).
among(free,(there,gerund,clause,free)).
among(gerund,(there,gerund,clause,free)).
among(there,(there,gerund,clause,free)).

% step 1187 1188 1190 1191 1192 1194 1195 1196 1198 1201 1227: PRON
rejection(963,"PRON",(("","the pronoun"),host,("","takes no such adjunct"))).
met(963,A,()) :- tested(963,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), has(K,personal), F != conjoined, not boundary(J,comma).
met(963,A,()) :- tested(963,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), has(K,reflexive), F != conjoined, not boundary(J,comma).
met(963,A,()) :- tested(963,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), has(K,reciprocal), F != conjoined, not boundary(J,comma).

% step 1189: PRON
rejection(973,"PRON",(("","the name"),host,("","takes such an adjunct only after a comma"))).
met(973,A,()) :- tested(973,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), C = name, spans(K,I,J), begins(marks_case,J), offered(P,word(to)), J < P, P <= N, has(O,form(base)), not boundary(J,comma).

% step 1189: PRON
rejection(974,"PRON",(("","the pronoun"),host,("","takes no relative"))).
met(974,A,()) :- tested(974,A,B,item(C,D,E,F),G), has(F,word(it)), spans(F,D,E), not boundary(E,comma).

% step 1190 1191 1192 1195 1196: PRON
rejection(977,"PRON",(("","the name"),host,("","takes such an adjunct only after a comma"))).
met(977,A,()) :- tested(977,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), C = name, E = none, F = plain, not boundary(J,comma), has(K,person).
met(977,A,()) :- tested(977,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), C = name, E = none, F = plain, not boundary(J,comma), spans(K,I,J), not has(K,number(plural)), not has(K,counts).

% step 1194: PRON
rejection(983,"PRON",(host,("","takes no relative without a wh-word"))).
met(983,A,()) :- tested(983,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), C = name, E = none.
met(983,A,()) :- tested(983,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), has(K,demonstrative), D = singular.
met(983,A,()) :- tested(983,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), has(K,count), D = singular, E = none.

% step 1203 1204: PRON
rejection(993,"PRON",(("","the pronoun"),host,("","takes no such adjunct"))).
met(993,A,()) :- tested(993,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), has(K,personal), #false : has(K,word(M)), among(M,(we,you)); F != conjoined, not boundary(J,comma).
met(993,A,()) :- tested(993,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), has(K,reflexive), #false : has(K,word(M)), among(M,(we,you)); F != conjoined, not boundary(J,comma).
met(993,A,()) :- tested(993,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), has(K,reciprocal), #false : has(K,word(M)), among(M,(we,you)); F != conjoined, not boundary(J,comma).
among(we,(we,you)).
among(you,(we,you)).

% step 1205 1206 1207: PRON
rejection(998,"PRON",(("","the pronoun"),host,("","takes no such adjunct"))).
met(998,A,()) :- tested(998,A,B,item(C,D,E,F),G), has(F,personal), #false : has(F,word(H)), among(H,(we,you)); not boundary(E,comma).
met(998,A,()) :- tested(998,A,B,item(C,D,E,F),G), has(F,reflexive), #false : has(F,word(H)), among(H,(we,you)); not boundary(E,comma).
met(998,A,()) :- tested(998,A,B,item(C,D,E,F),G), has(F,reciprocal), #false : has(F,word(H)), among(H,(we,you)); not boundary(E,comma).
among(we,(we,you)).
among(you,(we,you)).

% step 1225: PRON
rejection(1016,"PRON",(("","the pronoun"),host,("","takes no such adjunct"))).
met(1016,A,()) :- tested(1016,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),N), has(M,personal), G != conjoined, not boundary(L,comma).
met(1016,A,()) :- tested(1016,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),N), has(M,reflexive), G != conjoined, not boundary(L,comma).
met(1016,A,()) :- tested(1016,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),N), has(M,reciprocal), G != conjoined, not boundary(L,comma).

% step 1226: PRON
rejection(1020,"PRON",(("","the pronoun"),host,("","takes no such adjunct"))).
met(1020,A,()) :- tested(1020,A,B,item(adjective_phrase(C,D,E,F,G),H,I,J),K), has(J,personal), E != conjoined, not boundary(I,comma).
met(1020,A,()) :- tested(1020,A,B,item(adjective_phrase(C,D,E,F,G),H,I,J),K), has(J,reflexive), E != conjoined, not boundary(I,comma).
met(1020,A,()) :- tested(1020,A,B,item(adjective_phrase(C,D,E,F,G),H,I,J),K), has(J,reciprocal), E != conjoined, not boundary(I,comma).

% any step: PRDN. Only a predicate noun or adjective (reason, fact; certain) takes a whole sentence as its adjunct
:- chosen(A), breaks(A,"PRDN"), not relaxed("PRDN").

% step 1146: PRDN
rejection(903,"PRDN",(host,("","cannot take a sentence as its adjunct"))).
met(903,A,()) :- tested(903,A,B,item(C,D,E,F),G), not has(F,takes(that)), #false : offered(H,equative), D < H, H <= E; not has(F,equative).

% step 1147: PRDN
rejection(905,"PRDN",(host,("","cannot take a sentence as its adjunct"))).
met(905,A,()) :- tested(905,A,B,item(C,D,E,F),G), not has(F,takes(that)).

% step 1148 1199: PRDN
rejection(907,"PRDN",(host,("","cannot take a sentence as its adjunct"))).
met(907,A,()) :- tested(907,A,B,item(C,D,E,F),G), not has(F,takes(wh)).

% step 1187 1188: PRDN
rejection(964,"PRDN",(host,("","cannot take a question as its adjunct"))).
met(964,A,()) :- tested(964,A,B,item(C,D,E,F),item(pn(G,H,I,J),K,L,M)), has(F,person), offered(N,interrogative), E < N, N <= L, G = of, not has(M,form(ing)).

% step 1193: PRDN
rejection(980,"PRDN",(host,("","cannot take a sentence as its adjunct"))).
met(980,A,()) :- tested(980,A,B,item(C,D,E,F),G), not has(F,takes(that)), not has(F,takes(bare_that)), not has(F,time).

% step 1197: PRDN
rejection(988,"PRDN",(host,("","cannot take a sentence as its adjunct"))).
met(988,A,()) :- tested(988,A,B,item(C,D,E,F),G), not has(F,takes(to_v)), not has(F,takes(bare_that)), not has(F,derived(_)).

% step 1208: PRDN
rejection(999,"PRDN",(host,("","cannot take a sentence as its adjunct"))).
met(999,A,()) :- tested(999,A,B,item(C,D,E,F),G), not has(F,takes(bare_that)).

% any step: ADJN. Only certain adjectives follow a noun alone, or take an object or an infinitive
:- chosen(A), breaks(A,"ADJN"), not relaxed("ADJN").

% step 580 581 582: ADJN
rejection(488,"ADJN",(adjective_phrase,("","is a noun here, not an adjective whose noun is left out"))).
met(488,A,()) :- tested(488,A,B,item(C,D,E,F),G), spans(F,D,E), offered(H,nominal), D < H, H <= E, not has(F,collects), not has(F,ordinal), not has(F,degree(superlative)), not has(F,degree(comparative)).

% step 623 650 652 654 655 664 666 668 671 674 675 677 679 680 682 684 685 688 690 691 694 695 697 699 700 702 704 705 707 710 715 718 723 726 730 732 735 738 740 742 744 746 747 748 749 751 753 754 756 758 759 761 763 765 766 768 770 771 773 775 776 777 779 780 781 783 785 786 789 791 793 795 798 800 801 805 808 810 814 816 817 819 820 841 843 845 847 848 849 850 851 852 853 855 856 858 860 861 864 866 868 870 873 875 876: ADJN
rejection(531,"ADJN",(complement,("","stands only before a noun"))).
met(531,A,()) :- tested(531,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,attributive), spans(J,E,I).

% step 935: ADJN
rejection(789,"ADJN",(adjective_phrase,("","stands only before a noun"))).
met(789,A,()) :- tested(789,A,B,item(C,D,E,F),G), has(F,attributive), spans(F,D,E).

% step 1149 1150: ADJN
rejection(909,"ADJN",(host,("","needs an object after its infinitive"))).
met(909,A,()) :- tested(909,A,B,item(C,D,E,F),G), not has(F,tough), #false : offered(H,excess), D < H, H <= E; #false : has(F,word(I)), among(I,(ready,available,free)).
among(available,(ready,available,free)).
among(free,(ready,available,free)).
among(ready,(ready,available,free)).

% step 1151: ADJN
rejection(911,"ADJN",(host,("","takes no infinitive"))).
met(911,A,()) :- tested(911,A,B,item(C,D,E,F),G), #false : offered(H,excess), D < H, H <= E; not has(F,takes(to_v)).

% step 1152 1153 1154: ADJN
rejection(913,"ADJN",(host,("","takes no object"))).
met(913,A,()) :- tested(913,A,B,item(C,D,E,F),G), #false : has(F,word(H)), among(H,(worth,due,near,like,aged)).
among(aged,(worth,due,near,like,aged)).
among(due,(worth,due,near,like,aged)).
among(like,(worth,due,near,like,aged)).
among(near,(worth,due,near,like,aged)).
among(worth,(worth,due,near,like,aged)).

% step 1155 1156: ADJN
rejection(914,"ADJN",(host,("","takes no infinitive"))).
met(914,A,()) :- tested(914,A,B,item(C,D,E,F),G), not has(F,takes(to_v)), #false : offered(H,excess), D < H, H <= E; not has(F,tough), not has(F,postposed), not has(F,ordinal), not has(F,governs(for)), not has(F,governs(to)), not has(F,sentential_subject), not has(F,degree(superlative)), #false : offered(I,excess), E < I.

% step 1155: ADJN
rejection(915,"ADJN",(("","the infinitive after"),host,("","must lack its object"))).
met(915,A,()) :- tested(915,A,B,item(C,D,E,F),item(G,H,I,J)), has(F,word(K)), among(K,(hard,easy,difficult,tough,impossible)), #false : offered(L,excess), D < L, L <= E; #false : offered(M,word(it)), 0 < M, M <= D; offered(N,nominal), E < N, N <= I.
among(difficult,(hard,easy,difficult,tough,impossible)).
among(easy,(hard,easy,difficult,tough,impossible)).
among(hard,(hard,easy,difficult,tough,impossible)).
among(impossible,(hard,easy,difficult,tough,impossible)).
among(tough,(hard,easy,difficult,tough,impossible)).

% step 1156: ADJN
rejection(918,"ADJN",(("","the infinitive after"),host,("","must lack its object"))).
met(918,A,()) :- tested(918,A,B,item(C,D,E,F),item(infinitive(G,H,I,J),K,L,M)), has(F,word(N)), among(N,(hard,easy,difficult,tough,impossible)), #false : offered(O,excess), D < O, O <= E; #false : offered(P,word(it)), 0 < P, P <= D; J = none, offered(Q,nominal), E < Q, Q <= L.
among(difficult,(hard,easy,difficult,tough,impossible)).
among(easy,(hard,easy,difficult,tough,impossible)).
among(hard,(hard,easy,difficult,tough,impossible)).
among(impossible,(hard,easy,difficult,tough,impossible)).
among(tough,(hard,easy,difficult,tough,impossible)).

% step 1192: ADJN
rejection(978,"ADJN",(adjective_phrase,("","cannot follow its noun"))).
met(978,A,()) :- tested(978,A,B,item(C,D,E,F),item(adjective_phrase(G,H,I,J,K),L,M,N)), not has(F,indefinite), not boundary(E,comma), I = plain, not has(N,postposed), not has(N,predicative), not has(N,measurable), not has(N,derived(av)), #false : offered(O,comparative), E < O, O <= M.
met(978,A,()) :- tested(978,A,B,item(C,D,E,F),item(adjective_phrase(G,H,I,J,K),L,M,N)), not has(F,indefinite), not boundary(E,comma), I = plain, not has(N,postposed), not has(N,predicative), spans(N,E,M), not has(N,derived(av)), #false : offered(O,comparative), E < O, O <= M.

% step 1192 1298 1312: ADJN
rejection(979,"ADJN",(adjective_phrase,("","stands only before a noun"))).
met(979,A,()) :- tested(979,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,attributive), spans(J,E,I).

% step 1284 1324: ADJN
rejection(1071,"ADJN",(adjective_phrase,("","stands only before a noun"))).
met(1071,A,()) :- tested(1071,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,attributive), spans(J,H,D).

% any step: SUBJ. A that-string or an infinitive replaces a noun only as subject
:- chosen(A), breaks(A,"SUBJ"), not relaxed("SUBJ").

% step 183 557 558 565 1114 1116: SUBJ
rejection(325,"SUBJ",(("","the clause of"),object,("","can replace a noun only as subject"))).
met(325,A,()) :- tested(325,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), C = clause.

% step 249: SUBJ
rejection(352,"SUBJ",(("","the clause of"),second,("","cannot be conjoined to the noun"),first)).
met(352,A,()) :- tested(352,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(noun_phrase_conjunct(L,M,N,O,P,Q),R,S,T)), C != clause, C != free, M = clause, #false : offered(U,grades), J < U, U <= S; #false : offered(V,word(what)), J < V, V <= S; #false : offered(W,word(whether)), J < W, W <= S; offered(X,word(who)), J < X, X <= S.
met(352,A,()) :- tested(352,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(noun_phrase_conjunct(L,M,N,O,P,Q),R,S,T)), C != clause, C != free, M = clause, #false : offered(U,grades), J < U, U <= S; #false : offered(V,word(what)), J < V, V <= S; #false : offered(W,word(whether)), J < W, W <= S; offered(X,word(whom)), J < X, X <= S.

% step 617 618 619 621 625 628 630 635 637 640 641 651 653 658 660 681 683 686 687 689 692 693 696 698 701 703 750 752 762 764 767 769 772 774 797 799 802 803 806 811 813 815 818 825 828 835 951 1097 1099 1101 1104 1105 1152 1153: SUBJ
rejection(517,"SUBJ",(("","the clause of"),object,("","can replace a noun only as subject"))).
met(517,A,()) :- tested(517,A,B,C,item(noun_phrase(D,E,F,G,H,I),J,K,L)), D = clause.

% step 617 618 619 621 625 628 630 635 637 640 641 651 653 658 660 681 683 686 687 689 692 693 696 698 701 703 750 752 762 764 767 769 772 774 797 799 802 803 806 811 813 815 818 825 828 835 1097 1099 1101: SUBJ
rejection(518,"SUBJ",(("","the verb takes no gerund such as"),object)).
met(518,A,()) :- tested(518,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), G = gerund, #false : offered(P,possessive_marker), E < P, P <= N.

% step 627 629 631: SUBJ
rejection(540,"SUBJ",(("","the clause of"),recipient,("","can replace a noun only as subject"))).
met(540,A,()) :- tested(540,A,B,C,item(noun_phrase(D,E,F,G,H,I),J,K,L)), D = clause.

% step 627 629 631: SUBJ
rejection(541,"SUBJ",(("","the verb takes no gerund such as"),recipient)).
met(541,A,()) :- tested(541,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), G = gerund, #false : offered(P,possessive_marker), E < P, P <= N.

% step 677: SUBJ
rejection(593,"SUBJ",(complement,("","is a verb here, not a noun"))).
met(593,A,()) :- tested(593,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), has(O,form(ing)), I = none.
met(593,A,()) :- tested(593,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), spans(O,E,N), begins(form(ing),E), I = none.

% step 936 937 938: SUBJ
rejection(791,"SUBJ",(("","be cannot stand before the auxiliary of"),noun_phrase)).
met(791,A,()) :- tested(791,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), C = gerund, begins(word(have),I), has(K,form(en)).
met(791,A,()) :- tested(791,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), C = gerund, begins(word(be),I), has(K,form(ing)).

% any step: OBJ+. A verb has one of its own object strings
:- chosen(A), breaks(A,"OBJ+"), not relaxed("OBJ+").

% step 555: OBJ+
rejection(468,"OBJ+",(("","the verb"),verb,("","has no passive"))).
met(468,A,()) :- tested(468,A,B,item(C,D,E,F),G), has(F,form(en)), not has(F,takes(n)), not has(F,takes(n_pn(_))), #false : has(F,word(H)), among(H,(fall,retire,escape,depart,vanish,expire,elapse)).
among(depart,(fall,retire,escape,depart,vanish,expire,elapse)).
among(elapse,(fall,retire,escape,depart,vanish,expire,elapse)).
among(escape,(fall,retire,escape,depart,vanish,expire,elapse)).
among(expire,(fall,retire,escape,depart,vanish,expire,elapse)).
among(fall,(fall,retire,escape,depart,vanish,expire,elapse)).
among(retire,(fall,retire,escape,depart,vanish,expire,elapse)).
among(vanish,(fall,retire,escape,depart,vanish,expire,elapse)).

% step 617 618 619 621 622: OBJ+
rejection(519,"OBJ+",(("","the verb"),verb,("","takes no noun object"))).
met(519,A,()) :- tested(519,A,B,item(C,D,E,F),G), not has(F,takes(n)).

% step 617 618 619 621: OBJ+
rejection(520,"OBJ+",(("","the verb"),verb,("","takes no name as its object"))).
met(520,A,()) :- tested(520,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), has(F,word(do)), G = name, spans(O,E,N).

% step 620: OBJ+
rejection(528,"OBJ+",(("","the verb"),verb,("","needs an object"))).
met(528,A,()) :- tested(528,A,B,item(C,D,E,F),G), not has(F,takes(zero)).

% step 631: OBJ+
rejection(551,"OBJ+",(recipient,("","cannot be the one who receives"))).
met(551,A,()) :- tested(551,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), has(F,word(P)), among(P,(buy,find,sell,pass,fix,cook,build,play,read,take,leave,write)), G = common, J != conjoined, not has(O,person), not has(O,collective), not has(O,quantity), not has(O,capitalized).
among(build,(buy,find,sell,pass,fix,cook,build,play,read,take,leave,write)).
among(buy,(buy,find,sell,pass,fix,cook,build,play,read,take,leave,write)).
among(cook,(buy,find,sell,pass,fix,cook,build,play,read,take,leave,write)).
among(find,(buy,find,sell,pass,fix,cook,build,play,read,take,leave,write)).
among(fix,(buy,find,sell,pass,fix,cook,build,play,read,take,leave,write)).
among(leave,(buy,find,sell,pass,fix,cook,build,play,read,take,leave,write)).
among(pass,(buy,find,sell,pass,fix,cook,build,play,read,take,leave,write)).
among(play,(buy,find,sell,pass,fix,cook,build,play,read,take,leave,write)).
among(read,(buy,find,sell,pass,fix,cook,build,play,read,take,leave,write)).
among(sell,(buy,find,sell,pass,fix,cook,build,play,read,take,leave,write)).
among(take,(buy,find,sell,pass,fix,cook,build,play,read,take,leave,write)).
among(write,(buy,find,sell,pass,fix,cook,build,play,read,take,leave,write)).

% step 656 657 659 661 662 663 665 667 669 670 672 673 842: OBJ+
rejection(569,"OBJ+",(particle,("","needs a noun after it"))).
met(569,A,()) :- tested(569,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,word(K)), has(J,word(L)), among(L,(about,by,across)), not has(F,takes(particle(K))), not has(F,takes(particle_n(K))).
among(about,(about,by,across)).
among(across,(about,by,across)).
among(by,(about,by,across)).

% step 657 659 660 662 842: OBJ+
rejection(572,"OBJ+",(("","the verb"),verb,("","takes no noun object"))).
met(572,A,()) :- tested(572,A,B,item(C,D,E,F),G), not has(F,takes(n)), not has(F,takes(particle_n(_))).

% step 749: OBJ+
rejection(635,"OBJ+",(verb,("","takes a bare verb only after a negative"))).
met(635,A,()) :- tested(635,A,B,item(C,D,E,F),G), has(F,word(dare)), #false : offered(H,negative), 0 < H, H <= D; #false : offered(I,question_mark), E < I; #false : offered(J,relative), 0 < J, J <= D.

% step 777 853: OBJ+
rejection(704,"OBJ+",(("","the verb"),verb,("","needs a tensed sentence"))).
met(704,A,()) :- tested(704,A,B,item(C,D,E,F),item(that_string(G,H),I,J,K)), not has(F,takes(subjunctive)), G = subjunctive.

% step 833: OBJ+
rejection(738,"OBJ+",(("","the verb"),verb,("","has no passive"))).
met(738,A,()) :- tested(738,A,B,item(C,D,E,F),G), not has(F,takes(n)), not has(F,takes(bare_that)), not has(F,word(elapse)).

% step 850: OBJ+
rejection(740,"OBJ+",(("","the verb"),verb,("","has no passive before an infinitive"))).
met(740,A,()) :- tested(740,A,B,item(C,D,E,F),G), has(F,word(promise)).

% step 1193 1254 1336: OBJ+
rejection(981,"OBJ+",(host,("","needs a tensed sentence"))).
met(981,A,()) :- tested(981,A,B,item(C,D,E,F),item(that_string(G,H),I,J,K)), G = subjunctive, not has(F,derived(nv)).

% any step: EXPL. The empty subjects `it` and `there` go with the predicates that expect them, and only with those
:- chosen(A), breaks(A,"EXPL"), not relaxed("EXPL").

% step 1 2 3 4 5 6 7 9 11 14 17 19 21 24 27 29 31 34 37 39 41 44 57 59 61 64 175 177: EXPL
rejection(18,"EXPL",(subject,("","needs be and a noun after it"))).
met(18,A,()) :- tested(18,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), N = there, #false : E = there(W).

% step 1 2 3 4 5 6 7 9 11 14 17 19 21 24 27 29 31 34 37 39 41 44 57 59 61 64 175 177 586: EXPL
rejection(19,"EXPL",(verb(predicate),("","needs `there` as its subject"))).
met(19,A,()) :- tested(19,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), N != there, E = there(W).

% step 1 2 3 4 5 6 7 9 11 14 17 19 21 24 27 29 31 34 37 39 41 44 57 59 61 64 175 177: EXPL
rejection(20,"EXPL",(subject,("","cannot be an act or a fact"))).
met(20,A,()) :- tested(20,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), has(V,person), E = abstract.
met(20,A,()) :- tested(20,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), N = name, spans(V,T,K), E = abstract.
met(20,A,()) :- tested(20,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), has(V,personal), not has(V,word(it)), E = abstract.

% step 1 2 3 4 5 6 7 9 11 14 17 19 21 24 27 29 31 34 37 39 41 44 57 59 61 64 80 175 177 586 587 588: EXPL
rejection(21,"EXPL",(verb(predicate),("","needs `it` as its subject"))).
met(21,A,()) :- tested(21,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(N,O,P,Q)), not has(Q,word(it)), E = it.

% step 47 49 51 54: EXPL
rejection(123,"EXPL",(subject,("","needs be and a noun after it"))).
met(123,A,()) :- tested(123,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), G = there, #false : offered(P,question_mark), D < P.

% step 47 49 51 54 147 148 150: EXPL
rejection(124,"EXPL",(subject,("","needs be and a noun after it"))).
met(124,A,()) :- tested(124,A,B,C,item(noun_phrase(D,E,F,G,H,I),J,K,L)), D = there.

% step 72 74 75 77: EXPL
rejection(163,"EXPL",(subject,("","needs be and a noun after it"))).
met(163,A,()) :- tested(163,A,B,C,item(noun_phrase(D,E,F,G,H,I),J,K,L)), D = there, #false : offered(M,question_mark), K < M.

% step 80: EXPL
rejection(173,"EXPL",(subject,("","cannot be an act or a fact"))).
met(173,A,()) :- tested(173,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),N), E = abstract, has(M,form(ing)).

% step 138: EXPL
rejection(261,"EXPL",(front,("","cannot leave its place after `there`"))).
met(261,A,()) :- tested(261,A,B,item(C,D,E,F),G), begins(expletive,D).

% step 183 557 558 565 1114: EXPL
rejection(326,"EXPL",(object,("","cannot be an object"))).
met(326,A,()) :- tested(326,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), C = there.

% step 586: EXPL
rejection(494,"EXPL",(agent,("","needs be and a noun after it"))).
met(494,A,()) :- tested(494,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), N = there, #false : E = there(W).

% step 586: EXPL
rejection(495,"EXPL",(agent,("","cannot be an act or a fact"))).
met(495,A,()) :- tested(495,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), has(V,person), E = abstract.
met(495,A,()) :- tested(495,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), N = name, spans(V,T,K), E = abstract.
met(495,A,()) :- tested(495,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), has(V,personal), not has(V,word(it)), E = abstract.

% step 617 618 619 621 625 628 630 635 637 640 641 658 660 686 692 802 811 825 828 835 1097 1099 1104 1105 1152 1153: EXPL
rejection(521,"EXPL",(object,("","cannot be an object"))).
met(521,A,()) :- tested(521,A,B,C,item(noun_phrase(D,E,F,G,H,I),J,K,L)), D = there.

% step 747 850: EXPL
rejection(634,"EXPL",(("","the verb"),verb,("","needs a subject that refers to something"))).
met(634,A,()) :- tested(634,A,B,item(C,D,E,F),item(infinitive(G,H,I,J),K,L,M)), not has(F,raising), not has(F,object_raising), G = it.
met(634,A,()) :- tested(634,A,B,item(C,D,E,F),item(infinitive(G,H,I,J),K,L,M)), not has(F,raising), not has(F,object_raising), G = there(N).

% step 751: EXPL
rejection(645,"EXPL",(object,("","needs be and a noun after it"))).
met(645,A,()) :- tested(645,A,B,item(part750(C,D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,P,Q),R,S,T)), G = there, #false : N = there(U).

% step 751: EXPL
rejection(646,"EXPL",(verb(complement),("","needs `there` as its subject"))).
met(646,A,()) :- tested(646,A,B,item(part750(C,D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,P,Q),R,S,T)), G != there, N = there(U).

% step 751: EXPL
rejection(647,"EXPL",(object,("","cannot be an act or a fact"))).
met(647,A,()) :- tested(647,A,B,item(part750(C,D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,P,Q),R,S,T)), has(J,person), N = abstract.
met(647,A,()) :- tested(647,A,B,item(part750(C,D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,P,Q),R,S,T)), G = name, spans(J,F,L), N = abstract.
met(647,A,()) :- tested(647,A,B,item(part750(C,D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,P,Q),R,S,T)), has(J,personal), not has(J,word(it)), N = abstract.

% step 751: EXPL
rejection(648,"EXPL",(verb(complement),("","needs `it` as its subject"))).
met(648,A,()) :- tested(648,A,B,item(part750(C,D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,P,Q),R,S,T)), not has(J,word(it)), N = it.

% step 751 753 754: EXPL
rejection(649,"EXPL",(("","the verb"),verb,("","needs an object that refers to something"))).
met(649,A,()) :- tested(649,A,B,item(C,D,E,F),item(infinitive(G,H,I,J),K,L,M)), not has(F,object_raising), G = it.
met(649,A,()) :- tested(649,A,B,item(C,D,E,F),item(infinitive(G,H,I,J),K,L,M)), not has(F,object_raising), G = there(N).

% step 753: EXPL
rejection(659,"EXPL",(object,("","needs be and a noun after it"))).
met(659,A,()) :- tested(659,A,B,item(part752(C,D,E,F,G,H,I),J,K,L),item(infinitive(M,N,O,P),Q,R,S)), G = there, #false : M = there(T).

% step 753: EXPL
rejection(660,"EXPL",(verb(complement),("","needs `there` as its subject"))).
met(660,A,()) :- tested(660,A,B,item(part752(C,D,E,F,G,H,I),J,K,L),item(infinitive(M,N,O,P),Q,R,S)), G != there, M = there(T).

% step 753: EXPL
rejection(661,"EXPL",(object,("","cannot be an act or a fact"))).
met(661,A,()) :- tested(661,A,B,item(part752(C,D,E,F,G,H,I),J,K,L),item(infinitive(M,N,O,P),Q,R,S)), has(I,person), M = abstract.
met(661,A,()) :- tested(661,A,B,item(part752(C,D,E,F,G,H,I),J,K,L),item(infinitive(M,N,O,P),Q,R,S)), G = name, spans(I,F,K), M = abstract.
met(661,A,()) :- tested(661,A,B,item(part752(C,D,E,F,G,H,I),J,K,L),item(infinitive(M,N,O,P),Q,R,S)), has(I,personal), not has(I,word(it)), M = abstract.

% step 753: EXPL
rejection(662,"EXPL",(verb(complement),("","needs `it` as its subject"))).
met(662,A,()) :- tested(662,A,B,item(part752(C,D,E,F,G,H,I),J,K,L),item(infinitive(M,N,O,P),Q,R,S)), not has(I,word(it)), M = it.

% step 768: EXPL
rejection(690,"EXPL",(object,("","needs be and a noun after it"))).
met(690,A,()) :- tested(690,A,B,item(part767(C,D,E,F,G,H,I),J,K,L),item(predicate(M,N,O,P,Q,R,S,T),U,V,W)), G = there, #false : O = there(X).

% step 768: EXPL
rejection(691,"EXPL",(verb(complement),("","needs `there` as its subject"))).
met(691,A,()) :- tested(691,A,B,item(part767(C,D,E,F,G,H,I),J,K,L),item(predicate(M,N,O,P,Q,R,S,T),U,V,W)), G != there, O = there(X).

% step 768: EXPL
rejection(692,"EXPL",(object,("","cannot be an act or a fact"))).
met(692,A,()) :- tested(692,A,B,item(part767(C,D,E,F,G,H,I),J,K,L),item(predicate(M,N,O,P,Q,R,S,T),U,V,W)), has(I,person), O = abstract.
met(692,A,()) :- tested(692,A,B,item(part767(C,D,E,F,G,H,I),J,K,L),item(predicate(M,N,O,P,Q,R,S,T),U,V,W)), G = name, spans(I,F,K), O = abstract.
met(692,A,()) :- tested(692,A,B,item(part767(C,D,E,F,G,H,I),J,K,L),item(predicate(M,N,O,P,Q,R,S,T),U,V,W)), has(I,personal), not has(I,word(it)), O = abstract.

% step 768: EXPL
rejection(693,"EXPL",(verb(complement),("","needs `it` as its subject"))).
met(693,A,()) :- tested(693,A,B,item(part767(C,D,E,F,G,H,I),J,K,L),item(predicate(M,N,O,P,Q,R,S,T),U,V,W)), not has(I,word(it)), O = it.

% step 770: EXPL
rejection(696,"EXPL",(object,("","needs be and a noun after it"))).
met(696,A,()) :- tested(696,A,B,item(part769(C,D,E,F,G,H),I,J,K),item(predicate(L,M,N,O,P,Q,R,S),T,U,V)), G = there, #false : N = there(W).

% step 770: EXPL
rejection(697,"EXPL",(verb(complement),("","needs `there` as its subject"))).
met(697,A,()) :- tested(697,A,B,item(part769(C,D,E,F,G,H),I,J,K),item(predicate(L,M,N,O,P,Q,R,S),T,U,V)), G != there, N = there(W).

% step 770: EXPL
rejection(698,"EXPL",(object,("","cannot be an act or a fact"))).
met(698,A,()) :- tested(698,A,B,item(part769(C,D,E,F,G,H),I,J,K),item(predicate(L,M,N,O,P,Q,R,S),T,U,V)), has(H,person), N = abstract.
met(698,A,()) :- tested(698,A,B,item(part769(C,D,E,F,G,H),I,J,K),item(predicate(L,M,N,O,P,Q,R,S),T,U,V)), G = name, spans(H,F,J), N = abstract.
met(698,A,()) :- tested(698,A,B,item(part769(C,D,E,F,G,H),I,J,K),item(predicate(L,M,N,O,P,Q,R,S),T,U,V)), has(H,personal), not has(H,word(it)), N = abstract.

% step 770: EXPL
rejection(699,"EXPL",(verb(complement),("","needs `it` as its subject"))).
met(699,A,()) :- tested(699,A,B,item(part769(C,D,E,F,G,H),I,J,K),item(predicate(L,M,N,O,P,Q,R,S),T,U,V)), not has(H,word(it)), N = it.

% step 951: EXPL
rejection(801,"EXPL",(object,("","needs be and a noun after it"))).
met(801,A,()) :- tested(801,A,B,item(infinitive(C,D,E,F),G,H,I),item(noun_phrase(J,K,L,M,N,O),P,Q,R)), J = there, #false : C = there(S).

% step 951: EXPL
rejection(802,"EXPL",(verb(infinitive),("","needs `there` as its subject"))).
met(802,A,()) :- tested(802,A,B,item(infinitive(C,D,E,F),G,H,I),item(noun_phrase(J,K,L,M,N,O),P,Q,R)), J != there, C = there(S).

% step 951: EXPL
rejection(803,"EXPL",(object,("","cannot be an act or a fact"))).
met(803,A,()) :- tested(803,A,B,item(infinitive(C,D,E,F),G,H,I),item(noun_phrase(J,K,L,M,N,O),P,Q,R)), has(R,person), C = abstract.
met(803,A,()) :- tested(803,A,B,item(infinitive(C,D,E,F),G,H,I),item(noun_phrase(J,K,L,M,N,O),P,Q,R)), J = name, spans(R,P,G), C = abstract.
met(803,A,()) :- tested(803,A,B,item(infinitive(C,D,E,F),G,H,I),item(noun_phrase(J,K,L,M,N,O),P,Q,R)), has(R,personal), not has(R,word(it)), C = abstract.

% step 951: EXPL
rejection(804,"EXPL",(verb(infinitive),("","needs `it` as its subject"))).
met(804,A,()) :- tested(804,A,B,item(infinitive(C,D,E,F),G,H,I),item(J,K,L,M)), not has(M,word(it)), C = it.

% step 1155 1156: EXPL
rejection(916,"EXPL",(host,("","needs a subject that refers to something"))).
met(916,A,()) :- tested(916,A,B,item(C,D,E,F),item(infinitive(G,H,I,J),K,L,M)), not has(F,raising), G != any.

% step 1243 1244 1245 1246 1247 1248 1249 1250 1251 1252: EXPL
rejection(1041,"EXPL",(host,("","takes no sentence as its subject"))).
met(1041,A,()) :- tested(1041,A,B,item(C,D,E,F),G), has(F,degree(H)), not has(F,sentential_subject), not has(F,tough), not has(F,takes(that)), not has(F,postposed).

% step 1243 1244 1245 1246 1247 1248 1249: EXPL
rejection(1042,"EXPL",(verb(host),("","takes no sentence as its subject"))).
met(1042,A,()) :- tested(1042,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),N), F = verb, C != passive, not has(M,sentential_subject), not has(M,raising), not has(M,takes(adjective)).

% any step: ISLAND. Nothing is omitted from a subject, from an adjunct before its host, or from the subject after `that`
:- chosen(A), breaks(A,"ISLAND"), not relaxed("ISLAND").

% step 1 3 5 7 11 17 21 27 31 37 41 47 51 57 61 68 71 72 74 75 77: ISLAND
rejection(22,"ISLAND",(("","nothing can be taken out of"),subject)).
met(22,A,()) :- tested(22,A,B,C,item(noun_phrase(D,E,F,G,H,I),J,K,L)), H != none.

% step 1 2 3 4 5 6 7 9 11 14 17 19 21 24 27 29 31 34 37 39 41 44 47 49 51 54 57 59 61 64 68 71 72 74 75 77 82 84 88 91 93 95 98 101 105 108 112 116 141 143 145 147 148 150: ISLAND
rejection(23,"ISLAND",(("","the question word"),subject,("","must come first"))).
met(23,A,()) :- tested(23,A,B,C,item(noun_phrase(D,E,F,G,H,I),J,K,L)), D = asked.

% step 79 897 898 899: ISLAND
rejection(170,"ISLAND",(wh_phrase,("","cannot stand for a sentence"))).
met(170,A,()) :- tested(170,A,B,item(center(C,D,E,F),G,H,I),item(J,K,L,M)), not spans(M,K,G), E = clause.
met(170,A,()) :- tested(170,A,B,item(center(C,D,E,F),G,H,I),item(J,K,L,M)), has(M,word(N)), among(N,(who,whom)), E = clause.
among(who,(who,whom)).
among(whom,(who,whom)).

% step 624 678 778: ISLAND
rejection(532,"ISLAND",(("","the complement of"),verb,("","cannot be left out"))).
met(532,A,()) :- tested(532,A,B,item(C,D,E,F),G), not has(F,takes(bare_that)), #false : has(F,word(H)), among(H,(become,remain,cost,weigh,measure,gain,last)).
among(become,(become,remain,cost,weigh,measure,gain,last)).
among(cost,(become,remain,cost,weigh,measure,gain,last)).
among(gain,(become,remain,cost,weigh,measure,gain,last)).
among(last,(become,remain,cost,weigh,measure,gain,last)).
among(measure,(become,remain,cost,weigh,measure,gain,last)).
among(remain,(become,remain,cost,weigh,measure,gain,last)).
among(weigh,(become,remain,cost,weigh,measure,gain,last)).

% step 627: ISLAND
rejection(542,"ISLAND",(("","nothing can be taken out of"),recipient)).
met(542,A,()) :- tested(542,A,B,C,item(noun_phrase(D,E,F,G,H,I),J,K,L)), H != none.

% step 901 902: ISLAND
rejection(769,"ISLAND",(wh_phrase,("","cannot stand for a sentence"))).
met(769,A,()) :- tested(769,A,B,item(infinitive(C,D,E,F),G,H,I),item(J,K,L,M)), not spans(M,K,G), F = clause.
met(769,A,()) :- tested(769,A,B,item(infinitive(C,D,E,F),G,H,I),item(J,K,L,M)), has(M,word(N)), among(N,(who,whom)), F = clause.
among(who,(who,whom)).
among(whom,(who,whom)).

% step 953: ISLAND
rejection(806,"ISLAND",(("","the subject of"),verb(center),("","cannot be left out after `that`"))).
met(806,A,()) :- tested(806,A,B,item(center(C,D,E,F),G,H,I),J), E = subject(K).

% step 1188 1274 1276 1276 1289 1291 1291 1305 1316 1316: ISLAND
rejection(966,"ISLAND",(("","nothing can be taken out of"),pn)).
met(966,A,()) :- tested(966,A,B,C,item(pn(D,E,F,G),H,I,J)), G != none.

% step 1225 1226 1227: ISLAND
rejection(1017,"ISLAND",(("","nothing can be taken out of the adjunct that begins with"),preposition)).
met(1017,A,()) :- tested(1017,A,B,C,item(D,E,F,G)), has(G,word(H)), among(H,(after,before,despite,since,until,without)), not boundary(F,pause).
among(after,(after,before,despite,since,until,without)).
among(before,(after,before,despite,since,until,without)).
among(despite,(after,before,despite,since,until,without)).
among(since,(after,before,despite,since,until,without)).
among(until,(after,before,despite,since,until,without)).
among(without,(after,before,despite,since,until,without)).

% step 1225: ISLAND
rejection(1018,"ISLAND",(("","nothing can be taken out of just one conjunct of"),host)).
met(1018,A,()) :- tested(1018,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),N), G = conjoined.

% step 1225 1226 1227: ISLAND
rejection(1019,"ISLAND",(("","nothing can be taken out of the clause after"),host)).
met(1019,A,()) :- tested(1019,A,B,item(C,D,E,F),G), offered(H,relative), D < H, H <= E.
met(1019,A,()) :- tested(1019,A,B,item(C,D,E,F),G), offered(H,interrogative), D < H, H <= E.

% step 1226: ISLAND
rejection(1021,"ISLAND",(("","nothing can be taken out of just one conjunct of"),host)).
met(1021,A,()) :- tested(1021,A,B,item(adjective_phrase(C,D,E,F,G),H,I,J),K), E = conjoined.

% step 1227: ISLAND
rejection(1022,"ISLAND",(("","nothing can be taken out of just one conjunct of"),host)).
met(1022,A,()) :- tested(1022,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), F = conjoined.

% step 1274 1275 1276 1277 1315 1316 1317: ISLAND
rejection(1057,"ISLAND",(("","the question word in"),pn,("","must begin the question"))).
met(1057,A,()) :- tested(1057,A,B,item(C,D,E,F),item(G,H,I,J)), offered(K,interrogative), H < K, K <= D, #false : offered(L,form(M)), H < L, L <= D; offered(N,question_mark), D < N, #false : boundary(O,comma), H < O, O < D.

% any step: VERB. A sentence that ends in a period has a verb
:- chosen(A), breaks(A,"VERB"), not relaxed("VERB").

% step 955 956 957 958 960 961 963 964 965 967 970 972: VERB
rejection(807,"VERB",(("","no tensed verb goes with"),passage)).
met(807,A,()) :- tested(807,A,B,item(passage(C),D,E,F),G), C = no, boundary(E,shared_period).

% step 956 967 970 972: VERB
rejection(809,"VERB",(("","no tensed verb goes with"),passage)).
met(809,A,()) :- tested(809,A,B,item(passage(C),D,E,F),item(G,H,I,J)), C = no, has(J,stop).

% step 959: VERB
rejection(811,"VERB",(("","no tensed verb goes with"),passage)).
met(811,A,()) :- tested(811,A,B,item(part958(C),D,E,F),item(G,H,I,J)), C = no, has(J,stop).

% step 966: VERB
rejection(816,"VERB",(("","no tensed verb goes with"),passage)).
met(816,A,()) :- tested(816,A,B,item(part965(C),D,E,F),item(G,H,I,J)), C = no, has(J,stop).

% any step: ZERO. A zeroed verb repeats an earlier one, or else ends its sentence
:- chosen(A), breaks(A,"ZERO"), not relaxed("ZERO").

% step 266 267: ZERO
rejection(366,"ZERO",(("","the zeroed verb after"),first,("","must follow the one that it repeats"))).
met(366,A,()) :- tested(366,A,B,item(C,D,E,F),item(G,H,I,J)), has(F,auxiliary), boundary(D,start), #false : offered(K,expletive), D < K, K <= E; #false : offered(L,interrogative), D < L, L <= E; not has(J,auxiliary).

% step 931 933 950: ZERO
rejection(784,"ZERO",(("","a verb or an object is missing after"),whole)).
met(784,A,()) :- tested(784,A,B,item(C,D,E,F),G), #false : offered(H,form(I)), 0 < H, H <= D; not boundary(E,pause).

% step 931: ZERO
rejection(785,"ZERO",(("","a verb or an object is missing after"),whole)).
met(785,A,()) :- tested(785,A,B,item(C,D,E,F),G), has(F,form(base)), not boundary(E,pause).

% step 931 932: ZERO
rejection(786,"ZERO",(auxiliary,("","repeats no form of be"))).
met(786,A,()) :- tested(786,A,B,item(C,D,E,F),G), has(F,form(en)), #false : offered(H,word(be)), 0 < H, H <= D; #false : offered(I,word(be)), E < I.

% step 932 934: ZERO
rejection(787,"ZERO",(("","a verb or an object is missing after"),whole)).
met(787,A,()) :- tested(787,A,B,item(C,D,E,F),item(G,H,I,J)), #false : offered(K,form(L)), 0 < K, K <= D; not boundary(I,pause).

% step 932: ZERO
rejection(788,"ZERO",(("","a verb or an object is missing after"),whole)).
met(788,A,()) :- tested(788,A,B,item(C,D,E,F),item(G,H,I,J)), has(F,form(base)), not boundary(I,pause).

% step 1112: ZERO
rejection(866,"ZERO",(second,("","needs too or also"))).
met(866,A,()) :- tested(866,A,B,item(C,D,E,F),item(remnant_conjunct(G),H,I,J)), G = subject, has(J,personal), boundary(I,pause), #false : offered(K,focus), E < K, K <= I; #false : offered(L,after_noun), E < L, L <= I.

% step 1195 1293 1307: ZERO
rejection(985,"ZERO",(("","a verb or a noun is missing after"),infinitive)).
met(985,A,()) :- tested(985,A,B,item(C,D,E,F),item(G,H,I,J)), spans(J,E,I).

% step 1273 1287 1301: ZERO
rejection(1052,"ZERO",(("","after a negative, the word is either, not"),adverb_phrase)).
met(1052,A,()) :- tested(1052,A,B,item(C,D,E,F),item(G,H,I,J)), has(F,auxiliary), offered(K,contracted), D < K, K <= E, has(J,word(too)).

% step 1279 1319: ZERO
rejection(1060,"ZERO",(("","a verb or a noun is missing after"),infinitive)).
met(1060,A,()) :- tested(1060,A,B,item(C,D,E,F),item(G,H,I,J)), spans(J,H,D).

% any step: PLACE. Some adjuncts have no place beside the verb or before the sentence
:- chosen(A), breaks(A,"PLACE"), not relaxed("PLACE").

% step 126: PLACE
rejection(242,"PLACE",(("","a negative order needs do before"),verb(predicate))).
met(242,A,()) :- tested(242,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),N), F = copula, begins(word(be),K), offered(O,word("not")), K < O, O <= L, #false : offered(P,additive), K < P, P <= L; #false : offered(Q,contrastive), K < Q, Q <= L; has(M,degree(R)).

% step 560: PLACE
rejection(474,"PLACE",(preposition,("","belongs with whom"))).
met(474,A,()) :- tested(474,A,B,item(C,D,E,F),G), begins(word(whom),D).

% step 897 898 899: PLACE
rejection(766,"PLACE",(("","an adjunct before the subject of"),verb(center),("","needs commas"))).
met(766,A,()) :- tested(766,A,B,item(center(C,D,E,F),G,H,I),J), F = outer, E != none, #false : boundary(K,comma), G < K, K < H; not boundary(G,comma).
met(766,A,()) :- tested(766,A,B,item(center(C,D,E,F),G,H,I),J), begins(word(to),G), #false : E = subject(K); #false : offered(L,form(ing)), G < L, L <= H; #false : boundary(M,comma), G < M, M < H; not boundary(G,comma).

% step 900 903: PLACE
rejection(767,"PLACE",(("","an adjunct before the subject of"),verb(center),("","needs commas"))).
met(767,A,()) :- tested(767,A,B,item(C,D,E,F),G), begins(word(to),D), #false : offered(H,form(ing)), D < H, H <= E; #false : boundary(I,comma), D < I, I < E; not boundary(D,comma).

% step 982: PLACE
rejection(825,"PLACE",(("","a question that begins with a question word needs an auxiliary before the subject of"),center)).
met(825,A,()) :- tested(825,A,B,item(center(C,D,E,F),G,H,I),J), C = assertion, begins(interrogative,G), #false : boundary(K,comma), G < K, K < H; offered(L,question_mark), H < L.

% step 1083 1084: PLACE
rejection(849,"PLACE",(state,("","cannot stand alone after"),subordinator)).
met(849,A,()) :- tested(849,A,B,item(C,D,E,F),item(G,H,I,J)), not has(J,word(whether)), begins(word(for),D).

% step 1083 1084: PLACE
rejection(850,"PLACE",(("","`whether` needs `or` in"),state)).
met(850,A,()) :- tested(850,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,word(whether)), #false : offered(K,word(or)), D < K, K <= E.

% step 1083 1084: PLACE
rejection(851,"PLACE",(state,("","cannot stand alone after"),subordinator)).
met(851,A,()) :- tested(851,A,B,item(state(C,D,E),F,G,H),I), C = clause.
met(851,A,()) :- tested(851,A,B,item(state(C,D,E),F,G,H),I), has(H,capitalized), spans(H,F,G).
met(851,A,()) :- tested(851,A,B,item(state(C,D,E),F,G,H),I), has(H,capitalized), has(H,degree(J)).
met(851,A,()) :- tested(851,A,B,item(state(C,D,E),F,G,H),I), C = noun, has(H,number(singular)), #false : offered(J,indefinite), F < J, J <= G; #false : offered(K,definite), F < K, K <= G; #false : offered(L,possessive_marker), F < L, L <= G; not has(H,role).

% step 1132 1273 1274 1275 1276 1277 1278 1279 1280 1281 1282 1283 1284 1285 1286 1327 1329 1337: PLACE
rejection(887,"PLACE",(("","no adjunct can stand before the question word"),host)).
met(887,A,()) :- tested(887,A,B,item(center(C,D,E,F),G,H,I),J), C = indirect.

% step 1132 1273 1275 1277 1278 1279 1280 1281 1282 1283 1284 1285 1286 1327 1329 1331 1337: PLACE
rejection(888,"PLACE",(("","with no subject, an adjunct belongs to the verb"),verb(host))).
met(888,A,()) :- tested(888,A,B,item(center(C,D,E,F),G,H,I),J), E = subject(K).

% step 1132 1273 1274 1275 1276 1277 1278 1279 1280 1281 1282 1283 1284 1285 1286 1327 1329 1337: PLACE
rejection(889,"PLACE",(("","no adjunct can stand before"),verb(host))).
met(889,A,()) :- tested(889,A,B,item(center(C,D,E,F),G,H,I),item(J,K,L,M)), C = inverted, not boundary(K,pause).

% step 1194: PLACE
rejection(984,"PLACE",(("","an adjunct before the subject of"),verb(center),("","needs commas"))).
met(984,A,()) :- tested(984,A,B,item(C,D,E,F),item(center(G,H,I,J),K,L,M)), J = outer, I != none, #false : boundary(N,comma), E < N, N < L; not boundary(E,comma).
met(984,A,()) :- tested(984,A,B,item(C,D,E,F),item(center(G,H,I,J),K,L,M)), begins(word(to),E), #false : I = subject(N); #false : offered(O,form(ing)), E < O, O <= L; #false : boundary(P,comma), E < P, P < L; not boundary(E,comma).

% step 1228 1287 1301: PLACE
rejection(1023,"PLACE",(adverb_phrase,("","must stand before what it modifies"))).
met(1023,A,()) :- tested(1023,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,preverbal), spans(J,E,I).

% step 1228: PLACE
rejection(1024,"PLACE",(adverb_phrase,("","cannot stand between the verb and its object"))).
met(1024,A,()) :- tested(1024,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,sentential), not has(J,manner), not boundary(E,comma).

% step 1229 1288 1289 1290 1291 1302 1303 1304 1305: PLACE
rejection(1025,"PLACE",(("","the verb does not govern `of` before"),pn)).
met(1025,A,()) :- tested(1025,A,B,item(C,D,E,F),item(pn(G,H,I,J),K,L,M)), G = of, not boundary(E,pause), #false : has(M,word(N)), among(N,(course,late)).
among(course,(course,late)).
among(late,(course,late)).

% step 1239: PLACE
rejection(1033,"PLACE",(adverb_phrase,("","must follow the auxiliary"),verb(host))).
met(1033,A,()) :- tested(1033,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(N,O,P,Q)), has(Q,manner), not has(Q,sentential), among(F,(auxiliary(progressive),auxiliary(perfect),auxiliary(passive))), C != ing, C != en, C != base.
among(auxiliary(passive),(auxiliary(progressive),auxiliary(perfect),auxiliary(passive))).
among(auxiliary(perfect),(auxiliary(progressive),auxiliary(perfect),auxiliary(passive))).
among(auxiliary(progressive),(auxiliary(progressive),auxiliary(perfect),auxiliary(passive))).

% step 1239: PLACE
rejection(1034,"PLACE",(adverb_phrase,("","cannot stand between do and not"))).
met(1034,A,()) :- tested(1034,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,ly), begins(word("not"),D), offered(K,word(do)), 0 < K, K <= D.

% step 1239 1273: PLACE
rejection(1035,"PLACE",(adverb_phrase,("","must follow what it modifies"))).
met(1035,A,()) :- tested(1035,A,B,C,item(D,E,F,G)), has(G,word(H)), among(H,(either,too,enough)), not boundary(E,comma), #false : offered(I,nominal), 0 < I, I <= E.
among(either,(either,too,enough)).
among(enough,(either,too,enough)).
among(too,(either,too,enough)).

% step 1239: PLACE
rejection(1036,"PLACE",(("","after"),adverb_phrase,("","the subject follows"),verb(host))).
met(1036,A,()) :- tested(1036,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(N,O,P,Q)), has(Q,word(so)), spans(Q,O,K), C = finite, F != verb, offered(R,additive), 0 < R, R <= K.

% step 1273: PLACE
rejection(1053,"PLACE",(adverb_phrase,("","must stand before what it modifies"))).
met(1053,A,()) :- tested(1053,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,preverbal), spans(J,H,D).

% step 1273: PLACE
rejection(1054,"PLACE",(adverb_phrase,("","cannot stand before a question"))).
met(1054,A,()) :- tested(1054,A,B,item(center(C,D,E,F),G,H,I),item(J,K,L,M)), has(M,ly), not boundary(G,comma), among(C,(question,inverted)).
met(1054,A,()) :- tested(1054,A,B,item(center(C,D,E,F),G,H,I),item(J,K,L,M)), has(M,manner), not has(M,sentential), among(C,(question,inverted)).
among(inverted,(question,inverted)).
among(question,(question,inverted)).

% step 1273: PLACE
rejection(1055,"PLACE",(adverb_phrase,("","can comment only on an assertion"))).
met(1055,A,()) :- tested(1055,A,B,item(center(C,D,E,F),G,H,I),item(J,K,L,M)), has(M,vouches), among(C,(question,inverted,imperative)).
among(imperative,(question,inverted,imperative)).
among(inverted,(question,inverted,imperative)).
among(question,(question,inverted,imperative)).

% step 1273: PLACE
rejection(1056,"PLACE",(adverb_phrase,("","belongs beside"),host)).
met(1056,A,()) :- tested(1056,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,manner), spans(J,H,D), not has(J,sentential), not boundary(D,comma), has(F,form(en)), offered(K,word(be)), D < K, K <= E.

% step 1274 1275 1276 1277: PLACE
rejection(1058,"PLACE",(pn,("","needs a comma to set it off"))).
met(1058,A,()) :- tested(1058,A,B,item(center(C,D,E,F),G,H,I),item(J,K,L,M)), not boundary(G,comma), not boundary(K,pause), C = imperative.

% step 1279 1319: PLACE
rejection(1061,"PLACE",(host,("","takes no infinitive"))).
met(1061,A,()) :- tested(1061,A,B,item(C,D,E,F),G), has(F,degree(H)), not boundary(E,comma), #false : offered(I,excess), D < I, I <= E; not has(F,takes(to_v)), not has(F,postposed), #false : offered(J,marks_case), D < J, J <= E; not boundary(D,comma).

% step 1279 1293 1307 1319: PLACE
rejection(1062,"PLACE",(infinitive,("","belongs to the object of"),host)).
met(1062,A,()) :- tested(1062,A,B,item(C,D,E,F),item(infinitive(G,H,I,J),K,L,M)), has(F,takes(n_to_v)), not boundary(E,comma), I != none.
met(1062,A,()) :- tested(1062,A,B,item(C,D,E,F),item(infinitive(G,H,I,J),K,L,M)), has(F,takes(pn_to_v(N))), not boundary(E,comma), I != none.

% step 1279 1280 1293 1294 1307 1308 1319 1320: PLACE
rejection(1063,"PLACE",(infinitive,("","needs the subject of"),host)).
met(1063,A,()) :- tested(1063,A,B,item(C,D,E,F),G), has(F,subject_control), has(F,form(en)), offered(H,word(be)), D < H, H <= E, not boundary(E,comma).
met(1063,A,()) :- tested(1063,A,B,item(C,D,E,F),G), has(F,subject_control), has(F,form(en)), offered(H,word(be)), 0 < H, H <= D, not boundary(E,comma).

% step 1279 1319: PLACE
rejection(1064,"PLACE",(infinitive,("","belongs to the object of"),host)).
met(1064,A,()) :- tested(1064,A,B,item(C,D,E,F),item(G,H,I,J)), has(F,takes(n_to_v)), offered(K,expletive), D < K, K <= E, not boundary(E,comma), offered(L,word(be)), H < L, L <= D, has(J,nominal).
met(1064,A,()) :- tested(1064,A,B,item(C,D,E,F),item(G,H,I,J)), has(F,takes(pn_to_v(K))), offered(L,expletive), D < L, L <= E, not boundary(E,comma), offered(M,word(be)), H < M, M <= D, has(J,nominal).

% step 1279: PLACE
rejection(1065,"PLACE",(infinitive,("","needs a comma to set it off"))).
met(1065,A,()) :- tested(1065,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,takes(n)), #false : offered(K,nominal), H < K, K <= D; not boundary(D,pause), begins(proper,D).

% step 1280 1320: PLACE
rejection(1067,"PLACE",(host,("","takes no infinitive"))).
met(1067,A,()) :- tested(1067,A,B,item(C,D,E,F),G), has(F,degree(H)), not boundary(E,comma), #false : offered(I,excess), D < I, I <= E; #false : offered(J,marks_case), D < J, J <= E; not boundary(D,comma).

% step 1281 1321: PLACE
rejection(1068,"PLACE",(predicate,("","goes with the be before it"))).
met(1068,A,()) :- tested(1068,A,B,item(C,D,E,F),G), not boundary(E,comma), boundary(E,after_be), not boundary(D,comma).

% step 1282 1322: PLACE
rejection(1070,"PLACE",(predicate,("","needs a comma to set it off"))).
met(1070,A,()) :- tested(1070,A,B,item(C,D,E,F),item(G,H,I,J)), #false : has(F,word(K)), among(K,(sit,stand,lie,remain,come,go,die,arrive,leave,live)); not boundary(H,pause), not boundary(D,comma), #false : has(J,word(L)), among(L,(base,compare,give,follow,accompany,combine,couple,lead,measure)).
among(accompany,(base,compare,give,follow,accompany,combine,couple,lead,measure)).
among(arrive,(sit,stand,lie,remain,come,go,die,arrive,leave,live)).
among(base,(base,compare,give,follow,accompany,combine,couple,lead,measure)).
among(combine,(base,compare,give,follow,accompany,combine,couple,lead,measure)).
among(come,(sit,stand,lie,remain,come,go,die,arrive,leave,live)).
among(compare,(base,compare,give,follow,accompany,combine,couple,lead,measure)).
among(couple,(base,compare,give,follow,accompany,combine,couple,lead,measure)).
among(die,(sit,stand,lie,remain,come,go,die,arrive,leave,live)).
among(follow,(base,compare,give,follow,accompany,combine,couple,lead,measure)).
among(give,(base,compare,give,follow,accompany,combine,couple,lead,measure)).
among(go,(sit,stand,lie,remain,come,go,die,arrive,leave,live)).
among(lead,(base,compare,give,follow,accompany,combine,couple,lead,measure)).
among(leave,(sit,stand,lie,remain,come,go,die,arrive,leave,live)).
among(lie,(sit,stand,lie,remain,come,go,die,arrive,leave,live)).
among(live,(sit,stand,lie,remain,come,go,die,arrive,leave,live)).
among(measure,(base,compare,give,follow,accompany,combine,couple,lead,measure)).
among(remain,(sit,stand,lie,remain,come,go,die,arrive,leave,live)).
among(sit,(sit,stand,lie,remain,come,go,die,arrive,leave,live)).
among(stand,(sit,stand,lie,remain,come,go,die,arrive,leave,live)).

% step 1285: PLACE
rejection(1072,"PLACE",(absolute,("","cannot stand before a question"))).
met(1072,A,()) :- tested(1072,A,B,item(center(C,D,E,F),G,H,I),J), among(C,(inverted,question)).
among(inverted,(inverted,question)).
among(question,(inverted,question)).

% step 1293 1307: PLACE
rejection(1074,"PLACE",(host,("","takes no infinitive"))).
met(1074,A,()) :- tested(1074,A,B,item(C,D,E,F),item(G,H,I,J)), has(F,degree(K)), not boundary(E,comma), #false : offered(L,excess), D < L, L <= E; not has(F,takes(to_v)), not has(F,postposed), #false : offered(M,marks_case), D < M, M <= E; not boundary(I,comma).

% step 1293 1307: PLACE
rejection(1075,"PLACE",(infinitive,("","belongs to the object of"),host)).
met(1075,A,()) :- tested(1075,A,B,item(C,D,E,F),item(G,H,I,J)), has(F,takes(n_to_v)), offered(K,expletive), D < K, K <= E, not boundary(E,comma), offered(L,word(be)), E < L, L <= I, has(J,nominal).
met(1075,A,()) :- tested(1075,A,B,item(C,D,E,F),item(G,H,I,J)), has(F,takes(pn_to_v(K))), offered(L,expletive), D < L, L <= E, not boundary(E,comma), offered(M,word(be)), E < M, M <= I, has(J,nominal).

% step 1294 1308: PLACE
rejection(1076,"PLACE",(host,("","takes no infinitive"))).
met(1076,A,()) :- tested(1076,A,B,item(C,D,E,F),item(G,H,I,J)), has(F,degree(K)), not boundary(E,comma), #false : offered(L,excess), D < L, L <= E; #false : offered(M,marks_case), D < M, M <= E; not boundary(I,comma).

% step 1295 1309: PLACE
rejection(1077,"PLACE",(predicate,("","goes with the be before it"))).
met(1077,A,()) :- tested(1077,A,B,item(C,D,E,F),item(G,H,I,J)), not boundary(E,comma), boundary(E,after_be), not boundary(I,comma).

% step 1296 1310: PLACE
rejection(1079,"PLACE",(predicate,("","needs a comma to set it off"))).
met(1079,A,()) :- tested(1079,A,B,item(C,D,E,F),item(G,H,I,J)), #false : has(F,word(K)), among(K,(sit,stand,lie,remain,come,go,die,arrive,leave,live)); not boundary(E,pause), not boundary(I,comma), #false : has(J,word(L)), among(L,(base,compare,give,follow,accompany,combine,couple,lead,measure)).
among(accompany,(base,compare,give,follow,accompany,combine,couple,lead,measure)).
among(arrive,(sit,stand,lie,remain,come,go,die,arrive,leave,live)).
among(base,(base,compare,give,follow,accompany,combine,couple,lead,measure)).
among(combine,(base,compare,give,follow,accompany,combine,couple,lead,measure)).
among(come,(sit,stand,lie,remain,come,go,die,arrive,leave,live)).
among(compare,(base,compare,give,follow,accompany,combine,couple,lead,measure)).
among(couple,(base,compare,give,follow,accompany,combine,couple,lead,measure)).
among(die,(sit,stand,lie,remain,come,go,die,arrive,leave,live)).
among(follow,(base,compare,give,follow,accompany,combine,couple,lead,measure)).
among(give,(base,compare,give,follow,accompany,combine,couple,lead,measure)).
among(go,(sit,stand,lie,remain,come,go,die,arrive,leave,live)).
among(lead,(base,compare,give,follow,accompany,combine,couple,lead,measure)).
among(leave,(sit,stand,lie,remain,come,go,die,arrive,leave,live)).
among(lie,(sit,stand,lie,remain,come,go,die,arrive,leave,live)).
among(live,(sit,stand,lie,remain,come,go,die,arrive,leave,live)).
among(measure,(base,compare,give,follow,accompany,combine,couple,lead,measure)).
among(remain,(sit,stand,lie,remain,come,go,die,arrive,leave,live)).
among(sit,(sit,stand,lie,remain,come,go,die,arrive,leave,live)).
among(stand,(sit,stand,lie,remain,come,go,die,arrive,leave,live)).

% step 1309 1321: PLACE
rejection(1081,"PLACE",(("","the subject"),host,("","leaves no place for the question word"))).
met(1081,A,()) :- tested(1081,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),N), F = copula, has(M,nominal), not boundary(L,comma), offered(O,interrogative), 0 < O, O <= K.

% step 1315 1316 1317: PLACE
rejection(1083,"PLACE",(("","the verb does not govern `of` before"),pn)).
met(1083,A,()) :- tested(1083,A,B,C,item(pn(D,E,F,G),H,I,J)), D = of, not boundary(H,pause), #false : has(J,word(K)), among(K,(course,late)).
among(course,(course,late)).
among(late,(course,late)).

% step 1315 1316 1317: PLACE
rejection(1084,"PLACE",(pn,("","needs a comma to set it off"))).
met(1084,A,()) :- tested(1084,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),N), not boundary(K,comma), J = outer, begins(marks_case,K).
met(1084,A,()) :- tested(1084,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),N), not boundary(K,comma), among(C,(base,finite)), begins(marks_case,K).
among(base,(base,finite)).
among(finite,(base,finite)).

% step 1339: PLACE
rejection(1088,"PLACE",(pronoun,("","belongs to the infinitive after"),host)).
met(1088,A,()) :- tested(1088,A,B,item(C,D,E,F),G), has(F,takes(n_to_v)), offered(H,word(to)), D < H, H <= E, offered(I,form(base)), D < I, I <= E.
met(1088,A,()) :- tested(1088,A,B,item(C,D,E,F),G), has(F,takes(pn_to_v(H))), offered(I,word(to)), D < I, I <= E, offered(J,form(base)), D < J, J <= E.

% step 1 2: a cost
charge(24,30).
met(24,A,()) :- tested(24,A,B,item(C,D,E,F),item(G,H,I,J)), boundary(D,comma), #false : boundary(K,comma), H < K, K < D; #false : boundary(L,comma), D < L, L < E.

% step 72 73 75 76 128 129 573 583 598 599 908 909 931 932 933 934 974 1096 1121 1242: a cost
charge(164,20).
met(164,A,()) :- tested(164,A,B,C,D).

% step 126 189 193 194 205 222 258 260 284 286 333 335 349 351 390 392 543 546 589 590 591 592 886 1088 1202: a cost
charge(243,5).
met(243,A,()) :- tested(243,A,B,C,D).

% step 138 148 150 907 942 950 1118 1186 1261 1329 1330 1331 1332 1335: a cost
charge(262,30).
met(262,A,()) :- tested(262,A,B,C,D).

% step 140 142 144 146 175 177 179 181 562 563 567 568 586 587 588 730 732 734 735 737 780 795 796 813 815 817 954 964 996 997 998 999 1000 1001 1002 1003 1004 1211 1212 1225 1226 1227 1253 1254 1270 1271 1272 1284 1285 1298 1299 1312 1313 1324 1325 1333 1334 1336 1337 1338 1339 1340: a cost
charge(264,10).
met(264,A,()) :- tested(264,A,B,C,D).

% step 154 156: a cost
charge(301,30).
met(301,A,()) :- tested(301,A,B,C,item(passage(D),E,F,G)), D = no.

% step 183 195 196 198 200 202 422 557 558 565 567 568 593 888 936 937 985 996 1014 1114 1116: a cost
charge(327,12).
met(327,A,()) :- tested(327,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), C = common, D = singular, among(E,(none,noun,adjective)), has(K,count), not has(K,capitalized), not boundary(I,quote), F != conjoined, #false : offered(M,counts), I < M, M <= J.
among(adjective,(none,noun,adjective)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 189: a cost
charge(334,20).
met(334,A,()) :- tested(334,A,B,item(remnant(C),D,E,F),G), C = subject_object.

% step 196 198 208 210 218 220 224 226 231 233 236 238 242 244 584: a cost
charge(337,12).
met(337,A,()) :- tested(337,A,B,C,D).

% step 257 308 381 553 939 940 943 985 986 987 988 989 990 991 992 993 994 995 1168 1178 1218: a cost
charge(359,15).
met(359,A,()) :- tested(359,A,B,C,D).

% step 275: a cost
charge(373,8).
met(373,A,()) :- tested(373,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(N,O,P,Q)), I = object, not spans(M,K,L), not boundary(P,pause).

% step 276: a cost
charge(374,8).
met(374,A,()) :- tested(374,A,B,item(C,D,E,F),item(G,H,I,J)), not spans(F,D,E), not boundary(I,pause).

% step 555 617 618 619 620 621 622 833 1152 1153 1154 1268: a cost
charge(469,2).
met(469,A,()) :- tested(469,A,B,C,D).

% step 561 1181 1182 1183 1184 1185 1209 1228 1229 1230 1241 1283 1297 1311 1323: a cost
charge(476,3).
met(476,A,()) :- tested(476,A,B,C,D).

% step 580 581 582: a cost
charge(489,15).
met(489,A,()) :- tested(489,A,B,item(C,D,E,F),G), not has(F,ordinal), not has(F,degree(superlative)).

% step 593: a cost
charge(497,20).
met(497,A,()) :- tested(497,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), F = extended.

% step 617 621: a cost
charge(522,35).
met(522,A,()) :- tested(522,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), has(F,takes(n_pn(of))), has(O,person), J = extended, offered(P,word(of)), E < P, P <= N.

% step 617 621 623 628 630 635 637 640 641 651 653 658 660 677 681 683 686 687 688 689 690 691 692 693 696 698 701 703 750 752 762 764 767 769 772 774 797 799 802 803 806 811 813 815 818 825 828 835 845 1097 1099 1101 1105 1117 1152 1153 1209 1213 1215 1217 1297 1311 1340: a cost
charge(523,12).
met(523,A,()) :- tested(523,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(E,quote), J != conjoined, #false : offered(P,counts), E < P, P <= N.
among(adjective,(none,noun,adjective)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 617 618 619 621 625 627 629 635 637 640 641 651 653 657 660 681 683 686 687 689 692 693 696 698 701 703 738 740 743 750 752 762 764 767 769 772 774 797 799 802 803 806 811 813 815 818 825 828: a cost
charge(524,15).
met(524,A,()) :- tested(524,A,B,item(verb_group(C,D,E),F,G,H),I), E = yes.

% step 620: a cost
charge(529,2).
met(529,A,()) :- tested(529,A,B,item(C,D,E,F),G), has(F,takes(n)), not has(F,seldom(n)), not has(F,self_sufficient), offered(H,additive), E < H, not boundary(E,pause).

% step 656: a cost
charge(570,15).
met(570,A,()) :- tested(570,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,word(K)), not has(F,takes(particle(K))).

% step 657 659 661 662 842: a cost
charge(573,15).
met(573,A,()) :- tested(573,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,word(K)), not has(F,takes(particle_n(K))).

% step 821 824: a cost
charge(732,10).
met(732,A,()) :- tested(732,A,B,item(C,D,E,F),G), not boundary(E,comma).

% step 821 824: a cost
charge(733,15).
met(733,A,()) :- tested(733,A,B,item(C,D,E,F),G), not boundary(E,quote).

% step 821 823: a cost
charge(734,15).
met(734,A,()) :- tested(734,A,B,C,item(passage(D),E,F,G)), D = no.

% step 822: a cost
charge(736,15).
met(736,A,()) :- tested(736,A,B,C,item(D,E,F,G)), not boundary(F,quote).

% step 889 891: a cost
charge(755,12).
met(755,A,()) :- tested(755,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), D = singular, among(E,(none,noun,adjective)), has(K,count), not has(K,capitalized), not boundary(I,quote), F != conjoined, #false : offered(M,counts), I < M, M <= J.
among(adjective,(none,noun,adjective)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 895: a cost
charge(763,12).
met(763,A,()) :- tested(763,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), C = common, D = singular, among(E,(none,noun,adjective)), has(K,count), not has(K,capitalized), not boundary(I,quote), #false : offered(M,counts), I < M, M <= J.
among(adjective,(none,noun,adjective)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 936 937 938: a cost
charge(792,15).
met(792,A,()) :- tested(792,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), among(C,(gerund,clause)).
among(clause,(gerund,clause)).
among(gerund,(gerund,clause)).

% step 938: a cost
charge(794,12).
met(794,A,()) :- tested(794,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), C = common, has(K,count), not has(K,capitalized), not boundary(I,quote), F != conjoined, #false : offered(M,counts), I < M, M <= J.

% step 946: a cost
charge(795,15).
met(795,A,()) :- tested(795,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),N), C = base.

% step 951 1160 1283 1323 1331: a cost
charge(805,12).
met(805,A,()) :- tested(805,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(M,quote), J != conjoined, #false : offered(P,counts), M < P, P <= D.
among(adjective,(none,noun,adjective)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 1014 1015 1016 1017 1018 1019 1020 1021 1022 1023 1024 1025 1026 1027 1028 1029 1030 1031 1032 1033 1034 1035 1036 1037 1038 1039 1040 1041 1042 1043 1044 1045 1046 1047 1048 1049 1050 1051 1052 1053 1054 1055 1056 1057 1058 1059 1060 1061 1062 1063 1064 1065 1066 1067 1068 1069 1070 1071: a cost
charge(839,50).
met(839,A,()) :- tested(839,A,B,item(C,D,E,F),G), not spans(F,D,E).

% step 1014 1015 1016 1017 1018 1019 1020 1021 1022 1023 1024 1025 1026 1027 1028 1029 1030 1031 1032 1033 1034 1035 1036 1037 1038 1039 1040 1041 1042 1043 1044 1045 1046 1047 1048 1049 1050 1051 1052 1053 1054 1055 1056 1057 1058 1059 1060 1061 1062 1063 1064 1065 1066 1067 1068 1069 1070 1071: a cost
charge(840,60).
met(840,A,()) :- tested(840,A,B,item(C,D,E,F),G), spans(F,D,E).

% step 1028 1029 1030 1031 1032 1033 1034 1035 1036 1037 1038 1039 1040 1041 1042 1043 1044 1045 1046 1047 1048 1049 1050 1051 1052 1053 1054 1055 1056 1057 1058 1059 1060 1061 1062 1063 1064 1065 1066 1067 1068 1069 1070 1071: a cost
charge(841,55).
met(841,A,()) :- tested(841,A,B,C,D).

% step 1083 1084: a cost
charge(852,10).
met(852,A,()) :- tested(852,A,B,item(state(C,D,E),F,G,H),I), C = noun.

% step 1097 1098 1099 1100 1101 1102: a cost
charge(859,17).
met(859,A,()) :- tested(859,A,B,item(C,D,E,F),G), has(F,self_sufficient).
met(859,A,()) :- tested(859,A,B,item(C,D,E,F),G), has(F,seldom(n)).
met(859,A,()) :- tested(859,A,B,item(C,D,E,F),G), not has(F,takes(n)).

% step 1104: a cost
charge(862,12).
met(862,A,()) :- tested(862,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(E,quote), #false : offered(P,counts), E < P, P <= N.
among(adjective,(none,noun,adjective)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 1112: a cost
charge(867,22).
met(867,A,()) :- tested(867,A,B,item(C,D,E,F),item(remnant_conjunct(G),H,I,J)), G != subject_object.
met(867,A,()) :- tested(867,A,B,item(C,D,E,F),item(remnant_conjunct(G),H,I,J)), not boundary(I,end).
met(867,A,()) :- tested(867,A,B,item(C,D,E,F),item(remnant_conjunct(G),H,I,J)), offered(K,marks_case), E < K, K <= I.

% step 1112 1113 1194 1198 1201 1208 1213: a cost
charge(868,8).
met(868,A,()) :- tested(868,A,B,C,D).

% step 1113: a cost
charge(870,22).
met(870,A,()) :- tested(870,A,B,item(C,D,E,F),item(G,H,I,J)), not boundary(I,end).
met(870,A,()) :- tested(870,A,B,item(C,D,E,F),item(G,H,I,J)), offered(K,marks_case), E < K, K <= I.

% step 1114 1116: a cost
charge(874,2).
met(874,A,()) :- tested(874,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), has(K,person).
met(874,A,()) :- tested(874,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), C = name.

% step 1127 1128 1129 1130 1131: a cost
charge(884,15).
met(884,A,()) :- tested(884,A,B,item(C,D,E,F),item(than_string(G,H),I,J,K)), G = as, #false : offered(L,equative), 0 < L, L <= E.

% step 1127 1187 1188 1189 1190 1191 1192 1193 1194 1195 1196 1197 1198 1199 1200 1201 1202 1203 1204 1205 1206 1207 1208 1209 1210 1211 1212 1213 1218 1219 1227 1265: a cost
charge(885,20).
met(885,A,()) :- tested(885,A,B,item(C,D,E,F),item(G,H,I,J)), boundary(E,comma), not boundary(I,pause).

% step 1130 1134 1250 1251 1252 1268 1287 1288 1289 1290 1291 1292 1293 1294 1295 1296 1297 1298 1299 1300 1328 1330 1332 1334 1335 1338: a cost
charge(886,1).
met(886,A,()) :- tested(886,A,B,C,D).

% step 1135 1136: a cost
charge(892,1).
met(892,A,()) :- tested(892,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), E = noun.

% step 1138: a cost
charge(895,20).
met(895,A,()) :- tested(895,A,B,item(C,D,E,F),G), not has(F,measurable), not has(F,degree(comparative)).

% step 1138 1166: a cost
charge(896,12).
met(896,A,()) :- tested(896,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(M,quote), #false : offered(P,counts), M < P, P <= D.
among(adjective,(none,noun,adjective)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 1142 1143: a cost
charge(901,4).
met(901,A,()) :- tested(901,A,B,item(C,D,E,F),item(pn(G,H,I,J),K,L,M)), not has(F,governs(G)).

% step 1155 1156: a cost
charge(917,15).
met(917,A,()) :- tested(917,A,B,item(C,D,E,F),G), not has(F,takes(to_v)), #false : offered(H,excess), D < H, H <= E.

% step 1161: a cost
charge(920,6).
met(920,A,()) :- tested(920,A,B,C,D).

% step 1164 1165 1166: a cost
charge(921,4).
met(921,A,()) :- tested(921,A,B,C,D).

% step 1167 1169: a cost
charge(931,15).
met(931,A,()) :- tested(931,A,B,C,item(noun_phrase(D,E,F,G,H,I),J,K,L)), G = extended.

% step 1167 1169: a cost
charge(932,10).
met(932,A,()) :- tested(932,A,B,C,item(noun_phrase(D,E,F,G,H,I),J,K,L)), E = plural, D = common.

% step 1167 1168 1169: a cost
charge(933,10).
met(933,A,()) :- tested(933,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), E = adjective.

% step 1167 1168 1169: a cost
charge(934,1).
met(934,A,()) :- tested(934,A,B,C,item(noun_phrase(D,E,F,G,H,I),J,K,L)), F != none.

% step 1167 1168 1169: a cost
charge(935,20).
met(935,A,()) :- tested(935,A,B,C,item(noun_phrase(D,E,F,G,H,I),J,K,L)), has(L,measure), F = none, offered(M,counts), 0 < M, M <= J.

% step 1167 1169: a cost
charge(936,10).
met(936,A,()) :- tested(936,A,B,C,item(noun_phrase(D,E,F,G,H,I),J,K,L)), F = adjective, has(L,derived(nv)), G = plain.

% step 1175 1176 1177 1178: a cost
charge(955,1).
met(955,A,()) :- tested(955,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), has(K,derived(erv)), has(K,base_takes(n)), E != noun.

% step 1187 1188 1193 1203 1204 1205 1206 1207: a cost
charge(965,5).
met(965,A,()) :- tested(965,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1189: a cost
charge(975,10).
met(975,A,()) :- tested(975,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), not has(K,person), not has(K,collective), C = common, among(N,(who,whom)).
among(who,(who,whom)).
among(whom,(who,whom)).

% step 1195: a cost
charge(986,5).
met(986,A,()) :- tested(986,A,B,item(C,D,E,F),G), not has(F,takes(to_v)).

% step 1196: a cost
charge(987,5).
met(987,A,()) :- tested(987,A,B,item(C,D,E,F),G), has(F,takes(to_v)).

% step 1201 1230: a cost
charge(991,12).
met(991,A,()) :- tested(991,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(E,quote), J != conjoined, #false : offered(P,counts), E < P, P <= N.
among(adjective,(none,noun,adjective)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 1203 1204 1205 1206: a cost
charge(994,25).
met(994,A,()) :- tested(994,A,B,item(C,D,E,F),item(pn(G,H,I,J),K,L,M)), not has(F,derived(nv)), not has(F,derived(ingv)), not has(F,form(ing)), not has(F,authored), G = by.

% step 1203 1204 1205 1206: a cost
charge(995,25).
met(995,A,()) :- tested(995,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(pn(L,M,N,O),P,Q,R)), C = common, has(K,person), L = by.

% step 1203 1204 1205 1206: a cost
charge(996,10).
met(996,A,()) :- tested(996,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(pn(L,M,N,O),P,Q,R)), C = common, not has(K,person), not has(K,derived(nv)), offered(S,form(en)), 0 < S, S <= I, L = by.

% step 1203 1204 1205 1206: a cost
charge(997,20).
met(997,A,()) :- tested(997,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(pn(L,M,N,O),P,Q,R)), C = name, L = on, has(R,month).
met(997,A,()) :- tested(997,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(pn(L,M,N,O),P,Q,R)), C = name, L = on, has(R,weekday).

% step 1215: a cost
charge(1007,20).
met(1007,A,()) :- tested(1007,A,B,item(part1214(C,D,E,F,G),H,I,J),item(K,L,M,N)), boundary(G,comma), not boundary(M,pause).

% step 1217: a cost
charge(1010,20).
met(1010,A,()) :- tested(1010,A,B,item(part1216(C,D,E,F,G),H,I,J),item(K,L,M,N)), boundary(G,comma), not boundary(M,pause).

% step 1219: a cost
charge(1013,10).
met(1013,A,()) :- tested(1013,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), C = common.

% step 1232 1235: a cost
charge(1026,2).
met(1026,A,()) :- tested(1026,A,B,item(state(C,D,E),F,G,H),I), C = adjective.

% step 1234: a cost
charge(1028,10).
met(1028,A,()) :- tested(1028,A,B,item(C,D,E,F),G), not boundary(D,comma).

% step 1239: a cost
charge(1037,25).
met(1037,A,()) :- tested(1037,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(N,O,P,Q)), has(Q,comparative), C = passive, begins(degree(positive),K).
met(1037,A,()) :- tested(1037,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(N,O,P,Q)), has(Q,superlative), C = passive, begins(degree(positive),K).

% step 1241: a cost
charge(1039,12).
met(1039,A,()) :- tested(1039,A,B,item(C,D,E,F),G), not boundary(D,pause).

% step 1241: a cost
charge(1040,12).
met(1040,A,()) :- tested(1040,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(M,quote), #false : offered(P,counts), M < P, P <= D.
among(adjective,(none,noun,adjective)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 1248 1249: a cost
charge(1043,25).
met(1043,A,()) :- tested(1043,A,B,C,D).

% step 1263 1264: a cost
charge(1050,40).
met(1050,A,()) :- tested(1050,A,B,item(C,D,E,F),G), not begins(word(so),E).

% step 1274 1275 1315: a cost
charge(1059,15).
met(1059,A,()) :- tested(1059,A,B,item(C,D,E,F),item(pn(G,H,I,J),K,L,M)), has(F,takes(n)), not has(F,takes(pn(from))), not has(F,takes(n_pn(from))), not spans(F,D,E), offered(N,person), D < N, N <= E, not boundary(E,comma), G = from, not has(M,time), not has(M,counts), not boundary(K,pause).

% step 1279 1280 1293 1294 1307 1308 1319 1320: a cost
charge(1066,4).
met(1066,A,()) :- tested(1066,A,B,item(C,D,E,F),G), has(F,takes(n_to_v)), has(F,form(en)), not boundary(E,comma).

% step 1281 1282 1321 1322: a cost
charge(1069,10).
met(1069,A,()) :- tested(1069,A,B,C,item(D,E,F,G)), not boundary(E,pause).

% step 1288 1289 1302 1303: a cost
charge(1073,15).
met(1073,A,()) :- tested(1073,A,B,item(C,D,E,F),item(pn(G,H,I,J),K,L,M)), has(F,takes(n)), not has(F,takes(pn(from))), not has(F,takes(n_pn(from))), not spans(F,D,E), offered(N,person), D < N, N <= E, not boundary(E,comma), G = from, not has(M,time), not has(M,counts), not boundary(E,pause).

% step 1295 1296 1309 1310: a cost
charge(1078,10).
met(1078,A,()) :- tested(1078,A,B,item(C,D,E,F),G), not boundary(E,pause).

% step 1311: a cost
charge(1082,12).
met(1082,A,()) :- tested(1082,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(N,O,P,Q)), C = base, not boundary(P,pause).

% step 1315 1316 1317: a cost
charge(1085,20).
met(1085,A,()) :- tested(1085,A,B,item(C,D,E,F),G), not boundary(D,comma).

% step 1323: a cost
charge(1086,12).
met(1086,A,()) :- tested(1086,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),N), C = base, not boundary(K,pause).

% step 1332: a cost
charge(1087,12).
met(1087,A,()) :- tested(1087,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(E,quote), #false : offered(P,counts), E < P, P <= N.
among(adjective,(none,noun,adjective)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 1: its conditions
tests(1,3,1).
tests(1,4,2).
tests(1,5,3).
tests(1,6,4).
tests(1,7,5).
tests(1,8,6).
tests(1,9,7).
tests(1,10,8).
tests(1,11,9).
tests(1,12,10).
tests(1,13,11).
tests(1,14,12).
tests(1,15,13).
tests(1,16,14).
tests(1,17,15).
tests(1,18,16).
tests(1,19,17).
tests(1,20,18).
tests(1,21,19).
tests(1,22,20).
tests(1,23,21).
tests(1,24,22).
tests(1,25,23).
tests(1,26,24).

% step 2: its conditions
tests(2,4,1).
tests(2,5,2).
tests(2,6,3).
tests(2,7,4).
tests(2,8,5).
tests(2,9,6).
tests(2,10,7).
tests(2,11,8).
tests(2,12,9).
tests(2,13,10).
tests(2,14,11).
tests(2,15,12).
tests(2,16,13).
tests(2,17,14).
tests(2,18,15).
tests(2,19,16).
tests(2,20,17).
tests(2,21,18).
tests(2,22,19).
tests(2,23,20).
tests(2,24,21).
tests(2,25,23).
tests(2,26,24).

% step 3: its conditions
tests(3,3,25).
tests(3,4,8).
tests(3,5,9).
tests(3,6,10).
tests(3,7,11).
tests(3,8,12).
tests(3,9,13).
tests(3,10,14).
tests(3,11,15).
tests(3,12,17).
tests(3,13,18).
tests(3,14,19).
tests(3,15,20).
tests(3,16,21).
tests(3,17,22).
tests(3,18,23).

% step 4: its conditions
tests(4,4,25).
tests(4,5,8).
tests(4,6,9).
tests(4,7,10).
tests(4,8,11).
tests(4,9,12).
tests(4,10,13).
tests(4,11,14).
tests(4,12,15).
tests(4,13,17).
tests(4,14,18).
tests(4,15,19).
tests(4,16,20).
tests(4,17,21).
tests(4,18,23).

% step 5: its conditions
tests(5,5,25).
tests(5,6,9).
tests(5,7,10).
tests(5,8,11).
tests(5,9,12).
tests(5,10,13).
tests(5,11,14).
tests(5,12,15).
tests(5,13,17).
tests(5,14,18).
tests(5,15,19).
tests(5,16,20).
tests(5,17,21).
tests(5,18,22).
tests(5,19,23).

% step 6: its conditions
tests(6,6,25).
tests(6,7,9).
tests(6,8,10).
tests(6,9,11).
tests(6,10,12).
tests(6,11,13).
tests(6,12,14).
tests(6,13,15).
tests(6,14,17).
tests(6,15,18).
tests(6,16,19).
tests(6,17,20).
tests(6,18,21).
tests(6,19,23).

% step 7: its conditions
tests(7,4,26).
tests(7,5,27).
tests(7,6,28).
tests(7,7,8).
tests(7,8,9).
tests(7,9,10).
tests(7,10,11).
tests(7,11,12).
tests(7,12,13).
tests(7,13,14).
tests(7,14,15).
tests(7,15,17).
tests(7,16,18).
tests(7,17,19).
tests(7,18,20).
tests(7,19,21).
tests(7,20,22).
tests(7,21,23).

% step 8: its conditions
tests(8,3,29).
tests(8,4,30).
tests(8,5,31).
tests(8,6,32).
tests(8,7,33).
tests(8,8,34).

% step 9: its conditions
tests(9,5,26).
tests(9,6,27).
tests(9,7,28).
tests(9,8,8).
tests(9,9,9).
tests(9,10,10).
tests(9,11,11).
tests(9,12,12).
tests(9,13,13).
tests(9,14,14).
tests(9,15,15).
tests(9,16,17).
tests(9,17,18).
tests(9,18,19).
tests(9,19,20).
tests(9,20,21).
tests(9,21,23).

% step 10: its conditions
tests(10,3,35).
tests(10,4,36).
tests(10,5,37).
tests(10,6,38).
tests(10,7,33).
tests(10,8,39).

% step 11: its conditions
tests(11,4,40).
tests(11,5,27).
tests(11,6,28).
tests(11,7,8).
tests(11,8,9).
tests(11,9,10).
tests(11,10,11).
tests(11,11,12).
tests(11,12,13).
tests(11,13,14).
tests(11,14,15).
tests(11,15,17).
tests(11,16,18).
tests(11,17,19).
tests(11,18,20).
tests(11,19,21).
tests(11,20,22).
tests(11,21,23).

% step 12: its conditions
tests(12,3,41).

% step 13: its conditions
tests(13,3,42).
tests(13,4,43).
tests(13,5,44).
tests(13,6,45).
tests(13,7,33).
tests(13,8,46).
tests(13,9,47).

% step 14: its conditions
tests(14,5,40).
tests(14,6,27).
tests(14,7,28).
tests(14,8,8).
tests(14,9,9).
tests(14,10,10).
tests(14,11,11).
tests(14,12,12).
tests(14,13,13).
tests(14,14,14).
tests(14,15,15).
tests(14,16,17).
tests(14,17,18).
tests(14,18,19).
tests(14,19,20).
tests(14,20,21).
tests(14,21,23).

% step 15: its conditions
tests(15,3,41).

% step 16: its conditions
tests(16,3,48).
tests(16,4,49).
tests(16,5,50).
tests(16,6,51).
tests(16,7,33).
tests(16,8,52).
tests(16,9,53).

% step 17: its conditions
tests(17,3,26).
tests(17,4,54).
tests(17,5,8).
tests(17,6,9).
tests(17,7,10).
tests(17,8,11).
tests(17,9,12).
tests(17,10,13).
tests(17,11,14).
tests(17,12,15).
tests(17,13,17).
tests(17,14,18).
tests(17,15,19).
tests(17,16,20).
tests(17,17,21).
tests(17,18,22).
tests(17,19,23).

% step 18: its conditions
tests(18,3,55).
tests(18,4,56).
tests(18,5,57).
tests(18,6,58).
tests(18,7,33).
tests(18,8,59).

% step 19: its conditions
tests(19,4,26).
tests(19,5,54).
tests(19,6,8).
tests(19,7,9).
tests(19,8,10).
tests(19,9,11).
tests(19,10,12).
tests(19,11,13).
tests(19,12,14).
tests(19,13,15).
tests(19,14,17).
tests(19,15,18).
tests(19,16,19).
tests(19,17,20).
tests(19,18,21).
tests(19,19,23).

% step 20: its conditions
tests(20,3,60).
tests(20,4,61).
tests(20,5,62).
tests(20,6,63).
tests(20,7,33).
tests(20,8,64).

% step 21: its conditions
tests(21,3,40).
tests(21,4,54).
tests(21,5,8).
tests(21,6,9).
tests(21,7,10).
tests(21,8,11).
tests(21,9,12).
tests(21,10,13).
tests(21,11,14).
tests(21,12,15).
tests(21,13,17).
tests(21,14,18).
tests(21,15,19).
tests(21,16,20).
tests(21,17,21).
tests(21,18,22).
tests(21,19,23).

% step 22: its conditions
tests(22,3,41).

% step 23: its conditions
tests(23,3,65).
tests(23,4,66).
tests(23,5,67).
tests(23,6,68).
tests(23,7,33).
tests(23,8,69).
tests(23,9,70).

% step 24: its conditions
tests(24,4,40).
tests(24,5,54).
tests(24,6,8).
tests(24,7,9).
tests(24,8,10).
tests(24,9,11).
tests(24,10,12).
tests(24,11,13).
tests(24,12,14).
tests(24,13,15).
tests(24,14,17).
tests(24,15,18).
tests(24,16,19).
tests(24,17,20).
tests(24,18,21).
tests(24,19,23).

% step 25: its conditions
tests(25,3,41).

% step 26: its conditions
tests(26,3,71).
tests(26,4,72).
tests(26,5,73).
tests(26,6,74).
tests(26,7,33).
tests(26,8,75).
tests(26,9,76).

% step 27: its conditions
tests(27,3,26).
tests(27,4,8).
tests(27,5,9).
tests(27,6,10).
tests(27,7,11).
tests(27,8,12).
tests(27,9,13).
tests(27,10,14).
tests(27,11,15).
tests(27,12,17).
tests(27,13,18).
tests(27,14,19).
tests(27,15,20).
tests(27,16,21).
tests(27,17,22).
tests(27,18,23).

% step 28: its conditions
tests(28,3,77).
tests(28,4,78).
tests(28,5,79).
tests(28,6,80).
tests(28,7,33).
tests(28,8,81).

% step 29: its conditions
tests(29,4,26).
tests(29,5,8).
tests(29,6,9).
tests(29,7,10).
tests(29,8,11).
tests(29,9,12).
tests(29,10,13).
tests(29,11,14).
tests(29,12,15).
tests(29,13,17).
tests(29,14,18).
tests(29,15,19).
tests(29,16,20).
tests(29,17,21).
tests(29,18,23).

% step 30: its conditions
tests(30,3,82).
tests(30,4,83).
tests(30,5,84).
tests(30,6,85).
tests(30,7,33).
tests(30,8,86).

% step 31: its conditions
tests(31,3,40).
tests(31,4,8).
tests(31,5,9).
tests(31,6,10).
tests(31,7,11).
tests(31,8,12).
tests(31,9,13).
tests(31,10,14).
tests(31,11,15).
tests(31,12,17).
tests(31,13,18).
tests(31,14,19).
tests(31,15,20).
tests(31,16,21).
tests(31,17,22).
tests(31,18,23).

% step 32: its conditions
tests(32,3,41).

% step 33: its conditions
tests(33,3,87).
tests(33,4,88).
tests(33,5,89).
tests(33,6,90).
tests(33,7,33).
tests(33,8,91).
tests(33,9,92).

% step 34: its conditions
tests(34,4,40).
tests(34,5,8).
tests(34,6,9).
tests(34,7,10).
tests(34,8,11).
tests(34,9,12).
tests(34,10,13).
tests(34,11,14).
tests(34,12,15).
tests(34,13,17).
tests(34,14,18).
tests(34,15,19).
tests(34,16,20).
tests(34,17,21).
tests(34,18,23).

% step 35: its conditions
tests(35,3,41).

% step 36: its conditions
tests(36,3,93).
tests(36,4,94).
tests(36,5,95).
tests(36,6,96).
tests(36,7,33).
tests(36,8,97).
tests(36,9,98).

% step 37: its conditions
tests(37,4,26).
tests(37,5,99).
tests(37,6,100).
tests(37,7,8).
tests(37,8,9).
tests(37,9,10).
tests(37,10,11).
tests(37,11,12).
tests(37,12,13).
tests(37,13,14).
tests(37,14,15).
tests(37,15,17).
tests(37,16,18).
tests(37,17,19).
tests(37,18,20).
tests(37,19,21).
tests(37,20,22).
tests(37,21,23).

% step 38: its conditions
tests(38,3,101).
tests(38,4,102).
tests(38,5,103).
tests(38,6,104).
tests(38,7,33).
tests(38,8,105).

% step 39: its conditions
tests(39,5,26).
tests(39,6,99).
tests(39,7,100).
tests(39,8,8).
tests(39,9,9).
tests(39,10,10).
tests(39,11,11).
tests(39,12,12).
tests(39,13,13).
tests(39,14,14).
tests(39,15,15).
tests(39,16,17).
tests(39,17,18).
tests(39,18,19).
tests(39,19,20).
tests(39,20,21).
tests(39,21,23).

% step 40: its conditions
tests(40,3,106).
tests(40,4,107).
tests(40,5,108).
tests(40,6,109).
tests(40,7,33).
tests(40,8,110).

% step 41: its conditions
tests(41,4,40).
tests(41,5,99).
tests(41,6,100).
tests(41,7,8).
tests(41,8,9).
tests(41,9,10).
tests(41,10,11).
tests(41,11,12).
tests(41,12,13).
tests(41,13,14).
tests(41,14,15).
tests(41,15,17).
tests(41,16,18).
tests(41,17,19).
tests(41,18,20).
tests(41,19,21).
tests(41,20,22).
tests(41,21,23).

% step 42: its conditions
tests(42,3,41).

% step 43: its conditions
tests(43,3,111).
tests(43,4,112).
tests(43,5,113).
tests(43,6,114).
tests(43,7,33).
tests(43,8,115).
tests(43,9,116).

% step 44: its conditions
tests(44,5,40).
tests(44,6,99).
tests(44,7,100).
tests(44,8,8).
tests(44,9,9).
tests(44,10,10).
tests(44,11,11).
tests(44,12,12).
tests(44,13,13).
tests(44,14,14).
tests(44,15,15).
tests(44,16,17).
tests(44,17,18).
tests(44,18,19).
tests(44,19,20).
tests(44,20,21).
tests(44,21,23).

% step 45: its conditions
tests(45,3,41).

% step 46: its conditions
tests(46,3,117).
tests(46,4,118).
tests(46,5,119).
tests(46,6,120).
tests(46,7,33).
tests(46,8,121).
tests(46,9,122).

% step 47: its conditions
tests(47,4,26).
tests(47,5,8).
tests(47,6,17).
tests(47,7,123).
tests(47,8,124).
tests(47,9,22).
tests(47,10,23).

% step 48: its conditions
tests(48,3,125).
tests(48,4,126).
tests(48,5,127).
tests(48,6,128).
tests(48,7,33).
tests(48,8,129).

% step 49: its conditions
tests(49,5,26).
tests(49,6,8).
tests(49,7,17).
tests(49,8,123).
tests(49,9,124).
tests(49,10,23).

% step 50: its conditions
tests(50,3,130).
tests(50,4,131).
tests(50,5,132).
tests(50,6,133).
tests(50,7,33).
tests(50,8,134).

% step 51: its conditions
tests(51,4,40).
tests(51,5,8).
tests(51,6,17).
tests(51,7,123).
tests(51,8,124).
tests(51,9,22).
tests(51,10,23).

% step 52: its conditions
tests(52,3,41).

% step 53: its conditions
tests(53,3,135).
tests(53,4,136).
tests(53,5,137).
tests(53,6,138).
tests(53,7,33).
tests(53,8,139).
tests(53,9,140).

% step 54: its conditions
tests(54,5,40).
tests(54,6,8).
tests(54,7,17).
tests(54,8,123).
tests(54,9,124).
tests(54,10,23).

% step 55: its conditions
tests(55,3,41).

% step 56: its conditions
tests(56,3,141).
tests(56,4,142).
tests(56,5,143).
tests(56,6,144).
tests(56,7,33).
tests(56,8,145).
tests(56,9,146).

% step 57: its conditions
tests(57,3,147).
tests(57,4,8).
tests(57,5,9).
tests(57,6,10).
tests(57,7,11).
tests(57,8,12).
tests(57,9,13).
tests(57,10,14).
tests(57,11,15).
tests(57,12,17).
tests(57,13,18).
tests(57,14,19).
tests(57,15,20).
tests(57,16,21).
tests(57,17,22).
tests(57,18,23).

% step 59: its conditions
tests(59,4,147).
tests(59,5,8).
tests(59,6,9).
tests(59,7,10).
tests(59,8,11).
tests(59,9,12).
tests(59,10,13).
tests(59,11,14).
tests(59,12,15).
tests(59,13,17).
tests(59,14,18).
tests(59,15,19).
tests(59,16,20).
tests(59,17,21).
tests(59,18,23).

% step 61: its conditions
tests(61,3,40).
tests(61,4,8).
tests(61,5,9).
tests(61,6,10).
tests(61,7,11).
tests(61,8,12).
tests(61,9,13).
tests(61,10,14).
tests(61,11,15).
tests(61,12,17).
tests(61,13,18).
tests(61,14,19).
tests(61,15,20).
tests(61,16,21).
tests(61,17,22).
tests(61,18,23).

% step 62: its conditions
tests(62,3,148).

% step 63: its conditions
tests(63,2,149).

% step 64: its conditions
tests(64,4,40).
tests(64,5,8).
tests(64,6,9).
tests(64,7,10).
tests(64,8,11).
tests(64,9,12).
tests(64,10,13).
tests(64,11,14).
tests(64,12,15).
tests(64,13,17).
tests(64,14,18).
tests(64,15,19).
tests(64,16,20).
tests(64,17,21).
tests(64,18,23).

% step 65: its conditions
tests(65,3,148).

% step 66: its conditions
tests(66,2,150).

% step 67: its conditions
tests(67,3,151).
tests(67,4,152).
tests(67,5,153).

% step 68: its conditions
tests(68,2,154).
tests(68,3,155).
tests(68,4,156).
tests(68,5,157).
tests(68,6,8).
tests(68,7,158).
tests(68,8,22).
tests(68,9,23).

% step 69: its conditions
tests(69,4,159).
tests(69,5,160).
tests(69,6,153).
tests(69,7,161).

% step 70: its conditions
tests(70,2,152).

% step 71: its conditions
tests(71,2,154).
tests(71,3,155).
tests(71,4,156).
tests(71,5,157).
tests(71,6,8).
tests(71,7,158).
tests(71,8,22).
tests(71,9,23).

% step 72: its conditions
tests(72,3,162).
tests(72,4,154).
tests(72,5,155).
tests(72,6,156).
tests(72,7,157).
tests(72,8,153).
tests(72,9,8).
tests(72,10,158).
tests(72,11,163).
tests(72,12,22).
tests(72,13,23).
tests(72,14,164).

% step 73: its conditions
tests(73,3,159).
tests(73,4,165).
tests(73,5,153).
tests(73,6,161).
tests(73,7,164).

% step 74: its conditions
tests(74,3,154).
tests(74,4,155).
tests(74,5,156).
tests(74,6,157).
tests(74,7,8).
tests(74,8,158).
tests(74,9,163).
tests(74,10,22).
tests(74,11,23).

% step 75: its conditions
tests(75,3,166).
tests(75,4,8).
tests(75,5,158).
tests(75,6,163).
tests(75,7,22).
tests(75,8,23).
tests(75,9,164).

% step 76: its conditions
tests(76,3,167).
tests(76,4,165).
tests(76,5,168).
tests(76,6,164).

% step 77: its conditions
tests(77,3,8).
tests(77,4,158).
tests(77,5,163).
tests(77,6,22).
tests(77,7,23).

% step 79: its conditions
tests(79,4,169).
tests(79,5,170).

% step 80: its conditions
tests(80,4,25).
tests(80,5,171).
tests(80,6,172).
tests(80,7,9).
tests(80,8,10).
tests(80,9,11).
tests(80,10,13).
tests(80,11,14).
tests(80,12,15).
tests(80,13,21).
tests(80,14,173).

% step 81: its conditions
tests(81,4,174).
tests(81,5,175).
tests(81,6,33).

% step 82: its conditions
tests(82,3,176).
tests(82,4,177).
tests(82,5,178).
tests(82,6,179).
tests(82,7,8).
tests(82,8,158).
tests(82,9,23).

% step 83: its conditions
tests(83,4,174).
tests(83,5,175).
tests(83,6,33).

% step 84: its conditions
tests(84,3,180).
tests(84,4,181).
tests(84,5,182).
tests(84,6,183).
tests(84,7,184).
tests(84,8,8).
tests(84,9,158).
tests(84,10,23).

% step 86: its conditions
tests(86,4,174).
tests(86,5,185).
tests(86,6,33).

% step 87: its conditions
tests(87,3,165).
tests(87,4,186).

% step 88: its conditions
tests(88,3,187).
tests(88,4,188).
tests(88,5,189).
tests(88,6,190).
tests(88,7,8).
tests(88,8,158).
tests(88,9,23).

% step 89: its conditions
tests(89,4,174).
tests(89,5,185).
tests(89,6,33).

% step 90: its conditions
tests(90,3,165).
tests(90,4,191).

% step 91: its conditions
tests(91,3,180).
tests(91,4,192).
tests(91,5,193).
tests(91,6,194).
tests(91,7,195).
tests(91,8,8).
tests(91,9,158).
tests(91,10,23).

% step 93: its conditions
tests(93,4,196).
tests(93,5,197).
tests(93,6,8).
tests(93,7,158).
tests(93,8,23).

% step 94: its conditions
tests(94,3,198).
tests(94,4,199).
tests(94,5,200).
tests(94,6,201).
tests(94,7,33).

% step 95: its conditions
tests(95,4,196).
tests(95,5,197).
tests(95,6,8).
tests(95,7,158).
tests(95,8,23).

% step 96: its conditions
tests(96,3,202).
tests(96,4,203).
tests(96,5,204).
tests(96,6,205).
tests(96,7,206).
tests(96,8,33).

% step 98: its conditions
tests(98,4,196).
tests(98,5,197).
tests(98,6,8).
tests(98,7,158).
tests(98,8,23).

% step 99: its conditions
tests(99,3,185).
tests(99,4,207).
tests(99,5,208).
tests(99,6,209).
tests(99,7,210).
tests(99,8,33).

% step 100: its conditions
tests(100,2,211).

% step 101: its conditions
tests(101,4,196).
tests(101,5,197).
tests(101,6,8).
tests(101,7,158).
tests(101,8,23).

% step 102: its conditions
tests(102,3,185).
tests(102,4,212).
tests(102,5,213).
tests(102,6,214).
tests(102,7,215).
tests(102,8,33).

% step 103: its conditions
tests(103,2,216).
tests(103,3,217).

% step 105: its conditions
tests(105,4,196).
tests(105,5,218).
tests(105,6,8).
tests(105,7,158).
tests(105,8,23).

% step 106: its conditions
tests(106,3,219).

% step 107: its conditions
tests(107,3,220).
tests(107,4,221).
tests(107,5,222).
tests(107,6,223).
tests(107,7,33).

% step 108: its conditions
tests(108,4,196).
tests(108,5,218).
tests(108,6,8).
tests(108,7,158).
tests(108,8,23).

% step 109: its conditions
tests(109,3,219).

% step 110: its conditions
tests(110,3,202).
tests(110,4,224).
tests(110,5,225).
tests(110,6,226).
tests(110,7,227).
tests(110,8,33).

% step 112: its conditions
tests(112,4,196).
tests(112,5,218).
tests(112,6,8).
tests(112,7,158).
tests(112,8,23).

% step 113: its conditions
tests(113,3,219).

% step 114: its conditions
tests(114,3,185).
tests(114,4,228).
tests(114,5,229).
tests(114,6,230).
tests(114,7,231).
tests(114,8,33).

% step 115: its conditions
tests(115,2,232).

% step 116: its conditions
tests(116,4,196).
tests(116,5,218).
tests(116,6,8).
tests(116,7,158).
tests(116,8,23).

% step 117: its conditions
tests(117,3,219).

% step 118: its conditions
tests(118,3,185).
tests(118,4,233).
tests(118,5,234).
tests(118,6,235).
tests(118,7,236).
tests(118,8,33).

% step 119: its conditions
tests(119,2,216).
tests(119,3,237).

% step 121: its conditions
tests(121,5,238).

% step 122: its conditions
tests(122,4,239).

% step 123: its conditions
tests(123,4,240).

% step 124: its conditions
tests(124,4,241).

% step 126: its conditions
tests(126,2,242).
tests(126,3,243).

% step 127: its conditions
tests(127,4,244).
tests(127,5,245).

% step 128: its conditions
tests(128,4,246).
tests(128,5,164).

% step 129: its conditions
tests(129,4,247).
tests(129,5,246).
tests(129,6,164).

% step 130: its conditions
tests(130,3,41).

% step 131: its conditions
tests(131,4,248).
tests(131,5,249).

% step 132: its conditions
tests(132,4,250).
tests(132,5,251).
tests(132,6,252).

% step 134: its conditions
tests(134,3,253).
tests(134,4,254).
tests(134,5,255).

% step 135: its conditions
tests(135,4,256).
tests(135,5,257).

% step 136: its conditions
tests(136,3,258).

% step 137: its conditions
tests(137,3,259).

% step 138: its conditions
tests(138,4,260).
tests(138,5,261).
tests(138,6,262).

% step 139: its conditions
tests(139,3,263).

% step 140: its conditions
tests(140,3,175).
tests(140,4,33).
tests(140,5,264).

% step 141: its conditions
tests(141,2,265).
tests(141,3,266).
tests(141,4,267).
tests(141,5,268).
tests(141,6,158).
tests(141,7,23).

% step 142: its conditions
tests(142,3,175).
tests(142,4,33).
tests(142,5,264).

% step 143: its conditions
tests(143,2,269).
tests(143,3,270).
tests(143,4,271).
tests(143,5,272).
tests(143,6,158).
tests(143,7,23).

% step 144: its conditions
tests(144,4,175).
tests(144,5,33).
tests(144,6,264).

% step 145: its conditions
tests(145,2,273).
tests(145,3,274).
tests(145,4,275).
tests(145,5,276).
tests(145,6,158).
tests(145,7,23).

% step 146: its conditions
tests(146,4,175).
tests(146,5,33).
tests(146,6,245).
tests(146,7,264).

% step 147: its conditions
tests(147,2,277).
tests(147,3,278).
tests(147,4,279).
tests(147,5,280).
tests(147,6,281).
tests(147,7,282).
tests(147,8,283).
tests(147,9,284).
tests(147,10,285).
tests(147,11,286).
tests(147,12,287).
tests(147,13,158).
tests(147,14,124).
tests(147,15,23).

% step 148: its conditions
tests(148,3,288).
tests(148,4,289).
tests(148,5,290).
tests(148,6,3).
tests(148,7,291).
tests(148,8,9).
tests(148,9,10).
tests(148,10,11).
tests(148,11,292).
tests(148,12,293).
tests(148,13,294).
tests(148,14,295).
tests(148,15,158).
tests(148,16,124).
tests(148,17,23).
tests(148,18,262).

% step 150: its conditions
tests(150,3,288).
tests(150,4,289).
tests(150,5,290).
tests(150,6,3).
tests(150,7,291).
tests(150,8,9).
tests(150,9,10).
tests(150,10,11).
tests(150,11,292).
tests(150,12,293).
tests(150,13,294).
tests(150,14,295).
tests(150,15,158).
tests(150,16,124).
tests(150,17,23).
tests(150,18,262).

% step 153: its conditions
tests(153,3,296).
tests(153,4,297).
tests(153,5,298).
tests(153,6,299).
tests(153,7,300).
tests(153,8,8).

% step 154: its conditions
tests(154,3,301).

% step 155: its conditions
tests(155,3,302).

% step 156: its conditions
tests(156,2,301).

% step 157: its conditions
tests(157,3,303).
tests(157,4,253).

% step 159: its conditions
tests(159,3,304).
tests(159,4,305).

% step 162: its conditions
tests(162,5,162).
tests(162,6,306).
tests(162,7,307).

% step 163: its conditions
tests(163,3,159).
tests(163,4,165).
tests(163,5,161).

% step 164: its conditions
tests(164,5,306).
tests(164,6,307).

% step 165: its conditions
tests(165,3,162).
tests(165,4,306).
tests(165,5,307).

% step 166: its conditions
tests(166,3,159).
tests(166,4,165).
tests(166,5,161).

% step 167: its conditions
tests(167,3,306).
tests(167,4,307).

% step 168: its conditions
tests(168,5,162).
tests(168,6,306).
tests(168,7,307).

% step 169: its conditions
tests(169,3,159).
tests(169,4,165).
tests(169,5,161).

% step 170: its conditions
tests(170,5,306).
tests(170,6,307).

% step 171: its conditions
tests(171,3,162).
tests(171,4,306).
tests(171,5,307).

% step 172: its conditions
tests(172,3,159).
tests(172,4,165).
tests(172,5,161).

% step 173: its conditions
tests(173,3,306).
tests(173,4,307).

% step 174: its conditions
tests(174,5,308).
tests(174,6,309).
tests(174,7,310).
tests(174,8,311).
tests(174,9,312).
tests(174,10,313).
tests(174,11,314).
tests(174,12,315).
tests(174,13,316).
tests(174,14,317).
tests(174,15,318).

% step 175: its conditions
tests(175,2,26).
tests(175,3,25).
tests(175,4,18).
tests(175,5,19).
tests(175,6,20).
tests(175,7,21).
tests(175,8,264).

% step 176: its conditions
tests(176,4,319).

% step 177: its conditions
tests(177,2,147).
tests(177,3,25).
tests(177,4,18).
tests(177,5,19).
tests(177,6,20).
tests(177,7,21).
tests(177,8,264).

% step 179: its conditions
tests(179,2,26).
tests(179,3,320).
tests(179,4,264).

% step 180: its conditions
tests(180,3,321).

% step 181: its conditions
tests(181,2,26).
tests(181,3,322).
tests(181,4,264).

% step 183: its conditions
tests(183,5,323).
tests(183,6,324).
tests(183,7,325).
tests(183,8,326).
tests(183,9,327).

% step 184: its conditions
tests(184,3,328).

% step 185: its conditions
tests(185,3,329).

% step 186: its conditions
tests(186,3,330).

% step 187: its conditions
tests(187,3,331).

% step 188: its conditions
tests(188,4,332).

% step 189: its conditions
tests(189,4,333).
tests(189,5,243).
tests(189,6,334).

% step 190: its conditions
tests(190,4,335).

% step 191: its conditions
tests(191,3,332).

% step 192: its conditions
tests(192,3,335).

% step 193: its conditions
tests(193,3,335).
tests(193,4,243).

% step 194: its conditions
tests(194,4,336).
tests(194,5,243).

% step 195: its conditions
tests(195,3,327).

% step 196: its conditions
tests(196,2,337).
tests(196,3,327).

% step 198: its conditions
tests(198,3,337).
tests(198,4,327).

% step 200: its conditions
tests(200,2,338).
tests(200,3,339).
tests(200,4,327).

% step 202: its conditions
tests(202,2,340).
tests(202,3,327).

% step 205: its conditions
tests(205,4,341).
tests(205,5,243).

% step 208: its conditions
tests(208,2,337).

% step 210: its conditions
tests(210,3,337).

% step 212: its conditions
tests(212,2,338).
tests(212,3,342).

% step 214: its conditions
tests(214,2,343).

% step 218: its conditions
tests(218,2,337).

% step 220: its conditions
tests(220,3,337).

% step 222: its conditions
tests(222,4,344).
tests(222,5,243).

% step 224: its conditions
tests(224,2,337).

% step 226: its conditions
tests(226,3,337).

% step 228: its conditions
tests(228,2,338).
tests(228,3,345).

% step 231: its conditions
tests(231,2,337).

% step 233: its conditions
tests(233,3,337).

% step 236: its conditions
tests(236,2,337).

% step 238: its conditions
tests(238,3,337).

% step 242: its conditions
tests(242,2,337).

% step 244: its conditions
tests(244,3,337).

% step 249: its conditions
tests(249,6,346).
tests(249,7,347).
tests(249,8,348).
tests(249,9,349).
tests(249,10,350).
tests(249,11,351).
tests(249,12,352).

% step 252: its conditions
tests(252,6,348).
tests(252,7,349).
tests(252,8,353).

% step 253: its conditions
tests(253,3,354).

% step 254: its conditions
tests(254,5,355).

% step 255: its conditions
tests(255,3,354).

% step 256: its conditions
tests(256,5,356).

% step 257: its conditions
tests(257,7,357).
tests(257,8,358).
tests(257,9,359).

% step 258: its conditions
tests(258,3,360).
tests(258,4,361).
tests(258,5,243).

% step 260: its conditions
tests(260,3,360).
tests(260,4,361).
tests(260,5,243).

% step 262: its conditions
tests(262,3,360).
tests(262,4,361).

% step 264: its conditions
tests(264,3,360).
tests(264,4,361).

% step 266: its conditions
tests(266,4,362).
tests(266,5,363).
tests(266,6,364).
tests(266,7,365).
tests(266,8,366).

% step 267: its conditions
tests(267,5,362).
tests(267,6,363).
tests(267,7,364).
tests(267,8,365).
tests(267,9,366).

% step 270: its conditions
tests(270,3,362).

% step 271: its conditions
tests(271,2,354).
tests(271,3,367).

% step 272: its conditions
tests(272,3,368).
tests(272,4,369).
tests(272,5,370).

% step 273: its conditions
tests(273,2,354).

% step 274: its conditions
tests(274,3,371).

% step 275: its conditions
tests(275,4,372).
tests(275,5,373).

% step 276: its conditions
tests(276,5,372).
tests(276,6,374).

% step 279: its conditions
tests(279,3,372).

% step 280: its conditions
tests(280,2,354).

% step 281: its conditions
tests(281,3,375).

% step 282: its conditions
tests(282,2,354).

% step 283: its conditions
tests(283,3,376).

% step 284: its conditions
tests(284,2,360).
tests(284,3,361).
tests(284,4,243).

% step 286: its conditions
tests(286,2,360).
tests(286,3,361).
tests(286,4,243).

% step 288: its conditions
tests(288,2,360).
tests(288,3,361).

% step 290: its conditions
tests(290,2,360).
tests(290,3,361).

% step 292: its conditions
tests(292,3,377).

% step 295: its conditions
tests(295,3,377).

% step 296: its conditions
tests(296,2,354).

% step 297: its conditions
tests(297,3,378).

% step 298: its conditions
tests(298,2,354).

% step 299: its conditions
tests(299,3,379).

% step 300: its conditions
tests(300,3,380).

% step 303: its conditions
tests(303,3,380).

% step 304: its conditions
tests(304,2,354).

% step 305: its conditions
tests(305,3,381).

% step 306: its conditions
tests(306,2,354).

% step 307: its conditions
tests(307,3,382).

% step 308: its conditions
tests(308,4,359).

% step 309: its conditions
tests(309,2,383).

% step 312: its conditions
tests(312,2,383).

% step 313: its conditions
tests(313,2,354).

% step 314: its conditions
tests(314,2,384).

% step 315: its conditions
tests(315,2,354).

% step 316: its conditions
tests(316,2,385).

% step 317: its conditions
tests(317,3,386).

% step 320: its conditions
tests(320,3,386).

% step 321: its conditions
tests(321,2,354).

% step 322: its conditions
tests(322,3,387).

% step 323: its conditions
tests(323,2,354).

% step 324: its conditions
tests(324,3,388).

% step 325: its conditions
tests(325,2,389).

% step 328: its conditions
tests(328,2,389).

% step 329: its conditions
tests(329,2,354).

% step 330: its conditions
tests(330,2,390).

% step 331: its conditions
tests(331,2,354).

% step 332: its conditions
tests(332,2,391).

% step 333: its conditions
tests(333,2,360).
tests(333,3,361).
tests(333,4,243).

% step 335: its conditions
tests(335,2,360).
tests(335,3,361).
tests(335,4,243).

% step 337: its conditions
tests(337,2,360).
tests(337,3,361).

% step 339: its conditions
tests(339,2,360).
tests(339,3,361).

% step 341: its conditions
tests(341,2,392).

% step 344: its conditions
tests(344,2,392).

% step 345: its conditions
tests(345,2,354).

% step 346: its conditions
tests(346,2,393).

% step 347: its conditions
tests(347,2,354).

% step 348: its conditions
tests(348,2,394).

% step 349: its conditions
tests(349,2,360).
tests(349,3,361).
tests(349,4,243).

% step 351: its conditions
tests(351,2,360).
tests(351,3,361).
tests(351,4,243).

% step 353: its conditions
tests(353,2,360).
tests(353,3,361).

% step 355: its conditions
tests(355,2,360).
tests(355,3,361).

% step 357: its conditions
tests(357,2,395).

% step 360: its conditions
tests(360,2,395).

% step 361: its conditions
tests(361,2,354).

% step 362: its conditions
tests(362,2,396).

% step 363: its conditions
tests(363,2,354).

% step 364: its conditions
tests(364,2,397).

% step 365: its conditions
tests(365,2,398).

% step 368: its conditions
tests(368,2,398).

% step 369: its conditions
tests(369,2,354).

% step 370: its conditions
tests(370,2,399).

% step 371: its conditions
tests(371,2,354).

% step 372: its conditions
tests(372,2,400).

% step 373: its conditions
tests(373,2,401).

% step 376: its conditions
tests(376,2,401).

% step 377: its conditions
tests(377,2,354).

% step 378: its conditions
tests(378,2,402).

% step 379: its conditions
tests(379,2,354).

% step 380: its conditions
tests(380,2,403).

% step 381: its conditions
tests(381,3,357).
tests(381,4,359).

% step 382: its conditions
tests(382,2,404).

% step 385: its conditions
tests(385,2,404).

% step 386: its conditions
tests(386,2,354).

% step 387: its conditions
tests(387,2,405).

% step 388: its conditions
tests(388,2,354).

% step 389: its conditions
tests(389,2,406).

% step 390: its conditions
tests(390,2,360).
tests(390,3,361).
tests(390,4,243).

% step 392: its conditions
tests(392,2,360).
tests(392,3,361).
tests(392,4,243).

% step 394: its conditions
tests(394,2,360).
tests(394,3,361).

% step 396: its conditions
tests(396,2,360).
tests(396,3,361).

% step 398: its conditions
tests(398,2,407).

% step 401: its conditions
tests(401,2,407).

% step 402: its conditions
tests(402,2,354).

% step 403: its conditions
tests(403,2,408).

% step 404: its conditions
tests(404,2,354).

% step 405: its conditions
tests(405,2,409).

% step 406: its conditions
tests(406,2,410).

% step 409: its conditions
tests(409,2,410).

% step 410: its conditions
tests(410,2,354).

% step 411: its conditions
tests(411,2,411).

% step 412: its conditions
tests(412,2,354).

% step 413: its conditions
tests(413,2,412).

% step 414: its conditions
tests(414,2,413).

% step 417: its conditions
tests(417,2,413).

% step 418: its conditions
tests(418,2,354).

% step 419: its conditions
tests(419,2,414).

% step 420: its conditions
tests(420,2,354).

% step 421: its conditions
tests(421,2,415).

% step 422: its conditions
tests(422,2,327).

% step 424: its conditions
tests(424,2,416).

% step 425: its conditions
tests(425,2,417).

% step 426: its conditions
tests(426,2,418).

% step 427: its conditions
tests(427,2,419).

% step 428: its conditions
tests(428,2,420).

% step 430: its conditions
tests(430,2,421).

% step 434: its conditions
tests(434,2,422).

% step 435: its conditions
tests(435,2,423).

% step 436: its conditions
tests(436,2,424).

% step 437: its conditions
tests(437,2,425).

% step 438: its conditions
tests(438,2,426).

% step 439: its conditions
tests(439,2,427).

% step 440: its conditions
tests(440,2,428).

% step 441: its conditions
tests(441,2,429).

% step 442: its conditions
tests(442,2,430).

% step 443: its conditions
tests(443,2,431).

% step 444: its conditions
tests(444,2,432).
tests(444,3,424).

% step 446: its conditions
tests(446,2,433).
tests(446,3,427).

% step 448: its conditions
tests(448,2,434).
tests(448,3,435).

% step 450: its conditions
tests(450,3,436).
tests(450,4,425).

% step 452: its conditions
tests(452,2,437).

% step 453: its conditions
tests(453,2,438).

% step 454: its conditions
tests(454,3,439).

% step 455: its conditions
tests(455,3,440).

% step 456: its conditions
tests(456,3,441).

% step 457: its conditions
tests(457,2,442).
tests(457,3,443).

% step 458: its conditions
tests(458,2,444).

% step 460: its conditions
tests(460,3,445).
tests(460,4,446).

% step 461: its conditions
tests(461,2,442).

% step 462: its conditions
tests(462,2,444).

% step 464: its conditions
tests(464,2,442).
tests(464,3,447).

% step 465: its conditions
tests(465,2,444).

% step 467: its conditions
tests(467,3,445).
tests(467,4,448).

% step 468: its conditions
tests(468,2,442).

% step 469: its conditions
tests(469,2,444).

% step 471: its conditions
tests(471,2,442).
tests(471,3,449).

% step 472: its conditions
tests(472,2,444).

% step 474: its conditions
tests(474,3,445).
tests(474,4,434).

% step 475: its conditions
tests(475,2,442).

% step 476: its conditions
tests(476,2,444).

% step 478: its conditions
tests(478,2,450).
tests(478,3,443).

% step 479: its conditions
tests(479,2,451).

% step 481: its conditions
tests(481,3,445).
tests(481,4,446).

% step 482: its conditions
tests(482,2,450).

% step 483: its conditions
tests(483,2,451).

% step 485: its conditions
tests(485,2,450).
tests(485,3,447).

% step 486: its conditions
tests(486,2,451).

% step 488: its conditions
tests(488,3,445).
tests(488,4,448).

% step 489: its conditions
tests(489,2,450).

% step 490: its conditions
tests(490,2,451).

% step 492: its conditions
tests(492,2,450).
tests(492,3,452).

% step 493: its conditions
tests(493,2,451).

% step 495: its conditions
tests(495,3,445).
tests(495,4,432).

% step 496: its conditions
tests(496,2,450).

% step 497: its conditions
tests(497,2,451).

% step 499: its conditions
tests(499,3,450).
tests(499,4,453).

% step 500: its conditions
tests(500,2,451).

% step 502: its conditions
tests(502,4,445).
tests(502,5,433).

% step 503: its conditions
tests(503,2,450).

% step 504: its conditions
tests(504,2,451).

% step 506: its conditions
tests(506,3,454).
tests(506,4,453).

% step 507: its conditions
tests(507,2,455).

% step 509: its conditions
tests(509,4,445).
tests(509,5,433).

% step 510: its conditions
tests(510,2,454).

% step 511: its conditions
tests(511,2,455).

% step 513: its conditions
tests(513,2,456).
tests(513,3,443).

% step 514: its conditions
tests(514,2,457).

% step 516: its conditions
tests(516,3,445).
tests(516,4,446).

% step 517: its conditions
tests(517,2,456).

% step 518: its conditions
tests(518,2,457).

% step 520: its conditions
tests(520,2,456).
tests(520,3,447).

% step 521: its conditions
tests(521,2,457).

% step 523: its conditions
tests(523,3,445).
tests(523,4,448).

% step 524: its conditions
tests(524,2,456).

% step 525: its conditions
tests(525,2,457).

% step 527: its conditions
tests(527,2,456).
tests(527,3,449).

% step 528: its conditions
tests(528,2,457).

% step 530: its conditions
tests(530,3,445).
tests(530,4,434).

% step 531: its conditions
tests(531,2,456).

% step 532: its conditions
tests(532,2,457).

% step 534: its conditions
tests(534,2,458).
tests(534,3,459).

% step 535: its conditions
tests(535,2,460).

% step 537: its conditions
tests(537,3,445).
tests(537,4,461).

% step 538: its conditions
tests(538,2,458).

% step 539: its conditions
tests(539,2,460).

% step 541: its conditions
tests(541,3,446).

% step 542: its conditions
tests(542,3,448).

% step 543: its conditions
tests(543,3,433).
tests(543,4,243).

% step 544: its conditions
tests(544,2,462).

% step 545: its conditions
tests(545,2,463).

% step 546: its conditions
tests(546,2,464).
tests(546,3,243).

% step 547: its conditions
tests(547,2,465).

% step 548: its conditions
tests(548,2,466).

% step 549: its conditions
tests(549,2,467).

% step 551: its conditions
tests(551,2,432).

% step 552: its conditions
tests(552,3,433).

% step 553: its conditions
tests(553,4,433).
tests(553,5,359).

% step 555: its conditions
tests(555,2,468).
tests(555,3,469).

% step 556: its conditions
tests(556,1,470).

% step 557: its conditions
tests(557,5,471).
tests(557,6,324).
tests(557,7,325).
tests(557,8,326).
tests(557,9,327).

% step 558: its conditions
tests(558,5,471).
tests(558,6,324).
tests(558,7,325).
tests(558,8,326).
tests(558,9,327).

% step 559: its conditions
tests(559,3,472).

% step 560: its conditions
tests(560,3,473).
tests(560,4,474).

% step 561: its conditions
tests(561,4,475).
tests(561,5,476).

% step 562: its conditions
tests(562,4,477).
tests(562,5,264).

% step 563: its conditions
tests(563,6,478).
tests(563,7,264).

% step 564: its conditions
tests(564,5,479).

% step 565: its conditions
tests(565,3,480).
tests(565,4,481).
tests(565,5,324).
tests(565,6,325).
tests(565,7,326).
tests(565,8,327).

% step 567: its conditions
tests(567,7,482).
tests(567,8,264).
tests(567,9,327).

% step 568: its conditions
tests(568,5,483).
tests(568,6,264).
tests(568,7,327).

% step 573: its conditions
tests(573,1,164).

% step 575: its conditions
tests(575,2,484).

% step 576: its conditions
tests(576,2,485).
tests(576,3,486).

% step 580: its conditions
tests(580,4,487).
tests(580,5,488).
tests(580,6,489).

% step 581: its conditions
tests(581,3,490).
tests(581,4,488).
tests(581,5,489).

% step 582: its conditions
tests(582,3,491).
tests(582,4,488).
tests(582,5,489).

% step 583: its conditions
tests(583,1,164).

% step 584: its conditions
tests(584,2,337).

% step 586: its conditions
tests(586,3,492).
tests(586,4,493).
tests(586,5,494).
tests(586,6,19).
tests(586,7,495).
tests(586,8,21).
tests(586,9,264).

% step 587: its conditions
tests(587,2,492).
tests(587,3,21).
tests(587,4,264).

% step 588: its conditions
tests(588,2,492).
tests(588,3,21).
tests(588,4,264).

% step 589: its conditions
tests(589,1,243).

% step 590: its conditions
tests(590,1,243).

% step 591: its conditions
tests(591,1,243).

% step 592: its conditions
tests(592,1,243).

% step 593: its conditions
tests(593,4,496).
tests(593,5,497).
tests(593,6,327).

% step 596: its conditions
tests(596,3,498).

% step 597: its conditions
tests(597,4,499).

% step 598: its conditions
tests(598,3,500).
tests(598,4,164).

% step 599: its conditions
tests(599,3,501).
tests(599,4,438).
tests(599,5,164).

% step 601: its conditions
tests(601,4,502).

% step 602: its conditions
tests(602,3,503).

% step 603: its conditions
tests(603,2,504).

% step 604: its conditions
tests(604,2,505).

% step 605: its conditions
tests(605,2,506).

% step 606: its conditions
tests(606,2,507).

% step 607: its conditions
tests(607,2,508).

% step 608: its conditions
tests(608,2,509).
tests(608,3,508).

% step 610: its conditions
tests(610,4,510).

% step 611: its conditions
tests(611,4,510).

% step 612: its conditions
tests(612,4,511).

% step 613: its conditions
tests(613,4,511).

% step 617: its conditions
tests(617,5,250).
tests(617,6,252).
tests(617,7,512).
tests(617,8,513).
tests(617,9,514).
tests(617,10,515).
tests(617,11,516).
tests(617,12,517).
tests(617,13,518).
tests(617,14,519).
tests(617,15,520).
tests(617,16,521).
tests(617,17,522).
tests(617,18,523).
tests(617,19,524).
tests(617,20,469).

% step 618: its conditions
tests(618,6,250).
tests(618,7,252).
tests(618,8,512).
tests(618,9,525).
tests(618,10,526).
tests(618,11,517).
tests(618,12,518).
tests(618,13,519).
tests(618,14,520).
tests(618,15,521).
tests(618,16,524).
tests(618,17,469).

% step 619: its conditions
tests(619,6,250).
tests(619,7,252).
tests(619,8,512).
tests(619,9,525).
tests(619,10,526).
tests(619,11,517).
tests(619,12,518).
tests(619,13,519).
tests(619,14,520).
tests(619,15,521).
tests(619,16,524).
tests(619,17,469).

% step 620: its conditions
tests(620,1,527).
tests(620,2,528).
tests(620,3,529).
tests(620,4,469).

% step 621: its conditions
tests(621,6,252).
tests(621,7,512).
tests(621,8,513).
tests(621,9,514).
tests(621,10,515).
tests(621,11,516).
tests(621,12,517).
tests(621,13,518).
tests(621,14,519).
tests(621,15,520).
tests(621,16,521).
tests(621,17,522).
tests(621,18,523).
tests(621,19,524).
tests(621,20,469).

% step 622: its conditions
tests(622,1,527).
tests(622,2,519).
tests(622,3,469).

% step 623: its conditions
tests(623,4,530).
tests(623,5,531).
tests(623,6,523).

% step 624: its conditions
tests(624,2,527).
tests(624,3,532).

% step 625: its conditions
tests(625,3,252).
tests(625,4,512).
tests(625,5,514).
tests(625,6,517).
tests(625,7,518).
tests(625,8,521).
tests(625,9,524).

% step 626: its conditions
tests(626,2,527).

% step 627: its conditions
tests(627,3,533).
tests(627,4,534).
tests(627,5,535).
tests(627,6,536).
tests(627,7,537).
tests(627,8,538).
tests(627,9,539).
tests(627,10,540).
tests(627,11,541).
tests(627,12,542).
tests(627,13,524).

% step 628: its conditions
tests(628,2,252).
tests(628,3,543).
tests(628,4,544).
tests(628,5,513).
tests(628,6,545).
tests(628,7,546).
tests(628,8,517).
tests(628,9,518).
tests(628,10,521).
tests(628,11,523).

% step 629: its conditions
tests(629,3,533).
tests(629,4,534).
tests(629,5,535).
tests(629,6,536).
tests(629,7,537).
tests(629,8,538).
tests(629,9,539).
tests(629,10,540).
tests(629,11,541).
tests(629,12,524).

% step 630: its conditions
tests(630,3,252).
tests(630,4,547).
tests(630,5,548).
tests(630,6,513).
tests(630,7,549).
tests(630,8,546).
tests(630,9,517).
tests(630,10,518).
tests(630,11,521).
tests(630,12,523).

% step 631: its conditions
tests(631,3,534).
tests(631,4,535).
tests(631,5,536).
tests(631,6,550).
tests(631,7,537).
tests(631,8,538).
tests(631,9,539).
tests(631,10,540).
tests(631,11,541).
tests(631,12,551).

% step 632: its conditions
tests(632,3,552).

% step 633: its conditions
tests(633,3,527).

% step 635: its conditions
tests(635,3,553).
tests(635,4,252).
tests(635,5,513).
tests(635,6,514).
tests(635,7,517).
tests(635,8,518).
tests(635,9,521).
tests(635,10,523).
tests(635,11,524).

% step 636: its conditions
tests(636,2,554).
tests(636,3,555).

% step 637: its conditions
tests(637,3,553).
tests(637,4,252).
tests(637,5,513).
tests(637,6,514).
tests(637,7,517).
tests(637,8,518).
tests(637,9,521).
tests(637,10,523).
tests(637,11,524).

% step 638: its conditions
tests(638,3,556).
tests(638,4,557).

% step 639: its conditions
tests(639,3,552).

% step 640: its conditions
tests(640,4,252).
tests(640,5,512).
tests(640,6,513).
tests(640,7,514).
tests(640,8,517).
tests(640,9,518).
tests(640,10,521).
tests(640,11,523).
tests(640,12,524).

% step 641: its conditions
tests(641,3,558).
tests(641,4,252).
tests(641,5,513).
tests(641,6,514).
tests(641,7,517).
tests(641,8,518).
tests(641,9,521).
tests(641,10,523).
tests(641,11,524).

% step 642: its conditions
tests(642,3,559).

% step 643: its conditions
tests(643,3,560).

% step 644: its conditions
tests(644,2,561).

% step 645: its conditions
tests(645,3,560).

% step 646: its conditions
tests(646,3,562).

% step 647: its conditions
tests(647,4,527).

% step 648: its conditions
tests(648,4,563).

% step 650: its conditions
tests(650,3,530).
tests(650,4,531).

% step 651: its conditions
tests(651,3,251).
tests(651,4,252).
tests(651,5,513).
tests(651,6,514).
tests(651,7,517).
tests(651,8,518).
tests(651,9,523).
tests(651,10,524).

% step 652: its conditions
tests(652,2,564).
tests(652,3,565).
tests(652,4,531).

% step 653: its conditions
tests(653,3,251).
tests(653,4,252).
tests(653,5,513).
tests(653,6,514).
tests(653,7,517).
tests(653,8,518).
tests(653,9,523).
tests(653,10,524).

% step 654: its conditions
tests(654,3,566).
tests(654,4,567).
tests(654,5,531).

% step 655: its conditions
tests(655,3,530).
tests(655,4,531).

% step 656: its conditions
tests(656,2,568).
tests(656,3,569).
tests(656,4,570).

% step 657: its conditions
tests(657,2,571).
tests(657,3,569).
tests(657,4,572).
tests(657,5,573).
tests(657,6,524).

% step 658: its conditions
tests(658,2,252).
tests(658,3,574).
tests(658,4,575).
tests(658,5,513).
tests(658,6,576).
tests(658,7,577).
tests(658,8,517).
tests(658,9,518).
tests(658,10,521).
tests(658,11,523).

% step 659: its conditions
tests(659,2,568).
tests(659,3,569).
tests(659,4,572).
tests(659,5,573).

% step 660: its conditions
tests(660,2,578).
tests(660,3,252).
tests(660,4,513).
tests(660,5,514).
tests(660,6,517).
tests(660,7,518).
tests(660,8,572).
tests(660,9,521).
tests(660,10,523).
tests(660,11,524).

% step 661: its conditions
tests(661,2,579).
tests(661,3,580).
tests(661,4,569).
tests(661,5,573).

% step 662: its conditions
tests(662,2,568).
tests(662,3,569).
tests(662,4,572).
tests(662,5,573).

% step 663: its conditions
tests(663,4,581).
tests(663,5,569).

% step 664: its conditions
tests(664,2,582).
tests(664,3,583).
tests(664,4,531).

% step 665: its conditions
tests(665,4,581).
tests(665,5,569).

% step 666: its conditions
tests(666,2,584).
tests(666,3,585).
tests(666,4,531).

% step 667: its conditions
tests(667,4,581).
tests(667,5,569).

% step 668: its conditions
tests(668,3,586).
tests(668,4,587).
tests(668,5,531).

% step 669: its conditions
tests(669,5,568).
tests(669,6,569).

% step 670: its conditions
tests(670,4,581).
tests(670,5,569).

% step 671: its conditions
tests(671,2,588).
tests(671,3,589).
tests(671,4,531).

% step 672: its conditions
tests(672,4,568).
tests(672,5,569).

% step 673: its conditions
tests(673,4,581).
tests(673,5,569).

% step 674: its conditions
tests(674,2,590).
tests(674,3,591).
tests(674,4,531).

% step 675: its conditions
tests(675,4,530).
tests(675,5,531).

% step 676: its conditions
tests(676,3,527).

% step 677: its conditions
tests(677,4,530).
tests(677,5,592).
tests(677,6,531).
tests(677,7,593).
tests(677,8,523).

% step 678: its conditions
tests(678,2,527).
tests(678,3,532).

% step 679: its conditions
tests(679,4,530).
tests(679,5,531).

% step 680: its conditions
tests(680,3,530).
tests(680,4,531).

% step 681: its conditions
tests(681,3,251).
tests(681,4,252).
tests(681,5,513).
tests(681,6,514).
tests(681,7,517).
tests(681,8,518).
tests(681,9,523).
tests(681,10,524).

% step 682: its conditions
tests(682,3,594).
tests(682,4,595).
tests(682,5,531).

% step 683: its conditions
tests(683,3,251).
tests(683,4,252).
tests(683,5,513).
tests(683,6,514).
tests(683,7,517).
tests(683,8,518).
tests(683,9,523).
tests(683,10,524).

% step 684: its conditions
tests(684,4,596).
tests(684,5,597).
tests(684,6,531).

% step 685: its conditions
tests(685,4,530).
tests(685,5,531).

% step 686: its conditions
tests(686,4,252).
tests(686,5,512).
tests(686,6,513).
tests(686,7,514).
tests(686,8,517).
tests(686,9,518).
tests(686,10,521).
tests(686,11,523).
tests(686,12,524).

% step 687: its conditions
tests(687,3,251).
tests(687,4,252).
tests(687,5,598).
tests(687,6,513).
tests(687,7,514).
tests(687,8,517).
tests(687,9,518).
tests(687,10,523).
tests(687,11,524).

% step 688: its conditions
tests(688,3,599).
tests(688,4,600).
tests(688,5,601).
tests(688,6,531).
tests(688,7,523).

% step 689: its conditions
tests(689,3,251).
tests(689,4,252).
tests(689,5,598).
tests(689,6,513).
tests(689,7,514).
tests(689,8,517).
tests(689,9,518).
tests(689,10,523).
tests(689,11,524).

% step 690: its conditions
tests(690,4,602).
tests(690,5,603).
tests(690,6,604).
tests(690,7,531).
tests(690,8,523).

% step 691: its conditions
tests(691,4,530).
tests(691,5,531).
tests(691,6,523).

% step 692: its conditions
tests(692,3,252).
tests(692,4,598).
tests(692,5,512).
tests(692,6,513).
tests(692,7,514).
tests(692,8,517).
tests(692,9,518).
tests(692,10,521).
tests(692,11,523).
tests(692,12,524).

% step 693: its conditions
tests(693,3,251).
tests(693,4,252).
tests(693,5,513).
tests(693,6,514).
tests(693,7,517).
tests(693,8,518).
tests(693,9,523).
tests(693,10,524).

% step 694: its conditions
tests(694,3,605).
tests(694,4,606).
tests(694,5,531).

% step 695: its conditions
tests(695,4,530).
tests(695,5,531).

% step 696: its conditions
tests(696,3,251).
tests(696,4,252).
tests(696,5,513).
tests(696,6,514).
tests(696,7,517).
tests(696,8,518).
tests(696,9,523).
tests(696,10,524).

% step 697: its conditions
tests(697,3,607).
tests(697,4,608).
tests(697,5,531).

% step 698: its conditions
tests(698,3,251).
tests(698,4,252).
tests(698,5,513).
tests(698,6,514).
tests(698,7,517).
tests(698,8,518).
tests(698,9,523).
tests(698,10,524).

% step 699: its conditions
tests(699,4,609).
tests(699,5,610).
tests(699,6,531).

% step 700: its conditions
tests(700,4,530).
tests(700,5,531).

% step 701: its conditions
tests(701,3,251).
tests(701,4,252).
tests(701,5,513).
tests(701,6,514).
tests(701,7,517).
tests(701,8,518).
tests(701,9,523).
tests(701,10,524).

% step 702: its conditions
tests(702,2,611).
tests(702,3,612).
tests(702,4,531).

% step 703: its conditions
tests(703,3,251).
tests(703,4,252).
tests(703,5,513).
tests(703,6,514).
tests(703,7,517).
tests(703,8,518).
tests(703,9,523).
tests(703,10,524).

% step 704: its conditions
tests(704,3,613).
tests(704,4,614).
tests(704,5,531).

% step 705: its conditions
tests(705,3,530).
tests(705,4,531).

% step 706: its conditions
tests(706,4,615).

% step 707: its conditions
tests(707,2,616).
tests(707,3,531).

% step 708: its conditions
tests(708,2,617).

% step 709: its conditions
tests(709,4,615).

% step 710: its conditions
tests(710,2,616).
tests(710,3,531).

% step 711: its conditions
tests(711,3,618).

% step 712: its conditions
tests(712,5,619).
tests(712,6,527).

% step 714: its conditions
tests(714,4,615).

% step 715: its conditions
tests(715,2,616).
tests(715,3,531).

% step 716: its conditions
tests(716,2,620).

% step 717: its conditions
tests(717,4,615).

% step 718: its conditions
tests(718,2,616).
tests(718,3,531).

% step 719: its conditions
tests(719,3,621).

% step 720: its conditions
tests(720,5,619).
tests(720,6,527).

% step 722: its conditions
tests(722,4,615).

% step 723: its conditions
tests(723,2,616).
tests(723,3,531).

% step 724: its conditions
tests(724,2,622).

% step 725: its conditions
tests(725,4,615).

% step 726: its conditions
tests(726,2,616).
tests(726,3,531).

% step 727: its conditions
tests(727,3,623).

% step 728: its conditions
tests(728,5,619).
tests(728,6,527).

% step 730: its conditions
tests(730,4,616).
tests(730,5,531).
tests(730,6,264).

% step 731: its conditions
tests(731,2,624).

% step 732: its conditions
tests(732,4,616).
tests(732,5,531).
tests(732,6,264).

% step 733: its conditions
tests(733,3,625).

% step 734: its conditions
tests(734,4,527).
tests(734,5,264).

% step 735: its conditions
tests(735,4,616).
tests(735,5,531).
tests(735,6,264).

% step 736: its conditions
tests(736,2,626).

% step 737: its conditions
tests(737,4,527).
tests(737,5,264).

% step 738: its conditions
tests(738,4,627).
tests(738,5,531).
tests(738,6,524).

% step 739: its conditions
tests(739,2,252).
tests(739,3,628).
tests(739,4,629).
tests(739,5,630).

% step 740: its conditions
tests(740,4,627).
tests(740,5,531).
tests(740,6,524).

% step 741: its conditions
tests(741,3,252).
tests(741,4,631).
tests(741,5,632).
tests(741,6,633).

% step 742: its conditions
tests(742,4,530).
tests(742,5,531).

% step 743: its conditions
tests(743,4,252).
tests(743,5,512).
tests(743,6,514).
tests(743,7,524).

% step 744: its conditions
tests(744,5,530).
tests(744,6,531).

% step 745: its conditions
tests(745,3,527).

% step 746: its conditions
tests(746,3,530).
tests(746,4,531).

% step 747: its conditions
tests(747,3,530).
tests(747,4,531).
tests(747,5,634).

% step 748: its conditions
tests(748,3,530).
tests(748,4,531).

% step 749: its conditions
tests(749,3,530).
tests(749,4,531).
tests(749,5,635).

% step 750: its conditions
tests(750,3,251).
tests(750,4,252).
tests(750,5,513).
tests(750,6,514).
tests(750,7,517).
tests(750,8,518).
tests(750,9,523).
tests(750,10,524).

% step 751: its conditions
tests(751,2,636).
tests(751,3,637).
tests(751,4,638).
tests(751,5,639).
tests(751,6,640).
tests(751,7,641).
tests(751,8,642).
tests(751,9,643).
tests(751,10,644).
tests(751,11,531).
tests(751,12,645).
tests(751,13,646).
tests(751,14,647).
tests(751,15,648).
tests(751,16,649).

% step 752: its conditions
tests(752,3,251).
tests(752,4,252).
tests(752,5,513).
tests(752,6,514).
tests(752,7,517).
tests(752,8,518).
tests(752,9,523).
tests(752,10,524).

% step 753: its conditions
tests(753,3,650).
tests(753,4,651).
tests(753,5,652).
tests(753,6,653).
tests(753,7,654).
tests(753,8,655).
tests(753,9,656).
tests(753,10,657).
tests(753,11,658).
tests(753,12,531).
tests(753,13,659).
tests(753,14,660).
tests(753,15,661).
tests(753,16,662).
tests(753,17,649).

% step 754: its conditions
tests(754,3,530).
tests(754,4,531).
tests(754,5,649).

% step 755: its conditions
tests(755,3,663).

% step 756: its conditions
tests(756,2,664).
tests(756,3,665).
tests(756,4,666).
tests(756,5,667).
tests(756,6,668).
tests(756,7,669).
tests(756,8,670).
tests(756,9,671).
tests(756,10,672).
tests(756,11,531).

% step 757: its conditions
tests(757,3,663).

% step 758: its conditions
tests(758,3,673).
tests(758,4,674).
tests(758,5,675).
tests(758,6,676).
tests(758,7,677).
tests(758,8,678).
tests(758,9,679).
tests(758,10,680).
tests(758,11,681).
tests(758,12,531).

% step 759: its conditions
tests(759,4,530).
tests(759,5,531).

% step 760: its conditions
tests(760,4,682).

% step 761: its conditions
tests(761,2,683).
tests(761,3,531).

% step 762: its conditions
tests(762,3,251).
tests(762,4,252).
tests(762,5,513).
tests(762,6,514).
tests(762,7,517).
tests(762,8,518).
tests(762,9,523).
tests(762,10,524).

% step 763: its conditions
tests(763,2,684).
tests(763,3,685).
tests(763,4,531).

% step 764: its conditions
tests(764,3,251).
tests(764,4,252).
tests(764,5,513).
tests(764,6,514).
tests(764,7,517).
tests(764,8,518).
tests(764,9,523).
tests(764,10,524).

% step 765: its conditions
tests(765,3,686).
tests(765,4,687).
tests(765,5,531).

% step 766: its conditions
tests(766,3,530).
tests(766,4,531).

% step 767: its conditions
tests(767,3,251).
tests(767,4,252).
tests(767,5,513).
tests(767,6,514).
tests(767,7,517).
tests(767,8,518).
tests(767,9,523).
tests(767,10,524).

% step 768: its conditions
tests(768,2,688).
tests(768,3,689).
tests(768,4,531).
tests(768,5,690).
tests(768,6,691).
tests(768,7,692).
tests(768,8,693).

% step 769: its conditions
tests(769,3,251).
tests(769,4,252).
tests(769,5,513).
tests(769,6,514).
tests(769,7,517).
tests(769,8,518).
tests(769,9,523).
tests(769,10,524).

% step 770: its conditions
tests(770,3,694).
tests(770,4,695).
tests(770,5,531).
tests(770,6,696).
tests(770,7,697).
tests(770,8,698).
tests(770,9,699).

% step 771: its conditions
tests(771,3,530).
tests(771,4,531).

% step 772: its conditions
tests(772,3,251).
tests(772,4,252).
tests(772,5,513).
tests(772,6,514).
tests(772,7,517).
tests(772,8,518).
tests(772,9,523).
tests(772,10,524).

% step 773: its conditions
tests(773,2,700).
tests(773,3,701).
tests(773,4,531).

% step 774: its conditions
tests(774,3,251).
tests(774,4,252).
tests(774,5,513).
tests(774,6,514).
tests(774,7,517).
tests(774,8,518).
tests(774,9,523).
tests(774,10,524).

% step 775: its conditions
tests(775,3,702).
tests(775,4,703).
tests(775,5,531).

% step 776: its conditions
tests(776,3,530).
tests(776,4,531).

% step 777: its conditions
tests(777,3,530).
tests(777,4,531).
tests(777,5,704).

% step 778: its conditions
tests(778,2,527).
tests(778,3,532).

% step 779: its conditions
tests(779,3,530).
tests(779,4,531).

% step 780: its conditions
tests(780,3,530).
tests(780,4,531).
tests(780,5,264).

% step 781: its conditions
tests(781,3,530).
tests(781,4,531).

% step 782: its conditions
tests(782,3,663).

% step 783: its conditions
tests(783,2,705).
tests(783,3,706).
tests(783,4,531).

% step 784: its conditions
tests(784,3,663).

% step 785: its conditions
tests(785,3,707).
tests(785,4,708).
tests(785,5,531).

% step 786: its conditions
tests(786,4,530).
tests(786,5,531).

% step 787: its conditions
tests(787,3,552).

% step 788: its conditions
tests(788,4,682).

% step 789: its conditions
tests(789,2,709).
tests(789,3,531).

% step 790: its conditions
tests(790,7,663).

% step 791: its conditions
tests(791,2,710).
tests(791,3,711).
tests(791,4,531).

% step 792: its conditions
tests(792,7,663).

% step 793: its conditions
tests(793,3,712).
tests(793,4,713).
tests(793,5,531).

% step 794: its conditions
tests(794,7,552).

% step 795: its conditions
tests(795,3,530).
tests(795,4,531).
tests(795,5,264).

% step 796: its conditions
tests(796,6,527).
tests(796,7,264).

% step 797: its conditions
tests(797,3,251).
tests(797,4,252).
tests(797,5,513).
tests(797,6,514).
tests(797,7,517).
tests(797,8,518).
tests(797,9,523).
tests(797,10,524).

% step 798: its conditions
tests(798,2,714).
tests(798,3,715).
tests(798,4,531).

% step 799: its conditions
tests(799,3,251).
tests(799,4,252).
tests(799,5,513).
tests(799,6,514).
tests(799,7,517).
tests(799,8,518).
tests(799,9,523).
tests(799,10,524).

% step 800: its conditions
tests(800,3,716).
tests(800,4,717).
tests(800,5,531).

% step 801: its conditions
tests(801,3,530).
tests(801,4,531).

% step 802: its conditions
tests(802,3,252).
tests(802,4,512).
tests(802,5,513).
tests(802,6,514).
tests(802,7,517).
tests(802,8,518).
tests(802,9,521).
tests(802,10,523).
tests(802,11,524).

% step 803: its conditions
tests(803,3,718).
tests(803,4,252).
tests(803,5,513).
tests(803,6,514).
tests(803,7,517).
tests(803,8,518).
tests(803,9,523).
tests(803,10,524).

% step 804: its conditions
tests(804,2,719).

% step 805: its conditions
tests(805,2,720).
tests(805,3,721).
tests(805,4,531).

% step 806: its conditions
tests(806,3,718).
tests(806,4,252).
tests(806,5,513).
tests(806,6,514).
tests(806,7,517).
tests(806,8,518).
tests(806,9,523).
tests(806,10,524).

% step 807: its conditions
tests(807,2,719).

% step 808: its conditions
tests(808,3,722).
tests(808,4,723).
tests(808,5,531).

% step 809: its conditions
tests(809,3,719).

% step 810: its conditions
tests(810,2,724).
tests(810,3,531).

% step 811: its conditions
tests(811,3,718).
tests(811,4,252).
tests(811,5,513).
tests(811,6,514).
tests(811,7,517).
tests(811,8,518).
tests(811,9,521).
tests(811,10,523).
tests(811,11,524).

% step 812: its conditions
tests(812,2,725).

% step 813: its conditions
tests(813,3,251).
tests(813,4,252).
tests(813,5,513).
tests(813,6,514).
tests(813,7,517).
tests(813,8,518).
tests(813,9,264).
tests(813,10,523).
tests(813,11,524).

% step 814: its conditions
tests(814,2,726).
tests(814,3,727).
tests(814,4,531).

% step 815: its conditions
tests(815,3,251).
tests(815,4,252).
tests(815,5,513).
tests(815,6,514).
tests(815,7,517).
tests(815,8,518).
tests(815,9,264).
tests(815,10,523).
tests(815,11,524).

% step 816: its conditions
tests(816,3,728).
tests(816,4,729).
tests(816,5,531).

% step 817: its conditions
tests(817,3,530).
tests(817,4,531).
tests(817,5,264).

% step 818: its conditions
tests(818,3,251).
tests(818,4,252).
tests(818,5,513).
tests(818,6,514).
tests(818,7,517).
tests(818,8,518).
tests(818,9,523).
tests(818,10,524).

% step 819: its conditions
tests(819,2,730).
tests(819,3,731).
tests(819,4,531).

% step 820: its conditions
tests(820,3,530).
tests(820,4,531).

% step 821: its conditions
tests(821,5,732).
tests(821,6,733).
tests(821,7,734).

% step 822: its conditions
tests(822,4,735).
tests(822,5,736).

% step 823: its conditions
tests(823,2,734).

% step 824: its conditions
tests(824,5,732).
tests(824,6,733).

% step 825: its conditions
tests(825,4,252).
tests(825,5,513).
tests(825,6,514).
tests(825,7,517).
tests(825,8,518).
tests(825,9,521).
tests(825,10,523).
tests(825,11,524).

% step 828: its conditions
tests(828,3,737).
tests(828,4,252).
tests(828,5,513).
tests(828,6,514).
tests(828,7,517).
tests(828,8,518).
tests(828,9,521).
tests(828,10,523).
tests(828,11,524).

% step 829: its conditions
tests(829,2,735).

% step 831: its conditions
tests(831,3,735).

% step 833: its conditions
tests(833,1,527).
tests(833,2,738).
tests(833,3,469).

% step 834: its conditions
tests(834,2,527).

% step 835: its conditions
tests(835,3,252).
tests(835,4,512).
tests(835,5,513).
tests(835,6,739).
tests(835,7,517).
tests(835,8,518).
tests(835,9,521).
tests(835,10,523).

% step 836: its conditions
tests(836,2,527).

% step 838: its conditions
tests(838,3,552).

% step 839: its conditions
tests(839,3,527).

% step 841: its conditions
tests(841,3,530).
tests(841,4,531).

% step 842: its conditions
tests(842,2,568).
tests(842,3,569).
tests(842,4,572).
tests(842,5,573).

% step 843: its conditions
tests(843,4,530).
tests(843,5,531).

% step 844: its conditions
tests(844,3,527).

% step 845: its conditions
tests(845,4,530).
tests(845,5,531).
tests(845,6,523).

% step 846: its conditions
tests(846,2,527).

% step 847: its conditions
tests(847,4,530).
tests(847,5,531).

% step 848: its conditions
tests(848,4,530).
tests(848,5,531).

% step 849: its conditions
tests(849,3,530).
tests(849,4,531).

% step 850: its conditions
tests(850,3,530).
tests(850,4,531).
tests(850,5,740).
tests(850,6,634).

% step 851: its conditions
tests(851,3,530).
tests(851,4,531).

% step 852: its conditions
tests(852,3,530).
tests(852,4,531).

% step 853: its conditions
tests(853,3,530).
tests(853,4,531).
tests(853,5,704).

% step 854: its conditions
tests(854,2,527).

% step 855: its conditions
tests(855,3,530).
tests(855,4,531).

% step 856: its conditions
tests(856,3,530).
tests(856,4,531).

% step 857: its conditions
tests(857,3,663).

% step 858: its conditions
tests(858,2,741).
tests(858,3,742).
tests(858,4,531).

% step 859: its conditions
tests(859,3,663).

% step 860: its conditions
tests(860,3,743).
tests(860,4,744).
tests(860,5,531).

% step 861: its conditions
tests(861,4,530).
tests(861,5,531).

% step 862: its conditions
tests(862,3,552).

% step 863: its conditions
tests(863,4,682).

% step 864: its conditions
tests(864,2,745).
tests(864,3,531).

% step 865: its conditions
tests(865,7,663).

% step 866: its conditions
tests(866,2,746).
tests(866,3,747).
tests(866,4,531).

% step 867: its conditions
tests(867,7,663).

% step 868: its conditions
tests(868,3,748).
tests(868,4,749).
tests(868,5,531).

% step 869: its conditions
tests(869,7,552).

% step 870: its conditions
tests(870,3,530).
tests(870,4,531).

% step 871: its conditions
tests(871,2,527).

% step 872: its conditions
tests(872,3,719).

% step 873: its conditions
tests(873,2,750).
tests(873,3,531).

% step 874: its conditions
tests(874,3,527).

% step 875: its conditions
tests(875,3,530).
tests(875,4,531).

% step 876: its conditions
tests(876,3,530).
tests(876,4,531).

% step 878: its conditions
tests(878,3,735).

% step 882: its conditions
tests(882,5,159).
tests(882,6,161).

% step 884: its conditions
tests(884,4,751).

% step 885: its conditions
tests(885,4,752).

% step 886: its conditions
tests(886,3,243).

% step 888: its conditions
tests(888,6,753).
tests(888,7,327).

% step 889: its conditions
tests(889,3,754).
tests(889,4,755).

% step 890: its conditions
tests(890,5,756).

% step 891: its conditions
tests(891,5,757).
tests(891,6,755).

% step 892: its conditions
tests(892,4,758).

% step 893: its conditions
tests(893,3,759).

% step 894: its conditions
tests(894,4,760).
tests(894,5,761).

% step 895: its conditions
tests(895,3,762).
tests(895,4,763).

% step 896: its conditions
tests(896,3,764).

% step 897: its conditions
tests(897,6,169).
tests(897,7,765).
tests(897,8,170).
tests(897,9,766).

% step 898: its conditions
tests(898,6,169).
tests(898,7,765).
tests(898,8,170).
tests(898,9,766).

% step 899: its conditions
tests(899,7,169).
tests(899,8,765).
tests(899,9,170).
tests(899,10,766).

% step 900: its conditions
tests(900,1,767).

% step 901: its conditions
tests(901,4,768).
tests(901,5,769).

% step 902: its conditions
tests(902,4,768).
tests(902,5,769).

% step 903: its conditions
tests(903,4,770).
tests(903,5,767).

% step 904: its conditions
tests(904,3,771).

% step 905: its conditions
tests(905,4,772).
tests(905,5,773).

% step 906: its conditions
tests(906,4,772).
tests(906,5,773).

% step 907: its conditions
tests(907,4,774).
tests(907,5,262).

% step 908: its conditions
tests(908,4,164).

% step 909: its conditions
tests(909,4,164).

% step 911: its conditions
tests(911,6,27).
tests(911,7,28).
tests(911,8,245).

% step 912: its conditions
tests(912,5,54).
tests(912,6,245).
tests(912,7,775).

% step 913: its conditions
tests(913,5,245).

% step 914: its conditions
tests(914,6,99).
tests(914,7,100).
tests(914,8,245).

% step 915: its conditions
tests(915,6,245).

% step 916: its conditions
tests(916,3,776).

% step 917: its conditions
tests(917,7,777).
tests(917,8,778).

% step 919: its conditions
tests(919,6,779).
tests(919,7,780).

% step 920: its conditions
tests(920,4,778).

% step 921: its conditions
tests(921,7,779).

% step 922: its conditions
tests(922,5,159).
tests(922,6,781).
tests(922,7,161).

% step 923: its conditions
tests(923,4,778).

% step 924: its conditions
tests(924,6,159).
tests(924,7,161).

% step 925: its conditions
tests(925,5,159).
tests(925,6,782).
tests(925,7,161).

% step 926: its conditions
tests(926,3,780).

% step 927: its conditions
tests(927,4,778).

% step 928: its conditions
tests(928,6,159).
tests(928,7,782).
tests(928,8,161).

% step 930: its conditions
tests(930,5,783).

% step 931: its conditions
tests(931,4,784).
tests(931,5,785).
tests(931,6,786).
tests(931,7,164).

% step 932: its conditions
tests(932,5,159).
tests(932,6,161).
tests(932,7,787).
tests(932,8,788).
tests(932,9,786).
tests(932,10,164).

% step 933: its conditions
tests(933,2,784).
tests(933,3,164).

% step 934: its conditions
tests(934,3,167).
tests(934,4,168).
tests(934,5,787).
tests(934,6,164).

% step 935: its conditions
tests(935,3,789).

% step 936: its conditions
tests(936,6,790).
tests(936,7,791).
tests(936,8,792).
tests(936,9,327).

% step 937: its conditions
tests(937,3,790).
tests(937,4,791).
tests(937,5,792).
tests(937,6,327).

% step 938: its conditions
tests(938,4,793).
tests(938,5,791).
tests(938,6,792).
tests(938,7,794).

% step 939: its conditions
tests(939,4,359).

% step 940: its conditions
tests(940,4,359).

% step 942: its conditions
tests(942,5,262).

% step 943: its conditions
tests(943,4,359).

% step 946: its conditions
tests(946,3,795).

% step 947: its conditions
tests(947,2,796).

% step 948: its conditions
tests(948,2,797).
tests(948,3,796).

% step 950: its conditions
tests(950,2,784).
tests(950,3,262).

% step 951: its conditions
tests(951,2,798).
tests(951,3,799).
tests(951,4,252).
tests(951,5,800).
tests(951,6,517).
tests(951,7,801).
tests(951,8,802).
tests(951,9,803).
tests(951,10,804).
tests(951,11,805).

% step 953: its conditions
tests(953,4,806).

% step 954: its conditions
tests(954,4,404).
tests(954,5,264).

% step 955: its conditions
tests(955,1,807).

% step 956: its conditions
tests(956,2,808).
tests(956,3,809).
tests(956,4,807).

% step 957: its conditions
tests(957,2,810).
tests(957,3,807).

% step 958: its conditions
tests(958,2,810).
tests(958,3,808).
tests(958,4,807).

% step 959: its conditions
tests(959,2,811).

% step 960: its conditions
tests(960,2,812).
tests(960,3,807).

% step 961: its conditions
tests(961,2,810).
tests(961,3,812).
tests(961,4,807).

% step 963: its conditions
tests(963,2,813).
tests(963,3,807).

% step 964: its conditions
tests(964,2,814).
tests(964,3,807).
tests(964,4,264).

% step 965: its conditions
tests(965,3,815).
tests(965,4,808).
tests(965,5,807).

% step 966: its conditions
tests(966,2,816).

% step 967: its conditions
tests(967,3,808).
tests(967,4,817).
tests(967,5,809).
tests(967,6,807).

% step 970: its conditions
tests(970,2,808).
tests(970,3,818).
tests(970,4,809).
tests(970,5,807).

% step 972: its conditions
tests(972,2,808).
tests(972,3,819).
tests(972,4,809).
tests(972,5,807).

% step 974: its conditions
tests(974,2,164).

% step 975: its conditions
tests(975,3,820).

% step 976: its conditions
tests(976,2,821).

% step 977: its conditions
tests(977,2,822).
tests(977,3,821).

% step 979: its conditions
tests(979,2,823).

% step 980: its conditions
tests(980,2,824).
tests(980,3,823).

% step 982: its conditions
tests(982,3,825).

% step 984: its conditions
tests(984,5,826).

% step 985: its conditions
tests(985,5,827).
tests(985,6,359).
tests(985,7,327).

% step 986: its conditions
tests(986,4,828).
tests(986,5,359).

% step 987: its conditions
tests(987,5,829).
tests(987,6,359).

% step 988: its conditions
tests(988,4,830).
tests(988,5,359).

% step 989: its conditions
tests(989,4,831).
tests(989,5,359).

% step 990: its conditions
tests(990,4,832).
tests(990,5,359).

% step 991: its conditions
tests(991,4,833).
tests(991,5,359).

% step 992: its conditions
tests(992,4,834).
tests(992,5,359).

% step 993: its conditions
tests(993,4,835).
tests(993,5,359).

% step 994: its conditions
tests(994,4,832).
tests(994,5,359).

% step 995: its conditions
tests(995,2,359).

% step 996: its conditions
tests(996,4,264).
tests(996,5,327).

% step 997: its conditions
tests(997,3,264).

% step 998: its conditions
tests(998,4,264).

% step 999: its conditions
tests(999,3,264).

% step 1000: its conditions
tests(1000,3,264).

% step 1001: its conditions
tests(1001,3,264).

% step 1002: its conditions
tests(1002,3,264).

% step 1003: its conditions
tests(1003,3,264).

% step 1004: its conditions
tests(1004,3,264).

% step 1005: its conditions
tests(1005,3,815).
tests(1005,4,836).

% step 1007: its conditions
tests(1007,3,815).
tests(1007,4,808).

% step 1008: its conditions
tests(1008,2,817).

% step 1010: its conditions
tests(1010,2,837).
tests(1010,3,838).

% step 1014: its conditions
tests(1014,2,839).
tests(1014,3,840).
tests(1014,4,327).

% step 1015: its conditions
tests(1015,1,839).
tests(1015,2,840).

% step 1016: its conditions
tests(1016,2,839).
tests(1016,3,840).

% step 1017: its conditions
tests(1017,1,839).
tests(1017,2,840).

% step 1018: its conditions
tests(1018,1,839).
tests(1018,2,840).

% step 1019: its conditions
tests(1019,1,839).
tests(1019,2,840).

% step 1020: its conditions
tests(1020,1,839).
tests(1020,2,840).

% step 1021: its conditions
tests(1021,1,839).
tests(1021,2,840).

% step 1022: its conditions
tests(1022,1,839).
tests(1022,2,840).

% step 1023: its conditions
tests(1023,1,839).
tests(1023,2,840).

% step 1024: its conditions
tests(1024,1,839).
tests(1024,2,840).

% step 1025: its conditions
tests(1025,1,839).
tests(1025,2,840).

% step 1026: its conditions
tests(1026,1,839).
tests(1026,2,840).

% step 1027: its conditions
tests(1027,1,839).
tests(1027,2,840).

% step 1028: its conditions
tests(1028,1,839).
tests(1028,2,840).
tests(1028,3,841).

% step 1029: its conditions
tests(1029,1,839).
tests(1029,2,840).
tests(1029,3,841).

% step 1030: its conditions
tests(1030,1,839).
tests(1030,2,840).
tests(1030,3,841).

% step 1031: its conditions
tests(1031,1,839).
tests(1031,2,840).
tests(1031,3,841).

% step 1032: its conditions
tests(1032,1,839).
tests(1032,2,840).
tests(1032,3,841).

% step 1033: its conditions
tests(1033,1,839).
tests(1033,2,840).
tests(1033,3,841).

% step 1034: its conditions
tests(1034,1,839).
tests(1034,2,840).
tests(1034,3,841).

% step 1035: its conditions
tests(1035,1,839).
tests(1035,2,840).
tests(1035,3,841).

% step 1036: its conditions
tests(1036,1,839).
tests(1036,2,840).
tests(1036,3,841).

% step 1037: its conditions
tests(1037,1,839).
tests(1037,2,840).
tests(1037,3,841).

% step 1038: its conditions
tests(1038,1,839).
tests(1038,2,840).
tests(1038,3,841).

% step 1039: its conditions
tests(1039,1,839).
tests(1039,2,840).
tests(1039,3,841).

% step 1040: its conditions
tests(1040,1,839).
tests(1040,2,840).
tests(1040,3,841).

% step 1041: its conditions
tests(1041,1,839).
tests(1041,2,840).
tests(1041,3,841).

% step 1042: its conditions
tests(1042,1,839).
tests(1042,2,840).
tests(1042,3,841).

% step 1043: its conditions
tests(1043,1,839).
tests(1043,2,840).
tests(1043,3,841).

% step 1044: its conditions
tests(1044,1,839).
tests(1044,2,840).
tests(1044,3,841).

% step 1045: its conditions
tests(1045,1,839).
tests(1045,2,840).
tests(1045,3,841).

% step 1046: its conditions
tests(1046,1,839).
tests(1046,2,840).
tests(1046,3,841).

% step 1047: its conditions
tests(1047,1,839).
tests(1047,2,840).
tests(1047,3,841).

% step 1048: its conditions
tests(1048,1,839).
tests(1048,2,840).
tests(1048,3,841).

% step 1049: its conditions
tests(1049,1,839).
tests(1049,2,840).
tests(1049,3,841).

% step 1050: its conditions
tests(1050,1,839).
tests(1050,2,840).
tests(1050,3,841).

% step 1051: its conditions
tests(1051,1,839).
tests(1051,2,840).
tests(1051,3,841).

% step 1052: its conditions
tests(1052,1,839).
tests(1052,2,840).
tests(1052,3,841).

% step 1053: its conditions
tests(1053,1,839).
tests(1053,2,840).
tests(1053,3,841).

% step 1054: its conditions
tests(1054,1,839).
tests(1054,2,840).
tests(1054,3,841).

% step 1055: its conditions
tests(1055,1,839).
tests(1055,2,840).
tests(1055,3,841).

% step 1056: its conditions
tests(1056,1,839).
tests(1056,2,840).
tests(1056,3,841).

% step 1057: its conditions
tests(1057,1,839).
tests(1057,2,840).
tests(1057,3,841).

% step 1058: its conditions
tests(1058,1,839).
tests(1058,2,840).
tests(1058,3,841).

% step 1059: its conditions
tests(1059,1,839).
tests(1059,2,840).
tests(1059,3,841).

% step 1060: its conditions
tests(1060,1,839).
tests(1060,2,840).
tests(1060,3,841).

% step 1061: its conditions
tests(1061,1,839).
tests(1061,2,840).
tests(1061,3,841).

% step 1062: its conditions
tests(1062,1,839).
tests(1062,2,840).
tests(1062,3,841).

% step 1063: its conditions
tests(1063,1,839).
tests(1063,2,840).
tests(1063,3,841).

% step 1064: its conditions
tests(1064,1,839).
tests(1064,2,840).
tests(1064,3,841).

% step 1065: its conditions
tests(1065,1,839).
tests(1065,2,840).
tests(1065,3,841).

% step 1066: its conditions
tests(1066,1,839).
tests(1066,2,840).
tests(1066,3,841).

% step 1067: its conditions
tests(1067,1,839).
tests(1067,2,840).
tests(1067,3,841).

% step 1068: its conditions
tests(1068,1,839).
tests(1068,2,840).
tests(1068,3,841).

% step 1069: its conditions
tests(1069,1,839).
tests(1069,2,840).
tests(1069,3,841).

% step 1070: its conditions
tests(1070,1,839).
tests(1070,2,840).
tests(1070,3,841).

% step 1071: its conditions
tests(1071,1,839).
tests(1071,2,840).
tests(1071,3,841).

% step 1073: its conditions
tests(1073,2,842).

% step 1076: its conditions
tests(1076,2,842).

% step 1078: its conditions
tests(1078,2,843).
tests(1078,3,844).

% step 1080: its conditions
tests(1080,4,845).
tests(1080,5,846).

% step 1082: its conditions
tests(1082,4,847).

% step 1083: its conditions
tests(1083,3,848).
tests(1083,4,849).
tests(1083,5,850).
tests(1083,6,851).
tests(1083,7,852).

% step 1084: its conditions
tests(1084,3,842).
tests(1084,4,848).
tests(1084,5,849).
tests(1084,6,850).
tests(1084,7,851).
tests(1084,8,852).

% step 1086: its conditions
tests(1086,2,853).

% step 1087: its conditions
tests(1087,2,854).

% step 1088: its conditions
tests(1088,4,855).
tests(1088,5,243).

% step 1089: its conditions
tests(1089,4,856).

% step 1090: its conditions
tests(1090,3,857).

% step 1091: its conditions
tests(1091,5,858).
tests(1091,6,493).

% step 1092: its conditions
tests(1092,4,858).
tests(1092,5,493).

% step 1093: its conditions
tests(1093,5,858).
tests(1093,6,493).

% step 1094: its conditions
tests(1094,4,858).
tests(1094,5,493).

% step 1095: its conditions
tests(1095,5,858).
tests(1095,6,493).

% step 1096: its conditions
tests(1096,5,858).
tests(1096,6,493).
tests(1096,7,164).

% step 1097: its conditions
tests(1097,3,252).
tests(1097,4,513).
tests(1097,5,517).
tests(1097,6,518).
tests(1097,7,521).
tests(1097,8,859).
tests(1097,9,523).

% step 1098: its conditions
tests(1098,3,859).

% step 1099: its conditions
tests(1099,3,252).
tests(1099,4,513).
tests(1099,5,517).
tests(1099,6,518).
tests(1099,7,521).
tests(1099,8,859).
tests(1099,9,523).

% step 1100: its conditions
tests(1100,3,859).

% step 1101: its conditions
tests(1101,3,252).
tests(1101,4,513).
tests(1101,5,517).
tests(1101,6,518).
tests(1101,7,859).
tests(1101,8,523).

% step 1102: its conditions
tests(1102,3,859).

% step 1103: its conditions
tests(1103,2,860).

% step 1104: its conditions
tests(1104,5,252).
tests(1104,6,860).
tests(1104,7,861).
tests(1104,8,517).
tests(1104,9,521).
tests(1104,10,862).

% step 1105: its conditions
tests(1105,6,252).
tests(1105,7,860).
tests(1105,8,513).
tests(1105,9,517).
tests(1105,10,521).
tests(1105,11,523).

% step 1106: its conditions
tests(1106,3,860).

% step 1107: its conditions
tests(1107,3,860).

% step 1111: its conditions
tests(1111,2,863).

% step 1112: its conditions
tests(1112,4,864).
tests(1112,5,865).
tests(1112,6,866).
tests(1112,7,867).
tests(1112,8,868).

% step 1113: its conditions
tests(1113,5,869).
tests(1113,6,870).
tests(1113,7,868).

% step 1114: its conditions
tests(1114,3,871).
tests(1114,4,872).
tests(1114,5,324).
tests(1114,6,873).
tests(1114,7,325).
tests(1114,8,326).
tests(1114,9,874).
tests(1114,10,327).

% step 1116: its conditions
tests(1116,3,871).
tests(1116,4,875).
tests(1116,5,324).
tests(1116,6,873).
tests(1116,7,325).
tests(1116,8,874).
tests(1116,9,327).

% step 1117: its conditions
tests(1117,3,523).

% step 1118: its conditions
tests(1118,3,262).

% step 1119: its conditions
tests(1119,3,876).
tests(1119,4,877).

% step 1121: its conditions
tests(1121,3,878).
tests(1121,4,164).

% step 1122: its conditions
tests(1122,2,879).

% step 1123: its conditions
tests(1123,2,878).

% step 1124: its conditions
tests(1124,3,880).

% step 1127: its conditions
tests(1127,2,881).
tests(1127,3,882).
tests(1127,4,883).
tests(1127,5,884).
tests(1127,6,885).

% step 1128: its conditions
tests(1128,2,881).
tests(1128,3,882).
tests(1128,4,884).

% step 1129: its conditions
tests(1129,2,881).
tests(1129,3,882).
tests(1129,4,884).

% step 1130: its conditions
tests(1130,2,881).
tests(1130,3,882).
tests(1130,4,886).
tests(1130,5,884).

% step 1131: its conditions
tests(1131,3,881).
tests(1131,4,882).
tests(1131,5,884).

% step 1132: its conditions
tests(1132,4,887).
tests(1132,5,888).
tests(1132,6,889).

% step 1134: its conditions
tests(1134,5,890).
tests(1134,6,886).

% step 1135: its conditions
tests(1135,5,891).
tests(1135,6,892).

% step 1136: its conditions
tests(1136,5,891).
tests(1136,6,892).

% step 1137: its conditions
tests(1137,5,893).

% step 1138: its conditions
tests(1138,4,894).
tests(1138,5,895).
tests(1138,6,896).

% step 1139: its conditions
tests(1139,4,897).

% step 1140: its conditions
tests(1140,3,898).

% step 1141: its conditions
tests(1141,4,899).

% step 1142: its conditions
tests(1142,2,900).
tests(1142,3,901).

% step 1143: its conditions
tests(1143,3,900).
tests(1143,4,901).

% step 1144: its conditions
tests(1144,2,900).

% step 1145: its conditions
tests(1145,3,900).

% step 1146: its conditions
tests(1146,2,902).
tests(1146,3,903).

% step 1147: its conditions
tests(1147,2,904).
tests(1147,3,905).

% step 1148: its conditions
tests(1148,2,906).
tests(1148,3,907).

% step 1149: its conditions
tests(1149,2,908).
tests(1149,3,909).

% step 1150: its conditions
tests(1150,2,910).
tests(1150,3,909).

% step 1151: its conditions
tests(1151,2,910).
tests(1151,3,911).

% step 1152: its conditions
tests(1152,2,912).
tests(1152,3,252).
tests(1152,4,913).
tests(1152,5,517).
tests(1152,6,521).
tests(1152,7,469).
tests(1152,8,523).

% step 1153: its conditions
tests(1153,3,912).
tests(1153,4,252).
tests(1153,5,913).
tests(1153,6,517).
tests(1153,7,521).
tests(1153,8,469).
tests(1153,9,523).

% step 1154: its conditions
tests(1154,1,913).
tests(1154,2,469).

% step 1155: its conditions
tests(1155,2,908).
tests(1155,3,914).
tests(1155,4,915).
tests(1155,5,916).
tests(1155,6,917).

% step 1156: its conditions
tests(1156,3,908).
tests(1156,4,914).
tests(1156,5,918).
tests(1156,6,916).
tests(1156,7,917).

% step 1157: its conditions
tests(1157,4,919).

% step 1158: its conditions
tests(1158,3,893).

% step 1159: its conditions
tests(1159,4,897).

% step 1160: its conditions
tests(1160,5,894).
tests(1160,6,805).

% step 1161: its conditions
tests(1161,4,900).
tests(1161,5,920).

% step 1162: its conditions
tests(1162,3,919).

% step 1163: its conditions
tests(1163,6,919).

% step 1164: its conditions
tests(1164,3,893).
tests(1164,4,921).

% step 1165: its conditions
tests(1165,3,897).
tests(1165,4,921).

% step 1166: its conditions
tests(1166,4,894).
tests(1166,5,921).
tests(1166,6,896).

% step 1167: its conditions
tests(1167,5,922).
tests(1167,6,923).
tests(1167,7,924).
tests(1167,8,925).
tests(1167,9,926).
tests(1167,10,927).
tests(1167,11,928).
tests(1167,12,929).
tests(1167,13,930).
tests(1167,14,931).
tests(1167,15,932).
tests(1167,16,933).
tests(1167,17,934).
tests(1167,18,935).
tests(1167,19,936).

% step 1168: its conditions
tests(1168,7,922).
tests(1168,8,924).
tests(1168,9,937).
tests(1168,10,927).
tests(1168,11,928).
tests(1168,12,359).
tests(1168,13,933).
tests(1168,14,934).
tests(1168,15,935).

% step 1169: its conditions
tests(1169,6,922).
tests(1169,7,923).
tests(1169,8,924).
tests(1169,9,927).
tests(1169,10,928).
tests(1169,11,938).
tests(1169,12,930).
tests(1169,13,931).
tests(1169,14,932).
tests(1169,15,933).
tests(1169,16,934).
tests(1169,17,935).
tests(1169,18,936).

% step 1170: its conditions
tests(1170,3,922).
tests(1170,4,924).

% step 1171: its conditions
tests(1171,4,939).
tests(1171,5,940).
tests(1171,6,941).
tests(1171,7,942).
tests(1171,8,925).

% step 1172: its conditions
tests(1172,3,943).
tests(1172,4,944).
tests(1172,5,941).

% step 1173: its conditions
tests(1173,2,945).
tests(1173,3,946).
tests(1173,4,947).
tests(1173,5,948).
tests(1173,6,949).
tests(1173,7,950).
tests(1173,8,951).
tests(1173,9,952).
tests(1173,10,953).

% step 1174: its conditions
tests(1174,2,954).
tests(1174,3,952).
tests(1174,4,953).

% step 1175: its conditions
tests(1175,2,891).
tests(1175,3,952).
tests(1175,4,953).
tests(1175,5,955).

% step 1176: its conditions
tests(1176,2,891).
tests(1176,3,952).
tests(1176,4,953).
tests(1176,5,955).

% step 1177: its conditions
tests(1177,2,891).
tests(1177,3,952).
tests(1177,4,953).
tests(1177,5,955).

% step 1178: its conditions
tests(1178,7,891).
tests(1178,8,952).
tests(1178,9,953).
tests(1178,10,955).
tests(1178,11,359).

% step 1179: its conditions
tests(1179,3,956).
tests(1179,4,957).
tests(1179,5,958).

% step 1180: its conditions
tests(1180,4,890).

% step 1181: its conditions
tests(1181,6,959).
tests(1181,7,476).

% step 1182: its conditions
tests(1182,5,897).
tests(1182,6,476).

% step 1183: its conditions
tests(1183,9,897).
tests(1183,10,476).

% step 1184: its conditions
tests(1184,5,960).
tests(1184,6,476).

% step 1185: its conditions
tests(1185,6,960).
tests(1185,7,476).

% step 1186: its conditions
tests(1186,4,961).
tests(1186,5,962).
tests(1186,6,953).
tests(1186,7,262).

% step 1187: its conditions
tests(1187,2,963).
tests(1187,3,883).
tests(1187,4,964).
tests(1187,5,885).
tests(1187,6,965).

% step 1188: its conditions
tests(1188,3,963).
tests(1188,4,883).
tests(1188,5,964).
tests(1188,6,966).
tests(1188,7,885).
tests(1188,8,965).

% step 1189: its conditions
tests(1189,3,967).
tests(1189,4,968).
tests(1189,5,969).
tests(1189,6,970).
tests(1189,7,971).
tests(1189,8,972).
tests(1189,9,883).
tests(1189,10,973).
tests(1189,11,974).
tests(1189,12,975).
tests(1189,13,885).

% step 1190: its conditions
tests(1190,2,976).
tests(1190,3,963).
tests(1190,4,883).
tests(1190,5,977).
tests(1190,6,885).

% step 1191: its conditions
tests(1191,2,976).
tests(1191,3,963).
tests(1191,4,883).
tests(1191,5,977).
tests(1191,6,885).

% step 1192: its conditions
tests(1192,3,976).
tests(1192,4,963).
tests(1192,5,883).
tests(1192,6,977).
tests(1192,7,978).
tests(1192,8,979).
tests(1192,9,885).

% step 1193: its conditions
tests(1193,2,883).
tests(1193,3,980).
tests(1193,4,981).
tests(1193,5,885).
tests(1193,6,965).

% step 1194: its conditions
tests(1194,4,904).
tests(1194,5,982).
tests(1194,6,963).
tests(1194,7,883).
tests(1194,8,983).
tests(1194,9,984).
tests(1194,10,868).
tests(1194,11,885).

% step 1195: its conditions
tests(1195,2,908).
tests(1195,3,963).
tests(1195,4,883).
tests(1195,5,977).
tests(1195,6,985).
tests(1195,7,986).
tests(1195,8,885).

% step 1196: its conditions
tests(1196,2,908).
tests(1196,3,963).
tests(1196,4,883).
tests(1196,5,977).
tests(1196,6,987).
tests(1196,7,885).

% step 1197: its conditions
tests(1197,2,910).
tests(1197,3,883).
tests(1197,4,988).
tests(1197,5,885).

% step 1198: its conditions
tests(1198,2,910).
tests(1198,3,963).
tests(1198,4,883).
tests(1198,5,868).
tests(1198,6,885).

% step 1199: its conditions
tests(1199,2,906).
tests(1199,3,883).
tests(1199,4,907).
tests(1199,5,885).

% step 1200: its conditions
tests(1200,3,989).
tests(1200,4,883).
tests(1200,5,885).

% step 1201: its conditions
tests(1201,3,990).
tests(1201,4,963).
tests(1201,5,883).
tests(1201,6,868).
tests(1201,7,885).
tests(1201,8,991).

% step 1202: its conditions
tests(1202,3,992).
tests(1202,4,883).
tests(1202,5,243).
tests(1202,6,885).

% step 1203: its conditions
tests(1203,5,993).
tests(1203,6,883).
tests(1203,7,994).
tests(1203,8,995).
tests(1203,9,996).
tests(1203,10,997).
tests(1203,11,885).
tests(1203,12,965).

% step 1204: its conditions
tests(1204,6,993).
tests(1204,7,883).
tests(1204,8,994).
tests(1204,9,995).
tests(1204,10,996).
tests(1204,11,997).
tests(1204,12,885).
tests(1204,13,965).

% step 1205: its conditions
tests(1205,5,900).
tests(1205,6,998).
tests(1205,7,883).
tests(1205,8,994).
tests(1205,9,995).
tests(1205,10,996).
tests(1205,11,997).
tests(1205,12,885).
tests(1205,13,965).

% step 1206: its conditions
tests(1206,6,900).
tests(1206,7,998).
tests(1206,8,883).
tests(1206,9,994).
tests(1206,10,995).
tests(1206,11,996).
tests(1206,12,997).
tests(1206,13,885).
tests(1206,14,965).

% step 1207: its conditions
tests(1207,5,900).
tests(1207,6,998).
tests(1207,7,883).
tests(1207,8,885).
tests(1207,9,965).

% step 1208: its conditions
tests(1208,2,904).
tests(1208,3,999).
tests(1208,4,868).
tests(1208,5,885).

% step 1209: its conditions
tests(1209,4,976).
tests(1209,5,1000).
tests(1209,6,476).
tests(1209,7,885).
tests(1209,8,523).

% step 1210: its conditions
tests(1210,3,885).

% step 1211: its conditions
tests(1211,5,1001).
tests(1211,6,264).
tests(1211,7,885).

% step 1212: its conditions
tests(1212,6,1001).
tests(1212,7,264).
tests(1212,8,885).

% step 1213: its conditions
tests(1213,5,1001).
tests(1213,6,1002).
tests(1213,7,1003).
tests(1213,8,1004).
tests(1213,9,868).
tests(1213,10,885).
tests(1213,11,523).

% step 1214: its conditions
tests(1214,2,1005).
tests(1214,3,1006).

% step 1215: its conditions
tests(1215,4,1007).
tests(1215,5,523).

% step 1216: its conditions
tests(1216,2,1008).
tests(1216,3,1009).

% step 1217: its conditions
tests(1217,4,1010).
tests(1217,5,523).

% step 1218: its conditions
tests(1218,4,1011).
tests(1218,5,359).
tests(1218,6,885).

% step 1219: its conditions
tests(1219,4,1012).
tests(1219,5,883).
tests(1219,6,1013).
tests(1219,7,885).

% step 1220: its conditions
tests(1220,2,1014).

% step 1221: its conditions
tests(1221,3,893).

% step 1222: its conditions
tests(1222,2,960).

% step 1223: its conditions
tests(1223,7,893).

% step 1224: its conditions
tests(1224,5,897).

% step 1225: its conditions
tests(1225,2,1015).
tests(1225,3,1016).
tests(1225,4,1017).
tests(1225,5,1018).
tests(1225,6,1019).
tests(1225,7,264).

% step 1226: its conditions
tests(1226,2,1015).
tests(1226,3,1020).
tests(1226,4,1017).
tests(1226,5,1021).
tests(1226,6,1019).
tests(1226,7,264).

% step 1227: its conditions
tests(1227,2,1015).
tests(1227,3,963).
tests(1227,4,883).
tests(1227,5,1017).
tests(1227,6,1022).
tests(1227,7,1019).
tests(1227,8,264).
tests(1227,9,885).

% step 1228: its conditions
tests(1228,3,1023).
tests(1228,4,1024).
tests(1228,5,476).

% step 1229: its conditions
tests(1229,2,1025).
tests(1229,3,476).

% step 1230: its conditions
tests(1230,3,476).
tests(1230,4,991).

% step 1231: its conditions
tests(1231,3,897).

% step 1232: its conditions
tests(1232,5,893).
tests(1232,6,1026).

% step 1233: its conditions
tests(1233,3,1027).

% step 1234: its conditions
tests(1234,3,1028).

% step 1235: its conditions
tests(1235,5,1026).

% step 1236: its conditions
tests(1236,2,1029).
tests(1236,3,1030).
tests(1236,4,1031).

% step 1237: its conditions
tests(1237,2,1032).

% step 1239: its conditions
tests(1239,4,1033).
tests(1239,5,1034).
tests(1239,6,1035).
tests(1239,7,1036).
tests(1239,8,1037).

% step 1240: its conditions
tests(1240,2,1027).

% step 1241: its conditions
tests(1241,6,894).
tests(1241,7,1038).
tests(1241,8,1039).
tests(1241,9,476).
tests(1241,10,1040).

% step 1242: its conditions
tests(1242,4,961).
tests(1242,5,164).

% step 1243: its conditions
tests(1243,3,902).
tests(1243,4,1041).
tests(1243,5,1042).

% step 1244: its conditions
tests(1244,3,908).
tests(1244,4,1041).
tests(1244,5,1042).

% step 1245: its conditions
tests(1245,4,908).
tests(1245,5,1041).
tests(1245,6,1042).

% step 1246: its conditions
tests(1246,3,910).
tests(1246,4,1041).
tests(1246,5,1042).

% step 1247: its conditions
tests(1247,3,906).
tests(1247,4,1041).
tests(1247,5,1042).

% step 1248: its conditions
tests(1248,3,904).
tests(1248,4,1041).
tests(1248,5,1042).
tests(1248,6,1043).

% step 1249: its conditions
tests(1249,3,1044).
tests(1249,4,1041).
tests(1249,5,1042).
tests(1249,6,1043).

% step 1250: its conditions
tests(1250,5,902).
tests(1250,6,1041).
tests(1250,7,886).

% step 1251: its conditions
tests(1251,5,908).
tests(1251,6,1041).
tests(1251,7,886).

% step 1252: its conditions
tests(1252,5,910).
tests(1252,6,1041).
tests(1252,7,886).

% step 1253: its conditions
tests(1253,2,906).
tests(1253,3,264).

% step 1254: its conditions
tests(1254,2,902).
tests(1254,3,981).
tests(1254,4,264).

% step 1255: its conditions
tests(1255,2,1045).
tests(1255,3,1046).

% step 1257: its conditions
tests(1257,2,1005).
tests(1257,3,1047).

% step 1259: its conditions
tests(1259,2,1008).
tests(1259,3,1048).

% step 1261: its conditions
tests(1261,2,1011).
tests(1261,3,1049).
tests(1261,4,262).

% step 1263: its conditions
tests(1263,3,1050).

% step 1264: its conditions
tests(1264,4,1050).

% step 1265: its conditions
tests(1265,2,885).

% step 1268: its conditions
tests(1268,2,469).
tests(1268,3,886).

% step 1270: its conditions
tests(1270,3,1051).
tests(1270,4,264).

% step 1271: its conditions
tests(1271,3,1051).
tests(1271,4,264).

% step 1272: its conditions
tests(1272,5,1051).
tests(1272,6,264).

% step 1273: its conditions
tests(1273,3,1052).
tests(1273,4,1053).
tests(1273,5,887).
tests(1273,6,888).
tests(1273,7,889).
tests(1273,8,1054).
tests(1273,9,1055).
tests(1273,10,1056).
tests(1273,11,1035).

% step 1274: its conditions
tests(1274,3,966).
tests(1274,4,1057).
tests(1274,5,887).
tests(1274,6,1058).
tests(1274,7,889).
tests(1274,8,1059).

% step 1275: its conditions
tests(1275,4,1057).
tests(1275,5,887).
tests(1275,6,888).
tests(1275,7,1058).
tests(1275,8,889).
tests(1275,9,1059).

% step 1276: its conditions
tests(1276,2,966).
tests(1276,3,966).
tests(1276,4,1057).
tests(1276,5,887).
tests(1276,6,1058).
tests(1276,7,889).

% step 1277: its conditions
tests(1277,3,1057).
tests(1277,4,887).
tests(1277,5,888).
tests(1277,6,1058).
tests(1277,7,889).

% step 1278: its conditions
tests(1278,2,887).
tests(1278,3,888).
tests(1278,4,889).

% step 1279: its conditions
tests(1279,2,1060).
tests(1279,3,887).
tests(1279,4,888).
tests(1279,5,889).
tests(1279,6,1061).
tests(1279,7,1062).
tests(1279,8,1063).
tests(1279,9,1064).
tests(1279,10,1065).
tests(1279,11,1066).

% step 1280: its conditions
tests(1280,2,887).
tests(1280,3,888).
tests(1280,4,889).
tests(1280,5,1063).
tests(1280,6,1067).
tests(1280,7,1066).

% step 1281: its conditions
tests(1281,2,887).
tests(1281,3,888).
tests(1281,4,889).
tests(1281,5,1068).
tests(1281,6,1069).

% step 1282: its conditions
tests(1282,2,887).
tests(1282,3,888).
tests(1282,4,889).
tests(1282,5,1070).
tests(1282,6,1069).

% step 1283: its conditions
tests(1283,4,1038).
tests(1283,5,887).
tests(1283,6,888).
tests(1283,7,889).
tests(1283,8,476).
tests(1283,9,805).

% step 1284: its conditions
tests(1284,3,1071).
tests(1284,4,887).
tests(1284,5,888).
tests(1284,6,889).
tests(1284,7,264).

% step 1285: its conditions
tests(1285,3,887).
tests(1285,4,888).
tests(1285,5,889).
tests(1285,6,1072).
tests(1285,7,264).

% step 1286: its conditions
tests(1286,2,887).
tests(1286,3,888).
tests(1286,4,889).

% step 1287: its conditions
tests(1287,3,1052).
tests(1287,4,1023).
tests(1287,5,886).

% step 1288: its conditions
tests(1288,3,1025).
tests(1288,4,886).
tests(1288,5,1073).

% step 1289: its conditions
tests(1289,4,966).
tests(1289,5,1025).
tests(1289,6,886).
tests(1289,7,1073).

% step 1290: its conditions
tests(1290,2,1025).
tests(1290,3,886).

% step 1291: its conditions
tests(1291,3,966).
tests(1291,4,966).
tests(1291,5,1025).
tests(1291,6,886).

% step 1292: its conditions
tests(1292,2,886).

% step 1293: its conditions
tests(1293,2,985).
tests(1293,3,1074).
tests(1293,4,1062).
tests(1293,5,1063).
tests(1293,6,1075).
tests(1293,7,886).
tests(1293,8,1066).

% step 1294: its conditions
tests(1294,2,1063).
tests(1294,3,1076).
tests(1294,4,886).
tests(1294,5,1066).

% step 1295: its conditions
tests(1295,2,1077).
tests(1295,3,886).
tests(1295,4,1078).

% step 1296: its conditions
tests(1296,2,1079).
tests(1296,3,886).
tests(1296,4,1078).

% step 1297: its conditions
tests(1297,4,1080).
tests(1297,5,886).
tests(1297,6,476).
tests(1297,7,523).

% step 1298: its conditions
tests(1298,3,979).
tests(1298,4,886).
tests(1298,5,264).

% step 1299: its conditions
tests(1299,3,886).
tests(1299,4,264).

% step 1300: its conditions
tests(1300,2,886).

% step 1301: its conditions
tests(1301,4,1052).
tests(1301,5,1023).

% step 1302: its conditions
tests(1302,4,1025).
tests(1302,5,1073).

% step 1303: its conditions
tests(1303,5,1025).
tests(1303,6,1073).

% step 1304: its conditions
tests(1304,3,1025).

% step 1305: its conditions
tests(1305,4,966).
tests(1305,5,1025).

% step 1307: its conditions
tests(1307,3,985).
tests(1307,4,1074).
tests(1307,5,1062).
tests(1307,6,1063).
tests(1307,7,1075).
tests(1307,8,1066).

% step 1308: its conditions
tests(1308,3,1063).
tests(1308,4,1076).
tests(1308,5,1066).

% step 1309: its conditions
tests(1309,3,1081).
tests(1309,4,1077).
tests(1309,5,1078).

% step 1310: its conditions
tests(1310,3,1079).
tests(1310,4,1078).

% step 1311: its conditions
tests(1311,5,1080).
tests(1311,6,1082).
tests(1311,7,476).
tests(1311,8,523).

% step 1312: its conditions
tests(1312,4,979).
tests(1312,5,264).

% step 1313: its conditions
tests(1313,4,264).

% step 1315: its conditions
tests(1315,3,1057).
tests(1315,4,1083).
tests(1315,5,1084).
tests(1315,6,1085).
tests(1315,7,1059).

% step 1316: its conditions
tests(1316,4,966).
tests(1316,5,966).
tests(1316,6,1057).
tests(1316,7,1083).
tests(1316,8,1084).
tests(1316,9,1085).

% step 1317: its conditions
tests(1317,5,1057).
tests(1317,6,1083).
tests(1317,7,1084).
tests(1317,8,1085).

% step 1319: its conditions
tests(1319,4,1060).
tests(1319,5,1061).
tests(1319,6,1062).
tests(1319,7,1063).
tests(1319,8,1064).
tests(1319,9,1066).

% step 1320: its conditions
tests(1320,4,1063).
tests(1320,5,1067).
tests(1320,6,1066).

% step 1321: its conditions
tests(1321,4,1081).
tests(1321,5,1068).
tests(1321,6,1069).

% step 1322: its conditions
tests(1322,4,1070).
tests(1322,5,1069).

% step 1323: its conditions
tests(1323,6,1038).
tests(1323,7,1086).
tests(1323,8,476).
tests(1323,9,805).

% step 1324: its conditions
tests(1324,4,1071).
tests(1324,5,264).

% step 1325: its conditions
tests(1325,4,264).

% step 1327: its conditions
tests(1327,2,887).
tests(1327,3,888).
tests(1327,4,889).

% step 1328: its conditions
tests(1328,3,886).

% step 1329: its conditions
tests(1329,4,887).
tests(1329,5,888).
tests(1329,6,889).
tests(1329,7,262).

% step 1330: its conditions
tests(1330,4,886).
tests(1330,5,262).

% step 1331: its conditions
tests(1331,4,888).
tests(1331,5,262).
tests(1331,6,805).

% step 1332: its conditions
tests(1332,3,886).
tests(1332,4,262).
tests(1332,5,1087).

% step 1333: its conditions
tests(1333,4,264).

% step 1334: its conditions
tests(1334,4,886).
tests(1334,5,264).

% step 1335: its conditions
tests(1335,4,886).
tests(1335,5,262).

% step 1336: its conditions
tests(1336,4,981).
tests(1336,5,264).

% step 1337: its conditions
tests(1337,3,887).
tests(1337,4,888).
tests(1337,5,889).
tests(1337,6,264).

% step 1338: its conditions
tests(1338,2,886).
tests(1338,3,264).

% step 1339: its conditions
tests(1339,5,992).
tests(1339,6,1088).
tests(1339,7,264).

% step 1340: its conditions
tests(1340,5,990).
tests(1340,6,264).
tests(1340,7,523).
