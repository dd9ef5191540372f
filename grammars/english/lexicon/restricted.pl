% The subclasses that only the restrictions and a few strings ask for.

% Verbs
% A state, with no progressive.
subclass(verb, stative, [know, belong, consist, contain, possess]).
% The participle says what has happened to its noun, though the verb has no passive: fallen leaves.
subclass(verb, unaccusative,
         [advance, arrive, decay, decease, depart, elapse, escape, expire, fall, lapse, retire, vanish, wither]).
% The first of two objects is the one for whom it is done.
subclass(verb, benefactive, [build, buy, cook, do, find, fix, leave, pass, play, read, sell, take, write]).
% Their complement may be asked for: what did it cost?
subclass(verb, asked_complement, [become, cost, gain, last, measure, remain, weigh]).
% These are nouns where a number follows them at the head of a caption.
subclass(verb, caption_word, [box, chart, figure, list, page, plate, step, table]).
% These need no comma before a participle that describes their subject: he stood rooted there.
subclass(verb, posture, [arrive, come, die, go, leave, lie, live, remain, sit, stand]).
% Their participles serve as prepositions: based on, compared with.
subclass(verb, prepositional,
         [accompany, adjust, assume, base, combine, compare, couple, depend, follow, give, include, lead, measure,
          provide,
          start, subject, use]).
% A day may be their object.
subclass(verb, takes_day, [celebrate, choose, enjoy, forget, mean, pick, plan, prefer, recall, remember, say, waste]).
subclass(verb, needs, [need, require]).
subclass(preposition, opposes, [versus]).
subclass(particle, needs_noun, [about, across, by]).
subclass(preposition, never_stranded, [after, before, despite, since, until, without]).
subclass(preposition, names_topic, [about, 'as to', concerning, in, into, of, on, over, regarding, upon]).
subclass(modal, obliges, [shall, must, should]).

% Nouns
% A day known from the day of speaking. These are nouns alone, since an adverb would say the same.
subclass(noun, named_day, [today, tomorrow, tonight, yesterday]).
not_lemmas(adverb, [today, tomorrow, tonight, yesterday]).
subclass(noun, bare_time, [overnight, today, tomorrow, tonight, yesterday]).
% Contracts and specifications use these as names: Buyer shall notify Seller.
subclass(noun, party,
         [administrator, agent, applicant, author, bidder, borrower, buyer, carrier, client, company, consultant,
          contractor, customer, defendant, developer, distributor, employee, employer, grantee, grantor, guarantor,
          insurer, landlord, lender, lessee, lessor, licensee, licensor, manufacturer, operator, owner, plaintiff,
          provider, purchaser, recipient, seller, subcontractor, subscriber, supplier, tenant, trustee, user, vendor]).
% With a preposition, these link a sentence to the last: on the other hand.
subclass(noun, linking, [case, contrary, end, event, hand, meantime, meanwhile, part, result, view, whole]).
not_lemmas(noun, [oxen]).
subclass(noun, qualifies_as_plural, [child, gentleman, man, people, woman]).
% With no number, these still say how much.
subclass(noun, extent, [bit, course, deal, distance, fortune, height, length, little, way, while, width]).
subclass(noun, credit, [drawing, illustration, image, map, photo, photograph, picture, source, video]).
% With no article, this is news: word has spread.
subclass(noun, bare_subject, [word]).
subclass(noun, after_of, [course, late]).
subclass(adjective, after_of, [late]).

% `Not` may stand before these: not every valve.
subclass(article, negatable, [all, every]).
subclass(pronoun, negatable, [everybody, everyone, everything, one]).
subclass(number, negatable, [one]).
subclass(article, scope_word, [both, either, neither]).
subclass(wh_pronoun, of_persons, [who, whom]).
subclass(pronoun, participant, [i, we, you]).
subclass(pronoun, takes_pn, [we, you]).

% Adjectives and adverbs
subclass(adjective, takes_noun, [aged, due, like, near, worth]).
% Their infinitive may lack its object, as that of a `tough` one does: ready to eat.
subclass(adjective, usable, [available, fit, free, ready, suitable]).
% Their infinitive must.
subclass(adjective, only_tough, [difficult, easy, hard, impossible, tough]).
not_lemmas(adjective, [many]).
% A noun may stand before these with no hyphen.
subclass(adjective, compounding,
         [agnostic, aware, compatible, compliant, critical, dependent, efficient, free, friendly, independent,
          intensive, neutral, proof, readable, resistant, safe, sensitive, specific, tolerant]).
subclass(adverb, belittles, [merely, purely, simply]).
subclass(adverb, follows_host, [either, enough, too]).
subclass(adverb, grades_verb, ['more than', 'less than', 'all but']).

% With `the`, these stand for all who are so, and need no noun of their own.
subclass(adjective, collects, [brave, disabled, hungry, injured, needy, powerful, strong, weak, wealthy, wise]).
not_lemmas(noun,
           [blind, brave, dead, deaf, disabled, elderly, faithful, homeless, needy, old, poor, rich, sick, unemployed,
            wealthy, wounded, young]).
