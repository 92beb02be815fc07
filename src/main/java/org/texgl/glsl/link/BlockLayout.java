package org.texgl.glsl.link;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.texgl.glsl.parse.BuiltInVariables;
import org.texgl.glsl.text.CompileError;
import org.texgl.glsl.tree.Basic;
import org.texgl.glsl.tree.InterfaceBlock;
import org.texgl.glsl.tree.Stage;
import org.texgl.glsl.tree.Type;
import org.texgl.glsl.tree.Variable;

/** Lays out a uniform block by the rules of std140 (OpenGL 3.3, section 2.11.4), which serve for the other packings too. */
final class BlockLayout {
    private static final int VECTOR_BYTES = 16;

    private final List<ActiveVariable> uniforms;
    private final int firstBlock;
    private int bytes;

    private BlockLayout(List<ActiveVariable> uniforms, int firstBlock) {
        this.uniforms = uniforms;
        this.firstBlock = firstBlock;
    }

    /** Adds its members to the uniforms, and its instances to the blocks. The offsets are those of the members that are read. */
    static void add(
            InterfaceBlock block,
            Set<Stage> stages,
            Map<String, Integer> offsets,
            BitSet read,
            List<ActiveVariable> uniforms,
            List<UniformBlock> blocks) {
        BlockLayout layout = new BlockLayout(uniforms, blocks.size());
        int first = uniforms.size();
        List<Variable> owners = new ArrayList<>();
        for (Variable member : block.members.values()) {
            layout.place(member.name, block.typeOf(member), 0, member.isRowMajor);
            owners.addAll(Collections.nCopies(uniforms.size() - first - owners.size(), member));
        }
        layout.align(VECTOR_BYTES);
        if (layout.bytes > BuiltInVariables.BLOCK_BYTES
                || blocks.size() + block.length() > 3 * BuiltInVariables.UNIFORM_BLOCKS) {
            throw new CompileError("uniform block `" + block.name + "' has more than " + BuiltInVariables.BLOCK_BYTES
                    + " bytes, or there are too many blocks");
        }
        for (int instance = 0; instance < Math.max(1, block.length()); instance++) {
            IntStream.Builder copies = IntStream.builder();
            for (int i = 0; i < owners.size(); i++) {
                Integer start = offsets.get(owners.get(i).name);
                if (start != null) {
                    listCopies(
                            uniforms.get(first + i),
                            start + instance * block.typeOf(owners.get(i)).size(),
                            read,
                            copies);
                }
            }
            blocks.add(new UniformBlock(
                    block.name + (block.isArray ? "[" + instance + "]" : ""),
                    layout.bytes,
                    block.binding < 0 ? 0 : block.binding + instance,
                    IntStream.range(first, uniforms.size()).toArray(),
                    stages,
                    copies.build().toArray()));
        }
    }

    private static void listCopies(ActiveVariable uniform, int start, BitSet read, IntStream.Builder copies) {
        Basic type = uniform.type();
        ActiveVariable.Placement place = uniform.placement();
        for (int i = 0; i < uniform.elements() * type.size(); i++) {
            int column = i % type.size() / type.rows;
            int row = i % type.rows;
            int scalar = start + uniform.offset() + i;
            if (read.get(scalar)) {
                copies.add(type.kind == Basic.Kind.BOOL ? ~scalar : scalar);
                copies.add(place.offset()
                        + i / type.size() * place.arrayStride()
                        + (place.isRowMajor() ? row : column) * place.matrixStride()
                        + Float.BYTES * (place.isRowMajor() ? column : row));
            }
        }
    }

    private void align(int alignment) {
        bytes = Math.ceilDiv(bytes, alignment) * alignment;
    }

    private void place(String name, Type type, int scalar, boolean byRows) {
        if (type.innermost() instanceof Basic basic) {
            int length = type instanceof Type.Array array ? array.length() : 0;
            boolean isRowMajor = byRows && basic.isMatrix();
            int stride = VECTOR_BYTES * (isRowMajor ? basic.rows : basic.columns);
            align(length > 0 || basic.isMatrix() || basic.rows > 2 ? VECTOR_BYTES : Float.BYTES * basic.rows);
            uniforms.add(new ActiveVariable(
                    name,
                    basic,
                    length,
                    -1,
                    scalar,
                    new ActiveVariable.Placement(
                            firstBlock,
                            bytes,
                            length > 0 ? stride : 0,
                            basic.isMatrix() ? VECTOR_BYTES : 0,
                            isRowMajor)));
            bytes += length > 0 || basic.isMatrix() ? stride * Math.max(1, length) : Float.BYTES * basic.rows;
        } else if (type instanceof Type.Array array) {
            for (int i = 0; i < array.length(); i++) {
                place(
                        name + "[" + i + "]",
                        array.element(),
                        scalar + i * array.element().size(),
                        byRows);
            }
        } else {
            align(VECTOR_BYTES);
            int at = scalar;
            for (Type.Field field : ((Type.Struct) type).fields) {
                place(name + "." + field.name(), field.type(), at, byRows);
                at += field.type().size();
            }
            align(VECTOR_BYTES);
        }
    }
}
