package org.texgl.glsl.parse;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.texgl.environment.Texturing;
import org.texgl.fragment.state.Varying;
import org.texgl.framebuffer.Framebuffer;
import org.texgl.glsl.text.Dialect;
import org.texgl.glsl.text.Feature;
import org.texgl.glsl.text.Preprocessor;
import org.texgl.glsl.text.Token;
import org.texgl.glsl.tree.Basic;
import org.texgl.glsl.tree.InterfaceBlock;
import org.texgl.glsl.tree.Stage;
import org.texgl.glsl.tree.Type;
import org.texgl.glsl.tree.Variable;
import org.texgl.shader.code.LookUp;
import org.texgl.shader.run.BoundShader;
import org.texgl.transform.Attributes;
import org.texgl.transform.GeometryProgram;
import org.texgl.transform.LightModel;
import org.texgl.transform.ViewVolume;

/** The variables and constants that every shader starts with (GLSL 1.20, chapter 7), and the limits that they state. */
public final class BuiltInVariables {
    public static final int TEXTURE_COORDINATES = Texturing.UNITS;
    public static final int UNIFORM_COMPONENTS = 16384;

    public static final int UNIFORM_BLOCKS = 12;
    public static final int BLOCK_BYTES = 1 << 16;

    /** A uniform that no shader can name: the framebuffer's height as a position. */
    public static final String TOP_LEFT = "gl_ top left";

    private static final String PRECISIONS =
            "precision highp float; precision highp int; precision lowp sampler2D; precision lowp samplerCube;";
    private static final String COMMON = """
            const int gl_MaxVertexAttribs = %d, gl_MaxDrawBuffers = %d;
            const int gl_MaxVertexTextureImageUnits = %d, gl_MaxTextureImageUnits = gl_MaxVertexTextureImageUnits;
            const int gl_MaxCombinedTextureImageUnits = %d;
            const int gl_MaxVertexUniformVectors = %d, gl_MaxFragmentUniformVectors = gl_MaxVertexUniformVectors;
            const int gl_MaxVaryingVectors = %d;
            struct gl_DepthRangeParameters { float near, far, diff; };
            uniform gl_DepthRangeParameters gl_DepthRange;
            """;

    private static final String DESKTOP = """
            const int gl_MaxVertexUniformComponents = 4 * gl_MaxVertexUniformVectors;
            const int gl_MaxFragmentUniformComponents = gl_MaxVertexUniformComponents, gl_MaxVaryingFloats = 4 * gl_MaxVaryingVectors;
            """;

    private static final String COMPATIBLE = """
            const int gl_MaxLights = %d, gl_MaxClipPlanes = %d, gl_MaxTextureUnits = %d, gl_MaxTextureCoords = gl_MaxTextureUnits;
            uniform mat3 gl_NormalMatrix;
            uniform float gl_NormalScale;
            uniform vec4 gl_ClipPlane[gl_MaxClipPlanes], gl_TextureEnvColor[gl_MaxTextureUnits];
            struct gl_PointParameters {
                float size, sizeMin, sizeMax, fadeThresholdSize;
                float distanceConstantAttenuation, distanceLinearAttenuation, distanceQuadraticAttenuation;
            };
            struct gl_MaterialParameters { vec4 emission, ambient, diffuse, specular; float shininess; };
            struct gl_LightSourceParameters {
                vec4 ambient, diffuse, specular, position, halfVector;
                vec3 spotDirection;
                float spotExponent, spotCutoff, spotCosCutoff, constantAttenuation, linearAttenuation, quadraticAttenuation;
            };
            struct gl_LightModelParameters { vec4 ambient; };
            struct gl_LightModelProducts { vec4 sceneColor; };
            struct gl_LightProducts { vec4 ambient, diffuse, specular; };
            struct gl_FogParameters { vec4 color; float density, start, end, scale; };
            uniform gl_PointParameters gl_Point;
            uniform gl_MaterialParameters gl_FrontMaterial, gl_BackMaterial;
            uniform gl_LightSourceParameters gl_LightSource[gl_MaxLights];
            uniform gl_LightModelParameters gl_LightModel;
            uniform gl_LightModelProducts gl_FrontLightModelProduct, gl_BackLightModelProduct;
            uniform gl_LightProducts gl_FrontLightProduct[gl_MaxLights], gl_BackLightProduct[gl_MaxLights];
            uniform gl_FogParameters gl_Fog;
            varying vec4 gl_TexCoord[];
            varying float gl_FogFragCoord;
            """;

    private static final String OF_130 = """
            const int gl_MaxVaryingComponents = gl_MaxVaryingFloats, gl_MaxClipDistances = %d;
            varying float gl_ClipDistance[];
            """;

    private static final String OFFSETS = "const int gl_MinProgramTexelOffset = %d, gl_MaxProgramTexelOffset = %d;";
    private static final String OF_ES_3 =
            "const int gl_MaxVertexOutputVectors = gl_MaxVaryingVectors, gl_MaxFragmentInputVectors = gl_MaxVaryingVectors;";

    private static final String OF_150 = """
            const int gl_MaxVertexOutputComponents = gl_MaxVaryingFloats, gl_MaxFragmentInputComponents = gl_MaxVaryingFloats;
            const int gl_MaxGeometryInputComponents = gl_MaxVaryingFloats, gl_MaxGeometryOutputComponents = gl_MaxVaryingFloats;
            const int gl_MaxGeometryVaryingComponents = gl_MaxVaryingFloats, gl_MaxGeometryTextureImageUnits = gl_MaxTextureImageUnits;
            const int gl_MaxGeometryUniformComponents = gl_MaxVertexUniformComponents;
            const int gl_MaxGeometryOutputVertices = %d, gl_MaxGeometryTotalOutputComponents = %d;
            """;

    private static final String COLORS =
            "varying vec4 gl_FrontColor, gl_BackColor, gl_FrontSecondaryColor, gl_BackSecondaryColor, gl_ClipVertex;";

    private static final String VERTEX = """
            attribute vec4 gl_Vertex, gl_Color, gl_SecondaryColor;
            attribute vec3 gl_Normal;
            attribute float gl_FogCoord;
            """;

    private static final Map<String, List<Token>> TOKENS = new ConcurrentHashMap<>();

    private BuiltInVariables() {}

    static List<Token> declarations(Stage stage, Dialect dialect) {
        StringBuilder text = new StringBuilder(dialect.has(Feature.BINDING_PRECISIONS) ? PRECISIONS : "");
        text.append(filled(
                COMMON,
                Attributes.GENERIC_COUNT,
                Framebuffer.COLORS,
                BoundShader.MOST_SAMPLERS,
                BoundShader.IMAGE_UNITS,
                UNIFORM_COMPONENTS / 4,
                Varying.MOST_GENERIC / 4));
        if (dialect.has(Feature.COMPONENT_LIMITS)) {
            text.append(DESKTOP);
        }
        if (dialect.has(Feature.FIXED_FUNCTION)) {
            text.append(ofFixedFunction(stage));
        }
        if (dialect.has(Feature.CLIP_DISTANCES)) {
            text.append(filled(OF_130, ViewVolume.USER_PLANES));
        }
        if (dialect.has(Feature.TEXEL_OFFSETS)) {
            text.append(filled(OFFSETS, LookUp.LEAST_OFFSET, LookUp.MOST_OFFSET));
        }
        if (dialect.has(Feature.STRICT_INTERFACES)) {
            text.append(OF_ES_3);
        }
        if (dialect.has(Feature.GEOMETRY_SHADERS)) {
            text.append(filled(OF_150, GeometryProgram.MOST_VERTICES, GeometryProgram.MOST_COMPONENTS));
        }
        return TOKENS.computeIfAbsent(text.toString(), all -> Preprocessor.run(all, Dialect.plain(120), List.of()));
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static String filled(String template, Object... numbers) {
        return String.format(Locale.ROOT, template, numbers);
    }

    private static String ofFixedFunction(Stage stage) {
        StringBuilder text =
                new StringBuilder(filled(COMPATIBLE, LightModel.LIGHTS, ViewVolume.USER_PLANES, TEXTURE_COORDINATES));
        for (String form : List.of("", "Inverse", "Transpose", "InverseTranspose")) {
            text.append("uniform mat4 gl_ModelViewMatrix#, gl_ProjectionMatrix#, gl_ModelViewProjectionMatrix#,"
                    .replace("#", form));
            text.append("gl_TextureMatrix").append(form).append("[gl_MaxTextureCoords];");
        }
        for (String axis : List.of("S", "T", "R", "Q")) {
            text.append("uniform vec4 gl_EyePlane#[gl_MaxTextureCoords], gl_ObjectPlane#[gl_MaxTextureCoords];"
                    .replace("#", axis));
        }
        for (int unit = 0; stage == Stage.VERTEX && unit < TEXTURE_COORDINATES; unit++) {
            text.append("attribute vec4 gl_MultiTexCoord").append(unit).append(';');
        }
        return text.append(
                        stage == Stage.VERTEX
                                ? VERTEX + COLORS
                                : stage == Stage.GEOMETRY ? COLORS : "varying vec4 gl_Color, gl_SecondaryColor;")
                .toString();
    }

    /** Those that no declaration could make. */
    static void addSpecialOnes(Scopes scopes, Dialect dialect) {
        if (scopes.stage == Stage.FRAGMENT) {
            addForFragments(scopes, dialect);
            return;
        }
        add(scopes, "gl_Position", Basic.VEC4, Variable.Storage.OUTPUT);
        add(scopes, "gl_PointSize", Basic.FLOAT, Variable.Storage.OUTPUT);
        if (scopes.stage == Stage.GEOMETRY) {
            addForPrimitives(scopes);
            return;
        }
        if (dialect.has(Feature.VERTEX_ID)) {
            add(scopes, "gl_VertexID", Basic.INT, Variable.Storage.INPUT);
        }
        if (dialect.has(Feature.INSTANCE_ID)) {
            add(scopes, "gl_InstanceID", Basic.INT, Variable.Storage.INPUT);
        }
        if (dialect.has(Feature.INSTANCE_ID_ARB)) {
            add(scopes, "gl_InstanceIDARB", Basic.INT, Variable.Storage.INPUT);
        }
    }

    private static void addForPrimitives(Scopes scopes) {
        InterfaceBlock vertices = new InterfaceBlock(Interfaces.PER_VERTEX, Variable.Storage.INPUT);
        vertices.isArray = true;
        scopes.perVertex(Variable.Storage.OUTPUT).forEach((name, output) -> {
            Type own = output.isUnsized() ? new Type.Array(output.type.innermost(), TEXTURE_COORDINATES) : output.type;
            Variable input =
                    new Variable(Variable.OF_INPUT_BLOCK + name, new Type.Array(own, 0), Variable.Storage.INPUT);
            input.hasAssumedSize = output.isUnsized();
            vertices.members.put(name, input);
        });
        scopes.replaceBuiltIns(Set.of(), Map.of("gl_in", vertices));
        add(scopes, "gl_PrimitiveIDIn", Basic.INT, Variable.Storage.INPUT);
        add(scopes, "gl_PrimitiveID", Basic.INT, Variable.Storage.OUTPUT);
        add(scopes, "gl_Layer", Basic.INT, Variable.Storage.OUTPUT);
    }

    private static void addForFragments(Scopes scopes, Dialect dialect) {
        add(scopes, TOP_LEFT, Basic.VEC4, Variable.Storage.UNIFORM);
        if (dialect.has(Feature.PRIMITIVE_ID)) {
            add(scopes, "gl_PrimitiveID", Basic.INT, Variable.Storage.INPUT);
            scopes.builtIn("gl_PrimitiveID").interpolation = "flat";
        }
        scopes.setPrecision(Basic.FLOAT, "");
        scopes.setPrecision(Basic.INT, "mediump");
        add(scopes, "gl_FragCoord", Basic.VEC4, Variable.Storage.INPUT);
        add(scopes, "gl_FrontFacing", Basic.BOOL, Variable.Storage.INPUT);
        add(scopes, "gl_PointCoord", Basic.VEC2, Variable.Storage.INPUT);
        if (dialect.has(Feature.OLD_OUTPUTS)) {
            add(scopes, "gl_FragColor", Basic.VEC4, Variable.Storage.OUTPUT);
            add(scopes, "gl_FragData", new Type.Array(Basic.VEC4, Framebuffer.COLORS), Variable.Storage.OUTPUT);
        }
        if (dialect.has(Feature.FRAGMENT_DEPTH) || dialect.has(Feature.FRAGMENT_DEPTH_EXT)) {
            add(scopes, depthIn(dialect), Basic.FLOAT, Variable.Storage.OUTPUT);
        }
    }

    /** The name of a fragment's depth. */
    public static String depthIn(Dialect dialect) {
        return dialect.has(Feature.FRAGMENT_DEPTH) ? "gl_FragDepth" : "gl_FragDepthEXT";
    }

    private static void add(Scopes scopes, String name, Type type, Variable.Storage storage) {
        scopes.declare(new Token(Token.Kind.NAME, name, 0, 0, 0, false), new Variable(name, type, storage));
    }
}
