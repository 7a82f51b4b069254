#include <tads.h>

/* Writes a value without the help of reflect.t. */
written(val)
{
    if (dataType(val) == TypeList)
        return '[' + val.mapAll(written).join(', ') + ']';
    return dataType(val) == TypeSString ? '\'' + val + '\'' : toString(val);
}

show([values]) { "<<values.mapAll(written).join(' ').htmlify()>>\n"; }

/* Shows what a function returns, or else what it throws. */
attempt(func)
{
    try { show(func()); }
    catch (RuntimeError error) { "error <<error.errno_>>\n"; }
    catch (Exception error) { show(error.getExceptionMessage()); }
}

/* The callers, innermost first, as reflect.t names them. */
callers(stack)
{
    return stack.mapAll({frame: reflectionServices.formatStackFrame(frame, nil).split('(')[1]});
}
