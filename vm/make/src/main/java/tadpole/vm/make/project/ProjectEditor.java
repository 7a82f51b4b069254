package tadpole.vm.make.project;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.source.SourceText;
import tadpole.vm.disk.SafeFiles;

/** Changes the list of sources in a {@code .t3m} file, and leaves every other byte of it as it is. */
public final class ProjectEditor {
    private final Path file;
    private final byte[] bytes;
    private final Charset charset;

    /** What the reader would see, but with each character in the place that it has in the file. */
    private final String text;

    private final List<Word> words;

    private ProjectEditor(Path file) throws IOException {
        this.file = file;
        bytes = Files.readAllBytes(file);
        charset = ProjectText.charsetOf(bytes, FileNames.folderOf(file));
        text = new String(bytes, charset).replaceAll("[\\uFEFF\\x1A\\xA0]", " ").replaceAll("\r(?!\n)", "\n");
        words = ProjectFile.words(new SourceText(file.toString(), text), FileNames.folderOf(file));
    }

    /** Lists a source after the other modules, and before any resources. */
    public static void addSource(Path projectFile, Path source) throws IOException {
        Path folder = FileNames.folderOf(projectFile);
        Path named = folder.getRoot().equals(source.getRoot()) ? folder.relativize(source) : source;
        String name = FileNames.portable(named.toString()).replaceFirst("\\.t$", "");
        boolean needsQuotes = name.matches("(?s)[#\"].*|.*\\s.*");
        new ProjectEditor(projectFile).add("-source " + (needsQuotes ? '"' + name.replace("\"", "\"\"") + '"' : name));
    }

    /** Takes off the list the source that it has under a {@link Member.Source#name name}. */
    public static void removeSource(Path projectFile, String name) throws IOException {
        new ProjectEditor(projectFile).remove(name);
    }

    private void add(String entry) throws IOException {
        if (!charset.newEncoder().canEncode(entry)) {
            throw new IOException(
                    FileNames.nameOf(file) + " is in " + charset + ", which cannot hold the letters of " + entry);
        }
        int count = (int)
                words.stream().takeWhile(word -> !word.text().equals("-res")).count();
        if (count == 0) {
            int start = new String(bytes, charset).startsWith("\uFEFF") ? 1 : 0;
            splice(start, start, entry + lineBreak());
            return;
        }
        int last = endOf(words.get(count - 1));
        if (count < words.size() && startOf(words.get(count)) < lineEnd(last)) {
            splice(last, last, " " + entry);
        } else {
            splice(lineEnd(last), lineEnd(last), lineBreak() + entry);
        }
    }

    private void remove(String name) throws IOException {
        var arguments = new Arguments();
        ArgumentParser.parse(words, arguments, new Diagnostics());
        Word word = arguments.modules.stream()
                .filter(module -> !module.isLibrary() && module.name().text().equals(name))
                .map(Arguments.Module::name)
                .findFirst()
                .orElseThrow(() -> new IOException(FileNames.nameOf(file) + " does not itself list " + name));
        int index = words.indexOf(word);
        boolean hasOption = index > 0
                && List.of("-source", "-file").contains(words.get(index - 1).text());
        Word first = hasOption ? words.get(index - 1) : word;
        int start = startOf(first);
        int end = endOf(word);
        // Comments between the two words stay.
        String between = hasOption ? original(endOf(first), startOf(word)) : "";
        int lineStart = text.lastIndexOf('\n', start) + 1;
        if (between.isBlank()
                && original(lineStart, start).isBlank()
                && text.substring(end, lineEnd(end)).isBlank()) {
            int next = text.indexOf('\n', end);
            splice(lineStart, next < 0 ? end : next + 1, "");
        } else {
            splice(start, end, between.isBlank() ? "" : between);
        }
    }

    private int startOf(Word word) {
        int lineStart = 0;
        for (int line = 1; line < word.place().line(); line++) {
            lineStart = text.indexOf('\n', lineStart) + 1;
        }
        return lineStart + word.place().column() - 1;
    }

    private int endOf(Word word) {
        return startOf(word) + word.place().length();
    }

    private int lineEnd(int from) {
        int end = from;
        while (end < text.length() && text.charAt(end) != '\r' && text.charAt(end) != '\n') {
            end++;
        }
        return end;
    }

    private String lineBreak() {
        String whole = original(0, text.length());
        return whole.contains("\r\n") ? "\r\n" : whole.contains("\r") ? "\r" : "\n";
    }

    private String original(int start, int end) {
        return new String(bytes, charset).substring(start, end);
    }

    /** Works on the bytes, because a code page may have some that do not survive decoding. */
    private void splice(int start, int end, String replacement) throws IOException {
        int from = original(0, start).getBytes(charset).length;
        int to = original(0, end).getBytes(charset).length;
        var edited = new ByteArrayOutputStream();
        edited.write(bytes, 0, from);
        edited.writeBytes(replacement.getBytes(charset));
        edited.write(bytes, to, bytes.length - to);

        if (!Files.isWritable(file)) {
            throw new IOException(FileNames.nameOf(file) + " is read-only");
        }
        SafeFiles.replace(file, edited.toByteArray());
    }
}
