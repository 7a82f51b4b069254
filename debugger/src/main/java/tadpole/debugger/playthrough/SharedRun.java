package tadpole.debugger.playthrough;

import java.util.ArrayList;
import java.util.List;

/** Items that follow one another in both of two lists, and where they start in each. */
record SharedRun(int inOld, int inNew, int length) {
    /** The table of a comparison has this many cells at most. Beyond that, the lists share only their beginning and end. */
    private static final long MOST_CELLS = 9_000_000;

    /** The first starts both lists and the last ends them; either may be empty. Those between have at least {@code shortest}. */
    static List<SharedRun> allOf(List<String> old, List<String> now, int shortest) {
        int head = lengthFrom(old, 0, now, 0);
        int tail = 0;
        while (head + tail < Math.min(old.size(), now.size())
                && old.get(old.size() - 1 - tail).equals(now.get(now.size() - 1 - tail))) {
            tail++;
        }
        List<SharedRun> runs = new ArrayList<>(List.of(new SharedRun(0, 0, head)));
        longestOf(old.subList(head, old.size() - tail), now.subList(head, now.size() - tail)).stream()
                .filter(run -> run.length >= shortest)
                .forEach(run -> runs.add(new SharedRun(head + run.inOld, head + run.inNew, run.length)));
        runs.add(new SharedRun(old.size() - tail, now.size() - tail, tail));
        return runs;
    }

    private static List<SharedRun> longestOf(List<String> old, List<String> now) {
        List<SharedRun> runs = new ArrayList<>();
        if ((long) old.size() * now.size() > MOST_CELLS) {
            return runs;
        }
        int[][] longest = new int[old.size() + 1][now.size() + 1];
        for (int i = old.size() - 1; i >= 0; i--) {
            for (int j = now.size() - 1; j >= 0; j--) {
                longest[i][j] = old.get(i).equals(now.get(j))
                        ? longest[i + 1][j + 1] + 1
                        : Math.max(longest[i + 1][j], longest[i][j + 1]);
            }
        }
        for (int i = 0, j = 0; i < old.size() && j < now.size(); ) {
            int length = lengthFrom(old, i, now, j);
            if (length > 0) {
                runs.add(new SharedRun(i, j, length));
                i += length;
                j += length;
            } else if (longest[i + 1][j] >= longest[i][j + 1]) {
                i++;
            } else {
                j++;
            }
        }
        return runs;
    }

    private static int lengthFrom(List<String> old, int inOld, List<String> now, int inNew) {
        int length = 0;
        while (inOld + length < old.size()
                && inNew + length < now.size()
                && old.get(inOld + length).equals(now.get(inNew + length))) {
            length++;
        }
        return length;
    }
}
