#include "../prelude.h"
#include "hex.h"

pack(format, [values]) { show(hex(ByteArray.packBytes(format, values...))); }

unpack(digits, format) { show(bytes(digits).unpackBytes(1, format)); }

main(args)
{
    pack('c S> l', -1, 258, 3);                   // expect: FF010203000000
    pack('(s s<)>', 1, 2);                        // expect: 00010200
    pack('Q', '18446744073709551615');            // expect: FFFFFFFFFFFFFFFF
    pack('s% k', 0x12345678, 300);                // expect: 7856822C
    pack('d> f>', 1.5, 0.1);                      // expect: 3FF80000000000003DCCCCCD
    pack('s3', 1, 2.5);                           // expect: 010002000000
    showError({: pack('C', -1) });                // expect: error 2023
    showError({: pack('f', 1e50) });              // expect: error 2023
    showError({: pack('c', 1, 2) });              // expect: error 109
    showError({: pack('c (c', 1, 2) });           // expect: error 107

    pack('a3 A3 a0 a2*', 'a', 'b', 'c', 'def');   // expect: 61000062202063006465
    pack('u2 W2>', 'a\u00E9', 'a');               // expect: 610000610020
    pack('C/u A2/w', '\u00E9', 'a');              // expect: 02C3A931206100
    pack('h4 b*', '1424', bytes('FF'));           // expect: 4142FF
    pack('"a""b" {01 02}2');                      // expect: 61226201020102

    pack('s* a2', [1, 2], 'hi');                  // expect: 010002006869
    pack('c2* c', 1, 2, 3, 4);                    // expect: 010200
    pack('C/(c c)', 1, 2, 3, 4);                  // expect: 0201020304
    pack('C/[c c]', [1, 2, 3]);                   // expect: 0201020300
    pack('[c c]*!', [1, 2], [3]);                 // expect: 01020300
    pack('c x:l! c X2 c', 1, 2, 3);               // expect: 0100000302
    pack('c (c @2)2', 1, 2, 3);                   // expect: 0102000300

    unpack('FFFF0102', 'c C S>');                 // expect: [-1,255,258]
    unpack('FFFFFFFF822C', 'L k');                // expect: [4294967295,300]
    unpack('0000C03F', 'f');                      // expect: [1.5]
    unpack('4100422043004400', 'a2 A2 a03');      // expect: [A,B,C]
    unpack('414200', 'H0');                       // expect: [AB]
    unpack('0201020304', 'C/[C C]!');             // expect: [[1,2],[3,4]]
    unpack('010203', 'c [c5*]');                  // expect: [1,[2,3]]
    unpack('4142', 'H3 X2 c (c @? @!?)');         // expect: [414,65,66,1,2]
    showError({: unpack('010203', 's*') });       // expect: error 101
    show(dataType(bytes('01000000').unpackBytes(1, 'L~')[1]) == TypeInt); // expect: true

    local array = new ByteArray(4);
    show(array.packBytes(2, 's', 258));           // expect: 2
    show(hex(array));                             // expect: 00020100
    showError({: array.packBytes(2, 'l', 1) });   // expect: error 102
    show(String.packBytes('A3 c', 12, 65));       // expect: 12 A
    show('123456'.unpackBytes('a3 a3'));          // expect: [123,456]
    showError({: '\u0100'.unpackBytes('C') });    // expect: error 2023
}
