package tadpole.vm.compiler.link;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import tadpole.vm.image.FormatException;
import tadpole.vm.image.Pool;

/** Lays out a pool. Nothing may straddle two pages. */
final class PoolBuilder {
    /** Room for the longest list that the format allows. A page takes only as much of a file as it uses. */
    static final int PAGE_SIZE = 1 << 19;

    private final List<byte[]> pages = new ArrayList<>();
    private final List<Integer> lengths = new ArrayList<>();
    private int used;

    PoolBuilder() {
        pages.add(new byte[PAGE_SIZE]);
    }

    /** Returns the address of the space. */
    int reserve(int size) {
        if (size > PAGE_SIZE) {
            throw new FormatException("a method of " + size + " bytes is too long to store");
        }
        if (used + size > PAGE_SIZE) {
            lengths.add(used);
            pages.add(new byte[PAGE_SIZE]);
            used = 0;
        }
        used += size;
        return lengths.size() * PAGE_SIZE + used - size;
    }

    void fill(int address, byte[] bytes) {
        System.arraycopy(bytes, 0, pages.get(address / PAGE_SIZE), address % PAGE_SIZE, bytes.length);
    }

    int add(byte[] bytes) {
        int address = reserve(bytes.length);
        fill(address, bytes);
        return address;
    }

    Pool finish() {
        List<byte[]> trimmed = new ArrayList<>();
        for (int i = 0; i < pages.size(); i++) {
            trimmed.add(Arrays.copyOf(pages.get(i), i < lengths.size() ? lengths.get(i) : Math.max(1, used)));
        }
        return new Pool(PAGE_SIZE, trimmed);
    }
}
