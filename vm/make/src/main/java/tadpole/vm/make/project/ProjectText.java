package tadpole.vm.make.project;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import tadpole.vm.compiler.source.SourceText;

/** Decodes project and library files, which have no way to name their character set. */
final class ProjectText {
    private static final int LARGEST_FILE = 16 << 20;
    private static final List<String> CODE_PAGES = List.of(
            "windows-1252",
            "windows-1253",
            "ISO-8859-7",
            "windows-1250",
            "windows-1251",
            "ISO-8859-2",
            "windows-1254",
            "windows-1257",
            "KOI8-R",
            "x-MacRoman",
            "IBM437",
            "IBM850");

    private ProjectText() {}

    static SourceText read(Path file) throws IOException {
        if (Files.size(file) > LARGEST_FILE) {
            throw new IOException("it is too large to be a project or library file");
        }
        byte[] bytes = Files.readAllBytes(file);
        String text = new String(bytes, charsetOf(bytes, FileNames.folderOf(file)));
        if (text.indexOf('\0') >= 0) {
            throw new IOException("it is not a text file");
        }
        // DOS editors end a file with Control-Z, and text pasted from a web page has no-break spaces.
        String plain = text.replace("\uFEFF", "").replace("\u001A", "").replace('\u00A0', ' ');
        return new SourceText(file.toString(), plain.replace("\r\n", "\n").replace('\r', '\n'));
    }

    static Charset charsetOf(byte[] bytes, Path folder) {
        if (bytes.length >= 2) {
            int first = bytes[0] & 0xFF;
            int second = bytes[1] & 0xFF;
            if ((first == 0xFF && second == 0xFE) || (first != 0 && second == 0)) {
                return StandardCharsets.UTF_16LE;
            } else if ((first == 0xFE && second == 0xFF) || (first == 0 && second != 0)) {
                return StandardCharsets.UTF_16BE;
            }
        }
        try {
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return StandardCharsets.UTF_8;
        } catch (CharacterCodingException notUtf8) {
            return likeliestCodePage(bytes, folder);
        }
    }

    /** The right code page is the one in which the names are those of files that exist. */
    private static Charset likeliestCodePage(byte[] bytes, Path folder) {
        Charset best = StandardCharsets.ISO_8859_1;
        int mostFound = -1;
        for (String codePage : CODE_PAGES) {
            if (Charset.isSupported(codePage)) {
                String text = new String(bytes, Charset.forName(codePage));
                int found = countExisting(text, folder);
                if (found > mostFound) {
                    mostFound = found;
                    best = Charset.forName(codePage);
                }
            }
        }
        return best;
    }

    private static int countExisting(String text, Path folder) {
        List<String> names = new ArrayList<>();
        for (String line : text.lines().toList()) {
            names.add(line.substring(line.indexOf(':') + 1).strip());
            for (Word word : ProjectFile.words(new SourceText("", line), folder)) {
                names.add(word.text());
            }
        }
        int found = 0;
        for (String name : names) {
            if (!StandardCharsets.US_ASCII.newEncoder().canEncode(name)) {
                for (String extension : List.of("", ".t", ".tl")) {
                    found += FileNames.find(folder, name + extension) != null ? 1 : 0;
                }
            }
        }
        return found;
    }
}
