package org.texgl.glsl.link;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.texgl.glsl.text.CompileError;
import org.texgl.glsl.text.Feature;
import org.texgl.glsl.text.Spelling;
import org.texgl.glsl.tree.InterfaceBlock;
import org.texgl.glsl.tree.Stage;
import org.texgl.glsl.tree.StageLayout;
import org.texgl.glsl.tree.Type;
import org.texgl.glsl.tree.Variable;
import org.texgl.shader.code.Routine;

/** Checks that a stage's inputs suit the outputs of the one before (GLSL 3.30, section 4.3.4). */
final class Interstage {
    private Interstage() {}

    /** As in Mesa, only an input that the consumer's routine reads must come from somewhere. */
    static void check(LinkedStage producer, LinkedStage consumer, Routine routine) {
        Set<Variable> read = new HashSet<>();
        for (int input : routine.inputs()) {
            if (input >= LinkedStage.SIGNS) {
                read.add(consumer.ownerOf(input).getValue());
            }
        }
        String given = producer.layout.get(StageLayout.OUTPUT_VERTEX_MEMBERS);
        String taken = consumer.layout.get(StageLayout.INPUT_VERTEX_MEMBERS);
        if (consumer.stage == Stage.GEOMETRY && given != null && taken != null && !given.equals(taken)) {
            throw new CompileError("gl_PerVertex is " + given + " in the " + producer.stage + ", and " + taken
                    + " in the " + consumer.stage);
        }
        for (InterfaceBlock block : consumer.blocks.values()) {
            InterfaceBlock source = producer.blocks.get(Variable.Storage.OUTPUT + block.name);
            if (block.storage == Variable.Storage.INPUT
                    && source != null
                    && !block.name.startsWith("gl_")
                    && !source.matches(block)) {
                throw new CompileError("block `" + block.name + "' has other members in the " + producer.stage
                        + " than in the " + consumer.stage);
            }
        }
        for (Variable input : consumer.variables.values()) {
            if (input.storage == Variable.Storage.INPUT) {
                check(producer, consumer, input, read.contains(input));
            }
        }
    }

    private static void check(LinkedStage producer, LinkedStage consumer, Variable input, boolean isRead) {
        boolean isEs = consumer.dialect.isEs();
        Variable output = producer.variables.get(input.linkedName());
        Type type = consumer.stage == Stage.GEOMETRY ? input.type.innermost() : input.type;
        String reads = "the " + consumer.stage + " reads " + input + ", which the " + producer.stage;
        if (input.isBuiltIn()) {
            Variable source =
                    producer.variables.get(input.name.equals("gl_FragCoord") ? "gl_Position" : "gl_PointSize");
            if (isEs && input.isInvariant && (source == null || !source.isInvariant)) {
                throw new CompileError(input + " is invariant, but the output that it comes from is not");
            }
            for (String side :
                    input.name.matches("gl_(Secondary)?Color") ? List.of("gl_Front", "gl_Back") : List.<String>of()) {
                Variable color = producer.assigned(input.name.replace("gl_", side));
                if (color != null && !color.interpolation.equals(input.interpolation)) {
                    throw new CompileError(input + " and " + color + " are interpolated differently");
                }
            }
        } else if (output == null || output.storage != Variable.Storage.OUTPUT) {
            if (isRead) {
                throw new CompileError(reads + " does not declare"
                        + Spelling.suggest(input.linkedName(), producer.variables.keySet()));
            }
        } else if (input.impliedLength > 0
                && output.type instanceof Type.Array array
                && array.length() != input.impliedLength) {
            throw new CompileError("varying " + input + " has " + array.length() + " elements in the " + producer.stage
                    + ", but its indices in the " + consumer.stage + " imply " + input.impliedLength);
        } else if (!input.hasAssumedSize && !output.type.matches(type)) {
            throw new CompileError("varying " + input + " is " + output.type + " in the " + producer.stage + " and "
                    + type + " in the " + consumer.stage);
        } else if ((output.isInvariant != input.isInvariant && consumer.dialect.has(Feature.MATCHING_INVARIANCE))
                || !interpolationOf(output).equals(interpolationOf(input))) {
            throw new CompileError(
                    "varying " + input + " is invariant in only one stage, or the two interpolate it differently");
        } else if (!consumer.dialect.has(Feature.UNWRITTEN_VARYINGS) && isRead && !output.isUsed) {
            throw new CompileError(reads + " does not write");
        }
    }

    private static String interpolationOf(Variable varying) {
        return varying.interpolation.isEmpty() ? "smooth" : varying.interpolation;
    }
}
