% Subclasses of adjectives. These lists amend what the built dictionary has; docs/dictionary.md glosses each property.

subclass(adjective, governs(about),
    [ambivalent, angry, anxious, apprehensive, careful, cautious, certain, clear, concerned, confident, confused, crazy,
     curious, doubtful, enthusiastic, excited, explicit, glad, happy, honest, hopeful, knowledgeable, mad, nervous,
     optimistic, passionate, pessimistic, positive, right, sad, sceptical, serious, skeptical, sorry, specific, sure,
     uncertain, unclear, uneasy, unhappy, unsure, upset, vague, worried, wrong]).
subclass(adjective, governs(against), [biased, effective, helpless, powerless, prejudiced]).
subclass(adjective, governs(at),
    [adept, amazed, angry, astonished, bad, brilliant, clever, effective, efficient, excellent, expert, good, great,
     mad, poor, proficient, shocked, skilled, successful, surprised, terrible]).
subclass(adjective, governs(for),
    [accountable, adequate, anxious, appropriate, available, bad, beneficial, convenient, critical, crucial, desperate,
     difficult, due, eager, easy, eligible, essential, famous, fit, good, grateful, great, hard, helpful, hungry, ideal,
     important, impossible, inadequate, inappropriate, ineligible, infamous, insufficient, late, liable, mandatory,
     necessary, notable, notorious, optimal, perfect, possible, prepared, ready, relevant, remarkable, renowned,
     responsible, ripe, safe, sorry, sufficient, suitable, thankful, true, typical, unfit, unsuitable, unusual, useful,
     valid, valuable, vital]).
subclass(adjective, governs(from),
    [absent, different, distant, distinct, distinguishable, evident, exempt, far, free, immune, inaccessible,
     independent, indistinguishable, inseparable, missing, obvious, remote, safe, separate]).
subclass(adjective, governs(in),
    [abundant, active, confident, deficient, disappointed, effective, engaged, experienced, fluent, helpful, high,
     implicit, inherent, instrumental, interested, involved, lacking, low, poor, present, proficient, rich, skilled,
     successful, uninterested, useful, versed]).
subclass(adjective, governs(of),
    [afraid, appreciative, apprehensive, ashamed, aware, bereft, capable, careful, certain, characteristic, cognizant,
     confident, conscious, critical, desirous, destitute, devoid, dismissive, doubtful, east, empty, envious, exclusive,
     fearful, fond, forgetful, free, frightened, full, guilty, hopeful, ignorant, illustrative, incapable, inclusive,
     independent, indicative, innocent, intolerant, jealous, mindful, north, oblivious, protective, proud, reflective,
     reminiscent, representative, resentful, respectful, scared, sceptical, short, shy, sick, skeptical, south,
     suggestive, supportive, sure, suspicious, symbolic, symptomatic, terrified, tired, tolerant, true, typical,
     unaware, uncertain, unconscious, unsure, unworthy, void, wary, weary, west, worthy]).
subclass(adjective, governs(on),
    [conditional, contingent, dependent, easy, hard, heavy, intent, keen, reliant, short, silent, tough]).
subclass(adjective, governs(upon), [conditional, contingent, dependent, incumbent, intent, reliant]).
subclass(adjective, governs(to),
    [acceptable, accessible, accountable, accustomed, addicted, adjacent, advantageous, akin, alien, allergic, amenable,
     analogous, answerable, antithetical, apparent, applicable, appropriate, attentive, attractive, attributable,
     available, averse, basic, beneficial, blind, central, clear, close, committed, common, comparable, complementary,
     conducive, contrary, critical, crucial, cruel, dangerous, deaf, dear, dedicated, detrimental, devoted, endemic,
     equal, equivalent, essential, evident, exclusive, faithful, familiar, fatal, favorable, foreign, friendly,
     fundamental, generous, good, grateful, harmful, helpful, hostile, identical, immune, impervious, important,
     inaccessible, incidental, indebted, indifferent, indigenous, indispensable, inferior, inherent, insensitive,
     integral, interesting, intrinsic, invisible, irrelevant, kind, liable, loyal, married, native, necessary, new,
     next, nice, obedient, oblivious, obvious, offensive, open, opposed, opposite, orthogonal, parallel, partial,
     peculiar, perpendicular, pertinent, polite, preferable, previous, privy, prone, proportional, receptive, related,
     relative, relevant, resistant, responsible, responsive, rude, sacred, satisfactory, secondary, sensitive, similar,
     specific, subject, subordinate, subsequent, suited, superior, susceptible, sympathetic, tantamount, transparent,
     true, unacceptable, unavailable, unfair, unfamiliar, unique, unknown, unrelated, unsatisfactory, used, useful,
     valuable, visible, vital, vulnerable]).
subclass(adjective, governs(with),
    [acquainted, angry, annoyed, bored, busy, careful, comfortable, commensurate, comparable, compatible, complete,
     compliant, concerned, concurrent, congruent, consistent, contemporary, content, delighted, disappointed,
     dissatisfied, familiar, fine, fraught, friendly, frustrated, generous, happy, honest, identical, ill, impatient,
     impressed, incompatible, inconsistent, obsessed, okay, parallel, patient, pleased, popular, pregnant, preoccupied,
     replete, rife, satisfied, sick, synonymous, uncomfortable, unfamiliar, unhappy, upset, wrong]).

% She is sure that it works, eager to work, unsure whether it works.
subclass(adjective, takes(that),
    [adamant, afraid, amazed, angry, annoyed, anxious, ashamed, astonished, aware, careful, certain, clear, concerned,
     confident, conscious, convinced, delighted, determined, disappointed, doubtful, embarrassed, emphatic, excited,
     fearful, fortunate, frightened, frustrated, furious, glad, grateful, happy, hopeful, impressed, insistent, keen,
     lucky, mad, mindful, nervous, optimistic, pleased, positive, proud, relieved, right, sad, satisfied, scared,
     sceptical, shocked, skeptical, sorry, sure, surprised, suspicious, terrified, thankful, thrilled, unaware, unhappy,
     upset, worried]).
subclass(adjective, takes(to_v),
    [able, adequate, afraid, amazed, anxious, apt, ashamed, astonished, available, bound, brave, careful, certain,
     competent, content, crazy, curious, delighted, desperate, destined, determined, disappointed, disinclined, due,
     eager, eligible, embarrassed, excited, fit, foolish, fortunate, free, frightened, glad, grateful, happy, hesitant,
     honored, impatient, inclined, ineligible, insufficient, interested, keen, kind, liable, likely, loath, lucky,
     necessary, needless, pleased, poised, powerless, prepared, privileged, prone, proud, qualified, quick, ready,
     relieved, reluctant, right, sad, scared, shocked, slow, smart, sorry, stupid, sufficient, supposed, sure,
     surprised, swift, thankful, thrilled, unable, unafraid, unfit, unlikely, unlucky, unprepared, unwilling, welcome,
     willing, wise, wont, worthy, wrong]).
subclass(adjective, takes(wh),
    [amazed, aware, careful, certain, clear, confused, curious, doubtful, interested, sure, surprised, unaware,
     uncertain, unclear, undecided, unsure]).
% It is likely to rain.
subclass(adjective, raising, [apt, bound, certain, destined, due, liable, likely, supposed, sure, unlikely]).
% This is easy to read.
subclass(adjective, tough,
    [amazing, amusing, annoying, awkward, bad, beautiful, boring, challenging, cheap, comfortable, complex, complicated,
     confusing, convenient, costly, critical, crucial, cumbersome, dangerous, delicious, delightful, depressing,
     difficult, easy, economical, enjoyable, entertaining, essential, exciting, expensive, fascinating, fast, fine, fit,
     frustrating, fun, good, great, hard, harmful, hazardous, helpful, horrible, illegal, important, impossible,
     impractical, inconvenient, inexpensive, instructive, interesting, legal, lovely, necessary, nice, painful,
     pleasant, possible, practical, quick, ready, risky, safe, scary, simple, slow, straightforward, strange, suitable,
     tedious, terrible, tough, tricky, trivial, uncomfortable, unpleasant, unsafe, useful, wonderful, worthwhile]).
% It is possible that it works; to work is possible.
subclass(adjective, sentential_subject,
    [absurd, acceptable, advantageous, advisable, alarming, amazing, amusing, annoying, apparent, appropriate, arguable,
     astonishing, awesome, awful, awkward, bad, beneficial, bizarre, boring, certain, challenging, cheap, clear,
     comforting, common, commonplace, compulsory, conceivable, confusing, convenient, cool, correct, costly, crazy,
     critical, crucial, cruel, curious, customary, dangerous, debatable, depressing, desirable, difficult,
     disappointing, disturbing, doubtful, easy, effective, efficient, embarrassing, encouraging, enjoyable, essential,
     ethical, evident, exciting, expensive, extraordinary, fair, false, fascinating, fashionable, fast, feasible, fine,
     fitting, foolish, fortunate, frightening, frustrating, fun, funny, futile, good, great, hard, harmful, healthy,
     helpful, horrible, ideal, illegal, illogical, immaterial, immoral, imperative, implausible, important, impossible,
     impractical, impressive, improbable, improper, inaccurate, inadvisable, inappropriate, inconceivable, inconvenient,
     incorrect, incredible, indisputable, inevitable, instructive, insufficient, interesting, ironic, irrelevant,
     irresponsible, kind, lawful, legal, legitimate, likely, logical, lovely, lucky, mandatory, misleading, natural,
     necessary, nice, normal, notable, noteworthy, noticeable, obligatory, obvious, odd, ok, okay, painful, paradoxical,
     permissible, plain, plausible, pleasant, pointless, polite, possible, practicable, practical, preferable,
     premature, probable, problematic, profitable, proper, prudent, puzzling, questionable, quick, rare, rational,
     realistic, reasonable, reassuring, refreshing, regrettable, relevant, remarkable, rewarding, ridiculous, right,
     risky, rude, sad, safe, satisfying, scary, sensible, shameful, shocking, significant, silly, simple, smart,
     standard, straightforward, strange, striking, stupid, sufficient, surprising, tempting, terrible, tough,
     traditional, tragic, tricky, trivial, troubling, true, typical, unacceptable, unbelievable, uncertain, unclear,
     uncomfortable, uncommon, undeniable, understandable, undesirable, unethical, unfair, unfortunate, unimportant,
     unknown, unlawful, unlikely, unnecessary, unpleasant, unrealistic, unreasonable, unsafe, unsurprising, unthinkable,
     untrue, unusual, unwise, urgent, useful, useless, usual, valuable, vital, weird, wise, wonderful, worrying, worth,
     worthwhile, wrong]).

% Can follow a noun alone: the people present.
subclass(adjective, postposed,
    [absent, affected, alive, available, celsius, centigrade, concerned, designate, due, elect, emeritus, extant,
     extraordinaire, fahrenheit, galore, general, imaginable, incarnate, interested, involved, laureate, missing,
     nearby, necessary, outstanding, payable, possible, present, proper, ready, responsible, square, unknown]).
lemmas(adjective, [celsius, extraordinaire, fahrenheit, laureate]).
% Never before a noun.
subclass(adjective, predicative,
    [ablaze, adrift, afire, aflame, afloat, afoot, afraid, aghast, agog, ajar, akin, alight, alike, alive, alone, amiss,
     ashamed, askew, asleep, astray, averse, awake, aware, awash, awry, broke, devoid, loath, unable, unafraid,
     unaware]).
% Follows an amount: ten years old.
subclass(adjective, measurable,
    [big, broad, deep, distant, due, early, full, heavy, high, large, late, long, old, overdue, pregnant, short, square,
     strong, tall, thick, wide, young]).
subclass(adjective, color,
    [amber, auburn, azure, beige, black, blond, blonde, blue, bronze, brown, cream, crimson, cyan, gold, golden, gray,
     green, grey, indigo, ivory, khaki, lavender, lilac, magenta, maroon, mauve, navy, ochre, olive, orange, pink,
     purple, red, scarlet, silver, tan, teal, turquoise, violet, white, yellow]).
subclass(adjective, ordinal,
    [billionth, eighteenth, eighth, eightieth, eleventh, fifteenth, fifth, fiftieth, first, fortieth, fourteenth,
     fourth, hundredth, last, millionth, next, nineteenth, ninetieth, ninth, nth, second, seventeenth, seventh,
     seventieth, sixteenth, sixth, sixtieth, tenth, third, thirteenth, thirtieth, thousandth, twelfth, twentieth]).

% Participles that are adjectives in their own right. The grammar makes modifiers of all the others.
lemmas(adjective,
    [absorbing, accomplished, advanced, aged, alarming, alleged, amazed, amazing, amusing, annoyed, annoying, appalling,
     appealing, armed, astonished, astonishing, balanced, biased, bored, boring, broken, celebrated, challenging,
     charming, closed, comforting, compelling, complicated, confused, confusing, convincing, crowded, daring, dated,
     dedicated, delighted, demanding, depressed, depressing, detailed, determined, devastating, devoted, disappointed,
     disappointing, disgusting, distinguished, disturbing, drunk, educated, embarrassed, embarrassing, encouraging,
     engaging, entertaining, exacting, excited, exciting, exhausted, experienced, fascinating, frightened, frightening,
     frustrated, frustrating, gifted, inspiring, interested, interesting, intriguing, inviting, isolated, learned,
     limited, lost, loving, marked, married, misleading, mixed, moving, noted, outgoing, outstanding, overwhelming,
     pleased, pleasing, pressing, promising, pronounced, puzzling, refined, refreshing, relaxed, relaxing, reserved,
     retired, revealing, rewarding, satisfied, satisfying, scared, shocked, shocking, skilled, sophisticated, striking,
     stunning, surprised, surprising, talented, telling, tempting, terrifying, threatening, thrilling, tired, tiring,
     touching, troubled, troubling, upset, varied, willing, worried, worrying]).
not_lemmas(adjective, [organized]).
lemmas(adjective,
    [actionable, foundational, offline, ongoing, online, onsite, scalable, transformative, unsustainable, upcoming]).
