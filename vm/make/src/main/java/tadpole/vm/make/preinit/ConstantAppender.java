package tadpole.vm.make.preinit;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tadpole.vm.image.ByteWriter;
import tadpole.vm.image.Pool;

/** Adds constants after those of a pool, each only once. */
final class ConstantAppender {
    private final int pageSize;
    private final List<byte[]> pages;
    private final Map<Key, Integer> addresses = new HashMap<>();
    private ByteWriter page = new ByteWriter();

    /** An empty string and an empty list have the same bytes, but a VM expects one type at each address. */
    private record Key(int type, ByteBuffer bytes) {}

    ConstantAppender(Pool pool) {
        pageSize = pool.pageSize();
        pages = new ArrayList<>(pool.pages());
        if (!pages.isEmpty()) {
            page.bytes(pages.remove(pages.size() - 1));
        }
    }

    /** No constant may cross from one page to the next. */
    boolean fits(long size) {
        return size <= pageSize;
    }

    /** Returns the address. */
    int add(int type, byte[] constant) {
        Key key = new Key(type, ByteBuffer.wrap(constant));
        Integer known = addresses.get(key);
        if (known != null) {
            return known;
        }
        if (page.size() + constant.length > pageSize) {
            pages.add(page.toByteArray());
            page = new ByteWriter();
        }
        int address = pages.size() * pageSize + page.size();
        page.bytes(constant);
        addresses.put(key, address);
        return address;
    }

    Pool finish() {
        List<byte[]> all = new ArrayList<>(pages);
        if (page.size() > 0) {
            all.add(page.toByteArray());
        }
        return new Pool(pageSize, all);
    }
}
