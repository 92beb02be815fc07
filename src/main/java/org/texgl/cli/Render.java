package org.texgl.cli;

import static org.texgl.GL.*;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.texgl.Frames;
import org.texgl.GLContext;
import org.texgl.Profile;
import org.texgl.SamplerMode;
import org.texgl.simd.Policy;
import org.texgl.state.Context;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** texgl render. */
@Command(
        name = "render",
        sortOptions = false,
        description = "Draws a picture on a receding plane, and prints which sampler ran and how fast.")
final class Render implements Runnable {
    private static final int MOST_ANISOTROPY = 16;
    private static final int MOST_TIMINGS = 40;
    private static final long TIMING_NANOS = 1_000_000_000;

    @Parameters(
            arity = "0..1",
            paramLabel = "IMAGE",
            description = "A PNG, JPEG, BMP, GIF, TIFF, Radiance, TGA, DDS or KTX file (default: a generated pattern).")
    @Nullable
    Path input;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.png",
            description = "The PNG file to write (default: ${DEFAULT-VALUE}).")
    Path output = Path.of("out.png");

    @Option(
            names = "--size",
            paramLabel = "WxH",
            description = "The size to draw (default: 1024x768, or 1440x900 with --compare).")
    @Nullable
    String size;

    @Option(names = "--compare", description = "Draws a labelled sheet of the filters, wraps and modes side by side.")
    boolean compare;

    @Mixin
    TextureOptions look = new TextureOptions();

    @Spec
    CommandLine.Model.@Nullable CommandSpec spec;

    @Override
    public void run() {
        CommandLine command = Objects.requireNonNull(spec).commandLine();
        GLContext.Builder builder = sized(command)
                .profile(Profile.DEFAULT)
                .sampler(Context.defaultPolicy() == Policy.SCALAR ? SamplerMode.SCALAR : SamplerMode.VECTOR);
        if (look.anisotropy < 1 || look.anisotropy > MOST_ANISOTROPY) {
            throw new ParameterException(
                    command, "--anisotropy is " + look.anisotropy + "; it must be from 1 to " + MOST_ANISOTROPY);
        }
        OutputFile.check(output, input);
        TextureData picture = input == null ? Picture.pattern().toTexture() : TextureFile.read(input);
        try (GLContext gl = builder.build()) {
            GroundScene plane = new GroundScene(gl, picture);
            if (gl.glGetError() != GL_NO_ERROR) {
                throw new IllegalStateException(
                        "the picture and its mip levels do not fit in memory; raise TEXGL_MEMORY_MB");
            }
            double rate = timeDrawing(gl, plane);
            OutputFile.write(Frames.toImage(gl), output);
            command.getOut()
                    .printf(
                            Locale.ROOT,
                            "wrote %s (%dx%d) with %s at %.0f Mpixel/s%n",
                            output,
                            gl.width(),
                            gl.height(),
                            gl.glGetString(GL_RENDERER),
                            rate);
        }
    }

    private GLContext.Builder sized(CommandLine command) {
        Matcher sides = Pattern.compile("(\\d{1,9})[xX](\\d{1,9})")
                .matcher(Objects.requireNonNullElse(size, compare ? "1440x900" : "1024x768"));
        if (!sides.matches()) {
            throw new ParameterException(command, "--size is '" + size + "'; it must look like 1024x768");
        }
        try {
            return GLContext.builder().size(Integer.parseInt(sides.group(1)), Integer.parseInt(sides.group(2)));
        } catch (IllegalArgumentException e) {
            throw new ParameterException(command, e.getMessage(), e);
        }
    }

    /** Draws a few times, as the JIT is still at work at first. Returns the best rate, in millions of pixels a second. */
    private double timeDrawing(GLContext gl, GroundScene plane) {
        long best = Long.MAX_VALUE;
        long spent = 0;
        for (int i = 0; i < MOST_TIMINGS && spent < TIMING_NANOS; i++) {
            long start = System.nanoTime();
            if (compare) {
                Sheet.draw(gl, plane, look);
            } else {
                plane.draw(look, 0, 0, gl.width(), gl.height());
            }
            gl.glFinish();
            long time = System.nanoTime() - start;
            best = Math.min(best, time);
            spent += i == 0 ? 0 : time;
        }
        return 1e3 * gl.width() * gl.height() / best;
    }
}
