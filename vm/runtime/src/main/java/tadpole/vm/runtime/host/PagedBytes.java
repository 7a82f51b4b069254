package tadpole.vm.runtime.host;

import java.util.Arrays;

/** A file's contents in memory. It never changes: a write gives another, which shares the pages that were not written. */
final class PagedBytes {
    static final PagedBytes EMPTY = new PagedBytes(new byte[0][], 0);

    private static final int PAGE_SIZE = 2048;
    private static final byte[] ZEROS = new byte[PAGE_SIZE];

    private final byte[][] pages;
    private final int size;

    private PagedBytes(byte[][] pages, int size) {
        this.pages = pages;
        this.size = size;
    }

    int size() {
        return size;
    }

    /** Returns fewer than {@code count} bytes only at the end. */
    byte[] read(long position, int count) {
        byte[] bytes = new byte[(int) Math.max(0, Math.min(count, size - position))];
        for (int done = 0; done < bytes.length; ) {
            int at = (int) position + done;
            int run = Math.min(bytes.length - done, PAGE_SIZE - at % PAGE_SIZE);
            System.arraycopy(pages[at / PAGE_SIZE], at % PAGE_SIZE, bytes, done, run);
            done += run;
        }
        return bytes;
    }

    /** Any gap before the position is filled with zeros. */
    PagedBytes with(int position, byte[] bytes) {
        if (bytes.length == 0) {
            return this;
        }
        int newSize = Math.max(size, position + bytes.length);
        byte[][] changed = Arrays.copyOf(pages, (newSize + PAGE_SIZE - 1) / PAGE_SIZE);
        Arrays.fill(changed, pages.length, changed.length, ZEROS);
        for (int done = 0; done < bytes.length; ) {
            int at = position + done;
            int run = Math.min(bytes.length - done, PAGE_SIZE - at % PAGE_SIZE);
            changed[at / PAGE_SIZE] = changed[at / PAGE_SIZE].clone();
            System.arraycopy(bytes, done, changed[at / PAGE_SIZE], at % PAGE_SIZE, run);
            done += run;
        }
        return new PagedBytes(changed, newSize);
    }
}
