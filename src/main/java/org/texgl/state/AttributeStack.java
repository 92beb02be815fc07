package org.texgl.state;

import static org.texgl.state.Enums.*;

import java.util.ArrayList;
import java.util.List;

/** The server's or the client's attribute stack (OpenGL 1.5, section 6.1.14). */
final class AttributeStack extends Family {
    static final int MAX_DEPTH = 16;

    private static final Schema SERVER = new Schema(0);
    private static final Schema CLIENT = new Schema(0);

    static {
        SERVER.integer(GL_ATTRIB_STACK_DEPTH, 0);
        CLIENT.integer(GL_CLIENT_ATTRIB_STACK_DEPTH, 0);
    }

    private final int shift;
    private final Property depth;
    private final long[] pushedGroups = new long[MAX_DEPTH];
    /** Each entry has room for every value of the context, in the order of the families. */
    private final List<double[]> entries = new ArrayList<>();

    private AttributeStack(Context context, Schema schema, int shift) {
        super(context, schema);
        this.shift = shift;
        depth = schema.properties.get(0);
    }

    static AttributeStack server(Context context) {
        return new AttributeStack(context, SERVER, 0);
    }

    static AttributeStack client(Context context) {
        return new AttributeStack(context, CLIENT, Schema.CLIENT_SHIFT);
    }

    void push(int mask) {
        int level = values.getInt(depth);
        GlError.requireRoom("attribute", level, MAX_DEPTH);
        if (level == entries.size()) {
            entries.add(newEntry());
        }
        long groups = Integer.toUnsignedLong(mask) << shift;
        save(context, groups, entries.get(level));
        for (int i = 0; i < context.families.size(); i++) {
            context.families.get(i).pushed(level, groups);
        }
        pushedGroups[level] = groups;
        values.put(depth, level + 1);
    }

    void pop() {
        int level = values.getInt(depth) - 1;
        GlError.requirePushed("attribute", level + 1);
        restore(pushedGroups[level], entries.get(level), level, true);
        values.put(depth, level);
    }

    void copy(Context source, int mask) {
        double[] entry = newEntry();
        save(source, Integer.toUnsignedLong(mask), entry);
        restore(Integer.toUnsignedLong(mask), entry, 0, false);
        if ((mask & GL_TEXTURE_BIT) != 0) {
            context.textures.copyBindings(source.textures);
        }
    }

    private double[] newEntry() {
        int size = 0;
        for (Family family : context.families) {
            for (Values each : family.stored) {
                size += each.data.length;
            }
        }
        return new double[size];
    }

    // The loops below use indices, as an iterator would be allocated on each call.

    private static boolean hasAny(Family family, long groups) {
        long own = 0;
        for (int i = 0; i < family.stored.size(); i++) {
            own |= family.stored.get(i).schema.allGroups;
        }
        return (own & groups) != 0;
    }

    private static void save(Context from, long groups, double[] entry) {
        int at = 0;
        for (int f = 0; f < from.families.size(); f++) {
            Family family = from.families.get(f);
            boolean wanted = hasAny(family, groups);
            if (wanted) {
                family.refresh();
            }
            for (int i = 0; i < family.stored.size(); i++) {
                double[] data = family.stored.get(i).data;
                System.arraycopy(data, 0, entry, at, wanted ? data.length : 0);
                at += data.length;
            }
        }
    }

    private void restore(long groups, double[] entry, int level, boolean withBindings) {
        // Before the current colour is restored, the materials that track it must catch up.
        context.lighting.refresh();
        int at = 0;
        for (int f = 0; f < context.families.size(); f++) {
            Family family = context.families.get(f);
            boolean wanted = hasAny(family, groups);
            for (int i = 0; i < family.stored.size(); i++) {
                Values each = family.stored.get(i);
                if (wanted) {
                    restore(each, groups, entry, at);
                }
                at += each.data.length;
            }
            if (wanted) {
                family.popped(level, withBindings ? groups : groups & ~GL_TEXTURE_BIT);
                family.changed();
            }
        }
    }

    private static void restore(Values target, long groups, double[] entry, int at) {
        List<Property> properties = target.schema.properties;
        for (int i = 0; i < properties.size(); i++) {
            Property property = properties.get(i);
            if ((property.groups & groups) != 0) {
                System.arraycopy(entry, at + property.offset, target.data, property.offset, property.count);
            }
        }
    }
}
