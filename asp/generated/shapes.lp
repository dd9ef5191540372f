% Generated from the grammar by `python -m tools.generate`. Do not edit.

% step 1: assertion
takes(1,assertion,none,subject).
closes(1,assertion).

% step 2: assertion
takes(2,assertion,none,subject).
closes(2,assertion).

% step 3: assertion
takes(3,assertion,none,subject).
closes(3,assertion).

% step 4: assertion
takes(4,assertion,none,subject).
closes(4,assertion).

% step 5: assertion
takes(5,assertion,none,subject).
closes(5,assertion).

% step 6: assertion
takes(6,assertion,none,subject).
closes(6,assertion).

% step 7: subjunctive
takes(7,subjunctive,none,subject).
closes(7,subjunctive).

% step 8: subjunctive
takes(8,subjunctive,none,subject).
closes(8,subjunctive).

% step 9: participial
takes(9,participial,none,subject).
closes(9,participial).

% step 10: participial
takes(10,participial,none,subject).
closes(10,participial).

% step 11: inverted(perfect)
takes(11,inverted(perfect),none,subject).

% step 12: inverted(perfect)
takes(12,inverted(perfect),none,auxiliary).
closes(12,inverted(perfect)).

% step 13: inverted(perfect)
takes(13,inverted(perfect),none,subject).

% step 14: inverted(perfect)
takes(14,inverted(perfect),none,auxiliary).
closes(14,inverted(perfect)).

% step 15: inverted(perfect)
takes(15,inverted(perfect),none,subject).

% step 16: inverted(perfect)
takes(16,inverted(perfect),none,negation).

% step 17: inverted(perfect)
takes(17,inverted(perfect),none,auxiliary).
closes(17,inverted(perfect)).

% step 18: inverted(perfect)
takes(18,inverted(perfect),none,subject).

% step 19: inverted(perfect)
takes(19,inverted(perfect),none,negation).

% step 20: inverted(perfect)
takes(20,inverted(perfect),none,auxiliary).
closes(20,inverted(perfect)).

% step 21: inverted(progressive)
takes(21,inverted(progressive),none,subject).

% step 22: inverted(progressive)
takes(22,inverted(progressive),none,auxiliary).
closes(22,inverted(progressive)).

% step 23: inverted(progressive)
takes(23,inverted(progressive),none,subject).

% step 24: inverted(progressive)
takes(24,inverted(progressive),none,auxiliary).
closes(24,inverted(progressive)).

% step 25: inverted(progressive)
takes(25,inverted(progressive),none,subject).

% step 26: inverted(progressive)
takes(26,inverted(progressive),none,negation).

% step 27: inverted(progressive)
takes(27,inverted(progressive),none,auxiliary).
closes(27,inverted(progressive)).

% step 28: inverted(progressive)
takes(28,inverted(progressive),none,subject).

% step 29: inverted(progressive)
takes(29,inverted(progressive),none,negation).

% step 30: inverted(progressive)
takes(30,inverted(progressive),none,auxiliary).
closes(30,inverted(progressive)).

% step 31: inverted(passive)
takes(31,inverted(passive),none,subject).

% step 32: inverted(passive)
takes(32,inverted(passive),none,auxiliary).
closes(32,inverted(passive)).

% step 33: inverted(passive)
takes(33,inverted(passive),none,subject).

% step 34: inverted(passive)
takes(34,inverted(passive),none,auxiliary).
closes(34,inverted(passive)).

% step 35: inverted(passive)
takes(35,inverted(passive),none,subject).

% step 36: inverted(passive)
takes(36,inverted(passive),none,negation).

% step 37: inverted(passive)
takes(37,inverted(passive),none,auxiliary).
closes(37,inverted(passive)).

% step 38: inverted(passive)
takes(38,inverted(passive),none,subject).

% step 39: inverted(passive)
takes(39,inverted(passive),none,negation).

% step 40: inverted(passive)
takes(40,inverted(passive),none,auxiliary).
closes(40,inverted(passive)).

% step 41: inverted(do)
takes(41,inverted(do),none,subject).

% step 42: inverted(do)
takes(42,inverted(do),none,auxiliary).
closes(42,inverted(do)).

% step 43: inverted(do)
takes(43,inverted(do),none,subject).

% step 44: inverted(do)
takes(44,inverted(do),none,auxiliary).
closes(44,inverted(do)).

% step 45: inverted(do)
takes(45,inverted(do),none,subject).

% step 46: inverted(do)
takes(46,inverted(do),none,negation).

% step 47: inverted(do)
takes(47,inverted(do),none,auxiliary).
closes(47,inverted(do)).

% step 48: inverted(do)
takes(48,inverted(do),none,subject).

% step 49: inverted(do)
takes(49,inverted(do),none,negation).

% step 50: inverted(do)
takes(50,inverted(do),none,auxiliary).
closes(50,inverted(do)).

% step 51: inverted(copula)
takes(51,inverted(copula),none,subject).

% step 52: inverted(copula)
takes(52,inverted(copula),none,auxiliary).
closes(52,inverted(copula)).

% step 53: inverted(copula)
takes(53,inverted(copula),none,subject).

% step 54: inverted(copula)
takes(54,inverted(copula),none,auxiliary).
closes(54,inverted(copula)).

% step 55: inverted(copula)
takes(55,inverted(copula),none,subject).

% step 56: inverted(copula)
takes(56,inverted(copula),none,negation).

% step 57: inverted(copula)
takes(57,inverted(copula),none,auxiliary).
closes(57,inverted(copula)).

% step 58: inverted(copula)
takes(58,inverted(copula),none,subject).

% step 59: inverted(copula)
takes(59,inverted(copula),none,negation).

% step 60: inverted(copula)
takes(60,inverted(copula),none,auxiliary).
closes(60,inverted(copula)).

% step 61: inverted(modal)
takes(61,inverted(modal),none,subject).

% step 62: inverted(modal)
takes(62,inverted(modal),none,modal).
closes(62,inverted(modal)).

% step 63: inverted(modal)
takes(63,inverted(modal),none,subject).

% step 64: inverted(modal)
takes(64,inverted(modal),none,modal).
closes(64,inverted(modal)).

% step 65: inverted(modal)
takes(65,inverted(modal),none,subject).

% step 66: inverted(modal)
takes(66,inverted(modal),none,negation).

% step 67: inverted(modal)
takes(67,inverted(modal),none,modal).
closes(67,inverted(modal)).

% step 68: inverted(modal)
takes(68,inverted(modal),none,subject).

% step 69: inverted(modal)
takes(69,inverted(modal),none,negation).

% step 70: inverted(modal)
takes(70,inverted(modal),none,modal).
closes(70,inverted(modal)).

% step 71: inverted(existence)
takes(71,inverted(existence),none,expletive).

% step 72: inverted(existence)
takes(72,inverted(existence),none,subject).
closes(72,inverted(existence)).

% step 73: inverted(existence)
takes(73,inverted(existence),none,negation).

% step 74: inverted(existence)
takes(74,inverted(existence),none,expletive).

% step 75: inverted(existence)
takes(75,inverted(existence),none,subject).
closes(75,inverted(existence)).

% step 76: inverted(zeroed)
takes(76,inverted(zeroed),none,subject).
closes(76,inverted(zeroed)).
leaves_out(76,predicate).

% step 77: inverted(zeroed)
takes(77,inverted(zeroed),none,negation).

% step 78: inverted(zeroed)
takes(78,inverted(zeroed),none,subject).
closes(78,inverted(zeroed)).
leaves_out(78,predicate).

% step 79: inverted(zeroed)
takes(79,inverted(zeroed),none,subject).
closes(79,inverted(zeroed)).
leaves_out(79,predicate).

% step 80: inverted(zeroed)
takes(80,inverted(zeroed),none,negation).

% step 81: inverted(zeroed)
takes(81,inverted(zeroed),none,subject).
closes(81,inverted(zeroed)).
leaves_out(81,predicate).

% step 82: question
closes(82,question).

% step 83: wh_question
takes(83,wh_question,none,wh_phrase).
closes(83,wh_question).

% step 84: subject_question
takes(84,subject_question,none,subject).
closes(84,subject_question).

% step 85: wh_state
takes(85,wh_state,none,auxiliary).

% step 86: wh_state
takes(86,wh_state,none,subject).
closes(86,wh_state).

% step 87: wh_state
takes(87,wh_state,none,auxiliary).

% step 88: wh_state
takes(88,wh_state,none,subject).

% step 89: wh_state
takes(89,wh_state,none,preposition).
closes(89,wh_state).

% step 90: wh_state
takes(90,wh_state,none,auxiliary).

% step 91: wh_state
takes(91,wh_state,none,negation).

% step 92: wh_state
takes(92,wh_state,none,subject).
closes(92,wh_state).

% step 93: wh_state
takes(93,wh_state,none,auxiliary).

% step 94: wh_state
takes(94,wh_state,none,negation).

% step 95: wh_state
takes(95,wh_state,none,subject).

% step 96: wh_state
takes(96,wh_state,none,preposition).
closes(96,wh_state).

% step 97: wh_state
takes(97,wh_state,none,subject).

% step 98: wh_state
takes(98,wh_state,none,auxiliary).
closes(98,wh_state).

% step 99: wh_state
takes(99,wh_state,none,subject).

% step 100: wh_state
takes(100,wh_state,none,auxiliary).

% step 101: wh_state
takes(101,wh_state,none,preposition).
closes(101,wh_state).

% step 102: wh_state
takes(102,wh_state,none,subject).

% step 103: wh_state
takes(103,wh_state,none,auxiliary).

% step 104: wh_state
takes(104,wh_state,none,negation).
closes(104,wh_state).

% step 105: wh_state
takes(105,wh_state,none,subject).

% step 106: wh_state
takes(106,wh_state,none,auxiliary).

% step 107: wh_state
takes(107,wh_state,none,negation).

% step 108: wh_state
takes(108,wh_state,none,preposition).
closes(108,wh_state).

% step 109: wh_state
takes(109,wh_state,none,subject).

% step 110: wh_state
takes(110,wh_state,none,adverb_phrase).

% step 111: wh_state
takes(111,wh_state,none,auxiliary).
closes(111,wh_state).

% step 112: wh_state
takes(112,wh_state,none,subject).

% step 113: wh_state
takes(113,wh_state,none,adverb_phrase).

% step 114: wh_state
takes(114,wh_state,none,auxiliary).

% step 115: wh_state
takes(115,wh_state,none,preposition).
closes(115,wh_state).

% step 116: wh_state
takes(116,wh_state,none,subject).

% step 117: wh_state
takes(117,wh_state,none,adverb_phrase).

% step 118: wh_state
takes(118,wh_state,none,auxiliary).

% step 119: wh_state
takes(119,wh_state,none,negation).
closes(119,wh_state).

% step 120: wh_state
takes(120,wh_state,none,subject).

% step 121: wh_state
takes(121,wh_state,none,adverb_phrase).

% step 122: wh_state
takes(122,wh_state,none,auxiliary).

% step 123: wh_state
takes(123,wh_state,none,negation).

% step 124: wh_state
takes(124,wh_state,none,preposition).
closes(124,wh_state).

% step 125: what_if
takes(125,what_if,none,subordinate).
closes(125,what_if).

% step 126: why_not
takes(126,why_not,none,wh_adverb).
closes(126,why_not).

% step 127: what_about
takes(127,what_about,none,pn).
closes(127,what_about).

% step 128: what_about
takes(128,what_about,none,pn).
closes(128,what_about).

% step 129: exclamation
closes(129,exclamation).

% step 130: imperative
closes(130,imperative).

% step 131: do_imperative
takes(131,do_imperative,none,auxiliary).
closes(131,do_imperative).

% step 132: addressed_imperative
takes(132,addressed_imperative,none,addressee).
closes(132,addressed_imperative).

% step 133: addressed_imperative
takes(133,addressed_imperative,none,addressee).

% step 134: addressed_imperative
takes(134,addressed_imperative,none,negation).

% step 135: addressed_imperative
takes(135,addressed_imperative,none,auxiliary).
closes(135,addressed_imperative).

% step 136: lets
takes(136,lets,none,object).

% step 137: lets
takes(137,lets,none,complement).
closes(137,lets).

% step 138: negative_inversion
takes(138,negative_inversion,none,adverb_phrase).
closes(138,negative_inversion).

% step 139: negative_inversion
takes(139,negative_inversion,none,scope_marker).
closes(139,negative_inversion).

% step 140: negative_inversion
takes(140,negative_inversion,none,pn).
closes(140,negative_inversion).

% step 141: negative_inversion
takes(141,negative_inversion,none,subordinate).
closes(141,negative_inversion).

% step 142: fronted
takes(142,fronted,none,front).
closes(142,fronted).

% step 143: negative_object
takes(143,negative_object,none,front).
closes(143,negative_object).

% step 144: fronted_state
takes(144,fronted_state,none,auxiliary).

% step 145: fronted_state
takes(145,fronted_state,none,subject).
closes(145,fronted_state).

% step 146: fronted_state
takes(146,fronted_state,none,auxiliary).

% step 147: fronted_state
takes(147,fronted_state,none,subject).
closes(147,fronted_state).

% step 148: fronted_state
takes(148,fronted_state,none,auxiliary).

% step 149: fronted_state
takes(149,fronted_state,none,subject).
closes(149,fronted_state).

% step 150: fronted_state
takes(150,fronted_state,none,auxiliary).

% step 151: fronted_state
takes(151,fronted_state,none,subject).
closes(151,fronted_state).

% step 152: fronted_place
takes(152,fronted_place,none,subject).

% step 153: fronted_place
takes(153,fronted_place,none,pn).
closes(153,fronted_place).

% step 154: fronted_place
takes(154,fronted_place,none,subject).

% step 155: fronted_place
takes(155,fronted_place,none,adverb_phrase).
closes(155,fronted_place).

% step 156: report
closes(156,report).

% step 157: inverted_report
takes(157,inverted_report,none,subject).
closes(157,inverted_report).
leaves_out(157,complement).

% step 158: quotation_first
takes(158,quotation_first,none,quotation).
closes(158,quotation_first).

% step 159: quotation_first
takes(159,quotation_first,none,end_mark).

% step 160: quotation_first
takes(160,quotation_first,none,quotation).
closes(160,quotation_first).

% step 161: proportion
takes(161,proportion,none,adverb_phrase).

% step 162: proportion
takes(162,proportion,none,article).
closes(162,proportion).

% step 163: proportion
takes(163,proportion,none,adjective_phrase).

% step 164: proportion
takes(164,proportion,none,article).
closes(164,proportion).

% step 165: proportion
takes(165,proportion,none,adjective_phrase).

% step 166: proportion
takes(166,proportion,none,article).
closes(166,proportion).

% step 167: proportion
takes(167,proportion,none,front).

% step 168: proportion
takes(168,proportion,none,article).
closes(168,proportion).

% step 169: verbless_proportion
takes(169,verbless_proportion,none,article).

% step 170: verbless_proportion
takes(170,verbless_proportion,none,agent).
closes(170,verbless_proportion).

% step 171: proportional
takes(171,proportional,none,condition).
closes(171,proportional).

% step 172: tag
takes(172,tag,none,subject).
closes(172,tag).
leaves_out(172,predicate).

% step 173: tag
takes(173,tag,none,subject).
closes(173,tag).
leaves_out(173,predicate).

% step 174: tag
takes(174,tag,none,negation).

% step 175: tag
takes(175,tag,none,subject).
closes(175,tag).
leaves_out(175,predicate).

% step 176: tag
takes(176,tag,none,negation).

% step 177: tag
takes(177,tag,none,subject).
closes(177,tag).
leaves_out(177,predicate).

% step 178: tag
takes(178,tag,none,subject).
closes(178,tag).
leaves_out(178,predicate).

% step 179: tag
takes(179,tag,none,subject).
closes(179,tag).
leaves_out(179,predicate).

% step 180: tag
takes(180,tag,none,negation).

% step 181: tag
takes(181,tag,none,subject).
closes(181,tag).
leaves_out(181,predicate).

% step 182: tag
takes(182,tag,none,negation).

% step 183: tag
takes(183,tag,none,subject).
closes(183,tag).
leaves_out(183,predicate).

% step 184: tagged
takes(184,tagged,none,tag).
closes(184,tagged).

% step 185: inverted_if
takes(185,inverted_if,none,subject).

% step 186: inverted_if
takes(186,inverted_if,none,auxiliary).
closes(186,inverted_if).

% step 187: inverted_if
takes(187,inverted_if,none,subject).

% step 188: inverted_if
takes(188,inverted_if,none,modal).
closes(188,inverted_if).

% step 189: inverted_if
takes(189,inverted_if,none,subject).

% step 190: inverted_if
takes(190,inverted_if,none,auxiliary).
closes(190,inverted_if).

% step 191: inverted_if
takes(191,inverted_if,none,subject).

% step 192: inverted_if
takes(192,inverted_if,none,auxiliary).
closes(192,inverted_if).

% step 193: than_phrase
takes(193,than_phrase,none,than).
closes(193,than_phrase).

% step 194: than_phrase
takes(194,than_phrase,none,than).
closes(194,than_phrase).

% step 195: than_phrase
takes(195,than_phrase,none,than).
closes(195,than_phrase).

% step 196: than_phrase
takes(196,than_phrase,none,than).
closes(196,than_phrase).

% step 197: than_phrase
takes(197,than_phrase,none,than).
closes(197,than_phrase).

% step 198: than_phrase
takes(198,than_phrase,none,than).
closes(198,than_phrase).

% step 199: than_remnant
takes(199,than_remnant,none,than).
closes(199,than_remnant).

% step 200: than_omitting
takes(200,than_omitting,none,than).
closes(200,than_omitting).

% step 201: than_passive
takes(201,than_passive,none,than).
closes(201,than_passive).

% step 202: than_assertion
takes(202,than_assertion,none,than).
closes(202,than_assertion).

% step 203: than_inverted
takes(203,than_inverted,none,than).
closes(203,than_inverted).

% step 204: than_adverb
takes(204,than_adverb,none,than).
closes(204,than_adverb).

% step 205: conjunct(noun_phrase)
takes(205,conjunct(noun_phrase),none,conjunction).
closes(205,conjunct(noun_phrase)).

% step 206: conjunct(noun_phrase)
takes(206,conjunct(noun_phrase),none,aside).

% step 207: conjunct(noun_phrase)
takes(207,conjunct(noun_phrase),none,conjunction).
closes(207,conjunct(noun_phrase)).

% step 208: conjunct(noun_phrase)
takes(208,conjunct(noun_phrase),none,aside).

% step 209: conjunct(noun_phrase)
takes(209,conjunct(noun_phrase),none,conjunction).
closes(209,conjunct(noun_phrase)).

% step 210: conjunct(noun_phrase)
takes(210,conjunct(noun_phrase),none,negation).

% step 211: conjunct(noun_phrase)
takes(211,conjunct(noun_phrase),none,conjunction).
closes(211,conjunct(noun_phrase)).

% step 212: conjunct(noun_phrase)
takes(212,conjunct(noun_phrase),none,slash).
closes(212,conjunct(noun_phrase)).

% step 213: conjunct(center)
takes(213,conjunct(center),none,conjunction).
closes(213,conjunct(center)).

% step 214: conjunct(predicate)
takes(214,conjunct(predicate),none,conjunction).
closes(214,conjunct(predicate)).

% step 215: conjunct(predicate)
takes(215,conjunct(predicate),none,sequencer).
closes(215,conjunct(predicate)).

% step 216: conjunct(predicate)
takes(216,conjunct(predicate),none,slash).
closes(216,conjunct(predicate)).

% step 217: conjunct(state)
takes(217,conjunct(state),none,conjunction).
closes(217,conjunct(state)).

% step 218: conjunct(adjective_phrase)
takes(218,conjunct(adjective_phrase),none,conjunction).
closes(218,conjunct(adjective_phrase)).

% step 219: conjunct(adjective_phrase)
takes(219,conjunct(adjective_phrase),none,aside).

% step 220: conjunct(adjective_phrase)
takes(220,conjunct(adjective_phrase),none,conjunction).
closes(220,conjunct(adjective_phrase)).

% step 221: conjunct(adjective_phrase)
takes(221,conjunct(adjective_phrase),none,aside).

% step 222: conjunct(adjective_phrase)
takes(222,conjunct(adjective_phrase),none,conjunction).
closes(222,conjunct(adjective_phrase)).

% step 223: conjunct(adjective_phrase)
takes(223,conjunct(adjective_phrase),none,negation).

% step 224: conjunct(adjective_phrase)
takes(224,conjunct(adjective_phrase),none,conjunction).
closes(224,conjunct(adjective_phrase)).

% step 225: conjunct(adjective_phrase)
takes(225,conjunct(adjective_phrase),none,slash).
closes(225,conjunct(adjective_phrase)).

% step 226: conjunct(wh_string)
takes(226,conjunct(wh_string),none,conjunction).
closes(226,conjunct(wh_string)).

% step 227: conjunct(wh_phrase)
takes(227,conjunct(wh_phrase),none,conjunction).
closes(227,conjunct(wh_phrase)).

% step 228: conjunct(pn)
takes(228,conjunct(pn),none,conjunction).
closes(228,conjunct(pn)).

% step 229: conjunct(pn)
takes(229,conjunct(pn),none,aside).

% step 230: conjunct(pn)
takes(230,conjunct(pn),none,conjunction).
closes(230,conjunct(pn)).

% step 231: conjunct(pn)
takes(231,conjunct(pn),none,aside).

% step 232: conjunct(pn)
takes(232,conjunct(pn),none,conjunction).
closes(232,conjunct(pn)).

% step 233: conjunct(pn)
takes(233,conjunct(pn),none,sequencer).
closes(233,conjunct(pn)).

% step 234: conjunct(infinitive)
takes(234,conjunct(infinitive),none,conjunction).
closes(234,conjunct(infinitive)).

% step 235: conjunct(infinitive)
takes(235,conjunct(infinitive),none,aside).

% step 236: conjunct(infinitive)
takes(236,conjunct(infinitive),none,conjunction).
closes(236,conjunct(infinitive)).

% step 237: conjunct(infinitive)
takes(237,conjunct(infinitive),none,aside).

% step 238: conjunct(infinitive)
takes(238,conjunct(infinitive),none,conjunction).
closes(238,conjunct(infinitive)).

% step 239: conjunct(infinitive)
takes(239,conjunct(infinitive),none,negation).

% step 240: conjunct(infinitive)
takes(240,conjunct(infinitive),none,conjunction).
closes(240,conjunct(infinitive)).

% step 241: conjunct(adverb_phrase)
takes(241,conjunct(adverb_phrase),none,conjunction).
closes(241,conjunct(adverb_phrase)).

% step 242: conjunct(adverb_phrase)
takes(242,conjunct(adverb_phrase),none,aside).

% step 243: conjunct(adverb_phrase)
takes(243,conjunct(adverb_phrase),none,conjunction).
closes(243,conjunct(adverb_phrase)).

% step 244: conjunct(adverb_phrase)
takes(244,conjunct(adverb_phrase),none,aside).

% step 245: conjunct(adverb_phrase)
takes(245,conjunct(adverb_phrase),none,conjunction).
closes(245,conjunct(adverb_phrase)).

% step 246: conjunct(subordinate)
takes(246,conjunct(subordinate),none,conjunction).
closes(246,conjunct(subordinate)).

% step 247: conjunct(subordinate)
takes(247,conjunct(subordinate),none,aside).

% step 248: conjunct(subordinate)
takes(248,conjunct(subordinate),none,conjunction).
closes(248,conjunct(subordinate)).

% step 249: conjunct(subordinate)
takes(249,conjunct(subordinate),none,aside).

% step 250: conjunct(subordinate)
takes(250,conjunct(subordinate),none,conjunction).
closes(250,conjunct(subordinate)).

% step 251: conjunct(quantity)
takes(251,conjunct(quantity),none,conjunction).
closes(251,conjunct(quantity)).

% step 252: conjunct(that_string)
takes(252,conjunct(that_string),none,conjunction).
closes(252,conjunct(that_string)).

% step 253: conjunct(that_string)
takes(253,conjunct(that_string),none,aside).

% step 254: conjunct(that_string)
takes(254,conjunct(that_string),none,conjunction).
closes(254,conjunct(that_string)).

% step 255: conjunct(that_string)
takes(255,conjunct(that_string),none,aside).

% step 256: conjunct(that_string)
takes(256,conjunct(that_string),none,conjunction).
closes(256,conjunct(that_string)).

% step 257: conjunct(than_string)
takes(257,conjunct(than_string),none,conjunction).
closes(257,conjunct(than_string)).

% step 258: conjunct(absolute)
takes(258,conjunct(absolute),none,conjunction).
closes(258,conjunct(absolute)).

% step 259: conjunct(possessor)
takes(259,conjunct(possessor),none,conjunction).
closes(259,conjunct(possessor)).

% step 260: conjoined(noun_phrase)
takes(260,conjoined(noun_phrase),none,second).
closes(260,conjoined(noun_phrase)).

% step 261: series(noun_phrase)
takes(261,series(noun_phrase),none,second).
closes(261,series(noun_phrase)).

% step 262: longer_series(noun_phrase)
takes(262,longer_series(noun_phrase),none,second).
closes(262,longer_series(noun_phrase)).

% step 263: series_conjoined(noun_phrase)
takes(263,series_conjoined(noun_phrase),none,second).
closes(263,series_conjoined(noun_phrase)).

% step 264: scope_marked(noun_phrase)
takes(264,scope_marked(noun_phrase),none,scope_marker).

% step 265: scope_marked(noun_phrase)
takes(265,scope_marked(noun_phrase),none,second).
closes(265,scope_marked(noun_phrase)).

% step 266: scope_marked_series(noun_phrase)
takes(266,scope_marked_series(noun_phrase),none,scope_marker).

% step 267: scope_marked_series(noun_phrase)
takes(267,scope_marked_series(noun_phrase),none,second).
closes(267,scope_marked_series(noun_phrase)).

% step 268: open_series(noun_phrase)
takes(268,open_series(noun_phrase),none,second).
closes(268,open_series(noun_phrase)).

% step 269: semicolon_series(noun_phrase)
takes(269,semicolon_series(noun_phrase),none,semicolon).

% step 270: semicolon_series(noun_phrase)
takes(270,semicolon_series(noun_phrase),none,second).
closes(270,semicolon_series(noun_phrase)).

% step 271: semicolon_series(noun_phrase)
takes(271,semicolon_series(noun_phrase),none,semicolon).

% step 272: semicolon_series(noun_phrase)
takes(272,semicolon_series(noun_phrase),none,second).
closes(272,semicolon_series(noun_phrase)).

% step 273: semicolon_conjoined(noun_phrase)
takes(273,semicolon_conjoined(noun_phrase),none,semicolon).

% step 274: semicolon_conjoined(noun_phrase)
takes(274,semicolon_conjoined(noun_phrase),none,second).
closes(274,semicolon_conjoined(noun_phrase)).

% step 275: semicolon_conjoined(noun_phrase)
takes(275,semicolon_conjoined(noun_phrase),none,semicolon).

% step 276: semicolon_conjoined(noun_phrase)
takes(276,semicolon_conjoined(noun_phrase),none,second).
closes(276,semicolon_conjoined(noun_phrase)).

% step 277: conjoined(center)
takes(277,conjoined(center),none,second).
closes(277,conjoined(center)).

% step 278: conjoined(center)
takes(278,conjoined(center),none,second).
closes(278,conjoined(center)).

% step 279: series(center)
takes(279,series(center),none,second).
closes(279,series(center)).

% step 280: longer_series(center)
takes(280,longer_series(center),none,second).
closes(280,longer_series(center)).

% step 281: series_conjoined(center)
takes(281,series_conjoined(center),none,second).
closes(281,series_conjoined(center)).

% step 282: scope_marked(center)
takes(282,scope_marked(center),none,scope_marker).

% step 283: scope_marked(center)
takes(283,scope_marked(center),none,second).
closes(283,scope_marked(center)).

% step 284: scope_marked_series(center)
takes(284,scope_marked_series(center),none,scope_marker).

% step 285: scope_marked_series(center)
takes(285,scope_marked_series(center),none,second).
closes(285,scope_marked_series(center)).

% step 286: conjoined(predicate)
takes(286,conjoined(predicate),none,second).
closes(286,conjoined(predicate)).

% step 287: conjoined(predicate)
takes(287,conjoined(predicate),none,second).
closes(287,conjoined(predicate)).

% step 288: series(predicate)
takes(288,series(predicate),none,second).
closes(288,series(predicate)).

% step 289: longer_series(predicate)
takes(289,longer_series(predicate),none,second).
closes(289,longer_series(predicate)).

% step 290: series_conjoined(predicate)
takes(290,series_conjoined(predicate),none,second).
closes(290,series_conjoined(predicate)).

% step 291: scope_marked(predicate)
takes(291,scope_marked(predicate),none,scope_marker).

% step 292: scope_marked(predicate)
takes(292,scope_marked(predicate),none,second).
closes(292,scope_marked(predicate)).

% step 293: scope_marked_series(predicate)
takes(293,scope_marked_series(predicate),none,scope_marker).

% step 294: scope_marked_series(predicate)
takes(294,scope_marked_series(predicate),none,second).
closes(294,scope_marked_series(predicate)).

% step 295: semicolon_series(predicate)
takes(295,semicolon_series(predicate),none,semicolon).

% step 296: semicolon_series(predicate)
takes(296,semicolon_series(predicate),none,second).
closes(296,semicolon_series(predicate)).

% step 297: semicolon_series(predicate)
takes(297,semicolon_series(predicate),none,semicolon).

% step 298: semicolon_series(predicate)
takes(298,semicolon_series(predicate),none,second).
closes(298,semicolon_series(predicate)).

% step 299: semicolon_conjoined(predicate)
takes(299,semicolon_conjoined(predicate),none,semicolon).

% step 300: semicolon_conjoined(predicate)
takes(300,semicolon_conjoined(predicate),none,second).
closes(300,semicolon_conjoined(predicate)).

% step 301: semicolon_conjoined(predicate)
takes(301,semicolon_conjoined(predicate),none,semicolon).

% step 302: semicolon_conjoined(predicate)
takes(302,semicolon_conjoined(predicate),none,second).
closes(302,semicolon_conjoined(predicate)).

% step 303: conjoined(state)
takes(303,conjoined(state),none,second).
closes(303,conjoined(state)).

% step 304: series(state)
takes(304,series(state),none,second).
closes(304,series(state)).

% step 305: longer_series(state)
takes(305,longer_series(state),none,second).
closes(305,longer_series(state)).

% step 306: series_conjoined(state)
takes(306,series_conjoined(state),none,second).
closes(306,series_conjoined(state)).

% step 307: scope_marked(state)
takes(307,scope_marked(state),none,scope_marker).

% step 308: scope_marked(state)
takes(308,scope_marked(state),none,second).
closes(308,scope_marked(state)).

% step 309: scope_marked_series(state)
takes(309,scope_marked_series(state),none,scope_marker).

% step 310: scope_marked_series(state)
takes(310,scope_marked_series(state),none,second).
closes(310,scope_marked_series(state)).

% step 311: conjoined(adjective_phrase)
takes(311,conjoined(adjective_phrase),none,second).
closes(311,conjoined(adjective_phrase)).

% step 312: series(adjective_phrase)
takes(312,series(adjective_phrase),none,second).
closes(312,series(adjective_phrase)).

% step 313: longer_series(adjective_phrase)
takes(313,longer_series(adjective_phrase),none,second).
closes(313,longer_series(adjective_phrase)).

% step 314: series_conjoined(adjective_phrase)
takes(314,series_conjoined(adjective_phrase),none,second).
closes(314,series_conjoined(adjective_phrase)).

% step 315: scope_marked(adjective_phrase)
takes(315,scope_marked(adjective_phrase),none,scope_marker).

% step 316: scope_marked(adjective_phrase)
takes(316,scope_marked(adjective_phrase),none,second).
closes(316,scope_marked(adjective_phrase)).

% step 317: scope_marked_series(adjective_phrase)
takes(317,scope_marked_series(adjective_phrase),none,scope_marker).

% step 318: scope_marked_series(adjective_phrase)
takes(318,scope_marked_series(adjective_phrase),none,second).
closes(318,scope_marked_series(adjective_phrase)).

% step 319: open_series(adjective_phrase)
takes(319,open_series(adjective_phrase),none,second).
closes(319,open_series(adjective_phrase)).

% step 320: conjoined(wh_string)
takes(320,conjoined(wh_string),none,second).
closes(320,conjoined(wh_string)).

% step 321: series(wh_string)
takes(321,series(wh_string),none,second).
closes(321,series(wh_string)).

% step 322: longer_series(wh_string)
takes(322,longer_series(wh_string),none,second).
closes(322,longer_series(wh_string)).

% step 323: series_conjoined(wh_string)
takes(323,series_conjoined(wh_string),none,second).
closes(323,series_conjoined(wh_string)).

% step 324: scope_marked(wh_string)
takes(324,scope_marked(wh_string),none,scope_marker).

% step 325: scope_marked(wh_string)
takes(325,scope_marked(wh_string),none,second).
closes(325,scope_marked(wh_string)).

% step 326: scope_marked_series(wh_string)
takes(326,scope_marked_series(wh_string),none,scope_marker).

% step 327: scope_marked_series(wh_string)
takes(327,scope_marked_series(wh_string),none,second).
closes(327,scope_marked_series(wh_string)).

% step 328: conjoined(wh_phrase)
takes(328,conjoined(wh_phrase),none,second).
closes(328,conjoined(wh_phrase)).

% step 329: series(wh_phrase)
takes(329,series(wh_phrase),none,second).
closes(329,series(wh_phrase)).

% step 330: longer_series(wh_phrase)
takes(330,longer_series(wh_phrase),none,second).
closes(330,longer_series(wh_phrase)).

% step 331: series_conjoined(wh_phrase)
takes(331,series_conjoined(wh_phrase),none,second).
closes(331,series_conjoined(wh_phrase)).

% step 332: scope_marked(wh_phrase)
takes(332,scope_marked(wh_phrase),none,scope_marker).

% step 333: scope_marked(wh_phrase)
takes(333,scope_marked(wh_phrase),none,second).
closes(333,scope_marked(wh_phrase)).

% step 334: scope_marked_series(wh_phrase)
takes(334,scope_marked_series(wh_phrase),none,scope_marker).

% step 335: scope_marked_series(wh_phrase)
takes(335,scope_marked_series(wh_phrase),none,second).
closes(335,scope_marked_series(wh_phrase)).

% step 336: conjoined(pn)
takes(336,conjoined(pn),none,second).
closes(336,conjoined(pn)).

% step 337: series(pn)
takes(337,series(pn),none,second).
closes(337,series(pn)).

% step 338: longer_series(pn)
takes(338,longer_series(pn),none,second).
closes(338,longer_series(pn)).

% step 339: series_conjoined(pn)
takes(339,series_conjoined(pn),none,second).
closes(339,series_conjoined(pn)).

% step 340: scope_marked(pn)
takes(340,scope_marked(pn),none,scope_marker).

% step 341: scope_marked(pn)
takes(341,scope_marked(pn),none,second).
closes(341,scope_marked(pn)).

% step 342: scope_marked_series(pn)
takes(342,scope_marked_series(pn),none,scope_marker).

% step 343: scope_marked_series(pn)
takes(343,scope_marked_series(pn),none,second).
closes(343,scope_marked_series(pn)).

% step 344: semicolon_series(pn)
takes(344,semicolon_series(pn),none,semicolon).

% step 345: semicolon_series(pn)
takes(345,semicolon_series(pn),none,second).
closes(345,semicolon_series(pn)).

% step 346: semicolon_series(pn)
takes(346,semicolon_series(pn),none,semicolon).

% step 347: semicolon_series(pn)
takes(347,semicolon_series(pn),none,second).
closes(347,semicolon_series(pn)).

% step 348: semicolon_conjoined(pn)
takes(348,semicolon_conjoined(pn),none,semicolon).

% step 349: semicolon_conjoined(pn)
takes(349,semicolon_conjoined(pn),none,second).
closes(349,semicolon_conjoined(pn)).

% step 350: semicolon_conjoined(pn)
takes(350,semicolon_conjoined(pn),none,semicolon).

% step 351: semicolon_conjoined(pn)
takes(351,semicolon_conjoined(pn),none,second).
closes(351,semicolon_conjoined(pn)).

% step 352: conjoined(infinitive)
takes(352,conjoined(infinitive),none,second).
closes(352,conjoined(infinitive)).

% step 353: series(infinitive)
takes(353,series(infinitive),none,second).
closes(353,series(infinitive)).

% step 354: longer_series(infinitive)
takes(354,longer_series(infinitive),none,second).
closes(354,longer_series(infinitive)).

% step 355: series_conjoined(infinitive)
takes(355,series_conjoined(infinitive),none,second).
closes(355,series_conjoined(infinitive)).

% step 356: scope_marked(infinitive)
takes(356,scope_marked(infinitive),none,scope_marker).

% step 357: scope_marked(infinitive)
takes(357,scope_marked(infinitive),none,second).
closes(357,scope_marked(infinitive)).

% step 358: scope_marked_series(infinitive)
takes(358,scope_marked_series(infinitive),none,scope_marker).

% step 359: scope_marked_series(infinitive)
takes(359,scope_marked_series(infinitive),none,second).
closes(359,scope_marked_series(infinitive)).

% step 360: semicolon_series(infinitive)
takes(360,semicolon_series(infinitive),none,semicolon).

% step 361: semicolon_series(infinitive)
takes(361,semicolon_series(infinitive),none,second).
closes(361,semicolon_series(infinitive)).

% step 362: semicolon_series(infinitive)
takes(362,semicolon_series(infinitive),none,semicolon).

% step 363: semicolon_series(infinitive)
takes(363,semicolon_series(infinitive),none,second).
closes(363,semicolon_series(infinitive)).

% step 364: semicolon_conjoined(infinitive)
takes(364,semicolon_conjoined(infinitive),none,semicolon).

% step 365: semicolon_conjoined(infinitive)
takes(365,semicolon_conjoined(infinitive),none,second).
closes(365,semicolon_conjoined(infinitive)).

% step 366: semicolon_conjoined(infinitive)
takes(366,semicolon_conjoined(infinitive),none,semicolon).

% step 367: semicolon_conjoined(infinitive)
takes(367,semicolon_conjoined(infinitive),none,second).
closes(367,semicolon_conjoined(infinitive)).

% step 368: conjoined(adverb_phrase)
takes(368,conjoined(adverb_phrase),none,second).
closes(368,conjoined(adverb_phrase)).

% step 369: series(adverb_phrase)
takes(369,series(adverb_phrase),none,second).
closes(369,series(adverb_phrase)).

% step 370: longer_series(adverb_phrase)
takes(370,longer_series(adverb_phrase),none,second).
closes(370,longer_series(adverb_phrase)).

% step 371: series_conjoined(adverb_phrase)
takes(371,series_conjoined(adverb_phrase),none,second).
closes(371,series_conjoined(adverb_phrase)).

% step 372: scope_marked(adverb_phrase)
takes(372,scope_marked(adverb_phrase),none,scope_marker).

% step 373: scope_marked(adverb_phrase)
takes(373,scope_marked(adverb_phrase),none,second).
closes(373,scope_marked(adverb_phrase)).

% step 374: scope_marked_series(adverb_phrase)
takes(374,scope_marked_series(adverb_phrase),none,scope_marker).

% step 375: scope_marked_series(adverb_phrase)
takes(375,scope_marked_series(adverb_phrase),none,second).
closes(375,scope_marked_series(adverb_phrase)).

% step 376: conjoined(subordinate)
takes(376,conjoined(subordinate),none,second).
closes(376,conjoined(subordinate)).

% step 377: series(subordinate)
takes(377,series(subordinate),none,second).
closes(377,series(subordinate)).

% step 378: longer_series(subordinate)
takes(378,longer_series(subordinate),none,second).
closes(378,longer_series(subordinate)).

% step 379: series_conjoined(subordinate)
takes(379,series_conjoined(subordinate),none,second).
closes(379,series_conjoined(subordinate)).

% step 380: scope_marked(subordinate)
takes(380,scope_marked(subordinate),none,scope_marker).

% step 381: scope_marked(subordinate)
takes(381,scope_marked(subordinate),none,second).
closes(381,scope_marked(subordinate)).

% step 382: scope_marked_series(subordinate)
takes(382,scope_marked_series(subordinate),none,scope_marker).

% step 383: scope_marked_series(subordinate)
takes(383,scope_marked_series(subordinate),none,second).
closes(383,scope_marked_series(subordinate)).

% step 384: conjoined(quantity)
takes(384,conjoined(quantity),none,second).
closes(384,conjoined(quantity)).

% step 385: series(quantity)
takes(385,series(quantity),none,second).
closes(385,series(quantity)).

% step 386: longer_series(quantity)
takes(386,longer_series(quantity),none,second).
closes(386,longer_series(quantity)).

% step 387: series_conjoined(quantity)
takes(387,series_conjoined(quantity),none,second).
closes(387,series_conjoined(quantity)).

% step 388: scope_marked(quantity)
takes(388,scope_marked(quantity),none,scope_marker).

% step 389: scope_marked(quantity)
takes(389,scope_marked(quantity),none,second).
closes(389,scope_marked(quantity)).

% step 390: scope_marked_series(quantity)
takes(390,scope_marked_series(quantity),none,scope_marker).

% step 391: scope_marked_series(quantity)
takes(391,scope_marked_series(quantity),none,second).
closes(391,scope_marked_series(quantity)).

% step 392: open_series(quantity)
takes(392,open_series(quantity),none,second).
closes(392,open_series(quantity)).

% step 393: conjoined(that_string)
takes(393,conjoined(that_string),none,second).
closes(393,conjoined(that_string)).

% step 394: series(that_string)
takes(394,series(that_string),none,second).
closes(394,series(that_string)).

% step 395: longer_series(that_string)
takes(395,longer_series(that_string),none,second).
closes(395,longer_series(that_string)).

% step 396: series_conjoined(that_string)
takes(396,series_conjoined(that_string),none,second).
closes(396,series_conjoined(that_string)).

% step 397: scope_marked(that_string)
takes(397,scope_marked(that_string),none,scope_marker).

% step 398: scope_marked(that_string)
takes(398,scope_marked(that_string),none,second).
closes(398,scope_marked(that_string)).

% step 399: scope_marked_series(that_string)
takes(399,scope_marked_series(that_string),none,scope_marker).

% step 400: scope_marked_series(that_string)
takes(400,scope_marked_series(that_string),none,second).
closes(400,scope_marked_series(that_string)).

% step 401: semicolon_series(that_string)
takes(401,semicolon_series(that_string),none,semicolon).

% step 402: semicolon_series(that_string)
takes(402,semicolon_series(that_string),none,second).
closes(402,semicolon_series(that_string)).

% step 403: semicolon_series(that_string)
takes(403,semicolon_series(that_string),none,semicolon).

% step 404: semicolon_series(that_string)
takes(404,semicolon_series(that_string),none,second).
closes(404,semicolon_series(that_string)).

% step 405: semicolon_conjoined(that_string)
takes(405,semicolon_conjoined(that_string),none,semicolon).

% step 406: semicolon_conjoined(that_string)
takes(406,semicolon_conjoined(that_string),none,second).
closes(406,semicolon_conjoined(that_string)).

% step 407: semicolon_conjoined(that_string)
takes(407,semicolon_conjoined(that_string),none,semicolon).

% step 408: semicolon_conjoined(that_string)
takes(408,semicolon_conjoined(that_string),none,second).
closes(408,semicolon_conjoined(that_string)).

% step 409: conjoined(than_string)
takes(409,conjoined(than_string),none,second).
closes(409,conjoined(than_string)).

% step 410: series(than_string)
takes(410,series(than_string),none,second).
closes(410,series(than_string)).

% step 411: longer_series(than_string)
takes(411,longer_series(than_string),none,second).
closes(411,longer_series(than_string)).

% step 412: series_conjoined(than_string)
takes(412,series_conjoined(than_string),none,second).
closes(412,series_conjoined(than_string)).

% step 413: scope_marked(than_string)
takes(413,scope_marked(than_string),none,scope_marker).

% step 414: scope_marked(than_string)
takes(414,scope_marked(than_string),none,second).
closes(414,scope_marked(than_string)).

% step 415: scope_marked_series(than_string)
takes(415,scope_marked_series(than_string),none,scope_marker).

% step 416: scope_marked_series(than_string)
takes(416,scope_marked_series(than_string),none,second).
closes(416,scope_marked_series(than_string)).

% step 417: conjoined(absolute)
takes(417,conjoined(absolute),none,second).
closes(417,conjoined(absolute)).

% step 418: series(absolute)
takes(418,series(absolute),none,second).
closes(418,series(absolute)).

% step 419: longer_series(absolute)
takes(419,longer_series(absolute),none,second).
closes(419,longer_series(absolute)).

% step 420: series_conjoined(absolute)
takes(420,series_conjoined(absolute),none,second).
closes(420,series_conjoined(absolute)).

% step 421: scope_marked(absolute)
takes(421,scope_marked(absolute),none,scope_marker).

% step 422: scope_marked(absolute)
takes(422,scope_marked(absolute),none,second).
closes(422,scope_marked(absolute)).

% step 423: scope_marked_series(absolute)
takes(423,scope_marked_series(absolute),none,scope_marker).

% step 424: scope_marked_series(absolute)
takes(424,scope_marked_series(absolute),none,second).
closes(424,scope_marked_series(absolute)).

% step 425: conjoined(possessor)
takes(425,conjoined(possessor),none,second).
closes(425,conjoined(possessor)).

% step 426: series(possessor)
takes(426,series(possessor),none,second).
closes(426,series(possessor)).

% step 427: longer_series(possessor)
takes(427,longer_series(possessor),none,second).
closes(427,longer_series(possessor)).

% step 428: series_conjoined(possessor)
takes(428,series_conjoined(possessor),none,second).
closes(428,series_conjoined(possessor)).

% step 429: scope_marked(possessor)
takes(429,scope_marked(possessor),none,scope_marker).

% step 430: scope_marked(possessor)
takes(430,scope_marked(possessor),none,second).
closes(430,scope_marked(possessor)).

% step 431: scope_marked_series(possessor)
takes(431,scope_marked_series(possessor),none,scope_marker).

% step 432: scope_marked_series(possessor)
takes(432,scope_marked_series(possessor),none,second).
closes(432,scope_marked_series(possessor)).

% step 433: and_so_on
takes(433,and_so_on,none,etcetera).
closes(433,and_so_on).

% step 434: and_so_on
takes(434,and_so_on,none,etcetera).
closes(434,and_so_on).

% step 435: conjunct(preposition)
takes(435,conjunct(preposition),none,conjunction).
closes(435,conjunct(preposition)).

% step 436: conjunct(article)
takes(436,conjunct(article),none,conjunction).
closes(436,conjunct(article)).

% step 437: conjunct(possessive_pronoun)
takes(437,conjunct(possessive_pronoun),none,conjunction).
closes(437,conjunct(possessive_pronoun)).

% step 438: conjunct(modal)
takes(438,conjunct(modal),none,conjunction).
closes(438,conjunct(modal)).

% step 439: conjunct(subordinator)
takes(439,conjunct(subordinator),none,conjunction).
closes(439,conjunct(subordinator)).

% step 440: conjoined(preposition)
takes(440,conjoined(preposition),none,second).
closes(440,conjoined(preposition)).

% step 441: conjoined(article)
takes(441,conjoined(article),none,second).
closes(441,conjoined(article)).

% step 442: conjoined(possessive_pronoun)
takes(442,conjoined(possessive_pronoun),none,second).
closes(442,conjoined(possessive_pronoun)).

% step 443: conjoined(modal)
takes(443,conjoined(modal),none,second).
closes(443,conjoined(modal)).

% step 444: conjoined(subordinator)
takes(444,conjoined(subordinator),none,second).
closes(444,conjoined(subordinator)).

% step 445: conjunct(preposition)
takes(445,conjunct(preposition),none,conjunction).

% step 446: conjunct(preposition)
takes(446,conjunct(preposition),none,of).
closes(446,conjunct(preposition)).

% step 447: conjunct(preposition)
takes(447,conjunct(preposition),none,slash).
closes(447,conjunct(preposition)).

% step 448: conjunct(subordinator)
takes(448,conjunct(subordinator),none,adverb).

% step 449: conjunct(subordinator)
takes(449,conjunct(subordinator),none,conjunction).
closes(449,conjunct(subordinator)).

% step 450: first_part
takes(450,first_part,none,hyphen).
closes(450,first_part).

% step 451: first_part
takes(451,first_part,none,hyphen).
closes(451,first_part).

% step 452: first_part
takes(452,first_part,none,hyphen).
closes(452,first_part).

% step 453: first_part
takes(453,first_part,none,hyphen).
closes(453,first_part).

% step 454: first_part
takes(454,first_part,none,hyphen).
closes(454,first_part).

% step 455: first_part
takes(455,first_part,none,hyphen).
closes(455,first_part).

% step 456: first_part
takes(456,first_part,none,hyphen).
closes(456,first_part).

% step 457: first_part
takes(457,first_part,none,hyphen).
closes(457,first_part).

% step 458: first_part
takes(458,first_part,none,hyphen).
closes(458,first_part).

% step 459: first_part
takes(459,first_part,none,hyphen).
closes(459,first_part).

% step 460: first_part
takes(460,first_part,none,first_part).

% step 461: first_part
takes(461,first_part,none,hyphen).
closes(461,first_part).

% step 462: first_part
takes(462,first_part,none,first_part).

% step 463: first_part
takes(463,first_part,none,hyphen).
closes(463,first_part).

% step 464: first_part
takes(464,first_part,none,first_part).

% step 465: first_part
takes(465,first_part,none,hyphen).
closes(465,first_part).

% step 466: first_part
takes(466,first_part,none,first_part).

% step 467: first_part
takes(467,first_part,none,hyphen).
closes(467,first_part).

% step 468: first_part
takes(468,first_part,none,first_part).

% step 469: first_part
takes(469,first_part,none,hyphen).
closes(469,first_part).

% step 470: last_part
takes(470,last_part,none,hyphen).
closes(470,last_part).

% step 471: last_part
takes(471,last_part,none,hyphen).
closes(471,last_part).

% step 472: last_part
takes(472,last_part,none,hyphen).
closes(472,last_part).

% step 473: last_part
takes(473,last_part,none,hyphen).
closes(473,last_part).

% step 474: last_part
takes(474,last_part,none,hyphen).
closes(474,last_part).

% step 475: last_part
takes(475,last_part,none,second).

% step 476: last_part
takes(476,last_part,none,preposition).

% step 477: last_part
takes(477,last_part,none,hyphen).
closes(477,last_part).

% step 478: last_part
takes(478,last_part,none,first_part).

% step 479: last_part
takes(479,last_part,none,second).

% step 480: last_part
takes(480,last_part,none,preposition).

% step 481: last_part
takes(481,last_part,none,hyphen).
closes(481,last_part).

% step 482: last_part
takes(482,last_part,none,second).

% step 483: last_part
takes(483,last_part,none,preposition).

% step 484: last_part
takes(484,last_part,none,hyphen).
closes(484,last_part).

% step 485: last_part
takes(485,last_part,none,first_part).

% step 486: last_part
takes(486,last_part,none,second).

% step 487: last_part
takes(487,last_part,none,preposition).

% step 488: last_part
takes(488,last_part,none,hyphen).
closes(488,last_part).

% step 489: last_part
takes(489,last_part,none,second).

% step 490: last_part
takes(490,last_part,none,preposition).

% step 491: last_part
takes(491,last_part,none,hyphen).
closes(491,last_part).

% step 492: last_part
takes(492,last_part,none,first_part).

% step 493: last_part
takes(493,last_part,none,second).

% step 494: last_part
takes(494,last_part,none,preposition).

% step 495: last_part
takes(495,last_part,none,hyphen).
closes(495,last_part).

% step 496: last_part
takes(496,last_part,none,second).

% step 497: last_part
takes(497,last_part,none,conjunction).

% step 498: last_part
takes(498,last_part,none,hyphen).
closes(498,last_part).

% step 499: last_part
takes(499,last_part,none,first_part).

% step 500: last_part
takes(500,last_part,none,second).

% step 501: last_part
takes(501,last_part,none,conjunction).

% step 502: last_part
takes(502,last_part,none,hyphen).
closes(502,last_part).

% step 503: last_part
takes(503,last_part,none,second).

% step 504: last_part
takes(504,last_part,none,conjunction).

% step 505: last_part
takes(505,last_part,none,hyphen).
closes(505,last_part).

% step 506: last_part
takes(506,last_part,none,first_part).

% step 507: last_part
takes(507,last_part,none,second).

% step 508: last_part
takes(508,last_part,none,conjunction).

% step 509: last_part
takes(509,last_part,none,hyphen).
closes(509,last_part).

% step 510: last_part
takes(510,last_part,none,second).

% step 511: last_part
takes(511,last_part,none,conjunction).

% step 512: last_part
takes(512,last_part,none,hyphen).
closes(512,last_part).

% step 513: last_part
takes(513,last_part,none,first_part).

% step 514: last_part
takes(514,last_part,none,second).

% step 515: last_part
takes(515,last_part,none,conjunction).

% step 516: last_part
takes(516,last_part,none,hyphen).
closes(516,last_part).

% step 517: last_part
takes(517,last_part,none,second).

% step 518: last_part
takes(518,last_part,none,conjunction).

% step 519: last_part
takes(519,last_part,none,hyphen).
closes(519,last_part).

% step 520: last_part
takes(520,last_part,none,first_part).

% step 521: last_part
takes(521,last_part,none,second).

% step 522: last_part
takes(522,last_part,none,conjunction).

% step 523: last_part
takes(523,last_part,none,hyphen).
closes(523,last_part).

% step 524: last_part
takes(524,last_part,none,second).

% step 525: last_part
takes(525,last_part,none,to).

% step 526: last_part
takes(526,last_part,none,hyphen).
closes(526,last_part).

% step 527: last_part
takes(527,last_part,none,first_part).

% step 528: last_part
takes(528,last_part,none,second).

% step 529: last_part
takes(529,last_part,none,to).

% step 530: last_part
takes(530,last_part,none,hyphen).
closes(530,last_part).

% step 531: last_part
takes(531,last_part,none,second).

% step 532: last_part
takes(532,last_part,none,article).

% step 533: last_part
takes(533,last_part,none,hyphen).
closes(533,last_part).

% step 534: last_part
takes(534,last_part,none,first_part).

% step 535: last_part
takes(535,last_part,none,second).

% step 536: last_part
takes(536,last_part,none,article).

% step 537: last_part
takes(537,last_part,none,hyphen).
closes(537,last_part).

% step 538: last_part
takes(538,last_part,none,second).

% step 539: last_part
takes(539,last_part,none,article).

% step 540: last_part
takes(540,last_part,none,hyphen).
closes(540,last_part).

% step 541: last_part
takes(541,last_part,none,first_part).

% step 542: last_part
takes(542,last_part,none,second).

% step 543: last_part
takes(543,last_part,none,article).

% step 544: last_part
takes(544,last_part,none,hyphen).
closes(544,last_part).

% step 545: last_part
takes(545,last_part,none,second).

% step 546: last_part
takes(546,last_part,none,article).

% step 547: last_part
takes(547,last_part,none,hyphen).
closes(547,last_part).

% step 548: last_part
takes(548,last_part,none,first_part).

% step 549: last_part
takes(549,last_part,none,second).

% step 550: last_part
takes(550,last_part,none,article).

% step 551: last_part
takes(551,last_part,none,hyphen).
closes(551,last_part).

% step 552: last_part
takes(552,last_part,none,second).

% step 553: last_part
takes(553,last_part,none,pronoun).

% step 554: last_part
takes(554,last_part,none,hyphen).
closes(554,last_part).

% step 555: last_part
takes(555,last_part,none,first_part).

% step 556: last_part
takes(556,last_part,none,second).

% step 557: last_part
takes(557,last_part,none,pronoun).

% step 558: last_part
takes(558,last_part,none,hyphen).
closes(558,last_part).

% step 559: hyphenated_noun
takes(559,hyphenated_noun,none,first_part).
closes(559,hyphenated_noun).

% step 560: hyphenated_noun
takes(560,hyphenated_noun,none,first_part).
closes(560,hyphenated_noun).

% step 561: hyphenated_noun
takes(561,hyphenated_noun,none,first_part).
closes(561,hyphenated_noun).

% step 562: hyphenated_noun
takes(562,hyphenated_noun,none,last_part).
closes(562,hyphenated_noun).

% step 563: hyphenated_noun
takes(563,hyphenated_noun,none,last_part).
closes(563,hyphenated_noun).

% step 564: hyphenated_noun
takes(564,hyphenated_noun,none,last_part).
closes(564,hyphenated_noun).

% step 565: hyphenated_noun
takes(565,hyphenated_noun,none,last_part).
closes(565,hyphenated_noun).

% step 566: hyphenated_noun
takes(566,hyphenated_noun,none,last_part).
closes(566,hyphenated_noun).

% step 567: hyphenated_noun
takes(567,hyphenated_noun,none,last_part).
closes(567,hyphenated_noun).

% step 568: hyphenated
closes(568,hyphenated).

% step 569: hyphenated_adjective
takes(569,hyphenated_adjective,none,first_part).
closes(569,hyphenated_adjective).

% step 570: hyphenated_adjective
takes(570,hyphenated_adjective,none,first_part).
closes(570,hyphenated_adjective).

% step 571: hyphenated_verb
takes(571,hyphenated_verb,none,first_part).
closes(571,hyphenated_verb).

% step 572: lone_adjective_word
closes(572,lone_adjective_word).

% step 573: participle
closes(573,participle).

% step 574: phrasal_participle
takes(574,phrasal_participle,none,particle).
closes(574,phrasal_participle).

% step 575: than_or
takes(575,than_or,none,unfinished).
closes(575,than_or).

% step 576: than_or
takes(576,than_or,none,unfinished).
closes(576,than_or).

% step 577: lone_adverb
closes(577,lone_adverb).

% step 578: pn
takes(578,pn,none,preposition).
closes(578,pn).

% step 579: pn
takes(579,pn,none,preposition).
closes(579,pn).

% step 580: pn
takes(580,pn,none,preposition).
closes(580,pn).

% step 581: p_ving
takes(581,p_ving,none,preposition).
closes(581,p_ving).

% step 582: p_question
takes(582,p_question,none,preposition).
closes(582,p_question).

% step 583: p_pn
takes(583,p_pn,none,preposition).
closes(583,p_pn).

% step 584: p_adjective
takes(584,p_adjective,none,preposition).
closes(584,p_adjective).

% step 585: p_adjective
takes(585,p_adjective,none,preposition).
closes(585,p_adjective).

% step 586: p_adverb
takes(586,p_adverb,none,preposition).
closes(586,p_adverb).

% step 587: p_colon
takes(587,p_colon,none,colon).

% step 588: p_colon
takes(588,p_colon,none,preposition).
closes(588,p_colon).

% step 589: item_label
takes(589,item_label,none,opening).

% step 590: item_label
takes(590,item_label,none,closing).
closes(590,item_label).

% step 591: item_label
takes(591,item_label,none,opening).

% step 592: item_label
takes(592,item_label,none,closing).
closes(592,item_label).

% step 593: item_label
takes(593,item_label,none,opening).

% step 594: item_label
takes(594,item_label,none,closing).
closes(594,item_label).

% step 595: item_label
takes(595,item_label,none,opening).

% step 596: item_label
takes(596,item_label,none,closing).
closes(596,item_label).

% step 597: item_label
closes(597,item_label).

% step 598: item_name
closes(598,item_name).

% step 599: term
closes(599,term).

% step 600: term
closes(600,term).

% step 601: term
closes(601,term).

% step 602: term
closes(602,term).

% step 603: arithmetic
takes(603,arithmetic,none,sign).

% step 604: arithmetic
takes(604,arithmetic,none,second).
closes(604,arithmetic).

% step 605: setting
takes(605,setting,none,sign).

% step 606: setting
takes(606,setting,none,second).
closes(606,setting).

% step 607: equation
takes(607,equation,none,first).

% step 608: equation
takes(608,equation,none,second).
closes(608,equation).

% step 609: equation
takes(609,equation,none,sign).

% step 610: equation
takes(610,equation,none,second).
closes(610,equation).

% step 611: equation
closes(611,equation).

% step 612: note
takes(612,note,none,opening).
closes(612,note).

% step 613: note
takes(613,note,none,opening).
closes(613,note).

% step 614: note
takes(614,note,none,opening).
closes(614,note).

% step 615: note
takes(615,note,none,opening).
closes(615,note).

% step 616: longer_note
takes(616,longer_note,none,part).
closes(616,longer_note).

% step 617: longer_note
takes(617,longer_note,none,part).
closes(617,longer_note).

% step 618: longer_note
takes(618,longer_note,none,part).
closes(618,longer_note).

% step 619: longer_note
takes(619,longer_note,none,part).
closes(619,longer_note).

% step 620: longer_note
takes(620,longer_note,none,part).
closes(620,longer_note).

% step 621: longer_note
takes(621,longer_note,none,part).
closes(621,longer_note).

% step 622: longer_note
takes(622,longer_note,none,part).
closes(622,longer_note).

% step 623: longer_note
takes(623,longer_note,none,part).
closes(623,longer_note).

% step 624: longer_note
takes(624,longer_note,none,part).
closes(624,longer_note).

% step 625: longer_note
takes(625,longer_note,none,part).
closes(625,longer_note).

% step 626: longer_note
takes(626,longer_note,none,part).
closes(626,longer_note).

% step 627: longer_note
takes(627,longer_note,none,part).
closes(627,longer_note).

% step 628: longer_note
takes(628,longer_note,none,part).
closes(628,longer_note).

% step 629: longer_note
takes(629,longer_note,none,part).
closes(629,longer_note).

% step 630: bracketed_note
takes(630,bracketed_note,none,closing).
closes(630,bracketed_note).

% step 631: unlike_attributes
takes(631,unlike_attributes,none,second).
closes(631,unlike_attributes).

% step 632: unlike_attributes
takes(632,unlike_attributes,none,second).
closes(632,unlike_attributes).

% step 633: unlike_attributes
takes(633,unlike_attributes,none,second).
closes(633,unlike_attributes).

% step 634: unlike_attributes
takes(634,unlike_attributes,none,second).
closes(634,unlike_attributes).

% step 635: conjunct(so)
takes(635,conjunct(so),none,conjunction).
closes(635,conjunct(so)).

% step 636: qualified_noun
takes(636,qualified_noun,none,adverb_phrase).
closes(636,qualified_noun).

% step 637: qualified_noun
takes(637,qualified_noun,none,pn).
closes(637,qualified_noun).

% step 638: noun
closes(638,noun).

% step 639: name
closes(639,name).

% step 640: pronoun
closes(640,pronoun).

% step 641: there
closes(641,there).

% step 642: symbol
closes(642,symbol).

% step 643: first_name
closes(643,first_name).

% step 644: further_name
takes(644,further_name,none,name).
closes(644,further_name).

% step 645: further_name
takes(645,further_name,none,hyphen).

% step 646: further_name
takes(646,further_name,none,name).
closes(646,further_name).

% step 647: lone_article
closes(647,lone_article).
leaves_out(647,noun).

% step 648: lone_quantity
closes(648,lone_quantity).
leaves_out(648,noun).

% step 649: lone_adjective
takes(649,lone_adjective,none,article).
closes(649,lone_adjective).
leaves_out(649,noun).

% step 650: lone_adjective
takes(650,lone_adjective,none,possessive_pronoun).
closes(650,lone_adjective).
leaves_out(650,noun).

% step 651: lone_adjective
takes(651,lone_adjective,none,possessor).
closes(651,lone_adjective).
leaves_out(651,noun).

% step 652: lone_possessor
closes(652,lone_possessor).
leaves_out(652,noun).

% step 653: ving_noun
closes(653,ving_noun).

% step 654: gerund
closes(654,gerund).

% step 655: gerund_with_subject
takes(655,gerund_with_subject,none,agent).
closes(655,gerund_with_subject).

% step 656: gerund_with_subject
takes(656,gerund_with_subject,none,agent).
closes(656,gerund_with_subject).

% step 657: gerund_with_subject
takes(657,gerund_with_subject,none,agent).
closes(657,gerund_with_subject).

% step 658: sentential_noun
closes(658,sentential_noun).

% step 659: sentential_noun
closes(659,sentential_noun).

% step 660: sentential_noun
closes(660,sentential_noun).

% step 661: sentential_noun
closes(661,sentential_noun).

% step 662: possessor
takes(662,possessor,none,apostrophe).
closes(662,possessor).

% step 663: number
closes(663,number).

% step 664: number
closes(664,number).

% step 665: multiple
takes(665,multiple,none,factor).
closes(665,multiple).

% step 666: multiple
takes(666,multiple,none,article).
closes(666,multiple).

% step 667: compound_number
takes(667,compound_number,none,first).
closes(667,compound_number).

% step 668: compound_number
takes(668,compound_number,none,hyphen).

% step 669: compound_number
takes(669,compound_number,none,first).
closes(669,compound_number).

% step 670: a_few
takes(670,a_few,none,article).
closes(670,a_few).

% step 671: range_end
takes(671,range_end,none,preposition).
closes(671,range_end).

% step 672: range_end
takes(672,range_end,none,hyphen).
closes(672,range_end).

% step 673: range_end
takes(673,range_end,none,dash).
closes(673,range_end).

% step 674: range_end
takes(674,range_end,none,slash).
closes(674,range_end).

% step 675: range_end
takes(675,range_end,none,colon).
closes(675,range_end).

% step 676: money
takes(676,money,none,quantity).
closes(676,money).

% step 677: money
takes(677,money,none,quantity).

% step 678: money
takes(678,money,none,adverb_phrase).
closes(678,money).

% step 679: temperature
takes(679,temperature,none,scale).
closes(679,temperature).

% step 680: temperature
takes(680,temperature,none,noun_phrase).
closes(680,temperature).

% step 681: month_day
takes(681,month_day,none,name).
closes(681,month_day).

% step 682: month_day
takes(682,month_day,none,name).
closes(682,month_day).

% step 683: day_month
takes(683,day_month,none,name).
closes(683,day_month).

% step 684: day_month
takes(684,day_month,none,name).
closes(684,day_month).

% step 685: date
closes(685,date).

% step 686: date
takes(686,date,none,number).
closes(686,date).

% step 687: month_year
takes(687,month_year,none,number).
closes(687,month_year).

% step 688: object(n)
takes(688,object(n),none,object).
closes(688,object(n)).

% step 689: object(n)
takes(689,object(n),none,object).
closes(689,object(n)).

% step 690: object(n_n)
takes(690,object(n_n),none,recipient).

% step 691: object(n_n)
takes(691,object(n_n),none,object).
closes(691,object(n_n)).

% step 692: object(n_n)
takes(692,object(n_n),none,recipient).
closes(692,object(n_n)).
leaves_out(692,object).

% step 693: object(n_pn)
takes(693,object(n_pn),none,object).

% step 694: object(n_pn)
takes(694,object(n_pn),none,pn).
closes(694,object(n_pn)).

% step 695: object(n_pn)
takes(695,object(n_pn),none,object).
closes(695,object(n_pn)).
leaves_out(695,pn).

% step 696: object(zero)
closes(696,object(zero)).

% step 697: object(n)
takes(697,object(n),none,object).
closes(697,object(n)).

% step 698: object(n)
closes(698,object(n)).
leaves_out(698,object).

% step 699: object(measure_n)
takes(699,object(measure_n),none,complement).
closes(699,object(measure_n)).

% step 700: object(measure_n)
closes(700,object(measure_n)).
leaves_out(700,complement).

% step 701: object(plural_n)
takes(701,object(plural_n),none,object).
closes(701,object(plural_n)).

% step 702: object(plural_n)
closes(702,object(plural_n)).
leaves_out(702,object).

% step 703: object(n_n)
takes(703,object(n_n),none,recipient).

% step 704: object(n_n)
takes(704,object(n_n),none,object).
closes(704,object(n_n)).

% step 705: object(n_n)
takes(705,object(n_n),none,recipient).

% step 706: object(n_n)
takes(706,object(n_n),none,object).
closes(706,object(n_n)).

% step 707: object(n_n)
takes(707,object(n_n),none,recipient).
closes(707,object(n_n)).
leaves_out(707,object).

% step 708: object(pn)
takes(708,object(pn),none,pn).
closes(708,object(pn)).

% step 709: object(pn)
closes(709,object(pn)).
leaves_out(709,pn).

% step 710: object(pn)
takes(710,object(pn),none,preposition).
closes(710,object(pn)).

% step 711: object(n_pn)
takes(711,object(n_pn),none,object).

% step 712: object(n_pn)
takes(712,object(n_pn),none,pn).
closes(712,object(n_pn)).

% step 713: object(n_pn)
takes(713,object(n_pn),none,object).

% step 714: object(n_pn)
takes(714,object(n_pn),none,pn).
closes(714,object(n_pn)).

% step 715: object(n_pn)
takes(715,object(n_pn),none,pn).
closes(715,object(n_pn)).
leaves_out(715,object).

% step 716: object(n_pn)
takes(716,object(n_pn),none,object).
closes(716,object(n_pn)).
leaves_out(716,pn).

% step 717: object(n_pn)
takes(717,object(n_pn),none,object).

% step 718: object(n_pn)
takes(718,object(n_pn),none,preposition).
closes(718,object(n_pn)).

% step 719: object(pn_pn)
takes(719,object(pn_pn),none,pn).

% step 720: object(pn_pn)
takes(720,object(pn_pn),none,second).
closes(720,object(pn_pn)).

% step 721: object(pn_pn)
takes(721,object(pn_pn),none,pn).

% step 722: object(pn_pn)
takes(722,object(pn_pn),none,second).
closes(722,object(pn_pn)).

% step 723: object(pn_pn)
takes(723,object(pn_pn),none,second).
closes(723,object(pn_pn)).
leaves_out(723,pn).

% step 724: object(pn_pn)
takes(724,object(pn_pn),none,preposition).

% step 725: object(pn_pn)
takes(725,object(pn_pn),none,second).
closes(725,object(pn_pn)).

% step 726: object(p_ving)
takes(726,object(p_ving),none,complement).
closes(726,object(p_ving)).

% step 727: object(n_p_ving)
takes(727,object(n_p_ving),none,object).

% step 728: object(n_p_ving)
takes(728,object(n_p_ving),none,complement).
closes(728,object(n_p_ving)).

% step 729: object(n_p_ving)
takes(729,object(n_p_ving),none,object).

% step 730: object(n_p_ving)
takes(730,object(n_p_ving),none,complement).
closes(730,object(n_p_ving)).

% step 731: object(n_p_ving)
takes(731,object(n_p_ving),none,complement).
closes(731,object(n_p_ving)).
leaves_out(731,object).

% step 732: object(particle)
takes(732,object(particle),none,particle).
closes(732,object(particle)).

% step 733: object(particle_n)
takes(733,object(particle_n),none,particle).

% step 734: object(particle_n)
takes(734,object(particle_n),none,object).
closes(734,object(particle_n)).

% step 735: object(particle_n)
takes(735,object(particle_n),none,particle).
closes(735,object(particle_n)).
leaves_out(735,object).

% step 736: object(n_particle)
takes(736,object(n_particle),none,object).

% step 737: object(n_particle)
takes(737,object(n_particle),none,particle).
closes(737,object(n_particle)).

% step 738: object(n_particle)
takes(738,object(n_particle),none,particle).
closes(738,object(n_particle)).
leaves_out(738,object).

% step 739: object(particle_clause)
takes(739,object(particle_clause),none,particle).

% step 740: object(particle_clause)
takes(740,object(particle_clause),none,complement).
closes(740,object(particle_clause)).

% step 741: object(particle_clause)
takes(741,object(particle_clause),none,particle).

% step 742: object(particle_clause)
takes(742,object(particle_clause),none,complement).
closes(742,object(particle_clause)).

% step 743: object(particle_clause)
takes(743,object(particle_clause),none,particle).

% step 744: object(particle_clause)
takes(744,object(particle_clause),none,complement).
closes(744,object(particle_clause)).

% step 745: object(particle_clause)
takes(745,object(particle_clause),none,particle).
closes(745,object(particle_clause)).
leaves_out(745,complement).

% step 746: object(particle_clause)
takes(746,object(particle_clause),none,particle).

% step 747: object(particle_clause)
takes(747,object(particle_clause),none,complement).
closes(747,object(particle_clause)).

% step 748: object(particle_clause)
takes(748,object(particle_clause),none,particle).
closes(748,object(particle_clause)).
leaves_out(748,complement).

% step 749: object(particle_clause)
takes(749,object(particle_clause),none,particle).

% step 750: object(particle_clause)
takes(750,object(particle_clause),none,complement).
closes(750,object(particle_clause)).

% step 751: object(adjective)
takes(751,object(adjective),none,complement).
closes(751,object(adjective)).

% step 752: object(adjective)
closes(752,object(adjective)).
leaves_out(752,complement).

% step 753: object(predicate_n)
takes(753,object(predicate_n),none,complement).
closes(753,object(predicate_n)).

% step 754: object(predicate_n)
closes(754,object(predicate_n)).
leaves_out(754,complement).

% step 755: object(place)
takes(755,object(place),none,complement).
closes(755,object(place)).

% step 756: object(as)
takes(756,object(as),none,complement).
closes(756,object(as)).

% step 757: object(n_adjective)
takes(757,object(n_adjective),none,object).

% step 758: object(n_adjective)
takes(758,object(n_adjective),none,complement).
closes(758,object(n_adjective)).

% step 759: object(n_adjective)
takes(759,object(n_adjective),none,object).

% step 760: object(n_adjective)
takes(760,object(n_adjective),none,complement).
closes(760,object(n_adjective)).

% step 761: object(n_adjective)
takes(761,object(n_adjective),none,complement).
closes(761,object(n_adjective)).
leaves_out(761,object).

% step 762: object(n_adjective)
takes(762,object(n_adjective),none,object).
closes(762,object(n_adjective)).
leaves_out(762,complement).

% step 763: object(n_predicate_n)
takes(763,object(n_predicate_n),none,object).

% step 764: object(n_predicate_n)
takes(764,object(n_predicate_n),none,complement).
closes(764,object(n_predicate_n)).

% step 765: object(n_predicate_n)
takes(765,object(n_predicate_n),none,object).

% step 766: object(n_predicate_n)
takes(766,object(n_predicate_n),none,complement).
closes(766,object(n_predicate_n)).

% step 767: object(n_predicate_n)
takes(767,object(n_predicate_n),none,complement).
closes(767,object(n_predicate_n)).
leaves_out(767,object).

% step 768: object(n_predicate_n)
takes(768,object(n_predicate_n),none,object).
closes(768,object(n_predicate_n)).
leaves_out(768,complement).

% step 769: object(n_place)
takes(769,object(n_place),none,object).

% step 770: object(n_place)
takes(770,object(n_place),none,complement).
closes(770,object(n_place)).

% step 771: object(n_place)
takes(771,object(n_place),none,complement).
closes(771,object(n_place)).
leaves_out(771,object).

% step 772: object(n_place)
takes(772,object(n_place),none,object).

% step 773: object(n_place)
takes(773,object(n_place),none,complement).
closes(773,object(n_place)).

% step 774: object(n_place)
takes(774,object(n_place),none,object).

% step 775: object(n_place)
takes(775,object(n_place),none,complement).
closes(775,object(n_place)).

% step 776: object(n_place)
takes(776,object(n_place),none,complement).
closes(776,object(n_place)).
leaves_out(776,object).

% step 777: object(n_as)
takes(777,object(n_as),none,object).

% step 778: object(n_as)
takes(778,object(n_as),none,complement).
closes(778,object(n_as)).

% step 779: object(n_as)
takes(779,object(n_as),none,object).

% step 780: object(n_as)
takes(780,object(n_as),none,complement).
closes(780,object(n_as)).

% step 781: object(n_as)
takes(781,object(n_as),none,complement).
closes(781,object(n_as)).
leaves_out(781,object).

% step 782: object(it_adjective)
takes(782,object(it_adjective),none,anticipator).

% step 783: object(it_adjective)
takes(783,object(it_adjective),none,complement).

% step 784: object(it_adjective)
takes(784,object(it_adjective),none,clause).
closes(784,object(it_adjective)).

% step 785: object(it_adjective)
takes(785,object(it_adjective),none,anticipator).

% step 786: object(it_adjective)
takes(786,object(it_adjective),none,complement).

% step 787: object(it_adjective)
takes(787,object(it_adjective),none,clause).
closes(787,object(it_adjective)).

% step 788: object(it_adjective)
takes(788,object(it_adjective),none,anticipator).

% step 789: object(it_adjective)
takes(789,object(it_adjective),none,clause).
closes(789,object(it_adjective)).
leaves_out(789,complement).

% step 790: object(it_adjective)
takes(790,object(it_adjective),none,anticipator).

% step 791: object(it_adjective)
takes(791,object(it_adjective),none,complement).

% step 792: object(it_adjective)
takes(792,object(it_adjective),none,clause).
closes(792,object(it_adjective)).

% step 793: object(it_adjective)
takes(793,object(it_adjective),none,anticipator).

% step 794: object(it_adjective)
takes(794,object(it_adjective),none,complement).

% step 795: object(it_adjective)
takes(795,object(it_adjective),none,clause).
closes(795,object(it_adjective)).

% step 796: object(it_adjective)
takes(796,object(it_adjective),none,anticipator).

% step 797: object(it_adjective)
takes(797,object(it_adjective),none,clause).
closes(797,object(it_adjective)).
leaves_out(797,complement).

% step 798: object(it_adjective)
takes(798,object(it_adjective),none,anticipator).

% step 799: object(it_adjective)
takes(799,object(it_adjective),none,complement).

% step 800: object(it_adjective)
takes(800,object(it_adjective),none,clause).
closes(800,object(it_adjective)).

% step 801: object(it_adjective)
takes(801,object(it_adjective),none,anticipator).

% step 802: object(it_adjective)
takes(802,object(it_adjective),none,complement).

% step 803: object(it_adjective)
takes(803,object(it_adjective),none,clause).
closes(803,object(it_adjective)).

% step 804: object(it_adjective)
takes(804,object(it_adjective),none,anticipator).

% step 805: object(it_adjective)
takes(805,object(it_adjective),none,clause).
closes(805,object(it_adjective)).
leaves_out(805,complement).

% step 806: object(it_adjective)
takes(806,object(it_adjective),none,complement).

% step 807: object(it_adjective)
takes(807,object(it_adjective),none,clause).
closes(807,object(it_adjective)).

% step 808: object(it_adjective)
takes(808,object(it_adjective),none,complement).

% step 809: object(it_adjective)
takes(809,object(it_adjective),none,clause).
closes(809,object(it_adjective)).

% step 810: object(it_adjective)
takes(810,object(it_adjective),none,clause).
closes(810,object(it_adjective)).
leaves_out(810,complement).

% step 811: object(it_adjective)
takes(811,object(it_adjective),none,complement).

% step 812: object(it_adjective)
takes(812,object(it_adjective),none,clause).
closes(812,object(it_adjective)).

% step 813: object(it_adjective)
takes(813,object(it_adjective),none,clause).
closes(813,object(it_adjective)).
leaves_out(813,complement).

% step 814: object(n_adjective)
takes(814,object(n_adjective),none,complement).

% step 815: object(n_adjective)
takes(815,object(n_adjective),none,object).
closes(815,object(n_adjective)).

% step 816: object(n_adjective)
takes(816,object(n_adjective),none,complement).

% step 817: object(n_adjective)
takes(817,object(n_adjective),none,object).
closes(817,object(n_adjective)).

% step 818: object(n_adjective)
takes(818,object(n_adjective),none,complement).
closes(818,object(n_adjective)).
leaves_out(818,object).

% step 819: object(n_adjective)
takes(819,object(n_adjective),none,object).
closes(819,object(n_adjective)).
leaves_out(819,complement).

% step 820: object(n_adjective)
takes(820,object(n_adjective),none,complement).

% step 821: object(n_adjective)
takes(821,object(n_adjective),none,object).
closes(821,object(n_adjective)).

% step 822: object(adjective)
takes(822,object(adjective),none,complement).
closes(822,object(adjective)).

% step 823: object(adjective)
closes(823,object(adjective)).
leaves_out(823,complement).

% step 824: object(ving)
takes(824,object(ving),none,complement).
closes(824,object(ving)).

% step 825: object(to_v)
takes(825,object(to_v),none,complement).
closes(825,object(to_v)).

% step 826: object(for_to_v)
takes(826,object(for_to_v),none,complement).
closes(826,object(for_to_v)).

% step 827: object(v)
takes(827,object(v),none,complement).
closes(827,object(v)).

% step 828: object(n_to_v)
takes(828,object(n_to_v),none,object).

% step 829: object(n_to_v)
takes(829,object(n_to_v),none,complement).
closes(829,object(n_to_v)).

% step 830: object(n_to_v)
takes(830,object(n_to_v),none,object).

% step 831: object(n_to_v)
takes(831,object(n_to_v),none,complement).
closes(831,object(n_to_v)).

% step 832: object(n_to_v)
takes(832,object(n_to_v),none,complement).
closes(832,object(n_to_v)).
leaves_out(832,object).

% step 833: object(pn_to_v)
takes(833,object(pn_to_v),none,pn).

% step 834: object(pn_to_v)
takes(834,object(pn_to_v),none,complement).
closes(834,object(pn_to_v)).

% step 835: object(pn_to_v)
takes(835,object(pn_to_v),none,pn).

% step 836: object(pn_to_v)
takes(836,object(pn_to_v),none,complement).
closes(836,object(pn_to_v)).

% step 837: object(pn_to_v)
takes(837,object(pn_to_v),none,complement).
closes(837,object(pn_to_v)).
leaves_out(837,pn).

% step 838: object(pn_to_v)
takes(838,object(pn_to_v),none,preposition).

% step 839: object(pn_to_v)
takes(839,object(pn_to_v),none,complement).
closes(839,object(pn_to_v)).

% step 840: object(n_ving)
takes(840,object(n_ving),none,object).

% step 841: object(n_ving)
takes(841,object(n_ving),none,complement).
closes(841,object(n_ving)).

% step 842: object(n_ving)
takes(842,object(n_ving),none,object).

% step 843: object(n_ving)
takes(843,object(n_ving),none,complement).
closes(843,object(n_ving)).

% step 844: object(n_ving)
takes(844,object(n_ving),none,complement).
closes(844,object(n_ving)).
leaves_out(844,object).

% step 845: object(n_v)
takes(845,object(n_v),none,object).

% step 846: object(n_v)
takes(846,object(n_v),none,complement).
closes(846,object(n_v)).

% step 847: object(n_v)
takes(847,object(n_v),none,object).

% step 848: object(n_v)
takes(848,object(n_v),none,complement).
closes(848,object(n_v)).

% step 849: object(n_v)
takes(849,object(n_v),none,complement).
closes(849,object(n_v)).
leaves_out(849,object).

% step 850: object(n_ven)
takes(850,object(n_ven),none,object).

% step 851: object(n_ven)
takes(851,object(n_ven),none,complement).
closes(851,object(n_ven)).

% step 852: object(n_ven)
takes(852,object(n_ven),none,object).

% step 853: object(n_ven)
takes(853,object(n_ven),none,complement).
closes(853,object(n_ven)).

% step 854: object(n_ven)
takes(854,object(n_ven),none,complement).
closes(854,object(n_ven)).
leaves_out(854,object).

% step 855: object(that)
takes(855,object(that),none,complement).
closes(855,object(that)).

% step 856: object(that)
closes(856,object(that)).
leaves_out(856,complement).

% step 857: object(bare_that)
takes(857,object(bare_that),none,complement).
closes(857,object(bare_that)).

% step 858: object(subjunctive)
takes(858,object(subjunctive),none,complement).
closes(858,object(subjunctive)).

% step 859: object(wh)
takes(859,object(wh),none,complement).
closes(859,object(wh)).

% step 860: object(pn_that)
takes(860,object(pn_that),none,pn).

% step 861: object(pn_that)
takes(861,object(pn_that),none,complement).
closes(861,object(pn_that)).

% step 862: object(pn_that)
takes(862,object(pn_that),none,pn).

% step 863: object(pn_that)
takes(863,object(pn_that),none,complement).
closes(863,object(pn_that)).

% step 864: object(pn_that)
takes(864,object(pn_that),none,complement).
closes(864,object(pn_that)).
leaves_out(864,pn).

% step 865: object(pn_that)
takes(865,object(pn_that),none,pn).
closes(865,object(pn_that)).
leaves_out(865,complement).

% step 866: object(pn_that)
takes(866,object(pn_that),none,preposition).

% step 867: object(pn_that)
takes(867,object(pn_that),none,complement).
closes(867,object(pn_that)).

% step 868: object(pn_that)
takes(868,object(pn_that),none,pn).

% step 869: object(pn_that)
takes(869,object(pn_that),none,complement).
closes(869,object(pn_that)).

% step 870: object(pn_that)
takes(870,object(pn_that),none,pn).

% step 871: object(pn_that)
takes(871,object(pn_that),none,complement).
closes(871,object(pn_that)).

% step 872: object(pn_that)
takes(872,object(pn_that),none,pn).
closes(872,object(pn_that)).
leaves_out(872,complement).

% step 873: object(answer)
takes(873,object(answer),none,complement).
closes(873,object(answer)).

% step 874: object(denial)
takes(874,object(denial),none,negation).
closes(874,object(denial)).

% step 875: object(n_that)
takes(875,object(n_that),none,object).

% step 876: object(n_that)
takes(876,object(n_that),none,complement).
closes(876,object(n_that)).

% step 877: object(n_that)
takes(877,object(n_that),none,object).

% step 878: object(n_that)
takes(878,object(n_that),none,complement).
closes(878,object(n_that)).

% step 879: object(n_that)
takes(879,object(n_that),none,complement).
closes(879,object(n_that)).
leaves_out(879,object).

% step 880: object(n_that)
takes(880,object(n_that),none,object).
closes(880,object(n_that)).
leaves_out(880,complement).

% step 881: object(n_that)
takes(881,object(n_that),none,object).

% step 882: object(n_that)
takes(882,object(n_that),none,adverb_phrase).

% step 883: object(n_that)
takes(883,object(n_that),none,complement).
closes(883,object(n_that)).

% step 884: object(n_that)
takes(884,object(n_that),none,object).

% step 885: object(n_that)
takes(885,object(n_that),none,adverb_phrase).

% step 886: object(n_that)
takes(886,object(n_that),none,complement).
closes(886,object(n_that)).

% step 887: object(n_that)
takes(887,object(n_that),none,adverb_phrase).

% step 888: object(n_that)
takes(888,object(n_that),none,complement).
closes(888,object(n_that)).
leaves_out(888,object).

% step 889: object(n_that)
takes(889,object(n_that),none,object).

% step 890: object(n_that)
takes(890,object(n_that),none,adverb_phrase).
closes(890,object(n_that)).
leaves_out(890,complement).

% step 891: object(n_bare_that)
takes(891,object(n_bare_that),none,object).

% step 892: object(n_bare_that)
takes(892,object(n_bare_that),none,complement).
closes(892,object(n_bare_that)).

% step 893: object(n_bare_that)
takes(893,object(n_bare_that),none,object).

% step 894: object(n_bare_that)
takes(894,object(n_bare_that),none,complement).
closes(894,object(n_bare_that)).

% step 895: object(n_bare_that)
takes(895,object(n_bare_that),none,complement).
closes(895,object(n_bare_that)).
leaves_out(895,object).

% step 896: object(n_wh)
takes(896,object(n_wh),none,object).

% step 897: object(n_wh)
takes(897,object(n_wh),none,complement).
closes(897,object(n_wh)).

% step 898: object(n_wh)
takes(898,object(n_wh),none,complement).
closes(898,object(n_wh)).
leaves_out(898,object).

% step 899: object(quote)
takes(899,object(quote),none,quotation).
closes(899,object(quote)).

% step 900: object(quote)
takes(900,object(quote),none,colon).

% step 901: object(quote)
takes(901,object(quote),none,quotation).
closes(901,object(quote)).

% step 902: object(quote)
takes(902,object(quote),none,quotation).
closes(902,object(quote)).

% step 903: object(n_quote)
takes(903,object(n_quote),none,object).

% step 904: object(n_quote)
takes(904,object(n_quote),none,quotation).
closes(904,object(n_quote)).

% step 905: object(n_quote)
takes(905,object(n_quote),none,quotation).
closes(905,object(n_quote)).
leaves_out(905,object).

% step 906: object(n_quote)
takes(906,object(n_quote),none,object).

% step 907: object(n_quote)
takes(907,object(n_quote),none,colon).

% step 908: object(n_quote)
takes(908,object(n_quote),none,quotation).
closes(908,object(n_quote)).

% step 909: object(n_quote)
takes(909,object(n_quote),none,colon).

% step 910: object(n_quote)
takes(910,object(n_quote),none,quotation).
closes(910,object(n_quote)).
leaves_out(910,object).

% step 911: passive(n)
closes(911,passive(n)).

% step 912: passive(plural_n)
closes(912,passive(plural_n)).

% step 913: passive(n_n)
takes(913,passive(n_n),none,object).
closes(913,passive(n_n)).

% step 914: passive(n_n)
closes(914,passive(n_n)).
leaves_out(914,object).

% step 915: passive(pn)
takes(915,passive(pn),none,preposition).
closes(915,passive(pn)).

% step 916: passive(n_pn)
takes(916,passive(n_pn),none,pn).
closes(916,passive(n_pn)).

% step 917: passive(n_pn)
closes(917,passive(n_pn)).
leaves_out(917,pn).

% step 918: passive(n_pn)
takes(918,passive(n_pn),none,preposition).
closes(918,passive(n_pn)).

% step 919: passive(n_p_ving)
takes(919,passive(n_p_ving),none,complement).
closes(919,passive(n_p_ving)).

% step 920: passive(n_particle)
takes(920,passive(n_particle),none,particle).
closes(920,passive(n_particle)).

% step 921: passive(n_adjective)
takes(921,passive(n_adjective),none,complement).
closes(921,passive(n_adjective)).

% step 922: passive(n_adjective)
closes(922,passive(n_adjective)).
leaves_out(922,complement).

% step 923: passive(n_predicate_n)
takes(923,passive(n_predicate_n),none,complement).
closes(923,passive(n_predicate_n)).

% step 924: passive(n_predicate_n)
closes(924,passive(n_predicate_n)).
leaves_out(924,complement).

% step 925: passive(n_place)
takes(925,passive(n_place),none,complement).
closes(925,passive(n_place)).

% step 926: passive(n_place)
takes(926,passive(n_place),none,complement).
closes(926,passive(n_place)).

% step 927: passive(n_as)
takes(927,passive(n_as),none,complement).
closes(927,passive(n_as)).

% step 928: passive(n_to_v)
takes(928,passive(n_to_v),none,complement).
closes(928,passive(n_to_v)).

% step 929: passive(n_ving)
takes(929,passive(n_ving),none,complement).
closes(929,passive(n_ving)).

% step 930: passive(n_v)
takes(930,passive(n_v),none,complement).
closes(930,passive(n_v)).

% step 931: passive(that)
takes(931,passive(that),none,complement).
closes(931,passive(that)).

% step 932: passive(that)
closes(932,passive(that)).
leaves_out(932,complement).

% step 933: passive(bare_that)
takes(933,passive(bare_that),none,complement).
closes(933,passive(bare_that)).

% step 934: passive(wh)
takes(934,passive(wh),none,complement).
closes(934,passive(wh)).

% step 935: passive(pn_that)
takes(935,passive(pn_that),none,pn).

% step 936: passive(pn_that)
takes(936,passive(pn_that),none,complement).
closes(936,passive(pn_that)).

% step 937: passive(pn_that)
takes(937,passive(pn_that),none,pn).

% step 938: passive(pn_that)
takes(938,passive(pn_that),none,complement).
closes(938,passive(pn_that)).

% step 939: passive(pn_that)
takes(939,passive(pn_that),none,complement).
closes(939,passive(pn_that)).
leaves_out(939,pn).

% step 940: passive(pn_that)
takes(940,passive(pn_that),none,pn).
closes(940,passive(pn_that)).
leaves_out(940,complement).

% step 941: passive(pn_that)
takes(941,passive(pn_that),none,preposition).

% step 942: passive(pn_that)
takes(942,passive(pn_that),none,complement).
closes(942,passive(pn_that)).

% step 943: passive(pn_that)
takes(943,passive(pn_that),none,pn).

% step 944: passive(pn_that)
takes(944,passive(pn_that),none,complement).
closes(944,passive(pn_that)).

% step 945: passive(pn_that)
takes(945,passive(pn_that),none,pn).

% step 946: passive(pn_that)
takes(946,passive(pn_that),none,complement).
closes(946,passive(pn_that)).

% step 947: passive(pn_that)
takes(947,passive(pn_that),none,pn).
closes(947,passive(pn_that)).
leaves_out(947,complement).

% step 948: passive(n_that)
takes(948,passive(n_that),none,complement).
closes(948,passive(n_that)).

% step 949: passive(n_that)
closes(949,passive(n_that)).
leaves_out(949,complement).

% step 950: passive(n_that)
takes(950,passive(n_that),none,adverb_phrase).

% step 951: passive(n_that)
takes(951,passive(n_that),none,complement).
closes(951,passive(n_that)).

% step 952: passive(n_that)
takes(952,passive(n_that),none,adverb_phrase).
closes(952,passive(n_that)).
leaves_out(952,complement).

% step 953: passive(n_bare_that)
takes(953,passive(n_bare_that),none,complement).
closes(953,passive(n_bare_that)).

% step 954: passive(n_wh)
takes(954,passive(n_wh),none,complement).
closes(954,passive(n_wh)).

% step 955: passive(n_quote)
takes(955,passive(n_quote),none,quotation).
closes(955,passive(n_quote)).

% step 956: passive(n_quote)
takes(956,passive(n_quote),none,colon).

% step 957: passive(n_quote)
takes(957,passive(n_quote),none,quotation).
closes(957,passive(n_quote)).

% step 958: subject_omitted
closes(958,subject_omitted).
leaves_out(958,subject).

% step 959: state_omitted
closes(959,state_omitted).
leaves_out(959,state).

% step 960: state_omitted
takes(960,state_omitted,none,negation).
closes(960,state_omitted).
leaves_out(960,state).

% step 961: wh_pronoun
closes(961,wh_pronoun).

% step 962: wh_else
takes(962,wh_else,none,adverb).
closes(962,wh_else).

% step 963: wh_else
takes(963,wh_else,none,adverb).
closes(963,wh_else).

% step 964: where_from
closes(964,where_from).

% step 965: wh_adverb
closes(965,wh_adverb).

% step 966: wh_noun
takes(966,wh_noun,none,wh_article).
closes(966,wh_noun).

% step 967: whose_possessor
takes(967,whose_possessor,none,owner).
closes(967,whose_possessor).

% step 968: how_many
takes(968,how_many,none,wh_adverb).
closes(968,how_many).

% step 969: how_many_noun
takes(969,how_many_noun,none,amount).
closes(969,how_many_noun).

% step 970: how_adjective
takes(970,how_adjective,none,wh_adverb).
closes(970,how_adjective).

% step 971: how_adjective
takes(971,how_adjective,none,wh_adverb).
closes(971,how_adjective).

% step 972: p_wh
takes(972,p_wh,none,preposition).
closes(972,p_wh).

% step 973: n_p_wh
takes(973,n_p_wh,none,of).
closes(973,n_p_wh).

% step 974: wh_part
takes(974,wh_part,none,of).
closes(974,wh_part).

% step 975: wh_part
takes(975,wh_part,none,of).
closes(975,wh_part).

% step 976: how_adjective_noun
takes(976,how_adjective_noun,none,degree).
closes(976,how_adjective_noun).

% step 977: wh_possessor
takes(977,wh_possessor,none,apostrophe).
closes(977,wh_possessor).

% step 978: wh_string
takes(978,wh_string,none,wh_phrase).
closes(978,wh_string).

% step 979: wh_string
takes(979,wh_string,none,wh_phrase).
closes(979,wh_string).

% step 980: wh_string
takes(980,wh_string,none,wh_phrase).
closes(980,wh_string).

% step 981: indirect_question
closes(981,indirect_question).

% step 982: wh_infinitive
takes(982,wh_infinitive,none,wh_phrase).
closes(982,wh_infinitive).

% step 983: wh_infinitive
takes(983,wh_infinitive,none,wh_phrase).
closes(983,wh_infinitive).

% step 984: whether
takes(984,whether,none,complementizer).
closes(984,whether).

% step 985: whether
takes(985,whether,none,complementizer).
closes(985,whether).

% step 986: free_relative
takes(986,free_relative,none,center).
closes(986,free_relative).

% step 987: free_relative
takes(987,free_relative,none,center).
closes(987,free_relative).

% step 988: free_relative
takes(988,free_relative,none,center).
closes(988,free_relative).

% step 989: sluice
closes(989,sluice).
leaves_out(989,center).

% step 990: wh_in_place
closes(990,wh_in_place).

% step 991: verb
closes(991,verb).

% step 992: perfect
takes(992,perfect,none,auxiliary).
closes(992,perfect).

% step 993: progressive
takes(993,progressive,none,auxiliary).
closes(993,progressive).

% step 994: passive
takes(994,passive,none,auxiliary).
closes(994,passive).

% step 995: do
takes(995,do,none,auxiliary).
closes(995,do).

% step 996: copula
takes(996,copula,none,auxiliary).
closes(996,copula).

% step 997: get_passive
takes(997,get_passive,none,verb_group).
closes(997,get_passive).

% step 998: existence
takes(998,existence,none,existent).
closes(998,existence).

% step 999: existence
closes(999,existence).
leaves_out(999,existent).

% step 1000: existence
takes(1000,existence,none,adverb_phrase).

% step 1001: existence
takes(1001,existence,none,existent).
closes(1001,existence).

% step 1002: existence
takes(1002,existence,none,adverb_phrase).
closes(1002,existence).
leaves_out(1002,existent).

% step 1003: existence
takes(1003,existence,none,negation).

% step 1004: existence
takes(1004,existence,none,existent).
closes(1004,existence).

% step 1005: existence
takes(1005,existence,none,negation).
closes(1005,existence).
leaves_out(1005,existent).

% step 1006: existence
takes(1006,existence,none,negation).

% step 1007: existence
takes(1007,existence,none,adverb_phrase).

% step 1008: existence
takes(1008,existence,none,existent).
closes(1008,existence).

% step 1009: existence
takes(1009,existence,none,negation).

% step 1010: existence
takes(1010,existence,none,adverb_phrase).
closes(1010,existence).
leaves_out(1010,existent).

% step 1011: presentation
takes(1011,presentation,none,existent).
closes(1011,presentation).

% step 1012: zeroed_predicate
closes(1012,zeroed_predicate).
leaves_out(1012,predicate).

% step 1013: zeroed_predicate
closes(1013,zeroed_predicate).
leaves_out(1013,predicate).

% step 1014: zeroed_predicate
takes(1014,zeroed_predicate,none,negation).
closes(1014,zeroed_predicate).
leaves_out(1014,predicate).

% step 1015: zeroed_predicate
takes(1015,zeroed_predicate,none,negation).
closes(1015,zeroed_predicate).
leaves_out(1015,predicate).

% step 1016: state
closes(1016,state).

% step 1017: state
closes(1017,state).

% step 1018: state
closes(1018,state).

% step 1019: state
closes(1019,state).

% step 1020: state
closes(1020,state).

% step 1021: state
closes(1021,state).

% step 1022: state
closes(1022,state).

% step 1023: state
closes(1023,state).

% step 1024: state
closes(1024,state).

% step 1025: state
closes(1025,state).

% step 1026: state
closes(1026,state).

% step 1027: state
closes(1027,state).

% step 1028: state
closes(1028,state).

% step 1029: infinitive
takes(1029,infinitive,none,to).
closes(1029,infinitive).

% step 1030: infinitive
takes(1030,infinitive,none,to).

% step 1031: infinitive
takes(1031,infinitive,none,negation).
closes(1031,infinitive).

% step 1032: zeroed_infinitive
closes(1032,zeroed_infinitive).
leaves_out(1032,predicate).

% step 1033: for_to
takes(1033,for_to,none,object).

% step 1034: for_to
takes(1034,for_to,none,complementizer).
closes(1034,for_to).

% step 1035: that_string
takes(1035,that_string,none,complementizer).
closes(1035,that_string).

% step 1036: conjoined(that_string)
takes(1036,conjoined(that_string),none,second).
closes(1036,conjoined(that_string)).

% step 1037: sentence
closes(1037,sentence).

% step 1038: sentence
takes(1038,sentence,none,end_mark).
closes(1038,sentence).

% step 1039: sentence
takes(1039,sentence,none,label).
closes(1039,sentence).

% step 1040: sentence
takes(1040,sentence,none,label).

% step 1041: sentence
takes(1041,sentence,none,end_mark).
closes(1041,sentence).

% step 1042: open_sentence
takes(1042,open_sentence,none,colon).
closes(1042,open_sentence).

% step 1043: open_sentence
takes(1043,open_sentence,none,label).

% step 1044: open_sentence
takes(1044,open_sentence,none,colon).
closes(1044,open_sentence).

% step 1045: open_sentence
takes(1045,open_sentence,none,semicolon).
closes(1045,open_sentence).

% step 1046: open_sentence
takes(1046,open_sentence,none,dash).
closes(1046,open_sentence).

% step 1047: stem
takes(1047,stem,none,colon).
closes(1047,stem).

% step 1048: stem
takes(1048,stem,none,label).

% step 1049: stem
takes(1049,stem,none,colon).
closes(1049,stem).

% step 1050: open_sentence
takes(1050,open_sentence,none,opening).

% step 1051: open_sentence
takes(1051,open_sentence,none,end_mark).
closes(1051,open_sentence).

% step 1052: open_sentence
takes(1052,open_sentence,none,end_mark).

% step 1053: open_sentence
takes(1053,open_sentence,none,closing).
closes(1053,open_sentence).

% step 1054: bracketed_sentence
closes(1054,bracketed_sentence).

% step 1055: annotated_sentence
takes(1055,annotated_sentence,none,end_mark).

% step 1056: annotated_sentence
takes(1056,annotated_sentence,none,parenthesis).
closes(1056,annotated_sentence).

% step 1057: annotated_sentence
takes(1057,annotated_sentence,none,end_mark).

% step 1058: annotated_sentence
takes(1058,annotated_sentence,none,footnote).
closes(1058,annotated_sentence).

% step 1059: label
closes(1059,label).

% step 1060: label
takes(1060,label,none,end_mark).
closes(1060,label).

% step 1061: label
takes(1061,label,none,closing).
closes(1061,label).

% step 1062: label
takes(1062,label,none,opening).

% step 1063: label
takes(1063,label,none,closing).
closes(1063,label).

% step 1064: label
takes(1064,label,none,closing).
closes(1064,label).

% step 1065: label
takes(1065,label,none,opening).

% step 1066: label
takes(1066,label,none,closing).
closes(1066,label).

% step 1067: statement
closes(1067,statement).

% step 1068: introduced
takes(1068,introduced,none,conjunction).
closes(1068,introduced).

% step 1069: introduced
takes(1069,introduced,none,conjunction).
closes(1069,introduced).

% step 1070: introduced_phrase
takes(1070,introduced_phrase,none,conjunction).
closes(1070,introduced_phrase).

% step 1071: introduced_phrase
takes(1071,introduced_phrase,none,conjunction).
closes(1071,introduced_phrase).

% step 1072: introduced_phrase
takes(1072,introduced_phrase,none,conjunction).
closes(1072,introduced_phrase).

% step 1073: introduced_phrase
takes(1073,introduced_phrase,none,conjunction).
closes(1073,introduced_phrase).

% step 1074: introduced_phrase
takes(1074,introduced_phrase,none,conjunction).
closes(1074,introduced_phrase).

% step 1075: introduced_phrase
takes(1075,introduced_phrase,none,conjunction).
closes(1075,introduced_phrase).

% step 1076: introduced_phrase
takes(1076,introduced_phrase,none,conjunction).
closes(1076,introduced_phrase).

% step 1077: introduced_phrase
takes(1077,introduced_phrase,none,conjunction).
closes(1077,introduced_phrase).

% step 1078: introduced_phrase
takes(1078,introduced_phrase,none,conjunction).
closes(1078,introduced_phrase).

% step 1079: introduced_phrase
takes(1079,introduced_phrase,none,conjunction).
closes(1079,introduced_phrase).

% step 1080: bracketed_passage
closes(1080,bracketed_passage).

% step 1081: subjectless
closes(1081,subjectless).
leaves_out(1081,subject).

% step 1082: subjectless
closes(1082,subjectless).
leaves_out(1082,subject).

% step 1083: heading
closes(1083,heading).

% step 1084: heading
closes(1084,heading).

% step 1085: heading
closes(1085,heading).

% step 1086: heading
closes(1086,heading).

% step 1087: heading
closes(1087,heading).

% step 1088: heading
closes(1088,heading).

% step 1089: heading
closes(1089,heading).

% step 1090: heading
closes(1090,heading).

% step 1091: heading
closes(1091,heading).

% step 1092: parenthesis
takes(1092,parenthesis,none,opening).

% step 1093: parenthesis
takes(1093,parenthesis,none,closing).
closes(1093,parenthesis).

% step 1094: parenthesis
takes(1094,parenthesis,none,opening).

% step 1095: parenthesis
takes(1095,parenthesis,none,end_mark).

% step 1096: parenthesis
takes(1096,parenthesis,none,closing).
closes(1096,parenthesis).

% step 1097: between_dashes
takes(1097,between_dashes,none,dash).

% step 1098: between_dashes
takes(1098,between_dashes,none,second_dash).
closes(1098,between_dashes).

% step 1099: fragments
closes(1099,fragments).

% step 1100: fragments
takes(1100,fragments,none,fragment).
closes(1100,fragments).

% step 1101: fragment
closes(1101,fragment).

% step 1102: fragment
closes(1102,fragment).

% step 1103: fragment
closes(1103,fragment).

% step 1104: fragment
closes(1104,fragment).

% step 1105: fragment
closes(1105,fragment).

% step 1106: fragment
closes(1106,fragment).

% step 1107: fragment
closes(1107,fragment).

% step 1108: fragment
closes(1108,fragment).

% step 1109: fragment
closes(1109,fragment).

% step 1110: fragment
closes(1110,fragment).

% step 1111: fragment
closes(1111,fragment).

% step 1112: fragment
closes(1112,fragment).

% step 1113: fragment
closes(1113,fragment).

% step 1114: fragment
closes(1114,fragment).

% step 1115: lone_word
closes(1115,lone_word).

% step 1116: lone_word
closes(1116,lone_word).

% step 1117: lone_word
closes(1117,lone_word).

% step 1118: lone_word
closes(1118,lone_word).

% step 1119: lone_word
closes(1119,lone_word).

% step 1120: lone_word
closes(1120,lone_word).

% step 1121: lone_word
closes(1121,lone_word).

% step 1122: lone_word
closes(1122,lone_word).

% step 1123: lone_word
closes(1123,lone_word).

% step 1124: lone_word
closes(1124,lone_word).

% step 1125: lone_word
closes(1125,lone_word).

% step 1126: lone_word
closes(1126,lone_word).

% step 1127: lone_word
closes(1127,lone_word).

% step 1128: lone_word
closes(1128,lone_word).

% step 1129: lone_word
closes(1129,lone_word).

% step 1130: lone_word
closes(1130,lone_word).

% step 1131: lone_word
closes(1131,lone_word).

% step 1132: lone_word
closes(1132,lone_word).

% step 1133: lone_word
closes(1133,lone_word).

% step 1134: lone_word
closes(1134,lone_word).

% step 1135: lone_word
closes(1135,lone_word).

% step 1136: lone_word
closes(1136,lone_word).

% step 1137: lone_word
closes(1137,lone_word).

% step 1138: lone_word
closes(1138,lone_word).

% step 1139: lone_word
closes(1139,lone_word).

% step 1140: lone_word
closes(1140,lone_word).

% step 1141: lone_word
closes(1141,lone_word).

% step 1142: lone_word
closes(1142,lone_word).

% step 1143: lone_word
closes(1143,lone_word).

% step 1144: lone_word
closes(1144,lone_word).

% step 1145: lone_word
closes(1145,lone_word).

% step 1146: lone_word
closes(1146,lone_word).

% step 1147: lone_word
closes(1147,lone_word).

% step 1148: lone_word
closes(1148,lone_word).

% step 1149: lone_word
closes(1149,lone_word).

% step 1150: lone_word
closes(1150,lone_word).

% step 1151: lone_word
closes(1151,lone_word).

% step 1152: lone_word
closes(1152,lone_word).

% step 1153: lone_word
closes(1153,lone_word).

% step 1154: lone_word
closes(1154,lone_word).

% step 1155: lone_word
closes(1155,lone_word).

% step 1156: lone_word
closes(1156,lone_word).

% step 1157: lone_word
closes(1157,lone_word).

% step 1158: lone_word
closes(1158,lone_word).

% step 1159: subordinate
takes(1159,subordinate,none,subordinator).
closes(1159,subordinate).

% step 1160: subordinate
takes(1160,subordinate,none,subordinator).

% step 1161: subordinate
takes(1161,subordinate,none,adverb_phrase).
closes(1161,subordinate).

% step 1162: subordinate
takes(1162,subordinate,none,subordinator).
closes(1162,subordinate).

% step 1163: subordinate
takes(1163,subordinate,none,subordinator).

% step 1164: subordinate
takes(1164,subordinate,none,adverb_phrase).
closes(1164,subordinate).

% step 1165: subordinate
takes(1165,subordinate,none,subordinator).

% step 1166: subordinate
takes(1166,subordinate,none,negation).
closes(1166,subordinate).

% step 1167: no_matter
takes(1167,no_matter,none,article).

% step 1168: no_matter
takes(1168,no_matter,none,wh_string).
closes(1168,no_matter).

% step 1169: whatever
takes(1169,whatever,none,subject).
closes(1169,whatever).

% step 1170: reduced
takes(1170,reduced,none,subordinator).
closes(1170,reduced).

% step 1171: reduced
takes(1171,reduced,none,subordinator).

% step 1172: reduced
takes(1172,reduced,none,adverb_phrase).
closes(1172,reduced).

% step 1173: in_order_to
takes(1173,in_order_to,none,purpose).
closes(1173,in_order_to).

% step 1174: in_order_to
takes(1174,in_order_to,none,purpose).
closes(1174,in_order_to).

% step 1175: with_absolute
takes(1175,with_absolute,none,preposition).
closes(1175,with_absolute).

% step 1176: rather_than
takes(1176,rather_than,none,preposition).
closes(1176,rather_than).

% step 1177: if_so
takes(1177,if_so,none,subordinator).
closes(1177,if_so).

% step 1178: if_so
takes(1178,if_so,none,subordinator).
closes(1178,if_so).

% step 1179: absolute
takes(1179,absolute,none,agent).
closes(1179,absolute).

% step 1180: absolute
takes(1180,absolute,none,agent).
closes(1180,absolute).

% step 1181: absolute
takes(1181,absolute,none,agent).
closes(1181,absolute).

% step 1182: absolute
takes(1182,absolute,none,agent).
closes(1182,absolute).

% step 1183: absolute
takes(1183,absolute,none,agent).
closes(1183,absolute).

% step 1184: absolute
takes(1184,absolute,none,agent).
closes(1184,absolute).

% step 1185: absolute
takes(1185,absolute,none,agent).
closes(1185,absolute).

% step 1186: absolute
takes(1186,absolute,none,subject).
closes(1186,absolute).

% step 1187: shared_object
takes(1187,shared_object,none,object).
closes(1187,shared_object).

% step 1188: shared_object
takes(1188,shared_object,none,complement).
closes(1188,shared_object).

% step 1189: shared_object
takes(1189,shared_object,none,object).
closes(1189,shared_object).

% step 1190: shared_object
takes(1190,shared_object,none,complement).
closes(1190,shared_object).

% step 1191: shared_object
takes(1191,shared_object,none,object).
closes(1191,shared_object).

% step 1192: shared_object
takes(1192,shared_object,none,complement).
closes(1192,shared_object).

% step 1193: shared_noun
takes(1193,shared_noun,none,dangling).

% step 1194: shared_noun
takes(1194,shared_noun,none,second).
closes(1194,shared_noun).

% step 1195: shared_noun
takes(1195,shared_noun,none,dangling).

% step 1196: shared_noun
takes(1196,shared_noun,none,second).
closes(1196,shared_noun).

% step 1197: subject_remnant
closes(1197,subject_remnant).
leaves_out(1197,predicate).

% step 1198: subject_object_remnant
takes(1198,subject_object_remnant,none,object).
closes(1198,subject_object_remnant).
leaves_out(1198,verb).

% step 1199: subject_object_remnant
takes(1199,subject_object_remnant,none,object).
closes(1199,subject_object_remnant).
leaves_out(1199,verb).

% step 1200: subject_object_remnant
takes(1200,subject_object_remnant,none,pn).
closes(1200,subject_object_remnant).
leaves_out(1200,verb).

% step 1201: subject_object_remnant
takes(1201,subject_object_remnant,none,complement).
closes(1201,subject_object_remnant).
leaves_out(1201,verb).

% step 1202: adjunct_remnant
closes(1202,adjunct_remnant).
leaves_out(1202,subject).
leaves_out(1202,predicate).

% step 1203: adjunct_remnant
closes(1203,adjunct_remnant).
leaves_out(1203,subject).
leaves_out(1203,predicate).

% step 1204: adjunct_remnant
closes(1204,adjunct_remnant).
leaves_out(1204,subject).
leaves_out(1204,predicate).

% step 1205: conjunct(remnant)
takes(1205,conjunct(remnant),none,conjunction).
closes(1205,conjunct(remnant)).

% step 1206: shortened
takes(1206,shortened,none,second).
closes(1206,shortened).

% step 1207: shortened
takes(1207,shortened,none,second).
closes(1207,shortened).

% step 1208: object_pair
takes(1208,object_pair,none,conjunction).

% step 1209: object_pair
takes(1209,object_pair,none,pn).
closes(1209,object_pair).
leaves_out(1209,verb).

% step 1210: object_pair
takes(1210,object_pair,none,conjunction).

% step 1211: object_pair
takes(1211,object_pair,none,complement).
closes(1211,object_pair).
leaves_out(1211,verb).

% step 1212: repeated_object
takes(1212,repeated_object,none,second).
closes(1212,repeated_object).

% step 1213: wh_opening
takes(1213,wh_opening,none,wh_phrase).

% step 1214: wh_opening
takes(1214,wh_opening,none,conjunction).
closes(1214,wh_opening).

% step 1215: repeated_opening
takes(1215,repeated_opening,none,second).
closes(1215,repeated_opening).

% step 1216: echo
takes(1216,echo,none,second).
closes(1216,echo).

% step 1217: or_not
takes(1217,or_not,none,second).
closes(1217,or_not).

% step 1218: conjunct(negation)
takes(1218,conjunct(negation),none,conjunction).
closes(1218,conjunct(negation)).

% step 1219: interposed_report
takes(1219,interposed_report,lav,report).
closes(1219,interposed_report).

% step 1220: interposed_report
takes(1220,interposed_report,las,report).
closes(1220,interposed_report).

% step 1221: comparison
takes(1221,comparison,raa,than_string).
closes(1221,comparison).

% step 1222: comparison
takes(1222,comparison,ran,than_string).
closes(1222,comparison).

% step 1223: comparison
takes(1223,comparison,rad,than_string).
closes(1223,comparison).

% step 1224: comparison
takes(1224,comparison,sa_right,than_string).
closes(1224,comparison).

% step 1225: comparison
takes(1225,comparison,rav,than_string).
closes(1225,comparison).

% step 1226: as_comment
takes(1226,as_comment,sa_left,than_string).
closes(1226,as_comment).

% step 1227: as_comment
takes(1227,as_comment,lav,than_string).
closes(1227,as_comment).

% step 1228: manner_adjective
takes(1228,manner_adjective,lan,adjective_phrase).
closes(1228,manner_adjective).

% step 1229: objective_possessive
takes(1229,objective_possessive,lan,possessor).
closes(1229,objective_possessive).

% step 1230: objective_possessive
takes(1230,objective_possessive,lan,possessor).
closes(1230,objective_possessive).

% step 1231: subjective_of
takes(1231,subjective_of,ran,pn).
closes(1231,subjective_of).

% step 1232: subjective_of
takes(1232,subjective_of,ran,pn).
closes(1232,subjective_of).

% step 1233: subjective_of
closes(1233,subjective_of).
leaves_out(1233,pn).

% step 1234: grading
takes(1234,grading,laa,adverb_phrase).
closes(1234,grading).

% step 1235: grading
takes(1235,grading,laa,adverb_phrase).
closes(1235,grading).

% step 1236: measure
takes(1236,measure,laa,noun_phrase).
closes(1236,measure).

% step 1237: not_on_adjective
takes(1237,not_on_adjective,laa,negation).
closes(1237,not_on_adjective).

% step 1238: compound_adjective
takes(1238,compound_adjective,laa,noun_phrase).
closes(1238,compound_adjective).

% step 1239: shade
takes(1239,shade,laa,shade).
closes(1239,shade).

% step 1240: rank
takes(1240,rank,laa,rank).
closes(1240,rank).

% step 1241: pn_on_adjective
takes(1241,pn_on_adjective,raa,pn).
closes(1241,pn_on_adjective).

% step 1242: pn_on_adjective
takes(1242,pn_on_adjective,raa,pn).
closes(1242,pn_on_adjective).

% step 1243: p_ving_on_adjective
takes(1243,p_ving_on_adjective,raa,pn).
closes(1243,p_ving_on_adjective).

% step 1244: p_ving_on_adjective
takes(1244,p_ving_on_adjective,raa,pn).
closes(1244,p_ving_on_adjective).

% step 1245: that_on_adjective
takes(1245,that_on_adjective,raa,that_string).
closes(1245,that_on_adjective).

% step 1246: assertion_on_adjective
takes(1246,assertion_on_adjective,raa,center).
closes(1246,assertion_on_adjective).

% step 1247: question_on_adjective
takes(1247,question_on_adjective,raa,wh_string).
closes(1247,question_on_adjective).

% step 1248: tough
takes(1248,tough,raa,infinitive).
closes(1248,tough).

% step 1249: tough
takes(1249,tough,raa,for_to).
closes(1249,tough).

% step 1250: for_to_on_adjective
takes(1250,for_to_on_adjective,raa,for_to).
closes(1250,for_to_on_adjective).

% step 1251: tough
takes(1251,tough,raa,predicate).
closes(1251,tough).

% step 1252: worth
takes(1252,worth,raa,object).
closes(1252,worth).

% step 1253: worth
takes(1253,worth,raa,object).
closes(1253,worth).

% step 1254: worth
closes(1254,worth).
leaves_out(1254,object).

% step 1255: to_v_on_adjective
takes(1255,to_v_on_adjective,raa,infinitive).
closes(1255,to_v_on_adjective).

% step 1256: to_v_on_adjective
takes(1256,to_v_on_adjective,raa,infinitive).
closes(1256,to_v_on_adjective).

% step 1257: enough
takes(1257,enough,raa,adverb).
closes(1257,enough).

% step 1258: adverb_on_adverb
takes(1258,adverb_on_adverb,lad,adverb_phrase).
closes(1258,adverb_on_adverb).

% step 1259: adverb_on_adverb
takes(1259,adverb_on_adverb,lad,pn).
closes(1259,adverb_on_adverb).

% step 1260: not_on_adverb
takes(1260,not_on_adverb,lad,negation).
closes(1260,not_on_adverb).

% step 1261: not_on_adverb
takes(1261,not_on_adverb,lad,negation).
closes(1261,not_on_adverb).

% step 1262: measure_on_adverb
takes(1262,measure_on_adverb,lad,noun_phrase).
closes(1262,measure_on_adverb).

% step 1263: pn_on_adverb
takes(1263,pn_on_adverb,rad,pn).
closes(1263,pn_on_adverb).

% step 1264: enough_on_adverb
takes(1264,enough_on_adverb,rad,adverb).
closes(1264,enough_on_adverb).

% step 1265: else
takes(1265,else,rad,adverb).
closes(1265,else).

% step 1266: adverb_on_pn
takes(1266,adverb_on_pn,lap,adverb_phrase).
closes(1266,adverb_on_pn).

% step 1267: adverb_on_pn
takes(1267,adverb_on_pn,lap,negation).
closes(1267,adverb_on_pn).

% step 1268: adverb_on_pn
takes(1268,adverb_on_pn,lap,pn).
closes(1268,adverb_on_pn).

% step 1269: adverb_on_pn
takes(1269,adverb_on_pn,lap,pn).
closes(1269,adverb_on_pn).

% step 1270: measure_on_pn
takes(1270,measure_on_pn,lap,noun_phrase).
closes(1270,measure_on_pn).

% step 1271: enumerated
takes(1271,enumerated,lan,label).
closes(1271,enumerated).

% step 1272: enumerated
takes(1272,enumerated,lav,label).
closes(1272,enumerated).

% step 1273: enumerated
takes(1273,enumerated,lap,label).
closes(1273,enumerated).

% step 1274: enumerated
takes(1274,enumerated,laa,label).
closes(1274,enumerated).

% step 1275: enumerated
takes(1275,enumerated,sa_left,label).
closes(1275,enumerated).

% step 1276: annotation
takes(1276,annotation,ran,parenthesis).
closes(1276,annotation).

% step 1277: annotation
takes(1277,annotation,sa_right,parenthesis).
closes(1277,annotation).

% step 1278: compound
takes(1278,compound,lan,modifier).
closes(1278,compound).

% step 1279: compound
takes(1279,compound,lan,modifier).
closes(1279,compound).

% step 1280: compound
takes(1280,compound,lan,modifier).
closes(1280,compound).

% step 1281: compound
takes(1281,compound,lan,modifier).
closes(1281,compound).

% step 1282: compound
takes(1282,compound,lan,modifier).
closes(1282,compound).

% step 1283: contest
takes(1283,contest,lan,second).

% step 1284: contest
takes(1284,contest,lan,preposition).

% step 1285: contest
takes(1285,contest,lan,first).
closes(1285,contest).

% step 1286: unlike_modifiers
takes(1286,unlike_modifiers,lan,unlike_attributes).
closes(1286,unlike_modifiers).

% step 1287: amount_compound
takes(1287,amount_compound,lan,modifier).
closes(1287,amount_compound).

% step 1288: adjective
takes(1288,adjective,lan,adjective_phrase).
closes(1288,adjective).

% step 1289: quantity
takes(1289,quantity,lan,quantity).
closes(1289,quantity).

% step 1290: article
takes(1290,article,lan,article).
closes(1290,article).

% step 1291: article
takes(1291,article,lan,article_pair).
closes(1291,article).

% step 1292: possessive
takes(1292,possessive,lan,possessor).
closes(1292,possessive).

% step 1293: possessive
takes(1293,possessive,lan,possessor).
closes(1293,possessive).

% step 1294: possessive
takes(1294,possessive,lan,possessor).
closes(1294,possessive).

% step 1295: possessive
takes(1295,possessive,lan,possessor).
closes(1295,possessive).

% step 1296: predeterminer
takes(1296,predeterminer,lan,predeterminer).
closes(1296,predeterminer).

% step 1297: multiplier
takes(1297,multiplier,lan,noun_phrase).
closes(1297,multiplier).

% step 1298: graded_predeterminer
takes(1298,graded_predeterminer,lan,adjective_phrase).
closes(1298,graded_predeterminer).

% step 1299: focus
takes(1299,focus,lan,adverb_phrase).
closes(1299,focus).

% step 1300: focus
takes(1300,focus,lan,negation).
closes(1300,focus).

% step 1301: focus
takes(1301,focus,lan,negation).
closes(1301,focus).

% step 1302: focus
takes(1302,focus,lan,pn).
closes(1302,focus).

% step 1303: focus
takes(1303,focus,lan,pn).
closes(1303,focus).

% step 1304: we_teachers
takes(1304,we_teachers,lan,pronoun).
closes(1304,we_teachers).

% step 1305: p_ving_on_noun
takes(1305,p_ving_on_noun,ran,pn).
closes(1305,p_ving_on_noun).

% step 1306: p_ving_on_noun
takes(1306,p_ving_on_noun,ran,pn).
closes(1306,p_ving_on_noun).

% step 1307: adjective_on_noun
takes(1307,adjective_on_noun,ran,adjective_phrase).
closes(1307,adjective_on_noun).

% step 1308: relative
takes(1308,relative,ran,wh_string).
closes(1308,relative).

% step 1309: ving_on_noun
takes(1309,ving_on_noun,ran,predicate).
closes(1309,ving_on_noun).

% step 1310: ven_on_noun
takes(1310,ven_on_noun,ran,predicate).
closes(1310,ven_on_noun).

% step 1311: that_on_noun
takes(1311,that_on_noun,ran,that_string).
closes(1311,that_on_noun).

% step 1312: zero_relative
takes(1312,zero_relative,ran,center).
closes(1312,zero_relative).

% step 1313: to_v_on_noun
takes(1313,to_v_on_noun,ran,infinitive).
closes(1313,to_v_on_noun).

% step 1314: to_v_relative
takes(1314,to_v_relative,ran,infinitive).
closes(1314,to_v_relative).

% step 1315: for_to_on_noun
takes(1315,for_to_on_noun,ran,for_to).
closes(1315,for_to_on_noun).

% step 1316: for_to_relative
takes(1316,for_to_relative,ran,for_to).
closes(1316,for_to_relative).

% step 1317: question_on_noun
takes(1317,question_on_noun,ran,wh_string).
closes(1317,question_on_noun).

% step 1318: adverb_on_noun
takes(1318,adverb_on_noun,ran,adverb_phrase).
closes(1318,adverb_on_noun).

% step 1319: time_on_noun
takes(1319,time_on_noun,ran,noun_phrase).
closes(1319,time_on_noun).

% step 1320: reflexive_on_noun
takes(1320,reflexive_on_noun,ran,pronoun).
closes(1320,reflexive_on_noun).

% step 1321: pn_on_noun
takes(1321,pn_on_noun,ran,pn).
closes(1321,pn_on_noun).

% step 1322: pn_on_noun
takes(1322,pn_on_noun,ran,pn).
closes(1322,pn_on_noun).

% step 1323: pn_on_noun
takes(1323,pn_on_noun,ran,pn).
closes(1323,pn_on_noun).

% step 1324: pn_on_noun
takes(1324,pn_on_noun,ran,pn).
closes(1324,pn_on_noun).

% step 1325: pn_on_noun
takes(1325,pn_on_noun,ran,pn).
closes(1325,pn_on_noun).

% step 1326: assertion_on_noun
takes(1326,assertion_on_noun,ran,center).
closes(1326,assertion_on_noun).

% step 1327: apposition
takes(1327,apposition,ran,appositive).
closes(1327,apposition).

% step 1328: qualified_apposition
takes(1328,qualified_apposition,ran,appositive).
closes(1328,qualified_apposition).

% step 1329: epithet
takes(1329,epithet,ran,appositive).
closes(1329,epithet).

% step 1330: epithet
takes(1330,epithet,ran,appositive).
closes(1330,epithet).

% step 1331: close_apposition
takes(1331,close_apposition,ran,appositive).
closes(1331,close_apposition).

% step 1332: specification
takes(1332,specification,ran,colon).

% step 1333: specification
takes(1333,specification,ran,appositive).
closes(1333,specification).

% step 1334: specification
takes(1334,specification,ran,dash).

% step 1335: specification
takes(1335,specification,ran,appositive).
closes(1335,specification).

% step 1336: exclaimed
takes(1336,exclaimed,ran,end_mark).
closes(1336,exclaimed).

% step 1337: or_so
takes(1337,or_so,raq,or_so).
closes(1337,or_so).

% step 1338: or_so
takes(1338,or_so,ran,or_so).
closes(1338,or_so).

% step 1339: dimension
takes(1339,dimension,ran,adverb).
closes(1339,dimension).

% step 1340: each
takes(1340,each,ran,floating_quantifier).
closes(1340,each).

% step 1341: numbering
takes(1341,numbering,ran,quantity).
closes(1341,numbering).

% step 1342: range
takes(1342,range,raq,range_end).
closes(1342,range).

% step 1343: approximation
takes(1343,approximation,laq,adverb_phrase).
closes(1343,approximation).

% step 1344: approximation
takes(1344,approximation,laq,pn).
closes(1344,approximation).

% step 1345: graded_quantity
takes(1345,graded_quantity,laq,adverb_phrase).
closes(1345,graded_quantity).

% step 1346: graded_quantity
takes(1346,graded_quantity,laq,negation).
closes(1346,graded_quantity).

% step 1347: stranded_pn
takes(1347,stranded_pn,rav,preposition).
closes(1347,stranded_pn).
leaves_out(1347,object).

% step 1348: stranded_pn
takes(1348,stranded_pn,raa,preposition).
closes(1348,stranded_pn).
leaves_out(1348,object).

% step 1349: stranded_pn
takes(1349,stranded_pn,ran,preposition).
closes(1349,stranded_pn).
leaves_out(1349,object).

% step 1350: before_object
takes(1350,before_object,rv,adverb_phrase).
closes(1350,before_object).

% step 1351: before_object
takes(1351,before_object,rv,pn).
closes(1351,before_object).

% step 1352: before_object
takes(1352,before_object,rv,noun_phrase).
closes(1352,before_object).

% step 1353: before_items
takes(1353,before_items,rv,colon).
closes(1353,before_items).

% step 1354: before_items
takes(1354,before_items,lav,colon).
closes(1354,before_items).

% step 1355: before_state
takes(1355,before_state,las,negation).
closes(1355,before_state).

% step 1356: before_state
takes(1356,before_state,las,adverb_phrase).
closes(1356,before_state).

% step 1357: before_state
takes(1357,before_state,las,floating_quantifier).
closes(1357,before_state).

% step 1358: before_state
takes(1358,before_state,las,pn).
closes(1358,before_state).

% step 1359: before_state
takes(1359,before_state,las,adverb_phrase).
closes(1359,before_state).

% step 1360: before_items
takes(1360,before_items,las,colon).
closes(1360,before_items).

% step 1361: modal
takes(1361,modal,lav,modal).
closes(1361,modal).

% step 1362: modal
takes(1362,modal,lav,modal_pair).
closes(1362,modal).

% step 1363: to_after_not
takes(1363,to_after_not,lav,to).
closes(1363,to_after_not).

% step 1364: not
takes(1364,"not",lav,negation).
closes(1364,"not").

% step 1365: not
takes(1365,"not",lav,negation).
closes(1365,"not").

% step 1366: adverb_before_verb
takes(1366,adverb_before_verb,lav,adverb_phrase).
closes(1366,adverb_before_verb).

% step 1367: adverb_before_verb
takes(1367,adverb_before_verb,lav,adverb_phrase).
closes(1367,adverb_before_verb).

% step 1368: floating
takes(1368,floating,lav,floating_quantifier).
closes(1368,floating).

% step 1369: time
takes(1369,time,lav,noun_phrase).
closes(1369,time).

% step 1370: emphatic
takes(1370,emphatic,lav,pronoun).
closes(1370,emphatic).

% step 1371: extraposed
takes(1371,extraposed,rav,that_string).
closes(1371,extraposed).

% step 1372: extraposed
takes(1372,extraposed,rav,infinitive).
closes(1372,extraposed).

% step 1373: extraposed
takes(1373,extraposed,rav,infinitive).
closes(1373,extraposed).

% step 1374: extraposed
takes(1374,extraposed,rav,for_to).
closes(1374,extraposed).

% step 1375: extraposed
takes(1375,extraposed,rav,wh_string).
closes(1375,extraposed).

% step 1376: extraposed
takes(1376,extraposed,rav,center).
closes(1376,extraposed).

% step 1377: extraposed
takes(1377,extraposed,rav,predicate).
closes(1377,extraposed).

% step 1378: extraposed
takes(1378,extraposed,sa_right,that_string).
closes(1378,extraposed).

% step 1379: extraposed
takes(1379,extraposed,sa_right,infinitive).
closes(1379,extraposed).

% step 1380: extraposed
takes(1380,extraposed,sa_right,for_to).
closes(1380,extraposed).

% step 1381: cleft
takes(1381,cleft,rav,wh_string).
closes(1381,cleft).

% step 1382: cleft
takes(1382,cleft,rav,that_string).
closes(1382,cleft).

% step 1383: sequel
takes(1383,sequel,sequel,semicolon).

% step 1384: sequel
takes(1384,sequel,sequel,passage).
closes(1384,sequel).

% step 1385: sequel
takes(1385,sequel,sequel,dash).

% step 1386: sequel
takes(1386,sequel,sequel,passage).
closes(1386,sequel).

% step 1387: sequel
takes(1387,sequel,sequel,colon).

% step 1388: sequel
takes(1388,sequel,sequel,passage).
closes(1388,sequel).

% step 1389: next_sentence
takes(1389,next_sentence,sequel,end_mark).

% step 1390: next_sentence
takes(1390,next_sentence,sequel,passage).
closes(1390,next_sentence).

% step 1391: spliced
takes(1391,spliced,sequel,center).
closes(1391,spliced).

% step 1392: spliced
takes(1392,spliced,sequel,center).
closes(1392,spliced).

% step 1393: parenthetical
takes(1393,parenthetical,ran,parenthesis).
closes(1393,parenthetical).

% step 1394: parenthetical
takes(1394,parenthetical,raa,parenthesis).
closes(1394,parenthetical).

% step 1395: parenthetical
takes(1395,parenthetical,rav,parenthesis).
closes(1395,parenthetical).

% step 1396: parenthetical
takes(1396,parenthetical,sa_right,parenthesis).
closes(1396,parenthetical).

% step 1397: parenthetical
takes(1397,parenthetical,raq,parenthesis).
closes(1397,parenthetical).

% step 1398: parenthetical
takes(1398,parenthetical,lav,parenthesis).
closes(1398,parenthetical).

% step 1399: parenthetical
takes(1399,parenthetical,las,parenthesis).
closes(1399,parenthetical).

% step 1400: parenthetical
takes(1400,parenthetical,lan,parenthesis).
closes(1400,parenthetical).

% step 1401: adverb
takes(1401,adverb,sa_left,adverb_phrase).
closes(1401,adverb).

% step 1402: pn_adjunct
takes(1402,pn_adjunct,sa_left,pn).
closes(1402,pn_adjunct).

% step 1403: pn_adjunct
takes(1403,pn_adjunct,sa_left,pn).
closes(1403,pn_adjunct).

% step 1404: p_ving_adjunct
takes(1404,p_ving_adjunct,sa_left,pn).
closes(1404,p_ving_adjunct).

% step 1405: p_ving_adjunct
takes(1405,p_ving_adjunct,sa_left,pn).
closes(1405,p_ving_adjunct).

% step 1406: subordinate_adjunct
takes(1406,subordinate_adjunct,sa_left,subordinate).
closes(1406,subordinate_adjunct).

% step 1407: purpose
takes(1407,purpose,sa_left,infinitive).
closes(1407,purpose).

% step 1408: purpose
takes(1408,purpose,sa_left,for_to).
closes(1408,purpose).

% step 1409: ving_adjunct
takes(1409,ving_adjunct,sa_left,predicate).
closes(1409,ving_adjunct).

% step 1410: ven_adjunct
takes(1410,ven_adjunct,sa_left,predicate).
closes(1410,ven_adjunct).

% step 1411: time
takes(1411,time,sa_left,noun_phrase).
closes(1411,time).

% step 1412: adjective_adjunct
takes(1412,adjective_adjunct,sa_left,adjective_phrase).
closes(1412,adjective_adjunct).

% step 1413: absolute_adjunct
takes(1413,absolute_adjunct,sa_left,absolute).
closes(1413,absolute_adjunct).

% step 1414: concession
takes(1414,concession,sa_left,wh_string).
closes(1414,concession).

% step 1415: adverb
takes(1415,adverb,sa_right,adverb_phrase).
closes(1415,adverb).

% step 1416: pn_adjunct
takes(1416,pn_adjunct,sa_right,pn).
closes(1416,pn_adjunct).

% step 1417: pn_adjunct
takes(1417,pn_adjunct,sa_right,pn).
closes(1417,pn_adjunct).

% step 1418: p_ving_adjunct
takes(1418,p_ving_adjunct,sa_right,pn).
closes(1418,p_ving_adjunct).

% step 1419: p_ving_adjunct
takes(1419,p_ving_adjunct,sa_right,pn).
closes(1419,p_ving_adjunct).

% step 1420: subordinate_adjunct
takes(1420,subordinate_adjunct,sa_right,subordinate).
closes(1420,subordinate_adjunct).

% step 1421: purpose
takes(1421,purpose,sa_right,infinitive).
closes(1421,purpose).

% step 1422: purpose
takes(1422,purpose,sa_right,for_to).
closes(1422,purpose).

% step 1423: ving_adjunct
takes(1423,ving_adjunct,sa_right,predicate).
closes(1423,ving_adjunct).

% step 1424: ven_adjunct
takes(1424,ven_adjunct,sa_right,predicate).
closes(1424,ven_adjunct).

% step 1425: time
takes(1425,time,sa_right,noun_phrase).
closes(1425,time).

% step 1426: adjective_adjunct
takes(1426,adjective_adjunct,sa_right,adjective_phrase).
closes(1426,adjective_adjunct).

% step 1427: absolute_adjunct
takes(1427,absolute_adjunct,sa_right,absolute).
closes(1427,absolute_adjunct).

% step 1428: concession
takes(1428,concession,sa_right,wh_string).
closes(1428,concession).

% step 1429: adverb
takes(1429,adverb,rav,adverb_phrase).
closes(1429,adverb).

% step 1430: pn_adjunct
takes(1430,pn_adjunct,rav,pn).
closes(1430,pn_adjunct).

% step 1431: pn_adjunct
takes(1431,pn_adjunct,rav,pn).
closes(1431,pn_adjunct).

% step 1432: p_ving_adjunct
takes(1432,p_ving_adjunct,rav,pn).
closes(1432,p_ving_adjunct).

% step 1433: p_ving_adjunct
takes(1433,p_ving_adjunct,rav,pn).
closes(1433,p_ving_adjunct).

% step 1434: subordinate_adjunct
takes(1434,subordinate_adjunct,rav,subordinate).
closes(1434,subordinate_adjunct).

% step 1435: purpose
takes(1435,purpose,rav,infinitive).
closes(1435,purpose).

% step 1436: purpose
takes(1436,purpose,rav,for_to).
closes(1436,purpose).

% step 1437: ving_adjunct
takes(1437,ving_adjunct,rav,predicate).
closes(1437,ving_adjunct).

% step 1438: ven_adjunct
takes(1438,ven_adjunct,rav,predicate).
closes(1438,ven_adjunct).

% step 1439: time
takes(1439,time,rav,noun_phrase).
closes(1439,time).

% step 1440: adjective_adjunct
takes(1440,adjective_adjunct,rav,adjective_phrase).
closes(1440,adjective_adjunct).

% step 1441: absolute_adjunct
takes(1441,absolute_adjunct,rav,absolute).
closes(1441,absolute_adjunct).

% step 1442: concession
takes(1442,concession,rav,wh_string).
closes(1442,concession).

% step 1443: pn_adjunct
takes(1443,pn_adjunct,lav,pn).
closes(1443,pn_adjunct).

% step 1444: p_ving_adjunct
takes(1444,p_ving_adjunct,lav,pn).
closes(1444,p_ving_adjunct).

% step 1445: p_ving_adjunct
takes(1445,p_ving_adjunct,lav,pn).
closes(1445,p_ving_adjunct).

% step 1446: subordinate_adjunct
takes(1446,subordinate_adjunct,lav,subordinate).
closes(1446,subordinate_adjunct).

% step 1447: purpose
takes(1447,purpose,lav,infinitive).
closes(1447,purpose).

% step 1448: purpose
takes(1448,purpose,lav,for_to).
closes(1448,purpose).

% step 1449: ving_adjunct
takes(1449,ving_adjunct,lav,predicate).
closes(1449,ving_adjunct).

% step 1450: ven_adjunct
takes(1450,ven_adjunct,lav,predicate).
closes(1450,ven_adjunct).

% step 1451: time
takes(1451,time,lav,noun_phrase).
closes(1451,time).

% step 1452: adjective_adjunct
takes(1452,adjective_adjunct,lav,adjective_phrase).
closes(1452,adjective_adjunct).

% step 1453: absolute_adjunct
takes(1453,absolute_adjunct,lav,absolute).
closes(1453,absolute_adjunct).

% step 1454: concession
takes(1454,concession,lav,wh_string).
closes(1454,concession).

% step 1455: interjection
takes(1455,interjection,sa_left,interjection).
closes(1455,interjection).

% step 1456: interjection
takes(1456,interjection,sa_right,interjection).
closes(1456,interjection).

% step 1457: vocative
takes(1457,vocative,sa_left,noun_phrase).
closes(1457,vocative).

% step 1458: vocative
takes(1458,vocative,sa_right,noun_phrase).
closes(1458,vocative).

% step 1459: noun_adjunct
takes(1459,noun_adjunct,sa_left,noun_phrase).
closes(1459,noun_adjunct).

% step 1460: noun_adjunct
takes(1460,noun_adjunct,sa_right,noun_phrase).
closes(1460,noun_adjunct).

% step 1461: sentence_relative
takes(1461,sentence_relative,rav,wh_string).
closes(1461,sentence_relative).

% step 1462: sentence_relative
takes(1462,sentence_relative,sa_right,wh_string).
closes(1462,sentence_relative).

% step 1463: distant_relative
takes(1463,distant_relative,sa_right,wh_string).
closes(1463,distant_relative).

% step 1464: distant_that
takes(1464,distant_that,sa_right,that_string).
closes(1464,distant_that).

% step 1465: result
takes(1465,result,rav,that_string).
closes(1465,result).

% step 1466: result
takes(1466,result,sa_right,that_string).
closes(1466,result).

% step 1467: inverted_condition
takes(1467,inverted_condition,sa_left,inverted_condition).
closes(1467,inverted_condition).

% step 1468: inverted_condition
takes(1468,inverted_condition,sa_right,inverted_condition).
closes(1468,inverted_condition).

% step 1469: emphatic_after
takes(1469,emphatic_after,rav,pronoun).
closes(1469,emphatic_after).

% step 1470: distance
takes(1470,distance,rav,noun_phrase).
closes(1470,distance).
