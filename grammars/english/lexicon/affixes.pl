% Affix rules. They guess unknown words at run time, and propose derivations when the dictionary is built.

% prefixes(Classes, Properties, Prefixes): a prefix on a known word of these classes inherits its entry.
prefixes([adjective, adverb, noun], [negative], [un, non]).
prefixes([adjective, adverb], [negative], [in, im, il, ir, dis]).
prefixes([verb, noun, adjective, adverb], [],
    [re, co, pre, post, de, mis, over, under, out, inter, intra, sub, super, anti, pro, counter, cross, multi, semi,
     self, ex, micro, macro, mini, mega, nano, hyper, ultra, bio, eco, geo, neuro, cyber, auto, meta, neo, pseudo,
     quasi, trans, mid, vice, photo, electro, thermo, hydro, socio, psycho, tele, poly, mono]).

% suffix(Class, Ending, BaseEndings, Properties): the word derives from the one with a base ending in place of Ending.
% The first rule whose base exists wins. The classes are glossed in derivation.pl.
suffix(noun, iness, [y], [derived(na)]).
suffix(noun, ness, [''], [derived(na)]).
suffix(noun, bility, [ble], [derived(na)]).
suffix(noun, osity, [ous, ose], [derived(na)]).
suffix(noun, acity, [acious], [derived(na)]).
suffix(noun, ity, ['', e, ous], [derived(na)]).
suffix(noun, ty, [''], [derived(na)]).
suffix(noun, ication, [y, icate], [derived(nv)]).
suffix(noun, faction, [fy], [derived(nv)]).
suffix(noun, amation, [aim], [derived(nv)]).
suffix(noun, anation, [ain], [derived(nv)]).
suffix(noun, unciation, [ounce], [derived(nv)]).
suffix(noun, ocation, [oke, ocate], [derived(nv)]).
suffix(noun, stration, [strate, ster], [derived(nv)]).
suffix(noun, ation, [e, '', ate], [derived(nv)]).
suffix(noun, ception, [ceive], [derived(nv)]).
suffix(noun, scription, [scribe], [derived(nv)]).
suffix(noun, umption, [ume], [derived(nv)]).
suffix(noun, orption, [orb], [derived(nv)]).
suffix(noun, duction, [duce], [derived(nv)]).
suffix(noun, olution, [olve], [derived(nv)]).
suffix(noun, tention, [tain, tend], [derived(nv)]).
suffix(noun, ition, [e, '', ish, it], [derived(nv)]).
suffix(noun, mission, [mit], [derived(nv)]).
suffix(noun, cession, [cede, ceed], [derived(nv)]).
suffix(noun, ulsion, [el], [derived(nv)]).
suffix(noun, sion, [de, d, t, se, s, re, ge], [derived(nv)]).
suffix(noun, tion, [t, te, e], [derived(nv)]).
suffix(noun, ion, ['', e], [derived(nv)]).
suffix(noun, iment, [y], [derived(nv)]).
suffix(noun, ment, ['', e, l], [derived(nv)]).
suffix(noun, iance, [y], [derived(nv)]).
suffix(noun, ance, [e, '', ate], [derived(nv)]).
suffix(noun, ence, [e, ''], [derived(nv)]).
suffix(noun, ance, [ant], [derived(na)]).
suffix(noun, ence, [ent], [derived(na)]).
suffix(noun, cy, [t, te], [derived(na)]).
suffix(noun, ency, [e, ''], [derived(nv)]).
suffix(noun, ial, [y], [derived(nv)]).
suffix(noun, al, [e, ''], [derived(nv)]).
suffix(noun, ure, [e, ''], [derived(nv)]).
suffix(noun, iage, [y], [derived(nv)]).
suffix(noun, age, ['', e], [derived(nv)]).
suffix(noun, ysis, [yze, yse], [derived(nv)]).
suffix(noun, sis, [size, se], [derived(nv)]).
suffix(noun, ery, [er, '', e], [derived(nv)]).
suffix(noun, iry, [ire], [derived(nv)]).
suffix(noun, y, [''], [derived(na)]).
suffix(noun, ing, [e, ''], [derived(ingv)]).
suffix(noun, ier, [y], [derived(erv)]).
suffix(noun, er, [e, ''], [derived(erv)]).
suffix(noun, ator, [ate, e], [derived(erv)]).
suffix(noun, itor, [e], [derived(erv)]).
suffix(noun, or, [e, ''], [derived(erv)]).
suffix(noun, ant, ['', e, ate, y], [derived(erv)]).
suffix(noun, ent, ['', e], [derived(erv)]).
suffix(noun, ee, ['', e, ate], [derived(eev)]).
suffix(noun, hood, [''], [derived(nn)]).
suffix(noun, ship, [''], [derived(nn)]).
suffix(adjective, iable, [y, iate], [derived(av), describes(object), modal(can)]).
suffix(adjective, icable, [y], [derived(av), describes(object), modal(can)]).
suffix(adjective, able, [e, '', ate], [derived(av), describes(object), modal(can)]).
suffix(adjective, missible, [mit], [derived(av), describes(object), modal(can)]).
suffix(adjective, sible, [d, de], [derived(av), describes(object), modal(can)]).
suffix(adjective, ible, [e, ''], [derived(av), describes(object), modal(can)]).
suffix(adjective, ative, [ate, e, ''], [derived(av), describes(subject)]).
suffix(adjective, ductive, [duce], [derived(av), describes(subject)]).
suffix(adjective, ceptive, [ceive], [derived(av), describes(subject)]).
suffix(adjective, scriptive, [scribe], [derived(av), describes(subject)]).
suffix(adjective, sive, [de, d, t], [derived(av), describes(subject)]).
suffix(adjective, ive, ['', e], [derived(av), describes(subject)]).
suffix(adjective, atory, [ate, e, ''], [derived(av), describes(subject)]).
suffix(adjective, ory, ['', e], [derived(av), describes(subject)]).
suffix(adjective, iant, [y], [derived(av), describes(subject)]).
suffix(adjective, ant, ['', e, ate], [derived(av), describes(subject)]).
suffix(adjective, ent, ['', e], [derived(av), describes(subject)]).

% guess(Class, Inflection, Endings): an unknown word has the readings of its longest listed ending, the first being
% the likeliest. Ending/LemmaEnding says how its lemma ends.
guess(adverb, positive, [ly, wise, wards]).
guess(adjective, positive,
    [able, ible, al, ic, ous, ive, ful, less, ish, like, esque, ary, ory, ar, ian, ese, oid, proof, free, most]).
guess(adjective, comparative, [ier/y]).
guess(adjective, superlative, [iest/y]).
guess(verb, base, [ize, ise, yze, yse, ify, ate]).
guess(noun, singular,
    ['', ion, ment, ness, ity, ism, ist, ance, ence, ship, hood, er, or, ier, ee, ure, age, ogy, phy, sis, itis, ss,
     us, um, ase, ine, ide, ite, ate, ene, ol, ant, ent, al, ic, ive, ary, ory, ar, ian, ese, oid]).
guess(adjective, positive, ['', ate, ist, ant, ent, ine]).
guess(verb, base, ['']).
guess(verb, s, [izes/ize, ises/ise, ifies/ify]).
guess(noun, plural,
    [s/'', ies/y, sses/ss, shes/sh, ches/ch, xes/x, men/man, ae/a, ions/ion, ments/ment, ities/ity, ists/ist,
     isms/ism, ers/er, ors/or, ings/ing]).
guess(verb, s, [s/'', ies/y, sses/ss, shes/sh, ches/ch, xes/x]).
guess(verb, en,
    [ed/'', ied/y, ated/ate, ized/ize, ised/ise, ced/ce, ved/ve, ged/ge, gged/g, pped/p, tted/t, bbed/b, mmed/m]).
guess(verb, past,
    [ed/'', ied/y, ated/ate, ized/ize, ised/ise, ced/ce, ved/ve, ged/ge, gged/g, pped/p, tted/t, bbed/b, mmed/m]).
guess(verb, ing,
    [ing/'', ating/ate, izing/ize, ising/ise, cing/ce, ving/ve, gging/g, pping/p, tting/t, bbing/b, mming/m]).

% default_properties(Class, Properties): what a new word is given when nothing more is known of it.
default_properties(verb, [takes(zero), takes(n), takes(that), takes(to_v)]).

% spelling_variant(Ending, UsualEnding): the subclass lists need name only the usual spelling.
spelling_variant(ise, ize).
spelling_variant(yse, yze).
spelling_variant(ised, ized).
spelling_variant(isation, ization).
spelling_variant(iser, izer).
spelling_variant(our, or).
spelling_variant(tre, ter).
