package org.texgl.texture;

import org.jspecify.annotations.Nullable;
import org.texgl.pixel.Dxt;

/**
 * A format that a program asked for, and how it is stored.
 *
 * @param id the value that queries return
 * @param name what messages call it; only they turn it into text
 */
public record InternalFormat(
        int id,
        Object name,
        BaseFormat base,
        boolean hasStencil,
        @Nullable Dxt compression) {}
