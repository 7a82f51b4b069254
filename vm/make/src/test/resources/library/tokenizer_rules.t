#include "probe.h"
#include <tok.h>

values(tokenizer, text) { attempt({: tokenizer.tokenize(text).mapAll({tok: getTokVal(tok)})}); }

/* A tokenizer with one rule of its own before the usual ones. */
with(pattern, conversion, test?)
{
    local tokenizer = new Tokenizer();
    tokenizer.insertRuleAt(['own', pattern, tokWord, conversion, test], 1);
    return tokenizer;
}

placeOf(name, after)
{
    local tokenizer = new Tokenizer();
    tokenizer.insertRule([nil, R'x', tokWord, nil, nil], 'word', nil);
    tokenizer.insertRule(['new', R'x', tokWord, nil, nil], name, after);
    return tokenizer.rules_.indexWhich({rule: tokRuleName(rule) == 'new'});
}

twice(text, type, tokens) { tokens.appendAll([[text, type, text], [text, type, text]]); }
isShort(text) { return text.length() < 3; }
modify Tokenizer isLong(text) { return !isShort(text); };

/* The sum of the codes of the Latin characters that a default rule takes, between the given texts. */
taken(rule, before, after)
{
    local sum = 0;
    for (local code in 1..0x250)
    {
        local text = before + makeString(code) + after;
        if (rexMatch(tokRulePat(Tokenizer.rules_[rule]), text) == text.length())
            sum += code;
    }
    return sum;
}

main(args)
{
    show(Tokenizer.rules_.mapAll({rule: tokRuleName(rule)}).sublist(1, 3)); // expect: ['whitespace', 'punctuation', 'word']
    show(Tokenizer.rules_.mapAll({rule: tokRuleName(rule)}).sublist(4)); // expect: ['string single-quote', 'string double-quote', 'integer']
    values(Tokenizer, 'O\'Clock x-ray R2D2 007.,;:?!'); // expect: ['o'clock', 'x-ray', 'r2d2', '007', '.', ',', ';', ':', '?', '!']
    values(Tokenizer, '"a" and "B"\t\'c\' \'d\' 1st'); // expect: ['"a" and "B"', ''c' 'd'', '1', 'st']
    values(Tokenizer, ''); // expect: []
    values(Tokenizer, 'a <b'); // expect: 'Tokenizer error: unexpected character '<''
    values(Tokenizer, '-a'); // expect: 'Tokenizer error: unexpected character '-''
    values(Tokenizer, '"open'); // expect: 'Tokenizer error: unexpected character '"''
    show(taken(1, '', ''), taken(2, '', ''), taken(6, '', ''), taken(4, '\'', '\''), taken(5, '"', '')); // expect: 244 303 525 175528 34
    show(taken(3, 'a', '') - taken(3, '', '')); // expect: 609

    values(with(R'<alpha>+', twice), 'go'); // expect: ['go', 'go']
    values(with(R'<alpha>+', {text, type, tokens: tokens.append([args.length(), type, text])}), 'go'); // expect: [1]
    values(with(R'<alpha>+', 42), 'go'); // expect: [42]
    values(with(R'<alpha>+', [1, 2]), 'go'); // expect: [[1, 2]]
    values(with(R'<alpha>+', Tokenizer), 'go'); // expect: [Tokenizer]
    values(with('(<alpha>)<alpha>*', '%1.'), 'go north'); // expect: ['g.', 'n.']

    values(with(R'<alpha>+', 0, isShort), 'go north'); // expect: [0, 'north']
    values(with(R'<alpha>+', 0, {text: text == 'north'}), 'go north'); // expect: ['go', 0]
    values(with(R'<alpha>+', 0, &isLong), 'go north'); // expect: ['go', 0]
    values(with(R'<alpha>+', 0, 'no test'), 'go north'); // expect: [0, 0]
    values(with(R'x*', 0), 'go x'); // expect: ['go', 0]

    /* A pattern can look at the text before its token. */
    values(with(R'(?<=!)<alpha>+', 0), 'go!go'); // expect: ['go', '!', 0]
    values(with(R'^go', 0), 'go go'); // expect: [0, 'go']
    values(with(R'%<go', 0), '1go go'); // expect: ['1', 'go', 0]

    show(placeOf('word', nil), placeOf('word', true), placeOf('absent', nil), placeOf('absent', true)); // expect: 4 5 7 8
    show(placeOf(nil, nil), placeOf(nil, true)); // expect: 7 8
}
