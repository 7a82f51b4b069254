#charset "us-ascii"
#pragma once

/* Conversion between Unicode and other character sets. */

#include "systype.h"

/* Made with "new CharacterSet(name)". */
intrinsic class CharacterSet 'character-set/030001': Object
{
    getName();
    isMappingKnown();
    isMappable(text);
    isRoundTripMappable(text);
}
