package org.texgl.shader.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.texgl.sample.input.Sampling;
import org.texgl.shader.code.Builder;
import org.texgl.shader.code.LookUp;
import org.texgl.shader.code.Op;
import org.texgl.simd.Block;
import org.texgl.simd.Policy;
import org.texgl.texture.Extent;
import org.texgl.texture.Image;
import org.texgl.texture.ImageSet;
import org.texgl.texture.InternalFormat;
import org.texgl.texture.Shape;
import org.texgl.texture.TexelLayout;

/** Which look-ups a variant leaves to the 8-bit kernels. The routine is one look-up, whose level of detail is its input. */
class VariantsTest {
    private final ImageSet images = new ImageSet(Shape.PLANE);
    private final BoundShader shader = new BoundShader();
    private final RowInterpreter interpreter = new RowInterpreter();

    VariantsTest() {
        for (int level = 0; level < 3; level++) {
            images.put(
                    0, level, new Image(new InternalFormat(TexelLayout.RGBA), new Extent(2, 4, 4, 1, 0).halved(level)));
        }
        Builder b = new Builder(false);
        int zero = b.bits(0);
        int[] color = b.lookUp(new LookUp(LookUp.Kind.SAMPLE, 0), zero, zero, zero, zero, zero, b.input(0));
        shader.load(new Schedule(b.finish(color)), new float[1]);
    }

    @AfterEach
    void freeImages() {
        shader.releaseTextures();
        images.release();
    }

    /** Draws a block, and returns the step that read the texture. */
    private Op draw(Sampling.Mipmap mipmap, IntUnaryOperator levelOfLane) {
        shader.releaseTextures();
        shader.sampling(0).mipmap = mipmap;
        shader.sampling(0).prepare(Objects.requireNonNull(images.chain(0, 2, true)));
        shader.pin(0, images);
        interpreter.begin(Policy.VECTOR, shader);
        for (int lane = 0; lane < Block.SIZE; lane++) {
            interpreter.input(0)[lane] = levelOfLane.applyAsInt(lane);
        }
        interpreter.run(Block.SIZE, Neighbours.NONE);
        return Arrays.stream(shader.quickest(Policy.VECTOR).schedule().routine.steps())
                .map(step -> step.op())
                .filter(op -> op == Op.FETCH || op == Op.LOOK_UP)
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aTextureWithoutMipmapsIsFetched() {
        assertEquals(Op.FETCH, draw(Sampling.Mipmap.NONE, _ -> 0));
    }

    @Test
    void mipmapsStayWithTheKernelsUntilTheLevelChangesTooOften() {
        for (int block = 0; block < 50; block++) {
            assertEquals(Op.LOOK_UP, draw(Sampling.Mipmap.NEAREST, lane -> lane / 64 % 3));
        }
        assertEquals(Op.LOOK_UP, draw(Sampling.Mipmap.NEAREST, lane -> lane % 3));
        assertEquals(Op.LOOK_UP, draw(Sampling.Mipmap.NEAREST, _ -> 1));
        for (int block = 0; block < 3; block++) {
            draw(Sampling.Mipmap.NEAREST, lane -> lane % 3);
        }
        assertEquals(Op.FETCH, draw(Sampling.Mipmap.NEAREST, _ -> 1));
    }
}
