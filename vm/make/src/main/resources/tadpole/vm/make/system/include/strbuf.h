#charset "us-ascii"
#pragma once

/* Text that changes in place. */

/* Made with "new StringBuffer()". toString() gives its contents. */
intrinsic class StringBuffer 'stringbuffer/030000'
{
    length();
    charAt(index);
    append(text);
    insert(index, text);
    copyChars(index, text);
    deleteChars(index, count?);
    splice(index, count, text);
    substr(index, count?);
}
