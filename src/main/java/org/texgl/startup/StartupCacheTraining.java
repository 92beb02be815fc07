package org.texgl.startup;

import static org.texgl.GL.*;

import java.io.IOException;
import java.util.Random;
import org.texgl.GLContext;
import org.texgl.SamplerMode;
import org.texgl.bridge.LibraryClasses;

/** What the start-up cache is recorded from: it loads the library, and draws a little. */
final class StartupCacheTraining {

    private static final int SIDE = 160;
    private static final int FRAMES = 20;

    private StartupCacheTraining() {}

    /** The argument is the jar. */
    public static void main(String[] args) throws ReflectiveOperationException, IOException {
        LibraryClasses.load(args[0], false);

        try (GLContext gl =
                GLContext.builder().size(SIDE, SIDE).sampler(SamplerMode.VECTOR).build()) {
            TrainingScenes scenes = new TrainingScenes(gl);
            Random random = new Random(1);
            for (int frame = 0; frame < FRAMES; frame++) {
                scenes.frame(random);
            }
            // An error is a path that programs take too.
            gl.glEnable(GL_NONE);
        }
    }
}
