package org.texgl.glsl.link;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.texgl.glsl.parse.BuiltInVariables;
import org.texgl.glsl.text.CompileError;
import org.texgl.glsl.text.Feature;
import org.texgl.glsl.tree.Basic;
import org.texgl.glsl.tree.Expression;
import org.texgl.glsl.tree.InterfaceBlock;
import org.texgl.glsl.tree.Stage;
import org.texgl.glsl.tree.Variable;
import org.texgl.shader.code.LookUp;
import org.texgl.shader.code.Routine;
import org.texgl.shader.run.BoundShader;

/** Lays out the uniforms of both stages, each when it is first read. */
final class UniformStorage {
    /** More than all stages can have within their own limits. This only keeps a program that is past them from taking much memory. */
    private static final int MOST_SCALARS = 1 << 20;

    private final Map<String, Variable> declared = new HashMap<>();
    private final Map<String, Integer> offsets = new LinkedHashMap<>();
    private final BitSet read = new BitSet();
    private final Map<String, InterfaceBlock> blocks = new LinkedHashMap<>();
    private final Map<String, Set<Stage>> stagesByBlock = new HashMap<>();
    private int size;

    /** Afterwards, each stage's uniforms have their final types. */
    void declare(List<LinkedStage> stages) {
        List<Variable> all = stages.stream()
                .flatMap(stage -> stage.variables.values().stream())
                .filter(each -> each.storage == Variable.Storage.UNIFORM)
                .toList();
        stages.forEach(this::declareBlocks);
        Map<String, Variable> firsts = new HashMap<>();
        // GLSL ES 1.00 leaves it open whether a stage that only declares a uniform must agree on its precision.
        boolean countsUnused = stages.stream().anyMatch(stage -> stage.dialect.has(Feature.STRICT_INTERFACES));
        for (Variable uniform : all) {
            Variable shared =
                    declared.computeIfAbsent(uniform.name, name -> new Variable(name, uniform.type, uniform.storage));
            boolean isPrecisionAlike = shared.precision.equals(uniform.precision)
                    && shared.type.precisions().equals(uniform.type.precisions());
            Variable first = firsts.computeIfAbsent(uniform.name, _ -> uniform);
            boolean mustAgree =
                    uniform.block == null && (countsUnused ? !first.equals(uniform) : shared.isUsed && uniform.isUsed);
            if (!blockOf(first).equals(blockOf(uniform))) {
                throw new CompileError(
                        "uniform " + uniform + " is in one block in one stage, and in another or none in the other");
            } else if (mustAgree && !isPrecisionAlike && !uniform.isBuiltIn()) {
                throw new CompileError(
                        "uniform " + uniform + " has one precision in one stage and another in the other");
            }
            LinkedStage.merge(shared, uniform);
        }
        declared.values().forEach(LinkedStage::giveSize);
        // As in Mesa, an initializer makes a uniform active.
        all.stream()
                .filter(uniform -> uniform.initializer != null && !uniform.type.holds(Basic.Kind.SAMPLER))
                .forEach(uniform -> read.set(locate(uniform.name)));
        all.stream().filter(Variable::isUnsized).forEach(uniform -> uniform.type = variable(uniform.name).type);
    }

    private static String blockOf(Variable uniform) {
        return uniform.block == null ? "" : uniform.block.name;
    }

    private void declareBlocks(LinkedStage stage) {
        int count = 0;
        for (InterfaceBlock block : stage.blocks.values()) {
            if (block.storage == Variable.Storage.UNIFORM) {
                InterfaceBlock first = blocks.computeIfAbsent(block.name, _ -> block);
                if (!first.matches(block)
                        || first.length() != block.length()
                        || first.hasInstanceName != block.hasInstanceName) {
                    throw new CompileError("uniform block `" + block.name + "' is declared differently in two stages");
                }
                if (block.binding > first.binding) {
                    blocks.put(block.name, block);
                }
                stagesByBlock
                        .computeIfAbsent(block.name, _ -> EnumSet.noneOf(Stage.class))
                        .add(stage.stage);
                count += Math.max(1, block.length());
            }
        }
        if (count > BuiltInVariables.UNIFORM_BLOCKS) {
            throw new CompileError("the " + stage.stage + " has " + count + " uniform blocks; the most is "
                    + BuiltInVariables.UNIFORM_BLOCKS);
        }
    }

    private Variable variable(String name) {
        return Objects.requireNonNull(declared.get(name));
    }

    int locate(String name) {
        return offsets.computeIfAbsent(name, _ -> {
            size += variable(name).type.size();
            if (size > MOST_SCALARS) {
                throw new CompileError(
                        "the uniforms have more than " + BuiltInVariables.UNIFORM_COMPONENTS + " components");
            }
            return size - variable(name).type.size();
        });
    }

    private boolean isIn(BitSet scalars, String name) {
        int next = scalars.nextSetBit(locate(name));
        return next >= 0 && next < locate(name) + variable(name).type.size();
    }

    /** Notes what a stage reads, and checks its limits. */
    void use(Stage stage, Routine routine) {
        read.or(routine.uniforms());
        int components = offsets.keySet().stream()
                .filter(name -> variable(name).block == null && isIn(routine.uniforms(), name))
                .mapToInt(name -> variable(name).type.size())
                .sum();
        if (components > BuiltInVariables.UNIFORM_COMPONENTS) {
            throw new CompileError("the " + stage + " uses " + components + " components of uniforms; the most is "
                    + BuiltInVariables.UNIFORM_COMPONENTS);
        }
        long samplers = Arrays.stream(routine.samplers())
                .map(LookUp::offsetOf)
                .distinct()
                .count();
        if (samplers > BoundShader.MOST_SAMPLERS) {
            throw new CompileError(
                    "the " + stage + " uses " + samplers + " samplers; the most is " + BoundShader.MOST_SAMPLERS);
        }
    }

    float[] initialValues() {
        float[] values = new float[size];
        offsets.forEach((name, offset) -> {
            int[] bits = variable(name).initializer instanceof Expression.Literal literal ? literal.bits() : new int[0];
            for (int i = 0; i < bits.length; i++) {
                values[offset + i] = Float.intBitsToFloat(bits[i]);
            }
        });
        return values;
    }

    Map<String, Integer> builtIns() {
        Map<String, Integer> used = new LinkedHashMap<>(offsets);
        used.keySet().removeIf(name -> !variable(name).isBuiltIn() || !isIn(read, name));
        return used;
    }

    /** As in Mesa, all of a uniform is active if any part is, and so is all of a block. */
    List<ActiveVariable> active(List<UniformBlock> activeBlocks) {
        List<ActiveVariable> active = new ArrayList<>();
        offsets.forEach((name, offset) -> {
            if (isIn(read, name) && variable(name).block == null && !name.equals(BuiltInVariables.TOP_LEFT)) {
                ActiveVariable.list(name, variable(name).type, offset, active);
            }
        });
        for (int i = 0, location = 0; i < active.size(); i++) {
            ActiveVariable uniform = active.get(i);
            if (!uniform.name().startsWith("gl_")) {
                active.set(
                        i,
                        new ActiveVariable(
                                uniform.name(), uniform.type(), uniform.length(), location, uniform.offset()));
                location += uniform.elements();
            }
        }
        blocks.forEach((name, block) -> BlockLayout.add(
                block, stagesByBlock.getOrDefault(name, Set.of()), offsets, read, active, activeBlocks));
        return active;
    }
}
