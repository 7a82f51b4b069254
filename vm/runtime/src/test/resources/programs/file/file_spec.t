/* FrobTADS 2.0 does not call closeFile, though the manual says that it is called. */
#include "../prelude.h"
#include "files.h"

upload: object
    temporary = nil
    getFilename() { return temporary; }
    closeFile() { show(File.openTextFile(temporary, FileAccessRead).readFile()); }
;

main(args)
{
    upload.temporary = new TemporaryFile();
    store(upload, 'sent');                                                 // expect: sent
    upload.temporary.deleteFile();
    showFailure({: File.openRawFile(upload.temporary, FileAccessRead) });  // expect: not found
}
