package org.texgl.state;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.texgl.pixel.Settings;
import org.texgl.raster.BufferFormat;
import org.texgl.sample.Policy;

/** All the state of one GL context. One thread uses it at a time. */
public final class Context {
    private static final boolean STRICT_BY_DEFAULT = Settings.choice("TEXGL_PROFILE", "default", "strict") == 1;
    private static final Policy DEFAULT_POLICY = List.of(Policy.AUTO, Policy.SCALAR, Policy.VECTOR)
            .get(Settings.choice("TEXGL_SAMPLER", "auto", "scalar", "vector"));

    public final boolean strict;
    public final Policy policy;
    final BufferFormat format;
    Shared shared;
    final List<Family> families = new ArrayList<>();
    /** A bit for each family whose state the pipeline has not seen. */
    long stale = -1;

    public final Dispatcher dispatcher;
    public final Drawing drawing;
    public final DebugOutput debug;
    final DebugCalls debugCalls;
    final Labels labels;
    final TextureAdvice advice;
    final TextureDump dump;
    final Textures textures;
    final TexParameters texParameters;
    final TexEnv texEnv;
    final TexGen texGen;
    final TexImages texImages;
    final TexQueries texQueries;
    final CompressedImages compressedImages;
    final BatchSampler batchSampler;
    final Vertices vertices;
    final RasterPosition rasterPosition;
    final Buffers buffers;
    final VertexArrays arrays;
    final ArrayDraws arrayDraws;
    final Occlusion occlusion;
    final Matrices matrices;
    final Viewing viewing;
    final Lighting lighting;
    final FogState fog;
    final Rasterization rasterization;
    final FragmentOps fragmentOps;
    final Blending blending;
    final DrawBuffers drawBuffers;
    final Clearing clearing;
    final Accumulation accumulation;
    final PixelModes pixelModes;
    final PixelMaps pixelMaps;
    final PixelDraws pixelDraws;
    final PixelReads pixelReads;
    final EvaluatorMaps evaluatorMaps;
    final Evaluation evaluation;
    final RenderModes renderModes;
    final Selection selection;
    final Feedback feedback;
    final Lists lists;
    final ListData listData;
    final Hints hints;
    final Identity identity;
    final AttributeStack attributes;
    final AttributeStack clientAttributes;
    final Queries queries;
    final Capabilities capabilities;

    public static boolean isStrictByDefault() {
        return STRICT_BY_DEFAULT;
    }

    public static Policy defaultPolicy() {
        return DEFAULT_POLICY;
    }

    /** Each part keeps the context, and uses the parts after it only once calls arrive. */
    public Context(boolean strict, Policy policy, BufferFormat format, @Nullable Context sharing, boolean isDebug) {
        this.strict = strict;
        this.policy = policy;
        this.format = format;
        shared = sharing == null ? new Shared() : sharing.shared.join();
        dispatcher = new Dispatcher(this);
        drawing = new Drawing(this);
        debug = new DebugOutput(this, isDebug);
        debugCalls = new DebugCalls(debug);
        labels = new Labels(this);
        advice = new TextureAdvice(this);
        dump = new TextureDump(this);
        textures = new Textures(this);
        texParameters = new TexParameters(this);
        texEnv = new TexEnv(this);
        texGen = new TexGen(this);
        pixelModes = new PixelModes(this);
        pixelMaps = new PixelMaps(this);
        pixelReads = new PixelReads(this);
        pixelDraws = new PixelDraws(this);
        texImages = new TexImages(this);
        texQueries = new TexQueries(this);
        compressedImages = new CompressedImages(this);
        batchSampler = new BatchSampler(this);
        vertices = new Vertices(this);
        rasterPosition = new RasterPosition(this);
        buffers = new Buffers(this);
        arrays = new VertexArrays(this);
        arrayDraws = new ArrayDraws(this);
        occlusion = new Occlusion(this);
        matrices = new Matrices(this);
        viewing = new Viewing(this);
        lighting = new Lighting(this);
        fog = new FogState(this);
        rasterization = new Rasterization(this);
        fragmentOps = new FragmentOps(this);
        blending = new Blending(this);
        drawBuffers = new DrawBuffers(this);
        clearing = new Clearing(this);
        accumulation = new Accumulation(this);
        evaluatorMaps = new EvaluatorMaps(this);
        evaluation = new Evaluation(this);
        renderModes = new RenderModes(this);
        selection = new Selection(this);
        feedback = new Feedback(this);
        lists = new Lists(this);
        listData = new ListData(this);
        hints = new Hints(this);
        identity = new Identity(this);
        attributes = AttributeStack.server(this);
        clientAttributes = AttributeStack.client(this);
        queries = new Queries(this);
        capabilities = new Capabilities(this);
    }

    long register(Family family) {
        families.add(family);
        return 1L << (families.size() - 1);
    }

    /** Joins another context's objects, as wglShareLists does. Refuses if that would lose objects of its own. */
    public boolean shareWith(Context other) {
        if (!shared.equals(other.shared) && !shared.hasObjects()) {
            Shared joined = other.shared.join();
            shared.leave();
            shared = joined;
        }
        return shared.equals(other.shared);
    }

    /** Copies attribute groups from another context, as glXCopyContext and wglCopyContext do. */
    public void copyFrom(Context source, int groups) {
        attributes.copy(source, groups);
    }

    /** Draws what is queued, then frees what no other context shares. */
    public void close() {
        try {
            drawing.flush();
        } finally {
            textures.close();
            arrays.close();
            shared.leave();
            debug.printer.printTotals();
        }
    }
}
