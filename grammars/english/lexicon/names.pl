% Names. Any capitalized word in mid-sentence can be a name; these are names at the start of a sentence too.

subclass(name, month,
    ['Apr', 'April', 'Aug', 'August', 'Dec', 'December', 'Feb', 'February', 'Jan', 'January', 'Jul', 'July', 'Jun',
     'June', 'Mar', 'March', 'May', 'Nov', 'November', 'Oct', 'October', 'Sep', 'Sept', 'September']).
subclass(name, weekday,
    ['Fri', 'Friday', 'Mon', 'Monday', 'Saturday', 'Sunday', 'Thu', 'Thurs', 'Thursday', 'Tue', 'Tues', 'Tuesday',
     'Wed', 'Wednesday']).
inflected(name, plural,
    ['Fridays'/'Friday', 'Mondays'/'Monday', 'Saturdays'/'Saturday', 'Sundays'/'Sunday', 'Thursdays'/'Thursday',
     'Tuesdays'/'Tuesday', 'Wednesdays'/'Wednesday']).
subclass(name, title,
    ['Adm', 'Capt', 'Col', 'Dr', 'Fr', 'Gen', 'Gov', 'Hon', 'Lt', 'Maj', 'Messrs', 'Mlle', 'Mme', 'Mr', 'Mrs', 'Ms',
     'Mx', 'Pres', 'Prof', 'Rep', 'Rev', 'Sen', 'Sgt', 'St']).
subclass(name, given_name,
    ['Aaron', 'Adam', 'Alan', 'Albert', 'Alex', 'Alice', 'Amanda', 'Amber', 'Amy', 'Andrew', 'Angela', 'Ann', 'Anna',
     'Anne', 'Art', 'Barbara', 'Barry', 'Basil', 'Becky', 'Ben', 'Benjamin', 'Beth', 'Betty', 'Bill', 'Billy', 'Bob',
     'Bobby', 'Bonnie', 'Brad', 'Brett', 'Brian', 'Bruce', 'Bud', 'Candy', 'Carl', 'Carla', 'Carmen', 'Carol',
     'Caroline', 'Catherine', 'Chad', 'Charles', 'Charlotte', 'Cherry', 'Chip', 'Chris', 'Christina', 'Chuck', 'Cindy',
     'Claire', 'Clay', 'Cliff', 'Colleen', 'Craig', 'Crystal', 'Curt', 'Daisy', 'Dale', 'Dan', 'Daniel', 'Dave',
     'David', 'Dawn', 'Dean', 'Deborah', 'Debra', 'Denise', 'Dennis', 'Derek', 'Diana', 'Diane', 'Dick', 'Dolly', 'Don',
     'Donald', 'Donna', 'Doug', 'Drew', 'Earl', 'Ed', 'Edward', 'Elizabeth', 'Ella', 'Ellen', 'Emily', 'Emma', 'Eric',
     'Erin', 'Eva', 'Eve', 'Faith', 'Fanny', 'Florence', 'Frank', 'Fred', 'Gary', 'Gene', 'George', 'Ginger', 'Glen',
     'Grace', 'Grant', 'Greg', 'Guy', 'Hank', 'Harry', 'Hazel', 'Heath', 'Heather', 'Helen', 'Henry', 'Holly', 'Homer',
     'Hope', 'Iris', 'Ivy', 'Jack', 'Jacob', 'Jade', 'James', 'Jane', 'Janet', 'Jason', 'Jay', 'Jean', 'Jeff',
     'Jennifer', 'Jenny', 'Jerry', 'Jessica', 'Jill', 'Jim', 'Jimmy', 'Joe', 'John', 'Joseph', 'Josh', 'Joy', 'Judy',
     'Julia', 'Julie', 'Karen', 'Kate', 'Ken', 'Kevin', 'Kim', 'Kit', 'Kitty', 'Lance', 'Larry', 'Laura', 'Lee', 'Leo',
     'Lily', 'Linda', 'Lisa', 'Liz', 'Lucy', 'Luke', 'Marc', 'Margaret', 'Maria', 'Marina', 'Mark', 'Martha', 'Martin',
     'Mary', 'Mason', 'Matt', 'Matthew', 'Max', 'Melanie', 'Melissa', 'Michael', 'Mike', 'Miles', 'Molly', 'Myrtle',
     'Nancy', 'Nick', 'Nina', 'Noah', 'Nora', 'Norm', 'Olive', 'Olivia', 'Omar', 'Opal', 'Otto', 'Pam', 'Pat',
     'Patricia', 'Patty', 'Paul', 'Pearl', 'Peg', 'Penny', 'Peter', 'Phil', 'Poppy', 'Rachel', 'Ralph', 'Randy', 'Ray',
     'Rebecca', 'Reed', 'Rex', 'Richard', 'Rick', 'Rob', 'Robert', 'Robin', 'Rod', 'Roger', 'Ron', 'Rose', 'Rosemary',
     'Ruby', 'Russ', 'Ruth', 'Sally', 'Sam', 'Sandra', 'Sandy', 'Sara', 'Sarah', 'Scott', 'Sharon', 'Sherry', 'Sophia',
     'Spencer', 'Stephen', 'Steve', 'Steven', 'Sue', 'Susan', 'Tammy', 'Ted', 'Teresa', 'Terry', 'Theresa', 'Thomas',
     'Tim', 'Timothy', 'Tina', 'Todd', 'Tom', 'Tommy', 'Tony', 'Tracy', 'Veronica', 'Victor', 'Victoria', 'Vincent',
     'Viola', 'Violet', 'Wade', 'Walter', 'Warren', 'Wayne', 'Wendy', 'Will', 'William']).
subclass(name, feminine,
    ['Alice', 'Amanda', 'Amber', 'Amy', 'Angela', 'Ann', 'Anna', 'Anne', 'Barbara', 'Becky', 'Beth', 'Betty', 'Bonnie',
     'Candy', 'Carla', 'Carmen', 'Carol', 'Caroline', 'Catherine', 'Charlotte', 'Cherry', 'Christina', 'Cindy',
     'Claire', 'Colleen', 'Crystal', 'Daisy', 'Dawn', 'Deborah', 'Debra', 'Denise', 'Diana', 'Diane', 'Dolly', 'Donna',
     'Elizabeth', 'Ella', 'Ellen', 'Emily', 'Emma', 'Erin', 'Eva', 'Eve', 'Faith', 'Fanny', 'Florence', 'Ginger',
     'Grace', 'Hazel', 'Heather', 'Helen', 'Holly', 'Hope', 'Iris', 'Ivy', 'Jade', 'Jane', 'Janet', 'Jennifer', 'Jenny',
     'Jessica', 'Jill', 'Joy', 'Judy', 'Julia', 'Julie', 'Karen', 'Kate', 'Kitty', 'Laura', 'Lily', 'Linda', 'Lisa',
     'Liz', 'Lucy', 'Margaret', 'Maria', 'Marina', 'Martha', 'Mary', 'Melanie', 'Melissa', 'Molly', 'Myrtle', 'Nancy',
     'Nina', 'Nora', 'Olive', 'Olivia', 'Opal', 'Pam', 'Patricia', 'Patty', 'Pearl', 'Peg', 'Penny', 'Poppy', 'Rachel',
     'Rebecca', 'Rose', 'Rosemary', 'Ruby', 'Ruth', 'Sally', 'Sandra', 'Sara', 'Sarah', 'Sharon', 'Sherry', 'Sophia',
     'Sue', 'Susan', 'Tammy', 'Teresa', 'Theresa', 'Tina', 'Veronica', 'Victoria', 'Viola', 'Violet', 'Wendy']).
subclass(name, masculine,
    ['Aaron', 'Adam', 'Alan', 'Albert', 'Andrew', 'Art', 'Barry', 'Basil', 'Ben', 'Benjamin', 'Bill', 'Bob', 'Brad',
     'Brett', 'Brian', 'Bruce', 'Bud', 'Carl', 'Chad', 'Charles', 'Chip', 'Chuck', 'Clay', 'Cliff', 'Craig', 'Curt',
     'Dan', 'Daniel', 'Dave', 'David', 'Dean', 'Dennis', 'Derek', 'Dick', 'Don', 'Donald', 'Doug', 'Earl', 'Ed',
     'Edward', 'Eric', 'Frank', 'Fred', 'Gary', 'George', 'Glen', 'Grant', 'Greg', 'Guy', 'Hank', 'Harry', 'Heath',
     'Henry', 'Homer', 'Jack', 'Jacob', 'James', 'Jason', 'Jeff', 'Jim', 'Jimmy', 'Joe', 'John', 'Joseph', 'Josh',
     'Ken', 'Kevin', 'Lance', 'Larry', 'Leo', 'Luke', 'Marc', 'Mark', 'Martin', 'Mason', 'Matt', 'Matthew', 'Michael',
     'Mike', 'Miles', 'Nick', 'Noah', 'Norm', 'Omar', 'Otto', 'Paul', 'Peter', 'Phil', 'Ralph', 'Rex', 'Richard',
     'Rick', 'Rob', 'Robert', 'Rod', 'Roger', 'Ron', 'Russ', 'Scott', 'Spencer', 'Stephen', 'Steve', 'Steven', 'Ted',
     'Thomas', 'Tim', 'Timothy', 'Todd', 'Tom', 'Tommy', 'Victor', 'Vincent', 'Wade', 'Walter', 'Warren', 'Wayne',
     'Will', 'William']).
subclass(name, person,
    ['Baker', 'Bell', 'Brown', 'Bush', 'Butler', 'Carpenter', 'Carter', 'Clark', 'Cook', 'Cooper', 'Fisher', 'Ford',
     'Foster', 'Fox', 'Gates', 'Gray', 'Green', 'Hall', 'Hill', 'Hunter', 'Jones', 'King', 'Miller', 'Parker', 'Porter',
     'Potter', 'Smith', 'Stone', 'Taylor', 'Trump', 'Turner', 'Walker', 'Ward', 'White', 'Wright', 'Young']).
lemmas(name,
    ['Amazon', 'Apple', 'China', 'Earth', 'Facebook', 'God', 'Google', 'Internet', 'Japan', 'Turkey', 'Twitter',
     'Wikipedia']).

% The small words of foreign names: Leonardo da Vinci.
words(name, ['NNP', 'FW'], [number(singular), name_particle], [al, da, de, del, der, di, du, el, ibn, la, le, von]).
