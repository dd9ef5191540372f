% SHOW: what `zellig asp` lets clingo print. Add a #show for any other atom of the vocabulary.

#show string/4.
#show element/4.
#show adjunct/4.
#show kernel/2.
#show argument/3.
#show negated/1.
#show unasserted/1.
#show violation/3.
