package org.texgl.state.texture;

import static org.texgl.state.schema.Enums.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.texgl.environment.Texturing;
import org.texgl.fragment.state.DrawSettings;
import org.texgl.glsl.tree.Stage;
import org.texgl.sample.input.Sampling;
import org.texgl.shader.run.BoundShader;
import org.texgl.simd.NotInlined;
import org.texgl.state.pipeline.Pipeline;
import org.texgl.state.pipeline.ShaderSource;
import org.texgl.state.pipeline.TextureSource;
import org.texgl.texture.BaseFormat;
import org.texgl.texture.ImageSet;
import org.texgl.texture.Shape;

/** Gives each stage the textures that it samples. */
public final class UnitSetup implements TextureSource {
    private int seenVersion;
    private final int[] copiedVersions = new int[2 * BoundShader.IMAGE_UNITS];
    private final BaseFormat[] formats = new BaseFormat[Texturing.UNITS];

    private final TextureAdvice advice;
    private final Pipeline pipeline;
    private final TexEnv texEnv;
    private final Textures textures;

    private final SamplingSetup setup;
    /** The buffer textures that the program reads, whose buffers can change unseen. */
    private final List<Texture> copied = new ArrayList<>();

    private final List<Texture> sampled = new ArrayList<>();

    public UnitSetup(TextureAdvice advice, Pipeline pipeline, SamplingSetup setup, TexEnv texEnv, Textures textures) {
        this.setup = setup;
        this.advice = advice;
        this.pipeline = pipeline;
        this.texEnv = texEnv;
        this.textures = textures;
    }

    @Override
    public boolean prepare() {
        int version = textures.names.get().version;
        boolean changes = textures.isStale || seenVersion != version;
        for (int i = 0; i < copied.size(); i++) {
            changes |= copied.get(i).sourceVersion() != copiedVersions[i];
        }
        if (changes) {
            apply();
            seenVersion = version;
            textures.isStale = false;
        }
        advice.reviewDraw(
                pipeline.scene.state.program == null, pipeline.shaders().samplers());
        return changes;
    }

    /** ARB_texture_barrier. */
    public void barrier() {
        advice.hasSeenBarrier = true;
        pipeline.settleTextures();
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

    @Override
    public boolean hasOtherReaders() {
        return textures.names.isShared() || textures.dump.isOn();
    }

    @Override
    public int planesSampled() {
        int planes = 0;
        for (int i = 0; i < sampled.size(); i++) {
            planes |= pipeline.scene.state.planesOf(sampled.get(i).images());
        }
        return planes;
    }

    @NotInlined
    private void apply() {
        DrawSettings state = pipeline.edit();
        state.releaseTextures();
        pipeline.vertexState.releaseTextures();
        copied.clear();
        sampled.clear();
        List<ShaderSource.SamplerUse> uses = pipeline.shaders().samplers();
        for (int i = 0; i < uses.size(); i++) {
            pinForShader(uses.get(i), pipeline.shaderOf(uses.get(i).stage()));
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
        }
    }

    private void pinForShader(ShaderSource.SamplerUse use, BoundShader shader) {
        Texture texture = textures.bound(use.unit(), Targets.SHAPES.indexOf(use.shape()));
        synchronized (texture) {
            ImageSet images = setup.configure(
                    use.unit(), texture, use.type().isShadow(), use.fetches(), shader.sampling(use.index()));
            if (images != null) {
                if (use.comparesInRed()) {
                    setup.showDepthInRed(texture, shader.sampling(use.index()));
                }
                shader.pin(use.index(), images);
                sampled.add(texture);
                if (use.stage() == Stage.FRAGMENT && !Objects.requireNonNull(shader.schedule).gathers) {
                    pipeline.scene.offerToFragments(images, shader.sampling(use.index()));
                } else {
                    pipeline.scene.finishOtherTargets();
                }
            }
            if (use.shape() == Shape.BUFFER) {
                copiedVersions[copied.size()] = texture.sourceVersion();
                copied.add(texture);
            }
        }
    }

    private void pinIfComplete(DrawSettings state, int unit, Texture texture) {
        Sampling sampling = state.editUnit(unit).sampling;
        // No environment is defined for integers.
        ImageSet images = setup.configure(unit, texture, true, false, sampling);
        if (images != null && !sampling.chain().layout.type.isInteger()) {
            formats[unit] = SamplingSetup.formatSeen(texture, state.units[unit].sampling.chain());
            state.pin(unit, images);
            sampled.add(texture);
            pipeline.scene.offerToFragments(images, sampling);
        }
    }
}
