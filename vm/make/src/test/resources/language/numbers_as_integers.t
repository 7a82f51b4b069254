#include "show.h"
#include <bytearr.h>
#include <date.h>
#include <file.h>
#include <strbuf.h>

refused(action)
{
    try { action(); }
    catch (RuntimeError error) { return error.errno_; }
    return nil;
}

main(args)
{
    local down = 2.5, up = 3.5, list = ['a', 'b', 'c', 'd'], vector = new Vector(list);
    show(list[down], list[up], vector[down], vector[up]); // expect: b d b d
    list[down] = 'x';
    vector[up] = 'y';
    show(list, vector.toList()); // expect: [a, x, c, d] [a, b, c, y]
    show(List.generate({i: i}, down), Vector.generate({i: i}, up).toList()); // expect: [1, 2] [1, 2, 3, 4]
    show([2, 1, 3].sort(SortAsc, {a, b: (a - b) * 0.5})); // expect: [1, 3, 2]
    show(new ByteArray('abcd')[down], new StringBuffer().append('abcd')[up]); // expect: 98 d
    show('abab'.find('b', down), 'a,b,c'.split(',', down), toString(5, down)); // expect: 2 [a, b,c] 101
    show(String.packBytes('C q k', up, up, up).toUnicode()); // expect: [4, 3, 0, 0, 0, 0, 0, 0, 0, 3]

    local date = new Date(2000.0, down, up, down, up, down, up, 0);
    show(date.formatDate('%Y-%m-%d %H:%M:%S.%N', 0)); // expect: 2000-02-04 02:04:02.004
    show(date.findWeekday(down, up, 0).formatDate('%Y-%m-%d', 0)); // expect: 2000-02-28

    local file = File.openRawFile('numbers.bin', up);
    file.writeBytes(new ByteArray('abcdef'));
    file.setPos(0);
    show(file.digestMD5(down) == 'ab'.digestMD5()); // expect: true
    file.closeFile();

    /* Most arguments take an integer and nothing else. */
    show(refused({: list.sublist(down)}), refused({: 'abc'.substr(down)}), refused({: makeString('a', down)})); // expect: 2005 2005 2005
}
