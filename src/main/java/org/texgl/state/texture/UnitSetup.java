package org.texgl.state.texture;

import static org.texgl.state.schema.Enums.*;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.texgl.color.Swizzle;
import org.texgl.environment.Texturing;
import org.texgl.fragment.state.DrawState;
import org.texgl.pixel.Rgba;
import org.texgl.sample.input.Sampling;
import org.texgl.shader.run.BoundShader;
import org.texgl.simd.Fixed;
import org.texgl.state.pipeline.Pipeline;
import org.texgl.state.pipeline.ShaderSource;
import org.texgl.state.pipeline.TextureSource;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.Values;
import org.texgl.texture.BaseFormat;
import org.texgl.texture.ComponentType;
import org.texgl.texture.Edges;
import org.texgl.texture.MipChain;
import org.texgl.texture.Shape;
import org.texgl.texture.Wrap;

/** Turns the enabled textures and their parameters into the sampler's terms. */
public final class UnitSetup implements TextureSource {
    private static final Wrap[] WRAPS = Wrap.values();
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
    private int seenVersion;
    private final BaseFormat[] formats = new BaseFormat[Texturing.UNITS];

    private final TextureAdvice advice;
    private final Pipeline pipeline;
    private final TexEnv texEnv;
    private final Textures textures;

    private final Samplers samplers;
    private final Edges edges = new Edges();

    public UnitSetup(TextureAdvice advice, Pipeline pipeline, Samplers samplers, TexEnv texEnv, Textures textures) {
        this.samplers = samplers;
        this.advice = advice;
        this.pipeline = pipeline;
        this.texEnv = texEnv;
        this.textures = textures;
    }

    @Override
    public boolean prepare() {
        int version = textures.names.get().version;
        boolean changes = textures.isStale || seenVersion != version;
        if (changes) {
            apply();
            seenVersion = version;
            textures.isStale = false;
        }
        advice.reviewDraw(
                pipeline.scene.state.program == null, pipeline.shaders().samplers());
        return changes;
    }

    @Override
    public void invalidate() {
        textures.isStale = true;
    }

    @Override
    public void reviewCoordinates(int units) {
        advice.reviewCoordinates(
                pipeline.scene.state.program == null && pipeline.vertexState.program == null ? units : 0);
    }

    @Override
    public void flushed() {
        textures.dump.update();
    }

    private void apply() {
        DrawState state = pipeline.edit();
        state.releaseTextures();
        pipeline.vertexState.shader.releaseTextures();
        List<ShaderSource.SamplerUse> uses = pipeline.shaders().samplers();
        for (int i = 0; i < uses.size(); i++) {
            pinForShader(uses.get(i), uses.get(i).isOfVertices() ? pipeline.vertexState.shader : state.shader);
        }
        for (int unit = 0; unit < Texturing.UNITS; unit++) {
            Texture texture = textures.enabled(unit);
            if (texture != null) {
                synchronized (texture) {
                    pinIfComplete(state, unit, texture);
                }
            }
        }
        for (int rest = state.enabledUnits(); rest != 0; rest &= rest - 1) {
            int unit = Integer.numberOfTrailingZeros(rest);
            texEnv.configure(unit, formats[unit], state.units[unit]);
            // ARB_texture_env_crossbar: an environment that reads a unit with no texture does nothing.
            if ((state.units[unit].unitsRead() & ~state.enabledUnits()) != 0) {
                state.units[unit].passThrough();
            }
            state.units[unit].classify(unit);
        }
    }

    private void pinForShader(ShaderSource.SamplerUse use, BoundShader shader) {
        Texture texture = textures.bound(use.unit(), Targets.SHAPES.indexOf(use.shape()));
        synchronized (texture) {
            if (configure(use.unit(), texture, use.compares(), shader.sampling(use.index()))) {
                shader.pin(use.index(), texture.images());
            }
        }
    }

    private void pinIfComplete(DrawState state, int unit, Texture texture) {
        if (configure(unit, texture, true, state.units[unit].sampling)) {
            formats[unit] = formatSeen(texture, state.units[unit].sampling.chain());
            state.pin(unit, texture.images());
        }
    }

    /** Returns whether the texture is complete. */
    private boolean configure(int unit, Texture texture, boolean mayCompare, Sampling sampling) {
        Values parameters = samplers.parametersFor(unit, texture);
        MipChain chain = texture.chain(parameters);
        if (chain == null) {
            return false;
        }
        setFilters(sampling, parameters, texEnv.lodBias(unit));
        boolean isDepth = chain.format == BaseFormat.DEPTH;
        boolean compares = mayCompare && isDepth && parameters.getInt(TexParameters.COMPARE_MODE) != GL_NONE;
        sampling.shadow = compares ? Choices.comparison(parameters.getInt(TexParameters.COMPARE_FUNC)) : null;
        sampling.decodes = parameters.getInt(TexParameters.DECODING) == GL_DECODE_EXT;
        sampling.swizzle = swizzle(
                texture.parameters,
                isDepth ? DEPTH_SWIZZLES[texture.parameters.choice(TexParameters.DEPTH_MODE)] : Swizzle.NONE);

        boolean linear = sampling.magnifyLinear || sampling.minifyLinear;
        edges.isSeamless = chain.shape == Shape.CUBE && samplers.isSeamless();
        if (edges.isSeamless) {
            // This mode has a linear filter reach the apron, and a nearest one stay inside.
            Arrays.fill(sampling.wraps, Wrap.CLAMP);
        }
        edges.setWraps(sampling.wraps, chain.shape.dimensions, linear);
        edges.decodes = sampling.decodes && chain.layout.type == ComponentType.SRGB;
        parameters.copyTo(TexParameters.BORDER_COLOR, edges.color, 0);
        if (!texture.images().hasAprons(edges)) {
            texture.edit(pipeline.scene).fillAprons(edges);
        }
        sampling.prepare(Objects.requireNonNull(texture.chain(parameters)));
        texture.wasEnabled = true;
        return true;
    }

    /** The base format that the environment sees. */
    static BaseFormat formatSeen(Texture texture, MipChain chain) {
        return chain.format == BaseFormat.DEPTH
                ? DEPTH_FORMATS[texture.parameters.choice(TexParameters.DEPTH_MODE)]
                : texture.formatOf(chain.image(0, 0).format).base();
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
