package org.texgl.junit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.texgl.GL.*;
import static org.texgl.junit.FrameAssertions.assertFrame;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.lang.foreign.ValueLayout;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;
import org.lwjgl.opengl.GL11;
import org.texgl.GLContext;
import org.texgl.Profile;
import org.texgl.lwjgl.Lwjgl;

/** The nested classes are a user's tests, which only these run. */
class WithGLTest {
    @WithGL(width = 8, height = 4)
    @Execution(ExecutionMode.CONCURRENT)
    static class Fresh {
        @RepeatedTest(40)
        void startsBlack(GLContext gl) {
            assertEquals(0, gl.frame().get(ValueLayout.JAVA_INT, 0));
            assertEquals(8, gl.width());
            gl.glClearColor(1, 1, 1, 1);
            gl.glClear(GL_COLOR_BUFFER_BIT);
            assertEquals(-1, gl.frame().get(ValueLayout.JAVA_INT, 0));
        }

        @Test
        @WithGL(width = 3, profile = Profile.CORE)
        void takesItsOwnRequest(GLContext gl) {
            assertEquals(3, gl.width());
            assertTrue(gl.glGetString(GL_VERSION).contains("Core"));
        }
    }

    @WithGL
    static class Faulty {
        @Test
        void givesABadFilter(GLContext gl) {
            gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_REPEAT);
        }
    }

    @WithGL
    static class White {
        @Test
        void forgetsTheMipmaps(GLContext gl) {
            gl.glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, new int[4]);
            gl.glEnable(GL_TEXTURE_2D);
            gl.glRectf(-1, -1, 1, 1);
            assertEquals(0, gl.frame().get(ValueLayout.JAVA_INT, 0));
        }
    }

    @WithGL(width = 1, height = 1)
    static class Timed {
        @BeforeEach
        void bind() {
            Lwjgl.bind();
        }

        @AfterEach
        void isWhite(GLContext gl) {
            assertEquals(-1, gl.frame().get(ValueLayout.JAVA_INT, 0));
        }

        @Test
        @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
        void onItsOwnThread(GLContext gl) {
            gl.glClearColor(1, 1, 1, 1);
            GL11.glClear(GL_COLOR_BUFFER_BIT);
        }

        @Test
        void preemptively() {
            assertTimeoutPreemptively(Duration.ofMinutes(1), () -> GL11.glRectf(-1, -1, 1, 1));
        }

        @Test
        @WithGL(width = 1, height = 1, profile = Profile.STRICT)
        void strictly() {
            GL11.glRectf(-1, -1, 1, 1);
        }

        @Test
        void whileAnotherThreadGoesOn(GLContext gl) {
            gl.glRectf(-1, -1, 1, 1);
            assertThrows(
                    AssertionError.class,
                    () -> assertTimeoutPreemptively(Duration.ofMillis(50), () -> {
                        while (true) {
                            gl.glRectf(-1, -1, 1, 1);
                        }
                    }));
        }
    }

    @WithGL
    static class Muted {
        @Test
        void turnsMessagesOff(GLContext gl) {
            gl.glDisable(GL_DEBUG_OUTPUT);
            gl.glEnable(0x8E88);
        }
    }

    @Test
    void aContextFollowsItsTestToOtherThreads() {
        TestExecutionSummary summary = run(Timed.class);
        assertEquals(
                List.of(),
                summary.getFailures().stream()
                        .map(TestExecutionSummary.Failure::getException)
                        .toList());
        assertEquals(4, summary.getTestsSucceededCount());
    }

    @Test
    void anErrorIsNoticedWithDebugOutputOff() {
        String message =
                run(Muted.class).getFailures().getFirst().getException().getMessage();
        assertTrue(message.contains("GL_TESS_CONTROL_SHADER (0x8E88, from GL_ARB_tessellation_shader"), message);
    }

    @ParameterizedTest
    @ValueSource(ints = {BufferedImage.TYPE_BYTE_GRAY, BufferedImage.TYPE_USHORT_GRAY})
    @WithGL(width = 1, height = 1)
    void aGreyPictureHasItsOwnValues(int type, GLContext gl, @TempDir Path directory) throws IOException {
        BufferedImage grey = new BufferedImage(1, 1, type);
        grey.getRaster().setSample(0, 0, 0, type == BufferedImage.TYPE_BYTE_GRAY ? 0x33 : 0x3333);
        ImageIO.write(grey, "png", directory.resolve("grey.png").toFile());
        gl.glClearColor(0.2f, 0.2f, 0.2f, 1);
        gl.glClear(GL_COLOR_BUFFER_BIT);
        FrameAssertions.assertFrame(directory.resolve("grey.png"), gl);
    }

    private static TestExecutionSummary run(Class<?> tests) {
        SummaryGeneratingListener listener = new SummaryGeneratingListener();
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(DiscoverySelectors.selectClass(tests))
                                .configurationParameter("junit.jupiter.execution.parallel.enabled", "true")
                                .build(),
                        listener);
        return listener.getSummary();
    }

    @Test
    void parallelTestsHaveContextsOfTheirOwn() {
        assertEquals(41, run(Fresh.class).getTestsSucceededCount());
    }

    @Test
    void aGlErrorFailsTheTestAtItsLine() {
        String message =
                run(Faulty.class).getFailures().getFirst().getException().getMessage();
        assertTrue(
                message.matches(
                        "(?s)GL_INVALID_ENUM in glTexParameteri: .*accepted: .*givesABadFilter\\(WithGLTest.java:\\d+\\)"),
                message);
    }

    @Test
    void adviceComesWithAFailure() {
        assertTrue(run(White.class)
                .getFailures()
                .getFirst()
                .getException()
                .getSuppressed()[0]
                .getMessage()
                .contains("needs mipmaps"));
    }

    @Test
    @WithGL(width = 4, height = 2)
    void aFrameIsRecordedAndCompared(GLContext gl, @TempDir Path directory) throws IOException {
        Path picture = directory.resolve("new/grey.png");
        gl.glClearColor(0.5f, 0.5f, 0.5f, 0.25f);
        gl.glClear(GL_COLOR_BUFFER_BIT);
        assertTrue(assertThrows(AssertionError.class, () -> assertFrame(picture, gl))
                .getMessage()
                .contains("-Dtexgl.record=true"));
        System.setProperty("texgl.record", "true");
        try {
            assertFrame(picture, gl);
        } finally {
            System.clearProperty("texgl.record");
        }
        assertFrame(picture, gl);

        gl.glClearColor(0.5f, 0.5f + 3 / 255f, 0.5f, 0.25f);
        gl.glClear(GL_COLOR_BUFFER_BIT);
        assertFrame(picture, gl, 3);
        List<String> lines = assertThrows(AssertionError.class, () -> assertFrame(picture, gl, 2))
                .getMessage()
                .lines()
                .toList();
        assertTrue(lines.getFirst().matches("8 pixels differ .* by up to 3/255"), lines.getFirst());
        assertEquals(4, lines.size());
        for (String line : lines.subList(1, 4)) {
            assertTrue(Files.size(Path.of(line.replaceFirst("\\w+: *", ""))) > 0);
        }

        try (GLContext other = GLContext.builder().size(2, 4).build()) {
            assertTrue(assertThrows(AssertionError.class, () -> assertFrame(picture, other, 255))
                    .getMessage()
                    .startsWith("the frame is 2x4"));
        }
        Files.writeString(picture, "no picture");
        assertTrue(assertThrows(AssertionError.class, () -> assertFrame(picture, gl))
                .getMessage()
                .startsWith("cannot read"));
    }
}
