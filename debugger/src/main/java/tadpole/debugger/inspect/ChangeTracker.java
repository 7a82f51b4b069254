package tadpole.debugger.inspect;

import java.util.HashMap;
import java.util.Map;

/** Remembers what the author was shown at recent stops, so that what has changed since can stand out. */
public final class ChangeTracker {
    /** A client that steps quickly may not look at every stop. */
    private static final int STOPS_REMEMBERED = 4;

    private record Sighting(String value, int stop, boolean changed) {}

    private final Map<String, Sighting> sightings = new HashMap<>();
    private int stop;

    void nextStop() {
        stop++;
        sightings.values().removeIf(sighting -> sighting.stop() < stop - STOPS_REMEMBERED);
    }

    boolean hasChanged(String key, String value) {
        Sighting last = sightings.get(key);
        boolean changed = last != null && (!last.value().equals(value) || (last.stop() == stop && last.changed()));
        sightings.put(key, new Sighting(value, stop, changed));
        return changed;
    }
}
