package org.texgl.texture;

import org.jspecify.annotations.Nullable;
import org.texgl.pixel.Dxt;

/**
 * A format that a program asked for, and how it is stored.
 *
 * @param id the value that queries return
 */
public record InternalFormat(int id, String name, BaseFormat base, @Nullable Dxt compression) {}
