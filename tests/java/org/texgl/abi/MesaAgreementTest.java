package org.texgl.abi;

import static java.lang.foreign.ValueLayout.JAVA_FLOAT;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.texgl.Constants.pick;
import static org.texgl.GL.*;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texgl.Constants;
import org.texgl.GLContext;
import org.texgl.abi.bindings.GetTexEnvfvProc;
import org.texgl.abi.bindings.GetTexEnvivProc;
import org.texgl.abi.bindings.GetTexParameterfvProc;
import org.texgl.abi.bindings.GetTexParameterivProc;
import org.texgl.abi.bindings.TexEnvfProc;
import org.texgl.abi.bindings.TexEnvfvProc;
import org.texgl.abi.bindings.TexEnviProc;
import org.texgl.abi.bindings.TexEnvivProc;
import org.texgl.abi.bindings.TexParameterfProc;
import org.texgl.abi.bindings.TexParameterfvProc;
import org.texgl.abi.bindings.TexParameteriProc;
import org.texgl.abi.bindings.TexParameterivProc;

/** Random calls through the jextract bindings leave texgl and Mesa with the same errors and state. */
@Tag("mesa")
class MesaAgreementTest {
    private static final int[] TARGETS = {
        GL_TEXTURE_1D,
        GL_TEXTURE_2D,
        GL_TEXTURE_2D,
        GL_TEXTURE_3D,
        GL_TEXTURE_CUBE_MAP,
        GL_PROXY_TEXTURE_2D,
        GL_TEXTURE_ENV
    };
    private static final int[] ENV_TARGETS = {
        GL_TEXTURE_ENV, GL_TEXTURE_ENV, GL_TEXTURE_ENV, GL_TEXTURE_ENV, GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_2D
    };
    private static final int[] PARAMETERS = named(
            "TEXTURE_(MIN_FILTER|MAG_FILTER|WRAP_.|BORDER_COLOR|PRIORITY|M.._LOD|BASE_LEVEL|MAX_LEVEL|LOD_BIAS|COMPARE_MODE|COMPARE_FUNC|SWIZZLE.*|MAX_ANISOTROPY_EXT|WIDTH)|GENERATE_MIPMAP|DEPTH_TEXTURE_MODE");
    private static final int[] ENV_PARAMETERS = named(
            "TEXTURE_(ENV_MODE|ENV_COLOR|LOD_BIAS|WRAP_S)|COMBINE_(RGB|ALPHA)|(SOURCE|OPERAND)._(RGB|ALPHA)|(RGB|ALPHA)_SCALE");
    private static final int[] VALUES = named(
            "(NEAREST|LINEAR)(_MIPMAP.*)?|REPEAT|CLAMP.*|MIRRORED_REPEAT|MODULATE|DECAL|BLEND|REPLACE|ADD|COMBINE|ADD_SIGNED|INTERPOLATE|SUBTRACT|DOT3.*|TEXTURE[07]?|CONSTANT|PRIMARY_COLOR|PREVIOUS|(ONE_MINUS_)?SRC_(COLOR|ALPHA)|LUMINANCE|INTENSITY|ALPHA|GREEN|COMPARE_R_TO_TEXTURE|L?EQUAL|NEVER|FOG");

    private static final int[] FRACTIONAL =
            named("TEXTURE_(BORDER_COLOR|PRIORITY|M.._LOD|LOD_BIAS|MAX_ANISOTROPY_EXT)");

    private final Arena arena = Arena.ofAuto();

    private static int[] named(String pattern) {
        return Constants.ALL.entrySet().stream()
                .filter(entry -> entry.getKey().matches("GL_(" + pattern + ")"))
                .mapToInt(Map.Entry::getValue)
                .toArray();
    }

    private record Call(boolean env, int form, int target, int pname, List<Float> values, boolean insideBegin) {
        float value() {
            return values.getFirst();
        }

        boolean isIntegers() {
            return form % 2 == 1;
        }
    }

    private static Call randomCall(Random random) {
        boolean env = random.nextBoolean();
        int kind = random.nextInt(5);
        int form = random.nextInt(4);
        List<Float> values = Stream.generate(() -> kind == 0
                        ? random.nextInt(-1, 5)
                        : kind == 1 ? random.nextInt(-4, 80) / 4f : (float) pick(random, VALUES))
                .map(value -> form % 2 == 1 ? value.intValue() : value)
                .limit(4)
                .toList();
        return new Call(
                env,
                form,
                pick(random, env ? ENV_TARGETS : TARGETS),
                pick(random, env ? ENV_PARAMETERS : PARAMETERS),
                values,
                random.nextInt(50) == 0);
    }

    /** docs/conformance.md explains each of these. */
    private static boolean differsDeliberately(Call call) {
        boolean colorByScalarForm = call.env && call.pname == GL_TEXTURE_ENV_COLOR && call.form < 2;
        boolean rounds = call.values.stream().anyMatch(value -> value % 1 != 0)
                && (call.env
                        ? call.pname != GL_TEXTURE_ENV_COLOR
                        : Arrays.stream(FRACTIONAL).noneMatch(pname -> pname == call.pname));
        boolean constantSource = call.env
                && call.pname >= GL_SOURCE0_RGB
                && call.pname <= GL_SOURCE2_ALPHA
                && Math.abs(call.value()) < 2;
        boolean partlyBadSwizzle = call.pname == GL_TEXTURE_SWIZZLE_RGBA_EXT
                && call.form >= 2
                && isSwizzle(call.value())
                && !call.values.stream().allMatch(MesaAgreementTest::isSwizzle);
        return colorByScalarForm || rounds || constantSource || partlyBadSwizzle;
    }

    private static boolean isSwizzle(float value) {
        return value == GL_ZERO || value == GL_ONE || (value >= GL_RED && value <= GL_ALPHA);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void errorsAndStateAgree(int seed) {
        Random random = new Random(seed);
        try (Mesa mesa = new Mesa();
                GLContext _ = GLContext.builder().build()) {
            Calls ours = new Calls(EntryPoints.lookup());
            Calls theirs = new Calls(mesa.lookup());
            for (int i = 0; i < 20_000; i++) {
                int unit = GL_TEXTURE0 + random.nextInt(8);
                int name = random.nextInt(3);
                for (Calls library : List.of(ours, theirs)) {
                    library.call("glActiveTexture", unit);
                    library.call("glBindTexture", GL_TEXTURE_2D, name);
                }
                Call call = randomCall(random);
                if (!differsDeliberately(call)) {
                    assertEquals(outcome(theirs, call), outcome(ours, call), call::toString);
                }
            }
        }
    }

    private String outcome(Calls library, Call call) {
        if (call.insideBegin) {
            library.call("glBegin", GL_POINTS);
        }
        set(library, call);
        if (call.insideBegin) {
            library.call("glEnd");
        }
        int error = library.error();
        MemorySegment floats = arena.allocate(JAVA_FLOAT, 4);
        MemorySegment ints = arena.allocate(JAVA_INT, 4);
        if (call.env) {
            GetTexEnvfvProc.invoke(library.address("glGetTexEnvfv"), call.target, call.pname, floats);
            GetTexEnvivProc.invoke(library.address("glGetTexEnviv"), call.target, call.pname, ints);
        } else {
            GetTexParameterfvProc.invoke(library.address("glGetTexParameterfv"), call.target, call.pname, floats);
            GetTexParameterivProc.invoke(library.address("glGetTexParameteriv"), call.target, call.pname, ints);
        }
        StringBuilder text = new StringBuilder("%4x %4x".formatted(error, library.error()));
        for (int i = 0; i < 4; i++) {
            text.append(
                    " %.5f %.5g".formatted(floats.getAtIndex(JAVA_FLOAT, i), (double) ints.getAtIndex(JAVA_INT, i)));
        }
        return text.toString();
    }

    private void set(Calls library, Call call) {
        MemorySegment function = library.address((call.env ? "glTexEnv" : "glTexParameter")
                + List.of("f", "i", "fv", "iv").get(call.form));
        MemorySegment vector = arena.allocate(JAVA_INT, 4);
        for (int i = 0; i < 4; i++) {
            float value = call.values.get(i);
            vector.setAtIndex(JAVA_INT, i, call.isIntegers() ? (int) value : Float.floatToIntBits(value));
        }
        switch (call.form + (call.env ? 4 : 0)) {
            case 0 -> TexParameterfProc.invoke(function, call.target, call.pname, call.value());
            case 1 -> TexParameteriProc.invoke(function, call.target, call.pname, (int) call.value());
            case 2 -> TexParameterfvProc.invoke(function, call.target, call.pname, vector);
            case 3 -> TexParameterivProc.invoke(function, call.target, call.pname, vector);
            case 4 -> TexEnvfProc.invoke(function, call.target, call.pname, call.value());
            case 5 -> TexEnviProc.invoke(function, call.target, call.pname, (int) call.value());
            case 6 -> TexEnvfvProc.invoke(function, call.target, call.pname, vector);
            default -> TexEnvivProc.invoke(function, call.target, call.pname, vector);
        }
    }

    /** Limits are each library's own, and Mesa cuts the stencil masks to eight bits. */
    @Test
    void everyQueryStartsAsInMesa() {
        try (Mesa mesa = new Mesa();
                GLContext gl = GLContext.builder().build()) {
            Calls theirs = new Calls(mesa.lookup());
            Constants.ALL.forEach((name, pname) -> {
                MemorySegment expected = arena.allocate(JAVA_FLOAT, 64);
                float[] actual = new float[64];
                theirs.call("glGetFloatv", pname, expected);
                gl.glGetFloatv(pname, actual);
                int expectedError = theirs.error();
                int error = gl.glGetError();
                // Mesa takes this one only in OpenGL ES.
                assertEquals(name.equals("GL_CONTEXT_ROBUST_ACCESS") ? GL_NO_ERROR : expectedError, error, name);
                if (!name.matches(
                        ".*(MAX_.*|GATHER_OFFSET.*|_GRANULARITY|(SIZE|WIDTH)_RANGE|TEXTURE_FORMATS|NUM_EXTENSIONS|TIMESTAMP|SUBPIXEL_BITS|STENCIL_.*MASK)")) {
                    assertArrayEquals(expected.toArray(JAVA_FLOAT), actual, name);
                }
            });
        }
    }
}
