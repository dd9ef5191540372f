% Subclasses of nouns. These lists amend what the built dictionary has; docs/dictionary.md glosses each property.

% A singular that needs an article (Sager's count noun). One that is also `mass` needs none.
subclass(noun, count,
    [antibody, aspect, assumption, atom, bird, blog, board, briquette, builder, cafe, campaign, characteristic,
     circumstance, controller, dish, dozen, excuse, finger, flower, function, furnace, impression, jaw, kettle, lane,
     laptop, leaf, lecture, manual, market, menu, message, meter, minute, model, molecule, mood, mouth, neck, newspaper,
     nose, ocean, particle, pipe, principle, programmer, pump, rabbit, receipt, reply, road, salary, sandwich, season,
     section, sensor, session, shoulder, situation, slice, submarine, sum, survey, test, thing, threat, ticket, ton,
     tour, valve, week, world]).
not_subclass(noun, mass,
    [agency, allegation, amendment, appointment, bottle, box, bridge, bunk, bush, cheek, clause, cloud, coin, company,
     complaint, concert, costume, couch, country, decision, election, engine, entity, equation, estate, example,
     expedition, facility, faction, fee, forest, garden, gift, habit, headache, horn, incentive, institution, jet, lawn,
     leg, lip, loan, lock, meal, mechanism, method, moment, occasion, occurrence, office, opportunity, party, pig, pile,
     plate, pool, precaution, proposal, remark, resource, result, route, shop, statement, station, store, suggestion,
     truck, tube, uniform, warning]).
subclass(noun, count,
    [agency, appointment, bottle, box, bridge, cheek, clause, company, concert, couch, country, decision, engine,
     entity, equation, example, expedition, facility, fee, garden, gift, headache, institution, lawn, leg, lip, loan,
     lock, meal, mechanism, method, moment, occasion, office, party, pile, plate, pool, proposal, remark, result, route,
     shop, statement, station, store, suggestion, truck, tube]).
% Nouns with a mass or bare use.
subclass(noun, mass,
    [access, act, aim, air, ancestry, angle, apple, area, arrest, assault, attitude, audit, background, ball, bamboo,
     banana, base, battery, beach, beat, bed, bias, border, bottom, brain, brand, breakfast, breed, budget, bus, cab,
     cable, camp, cane, carbonate, case, cast, category, cattle, cedar, chain, change, channel, chest, class, climate,
     clothes, coast, code, collapse, college, color, column, combat, condition, content, contest, cooperation, core,
     counsel, count, course, court, crab, crisis, crop, cure, current, cut, cycle, dance, date, deck, decline, defect,
     deposit, dessert, detergent, diameter, diet, domain, draft, drug, dwelling, 'e-mail', ego, email, emphasis,
     evaluation, face, fall, fault, fax, feature, feedback, fiber, field, film, filter, finding, fish, fit, flood, flow,
     foam, foot, form, format, frame, fund, gel, gender, glass, goodbye, grade, gradient, graduation, guitar, habitat,
     half, hand, heaven, hell, heritage, holiday, home, hospital, image, implementation, income, index, infrastructure,
     input, inside, interaction, inventory, involvement, issue, jail, jurisdiction, land, lemon, line, load, lobster,
     lunch, machine, mail, manner, maple, margin, master, match, maximum, medium, middle, minimum, mode, monopoly,
     motive, nature, network, number, oak, object, obligation, onion, opening, orbit, outlook, output, outside, oxide,
     pace, paper, park, part, patent, pattern, pepper, percentage, personnel, phase, piano, pine, place, placement,
     plot, police, population, porosity, potato, press, prison, procurement, profession, program, project, pumpkin,
     rail, range, rank, rate, ratio, rear, recording, recruitment, report, rise, role, root, rope, salmon, scale, scene,
     schedule, screen, sea, setting, shape, shear, shrimp, sign, signal, size, sky, source, spectrum, sphere, spine,
     spread, staff, stage, steel, stimulus, stock, stop, struggle, subject, suit, surface, surplus, tail, target, taxi,
     term, text, thanks, theme, thread, tile, toll, tomato, top, town, track, train, trap, trend, turkey, turn,
     university, vacuum, venison, video, vote, wage, wax, way, web, whole, youth]).
not_subclass(noun, mass,
    [act, battery, bus, chain, chest, column, deck, dwelling, foot, hand, line, machine, network, object, park, program,
     project, report, sign, sphere, suit, tail, train, trap]).
not_subclass(noun, count,
    [crew, dad, daddy, enough, faculty, female, first, god, grandma, grandpa, granny, ma, madam, male, mama, mean, mom,
     mommy, mum, no, nothing, pa, papa, single, sir, something, staff, third, today, tomorrow, tonight, whole, yes,
     yesterday, youth, zero]).

% The number of the uninflected form.
subclass(noun, number(any),
    [acoustics, aesthetics, aircraft, analytics, athletics, barracks, bison, buffalo, chassis, cod, corps, craft,
     crossroads, data, deer, dice, dynamics, economics, electronics, elk, ethics, faculty, fish, gallows, genetics,
     graphics, headquarters, hertz, horsepower, hovercraft, innings, linguistics, logistics, mathematics, means,
     measles, mechanics, media, metadata, moose, offspring, optics, percent, physics, politics, salmon, semantics,
     series, sheep, shrimp, spacecraft, species, squid, staff, statistics, subspecies, swine, trout, tuna, whereabouts,
     yen, youth, yuan]).
subclass(noun, number(plural),
    [amends, auspices, belongings, binoculars, cattle, clergy, clothes, congratulations, earnings, folk, gentry, goods,
     jeans, odds, outskirts, pajamas, pants, personnel, pliers, police, premises, proceeds, pyjamas, remains,
     riches, scissors, sunglasses, surroundings, thanks, townsfolk, trousers, tweezers, vermin]).
subclass(noun, number(singular), [billiards, diabetes, herpes, lens, news, rabies]).
subclass(noun, mass, [billiards, diabetes, herpes, news, rabies]).
not_lemmas(noun, [people]).
% A singular that may take a plural verb.
subclass(noun, collective,
    [administration, army, assembly, association, audience, band, board, cabinet, cast, choir, class, club, coalition,
     commission, committee, community, company, congregation, council, couple, crew, crowd, department, duo, electorate,
     enemy, faculty, family, federation, firm, gang, generation, government, group, herd, jury, majority, management,
     military, minority, opposition, orchestra, pair, panel, parliament, party, population, press, 'public', squad,
     staff, team, trio, union, youth]).
% Agreement may follow the of-phrase: a lot of them are.
subclass(noun, quantity,
    [abundance, amount, array, batch, bulk, bunch, collection, combination, couple, dozen, fifth, fraction, group, half,
     handful, heap, host, load, lot, majority, mass, minority, multitude, myriad, number, pair, part, percent,
     percentage, plenty, plethora, plurality, portion, proportion, quarter, range, remainder, rest, score, series, set,
     share, subset, tenth, third, ton, total, variety]).

% Can head a bare adverbial phrase: last week, this way.
subclass(noun, time,
    [afternoon, autumn, century, day, decade, era, eve, evening, fall, fortnight, generation, hour, instant, lifetime,
     midnight, millennium, millisecond, minute, moment, month, morning, night, noon, period, quarter, season, second,
     semester, session, spring, summer, term, time, today, tomorrow, tonight, way, week, weekday, weekend, while,
     winter, year, yesterday]).
subclass(noun, measure,
    [acre, amp, ampere, barrel, bit, block, byte, calorie, carat, cent, centimeter, century, cm, cup, day, decade,
     decibel, degree, dollar, euro, fold, foot, franc, ft, g, gallon, gb, generation, ghz, gigabyte, gram, hectare,
     hertz, hour, hr, hz, inch, joule, kb, kelvin, kg, khz, kilo, kilobyte, kilogram, kilometer, km, kph, kw, kwh, lb,
     league, liter, m, mb, megabyte, megawatt, meter, mg, mhz, mi, micron, mile, milligram, milliliter, millimeter,
     millisecond, min, minute, ml, mm, mole, month, mph, ms, mw, nanometer, nm, ohm, ounce, oz, pace, penny, percent,
     percentage, pint, pixel, point, pound, ppm, quart, rpm, rupee, sec, second, step, storey, story, tablespoon,
     teaspoon, time, ton, tonne, volt, watt, week, yard, year, yen, yuan]).
not_subclass(noun, measure, [date, tomorrow, yesterday]).
lemmas(noun,
    [cm, ft, g, gb, ghz, hr, hz, kb, kg, khz, km, kph, kw, kwh, lb, m, mb, mg, mhz, mi, min, ml, mm, mph, ms, mw, nm,
     oz, ppm, rpm, sec]).
subclass(noun, number(any),
    [cm, ft, g, gb, ghz, hz, kb, kg, khz, km, kph, kw, kwh, lb, m, mb, mg, mhz, mi, min, ml, mm, mph, ms, mw, nm, oz,
     ppm, rpm, sec]).

subclass(noun, person,
    [adult, author, boss, candidate, chief, clergy, client, coach, cook, folk, guest, guide, host, individual, judge,
     junior, minor, native, official, patient, people, person, personnel, pilot, police, principal, professional,
     relative, resident, senior, staff, stranger, subject, suspect, user, victim, witness]).
% Before a name: President Lincoln.
subclass(noun, title,
    [admiral, ambassador, archbishop, aunt, baron, bishop, brother, captain, cardinal, chairman, chancellor, chief,
     coach, colonel, commander, commissioner, congressman, congresswoman, constable, corporal, councillor, count,
     countess, dame, dean, detective, director, doctor, duchess, duke, earl, emperor, empress, father, general,
     governor, imam, inspector, judge, justice, king, lady, lieutenant, lord, madam, major, marshal, master, mayor,
     minister, miss, mister, mother, officer, pastor, pope, premier, president, prince, princess, private, professor,
     queen, rabbi, representative, reverend, saint, secretary, senator, sergeant, sheikh, sheriff, sir, sister, speaker,
     sultan, uncle]).
% Bare as a predicate: she was elected president.
subclass(noun, role,
    [adviser, advisor, ambassador, archbishop, assistant, author, bishop, boss, captain, chair, chairman, chairperson,
     chairwoman, champion, chancellor, chief, 'co-founder', coach, commander, commissioner, conductor, consul,
     coordinator, curator, dean, deputy, director, editor, emperor, empress, executive, fellow, founder, governor, head,
     heir, host, inspector, instructor, judge, king, leader, lecturer, lieutenant, manager, master, mayor, member,
     minister, officer, owner, partner, pastor, pope, premier, president, principal, professor, queen, rector,
     representative, ruler, 'runner-up', secretary, senator, sheriff, speaker, spokesman, spokesperson, spokeswoman,
     successor, superintendent, supervisor, treasurer, 'vice-president', winner, witness]).

% The fact that it works; the reason it works; the right to work; the question whether it works.
subclass(noun, takes(that),
    [accusation, acknowledgement, acknowledgment, admission, advantage, advice, agreement, allegation, announcement,
     anxiety, argument, assertion, assumption, assurance, awareness, axiom, basis, belief, bet, case, caveat, certainty,
     chance, charge, claim, clue, coincidence, comment, complaint, concept, concern, conclusion, condition, confession,
     confidence, confirmation, conjecture, consensus, consequence, constraint, contention, conviction, criticism,
     danger, decision, declaration, decree, definition, delusion, demand, demonstration, denial, determination,
     difference, disadvantage, disappointment, discovery, doctrine, doubt, dream, effect, estimate, event, evidence,
     exception, excuse, expectation, explanation, extent, fact, faith, fear, feeling, fiction, finding, ground,
     guarantee, guess, hint, hope, hunch, hypothesis, idea, illusion, implication, impression, indication, indicator,
     inference, information, insight, insistence, instruction, intuition, irony, knowledge, law, legend, lesson,
     likelihood, message, miracle, misconception, myth, news, note, notice, notification, notion, objection,
     observation, odds, opinion, order, paradox, perception, pity, pledge, point, position, possibility, prediction,
     premise, presumption, principle, probability, problem, promise, proof, proposal, proposition, prospect, provision,
     proviso, question, rationale, reality, realization, reason, reassurance, recognition, recommendation, regret,
     remark, reminder, report, request, requirement, restriction, result, revelation, risk, rule, ruling, rumor, sense,
     sentiment, shame, sign, signal, speculation, statement, stereotype, stipulation, story, suggestion, supposition,
     surprise, suspicion, testimony, theorem, theory, thesis, thought, threat, truth, understanding, verdict, view,
     warning, wish, wonder, word, worry]).
subclass(noun, takes(bare_that),
    [belief, chance, day, doubt, evening, evidence, extent, fact, fear, feeling, hope, idea, impression, instant,
     minute, moment, month, morning, night, place, possibility, proof, reason, second, sense, sign, time, way, week,
     wonder, year]).
subclass(noun, takes(to_v),
    [ability, agreement, aim, ambition, appeal, application, approval, attempt, authority, authorization, bid, call,
     campaign, capability, capacity, chance, choice, claim, command, commitment, competence, consent, courage, deadline,
     decision, demand, desire, determination, drive, duty, eagerness, effort, encouragement, excuse, failure, fight,
     freedom, goal, impulse, inability, incentive, inclination, initiative, instruction, intent, intention, invitation,
     liberty, licence, license, mandate, means, mission, moment, motion, motivation, motive, move, necessity, need,
     nerve, obligation, occasion, offer, opportunity, option, order, permission, place, plan, pledge, plot, possibility,
     potential, power, preparation, pressure, privilege, promise, propensity, proposal, push, quest, race, readiness,
     reason, recommendation, refusal, reluctance, reminder, request, requirement, resolution, resolve, responsibility,
     right, room, rush, strategy, strength, struggle, temptation, tendency, threat, time, unwillingness, urge, vow, way,
     will, willingness, wish]).
subclass(noun, takes(wh),
    [choice, clue, confusion, debate, decision, determination, dilemma, discussion, doubt, explanation, idea,
     indication, inquiry, issue, matter, notion, problem, question, test, uncertainty]).

% Prepositions that a noun selects, beyond those that it inherits from its verb or adjective.
subclass(noun, governs(about),
    [anxiety, article, assumption, belief, book, claim, concern, confusion, debate, detail, discussion, doubt, fact,
     feeling, idea, information, knowledge, myth, news, opinion, question, rumor, story, theory, truth, uncertainty]).
subclass(noun, governs(against),
    [action, allegation, attack, battle, bias, campaign, case, charge, crime, defense, evidence, lawsuit, prejudice,
     sanction, violence, war]).
subclass(noun, governs(between),
    [agreement, alliance, association, balance, barrier, battle, bond, border, boundary, collaboration, communication,
     comparison, competition, conflict, connection, contact, contrast, conversation, cooperation, correlation,
     correspondence, debate, dialogue, difference, discrepancy, disparity, dispute, distance, distinction, exchange,
     friendship, gap, interaction, interface, interplay, interval, line, link, marriage, overlap, parallel, partnership,
     relation, relationship, rivalry, similarity, tension, tie, trade, war]).
subclass(noun, governs(for),
    [appetite, argument, basis, candidate, capacity, case, cause, chance, criterion, cure, deadline, evidence, excuse,
     explanation, framework, guideline, incentive, justification, market, method, model, motivation, motive,
     opportunity, passion, plan, potential, precedent, prerequisite, procedure, proposal, rationale, reason, recipe,
     remedy, reputation, requirement, responsibility, room, rule, standard, strategy, substitute, talent, tool]).
subclass(noun, governs(from), [absence, distance, excerpt, exemption, freedom, immunity, independence, refuge, relief]).
subclass(noun, governs(in),
    [advance, belief, change, confidence, decline, decrease, degree, difference, difficulty, drop, experience, expert,
     expertise, faith, fall, gain, growth, improvement, increase, interest, pride, progress, reduction, rise, role,
     shift, skill, stake, success, trend, variation]).
subclass(noun, governs(into), [entry, inquiry, insight, investigation, research]).
subclass(noun, governs(on),
    [advice, article, authority, book, burden, constraint, data, debate, effect, emphasis, expert, impact, information,
     limit, limitation, literature, opinion, outlook, paper, perspective, policy, position, pressure, research,
     restriction, stance, tax, view, war]).
subclass(noun, governs(over),
    [advantage, authority, concern, control, controversy, debate, dispute, influence, jurisdiction, power, sovereignty,
     victory]).
subclass(noun, governs(to),
    [access, alternative, answer, approach, attention, barrier, challenge, claim, clue, counterpart, danger, entrance,
     exception, gateway, guide, heir, introduction, journey, key, limit, obstacle, path, precursor, prelude, reference,
     right, road, route, sequel, solution, successor, threat, tribute, trip, visit, witness]).
subclass(noun, governs(toward), [attitude, bias, hostility, progress, step, tendency, trend]).
subclass(noun, governs(towards), [attitude, bias, hostility, progress, step, tendency, trend]).
subclass(noun, governs(with),
    [affair, alliance, contact, contract, conversation, encounter, experience, friendship, interview, issue, meeting,
     partnership, problem, relation, relationship, tie, trouble, war]).

% Words that the sources lack.
lemmas(noun,
    [affordance, app, backend, biomarker, blockchain, blogger, borrowing, chatbot, checkbox, codebase, coronavirus,
     crossing, cryptocurrency, cybersecurity, dataset, dropdown, ebook, emoji, endpoint, filename, frontend, gameplay,
     gamer, hashtag, healthcare, hostname, inbox, login, malware, metadata, microbiome, middleware, newsgroup, plugin,
     podcast, prequel, runtime, screenshot, selfie, smartphone, spacetime, spreadsheet, stakeholder, startup, superhero,
     timeline, timeout, timestamp, toolbar, toolkit, touchscreen, tweet, username, viewership, webinar, webpage, wifi,
     wiki, workflow, workspace]).
subclass(noun, count,
    [app, chatbot, checkbox, dataset, endpoint, hashtag, screenshot, selfie, smartphone, spreadsheet, stakeholder,
     toolbar, toolkit, webinar, webpage]).
% -ing nouns that name more than their verb's action.
lemmas(noun,
    [accounting, advertising, beginning, blessing, briefing, building, ceiling, clothing, drawing, dwelling, ending,
     engineering, evening, feeling, finding, funding, gathering, greeting, hearing, housing, landing, learning,
     lighting, listing, living, marketing, meaning, meeting, morning, offering, opening, painting, parking, planning,
     ranking, rating, reading, reasoning, recording, ruling, saving, saying, setting, shopping, spelling, suffering,
     teaching, thinking, timing, training, understanding, undertaking, warning, wedding, wording, writing]).
% Take care that it is shut.
subclass(noun, takes(that), [care]).
subclass(noun, mass, [bypass, harness]).
