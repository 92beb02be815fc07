package org.texgl.state.texture;

import static org.texgl.state.schema.Enums.*;

import org.jspecify.annotations.Nullable;
import org.texgl.client.Pointer;
import org.texgl.shader.run.BoundShader;
import org.texgl.state.object.GlObject;
import org.texgl.state.object.Namespace;
import org.texgl.state.object.SharedNames;
import org.texgl.state.pipeline.ActiveTexture;
import org.texgl.state.schema.Families;
import org.texgl.state.schema.Family;
import org.texgl.state.schema.GlError;
import org.texgl.state.schema.Parameters;
import org.texgl.state.schema.Params;
import org.texgl.state.schema.Property;
import org.texgl.state.schema.Results;
import org.texgl.state.schema.Schema;
import org.texgl.state.schema.Values;
import org.texgl.state.schema.Version;
import org.texgl.texture.MipChain;

/** Sampler objects, which stand in for a texture's own filtering parameters (ARB_sampler_objects). */
public final class Samplers extends Family {
    static final Parameters PARAMETERS = new Parameters(
            TexParameters.MIN_FILTER,
            TexParameters.MAG_FILTER,
            TexParameters.WRAP_S,
            TexParameters.WRAP_T,
            TexParameters.BORDER_COLOR,
            TexParameters.WRAP_R,
            TexParameters.MIN_LOD,
            TexParameters.MAX_LOD,
            TexParameters.LOD_BIAS,
            TexParameters.ANISOTROPY,
            TexParameters.COMPARE_MODE,
            TexParameters.COMPARE_FUNC,
            TexParameters.DECODING,
            TexParameters.REDUCTION,
            TexParameters.SEAMLESS);

    private static final Schema SCHEMA = new Schema(0).later();
    private static final Property BINDING = SCHEMA.integer(GL_SAMPLER_BINDING, 0);
    private static final Property SEAMLESS = SCHEMA.capability(GL_TEXTURE_CUBE_MAP_SEAMLESS);

    public final SharedNames<SamplerObject> names = new SharedNames<>(new Namespace<>() {
        @Override
        public SamplerObject create(int name) {
            return new SamplerObject(name);
        }
    });

    /** A sampler holds no memory but Java's, so a binding needs no count of its own. */
    private final @Nullable SamplerObject[] bound = new SamplerObject[BoundShader.IMAGE_UNITS];

    private final ActiveTexture active;
    private final Textures textures;

    static final class SamplerObject extends GlObject {
        final Values parameters = new Values(TexParameters.SCHEMA);

        SamplerObject(int name) {
            super(name);
            exists = true;
        }
    }

    public Samplers(Families families, ActiveTexture active, Textures textures) {
        super(families, SCHEMA);
        this.active = active;
        this.textures = textures;
    }

    /** The parameters that a unit samples a texture with. */
    Values parametersFor(int unit, Texture texture) {
        SamplerObject sampler = bound[unit];
        return sampler == null ? texture.parameters : sampler.parameters;
    }

    boolean isSeamless(MipChain chain, Values parameters) {
        return chain.shape.isCubic()
                && (values.is(SEAMLESS) || version == Version.ES_3_0 || parameters.is(TexParameters.SEAMLESS));
    }

    public void generate(int count, Pointer out) {
        names.get().generate(count, out);
    }

    public boolean exists(int name) {
        return names.get().exists(name);
    }

    public void delete(int count, Pointer given) {
        Namespace.checkNames(count, given);
        for (int i = 0; i < count; i++) {
            SamplerObject sampler = names.get().get(given.getInt(4L * i));
            if (sampler != null) {
                for (int unit = 0; unit < bound.length; unit++) {
                    bound[unit] = sampler.equals(bound[unit]) ? null : bound[unit];
                }
                names.get().delete(sampler);
                changed();
            }
        }
    }

    private SamplerObject require(int name) {
        SamplerObject sampler = names.get().get(name);
        if (sampler == null) {
            throw GlError.invalidOperation("sampler is {}; it must come from glGenSamplers", name);
        }
        return sampler;
    }

    public void bind(int unit, int name) {
        GlError.requireWithin("unit", Integer.toUnsignedLong(unit), 0, bound.length - 1);
        bound[unit] = name == 0 ? null : require(name);
        changed();
    }

    public void set(int name, int pname, Params params) {
        if (TexParameters.store(false, require(name).parameters, PARAMETERS.require(false, pname), params)) {
            textures.names.get().version++;
        }
    }

    /** With {@code asNumbers}, the border colour is not scaled to the range of integers. */
    public void get(int name, int pname, Results results, boolean asNumbers) {
        Values parameters = require(name).parameters;
        Property property = PARAMETERS.require(false, pname);
        if (!asNumbers) {
            parameters.read(property, results);
        }
        for (int i = 0; asNumbers && i < property.count; i++) {
            results.add(parameters.get(property, i));
        }
    }

    @Override
    public void refresh() {
        SamplerObject sampler = bound[active.unit];
        values.put(BINDING, sampler == null ? 0 : sampler.name);
    }

    @Override
    public void apply() {
        textures.isStale = true;
    }
}
