% The word classes that the rules in mentions/ use.

subclass(pronoun, third_person(masculine), [he, himself, his]).
subclass(pronoun, third_person(feminine), [she, herself, hers]).
subclass(pronoun, third_person(neuter), [it, itself]).
subclass(pronoun, third_person(plural), [they, themselves, theirs]).
subclass(possessive_pronoun, third_person(masculine), [his]).
subclass(possessive_pronoun, third_person(feminine), [her]).
subclass(possessive_pronoun, third_person(neuter), [its]).
subclass(possessive_pronoun, third_person(plural), [their]).

% Beside the words that are `masculine` or `feminine` to the strings.
subclass(name, sex(masculine), ['Mr', 'Fr']).
subclass(name, sex(feminine), ['Mrs', 'Ms', 'Mlle', 'Mme']).
subclass(noun, sex(masculine),
    [baron, boyfriend, businessman, chairman, congressman, dad, duke, earl, emperor, grandfather, grandson, groom, guy,
     lad, lord, mister, monk, policeman, pope, prince, sir, spokesman, stepfather, sultan, widower]).
subclass(noun, sex(feminine),
    [baroness, bride, businesswoman, chairwoman, congresswoman, countess, dame, duchess, empress, girlfriend, goddess,
     granddaughter, grandmother, heroine, madam, maid, miss, mistress, mom, mum, nun, policewoman, princess,
     spokeswoman, stepmother, widow]).

% Bodies of people that are `it` or `they`, beside the collective nouns.
subclass(noun, institution,
    [agency, airline, authority, bank, business, church, college, corporation, country, court, hospital, industry,
     institute, institution, ministry, museum, nation, organisation, organization, school, university]).

% These may be people or devices.
subclass(noun, instrument,
    [agent, browser, client, compiler, controller, dispatcher, driver, editor, handler, host, interpreter, loader,
     manager, monitor, operator, parser, planner, player, printer, publisher, reader, receiver, recorder, scheduler,
     sender, server, subscriber, supervisor, worker, writer]).

% With these `it` is mostly empty: it rains, it is late, it takes time to learn, we made it.
subclass(verb, impersonal, [dawn, drizzle, hail, rain, sleet, snow, thunder]).
subclass(adjective, impersonal, [cloudy, dark, early, foggy, late, rainy, sunny, windy]).
subclass(noun, impersonal, [dawn, dusk, midnight, night, noon, time]).
subclass(verb, anticipating, [appear, cost, feel, happen, help, look, make, matter, pay, seem, sound, take, turn]).
