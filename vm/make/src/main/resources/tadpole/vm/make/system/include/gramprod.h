#charset "us-ascii"
#pragma once

/*
 *   Matching tokens against "grammar" rules. The module gramprod.t defines the helper classes.
 */

#include "systype.h"

/* A production: all the rules that share a name. */
intrinsic class GrammarProd 'grammar-production/030002': Object
{
    parseTokens(tokens, dict);
    getGrammarInfo();
    addAlt(rule, matchClass, dict?, symbols?);
    deleteAlt(which, dict?);
    clearAlts(dict?);
}

/* The values of GrammarAltTokInfo.gramTokenType */
#define GramTokTypeProd    1
#define GramTokTypeSpeech  2
#define GramTokTypeLiteral 3
#define GramTokTypeTokEnum 4
#define GramTokTypeStar    5
#define GramTokTypeNSpeech 6

/* The properties that the parser sets in a match object */
property firstTokenIndex, lastTokenIndex, tokenList, tokenMatchList, grammarAltProps;
export firstTokenIndex 'GrammarProd.firstTokenIndex';
export lastTokenIndex 'GrammarProd.lastTokenIndex';
export tokenList 'GrammarProd.tokenList';
export tokenMatchList 'GrammarProd.tokenMatchList';
export grammarAltProps 'GrammarProd.altProps';
