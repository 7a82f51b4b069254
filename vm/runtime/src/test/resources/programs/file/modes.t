#include "../prelude.h"
#include "files.h"

enum red;

main(args)
{
    text();
    data();
    raw();
    failures();
}

text()
{
    store('lines', 'a\u000D\nbb\u000D\u00C3\u00A9\u00E2\u0080\u00A8\nend');
    local file = File.openTextFile('lines', FileAccessRead, 'utf-8');
    local seen = [];
    for (local line = file.readFile(); line != nil; line = file.readFile())
        seen += [[line.length(), file.getPos()]];
    show(seen);                                        // expect: [[2,3],[3,6],[2,11],[1,12],[3,15]]
    file.closeFile();

    file = File.openTextFile('lines', FileAccessReadWriteTrunc, 'utf-16be');
    file.writeFile('one\n');
    file.writeFile(2);
    file.setPos(0);
    show(file.readFile() == 'one\n');                  // expect: true
    show(file.readFile(), file.getCharacterSet().getName()); // expect: 2 utf-16be
    file.closeFile();

    store('loose.txt', 'resource');
    show(File.openTextResource('loose.txt').readFile()); // expect: resource
}

data()
{
    local values = [-5, 'caf\u00E9', true, red, 1.25, new ByteArray('ab')];
    local file = File.openDataFile('values', FileAccessReadWriteTrunc);
    for (local value in values)
        file.writeFile(value);
    showError({: file.writeFile(nil) });               // expect: error 2304
    file.setPos(0);
    show(values.mapAll({value: toString(file.readFile()) == toString(value)})); // expect: [true,true,true,true,true,true]
    show(file.readFile(), file.getFileSize());         // expect: nil 36
    file.setPos(0);
    file.setFileMode(FileModeRaw);
    show(file.unpackBytes('H28'));                     // expect: [01FBFFFFFF030700636166C3A908]
    file.closeFile();

    file = File.openDataFile('objects', FileAccessReadWriteTrunc);
    file.writeFile(new Vector([1, 2]));
    file.setPos(0);
    show(file.readFile() == '1,2');                    // expect: true
    file.closeFile();
}

raw()
{
    store('raw', 'abc');
    local file = File.openRawFile('raw', FileAccessReadWriteKeep);
    show(file.digestMD5());                            // expect: 900150983CD24FB0D6963F7D28E17F72
    file.packBytes('x9000');
    file.writeBytes(new ByteArray('wxyz'), 2, 2);
    file.setPos(9003);
    local array = new ByteArray('....');
    show(file.readBytes(array, 2));                    // expect: 2
    show(toString(array));                             // expect: .xy.

    local copy = File.openRawFile('copy', FileAccessReadWriteTrunc);
    copy.writeBytes(file, 1, 2);
    copy.setPos(0);
    show(copy.unpackBytes('a*'));                      // expect: [bc]
    file.setPosEnd();
    show(file.getPos(), file.getFileMode(), file.isTransient()); // expect: 9005 3 true
}

failures()
{
    showFailure({: File.openRawFile('none', FileAccessRead) });            // expect: not found
    showFailure({: File.openRawFile('no/ne', FileAccessWrite) });          // expect: not created
    showFailure({: File.openRawFile('no/ne', FileAccessReadWriteKeep) });  // expect: not opened
    showFailure({: File.openRawFile('../none', FileAccessRead) });         // expect: forbidden
    showFailure({: File.openRawResource('none') });                        // expect: not found
    showError({: File.deleteFile('none') });                               // expect: error 106

    store('short', '\u0001\u0001');
    local file = File.openDataFile('short', FileAccessRead);
    showFailure({: file.readFile() });                                     // expect: failed
    showFailure({: file.writeFile(1) });                                   // expect: wrong mode
    showFailure({: file.unpackBytes('c') });                               // expect: wrong mode
    file.closeFile();
    showFailure({: file.readFile() });                                     // expect: closed
}
