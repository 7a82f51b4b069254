#charset "us-ascii"
#pragma once

/* Reading and writing files. The module file.t defines the exceptions. */

#include "systype.h"
#include "charset.h"
#include "bytearr.h"
#include "filename.h"

/* An open file, obtained from one of the static "open" methods. */
intrinsic class File 'file/030003': Object
{
    static openTextFile(file, access, charset?);
    static openDataFile(file, access);
    static openRawFile(file, access);
    getCharacterSet();
    setCharacterSet(charset);
    closeFile();
    readFile();
    writeFile(value);
    readBytes(target, start?, count?);
    writeBytes(source, start?, count?);
    getPos();
    setPos(position);
    setPosEnd();
    static openTextResource(name, charset?);
    static openRawResource(name);
    getFileSize();
    getFileMode();
    static getRootName(file);
    static deleteFile(file);
    setFileMode(mode, charset?);
    packBytes(format, ...);
    unpackBytes(format);
    sha256(count?);
    digestMD5(count?);
}

/* How a file is opened */
#define FileAccessRead           1
#define FileAccessWrite          2
#define FileAccessReadWriteKeep  3
#define FileAccessReadWriteTrunc 4

/* The results of getFileMode() */
#define FileModeText 1
#define FileModeData 2
#define FileModeRaw  3

/* In place of a name: files whose location the interpreter chooses */
#define LibraryDefaultsFile 1
#define WebUIPrefsFile      2

/* Names a file that is deleted when this object is collected, or the program ends. */
intrinsic class TemporaryFile 'tempfile/030000': Object
{
    getFilename();
    deleteFile();
}

/* An object with these methods can stand in for a file name. */
export getFilename 'FileSpec.getFilename';
export closeFile 'FileSpec.closeFile';
