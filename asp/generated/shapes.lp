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

% step 161: proportional
takes(161,proportional,none,condition).
closes(161,proportional).

% step 162: tag
takes(162,tag,none,subject).
closes(162,tag).
leaves_out(162,predicate).

% step 163: tag
takes(163,tag,none,negation).

% step 164: tag
takes(164,tag,none,subject).
closes(164,tag).
leaves_out(164,predicate).

% step 165: tag
takes(165,tag,none,subject).
closes(165,tag).
leaves_out(165,predicate).

% step 166: tag
takes(166,tag,none,negation).

% step 167: tag
takes(167,tag,none,subject).
closes(167,tag).
leaves_out(167,predicate).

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

% step 174: tagged
takes(174,tagged,none,tag).
closes(174,tagged).

% step 175: inverted_if
takes(175,inverted_if,none,subject).

% step 176: inverted_if
takes(176,inverted_if,none,auxiliary).
closes(176,inverted_if).

% step 177: inverted_if
takes(177,inverted_if,none,subject).

% step 178: inverted_if
takes(178,inverted_if,none,modal).
closes(178,inverted_if).

% step 179: inverted_if
takes(179,inverted_if,none,subject).

% step 180: inverted_if
takes(180,inverted_if,none,auxiliary).
closes(180,inverted_if).

% step 181: inverted_if
takes(181,inverted_if,none,subject).

% step 182: inverted_if
takes(182,inverted_if,none,auxiliary).
closes(182,inverted_if).

% step 183: than_phrase
takes(183,than_phrase,none,than).
closes(183,than_phrase).

% step 184: than_phrase
takes(184,than_phrase,none,than).
closes(184,than_phrase).

% step 185: than_phrase
takes(185,than_phrase,none,than).
closes(185,than_phrase).

% step 186: than_phrase
takes(186,than_phrase,none,than).
closes(186,than_phrase).

% step 187: than_phrase
takes(187,than_phrase,none,than).
closes(187,than_phrase).

% step 188: than_phrase
takes(188,than_phrase,none,than).
closes(188,than_phrase).

% step 189: than_remnant
takes(189,than_remnant,none,than).
closes(189,than_remnant).

% step 190: than_omitting
takes(190,than_omitting,none,than).
closes(190,than_omitting).

% step 191: than_passive
takes(191,than_passive,none,than).
closes(191,than_passive).

% step 192: than_assertion
takes(192,than_assertion,none,than).
closes(192,than_assertion).

% step 193: than_inverted
takes(193,than_inverted,none,than).
closes(193,than_inverted).

% step 194: than_adverb
takes(194,than_adverb,none,than).
closes(194,than_adverb).

% step 195: conjunct(noun_phrase)
takes(195,conjunct(noun_phrase),none,conjunction).
closes(195,conjunct(noun_phrase)).

% step 196: conjunct(noun_phrase)
takes(196,conjunct(noun_phrase),none,aside).

% step 197: conjunct(noun_phrase)
takes(197,conjunct(noun_phrase),none,conjunction).
closes(197,conjunct(noun_phrase)).

% step 198: conjunct(noun_phrase)
takes(198,conjunct(noun_phrase),none,aside).

% step 199: conjunct(noun_phrase)
takes(199,conjunct(noun_phrase),none,conjunction).
closes(199,conjunct(noun_phrase)).

% step 200: conjunct(noun_phrase)
takes(200,conjunct(noun_phrase),none,negation).

% step 201: conjunct(noun_phrase)
takes(201,conjunct(noun_phrase),none,conjunction).
closes(201,conjunct(noun_phrase)).

% step 202: conjunct(noun_phrase)
takes(202,conjunct(noun_phrase),none,slash).
closes(202,conjunct(noun_phrase)).

% step 203: conjunct(center)
takes(203,conjunct(center),none,conjunction).
closes(203,conjunct(center)).

% step 204: conjunct(predicate)
takes(204,conjunct(predicate),none,conjunction).
closes(204,conjunct(predicate)).

% step 205: conjunct(predicate)
takes(205,conjunct(predicate),none,sequencer).
closes(205,conjunct(predicate)).

% step 206: conjunct(state)
takes(206,conjunct(state),none,conjunction).
closes(206,conjunct(state)).

% step 207: conjunct(adjective_phrase)
takes(207,conjunct(adjective_phrase),none,conjunction).
closes(207,conjunct(adjective_phrase)).

% step 208: conjunct(adjective_phrase)
takes(208,conjunct(adjective_phrase),none,aside).

% step 209: conjunct(adjective_phrase)
takes(209,conjunct(adjective_phrase),none,conjunction).
closes(209,conjunct(adjective_phrase)).

% step 210: conjunct(adjective_phrase)
takes(210,conjunct(adjective_phrase),none,aside).

% step 211: conjunct(adjective_phrase)
takes(211,conjunct(adjective_phrase),none,conjunction).
closes(211,conjunct(adjective_phrase)).

% step 212: conjunct(adjective_phrase)
takes(212,conjunct(adjective_phrase),none,negation).

% step 213: conjunct(adjective_phrase)
takes(213,conjunct(adjective_phrase),none,conjunction).
closes(213,conjunct(adjective_phrase)).

% step 214: conjunct(adjective_phrase)
takes(214,conjunct(adjective_phrase),none,slash).
closes(214,conjunct(adjective_phrase)).

% step 215: conjunct(wh_string)
takes(215,conjunct(wh_string),none,conjunction).
closes(215,conjunct(wh_string)).

% step 216: conjunct(wh_phrase)
takes(216,conjunct(wh_phrase),none,conjunction).
closes(216,conjunct(wh_phrase)).

% step 217: conjunct(pn)
takes(217,conjunct(pn),none,conjunction).
closes(217,conjunct(pn)).

% step 218: conjunct(pn)
takes(218,conjunct(pn),none,aside).

% step 219: conjunct(pn)
takes(219,conjunct(pn),none,conjunction).
closes(219,conjunct(pn)).

% step 220: conjunct(pn)
takes(220,conjunct(pn),none,aside).

% step 221: conjunct(pn)
takes(221,conjunct(pn),none,conjunction).
closes(221,conjunct(pn)).

% step 222: conjunct(pn)
takes(222,conjunct(pn),none,sequencer).
closes(222,conjunct(pn)).

% step 223: conjunct(infinitive)
takes(223,conjunct(infinitive),none,conjunction).
closes(223,conjunct(infinitive)).

% step 224: conjunct(infinitive)
takes(224,conjunct(infinitive),none,aside).

% step 225: conjunct(infinitive)
takes(225,conjunct(infinitive),none,conjunction).
closes(225,conjunct(infinitive)).

% step 226: conjunct(infinitive)
takes(226,conjunct(infinitive),none,aside).

% step 227: conjunct(infinitive)
takes(227,conjunct(infinitive),none,conjunction).
closes(227,conjunct(infinitive)).

% step 228: conjunct(infinitive)
takes(228,conjunct(infinitive),none,negation).

% step 229: conjunct(infinitive)
takes(229,conjunct(infinitive),none,conjunction).
closes(229,conjunct(infinitive)).

% step 230: conjunct(adverb_phrase)
takes(230,conjunct(adverb_phrase),none,conjunction).
closes(230,conjunct(adverb_phrase)).

% step 231: conjunct(adverb_phrase)
takes(231,conjunct(adverb_phrase),none,aside).

% step 232: conjunct(adverb_phrase)
takes(232,conjunct(adverb_phrase),none,conjunction).
closes(232,conjunct(adverb_phrase)).

% step 233: conjunct(adverb_phrase)
takes(233,conjunct(adverb_phrase),none,aside).

% step 234: conjunct(adverb_phrase)
takes(234,conjunct(adverb_phrase),none,conjunction).
closes(234,conjunct(adverb_phrase)).

% step 235: conjunct(subordinate)
takes(235,conjunct(subordinate),none,conjunction).
closes(235,conjunct(subordinate)).

% step 236: conjunct(subordinate)
takes(236,conjunct(subordinate),none,aside).

% step 237: conjunct(subordinate)
takes(237,conjunct(subordinate),none,conjunction).
closes(237,conjunct(subordinate)).

% step 238: conjunct(subordinate)
takes(238,conjunct(subordinate),none,aside).

% step 239: conjunct(subordinate)
takes(239,conjunct(subordinate),none,conjunction).
closes(239,conjunct(subordinate)).

% step 240: conjunct(quantity)
takes(240,conjunct(quantity),none,conjunction).
closes(240,conjunct(quantity)).

% step 241: conjunct(that_string)
takes(241,conjunct(that_string),none,conjunction).
closes(241,conjunct(that_string)).

% step 242: conjunct(that_string)
takes(242,conjunct(that_string),none,aside).

% step 243: conjunct(that_string)
takes(243,conjunct(that_string),none,conjunction).
closes(243,conjunct(that_string)).

% step 244: conjunct(that_string)
takes(244,conjunct(that_string),none,aside).

% step 245: conjunct(that_string)
takes(245,conjunct(that_string),none,conjunction).
closes(245,conjunct(that_string)).

% step 246: conjunct(than_string)
takes(246,conjunct(than_string),none,conjunction).
closes(246,conjunct(than_string)).

% step 247: conjunct(absolute)
takes(247,conjunct(absolute),none,conjunction).
closes(247,conjunct(absolute)).

% step 248: conjunct(possessor)
takes(248,conjunct(possessor),none,conjunction).
closes(248,conjunct(possessor)).

% step 249: conjoined(noun_phrase)
takes(249,conjoined(noun_phrase),none,second).
closes(249,conjoined(noun_phrase)).

% step 250: series(noun_phrase)
takes(250,series(noun_phrase),none,second).
closes(250,series(noun_phrase)).

% step 251: longer_series(noun_phrase)
takes(251,longer_series(noun_phrase),none,second).
closes(251,longer_series(noun_phrase)).

% step 252: series_conjoined(noun_phrase)
takes(252,series_conjoined(noun_phrase),none,second).
closes(252,series_conjoined(noun_phrase)).

% step 253: scope_marked(noun_phrase)
takes(253,scope_marked(noun_phrase),none,scope_marker).

% step 254: scope_marked(noun_phrase)
takes(254,scope_marked(noun_phrase),none,second).
closes(254,scope_marked(noun_phrase)).

% step 255: scope_marked_series(noun_phrase)
takes(255,scope_marked_series(noun_phrase),none,scope_marker).

% step 256: scope_marked_series(noun_phrase)
takes(256,scope_marked_series(noun_phrase),none,second).
closes(256,scope_marked_series(noun_phrase)).

% step 257: open_series(noun_phrase)
takes(257,open_series(noun_phrase),none,second).
closes(257,open_series(noun_phrase)).

% step 258: semicolon_series(noun_phrase)
takes(258,semicolon_series(noun_phrase),none,semicolon).

% step 259: semicolon_series(noun_phrase)
takes(259,semicolon_series(noun_phrase),none,second).
closes(259,semicolon_series(noun_phrase)).

% step 260: semicolon_series(noun_phrase)
takes(260,semicolon_series(noun_phrase),none,semicolon).

% step 261: semicolon_series(noun_phrase)
takes(261,semicolon_series(noun_phrase),none,second).
closes(261,semicolon_series(noun_phrase)).

% step 262: semicolon_conjoined(noun_phrase)
takes(262,semicolon_conjoined(noun_phrase),none,semicolon).

% step 263: semicolon_conjoined(noun_phrase)
takes(263,semicolon_conjoined(noun_phrase),none,second).
closes(263,semicolon_conjoined(noun_phrase)).

% step 264: semicolon_conjoined(noun_phrase)
takes(264,semicolon_conjoined(noun_phrase),none,semicolon).

% step 265: semicolon_conjoined(noun_phrase)
takes(265,semicolon_conjoined(noun_phrase),none,second).
closes(265,semicolon_conjoined(noun_phrase)).

% step 266: conjoined(center)
takes(266,conjoined(center),none,second).
closes(266,conjoined(center)).

% step 267: conjoined(center)
takes(267,conjoined(center),none,second).
closes(267,conjoined(center)).

% step 268: series(center)
takes(268,series(center),none,second).
closes(268,series(center)).

% step 269: longer_series(center)
takes(269,longer_series(center),none,second).
closes(269,longer_series(center)).

% step 270: series_conjoined(center)
takes(270,series_conjoined(center),none,second).
closes(270,series_conjoined(center)).

% step 271: scope_marked(center)
takes(271,scope_marked(center),none,scope_marker).

% step 272: scope_marked(center)
takes(272,scope_marked(center),none,second).
closes(272,scope_marked(center)).

% step 273: scope_marked_series(center)
takes(273,scope_marked_series(center),none,scope_marker).

% step 274: scope_marked_series(center)
takes(274,scope_marked_series(center),none,second).
closes(274,scope_marked_series(center)).

% step 275: conjoined(predicate)
takes(275,conjoined(predicate),none,second).
closes(275,conjoined(predicate)).

% step 276: conjoined(predicate)
takes(276,conjoined(predicate),none,second).
closes(276,conjoined(predicate)).

% step 277: series(predicate)
takes(277,series(predicate),none,second).
closes(277,series(predicate)).

% step 278: longer_series(predicate)
takes(278,longer_series(predicate),none,second).
closes(278,longer_series(predicate)).

% step 279: series_conjoined(predicate)
takes(279,series_conjoined(predicate),none,second).
closes(279,series_conjoined(predicate)).

% step 280: scope_marked(predicate)
takes(280,scope_marked(predicate),none,scope_marker).

% step 281: scope_marked(predicate)
takes(281,scope_marked(predicate),none,second).
closes(281,scope_marked(predicate)).

% step 282: scope_marked_series(predicate)
takes(282,scope_marked_series(predicate),none,scope_marker).

% step 283: scope_marked_series(predicate)
takes(283,scope_marked_series(predicate),none,second).
closes(283,scope_marked_series(predicate)).

% step 284: semicolon_series(predicate)
takes(284,semicolon_series(predicate),none,semicolon).

% step 285: semicolon_series(predicate)
takes(285,semicolon_series(predicate),none,second).
closes(285,semicolon_series(predicate)).

% step 286: semicolon_series(predicate)
takes(286,semicolon_series(predicate),none,semicolon).

% step 287: semicolon_series(predicate)
takes(287,semicolon_series(predicate),none,second).
closes(287,semicolon_series(predicate)).

% step 288: semicolon_conjoined(predicate)
takes(288,semicolon_conjoined(predicate),none,semicolon).

% step 289: semicolon_conjoined(predicate)
takes(289,semicolon_conjoined(predicate),none,second).
closes(289,semicolon_conjoined(predicate)).

% step 290: semicolon_conjoined(predicate)
takes(290,semicolon_conjoined(predicate),none,semicolon).

% step 291: semicolon_conjoined(predicate)
takes(291,semicolon_conjoined(predicate),none,second).
closes(291,semicolon_conjoined(predicate)).

% step 292: conjoined(state)
takes(292,conjoined(state),none,second).
closes(292,conjoined(state)).

% step 293: series(state)
takes(293,series(state),none,second).
closes(293,series(state)).

% step 294: longer_series(state)
takes(294,longer_series(state),none,second).
closes(294,longer_series(state)).

% step 295: series_conjoined(state)
takes(295,series_conjoined(state),none,second).
closes(295,series_conjoined(state)).

% step 296: scope_marked(state)
takes(296,scope_marked(state),none,scope_marker).

% step 297: scope_marked(state)
takes(297,scope_marked(state),none,second).
closes(297,scope_marked(state)).

% step 298: scope_marked_series(state)
takes(298,scope_marked_series(state),none,scope_marker).

% step 299: scope_marked_series(state)
takes(299,scope_marked_series(state),none,second).
closes(299,scope_marked_series(state)).

% step 300: conjoined(adjective_phrase)
takes(300,conjoined(adjective_phrase),none,second).
closes(300,conjoined(adjective_phrase)).

% step 301: series(adjective_phrase)
takes(301,series(adjective_phrase),none,second).
closes(301,series(adjective_phrase)).

% step 302: longer_series(adjective_phrase)
takes(302,longer_series(adjective_phrase),none,second).
closes(302,longer_series(adjective_phrase)).

% step 303: series_conjoined(adjective_phrase)
takes(303,series_conjoined(adjective_phrase),none,second).
closes(303,series_conjoined(adjective_phrase)).

% step 304: scope_marked(adjective_phrase)
takes(304,scope_marked(adjective_phrase),none,scope_marker).

% step 305: scope_marked(adjective_phrase)
takes(305,scope_marked(adjective_phrase),none,second).
closes(305,scope_marked(adjective_phrase)).

% step 306: scope_marked_series(adjective_phrase)
takes(306,scope_marked_series(adjective_phrase),none,scope_marker).

% step 307: scope_marked_series(adjective_phrase)
takes(307,scope_marked_series(adjective_phrase),none,second).
closes(307,scope_marked_series(adjective_phrase)).

% step 308: open_series(adjective_phrase)
takes(308,open_series(adjective_phrase),none,second).
closes(308,open_series(adjective_phrase)).

% step 309: conjoined(wh_string)
takes(309,conjoined(wh_string),none,second).
closes(309,conjoined(wh_string)).

% step 310: series(wh_string)
takes(310,series(wh_string),none,second).
closes(310,series(wh_string)).

% step 311: longer_series(wh_string)
takes(311,longer_series(wh_string),none,second).
closes(311,longer_series(wh_string)).

% step 312: series_conjoined(wh_string)
takes(312,series_conjoined(wh_string),none,second).
closes(312,series_conjoined(wh_string)).

% step 313: scope_marked(wh_string)
takes(313,scope_marked(wh_string),none,scope_marker).

% step 314: scope_marked(wh_string)
takes(314,scope_marked(wh_string),none,second).
closes(314,scope_marked(wh_string)).

% step 315: scope_marked_series(wh_string)
takes(315,scope_marked_series(wh_string),none,scope_marker).

% step 316: scope_marked_series(wh_string)
takes(316,scope_marked_series(wh_string),none,second).
closes(316,scope_marked_series(wh_string)).

% step 317: conjoined(wh_phrase)
takes(317,conjoined(wh_phrase),none,second).
closes(317,conjoined(wh_phrase)).

% step 318: series(wh_phrase)
takes(318,series(wh_phrase),none,second).
closes(318,series(wh_phrase)).

% step 319: longer_series(wh_phrase)
takes(319,longer_series(wh_phrase),none,second).
closes(319,longer_series(wh_phrase)).

% step 320: series_conjoined(wh_phrase)
takes(320,series_conjoined(wh_phrase),none,second).
closes(320,series_conjoined(wh_phrase)).

% step 321: scope_marked(wh_phrase)
takes(321,scope_marked(wh_phrase),none,scope_marker).

% step 322: scope_marked(wh_phrase)
takes(322,scope_marked(wh_phrase),none,second).
closes(322,scope_marked(wh_phrase)).

% step 323: scope_marked_series(wh_phrase)
takes(323,scope_marked_series(wh_phrase),none,scope_marker).

% step 324: scope_marked_series(wh_phrase)
takes(324,scope_marked_series(wh_phrase),none,second).
closes(324,scope_marked_series(wh_phrase)).

% step 325: conjoined(pn)
takes(325,conjoined(pn),none,second).
closes(325,conjoined(pn)).

% step 326: series(pn)
takes(326,series(pn),none,second).
closes(326,series(pn)).

% step 327: longer_series(pn)
takes(327,longer_series(pn),none,second).
closes(327,longer_series(pn)).

% step 328: series_conjoined(pn)
takes(328,series_conjoined(pn),none,second).
closes(328,series_conjoined(pn)).

% step 329: scope_marked(pn)
takes(329,scope_marked(pn),none,scope_marker).

% step 330: scope_marked(pn)
takes(330,scope_marked(pn),none,second).
closes(330,scope_marked(pn)).

% step 331: scope_marked_series(pn)
takes(331,scope_marked_series(pn),none,scope_marker).

% step 332: scope_marked_series(pn)
takes(332,scope_marked_series(pn),none,second).
closes(332,scope_marked_series(pn)).

% step 333: semicolon_series(pn)
takes(333,semicolon_series(pn),none,semicolon).

% step 334: semicolon_series(pn)
takes(334,semicolon_series(pn),none,second).
closes(334,semicolon_series(pn)).

% step 335: semicolon_series(pn)
takes(335,semicolon_series(pn),none,semicolon).

% step 336: semicolon_series(pn)
takes(336,semicolon_series(pn),none,second).
closes(336,semicolon_series(pn)).

% step 337: semicolon_conjoined(pn)
takes(337,semicolon_conjoined(pn),none,semicolon).

% step 338: semicolon_conjoined(pn)
takes(338,semicolon_conjoined(pn),none,second).
closes(338,semicolon_conjoined(pn)).

% step 339: semicolon_conjoined(pn)
takes(339,semicolon_conjoined(pn),none,semicolon).

% step 340: semicolon_conjoined(pn)
takes(340,semicolon_conjoined(pn),none,second).
closes(340,semicolon_conjoined(pn)).

% step 341: conjoined(infinitive)
takes(341,conjoined(infinitive),none,second).
closes(341,conjoined(infinitive)).

% step 342: series(infinitive)
takes(342,series(infinitive),none,second).
closes(342,series(infinitive)).

% step 343: longer_series(infinitive)
takes(343,longer_series(infinitive),none,second).
closes(343,longer_series(infinitive)).

% step 344: series_conjoined(infinitive)
takes(344,series_conjoined(infinitive),none,second).
closes(344,series_conjoined(infinitive)).

% step 345: scope_marked(infinitive)
takes(345,scope_marked(infinitive),none,scope_marker).

% step 346: scope_marked(infinitive)
takes(346,scope_marked(infinitive),none,second).
closes(346,scope_marked(infinitive)).

% step 347: scope_marked_series(infinitive)
takes(347,scope_marked_series(infinitive),none,scope_marker).

% step 348: scope_marked_series(infinitive)
takes(348,scope_marked_series(infinitive),none,second).
closes(348,scope_marked_series(infinitive)).

% step 349: semicolon_series(infinitive)
takes(349,semicolon_series(infinitive),none,semicolon).

% step 350: semicolon_series(infinitive)
takes(350,semicolon_series(infinitive),none,second).
closes(350,semicolon_series(infinitive)).

% step 351: semicolon_series(infinitive)
takes(351,semicolon_series(infinitive),none,semicolon).

% step 352: semicolon_series(infinitive)
takes(352,semicolon_series(infinitive),none,second).
closes(352,semicolon_series(infinitive)).

% step 353: semicolon_conjoined(infinitive)
takes(353,semicolon_conjoined(infinitive),none,semicolon).

% step 354: semicolon_conjoined(infinitive)
takes(354,semicolon_conjoined(infinitive),none,second).
closes(354,semicolon_conjoined(infinitive)).

% step 355: semicolon_conjoined(infinitive)
takes(355,semicolon_conjoined(infinitive),none,semicolon).

% step 356: semicolon_conjoined(infinitive)
takes(356,semicolon_conjoined(infinitive),none,second).
closes(356,semicolon_conjoined(infinitive)).

% step 357: conjoined(adverb_phrase)
takes(357,conjoined(adverb_phrase),none,second).
closes(357,conjoined(adverb_phrase)).

% step 358: series(adverb_phrase)
takes(358,series(adverb_phrase),none,second).
closes(358,series(adverb_phrase)).

% step 359: longer_series(adverb_phrase)
takes(359,longer_series(adverb_phrase),none,second).
closes(359,longer_series(adverb_phrase)).

% step 360: series_conjoined(adverb_phrase)
takes(360,series_conjoined(adverb_phrase),none,second).
closes(360,series_conjoined(adverb_phrase)).

% step 361: scope_marked(adverb_phrase)
takes(361,scope_marked(adverb_phrase),none,scope_marker).

% step 362: scope_marked(adverb_phrase)
takes(362,scope_marked(adverb_phrase),none,second).
closes(362,scope_marked(adverb_phrase)).

% step 363: scope_marked_series(adverb_phrase)
takes(363,scope_marked_series(adverb_phrase),none,scope_marker).

% step 364: scope_marked_series(adverb_phrase)
takes(364,scope_marked_series(adverb_phrase),none,second).
closes(364,scope_marked_series(adverb_phrase)).

% step 365: conjoined(subordinate)
takes(365,conjoined(subordinate),none,second).
closes(365,conjoined(subordinate)).

% step 366: series(subordinate)
takes(366,series(subordinate),none,second).
closes(366,series(subordinate)).

% step 367: longer_series(subordinate)
takes(367,longer_series(subordinate),none,second).
closes(367,longer_series(subordinate)).

% step 368: series_conjoined(subordinate)
takes(368,series_conjoined(subordinate),none,second).
closes(368,series_conjoined(subordinate)).

% step 369: scope_marked(subordinate)
takes(369,scope_marked(subordinate),none,scope_marker).

% step 370: scope_marked(subordinate)
takes(370,scope_marked(subordinate),none,second).
closes(370,scope_marked(subordinate)).

% step 371: scope_marked_series(subordinate)
takes(371,scope_marked_series(subordinate),none,scope_marker).

% step 372: scope_marked_series(subordinate)
takes(372,scope_marked_series(subordinate),none,second).
closes(372,scope_marked_series(subordinate)).

% step 373: conjoined(quantity)
takes(373,conjoined(quantity),none,second).
closes(373,conjoined(quantity)).

% step 374: series(quantity)
takes(374,series(quantity),none,second).
closes(374,series(quantity)).

% step 375: longer_series(quantity)
takes(375,longer_series(quantity),none,second).
closes(375,longer_series(quantity)).

% step 376: series_conjoined(quantity)
takes(376,series_conjoined(quantity),none,second).
closes(376,series_conjoined(quantity)).

% step 377: scope_marked(quantity)
takes(377,scope_marked(quantity),none,scope_marker).

% step 378: scope_marked(quantity)
takes(378,scope_marked(quantity),none,second).
closes(378,scope_marked(quantity)).

% step 379: scope_marked_series(quantity)
takes(379,scope_marked_series(quantity),none,scope_marker).

% step 380: scope_marked_series(quantity)
takes(380,scope_marked_series(quantity),none,second).
closes(380,scope_marked_series(quantity)).

% step 381: open_series(quantity)
takes(381,open_series(quantity),none,second).
closes(381,open_series(quantity)).

% step 382: conjoined(that_string)
takes(382,conjoined(that_string),none,second).
closes(382,conjoined(that_string)).

% step 383: series(that_string)
takes(383,series(that_string),none,second).
closes(383,series(that_string)).

% step 384: longer_series(that_string)
takes(384,longer_series(that_string),none,second).
closes(384,longer_series(that_string)).

% step 385: series_conjoined(that_string)
takes(385,series_conjoined(that_string),none,second).
closes(385,series_conjoined(that_string)).

% step 386: scope_marked(that_string)
takes(386,scope_marked(that_string),none,scope_marker).

% step 387: scope_marked(that_string)
takes(387,scope_marked(that_string),none,second).
closes(387,scope_marked(that_string)).

% step 388: scope_marked_series(that_string)
takes(388,scope_marked_series(that_string),none,scope_marker).

% step 389: scope_marked_series(that_string)
takes(389,scope_marked_series(that_string),none,second).
closes(389,scope_marked_series(that_string)).

% step 390: semicolon_series(that_string)
takes(390,semicolon_series(that_string),none,semicolon).

% step 391: semicolon_series(that_string)
takes(391,semicolon_series(that_string),none,second).
closes(391,semicolon_series(that_string)).

% step 392: semicolon_series(that_string)
takes(392,semicolon_series(that_string),none,semicolon).

% step 393: semicolon_series(that_string)
takes(393,semicolon_series(that_string),none,second).
closes(393,semicolon_series(that_string)).

% step 394: semicolon_conjoined(that_string)
takes(394,semicolon_conjoined(that_string),none,semicolon).

% step 395: semicolon_conjoined(that_string)
takes(395,semicolon_conjoined(that_string),none,second).
closes(395,semicolon_conjoined(that_string)).

% step 396: semicolon_conjoined(that_string)
takes(396,semicolon_conjoined(that_string),none,semicolon).

% step 397: semicolon_conjoined(that_string)
takes(397,semicolon_conjoined(that_string),none,second).
closes(397,semicolon_conjoined(that_string)).

% step 398: conjoined(than_string)
takes(398,conjoined(than_string),none,second).
closes(398,conjoined(than_string)).

% step 399: series(than_string)
takes(399,series(than_string),none,second).
closes(399,series(than_string)).

% step 400: longer_series(than_string)
takes(400,longer_series(than_string),none,second).
closes(400,longer_series(than_string)).

% step 401: series_conjoined(than_string)
takes(401,series_conjoined(than_string),none,second).
closes(401,series_conjoined(than_string)).

% step 402: scope_marked(than_string)
takes(402,scope_marked(than_string),none,scope_marker).

% step 403: scope_marked(than_string)
takes(403,scope_marked(than_string),none,second).
closes(403,scope_marked(than_string)).

% step 404: scope_marked_series(than_string)
takes(404,scope_marked_series(than_string),none,scope_marker).

% step 405: scope_marked_series(than_string)
takes(405,scope_marked_series(than_string),none,second).
closes(405,scope_marked_series(than_string)).

% step 406: conjoined(absolute)
takes(406,conjoined(absolute),none,second).
closes(406,conjoined(absolute)).

% step 407: series(absolute)
takes(407,series(absolute),none,second).
closes(407,series(absolute)).

% step 408: longer_series(absolute)
takes(408,longer_series(absolute),none,second).
closes(408,longer_series(absolute)).

% step 409: series_conjoined(absolute)
takes(409,series_conjoined(absolute),none,second).
closes(409,series_conjoined(absolute)).

% step 410: scope_marked(absolute)
takes(410,scope_marked(absolute),none,scope_marker).

% step 411: scope_marked(absolute)
takes(411,scope_marked(absolute),none,second).
closes(411,scope_marked(absolute)).

% step 412: scope_marked_series(absolute)
takes(412,scope_marked_series(absolute),none,scope_marker).

% step 413: scope_marked_series(absolute)
takes(413,scope_marked_series(absolute),none,second).
closes(413,scope_marked_series(absolute)).

% step 414: conjoined(possessor)
takes(414,conjoined(possessor),none,second).
closes(414,conjoined(possessor)).

% step 415: series(possessor)
takes(415,series(possessor),none,second).
closes(415,series(possessor)).

% step 416: longer_series(possessor)
takes(416,longer_series(possessor),none,second).
closes(416,longer_series(possessor)).

% step 417: series_conjoined(possessor)
takes(417,series_conjoined(possessor),none,second).
closes(417,series_conjoined(possessor)).

% step 418: scope_marked(possessor)
takes(418,scope_marked(possessor),none,scope_marker).

% step 419: scope_marked(possessor)
takes(419,scope_marked(possessor),none,second).
closes(419,scope_marked(possessor)).

% step 420: scope_marked_series(possessor)
takes(420,scope_marked_series(possessor),none,scope_marker).

% step 421: scope_marked_series(possessor)
takes(421,scope_marked_series(possessor),none,second).
closes(421,scope_marked_series(possessor)).

% step 422: and_so_on
takes(422,and_so_on,none,etcetera).
closes(422,and_so_on).

% step 423: and_so_on
takes(423,and_so_on,none,etcetera).
closes(423,and_so_on).

% step 424: conjunct(preposition)
takes(424,conjunct(preposition),none,conjunction).
closes(424,conjunct(preposition)).

% step 425: conjunct(article)
takes(425,conjunct(article),none,conjunction).
closes(425,conjunct(article)).

% step 426: conjunct(possessive_pronoun)
takes(426,conjunct(possessive_pronoun),none,conjunction).
closes(426,conjunct(possessive_pronoun)).

% step 427: conjunct(modal)
takes(427,conjunct(modal),none,conjunction).
closes(427,conjunct(modal)).

% step 428: conjunct(subordinator)
takes(428,conjunct(subordinator),none,conjunction).
closes(428,conjunct(subordinator)).

% step 429: conjoined(preposition)
takes(429,conjoined(preposition),none,second).
closes(429,conjoined(preposition)).

% step 430: conjoined(article)
takes(430,conjoined(article),none,second).
closes(430,conjoined(article)).

% step 431: conjoined(possessive_pronoun)
takes(431,conjoined(possessive_pronoun),none,second).
closes(431,conjoined(possessive_pronoun)).

% step 432: conjoined(modal)
takes(432,conjoined(modal),none,second).
closes(432,conjoined(modal)).

% step 433: conjoined(subordinator)
takes(433,conjoined(subordinator),none,second).
closes(433,conjoined(subordinator)).

% step 434: first_part
takes(434,first_part,none,hyphen).
closes(434,first_part).

% step 435: first_part
takes(435,first_part,none,hyphen).
closes(435,first_part).

% step 436: first_part
takes(436,first_part,none,hyphen).
closes(436,first_part).

% step 437: first_part
takes(437,first_part,none,hyphen).
closes(437,first_part).

% step 438: first_part
takes(438,first_part,none,hyphen).
closes(438,first_part).

% step 439: first_part
takes(439,first_part,none,hyphen).
closes(439,first_part).

% step 440: first_part
takes(440,first_part,none,hyphen).
closes(440,first_part).

% step 441: first_part
takes(441,first_part,none,hyphen).
closes(441,first_part).

% step 442: first_part
takes(442,first_part,none,hyphen).
closes(442,first_part).

% step 443: first_part
takes(443,first_part,none,hyphen).
closes(443,first_part).

% step 444: first_part
takes(444,first_part,none,first_part).

% step 445: first_part
takes(445,first_part,none,hyphen).
closes(445,first_part).

% step 446: first_part
takes(446,first_part,none,first_part).

% step 447: first_part
takes(447,first_part,none,hyphen).
closes(447,first_part).

% step 448: first_part
takes(448,first_part,none,first_part).

% step 449: first_part
takes(449,first_part,none,hyphen).
closes(449,first_part).

% step 450: first_part
takes(450,first_part,none,first_part).

% step 451: first_part
takes(451,first_part,none,hyphen).
closes(451,first_part).

% step 452: last_part
takes(452,last_part,none,hyphen).
closes(452,last_part).

% step 453: last_part
takes(453,last_part,none,hyphen).
closes(453,last_part).

% step 454: last_part
takes(454,last_part,none,hyphen).
closes(454,last_part).

% step 455: last_part
takes(455,last_part,none,hyphen).
closes(455,last_part).

% step 456: last_part
takes(456,last_part,none,hyphen).
closes(456,last_part).

% step 457: last_part
takes(457,last_part,none,second).

% step 458: last_part
takes(458,last_part,none,preposition).

% step 459: last_part
takes(459,last_part,none,hyphen).
closes(459,last_part).

% step 460: last_part
takes(460,last_part,none,first_part).

% step 461: last_part
takes(461,last_part,none,second).

% step 462: last_part
takes(462,last_part,none,preposition).

% step 463: last_part
takes(463,last_part,none,hyphen).
closes(463,last_part).

% step 464: last_part
takes(464,last_part,none,second).

% step 465: last_part
takes(465,last_part,none,preposition).

% step 466: last_part
takes(466,last_part,none,hyphen).
closes(466,last_part).

% step 467: last_part
takes(467,last_part,none,first_part).

% step 468: last_part
takes(468,last_part,none,second).

% step 469: last_part
takes(469,last_part,none,preposition).

% step 470: last_part
takes(470,last_part,none,hyphen).
closes(470,last_part).

% step 471: last_part
takes(471,last_part,none,second).

% step 472: last_part
takes(472,last_part,none,preposition).

% step 473: last_part
takes(473,last_part,none,hyphen).
closes(473,last_part).

% step 474: last_part
takes(474,last_part,none,first_part).

% step 475: last_part
takes(475,last_part,none,second).

% step 476: last_part
takes(476,last_part,none,preposition).

% step 477: last_part
takes(477,last_part,none,hyphen).
closes(477,last_part).

% step 478: last_part
takes(478,last_part,none,second).

% step 479: last_part
takes(479,last_part,none,conjunction).

% step 480: last_part
takes(480,last_part,none,hyphen).
closes(480,last_part).

% step 481: last_part
takes(481,last_part,none,first_part).

% step 482: last_part
takes(482,last_part,none,second).

% step 483: last_part
takes(483,last_part,none,conjunction).

% step 484: last_part
takes(484,last_part,none,hyphen).
closes(484,last_part).

% step 485: last_part
takes(485,last_part,none,second).

% step 486: last_part
takes(486,last_part,none,conjunction).

% step 487: last_part
takes(487,last_part,none,hyphen).
closes(487,last_part).

% step 488: last_part
takes(488,last_part,none,first_part).

% step 489: last_part
takes(489,last_part,none,second).

% step 490: last_part
takes(490,last_part,none,conjunction).

% step 491: last_part
takes(491,last_part,none,hyphen).
closes(491,last_part).

% step 492: last_part
takes(492,last_part,none,second).

% step 493: last_part
takes(493,last_part,none,conjunction).

% step 494: last_part
takes(494,last_part,none,hyphen).
closes(494,last_part).

% step 495: last_part
takes(495,last_part,none,first_part).

% step 496: last_part
takes(496,last_part,none,second).

% step 497: last_part
takes(497,last_part,none,conjunction).

% step 498: last_part
takes(498,last_part,none,hyphen).
closes(498,last_part).

% step 499: last_part
takes(499,last_part,none,second).

% step 500: last_part
takes(500,last_part,none,conjunction).

% step 501: last_part
takes(501,last_part,none,hyphen).
closes(501,last_part).

% step 502: last_part
takes(502,last_part,none,first_part).

% step 503: last_part
takes(503,last_part,none,second).

% step 504: last_part
takes(504,last_part,none,conjunction).

% step 505: last_part
takes(505,last_part,none,hyphen).
closes(505,last_part).

% step 506: last_part
takes(506,last_part,none,second).

% step 507: last_part
takes(507,last_part,none,to).

% step 508: last_part
takes(508,last_part,none,hyphen).
closes(508,last_part).

% step 509: last_part
takes(509,last_part,none,first_part).

% step 510: last_part
takes(510,last_part,none,second).

% step 511: last_part
takes(511,last_part,none,to).

% step 512: last_part
takes(512,last_part,none,hyphen).
closes(512,last_part).

% step 513: last_part
takes(513,last_part,none,second).

% step 514: last_part
takes(514,last_part,none,article).

% step 515: last_part
takes(515,last_part,none,hyphen).
closes(515,last_part).

% step 516: last_part
takes(516,last_part,none,first_part).

% step 517: last_part
takes(517,last_part,none,second).

% step 518: last_part
takes(518,last_part,none,article).

% step 519: last_part
takes(519,last_part,none,hyphen).
closes(519,last_part).

% step 520: last_part
takes(520,last_part,none,second).

% step 521: last_part
takes(521,last_part,none,article).

% step 522: last_part
takes(522,last_part,none,hyphen).
closes(522,last_part).

% step 523: last_part
takes(523,last_part,none,first_part).

% step 524: last_part
takes(524,last_part,none,second).

% step 525: last_part
takes(525,last_part,none,article).

% step 526: last_part
takes(526,last_part,none,hyphen).
closes(526,last_part).

% step 527: last_part
takes(527,last_part,none,second).

% step 528: last_part
takes(528,last_part,none,article).

% step 529: last_part
takes(529,last_part,none,hyphen).
closes(529,last_part).

% step 530: last_part
takes(530,last_part,none,first_part).

% step 531: last_part
takes(531,last_part,none,second).

% step 532: last_part
takes(532,last_part,none,article).

% step 533: last_part
takes(533,last_part,none,hyphen).
closes(533,last_part).

% step 534: last_part
takes(534,last_part,none,second).

% step 535: last_part
takes(535,last_part,none,pronoun).

% step 536: last_part
takes(536,last_part,none,hyphen).
closes(536,last_part).

% step 537: last_part
takes(537,last_part,none,first_part).

% step 538: last_part
takes(538,last_part,none,second).

% step 539: last_part
takes(539,last_part,none,pronoun).

% step 540: last_part
takes(540,last_part,none,hyphen).
closes(540,last_part).

% step 541: hyphenated_noun
takes(541,hyphenated_noun,none,first_part).
closes(541,hyphenated_noun).

% step 542: hyphenated_noun
takes(542,hyphenated_noun,none,first_part).
closes(542,hyphenated_noun).

% step 543: hyphenated_noun
takes(543,hyphenated_noun,none,first_part).
closes(543,hyphenated_noun).

% step 544: hyphenated_noun
takes(544,hyphenated_noun,none,last_part).
closes(544,hyphenated_noun).

% step 545: hyphenated_noun
takes(545,hyphenated_noun,none,last_part).
closes(545,hyphenated_noun).

% step 546: hyphenated_noun
takes(546,hyphenated_noun,none,last_part).
closes(546,hyphenated_noun).

% step 547: hyphenated_noun
takes(547,hyphenated_noun,none,last_part).
closes(547,hyphenated_noun).

% step 548: hyphenated_noun
takes(548,hyphenated_noun,none,last_part).
closes(548,hyphenated_noun).

% step 549: hyphenated_noun
takes(549,hyphenated_noun,none,last_part).
closes(549,hyphenated_noun).

% step 550: hyphenated
closes(550,hyphenated).

% step 551: hyphenated_adjective
takes(551,hyphenated_adjective,none,first_part).
closes(551,hyphenated_adjective).

% step 552: hyphenated_adjective
takes(552,hyphenated_adjective,none,first_part).
closes(552,hyphenated_adjective).

% step 553: hyphenated_verb
takes(553,hyphenated_verb,none,first_part).
closes(553,hyphenated_verb).

% step 554: lone_adjective_word
closes(554,lone_adjective_word).

% step 555: participle
closes(555,participle).

% step 556: lone_adverb
closes(556,lone_adverb).

% step 557: pn
takes(557,pn,none,preposition).
closes(557,pn).

% step 558: pn
takes(558,pn,none,preposition).
closes(558,pn).

% step 559: p_ving
takes(559,p_ving,none,preposition).
closes(559,p_ving).

% step 560: p_question
takes(560,p_question,none,preposition).
closes(560,p_question).

% step 561: p_pn
takes(561,p_pn,none,preposition).
closes(561,p_pn).

% step 562: p_adjective
takes(562,p_adjective,none,preposition).
closes(562,p_adjective).

% step 563: p_adjective
takes(563,p_adjective,none,preposition).
closes(563,p_adjective).

% step 564: p_adverb
takes(564,p_adverb,none,preposition).
closes(564,p_adverb).

% step 565: p_colon
takes(565,p_colon,none,colon).

% step 566: p_colon
takes(566,p_colon,none,preposition).
closes(566,p_colon).

% step 567: qualified_noun
takes(567,qualified_noun,none,adverb_phrase).
closes(567,qualified_noun).

% step 568: qualified_noun
takes(568,qualified_noun,none,pn).
closes(568,qualified_noun).

% step 569: noun
closes(569,noun).

% step 570: name
closes(570,name).

% step 571: pronoun
closes(571,pronoun).

% step 572: there
closes(572,there).

% step 573: symbol
closes(573,symbol).

% step 574: first_name
closes(574,first_name).

% step 575: further_name
takes(575,further_name,none,name).
closes(575,further_name).

% step 576: further_name
takes(576,further_name,none,hyphen).

% step 577: further_name
takes(577,further_name,none,name).
closes(577,further_name).

% step 578: lone_article
closes(578,lone_article).
leaves_out(578,noun).

% step 579: lone_quantity
closes(579,lone_quantity).
leaves_out(579,noun).

% step 580: lone_adjective
takes(580,lone_adjective,none,article).
closes(580,lone_adjective).
leaves_out(580,noun).

% step 581: lone_adjective
takes(581,lone_adjective,none,possessive_pronoun).
closes(581,lone_adjective).
leaves_out(581,noun).

% step 582: lone_adjective
takes(582,lone_adjective,none,possessor).
closes(582,lone_adjective).
leaves_out(582,noun).

% step 583: lone_possessor
closes(583,lone_possessor).
leaves_out(583,noun).

% step 584: ving_noun
closes(584,ving_noun).

% step 585: gerund
closes(585,gerund).

% step 586: gerund_with_subject
takes(586,gerund_with_subject,none,agent).
closes(586,gerund_with_subject).

% step 587: gerund_with_subject
takes(587,gerund_with_subject,none,agent).
closes(587,gerund_with_subject).

% step 588: gerund_with_subject
takes(588,gerund_with_subject,none,agent).
closes(588,gerund_with_subject).

% step 589: sentential_noun
closes(589,sentential_noun).

% step 590: sentential_noun
closes(590,sentential_noun).

% step 591: sentential_noun
closes(591,sentential_noun).

% step 592: sentential_noun
closes(592,sentential_noun).

% step 593: possessor
takes(593,possessor,none,apostrophe).
closes(593,possessor).

% step 594: number
closes(594,number).

% step 595: number
closes(595,number).

% step 596: multiple
takes(596,multiple,none,factor).
closes(596,multiple).

% step 597: multiple
takes(597,multiple,none,article).
closes(597,multiple).

% step 598: compound_number
takes(598,compound_number,none,first).
closes(598,compound_number).

% step 599: compound_number
takes(599,compound_number,none,hyphen).

% step 600: compound_number
takes(600,compound_number,none,first).
closes(600,compound_number).

% step 601: a_few
takes(601,a_few,none,article).
closes(601,a_few).

% step 602: range_end
takes(602,range_end,none,preposition).
closes(602,range_end).

% step 603: range_end
takes(603,range_end,none,hyphen).
closes(603,range_end).

% step 604: range_end
takes(604,range_end,none,dash).
closes(604,range_end).

% step 605: range_end
takes(605,range_end,none,slash).
closes(605,range_end).

% step 606: range_end
takes(606,range_end,none,colon).
closes(606,range_end).

% step 607: money
takes(607,money,none,quantity).
closes(607,money).

% step 608: money
takes(608,money,none,quantity).

% step 609: money
takes(609,money,none,adverb_phrase).
closes(609,money).

% step 610: month_day
takes(610,month_day,none,name).
closes(610,month_day).

% step 611: month_day
takes(611,month_day,none,name).
closes(611,month_day).

% step 612: day_month
takes(612,day_month,none,name).
closes(612,day_month).

% step 613: day_month
takes(613,day_month,none,name).
closes(613,day_month).

% step 614: date
closes(614,date).

% step 615: date
takes(615,date,none,number).
closes(615,date).

% step 616: month_year
takes(616,month_year,none,number).
closes(616,month_year).

% step 617: object(n)
takes(617,object(n),none,object).
closes(617,object(n)).

% step 618: object(n)
takes(618,object(n),none,object).
closes(618,object(n)).

% step 619: object(n)
takes(619,object(n),none,object).
closes(619,object(n)).

% step 620: object(zero)
closes(620,object(zero)).

% step 621: object(n)
takes(621,object(n),none,object).
closes(621,object(n)).

% step 622: object(n)
closes(622,object(n)).
leaves_out(622,object).

% step 623: object(measure_n)
takes(623,object(measure_n),none,complement).
closes(623,object(measure_n)).

% step 624: object(measure_n)
closes(624,object(measure_n)).
leaves_out(624,complement).

% step 625: object(plural_n)
takes(625,object(plural_n),none,object).
closes(625,object(plural_n)).

% step 626: object(plural_n)
closes(626,object(plural_n)).
leaves_out(626,object).

% step 627: object(n_n)
takes(627,object(n_n),none,recipient).

% step 628: object(n_n)
takes(628,object(n_n),none,object).
closes(628,object(n_n)).

% step 629: object(n_n)
takes(629,object(n_n),none,recipient).

% step 630: object(n_n)
takes(630,object(n_n),none,object).
closes(630,object(n_n)).

% step 631: object(n_n)
takes(631,object(n_n),none,recipient).
closes(631,object(n_n)).
leaves_out(631,object).

% step 632: object(pn)
takes(632,object(pn),none,pn).
closes(632,object(pn)).

% step 633: object(pn)
closes(633,object(pn)).
leaves_out(633,pn).

% step 634: object(pn)
takes(634,object(pn),none,preposition).
closes(634,object(pn)).

% step 635: object(n_pn)
takes(635,object(n_pn),none,object).

% step 636: object(n_pn)
takes(636,object(n_pn),none,pn).
closes(636,object(n_pn)).

% step 637: object(n_pn)
takes(637,object(n_pn),none,object).

% step 638: object(n_pn)
takes(638,object(n_pn),none,pn).
closes(638,object(n_pn)).

% step 639: object(n_pn)
takes(639,object(n_pn),none,pn).
closes(639,object(n_pn)).
leaves_out(639,object).

% step 640: object(n_pn)
takes(640,object(n_pn),none,object).
closes(640,object(n_pn)).
leaves_out(640,pn).

% step 641: object(n_pn)
takes(641,object(n_pn),none,object).

% step 642: object(n_pn)
takes(642,object(n_pn),none,preposition).
closes(642,object(n_pn)).

% step 643: object(pn_pn)
takes(643,object(pn_pn),none,pn).

% step 644: object(pn_pn)
takes(644,object(pn_pn),none,second).
closes(644,object(pn_pn)).

% step 645: object(pn_pn)
takes(645,object(pn_pn),none,pn).

% step 646: object(pn_pn)
takes(646,object(pn_pn),none,second).
closes(646,object(pn_pn)).

% step 647: object(pn_pn)
takes(647,object(pn_pn),none,second).
closes(647,object(pn_pn)).
leaves_out(647,pn).

% step 648: object(pn_pn)
takes(648,object(pn_pn),none,preposition).

% step 649: object(pn_pn)
takes(649,object(pn_pn),none,second).
closes(649,object(pn_pn)).

% step 650: object(p_ving)
takes(650,object(p_ving),none,complement).
closes(650,object(p_ving)).

% step 651: object(n_p_ving)
takes(651,object(n_p_ving),none,object).

% step 652: object(n_p_ving)
takes(652,object(n_p_ving),none,complement).
closes(652,object(n_p_ving)).

% step 653: object(n_p_ving)
takes(653,object(n_p_ving),none,object).

% step 654: object(n_p_ving)
takes(654,object(n_p_ving),none,complement).
closes(654,object(n_p_ving)).

% step 655: object(n_p_ving)
takes(655,object(n_p_ving),none,complement).
closes(655,object(n_p_ving)).
leaves_out(655,object).

% step 656: object(particle)
takes(656,object(particle),none,particle).
closes(656,object(particle)).

% step 657: object(particle_n)
takes(657,object(particle_n),none,particle).

% step 658: object(particle_n)
takes(658,object(particle_n),none,object).
closes(658,object(particle_n)).

% step 659: object(particle_n)
takes(659,object(particle_n),none,particle).
closes(659,object(particle_n)).
leaves_out(659,object).

% step 660: object(n_particle)
takes(660,object(n_particle),none,object).

% step 661: object(n_particle)
takes(661,object(n_particle),none,particle).
closes(661,object(n_particle)).

% step 662: object(n_particle)
takes(662,object(n_particle),none,particle).
closes(662,object(n_particle)).
leaves_out(662,object).

% step 663: object(particle_clause)
takes(663,object(particle_clause),none,particle).

% step 664: object(particle_clause)
takes(664,object(particle_clause),none,complement).
closes(664,object(particle_clause)).

% step 665: object(particle_clause)
takes(665,object(particle_clause),none,particle).

% step 666: object(particle_clause)
takes(666,object(particle_clause),none,complement).
closes(666,object(particle_clause)).

% step 667: object(particle_clause)
takes(667,object(particle_clause),none,particle).

% step 668: object(particle_clause)
takes(668,object(particle_clause),none,complement).
closes(668,object(particle_clause)).

% step 669: object(particle_clause)
takes(669,object(particle_clause),none,particle).
closes(669,object(particle_clause)).
leaves_out(669,complement).

% step 670: object(particle_clause)
takes(670,object(particle_clause),none,particle).

% step 671: object(particle_clause)
takes(671,object(particle_clause),none,complement).
closes(671,object(particle_clause)).

% step 672: object(particle_clause)
takes(672,object(particle_clause),none,particle).
closes(672,object(particle_clause)).
leaves_out(672,complement).

% step 673: object(particle_clause)
takes(673,object(particle_clause),none,particle).

% step 674: object(particle_clause)
takes(674,object(particle_clause),none,complement).
closes(674,object(particle_clause)).

% step 675: object(adjective)
takes(675,object(adjective),none,complement).
closes(675,object(adjective)).

% step 676: object(adjective)
closes(676,object(adjective)).
leaves_out(676,complement).

% step 677: object(predicate_n)
takes(677,object(predicate_n),none,complement).
closes(677,object(predicate_n)).

% step 678: object(predicate_n)
closes(678,object(predicate_n)).
leaves_out(678,complement).

% step 679: object(place)
takes(679,object(place),none,complement).
closes(679,object(place)).

% step 680: object(as)
takes(680,object(as),none,complement).
closes(680,object(as)).

% step 681: object(n_adjective)
takes(681,object(n_adjective),none,object).

% step 682: object(n_adjective)
takes(682,object(n_adjective),none,complement).
closes(682,object(n_adjective)).

% step 683: object(n_adjective)
takes(683,object(n_adjective),none,object).

% step 684: object(n_adjective)
takes(684,object(n_adjective),none,complement).
closes(684,object(n_adjective)).

% step 685: object(n_adjective)
takes(685,object(n_adjective),none,complement).
closes(685,object(n_adjective)).
leaves_out(685,object).

% step 686: object(n_adjective)
takes(686,object(n_adjective),none,object).
closes(686,object(n_adjective)).
leaves_out(686,complement).

% step 687: object(n_predicate_n)
takes(687,object(n_predicate_n),none,object).

% step 688: object(n_predicate_n)
takes(688,object(n_predicate_n),none,complement).
closes(688,object(n_predicate_n)).

% step 689: object(n_predicate_n)
takes(689,object(n_predicate_n),none,object).

% step 690: object(n_predicate_n)
takes(690,object(n_predicate_n),none,complement).
closes(690,object(n_predicate_n)).

% step 691: object(n_predicate_n)
takes(691,object(n_predicate_n),none,complement).
closes(691,object(n_predicate_n)).
leaves_out(691,object).

% step 692: object(n_predicate_n)
takes(692,object(n_predicate_n),none,object).
closes(692,object(n_predicate_n)).
leaves_out(692,complement).

% step 693: object(n_place)
takes(693,object(n_place),none,object).

% step 694: object(n_place)
takes(694,object(n_place),none,complement).
closes(694,object(n_place)).

% step 695: object(n_place)
takes(695,object(n_place),none,complement).
closes(695,object(n_place)).
leaves_out(695,object).

% step 696: object(n_place)
takes(696,object(n_place),none,object).

% step 697: object(n_place)
takes(697,object(n_place),none,complement).
closes(697,object(n_place)).

% step 698: object(n_place)
takes(698,object(n_place),none,object).

% step 699: object(n_place)
takes(699,object(n_place),none,complement).
closes(699,object(n_place)).

% step 700: object(n_place)
takes(700,object(n_place),none,complement).
closes(700,object(n_place)).
leaves_out(700,object).

% step 701: object(n_as)
takes(701,object(n_as),none,object).

% step 702: object(n_as)
takes(702,object(n_as),none,complement).
closes(702,object(n_as)).

% step 703: object(n_as)
takes(703,object(n_as),none,object).

% step 704: object(n_as)
takes(704,object(n_as),none,complement).
closes(704,object(n_as)).

% step 705: object(n_as)
takes(705,object(n_as),none,complement).
closes(705,object(n_as)).
leaves_out(705,object).

% step 706: object(it_adjective)
takes(706,object(it_adjective),none,anticipator).

% step 707: object(it_adjective)
takes(707,object(it_adjective),none,complement).

% step 708: object(it_adjective)
takes(708,object(it_adjective),none,clause).
closes(708,object(it_adjective)).

% step 709: object(it_adjective)
takes(709,object(it_adjective),none,anticipator).

% step 710: object(it_adjective)
takes(710,object(it_adjective),none,complement).

% step 711: object(it_adjective)
takes(711,object(it_adjective),none,clause).
closes(711,object(it_adjective)).

% step 712: object(it_adjective)
takes(712,object(it_adjective),none,anticipator).

% step 713: object(it_adjective)
takes(713,object(it_adjective),none,clause).
closes(713,object(it_adjective)).
leaves_out(713,complement).

% step 714: object(it_adjective)
takes(714,object(it_adjective),none,anticipator).

% step 715: object(it_adjective)
takes(715,object(it_adjective),none,complement).

% step 716: object(it_adjective)
takes(716,object(it_adjective),none,clause).
closes(716,object(it_adjective)).

% step 717: object(it_adjective)
takes(717,object(it_adjective),none,anticipator).

% step 718: object(it_adjective)
takes(718,object(it_adjective),none,complement).

% step 719: object(it_adjective)
takes(719,object(it_adjective),none,clause).
closes(719,object(it_adjective)).

% step 720: object(it_adjective)
takes(720,object(it_adjective),none,anticipator).

% step 721: object(it_adjective)
takes(721,object(it_adjective),none,clause).
closes(721,object(it_adjective)).
leaves_out(721,complement).

% step 722: object(it_adjective)
takes(722,object(it_adjective),none,anticipator).

% step 723: object(it_adjective)
takes(723,object(it_adjective),none,complement).

% step 724: object(it_adjective)
takes(724,object(it_adjective),none,clause).
closes(724,object(it_adjective)).

% step 725: object(it_adjective)
takes(725,object(it_adjective),none,anticipator).

% step 726: object(it_adjective)
takes(726,object(it_adjective),none,complement).

% step 727: object(it_adjective)
takes(727,object(it_adjective),none,clause).
closes(727,object(it_adjective)).

% step 728: object(it_adjective)
takes(728,object(it_adjective),none,anticipator).

% step 729: object(it_adjective)
takes(729,object(it_adjective),none,clause).
closes(729,object(it_adjective)).
leaves_out(729,complement).

% step 730: object(it_adjective)
takes(730,object(it_adjective),none,complement).

% step 731: object(it_adjective)
takes(731,object(it_adjective),none,clause).
closes(731,object(it_adjective)).

% step 732: object(it_adjective)
takes(732,object(it_adjective),none,complement).

% step 733: object(it_adjective)
takes(733,object(it_adjective),none,clause).
closes(733,object(it_adjective)).

% step 734: object(it_adjective)
takes(734,object(it_adjective),none,clause).
closes(734,object(it_adjective)).
leaves_out(734,complement).

% step 735: object(it_adjective)
takes(735,object(it_adjective),none,complement).

% step 736: object(it_adjective)
takes(736,object(it_adjective),none,clause).
closes(736,object(it_adjective)).

% step 737: object(it_adjective)
takes(737,object(it_adjective),none,clause).
closes(737,object(it_adjective)).
leaves_out(737,complement).

% step 738: object(n_adjective)
takes(738,object(n_adjective),none,complement).

% step 739: object(n_adjective)
takes(739,object(n_adjective),none,object).
closes(739,object(n_adjective)).

% step 740: object(n_adjective)
takes(740,object(n_adjective),none,complement).

% step 741: object(n_adjective)
takes(741,object(n_adjective),none,object).
closes(741,object(n_adjective)).

% step 742: object(n_adjective)
takes(742,object(n_adjective),none,complement).
closes(742,object(n_adjective)).
leaves_out(742,object).

% step 743: object(n_adjective)
takes(743,object(n_adjective),none,object).
closes(743,object(n_adjective)).
leaves_out(743,complement).

% step 744: object(adjective)
takes(744,object(adjective),none,complement).
closes(744,object(adjective)).

% step 745: object(adjective)
closes(745,object(adjective)).
leaves_out(745,complement).

% step 746: object(ving)
takes(746,object(ving),none,complement).
closes(746,object(ving)).

% step 747: object(to_v)
takes(747,object(to_v),none,complement).
closes(747,object(to_v)).

% step 748: object(for_to_v)
takes(748,object(for_to_v),none,complement).
closes(748,object(for_to_v)).

% step 749: object(v)
takes(749,object(v),none,complement).
closes(749,object(v)).

% step 750: object(n_to_v)
takes(750,object(n_to_v),none,object).

% step 751: object(n_to_v)
takes(751,object(n_to_v),none,complement).
closes(751,object(n_to_v)).

% step 752: object(n_to_v)
takes(752,object(n_to_v),none,object).

% step 753: object(n_to_v)
takes(753,object(n_to_v),none,complement).
closes(753,object(n_to_v)).

% step 754: object(n_to_v)
takes(754,object(n_to_v),none,complement).
closes(754,object(n_to_v)).
leaves_out(754,object).

% step 755: object(pn_to_v)
takes(755,object(pn_to_v),none,pn).

% step 756: object(pn_to_v)
takes(756,object(pn_to_v),none,complement).
closes(756,object(pn_to_v)).

% step 757: object(pn_to_v)
takes(757,object(pn_to_v),none,pn).

% step 758: object(pn_to_v)
takes(758,object(pn_to_v),none,complement).
closes(758,object(pn_to_v)).

% step 759: object(pn_to_v)
takes(759,object(pn_to_v),none,complement).
closes(759,object(pn_to_v)).
leaves_out(759,pn).

% step 760: object(pn_to_v)
takes(760,object(pn_to_v),none,preposition).

% step 761: object(pn_to_v)
takes(761,object(pn_to_v),none,complement).
closes(761,object(pn_to_v)).

% step 762: object(n_ving)
takes(762,object(n_ving),none,object).

% step 763: object(n_ving)
takes(763,object(n_ving),none,complement).
closes(763,object(n_ving)).

% step 764: object(n_ving)
takes(764,object(n_ving),none,object).

% step 765: object(n_ving)
takes(765,object(n_ving),none,complement).
closes(765,object(n_ving)).

% step 766: object(n_ving)
takes(766,object(n_ving),none,complement).
closes(766,object(n_ving)).
leaves_out(766,object).

% step 767: object(n_v)
takes(767,object(n_v),none,object).

% step 768: object(n_v)
takes(768,object(n_v),none,complement).
closes(768,object(n_v)).

% step 769: object(n_v)
takes(769,object(n_v),none,object).

% step 770: object(n_v)
takes(770,object(n_v),none,complement).
closes(770,object(n_v)).

% step 771: object(n_v)
takes(771,object(n_v),none,complement).
closes(771,object(n_v)).
leaves_out(771,object).

% step 772: object(n_ven)
takes(772,object(n_ven),none,object).

% step 773: object(n_ven)
takes(773,object(n_ven),none,complement).
closes(773,object(n_ven)).

% step 774: object(n_ven)
takes(774,object(n_ven),none,object).

% step 775: object(n_ven)
takes(775,object(n_ven),none,complement).
closes(775,object(n_ven)).

% step 776: object(n_ven)
takes(776,object(n_ven),none,complement).
closes(776,object(n_ven)).
leaves_out(776,object).

% step 777: object(that)
takes(777,object(that),none,complement).
closes(777,object(that)).

% step 778: object(that)
closes(778,object(that)).
leaves_out(778,complement).

% step 779: object(bare_that)
takes(779,object(bare_that),none,complement).
closes(779,object(bare_that)).

% step 780: object(subjunctive)
takes(780,object(subjunctive),none,complement).
closes(780,object(subjunctive)).

% step 781: object(wh)
takes(781,object(wh),none,complement).
closes(781,object(wh)).

% step 782: object(pn_that)
takes(782,object(pn_that),none,pn).

% step 783: object(pn_that)
takes(783,object(pn_that),none,complement).
closes(783,object(pn_that)).

% step 784: object(pn_that)
takes(784,object(pn_that),none,pn).

% step 785: object(pn_that)
takes(785,object(pn_that),none,complement).
closes(785,object(pn_that)).

% step 786: object(pn_that)
takes(786,object(pn_that),none,complement).
closes(786,object(pn_that)).
leaves_out(786,pn).

% step 787: object(pn_that)
takes(787,object(pn_that),none,pn).
closes(787,object(pn_that)).
leaves_out(787,complement).

% step 788: object(pn_that)
takes(788,object(pn_that),none,preposition).

% step 789: object(pn_that)
takes(789,object(pn_that),none,complement).
closes(789,object(pn_that)).

% step 790: object(pn_that)
takes(790,object(pn_that),none,pn).

% step 791: object(pn_that)
takes(791,object(pn_that),none,complement).
closes(791,object(pn_that)).

% step 792: object(pn_that)
takes(792,object(pn_that),none,pn).

% step 793: object(pn_that)
takes(793,object(pn_that),none,complement).
closes(793,object(pn_that)).

% step 794: object(pn_that)
takes(794,object(pn_that),none,pn).
closes(794,object(pn_that)).
leaves_out(794,complement).

% step 795: object(answer)
takes(795,object(answer),none,complement).
closes(795,object(answer)).

% step 796: object(denial)
takes(796,object(denial),none,negation).
closes(796,object(denial)).

% step 797: object(n_that)
takes(797,object(n_that),none,object).

% step 798: object(n_that)
takes(798,object(n_that),none,complement).
closes(798,object(n_that)).

% step 799: object(n_that)
takes(799,object(n_that),none,object).

% step 800: object(n_that)
takes(800,object(n_that),none,complement).
closes(800,object(n_that)).

% step 801: object(n_that)
takes(801,object(n_that),none,complement).
closes(801,object(n_that)).
leaves_out(801,object).

% step 802: object(n_that)
takes(802,object(n_that),none,object).
closes(802,object(n_that)).
leaves_out(802,complement).

% step 803: object(n_that)
takes(803,object(n_that),none,object).

% step 804: object(n_that)
takes(804,object(n_that),none,adverb_phrase).

% step 805: object(n_that)
takes(805,object(n_that),none,complement).
closes(805,object(n_that)).

% step 806: object(n_that)
takes(806,object(n_that),none,object).

% step 807: object(n_that)
takes(807,object(n_that),none,adverb_phrase).

% step 808: object(n_that)
takes(808,object(n_that),none,complement).
closes(808,object(n_that)).

% step 809: object(n_that)
takes(809,object(n_that),none,adverb_phrase).

% step 810: object(n_that)
takes(810,object(n_that),none,complement).
closes(810,object(n_that)).
leaves_out(810,object).

% step 811: object(n_that)
takes(811,object(n_that),none,object).

% step 812: object(n_that)
takes(812,object(n_that),none,adverb_phrase).
closes(812,object(n_that)).
leaves_out(812,complement).

% step 813: object(n_bare_that)
takes(813,object(n_bare_that),none,object).

% step 814: object(n_bare_that)
takes(814,object(n_bare_that),none,complement).
closes(814,object(n_bare_that)).

% step 815: object(n_bare_that)
takes(815,object(n_bare_that),none,object).

% step 816: object(n_bare_that)
takes(816,object(n_bare_that),none,complement).
closes(816,object(n_bare_that)).

% step 817: object(n_bare_that)
takes(817,object(n_bare_that),none,complement).
closes(817,object(n_bare_that)).
leaves_out(817,object).

% step 818: object(n_wh)
takes(818,object(n_wh),none,object).

% step 819: object(n_wh)
takes(819,object(n_wh),none,complement).
closes(819,object(n_wh)).

% step 820: object(n_wh)
takes(820,object(n_wh),none,complement).
closes(820,object(n_wh)).
leaves_out(820,object).

% step 821: object(quote)
takes(821,object(quote),none,quotation).
closes(821,object(quote)).

% step 822: object(quote)
takes(822,object(quote),none,colon).

% step 823: object(quote)
takes(823,object(quote),none,quotation).
closes(823,object(quote)).

% step 824: object(quote)
takes(824,object(quote),none,quotation).
closes(824,object(quote)).

% step 825: object(n_quote)
takes(825,object(n_quote),none,object).

% step 826: object(n_quote)
takes(826,object(n_quote),none,quotation).
closes(826,object(n_quote)).

% step 827: object(n_quote)
takes(827,object(n_quote),none,quotation).
closes(827,object(n_quote)).
leaves_out(827,object).

% step 828: object(n_quote)
takes(828,object(n_quote),none,object).

% step 829: object(n_quote)
takes(829,object(n_quote),none,colon).

% step 830: object(n_quote)
takes(830,object(n_quote),none,quotation).
closes(830,object(n_quote)).

% step 831: object(n_quote)
takes(831,object(n_quote),none,colon).

% step 832: object(n_quote)
takes(832,object(n_quote),none,quotation).
closes(832,object(n_quote)).
leaves_out(832,object).

% step 833: passive(n)
closes(833,passive(n)).

% step 834: passive(plural_n)
closes(834,passive(plural_n)).

% step 835: passive(n_n)
takes(835,passive(n_n),none,object).
closes(835,passive(n_n)).

% step 836: passive(n_n)
closes(836,passive(n_n)).
leaves_out(836,object).

% step 837: passive(pn)
takes(837,passive(pn),none,preposition).
closes(837,passive(pn)).

% step 838: passive(n_pn)
takes(838,passive(n_pn),none,pn).
closes(838,passive(n_pn)).

% step 839: passive(n_pn)
closes(839,passive(n_pn)).
leaves_out(839,pn).

% step 840: passive(n_pn)
takes(840,passive(n_pn),none,preposition).
closes(840,passive(n_pn)).

% step 841: passive(n_p_ving)
takes(841,passive(n_p_ving),none,complement).
closes(841,passive(n_p_ving)).

% step 842: passive(n_particle)
takes(842,passive(n_particle),none,particle).
closes(842,passive(n_particle)).

% step 843: passive(n_adjective)
takes(843,passive(n_adjective),none,complement).
closes(843,passive(n_adjective)).

% step 844: passive(n_adjective)
closes(844,passive(n_adjective)).
leaves_out(844,complement).

% step 845: passive(n_predicate_n)
takes(845,passive(n_predicate_n),none,complement).
closes(845,passive(n_predicate_n)).

% step 846: passive(n_predicate_n)
closes(846,passive(n_predicate_n)).
leaves_out(846,complement).

% step 847: passive(n_place)
takes(847,passive(n_place),none,complement).
closes(847,passive(n_place)).

% step 848: passive(n_place)
takes(848,passive(n_place),none,complement).
closes(848,passive(n_place)).

% step 849: passive(n_as)
takes(849,passive(n_as),none,complement).
closes(849,passive(n_as)).

% step 850: passive(n_to_v)
takes(850,passive(n_to_v),none,complement).
closes(850,passive(n_to_v)).

% step 851: passive(n_ving)
takes(851,passive(n_ving),none,complement).
closes(851,passive(n_ving)).

% step 852: passive(n_v)
takes(852,passive(n_v),none,complement).
closes(852,passive(n_v)).

% step 853: passive(that)
takes(853,passive(that),none,complement).
closes(853,passive(that)).

% step 854: passive(that)
closes(854,passive(that)).
leaves_out(854,complement).

% step 855: passive(bare_that)
takes(855,passive(bare_that),none,complement).
closes(855,passive(bare_that)).

% step 856: passive(wh)
takes(856,passive(wh),none,complement).
closes(856,passive(wh)).

% step 857: passive(pn_that)
takes(857,passive(pn_that),none,pn).

% step 858: passive(pn_that)
takes(858,passive(pn_that),none,complement).
closes(858,passive(pn_that)).

% step 859: passive(pn_that)
takes(859,passive(pn_that),none,pn).

% step 860: passive(pn_that)
takes(860,passive(pn_that),none,complement).
closes(860,passive(pn_that)).

% step 861: passive(pn_that)
takes(861,passive(pn_that),none,complement).
closes(861,passive(pn_that)).
leaves_out(861,pn).

% step 862: passive(pn_that)
takes(862,passive(pn_that),none,pn).
closes(862,passive(pn_that)).
leaves_out(862,complement).

% step 863: passive(pn_that)
takes(863,passive(pn_that),none,preposition).

% step 864: passive(pn_that)
takes(864,passive(pn_that),none,complement).
closes(864,passive(pn_that)).

% step 865: passive(pn_that)
takes(865,passive(pn_that),none,pn).

% step 866: passive(pn_that)
takes(866,passive(pn_that),none,complement).
closes(866,passive(pn_that)).

% step 867: passive(pn_that)
takes(867,passive(pn_that),none,pn).

% step 868: passive(pn_that)
takes(868,passive(pn_that),none,complement).
closes(868,passive(pn_that)).

% step 869: passive(pn_that)
takes(869,passive(pn_that),none,pn).
closes(869,passive(pn_that)).
leaves_out(869,complement).

% step 870: passive(n_that)
takes(870,passive(n_that),none,complement).
closes(870,passive(n_that)).

% step 871: passive(n_that)
closes(871,passive(n_that)).
leaves_out(871,complement).

% step 872: passive(n_that)
takes(872,passive(n_that),none,adverb_phrase).

% step 873: passive(n_that)
takes(873,passive(n_that),none,complement).
closes(873,passive(n_that)).

% step 874: passive(n_that)
takes(874,passive(n_that),none,adverb_phrase).
closes(874,passive(n_that)).
leaves_out(874,complement).

% step 875: passive(n_bare_that)
takes(875,passive(n_bare_that),none,complement).
closes(875,passive(n_bare_that)).

% step 876: passive(n_wh)
takes(876,passive(n_wh),none,complement).
closes(876,passive(n_wh)).

% step 877: passive(n_quote)
takes(877,passive(n_quote),none,quotation).
closes(877,passive(n_quote)).

% step 878: passive(n_quote)
takes(878,passive(n_quote),none,colon).

% step 879: passive(n_quote)
takes(879,passive(n_quote),none,quotation).
closes(879,passive(n_quote)).

% step 880: subject_omitted
closes(880,subject_omitted).
leaves_out(880,subject).

% step 881: state_omitted
closes(881,state_omitted).
leaves_out(881,state).

% step 882: state_omitted
takes(882,state_omitted,none,negation).
closes(882,state_omitted).
leaves_out(882,state).

% step 883: wh_pronoun
closes(883,wh_pronoun).

% step 884: wh_else
takes(884,wh_else,none,adverb).
closes(884,wh_else).

% step 885: wh_else
takes(885,wh_else,none,adverb).
closes(885,wh_else).

% step 886: where_from
closes(886,where_from).

% step 887: wh_adverb
closes(887,wh_adverb).

% step 888: wh_noun
takes(888,wh_noun,none,wh_article).
closes(888,wh_noun).

% step 889: whose_possessor
takes(889,whose_possessor,none,owner).
closes(889,whose_possessor).

% step 890: how_many
takes(890,how_many,none,wh_adverb).
closes(890,how_many).

% step 891: how_many_noun
takes(891,how_many_noun,none,amount).
closes(891,how_many_noun).

% step 892: how_adjective
takes(892,how_adjective,none,wh_adverb).
closes(892,how_adjective).

% step 893: how_adjective
takes(893,how_adjective,none,wh_adverb).
closes(893,how_adjective).

% step 894: p_wh
takes(894,p_wh,none,preposition).
closes(894,p_wh).

% step 895: n_p_wh
takes(895,n_p_wh,none,of).
closes(895,n_p_wh).

% step 896: wh_possessor
takes(896,wh_possessor,none,apostrophe).
closes(896,wh_possessor).

% step 897: wh_string
takes(897,wh_string,none,wh_phrase).
closes(897,wh_string).

% step 898: wh_string
takes(898,wh_string,none,wh_phrase).
closes(898,wh_string).

% step 899: wh_string
takes(899,wh_string,none,wh_phrase).
closes(899,wh_string).

% step 900: indirect_question
closes(900,indirect_question).

% step 901: wh_infinitive
takes(901,wh_infinitive,none,wh_phrase).
closes(901,wh_infinitive).

% step 902: wh_infinitive
takes(902,wh_infinitive,none,wh_phrase).
closes(902,wh_infinitive).

% step 903: whether
takes(903,whether,none,complementizer).
closes(903,whether).

% step 904: whether
takes(904,whether,none,complementizer).
closes(904,whether).

% step 905: free_relative
takes(905,free_relative,none,center).
closes(905,free_relative).

% step 906: free_relative
takes(906,free_relative,none,center).
closes(906,free_relative).

% step 907: free_relative
takes(907,free_relative,none,center).
closes(907,free_relative).

% step 908: sluice
closes(908,sluice).
leaves_out(908,center).

% step 909: wh_in_place
closes(909,wh_in_place).

% step 910: verb
closes(910,verb).

% step 911: perfect
takes(911,perfect,none,auxiliary).
closes(911,perfect).

% step 912: progressive
takes(912,progressive,none,auxiliary).
closes(912,progressive).

% step 913: passive
takes(913,passive,none,auxiliary).
closes(913,passive).

% step 914: do
takes(914,do,none,auxiliary).
closes(914,do).

% step 915: copula
takes(915,copula,none,auxiliary).
closes(915,copula).

% step 916: get_passive
takes(916,get_passive,none,verb_group).
closes(916,get_passive).

% step 917: existence
takes(917,existence,none,existent).
closes(917,existence).

% step 918: existence
closes(918,existence).
leaves_out(918,existent).

% step 919: existence
takes(919,existence,none,adverb_phrase).

% step 920: existence
takes(920,existence,none,existent).
closes(920,existence).

% step 921: existence
takes(921,existence,none,adverb_phrase).
closes(921,existence).
leaves_out(921,existent).

% step 922: existence
takes(922,existence,none,negation).

% step 923: existence
takes(923,existence,none,existent).
closes(923,existence).

% step 924: existence
takes(924,existence,none,negation).
closes(924,existence).
leaves_out(924,existent).

% step 925: existence
takes(925,existence,none,negation).

% step 926: existence
takes(926,existence,none,adverb_phrase).

% step 927: existence
takes(927,existence,none,existent).
closes(927,existence).

% step 928: existence
takes(928,existence,none,negation).

% step 929: existence
takes(929,existence,none,adverb_phrase).
closes(929,existence).
leaves_out(929,existent).

% step 930: presentation
takes(930,presentation,none,existent).
closes(930,presentation).

% step 931: zeroed_predicate
closes(931,zeroed_predicate).
leaves_out(931,predicate).

% step 932: zeroed_predicate
takes(932,zeroed_predicate,none,negation).
closes(932,zeroed_predicate).
leaves_out(932,predicate).

% step 933: zeroed_predicate
closes(933,zeroed_predicate).
leaves_out(933,predicate).

% step 934: zeroed_predicate
takes(934,zeroed_predicate,none,negation).
closes(934,zeroed_predicate).
leaves_out(934,predicate).

% step 935: state
closes(935,state).

% step 936: state
closes(936,state).

% step 937: state
closes(937,state).

% step 938: state
closes(938,state).

% step 939: state
closes(939,state).

% step 940: state
closes(940,state).

% step 941: state
closes(941,state).

% step 942: state
closes(942,state).

% step 943: state
closes(943,state).

% step 944: state
closes(944,state).

% step 945: state
closes(945,state).

% step 946: state
closes(946,state).

% step 947: infinitive
takes(947,infinitive,none,to).
closes(947,infinitive).

% step 948: infinitive
takes(948,infinitive,none,to).

% step 949: infinitive
takes(949,infinitive,none,negation).
closes(949,infinitive).

% step 950: zeroed_infinitive
closes(950,zeroed_infinitive).
leaves_out(950,predicate).

% step 951: for_to
takes(951,for_to,none,object).

% step 952: for_to
takes(952,for_to,none,complementizer).
closes(952,for_to).

% step 953: that_string
takes(953,that_string,none,complementizer).
closes(953,that_string).

% step 954: conjoined(that_string)
takes(954,conjoined(that_string),none,second).
closes(954,conjoined(that_string)).

% step 955: sentence
closes(955,sentence).

% step 956: sentence
takes(956,sentence,none,end_mark).
closes(956,sentence).

% step 957: sentence
takes(957,sentence,none,label).
closes(957,sentence).

% step 958: sentence
takes(958,sentence,none,label).

% step 959: sentence
takes(959,sentence,none,end_mark).
closes(959,sentence).

% step 960: open_sentence
takes(960,open_sentence,none,colon).
closes(960,open_sentence).

% step 961: open_sentence
takes(961,open_sentence,none,label).

% step 962: open_sentence
takes(962,open_sentence,none,colon).
closes(962,open_sentence).

% step 963: open_sentence
takes(963,open_sentence,none,semicolon).
closes(963,open_sentence).

% step 964: open_sentence
takes(964,open_sentence,none,dash).
closes(964,open_sentence).

% step 965: open_sentence
takes(965,open_sentence,none,opening).

% step 966: open_sentence
takes(966,open_sentence,none,end_mark).
closes(966,open_sentence).

% step 967: open_sentence
takes(967,open_sentence,none,end_mark).

% step 968: open_sentence
takes(968,open_sentence,none,closing).
closes(968,open_sentence).

% step 969: bracketed_sentence
closes(969,bracketed_sentence).

% step 970: annotated_sentence
takes(970,annotated_sentence,none,end_mark).

% step 971: annotated_sentence
takes(971,annotated_sentence,none,parenthesis).
closes(971,annotated_sentence).

% step 972: annotated_sentence
takes(972,annotated_sentence,none,end_mark).

% step 973: annotated_sentence
takes(973,annotated_sentence,none,footnote).
closes(973,annotated_sentence).

% step 974: label
closes(974,label).

% step 975: label
takes(975,label,none,end_mark).
closes(975,label).

% step 976: label
takes(976,label,none,closing).
closes(976,label).

% step 977: label
takes(977,label,none,opening).

% step 978: label
takes(978,label,none,closing).
closes(978,label).

% step 979: label
takes(979,label,none,closing).
closes(979,label).

% step 980: label
takes(980,label,none,opening).

% step 981: label
takes(981,label,none,closing).
closes(981,label).

% step 982: statement
closes(982,statement).

% step 983: introduced
takes(983,introduced,none,conjunction).
closes(983,introduced).

% step 984: introduced
takes(984,introduced,none,conjunction).
closes(984,introduced).

% step 985: introduced_phrase
takes(985,introduced_phrase,none,conjunction).
closes(985,introduced_phrase).

% step 986: introduced_phrase
takes(986,introduced_phrase,none,conjunction).
closes(986,introduced_phrase).

% step 987: introduced_phrase
takes(987,introduced_phrase,none,conjunction).
closes(987,introduced_phrase).

% step 988: introduced_phrase
takes(988,introduced_phrase,none,conjunction).
closes(988,introduced_phrase).

% step 989: introduced_phrase
takes(989,introduced_phrase,none,conjunction).
closes(989,introduced_phrase).

% step 990: introduced_phrase
takes(990,introduced_phrase,none,conjunction).
closes(990,introduced_phrase).

% step 991: introduced_phrase
takes(991,introduced_phrase,none,conjunction).
closes(991,introduced_phrase).

% step 992: introduced_phrase
takes(992,introduced_phrase,none,conjunction).
closes(992,introduced_phrase).

% step 993: introduced_phrase
takes(993,introduced_phrase,none,conjunction).
closes(993,introduced_phrase).

% step 994: introduced_phrase
takes(994,introduced_phrase,none,conjunction).
closes(994,introduced_phrase).

% step 995: bracketed_passage
closes(995,bracketed_passage).

% step 996: heading
closes(996,heading).

% step 997: heading
closes(997,heading).

% step 998: heading
closes(998,heading).

% step 999: heading
closes(999,heading).

% step 1000: heading
closes(1000,heading).

% step 1001: heading
closes(1001,heading).

% step 1002: heading
closes(1002,heading).

% step 1003: heading
closes(1003,heading).

% step 1004: heading
closes(1004,heading).

% step 1005: parenthesis
takes(1005,parenthesis,none,opening).

% step 1006: parenthesis
takes(1006,parenthesis,none,closing).
closes(1006,parenthesis).

% step 1007: parenthesis
takes(1007,parenthesis,none,opening).

% step 1008: parenthesis
takes(1008,parenthesis,none,end_mark).

% step 1009: parenthesis
takes(1009,parenthesis,none,closing).
closes(1009,parenthesis).

% step 1010: between_dashes
takes(1010,between_dashes,none,dash).

% step 1011: between_dashes
takes(1011,between_dashes,none,second_dash).
closes(1011,between_dashes).

% step 1012: fragments
closes(1012,fragments).

% step 1013: fragments
takes(1013,fragments,none,fragment).
closes(1013,fragments).

% step 1014: fragment
closes(1014,fragment).

% step 1015: fragment
closes(1015,fragment).

% step 1016: fragment
closes(1016,fragment).

% step 1017: fragment
closes(1017,fragment).

% step 1018: fragment
closes(1018,fragment).

% step 1019: fragment
closes(1019,fragment).

% step 1020: fragment
closes(1020,fragment).

% step 1021: fragment
closes(1021,fragment).

% step 1022: fragment
closes(1022,fragment).

% step 1023: fragment
closes(1023,fragment).

% step 1024: fragment
closes(1024,fragment).

% step 1025: fragment
closes(1025,fragment).

% step 1026: fragment
closes(1026,fragment).

% step 1027: fragment
closes(1027,fragment).

% step 1028: lone_word
closes(1028,lone_word).

% step 1029: lone_word
closes(1029,lone_word).

% step 1030: lone_word
closes(1030,lone_word).

% step 1031: lone_word
closes(1031,lone_word).

% step 1032: lone_word
closes(1032,lone_word).

% step 1033: lone_word
closes(1033,lone_word).

% step 1034: lone_word
closes(1034,lone_word).

% step 1035: lone_word
closes(1035,lone_word).

% step 1036: lone_word
closes(1036,lone_word).

% step 1037: lone_word
closes(1037,lone_word).

% step 1038: lone_word
closes(1038,lone_word).

% step 1039: lone_word
closes(1039,lone_word).

% step 1040: lone_word
closes(1040,lone_word).

% step 1041: lone_word
closes(1041,lone_word).

% step 1042: lone_word
closes(1042,lone_word).

% step 1043: lone_word
closes(1043,lone_word).

% step 1044: lone_word
closes(1044,lone_word).

% step 1045: lone_word
closes(1045,lone_word).

% step 1046: lone_word
closes(1046,lone_word).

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

% step 1072: subordinate
takes(1072,subordinate,none,subordinator).
closes(1072,subordinate).

% step 1073: subordinate
takes(1073,subordinate,none,subordinator).

% step 1074: subordinate
takes(1074,subordinate,none,adverb_phrase).
closes(1074,subordinate).

% step 1075: subordinate
takes(1075,subordinate,none,subordinator).
closes(1075,subordinate).

% step 1076: subordinate
takes(1076,subordinate,none,subordinator).

% step 1077: subordinate
takes(1077,subordinate,none,adverb_phrase).
closes(1077,subordinate).

% step 1078: subordinate
takes(1078,subordinate,none,subordinator).

% step 1079: subordinate
takes(1079,subordinate,none,negation).
closes(1079,subordinate).

% step 1080: no_matter
takes(1080,no_matter,none,article).

% step 1081: no_matter
takes(1081,no_matter,none,wh_string).
closes(1081,no_matter).

% step 1082: whatever
takes(1082,whatever,none,subject).
closes(1082,whatever).

% step 1083: reduced
takes(1083,reduced,none,subordinator).
closes(1083,reduced).

% step 1084: reduced
takes(1084,reduced,none,subordinator).

% step 1085: reduced
takes(1085,reduced,none,adverb_phrase).
closes(1085,reduced).

% step 1086: in_order_to
takes(1086,in_order_to,none,purpose).
closes(1086,in_order_to).

% step 1087: in_order_to
takes(1087,in_order_to,none,purpose).
closes(1087,in_order_to).

% step 1088: with_absolute
takes(1088,with_absolute,none,preposition).
closes(1088,with_absolute).

% step 1089: if_so
takes(1089,if_so,none,subordinator).
closes(1089,if_so).

% step 1090: if_so
takes(1090,if_so,none,subordinator).
closes(1090,if_so).

% step 1091: absolute
takes(1091,absolute,none,agent).
closes(1091,absolute).

% step 1092: absolute
takes(1092,absolute,none,agent).
closes(1092,absolute).

% step 1093: absolute
takes(1093,absolute,none,agent).
closes(1093,absolute).

% step 1094: absolute
takes(1094,absolute,none,agent).
closes(1094,absolute).

% step 1095: absolute
takes(1095,absolute,none,agent).
closes(1095,absolute).

% step 1096: absolute
takes(1096,absolute,none,agent).
closes(1096,absolute).

% step 1097: shared_object
takes(1097,shared_object,none,object).
closes(1097,shared_object).

% step 1098: shared_object
takes(1098,shared_object,none,complement).
closes(1098,shared_object).

% step 1099: shared_object
takes(1099,shared_object,none,object).
closes(1099,shared_object).

% step 1100: shared_object
takes(1100,shared_object,none,complement).
closes(1100,shared_object).

% step 1101: shared_object
takes(1101,shared_object,none,object).
closes(1101,shared_object).

% step 1102: shared_object
takes(1102,shared_object,none,complement).
closes(1102,shared_object).

% step 1103: subject_remnant
closes(1103,subject_remnant).
leaves_out(1103,predicate).

% step 1104: subject_object_remnant
takes(1104,subject_object_remnant,none,object).
closes(1104,subject_object_remnant).
leaves_out(1104,verb).

% step 1105: subject_object_remnant
takes(1105,subject_object_remnant,none,object).
closes(1105,subject_object_remnant).
leaves_out(1105,verb).

% step 1106: subject_object_remnant
takes(1106,subject_object_remnant,none,pn).
closes(1106,subject_object_remnant).
leaves_out(1106,verb).

% step 1107: subject_object_remnant
takes(1107,subject_object_remnant,none,complement).
closes(1107,subject_object_remnant).
leaves_out(1107,verb).

% step 1108: adjunct_remnant
closes(1108,adjunct_remnant).
leaves_out(1108,subject).
leaves_out(1108,predicate).

% step 1109: adjunct_remnant
closes(1109,adjunct_remnant).
leaves_out(1109,subject).
leaves_out(1109,predicate).

% step 1110: adjunct_remnant
closes(1110,adjunct_remnant).
leaves_out(1110,subject).
leaves_out(1110,predicate).

% step 1111: conjunct(remnant)
takes(1111,conjunct(remnant),none,conjunction).
closes(1111,conjunct(remnant)).

% step 1112: shortened
takes(1112,shortened,none,second).
closes(1112,shortened).

% step 1113: shortened
takes(1113,shortened,none,second).
closes(1113,shortened).

% step 1114: object_pair
takes(1114,object_pair,none,conjunction).

% step 1115: object_pair
takes(1115,object_pair,none,pn).
closes(1115,object_pair).
leaves_out(1115,verb).

% step 1116: object_pair
takes(1116,object_pair,none,conjunction).

% step 1117: object_pair
takes(1117,object_pair,none,complement).
closes(1117,object_pair).
leaves_out(1117,verb).

% step 1118: repeated_object
takes(1118,repeated_object,none,second).
closes(1118,repeated_object).

% step 1119: wh_opening
takes(1119,wh_opening,none,wh_phrase).

% step 1120: wh_opening
takes(1120,wh_opening,none,conjunction).
closes(1120,wh_opening).

% step 1121: repeated_opening
takes(1121,repeated_opening,none,second).
closes(1121,repeated_opening).

% step 1122: echo
takes(1122,echo,none,second).
closes(1122,echo).

% step 1123: or_not
takes(1123,or_not,none,second).
closes(1123,or_not).

% step 1124: conjunct(negation)
takes(1124,conjunct(negation),none,conjunction).
closes(1124,conjunct(negation)).

% step 1125: interposed_report
takes(1125,interposed_report,lav,report).
closes(1125,interposed_report).

% step 1126: interposed_report
takes(1126,interposed_report,las,report).
closes(1126,interposed_report).

% step 1127: comparison
takes(1127,comparison,ran,than_string).
closes(1127,comparison).

% step 1128: comparison
takes(1128,comparison,raa,than_string).
closes(1128,comparison).

% step 1129: comparison
takes(1129,comparison,rad,than_string).
closes(1129,comparison).

% step 1130: comparison
takes(1130,comparison,sa_right,than_string).
closes(1130,comparison).

% step 1131: comparison
takes(1131,comparison,rav,than_string).
closes(1131,comparison).

% step 1132: as_comment
takes(1132,as_comment,sa_left,than_string).
closes(1132,as_comment).

% step 1133: as_comment
takes(1133,as_comment,lav,than_string).
closes(1133,as_comment).

% step 1134: manner_adjective
takes(1134,manner_adjective,lan,adjective_phrase).
closes(1134,manner_adjective).

% step 1135: objective_possessive
takes(1135,objective_possessive,lan,possessor).
closes(1135,objective_possessive).

% step 1136: objective_possessive
takes(1136,objective_possessive,lan,possessor).
closes(1136,objective_possessive).

% step 1137: grading
takes(1137,grading,laa,adverb_phrase).
closes(1137,grading).

% step 1138: measure
takes(1138,measure,laa,noun_phrase).
closes(1138,measure).

% step 1139: not_on_adjective
takes(1139,not_on_adjective,laa,negation).
closes(1139,not_on_adjective).

% step 1140: shade
takes(1140,shade,laa,shade).
closes(1140,shade).

% step 1141: rank
takes(1141,rank,laa,rank).
closes(1141,rank).

% step 1142: pn_on_adjective
takes(1142,pn_on_adjective,raa,pn).
closes(1142,pn_on_adjective).

% step 1143: pn_on_adjective
takes(1143,pn_on_adjective,raa,pn).
closes(1143,pn_on_adjective).

% step 1144: p_ving_on_adjective
takes(1144,p_ving_on_adjective,raa,pn).
closes(1144,p_ving_on_adjective).

% step 1145: p_ving_on_adjective
takes(1145,p_ving_on_adjective,raa,pn).
closes(1145,p_ving_on_adjective).

% step 1146: that_on_adjective
takes(1146,that_on_adjective,raa,that_string).
closes(1146,that_on_adjective).

% step 1147: assertion_on_adjective
takes(1147,assertion_on_adjective,raa,center).
closes(1147,assertion_on_adjective).

% step 1148: question_on_adjective
takes(1148,question_on_adjective,raa,wh_string).
closes(1148,question_on_adjective).

% step 1149: tough
takes(1149,tough,raa,infinitive).
closes(1149,tough).

% step 1150: tough
takes(1150,tough,raa,for_to).
closes(1150,tough).

% step 1151: for_to_on_adjective
takes(1151,for_to_on_adjective,raa,for_to).
closes(1151,for_to_on_adjective).

% step 1152: worth
takes(1152,worth,raa,object).
closes(1152,worth).

% step 1153: worth
takes(1153,worth,raa,object).
closes(1153,worth).

% step 1154: worth
closes(1154,worth).
leaves_out(1154,object).

% step 1155: to_v_on_adjective
takes(1155,to_v_on_adjective,raa,infinitive).
closes(1155,to_v_on_adjective).

% step 1156: to_v_on_adjective
takes(1156,to_v_on_adjective,raa,infinitive).
closes(1156,to_v_on_adjective).

% step 1157: enough
takes(1157,enough,raa,adverb).
closes(1157,enough).

% step 1158: adverb_on_adverb
takes(1158,adverb_on_adverb,lad,adverb_phrase).
closes(1158,adverb_on_adverb).

% step 1159: not_on_adverb
takes(1159,not_on_adverb,lad,negation).
closes(1159,not_on_adverb).

% step 1160: measure_on_adverb
takes(1160,measure_on_adverb,lad,noun_phrase).
closes(1160,measure_on_adverb).

% step 1161: pn_on_adverb
takes(1161,pn_on_adverb,rad,pn).
closes(1161,pn_on_adverb).

% step 1162: enough_on_adverb
takes(1162,enough_on_adverb,rad,adverb).
closes(1162,enough_on_adverb).

% step 1163: else
takes(1163,else,rad,adverb).
closes(1163,else).

% step 1164: adverb_on_pn
takes(1164,adverb_on_pn,lap,adverb_phrase).
closes(1164,adverb_on_pn).

% step 1165: adverb_on_pn
takes(1165,adverb_on_pn,lap,negation).
closes(1165,adverb_on_pn).

% step 1166: measure_on_pn
takes(1166,measure_on_pn,lap,noun_phrase).
closes(1166,measure_on_pn).

% step 1167: compound
takes(1167,compound,lan,modifier).
closes(1167,compound).

% step 1168: compound
takes(1168,compound,lan,modifier).
closes(1168,compound).

% step 1169: compound
takes(1169,compound,lan,modifier).
closes(1169,compound).

% step 1170: amount_compound
takes(1170,amount_compound,lan,modifier).
closes(1170,amount_compound).

% step 1171: adjective
takes(1171,adjective,lan,adjective_phrase).
closes(1171,adjective).

% step 1172: quantity
takes(1172,quantity,lan,quantity).
closes(1172,quantity).

% step 1173: article
takes(1173,article,lan,article).
closes(1173,article).

% step 1174: article
takes(1174,article,lan,article_pair).
closes(1174,article).

% step 1175: possessive
takes(1175,possessive,lan,possessor).
closes(1175,possessive).

% step 1176: possessive
takes(1176,possessive,lan,possessor).
closes(1176,possessive).

% step 1177: possessive
takes(1177,possessive,lan,possessor).
closes(1177,possessive).

% step 1178: possessive
takes(1178,possessive,lan,possessor).
closes(1178,possessive).

% step 1179: predeterminer
takes(1179,predeterminer,lan,predeterminer).
closes(1179,predeterminer).

% step 1180: graded_predeterminer
takes(1180,graded_predeterminer,lan,adjective_phrase).
closes(1180,graded_predeterminer).

% step 1181: focus
takes(1181,focus,lan,adverb_phrase).
closes(1181,focus).

% step 1182: focus
takes(1182,focus,lan,negation).
closes(1182,focus).

% step 1183: focus
takes(1183,focus,lan,negation).
closes(1183,focus).

% step 1184: focus
takes(1184,focus,lan,pn).
closes(1184,focus).

% step 1185: focus
takes(1185,focus,lan,pn).
closes(1185,focus).

% step 1186: we_teachers
takes(1186,we_teachers,lan,pronoun).
closes(1186,we_teachers).

% step 1187: p_ving_on_noun
takes(1187,p_ving_on_noun,ran,pn).
closes(1187,p_ving_on_noun).

% step 1188: p_ving_on_noun
takes(1188,p_ving_on_noun,ran,pn).
closes(1188,p_ving_on_noun).

% step 1189: relative
takes(1189,relative,ran,wh_string).
closes(1189,relative).

% step 1190: ving_on_noun
takes(1190,ving_on_noun,ran,predicate).
closes(1190,ving_on_noun).

% step 1191: ven_on_noun
takes(1191,ven_on_noun,ran,predicate).
closes(1191,ven_on_noun).

% step 1192: adjective_on_noun
takes(1192,adjective_on_noun,ran,adjective_phrase).
closes(1192,adjective_on_noun).

% step 1193: that_on_noun
takes(1193,that_on_noun,ran,that_string).
closes(1193,that_on_noun).

% step 1194: zero_relative
takes(1194,zero_relative,ran,center).
closes(1194,zero_relative).

% step 1195: to_v_on_noun
takes(1195,to_v_on_noun,ran,infinitive).
closes(1195,to_v_on_noun).

% step 1196: to_v_relative
takes(1196,to_v_relative,ran,infinitive).
closes(1196,to_v_relative).

% step 1197: for_to_on_noun
takes(1197,for_to_on_noun,ran,for_to).
closes(1197,for_to_on_noun).

% step 1198: for_to_relative
takes(1198,for_to_relative,ran,for_to).
closes(1198,for_to_relative).

% step 1199: question_on_noun
takes(1199,question_on_noun,ran,wh_string).
closes(1199,question_on_noun).

% step 1200: adverb_on_noun
takes(1200,adverb_on_noun,ran,adverb_phrase).
closes(1200,adverb_on_noun).

% step 1201: time_on_noun
takes(1201,time_on_noun,ran,noun_phrase).
closes(1201,time_on_noun).

% step 1202: reflexive_on_noun
takes(1202,reflexive_on_noun,ran,pronoun).
closes(1202,reflexive_on_noun).

% step 1203: pn_on_noun
takes(1203,pn_on_noun,ran,pn).
closes(1203,pn_on_noun).

% step 1204: pn_on_noun
takes(1204,pn_on_noun,ran,pn).
closes(1204,pn_on_noun).

% step 1205: pn_on_noun
takes(1205,pn_on_noun,ran,pn).
closes(1205,pn_on_noun).

% step 1206: pn_on_noun
takes(1206,pn_on_noun,ran,pn).
closes(1206,pn_on_noun).

% step 1207: pn_on_noun
takes(1207,pn_on_noun,ran,pn).
closes(1207,pn_on_noun).

% step 1208: assertion_on_noun
takes(1208,assertion_on_noun,ran,center).
closes(1208,assertion_on_noun).

% step 1209: apposition
takes(1209,apposition,ran,appositive).
closes(1209,apposition).

% step 1210: qualified_apposition
takes(1210,qualified_apposition,ran,appositive).
closes(1210,qualified_apposition).

% step 1211: epithet
takes(1211,epithet,ran,appositive).
closes(1211,epithet).

% step 1212: epithet
takes(1212,epithet,ran,appositive).
closes(1212,epithet).

% step 1213: close_apposition
takes(1213,close_apposition,ran,appositive).
closes(1213,close_apposition).

% step 1214: specification
takes(1214,specification,ran,colon).

% step 1215: specification
takes(1215,specification,ran,appositive).
closes(1215,specification).

% step 1216: specification
takes(1216,specification,ran,dash).

% step 1217: specification
takes(1217,specification,ran,appositive).
closes(1217,specification).

% step 1218: exclaimed
takes(1218,exclaimed,ran,end_mark).
closes(1218,exclaimed).

% step 1219: numbering
takes(1219,numbering,ran,quantity).
closes(1219,numbering).

% step 1220: range
takes(1220,range,raq,range_end).
closes(1220,range).

% step 1221: approximation
takes(1221,approximation,laq,adverb_phrase).
closes(1221,approximation).

% step 1222: approximation
takes(1222,approximation,laq,pn).
closes(1222,approximation).

% step 1223: graded_quantity
takes(1223,graded_quantity,laq,adverb_phrase).
closes(1223,graded_quantity).

% step 1224: graded_quantity
takes(1224,graded_quantity,laq,negation).
closes(1224,graded_quantity).

% step 1225: stranded_pn
takes(1225,stranded_pn,rav,preposition).
closes(1225,stranded_pn).
leaves_out(1225,object).

% step 1226: stranded_pn
takes(1226,stranded_pn,raa,preposition).
closes(1226,stranded_pn).
leaves_out(1226,object).

% step 1227: stranded_pn
takes(1227,stranded_pn,ran,preposition).
closes(1227,stranded_pn).
leaves_out(1227,object).

% step 1228: before_object
takes(1228,before_object,rv,adverb_phrase).
closes(1228,before_object).

% step 1229: before_object
takes(1229,before_object,rv,pn).
closes(1229,before_object).

% step 1230: before_object
takes(1230,before_object,rv,noun_phrase).
closes(1230,before_object).

% step 1231: before_state
takes(1231,before_state,las,negation).
closes(1231,before_state).

% step 1232: before_state
takes(1232,before_state,las,adverb_phrase).
closes(1232,before_state).

% step 1233: before_state
takes(1233,before_state,las,floating_quantifier).
closes(1233,before_state).

% step 1234: before_state
takes(1234,before_state,las,pn).
closes(1234,before_state).

% step 1235: before_state
takes(1235,before_state,las,adverb_phrase).
closes(1235,before_state).

% step 1236: modal
takes(1236,modal,lav,modal).
closes(1236,modal).

% step 1237: modal
takes(1237,modal,lav,modal_pair).
closes(1237,modal).

% step 1238: not
takes(1238,"not",lav,negation).
closes(1238,"not").

% step 1239: adverb_before_verb
takes(1239,adverb_before_verb,lav,adverb_phrase).
closes(1239,adverb_before_verb).

% step 1240: floating
takes(1240,floating,lav,floating_quantifier).
closes(1240,floating).

% step 1241: time
takes(1241,time,lav,noun_phrase).
closes(1241,time).

% step 1242: emphatic
takes(1242,emphatic,lav,pronoun).
closes(1242,emphatic).

% step 1243: extraposed
takes(1243,extraposed,rav,that_string).
closes(1243,extraposed).

% step 1244: extraposed
takes(1244,extraposed,rav,infinitive).
closes(1244,extraposed).

% step 1245: extraposed
takes(1245,extraposed,rav,infinitive).
closes(1245,extraposed).

% step 1246: extraposed
takes(1246,extraposed,rav,for_to).
closes(1246,extraposed).

% step 1247: extraposed
takes(1247,extraposed,rav,wh_string).
closes(1247,extraposed).

% step 1248: extraposed
takes(1248,extraposed,rav,center).
closes(1248,extraposed).

% step 1249: extraposed
takes(1249,extraposed,rav,predicate).
closes(1249,extraposed).

% step 1250: extraposed
takes(1250,extraposed,sa_right,that_string).
closes(1250,extraposed).

% step 1251: extraposed
takes(1251,extraposed,sa_right,infinitive).
closes(1251,extraposed).

% step 1252: extraposed
takes(1252,extraposed,sa_right,for_to).
closes(1252,extraposed).

% step 1253: cleft
takes(1253,cleft,rav,wh_string).
closes(1253,cleft).

% step 1254: cleft
takes(1254,cleft,rav,that_string).
closes(1254,cleft).

% step 1255: sequel
takes(1255,sequel,sequel,semicolon).

% step 1256: sequel
takes(1256,sequel,sequel,passage).
closes(1256,sequel).

% step 1257: sequel
takes(1257,sequel,sequel,colon).

% step 1258: sequel
takes(1258,sequel,sequel,passage).
closes(1258,sequel).

% step 1259: sequel
takes(1259,sequel,sequel,dash).

% step 1260: sequel
takes(1260,sequel,sequel,passage).
closes(1260,sequel).

% step 1261: next_sentence
takes(1261,next_sentence,sequel,end_mark).

% step 1262: next_sentence
takes(1262,next_sentence,sequel,passage).
closes(1262,next_sentence).

% step 1263: spliced
takes(1263,spliced,sequel,center).
closes(1263,spliced).

% step 1264: spliced
takes(1264,spliced,sequel,center).
closes(1264,spliced).

% step 1265: parenthetical
takes(1265,parenthetical,ran,parenthesis).
closes(1265,parenthetical).

% step 1266: parenthetical
takes(1266,parenthetical,raa,parenthesis).
closes(1266,parenthetical).

% step 1267: parenthetical
takes(1267,parenthetical,rav,parenthesis).
closes(1267,parenthetical).

% step 1268: parenthetical
takes(1268,parenthetical,sa_right,parenthesis).
closes(1268,parenthetical).

% step 1269: parenthetical
takes(1269,parenthetical,raq,parenthesis).
closes(1269,parenthetical).

% step 1270: parenthetical
takes(1270,parenthetical,lav,parenthesis).
closes(1270,parenthetical).

% step 1271: parenthetical
takes(1271,parenthetical,las,parenthesis).
closes(1271,parenthetical).

% step 1272: parenthetical
takes(1272,parenthetical,lan,parenthesis).
closes(1272,parenthetical).

% step 1273: adverb
takes(1273,adverb,sa_left,adverb_phrase).
closes(1273,adverb).

% step 1274: pn_adjunct
takes(1274,pn_adjunct,sa_left,pn).
closes(1274,pn_adjunct).

% step 1275: pn_adjunct
takes(1275,pn_adjunct,sa_left,pn).
closes(1275,pn_adjunct).

% step 1276: p_ving_adjunct
takes(1276,p_ving_adjunct,sa_left,pn).
closes(1276,p_ving_adjunct).

% step 1277: p_ving_adjunct
takes(1277,p_ving_adjunct,sa_left,pn).
closes(1277,p_ving_adjunct).

% step 1278: subordinate_adjunct
takes(1278,subordinate_adjunct,sa_left,subordinate).
closes(1278,subordinate_adjunct).

% step 1279: purpose
takes(1279,purpose,sa_left,infinitive).
closes(1279,purpose).

% step 1280: purpose
takes(1280,purpose,sa_left,for_to).
closes(1280,purpose).

% step 1281: ving_adjunct
takes(1281,ving_adjunct,sa_left,predicate).
closes(1281,ving_adjunct).

% step 1282: ven_adjunct
takes(1282,ven_adjunct,sa_left,predicate).
closes(1282,ven_adjunct).

% step 1283: time
takes(1283,time,sa_left,noun_phrase).
closes(1283,time).

% step 1284: adjective_adjunct
takes(1284,adjective_adjunct,sa_left,adjective_phrase).
closes(1284,adjective_adjunct).

% step 1285: absolute_adjunct
takes(1285,absolute_adjunct,sa_left,absolute).
closes(1285,absolute_adjunct).

% step 1286: concession
takes(1286,concession,sa_left,wh_string).
closes(1286,concession).

% step 1287: adverb
takes(1287,adverb,sa_right,adverb_phrase).
closes(1287,adverb).

% step 1288: pn_adjunct
takes(1288,pn_adjunct,sa_right,pn).
closes(1288,pn_adjunct).

% step 1289: pn_adjunct
takes(1289,pn_adjunct,sa_right,pn).
closes(1289,pn_adjunct).

% step 1290: p_ving_adjunct
takes(1290,p_ving_adjunct,sa_right,pn).
closes(1290,p_ving_adjunct).

% step 1291: p_ving_adjunct
takes(1291,p_ving_adjunct,sa_right,pn).
closes(1291,p_ving_adjunct).

% step 1292: subordinate_adjunct
takes(1292,subordinate_adjunct,sa_right,subordinate).
closes(1292,subordinate_adjunct).

% step 1293: purpose
takes(1293,purpose,sa_right,infinitive).
closes(1293,purpose).

% step 1294: purpose
takes(1294,purpose,sa_right,for_to).
closes(1294,purpose).

% step 1295: ving_adjunct
takes(1295,ving_adjunct,sa_right,predicate).
closes(1295,ving_adjunct).

% step 1296: ven_adjunct
takes(1296,ven_adjunct,sa_right,predicate).
closes(1296,ven_adjunct).

% step 1297: time
takes(1297,time,sa_right,noun_phrase).
closes(1297,time).

% step 1298: adjective_adjunct
takes(1298,adjective_adjunct,sa_right,adjective_phrase).
closes(1298,adjective_adjunct).

% step 1299: absolute_adjunct
takes(1299,absolute_adjunct,sa_right,absolute).
closes(1299,absolute_adjunct).

% step 1300: concession
takes(1300,concession,sa_right,wh_string).
closes(1300,concession).

% step 1301: adverb
takes(1301,adverb,rav,adverb_phrase).
closes(1301,adverb).

% step 1302: pn_adjunct
takes(1302,pn_adjunct,rav,pn).
closes(1302,pn_adjunct).

% step 1303: pn_adjunct
takes(1303,pn_adjunct,rav,pn).
closes(1303,pn_adjunct).

% step 1304: p_ving_adjunct
takes(1304,p_ving_adjunct,rav,pn).
closes(1304,p_ving_adjunct).

% step 1305: p_ving_adjunct
takes(1305,p_ving_adjunct,rav,pn).
closes(1305,p_ving_adjunct).

% step 1306: subordinate_adjunct
takes(1306,subordinate_adjunct,rav,subordinate).
closes(1306,subordinate_adjunct).

% step 1307: purpose
takes(1307,purpose,rav,infinitive).
closes(1307,purpose).

% step 1308: purpose
takes(1308,purpose,rav,for_to).
closes(1308,purpose).

% step 1309: ving_adjunct
takes(1309,ving_adjunct,rav,predicate).
closes(1309,ving_adjunct).

% step 1310: ven_adjunct
takes(1310,ven_adjunct,rav,predicate).
closes(1310,ven_adjunct).

% step 1311: time
takes(1311,time,rav,noun_phrase).
closes(1311,time).

% step 1312: adjective_adjunct
takes(1312,adjective_adjunct,rav,adjective_phrase).
closes(1312,adjective_adjunct).

% step 1313: absolute_adjunct
takes(1313,absolute_adjunct,rav,absolute).
closes(1313,absolute_adjunct).

% step 1314: concession
takes(1314,concession,rav,wh_string).
closes(1314,concession).

% step 1315: pn_adjunct
takes(1315,pn_adjunct,lav,pn).
closes(1315,pn_adjunct).

% step 1316: p_ving_adjunct
takes(1316,p_ving_adjunct,lav,pn).
closes(1316,p_ving_adjunct).

% step 1317: p_ving_adjunct
takes(1317,p_ving_adjunct,lav,pn).
closes(1317,p_ving_adjunct).

% step 1318: subordinate_adjunct
takes(1318,subordinate_adjunct,lav,subordinate).
closes(1318,subordinate_adjunct).

% step 1319: purpose
takes(1319,purpose,lav,infinitive).
closes(1319,purpose).

% step 1320: purpose
takes(1320,purpose,lav,for_to).
closes(1320,purpose).

% step 1321: ving_adjunct
takes(1321,ving_adjunct,lav,predicate).
closes(1321,ving_adjunct).

% step 1322: ven_adjunct
takes(1322,ven_adjunct,lav,predicate).
closes(1322,ven_adjunct).

% step 1323: time
takes(1323,time,lav,noun_phrase).
closes(1323,time).

% step 1324: adjective_adjunct
takes(1324,adjective_adjunct,lav,adjective_phrase).
closes(1324,adjective_adjunct).

% step 1325: absolute_adjunct
takes(1325,absolute_adjunct,lav,absolute).
closes(1325,absolute_adjunct).

% step 1326: concession
takes(1326,concession,lav,wh_string).
closes(1326,concession).

% step 1327: interjection
takes(1327,interjection,sa_left,interjection).
closes(1327,interjection).

% step 1328: interjection
takes(1328,interjection,sa_right,interjection).
closes(1328,interjection).

% step 1329: vocative
takes(1329,vocative,sa_left,noun_phrase).
closes(1329,vocative).

% step 1330: vocative
takes(1330,vocative,sa_right,noun_phrase).
closes(1330,vocative).

% step 1331: noun_adjunct
takes(1331,noun_adjunct,sa_left,noun_phrase).
closes(1331,noun_adjunct).

% step 1332: noun_adjunct
takes(1332,noun_adjunct,sa_right,noun_phrase).
closes(1332,noun_adjunct).

% step 1333: sentence_relative
takes(1333,sentence_relative,rav,wh_string).
closes(1333,sentence_relative).

% step 1334: sentence_relative
takes(1334,sentence_relative,sa_right,wh_string).
closes(1334,sentence_relative).

% step 1335: distant_relative
takes(1335,distant_relative,sa_right,wh_string).
closes(1335,distant_relative).

% step 1336: result
takes(1336,result,rav,that_string).
closes(1336,result).

% step 1337: inverted_condition
takes(1337,inverted_condition,sa_left,inverted_condition).
closes(1337,inverted_condition).

% step 1338: inverted_condition
takes(1338,inverted_condition,sa_right,inverted_condition).
closes(1338,inverted_condition).

% step 1339: emphatic_after
takes(1339,emphatic_after,rav,pronoun).
closes(1339,emphatic_after).

% step 1340: distance
takes(1340,distance,rav,noun_phrase).
closes(1340,distance).
