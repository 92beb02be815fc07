package org.texgl.pixel;

/** Which components a client pixel has, in their order in memory. */
public enum PixelFormat {
    COLOR_INDEX("i"),
    STENCIL_INDEX("i"),
    DEPTH("d"),
    RED("R"),
    GREEN("G"),
    BLUE("B"),
    ALPHA("A"),
    RGB("RGB"),
    RGBA("RGBA"),
    LUMINANCE("L"),
    LUMINANCE_ALPHA("LA"),
    BGR("BGR"),
    BGRA("BGRA"),
    DEPTH_STENCIL("ds"),
    ABGR("ABGR"),
    RG("RG");

    static final int LUMINANCE_CHANNEL = 4;

    final int components;
    /** Four bits for each component. */
    private final int channels;

    PixelFormat(String order) {
        components = order.length();
        int packed = 0;
        for (int i = 0; i < components; i++) {
            packed |= ("RGBAL".indexOf(order.charAt(i)) & 15) << (4 * i);
        }
        channels = packed;
    }

    /** Where a colour component goes: 0 to 3 for red to alpha, or {@link #LUMINANCE_CHANNEL}. */
    int channel(int component) {
        return channels >>> (4 * component) & 15;
    }

    /** Which component supplies a channel, or -1. */
    int componentFor(int channel) {
        for (int i = 0; i < components; i++) {
            if (channel(i) == channel || (channel(i) == LUMINANCE_CHANNEL && channel < 3)) {
                return i;
            }
        }
        return -1;
    }
}
