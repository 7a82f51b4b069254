package tadpole.ui.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The files that one run of the tests depends on, as they were before it read them. They are polled by name, which
 * works alike on every system and on shared disks, and sees a file that an editor has replaced by renaming another.
 */
final class WatchedFiles {
    /** Some disks keep times to two seconds, so a file that is younger can change again and keep its time. */
    private static final Duration COARSEST_CLOCK = Duration.ofSeconds(3);

    private final Map<Path, Version> versions = new ConcurrentHashMap<>();
    private final List<Fact> facts = new CopyOnWriteArrayList<>();

    /** What can be told of a file without reading it. */
    private record Stamp(FileTime time, long size, @Nullable Object identity) {}

    /** Neither is there for a file that does not exist, and the checksum only for a young one. */
    private record Version(@Nullable Stamp stamp, @Nullable Long checksum) {}

    private record Fact(String name, Supplier<?> source, AtomicReference<Object> value) {}

    /** Takes note of a file, which need not exist, unless it is known already. Any thread may call this. */
    void add(Path file) {
        versions.computeIfAbsent(file, WatchedFiles::versionOf);
    }

    /** Watches something that no one file decides, such as which tests there are. It now has {@code value}. */
    <T> void add(String name, T value, Supplier<T> source) {
        facts.add(new Fact(name, source, new AtomicReference<>(value)));
    }

    /** Takes a file as it now is, because the run has written it itself. */
    void accept(Path file) {
        versions.put(file, versionOf(file));
    }

    /** The name of something that has changed since it was added, or since the last call. */
    Optional<String> takeChange() {
        String changed = null;
        for (Fact fact : facts) {
            Object now = fact.source().get();
            if (!Objects.equals(fact.value().getAndSet(now), now)) {
                changed = fact.name();
            }
        }
        for (Map.Entry<Path, Version> known : versions.entrySet()) {
            Path file = known.getKey();
            Version before = known.getValue();
            Version now = versionOf(file);
            if (!Objects.equals(before.stamp(), now.stamp())
                    || (before.checksum() != null
                            && !before.checksum().equals(now.checksum() != null ? now.checksum() : checksumOf(file)))) {
                changed = String.valueOf(file.getFileName());
            }
            known.setValue(now);
        }
        return Optional.ofNullable(changed);
    }

    private static Version versionOf(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            if (!attributes.isRegularFile()) {
                return new Version(null, null);
            }
            FileTime time = attributes.lastModifiedTime();
            boolean isYoung =
                    Duration.between(time.toInstant(), Instant.now()).abs().compareTo(COARSEST_CLOCK) < 0;
            return new Version(
                    new Stamp(time, attributes.size(), attributes.fileKey()), isYoung ? checksumOf(file) : null);
        } catch (IOException absent) {
            return new Version(null, null);
        }
    }

    private static @Nullable Long checksumOf(Path file) {
        try (var in = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
            in.transferTo(OutputStream.nullOutputStream());
            return in.getChecksum().getValue();
        } catch (IOException unreadable) {
            return null;
        }
    }
}
