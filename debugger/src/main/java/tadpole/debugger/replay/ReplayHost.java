package tadpole.debugger.replay;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Collections;
import java.util.ListIterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.DebugException;
import tadpole.debugger.timeline.Bookmark;
import tadpole.debugger.timeline.Excerpt;
import tadpole.debugger.timeline.Recorder;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.host.Host;
import tadpole.vm.runtime.host.HostConsole;
import tadpole.vm.runtime.host.HostFiles;

/** Answers a VM from an {@link Excerpt}, and never from the outside world. A sealed VM's questions use up no answers. */
final class ReplayHost implements Host {
    /** What the host needs of its replay. */
    interface Owner {
        Vm vm();

        /** The run itself has not yet come this far. Returns the exception that leaves the VM. */
        RuntimeException reachedPresent();

        /** Likewise. */
        RuntimeException diverged();

        void logged();
    }

    private final Owner owner;
    private final HostConsole console;
    private final HostFiles files = (HostFiles) Proxy.newProxyInstance(
            HostFiles.class.getClassLoader(),
            new Class<?>[] {HostFiles.class},
            (proxy, method, arguments) -> fileAnswer());

    private ListIterator<Recorder.Answer> answers = Collections.emptyListIterator();
    private ListIterator<Long> seeds = Collections.emptyListIterator();

    ReplayHost(Owner owner, HostConsole console) {
        this.owner = owner;
        this.console = console;
    }

    /** The bookmark is the excerpt's start, or lies within it. */
    void windTo(Excerpt excerpt, Bookmark place) {
        answers =
                excerpt.answers().listIterator(place.answers() - excerpt.start().answers());
        seeds = excerpt.seeds().listIterator(place.seeds() - excerpt.start().seeds());
    }

    int answersUsed() {
        return answers.nextIndex();
    }

    int seedsUsed() {
        return seeds.nextIndex();
    }

    private boolean isSealed() {
        return owner.vm().seal().isClosed();
    }

    private Recorder.Answer next() {
        if (!answers.hasNext()) {
            throw owner.reachedPresent();
        }
        Recorder.Answer answer = answers.next();
        if (answer.ticks() != owner.vm().interpreter().position()) {
            throw owner.diverged();
        }
        return answer;
    }

    <T> T next(Class<T> type) {
        Object result = next().result();
        if (!type.isInstance(result)) {
            throw owner.diverged();
        }
        return Objects.requireNonNull(type.cast(result));
    }

    private @Nullable Object fileAnswer() throws IOException {
        if (isSealed()) {
            throw new DebugException("A watch or condition cannot use files.");
        }
        Recorder.Answer answer = next();
        if (answer.failure() != null) {
            throw answer.failure();
        }
        return answer.result() instanceof byte[] data ? data.clone() : answer.result();
    }

    @Override
    public HostConsole console() {
        return console;
    }

    @Override
    public HostFiles files() {
        return files;
    }

    @Override
    public Instant now() {
        return isSealed() ? Instant.now() : next(Instant.class);
    }

    @Override
    public ZoneId timeZone() {
        return isSealed() ? ZoneId.systemDefault() : next(ZoneId.class);
    }

    @Override
    public long ticks() {
        return isSealed() ? 0 : next(Long.class);
    }

    @Override
    public long randomSeed() {
        if (!isSealed() && !seeds.hasNext()) {
            throw owner.reachedPresent();
        }
        return isSealed() ? 0 : seeds.next();
    }

    @Override
    public void debugLog(String message) {
        if (!isSealed()) {
            owner.logged();
        }
    }
}
