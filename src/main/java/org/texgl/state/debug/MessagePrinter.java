package org.texgl.state.debug;

import java.util.LinkedHashMap;
import java.util.Map;
import org.texgl.runtime.Program;

/** Writes messages to standard error. One that repeats is written the first time, the tenth, the hundredth and so on. */
public final class MessagePrinter {
    private static final int MOST_REMEMBERED = 1024;

    /** The least recently seen comes first. */
    private final LinkedHashMap<String, Long> counts = new LinkedHashMap<>();

    void print(String text) {
        Long before = counts.remove(text);
        long times = before == null ? 1 : before + 1;
        counts.put(text, times);
        if (isMilestone(times)) {
            Program.print(text + (times == 1 ? "" : " (" + times + " times so far)"));
        }
        if (counts.size() > MOST_REMEMBERED) {
            printTotal(counts.pollFirstEntry());
        }
    }

    public void printTotals() {
        while (!counts.isEmpty()) {
            printTotal(counts.pollFirstEntry());
        }
    }

    private static void printTotal(Map.Entry<String, Long> entry) {
        if (!isMilestone(entry.getValue())) {
            Program.print(entry.getKey() + " (" + entry.getValue() + " times in all)");
        }
    }

    private static boolean isMilestone(long times) {
        return times == 1 || (times % 10 == 0 && isMilestone(times / 10));
    }
}
