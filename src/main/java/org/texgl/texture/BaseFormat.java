package org.texgl.texture;

import org.texgl.pixel.Rgba;

/** The components that a texture keeps, and the colour that they stand for (OpenGL 1.5, tables 3.15 and 3.21). */
public enum BaseFormat {
    ALPHA("A", "000A"),
    LUMINANCE("R", "RRR1"),
    LUMINANCE_ALPHA("RA", "RRRA"),
    INTENSITY("R", "RRRR"),
    RGB("RGB", "RGB1"),
    RGBA("RGBA", "RGBA"),
    RED("R", "R001"),
    RG("RG", "RG01"),
    DEPTH("R", "RRRR"),
    STENCIL("", "0001");

    /** What {@link #componentFor} gives for a channel that is constant. */
    static final int ZERO = -1;

    public static final int ONE = -2;

    public final int components;

    /** The bits of an {@link Rgba} colour that are always set. */
    final int filledBits;

    private final String kept;
    private final String expanded;
    private final int keptBits;
    private final int redSpread;

    /** A byte for each channel. */
    private final int componentsByChannel;

    /** As a mask of {@link Rgba} channels. */
    public final int keptChannels;

    BaseFormat(String kept, String expanded) {
        this.kept = kept;
        this.expanded = expanded;
        components = kept.length();
        int sources = 0;
        int bits = 0;
        for (int c = 0; c < 4; c++) {
            sources |= (findComponent(c) & 0xFF) << (8 * c);
            bits |= kept.indexOf("RGBA".charAt(c)) >= 0 ? 0xFF << (8 * c) : 0;
        }
        componentsByChannel = sources;
        keptChannels = bits;
        filledBits = 0xFF * spreadOf('1');
        redSpread = spreadOf('R') > 1 ? spreadOf('R') : 0;
        keptBits = 0xFF * ((redSpread == 0 ? spreadOf('R') : 0) | spreadOf('G') | spreadOf('B') | spreadOf('A'));
    }

    private int spreadOf(char source) {
        int spread = 0;
        for (int c = 0; c < 4; c++) {
            spread |= expanded.charAt(c) == source ? 1 << (8 * c) : 0;
        }
        return spread;
    }

    /** What a component's byte is multiplied by to fill its channels of a colour; 0 if there is no such component. */
    int spread(int component) {
        return component < components ? spreadOf(kept.charAt(component)) : 0;
    }

    /** The channel of a colour that a component is taken from. */
    int channelOf(int component) {
        return "RGBA".indexOf(kept.charAt(component));
    }

    public int componentFor(int channel) {
        return (byte) (componentsByChannel >> (8 * channel));
    }

    private int findComponent(int channel) {
        char source = expanded.charAt(channel);
        return source == '0' ? ZERO : source == '1' ? ONE : kept.indexOf(source);
    }

    /** Whether a channel is one of the components themselves, which is all that reading back returns (table 6.1). */
    public boolean keeps(int channel) {
        return Rgba.channel(keptChannels, channel) != 0;
    }

    public boolean isColor() {
        return this != DEPTH && this != STENCIL;
    }

    public boolean hasColor() {
        return this != ALPHA;
    }

    public boolean hasAlpha() {
        return filledBits == 0;
    }

    /** Replaces each colour with the one that its texel stands for. */
    public void toTexels(int[] colors, int count) {
        int spread = redSpread;
        int mask = keptBits;
        int filled = filledBits;
        if (spread != 0) {
            for (int i = 0; i < count; i++) {
                colors[i] = (colors[i] & 0xFF) * spread | (colors[i] & mask) | filled;
            }
        } else if (mask != -1) {
            for (int i = 0; i < count; i++) {
                colors[i] = (colors[i] & mask) | filled;
            }
        }
    }

    /** Replaces the colours that texels stand for with those that reading them back returns. */
    public void toColors(int[] texels, int count) {
        for (int i = 0; redSpread != 0 && i < count; i++) {
            texels[i] = (texels[i] & (Rgba.ALPHA | 0xFF)) | (this == INTENSITY ? Rgba.ALPHA : 0);
        }
    }

    public void toColors(float[] texels, int count, float one) {
        for (int i = 0; redSpread != 0 && i < 4 * count; i++) {
            texels[i] = keeps(i % 4) ? texels[i] : i % 4 == 3 ? one : 0;
        }
    }
}
