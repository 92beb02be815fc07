package org.texgl.texture;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import org.texgl.pixel.Rgba;

/** Writes an image as a PNG file. The library cannot use ImageIO for this, as java.desktop is optional. */
public final class Png {
    private static final long SIGNATURE = 0x89504E470D0A1A0AL;
    private static final int RGBA_TYPE = 6;

    private Png() {}

    public static void write(Image image, Path file) throws IOException {
        Box box = new Box().setToWhole(image.extent);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        int[] texels = new int[box.width];
        float[] floats = new float[4 * box.width];
        ByteBuffer line = ByteBuffer.allocate(1 + 4 * box.width).order(ByteOrder.LITTLE_ENDIAN);
        try (OutputStream out = new DeflaterOutputStream(packed)) {
            for (int row = box.height * box.depth - 1; row >= 0; row--) {
                image.layout.readFloats(
                        image.stored,
                        image.offset(box.x, box.y + row % box.height, box.z + row / box.height),
                        box.width,
                        floats,
                        0);
                for (int i = 0; image.layout.type.isInteger() && i < floats.length; i++) {
                    floats[i] = i % 4 == 3 && !image.layout.base.hasAlpha()
                            ? 1
                            : (float) image.layout.type.toNumber(floats[i]) / 255;
                }
                Rgba.narrow(floats, box.width, texels);
                line.position(1);
                for (int texel : texels) {
                    line.putInt(image.format.base() == BaseFormat.DEPTH ? texel | Rgba.ALPHA : texel);
                }
                out.write(line.array());
            }
        }
        try (DataOutputStream out =
                new DataOutputStream(new BufferedOutputStream(new FileOutputStream(file.toFile())))) {
            out.writeLong(SIGNATURE);
            chunk(
                    out,
                    "IHDR",
                    ByteBuffer.allocate(13)
                            .putInt(box.width)
                            .putInt(box.height * box.depth)
                            .put((byte) Byte.SIZE)
                            .put((byte) RGBA_TYPE)
                            .array());
            chunk(out, "IDAT", packed.toByteArray());
            chunk(out, "IEND", new byte[0]);
        }
    }

    private static void chunk(DataOutputStream out, String type, byte[] data) throws IOException {
        CRC32 checksum = new CRC32();
        checksum.update(type.getBytes(US_ASCII));
        checksum.update(data);
        out.writeInt(data.length);
        out.writeBytes(type);
        out.write(data);
        out.writeInt((int) checksum.getValue());
    }
}
