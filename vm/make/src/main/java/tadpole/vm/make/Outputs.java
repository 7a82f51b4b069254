package tadpole.vm.make;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.disk.Drafts;
import tadpole.vm.disk.FileErrors;
import tadpole.vm.disk.SafeFiles;
import tadpole.vm.image.Image;
import tadpole.vm.image.ImageFiles;
import tadpole.vm.image.ImageWriter;
import tadpole.vm.make.incremental.LinkRecord;
import tadpole.vm.make.project.FileNames;
import tadpole.vm.make.project.Project;
import tadpole.vm.make.resource.UnreadableResource;

/**
 * Writes and deletes the files that a project names. A slip of the hand or a downloaded project can name any file, so
 * one that exists must be recognisable as what an earlier build put there.
 */
record Outputs(Project project, Destination destination, Diagnostics diagnostics) {
    private static final List<String> SOURCE_EXTENSIONS = List.of(".t", ".h", ".tl", ".t3m");
    private static final int SNIFFED_BYTES = 1 << 22;
    private static final String STRINGS_STAMP = "strings";

    /** The file type in a POSIX mode, and the type of a whole disk. */
    private static final int TYPE_BITS = 0xF000;

    private static final int BLOCK_DEVICE = 0x6000;

    /** Looks at a file that exists and is not empty. */
    @FunctionalInterface
    private interface Recognizer {
        boolean recognizes(Path file) throws IOException;
    }

    /** Removes what a killed build left. A debugger's build keeps out of the project's folder even for this. */
    void sweep() {
        Drafts.sweep(destination.objectFolder());
        Drafts.sweep(FileNames.folderOf(destination.image()));
    }

    /** Reports an error if not. */
    boolean mayReplaceImage() {
        return destination.imageIsCached()
                || mayReplace(destination.image(), "a compiled game", "-o", ImageFiles::beginsAsImage);
    }

    boolean writeImage(Image image) {
        Path file = destination.image();
        try {
            if (destination.imageIsCached()) {
                SafeFiles.replaceCached(file, out -> ImageWriter.write(image, out));
            } else if (mayReplaceImage()) {
                SafeFiles.replace(file, out -> ImageWriter.write(image, out));
            } else {
                return false;
            }
            return true;
        } catch (UnreadableResource e) {
            diagnostics.error(SourceRange.wholeFile(e.getFile()), "cannot read this resource: " + e.getReason());
        } catch (IOException e) {
            diagnostics.error(SourceRange.NONE, FileErrors.cannotWrite(file, e));
        }
        return false;
    }

    /** Reports an error if not. */
    boolean mayReplaceStrings(Path file) {
        return mayReplace(
                file,
                "a list of a game's strings",
                "-Os",
                old -> namesIntrinsics(old) || recordOf(old).warningsIfCurrent(STRINGS_STAMP) != null);
    }

    void writeStrings(Path file, String strings) {
        try {
            if (mayReplaceStrings(file)) {
                SafeFiles.replace(file, strings.getBytes(StandardCharsets.UTF_8));
                recordOf(file).save(STRINGS_STAMP, List.of());
            }
        } catch (IOException e) {
            diagnostics.error(SourceRange.NONE, FileErrors.cannotWrite(file, e));
        }
    }

    private LinkRecord recordOf(Path stringFile) {
        return new LinkRecord(stringFile, BuildCache.of(project).objectFolder());
    }

    /** The list has no signature, but any compiler's has lines such as {@code tads-gen/030008}, from the headers. */
    private static boolean namesIntrinsics(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            String text = new String(in.readNBytes(SNIFFED_BYTES), StandardCharsets.ISO_8859_1);
            Pattern intrinsic = Pattern.compile("[a-z0-9-]+/0[0-9]{5}");
            return text.indexOf('\0') < 0
                    && text.lines()
                                    .filter(intrinsic.asMatchPredicate())
                                    .distinct()
                                    .count()
                            > 2;
        }
    }

    private boolean mayReplace(Path file, String kind, String option, Recognizer recognizer) {
        String refusal;
        try {
            if (isSource(file)) {
                refusal = "it is a source file";
            } else if (Files.isDirectory(file)) {
                refusal = "it is a folder";
            } else if (!Files.exists(file) || isHarmlessToFill(file)) {
                return true;
            } else if (Files.isRegularFile(file) && recognizer.recognizes(file)) {
                return true;
            } else {
                refusal = (Files.isSymbolicLink(file) ? "it links to a file that is not " : "it is not ") + kind;
            }
        } catch (IOException e) {
            refusal = "it cannot be checked (" + FileErrors.describe(e) + ")";
        }
        diagnostics.error(
                SourceRange.NONE,
                "cannot write " + file + ": " + refusal
                        + ", so it is left alone; move it away, or name another file with '" + option + "'");
        return false;
    }

    /** An empty header is as much a part of the project as a full one. */
    private boolean isSource(Path file) {
        for (String extension : SOURCE_EXTENSIONS) {
            if (FileNames.hasExtension(file.toString(), extension)
                    && Files.exists(file)
                    && file.toFile().length() == 0) {
                return true;
            }
        }
        return file.equals(project.file()) || project.sources().contains(file);
    }

    private static boolean isHarmlessToFill(Path file) throws IOException {
        if (!SafeFiles.isStream(file)) {
            return Files.size(file) == 0;
        }
        return !file.getFileSystem().supportedFileAttributeViews().contains("unix")
                || ((Integer) Files.getAttribute(file, "unix:mode") & TYPE_BITS) != BLOCK_DEVICE;
    }

    /** {@code ownFiles} have names that Tadpole made up. A link is itself deleted, never what it leads to. */
    void clean(Collection<Path> ownFiles) {
        sweep();
        ownFiles.forEach(this::delete);
        Path image = destination.image();
        try {
            if (!Files.isRegularFile(image) || SafeFiles.isStream(image)) {
                return;
            } else if (Files.size(image) == 0
                    ? FileNames.hasExtension(image.toString(), ".t3")
                    : ImageFiles.beginsAsImage(image)) {
                delete(image);
            } else {
                cannotDelete(image, "it is not a compiled game, so it is left alone");
            }
        } catch (IOException e) {
            cannotDelete(image, FileErrors.describe(e));
        }
    }

    private void delete(Path file) {
        try {
            if (Files.isRegularFile(file)) {
                Files.delete(file);
            }
        } catch (IOException e) {
            cannotDelete(file, FileErrors.describe(e));
        }
    }

    private void cannotDelete(Path file, String reason) {
        diagnostics.error(SourceRange.NONE, "cannot delete " + file + ": " + reason);
    }
}
