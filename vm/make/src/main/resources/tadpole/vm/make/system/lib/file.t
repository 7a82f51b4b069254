#charset "us-ascii"

/* The classes that go with the intrinsic classes File and FileName. */

#include <tads.h>
#include <file.h>

/* The result of FileName.getFileInfo(). */
class FileInfo: object
    construct(type, size, created, modified, accessed, linkTarget, attrs, ...)
    {
        fileType = type;
        fileSize = size;
        fileCreateTime = created;
        fileModifyTime = modified;
        fileAccessTime = accessed;
        fileLinkTarget = linkTarget;
        fileAttrs = attrs;
        isDir = (type & FileTypeDir) != 0;
        specialLink = type & (FileTypeSelfLink | FileTypeParentLink);
    }

    /* FileType bits and FileAttr bits. */
    fileType = 0
    fileAttrs = 0

    /* In bytes; a BigNumber if too large for an integer. */
    fileSize = 0

    /* Each is a Date, or nil if the system does not record it. */
    fileCreateTime = nil
    fileModifyTime = nil
    fileAccessTime = nil

    /* For a symbolic link, the path that it leads to. */
    fileLinkTarget = nil

    isDir = nil

    /* Not zero for the entries "." and "..". */
    specialLink = 0
;
export FileInfo 'File.FileInfo';

/* Catch this to handle every failure below. */
class FileException: Exception
    displayException() { "file error"; }
;

class FileNotFoundException: FileException
    displayException() { "file not found"; }
;
export FileNotFoundException 'File.FileNotFoundException';

class FileCreationException: FileException
    displayException() { "cannot create file"; }
;
export FileCreationException 'File.FileCreationException';

class FileOpenException: FileException
    displayException() { "cannot open file"; }
;
export FileOpenException 'File.FileOpenException';

class FileIOException: FileException
    displayException() { "file I/O error"; }
;
export FileIOException 'File.FileIOException';

/* The File object came from a saved game, and is no longer tied to an open file. */
class FileSyncException: FileException
    displayException() { "file synchronization error"; }
;
export FileSyncException 'File.FileSyncException';

class FileClosedException: FileException
    displayException() { "operation attempted on closed file"; }
;
export FileClosedException 'File.FileClosedException';

/* The operation does not suit the way the file was opened. */
class FileModeException: FileException
    displayException() { "invalid file mode"; }
;
export FileModeException 'File.FileModeException';

class FileSafetyException: FileException
    displayException() { "access to file blocked by user-specified file safety level"; }
;
export FileSafetyException 'File.FileSafetyException';
