package org.texgl.abi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.texgl.GL.*;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import java.lang.foreign.MemorySegment;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.texgl.Constants;
import org.texgl.GL;
import org.texgl.GLContext;
import org.texgl.Profile;
import org.texgl.SamplerMode;
import org.texgl.ShaderFixture;
import org.texgl.runtime.Memory;

/** Random call sequences through the Java API: nothing but a short array may throw, and nothing may leak. */
public final class CallsFuzzer {
    private static final List<Method> METHODS = Arrays.stream(GL.class.getDeclaredMethods())
            .filter(CallsFuzzer::isSafe)
            .sorted(Comparator.comparing(Method::toString))
            .toList();
    private static final int[] CONSTANTS =
            Constants.ALL.values().stream().mapToInt(Integer::intValue).toArray();
    private static final int[] EXTREMES = {-1, Integer.MAX_VALUE, Integer.MIN_VALUE, 16384, 16385, 1 << 30, 255};
    private static final float[] AWKWARD = {
        Float.NaN, Float.POSITIVE_INFINITY, -Float.MAX_VALUE, 1e9f, Float.MIN_VALUE, 0
    };
    private static final Pattern REFUSAL = Pattern.compile(" is (\\w+).*accepted: (GL_.*)");

    private final FuzzedDataProvider data;
    private String lastMessage = "";

    private CallsFuzzer(FuzzedDataProvider data) {
        this.data = data;
    }

    /** A segment could hold addresses, and only one of each call's many suffixes is worth the time. */
    private static boolean isSafe(Method method) {
        return Modifier.isPublic(method.getModifiers())
                && !List.of(method.getParameterTypes()).contains(MemorySegment.class)
                && !List.of(method.getParameterTypes()).contains(String[].class)
                && !method.getName().equals("glShaderSource")
                && !method.getName().matches(".*[1-4](u?[bsi]|d)v?");
    }

    public static void fuzzerTestOneInput(FuzzedDataProvider data) throws ReflectiveOperationException {
        CallsFuzzer fuzzer = new CallsFuzzer(data);
        boolean isEs = data.consumeInt(0, 3) == 3;
        try (GLContext gl = GLContext.builder()
                .profile(isEs ? Profile.ES : Profile.DEFAULT)
                .size(70, 20)
                .sampler(SamplerMode.SCALAR)
                .debugListener(message -> fuzzer.lastMessage = message.text())
                .build()) {
            gl.glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 8, 8, 0, GL_RGBA, GL_UNSIGNED_BYTE, (int[]) null);
            gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
            gl.glEnable(GL_TEXTURE_2D);
            if (!isEs) {
                makeNamedTextures(gl, data);
            }
            if (!isEs && data.consumeBoolean()) {
                useAProgram(gl);
            }
            for (int i = 0; data.remainingBytes() > 0; i++) {
                fuzzer.call(gl, data.pickValue(METHODS));
                if (i % 16 == 15) {
                    gl.glEnd();
                    gl.glRectf(-2, -0.5f, 0.7f, 0.9f);
                }
            }
        }
        assertEquals(0, Memory.used());
    }

    /** They are textures 1 and 2, for the calls that take a name. */
    private static void makeNamedTextures(GL gl, FuzzedDataProvider data) {
        for (int name = 1; name <= 2; name++) {
            int format = data.pickValue(
                    new int[] {GL_RGBA8, GL_RGB10_A2, GL_RG32F, GL_DEPTH24_STENCIL8, GL_COMPRESSED_RGB8_ETC2});
            int target = data.pickValue(
                    new int[] {GL_TEXTURE_2D, GL_TEXTURE_CUBE_MAP, GL_TEXTURE_CUBE_MAP_ARRAY, GL_TEXTURE_2D_MULTISAMPLE
                    });
            gl.glCreateTextures(target, 1, new int[1]);
            switch (target) {
                case GL_TEXTURE_CUBE_MAP_ARRAY -> gl.glTextureStorage3D(name, 2, format, 6, 6, 6);
                case GL_TEXTURE_2D_MULTISAMPLE -> gl.glTextureStorage2DMultisample(name, 4, format, 6, 6, true);
                default -> gl.glTextureStorage2D(name, 2, format, 6, 6);
            }
        }
    }

    /** It is program 1, and has buffer 1 to read and write, so that small random names reach them. */
    private static void useAProgram(GL gl) {
        int program = ShaderFixture.attach(
                gl,
                "#version 140\nin vec4 more; uniform B { vec4 shift[4]; }; out vec4 v; void main() { v = more + shift[gl_InstanceID]; gl_Position = gl_Vertex + v; }",
                "#version 140\nin vec4 v; uniform sampler2D s; uniform uvec2 u; void main() { gl_FragColor = texelFetch(s, ivec2(u), 0) + texture(s, v.xy); }");
        gl.glTransformFeedbackVaryings(program, new String[] {"v"}, GL_SEPARATE_ATTRIBS);
        ShaderFixture.linkAndUse(gl, program);
        gl.glBindBufferBase(GL_UNIFORM_BUFFER, 0, 1);
        gl.glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, 1);
        gl.glBufferData(GL_UNIFORM_BUFFER, 200, new int[50], GL_STATIC_DRAW);
    }

    private void call(GL gl, Method method) throws ReflectiveOperationException {
        // A mesh of 2^31 steps is legal, as are so many instances or vertices with no array, and as slow as it sounds.
        boolean small = method.getName().matches("glEvalMesh.|glDrawArrays.*|.*Instanced.*");
        Object[] arguments = Arrays.stream(method.getParameterTypes())
                .map(type -> small && type == int.class ? data.consumeInt(-2, 9) : argument(type))
                .toArray();
        for (int tries = 0; tries == 0 || (tries < 6 && takeAdvice(arguments)); tries++) {
            lastMessage = "";
            try {
                method.invoke(gl, arguments);
            } catch (InvocationTargetException e) {
                if (!(e.getCause() instanceof IllegalArgumentException
                        && e.getCause().getMessage().matches("the call needs .*|.*must be an offset.*"))) {
                    throw e;
                }
            }
        }
    }

    /** Random constants are nearly always refused, so one is replaced by what the message says is accepted. */
    private boolean takeAdvice(Object[] arguments) {
        Matcher refusal = REFUSAL.matcher(lastMessage);
        if (refusal.find()) {
            String given = refusal.group(1);
            int index = Arrays.asList(arguments)
                    .indexOf(
                            given.startsWith("GL_")
                                    ? Constants.ALL.get(given)
                                    : Integer.valueOf(Long.decode(given).intValue()));
            Integer accepted = Constants.ALL.get(data.pickValue(refusal.group(2).split(", ", -1)));
            if (index >= 0 && accepted != null) {
                arguments[index] = accepted;
                return true;
            }
        }
        return false;
    }

    private int integer() {
        int kind = data.consumeInt(0, 15);
        return kind == 0
                ? data.pickValue(EXTREMES)
                : kind < 3 ? data.pickValue(CONSTANTS) : data.consumeInt(0, kind < 10 ? 1 : 9);
    }

    private float number() {
        return data.consumeInt(0, 7) == 0 ? data.pickValue(AWKWARD) : data.consumeByte() / 32f;
    }

    private Object argument(Class<?> type) {
        if (!type.isPrimitive() && data.consumeInt(0, 15) == 0) {
            return null;
        } else if (type.isArray()) {
            int length = data.consumeInt(0, 7) == 0 ? data.consumeInt(0, 3) : 2000;
            Object array = java.lang.reflect.Array.newInstance(type.componentType(), length);
            for (int i = 0; i < Math.min(length, 6); i++) {
                java.lang.reflect.Array.set(array, i, argument(type.componentType()));
            }
            return array;
        }
        return switch (type.getSimpleName()) {
            case "boolean" -> data.consumeBoolean();
            case "byte" -> data.consumeByte();
            case "short" -> data.consumeShort();
            case "int" -> integer();
            case "long" -> (long) integer();
            case "float", "double" -> number();
            default -> data.consumeString(9);
        };
    }
}
