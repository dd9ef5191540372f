% Derived words (Hiż and Joshi 1967, 2.2) that the suffix rules of affixes.pl miss or get wrong.
%
%   nv    the action of a verb: decision        na  the quality of an adjective: bravery
%   ingv  the same in -ing: building            nn  the state of being a noun: brotherhood
%   erv   its subject: teacher                  nf  a noun with an appropriate verb: principal (head)
%   eev   its object: employee                  av  an adjective from a verb: helpful
%                                               an  an adjective from a noun: economic
%
% derivation(Class, Properties, Pairs): each pair is Word/Base, or a word that is its own base. What is written for a
% word replaces what was built. A word written under two classes has two readings, the first being the usual one.

derivation(noun, [derived(erv)], [labor, labour]).
derivation(noun, [derived(nv)],
    [abolition/abolish, absorption/absorb, acquisition/acquire, addition/add, adhesion/adhere, advice/advise,
     analysis/analyze, apology/apologize, applause/applaud, application/apply, argument/argue, ascent/ascend,
     assembly/assemble, attention/attend, baptism/baptize, bath/bathe, behavior/behave, behaviour/behave,
     belief/believe, birth/bear, bombardment/bombard, breath/breathe, burial/bury, cessation/cease, choice/choose,
     closure/close, collision/collide, comparison/compare, competition/compete, complaint/complain, compulsion/compel,
     conquest/conquer, consolation/console, constraint/constrain, conversion/convert, criticism/criticize, death/die,
     deceit/deceive, defence/defend, defense/defend, delivery/deliver, demolition/demolish, denial/deny,
     departure/depart, descent/descend, destruction/destroy, diagnosis/diagnose, disbelief/disbelieve,
     discovery/discover, division/divide, dominance/dominate, emphasis/emphasize, enquiry/enquire, entrance/enter,
     entry/enter, error/err, expansion/expand, expenditure/spend, expiry/expire, explanation/explain, exposure/expose,
     extension/extend, failure/fail, flight/fly, gift/give, grief/grieve, growth/grow, hatred/hate, hindrance/hinder,
     injury/injure, inquiry/inquire, intent/intend, intervention/intervene, judgment/judge, knowledge/know, labor,
     labour, laughter/laugh, life/live, loss/lose, maintenance/maintain, marriage/marry, merger/merge, mixture/mix,
     obedience/obey, offence/offend, offense/offend, opposition/oppose, oversight/oversee, passage/pass, plea/plead,
     practice, prayer/pray, pressure/press, proof/prove, prophecy/prophesy, provision/provide,
     publication/publish, pursuit/pursue, rebellion/rebel, receipt/receive, reception/receive, recognition/recognize,
     recovery/recover, redemption/redeem, relief/relieve, remembrance/remember, repetition/repeat, residence/reside,
     response/respond, restraint/restrain, retention/retain, revelation/reveal, robbery/rob, sale/sell, seizure/seize,
     service/serve, shot/shoot, sight/see, signature/sign, solution/solve, speech/speak, storage/store, success/succeed,
     summary/summarize, suspicion/suspect, sustenance/sustain, synthesis/synthesize, takeover/take, tendency/tend,
     testimony/testify, theft/steal, thought/think, threat/threaten, tolerance/tolerate, trial/try, upkeep/maintain,
     usage/use, withdrawal/withdraw]).
derivation(noun, [derived(nv)],
    [abuse, access, advance, aid, answer, appeal, approach, arrest, assault, attack, attempt, ban, battle, bid, boost,
     boycott, call, capture, care, challenge, change, charge, check, claim, climb, collapse, combat, comment, concern,
     consent, contact, control, cough, crash, cry, cut, damage, dance, debate, decay, decline, decrease, defeat, delay,
     demand, design, desire, dislike, display, dispute, divorce, doubt, dream, drift, drop, escape, estimate, exchange,
     exercise, exit, experience, experiment, export, fall, fear, fight, finish, flow, focus, forecast, gain, glance,
     guarantee, guess, harm, hate, help, hope, hunt, impact, import, increase, influence, interview, jump, kick, kiss,
     lack, laugh, launch, leak, leap, look, love, march, mention, move, murder, need, neglect, offer, overthrow, plan,
     pledge, praise, progress, promise, protest, pull, purchase, push, quarrel, raid, rape, reform, regret, release,
     remark, repair, repeal, reply, report, request, rescue, research, respect, retreat, return, review, revolt, ride,
     rise, run, search, shift, shout, sleep, smile, spread, start, stay, stop, strike, struggle, study, supply, support,
     surrender, survey, swim, switch, talk, test, touch, trade, transfer, transport, travel, trust, update, upgrade,
     use, visit, vote, wait, walk, win, wish, work, worry]).
derivation(noun, [derived(erv)],
    [advocate, author, coach, cook, graduate, guide, host, judge, pilot, rebel, sponsor, spy, volunteer, witness]).
derivation(noun, [derived(erv)],
    [analyst/analyze, applicant/apply, assailant/assail, attendee/attend, beggar/beg, builder/build, burglar/burgle,
     competitor/compete, controller/control, critic/criticize, cyclist/cycle, defender/defend, descendant/descend,
     developer/develop, director/direct, driver/drive, editor/edit, emigrant/emigrate, employer/employ, escapee/escape,
     follower/follow, founder/found, holder/hold, immigrant/immigrate, inhabitant/inhabit, leader/lead, liar/lie,
     loser/lose, maker/make, manager/manage, migrant/migrate, occupant/occupy, opponent/oppose, owner/own,
     participant/participate, player/play, producer/produce, programmer/program, proponent/propose, provider/provide,
     reader/read, recipient/receive, representative/represent, resident/reside, respondent/respond, retiree/retire,
     returnee/return, runner/run, servant/serve, speaker/speak, successor/succeed, supervisor/supervise,
     supporter/support, teller/tell, thief/steal, typist/type, user/use, winner/win, worker/work, writer/write]).
derivation(noun, [derived(eev)],
    [addressee/address, appointee/appoint, deportee/deport, detainee/detain, employee/employ, evacuee/evacuate,
     examinee/examine, interviewee/interview, invitee/invite, licensee/license, nominee/nominate, payee/pay,
     trainee/train]).
derivation(noun, [derived(nf)],
    [architect/design, boss/head, captain/lead, chairman/head, chairperson/head, chairwoman/head, chef/cook, chief/head,
     dean/head, emperor/rule, empress/rule, headmaster/head, headmistress/head, heir/inherit, king/rule, landlord/own,
     mayor/head, monarch/rule, president/head, principal/head, professor/teach, proprietor/own, queen/rule,
     spokesman/represent, spokesperson/represent, spokeswoman/represent, sultan/rule]).
derivation(noun, [derived(na)],
    [ability/able, absence/absent, accuracy/accurate, anger/angry, anxiety/anxious, beauty/beautiful, bravery/brave,
     breadth/broad, brevity/brief, certainty/certain, clarity/clear, courage/courageous, cruelty/cruel,
     curiosity/curious, depth/deep, difficulty/difficult, efficacy/efficacious, equality/equal, freedom/free,
     generosity/generous, gratitude/grateful, guilt/guilty, height/high, honesty/honest, humility/humble, hunger/hungry,
     importance/important, inability/unable, independence/independent, jealousy/jealous, length/long, loyalty/loyal,
     modesty/modest, necessity/necessary, patience/patient, poverty/poor, presence/present, pride/proud,
     privacy/private, reality/real, responsibility/responsible, safety/safe, secrecy/secret, significance/significant,
     silence/silent, simplicity/simple, strength/strong, truth/true, vanity/vain, warmth/warm, width/wide,
     wisdom/wise]).
derivation(noun, [derived(nn)],
    [authorship/author, brotherhood/brother, candidacy/candidate, childhood/child, citizenship/citizen,
     friendship/friend, infancy/infant, leadership/leader, martyrdom/martyr, membership/member, partnership/partner,
     presidency/president, slavery/slave]).
derivation(noun, [derived(nv)], [censorship/censor, ownership/own, sponsorship/sponsor]).

derivation(adjective, [derived(av), describes(subject)],
    [beneficial/benefit, boastful/boast, bothersome/bother, competitive/compete, contradictory/contradict,
     delightful/delight, destructive/destroy, distrustful/distrust, doubtful/doubt, explanatory/explain, fearful/fear,
     forgetful/forget, harmful/harm, helpful/help, hopeful/hope, hurtful/hurt, influential/influence,
     introductory/introduce, obedient/obey, perishable/perish, regretful/regret, repetitive/repeat, resentful/resent,
     respectful/respect, responsive/respond, satisfactory/satisfy, successful/succeed, suitable/suit, thankful/thank,
     tiresome/tire, troublesome/trouble, variable/vary, wasteful/waste, watchful/watch, worrisome/worry]).
derivation(adjective, [derived(av), describes(subject), negative],
    [ceaseless/cease, disobedient/obey, disrespectful/respect, endless/end, fearless/fear, harmless/harm,
     invariable/vary, tireless/tire, unhelpful/help, unsatisfactory/satisfy, unsuccessful/succeed, unsuitable/suit]).
derivation(adjective, [derived(av), describes(object), modal(can)],
    [audible/hear, comprehensible/comprehend, credible/believe, destructible/destroy, divisible/divide, edible/eat,
     explicable/explain, legible/read, perceptible/perceive, soluble/dissolve, useful/use, visible/see]).
derivation(adjective, [derived(av), describes(object), modal(can), negative],
    [countless/count, illegible/read, imperceptible/perceive, inaudible/hear, incomprehensible/comprehend,
     indestructible/destroy, indivisible/divide, inedible/eat, inexplicable/explain, insoluble/dissolve, invisible/see,
     useless/use]).
derivation(adjective, [derived(an)],
    [agricultural/agriculture, cultural/culture, economic/economy, educational/education, environmental/environment,
     financial/finance, governmental/government, historical/history, industrial/industry, national/nation,
     political/politics, presidential/president, regional/region, scientific/science]).

% Words that only look derived.
underived(noun,
    [accident, accountant, activity, advantage, agency, agent, ancestor, animal, apartment, architecture, auction,
     audience, authority, average, baggage, bakery, balance, banner, basement, basis, battery, book, border, brother,
     business, butter, capital, caption, career, case, ceiling, championship, chapter, character, city, client,
     clothing, coffee, commission, committee, commodity, community, compartment, computer, condition,
     conference, consequence, constant, constitution, content, continent, convention, corner, corporation, cottage,
     counter, country, county, creature, crisis, culture, currency, current, customer, daughter, defendant, department,
     dinner, distance, doctor, drawer, edition, element, elephant, emergency, engineer, entity, environment, equipment,
     essence, evening, evidence, face, facility, fact, faction, factor, faculty, fashion, father,
     feature, festival, field, figure, finance, finger, fixture, flower, folder, form, foundation, fraction, function,
     furniture, gallery, garage, garment, generation, giant, government, grocery, group, hammer, hand,
     hardship, head, highness, hospital, house, identity, image, incident, infant, instance, instant, institution,
     instrument, interval, journal, kind, king, ladder, language, lawyer, leather, lecture, letter, level, lightning,
     likelihood, line, literature, livelihood, liver, locality, machinery, major, majority, man, manner, mansion,
     master, material, matter, member, merchant, message, minister, minority, mirror, mission, moisture, moment,
     morning, mother, motor, name, nation, nature, neighborhood, neighbourhood, number, nursery, office, officer,
     opportunity, order, ornament, package, paper, parent, parliament, part, partner, party, passion, pasture, patient,
     pavement, peasant, pension, percentage, personality, picture, place, plant, point, policy, population, portion,
     position, poster, posture, power, priority, prisoner, profession, property, pudding, quality, quantity,
     quarter, question, referee, refugee, region, relationship, rental, restaurant, ring, river, room, sailor, sausage,
     scenery, scholarship, school, science, section, sector, security, segment, senator, sentence, sentiment, sequence,
     sergeant, session, shoulder, shower, sibling, side, signal, silver, sister, situation, slipper, society, soldier,
     spring, state, station, stationery, sticker, story, stranger, string, structure, student, substance, summer,
     supper, sweater, 'table', tailor, temper, temperature, tenant, terminal, texture, thesis, thing, time, tower,
     township, tractor, tradition, trailer, trustee, tuber, type, university, utility, version, village, water, way,
     weather, wedding, wilderness, wing, winter, word, world]).
underived(adjective,
    [able, accomplished, accountable, active, advanced, aged, agreeable, alternative, apparent, available, becoming,
     bound, capable, charitable, comfortable, competent, complicated, comprehensive, concerned, confident, conservative,
     considerable, consistent, constant, content, current, daring, dated, decent, detailed, determined, different,
     distant, distinguished, drunk, effective, efficient, evident, exacting, excellent, executive, expensive,
     experienced, extensive, fashionable, favorable, favourable, ferric, fitting, formidable, gifted, honorable,
     horrible, important, impossible, inconsistent, incredible, independent, indifferent, instant, intensive,
     invaluable, knowledgeable, lacking, learned, left, liable, marked, massive, miserable, missing, native, negative,
     notable, noted, objective, outgoing, outstanding, passive, patient, personable, pleasant, pleasurable, positive,
     possible, present, pressing, primitive, probable, profitable, progressive, pronounced, reasonable, recent,
     relative, relevant, remarkable, reserved, respective, responsible, seasonable, sensible, sensitive, significant,
     sizable, sizeable, skilled, sophisticated, stable, striking, subjective, sufficient, supposed, talented, telling,
     tentative, terrible, unavailable, uncomfortable, united, unpleasant, unreasonable, unwilling, urgent, used,
     valuable, viable, willing]).

% The preposition before the base's direct object, where it is not "of", or not "of" alone: an attack on the enemy.
subclass(noun, object_after(on),
    [assault, attack, ban, check, constraint, embargo, emphasis, impact, influence, raid, report, research,
     restriction]).
subclass(noun, object_after(upon), [assault, attack, emphasis, impact, influence]).
subclass(noun, object_after(against), [assault, attack]).
subclass(noun, object_after(for),
    [admiration, appreciation, demand, desire, dislike, disregard, hatred, love, need, order, praise, preference,
     regard, replacement, request, respect, support, wish]).
subclass(noun, object_after(to),
    [access, address, adjustment, aid, alteration, amendment, answer, approach, assistance, benefit, challenge, change,
     damage, disruption, entry, harm, heir, help, improvement, injury, insult, modification, obedience, opposition,
     repair, resemblance, resistance, revision, service, successor, threat, update, visit]).
subclass(noun, object_after(in), [change, cut, decrease, delay, improvement, increase, reduction, trust]).
subclass(noun, object_after(into), [entry, investigation, research]).
subclass(noun, object_after(over), [control, influence, rule]).
subclass(noun, object_after(with), [consultation, contact, encounter, interview, marriage, meeting]).
subclass(noun, object_after(of),
    [adjustment, admiration, alteration, amendment, appreciation, change, control, cut, decrease, delay, dislike,
     disregard, disruption, hatred, heir, improvement, increase, investigation, love, modification, need, praise,
     reduction, repair, replacement, report, restriction, revision, successor, support, update]).
subclass(adjective, object_after(to),
    [appealing, attractive, beneficial, contradictory, damaging, disobedient, disturbing, harmful, harmless, helpful,
     hurtful, interesting, obedient, offensive, pleasing, resistant, satisfactory, satisfying, surprising, threatening,
     troublesome, unhelpful, unsatisfactory]).
