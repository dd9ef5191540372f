% Generated from the grammar by `python -m tools.generate`. Do not edit.

% any step: nouns.pl
t_mentions_anaphor(A) :- property(A,third_person(B)).

% any step: binding.pl
t_mentions_below(A,B) :- t_relative_part(A,C), t_own_part(A,D,E,B).
t_mentions_below(A,B) :- t_mentions_below(A,C), t_own_part(C,D,E,B).

% any step: nouns.pl
t_mentions_bracketed(A) :- t_own_part(B,parenthetical,C,A).
t_mentions_bracketed(A) :- t_mentions_bracketed(B), t_own_part(B,C,D,A).
t_mentions_counted_part(A) :- t_partitive(A,B), property(B,number(plural)).
t_mentions_counted_part(A) :- t_partitive(A,B), word(B,pronoun).
t_mentions_dated(A) :- t_temporal(A), not t_subject_part(_,A).
t_mentions_describes(A,B) :- t_own_part(B,C,appositive,A), not t_clause(B).
t_mentions_describes(A,B) :- t_own_part(C,copula,state,A), property(A,nominal), not t_introduces(A,_), t_subject_part(C,B), not t_empty(B).

% any step: binding.pl
t_mentions_held_back(A) :- t_infinitive(A).
t_mentions_held_back(A) :- t_own_part(A,B,complementizer,C).
t_mentions_held_back(A) :- t_indirect_question(A).
t_mentions_held_back(A) :- t_gerund(A).
t_mentions_held_back(A) :- t_clause(A), t_preposition(A,like).
t_mentions_held_back(A) :- t_clause(A), t_preposition(A,as_if).

% any step: nouns.pl
t_mentions_later_name(A) :- link(B,flat,A), link(B,flat,C), C < A.
t_mentions_main(A) :- t_top(A).
t_mentions_main(A) :- t_mentions_main(B), t_next_conjunct(B,A).
t_mentions_main(A) :- t_mentions_main(B), t_beside(B,A).
t_mentions_main(A) :- t_mentions_main(B), t_contains(B,A), t_tense(A,C).
t_mentions_named_thing(A) :- word(A,name), not t_own_part(A,article,_,_).

% any step: names.pl
t_mentions_needed(A) :- element(B,possessor,C,A).

% any step: nouns.pl
t_mentions_place_name(A) :- word(A,name), property(A,located), not link(A,flat,_), not property(A,given_name).

% any step: binding.pl
t_mentions_remote(A) :- t_preposition(A,B), among(B,(to,for,at,about,of,by,from)).
among(about,(to,for,at,about,of,by,from)).
among(at,(to,for,at,about,of,by,from)).
among(by,(to,for,at,about,of,by,from)).
among(for,(to,for,at,about,of,by,from)).
among(from,(to,for,at,about,of,by,from)).
among(of,(to,for,at,about,of,by,from)).
among(to,(to,for,at,about,of,by,from)).

% any step: nouns.pl
t_mentions_role(A,subject) :- t_subject_part(B,A).
t_mentions_role(A,object) :- t_object_part(B,C,A), t_verb_string(B), C != complement.
t_mentions_role(A,object) :- t_own_part(B,C,existent,A).
t_mentions_role(A,owner) :- t_possessor(B,A).
t_mentions_role(A,inner) :- t_own_part(B,C,D,A), not t_clause(B), among(C,(pn_on_noun,parenthetical)).
t_mentions_role(A,title) :- t_heading(A), not element(_,fragments,fragment,_).
among(parenthetical,(pn_on_noun,parenthetical)).
among(pn_on_noun,(pn_on_noun,parenthetical)).

% any step: binding.pl
t_mentions_said_of_it(A,B) :- property(A,word(it)), t_surface(C,all(A)), B = C.
t_mentions_said_of_it(A,B) :- property(A,word(it)), t_surface(C,all(A)), t_own_part(C,D,state,B).
t_mentions_says_that(A) :- t_passive(A), property(A,takes(that)).

% any step: nouns.pl
t_mentions_single(A) :- property(A,word(B)), among(B,(one,each,either,neither,part,kind,type,sort,form)).
t_mentions_within_word(A) :- link(B,flat,A).
t_mentions_within_word(A) :- element(B,compound,C,A).
t_mentions_within_word(A) :- element(B,C,first_part,A).
among(each,(one,each,either,neither,part,kind,type,sort,form)).
among(either,(one,each,either,neither,part,kind,type,sort,form)).
among(form,(one,each,either,neither,part,kind,type,sort,form)).
among(kind,(one,each,either,neither,part,kind,type,sort,form)).
among(neither,(one,each,either,neither,part,kind,type,sort,form)).
among(one,(one,each,either,neither,part,kind,type,sort,form)).
among(part,(one,each,either,neither,part,kind,type,sort,form)).
among(sort,(one,each,either,neither,part,kind,type,sort,form)).
among(type,(one,each,either,neither,part,kind,type,sort,form)).

% any step: binding.pl
t_mentions_above(A,B) :- t_mentions_anaphor(A), t_own_part(B,C,D,A).
t_mentions_above(A,B) :- t_mentions_above(A,C), t_own_part(B,D,E,C).
t_mentions_near(A,B) :- t_mentions_anaphor(A), t_own_part(B,C,D,A).
t_mentions_near(A,B) :- t_mentions_near(A,C), not t_clause(C), t_own_part(B,D,E,C).
t_mentions_in_quotation(A) :- t_mentions_above(A,B), t_own_part(C,D,quotation,B).
t_mentions_beyond(A,B) :- t_conjunct(B,C), t_mentions_near(A,C).
t_mentions_beyond(A,B) :- t_conjunct(B,C), t_mentions_anaphor(C), A = C.

% any step: nouns.pl
t_mentions_many(A) :- property(A,number(plural)), not t_mentions_named_thing(A).
t_mentions_many(A) :- string(A,lone_quantity,B,C), not t_mentions_single(A).
t_mentions_many(A) :- t_mentions_counted_part(A), not t_mentions_single(A).
t_mentions_many(A) :- property(A,number(any)), word(A,noun), t_own_part(A,quantity,B,C), not t_mentions_single(C).

% any step: binding.pl
t_mentions_dummy(A) :- t_mentions_said_of_it(A,B), property(B,impersonal).
t_mentions_dummy(A) :- t_mentions_said_of_it(A,B), property(B,clock).
t_mentions_dummy(A) :- t_mentions_said_of_it(A,B), property(B,weekday).
t_mentions_dummy(A) :- t_mentions_said_of_it(A,B), property(B,anticipating), t_mentions_said_of_it(A,C), t_own_part(C,D,E,F), A < F, t_mentions_held_back(F), not t_complement_of(C,F).
t_mentions_dummy(A) :- t_mentions_said_of_it(A,B), property(B,anticipating), t_mentions_said_of_it(A,C), t_object_part(C,D,E), t_own_part(E,F,G,H), A < H, t_mentions_held_back(H), not t_complement_of(C,H).
t_mentions_dummy(A) :- t_mentions_said_of_it(A,B), property(B,sentential_subject), t_mentions_said_of_it(A,C), t_own_part(C,D,E,F), A < F, t_mentions_held_back(F), not t_complement_of(C,F).
t_mentions_dummy(A) :- t_mentions_said_of_it(A,B), property(B,sentential_subject), t_mentions_said_of_it(A,C), t_object_part(C,D,E), t_own_part(E,F,G,H), A < H, t_mentions_held_back(H), not t_complement_of(C,H).
t_mentions_dummy(A) :- t_mentions_said_of_it(A,B), t_mentions_says_that(B), t_mentions_said_of_it(A,C), t_own_part(C,D,E,F), A < F, t_mentions_held_back(F), not t_complement_of(C,F).
t_mentions_dummy(A) :- t_mentions_said_of_it(A,B), t_mentions_says_that(B), t_mentions_said_of_it(A,C), t_object_part(C,D,E), t_own_part(E,F,G,H), A < H, t_mentions_held_back(H), not t_complement_of(C,H).
t_mentions_dummy(A) :- property(A,word(it)), t_object_part(B,object,A), t_object_part(B,complement,C), word(C,adjective), t_own_part(C,D,E,F), C < F, t_mentions_held_back(F).
t_mentions_dummy(A) :- property(A,word(it)), t_object_part(B,object,A), t_object_part(B,complement,C), word(C,adjective), t_own_part(B,D,E,F), C < F, t_mentions_held_back(F).
t_mentions_dummy(A) :- t_mentions_said_of_it(A,B), property(B,word(come)), t_preposition(B,when).

% any step: nouns.pl
t_mentions_phrase_head(A) :- property(A,nominal), not t_mentions_within_word(A), not t_mentions_dated(A).
t_mentions_phrase_head(A) :- t_mentions_counted_part(A), not t_clause(A), not t_mentions_anaphor(A).
t_mentions_phrase_head(A) :- string(A,lone_article,B,C), property(A,number(plural)).
t_mentions_phrase_head(A) :- string(A,lone_quantity,B,C), t_subject_part(D,A).
t_mentions_phrase_head(A) :- string(A,lone_quantity,B,C), t_object_part(D,object,A).
t_mentions_phrase_head(A) :- word(A,pronoun), property(A,indefinite).
t_mentions_noun_mention(A) :- t_mentions_phrase_head(A), not t_mentions_describes(A,_).

% any step: names.pl
t_mentions_introducing(A,B) :- t_mentions_noun_mention(A), t_own_part(A,article,C,B), not t_definite(A), not t_own_part(B,_,_,_), not t_own_part(A,predeterminer,_,_).
t_mentions_introducing(A,B) :- t_mentions_noun_mention(A), t_own_part(A,quantity,C,B), not t_own_part(A,article,_,_), not t_definite(A), not t_own_part(B,_,_,_), not t_own_part(A,predeterminer,_,_).

% any step: nouns.pl
t_mentions_list(A) :- t_next_conjunct(A,B), not t_conjunct(_,A), t_mentions_noun_mention(A), t_conjunct(A,C), t_joins(C,D), property(D,additive).
t_mentions_list(A) :- t_next_conjunct(A,B), not t_conjunct(_,A), t_mentions_anaphor(A), word(A,pronoun), t_conjunct(A,C), t_joins(C,D), property(D,additive).
t_mentions_telling_word(A,A) :- t_mentions_noun_mention(A).
t_mentions_telling_word(A,B) :- t_mentions_noun_mention(A), t_mentions_describes(B,A), property(B,nominal).
t_mentions_telling_word(A,B) :- t_mentions_telling_word(A,C), word(C,name), element(C,compound,D,B), not t_own_part(C,article,_,_), property(B,title).
t_mentions_telling_word(A,B) :- t_mentions_telling_word(A,C), word(C,name), element(C,compound,D,B), not t_own_part(C,article,_,_), property(B,person), word(B,noun).
t_mentions_telling_word(A,B) :- t_mentions_noun_mention(A), t_mentions_counted_part(A), t_partitive(A,B).
t_mentions_head(A,A) :- t_mentions_noun_mention(A).
t_mentions_head(A,A) :- t_mentions_anaphor(A).
t_mentions_head(restored(A),A) :- t_mentions_list(A).
t_mentions_listed(A) :- t_mentions_list(A), not t_mentions_anaphor(A).
t_mentions_listed(A) :- t_conjunct(B,A), not t_mentions_anaphor(A).
t_mentions_mention(A) :- t_mentions_noun_mention(A).
t_mentions_mention(A) :- t_mentions_anaphor(A).
t_mentions_mention(restored(A)) :- t_mentions_list(A).
t_mentions_telling_name(A) :- t_mentions_telling_word(A,B), word(B,name).
t_mentions_device(A) :- property(A,instrument), not t_mentions_telling_name(A).

% any step: names.pl
t_mentions_outer_word(A,B) :- t_mentions_head(A,C), t_introduces(C,B).
t_mentions_outer_word(A,B) :- t_mentions_head(A,C), t_precedes(C,B).
t_mentions_outer_word(A,B) :- t_mentions_head(A,C), element(C,D,apostrophe,B).
t_mentions_outer_word(A,B) :- t_mentions_head(A,C), t_conjunct(D,C), t_joins(C,B).
t_mentions_outer_word(A,B) :- t_mentions_head(A,C), A = C, t_mentions_list(C), t_next_conjunct(C,B).
t_mentions_outer_word(A,B) :- t_mentions_head(A,C), A = C, t_mentions_list(C), t_joins(C,B).

% any step: nouns.pl
t_mentions_human(A) :- t_mentions_telling_word(A,B), not property(B,collective), word(B,noun), property(B,person).
t_mentions_human(A) :- t_mentions_telling_word(A,B), not property(B,collective), word(B,name), not t_own_part(B,article,_,_), not t_mentions_place_name(B), property(B,given_name).
t_mentions_human(A) :- t_mentions_telling_word(A,B), not property(B,collective), word(B,name), not t_own_part(B,article,_,_), not t_mentions_place_name(B), property(B,title).
t_mentions_human(A) :- t_mentions_telling_word(A,B), not property(B,collective), property(B,word(C)), among(C,(someone,somebody,anyone,anybody,everyone,everybody,nobody)).
t_mentions_topic_list(A) :- t_mentions_list(A), t_subject_part(B,A), t_mentions_main(B).
t_mentions_stands_as(A,B) :- t_mentions_head(A,B), A != B.
t_mentions_stands_as(A,B) :- t_mentions_head(A,B), not t_mentions_listed(B).
among(anybody,(someone,somebody,anyone,anybody,everyone,everybody,nobody)).
among(anyone,(someone,somebody,anyone,anybody,everyone,everybody,nobody)).
among(everybody,(someone,somebody,anyone,anybody,everyone,everybody,nobody)).
among(everyone,(someone,somebody,anyone,anybody,everyone,everybody,nobody)).
among(nobody,(someone,somebody,anyone,anybody,everyone,everybody,nobody)).
among(somebody,(someone,somebody,anyone,anybody,everyone,everybody,nobody)).
among(someone,(someone,somebody,anyone,anybody,everyone,everybody,nobody)).

% any step: names.pl
t_mentions_left_out(A) :- t_own_part(B,C,D,A), not t_clause(B), not t_mentions_needed(A), among(C,(apposition,qualified_apposition,specification,parenthetical,focus,reflexive_on_noun,possessor,annotated_sentence,before_state)).
t_mentions_left_out(A) :- t_own_part(B,C,D,A), not t_clause(B), not t_mentions_needed(A), D = apostrophe, t_mentions_mention(B).
t_mentions_left_out(A) :- t_own_part(B,C,D,A), not t_clause(B), not t_mentions_needed(A), adjunct(B,ran,E,F), A = F, t_span(A,G,H), property(G,after_comma).
t_mentions_left_out(A) :- t_own_part(B,C,D,A), not t_clause(B), not t_mentions_needed(A), adjunct(B,ran,E,F), t_node(F,A), t_span(A,G,H), property(G,after_comma).
among(annotated_sentence,(apposition,qualified_apposition,specification,parenthetical,focus,reflexive_on_noun,possessor,annotated_sentence,before_state)).
among(apposition,(apposition,qualified_apposition,specification,parenthetical,focus,reflexive_on_noun,possessor,annotated_sentence,before_state)).
among(before_state,(apposition,qualified_apposition,specification,parenthetical,focus,reflexive_on_noun,possessor,annotated_sentence,before_state)).
among(focus,(apposition,qualified_apposition,specification,parenthetical,focus,reflexive_on_noun,possessor,annotated_sentence,before_state)).
among(parenthetical,(apposition,qualified_apposition,specification,parenthetical,focus,reflexive_on_noun,possessor,annotated_sentence,before_state)).
among(possessor,(apposition,qualified_apposition,specification,parenthetical,focus,reflexive_on_noun,possessor,annotated_sentence,before_state)).
among(qualified_apposition,(apposition,qualified_apposition,specification,parenthetical,focus,reflexive_on_noun,possessor,annotated_sentence,before_state)).
among(reflexive_on_noun,(apposition,qualified_apposition,specification,parenthetical,focus,reflexive_on_noun,possessor,annotated_sentence,before_state)).
among(specification,(apposition,qualified_apposition,specification,parenthetical,focus,reflexive_on_noun,possessor,annotated_sentence,before_state)).

% any step: binding.pl
t_mentions_filler_of(A,B) :- t_surface(C,A), A = all(D), t_stands_for(D,E), E = each(F), t_mentions_stands_as(B,F).
t_mentions_filler_of(A,B) :- t_surface(C,A), A = all(D), t_stands_for(D,E), E = one(F), t_mentions_stands_as(B,F).
t_mentions_filler_of(A,B) :- t_surface(C,A), A = all(D), E = D, t_mentions_stands_as(B,E).
t_mentions_filler_of(A,B) :- t_surface(C,A), A = each(D), t_stands_for(D,E), E = each(F), t_mentions_stands_as(B,F).
t_mentions_filler_of(A,B) :- t_surface(C,A), A = each(D), t_stands_for(D,E), E = one(F), t_mentions_stands_as(B,F).
t_mentions_filler_of(A,B) :- t_surface(C,A), A = each(D), E = D, t_mentions_stands_as(B,E).
t_mentions_filler_of(A,B) :- t_surface(C,A), A = one(D), t_stands_for(D,E), E = each(F), t_mentions_stands_as(B,F).
t_mentions_filler_of(A,B) :- t_surface(C,A), A = one(D), t_stands_for(D,E), E = one(F), t_mentions_stands_as(B,F).
t_mentions_filler_of(A,B) :- t_surface(C,A), A = one(D), E = D, t_mentions_stands_as(B,E).
t_mentions_filler_of(A,B) :- t_slot(C,D,A,E), A = all(F), t_stands_for(F,G), G = each(H), t_mentions_stands_as(B,H).
t_mentions_filler_of(A,B) :- t_slot(C,D,A,E), A = all(F), t_stands_for(F,G), G = one(H), t_mentions_stands_as(B,H).
t_mentions_filler_of(A,B) :- t_slot(C,D,A,E), A = all(F), G = F, t_mentions_stands_as(B,G).
t_mentions_filler_of(A,B) :- t_slot(C,D,A,E), A = each(F), t_stands_for(F,G), G = each(H), t_mentions_stands_as(B,H).
t_mentions_filler_of(A,B) :- t_slot(C,D,A,E), A = each(F), t_stands_for(F,G), G = one(H), t_mentions_stands_as(B,H).
t_mentions_filler_of(A,B) :- t_slot(C,D,A,E), A = each(F), G = F, t_mentions_stands_as(B,G).
t_mentions_filler_of(A,B) :- t_slot(C,D,A,E), A = one(F), t_stands_for(F,G), G = each(H), t_mentions_stands_as(B,H).
t_mentions_filler_of(A,B) :- t_slot(C,D,A,E), A = one(F), t_stands_for(F,G), G = one(H), t_mentions_stands_as(B,H).
t_mentions_filler_of(A,B) :- t_slot(C,D,A,E), A = one(F), G = F, t_mentions_stands_as(B,G).

% any step: nouns.pl
t_mentions_proper_head(A,B) :- t_own_part(A,close_apposition,C,B), word(B,name), not t_own_part(A,article,_,_), t_mentions_human(A).
t_mentions_proper_head(A,B) :- t_mentions_noun_mention(A), property(A,title), link(A,flat,B), not t_mentions_later_name(B).

% any step: binding.pl
t_mentions_inside(A,B) :- t_mentions_near(A,B), t_mentions_mention(B), not t_mentions_beyond(A,B), not t_own_part(B,reflexive_on_noun,_,A).
t_mentions_inside(A,B) :- t_mentions_above(A,C), t_noun_clause(B,C), t_mentions_mention(B), t_subject_part(C,A).
t_mentions_inside(A,B) :- t_mentions_above(A,C), t_own_part(B,pn_on_noun,D,C), t_clause(C), t_mentions_mention(B), t_subject_part(C,A).
t_mentions_inside(A,restored(B)) :- t_mentions_list(B), t_mentions_near(A,B).
t_mentions_inside(A,restored(B)) :- t_mentions_list(B), t_mentions_anaphor(B), A = B.
t_mentions_subject_of(A,B) :- t_surface(A,C), t_mentions_filler_of(C,B).
t_mentions_trait(A,pronoun) :- t_mentions_anaphor(A).
t_mentions_trait(A,B) :- property(A,third_person(B)).
t_mentions_trait(A,reflexive) :- t_mentions_anaphor(A), property(A,reflexive).
t_mentions_trait(A,possessive) :- t_mentions_anaphor(A), word(A,possessive_pronoun).
t_mentions_trait(A,possessive) :- t_mentions_anaphor(A), property(A,possessive).
t_mentions_trait(A,empty) :- property(A,word(it)), word(A,pronoun), t_empty(A).
t_mentions_trait(A,empty) :- property(A,word(it)), word(A,pronoun), t_mentions_dummy(A).
t_mentions_trait(A,judged) :- t_mentions_said_of_it(A,B), property(B,sentential_subject).
t_mentions_trait(A,judged) :- t_mentions_said_of_it(A,B), property(B,anticipating).
t_mentions_trait(A,judged) :- t_mentions_said_of_it(A,B), property(B,word(mean)).
t_mentions_trait(A,judged) :- t_mentions_said_of_it(A,B), word(B,noun), property(B,takes(C)).
t_mentions_trait(A,judged) :- property(A,word(it)), t_object_part(B,object,A), property(B,word(C)), among(C,(do,put,make,believe,know,say,get)).
among(believe,(do,put,make,believe,know,say,get)).
among(do,(do,put,make,believe,know,say,get)).
among(get,(do,put,make,believe,know,say,get)).
among(know,(do,put,make,believe,know,say,get)).
among(make,(do,put,make,believe,know,say,get)).
among(put,(do,put,make,believe,know,say,get)).
among(say,(do,put,make,believe,know,say,get)).

% any step: nouns.pl
t_mentions_trait(restored(A),plural) :- t_mentions_list(A).
t_mentions_trait(A,plural) :- t_mentions_noun_mention(A), t_mentions_many(A).
t_mentions_trait(A,singular) :- t_mentions_noun_mention(A), not t_mentions_many(A).
t_mentions_trait(A,person) :- t_mentions_human(A), not t_mentions_device(A).
t_mentions_trait(A,thing) :- t_mentions_noun_mention(A), not t_mentions_human(A), not t_mentions_device(A), not word(A,name).
t_mentions_trait(A,thing) :- t_mentions_noun_mention(A), not t_mentions_human(A), not t_mentions_device(A), t_own_part(A,article,B,C).
t_mentions_trait(A,thing) :- t_mentions_noun_mention(A), not t_mentions_human(A), not t_mentions_device(A), t_mentions_place_name(A).
t_mentions_trait(A,thing) :- t_mentions_noun_mention(A), not t_mentions_human(A), not t_mentions_device(A), property(A,region).
t_mentions_trait(A,thing) :- t_mentions_noun_mention(A), not t_mentions_human(A), not t_mentions_device(A), t_mentions_describes(B,A), word(B,noun), not property(B,person).
t_mentions_trait(A,personal_name) :- t_mentions_noun_mention(A), word(A,name), B = A, property(B,person).
t_mentions_trait(A,personal_name) :- t_mentions_noun_mention(A), word(A,name), link(A,flat,B), property(B,person).
t_mentions_trait(A,B) :- t_mentions_human(A), t_mentions_telling_word(A,C), among(B,(masculine,feminine)), property(C,B).
t_mentions_trait(A,B) :- t_mentions_human(A), t_mentions_telling_word(A,C), among(B,(masculine,feminine)), property(C,sex(B)).
t_mentions_trait(A,device) :- t_mentions_noun_mention(A), t_mentions_device(A).
t_mentions_trait(A,body) :- t_mentions_telling_word(A,B), property(B,collective).
t_mentions_trait(A,body) :- t_mentions_telling_word(A,B), property(B,institution).
t_mentions_trait(A,name) :- t_mentions_telling_word(A,B), word(B,name).
t_mentions_trait(A,B) :- t_mentions_stands_as(A,C), t_mentions_role(C,B).
t_mentions_trait(A,topic) :- t_mentions_stands_as(A,B), t_subject_part(C,B), t_mentions_main(C), not t_own_part(C,_,existent,B).
t_mentions_trait(A,agent) :- t_mentions_stands_as(A,B), t_subject_part(C,B), t_object_part(C,object,D), not t_passive(C).
t_mentions_trait(A,listed) :- t_mentions_noun_mention(A), t_mentions_listed(A).
t_mentions_trait(A,topic_member) :- t_mentions_list(A), B = A, t_mentions_topic_list(B), t_mentions_mention(A).
t_mentions_trait(A,topic_member) :- t_conjunct(B,A), t_mentions_topic_list(B), t_mentions_mention(A).
t_mentions_trait(A,topic_owner) :- t_mentions_mention(A), t_possessor(B,A), t_subject_part(C,B), t_mentions_main(C).
t_mentions_trait(A,whole) :- t_mentions_mention(A), t_partitive(B,A), t_subject_part(C,B).
t_mentions_trait(A,in_subject) :- t_mentions_mention(A), t_own_part(B,pn_on_noun,C,A), t_subject_part(D,B), not t_own_part(_,_,existent,B).
t_mentions_trait(A,quoted) :- t_mentions_head(A,B), property(B,in_quotes).
t_mentions_trait(A,speaker) :- t_mentions_mention(A), t_subject_part(B,A), property(B,takes(quote)), t_own_part(B,C,quotation,D).
t_mentions_trait(A,speaker) :- t_mentions_mention(A), t_subject_part(B,A), property(B,takes(quote)), t_own_part(C,interposed_report,report,B).
t_mentions_trait(A,speaker) :- t_mentions_mention(A), t_subject_part(B,A), property(B,takes(quote)), t_gap(B,complement).
t_mentions_trait(A,speaker) :- t_mentions_mention(A), t_subject_part(B,A), property(B,takes(quote)), t_contains(B,C), t_tense(C,D), property(B,plain_saying).
t_mentions_trait(A,aside) :- t_mentions_head(A,B), t_mentions_bracketed(B).
t_mentions_trait(A,definite) :- t_mentions_noun_mention(A), t_definite(A).
t_mentions_trait(A,quantified) :- t_mentions_noun_mention(A), t_negative_phrase(A).
t_mentions_trait(A,quantified) :- t_mentions_noun_mention(A), t_own_part(A,article,B,C), property(C,quantifies).
t_mentions_trait(A,quantified) :- t_mentions_noun_mention(A), property(A,quantifies).
t_mentions_trait(A,bare) :- t_mentions_noun_mention(A), word(A,noun), t_introduces(A,B), not t_mentions_many(A), not t_own_part(A,article,_,_), not t_possessor(A,_).
among(feminine,(masculine,feminine)).
among(masculine,(masculine,feminine)).

% any step: names.pl
t_mentions_key(A,B) :- t_mentions_telling_word(A,C), word(C,name), not element(_,compound,_,C), B = C.
t_mentions_key(A,B) :- t_mentions_telling_word(A,C), word(C,name), not element(_,compound,_,C), link(C,flat,B).
t_mentions_key(A,A) :- t_mentions_noun_mention(A), word(A,noun), not t_mentions_trait(A,name).

% any step: nouns.pl
t_mentions_personal(A) :- t_mentions_trait(A,name), not t_mentions_trait(A,thing), not t_mentions_trait(A,aside).
t_mentions_personal(A) :- t_mentions_trait(A,masculine).
t_mentions_personal(A) :- t_mentions_trait(A,feminine).

% any step: names.pl
t_mentions_name_part(A,B) :- t_mentions_head(A,B), not t_mentions_trait(A,pronoun).
t_mentions_name_part(A,B) :- t_mentions_name_part(A,C), t_own_part(C,D,E,B), not t_mentions_left_out(B), not t_mentions_outer_word(A,B).

% any step: binding.pl
t_mentions_tie(A,B,own_subject) :- t_mentions_near(A,C), t_clause(C), t_mentions_subject_of(C,B), not t_mentions_inside(A,B).
t_mentions_tie(A,B,higher_subject) :- t_mentions_above(A,C), t_clause(C), not t_mentions_near(A,C), t_mentions_subject_of(C,B), not t_mentions_inside(A,B).
t_mentions_tie(A,B,own_object) :- t_mentions_near(A,C), t_clause(C), t_object_part(C,D,E), t_mentions_stands_as(B,E), E < A.
t_mentions_tie(A,B,speaker) :- t_mentions_anaphor(A), property(A,in_quotes), t_mentions_trait(B,speaker), not t_mentions_trait(B,quoted), t_subject_part(C,B), t_own_part(C,D,quotation,E).
t_mentions_tie(A,B,speaker) :- t_mentions_anaphor(A), property(A,in_quotes), t_mentions_trait(B,speaker), not t_mentions_trait(B,quoted), t_subject_part(C,B), t_own_part(D,interposed_report,report,C).
t_mentions_tie(A,B,inside) :- t_mentions_inside(A,B).
t_mentions_tie(A,B,partner) :- t_mentions_near(A,C), t_next_conjunct(B,C), t_mentions_mention(B).
t_mentions_tie(A,B,emphasized) :- t_own_part(B,reflexive_on_noun,C,A), t_mentions_mention(B).
t_mentions_tie(A,B,fellow) :- t_mentions_anaphor(A), t_slot(C,D,all(A),E), t_clause(C), not t_copula(_,C), t_slot(C,F,G,H), t_mentions_filler_of(G,B), B != A, D != adjunct, F != adjunct.
t_mentions_tie(A,B,fellow) :- t_mentions_anaphor(A), t_slot(C,D,all(A),E), t_clause(C), not t_copula(_,C), t_slot(C,F,G,H), t_mentions_filler_of(G,B), B != A, t_mentions_remote(A), F = subject.
t_mentions_tie(A,B,awaited) :- t_mentions_above(A,C), t_top(C), t_subject_part(C,D), A < D, t_mentions_stands_as(B,D), not t_mentions_above(A,D), not t_mentions_in_quotation(A).
t_mentions_tie(A,B,bypassed) :- t_relative_part(C,D), t_mentions_below(C,E), t_mentions_head(B,E), t_mentions_anaphor(A), E < A, not t_mentions_above(A,C).
t_mentions_tie(A,B,earlier) :- t_mentions_anaphor(A), t_mentions_head(B,C), C < A.
t_mentions_result(pronoun(A)) :- t_mentions_anaphor(A).
t_mentions_result(tie(A,B,C)) :- t_mentions_tie(A,B,C).

% any step: names.pl
t_mentions_result(name_word(A,B)) :- t_mentions_name_part(A,B), word(B,C).
t_mentions_result(article_for(A,B,the)) :- t_mentions_introducing(A,B), property(B,word(C)), among(C,(a,some,several,many,one)).
t_mentions_result(article_before(A,B,the)) :- t_mentions_introducing(A,B), word(B,number), not property(B,word(one)).
t_mentions_result(nameless(A)) :- t_mentions_trait(A,quantified).
t_mentions_result(nameless(A)) :- t_mentions_noun_mention(A), word(A,pronoun).
t_mentions_result(nameless(A)) :- t_mentions_noun_mention(A), t_own_part(A,quantity,B,C), property(C,vague), not t_definite(A), not property(C,word(several)), not property(C,word(many)).
t_mentions_result(key(A,B)) :- t_mentions_key(A,B).
t_mentions_result(known_by(A,B)) :- t_mentions_key(A,B).
t_mentions_result(known_by(A,B)) :- t_mentions_key(A,C), t_own_part(C,D,E,B), word(B,F), among(D,(adjective,numbering,possessive,pn_on_noun)), not t_mentions_trait(A,name).
t_mentions_result(known_by(A,B)) :- t_mentions_key(A,C), t_own_part(C,D,E,B), word(B,F), D = compound, not t_mentions_human(A).
t_mentions_result(known_by(A,B)) :- t_mentions_key(A,C), t_own_part(C,D,E,B), word(B,F), D = compound, property(B,sex(G)).
t_mentions_result(recalls(A)) :- t_mentions_noun_mention(A), t_definite(A).
t_mentions_result(recalls(A)) :- t_mentions_noun_mention(A), t_mentions_trait(A,name).
t_mentions_result(recalls(A)) :- t_mentions_noun_mention(A), t_mentions_many(A), not t_mentions_introducing(A,_).
among(a,(a,some,several,many,one)).
among(adjective,(adjective,numbering,possessive,pn_on_noun)).
among(many,(a,some,several,many,one)).
among(numbering,(adjective,numbering,possessive,pn_on_noun)).
among(one,(a,some,several,many,one)).
among(pn_on_noun,(adjective,numbering,possessive,pn_on_noun)).
among(possessive,(adjective,numbering,possessive,pn_on_noun)).
among(several,(a,some,several,many,one)).
among(some,(a,some,several,many,one)).

% any step: nouns.pl
t_mentions_result(mention(A,B)) :- t_mentions_head(A,C), t_mentions_proper_head(C,B).
t_mentions_result(mention(A,B)) :- t_mentions_head(A,C), not t_mentions_proper_head(C,_), B = C.
t_mentions_result(trait(A,B)) :- t_mentions_trait(A,B).
t_mentions_result(lasts(A,B)) :- t_mentions_mention(A), t_mentions_personal(A), B = 6.
t_mentions_result(lasts(A,B)) :- t_mentions_mention(A), not t_mentions_personal(A), B = 2.
