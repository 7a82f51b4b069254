#include "../prelude.h"
#include "hex.h"

class UnknownCharSetException: Exception;
export UnknownCharSetException 'CharacterSet.UnknownCharSetException';

main(args)
{
    local array = new ByteArray(4);
    array[2] = 255;
    show(array.length(), array[2], hex(array));             // expect: 4 255 00FF0000
    showError({: array[5] });                               // expect: error 2015
    showError({: array[1] = 256 });                         // expect: error 2027
    show(hex(array.fillValue(7, 3, 9)));                    // expect: 00FF0707
    show(hex(array.subarray(2, 9)));                        // expect: FF0707
    show(hex(new ByteArray(array, 4, 3)));                  // expect: 070000
    show(hex(array.copyFrom(array, 1, 2, 3)));              // expect: 0000FF07
    show(hex(array.copyFrom(bytes('09'), 1, 2, 2)));        // expect: 00090007

    savepoint();
    array.writeInt(1, FmtInt32BE, -2);
    show(hex(array));                                       // expect: FFFFFFFE
    show(array.readInt(3, FmtInt16LE), array.readInt(3, FmtUInt16BE)); // expect: -257 65534
    showError({: array.readInt(4, FmtInt16LE) });           // expect: error 2015
    undo();
    show(hex(array));                                       // expect: 00090007

    show(new ByteArray('xabc').digestMD5(2));               // expect: 900150983CD24FB0D6963F7D28E17F72
    show(new ByteArray('abc').sha256().substr(1, 16));      // expect: BA7816BF8F01CFEA

    show(hex('a\u00E9'.mapToByteArray()));                  // expect: 61E9
    show(hex('a\u00E9'.mapToByteArray('utf-8')));           // expect: 61C3A9
    show(hex(new ByteArray('a\u0100', 'ucs-2be')));         // expect: 00610100
    show(toString('\u00A9 \u00E9\u4E00'.mapToByteArray('ascii'))); // expect: (c) e?
    show(bytes('41FF42').mapToString('utf8'));              // expect: A?B
    showError({: '\u0100'.mapToByteArray() });              // expect: error 2023

    local latin = new CharacterSet('Latin1');
    show(latin.getName(), latin.isMappingKnown());          // expect: Latin1 true
    show(latin.isMappable(0x11A), latin.isRoundTripMappable(0x11A)); // expect: true nil
    show(latin.isMappable('a\u4E00'), latin == new CharacterSet('LATIN1')); // expect: nil true
    local unknown = new CharacterSet('runes');
    show(unknown.isMappingKnown());                         // expect: nil
    try { 'a'.mapToByteArray(unknown); }
    catch (UnknownCharSetException error) { show('unknown'); } // expect: unknown
}
