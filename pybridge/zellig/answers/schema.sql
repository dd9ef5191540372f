-- The index of `zellig index`. docs/questions.md describes it, and store.py has its version.

CREATE TABLE files (
    id INTEGER PRIMARY KEY,
    path TEXT UNIQUE,
    name TEXT,
    digest TEXT,
    recipe TEXT,
    complete INTEGER NOT NULL DEFAULT 0
);

CREATE TABLE sentences (
    id INTEGER PRIMARY KEY,
    file_id INTEGER NOT NULL REFERENCES files ON DELETE CASCADE,
    number INTEGER NOT NULL,
    text TEXT NOT NULL,
    status TEXT NOT NULL,
    line INTEGER NOT NULL,
    "column" INTEGER NOT NULL,
    page INTEGER,
    label TEXT,
    sheet TEXT,
    item INTEGER,
    UNIQUE (file_id, number)
);

CREATE TABLE facts (
    id INTEGER PRIMARY KEY,
    sentence_id INTEGER NOT NULL REFERENCES sentences ON DELETE CASCADE,
    fact TEXT NOT NULL,
    subject TEXT NOT NULL,
    relation TEXT NOT NULL,
    lemma TEXT,
    object TEXT,
    qualifiers TEXT NOT NULL,
    negated INTEGER NOT NULL,
    modal TEXT,
    asserted INTEGER NOT NULL,
    frames TEXT NOT NULL,
    confidence REAL NOT NULL
);
CREATE INDEX facts_by_sentence ON facts (sentence_id);
CREATE INDEX facts_by_lemma ON facts (lemma);

CREATE TABLE triples (
    fact_id INTEGER NOT NULL REFERENCES facts ON DELETE CASCADE,
    subject TEXT NOT NULL,
    relation TEXT NOT NULL,
    object TEXT NOT NULL
);
CREATE INDEX triples_by_fact ON triples (fact_id);

CREATE TABLE words (
    word TEXT NOT NULL,
    sentence_id INTEGER NOT NULL REFERENCES sentences ON DELETE CASCADE,
    PRIMARY KEY (word, sentence_id)
) WITHOUT ROWID;
CREATE INDEX words_by_sentence ON words (sentence_id);

CREATE TABLE claims (
    sentence_id INTEGER PRIMARY KEY REFERENCES sentences ON DELETE CASCADE,
    graph TEXT NOT NULL
);
