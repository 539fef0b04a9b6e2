package tccslicer.verify.search;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Numbers the things that states are made of, so that each is stored once. All threads share it, so a number may differ
 * from search to search: nothing may be ordered by it.
 */
final class Parts {
    private final Map<Object, Integer> numbers = new ConcurrentHashMap<>();
    private volatile Object[] parts = new Object[64];

    /** The number of a part; of parts with equal keys, the first stands for all. */
    int number(Object key, Object part) {
        Integer number = numbers.get(key);
        return number != null ? number : add(key, part);
    }

    private synchronized int add(Object key, Object part) {
        Integer known = numbers.get(key);
        if (known != null) {
            return known;
        }
        int number = numbers.size();
        Object[] all = number < parts.length ? parts : Arrays.copyOf(parts, 2 * number);
        all[number] = part;
        parts = all;
        numbers.put(key, number);
        return number;
    }

    Object get(int number) {
        return parts[number];
    }
}
