package tadpole.ui;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The digests of what each image in a folder was built from. The inputs of {@code x.t3} and {@code x-release.t3} are
 * {@code x.t}, the files on any t3make command that it quotes, and all that those include.
 */
record FixtureDigests(Path folder) {
    private static final String FILE = "images.digests";
    private static final Pattern INCLUDE = Pattern.compile("(?m)^\\s*#include \"([^\"]+)\"");
    private static final Pattern COMMAND = Pattern.compile("(t3make|// build:) .*");

    static boolean isImage(Path file) {
        return file.toString().endsWith(".t3");
    }

    List<Path> staleImages() throws IOException {
        Path file = folder.resolve(FILE);
        List<String> recorded = Files.exists(file) ? Files.readAllLines(file) : List.of();
        List<Path> stale = new ArrayList<>();
        for (Path image : images()) {
            if (!recorded.contains(lineFor(image))) {
                stale.add(image);
            }
        }
        return stale;
    }

    void record() throws IOException {
        StringBuilder lines = new StringBuilder();
        for (Path image : images()) {
            lines.append(lineFor(image)).append('\n');
        }
        Files.writeString(folder.resolve(FILE), lines);
    }

    private List<Path> images() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(FixtureDigests::isImage).sorted().toList();
        }
    }

    private String lineFor(Path image) throws IOException {
        String name = folder.relativize(image).toString();
        Path source = folder.resolve(name.replaceFirst("(-release)?\\.t3$", ".t"));
        MessageDigest digest = sha256();
        Set<Path> seen = new HashSet<>();
        add(source, digest, seen);
        for (Matcher command = COMMAND.matcher(textOf(source)); command.find(); ) {
            for (String word : command.group().split(" ", -1)) {
                if (word.matches("[\\w./-]+\\.\\w+") && !word.endsWith(".t3") && Files.exists(folder.resolve(word))) {
                    add(folder.resolve(word), digest, seen);
                }
            }
        }
        return HexFormat.of().formatHex(digest.digest()) + " " + name;
    }

    private static void add(Path input, MessageDigest digest, Set<Path> seen) throws IOException {
        if (seen.add(input.normalize())) {
            digest.update(Files.readAllBytes(input));
            for (Matcher include = INCLUDE.matcher(textOf(input)); include.find(); ) {
                add(input.resolveSibling(include.group(1)), digest, seen);
            }
        }
    }

    private static String textOf(Path file) throws IOException {
        return Files.readString(file, StandardCharsets.ISO_8859_1);
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError(e);
        }
    }
}
