package tadpole.vm.runtime.host;

import java.time.Instant;
import java.time.ZoneId;

/** Where a VM gets input, time, random seeds and files. Called on the VM's thread only. */
public interface Host {
    HostConsole console();

    HostFiles files();

    Instant now();

    ZoneId timeZone();

    /** Milliseconds from an arbitrary start. Time spent stopped in a debugger does not count. */
    long ticks();

    long randomSeed();

    /** Takes the message of {@code t3DebugTrace(T3DebugLog, message)}. */
    void debugLog(String message);

    /** Hears of a file that lacks some of what was written to it, when the game itself cannot be told. */
    default void writeFailed(String message) {
        debugLog(message);
    }
}
