package tadpole.ui.workspace;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tadpole.ui.common.Failures;
import tadpole.ui.common.Notice;
import tadpole.ui.common.Notices;
import tadpole.ui.common.Threads;
import tadpole.ui.contribution.SavedState;

/** Saves and restores what the features keep with each project. Confined to the UI thread. */
public final class Workspaces {
    private final Path folder;
    private final Threads threads;
    private final Notices.Slot unread;
    private final Notices.Slot unsaved;
    private final Map<String, SavedState> features = new LinkedHashMap<>();
    private @Nullable Workspace current;

    /** A project's state, as it was last read or written. */
    public static final class Workspace {
        private final WorkspaceFile file;
        private final Optional<Throwable> fault;
        private Map<String, List<Map<String, String>>> stored;

        private Workspace(
                WorkspaceFile file, Map<String, List<Map<String, String>>> stored, Optional<Throwable> fault) {
            this.file = file;
            this.stored = stored;
            this.fault = fault;
        }

        /** Whether nothing is known of how the project was left. */
        public boolean isNew() {
            return stored.isEmpty();
        }
    }

    public Workspaces(Path folder, Threads threads, Notices notices) {
        this.folder = folder;
        this.threads = threads;
        unread = notices.newSlot();
        unsaved = notices.newSlot();
    }

    public void remember(String name, SavedState state) {
        if (name.contains(".") || features.putIfAbsent(name, state) != null) {
            throw new IllegalArgumentException("state cannot be kept under the name " + name);
        }
    }

    /** Reads a project's workspace in the background, and changes nothing yet. */
    public void read(Path project, Consumer<Workspace> then) {
        save();
        var file = new WorkspaceFile(folder, project);
        threads.inBackground(
                file::load,
                stored -> then.accept(new Workspace(file, stored, Optional.empty())),
                failure -> then.accept(new Workspace(file, Map.of(), Optional.of(failure))));
    }

    /** Saves the current workspace, and stops keeping it. The features hold on to their state until the next one. */
    public void leave() {
        save();
        current = null;
        unread.clear();
    }

    /** Hands each feature its part of a workspace, which is kept up to date from now on. */
    public void enter(Workspace workspace) {
        workspace.fault.ifPresent(failure -> unread.show(warning(workspace, "read", failure)));
        boolean isSound = true;
        for (Map.Entry<String, SavedState> feature : features.entrySet()) {
            isSound &= restore(feature.getValue(), workspace.stored.getOrDefault(feature.getKey(), List.of()));
        }
        current = workspace;
        if (!isSound) {
            Consumer<Throwable> tell = fault -> unread.show(warning(workspace, "read in full", fault));
            threads.<IOException>inBackground(workspace.file::setAside, tell::accept, tell);
        }
    }

    /** Puts every feature back as it starts out. */
    public void clear() {
        features.values().forEach(state -> state.restore().accept(List.of()));
    }

    /** Writes the current workspace in the background, if it has changed. */
    public void save() {
        Workspace workspace = current;
        if (workspace == null) {
            return;
        }
        // The rows of a feature that this version lacks stay as they are.
        Map<String, List<Map<String, String>>> state = new HashMap<>(workspace.stored);
        features.forEach((name, feature) ->
                state.put(name, feature.save().get().stream().map(Map::copyOf).toList()));
        if (!state.equals(workspace.stored)) {
            workspace.stored = state;
            threads.inBackground(
                    () -> {
                        workspace.file.save(state);
                        return state;
                    },
                    saved -> unsaved.clear(),
                    failure -> unsaved.show(warning(workspace, "saved", failure)));
        }
    }

    private static boolean restore(SavedState state, List<Map<String, String>> rows) {
        try {
            state.restore().accept(rows);
            return true;
        } catch (RuntimeException damaged) {
            state.restore().accept(List.of());
            return false;
        }
    }

    private static Notice warning(Workspace workspace, String verb, Throwable failure) {
        return Notice.warning("This project's open files, breakpoints and layout, in " + workspace.file.path()
                + ", could not be " + verb + ": " + Failures.describe(failure) + ".");
    }
}
