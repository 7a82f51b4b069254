#include "show.h"
#include <file.h>

/* A file of numbered lines, ten bytes each on every system, that is open for reading and writing. */
numbered(count)
{
    local raw = File.openRawFile('lines.txt', FileAccessWrite);
    for (local i in 1..count)
        raw.packBytes('a9 C', sprintf('line %04d', i), 10);
    raw.closeFile();
    return File.openTextFile('lines.txt', FileAccessReadWriteKeep, 'utf-8');
}

/* Writes one character, and closes the file. */
placeOfWrite(file)
{
    file.writeFile('*');
    local place = file.getPos() - 1;
    file.closeFile();
    return place;
}

afterReading(count, lines)
{
    local file = numbered(count);
    for (local i in 1..lines)
        file.readFile();
    return file;
}

main(args)
{
    show(placeOfWrite(afterReading(3, 0)), placeOfWrite(afterReading(3, 1))); // expect: 0 30
    show(placeOfWrite(afterReading(200, 1)), placeOfWrite(afterReading(200, 52))); // expect: 512 1024

    local file = afterReading(3, 1);
    file.setPos(file.getPos());
    show(placeOfWrite(file)); // expect: 10

    file = afterReading(200, 1);
    file.setPos(100);
    file.readFile();
    show(placeOfWrite(file)); // expect: 612

    file = numbered(3);
    file.writeFile('LINE');
    show(file.readFile().substr(2, 4)); // expect: 0001
    show(placeOfWrite(file)); // expect: 30
}
