package org.texgl.shader.run;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.SequencedMap;
import org.jspecify.annotations.Nullable;
import org.texgl.sample.input.Coordinates;
import org.texgl.sample.input.Sampling;
import org.texgl.shader.code.Builder;
import org.texgl.shader.code.LookUp;
import org.texgl.shader.library.SamplerValue;
import org.texgl.shader.library.TextureUnitLowering;
import org.texgl.simd.NotInlined;
import org.texgl.simd.Policy;

/**
 * Runs the routine that some state stands for, such as a texture environment or a blend. One thread uses it: list all that decides
 * the operations as a key, set the inputs and the uniforms, and run it.
 */
public final class StateRoutine {
    /** Writes the operations for the present state, and returns the outputs. */
    public interface Recipe {
        int[] lower(Builder builder);
    }

    private static final int MOST_SHARED = 256;
    private static final int AT_HAND = 16;

    /** For all threads, with the least recently used first. */
    private static final SequencedMap<String, Schedule> SHARED = new LinkedHashMap<>(MOST_SHARED, 1, true);

    /** By their numbers. It reads them where they are. */
    public final float[][] inputs;

    public final float[] uniforms;
    /** Not to be changed, and good until the next run. */
    public final float[][] outputs = new float[4][];

    private final Recipe recipe;
    private final @Nullable Sampling[] samplings;
    private final RowInterpreter interpreter = new RowInterpreter();
    private long[] key = new long[4];
    private int keyLength;

    /** Some that this thread has used, by a hash of their keys. */
    private final @Nullable Binding[] atHand = new Binding[AT_HAND];

    private final long[][] keysAtHand = new long[AT_HAND][0];

    /** The last one that ran, and the uniforms that its table is of. */
    private @Nullable Binding last;

    private final float[] lastUniforms;

    /** The uniforms begin with each sampler's {@link SamplerValue}s. */
    public StateRoutine(Recipe recipe, int inputCount, int samplers, int otherUniforms) {
        this.recipe = recipe;
        inputs = new float[inputCount][];
        uniforms = new float[samplers * SamplerValue.COUNT + otherUniforms];
        lastUniforms = uniforms.clone();
        samplings = new Sampling[samplers];
    }

    public void addToKey(long bits) {
        key = keyLength < key.length ? key : Arrays.copyOf(key, 2 * keyLength);
        key[keyLength++] = bits;
    }

    public void addSampler(int number, @Nullable Sampling sampling) {
        addToKey(TextureUnitLowering.keyOf(sampling));
        samplings[number] = sampling;
        if (sampling != null) {
            SamplerValue.write(sampling, uniforms, number * SamplerValue.COUNT);
        }
    }

    /** Makes inputs of a look-up's operands, from {@code first} on. */
    public void setOperands(int first, Coordinates in) {
        inputs[first] = in.s;
        inputs[first + 1] = in.t;
        inputs[first + 2] = in.r;
        inputs[first + LookUp.REFERENCE] = in.references;
        inputs[first + LookUp.LAYER] = in.layers;
        inputs[first + LookUp.LOD] = in.hasSlopes ? in.dsdx : in.lod;
        inputs[first + LookUp.LOD + 1] = in.dtdx;
        inputs[first + LookUp.LOD + 2] = in.drdx;
        inputs[first + LookUp.LOD + 3] = in.dsdy;
        inputs[first + LookUp.LOD + 4] = in.dtdy;
        inputs[first + LookUp.LOD + 5] = in.drdy;
    }

    /** For a recipe: the channels of a look-up that filters in floats, and whose operands are those inputs. */
    public int[] lookUp(Builder builder, LookUp how, int first, boolean hasSlopes) {
        int[] operands = new int[hasSlopes ? LookUp.MOST_OPERANDS : LookUp.LOD + 1];
        for (int i = 0; i < operands.length; i++) {
            operands[i] = builder.input(first + i);
        }
        return TextureUnitLowering.lower(
                builder, how, operands, samplings[how.sampler()], how.sampler() * SamplerValue.COUNT, false);
    }

    /** Returns {@link #outputs}, and begins the next key. */
    @NotInlined
    public float[][] run(Policy policy, int count) {
        try {
            interpreter.begin(policy, bind());
        } finally {
            keyLength = 0;
        }
        interpreter.runInPlace(inputs, outputs, count);
        return outputs;
    }

    private Binding bind() {
        long hash = 0;
        for (int i = 0; i < keyLength; i++) {
            hash = (hash + key[i]) * 0x9E3779B97F4A7C15L;
        }
        int slot = (int) (hash >>> Integer.SIZE) & (AT_HAND - 1);
        Binding binding = atHand[slot] != null ? atHand[slot] : new Binding(samplings);
        if (!Arrays.equals(key, 0, keyLength, keysAtHand[slot], 0, keysAtHand[slot].length)) {
            long[] whole = Arrays.copyOf(key, keyLength);
            binding.load(shared(recipe.getClass().getName() + Arrays.toString(whole), recipe), uniforms);
            atHand[slot] = binding;
            keysAtHand[slot] = whole;
        } else if (binding.equals(last) && Arrays.equals(uniforms, lastUniforms)) {
            return binding;
        } else {
            binding.load(binding.schedule(), uniforms);
        }
        last = binding;
        System.arraycopy(uniforms, 0, lastUniforms, 0, uniforms.length);
        return binding;
    }

    private static synchronized Schedule shared(String name, Recipe recipe) {
        Schedule schedule = SHARED.get(name);
        if (schedule == null) {
            Builder builder = new Builder(true);
            schedule = new Schedule(builder.finish(recipe.lower(builder)));
            SHARED.put(name, schedule);
            if (SHARED.size() > MOST_SHARED) {
                SHARED.pollFirstEntry();
            }
        }
        return schedule;
    }
}
