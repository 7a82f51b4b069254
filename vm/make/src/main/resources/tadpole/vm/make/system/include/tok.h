#charset "us-ascii"
#pragma once

/* Access to the tokens and rules of the Tokenizer class, which is in tok.t. */

/* A token is a list of its value, its type and the text that was typed. */
#define getTokVal(tok)  ((tok)[1])
#define getTokType(tok) ((tok)[2])
#define getTokOrig(tok) ((tok)[3])

/* A rule is a list of its name, pattern, token type, conversion and extra test. */
#define tokRuleName(rule) ((rule)[1])
#define tokRulePat(rule)  ((rule)[2])
#define tokRuleType(rule) ((rule)[3])
#define tokRuleVal(rule)  ((rule)[4])
#define tokRuleTest(rule) ((rule)[5])
