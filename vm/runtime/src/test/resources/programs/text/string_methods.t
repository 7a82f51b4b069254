#include "../prelude.h"

main(args)
{
    local s = 'abcdef';
    show(s.length(), s.substr(3), s.substr(-2), s.substr(2, 2), s.substr(2, -2)); // expect: 6 cdef ef bc bcd
    show([s.substr(9), s.substr(0, 1), s.substr(-9, 99), s.substr(5, -4)]); // expect: [,a,abcdef,]
    show(s.splice(2, 3), s.splice(-1, 0, 'X'), s.splice(9, 1, 5)); // expect: aef abcdeXf abcdef5
    show(s.toUnicode(1), s.toUnicode(-1), s.toUnicode(7), 'ab'.toUnicode()); // expect: 97 102 nil [97,98]
    show(s.startsWith('ab'), s.startsWith('b'), s.endsWith('ef'), s.endsWith('')); // expect: true nil true true
    showError({: s.substr(1, nil)}); // expect: error 2005
    showError({: s.startsWith(1)}); // expect: error 2019

    show(s < 'b', s > 'abc', s == 'abc' + s.substr(4), s == 1); // expect: true true true nil
    show(s.compareTo('d'), s.compareIgnoreCase('ABCDEF'), s.compareIgnoreCase('A')); // expect: -3 0 1
    showError({: s < 1}); // expect: error 2009

    show('aB1'.toUpper(), 'aB1'.toLower(), 'stra\u00dfe'.toUpper()); // expect: AB1 ab1 STRASSE
    show('a\ufb03\u00df'.toTitleCase(), 'WEI\u00df'.toFoldedCase()); // expect: AFfiSs weiss
    show('\u0391\u03a3'.toLower().toUnicode()); // expect: [945,963]

    show('<a & b>'.htmlify() == '&lt;a &amp; b&gt;'); // expect: true
    show('a  b\n\t'.htmlify(7) == 'a &nbsp;b<br><tab>'); // expect: true
    show('a b,\u00e9-_.'.urlEncode()); // expect: a+b%2C%C3%A9-_%2E
    show('a+%41%c3%a9'.urlDecode().toUnicode(), '%zz%c3x%4'.urlDecode()); // expect: [97,32,65,233] %zz?x%4
    show('abc'.digestMD5()); // expect: 900150983CD24FB0D6963F7D28E17F72
    show('abc'.sha256()); // expect: BA7816BF8F01CFEA414140DE5DAE2223B00361A396177A9CB410FF61F20015AD
}
