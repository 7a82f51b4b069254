#charset "us-ascii"

/* The classes that go with the intrinsic class GrammarProd. */

#include <tads.h>
#include <gramprod.h>

/* One alternative of a production, in the result of getGrammarInfo(). */
class GrammarAltInfo: object
    construct(score, badness, matchObj, tokens, ...)
    {
        gramBadness = badness;
        gramMatchObj = matchObj;
        gramTokens = tokens;
    }

    /* The rule's [badness] value. */
    gramBadness = 0

    /* The class that parseTokens() instantiates for a match. */
    gramMatchObj = nil

    /* The rule's items, as GrammarAltTokInfo objects. */
    gramTokens = []
;
export GrammarAltInfo 'GrammarProd.GrammarAltInfo';

/* One item of an alternative. */
class GrammarAltTokInfo: object
    construct(prop, type, info, ...)
    {
        gramTargetProp = prop;
        gramTokenType = type;
        gramTokenInfo = info;
    }

    /* The property after the item's "->", if it has one. */
    gramTargetProp = nil

    /* A GramTokType constant, and the production, word, part of speech or token type to match. */
    gramTokenType = nil
    gramTokenInfo = nil
;
export GrammarAltTokInfo 'GrammarProd.GrammarAltTokInfo';

/* Gives the match class of a rule made by addAlt() what the compiler gives those of other rules. */
class DynamicProd: object
    /* Returns the tag, followed by the values of the rule's "->" properties. */
    grammarInfo() { return grammarAltProps.mapAll({prop: self.(prop)}).prepend(grammarTag); }

    grammarTag = 'new-alt'

    /* addAlt() fills this in. */
    grammarAltProps = []
;
