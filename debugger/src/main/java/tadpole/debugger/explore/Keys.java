package tadpole.debugger.explore;

/** Well-mixed 64-bit hashes, which are the same in every run. */
final class Keys {
    private Keys() {}

    static long of(long first, long second) {
        long mixed = (first ^ (first >>> 32)) * 0x9E3779B97F4A7C15L + second;
        mixed = (mixed ^ (mixed >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }

    static long of(String text) {
        long hash = text.length();
        for (int index = 0; index < text.length(); index++) {
            hash = (hash ^ text.charAt(index)) * 0x100000001B3L;
        }
        return of(hash, 0);
    }
}
