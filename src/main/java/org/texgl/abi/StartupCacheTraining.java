package org.texgl.abi;

import static org.texgl.GL.*;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.util.Collections;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.texgl.GLContext;
import org.texgl.SamplerMode;

/** What the start-up cache is recorded from: it loads the library, and draws a little. */
final class StartupCacheTraining {
    /** The vector module is loaded too late to be cached, and so are the classes that use it. */
    private static final Pattern CACHEABLE =
            Pattern.compile("(org/texgl/(?!cli/|.*(?:Vector|Lanes|Kernels|Frames)).*)\\.class");

    private static final int SIDE = 256;
    private static final int FRAMES = 20;

    private StartupCacheTraining() {}

    /** The argument is the jar. */
    public static void main(String[] args) throws ReflectiveOperationException, IOException {
        try (ZipFile jar = new ZipFile(args[0])) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                Matcher name = CACHEABLE.matcher(entry.getName());
                if (name.matches()) {
                    Class.forName(name.group(1).replace('/', '.'), false, StartupCacheTraining.class.getClassLoader());
                }
            }
        }

        try (GLContext gl =
                GLContext.builder().size(SIDE, SIDE).sampler(SamplerMode.SCALAR).build()) {
            gl.glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
            gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
            gl.glTexImage2D(
                    GL_TEXTURE_2D,
                    0,
                    GL_RGBA,
                    SIDE,
                    SIDE,
                    0,
                    GL_RGB,
                    GL_UNSIGNED_BYTE,
                    Arena.ofAuto().allocate(3L * SIDE * SIDE));
            gl.glEnable(GL_TEXTURE_2D);
            for (int frame = 0; frame < FRAMES; frame++) {
                gl.glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
                gl.glBegin(GL_TRIANGLES);
                for (int corner = 0; corner < 3; corner++) {
                    gl.glTexCoord2i(corner * frame / 4, corner % 2);
                    gl.glVertex2i(corner % 2 * 4 - 1, corner / 2 * 4 - 1);
                }
                gl.glEnd();
                gl.glFinish();
            }
            // An error is a path that programs take too.
            gl.glEnable(GL_NONE);
        }
    }
}
