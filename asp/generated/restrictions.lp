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

% step 79 915 916 917: NMBR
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

% step 923 924: NMBR
rejection(789,"NMBR",(("","the subject"),wh_phrase,("","is"),value,("","but"),verb(center),("","is not"))).
met(789,A,(B,)) :- tested(789,A,C,item(wh_phrase(D,B,E),F,G,H),item(center(I,J,K,L),M,N,O)), K = subject(P), table_clash(B,P).

% step 1134: NMBR
rejection(882,"NMBR",(("","the subject"),second,("","is plural, but the zeroed"),first,("","is singular"))).
met(882,A,()) :- tested(882,A,B,item(C,D,E,F),item(remnant_conjunct(G),H,I,J)), has(F,form(s)), G = subject, has(J,number(plural)).

% step 1216: NMBR
rejection(985,"NMBR",(("","the subject"),host,("","is plural, but"),verb(wh_string),("","is singular"))).
met(985,A,()) :- tested(985,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = plural, not has(K,measure), not has(K,quantity), not boundary(I,quote), C != name, N != whose, #false : offered(R,word(of)), J < R, R <= P; among(M,(singular,was,am)).
met(985,A,()) :- tested(985,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = plural, not has(K,measure), not has(K,quantity), not boundary(I,quote), F = conjoined, N != whose, #false : offered(R,word(of)), J < R, R <= P; among(M,(singular,was,am)).
met(985,A,()) :- tested(985,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = plural, not has(K,measure), not has(K,quantity), not boundary(I,quote), E != none, N != whose, #false : offered(R,word(of)), J < R, R <= P; among(M,(singular,was,am)).
met(985,A,()) :- tested(985,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = plural, not has(K,measure), has(K,word(lot)), not boundary(I,quote), C != name, N != whose, #false : offered(R,word(of)), J < R, R <= P; among(M,(singular,was,am)).
met(985,A,()) :- tested(985,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = plural, not has(K,measure), has(K,word(lot)), not boundary(I,quote), F = conjoined, N != whose, #false : offered(R,word(of)), J < R, R <= P; among(M,(singular,was,am)).
met(985,A,()) :- tested(985,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = plural, not has(K,measure), has(K,word(lot)), not boundary(I,quote), E != none, N != whose, #false : offered(R,word(of)), J < R, R <= P; among(M,(singular,was,am)).
met(985,A,()) :- tested(985,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = plural, E != number, not has(K,quantity), not boundary(I,quote), C != name, N != whose, #false : offered(R,word(of)), J < R, R <= P; among(M,(singular,was,am)).
met(985,A,()) :- tested(985,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = plural, E != number, not has(K,quantity), not boundary(I,quote), F = conjoined, N != whose, #false : offered(R,word(of)), J < R, R <= P; among(M,(singular,was,am)).
met(985,A,()) :- tested(985,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = plural, E != number, not has(K,quantity), not boundary(I,quote), E != none, N != whose, #false : offered(R,word(of)), J < R, R <= P; among(M,(singular,was,am)).
met(985,A,()) :- tested(985,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = plural, E != number, has(K,word(lot)), not boundary(I,quote), C != name, N != whose, #false : offered(R,word(of)), J < R, R <= P; among(M,(singular,was,am)).
met(985,A,()) :- tested(985,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = plural, E != number, has(K,word(lot)), not boundary(I,quote), F = conjoined, N != whose, #false : offered(R,word(of)), J < R, R <= P; among(M,(singular,was,am)).
met(985,A,()) :- tested(985,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = plural, E != number, has(K,word(lot)), not boundary(I,quote), E != none, N != whose, #false : offered(R,word(of)), J < R, R <= P; among(M,(singular,was,am)).
met(985,A,()) :- tested(985,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = plural, F = conjoined, not has(K,quantity), not boundary(I,quote), C != name, N != whose, #false : offered(R,word(of)), J < R, R <= P; among(M,(singular,was,am)).
met(985,A,()) :- tested(985,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = plural, F = conjoined, not has(K,quantity), not boundary(I,quote), F = conjoined, N != whose, #false : offered(R,word(of)), J < R, R <= P; among(M,(singular,was,am)).
met(985,A,()) :- tested(985,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = plural, F = conjoined, not has(K,quantity), not boundary(I,quote), E != none, N != whose, #false : offered(R,word(of)), J < R, R <= P; among(M,(singular,was,am)).
met(985,A,()) :- tested(985,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = plural, F = conjoined, has(K,word(lot)), not boundary(I,quote), C != name, N != whose, #false : offered(R,word(of)), J < R, R <= P; among(M,(singular,was,am)).
met(985,A,()) :- tested(985,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = plural, F = conjoined, has(K,word(lot)), not boundary(I,quote), F = conjoined, N != whose, #false : offered(R,word(of)), J < R, R <= P; among(M,(singular,was,am)).
met(985,A,()) :- tested(985,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = plural, F = conjoined, has(K,word(lot)), not boundary(I,quote), E != none, N != whose, #false : offered(R,word(of)), J < R, R <= P; among(M,(singular,was,am)).
among(am,(singular,was,am)).
among(singular,(singular,was,am)).
among(was,(singular,was,am)).

% step 1216: NMBR
rejection(986,"NMBR",(("","the subject"),host,("","is singular, but"),verb(wh_string),("","is plural"))).
met(986,A,()) :- tested(986,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = singular, not has(K,collective), not has(K,quantity), #false : offered(R,supposes), 0 < R, R <= I; N != whose, #false : offered(S,word(of)), J < S, S <= P; among(M,(plural,are)).
met(986,A,()) :- tested(986,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = singular, not has(K,collective), not has(K,quantity), #false : offered(R,form(were)), J < R; N != whose, #false : offered(S,word(of)), J < S, S <= P; among(M,(plural,are)).
met(986,A,()) :- tested(986,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = singular, not has(K,collective), F != extended, #false : offered(R,supposes), 0 < R, R <= I; N != whose, #false : offered(S,word(of)), J < S, S <= P; among(M,(plural,are)).
met(986,A,()) :- tested(986,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = singular, not has(K,collective), F != extended, #false : offered(R,form(were)), J < R; N != whose, #false : offered(S,word(of)), J < S, S <= P; among(M,(plural,are)).
met(986,A,()) :- tested(986,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = singular, not has(K,collective), has(K,word(lot)), #false : offered(R,supposes), 0 < R, R <= I; N != whose, #false : offered(S,word(of)), J < S, S <= P; among(M,(plural,are)).
met(986,A,()) :- tested(986,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = singular, not has(K,collective), has(K,word(lot)), #false : offered(R,form(were)), J < R; N != whose, #false : offered(S,word(of)), J < S, S <= P; among(M,(plural,are)).
among(are,(plural,are)).
among(plural,(plural,are)).

% step 1216: NMBR
rejection(987,"NMBR",(("","the subject"),host,("","and"),verb(wh_string),("","differ in person"))).
met(987,A,()) :- tested(987,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = singular, N != whose, #false : offered(R,word(of)), J < R, R <= P; M = am.

% step 1216: NMBR
rejection(988,"NMBR",(("","the subject"),host,("","and"),verb(wh_string),("","differ in person"))).
met(988,A,()) :- tested(988,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = first, #false : offered(R,supposes), 0 < R, R <= I; #false : offered(S,contracted), 0 < S, S <= I; N != whose, #false : offered(T,word(of)), J < T, T <= P; among(M,(singular,are)).
met(988,A,()) :- tested(988,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = first, #false : offered(R,supposes), 0 < R, R <= I; #false : offered(S,question_mark), J < S; N != whose, #false : offered(T,word(of)), J < T, T <= P; among(M,(singular,are)).
met(988,A,()) :- tested(988,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = first, #false : offered(R,form(were)), J < R; #false : offered(S,contracted), 0 < S, S <= I; N != whose, #false : offered(T,word(of)), J < T, T <= P; among(M,(singular,are)).
met(988,A,()) :- tested(988,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = first, #false : offered(R,form(were)), J < R; #false : offered(S,question_mark), J < S; N != whose, #false : offered(T,word(of)), J < T, T <= P; among(M,(singular,are)).
among(are,(singular,are)).
among(singular,(singular,are)).

% any step: TENS. A modal takes an untensed verb, and a string has one tense
:- chosen(A), breaks(A,"TENS"), not relaxed("TENS").

% step 7 9 11 14 929: TENS
rejection(27,"TENS",(("","after"),auxiliary,("","the verb"),verb(predicate),("","must be a past participle"))).
met(27,A,()) :- tested(27,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),N), C != en.

% step 7 9 11 14 929: TENS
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

% step 17 19 21 24 930: TENS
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

% step 37 39 41 44 932: TENS
rejection(99,"TENS",(("","after"),auxiliary,("","the verb"),verb(predicate),("","must be untensed"))).
met(99,A,()) :- tested(99,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),N), C != base.

% step 37 39 41 44 932: TENS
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

% step 69 73 169 172 175 178 897 940 942 943 946 950: TENS
rejection(161,"TENS",(auxiliary,("","has no contraction with n't"))).
met(161,A,()) :- tested(161,A,B,item(C,D,E,F),item(G,H,I,J)), has(F,uncontracted), has(J,contracted).

% step 76 952: TENS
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

% step 127 146 929 930 931 932 933: TENS
rejection(245,"TENS",(auxiliary,("","has no contraction with n't"))).
met(245,A,()) :- tested(245,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,uncontracted), begins(contracted,D).

% step 131: TENS
rejection(248,"TENS",(auxiliary,("","has no contraction with n't"))).
met(248,A,()) :- tested(248,A,B,item(part130(C,D),E,F,G),item(H,I,J,K)), has(K,uncontracted), has(C,contracted).

% step 131: TENS
rejection(249,"TENS",(auxiliary,("","has no contraction with n't"))).
met(249,A,()) :- tested(249,A,B,item(part130(C,D),E,F,G),item(H,I,J,K)), has(K,uncontracted), begins(contracted,D).

% step 182: TENS
rejection(322,"TENS",(auxiliary,("","has no contraction with n't"))).
met(322,A,()) :- tested(322,A,B,item(part181(C),D,E,F),item(G,H,I,J)), has(J,uncontracted), begins(contracted,C).

% step 186: TENS
rejection(324,"TENS",(auxiliary,("","has no contraction with n't"))).
met(324,A,()) :- tested(324,A,B,item(part185(C),D,E,F),item(G,H,I,J)), has(J,uncontracted), begins(contracted,C).

% step 930: TENS
rejection(791,"TENS",(("","the verb"),predicate,("","names a state, and has no progressive"))).
met(791,A,()) :- tested(791,A,B,item(C,D,E,F),G), has(F,word(H)), among(H,(know,belong,consist,contain,possess)).
among(belong,(know,belong,consist,contain,possess)).
among(consist,(know,belong,consist,contain,possess)).
among(contain,(know,belong,consist,contain,possess)).
among(know,(know,belong,consist,contain,possess)).
among(possess,(know,belong,consist,contain,possess)).

% step 1267: TENS
rejection(1049,"TENS",(("","after"),modal,("","the verb"),verb(host),("","must be untensed"))).
met(1049,A,()) :- tested(1049,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),N), C != base.

% step 1267: TENS
rejection(1050,"TENS",(modal,("","is a modal only with a negative"))).
met(1050,A,()) :- tested(1050,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,needs_negation), #false : offered(K,negative), D < K, K <= E.

% step 1267: TENS
rejection(1051,"TENS",(modal,("","has no contraction with n't"))).
met(1051,A,()) :- tested(1051,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,uncontracted), begins(contracted,D).

% step 1268: TENS
rejection(1052,"TENS",(("","after"),modal_pair,("","the verb"),verb(host),("","must be untensed"))).
met(1052,A,()) :- tested(1052,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),N), C != base.

% any step: DETN. An article or a number agrees with its noun
:- chosen(A), breaks(A,"DETN"), not relaxed("DETN").

% step 1197: DETN
rejection(957,"DETN",(("","`that` cannot grade"),adjective_phrase,("","before a noun"))).
met(957,A,()) :- tested(957,A,B,C,item(D,E,F,G)), begins(word(that),E).

% step 1198: DETN
rejection(962,"DETN",(quantity,("","is plural, but"),host,("","is singular"))).
met(962,A,()) :- tested(962,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(quantity(L,M,N),O,P,Q)), L = plural, has(Q,vague), D = singular, C = common, has(K,count), F != conjoined.

% step 1199: DETN
rejection(964,"DETN",(article,("","is plural, but"),host,("","is singular"))).
met(964,A,()) :- tested(964,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), has(O,number(plural)), D = singular, C = common, F != conjoined.

% step 1199: DETN
rejection(965,"DETN",(article,("","is singular, but"),host,("","is plural"))).
met(965,A,()) :- tested(965,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), has(O,number(singular)), D = plural, C = common, F != conjoined, not among(E,(adjective,number)).
met(965,A,()) :- tested(965,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), has(O,number(singular)), D = plural, C = common, F != conjoined, #false : offered(P,counts), I < P, P <= J.
among(adjective,(adjective,number)).
among(number,(adjective,number)).

% step 1199: DETN
rejection(966,"DETN",(article,("","before conjoined nouns must match their conjunction"))).
met(966,A,()) :- tested(966,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), has(O,word(P)), among(P,(both,either,neither)), F = conjoined, D != singular.
among(both,(both,either,neither)).
among(either,(both,either,neither)).
among(neither,(both,either,neither)).

% step 1199: DETN
rejection(967,"DETN",(article,("","cannot stand before the name"),host)).
met(967,A,()) :- tested(967,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), has(O,word(P)), among(P,(both,either,neither)), C = name, spans(K,I,J), not has(K,number(plural)).
among(both,(both,either,neither)).
among(either,(both,either,neither)).
among(neither,(both,either,neither)).

% step 1199: DETN
rejection(968,"DETN",(article,("","cannot stand before the name"),host)).
met(968,A,()) :- tested(968,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), has(O,word(that)), C = name, spans(K,I,J), not has(K,month), not has(K,weekday).

% step 1199: DETN
rejection(969,"DETN",(article,("","is plural, but"),host,("","is singular"))).
met(969,A,()) :- tested(969,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), has(O,word(all)), D = singular, has(K,count), C = common, not has(K,time), F != conjoined.

% step 1205: DETN
rejection(975,"DETN",(predeterminer,("","needs a or an before"),host)).
met(975,A,()) :- tested(975,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,before_indefinite), not has(J,word(quite)), not begins(indefinite,D).

% step 1205: DETN
rejection(976,"DETN",(predeterminer,("","stands before an article only in an exclamation"))).
met(976,A,()) :- tested(976,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,word(what)), not boundary(H,pause), #false : offered(K,exclaims), D < K.

% any step: CASE. A pronoun has the form that its position asks for
:- chosen(A), breaks(A,"CASE"), not relaxed("CASE").

% step 1 2 3 4 7 9 11 14 17 19 21 24 27 29 31 34 37 39 41 44 47 49 51 54 57 59 61 64 68 71 72 74 75 77 82 84 88 91 93 95 98 101 105 108 112 116 153: CASE
rejection(8,"CASE",(subject,("","cannot be a subject"))).
met(8,A,()) :- tested(8,A,B,C,item(noun_phrase(D,E,F,G,H,I),J,K,L)), has(L,accusative), G != conjoined.

% step 80: CASE
rejection(172,"CASE",(subject,("","cannot be a subject"))).
met(172,A,()) :- tested(172,A,B,C,item(D,E,F,G)), has(G,accusative).

% step 132 632 633 634 636 640 643 645 650 652 655 656 666 668 673 675 696 698 701 702 704 707 708 711 713 716 718 754 756 758 765 767 777 779 782 784 787 789 812 814 817 818 821 826 828 830 833 840 843 850 970 1119 1121 1123 1126 1127 1177 1178: CASE
rejection(252,"CASE",(object,("","can only be a subject"))).
met(252,A,()) :- tested(252,A,B,C,item(D,E,F,G)), has(G,nominative).

% step 189 569 570 577 1136 1138: CASE
rejection(327,"CASE",(object,("","can only be a subject"))).
met(327,A,()) :- tested(327,A,B,item(C,D,E,F),G), has(F,nominative).

% step 255: CASE
rejection(349,"CASE",(first,("","and"),second,("","differ in case"))).
met(349,A,()) :- tested(349,A,B,item(C,D,E,F),item(G,H,I,J)), has(F,nominative), has(J,accusative), not has(J,reflexive).

% step 255: CASE
rejection(350,"CASE",(first,("","and"),second,("","differ in case"))).
met(350,A,()) :- tested(350,A,B,item(C,D,E,F),item(G,H,I,J)), has(F,accusative), not has(F,reflexive), has(J,nominative).

% step 642 644 646: CASE
rejection(548,"CASE",(recipient,("","can only be a subject"))).
met(548,A,()) :- tested(548,A,B,C,item(D,E,F,G)), has(G,nominative).

% step 909: CASE
rejection(775,"CASE",(("","after"),preposition,("","the form is whom, not"),wh_phrase)).
met(775,A,()) :- tested(775,A,B,item(C,D,E,F),G), has(F,word(who)).

% step 915 916 917: CASE
rejection(781,"CASE",(wh_phrase,("","cannot be a subject"))).
met(781,A,()) :- tested(781,A,B,item(center(C,D,E,F),G,H,I),item(J,K,L,M)), has(M,accusative), spans(M,K,G), E = subject(N).

% step 1134: CASE
rejection(881,"CASE",(second,("","cannot be a subject"))).
met(881,A,()) :- tested(881,A,B,C,item(remnant_conjunct(D),E,F,G)), D != adjunct, has(G,accusative).

% step 1135: CASE
rejection(886,"CASE",(second,("","cannot be a subject"))).
met(886,A,()) :- tested(886,A,B,C,item(D,E,F,G)), has(G,accusative).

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

% step 642 644 646: SELF
rejection(549,"SELF",(recipient,("","needs a plural before it"))).
met(549,A,()) :- tested(549,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,word(themselves)), #false : offered(K,number(plural)), 0 < K, K <= E; #false : offered(L,additive), 0 < L, L <= E; #false : offered(M,collective), 0 < M, M <= E; #false : offered(N,indefinite), 0 < N, N <= E.

% step 766: SELF
rejection(650,"SELF",(object,("","does not go with"),value)).
met(650,A,(B,)) :- tested(650,A,C,item(part765(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), has(K,feminine), B = himself, not has(N,subject_control).
met(650,A,(B,)) :- tested(650,A,C,item(part765(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), has(K,first_person), B = himself, not has(N,subject_control).
met(650,A,(B,)) :- tested(650,A,C,item(part765(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), has(K,word(you)), B = himself, not has(N,subject_control).
met(650,A,(B,)) :- tested(650,A,C,item(part765(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), has(K,number(plural)), not has(K,quantity), not has(K,counts), B = himself, not has(N,subject_control).

% step 766: SELF
rejection(651,"SELF",(object,("","does not go with"),value)).
met(651,A,(B,)) :- tested(651,A,C,item(part765(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), has(K,masculine), B = herself, not has(N,subject_control).
met(651,A,(B,)) :- tested(651,A,C,item(part765(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), has(K,first_person), B = herself, not has(N,subject_control).
met(651,A,(B,)) :- tested(651,A,C,item(part765(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), has(K,word(you)), B = herself, not has(N,subject_control).
met(651,A,(B,)) :- tested(651,A,C,item(part765(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), has(K,number(plural)), not has(K,quantity), not has(K,counts), B = herself, not has(N,subject_control).

% step 766: SELF
rejection(652,"SELF",(object,("","does not go with"),value)).
met(652,A,(B,)) :- tested(652,A,C,item(part765(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), has(K,masculine), B = itself, not has(N,subject_control).
met(652,A,(B,)) :- tested(652,A,C,item(part765(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), has(K,feminine), B = itself, not has(N,subject_control).
met(652,A,(B,)) :- tested(652,A,C,item(part765(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), has(K,first_person), B = itself, not has(N,subject_control).
met(652,A,(B,)) :- tested(652,A,C,item(part765(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), has(K,word(you)), B = itself, not has(N,subject_control).

% step 766: SELF
rejection(653,"SELF",(object,("","does not go with"),value)).
met(653,A,(B,)) :- tested(653,A,C,item(part765(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), has(K,first_person), B = themselves, not has(N,subject_control).
met(653,A,(B,)) :- tested(653,A,C,item(part765(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), I = conjoined, offered(U,first_person), G < U, U <= M, offered(V,nominative), G < V, V <= M, B = themselves, not has(N,subject_control).
met(653,A,(B,)) :- tested(653,A,C,item(part765(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), has(K,word(you)), B = themselves, not has(N,subject_control).
met(653,A,(B,)) :- tested(653,A,C,item(part765(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), has(K,masculine), has(K,number(singular)), spans(K,G,M), B = themselves, not has(N,subject_control).
met(653,A,(B,)) :- tested(653,A,C,item(part765(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), has(K,feminine), has(K,number(singular)), spans(K,G,M), B = themselves, not has(N,subject_control).

% step 766: SELF
rejection(654,"SELF",(object,("","does not go with"),value)).
met(654,A,(B,)) :- tested(654,A,C,item(part765(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), #false : offered(U,first_person), G < U, U <= M; among(B,(myself,ourselves)), not has(N,subject_control).
among(myself,(myself,ourselves)).
among(ourselves,(myself,ourselves)).

% step 766: SELF
rejection(655,"SELF",(object,("","does not go with"),value)).
met(655,A,(B,)) :- tested(655,A,C,item(part765(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), #false : offered(U,word(you)), G < U, U <= M; among(B,(yourself,yourselves)), not has(N,subject_control).
met(655,A,(B,)) :- tested(655,A,C,item(part765(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), offered(U,first_person), G < U, U <= M, among(B,(yourself,yourselves)), not has(N,subject_control).
among(yourself,(yourself,yourselves)).
among(yourselves,(yourself,yourselves)).

% step 766: SELF
rejection(656,"SELF",(object,("","does not go with"),value)).
met(656,A,(B,)) :- tested(656,A,C,item(part765(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), has(K,first_person), spans(K,G,M), among(B,(i,we)), not has(N,subject_control).
among(i,(i,we)).
among(we,(i,we)).

% step 768: SELF
rejection(664,"SELF",(object,("","does not go with"),value)).
met(664,A,(B,)) :- tested(664,A,C,item(part767(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,feminine), B = himself, not has(M,subject_control).
met(664,A,(B,)) :- tested(664,A,C,item(part767(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,first_person), B = himself, not has(M,subject_control).
met(664,A,(B,)) :- tested(664,A,C,item(part767(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,word(you)), B = himself, not has(M,subject_control).
met(664,A,(B,)) :- tested(664,A,C,item(part767(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,number(plural)), not has(J,quantity), not has(J,counts), B = himself, not has(M,subject_control).

% step 768: SELF
rejection(665,"SELF",(object,("","does not go with"),value)).
met(665,A,(B,)) :- tested(665,A,C,item(part767(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,masculine), B = herself, not has(M,subject_control).
met(665,A,(B,)) :- tested(665,A,C,item(part767(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,first_person), B = herself, not has(M,subject_control).
met(665,A,(B,)) :- tested(665,A,C,item(part767(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,word(you)), B = herself, not has(M,subject_control).
met(665,A,(B,)) :- tested(665,A,C,item(part767(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,number(plural)), not has(J,quantity), not has(J,counts), B = herself, not has(M,subject_control).

% step 768: SELF
rejection(666,"SELF",(object,("","does not go with"),value)).
met(666,A,(B,)) :- tested(666,A,C,item(part767(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,masculine), B = itself, not has(M,subject_control).
met(666,A,(B,)) :- tested(666,A,C,item(part767(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,feminine), B = itself, not has(M,subject_control).
met(666,A,(B,)) :- tested(666,A,C,item(part767(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,first_person), B = itself, not has(M,subject_control).
met(666,A,(B,)) :- tested(666,A,C,item(part767(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,word(you)), B = itself, not has(M,subject_control).

% step 768: SELF
rejection(667,"SELF",(object,("","does not go with"),value)).
met(667,A,(B,)) :- tested(667,A,C,item(part767(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,first_person), B = themselves, not has(M,subject_control).
met(667,A,(B,)) :- tested(667,A,C,item(part767(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), I = conjoined, offered(T,first_person), G < T, T <= L, offered(U,nominative), G < U, U <= L, B = themselves, not has(M,subject_control).
met(667,A,(B,)) :- tested(667,A,C,item(part767(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,word(you)), B = themselves, not has(M,subject_control).
met(667,A,(B,)) :- tested(667,A,C,item(part767(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,masculine), has(J,number(singular)), spans(J,G,L), B = themselves, not has(M,subject_control).
met(667,A,(B,)) :- tested(667,A,C,item(part767(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,feminine), has(J,number(singular)), spans(J,G,L), B = themselves, not has(M,subject_control).

% step 768: SELF
rejection(668,"SELF",(object,("","does not go with"),value)).
met(668,A,(B,)) :- tested(668,A,C,item(part767(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), #false : offered(T,first_person), G < T, T <= L; among(B,(myself,ourselves)), not has(M,subject_control).
among(myself,(myself,ourselves)).
among(ourselves,(myself,ourselves)).

% step 768: SELF
rejection(669,"SELF",(object,("","does not go with"),value)).
met(669,A,(B,)) :- tested(669,A,C,item(part767(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), #false : offered(T,word(you)), G < T, T <= L; among(B,(yourself,yourselves)), not has(M,subject_control).
met(669,A,(B,)) :- tested(669,A,C,item(part767(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), offered(T,first_person), G < T, T <= L, among(B,(yourself,yourselves)), not has(M,subject_control).
among(yourself,(yourself,yourselves)).
among(yourselves,(yourself,yourselves)).

% step 768: SELF
rejection(670,"SELF",(object,("","does not go with"),value)).
met(670,A,(B,)) :- tested(670,A,C,item(part767(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,first_person), spans(J,G,L), among(B,(i,we)), not has(M,subject_control).
among(i,(i,we)).
among(we,(i,we)).

% step 771: SELF
rejection(678,"SELF",(pn,("","does not go with"),value)).
met(678,A,(B,)) :- tested(678,A,C,item(part770(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,feminine), B = himself.
met(678,A,(B,)) :- tested(678,A,C,item(part770(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,first_person), B = himself.
met(678,A,(B,)) :- tested(678,A,C,item(part770(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,word(you)), B = himself.
met(678,A,(B,)) :- tested(678,A,C,item(part770(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,number(plural)), not has(J,quantity), not has(J,counts), B = himself.

% step 771: SELF
rejection(679,"SELF",(pn,("","does not go with"),value)).
met(679,A,(B,)) :- tested(679,A,C,item(part770(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,masculine), B = herself.
met(679,A,(B,)) :- tested(679,A,C,item(part770(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,first_person), B = herself.
met(679,A,(B,)) :- tested(679,A,C,item(part770(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,word(you)), B = herself.
met(679,A,(B,)) :- tested(679,A,C,item(part770(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,number(plural)), not has(J,quantity), not has(J,counts), B = herself.

% step 771: SELF
rejection(680,"SELF",(pn,("","does not go with"),value)).
met(680,A,(B,)) :- tested(680,A,C,item(part770(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,masculine), B = itself.
met(680,A,(B,)) :- tested(680,A,C,item(part770(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,feminine), B = itself.
met(680,A,(B,)) :- tested(680,A,C,item(part770(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,first_person), B = itself.
met(680,A,(B,)) :- tested(680,A,C,item(part770(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,word(you)), B = itself.

% step 771: SELF
rejection(681,"SELF",(pn,("","does not go with"),value)).
met(681,A,(B,)) :- tested(681,A,C,item(part770(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,first_person), B = themselves.
met(681,A,(B,)) :- tested(681,A,C,item(part770(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), H = conjoined, offered(T,first_person), G < T, T <= L, offered(U,nominative), G < U, U <= L, B = themselves.
met(681,A,(B,)) :- tested(681,A,C,item(part770(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,word(you)), B = themselves.
met(681,A,(B,)) :- tested(681,A,C,item(part770(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,masculine), has(J,number(singular)), spans(J,G,L), B = themselves.
met(681,A,(B,)) :- tested(681,A,C,item(part770(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,feminine), has(J,number(singular)), spans(J,G,L), B = themselves.

% step 771: SELF
rejection(682,"SELF",(pn,("","does not go with"),value)).
met(682,A,(B,)) :- tested(682,A,C,item(part770(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), #false : offered(T,first_person), G < T, T <= L; among(B,(myself,ourselves)).
among(myself,(myself,ourselves)).
among(ourselves,(myself,ourselves)).

% step 771: SELF
rejection(683,"SELF",(pn,("","does not go with"),value)).
met(683,A,(B,)) :- tested(683,A,C,item(part770(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), #false : offered(T,word(you)), G < T, T <= L; among(B,(yourself,yourselves)).
met(683,A,(B,)) :- tested(683,A,C,item(part770(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), offered(T,first_person), G < T, T <= L, among(B,(yourself,yourselves)).
among(yourself,(yourself,yourselves)).
among(yourselves,(yourself,yourselves)).

% step 771: SELF
rejection(684,"SELF",(pn,("","does not go with"),value)).
met(684,A,(B,)) :- tested(684,A,C,item(part770(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,first_person), spans(J,G,L), among(B,(i,we)).
among(i,(i,we)).
among(we,(i,we)).

% step 773: SELF
rejection(687,"SELF",(pn,("","does not go with"),value)).
met(687,A,(B,)) :- tested(687,A,C,item(part772(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), has(I,feminine), B = himself.
met(687,A,(B,)) :- tested(687,A,C,item(part772(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), has(I,first_person), B = himself.
met(687,A,(B,)) :- tested(687,A,C,item(part772(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), has(I,word(you)), B = himself.
met(687,A,(B,)) :- tested(687,A,C,item(part772(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), has(I,number(plural)), not has(I,quantity), not has(I,counts), B = himself.

% step 773: SELF
rejection(688,"SELF",(pn,("","does not go with"),value)).
met(688,A,(B,)) :- tested(688,A,C,item(part772(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), has(I,masculine), B = herself.
met(688,A,(B,)) :- tested(688,A,C,item(part772(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), has(I,first_person), B = herself.
met(688,A,(B,)) :- tested(688,A,C,item(part772(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), has(I,word(you)), B = herself.
met(688,A,(B,)) :- tested(688,A,C,item(part772(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), has(I,number(plural)), not has(I,quantity), not has(I,counts), B = herself.

% step 773: SELF
rejection(689,"SELF",(pn,("","does not go with"),value)).
met(689,A,(B,)) :- tested(689,A,C,item(part772(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), has(I,masculine), B = itself.
met(689,A,(B,)) :- tested(689,A,C,item(part772(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), has(I,feminine), B = itself.
met(689,A,(B,)) :- tested(689,A,C,item(part772(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), has(I,first_person), B = itself.
met(689,A,(B,)) :- tested(689,A,C,item(part772(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), has(I,word(you)), B = itself.

% step 773: SELF
rejection(690,"SELF",(pn,("","does not go with"),value)).
met(690,A,(B,)) :- tested(690,A,C,item(part772(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), has(I,first_person), B = themselves.
met(690,A,(B,)) :- tested(690,A,C,item(part772(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), H = conjoined, offered(S,first_person), G < S, S <= K, offered(T,nominative), G < T, T <= K, B = themselves.
met(690,A,(B,)) :- tested(690,A,C,item(part772(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), has(I,word(you)), B = themselves.
met(690,A,(B,)) :- tested(690,A,C,item(part772(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), has(I,masculine), has(I,number(singular)), spans(I,G,K), B = themselves.
met(690,A,(B,)) :- tested(690,A,C,item(part772(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), has(I,feminine), has(I,number(singular)), spans(I,G,K), B = themselves.

% step 773: SELF
rejection(691,"SELF",(pn,("","does not go with"),value)).
met(691,A,(B,)) :- tested(691,A,C,item(part772(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), #false : offered(S,first_person), G < S, S <= K; among(B,(myself,ourselves)).
among(myself,(myself,ourselves)).
among(ourselves,(myself,ourselves)).

% step 773: SELF
rejection(692,"SELF",(pn,("","does not go with"),value)).
met(692,A,(B,)) :- tested(692,A,C,item(part772(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), #false : offered(S,word(you)), G < S, S <= K; among(B,(yourself,yourselves)).
met(692,A,(B,)) :- tested(692,A,C,item(part772(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), offered(S,first_person), G < S, S <= K, among(B,(yourself,yourselves)).
among(yourself,(yourself,yourselves)).
among(yourselves,(yourself,yourselves)).

% step 773: SELF
rejection(693,"SELF",(pn,("","does not go with"),value)).
met(693,A,(B,)) :- tested(693,A,C,item(part772(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), has(I,first_person), spans(I,G,K), among(B,(i,we)).
among(i,(i,we)).
among(we,(i,we)).

% any step: TAG. A tag repeats the auxiliary and the subject of its sentence, and only one of the two is negative
:- chosen(A), breaks(A,"TAG"), not relaxed("TAG").

% step 168 170 171 173 174 176 177 179: TAG
rejection(309,"TAG",(subject,("","is plural, but"),auxiliary,("","is singular"))).
met(309,A,()) :- tested(309,A,B,item(C,D,E,F),item(G,H,I,J)), has(F,form(s)), has(J,number(plural)).
met(309,A,()) :- tested(309,A,B,item(C,D,E,F),item(G,H,I,J)), has(F,form(was)), has(J,number(plural)).

% step 168 170 171 173 174 176 177 179: TAG
rejection(310,"TAG",(subject,("","is singular, but"),auxiliary,("","is plural"))).
met(310,A,()) :- tested(310,A,B,item(C,D,E,F),item(G,H,I,J)), has(F,form(present)), has(J,number(singular)).
met(310,A,()) :- tested(310,A,B,item(C,D,E,F),item(G,H,I,J)), has(F,form(are)), has(J,number(singular)).

% step 180: TAG
rejection(311,"TAG",(tag,("","repeats no auxiliary of the sentence"))).
met(311,A,()) :- tested(311,A,B,item(center(C,D,E,F),G,H,I),item(J,K,L,M)), has(M,word(N)), not has(M,word(do)), C = assertion, #false : offered(O,word(N)), G < O, O <= H.

% step 180: TAG
rejection(312,"TAG",(tag,("","does not have the form of"),center)).
met(312,A,()) :- tested(312,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,word(do)), has(J,form(K)), #false : offered(L,word(do)), D < L, L <= E; not has(F,form(K)).

% step 180: TAG
rejection(313,"TAG",(("","a negative sentence cannot take the negative tag"),tag)).
met(313,A,()) :- tested(313,A,B,item(C,D,E,F),item(G,H,I,J)), offered(K,contracted), E < K, K <= I, offered(L,negative), D < L, L <= E.

% step 180: TAG
rejection(314,"TAG",(("","the subject of the tag"),tag,("","is not that of the sentence"))).
met(314,A,()) :- tested(314,A,B,item(center(C,D,E,F),G,H,I),item(tag(J),K,L,M)), C = assertion, #false : offered(N,word(J)), G < N, N <= H; #false : offered(O,nominal), G < O, O <= H; #false : offered(P,indefinite), G < P, P <= H.
met(314,A,()) :- tested(314,A,B,item(center(C,D,E,F),G,H,I),item(tag(J),K,L,M)), C = assertion, #false : offered(N,word(J)), G < N, N <= H; offered(O,expletive), G < O, O <= H.

% step 180: TAG
rejection(315,"TAG",(("","the subject of the tag"),tag,("","is not that of the sentence"))).
met(315,A,()) :- tested(315,A,B,item(center(C,D,E,F),G,H,I),item(tag(J),K,L,M)), among(J,(i,you,there)), C = assertion, #false : offered(N,word(J)), G < N, N <= H.
among(i,(i,you,there)).
among(there,(i,you,there)).
among(you,(i,you,there)).

% step 180: TAG
rejection(316,"TAG",(("","the subject of the tag"),tag,("","is not that of the sentence"))).
met(316,A,()) :- tested(316,A,B,item(C,D,E,F),item(tag(G),H,I,J)), G = they, #false : offered(K,number(plural)), D < K, K <= E; #false : offered(L,indefinite), D < L, L <= E; #false : offered(M,additive), D < M, M <= E; #false : offered(N,collective), D < N, N <= E.

% step 180: TAG
rejection(317,"TAG",(("","the subject of the tag"),tag,("","is not that of the sentence"))).
met(317,A,()) :- tested(317,A,B,item(C,D,E,F),item(tag(G),H,I,J)), G = he, begins(feminine,D), #false : offered(K,possessive_marker), D < K, K <= E.

% step 180: TAG
rejection(318,"TAG",(("","the subject of the tag"),tag,("","is not that of the sentence"))).
met(318,A,()) :- tested(318,A,B,item(C,D,E,F),item(tag(G),H,I,J)), G = she, begins(masculine,D), #false : offered(K,possessive_marker), D < K, K <= E.

% step 180: TAG
rejection(319,"TAG",(("","the subject of the tag"),tag,("","is not that of the sentence"))).
met(319,A,()) :- tested(319,A,B,item(C,D,E,F),item(tag(G),H,I,J)), G = it, begins(given_name,D), #false : offered(K,possessive_marker), D < K, K <= E.

% step 180: TAG
rejection(320,"TAG",(("","the tag after"),center,("","must be a form of do"))).
met(320,A,()) :- tested(320,A,B,item(center(C,D,E,F),G,H,I),item(J,K,L,M)), not has(M,word(do)), C = assertion, not has(I,auxiliary), has(I,form(s)).
met(320,A,()) :- tested(320,A,B,item(center(C,D,E,F),G,H,I),item(J,K,L,M)), not has(M,word(do)), C = assertion, not has(I,auxiliary), has(I,form(present)).
met(320,A,()) :- tested(320,A,B,item(center(C,D,E,F),G,H,I),item(J,K,L,M)), not has(M,word(do)), C = assertion, not has(I,auxiliary), has(I,form(past)).

% step 180: TAG
rejection(321,"TAG",(tag,("","does not have the form of"),center)).
met(321,A,()) :- tested(321,A,B,item(C,D,E,F),item(tag(G),H,I,J)), G = there, has(J,form(K)), has(F,word(be)), has(F,form(L)), among(K,(s,are,was,were)), among(L,(s,are,was,were)), K != L.
among(are,(s,are,was,were)).
among(s,(s,are,was,were)).
among(was,(s,are,was,were)).
among(were,(s,are,was,were)).

% any step: WHO. `Which` does not stand for a person
:- chosen(A), breaks(A,"WHO"), not relaxed("WHO").

% step 1216: WHO
rejection(989,"WHO",(host,("","is a person, and takes who or that"))).
met(989,A,()) :- tested(989,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), has(K,person), not has(K,collective), not boundary(J,comma), C = common, F = plain, N = which, #false : offered(R,word(of)), J < R, R <= P.

% step 1216: WHO
rejection(990,"WHO",(host,("","is not a person, and takes which or that"))).
met(990,A,()) :- tested(990,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), C = common, F = plain, has(K,thing), not has(K,capitalized), not boundary(J,comma), among(N,(who,whom)).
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

% step 255 258: CC
rejection(351,"CC",(("","`nor` before"),second,("","needs an earlier negative"))).
met(351,A,()) :- tested(351,A,B,item(C,D,E,F),item(noun_phrase_conjunct(G,H,I,J,K,L),M,N,O)), G = nor, #false : offered(P,negative), 0 < P, P <= E.

% step 255 258: CC
rejection(352,"CC",(("","`but` before"),second,("","needs a contrast, as with not or also"))).
met(352,A,()) :- tested(352,A,B,item(C,D,E,F),item(noun_phrase_conjunct(G,H,I,J,K,L),M,N,O)), G = but, #false : offered(P,negative), 0 < P, P <= E; #false : offered(Q,negative), E < Q, Q <= N; #false : offered(R,focus), E < R, R <= N; #false : offered(S,counts), E < S, S <= N.

% step 255: CC
rejection(353,"CC",(("","the number"),first,("","goes with the number before"),second)).
met(353,A,()) :- tested(353,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(noun_phrase_conjunct(L,M,N,O,P,Q),R,S,T)), C = quantity, has(K,counts), not has(K,year), not has(K,vague), #false : offered(U,nominal), I < U, U <= J; M = common, among(O,(noun,number)), offered(V,counts), J < V, V <= S, #false : offered(W,vague), J < W, W <= S.
among(noun,(noun,number)).
among(number,(noun,number)).

% step 258: CC
rejection(356,"CC",(("","the number"),first,("","goes with the number before"),second)).
met(356,A,()) :- tested(356,A,B,item(noun_phrase_series(C,D,E,F,G,H),I,J,K),item(noun_phrase_conjunct(L,M,N,O,P,Q),R,S,T)), D = quantity, has(K,counts), not has(K,year), not has(K,vague), #false : offered(U,nominal), I < U, U <= J; M = common, among(O,(noun,number)), offered(V,counts), J < V, V <= S, #false : offered(W,vague), J < W, W <= S.
among(noun,(noun,number)).
among(number,(noun,number)).

% step 260: CC
rejection(358,"CC",(scope_marker,("","must be followed by"),value)).
met(358,A,(B,)) :- tested(358,A,C,item(part259(D,E,F,G,H),I,J,K),item(noun_phrase_conjunct(L,M,N,O,P,Q),R,S,T)), has(D,awaits(B)), B != L.

% step 262: CC
rejection(359,"CC",(scope_marker,("","must be followed by"),value)).
met(359,A,(B,)) :- tested(359,A,C,item(part261(D,E,F,G,H),I,J,K),item(noun_phrase_conjunct(L,M,N,O,P,Q),R,S,T)), has(D,awaits(B)), B != L.

% step 263 387: CC
rejection(360,"CC",(("","a conjunction is missing before"),second)).
met(360,A,()) :- tested(360,A,B,C,item(D,E,F,G)), not boundary(F,pause).

% step 263: CC
rejection(361,"CC",(("","the number"),first,("","goes with the number before"),second)).
met(361,A,()) :- tested(361,A,B,item(noun_phrase_series(C,D,E,F,G,H),I,J,K),item(noun_phrase(L,M,N,O,P,Q),R,S,T)), D = quantity, has(K,counts), not has(K,year), not has(K,vague), #false : offered(U,nominal), I < U, U <= J; L = common, among(N,(noun,number)), offered(V,counts), J < V, V <= S, #false : offered(W,vague), J < W, W <= S.
among(noun,(noun,number)).
among(number,(noun,number)).

% step 272 273 276: CC
rejection(365,"CC",(("","`nor` before"),second,("","needs an earlier negative"))).
met(365,A,()) :- tested(365,A,B,item(C,D,E,F),item(center_conjunct(G,H,I,J),K,L,M)), G = nor, #false : offered(N,negative), 0 < N, N <= E.

% step 272 273: CC
rejection(366,"CC",(("","the question"),first,("","cannot run on into the assertion"),second)).
met(366,A,()) :- tested(366,A,B,item(center(C,D,E,F),G,H,I),item(center_conjunct(J,K,L,M),N,O,P)), C = question, not boundary(H,comma), K = assertion.

% step 272 273: CC
rejection(367,"CC",(("","a repeated negative such as"),second,("","needs either"))).
met(367,A,()) :- tested(367,A,B,item(C,D,E,F),item(center_conjunct(G,H,I,J),K,L,M)), offered(N,contracted), D < N, N <= E, has(M,auxiliary), offered(O,contracted), E < O, O <= L, #false : offered(P,word(either)), E < P, P <= L; G = but.
met(367,A,()) :- tested(367,A,B,item(C,D,E,F),item(center_conjunct(G,H,I,J),K,L,M)), offered(N,contracted), D < N, N <= E, has(M,auxiliary), offered(O,contracted), E < O, O <= L, #false : offered(P,word(either)), E < P, P <= L; offered(Q,word(too)), L < Q.

% step 277: CC
rejection(370,"CC",(scope_marker,("","cannot join whole sentences"))).
met(370,A,()) :- tested(370,A,B,C,item(D,E,F,G)), has(G,word(both)).

% step 278: CC
rejection(371,"CC",(scope_marker,("","must be followed by"),value)).
met(371,A,(B,)) :- tested(371,A,C,item(part277(D,E,F),G,H,I),item(center_conjunct(J,K,L,M),N,O,P)), has(D,awaits(B)), B != J.

% step 278: CC
rejection(372,"CC",(("","the question"),first,("","cannot run on into the assertion"),second)).
met(372,A,()) :- tested(372,A,B,item(part277(C,D,E),F,G,H),item(center_conjunct(I,J,K,L),M,N,O)), D = question, not boundary(G,comma), J = assertion.

% step 278: CC
rejection(373,"CC",(first,("","and"),second,("","differ in mood"))).
met(373,A,()) :- tested(373,A,B,item(part277(C,D,E),F,G,H),item(center_conjunct(I,J,K,L),M,N,O)), D != J.

% step 280: CC
rejection(374,"CC",(scope_marker,("","must be followed by"),value)).
met(374,A,(B,)) :- tested(374,A,C,item(part279(D,E,F),G,H,I),item(center_conjunct(J,K,L,M),N,O,P)), has(D,awaits(B)), B != J.

% step 281 282 285: CC
rejection(375,"CC",(("","`nor` before"),second,("","needs an earlier negative"))).
met(375,A,()) :- tested(375,A,B,item(C,D,E,F),item(predicate_conjunct(G,H,I,J,K,L,M,N),O,P,Q)), G = nor, #false : offered(R,negative), 0 < R, R <= E.

% step 287: CC
rejection(380,"CC",(scope_marker,("","must be followed by"),value)).
met(380,A,(B,)) :- tested(380,A,C,item(part286(D,E,F,G,H,I),J,K,L),item(predicate_conjunct(M,N,O,P,Q,R,S,T),U,V,W)), has(D,awaits(B)), B != M.

% step 289: CC
rejection(381,"CC",(scope_marker,("","must be followed by"),value)).
met(381,A,(B,)) :- tested(381,A,C,item(part288(D,E,F,G,H,I),J,K,L),item(predicate_conjunct(M,N,O,P,Q,R,S,T),U,V,W)), has(D,awaits(B)), B != M.

% step 298 301: CC
rejection(382,"CC",(("","`nor` before"),second,("","needs an earlier negative"))).
met(382,A,()) :- tested(382,A,B,item(C,D,E,F),item(state_conjunct(G,H,I,J),K,L,M)), G = nor, #false : offered(N,negative), 0 < N, N <= E.

% step 303: CC
rejection(383,"CC",(scope_marker,("","must be followed by"),value)).
met(383,A,(B,)) :- tested(383,A,C,item(part302(D,E,F,G),H,I,J),item(state_conjunct(K,L,M,N),O,P,Q)), has(D,awaits(B)), B != K.

% step 305: CC
rejection(384,"CC",(scope_marker,("","must be followed by"),value)).
met(384,A,(B,)) :- tested(384,A,C,item(part304(D,E,F,G),H,I,J),item(state_conjunct(K,L,M,N),O,P,Q)), has(D,awaits(B)), B != K.

% step 306 309: CC
rejection(385,"CC",(("","`nor` before"),second,("","needs an earlier negative"))).
met(385,A,()) :- tested(385,A,B,item(C,D,E,F),item(adjective_phrase_conjunct(G,H,I,J,K),L,M,N)), G = nor, #false : offered(O,negative), 0 < O, O <= E.

% step 311: CC
rejection(386,"CC",(scope_marker,("","must be followed by"),value)).
met(386,A,(B,)) :- tested(386,A,C,item(part310(D,E,F,G,H),I,J,K),item(adjective_phrase_conjunct(L,M,N,O,P),Q,R,S)), has(D,awaits(B)), B != L.

% step 313: CC
rejection(387,"CC",(scope_marker,("","must be followed by"),value)).
met(387,A,(B,)) :- tested(387,A,C,item(part312(D,E,F,G,H),I,J,K),item(adjective_phrase_conjunct(L,M,N,O,P),Q,R,S)), has(D,awaits(B)), B != L.

% step 315 318: CC
rejection(388,"CC",(("","`nor` before"),second,("","needs an earlier negative"))).
met(388,A,()) :- tested(388,A,B,item(C,D,E,F),item(wh_string_conjunct(G,H,I,J),K,L,M)), G = nor, #false : offered(N,negative), 0 < N, N <= E.

% step 320: CC
rejection(389,"CC",(scope_marker,("","must be followed by"),value)).
met(389,A,(B,)) :- tested(389,A,C,item(part319(D,E,F,G),H,I,J),item(wh_string_conjunct(K,L,M,N),O,P,Q)), has(D,awaits(B)), B != K.

% step 322: CC
rejection(390,"CC",(scope_marker,("","must be followed by"),value)).
met(390,A,(B,)) :- tested(390,A,C,item(part321(D,E,F,G),H,I,J),item(wh_string_conjunct(K,L,M,N),O,P,Q)), has(D,awaits(B)), B != K.

% step 323 326: CC
rejection(391,"CC",(("","`nor` before"),second,("","needs an earlier negative"))).
met(391,A,()) :- tested(391,A,B,item(C,D,E,F),item(wh_phrase_conjunct(G,H,I,J),K,L,M)), G = nor, #false : offered(N,negative), 0 < N, N <= E.

% step 328: CC
rejection(392,"CC",(scope_marker,("","must be followed by"),value)).
met(392,A,(B,)) :- tested(392,A,C,item(part327(D,E,F,G),H,I,J),item(wh_phrase_conjunct(K,L,M,N),O,P,Q)), has(D,awaits(B)), B != K.

% step 330: CC
rejection(393,"CC",(scope_marker,("","must be followed by"),value)).
met(393,A,(B,)) :- tested(393,A,C,item(part329(D,E,F,G),H,I,J),item(wh_phrase_conjunct(K,L,M,N),O,P,Q)), has(D,awaits(B)), B != K.

% step 331 334: CC
rejection(394,"CC",(("","`nor` before"),second,("","needs an earlier negative"))).
met(394,A,()) :- tested(394,A,B,item(C,D,E,F),item(pn_conjunct(G,H,I,J,K),L,M,N)), G = nor, #false : offered(O,negative), 0 < O, O <= E.

% step 336: CC
rejection(395,"CC",(scope_marker,("","must be followed by"),value)).
met(395,A,(B,)) :- tested(395,A,C,item(part335(D,E,F,G),H,I,J),item(pn_conjunct(K,L,M,N,O),P,Q,R)), has(D,awaits(B)), B != K.

% step 338: CC
rejection(396,"CC",(scope_marker,("","must be followed by"),value)).
met(396,A,(B,)) :- tested(396,A,C,item(part337(D,E,F,G),H,I,J),item(pn_conjunct(K,L,M,N,O),P,Q,R)), has(D,awaits(B)), B != K.

% step 347 350: CC
rejection(397,"CC",(("","`nor` before"),second,("","needs an earlier negative"))).
met(397,A,()) :- tested(397,A,B,item(C,D,E,F),item(infinitive_conjunct(G,H,I,J,K),L,M,N)), G = nor, #false : offered(O,negative), 0 < O, O <= E.

% step 352: CC
rejection(398,"CC",(scope_marker,("","must be followed by"),value)).
met(398,A,(B,)) :- tested(398,A,C,item(part351(D,E,F,G),H,I,J),item(infinitive_conjunct(K,L,M,N,O),P,Q,R)), has(D,awaits(B)), B != K.

% step 354: CC
rejection(399,"CC",(scope_marker,("","must be followed by"),value)).
met(399,A,(B,)) :- tested(399,A,C,item(part353(D,E,F,G),H,I,J),item(infinitive_conjunct(K,L,M,N,O),P,Q,R)), has(D,awaits(B)), B != K.

% step 363 366: CC
rejection(400,"CC",(("","`nor` before"),second,("","needs an earlier negative"))).
met(400,A,()) :- tested(400,A,B,item(C,D,E,F),item(adverb_phrase_conjunct(G,H),I,J,K)), G = nor, #false : offered(L,negative), 0 < L, L <= E.

% step 368: CC
rejection(401,"CC",(scope_marker,("","must be followed by"),value)).
met(401,A,(B,)) :- tested(401,A,C,item(part367(D),E,F,G),item(adverb_phrase_conjunct(H,I),J,K,L)), has(D,awaits(B)), B != H.

% step 370: CC
rejection(402,"CC",(scope_marker,("","must be followed by"),value)).
met(402,A,(B,)) :- tested(402,A,C,item(part369(D),E,F,G),item(adverb_phrase_conjunct(H,I),J,K,L)), has(D,awaits(B)), B != H.

% step 371 374: CC
rejection(403,"CC",(("","`nor` before"),second,("","needs an earlier negative"))).
met(403,A,()) :- tested(403,A,B,item(C,D,E,F),item(subordinate_conjunct(G,H),I,J,K)), G = nor, #false : offered(L,negative), 0 < L, L <= E.

% step 376: CC
rejection(404,"CC",(scope_marker,("","must be followed by"),value)).
met(404,A,(B,)) :- tested(404,A,C,item(part375(D),E,F,G),item(subordinate_conjunct(H,I),J,K,L)), has(D,awaits(B)), B != H.

% step 378: CC
rejection(405,"CC",(scope_marker,("","must be followed by"),value)).
met(405,A,(B,)) :- tested(405,A,C,item(part377(D),E,F,G),item(subordinate_conjunct(H,I),J,K,L)), has(D,awaits(B)), B != H.

% step 379 382: CC
rejection(406,"CC",(("","`nor` before"),second,("","needs an earlier negative"))).
met(406,A,()) :- tested(406,A,B,item(C,D,E,F),item(quantity_conjunct(G,H,I),J,K,L)), G = nor, #false : offered(M,negative), 0 < M, M <= E.

% step 384: CC
rejection(407,"CC",(scope_marker,("","must be followed by"),value)).
met(407,A,(B,)) :- tested(407,A,C,item(part383(D),E,F,G),item(quantity_conjunct(H,I,J),K,L,M)), has(D,awaits(B)), B != H.

% step 386: CC
rejection(408,"CC",(scope_marker,("","must be followed by"),value)).
met(408,A,(B,)) :- tested(408,A,C,item(part385(D),E,F,G),item(quantity_conjunct(H,I,J),K,L,M)), has(D,awaits(B)), B != H.

% step 388 391 973: CC
rejection(409,"CC",(("","`nor` before"),second,("","needs an earlier negative"))).
met(409,A,()) :- tested(409,A,B,item(C,D,E,F),item(that_string_conjunct(G,H,I),J,K,L)), G = nor, #false : offered(M,negative), 0 < M, M <= E.

% step 393: CC
rejection(410,"CC",(scope_marker,("","must be followed by"),value)).
met(410,A,(B,)) :- tested(410,A,C,item(part392(D,E,F),G,H,I),item(that_string_conjunct(J,K,L),M,N,O)), has(D,awaits(B)), B != J.

% step 395: CC
rejection(411,"CC",(scope_marker,("","must be followed by"),value)).
met(411,A,(B,)) :- tested(411,A,C,item(part394(D,E,F),G,H,I),item(that_string_conjunct(J,K,L),M,N,O)), has(D,awaits(B)), B != J.

% step 404 407: CC
rejection(412,"CC",(("","`nor` before"),second,("","needs an earlier negative"))).
met(412,A,()) :- tested(412,A,B,item(C,D,E,F),item(than_string_conjunct(G,H,I),J,K,L)), G = nor, #false : offered(M,negative), 0 < M, M <= E.

% step 409: CC
rejection(413,"CC",(scope_marker,("","must be followed by"),value)).
met(413,A,(B,)) :- tested(413,A,C,item(part408(D,E,F),G,H,I),item(than_string_conjunct(J,K,L),M,N,O)), has(D,awaits(B)), B != J.

% step 411: CC
rejection(414,"CC",(scope_marker,("","must be followed by"),value)).
met(414,A,(B,)) :- tested(414,A,C,item(part410(D,E,F),G,H,I),item(than_string_conjunct(J,K,L),M,N,O)), has(D,awaits(B)), B != J.

% step 412 415: CC
rejection(415,"CC",(("","`nor` before"),second,("","needs an earlier negative"))).
met(415,A,()) :- tested(415,A,B,item(C,D,E,F),item(absolute_conjunct(G),H,I,J)), G = nor, #false : offered(K,negative), 0 < K, K <= E.

% step 417: CC
rejection(416,"CC",(scope_marker,("","must be followed by"),value)).
met(416,A,(B,)) :- tested(416,A,C,item(part416(D),E,F,G),item(absolute_conjunct(H),I,J,K)), has(D,awaits(B)), B != H.

% step 419: CC
rejection(417,"CC",(scope_marker,("","must be followed by"),value)).
met(417,A,(B,)) :- tested(417,A,C,item(part418(D),E,F,G),item(absolute_conjunct(H),I,J,K)), has(D,awaits(B)), B != H.

% step 420 423: CC
rejection(418,"CC",(("","`nor` before"),second,("","needs an earlier negative"))).
met(418,A,()) :- tested(418,A,B,item(C,D,E,F),item(possessor_conjunct(G),H,I,J)), G = nor, #false : offered(K,negative), 0 < K, K <= E.

% step 425: CC
rejection(419,"CC",(scope_marker,("","must be followed by"),value)).
met(419,A,(B,)) :- tested(419,A,C,item(part424(D),E,F,G),item(possessor_conjunct(H),I,J,K)), has(D,awaits(B)), B != H.

% step 427: CC
rejection(420,"CC",(scope_marker,("","must be followed by"),value)).
met(420,A,(B,)) :- tested(420,A,C,item(part426(D),E,F,G),item(possessor_conjunct(H),I,J,K)), has(D,awaits(B)), B != H.

% step 642 644 646: CC
rejection(550,"CC",(recipient,("","is conjoined to a person, who belongs to another sentence"))).
met(550,A,()) :- tested(550,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), J = conjoined, G = common, not has(O,person), not has(O,collective), not has(O,capitalized), #false : boundary(P,comma), E < P, P < N; offered(Q,person), E < Q, Q <= N.
met(550,A,()) :- tested(550,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), J = conjoined, G = common, not has(O,person), not has(O,collective), not has(O,capitalized), #false : boundary(P,comma), E < P, P < N; offered(Q,proper), E < Q, Q <= N.

% step 702 704 707: CC
rejection(612,"CC",(object,("","is conjoined to a person, who belongs to another sentence"))).
met(612,A,()) :- tested(612,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), J = conjoined, G = common, not has(O,person), not has(O,collective), not has(O,capitalized), #false : boundary(P,comma), E < P, P < N; offered(Q,person), E < Q, Q <= N.
met(612,A,()) :- tested(612,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), J = conjoined, G = common, not has(O,person), not has(O,collective), not has(O,capitalized), #false : boundary(P,comma), E < P, P < N; offered(Q,proper), E < Q, Q <= N.

% step 1144: CC
rejection(896,"CC",(("","`nor` before"),second,("","needs an earlier negative"))).
met(896,A,()) :- tested(896,A,B,item(C,D,E,F),G), #false : offered(H,negative), 0 < H, H <= E.

% step 1149 1150 1151 1152 1153: CC
rejection(898,"CC",(("","`than` before"),than_string,("","needs a comparative earlier in the sentence"))).
met(898,A,()) :- tested(898,A,B,item(C,D,E,F),item(than_string(G,H),I,J,K)), G = than, #false : offered(L,comparative), 0 < L, L <= E; #false : offered(M,degree(comparative)), 0 < M, M <= E.

% step 1149 1150 1151 1152 1153: CC
rejection(899,"CC",(("","`as` before"),than_string,("","needs as, so or same earlier in the sentence"))).
met(899,A,()) :- tested(899,A,B,item(C,D,E,F),item(than_string(G,H),I,J,K)), G = as, H = phrase, #false : offered(L,equative), 0 < L, L <= E.

% step 1193 1195: CC
rejection(941,"CC",(modifier,("","is conjoined to a person, who belongs to another sentence"))).
met(941,A,()) :- tested(941,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), J = conjoined, G = common, not has(O,person), not has(O,collective), not has(O,capitalized), #false : boundary(P,comma), M < P, P < D; offered(Q,given_name), M < Q, Q <= D.

% any step: NOTC. No conjunction follows `a` or `the`
:- chosen(A), breaks(A,"NOTC"), not relaxed("NOTC").

% step 436: NOTC
rejection(426,"NOTC",(("","no conjunction can follow"),first)).
met(426,A,()) :- tested(426,A,B,item(C,D,E,F),G), not has(F,stands_alone).

% any step: COMMA. Commas stand only where a string allows them, and what one opens another closes
:- chosen(A), breaks(A,"COMMA"), not relaxed("COMMA").

% step 1 2: COMMA
rejection(16,"COMMA",(("","no comma belongs between"),subject,("","and"),verb(predicate))).
met(16,A,()) :- tested(16,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), boundary(D,comma), #false : boundary(P,comma), M < P, P < D; J = plain, #false : boundary(Q,comma), D < Q, Q < E.

% step 3 4 5 6 80 181 183 1118: COMMA
rejection(25,"COMMA",(("","no comma belongs between"),subject,("","and"),predicate)).
met(25,A,()) :- tested(25,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 7 9 17 19 27 29 37 39 47 49 181 185 187: COMMA
rejection(26,"COMMA",(("","no comma belongs between"),auxiliary,("","and"),subject)).
met(26,A,()) :- tested(26,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 11 14 21 24 31 34 41 44 51 54 61 64: COMMA
rejection(40,"COMMA",(("","no comma belongs between"),negation,("","and"),subject)).
met(40,A,()) :- tested(40,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 12 15 22 25 32 35 42 45 52 55 130: COMMA
rejection(41,"COMMA",(("","no comma belongs between"),auxiliary,("","and"),negation)).
met(41,A,()) :- tested(41,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 57 59 183: COMMA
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

% step 69 73 169 172 175 178 897 940 942 943 946 950: COMMA
rejection(159,"COMMA",(("","no comma belongs between"),auxiliary,("","and"),negation)).
met(159,A,()) :- tested(159,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 69: COMMA
rejection(160,"COMMA",(("","no comma belongs between"),negation,("","and"),expletive)).
met(160,A,()) :- tested(160,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 72 168 171 174 177: COMMA
rejection(162,"COMMA",(("","no comma belongs between"),auxiliary,("","and"),subject)).
met(162,A,()) :- tested(162,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 73 76 87 90 169 172 175 178: COMMA
rejection(165,"COMMA",(("","no comma belongs between"),negation,("","and"),subject)).
met(165,A,()) :- tested(165,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 75: COMMA
rejection(166,"COMMA",(("","no comma belongs between"),modal,("","and"),subject)).
met(166,A,()) :- tested(166,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 76 952: COMMA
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

% step 132 632 633 634: COMMA
rejection(250,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(250,A,()) :- tested(250,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 132 666 668 696 698 702 704 708 711 713 716 718 765 767 777 779 782 784 787 789 812 814 828 830 833: COMMA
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

% step 139 163: COMMA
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

% step 159 161: COMMA
rejection(304,"COMMA",(("","no comma belongs between"),article,("","and"),adjective_phrase)).
met(304,A,()) :- tested(304,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 159 161: COMMA
rejection(305,"COMMA",(("","no comma belongs between"),adjective_phrase,("","and"),center)).
met(305,A,()) :- tested(305,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 163: COMMA
rejection(306,"COMMA",(("","no comma belongs between"),article,("","and"),front)).
met(306,A,()) :- tested(306,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 165 593: COMMA
rejection(307,"COMMA",(("","no comma belongs between"),article,("","and"),adjective_phrase)).
met(307,A,()) :- tested(307,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 165: COMMA
rejection(308,"COMMA",(("","no comma belongs between"),adjective_phrase,("","and"),agent)).
met(308,A,()) :- tested(308,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 185: COMMA
rejection(323,"COMMA",(("","no comma belongs between"),subject,("","and"),state)).
met(323,A,()) :- tested(323,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 187: COMMA
rejection(325,"COMMA",(("","no comma belongs between"),subject,("","and"),infinitive)).
met(325,A,()) :- tested(325,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 189: COMMA
rejection(326,"COMMA",(("","no comma belongs between"),than,("","and"),object)).
met(326,A,()) :- tested(326,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 190: COMMA
rejection(331,"COMMA",(("","no comma belongs between"),than,("","and"),pn)).
met(331,A,()) :- tested(331,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 191: COMMA
rejection(332,"COMMA",(("","no comma belongs between"),than,("","and"),subordinate)).
met(332,A,()) :- tested(332,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 192: COMMA
rejection(333,"COMMA",(("","no comma belongs between"),than,("","and"),infinitive)).
met(333,A,()) :- tested(333,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 193: COMMA
rejection(334,"COMMA",(("","no comma belongs between"),than,("","and"),adjective_phrase)).
met(334,A,()) :- tested(334,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 194 197: COMMA
rejection(335,"COMMA",(("","no comma belongs between"),than,("","and"),predicate)).
met(335,A,()) :- tested(335,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 195: COMMA
rejection(336,"COMMA",(("","no comma belongs between"),than,("","and"),remnant)).
met(336,A,()) :- tested(336,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 196 198 199: COMMA
rejection(338,"COMMA",(("","no comma belongs between"),than,("","and"),center)).
met(338,A,()) :- tested(338,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 200: COMMA
rejection(339,"COMMA",(("","no comma belongs between"),than,("","and"),adverb_phrase)).
met(339,A,()) :- tested(339,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 206 218 234: COMMA
rejection(341,"COMMA",(("","no comma belongs between"),conjunction,("","and"),negation)).
met(341,A,()) :- tested(341,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 206: COMMA
rejection(342,"COMMA",(("","no comma belongs between"),negation,("","and"),noun_phrase)).
met(342,A,()) :- tested(342,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 208: COMMA
rejection(343,"COMMA",(("","no comma belongs between"),slash,("","and"),noun_phrase)).
met(343,A,()) :- tested(343,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 211: COMMA
rejection(344,"COMMA",(("","no comma belongs between"),sequencer,("","and"),predicate)).
met(344,A,()) :- tested(344,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 218: COMMA
rejection(345,"COMMA",(("","no comma belongs between"),negation,("","and"),adjective_phrase)).
met(345,A,()) :- tested(345,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 220: COMMA
rejection(346,"COMMA",(("","no comma belongs between"),slash,("","and"),adjective_phrase)).
met(346,A,()) :- tested(346,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 228: COMMA
rejection(347,"COMMA",(("","no comma belongs between"),sequencer,("","and"),pn)).
met(347,A,()) :- tested(347,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 234: COMMA
rejection(348,"COMMA",(("","no comma belongs between"),negation,("","and"),infinitive)).
met(348,A,()) :- tested(348,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 259 261 277 279 286 288 302 304 310 312 319 321 327 329 335 337 351 353 367 369 375 377 383 385 392 394 408 410 416 418 424 426: COMMA
rejection(357,"COMMA",(("","no comma belongs between"),scope_marker,("","and"),first)).
met(357,A,()) :- tested(357,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 264 266 268 270 290 292 294 296 339 341 343 345 355 357 359 361 396 398 400 402: COMMA
rejection(363,"COMMA",(("","no comma belongs between"),first,("","and"),semicolon)).
met(363,A,()) :- tested(363,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 264 266 268 270 290 292 294 296 339 341 343 345 355 357 359 361 396 398 400 402: COMMA
rejection(364,"COMMA",(("","no comma belongs between"),semicolon,("","and"),second)).
met(364,A,()) :- tested(364,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 272 273: COMMA
rejection(368,"COMMA",(("","a comma must stand between the assertion"),first,("","and the order"),second)).
met(368,A,()) :- tested(368,A,B,item(center(C,D,E,F),G,H,I),item(center_conjunct(J,K,L,M),N,O,P)), C = assertion, not boundary(H,comma), K = imperative.

% step 430 440: COMMA
rejection(421,"COMMA",(("","no comma belongs between"),conjunction,("","and"),preposition)).
met(421,A,()) :- tested(421,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 431: COMMA
rejection(422,"COMMA",(("","no comma belongs between"),conjunction,("","and"),article)).
met(422,A,()) :- tested(422,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 432: COMMA
rejection(423,"COMMA",(("","no comma belongs between"),conjunction,("","and"),possessive_pronoun)).
met(423,A,()) :- tested(423,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 433: COMMA
rejection(424,"COMMA",(("","no comma belongs between"),conjunction,("","and"),modal)).
met(424,A,()) :- tested(424,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 434: COMMA
rejection(425,"COMMA",(("","no comma belongs between"),conjunction,("","and"),subordinator)).
met(425,A,()) :- tested(425,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 440: COMMA
rejection(427,"COMMA",(("","no comma belongs between"),preposition,("","and"),of)).
met(427,A,()) :- tested(427,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 442: COMMA
rejection(428,"COMMA",(("","no comma belongs between"),conjunction,("","and"),adverb)).
met(428,A,()) :- tested(428,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 442: COMMA
rejection(429,"COMMA",(("","no comma belongs between"),adverb,("","and"),subordinator)).
met(429,A,()) :- tested(429,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 444: COMMA
rejection(430,"COMMA",(("","no comma belongs between"),noun,("","and"),hyphen)).
met(430,A,()) :- tested(430,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 445: COMMA
rejection(431,"COMMA",(("","no comma belongs between"),name,("","and"),hyphen)).
met(431,A,()) :- tested(431,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 446 454: COMMA
rejection(432,"COMMA",(("","no comma belongs between"),adjective,("","and"),hyphen)).
met(432,A,()) :- tested(432,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 447 460: COMMA
rejection(433,"COMMA",(("","no comma belongs between"),adverb,("","and"),hyphen)).
met(433,A,()) :- tested(433,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 448: COMMA
rejection(434,"COMMA",(("","no comma belongs between"),quantity,("","and"),hyphen)).
met(434,A,()) :- tested(434,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 449 456: COMMA
rejection(435,"COMMA",(("","no comma belongs between"),verb,("","and"),hyphen)).
met(435,A,()) :- tested(435,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 450: COMMA
rejection(436,"COMMA",(("","no comma belongs between"),preposition,("","and"),hyphen)).
met(436,A,()) :- tested(436,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 451: COMMA
rejection(437,"COMMA",(("","no comma belongs between"),article,("","and"),hyphen)).
met(437,A,()) :- tested(437,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 452: COMMA
rejection(438,"COMMA",(("","no comma belongs between"),symbol,("","and"),hyphen)).
met(438,A,()) :- tested(438,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 453: COMMA
rejection(439,"COMMA",(("","no comma belongs between"),hyphenated_noun,("","and"),hyphen)).
met(439,A,()) :- tested(439,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 454 505 561: COMMA
rejection(440,"COMMA",(("","no comma belongs between"),first_part,("","and"),adjective)).
met(440,A,()) :- tested(440,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 456 512 519 553 562 563: COMMA
rejection(441,"COMMA",(("","no comma belongs between"),first_part,("","and"),verb)).
met(441,A,()) :- tested(441,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 458 484 540: COMMA
rejection(442,"COMMA",(("","no comma belongs between"),first_part,("","and"),number)).
met(442,A,()) :- tested(442,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 458: COMMA
rejection(443,"COMMA",(("","no comma belongs between"),number,("","and"),hyphen)).
met(443,A,()) :- tested(443,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 460: COMMA
rejection(444,"COMMA",(("","no comma belongs between"),first_part,("","and"),adverb)).
met(444,A,()) :- tested(444,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 462: COMMA
rejection(445,"COMMA",(("","no comma belongs between"),hyphen,("","and"),particle)).
met(445,A,()) :- tested(445,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 463 612: COMMA
rejection(446,"COMMA",(("","no comma belongs between"),hyphen,("","and"),number)).
met(446,A,()) :- tested(446,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 464: COMMA
rejection(447,"COMMA",(("","no comma belongs between"),hyphen,("","and"),preposition)).
met(447,A,()) :- tested(447,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 465: COMMA
rejection(448,"COMMA",(("","no comma belongs between"),hyphen,("","and"),auxiliary)).
met(448,A,()) :- tested(448,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 466: COMMA
rejection(449,"COMMA",(("","no comma belongs between"),hyphen,("","and"),adverb)).
met(449,A,()) :- tested(449,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 467 471 474 478 481 485: COMMA
rejection(450,"COMMA",(("","no comma belongs between"),preposition,("","and"),second)).
met(450,A,()) :- tested(450,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 467 488 523: COMMA
rejection(451,"COMMA",(("","no comma belongs between"),second,("","and"),noun)).
met(451,A,()) :- tested(451,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 468 472 475 479 482 486: COMMA
rejection(452,"COMMA",(("","no comma belongs between"),hyphen,("","and"),preposition)).
met(452,A,()) :- tested(452,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 470 477 484 491 498 505 512 519 526 533 540 547: COMMA
rejection(453,"COMMA",(("","no comma belongs between"),second,("","and"),first_part)).
met(453,A,()) :- tested(453,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 470 491 526 551: COMMA
rejection(454,"COMMA",(("","no comma belongs between"),first_part,("","and"),noun)).
met(454,A,()) :- tested(454,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 474 495 530: COMMA
rejection(455,"COMMA",(("","no comma belongs between"),second,("","and"),name)).
met(455,A,()) :- tested(455,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 477 498 533 552: COMMA
rejection(456,"COMMA",(("","no comma belongs between"),first_part,("","and"),name)).
met(456,A,()) :- tested(456,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 481 537: COMMA
rejection(457,"COMMA",(("","no comma belongs between"),second,("","and"),number)).
met(457,A,()) :- tested(457,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 488 492 495 499 502 506 509 513: COMMA
rejection(458,"COMMA",(("","no comma belongs between"),conjunction,("","and"),second)).
met(458,A,()) :- tested(458,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 489 493 496 500 503 507 510 514: COMMA
rejection(459,"COMMA",(("","no comma belongs between"),hyphen,("","and"),conjunction)).
met(459,A,()) :- tested(459,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 502: COMMA
rejection(460,"COMMA",(("","no comma belongs between"),second,("","and"),adjective)).
met(460,A,()) :- tested(460,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 509 516: COMMA
rejection(461,"COMMA",(("","no comma belongs between"),second,("","and"),verb)).
met(461,A,()) :- tested(461,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 516 520: COMMA
rejection(462,"COMMA",(("","no comma belongs between"),to,("","and"),second)).
met(462,A,()) :- tested(462,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 517 521: COMMA
rejection(463,"COMMA",(("","no comma belongs between"),hyphen,("","and"),to)).
met(463,A,()) :- tested(463,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 523 527 530 534 537 541: COMMA
rejection(464,"COMMA",(("","no comma belongs between"),article,("","and"),second)).
met(464,A,()) :- tested(464,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 524 528 531 535 538 542: COMMA
rejection(465,"COMMA",(("","no comma belongs between"),hyphen,("","and"),article)).
met(465,A,()) :- tested(465,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 544 548: COMMA
rejection(466,"COMMA",(("","no comma belongs between"),pronoun,("","and"),second)).
met(466,A,()) :- tested(466,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 544: COMMA
rejection(467,"COMMA",(("","no comma belongs between"),second,("","and"),particle)).
met(467,A,()) :- tested(467,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 545 549: COMMA
rejection(468,"COMMA",(("","no comma belongs between"),hyphen,("","and"),pronoun)).
met(468,A,()) :- tested(468,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 547: COMMA
rejection(469,"COMMA",(("","no comma belongs between"),first_part,("","and"),particle)).
met(469,A,()) :- tested(469,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 554: COMMA
rejection(470,"COMMA",(("","no comma belongs between"),noun,("","and"),last_part)).
met(470,A,()) :- tested(470,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 555: COMMA
rejection(471,"COMMA",(("","no comma belongs between"),name,("","and"),last_part)).
met(471,A,()) :- tested(471,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 556: COMMA
rejection(472,"COMMA",(("","no comma belongs between"),verb,("","and"),last_part)).
met(472,A,()) :- tested(472,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 557: COMMA
rejection(473,"COMMA",(("","no comma belongs between"),adjective,("","and"),last_part)).
met(473,A,()) :- tested(473,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 558: COMMA
rejection(474,"COMMA",(("","no comma belongs between"),adverb,("","and"),last_part)).
met(474,A,()) :- tested(474,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 559: COMMA
rejection(475,"COMMA",(("","no comma belongs between"),modal,("","and"),last_part)).
met(475,A,()) :- tested(475,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 566: COMMA
rejection(478,"COMMA",(("","no comma belongs between"),adjective,("","and"),unfinished)).
met(478,A,()) :- tested(478,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 567: COMMA
rejection(479,"COMMA",(("","no comma belongs between"),quantifier,("","and"),unfinished)).
met(479,A,()) :- tested(479,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 568: COMMA
rejection(480,"COMMA",(adverb,("","must be set off"))).
met(480,A,()) :- tested(480,A,B,item(C,D,E,F),G), has(F,parenthetic), not boundary(D,pause).
met(480,A,()) :- tested(480,A,B,item(C,D,E,F),G), has(F,parenthetic), not boundary(E,pause).

% step 569 570: COMMA
rejection(481,"COMMA",(("","no comma belongs between"),preposition,("","and"),object)).
met(481,A,()) :- tested(481,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 571: COMMA
rejection(482,"COMMA",(("","no comma belongs between"),preposition,("","and"),gerund)).
met(482,A,()) :- tested(482,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 572: COMMA
rejection(483,"COMMA",(("","no comma belongs between"),preposition,("","and"),wh_string)).
met(483,A,()) :- tested(483,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 573: COMMA
rejection(485,"COMMA",(("","no comma belongs between"),preposition,("","and"),pn)).
met(485,A,()) :- tested(485,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 574: COMMA
rejection(487,"COMMA",(("","no comma belongs between"),preposition,("","and"),adjective_phrase)).
met(487,A,()) :- tested(487,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 575: COMMA
rejection(488,"COMMA",(("","no comma belongs between"),preposition,("","and"),quantifier)).
met(488,A,()) :- tested(488,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 576: COMMA
rejection(489,"COMMA",(("","no comma belongs between"),preposition,("","and"),adverb_phrase)).
met(489,A,()) :- tested(489,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 577: COMMA
rejection(490,"COMMA",(("","no comma belongs between"),preposition,("","and"),colon)).
met(490,A,()) :- tested(490,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 577: COMMA
rejection(491,"COMMA",(("","no comma belongs between"),colon,("","and"),object)).
met(491,A,()) :- tested(491,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 579: COMMA
rejection(492,"COMMA",(("","no comma belongs between"),conjunction,("","and"),adverb)).
met(492,A,()) :- tested(492,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 580: COMMA
rejection(493,"COMMA",(("","no comma belongs between"),adverb_phrase,("","and"),noun_phrase)).
met(493,A,()) :- tested(493,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 581: COMMA
rejection(494,"COMMA",(("","no comma belongs between"),pn,("","and"),noun_phrase)).
met(494,A,()) :- tested(494,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 588: COMMA
rejection(495,"COMMA",(("","no comma belongs between"),full_name,("","and"),name)).
met(495,A,()) :- tested(495,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 589: COMMA
rejection(496,"COMMA",(("","no comma belongs between"),full_name,("","and"),hyphen)).
met(496,A,()) :- tested(496,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 589: COMMA
rejection(497,"COMMA",(("","no comma belongs between"),hyphen,("","and"),name)).
met(497,A,()) :- tested(497,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 594: COMMA
rejection(500,"COMMA",(("","no comma belongs between"),possessive_pronoun,("","and"),adjective_phrase)).
met(500,A,()) :- tested(500,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 595: COMMA
rejection(501,"COMMA",(("","no comma belongs between"),possessor,("","and"),adjective_phrase)).
met(501,A,()) :- tested(501,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 599 600 601: COMMA
rejection(502,"COMMA",(("","no comma belongs between"),agent,("","and"),predicate)).
met(502,A,()) :- tested(502,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 606: COMMA
rejection(506,"COMMA",(("","no comma belongs between"),noun_phrase,("","and"),apostrophe)).
met(506,A,()) :- tested(506,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 609: COMMA
rejection(508,"COMMA",(("","no comma belongs between"),factor,("","and"),number)).
met(508,A,()) :- tested(508,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 610: COMMA
rejection(509,"COMMA",(("","no comma belongs between"),article,("","and"),number)).
met(509,A,()) :- tested(509,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 611: COMMA
rejection(510,"COMMA",(("","no comma belongs between"),first,("","and"),number)).
met(510,A,()) :- tested(510,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 612: COMMA
rejection(511,"COMMA",(("","no comma belongs between"),first,("","and"),hyphen)).
met(511,A,()) :- tested(511,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 614: COMMA
rejection(512,"COMMA",(("","no comma belongs between"),article,("","and"),quantifier)).
met(512,A,()) :- tested(512,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 615: COMMA
rejection(513,"COMMA",(("","no comma belongs between"),preposition,("","and"),quantity)).
met(513,A,()) :- tested(513,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 616: COMMA
rejection(514,"COMMA",(("","no comma belongs between"),hyphen,("","and"),quantity)).
met(514,A,()) :- tested(514,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 617: COMMA
rejection(515,"COMMA",(("","no comma belongs between"),dash,("","and"),quantity)).
met(515,A,()) :- tested(515,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 618: COMMA
rejection(516,"COMMA",(("","no comma belongs between"),slash,("","and"),quantity)).
met(516,A,()) :- tested(516,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 619: COMMA
rejection(517,"COMMA",(("","no comma belongs between"),colon,("","and"),quantity)).
met(517,A,()) :- tested(517,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 620 621: COMMA
rejection(518,"COMMA",(("","no comma belongs between"),currency,("","and"),quantity)).
met(518,A,()) :- tested(518,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 621: COMMA
rejection(519,"COMMA",(("","no comma belongs between"),adverb_phrase,("","and"),currency)).
met(519,A,()) :- tested(519,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 623: COMMA
rejection(520,"COMMA",(("","no comma belongs between"),noun_phrase,("","and"),scale)).
met(520,A,()) :- tested(520,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 624: COMMA
rejection(521,"COMMA",(("","no comma belongs between"),noun_phrase,("","and"),scale)).
met(521,A,()) :- tested(521,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 625 626: COMMA
rejection(522,"COMMA",(("","no comma belongs between"),name,("","and"),day)).
met(522,A,()) :- tested(522,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 627 628: COMMA
rejection(523,"COMMA",(("","no comma belongs between"),day,("","and"),name)).
met(523,A,()) :- tested(523,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 632 633 634 636 640 655 701 707 758 817 850: COMMA
rejection(524,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(524,A,()) :- tested(524,A,B,item(verb_group(C,D,E),F,G,H),item(I,J,K,L)), E = no, boundary(G,comma), not spans(H,F,K).

% step 638 665 670 690 692 694 695 700 706 710 715 720 757 759 761 762 763 764 769 774 781 786 791 792 794 795 796 801 810 816 832 835 856 858 860 862 863 864 865 866 867 868 870 871 876 885 890 891: COMMA
rejection(544,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(544,A,()) :- tested(544,A,B,item(verb_group(C,D,E),F,G,H),item(I,J,K,L)), E = no, boundary(G,comma), not spans(H,F,K).

% step 642 644: COMMA
rejection(547,"COMMA",(("","no comma belongs between"),recipient,("","and"),object)).
met(547,A,()) :- tested(547,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 643: COMMA
rejection(557,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(557,A,()) :- tested(557,A,B,item(part642(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 643: COMMA
rejection(558,"COMMA",(("","no comma belongs between"),verb,("","and"),recipient)).
met(558,A,()) :- tested(558,A,B,item(part642(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 645: COMMA
rejection(561,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(561,A,()) :- tested(561,A,B,item(part644(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 645: COMMA
rejection(562,"COMMA",(("","no comma belongs between"),verb,("","and"),recipient)).
met(562,A,()) :- tested(562,A,B,item(part644(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 646: COMMA
rejection(564,"COMMA",(("","no comma belongs between"),verb,("","and"),recipient)).
met(564,A,()) :- tested(564,A,B,item(verb_group(C,D,E),F,G,H),item(I,J,K,L)), E = no, boundary(G,comma), not spans(H,F,K).

% step 647 654 802 809 853 877 884: COMMA
rejection(566,"COMMA",(("","no comma belongs between"),verb,("","and"),pn)).
met(566,A,()) :- tested(566,A,B,item(verb_group(C,D,E),F,G,H),item(I,J,K,L)), E = no, boundary(G,comma), not spans(H,F,K).

% step 650 652: COMMA
rejection(567,"COMMA",(("","no comma belongs between"),object,("","and"),pn)).
met(567,A,()) :- tested(567,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 651: COMMA
rejection(568,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(568,A,()) :- tested(568,A,B,item(part650(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = no, boundary(F,comma), not spans(K,I,N).

% step 651: COMMA
rejection(569,"COMMA",(("","no comma belongs between"),verb,("","and"),pn)).
met(569,A,()) :- tested(569,A,B,item(part650(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = no, boundary(F,comma), not spans(K,I,N).

% step 653: COMMA
rejection(570,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(570,A,()) :- tested(570,A,B,item(part652(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 653: COMMA
rejection(571,"COMMA",(("","no comma belongs between"),verb,("","and"),pn)).
met(571,A,()) :- tested(571,A,B,item(part652(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 656: COMMA
rejection(572,"COMMA",(("","no comma belongs between"),object,("","and"),preposition)).
met(572,A,()) :- tested(572,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 657: COMMA
rejection(573,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(573,A,()) :- tested(573,A,B,item(part656(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 658 660: COMMA
rejection(574,"COMMA",(("","no comma belongs between"),pn,("","and"),second)).
met(574,A,()) :- tested(574,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 659: COMMA
rejection(575,"COMMA",(("","no comma belongs between"),verb,("","and"),pn)).
met(575,A,()) :- tested(575,A,B,item(part658(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = no, boundary(F,comma), not spans(K,I,N).

% step 661: COMMA
rejection(576,"COMMA",(("","no comma belongs between"),verb,("","and"),pn)).
met(576,A,()) :- tested(576,A,B,item(part660(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 663: COMMA
rejection(577,"COMMA",(("","no comma belongs between"),preposition,("","and"),second)).
met(577,A,()) :- tested(577,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 667: COMMA
rejection(578,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(578,A,()) :- tested(578,A,B,item(part666(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = no, boundary(F,comma), not spans(K,I,N).

% step 667: COMMA
rejection(579,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(579,A,()) :- tested(579,A,B,item(part666(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = no, boundary(F,comma), not spans(K,I,N).

% step 669: COMMA
rejection(580,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(580,A,()) :- tested(580,A,B,item(part668(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 669: COMMA
rejection(581,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(581,A,()) :- tested(581,A,B,item(part668(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 671 674 677 684 687 857: COMMA
rejection(582,"COMMA",(("","no comma belongs between"),verb,("","and"),particle)).
met(582,A,()) :- tested(582,A,B,item(verb_group(C,D,E),F,G,H),item(I,J,K,L)), E = no, boundary(G,comma), not spans(H,F,K).

% step 672: COMMA
rejection(585,"COMMA",(("","no comma belongs between"),particle,("","and"),object)).
met(585,A,()) :- tested(585,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 673: COMMA
rejection(588,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(588,A,()) :- tested(588,A,B,item(part672(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 673: COMMA
rejection(589,"COMMA",(("","no comma belongs between"),verb,("","and"),particle)).
met(589,A,()) :- tested(589,A,B,item(part672(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 675: COMMA
rejection(592,"COMMA",(("","no comma belongs between"),object,("","and"),particle)).
met(592,A,()) :- tested(592,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 676: COMMA
rejection(593,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(593,A,()) :- tested(593,A,B,item(part675(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 676: COMMA
rejection(594,"COMMA",(("","no comma belongs between"),verb,("","and"),particle)).
met(594,A,()) :- tested(594,A,B,item(part675(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 678 680 682 685 688: COMMA
rejection(595,"COMMA",(("","no comma belongs between"),particle,("","and"),complement)).
met(595,A,()) :- tested(595,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 679: COMMA
rejection(596,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(596,A,()) :- tested(596,A,B,item(part678(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 679: COMMA
rejection(597,"COMMA",(("","no comma belongs between"),verb,("","and"),particle)).
met(597,A,()) :- tested(597,A,B,item(part678(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 681: COMMA
rejection(598,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(598,A,()) :- tested(598,A,B,item(part680(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 681: COMMA
rejection(599,"COMMA",(("","no comma belongs between"),verb,("","and"),particle)).
met(599,A,()) :- tested(599,A,B,item(part680(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 683: COMMA
rejection(600,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(600,A,()) :- tested(600,A,B,item(part682(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 683: COMMA
rejection(601,"COMMA",(("","no comma belongs between"),verb,("","and"),particle)).
met(601,A,()) :- tested(601,A,B,item(part682(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 686: COMMA
rejection(602,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(602,A,()) :- tested(602,A,B,item(part685(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 686: COMMA
rejection(603,"COMMA",(("","no comma belongs between"),verb,("","and"),particle)).
met(603,A,()) :- tested(603,A,B,item(part685(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 689: COMMA
rejection(604,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(604,A,()) :- tested(604,A,B,item(part688(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 689: COMMA
rejection(605,"COMMA",(("","no comma belongs between"),verb,("","and"),particle)).
met(605,A,()) :- tested(605,A,B,item(part688(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 697: COMMA
rejection(608,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(608,A,()) :- tested(608,A,B,item(part696(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 697: COMMA
rejection(609,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(609,A,()) :- tested(609,A,B,item(part696(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 699: COMMA
rejection(610,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(610,A,()) :- tested(610,A,B,item(part698(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 699: COMMA
rejection(611,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(611,A,()) :- tested(611,A,B,item(part698(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 703: COMMA
rejection(613,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(613,A,()) :- tested(613,A,B,item(part702(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = no, boundary(F,comma), not spans(K,I,N).

% step 703: COMMA
rejection(614,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(614,A,()) :- tested(614,A,B,item(part702(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = no, boundary(F,comma), not spans(K,I,N).

% step 705: COMMA
rejection(616,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(616,A,()) :- tested(616,A,B,item(part704(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 705: COMMA
rejection(617,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(617,A,()) :- tested(617,A,B,item(part704(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 709: COMMA
rejection(619,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(619,A,()) :- tested(619,A,B,item(part708(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 709: COMMA
rejection(620,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(620,A,()) :- tested(620,A,B,item(part708(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 712: COMMA
rejection(621,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(621,A,()) :- tested(621,A,B,item(part711(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 712: COMMA
rejection(622,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(622,A,()) :- tested(622,A,B,item(part711(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 714: COMMA
rejection(623,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(623,A,()) :- tested(623,A,B,item(part713(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 714: COMMA
rejection(624,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(624,A,()) :- tested(624,A,B,item(part713(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 717: COMMA
rejection(625,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(625,A,()) :- tested(625,A,B,item(part716(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 717: COMMA
rejection(626,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(626,A,()) :- tested(626,A,B,item(part716(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 719: COMMA
rejection(627,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(627,A,()) :- tested(627,A,B,item(part718(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 719: COMMA
rejection(628,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(628,A,()) :- tested(628,A,B,item(part718(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 721 724 729 732 737 740: COMMA
rejection(629,"COMMA",(("","no comma belongs between"),anticipator,("","and"),complement)).
met(629,A,()) :- tested(629,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 722 725 730 733 738 741 745 747 750: COMMA
rejection(630,"COMMA",(("","no comma belongs between"),complement,("","and"),clause)).
met(630,A,()) :- tested(630,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 723: COMMA
rejection(631,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(631,A,()) :- tested(631,A,B,item(part722(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 726: COMMA
rejection(632,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(632,A,()) :- tested(632,A,B,item(part725(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 727 735 743: COMMA
rejection(633,"COMMA",(("","no comma belongs between"),anticipator,("","and"),clause)).
met(633,A,()) :- tested(633,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 731: COMMA
rejection(634,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(634,A,()) :- tested(634,A,B,item(part730(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 734: COMMA
rejection(635,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(635,A,()) :- tested(635,A,B,item(part733(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 739: COMMA
rejection(636,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(636,A,()) :- tested(636,A,B,item(part738(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 742: COMMA
rejection(637,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(637,A,()) :- tested(637,A,B,item(part741(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 746: COMMA
rejection(638,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(638,A,()) :- tested(638,A,B,item(part745(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 748: COMMA
rejection(639,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(639,A,()) :- tested(639,A,B,item(part747(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 751: COMMA
rejection(640,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(640,A,()) :- tested(640,A,B,item(part750(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 753 755: COMMA
rejection(641,"COMMA",(("","no comma belongs between"),complement,("","and"),object)).
met(641,A,()) :- tested(641,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 754: COMMA
rejection(642,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(642,A,()) :- tested(642,A,B,item(part753(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 754: COMMA
rejection(643,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(643,A,()) :- tested(643,A,B,item(part753(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 756: COMMA
rejection(645,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(645,A,()) :- tested(645,A,B,item(part755(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 756: COMMA
rejection(646,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(646,A,()) :- tested(646,A,B,item(part755(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 766: COMMA
rejection(657,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(657,A,()) :- tested(657,A,B,item(part765(C,D,E,F,G,H,I,J),K,L,M),item(N,O,P,Q)), E = no, boundary(F,comma), not spans(M,K,P).

% step 766: COMMA
rejection(658,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(658,A,()) :- tested(658,A,B,item(part765(C,D,E,F,G,H,I,J),K,L,M),item(N,O,P,Q)), E = no, boundary(F,comma), not spans(M,K,P).

% step 768: COMMA
rejection(671,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(671,A,()) :- tested(671,A,B,item(part767(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = no, boundary(F,comma), not spans(L,J,O).

% step 768: COMMA
rejection(672,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(672,A,()) :- tested(672,A,B,item(part767(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = no, boundary(F,comma), not spans(L,J,O).

% step 770 772 797 799 805 807 872 874 880 882: COMMA
rejection(677,"COMMA",(("","no comma belongs between"),pn,("","and"),complement)).
met(677,A,()) :- tested(677,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 771: COMMA
rejection(685,"COMMA",(("","no comma belongs between"),verb,("","and"),pn)).
met(685,A,()) :- tested(685,A,B,item(part770(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = no, boundary(F,comma), not spans(L,J,O).

% step 771: COMMA
rejection(686,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(686,A,()) :- tested(686,A,B,item(part770(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = no, boundary(F,comma), not spans(L,J,O).

% step 773: COMMA
rejection(694,"COMMA",(("","no comma belongs between"),verb,("","and"),pn)).
met(694,A,()) :- tested(694,A,B,item(part772(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = no, boundary(F,comma), not spans(K,I,N).

% step 773: COMMA
rejection(695,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(695,A,()) :- tested(695,A,B,item(part772(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = no, boundary(F,comma), not spans(K,I,N).

% step 775 803 878: COMMA
rejection(696,"COMMA",(("","no comma belongs between"),preposition,("","and"),complement)).
met(696,A,()) :- tested(696,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 776: COMMA
rejection(697,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(697,A,()) :- tested(697,A,B,item(part775(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 778: COMMA
rejection(698,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(698,A,()) :- tested(698,A,B,item(part777(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 778: COMMA
rejection(699,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(699,A,()) :- tested(699,A,B,item(part777(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 780: COMMA
rejection(700,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(700,A,()) :- tested(700,A,B,item(part779(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 780: COMMA
rejection(701,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(701,A,()) :- tested(701,A,B,item(part779(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 783: COMMA
rejection(702,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(702,A,()) :- tested(702,A,B,item(part782(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = no, boundary(F,comma), not spans(L,J,O).

% step 783: COMMA
rejection(703,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(703,A,()) :- tested(703,A,B,item(part782(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = no, boundary(F,comma), not spans(L,J,O).

% step 785: COMMA
rejection(708,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(708,A,()) :- tested(708,A,B,item(part784(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = no, boundary(F,comma), not spans(K,I,N).

% step 785: COMMA
rejection(709,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(709,A,()) :- tested(709,A,B,item(part784(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = no, boundary(F,comma), not spans(K,I,N).

% step 788: COMMA
rejection(714,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(714,A,()) :- tested(714,A,B,item(part787(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 788: COMMA
rejection(715,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(715,A,()) :- tested(715,A,B,item(part787(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 790: COMMA
rejection(716,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(716,A,()) :- tested(716,A,B,item(part789(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 790: COMMA
rejection(717,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(717,A,()) :- tested(717,A,B,item(part789(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 798: COMMA
rejection(719,"COMMA",(("","no comma belongs between"),verb,("","and"),pn)).
met(719,A,()) :- tested(719,A,B,item(part797(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 798: COMMA
rejection(720,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(720,A,()) :- tested(720,A,B,item(part797(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 800: COMMA
rejection(721,"COMMA",(("","no comma belongs between"),verb,("","and"),pn)).
met(721,A,()) :- tested(721,A,B,item(part799(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 800: COMMA
rejection(722,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(722,A,()) :- tested(722,A,B,item(part799(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 804: COMMA
rejection(723,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(723,A,()) :- tested(723,A,B,item(part803(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 806: COMMA
rejection(724,"COMMA",(("","no comma belongs between"),verb,("","and"),pn)).
met(724,A,()) :- tested(724,A,B,item(part805(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 806: COMMA
rejection(725,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(725,A,()) :- tested(725,A,B,item(part805(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 808: COMMA
rejection(726,"COMMA",(("","no comma belongs between"),verb,("","and"),pn)).
met(726,A,()) :- tested(726,A,B,item(part807(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 808: COMMA
rejection(727,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(727,A,()) :- tested(727,A,B,item(part807(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 813: COMMA
rejection(728,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(728,A,()) :- tested(728,A,B,item(part812(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 813: COMMA
rejection(729,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(729,A,()) :- tested(729,A,B,item(part812(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 815: COMMA
rejection(730,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(730,A,()) :- tested(730,A,B,item(part814(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 815: COMMA
rejection(731,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(731,A,()) :- tested(731,A,B,item(part814(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 818 821 826: COMMA
rejection(732,"COMMA",(("","no comma belongs between"),object,("","and"),adverb_phrase)).
met(732,A,()) :- tested(732,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 819 822 824 887: COMMA
rejection(733,"COMMA",(("","no comma belongs between"),adverb_phrase,("","and"),complement)).
met(733,A,()) :- tested(733,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 820: COMMA
rejection(734,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(734,A,()) :- tested(734,A,B,item(part819(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 820: COMMA
rejection(735,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(735,A,()) :- tested(735,A,B,item(part819(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 823: COMMA
rejection(736,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(736,A,()) :- tested(736,A,B,item(part822(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 823: COMMA
rejection(737,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(737,A,()) :- tested(737,A,B,item(part822(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 825: COMMA
rejection(738,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(738,A,()) :- tested(738,A,B,item(part824(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 827: COMMA
rejection(739,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(739,A,()) :- tested(739,A,B,item(part826(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 829: COMMA
rejection(740,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(740,A,()) :- tested(740,A,B,item(part828(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 829: COMMA
rejection(741,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(741,A,()) :- tested(741,A,B,item(part828(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 831: COMMA
rejection(742,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(742,A,()) :- tested(742,A,B,item(part830(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 831: COMMA
rejection(743,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(743,A,()) :- tested(743,A,B,item(part830(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 834: COMMA
rejection(744,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(744,A,()) :- tested(744,A,B,item(part833(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 834: COMMA
rejection(745,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(745,A,()) :- tested(745,A,B,item(part833(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 837 844 846 893: COMMA
rejection(749,"COMMA",(("","no comma belongs between"),colon,("","and"),quotation)).
met(749,A,()) :- tested(749,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 843: COMMA
rejection(751,"COMMA",(("","no comma belongs between"),object,("","and"),colon)).
met(751,A,()) :- tested(751,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 873: COMMA
rejection(755,"COMMA",(("","no comma belongs between"),verb,("","and"),pn)).
met(755,A,()) :- tested(755,A,B,item(part872(C,D,E,F),G,H,I),item(J,K,L,M)), D = no, boundary(E,comma), not spans(I,G,L).

% step 873: COMMA
rejection(756,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(756,A,()) :- tested(756,A,B,item(part872(C,D,E,F),G,H,I),item(J,K,L,M)), D = no, boundary(E,comma), not spans(I,G,L).

% step 875: COMMA
rejection(757,"COMMA",(("","no comma belongs between"),verb,("","and"),pn)).
met(757,A,()) :- tested(757,A,B,item(part874(C,D,E),F,G,H),item(I,J,K,L)), D = no, boundary(E,comma), not spans(H,F,K).

% step 875: COMMA
rejection(758,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(758,A,()) :- tested(758,A,B,item(part874(C,D,E),F,G,H),item(I,J,K,L)), D = no, boundary(E,comma), not spans(H,F,K).

% step 879: COMMA
rejection(759,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(759,A,()) :- tested(759,A,B,item(part878(C,D,E),F,G,H),item(I,J,K,L)), D = no, boundary(E,comma), not spans(H,F,K).

% step 881: COMMA
rejection(760,"COMMA",(("","no comma belongs between"),verb,("","and"),pn)).
met(760,A,()) :- tested(760,A,B,item(part880(C,D,E,F),G,H,I),item(J,K,L,M)), D = no, boundary(E,comma), not spans(I,G,L).

% step 881: COMMA
rejection(761,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(761,A,()) :- tested(761,A,B,item(part880(C,D,E,F),G,H,I),item(J,K,L,M)), D = no, boundary(E,comma), not spans(I,G,L).

% step 883: COMMA
rejection(762,"COMMA",(("","no comma belongs between"),verb,("","and"),pn)).
met(762,A,()) :- tested(762,A,B,item(part882(C,D,E),F,G,H),item(I,J,K,L)), D = no, boundary(E,comma), not spans(H,F,K).

% step 883: COMMA
rejection(763,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(763,A,()) :- tested(763,A,B,item(part882(C,D,E),F,G,H),item(I,J,K,L)), D = no, boundary(E,comma), not spans(H,F,K).

% step 888: COMMA
rejection(764,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(764,A,()) :- tested(764,A,B,item(part887(C,D,E),F,G,H),item(I,J,K,L)), D = no, boundary(E,comma), not spans(H,F,K).

% step 899: COMMA
rejection(765,"COMMA",(("","no comma belongs between"),wh_pronoun,("","and"),adverb)).
met(765,A,()) :- tested(765,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 900: COMMA
rejection(766,"COMMA",(("","no comma belongs between"),wh_adverb,("","and"),adverb)).
met(766,A,()) :- tested(766,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 903: COMMA
rejection(767,"COMMA",(("","no comma belongs between"),wh_article,("","and"),noun_phrase)).
met(767,A,()) :- tested(767,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 904: COMMA
rejection(768,"COMMA",(("","no comma belongs between"),owner,("","and"),noun_phrase)).
met(768,A,()) :- tested(768,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 905: COMMA
rejection(770,"COMMA",(("","no comma belongs between"),wh_adverb,("","and"),quantifier)).
met(770,A,()) :- tested(770,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 906: COMMA
rejection(771,"COMMA",(("","no comma belongs between"),amount,("","and"),noun_phrase)).
met(771,A,()) :- tested(771,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 907: COMMA
rejection(772,"COMMA",(("","no comma belongs between"),wh_adverb,("","and"),adjective_phrase)).
met(772,A,()) :- tested(772,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 908: COMMA
rejection(773,"COMMA",(("","no comma belongs between"),wh_adverb,("","and"),adverb)).
met(773,A,()) :- tested(773,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 909: COMMA
rejection(774,"COMMA",(("","no comma belongs between"),preposition,("","and"),wh_phrase)).
met(774,A,()) :- tested(774,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 910: COMMA
rejection(776,"COMMA",(("","no comma belongs between"),noun_phrase,("","and"),of)).
met(776,A,()) :- tested(776,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 911 912: COMMA
rejection(778,"COMMA",(("","no comma belongs between"),wh_phrase,("","and"),of)).
met(778,A,()) :- tested(778,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 913: COMMA
rejection(779,"COMMA",(("","no comma belongs between"),degree,("","and"),noun_phrase)).
met(779,A,()) :- tested(779,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 914: COMMA
rejection(780,"COMMA",(("","no comma belongs between"),wh_phrase,("","and"),apostrophe)).
met(780,A,()) :- tested(780,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 919 920: COMMA
rejection(784,"COMMA",(("","no comma belongs between"),wh_phrase,("","and"),infinitive)).
met(784,A,()) :- tested(784,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 921: COMMA
rejection(786,"COMMA",(("","no comma belongs between"),complementizer,("","and"),center)).
met(786,A,()) :- tested(786,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 922: COMMA
rejection(787,"COMMA",(("","no comma belongs between"),complementizer,("","and"),infinitive)).
met(787,A,()) :- tested(787,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 923 924: COMMA
rejection(788,"COMMA",(("","no comma belongs between"),wh_phrase,("","and"),center)).
met(788,A,()) :- tested(788,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 925: COMMA
rejection(790,"COMMA",(("","no comma belongs between"),wh_adverb,("","and"),center)).
met(790,A,()) :- tested(790,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 934: COMMA
rejection(792,"COMMA",(("","no comma belongs between"),verb_group,("","and"),predicate)).
met(792,A,()) :- tested(792,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 935: COMMA
rejection(793,"COMMA",(("","no comma belongs between"),auxiliary,("","and"),existent)).
met(793,A,()) :- tested(793,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 937 939: COMMA
rejection(795,"COMMA",(("","no comma belongs between"),auxiliary,("","and"),adverb_phrase)).
met(795,A,()) :- tested(795,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 937 944: COMMA
rejection(796,"COMMA",(("","no comma belongs between"),adverb_phrase,("","and"),existent)).
met(796,A,()) :- tested(796,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 940: COMMA
rejection(797,"COMMA",(("","no comma belongs between"),negation,("","and"),existent)).
met(797,A,()) :- tested(797,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 943 946: COMMA
rejection(798,"COMMA",(("","no comma belongs between"),negation,("","and"),adverb_phrase)).
met(798,A,()) :- tested(798,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 948: COMMA
rejection(799,"COMMA",(("","no comma belongs between"),verb_group,("","and"),existent)).
met(799,A,()) :- tested(799,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 966 967: COMMA
rejection(812,"COMMA",(("","no comma belongs between"),to,("","and"),predicate)).
met(812,A,()) :- tested(812,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 967: COMMA
rejection(813,"COMMA",(("","no comma belongs between"),negation,("","and"),to)).
met(813,A,()) :- tested(813,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 970: COMMA
rejection(814,"COMMA",(("","no comma belongs between"),complementizer,("","and"),object)).
met(814,A,()) :- tested(814,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 970: COMMA
rejection(815,"COMMA",(("","no comma belongs between"),object,("","and"),infinitive)).
met(815,A,()) :- tested(815,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 975 977 984 986 989 991 1026: COMMA
rejection(824,"COMMA",(("","no comma belongs between"),passage,("","and"),end_mark)).
met(824,A,()) :- tested(824,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 976 977 980: COMMA
rejection(826,"COMMA",(("","no comma belongs between"),label,("","and"),passage)).
met(826,A,()) :- tested(826,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 979 980: COMMA
rejection(828,"COMMA",(("","no comma belongs between"),passage,("","and"),colon)).
met(828,A,()) :- tested(828,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 982: COMMA
rejection(829,"COMMA",(("","no comma belongs between"),passage,("","and"),semicolon)).
met(829,A,()) :- tested(829,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 983: COMMA
rejection(830,"COMMA",(("","no comma belongs between"),passage,("","and"),dash)).
met(830,A,()) :- tested(830,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 984 1024 1026: COMMA
rejection(831,"COMMA",(("","no comma belongs between"),opening,("","and"),passage)).
met(831,A,()) :- tested(831,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 986 1027: COMMA
rejection(833,"COMMA",(("","no comma belongs between"),end_mark,("","and"),closing)).
met(833,A,()) :- tested(833,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 989: COMMA
rejection(834,"COMMA",(("","no comma belongs between"),end_mark,("","and"),parenthesis)).
met(834,A,()) :- tested(834,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 991: COMMA
rejection(835,"COMMA",(("","no comma belongs between"),end_mark,("","and"),footnote)).
met(835,A,()) :- tested(835,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 994: COMMA
rejection(836,"COMMA",(("","no comma belongs between"),number,("","and"),end_mark)).
met(836,A,()) :- tested(836,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 995 996: COMMA
rejection(837,"COMMA",(("","no comma belongs between"),number,("","and"),closing)).
met(837,A,()) :- tested(837,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 996: COMMA
rejection(838,"COMMA",(("","no comma belongs between"),opening,("","and"),number)).
met(838,A,()) :- tested(838,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 998 999: COMMA
rejection(839,"COMMA",(("","no comma belongs between"),name,("","and"),closing)).
met(839,A,()) :- tested(839,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 999: COMMA
rejection(840,"COMMA",(("","no comma belongs between"),opening,("","and"),name)).
met(840,A,()) :- tested(840,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1003: COMMA
rejection(842,"COMMA",(("","no comma belongs between"),conjunction,("","and"),center)).
met(842,A,()) :- tested(842,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1004: COMMA
rejection(843,"COMMA",(("","no comma belongs between"),conjunction,("","and"),noun_phrase)).
met(843,A,()) :- tested(843,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1005: COMMA
rejection(844,"COMMA",(("","no comma belongs between"),conjunction,("","and"),pn)).
met(844,A,()) :- tested(844,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1006: COMMA
rejection(845,"COMMA",(("","no comma belongs between"),conjunction,("","and"),adjective_phrase)).
met(845,A,()) :- tested(845,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1007: COMMA
rejection(846,"COMMA",(("","no comma belongs between"),conjunction,("","and"),adverb_phrase)).
met(846,A,()) :- tested(846,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1008: COMMA
rejection(847,"COMMA",(("","no comma belongs between"),conjunction,("","and"),interjection)).
met(847,A,()) :- tested(847,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1009 1013: COMMA
rejection(848,"COMMA",(("","no comma belongs between"),conjunction,("","and"),predicate)).
met(848,A,()) :- tested(848,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1010: COMMA
rejection(849,"COMMA",(("","no comma belongs between"),conjunction,("","and"),infinitive)).
met(849,A,()) :- tested(849,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1011: COMMA
rejection(850,"COMMA",(("","no comma belongs between"),conjunction,("","and"),wh_string)).
met(850,A,()) :- tested(850,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1012: COMMA
rejection(851,"COMMA",(("","no comma belongs between"),conjunction,("","and"),subordinate)).
met(851,A,()) :- tested(851,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1024: COMMA
rejection(852,"COMMA",(("","no comma belongs between"),passage,("","and"),closing)).
met(852,A,()) :- tested(852,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1029: COMMA
rejection(853,"COMMA",(("","no comma belongs between"),dash,("","and"),passage)).
met(853,A,()) :- tested(853,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1029: COMMA
rejection(854,"COMMA",(("","no comma belongs between"),passage,("","and"),second_dash)).
met(854,A,()) :- tested(854,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1092 1095 1103: COMMA
rejection(858,"COMMA",(("","no comma belongs between"),adverb_phrase,("","and"),subordinator)).
met(858,A,()) :- tested(858,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 1097: COMMA
rejection(859,"COMMA",(("","no comma belongs between"),negation,("","and"),subordinator)).
met(859,A,()) :- tested(859,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 1097: COMMA
rejection(860,"COMMA",(("","no comma belongs between"),subordinator,("","and"),center)).
met(860,A,()) :- tested(860,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1099: COMMA
rejection(861,"COMMA",(("","no comma belongs between"),article,("","and"),noun)).
met(861,A,()) :- tested(861,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1099: COMMA
rejection(862,"COMMA",(("","no comma belongs between"),noun,("","and"),wh_string)).
met(862,A,()) :- tested(862,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1101: COMMA
rejection(863,"COMMA",(("","no comma belongs between"),wh_pronoun,("","and"),subject)).
met(863,A,()) :- tested(863,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1102 1103: COMMA
rejection(864,"COMMA",(("","no comma belongs between"),subordinator,("","and"),state)).
met(864,A,()) :- tested(864,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1105: COMMA
rejection(869,"COMMA",(("","no comma belongs between"),purpose,("","and"),infinitive)).
met(869,A,()) :- tested(869,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1106: COMMA
rejection(870,"COMMA",(("","no comma belongs between"),purpose,("","and"),for_to)).
met(870,A,()) :- tested(870,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1107: COMMA
rejection(871,"COMMA",(("","no comma belongs between"),preposition,("","and"),absolute)).
met(871,A,()) :- tested(871,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1108: COMMA
rejection(872,"COMMA",(("","no comma belongs between"),preposition,("","and"),predicate)).
met(872,A,()) :- tested(872,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1109: COMMA
rejection(873,"COMMA",(("","no comma belongs between"),subordinator,("","and"),adverb)).
met(873,A,()) :- tested(873,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1110: COMMA
rejection(874,"COMMA",(("","no comma belongs between"),subordinator,("","and"),negation)).
met(874,A,()) :- tested(874,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1111 1112 1113 1114 1115 1116 1117: COMMA
rejection(875,"COMMA",(("","no comma belongs between"),agent,("","and"),state)).
met(875,A,()) :- tested(875,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1133: COMMA
rejection(880,"COMMA",(("","no comma belongs between"),conjunction,("","and"),remnant)).
met(880,A,()) :- tested(880,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1136 1138: COMMA
rejection(888,"COMMA",(("","no comma belongs between"),conjunction,("","and"),object)).
met(888,A,()) :- tested(888,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1136: COMMA
rejection(889,"COMMA",(("","no comma belongs between"),object,("","and"),pn)).
met(889,A,()) :- tested(889,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1138: COMMA
rejection(892,"COMMA",(("","no comma belongs between"),object,("","and"),complement)).
met(892,A,()) :- tested(892,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1141: COMMA
rejection(893,"COMMA",(("","no comma belongs between"),conjunction,("","and"),wh_phrase)).
met(893,A,()) :- tested(893,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 1141: COMMA
rejection(894,"COMMA",(("","no comma belongs between"),wh_phrase,("","and"),subject)).
met(894,A,()) :- tested(894,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1143 1145: COMMA
rejection(895,"COMMA",(("","no comma belongs between"),first,("","and"),second)).
met(895,A,()) :- tested(895,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1146: COMMA
rejection(897,"COMMA",(("","no comma belongs between"),conjunction,("","and"),negation)).
met(897,A,()) :- tested(897,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1156 1207: COMMA
rejection(907,"COMMA",(("","no comma belongs between"),adjective_phrase,("","and"),host)).
met(907,A,()) :- tested(907,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1157 1158 1201 1202 1203 1204: COMMA
rejection(908,"COMMA",(("","no comma belongs between"),possessor,("","and"),host)).
met(908,A,()) :- tested(908,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1159 1160 1167 1168 1169 1170 1187 1232 1233 1234: COMMA
rejection(910,"COMMA",(("","no comma belongs between"),host,("","and"),pn)).
met(910,A,()) :- tested(910,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1162 1183 1190 1252 1254 1263: COMMA
rejection(912,"COMMA",(("","no comma belongs between"),adverb_phrase,("","and"),host)).
met(912,A,()) :- tested(912,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1163 1186 1192 1206 1273: COMMA
rejection(913,"COMMA",(("","no comma belongs between"),noun_phrase,("","and"),host)).
met(913,A,()) :- tested(913,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1164 1184 1185 1191 1209 1210 1255 1262: COMMA
rejection(916,"COMMA",(("","no comma belongs between"),negation,("","and"),host)).
met(916,A,()) :- tested(916,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1165: COMMA
rejection(917,"COMMA",(("","no comma belongs between"),shade,("","and"),host)).
met(917,A,()) :- tested(917,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1166: COMMA
rejection(918,"COMMA",(("","no comma belongs between"),rank,("","and"),host)).
met(918,A,()) :- tested(918,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1171 1275 1282 1286: COMMA
rejection(920,"COMMA",(("","no comma belongs between"),host,("","and"),that_string)).
met(920,A,()) :- tested(920,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1172 1221 1235 1280: COMMA
rejection(922,"COMMA",(("","no comma belongs between"),host,("","and"),center)).
met(922,A,()) :- tested(922,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1173 1226 1279 1285: COMMA
rejection(924,"COMMA",(("","no comma belongs between"),host,("","and"),wh_string)).
met(924,A,()) :- tested(924,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1174 1180 1181 1222 1223 1276 1277 1283: COMMA
rejection(926,"COMMA",(("","no comma belongs between"),host,("","and"),infinitive)).
met(926,A,()) :- tested(926,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1175 1176 1224 1225 1278 1284: COMMA
rejection(928,"COMMA",(("","no comma belongs between"),host,("","and"),for_to)).
met(928,A,()) :- tested(928,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1177 1178: COMMA
rejection(930,"COMMA",(("","no comma belongs between"),host,("","and"),object)).
met(930,A,()) :- tested(930,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1182 1188 1189 1248: COMMA
rejection(937,"COMMA",(("","no comma belongs between"),host,("","and"),adverb)).
met(937,A,()) :- tested(937,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1193 1194 1195 1196: COMMA
rejection(940,"COMMA",(("","no comma belongs between"),modifier,("","and"),host)).
met(940,A,()) :- tested(940,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1197: COMMA
rejection(958,"COMMA",(("","no comma belongs between"),adjective_phrase,("","and"),host)).
met(958,A,()) :- tested(958,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), boundary(I,comma), E = none.

% step 1198: COMMA
rejection(961,"COMMA",(("","no comma belongs between"),quantity,("","and"),host)).
met(961,A,()) :- tested(961,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1199: COMMA
rejection(963,"COMMA",(("","no comma belongs between"),article,("","and"),host)).
met(963,A,()) :- tested(963,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1200: COMMA
rejection(972,"COMMA",(("","no comma belongs between"),article_pair,("","and"),host)).
met(972,A,()) :- tested(972,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1205: COMMA
rejection(974,"COMMA",(("","no comma belongs between"),predeterminer,("","and"),host)).
met(974,A,()) :- tested(974,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1211 1212 1253: COMMA
rejection(978,"COMMA",(("","no comma belongs between"),pn,("","and"),host)).
met(978,A,()) :- tested(978,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1213 1274: COMMA
rejection(979,"COMMA",(("","no comma belongs between"),pronoun,("","and"),host)).
met(979,A,()) :- tested(979,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1217 1218 1219 1236: COMMA
rejection(994,"COMMA",(("","the comma after"),host,("","needs another to close it"))).
met(994,A,()) :- tested(994,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), boundary(J,comma), C != name, not boundary(N,pause).
met(994,A,()) :- tested(994,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), boundary(J,comma), has(K,person), not boundary(N,pause).
met(994,A,()) :- tested(994,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), boundary(J,comma), not boundary(I,after_in), not boundary(N,pause).

% step 1227: COMMA
rejection(1007,"COMMA",(("","no comma belongs between"),host,("","and"),adverb_phrase)).
met(1007,A,()) :- tested(1007,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1228 1373: COMMA
rejection(1008,"COMMA",(("","no comma belongs between"),host,("","and"),noun_phrase)).
met(1008,A,()) :- tested(1008,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1229 1372: COMMA
rejection(1010,"COMMA",(("","no comma belongs between"),host,("","and"),pronoun)).
met(1010,A,()) :- tested(1010,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1238 1239 1240: COMMA
rejection(1019,"COMMA",(("","no comma belongs between"),host,("","and"),appositive)).
met(1019,A,()) :- tested(1019,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1241 1289: COMMA
rejection(1023,"COMMA",(("","no comma belongs between"),host,("","and"),colon)).
met(1023,A,()) :- tested(1023,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1241: COMMA
rejection(1024,"COMMA",(("","no comma belongs between"),colon,("","and"),appositive)).
met(1024,A,()) :- tested(1024,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 1243 1291: COMMA
rejection(1026,"COMMA",(("","no comma belongs between"),host,("","and"),dash)).
met(1026,A,()) :- tested(1026,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1243: COMMA
rejection(1027,"COMMA",(("","no comma belongs between"),dash,("","and"),appositive)).
met(1027,A,()) :- tested(1027,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 1245 1293: COMMA
rejection(1029,"COMMA",(("","no comma belongs between"),host,("","and"),end_mark)).
met(1029,A,()) :- tested(1029,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1246 1247: COMMA
rejection(1030,"COMMA",(("","no comma belongs between"),host,("","and"),or_so)).
met(1030,A,()) :- tested(1030,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1249: COMMA
rejection(1031,"COMMA",(("","no comma belongs between"),host,("","and"),floating_quantifier)).
met(1031,A,()) :- tested(1031,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1250: COMMA
rejection(1032,"COMMA",(("","no comma belongs between"),host,("","and"),quantity)).
met(1032,A,()) :- tested(1032,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1251: COMMA
rejection(1034,"COMMA",(("","no comma belongs between"),host,("","and"),range_end)).
met(1034,A,()) :- tested(1034,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1256 1257 1258: COMMA
rejection(1035,"COMMA",(("","no comma belongs between"),host,("","and"),preposition)).
met(1035,A,()) :- tested(1035,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1264 1272: COMMA
rejection(1047,"COMMA",(("","no comma belongs between"),floating_quantifier,("","and"),host)).
met(1047,A,()) :- tested(1047,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1269: COMMA
rejection(1053,"COMMA",(("","no comma belongs between"),to,("","and"),host)).
met(1053,A,()) :- tested(1053,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1281: COMMA
rejection(1065,"COMMA",(("","no comma belongs between"),host,("","and"),predicate)).
met(1065,A,()) :- tested(1065,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1287: COMMA
rejection(1066,"COMMA",(("","no comma belongs between"),host,("","and"),semicolon)).
met(1066,A,()) :- tested(1066,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1287: COMMA
rejection(1067,"COMMA",(("","no comma belongs between"),semicolon,("","and"),passage)).
met(1067,A,()) :- tested(1067,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 1289: COMMA
rejection(1068,"COMMA",(("","no comma belongs between"),colon,("","and"),passage)).
met(1068,A,()) :- tested(1068,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 1291: COMMA
rejection(1069,"COMMA",(("","no comma belongs between"),dash,("","and"),passage)).
met(1069,A,()) :- tested(1069,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 1293: COMMA
rejection(1070,"COMMA",(("","no comma belongs between"),end_mark,("","and"),passage)).
met(1070,A,()) :- tested(1070,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 1302 1303 1304: COMMA
rejection(1073,"COMMA",(("","no comma belongs between"),parenthesis,("","and"),host)).
met(1073,A,()) :- tested(1073,A,B,item(C,D,E,F),G), boundary(D,comma).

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

% step 255: CNTN
rejection(354,"CNTN",(("","the count noun"),first,("","needs an article"))).
met(354,A,()) :- tested(354,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(noun_phrase_conjunct(L,M,N,O,P,Q),R,S,T)), not has(K,role), not has(K,title), boundary(I,start), C = common, D = singular, among(E,(none,noun,adjective)), has(K,count), not has(K,capitalized), not boundary(I,quote), F != conjoined, #false : offered(U,counts), I < U, U <= J; M != common.
met(354,A,()) :- tested(354,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(noun_phrase_conjunct(L,M,N,O,P,Q),R,S,T)), not has(K,role), not has(K,title), boundary(I,start), C = common, D = singular, among(E,(none,noun,adjective)), has(K,count), not has(K,capitalized), not boundary(I,quote), F != conjoined, #false : offered(U,counts), I < U, U <= J; O = article.
among(adjective,(none,noun,adjective)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 599 1111 1112 1113 1114 1115 1116: CNTN
rejection(503,"CNTN",(("","the count noun"),agent,("","needs an article"))).
met(503,A,()) :- tested(503,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), not boundary(M,start), G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(M,quote), J != conjoined, #false : offered(P,counts), M < P, P <= D.
met(503,A,()) :- tested(503,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), I = none, G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(M,quote), J != conjoined, #false : offered(P,counts), M < P, P <= D.
met(503,A,()) :- tested(503,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), offered(P,stop), D < P, G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(M,quote), J != conjoined, #false : offered(Q,counts), M < Q, Q <= D.
among(adjective,(none,noun,adjective)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 632 636 643 645 650 652 655 656 666 668 673 675 696 698 701 702 704 707 708 711 713 716 718 765 767 777 779 782 784 787 789 812 814 817 818 821 826 828 830 833 840 843 850 1119 1121 1123 1127: CNTN
rejection(525,"CNTN",(("","the count noun"),object,("","needs an article"))).
met(525,A,()) :- tested(525,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), not boundary(E,start), G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(E,quote), J != conjoined, #false : offered(P,counts), E < P, P <= N.
met(525,A,()) :- tested(525,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), I = none, G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(E,quote), J != conjoined, #false : offered(P,counts), E < P, P <= N.
met(525,A,()) :- tested(525,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), offered(P,stop), N < P, G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(E,quote), J != conjoined, #false : offered(Q,counts), E < Q, Q <= N.
among(adjective,(none,noun,adjective)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 642 644 646: CNTN
rejection(551,"CNTN",(("","the count noun"),recipient,("","needs an article"))).
met(551,A,()) :- tested(551,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), not boundary(E,start), G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(E,quote), J != conjoined, #false : offered(P,counts), E < P, P <= N.
met(551,A,()) :- tested(551,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), I = none, G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(E,quote), J != conjoined, #false : offered(P,counts), E < P, P <= N.
met(551,A,()) :- tested(551,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), offered(P,stop), N < P, G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(E,quote), J != conjoined, #false : offered(Q,counts), E < Q, Q <= N.
among(adjective,(none,noun,adjective)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 935 938 941 945: CNTN
rejection(794,"CNTN",(("","the count noun"),existent,("","needs an article"))).
met(794,A,()) :- tested(794,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), not boundary(E,start), G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(E,quote), J != conjoined, #false : offered(P,counts), E < P, P <= N.
met(794,A,()) :- tested(794,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), I = none, G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(E,quote), J != conjoined, #false : offered(P,counts), E < P, P <= N.
met(794,A,()) :- tested(794,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), offered(P,stop), N < P, G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(E,quote), J != conjoined, #false : offered(Q,counts), E < Q, Q <= N.
among(adjective,(none,noun,adjective)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 954 955: CNTN
rejection(806,"CNTN",(("","the count noun"),noun_phrase,("","needs an article"))).
met(806,A,()) :- tested(806,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), spans(K,I,J), C = common, D = singular, has(K,count), begins(degree(positive),I).

% step 956: CNTN
rejection(809,"CNTN",(("","the count noun"),noun_phrase,("","needs an article"))).
met(809,A,()) :- tested(809,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), spans(K,I,J), C = common, has(K,count), begins(degree(positive),I).

% step 970: CNTN
rejection(816,"CNTN",(("","the count noun"),object,("","needs an article"))).
met(816,A,()) :- tested(816,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), not boundary(M,start), G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(M,quote), J != conjoined, #false : offered(P,counts), M < P, P <= D.
met(816,A,()) :- tested(816,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), I = none, G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(M,quote), J != conjoined, #false : offered(P,counts), M < P, P <= D.
met(816,A,()) :- tested(816,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), offered(P,stop), D < P, G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(M,quote), J != conjoined, #false : offered(Q,counts), M < Q, Q <= D.
among(adjective,(none,noun,adjective)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 1125 1126 1127 1128 1129: CNTN
rejection(877,"CNTN",(("","the count noun"),subject,("","needs an article"))).
met(877,A,()) :- tested(877,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), not boundary(I,start), C = common, D = singular, among(E,(none,noun,adjective)), has(K,count), not has(K,capitalized), not boundary(I,quote), F != conjoined, #false : offered(M,counts), I < M, M <= J.
met(877,A,()) :- tested(877,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), E = none, C = common, D = singular, among(E,(none,noun,adjective)), has(K,count), not has(K,capitalized), not boundary(I,quote), F != conjoined, #false : offered(M,counts), I < M, M <= J.
met(877,A,()) :- tested(877,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), offered(M,stop), J < M, C = common, D = singular, among(E,(none,noun,adjective)), has(K,count), not has(K,capitalized), not boundary(I,quote), F != conjoined, #false : offered(N,counts), I < N, N <= J.
among(adjective,(none,noun,adjective)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 1126: CNTN
rejection(878,"CNTN",(("","the count noun"),object,("","needs an article"))).
met(878,A,()) :- tested(878,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), not boundary(E,start), G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(E,quote), #false : offered(P,counts), E < P, P <= N.
met(878,A,()) :- tested(878,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), I = none, G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(E,quote), #false : offered(P,counts), E < P, P <= N.
met(878,A,()) :- tested(878,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), offered(P,stop), N < P, G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(E,quote), #false : offered(Q,counts), E < Q, Q <= N.
among(adjective,(none,noun,adjective)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 1136 1138: CNTN
rejection(890,"CNTN",(("","the count noun"),object,("","needs an article"))).
met(890,A,()) :- tested(890,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), not boundary(I,start), C = common, D = singular, among(E,(none,noun,adjective)), has(K,count), not has(K,capitalized), not boundary(I,quote), F != conjoined, #false : offered(M,counts), I < M, M <= J.
met(890,A,()) :- tested(890,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), E = none, C = common, D = singular, among(E,(none,noun,adjective)), has(K,count), not has(K,capitalized), not boundary(I,quote), F != conjoined, #false : offered(M,counts), I < M, M <= J.
met(890,A,()) :- tested(890,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), offered(M,stop), J < M, C = common, D = singular, among(E,(none,noun,adjective)), has(K,count), not has(K,capitalized), not boundary(I,quote), F != conjoined, #false : offered(N,counts), I < N, N <= J.
among(adjective,(none,noun,adjective)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 1273 1315 1355: CNTN
rejection(1059,"CNTN",(noun_phrase,("","needs an article or a preposition"))).
met(1059,A,()) :- tested(1059,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), spans(O,M,D), H = singular, not has(O,weekday), #false : has(O,word(P)), among(P,(today,yesterday,tomorrow,tonight,overnight)).
among(overnight,(today,yesterday,tomorrow,tonight,overnight)).
among(today,(today,yesterday,tomorrow,tonight,overnight)).
among(tomorrow,(today,yesterday,tomorrow,tonight,overnight)).
among(tonight,(today,yesterday,tomorrow,tonight,overnight)).
among(yesterday,(today,yesterday,tomorrow,tonight,overnight)).

% step 1329 1343: CNTN
rejection(1102,"CNTN",(noun_phrase,("","needs an article or a preposition"))).
met(1102,A,()) :- tested(1102,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), spans(O,E,N), H = singular, not has(O,weekday), #false : has(O,word(P)), among(P,(today,yesterday,tomorrow,tonight,overnight)).
among(overnight,(today,yesterday,tomorrow,tonight,overnight)).
among(today,(today,yesterday,tomorrow,tonight,overnight)).
among(tomorrow,(today,yesterday,tomorrow,tonight,overnight)).
among(tonight,(today,yesterday,tomorrow,tonight,overnight)).
among(yesterday,(today,yesterday,tomorrow,tonight,overnight)).

% any step: LFTE. A noun has one article
:- chosen(A), breaks(A,"LFTE"), not relaxed("LFTE").

% step 1199 1200 1201 1202 1203 1204: LFTE
rejection(970,"LFTE",(host,("","has an article already"))).
met(970,A,()) :- tested(970,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), E = article, not boundary(I,quote), C != name.
met(970,A,()) :- tested(970,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), E = article, not boundary(I,quote), #false : offered(M,possessive_marker), 0 < M, M <= I.

% step 1213: LFTE
rejection(980,"LFTE",(host,("","has an article already"))).
met(980,A,()) :- tested(980,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), E = article, not boundary(I,quote).

% any step: ORDER. Adjuncts keep their partial order: Sager's blocking
:- chosen(A), breaks(A,"ORDER"), not relaxed("ORDER").

% step 632 636 640 650 652 655 656 666 668 675 696 698 701 702 704 707 708 711 713 716 718 758 765 767 777 779 782 784 787 789 812 814 817 818 821 826 828 830 833 840 843: ORDER
rejection(526,"ORDER",(("","an adjunct cannot stand between"),verb,("","and"),object)).
met(526,A,()) :- tested(526,A,B,item(verb_group(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), E = yes, L = plain.

% step 632 636: ORDER
rejection(527,"ORDER",(("","the participle before"),object,("","belongs to"),verb)).
met(527,A,()) :- tested(527,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), has(F,word(have)), G = name, I = adjective, begins(form(en),E).
met(527,A,()) :- tested(527,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), has(F,word(have)), G = name, I = adjective, begins(form(ing),E).

% step 632 636: ORDER
rejection(528,"ORDER",(("","`not` belongs before"),verb)).
met(528,A,()) :- tested(528,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), begins(word("not"),E), offered(P,vague), E < P, P <= N, J = plain.
met(528,A,()) :- tested(528,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), begins(word("not"),E), offered(P,word(every)), E < P, P <= N, J = plain.

% step 632 633 634 636: ORDER
rejection(529,"ORDER",(verb,("","is the noun that"),object,("","numbers"))).
met(529,A,()) :- tested(529,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), has(F,word(P)), among(P,(figure,table,list,chart,plate,box,step,page)), #false : offered(Q,nominal), 0 < Q, Q <= D; #false : offered(R,auxiliary), 0 < R, R <= D; G = quantity, has(O,counts), spans(O,E,N), boundary(N,pause).
among(box,(figure,table,list,chart,plate,box,step,page)).
among(chart,(figure,table,list,chart,plate,box,step,page)).
among(figure,(figure,table,list,chart,plate,box,step,page)).
among(list,(figure,table,list,chart,plate,box,step,page)).
among(page,(figure,table,list,chart,plate,box,step,page)).
among(plate,(figure,table,list,chart,plate,box,step,page)).
among(step,(figure,table,list,chart,plate,box,step,page)).
among(table,(figure,table,list,chart,plate,box,step,page)).

% step 633 634: ORDER
rejection(538,"ORDER",(("","an adjunct cannot stand between"),verb,("","and"),object)).
met(538,A,()) :- tested(538,A,B,item(verb_group(C,D,E),F,G,H),I), E = yes.

% step 633 634: ORDER
rejection(539,"ORDER",(("","`not` belongs before"),verb)).
met(539,A,()) :- tested(539,A,B,item(C,D,E,F),item(G,H,I,J)), begins(word("not"),E), offered(K,vague), E < K, K <= I.
met(539,A,()) :- tested(539,A,B,item(C,D,E,F),item(G,H,I,J)), begins(word("not"),E), offered(K,word(every)), E < K, K <= I.

% step 635 637 639 641 648 662 691 693 727 735 743 749 752 760 793 811 848 849 851 854 859 861 869 886 889: ORDER
rejection(540,"ORDER",(("","an adjunct stands before an object that"),verb,("","does not have"))).
met(540,A,()) :- tested(540,A,B,item(verb_group(C,D,E),F,G,H),I), E = yes.

% step 642 644 646: ORDER
rejection(552,"ORDER",(("","an adjunct cannot stand between"),verb,("","and"),recipient)).
met(552,A,()) :- tested(552,A,B,item(verb_group(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), E = yes, L = plain.

% step 642 644 646: ORDER
rejection(553,"ORDER",(recipient,("","cannot be the first of two objects"))).
met(553,A,()) :- tested(553,A,B,C,item(noun_phrase(D,E,F,G,H,I),J,K,L)), D = quantity, G = plain.

% step 643: ORDER
rejection(559,"ORDER",(("","an adjunct cannot stand between"),verb,("","and"),object)).
met(559,A,()) :- tested(559,A,B,item(part642(C,D,E,F,G),H,I,J),item(noun_phrase(K,L,M,N,O,P),Q,R,S)), E = yes, N = plain.

% step 643 645: ORDER
rejection(560,"ORDER",(object,("","cannot be the second of two objects"))).
met(560,A,()) :- tested(560,A,B,C,item(D,E,F,G)), has(G,personal).

% step 645: ORDER
rejection(563,"ORDER",(("","an adjunct cannot stand between"),verb,("","and"),object)).
met(563,A,()) :- tested(563,A,B,item(part644(C,D,E,F),G,H,I),item(noun_phrase(J,K,L,M,N,O),P,Q,R)), E = yes, M = plain.

% step 673: ORDER
rejection(590,"ORDER",(("","an adjunct cannot stand between"),verb,("","and"),object)).
met(590,A,()) :- tested(590,A,B,item(part672(C,D,E,F),G,H,I),item(noun_phrase(J,K,L,M,N,O),P,Q,R)), E = yes, M = plain.

% step 673: ORDER
rejection(591,"ORDER",(object,("","must stand before"),particle)).
met(591,A,()) :- tested(591,A,B,C,item(D,E,F,G)), has(G,personal).

% step 692: ORDER
rejection(606,"ORDER",(("","an adjunct cannot stand between"),verb,("","and"),complement)).
met(606,A,()) :- tested(606,A,B,item(verb_group(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), E = yes, L = plain, K != article.

% step 703: ORDER
rejection(615,"ORDER",(object,("","belongs to the noun"),complement)).
met(615,A,()) :- tested(615,A,B,item(part702(C,D,E,F,G,H),I,J,K),item(noun_phrase(L,M,N,O,P,Q),R,S,T)), has(H,demonstrative), spans(H,F,J), L = common, N != article.

% step 705: ORDER
rejection(618,"ORDER",(object,("","belongs to the noun"),complement)).
met(618,A,()) :- tested(618,A,B,item(part704(C,D,E,F,G),H,I,J),item(noun_phrase(K,L,M,N,O,P),Q,R,S)), has(G,demonstrative), spans(G,F,I), K = common, M != article.

% step 754: ORDER
rejection(644,"ORDER",(("","an adjunct cannot stand between"),verb,("","and"),object)).
met(644,A,()) :- tested(644,A,B,item(part753(C,D,E,F,G),H,I,J),item(noun_phrase(K,L,M,N,O,P),Q,R,S)), E = yes, N = plain.

% step 756: ORDER
rejection(647,"ORDER",(("","an adjunct cannot stand between"),verb,("","and"),object)).
met(647,A,()) :- tested(647,A,B,item(part755(C,D,E,F),G,H,I),item(noun_phrase(J,K,L,M,N,O),P,Q,R)), E = yes, M = plain.

% step 850: ORDER
rejection(753,"ORDER",(object,("","cannot be the second of two objects"))).
met(753,A,()) :- tested(753,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), G = name, spans(O,E,N).

% step 1193 1194 1195 1196: ORDER
rejection(942,"ORDER",(("","a left adjunct of"),host,("","is out of order"))).
met(942,A,()) :- tested(942,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), among(E,(number,article,predeterminer,closed)).
among(article,(number,article,predeterminer,closed)).
among(closed,(number,article,predeterminer,closed)).
among(number,(number,article,predeterminer,closed)).
among(predeterminer,(number,article,predeterminer,closed)).

% step 1193 1197: ORDER
rejection(943,"ORDER",(host,("","takes no left adjunct"))).
met(943,A,()) :- tested(943,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), C = quantity, not has(K,counts), has(K,number(M)).

% step 1193: ORDER
rejection(944,"ORDER",(modifier,("","is a verb here, not a description of"),host)).
met(944,A,()) :- tested(944,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(noun_phrase(L,M,N,O,P,Q),R,S,T)), spans(T,R,I), begins(form(base),R), L = common, not has(T,capitalized), not has(T,title), not has(T,role), offered(U,auxiliary), 0 < U, U <= R, C = name, spans(K,I,J), not boundary(I,quote), boundary(J,pause).
met(944,A,()) :- tested(944,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(noun_phrase(L,M,N,O,P,Q),R,S,T)), has(T,form(ing)), L = common, not has(T,capitalized), not has(T,title), not has(T,role), offered(U,auxiliary), 0 < U, U <= R, C = name, spans(K,I,J), not boundary(I,quote), boundary(J,pause).

% step 1193 1194 1195: ORDER
rejection(945,"ORDER",(modifier,("","is an adverb here, not part of a name"))).
met(945,A,()) :- tested(945,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), G = name, begins(ly,M), boundary(M,start), not has(O,given_name), spans(F,D,E), has(F,person).

% step 1193 1194 1195: ORDER
rejection(946,"ORDER",(("","the number before"),modifier,("","belongs to it"))).
met(946,A,()) :- tested(946,A,B,C,item(noun_phrase(D,E,F,G,H,I),J,K,L)), has(L,word(percent)), F = none, offered(M,counts), 0 < M, M <= J, not boundary(J,open_noun).

% step 1193: ORDER
rejection(947,"ORDER",(("","the first name"),modifier,("","cannot qualify"),host)).
met(947,A,()) :- tested(947,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), has(O,given_name), spans(O,M,I), not boundary(M,open_noun), #false : offered(P,possessive_marker), 0 < P, P <= M; C = common, not has(K,capitalized).

% step 1193 1195: ORDER
rejection(948,"ORDER",(("","the plural"),modifier,("","cannot qualify"),host)).
met(948,A,()) :- tested(948,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), has(O,person), G = common, H = plural, has(F,person), not has(F,capitalized).

% step 1194: ORDER
rejection(955,"ORDER",(modifier,("","is a verb here, not a description of"),host)).
met(955,A,()) :- tested(955,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), spans(O,M,D), begins(form(base),M), G = common, not has(O,capitalized), not has(O,title), not has(O,role), offered(P,auxiliary), 0 < P, P <= M, spans(F,D,E), not boundary(D,quote), boundary(E,pause).
met(955,A,()) :- tested(955,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), has(O,form(ing)), G = common, not has(O,capitalized), not has(O,title), not has(O,role), offered(P,auxiliary), 0 < P, P <= M, spans(F,D,E), not boundary(D,quote), boundary(E,pause).

% step 1195: ORDER
rejection(956,"ORDER",(("","the first name"),modifier,("","cannot qualify"),host)).
met(956,A,()) :- tested(956,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,given_name), spans(J,H,D), not boundary(H,open_noun), #false : offered(K,possessive_marker), 0 < K, K <= H; not has(F,capitalized).

% step 1197 1198: ORDER
rejection(959,"ORDER",(("","a left adjunct of"),host,("","is out of order"))).
met(959,A,()) :- tested(959,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), among(E,(article,predeterminer,closed)).
among(article,(article,predeterminer,closed)).
among(closed,(article,predeterminer,closed)).
among(predeterminer,(article,predeterminer,closed)).

% step 1197: ORDER
rejection(960,"ORDER",(adjective_phrase,("","must follow the number"))).
met(960,A,()) :- tested(960,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(adjective_phrase(L,M,N,O,P),Q,R,S)), not has(S,ordinal), not has(S,degree(superlative)), not has(S,before_number), L = adjective, E = number, C = common, not has(K,measure), not has(K,time).

% step 1199 1200 1201 1202 1203 1204 1213: ORDER
rejection(971,"ORDER",(("","a left adjunct of"),host,("","is out of order"))).
met(971,A,()) :- tested(971,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), among(E,(predeterminer,closed)).
among(closed,(predeterminer,closed)).
among(predeterminer,(predeterminer,closed)).

% step 1208: ORDER
rejection(977,"ORDER",(adverb_phrase,("","cannot single out the name"),host)).
met(977,A,()) :- tested(977,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), has(O,word(P)), among(P,(merely,simply,purely)), C = name, spans(K,I,J).
among(merely,(merely,simply,purely)).
among(purely,(merely,simply,purely)).
among(simply,(merely,simply,purely)).

% step 1221: ORDER
rejection(1000,"ORDER",(("","a relative without a wh-word must be the first after"),host)).
met(1000,A,()) :- tested(1000,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), F = extended, offered(M,word(who)), I < M, M <= J, #false : boundary(N,comma), I < N, N < J.
met(1000,A,()) :- tested(1000,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), F = extended, offered(M,word(which)), I < M, M <= J, #false : boundary(N,comma), I < N, N < J.

% step 1236: ORDER
rejection(1018,"ORDER",(host,("","and"),appositive,("","are a series, and need a conjunction"))).
met(1018,A,()) :- tested(1018,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(noun_phrase(L,M,N,O,P,Q),R,S,T)), C = quantity, has(K,counts), spans(K,I,J), L = quantity, has(T,counts), spans(T,J,S), not has(T,year).

% step 1240: ORDER
rejection(1020,"ORDER",(host,("","is a verb here, not a description of"),appositive)).
met(1020,A,()) :- tested(1020,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(noun_phrase(L,M,N,O,P,Q),R,S,T)), spans(K,I,J), begins(form(base),I), C = common, not has(K,capitalized), not has(K,title), not has(K,role), offered(U,auxiliary), 0 < U, U <= I, L = name, spans(T,J,S), not boundary(J,quote), boundary(S,pause).
met(1020,A,()) :- tested(1020,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(noun_phrase(L,M,N,O,P,Q),R,S,T)), has(K,form(ing)), C = common, not has(K,capitalized), not has(K,title), not has(K,role), offered(U,auxiliary), 0 < U, U <= I, L = name, spans(T,J,S), not boundary(J,quote), boundary(S,pause).

% step 1240: ORDER
rejection(1021,"ORDER",(("","a comma must stand between"),host,("","and"),appositive)).
met(1021,A,()) :- tested(1021,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), I = article, not boundary(E,quote), not begins(definite,E).

% step 1240: ORDER
rejection(1022,"ORDER",(("","a comma must stand between"),host,("","and"),appositive)).
met(1022,A,()) :- tested(1022,A,B,item(C,D,E,F),item(G,H,I,J)), begins(indefinite,D), has(F,person), spans(J,E,I), not boundary(E,quote).

% any step: PRON. A personal pronoun takes only relatives and appositives as right adjuncts
:- chosen(A), breaks(A,"PRON"), not relaxed("PRON").

% step 1149 1159 1160 1161 1214 1215 1216 1217 1218 1219 1220 1221 1222 1223 1224 1225 1226 1227 1228 1229 1230 1231 1232 1233 1234 1247 1249 1250 1258: PRON
rejection(900,"PRON",(host,("","takes no right adjunct"))).
met(900,A,()) :- tested(900,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), among(C,(there,gerund,clause,free)).
among(clause,(there,gerund,clause,free)).
among(free,(there,gerund,clause,free)).
among(gerund,(there,gerund,clause,free)).
among(there,(there,gerund,clause,free)).

% step 1214 1215 1217 1218 1219 1221 1222 1223 1225 1228 1258: PRON
rejection(981,"PRON",(("","the pronoun"),host,("","takes no such adjunct"))).
met(981,A,()) :- tested(981,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), has(K,personal), F != conjoined, not boundary(J,comma).
met(981,A,()) :- tested(981,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), has(K,reflexive), F != conjoined, not boundary(J,comma).
met(981,A,()) :- tested(981,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), has(K,reciprocal), F != conjoined, not boundary(J,comma).

% step 1216: PRON
rejection(991,"PRON",(("","the name"),host,("","takes such an adjunct only after a comma"))).
met(991,A,()) :- tested(991,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), C = name, spans(K,I,J), begins(marks_case,J), offered(P,word(to)), J < P, P <= N, has(O,form(base)), not boundary(J,comma).

% step 1216: PRON
rejection(992,"PRON",(("","the pronoun"),host,("","takes no relative"))).
met(992,A,()) :- tested(992,A,B,item(C,D,E,F),G), has(F,word(it)), spans(F,D,E), not boundary(E,comma).

% step 1217 1218 1219 1222 1223: PRON
rejection(995,"PRON",(("","the name"),host,("","takes such an adjunct only after a comma"))).
met(995,A,()) :- tested(995,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), C = name, E = none, F = plain, not boundary(J,comma), has(K,person).
met(995,A,()) :- tested(995,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), C = name, E = none, F = plain, not boundary(J,comma), spans(K,I,J), not has(K,number(plural)), not has(K,counts).

% step 1221: PRON
rejection(1001,"PRON",(host,("","takes no relative without a wh-word"))).
met(1001,A,()) :- tested(1001,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), C = name, E = none.
met(1001,A,()) :- tested(1001,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), has(K,demonstrative), D = singular.
met(1001,A,()) :- tested(1001,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), has(K,count), D = singular, E = none.

% step 1230 1231: PRON
rejection(1011,"PRON",(("","the pronoun"),host,("","takes no such adjunct"))).
met(1011,A,()) :- tested(1011,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), has(K,personal), #false : has(K,word(M)), among(M,(we,you)); F != conjoined, not boundary(J,comma).
met(1011,A,()) :- tested(1011,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), has(K,reflexive), #false : has(K,word(M)), among(M,(we,you)); F != conjoined, not boundary(J,comma).
met(1011,A,()) :- tested(1011,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), has(K,reciprocal), #false : has(K,word(M)), among(M,(we,you)); F != conjoined, not boundary(J,comma).
among(we,(we,you)).
among(you,(we,you)).

% step 1232 1233 1234: PRON
rejection(1016,"PRON",(("","the pronoun"),host,("","takes no such adjunct"))).
met(1016,A,()) :- tested(1016,A,B,item(C,D,E,F),G), has(F,personal), #false : has(F,word(H)), among(H,(we,you)); not boundary(E,comma).
met(1016,A,()) :- tested(1016,A,B,item(C,D,E,F),G), has(F,reflexive), #false : has(F,word(H)), among(H,(we,you)); not boundary(E,comma).
met(1016,A,()) :- tested(1016,A,B,item(C,D,E,F),G), has(F,reciprocal), #false : has(F,word(H)), among(H,(we,you)); not boundary(E,comma).
among(we,(we,you)).
among(you,(we,you)).

% step 1256: PRON
rejection(1036,"PRON",(("","the pronoun"),host,("","takes no such adjunct"))).
met(1036,A,()) :- tested(1036,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),N), has(M,personal), G != conjoined, not boundary(L,comma).
met(1036,A,()) :- tested(1036,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),N), has(M,reflexive), G != conjoined, not boundary(L,comma).
met(1036,A,()) :- tested(1036,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),N), has(M,reciprocal), G != conjoined, not boundary(L,comma).

% step 1257: PRON
rejection(1040,"PRON",(("","the pronoun"),host,("","takes no such adjunct"))).
met(1040,A,()) :- tested(1040,A,B,item(adjective_phrase(C,D,E,F,G),H,I,J),K), has(J,personal), E != conjoined, not boundary(I,comma).
met(1040,A,()) :- tested(1040,A,B,item(adjective_phrase(C,D,E,F,G),H,I,J),K), has(J,reflexive), E != conjoined, not boundary(I,comma).
met(1040,A,()) :- tested(1040,A,B,item(adjective_phrase(C,D,E,F,G),H,I,J),K), has(J,reciprocal), E != conjoined, not boundary(I,comma).

% any step: PRDN. Only a predicate noun or adjective (reason, fact; certain) takes a whole sentence as its adjunct
:- chosen(A), breaks(A,"PRDN"), not relaxed("PRDN").

% step 1171: PRDN
rejection(921,"PRDN",(host,("","cannot take a sentence as its adjunct"))).
met(921,A,()) :- tested(921,A,B,item(C,D,E,F),G), not has(F,takes(that)), #false : offered(H,equative), D < H, H <= E; not has(F,equative).

% step 1172: PRDN
rejection(923,"PRDN",(host,("","cannot take a sentence as its adjunct"))).
met(923,A,()) :- tested(923,A,B,item(C,D,E,F),G), not has(F,takes(that)).

% step 1173 1226: PRDN
rejection(925,"PRDN",(host,("","cannot take a sentence as its adjunct"))).
met(925,A,()) :- tested(925,A,B,item(C,D,E,F),G), not has(F,takes(wh)).

% step 1214 1215: PRDN
rejection(982,"PRDN",(host,("","cannot take a question as its adjunct"))).
met(982,A,()) :- tested(982,A,B,item(C,D,E,F),item(pn(G,H,I,J),K,L,M)), has(F,person), offered(N,interrogative), E < N, N <= L, G = of, not has(M,form(ing)).

% step 1220: PRDN
rejection(998,"PRDN",(host,("","cannot take a sentence as its adjunct"))).
met(998,A,()) :- tested(998,A,B,item(C,D,E,F),G), not has(F,takes(that)), not has(F,takes(bare_that)), not has(F,time).

% step 1224: PRDN
rejection(1006,"PRDN",(host,("","cannot take a sentence as its adjunct"))).
met(1006,A,()) :- tested(1006,A,B,item(C,D,E,F),G), not has(F,takes(to_v)), not has(F,takes(bare_that)), not has(F,derived(_)).

% step 1235: PRDN
rejection(1017,"PRDN",(host,("","cannot take a sentence as its adjunct"))).
met(1017,A,()) :- tested(1017,A,B,item(C,D,E,F),G), not has(F,takes(bare_that)).

% any step: ADJN. Only certain adjectives follow a noun alone, or take an object or an infinitive
:- chosen(A), breaks(A,"ADJN"), not relaxed("ADJN").

% step 593 594 595: ADJN
rejection(498,"ADJN",(adjective_phrase,("","is a noun here, not an adjective whose noun is left out"))).
met(498,A,()) :- tested(498,A,B,item(C,D,E,F),G), spans(F,D,E), offered(H,nominal), D < H, H <= E, not has(F,collects), not has(F,ordinal), not has(F,degree(superlative)), not has(F,degree(comparative)).

% step 638 665 667 669 670 679 681 683 686 689 690 692 694 695 697 699 700 703 705 706 709 710 712 714 715 717 719 720 722 725 730 733 738 741 745 747 750 753 755 757 759 761 762 763 764 766 768 769 771 773 774 776 778 780 781 783 785 786 788 790 791 792 794 795 796 798 800 801 804 806 808 810 813 815 816 820 823 825 829 831 832 834 835 856 858 860 862 863 864 865 866 867 868 870 871 873 875 876 879 881 883 885 888 890 891: ADJN
rejection(545,"ADJN",(complement,("","stands only before a noun"))).
met(545,A,()) :- tested(545,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,attributive), spans(J,E,I).

% step 953: ADJN
rejection(805,"ADJN",(adjective_phrase,("","stands only before a noun"))).
met(805,A,()) :- tested(805,A,B,item(C,D,E,F),G), has(F,attributive), spans(F,D,E).

% step 1174 1175: ADJN
rejection(927,"ADJN",(host,("","needs an object after its infinitive"))).
met(927,A,()) :- tested(927,A,B,item(C,D,E,F),G), not has(F,tough), #false : offered(H,excess), D < H, H <= E; #false : has(F,word(I)), among(I,(ready,available,free)).
among(available,(ready,available,free)).
among(free,(ready,available,free)).
among(ready,(ready,available,free)).

% step 1176: ADJN
rejection(929,"ADJN",(host,("","takes no infinitive"))).
met(929,A,()) :- tested(929,A,B,item(C,D,E,F),G), #false : offered(H,excess), D < H, H <= E; not has(F,takes(to_v)).

% step 1177 1178 1179: ADJN
rejection(931,"ADJN",(host,("","takes no object"))).
met(931,A,()) :- tested(931,A,B,item(C,D,E,F),G), #false : has(F,word(H)), among(H,(worth,due,near,like,aged)).
among(aged,(worth,due,near,like,aged)).
among(due,(worth,due,near,like,aged)).
among(like,(worth,due,near,like,aged)).
among(near,(worth,due,near,like,aged)).
among(worth,(worth,due,near,like,aged)).

% step 1180 1181: ADJN
rejection(932,"ADJN",(host,("","takes no infinitive"))).
met(932,A,()) :- tested(932,A,B,item(C,D,E,F),G), not has(F,takes(to_v)), #false : offered(H,excess), D < H, H <= E; not has(F,tough), not has(F,postposed), not has(F,ordinal), not has(F,governs(for)), not has(F,governs(to)), not has(F,sentential_subject), not has(F,degree(superlative)), #false : offered(I,excess), E < I.

% step 1180: ADJN
rejection(933,"ADJN",(("","the infinitive after"),host,("","must lack its object"))).
met(933,A,()) :- tested(933,A,B,item(C,D,E,F),item(G,H,I,J)), has(F,word(K)), among(K,(hard,easy,difficult,tough,impossible)), #false : offered(L,excess), D < L, L <= E; #false : offered(M,word(it)), 0 < M, M <= D; offered(N,nominal), E < N, N <= I.
among(difficult,(hard,easy,difficult,tough,impossible)).
among(easy,(hard,easy,difficult,tough,impossible)).
among(hard,(hard,easy,difficult,tough,impossible)).
among(impossible,(hard,easy,difficult,tough,impossible)).
among(tough,(hard,easy,difficult,tough,impossible)).

% step 1181: ADJN
rejection(936,"ADJN",(("","the infinitive after"),host,("","must lack its object"))).
met(936,A,()) :- tested(936,A,B,item(C,D,E,F),item(infinitive(G,H,I,J),K,L,M)), has(F,word(N)), among(N,(hard,easy,difficult,tough,impossible)), #false : offered(O,excess), D < O, O <= E; #false : offered(P,word(it)), 0 < P, P <= D; J = none, offered(Q,nominal), E < Q, Q <= L.
among(difficult,(hard,easy,difficult,tough,impossible)).
among(easy,(hard,easy,difficult,tough,impossible)).
among(hard,(hard,easy,difficult,tough,impossible)).
among(impossible,(hard,easy,difficult,tough,impossible)).
among(tough,(hard,easy,difficult,tough,impossible)).

% step 1219: ADJN
rejection(996,"ADJN",(adjective_phrase,("","cannot follow its noun"))).
met(996,A,()) :- tested(996,A,B,item(C,D,E,F),item(adjective_phrase(G,H,I,J,K),L,M,N)), not has(F,indefinite), not boundary(E,comma), I = plain, not has(N,postposed), not has(N,predicative), not has(N,measurable), not has(N,derived(av)), #false : offered(O,comparative), E < O, O <= M.
met(996,A,()) :- tested(996,A,B,item(C,D,E,F),item(adjective_phrase(G,H,I,J,K),L,M,N)), not has(F,indefinite), not boundary(E,comma), I = plain, not has(N,postposed), not has(N,predicative), spans(N,E,M), not has(N,derived(av)), #false : offered(O,comparative), E < O, O <= M.

% step 1219 1330 1344: ADJN
rejection(997,"ADJN",(adjective_phrase,("","stands only before a noun"))).
met(997,A,()) :- tested(997,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,attributive), spans(J,E,I).

% step 1316 1356: ADJN
rejection(1093,"ADJN",(adjective_phrase,("","stands only before a noun"))).
met(1093,A,()) :- tested(1093,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,attributive), spans(J,H,D).

% any step: SUBJ. A that-string or an infinitive replaces a noun only as subject
:- chosen(A), breaks(A,"SUBJ"), not relaxed("SUBJ").

% step 189 569 570 577 1136 1138: SUBJ
rejection(328,"SUBJ",(("","the clause of"),object,("","can replace a noun only as subject"))).
met(328,A,()) :- tested(328,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), C = clause.

% step 255: SUBJ
rejection(355,"SUBJ",(("","the clause of"),second,("","cannot be conjoined to the noun"),first)).
met(355,A,()) :- tested(355,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(noun_phrase_conjunct(L,M,N,O,P,Q),R,S,T)), C != clause, C != free, M = clause, #false : offered(U,grades), J < U, U <= S; #false : offered(V,word(what)), J < V, V <= S; #false : offered(W,word(whether)), J < W, W <= S; offered(X,word(who)), J < X, X <= S.
met(355,A,()) :- tested(355,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(noun_phrase_conjunct(L,M,N,O,P,Q),R,S,T)), C != clause, C != free, M = clause, #false : offered(U,grades), J < U, U <= S; #false : offered(V,word(what)), J < V, V <= S; #false : offered(W,word(whether)), J < W, W <= S; offered(X,word(whom)), J < X, X <= S.

% step 632 633 634 636 640 643 645 650 652 655 656 666 668 673 675 696 698 701 702 704 707 708 711 713 716 718 765 767 777 779 782 784 787 789 812 814 817 818 821 826 828 830 833 840 843 850 970 1119 1121 1123 1126 1127 1177 1178: SUBJ
rejection(530,"SUBJ",(("","the clause of"),object,("","can replace a noun only as subject"))).
met(530,A,()) :- tested(530,A,B,C,item(noun_phrase(D,E,F,G,H,I),J,K,L)), D = clause.

% step 632 633 634 636 640 643 645 650 652 655 656 666 668 673 675 696 698 701 702 704 707 708 711 713 716 718 765 767 777 779 782 784 787 789 812 814 817 818 821 826 828 830 833 840 843 850 1119 1121 1123: SUBJ
rejection(531,"SUBJ",(("","the verb takes no gerund such as"),object)).
met(531,A,()) :- tested(531,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), G = gerund, #false : offered(P,possessive_marker), E < P, P <= N.

% step 642 644 646: SUBJ
rejection(554,"SUBJ",(("","the clause of"),recipient,("","can replace a noun only as subject"))).
met(554,A,()) :- tested(554,A,B,C,item(noun_phrase(D,E,F,G,H,I),J,K,L)), D = clause.

% step 642 644 646: SUBJ
rejection(555,"SUBJ",(("","the verb takes no gerund such as"),recipient)).
met(555,A,()) :- tested(555,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), G = gerund, #false : offered(P,possessive_marker), E < P, P <= N.

% step 692: SUBJ
rejection(607,"SUBJ",(complement,("","is a verb here, not a noun"))).
met(607,A,()) :- tested(607,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), has(O,form(ing)), I = none.
met(607,A,()) :- tested(607,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), spans(O,E,N), begins(form(ing),E), I = none.

% step 954 955 956: SUBJ
rejection(807,"SUBJ",(("","be cannot stand before the auxiliary of"),noun_phrase)).
met(807,A,()) :- tested(807,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), C = gerund, begins(word(have),I), has(K,form(en)).
met(807,A,()) :- tested(807,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), C = gerund, begins(word(be),I), has(K,form(ing)).

% any step: OBJ+. A verb has one of its own object strings
:- chosen(A), breaks(A,"OBJ+"), not relaxed("OBJ+").

% step 565: OBJ+
rejection(476,"OBJ+",(("","the verb"),verb,("","has no passive"))).
met(476,A,()) :- tested(476,A,B,item(C,D,E,F),G), has(F,form(en)), not has(F,takes(n)), not has(F,takes(n_pn(_))), #false : has(F,word(H)), among(H,(fall,retire,escape,depart,vanish,expire,elapse)).
among(depart,(fall,retire,escape,depart,vanish,expire,elapse)).
among(elapse,(fall,retire,escape,depart,vanish,expire,elapse)).
among(escape,(fall,retire,escape,depart,vanish,expire,elapse)).
among(expire,(fall,retire,escape,depart,vanish,expire,elapse)).
among(fall,(fall,retire,escape,depart,vanish,expire,elapse)).
among(retire,(fall,retire,escape,depart,vanish,expire,elapse)).
among(vanish,(fall,retire,escape,depart,vanish,expire,elapse)).

% step 632 633 634 636 637: OBJ+
rejection(532,"OBJ+",(("","the verb"),verb,("","takes no noun object"))).
met(532,A,()) :- tested(532,A,B,item(C,D,E,F),G), not has(F,takes(n)).

% step 632 633 634 636: OBJ+
rejection(533,"OBJ+",(("","the verb"),verb,("","takes no name as its object"))).
met(533,A,()) :- tested(533,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), has(F,word(do)), G = name, spans(O,E,N).

% step 635: OBJ+
rejection(541,"OBJ+",(("","the verb"),verb,("","needs an object"))).
met(541,A,()) :- tested(541,A,B,item(C,D,E,F),G), not has(F,takes(zero)).

% step 646: OBJ+
rejection(565,"OBJ+",(recipient,("","cannot be the one who receives"))).
met(565,A,()) :- tested(565,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), has(F,word(P)), among(P,(buy,find,sell,pass,fix,cook,build,play,read,take,leave,write)), G = common, J != conjoined, not has(O,person), not has(O,collective), not has(O,quantity), not has(O,capitalized).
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

% step 671 672 674 676 677 678 680 682 684 685 687 688 857: OBJ+
rejection(583,"OBJ+",(particle,("","needs a noun after it"))).
met(583,A,()) :- tested(583,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,word(K)), has(J,word(L)), among(L,(about,by,across)), not has(F,takes(particle(K))), not has(F,takes(particle_n(K))).
among(about,(about,by,across)).
among(across,(about,by,across)).
among(by,(about,by,across)).

% step 672 674 675 677 857: OBJ+
rejection(586,"OBJ+",(("","the verb"),verb,("","takes no noun object"))).
met(586,A,()) :- tested(586,A,B,item(C,D,E,F),G), not has(F,takes(n)), not has(F,takes(particle_n(_))).

% step 764: OBJ+
rejection(649,"OBJ+",(verb,("","takes a bare verb only after a negative"))).
met(649,A,()) :- tested(649,A,B,item(C,D,E,F),G), has(F,word(dare)), #false : offered(H,negative), 0 < H, H <= D; #false : offered(I,question_mark), E < I; #false : offered(J,relative), 0 < J, J <= D.

% step 792 868: OBJ+
rejection(718,"OBJ+",(("","the verb"),verb,("","needs a tensed sentence"))).
met(718,A,()) :- tested(718,A,B,item(C,D,E,F),item(that_string(G,H),I,J,K)), not has(F,takes(subjunctive)), G = subjunctive.

% step 848: OBJ+
rejection(752,"OBJ+",(("","the verb"),verb,("","has no passive"))).
met(752,A,()) :- tested(752,A,B,item(C,D,E,F),G), not has(F,takes(n)), not has(F,takes(bare_that)), not has(F,word(elapse)).

% step 865: OBJ+
rejection(754,"OBJ+",(("","the verb"),verb,("","has no passive before an infinitive"))).
met(754,A,()) :- tested(754,A,B,item(C,D,E,F),G), has(F,word(promise)).

% step 1220 1286 1368 1369: OBJ+
rejection(999,"OBJ+",(host,("","needs a tensed sentence"))).
met(999,A,()) :- tested(999,A,B,item(C,D,E,F),item(that_string(G,H),I,J,K)), G = subjunctive, not has(F,derived(nv)).

% any step: EXPL. The empty subjects `it` and `there` go with the predicates that expect them, and only with those
:- chosen(A), breaks(A,"EXPL"), not relaxed("EXPL").

% step 1 2 3 4 5 6 7 9 11 14 17 19 21 24 27 29 31 34 37 39 41 44 57 59 61 64 181 183: EXPL
rejection(18,"EXPL",(subject,("","needs be and a noun after it"))).
met(18,A,()) :- tested(18,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), N = there, #false : E = there(W).

% step 1 2 3 4 5 6 7 9 11 14 17 19 21 24 27 29 31 34 37 39 41 44 57 59 61 64 181 183 599: EXPL
rejection(19,"EXPL",(verb(predicate),("","needs `there` as its subject"))).
met(19,A,()) :- tested(19,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), N != there, E = there(W).

% step 1 2 3 4 5 6 7 9 11 14 17 19 21 24 27 29 31 34 37 39 41 44 57 59 61 64 181 183: EXPL
rejection(20,"EXPL",(subject,("","cannot be an act or a fact"))).
met(20,A,()) :- tested(20,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), has(V,person), E = abstract.
met(20,A,()) :- tested(20,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), N = name, spans(V,T,K), E = abstract.
met(20,A,()) :- tested(20,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), has(V,personal), not has(V,word(it)), E = abstract.

% step 1 2 3 4 5 6 7 9 11 14 17 19 21 24 27 29 31 34 37 39 41 44 57 59 61 64 80 181 183 599 600 601: EXPL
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

% step 189 569 570 577 1136: EXPL
rejection(329,"EXPL",(object,("","cannot be an object"))).
met(329,A,()) :- tested(329,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), C = there.

% step 599: EXPL
rejection(504,"EXPL",(agent,("","needs be and a noun after it"))).
met(504,A,()) :- tested(504,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), N = there, #false : E = there(W).

% step 599: EXPL
rejection(505,"EXPL",(agent,("","cannot be an act or a fact"))).
met(505,A,()) :- tested(505,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), has(V,person), E = abstract.
met(505,A,()) :- tested(505,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), N = name, spans(V,T,K), E = abstract.
met(505,A,()) :- tested(505,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), has(V,personal), not has(V,word(it)), E = abstract.

% step 632 633 634 636 640 643 645 650 652 655 656 673 675 701 707 817 826 840 843 850 1119 1121 1126 1127 1177 1178: EXPL
rejection(534,"EXPL",(object,("","cannot be an object"))).
met(534,A,()) :- tested(534,A,B,C,item(noun_phrase(D,E,F,G,H,I),J,K,L)), D = there.

% step 762 865: EXPL
rejection(648,"EXPL",(("","the verb"),verb,("","needs a subject that refers to something"))).
met(648,A,()) :- tested(648,A,B,item(C,D,E,F),item(infinitive(G,H,I,J),K,L,M)), not has(F,raising), not has(F,object_raising), G = it.
met(648,A,()) :- tested(648,A,B,item(C,D,E,F),item(infinitive(G,H,I,J),K,L,M)), not has(F,raising), not has(F,object_raising), G = there(N).

% step 766: EXPL
rejection(659,"EXPL",(object,("","needs be and a noun after it"))).
met(659,A,()) :- tested(659,A,B,item(part765(C,D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,P,Q),R,S,T)), G = there, #false : N = there(U).

% step 766: EXPL
rejection(660,"EXPL",(verb(complement),("","needs `there` as its subject"))).
met(660,A,()) :- tested(660,A,B,item(part765(C,D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,P,Q),R,S,T)), G != there, N = there(U).

% step 766: EXPL
rejection(661,"EXPL",(object,("","cannot be an act or a fact"))).
met(661,A,()) :- tested(661,A,B,item(part765(C,D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,P,Q),R,S,T)), has(J,person), N = abstract.
met(661,A,()) :- tested(661,A,B,item(part765(C,D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,P,Q),R,S,T)), G = name, spans(J,F,L), N = abstract.
met(661,A,()) :- tested(661,A,B,item(part765(C,D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,P,Q),R,S,T)), has(J,personal), not has(J,word(it)), N = abstract.

% step 766: EXPL
rejection(662,"EXPL",(verb(complement),("","needs `it` as its subject"))).
met(662,A,()) :- tested(662,A,B,item(part765(C,D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,P,Q),R,S,T)), not has(J,word(it)), N = it.

% step 766 768 769: EXPL
rejection(663,"EXPL",(("","the verb"),verb,("","needs an object that refers to something"))).
met(663,A,()) :- tested(663,A,B,item(C,D,E,F),item(infinitive(G,H,I,J),K,L,M)), not has(F,object_raising), G = it.
met(663,A,()) :- tested(663,A,B,item(C,D,E,F),item(infinitive(G,H,I,J),K,L,M)), not has(F,object_raising), G = there(N).

% step 768: EXPL
rejection(673,"EXPL",(object,("","needs be and a noun after it"))).
met(673,A,()) :- tested(673,A,B,item(part767(C,D,E,F,G,H,I),J,K,L),item(infinitive(M,N,O,P),Q,R,S)), G = there, #false : M = there(T).

% step 768: EXPL
rejection(674,"EXPL",(verb(complement),("","needs `there` as its subject"))).
met(674,A,()) :- tested(674,A,B,item(part767(C,D,E,F,G,H,I),J,K,L),item(infinitive(M,N,O,P),Q,R,S)), G != there, M = there(T).

% step 768: EXPL
rejection(675,"EXPL",(object,("","cannot be an act or a fact"))).
met(675,A,()) :- tested(675,A,B,item(part767(C,D,E,F,G,H,I),J,K,L),item(infinitive(M,N,O,P),Q,R,S)), has(I,person), M = abstract.
met(675,A,()) :- tested(675,A,B,item(part767(C,D,E,F,G,H,I),J,K,L),item(infinitive(M,N,O,P),Q,R,S)), G = name, spans(I,F,K), M = abstract.
met(675,A,()) :- tested(675,A,B,item(part767(C,D,E,F,G,H,I),J,K,L),item(infinitive(M,N,O,P),Q,R,S)), has(I,personal), not has(I,word(it)), M = abstract.

% step 768: EXPL
rejection(676,"EXPL",(verb(complement),("","needs `it` as its subject"))).
met(676,A,()) :- tested(676,A,B,item(part767(C,D,E,F,G,H,I),J,K,L),item(infinitive(M,N,O,P),Q,R,S)), not has(I,word(it)), M = it.

% step 783: EXPL
rejection(704,"EXPL",(object,("","needs be and a noun after it"))).
met(704,A,()) :- tested(704,A,B,item(part782(C,D,E,F,G,H,I),J,K,L),item(predicate(M,N,O,P,Q,R,S,T),U,V,W)), G = there, #false : O = there(X).

% step 783: EXPL
rejection(705,"EXPL",(verb(complement),("","needs `there` as its subject"))).
met(705,A,()) :- tested(705,A,B,item(part782(C,D,E,F,G,H,I),J,K,L),item(predicate(M,N,O,P,Q,R,S,T),U,V,W)), G != there, O = there(X).

% step 783: EXPL
rejection(706,"EXPL",(object,("","cannot be an act or a fact"))).
met(706,A,()) :- tested(706,A,B,item(part782(C,D,E,F,G,H,I),J,K,L),item(predicate(M,N,O,P,Q,R,S,T),U,V,W)), has(I,person), O = abstract.
met(706,A,()) :- tested(706,A,B,item(part782(C,D,E,F,G,H,I),J,K,L),item(predicate(M,N,O,P,Q,R,S,T),U,V,W)), G = name, spans(I,F,K), O = abstract.
met(706,A,()) :- tested(706,A,B,item(part782(C,D,E,F,G,H,I),J,K,L),item(predicate(M,N,O,P,Q,R,S,T),U,V,W)), has(I,personal), not has(I,word(it)), O = abstract.

% step 783: EXPL
rejection(707,"EXPL",(verb(complement),("","needs `it` as its subject"))).
met(707,A,()) :- tested(707,A,B,item(part782(C,D,E,F,G,H,I),J,K,L),item(predicate(M,N,O,P,Q,R,S,T),U,V,W)), not has(I,word(it)), O = it.

% step 785: EXPL
rejection(710,"EXPL",(object,("","needs be and a noun after it"))).
met(710,A,()) :- tested(710,A,B,item(part784(C,D,E,F,G,H),I,J,K),item(predicate(L,M,N,O,P,Q,R,S),T,U,V)), G = there, #false : N = there(W).

% step 785: EXPL
rejection(711,"EXPL",(verb(complement),("","needs `there` as its subject"))).
met(711,A,()) :- tested(711,A,B,item(part784(C,D,E,F,G,H),I,J,K),item(predicate(L,M,N,O,P,Q,R,S),T,U,V)), G != there, N = there(W).

% step 785: EXPL
rejection(712,"EXPL",(object,("","cannot be an act or a fact"))).
met(712,A,()) :- tested(712,A,B,item(part784(C,D,E,F,G,H),I,J,K),item(predicate(L,M,N,O,P,Q,R,S),T,U,V)), has(H,person), N = abstract.
met(712,A,()) :- tested(712,A,B,item(part784(C,D,E,F,G,H),I,J,K),item(predicate(L,M,N,O,P,Q,R,S),T,U,V)), G = name, spans(H,F,J), N = abstract.
met(712,A,()) :- tested(712,A,B,item(part784(C,D,E,F,G,H),I,J,K),item(predicate(L,M,N,O,P,Q,R,S),T,U,V)), has(H,personal), not has(H,word(it)), N = abstract.

% step 785: EXPL
rejection(713,"EXPL",(verb(complement),("","needs `it` as its subject"))).
met(713,A,()) :- tested(713,A,B,item(part784(C,D,E,F,G,H),I,J,K),item(predicate(L,M,N,O,P,Q,R,S),T,U,V)), not has(H,word(it)), N = it.

% step 970: EXPL
rejection(817,"EXPL",(object,("","needs be and a noun after it"))).
met(817,A,()) :- tested(817,A,B,item(infinitive(C,D,E,F),G,H,I),item(noun_phrase(J,K,L,M,N,O),P,Q,R)), J = there, #false : C = there(S).

% step 970: EXPL
rejection(818,"EXPL",(verb(infinitive),("","needs `there` as its subject"))).
met(818,A,()) :- tested(818,A,B,item(infinitive(C,D,E,F),G,H,I),item(noun_phrase(J,K,L,M,N,O),P,Q,R)), J != there, C = there(S).

% step 970: EXPL
rejection(819,"EXPL",(object,("","cannot be an act or a fact"))).
met(819,A,()) :- tested(819,A,B,item(infinitive(C,D,E,F),G,H,I),item(noun_phrase(J,K,L,M,N,O),P,Q,R)), has(R,person), C = abstract.
met(819,A,()) :- tested(819,A,B,item(infinitive(C,D,E,F),G,H,I),item(noun_phrase(J,K,L,M,N,O),P,Q,R)), J = name, spans(R,P,G), C = abstract.
met(819,A,()) :- tested(819,A,B,item(infinitive(C,D,E,F),G,H,I),item(noun_phrase(J,K,L,M,N,O),P,Q,R)), has(R,personal), not has(R,word(it)), C = abstract.

% step 970: EXPL
rejection(820,"EXPL",(verb(infinitive),("","needs `it` as its subject"))).
met(820,A,()) :- tested(820,A,B,item(infinitive(C,D,E,F),G,H,I),item(J,K,L,M)), not has(M,word(it)), C = it.

% step 1180 1181: EXPL
rejection(934,"EXPL",(host,("","needs a subject that refers to something"))).
met(934,A,()) :- tested(934,A,B,item(C,D,E,F),item(infinitive(G,H,I,J),K,L,M)), not has(F,raising), G != any.

% step 1275 1276 1277 1278 1279 1280 1281 1282 1283 1284: EXPL
rejection(1062,"EXPL",(host,("","takes no sentence as its subject"))).
met(1062,A,()) :- tested(1062,A,B,item(C,D,E,F),G), has(F,degree(H)), not has(F,sentential_subject), not has(F,tough), not has(F,takes(that)), not has(F,postposed).

% step 1275 1276 1277 1278 1279 1280 1281: EXPL
rejection(1063,"EXPL",(verb(host),("","takes no sentence as its subject"))).
met(1063,A,()) :- tested(1063,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),N), F = verb, C != passive, not has(M,sentential_subject), not has(M,raising), not has(M,takes(adjective)).

% any step: ISLAND. Nothing is omitted from a subject, from an adjunct before its host, or from the subject after `that`
:- chosen(A), breaks(A,"ISLAND"), not relaxed("ISLAND").

% step 1 3 5 7 11 17 21 27 31 37 41 47 51 57 61 68 71 72 74 75 77: ISLAND
rejection(22,"ISLAND",(("","nothing can be taken out of"),subject)).
met(22,A,()) :- tested(22,A,B,C,item(noun_phrase(D,E,F,G,H,I),J,K,L)), H != none.

% step 1 2 3 4 5 6 7 9 11 14 17 19 21 24 27 29 31 34 37 39 41 44 47 49 51 54 57 59 61 64 68 71 72 74 75 77 82 84 88 91 93 95 98 101 105 108 112 116 141 143 145 147 148 150: ISLAND
rejection(23,"ISLAND",(("","the question word"),subject,("","must come first"))).
met(23,A,()) :- tested(23,A,B,C,item(noun_phrase(D,E,F,G,H,I),J,K,L)), D = asked.

% step 79 915 916 917: ISLAND
rejection(170,"ISLAND",(wh_phrase,("","cannot stand for a sentence"))).
met(170,A,()) :- tested(170,A,B,item(center(C,D,E,F),G,H,I),item(J,K,L,M)), not spans(M,K,G), E = clause.
met(170,A,()) :- tested(170,A,B,item(center(C,D,E,F),G,H,I),item(J,K,L,M)), has(M,word(N)), among(N,(who,whom)), E = clause.
among(who,(who,whom)).
among(whom,(who,whom)).

% step 639 693 793: ISLAND
rejection(546,"ISLAND",(("","the complement of"),verb,("","cannot be left out"))).
met(546,A,()) :- tested(546,A,B,item(C,D,E,F),G), not has(F,takes(bare_that)), #false : has(F,word(H)), among(H,(become,remain,cost,weigh,measure,gain,last)).
among(become,(become,remain,cost,weigh,measure,gain,last)).
among(cost,(become,remain,cost,weigh,measure,gain,last)).
among(gain,(become,remain,cost,weigh,measure,gain,last)).
among(last,(become,remain,cost,weigh,measure,gain,last)).
among(measure,(become,remain,cost,weigh,measure,gain,last)).
among(remain,(become,remain,cost,weigh,measure,gain,last)).
among(weigh,(become,remain,cost,weigh,measure,gain,last)).

% step 642: ISLAND
rejection(556,"ISLAND",(("","nothing can be taken out of"),recipient)).
met(556,A,()) :- tested(556,A,B,C,item(noun_phrase(D,E,F,G,H,I),J,K,L)), H != none.

% step 919 920: ISLAND
rejection(785,"ISLAND",(wh_phrase,("","cannot stand for a sentence"))).
met(785,A,()) :- tested(785,A,B,item(infinitive(C,D,E,F),G,H,I),item(J,K,L,M)), not spans(M,K,G), F = clause.
met(785,A,()) :- tested(785,A,B,item(infinitive(C,D,E,F),G,H,I),item(J,K,L,M)), has(M,word(N)), among(N,(who,whom)), F = clause.
among(who,(who,whom)).
among(whom,(who,whom)).

% step 972: ISLAND
rejection(822,"ISLAND",(("","the subject of"),verb(center),("","cannot be left out after `that`"))).
met(822,A,()) :- tested(822,A,B,item(center(C,D,E,F),G,H,I),J), E = subject(K).

% step 1215 1306 1308 1308 1321 1323 1323 1337 1348 1348: ISLAND
rejection(984,"ISLAND",(("","nothing can be taken out of"),pn)).
met(984,A,()) :- tested(984,A,B,C,item(pn(D,E,F,G),H,I,J)), G != none.

% step 1256 1257 1258: ISLAND
rejection(1037,"ISLAND",(("","nothing can be taken out of the adjunct that begins with"),preposition)).
met(1037,A,()) :- tested(1037,A,B,C,item(D,E,F,G)), has(G,word(H)), among(H,(after,before,despite,since,until,without)), not boundary(F,pause).
among(after,(after,before,despite,since,until,without)).
among(before,(after,before,despite,since,until,without)).
among(despite,(after,before,despite,since,until,without)).
among(since,(after,before,despite,since,until,without)).
among(until,(after,before,despite,since,until,without)).
among(without,(after,before,despite,since,until,without)).

% step 1256: ISLAND
rejection(1038,"ISLAND",(("","nothing can be taken out of just one conjunct of"),host)).
met(1038,A,()) :- tested(1038,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),N), G = conjoined.

% step 1256 1257 1258: ISLAND
rejection(1039,"ISLAND",(("","nothing can be taken out of the clause after"),host)).
met(1039,A,()) :- tested(1039,A,B,item(C,D,E,F),G), offered(H,relative), D < H, H <= E.
met(1039,A,()) :- tested(1039,A,B,item(C,D,E,F),G), offered(H,interrogative), D < H, H <= E.

% step 1257: ISLAND
rejection(1041,"ISLAND",(("","nothing can be taken out of just one conjunct of"),host)).
met(1041,A,()) :- tested(1041,A,B,item(adjective_phrase(C,D,E,F,G),H,I,J),K), E = conjoined.

% step 1258: ISLAND
rejection(1042,"ISLAND",(("","nothing can be taken out of just one conjunct of"),host)).
met(1042,A,()) :- tested(1042,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), F = conjoined.

% step 1306 1307 1308 1309 1347 1348 1349: ISLAND
rejection(1079,"ISLAND",(("","the question word in"),pn,("","must begin the question"))).
met(1079,A,()) :- tested(1079,A,B,item(C,D,E,F),item(G,H,I,J)), offered(K,interrogative), H < K, K <= D, #false : offered(L,form(M)), H < L, L <= D; offered(N,question_mark), D < N, #false : boundary(O,comma), H < O, O < D.

% any step: VERB. A sentence that ends in a period has a verb
:- chosen(A), breaks(A,"VERB"), not relaxed("VERB").

% step 974 975 976 977 979 980 982 983 984 986 989 991: VERB
rejection(823,"VERB",(("","no tensed verb goes with"),passage)).
met(823,A,()) :- tested(823,A,B,item(passage(C),D,E,F),G), C = no, boundary(E,shared_period).

% step 975 986 989 991: VERB
rejection(825,"VERB",(("","no tensed verb goes with"),passage)).
met(825,A,()) :- tested(825,A,B,item(passage(C),D,E,F),item(G,H,I,J)), C = no, has(J,stop).

% step 978: VERB
rejection(827,"VERB",(("","no tensed verb goes with"),passage)).
met(827,A,()) :- tested(827,A,B,item(part977(C),D,E,F),item(G,H,I,J)), C = no, has(J,stop).

% step 985: VERB
rejection(832,"VERB",(("","no tensed verb goes with"),passage)).
met(832,A,()) :- tested(832,A,B,item(part984(C),D,E,F),item(G,H,I,J)), C = no, has(J,stop).

% any step: ZERO. A zeroed verb repeats an earlier one, or else ends its sentence
:- chosen(A), breaks(A,"ZERO"), not relaxed("ZERO").

% step 272 273: ZERO
rejection(369,"ZERO",(("","the zeroed verb after"),first,("","must follow the one that it repeats"))).
met(369,A,()) :- tested(369,A,B,item(C,D,E,F),item(G,H,I,J)), has(F,auxiliary), boundary(D,start), #false : offered(K,expletive), D < K, K <= E; #false : offered(L,interrogative), D < L, L <= E; not has(J,auxiliary).

% step 949 951 969: ZERO
rejection(800,"ZERO",(("","a verb or an object is missing after"),whole)).
met(800,A,()) :- tested(800,A,B,item(C,D,E,F),G), #false : offered(H,form(I)), 0 < H, H <= D; not boundary(E,pause).

% step 949: ZERO
rejection(801,"ZERO",(("","a verb or an object is missing after"),whole)).
met(801,A,()) :- tested(801,A,B,item(C,D,E,F),G), has(F,form(base)), not boundary(E,pause).

% step 949 950: ZERO
rejection(802,"ZERO",(auxiliary,("","repeats no form of be"))).
met(802,A,()) :- tested(802,A,B,item(C,D,E,F),G), has(F,form(en)), #false : offered(H,word(be)), 0 < H, H <= D; #false : offered(I,word(be)), E < I.

% step 950 952: ZERO
rejection(803,"ZERO",(("","a verb or an object is missing after"),whole)).
met(803,A,()) :- tested(803,A,B,item(C,D,E,F),item(G,H,I,J)), #false : offered(K,form(L)), 0 < K, K <= D; not boundary(I,pause).

% step 950: ZERO
rejection(804,"ZERO",(("","a verb or an object is missing after"),whole)).
met(804,A,()) :- tested(804,A,B,item(C,D,E,F),item(G,H,I,J)), has(F,form(base)), not boundary(I,pause).

% step 1134: ZERO
rejection(883,"ZERO",(second,("","needs too or also"))).
met(883,A,()) :- tested(883,A,B,item(C,D,E,F),item(remnant_conjunct(G),H,I,J)), G = subject, has(J,personal), boundary(I,pause), #false : offered(K,focus), E < K, K <= I; #false : offered(L,after_noun), E < L, L <= I.

% step 1222 1325 1339: ZERO
rejection(1003,"ZERO",(("","a verb or a noun is missing after"),infinitive)).
met(1003,A,()) :- tested(1003,A,B,item(C,D,E,F),item(G,H,I,J)), spans(J,E,I).

% step 1305 1319 1333: ZERO
rejection(1074,"ZERO",(("","after a negative, the word is either, not"),adverb_phrase)).
met(1074,A,()) :- tested(1074,A,B,item(C,D,E,F),item(G,H,I,J)), has(F,auxiliary), offered(K,contracted), D < K, K <= E, has(J,word(too)).

% step 1311 1351: ZERO
rejection(1082,"ZERO",(("","a verb or a noun is missing after"),infinitive)).
met(1082,A,()) :- tested(1082,A,B,item(C,D,E,F),item(G,H,I,J)), spans(J,H,D).

% any step: PLACE. Some adjuncts have no place beside the verb or before the sentence
:- chosen(A), breaks(A,"PLACE"), not relaxed("PLACE").

% step 126: PLACE
rejection(242,"PLACE",(("","a negative order needs do before"),verb(predicate))).
met(242,A,()) :- tested(242,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),N), F = copula, begins(word(be),K), offered(O,word("not")), K < O, O <= L, #false : offered(P,additive), K < P, P <= L; #false : offered(Q,contrastive), K < Q, Q <= L; has(M,degree(R)).

% step 572: PLACE
rejection(484,"PLACE",(preposition,("","belongs with whom"))).
met(484,A,()) :- tested(484,A,B,item(C,D,E,F),G), begins(word(whom),D).

% step 915 916 917: PLACE
rejection(782,"PLACE",(("","an adjunct before the subject of"),verb(center),("","needs commas"))).
met(782,A,()) :- tested(782,A,B,item(center(C,D,E,F),G,H,I),J), F = outer, E != none, #false : boundary(K,comma), G < K, K < H; not boundary(G,comma).
met(782,A,()) :- tested(782,A,B,item(center(C,D,E,F),G,H,I),J), begins(word(to),G), #false : E = subject(K); #false : offered(L,form(ing)), G < L, L <= H; #false : boundary(M,comma), G < M, M < H; not boundary(G,comma).

% step 918 921: PLACE
rejection(783,"PLACE",(("","an adjunct before the subject of"),verb(center),("","needs commas"))).
met(783,A,()) :- tested(783,A,B,item(C,D,E,F),G), begins(word(to),D), #false : offered(H,form(ing)), D < H, H <= E; #false : boundary(I,comma), D < I, I < E; not boundary(D,comma).

% step 1001: PLACE
rejection(841,"PLACE",(("","a question that begins with a question word needs an auxiliary before the subject of"),center)).
met(841,A,()) :- tested(841,A,B,item(center(C,D,E,F),G,H,I),J), C = assertion, begins(interrogative,G), #false : boundary(K,comma), G < K, K < H; offered(L,question_mark), H < L.

% step 1102 1103: PLACE
rejection(865,"PLACE",(state,("","cannot stand alone after"),subordinator)).
met(865,A,()) :- tested(865,A,B,item(C,D,E,F),item(G,H,I,J)), not has(J,word(whether)), begins(word(for),D).

% step 1102 1103: PLACE
rejection(866,"PLACE",(("","`whether` needs `or` in"),state)).
met(866,A,()) :- tested(866,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,word(whether)), #false : offered(K,word(or)), D < K, K <= E.

% step 1102 1103: PLACE
rejection(867,"PLACE",(state,("","cannot stand alone after"),subordinator)).
met(867,A,()) :- tested(867,A,B,item(state(C,D,E),F,G,H),I), C = clause.
met(867,A,()) :- tested(867,A,B,item(state(C,D,E),F,G,H),I), has(H,capitalized), spans(H,F,G).
met(867,A,()) :- tested(867,A,B,item(state(C,D,E),F,G,H),I), has(H,capitalized), has(H,degree(J)).
met(867,A,()) :- tested(867,A,B,item(state(C,D,E),F,G,H),I), C = noun, has(H,number(singular)), #false : offered(J,indefinite), F < J, J <= G; #false : offered(K,definite), F < K, K <= G; #false : offered(L,possessive_marker), F < L, L <= G; not has(H,role).

% step 1154 1305 1306 1307 1308 1309 1310 1311 1312 1313 1314 1315 1316 1317 1318 1359 1361 1370: PLACE
rejection(904,"PLACE",(("","no adjunct can stand before the question word"),host)).
met(904,A,()) :- tested(904,A,B,item(center(C,D,E,F),G,H,I),J), C = indirect.

% step 1154 1305 1307 1309 1310 1311 1312 1313 1314 1315 1316 1317 1318 1359 1361 1363 1370: PLACE
rejection(905,"PLACE",(("","with no subject, an adjunct belongs to the verb"),verb(host))).
met(905,A,()) :- tested(905,A,B,item(center(C,D,E,F),G,H,I),J), E = subject(K).

% step 1154 1305 1306 1307 1308 1309 1310 1311 1312 1313 1314 1315 1316 1317 1318 1359 1361 1370: PLACE
rejection(906,"PLACE",(("","no adjunct can stand before"),verb(host))).
met(906,A,()) :- tested(906,A,B,item(center(C,D,E,F),G,H,I),item(J,K,L,M)), C = inverted, not boundary(K,pause).

% step 1221: PLACE
rejection(1002,"PLACE",(("","an adjunct before the subject of"),verb(center),("","needs commas"))).
met(1002,A,()) :- tested(1002,A,B,item(C,D,E,F),item(center(G,H,I,J),K,L,M)), J = outer, I != none, #false : boundary(N,comma), E < N, N < L; not boundary(E,comma).
met(1002,A,()) :- tested(1002,A,B,item(C,D,E,F),item(center(G,H,I,J),K,L,M)), begins(word(to),E), #false : I = subject(N); #false : offered(O,form(ing)), E < O, O <= L; #false : boundary(P,comma), E < P, P < L; not boundary(E,comma).

% step 1259 1319 1333: PLACE
rejection(1043,"PLACE",(adverb_phrase,("","must stand before what it modifies"))).
met(1043,A,()) :- tested(1043,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,preverbal), spans(J,E,I).

% step 1259: PLACE
rejection(1044,"PLACE",(adverb_phrase,("","cannot stand between the verb and its object"))).
met(1044,A,()) :- tested(1044,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,sentential), not has(J,manner), not boundary(E,comma).

% step 1260 1320 1321 1322 1323 1334 1335 1336 1337: PLACE
rejection(1045,"PLACE",(("","the verb does not govern `of` before"),pn)).
met(1045,A,()) :- tested(1045,A,B,item(C,D,E,F),item(pn(G,H,I,J),K,L,M)), G = of, not boundary(E,pause), #false : has(M,word(N)), among(N,(course,late)).
among(course,(course,late)).
among(late,(course,late)).

% step 1271: PLACE
rejection(1054,"PLACE",(adverb_phrase,("","must follow the auxiliary"),verb(host))).
met(1054,A,()) :- tested(1054,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(N,O,P,Q)), has(Q,manner), not has(Q,sentential), among(F,(auxiliary(progressive),auxiliary(perfect),auxiliary(passive))), C != ing, C != en, C != base.
among(auxiliary(passive),(auxiliary(progressive),auxiliary(perfect),auxiliary(passive))).
among(auxiliary(perfect),(auxiliary(progressive),auxiliary(perfect),auxiliary(passive))).
among(auxiliary(progressive),(auxiliary(progressive),auxiliary(perfect),auxiliary(passive))).

% step 1271: PLACE
rejection(1055,"PLACE",(adverb_phrase,("","cannot stand between do and not"))).
met(1055,A,()) :- tested(1055,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,ly), begins(word("not"),D), offered(K,word(do)), 0 < K, K <= D.

% step 1271 1305: PLACE
rejection(1056,"PLACE",(adverb_phrase,("","must follow what it modifies"))).
met(1056,A,()) :- tested(1056,A,B,C,item(D,E,F,G)), has(G,word(H)), among(H,(either,too,enough)), not boundary(E,comma), #false : offered(I,nominal), 0 < I, I <= E.
among(either,(either,too,enough)).
among(enough,(either,too,enough)).
among(too,(either,too,enough)).

% step 1271: PLACE
rejection(1057,"PLACE",(("","after"),adverb_phrase,("","the subject follows"),verb(host))).
met(1057,A,()) :- tested(1057,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(N,O,P,Q)), has(Q,word(so)), spans(Q,O,K), C = finite, F != verb, offered(R,additive), 0 < R, R <= K.

% step 1305: PLACE
rejection(1075,"PLACE",(adverb_phrase,("","must stand before what it modifies"))).
met(1075,A,()) :- tested(1075,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,preverbal), spans(J,H,D).

% step 1305: PLACE
rejection(1076,"PLACE",(adverb_phrase,("","cannot stand before a question"))).
met(1076,A,()) :- tested(1076,A,B,item(center(C,D,E,F),G,H,I),item(J,K,L,M)), has(M,ly), not boundary(G,comma), among(C,(question,inverted)).
met(1076,A,()) :- tested(1076,A,B,item(center(C,D,E,F),G,H,I),item(J,K,L,M)), has(M,manner), not has(M,sentential), among(C,(question,inverted)).
among(inverted,(question,inverted)).
among(question,(question,inverted)).

% step 1305: PLACE
rejection(1077,"PLACE",(adverb_phrase,("","can comment only on an assertion"))).
met(1077,A,()) :- tested(1077,A,B,item(center(C,D,E,F),G,H,I),item(J,K,L,M)), has(M,vouches), among(C,(question,inverted,imperative)).
among(imperative,(question,inverted,imperative)).
among(inverted,(question,inverted,imperative)).
among(question,(question,inverted,imperative)).

% step 1305: PLACE
rejection(1078,"PLACE",(adverb_phrase,("","belongs beside"),host)).
met(1078,A,()) :- tested(1078,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,manner), spans(J,H,D), not has(J,sentential), not boundary(D,comma), has(F,form(en)), offered(K,word(be)), D < K, K <= E.

% step 1306 1307 1308 1309: PLACE
rejection(1080,"PLACE",(pn,("","needs a comma to set it off"))).
met(1080,A,()) :- tested(1080,A,B,item(center(C,D,E,F),G,H,I),item(J,K,L,M)), not boundary(G,comma), not boundary(K,pause), C = imperative.

% step 1311 1351: PLACE
rejection(1083,"PLACE",(host,("","takes no infinitive"))).
met(1083,A,()) :- tested(1083,A,B,item(C,D,E,F),G), has(F,degree(H)), not boundary(E,comma), #false : offered(I,excess), D < I, I <= E; not has(F,takes(to_v)), not has(F,postposed), #false : offered(J,marks_case), D < J, J <= E; not boundary(D,comma).

% step 1311 1325 1339 1351: PLACE
rejection(1084,"PLACE",(infinitive,("","belongs to the object of"),host)).
met(1084,A,()) :- tested(1084,A,B,item(C,D,E,F),item(infinitive(G,H,I,J),K,L,M)), has(F,takes(n_to_v)), not boundary(E,comma), I != none.
met(1084,A,()) :- tested(1084,A,B,item(C,D,E,F),item(infinitive(G,H,I,J),K,L,M)), has(F,takes(pn_to_v(N))), not boundary(E,comma), I != none.

% step 1311 1312 1325 1326 1339 1340 1351 1352: PLACE
rejection(1085,"PLACE",(infinitive,("","needs the subject of"),host)).
met(1085,A,()) :- tested(1085,A,B,item(C,D,E,F),G), has(F,subject_control), has(F,form(en)), offered(H,word(be)), D < H, H <= E, not boundary(E,comma).
met(1085,A,()) :- tested(1085,A,B,item(C,D,E,F),G), has(F,subject_control), has(F,form(en)), offered(H,word(be)), 0 < H, H <= D, not boundary(E,comma).

% step 1311 1351: PLACE
rejection(1086,"PLACE",(infinitive,("","belongs to the object of"),host)).
met(1086,A,()) :- tested(1086,A,B,item(C,D,E,F),item(G,H,I,J)), has(F,takes(n_to_v)), offered(K,expletive), D < K, K <= E, not boundary(E,comma), offered(L,word(be)), H < L, L <= D, has(J,nominal).
met(1086,A,()) :- tested(1086,A,B,item(C,D,E,F),item(G,H,I,J)), has(F,takes(pn_to_v(K))), offered(L,expletive), D < L, L <= E, not boundary(E,comma), offered(M,word(be)), H < M, M <= D, has(J,nominal).

% step 1311: PLACE
rejection(1087,"PLACE",(infinitive,("","needs a comma to set it off"))).
met(1087,A,()) :- tested(1087,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,takes(n)), #false : offered(K,nominal), H < K, K <= D; not boundary(D,pause), begins(proper,D).

% step 1312 1352: PLACE
rejection(1089,"PLACE",(host,("","takes no infinitive"))).
met(1089,A,()) :- tested(1089,A,B,item(C,D,E,F),G), has(F,degree(H)), not boundary(E,comma), #false : offered(I,excess), D < I, I <= E; #false : offered(J,marks_case), D < J, J <= E; not boundary(D,comma).

% step 1313 1353: PLACE
rejection(1090,"PLACE",(predicate,("","goes with the be before it"))).
met(1090,A,()) :- tested(1090,A,B,item(C,D,E,F),G), not boundary(E,comma), boundary(E,after_be), not boundary(D,comma).

% step 1314 1354: PLACE
rejection(1092,"PLACE",(predicate,("","needs a comma to set it off"))).
met(1092,A,()) :- tested(1092,A,B,item(C,D,E,F),item(G,H,I,J)), #false : has(F,word(K)), among(K,(sit,stand,lie,remain,come,go,die,arrive,leave,live)); not boundary(H,pause), not boundary(D,comma), #false : has(J,word(L)), among(L,(base,compare,give,follow,accompany,combine,couple,lead,measure)).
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

% step 1317: PLACE
rejection(1094,"PLACE",(absolute,("","cannot stand before a question"))).
met(1094,A,()) :- tested(1094,A,B,item(center(C,D,E,F),G,H,I),J), among(C,(inverted,question)).
among(inverted,(inverted,question)).
among(question,(inverted,question)).

% step 1325 1339: PLACE
rejection(1096,"PLACE",(host,("","takes no infinitive"))).
met(1096,A,()) :- tested(1096,A,B,item(C,D,E,F),item(G,H,I,J)), has(F,degree(K)), not boundary(E,comma), #false : offered(L,excess), D < L, L <= E; not has(F,takes(to_v)), not has(F,postposed), #false : offered(M,marks_case), D < M, M <= E; not boundary(I,comma).

% step 1325 1339: PLACE
rejection(1097,"PLACE",(infinitive,("","belongs to the object of"),host)).
met(1097,A,()) :- tested(1097,A,B,item(C,D,E,F),item(G,H,I,J)), has(F,takes(n_to_v)), offered(K,expletive), D < K, K <= E, not boundary(E,comma), offered(L,word(be)), E < L, L <= I, has(J,nominal).
met(1097,A,()) :- tested(1097,A,B,item(C,D,E,F),item(G,H,I,J)), has(F,takes(pn_to_v(K))), offered(L,expletive), D < L, L <= E, not boundary(E,comma), offered(M,word(be)), E < M, M <= I, has(J,nominal).

% step 1326 1340: PLACE
rejection(1098,"PLACE",(host,("","takes no infinitive"))).
met(1098,A,()) :- tested(1098,A,B,item(C,D,E,F),item(G,H,I,J)), has(F,degree(K)), not boundary(E,comma), #false : offered(L,excess), D < L, L <= E; #false : offered(M,marks_case), D < M, M <= E; not boundary(I,comma).

% step 1327 1341: PLACE
rejection(1099,"PLACE",(predicate,("","goes with the be before it"))).
met(1099,A,()) :- tested(1099,A,B,item(C,D,E,F),item(G,H,I,J)), not boundary(E,comma), boundary(E,after_be), not boundary(I,comma).

% step 1328 1342: PLACE
rejection(1101,"PLACE",(predicate,("","needs a comma to set it off"))).
met(1101,A,()) :- tested(1101,A,B,item(C,D,E,F),item(G,H,I,J)), #false : has(F,word(K)), among(K,(sit,stand,lie,remain,come,go,die,arrive,leave,live)); not boundary(E,pause), not boundary(I,comma), #false : has(J,word(L)), among(L,(base,compare,give,follow,accompany,combine,couple,lead,measure)).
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

% step 1341 1353: PLACE
rejection(1103,"PLACE",(("","the subject"),host,("","leaves no place for the question word"))).
met(1103,A,()) :- tested(1103,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),N), F = copula, has(M,nominal), not boundary(L,comma), offered(O,interrogative), 0 < O, O <= K.

% step 1347 1348 1349: PLACE
rejection(1105,"PLACE",(("","the verb does not govern `of` before"),pn)).
met(1105,A,()) :- tested(1105,A,B,C,item(pn(D,E,F,G),H,I,J)), D = of, not boundary(H,pause), #false : has(J,word(K)), among(K,(course,late)).
among(course,(course,late)).
among(late,(course,late)).

% step 1347 1348 1349: PLACE
rejection(1106,"PLACE",(pn,("","needs a comma to set it off"))).
met(1106,A,()) :- tested(1106,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),N), not boundary(K,comma), J = outer, begins(marks_case,K).
met(1106,A,()) :- tested(1106,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),N), not boundary(K,comma), among(C,(base,finite)), begins(marks_case,K).
among(base,(base,finite)).
among(finite,(base,finite)).

% step 1372: PLACE
rejection(1110,"PLACE",(pronoun,("","belongs to the infinitive after"),host)).
met(1110,A,()) :- tested(1110,A,B,item(C,D,E,F),G), has(F,takes(n_to_v)), offered(H,word(to)), D < H, H <= E, offered(I,form(base)), D < I, I <= E.
met(1110,A,()) :- tested(1110,A,B,item(C,D,E,F),G), has(F,takes(pn_to_v(H))), offered(I,word(to)), D < I, I <= E, offered(J,form(base)), D < J, J <= E.

% step 1 2: a cost
charge(24,30).
met(24,A,()) :- tested(24,A,B,item(C,D,E,F),item(G,H,I,J)), boundary(D,comma), #false : boundary(K,comma), H < K, K < D; #false : boundary(L,comma), D < L, L < E.

% step 72 73 75 76 128 129 586 596 611 612 926 927 949 950 951 952 993 1116 1117 1143 1274: a cost
charge(164,20).
met(164,A,()) :- tested(164,A,B,C,D).

% step 126 195 199 200 211 228 264 266 290 292 339 341 355 357 396 398 553 556 602 603 604 605 901 1107 1229: a cost
charge(243,5).
met(243,A,()) :- tested(243,A,B,C,D).

% step 138 148 150 925 960 969 1140 1213 1293 1361 1362 1363 1364 1367: a cost
charge(262,30).
met(262,A,()) :- tested(262,A,B,C,D).

% step 140 142 144 146 181 183 185 187 574 575 580 581 599 600 601 745 747 749 750 752 795 810 811 828 830 832 973 983 1015 1016 1017 1018 1019 1020 1021 1022 1023 1238 1239 1249 1256 1257 1258 1285 1286 1302 1303 1304 1316 1317 1330 1331 1344 1345 1356 1357 1365 1366 1368 1369 1370 1371 1372 1373: a cost
charge(264,10).
met(264,A,()) :- tested(264,A,B,C,D).

% step 154 156: a cost
charge(301,30).
met(301,A,()) :- tested(301,A,B,C,item(passage(D),E,F,G)), D = no.

% step 189 201 202 204 206 208 428 569 570 577 580 581 606 903 954 955 1004 1015 1033 1136 1138: a cost
charge(330,12).
met(330,A,()) :- tested(330,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), C = common, D = singular, among(E,(none,noun,adjective)), has(K,count), not has(K,capitalized), not boundary(I,quote), F != conjoined, #false : offered(M,counts), I < M, M <= J.
among(adjective,(none,noun,adjective)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 195: a cost
charge(337,20).
met(337,A,()) :- tested(337,A,B,item(remnant(C),D,E,F),G), C = subject_object.

% step 202 204 214 216 224 226 230 232 237 239 242 244 248 250 597: a cost
charge(340,12).
met(340,A,()) :- tested(340,A,B,C,D).

% step 263 314 387 563 957 958 961 1004 1005 1006 1007 1008 1009 1010 1011 1012 1013 1014 1194 1204 1245: a cost
charge(362,15).
met(362,A,()) :- tested(362,A,B,C,D).

% step 281 282: a cost
charge(376,20).
met(376,A,()) :- tested(376,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(N,O,P,Q)), F = auxiliary(R), has(M,form(en)), offered(S,word(be)), K < S, S <= L, has(Q,form(past)), has(Q,takes(n)), not has(Q,self_sufficient), not has(Q,seldom(n)).

% step 281 282: a cost
charge(377,15).
met(377,A,()) :- tested(377,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(N,O,P,Q)), F = auxiliary(modal), has(M,form(en)), offered(R,word(be)), K < R, R <= L, has(Q,form(past)).

% step 281: a cost
charge(378,8).
met(378,A,()) :- tested(378,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(N,O,P,Q)), I = object, not spans(M,K,L), not boundary(P,pause).

% step 282: a cost
charge(379,8).
met(379,A,()) :- tested(379,A,B,item(C,D,E,F),item(G,H,I,J)), not spans(F,D,E), not boundary(I,pause).

% step 565 632 633 634 635 636 637 848 1177 1178 1179 1300: a cost
charge(477,2).
met(477,A,()) :- tested(477,A,B,C,D).

% step 573 1159 1160 1161 1208 1209 1210 1211 1212 1236 1259 1260 1261 1273 1315 1329 1343 1355: a cost
charge(486,3).
met(486,A,()) :- tested(486,A,B,C,D).

% step 593 594 595: a cost
charge(499,15).
met(499,A,()) :- tested(499,A,B,item(C,D,E,F),G), not has(F,ordinal), not has(F,degree(superlative)).

% step 606: a cost
charge(507,20).
met(507,A,()) :- tested(507,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), F = extended.

% step 632 636: a cost
charge(535,35).
met(535,A,()) :- tested(535,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), has(F,takes(n_pn(of))), has(O,person), J = extended, offered(P,word(of)), E < P, P <= N.

% step 632 636 638 643 645 650 652 655 656 666 668 673 675 692 696 698 701 702 703 704 705 706 707 708 711 713 716 718 765 767 777 779 782 784 787 789 812 814 817 818 821 826 828 830 833 840 843 850 860 1119 1121 1123 1127 1139 1177 1178 1236 1240 1242 1244 1329 1343 1373: a cost
charge(536,12).
met(536,A,()) :- tested(536,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(E,quote), J != conjoined, #false : offered(P,counts), E < P, P <= N.
among(adjective,(none,noun,adjective)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 632 633 634 636 640 642 644 650 652 655 656 666 668 672 675 696 698 701 702 704 707 708 711 713 716 718 753 755 758 765 767 777 779 782 784 787 789 812 814 817 818 821 826 828 830 833 840 843: a cost
charge(537,15).
met(537,A,()) :- tested(537,A,B,item(verb_group(C,D,E),F,G,H),I), E = yes.

% step 635: a cost
charge(542,2).
met(542,A,()) :- tested(542,A,B,item(C,D,E,F),G), has(F,takes(n)), not has(F,seldom(n)), not has(F,self_sufficient), offered(H,additive), E < H, not boundary(E,pause).

% step 637: a cost
charge(543,6).
met(543,A,()) :- tested(543,A,B,item(C,D,E,F),G), has(F,self_sufficient).
met(543,A,()) :- tested(543,A,B,item(C,D,E,F),G), has(F,seldom(n)).

% step 671: a cost
charge(584,15).
met(584,A,()) :- tested(584,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,word(K)), not has(F,takes(particle(K))).

% step 672 674 676 677 857: a cost
charge(587,15).
met(587,A,()) :- tested(587,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,word(K)), not has(F,takes(particle_n(K))).

% step 836 839: a cost
charge(746,10).
met(746,A,()) :- tested(746,A,B,item(C,D,E,F),G), not boundary(E,comma).

% step 836 839: a cost
charge(747,15).
met(747,A,()) :- tested(747,A,B,item(C,D,E,F),G), not boundary(E,quote).

% step 836 838: a cost
charge(748,15).
met(748,A,()) :- tested(748,A,B,C,item(passage(D),E,F,G)), D = no.

% step 837: a cost
charge(750,15).
met(750,A,()) :- tested(750,A,B,C,item(D,E,F,G)), not boundary(F,quote).

% step 904 906: a cost
charge(769,12).
met(769,A,()) :- tested(769,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), D = singular, among(E,(none,noun,adjective)), has(K,count), not has(K,capitalized), not boundary(I,quote), F != conjoined, #false : offered(M,counts), I < M, M <= J.
among(adjective,(none,noun,adjective)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 910: a cost
charge(777,12).
met(777,A,()) :- tested(777,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), C = common, D = singular, among(E,(none,noun,adjective)), has(K,count), not has(K,capitalized), not boundary(I,quote), #false : offered(M,counts), I < M, M <= J.
among(adjective,(none,noun,adjective)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 954 955 956: a cost
charge(808,15).
met(808,A,()) :- tested(808,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), among(C,(gerund,clause)).
among(clause,(gerund,clause)).
among(gerund,(gerund,clause)).

% step 956: a cost
charge(810,12).
met(810,A,()) :- tested(810,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), C = common, has(K,count), not has(K,capitalized), not boundary(I,quote), F != conjoined, #false : offered(M,counts), I < M, M <= J.

% step 965: a cost
charge(811,15).
met(811,A,()) :- tested(811,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),N), C = base.

% step 970 1186 1315 1355 1363: a cost
charge(821,12).
met(821,A,()) :- tested(821,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(M,quote), J != conjoined, #false : offered(P,counts), M < P, P <= D.
among(adjective,(none,noun,adjective)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 1033 1034 1035 1036 1037 1038 1039 1040 1041 1042 1043 1044 1045 1046 1047 1048 1049 1050 1051 1052 1053 1054 1055 1056 1057 1058 1059 1060 1061 1062 1063 1064 1065 1066 1067 1068 1069 1070 1071 1072 1073 1074 1075 1076 1077 1078 1079 1080 1081 1082 1083 1084 1085 1086 1087 1088 1089 1090: a cost
charge(855,50).
met(855,A,()) :- tested(855,A,B,item(C,D,E,F),G), not spans(F,D,E).

% step 1033 1034 1035 1036 1037 1038 1039 1040 1041 1042 1043 1044 1045 1046 1047 1048 1049 1050 1051 1052 1053 1054 1055 1056 1057 1058 1059 1060 1061 1062 1063 1064 1065 1066 1067 1068 1069 1070 1071 1072 1073 1074 1075 1076 1077 1078 1079 1080 1081 1082 1083 1084 1085 1086 1087 1088 1089 1090: a cost
charge(856,60).
met(856,A,()) :- tested(856,A,B,item(C,D,E,F),G), spans(F,D,E).

% step 1047 1048 1049 1050 1051 1052 1053 1054 1055 1056 1057 1058 1059 1060 1061 1062 1063 1064 1065 1066 1067 1068 1069 1070 1071 1072 1073 1074 1075 1076 1077 1078 1079 1080 1081 1082 1083 1084 1085 1086 1087 1088 1089 1090: a cost
charge(857,55).
met(857,A,()) :- tested(857,A,B,C,D).

% step 1102 1103: a cost
charge(868,10).
met(868,A,()) :- tested(868,A,B,item(state(C,D,E),F,G,H),I), C = noun.

% step 1119 1120 1121 1122 1123 1124: a cost
charge(876,17).
met(876,A,()) :- tested(876,A,B,item(C,D,E,F),G), has(F,self_sufficient).
met(876,A,()) :- tested(876,A,B,item(C,D,E,F),G), has(F,seldom(n)).
met(876,A,()) :- tested(876,A,B,item(C,D,E,F),G), not has(F,takes(n)).

% step 1126: a cost
charge(879,12).
met(879,A,()) :- tested(879,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(E,quote), #false : offered(P,counts), E < P, P <= N.
among(adjective,(none,noun,adjective)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 1134: a cost
charge(884,22).
met(884,A,()) :- tested(884,A,B,item(C,D,E,F),item(remnant_conjunct(G),H,I,J)), G != subject_object.
met(884,A,()) :- tested(884,A,B,item(C,D,E,F),item(remnant_conjunct(G),H,I,J)), not boundary(I,end).
met(884,A,()) :- tested(884,A,B,item(C,D,E,F),item(remnant_conjunct(G),H,I,J)), offered(K,marks_case), E < K, K <= I.

% step 1134 1135 1221 1225 1228 1235 1240: a cost
charge(885,8).
met(885,A,()) :- tested(885,A,B,C,D).

% step 1135: a cost
charge(887,22).
met(887,A,()) :- tested(887,A,B,item(C,D,E,F),item(G,H,I,J)), not boundary(I,end).
met(887,A,()) :- tested(887,A,B,item(C,D,E,F),item(G,H,I,J)), offered(K,marks_case), E < K, K <= I.

% step 1136 1138: a cost
charge(891,2).
met(891,A,()) :- tested(891,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), has(K,person).
met(891,A,()) :- tested(891,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), C = name.

% step 1149 1150 1151 1152 1153: a cost
charge(901,15).
met(901,A,()) :- tested(901,A,B,item(C,D,E,F),item(than_string(G,H),I,J,K)), G = as, #false : offered(L,equative), 0 < L, L <= E.

% step 1149 1159 1160 1214 1215 1216 1217 1218 1219 1220 1221 1222 1223 1224 1225 1226 1227 1228 1229 1230 1231 1232 1233 1234 1235 1236 1237 1238 1239 1240 1245 1247 1248 1249 1250 1258 1297: a cost
charge(902,20).
met(902,A,()) :- tested(902,A,B,item(C,D,E,F),item(G,H,I,J)), boundary(E,comma), not boundary(I,pause).

% step 1152 1156 1282 1283 1284 1300 1319 1320 1321 1322 1323 1324 1325 1326 1327 1328 1329 1330 1331 1332 1360 1362 1364 1366 1367 1369 1371: a cost
charge(903,1).
met(903,A,()) :- tested(903,A,B,C,D).

% step 1157 1158: a cost
charge(909,1).
met(909,A,()) :- tested(909,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), E = noun.

% step 1161: a cost
charge(911,20).
met(911,A,()) :- tested(911,A,B,item(C,D,E,F),G), boundary(E,comma), not boundary(E,pause).

% step 1163: a cost
charge(914,20).
met(914,A,()) :- tested(914,A,B,item(C,D,E,F),G), not has(F,measurable), not has(F,degree(comparative)).

% step 1163 1192: a cost
charge(915,12).
met(915,A,()) :- tested(915,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(M,quote), #false : offered(P,counts), M < P, P <= D.
among(adjective,(none,noun,adjective)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 1167 1168: a cost
charge(919,4).
met(919,A,()) :- tested(919,A,B,item(C,D,E,F),item(pn(G,H,I,J),K,L,M)), not has(F,governs(G)).

% step 1180 1181: a cost
charge(935,15).
met(935,A,()) :- tested(935,A,B,item(C,D,E,F),G), not has(F,takes(to_v)), #false : offered(H,excess), D < H, H <= E.

% step 1187: a cost
charge(938,6).
met(938,A,()) :- tested(938,A,B,C,D).

% step 1190 1191 1192: a cost
charge(939,4).
met(939,A,()) :- tested(939,A,B,C,D).

% step 1193 1195: a cost
charge(949,15).
met(949,A,()) :- tested(949,A,B,C,item(noun_phrase(D,E,F,G,H,I),J,K,L)), G = extended.

% step 1193 1195: a cost
charge(950,10).
met(950,A,()) :- tested(950,A,B,C,item(noun_phrase(D,E,F,G,H,I),J,K,L)), E = plural, D = common.

% step 1193 1194 1195: a cost
charge(951,10).
met(951,A,()) :- tested(951,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), E = adjective.

% step 1193 1194 1195: a cost
charge(952,1).
met(952,A,()) :- tested(952,A,B,C,item(noun_phrase(D,E,F,G,H,I),J,K,L)), F != none.

% step 1193 1194 1195: a cost
charge(953,20).
met(953,A,()) :- tested(953,A,B,C,item(noun_phrase(D,E,F,G,H,I),J,K,L)), has(L,measure), F = none, offered(M,counts), 0 < M, M <= J.

% step 1193 1195: a cost
charge(954,10).
met(954,A,()) :- tested(954,A,B,C,item(noun_phrase(D,E,F,G,H,I),J,K,L)), F = adjective, has(L,derived(nv)), G = plain.

% step 1201 1202 1203 1204: a cost
charge(973,1).
met(973,A,()) :- tested(973,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), has(K,derived(erv)), has(K,base_takes(n)), E != noun.

% step 1214 1215 1220 1230 1231 1232 1233 1234: a cost
charge(983,5).
met(983,A,()) :- tested(983,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1216: a cost
charge(993,10).
met(993,A,()) :- tested(993,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), not has(K,person), not has(K,collective), C = common, among(N,(who,whom)).
among(who,(who,whom)).
among(whom,(who,whom)).

% step 1222: a cost
charge(1004,5).
met(1004,A,()) :- tested(1004,A,B,item(C,D,E,F),G), not has(F,takes(to_v)).

% step 1223: a cost
charge(1005,5).
met(1005,A,()) :- tested(1005,A,B,item(C,D,E,F),G), has(F,takes(to_v)).

% step 1228 1261: a cost
charge(1009,12).
met(1009,A,()) :- tested(1009,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(E,quote), J != conjoined, #false : offered(P,counts), E < P, P <= N.
among(adjective,(none,noun,adjective)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 1230 1231 1232 1233: a cost
charge(1012,25).
met(1012,A,()) :- tested(1012,A,B,item(C,D,E,F),item(pn(G,H,I,J),K,L,M)), not has(F,derived(nv)), not has(F,derived(ingv)), not has(F,form(ing)), not has(F,authored), G = by.

% step 1230 1231 1232 1233: a cost
charge(1013,25).
met(1013,A,()) :- tested(1013,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(pn(L,M,N,O),P,Q,R)), C = common, has(K,person), L = by.

% step 1230 1231 1232 1233: a cost
charge(1014,10).
met(1014,A,()) :- tested(1014,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(pn(L,M,N,O),P,Q,R)), C = common, not has(K,person), not has(K,derived(nv)), offered(S,form(en)), 0 < S, S <= I, L = by.

% step 1230 1231 1232 1233: a cost
charge(1015,20).
met(1015,A,()) :- tested(1015,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(pn(L,M,N,O),P,Q,R)), C = name, L = on, has(R,month).
met(1015,A,()) :- tested(1015,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(pn(L,M,N,O),P,Q,R)), C = name, L = on, has(R,weekday).

% step 1242: a cost
charge(1025,20).
met(1025,A,()) :- tested(1025,A,B,item(part1241(C,D,E,F,G),H,I,J),item(K,L,M,N)), boundary(G,comma), not boundary(M,pause).

% step 1244: a cost
charge(1028,20).
met(1028,A,()) :- tested(1028,A,B,item(part1243(C,D,E,F,G),H,I,J),item(K,L,M,N)), boundary(G,comma), not boundary(M,pause).

% step 1250: a cost
charge(1033,10).
met(1033,A,()) :- tested(1033,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), C = common.

% step 1263 1266: a cost
charge(1046,2).
met(1046,A,()) :- tested(1046,A,B,item(state(C,D,E),F,G,H),I), C = adjective.

% step 1265: a cost
charge(1048,10).
met(1048,A,()) :- tested(1048,A,B,item(C,D,E,F),G), not boundary(D,comma).

% step 1271: a cost
charge(1058,25).
met(1058,A,()) :- tested(1058,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(N,O,P,Q)), has(Q,comparative), C = passive, begins(degree(positive),K).
met(1058,A,()) :- tested(1058,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(N,O,P,Q)), has(Q,superlative), C = passive, begins(degree(positive),K).

% step 1273: a cost
charge(1060,12).
met(1060,A,()) :- tested(1060,A,B,item(C,D,E,F),G), not boundary(D,pause).

% step 1273: a cost
charge(1061,12).
met(1061,A,()) :- tested(1061,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(M,quote), #false : offered(P,counts), M < P, P <= D.
among(adjective,(none,noun,adjective)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 1280 1281: a cost
charge(1064,25).
met(1064,A,()) :- tested(1064,A,B,C,D).

% step 1295 1296: a cost
charge(1071,40).
met(1071,A,()) :- tested(1071,A,B,item(C,D,E,F),G), not begins(word(so),E).

% step 1295 1296: a cost
charge(1072,20).
met(1072,A,()) :- tested(1072,A,B,item(C,D,E,F),item(G,H,I,J)), begins(possessive_marker,E), offered(K,form(en)), E < K, K <= I, #false : offered(L,auxiliary), E < L, L <= I.

% step 1306 1307 1347: a cost
charge(1081,15).
met(1081,A,()) :- tested(1081,A,B,item(C,D,E,F),item(pn(G,H,I,J),K,L,M)), has(F,takes(n)), not has(F,takes(pn(from))), not has(F,takes(n_pn(from))), not spans(F,D,E), offered(N,person), D < N, N <= E, not boundary(E,comma), G = from, not has(M,time), not has(M,counts), not boundary(K,pause).

% step 1311 1312 1325 1326 1339 1340 1351 1352: a cost
charge(1088,4).
met(1088,A,()) :- tested(1088,A,B,item(C,D,E,F),G), has(F,takes(n_to_v)), has(F,form(en)), not boundary(E,comma).

% step 1313 1314 1353 1354: a cost
charge(1091,10).
met(1091,A,()) :- tested(1091,A,B,C,item(D,E,F,G)), not boundary(E,pause).

% step 1320 1321 1334 1335: a cost
charge(1095,15).
met(1095,A,()) :- tested(1095,A,B,item(C,D,E,F),item(pn(G,H,I,J),K,L,M)), has(F,takes(n)), not has(F,takes(pn(from))), not has(F,takes(n_pn(from))), not spans(F,D,E), offered(N,person), D < N, N <= E, not boundary(E,comma), G = from, not has(M,time), not has(M,counts), not boundary(E,pause).

% step 1327 1328 1341 1342: a cost
charge(1100,10).
met(1100,A,()) :- tested(1100,A,B,item(C,D,E,F),G), not boundary(E,pause).

% step 1343: a cost
charge(1104,12).
met(1104,A,()) :- tested(1104,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(N,O,P,Q)), C = base, not boundary(P,pause).

% step 1347 1348 1349: a cost
charge(1107,20).
met(1107,A,()) :- tested(1107,A,B,item(C,D,E,F),G), not boundary(D,comma).

% step 1355: a cost
charge(1108,12).
met(1108,A,()) :- tested(1108,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),N), C = base, not boundary(K,pause).

% step 1364: a cost
charge(1109,12).
met(1109,A,()) :- tested(1109,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(E,quote), #false : offered(P,counts), E < P, P <= N.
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

% step 161: its conditions
tests(161,3,304).
tests(161,4,305).

% step 163: its conditions
tests(163,3,306).
tests(163,4,263).

% step 165: its conditions
tests(165,4,307).
tests(165,5,308).

% step 168: its conditions
tests(168,5,162).
tests(168,6,309).
tests(168,7,310).

% step 169: its conditions
tests(169,3,159).
tests(169,4,165).
tests(169,5,161).

% step 170: its conditions
tests(170,5,309).
tests(170,6,310).

% step 171: its conditions
tests(171,3,162).
tests(171,4,309).
tests(171,5,310).

% step 172: its conditions
tests(172,3,159).
tests(172,4,165).
tests(172,5,161).

% step 173: its conditions
tests(173,3,309).
tests(173,4,310).

% step 174: its conditions
tests(174,5,162).
tests(174,6,309).
tests(174,7,310).

% step 175: its conditions
tests(175,3,159).
tests(175,4,165).
tests(175,5,161).

% step 176: its conditions
tests(176,5,309).
tests(176,6,310).

% step 177: its conditions
tests(177,3,162).
tests(177,4,309).
tests(177,5,310).

% step 178: its conditions
tests(178,3,159).
tests(178,4,165).
tests(178,5,161).

% step 179: its conditions
tests(179,3,309).
tests(179,4,310).

% step 180: its conditions
tests(180,5,311).
tests(180,6,312).
tests(180,7,313).
tests(180,8,314).
tests(180,9,315).
tests(180,10,316).
tests(180,11,317).
tests(180,12,318).
tests(180,13,319).
tests(180,14,320).
tests(180,15,321).

% step 181: its conditions
tests(181,2,26).
tests(181,3,25).
tests(181,4,18).
tests(181,5,19).
tests(181,6,20).
tests(181,7,21).
tests(181,8,264).

% step 182: its conditions
tests(182,4,322).

% step 183: its conditions
tests(183,2,147).
tests(183,3,25).
tests(183,4,18).
tests(183,5,19).
tests(183,6,20).
tests(183,7,21).
tests(183,8,264).

% step 185: its conditions
tests(185,2,26).
tests(185,3,323).
tests(185,4,264).

% step 186: its conditions
tests(186,3,324).

% step 187: its conditions
tests(187,2,26).
tests(187,3,325).
tests(187,4,264).

% step 189: its conditions
tests(189,5,326).
tests(189,6,327).
tests(189,7,328).
tests(189,8,329).
tests(189,9,330).

% step 190: its conditions
tests(190,3,331).

% step 191: its conditions
tests(191,3,332).

% step 192: its conditions
tests(192,3,333).

% step 193: its conditions
tests(193,3,334).

% step 194: its conditions
tests(194,4,335).

% step 195: its conditions
tests(195,4,336).
tests(195,5,243).
tests(195,6,337).

% step 196: its conditions
tests(196,4,338).

% step 197: its conditions
tests(197,3,335).

% step 198: its conditions
tests(198,3,338).

% step 199: its conditions
tests(199,3,338).
tests(199,4,243).

% step 200: its conditions
tests(200,4,339).
tests(200,5,243).

% step 201: its conditions
tests(201,3,330).

% step 202: its conditions
tests(202,2,340).
tests(202,3,330).

% step 204: its conditions
tests(204,3,340).
tests(204,4,330).

% step 206: its conditions
tests(206,2,341).
tests(206,3,342).
tests(206,4,330).

% step 208: its conditions
tests(208,2,343).
tests(208,3,330).

% step 211: its conditions
tests(211,4,344).
tests(211,5,243).

% step 214: its conditions
tests(214,2,340).

% step 216: its conditions
tests(216,3,340).

% step 218: its conditions
tests(218,2,341).
tests(218,3,345).

% step 220: its conditions
tests(220,2,346).

% step 224: its conditions
tests(224,2,340).

% step 226: its conditions
tests(226,3,340).

% step 228: its conditions
tests(228,4,347).
tests(228,5,243).

% step 230: its conditions
tests(230,2,340).

% step 232: its conditions
tests(232,3,340).

% step 234: its conditions
tests(234,2,341).
tests(234,3,348).

% step 237: its conditions
tests(237,2,340).

% step 239: its conditions
tests(239,3,340).

% step 242: its conditions
tests(242,2,340).

% step 244: its conditions
tests(244,3,340).

% step 248: its conditions
tests(248,2,340).

% step 250: its conditions
tests(250,3,340).

% step 255: its conditions
tests(255,6,349).
tests(255,7,350).
tests(255,8,351).
tests(255,9,352).
tests(255,10,353).
tests(255,11,354).
tests(255,12,355).

% step 258: its conditions
tests(258,6,351).
tests(258,7,352).
tests(258,8,356).

% step 259: its conditions
tests(259,3,357).

% step 260: its conditions
tests(260,5,358).

% step 261: its conditions
tests(261,3,357).

% step 262: its conditions
tests(262,5,359).

% step 263: its conditions
tests(263,7,360).
tests(263,8,361).
tests(263,9,362).

% step 264: its conditions
tests(264,3,363).
tests(264,4,364).
tests(264,5,243).

% step 266: its conditions
tests(266,3,363).
tests(266,4,364).
tests(266,5,243).

% step 268: its conditions
tests(268,3,363).
tests(268,4,364).

% step 270: its conditions
tests(270,3,363).
tests(270,4,364).

% step 272: its conditions
tests(272,4,365).
tests(272,5,366).
tests(272,6,367).
tests(272,7,368).
tests(272,8,369).

% step 273: its conditions
tests(273,5,365).
tests(273,6,366).
tests(273,7,367).
tests(273,8,368).
tests(273,9,369).

% step 276: its conditions
tests(276,3,365).

% step 277: its conditions
tests(277,2,357).
tests(277,3,370).

% step 278: its conditions
tests(278,3,371).
tests(278,4,372).
tests(278,5,373).

% step 279: its conditions
tests(279,2,357).

% step 280: its conditions
tests(280,3,374).

% step 281: its conditions
tests(281,4,375).
tests(281,5,376).
tests(281,6,377).
tests(281,7,378).

% step 282: its conditions
tests(282,5,375).
tests(282,6,376).
tests(282,7,377).
tests(282,8,379).

% step 285: its conditions
tests(285,3,375).

% step 286: its conditions
tests(286,2,357).

% step 287: its conditions
tests(287,3,380).

% step 288: its conditions
tests(288,2,357).

% step 289: its conditions
tests(289,3,381).

% step 290: its conditions
tests(290,2,363).
tests(290,3,364).
tests(290,4,243).

% step 292: its conditions
tests(292,2,363).
tests(292,3,364).
tests(292,4,243).

% step 294: its conditions
tests(294,2,363).
tests(294,3,364).

% step 296: its conditions
tests(296,2,363).
tests(296,3,364).

% step 298: its conditions
tests(298,3,382).

% step 301: its conditions
tests(301,3,382).

% step 302: its conditions
tests(302,2,357).

% step 303: its conditions
tests(303,3,383).

% step 304: its conditions
tests(304,2,357).

% step 305: its conditions
tests(305,3,384).

% step 306: its conditions
tests(306,3,385).

% step 309: its conditions
tests(309,3,385).

% step 310: its conditions
tests(310,2,357).

% step 311: its conditions
tests(311,3,386).

% step 312: its conditions
tests(312,2,357).

% step 313: its conditions
tests(313,3,387).

% step 314: its conditions
tests(314,4,362).

% step 315: its conditions
tests(315,2,388).

% step 318: its conditions
tests(318,2,388).

% step 319: its conditions
tests(319,2,357).

% step 320: its conditions
tests(320,2,389).

% step 321: its conditions
tests(321,2,357).

% step 322: its conditions
tests(322,2,390).

% step 323: its conditions
tests(323,3,391).

% step 326: its conditions
tests(326,3,391).

% step 327: its conditions
tests(327,2,357).

% step 328: its conditions
tests(328,3,392).

% step 329: its conditions
tests(329,2,357).

% step 330: its conditions
tests(330,3,393).

% step 331: its conditions
tests(331,2,394).

% step 334: its conditions
tests(334,2,394).

% step 335: its conditions
tests(335,2,357).

% step 336: its conditions
tests(336,2,395).

% step 337: its conditions
tests(337,2,357).

% step 338: its conditions
tests(338,2,396).

% step 339: its conditions
tests(339,2,363).
tests(339,3,364).
tests(339,4,243).

% step 341: its conditions
tests(341,2,363).
tests(341,3,364).
tests(341,4,243).

% step 343: its conditions
tests(343,2,363).
tests(343,3,364).

% step 345: its conditions
tests(345,2,363).
tests(345,3,364).

% step 347: its conditions
tests(347,2,397).

% step 350: its conditions
tests(350,2,397).

% step 351: its conditions
tests(351,2,357).

% step 352: its conditions
tests(352,2,398).

% step 353: its conditions
tests(353,2,357).

% step 354: its conditions
tests(354,2,399).

% step 355: its conditions
tests(355,2,363).
tests(355,3,364).
tests(355,4,243).

% step 357: its conditions
tests(357,2,363).
tests(357,3,364).
tests(357,4,243).

% step 359: its conditions
tests(359,2,363).
tests(359,3,364).

% step 361: its conditions
tests(361,2,363).
tests(361,3,364).

% step 363: its conditions
tests(363,2,400).

% step 366: its conditions
tests(366,2,400).

% step 367: its conditions
tests(367,2,357).

% step 368: its conditions
tests(368,2,401).

% step 369: its conditions
tests(369,2,357).

% step 370: its conditions
tests(370,2,402).

% step 371: its conditions
tests(371,2,403).

% step 374: its conditions
tests(374,2,403).

% step 375: its conditions
tests(375,2,357).

% step 376: its conditions
tests(376,2,404).

% step 377: its conditions
tests(377,2,357).

% step 378: its conditions
tests(378,2,405).

% step 379: its conditions
tests(379,2,406).

% step 382: its conditions
tests(382,2,406).

% step 383: its conditions
tests(383,2,357).

% step 384: its conditions
tests(384,2,407).

% step 385: its conditions
tests(385,2,357).

% step 386: its conditions
tests(386,2,408).

% step 387: its conditions
tests(387,3,360).
tests(387,4,362).

% step 388: its conditions
tests(388,2,409).

% step 391: its conditions
tests(391,2,409).

% step 392: its conditions
tests(392,2,357).

% step 393: its conditions
tests(393,2,410).

% step 394: its conditions
tests(394,2,357).

% step 395: its conditions
tests(395,2,411).

% step 396: its conditions
tests(396,2,363).
tests(396,3,364).
tests(396,4,243).

% step 398: its conditions
tests(398,2,363).
tests(398,3,364).
tests(398,4,243).

% step 400: its conditions
tests(400,2,363).
tests(400,3,364).

% step 402: its conditions
tests(402,2,363).
tests(402,3,364).

% step 404: its conditions
tests(404,2,412).

% step 407: its conditions
tests(407,2,412).

% step 408: its conditions
tests(408,2,357).

% step 409: its conditions
tests(409,2,413).

% step 410: its conditions
tests(410,2,357).

% step 411: its conditions
tests(411,2,414).

% step 412: its conditions
tests(412,2,415).

% step 415: its conditions
tests(415,2,415).

% step 416: its conditions
tests(416,2,357).

% step 417: its conditions
tests(417,2,416).

% step 418: its conditions
tests(418,2,357).

% step 419: its conditions
tests(419,2,417).

% step 420: its conditions
tests(420,2,418).

% step 423: its conditions
tests(423,2,418).

% step 424: its conditions
tests(424,2,357).

% step 425: its conditions
tests(425,2,419).

% step 426: its conditions
tests(426,2,357).

% step 427: its conditions
tests(427,2,420).

% step 428: its conditions
tests(428,2,330).

% step 430: its conditions
tests(430,2,421).

% step 431: its conditions
tests(431,2,422).

% step 432: its conditions
tests(432,2,423).

% step 433: its conditions
tests(433,2,424).

% step 434: its conditions
tests(434,2,425).

% step 436: its conditions
tests(436,2,426).

% step 440: its conditions
tests(440,3,421).
tests(440,4,427).

% step 442: its conditions
tests(442,3,428).
tests(442,4,429).

% step 444: its conditions
tests(444,2,430).

% step 445: its conditions
tests(445,2,431).

% step 446: its conditions
tests(446,2,432).

% step 447: its conditions
tests(447,2,433).

% step 448: its conditions
tests(448,2,434).

% step 449: its conditions
tests(449,2,435).

% step 450: its conditions
tests(450,2,436).

% step 451: its conditions
tests(451,2,437).

% step 452: its conditions
tests(452,2,438).

% step 453: its conditions
tests(453,2,439).

% step 454: its conditions
tests(454,2,440).
tests(454,3,432).

% step 456: its conditions
tests(456,2,441).
tests(456,3,435).

% step 458: its conditions
tests(458,2,442).
tests(458,3,443).

% step 460: its conditions
tests(460,3,444).
tests(460,4,433).

% step 462: its conditions
tests(462,2,445).

% step 463: its conditions
tests(463,2,446).

% step 464: its conditions
tests(464,3,447).

% step 465: its conditions
tests(465,3,448).

% step 466: its conditions
tests(466,3,449).

% step 467: its conditions
tests(467,2,450).
tests(467,3,451).

% step 468: its conditions
tests(468,2,452).

% step 470: its conditions
tests(470,3,453).
tests(470,4,454).

% step 471: its conditions
tests(471,2,450).

% step 472: its conditions
tests(472,2,452).

% step 474: its conditions
tests(474,2,450).
tests(474,3,455).

% step 475: its conditions
tests(475,2,452).

% step 477: its conditions
tests(477,3,453).
tests(477,4,456).

% step 478: its conditions
tests(478,2,450).

% step 479: its conditions
tests(479,2,452).

% step 481: its conditions
tests(481,2,450).
tests(481,3,457).

% step 482: its conditions
tests(482,2,452).

% step 484: its conditions
tests(484,3,453).
tests(484,4,442).

% step 485: its conditions
tests(485,2,450).

% step 486: its conditions
tests(486,2,452).

% step 488: its conditions
tests(488,2,458).
tests(488,3,451).

% step 489: its conditions
tests(489,2,459).

% step 491: its conditions
tests(491,3,453).
tests(491,4,454).

% step 492: its conditions
tests(492,2,458).

% step 493: its conditions
tests(493,2,459).

% step 495: its conditions
tests(495,2,458).
tests(495,3,455).

% step 496: its conditions
tests(496,2,459).

% step 498: its conditions
tests(498,3,453).
tests(498,4,456).

% step 499: its conditions
tests(499,2,458).

% step 500: its conditions
tests(500,2,459).

% step 502: its conditions
tests(502,2,458).
tests(502,3,460).

% step 503: its conditions
tests(503,2,459).

% step 505: its conditions
tests(505,3,453).
tests(505,4,440).

% step 506: its conditions
tests(506,2,458).

% step 507: its conditions
tests(507,2,459).

% step 509: its conditions
tests(509,3,458).
tests(509,4,461).

% step 510: its conditions
tests(510,2,459).

% step 512: its conditions
tests(512,4,453).
tests(512,5,441).

% step 513: its conditions
tests(513,2,458).

% step 514: its conditions
tests(514,2,459).

% step 516: its conditions
tests(516,3,462).
tests(516,4,461).

% step 517: its conditions
tests(517,2,463).

% step 519: its conditions
tests(519,4,453).
tests(519,5,441).

% step 520: its conditions
tests(520,2,462).

% step 521: its conditions
tests(521,2,463).

% step 523: its conditions
tests(523,2,464).
tests(523,3,451).

% step 524: its conditions
tests(524,2,465).

% step 526: its conditions
tests(526,3,453).
tests(526,4,454).

% step 527: its conditions
tests(527,2,464).

% step 528: its conditions
tests(528,2,465).

% step 530: its conditions
tests(530,2,464).
tests(530,3,455).

% step 531: its conditions
tests(531,2,465).

% step 533: its conditions
tests(533,3,453).
tests(533,4,456).

% step 534: its conditions
tests(534,2,464).

% step 535: its conditions
tests(535,2,465).

% step 537: its conditions
tests(537,2,464).
tests(537,3,457).

% step 538: its conditions
tests(538,2,465).

% step 540: its conditions
tests(540,3,453).
tests(540,4,442).

% step 541: its conditions
tests(541,2,464).

% step 542: its conditions
tests(542,2,465).

% step 544: its conditions
tests(544,2,466).
tests(544,3,467).

% step 545: its conditions
tests(545,2,468).

% step 547: its conditions
tests(547,3,453).
tests(547,4,469).

% step 548: its conditions
tests(548,2,466).

% step 549: its conditions
tests(549,2,468).

% step 551: its conditions
tests(551,3,454).

% step 552: its conditions
tests(552,3,456).

% step 553: its conditions
tests(553,3,441).
tests(553,4,243).

% step 554: its conditions
tests(554,2,470).

% step 555: its conditions
tests(555,2,471).

% step 556: its conditions
tests(556,2,472).
tests(556,3,243).

% step 557: its conditions
tests(557,2,473).

% step 558: its conditions
tests(558,2,474).

% step 559: its conditions
tests(559,2,475).

% step 561: its conditions
tests(561,2,440).

% step 562: its conditions
tests(562,3,441).

% step 563: its conditions
tests(563,4,441).
tests(563,5,362).

% step 565: its conditions
tests(565,2,476).
tests(565,3,477).

% step 566: its conditions
tests(566,5,478).

% step 567: its conditions
tests(567,5,479).

% step 568: its conditions
tests(568,1,480).

% step 569: its conditions
tests(569,5,481).
tests(569,6,327).
tests(569,7,328).
tests(569,8,329).
tests(569,9,330).

% step 570: its conditions
tests(570,5,481).
tests(570,6,327).
tests(570,7,328).
tests(570,8,329).
tests(570,9,330).

% step 571: its conditions
tests(571,3,482).

% step 572: its conditions
tests(572,3,483).
tests(572,4,484).

% step 573: its conditions
tests(573,4,485).
tests(573,5,486).

% step 574: its conditions
tests(574,4,487).
tests(574,5,264).

% step 575: its conditions
tests(575,6,488).
tests(575,7,264).

% step 576: its conditions
tests(576,5,489).

% step 577: its conditions
tests(577,3,490).
tests(577,4,491).
tests(577,5,327).
tests(577,6,328).
tests(577,7,329).
tests(577,8,330).

% step 579: its conditions
tests(579,4,492).

% step 580: its conditions
tests(580,7,493).
tests(580,8,264).
tests(580,9,330).

% step 581: its conditions
tests(581,5,494).
tests(581,6,264).
tests(581,7,330).

% step 586: its conditions
tests(586,1,164).

% step 588: its conditions
tests(588,2,495).

% step 589: its conditions
tests(589,2,496).
tests(589,3,497).

% step 593: its conditions
tests(593,4,307).
tests(593,5,498).
tests(593,6,499).

% step 594: its conditions
tests(594,3,500).
tests(594,4,498).
tests(594,5,499).

% step 595: its conditions
tests(595,3,501).
tests(595,4,498).
tests(595,5,499).

% step 596: its conditions
tests(596,1,164).

% step 597: its conditions
tests(597,2,340).

% step 599: its conditions
tests(599,3,502).
tests(599,4,503).
tests(599,5,504).
tests(599,6,19).
tests(599,7,505).
tests(599,8,21).
tests(599,9,264).

% step 600: its conditions
tests(600,2,502).
tests(600,3,21).
tests(600,4,264).

% step 601: its conditions
tests(601,2,502).
tests(601,3,21).
tests(601,4,264).

% step 602: its conditions
tests(602,1,243).

% step 603: its conditions
tests(603,1,243).

% step 604: its conditions
tests(604,1,243).

% step 605: its conditions
tests(605,1,243).

% step 606: its conditions
tests(606,4,506).
tests(606,5,507).
tests(606,6,330).

% step 609: its conditions
tests(609,3,508).

% step 610: its conditions
tests(610,4,509).

% step 611: its conditions
tests(611,3,510).
tests(611,4,164).

% step 612: its conditions
tests(612,3,511).
tests(612,4,446).
tests(612,5,164).

% step 614: its conditions
tests(614,4,512).

% step 615: its conditions
tests(615,3,513).

% step 616: its conditions
tests(616,2,514).

% step 617: its conditions
tests(617,2,515).

% step 618: its conditions
tests(618,2,516).

% step 619: its conditions
tests(619,2,517).

% step 620: its conditions
tests(620,2,518).

% step 621: its conditions
tests(621,2,519).
tests(621,3,518).

% step 623: its conditions
tests(623,4,520).

% step 624: its conditions
tests(624,4,521).

% step 625: its conditions
tests(625,4,522).

% step 626: its conditions
tests(626,4,522).

% step 627: its conditions
tests(627,4,523).

% step 628: its conditions
tests(628,4,523).

% step 632: its conditions
tests(632,5,250).
tests(632,6,252).
tests(632,7,524).
tests(632,8,525).
tests(632,9,526).
tests(632,10,527).
tests(632,11,528).
tests(632,12,529).
tests(632,13,530).
tests(632,14,531).
tests(632,15,532).
tests(632,16,533).
tests(632,17,534).
tests(632,18,535).
tests(632,19,536).
tests(632,20,537).
tests(632,21,477).

% step 633: its conditions
tests(633,6,250).
tests(633,7,252).
tests(633,8,524).
tests(633,9,538).
tests(633,10,539).
tests(633,11,529).
tests(633,12,530).
tests(633,13,531).
tests(633,14,532).
tests(633,15,533).
tests(633,16,534).
tests(633,17,537).
tests(633,18,477).

% step 634: its conditions
tests(634,6,250).
tests(634,7,252).
tests(634,8,524).
tests(634,9,538).
tests(634,10,539).
tests(634,11,529).
tests(634,12,530).
tests(634,13,531).
tests(634,14,532).
tests(634,15,533).
tests(634,16,534).
tests(634,17,537).
tests(634,18,477).

% step 635: its conditions
tests(635,1,540).
tests(635,2,541).
tests(635,3,542).
tests(635,4,477).

% step 636: its conditions
tests(636,6,252).
tests(636,7,524).
tests(636,8,525).
tests(636,9,526).
tests(636,10,527).
tests(636,11,528).
tests(636,12,529).
tests(636,13,530).
tests(636,14,531).
tests(636,15,532).
tests(636,16,533).
tests(636,17,534).
tests(636,18,535).
tests(636,19,536).
tests(636,20,537).
tests(636,21,477).

% step 637: its conditions
tests(637,1,540).
tests(637,2,532).
tests(637,3,543).
tests(637,4,477).

% step 638: its conditions
tests(638,4,544).
tests(638,5,545).
tests(638,6,536).

% step 639: its conditions
tests(639,2,540).
tests(639,3,546).

% step 640: its conditions
tests(640,3,252).
tests(640,4,524).
tests(640,5,526).
tests(640,6,530).
tests(640,7,531).
tests(640,8,534).
tests(640,9,537).

% step 641: its conditions
tests(641,2,540).

% step 642: its conditions
tests(642,3,547).
tests(642,4,548).
tests(642,5,549).
tests(642,6,550).
tests(642,7,551).
tests(642,8,552).
tests(642,9,553).
tests(642,10,554).
tests(642,11,555).
tests(642,12,556).
tests(642,13,537).

% step 643: its conditions
tests(643,2,252).
tests(643,3,557).
tests(643,4,558).
tests(643,5,525).
tests(643,6,559).
tests(643,7,560).
tests(643,8,530).
tests(643,9,531).
tests(643,10,534).
tests(643,11,536).

% step 644: its conditions
tests(644,3,547).
tests(644,4,548).
tests(644,5,549).
tests(644,6,550).
tests(644,7,551).
tests(644,8,552).
tests(644,9,553).
tests(644,10,554).
tests(644,11,555).
tests(644,12,537).

% step 645: its conditions
tests(645,3,252).
tests(645,4,561).
tests(645,5,562).
tests(645,6,525).
tests(645,7,563).
tests(645,8,560).
tests(645,9,530).
tests(645,10,531).
tests(645,11,534).
tests(645,12,536).

% step 646: its conditions
tests(646,3,548).
tests(646,4,549).
tests(646,5,550).
tests(646,6,564).
tests(646,7,551).
tests(646,8,552).
tests(646,9,553).
tests(646,10,554).
tests(646,11,555).
tests(646,12,565).

% step 647: its conditions
tests(647,3,566).

% step 648: its conditions
tests(648,3,540).

% step 650: its conditions
tests(650,3,567).
tests(650,4,252).
tests(650,5,525).
tests(650,6,526).
tests(650,7,530).
tests(650,8,531).
tests(650,9,534).
tests(650,10,536).
tests(650,11,537).

% step 651: its conditions
tests(651,2,568).
tests(651,3,569).

% step 652: its conditions
tests(652,3,567).
tests(652,4,252).
tests(652,5,525).
tests(652,6,526).
tests(652,7,530).
tests(652,8,531).
tests(652,9,534).
tests(652,10,536).
tests(652,11,537).

% step 653: its conditions
tests(653,3,570).
tests(653,4,571).

% step 654: its conditions
tests(654,3,566).

% step 655: its conditions
tests(655,4,252).
tests(655,5,524).
tests(655,6,525).
tests(655,7,526).
tests(655,8,530).
tests(655,9,531).
tests(655,10,534).
tests(655,11,536).
tests(655,12,537).

% step 656: its conditions
tests(656,3,572).
tests(656,4,252).
tests(656,5,525).
tests(656,6,526).
tests(656,7,530).
tests(656,8,531).
tests(656,9,534).
tests(656,10,536).
tests(656,11,537).

% step 657: its conditions
tests(657,3,573).

% step 658: its conditions
tests(658,3,574).

% step 659: its conditions
tests(659,2,575).

% step 660: its conditions
tests(660,3,574).

% step 661: its conditions
tests(661,3,576).

% step 662: its conditions
tests(662,4,540).

% step 663: its conditions
tests(663,4,577).

% step 665: its conditions
tests(665,3,544).
tests(665,4,545).

% step 666: its conditions
tests(666,3,251).
tests(666,4,252).
tests(666,5,525).
tests(666,6,526).
tests(666,7,530).
tests(666,8,531).
tests(666,9,536).
tests(666,10,537).

% step 667: its conditions
tests(667,2,578).
tests(667,3,579).
tests(667,4,545).

% step 668: its conditions
tests(668,3,251).
tests(668,4,252).
tests(668,5,525).
tests(668,6,526).
tests(668,7,530).
tests(668,8,531).
tests(668,9,536).
tests(668,10,537).

% step 669: its conditions
tests(669,3,580).
tests(669,4,581).
tests(669,5,545).

% step 670: its conditions
tests(670,3,544).
tests(670,4,545).

% step 671: its conditions
tests(671,2,582).
tests(671,3,583).
tests(671,4,584).

% step 672: its conditions
tests(672,2,585).
tests(672,3,583).
tests(672,4,586).
tests(672,5,587).
tests(672,6,537).

% step 673: its conditions
tests(673,2,252).
tests(673,3,588).
tests(673,4,589).
tests(673,5,525).
tests(673,6,590).
tests(673,7,591).
tests(673,8,530).
tests(673,9,531).
tests(673,10,534).
tests(673,11,536).

% step 674: its conditions
tests(674,2,582).
tests(674,3,583).
tests(674,4,586).
tests(674,5,587).

% step 675: its conditions
tests(675,2,592).
tests(675,3,252).
tests(675,4,525).
tests(675,5,526).
tests(675,6,530).
tests(675,7,531).
tests(675,8,586).
tests(675,9,534).
tests(675,10,536).
tests(675,11,537).

% step 676: its conditions
tests(676,2,593).
tests(676,3,594).
tests(676,4,583).
tests(676,5,587).

% step 677: its conditions
tests(677,2,582).
tests(677,3,583).
tests(677,4,586).
tests(677,5,587).

% step 678: its conditions
tests(678,4,595).
tests(678,5,583).

% step 679: its conditions
tests(679,2,596).
tests(679,3,597).
tests(679,4,545).

% step 680: its conditions
tests(680,4,595).
tests(680,5,583).

% step 681: its conditions
tests(681,2,598).
tests(681,3,599).
tests(681,4,545).

% step 682: its conditions
tests(682,4,595).
tests(682,5,583).

% step 683: its conditions
tests(683,3,600).
tests(683,4,601).
tests(683,5,545).

% step 684: its conditions
tests(684,5,582).
tests(684,6,583).

% step 685: its conditions
tests(685,4,595).
tests(685,5,583).

% step 686: its conditions
tests(686,2,602).
tests(686,3,603).
tests(686,4,545).

% step 687: its conditions
tests(687,4,582).
tests(687,5,583).

% step 688: its conditions
tests(688,4,595).
tests(688,5,583).

% step 689: its conditions
tests(689,2,604).
tests(689,3,605).
tests(689,4,545).

% step 690: its conditions
tests(690,4,544).
tests(690,5,545).

% step 691: its conditions
tests(691,3,540).

% step 692: its conditions
tests(692,4,544).
tests(692,5,606).
tests(692,6,545).
tests(692,7,607).
tests(692,8,536).

% step 693: its conditions
tests(693,2,540).
tests(693,3,546).

% step 694: its conditions
tests(694,4,544).
tests(694,5,545).

% step 695: its conditions
tests(695,3,544).
tests(695,4,545).

% step 696: its conditions
tests(696,3,251).
tests(696,4,252).
tests(696,5,525).
tests(696,6,526).
tests(696,7,530).
tests(696,8,531).
tests(696,9,536).
tests(696,10,537).

% step 697: its conditions
tests(697,3,608).
tests(697,4,609).
tests(697,5,545).

% step 698: its conditions
tests(698,3,251).
tests(698,4,252).
tests(698,5,525).
tests(698,6,526).
tests(698,7,530).
tests(698,8,531).
tests(698,9,536).
tests(698,10,537).

% step 699: its conditions
tests(699,4,610).
tests(699,5,611).
tests(699,6,545).

% step 700: its conditions
tests(700,4,544).
tests(700,5,545).

% step 701: its conditions
tests(701,4,252).
tests(701,5,524).
tests(701,6,525).
tests(701,7,526).
tests(701,8,530).
tests(701,9,531).
tests(701,10,534).
tests(701,11,536).
tests(701,12,537).

% step 702: its conditions
tests(702,3,251).
tests(702,4,252).
tests(702,5,612).
tests(702,6,525).
tests(702,7,526).
tests(702,8,530).
tests(702,9,531).
tests(702,10,536).
tests(702,11,537).

% step 703: its conditions
tests(703,3,613).
tests(703,4,614).
tests(703,5,615).
tests(703,6,545).
tests(703,7,536).

% step 704: its conditions
tests(704,3,251).
tests(704,4,252).
tests(704,5,612).
tests(704,6,525).
tests(704,7,526).
tests(704,8,530).
tests(704,9,531).
tests(704,10,536).
tests(704,11,537).

% step 705: its conditions
tests(705,4,616).
tests(705,5,617).
tests(705,6,618).
tests(705,7,545).
tests(705,8,536).

% step 706: its conditions
tests(706,4,544).
tests(706,5,545).
tests(706,6,536).

% step 707: its conditions
tests(707,3,252).
tests(707,4,612).
tests(707,5,524).
tests(707,6,525).
tests(707,7,526).
tests(707,8,530).
tests(707,9,531).
tests(707,10,534).
tests(707,11,536).
tests(707,12,537).

% step 708: its conditions
tests(708,3,251).
tests(708,4,252).
tests(708,5,525).
tests(708,6,526).
tests(708,7,530).
tests(708,8,531).
tests(708,9,536).
tests(708,10,537).

% step 709: its conditions
tests(709,3,619).
tests(709,4,620).
tests(709,5,545).

% step 710: its conditions
tests(710,4,544).
tests(710,5,545).

% step 711: its conditions
tests(711,3,251).
tests(711,4,252).
tests(711,5,525).
tests(711,6,526).
tests(711,7,530).
tests(711,8,531).
tests(711,9,536).
tests(711,10,537).

% step 712: its conditions
tests(712,3,621).
tests(712,4,622).
tests(712,5,545).

% step 713: its conditions
tests(713,3,251).
tests(713,4,252).
tests(713,5,525).
tests(713,6,526).
tests(713,7,530).
tests(713,8,531).
tests(713,9,536).
tests(713,10,537).

% step 714: its conditions
tests(714,4,623).
tests(714,5,624).
tests(714,6,545).

% step 715: its conditions
tests(715,4,544).
tests(715,5,545).

% step 716: its conditions
tests(716,3,251).
tests(716,4,252).
tests(716,5,525).
tests(716,6,526).
tests(716,7,530).
tests(716,8,531).
tests(716,9,536).
tests(716,10,537).

% step 717: its conditions
tests(717,2,625).
tests(717,3,626).
tests(717,4,545).

% step 718: its conditions
tests(718,3,251).
tests(718,4,252).
tests(718,5,525).
tests(718,6,526).
tests(718,7,530).
tests(718,8,531).
tests(718,9,536).
tests(718,10,537).

% step 719: its conditions
tests(719,3,627).
tests(719,4,628).
tests(719,5,545).

% step 720: its conditions
tests(720,3,544).
tests(720,4,545).

% step 721: its conditions
tests(721,4,629).

% step 722: its conditions
tests(722,2,630).
tests(722,3,545).

% step 723: its conditions
tests(723,2,631).

% step 724: its conditions
tests(724,4,629).

% step 725: its conditions
tests(725,2,630).
tests(725,3,545).

% step 726: its conditions
tests(726,3,632).

% step 727: its conditions
tests(727,5,633).
tests(727,6,540).

% step 729: its conditions
tests(729,4,629).

% step 730: its conditions
tests(730,2,630).
tests(730,3,545).

% step 731: its conditions
tests(731,2,634).

% step 732: its conditions
tests(732,4,629).

% step 733: its conditions
tests(733,2,630).
tests(733,3,545).

% step 734: its conditions
tests(734,3,635).

% step 735: its conditions
tests(735,5,633).
tests(735,6,540).

% step 737: its conditions
tests(737,4,629).

% step 738: its conditions
tests(738,2,630).
tests(738,3,545).

% step 739: its conditions
tests(739,2,636).

% step 740: its conditions
tests(740,4,629).

% step 741: its conditions
tests(741,2,630).
tests(741,3,545).

% step 742: its conditions
tests(742,3,637).

% step 743: its conditions
tests(743,5,633).
tests(743,6,540).

% step 745: its conditions
tests(745,4,630).
tests(745,5,545).
tests(745,6,264).

% step 746: its conditions
tests(746,2,638).

% step 747: its conditions
tests(747,4,630).
tests(747,5,545).
tests(747,6,264).

% step 748: its conditions
tests(748,3,639).

% step 749: its conditions
tests(749,4,540).
tests(749,5,264).

% step 750: its conditions
tests(750,4,630).
tests(750,5,545).
tests(750,6,264).

% step 751: its conditions
tests(751,2,640).

% step 752: its conditions
tests(752,4,540).
tests(752,5,264).

% step 753: its conditions
tests(753,4,641).
tests(753,5,545).
tests(753,6,537).

% step 754: its conditions
tests(754,2,252).
tests(754,3,642).
tests(754,4,643).
tests(754,5,644).

% step 755: its conditions
tests(755,4,641).
tests(755,5,545).
tests(755,6,537).

% step 756: its conditions
tests(756,3,252).
tests(756,4,645).
tests(756,5,646).
tests(756,6,647).

% step 757: its conditions
tests(757,4,544).
tests(757,5,545).

% step 758: its conditions
tests(758,4,252).
tests(758,5,524).
tests(758,6,526).
tests(758,7,537).

% step 759: its conditions
tests(759,5,544).
tests(759,6,545).

% step 760: its conditions
tests(760,3,540).

% step 761: its conditions
tests(761,3,544).
tests(761,4,545).

% step 762: its conditions
tests(762,3,544).
tests(762,4,545).
tests(762,5,648).

% step 763: its conditions
tests(763,3,544).
tests(763,4,545).

% step 764: its conditions
tests(764,3,544).
tests(764,4,545).
tests(764,5,649).

% step 765: its conditions
tests(765,3,251).
tests(765,4,252).
tests(765,5,525).
tests(765,6,526).
tests(765,7,530).
tests(765,8,531).
tests(765,9,536).
tests(765,10,537).

% step 766: its conditions
tests(766,2,650).
tests(766,3,651).
tests(766,4,652).
tests(766,5,653).
tests(766,6,654).
tests(766,7,655).
tests(766,8,656).
tests(766,9,657).
tests(766,10,658).
tests(766,11,545).
tests(766,12,659).
tests(766,13,660).
tests(766,14,661).
tests(766,15,662).
tests(766,16,663).

% step 767: its conditions
tests(767,3,251).
tests(767,4,252).
tests(767,5,525).
tests(767,6,526).
tests(767,7,530).
tests(767,8,531).
tests(767,9,536).
tests(767,10,537).

% step 768: its conditions
tests(768,3,664).
tests(768,4,665).
tests(768,5,666).
tests(768,6,667).
tests(768,7,668).
tests(768,8,669).
tests(768,9,670).
tests(768,10,671).
tests(768,11,672).
tests(768,12,545).
tests(768,13,673).
tests(768,14,674).
tests(768,15,675).
tests(768,16,676).
tests(768,17,663).

% step 769: its conditions
tests(769,3,544).
tests(769,4,545).
tests(769,5,663).

% step 770: its conditions
tests(770,3,677).

% step 771: its conditions
tests(771,2,678).
tests(771,3,679).
tests(771,4,680).
tests(771,5,681).
tests(771,6,682).
tests(771,7,683).
tests(771,8,684).
tests(771,9,685).
tests(771,10,686).
tests(771,11,545).

% step 772: its conditions
tests(772,3,677).

% step 773: its conditions
tests(773,3,687).
tests(773,4,688).
tests(773,5,689).
tests(773,6,690).
tests(773,7,691).
tests(773,8,692).
tests(773,9,693).
tests(773,10,694).
tests(773,11,695).
tests(773,12,545).

% step 774: its conditions
tests(774,4,544).
tests(774,5,545).

% step 775: its conditions
tests(775,4,696).

% step 776: its conditions
tests(776,2,697).
tests(776,3,545).

% step 777: its conditions
tests(777,3,251).
tests(777,4,252).
tests(777,5,525).
tests(777,6,526).
tests(777,7,530).
tests(777,8,531).
tests(777,9,536).
tests(777,10,537).

% step 778: its conditions
tests(778,2,698).
tests(778,3,699).
tests(778,4,545).

% step 779: its conditions
tests(779,3,251).
tests(779,4,252).
tests(779,5,525).
tests(779,6,526).
tests(779,7,530).
tests(779,8,531).
tests(779,9,536).
tests(779,10,537).

% step 780: its conditions
tests(780,3,700).
tests(780,4,701).
tests(780,5,545).

% step 781: its conditions
tests(781,3,544).
tests(781,4,545).

% step 782: its conditions
tests(782,3,251).
tests(782,4,252).
tests(782,5,525).
tests(782,6,526).
tests(782,7,530).
tests(782,8,531).
tests(782,9,536).
tests(782,10,537).

% step 783: its conditions
tests(783,2,702).
tests(783,3,703).
tests(783,4,545).
tests(783,5,704).
tests(783,6,705).
tests(783,7,706).
tests(783,8,707).

% step 784: its conditions
tests(784,3,251).
tests(784,4,252).
tests(784,5,525).
tests(784,6,526).
tests(784,7,530).
tests(784,8,531).
tests(784,9,536).
tests(784,10,537).

% step 785: its conditions
tests(785,3,708).
tests(785,4,709).
tests(785,5,545).
tests(785,6,710).
tests(785,7,711).
tests(785,8,712).
tests(785,9,713).

% step 786: its conditions
tests(786,3,544).
tests(786,4,545).

% step 787: its conditions
tests(787,3,251).
tests(787,4,252).
tests(787,5,525).
tests(787,6,526).
tests(787,7,530).
tests(787,8,531).
tests(787,9,536).
tests(787,10,537).

% step 788: its conditions
tests(788,2,714).
tests(788,3,715).
tests(788,4,545).

% step 789: its conditions
tests(789,3,251).
tests(789,4,252).
tests(789,5,525).
tests(789,6,526).
tests(789,7,530).
tests(789,8,531).
tests(789,9,536).
tests(789,10,537).

% step 790: its conditions
tests(790,3,716).
tests(790,4,717).
tests(790,5,545).

% step 791: its conditions
tests(791,3,544).
tests(791,4,545).

% step 792: its conditions
tests(792,3,544).
tests(792,4,545).
tests(792,5,718).

% step 793: its conditions
tests(793,2,540).
tests(793,3,546).

% step 794: its conditions
tests(794,3,544).
tests(794,4,545).

% step 795: its conditions
tests(795,3,544).
tests(795,4,545).
tests(795,5,264).

% step 796: its conditions
tests(796,3,544).
tests(796,4,545).

% step 797: its conditions
tests(797,3,677).

% step 798: its conditions
tests(798,2,719).
tests(798,3,720).
tests(798,4,545).

% step 799: its conditions
tests(799,3,677).

% step 800: its conditions
tests(800,3,721).
tests(800,4,722).
tests(800,5,545).

% step 801: its conditions
tests(801,4,544).
tests(801,5,545).

% step 802: its conditions
tests(802,3,566).

% step 803: its conditions
tests(803,4,696).

% step 804: its conditions
tests(804,2,723).
tests(804,3,545).

% step 805: its conditions
tests(805,7,677).

% step 806: its conditions
tests(806,2,724).
tests(806,3,725).
tests(806,4,545).

% step 807: its conditions
tests(807,7,677).

% step 808: its conditions
tests(808,3,726).
tests(808,4,727).
tests(808,5,545).

% step 809: its conditions
tests(809,7,566).

% step 810: its conditions
tests(810,3,544).
tests(810,4,545).
tests(810,5,264).

% step 811: its conditions
tests(811,6,540).
tests(811,7,264).

% step 812: its conditions
tests(812,3,251).
tests(812,4,252).
tests(812,5,525).
tests(812,6,526).
tests(812,7,530).
tests(812,8,531).
tests(812,9,536).
tests(812,10,537).

% step 813: its conditions
tests(813,2,728).
tests(813,3,729).
tests(813,4,545).

% step 814: its conditions
tests(814,3,251).
tests(814,4,252).
tests(814,5,525).
tests(814,6,526).
tests(814,7,530).
tests(814,8,531).
tests(814,9,536).
tests(814,10,537).

% step 815: its conditions
tests(815,3,730).
tests(815,4,731).
tests(815,5,545).

% step 816: its conditions
tests(816,3,544).
tests(816,4,545).

% step 817: its conditions
tests(817,3,252).
tests(817,4,524).
tests(817,5,525).
tests(817,6,526).
tests(817,7,530).
tests(817,8,531).
tests(817,9,534).
tests(817,10,536).
tests(817,11,537).

% step 818: its conditions
tests(818,3,732).
tests(818,4,252).
tests(818,5,525).
tests(818,6,526).
tests(818,7,530).
tests(818,8,531).
tests(818,9,536).
tests(818,10,537).

% step 819: its conditions
tests(819,2,733).

% step 820: its conditions
tests(820,2,734).
tests(820,3,735).
tests(820,4,545).

% step 821: its conditions
tests(821,3,732).
tests(821,4,252).
tests(821,5,525).
tests(821,6,526).
tests(821,7,530).
tests(821,8,531).
tests(821,9,536).
tests(821,10,537).

% step 822: its conditions
tests(822,2,733).

% step 823: its conditions
tests(823,3,736).
tests(823,4,737).
tests(823,5,545).

% step 824: its conditions
tests(824,3,733).

% step 825: its conditions
tests(825,2,738).
tests(825,3,545).

% step 826: its conditions
tests(826,3,732).
tests(826,4,252).
tests(826,5,525).
tests(826,6,526).
tests(826,7,530).
tests(826,8,531).
tests(826,9,534).
tests(826,10,536).
tests(826,11,537).

% step 827: its conditions
tests(827,2,739).

% step 828: its conditions
tests(828,3,251).
tests(828,4,252).
tests(828,5,525).
tests(828,6,526).
tests(828,7,530).
tests(828,8,531).
tests(828,9,264).
tests(828,10,536).
tests(828,11,537).

% step 829: its conditions
tests(829,2,740).
tests(829,3,741).
tests(829,4,545).

% step 830: its conditions
tests(830,3,251).
tests(830,4,252).
tests(830,5,525).
tests(830,6,526).
tests(830,7,530).
tests(830,8,531).
tests(830,9,264).
tests(830,10,536).
tests(830,11,537).

% step 831: its conditions
tests(831,3,742).
tests(831,4,743).
tests(831,5,545).

% step 832: its conditions
tests(832,3,544).
tests(832,4,545).
tests(832,5,264).

% step 833: its conditions
tests(833,3,251).
tests(833,4,252).
tests(833,5,525).
tests(833,6,526).
tests(833,7,530).
tests(833,8,531).
tests(833,9,536).
tests(833,10,537).

% step 834: its conditions
tests(834,2,744).
tests(834,3,745).
tests(834,4,545).

% step 835: its conditions
tests(835,3,544).
tests(835,4,545).

% step 836: its conditions
tests(836,5,746).
tests(836,6,747).
tests(836,7,748).

% step 837: its conditions
tests(837,4,749).
tests(837,5,750).

% step 838: its conditions
tests(838,2,748).

% step 839: its conditions
tests(839,5,746).
tests(839,6,747).

% step 840: its conditions
tests(840,4,252).
tests(840,5,525).
tests(840,6,526).
tests(840,7,530).
tests(840,8,531).
tests(840,9,534).
tests(840,10,536).
tests(840,11,537).

% step 843: its conditions
tests(843,3,751).
tests(843,4,252).
tests(843,5,525).
tests(843,6,526).
tests(843,7,530).
tests(843,8,531).
tests(843,9,534).
tests(843,10,536).
tests(843,11,537).

% step 844: its conditions
tests(844,2,749).

% step 846: its conditions
tests(846,3,749).

% step 848: its conditions
tests(848,1,540).
tests(848,2,752).
tests(848,3,477).

% step 849: its conditions
tests(849,2,540).

% step 850: its conditions
tests(850,3,252).
tests(850,4,524).
tests(850,5,525).
tests(850,6,753).
tests(850,7,530).
tests(850,8,531).
tests(850,9,534).
tests(850,10,536).

% step 851: its conditions
tests(851,2,540).

% step 853: its conditions
tests(853,3,566).

% step 854: its conditions
tests(854,3,540).

% step 856: its conditions
tests(856,3,544).
tests(856,4,545).

% step 857: its conditions
tests(857,2,582).
tests(857,3,583).
tests(857,4,586).
tests(857,5,587).

% step 858: its conditions
tests(858,4,544).
tests(858,5,545).

% step 859: its conditions
tests(859,3,540).

% step 860: its conditions
tests(860,4,544).
tests(860,5,545).
tests(860,6,536).

% step 861: its conditions
tests(861,2,540).

% step 862: its conditions
tests(862,4,544).
tests(862,5,545).

% step 863: its conditions
tests(863,4,544).
tests(863,5,545).

% step 864: its conditions
tests(864,3,544).
tests(864,4,545).

% step 865: its conditions
tests(865,3,544).
tests(865,4,545).
tests(865,5,754).
tests(865,6,648).

% step 866: its conditions
tests(866,3,544).
tests(866,4,545).

% step 867: its conditions
tests(867,3,544).
tests(867,4,545).

% step 868: its conditions
tests(868,3,544).
tests(868,4,545).
tests(868,5,718).

% step 869: its conditions
tests(869,2,540).

% step 870: its conditions
tests(870,3,544).
tests(870,4,545).

% step 871: its conditions
tests(871,3,544).
tests(871,4,545).

% step 872: its conditions
tests(872,3,677).

% step 873: its conditions
tests(873,2,755).
tests(873,3,756).
tests(873,4,545).

% step 874: its conditions
tests(874,3,677).

% step 875: its conditions
tests(875,3,757).
tests(875,4,758).
tests(875,5,545).

% step 876: its conditions
tests(876,4,544).
tests(876,5,545).

% step 877: its conditions
tests(877,3,566).

% step 878: its conditions
tests(878,4,696).

% step 879: its conditions
tests(879,2,759).
tests(879,3,545).

% step 880: its conditions
tests(880,7,677).

% step 881: its conditions
tests(881,2,760).
tests(881,3,761).
tests(881,4,545).

% step 882: its conditions
tests(882,7,677).

% step 883: its conditions
tests(883,3,762).
tests(883,4,763).
tests(883,5,545).

% step 884: its conditions
tests(884,7,566).

% step 885: its conditions
tests(885,3,544).
tests(885,4,545).

% step 886: its conditions
tests(886,2,540).

% step 887: its conditions
tests(887,3,733).

% step 888: its conditions
tests(888,2,764).
tests(888,3,545).

% step 889: its conditions
tests(889,3,540).

% step 890: its conditions
tests(890,3,544).
tests(890,4,545).

% step 891: its conditions
tests(891,3,544).
tests(891,4,545).

% step 893: its conditions
tests(893,3,749).

% step 897: its conditions
tests(897,5,159).
tests(897,6,161).

% step 899: its conditions
tests(899,4,765).

% step 900: its conditions
tests(900,4,766).

% step 901: its conditions
tests(901,3,243).

% step 903: its conditions
tests(903,6,767).
tests(903,7,330).

% step 904: its conditions
tests(904,3,768).
tests(904,4,769).

% step 905: its conditions
tests(905,5,770).

% step 906: its conditions
tests(906,5,771).
tests(906,6,769).

% step 907: its conditions
tests(907,4,772).

% step 908: its conditions
tests(908,3,773).

% step 909: its conditions
tests(909,4,774).
tests(909,5,775).

% step 910: its conditions
tests(910,3,776).
tests(910,4,777).

% step 911: its conditions
tests(911,5,778).

% step 912: its conditions
tests(912,5,778).

% step 913: its conditions
tests(913,3,779).

% step 914: its conditions
tests(914,3,780).

% step 915: its conditions
tests(915,6,169).
tests(915,7,781).
tests(915,8,170).
tests(915,9,782).

% step 916: its conditions
tests(916,6,169).
tests(916,7,781).
tests(916,8,170).
tests(916,9,782).

% step 917: its conditions
tests(917,7,169).
tests(917,8,781).
tests(917,9,170).
tests(917,10,782).

% step 918: its conditions
tests(918,1,783).

% step 919: its conditions
tests(919,4,784).
tests(919,5,785).

% step 920: its conditions
tests(920,4,784).
tests(920,5,785).

% step 921: its conditions
tests(921,4,786).
tests(921,5,783).

% step 922: its conditions
tests(922,3,787).

% step 923: its conditions
tests(923,4,788).
tests(923,5,789).

% step 924: its conditions
tests(924,4,788).
tests(924,5,789).

% step 925: its conditions
tests(925,4,790).
tests(925,5,262).

% step 926: its conditions
tests(926,4,164).

% step 927: its conditions
tests(927,4,164).

% step 929: its conditions
tests(929,6,27).
tests(929,7,28).
tests(929,8,245).

% step 930: its conditions
tests(930,5,54).
tests(930,6,245).
tests(930,7,791).

% step 931: its conditions
tests(931,5,245).

% step 932: its conditions
tests(932,6,99).
tests(932,7,100).
tests(932,8,245).

% step 933: its conditions
tests(933,6,245).

% step 934: its conditions
tests(934,3,792).

% step 935: its conditions
tests(935,7,793).
tests(935,8,794).

% step 937: its conditions
tests(937,6,795).
tests(937,7,796).

% step 938: its conditions
tests(938,4,794).

% step 939: its conditions
tests(939,7,795).

% step 940: its conditions
tests(940,5,159).
tests(940,6,797).
tests(940,7,161).

% step 941: its conditions
tests(941,4,794).

% step 942: its conditions
tests(942,6,159).
tests(942,7,161).

% step 943: its conditions
tests(943,5,159).
tests(943,6,798).
tests(943,7,161).

% step 944: its conditions
tests(944,3,796).

% step 945: its conditions
tests(945,4,794).

% step 946: its conditions
tests(946,6,159).
tests(946,7,798).
tests(946,8,161).

% step 948: its conditions
tests(948,5,799).

% step 949: its conditions
tests(949,4,800).
tests(949,5,801).
tests(949,6,802).
tests(949,7,164).

% step 950: its conditions
tests(950,5,159).
tests(950,6,161).
tests(950,7,803).
tests(950,8,804).
tests(950,9,802).
tests(950,10,164).

% step 951: its conditions
tests(951,2,800).
tests(951,3,164).

% step 952: its conditions
tests(952,3,167).
tests(952,4,168).
tests(952,5,803).
tests(952,6,164).

% step 953: its conditions
tests(953,3,805).

% step 954: its conditions
tests(954,6,806).
tests(954,7,807).
tests(954,8,808).
tests(954,9,330).

% step 955: its conditions
tests(955,3,806).
tests(955,4,807).
tests(955,5,808).
tests(955,6,330).

% step 956: its conditions
tests(956,4,809).
tests(956,5,807).
tests(956,6,808).
tests(956,7,810).

% step 957: its conditions
tests(957,4,362).

% step 958: its conditions
tests(958,4,362).

% step 960: its conditions
tests(960,5,262).

% step 961: its conditions
tests(961,4,362).

% step 965: its conditions
tests(965,3,811).

% step 966: its conditions
tests(966,2,812).

% step 967: its conditions
tests(967,2,813).
tests(967,3,812).

% step 969: its conditions
tests(969,2,800).
tests(969,3,262).

% step 970: its conditions
tests(970,2,814).
tests(970,3,815).
tests(970,4,252).
tests(970,5,816).
tests(970,6,530).
tests(970,7,817).
tests(970,8,818).
tests(970,9,819).
tests(970,10,820).
tests(970,11,821).

% step 972: its conditions
tests(972,4,822).

% step 973: its conditions
tests(973,4,409).
tests(973,5,264).

% step 974: its conditions
tests(974,1,823).

% step 975: its conditions
tests(975,2,824).
tests(975,3,825).
tests(975,4,823).

% step 976: its conditions
tests(976,2,826).
tests(976,3,823).

% step 977: its conditions
tests(977,2,826).
tests(977,3,824).
tests(977,4,823).

% step 978: its conditions
tests(978,2,827).

% step 979: its conditions
tests(979,2,828).
tests(979,3,823).

% step 980: its conditions
tests(980,2,826).
tests(980,3,828).
tests(980,4,823).

% step 982: its conditions
tests(982,2,829).
tests(982,3,823).

% step 983: its conditions
tests(983,2,830).
tests(983,3,823).
tests(983,4,264).

% step 984: its conditions
tests(984,3,831).
tests(984,4,824).
tests(984,5,823).

% step 985: its conditions
tests(985,2,832).

% step 986: its conditions
tests(986,3,824).
tests(986,4,833).
tests(986,5,825).
tests(986,6,823).

% step 989: its conditions
tests(989,2,824).
tests(989,3,834).
tests(989,4,825).
tests(989,5,823).

% step 991: its conditions
tests(991,2,824).
tests(991,3,835).
tests(991,4,825).
tests(991,5,823).

% step 993: its conditions
tests(993,2,164).

% step 994: its conditions
tests(994,3,836).

% step 995: its conditions
tests(995,2,837).

% step 996: its conditions
tests(996,2,838).
tests(996,3,837).

% step 998: its conditions
tests(998,2,839).

% step 999: its conditions
tests(999,2,840).
tests(999,3,839).

% step 1001: its conditions
tests(1001,3,841).

% step 1003: its conditions
tests(1003,5,842).

% step 1004: its conditions
tests(1004,5,843).
tests(1004,6,362).
tests(1004,7,330).

% step 1005: its conditions
tests(1005,4,844).
tests(1005,5,362).

% step 1006: its conditions
tests(1006,5,845).
tests(1006,6,362).

% step 1007: its conditions
tests(1007,4,846).
tests(1007,5,362).

% step 1008: its conditions
tests(1008,4,847).
tests(1008,5,362).

% step 1009: its conditions
tests(1009,4,848).
tests(1009,5,362).

% step 1010: its conditions
tests(1010,4,849).
tests(1010,5,362).

% step 1011: its conditions
tests(1011,4,850).
tests(1011,5,362).

% step 1012: its conditions
tests(1012,4,851).
tests(1012,5,362).

% step 1013: its conditions
tests(1013,4,848).
tests(1013,5,362).

% step 1014: its conditions
tests(1014,2,362).

% step 1015: its conditions
tests(1015,4,264).
tests(1015,5,330).

% step 1016: its conditions
tests(1016,3,264).

% step 1017: its conditions
tests(1017,4,264).

% step 1018: its conditions
tests(1018,3,264).

% step 1019: its conditions
tests(1019,3,264).

% step 1020: its conditions
tests(1020,3,264).

% step 1021: its conditions
tests(1021,3,264).

% step 1022: its conditions
tests(1022,3,264).

% step 1023: its conditions
tests(1023,3,264).

% step 1024: its conditions
tests(1024,3,831).
tests(1024,4,852).

% step 1026: its conditions
tests(1026,3,831).
tests(1026,4,824).

% step 1027: its conditions
tests(1027,2,833).

% step 1029: its conditions
tests(1029,2,853).
tests(1029,3,854).

% step 1033: its conditions
tests(1033,2,855).
tests(1033,3,856).
tests(1033,4,330).

% step 1034: its conditions
tests(1034,1,855).
tests(1034,2,856).

% step 1035: its conditions
tests(1035,2,855).
tests(1035,3,856).

% step 1036: its conditions
tests(1036,1,855).
tests(1036,2,856).

% step 1037: its conditions
tests(1037,1,855).
tests(1037,2,856).

% step 1038: its conditions
tests(1038,1,855).
tests(1038,2,856).

% step 1039: its conditions
tests(1039,1,855).
tests(1039,2,856).

% step 1040: its conditions
tests(1040,1,855).
tests(1040,2,856).

% step 1041: its conditions
tests(1041,1,855).
tests(1041,2,856).

% step 1042: its conditions
tests(1042,1,855).
tests(1042,2,856).

% step 1043: its conditions
tests(1043,1,855).
tests(1043,2,856).

% step 1044: its conditions
tests(1044,1,855).
tests(1044,2,856).

% step 1045: its conditions
tests(1045,1,855).
tests(1045,2,856).

% step 1046: its conditions
tests(1046,1,855).
tests(1046,2,856).

% step 1047: its conditions
tests(1047,1,855).
tests(1047,2,856).
tests(1047,3,857).

% step 1048: its conditions
tests(1048,1,855).
tests(1048,2,856).
tests(1048,3,857).

% step 1049: its conditions
tests(1049,1,855).
tests(1049,2,856).
tests(1049,3,857).

% step 1050: its conditions
tests(1050,1,855).
tests(1050,2,856).
tests(1050,3,857).

% step 1051: its conditions
tests(1051,1,855).
tests(1051,2,856).
tests(1051,3,857).

% step 1052: its conditions
tests(1052,1,855).
tests(1052,2,856).
tests(1052,3,857).

% step 1053: its conditions
tests(1053,1,855).
tests(1053,2,856).
tests(1053,3,857).

% step 1054: its conditions
tests(1054,1,855).
tests(1054,2,856).
tests(1054,3,857).

% step 1055: its conditions
tests(1055,1,855).
tests(1055,2,856).
tests(1055,3,857).

% step 1056: its conditions
tests(1056,1,855).
tests(1056,2,856).
tests(1056,3,857).

% step 1057: its conditions
tests(1057,1,855).
tests(1057,2,856).
tests(1057,3,857).

% step 1058: its conditions
tests(1058,1,855).
tests(1058,2,856).
tests(1058,3,857).

% step 1059: its conditions
tests(1059,1,855).
tests(1059,2,856).
tests(1059,3,857).

% step 1060: its conditions
tests(1060,1,855).
tests(1060,2,856).
tests(1060,3,857).

% step 1061: its conditions
tests(1061,1,855).
tests(1061,2,856).
tests(1061,3,857).

% step 1062: its conditions
tests(1062,1,855).
tests(1062,2,856).
tests(1062,3,857).

% step 1063: its conditions
tests(1063,1,855).
tests(1063,2,856).
tests(1063,3,857).

% step 1064: its conditions
tests(1064,1,855).
tests(1064,2,856).
tests(1064,3,857).

% step 1065: its conditions
tests(1065,1,855).
tests(1065,2,856).
tests(1065,3,857).

% step 1066: its conditions
tests(1066,1,855).
tests(1066,2,856).
tests(1066,3,857).

% step 1067: its conditions
tests(1067,1,855).
tests(1067,2,856).
tests(1067,3,857).

% step 1068: its conditions
tests(1068,1,855).
tests(1068,2,856).
tests(1068,3,857).

% step 1069: its conditions
tests(1069,1,855).
tests(1069,2,856).
tests(1069,3,857).

% step 1070: its conditions
tests(1070,1,855).
tests(1070,2,856).
tests(1070,3,857).

% step 1071: its conditions
tests(1071,1,855).
tests(1071,2,856).
tests(1071,3,857).

% step 1072: its conditions
tests(1072,1,855).
tests(1072,2,856).
tests(1072,3,857).

% step 1073: its conditions
tests(1073,1,855).
tests(1073,2,856).
tests(1073,3,857).

% step 1074: its conditions
tests(1074,1,855).
tests(1074,2,856).
tests(1074,3,857).

% step 1075: its conditions
tests(1075,1,855).
tests(1075,2,856).
tests(1075,3,857).

% step 1076: its conditions
tests(1076,1,855).
tests(1076,2,856).
tests(1076,3,857).

% step 1077: its conditions
tests(1077,1,855).
tests(1077,2,856).
tests(1077,3,857).

% step 1078: its conditions
tests(1078,1,855).
tests(1078,2,856).
tests(1078,3,857).

% step 1079: its conditions
tests(1079,1,855).
tests(1079,2,856).
tests(1079,3,857).

% step 1080: its conditions
tests(1080,1,855).
tests(1080,2,856).
tests(1080,3,857).

% step 1081: its conditions
tests(1081,1,855).
tests(1081,2,856).
tests(1081,3,857).

% step 1082: its conditions
tests(1082,1,855).
tests(1082,2,856).
tests(1082,3,857).

% step 1083: its conditions
tests(1083,1,855).
tests(1083,2,856).
tests(1083,3,857).

% step 1084: its conditions
tests(1084,1,855).
tests(1084,2,856).
tests(1084,3,857).

% step 1085: its conditions
tests(1085,1,855).
tests(1085,2,856).
tests(1085,3,857).

% step 1086: its conditions
tests(1086,1,855).
tests(1086,2,856).
tests(1086,3,857).

% step 1087: its conditions
tests(1087,1,855).
tests(1087,2,856).
tests(1087,3,857).

% step 1088: its conditions
tests(1088,1,855).
tests(1088,2,856).
tests(1088,3,857).

% step 1089: its conditions
tests(1089,1,855).
tests(1089,2,856).
tests(1089,3,857).

% step 1090: its conditions
tests(1090,1,855).
tests(1090,2,856).
tests(1090,3,857).

% step 1092: its conditions
tests(1092,2,858).

% step 1095: its conditions
tests(1095,2,858).

% step 1097: its conditions
tests(1097,2,859).
tests(1097,3,860).

% step 1099: its conditions
tests(1099,4,861).
tests(1099,5,862).

% step 1101: its conditions
tests(1101,4,863).

% step 1102: its conditions
tests(1102,3,864).
tests(1102,4,865).
tests(1102,5,866).
tests(1102,6,867).
tests(1102,7,868).

% step 1103: its conditions
tests(1103,3,858).
tests(1103,4,864).
tests(1103,5,865).
tests(1103,6,866).
tests(1103,7,867).
tests(1103,8,868).

% step 1105: its conditions
tests(1105,2,869).

% step 1106: its conditions
tests(1106,2,870).

% step 1107: its conditions
tests(1107,4,871).
tests(1107,5,243).

% step 1108: its conditions
tests(1108,3,872).

% step 1109: its conditions
tests(1109,4,873).

% step 1110: its conditions
tests(1110,3,874).

% step 1111: its conditions
tests(1111,5,875).
tests(1111,6,503).

% step 1112: its conditions
tests(1112,4,875).
tests(1112,5,503).

% step 1113: its conditions
tests(1113,5,875).
tests(1113,6,503).

% step 1114: its conditions
tests(1114,4,875).
tests(1114,5,503).

% step 1115: its conditions
tests(1115,5,875).
tests(1115,6,503).

% step 1116: its conditions
tests(1116,5,875).
tests(1116,6,503).
tests(1116,7,164).

% step 1117: its conditions
tests(1117,5,875).
tests(1117,6,164).

% step 1118: its conditions
tests(1118,2,25).

% step 1119: its conditions
tests(1119,3,252).
tests(1119,4,525).
tests(1119,5,530).
tests(1119,6,531).
tests(1119,7,534).
tests(1119,8,876).
tests(1119,9,536).

% step 1120: its conditions
tests(1120,3,876).

% step 1121: its conditions
tests(1121,3,252).
tests(1121,4,525).
tests(1121,5,530).
tests(1121,6,531).
tests(1121,7,534).
tests(1121,8,876).
tests(1121,9,536).

% step 1122: its conditions
tests(1122,3,876).

% step 1123: its conditions
tests(1123,3,252).
tests(1123,4,525).
tests(1123,5,530).
tests(1123,6,531).
tests(1123,7,876).
tests(1123,8,536).

% step 1124: its conditions
tests(1124,3,876).

% step 1125: its conditions
tests(1125,2,877).

% step 1126: its conditions
tests(1126,5,252).
tests(1126,6,877).
tests(1126,7,878).
tests(1126,8,530).
tests(1126,9,534).
tests(1126,10,879).

% step 1127: its conditions
tests(1127,6,252).
tests(1127,7,877).
tests(1127,8,525).
tests(1127,9,530).
tests(1127,10,534).
tests(1127,11,536).

% step 1128: its conditions
tests(1128,3,877).

% step 1129: its conditions
tests(1129,3,877).

% step 1133: its conditions
tests(1133,2,880).

% step 1134: its conditions
tests(1134,4,881).
tests(1134,5,882).
tests(1134,6,883).
tests(1134,7,884).
tests(1134,8,885).

% step 1135: its conditions
tests(1135,5,886).
tests(1135,6,887).
tests(1135,7,885).

% step 1136: its conditions
tests(1136,3,888).
tests(1136,4,889).
tests(1136,5,327).
tests(1136,6,890).
tests(1136,7,328).
tests(1136,8,329).
tests(1136,9,891).
tests(1136,10,330).

% step 1138: its conditions
tests(1138,3,888).
tests(1138,4,892).
tests(1138,5,327).
tests(1138,6,890).
tests(1138,7,328).
tests(1138,8,891).
tests(1138,9,330).

% step 1139: its conditions
tests(1139,3,536).

% step 1140: its conditions
tests(1140,3,262).

% step 1141: its conditions
tests(1141,3,893).
tests(1141,4,894).

% step 1143: its conditions
tests(1143,3,895).
tests(1143,4,164).

% step 1144: its conditions
tests(1144,2,896).

% step 1145: its conditions
tests(1145,2,895).

% step 1146: its conditions
tests(1146,3,897).

% step 1149: its conditions
tests(1149,2,898).
tests(1149,3,899).
tests(1149,4,900).
tests(1149,5,901).
tests(1149,6,902).

% step 1150: its conditions
tests(1150,2,898).
tests(1150,3,899).
tests(1150,4,901).

% step 1151: its conditions
tests(1151,2,898).
tests(1151,3,899).
tests(1151,4,901).

% step 1152: its conditions
tests(1152,2,898).
tests(1152,3,899).
tests(1152,4,903).
tests(1152,5,901).

% step 1153: its conditions
tests(1153,3,898).
tests(1153,4,899).
tests(1153,5,901).

% step 1154: its conditions
tests(1154,4,904).
tests(1154,5,905).
tests(1154,6,906).

% step 1156: its conditions
tests(1156,5,907).
tests(1156,6,903).

% step 1157: its conditions
tests(1157,5,908).
tests(1157,6,909).

% step 1158: its conditions
tests(1158,5,908).
tests(1158,6,909).

% step 1159: its conditions
tests(1159,6,910).
tests(1159,7,900).
tests(1159,8,486).
tests(1159,9,902).

% step 1160: its conditions
tests(1160,7,910).
tests(1160,8,900).
tests(1160,9,486).
tests(1160,10,902).

% step 1161: its conditions
tests(1161,5,900).
tests(1161,6,486).
tests(1161,7,911).

% step 1162: its conditions
tests(1162,5,912).

% step 1163: its conditions
tests(1163,4,913).
tests(1163,5,914).
tests(1163,6,915).

% step 1164: its conditions
tests(1164,4,916).

% step 1165: its conditions
tests(1165,3,917).

% step 1166: its conditions
tests(1166,4,918).

% step 1167: its conditions
tests(1167,2,910).
tests(1167,3,919).

% step 1168: its conditions
tests(1168,3,910).
tests(1168,4,919).

% step 1169: its conditions
tests(1169,2,910).

% step 1170: its conditions
tests(1170,3,910).

% step 1171: its conditions
tests(1171,2,920).
tests(1171,3,921).

% step 1172: its conditions
tests(1172,2,922).
tests(1172,3,923).

% step 1173: its conditions
tests(1173,2,924).
tests(1173,3,925).

% step 1174: its conditions
tests(1174,2,926).
tests(1174,3,927).

% step 1175: its conditions
tests(1175,2,928).
tests(1175,3,927).

% step 1176: its conditions
tests(1176,2,928).
tests(1176,3,929).

% step 1177: its conditions
tests(1177,2,930).
tests(1177,3,252).
tests(1177,4,931).
tests(1177,5,530).
tests(1177,6,534).
tests(1177,7,477).
tests(1177,8,536).

% step 1178: its conditions
tests(1178,3,930).
tests(1178,4,252).
tests(1178,5,931).
tests(1178,6,530).
tests(1178,7,534).
tests(1178,8,477).
tests(1178,9,536).

% step 1179: its conditions
tests(1179,1,931).
tests(1179,2,477).

% step 1180: its conditions
tests(1180,2,926).
tests(1180,3,932).
tests(1180,4,933).
tests(1180,5,934).
tests(1180,6,935).

% step 1181: its conditions
tests(1181,3,926).
tests(1181,4,932).
tests(1181,5,936).
tests(1181,6,934).
tests(1181,7,935).

% step 1182: its conditions
tests(1182,4,937).

% step 1183: its conditions
tests(1183,3,912).

% step 1184: its conditions
tests(1184,4,916).

% step 1185: its conditions
tests(1185,8,916).

% step 1186: its conditions
tests(1186,5,913).
tests(1186,6,821).

% step 1187: its conditions
tests(1187,4,910).
tests(1187,5,938).

% step 1188: its conditions
tests(1188,3,937).

% step 1189: its conditions
tests(1189,6,937).

% step 1190: its conditions
tests(1190,3,912).
tests(1190,4,939).

% step 1191: its conditions
tests(1191,3,916).
tests(1191,4,939).

% step 1192: its conditions
tests(1192,4,913).
tests(1192,5,939).
tests(1192,6,915).

% step 1193: its conditions
tests(1193,5,940).
tests(1193,6,941).
tests(1193,7,942).
tests(1193,8,943).
tests(1193,9,944).
tests(1193,10,945).
tests(1193,11,946).
tests(1193,12,947).
tests(1193,13,948).
tests(1193,14,949).
tests(1193,15,950).
tests(1193,16,951).
tests(1193,17,952).
tests(1193,18,953).
tests(1193,19,954).

% step 1194: its conditions
tests(1194,7,940).
tests(1194,8,942).
tests(1194,9,955).
tests(1194,10,945).
tests(1194,11,946).
tests(1194,12,362).
tests(1194,13,951).
tests(1194,14,952).
tests(1194,15,953).

% step 1195: its conditions
tests(1195,6,940).
tests(1195,7,941).
tests(1195,8,942).
tests(1195,9,945).
tests(1195,10,946).
tests(1195,11,956).
tests(1195,12,948).
tests(1195,13,949).
tests(1195,14,950).
tests(1195,15,951).
tests(1195,16,952).
tests(1195,17,953).
tests(1195,18,954).

% step 1196: its conditions
tests(1196,3,940).
tests(1196,4,942).

% step 1197: its conditions
tests(1197,4,957).
tests(1197,5,958).
tests(1197,6,959).
tests(1197,7,960).
tests(1197,8,943).

% step 1198: its conditions
tests(1198,3,961).
tests(1198,4,962).
tests(1198,5,959).

% step 1199: its conditions
tests(1199,2,963).
tests(1199,3,964).
tests(1199,4,965).
tests(1199,5,966).
tests(1199,6,967).
tests(1199,7,968).
tests(1199,8,969).
tests(1199,9,970).
tests(1199,10,971).

% step 1200: its conditions
tests(1200,2,972).
tests(1200,3,970).
tests(1200,4,971).

% step 1201: its conditions
tests(1201,2,908).
tests(1201,3,970).
tests(1201,4,971).
tests(1201,5,973).

% step 1202: its conditions
tests(1202,2,908).
tests(1202,3,970).
tests(1202,4,971).
tests(1202,5,973).

% step 1203: its conditions
tests(1203,2,908).
tests(1203,3,970).
tests(1203,4,971).
tests(1203,5,973).

% step 1204: its conditions
tests(1204,7,908).
tests(1204,8,970).
tests(1204,9,971).
tests(1204,10,973).
tests(1204,11,362).

% step 1205: its conditions
tests(1205,3,974).
tests(1205,4,975).
tests(1205,5,976).

% step 1206: its conditions
tests(1206,4,913).

% step 1207: its conditions
tests(1207,4,907).

% step 1208: its conditions
tests(1208,6,977).
tests(1208,7,486).

% step 1209: its conditions
tests(1209,5,916).
tests(1209,6,486).

% step 1210: its conditions
tests(1210,9,916).
tests(1210,10,486).

% step 1211: its conditions
tests(1211,5,978).
tests(1211,6,486).

% step 1212: its conditions
tests(1212,6,978).
tests(1212,7,486).

% step 1213: its conditions
tests(1213,4,979).
tests(1213,5,980).
tests(1213,6,971).
tests(1213,7,262).

% step 1214: its conditions
tests(1214,2,981).
tests(1214,3,900).
tests(1214,4,982).
tests(1214,5,902).
tests(1214,6,983).

% step 1215: its conditions
tests(1215,3,981).
tests(1215,4,900).
tests(1215,5,982).
tests(1215,6,984).
tests(1215,7,902).
tests(1215,8,983).

% step 1216: its conditions
tests(1216,3,985).
tests(1216,4,986).
tests(1216,5,987).
tests(1216,6,988).
tests(1216,7,989).
tests(1216,8,990).
tests(1216,9,900).
tests(1216,10,991).
tests(1216,11,992).
tests(1216,12,993).
tests(1216,13,902).

% step 1217: its conditions
tests(1217,2,994).
tests(1217,3,981).
tests(1217,4,900).
tests(1217,5,995).
tests(1217,6,902).

% step 1218: its conditions
tests(1218,2,994).
tests(1218,3,981).
tests(1218,4,900).
tests(1218,5,995).
tests(1218,6,902).

% step 1219: its conditions
tests(1219,3,994).
tests(1219,4,981).
tests(1219,5,900).
tests(1219,6,995).
tests(1219,7,996).
tests(1219,8,997).
tests(1219,9,902).

% step 1220: its conditions
tests(1220,2,900).
tests(1220,3,998).
tests(1220,4,999).
tests(1220,5,902).
tests(1220,6,983).

% step 1221: its conditions
tests(1221,4,922).
tests(1221,5,1000).
tests(1221,6,981).
tests(1221,7,900).
tests(1221,8,1001).
tests(1221,9,1002).
tests(1221,10,885).
tests(1221,11,902).

% step 1222: its conditions
tests(1222,2,926).
tests(1222,3,981).
tests(1222,4,900).
tests(1222,5,995).
tests(1222,6,1003).
tests(1222,7,1004).
tests(1222,8,902).

% step 1223: its conditions
tests(1223,2,926).
tests(1223,3,981).
tests(1223,4,900).
tests(1223,5,995).
tests(1223,6,1005).
tests(1223,7,902).

% step 1224: its conditions
tests(1224,2,928).
tests(1224,3,900).
tests(1224,4,1006).
tests(1224,5,902).

% step 1225: its conditions
tests(1225,2,928).
tests(1225,3,981).
tests(1225,4,900).
tests(1225,5,885).
tests(1225,6,902).

% step 1226: its conditions
tests(1226,3,924).
tests(1226,4,900).
tests(1226,5,925).
tests(1226,6,902).

% step 1227: its conditions
tests(1227,3,1007).
tests(1227,4,900).
tests(1227,5,902).

% step 1228: its conditions
tests(1228,3,1008).
tests(1228,4,981).
tests(1228,5,900).
tests(1228,6,885).
tests(1228,7,902).
tests(1228,8,1009).

% step 1229: its conditions
tests(1229,3,1010).
tests(1229,4,900).
tests(1229,5,243).
tests(1229,6,902).

% step 1230: its conditions
tests(1230,5,1011).
tests(1230,6,900).
tests(1230,7,1012).
tests(1230,8,1013).
tests(1230,9,1014).
tests(1230,10,1015).
tests(1230,11,902).
tests(1230,12,983).

% step 1231: its conditions
tests(1231,6,1011).
tests(1231,7,900).
tests(1231,8,1012).
tests(1231,9,1013).
tests(1231,10,1014).
tests(1231,11,1015).
tests(1231,12,902).
tests(1231,13,983).

% step 1232: its conditions
tests(1232,5,910).
tests(1232,6,1016).
tests(1232,7,900).
tests(1232,8,1012).
tests(1232,9,1013).
tests(1232,10,1014).
tests(1232,11,1015).
tests(1232,12,902).
tests(1232,13,983).

% step 1233: its conditions
tests(1233,6,910).
tests(1233,7,1016).
tests(1233,8,900).
tests(1233,9,1012).
tests(1233,10,1013).
tests(1233,11,1014).
tests(1233,12,1015).
tests(1233,13,902).
tests(1233,14,983).

% step 1234: its conditions
tests(1234,5,910).
tests(1234,6,1016).
tests(1234,7,900).
tests(1234,8,902).
tests(1234,9,983).

% step 1235: its conditions
tests(1235,2,922).
tests(1235,3,1017).
tests(1235,4,885).
tests(1235,5,902).

% step 1236: its conditions
tests(1236,4,994).
tests(1236,5,1018).
tests(1236,6,486).
tests(1236,7,902).
tests(1236,8,536).

% step 1237: its conditions
tests(1237,3,902).

% step 1238: its conditions
tests(1238,5,1019).
tests(1238,6,264).
tests(1238,7,902).

% step 1239: its conditions
tests(1239,6,1019).
tests(1239,7,264).
tests(1239,8,902).

% step 1240: its conditions
tests(1240,5,1019).
tests(1240,6,1020).
tests(1240,7,1021).
tests(1240,8,1022).
tests(1240,9,885).
tests(1240,10,902).
tests(1240,11,536).

% step 1241: its conditions
tests(1241,2,1023).
tests(1241,3,1024).

% step 1242: its conditions
tests(1242,4,1025).
tests(1242,5,536).

% step 1243: its conditions
tests(1243,2,1026).
tests(1243,3,1027).

% step 1244: its conditions
tests(1244,4,1028).
tests(1244,5,536).

% step 1245: its conditions
tests(1245,4,1029).
tests(1245,5,362).
tests(1245,6,902).

% step 1246: its conditions
tests(1246,3,1030).

% step 1247: its conditions
tests(1247,3,1030).
tests(1247,4,900).
tests(1247,5,902).

% step 1248: its conditions
tests(1248,4,937).
tests(1248,5,902).

% step 1249: its conditions
tests(1249,5,1031).
tests(1249,6,900).
tests(1249,7,264).
tests(1249,8,902).

% step 1250: its conditions
tests(1250,4,1032).
tests(1250,5,900).
tests(1250,6,1033).
tests(1250,7,902).

% step 1251: its conditions
tests(1251,2,1034).

% step 1252: its conditions
tests(1252,3,912).

% step 1253: its conditions
tests(1253,2,978).

% step 1254: its conditions
tests(1254,7,912).

% step 1255: its conditions
tests(1255,5,916).

% step 1256: its conditions
tests(1256,2,1035).
tests(1256,3,1036).
tests(1256,4,1037).
tests(1256,5,1038).
tests(1256,6,1039).
tests(1256,7,264).

% step 1257: its conditions
tests(1257,2,1035).
tests(1257,3,1040).
tests(1257,4,1037).
tests(1257,5,1041).
tests(1257,6,1039).
tests(1257,7,264).

% step 1258: its conditions
tests(1258,2,1035).
tests(1258,3,981).
tests(1258,4,900).
tests(1258,5,1037).
tests(1258,6,1042).
tests(1258,7,1039).
tests(1258,8,264).
tests(1258,9,902).

% step 1259: its conditions
tests(1259,3,1043).
tests(1259,4,1044).
tests(1259,5,486).

% step 1260: its conditions
tests(1260,2,1045).
tests(1260,3,486).

% step 1261: its conditions
tests(1261,3,486).
tests(1261,4,1009).

% step 1262: its conditions
tests(1262,3,916).

% step 1263: its conditions
tests(1263,5,912).
tests(1263,6,1046).

% step 1264: its conditions
tests(1264,3,1047).

% step 1265: its conditions
tests(1265,3,1048).

% step 1266: its conditions
tests(1266,5,1046).

% step 1267: its conditions
tests(1267,2,1049).
tests(1267,3,1050).
tests(1267,4,1051).

% step 1268: its conditions
tests(1268,2,1052).

% step 1269: its conditions
tests(1269,4,1053).

% step 1271: its conditions
tests(1271,4,1054).
tests(1271,5,1055).
tests(1271,6,1056).
tests(1271,7,1057).
tests(1271,8,1058).

% step 1272: its conditions
tests(1272,2,1047).

% step 1273: its conditions
tests(1273,6,913).
tests(1273,7,1059).
tests(1273,8,1060).
tests(1273,9,486).
tests(1273,10,1061).

% step 1274: its conditions
tests(1274,4,979).
tests(1274,5,164).

% step 1275: its conditions
tests(1275,3,920).
tests(1275,4,1062).
tests(1275,5,1063).

% step 1276: its conditions
tests(1276,3,926).
tests(1276,4,1062).
tests(1276,5,1063).

% step 1277: its conditions
tests(1277,4,926).
tests(1277,5,1062).
tests(1277,6,1063).

% step 1278: its conditions
tests(1278,3,928).
tests(1278,4,1062).
tests(1278,5,1063).

% step 1279: its conditions
tests(1279,3,924).
tests(1279,4,1062).
tests(1279,5,1063).

% step 1280: its conditions
tests(1280,3,922).
tests(1280,4,1062).
tests(1280,5,1063).
tests(1280,6,1064).

% step 1281: its conditions
tests(1281,3,1065).
tests(1281,4,1062).
tests(1281,5,1063).
tests(1281,6,1064).

% step 1282: its conditions
tests(1282,5,920).
tests(1282,6,1062).
tests(1282,7,903).

% step 1283: its conditions
tests(1283,5,926).
tests(1283,6,1062).
tests(1283,7,903).

% step 1284: its conditions
tests(1284,5,928).
tests(1284,6,1062).
tests(1284,7,903).

% step 1285: its conditions
tests(1285,2,924).
tests(1285,3,264).

% step 1286: its conditions
tests(1286,2,920).
tests(1286,3,999).
tests(1286,4,264).

% step 1287: its conditions
tests(1287,2,1066).
tests(1287,3,1067).

% step 1289: its conditions
tests(1289,2,1023).
tests(1289,3,1068).

% step 1291: its conditions
tests(1291,2,1026).
tests(1291,3,1069).

% step 1293: its conditions
tests(1293,2,1029).
tests(1293,3,1070).
tests(1293,4,262).

% step 1295: its conditions
tests(1295,3,1071).
tests(1295,4,1072).

% step 1296: its conditions
tests(1296,4,1071).
tests(1296,5,1072).

% step 1297: its conditions
tests(1297,2,902).

% step 1300: its conditions
tests(1300,2,477).
tests(1300,3,903).

% step 1302: its conditions
tests(1302,3,1073).
tests(1302,4,264).

% step 1303: its conditions
tests(1303,3,1073).
tests(1303,4,264).

% step 1304: its conditions
tests(1304,5,1073).
tests(1304,6,264).

% step 1305: its conditions
tests(1305,3,1074).
tests(1305,4,1075).
tests(1305,5,904).
tests(1305,6,905).
tests(1305,7,906).
tests(1305,8,1076).
tests(1305,9,1077).
tests(1305,10,1078).
tests(1305,11,1056).

% step 1306: its conditions
tests(1306,3,984).
tests(1306,4,1079).
tests(1306,5,904).
tests(1306,6,1080).
tests(1306,7,906).
tests(1306,8,1081).

% step 1307: its conditions
tests(1307,4,1079).
tests(1307,5,904).
tests(1307,6,905).
tests(1307,7,1080).
tests(1307,8,906).
tests(1307,9,1081).

% step 1308: its conditions
tests(1308,2,984).
tests(1308,3,984).
tests(1308,4,1079).
tests(1308,5,904).
tests(1308,6,1080).
tests(1308,7,906).

% step 1309: its conditions
tests(1309,3,1079).
tests(1309,4,904).
tests(1309,5,905).
tests(1309,6,1080).
tests(1309,7,906).

% step 1310: its conditions
tests(1310,2,904).
tests(1310,3,905).
tests(1310,4,906).

% step 1311: its conditions
tests(1311,2,1082).
tests(1311,3,904).
tests(1311,4,905).
tests(1311,5,906).
tests(1311,6,1083).
tests(1311,7,1084).
tests(1311,8,1085).
tests(1311,9,1086).
tests(1311,10,1087).
tests(1311,11,1088).

% step 1312: its conditions
tests(1312,2,904).
tests(1312,3,905).
tests(1312,4,906).
tests(1312,5,1085).
tests(1312,6,1089).
tests(1312,7,1088).

% step 1313: its conditions
tests(1313,2,904).
tests(1313,3,905).
tests(1313,4,906).
tests(1313,5,1090).
tests(1313,6,1091).

% step 1314: its conditions
tests(1314,2,904).
tests(1314,3,905).
tests(1314,4,906).
tests(1314,5,1092).
tests(1314,6,1091).

% step 1315: its conditions
tests(1315,4,1059).
tests(1315,5,904).
tests(1315,6,905).
tests(1315,7,906).
tests(1315,8,486).
tests(1315,9,821).

% step 1316: its conditions
tests(1316,3,1093).
tests(1316,4,904).
tests(1316,5,905).
tests(1316,6,906).
tests(1316,7,264).

% step 1317: its conditions
tests(1317,3,904).
tests(1317,4,905).
tests(1317,5,906).
tests(1317,6,1094).
tests(1317,7,264).

% step 1318: its conditions
tests(1318,2,904).
tests(1318,3,905).
tests(1318,4,906).

% step 1319: its conditions
tests(1319,3,1074).
tests(1319,4,1043).
tests(1319,5,903).

% step 1320: its conditions
tests(1320,3,1045).
tests(1320,4,903).
tests(1320,5,1095).

% step 1321: its conditions
tests(1321,4,984).
tests(1321,5,1045).
tests(1321,6,903).
tests(1321,7,1095).

% step 1322: its conditions
tests(1322,2,1045).
tests(1322,3,903).

% step 1323: its conditions
tests(1323,3,984).
tests(1323,4,984).
tests(1323,5,1045).
tests(1323,6,903).

% step 1324: its conditions
tests(1324,2,903).

% step 1325: its conditions
tests(1325,2,1003).
tests(1325,3,1096).
tests(1325,4,1084).
tests(1325,5,1085).
tests(1325,6,1097).
tests(1325,7,903).
tests(1325,8,1088).

% step 1326: its conditions
tests(1326,2,1085).
tests(1326,3,1098).
tests(1326,4,903).
tests(1326,5,1088).

% step 1327: its conditions
tests(1327,2,1099).
tests(1327,3,903).
tests(1327,4,1100).

% step 1328: its conditions
tests(1328,2,1101).
tests(1328,3,903).
tests(1328,4,1100).

% step 1329: its conditions
tests(1329,4,1102).
tests(1329,5,903).
tests(1329,6,486).
tests(1329,7,536).

% step 1330: its conditions
tests(1330,3,997).
tests(1330,4,903).
tests(1330,5,264).

% step 1331: its conditions
tests(1331,3,903).
tests(1331,4,264).

% step 1332: its conditions
tests(1332,2,903).

% step 1333: its conditions
tests(1333,4,1074).
tests(1333,5,1043).

% step 1334: its conditions
tests(1334,4,1045).
tests(1334,5,1095).

% step 1335: its conditions
tests(1335,5,1045).
tests(1335,6,1095).

% step 1336: its conditions
tests(1336,3,1045).

% step 1337: its conditions
tests(1337,4,984).
tests(1337,5,1045).

% step 1339: its conditions
tests(1339,3,1003).
tests(1339,4,1096).
tests(1339,5,1084).
tests(1339,6,1085).
tests(1339,7,1097).
tests(1339,8,1088).

% step 1340: its conditions
tests(1340,3,1085).
tests(1340,4,1098).
tests(1340,5,1088).

% step 1341: its conditions
tests(1341,3,1103).
tests(1341,4,1099).
tests(1341,5,1100).

% step 1342: its conditions
tests(1342,3,1101).
tests(1342,4,1100).

% step 1343: its conditions
tests(1343,5,1102).
tests(1343,6,1104).
tests(1343,7,486).
tests(1343,8,536).

% step 1344: its conditions
tests(1344,4,997).
tests(1344,5,264).

% step 1345: its conditions
tests(1345,4,264).

% step 1347: its conditions
tests(1347,3,1079).
tests(1347,4,1105).
tests(1347,5,1106).
tests(1347,6,1107).
tests(1347,7,1081).

% step 1348: its conditions
tests(1348,4,984).
tests(1348,5,984).
tests(1348,6,1079).
tests(1348,7,1105).
tests(1348,8,1106).
tests(1348,9,1107).

% step 1349: its conditions
tests(1349,5,1079).
tests(1349,6,1105).
tests(1349,7,1106).
tests(1349,8,1107).

% step 1351: its conditions
tests(1351,4,1082).
tests(1351,5,1083).
tests(1351,6,1084).
tests(1351,7,1085).
tests(1351,8,1086).
tests(1351,9,1088).

% step 1352: its conditions
tests(1352,4,1085).
tests(1352,5,1089).
tests(1352,6,1088).

% step 1353: its conditions
tests(1353,4,1103).
tests(1353,5,1090).
tests(1353,6,1091).

% step 1354: its conditions
tests(1354,4,1092).
tests(1354,5,1091).

% step 1355: its conditions
tests(1355,6,1059).
tests(1355,7,1108).
tests(1355,8,486).
tests(1355,9,821).

% step 1356: its conditions
tests(1356,4,1093).
tests(1356,5,264).

% step 1357: its conditions
tests(1357,4,264).

% step 1359: its conditions
tests(1359,2,904).
tests(1359,3,905).
tests(1359,4,906).

% step 1360: its conditions
tests(1360,3,903).

% step 1361: its conditions
tests(1361,4,904).
tests(1361,5,905).
tests(1361,6,906).
tests(1361,7,262).

% step 1362: its conditions
tests(1362,4,903).
tests(1362,5,262).

% step 1363: its conditions
tests(1363,4,905).
tests(1363,5,262).
tests(1363,6,821).

% step 1364: its conditions
tests(1364,3,903).
tests(1364,4,262).
tests(1364,5,1109).

% step 1365: its conditions
tests(1365,4,264).

% step 1366: its conditions
tests(1366,4,903).
tests(1366,5,264).

% step 1367: its conditions
tests(1367,4,903).
tests(1367,5,262).

% step 1368: its conditions
tests(1368,4,999).
tests(1368,5,264).

% step 1369: its conditions
tests(1369,4,999).
tests(1369,5,903).
tests(1369,6,264).

% step 1370: its conditions
tests(1370,3,904).
tests(1370,4,905).
tests(1370,5,906).
tests(1370,6,264).

% step 1371: its conditions
tests(1371,2,903).
tests(1371,3,264).

% step 1372: its conditions
tests(1372,5,1010).
tests(1372,6,1110).
tests(1372,7,264).

% step 1373: its conditions
tests(1373,5,1008).
tests(1373,6,264).
tests(1373,7,536).
