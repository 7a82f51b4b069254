#include "../prelude.h"

main(args)
{
    local b = new StringBuffer(4, 4);
    b.append('abc').append(12).append(nil).append(true);
    show(toString(b), b.length(), b.charAt(-1), b[2]); // expect: abc12true 9 101 b
    show(toString(b.deleteChars(6).insert(-2, 'X'))); // expect: abcX12
    b.copyChars(4, 'def');
    show(toString(b), b.substr(-2), b.substr(2, 2)); // expect: abcdef ef bc
    b.splice(2, 4, '-');
    b[1] = 'Ann';
    b[-1] = 90;
    show(toString(b), b == 'A-Z', 'A-Z' == b, b < 'B', 'B' < b); // expect: A-Z true true true nil
    showError({: b[4]}); // expect: error 2015
    showError({: b.charAt(0)}); // expect: error 2015

    savepoint();
    b.splice(1, 1, 'changed');
    show(undo()); // expect: true
    show(toString(b)); // expect: A-Z
}
