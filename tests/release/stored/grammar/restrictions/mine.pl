restriction('NAMED', "A requirement names its subject").
rejects('NAMED', assertion, [subject(kind=pronoun), predicate(begins_with(word(shall)))], ["name", subject]).
