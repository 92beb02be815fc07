package org.texgl.state;

import static org.texgl.state.schema.Enums.*;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.texgl.framebuffer.FramebufferFormat;
import org.texgl.pixel.Pointer;
import org.texgl.runtime.Settings;
import org.texgl.simd.Policy;
import org.texgl.state.buffer.Buffers;
import org.texgl.state.command.Dispatcher;
import org.texgl.state.command.Interpreter;
import org.texgl.state.debug.DebugCalls;
import org.texgl.state.debug.DebugOutput;
import org.texgl.state.debug.Labels;
import org.texgl.state.evaluator.Evaluation;
import org.texgl.state.evaluator.EvaluatorMaps;
import org.texgl.state.feedback.Feedback;
import org.texgl.state.feedback.RenderModes;
import org.texgl.state.feedback.Selection;
import org.texgl.state.fragment.Blending;
import org.texgl.state.fragment.FogState;
import org.texgl.state.fragment.FragmentOps;
import org.texgl.state.fragment.OcclusionQueries;
import org.texgl.state.framebuffer.Accumulation;
import org.texgl.state.framebuffer.Clearing;
import org.texgl.state.framebuffer.DrawBuffers;
import org.texgl.state.list.AttributeStack;
import org.texgl.state.list.DisplayLists;
import org.texgl.state.list.ListData;
import org.texgl.state.pipeline.ActiveTexture;
import org.texgl.state.pipeline.Pipeline;
import org.texgl.state.pixel.PixelDraws;
import org.texgl.state.pixel.PixelMaps;
import org.texgl.state.pixel.PixelModes;
import org.texgl.state.pixel.PixelReads;
import org.texgl.state.query.Capabilities;
import org.texgl.state.query.Hints;
import org.texgl.state.query.Implementation;
import org.texgl.state.query.StateQueries;
import org.texgl.state.raster.Rasterization;
import org.texgl.state.schema.Families;
import org.texgl.state.texture.BatchSampler;
import org.texgl.state.texture.CompressedImages;
import org.texgl.state.texture.ImageSlot;
import org.texgl.state.texture.TexEnv;
import org.texgl.state.texture.TexImages;
import org.texgl.state.texture.TexParameters;
import org.texgl.state.texture.TexQueries;
import org.texgl.state.texture.TextureAdvice;
import org.texgl.state.texture.Textures;
import org.texgl.state.texture.UnitSetup;
import org.texgl.state.vertex.ArrayDraws;
import org.texgl.state.vertex.ImmediateMode;
import org.texgl.state.vertex.Lighting;
import org.texgl.state.vertex.Matrices;
import org.texgl.state.vertex.RasterPosition;
import org.texgl.state.vertex.TexGen;
import org.texgl.state.vertex.VertexArrays;
import org.texgl.state.vertex.Viewing;

/** Wires the parts of one GL context together. Only the decoder sees them all. One thread uses it at a time. */
public final class Context {
    private static final boolean STRICT_BY_DEFAULT = Settings.choice("TEXGL_PROFILE", "default", "strict") == 1;
    private static final Policy DEFAULT_POLICY = List.of(Policy.AUTO, Policy.SCALAR, Policy.VECTOR)
            .get(Settings.choice("TEXGL_SAMPLER", "auto", "scalar", "vector"));

    public final boolean strict;

    public final Dispatcher dispatcher;
    public final Pipeline pipeline;
    public final DebugOutput debug;
    public final DebugCalls debugCalls;
    public final Labels labels;

    public final Textures textures;
    public final TexParameters texParameters;
    public final TexEnv texEnv;
    public final TexGen texGen;
    public final TexImages texImages;
    public final TexQueries texQueries;
    public final CompressedImages compressedImages;
    public final BatchSampler batchSampler;
    public final ImmediateMode vertices;
    public final RasterPosition rasterPosition;
    public final Buffers buffers;
    public final VertexArrays arrays;
    public final ArrayDraws arrayDraws;
    public final OcclusionQueries occlusion;
    public final Matrices matrices;
    public final Viewing viewing;
    public final Lighting lighting;
    public final FogState fog;
    public final Rasterization rasterization;
    public final FragmentOps fragmentOps;
    public final Blending blending;
    public final DrawBuffers drawBuffers;
    public final Clearing clearing;
    public final Accumulation accumulation;
    public final PixelModes pixelModes;
    public final PixelMaps pixelMaps;
    public final PixelDraws pixelDraws;
    public final PixelReads pixelReads;
    public final EvaluatorMaps evaluatorMaps;
    public final Evaluation evaluation;
    public final RenderModes renderModes;
    public final Selection selection;
    public final Feedback feedback;
    public final DisplayLists lists;
    public final ListData listData;
    public final Hints hints;
    public final Implementation identity;
    public final AttributeStack attributes;
    public final AttributeStack clientAttributes;
    public final StateQueries queries;
    public final Capabilities capabilities;

    public static boolean isStrictByDefault() {
        return STRICT_BY_DEFAULT;
    }

    public static Policy defaultPolicy() {
        return DEFAULT_POLICY;
    }

    public Context(
            boolean strict, Policy policy, FramebufferFormat format, @Nullable Context sharing, boolean isDebug) {
        this.strict = strict;
        Families families = new Families(strict);
        ActiveTexture active = new ActiveTexture();
        dispatcher = new Dispatcher(strict, new Commands());
        pipeline = new Pipeline(families, dispatcher, format, policy);
        debug = new DebugOutput(families, isDebug);
        debugCalls = new DebugCalls(debug);
        buffers = new Buffers();
        batchSampler = new BatchSampler(pipeline);
        blending = new Blending(families, pipeline);
        drawBuffers = new DrawBuffers(families, pipeline);
        accumulation = new Accumulation(strict, drawBuffers, pipeline);
        clearing = new Clearing(families, accumulation, pipeline);
        evaluatorMaps = new EvaluatorMaps(active);
        feedback = new Feedback(families, pipeline);
        fog = new FogState(families, pipeline);
        fragmentOps = new FragmentOps(families, pipeline);
        hints = new Hints(families);
        identity = new Implementation(families, pipeline);
        lists = new DisplayLists(families, dispatcher, pipeline);
        matrices = new Matrices(families, active, pipeline);
        lighting = new Lighting(families, pipeline, matrices);
        occlusion = new OcclusionQueries(families, pipeline);
        pixelModes = new PixelModes(families);
        listData = new ListData(pixelModes);
        pixelMaps = new PixelMaps(families, pixelModes);
        pixelReads = new PixelReads(drawBuffers, pipeline, pixelModes);
        rasterization = new Rasterization(families, pipeline, pixelModes);
        selection = new Selection(families, pipeline);
        renderModes = new RenderModes(families, pipeline, feedback, selection);
        texGen = new TexGen(families, active, pipeline, matrices);
        textures = new Textures(families, active, pipeline);
        texEnv = new TexEnv(families, active, pipeline, textures);
        TextureAdvice advice = new TextureAdvice(strict, debug, pixelModes, texEnv, textures);
        texImages = new TexImages(
                strict, advice, pixelModes, pixelReads, new ImageSlot(strict, active, pipeline, textures));
        compressedImages = new CompressedImages(strict, texImages);
        texParameters = new TexParameters(strict, advice, textures);
        texQueries = new TexQueries(strict, pixelModes, texImages);
        arrays = new VertexArrays(families, buffers);
        vertices = new ImmediateMode(families, active, dispatcher, pipeline);
        arrayDraws = new ArrayDraws(strict, arrays, dispatcher, pipeline, vertices);
        evaluation = new Evaluation(families, pipeline, evaluatorMaps, vertices);
        viewing = new Viewing(families, pipeline, matrices);
        rasterPosition = new RasterPosition(families, active, pipeline, fog, selection, viewing);
        pixelDraws = new PixelDraws(strict, pipeline, feedback, pixelModes, pixelReads, rasterPosition);
        pipeline.connect(new UnitSetup(advice, pipeline, texEnv, textures));
        labels = new Labels(List.of(textures.names, buffers.names, lists.names, occlusion.names));
        attributes = AttributeStack.server(families, lighting);
        clientAttributes = AttributeStack.client(families, lighting);
        queries = new StateQueries(families, strict, arrays, debug, feedback, selection);
        capabilities = new Capabilities(strict, arrays, queries);
        if (sharing != null) {
            shareWith(sharing);
        }
    }

    /** Joins another context's objects, as wglShareLists does. Refuses if that would lose objects of its own. */
    public boolean shareWith(Context other) {
        boolean joins = textures.names.canJoin(other.textures.names)
                && buffers.names.canJoin(other.buffers.names)
                && lists.names.canJoin(other.lists.names);
        if (joins) {
            textures.names.join(other.textures.names);
            buffers.names.join(other.buffers.names);
            lists.names.join(other.lists.names);
        }
        return joins;
    }

    /** Copies attribute groups from another context, as glXCopyContext and wglCopyContext do. */
    public void copyFrom(Context source, int groups) {
        pipeline.immediate.flush();
        attributes.copy(source.attributes, groups);
        if ((groups & GL_TEXTURE_BIT) != 0) {
            textures.copyBindings(source.textures);
        }
    }

    /** Draws what is queued, then frees what no other context shares. */
    public void close() {
        try {
            pipeline.flush();
        } finally {
            textures.close();
            arrays.close();
            textures.names.leave();
            buffers.names.leave();
            lists.names.leave();
            debug.printer.printTotals();
        }
    }

    private final class Commands implements Interpreter {
        @Override
        public void execute(int op, int[] command, int at) {
            Decoder.execute(Context.this, dispatcher, op, command, at);
        }

        @Override
        public Pointer[] copyData(int op, int[] command, int at) {
            return Decoder.copyData(Context.this, dispatcher, op, command, at);
        }

        @Override
        public void flushVertices() {
            pipeline.immediate.flush();
        }

        @Override
        public void release() {
            pixelModes.image.release();
        }

        @Override
        public void recordError(int op, int code, Throwable cause) {
            debug.error(op, code, cause);
        }
    }
}
