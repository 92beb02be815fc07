package org.texgl.state;

import static org.texgl.state.Enums.*;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.texgl.pixel.DataType;
import org.texgl.pixel.Pointer;

/** Compiles and runs display lists (OpenGL 1.5, section 5.4). */
final class Lists extends Family {
    static final int MAX_NESTING = 64;
    private static final Choices MODES = Choices.of(GL_COMPILE, GL_COMPILE_AND_EXECUTE);
    private static final Choices NAME_TYPES = Choices.range(GL_BYTE, 10);
    private static final DataType[] NUMBER_TYPES = DataType.values();

    private static final Schema SCHEMA = new Schema(GL_LIST_BIT);
    private static final Property BASE = SCHEMA.integer(GL_LIST_BASE, 0);
    private static final Property INDEX = SCHEMA.in(0).integer(GL_LIST_INDEX, 0);
    private static final Property MODE = SCHEMA.integer(GL_LIST_MODE, 0);

    private DisplayList.@Nullable Commands compiling;
    private int nesting;
    private int openDraw;

    Lists(Context context) {
        super(context, SCHEMA);
    }

    void begin(int name, int mode) {
        if (name == 0) {
            throw GlError.invalidValue("list is 0; use a name from glGenLists");
        }
        MODES.require(strict, "mode", mode);
        if (compiling != null) {
            throw GlError.invalidOperation(
                    "list {} is still being compiled; call glEndList first", values.getInt(INDEX));
        }
        compile(new DisplayList.Commands(), name, mode);
    }

    void end() {
        if (compiling == null) {
            throw GlError.invalidOperation("there was no glNewList");
        }
        compiling.words = Arrays.copyOf(compiling.words, compiling.length);
        DisplayList list = context.shared.lists.acquire(values.getInt(INDEX));
        list.commands = compiling;
        list.release();
        compile(null, 0, 0);
    }

    private void compile(DisplayList.@Nullable Commands commands, int name, int mode) {
        compiling = commands;
        values.put(INDEX, name);
        values.put(MODE, mode);
        context.dispatcher.guard(Ops.LISTED, commands != null);
    }

    /** Compiles a command, and says whether it should also run. */
    boolean record(int op, int[] arguments, int at) {
        Pointer[] copies = Dispatcher.pointersOf(op) == 0
                ? null
                : Decoder.copyData(context, context.dispatcher, op, arguments, at);
        if (copies != null && ListData.isForProxy(copies[0])) {
            return true;
        }
        Objects.requireNonNull(compiling).add(op, arguments, at, copies);
        return values.getInt(MODE) == GL_COMPILE_AND_EXECUTE;
    }

    int generate(int range) {
        Namespace.checkCount("range", range);
        return range == 0 ? 0 : context.shared.lists.reserve(range);
    }

    void delete(int first, int range) {
        GlError.requireNotNegative("range", range);
        if (range > context.shared.lists.size()) {
            for (DisplayList list : context.shared.lists.all()) {
                if (Integer.compareUnsigned(list.name, first) >= 0
                        && Integer.compareUnsigned(list.name - first, range) < 0) {
                    context.shared.lists.delete(list);
                }
            }
            return;
        }
        for (int i = 0; i < range; i++) {
            DisplayList list = context.shared.lists.get(first + i);
            if (list != null) {
                context.shared.lists.delete(list);
            }
        }
    }

    boolean exists(int name) {
        return context.shared.lists.exists(name);
    }

    void base(int base) {
        values.put(BASE, base);
    }

    /** A missing list, or one nested too deeply, does nothing. */
    void call(int name) {
        DisplayList list = context.shared.lists.get(name);
        if (list == null || nesting == MAX_NESTING) {
            return;
        }
        boolean wasCompiling = context.dispatcher.guard(Ops.LISTED, false);
        nesting++;
        try {
            run(list.commands);
        } finally {
            nesting--;
            context.dispatcher.guard(Ops.LISTED, wasCompiling);
        }
    }

    private void run(DisplayList.Commands commands) {
        Dispatcher dispatcher = context.dispatcher;
        int[] words = commands.words;
        int nextData = 0;
        for (int at = 0; at < commands.length; ) {
            int op = words[at];
            if (op == DisplayList.Commands.ARRAY_DRAW) {
                at = admitsArrayDraw() ? at + 2 : words[at + 1];
                continue;
            }
            if (Dispatcher.pointersOf(op) == 0) {
                dispatcher.run(op, words, at + 1);
            } else {
                runWith(commands.data.get(nextData++), words, at);
            }
            at += 1 + Dispatcher.wordsOf(op);
        }
    }

    private boolean admitsArrayDraw() {
        if (context.vertices.isInsideBegin()) {
            context.dispatcher.refuse(
                    Ops.glCallList,
                    GlError.invalidOperation("the list draws arrays, which is not allowed between glBegin and glEnd"));
        }
        return !context.vertices.isInsideBegin();
    }

    /** These two bracket the commands of an array draw, if a list is being compiled. */
    void openArrayDraw() {
        if (compiling != null) {
            openDraw = compiling.length;
            compiling.add(DisplayList.Commands.ARRAY_DRAW, new int[] {openDraw + 2}, 0, null);
        }
    }

    void closeArrayDraw() {
        if (compiling != null) {
            compiling.words[openDraw + 1] = compiling.length;
        }
    }

    /** The dispatcher's own pointers are set aside and not overwritten, as glCallLists may be reading one. */
    private void runWith(Pointer[] copies, int[] words, int at) {
        Pointer[] pointers = context.dispatcher.pointers;
        Pointer first = pointers[0];
        Pointer second = pointers[1];
        System.arraycopy(copies, 0, pointers, 0, copies.length);
        try {
            context.dispatcher.run(words[at], words, at + 1);
        } finally {
            pointers[0] = first;
            pointers[1] = second;
        }
    }

    static int nameBytes(int type) {
        int index = NAME_TYPES.require(false, "type", type);
        return type >= GL_2_BYTES ? type - GL_2_BYTES + 2 : NUMBER_TYPES[index].bytes;
    }

    void callEach(int count, int type, Pointer offsets) {
        GlError.requireNotNegative("n", count);
        int bytes = nameBytes(type);
        offsets.require((long) count * bytes);
        int base = values.getInt(BASE);
        for (long at = 0; at < (long) count * bytes; at += bytes) {
            int offset = type < GL_2_BYTES ? (int) (long) NUMBER_TYPES[type - GL_BYTE].read(offsets, at) : 0;
            for (int i = 0; type >= GL_2_BYTES && i < bytes; i++) {
                offset = offset << 8 | (offsets.getByte(at + i) & 0xFF);
            }
            call(base + offset);
        }
    }
}
