#include <tads.h>
#include <bignum.h>

/* A value as source code would give it. */
text(value)
{
    switch (dataType(value))
    {
    case TypeNil:
        return 'nil';
    case TypeTrue:
        return 'true';
    case TypeList:
        return '[' + value.mapAll(text).join(', ') + ']';
    default:
        return toString(value);
    }
}

/* Ends a line of output with the values. */
show([values])
{
    "<<values.mapAll(text).join(' ')>>\n";
}

/* Displays a mark when it is evaluated, and gives the value. */
seen(mark, value)
{
    "<<mark>> ";
    return value;
}
