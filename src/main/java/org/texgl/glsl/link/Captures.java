package org.texgl.glsl.link;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.texgl.glsl.text.CompileError;
import org.texgl.glsl.tree.InterfaceBlock;
import org.texgl.glsl.tree.Variable;

/** Finds the outputs that transform feedback is to record (OpenGL 3.3, section 2.11.6). */
final class Captures {
    final List<ActiveVariable> active = new ArrayList<>();

    private final List<int[]> rows = new ArrayList<>();
    private final boolean isSeparate;

    Captures(@Nullable LinkedStage stage, VaryingLayout varyings, LinkRequests requests) {
        isSeparate = requests.capturesSeparately;
        Set<String> seen = new HashSet<>();
        for (String name : requests.captured) {
            Variable output = null;
            List<ActiveVariable> parts = new ArrayList<>();
            for (Variable each : stage == null ? List.<Variable>of() : stage.variables.values()) {
                if (parts.isEmpty() && each.storage == Variable.Storage.OUTPUT) {
                    output = each;
                    list(each, parts);
                    parts.removeIf(part -> part.elementNamed(name) < 0);
                }
            }
            if (output == null || parts.isEmpty()) {
                throw new CompileError(
                        "transform feedback asks for `" + name + "', which is no output before the fragment shader");
            }
            ActiveVariable part = parts.getFirst();
            active.add(new ActiveVariable(name, part.type(), name.equals(part.name()) ? part.length() : 0, -1, 0));
            rows.add(new int[part.type().size() * active.getLast().elements()]);
            for (int i = 0; i < rows.getLast().length; i++) {
                int scalar =
                        part.offset() + part.elementNamed(name) * part.type().size() + i;
                if (!seen.add(output.name + " " + scalar) || seen.size() > LinkRequests.MOST_INTERLEAVED) {
                    throw new CompileError("transform feedback asks for `" + name + "' twice, or for more than "
                            + LinkRequests.MOST_INTERLEAVED + " components");
                }
                rows.getLast()[i] = varyings.capture(output, scalar);
            }
        }
    }

    private static void list(Variable output, List<ActiveVariable> parts) {
        InterfaceBlock block = output.block;
        if (block == null || !block.isArray) {
            ActiveVariable.list(
                    block != null && !block.hasInstanceName ? output.name.replace(block.name + ".", "") : output.name,
                    output.type,
                    0,
                    parts);
            return;
        }
        for (int i = 0; i < block.length(); i++) {
            ActiveVariable.list(
                    output.name.replace(".", "[" + i + "]."),
                    block.typeOf(output),
                    i * block.typeOf(output).size(),
                    parts);
        }
    }

    int[][] rows() {
        return isSeparate || rows.isEmpty()
                ? rows.toArray(new int[0][])
                : new int[][] {rows.stream().flatMapToInt(Arrays::stream).toArray()};
    }
}
