package tadpole.vm.image;

import java.util.ArrayList;
import java.util.TreeMap;

/** Collects a pool's pages, which may come in any order. */
final class PoolAssembler {
    /** The VM keeps tables indexed by address. The largest published games use a few megabytes. */
    private static final int LARGEST_POOL = 64 << 20;

    // Compilers fill their pages, so a large pool that is nearly all gaps is a damaged one.
    private static final int SMALL_POOL = 1 << 20;
    private static final int MOST_ADDRESSES_PER_BYTE = 16;

    private final String name;
    private final TreeMap<Integer, byte[]> pages = new TreeMap<>();
    private int pageCount = -1;
    private int pageSize;

    PoolAssembler(String name) {
        this.name = name;
    }

    void define(int count, int size) {
        if (pageCount >= 0) {
            throw new FormatException("the " + name + " pool is defined twice");
        }
        if (count < 0 || size <= 0 || (long) count * size > LARGEST_POOL) {
            throw new FormatException("the " + name + " pool has an impossible size");
        }
        pageCount = count;
        pageSize = size;
    }

    void addPage(int index, byte[] page) {
        if (index < 0 || index >= pageCount || page.length > pageSize) {
            throw new FormatException("a page does not fit the " + name + " pool");
        }
        pages.put(index, page);
    }

    Pool finish() {
        if (pages.size() != pageCount) {
            throw new FormatException("its " + name + " pool is incomplete");
        }
        Pool pool = new Pool(pageSize, new ArrayList<>(pages.values()));
        long stored = 0;
        for (byte[] page : pool.pages()) {
            stored += page.length;
        }
        if (pool.size() > SMALL_POOL + stored * MOST_ADDRESSES_PER_BYTE) {
            throw new FormatException("the pages of its " + name + " pool have an impossible size");
        }
        return pool;
    }
}
