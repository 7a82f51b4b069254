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
     *   4. how to get the token's value: nil for the text itself, a rexReplace() replacement, a
     *      method or function (text, type, tokens) that appends any number of tokens to the
     *      vector, or else the value itself;
     *   5. nil, or a method or function (text) that has the last word on whether the rule matches.
     *
     *   Games insert and delete rules by name and by position, so both are fixed.
     */
    rules_ = static [
        /* Separates tokens, and makes none. */
        ['whitespace', R'<space>+', nil, &tokCvtSkip, nil],

        /* Each mark is a token, even in a run of them. */
        ['punctuation', R'[!,.:;?]', tokPunct, nil, nil],

        /* Only the first character must be a letter: o'clock, x-ray and r2d2 are one word each. */
        ['word', R'<alpha><alphanum|squote|->*', tokWord, &tokCvtLower, nil],

        /* A string runs to the last quotation mark of its kind. Group 1 is what lies between. */
        ['string single-quote', R'<squote>(.*)<squote>', tokString, nil, nil],
        ['string double-quote', R'<dquote>(.*)<dquote>', tokString, nil, nil],

        /* The digits of other scripts are left out, since toInteger() cannot read them. */
        ['integer', R'<0-9>+', tokInt, nil, nil]
    ]

    /* Returns a list of tokens, which the macros in tok.h take apart. */
    tokenize(str)
    {
        local tokens = new Vector(16);
        for (local start = 1; start <= str.length(); )
            start += readToken_(str, tokens, start);
        return tokens.toList();
    }

    /*
     *   Applies the first rule that matches at the start index, and returns the length used. The
     *   pattern gets the whole text, because an assertion in it may look at what came before.
     */
    readToken_(str, tokens, start = 1)
    {
        foreach (local rule in rules_)
        {
            local len = rexMatch(tokRulePat(rule), str, start);
            if (len == nil || len == 0)
                continue;

            local text = str.substr(start, len);
            if (passesRuleTest_(tokRuleTest(rule), text))
            {
                appendRuleTokens_(rule, text, tokens);
                return len;
            }
        }
        throw new TokErrorNoMatch(str.substr(start));
    }

    passesRuleTest_(test, text)
    {
        if (dataType(test) == TypeProp)
            return self.(test)(text);
        return dataType(test) not in (TypeFuncPtr, TypeObject) || test(text);
    }

    appendRuleTokens_(rule, text, tokens)
    {
        local type = tokRuleType(rule);
        local conversion = tokRuleVal(rule);
        local kind = dataTypeXlat(conversion);
        if (kind == TypeProp)
            self.(conversion)(text, type, tokens);
        else if (kind == TypeFuncPtr)
            conversion(text, type, tokens);
        else if (kind == TypeSString)
            tokens.append([rexReplace(tokRulePat(rule), text, conversion, ReplaceOnce), type, text]);
        else
            tokens.append([conversion ?? text, type, text]);
    }

    /* Conversions for use in rules: the text in lower case, and no token at all. */
    tokCvtLower(text, type, tokens) { tokens.append([text.toLower(), type, text]); }
    tokCvtSkip(text, type, tokens) { }

    /* Adds a rule before or after the named one. The last rule stands in if none has that name. */
    insertRule(rule, name, after)
    {
        local named = rules_.indexWhich({other: name != nil && tokRuleName(other) == name});
        insertRuleAt(rule, (named ?? rules_.length()) + (after ? 1 : 0));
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

    displayException() { "Tokenizer error: unexpected character '<<curChar_>>'"; }

    remainingStr_ = nil
    curChar_ = nil
;
