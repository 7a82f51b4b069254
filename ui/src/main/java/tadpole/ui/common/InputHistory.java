package tadpole.ui.common;

import java.util.ArrayList;
import java.util.List;

/** The commands typed so far, browsed as in a shell. */
public final class InputHistory {
    private static final int LIMIT = 500;

    private final List<String> commands = new ArrayList<>();
    private int cursor;
    private String draft = "";

    public void add(String command) {
        if (!command.isBlank()
                && (commands.isEmpty() || !commands.get(commands.size() - 1).equals(command))) {
            commands.add(command);
        }
        if (commands.size() > LIMIT) {
            commands.remove(0);
        }
        cursor = commands.size();
    }

    /** The command {@code steps} later than the one on show. Beyond the newest is whatever was being typed. */
    public String move(int steps, String shown) {
        if (cursor == commands.size()) {
            draft = shown;
        }
        cursor = Math.max(0, Math.min(commands.size(), cursor + steps));
        return cursor == commands.size() ? draft : commands.get(cursor);
    }
}
