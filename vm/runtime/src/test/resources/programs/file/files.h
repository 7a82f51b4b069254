#pragma once

class FileException: Exception;

class FileNotFoundException: FileException nick = 'not found';
export FileNotFoundException 'File.FileNotFoundException';

class FileCreationException: FileException nick = 'not created';
export FileCreationException 'File.FileCreationException';

class FileOpenException: FileException nick = 'not opened';
export FileOpenException 'File.FileOpenException';

class FileIOException: FileException nick = 'failed';
export FileIOException 'File.FileIOException';

class FileClosedException: FileException nick = 'closed';
export FileClosedException 'File.FileClosedException';

class FileModeException: FileException nick = 'wrong mode';
export FileModeException 'File.FileModeException';

class FileSafetyException: FileException nick = 'forbidden';
export FileSafetyException 'File.FileSafetyException';

/* Prints the file exception that a function raises. */
showFailure(action)
{
    try { action(); show('allowed'); }
    catch (FileException error) { show(error); }
}

/* Writes a file whose bytes are the codes of a string's characters. */
store(name, contents)
{
    local file = File.openRawFile(name, FileAccessWrite);
    file.packBytes('a*', contents);
    file.closeFile();
}
