package org.texgl.state.list;

import static org.texgl.state.schema.Enums.*;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.texgl.assembly.Mesh;
import org.texgl.client.Pointer;
import org.texgl.pixel.DataType;
import org.texgl.runtime.BudgetException;
import org.texgl.runtime.Region;
import org.texgl.simd.NotInlined;
import org.texgl.state.command.Dispatcher;
import org.texgl.state.command.Ops;
import org.texgl.state.command.Recorder;
import org.texgl.state.object.Namespace;
import org.texgl.state.object.SharedNames;
import org.texgl.state.pipeline.Pipeline;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.Families;
import org.texgl.state.schema.Family;
import org.texgl.state.schema.GlError;
import org.texgl.state.schema.Property;
import org.texgl.state.schema.Schema;
import org.texgl.transform.Attributes;

/** Compiles and runs display lists (OpenGL 1.5, section 5.4). */
public final class DisplayLists extends Family implements Recorder {
    public static final int MAX_NESTING = 64;
    private static final Choices MODES = Choices.of(GL_COMPILE, GL_COMPILE_AND_EXECUTE);
    private static final Choices NAME_TYPES = Choices.range(GL_BYTE, 10);
    private static final DataType[] NUMBER_TYPES = DataType.values();

    private static final Schema SCHEMA = new Schema(GL_LIST_BIT);
    private static final Property BASE = SCHEMA.integer(GL_LIST_BASE, 0);
    private static final Property INDEX = SCHEMA.in(0).integer(GL_LIST_INDEX, 0);
    private static final Property MODE = SCHEMA.integer(GL_LIST_MODE, 0);

    public final SharedNames<DisplayList> names = new SharedNames<>(new Namespace<>() {
        @Override
        public DisplayList create(int name) {
            return new DisplayList(name);
        }
    });

    private @Nullable ListContents compiling;

    /** Why the list that is being compiled has been given up, or null. */
    private @Nullable String shortage;

    /** One for each level of nesting. */
    private final CommandPages.@Nullable Cursor[] cursors = new CommandPages.Cursor[MAX_NESTING];

    private int nesting;

    private final Dispatcher dispatcher;

    private final Pipeline pipeline;

    public DisplayLists(Families families, Dispatcher dispatcher, Pipeline pipeline) {
        super(families, SCHEMA);
        this.pipeline = pipeline;
        this.dispatcher = dispatcher;
    }

    public void begin(int name, int mode) {
        if (name == 0) {
            throw GlError.invalidValue("list is 0; use a name from glGenLists");
        }
        MODES.require(strict, "mode", mode);
        if (compiling != null) {
            throw GlError.invalidOperation(
                    "list {} is still being compiled; call glEndList first", values.getInt(INDEX));
        }
        compile(new ListContents(), name, mode);
    }

    /** If memory has run out, the list keeps its old contents. */
    public void end() {
        if (compiling == null) {
            throw GlError.invalidOperation("there was no glNewList");
        }
        try {
            if (shortage != null) {
                throw new BudgetException(shortage);
            }
            MeshCompiler.compile(dispatcher.interpreter, pipeline.current, compiling);
            DisplayList list = names.get().acquire(values.getInt(INDEX));
            list.replace(compiling);
            compiling = null;
            list.release();
        } finally {
            abandon();
        }
    }

    /** Ends the compiling, and frees what no list has taken. */
    public void abandon() {
        if (compiling != null) {
            compiling.release();
        }
        shortage = null;
        compile(null, 0, 0);
    }

    /** Where the list that is being compiled keeps its copies. */
    Region region() {
        return Objects.requireNonNull(compiling).region;
    }

    private void compile(@Nullable ListContents commands, int name, int mode) {
        compiling = commands;
        values.put(INDEX, name);
        values.put(MODE, mode);
        dispatcher.recordWith(commands == null ? null : this);
    }

    @Override
    public boolean record(int op, int[] arguments, int at) {
        ListContents contents = Objects.requireNonNull(compiling);
        try {
            if (op != CommandPages.ARRAY_DRAW && Dispatcher.pointersOf(op) > 0) {
                Pointer[] copies = dispatcher.interpreter.copyData(op, arguments, at);
                if (ListData.isForProxy(copies[0])) {
                    return true;
                }
                contents.addCopies(copies);
            }
            if (shortage == null) {
                contents.commands.add(op, arguments, at);
            }
        } catch (BudgetException | OutOfMemoryError e) {
            shortage = Objects.requireNonNullElse(e.getMessage(), "the Java heap is full");
        }
        if (shortage != null) {
            contents.commands.free();
            contents.region.free();
            contents.copies.clear();
        }
        return values.getInt(MODE) == GL_COMPILE_AND_EXECUTE;
    }

    public int generate(int range) {
        Namespace.checkCount("range", range);
        return range == 0 ? 0 : names.get().reserve(range);
    }

    public void delete(int first, int range) {
        GlError.requireNotNegative("range", range);
        if (range > names.get().size()) {
            for (DisplayList list : names.get().all()) {
                if (Integer.compareUnsigned(list.name, first) >= 0
                        && Integer.compareUnsigned(list.name - first, range) < 0) {
                    names.get().delete(list);
                }
            }
            return;
        }
        for (int i = 0; i < range; i++) {
            DisplayList list = names.get().get(first + i);
            if (list != null) {
                names.get().delete(list);
            }
        }
    }

    public boolean exists(int name) {
        return names.get().exists(name);
    }

    public void base(int base) {
        values.put(BASE, base);
    }

    /** A missing list, or one nested too deeply, does nothing. */
    @NotInlined
    public void call(int name) {
        DisplayList list = names.get().get(name);
        if (list == null || nesting == MAX_NESTING) {
            return;
        }
        pipeline.scene.program.requirePresent();
        CommandPages.Cursor cursor = cursors[nesting];
        if (cursor == null) {
            cursor = new CommandPages.Cursor();
            cursors[nesting] = cursor;
        }
        ListContents contents = list.hold();
        if (contents == null) {
            return;
        }
        boolean wasCompiling = dispatcher.guard(Ops.LISTED, false);
        nesting++;
        try {
            run(contents, cursor);
        } finally {
            nesting--;
            dispatcher.guard(Ops.LISTED, wasCompiling);
            cursor.close();
            contents.release();
        }
    }

    private void run(ListContents contents, CommandPages.Cursor cursor) {
        int nextCopies = 0;
        int nextMesh = 0;
        for (cursor.open(contents.commands); cursor.hasCommand(); cursor.advance()) {
            int op = cursor.op();
            if (op == CommandPages.MESH) {
                draw(contents.meshes.get(nextMesh++));
            } else if (Dispatcher.pointersOf(op) == 0) {
                dispatcher.run(op, cursor.words, cursor.at + 1);
            } else {
                runWith(contents.copies.get(nextCopies++), cursor.words, cursor.at);
            }
        }
    }

    private void draw(Mesh mesh) {
        if (dispatcher.isInsideBegin()) {
            dispatcher.refuse(
                    Ops.glCallList,
                    GlError.invalidOperation("the list draws, which is not allowed between glBegin and glEnd"));
            return;
        }
        pipeline.immediate.flush();
        pipeline.prepare();
        mesh.draw(pipeline.geometry);
        pipeline.textures().reviewCoordinates(Attributes.units(mesh.attributes()));
    }

    @Override
    public void markArrayDraw() {
        record(CommandPages.ARRAY_DRAW, dispatcher.words, 0);
    }

    /** The dispatcher's own pointers are set aside and not overwritten, as glCallLists may be reading one. */
    private void runWith(Pointer[] copies, int[] words, int at) {
        Pointer[] pointers = dispatcher.pointers;
        Pointer first = pointers[0];
        Pointer second = pointers[1];
        System.arraycopy(copies, 0, pointers, 0, copies.length);
        try {
            dispatcher.run(words[at], words, at + 1);
        } finally {
            pointers[0] = first;
            pointers[1] = second;
        }
    }

    static int nameBytes(int type) {
        int index = NAME_TYPES.require(false, "type", type);
        return type >= GL_2_BYTES ? type - GL_2_BYTES + 2 : NUMBER_TYPES[index].bytes;
    }

    public void callEach(int count, int type, Pointer offsets) {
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
