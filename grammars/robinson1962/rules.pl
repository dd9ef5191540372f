:- module(robinson1962_rules,
          [ parsing_rule/4              % ?Name, ?First, ?Second, ?Resultants
          ]).

/** <module> The parsing rules of Robinson 1962, Appendix B

    parsing_rule(Name, FirstConstituent, SecondConstituent, Resultants)

Each field holds the rows of the paper's column, in order, with a dot for a blank. A full row starts a block, and the
block stands for every combination of the symbols in its four columns: "V*12 ...3 ..32 ...3" is V*12, V*13, V*32 and
V*33. symbols.pl defines the letters.

The source is an OCR of the paper, which loses the position of a lone symbol in its row. It is put in the one column
where it gives a code of Tables 2 to 9. Every other change has its reason above the rule:

  - Read: the OCR misread or misplaced a symbol.
  - Emended: the OCR is plausible, but the rule cannot do what it is meant for. The slip may be the paper's own.

Most repairs undo a misreading, such as 8 for B. Six rules are emended: R3, R63 to R65, U99 and Q28.

The grammar is the preliminary one of 1962, and no rule is added to it. These have no parsing:

  - "I am happy", "I've gone", "We're happy": with the codes of Table 8, no rule gives `am` a subject or `I've` a verb,
    and `we're` takes only a past participle.
  - "If it rains, we stay": a subordinate clause can only follow a verb.
  - "the man who is on the corner": Section IV cites it, but U83 makes a relative clause of `who is` before the
    complement is attached.
  - "taller than Mary": there are no rules for comparison, as there are none for punctuation.
*/

% Sentences: men went; he's coming; occasionally it fails; what did he want; why did he go
parsing_rule('R1',  "N**N 8W*0", "VT*V", "1000").
parsing_rule('R2',  "N*4N 83*0 .5..", "VSVV", "1000").
% Emended, row ..3. added: Section II has "dances" (303x) take a singular subject, and R26, R28 and R30 pair 1 with 3.
parsing_rule('R3',  "N*0N 81*0", "V*1V ..3.", "1000").
parsing_rule('R4',  "N*2N ..3. 82*0 9541 ..5.", "VSSV", "1000").
parsing_rule('R5',  "9511 ..4.", "V2SV .P..", "1000").
parsing_rule('R6',  "9521", "VPSV", "1000").
parsing_rule('R7',  "9531", "VSSV .P..", "1000").
parsing_rule('R8',  "4*5N 0Y00 ..1. ..2. 0150 ..6.", "1**0 91*0 .2.. .3.. .4..", "CCCC").
parsing_rule('R9',  "20*6 ...7 0810 ..2. ..4. ..5. ..6. ..7.", "1**7", "1CC8").
parsing_rule('R10', "0110 ..2. ..3.", "1**7 91*7 .2.. .3.. .4..", "1CC8").

% Auxiliary and verb: were coming; has gone; did he go
parsing_rule('R15', "9101 ...7 ..11 ...7", "V2*V .P..", "10BB").
parsing_rule('R16', "9121 ...7", "V2*V .P..", "110B").
parsing_rule('R17', "9201 ...7 ..11 ...7", "VP*V", "10BB").
parsing_rule('R18', "9221 ...7", "VP*V", "110B").
parsing_rule('R19', "9301 ...7 ..11 ...7", "VSSV", "10BB").
% Read 110B for 1108: the trees give 1101 in sentence 2 and 1107 in sentence 4.
parsing_rule('R20', "9321 ...7 .4.1 ...7", "VSSV", "110B").

% Verb and object; verb and adverb
% Read V*S2 for V*52 and 1B0D for 1800: Section III prints the rule.
parsing_rule('R25', "V*S2 ...3", "N**N 8W*0", "1B0D").
% Read 101D for 1010: Section III prints the rule.
parsing_rule('R26', "V*12 ...3 ..32 ...3", "N**N 8W*0", "101D").
% Read 0YY0 for OYYO, here and below, and 1B01 for 1801: the trees give 1601 in sentence 12 and 1101 in sentence 13.
parsing_rule('R27', "V*SV", "0YY0 405N 0150 ..6.", "1B01").
parsing_rule('R28', "V*1V ..3.", "0YY0 405* 015* ..6.", "1011").
parsing_rule('R29', "405N 0Y10 ..2.", "V*SV", "1C0C").
parsing_rule('R30', "4050 0Y10 ..2.", "V*1V ..3.", "1C1C").

% A noun and its modifiers: new way; man on the corner
parsing_rule('R35', "A*SN NNSS 29*0 VPS2 ...3", "NNSS", "20C0").
parsing_rule('R36', "A*SN NNSS 29*0 VPS2 ...3", "NN2S ..3.", "2020").
parsing_rule('R38', "NNSS", "0300 ..2.", "28B0").
% Read one row ..3. for two: the second repeats the first.
parsing_rule('R39', "NN2S ..3.", "0300 ..2.", "2820").

% A determiner and a post-modified or genitive noun: a method for it; the man's
% Read 28S0 for 2850: no noun has 5 in third position, and sentence 15 applies the rule to 2800.
parsing_rule('R40', "8000 .11. ..2.", "28S0 ...4 .9.0 ...4", "2C05").
parsing_rule('R41', "8200 ..1. ..2.", "2820 ...4 .920 ...4", "2C25").
parsing_rule('R42', "8300 ..1. .40. ..1. .50.", "28*0 ...4 .9.0 ...4", "2CC5").
% Read 28S0 for 2850, as in R40.
parsing_rule('R43', "8130 ..4. ..5. ..6. ..7. ..8. ..9.", "28S0 .9..", "2C04").
parsing_rule('R44', "8230 ..4. ..5. ..6. ..7. ..8. ..9.", "2820 .9..", "2C24").
parsing_rule('R45', "8330 ..4. ..5. ..6. ..7. ..8. ..9. .43. ..4. ..5. ..6. ..7. ..8.", "28*0 .9..", "2CC4").

% A noun and a participle: text received from different sources
parsing_rule('R46', "N*0S 81*0", "VP*V", "2005").
parsing_rule('R47', "N*2S ..3. 82*0", "VP*V", "2025").
parsing_rule('R48', "N*4S 83*0 .5..", "VP*V", "2045").

% A determiner and a noun or a relative clause: a man; those who came
parsing_rule('R50', "8000 ..1. ..2. .10. ..1. ..2.", "NNSS ...4", "2005").
parsing_rule('R51', "8200 ..1. ..2.", "NN2S ...4 ..3S ...4 ..4S ...4", "2025").
parsing_rule('R52', "8300 ..1. ..2. .40. ..1. ..2. .50. ..1. ..2.", "NN2S ...4 ..3S ...4", "2025").
parsing_rule('R53', "8300 ..1. ..2. .40. ..1. ..2. .50. ..1. ..2.", "NNSS ...4", "20C5").
parsing_rule('R54', "81*0", "0340", "2005").
parsing_rule('R55', "82*0", "0340", "2025").
parsing_rule('R56', "83*0 .5..", "0340", "2045").
parsing_rule('R57', "8130 ..4. ..5. ..6. ..7. ..8.", "NNSS ...4", "2004").
parsing_rule('R58', "8130 ..4. ..5. ..6. ..7. ..8.", "29SS", "2904").
parsing_rule('R59', "8230 ..4. ..5. ..6. ..7. ..8.", "NN2S ...4 ..3S ...4 ..4S ...4", "2024").
parsing_rule('R60', "8330 ..4. ..5. ..6. ..7. ..8. ..9. .43. ..4. ..5. ..6. ..7. ..8. ..9. \c
                     .53. ..4. ..5. ..6. ..7. ..8. ..9.", "NNSS ...4", "20C4").
parsing_rule('R61', "8330 ..4. ..5. ..6. ..7. ..8. ..9. .43. ..4. ..5. ..6. ..7. ..8. ..9. \c
                     .53. ..4. ..5. ..6. ..7. ..8. ..9.", "NN2S ...4 ..3S ...4", "2024").

% Other noun phrases: being happy; the man who came; these in the park; to parse; 15 rules
parsing_rule('R62', "9131", "N**N 8W*0 AASS 0Y*0 0150 ..6. VP*V", "2004").
% Emended, R63 to R65, rows with 4 added: Section IV puts a relative clause after "the man". These rules determine
% the noun completely, so without those rows no noun could have both an article and a relative clause.
% In R63 and R64, C copies the 4 of 0340, so that the noun loses its number. That is kept as printed.
parsing_rule('R63', "28*0 ...4 .9.0 ...4", "0340", "2CC5").
parsing_rule('R64', "NNSS ...4", "0340", "20C5").
parsing_rule('R65', "NN2S ...4 ..3S ...4", "0340", "2025").
parsing_rule('R66', "81*0", "0300 ..2.", "2800").
parsing_rule('R67', "82*0", "0300 ..2.", "2820").
parsing_rule('R68', "83*0 .5..", "0300 ..2.", "2840").
parsing_rule('R69', "90*0", "VSSV 9151 ...3 ...5", "2005").
parsing_rule('R70', "96*0", "N**S", "20C0").
parsing_rule('R71', "N**N", "9600 ..1. ..2. ..3.", "20CC").

% Interrogative noun phrases: what books; whose books
parsing_rule('R75', "0810 ..2. ..6.", "NNSN", "20C6").
parsing_rule('R76', "0840", "NNSN", "20C7").
parsing_rule('R77', "0810 ..2. ..7.", "NN2N ..3.", "2026").
parsing_rule('R78', "0840", "NN2N ..3.", "2027").
parsing_rule('R79', "0810 ..2.", "29*N", "29C6").

% Adjectives and their modifiers: very roughly; somewhat nicer; more exciting; happy enough
parsing_rule('R90', "0060 ..9. 0100", "ASAS .2.. VP*V", "40C4").
parsing_rule('R91', "0100", "470S ...4", "4705").
parsing_rule('R92', "4050", "ASSS .2.. VP*V", "4004").
parsing_rule('R93', "8330", "ASSS .2.. VP*2 ...3", "4700").
% Read no second resultant for a lone 8: "more" makes no superlative (4850), and 4080 and 4058 are no codes.
parsing_rule('R94', "8330", "A*5S", "4050").
parsing_rule('R95', "8340", "ASAS .2.. VP*2 ...3", "4800").
parsing_rule('R96', "ASAS .2..", "8310", "4005").

% Determiners together: a few; this much; this one; many more; some three; all these; how many; such a
parsing_rule('U0',  "8000", "8140 .2..", "8300").
% Read 8C00 for 8C0U: U is no symbol, and every determiner ends in 0.
parsing_rule('U1',  "8170", "8100 823*", "8C00").
parsing_rule('U2',  "8170 .4..", "8150", "8150").
% Read 8BB0 for 88H0: H is no symbol, and no determiner has 8 in second position.
parsing_rule('U3',  "8100 ..3. ..4. ..5. ..6. .20. ..3. ..4. ..5. ..6.", "8330", "8BB0").
parsing_rule('U4',  "8300 .4..", "8330", "8300").
parsing_rule('U5',  "8300 .4..", "8140 ..5. ..6. .24.", "8C10").
parsing_rule('U6',  "8300 .4..", "8350", "8120").
parsing_rule('U7',  "8370 ..8. .47. ..8.", "8340 ..5. ..6.", "8370").
parsing_rule('U8',  "8500", "8260 ..7.", "8210").
parsing_rule('U9',  "0060", "8100 ..4. 8230 ..4.", "8CC0").
parsing_rule('U10', "0110", "8100", "0860").
parsing_rule('U11', "0110", "8230", "0870").
parsing_rule('U12', "8230 8390", "8000", "8000").

% Auxiliaries together: is being; has been; can be; not being; is not
% Read 91BB for 9188: no auxiliary has 8 in third position, and number and inversion come from the first word.
parsing_rule('U20', "9101 ...7 ..11 ...7", "9131", "91BB").
parsing_rule('U21', "9201", "9141", "9101 ..5.").
% Read 91BB for 9188, as in U20.
parsing_rule('U22', "9211 ...7 ..21 ...7 ..31", "9141", "91BB").
parsing_rule('U23', "9207", "9141", "9107").
% Read 912B for 9128: Section II codes "can be" 9121.
parsing_rule('U24', "94*1 ...7", "9151", "912B").
% Read 9CCC for 9CC8: 8 would make "not being" a question, and B a sentence.
parsing_rule('U25', "0040", "9131", "9CCC").
% Read 9BBB for 9888: Section II codes a negative form like its positive.
parsing_rule('U26', "9W01 ...7 ..11 ...7 ..21 ...7 .401 ...7 ..11 ...7 ..21 ...7", "0040", "9BBB").

% Sentences with be: he's happy; the man is; is happy; there is a man
parsing_rule('U30', "9511", "N*SN 81*0 .3.. .5.. A*SN VP*2 ...3", "9100").
% Read 0Y*0 as the last row of U31, not the first of U32: a noun and an adverb make no sentence.
parsing_rule('U31', "9511", "0150 ..6. 0Y*0", "9100").
parsing_rule('U32', "N**N 8W*0", "9121 ...2 ...7", "9120").
parsing_rule('U33', "N*SN 81*0 .3.. .5..", "9111 ...2 ...7", "9110").
parsing_rule('U34', "N*2N ..3. ..4. 82*0 .3.. .5..", "9101 ...2 ...7", "9100").
% Read A**N as the last row of U35, not the first of U36, and 91B2 for 9182: in sentence 8, U35 makes "is happy" 9112.
parsing_rule('U35', "91*1 ...2", "0YY0 0150 ..6. A**N", "91B2").
% Read 91BB for 9188: the trees give 9110 in sentence 5 and 9116 in sentence 11.
parsing_rule('U36', "91*0 ...6", "0YY0 0150 ..6. 405N", "91BB").
% Read 91B3 for 9183: the tree of sentence 7 gives 9113.
parsing_rule('U37', "91*1", "0150", "91B3").
% Read 91C0 for 9100: the tree of sentence 5 gives 9110.
parsing_rule('U38', "0150 ..6.", "91*7", "91C0").
% Read 91CC for 9100: C is misread as in U38, and an adverb leaves the clause's type alone, as in R8 and U36.
parsing_rule('U39', "0Y00 ..1. ..2. 405N", "91*6 ...8", "91CC").

% Sentences that end in an auxiliary: he can; he has; they do
parsing_rule('U40', "N**N 8W*0", "9221 .3.. .4..", "9C20").
parsing_rule('U41', "N*SN 81*0 .3.. .5..", "9211 .3..", "9C10").
% Read ..3. for 5: no noun has 5 in third position, and U34 and U50 list the same plurals.
parsing_rule('U42', "N*2N ..3. ..4. 82*0 .3.. .5..", "9201 .3..", "9C00").

% Inversion: is the man; did he; is the man happy; is the man master
parsing_rule('U50', "9101 .2.. .3.. 9103", "N*2N ..3. ..4. 82*0 .3.. .5..", "9B07").
% Read one row ".2.." and one row ".8.." for two of each: a line is repeated across a page break.
parsing_rule('U51', "9111 .2.. .3.. 9113", "NSSN .8.. .9.. 81*0 .3..", "9B17").
parsing_rule('U52', "9121 .2.. .3.. .4..", "N**N 8W*0", "9B27").
% Read 91B8 for 9188: the tree of sentence 6 gives 9118.
% Read the A**V that heads U54 as A**N, the last row of U53: nothing else adds "happy" (4000) to 9117 in sentence 9.
parsing_rule('U53', "91*7 ...8", "0150 ..6. 0YY0 A**N", "91B8").
parsing_rule('U54', "9107", "N*2N ..3. ..4. 82*0 .3..", "9108").
parsing_rule('U55', "9117", "N*SN 81*0 .3.. .5..", "9118").
parsing_rule('U56', "9127", "N**N 8W*0", "9128").
parsing_rule('U59', "9151", "N**N A*SN", "9155").

% Clauses that are relative (0340), nouns (2005) or questions (xxx6): that came; what he wanted; who came
parsing_rule('U60', "0800", "VFVV 91*1 ...7 ...8 92*1 .3.. .4..", "0340").
% Read 2**6 for 2*6: a code has four positions, and U63 has 2**7.
parsing_rule('U61', "0810 2**6", "1000 91*0 .2.. .3.. .4..", "2005").
parsing_rule('U62', "9231", "VP*V", "0340 2005").
parsing_rule('U63', "080* ..2. ..5. 2**7", "1000 91*0 .2.. .3.. .4..", "0340 2005").
parsing_rule('U64', "0840", "1000", "0340 2005").
% Read 1C06 for 1006, as in U70.
parsing_rule('U65', "0810 2046", "VFVV", "1C06 2005").
% Read VTVV for VIVV, I being no symbol, and 1C06 for 1000: Section IV codes "What books came yesterday?" 1106.
parsing_rule('U66', "0860 ..7. 2**6", "VTVV", "1C06 2005").
parsing_rule('U67', "0860 2006", "VS1V ..3.", "1006 2005").
parsing_rule('U68', "0870 2026", "VSSV", "1006 2005").
% Read 1C06 for 1006: Section IV codes "who came" 1106.
parsing_rule('U70', "0820 ..3. 2047", "VFVV", "1C06 0340 2005").
parsing_rule('U71', "2007", "VS1V ..3.", "1006 0340 2005").
parsing_rule('U72', "2027", "VSSV", "1006 0340 2005").

% A preposition and its object
parsing_rule('U73', "0X*0 9000", "N**N 8W*0", "0300").

% The same clauses with be: what is; who is; whose books are
% Read 91C6 for 9106 in U80 to U85: U83 gives 9116 in sentence 11, and Section IV has 9106 for "whose books are here".
parsing_rule('U80', "0810 2*46", "9101 ...7 ..11 ...7 ..21 ...7", "91C6 2005").
parsing_rule('U81', "2*06 0860", "9111 ...7 ..21 ...7", "91C6 2005").
parsing_rule('U82', "2*26 0870", "9101 ...7 ..21 ...7", "91C6 2005").
parsing_rule('U83', "0820 ..3. ..4. 2*47", "9101 ...7 ..11 ...7 ..21 ...7", "91C6 0340 2005").
parsing_rule('U84', "2007", "9111 ...7 ..21 ...7", "91C6 0340 2005").
% Read 2005 for 2006: Section IV gives the three resultants of "whose books are here".
parsing_rule('U85', "2027", "9101 ...7 ..21 ...7", "91C6 0340 2005").

% Coordination. A code that ends in 9 is a conjunction with its conjunct, and awaits a parallel one before it.
parsing_rule('U90', "0030", "0040", "0010").
parsing_rule('U91', "0010 ..2. ..3.", "M*** 8W** 961* ..2. 01** .A.. 910* ..1. ..2. 942*", "CCC9").
% Emended, 1BBB for 1BBC: C would copy the 9, and the coordination would never be complete.
parsing_rule('U99', "VF*V", "VF*9", "1BBB").
parsing_rule('Q0',  "N**N 8W*N", "N**9 8W*9", "2025").
% Read 1BB0 for 1BBU: U is no symbol, and the trees of sentence 14 give 1000.
parsing_rule('Q1',  "VF*0", "VF*9", "1BB0").
parsing_rule('Q2',  "V2*V", "V2*9", "1201").
parsing_rule('Q3',  "VP*V", "VP*9", "1301").
parsing_rule('Q4',  "AVSS", "AVS9", "4000").
parsing_rule('Q5',  "4*50", "4059", "4050").
parsing_rule('Q6',  "A7*S", "A7*9", "4700").
parsing_rule('Q7',  "4800", "4809", "4800").
parsing_rule('Q8',  "91*0 ...1", "91*9 .2.. .3.. .4..", "91BB").
% Read 0 for U in the resultants of Q9, Q10 and Q12, as in Q1.
parsing_rule('Q9',  "96*0", "96*9", "96B0").
parsing_rule('Q10', "0110 ..2. ..3.", "0119 ..2. ..3.", "01B0").
% Read 0230 for 0239: with a 9 the coordination would never be complete, and U73 could not give it an object.
parsing_rule('Q11', "0X*0", "0X*9", "0230").
parsing_rule('Q12', "0YY0 0150 ..6.", "0YY9 0159 ..6.", "0CC0").
parsing_rule('Q13', "0340", "0349", "0340").

% Etc., not, only, and subordinate clauses
% Read BBBB for 8888, which is no code.
parsing_rule('Q20', "N**N A**N 8W*N 0Y*0", "0190", "BBBB").
% Read AAAN for AAAA: position 4 has no symbol A, and the row above ends in N.
% Read CCC5 for 0CC5: with 0, a noun or an adjective would become a particle.
parsing_rule('Q25', "0040", "NNNN AAAN 8W*0 0150 ..6. 0Y*0", "CCC5").
% Read CCCC for 0CCC, as in Q25.
parsing_rule('Q27', "0050", "M**N 8W*0 0150 ..6. 0Y*0", "CCCC").
% Emended, BBBB for 0CCC: "men only" is a noun phrase, and C would give it the code of "only".
parsing_rule('Q28', "NN*N .9.. 8W*0", "005*", "BBBB").
parsing_rule('Q30', "0110 ..2. ..3. 0Z*0", "1**0 91*0 .2.. .3.. .4..", "0330").
