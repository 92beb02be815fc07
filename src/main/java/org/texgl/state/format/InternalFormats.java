package org.texgl.state.format;

import static org.texgl.state.schema.Enums.*;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.texgl.compression.BlockFormat;
import org.texgl.pixel.PixelType;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.EnumNames;
import org.texgl.state.schema.GlError;
import org.texgl.state.schema.IntMap;
import org.texgl.texture.BaseFormat;
import org.texgl.texture.ComponentType;
import org.texgl.texture.InternalFormat;
import org.texgl.texture.TexelLayout;

/** The internal formats of textures and renderbuffers (OpenGL 1.5, tables 3.15 to 3.17, and the extensions'). */
public final class InternalFormats {
    public static final Choices COMPRESSED = Choices.range(GL_COMPRESSED_RGB_S3TC_DXT1_EXT, 4)
            .and(Choices.sequence(GL_COMPRESSED_RED_RGTC1, 4))
            .and(Choices.sequence(GL_COMPRESSED_SRGB_S3TC_DXT1_EXT, 4))
            .and(Choices.sequence(GL_COMPRESSED_RGBA_BPTC_UNORM, 4))
            .and(Choices.sequence(GL_COMPRESSED_R11_EAC, 10))
            .and(GL_ETC1_RGB8_OES);

    private static final Choices BASES = Choices.of(
                    GL_ALPHA, GL_LUMINANCE, GL_LUMINANCE_ALPHA, GL_INTENSITY, GL_RGB, GL_RGBA)
            .later(GL_RED, GL_RG, GL_DEPTH_COMPONENT);
    private static final Choices OTHER_UNSIZED = Choices.of(
                    1,
                    2,
                    3,
                    4,
                    GL_DEPTH_STENCIL,
                    GL_STENCIL_INDEX,
                    GL_SRGB,
                    GL_SRGB_ALPHA,
                    GL_SLUMINANCE_EXT,
                    GL_SLUMINANCE_ALPHA_EXT)
            .and(Choices.sequence(GL_RED_SNORM, 4))
            .and(Choices.sequence(GL_ALPHA_SNORM, 4));
    private static final Choices FIRST_FOR_BUFFERS = Choices.of(
            GL_ALPHA8,
            GL_ALPHA16,
            GL_LUMINANCE8,
            GL_LUMINANCE16,
            GL_LUMINANCE8_ALPHA8,
            GL_LUMINANCE16_ALPHA16,
            GL_INTENSITY8,
            GL_INTENSITY16,
            GL_RGBA8,
            GL_RGBA16);
    /** The sized colour formats that are stored with more bits than they ask for, and so are in no class of table 8.22. */
    private static final Choices WIDENED = Choices.of(
            GL_R3_G3_B2, GL_RGB4, GL_RGB5, GL_RGB565, GL_RGB10, GL_RGB12, GL_RGBA2, GL_RGBA4, GL_RGB5_A1, GL_RGBA12);

    private static final IntMap<InternalFormat> FIRST = new IntMap<>();
    private static final IntMap<InternalFormat> LATER = new IntMap<>();
    /** Those that only a renderbuffer can have. */
    private static final IntMap<InternalFormat> STENCILS = new IntMap<>();

    static {
        addFirst(BaseFormat.ALPHA, 3, GL_ALPHA, GL_ALPHA4, GL_ALPHA8, GL_ALPHA12, GL_ALPHA16);
        addFirst(
                BaseFormat.LUMINANCE, 4, 1, GL_LUMINANCE, GL_LUMINANCE4, GL_LUMINANCE8, GL_LUMINANCE12, GL_LUMINANCE16);
        addFirst(BaseFormat.LUMINANCE_ALPHA, 2, 2, GL_LUMINANCE_ALPHA);
        addFirst(BaseFormat.LUMINANCE_ALPHA, 3, Choices.sequence(GL_LUMINANCE4_ALPHA4, 6));
        addFirst(BaseFormat.INTENSITY, 3, Choices.sequence(GL_INTENSITY, 5));
        addFirst(BaseFormat.RGB, 6, 3, GL_RGB, GL_R3_G3_B2, GL_RGB4, GL_RGB5, GL_RGB8, GL_RGB10, GL_RGB12, GL_RGB16);
        addFirst(
                BaseFormat.RGBA,
                6,
                4,
                GL_RGBA,
                GL_RGBA2,
                GL_RGBA4,
                GL_RGB5_A1,
                GL_RGBA8,
                GL_RGB10_A2,
                GL_RGBA12,
                GL_RGBA16);
        int[] indexBits = {1, 2, 4, 8, 12, 16};
        for (int i = 0; i < indexBits.length; i++) {
            put(FIRST, GL_COLOR_INDEX1_EXT + i, TexelLayout.RGBA, null, indexBits[i]);
        }

        add(
                BaseFormat.DEPTH,
                ComponentType.DEPTH,
                GL_DEPTH_COMPONENT,
                GL_DEPTH_COMPONENT16,
                GL_DEPTH_COMPONENT24,
                GL_DEPTH_COMPONENT32,
                GL_DEPTH_STENCIL,
                GL_DEPTH24_STENCIL8);
        add(BaseFormat.DEPTH, ComponentType.FLOAT, GL_DEPTH_COMPONENT32F, GL_DEPTH32F_STENCIL8);
        add(BaseFormat.RGB, ComponentType.BYTE, GL_RGB565);
        add(BaseFormat.RED, ComponentType.BYTE, GL_RED, GL_R8);
        add(BaseFormat.RED, ComponentType.SHORT, GL_R16);
        add(BaseFormat.RG, ComponentType.BYTE, GL_RG, GL_RG8);
        add(BaseFormat.RG, ComponentType.SHORT, GL_RG16);
        addFloats(BaseFormat.RED, GL_R16F, GL_R32F);
        addFloats(BaseFormat.RG, GL_RG16F, GL_RG32F);
        addFloats(BaseFormat.RGB, GL_RGB16F, GL_RGB32F);
        addFloats(BaseFormat.RGBA, GL_RGBA16F, GL_RGBA32F);
        addFloats(BaseFormat.ALPHA, GL_ALPHA16F_ARB, GL_ALPHA32F_ARB);
        addFloats(BaseFormat.INTENSITY, GL_INTENSITY16F_ARB, GL_INTENSITY32F_ARB);
        addFloats(BaseFormat.LUMINANCE, GL_LUMINANCE16F_ARB, GL_LUMINANCE32F_ARB);
        addFloats(BaseFormat.LUMINANCE_ALPHA, GL_LUMINANCE_ALPHA16F_ARB, GL_LUMINANCE_ALPHA32F_ARB);
        add(BaseFormat.RGB, ComponentType.SRGB, GL_SRGB, GL_SRGB8);
        add(BaseFormat.RGBA, ComponentType.SRGB, GL_SRGB_ALPHA, GL_SRGB8_ALPHA8);
        add(BaseFormat.LUMINANCE, ComponentType.SRGB, GL_SLUMINANCE_EXT, GL_SLUMINANCE8_EXT);
        add(BaseFormat.LUMINANCE_ALPHA, ComponentType.SRGB, GL_SLUMINANCE_ALPHA_EXT, GL_SLUMINANCE8_ALPHA8_EXT);

        BaseFormat[] colors = {BaseFormat.RED, BaseFormat.RG, BaseFormat.RGB, BaseFormat.RGBA};
        BaseFormat[] greys = {BaseFormat.ALPHA, BaseFormat.LUMINANCE, BaseFormat.LUMINANCE_ALPHA, BaseFormat.INTENSITY};
        for (int i = 0; i < 4; i++) {
            add(colors[i], ComponentType.SIGNED_BYTE, GL_RED_SNORM + i, GL_R8_SNORM + i);
            add(colors[i], ComponentType.SIGNED_SHORT, GL_R16_SNORM + i);
            add(greys[i], ComponentType.SIGNED_BYTE, GL_ALPHA_SNORM + i, GL_ALPHA8_SNORM + i);
            add(greys[i], ComponentType.SIGNED_SHORT, GL_ALPHA16_SNORM + i);
        }

        addIntegers();
        TexelLayout unsignedFloats = new TexelLayout(BaseFormat.RGB, ComponentType.HALF, true);
        put(LATER, GL_R11F_G11F_B10F, unsignedFloats, null, 0);
        put(LATER, GL_RGB9_E5, unsignedFloats, null, 0);
        // Section 3.8.1 lets a generic compressed format stand for its base format, which loses nothing.
        for (int i = 0; i < BASES.count(true); i++) {
            LATER.put(GL_COMPRESSED_ALPHA + i, Objects.requireNonNull(FIRST.get(BASES.value(i))));
        }
        LATER.put(GL_COMPRESSED_RED, Objects.requireNonNull(LATER.get(GL_RED)));
        LATER.put(GL_COMPRESSED_RG, Objects.requireNonNull(LATER.get(GL_RG)));
        addGenericSrgb(GL_COMPRESSED_SRGB_EXT, GL_RGB);
        addGenericSrgb(GL_COMPRESSED_SRGB_ALPHA_EXT, GL_RGBA);
        addGenericSrgb(GL_COMPRESSED_SLUMINANCE_EXT, GL_LUMINANCE);
        addGenericSrgb(GL_COMPRESSED_SLUMINANCE_ALPHA_EXT, GL_LUMINANCE_ALPHA);
        addCompressed();
        for (int id :
                new int[] {GL_STENCIL_INDEX, GL_STENCIL_INDEX1, GL_STENCIL_INDEX4, GL_STENCIL_INDEX8, GL_STENCIL_INDEX16
                }) {
            put(
                    id == GL_STENCIL_INDEX || id == GL_STENCIL_INDEX8 ? LATER : STENCILS,
                    id,
                    new TexelLayout(BaseFormat.STENCIL, ComponentType.BYTE),
                    null,
                    0);
        }
    }

    private InternalFormats() {}

    /** The first {@code narrow} ask for at most 8 bits a component, and the others get 16. */
    private static void addFirst(BaseFormat base, int narrow, int... ids) {
        TexelLayout bytes = new TexelLayout(base, ComponentType.BYTE);
        TexelLayout shorts = new TexelLayout(base, ComponentType.SHORT);
        for (int i = 0; i < ids.length; i++) {
            put(FIRST, ids[i], i < narrow ? bytes : shorts, null, 0);
        }
    }

    private static void addCompressed() {
        addColors(BlockFormat.RGB1, BaseFormat.RGB, GL_COMPRESSED_RGB_S3TC_DXT1_EXT, GL_COMPRESSED_SRGB_S3TC_DXT1_EXT);
        addColors(
                BlockFormat.RGBA1,
                BaseFormat.RGBA,
                GL_COMPRESSED_RGBA_S3TC_DXT1_EXT,
                GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT);
        addColors(
                BlockFormat.RGBA3,
                BaseFormat.RGBA,
                GL_COMPRESSED_RGBA_S3TC_DXT3_EXT,
                GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT3_EXT);
        addColors(
                BlockFormat.RGBA5,
                BaseFormat.RGBA,
                GL_COMPRESSED_RGBA_S3TC_DXT5_EXT,
                GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT);
        addColors(BlockFormat.BC7, BaseFormat.RGBA, GL_COMPRESSED_RGBA_BPTC_UNORM, GL_COMPRESSED_SRGB_ALPHA_BPTC_UNORM);
        addColors(BlockFormat.ETC2, BaseFormat.RGB, GL_COMPRESSED_RGB8_ETC2, GL_COMPRESSED_SRGB8_ETC2);
        addColors(
                BlockFormat.ETC2_CUT_OUT,
                BaseFormat.RGBA,
                GL_COMPRESSED_RGB8_PUNCHTHROUGH_ALPHA1_ETC2,
                GL_COMPRESSED_SRGB8_PUNCHTHROUGH_ALPHA1_ETC2);
        addColors(
                BlockFormat.ETC2_ALPHA,
                BaseFormat.RGBA,
                GL_COMPRESSED_RGBA8_ETC2_EAC,
                GL_COMPRESSED_SRGB8_ALPHA8_ETC2_EAC);
        // ETC2 decodes every block of ETC1 alike.
        add(BlockFormat.ETC2, BaseFormat.RGB, ComponentType.BYTE, GL_ETC1_RGB8_OES);
        add(BlockFormat.RED, BaseFormat.RED, ComponentType.BYTE, GL_COMPRESSED_RED_RGTC1);
        add(BlockFormat.SIGNED_RED, BaseFormat.RED, ComponentType.SIGNED_BYTE, GL_COMPRESSED_SIGNED_RED_RGTC1);
        add(BlockFormat.RED_GREEN, BaseFormat.RG, ComponentType.BYTE, GL_COMPRESSED_RG_RGTC2);
        add(BlockFormat.SIGNED_RED_GREEN, BaseFormat.RG, ComponentType.SIGNED_BYTE, GL_COMPRESSED_SIGNED_RG_RGTC2);
        add(BlockFormat.BC6H, BaseFormat.RGB, ComponentType.HALF, GL_COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT);
        add(BlockFormat.SIGNED_BC6H, BaseFormat.RGB, ComponentType.HALF, GL_COMPRESSED_RGB_BPTC_SIGNED_FLOAT);
        add(BlockFormat.EAC_RED, BaseFormat.RED, ComponentType.SHORT, GL_COMPRESSED_R11_EAC);
        add(BlockFormat.SIGNED_EAC_RED, BaseFormat.RED, ComponentType.SIGNED_SHORT, GL_COMPRESSED_SIGNED_R11_EAC);
        add(BlockFormat.EAC_RED_GREEN, BaseFormat.RG, ComponentType.SHORT, GL_COMPRESSED_RG11_EAC);
        add(BlockFormat.SIGNED_EAC_RED_GREEN, BaseFormat.RG, ComponentType.SIGNED_SHORT, GL_COMPRESSED_SIGNED_RG11_EAC);
    }

    private static void addColors(BlockFormat blocks, BaseFormat base, int linear, int srgb) {
        add(blocks, base, ComponentType.BYTE, linear);
        add(blocks, base, ComponentType.SRGB, srgb);
    }

    private static void add(BlockFormat blocks, BaseFormat base, ComponentType type, int id) {
        put(LATER, id, new TexelLayout(base, type), blocks, 0);
    }

    /** Queries give the base format, and the texels are still decoded. */
    private static void addGenericSrgb(int id, int baseId) {
        BaseFormat base = Objects.requireNonNull(FIRST.get(baseId)).base();
        LATER.put(
                id,
                new InternalFormat(
                        baseId,
                        "a generic compressed sRGB format",
                        new TexelLayout(base, ComponentType.SRGB),
                        false,
                        null,
                        0,
                        null));
    }

    /** In the order of their constants. */
    private static void addIntegers() {
        BaseFormat[] bases = {
            BaseFormat.RGBA,
            BaseFormat.RGB,
            BaseFormat.ALPHA,
            BaseFormat.INTENSITY,
            BaseFormat.LUMINANCE,
            BaseFormat.LUMINANCE_ALPHA
        };
        ComponentType[] falling = {
            ComponentType.UINT32,
            ComponentType.UINT16,
            ComponentType.UINT8,
            ComponentType.INT32,
            ComponentType.INT16,
            ComponentType.INT8
        };
        ComponentType[] rising = {
            ComponentType.INT8,
            ComponentType.UINT8,
            ComponentType.INT16,
            ComponentType.UINT16,
            ComponentType.INT32,
            ComponentType.UINT32
        };
        for (int type = 0; type < rising.length; type++) {
            for (int base = 0; base < bases.length; base++) {
                add(bases[base], falling[type], GL_RGBA32UI + type * bases.length + base);
            }
            add(BaseFormat.RED, rising[type], GL_R8I + type);
            add(BaseFormat.RG, rising[type], GL_RG8I + type);
        }
        add(BaseFormat.RGBA, ComponentType.UINT16, GL_RGB10_A2UI);
    }

    private static void addFloats(BaseFormat base, int half, int single) {
        add(base, ComponentType.HALF, half);
        add(base, ComponentType.FLOAT, single);
    }

    private static void add(BaseFormat base, ComponentType type, int... ids) {
        TexelLayout layout = new TexelLayout(base, type);
        for (int id : ids) {
            put(LATER, id, layout, null, 0);
        }
    }

    private static void put(
            IntMap<InternalFormat> formats,
            int id,
            TexelLayout layout,
            @Nullable BlockFormat compression,
            int indexBits) {
        Object name = new Object() {
            @Override
            public String toString() {
                return EnumNames.of(id);
            }
        };
        boolean hasStencil = id == GL_DEPTH_STENCIL
                || id == GL_DEPTH24_STENCIL8
                || id == GL_DEPTH32F_STENCIL8
                || layout.base == BaseFormat.STENCIL;
        formats.put(id, new InternalFormat(id, name, layout, hasStencil, compression, indexBits, packingOf(id)));
    }

    public static @Nullable InternalFormat find(boolean strict, int id) {
        InternalFormat format = FIRST.get(id);
        return format == null && !strict ? LATER.get(id) : format;
    }

    public static InternalFormat require(boolean strict, int errorCode, int id) {
        InternalFormat format = find(strict, id);
        if (format == null) {
            throw new GlError(
                    errorCode,
                    "internalformat is {e}; accepted: {}, and their sized{} forms",
                    id,
                    BASES.list(0, BASES.count(strict)),
                    strict ? "" : ", float, integer, sRGB and compressed");
        }
        return format;
    }

    /** In OpenGL ES, a format with no size keeps the type of the pixels that define it (OES_texture_float, EXT_texture_format_BGRA8888). */
    public static InternalFormat ofEs(int id, int type) {
        InternalFormat plain = require(false, GL_INVALID_VALUE, id == GL_BGRA ? GL_RGBA : id);
        boolean takesType =
                BASES.accepts(false, id) && plain.base().isColor() && (type == GL_FLOAT || type == GL_HALF_FLOAT_OES);
        TexelLayout layout = takesType
                ? new TexelLayout(plain.base(), type == GL_FLOAT ? ComponentType.FLOAT : ComponentType.HALF)
                : plain.layout();
        return takesType || id == GL_BGRA ? new InternalFormat(id, plain.name(), layout, false, null, 0, null) : plain;
    }

    static boolean isBase(int id) {
        return BASES.accepts(false, id) || id == GL_BGRA;
    }

    public static InternalFormat requireSized(int id) {
        InternalFormat format = find(false, id);
        if (format == null || format.id() != id || BASES.accepts(false, id) || OTHER_UNSIZED.accepts(false, id)) {
            throw GlError.invalidEnum("internalformat is {e}; accepted: the sized formats, such as GL_RGBA8", id);
        }
        return format;
    }

    /** EXT_texture_shared_exponent lets a renderbuffer have GL_RGB9_E5, though nothing can be drawn in it. */
    public static InternalFormat requireRenderable(int id) {
        InternalFormat format = STENCILS.get(id) != null ? STENCILS.get(id) : find(false, id);
        if (format == null || format.id() != id || id <= 4 || format.compression() != null || format.indexBits() > 0) {
            throw GlError.invalidEnum(
                    "internalformat is {e}; accepted: the colour, depth and stencil formats that are not compressed, such as GL_RGBA8 and GL_DEPTH24_STENCIL8",
                    id);
        }
        return format;
    }

    /** Whether it can be a colour attachment. */
    public static boolean takesColors(InternalFormat format) {
        return format.base().isColor()
                && format.compression() == null
                && format.indexBits() == 0
                && format.id() != GL_RGB9_E5;
    }

    /** OpenGL 3.3, table 3.15, and ARB_texture_buffer_object_rgb32: those whose texels we store as a buffer does. */
    public static InternalFormat requireForBuffer(int id) {
        InternalFormat format = find(false, id);
        TexelLayout layout = format == null ? TexelLayout.RGBA : format.layout();
        boolean isPlain = layout.base.isColor()
                && !layout.type.isSigned()
                && layout.type != ComponentType.SRGB
                && (layout.base != BaseFormat.RGB || layout.type.bytes == Integer.BYTES);
        if (format == null
                || !isPlain
                || id == GL_RGB10_A2UI
                || (FIRST.get(id) != null && !FIRST_FOR_BUFFERS.accepts(false, id))
                || format.compression() != null) {
            throw GlError.invalidEnum(
                    "internalformat is {e}; accepted: the formats of 8, 16 or 32 bits a component, such as GL_RGBA8 and GL_R32F",
                    id);
        }
        return requireSized(id);
    }

    /** What queries call a layout's type. */
    public static int componentType(TexelLayout layout) {
        if (layout.type.isInteger()) {
            return layout.type.least < 0 ? GL_INT : GL_UNSIGNED_INT;
        }
        return layout.type.isFloat()
                ? GL_FLOAT
                : layout.type.isSigned() ? GL_SIGNED_NORMALIZED : GL_UNSIGNED_NORMALIZED;
    }

    private static @Nullable PixelType packingOf(int id) {
        return switch (id) {
            case GL_RGB10_A2, GL_RGB10_A2UI -> PixelType.INT_2_10_10_10_REV;
            case GL_R11F_G11F_B10F -> PixelType.INT_10F_11F_11F_REV;
            case GL_RGB9_E5 -> PixelType.INT_5_9_9_9_REV;
            default -> null;
        };
    }

    /** Whether glCopyImageSubData takes the bits of one for those of the other (OpenGL 4.6, section 18.3.3). */
    public static boolean areCompatible(InternalFormat one, InternalFormat other) {
        if (one.compression() != null && other.compression() != null) {
            return one.compression().withoutSign() == other.compression().withoutSign();
        }
        return one.isSameAs(other) || (bytesInClass(one) > 0 && bytesInClass(one) == bytesInClass(other));
    }

    private static int bytesInClass(InternalFormat format) {
        TexelLayout layout = format.layout();
        boolean isInClass = switch (layout.base) {
            case RED, RG, RGB, RGBA -> format.indexBits() == 0 && !WIDENED.accepts(false, format.id());
            default -> false;
        };
        return format.compression() != null
                ? format.compression().blockBytes
                : format.packing() != null ? Integer.BYTES : isInClass ? layout.base.components * layout.type.bytes : 0;
    }
}
