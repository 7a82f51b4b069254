#charset "us-ascii"

/* Splits text into words, numbers, strings and punctuation, for a parser to work on. */

#include <tads.h>
#include <dict.h>
#include <tok.h>

enum token tokPunct, tokWord, tokString, tokInt;

/* Use this class as it is, or override rules_ in a subclass. */
class Tokenizer: object
    /*
     *   At each position, the first rule that matches wins. A rule is a list of:
     *
     *   1. its name;
     *   2. a regular expression;
     *   3. the type of its tokens;
     *   4. how to get the token's value: nil for the text itself, a rexReplace() replacement,
     *      or a method (text, type, tokens) that appends any number of tokens to the vector;
     *   5. nil, or a method (text) that has the last word on whether the rule matches.
     */
    rules_ = static [
        ['whitespace', R'<space>+', nil, &tokCvtSkip, nil],
        ['punctuation', R'[.,;:?!]', tokPunct, nil, nil],
        ['word', R'<alpha>(<alphanum>|[-\'])*', tokWord, &tokCvtLower, nil],
        ['string single-quote', R'\'(.*)\'', tokString, nil, nil],
        ['string double-quote', R'"(.*)"', tokString, nil, nil],
        ['integer', R'[0-9]+', tokInt, nil, nil]
    ]

    /* Returns a list of tokens, which the macros in tok.h take apart. */
    tokenize(str)
    {
        local tokens = new Vector(16);
        while (str != '')
            str = str.substr(readToken_(str, tokens) + 1);
        return tokens.toList();
    }

    /* Applies the first rule that matches the start of the text, and returns the length used. */
    readToken_(str, tokens)
    {
        foreach (local rule in rules_)
        {
            local len = rexMatch(tokRulePat(rule), str);
            if (len == nil || len == 0)
                continue;

            local text = str.substr(1, len);
            local test = tokRuleTest(rule);
            if (test != nil && !self.(test)(text))
                continue;

            local type = tokRuleType(rule);
            local conversion = tokRuleVal(rule);
            if (dataType(conversion) == TypeProp)
                self.(conversion)(text, type, tokens);
            else if (conversion != nil)
                tokens.append([rexReplace(tokRulePat(rule), text, conversion, ReplaceOnce), type, text]);
            else
                tokens.append([text, type, text]);
            return len;
        }
        throw new TokErrorNoMatch(str);
    }

    /* Conversions for use in rules: the text in lower case, and no token at all. */
    tokCvtLower(text, type, tokens) { tokens.append([text.toLower(), type, text]); }
    tokCvtSkip(text, type, tokens) { }

    /* Adds a rule before or after the named one, or at the end if none has that name. */
    insertRule(rule, name, after)
    {
        local index = rules_.indexWhich({other: tokRuleName(other) == name});
        if (index == nil)
            index = rules_.length() + 1;
        else if (after)
            ++index;
        insertRuleAt(rule, index);
    }

    insertRuleAt(rule, index) { rules_ = rules_.insertAt(index, rule); }

    deleteRule(name)
    {
        local index = rules_.indexWhich({rule: tokRuleName(rule) == name});
        if (index != nil)
            deleteRuleAt(index);
    }

    deleteRuleAt(index) { rules_ = rules_.removeElementAt(index); }
;

class TokenizerError: Exception
    displayException() { "Tokenizer exception"; }
;

/* No rule matches the start of remainingStr_, whose first character is curChar_. */
class TokErrorNoMatch: TokenizerError
    construct(str)
    {
        remainingStr_ = str;
        curChar_ = str.substr(1, 1);
    }

    displayException() { "Tokenizer error: unexpected character '<<curChar_.htmlify()>>'"; }

    remainingStr_ = nil
    curChar_ = nil
;
