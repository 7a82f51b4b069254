/*
 *   All that a test program needs besides its own main(args). Each image here was compiled from the
 *   source beside it with "t3make -nodef -nopre", plus any options on its "// build:" line.
 */
#pragma once
#include "intrinsics.h"

class Exception: object
    construct(message?, ...) { exceptionMessage = message; }
    exceptionMessage = nil
;

class RuntimeError: Exception
    construct(number, ...) { errno_ = number; }
    errno_ = 0
;

export RuntimeError;
export exceptionMessage;

_main(args)
{
    t3SetSay(_say);
    main(args);
}

_say(value)
{
    if (value != nil)
        tadsSay(value);
}

/* Prints the values on one line, separated by spaces. */
show([values])
{
    for (local i = 1; i <= values.length(); ++i)
        tadsSay((i > 1 ? ' ' : '') + asText(values[i]));
    tadsSay('\n');
}

/* Prints the number of the run-time error that a function raises. */
showError(action)
{
    try { action(); show('no error'); }
    catch (RuntimeError error) { show('error', error.errno_); }
}

/* An object with this property is shown by it. */
property nick;

asText(value)
{
    switch (dataType(value))
    {
    case TypeNil:     return 'nil';
    case TypeTrue:    return 'true';
    case TypeInt:     return toString(value);
    case TypeSString: return value;
    case TypeList:    return listText(value);
    case TypeObject:
        if (value.propDefined(&nick))
            return value.nick;
        if (value.ofKind(Vector))
            return '#' + listText(value);
        return value.ofKind(BigNumber) ? toString(value) : 'object';
    default:          return 'type' + dataType(value);
    }
}

listText(list)
{
    local text = '[';
    for (local i = 1; i <= list.length(); ++i)
        text += (i > 1 ? ',' : '') + asText(list[i]);
    return text + ']';
}
