package tadpole.vm.runtime.intrinsics.file;

import tadpole.vm.runtime.value.ExportedFault;

/** The exception classes that a program exports for file operations. */
public enum FileError {
    NOT_FOUND("File.FileNotFoundException", "file not found"),
    CREATION("File.FileCreationException", "error creating file"),
    OPEN("File.FileOpenException", "error opening file"),
    IO("File.FileIOException", "file I/O error"),
    SYNC("File.FileSyncException", "file out of sync"),
    CLOSED("File.FileClosedException", "file is closed"),
    MODE("File.FileModeException", "wrong file mode"),
    SAFETY("File.FileSafetyException", "prohibited file access");

    private final String exportName;
    private final String fallback;

    FileError(String exportName, String fallback) {
        this.exportName = exportName;
        this.fallback = fallback;
    }

    public ExportedFault fault() {
        return new ExportedFault(exportName, fallback);
    }
}
