package org.texgl.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.texgl.GL.*;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import org.texgl.GLContext;

/** A DDS or KTX file with any damage is refused in one line, or gives levels that GL takes. */
public final class TextureFileFuzzer {
    private TextureFileFuzzer() {}

    public static void fuzzerTestOneInput(FuzzedDataProvider input) {
        byte[] sound = input.pickValue(TextureSamples.all());
        byte[] file = Arrays.copyOf(sound, input.consumeBoolean() ? input.consumeInt(0, 400) : sound.length);
        for (int changes = input.consumeInt(0, 6); changes > 0 && file.length > 0; changes--) {
            file[input.consumeInt(0, file.length - 1)] = input.consumeByte();
        }
        try (GLContext gl = GLContext.builder().build()) {
            TextureData data = TextureFile.parse(MemorySegment.ofArray(file));
            if (data != null) {
                data.upload(gl);
            }
            assertEquals(GL_NO_ERROR, gl.glGetError());
        } catch (UnreadableException e) {
            assertEquals(1, e.getMessage().lines().count());
        }
    }
}
