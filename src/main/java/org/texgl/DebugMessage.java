package org.texgl;

/**
 * A GL error, a piece of advice, or a message of the program's own, in the terms of {@code KHR_debug}.
 *
 * @param source one of the {@code GL_DEBUG_SOURCE_} constants
 * @param type one of the {@code GL_DEBUG_TYPE_} constants
 * @param id for an error, its GL error code
 * @param severity one of the {@code GL_DEBUG_SEVERITY_} constants
 * @param text an explanation for people, whose wording may change
 */
public record DebugMessage(int source, int type, int id, int severity, String text) {}
