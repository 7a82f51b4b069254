package tadpole.debugger.playthrough;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.edit.DamagedTextException;
import tadpole.vm.disk.SafeFiles;

/**
 * A tree's file, to which facts are added at the end. Several workbenches can share one: each takes a lock, reads what the others
 * have added, and adds its own. Confined to one thread.
 */
public final class Journal {
    private static final String FORMAT = "tadpole-playthroughs";
    private static final int VERSION = 1;
    private static final int LOCK_TRIES = 500;
    private static final int MILLIS_BETWEEN_TRIES = 20;

    /**
     * What was in the file that this journal had not read.
     *
     * @param isWhole whether the file is another than the last time, so that these are all the facts that it has
     * @param damage a sentence, if the file was set aside
     * @param added what was then put after them
     */
    public record News(
            List<Fact> facts, boolean isWhole, @Nullable String damage, List<Fact> added) {
        News(List<Fact> facts, boolean isWhole, @Nullable String damage) {
            this(facts, isWhole, damage, List.of());
        }
    }

    private final Path file;

    /** The first line, which changes whenever the file is written anew. */
    private String heading = "";

    private long readTo;
    private int linesRead;

    public Journal(Path file) {
        this.file = file;
    }

    public Path file() {
        return file;
    }

    /** Adds facts, if there are any, after reading what is new. */
    public News exchange(List<Fact> facts) throws IOException {
        if (facts.isEmpty() && !Files.exists(file)) {
            return new News(List.of(), false, null);
        }
        return locked(() -> {
            News news = readNews();
            if (news.damage() != null || heading.isEmpty()) {
                rewrite(news.facts());
            }
            append(facts);
            return new News(news.facts(), news.isWhole(), news.damage(), facts);
        });
    }

    /** Replaces the file with fewer facts that say the same, unless another workbench has added some since it was read. */
    public void compact(List<Fact> facts) throws IOException {
        locked(() -> {
            if (Files.exists(file) && Files.size(file) == readTo && heading.equals(firstLine())) {
                rewrite(facts);
            }
            return true;
        });
    }

    private String firstLine() throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(FORMAT.length() + 80), StandardCharsets.ISO_8859_1)
                    .lines()
                    .findFirst()
                    .orElse("");
        }
    }

    private News readNews() throws IOException {
        String first = Files.isRegularFile(file) ? firstLine() : "";
        boolean isWhole = first.isEmpty() || !first.equals(heading) || Files.size(file) < readTo;
        if (isWhole) {
            heading = first;
            readTo = 0;
            linesRead = 0;
        }
        if (!Files.exists(file) || (Files.isRegularFile(file) && Files.size(file) == 0)) {
            return new News(List.of(), true, null);
        } else if (!first.matches(FORMAT + " " + VERSION + " \\S+")) {
            boolean isLater = first.matches(FORMAT + " \\d+ .*");
            return new News(
                    List.of(),
                    true,
                    setAside(isLater ? "it needs a later Tadpole" : "it is not a file of playthroughs"));
        }
        List<Fact> facts = new ArrayList<>();
        String damage = null;
        for (String line : wholeLinesLeft()) {
            try {
                if (++linesRead > 1) {
                    facts.add(FactText.read(line, linesRead));
                }
            } catch (DamagedTextException e) {
                damage = damage == null ? e.getMessage() : damage;
            }
        }
        if (damage != null && !isWhole) {
            // All that can be read must go into the file that takes its place.
            heading = "";
            return readNews();
        }
        return new News(facts, isWhole, damage == null ? null : setAside(damage));
    }

    /** A last line without its end was being written in a crash, and is written over. */
    private List<String> wholeLinesLeft() throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(readTo);
            String text = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
            int end = text.lastIndexOf('\n') + 1;
            readTo += end;
            return text.substring(0, end).lines().toList();
        }
    }

    private String setAside(String cause) throws IOException {
        Path aside = sibling(".unreadable");
        for (int number = 2; Files.exists(aside); number++) {
            aside = sibling(".unreadable-" + number);
        }
        Files.move(file, aside);
        return file + " could not be read in full (" + cause + "). It is kept as " + aside.getFileName()
                + ", and the tree has what could be read.";
    }

    private Path sibling(String ending) {
        return file.resolveSibling(file.getFileName() + ending);
    }

    private void rewrite(List<Fact> facts) throws IOException {
        String first = FORMAT + " " + VERSION + " " + UUID.randomUUID();
        byte[] bytes = (first + "\n" + textOf(facts)).getBytes(StandardCharsets.US_ASCII);
        SafeFiles.replaceWithoutFollowing(file, bytes);
        heading = first;
        readTo = bytes.length;
        linesRead = 1 + facts.size();
    }

    private void append(List<Fact> facts) throws IOException {
        if (facts.isEmpty()) {
            return;
        } else if (readTo == 0) {
            rewrite(facts);
            return;
        }
        ByteBuffer bytes = ByteBuffer.wrap(textOf(facts).getBytes(StandardCharsets.US_ASCII));
        try (FileChannel out = FileChannel.open(file, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS)) {
            out.truncate(readTo).position(readTo);
            while (bytes.hasRemaining()) {
                out.write(bytes);
            }
        }
        readTo += bytes.limit();
        linesRead += facts.size();
    }

    private static String textOf(List<Fact> facts) {
        return facts.stream().map(fact -> FactText.write(fact) + "\n").collect(Collectors.joining());
    }

    private interface Work<T> {
        T run() throws IOException;
    }

    /** The lock is on a file of its own, since the journal's is replaced. */
    private <T> T locked(Work<T> work) throws IOException {
        Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
        try (FileChannel lock = FileChannel.open(
                sibling(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS)) {
            for (int tries = 0; !tryLock(lock); tries++) {
                if (tries == LOCK_TRIES) {
                    throw new IOException("another Tadpole has been using it for a long time");
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(MILLIS_BETWEEN_TRIES));
            }
            return work.run();
        }
    }

    private static boolean tryLock(FileChannel lock) throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        }
    }
}
