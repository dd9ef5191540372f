% What Python weighs, words and prints. A finding is Rule(Place), and a place is one of
%
%   Token                             a word
%   sentence                          all of it
%   phrase(Token)                     the word with all that it holds
%   span(First, Last)                 also before(First, Next), after(Previous, Last), between(Previous, Next)
%
% A message, an answer and a rewording are each Key(Part, ...), where wording(Key, Text) has {1}, {2} for the parts. A
% part is a place, a word to be written as it is, or `nothing`. A rewording takes the place of all that lies within its
% parts, except those given as again(Place).
%
%   finding(Finding, Message)
%   contested(Finding)                               it is reported only if the readings are nearly even
%   faint(Finding)                                   it is reported only at a high sensitivity
%   reading(Finding, Answer)
%   rests_on(Finding, Answer, Token, Choice)         the reading is as likely as the token's head(Head) or class(Class)
%   reworded(Finding, Answer, Rank, Rewording)       they are tried by rank
%   shows(Finding, Answer, Token, Head)              a link that a rewording must have, beside those it rests on

result(finding(Finding, Message)) :- finding(Finding, Message).
result(contested(Finding)) :- contested(Finding).
result(faint(Finding)) :- faint(Finding).
result(reading(Finding, Answer)) :- reading(Finding, Answer).
result(rests_on(Finding, Answer, Token, Choice)) :- rests_on(Finding, Answer, Token, Choice).
result(reworded(Finding, Answer, Rank, Rewording)) :- reworded(Finding, Answer, Rank, Rewording).
result(shows(Finding, Answer, Token, Head)) :- shows(Finding, Answer, Token, Head).

reading(Finding, Answer) :- ( reworded(Finding, Answer, _, _) ; rests_on(Finding, Answer, _, _) ).
