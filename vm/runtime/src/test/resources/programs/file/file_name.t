#include "../prelude.h"
#include "files.h"

class FileInfo: object
    construct(type, size, created, modified, accessed, target, attributes, ...)
    {
        nick = 'size ' + size + ', attributes ' + attributes;
    }
;
export FileInfo 'File.FileInfo';

named(path) { return FileName.fromUniversal(path); }

main(args)
{
    local file = new FileName('box', 'note.txt');
    show(file.toUniversal(), file.getBaseName(), file.isAbsolute()); // expect: box/note.txt note.txt nil
    show(file.getPath().getName(), named('box').getPath());          // expect: box nil
    show((named('a/b') + '..').addToPath(named('c')).toUniversal()); // expect: a/c
    show(file == named('box//note.txt'), 'box' == named('./box'));   // expect: true true
    show(new FileName(file.getAbsolutePath()).isAbsolute());         // expect: true
    show(File.getRootName(file));                                    // expect: note.txt

    show(file.getFileType(), file.getFileInfo());                    // expect: nil nil
    showError({: named('box/inner').createDirectory() });            // expect: error 104
    named('box/inner').createDirectory(true);
    store(file, 'hello');
    show(file.getFileInfo());                                        // expect: size 5, attributes 12
    show(file.getFileType() & (FileTypeFile | FileTypeDir));         // expect: 1
    show(named('box/..').getFileType() & FileTypeParentLink);        // expect: 256
    show(named('box').listDir().mapAll({each: each.getBaseName()}).sort()); // expect: [.,..,inner,note.txt]
    showFailure({: file.listDir() });                                // expect: not opened
    showFailure({: named('..').listDir() });                         // expect: forbidden

    file.renameFile(named('box/inner/moved'));
    showError({: named('box/inner').renameFile('program.t3') });     // expect: error 111
    local found = [];
    named('box').forEachFile(function(each) {
        if (!each.getBaseName().startsWith('.'))
            found += each.toUniversal();
    }, true);
    show(found);                                                     // expect: [box/inner,box/inner/moved]

    showError({: named('box').removeDirectory() });                  // expect: error 106
    named('box').removeDirectory(true);
    show(named('box').getFileType());                                // expect: nil
}
