package org.texgl.state.debug;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import org.texgl.client.Pointer;
import org.texgl.state.schema.GlError;

/** Strings in the caller's memory. */
public final class CText {
    private CText() {}

    /** Reads {@code length} bytes or, if that is negative, up to a zero. The text must be shorter than {@code limit}. */
    public static String read(Pointer text, int length, int limit) {
        int count = length < 0 ? text.requireText(limit) : length;
        if (count >= limit) {
            throw GlError.invalidValue("the text is too long; it must be shorter than {} bytes", limit);
        }
        byte[] bytes = new byte[count];
        text.require(length).copyTo(0, MemorySegment.ofArray(bytes), 0, count);
        return new String(bytes, UTF_8);
    }

    /** Reads an array of texts. From Java, {@code texts} is the texts themselves, each with its zero. */
    public static List<String> readAll(Pointer texts, int count, int limit) {
        GlError.requireNotNegative("count", count);
        List<String> all = new ArrayList<>();
        texts.require(texts.isArray() ? 0 : (long) texts.addressBytes() * count);
        Pointer next = new Pointer().set(texts);
        for (int i = 0; i < count; i++) {
            all.add(read(texts.isArray() ? next : next.setAddress(texts.getAddress(i)), -1, limit));
            next.advance(texts.isArray() ? next.requireText(limit) + 1L : 0);
        }
        return all;
    }

    /** Writes {@code count} bytes and a zero. */
    public static void write(Pointer out, long at, byte[] bytes, int count) {
        out.writeBytes(at, bytes, count);
        out.putByte(at + count, 0);
    }
}
