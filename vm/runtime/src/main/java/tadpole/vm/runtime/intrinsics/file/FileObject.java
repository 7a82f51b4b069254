package tadpole.vm.runtime.intrinsics.file;

import java.io.IOException;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.core.ClassDefinition;
import tadpole.vm.runtime.core.IntrinsicClass;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.heap.Marker;
import tadpole.vm.runtime.core.heap.ObjectReader;
import tadpole.vm.runtime.core.heap.ObjectWriter;
import tadpole.vm.runtime.intrinsics.bytes.CharacterSet;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** An instance of File: an open file or resource, and how its bytes are understood. Always transient. */
public final class FileObject extends HeapObject {
    public static final ClassDefinition DEFINITION =
            new ClassDefinition(FileObject::new, null, () -> FileMethods.TABLE);

    // The modes and kinds of access, as programs number them.
    static final int TEXT = 1;
    static final int DATA = 2;
    static final int RAW = 3;
    static final int READ = 1;
    static final int WRITE = 2;
    static final int READ_WRITE_KEEP = 3;
    static final int READ_WRITE_TRUNCATE = 4;

    private static final int OUT_OF_SYNC = 1;

    /** The reference fetches text in blocks of this many bytes. */
    private static final int READ_AHEAD = 512;

    private static final long NOT_READING = -1;

    /** Null once the file is closed, and in an object from an image. */
    private @Nullable OpenFile opened;

    /** Where the text that has been read since the last write or seek began. */
    private long readingStart = NOT_READING;

    private boolean fromImage;
    private int mode;
    private int access;
    private long characterSet;

    /** How the program named the file: a TemporaryFile has to stay alive, and a file spec hears of the closing. */
    private long spec;

    private FileObject() {
        super(IntrinsicClass.FILE);
    }

    static long create(Vm vm, OpenFile opened, long spec, int access, int mode, long characterSet) {
        FileObject file = new FileObject();
        file.opened = opened;
        file.spec = spec;
        file.access = access;
        file.mode = mode;
        file.characterSet = characterSet;
        file.makeTransient();
        return vm.heap().add(file);
    }

    OpenFile requireOpen() {
        if (opened == null) {
            throw (fromImage ? FileError.SYNC : FileError.CLOSED).fault();
        }
        return opened;
    }

    /** The cursor of a file that has to be open. The caller may move it. */
    FileCursor cursor(Vm vm) {
        vm.heap().willChange(this);
        return new FileCursor(vm, requireOpen());
    }

    FileCursor reader(Vm vm, boolean raw) {
        return cursorFor(vm, raw, access != WRITE);
    }

    FileCursor writer(Vm vm, boolean raw) {
        return cursorFor(vm, raw, access != READ);
    }

    private FileCursor cursorFor(Vm vm, boolean raw, boolean permitted) {
        FileCursor open = cursor(vm);
        if (!permitted || raw != (mode == RAW)) {
            throw FileError.MODE.fault();
        }
        return open;
    }

    void seek(Vm vm, long position) {
        cursor(vm).seek(position);
        readingStart = NOT_READING;
    }

    /** Null at the end of the file. */
    @Nullable
    String readLine(Vm vm) {
        FileCursor in = reader(vm, false);
        readingStart = readingStart == NOT_READING ? in.position() : readingStart;
        return TextFormat.readLine(in, charset(vm));
    }

    /** A write that follows a read goes after the block that the reference has fetched: in a short file, to the end. */
    void writeText(Vm vm, String text) {
        FileCursor out = writer(vm, false);
        if (readingStart != NOT_READING) {
            long blockEnd = readingStart + ((out.position() - readingStart) / READ_AHEAD + 1) * READ_AHEAD;
            seek(vm, Math.max(out.position(), Math.min(blockEnd, out.size())));
        }
        TextFormat.write(out, charset(vm), text);
    }

    int mode() {
        return mode;
    }

    /** Nil unless the file is text. */
    long characterSet() {
        return characterSet;
    }

    Charset charset(Vm vm) {
        return CharacterSet.from(vm, characterSet).charset();
    }

    void setMode(Vm vm, int newMode, long newCharacterSet) {
        vm.heap().willChange(this);
        readingStart = newMode == TEXT ? readingStart : NOT_READING;
        mode = newMode;
        characterSet = newCharacterSet;
    }

    void close(Vm vm) {
        vm.heap().willChange(this);
        OpenFile open = requireOpen();
        opened = null;
        try {
            open.close(vm);
        } catch (IOException e) {
            throw new Fault(ErrorCode.FILE_NOT_CLOSED).explained(String.valueOf(e.getMessage()));
        }
        FileAccess.notifyClosed(vm, spec);
    }

    @Override
    public void markReferences(Marker marker) {
        marker.mark(characterSet);
        marker.mark(spec);
    }

    @Override
    public void released(Vm vm) {
        if (opened != null) {
            opened.abandon(vm);
        }
    }

    /** Heavy, so that files which a game forgets to close are collected before the system runs out of them. */
    @Override
    public int weight() {
        return opened == null ? 1 : 256;
    }

    @Override
    public HeapObject copy() {
        FileObject copy = (FileObject) super.copy();
        copy.opened = opened == null ? null : opened.copy();
        return copy;
    }

    @Override
    public void revertTo(HeapObject saved) {
        FileObject file = (FileObject) saved;
        opened = file.opened;
        readingStart = file.readingStart;
        fromImage = file.fromImage;
        mode = file.mode;
        access = file.access;
        characterSet = file.characterSet;
        spec = file.spec;
    }

    @Override
    public void readImage(Vm vm, ObjectReader in) {
        characterSet = in.reference();
        mode = in.uint8();
        access = in.uint8();
        in.skip(Integer.BYTES);
        opened = null;
        spec = Value.NIL;
        fromImage = true;
    }

    @Override
    public void writeImage(Vm vm, ObjectWriter out) {
        out.reference(characterSet);
        out.int8(mode);
        out.int8(access);
        out.int32(OUT_OF_SYNC);
    }
}
