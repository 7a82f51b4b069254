#charset "us-ascii"
#pragma once

/* Comparing typed words with those of a dictionary. */

#include "systype.h"

/* Made with "new StringComparator(truncation, caseSensitive, mappings)". */
intrinsic class StringComparator 'string-comparator/030000': Object
{
    calcHash(text);
    matchValues(typed, word);
}

/* Bits in the result of matchValues() */
#define StrCompMatch    0x0001
#define StrCompCaseFold 0x0002
#define StrCompTrunc    0x0004
