package org.texgl.glsl.tree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** A type. A value is a flat list of scalars: matrices by columns, then arrays and structures in their order. */
public sealed interface Type permits Basic, Type.Array, Type.Struct {
    /** How many scalars a value has. */
    int size();

    /** Whether it is, or holds, a scalar of that kind. */
    boolean holds(Basic.Kind kind);

    default boolean holdsArray() {
        return false;
    }

    /** A length of 0 is yet to be given. */
    record Array(Type element, int length) implements Type {
        @Override
        public int size() {
            return Math.clamp((long) element.size() * length, 0, Integer.MAX_VALUE);
        }

        @Override
        public boolean holds(Basic.Kind kind) {
            return element.holds(kind);
        }

        @Override
        public boolean holdsArray() {
            return true;
        }

        @Override
        public String toString() {
            return element + "[" + (length == 0 ? "" : length) + "]";
        }
    }

    /** The precision is empty outside GLSL ES. */
    record Field(String name, Type type, String precision) {}

    /** Each declaration makes a type of its own. */
    final class Struct implements Type {
        public final String name;
        public final List<Field> fields;
        public final int depth;
        private final int size;
        private final Set<Basic.Kind> kinds = EnumSet.noneOf(Basic.Kind.class);
        private final boolean holdsArray;

        public Struct(String name, List<Field> fields) {
            this.name = name;
            this.fields = List.copyOf(fields);
            long sum = 0;
            int deepest = 0;
            boolean hasArray = false;
            for (Field field : fields) {
                sum += field.type.size();
                hasArray |= field.type.holdsArray();
                deepest = Math.max(deepest, field.type.innermost() instanceof Struct inner ? inner.depth : 0);
                for (Basic.Kind kind : Basic.Kind.values()) {
                    if (field.type.holds(kind)) {
                        kinds.add(kind);
                    }
                }
            }
            size = (int) Math.min(sum, Integer.MAX_VALUE);
            depth = deepest + 1;
            holdsArray = hasArray;
        }

        @Override
        public int size() {
            return size;
        }

        @Override
        public boolean holds(Basic.Kind kind) {
            return kinds.contains(kind);
        }

        @Override
        public boolean holdsArray() {
            return holdsArray;
        }

        @Override
        public String toString() {
            return name;
        }
    }

    /** An array's element, or else itself. */
    default Type innermost() {
        return this instanceof Array array ? array.element : this;
    }

    /** Whether two shaders mean the same type. */
    default boolean matches(Type other) {
        if (this instanceof Array a && other instanceof Array b) {
            return a.length == b.length && a.element.matches(b.element);
        }
        if (this instanceof Struct a && other instanceof Struct b) {
            boolean alike = a.name.equals(b.name) && a.fields.size() == b.fields.size();
            for (int i = 0; alike && i < a.fields.size(); i++) {
                alike = a.fields.get(i).name.equals(b.fields.get(i).name)
                        && a.fields.get(i).type.matches(b.fields.get(i).type);
            }
            return alike;
        }
        return equals(other);
    }

    /** Those of the fields of a structure, and of theirs. */
    default List<String> precisions() {
        List<String> all = new ArrayList<>();
        for (Field field : innermost() instanceof Struct struct ? struct.fields : List.<Field>of()) {
            all.add(field.precision);
            all.addAll(field.type.precisions());
        }
        return all;
    }

    /** The type that each of its scalars is part of. */
    default List<Basic> leaves() {
        List<Basic> leaves = new ArrayList<>();
        if (this instanceof Struct struct) {
            struct.fields.forEach(field -> leaves.addAll(field.type.leaves()));
        } else if (this instanceof Array array) {
            Collections.nCopies(array.length, array.element.leaves()).forEach(leaves::addAll);
        } else {
            leaves.addAll(Collections.nCopies(size(), (Basic) this));
        }
        return leaves;
    }
}
