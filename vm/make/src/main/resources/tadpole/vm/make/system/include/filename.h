#charset "us-ascii"
#pragma once

/* Paths and folders. */

#include "systype.h"
#include "file.h"

/* A path in the local file system, made with "new FileName(path)". */
intrinsic class FileName 'filename/030000': Object
{
    getName();
    getBaseName();
    getPath();
    static fromUniversal(path);
    toUniversal();
    addToPath(element);
    isAbsolute();
    getAbsolutePath();
    static getRootDirs();
    getFileType(followLinks?);
    getFileInfo(followLinks?);
    deleteFile();
    renameFile(target);
    listDir();
    forEachFile(func, recursive?);
    createDirectory(withParents?);
    removeDirectory(withContents?);
}

/* Bits in the result of getFileType() */
#define FileTypeFile       0x0001
#define FileTypeDir        0x0002
#define FileTypeChar       0x0004
#define FileTypeBlock      0x0008
#define FileTypePipe       0x0010
#define FileTypeSocket     0x0020
#define FileTypeLink       0x0040
#define FileTypeSelfLink   0x0080
#define FileTypeParentLink 0x0100

/* Bits in FileInfo.fileAttrs */
#define FileAttrHidden 0x0001
#define FileAttrSystem 0x0002
#define FileAttrRead   0x0004
#define FileAttrWrite  0x0008
