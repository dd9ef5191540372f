% Generated from the grammar by `python -m tools.generate`. Do not edit.

% step 1: assertion
takes(1,assertion,none,subject).
closes(1,assertion).

% step 2: assertion
takes(2,assertion,none,subject).
closes(2,assertion).

% step 3: subjunctive
takes(3,subjunctive,none,subject).
closes(3,subjunctive).

% step 4: subjunctive
takes(4,subjunctive,none,subject).
closes(4,subjunctive).

% step 5: participial
takes(5,participial,none,subject).
closes(5,participial).

% step 6: participial
takes(6,participial,none,subject).
closes(6,participial).

% step 7: inverted(perfect)
takes(7,inverted(perfect),none,subject).

% step 8: inverted(perfect)
takes(8,inverted(perfect),none,auxiliary).
closes(8,inverted(perfect)).

% step 9: inverted(perfect)
takes(9,inverted(perfect),none,subject).

% step 10: inverted(perfect)
takes(10,inverted(perfect),none,auxiliary).
closes(10,inverted(perfect)).

% step 11: inverted(perfect)
takes(11,inverted(perfect),none,subject).

% step 12: inverted(perfect)
takes(12,inverted(perfect),none,negation).

% step 13: inverted(perfect)
takes(13,inverted(perfect),none,auxiliary).
closes(13,inverted(perfect)).

% step 14: inverted(perfect)
takes(14,inverted(perfect),none,subject).

% step 15: inverted(perfect)
takes(15,inverted(perfect),none,negation).

% step 16: inverted(perfect)
takes(16,inverted(perfect),none,auxiliary).
closes(16,inverted(perfect)).

% step 17: inverted(progressive)
takes(17,inverted(progressive),none,subject).

% step 18: inverted(progressive)
takes(18,inverted(progressive),none,auxiliary).
closes(18,inverted(progressive)).

% step 19: inverted(progressive)
takes(19,inverted(progressive),none,subject).

% step 20: inverted(progressive)
takes(20,inverted(progressive),none,auxiliary).
closes(20,inverted(progressive)).

% step 21: inverted(progressive)
takes(21,inverted(progressive),none,subject).

% step 22: inverted(progressive)
takes(22,inverted(progressive),none,negation).

% step 23: inverted(progressive)
takes(23,inverted(progressive),none,auxiliary).
closes(23,inverted(progressive)).

% step 24: inverted(progressive)
takes(24,inverted(progressive),none,subject).

% step 25: inverted(progressive)
takes(25,inverted(progressive),none,negation).

% step 26: inverted(progressive)
takes(26,inverted(progressive),none,auxiliary).
closes(26,inverted(progressive)).

% step 27: inverted(passive)
takes(27,inverted(passive),none,subject).

% step 28: inverted(passive)
takes(28,inverted(passive),none,auxiliary).
closes(28,inverted(passive)).

% step 29: inverted(passive)
takes(29,inverted(passive),none,subject).

% step 30: inverted(passive)
takes(30,inverted(passive),none,auxiliary).
closes(30,inverted(passive)).

% step 31: inverted(passive)
takes(31,inverted(passive),none,subject).

% step 32: inverted(passive)
takes(32,inverted(passive),none,negation).

% step 33: inverted(passive)
takes(33,inverted(passive),none,auxiliary).
closes(33,inverted(passive)).

% step 34: inverted(passive)
takes(34,inverted(passive),none,subject).

% step 35: inverted(passive)
takes(35,inverted(passive),none,negation).

% step 36: inverted(passive)
takes(36,inverted(passive),none,auxiliary).
closes(36,inverted(passive)).

% step 37: inverted(do)
takes(37,inverted(do),none,subject).

% step 38: inverted(do)
takes(38,inverted(do),none,auxiliary).
closes(38,inverted(do)).

% step 39: inverted(do)
takes(39,inverted(do),none,subject).

% step 40: inverted(do)
takes(40,inverted(do),none,auxiliary).
closes(40,inverted(do)).

% step 41: inverted(do)
takes(41,inverted(do),none,subject).

% step 42: inverted(do)
takes(42,inverted(do),none,negation).

% step 43: inverted(do)
takes(43,inverted(do),none,auxiliary).
closes(43,inverted(do)).

% step 44: inverted(do)
takes(44,inverted(do),none,subject).

% step 45: inverted(do)
takes(45,inverted(do),none,negation).

% step 46: inverted(do)
takes(46,inverted(do),none,auxiliary).
closes(46,inverted(do)).

% step 47: inverted(copula)
takes(47,inverted(copula),none,subject).

% step 48: inverted(copula)
takes(48,inverted(copula),none,auxiliary).
closes(48,inverted(copula)).

% step 49: inverted(copula)
takes(49,inverted(copula),none,subject).

% step 50: inverted(copula)
takes(50,inverted(copula),none,auxiliary).
closes(50,inverted(copula)).

% step 51: inverted(copula)
takes(51,inverted(copula),none,subject).

% step 52: inverted(copula)
takes(52,inverted(copula),none,negation).

% step 53: inverted(copula)
takes(53,inverted(copula),none,auxiliary).
closes(53,inverted(copula)).

% step 54: inverted(copula)
takes(54,inverted(copula),none,subject).

% step 55: inverted(copula)
takes(55,inverted(copula),none,negation).

% step 56: inverted(copula)
takes(56,inverted(copula),none,auxiliary).
closes(56,inverted(copula)).

% step 57: inverted(modal)
takes(57,inverted(modal),none,subject).

% step 58: inverted(modal)
takes(58,inverted(modal),none,modal).
closes(58,inverted(modal)).

% step 59: inverted(modal)
takes(59,inverted(modal),none,subject).

% step 60: inverted(modal)
takes(60,inverted(modal),none,modal).
closes(60,inverted(modal)).

% step 61: inverted(modal)
takes(61,inverted(modal),none,subject).

% step 62: inverted(modal)
takes(62,inverted(modal),none,negation).

% step 63: inverted(modal)
takes(63,inverted(modal),none,modal).
closes(63,inverted(modal)).

% step 64: inverted(modal)
takes(64,inverted(modal),none,subject).

% step 65: inverted(modal)
takes(65,inverted(modal),none,negation).

% step 66: inverted(modal)
takes(66,inverted(modal),none,modal).
closes(66,inverted(modal)).

% step 67: inverted(existence)
takes(67,inverted(existence),none,expletive).

% step 68: inverted(existence)
takes(68,inverted(existence),none,subject).
closes(68,inverted(existence)).

% step 69: inverted(existence)
takes(69,inverted(existence),none,negation).

% step 70: inverted(existence)
takes(70,inverted(existence),none,expletive).

% step 71: inverted(existence)
takes(71,inverted(existence),none,subject).
closes(71,inverted(existence)).

% step 72: inverted(zeroed)
takes(72,inverted(zeroed),none,subject).
closes(72,inverted(zeroed)).
leaves_out(72,predicate).

% step 73: inverted(zeroed)
takes(73,inverted(zeroed),none,negation).

% step 74: inverted(zeroed)
takes(74,inverted(zeroed),none,subject).
closes(74,inverted(zeroed)).
leaves_out(74,predicate).

% step 75: inverted(zeroed)
takes(75,inverted(zeroed),none,subject).
closes(75,inverted(zeroed)).
leaves_out(75,predicate).

% step 76: inverted(zeroed)
takes(76,inverted(zeroed),none,negation).

% step 77: inverted(zeroed)
takes(77,inverted(zeroed),none,subject).
closes(77,inverted(zeroed)).
leaves_out(77,predicate).

% step 78: question
closes(78,question).

% step 79: wh_question
takes(79,wh_question,none,wh_phrase).
closes(79,wh_question).

% step 80: subject_question
takes(80,subject_question,none,subject).
closes(80,subject_question).

% step 81: wh_state
takes(81,wh_state,none,auxiliary).

% step 82: wh_state
takes(82,wh_state,none,subject).
closes(82,wh_state).

% step 83: wh_state
takes(83,wh_state,none,auxiliary).

% step 84: wh_state
takes(84,wh_state,none,subject).

% step 85: wh_state
takes(85,wh_state,none,preposition).
closes(85,wh_state).

% step 86: wh_state
takes(86,wh_state,none,auxiliary).

% step 87: wh_state
takes(87,wh_state,none,negation).

% step 88: wh_state
takes(88,wh_state,none,subject).
closes(88,wh_state).

% step 89: wh_state
takes(89,wh_state,none,auxiliary).

% step 90: wh_state
takes(90,wh_state,none,negation).

% step 91: wh_state
takes(91,wh_state,none,subject).

% step 92: wh_state
takes(92,wh_state,none,preposition).
closes(92,wh_state).

% step 93: wh_state
takes(93,wh_state,none,subject).

% step 94: wh_state
takes(94,wh_state,none,auxiliary).
closes(94,wh_state).

% step 95: wh_state
takes(95,wh_state,none,subject).

% step 96: wh_state
takes(96,wh_state,none,auxiliary).

% step 97: wh_state
takes(97,wh_state,none,preposition).
closes(97,wh_state).

% step 98: wh_state
takes(98,wh_state,none,subject).

% step 99: wh_state
takes(99,wh_state,none,auxiliary).

% step 100: wh_state
takes(100,wh_state,none,negation).
closes(100,wh_state).

% step 101: wh_state
takes(101,wh_state,none,subject).

% step 102: wh_state
takes(102,wh_state,none,auxiliary).

% step 103: wh_state
takes(103,wh_state,none,negation).

% step 104: wh_state
takes(104,wh_state,none,preposition).
closes(104,wh_state).

% step 105: wh_state
takes(105,wh_state,none,subject).

% step 106: wh_state
takes(106,wh_state,none,adverb_phrase).

% step 107: wh_state
takes(107,wh_state,none,auxiliary).
closes(107,wh_state).

% step 108: wh_state
takes(108,wh_state,none,subject).

% step 109: wh_state
takes(109,wh_state,none,adverb_phrase).

% step 110: wh_state
takes(110,wh_state,none,auxiliary).

% step 111: wh_state
takes(111,wh_state,none,preposition).
closes(111,wh_state).

% step 112: wh_state
takes(112,wh_state,none,subject).

% step 113: wh_state
takes(113,wh_state,none,adverb_phrase).

% step 114: wh_state
takes(114,wh_state,none,auxiliary).

% step 115: wh_state
takes(115,wh_state,none,negation).
closes(115,wh_state).

% step 116: wh_state
takes(116,wh_state,none,subject).

% step 117: wh_state
takes(117,wh_state,none,adverb_phrase).

% step 118: wh_state
takes(118,wh_state,none,auxiliary).

% step 119: wh_state
takes(119,wh_state,none,negation).

% step 120: wh_state
takes(120,wh_state,none,preposition).
closes(120,wh_state).

% step 121: what_if
takes(121,what_if,none,subordinate).
closes(121,what_if).

% step 122: why_not
takes(122,why_not,none,wh_adverb).
closes(122,why_not).

% step 123: what_about
takes(123,what_about,none,pn).
closes(123,what_about).

% step 124: what_about
takes(124,what_about,none,pn).
closes(124,what_about).

% step 125: exclamation
closes(125,exclamation).

% step 126: imperative
closes(126,imperative).

% step 127: do_imperative
takes(127,do_imperative,none,auxiliary).
closes(127,do_imperative).

% step 128: addressed_imperative
takes(128,addressed_imperative,none,addressee).
closes(128,addressed_imperative).

% step 129: addressed_imperative
takes(129,addressed_imperative,none,addressee).

% step 130: addressed_imperative
takes(130,addressed_imperative,none,negation).

% step 131: addressed_imperative
takes(131,addressed_imperative,none,auxiliary).
closes(131,addressed_imperative).

% step 132: lets
takes(132,lets,none,object).

% step 133: lets
takes(133,lets,none,complement).
closes(133,lets).

% step 134: negative_inversion
takes(134,negative_inversion,none,adverb_phrase).
closes(134,negative_inversion).

% step 135: negative_inversion
takes(135,negative_inversion,none,scope_marker).
closes(135,negative_inversion).

% step 136: negative_inversion
takes(136,negative_inversion,none,pn).
closes(136,negative_inversion).

% step 137: negative_inversion
takes(137,negative_inversion,none,subordinate).
closes(137,negative_inversion).

% step 138: fronted
takes(138,fronted,none,front).
closes(138,fronted).

% step 139: negative_object
takes(139,negative_object,none,front).
closes(139,negative_object).

% step 140: fronted_state
takes(140,fronted_state,none,auxiliary).

% step 141: fronted_state
takes(141,fronted_state,none,subject).
closes(141,fronted_state).

% step 142: fronted_state
takes(142,fronted_state,none,auxiliary).

% step 143: fronted_state
takes(143,fronted_state,none,subject).
closes(143,fronted_state).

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

% step 148: fronted_place
takes(148,fronted_place,none,subject).

% step 149: fronted_place
takes(149,fronted_place,none,pn).
closes(149,fronted_place).

% step 150: fronted_place
takes(150,fronted_place,none,subject).

% step 151: fronted_place
takes(151,fronted_place,none,adverb_phrase).
closes(151,fronted_place).

% step 152: report
closes(152,report).

% step 153: inverted_report
takes(153,inverted_report,none,subject).
closes(153,inverted_report).
leaves_out(153,complement).

% step 154: quotation_first
takes(154,quotation_first,none,quotation).
closes(154,quotation_first).

% step 155: quotation_first
takes(155,quotation_first,none,end_mark).

% step 156: quotation_first
takes(156,quotation_first,none,quotation).
closes(156,quotation_first).

% step 157: proportion
takes(157,proportion,none,adverb_phrase).

% step 158: proportion
takes(158,proportion,none,article).
closes(158,proportion).

% step 159: proportion
takes(159,proportion,none,adjective_phrase).

% step 160: proportion
takes(160,proportion,none,article).
closes(160,proportion).

% step 161: proportion
takes(161,proportion,none,adjective_phrase).

% step 162: proportion
takes(162,proportion,none,article).
closes(162,proportion).

% step 163: proportion
takes(163,proportion,none,front).

% step 164: proportion
takes(164,proportion,none,article).
closes(164,proportion).

% step 165: verbless_proportion
takes(165,verbless_proportion,none,article).

% step 166: verbless_proportion
takes(166,verbless_proportion,none,agent).
closes(166,verbless_proportion).

% step 167: proportional
takes(167,proportional,none,condition).
closes(167,proportional).

% step 168: tag
takes(168,tag,none,subject).
closes(168,tag).
leaves_out(168,predicate).

% step 169: tag
takes(169,tag,none,negation).

% step 170: tag
takes(170,tag,none,subject).
closes(170,tag).
leaves_out(170,predicate).

% step 171: tag
takes(171,tag,none,subject).
closes(171,tag).
leaves_out(171,predicate).

% step 172: tag
takes(172,tag,none,negation).

% step 173: tag
takes(173,tag,none,subject).
closes(173,tag).
leaves_out(173,predicate).

% step 174: tag
takes(174,tag,none,subject).
closes(174,tag).
leaves_out(174,predicate).

% step 175: tag
takes(175,tag,none,negation).

% step 176: tag
takes(176,tag,none,subject).
closes(176,tag).
leaves_out(176,predicate).

% step 177: tag
takes(177,tag,none,subject).
closes(177,tag).
leaves_out(177,predicate).

% step 178: tag
takes(178,tag,none,negation).

% step 179: tag
takes(179,tag,none,subject).
closes(179,tag).
leaves_out(179,predicate).

% step 180: tagged
takes(180,tagged,none,tag).
closes(180,tagged).

% step 181: inverted_if
takes(181,inverted_if,none,subject).

% step 182: inverted_if
takes(182,inverted_if,none,auxiliary).
closes(182,inverted_if).

% step 183: inverted_if
takes(183,inverted_if,none,subject).

% step 184: inverted_if
takes(184,inverted_if,none,modal).
closes(184,inverted_if).

% step 185: inverted_if
takes(185,inverted_if,none,subject).

% step 186: inverted_if
takes(186,inverted_if,none,auxiliary).
closes(186,inverted_if).

% step 187: inverted_if
takes(187,inverted_if,none,subject).

% step 188: inverted_if
takes(188,inverted_if,none,auxiliary).
closes(188,inverted_if).

% step 189: than_phrase
takes(189,than_phrase,none,than).
closes(189,than_phrase).

% step 190: than_phrase
takes(190,than_phrase,none,than).
closes(190,than_phrase).

% step 191: than_phrase
takes(191,than_phrase,none,than).
closes(191,than_phrase).

% step 192: than_phrase
takes(192,than_phrase,none,than).
closes(192,than_phrase).

% step 193: than_phrase
takes(193,than_phrase,none,than).
closes(193,than_phrase).

% step 194: than_phrase
takes(194,than_phrase,none,than).
closes(194,than_phrase).

% step 195: than_remnant
takes(195,than_remnant,none,than).
closes(195,than_remnant).

% step 196: than_omitting
takes(196,than_omitting,none,than).
closes(196,than_omitting).

% step 197: than_passive
takes(197,than_passive,none,than).
closes(197,than_passive).

% step 198: than_assertion
takes(198,than_assertion,none,than).
closes(198,than_assertion).

% step 199: than_inverted
takes(199,than_inverted,none,than).
closes(199,than_inverted).

% step 200: than_adverb
takes(200,than_adverb,none,than).
closes(200,than_adverb).

% step 201: conjunct(noun_phrase)
takes(201,conjunct(noun_phrase),none,conjunction).
closes(201,conjunct(noun_phrase)).

% step 202: conjunct(noun_phrase)
takes(202,conjunct(noun_phrase),none,aside).

% step 203: conjunct(noun_phrase)
takes(203,conjunct(noun_phrase),none,conjunction).
closes(203,conjunct(noun_phrase)).

% step 204: conjunct(noun_phrase)
takes(204,conjunct(noun_phrase),none,aside).

% step 205: conjunct(noun_phrase)
takes(205,conjunct(noun_phrase),none,conjunction).
closes(205,conjunct(noun_phrase)).

% step 206: conjunct(noun_phrase)
takes(206,conjunct(noun_phrase),none,negation).

% step 207: conjunct(noun_phrase)
takes(207,conjunct(noun_phrase),none,conjunction).
closes(207,conjunct(noun_phrase)).

% step 208: conjunct(noun_phrase)
takes(208,conjunct(noun_phrase),none,slash).
closes(208,conjunct(noun_phrase)).

% step 209: conjunct(center)
takes(209,conjunct(center),none,conjunction).
closes(209,conjunct(center)).

% step 210: conjunct(predicate)
takes(210,conjunct(predicate),none,conjunction).
closes(210,conjunct(predicate)).

% step 211: conjunct(predicate)
takes(211,conjunct(predicate),none,sequencer).
closes(211,conjunct(predicate)).

% step 212: conjunct(state)
takes(212,conjunct(state),none,conjunction).
closes(212,conjunct(state)).

% step 213: conjunct(adjective_phrase)
takes(213,conjunct(adjective_phrase),none,conjunction).
closes(213,conjunct(adjective_phrase)).

% step 214: conjunct(adjective_phrase)
takes(214,conjunct(adjective_phrase),none,aside).

% step 215: conjunct(adjective_phrase)
takes(215,conjunct(adjective_phrase),none,conjunction).
closes(215,conjunct(adjective_phrase)).

% step 216: conjunct(adjective_phrase)
takes(216,conjunct(adjective_phrase),none,aside).

% step 217: conjunct(adjective_phrase)
takes(217,conjunct(adjective_phrase),none,conjunction).
closes(217,conjunct(adjective_phrase)).

% step 218: conjunct(adjective_phrase)
takes(218,conjunct(adjective_phrase),none,negation).

% step 219: conjunct(adjective_phrase)
takes(219,conjunct(adjective_phrase),none,conjunction).
closes(219,conjunct(adjective_phrase)).

% step 220: conjunct(adjective_phrase)
takes(220,conjunct(adjective_phrase),none,slash).
closes(220,conjunct(adjective_phrase)).

% step 221: conjunct(wh_string)
takes(221,conjunct(wh_string),none,conjunction).
closes(221,conjunct(wh_string)).

% step 222: conjunct(wh_phrase)
takes(222,conjunct(wh_phrase),none,conjunction).
closes(222,conjunct(wh_phrase)).

% step 223: conjunct(pn)
takes(223,conjunct(pn),none,conjunction).
closes(223,conjunct(pn)).

% step 224: conjunct(pn)
takes(224,conjunct(pn),none,aside).

% step 225: conjunct(pn)
takes(225,conjunct(pn),none,conjunction).
closes(225,conjunct(pn)).

% step 226: conjunct(pn)
takes(226,conjunct(pn),none,aside).

% step 227: conjunct(pn)
takes(227,conjunct(pn),none,conjunction).
closes(227,conjunct(pn)).

% step 228: conjunct(pn)
takes(228,conjunct(pn),none,sequencer).
closes(228,conjunct(pn)).

% step 229: conjunct(infinitive)
takes(229,conjunct(infinitive),none,conjunction).
closes(229,conjunct(infinitive)).

% step 230: conjunct(infinitive)
takes(230,conjunct(infinitive),none,aside).

% step 231: conjunct(infinitive)
takes(231,conjunct(infinitive),none,conjunction).
closes(231,conjunct(infinitive)).

% step 232: conjunct(infinitive)
takes(232,conjunct(infinitive),none,aside).

% step 233: conjunct(infinitive)
takes(233,conjunct(infinitive),none,conjunction).
closes(233,conjunct(infinitive)).

% step 234: conjunct(infinitive)
takes(234,conjunct(infinitive),none,negation).

% step 235: conjunct(infinitive)
takes(235,conjunct(infinitive),none,conjunction).
closes(235,conjunct(infinitive)).

% step 236: conjunct(adverb_phrase)
takes(236,conjunct(adverb_phrase),none,conjunction).
closes(236,conjunct(adverb_phrase)).

% step 237: conjunct(adverb_phrase)
takes(237,conjunct(adverb_phrase),none,aside).

% step 238: conjunct(adverb_phrase)
takes(238,conjunct(adverb_phrase),none,conjunction).
closes(238,conjunct(adverb_phrase)).

% step 239: conjunct(adverb_phrase)
takes(239,conjunct(adverb_phrase),none,aside).

% step 240: conjunct(adverb_phrase)
takes(240,conjunct(adverb_phrase),none,conjunction).
closes(240,conjunct(adverb_phrase)).

% step 241: conjunct(subordinate)
takes(241,conjunct(subordinate),none,conjunction).
closes(241,conjunct(subordinate)).

% step 242: conjunct(subordinate)
takes(242,conjunct(subordinate),none,aside).

% step 243: conjunct(subordinate)
takes(243,conjunct(subordinate),none,conjunction).
closes(243,conjunct(subordinate)).

% step 244: conjunct(subordinate)
takes(244,conjunct(subordinate),none,aside).

% step 245: conjunct(subordinate)
takes(245,conjunct(subordinate),none,conjunction).
closes(245,conjunct(subordinate)).

% step 246: conjunct(quantity)
takes(246,conjunct(quantity),none,conjunction).
closes(246,conjunct(quantity)).

% step 247: conjunct(that_string)
takes(247,conjunct(that_string),none,conjunction).
closes(247,conjunct(that_string)).

% step 248: conjunct(that_string)
takes(248,conjunct(that_string),none,aside).

% step 249: conjunct(that_string)
takes(249,conjunct(that_string),none,conjunction).
closes(249,conjunct(that_string)).

% step 250: conjunct(that_string)
takes(250,conjunct(that_string),none,aside).

% step 251: conjunct(that_string)
takes(251,conjunct(that_string),none,conjunction).
closes(251,conjunct(that_string)).

% step 252: conjunct(than_string)
takes(252,conjunct(than_string),none,conjunction).
closes(252,conjunct(than_string)).

% step 253: conjunct(absolute)
takes(253,conjunct(absolute),none,conjunction).
closes(253,conjunct(absolute)).

% step 254: conjunct(possessor)
takes(254,conjunct(possessor),none,conjunction).
closes(254,conjunct(possessor)).

% step 255: conjoined(noun_phrase)
takes(255,conjoined(noun_phrase),none,second).
closes(255,conjoined(noun_phrase)).

% step 256: series(noun_phrase)
takes(256,series(noun_phrase),none,second).
closes(256,series(noun_phrase)).

% step 257: longer_series(noun_phrase)
takes(257,longer_series(noun_phrase),none,second).
closes(257,longer_series(noun_phrase)).

% step 258: series_conjoined(noun_phrase)
takes(258,series_conjoined(noun_phrase),none,second).
closes(258,series_conjoined(noun_phrase)).

% step 259: scope_marked(noun_phrase)
takes(259,scope_marked(noun_phrase),none,scope_marker).

% step 260: scope_marked(noun_phrase)
takes(260,scope_marked(noun_phrase),none,second).
closes(260,scope_marked(noun_phrase)).

% step 261: scope_marked_series(noun_phrase)
takes(261,scope_marked_series(noun_phrase),none,scope_marker).

% step 262: scope_marked_series(noun_phrase)
takes(262,scope_marked_series(noun_phrase),none,second).
closes(262,scope_marked_series(noun_phrase)).

% step 263: open_series(noun_phrase)
takes(263,open_series(noun_phrase),none,second).
closes(263,open_series(noun_phrase)).

% step 264: semicolon_series(noun_phrase)
takes(264,semicolon_series(noun_phrase),none,semicolon).

% step 265: semicolon_series(noun_phrase)
takes(265,semicolon_series(noun_phrase),none,second).
closes(265,semicolon_series(noun_phrase)).

% step 266: semicolon_series(noun_phrase)
takes(266,semicolon_series(noun_phrase),none,semicolon).

% step 267: semicolon_series(noun_phrase)
takes(267,semicolon_series(noun_phrase),none,second).
closes(267,semicolon_series(noun_phrase)).

% step 268: semicolon_conjoined(noun_phrase)
takes(268,semicolon_conjoined(noun_phrase),none,semicolon).

% step 269: semicolon_conjoined(noun_phrase)
takes(269,semicolon_conjoined(noun_phrase),none,second).
closes(269,semicolon_conjoined(noun_phrase)).

% step 270: semicolon_conjoined(noun_phrase)
takes(270,semicolon_conjoined(noun_phrase),none,semicolon).

% step 271: semicolon_conjoined(noun_phrase)
takes(271,semicolon_conjoined(noun_phrase),none,second).
closes(271,semicolon_conjoined(noun_phrase)).

% step 272: conjoined(center)
takes(272,conjoined(center),none,second).
closes(272,conjoined(center)).

% step 273: conjoined(center)
takes(273,conjoined(center),none,second).
closes(273,conjoined(center)).

% step 274: series(center)
takes(274,series(center),none,second).
closes(274,series(center)).

% step 275: longer_series(center)
takes(275,longer_series(center),none,second).
closes(275,longer_series(center)).

% step 276: series_conjoined(center)
takes(276,series_conjoined(center),none,second).
closes(276,series_conjoined(center)).

% step 277: scope_marked(center)
takes(277,scope_marked(center),none,scope_marker).

% step 278: scope_marked(center)
takes(278,scope_marked(center),none,second).
closes(278,scope_marked(center)).

% step 279: scope_marked_series(center)
takes(279,scope_marked_series(center),none,scope_marker).

% step 280: scope_marked_series(center)
takes(280,scope_marked_series(center),none,second).
closes(280,scope_marked_series(center)).

% step 281: conjoined(predicate)
takes(281,conjoined(predicate),none,second).
closes(281,conjoined(predicate)).

% step 282: conjoined(predicate)
takes(282,conjoined(predicate),none,second).
closes(282,conjoined(predicate)).

% step 283: series(predicate)
takes(283,series(predicate),none,second).
closes(283,series(predicate)).

% step 284: longer_series(predicate)
takes(284,longer_series(predicate),none,second).
closes(284,longer_series(predicate)).

% step 285: series_conjoined(predicate)
takes(285,series_conjoined(predicate),none,second).
closes(285,series_conjoined(predicate)).

% step 286: scope_marked(predicate)
takes(286,scope_marked(predicate),none,scope_marker).

% step 287: scope_marked(predicate)
takes(287,scope_marked(predicate),none,second).
closes(287,scope_marked(predicate)).

% step 288: scope_marked_series(predicate)
takes(288,scope_marked_series(predicate),none,scope_marker).

% step 289: scope_marked_series(predicate)
takes(289,scope_marked_series(predicate),none,second).
closes(289,scope_marked_series(predicate)).

% step 290: semicolon_series(predicate)
takes(290,semicolon_series(predicate),none,semicolon).

% step 291: semicolon_series(predicate)
takes(291,semicolon_series(predicate),none,second).
closes(291,semicolon_series(predicate)).

% step 292: semicolon_series(predicate)
takes(292,semicolon_series(predicate),none,semicolon).

% step 293: semicolon_series(predicate)
takes(293,semicolon_series(predicate),none,second).
closes(293,semicolon_series(predicate)).

% step 294: semicolon_conjoined(predicate)
takes(294,semicolon_conjoined(predicate),none,semicolon).

% step 295: semicolon_conjoined(predicate)
takes(295,semicolon_conjoined(predicate),none,second).
closes(295,semicolon_conjoined(predicate)).

% step 296: semicolon_conjoined(predicate)
takes(296,semicolon_conjoined(predicate),none,semicolon).

% step 297: semicolon_conjoined(predicate)
takes(297,semicolon_conjoined(predicate),none,second).
closes(297,semicolon_conjoined(predicate)).

% step 298: conjoined(state)
takes(298,conjoined(state),none,second).
closes(298,conjoined(state)).

% step 299: series(state)
takes(299,series(state),none,second).
closes(299,series(state)).

% step 300: longer_series(state)
takes(300,longer_series(state),none,second).
closes(300,longer_series(state)).

% step 301: series_conjoined(state)
takes(301,series_conjoined(state),none,second).
closes(301,series_conjoined(state)).

% step 302: scope_marked(state)
takes(302,scope_marked(state),none,scope_marker).

% step 303: scope_marked(state)
takes(303,scope_marked(state),none,second).
closes(303,scope_marked(state)).

% step 304: scope_marked_series(state)
takes(304,scope_marked_series(state),none,scope_marker).

% step 305: scope_marked_series(state)
takes(305,scope_marked_series(state),none,second).
closes(305,scope_marked_series(state)).

% step 306: conjoined(adjective_phrase)
takes(306,conjoined(adjective_phrase),none,second).
closes(306,conjoined(adjective_phrase)).

% step 307: series(adjective_phrase)
takes(307,series(adjective_phrase),none,second).
closes(307,series(adjective_phrase)).

% step 308: longer_series(adjective_phrase)
takes(308,longer_series(adjective_phrase),none,second).
closes(308,longer_series(adjective_phrase)).

% step 309: series_conjoined(adjective_phrase)
takes(309,series_conjoined(adjective_phrase),none,second).
closes(309,series_conjoined(adjective_phrase)).

% step 310: scope_marked(adjective_phrase)
takes(310,scope_marked(adjective_phrase),none,scope_marker).

% step 311: scope_marked(adjective_phrase)
takes(311,scope_marked(adjective_phrase),none,second).
closes(311,scope_marked(adjective_phrase)).

% step 312: scope_marked_series(adjective_phrase)
takes(312,scope_marked_series(adjective_phrase),none,scope_marker).

% step 313: scope_marked_series(adjective_phrase)
takes(313,scope_marked_series(adjective_phrase),none,second).
closes(313,scope_marked_series(adjective_phrase)).

% step 314: open_series(adjective_phrase)
takes(314,open_series(adjective_phrase),none,second).
closes(314,open_series(adjective_phrase)).

% step 315: conjoined(wh_string)
takes(315,conjoined(wh_string),none,second).
closes(315,conjoined(wh_string)).

% step 316: series(wh_string)
takes(316,series(wh_string),none,second).
closes(316,series(wh_string)).

% step 317: longer_series(wh_string)
takes(317,longer_series(wh_string),none,second).
closes(317,longer_series(wh_string)).

% step 318: series_conjoined(wh_string)
takes(318,series_conjoined(wh_string),none,second).
closes(318,series_conjoined(wh_string)).

% step 319: scope_marked(wh_string)
takes(319,scope_marked(wh_string),none,scope_marker).

% step 320: scope_marked(wh_string)
takes(320,scope_marked(wh_string),none,second).
closes(320,scope_marked(wh_string)).

% step 321: scope_marked_series(wh_string)
takes(321,scope_marked_series(wh_string),none,scope_marker).

% step 322: scope_marked_series(wh_string)
takes(322,scope_marked_series(wh_string),none,second).
closes(322,scope_marked_series(wh_string)).

% step 323: conjoined(wh_phrase)
takes(323,conjoined(wh_phrase),none,second).
closes(323,conjoined(wh_phrase)).

% step 324: series(wh_phrase)
takes(324,series(wh_phrase),none,second).
closes(324,series(wh_phrase)).

% step 325: longer_series(wh_phrase)
takes(325,longer_series(wh_phrase),none,second).
closes(325,longer_series(wh_phrase)).

% step 326: series_conjoined(wh_phrase)
takes(326,series_conjoined(wh_phrase),none,second).
closes(326,series_conjoined(wh_phrase)).

% step 327: scope_marked(wh_phrase)
takes(327,scope_marked(wh_phrase),none,scope_marker).

% step 328: scope_marked(wh_phrase)
takes(328,scope_marked(wh_phrase),none,second).
closes(328,scope_marked(wh_phrase)).

% step 329: scope_marked_series(wh_phrase)
takes(329,scope_marked_series(wh_phrase),none,scope_marker).

% step 330: scope_marked_series(wh_phrase)
takes(330,scope_marked_series(wh_phrase),none,second).
closes(330,scope_marked_series(wh_phrase)).

% step 331: conjoined(pn)
takes(331,conjoined(pn),none,second).
closes(331,conjoined(pn)).

% step 332: series(pn)
takes(332,series(pn),none,second).
closes(332,series(pn)).

% step 333: longer_series(pn)
takes(333,longer_series(pn),none,second).
closes(333,longer_series(pn)).

% step 334: series_conjoined(pn)
takes(334,series_conjoined(pn),none,second).
closes(334,series_conjoined(pn)).

% step 335: scope_marked(pn)
takes(335,scope_marked(pn),none,scope_marker).

% step 336: scope_marked(pn)
takes(336,scope_marked(pn),none,second).
closes(336,scope_marked(pn)).

% step 337: scope_marked_series(pn)
takes(337,scope_marked_series(pn),none,scope_marker).

% step 338: scope_marked_series(pn)
takes(338,scope_marked_series(pn),none,second).
closes(338,scope_marked_series(pn)).

% step 339: semicolon_series(pn)
takes(339,semicolon_series(pn),none,semicolon).

% step 340: semicolon_series(pn)
takes(340,semicolon_series(pn),none,second).
closes(340,semicolon_series(pn)).

% step 341: semicolon_series(pn)
takes(341,semicolon_series(pn),none,semicolon).

% step 342: semicolon_series(pn)
takes(342,semicolon_series(pn),none,second).
closes(342,semicolon_series(pn)).

% step 343: semicolon_conjoined(pn)
takes(343,semicolon_conjoined(pn),none,semicolon).

% step 344: semicolon_conjoined(pn)
takes(344,semicolon_conjoined(pn),none,second).
closes(344,semicolon_conjoined(pn)).

% step 345: semicolon_conjoined(pn)
takes(345,semicolon_conjoined(pn),none,semicolon).

% step 346: semicolon_conjoined(pn)
takes(346,semicolon_conjoined(pn),none,second).
closes(346,semicolon_conjoined(pn)).

% step 347: conjoined(infinitive)
takes(347,conjoined(infinitive),none,second).
closes(347,conjoined(infinitive)).

% step 348: series(infinitive)
takes(348,series(infinitive),none,second).
closes(348,series(infinitive)).

% step 349: longer_series(infinitive)
takes(349,longer_series(infinitive),none,second).
closes(349,longer_series(infinitive)).

% step 350: series_conjoined(infinitive)
takes(350,series_conjoined(infinitive),none,second).
closes(350,series_conjoined(infinitive)).

% step 351: scope_marked(infinitive)
takes(351,scope_marked(infinitive),none,scope_marker).

% step 352: scope_marked(infinitive)
takes(352,scope_marked(infinitive),none,second).
closes(352,scope_marked(infinitive)).

% step 353: scope_marked_series(infinitive)
takes(353,scope_marked_series(infinitive),none,scope_marker).

% step 354: scope_marked_series(infinitive)
takes(354,scope_marked_series(infinitive),none,second).
closes(354,scope_marked_series(infinitive)).

% step 355: semicolon_series(infinitive)
takes(355,semicolon_series(infinitive),none,semicolon).

% step 356: semicolon_series(infinitive)
takes(356,semicolon_series(infinitive),none,second).
closes(356,semicolon_series(infinitive)).

% step 357: semicolon_series(infinitive)
takes(357,semicolon_series(infinitive),none,semicolon).

% step 358: semicolon_series(infinitive)
takes(358,semicolon_series(infinitive),none,second).
closes(358,semicolon_series(infinitive)).

% step 359: semicolon_conjoined(infinitive)
takes(359,semicolon_conjoined(infinitive),none,semicolon).

% step 360: semicolon_conjoined(infinitive)
takes(360,semicolon_conjoined(infinitive),none,second).
closes(360,semicolon_conjoined(infinitive)).

% step 361: semicolon_conjoined(infinitive)
takes(361,semicolon_conjoined(infinitive),none,semicolon).

% step 362: semicolon_conjoined(infinitive)
takes(362,semicolon_conjoined(infinitive),none,second).
closes(362,semicolon_conjoined(infinitive)).

% step 363: conjoined(adverb_phrase)
takes(363,conjoined(adverb_phrase),none,second).
closes(363,conjoined(adverb_phrase)).

% step 364: series(adverb_phrase)
takes(364,series(adverb_phrase),none,second).
closes(364,series(adverb_phrase)).

% step 365: longer_series(adverb_phrase)
takes(365,longer_series(adverb_phrase),none,second).
closes(365,longer_series(adverb_phrase)).

% step 366: series_conjoined(adverb_phrase)
takes(366,series_conjoined(adverb_phrase),none,second).
closes(366,series_conjoined(adverb_phrase)).

% step 367: scope_marked(adverb_phrase)
takes(367,scope_marked(adverb_phrase),none,scope_marker).

% step 368: scope_marked(adverb_phrase)
takes(368,scope_marked(adverb_phrase),none,second).
closes(368,scope_marked(adverb_phrase)).

% step 369: scope_marked_series(adverb_phrase)
takes(369,scope_marked_series(adverb_phrase),none,scope_marker).

% step 370: scope_marked_series(adverb_phrase)
takes(370,scope_marked_series(adverb_phrase),none,second).
closes(370,scope_marked_series(adverb_phrase)).

% step 371: conjoined(subordinate)
takes(371,conjoined(subordinate),none,second).
closes(371,conjoined(subordinate)).

% step 372: series(subordinate)
takes(372,series(subordinate),none,second).
closes(372,series(subordinate)).

% step 373: longer_series(subordinate)
takes(373,longer_series(subordinate),none,second).
closes(373,longer_series(subordinate)).

% step 374: series_conjoined(subordinate)
takes(374,series_conjoined(subordinate),none,second).
closes(374,series_conjoined(subordinate)).

% step 375: scope_marked(subordinate)
takes(375,scope_marked(subordinate),none,scope_marker).

% step 376: scope_marked(subordinate)
takes(376,scope_marked(subordinate),none,second).
closes(376,scope_marked(subordinate)).

% step 377: scope_marked_series(subordinate)
takes(377,scope_marked_series(subordinate),none,scope_marker).

% step 378: scope_marked_series(subordinate)
takes(378,scope_marked_series(subordinate),none,second).
closes(378,scope_marked_series(subordinate)).

% step 379: conjoined(quantity)
takes(379,conjoined(quantity),none,second).
closes(379,conjoined(quantity)).

% step 380: series(quantity)
takes(380,series(quantity),none,second).
closes(380,series(quantity)).

% step 381: longer_series(quantity)
takes(381,longer_series(quantity),none,second).
closes(381,longer_series(quantity)).

% step 382: series_conjoined(quantity)
takes(382,series_conjoined(quantity),none,second).
closes(382,series_conjoined(quantity)).

% step 383: scope_marked(quantity)
takes(383,scope_marked(quantity),none,scope_marker).

% step 384: scope_marked(quantity)
takes(384,scope_marked(quantity),none,second).
closes(384,scope_marked(quantity)).

% step 385: scope_marked_series(quantity)
takes(385,scope_marked_series(quantity),none,scope_marker).

% step 386: scope_marked_series(quantity)
takes(386,scope_marked_series(quantity),none,second).
closes(386,scope_marked_series(quantity)).

% step 387: open_series(quantity)
takes(387,open_series(quantity),none,second).
closes(387,open_series(quantity)).

% step 388: conjoined(that_string)
takes(388,conjoined(that_string),none,second).
closes(388,conjoined(that_string)).

% step 389: series(that_string)
takes(389,series(that_string),none,second).
closes(389,series(that_string)).

% step 390: longer_series(that_string)
takes(390,longer_series(that_string),none,second).
closes(390,longer_series(that_string)).

% step 391: series_conjoined(that_string)
takes(391,series_conjoined(that_string),none,second).
closes(391,series_conjoined(that_string)).

% step 392: scope_marked(that_string)
takes(392,scope_marked(that_string),none,scope_marker).

% step 393: scope_marked(that_string)
takes(393,scope_marked(that_string),none,second).
closes(393,scope_marked(that_string)).

% step 394: scope_marked_series(that_string)
takes(394,scope_marked_series(that_string),none,scope_marker).

% step 395: scope_marked_series(that_string)
takes(395,scope_marked_series(that_string),none,second).
closes(395,scope_marked_series(that_string)).

% step 396: semicolon_series(that_string)
takes(396,semicolon_series(that_string),none,semicolon).

% step 397: semicolon_series(that_string)
takes(397,semicolon_series(that_string),none,second).
closes(397,semicolon_series(that_string)).

% step 398: semicolon_series(that_string)
takes(398,semicolon_series(that_string),none,semicolon).

% step 399: semicolon_series(that_string)
takes(399,semicolon_series(that_string),none,second).
closes(399,semicolon_series(that_string)).

% step 400: semicolon_conjoined(that_string)
takes(400,semicolon_conjoined(that_string),none,semicolon).

% step 401: semicolon_conjoined(that_string)
takes(401,semicolon_conjoined(that_string),none,second).
closes(401,semicolon_conjoined(that_string)).

% step 402: semicolon_conjoined(that_string)
takes(402,semicolon_conjoined(that_string),none,semicolon).

% step 403: semicolon_conjoined(that_string)
takes(403,semicolon_conjoined(that_string),none,second).
closes(403,semicolon_conjoined(that_string)).

% step 404: conjoined(than_string)
takes(404,conjoined(than_string),none,second).
closes(404,conjoined(than_string)).

% step 405: series(than_string)
takes(405,series(than_string),none,second).
closes(405,series(than_string)).

% step 406: longer_series(than_string)
takes(406,longer_series(than_string),none,second).
closes(406,longer_series(than_string)).

% step 407: series_conjoined(than_string)
takes(407,series_conjoined(than_string),none,second).
closes(407,series_conjoined(than_string)).

% step 408: scope_marked(than_string)
takes(408,scope_marked(than_string),none,scope_marker).

% step 409: scope_marked(than_string)
takes(409,scope_marked(than_string),none,second).
closes(409,scope_marked(than_string)).

% step 410: scope_marked_series(than_string)
takes(410,scope_marked_series(than_string),none,scope_marker).

% step 411: scope_marked_series(than_string)
takes(411,scope_marked_series(than_string),none,second).
closes(411,scope_marked_series(than_string)).

% step 412: conjoined(absolute)
takes(412,conjoined(absolute),none,second).
closes(412,conjoined(absolute)).

% step 413: series(absolute)
takes(413,series(absolute),none,second).
closes(413,series(absolute)).

% step 414: longer_series(absolute)
takes(414,longer_series(absolute),none,second).
closes(414,longer_series(absolute)).

% step 415: series_conjoined(absolute)
takes(415,series_conjoined(absolute),none,second).
closes(415,series_conjoined(absolute)).

% step 416: scope_marked(absolute)
takes(416,scope_marked(absolute),none,scope_marker).

% step 417: scope_marked(absolute)
takes(417,scope_marked(absolute),none,second).
closes(417,scope_marked(absolute)).

% step 418: scope_marked_series(absolute)
takes(418,scope_marked_series(absolute),none,scope_marker).

% step 419: scope_marked_series(absolute)
takes(419,scope_marked_series(absolute),none,second).
closes(419,scope_marked_series(absolute)).

% step 420: conjoined(possessor)
takes(420,conjoined(possessor),none,second).
closes(420,conjoined(possessor)).

% step 421: series(possessor)
takes(421,series(possessor),none,second).
closes(421,series(possessor)).

% step 422: longer_series(possessor)
takes(422,longer_series(possessor),none,second).
closes(422,longer_series(possessor)).

% step 423: series_conjoined(possessor)
takes(423,series_conjoined(possessor),none,second).
closes(423,series_conjoined(possessor)).

% step 424: scope_marked(possessor)
takes(424,scope_marked(possessor),none,scope_marker).

% step 425: scope_marked(possessor)
takes(425,scope_marked(possessor),none,second).
closes(425,scope_marked(possessor)).

% step 426: scope_marked_series(possessor)
takes(426,scope_marked_series(possessor),none,scope_marker).

% step 427: scope_marked_series(possessor)
takes(427,scope_marked_series(possessor),none,second).
closes(427,scope_marked_series(possessor)).

% step 428: and_so_on
takes(428,and_so_on,none,etcetera).
closes(428,and_so_on).

% step 429: and_so_on
takes(429,and_so_on,none,etcetera).
closes(429,and_so_on).

% step 430: conjunct(preposition)
takes(430,conjunct(preposition),none,conjunction).
closes(430,conjunct(preposition)).

% step 431: conjunct(article)
takes(431,conjunct(article),none,conjunction).
closes(431,conjunct(article)).

% step 432: conjunct(possessive_pronoun)
takes(432,conjunct(possessive_pronoun),none,conjunction).
closes(432,conjunct(possessive_pronoun)).

% step 433: conjunct(modal)
takes(433,conjunct(modal),none,conjunction).
closes(433,conjunct(modal)).

% step 434: conjunct(subordinator)
takes(434,conjunct(subordinator),none,conjunction).
closes(434,conjunct(subordinator)).

% step 435: conjoined(preposition)
takes(435,conjoined(preposition),none,second).
closes(435,conjoined(preposition)).

% step 436: conjoined(article)
takes(436,conjoined(article),none,second).
closes(436,conjoined(article)).

% step 437: conjoined(possessive_pronoun)
takes(437,conjoined(possessive_pronoun),none,second).
closes(437,conjoined(possessive_pronoun)).

% step 438: conjoined(modal)
takes(438,conjoined(modal),none,second).
closes(438,conjoined(modal)).

% step 439: conjoined(subordinator)
takes(439,conjoined(subordinator),none,second).
closes(439,conjoined(subordinator)).

% step 440: conjunct(preposition)
takes(440,conjunct(preposition),none,conjunction).

% step 441: conjunct(preposition)
takes(441,conjunct(preposition),none,of).
closes(441,conjunct(preposition)).

% step 442: conjunct(subordinator)
takes(442,conjunct(subordinator),none,adverb).

% step 443: conjunct(subordinator)
takes(443,conjunct(subordinator),none,conjunction).
closes(443,conjunct(subordinator)).

% step 444: first_part
takes(444,first_part,none,hyphen).
closes(444,first_part).

% step 445: first_part
takes(445,first_part,none,hyphen).
closes(445,first_part).

% step 446: first_part
takes(446,first_part,none,hyphen).
closes(446,first_part).

% step 447: first_part
takes(447,first_part,none,hyphen).
closes(447,first_part).

% step 448: first_part
takes(448,first_part,none,hyphen).
closes(448,first_part).

% step 449: first_part
takes(449,first_part,none,hyphen).
closes(449,first_part).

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
takes(454,first_part,none,first_part).

% step 455: first_part
takes(455,first_part,none,hyphen).
closes(455,first_part).

% step 456: first_part
takes(456,first_part,none,first_part).

% step 457: first_part
takes(457,first_part,none,hyphen).
closes(457,first_part).

% step 458: first_part
takes(458,first_part,none,first_part).

% step 459: first_part
takes(459,first_part,none,hyphen).
closes(459,first_part).

% step 460: first_part
takes(460,first_part,none,first_part).

% step 461: first_part
takes(461,first_part,none,hyphen).
closes(461,first_part).

% step 462: last_part
takes(462,last_part,none,hyphen).
closes(462,last_part).

% step 463: last_part
takes(463,last_part,none,hyphen).
closes(463,last_part).

% step 464: last_part
takes(464,last_part,none,hyphen).
closes(464,last_part).

% step 465: last_part
takes(465,last_part,none,hyphen).
closes(465,last_part).

% step 466: last_part
takes(466,last_part,none,hyphen).
closes(466,last_part).

% step 467: last_part
takes(467,last_part,none,second).

% step 468: last_part
takes(468,last_part,none,preposition).

% step 469: last_part
takes(469,last_part,none,hyphen).
closes(469,last_part).

% step 470: last_part
takes(470,last_part,none,first_part).

% step 471: last_part
takes(471,last_part,none,second).

% step 472: last_part
takes(472,last_part,none,preposition).

% step 473: last_part
takes(473,last_part,none,hyphen).
closes(473,last_part).

% step 474: last_part
takes(474,last_part,none,second).

% step 475: last_part
takes(475,last_part,none,preposition).

% step 476: last_part
takes(476,last_part,none,hyphen).
closes(476,last_part).

% step 477: last_part
takes(477,last_part,none,first_part).

% step 478: last_part
takes(478,last_part,none,second).

% step 479: last_part
takes(479,last_part,none,preposition).

% step 480: last_part
takes(480,last_part,none,hyphen).
closes(480,last_part).

% step 481: last_part
takes(481,last_part,none,second).

% step 482: last_part
takes(482,last_part,none,preposition).

% step 483: last_part
takes(483,last_part,none,hyphen).
closes(483,last_part).

% step 484: last_part
takes(484,last_part,none,first_part).

% step 485: last_part
takes(485,last_part,none,second).

% step 486: last_part
takes(486,last_part,none,preposition).

% step 487: last_part
takes(487,last_part,none,hyphen).
closes(487,last_part).

% step 488: last_part
takes(488,last_part,none,second).

% step 489: last_part
takes(489,last_part,none,conjunction).

% step 490: last_part
takes(490,last_part,none,hyphen).
closes(490,last_part).

% step 491: last_part
takes(491,last_part,none,first_part).

% step 492: last_part
takes(492,last_part,none,second).

% step 493: last_part
takes(493,last_part,none,conjunction).

% step 494: last_part
takes(494,last_part,none,hyphen).
closes(494,last_part).

% step 495: last_part
takes(495,last_part,none,second).

% step 496: last_part
takes(496,last_part,none,conjunction).

% step 497: last_part
takes(497,last_part,none,hyphen).
closes(497,last_part).

% step 498: last_part
takes(498,last_part,none,first_part).

% step 499: last_part
takes(499,last_part,none,second).

% step 500: last_part
takes(500,last_part,none,conjunction).

% step 501: last_part
takes(501,last_part,none,hyphen).
closes(501,last_part).

% step 502: last_part
takes(502,last_part,none,second).

% step 503: last_part
takes(503,last_part,none,conjunction).

% step 504: last_part
takes(504,last_part,none,hyphen).
closes(504,last_part).

% step 505: last_part
takes(505,last_part,none,first_part).

% step 506: last_part
takes(506,last_part,none,second).

% step 507: last_part
takes(507,last_part,none,conjunction).

% step 508: last_part
takes(508,last_part,none,hyphen).
closes(508,last_part).

% step 509: last_part
takes(509,last_part,none,second).

% step 510: last_part
takes(510,last_part,none,conjunction).

% step 511: last_part
takes(511,last_part,none,hyphen).
closes(511,last_part).

% step 512: last_part
takes(512,last_part,none,first_part).

% step 513: last_part
takes(513,last_part,none,second).

% step 514: last_part
takes(514,last_part,none,conjunction).

% step 515: last_part
takes(515,last_part,none,hyphen).
closes(515,last_part).

% step 516: last_part
takes(516,last_part,none,second).

% step 517: last_part
takes(517,last_part,none,to).

% step 518: last_part
takes(518,last_part,none,hyphen).
closes(518,last_part).

% step 519: last_part
takes(519,last_part,none,first_part).

% step 520: last_part
takes(520,last_part,none,second).

% step 521: last_part
takes(521,last_part,none,to).

% step 522: last_part
takes(522,last_part,none,hyphen).
closes(522,last_part).

% step 523: last_part
takes(523,last_part,none,second).

% step 524: last_part
takes(524,last_part,none,article).

% step 525: last_part
takes(525,last_part,none,hyphen).
closes(525,last_part).

% step 526: last_part
takes(526,last_part,none,first_part).

% step 527: last_part
takes(527,last_part,none,second).

% step 528: last_part
takes(528,last_part,none,article).

% step 529: last_part
takes(529,last_part,none,hyphen).
closes(529,last_part).

% step 530: last_part
takes(530,last_part,none,second).

% step 531: last_part
takes(531,last_part,none,article).

% step 532: last_part
takes(532,last_part,none,hyphen).
closes(532,last_part).

% step 533: last_part
takes(533,last_part,none,first_part).

% step 534: last_part
takes(534,last_part,none,second).

% step 535: last_part
takes(535,last_part,none,article).

% step 536: last_part
takes(536,last_part,none,hyphen).
closes(536,last_part).

% step 537: last_part
takes(537,last_part,none,second).

% step 538: last_part
takes(538,last_part,none,article).

% step 539: last_part
takes(539,last_part,none,hyphen).
closes(539,last_part).

% step 540: last_part
takes(540,last_part,none,first_part).

% step 541: last_part
takes(541,last_part,none,second).

% step 542: last_part
takes(542,last_part,none,article).

% step 543: last_part
takes(543,last_part,none,hyphen).
closes(543,last_part).

% step 544: last_part
takes(544,last_part,none,second).

% step 545: last_part
takes(545,last_part,none,pronoun).

% step 546: last_part
takes(546,last_part,none,hyphen).
closes(546,last_part).

% step 547: last_part
takes(547,last_part,none,first_part).

% step 548: last_part
takes(548,last_part,none,second).

% step 549: last_part
takes(549,last_part,none,pronoun).

% step 550: last_part
takes(550,last_part,none,hyphen).
closes(550,last_part).

% step 551: hyphenated_noun
takes(551,hyphenated_noun,none,first_part).
closes(551,hyphenated_noun).

% step 552: hyphenated_noun
takes(552,hyphenated_noun,none,first_part).
closes(552,hyphenated_noun).

% step 553: hyphenated_noun
takes(553,hyphenated_noun,none,first_part).
closes(553,hyphenated_noun).

% step 554: hyphenated_noun
takes(554,hyphenated_noun,none,last_part).
closes(554,hyphenated_noun).

% step 555: hyphenated_noun
takes(555,hyphenated_noun,none,last_part).
closes(555,hyphenated_noun).

% step 556: hyphenated_noun
takes(556,hyphenated_noun,none,last_part).
closes(556,hyphenated_noun).

% step 557: hyphenated_noun
takes(557,hyphenated_noun,none,last_part).
closes(557,hyphenated_noun).

% step 558: hyphenated_noun
takes(558,hyphenated_noun,none,last_part).
closes(558,hyphenated_noun).

% step 559: hyphenated_noun
takes(559,hyphenated_noun,none,last_part).
closes(559,hyphenated_noun).

% step 560: hyphenated
closes(560,hyphenated).

% step 561: hyphenated_adjective
takes(561,hyphenated_adjective,none,first_part).
closes(561,hyphenated_adjective).

% step 562: hyphenated_adjective
takes(562,hyphenated_adjective,none,first_part).
closes(562,hyphenated_adjective).

% step 563: hyphenated_verb
takes(563,hyphenated_verb,none,first_part).
closes(563,hyphenated_verb).

% step 564: lone_adjective_word
closes(564,lone_adjective_word).

% step 565: participle
closes(565,participle).

% step 566: than_or
takes(566,than_or,none,unfinished).
closes(566,than_or).

% step 567: than_or
takes(567,than_or,none,unfinished).
closes(567,than_or).

% step 568: lone_adverb
closes(568,lone_adverb).

% step 569: pn
takes(569,pn,none,preposition).
closes(569,pn).

% step 570: pn
takes(570,pn,none,preposition).
closes(570,pn).

% step 571: p_ving
takes(571,p_ving,none,preposition).
closes(571,p_ving).

% step 572: p_question
takes(572,p_question,none,preposition).
closes(572,p_question).

% step 573: p_pn
takes(573,p_pn,none,preposition).
closes(573,p_pn).

% step 574: p_adjective
takes(574,p_adjective,none,preposition).
closes(574,p_adjective).

% step 575: p_adjective
takes(575,p_adjective,none,preposition).
closes(575,p_adjective).

% step 576: p_adverb
takes(576,p_adverb,none,preposition).
closes(576,p_adverb).

% step 577: p_colon
takes(577,p_colon,none,colon).

% step 578: p_colon
takes(578,p_colon,none,preposition).
closes(578,p_colon).

% step 579: conjunct(so)
takes(579,conjunct(so),none,conjunction).
closes(579,conjunct(so)).

% step 580: qualified_noun
takes(580,qualified_noun,none,adverb_phrase).
closes(580,qualified_noun).

% step 581: qualified_noun
takes(581,qualified_noun,none,pn).
closes(581,qualified_noun).

% step 582: noun
closes(582,noun).

% step 583: name
closes(583,name).

% step 584: pronoun
closes(584,pronoun).

% step 585: there
closes(585,there).

% step 586: symbol
closes(586,symbol).

% step 587: first_name
closes(587,first_name).

% step 588: further_name
takes(588,further_name,none,name).
closes(588,further_name).

% step 589: further_name
takes(589,further_name,none,hyphen).

% step 590: further_name
takes(590,further_name,none,name).
closes(590,further_name).

% step 591: lone_article
closes(591,lone_article).
leaves_out(591,noun).

% step 592: lone_quantity
closes(592,lone_quantity).
leaves_out(592,noun).

% step 593: lone_adjective
takes(593,lone_adjective,none,article).
closes(593,lone_adjective).
leaves_out(593,noun).

% step 594: lone_adjective
takes(594,lone_adjective,none,possessive_pronoun).
closes(594,lone_adjective).
leaves_out(594,noun).

% step 595: lone_adjective
takes(595,lone_adjective,none,possessor).
closes(595,lone_adjective).
leaves_out(595,noun).

% step 596: lone_possessor
closes(596,lone_possessor).
leaves_out(596,noun).

% step 597: ving_noun
closes(597,ving_noun).

% step 598: gerund
closes(598,gerund).

% step 599: gerund_with_subject
takes(599,gerund_with_subject,none,agent).
closes(599,gerund_with_subject).

% step 600: gerund_with_subject
takes(600,gerund_with_subject,none,agent).
closes(600,gerund_with_subject).

% step 601: gerund_with_subject
takes(601,gerund_with_subject,none,agent).
closes(601,gerund_with_subject).

% step 602: sentential_noun
closes(602,sentential_noun).

% step 603: sentential_noun
closes(603,sentential_noun).

% step 604: sentential_noun
closes(604,sentential_noun).

% step 605: sentential_noun
closes(605,sentential_noun).

% step 606: possessor
takes(606,possessor,none,apostrophe).
closes(606,possessor).

% step 607: number
closes(607,number).

% step 608: number
closes(608,number).

% step 609: multiple
takes(609,multiple,none,factor).
closes(609,multiple).

% step 610: multiple
takes(610,multiple,none,article).
closes(610,multiple).

% step 611: compound_number
takes(611,compound_number,none,first).
closes(611,compound_number).

% step 612: compound_number
takes(612,compound_number,none,hyphen).

% step 613: compound_number
takes(613,compound_number,none,first).
closes(613,compound_number).

% step 614: a_few
takes(614,a_few,none,article).
closes(614,a_few).

% step 615: range_end
takes(615,range_end,none,preposition).
closes(615,range_end).

% step 616: range_end
takes(616,range_end,none,hyphen).
closes(616,range_end).

% step 617: range_end
takes(617,range_end,none,dash).
closes(617,range_end).

% step 618: range_end
takes(618,range_end,none,slash).
closes(618,range_end).

% step 619: range_end
takes(619,range_end,none,colon).
closes(619,range_end).

% step 620: money
takes(620,money,none,quantity).
closes(620,money).

% step 621: money
takes(621,money,none,quantity).

% step 622: money
takes(622,money,none,adverb_phrase).
closes(622,money).

% step 623: temperature
takes(623,temperature,none,scale).
closes(623,temperature).

% step 624: temperature
takes(624,temperature,none,noun_phrase).
closes(624,temperature).

% step 625: month_day
takes(625,month_day,none,name).
closes(625,month_day).

% step 626: month_day
takes(626,month_day,none,name).
closes(626,month_day).

% step 627: day_month
takes(627,day_month,none,name).
closes(627,day_month).

% step 628: day_month
takes(628,day_month,none,name).
closes(628,day_month).

% step 629: date
closes(629,date).

% step 630: date
takes(630,date,none,number).
closes(630,date).

% step 631: month_year
takes(631,month_year,none,number).
closes(631,month_year).

% step 632: object(n)
takes(632,object(n),none,object).
closes(632,object(n)).

% step 633: object(n)
takes(633,object(n),none,object).
closes(633,object(n)).

% step 634: object(n)
takes(634,object(n),none,object).
closes(634,object(n)).

% step 635: object(zero)
closes(635,object(zero)).

% step 636: object(n)
takes(636,object(n),none,object).
closes(636,object(n)).

% step 637: object(n)
closes(637,object(n)).
leaves_out(637,object).

% step 638: object(measure_n)
takes(638,object(measure_n),none,complement).
closes(638,object(measure_n)).

% step 639: object(measure_n)
closes(639,object(measure_n)).
leaves_out(639,complement).

% step 640: object(plural_n)
takes(640,object(plural_n),none,object).
closes(640,object(plural_n)).

% step 641: object(plural_n)
closes(641,object(plural_n)).
leaves_out(641,object).

% step 642: object(n_n)
takes(642,object(n_n),none,recipient).

% step 643: object(n_n)
takes(643,object(n_n),none,object).
closes(643,object(n_n)).

% step 644: object(n_n)
takes(644,object(n_n),none,recipient).

% step 645: object(n_n)
takes(645,object(n_n),none,object).
closes(645,object(n_n)).

% step 646: object(n_n)
takes(646,object(n_n),none,recipient).
closes(646,object(n_n)).
leaves_out(646,object).

% step 647: object(pn)
takes(647,object(pn),none,pn).
closes(647,object(pn)).

% step 648: object(pn)
closes(648,object(pn)).
leaves_out(648,pn).

% step 649: object(pn)
takes(649,object(pn),none,preposition).
closes(649,object(pn)).

% step 650: object(n_pn)
takes(650,object(n_pn),none,object).

% step 651: object(n_pn)
takes(651,object(n_pn),none,pn).
closes(651,object(n_pn)).

% step 652: object(n_pn)
takes(652,object(n_pn),none,object).

% step 653: object(n_pn)
takes(653,object(n_pn),none,pn).
closes(653,object(n_pn)).

% step 654: object(n_pn)
takes(654,object(n_pn),none,pn).
closes(654,object(n_pn)).
leaves_out(654,object).

% step 655: object(n_pn)
takes(655,object(n_pn),none,object).
closes(655,object(n_pn)).
leaves_out(655,pn).

% step 656: object(n_pn)
takes(656,object(n_pn),none,object).

% step 657: object(n_pn)
takes(657,object(n_pn),none,preposition).
closes(657,object(n_pn)).

% step 658: object(pn_pn)
takes(658,object(pn_pn),none,pn).

% step 659: object(pn_pn)
takes(659,object(pn_pn),none,second).
closes(659,object(pn_pn)).

% step 660: object(pn_pn)
takes(660,object(pn_pn),none,pn).

% step 661: object(pn_pn)
takes(661,object(pn_pn),none,second).
closes(661,object(pn_pn)).

% step 662: object(pn_pn)
takes(662,object(pn_pn),none,second).
closes(662,object(pn_pn)).
leaves_out(662,pn).

% step 663: object(pn_pn)
takes(663,object(pn_pn),none,preposition).

% step 664: object(pn_pn)
takes(664,object(pn_pn),none,second).
closes(664,object(pn_pn)).

% step 665: object(p_ving)
takes(665,object(p_ving),none,complement).
closes(665,object(p_ving)).

% step 666: object(n_p_ving)
takes(666,object(n_p_ving),none,object).

% step 667: object(n_p_ving)
takes(667,object(n_p_ving),none,complement).
closes(667,object(n_p_ving)).

% step 668: object(n_p_ving)
takes(668,object(n_p_ving),none,object).

% step 669: object(n_p_ving)
takes(669,object(n_p_ving),none,complement).
closes(669,object(n_p_ving)).

% step 670: object(n_p_ving)
takes(670,object(n_p_ving),none,complement).
closes(670,object(n_p_ving)).
leaves_out(670,object).

% step 671: object(particle)
takes(671,object(particle),none,particle).
closes(671,object(particle)).

% step 672: object(particle_n)
takes(672,object(particle_n),none,particle).

% step 673: object(particle_n)
takes(673,object(particle_n),none,object).
closes(673,object(particle_n)).

% step 674: object(particle_n)
takes(674,object(particle_n),none,particle).
closes(674,object(particle_n)).
leaves_out(674,object).

% step 675: object(n_particle)
takes(675,object(n_particle),none,object).

% step 676: object(n_particle)
takes(676,object(n_particle),none,particle).
closes(676,object(n_particle)).

% step 677: object(n_particle)
takes(677,object(n_particle),none,particle).
closes(677,object(n_particle)).
leaves_out(677,object).

% step 678: object(particle_clause)
takes(678,object(particle_clause),none,particle).

% step 679: object(particle_clause)
takes(679,object(particle_clause),none,complement).
closes(679,object(particle_clause)).

% step 680: object(particle_clause)
takes(680,object(particle_clause),none,particle).

% step 681: object(particle_clause)
takes(681,object(particle_clause),none,complement).
closes(681,object(particle_clause)).

% step 682: object(particle_clause)
takes(682,object(particle_clause),none,particle).

% step 683: object(particle_clause)
takes(683,object(particle_clause),none,complement).
closes(683,object(particle_clause)).

% step 684: object(particle_clause)
takes(684,object(particle_clause),none,particle).
closes(684,object(particle_clause)).
leaves_out(684,complement).

% step 685: object(particle_clause)
takes(685,object(particle_clause),none,particle).

% step 686: object(particle_clause)
takes(686,object(particle_clause),none,complement).
closes(686,object(particle_clause)).

% step 687: object(particle_clause)
takes(687,object(particle_clause),none,particle).
closes(687,object(particle_clause)).
leaves_out(687,complement).

% step 688: object(particle_clause)
takes(688,object(particle_clause),none,particle).

% step 689: object(particle_clause)
takes(689,object(particle_clause),none,complement).
closes(689,object(particle_clause)).

% step 690: object(adjective)
takes(690,object(adjective),none,complement).
closes(690,object(adjective)).

% step 691: object(adjective)
closes(691,object(adjective)).
leaves_out(691,complement).

% step 692: object(predicate_n)
takes(692,object(predicate_n),none,complement).
closes(692,object(predicate_n)).

% step 693: object(predicate_n)
closes(693,object(predicate_n)).
leaves_out(693,complement).

% step 694: object(place)
takes(694,object(place),none,complement).
closes(694,object(place)).

% step 695: object(as)
takes(695,object(as),none,complement).
closes(695,object(as)).

% step 696: object(n_adjective)
takes(696,object(n_adjective),none,object).

% step 697: object(n_adjective)
takes(697,object(n_adjective),none,complement).
closes(697,object(n_adjective)).

% step 698: object(n_adjective)
takes(698,object(n_adjective),none,object).

% step 699: object(n_adjective)
takes(699,object(n_adjective),none,complement).
closes(699,object(n_adjective)).

% step 700: object(n_adjective)
takes(700,object(n_adjective),none,complement).
closes(700,object(n_adjective)).
leaves_out(700,object).

% step 701: object(n_adjective)
takes(701,object(n_adjective),none,object).
closes(701,object(n_adjective)).
leaves_out(701,complement).

% step 702: object(n_predicate_n)
takes(702,object(n_predicate_n),none,object).

% step 703: object(n_predicate_n)
takes(703,object(n_predicate_n),none,complement).
closes(703,object(n_predicate_n)).

% step 704: object(n_predicate_n)
takes(704,object(n_predicate_n),none,object).

% step 705: object(n_predicate_n)
takes(705,object(n_predicate_n),none,complement).
closes(705,object(n_predicate_n)).

% step 706: object(n_predicate_n)
takes(706,object(n_predicate_n),none,complement).
closes(706,object(n_predicate_n)).
leaves_out(706,object).

% step 707: object(n_predicate_n)
takes(707,object(n_predicate_n),none,object).
closes(707,object(n_predicate_n)).
leaves_out(707,complement).

% step 708: object(n_place)
takes(708,object(n_place),none,object).

% step 709: object(n_place)
takes(709,object(n_place),none,complement).
closes(709,object(n_place)).

% step 710: object(n_place)
takes(710,object(n_place),none,complement).
closes(710,object(n_place)).
leaves_out(710,object).

% step 711: object(n_place)
takes(711,object(n_place),none,object).

% step 712: object(n_place)
takes(712,object(n_place),none,complement).
closes(712,object(n_place)).

% step 713: object(n_place)
takes(713,object(n_place),none,object).

% step 714: object(n_place)
takes(714,object(n_place),none,complement).
closes(714,object(n_place)).

% step 715: object(n_place)
takes(715,object(n_place),none,complement).
closes(715,object(n_place)).
leaves_out(715,object).

% step 716: object(n_as)
takes(716,object(n_as),none,object).

% step 717: object(n_as)
takes(717,object(n_as),none,complement).
closes(717,object(n_as)).

% step 718: object(n_as)
takes(718,object(n_as),none,object).

% step 719: object(n_as)
takes(719,object(n_as),none,complement).
closes(719,object(n_as)).

% step 720: object(n_as)
takes(720,object(n_as),none,complement).
closes(720,object(n_as)).
leaves_out(720,object).

% step 721: object(it_adjective)
takes(721,object(it_adjective),none,anticipator).

% step 722: object(it_adjective)
takes(722,object(it_adjective),none,complement).

% step 723: object(it_adjective)
takes(723,object(it_adjective),none,clause).
closes(723,object(it_adjective)).

% step 724: object(it_adjective)
takes(724,object(it_adjective),none,anticipator).

% step 725: object(it_adjective)
takes(725,object(it_adjective),none,complement).

% step 726: object(it_adjective)
takes(726,object(it_adjective),none,clause).
closes(726,object(it_adjective)).

% step 727: object(it_adjective)
takes(727,object(it_adjective),none,anticipator).

% step 728: object(it_adjective)
takes(728,object(it_adjective),none,clause).
closes(728,object(it_adjective)).
leaves_out(728,complement).

% step 729: object(it_adjective)
takes(729,object(it_adjective),none,anticipator).

% step 730: object(it_adjective)
takes(730,object(it_adjective),none,complement).

% step 731: object(it_adjective)
takes(731,object(it_adjective),none,clause).
closes(731,object(it_adjective)).

% step 732: object(it_adjective)
takes(732,object(it_adjective),none,anticipator).

% step 733: object(it_adjective)
takes(733,object(it_adjective),none,complement).

% step 734: object(it_adjective)
takes(734,object(it_adjective),none,clause).
closes(734,object(it_adjective)).

% step 735: object(it_adjective)
takes(735,object(it_adjective),none,anticipator).

% step 736: object(it_adjective)
takes(736,object(it_adjective),none,clause).
closes(736,object(it_adjective)).
leaves_out(736,complement).

% step 737: object(it_adjective)
takes(737,object(it_adjective),none,anticipator).

% step 738: object(it_adjective)
takes(738,object(it_adjective),none,complement).

% step 739: object(it_adjective)
takes(739,object(it_adjective),none,clause).
closes(739,object(it_adjective)).

% step 740: object(it_adjective)
takes(740,object(it_adjective),none,anticipator).

% step 741: object(it_adjective)
takes(741,object(it_adjective),none,complement).

% step 742: object(it_adjective)
takes(742,object(it_adjective),none,clause).
closes(742,object(it_adjective)).

% step 743: object(it_adjective)
takes(743,object(it_adjective),none,anticipator).

% step 744: object(it_adjective)
takes(744,object(it_adjective),none,clause).
closes(744,object(it_adjective)).
leaves_out(744,complement).

% step 745: object(it_adjective)
takes(745,object(it_adjective),none,complement).

% step 746: object(it_adjective)
takes(746,object(it_adjective),none,clause).
closes(746,object(it_adjective)).

% step 747: object(it_adjective)
takes(747,object(it_adjective),none,complement).

% step 748: object(it_adjective)
takes(748,object(it_adjective),none,clause).
closes(748,object(it_adjective)).

% step 749: object(it_adjective)
takes(749,object(it_adjective),none,clause).
closes(749,object(it_adjective)).
leaves_out(749,complement).

% step 750: object(it_adjective)
takes(750,object(it_adjective),none,complement).

% step 751: object(it_adjective)
takes(751,object(it_adjective),none,clause).
closes(751,object(it_adjective)).

% step 752: object(it_adjective)
takes(752,object(it_adjective),none,clause).
closes(752,object(it_adjective)).
leaves_out(752,complement).

% step 753: object(n_adjective)
takes(753,object(n_adjective),none,complement).

% step 754: object(n_adjective)
takes(754,object(n_adjective),none,object).
closes(754,object(n_adjective)).

% step 755: object(n_adjective)
takes(755,object(n_adjective),none,complement).

% step 756: object(n_adjective)
takes(756,object(n_adjective),none,object).
closes(756,object(n_adjective)).

% step 757: object(n_adjective)
takes(757,object(n_adjective),none,complement).
closes(757,object(n_adjective)).
leaves_out(757,object).

% step 758: object(n_adjective)
takes(758,object(n_adjective),none,object).
closes(758,object(n_adjective)).
leaves_out(758,complement).

% step 759: object(adjective)
takes(759,object(adjective),none,complement).
closes(759,object(adjective)).

% step 760: object(adjective)
closes(760,object(adjective)).
leaves_out(760,complement).

% step 761: object(ving)
takes(761,object(ving),none,complement).
closes(761,object(ving)).

% step 762: object(to_v)
takes(762,object(to_v),none,complement).
closes(762,object(to_v)).

% step 763: object(for_to_v)
takes(763,object(for_to_v),none,complement).
closes(763,object(for_to_v)).

% step 764: object(v)
takes(764,object(v),none,complement).
closes(764,object(v)).

% step 765: object(n_to_v)
takes(765,object(n_to_v),none,object).

% step 766: object(n_to_v)
takes(766,object(n_to_v),none,complement).
closes(766,object(n_to_v)).

% step 767: object(n_to_v)
takes(767,object(n_to_v),none,object).

% step 768: object(n_to_v)
takes(768,object(n_to_v),none,complement).
closes(768,object(n_to_v)).

% step 769: object(n_to_v)
takes(769,object(n_to_v),none,complement).
closes(769,object(n_to_v)).
leaves_out(769,object).

% step 770: object(pn_to_v)
takes(770,object(pn_to_v),none,pn).

% step 771: object(pn_to_v)
takes(771,object(pn_to_v),none,complement).
closes(771,object(pn_to_v)).

% step 772: object(pn_to_v)
takes(772,object(pn_to_v),none,pn).

% step 773: object(pn_to_v)
takes(773,object(pn_to_v),none,complement).
closes(773,object(pn_to_v)).

% step 774: object(pn_to_v)
takes(774,object(pn_to_v),none,complement).
closes(774,object(pn_to_v)).
leaves_out(774,pn).

% step 775: object(pn_to_v)
takes(775,object(pn_to_v),none,preposition).

% step 776: object(pn_to_v)
takes(776,object(pn_to_v),none,complement).
closes(776,object(pn_to_v)).

% step 777: object(n_ving)
takes(777,object(n_ving),none,object).

% step 778: object(n_ving)
takes(778,object(n_ving),none,complement).
closes(778,object(n_ving)).

% step 779: object(n_ving)
takes(779,object(n_ving),none,object).

% step 780: object(n_ving)
takes(780,object(n_ving),none,complement).
closes(780,object(n_ving)).

% step 781: object(n_ving)
takes(781,object(n_ving),none,complement).
closes(781,object(n_ving)).
leaves_out(781,object).

% step 782: object(n_v)
takes(782,object(n_v),none,object).

% step 783: object(n_v)
takes(783,object(n_v),none,complement).
closes(783,object(n_v)).

% step 784: object(n_v)
takes(784,object(n_v),none,object).

% step 785: object(n_v)
takes(785,object(n_v),none,complement).
closes(785,object(n_v)).

% step 786: object(n_v)
takes(786,object(n_v),none,complement).
closes(786,object(n_v)).
leaves_out(786,object).

% step 787: object(n_ven)
takes(787,object(n_ven),none,object).

% step 788: object(n_ven)
takes(788,object(n_ven),none,complement).
closes(788,object(n_ven)).

% step 789: object(n_ven)
takes(789,object(n_ven),none,object).

% step 790: object(n_ven)
takes(790,object(n_ven),none,complement).
closes(790,object(n_ven)).

% step 791: object(n_ven)
takes(791,object(n_ven),none,complement).
closes(791,object(n_ven)).
leaves_out(791,object).

% step 792: object(that)
takes(792,object(that),none,complement).
closes(792,object(that)).

% step 793: object(that)
closes(793,object(that)).
leaves_out(793,complement).

% step 794: object(bare_that)
takes(794,object(bare_that),none,complement).
closes(794,object(bare_that)).

% step 795: object(subjunctive)
takes(795,object(subjunctive),none,complement).
closes(795,object(subjunctive)).

% step 796: object(wh)
takes(796,object(wh),none,complement).
closes(796,object(wh)).

% step 797: object(pn_that)
takes(797,object(pn_that),none,pn).

% step 798: object(pn_that)
takes(798,object(pn_that),none,complement).
closes(798,object(pn_that)).

% step 799: object(pn_that)
takes(799,object(pn_that),none,pn).

% step 800: object(pn_that)
takes(800,object(pn_that),none,complement).
closes(800,object(pn_that)).

% step 801: object(pn_that)
takes(801,object(pn_that),none,complement).
closes(801,object(pn_that)).
leaves_out(801,pn).

% step 802: object(pn_that)
takes(802,object(pn_that),none,pn).
closes(802,object(pn_that)).
leaves_out(802,complement).

% step 803: object(pn_that)
takes(803,object(pn_that),none,preposition).

% step 804: object(pn_that)
takes(804,object(pn_that),none,complement).
closes(804,object(pn_that)).

% step 805: object(pn_that)
takes(805,object(pn_that),none,pn).

% step 806: object(pn_that)
takes(806,object(pn_that),none,complement).
closes(806,object(pn_that)).

% step 807: object(pn_that)
takes(807,object(pn_that),none,pn).

% step 808: object(pn_that)
takes(808,object(pn_that),none,complement).
closes(808,object(pn_that)).

% step 809: object(pn_that)
takes(809,object(pn_that),none,pn).
closes(809,object(pn_that)).
leaves_out(809,complement).

% step 810: object(answer)
takes(810,object(answer),none,complement).
closes(810,object(answer)).

% step 811: object(denial)
takes(811,object(denial),none,negation).
closes(811,object(denial)).

% step 812: object(n_that)
takes(812,object(n_that),none,object).

% step 813: object(n_that)
takes(813,object(n_that),none,complement).
closes(813,object(n_that)).

% step 814: object(n_that)
takes(814,object(n_that),none,object).

% step 815: object(n_that)
takes(815,object(n_that),none,complement).
closes(815,object(n_that)).

% step 816: object(n_that)
takes(816,object(n_that),none,complement).
closes(816,object(n_that)).
leaves_out(816,object).

% step 817: object(n_that)
takes(817,object(n_that),none,object).
closes(817,object(n_that)).
leaves_out(817,complement).

% step 818: object(n_that)
takes(818,object(n_that),none,object).

% step 819: object(n_that)
takes(819,object(n_that),none,adverb_phrase).

% step 820: object(n_that)
takes(820,object(n_that),none,complement).
closes(820,object(n_that)).

% step 821: object(n_that)
takes(821,object(n_that),none,object).

% step 822: object(n_that)
takes(822,object(n_that),none,adverb_phrase).

% step 823: object(n_that)
takes(823,object(n_that),none,complement).
closes(823,object(n_that)).

% step 824: object(n_that)
takes(824,object(n_that),none,adverb_phrase).

% step 825: object(n_that)
takes(825,object(n_that),none,complement).
closes(825,object(n_that)).
leaves_out(825,object).

% step 826: object(n_that)
takes(826,object(n_that),none,object).

% step 827: object(n_that)
takes(827,object(n_that),none,adverb_phrase).
closes(827,object(n_that)).
leaves_out(827,complement).

% step 828: object(n_bare_that)
takes(828,object(n_bare_that),none,object).

% step 829: object(n_bare_that)
takes(829,object(n_bare_that),none,complement).
closes(829,object(n_bare_that)).

% step 830: object(n_bare_that)
takes(830,object(n_bare_that),none,object).

% step 831: object(n_bare_that)
takes(831,object(n_bare_that),none,complement).
closes(831,object(n_bare_that)).

% step 832: object(n_bare_that)
takes(832,object(n_bare_that),none,complement).
closes(832,object(n_bare_that)).
leaves_out(832,object).

% step 833: object(n_wh)
takes(833,object(n_wh),none,object).

% step 834: object(n_wh)
takes(834,object(n_wh),none,complement).
closes(834,object(n_wh)).

% step 835: object(n_wh)
takes(835,object(n_wh),none,complement).
closes(835,object(n_wh)).
leaves_out(835,object).

% step 836: object(quote)
takes(836,object(quote),none,quotation).
closes(836,object(quote)).

% step 837: object(quote)
takes(837,object(quote),none,colon).

% step 838: object(quote)
takes(838,object(quote),none,quotation).
closes(838,object(quote)).

% step 839: object(quote)
takes(839,object(quote),none,quotation).
closes(839,object(quote)).

% step 840: object(n_quote)
takes(840,object(n_quote),none,object).

% step 841: object(n_quote)
takes(841,object(n_quote),none,quotation).
closes(841,object(n_quote)).

% step 842: object(n_quote)
takes(842,object(n_quote),none,quotation).
closes(842,object(n_quote)).
leaves_out(842,object).

% step 843: object(n_quote)
takes(843,object(n_quote),none,object).

% step 844: object(n_quote)
takes(844,object(n_quote),none,colon).

% step 845: object(n_quote)
takes(845,object(n_quote),none,quotation).
closes(845,object(n_quote)).

% step 846: object(n_quote)
takes(846,object(n_quote),none,colon).

% step 847: object(n_quote)
takes(847,object(n_quote),none,quotation).
closes(847,object(n_quote)).
leaves_out(847,object).

% step 848: passive(n)
closes(848,passive(n)).

% step 849: passive(plural_n)
closes(849,passive(plural_n)).

% step 850: passive(n_n)
takes(850,passive(n_n),none,object).
closes(850,passive(n_n)).

% step 851: passive(n_n)
closes(851,passive(n_n)).
leaves_out(851,object).

% step 852: passive(pn)
takes(852,passive(pn),none,preposition).
closes(852,passive(pn)).

% step 853: passive(n_pn)
takes(853,passive(n_pn),none,pn).
closes(853,passive(n_pn)).

% step 854: passive(n_pn)
closes(854,passive(n_pn)).
leaves_out(854,pn).

% step 855: passive(n_pn)
takes(855,passive(n_pn),none,preposition).
closes(855,passive(n_pn)).

% step 856: passive(n_p_ving)
takes(856,passive(n_p_ving),none,complement).
closes(856,passive(n_p_ving)).

% step 857: passive(n_particle)
takes(857,passive(n_particle),none,particle).
closes(857,passive(n_particle)).

% step 858: passive(n_adjective)
takes(858,passive(n_adjective),none,complement).
closes(858,passive(n_adjective)).

% step 859: passive(n_adjective)
closes(859,passive(n_adjective)).
leaves_out(859,complement).

% step 860: passive(n_predicate_n)
takes(860,passive(n_predicate_n),none,complement).
closes(860,passive(n_predicate_n)).

% step 861: passive(n_predicate_n)
closes(861,passive(n_predicate_n)).
leaves_out(861,complement).

% step 862: passive(n_place)
takes(862,passive(n_place),none,complement).
closes(862,passive(n_place)).

% step 863: passive(n_place)
takes(863,passive(n_place),none,complement).
closes(863,passive(n_place)).

% step 864: passive(n_as)
takes(864,passive(n_as),none,complement).
closes(864,passive(n_as)).

% step 865: passive(n_to_v)
takes(865,passive(n_to_v),none,complement).
closes(865,passive(n_to_v)).

% step 866: passive(n_ving)
takes(866,passive(n_ving),none,complement).
closes(866,passive(n_ving)).

% step 867: passive(n_v)
takes(867,passive(n_v),none,complement).
closes(867,passive(n_v)).

% step 868: passive(that)
takes(868,passive(that),none,complement).
closes(868,passive(that)).

% step 869: passive(that)
closes(869,passive(that)).
leaves_out(869,complement).

% step 870: passive(bare_that)
takes(870,passive(bare_that),none,complement).
closes(870,passive(bare_that)).

% step 871: passive(wh)
takes(871,passive(wh),none,complement).
closes(871,passive(wh)).

% step 872: passive(pn_that)
takes(872,passive(pn_that),none,pn).

% step 873: passive(pn_that)
takes(873,passive(pn_that),none,complement).
closes(873,passive(pn_that)).

% step 874: passive(pn_that)
takes(874,passive(pn_that),none,pn).

% step 875: passive(pn_that)
takes(875,passive(pn_that),none,complement).
closes(875,passive(pn_that)).

% step 876: passive(pn_that)
takes(876,passive(pn_that),none,complement).
closes(876,passive(pn_that)).
leaves_out(876,pn).

% step 877: passive(pn_that)
takes(877,passive(pn_that),none,pn).
closes(877,passive(pn_that)).
leaves_out(877,complement).

% step 878: passive(pn_that)
takes(878,passive(pn_that),none,preposition).

% step 879: passive(pn_that)
takes(879,passive(pn_that),none,complement).
closes(879,passive(pn_that)).

% step 880: passive(pn_that)
takes(880,passive(pn_that),none,pn).

% step 881: passive(pn_that)
takes(881,passive(pn_that),none,complement).
closes(881,passive(pn_that)).

% step 882: passive(pn_that)
takes(882,passive(pn_that),none,pn).

% step 883: passive(pn_that)
takes(883,passive(pn_that),none,complement).
closes(883,passive(pn_that)).

% step 884: passive(pn_that)
takes(884,passive(pn_that),none,pn).
closes(884,passive(pn_that)).
leaves_out(884,complement).

% step 885: passive(n_that)
takes(885,passive(n_that),none,complement).
closes(885,passive(n_that)).

% step 886: passive(n_that)
closes(886,passive(n_that)).
leaves_out(886,complement).

% step 887: passive(n_that)
takes(887,passive(n_that),none,adverb_phrase).

% step 888: passive(n_that)
takes(888,passive(n_that),none,complement).
closes(888,passive(n_that)).

% step 889: passive(n_that)
takes(889,passive(n_that),none,adverb_phrase).
closes(889,passive(n_that)).
leaves_out(889,complement).

% step 890: passive(n_bare_that)
takes(890,passive(n_bare_that),none,complement).
closes(890,passive(n_bare_that)).

% step 891: passive(n_wh)
takes(891,passive(n_wh),none,complement).
closes(891,passive(n_wh)).

% step 892: passive(n_quote)
takes(892,passive(n_quote),none,quotation).
closes(892,passive(n_quote)).

% step 893: passive(n_quote)
takes(893,passive(n_quote),none,colon).

% step 894: passive(n_quote)
takes(894,passive(n_quote),none,quotation).
closes(894,passive(n_quote)).

% step 895: subject_omitted
closes(895,subject_omitted).
leaves_out(895,subject).

% step 896: state_omitted
closes(896,state_omitted).
leaves_out(896,state).

% step 897: state_omitted
takes(897,state_omitted,none,negation).
closes(897,state_omitted).
leaves_out(897,state).

% step 898: wh_pronoun
closes(898,wh_pronoun).

% step 899: wh_else
takes(899,wh_else,none,adverb).
closes(899,wh_else).

% step 900: wh_else
takes(900,wh_else,none,adverb).
closes(900,wh_else).

% step 901: where_from
closes(901,where_from).

% step 902: wh_adverb
closes(902,wh_adverb).

% step 903: wh_noun
takes(903,wh_noun,none,wh_article).
closes(903,wh_noun).

% step 904: whose_possessor
takes(904,whose_possessor,none,owner).
closes(904,whose_possessor).

% step 905: how_many
takes(905,how_many,none,wh_adverb).
closes(905,how_many).

% step 906: how_many_noun
takes(906,how_many_noun,none,amount).
closes(906,how_many_noun).

% step 907: how_adjective
takes(907,how_adjective,none,wh_adverb).
closes(907,how_adjective).

% step 908: how_adjective
takes(908,how_adjective,none,wh_adverb).
closes(908,how_adjective).

% step 909: p_wh
takes(909,p_wh,none,preposition).
closes(909,p_wh).

% step 910: n_p_wh
takes(910,n_p_wh,none,of).
closes(910,n_p_wh).

% step 911: wh_part
takes(911,wh_part,none,of).
closes(911,wh_part).

% step 912: wh_part
takes(912,wh_part,none,of).
closes(912,wh_part).

% step 913: how_adjective_noun
takes(913,how_adjective_noun,none,degree).
closes(913,how_adjective_noun).

% step 914: wh_possessor
takes(914,wh_possessor,none,apostrophe).
closes(914,wh_possessor).

% step 915: wh_string
takes(915,wh_string,none,wh_phrase).
closes(915,wh_string).

% step 916: wh_string
takes(916,wh_string,none,wh_phrase).
closes(916,wh_string).

% step 917: wh_string
takes(917,wh_string,none,wh_phrase).
closes(917,wh_string).

% step 918: indirect_question
closes(918,indirect_question).

% step 919: wh_infinitive
takes(919,wh_infinitive,none,wh_phrase).
closes(919,wh_infinitive).

% step 920: wh_infinitive
takes(920,wh_infinitive,none,wh_phrase).
closes(920,wh_infinitive).

% step 921: whether
takes(921,whether,none,complementizer).
closes(921,whether).

% step 922: whether
takes(922,whether,none,complementizer).
closes(922,whether).

% step 923: free_relative
takes(923,free_relative,none,center).
closes(923,free_relative).

% step 924: free_relative
takes(924,free_relative,none,center).
closes(924,free_relative).

% step 925: free_relative
takes(925,free_relative,none,center).
closes(925,free_relative).

% step 926: sluice
closes(926,sluice).
leaves_out(926,center).

% step 927: wh_in_place
closes(927,wh_in_place).

% step 928: verb
closes(928,verb).

% step 929: perfect
takes(929,perfect,none,auxiliary).
closes(929,perfect).

% step 930: progressive
takes(930,progressive,none,auxiliary).
closes(930,progressive).

% step 931: passive
takes(931,passive,none,auxiliary).
closes(931,passive).

% step 932: do
takes(932,do,none,auxiliary).
closes(932,do).

% step 933: copula
takes(933,copula,none,auxiliary).
closes(933,copula).

% step 934: get_passive
takes(934,get_passive,none,verb_group).
closes(934,get_passive).

% step 935: existence
takes(935,existence,none,existent).
closes(935,existence).

% step 936: existence
closes(936,existence).
leaves_out(936,existent).

% step 937: existence
takes(937,existence,none,adverb_phrase).

% step 938: existence
takes(938,existence,none,existent).
closes(938,existence).

% step 939: existence
takes(939,existence,none,adverb_phrase).
closes(939,existence).
leaves_out(939,existent).

% step 940: existence
takes(940,existence,none,negation).

% step 941: existence
takes(941,existence,none,existent).
closes(941,existence).

% step 942: existence
takes(942,existence,none,negation).
closes(942,existence).
leaves_out(942,existent).

% step 943: existence
takes(943,existence,none,negation).

% step 944: existence
takes(944,existence,none,adverb_phrase).

% step 945: existence
takes(945,existence,none,existent).
closes(945,existence).

% step 946: existence
takes(946,existence,none,negation).

% step 947: existence
takes(947,existence,none,adverb_phrase).
closes(947,existence).
leaves_out(947,existent).

% step 948: presentation
takes(948,presentation,none,existent).
closes(948,presentation).

% step 949: zeroed_predicate
closes(949,zeroed_predicate).
leaves_out(949,predicate).

% step 950: zeroed_predicate
takes(950,zeroed_predicate,none,negation).
closes(950,zeroed_predicate).
leaves_out(950,predicate).

% step 951: zeroed_predicate
closes(951,zeroed_predicate).
leaves_out(951,predicate).

% step 952: zeroed_predicate
takes(952,zeroed_predicate,none,negation).
closes(952,zeroed_predicate).
leaves_out(952,predicate).

% step 953: state
closes(953,state).

% step 954: state
closes(954,state).

% step 955: state
closes(955,state).

% step 956: state
closes(956,state).

% step 957: state
closes(957,state).

% step 958: state
closes(958,state).

% step 959: state
closes(959,state).

% step 960: state
closes(960,state).

% step 961: state
closes(961,state).

% step 962: state
closes(962,state).

% step 963: state
closes(963,state).

% step 964: state
closes(964,state).

% step 965: state
closes(965,state).

% step 966: infinitive
takes(966,infinitive,none,to).
closes(966,infinitive).

% step 967: infinitive
takes(967,infinitive,none,to).

% step 968: infinitive
takes(968,infinitive,none,negation).
closes(968,infinitive).

% step 969: zeroed_infinitive
closes(969,zeroed_infinitive).
leaves_out(969,predicate).

% step 970: for_to
takes(970,for_to,none,object).

% step 971: for_to
takes(971,for_to,none,complementizer).
closes(971,for_to).

% step 972: that_string
takes(972,that_string,none,complementizer).
closes(972,that_string).

% step 973: conjoined(that_string)
takes(973,conjoined(that_string),none,second).
closes(973,conjoined(that_string)).

% step 974: sentence
closes(974,sentence).

% step 975: sentence
takes(975,sentence,none,end_mark).
closes(975,sentence).

% step 976: sentence
takes(976,sentence,none,label).
closes(976,sentence).

% step 977: sentence
takes(977,sentence,none,label).

% step 978: sentence
takes(978,sentence,none,end_mark).
closes(978,sentence).

% step 979: open_sentence
takes(979,open_sentence,none,colon).
closes(979,open_sentence).

% step 980: open_sentence
takes(980,open_sentence,none,label).

% step 981: open_sentence
takes(981,open_sentence,none,colon).
closes(981,open_sentence).

% step 982: open_sentence
takes(982,open_sentence,none,semicolon).
closes(982,open_sentence).

% step 983: open_sentence
takes(983,open_sentence,none,dash).
closes(983,open_sentence).

% step 984: open_sentence
takes(984,open_sentence,none,opening).

% step 985: open_sentence
takes(985,open_sentence,none,end_mark).
closes(985,open_sentence).

% step 986: open_sentence
takes(986,open_sentence,none,end_mark).

% step 987: open_sentence
takes(987,open_sentence,none,closing).
closes(987,open_sentence).

% step 988: bracketed_sentence
closes(988,bracketed_sentence).

% step 989: annotated_sentence
takes(989,annotated_sentence,none,end_mark).

% step 990: annotated_sentence
takes(990,annotated_sentence,none,parenthesis).
closes(990,annotated_sentence).

% step 991: annotated_sentence
takes(991,annotated_sentence,none,end_mark).

% step 992: annotated_sentence
takes(992,annotated_sentence,none,footnote).
closes(992,annotated_sentence).

% step 993: label
closes(993,label).

% step 994: label
takes(994,label,none,end_mark).
closes(994,label).

% step 995: label
takes(995,label,none,closing).
closes(995,label).

% step 996: label
takes(996,label,none,opening).

% step 997: label
takes(997,label,none,closing).
closes(997,label).

% step 998: label
takes(998,label,none,closing).
closes(998,label).

% step 999: label
takes(999,label,none,opening).

% step 1000: label
takes(1000,label,none,closing).
closes(1000,label).

% step 1001: statement
closes(1001,statement).

% step 1002: introduced
takes(1002,introduced,none,conjunction).
closes(1002,introduced).

% step 1003: introduced
takes(1003,introduced,none,conjunction).
closes(1003,introduced).

% step 1004: introduced_phrase
takes(1004,introduced_phrase,none,conjunction).
closes(1004,introduced_phrase).

% step 1005: introduced_phrase
takes(1005,introduced_phrase,none,conjunction).
closes(1005,introduced_phrase).

% step 1006: introduced_phrase
takes(1006,introduced_phrase,none,conjunction).
closes(1006,introduced_phrase).

% step 1007: introduced_phrase
takes(1007,introduced_phrase,none,conjunction).
closes(1007,introduced_phrase).

% step 1008: introduced_phrase
takes(1008,introduced_phrase,none,conjunction).
closes(1008,introduced_phrase).

% step 1009: introduced_phrase
takes(1009,introduced_phrase,none,conjunction).
closes(1009,introduced_phrase).

% step 1010: introduced_phrase
takes(1010,introduced_phrase,none,conjunction).
closes(1010,introduced_phrase).

% step 1011: introduced_phrase
takes(1011,introduced_phrase,none,conjunction).
closes(1011,introduced_phrase).

% step 1012: introduced_phrase
takes(1012,introduced_phrase,none,conjunction).
closes(1012,introduced_phrase).

% step 1013: introduced_phrase
takes(1013,introduced_phrase,none,conjunction).
closes(1013,introduced_phrase).

% step 1014: bracketed_passage
closes(1014,bracketed_passage).

% step 1015: heading
closes(1015,heading).

% step 1016: heading
closes(1016,heading).

% step 1017: heading
closes(1017,heading).

% step 1018: heading
closes(1018,heading).

% step 1019: heading
closes(1019,heading).

% step 1020: heading
closes(1020,heading).

% step 1021: heading
closes(1021,heading).

% step 1022: heading
closes(1022,heading).

% step 1023: heading
closes(1023,heading).

% step 1024: parenthesis
takes(1024,parenthesis,none,opening).

% step 1025: parenthesis
takes(1025,parenthesis,none,closing).
closes(1025,parenthesis).

% step 1026: parenthesis
takes(1026,parenthesis,none,opening).

% step 1027: parenthesis
takes(1027,parenthesis,none,end_mark).

% step 1028: parenthesis
takes(1028,parenthesis,none,closing).
closes(1028,parenthesis).

% step 1029: between_dashes
takes(1029,between_dashes,none,dash).

% step 1030: between_dashes
takes(1030,between_dashes,none,second_dash).
closes(1030,between_dashes).

% step 1031: fragments
closes(1031,fragments).

% step 1032: fragments
takes(1032,fragments,none,fragment).
closes(1032,fragments).

% step 1033: fragment
closes(1033,fragment).

% step 1034: fragment
closes(1034,fragment).

% step 1035: fragment
closes(1035,fragment).

% step 1036: fragment
closes(1036,fragment).

% step 1037: fragment
closes(1037,fragment).

% step 1038: fragment
closes(1038,fragment).

% step 1039: fragment
closes(1039,fragment).

% step 1040: fragment
closes(1040,fragment).

% step 1041: fragment
closes(1041,fragment).

% step 1042: fragment
closes(1042,fragment).

% step 1043: fragment
closes(1043,fragment).

% step 1044: fragment
closes(1044,fragment).

% step 1045: fragment
closes(1045,fragment).

% step 1046: fragment
closes(1046,fragment).

% step 1047: lone_word
closes(1047,lone_word).

% step 1048: lone_word
closes(1048,lone_word).

% step 1049: lone_word
closes(1049,lone_word).

% step 1050: lone_word
closes(1050,lone_word).

% step 1051: lone_word
closes(1051,lone_word).

% step 1052: lone_word
closes(1052,lone_word).

% step 1053: lone_word
closes(1053,lone_word).

% step 1054: lone_word
closes(1054,lone_word).

% step 1055: lone_word
closes(1055,lone_word).

% step 1056: lone_word
closes(1056,lone_word).

% step 1057: lone_word
closes(1057,lone_word).

% step 1058: lone_word
closes(1058,lone_word).

% step 1059: lone_word
closes(1059,lone_word).

% step 1060: lone_word
closes(1060,lone_word).

% step 1061: lone_word
closes(1061,lone_word).

% step 1062: lone_word
closes(1062,lone_word).

% step 1063: lone_word
closes(1063,lone_word).

% step 1064: lone_word
closes(1064,lone_word).

% step 1065: lone_word
closes(1065,lone_word).

% step 1066: lone_word
closes(1066,lone_word).

% step 1067: lone_word
closes(1067,lone_word).

% step 1068: lone_word
closes(1068,lone_word).

% step 1069: lone_word
closes(1069,lone_word).

% step 1070: lone_word
closes(1070,lone_word).

% step 1071: lone_word
closes(1071,lone_word).

% step 1072: lone_word
closes(1072,lone_word).

% step 1073: lone_word
closes(1073,lone_word).

% step 1074: lone_word
closes(1074,lone_word).

% step 1075: lone_word
closes(1075,lone_word).

% step 1076: lone_word
closes(1076,lone_word).

% step 1077: lone_word
closes(1077,lone_word).

% step 1078: lone_word
closes(1078,lone_word).

% step 1079: lone_word
closes(1079,lone_word).

% step 1080: lone_word
closes(1080,lone_word).

% step 1081: lone_word
closes(1081,lone_word).

% step 1082: lone_word
closes(1082,lone_word).

% step 1083: lone_word
closes(1083,lone_word).

% step 1084: lone_word
closes(1084,lone_word).

% step 1085: lone_word
closes(1085,lone_word).

% step 1086: lone_word
closes(1086,lone_word).

% step 1087: lone_word
closes(1087,lone_word).

% step 1088: lone_word
closes(1088,lone_word).

% step 1089: lone_word
closes(1089,lone_word).

% step 1090: lone_word
closes(1090,lone_word).

% step 1091: subordinate
takes(1091,subordinate,none,subordinator).
closes(1091,subordinate).

% step 1092: subordinate
takes(1092,subordinate,none,subordinator).

% step 1093: subordinate
takes(1093,subordinate,none,adverb_phrase).
closes(1093,subordinate).

% step 1094: subordinate
takes(1094,subordinate,none,subordinator).
closes(1094,subordinate).

% step 1095: subordinate
takes(1095,subordinate,none,subordinator).

% step 1096: subordinate
takes(1096,subordinate,none,adverb_phrase).
closes(1096,subordinate).

% step 1097: subordinate
takes(1097,subordinate,none,subordinator).

% step 1098: subordinate
takes(1098,subordinate,none,negation).
closes(1098,subordinate).

% step 1099: no_matter
takes(1099,no_matter,none,article).

% step 1100: no_matter
takes(1100,no_matter,none,wh_string).
closes(1100,no_matter).

% step 1101: whatever
takes(1101,whatever,none,subject).
closes(1101,whatever).

% step 1102: reduced
takes(1102,reduced,none,subordinator).
closes(1102,reduced).

% step 1103: reduced
takes(1103,reduced,none,subordinator).

% step 1104: reduced
takes(1104,reduced,none,adverb_phrase).
closes(1104,reduced).

% step 1105: in_order_to
takes(1105,in_order_to,none,purpose).
closes(1105,in_order_to).

% step 1106: in_order_to
takes(1106,in_order_to,none,purpose).
closes(1106,in_order_to).

% step 1107: with_absolute
takes(1107,with_absolute,none,preposition).
closes(1107,with_absolute).

% step 1108: rather_than
takes(1108,rather_than,none,preposition).
closes(1108,rather_than).

% step 1109: if_so
takes(1109,if_so,none,subordinator).
closes(1109,if_so).

% step 1110: if_so
takes(1110,if_so,none,subordinator).
closes(1110,if_so).

% step 1111: absolute
takes(1111,absolute,none,agent).
closes(1111,absolute).

% step 1112: absolute
takes(1112,absolute,none,agent).
closes(1112,absolute).

% step 1113: absolute
takes(1113,absolute,none,agent).
closes(1113,absolute).

% step 1114: absolute
takes(1114,absolute,none,agent).
closes(1114,absolute).

% step 1115: absolute
takes(1115,absolute,none,agent).
closes(1115,absolute).

% step 1116: absolute
takes(1116,absolute,none,agent).
closes(1116,absolute).

% step 1117: absolute
takes(1117,absolute,none,agent).
closes(1117,absolute).

% step 1118: absolute
takes(1118,absolute,none,subject).
closes(1118,absolute).

% step 1119: shared_object
takes(1119,shared_object,none,object).
closes(1119,shared_object).

% step 1120: shared_object
takes(1120,shared_object,none,complement).
closes(1120,shared_object).

% step 1121: shared_object
takes(1121,shared_object,none,object).
closes(1121,shared_object).

% step 1122: shared_object
takes(1122,shared_object,none,complement).
closes(1122,shared_object).

% step 1123: shared_object
takes(1123,shared_object,none,object).
closes(1123,shared_object).

% step 1124: shared_object
takes(1124,shared_object,none,complement).
closes(1124,shared_object).

% step 1125: subject_remnant
closes(1125,subject_remnant).
leaves_out(1125,predicate).

% step 1126: subject_object_remnant
takes(1126,subject_object_remnant,none,object).
closes(1126,subject_object_remnant).
leaves_out(1126,verb).

% step 1127: subject_object_remnant
takes(1127,subject_object_remnant,none,object).
closes(1127,subject_object_remnant).
leaves_out(1127,verb).

% step 1128: subject_object_remnant
takes(1128,subject_object_remnant,none,pn).
closes(1128,subject_object_remnant).
leaves_out(1128,verb).

% step 1129: subject_object_remnant
takes(1129,subject_object_remnant,none,complement).
closes(1129,subject_object_remnant).
leaves_out(1129,verb).

% step 1130: adjunct_remnant
closes(1130,adjunct_remnant).
leaves_out(1130,subject).
leaves_out(1130,predicate).

% step 1131: adjunct_remnant
closes(1131,adjunct_remnant).
leaves_out(1131,subject).
leaves_out(1131,predicate).

% step 1132: adjunct_remnant
closes(1132,adjunct_remnant).
leaves_out(1132,subject).
leaves_out(1132,predicate).

% step 1133: conjunct(remnant)
takes(1133,conjunct(remnant),none,conjunction).
closes(1133,conjunct(remnant)).

% step 1134: shortened
takes(1134,shortened,none,second).
closes(1134,shortened).

% step 1135: shortened
takes(1135,shortened,none,second).
closes(1135,shortened).

% step 1136: object_pair
takes(1136,object_pair,none,conjunction).

% step 1137: object_pair
takes(1137,object_pair,none,pn).
closes(1137,object_pair).
leaves_out(1137,verb).

% step 1138: object_pair
takes(1138,object_pair,none,conjunction).

% step 1139: object_pair
takes(1139,object_pair,none,complement).
closes(1139,object_pair).
leaves_out(1139,verb).

% step 1140: repeated_object
takes(1140,repeated_object,none,second).
closes(1140,repeated_object).

% step 1141: wh_opening
takes(1141,wh_opening,none,wh_phrase).

% step 1142: wh_opening
takes(1142,wh_opening,none,conjunction).
closes(1142,wh_opening).

% step 1143: repeated_opening
takes(1143,repeated_opening,none,second).
closes(1143,repeated_opening).

% step 1144: echo
takes(1144,echo,none,second).
closes(1144,echo).

% step 1145: or_not
takes(1145,or_not,none,second).
closes(1145,or_not).

% step 1146: conjunct(negation)
takes(1146,conjunct(negation),none,conjunction).
closes(1146,conjunct(negation)).

% step 1147: interposed_report
takes(1147,interposed_report,lav,report).
closes(1147,interposed_report).

% step 1148: interposed_report
takes(1148,interposed_report,las,report).
closes(1148,interposed_report).

% step 1149: comparison
takes(1149,comparison,ran,than_string).
closes(1149,comparison).

% step 1150: comparison
takes(1150,comparison,raa,than_string).
closes(1150,comparison).

% step 1151: comparison
takes(1151,comparison,rad,than_string).
closes(1151,comparison).

% step 1152: comparison
takes(1152,comparison,sa_right,than_string).
closes(1152,comparison).

% step 1153: comparison
takes(1153,comparison,rav,than_string).
closes(1153,comparison).

% step 1154: as_comment
takes(1154,as_comment,sa_left,than_string).
closes(1154,as_comment).

% step 1155: as_comment
takes(1155,as_comment,lav,than_string).
closes(1155,as_comment).

% step 1156: manner_adjective
takes(1156,manner_adjective,lan,adjective_phrase).
closes(1156,manner_adjective).

% step 1157: objective_possessive
takes(1157,objective_possessive,lan,possessor).
closes(1157,objective_possessive).

% step 1158: objective_possessive
takes(1158,objective_possessive,lan,possessor).
closes(1158,objective_possessive).

% step 1159: subjective_of
takes(1159,subjective_of,ran,pn).
closes(1159,subjective_of).

% step 1160: subjective_of
takes(1160,subjective_of,ran,pn).
closes(1160,subjective_of).

% step 1161: subjective_of
closes(1161,subjective_of).
leaves_out(1161,pn).

% step 1162: grading
takes(1162,grading,laa,adverb_phrase).
closes(1162,grading).

% step 1163: measure
takes(1163,measure,laa,noun_phrase).
closes(1163,measure).

% step 1164: not_on_adjective
takes(1164,not_on_adjective,laa,negation).
closes(1164,not_on_adjective).

% step 1165: shade
takes(1165,shade,laa,shade).
closes(1165,shade).

% step 1166: rank
takes(1166,rank,laa,rank).
closes(1166,rank).

% step 1167: pn_on_adjective
takes(1167,pn_on_adjective,raa,pn).
closes(1167,pn_on_adjective).

% step 1168: pn_on_adjective
takes(1168,pn_on_adjective,raa,pn).
closes(1168,pn_on_adjective).

% step 1169: p_ving_on_adjective
takes(1169,p_ving_on_adjective,raa,pn).
closes(1169,p_ving_on_adjective).

% step 1170: p_ving_on_adjective
takes(1170,p_ving_on_adjective,raa,pn).
closes(1170,p_ving_on_adjective).

% step 1171: that_on_adjective
takes(1171,that_on_adjective,raa,that_string).
closes(1171,that_on_adjective).

% step 1172: assertion_on_adjective
takes(1172,assertion_on_adjective,raa,center).
closes(1172,assertion_on_adjective).

% step 1173: question_on_adjective
takes(1173,question_on_adjective,raa,wh_string).
closes(1173,question_on_adjective).

% step 1174: tough
takes(1174,tough,raa,infinitive).
closes(1174,tough).

% step 1175: tough
takes(1175,tough,raa,for_to).
closes(1175,tough).

% step 1176: for_to_on_adjective
takes(1176,for_to_on_adjective,raa,for_to).
closes(1176,for_to_on_adjective).

% step 1177: worth
takes(1177,worth,raa,object).
closes(1177,worth).

% step 1178: worth
takes(1178,worth,raa,object).
closes(1178,worth).

% step 1179: worth
closes(1179,worth).
leaves_out(1179,object).

% step 1180: to_v_on_adjective
takes(1180,to_v_on_adjective,raa,infinitive).
closes(1180,to_v_on_adjective).

% step 1181: to_v_on_adjective
takes(1181,to_v_on_adjective,raa,infinitive).
closes(1181,to_v_on_adjective).

% step 1182: enough
takes(1182,enough,raa,adverb).
closes(1182,enough).

% step 1183: adverb_on_adverb
takes(1183,adverb_on_adverb,lad,adverb_phrase).
closes(1183,adverb_on_adverb).

% step 1184: not_on_adverb
takes(1184,not_on_adverb,lad,negation).
closes(1184,not_on_adverb).

% step 1185: not_on_adverb
takes(1185,not_on_adverb,lad,negation).
closes(1185,not_on_adverb).

% step 1186: measure_on_adverb
takes(1186,measure_on_adverb,lad,noun_phrase).
closes(1186,measure_on_adverb).

% step 1187: pn_on_adverb
takes(1187,pn_on_adverb,rad,pn).
closes(1187,pn_on_adverb).

% step 1188: enough_on_adverb
takes(1188,enough_on_adverb,rad,adverb).
closes(1188,enough_on_adverb).

% step 1189: else
takes(1189,else,rad,adverb).
closes(1189,else).

% step 1190: adverb_on_pn
takes(1190,adverb_on_pn,lap,adverb_phrase).
closes(1190,adverb_on_pn).

% step 1191: adverb_on_pn
takes(1191,adverb_on_pn,lap,negation).
closes(1191,adverb_on_pn).

% step 1192: measure_on_pn
takes(1192,measure_on_pn,lap,noun_phrase).
closes(1192,measure_on_pn).

% step 1193: compound
takes(1193,compound,lan,modifier).
closes(1193,compound).

% step 1194: compound
takes(1194,compound,lan,modifier).
closes(1194,compound).

% step 1195: compound
takes(1195,compound,lan,modifier).
closes(1195,compound).

% step 1196: amount_compound
takes(1196,amount_compound,lan,modifier).
closes(1196,amount_compound).

% step 1197: adjective
takes(1197,adjective,lan,adjective_phrase).
closes(1197,adjective).

% step 1198: quantity
takes(1198,quantity,lan,quantity).
closes(1198,quantity).

% step 1199: article
takes(1199,article,lan,article).
closes(1199,article).

% step 1200: article
takes(1200,article,lan,article_pair).
closes(1200,article).

% step 1201: possessive
takes(1201,possessive,lan,possessor).
closes(1201,possessive).

% step 1202: possessive
takes(1202,possessive,lan,possessor).
closes(1202,possessive).

% step 1203: possessive
takes(1203,possessive,lan,possessor).
closes(1203,possessive).

% step 1204: possessive
takes(1204,possessive,lan,possessor).
closes(1204,possessive).

% step 1205: predeterminer
takes(1205,predeterminer,lan,predeterminer).
closes(1205,predeterminer).

% step 1206: multiplier
takes(1206,multiplier,lan,noun_phrase).
closes(1206,multiplier).

% step 1207: graded_predeterminer
takes(1207,graded_predeterminer,lan,adjective_phrase).
closes(1207,graded_predeterminer).

% step 1208: focus
takes(1208,focus,lan,adverb_phrase).
closes(1208,focus).

% step 1209: focus
takes(1209,focus,lan,negation).
closes(1209,focus).

% step 1210: focus
takes(1210,focus,lan,negation).
closes(1210,focus).

% step 1211: focus
takes(1211,focus,lan,pn).
closes(1211,focus).

% step 1212: focus
takes(1212,focus,lan,pn).
closes(1212,focus).

% step 1213: we_teachers
takes(1213,we_teachers,lan,pronoun).
closes(1213,we_teachers).

% step 1214: p_ving_on_noun
takes(1214,p_ving_on_noun,ran,pn).
closes(1214,p_ving_on_noun).

% step 1215: p_ving_on_noun
takes(1215,p_ving_on_noun,ran,pn).
closes(1215,p_ving_on_noun).

% step 1216: relative
takes(1216,relative,ran,wh_string).
closes(1216,relative).

% step 1217: ving_on_noun
takes(1217,ving_on_noun,ran,predicate).
closes(1217,ving_on_noun).

% step 1218: ven_on_noun
takes(1218,ven_on_noun,ran,predicate).
closes(1218,ven_on_noun).

% step 1219: adjective_on_noun
takes(1219,adjective_on_noun,ran,adjective_phrase).
closes(1219,adjective_on_noun).

% step 1220: that_on_noun
takes(1220,that_on_noun,ran,that_string).
closes(1220,that_on_noun).

% step 1221: zero_relative
takes(1221,zero_relative,ran,center).
closes(1221,zero_relative).

% step 1222: to_v_on_noun
takes(1222,to_v_on_noun,ran,infinitive).
closes(1222,to_v_on_noun).

% step 1223: to_v_relative
takes(1223,to_v_relative,ran,infinitive).
closes(1223,to_v_relative).

% step 1224: for_to_on_noun
takes(1224,for_to_on_noun,ran,for_to).
closes(1224,for_to_on_noun).

% step 1225: for_to_relative
takes(1225,for_to_relative,ran,for_to).
closes(1225,for_to_relative).

% step 1226: question_on_noun
takes(1226,question_on_noun,ran,wh_string).
closes(1226,question_on_noun).

% step 1227: adverb_on_noun
takes(1227,adverb_on_noun,ran,adverb_phrase).
closes(1227,adverb_on_noun).

% step 1228: time_on_noun
takes(1228,time_on_noun,ran,noun_phrase).
closes(1228,time_on_noun).

% step 1229: reflexive_on_noun
takes(1229,reflexive_on_noun,ran,pronoun).
closes(1229,reflexive_on_noun).

% step 1230: pn_on_noun
takes(1230,pn_on_noun,ran,pn).
closes(1230,pn_on_noun).

% step 1231: pn_on_noun
takes(1231,pn_on_noun,ran,pn).
closes(1231,pn_on_noun).

% step 1232: pn_on_noun
takes(1232,pn_on_noun,ran,pn).
closes(1232,pn_on_noun).

% step 1233: pn_on_noun
takes(1233,pn_on_noun,ran,pn).
closes(1233,pn_on_noun).

% step 1234: pn_on_noun
takes(1234,pn_on_noun,ran,pn).
closes(1234,pn_on_noun).

% step 1235: assertion_on_noun
takes(1235,assertion_on_noun,ran,center).
closes(1235,assertion_on_noun).

% step 1236: apposition
takes(1236,apposition,ran,appositive).
closes(1236,apposition).

% step 1237: qualified_apposition
takes(1237,qualified_apposition,ran,appositive).
closes(1237,qualified_apposition).

% step 1238: epithet
takes(1238,epithet,ran,appositive).
closes(1238,epithet).

% step 1239: epithet
takes(1239,epithet,ran,appositive).
closes(1239,epithet).

% step 1240: close_apposition
takes(1240,close_apposition,ran,appositive).
closes(1240,close_apposition).

% step 1241: specification
takes(1241,specification,ran,colon).

% step 1242: specification
takes(1242,specification,ran,appositive).
closes(1242,specification).

% step 1243: specification
takes(1243,specification,ran,dash).

% step 1244: specification
takes(1244,specification,ran,appositive).
closes(1244,specification).

% step 1245: exclaimed
takes(1245,exclaimed,ran,end_mark).
closes(1245,exclaimed).

% step 1246: or_so
takes(1246,or_so,raq,or_so).
closes(1246,or_so).

% step 1247: or_so
takes(1247,or_so,ran,or_so).
closes(1247,or_so).

% step 1248: dimension
takes(1248,dimension,ran,adverb).
closes(1248,dimension).

% step 1249: each
takes(1249,each,ran,floating_quantifier).
closes(1249,each).

% step 1250: numbering
takes(1250,numbering,ran,quantity).
closes(1250,numbering).

% step 1251: range
takes(1251,range,raq,range_end).
closes(1251,range).

% step 1252: approximation
takes(1252,approximation,laq,adverb_phrase).
closes(1252,approximation).

% step 1253: approximation
takes(1253,approximation,laq,pn).
closes(1253,approximation).

% step 1254: graded_quantity
takes(1254,graded_quantity,laq,adverb_phrase).
closes(1254,graded_quantity).

% step 1255: graded_quantity
takes(1255,graded_quantity,laq,negation).
closes(1255,graded_quantity).

% step 1256: stranded_pn
takes(1256,stranded_pn,rav,preposition).
closes(1256,stranded_pn).
leaves_out(1256,object).

% step 1257: stranded_pn
takes(1257,stranded_pn,raa,preposition).
closes(1257,stranded_pn).
leaves_out(1257,object).

% step 1258: stranded_pn
takes(1258,stranded_pn,ran,preposition).
closes(1258,stranded_pn).
leaves_out(1258,object).

% step 1259: before_object
takes(1259,before_object,rv,adverb_phrase).
closes(1259,before_object).

% step 1260: before_object
takes(1260,before_object,rv,pn).
closes(1260,before_object).

% step 1261: before_object
takes(1261,before_object,rv,noun_phrase).
closes(1261,before_object).

% step 1262: before_state
takes(1262,before_state,las,negation).
closes(1262,before_state).

% step 1263: before_state
takes(1263,before_state,las,adverb_phrase).
closes(1263,before_state).

% step 1264: before_state
takes(1264,before_state,las,floating_quantifier).
closes(1264,before_state).

% step 1265: before_state
takes(1265,before_state,las,pn).
closes(1265,before_state).

% step 1266: before_state
takes(1266,before_state,las,adverb_phrase).
closes(1266,before_state).

% step 1267: modal
takes(1267,modal,lav,modal).
closes(1267,modal).

% step 1268: modal
takes(1268,modal,lav,modal_pair).
closes(1268,modal).

% step 1269: to_after_not
takes(1269,to_after_not,lav,to).
closes(1269,to_after_not).

% step 1270: not
takes(1270,"not",lav,negation).
closes(1270,"not").

% step 1271: adverb_before_verb
takes(1271,adverb_before_verb,lav,adverb_phrase).
closes(1271,adverb_before_verb).

% step 1272: floating
takes(1272,floating,lav,floating_quantifier).
closes(1272,floating).

% step 1273: time
takes(1273,time,lav,noun_phrase).
closes(1273,time).

% step 1274: emphatic
takes(1274,emphatic,lav,pronoun).
closes(1274,emphatic).

% step 1275: extraposed
takes(1275,extraposed,rav,that_string).
closes(1275,extraposed).

% step 1276: extraposed
takes(1276,extraposed,rav,infinitive).
closes(1276,extraposed).

% step 1277: extraposed
takes(1277,extraposed,rav,infinitive).
closes(1277,extraposed).

% step 1278: extraposed
takes(1278,extraposed,rav,for_to).
closes(1278,extraposed).

% step 1279: extraposed
takes(1279,extraposed,rav,wh_string).
closes(1279,extraposed).

% step 1280: extraposed
takes(1280,extraposed,rav,center).
closes(1280,extraposed).

% step 1281: extraposed
takes(1281,extraposed,rav,predicate).
closes(1281,extraposed).

% step 1282: extraposed
takes(1282,extraposed,sa_right,that_string).
closes(1282,extraposed).

% step 1283: extraposed
takes(1283,extraposed,sa_right,infinitive).
closes(1283,extraposed).

% step 1284: extraposed
takes(1284,extraposed,sa_right,for_to).
closes(1284,extraposed).

% step 1285: cleft
takes(1285,cleft,rav,wh_string).
closes(1285,cleft).

% step 1286: cleft
takes(1286,cleft,rav,that_string).
closes(1286,cleft).

% step 1287: sequel
takes(1287,sequel,sequel,semicolon).

% step 1288: sequel
takes(1288,sequel,sequel,passage).
closes(1288,sequel).

% step 1289: sequel
takes(1289,sequel,sequel,colon).

% step 1290: sequel
takes(1290,sequel,sequel,passage).
closes(1290,sequel).

% step 1291: sequel
takes(1291,sequel,sequel,dash).

% step 1292: sequel
takes(1292,sequel,sequel,passage).
closes(1292,sequel).

% step 1293: next_sentence
takes(1293,next_sentence,sequel,end_mark).

% step 1294: next_sentence
takes(1294,next_sentence,sequel,passage).
closes(1294,next_sentence).

% step 1295: spliced
takes(1295,spliced,sequel,center).
closes(1295,spliced).

% step 1296: spliced
takes(1296,spliced,sequel,center).
closes(1296,spliced).

% step 1297: parenthetical
takes(1297,parenthetical,ran,parenthesis).
closes(1297,parenthetical).

% step 1298: parenthetical
takes(1298,parenthetical,raa,parenthesis).
closes(1298,parenthetical).

% step 1299: parenthetical
takes(1299,parenthetical,rav,parenthesis).
closes(1299,parenthetical).

% step 1300: parenthetical
takes(1300,parenthetical,sa_right,parenthesis).
closes(1300,parenthetical).

% step 1301: parenthetical
takes(1301,parenthetical,raq,parenthesis).
closes(1301,parenthetical).

% step 1302: parenthetical
takes(1302,parenthetical,lav,parenthesis).
closes(1302,parenthetical).

% step 1303: parenthetical
takes(1303,parenthetical,las,parenthesis).
closes(1303,parenthetical).

% step 1304: parenthetical
takes(1304,parenthetical,lan,parenthesis).
closes(1304,parenthetical).

% step 1305: adverb
takes(1305,adverb,sa_left,adverb_phrase).
closes(1305,adverb).

% step 1306: pn_adjunct
takes(1306,pn_adjunct,sa_left,pn).
closes(1306,pn_adjunct).

% step 1307: pn_adjunct
takes(1307,pn_adjunct,sa_left,pn).
closes(1307,pn_adjunct).

% step 1308: p_ving_adjunct
takes(1308,p_ving_adjunct,sa_left,pn).
closes(1308,p_ving_adjunct).

% step 1309: p_ving_adjunct
takes(1309,p_ving_adjunct,sa_left,pn).
closes(1309,p_ving_adjunct).

% step 1310: subordinate_adjunct
takes(1310,subordinate_adjunct,sa_left,subordinate).
closes(1310,subordinate_adjunct).

% step 1311: purpose
takes(1311,purpose,sa_left,infinitive).
closes(1311,purpose).

% step 1312: purpose
takes(1312,purpose,sa_left,for_to).
closes(1312,purpose).

% step 1313: ving_adjunct
takes(1313,ving_adjunct,sa_left,predicate).
closes(1313,ving_adjunct).

% step 1314: ven_adjunct
takes(1314,ven_adjunct,sa_left,predicate).
closes(1314,ven_adjunct).

% step 1315: time
takes(1315,time,sa_left,noun_phrase).
closes(1315,time).

% step 1316: adjective_adjunct
takes(1316,adjective_adjunct,sa_left,adjective_phrase).
closes(1316,adjective_adjunct).

% step 1317: absolute_adjunct
takes(1317,absolute_adjunct,sa_left,absolute).
closes(1317,absolute_adjunct).

% step 1318: concession
takes(1318,concession,sa_left,wh_string).
closes(1318,concession).

% step 1319: adverb
takes(1319,adverb,sa_right,adverb_phrase).
closes(1319,adverb).

% step 1320: pn_adjunct
takes(1320,pn_adjunct,sa_right,pn).
closes(1320,pn_adjunct).

% step 1321: pn_adjunct
takes(1321,pn_adjunct,sa_right,pn).
closes(1321,pn_adjunct).

% step 1322: p_ving_adjunct
takes(1322,p_ving_adjunct,sa_right,pn).
closes(1322,p_ving_adjunct).

% step 1323: p_ving_adjunct
takes(1323,p_ving_adjunct,sa_right,pn).
closes(1323,p_ving_adjunct).

% step 1324: subordinate_adjunct
takes(1324,subordinate_adjunct,sa_right,subordinate).
closes(1324,subordinate_adjunct).

% step 1325: purpose
takes(1325,purpose,sa_right,infinitive).
closes(1325,purpose).

% step 1326: purpose
takes(1326,purpose,sa_right,for_to).
closes(1326,purpose).

% step 1327: ving_adjunct
takes(1327,ving_adjunct,sa_right,predicate).
closes(1327,ving_adjunct).

% step 1328: ven_adjunct
takes(1328,ven_adjunct,sa_right,predicate).
closes(1328,ven_adjunct).

% step 1329: time
takes(1329,time,sa_right,noun_phrase).
closes(1329,time).

% step 1330: adjective_adjunct
takes(1330,adjective_adjunct,sa_right,adjective_phrase).
closes(1330,adjective_adjunct).

% step 1331: absolute_adjunct
takes(1331,absolute_adjunct,sa_right,absolute).
closes(1331,absolute_adjunct).

% step 1332: concession
takes(1332,concession,sa_right,wh_string).
closes(1332,concession).

% step 1333: adverb
takes(1333,adverb,rav,adverb_phrase).
closes(1333,adverb).

% step 1334: pn_adjunct
takes(1334,pn_adjunct,rav,pn).
closes(1334,pn_adjunct).

% step 1335: pn_adjunct
takes(1335,pn_adjunct,rav,pn).
closes(1335,pn_adjunct).

% step 1336: p_ving_adjunct
takes(1336,p_ving_adjunct,rav,pn).
closes(1336,p_ving_adjunct).

% step 1337: p_ving_adjunct
takes(1337,p_ving_adjunct,rav,pn).
closes(1337,p_ving_adjunct).

% step 1338: subordinate_adjunct
takes(1338,subordinate_adjunct,rav,subordinate).
closes(1338,subordinate_adjunct).

% step 1339: purpose
takes(1339,purpose,rav,infinitive).
closes(1339,purpose).

% step 1340: purpose
takes(1340,purpose,rav,for_to).
closes(1340,purpose).

% step 1341: ving_adjunct
takes(1341,ving_adjunct,rav,predicate).
closes(1341,ving_adjunct).

% step 1342: ven_adjunct
takes(1342,ven_adjunct,rav,predicate).
closes(1342,ven_adjunct).

% step 1343: time
takes(1343,time,rav,noun_phrase).
closes(1343,time).

% step 1344: adjective_adjunct
takes(1344,adjective_adjunct,rav,adjective_phrase).
closes(1344,adjective_adjunct).

% step 1345: absolute_adjunct
takes(1345,absolute_adjunct,rav,absolute).
closes(1345,absolute_adjunct).

% step 1346: concession
takes(1346,concession,rav,wh_string).
closes(1346,concession).

% step 1347: pn_adjunct
takes(1347,pn_adjunct,lav,pn).
closes(1347,pn_adjunct).

% step 1348: p_ving_adjunct
takes(1348,p_ving_adjunct,lav,pn).
closes(1348,p_ving_adjunct).

% step 1349: p_ving_adjunct
takes(1349,p_ving_adjunct,lav,pn).
closes(1349,p_ving_adjunct).

% step 1350: subordinate_adjunct
takes(1350,subordinate_adjunct,lav,subordinate).
closes(1350,subordinate_adjunct).

% step 1351: purpose
takes(1351,purpose,lav,infinitive).
closes(1351,purpose).

% step 1352: purpose
takes(1352,purpose,lav,for_to).
closes(1352,purpose).

% step 1353: ving_adjunct
takes(1353,ving_adjunct,lav,predicate).
closes(1353,ving_adjunct).

% step 1354: ven_adjunct
takes(1354,ven_adjunct,lav,predicate).
closes(1354,ven_adjunct).

% step 1355: time
takes(1355,time,lav,noun_phrase).
closes(1355,time).

% step 1356: adjective_adjunct
takes(1356,adjective_adjunct,lav,adjective_phrase).
closes(1356,adjective_adjunct).

% step 1357: absolute_adjunct
takes(1357,absolute_adjunct,lav,absolute).
closes(1357,absolute_adjunct).

% step 1358: concession
takes(1358,concession,lav,wh_string).
closes(1358,concession).

% step 1359: interjection
takes(1359,interjection,sa_left,interjection).
closes(1359,interjection).

% step 1360: interjection
takes(1360,interjection,sa_right,interjection).
closes(1360,interjection).

% step 1361: vocative
takes(1361,vocative,sa_left,noun_phrase).
closes(1361,vocative).

% step 1362: vocative
takes(1362,vocative,sa_right,noun_phrase).
closes(1362,vocative).

% step 1363: noun_adjunct
takes(1363,noun_adjunct,sa_left,noun_phrase).
closes(1363,noun_adjunct).

% step 1364: noun_adjunct
takes(1364,noun_adjunct,sa_right,noun_phrase).
closes(1364,noun_adjunct).

% step 1365: sentence_relative
takes(1365,sentence_relative,rav,wh_string).
closes(1365,sentence_relative).

% step 1366: sentence_relative
takes(1366,sentence_relative,sa_right,wh_string).
closes(1366,sentence_relative).

% step 1367: distant_relative
takes(1367,distant_relative,sa_right,wh_string).
closes(1367,distant_relative).

% step 1368: result
takes(1368,result,rav,that_string).
closes(1368,result).

% step 1369: result
takes(1369,result,sa_right,that_string).
closes(1369,result).

% step 1370: inverted_condition
takes(1370,inverted_condition,sa_left,inverted_condition).
closes(1370,inverted_condition).

% step 1371: inverted_condition
takes(1371,inverted_condition,sa_right,inverted_condition).
closes(1371,inverted_condition).

% step 1372: emphatic_after
takes(1372,emphatic_after,rav,pronoun).
closes(1372,emphatic_after).

% step 1373: distance
takes(1373,distance,rav,noun_phrase).
closes(1373,distance).
