package org.texgl.state;

import static org.texgl.state.schema.Enums.*;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.texgl.client.Pointer;
import org.texgl.framebuffer.FramebufferFormat;
import org.texgl.runtime.HeapShare;
import org.texgl.runtime.Program;
import org.texgl.simd.Policy;
import org.texgl.state.buffer.BindingPoints;
import org.texgl.state.buffer.Buffers;
import org.texgl.state.command.Dispatcher;
import org.texgl.state.command.Interpreter;
import org.texgl.state.debug.DebugCalls;
import org.texgl.state.debug.DebugOutput;
import org.texgl.state.debug.Labels;
import org.texgl.state.debug.Robustness;
import org.texgl.state.evaluator.Evaluation;
import org.texgl.state.evaluator.EvaluatorMaps;
import org.texgl.state.feedback.Feedback;
import org.texgl.state.feedback.RenderModes;
import org.texgl.state.feedback.Selection;
import org.texgl.state.fragment.Blending;
import org.texgl.state.fragment.ColorRange;
import org.texgl.state.fragment.FogState;
import org.texgl.state.fragment.FragmentOps;
import org.texgl.state.fragment.QueryObjects;
import org.texgl.state.fragment.Stencilling;
import org.texgl.state.framebuffer.Accumulation;
import org.texgl.state.framebuffer.AttachmentQueries;
import org.texgl.state.framebuffer.Blits;
import org.texgl.state.framebuffer.Clearing;
import org.texgl.state.framebuffer.DrawBuffers;
import org.texgl.state.framebuffer.Fences;
import org.texgl.state.framebuffer.Framebuffers;
import org.texgl.state.framebuffer.RenderTargets;
import org.texgl.state.framebuffer.Renderbuffers;
import org.texgl.state.image.CompressedImages;
import org.texgl.state.image.DirectAccess;
import org.texgl.state.image.ImageCopies;
import org.texgl.state.image.ImageSlot;
import org.texgl.state.image.Invalidation;
import org.texgl.state.image.MultisampleTextures;
import org.texgl.state.image.Palettes;
import org.texgl.state.image.TexClears;
import org.texgl.state.image.TexImages;
import org.texgl.state.image.TexQueries;
import org.texgl.state.image.TexStorage;
import org.texgl.state.list.AttributeStack;
import org.texgl.state.list.DisplayLists;
import org.texgl.state.list.ListData;
import org.texgl.state.object.SharedNames;
import org.texgl.state.pipeline.ActiveTexture;
import org.texgl.state.pipeline.Pipeline;
import org.texgl.state.pixel.PixelBuffers;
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
import org.texgl.state.schema.Version;
import org.texgl.state.shader.BuiltInUniforms;
import org.texgl.state.shader.GlslNames;
import org.texgl.state.shader.ProgramQueries;
import org.texgl.state.shader.ProgramSetup;
import org.texgl.state.shader.Programs;
import org.texgl.state.shader.Shaders;
import org.texgl.state.shader.TransformFeedback;
import org.texgl.state.shader.UniformBlocks;
import org.texgl.state.shader.Uniforms;
import org.texgl.state.texture.BatchLookUp;
import org.texgl.state.texture.BatchSampler;
import org.texgl.state.texture.BufferTextures;
import org.texgl.state.texture.Samplers;
import org.texgl.state.texture.SamplingSetup;
import org.texgl.state.texture.TexEnv;
import org.texgl.state.texture.TexParameters;
import org.texgl.state.texture.TextureAdvice;
import org.texgl.state.texture.TextureAttachments;
import org.texgl.state.texture.TextureConstants;
import org.texgl.state.texture.Textures;
import org.texgl.state.texture.UnitSetup;
import org.texgl.state.vertex.ArrayDraws;
import org.texgl.state.vertex.GenericArrays;
import org.texgl.state.vertex.ImmediateMode;
import org.texgl.state.vertex.Lighting;
import org.texgl.state.vertex.Matrices;
import org.texgl.state.vertex.PackedAttributes;
import org.texgl.state.vertex.RasterPosition;
import org.texgl.state.vertex.TexGen;
import org.texgl.state.vertex.VertexArrayObjects;
import org.texgl.state.vertex.VertexArrays;
import org.texgl.state.vertex.Viewing;

/** Wires the parts of one GL context together. Only the decoder sees them all. One thread uses it at a time. */
public final class Context {
    private static final List<Policy> POLICIES = List.of(Policy.AUTO, Policy.SCALAR, Policy.VECTOR);

    /** What a context that draws keeps on the heap, beside its objects and its scene. */
    private static final int HEAP_BYTES = 3 << 19;

    private final HeapShare.Claim claim = new HeapShare.Claim();
    public final Version version;

    public final Dispatcher dispatcher;
    public final Pipeline pipeline;
    public final DebugOutput debug;
    public final Robustness robustness;
    final DebugCalls debugCalls;
    final Labels labels;

    final Textures textures;
    final TexParameters texParameters;
    final TexEnv texEnv;
    final TexGen texGen;
    final TexImages texImages;
    final TexQueries texQueries;
    final CompressedImages compressedImages;
    final BatchSampler batchSampler;
    final TexStorage texStorage;
    final Palettes palettes;
    final BufferTextures bufferTextures;
    final MultisampleTextures multisampleTextures;
    final BatchLookUp batchLookUp;
    final ImageSlot imageSlot;
    final DirectAccess directAccess;
    final TexClears texClears;
    final Invalidation invalidation;
    final ImageCopies imageCopies;
    final UnitSetup unitSetup;
    final Samplers samplers;
    final TextureAttachments textureAttachments;
    final Framebuffers framebuffers;
    final Renderbuffers renderbuffers;
    final AttachmentQueries attachmentQueries;
    final Blits blits;
    final Fences fences;
    final Stencilling stencilling;
    private final PixelBuffers pixelBuffers;
    private final List<SharedNames<?>> shared;
    final ImmediateMode vertices;
    final RasterPosition rasterPosition;
    final Buffers buffers;
    final VertexArrays arrays;
    final ArrayDraws arrayDraws;
    final GenericArrays genericArrays;
    final VertexArrayObjects arrayObjects;
    final ColorRange colorRange;
    final GlslNames glslNames = new GlslNames();
    final Shaders shaders;
    final Programs programs;
    final ProgramQueries programQueries;
    final Uniforms uniforms;
    final QueryObjects queryObjects;
    final BindingPoints bindingPoints;
    final UniformBlocks uniformBlocks;
    final TransformFeedback transformFeedback;
    final PackedAttributes packedAttributes;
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
    final DisplayLists lists;
    final ListData listData;
    final Hints hints;
    public final Implementation identity;
    final AttributeStack attributes;
    final AttributeStack clientAttributes;
    final StateQueries queries;
    final Capabilities capabilities;

    public static boolean isStrictByDefault() {
        return Program.current().settings.strict;
    }

    /** As {@link Version#number}. */
    public static int mostVersionByDefault() {
        return Program.current().settings.mostVersion;
    }

    public static Policy defaultPolicy() {
        return POLICIES.get(Program.current().settings.sampler);
    }

    public Context(
            Version version, Policy policy, FramebufferFormat format, @Nullable Context sharing, boolean isDebug) {
        Program.current().complainOnce();
        this.version = version;
        boolean strict = version == Version.STRICT_1_1;
        Families families = new Families(version);
        ActiveTexture active = new ActiveTexture();
        dispatcher = new Dispatcher(version, new Commands());
        pipeline = new Pipeline(families, dispatcher, format, policy);
        debug = new DebugOutput(families, isDebug);
        debugCalls = new DebugCalls(debug);
        robustness = new Robustness(families, debug, pipeline.watchdog);
        buffers = new Buffers();
        batchSampler = new BatchSampler(pipeline);
        blending = new Blending(families, pipeline);
        colorRange = new ColorRange(families, pipeline);
        shaders = new Shaders(version, glslNames, debug);
        programs = new Programs(families, glslNames, debug, pipeline);
        programQueries = new ProgramQueries(glslNames);
        uniforms = new Uniforms(glslNames, programs);
        framebuffers = new Framebuffers(families, debug, pipeline);
        renderbuffers = new Renderbuffers(families, framebuffers, pipeline);
        attachmentQueries = new AttachmentQueries(framebuffers, pipeline);
        drawBuffers = new DrawBuffers(families, framebuffers, pipeline);
        blits = new Blits(drawBuffers, framebuffers, pipeline);
        fences = new Fences(debug, pipeline);
        stencilling = new Stencilling(families, pipeline);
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
        queryObjects = new QueryObjects(families, pipeline);
        bindingPoints = new BindingPoints(families, buffers);
        uniformBlocks = new UniformBlocks(glslNames);
        transformFeedback = new TransformFeedback(families, glslNames, programs, bindingPoints, pipeline);
        pixelBuffers = new PixelBuffers(families, buffers);
        pixelModes = new PixelModes(families, pixelBuffers);
        listData = new ListData(lists, pixelModes);
        pixelMaps = new PixelMaps(families, pixelModes);
        pixelReads = new PixelReads(drawBuffers, pipeline, pixelModes, colorRange);
        rasterization = new Rasterization(families, pipeline, pixelModes);
        selection = new Selection(families, pipeline);
        renderModes = new RenderModes(families, pipeline, feedback, selection);
        texGen = new TexGen(families, active, pipeline, matrices);
        textures = new Textures(families, active, framebuffers, pipeline);
        samplers = new Samplers(families, active, textures);
        textureAttachments = new TextureAttachments(framebuffers, textures);
        texEnv = new TexEnv(families, active, pipeline, textures, colorRange);
        TextureAdvice advice = new TextureAdvice(strict, debug, framebuffers, pixelModes, samplers, texEnv, textures);
        imageSlot = new ImageSlot(strict, active, pipeline, textures);
        directAccess = new DirectAccess(imageSlot, textures);
        invalidation = new Invalidation(framebuffers, imageSlot, textures);
        texImages = new TexImages(strict, advice, pixelModes, pixelReads, imageSlot);
        texClears = new TexClears(directAccess, pipeline, pixelModes, texImages, textures);
        imageCopies = new ImageCopies(directAccess, imageSlot, pipeline, renderbuffers, textures);
        compressedImages = new CompressedImages(strict, pixelModes, texImages);
        texStorage = new TexStorage(imageSlot, pipeline, textures);
        palettes = new Palettes(strict, imageSlot, pipeline, pixelModes, textures);
        bufferTextures = new BufferTextures(buffers, textures);
        multisampleTextures = new MultisampleTextures(imageSlot, pipeline, textures);
        SamplingSetup samplingSetup = new SamplingSetup(pipeline, samplers, texEnv);
        batchLookUp = new BatchLookUp(active, pipeline, samplingSetup, textures);
        texParameters = new TexParameters(strict, advice, textures, colorRange);
        texQueries = new TexQueries(strict, pipeline, pixelModes, texImages);
        arrayObjects = new VertexArrayObjects(families, buffers);
        arrays = arrayObjects.arrays();
        genericArrays = new GenericArrays(arrays, pipeline.current);
        vertices = new ImmediateMode(families, active, dispatcher, pipeline);
        packedAttributes = new PackedAttributes(vertices);
        arrayDraws = new ArrayDraws(arrays, debug, dispatcher, pipeline, vertices);
        evaluation = new Evaluation(families, pipeline, evaluatorMaps, vertices);
        viewing = new Viewing(families, pipeline, matrices);
        rasterPosition = new RasterPosition(families, active, pipeline, fog, selection, viewing);
        pixelDraws = new PixelDraws(strict, pipeline, feedback, pixelModes, pixelReads, rasterPosition);
        shared = List.of(
                textures.names,
                buffers.names,
                lists.names,
                framebuffers.names,
                renderbuffers.names,
                samplers.names,
                fences.names,
                glslNames.names);
        labels = new Labels(List.of(
                textures.names,
                buffers.names,
                lists.names,
                queryObjects.names,
                framebuffers.names,
                renderbuffers.names,
                samplers.names,
                glslNames.names,
                glslNames.names,
                arrayObjects.names,
                transformFeedback.objects));
        attributes = AttributeStack.server(families, lighting);
        clientAttributes = AttributeStack.client(families, lighting);
        queries = new StateQueries(families, strict, active, arrays, debug, feedback, selection, colorRange);
        unitSetup = new UnitSetup(advice, pipeline, samplingSetup, texEnv, textures);
        pipeline.connect(
                unitSetup,
                new RenderTargets(framebuffers, pipeline, textures.names),
                new ProgramSetup(
                        programs,
                        new BuiltInUniforms(active, pipeline, queries, lighting, matrices, texEnv, texGen, viewing),
                        bindingPoints,
                        pipeline));
        capabilities = new Capabilities(strict, arrays, queries);
        claim.set(HEAP_BYTES);
        if (sharing != null) {
            shareWith(sharing);
        }
    }

    /** Joins another context's objects, as wglShareLists does. Refuses if that would lose objects of its own. */
    public boolean shareWith(Context other) {
        boolean joins = true;
        for (int i = 0; i < shared.size(); i++) {
            joins &= shared.get(i).canJoin(other.shared.get(i));
        }
        for (int i = 0; joins && i < shared.size(); i++) {
            shared.get(i).join(other.shared.get(i));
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
            arrayObjects.close();
            transformFeedback.close();
            programs.use(0);
            pixelBuffers.close();
            framebuffers.close();
            renderbuffers.unbind();
            lists.abandon();
            queryObjects.names.leave();
            bindingPoints.close();
            for (SharedNames<?> names : shared) {
                names.leave();
            }
            debug.printer.printTotals();
            pipeline.scene.releaseArrays();
            pipeline.geometry.close();
            claim.set(0);
        }
    }

    private final class Commands implements Interpreter {
        private @Nullable ProfileRules rules;

        @Override
        public void checkForProfile(int op, int[] command, int at) {
            if (rules == null) {
                rules = version.isEs() ? new EsProfile(Context.this) : new CoreProfile(Context.this);
            }
            rules.check(op, command, at);
        }

        @Override
        public void execute(int op, int[] command, int at) {
            Decoder.execute(Context.this, dispatcher, op, command, at);
        }

        @Override
        public int setTextureConstants(int[] commands, int at, int end) {
            return TextureConstants.set(texParameters, texEnv, commands, at, end);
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
