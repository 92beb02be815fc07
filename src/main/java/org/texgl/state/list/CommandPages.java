package org.texgl.state.list;

import static java.lang.foreign.ValueLayout.JAVA_INT;

import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.texgl.runtime.Region;
import org.texgl.state.command.Dispatcher;

/** A display list's commands in the shim's encoding. Full pages move off the heap, and no command spans two. */
final class CommandPages {
    /** Marks an array draw while the list is being compiled, as even an empty one is an error inside glBegin. */
    static final int ARRAY_DRAW = -1;

    /** Draws the next of the list's meshes. */
    static final int MESH = -2;

    private static final int PAGE_WORDS = 1 << 13;
    private static final int OBJECT_BYTES = 256;

    private final Region region = new Region();
    private final List<MemorySegment> full = new ArrayList<>();
    private int[] last = new int[0];
    private int length;

    private static int wordsOf(int op) {
        return op < 0 ? 0 : Dispatcher.wordsOf(op);
    }

    void add(int op, int[] arguments, int at) {
        int count = wordsOf(op);
        if (length + count >= PAGE_WORDS) {
            MemorySegment page = region.allocate((long) Integer.BYTES * length);
            MemorySegment.copy(last, 0, page, JAVA_INT, 0, length);
            full.add(page);
            length = 0;
        } else if (length + count >= last.length) {
            last = Arrays.copyOf(last, Math.min(PAGE_WORDS, 2 * (length + count + 1)));
        }
        last[length] = op;
        System.arraycopy(arguments, at, last, length + 1, count);
        length += count + 1;
    }

    /** No more will be added. */
    void seal() {
        region.count(OBJECT_BYTES + (long) Integer.BYTES * length);
        last = Arrays.copyOf(last, length);
    }

    void free() {
        region.free();
    }

    /** Reads commands in order. Reused. */
    static final class Cursor {
        private static final CommandPages NONE = new CommandPages();

        /** The present command's operation is at {@link #at}, and its arguments follow. */
        int[] words = new int[0];

        int at;
        private CommandPages pages = NONE;
        private int[] copy = words;
        private int page;
        private int end;

        void open(CommandPages newPages) {
            pages = newPages;
            load(0);
        }

        void close() {
            open(NONE);
        }

        boolean hasCommand() {
            if (at == end && page < pages.full.size()) {
                load(page + 1);
            }
            return at < end;
        }

        int op() {
            return words[at];
        }

        void advance() {
            at += 1 + wordsOf(words[at]);
        }

        /** It rises from one command to the next. */
        long position() {
            hasCommand();
            return (long) page * PAGE_WORDS * 2 + at;
        }

        void seek(long position) {
            if (position / (PAGE_WORDS * 2) != page) {
                load((int) (position / (PAGE_WORDS * 2)));
            }
            at = (int) (position % (PAGE_WORDS * 2));
        }

        private void load(int newPage) {
            page = newPage;
            at = 0;
            if (page == pages.full.size()) {
                words = pages.last;
                end = pages.length;
                return;
            }
            copy = copy.length == 0 ? new int[PAGE_WORDS] : copy;
            words = copy;
            end = (int) (pages.full.get(page).byteSize() / Integer.BYTES);
            MemorySegment.copy(pages.full.get(page), JAVA_INT, 0, copy, 0, end);
        }
    }
}
