package tadpole.vm.image;

import java.util.List;

/** The code pool or the constant pool: pages of bytes, addressed as if every page were full. */
public record Pool(int pageSize, List<byte[]> pages) {
    public Pool {
        pages = List.copyOf(pages);
    }

    /** One more than the highest address in use. */
    public int size() {
        return pages.isEmpty() ? 0 : (pages.size() - 1) * pageSize + pages.get(pages.size() - 1).length;
    }

    /** Reads from {@code address} to the end of its page. */
    public ByteReader at(int address) {
        if (address < 0 || address >= size()) {
            throw new FormatException("address " + Integer.toUnsignedString(address) + " is outside its pool");
        }
        byte[] page = pages.get(address / pageSize);
        return new ByteReader(page, address % pageSize, page.length);
    }
}
