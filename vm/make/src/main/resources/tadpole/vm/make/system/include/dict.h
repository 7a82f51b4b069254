#charset "us-ascii"
#pragma once

/* The vocabulary of a command parser. */

#include "systype.h"

/* Maps a word and a part of speech to the objects that have it. */
intrinsic class Dictionary 'dictionary2/030001': Object
{
    setComparator(comparator);
    findWord(word, partOfSpeech?);
    addWord(owner, word, partOfSpeech);
    removeWord(owner, word, partOfSpeech);
    isWordDefined(word, test?);
    forEachWord(func);
    correctSpelling(word, maxEdits);
}

/* The methods that a dictionary calls on its comparator */
property calcHash, matchValues;
export calcHash 'IfcComparator.calcHash';
export matchValues 'IfcComparator.matchValues';
