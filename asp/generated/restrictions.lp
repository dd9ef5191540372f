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

% step 79 895 896 897: NMBR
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

% step 903 904: NMBR
rejection(766,"NMBR",(("","the subject"),wh_phrase,("","is"),value,("","but"),verb(center),("","is not"))).
met(766,A,(B,)) :- tested(766,A,C,item(wh_phrase(D,B,E),F,G,H),item(center(I,J,K,L),M,N,O)), K = subject(P), table_clash(B,P).

% step 1109: NMBR
rejection(855,"NMBR",(("","the subject"),second,("","is plural, but the zeroed"),first,("","is singular"))).
met(855,A,()) :- tested(855,A,B,item(C,D,E,F),item(remnant_conjunct(G),H,I,J)), has(F,form(s)), G = subject, has(J,number(plural)).

% step 1185: NMBR
rejection(950,"NMBR",(("","the subject"),host,("","is plural, but"),verb(wh_string),("","is singular"))).
met(950,A,()) :- tested(950,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = plural, not has(K,measure), not has(K,quantity), not boundary(I,quote), C != name, N != whose, #false : offered(R,word(of)), J < R, R <= P; among(M,(singular,was,am)).
met(950,A,()) :- tested(950,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = plural, not has(K,measure), not has(K,quantity), not boundary(I,quote), F = conjoined, N != whose, #false : offered(R,word(of)), J < R, R <= P; among(M,(singular,was,am)).
met(950,A,()) :- tested(950,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = plural, not has(K,measure), not has(K,quantity), not boundary(I,quote), E != none, N != whose, #false : offered(R,word(of)), J < R, R <= P; among(M,(singular,was,am)).
met(950,A,()) :- tested(950,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = plural, not has(K,measure), has(K,word(lot)), not boundary(I,quote), C != name, N != whose, #false : offered(R,word(of)), J < R, R <= P; among(M,(singular,was,am)).
met(950,A,()) :- tested(950,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = plural, not has(K,measure), has(K,word(lot)), not boundary(I,quote), F = conjoined, N != whose, #false : offered(R,word(of)), J < R, R <= P; among(M,(singular,was,am)).
met(950,A,()) :- tested(950,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = plural, not has(K,measure), has(K,word(lot)), not boundary(I,quote), E != none, N != whose, #false : offered(R,word(of)), J < R, R <= P; among(M,(singular,was,am)).
met(950,A,()) :- tested(950,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = plural, E != number, not has(K,quantity), not boundary(I,quote), C != name, N != whose, #false : offered(R,word(of)), J < R, R <= P; among(M,(singular,was,am)).
met(950,A,()) :- tested(950,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = plural, E != number, not has(K,quantity), not boundary(I,quote), F = conjoined, N != whose, #false : offered(R,word(of)), J < R, R <= P; among(M,(singular,was,am)).
met(950,A,()) :- tested(950,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = plural, E != number, not has(K,quantity), not boundary(I,quote), E != none, N != whose, #false : offered(R,word(of)), J < R, R <= P; among(M,(singular,was,am)).
met(950,A,()) :- tested(950,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = plural, E != number, has(K,word(lot)), not boundary(I,quote), C != name, N != whose, #false : offered(R,word(of)), J < R, R <= P; among(M,(singular,was,am)).
met(950,A,()) :- tested(950,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = plural, E != number, has(K,word(lot)), not boundary(I,quote), F = conjoined, N != whose, #false : offered(R,word(of)), J < R, R <= P; among(M,(singular,was,am)).
met(950,A,()) :- tested(950,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = plural, E != number, has(K,word(lot)), not boundary(I,quote), E != none, N != whose, #false : offered(R,word(of)), J < R, R <= P; among(M,(singular,was,am)).
met(950,A,()) :- tested(950,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = plural, F = conjoined, not has(K,quantity), not boundary(I,quote), C != name, N != whose, #false : offered(R,word(of)), J < R, R <= P; among(M,(singular,was,am)).
met(950,A,()) :- tested(950,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = plural, F = conjoined, not has(K,quantity), not boundary(I,quote), F = conjoined, N != whose, #false : offered(R,word(of)), J < R, R <= P; among(M,(singular,was,am)).
met(950,A,()) :- tested(950,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = plural, F = conjoined, not has(K,quantity), not boundary(I,quote), E != none, N != whose, #false : offered(R,word(of)), J < R, R <= P; among(M,(singular,was,am)).
met(950,A,()) :- tested(950,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = plural, F = conjoined, has(K,word(lot)), not boundary(I,quote), C != name, N != whose, #false : offered(R,word(of)), J < R, R <= P; among(M,(singular,was,am)).
met(950,A,()) :- tested(950,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = plural, F = conjoined, has(K,word(lot)), not boundary(I,quote), F = conjoined, N != whose, #false : offered(R,word(of)), J < R, R <= P; among(M,(singular,was,am)).
met(950,A,()) :- tested(950,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = plural, F = conjoined, has(K,word(lot)), not boundary(I,quote), E != none, N != whose, #false : offered(R,word(of)), J < R, R <= P; among(M,(singular,was,am)).
among(am,(singular,was,am)).
among(singular,(singular,was,am)).
among(was,(singular,was,am)).

% step 1185: NMBR
rejection(951,"NMBR",(("","the subject"),host,("","is singular, but"),verb(wh_string),("","is plural"))).
met(951,A,()) :- tested(951,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = singular, not has(K,collective), not has(K,quantity), #false : offered(R,supposes), 0 < R, R <= I; N != whose, #false : offered(S,word(of)), J < S, S <= P; among(M,(plural,are)).
met(951,A,()) :- tested(951,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = singular, not has(K,collective), not has(K,quantity), #false : offered(R,form(were)), J < R; N != whose, #false : offered(S,word(of)), J < S, S <= P; among(M,(plural,are)).
met(951,A,()) :- tested(951,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = singular, not has(K,collective), F != extended, #false : offered(R,supposes), 0 < R, R <= I; N != whose, #false : offered(S,word(of)), J < S, S <= P; among(M,(plural,are)).
met(951,A,()) :- tested(951,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = singular, not has(K,collective), F != extended, #false : offered(R,form(were)), J < R; N != whose, #false : offered(S,word(of)), J < S, S <= P; among(M,(plural,are)).
met(951,A,()) :- tested(951,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = singular, not has(K,collective), has(K,word(lot)), #false : offered(R,supposes), 0 < R, R <= I; N != whose, #false : offered(S,word(of)), J < S, S <= P; among(M,(plural,are)).
met(951,A,()) :- tested(951,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = singular, not has(K,collective), has(K,word(lot)), #false : offered(R,form(were)), J < R; N != whose, #false : offered(S,word(of)), J < S, S <= P; among(M,(plural,are)).
among(are,(plural,are)).
among(plural,(plural,are)).

% step 1185: NMBR
rejection(952,"NMBR",(("","the subject"),host,("","and"),verb(wh_string),("","differ in person"))).
met(952,A,()) :- tested(952,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = singular, N != whose, #false : offered(R,word(of)), J < R, R <= P; M = am.

% step 1185: NMBR
rejection(953,"NMBR",(("","the subject"),host,("","and"),verb(wh_string),("","differ in person"))).
met(953,A,()) :- tested(953,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = first, #false : offered(R,supposes), 0 < R, R <= I; #false : offered(S,contracted), 0 < S, S <= I; N != whose, #false : offered(T,word(of)), J < T, T <= P; among(M,(singular,are)).
met(953,A,()) :- tested(953,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = first, #false : offered(R,supposes), 0 < R, R <= I; #false : offered(S,question_mark), J < S; N != whose, #false : offered(T,word(of)), J < T, T <= P; among(M,(singular,are)).
met(953,A,()) :- tested(953,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = first, #false : offered(R,form(were)), J < R; #false : offered(S,contracted), 0 < S, S <= I; N != whose, #false : offered(T,word(of)), J < T, T <= P; among(M,(singular,are)).
met(953,A,()) :- tested(953,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), D = first, #false : offered(R,form(were)), J < R; #false : offered(S,question_mark), J < S; N != whose, #false : offered(T,word(of)), J < T, T <= P; among(M,(singular,are)).
among(are,(singular,are)).
among(singular,(singular,are)).

% any step: TENS. A modal takes an untensed verb, and a string has one tense
:- chosen(A), breaks(A,"TENS"), not relaxed("TENS").

% step 7 9 11 14 909: TENS
rejection(27,"TENS",(("","after"),auxiliary,("","the verb"),verb(predicate),("","must be a past participle"))).
met(27,A,()) :- tested(27,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),N), C != en.

% step 7 9 11 14 909: TENS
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

% step 17 19 21 24 910: TENS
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

% step 37 39 41 44 912: TENS
rejection(99,"TENS",(("","after"),auxiliary,("","the verb"),verb(predicate),("","must be untensed"))).
met(99,A,()) :- tested(99,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),N), C != base.

% step 37 39 41 44 912: TENS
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

% step 69 73 163 166 169 172 880 920 922 923 926 930: TENS
rejection(161,"TENS",(auxiliary,("","has no contraction with n't"))).
met(161,A,()) :- tested(161,A,B,item(C,D,E,F),item(G,H,I,J)), has(F,uncontracted), has(J,contracted).

% step 76 932: TENS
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

% step 127 146 909 910 911 912 913: TENS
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

% step 910: TENS
rejection(768,"TENS",(("","the verb"),predicate,("","names a state, and has no progressive"))).
met(768,A,()) :- tested(768,A,B,item(C,D,E,F),G), has(F,word(H)), among(H,(know,belong,consist,contain,possess)).
among(belong,(know,belong,consist,contain,possess)).
among(consist,(know,belong,consist,contain,possess)).
among(contain,(know,belong,consist,contain,possess)).
among(know,(know,belong,consist,contain,possess)).
among(possess,(know,belong,consist,contain,possess)).

% step 1232: TENS
rejection(1010,"TENS",(("","after"),modal,("","the verb"),verb(host),("","must be untensed"))).
met(1010,A,()) :- tested(1010,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),N), C != base.

% step 1232: TENS
rejection(1011,"TENS",(modal,("","is a modal only with a negative"))).
met(1011,A,()) :- tested(1011,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,needs_negation), #false : offered(K,negative), D < K, K <= E.

% step 1232: TENS
rejection(1012,"TENS",(modal,("","has no contraction with n't"))).
met(1012,A,()) :- tested(1012,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,uncontracted), begins(contracted,D).

% step 1233: TENS
rejection(1013,"TENS",(("","after"),modal_pair,("","the verb"),verb(host),("","must be untensed"))).
met(1013,A,()) :- tested(1013,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),N), C != base.

% any step: DETN. An article or a number agrees with its noun
:- chosen(A), breaks(A,"DETN"), not relaxed("DETN").

% step 1167: DETN
rejection(922,"DETN",(("","`that` cannot grade"),adjective_phrase,("","before a noun"))).
met(922,A,()) :- tested(922,A,B,C,item(D,E,F,G)), begins(word(that),E).

% step 1168: DETN
rejection(927,"DETN",(quantity,("","is plural, but"),host,("","is singular"))).
met(927,A,()) :- tested(927,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(quantity(L,M,N),O,P,Q)), L = plural, has(Q,vague), D = singular, C = common, has(K,count), F != conjoined.

% step 1169: DETN
rejection(929,"DETN",(article,("","is plural, but"),host,("","is singular"))).
met(929,A,()) :- tested(929,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), has(O,number(plural)), D = singular, C = common, F != conjoined.

% step 1169: DETN
rejection(930,"DETN",(article,("","is singular, but"),host,("","is plural"))).
met(930,A,()) :- tested(930,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), has(O,number(singular)), D = plural, C = common, F != conjoined, not among(E,(adjective,number)).
met(930,A,()) :- tested(930,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), has(O,number(singular)), D = plural, C = common, F != conjoined, #false : offered(P,counts), I < P, P <= J.
among(adjective,(adjective,number)).
among(number,(adjective,number)).

% step 1169: DETN
rejection(931,"DETN",(article,("","before conjoined nouns must match their conjunction"))).
met(931,A,()) :- tested(931,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), has(O,word(P)), among(P,(both,either,neither)), F = conjoined, D != singular.
among(both,(both,either,neither)).
among(either,(both,either,neither)).
among(neither,(both,either,neither)).

% step 1169: DETN
rejection(932,"DETN",(article,("","cannot stand before the name"),host)).
met(932,A,()) :- tested(932,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), has(O,word(P)), among(P,(both,either,neither)), C = name, spans(K,I,J), not has(K,number(plural)).
among(both,(both,either,neither)).
among(either,(both,either,neither)).
among(neither,(both,either,neither)).

% step 1169: DETN
rejection(933,"DETN",(article,("","cannot stand before the name"),host)).
met(933,A,()) :- tested(933,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), has(O,word(that)), C = name, spans(K,I,J), not has(K,month), not has(K,weekday).

% step 1169: DETN
rejection(934,"DETN",(article,("","is plural, but"),host,("","is singular"))).
met(934,A,()) :- tested(934,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), has(O,word(all)), D = singular, has(K,count), C = common, not has(K,time), F != conjoined.

% step 1175: DETN
rejection(940,"DETN",(predeterminer,("","needs a or an before"),host)).
met(940,A,()) :- tested(940,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,before_indefinite), not has(J,word(quite)), not begins(indefinite,D).

% step 1175: DETN
rejection(941,"DETN",(predeterminer,("","stands before an article only in an exclamation"))).
met(941,A,()) :- tested(941,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,word(what)), not boundary(H,pause), #false : offered(K,exclaims), D < K.

% any step: CASE. A pronoun has the form that its position asks for
:- chosen(A), breaks(A,"CASE"), not relaxed("CASE").

% step 1 2 3 4 7 9 11 14 17 19 21 24 27 29 31 34 37 39 41 44 47 49 51 54 57 59 61 64 68 71 72 74 75 77 82 84 88 91 93 95 98 101 105 108 112 116 153: CASE
rejection(8,"CASE",(subject,("","cannot be a subject"))).
met(8,A,()) :- tested(8,A,B,C,item(noun_phrase(D,E,F,G,H,I),J,K,L)), has(L,accusative), G != conjoined.

% step 80: CASE
rejection(172,"CASE",(subject,("","cannot be a subject"))).
met(172,A,()) :- tested(172,A,B,C,item(D,E,F,G)), has(G,accusative).

% step 132 615 616 617 619 623 626 628 633 635 638 639 649 651 656 658 679 681 684 685 687 690 691 694 696 699 701 737 739 741 748 750 760 762 765 767 770 772 795 797 800 801 804 809 811 813 816 823 826 833 949 1095 1097 1099 1102 1148 1149: CASE
rejection(252,"CASE",(object,("","can only be a subject"))).
met(252,A,()) :- tested(252,A,B,C,item(D,E,F,G)), has(G,nominative).

% step 183 555 556 563 1110 1112: CASE
rejection(324,"CASE",(object,("","can only be a subject"))).
met(324,A,()) :- tested(324,A,B,item(C,D,E,F),G), has(F,nominative).

% step 249: CASE
rejection(346,"CASE",(first,("","and"),second,("","differ in case"))).
met(346,A,()) :- tested(346,A,B,item(C,D,E,F),item(G,H,I,J)), has(F,nominative), has(J,accusative), not has(J,reflexive).

% step 249: CASE
rejection(347,"CASE",(first,("","and"),second,("","differ in case"))).
met(347,A,()) :- tested(347,A,B,item(C,D,E,F),item(G,H,I,J)), has(F,accusative), not has(F,reflexive), has(J,nominative).

% step 625 627 629: CASE
rejection(527,"CASE",(recipient,("","can only be a subject"))).
met(527,A,()) :- tested(527,A,B,C,item(D,E,F,G)), has(G,nominative).

% step 892: CASE
rejection(754,"CASE",(("","after"),preposition,("","the form is whom, not"),wh_phrase)).
met(754,A,()) :- tested(754,A,B,item(C,D,E,F),G), has(F,word(who)).

% step 895 896 897: CASE
rejection(758,"CASE",(wh_phrase,("","cannot be a subject"))).
met(758,A,()) :- tested(758,A,B,item(center(C,D,E,F),G,H,I),item(J,K,L,M)), has(M,accusative), spans(M,K,G), E = subject(N).

% step 1109: CASE
rejection(854,"CASE",(second,("","cannot be a subject"))).
met(854,A,()) :- tested(854,A,B,C,item(remnant_conjunct(D),E,F,G)), D != adjunct, has(G,accusative).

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

% step 625 627 629: SELF
rejection(528,"SELF",(recipient,("","needs a plural before it"))).
met(528,A,()) :- tested(528,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,word(themselves)), #false : offered(K,number(plural)), 0 < K, K <= E; #false : offered(L,additive), 0 < L, L <= E; #false : offered(M,collective), 0 < M, M <= E; #false : offered(N,indefinite), 0 < N, N <= E.

% step 749: SELF
rejection(629,"SELF",(object,("","does not go with"),value)).
met(629,A,(B,)) :- tested(629,A,C,item(part748(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), has(K,feminine), B = himself, not has(N,subject_control).
met(629,A,(B,)) :- tested(629,A,C,item(part748(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), has(K,first_person), B = himself, not has(N,subject_control).
met(629,A,(B,)) :- tested(629,A,C,item(part748(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), has(K,word(you)), B = himself, not has(N,subject_control).
met(629,A,(B,)) :- tested(629,A,C,item(part748(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), has(K,number(plural)), not has(K,quantity), not has(K,counts), B = himself, not has(N,subject_control).

% step 749: SELF
rejection(630,"SELF",(object,("","does not go with"),value)).
met(630,A,(B,)) :- tested(630,A,C,item(part748(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), has(K,masculine), B = herself, not has(N,subject_control).
met(630,A,(B,)) :- tested(630,A,C,item(part748(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), has(K,first_person), B = herself, not has(N,subject_control).
met(630,A,(B,)) :- tested(630,A,C,item(part748(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), has(K,word(you)), B = herself, not has(N,subject_control).
met(630,A,(B,)) :- tested(630,A,C,item(part748(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), has(K,number(plural)), not has(K,quantity), not has(K,counts), B = herself, not has(N,subject_control).

% step 749: SELF
rejection(631,"SELF",(object,("","does not go with"),value)).
met(631,A,(B,)) :- tested(631,A,C,item(part748(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), has(K,masculine), B = itself, not has(N,subject_control).
met(631,A,(B,)) :- tested(631,A,C,item(part748(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), has(K,feminine), B = itself, not has(N,subject_control).
met(631,A,(B,)) :- tested(631,A,C,item(part748(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), has(K,first_person), B = itself, not has(N,subject_control).
met(631,A,(B,)) :- tested(631,A,C,item(part748(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), has(K,word(you)), B = itself, not has(N,subject_control).

% step 749: SELF
rejection(632,"SELF",(object,("","does not go with"),value)).
met(632,A,(B,)) :- tested(632,A,C,item(part748(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), has(K,first_person), B = themselves, not has(N,subject_control).
met(632,A,(B,)) :- tested(632,A,C,item(part748(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), I = conjoined, offered(U,first_person), G < U, U <= M, offered(V,nominative), G < V, V <= M, B = themselves, not has(N,subject_control).
met(632,A,(B,)) :- tested(632,A,C,item(part748(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), has(K,word(you)), B = themselves, not has(N,subject_control).
met(632,A,(B,)) :- tested(632,A,C,item(part748(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), has(K,masculine), has(K,number(singular)), spans(K,G,M), B = themselves, not has(N,subject_control).
met(632,A,(B,)) :- tested(632,A,C,item(part748(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), has(K,feminine), has(K,number(singular)), spans(K,G,M), B = themselves, not has(N,subject_control).

% step 749: SELF
rejection(633,"SELF",(object,("","does not go with"),value)).
met(633,A,(B,)) :- tested(633,A,C,item(part748(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), #false : offered(U,first_person), G < U, U <= M; among(B,(myself,ourselves)), not has(N,subject_control).
among(myself,(myself,ourselves)).
among(ourselves,(myself,ourselves)).

% step 749: SELF
rejection(634,"SELF",(object,("","does not go with"),value)).
met(634,A,(B,)) :- tested(634,A,C,item(part748(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), #false : offered(U,word(you)), G < U, U <= M; among(B,(yourself,yourselves)), not has(N,subject_control).
met(634,A,(B,)) :- tested(634,A,C,item(part748(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), offered(U,first_person), G < U, U <= M, among(B,(yourself,yourselves)), not has(N,subject_control).
among(yourself,(yourself,yourselves)).
among(yourselves,(yourself,yourselves)).

% step 749: SELF
rejection(635,"SELF",(object,("","does not go with"),value)).
met(635,A,(B,)) :- tested(635,A,C,item(part748(D,E,F,G,H,I,J,K),L,M,N),item(infinitive(O,P,B,Q),R,S,T)), has(K,first_person), spans(K,G,M), among(B,(i,we)), not has(N,subject_control).
among(i,(i,we)).
among(we,(i,we)).

% step 751: SELF
rejection(643,"SELF",(object,("","does not go with"),value)).
met(643,A,(B,)) :- tested(643,A,C,item(part750(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,feminine), B = himself, not has(M,subject_control).
met(643,A,(B,)) :- tested(643,A,C,item(part750(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,first_person), B = himself, not has(M,subject_control).
met(643,A,(B,)) :- tested(643,A,C,item(part750(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,word(you)), B = himself, not has(M,subject_control).
met(643,A,(B,)) :- tested(643,A,C,item(part750(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,number(plural)), not has(J,quantity), not has(J,counts), B = himself, not has(M,subject_control).

% step 751: SELF
rejection(644,"SELF",(object,("","does not go with"),value)).
met(644,A,(B,)) :- tested(644,A,C,item(part750(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,masculine), B = herself, not has(M,subject_control).
met(644,A,(B,)) :- tested(644,A,C,item(part750(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,first_person), B = herself, not has(M,subject_control).
met(644,A,(B,)) :- tested(644,A,C,item(part750(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,word(you)), B = herself, not has(M,subject_control).
met(644,A,(B,)) :- tested(644,A,C,item(part750(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,number(plural)), not has(J,quantity), not has(J,counts), B = herself, not has(M,subject_control).

% step 751: SELF
rejection(645,"SELF",(object,("","does not go with"),value)).
met(645,A,(B,)) :- tested(645,A,C,item(part750(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,masculine), B = itself, not has(M,subject_control).
met(645,A,(B,)) :- tested(645,A,C,item(part750(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,feminine), B = itself, not has(M,subject_control).
met(645,A,(B,)) :- tested(645,A,C,item(part750(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,first_person), B = itself, not has(M,subject_control).
met(645,A,(B,)) :- tested(645,A,C,item(part750(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,word(you)), B = itself, not has(M,subject_control).

% step 751: SELF
rejection(646,"SELF",(object,("","does not go with"),value)).
met(646,A,(B,)) :- tested(646,A,C,item(part750(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,first_person), B = themselves, not has(M,subject_control).
met(646,A,(B,)) :- tested(646,A,C,item(part750(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), I = conjoined, offered(T,first_person), G < T, T <= L, offered(U,nominative), G < U, U <= L, B = themselves, not has(M,subject_control).
met(646,A,(B,)) :- tested(646,A,C,item(part750(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,word(you)), B = themselves, not has(M,subject_control).
met(646,A,(B,)) :- tested(646,A,C,item(part750(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,masculine), has(J,number(singular)), spans(J,G,L), B = themselves, not has(M,subject_control).
met(646,A,(B,)) :- tested(646,A,C,item(part750(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,feminine), has(J,number(singular)), spans(J,G,L), B = themselves, not has(M,subject_control).

% step 751: SELF
rejection(647,"SELF",(object,("","does not go with"),value)).
met(647,A,(B,)) :- tested(647,A,C,item(part750(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), #false : offered(T,first_person), G < T, T <= L; among(B,(myself,ourselves)), not has(M,subject_control).
among(myself,(myself,ourselves)).
among(ourselves,(myself,ourselves)).

% step 751: SELF
rejection(648,"SELF",(object,("","does not go with"),value)).
met(648,A,(B,)) :- tested(648,A,C,item(part750(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), #false : offered(T,word(you)), G < T, T <= L; among(B,(yourself,yourselves)), not has(M,subject_control).
met(648,A,(B,)) :- tested(648,A,C,item(part750(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), offered(T,first_person), G < T, T <= L, among(B,(yourself,yourselves)), not has(M,subject_control).
among(yourself,(yourself,yourselves)).
among(yourselves,(yourself,yourselves)).

% step 751: SELF
rejection(649,"SELF",(object,("","does not go with"),value)).
met(649,A,(B,)) :- tested(649,A,C,item(part750(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,first_person), spans(J,G,L), among(B,(i,we)), not has(M,subject_control).
among(i,(i,we)).
among(we,(i,we)).

% step 754: SELF
rejection(657,"SELF",(pn,("","does not go with"),value)).
met(657,A,(B,)) :- tested(657,A,C,item(part753(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,feminine), B = himself.
met(657,A,(B,)) :- tested(657,A,C,item(part753(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,first_person), B = himself.
met(657,A,(B,)) :- tested(657,A,C,item(part753(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,word(you)), B = himself.
met(657,A,(B,)) :- tested(657,A,C,item(part753(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,number(plural)), not has(J,quantity), not has(J,counts), B = himself.

% step 754: SELF
rejection(658,"SELF",(pn,("","does not go with"),value)).
met(658,A,(B,)) :- tested(658,A,C,item(part753(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,masculine), B = herself.
met(658,A,(B,)) :- tested(658,A,C,item(part753(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,first_person), B = herself.
met(658,A,(B,)) :- tested(658,A,C,item(part753(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,word(you)), B = herself.
met(658,A,(B,)) :- tested(658,A,C,item(part753(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,number(plural)), not has(J,quantity), not has(J,counts), B = herself.

% step 754: SELF
rejection(659,"SELF",(pn,("","does not go with"),value)).
met(659,A,(B,)) :- tested(659,A,C,item(part753(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,masculine), B = itself.
met(659,A,(B,)) :- tested(659,A,C,item(part753(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,feminine), B = itself.
met(659,A,(B,)) :- tested(659,A,C,item(part753(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,first_person), B = itself.
met(659,A,(B,)) :- tested(659,A,C,item(part753(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,word(you)), B = itself.

% step 754: SELF
rejection(660,"SELF",(pn,("","does not go with"),value)).
met(660,A,(B,)) :- tested(660,A,C,item(part753(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,first_person), B = themselves.
met(660,A,(B,)) :- tested(660,A,C,item(part753(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), H = conjoined, offered(T,first_person), G < T, T <= L, offered(U,nominative), G < U, U <= L, B = themselves.
met(660,A,(B,)) :- tested(660,A,C,item(part753(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,word(you)), B = themselves.
met(660,A,(B,)) :- tested(660,A,C,item(part753(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,masculine), has(J,number(singular)), spans(J,G,L), B = themselves.
met(660,A,(B,)) :- tested(660,A,C,item(part753(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,feminine), has(J,number(singular)), spans(J,G,L), B = themselves.

% step 754: SELF
rejection(661,"SELF",(pn,("","does not go with"),value)).
met(661,A,(B,)) :- tested(661,A,C,item(part753(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), #false : offered(T,first_person), G < T, T <= L; among(B,(myself,ourselves)).
among(myself,(myself,ourselves)).
among(ourselves,(myself,ourselves)).

% step 754: SELF
rejection(662,"SELF",(pn,("","does not go with"),value)).
met(662,A,(B,)) :- tested(662,A,C,item(part753(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), #false : offered(T,word(you)), G < T, T <= L; among(B,(yourself,yourselves)).
met(662,A,(B,)) :- tested(662,A,C,item(part753(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), offered(T,first_person), G < T, T <= L, among(B,(yourself,yourselves)).
among(yourself,(yourself,yourselves)).
among(yourselves,(yourself,yourselves)).

% step 754: SELF
rejection(663,"SELF",(pn,("","does not go with"),value)).
met(663,A,(B,)) :- tested(663,A,C,item(part753(D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,B,P),Q,R,S)), has(J,first_person), spans(J,G,L), among(B,(i,we)).
among(i,(i,we)).
among(we,(i,we)).

% step 756: SELF
rejection(666,"SELF",(pn,("","does not go with"),value)).
met(666,A,(B,)) :- tested(666,A,C,item(part755(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), has(I,feminine), B = himself.
met(666,A,(B,)) :- tested(666,A,C,item(part755(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), has(I,first_person), B = himself.
met(666,A,(B,)) :- tested(666,A,C,item(part755(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), has(I,word(you)), B = himself.
met(666,A,(B,)) :- tested(666,A,C,item(part755(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), has(I,number(plural)), not has(I,quantity), not has(I,counts), B = himself.

% step 756: SELF
rejection(667,"SELF",(pn,("","does not go with"),value)).
met(667,A,(B,)) :- tested(667,A,C,item(part755(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), has(I,masculine), B = herself.
met(667,A,(B,)) :- tested(667,A,C,item(part755(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), has(I,first_person), B = herself.
met(667,A,(B,)) :- tested(667,A,C,item(part755(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), has(I,word(you)), B = herself.
met(667,A,(B,)) :- tested(667,A,C,item(part755(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), has(I,number(plural)), not has(I,quantity), not has(I,counts), B = herself.

% step 756: SELF
rejection(668,"SELF",(pn,("","does not go with"),value)).
met(668,A,(B,)) :- tested(668,A,C,item(part755(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), has(I,masculine), B = itself.
met(668,A,(B,)) :- tested(668,A,C,item(part755(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), has(I,feminine), B = itself.
met(668,A,(B,)) :- tested(668,A,C,item(part755(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), has(I,first_person), B = itself.
met(668,A,(B,)) :- tested(668,A,C,item(part755(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), has(I,word(you)), B = itself.

% step 756: SELF
rejection(669,"SELF",(pn,("","does not go with"),value)).
met(669,A,(B,)) :- tested(669,A,C,item(part755(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), has(I,first_person), B = themselves.
met(669,A,(B,)) :- tested(669,A,C,item(part755(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), H = conjoined, offered(S,first_person), G < S, S <= K, offered(T,nominative), G < T, T <= K, B = themselves.
met(669,A,(B,)) :- tested(669,A,C,item(part755(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), has(I,word(you)), B = themselves.
met(669,A,(B,)) :- tested(669,A,C,item(part755(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), has(I,masculine), has(I,number(singular)), spans(I,G,K), B = themselves.
met(669,A,(B,)) :- tested(669,A,C,item(part755(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), has(I,feminine), has(I,number(singular)), spans(I,G,K), B = themselves.

% step 756: SELF
rejection(670,"SELF",(pn,("","does not go with"),value)).
met(670,A,(B,)) :- tested(670,A,C,item(part755(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), #false : offered(S,first_person), G < S, S <= K; among(B,(myself,ourselves)).
among(myself,(myself,ourselves)).
among(ourselves,(myself,ourselves)).

% step 756: SELF
rejection(671,"SELF",(pn,("","does not go with"),value)).
met(671,A,(B,)) :- tested(671,A,C,item(part755(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), #false : offered(S,word(you)), G < S, S <= K; among(B,(yourself,yourselves)).
met(671,A,(B,)) :- tested(671,A,C,item(part755(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), offered(S,first_person), G < S, S <= K, among(B,(yourself,yourselves)).
among(yourself,(yourself,yourselves)).
among(yourselves,(yourself,yourselves)).

% step 756: SELF
rejection(672,"SELF",(pn,("","does not go with"),value)).
met(672,A,(B,)) :- tested(672,A,C,item(part755(D,E,F,G,H,I),J,K,L),item(infinitive(M,N,B,O),P,Q,R)), has(I,first_person), spans(I,G,K), among(B,(i,we)).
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

% step 1185: WHO
rejection(954,"WHO",(host,("","is a person, and takes who or that"))).
met(954,A,()) :- tested(954,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), has(K,person), not has(K,collective), not boundary(J,comma), C = common, F = plain, N = which, #false : offered(R,word(of)), J < R, R <= P.

% step 1185: WHO
rejection(955,"WHO",(host,("","is not a person, and takes which or that"))).
met(955,A,()) :- tested(955,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), C = common, F = plain, has(K,thing), not has(K,capitalized), not boundary(J,comma), among(N,(who,whom)).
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

% step 254: CC
rejection(353,"CC",(scope_marker,("","must be followed by"),value)).
met(353,A,(B,)) :- tested(353,A,C,item(part253(D,E,F,G,H),I,J,K),item(noun_phrase_conjunct(L,M,N,O,P,Q),R,S,T)), has(D,awaits(B)), B != L.

% step 256: CC
rejection(354,"CC",(scope_marker,("","must be followed by"),value)).
met(354,A,(B,)) :- tested(354,A,C,item(part255(D,E,F,G,H),I,J,K),item(noun_phrase_conjunct(L,M,N,O,P,Q),R,S,T)), has(D,awaits(B)), B != L.

% step 257: CC
rejection(355,"CC",(("","a conjunction is missing before"),second)).
met(355,A,()) :- tested(355,A,B,C,item(D,E,F,G)), not boundary(F,pause).

% step 266 269: CC
rejection(359,"CC",(("","`nor` before"),second,("","needs an earlier negative"))).
met(359,A,()) :- tested(359,A,B,item(C,D,E,F),item(center_conjunct(G,H,I,J),K,L,M)), G = nor, #false : offered(N,negative), 0 < N, N <= E.

% step 266: CC
rejection(360,"CC",(("","the question"),first,("","cannot run on into the assertion"),second)).
met(360,A,()) :- tested(360,A,B,item(center(C,D,E,F),G,H,I),item(center_conjunct(J,K,L,M),N,O,P)), C = question, not boundary(H,comma), K = assertion.

% step 266: CC
rejection(361,"CC",(("","a repeated negative such as"),second,("","needs either"))).
met(361,A,()) :- tested(361,A,B,item(C,D,E,F),item(center_conjunct(G,H,I,J),K,L,M)), offered(N,contracted), D < N, N <= E, has(M,auxiliary), offered(O,contracted), E < O, O <= L, #false : offered(P,word(either)), E < P, P <= L; G = but.
met(361,A,()) :- tested(361,A,B,item(C,D,E,F),item(center_conjunct(G,H,I,J),K,L,M)), offered(N,contracted), D < N, N <= E, has(M,auxiliary), offered(O,contracted), E < O, O <= L, #false : offered(P,word(either)), E < P, P <= L; offered(Q,word(too)), L < Q.

% step 270: CC
rejection(364,"CC",(scope_marker,("","cannot join whole sentences"))).
met(364,A,()) :- tested(364,A,B,C,item(D,E,F,G)), has(G,word(both)).

% step 271: CC
rejection(365,"CC",(scope_marker,("","must be followed by"),value)).
met(365,A,(B,)) :- tested(365,A,C,item(part270(D,E,F),G,H,I),item(center_conjunct(J,K,L,M),N,O,P)), has(D,awaits(B)), B != J.

% step 271: CC
rejection(366,"CC",(("","the question"),first,("","cannot run on into the assertion"),second)).
met(366,A,()) :- tested(366,A,B,item(part270(C,D,E),F,G,H),item(center_conjunct(I,J,K,L),M,N,O)), D = question, not boundary(G,comma), J = assertion.

% step 271: CC
rejection(367,"CC",(first,("","and"),second,("","differ in mood"))).
met(367,A,()) :- tested(367,A,B,item(part270(C,D,E),F,G,H),item(center_conjunct(I,J,K,L),M,N,O)), D != J.

% step 273: CC
rejection(368,"CC",(scope_marker,("","must be followed by"),value)).
met(368,A,(B,)) :- tested(368,A,C,item(part272(D,E,F),G,H,I),item(center_conjunct(J,K,L,M),N,O,P)), has(D,awaits(B)), B != J.

% step 274 277: CC
rejection(369,"CC",(("","`nor` before"),second,("","needs an earlier negative"))).
met(369,A,()) :- tested(369,A,B,item(C,D,E,F),item(predicate_conjunct(G,H,I,J,K,L,M,N),O,P,Q)), G = nor, #false : offered(R,negative), 0 < R, R <= E.

% step 279: CC
rejection(370,"CC",(scope_marker,("","must be followed by"),value)).
met(370,A,(B,)) :- tested(370,A,C,item(part278(D,E,F,G,H,I),J,K,L),item(predicate_conjunct(M,N,O,P,Q,R,S,T),U,V,W)), has(D,awaits(B)), B != M.

% step 281: CC
rejection(371,"CC",(scope_marker,("","must be followed by"),value)).
met(371,A,(B,)) :- tested(371,A,C,item(part280(D,E,F,G,H,I),J,K,L),item(predicate_conjunct(M,N,O,P,Q,R,S,T),U,V,W)), has(D,awaits(B)), B != M.

% step 290 293: CC
rejection(372,"CC",(("","`nor` before"),second,("","needs an earlier negative"))).
met(372,A,()) :- tested(372,A,B,item(C,D,E,F),item(state_conjunct(G,H,I,J),K,L,M)), G = nor, #false : offered(N,negative), 0 < N, N <= E.

% step 295: CC
rejection(373,"CC",(scope_marker,("","must be followed by"),value)).
met(373,A,(B,)) :- tested(373,A,C,item(part294(D,E,F,G),H,I,J),item(state_conjunct(K,L,M,N),O,P,Q)), has(D,awaits(B)), B != K.

% step 297: CC
rejection(374,"CC",(scope_marker,("","must be followed by"),value)).
met(374,A,(B,)) :- tested(374,A,C,item(part296(D,E,F,G),H,I,J),item(state_conjunct(K,L,M,N),O,P,Q)), has(D,awaits(B)), B != K.

% step 298 301: CC
rejection(375,"CC",(("","`nor` before"),second,("","needs an earlier negative"))).
met(375,A,()) :- tested(375,A,B,item(C,D,E,F),item(adjective_phrase_conjunct(G,H,I,J,K),L,M,N)), G = nor, #false : offered(O,negative), 0 < O, O <= E.

% step 303: CC
rejection(376,"CC",(scope_marker,("","must be followed by"),value)).
met(376,A,(B,)) :- tested(376,A,C,item(part302(D,E,F,G,H),I,J,K),item(adjective_phrase_conjunct(L,M,N,O,P),Q,R,S)), has(D,awaits(B)), B != L.

% step 305: CC
rejection(377,"CC",(scope_marker,("","must be followed by"),value)).
met(377,A,(B,)) :- tested(377,A,C,item(part304(D,E,F,G,H),I,J,K),item(adjective_phrase_conjunct(L,M,N,O,P),Q,R,S)), has(D,awaits(B)), B != L.

% step 307 310: CC
rejection(378,"CC",(("","`nor` before"),second,("","needs an earlier negative"))).
met(378,A,()) :- tested(378,A,B,item(C,D,E,F),item(wh_string_conjunct(G,H,I,J),K,L,M)), G = nor, #false : offered(N,negative), 0 < N, N <= E.

% step 312: CC
rejection(379,"CC",(scope_marker,("","must be followed by"),value)).
met(379,A,(B,)) :- tested(379,A,C,item(part311(D,E,F,G),H,I,J),item(wh_string_conjunct(K,L,M,N),O,P,Q)), has(D,awaits(B)), B != K.

% step 314: CC
rejection(380,"CC",(scope_marker,("","must be followed by"),value)).
met(380,A,(B,)) :- tested(380,A,C,item(part313(D,E,F,G),H,I,J),item(wh_string_conjunct(K,L,M,N),O,P,Q)), has(D,awaits(B)), B != K.

% step 315 318: CC
rejection(381,"CC",(("","`nor` before"),second,("","needs an earlier negative"))).
met(381,A,()) :- tested(381,A,B,item(C,D,E,F),item(wh_phrase_conjunct(G,H,I,J),K,L,M)), G = nor, #false : offered(N,negative), 0 < N, N <= E.

% step 320: CC
rejection(382,"CC",(scope_marker,("","must be followed by"),value)).
met(382,A,(B,)) :- tested(382,A,C,item(part319(D,E,F,G),H,I,J),item(wh_phrase_conjunct(K,L,M,N),O,P,Q)), has(D,awaits(B)), B != K.

% step 322: CC
rejection(383,"CC",(scope_marker,("","must be followed by"),value)).
met(383,A,(B,)) :- tested(383,A,C,item(part321(D,E,F,G),H,I,J),item(wh_phrase_conjunct(K,L,M,N),O,P,Q)), has(D,awaits(B)), B != K.

% step 323 326: CC
rejection(384,"CC",(("","`nor` before"),second,("","needs an earlier negative"))).
met(384,A,()) :- tested(384,A,B,item(C,D,E,F),item(pn_conjunct(G,H,I,J,K),L,M,N)), G = nor, #false : offered(O,negative), 0 < O, O <= E.

% step 328: CC
rejection(385,"CC",(scope_marker,("","must be followed by"),value)).
met(385,A,(B,)) :- tested(385,A,C,item(part327(D,E,F,G),H,I,J),item(pn_conjunct(K,L,M,N,O),P,Q,R)), has(D,awaits(B)), B != K.

% step 330: CC
rejection(386,"CC",(scope_marker,("","must be followed by"),value)).
met(386,A,(B,)) :- tested(386,A,C,item(part329(D,E,F,G),H,I,J),item(pn_conjunct(K,L,M,N,O),P,Q,R)), has(D,awaits(B)), B != K.

% step 339 342: CC
rejection(387,"CC",(("","`nor` before"),second,("","needs an earlier negative"))).
met(387,A,()) :- tested(387,A,B,item(C,D,E,F),item(infinitive_conjunct(G,H,I,J,K),L,M,N)), G = nor, #false : offered(O,negative), 0 < O, O <= E.

% step 344: CC
rejection(388,"CC",(scope_marker,("","must be followed by"),value)).
met(388,A,(B,)) :- tested(388,A,C,item(part343(D,E,F,G),H,I,J),item(infinitive_conjunct(K,L,M,N,O),P,Q,R)), has(D,awaits(B)), B != K.

% step 346: CC
rejection(389,"CC",(scope_marker,("","must be followed by"),value)).
met(389,A,(B,)) :- tested(389,A,C,item(part345(D,E,F,G),H,I,J),item(infinitive_conjunct(K,L,M,N,O),P,Q,R)), has(D,awaits(B)), B != K.

% step 355 358: CC
rejection(390,"CC",(("","`nor` before"),second,("","needs an earlier negative"))).
met(390,A,()) :- tested(390,A,B,item(C,D,E,F),item(adverb_phrase_conjunct(G,H),I,J,K)), G = nor, #false : offered(L,negative), 0 < L, L <= E.

% step 360: CC
rejection(391,"CC",(scope_marker,("","must be followed by"),value)).
met(391,A,(B,)) :- tested(391,A,C,item(part359(D),E,F,G),item(adverb_phrase_conjunct(H,I),J,K,L)), has(D,awaits(B)), B != H.

% step 362: CC
rejection(392,"CC",(scope_marker,("","must be followed by"),value)).
met(392,A,(B,)) :- tested(392,A,C,item(part361(D),E,F,G),item(adverb_phrase_conjunct(H,I),J,K,L)), has(D,awaits(B)), B != H.

% step 363 366: CC
rejection(393,"CC",(("","`nor` before"),second,("","needs an earlier negative"))).
met(393,A,()) :- tested(393,A,B,item(C,D,E,F),item(subordinate_conjunct(G,H),I,J,K)), G = nor, #false : offered(L,negative), 0 < L, L <= E.

% step 368: CC
rejection(394,"CC",(scope_marker,("","must be followed by"),value)).
met(394,A,(B,)) :- tested(394,A,C,item(part367(D),E,F,G),item(subordinate_conjunct(H,I),J,K,L)), has(D,awaits(B)), B != H.

% step 370: CC
rejection(395,"CC",(scope_marker,("","must be followed by"),value)).
met(395,A,(B,)) :- tested(395,A,C,item(part369(D),E,F,G),item(subordinate_conjunct(H,I),J,K,L)), has(D,awaits(B)), B != H.

% step 371 374: CC
rejection(396,"CC",(("","`nor` before"),second,("","needs an earlier negative"))).
met(396,A,()) :- tested(396,A,B,item(C,D,E,F),item(quantity_conjunct(G,H,I),J,K,L)), G = nor, #false : offered(M,negative), 0 < M, M <= E.

% step 376: CC
rejection(397,"CC",(scope_marker,("","must be followed by"),value)).
met(397,A,(B,)) :- tested(397,A,C,item(part375(D),E,F,G),item(quantity_conjunct(H,I,J),K,L,M)), has(D,awaits(B)), B != H.

% step 378: CC
rejection(398,"CC",(scope_marker,("","must be followed by"),value)).
met(398,A,(B,)) :- tested(398,A,C,item(part377(D),E,F,G),item(quantity_conjunct(H,I,J),K,L,M)), has(D,awaits(B)), B != H.

% step 380 383 952: CC
rejection(399,"CC",(("","`nor` before"),second,("","needs an earlier negative"))).
met(399,A,()) :- tested(399,A,B,item(C,D,E,F),item(that_string_conjunct(G,H,I),J,K,L)), G = nor, #false : offered(M,negative), 0 < M, M <= E.

% step 385: CC
rejection(400,"CC",(scope_marker,("","must be followed by"),value)).
met(400,A,(B,)) :- tested(400,A,C,item(part384(D,E,F),G,H,I),item(that_string_conjunct(J,K,L),M,N,O)), has(D,awaits(B)), B != J.

% step 387: CC
rejection(401,"CC",(scope_marker,("","must be followed by"),value)).
met(401,A,(B,)) :- tested(401,A,C,item(part386(D,E,F),G,H,I),item(that_string_conjunct(J,K,L),M,N,O)), has(D,awaits(B)), B != J.

% step 396 399: CC
rejection(402,"CC",(("","`nor` before"),second,("","needs an earlier negative"))).
met(402,A,()) :- tested(402,A,B,item(C,D,E,F),item(than_string_conjunct(G,H,I),J,K,L)), G = nor, #false : offered(M,negative), 0 < M, M <= E.

% step 401: CC
rejection(403,"CC",(scope_marker,("","must be followed by"),value)).
met(403,A,(B,)) :- tested(403,A,C,item(part400(D,E,F),G,H,I),item(than_string_conjunct(J,K,L),M,N,O)), has(D,awaits(B)), B != J.

% step 403: CC
rejection(404,"CC",(scope_marker,("","must be followed by"),value)).
met(404,A,(B,)) :- tested(404,A,C,item(part402(D,E,F),G,H,I),item(than_string_conjunct(J,K,L),M,N,O)), has(D,awaits(B)), B != J.

% step 404 407: CC
rejection(405,"CC",(("","`nor` before"),second,("","needs an earlier negative"))).
met(405,A,()) :- tested(405,A,B,item(C,D,E,F),item(absolute_conjunct(G),H,I,J)), G = nor, #false : offered(K,negative), 0 < K, K <= E.

% step 409: CC
rejection(406,"CC",(scope_marker,("","must be followed by"),value)).
met(406,A,(B,)) :- tested(406,A,C,item(part408(D),E,F,G),item(absolute_conjunct(H),I,J,K)), has(D,awaits(B)), B != H.

% step 411: CC
rejection(407,"CC",(scope_marker,("","must be followed by"),value)).
met(407,A,(B,)) :- tested(407,A,C,item(part410(D),E,F,G),item(absolute_conjunct(H),I,J,K)), has(D,awaits(B)), B != H.

% step 412 415: CC
rejection(408,"CC",(("","`nor` before"),second,("","needs an earlier negative"))).
met(408,A,()) :- tested(408,A,B,item(C,D,E,F),item(possessor_conjunct(G),H,I,J)), G = nor, #false : offered(K,negative), 0 < K, K <= E.

% step 417: CC
rejection(409,"CC",(scope_marker,("","must be followed by"),value)).
met(409,A,(B,)) :- tested(409,A,C,item(part416(D),E,F,G),item(possessor_conjunct(H),I,J,K)), has(D,awaits(B)), B != H.

% step 419: CC
rejection(410,"CC",(scope_marker,("","must be followed by"),value)).
met(410,A,(B,)) :- tested(410,A,C,item(part418(D),E,F,G),item(possessor_conjunct(H),I,J,K)), has(D,awaits(B)), B != H.

% step 625 627 629: CC
rejection(529,"CC",(recipient,("","is conjoined to a person, who belongs to another sentence"))).
met(529,A,()) :- tested(529,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), J = conjoined, G = common, not has(O,person), not has(O,collective), not has(O,capitalized), #false : boundary(P,comma), E < P, P < N; offered(Q,person), E < Q, Q <= N.
met(529,A,()) :- tested(529,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), J = conjoined, G = common, not has(O,person), not has(O,collective), not has(O,capitalized), #false : boundary(P,comma), E < P, P < N; offered(Q,proper), E < Q, Q <= N.

% step 685 687 690: CC
rejection(591,"CC",(object,("","is conjoined to a person, who belongs to another sentence"))).
met(591,A,()) :- tested(591,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), J = conjoined, G = common, not has(O,person), not has(O,collective), not has(O,capitalized), #false : boundary(P,comma), E < P, P < N; offered(Q,person), E < Q, Q <= N.
met(591,A,()) :- tested(591,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), J = conjoined, G = common, not has(O,person), not has(O,collective), not has(O,capitalized), #false : boundary(P,comma), E < P, P < N; offered(Q,proper), E < Q, Q <= N.

% step 1118: CC
rejection(865,"CC",(("","`nor` before"),second,("","needs an earlier negative"))).
met(865,A,()) :- tested(865,A,B,item(C,D,E,F),G), #false : offered(H,negative), 0 < H, H <= E.

% step 1123 1124 1125 1126 1127: CC
rejection(867,"CC",(("","`than` before"),than_string,("","needs a comparative earlier in the sentence"))).
met(867,A,()) :- tested(867,A,B,item(C,D,E,F),item(than_string(G,H),I,J,K)), G = than, #false : offered(L,comparative), 0 < L, L <= E; #false : offered(M,degree(comparative)), 0 < M, M <= E.

% step 1123 1124 1125 1126 1127: CC
rejection(868,"CC",(("","`as` before"),than_string,("","needs as, so or same earlier in the sentence"))).
met(868,A,()) :- tested(868,A,B,item(C,D,E,F),item(than_string(G,H),I,J,K)), G = as, H = phrase, #false : offered(L,equative), 0 < L, L <= E.

% step 1163 1165: CC
rejection(909,"CC",(modifier,("","is conjoined to a person, who belongs to another sentence"))).
met(909,A,()) :- tested(909,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), J = conjoined, G = common, not has(O,person), not has(O,collective), not has(O,capitalized), #false : boundary(P,comma), M < P, P < D; offered(Q,given_name), M < Q, Q <= D.

% any step: NOTC. No conjunction follows `a` or `the`
:- chosen(A), breaks(A,"NOTC"), not relaxed("NOTC").

% step 428: NOTC
rejection(416,"NOTC",(("","no conjunction can follow"),first)).
met(416,A,()) :- tested(416,A,B,item(C,D,E,F),G), not has(F,stands_alone).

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

% step 69 73 163 166 169 172 880 920 922 923 926 930: COMMA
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

% step 76 932: COMMA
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

% step 132 615 616 617: COMMA
rejection(250,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(250,A,()) :- tested(250,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 132 649 651 679 681 685 687 691 694 696 699 701 748 750 760 762 765 767 770 772 795 797 811 813 816: COMMA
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

% step 253 255 270 272 278 280 294 296 302 304 311 313 319 321 327 329 343 345 359 361 367 369 375 377 384 386 400 402 408 410 416 418: COMMA
rejection(352,"COMMA",(("","no comma belongs between"),scope_marker,("","and"),first)).
met(352,A,()) :- tested(352,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 258 260 262 264 282 284 286 288 331 333 335 337 347 349 351 353 388 390 392 394: COMMA
rejection(357,"COMMA",(("","no comma belongs between"),first,("","and"),semicolon)).
met(357,A,()) :- tested(357,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 258 260 262 264 282 284 286 288 331 333 335 337 347 349 351 353 388 390 392 394: COMMA
rejection(358,"COMMA",(("","no comma belongs between"),semicolon,("","and"),second)).
met(358,A,()) :- tested(358,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 266: COMMA
rejection(362,"COMMA",(("","a comma must stand between the assertion"),first,("","and the order"),second)).
met(362,A,()) :- tested(362,A,B,item(center(C,D,E,F),G,H,I),item(center_conjunct(J,K,L,M),N,O,P)), C = assertion, not boundary(H,comma), K = imperative.

% step 422: COMMA
rejection(411,"COMMA",(("","no comma belongs between"),conjunction,("","and"),preposition)).
met(411,A,()) :- tested(411,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 423: COMMA
rejection(412,"COMMA",(("","no comma belongs between"),conjunction,("","and"),article)).
met(412,A,()) :- tested(412,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 424: COMMA
rejection(413,"COMMA",(("","no comma belongs between"),conjunction,("","and"),possessive_pronoun)).
met(413,A,()) :- tested(413,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 425: COMMA
rejection(414,"COMMA",(("","no comma belongs between"),conjunction,("","and"),modal)).
met(414,A,()) :- tested(414,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 426: COMMA
rejection(415,"COMMA",(("","no comma belongs between"),conjunction,("","and"),subordinator)).
met(415,A,()) :- tested(415,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 432: COMMA
rejection(417,"COMMA",(("","no comma belongs between"),noun,("","and"),hyphen)).
met(417,A,()) :- tested(417,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 433: COMMA
rejection(418,"COMMA",(("","no comma belongs between"),name,("","and"),hyphen)).
met(418,A,()) :- tested(418,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 434 442: COMMA
rejection(419,"COMMA",(("","no comma belongs between"),adjective,("","and"),hyphen)).
met(419,A,()) :- tested(419,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 435 448: COMMA
rejection(420,"COMMA",(("","no comma belongs between"),adverb,("","and"),hyphen)).
met(420,A,()) :- tested(420,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 436: COMMA
rejection(421,"COMMA",(("","no comma belongs between"),quantity,("","and"),hyphen)).
met(421,A,()) :- tested(421,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 437 444: COMMA
rejection(422,"COMMA",(("","no comma belongs between"),verb,("","and"),hyphen)).
met(422,A,()) :- tested(422,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 438: COMMA
rejection(423,"COMMA",(("","no comma belongs between"),preposition,("","and"),hyphen)).
met(423,A,()) :- tested(423,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 439: COMMA
rejection(424,"COMMA",(("","no comma belongs between"),article,("","and"),hyphen)).
met(424,A,()) :- tested(424,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 440: COMMA
rejection(425,"COMMA",(("","no comma belongs between"),symbol,("","and"),hyphen)).
met(425,A,()) :- tested(425,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 441: COMMA
rejection(426,"COMMA",(("","no comma belongs between"),hyphenated_noun,("","and"),hyphen)).
met(426,A,()) :- tested(426,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 442 493 549: COMMA
rejection(427,"COMMA",(("","no comma belongs between"),first_part,("","and"),adjective)).
met(427,A,()) :- tested(427,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 444 500 507 541 550 551: COMMA
rejection(428,"COMMA",(("","no comma belongs between"),first_part,("","and"),verb)).
met(428,A,()) :- tested(428,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 446 472 528: COMMA
rejection(429,"COMMA",(("","no comma belongs between"),first_part,("","and"),number)).
met(429,A,()) :- tested(429,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 446: COMMA
rejection(430,"COMMA",(("","no comma belongs between"),number,("","and"),hyphen)).
met(430,A,()) :- tested(430,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 448: COMMA
rejection(431,"COMMA",(("","no comma belongs between"),first_part,("","and"),adverb)).
met(431,A,()) :- tested(431,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 450: COMMA
rejection(432,"COMMA",(("","no comma belongs between"),hyphen,("","and"),particle)).
met(432,A,()) :- tested(432,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 451 597: COMMA
rejection(433,"COMMA",(("","no comma belongs between"),hyphen,("","and"),number)).
met(433,A,()) :- tested(433,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 452: COMMA
rejection(434,"COMMA",(("","no comma belongs between"),hyphen,("","and"),preposition)).
met(434,A,()) :- tested(434,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 453: COMMA
rejection(435,"COMMA",(("","no comma belongs between"),hyphen,("","and"),auxiliary)).
met(435,A,()) :- tested(435,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 454: COMMA
rejection(436,"COMMA",(("","no comma belongs between"),hyphen,("","and"),adverb)).
met(436,A,()) :- tested(436,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 455 459 462 466 469 473: COMMA
rejection(437,"COMMA",(("","no comma belongs between"),preposition,("","and"),second)).
met(437,A,()) :- tested(437,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 455 476 511: COMMA
rejection(438,"COMMA",(("","no comma belongs between"),second,("","and"),noun)).
met(438,A,()) :- tested(438,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 456 460 463 467 470 474: COMMA
rejection(439,"COMMA",(("","no comma belongs between"),hyphen,("","and"),preposition)).
met(439,A,()) :- tested(439,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 458 465 472 479 486 493 500 507 514 521 528 535: COMMA
rejection(440,"COMMA",(("","no comma belongs between"),second,("","and"),first_part)).
met(440,A,()) :- tested(440,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 458 479 514 539: COMMA
rejection(441,"COMMA",(("","no comma belongs between"),first_part,("","and"),noun)).
met(441,A,()) :- tested(441,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 462 483 518: COMMA
rejection(442,"COMMA",(("","no comma belongs between"),second,("","and"),name)).
met(442,A,()) :- tested(442,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 465 486 521 540: COMMA
rejection(443,"COMMA",(("","no comma belongs between"),first_part,("","and"),name)).
met(443,A,()) :- tested(443,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 469 525: COMMA
rejection(444,"COMMA",(("","no comma belongs between"),second,("","and"),number)).
met(444,A,()) :- tested(444,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 476 480 483 487 490 494 497 501: COMMA
rejection(445,"COMMA",(("","no comma belongs between"),conjunction,("","and"),second)).
met(445,A,()) :- tested(445,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 477 481 484 488 491 495 498 502: COMMA
rejection(446,"COMMA",(("","no comma belongs between"),hyphen,("","and"),conjunction)).
met(446,A,()) :- tested(446,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 490: COMMA
rejection(447,"COMMA",(("","no comma belongs between"),second,("","and"),adjective)).
met(447,A,()) :- tested(447,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 497 504: COMMA
rejection(448,"COMMA",(("","no comma belongs between"),second,("","and"),verb)).
met(448,A,()) :- tested(448,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 504 508: COMMA
rejection(449,"COMMA",(("","no comma belongs between"),to,("","and"),second)).
met(449,A,()) :- tested(449,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 505 509: COMMA
rejection(450,"COMMA",(("","no comma belongs between"),hyphen,("","and"),to)).
met(450,A,()) :- tested(450,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 511 515 518 522 525 529: COMMA
rejection(451,"COMMA",(("","no comma belongs between"),article,("","and"),second)).
met(451,A,()) :- tested(451,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 512 516 519 523 526 530: COMMA
rejection(452,"COMMA",(("","no comma belongs between"),hyphen,("","and"),article)).
met(452,A,()) :- tested(452,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 532 536: COMMA
rejection(453,"COMMA",(("","no comma belongs between"),pronoun,("","and"),second)).
met(453,A,()) :- tested(453,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 532: COMMA
rejection(454,"COMMA",(("","no comma belongs between"),second,("","and"),particle)).
met(454,A,()) :- tested(454,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 533 537: COMMA
rejection(455,"COMMA",(("","no comma belongs between"),hyphen,("","and"),pronoun)).
met(455,A,()) :- tested(455,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 535: COMMA
rejection(456,"COMMA",(("","no comma belongs between"),first_part,("","and"),particle)).
met(456,A,()) :- tested(456,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 542: COMMA
rejection(457,"COMMA",(("","no comma belongs between"),noun,("","and"),last_part)).
met(457,A,()) :- tested(457,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 543: COMMA
rejection(458,"COMMA",(("","no comma belongs between"),name,("","and"),last_part)).
met(458,A,()) :- tested(458,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 544: COMMA
rejection(459,"COMMA",(("","no comma belongs between"),verb,("","and"),last_part)).
met(459,A,()) :- tested(459,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 545: COMMA
rejection(460,"COMMA",(("","no comma belongs between"),adjective,("","and"),last_part)).
met(460,A,()) :- tested(460,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 546: COMMA
rejection(461,"COMMA",(("","no comma belongs between"),adverb,("","and"),last_part)).
met(461,A,()) :- tested(461,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 547: COMMA
rejection(462,"COMMA",(("","no comma belongs between"),modal,("","and"),last_part)).
met(462,A,()) :- tested(462,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 554: COMMA
rejection(465,"COMMA",(adverb,("","must be set off"))).
met(465,A,()) :- tested(465,A,B,item(C,D,E,F),G), has(F,parenthetic), not boundary(D,pause).
met(465,A,()) :- tested(465,A,B,item(C,D,E,F),G), has(F,parenthetic), not boundary(E,pause).

% step 555 556: COMMA
rejection(466,"COMMA",(("","no comma belongs between"),preposition,("","and"),object)).
met(466,A,()) :- tested(466,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 557: COMMA
rejection(467,"COMMA",(("","no comma belongs between"),preposition,("","and"),gerund)).
met(467,A,()) :- tested(467,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 558: COMMA
rejection(468,"COMMA",(("","no comma belongs between"),preposition,("","and"),wh_string)).
met(468,A,()) :- tested(468,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 559: COMMA
rejection(470,"COMMA",(("","no comma belongs between"),preposition,("","and"),pn)).
met(470,A,()) :- tested(470,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 560: COMMA
rejection(472,"COMMA",(("","no comma belongs between"),preposition,("","and"),adjective_phrase)).
met(472,A,()) :- tested(472,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 561: COMMA
rejection(473,"COMMA",(("","no comma belongs between"),preposition,("","and"),quantifier)).
met(473,A,()) :- tested(473,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 562: COMMA
rejection(474,"COMMA",(("","no comma belongs between"),preposition,("","and"),adverb_phrase)).
met(474,A,()) :- tested(474,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 563: COMMA
rejection(475,"COMMA",(("","no comma belongs between"),preposition,("","and"),colon)).
met(475,A,()) :- tested(475,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 563: COMMA
rejection(476,"COMMA",(("","no comma belongs between"),colon,("","and"),object)).
met(476,A,()) :- tested(476,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 565: COMMA
rejection(477,"COMMA",(("","no comma belongs between"),adverb_phrase,("","and"),noun_phrase)).
met(477,A,()) :- tested(477,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 566: COMMA
rejection(478,"COMMA",(("","no comma belongs between"),pn,("","and"),noun_phrase)).
met(478,A,()) :- tested(478,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 573: COMMA
rejection(479,"COMMA",(("","no comma belongs between"),full_name,("","and"),name)).
met(479,A,()) :- tested(479,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 574: COMMA
rejection(480,"COMMA",(("","no comma belongs between"),full_name,("","and"),hyphen)).
met(480,A,()) :- tested(480,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 574: COMMA
rejection(481,"COMMA",(("","no comma belongs between"),hyphen,("","and"),name)).
met(481,A,()) :- tested(481,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 578: COMMA
rejection(482,"COMMA",(("","no comma belongs between"),article,("","and"),adjective_phrase)).
met(482,A,()) :- tested(482,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 579: COMMA
rejection(485,"COMMA",(("","no comma belongs between"),possessive_pronoun,("","and"),adjective_phrase)).
met(485,A,()) :- tested(485,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 580: COMMA
rejection(486,"COMMA",(("","no comma belongs between"),possessor,("","and"),adjective_phrase)).
met(486,A,()) :- tested(486,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 584 585 586: COMMA
rejection(487,"COMMA",(("","no comma belongs between"),agent,("","and"),predicate)).
met(487,A,()) :- tested(487,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 591: COMMA
rejection(491,"COMMA",(("","no comma belongs between"),noun_phrase,("","and"),apostrophe)).
met(491,A,()) :- tested(491,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 594: COMMA
rejection(493,"COMMA",(("","no comma belongs between"),factor,("","and"),number)).
met(493,A,()) :- tested(493,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 595: COMMA
rejection(494,"COMMA",(("","no comma belongs between"),article,("","and"),number)).
met(494,A,()) :- tested(494,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 596: COMMA
rejection(495,"COMMA",(("","no comma belongs between"),first,("","and"),number)).
met(495,A,()) :- tested(495,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 597: COMMA
rejection(496,"COMMA",(("","no comma belongs between"),first,("","and"),hyphen)).
met(496,A,()) :- tested(496,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 599: COMMA
rejection(497,"COMMA",(("","no comma belongs between"),article,("","and"),quantifier)).
met(497,A,()) :- tested(497,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 600: COMMA
rejection(498,"COMMA",(("","no comma belongs between"),preposition,("","and"),quantity)).
met(498,A,()) :- tested(498,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 601: COMMA
rejection(499,"COMMA",(("","no comma belongs between"),hyphen,("","and"),quantity)).
met(499,A,()) :- tested(499,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 602: COMMA
rejection(500,"COMMA",(("","no comma belongs between"),dash,("","and"),quantity)).
met(500,A,()) :- tested(500,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 603: COMMA
rejection(501,"COMMA",(("","no comma belongs between"),slash,("","and"),quantity)).
met(501,A,()) :- tested(501,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 604: COMMA
rejection(502,"COMMA",(("","no comma belongs between"),colon,("","and"),quantity)).
met(502,A,()) :- tested(502,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 605 606: COMMA
rejection(503,"COMMA",(("","no comma belongs between"),currency,("","and"),quantity)).
met(503,A,()) :- tested(503,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 606: COMMA
rejection(504,"COMMA",(("","no comma belongs between"),adverb_phrase,("","and"),currency)).
met(504,A,()) :- tested(504,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 608 609: COMMA
rejection(505,"COMMA",(("","no comma belongs between"),name,("","and"),day)).
met(505,A,()) :- tested(505,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 610 611: COMMA
rejection(506,"COMMA",(("","no comma belongs between"),day,("","and"),name)).
met(506,A,()) :- tested(506,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 615 616 617 619 623 638 684 690 741 800 833: COMMA
rejection(507,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(507,A,()) :- tested(507,A,B,item(verb_group(C,D,E),F,G,H),item(I,J,K,L)), E = no, boundary(G,comma), not spans(H,F,K).

% step 621 648 653 673 675 677 678 683 689 693 698 703 740 742 744 745 746 747 752 757 764 769 774 775 777 778 779 784 793 799 815 818 839 841 843 845 846 847 848 849 850 851 853 854 859 868 873 874: COMMA
rejection(523,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(523,A,()) :- tested(523,A,B,item(verb_group(C,D,E),F,G,H),item(I,J,K,L)), E = no, boundary(G,comma), not spans(H,F,K).

% step 625 627: COMMA
rejection(526,"COMMA",(("","no comma belongs between"),recipient,("","and"),object)).
met(526,A,()) :- tested(526,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 626: COMMA
rejection(536,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(536,A,()) :- tested(536,A,B,item(part625(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 626: COMMA
rejection(537,"COMMA",(("","no comma belongs between"),verb,("","and"),recipient)).
met(537,A,()) :- tested(537,A,B,item(part625(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 628: COMMA
rejection(540,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(540,A,()) :- tested(540,A,B,item(part627(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 628: COMMA
rejection(541,"COMMA",(("","no comma belongs between"),verb,("","and"),recipient)).
met(541,A,()) :- tested(541,A,B,item(part627(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 629: COMMA
rejection(543,"COMMA",(("","no comma belongs between"),verb,("","and"),recipient)).
met(543,A,()) :- tested(543,A,B,item(verb_group(C,D,E),F,G,H),item(I,J,K,L)), E = no, boundary(G,comma), not spans(H,F,K).

% step 630 637 785 792 836 860 867: COMMA
rejection(545,"COMMA",(("","no comma belongs between"),verb,("","and"),pn)).
met(545,A,()) :- tested(545,A,B,item(verb_group(C,D,E),F,G,H),item(I,J,K,L)), E = no, boundary(G,comma), not spans(H,F,K).

% step 633 635: COMMA
rejection(546,"COMMA",(("","no comma belongs between"),object,("","and"),pn)).
met(546,A,()) :- tested(546,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 634: COMMA
rejection(547,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(547,A,()) :- tested(547,A,B,item(part633(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = no, boundary(F,comma), not spans(K,I,N).

% step 634: COMMA
rejection(548,"COMMA",(("","no comma belongs between"),verb,("","and"),pn)).
met(548,A,()) :- tested(548,A,B,item(part633(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = no, boundary(F,comma), not spans(K,I,N).

% step 636: COMMA
rejection(549,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(549,A,()) :- tested(549,A,B,item(part635(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 636: COMMA
rejection(550,"COMMA",(("","no comma belongs between"),verb,("","and"),pn)).
met(550,A,()) :- tested(550,A,B,item(part635(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 639: COMMA
rejection(551,"COMMA",(("","no comma belongs between"),object,("","and"),preposition)).
met(551,A,()) :- tested(551,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 640: COMMA
rejection(552,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(552,A,()) :- tested(552,A,B,item(part639(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 641 643: COMMA
rejection(553,"COMMA",(("","no comma belongs between"),pn,("","and"),second)).
met(553,A,()) :- tested(553,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 642: COMMA
rejection(554,"COMMA",(("","no comma belongs between"),verb,("","and"),pn)).
met(554,A,()) :- tested(554,A,B,item(part641(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = no, boundary(F,comma), not spans(K,I,N).

% step 644: COMMA
rejection(555,"COMMA",(("","no comma belongs between"),verb,("","and"),pn)).
met(555,A,()) :- tested(555,A,B,item(part643(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 646: COMMA
rejection(556,"COMMA",(("","no comma belongs between"),preposition,("","and"),second)).
met(556,A,()) :- tested(556,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 650: COMMA
rejection(557,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(557,A,()) :- tested(557,A,B,item(part649(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = no, boundary(F,comma), not spans(K,I,N).

% step 650: COMMA
rejection(558,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(558,A,()) :- tested(558,A,B,item(part649(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = no, boundary(F,comma), not spans(K,I,N).

% step 652: COMMA
rejection(559,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(559,A,()) :- tested(559,A,B,item(part651(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 652: COMMA
rejection(560,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(560,A,()) :- tested(560,A,B,item(part651(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 654 657 660 667 670 840: COMMA
rejection(561,"COMMA",(("","no comma belongs between"),verb,("","and"),particle)).
met(561,A,()) :- tested(561,A,B,item(verb_group(C,D,E),F,G,H),item(I,J,K,L)), E = no, boundary(G,comma), not spans(H,F,K).

% step 655: COMMA
rejection(564,"COMMA",(("","no comma belongs between"),particle,("","and"),object)).
met(564,A,()) :- tested(564,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 656: COMMA
rejection(567,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(567,A,()) :- tested(567,A,B,item(part655(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 656: COMMA
rejection(568,"COMMA",(("","no comma belongs between"),verb,("","and"),particle)).
met(568,A,()) :- tested(568,A,B,item(part655(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 658: COMMA
rejection(571,"COMMA",(("","no comma belongs between"),object,("","and"),particle)).
met(571,A,()) :- tested(571,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 659: COMMA
rejection(572,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(572,A,()) :- tested(572,A,B,item(part658(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 659: COMMA
rejection(573,"COMMA",(("","no comma belongs between"),verb,("","and"),particle)).
met(573,A,()) :- tested(573,A,B,item(part658(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 661 663 665 668 671: COMMA
rejection(574,"COMMA",(("","no comma belongs between"),particle,("","and"),complement)).
met(574,A,()) :- tested(574,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 662: COMMA
rejection(575,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(575,A,()) :- tested(575,A,B,item(part661(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 662: COMMA
rejection(576,"COMMA",(("","no comma belongs between"),verb,("","and"),particle)).
met(576,A,()) :- tested(576,A,B,item(part661(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 664: COMMA
rejection(577,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(577,A,()) :- tested(577,A,B,item(part663(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 664: COMMA
rejection(578,"COMMA",(("","no comma belongs between"),verb,("","and"),particle)).
met(578,A,()) :- tested(578,A,B,item(part663(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 666: COMMA
rejection(579,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(579,A,()) :- tested(579,A,B,item(part665(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 666: COMMA
rejection(580,"COMMA",(("","no comma belongs between"),verb,("","and"),particle)).
met(580,A,()) :- tested(580,A,B,item(part665(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 669: COMMA
rejection(581,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(581,A,()) :- tested(581,A,B,item(part668(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 669: COMMA
rejection(582,"COMMA",(("","no comma belongs between"),verb,("","and"),particle)).
met(582,A,()) :- tested(582,A,B,item(part668(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 672: COMMA
rejection(583,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(583,A,()) :- tested(583,A,B,item(part671(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 672: COMMA
rejection(584,"COMMA",(("","no comma belongs between"),verb,("","and"),particle)).
met(584,A,()) :- tested(584,A,B,item(part671(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 680: COMMA
rejection(587,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(587,A,()) :- tested(587,A,B,item(part679(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 680: COMMA
rejection(588,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(588,A,()) :- tested(588,A,B,item(part679(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 682: COMMA
rejection(589,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(589,A,()) :- tested(589,A,B,item(part681(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 682: COMMA
rejection(590,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(590,A,()) :- tested(590,A,B,item(part681(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 686: COMMA
rejection(592,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(592,A,()) :- tested(592,A,B,item(part685(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = no, boundary(F,comma), not spans(K,I,N).

% step 686: COMMA
rejection(593,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(593,A,()) :- tested(593,A,B,item(part685(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = no, boundary(F,comma), not spans(K,I,N).

% step 688: COMMA
rejection(595,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(595,A,()) :- tested(595,A,B,item(part687(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 688: COMMA
rejection(596,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(596,A,()) :- tested(596,A,B,item(part687(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 692: COMMA
rejection(598,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(598,A,()) :- tested(598,A,B,item(part691(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 692: COMMA
rejection(599,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(599,A,()) :- tested(599,A,B,item(part691(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 695: COMMA
rejection(600,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(600,A,()) :- tested(600,A,B,item(part694(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 695: COMMA
rejection(601,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(601,A,()) :- tested(601,A,B,item(part694(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 697: COMMA
rejection(602,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(602,A,()) :- tested(602,A,B,item(part696(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 697: COMMA
rejection(603,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(603,A,()) :- tested(603,A,B,item(part696(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 700: COMMA
rejection(604,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(604,A,()) :- tested(604,A,B,item(part699(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 700: COMMA
rejection(605,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(605,A,()) :- tested(605,A,B,item(part699(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 702: COMMA
rejection(606,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(606,A,()) :- tested(606,A,B,item(part701(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 702: COMMA
rejection(607,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(607,A,()) :- tested(607,A,B,item(part701(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 704 707 712 715 720 723: COMMA
rejection(608,"COMMA",(("","no comma belongs between"),anticipator,("","and"),complement)).
met(608,A,()) :- tested(608,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 705 708 713 716 721 724 728 730 733: COMMA
rejection(609,"COMMA",(("","no comma belongs between"),complement,("","and"),clause)).
met(609,A,()) :- tested(609,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 706: COMMA
rejection(610,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(610,A,()) :- tested(610,A,B,item(part705(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 709: COMMA
rejection(611,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(611,A,()) :- tested(611,A,B,item(part708(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 710 718 726: COMMA
rejection(612,"COMMA",(("","no comma belongs between"),anticipator,("","and"),clause)).
met(612,A,()) :- tested(612,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 714: COMMA
rejection(613,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(613,A,()) :- tested(613,A,B,item(part713(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 717: COMMA
rejection(614,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(614,A,()) :- tested(614,A,B,item(part716(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 722: COMMA
rejection(615,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(615,A,()) :- tested(615,A,B,item(part721(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 725: COMMA
rejection(616,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(616,A,()) :- tested(616,A,B,item(part724(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 729: COMMA
rejection(617,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(617,A,()) :- tested(617,A,B,item(part728(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 731: COMMA
rejection(618,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(618,A,()) :- tested(618,A,B,item(part730(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 734: COMMA
rejection(619,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(619,A,()) :- tested(619,A,B,item(part733(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 736 738: COMMA
rejection(620,"COMMA",(("","no comma belongs between"),complement,("","and"),object)).
met(620,A,()) :- tested(620,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 737: COMMA
rejection(621,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(621,A,()) :- tested(621,A,B,item(part736(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 737: COMMA
rejection(622,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(622,A,()) :- tested(622,A,B,item(part736(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 739: COMMA
rejection(624,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(624,A,()) :- tested(624,A,B,item(part738(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 739: COMMA
rejection(625,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(625,A,()) :- tested(625,A,B,item(part738(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 749: COMMA
rejection(636,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(636,A,()) :- tested(636,A,B,item(part748(C,D,E,F,G,H,I,J),K,L,M),item(N,O,P,Q)), E = no, boundary(F,comma), not spans(M,K,P).

% step 749: COMMA
rejection(637,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(637,A,()) :- tested(637,A,B,item(part748(C,D,E,F,G,H,I,J),K,L,M),item(N,O,P,Q)), E = no, boundary(F,comma), not spans(M,K,P).

% step 751: COMMA
rejection(650,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(650,A,()) :- tested(650,A,B,item(part750(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = no, boundary(F,comma), not spans(L,J,O).

% step 751: COMMA
rejection(651,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(651,A,()) :- tested(651,A,B,item(part750(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = no, boundary(F,comma), not spans(L,J,O).

% step 753 755 780 782 788 790 855 857 863 865: COMMA
rejection(656,"COMMA",(("","no comma belongs between"),pn,("","and"),complement)).
met(656,A,()) :- tested(656,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 754: COMMA
rejection(664,"COMMA",(("","no comma belongs between"),verb,("","and"),pn)).
met(664,A,()) :- tested(664,A,B,item(part753(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = no, boundary(F,comma), not spans(L,J,O).

% step 754: COMMA
rejection(665,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(665,A,()) :- tested(665,A,B,item(part753(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = no, boundary(F,comma), not spans(L,J,O).

% step 756: COMMA
rejection(673,"COMMA",(("","no comma belongs between"),verb,("","and"),pn)).
met(673,A,()) :- tested(673,A,B,item(part755(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = no, boundary(F,comma), not spans(K,I,N).

% step 756: COMMA
rejection(674,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(674,A,()) :- tested(674,A,B,item(part755(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = no, boundary(F,comma), not spans(K,I,N).

% step 758 786 861: COMMA
rejection(675,"COMMA",(("","no comma belongs between"),preposition,("","and"),complement)).
met(675,A,()) :- tested(675,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 759: COMMA
rejection(676,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(676,A,()) :- tested(676,A,B,item(part758(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 761: COMMA
rejection(677,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(677,A,()) :- tested(677,A,B,item(part760(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 761: COMMA
rejection(678,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(678,A,()) :- tested(678,A,B,item(part760(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 763: COMMA
rejection(679,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(679,A,()) :- tested(679,A,B,item(part762(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 763: COMMA
rejection(680,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(680,A,()) :- tested(680,A,B,item(part762(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 766: COMMA
rejection(681,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(681,A,()) :- tested(681,A,B,item(part765(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = no, boundary(F,comma), not spans(L,J,O).

% step 766: COMMA
rejection(682,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(682,A,()) :- tested(682,A,B,item(part765(C,D,E,F,G,H,I),J,K,L),item(M,N,O,P)), E = no, boundary(F,comma), not spans(L,J,O).

% step 768: COMMA
rejection(687,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(687,A,()) :- tested(687,A,B,item(part767(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = no, boundary(F,comma), not spans(K,I,N).

% step 768: COMMA
rejection(688,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(688,A,()) :- tested(688,A,B,item(part767(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), E = no, boundary(F,comma), not spans(K,I,N).

% step 771: COMMA
rejection(693,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(693,A,()) :- tested(693,A,B,item(part770(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 771: COMMA
rejection(694,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(694,A,()) :- tested(694,A,B,item(part770(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 773: COMMA
rejection(695,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(695,A,()) :- tested(695,A,B,item(part772(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 773: COMMA
rejection(696,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(696,A,()) :- tested(696,A,B,item(part772(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 781: COMMA
rejection(698,"COMMA",(("","no comma belongs between"),verb,("","and"),pn)).
met(698,A,()) :- tested(698,A,B,item(part780(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 781: COMMA
rejection(699,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(699,A,()) :- tested(699,A,B,item(part780(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 783: COMMA
rejection(700,"COMMA",(("","no comma belongs between"),verb,("","and"),pn)).
met(700,A,()) :- tested(700,A,B,item(part782(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 783: COMMA
rejection(701,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(701,A,()) :- tested(701,A,B,item(part782(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 787: COMMA
rejection(702,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(702,A,()) :- tested(702,A,B,item(part786(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 789: COMMA
rejection(703,"COMMA",(("","no comma belongs between"),verb,("","and"),pn)).
met(703,A,()) :- tested(703,A,B,item(part788(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 789: COMMA
rejection(704,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(704,A,()) :- tested(704,A,B,item(part788(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 791: COMMA
rejection(705,"COMMA",(("","no comma belongs between"),verb,("","and"),pn)).
met(705,A,()) :- tested(705,A,B,item(part790(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 791: COMMA
rejection(706,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(706,A,()) :- tested(706,A,B,item(part790(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 796: COMMA
rejection(707,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(707,A,()) :- tested(707,A,B,item(part795(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 796: COMMA
rejection(708,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(708,A,()) :- tested(708,A,B,item(part795(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 798: COMMA
rejection(709,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(709,A,()) :- tested(709,A,B,item(part797(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 798: COMMA
rejection(710,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(710,A,()) :- tested(710,A,B,item(part797(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 801 804 809: COMMA
rejection(711,"COMMA",(("","no comma belongs between"),object,("","and"),adverb_phrase)).
met(711,A,()) :- tested(711,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 802 805 807 870: COMMA
rejection(712,"COMMA",(("","no comma belongs between"),adverb_phrase,("","and"),complement)).
met(712,A,()) :- tested(712,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 803: COMMA
rejection(713,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(713,A,()) :- tested(713,A,B,item(part802(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 803: COMMA
rejection(714,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(714,A,()) :- tested(714,A,B,item(part802(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 806: COMMA
rejection(715,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(715,A,()) :- tested(715,A,B,item(part805(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 806: COMMA
rejection(716,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(716,A,()) :- tested(716,A,B,item(part805(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 808: COMMA
rejection(717,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(717,A,()) :- tested(717,A,B,item(part807(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 810: COMMA
rejection(718,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(718,A,()) :- tested(718,A,B,item(part809(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 812: COMMA
rejection(719,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(719,A,()) :- tested(719,A,B,item(part811(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 812: COMMA
rejection(720,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(720,A,()) :- tested(720,A,B,item(part811(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 814: COMMA
rejection(721,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(721,A,()) :- tested(721,A,B,item(part813(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 814: COMMA
rejection(722,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(722,A,()) :- tested(722,A,B,item(part813(C,D,E,F),G,H,I),item(J,K,L,M)), E = no, boundary(F,comma), not spans(I,G,L).

% step 817: COMMA
rejection(723,"COMMA",(("","no comma belongs between"),verb,("","and"),object)).
met(723,A,()) :- tested(723,A,B,item(part816(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 817: COMMA
rejection(724,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(724,A,()) :- tested(724,A,B,item(part816(C,D,E,F,G),H,I,J),item(K,L,M,N)), E = no, boundary(F,comma), not spans(J,H,M).

% step 820 827 829 876: COMMA
rejection(728,"COMMA",(("","no comma belongs between"),colon,("","and"),quotation)).
met(728,A,()) :- tested(728,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 826: COMMA
rejection(730,"COMMA",(("","no comma belongs between"),object,("","and"),colon)).
met(730,A,()) :- tested(730,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 856: COMMA
rejection(734,"COMMA",(("","no comma belongs between"),verb,("","and"),pn)).
met(734,A,()) :- tested(734,A,B,item(part855(C,D,E,F),G,H,I),item(J,K,L,M)), D = no, boundary(E,comma), not spans(I,G,L).

% step 856: COMMA
rejection(735,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(735,A,()) :- tested(735,A,B,item(part855(C,D,E,F),G,H,I),item(J,K,L,M)), D = no, boundary(E,comma), not spans(I,G,L).

% step 858: COMMA
rejection(736,"COMMA",(("","no comma belongs between"),verb,("","and"),pn)).
met(736,A,()) :- tested(736,A,B,item(part857(C,D,E),F,G,H),item(I,J,K,L)), D = no, boundary(E,comma), not spans(H,F,K).

% step 858: COMMA
rejection(737,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(737,A,()) :- tested(737,A,B,item(part857(C,D,E),F,G,H),item(I,J,K,L)), D = no, boundary(E,comma), not spans(H,F,K).

% step 862: COMMA
rejection(738,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(738,A,()) :- tested(738,A,B,item(part861(C,D,E),F,G,H),item(I,J,K,L)), D = no, boundary(E,comma), not spans(H,F,K).

% step 864: COMMA
rejection(739,"COMMA",(("","no comma belongs between"),verb,("","and"),pn)).
met(739,A,()) :- tested(739,A,B,item(part863(C,D,E,F),G,H,I),item(J,K,L,M)), D = no, boundary(E,comma), not spans(I,G,L).

% step 864: COMMA
rejection(740,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(740,A,()) :- tested(740,A,B,item(part863(C,D,E,F),G,H,I),item(J,K,L,M)), D = no, boundary(E,comma), not spans(I,G,L).

% step 866: COMMA
rejection(741,"COMMA",(("","no comma belongs between"),verb,("","and"),pn)).
met(741,A,()) :- tested(741,A,B,item(part865(C,D,E),F,G,H),item(I,J,K,L)), D = no, boundary(E,comma), not spans(H,F,K).

% step 866: COMMA
rejection(742,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(742,A,()) :- tested(742,A,B,item(part865(C,D,E),F,G,H),item(I,J,K,L)), D = no, boundary(E,comma), not spans(H,F,K).

% step 871: COMMA
rejection(743,"COMMA",(("","no comma belongs between"),verb,("","and"),complement)).
met(743,A,()) :- tested(743,A,B,item(part870(C,D,E),F,G,H),item(I,J,K,L)), D = no, boundary(E,comma), not spans(H,F,K).

% step 882: COMMA
rejection(744,"COMMA",(("","no comma belongs between"),wh_pronoun,("","and"),adverb)).
met(744,A,()) :- tested(744,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 883: COMMA
rejection(745,"COMMA",(("","no comma belongs between"),wh_adverb,("","and"),adverb)).
met(745,A,()) :- tested(745,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 886: COMMA
rejection(746,"COMMA",(("","no comma belongs between"),wh_article,("","and"),noun_phrase)).
met(746,A,()) :- tested(746,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 887: COMMA
rejection(747,"COMMA",(("","no comma belongs between"),owner,("","and"),noun_phrase)).
met(747,A,()) :- tested(747,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 888: COMMA
rejection(749,"COMMA",(("","no comma belongs between"),wh_adverb,("","and"),quantifier)).
met(749,A,()) :- tested(749,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 889: COMMA
rejection(750,"COMMA",(("","no comma belongs between"),amount,("","and"),noun_phrase)).
met(750,A,()) :- tested(750,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 890: COMMA
rejection(751,"COMMA",(("","no comma belongs between"),wh_adverb,("","and"),adjective_phrase)).
met(751,A,()) :- tested(751,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 891: COMMA
rejection(752,"COMMA",(("","no comma belongs between"),wh_adverb,("","and"),adverb)).
met(752,A,()) :- tested(752,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 892: COMMA
rejection(753,"COMMA",(("","no comma belongs between"),preposition,("","and"),wh_phrase)).
met(753,A,()) :- tested(753,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 893: COMMA
rejection(755,"COMMA",(("","no comma belongs between"),noun_phrase,("","and"),of)).
met(755,A,()) :- tested(755,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 894: COMMA
rejection(757,"COMMA",(("","no comma belongs between"),wh_phrase,("","and"),apostrophe)).
met(757,A,()) :- tested(757,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 899 900: COMMA
rejection(761,"COMMA",(("","no comma belongs between"),wh_phrase,("","and"),infinitive)).
met(761,A,()) :- tested(761,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 901: COMMA
rejection(763,"COMMA",(("","no comma belongs between"),complementizer,("","and"),center)).
met(763,A,()) :- tested(763,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 902: COMMA
rejection(764,"COMMA",(("","no comma belongs between"),complementizer,("","and"),infinitive)).
met(764,A,()) :- tested(764,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 903 904: COMMA
rejection(765,"COMMA",(("","no comma belongs between"),wh_phrase,("","and"),center)).
met(765,A,()) :- tested(765,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 905: COMMA
rejection(767,"COMMA",(("","no comma belongs between"),wh_adverb,("","and"),center)).
met(767,A,()) :- tested(767,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 914: COMMA
rejection(769,"COMMA",(("","no comma belongs between"),verb_group,("","and"),predicate)).
met(769,A,()) :- tested(769,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 915: COMMA
rejection(770,"COMMA",(("","no comma belongs between"),auxiliary,("","and"),existent)).
met(770,A,()) :- tested(770,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 917 919: COMMA
rejection(772,"COMMA",(("","no comma belongs between"),auxiliary,("","and"),adverb_phrase)).
met(772,A,()) :- tested(772,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 917 924: COMMA
rejection(773,"COMMA",(("","no comma belongs between"),adverb_phrase,("","and"),existent)).
met(773,A,()) :- tested(773,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 920: COMMA
rejection(774,"COMMA",(("","no comma belongs between"),negation,("","and"),existent)).
met(774,A,()) :- tested(774,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 923 926: COMMA
rejection(775,"COMMA",(("","no comma belongs between"),negation,("","and"),adverb_phrase)).
met(775,A,()) :- tested(775,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 928: COMMA
rejection(776,"COMMA",(("","no comma belongs between"),verb_group,("","and"),existent)).
met(776,A,()) :- tested(776,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 945 946: COMMA
rejection(789,"COMMA",(("","no comma belongs between"),to,("","and"),predicate)).
met(789,A,()) :- tested(789,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 946: COMMA
rejection(790,"COMMA",(("","no comma belongs between"),negation,("","and"),to)).
met(790,A,()) :- tested(790,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 949: COMMA
rejection(791,"COMMA",(("","no comma belongs between"),complementizer,("","and"),object)).
met(791,A,()) :- tested(791,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 949: COMMA
rejection(792,"COMMA",(("","no comma belongs between"),object,("","and"),infinitive)).
met(792,A,()) :- tested(792,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 954 956 963 965 968 970 1005: COMMA
rejection(801,"COMMA",(("","no comma belongs between"),passage,("","and"),end_mark)).
met(801,A,()) :- tested(801,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 955 956 959: COMMA
rejection(803,"COMMA",(("","no comma belongs between"),label,("","and"),passage)).
met(803,A,()) :- tested(803,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 958 959: COMMA
rejection(805,"COMMA",(("","no comma belongs between"),passage,("","and"),colon)).
met(805,A,()) :- tested(805,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 961: COMMA
rejection(806,"COMMA",(("","no comma belongs between"),passage,("","and"),semicolon)).
met(806,A,()) :- tested(806,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 962: COMMA
rejection(807,"COMMA",(("","no comma belongs between"),passage,("","and"),dash)).
met(807,A,()) :- tested(807,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 963 1003 1005: COMMA
rejection(808,"COMMA",(("","no comma belongs between"),opening,("","and"),passage)).
met(808,A,()) :- tested(808,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 965 1006: COMMA
rejection(810,"COMMA",(("","no comma belongs between"),end_mark,("","and"),closing)).
met(810,A,()) :- tested(810,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 968: COMMA
rejection(811,"COMMA",(("","no comma belongs between"),end_mark,("","and"),parenthesis)).
met(811,A,()) :- tested(811,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 970: COMMA
rejection(812,"COMMA",(("","no comma belongs between"),end_mark,("","and"),footnote)).
met(812,A,()) :- tested(812,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 973: COMMA
rejection(813,"COMMA",(("","no comma belongs between"),number,("","and"),end_mark)).
met(813,A,()) :- tested(813,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 974 975: COMMA
rejection(814,"COMMA",(("","no comma belongs between"),number,("","and"),closing)).
met(814,A,()) :- tested(814,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 975: COMMA
rejection(815,"COMMA",(("","no comma belongs between"),opening,("","and"),number)).
met(815,A,()) :- tested(815,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 977 978: COMMA
rejection(816,"COMMA",(("","no comma belongs between"),name,("","and"),closing)).
met(816,A,()) :- tested(816,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 978: COMMA
rejection(817,"COMMA",(("","no comma belongs between"),opening,("","and"),name)).
met(817,A,()) :- tested(817,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 982: COMMA
rejection(819,"COMMA",(("","no comma belongs between"),conjunction,("","and"),center)).
met(819,A,()) :- tested(819,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 983: COMMA
rejection(820,"COMMA",(("","no comma belongs between"),conjunction,("","and"),noun_phrase)).
met(820,A,()) :- tested(820,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 984: COMMA
rejection(821,"COMMA",(("","no comma belongs between"),conjunction,("","and"),pn)).
met(821,A,()) :- tested(821,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 985: COMMA
rejection(822,"COMMA",(("","no comma belongs between"),conjunction,("","and"),adjective_phrase)).
met(822,A,()) :- tested(822,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 986: COMMA
rejection(823,"COMMA",(("","no comma belongs between"),conjunction,("","and"),adverb_phrase)).
met(823,A,()) :- tested(823,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 987: COMMA
rejection(824,"COMMA",(("","no comma belongs between"),conjunction,("","and"),interjection)).
met(824,A,()) :- tested(824,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 988 992: COMMA
rejection(825,"COMMA",(("","no comma belongs between"),conjunction,("","and"),predicate)).
met(825,A,()) :- tested(825,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 989: COMMA
rejection(826,"COMMA",(("","no comma belongs between"),conjunction,("","and"),infinitive)).
met(826,A,()) :- tested(826,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 990: COMMA
rejection(827,"COMMA",(("","no comma belongs between"),conjunction,("","and"),wh_string)).
met(827,A,()) :- tested(827,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 991: COMMA
rejection(828,"COMMA",(("","no comma belongs between"),conjunction,("","and"),subordinate)).
met(828,A,()) :- tested(828,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1003: COMMA
rejection(829,"COMMA",(("","no comma belongs between"),passage,("","and"),closing)).
met(829,A,()) :- tested(829,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1008: COMMA
rejection(830,"COMMA",(("","no comma belongs between"),dash,("","and"),passage)).
met(830,A,()) :- tested(830,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1008: COMMA
rejection(831,"COMMA",(("","no comma belongs between"),passage,("","and"),second_dash)).
met(831,A,()) :- tested(831,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1071 1074 1082: COMMA
rejection(835,"COMMA",(("","no comma belongs between"),adverb_phrase,("","and"),subordinator)).
met(835,A,()) :- tested(835,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 1076: COMMA
rejection(836,"COMMA",(("","no comma belongs between"),negation,("","and"),subordinator)).
met(836,A,()) :- tested(836,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 1076: COMMA
rejection(837,"COMMA",(("","no comma belongs between"),subordinator,("","and"),center)).
met(837,A,()) :- tested(837,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1078: COMMA
rejection(838,"COMMA",(("","no comma belongs between"),article,("","and"),noun)).
met(838,A,()) :- tested(838,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1078: COMMA
rejection(839,"COMMA",(("","no comma belongs between"),noun,("","and"),wh_string)).
met(839,A,()) :- tested(839,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1080: COMMA
rejection(840,"COMMA",(("","no comma belongs between"),wh_pronoun,("","and"),subject)).
met(840,A,()) :- tested(840,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1081 1082: COMMA
rejection(841,"COMMA",(("","no comma belongs between"),subordinator,("","and"),state)).
met(841,A,()) :- tested(841,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1084: COMMA
rejection(846,"COMMA",(("","no comma belongs between"),purpose,("","and"),infinitive)).
met(846,A,()) :- tested(846,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1085: COMMA
rejection(847,"COMMA",(("","no comma belongs between"),purpose,("","and"),for_to)).
met(847,A,()) :- tested(847,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1086: COMMA
rejection(848,"COMMA",(("","no comma belongs between"),preposition,("","and"),absolute)).
met(848,A,()) :- tested(848,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1087: COMMA
rejection(849,"COMMA",(("","no comma belongs between"),subordinator,("","and"),adverb)).
met(849,A,()) :- tested(849,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1088: COMMA
rejection(850,"COMMA",(("","no comma belongs between"),subordinator,("","and"),negation)).
met(850,A,()) :- tested(850,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1089 1090 1091 1092 1093 1094: COMMA
rejection(851,"COMMA",(("","no comma belongs between"),agent,("","and"),state)).
met(851,A,()) :- tested(851,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1108: COMMA
rejection(853,"COMMA",(("","no comma belongs between"),conjunction,("","and"),remnant)).
met(853,A,()) :- tested(853,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1110 1112: COMMA
rejection(857,"COMMA",(("","no comma belongs between"),conjunction,("","and"),object)).
met(857,A,()) :- tested(857,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1110: COMMA
rejection(858,"COMMA",(("","no comma belongs between"),object,("","and"),pn)).
met(858,A,()) :- tested(858,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1112: COMMA
rejection(861,"COMMA",(("","no comma belongs between"),object,("","and"),complement)).
met(861,A,()) :- tested(861,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1115: COMMA
rejection(862,"COMMA",(("","no comma belongs between"),conjunction,("","and"),wh_phrase)).
met(862,A,()) :- tested(862,A,B,C,item(D,E,F,G)), boundary(E,comma).

% step 1115: COMMA
rejection(863,"COMMA",(("","no comma belongs between"),wh_phrase,("","and"),subject)).
met(863,A,()) :- tested(863,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1117 1119: COMMA
rejection(864,"COMMA",(("","no comma belongs between"),first,("","and"),second)).
met(864,A,()) :- tested(864,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1120: COMMA
rejection(866,"COMMA",(("","no comma belongs between"),conjunction,("","and"),negation)).
met(866,A,()) :- tested(866,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1130 1176: COMMA
rejection(876,"COMMA",(("","no comma belongs between"),adjective_phrase,("","and"),host)).
met(876,A,()) :- tested(876,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1131 1132 1171 1172 1173 1174: COMMA
rejection(877,"COMMA",(("","no comma belongs between"),possessor,("","and"),host)).
met(877,A,()) :- tested(877,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1133 1154 1160 1217 1219 1228: COMMA
rejection(879,"COMMA",(("","no comma belongs between"),adverb_phrase,("","and"),host)).
met(879,A,()) :- tested(879,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1134 1156 1162 1237: COMMA
rejection(880,"COMMA",(("","no comma belongs between"),noun_phrase,("","and"),host)).
met(880,A,()) :- tested(880,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1135 1155 1161 1178 1179 1220 1227: COMMA
rejection(883,"COMMA",(("","no comma belongs between"),negation,("","and"),host)).
met(883,A,()) :- tested(883,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1136: COMMA
rejection(884,"COMMA",(("","no comma belongs between"),shade,("","and"),host)).
met(884,A,()) :- tested(884,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1137: COMMA
rejection(885,"COMMA",(("","no comma belongs between"),rank,("","and"),host)).
met(885,A,()) :- tested(885,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1138 1139 1140 1141 1157 1201 1202 1203: COMMA
rejection(886,"COMMA",(("","no comma belongs between"),host,("","and"),pn)).
met(886,A,()) :- tested(886,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1142 1239 1246 1250: COMMA
rejection(888,"COMMA",(("","no comma belongs between"),host,("","and"),that_string)).
met(888,A,()) :- tested(888,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1143 1190 1204 1244: COMMA
rejection(890,"COMMA",(("","no comma belongs between"),host,("","and"),center)).
met(890,A,()) :- tested(890,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1144 1195 1243 1249: COMMA
rejection(892,"COMMA",(("","no comma belongs between"),host,("","and"),wh_string)).
met(892,A,()) :- tested(892,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1145 1151 1152 1191 1192 1240 1241 1247: COMMA
rejection(894,"COMMA",(("","no comma belongs between"),host,("","and"),infinitive)).
met(894,A,()) :- tested(894,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1146 1147 1193 1194 1242 1248: COMMA
rejection(896,"COMMA",(("","no comma belongs between"),host,("","and"),for_to)).
met(896,A,()) :- tested(896,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1148 1149: COMMA
rejection(898,"COMMA",(("","no comma belongs between"),host,("","and"),object)).
met(898,A,()) :- tested(898,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1153 1158 1159: COMMA
rejection(905,"COMMA",(("","no comma belongs between"),host,("","and"),adverb)).
met(905,A,()) :- tested(905,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1163 1164 1165 1166: COMMA
rejection(908,"COMMA",(("","no comma belongs between"),modifier,("","and"),host)).
met(908,A,()) :- tested(908,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1167: COMMA
rejection(923,"COMMA",(("","no comma belongs between"),adjective_phrase,("","and"),host)).
met(923,A,()) :- tested(923,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), boundary(I,comma), E = none.

% step 1168: COMMA
rejection(926,"COMMA",(("","no comma belongs between"),quantity,("","and"),host)).
met(926,A,()) :- tested(926,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1169: COMMA
rejection(928,"COMMA",(("","no comma belongs between"),article,("","and"),host)).
met(928,A,()) :- tested(928,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1170: COMMA
rejection(937,"COMMA",(("","no comma belongs between"),article_pair,("","and"),host)).
met(937,A,()) :- tested(937,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1175: COMMA
rejection(939,"COMMA",(("","no comma belongs between"),predeterminer,("","and"),host)).
met(939,A,()) :- tested(939,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1180 1181 1218: COMMA
rejection(943,"COMMA",(("","no comma belongs between"),pn,("","and"),host)).
met(943,A,()) :- tested(943,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1182 1238: COMMA
rejection(944,"COMMA",(("","no comma belongs between"),pronoun,("","and"),host)).
met(944,A,()) :- tested(944,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1186 1187 1188 1205: COMMA
rejection(959,"COMMA",(("","the comma after"),host,("","needs another to close it"))).
met(959,A,()) :- tested(959,A,B,item(C,D,E,F),item(G,H,I,J)), boundary(E,comma), not boundary(I,pause).

% step 1196: COMMA
rejection(973,"COMMA",(("","no comma belongs between"),host,("","and"),adverb_phrase)).
met(973,A,()) :- tested(973,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1197 1336: COMMA
rejection(974,"COMMA",(("","no comma belongs between"),host,("","and"),noun_phrase)).
met(974,A,()) :- tested(974,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1198 1335: COMMA
rejection(976,"COMMA",(("","no comma belongs between"),host,("","and"),pronoun)).
met(976,A,()) :- tested(976,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1207 1208 1209: COMMA
rejection(982,"COMMA",(("","no comma belongs between"),host,("","and"),appositive)).
met(982,A,()) :- tested(982,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1210 1253: COMMA
rejection(986,"COMMA",(("","no comma belongs between"),host,("","and"),colon)).
met(986,A,()) :- tested(986,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1210: COMMA
rejection(987,"COMMA",(("","no comma belongs between"),colon,("","and"),appositive)).
met(987,A,()) :- tested(987,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 1212 1255: COMMA
rejection(989,"COMMA",(("","no comma belongs between"),host,("","and"),dash)).
met(989,A,()) :- tested(989,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1212: COMMA
rejection(990,"COMMA",(("","no comma belongs between"),dash,("","and"),appositive)).
met(990,A,()) :- tested(990,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 1214 1257: COMMA
rejection(992,"COMMA",(("","no comma belongs between"),host,("","and"),end_mark)).
met(992,A,()) :- tested(992,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1215: COMMA
rejection(993,"COMMA",(("","no comma belongs between"),host,("","and"),quantity)).
met(993,A,()) :- tested(993,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1216: COMMA
rejection(995,"COMMA",(("","no comma belongs between"),host,("","and"),range_end)).
met(995,A,()) :- tested(995,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1221 1222 1223: COMMA
rejection(996,"COMMA",(("","no comma belongs between"),host,("","and"),preposition)).
met(996,A,()) :- tested(996,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1229 1236: COMMA
rejection(1008,"COMMA",(("","no comma belongs between"),floating_quantifier,("","and"),host)).
met(1008,A,()) :- tested(1008,A,B,item(C,D,E,F),G), boundary(D,comma).

% step 1245: COMMA
rejection(1024,"COMMA",(("","no comma belongs between"),host,("","and"),predicate)).
met(1024,A,()) :- tested(1024,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1251: COMMA
rejection(1025,"COMMA",(("","no comma belongs between"),host,("","and"),semicolon)).
met(1025,A,()) :- tested(1025,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1251: COMMA
rejection(1026,"COMMA",(("","no comma belongs between"),semicolon,("","and"),passage)).
met(1026,A,()) :- tested(1026,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 1253: COMMA
rejection(1027,"COMMA",(("","no comma belongs between"),colon,("","and"),passage)).
met(1027,A,()) :- tested(1027,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 1255: COMMA
rejection(1028,"COMMA",(("","no comma belongs between"),dash,("","and"),passage)).
met(1028,A,()) :- tested(1028,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 1257: COMMA
rejection(1029,"COMMA",(("","no comma belongs between"),end_mark,("","and"),passage)).
met(1029,A,()) :- tested(1029,A,B,C,item(D,E,F,G)), boundary(F,comma).

% step 1266 1267 1268: COMMA
rejection(1031,"COMMA",(("","no comma belongs between"),parenthesis,("","and"),host)).
met(1031,A,()) :- tested(1031,A,B,item(C,D,E,F),G), boundary(D,comma).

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
rejection(350,"CNTN",(("","the count noun"),first,("","needs an article"))).
met(350,A,()) :- tested(350,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(noun_phrase_conjunct(L,M,N,O,P,Q),R,S,T)), not has(K,role), not has(K,title), boundary(I,start), C = common, D = singular, among(E,(none,noun,adjective)), has(K,count), not has(K,capitalized), not boundary(I,quote), F != conjoined, #false : offered(U,counts), I < U, U <= J; M != common.
met(350,A,()) :- tested(350,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(noun_phrase_conjunct(L,M,N,O,P,Q),R,S,T)), not has(K,role), not has(K,title), boundary(I,start), C = common, D = singular, among(E,(none,noun,adjective)), has(K,count), not has(K,capitalized), not boundary(I,quote), F != conjoined, #false : offered(U,counts), I < U, U <= J; O = article.
among(adjective,(none,noun,adjective)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 584 1089 1090 1091 1092 1093 1094: CNTN
rejection(488,"CNTN",(("","the count noun"),agent,("","needs an article"))).
met(488,A,()) :- tested(488,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), not boundary(M,start), G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(M,quote), J != conjoined, #false : offered(P,counts), M < P, P <= D.
met(488,A,()) :- tested(488,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), I = none, G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(M,quote), J != conjoined, #false : offered(P,counts), M < P, P <= D.
met(488,A,()) :- tested(488,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), offered(P,stop), D < P, G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(M,quote), J != conjoined, #false : offered(Q,counts), M < Q, Q <= D.
among(adjective,(none,noun,adjective)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 615 619 626 628 633 635 638 639 649 651 656 658 679 681 684 685 687 690 691 694 696 699 701 748 750 760 762 765 767 770 772 795 797 800 801 804 809 811 813 816 823 826 833 1095 1097 1099 1102: CNTN
rejection(508,"CNTN",(("","the count noun"),object,("","needs an article"))).
met(508,A,()) :- tested(508,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), not boundary(E,start), G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(E,quote), J != conjoined, #false : offered(P,counts), E < P, P <= N.
met(508,A,()) :- tested(508,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), I = none, G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(E,quote), J != conjoined, #false : offered(P,counts), E < P, P <= N.
met(508,A,()) :- tested(508,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), offered(P,stop), N < P, G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(E,quote), J != conjoined, #false : offered(Q,counts), E < Q, Q <= N.
among(adjective,(none,noun,adjective)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 625 627 629: CNTN
rejection(530,"CNTN",(("","the count noun"),recipient,("","needs an article"))).
met(530,A,()) :- tested(530,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), not boundary(E,start), G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(E,quote), J != conjoined, #false : offered(P,counts), E < P, P <= N.
met(530,A,()) :- tested(530,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), I = none, G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(E,quote), J != conjoined, #false : offered(P,counts), E < P, P <= N.
met(530,A,()) :- tested(530,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), offered(P,stop), N < P, G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(E,quote), J != conjoined, #false : offered(Q,counts), E < Q, Q <= N.
among(adjective,(none,noun,adjective)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 915 918 921 925: CNTN
rejection(771,"CNTN",(("","the count noun"),existent,("","needs an article"))).
met(771,A,()) :- tested(771,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), not boundary(E,start), G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(E,quote), J != conjoined, #false : offered(P,counts), E < P, P <= N.
met(771,A,()) :- tested(771,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), I = none, G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(E,quote), J != conjoined, #false : offered(P,counts), E < P, P <= N.
met(771,A,()) :- tested(771,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), offered(P,stop), N < P, G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(E,quote), J != conjoined, #false : offered(Q,counts), E < Q, Q <= N.
among(adjective,(none,noun,adjective)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 934 935: CNTN
rejection(783,"CNTN",(("","the count noun"),noun_phrase,("","needs an article"))).
met(783,A,()) :- tested(783,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), spans(K,I,J), C = common, D = singular, has(K,count), begins(degree(positive),I).

% step 936: CNTN
rejection(786,"CNTN",(("","the count noun"),noun_phrase,("","needs an article"))).
met(786,A,()) :- tested(786,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), spans(K,I,J), C = common, has(K,count), begins(degree(positive),I).

% step 949: CNTN
rejection(793,"CNTN",(("","the count noun"),object,("","needs an article"))).
met(793,A,()) :- tested(793,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), not boundary(M,start), G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(M,quote), J != conjoined, #false : offered(P,counts), M < P, P <= D.
met(793,A,()) :- tested(793,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), I = none, G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(M,quote), J != conjoined, #false : offered(P,counts), M < P, P <= D.
met(793,A,()) :- tested(793,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), offered(P,stop), D < P, G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(M,quote), J != conjoined, #false : offered(Q,counts), M < Q, Q <= D.
among(adjective,(none,noun,adjective)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 1101 1102 1103 1104: CNTN
rejection(852,"CNTN",(("","the count noun"),subject,("","needs an article"))).
met(852,A,()) :- tested(852,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), not boundary(I,start), C = common, D = singular, among(E,(none,noun,adjective)), has(K,count), not has(K,capitalized), not boundary(I,quote), F != conjoined, #false : offered(M,counts), I < M, M <= J.
met(852,A,()) :- tested(852,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), E = none, C = common, D = singular, among(E,(none,noun,adjective)), has(K,count), not has(K,capitalized), not boundary(I,quote), F != conjoined, #false : offered(M,counts), I < M, M <= J.
met(852,A,()) :- tested(852,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), offered(M,stop), J < M, C = common, D = singular, among(E,(none,noun,adjective)), has(K,count), not has(K,capitalized), not boundary(I,quote), F != conjoined, #false : offered(N,counts), I < N, N <= J.
among(adjective,(none,noun,adjective)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 1110 1112: CNTN
rejection(859,"CNTN",(("","the count noun"),object,("","needs an article"))).
met(859,A,()) :- tested(859,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), not boundary(I,start), C = common, D = singular, among(E,(none,noun,adjective)), has(K,count), not has(K,capitalized), not boundary(I,quote), F != conjoined, #false : offered(M,counts), I < M, M <= J.
met(859,A,()) :- tested(859,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), E = none, C = common, D = singular, among(E,(none,noun,adjective)), has(K,count), not has(K,capitalized), not boundary(I,quote), F != conjoined, #false : offered(M,counts), I < M, M <= J.
met(859,A,()) :- tested(859,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), offered(M,stop), J < M, C = common, D = singular, among(E,(none,noun,adjective)), has(K,count), not has(K,capitalized), not boundary(I,quote), F != conjoined, #false : offered(N,counts), I < N, N <= J.
among(adjective,(none,noun,adjective)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 1237 1279 1319: CNTN
rejection(1018,"CNTN",(noun_phrase,("","needs an article or a preposition"))).
met(1018,A,()) :- tested(1018,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), spans(O,M,D), H = singular, not has(O,weekday), #false : has(O,word(P)), among(P,(today,yesterday,tomorrow,tonight,overnight)).
among(overnight,(today,yesterday,tomorrow,tonight,overnight)).
among(today,(today,yesterday,tomorrow,tonight,overnight)).
among(tomorrow,(today,yesterday,tomorrow,tonight,overnight)).
among(tonight,(today,yesterday,tomorrow,tonight,overnight)).
among(yesterday,(today,yesterday,tomorrow,tonight,overnight)).

% step 1293 1307: CNTN
rejection(1060,"CNTN",(noun_phrase,("","needs an article or a preposition"))).
met(1060,A,()) :- tested(1060,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), spans(O,E,N), H = singular, not has(O,weekday), #false : has(O,word(P)), among(P,(today,yesterday,tomorrow,tonight,overnight)).
among(overnight,(today,yesterday,tomorrow,tonight,overnight)).
among(today,(today,yesterday,tomorrow,tonight,overnight)).
among(tomorrow,(today,yesterday,tomorrow,tonight,overnight)).
among(tonight,(today,yesterday,tomorrow,tonight,overnight)).
among(yesterday,(today,yesterday,tomorrow,tonight,overnight)).

% any step: LFTE. A noun has one article
:- chosen(A), breaks(A,"LFTE"), not relaxed("LFTE").

% step 1169 1170 1171 1172 1173 1174: LFTE
rejection(935,"LFTE",(host,("","has an article already"))).
met(935,A,()) :- tested(935,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), E = article, not boundary(I,quote), C != name.
met(935,A,()) :- tested(935,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), E = article, not boundary(I,quote), #false : offered(M,possessive_marker), 0 < M, M <= I.

% step 1182: LFTE
rejection(945,"LFTE",(host,("","has an article already"))).
met(945,A,()) :- tested(945,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), E = article, not boundary(I,quote).

% any step: ORDER. Adjuncts keep their partial order: Sager's blocking
:- chosen(A), breaks(A,"ORDER"), not relaxed("ORDER").

% step 615 619 623 633 635 638 639 649 651 658 679 681 684 685 687 690 691 694 696 699 701 741 748 750 760 762 765 767 770 772 795 797 800 801 804 809 811 813 816 823 826: ORDER
rejection(509,"ORDER",(("","an adjunct cannot stand between"),verb,("","and"),object)).
met(509,A,()) :- tested(509,A,B,item(verb_group(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), E = yes, L = plain.

% step 615 619: ORDER
rejection(510,"ORDER",(("","the participle before"),object,("","belongs to"),verb)).
met(510,A,()) :- tested(510,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), has(F,word(have)), G = name, I = adjective, begins(form(en),E).
met(510,A,()) :- tested(510,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), has(F,word(have)), G = name, I = adjective, begins(form(ing),E).

% step 615 619: ORDER
rejection(511,"ORDER",(("","`not` belongs before"),verb)).
met(511,A,()) :- tested(511,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), begins(word("not"),E), offered(P,vague), E < P, P <= N, J = plain.
met(511,A,()) :- tested(511,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), begins(word("not"),E), offered(P,word(every)), E < P, P <= N, J = plain.

% step 616 617: ORDER
rejection(519,"ORDER",(("","an adjunct cannot stand between"),verb,("","and"),object)).
met(519,A,()) :- tested(519,A,B,item(verb_group(C,D,E),F,G,H),I), E = yes.

% step 616 617: ORDER
rejection(520,"ORDER",(("","`not` belongs before"),verb)).
met(520,A,()) :- tested(520,A,B,item(C,D,E,F),item(G,H,I,J)), begins(word("not"),E), offered(K,vague), E < K, K <= I.
met(520,A,()) :- tested(520,A,B,item(C,D,E,F),item(G,H,I,J)), begins(word("not"),E), offered(K,word(every)), E < K, K <= I.

% step 618 620 622 624 631 645 674 676 710 718 726 732 735 743 776 794 831 832 834 837 842 844 852 869 872: ORDER
rejection(521,"ORDER",(("","an adjunct stands before an object that"),verb,("","does not have"))).
met(521,A,()) :- tested(521,A,B,item(verb_group(C,D,E),F,G,H),I), E = yes.

% step 625 627 629: ORDER
rejection(531,"ORDER",(("","an adjunct cannot stand between"),verb,("","and"),recipient)).
met(531,A,()) :- tested(531,A,B,item(verb_group(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), E = yes, L = plain.

% step 625 627 629: ORDER
rejection(532,"ORDER",(recipient,("","cannot be the first of two objects"))).
met(532,A,()) :- tested(532,A,B,C,item(noun_phrase(D,E,F,G,H,I),J,K,L)), D = quantity, G = plain.

% step 626: ORDER
rejection(538,"ORDER",(("","an adjunct cannot stand between"),verb,("","and"),object)).
met(538,A,()) :- tested(538,A,B,item(part625(C,D,E,F,G),H,I,J),item(noun_phrase(K,L,M,N,O,P),Q,R,S)), E = yes, N = plain.

% step 626 628: ORDER
rejection(539,"ORDER",(object,("","cannot be the second of two objects"))).
met(539,A,()) :- tested(539,A,B,C,item(D,E,F,G)), has(G,personal).

% step 628: ORDER
rejection(542,"ORDER",(("","an adjunct cannot stand between"),verb,("","and"),object)).
met(542,A,()) :- tested(542,A,B,item(part627(C,D,E,F),G,H,I),item(noun_phrase(J,K,L,M,N,O),P,Q,R)), E = yes, M = plain.

% step 656: ORDER
rejection(569,"ORDER",(("","an adjunct cannot stand between"),verb,("","and"),object)).
met(569,A,()) :- tested(569,A,B,item(part655(C,D,E,F),G,H,I),item(noun_phrase(J,K,L,M,N,O),P,Q,R)), E = yes, M = plain.

% step 656: ORDER
rejection(570,"ORDER",(object,("","must stand before"),particle)).
met(570,A,()) :- tested(570,A,B,C,item(D,E,F,G)), has(G,personal).

% step 675: ORDER
rejection(585,"ORDER",(("","an adjunct cannot stand between"),verb,("","and"),complement)).
met(585,A,()) :- tested(585,A,B,item(verb_group(C,D,E),F,G,H),item(noun_phrase(I,J,K,L,M,N),O,P,Q)), E = yes, L = plain, K != article.

% step 686: ORDER
rejection(594,"ORDER",(object,("","belongs to the noun"),complement)).
met(594,A,()) :- tested(594,A,B,item(part685(C,D,E,F,G,H),I,J,K),item(noun_phrase(L,M,N,O,P,Q),R,S,T)), has(H,demonstrative), spans(H,F,J), L = common, N != article.

% step 688: ORDER
rejection(597,"ORDER",(object,("","belongs to the noun"),complement)).
met(597,A,()) :- tested(597,A,B,item(part687(C,D,E,F,G),H,I,J),item(noun_phrase(K,L,M,N,O,P),Q,R,S)), has(G,demonstrative), spans(G,F,I), K = common, M != article.

% step 737: ORDER
rejection(623,"ORDER",(("","an adjunct cannot stand between"),verb,("","and"),object)).
met(623,A,()) :- tested(623,A,B,item(part736(C,D,E,F,G),H,I,J),item(noun_phrase(K,L,M,N,O,P),Q,R,S)), E = yes, N = plain.

% step 739: ORDER
rejection(626,"ORDER",(("","an adjunct cannot stand between"),verb,("","and"),object)).
met(626,A,()) :- tested(626,A,B,item(part738(C,D,E,F),G,H,I),item(noun_phrase(J,K,L,M,N,O),P,Q,R)), E = yes, M = plain.

% step 833: ORDER
rejection(732,"ORDER",(object,("","cannot be the second of two objects"))).
met(732,A,()) :- tested(732,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), G = name, spans(O,E,N).

% step 1163 1164 1165 1166: ORDER
rejection(910,"ORDER",(("","a left adjunct of"),host,("","is out of order"))).
met(910,A,()) :- tested(910,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), among(E,(number,article,predeterminer,closed)).
among(article,(number,article,predeterminer,closed)).
among(closed,(number,article,predeterminer,closed)).
among(number,(number,article,predeterminer,closed)).
among(predeterminer,(number,article,predeterminer,closed)).

% step 1163 1167: ORDER
rejection(911,"ORDER",(host,("","takes no left adjunct"))).
met(911,A,()) :- tested(911,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), C = quantity, not has(K,counts), has(K,number(M)).

% step 1163: ORDER
rejection(912,"ORDER",(modifier,("","is a verb here, not a description of"),host)).
met(912,A,()) :- tested(912,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(noun_phrase(L,M,N,O,P,Q),R,S,T)), spans(T,R,I), begins(form(base),R), L = common, not has(T,capitalized), not has(T,title), not has(T,role), offered(U,auxiliary), 0 < U, U <= R, C = name, spans(K,I,J), not boundary(I,quote), boundary(J,pause).
met(912,A,()) :- tested(912,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(noun_phrase(L,M,N,O,P,Q),R,S,T)), has(T,form(ing)), L = common, not has(T,capitalized), not has(T,title), not has(T,role), offered(U,auxiliary), 0 < U, U <= R, C = name, spans(K,I,J), not boundary(I,quote), boundary(J,pause).

% step 1163 1164 1165: ORDER
rejection(913,"ORDER",(modifier,("","is an adverb here, not part of a name"))).
met(913,A,()) :- tested(913,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), G = name, begins(ly,M), boundary(M,start), not has(O,given_name), spans(F,D,E), has(F,person).

% step 1163: ORDER
rejection(914,"ORDER",(("","the first name"),modifier,("","cannot qualify"),host)).
met(914,A,()) :- tested(914,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), has(O,given_name), spans(O,M,I), C = common, not has(K,capitalized).

% step 1163 1165: ORDER
rejection(915,"ORDER",(("","the plural"),modifier,("","cannot qualify"),host)).
met(915,A,()) :- tested(915,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), has(O,person), G = common, H = plural, has(F,person), not has(F,capitalized).

% step 1164: ORDER
rejection(920,"ORDER",(modifier,("","is a verb here, not a description of"),host)).
met(920,A,()) :- tested(920,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), spans(O,M,D), begins(form(base),M), G = common, not has(O,capitalized), not has(O,title), not has(O,role), offered(P,auxiliary), 0 < P, P <= M, spans(F,D,E), not boundary(D,quote), boundary(E,pause).
met(920,A,()) :- tested(920,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), has(O,form(ing)), G = common, not has(O,capitalized), not has(O,title), not has(O,role), offered(P,auxiliary), 0 < P, P <= M, spans(F,D,E), not boundary(D,quote), boundary(E,pause).

% step 1165: ORDER
rejection(921,"ORDER",(("","the first name"),modifier,("","cannot qualify"),host)).
met(921,A,()) :- tested(921,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,given_name), spans(J,H,D), not has(F,capitalized).

% step 1167 1168: ORDER
rejection(924,"ORDER",(("","a left adjunct of"),host,("","is out of order"))).
met(924,A,()) :- tested(924,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), among(E,(article,predeterminer,closed)).
among(article,(article,predeterminer,closed)).
among(closed,(article,predeterminer,closed)).
among(predeterminer,(article,predeterminer,closed)).

% step 1167: ORDER
rejection(925,"ORDER",(adjective_phrase,("","must follow the number"))).
met(925,A,()) :- tested(925,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(adjective_phrase(L,M,N,O,P),Q,R,S)), not has(S,ordinal), not has(S,degree(superlative)), not has(S,before_number), L = adjective, E = number, C = common, not has(K,measure), not has(K,time).

% step 1169 1170 1171 1172 1173 1174 1182: ORDER
rejection(936,"ORDER",(("","a left adjunct of"),host,("","is out of order"))).
met(936,A,()) :- tested(936,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), among(E,(predeterminer,closed)).
among(closed,(predeterminer,closed)).
among(predeterminer,(predeterminer,closed)).

% step 1177: ORDER
rejection(942,"ORDER",(adverb_phrase,("","cannot single out the name"),host)).
met(942,A,()) :- tested(942,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), has(O,word(P)), among(P,(merely,simply,purely)), C = name, spans(K,I,J).
among(merely,(merely,simply,purely)).
among(purely,(merely,simply,purely)).
among(simply,(merely,simply,purely)).

% step 1190: ORDER
rejection(965,"ORDER",(("","a relative without a wh-word must be the first after"),host)).
met(965,A,()) :- tested(965,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), F = extended, offered(M,word(who)), I < M, M <= J, #false : boundary(N,comma), I < N, N < J.
met(965,A,()) :- tested(965,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), F = extended, offered(M,word(which)), I < M, M <= J, #false : boundary(N,comma), I < N, N < J.

% step 1209: ORDER
rejection(983,"ORDER",(host,("","is a verb here, not a description of"),appositive)).
met(983,A,()) :- tested(983,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(noun_phrase(L,M,N,O,P,Q),R,S,T)), spans(K,I,J), begins(form(base),I), C = common, not has(K,capitalized), not has(K,title), not has(K,role), offered(U,auxiliary), 0 < U, U <= I, L = name, spans(T,J,S), not boundary(J,quote), boundary(S,pause).
met(983,A,()) :- tested(983,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(noun_phrase(L,M,N,O,P,Q),R,S,T)), has(K,form(ing)), C = common, not has(K,capitalized), not has(K,title), not has(K,role), offered(U,auxiliary), 0 < U, U <= I, L = name, spans(T,J,S), not boundary(J,quote), boundary(S,pause).

% step 1209: ORDER
rejection(984,"ORDER",(("","a comma must stand between"),host,("","and"),appositive)).
met(984,A,()) :- tested(984,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), I = article, not boundary(E,quote), not begins(definite,E).

% step 1209: ORDER
rejection(985,"ORDER",(("","a comma must stand between"),host,("","and"),appositive)).
met(985,A,()) :- tested(985,A,B,item(C,D,E,F),item(G,H,I,J)), begins(indefinite,D), has(F,person), spans(J,E,I), not boundary(E,quote).

% any step: PRON. A personal pronoun takes only relatives and appositives as right adjuncts
:- chosen(A), breaks(A,"PRON"), not relaxed("PRON").

% step 1123 1183 1184 1185 1186 1187 1188 1189 1190 1191 1192 1193 1194 1195 1196 1197 1198 1199 1200 1201 1202 1203 1215 1223: PRON
rejection(869,"PRON",(host,("","takes no right adjunct"))).
met(869,A,()) :- tested(869,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), among(C,(there,gerund,clause,free)).
among(clause,(there,gerund,clause,free)).
among(free,(there,gerund,clause,free)).
among(gerund,(there,gerund,clause,free)).
among(there,(there,gerund,clause,free)).

% step 1183 1184 1186 1187 1188 1190 1191 1192 1194 1197 1223: PRON
rejection(946,"PRON",(("","the pronoun"),host,("","takes no such adjunct"))).
met(946,A,()) :- tested(946,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), has(K,personal), F != conjoined, not boundary(J,comma).
met(946,A,()) :- tested(946,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), has(K,reflexive), F != conjoined, not boundary(J,comma).
met(946,A,()) :- tested(946,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), has(K,reciprocal), F != conjoined, not boundary(J,comma).

% step 1185: PRON
rejection(956,"PRON",(("","the name"),host,("","takes such an adjunct only after a comma"))).
met(956,A,()) :- tested(956,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(L,M,N,O)), C = name, spans(K,I,J), begins(marks_case,J), offered(P,word(to)), J < P, P <= N, has(O,form(base)), not boundary(J,comma).

% step 1185: PRON
rejection(957,"PRON",(("","the pronoun"),host,("","takes no relative"))).
met(957,A,()) :- tested(957,A,B,item(C,D,E,F),G), has(F,word(it)), spans(F,D,E), not boundary(E,comma).

% step 1186 1187 1188 1191 1192: PRON
rejection(960,"PRON",(("","the name"),host,("","takes such an adjunct only after a comma"))).
met(960,A,()) :- tested(960,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), C = name, E = none, F = plain, not boundary(J,comma), has(K,person).
met(960,A,()) :- tested(960,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), C = name, E = none, F = plain, not boundary(J,comma), spans(K,I,J), not has(K,number(plural)), not has(K,counts).

% step 1190: PRON
rejection(966,"PRON",(host,("","takes no relative without a wh-word"))).
met(966,A,()) :- tested(966,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), C = name, E = none.
met(966,A,()) :- tested(966,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), has(K,demonstrative), D = singular.
met(966,A,()) :- tested(966,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), has(K,count), D = singular, E = none.

% step 1199 1200: PRON
rejection(977,"PRON",(("","the pronoun"),host,("","takes no such adjunct"))).
met(977,A,()) :- tested(977,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), has(K,personal), #false : has(K,word(M)), among(M,(we,you)); F != conjoined, not boundary(J,comma).
met(977,A,()) :- tested(977,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), has(K,reflexive), #false : has(K,word(M)), among(M,(we,you)); F != conjoined, not boundary(J,comma).
met(977,A,()) :- tested(977,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), has(K,reciprocal), #false : has(K,word(M)), among(M,(we,you)); F != conjoined, not boundary(J,comma).
among(we,(we,you)).
among(you,(we,you)).

% step 1201 1202 1203: PRON
rejection(980,"PRON",(("","the pronoun"),host,("","takes no such adjunct"))).
met(980,A,()) :- tested(980,A,B,item(C,D,E,F),G), has(F,personal), #false : has(F,word(H)), among(H,(we,you)); not boundary(E,comma).
met(980,A,()) :- tested(980,A,B,item(C,D,E,F),G), has(F,reflexive), #false : has(F,word(H)), among(H,(we,you)); not boundary(E,comma).
met(980,A,()) :- tested(980,A,B,item(C,D,E,F),G), has(F,reciprocal), #false : has(F,word(H)), among(H,(we,you)); not boundary(E,comma).
among(we,(we,you)).
among(you,(we,you)).

% step 1221: PRON
rejection(997,"PRON",(("","the pronoun"),host,("","takes no such adjunct"))).
met(997,A,()) :- tested(997,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),N), has(M,personal), G != conjoined, not boundary(L,comma).
met(997,A,()) :- tested(997,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),N), has(M,reflexive), G != conjoined, not boundary(L,comma).
met(997,A,()) :- tested(997,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),N), has(M,reciprocal), G != conjoined, not boundary(L,comma).

% step 1222: PRON
rejection(1001,"PRON",(("","the pronoun"),host,("","takes no such adjunct"))).
met(1001,A,()) :- tested(1001,A,B,item(adjective_phrase(C,D,E,F,G),H,I,J),K), has(J,personal), E != conjoined, not boundary(I,comma).
met(1001,A,()) :- tested(1001,A,B,item(adjective_phrase(C,D,E,F,G),H,I,J),K), has(J,reflexive), E != conjoined, not boundary(I,comma).
met(1001,A,()) :- tested(1001,A,B,item(adjective_phrase(C,D,E,F,G),H,I,J),K), has(J,reciprocal), E != conjoined, not boundary(I,comma).

% any step: PRDN. Only a predicate noun or adjective (reason, fact; certain) takes a whole sentence as its adjunct
:- chosen(A), breaks(A,"PRDN"), not relaxed("PRDN").

% step 1142: PRDN
rejection(889,"PRDN",(host,("","cannot take a sentence as its adjunct"))).
met(889,A,()) :- tested(889,A,B,item(C,D,E,F),G), not has(F,takes(that)), #false : offered(H,equative), D < H, H <= E; not has(F,equative).

% step 1143: PRDN
rejection(891,"PRDN",(host,("","cannot take a sentence as its adjunct"))).
met(891,A,()) :- tested(891,A,B,item(C,D,E,F),G), not has(F,takes(that)).

% step 1144 1195: PRDN
rejection(893,"PRDN",(host,("","cannot take a sentence as its adjunct"))).
met(893,A,()) :- tested(893,A,B,item(C,D,E,F),G), not has(F,takes(wh)).

% step 1183 1184: PRDN
rejection(947,"PRDN",(host,("","cannot take a question as its adjunct"))).
met(947,A,()) :- tested(947,A,B,item(C,D,E,F),item(pn(G,H,I,J),K,L,M)), has(F,person), offered(N,interrogative), E < N, N <= L, G = of, not has(M,form(ing)).

% step 1189: PRDN
rejection(963,"PRDN",(host,("","cannot take a sentence as its adjunct"))).
met(963,A,()) :- tested(963,A,B,item(C,D,E,F),G), not has(F,takes(that)), not has(F,takes(bare_that)), not has(F,time).

% step 1193: PRDN
rejection(972,"PRDN",(host,("","cannot take a sentence as its adjunct"))).
met(972,A,()) :- tested(972,A,B,item(C,D,E,F),G), not has(F,takes(to_v)), not has(F,takes(bare_that)), not has(F,derived(_)).

% step 1204: PRDN
rejection(981,"PRDN",(host,("","cannot take a sentence as its adjunct"))).
met(981,A,()) :- tested(981,A,B,item(C,D,E,F),G), not has(F,takes(bare_that)).

% any step: ADJN. Only certain adjectives follow a noun alone, or take an object or an infinitive
:- chosen(A), breaks(A,"ADJN"), not relaxed("ADJN").

% step 578 579 580: ADJN
rejection(483,"ADJN",(adjective_phrase,("","is a noun here, not an adjective whose noun is left out"))).
met(483,A,()) :- tested(483,A,B,item(C,D,E,F),G), spans(F,D,E), offered(H,nominal), D < H, H <= E, not has(F,collects), not has(F,ordinal), not has(F,degree(superlative)), not has(F,degree(comparative)).

% step 621 648 650 652 653 662 664 666 669 672 673 675 677 678 680 682 683 686 688 689 692 693 695 697 698 700 702 703 705 708 713 716 721 724 728 730 733 736 738 740 742 744 745 746 747 749 751 752 754 756 757 759 761 763 764 766 768 769 771 773 774 775 777 778 779 781 783 784 787 789 791 793 796 798 799 803 806 808 812 814 815 817 818 839 841 843 845 846 847 848 849 850 851 853 854 856 858 859 862 864 866 868 871 873 874: ADJN
rejection(524,"ADJN",(complement,("","stands only before a noun"))).
met(524,A,()) :- tested(524,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,attributive), spans(J,E,I).

% step 933: ADJN
rejection(782,"ADJN",(adjective_phrase,("","stands only before a noun"))).
met(782,A,()) :- tested(782,A,B,item(C,D,E,F),G), has(F,attributive), spans(F,D,E).

% step 1145 1146: ADJN
rejection(895,"ADJN",(host,("","needs an object after its infinitive"))).
met(895,A,()) :- tested(895,A,B,item(C,D,E,F),G), not has(F,tough), #false : offered(H,excess), D < H, H <= E; #false : has(F,word(I)), among(I,(ready,available,free)).
among(available,(ready,available,free)).
among(free,(ready,available,free)).
among(ready,(ready,available,free)).

% step 1147: ADJN
rejection(897,"ADJN",(host,("","takes no infinitive"))).
met(897,A,()) :- tested(897,A,B,item(C,D,E,F),G), #false : offered(H,excess), D < H, H <= E; not has(F,takes(to_v)).

% step 1148 1149 1150: ADJN
rejection(899,"ADJN",(host,("","takes no object"))).
met(899,A,()) :- tested(899,A,B,item(C,D,E,F),G), #false : has(F,word(H)), among(H,(worth,due,near,like,aged)).
among(aged,(worth,due,near,like,aged)).
among(due,(worth,due,near,like,aged)).
among(like,(worth,due,near,like,aged)).
among(near,(worth,due,near,like,aged)).
among(worth,(worth,due,near,like,aged)).

% step 1151 1152: ADJN
rejection(900,"ADJN",(host,("","takes no infinitive"))).
met(900,A,()) :- tested(900,A,B,item(C,D,E,F),G), not has(F,takes(to_v)), #false : offered(H,excess), D < H, H <= E; not has(F,tough), not has(F,postposed), not has(F,ordinal), not has(F,governs(for)), not has(F,governs(to)), not has(F,sentential_subject), not has(F,degree(superlative)), #false : offered(I,excess), E < I.

% step 1151: ADJN
rejection(901,"ADJN",(("","the infinitive after"),host,("","must lack its object"))).
met(901,A,()) :- tested(901,A,B,item(C,D,E,F),item(G,H,I,J)), has(F,word(K)), among(K,(hard,easy,difficult,tough,impossible)), #false : offered(L,excess), D < L, L <= E; #false : offered(M,word(it)), 0 < M, M <= D; offered(N,nominal), E < N, N <= I.
among(difficult,(hard,easy,difficult,tough,impossible)).
among(easy,(hard,easy,difficult,tough,impossible)).
among(hard,(hard,easy,difficult,tough,impossible)).
among(impossible,(hard,easy,difficult,tough,impossible)).
among(tough,(hard,easy,difficult,tough,impossible)).

% step 1152: ADJN
rejection(904,"ADJN",(("","the infinitive after"),host,("","must lack its object"))).
met(904,A,()) :- tested(904,A,B,item(C,D,E,F),item(infinitive(G,H,I,J),K,L,M)), has(F,word(N)), among(N,(hard,easy,difficult,tough,impossible)), #false : offered(O,excess), D < O, O <= E; #false : offered(P,word(it)), 0 < P, P <= D; J = none, offered(Q,nominal), E < Q, Q <= L.
among(difficult,(hard,easy,difficult,tough,impossible)).
among(easy,(hard,easy,difficult,tough,impossible)).
among(hard,(hard,easy,difficult,tough,impossible)).
among(impossible,(hard,easy,difficult,tough,impossible)).
among(tough,(hard,easy,difficult,tough,impossible)).

% step 1188: ADJN
rejection(961,"ADJN",(adjective_phrase,("","cannot follow its noun"))).
met(961,A,()) :- tested(961,A,B,item(C,D,E,F),item(adjective_phrase(G,H,I,J,K),L,M,N)), not has(F,indefinite), not boundary(E,comma), I = plain, not has(N,postposed), not has(N,predicative), not has(N,measurable), not has(N,derived(av)), #false : offered(O,comparative), E < O, O <= M.
met(961,A,()) :- tested(961,A,B,item(C,D,E,F),item(adjective_phrase(G,H,I,J,K),L,M,N)), not has(F,indefinite), not boundary(E,comma), I = plain, not has(N,postposed), not has(N,predicative), spans(N,E,M), not has(N,derived(av)), #false : offered(O,comparative), E < O, O <= M.

% step 1188 1294 1308: ADJN
rejection(962,"ADJN",(adjective_phrase,("","stands only before a noun"))).
met(962,A,()) :- tested(962,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,attributive), spans(J,E,I).

% step 1280 1320: ADJN
rejection(1051,"ADJN",(adjective_phrase,("","stands only before a noun"))).
met(1051,A,()) :- tested(1051,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,attributive), spans(J,H,D).

% any step: SUBJ. A that-string or an infinitive replaces a noun only as subject
:- chosen(A), breaks(A,"SUBJ"), not relaxed("SUBJ").

% step 183 555 556 563 1110 1112: SUBJ
rejection(325,"SUBJ",(("","the clause of"),object,("","can replace a noun only as subject"))).
met(325,A,()) :- tested(325,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), C = clause.

% step 249: SUBJ
rejection(351,"SUBJ",(("","the clause of"),second,("","cannot be conjoined to the noun"),first)).
met(351,A,()) :- tested(351,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(noun_phrase_conjunct(L,M,N,O,P,Q),R,S,T)), C != clause, C != free, M = clause, #false : offered(U,grades), J < U, U <= S; #false : offered(V,word(what)), J < V, V <= S; #false : offered(W,word(whether)), J < W, W <= S; offered(X,word(who)), J < X, X <= S.
met(351,A,()) :- tested(351,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(noun_phrase_conjunct(L,M,N,O,P,Q),R,S,T)), C != clause, C != free, M = clause, #false : offered(U,grades), J < U, U <= S; #false : offered(V,word(what)), J < V, V <= S; #false : offered(W,word(whether)), J < W, W <= S; offered(X,word(whom)), J < X, X <= S.

% step 615 616 617 619 623 626 628 633 635 638 639 649 651 656 658 679 681 684 685 687 690 691 694 696 699 701 748 750 760 762 765 767 770 772 795 797 800 801 804 809 811 813 816 823 826 833 949 1095 1097 1099 1102 1148 1149: SUBJ
rejection(512,"SUBJ",(("","the clause of"),object,("","can replace a noun only as subject"))).
met(512,A,()) :- tested(512,A,B,C,item(noun_phrase(D,E,F,G,H,I),J,K,L)), D = clause.

% step 615 616 617 619 623 626 628 633 635 638 639 649 651 656 658 679 681 684 685 687 690 691 694 696 699 701 748 750 760 762 765 767 770 772 795 797 800 801 804 809 811 813 816 823 826 833 1095 1097 1099: SUBJ
rejection(513,"SUBJ",(("","the verb takes no gerund such as"),object)).
met(513,A,()) :- tested(513,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), G = gerund, #false : offered(P,possessive_marker), E < P, P <= N.

% step 625 627 629: SUBJ
rejection(533,"SUBJ",(("","the clause of"),recipient,("","can replace a noun only as subject"))).
met(533,A,()) :- tested(533,A,B,C,item(noun_phrase(D,E,F,G,H,I),J,K,L)), D = clause.

% step 625 627 629: SUBJ
rejection(534,"SUBJ",(("","the verb takes no gerund such as"),recipient)).
met(534,A,()) :- tested(534,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), G = gerund, #false : offered(P,possessive_marker), E < P, P <= N.

% step 675: SUBJ
rejection(586,"SUBJ",(complement,("","is a verb here, not a noun"))).
met(586,A,()) :- tested(586,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), has(O,form(ing)), I = none.
met(586,A,()) :- tested(586,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), spans(O,E,N), begins(form(ing),E), I = none.

% step 934 935 936: SUBJ
rejection(784,"SUBJ",(("","be cannot stand before the auxiliary of"),noun_phrase)).
met(784,A,()) :- tested(784,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), C = gerund, begins(word(have),I), has(K,form(en)).
met(784,A,()) :- tested(784,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), C = gerund, begins(word(be),I), has(K,form(ing)).

% any step: OBJ+. A verb has one of its own object strings
:- chosen(A), breaks(A,"OBJ+"), not relaxed("OBJ+").

% step 553: OBJ+
rejection(463,"OBJ+",(("","the verb"),verb,("","has no passive"))).
met(463,A,()) :- tested(463,A,B,item(C,D,E,F),G), has(F,form(en)), not has(F,takes(n)), not has(F,takes(n_pn(_))), #false : has(F,word(H)), among(H,(fall,retire,escape,depart,vanish,expire,elapse)).
among(depart,(fall,retire,escape,depart,vanish,expire,elapse)).
among(elapse,(fall,retire,escape,depart,vanish,expire,elapse)).
among(escape,(fall,retire,escape,depart,vanish,expire,elapse)).
among(expire,(fall,retire,escape,depart,vanish,expire,elapse)).
among(fall,(fall,retire,escape,depart,vanish,expire,elapse)).
among(retire,(fall,retire,escape,depart,vanish,expire,elapse)).
among(vanish,(fall,retire,escape,depart,vanish,expire,elapse)).

% step 615 616 617 619 620: OBJ+
rejection(514,"OBJ+",(("","the verb"),verb,("","takes no noun object"))).
met(514,A,()) :- tested(514,A,B,item(C,D,E,F),G), not has(F,takes(n)).

% step 615 616 617 619: OBJ+
rejection(515,"OBJ+",(("","the verb"),verb,("","takes no name as its object"))).
met(515,A,()) :- tested(515,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), has(F,word(do)), G = name, spans(O,E,N).

% step 618: OBJ+
rejection(522,"OBJ+",(("","the verb"),verb,("","needs an object"))).
met(522,A,()) :- tested(522,A,B,item(C,D,E,F),G), not has(F,takes(zero)).

% step 629: OBJ+
rejection(544,"OBJ+",(recipient,("","cannot be the one who receives"))).
met(544,A,()) :- tested(544,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), has(F,word(P)), among(P,(buy,find,sell,pass,fix,cook,build,play,read,take,leave,write)), G = common, J != conjoined, not has(O,person), not has(O,collective), not has(O,quantity), not has(O,capitalized).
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

% step 654 655 657 659 660 661 663 665 667 668 670 671 840: OBJ+
rejection(562,"OBJ+",(particle,("","needs a noun after it"))).
met(562,A,()) :- tested(562,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,word(K)), has(J,word(L)), among(L,(about,by,across)), not has(F,takes(particle(K))), not has(F,takes(particle_n(K))).
among(about,(about,by,across)).
among(across,(about,by,across)).
among(by,(about,by,across)).

% step 655 657 658 660 840: OBJ+
rejection(565,"OBJ+",(("","the verb"),verb,("","takes no noun object"))).
met(565,A,()) :- tested(565,A,B,item(C,D,E,F),G), not has(F,takes(n)), not has(F,takes(particle_n(_))).

% step 747: OBJ+
rejection(628,"OBJ+",(verb,("","takes a bare verb only after a negative"))).
met(628,A,()) :- tested(628,A,B,item(C,D,E,F),G), has(F,word(dare)), #false : offered(H,negative), 0 < H, H <= D; #false : offered(I,question_mark), E < I; #false : offered(J,relative), 0 < J, J <= D.

% step 775 851: OBJ+
rejection(697,"OBJ+",(("","the verb"),verb,("","needs a tensed sentence"))).
met(697,A,()) :- tested(697,A,B,item(C,D,E,F),item(that_string(G,H),I,J,K)), not has(F,takes(subjunctive)), G = subjunctive.

% step 831: OBJ+
rejection(731,"OBJ+",(("","the verb"),verb,("","has no passive"))).
met(731,A,()) :- tested(731,A,B,item(C,D,E,F),G), not has(F,takes(n)), not has(F,takes(bare_that)), not has(F,word(elapse)).

% step 848: OBJ+
rejection(733,"OBJ+",(("","the verb"),verb,("","has no passive before an infinitive"))).
met(733,A,()) :- tested(733,A,B,item(C,D,E,F),G), has(F,word(promise)).

% step 1189 1250 1332: OBJ+
rejection(964,"OBJ+",(host,("","needs a tensed sentence"))).
met(964,A,()) :- tested(964,A,B,item(C,D,E,F),item(that_string(G,H),I,J,K)), G = subjunctive, not has(F,derived(nv)).

% any step: EXPL. The empty subjects `it` and `there` go with the predicates that expect them, and only with those
:- chosen(A), breaks(A,"EXPL"), not relaxed("EXPL").

% step 1 2 3 4 5 6 7 9 11 14 17 19 21 24 27 29 31 34 37 39 41 44 57 59 61 64 175 177: EXPL
rejection(18,"EXPL",(subject,("","needs be and a noun after it"))).
met(18,A,()) :- tested(18,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), N = there, #false : E = there(W).

% step 1 2 3 4 5 6 7 9 11 14 17 19 21 24 27 29 31 34 37 39 41 44 57 59 61 64 175 177 584: EXPL
rejection(19,"EXPL",(verb(predicate),("","needs `there` as its subject"))).
met(19,A,()) :- tested(19,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), N != there, E = there(W).

% step 1 2 3 4 5 6 7 9 11 14 17 19 21 24 27 29 31 34 37 39 41 44 57 59 61 64 175 177: EXPL
rejection(20,"EXPL",(subject,("","cannot be an act or a fact"))).
met(20,A,()) :- tested(20,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), has(V,person), E = abstract.
met(20,A,()) :- tested(20,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), N = name, spans(V,T,K), E = abstract.
met(20,A,()) :- tested(20,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), has(V,personal), not has(V,word(it)), E = abstract.

% step 1 2 3 4 5 6 7 9 11 14 17 19 21 24 27 29 31 34 37 39 41 44 57 59 61 64 80 175 177 584 585 586: EXPL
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

% step 183 555 556 563 1110: EXPL
rejection(326,"EXPL",(object,("","cannot be an object"))).
met(326,A,()) :- tested(326,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), C = there.

% step 584: EXPL
rejection(489,"EXPL",(agent,("","needs be and a noun after it"))).
met(489,A,()) :- tested(489,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), N = there, #false : E = there(W).

% step 584: EXPL
rejection(490,"EXPL",(agent,("","cannot be an act or a fact"))).
met(490,A,()) :- tested(490,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), has(V,person), E = abstract.
met(490,A,()) :- tested(490,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), N = name, spans(V,T,K), E = abstract.
met(490,A,()) :- tested(490,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(noun_phrase(N,O,P,Q,R,S),T,U,V)), has(V,personal), not has(V,word(it)), E = abstract.

% step 615 616 617 619 623 626 628 633 635 638 639 656 658 684 690 800 809 823 826 833 1095 1097 1102 1148 1149: EXPL
rejection(516,"EXPL",(object,("","cannot be an object"))).
met(516,A,()) :- tested(516,A,B,C,item(noun_phrase(D,E,F,G,H,I),J,K,L)), D = there.

% step 745 848: EXPL
rejection(627,"EXPL",(("","the verb"),verb,("","needs a subject that refers to something"))).
met(627,A,()) :- tested(627,A,B,item(C,D,E,F),item(infinitive(G,H,I,J),K,L,M)), not has(F,raising), not has(F,object_raising), G = it.
met(627,A,()) :- tested(627,A,B,item(C,D,E,F),item(infinitive(G,H,I,J),K,L,M)), not has(F,raising), not has(F,object_raising), G = there(N).

% step 749: EXPL
rejection(638,"EXPL",(object,("","needs be and a noun after it"))).
met(638,A,()) :- tested(638,A,B,item(part748(C,D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,P,Q),R,S,T)), G = there, #false : N = there(U).

% step 749: EXPL
rejection(639,"EXPL",(verb(complement),("","needs `there` as its subject"))).
met(639,A,()) :- tested(639,A,B,item(part748(C,D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,P,Q),R,S,T)), G != there, N = there(U).

% step 749: EXPL
rejection(640,"EXPL",(object,("","cannot be an act or a fact"))).
met(640,A,()) :- tested(640,A,B,item(part748(C,D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,P,Q),R,S,T)), has(J,person), N = abstract.
met(640,A,()) :- tested(640,A,B,item(part748(C,D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,P,Q),R,S,T)), G = name, spans(J,F,L), N = abstract.
met(640,A,()) :- tested(640,A,B,item(part748(C,D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,P,Q),R,S,T)), has(J,personal), not has(J,word(it)), N = abstract.

% step 749: EXPL
rejection(641,"EXPL",(verb(complement),("","needs `it` as its subject"))).
met(641,A,()) :- tested(641,A,B,item(part748(C,D,E,F,G,H,I,J),K,L,M),item(infinitive(N,O,P,Q),R,S,T)), not has(J,word(it)), N = it.

% step 749 751 752: EXPL
rejection(642,"EXPL",(("","the verb"),verb,("","needs an object that refers to something"))).
met(642,A,()) :- tested(642,A,B,item(C,D,E,F),item(infinitive(G,H,I,J),K,L,M)), not has(F,object_raising), G = it.
met(642,A,()) :- tested(642,A,B,item(C,D,E,F),item(infinitive(G,H,I,J),K,L,M)), not has(F,object_raising), G = there(N).

% step 751: EXPL
rejection(652,"EXPL",(object,("","needs be and a noun after it"))).
met(652,A,()) :- tested(652,A,B,item(part750(C,D,E,F,G,H,I),J,K,L),item(infinitive(M,N,O,P),Q,R,S)), G = there, #false : M = there(T).

% step 751: EXPL
rejection(653,"EXPL",(verb(complement),("","needs `there` as its subject"))).
met(653,A,()) :- tested(653,A,B,item(part750(C,D,E,F,G,H,I),J,K,L),item(infinitive(M,N,O,P),Q,R,S)), G != there, M = there(T).

% step 751: EXPL
rejection(654,"EXPL",(object,("","cannot be an act or a fact"))).
met(654,A,()) :- tested(654,A,B,item(part750(C,D,E,F,G,H,I),J,K,L),item(infinitive(M,N,O,P),Q,R,S)), has(I,person), M = abstract.
met(654,A,()) :- tested(654,A,B,item(part750(C,D,E,F,G,H,I),J,K,L),item(infinitive(M,N,O,P),Q,R,S)), G = name, spans(I,F,K), M = abstract.
met(654,A,()) :- tested(654,A,B,item(part750(C,D,E,F,G,H,I),J,K,L),item(infinitive(M,N,O,P),Q,R,S)), has(I,personal), not has(I,word(it)), M = abstract.

% step 751: EXPL
rejection(655,"EXPL",(verb(complement),("","needs `it` as its subject"))).
met(655,A,()) :- tested(655,A,B,item(part750(C,D,E,F,G,H,I),J,K,L),item(infinitive(M,N,O,P),Q,R,S)), not has(I,word(it)), M = it.

% step 766: EXPL
rejection(683,"EXPL",(object,("","needs be and a noun after it"))).
met(683,A,()) :- tested(683,A,B,item(part765(C,D,E,F,G,H,I),J,K,L),item(predicate(M,N,O,P,Q,R,S,T),U,V,W)), G = there, #false : O = there(X).

% step 766: EXPL
rejection(684,"EXPL",(verb(complement),("","needs `there` as its subject"))).
met(684,A,()) :- tested(684,A,B,item(part765(C,D,E,F,G,H,I),J,K,L),item(predicate(M,N,O,P,Q,R,S,T),U,V,W)), G != there, O = there(X).

% step 766: EXPL
rejection(685,"EXPL",(object,("","cannot be an act or a fact"))).
met(685,A,()) :- tested(685,A,B,item(part765(C,D,E,F,G,H,I),J,K,L),item(predicate(M,N,O,P,Q,R,S,T),U,V,W)), has(I,person), O = abstract.
met(685,A,()) :- tested(685,A,B,item(part765(C,D,E,F,G,H,I),J,K,L),item(predicate(M,N,O,P,Q,R,S,T),U,V,W)), G = name, spans(I,F,K), O = abstract.
met(685,A,()) :- tested(685,A,B,item(part765(C,D,E,F,G,H,I),J,K,L),item(predicate(M,N,O,P,Q,R,S,T),U,V,W)), has(I,personal), not has(I,word(it)), O = abstract.

% step 766: EXPL
rejection(686,"EXPL",(verb(complement),("","needs `it` as its subject"))).
met(686,A,()) :- tested(686,A,B,item(part765(C,D,E,F,G,H,I),J,K,L),item(predicate(M,N,O,P,Q,R,S,T),U,V,W)), not has(I,word(it)), O = it.

% step 768: EXPL
rejection(689,"EXPL",(object,("","needs be and a noun after it"))).
met(689,A,()) :- tested(689,A,B,item(part767(C,D,E,F,G,H),I,J,K),item(predicate(L,M,N,O,P,Q,R,S),T,U,V)), G = there, #false : N = there(W).

% step 768: EXPL
rejection(690,"EXPL",(verb(complement),("","needs `there` as its subject"))).
met(690,A,()) :- tested(690,A,B,item(part767(C,D,E,F,G,H),I,J,K),item(predicate(L,M,N,O,P,Q,R,S),T,U,V)), G != there, N = there(W).

% step 768: EXPL
rejection(691,"EXPL",(object,("","cannot be an act or a fact"))).
met(691,A,()) :- tested(691,A,B,item(part767(C,D,E,F,G,H),I,J,K),item(predicate(L,M,N,O,P,Q,R,S),T,U,V)), has(H,person), N = abstract.
met(691,A,()) :- tested(691,A,B,item(part767(C,D,E,F,G,H),I,J,K),item(predicate(L,M,N,O,P,Q,R,S),T,U,V)), G = name, spans(H,F,J), N = abstract.
met(691,A,()) :- tested(691,A,B,item(part767(C,D,E,F,G,H),I,J,K),item(predicate(L,M,N,O,P,Q,R,S),T,U,V)), has(H,personal), not has(H,word(it)), N = abstract.

% step 768: EXPL
rejection(692,"EXPL",(verb(complement),("","needs `it` as its subject"))).
met(692,A,()) :- tested(692,A,B,item(part767(C,D,E,F,G,H),I,J,K),item(predicate(L,M,N,O,P,Q,R,S),T,U,V)), not has(H,word(it)), N = it.

% step 949: EXPL
rejection(794,"EXPL",(object,("","needs be and a noun after it"))).
met(794,A,()) :- tested(794,A,B,item(infinitive(C,D,E,F),G,H,I),item(noun_phrase(J,K,L,M,N,O),P,Q,R)), J = there, #false : C = there(S).

% step 949: EXPL
rejection(795,"EXPL",(verb(infinitive),("","needs `there` as its subject"))).
met(795,A,()) :- tested(795,A,B,item(infinitive(C,D,E,F),G,H,I),item(noun_phrase(J,K,L,M,N,O),P,Q,R)), J != there, C = there(S).

% step 949: EXPL
rejection(796,"EXPL",(object,("","cannot be an act or a fact"))).
met(796,A,()) :- tested(796,A,B,item(infinitive(C,D,E,F),G,H,I),item(noun_phrase(J,K,L,M,N,O),P,Q,R)), has(R,person), C = abstract.
met(796,A,()) :- tested(796,A,B,item(infinitive(C,D,E,F),G,H,I),item(noun_phrase(J,K,L,M,N,O),P,Q,R)), J = name, spans(R,P,G), C = abstract.
met(796,A,()) :- tested(796,A,B,item(infinitive(C,D,E,F),G,H,I),item(noun_phrase(J,K,L,M,N,O),P,Q,R)), has(R,personal), not has(R,word(it)), C = abstract.

% step 949: EXPL
rejection(797,"EXPL",(verb(infinitive),("","needs `it` as its subject"))).
met(797,A,()) :- tested(797,A,B,item(infinitive(C,D,E,F),G,H,I),item(J,K,L,M)), not has(M,word(it)), C = it.

% step 1151 1152: EXPL
rejection(902,"EXPL",(host,("","needs a subject that refers to something"))).
met(902,A,()) :- tested(902,A,B,item(C,D,E,F),item(infinitive(G,H,I,J),K,L,M)), not has(F,raising), G != any.

% step 1239 1240 1241 1242 1243 1244 1245 1246 1247 1248: EXPL
rejection(1021,"EXPL",(host,("","takes no sentence as its subject"))).
met(1021,A,()) :- tested(1021,A,B,item(C,D,E,F),G), has(F,degree(H)), not has(F,sentential_subject), not has(F,tough), not has(F,takes(that)), not has(F,postposed).

% step 1239 1240 1241 1242 1243 1244 1245: EXPL
rejection(1022,"EXPL",(verb(host),("","takes no sentence as its subject"))).
met(1022,A,()) :- tested(1022,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),N), F = verb, C != passive, not has(M,sentential_subject), not has(M,raising), not has(M,takes(adjective)).

% any step: ISLAND. Nothing is omitted from a subject, from an adjunct before its host, or from the subject after `that`
:- chosen(A), breaks(A,"ISLAND"), not relaxed("ISLAND").

% step 1 3 5 7 11 17 21 27 31 37 41 47 51 57 61 68 71 72 74 75 77: ISLAND
rejection(22,"ISLAND",(("","nothing can be taken out of"),subject)).
met(22,A,()) :- tested(22,A,B,C,item(noun_phrase(D,E,F,G,H,I),J,K,L)), H != none.

% step 1 2 3 4 5 6 7 9 11 14 17 19 21 24 27 29 31 34 37 39 41 44 47 49 51 54 57 59 61 64 68 71 72 74 75 77 82 84 88 91 93 95 98 101 105 108 112 116 141 143 145 147 148 150: ISLAND
rejection(23,"ISLAND",(("","the question word"),subject,("","must come first"))).
met(23,A,()) :- tested(23,A,B,C,item(noun_phrase(D,E,F,G,H,I),J,K,L)), D = asked.

% step 79 895 896 897: ISLAND
rejection(170,"ISLAND",(wh_phrase,("","cannot stand for a sentence"))).
met(170,A,()) :- tested(170,A,B,item(center(C,D,E,F),G,H,I),item(J,K,L,M)), not spans(M,K,G), E = clause.
met(170,A,()) :- tested(170,A,B,item(center(C,D,E,F),G,H,I),item(J,K,L,M)), has(M,word(N)), among(N,(who,whom)), E = clause.
among(who,(who,whom)).
among(whom,(who,whom)).

% step 622 676 776: ISLAND
rejection(525,"ISLAND",(("","the complement of"),verb,("","cannot be left out"))).
met(525,A,()) :- tested(525,A,B,item(C,D,E,F),G), not has(F,takes(bare_that)), #false : has(F,word(H)), among(H,(become,remain,cost,weigh,measure,gain,last)).
among(become,(become,remain,cost,weigh,measure,gain,last)).
among(cost,(become,remain,cost,weigh,measure,gain,last)).
among(gain,(become,remain,cost,weigh,measure,gain,last)).
among(last,(become,remain,cost,weigh,measure,gain,last)).
among(measure,(become,remain,cost,weigh,measure,gain,last)).
among(remain,(become,remain,cost,weigh,measure,gain,last)).
among(weigh,(become,remain,cost,weigh,measure,gain,last)).

% step 625: ISLAND
rejection(535,"ISLAND",(("","nothing can be taken out of"),recipient)).
met(535,A,()) :- tested(535,A,B,C,item(noun_phrase(D,E,F,G,H,I),J,K,L)), H != none.

% step 899 900: ISLAND
rejection(762,"ISLAND",(wh_phrase,("","cannot stand for a sentence"))).
met(762,A,()) :- tested(762,A,B,item(infinitive(C,D,E,F),G,H,I),item(J,K,L,M)), not spans(M,K,G), F = clause.
met(762,A,()) :- tested(762,A,B,item(infinitive(C,D,E,F),G,H,I),item(J,K,L,M)), has(M,word(N)), among(N,(who,whom)), F = clause.
among(who,(who,whom)).
among(whom,(who,whom)).

% step 951: ISLAND
rejection(799,"ISLAND",(("","the subject of"),verb(center),("","cannot be left out after `that`"))).
met(799,A,()) :- tested(799,A,B,item(center(C,D,E,F),G,H,I),J), E = subject(K).

% step 1184 1270 1272 1272 1285 1287 1287 1301 1312 1312: ISLAND
rejection(949,"ISLAND",(("","nothing can be taken out of"),pn)).
met(949,A,()) :- tested(949,A,B,C,item(pn(D,E,F,G),H,I,J)), G != none.

% step 1221 1222 1223: ISLAND
rejection(998,"ISLAND",(("","nothing can be taken out of the adjunct that begins with"),preposition)).
met(998,A,()) :- tested(998,A,B,C,item(D,E,F,G)), has(G,word(H)), among(H,(after,before,despite,since,until,without)), not boundary(F,pause).
among(after,(after,before,despite,since,until,without)).
among(before,(after,before,despite,since,until,without)).
among(despite,(after,before,despite,since,until,without)).
among(since,(after,before,despite,since,until,without)).
among(until,(after,before,despite,since,until,without)).
among(without,(after,before,despite,since,until,without)).

% step 1221: ISLAND
rejection(999,"ISLAND",(("","nothing can be taken out of just one conjunct of"),host)).
met(999,A,()) :- tested(999,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),N), G = conjoined.

% step 1221 1222 1223: ISLAND
rejection(1000,"ISLAND",(("","nothing can be taken out of the clause after"),host)).
met(1000,A,()) :- tested(1000,A,B,item(C,D,E,F),G), offered(H,relative), D < H, H <= E.
met(1000,A,()) :- tested(1000,A,B,item(C,D,E,F),G), offered(H,interrogative), D < H, H <= E.

% step 1222: ISLAND
rejection(1002,"ISLAND",(("","nothing can be taken out of just one conjunct of"),host)).
met(1002,A,()) :- tested(1002,A,B,item(adjective_phrase(C,D,E,F,G),H,I,J),K), E = conjoined.

% step 1223: ISLAND
rejection(1003,"ISLAND",(("","nothing can be taken out of just one conjunct of"),host)).
met(1003,A,()) :- tested(1003,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), F = conjoined.

% step 1270 1271 1272 1273 1311 1312 1313: ISLAND
rejection(1037,"ISLAND",(("","the question word in"),pn,("","must begin the question"))).
met(1037,A,()) :- tested(1037,A,B,item(C,D,E,F),item(G,H,I,J)), offered(K,interrogative), H < K, K <= D, #false : offered(L,form(M)), H < L, L <= D; offered(N,question_mark), D < N, #false : boundary(O,comma), H < O, O < D.

% any step: VERB. A sentence that ends in a period has a verb
:- chosen(A), breaks(A,"VERB"), not relaxed("VERB").

% step 953 954 955 956 958 959 961 962 963 965 968 970: VERB
rejection(800,"VERB",(("","no tensed verb goes with"),passage)).
met(800,A,()) :- tested(800,A,B,item(passage(C),D,E,F),G), C = no, boundary(E,shared_period).

% step 954 965 968 970: VERB
rejection(802,"VERB",(("","no tensed verb goes with"),passage)).
met(802,A,()) :- tested(802,A,B,item(passage(C),D,E,F),item(G,H,I,J)), C = no, has(J,stop).

% step 957: VERB
rejection(804,"VERB",(("","no tensed verb goes with"),passage)).
met(804,A,()) :- tested(804,A,B,item(part956(C),D,E,F),item(G,H,I,J)), C = no, has(J,stop).

% step 964: VERB
rejection(809,"VERB",(("","no tensed verb goes with"),passage)).
met(809,A,()) :- tested(809,A,B,item(part963(C),D,E,F),item(G,H,I,J)), C = no, has(J,stop).

% any step: ZERO. A zeroed verb repeats an earlier one, or else ends its sentence
:- chosen(A), breaks(A,"ZERO"), not relaxed("ZERO").

% step 266: ZERO
rejection(363,"ZERO",(("","the zeroed verb after"),first,("","must follow the one that it repeats"))).
met(363,A,()) :- tested(363,A,B,item(C,D,E,F),item(G,H,I,J)), has(F,auxiliary), boundary(D,start), #false : offered(K,expletive), D < K, K <= E; #false : offered(L,interrogative), D < L, L <= E; not has(J,auxiliary).

% step 929 931 948: ZERO
rejection(777,"ZERO",(("","a verb or an object is missing after"),whole)).
met(777,A,()) :- tested(777,A,B,item(C,D,E,F),G), #false : offered(H,form(I)), 0 < H, H <= D; not boundary(E,pause).

% step 929: ZERO
rejection(778,"ZERO",(("","a verb or an object is missing after"),whole)).
met(778,A,()) :- tested(778,A,B,item(C,D,E,F),G), has(F,form(base)), not boundary(E,pause).

% step 929 930: ZERO
rejection(779,"ZERO",(auxiliary,("","repeats no form of be"))).
met(779,A,()) :- tested(779,A,B,item(C,D,E,F),G), has(F,form(en)), #false : offered(H,word(be)), 0 < H, H <= D; #false : offered(I,word(be)), E < I.

% step 930 932: ZERO
rejection(780,"ZERO",(("","a verb or an object is missing after"),whole)).
met(780,A,()) :- tested(780,A,B,item(C,D,E,F),item(G,H,I,J)), #false : offered(K,form(L)), 0 < K, K <= D; not boundary(I,pause).

% step 930: ZERO
rejection(781,"ZERO",(("","a verb or an object is missing after"),whole)).
met(781,A,()) :- tested(781,A,B,item(C,D,E,F),item(G,H,I,J)), has(F,form(base)), not boundary(I,pause).

% step 1109: ZERO
rejection(856,"ZERO",(second,("","needs too or also"))).
met(856,A,()) :- tested(856,A,B,item(C,D,E,F),item(remnant_conjunct(G),H,I,J)), G = subject, has(J,personal), boundary(I,pause), #false : offered(K,focus), E < K, K <= I; #false : offered(L,after_noun), E < L, L <= I.

% step 1191 1289 1303: ZERO
rejection(969,"ZERO",(("","a verb or a noun is missing after"),infinitive)).
met(969,A,()) :- tested(969,A,B,item(C,D,E,F),item(G,H,I,J)), spans(J,E,I).

% step 1269 1283 1297: ZERO
rejection(1032,"ZERO",(("","after a negative, the word is either, not"),adverb_phrase)).
met(1032,A,()) :- tested(1032,A,B,item(C,D,E,F),item(G,H,I,J)), has(F,auxiliary), offered(K,contracted), D < K, K <= E, has(J,word(too)).

% step 1275 1315: ZERO
rejection(1040,"ZERO",(("","a verb or a noun is missing after"),infinitive)).
met(1040,A,()) :- tested(1040,A,B,item(C,D,E,F),item(G,H,I,J)), spans(J,H,D).

% any step: PLACE. Some adjuncts have no place beside the verb or before the sentence
:- chosen(A), breaks(A,"PLACE"), not relaxed("PLACE").

% step 126: PLACE
rejection(242,"PLACE",(("","a negative order needs do before"),verb(predicate))).
met(242,A,()) :- tested(242,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),N), F = copula, begins(word(be),K), offered(O,word("not")), K < O, O <= L, #false : offered(P,additive), K < P, P <= L; #false : offered(Q,contrastive), K < Q, Q <= L; has(M,degree(R)).

% step 558: PLACE
rejection(469,"PLACE",(preposition,("","belongs with whom"))).
met(469,A,()) :- tested(469,A,B,item(C,D,E,F),G), begins(word(whom),D).

% step 895 896 897: PLACE
rejection(759,"PLACE",(("","an adjunct before the subject of"),verb(center),("","needs commas"))).
met(759,A,()) :- tested(759,A,B,item(center(C,D,E,F),G,H,I),J), F = outer, E != none, #false : boundary(K,comma), G < K, K < H; not boundary(G,comma).
met(759,A,()) :- tested(759,A,B,item(center(C,D,E,F),G,H,I),J), begins(word(to),G), #false : E = subject(K); #false : offered(L,form(ing)), G < L, L <= H; #false : boundary(M,comma), G < M, M < H; not boundary(G,comma).

% step 898 901: PLACE
rejection(760,"PLACE",(("","an adjunct before the subject of"),verb(center),("","needs commas"))).
met(760,A,()) :- tested(760,A,B,item(C,D,E,F),G), begins(word(to),D), #false : offered(H,form(ing)), D < H, H <= E; #false : boundary(I,comma), D < I, I < E; not boundary(D,comma).

% step 980: PLACE
rejection(818,"PLACE",(("","a question that begins with a question word needs an auxiliary before the subject of"),center)).
met(818,A,()) :- tested(818,A,B,item(center(C,D,E,F),G,H,I),J), C = assertion, begins(interrogative,G), #false : boundary(K,comma), G < K, K < H; offered(L,question_mark), H < L.

% step 1081 1082: PLACE
rejection(842,"PLACE",(state,("","cannot stand alone after"),subordinator)).
met(842,A,()) :- tested(842,A,B,item(C,D,E,F),item(G,H,I,J)), not has(J,word(whether)), begins(word(for),D).

% step 1081 1082: PLACE
rejection(843,"PLACE",(("","`whether` needs `or` in"),state)).
met(843,A,()) :- tested(843,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,word(whether)), #false : offered(K,word(or)), D < K, K <= E.

% step 1081 1082: PLACE
rejection(844,"PLACE",(state,("","cannot stand alone after"),subordinator)).
met(844,A,()) :- tested(844,A,B,item(state(C,D,E),F,G,H),I), C = clause.
met(844,A,()) :- tested(844,A,B,item(state(C,D,E),F,G,H),I), has(H,capitalized), spans(H,F,G).
met(844,A,()) :- tested(844,A,B,item(state(C,D,E),F,G,H),I), has(H,capitalized), has(H,degree(J)).
met(844,A,()) :- tested(844,A,B,item(state(C,D,E),F,G,H),I), C = noun, has(H,number(singular)), #false : offered(J,indefinite), F < J, J <= G; #false : offered(K,definite), F < K, K <= G; #false : offered(L,possessive_marker), F < L, L <= G; not has(H,role).

% step 1128 1269 1270 1271 1272 1273 1274 1275 1276 1277 1278 1279 1280 1281 1282 1323 1325 1333: PLACE
rejection(873,"PLACE",(("","no adjunct can stand before the question word"),host)).
met(873,A,()) :- tested(873,A,B,item(center(C,D,E,F),G,H,I),J), C = indirect.

% step 1128 1269 1271 1273 1274 1275 1276 1277 1278 1279 1280 1281 1282 1323 1325 1327 1333: PLACE
rejection(874,"PLACE",(("","with no subject, an adjunct belongs to the verb"),verb(host))).
met(874,A,()) :- tested(874,A,B,item(center(C,D,E,F),G,H,I),J), E = subject(K).

% step 1128 1269 1270 1271 1272 1273 1274 1275 1276 1277 1278 1279 1280 1281 1282 1323 1325 1333: PLACE
rejection(875,"PLACE",(("","no adjunct can stand before"),verb(host))).
met(875,A,()) :- tested(875,A,B,item(center(C,D,E,F),G,H,I),item(J,K,L,M)), C = inverted, not boundary(K,pause).

% step 1190: PLACE
rejection(967,"PLACE",(("","an adjunct before the subject of"),verb(center),("","needs commas"))).
met(967,A,()) :- tested(967,A,B,item(C,D,E,F),item(center(G,H,I,J),K,L,M)), J = outer, I != none, #false : boundary(N,comma), E < N, N < L; not boundary(E,comma).
met(967,A,()) :- tested(967,A,B,item(C,D,E,F),item(center(G,H,I,J),K,L,M)), begins(word(to),E), #false : I = subject(N); #false : offered(O,form(ing)), E < O, O <= L; #false : boundary(P,comma), E < P, P < L; not boundary(E,comma).

% step 1224 1283 1297: PLACE
rejection(1004,"PLACE",(adverb_phrase,("","must stand before what it modifies"))).
met(1004,A,()) :- tested(1004,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,preverbal), spans(J,E,I).

% step 1224: PLACE
rejection(1005,"PLACE",(adverb_phrase,("","cannot stand between the verb and its object"))).
met(1005,A,()) :- tested(1005,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,sentential), not has(J,manner), not boundary(E,comma).

% step 1225 1284 1285 1286 1287 1298 1299 1300 1301: PLACE
rejection(1006,"PLACE",(("","the verb does not govern `of` before"),pn)).
met(1006,A,()) :- tested(1006,A,B,item(C,D,E,F),item(pn(G,H,I,J),K,L,M)), G = of, not boundary(E,pause), #false : has(M,word(N)), among(N,(course,late)).
among(course,(course,late)).
among(late,(course,late)).

% step 1235: PLACE
rejection(1014,"PLACE",(adverb_phrase,("","must follow the auxiliary"),verb(host))).
met(1014,A,()) :- tested(1014,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(N,O,P,Q)), has(Q,manner), not has(Q,sentential), among(F,(auxiliary(progressive),auxiliary(perfect),auxiliary(passive))), C != ing, C != en, C != base.
among(auxiliary(passive),(auxiliary(progressive),auxiliary(perfect),auxiliary(passive))).
among(auxiliary(perfect),(auxiliary(progressive),auxiliary(perfect),auxiliary(passive))).
among(auxiliary(progressive),(auxiliary(progressive),auxiliary(perfect),auxiliary(passive))).

% step 1235: PLACE
rejection(1015,"PLACE",(adverb_phrase,("","cannot stand between do and not"))).
met(1015,A,()) :- tested(1015,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,ly), begins(word("not"),D), offered(K,word(do)), 0 < K, K <= D.

% step 1235 1269: PLACE
rejection(1016,"PLACE",(adverb_phrase,("","must follow what it modifies"))).
met(1016,A,()) :- tested(1016,A,B,C,item(D,E,F,G)), has(G,word(H)), among(H,(either,too,enough)), not boundary(E,comma), #false : offered(I,nominal), 0 < I, I <= E.
among(either,(either,too,enough)).
among(enough,(either,too,enough)).
among(too,(either,too,enough)).

% step 1235: PLACE
rejection(1017,"PLACE",(("","after"),adverb_phrase,("","the subject follows"),verb(host))).
met(1017,A,()) :- tested(1017,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(N,O,P,Q)), has(Q,word(so)), spans(Q,O,K), C = finite, F != verb, offered(R,additive), 0 < R, R <= K.

% step 1269: PLACE
rejection(1033,"PLACE",(adverb_phrase,("","must stand before what it modifies"))).
met(1033,A,()) :- tested(1033,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,preverbal), spans(J,H,D).

% step 1269: PLACE
rejection(1034,"PLACE",(adverb_phrase,("","cannot stand before a question"))).
met(1034,A,()) :- tested(1034,A,B,item(center(C,D,E,F),G,H,I),item(J,K,L,M)), has(M,ly), not boundary(G,comma), among(C,(question,inverted)).
met(1034,A,()) :- tested(1034,A,B,item(center(C,D,E,F),G,H,I),item(J,K,L,M)), has(M,manner), not has(M,sentential), among(C,(question,inverted)).
among(inverted,(question,inverted)).
among(question,(question,inverted)).

% step 1269: PLACE
rejection(1035,"PLACE",(adverb_phrase,("","can comment only on an assertion"))).
met(1035,A,()) :- tested(1035,A,B,item(center(C,D,E,F),G,H,I),item(J,K,L,M)), has(M,vouches), among(C,(question,inverted,imperative)).
among(imperative,(question,inverted,imperative)).
among(inverted,(question,inverted,imperative)).
among(question,(question,inverted,imperative)).

% step 1269: PLACE
rejection(1036,"PLACE",(adverb_phrase,("","belongs beside"),host)).
met(1036,A,()) :- tested(1036,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,manner), spans(J,H,D), not has(J,sentential), not boundary(D,comma), has(F,form(en)), offered(K,word(be)), D < K, K <= E.

% step 1270 1271 1272 1273: PLACE
rejection(1038,"PLACE",(pn,("","needs a comma to set it off"))).
met(1038,A,()) :- tested(1038,A,B,item(center(C,D,E,F),G,H,I),item(J,K,L,M)), not boundary(G,comma), not boundary(K,pause), C = imperative.

% step 1275 1315: PLACE
rejection(1041,"PLACE",(host,("","takes no infinitive"))).
met(1041,A,()) :- tested(1041,A,B,item(C,D,E,F),G), has(F,degree(H)), not boundary(E,comma), #false : offered(I,excess), D < I, I <= E; not has(F,takes(to_v)), not has(F,postposed), #false : offered(J,marks_case), D < J, J <= E; not boundary(D,comma).

% step 1275 1289 1303 1315: PLACE
rejection(1042,"PLACE",(infinitive,("","belongs to the object of"),host)).
met(1042,A,()) :- tested(1042,A,B,item(C,D,E,F),item(infinitive(G,H,I,J),K,L,M)), has(F,takes(n_to_v)), not boundary(E,comma), I != none.
met(1042,A,()) :- tested(1042,A,B,item(C,D,E,F),item(infinitive(G,H,I,J),K,L,M)), has(F,takes(pn_to_v(N))), not boundary(E,comma), I != none.

% step 1275 1276 1289 1290 1303 1304 1315 1316: PLACE
rejection(1043,"PLACE",(infinitive,("","needs the subject of"),host)).
met(1043,A,()) :- tested(1043,A,B,item(C,D,E,F),G), has(F,subject_control), has(F,form(en)), offered(H,word(be)), D < H, H <= E, not boundary(E,comma).
met(1043,A,()) :- tested(1043,A,B,item(C,D,E,F),G), has(F,subject_control), has(F,form(en)), offered(H,word(be)), 0 < H, H <= D, not boundary(E,comma).

% step 1275 1315: PLACE
rejection(1044,"PLACE",(infinitive,("","belongs to the object of"),host)).
met(1044,A,()) :- tested(1044,A,B,item(C,D,E,F),item(G,H,I,J)), has(F,takes(n_to_v)), offered(K,expletive), D < K, K <= E, not boundary(E,comma), offered(L,word(be)), H < L, L <= D, has(J,nominal).
met(1044,A,()) :- tested(1044,A,B,item(C,D,E,F),item(G,H,I,J)), has(F,takes(pn_to_v(K))), offered(L,expletive), D < L, L <= E, not boundary(E,comma), offered(M,word(be)), H < M, M <= D, has(J,nominal).

% step 1275: PLACE
rejection(1045,"PLACE",(infinitive,("","needs a comma to set it off"))).
met(1045,A,()) :- tested(1045,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,takes(n)), #false : offered(K,nominal), H < K, K <= D; not boundary(D,pause), begins(proper,D).

% step 1276 1316: PLACE
rejection(1047,"PLACE",(host,("","takes no infinitive"))).
met(1047,A,()) :- tested(1047,A,B,item(C,D,E,F),G), has(F,degree(H)), not boundary(E,comma), #false : offered(I,excess), D < I, I <= E; #false : offered(J,marks_case), D < J, J <= E; not boundary(D,comma).

% step 1277 1317: PLACE
rejection(1048,"PLACE",(predicate,("","goes with the be before it"))).
met(1048,A,()) :- tested(1048,A,B,item(C,D,E,F),G), not boundary(E,comma), boundary(E,after_be), not boundary(D,comma).

% step 1278 1318: PLACE
rejection(1050,"PLACE",(predicate,("","needs a comma to set it off"))).
met(1050,A,()) :- tested(1050,A,B,item(C,D,E,F),item(G,H,I,J)), #false : has(F,word(K)), among(K,(sit,stand,lie,remain,come,go,die,arrive,leave,live)); not boundary(H,pause), not boundary(D,comma), #false : has(J,word(L)), among(L,(base,compare,give,follow,accompany,combine,couple,lead,measure)).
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

% step 1281: PLACE
rejection(1052,"PLACE",(absolute,("","cannot stand before a question"))).
met(1052,A,()) :- tested(1052,A,B,item(center(C,D,E,F),G,H,I),J), among(C,(inverted,question)).
among(inverted,(inverted,question)).
among(question,(inverted,question)).

% step 1289 1303: PLACE
rejection(1054,"PLACE",(host,("","takes no infinitive"))).
met(1054,A,()) :- tested(1054,A,B,item(C,D,E,F),item(G,H,I,J)), has(F,degree(K)), not boundary(E,comma), #false : offered(L,excess), D < L, L <= E; not has(F,takes(to_v)), not has(F,postposed), #false : offered(M,marks_case), D < M, M <= E; not boundary(I,comma).

% step 1289 1303: PLACE
rejection(1055,"PLACE",(infinitive,("","belongs to the object of"),host)).
met(1055,A,()) :- tested(1055,A,B,item(C,D,E,F),item(G,H,I,J)), has(F,takes(n_to_v)), offered(K,expletive), D < K, K <= E, not boundary(E,comma), offered(L,word(be)), E < L, L <= I, has(J,nominal).
met(1055,A,()) :- tested(1055,A,B,item(C,D,E,F),item(G,H,I,J)), has(F,takes(pn_to_v(K))), offered(L,expletive), D < L, L <= E, not boundary(E,comma), offered(M,word(be)), E < M, M <= I, has(J,nominal).

% step 1290 1304: PLACE
rejection(1056,"PLACE",(host,("","takes no infinitive"))).
met(1056,A,()) :- tested(1056,A,B,item(C,D,E,F),item(G,H,I,J)), has(F,degree(K)), not boundary(E,comma), #false : offered(L,excess), D < L, L <= E; #false : offered(M,marks_case), D < M, M <= E; not boundary(I,comma).

% step 1291 1305: PLACE
rejection(1057,"PLACE",(predicate,("","goes with the be before it"))).
met(1057,A,()) :- tested(1057,A,B,item(C,D,E,F),item(G,H,I,J)), not boundary(E,comma), boundary(E,after_be), not boundary(I,comma).

% step 1292 1306: PLACE
rejection(1059,"PLACE",(predicate,("","needs a comma to set it off"))).
met(1059,A,()) :- tested(1059,A,B,item(C,D,E,F),item(G,H,I,J)), #false : has(F,word(K)), among(K,(sit,stand,lie,remain,come,go,die,arrive,leave,live)); not boundary(E,pause), not boundary(I,comma), #false : has(J,word(L)), among(L,(base,compare,give,follow,accompany,combine,couple,lead,measure)).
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

% step 1305 1317: PLACE
rejection(1061,"PLACE",(("","the subject"),host,("","leaves no place for the question word"))).
met(1061,A,()) :- tested(1061,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),N), F = copula, has(M,nominal), not boundary(L,comma), offered(O,interrogative), 0 < O, O <= K.

% step 1311 1312 1313: PLACE
rejection(1063,"PLACE",(("","the verb does not govern `of` before"),pn)).
met(1063,A,()) :- tested(1063,A,B,C,item(pn(D,E,F,G),H,I,J)), D = of, not boundary(H,pause), #false : has(J,word(K)), among(K,(course,late)).
among(course,(course,late)).
among(late,(course,late)).

% step 1311 1312 1313: PLACE
rejection(1064,"PLACE",(pn,("","needs a comma to set it off"))).
met(1064,A,()) :- tested(1064,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),N), not boundary(K,comma), J = outer, begins(marks_case,K).
met(1064,A,()) :- tested(1064,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),N), not boundary(K,comma), among(C,(base,finite)), begins(marks_case,K).
among(base,(base,finite)).
among(finite,(base,finite)).

% step 1335: PLACE
rejection(1068,"PLACE",(pronoun,("","belongs to the infinitive after"),host)).
met(1068,A,()) :- tested(1068,A,B,item(C,D,E,F),G), has(F,takes(n_to_v)), offered(H,word(to)), D < H, H <= E, offered(I,form(base)), D < I, I <= E.
met(1068,A,()) :- tested(1068,A,B,item(C,D,E,F),G), has(F,takes(pn_to_v(H))), offered(I,word(to)), D < I, I <= E, offered(J,form(base)), D < J, J <= E.

% step 1 2: a cost
charge(24,30).
met(24,A,()) :- tested(24,A,B,item(C,D,E,F),item(G,H,I,J)), boundary(D,comma), #false : boundary(K,comma), H < K, K < D; #false : boundary(L,comma), D < L, L < E.

% step 72 73 75 76 128 129 571 581 596 597 906 907 929 930 931 932 972 1094 1117 1238: a cost
charge(164,20).
met(164,A,()) :- tested(164,A,B,C,D).

% step 126 189 193 194 205 222 258 260 282 284 331 333 347 349 388 390 541 544 587 588 589 590 884 1086 1198: a cost
charge(243,5).
met(243,A,()) :- tested(243,A,B,C,D).

% step 138 148 150 905 940 948 1109 1114 1182 1257 1325 1326 1327 1328 1331: a cost
charge(262,30).
met(262,A,()) :- tested(262,A,B,C,D).

% step 140 142 144 146 175 177 179 181 560 561 565 566 584 585 586 728 730 732 733 735 778 793 794 811 813 815 952 962 994 995 996 997 998 999 1000 1001 1002 1207 1208 1221 1222 1223 1249 1250 1266 1267 1268 1280 1281 1294 1295 1308 1309 1320 1321 1329 1330 1332 1333 1334 1335 1336: a cost
charge(264,10).
met(264,A,()) :- tested(264,A,B,C,D).

% step 154 156: a cost
charge(301,30).
met(301,A,()) :- tested(301,A,B,C,item(passage(D),E,F,G)), D = no.

% step 183 195 196 198 200 202 420 555 556 563 565 566 591 886 934 935 983 994 1012 1110 1112: a cost
charge(327,12).
met(327,A,()) :- tested(327,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), C = common, D = singular, among(E,(none,noun,adjective)), has(K,count), not has(K,capitalized), not boundary(I,quote), F != conjoined, #false : offered(M,counts), I < M, M <= J.
among(adjective,(none,noun,adjective)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 189: a cost
charge(334,20).
met(334,A,()) :- tested(334,A,B,item(remnant(C),D,E,F),G), C = subject_object.

% step 196 198 208 210 218 220 224 226 231 233 236 238 242 244 582: a cost
charge(337,12).
met(337,A,()) :- tested(337,A,B,C,D).

% step 257 306 379 551 937 938 941 983 984 985 986 987 988 989 990 991 992 993 1097 1098 1164 1174 1214: a cost
charge(356,15).
met(356,A,()) :- tested(356,A,B,C,D).

% step 553 615 616 617 618 619 620 831 1148 1149 1150 1264: a cost
charge(464,2).
met(464,A,()) :- tested(464,A,B,C,D).

% step 559 1177 1178 1179 1180 1181 1205 1224 1225 1226 1237 1279 1293 1307 1319: a cost
charge(471,3).
met(471,A,()) :- tested(471,A,B,C,D).

% step 578 579 580: a cost
charge(484,15).
met(484,A,()) :- tested(484,A,B,item(C,D,E,F),G), not has(F,ordinal), not has(F,degree(superlative)).

% step 591: a cost
charge(492,20).
met(492,A,()) :- tested(492,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), F = extended.

% step 615 619 621 626 628 633 635 638 639 649 651 656 658 675 679 681 684 685 686 687 688 689 690 691 694 696 699 701 748 750 760 762 765 767 770 772 795 797 800 801 804 809 811 813 816 823 826 833 843 1095 1097 1099 1102 1113 1148 1149 1205 1209 1211 1213 1293 1307 1336: a cost
charge(517,12).
met(517,A,()) :- tested(517,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(E,quote), J != conjoined, #false : offered(P,counts), E < P, P <= N.
among(adjective,(none,noun,adjective)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 615 616 617 619 623 625 627 633 635 638 639 649 651 655 658 679 681 684 685 687 690 691 694 696 699 701 736 738 741 748 750 760 762 765 767 770 772 795 797 800 801 804 809 811 813 816 823 826: a cost
charge(518,15).
met(518,A,()) :- tested(518,A,B,item(verb_group(C,D,E),F,G,H),I), E = yes.

% step 654: a cost
charge(563,15).
met(563,A,()) :- tested(563,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,word(K)), not has(F,takes(particle(K))).

% step 655 657 659 660 840: a cost
charge(566,15).
met(566,A,()) :- tested(566,A,B,item(C,D,E,F),item(G,H,I,J)), has(J,word(K)), not has(F,takes(particle_n(K))).

% step 819 822: a cost
charge(725,10).
met(725,A,()) :- tested(725,A,B,item(C,D,E,F),G), not boundary(E,comma).

% step 819 822: a cost
charge(726,15).
met(726,A,()) :- tested(726,A,B,item(C,D,E,F),G), not boundary(E,quote).

% step 819 821: a cost
charge(727,15).
met(727,A,()) :- tested(727,A,B,C,item(passage(D),E,F,G)), D = no.

% step 820: a cost
charge(729,15).
met(729,A,()) :- tested(729,A,B,C,item(D,E,F,G)), not boundary(F,quote).

% step 887 889: a cost
charge(748,12).
met(748,A,()) :- tested(748,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), D = singular, among(E,(none,noun,adjective)), has(K,count), not has(K,capitalized), not boundary(I,quote), F != conjoined, #false : offered(M,counts), I < M, M <= J.
among(adjective,(none,noun,adjective)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 893: a cost
charge(756,12).
met(756,A,()) :- tested(756,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), C = common, D = singular, among(E,(none,noun,adjective)), has(K,count), not has(K,capitalized), not boundary(I,quote), #false : offered(M,counts), I < M, M <= J.
among(adjective,(none,noun,adjective)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 934 935 936: a cost
charge(785,15).
met(785,A,()) :- tested(785,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), among(C,(gerund,clause)).
among(clause,(gerund,clause)).
among(gerund,(gerund,clause)).

% step 936: a cost
charge(787,12).
met(787,A,()) :- tested(787,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), C = common, has(K,count), not has(K,capitalized), not boundary(I,quote), F != conjoined, #false : offered(M,counts), I < M, M <= J.

% step 944: a cost
charge(788,15).
met(788,A,()) :- tested(788,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),N), C = base.

% step 949 1156 1279 1319 1327: a cost
charge(798,12).
met(798,A,()) :- tested(798,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(M,quote), J != conjoined, #false : offered(P,counts), M < P, P <= D.
among(adjective,(none,noun,adjective)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 1012 1013 1014 1015 1016 1017 1018 1019 1020 1021 1022 1023 1024 1025 1026 1027 1028 1029 1030 1031 1032 1033 1034 1035 1036 1037 1038 1039 1040 1041 1042 1043 1044 1045 1046 1047 1048 1049 1050 1051 1052 1053 1054 1055 1056 1057 1058 1059 1060 1061 1062 1063 1064 1065 1066 1067 1068 1069: a cost
charge(832,50).
met(832,A,()) :- tested(832,A,B,item(C,D,E,F),G), not spans(F,D,E).

% step 1012 1013 1014 1015 1016 1017 1018 1019 1020 1021 1022 1023 1024 1025 1026 1027 1028 1029 1030 1031 1032 1033 1034 1035 1036 1037 1038 1039 1040 1041 1042 1043 1044 1045 1046 1047 1048 1049 1050 1051 1052 1053 1054 1055 1056 1057 1058 1059 1060 1061 1062 1063 1064 1065 1066 1067 1068 1069: a cost
charge(833,60).
met(833,A,()) :- tested(833,A,B,item(C,D,E,F),G), spans(F,D,E).

% step 1026 1027 1028 1029 1030 1031 1032 1033 1034 1035 1036 1037 1038 1039 1040 1041 1042 1043 1044 1045 1046 1047 1048 1049 1050 1051 1052 1053 1054 1055 1056 1057 1058 1059 1060 1061 1062 1063 1064 1065 1066 1067 1068 1069: a cost
charge(834,55).
met(834,A,()) :- tested(834,A,B,C,D).

% step 1081 1082: a cost
charge(845,10).
met(845,A,()) :- tested(845,A,B,item(state(C,D,E),F,G,H),I), C = noun.

% step 1110 1112: a cost
charge(860,2).
met(860,A,()) :- tested(860,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), has(K,person).
met(860,A,()) :- tested(860,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), C = name.

% step 1123 1124 1125 1126 1127: a cost
charge(870,15).
met(870,A,()) :- tested(870,A,B,item(C,D,E,F),item(than_string(G,H),I,J,K)), G = as, #false : offered(L,equative), 0 < L, L <= E.

% step 1123 1183 1184 1185 1186 1187 1188 1189 1190 1191 1192 1193 1194 1195 1196 1197 1198 1199 1200 1201 1202 1203 1204 1205 1206 1207 1208 1209 1214 1215 1223 1261: a cost
charge(871,20).
met(871,A,()) :- tested(871,A,B,item(C,D,E,F),item(G,H,I,J)), boundary(E,comma), not boundary(I,pause).

% step 1126 1130 1246 1247 1248 1264 1283 1284 1285 1286 1287 1288 1289 1290 1291 1292 1293 1294 1295 1296 1324 1326 1328 1330 1331 1334: a cost
charge(872,1).
met(872,A,()) :- tested(872,A,B,C,D).

% step 1131 1132: a cost
charge(878,1).
met(878,A,()) :- tested(878,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), E = noun.

% step 1134: a cost
charge(881,20).
met(881,A,()) :- tested(881,A,B,item(C,D,E,F),G), not has(F,measurable), not has(F,degree(comparative)).

% step 1134 1162: a cost
charge(882,12).
met(882,A,()) :- tested(882,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), G = common, H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(M,quote), #false : offered(P,counts), M < P, P <= D.
among(adjective,(none,noun,adjective)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 1138 1139: a cost
charge(887,4).
met(887,A,()) :- tested(887,A,B,item(C,D,E,F),item(pn(G,H,I,J),K,L,M)), not has(F,governs(G)).

% step 1151 1152: a cost
charge(903,15).
met(903,A,()) :- tested(903,A,B,item(C,D,E,F),G), not has(F,takes(to_v)), #false : offered(H,excess), D < H, H <= E.

% step 1157: a cost
charge(906,6).
met(906,A,()) :- tested(906,A,B,C,D).

% step 1160 1161 1162: a cost
charge(907,4).
met(907,A,()) :- tested(907,A,B,C,D).

% step 1163 1165: a cost
charge(916,15).
met(916,A,()) :- tested(916,A,B,C,item(noun_phrase(D,E,F,G,H,I),J,K,L)), G = extended.

% step 1163 1165: a cost
charge(917,10).
met(917,A,()) :- tested(917,A,B,C,item(noun_phrase(D,E,F,G,H,I),J,K,L)), E = plural, D = common.

% step 1163 1164 1165: a cost
charge(918,10).
met(918,A,()) :- tested(918,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), E = adjective.

% step 1163 1164 1165: a cost
charge(919,1).
met(919,A,()) :- tested(919,A,B,C,item(noun_phrase(D,E,F,G,H,I),J,K,L)), F != none.

% step 1171 1172 1173 1174: a cost
charge(938,1).
met(938,A,()) :- tested(938,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), has(K,derived(erv)), has(K,base_takes(n)), E != noun.

% step 1183 1184 1189 1199 1200 1201 1202 1203: a cost
charge(948,5).
met(948,A,()) :- tested(948,A,B,item(C,D,E,F),G), boundary(E,comma).

% step 1185: a cost
charge(958,10).
met(958,A,()) :- tested(958,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(wh_string(L,M,N),O,P,Q)), not has(K,person), not has(K,collective), C = common, among(N,(who,whom)).
among(who,(who,whom)).
among(whom,(who,whom)).

% step 1190 1194 1197 1204 1209: a cost
charge(968,8).
met(968,A,()) :- tested(968,A,B,C,D).

% step 1191: a cost
charge(970,5).
met(970,A,()) :- tested(970,A,B,item(C,D,E,F),G), not has(F,takes(to_v)).

% step 1192: a cost
charge(971,5).
met(971,A,()) :- tested(971,A,B,item(C,D,E,F),G), has(F,takes(to_v)).

% step 1197 1226: a cost
charge(975,12).
met(975,A,()) :- tested(975,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(E,quote), J != conjoined, #false : offered(P,counts), E < P, P <= N.
among(adjective,(none,noun,adjective)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 1199 1200 1201 1202: a cost
charge(978,25).
met(978,A,()) :- tested(978,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(pn(L,M,N,O),P,Q,R)), C = common, has(K,person), L = by.

% step 1199 1200 1201 1202: a cost
charge(979,10).
met(979,A,()) :- tested(979,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),item(pn(L,M,N,O),P,Q,R)), C = common, not has(K,person), not has(K,derived(nv)), offered(S,form(en)), 0 < S, S <= I, L = by.

% step 1211: a cost
charge(988,20).
met(988,A,()) :- tested(988,A,B,item(part1210(C,D,E,F,G),H,I,J),item(K,L,M,N)), boundary(G,comma), not boundary(M,pause).

% step 1213: a cost
charge(991,20).
met(991,A,()) :- tested(991,A,B,item(part1212(C,D,E,F,G),H,I,J),item(K,L,M,N)), boundary(G,comma), not boundary(M,pause).

% step 1215: a cost
charge(994,10).
met(994,A,()) :- tested(994,A,B,item(noun_phrase(C,D,E,F,G,H),I,J,K),L), C = common.

% step 1228 1231: a cost
charge(1007,2).
met(1007,A,()) :- tested(1007,A,B,item(state(C,D,E),F,G,H),I), C = adjective.

% step 1230: a cost
charge(1009,10).
met(1009,A,()) :- tested(1009,A,B,item(C,D,E,F),G), not boundary(D,comma).

% step 1237: a cost
charge(1019,12).
met(1019,A,()) :- tested(1019,A,B,item(C,D,E,F),G), not boundary(D,pause).

% step 1237: a cost
charge(1020,12).
met(1020,A,()) :- tested(1020,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(M,quote), #false : offered(P,counts), M < P, P <= D.
among(adjective,(none,noun,adjective)).
among(none,(none,noun,adjective)).
among(noun,(none,noun,adjective)).

% step 1244 1245: a cost
charge(1023,25).
met(1023,A,()) :- tested(1023,A,B,C,D).

% step 1259 1260: a cost
charge(1030,40).
met(1030,A,()) :- tested(1030,A,B,item(C,D,E,F),G), not begins(word(so),E).

% step 1270 1271 1311: a cost
charge(1039,15).
met(1039,A,()) :- tested(1039,A,B,item(C,D,E,F),item(pn(G,H,I,J),K,L,M)), has(F,takes(n)), not has(F,takes(pn(from))), not has(F,takes(n_pn(from))), not spans(F,D,E), offered(N,person), D < N, N <= E, not boundary(E,comma), G = from, not has(M,time), not has(M,counts), not boundary(K,pause).

% step 1275 1276 1289 1290 1303 1304 1315 1316: a cost
charge(1046,4).
met(1046,A,()) :- tested(1046,A,B,item(C,D,E,F),G), has(F,takes(n_to_v)), has(F,form(en)), not boundary(E,comma).

% step 1277 1278 1317 1318: a cost
charge(1049,10).
met(1049,A,()) :- tested(1049,A,B,C,item(D,E,F,G)), not boundary(E,pause).

% step 1284 1285 1298 1299: a cost
charge(1053,15).
met(1053,A,()) :- tested(1053,A,B,item(C,D,E,F),item(pn(G,H,I,J),K,L,M)), has(F,takes(n)), not has(F,takes(pn(from))), not has(F,takes(n_pn(from))), not spans(F,D,E), offered(N,person), D < N, N <= E, not boundary(E,comma), G = from, not has(M,time), not has(M,counts), not boundary(E,pause).

% step 1291 1292 1305 1306: a cost
charge(1058,10).
met(1058,A,()) :- tested(1058,A,B,item(C,D,E,F),G), not boundary(E,pause).

% step 1307: a cost
charge(1062,12).
met(1062,A,()) :- tested(1062,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),item(N,O,P,Q)), C = base, not boundary(P,pause).

% step 1311 1312 1313: a cost
charge(1065,20).
met(1065,A,()) :- tested(1065,A,B,item(C,D,E,F),G), not boundary(D,comma).

% step 1319: a cost
charge(1066,12).
met(1066,A,()) :- tested(1066,A,B,item(predicate(C,D,E,F,G,H,I,J),K,L,M),N), C = base, not boundary(K,pause).

% step 1328: a cost
charge(1067,12).
met(1067,A,()) :- tested(1067,A,B,item(C,D,E,F),item(noun_phrase(G,H,I,J,K,L),M,N,O)), H = singular, among(I,(none,noun,adjective)), has(O,count), not has(O,capitalized), not boundary(E,quote), #false : offered(P,counts), E < P, P <= N.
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

% step 252: its conditions
tests(252,6,348).
tests(252,7,349).

% step 253: its conditions
tests(253,3,352).

% step 254: its conditions
tests(254,5,353).

% step 255: its conditions
tests(255,3,352).

% step 256: its conditions
tests(256,5,354).

% step 257: its conditions
tests(257,7,355).
tests(257,8,356).

% step 258: its conditions
tests(258,3,357).
tests(258,4,358).
tests(258,5,243).

% step 260: its conditions
tests(260,3,357).
tests(260,4,358).
tests(260,5,243).

% step 262: its conditions
tests(262,3,357).
tests(262,4,358).

% step 264: its conditions
tests(264,3,357).
tests(264,4,358).

% step 266: its conditions
tests(266,3,359).
tests(266,4,360).
tests(266,5,361).
tests(266,6,362).
tests(266,7,363).

% step 269: its conditions
tests(269,3,359).

% step 270: its conditions
tests(270,2,352).
tests(270,3,364).

% step 271: its conditions
tests(271,3,365).
tests(271,4,366).
tests(271,5,367).

% step 272: its conditions
tests(272,2,352).

% step 273: its conditions
tests(273,3,368).

% step 274: its conditions
tests(274,3,369).

% step 277: its conditions
tests(277,3,369).

% step 278: its conditions
tests(278,2,352).

% step 279: its conditions
tests(279,3,370).

% step 280: its conditions
tests(280,2,352).

% step 281: its conditions
tests(281,3,371).

% step 282: its conditions
tests(282,2,357).
tests(282,3,358).
tests(282,4,243).

% step 284: its conditions
tests(284,2,357).
tests(284,3,358).
tests(284,4,243).

% step 286: its conditions
tests(286,2,357).
tests(286,3,358).

% step 288: its conditions
tests(288,2,357).
tests(288,3,358).

% step 290: its conditions
tests(290,3,372).

% step 293: its conditions
tests(293,3,372).

% step 294: its conditions
tests(294,2,352).

% step 295: its conditions
tests(295,3,373).

% step 296: its conditions
tests(296,2,352).

% step 297: its conditions
tests(297,3,374).

% step 298: its conditions
tests(298,3,375).

% step 301: its conditions
tests(301,3,375).

% step 302: its conditions
tests(302,2,352).

% step 303: its conditions
tests(303,3,376).

% step 304: its conditions
tests(304,2,352).

% step 305: its conditions
tests(305,3,377).

% step 306: its conditions
tests(306,4,356).

% step 307: its conditions
tests(307,2,378).

% step 310: its conditions
tests(310,2,378).

% step 311: its conditions
tests(311,2,352).

% step 312: its conditions
tests(312,2,379).

% step 313: its conditions
tests(313,2,352).

% step 314: its conditions
tests(314,2,380).

% step 315: its conditions
tests(315,3,381).

% step 318: its conditions
tests(318,3,381).

% step 319: its conditions
tests(319,2,352).

% step 320: its conditions
tests(320,3,382).

% step 321: its conditions
tests(321,2,352).

% step 322: its conditions
tests(322,3,383).

% step 323: its conditions
tests(323,2,384).

% step 326: its conditions
tests(326,2,384).

% step 327: its conditions
tests(327,2,352).

% step 328: its conditions
tests(328,2,385).

% step 329: its conditions
tests(329,2,352).

% step 330: its conditions
tests(330,2,386).

% step 331: its conditions
tests(331,2,357).
tests(331,3,358).
tests(331,4,243).

% step 333: its conditions
tests(333,2,357).
tests(333,3,358).
tests(333,4,243).

% step 335: its conditions
tests(335,2,357).
tests(335,3,358).

% step 337: its conditions
tests(337,2,357).
tests(337,3,358).

% step 339: its conditions
tests(339,2,387).

% step 342: its conditions
tests(342,2,387).

% step 343: its conditions
tests(343,2,352).

% step 344: its conditions
tests(344,2,388).

% step 345: its conditions
tests(345,2,352).

% step 346: its conditions
tests(346,2,389).

% step 347: its conditions
tests(347,2,357).
tests(347,3,358).
tests(347,4,243).

% step 349: its conditions
tests(349,2,357).
tests(349,3,358).
tests(349,4,243).

% step 351: its conditions
tests(351,2,357).
tests(351,3,358).

% step 353: its conditions
tests(353,2,357).
tests(353,3,358).

% step 355: its conditions
tests(355,2,390).

% step 358: its conditions
tests(358,2,390).

% step 359: its conditions
tests(359,2,352).

% step 360: its conditions
tests(360,2,391).

% step 361: its conditions
tests(361,2,352).

% step 362: its conditions
tests(362,2,392).

% step 363: its conditions
tests(363,2,393).

% step 366: its conditions
tests(366,2,393).

% step 367: its conditions
tests(367,2,352).

% step 368: its conditions
tests(368,2,394).

% step 369: its conditions
tests(369,2,352).

% step 370: its conditions
tests(370,2,395).

% step 371: its conditions
tests(371,2,396).

% step 374: its conditions
tests(374,2,396).

% step 375: its conditions
tests(375,2,352).

% step 376: its conditions
tests(376,2,397).

% step 377: its conditions
tests(377,2,352).

% step 378: its conditions
tests(378,2,398).

% step 379: its conditions
tests(379,3,356).

% step 380: its conditions
tests(380,2,399).

% step 383: its conditions
tests(383,2,399).

% step 384: its conditions
tests(384,2,352).

% step 385: its conditions
tests(385,2,400).

% step 386: its conditions
tests(386,2,352).

% step 387: its conditions
tests(387,2,401).

% step 388: its conditions
tests(388,2,357).
tests(388,3,358).
tests(388,4,243).

% step 390: its conditions
tests(390,2,357).
tests(390,3,358).
tests(390,4,243).

% step 392: its conditions
tests(392,2,357).
tests(392,3,358).

% step 394: its conditions
tests(394,2,357).
tests(394,3,358).

% step 396: its conditions
tests(396,2,402).

% step 399: its conditions
tests(399,2,402).

% step 400: its conditions
tests(400,2,352).

% step 401: its conditions
tests(401,2,403).

% step 402: its conditions
tests(402,2,352).

% step 403: its conditions
tests(403,2,404).

% step 404: its conditions
tests(404,2,405).

% step 407: its conditions
tests(407,2,405).

% step 408: its conditions
tests(408,2,352).

% step 409: its conditions
tests(409,2,406).

% step 410: its conditions
tests(410,2,352).

% step 411: its conditions
tests(411,2,407).

% step 412: its conditions
tests(412,2,408).

% step 415: its conditions
tests(415,2,408).

% step 416: its conditions
tests(416,2,352).

% step 417: its conditions
tests(417,2,409).

% step 418: its conditions
tests(418,2,352).

% step 419: its conditions
tests(419,2,410).

% step 420: its conditions
tests(420,2,327).

% step 422: its conditions
tests(422,2,411).

% step 423: its conditions
tests(423,2,412).

% step 424: its conditions
tests(424,2,413).

% step 425: its conditions
tests(425,2,414).

% step 426: its conditions
tests(426,2,415).

% step 428: its conditions
tests(428,2,416).

% step 432: its conditions
tests(432,2,417).

% step 433: its conditions
tests(433,2,418).

% step 434: its conditions
tests(434,2,419).

% step 435: its conditions
tests(435,2,420).

% step 436: its conditions
tests(436,2,421).

% step 437: its conditions
tests(437,2,422).

% step 438: its conditions
tests(438,2,423).

% step 439: its conditions
tests(439,2,424).

% step 440: its conditions
tests(440,2,425).

% step 441: its conditions
tests(441,2,426).

% step 442: its conditions
tests(442,2,427).
tests(442,3,419).

% step 444: its conditions
tests(444,2,428).
tests(444,3,422).

% step 446: its conditions
tests(446,2,429).
tests(446,3,430).

% step 448: its conditions
tests(448,3,431).
tests(448,4,420).

% step 450: its conditions
tests(450,2,432).

% step 451: its conditions
tests(451,2,433).

% step 452: its conditions
tests(452,3,434).

% step 453: its conditions
tests(453,3,435).

% step 454: its conditions
tests(454,3,436).

% step 455: its conditions
tests(455,2,437).
tests(455,3,438).

% step 456: its conditions
tests(456,2,439).

% step 458: its conditions
tests(458,3,440).
tests(458,4,441).

% step 459: its conditions
tests(459,2,437).

% step 460: its conditions
tests(460,2,439).

% step 462: its conditions
tests(462,2,437).
tests(462,3,442).

% step 463: its conditions
tests(463,2,439).

% step 465: its conditions
tests(465,3,440).
tests(465,4,443).

% step 466: its conditions
tests(466,2,437).

% step 467: its conditions
tests(467,2,439).

% step 469: its conditions
tests(469,2,437).
tests(469,3,444).

% step 470: its conditions
tests(470,2,439).

% step 472: its conditions
tests(472,3,440).
tests(472,4,429).

% step 473: its conditions
tests(473,2,437).

% step 474: its conditions
tests(474,2,439).

% step 476: its conditions
tests(476,2,445).
tests(476,3,438).

% step 477: its conditions
tests(477,2,446).

% step 479: its conditions
tests(479,3,440).
tests(479,4,441).

% step 480: its conditions
tests(480,2,445).

% step 481: its conditions
tests(481,2,446).

% step 483: its conditions
tests(483,2,445).
tests(483,3,442).

% step 484: its conditions
tests(484,2,446).

% step 486: its conditions
tests(486,3,440).
tests(486,4,443).

% step 487: its conditions
tests(487,2,445).

% step 488: its conditions
tests(488,2,446).

% step 490: its conditions
tests(490,2,445).
tests(490,3,447).

% step 491: its conditions
tests(491,2,446).

% step 493: its conditions
tests(493,3,440).
tests(493,4,427).

% step 494: its conditions
tests(494,2,445).

% step 495: its conditions
tests(495,2,446).

% step 497: its conditions
tests(497,3,445).
tests(497,4,448).

% step 498: its conditions
tests(498,2,446).

% step 500: its conditions
tests(500,4,440).
tests(500,5,428).

% step 501: its conditions
tests(501,2,445).

% step 502: its conditions
tests(502,2,446).

% step 504: its conditions
tests(504,3,449).
tests(504,4,448).

% step 505: its conditions
tests(505,2,450).

% step 507: its conditions
tests(507,4,440).
tests(507,5,428).

% step 508: its conditions
tests(508,2,449).

% step 509: its conditions
tests(509,2,450).

% step 511: its conditions
tests(511,2,451).
tests(511,3,438).

% step 512: its conditions
tests(512,2,452).

% step 514: its conditions
tests(514,3,440).
tests(514,4,441).

% step 515: its conditions
tests(515,2,451).

% step 516: its conditions
tests(516,2,452).

% step 518: its conditions
tests(518,2,451).
tests(518,3,442).

% step 519: its conditions
tests(519,2,452).

% step 521: its conditions
tests(521,3,440).
tests(521,4,443).

% step 522: its conditions
tests(522,2,451).

% step 523: its conditions
tests(523,2,452).

% step 525: its conditions
tests(525,2,451).
tests(525,3,444).

% step 526: its conditions
tests(526,2,452).

% step 528: its conditions
tests(528,3,440).
tests(528,4,429).

% step 529: its conditions
tests(529,2,451).

% step 530: its conditions
tests(530,2,452).

% step 532: its conditions
tests(532,2,453).
tests(532,3,454).

% step 533: its conditions
tests(533,2,455).

% step 535: its conditions
tests(535,3,440).
tests(535,4,456).

% step 536: its conditions
tests(536,2,453).

% step 537: its conditions
tests(537,2,455).

% step 539: its conditions
tests(539,3,441).

% step 540: its conditions
tests(540,3,443).

% step 541: its conditions
tests(541,3,428).
tests(541,4,243).

% step 542: its conditions
tests(542,2,457).

% step 543: its conditions
tests(543,2,458).

% step 544: its conditions
tests(544,2,459).
tests(544,3,243).

% step 545: its conditions
tests(545,2,460).

% step 546: its conditions
tests(546,2,461).

% step 547: its conditions
tests(547,2,462).

% step 549: its conditions
tests(549,2,427).

% step 550: its conditions
tests(550,3,428).

% step 551: its conditions
tests(551,4,428).
tests(551,5,356).

% step 553: its conditions
tests(553,2,463).
tests(553,3,464).

% step 554: its conditions
tests(554,1,465).

% step 555: its conditions
tests(555,5,466).
tests(555,6,324).
tests(555,7,325).
tests(555,8,326).
tests(555,9,327).

% step 556: its conditions
tests(556,5,466).
tests(556,6,324).
tests(556,7,325).
tests(556,8,326).
tests(556,9,327).

% step 557: its conditions
tests(557,3,467).

% step 558: its conditions
tests(558,3,468).
tests(558,4,469).

% step 559: its conditions
tests(559,4,470).
tests(559,5,471).

% step 560: its conditions
tests(560,4,472).
tests(560,5,264).

% step 561: its conditions
tests(561,6,473).
tests(561,7,264).

% step 562: its conditions
tests(562,5,474).

% step 563: its conditions
tests(563,3,475).
tests(563,4,476).
tests(563,5,324).
tests(563,6,325).
tests(563,7,326).
tests(563,8,327).

% step 565: its conditions
tests(565,7,477).
tests(565,8,264).
tests(565,9,327).

% step 566: its conditions
tests(566,5,478).
tests(566,6,264).
tests(566,7,327).

% step 571: its conditions
tests(571,1,164).

% step 573: its conditions
tests(573,2,479).

% step 574: its conditions
tests(574,2,480).
tests(574,3,481).

% step 578: its conditions
tests(578,4,482).
tests(578,5,483).
tests(578,6,484).

% step 579: its conditions
tests(579,3,485).
tests(579,4,483).
tests(579,5,484).

% step 580: its conditions
tests(580,3,486).
tests(580,4,483).
tests(580,5,484).

% step 581: its conditions
tests(581,1,164).

% step 582: its conditions
tests(582,2,337).

% step 584: its conditions
tests(584,3,487).
tests(584,4,488).
tests(584,5,489).
tests(584,6,19).
tests(584,7,490).
tests(584,8,21).
tests(584,9,264).

% step 585: its conditions
tests(585,2,487).
tests(585,3,21).
tests(585,4,264).

% step 586: its conditions
tests(586,2,487).
tests(586,3,21).
tests(586,4,264).

% step 587: its conditions
tests(587,1,243).

% step 588: its conditions
tests(588,1,243).

% step 589: its conditions
tests(589,1,243).

% step 590: its conditions
tests(590,1,243).

% step 591: its conditions
tests(591,4,491).
tests(591,5,492).
tests(591,6,327).

% step 594: its conditions
tests(594,3,493).

% step 595: its conditions
tests(595,4,494).

% step 596: its conditions
tests(596,3,495).
tests(596,4,164).

% step 597: its conditions
tests(597,3,496).
tests(597,4,433).
tests(597,5,164).

% step 599: its conditions
tests(599,4,497).

% step 600: its conditions
tests(600,3,498).

% step 601: its conditions
tests(601,2,499).

% step 602: its conditions
tests(602,2,500).

% step 603: its conditions
tests(603,2,501).

% step 604: its conditions
tests(604,2,502).

% step 605: its conditions
tests(605,2,503).

% step 606: its conditions
tests(606,2,504).
tests(606,3,503).

% step 608: its conditions
tests(608,4,505).

% step 609: its conditions
tests(609,4,505).

% step 610: its conditions
tests(610,4,506).

% step 611: its conditions
tests(611,4,506).

% step 615: its conditions
tests(615,5,250).
tests(615,6,252).
tests(615,7,507).
tests(615,8,508).
tests(615,9,509).
tests(615,10,510).
tests(615,11,511).
tests(615,12,512).
tests(615,13,513).
tests(615,14,514).
tests(615,15,515).
tests(615,16,516).
tests(615,17,517).
tests(615,18,518).
tests(615,19,464).

% step 616: its conditions
tests(616,6,250).
tests(616,7,252).
tests(616,8,507).
tests(616,9,519).
tests(616,10,520).
tests(616,11,512).
tests(616,12,513).
tests(616,13,514).
tests(616,14,515).
tests(616,15,516).
tests(616,16,518).
tests(616,17,464).

% step 617: its conditions
tests(617,6,250).
tests(617,7,252).
tests(617,8,507).
tests(617,9,519).
tests(617,10,520).
tests(617,11,512).
tests(617,12,513).
tests(617,13,514).
tests(617,14,515).
tests(617,15,516).
tests(617,16,518).
tests(617,17,464).

% step 618: its conditions
tests(618,1,521).
tests(618,2,522).
tests(618,3,464).

% step 619: its conditions
tests(619,6,252).
tests(619,7,507).
tests(619,8,508).
tests(619,9,509).
tests(619,10,510).
tests(619,11,511).
tests(619,12,512).
tests(619,13,513).
tests(619,14,514).
tests(619,15,515).
tests(619,16,516).
tests(619,17,517).
tests(619,18,518).
tests(619,19,464).

% step 620: its conditions
tests(620,1,521).
tests(620,2,514).
tests(620,3,464).

% step 621: its conditions
tests(621,4,523).
tests(621,5,524).
tests(621,6,517).

% step 622: its conditions
tests(622,2,521).
tests(622,3,525).

% step 623: its conditions
tests(623,3,252).
tests(623,4,507).
tests(623,5,509).
tests(623,6,512).
tests(623,7,513).
tests(623,8,516).
tests(623,9,518).

% step 624: its conditions
tests(624,2,521).

% step 625: its conditions
tests(625,3,526).
tests(625,4,527).
tests(625,5,528).
tests(625,6,529).
tests(625,7,530).
tests(625,8,531).
tests(625,9,532).
tests(625,10,533).
tests(625,11,534).
tests(625,12,535).
tests(625,13,518).

% step 626: its conditions
tests(626,2,252).
tests(626,3,536).
tests(626,4,537).
tests(626,5,508).
tests(626,6,538).
tests(626,7,539).
tests(626,8,512).
tests(626,9,513).
tests(626,10,516).
tests(626,11,517).

% step 627: its conditions
tests(627,3,526).
tests(627,4,527).
tests(627,5,528).
tests(627,6,529).
tests(627,7,530).
tests(627,8,531).
tests(627,9,532).
tests(627,10,533).
tests(627,11,534).
tests(627,12,518).

% step 628: its conditions
tests(628,3,252).
tests(628,4,540).
tests(628,5,541).
tests(628,6,508).
tests(628,7,542).
tests(628,8,539).
tests(628,9,512).
tests(628,10,513).
tests(628,11,516).
tests(628,12,517).

% step 629: its conditions
tests(629,3,527).
tests(629,4,528).
tests(629,5,529).
tests(629,6,543).
tests(629,7,530).
tests(629,8,531).
tests(629,9,532).
tests(629,10,533).
tests(629,11,534).
tests(629,12,544).

% step 630: its conditions
tests(630,3,545).

% step 631: its conditions
tests(631,3,521).

% step 633: its conditions
tests(633,3,546).
tests(633,4,252).
tests(633,5,508).
tests(633,6,509).
tests(633,7,512).
tests(633,8,513).
tests(633,9,516).
tests(633,10,517).
tests(633,11,518).

% step 634: its conditions
tests(634,2,547).
tests(634,3,548).

% step 635: its conditions
tests(635,3,546).
tests(635,4,252).
tests(635,5,508).
tests(635,6,509).
tests(635,7,512).
tests(635,8,513).
tests(635,9,516).
tests(635,10,517).
tests(635,11,518).

% step 636: its conditions
tests(636,3,549).
tests(636,4,550).

% step 637: its conditions
tests(637,3,545).

% step 638: its conditions
tests(638,4,252).
tests(638,5,507).
tests(638,6,508).
tests(638,7,509).
tests(638,8,512).
tests(638,9,513).
tests(638,10,516).
tests(638,11,517).
tests(638,12,518).

% step 639: its conditions
tests(639,3,551).
tests(639,4,252).
tests(639,5,508).
tests(639,6,509).
tests(639,7,512).
tests(639,8,513).
tests(639,9,516).
tests(639,10,517).
tests(639,11,518).

% step 640: its conditions
tests(640,3,552).

% step 641: its conditions
tests(641,3,553).

% step 642: its conditions
tests(642,2,554).

% step 643: its conditions
tests(643,3,553).

% step 644: its conditions
tests(644,3,555).

% step 645: its conditions
tests(645,4,521).

% step 646: its conditions
tests(646,4,556).

% step 648: its conditions
tests(648,3,523).
tests(648,4,524).

% step 649: its conditions
tests(649,3,251).
tests(649,4,252).
tests(649,5,508).
tests(649,6,509).
tests(649,7,512).
tests(649,8,513).
tests(649,9,517).
tests(649,10,518).

% step 650: its conditions
tests(650,2,557).
tests(650,3,558).
tests(650,4,524).

% step 651: its conditions
tests(651,3,251).
tests(651,4,252).
tests(651,5,508).
tests(651,6,509).
tests(651,7,512).
tests(651,8,513).
tests(651,9,517).
tests(651,10,518).

% step 652: its conditions
tests(652,3,559).
tests(652,4,560).
tests(652,5,524).

% step 653: its conditions
tests(653,3,523).
tests(653,4,524).

% step 654: its conditions
tests(654,2,561).
tests(654,3,562).
tests(654,4,563).

% step 655: its conditions
tests(655,2,564).
tests(655,3,562).
tests(655,4,565).
tests(655,5,566).
tests(655,6,518).

% step 656: its conditions
tests(656,2,252).
tests(656,3,567).
tests(656,4,568).
tests(656,5,508).
tests(656,6,569).
tests(656,7,570).
tests(656,8,512).
tests(656,9,513).
tests(656,10,516).
tests(656,11,517).

% step 657: its conditions
tests(657,2,561).
tests(657,3,562).
tests(657,4,565).
tests(657,5,566).

% step 658: its conditions
tests(658,2,571).
tests(658,3,252).
tests(658,4,508).
tests(658,5,509).
tests(658,6,512).
tests(658,7,513).
tests(658,8,565).
tests(658,9,516).
tests(658,10,517).
tests(658,11,518).

% step 659: its conditions
tests(659,2,572).
tests(659,3,573).
tests(659,4,562).
tests(659,5,566).

% step 660: its conditions
tests(660,2,561).
tests(660,3,562).
tests(660,4,565).
tests(660,5,566).

% step 661: its conditions
tests(661,4,574).
tests(661,5,562).

% step 662: its conditions
tests(662,2,575).
tests(662,3,576).
tests(662,4,524).

% step 663: its conditions
tests(663,4,574).
tests(663,5,562).

% step 664: its conditions
tests(664,2,577).
tests(664,3,578).
tests(664,4,524).

% step 665: its conditions
tests(665,4,574).
tests(665,5,562).

% step 666: its conditions
tests(666,3,579).
tests(666,4,580).
tests(666,5,524).

% step 667: its conditions
tests(667,5,561).
tests(667,6,562).

% step 668: its conditions
tests(668,4,574).
tests(668,5,562).

% step 669: its conditions
tests(669,2,581).
tests(669,3,582).
tests(669,4,524).

% step 670: its conditions
tests(670,4,561).
tests(670,5,562).

% step 671: its conditions
tests(671,4,574).
tests(671,5,562).

% step 672: its conditions
tests(672,2,583).
tests(672,3,584).
tests(672,4,524).

% step 673: its conditions
tests(673,4,523).
tests(673,5,524).

% step 674: its conditions
tests(674,3,521).

% step 675: its conditions
tests(675,4,523).
tests(675,5,585).
tests(675,6,524).
tests(675,7,586).
tests(675,8,517).

% step 676: its conditions
tests(676,2,521).
tests(676,3,525).

% step 677: its conditions
tests(677,4,523).
tests(677,5,524).

% step 678: its conditions
tests(678,3,523).
tests(678,4,524).

% step 679: its conditions
tests(679,3,251).
tests(679,4,252).
tests(679,5,508).
tests(679,6,509).
tests(679,7,512).
tests(679,8,513).
tests(679,9,517).
tests(679,10,518).

% step 680: its conditions
tests(680,3,587).
tests(680,4,588).
tests(680,5,524).

% step 681: its conditions
tests(681,3,251).
tests(681,4,252).
tests(681,5,508).
tests(681,6,509).
tests(681,7,512).
tests(681,8,513).
tests(681,9,517).
tests(681,10,518).

% step 682: its conditions
tests(682,4,589).
tests(682,5,590).
tests(682,6,524).

% step 683: its conditions
tests(683,4,523).
tests(683,5,524).

% step 684: its conditions
tests(684,4,252).
tests(684,5,507).
tests(684,6,508).
tests(684,7,509).
tests(684,8,512).
tests(684,9,513).
tests(684,10,516).
tests(684,11,517).
tests(684,12,518).

% step 685: its conditions
tests(685,3,251).
tests(685,4,252).
tests(685,5,591).
tests(685,6,508).
tests(685,7,509).
tests(685,8,512).
tests(685,9,513).
tests(685,10,517).
tests(685,11,518).

% step 686: its conditions
tests(686,3,592).
tests(686,4,593).
tests(686,5,594).
tests(686,6,524).
tests(686,7,517).

% step 687: its conditions
tests(687,3,251).
tests(687,4,252).
tests(687,5,591).
tests(687,6,508).
tests(687,7,509).
tests(687,8,512).
tests(687,9,513).
tests(687,10,517).
tests(687,11,518).

% step 688: its conditions
tests(688,4,595).
tests(688,5,596).
tests(688,6,597).
tests(688,7,524).
tests(688,8,517).

% step 689: its conditions
tests(689,4,523).
tests(689,5,524).
tests(689,6,517).

% step 690: its conditions
tests(690,3,252).
tests(690,4,591).
tests(690,5,507).
tests(690,6,508).
tests(690,7,509).
tests(690,8,512).
tests(690,9,513).
tests(690,10,516).
tests(690,11,517).
tests(690,12,518).

% step 691: its conditions
tests(691,3,251).
tests(691,4,252).
tests(691,5,508).
tests(691,6,509).
tests(691,7,512).
tests(691,8,513).
tests(691,9,517).
tests(691,10,518).

% step 692: its conditions
tests(692,3,598).
tests(692,4,599).
tests(692,5,524).

% step 693: its conditions
tests(693,4,523).
tests(693,5,524).

% step 694: its conditions
tests(694,3,251).
tests(694,4,252).
tests(694,5,508).
tests(694,6,509).
tests(694,7,512).
tests(694,8,513).
tests(694,9,517).
tests(694,10,518).

% step 695: its conditions
tests(695,3,600).
tests(695,4,601).
tests(695,5,524).

% step 696: its conditions
tests(696,3,251).
tests(696,4,252).
tests(696,5,508).
tests(696,6,509).
tests(696,7,512).
tests(696,8,513).
tests(696,9,517).
tests(696,10,518).

% step 697: its conditions
tests(697,4,602).
tests(697,5,603).
tests(697,6,524).

% step 698: its conditions
tests(698,4,523).
tests(698,5,524).

% step 699: its conditions
tests(699,3,251).
tests(699,4,252).
tests(699,5,508).
tests(699,6,509).
tests(699,7,512).
tests(699,8,513).
tests(699,9,517).
tests(699,10,518).

% step 700: its conditions
tests(700,2,604).
tests(700,3,605).
tests(700,4,524).

% step 701: its conditions
tests(701,3,251).
tests(701,4,252).
tests(701,5,508).
tests(701,6,509).
tests(701,7,512).
tests(701,8,513).
tests(701,9,517).
tests(701,10,518).

% step 702: its conditions
tests(702,3,606).
tests(702,4,607).
tests(702,5,524).

% step 703: its conditions
tests(703,3,523).
tests(703,4,524).

% step 704: its conditions
tests(704,4,608).

% step 705: its conditions
tests(705,2,609).
tests(705,3,524).

% step 706: its conditions
tests(706,2,610).

% step 707: its conditions
tests(707,4,608).

% step 708: its conditions
tests(708,2,609).
tests(708,3,524).

% step 709: its conditions
tests(709,3,611).

% step 710: its conditions
tests(710,5,612).
tests(710,6,521).

% step 712: its conditions
tests(712,4,608).

% step 713: its conditions
tests(713,2,609).
tests(713,3,524).

% step 714: its conditions
tests(714,2,613).

% step 715: its conditions
tests(715,4,608).

% step 716: its conditions
tests(716,2,609).
tests(716,3,524).

% step 717: its conditions
tests(717,3,614).

% step 718: its conditions
tests(718,5,612).
tests(718,6,521).

% step 720: its conditions
tests(720,4,608).

% step 721: its conditions
tests(721,2,609).
tests(721,3,524).

% step 722: its conditions
tests(722,2,615).

% step 723: its conditions
tests(723,4,608).

% step 724: its conditions
tests(724,2,609).
tests(724,3,524).

% step 725: its conditions
tests(725,3,616).

% step 726: its conditions
tests(726,5,612).
tests(726,6,521).

% step 728: its conditions
tests(728,4,609).
tests(728,5,524).
tests(728,6,264).

% step 729: its conditions
tests(729,2,617).

% step 730: its conditions
tests(730,4,609).
tests(730,5,524).
tests(730,6,264).

% step 731: its conditions
tests(731,3,618).

% step 732: its conditions
tests(732,4,521).
tests(732,5,264).

% step 733: its conditions
tests(733,4,609).
tests(733,5,524).
tests(733,6,264).

% step 734: its conditions
tests(734,2,619).

% step 735: its conditions
tests(735,4,521).
tests(735,5,264).

% step 736: its conditions
tests(736,4,620).
tests(736,5,524).
tests(736,6,518).

% step 737: its conditions
tests(737,2,252).
tests(737,3,621).
tests(737,4,622).
tests(737,5,623).

% step 738: its conditions
tests(738,4,620).
tests(738,5,524).
tests(738,6,518).

% step 739: its conditions
tests(739,3,252).
tests(739,4,624).
tests(739,5,625).
tests(739,6,626).

% step 740: its conditions
tests(740,4,523).
tests(740,5,524).

% step 741: its conditions
tests(741,4,252).
tests(741,5,507).
tests(741,6,509).
tests(741,7,518).

% step 742: its conditions
tests(742,5,523).
tests(742,6,524).

% step 743: its conditions
tests(743,3,521).

% step 744: its conditions
tests(744,3,523).
tests(744,4,524).

% step 745: its conditions
tests(745,3,523).
tests(745,4,524).
tests(745,5,627).

% step 746: its conditions
tests(746,3,523).
tests(746,4,524).

% step 747: its conditions
tests(747,3,523).
tests(747,4,524).
tests(747,5,628).

% step 748: its conditions
tests(748,3,251).
tests(748,4,252).
tests(748,5,508).
tests(748,6,509).
tests(748,7,512).
tests(748,8,513).
tests(748,9,517).
tests(748,10,518).

% step 749: its conditions
tests(749,2,629).
tests(749,3,630).
tests(749,4,631).
tests(749,5,632).
tests(749,6,633).
tests(749,7,634).
tests(749,8,635).
tests(749,9,636).
tests(749,10,637).
tests(749,11,524).
tests(749,12,638).
tests(749,13,639).
tests(749,14,640).
tests(749,15,641).
tests(749,16,642).

% step 750: its conditions
tests(750,3,251).
tests(750,4,252).
tests(750,5,508).
tests(750,6,509).
tests(750,7,512).
tests(750,8,513).
tests(750,9,517).
tests(750,10,518).

% step 751: its conditions
tests(751,3,643).
tests(751,4,644).
tests(751,5,645).
tests(751,6,646).
tests(751,7,647).
tests(751,8,648).
tests(751,9,649).
tests(751,10,650).
tests(751,11,651).
tests(751,12,524).
tests(751,13,652).
tests(751,14,653).
tests(751,15,654).
tests(751,16,655).
tests(751,17,642).

% step 752: its conditions
tests(752,3,523).
tests(752,4,524).
tests(752,5,642).

% step 753: its conditions
tests(753,3,656).

% step 754: its conditions
tests(754,2,657).
tests(754,3,658).
tests(754,4,659).
tests(754,5,660).
tests(754,6,661).
tests(754,7,662).
tests(754,8,663).
tests(754,9,664).
tests(754,10,665).
tests(754,11,524).

% step 755: its conditions
tests(755,3,656).

% step 756: its conditions
tests(756,3,666).
tests(756,4,667).
tests(756,5,668).
tests(756,6,669).
tests(756,7,670).
tests(756,8,671).
tests(756,9,672).
tests(756,10,673).
tests(756,11,674).
tests(756,12,524).

% step 757: its conditions
tests(757,4,523).
tests(757,5,524).

% step 758: its conditions
tests(758,4,675).

% step 759: its conditions
tests(759,2,676).
tests(759,3,524).

% step 760: its conditions
tests(760,3,251).
tests(760,4,252).
tests(760,5,508).
tests(760,6,509).
tests(760,7,512).
tests(760,8,513).
tests(760,9,517).
tests(760,10,518).

% step 761: its conditions
tests(761,2,677).
tests(761,3,678).
tests(761,4,524).

% step 762: its conditions
tests(762,3,251).
tests(762,4,252).
tests(762,5,508).
tests(762,6,509).
tests(762,7,512).
tests(762,8,513).
tests(762,9,517).
tests(762,10,518).

% step 763: its conditions
tests(763,3,679).
tests(763,4,680).
tests(763,5,524).

% step 764: its conditions
tests(764,3,523).
tests(764,4,524).

% step 765: its conditions
tests(765,3,251).
tests(765,4,252).
tests(765,5,508).
tests(765,6,509).
tests(765,7,512).
tests(765,8,513).
tests(765,9,517).
tests(765,10,518).

% step 766: its conditions
tests(766,2,681).
tests(766,3,682).
tests(766,4,524).
tests(766,5,683).
tests(766,6,684).
tests(766,7,685).
tests(766,8,686).

% step 767: its conditions
tests(767,3,251).
tests(767,4,252).
tests(767,5,508).
tests(767,6,509).
tests(767,7,512).
tests(767,8,513).
tests(767,9,517).
tests(767,10,518).

% step 768: its conditions
tests(768,3,687).
tests(768,4,688).
tests(768,5,524).
tests(768,6,689).
tests(768,7,690).
tests(768,8,691).
tests(768,9,692).

% step 769: its conditions
tests(769,3,523).
tests(769,4,524).

% step 770: its conditions
tests(770,3,251).
tests(770,4,252).
tests(770,5,508).
tests(770,6,509).
tests(770,7,512).
tests(770,8,513).
tests(770,9,517).
tests(770,10,518).

% step 771: its conditions
tests(771,2,693).
tests(771,3,694).
tests(771,4,524).

% step 772: its conditions
tests(772,3,251).
tests(772,4,252).
tests(772,5,508).
tests(772,6,509).
tests(772,7,512).
tests(772,8,513).
tests(772,9,517).
tests(772,10,518).

% step 773: its conditions
tests(773,3,695).
tests(773,4,696).
tests(773,5,524).

% step 774: its conditions
tests(774,3,523).
tests(774,4,524).

% step 775: its conditions
tests(775,3,523).
tests(775,4,524).
tests(775,5,697).

% step 776: its conditions
tests(776,2,521).
tests(776,3,525).

% step 777: its conditions
tests(777,3,523).
tests(777,4,524).

% step 778: its conditions
tests(778,3,523).
tests(778,4,524).
tests(778,5,264).

% step 779: its conditions
tests(779,3,523).
tests(779,4,524).

% step 780: its conditions
tests(780,3,656).

% step 781: its conditions
tests(781,2,698).
tests(781,3,699).
tests(781,4,524).

% step 782: its conditions
tests(782,3,656).

% step 783: its conditions
tests(783,3,700).
tests(783,4,701).
tests(783,5,524).

% step 784: its conditions
tests(784,4,523).
tests(784,5,524).

% step 785: its conditions
tests(785,3,545).

% step 786: its conditions
tests(786,4,675).

% step 787: its conditions
tests(787,2,702).
tests(787,3,524).

% step 788: its conditions
tests(788,7,656).

% step 789: its conditions
tests(789,2,703).
tests(789,3,704).
tests(789,4,524).

% step 790: its conditions
tests(790,7,656).

% step 791: its conditions
tests(791,3,705).
tests(791,4,706).
tests(791,5,524).

% step 792: its conditions
tests(792,7,545).

% step 793: its conditions
tests(793,3,523).
tests(793,4,524).
tests(793,5,264).

% step 794: its conditions
tests(794,6,521).
tests(794,7,264).

% step 795: its conditions
tests(795,3,251).
tests(795,4,252).
tests(795,5,508).
tests(795,6,509).
tests(795,7,512).
tests(795,8,513).
tests(795,9,517).
tests(795,10,518).

% step 796: its conditions
tests(796,2,707).
tests(796,3,708).
tests(796,4,524).

% step 797: its conditions
tests(797,3,251).
tests(797,4,252).
tests(797,5,508).
tests(797,6,509).
tests(797,7,512).
tests(797,8,513).
tests(797,9,517).
tests(797,10,518).

% step 798: its conditions
tests(798,3,709).
tests(798,4,710).
tests(798,5,524).

% step 799: its conditions
tests(799,3,523).
tests(799,4,524).

% step 800: its conditions
tests(800,3,252).
tests(800,4,507).
tests(800,5,508).
tests(800,6,509).
tests(800,7,512).
tests(800,8,513).
tests(800,9,516).
tests(800,10,517).
tests(800,11,518).

% step 801: its conditions
tests(801,3,711).
tests(801,4,252).
tests(801,5,508).
tests(801,6,509).
tests(801,7,512).
tests(801,8,513).
tests(801,9,517).
tests(801,10,518).

% step 802: its conditions
tests(802,2,712).

% step 803: its conditions
tests(803,2,713).
tests(803,3,714).
tests(803,4,524).

% step 804: its conditions
tests(804,3,711).
tests(804,4,252).
tests(804,5,508).
tests(804,6,509).
tests(804,7,512).
tests(804,8,513).
tests(804,9,517).
tests(804,10,518).

% step 805: its conditions
tests(805,2,712).

% step 806: its conditions
tests(806,3,715).
tests(806,4,716).
tests(806,5,524).

% step 807: its conditions
tests(807,3,712).

% step 808: its conditions
tests(808,2,717).
tests(808,3,524).

% step 809: its conditions
tests(809,3,711).
tests(809,4,252).
tests(809,5,508).
tests(809,6,509).
tests(809,7,512).
tests(809,8,513).
tests(809,9,516).
tests(809,10,517).
tests(809,11,518).

% step 810: its conditions
tests(810,2,718).

% step 811: its conditions
tests(811,3,251).
tests(811,4,252).
tests(811,5,508).
tests(811,6,509).
tests(811,7,512).
tests(811,8,513).
tests(811,9,264).
tests(811,10,517).
tests(811,11,518).

% step 812: its conditions
tests(812,2,719).
tests(812,3,720).
tests(812,4,524).

% step 813: its conditions
tests(813,3,251).
tests(813,4,252).
tests(813,5,508).
tests(813,6,509).
tests(813,7,512).
tests(813,8,513).
tests(813,9,264).
tests(813,10,517).
tests(813,11,518).

% step 814: its conditions
tests(814,3,721).
tests(814,4,722).
tests(814,5,524).

% step 815: its conditions
tests(815,3,523).
tests(815,4,524).
tests(815,5,264).

% step 816: its conditions
tests(816,3,251).
tests(816,4,252).
tests(816,5,508).
tests(816,6,509).
tests(816,7,512).
tests(816,8,513).
tests(816,9,517).
tests(816,10,518).

% step 817: its conditions
tests(817,2,723).
tests(817,3,724).
tests(817,4,524).

% step 818: its conditions
tests(818,3,523).
tests(818,4,524).

% step 819: its conditions
tests(819,5,725).
tests(819,6,726).
tests(819,7,727).

% step 820: its conditions
tests(820,4,728).
tests(820,5,729).

% step 821: its conditions
tests(821,2,727).

% step 822: its conditions
tests(822,5,725).
tests(822,6,726).

% step 823: its conditions
tests(823,4,252).
tests(823,5,508).
tests(823,6,509).
tests(823,7,512).
tests(823,8,513).
tests(823,9,516).
tests(823,10,517).
tests(823,11,518).

% step 826: its conditions
tests(826,3,730).
tests(826,4,252).
tests(826,5,508).
tests(826,6,509).
tests(826,7,512).
tests(826,8,513).
tests(826,9,516).
tests(826,10,517).
tests(826,11,518).

% step 827: its conditions
tests(827,2,728).

% step 829: its conditions
tests(829,3,728).

% step 831: its conditions
tests(831,1,521).
tests(831,2,731).
tests(831,3,464).

% step 832: its conditions
tests(832,2,521).

% step 833: its conditions
tests(833,3,252).
tests(833,4,507).
tests(833,5,508).
tests(833,6,732).
tests(833,7,512).
tests(833,8,513).
tests(833,9,516).
tests(833,10,517).

% step 834: its conditions
tests(834,2,521).

% step 836: its conditions
tests(836,3,545).

% step 837: its conditions
tests(837,3,521).

% step 839: its conditions
tests(839,3,523).
tests(839,4,524).

% step 840: its conditions
tests(840,2,561).
tests(840,3,562).
tests(840,4,565).
tests(840,5,566).

% step 841: its conditions
tests(841,4,523).
tests(841,5,524).

% step 842: its conditions
tests(842,3,521).

% step 843: its conditions
tests(843,4,523).
tests(843,5,524).
tests(843,6,517).

% step 844: its conditions
tests(844,2,521).

% step 845: its conditions
tests(845,4,523).
tests(845,5,524).

% step 846: its conditions
tests(846,4,523).
tests(846,5,524).

% step 847: its conditions
tests(847,3,523).
tests(847,4,524).

% step 848: its conditions
tests(848,3,523).
tests(848,4,524).
tests(848,5,733).
tests(848,6,627).

% step 849: its conditions
tests(849,3,523).
tests(849,4,524).

% step 850: its conditions
tests(850,3,523).
tests(850,4,524).

% step 851: its conditions
tests(851,3,523).
tests(851,4,524).
tests(851,5,697).

% step 852: its conditions
tests(852,2,521).

% step 853: its conditions
tests(853,3,523).
tests(853,4,524).

% step 854: its conditions
tests(854,3,523).
tests(854,4,524).

% step 855: its conditions
tests(855,3,656).

% step 856: its conditions
tests(856,2,734).
tests(856,3,735).
tests(856,4,524).

% step 857: its conditions
tests(857,3,656).

% step 858: its conditions
tests(858,3,736).
tests(858,4,737).
tests(858,5,524).

% step 859: its conditions
tests(859,4,523).
tests(859,5,524).

% step 860: its conditions
tests(860,3,545).

% step 861: its conditions
tests(861,4,675).

% step 862: its conditions
tests(862,2,738).
tests(862,3,524).

% step 863: its conditions
tests(863,7,656).

% step 864: its conditions
tests(864,2,739).
tests(864,3,740).
tests(864,4,524).

% step 865: its conditions
tests(865,7,656).

% step 866: its conditions
tests(866,3,741).
tests(866,4,742).
tests(866,5,524).

% step 867: its conditions
tests(867,7,545).

% step 868: its conditions
tests(868,3,523).
tests(868,4,524).

% step 869: its conditions
tests(869,2,521).

% step 870: its conditions
tests(870,3,712).

% step 871: its conditions
tests(871,2,743).
tests(871,3,524).

% step 872: its conditions
tests(872,3,521).

% step 873: its conditions
tests(873,3,523).
tests(873,4,524).

% step 874: its conditions
tests(874,3,523).
tests(874,4,524).

% step 876: its conditions
tests(876,3,728).

% step 880: its conditions
tests(880,5,159).
tests(880,6,161).

% step 882: its conditions
tests(882,4,744).

% step 883: its conditions
tests(883,4,745).

% step 884: its conditions
tests(884,3,243).

% step 886: its conditions
tests(886,6,746).
tests(886,7,327).

% step 887: its conditions
tests(887,3,747).
tests(887,4,748).

% step 888: its conditions
tests(888,5,749).

% step 889: its conditions
tests(889,5,750).
tests(889,6,748).

% step 890: its conditions
tests(890,4,751).

% step 891: its conditions
tests(891,3,752).

% step 892: its conditions
tests(892,4,753).
tests(892,5,754).

% step 893: its conditions
tests(893,3,755).
tests(893,4,756).

% step 894: its conditions
tests(894,3,757).

% step 895: its conditions
tests(895,6,169).
tests(895,7,758).
tests(895,8,170).
tests(895,9,759).

% step 896: its conditions
tests(896,6,169).
tests(896,7,758).
tests(896,8,170).
tests(896,9,759).

% step 897: its conditions
tests(897,7,169).
tests(897,8,758).
tests(897,9,170).
tests(897,10,759).

% step 898: its conditions
tests(898,1,760).

% step 899: its conditions
tests(899,4,761).
tests(899,5,762).

% step 900: its conditions
tests(900,4,761).
tests(900,5,762).

% step 901: its conditions
tests(901,4,763).
tests(901,5,760).

% step 902: its conditions
tests(902,3,764).

% step 903: its conditions
tests(903,4,765).
tests(903,5,766).

% step 904: its conditions
tests(904,4,765).
tests(904,5,766).

% step 905: its conditions
tests(905,4,767).
tests(905,5,262).

% step 906: its conditions
tests(906,4,164).

% step 907: its conditions
tests(907,4,164).

% step 909: its conditions
tests(909,6,27).
tests(909,7,28).
tests(909,8,245).

% step 910: its conditions
tests(910,5,54).
tests(910,6,245).
tests(910,7,768).

% step 911: its conditions
tests(911,5,245).

% step 912: its conditions
tests(912,6,99).
tests(912,7,100).
tests(912,8,245).

% step 913: its conditions
tests(913,6,245).

% step 914: its conditions
tests(914,3,769).

% step 915: its conditions
tests(915,7,770).
tests(915,8,771).

% step 917: its conditions
tests(917,6,772).
tests(917,7,773).

% step 918: its conditions
tests(918,4,771).

% step 919: its conditions
tests(919,7,772).

% step 920: its conditions
tests(920,5,159).
tests(920,6,774).
tests(920,7,161).

% step 921: its conditions
tests(921,4,771).

% step 922: its conditions
tests(922,6,159).
tests(922,7,161).

% step 923: its conditions
tests(923,5,159).
tests(923,6,775).
tests(923,7,161).

% step 924: its conditions
tests(924,3,773).

% step 925: its conditions
tests(925,4,771).

% step 926: its conditions
tests(926,6,159).
tests(926,7,775).
tests(926,8,161).

% step 928: its conditions
tests(928,5,776).

% step 929: its conditions
tests(929,4,777).
tests(929,5,778).
tests(929,6,779).
tests(929,7,164).

% step 930: its conditions
tests(930,5,159).
tests(930,6,161).
tests(930,7,780).
tests(930,8,781).
tests(930,9,779).
tests(930,10,164).

% step 931: its conditions
tests(931,2,777).
tests(931,3,164).

% step 932: its conditions
tests(932,3,167).
tests(932,4,168).
tests(932,5,780).
tests(932,6,164).

% step 933: its conditions
tests(933,3,782).

% step 934: its conditions
tests(934,6,783).
tests(934,7,784).
tests(934,8,785).
tests(934,9,327).

% step 935: its conditions
tests(935,3,783).
tests(935,4,784).
tests(935,5,785).
tests(935,6,327).

% step 936: its conditions
tests(936,4,786).
tests(936,5,784).
tests(936,6,785).
tests(936,7,787).

% step 937: its conditions
tests(937,4,356).

% step 938: its conditions
tests(938,4,356).

% step 940: its conditions
tests(940,5,262).

% step 941: its conditions
tests(941,4,356).

% step 944: its conditions
tests(944,3,788).

% step 945: its conditions
tests(945,2,789).

% step 946: its conditions
tests(946,2,790).
tests(946,3,789).

% step 948: its conditions
tests(948,2,777).
tests(948,3,262).

% step 949: its conditions
tests(949,2,791).
tests(949,3,792).
tests(949,4,252).
tests(949,5,793).
tests(949,6,512).
tests(949,7,794).
tests(949,8,795).
tests(949,9,796).
tests(949,10,797).
tests(949,11,798).

% step 951: its conditions
tests(951,4,799).

% step 952: its conditions
tests(952,4,399).
tests(952,5,264).

% step 953: its conditions
tests(953,1,800).

% step 954: its conditions
tests(954,2,801).
tests(954,3,802).
tests(954,4,800).

% step 955: its conditions
tests(955,2,803).
tests(955,3,800).

% step 956: its conditions
tests(956,2,803).
tests(956,3,801).
tests(956,4,800).

% step 957: its conditions
tests(957,2,804).

% step 958: its conditions
tests(958,2,805).
tests(958,3,800).

% step 959: its conditions
tests(959,2,803).
tests(959,3,805).
tests(959,4,800).

% step 961: its conditions
tests(961,2,806).
tests(961,3,800).

% step 962: its conditions
tests(962,2,807).
tests(962,3,800).
tests(962,4,264).

% step 963: its conditions
tests(963,3,808).
tests(963,4,801).
tests(963,5,800).

% step 964: its conditions
tests(964,2,809).

% step 965: its conditions
tests(965,3,801).
tests(965,4,810).
tests(965,5,802).
tests(965,6,800).

% step 968: its conditions
tests(968,2,801).
tests(968,3,811).
tests(968,4,802).
tests(968,5,800).

% step 970: its conditions
tests(970,2,801).
tests(970,3,812).
tests(970,4,802).
tests(970,5,800).

% step 972: its conditions
tests(972,2,164).

% step 973: its conditions
tests(973,3,813).

% step 974: its conditions
tests(974,2,814).

% step 975: its conditions
tests(975,2,815).
tests(975,3,814).

% step 977: its conditions
tests(977,2,816).

% step 978: its conditions
tests(978,2,817).
tests(978,3,816).

% step 980: its conditions
tests(980,3,818).

% step 982: its conditions
tests(982,5,819).

% step 983: its conditions
tests(983,5,820).
tests(983,6,356).
tests(983,7,327).

% step 984: its conditions
tests(984,4,821).
tests(984,5,356).

% step 985: its conditions
tests(985,5,822).
tests(985,6,356).

% step 986: its conditions
tests(986,4,823).
tests(986,5,356).

% step 987: its conditions
tests(987,4,824).
tests(987,5,356).

% step 988: its conditions
tests(988,4,825).
tests(988,5,356).

% step 989: its conditions
tests(989,4,826).
tests(989,5,356).

% step 990: its conditions
tests(990,4,827).
tests(990,5,356).

% step 991: its conditions
tests(991,4,828).
tests(991,5,356).

% step 992: its conditions
tests(992,4,825).
tests(992,5,356).

% step 993: its conditions
tests(993,2,356).

% step 994: its conditions
tests(994,4,264).
tests(994,5,327).

% step 995: its conditions
tests(995,3,264).

% step 996: its conditions
tests(996,4,264).

% step 997: its conditions
tests(997,3,264).

% step 998: its conditions
tests(998,3,264).

% step 999: its conditions
tests(999,3,264).

% step 1000: its conditions
tests(1000,3,264).

% step 1001: its conditions
tests(1001,3,264).

% step 1002: its conditions
tests(1002,3,264).

% step 1003: its conditions
tests(1003,3,808).
tests(1003,4,829).

% step 1005: its conditions
tests(1005,3,808).
tests(1005,4,801).

% step 1006: its conditions
tests(1006,2,810).

% step 1008: its conditions
tests(1008,2,830).
tests(1008,3,831).

% step 1012: its conditions
tests(1012,2,832).
tests(1012,3,833).
tests(1012,4,327).

% step 1013: its conditions
tests(1013,1,832).
tests(1013,2,833).

% step 1014: its conditions
tests(1014,2,832).
tests(1014,3,833).

% step 1015: its conditions
tests(1015,1,832).
tests(1015,2,833).

% step 1016: its conditions
tests(1016,1,832).
tests(1016,2,833).

% step 1017: its conditions
tests(1017,1,832).
tests(1017,2,833).

% step 1018: its conditions
tests(1018,1,832).
tests(1018,2,833).

% step 1019: its conditions
tests(1019,1,832).
tests(1019,2,833).

% step 1020: its conditions
tests(1020,1,832).
tests(1020,2,833).

% step 1021: its conditions
tests(1021,1,832).
tests(1021,2,833).

% step 1022: its conditions
tests(1022,1,832).
tests(1022,2,833).

% step 1023: its conditions
tests(1023,1,832).
tests(1023,2,833).

% step 1024: its conditions
tests(1024,1,832).
tests(1024,2,833).

% step 1025: its conditions
tests(1025,1,832).
tests(1025,2,833).

% step 1026: its conditions
tests(1026,1,832).
tests(1026,2,833).
tests(1026,3,834).

% step 1027: its conditions
tests(1027,1,832).
tests(1027,2,833).
tests(1027,3,834).

% step 1028: its conditions
tests(1028,1,832).
tests(1028,2,833).
tests(1028,3,834).

% step 1029: its conditions
tests(1029,1,832).
tests(1029,2,833).
tests(1029,3,834).

% step 1030: its conditions
tests(1030,1,832).
tests(1030,2,833).
tests(1030,3,834).

% step 1031: its conditions
tests(1031,1,832).
tests(1031,2,833).
tests(1031,3,834).

% step 1032: its conditions
tests(1032,1,832).
tests(1032,2,833).
tests(1032,3,834).

% step 1033: its conditions
tests(1033,1,832).
tests(1033,2,833).
tests(1033,3,834).

% step 1034: its conditions
tests(1034,1,832).
tests(1034,2,833).
tests(1034,3,834).

% step 1035: its conditions
tests(1035,1,832).
tests(1035,2,833).
tests(1035,3,834).

% step 1036: its conditions
tests(1036,1,832).
tests(1036,2,833).
tests(1036,3,834).

% step 1037: its conditions
tests(1037,1,832).
tests(1037,2,833).
tests(1037,3,834).

% step 1038: its conditions
tests(1038,1,832).
tests(1038,2,833).
tests(1038,3,834).

% step 1039: its conditions
tests(1039,1,832).
tests(1039,2,833).
tests(1039,3,834).

% step 1040: its conditions
tests(1040,1,832).
tests(1040,2,833).
tests(1040,3,834).

% step 1041: its conditions
tests(1041,1,832).
tests(1041,2,833).
tests(1041,3,834).

% step 1042: its conditions
tests(1042,1,832).
tests(1042,2,833).
tests(1042,3,834).

% step 1043: its conditions
tests(1043,1,832).
tests(1043,2,833).
tests(1043,3,834).

% step 1044: its conditions
tests(1044,1,832).
tests(1044,2,833).
tests(1044,3,834).

% step 1045: its conditions
tests(1045,1,832).
tests(1045,2,833).
tests(1045,3,834).

% step 1046: its conditions
tests(1046,1,832).
tests(1046,2,833).
tests(1046,3,834).

% step 1047: its conditions
tests(1047,1,832).
tests(1047,2,833).
tests(1047,3,834).

% step 1048: its conditions
tests(1048,1,832).
tests(1048,2,833).
tests(1048,3,834).

% step 1049: its conditions
tests(1049,1,832).
tests(1049,2,833).
tests(1049,3,834).

% step 1050: its conditions
tests(1050,1,832).
tests(1050,2,833).
tests(1050,3,834).

% step 1051: its conditions
tests(1051,1,832).
tests(1051,2,833).
tests(1051,3,834).

% step 1052: its conditions
tests(1052,1,832).
tests(1052,2,833).
tests(1052,3,834).

% step 1053: its conditions
tests(1053,1,832).
tests(1053,2,833).
tests(1053,3,834).

% step 1054: its conditions
tests(1054,1,832).
tests(1054,2,833).
tests(1054,3,834).

% step 1055: its conditions
tests(1055,1,832).
tests(1055,2,833).
tests(1055,3,834).

% step 1056: its conditions
tests(1056,1,832).
tests(1056,2,833).
tests(1056,3,834).

% step 1057: its conditions
tests(1057,1,832).
tests(1057,2,833).
tests(1057,3,834).

% step 1058: its conditions
tests(1058,1,832).
tests(1058,2,833).
tests(1058,3,834).

% step 1059: its conditions
tests(1059,1,832).
tests(1059,2,833).
tests(1059,3,834).

% step 1060: its conditions
tests(1060,1,832).
tests(1060,2,833).
tests(1060,3,834).

% step 1061: its conditions
tests(1061,1,832).
tests(1061,2,833).
tests(1061,3,834).

% step 1062: its conditions
tests(1062,1,832).
tests(1062,2,833).
tests(1062,3,834).

% step 1063: its conditions
tests(1063,1,832).
tests(1063,2,833).
tests(1063,3,834).

% step 1064: its conditions
tests(1064,1,832).
tests(1064,2,833).
tests(1064,3,834).

% step 1065: its conditions
tests(1065,1,832).
tests(1065,2,833).
tests(1065,3,834).

% step 1066: its conditions
tests(1066,1,832).
tests(1066,2,833).
tests(1066,3,834).

% step 1067: its conditions
tests(1067,1,832).
tests(1067,2,833).
tests(1067,3,834).

% step 1068: its conditions
tests(1068,1,832).
tests(1068,2,833).
tests(1068,3,834).

% step 1069: its conditions
tests(1069,1,832).
tests(1069,2,833).
tests(1069,3,834).

% step 1071: its conditions
tests(1071,2,835).

% step 1074: its conditions
tests(1074,2,835).

% step 1076: its conditions
tests(1076,2,836).
tests(1076,3,837).

% step 1078: its conditions
tests(1078,4,838).
tests(1078,5,839).

% step 1080: its conditions
tests(1080,4,840).

% step 1081: its conditions
tests(1081,3,841).
tests(1081,4,842).
tests(1081,5,843).
tests(1081,6,844).
tests(1081,7,845).

% step 1082: its conditions
tests(1082,3,835).
tests(1082,4,841).
tests(1082,5,842).
tests(1082,6,843).
tests(1082,7,844).
tests(1082,8,845).

% step 1084: its conditions
tests(1084,2,846).

% step 1085: its conditions
tests(1085,2,847).

% step 1086: its conditions
tests(1086,4,848).
tests(1086,5,243).

% step 1087: its conditions
tests(1087,4,849).

% step 1088: its conditions
tests(1088,3,850).

% step 1089: its conditions
tests(1089,5,851).
tests(1089,6,488).

% step 1090: its conditions
tests(1090,4,851).
tests(1090,5,488).

% step 1091: its conditions
tests(1091,5,851).
tests(1091,6,488).

% step 1092: its conditions
tests(1092,4,851).
tests(1092,5,488).

% step 1093: its conditions
tests(1093,5,851).
tests(1093,6,488).

% step 1094: its conditions
tests(1094,5,851).
tests(1094,6,488).
tests(1094,7,164).

% step 1095: its conditions
tests(1095,3,252).
tests(1095,4,508).
tests(1095,5,512).
tests(1095,6,513).
tests(1095,7,516).
tests(1095,8,517).

% step 1097: its conditions
tests(1097,3,252).
tests(1097,4,508).
tests(1097,5,512).
tests(1097,6,513).
tests(1097,7,516).
tests(1097,8,356).
tests(1097,9,517).

% step 1098: its conditions
tests(1098,3,356).

% step 1099: its conditions
tests(1099,3,252).
tests(1099,4,508).
tests(1099,5,512).
tests(1099,6,513).
tests(1099,7,517).

% step 1101: its conditions
tests(1101,2,852).

% step 1102: its conditions
tests(1102,5,252).
tests(1102,6,852).
tests(1102,7,508).
tests(1102,8,512).
tests(1102,9,516).
tests(1102,10,517).

% step 1103: its conditions
tests(1103,3,852).

% step 1104: its conditions
tests(1104,3,852).

% step 1108: its conditions
tests(1108,2,853).

% step 1109: its conditions
tests(1109,3,854).
tests(1109,4,855).
tests(1109,5,856).
tests(1109,6,262).

% step 1110: its conditions
tests(1110,3,857).
tests(1110,4,858).
tests(1110,5,324).
tests(1110,6,859).
tests(1110,7,325).
tests(1110,8,326).
tests(1110,9,860).
tests(1110,10,327).

% step 1112: its conditions
tests(1112,3,857).
tests(1112,4,861).
tests(1112,5,324).
tests(1112,6,859).
tests(1112,7,325).
tests(1112,8,860).
tests(1112,9,327).

% step 1113: its conditions
tests(1113,3,517).

% step 1114: its conditions
tests(1114,3,262).

% step 1115: its conditions
tests(1115,3,862).
tests(1115,4,863).

% step 1117: its conditions
tests(1117,3,864).
tests(1117,4,164).

% step 1118: its conditions
tests(1118,2,865).

% step 1119: its conditions
tests(1119,2,864).

% step 1120: its conditions
tests(1120,3,866).

% step 1123: its conditions
tests(1123,2,867).
tests(1123,3,868).
tests(1123,4,869).
tests(1123,5,870).
tests(1123,6,871).

% step 1124: its conditions
tests(1124,2,867).
tests(1124,3,868).
tests(1124,4,870).

% step 1125: its conditions
tests(1125,2,867).
tests(1125,3,868).
tests(1125,4,870).

% step 1126: its conditions
tests(1126,2,867).
tests(1126,3,868).
tests(1126,4,872).
tests(1126,5,870).

% step 1127: its conditions
tests(1127,3,867).
tests(1127,4,868).
tests(1127,5,870).

% step 1128: its conditions
tests(1128,4,873).
tests(1128,5,874).
tests(1128,6,875).

% step 1130: its conditions
tests(1130,5,876).
tests(1130,6,872).

% step 1131: its conditions
tests(1131,5,877).
tests(1131,6,878).

% step 1132: its conditions
tests(1132,5,877).
tests(1132,6,878).

% step 1133: its conditions
tests(1133,5,879).

% step 1134: its conditions
tests(1134,4,880).
tests(1134,5,881).
tests(1134,6,882).

% step 1135: its conditions
tests(1135,4,883).

% step 1136: its conditions
tests(1136,3,884).

% step 1137: its conditions
tests(1137,4,885).

% step 1138: its conditions
tests(1138,2,886).
tests(1138,3,887).

% step 1139: its conditions
tests(1139,3,886).
tests(1139,4,887).

% step 1140: its conditions
tests(1140,2,886).

% step 1141: its conditions
tests(1141,3,886).

% step 1142: its conditions
tests(1142,2,888).
tests(1142,3,889).

% step 1143: its conditions
tests(1143,2,890).
tests(1143,3,891).

% step 1144: its conditions
tests(1144,2,892).
tests(1144,3,893).

% step 1145: its conditions
tests(1145,2,894).
tests(1145,3,895).

% step 1146: its conditions
tests(1146,2,896).
tests(1146,3,895).

% step 1147: its conditions
tests(1147,2,896).
tests(1147,3,897).

% step 1148: its conditions
tests(1148,2,898).
tests(1148,3,252).
tests(1148,4,899).
tests(1148,5,512).
tests(1148,6,516).
tests(1148,7,464).
tests(1148,8,517).

% step 1149: its conditions
tests(1149,3,898).
tests(1149,4,252).
tests(1149,5,899).
tests(1149,6,512).
tests(1149,7,516).
tests(1149,8,464).
tests(1149,9,517).

% step 1150: its conditions
tests(1150,1,899).
tests(1150,2,464).

% step 1151: its conditions
tests(1151,2,894).
tests(1151,3,900).
tests(1151,4,901).
tests(1151,5,902).
tests(1151,6,903).

% step 1152: its conditions
tests(1152,3,894).
tests(1152,4,900).
tests(1152,5,904).
tests(1152,6,902).
tests(1152,7,903).

% step 1153: its conditions
tests(1153,4,905).

% step 1154: its conditions
tests(1154,3,879).

% step 1155: its conditions
tests(1155,4,883).

% step 1156: its conditions
tests(1156,5,880).
tests(1156,6,798).

% step 1157: its conditions
tests(1157,4,886).
tests(1157,5,906).

% step 1158: its conditions
tests(1158,3,905).

% step 1159: its conditions
tests(1159,6,905).

% step 1160: its conditions
tests(1160,3,879).
tests(1160,4,907).

% step 1161: its conditions
tests(1161,3,883).
tests(1161,4,907).

% step 1162: its conditions
tests(1162,4,880).
tests(1162,5,907).
tests(1162,6,882).

% step 1163: its conditions
tests(1163,5,908).
tests(1163,6,909).
tests(1163,7,910).
tests(1163,8,911).
tests(1163,9,912).
tests(1163,10,913).
tests(1163,11,914).
tests(1163,12,915).
tests(1163,13,916).
tests(1163,14,917).
tests(1163,15,918).
tests(1163,16,919).

% step 1164: its conditions
tests(1164,7,908).
tests(1164,8,910).
tests(1164,9,920).
tests(1164,10,913).
tests(1164,11,356).
tests(1164,12,918).
tests(1164,13,919).

% step 1165: its conditions
tests(1165,6,908).
tests(1165,7,909).
tests(1165,8,910).
tests(1165,9,913).
tests(1165,10,921).
tests(1165,11,915).
tests(1165,12,916).
tests(1165,13,917).
tests(1165,14,918).
tests(1165,15,919).

% step 1166: its conditions
tests(1166,3,908).
tests(1166,4,910).

% step 1167: its conditions
tests(1167,4,922).
tests(1167,5,923).
tests(1167,6,924).
tests(1167,7,925).
tests(1167,8,911).

% step 1168: its conditions
tests(1168,3,926).
tests(1168,4,927).
tests(1168,5,924).

% step 1169: its conditions
tests(1169,2,928).
tests(1169,3,929).
tests(1169,4,930).
tests(1169,5,931).
tests(1169,6,932).
tests(1169,7,933).
tests(1169,8,934).
tests(1169,9,935).
tests(1169,10,936).

% step 1170: its conditions
tests(1170,2,937).
tests(1170,3,935).
tests(1170,4,936).

% step 1171: its conditions
tests(1171,2,877).
tests(1171,3,935).
tests(1171,4,936).
tests(1171,5,938).

% step 1172: its conditions
tests(1172,2,877).
tests(1172,3,935).
tests(1172,4,936).
tests(1172,5,938).

% step 1173: its conditions
tests(1173,2,877).
tests(1173,3,935).
tests(1173,4,936).
tests(1173,5,938).

% step 1174: its conditions
tests(1174,7,877).
tests(1174,8,935).
tests(1174,9,936).
tests(1174,10,938).
tests(1174,11,356).

% step 1175: its conditions
tests(1175,3,939).
tests(1175,4,940).
tests(1175,5,941).

% step 1176: its conditions
tests(1176,4,876).

% step 1177: its conditions
tests(1177,6,942).
tests(1177,7,471).

% step 1178: its conditions
tests(1178,5,883).
tests(1178,6,471).

% step 1179: its conditions
tests(1179,9,883).
tests(1179,10,471).

% step 1180: its conditions
tests(1180,5,943).
tests(1180,6,471).

% step 1181: its conditions
tests(1181,6,943).
tests(1181,7,471).

% step 1182: its conditions
tests(1182,4,944).
tests(1182,5,945).
tests(1182,6,936).
tests(1182,7,262).

% step 1183: its conditions
tests(1183,2,946).
tests(1183,3,869).
tests(1183,4,947).
tests(1183,5,871).
tests(1183,6,948).

% step 1184: its conditions
tests(1184,3,946).
tests(1184,4,869).
tests(1184,5,947).
tests(1184,6,949).
tests(1184,7,871).
tests(1184,8,948).

% step 1185: its conditions
tests(1185,3,950).
tests(1185,4,951).
tests(1185,5,952).
tests(1185,6,953).
tests(1185,7,954).
tests(1185,8,955).
tests(1185,9,869).
tests(1185,10,956).
tests(1185,11,957).
tests(1185,12,958).
tests(1185,13,871).

% step 1186: its conditions
tests(1186,2,959).
tests(1186,3,946).
tests(1186,4,869).
tests(1186,5,960).
tests(1186,6,871).

% step 1187: its conditions
tests(1187,2,959).
tests(1187,3,946).
tests(1187,4,869).
tests(1187,5,960).
tests(1187,6,871).

% step 1188: its conditions
tests(1188,3,959).
tests(1188,4,946).
tests(1188,5,869).
tests(1188,6,960).
tests(1188,7,961).
tests(1188,8,962).
tests(1188,9,871).

% step 1189: its conditions
tests(1189,2,869).
tests(1189,3,963).
tests(1189,4,964).
tests(1189,5,871).
tests(1189,6,948).

% step 1190: its conditions
tests(1190,4,890).
tests(1190,5,965).
tests(1190,6,946).
tests(1190,7,869).
tests(1190,8,966).
tests(1190,9,967).
tests(1190,10,968).
tests(1190,11,871).

% step 1191: its conditions
tests(1191,2,894).
tests(1191,3,946).
tests(1191,4,869).
tests(1191,5,960).
tests(1191,6,969).
tests(1191,7,970).
tests(1191,8,871).

% step 1192: its conditions
tests(1192,2,894).
tests(1192,3,946).
tests(1192,4,869).
tests(1192,5,960).
tests(1192,6,971).
tests(1192,7,871).

% step 1193: its conditions
tests(1193,2,896).
tests(1193,3,869).
tests(1193,4,972).
tests(1193,5,871).

% step 1194: its conditions
tests(1194,2,896).
tests(1194,3,946).
tests(1194,4,869).
tests(1194,5,968).
tests(1194,6,871).

% step 1195: its conditions
tests(1195,2,892).
tests(1195,3,869).
tests(1195,4,893).
tests(1195,5,871).

% step 1196: its conditions
tests(1196,3,973).
tests(1196,4,869).
tests(1196,5,871).

% step 1197: its conditions
tests(1197,3,974).
tests(1197,4,946).
tests(1197,5,869).
tests(1197,6,968).
tests(1197,7,871).
tests(1197,8,975).

% step 1198: its conditions
tests(1198,3,976).
tests(1198,4,869).
tests(1198,5,243).
tests(1198,6,871).

% step 1199: its conditions
tests(1199,4,977).
tests(1199,5,869).
tests(1199,6,978).
tests(1199,7,979).
tests(1199,8,871).
tests(1199,9,948).

% step 1200: its conditions
tests(1200,5,977).
tests(1200,6,869).
tests(1200,7,978).
tests(1200,8,979).
tests(1200,9,871).
tests(1200,10,948).

% step 1201: its conditions
tests(1201,5,886).
tests(1201,6,980).
tests(1201,7,869).
tests(1201,8,978).
tests(1201,9,979).
tests(1201,10,871).
tests(1201,11,948).

% step 1202: its conditions
tests(1202,6,886).
tests(1202,7,980).
tests(1202,8,869).
tests(1202,9,978).
tests(1202,10,979).
tests(1202,11,871).
tests(1202,12,948).

% step 1203: its conditions
tests(1203,5,886).
tests(1203,6,980).
tests(1203,7,869).
tests(1203,8,871).
tests(1203,9,948).

% step 1204: its conditions
tests(1204,2,890).
tests(1204,3,981).
tests(1204,4,968).
tests(1204,5,871).

% step 1205: its conditions
tests(1205,4,959).
tests(1205,5,471).
tests(1205,6,871).
tests(1205,7,517).

% step 1206: its conditions
tests(1206,3,871).

% step 1207: its conditions
tests(1207,5,982).
tests(1207,6,264).
tests(1207,7,871).

% step 1208: its conditions
tests(1208,6,982).
tests(1208,7,264).
tests(1208,8,871).

% step 1209: its conditions
tests(1209,5,982).
tests(1209,6,983).
tests(1209,7,984).
tests(1209,8,985).
tests(1209,9,968).
tests(1209,10,871).
tests(1209,11,517).

% step 1210: its conditions
tests(1210,2,986).
tests(1210,3,987).

% step 1211: its conditions
tests(1211,4,988).
tests(1211,5,517).

% step 1212: its conditions
tests(1212,2,989).
tests(1212,3,990).

% step 1213: its conditions
tests(1213,4,991).
tests(1213,5,517).

% step 1214: its conditions
tests(1214,4,992).
tests(1214,5,356).
tests(1214,6,871).

% step 1215: its conditions
tests(1215,4,993).
tests(1215,5,869).
tests(1215,6,994).
tests(1215,7,871).

% step 1216: its conditions
tests(1216,2,995).

% step 1217: its conditions
tests(1217,3,879).

% step 1218: its conditions
tests(1218,2,943).

% step 1219: its conditions
tests(1219,7,879).

% step 1220: its conditions
tests(1220,5,883).

% step 1221: its conditions
tests(1221,2,996).
tests(1221,3,997).
tests(1221,4,998).
tests(1221,5,999).
tests(1221,6,1000).
tests(1221,7,264).

% step 1222: its conditions
tests(1222,2,996).
tests(1222,3,1001).
tests(1222,4,998).
tests(1222,5,1002).
tests(1222,6,1000).
tests(1222,7,264).

% step 1223: its conditions
tests(1223,2,996).
tests(1223,3,946).
tests(1223,4,869).
tests(1223,5,998).
tests(1223,6,1003).
tests(1223,7,1000).
tests(1223,8,264).
tests(1223,9,871).

% step 1224: its conditions
tests(1224,3,1004).
tests(1224,4,1005).
tests(1224,5,471).

% step 1225: its conditions
tests(1225,2,1006).
tests(1225,3,471).

% step 1226: its conditions
tests(1226,3,471).
tests(1226,4,975).

% step 1227: its conditions
tests(1227,3,883).

% step 1228: its conditions
tests(1228,5,879).
tests(1228,6,1007).

% step 1229: its conditions
tests(1229,3,1008).

% step 1230: its conditions
tests(1230,3,1009).

% step 1231: its conditions
tests(1231,5,1007).

% step 1232: its conditions
tests(1232,2,1010).
tests(1232,3,1011).
tests(1232,4,1012).

% step 1233: its conditions
tests(1233,2,1013).

% step 1235: its conditions
tests(1235,4,1014).
tests(1235,5,1015).
tests(1235,6,1016).
tests(1235,7,1017).

% step 1236: its conditions
tests(1236,2,1008).

% step 1237: its conditions
tests(1237,6,880).
tests(1237,7,1018).
tests(1237,8,1019).
tests(1237,9,471).
tests(1237,10,1020).

% step 1238: its conditions
tests(1238,4,944).
tests(1238,5,164).

% step 1239: its conditions
tests(1239,3,888).
tests(1239,4,1021).
tests(1239,5,1022).

% step 1240: its conditions
tests(1240,3,894).
tests(1240,4,1021).
tests(1240,5,1022).

% step 1241: its conditions
tests(1241,4,894).
tests(1241,5,1021).
tests(1241,6,1022).

% step 1242: its conditions
tests(1242,3,896).
tests(1242,4,1021).
tests(1242,5,1022).

% step 1243: its conditions
tests(1243,3,892).
tests(1243,4,1021).
tests(1243,5,1022).

% step 1244: its conditions
tests(1244,3,890).
tests(1244,4,1021).
tests(1244,5,1022).
tests(1244,6,1023).

% step 1245: its conditions
tests(1245,3,1024).
tests(1245,4,1021).
tests(1245,5,1022).
tests(1245,6,1023).

% step 1246: its conditions
tests(1246,5,888).
tests(1246,6,1021).
tests(1246,7,872).

% step 1247: its conditions
tests(1247,5,894).
tests(1247,6,1021).
tests(1247,7,872).

% step 1248: its conditions
tests(1248,5,896).
tests(1248,6,1021).
tests(1248,7,872).

% step 1249: its conditions
tests(1249,2,892).
tests(1249,3,264).

% step 1250: its conditions
tests(1250,2,888).
tests(1250,3,964).
tests(1250,4,264).

% step 1251: its conditions
tests(1251,2,1025).
tests(1251,3,1026).

% step 1253: its conditions
tests(1253,2,986).
tests(1253,3,1027).

% step 1255: its conditions
tests(1255,2,989).
tests(1255,3,1028).

% step 1257: its conditions
tests(1257,2,992).
tests(1257,3,1029).
tests(1257,4,262).

% step 1259: its conditions
tests(1259,3,1030).

% step 1260: its conditions
tests(1260,4,1030).

% step 1261: its conditions
tests(1261,2,871).

% step 1264: its conditions
tests(1264,2,464).
tests(1264,3,872).

% step 1266: its conditions
tests(1266,3,1031).
tests(1266,4,264).

% step 1267: its conditions
tests(1267,3,1031).
tests(1267,4,264).

% step 1268: its conditions
tests(1268,5,1031).
tests(1268,6,264).

% step 1269: its conditions
tests(1269,3,1032).
tests(1269,4,1033).
tests(1269,5,873).
tests(1269,6,874).
tests(1269,7,875).
tests(1269,8,1034).
tests(1269,9,1035).
tests(1269,10,1036).
tests(1269,11,1016).

% step 1270: its conditions
tests(1270,3,949).
tests(1270,4,1037).
tests(1270,5,873).
tests(1270,6,1038).
tests(1270,7,875).
tests(1270,8,1039).

% step 1271: its conditions
tests(1271,4,1037).
tests(1271,5,873).
tests(1271,6,874).
tests(1271,7,1038).
tests(1271,8,875).
tests(1271,9,1039).

% step 1272: its conditions
tests(1272,2,949).
tests(1272,3,949).
tests(1272,4,1037).
tests(1272,5,873).
tests(1272,6,1038).
tests(1272,7,875).

% step 1273: its conditions
tests(1273,3,1037).
tests(1273,4,873).
tests(1273,5,874).
tests(1273,6,1038).
tests(1273,7,875).

% step 1274: its conditions
tests(1274,2,873).
tests(1274,3,874).
tests(1274,4,875).

% step 1275: its conditions
tests(1275,2,1040).
tests(1275,3,873).
tests(1275,4,874).
tests(1275,5,875).
tests(1275,6,1041).
tests(1275,7,1042).
tests(1275,8,1043).
tests(1275,9,1044).
tests(1275,10,1045).
tests(1275,11,1046).

% step 1276: its conditions
tests(1276,2,873).
tests(1276,3,874).
tests(1276,4,875).
tests(1276,5,1043).
tests(1276,6,1047).
tests(1276,7,1046).

% step 1277: its conditions
tests(1277,2,873).
tests(1277,3,874).
tests(1277,4,875).
tests(1277,5,1048).
tests(1277,6,1049).

% step 1278: its conditions
tests(1278,2,873).
tests(1278,3,874).
tests(1278,4,875).
tests(1278,5,1050).
tests(1278,6,1049).

% step 1279: its conditions
tests(1279,4,1018).
tests(1279,5,873).
tests(1279,6,874).
tests(1279,7,875).
tests(1279,8,471).
tests(1279,9,798).

% step 1280: its conditions
tests(1280,3,1051).
tests(1280,4,873).
tests(1280,5,874).
tests(1280,6,875).
tests(1280,7,264).

% step 1281: its conditions
tests(1281,3,873).
tests(1281,4,874).
tests(1281,5,875).
tests(1281,6,1052).
tests(1281,7,264).

% step 1282: its conditions
tests(1282,2,873).
tests(1282,3,874).
tests(1282,4,875).

% step 1283: its conditions
tests(1283,3,1032).
tests(1283,4,1004).
tests(1283,5,872).

% step 1284: its conditions
tests(1284,3,1006).
tests(1284,4,872).
tests(1284,5,1053).

% step 1285: its conditions
tests(1285,4,949).
tests(1285,5,1006).
tests(1285,6,872).
tests(1285,7,1053).

% step 1286: its conditions
tests(1286,2,1006).
tests(1286,3,872).

% step 1287: its conditions
tests(1287,3,949).
tests(1287,4,949).
tests(1287,5,1006).
tests(1287,6,872).

% step 1288: its conditions
tests(1288,2,872).

% step 1289: its conditions
tests(1289,2,969).
tests(1289,3,1054).
tests(1289,4,1042).
tests(1289,5,1043).
tests(1289,6,1055).
tests(1289,7,872).
tests(1289,8,1046).

% step 1290: its conditions
tests(1290,2,1043).
tests(1290,3,1056).
tests(1290,4,872).
tests(1290,5,1046).

% step 1291: its conditions
tests(1291,2,1057).
tests(1291,3,872).
tests(1291,4,1058).

% step 1292: its conditions
tests(1292,2,1059).
tests(1292,3,872).
tests(1292,4,1058).

% step 1293: its conditions
tests(1293,4,1060).
tests(1293,5,872).
tests(1293,6,471).
tests(1293,7,517).

% step 1294: its conditions
tests(1294,3,962).
tests(1294,4,872).
tests(1294,5,264).

% step 1295: its conditions
tests(1295,3,872).
tests(1295,4,264).

% step 1296: its conditions
tests(1296,2,872).

% step 1297: its conditions
tests(1297,4,1032).
tests(1297,5,1004).

% step 1298: its conditions
tests(1298,4,1006).
tests(1298,5,1053).

% step 1299: its conditions
tests(1299,5,1006).
tests(1299,6,1053).

% step 1300: its conditions
tests(1300,3,1006).

% step 1301: its conditions
tests(1301,4,949).
tests(1301,5,1006).

% step 1303: its conditions
tests(1303,3,969).
tests(1303,4,1054).
tests(1303,5,1042).
tests(1303,6,1043).
tests(1303,7,1055).
tests(1303,8,1046).

% step 1304: its conditions
tests(1304,3,1043).
tests(1304,4,1056).
tests(1304,5,1046).

% step 1305: its conditions
tests(1305,3,1061).
tests(1305,4,1057).
tests(1305,5,1058).

% step 1306: its conditions
tests(1306,3,1059).
tests(1306,4,1058).

% step 1307: its conditions
tests(1307,5,1060).
tests(1307,6,1062).
tests(1307,7,471).
tests(1307,8,517).

% step 1308: its conditions
tests(1308,4,962).
tests(1308,5,264).

% step 1309: its conditions
tests(1309,4,264).

% step 1311: its conditions
tests(1311,3,1037).
tests(1311,4,1063).
tests(1311,5,1064).
tests(1311,6,1065).
tests(1311,7,1039).

% step 1312: its conditions
tests(1312,4,949).
tests(1312,5,949).
tests(1312,6,1037).
tests(1312,7,1063).
tests(1312,8,1064).
tests(1312,9,1065).

% step 1313: its conditions
tests(1313,5,1037).
tests(1313,6,1063).
tests(1313,7,1064).
tests(1313,8,1065).

% step 1315: its conditions
tests(1315,4,1040).
tests(1315,5,1041).
tests(1315,6,1042).
tests(1315,7,1043).
tests(1315,8,1044).
tests(1315,9,1046).

% step 1316: its conditions
tests(1316,4,1043).
tests(1316,5,1047).
tests(1316,6,1046).

% step 1317: its conditions
tests(1317,4,1061).
tests(1317,5,1048).
tests(1317,6,1049).

% step 1318: its conditions
tests(1318,4,1050).
tests(1318,5,1049).

% step 1319: its conditions
tests(1319,6,1018).
tests(1319,7,1066).
tests(1319,8,471).
tests(1319,9,798).

% step 1320: its conditions
tests(1320,4,1051).
tests(1320,5,264).

% step 1321: its conditions
tests(1321,4,264).

% step 1323: its conditions
tests(1323,2,873).
tests(1323,3,874).
tests(1323,4,875).

% step 1324: its conditions
tests(1324,3,872).

% step 1325: its conditions
tests(1325,4,873).
tests(1325,5,874).
tests(1325,6,875).
tests(1325,7,262).

% step 1326: its conditions
tests(1326,4,872).
tests(1326,5,262).

% step 1327: its conditions
tests(1327,4,874).
tests(1327,5,262).
tests(1327,6,798).

% step 1328: its conditions
tests(1328,3,872).
tests(1328,4,262).
tests(1328,5,1067).

% step 1329: its conditions
tests(1329,4,264).

% step 1330: its conditions
tests(1330,4,872).
tests(1330,5,264).

% step 1331: its conditions
tests(1331,4,872).
tests(1331,5,262).

% step 1332: its conditions
tests(1332,4,964).
tests(1332,5,264).

% step 1333: its conditions
tests(1333,3,873).
tests(1333,4,874).
tests(1333,5,875).
tests(1333,6,264).

% step 1334: its conditions
tests(1334,2,872).
tests(1334,3,264).

% step 1335: its conditions
tests(1335,5,976).
tests(1335,6,1068).
tests(1335,7,264).

% step 1336: its conditions
tests(1336,5,974).
tests(1336,6,264).
tests(1336,7,517).
