:- module(robinson1962_glossary,
          [ printed/2,                  % ?Code, ?Words
            homographs/1,               % ?Words
            contraction/2               % ?Clitic, ?Code
          ]).

/** <module> The codes that Robinson 1962 prints

A word listed here has these codes and no others, unless it is one of the homographs. coding.pl codes all other words.
*/

%!  printed(?Code, ?Words) is nondet.

% Table 2, unique particles
printed('0010', [and, 'and-or']).
printed('0020', [or]).
printed('0030', [but]).
printed('0040', [not]).
printed('0050', [only]).
printed('0060', [very]).
printed('0070', [as]).
printed('0080', [than]).
printed('0090', [too]).
printed('0100', [somewhat]).
printed('0110', [how]).
printed('0120', [when, where]).
printed('0130', [why]).
printed('0150', [there]).
printed('0160', [here]).
printed('0190', [etc, 'etc.']).

% Table 4, relatives and interrogatives
printed('0800', [that]).
printed('0810', [what]).
printed('0820', [which]).
printed('0830', [who]).
printed('0840', [whose]).
printed('0850', [whom]).

% Table 7, determiners. Section II suggests the class of "all" for "both".
printed('8000', [a]).
printed('8100', [much]).
printed('8110', [either]).
printed('8120', [another]).
printed('8140', [little]).
printed('8150', [one]).
printed('8170', [this, that]).
printed('8200', [several]).
printed('8230', [many]).
printed('8240', [few]).
printed('8250', [two]).
printed('8270', [these, those]).
printed('8300', [some, any]).
printed('8310', [enough]).
printed('8330', [more]).
printed('8340', [most]).
printed('8350', [other]).
printed('8360', [same]).
printed('8380', [his, its]).
printed('8390', [such]).
printed('8400', [no]).
printed('8470', [the]).
printed('8500', [all, both]).

% Table 8, to and the auxiliaries. The modals are all 9421.
printed('9000', [to]).
printed('9101', [are, were]).
printed('9111', [is, was]).
printed('9131', [being]).
printed('9141', [been]).
printed('9151', [be]).
printed('9161', [am]).
printed('9201', [have]).
printed('9211', [has]).
printed('9221', [had]).
printed('9231', [having]).
printed('9301', [do]).
printed('9311', [does]).
printed('9321', [did]).

% The prose of Sections II and III. Its 3003 for "setting", 7002 for "exciting" and 4700 for "cleanest" contradict
% Table 5 in second position, so those words are left to coding.pl.
printed('1101', [went]).
printed('2000', [farmer]).
printed('2005', [john, he]).
printed('2020', [boys, settings, findings]).
printed('3000', [yes, no]).
printed('3033', [sets]).
printed('3603', [set]).
printed('5002', [clean, clear]).
printed('5302', [broken]).
printed('6700', [cleaner]).
printed('7003', [fine]).
printed('9640', [hoc, et]).
printed('9650', [bleu]).

% The trees of Appendix C
printed('0230', [of, with, between, from]).
printed('0530', [in, on]).
printed('0630', [for]).
printed('0700', [since]).
printed('1001', [go]).
printed('1002', [parse, subclassify]).
printed('1012', [describes, appears]).
printed('1102', [saw]).
printed('1201', [coming, going]).
printed('1402', [modified, introduced, received]).
printed('1602', [put]).
printed('2000', [production, boy, way, method, text, construction]).
printed('2020', [men, symbols, passages, sources, digits, determiners, words]).
printed('2025', [i, we]).
printed('3002', [try, hope, man, master, charge, book, table, telescope, park, code, subclass, paper, 'order-class',
                 scheme]).
printed('3032', [combines, blocks]).
printed('3201', [discriminating]).
printed('3202', [patterning]).
printed('3502', [run]).
printed('4000', [happy, new, undefined, different, intricate, simple, elegant]).
printed('4050', [occasionally, roughly]).
printed('9421', [will]).
printed('9541', ['let''s']).

%!  homographs(?Words) is det.
%
%   These auxiliaries have a second code as verbs.

homographs([have, has, had, having, do, does, did]).

%!  contraction(?Clitic, ?Code) is nondet.
%
%   Table 8: the code of a subject contracted with this auxiliary.

contraction('''ve', '9501').
contraction('''s',  '9511').
contraction('''re', '9521').
contraction('''d',  '9531').
contraction('''ll', '9541').
contraction('''m',  '9561').
