package org.texgl.assembly;

/** The layers of a framebuffer, among which a geometry shader chooses. */
public interface Layers {
    /** 0 unless it is layered. */
    int layerCount();

    /** Makes one the scene's target. Whoever leaves the first comes back to it. */
    void selectLayer(int layer);
}
