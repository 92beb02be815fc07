package org.texgl.state.texture;

import static org.texgl.state.schema.Enums.*;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.texgl.color.Swizzle;
import org.texgl.framebuffer.Samples;
import org.texgl.pixel.Rgba;
import org.texgl.sample.input.Sampling;
import org.texgl.simd.Fixed;
import org.texgl.state.pipeline.Pipeline;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.Values;
import org.texgl.state.schema.Version;
import org.texgl.texture.BaseFormat;
import org.texgl.texture.ComponentType;
import org.texgl.texture.Edges;
import org.texgl.texture.ImageSet;
import org.texgl.texture.InternalFormat;
import org.texgl.texture.MipChain;
import org.texgl.texture.Shape;
import org.texgl.texture.Wrap;

/** Turns a texture and its parameters into the sampler's terms. */
public final class SamplingSetup {
    private static final Wrap[] WRAPS = Wrap.values();
    private static final Sampling.Reduction[] REDUCTIONS = Sampling.Reduction.values();
    /** By depth mode: the base format that a depth stands for, and where it goes. */
    private static final BaseFormat[] DEPTH_FORMATS = {
        BaseFormat.LUMINANCE, BaseFormat.INTENSITY, BaseFormat.ALPHA, BaseFormat.RED
    };

    private static final int[] DEPTH_SWIZZLES = {
        Rgba.pack(0, 1, 2, Swizzle.ONE),
        Swizzle.NONE,
        Rgba.pack(Swizzle.ZERO, Swizzle.ZERO, Swizzle.ZERO, 3),
        Rgba.pack(0, Swizzle.ZERO, Swizzle.ZERO, Swizzle.ONE)
    };

    private final Pipeline pipeline;
    private final Samplers samplers;
    private final TexEnv texEnv;
    private final Edges edges = new Edges();
    private final Runnable flush;

    public SamplingSetup(Pipeline pipeline, Samplers samplers, TexEnv texEnv) {
        this.pipeline = pipeline;
        this.samplers = samplers;
        this.texEnv = texEnv;
        flush = pipeline.scene::flush;
    }

    /** Returns the images to pin, or null if the texture is incomplete. Call it with the texture's monitor. */
    @Nullable
    ImageSet configure(int unit, Texture texture, boolean mayCompare, boolean fetches, Sampling sampling) {
        Shape shape = texture.images().shape;
        if (shape == Shape.BUFFER && texture.isCopyStale()) {
            BufferTextures.updateCopy(texture, pipeline.scene);
        } else if (shape.isMultisampled() && texture.isCopyStale()) {
            texture.updateLayersOfSamples(pipeline.scene);
        }
        Values parameters = samplers.parametersFor(unit, texture);
        MipChain chain = texture.chain(parameters);
        if (chain == null) {
            return null;
        }
        boolean isDepth = chain.format == BaseFormat.DEPTH;
        boolean compares = mayCompare && isDepth && parameters.getInt(TexParameters.COMPARE_MODE) != GL_NONE;
        sampling.shadow = compares ? Choices.comparison(parameters.getInt(TexParameters.COMPARE_FUNC)) : null;
        sampling.decodes = parameters.getInt(TexParameters.DECODING) == GL_DECODE_EXT;
        sampling.swizzle = swizzle(texture.parameters, isDepth ? DEPTH_SWIZZLES[depthMode(texture)] : Swizzle.NONE);
        sampling.fetches = fetches || shape.isOnlyFetched();
        sampling.sizes[0] = shape == Shape.BUFFER ? BufferTextures.texelsOf(texture) : chain.extent.width();
        sampling.sizes[1] = chain.extent.height();
        sampling.sizes[2] = chain.extent.depth()
                / (shape.isMultisampled() ? Samples.COUNT : shape == Shape.CUBE_ARRAY ? Shape.CUBE.faces : 1);
        texture.wasEnabled = true;
        sampling.undrawn = null;
        if (sampling.fetches) {
            // As in Mesa, all the levels that there are can be fetched, whatever the filter.
            MipChain all = shape.isOnlyFetched()
                    ? null
                    : texture.chainOf(texture.images().chain(texture.baseLevel(), texture.maxLevel(), true));
            setForFetching(sampling, all == null ? chain : all);
            return shape.isOnlyFetched() ? texture.copy : texture.images();
        }
        setFilters(sampling, parameters, texEnv.lodBias(unit));
        sampling.minifiesAtOnce = samplers.version == Version.ES_3_0;
        sampling.reduction = REDUCTIONS[chain.layout.type.isInteger() ? 0 : parameters.choice(TexParameters.REDUCTION)];
        ImageSet images = withAprons(texture, chain, parameters, sampling);
        sampling.prepare(Objects.requireNonNull(texture.chainOf(images, parameters)));
        return images;
    }

    /** From GLSL 1.30 on, a comparison gives only red, which the depth mode GL_ALPHA would leave at 0. Mesa takes it for GL_INTENSITY. */
    void showDepthInRed(Texture texture, Sampling sampling) {
        if (sampling.chain().format == BaseFormat.DEPTH && DEPTH_FORMATS[depthMode(texture)] == BaseFormat.ALPHA) {
            sampling.swizzle = swizzle(texture.parameters, Swizzle.NONE);
            sampling.prepare(sampling.chain());
        }
    }

    Values parametersFor(int unit, Texture texture) {
        return samplers.parametersFor(unit, texture);
    }

    private int depthMode(Texture texture) {
        InternalFormat format = texture.baseFormat();
        // The formats of OES_depth_texture have no size, and stay grey.
        boolean isRed = samplers.version.isCore()
                || (samplers.version.isEs()
                        && format != null
                        && format.id() != GL_DEPTH_COMPONENT
                        && format.id() != GL_DEPTH_STENCIL);
        return TexParameters.DEPTH_MODE.choices.indexOf(
                isRed ? GL_RED : texture.parameters.getInt(TexParameters.DEPTH_MODE));
    }

    /** The base format that the environment sees. */
    static BaseFormat formatSeen(Texture texture, MipChain chain) {
        return chain.format == BaseFormat.DEPTH
                ? DEPTH_FORMATS[texture.parameters.choice(TexParameters.DEPTH_MODE)]
                : texture.formatOf(chain.image(0, 0).format).base();
    }

    private ImageSet withAprons(Texture texture, MipChain chain, Values parameters, Sampling sampling) {
        edges.areOfStencil = texture.readsStencil();
        edges.isSeamless = samplers.isSeamless(chain, parameters);
        sampling.isSeamless = edges.isSeamless;
        if (edges.isSeamless) {
            // This mode has a linear filter reach the apron, and a nearest one stay inside.
            Arrays.fill(sampling.wraps, Wrap.CLAMP);
        }
        edges.setWraps(
                sampling.wraps, chain.shape.filteredDimensions(), sampling.magnifyLinear || sampling.minifyLinear);
        edges.decodes = sampling.decodes && chain.layout.type == ComponentType.SRGB;
        for (int c = 0; c < 4; c++) {
            double channel = parameters.get(TexParameters.BORDER_COLOR, c);
            edges.color[c] = chain.layout.type.isInteger() ? Float.intBitsToFloat((int) channel) : (float) channel;
        }
        return edges.areReached() || chain.extent.border() > 0
                ? texture.images().withAprons(edges, flush)
                : texture.images();
    }

    private static void setForFetching(Sampling sampling, MipChain chain) {
        sampling.minifyLinear = false;
        sampling.magnifyLinear = false;
        sampling.mipmap = chain.levels > 1 ? Sampling.Mipmap.NEAREST : Sampling.Mipmap.NONE;
        Arrays.fill(sampling.wraps, Wrap.CLAMP_TO_EDGE);
        sampling.lodBias = 0;
        sampling.minLod = 0;
        sampling.maxLod = Fixed.lod(Shape.MAX_LEVELS);
        sampling.anisotropy = 1;
        sampling.reduction = Sampling.Reduction.AVERAGE;
        sampling.isSeamless = false;
        sampling.prepare(chain);
    }

    private static void setFilters(Sampling sampling, Values parameters, float unitBias) {
        int minify = parameters.getInt(TexParameters.MIN_FILTER);
        sampling.minifyLinear = (minify & 1) != 0;
        sampling.mipmap = minify >= GL_NEAREST_MIPMAP_LINEAR
                ? Sampling.Mipmap.LINEAR
                : minify > GL_LINEAR ? Sampling.Mipmap.NEAREST : Sampling.Mipmap.NONE;
        sampling.magnifyLinear = parameters.getInt(TexParameters.MAG_FILTER) == GL_LINEAR;
        sampling.wraps[0] = WRAPS[parameters.choice(TexParameters.WRAP_S)];
        sampling.wraps[1] = WRAPS[parameters.choice(TexParameters.WRAP_T)];
        sampling.wraps[2] = WRAPS[parameters.choice(TexParameters.WRAP_R)];
        int mostBias = Fixed.lod(TexParameters.MAX_LOD_BIAS);
        sampling.lodBias =
                Math.clamp(Fixed.lod(parameters.getFloat(TexParameters.LOD_BIAS) + unitBias), -mostBias, mostBias);
        sampling.minLod = Fixed.lod(parameters.getFloat(TexParameters.MIN_LOD));
        sampling.maxLod = Fixed.lod(parameters.getFloat(TexParameters.MAX_LOD));
        sampling.anisotropy = (int) Math.ceil(parameters.getFloat(TexParameters.ANISOTROPY));
    }

    /** The program's swizzle, applied after {@code first}. */
    private static int swizzle(Values parameters, int first) {
        int pattern = 0;
        for (int channel = 0; channel < 4; channel++) {
            int source = TexParameters.SWIZZLE.choices.indexOf(parameters.getInt(TexParameters.SWIZZLE, channel));
            pattern |= (source < Swizzle.ZERO ? Rgba.channel(first, source) : source) << (8 * channel);
        }
        return pattern;
    }
}
