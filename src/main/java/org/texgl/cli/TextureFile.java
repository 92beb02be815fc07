package org.texgl.cli;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads any file that a texture can come from. Its kind is told from its contents. */
final class TextureFile {
    private TextureFile() {}

    static TextureData read(Path file) {
        PictureFile.requireReadable(file);
        try (FileChannel channel = FileChannel.open(file)) {
            TextureData data = parse(channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size(), Arena.ofAuto()));
            return data != null ? data : PictureFile.read(file).toTexture();
        } catch (UnreadableException e) {
            throw new Problem(file, Objects.requireNonNull(e.getMessage()));
        } catch (IOException e) {
            throw new Problem(file, "cannot be read (" + e.getMessage() + ")");
        } catch (OutOfMemoryError e) {
            throw new Problem(file, "is too large for the memory that there is");
        }
    }

    /** Null if it is not DDS, KTX, Radiance or TGA. */
    static @Nullable TextureData parse(MemorySegment contents) {
        FileBytes bytes = new FileBytes(contents);
        if (bytes.startsWith(DdsFile.SIGNATURE)) {
            return DdsFile.read(bytes);
        }
        if (bytes.startsWith(KtxFile.FIRST_SIGNATURE)) {
            return KtxFile.readFirst(bytes);
        }
        if (bytes.startsWith(KtxFile.SECOND_SIGNATURE)) {
            return KtxFile.readSecond(bytes);
        }
        if (RadianceFile.SIGNATURES.stream().anyMatch(bytes::startsWith)) {
            return RadianceFile.read(contents);
        }
        return TgaFile.isOne(bytes) ? TgaFile.read(bytes) : null;
    }
}
