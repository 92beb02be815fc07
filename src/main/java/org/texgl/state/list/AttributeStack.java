package org.texgl.state.list;

import static org.texgl.state.schema.Enums.*;

import java.util.ArrayList;
import java.util.List;
import org.texgl.state.schema.Families;
import org.texgl.state.schema.Family;
import org.texgl.state.schema.GlError;
import org.texgl.state.schema.Property;
import org.texgl.state.schema.Schema;
import org.texgl.state.schema.Values;
import org.texgl.state.vertex.Lighting;

/** The server's or the client's attribute stack (OpenGL 1.5, section 6.1.14). */
public final class AttributeStack extends Family {
    public static final int MAX_DEPTH = 16;

    private static final Schema SERVER = new Schema(0);
    private static final Schema CLIENT = new Schema(0);

    static {
        SERVER.integer(GL_ATTRIB_STACK_DEPTH, 0);
        CLIENT.integer(GL_CLIENT_ATTRIB_STACK_DEPTH, 0);
    }

    private final List<Family> all;
    private final Lighting lighting;
    private final int shift;
    private final Property depth;
    private final long[] pushedGroups = new long[MAX_DEPTH];
    /** Each entry has room for every value of the context, in the order of the families. */
    private final List<double[]> entries = new ArrayList<>();

    private AttributeStack(Families families, Lighting lighting, Schema schema, int shift) {
        super(families, schema);
        all = families.all;
        this.lighting = lighting;
        this.shift = shift;
        depth = schema.properties.get(0);
    }

    public static AttributeStack server(Families families, Lighting lighting) {
        return new AttributeStack(families, lighting, SERVER, 0);
    }

    public static AttributeStack client(Families families, Lighting lighting) {
        return new AttributeStack(families, lighting, CLIENT, Schema.CLIENT_SHIFT);
    }

    public void push(int mask) {
        int level = values.getInt(depth);
        GlError.requireRoom("attribute", level, MAX_DEPTH);
        if (level == entries.size()) {
            entries.add(newEntry());
        }
        long groups = Integer.toUnsignedLong(mask) << shift;
        save(all, groups, entries.get(level));
        for (int i = 0; i < all.size(); i++) {
            all.get(i).pushed(level, groups);
        }
        pushedGroups[level] = groups;
        values.put(depth, level + 1);
    }

    public void pop() {
        int level = values.getInt(depth) - 1;
        GlError.requirePushed("attribute", level + 1);
        restore(pushedGroups[level], entries.get(level), level, true);
        values.put(depth, level);
    }

    public void copy(AttributeStack source, int mask) {
        double[] entry = newEntry();
        save(source.all, Integer.toUnsignedLong(mask), entry);
        restore(Integer.toUnsignedLong(mask), entry, 0, false);
    }

    private double[] newEntry() {
        int size = 0;
        for (Family family : all) {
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

    private static void save(List<Family> from, long groups, double[] entry) {
        int at = 0;
        for (int f = 0; f < from.size(); f++) {
            Family family = from.get(f);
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
        lighting.refresh();
        int at = 0;
        for (int f = 0; f < all.size(); f++) {
            Family family = all.get(f);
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
        if (target.schema.isWithin(groups)) {
            System.arraycopy(entry, at, target.data, 0, target.data.length);
            return;
        }
        List<Property> properties = target.schema.properties;
        for (int i = 0; i < properties.size(); i++) {
            Property property = properties.get(i);
            if ((property.groups & groups) != 0) {
                System.arraycopy(entry, at + property.offset, target.data, property.offset, property.count);
            }
        }
    }
}
