package tadpole.vm.runtime.core.object;

/**
 * Numbers a program's properties as compiled code first needs them, so that the busiest come first and lie side by side in
 * a {@link Shape}. The numbers are written into class files, so all the program's VMs share them, on any threads.
 *
 * <p>An element of either array is written once, under the lock. So a thread that reads it without the lock finds either
 * its final value or 0, and on 0 asks again under the lock.
 */
public final class PropertyNumbers {
    private static final int PROPERTY_IDS = 1 << 16;

    private final char[] numbers = new char[PROPERTY_IDS];
    private final char[] properties = new char[PROPERTY_IDS];

    /** Property 0, which is no property, keeps the number 0. */
    private int count = 1;

    public int numberOf(int property) {
        int number = numbers[property];
        return number != 0 ? number : numberUnderLock(property);
    }

    public int propertyOf(int number) {
        int property = properties[number];
        return property != 0 ? property : propertyUnderLock(number);
    }

    private synchronized int numberUnderLock(int property) {
        if (numbers[property] == 0 && property != 0) {
            properties[count] = (char) property;
            numbers[property] = (char) count++;
        }
        return numbers[property];
    }

    private synchronized int propertyUnderLock(int number) {
        return properties[number];
    }
}
