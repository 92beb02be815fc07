package org.texgl.glsl.link;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.texgl.framebuffer.Framebuffer;
import org.texgl.glsl.lower.Lowering;
import org.texgl.glsl.text.CompileError;
import org.texgl.glsl.tree.Basic;
import org.texgl.glsl.tree.Type;
import org.texgl.glsl.tree.Variable;

/** Gives a fragment shader's colours their draw buffers (OpenGL 3.3, section 3.9.2). */
final class OutputLayout {
    final List<ActiveVariable> active = new ArrayList<>();

    /** A bit for each draw buffer that gets a colour. */
    int written;

    boolean broadcasts;

    /** A colour of index 1 is kept as the second draw buffer's, which then has none. */
    boolean hasSecondColor;

    private final Lowering values;
    private final int[] colors = new int[4 * Framebuffer.COLORS];

    OutputLayout(LinkedStage stage, Lowering values, LinkRequests requests) {
        this.values = values;
        Arrays.setAll(colors, i -> values.builder.number(i % 4 == 3 ? 1 : 0));
        List<Variable> own = stage.variables.values().stream()
                .filter(each -> each.storage == Variable.Storage.OUTPUT && !each.isBuiltIn())
                .toList();
        Variable color = stage.assigned("gl_FragColor");
        Variable data = stage.assigned("gl_FragData");
        if ((color == null ? 0 : 1) + (data == null ? 0 : 1) + (own.stream().anyMatch(each -> each.isAssigned) ? 1 : 0)
                > 1) {
            throw new CompileError(
                    "the fragment shaders write more than one of gl_FragColor, gl_FragData and outputs of their own");
        }
        if (color != null || data != null) {
            broadcasts = color != null;
            written = data == null ? 1 : (1 << data.leastLength) - 1;
            int[] given = values.valuesOf(color != null ? color : Objects.requireNonNull(data));
            System.arraycopy(given, 0, colors, 0, given.length);
            return;
        }
        List<Variable> unplaced = new ArrayList<>();
        for (Variable output : own) {
            String name = requests.outputLocations.containsKey(output.name) ? output.name : output.name + "[0]";
            int location = output.location >= 0 ? output.location : requests.outputLocations.getOrDefault(name, -1);
            if (location >= 0) {
                place(
                        output,
                        location,
                        output.location >= 0
                                ? Math.max(0, output.index)
                                : requests.outputIndices.getOrDefault(name, 0));
            } else if (output.isUsed) {
                // One that is only declared is not active, and must not take the first draw buffer from another.
                unplaced.add(output);
            }
        }
        for (Variable output : unplaced) {
            int location = 0;
            while (location < Framebuffer.COLORS && (written >> location & ((1 << lengthOf(output)) - 1)) != 0) {
                location++;
            }
            place(output, location, 0);
        }
    }

    private static int lengthOf(Variable output) {
        return output.type instanceof Type.Array array ? array.length() : 1;
    }

    private void place(Variable output, int location, int index) {
        int length = lengthOf(output);
        hasSecondColor |= index > 0;
        if ((long) location + length > (hasSecondColor ? 1 : Framebuffer.COLORS)
                || (written >> (location + index) & ((1 << length) - 1)) != 0) {
            throw new CompileError(
                    "output " + output + " shares its location with another, or lies past the last draw buffer");
        }
        written |= ((1 << length) - 1) << (location + index);
        int[] given = values.valuesOf(output);
        int size = given.length / length;
        for (int i = 0; i < given.length; i++) {
            colors[4 * (location + index + i / size) + i % size] = given[i];
        }
        active.add(new ActiveVariable(
                output.name, (Basic) output.type.innermost(), output.type.holdsArray() ? length : 0, location, index));
    }

    int[] colors() {
        return Arrays.copyOf(colors, 4 * (Integer.SIZE - Integer.numberOfLeadingZeros(written)));
    }
}
