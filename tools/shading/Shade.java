import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;

/**
 * Moves the classes of ASM that the library uses into a package of ours, so that its users need no other jar. Maven's shade
 * plugin would drop our module descriptor. The argument is the directory of classes; a second run changes nothing.
 */
final class Shade extends Remapper {
    private static final String THEIRS = "org/objectweb/asm/";
    private static final String OURS = "org/texgl/shaded/asm/";

    private final Set<String> seen = new HashSet<>();
    private final Deque<String> waiting = new ArrayDeque<>();

    private Shade() {
        super(Opcodes.ASM9);
    }

    public static void main(String[] args) throws IOException {
        Path classes = Path.of(args[0]);
        Shade shade = new Shade();
        try (Stream<Path> files = Files.list(classes.resolve("org/texgl/shader/generate"))) {
            for (Path file : files.toList()) {
                Files.write(file, shade.move(Files.readAllBytes(file)));
            }
        }
        Files.createDirectories(classes.resolve(OURS));
        while (!shade.waiting.isEmpty()) {
            String name = shade.waiting.pop();
            Files.write(classes.resolve(shade.map(name) + ".class"), shade.move(withFrames(read(name + ".class"))));
        }
        Files.writeString(
                Files.createDirectories(classes.resolve("META-INF")).resolve("LICENSE-ASM.txt"),
                new String(read(THEIRS + "ClassWriter.java"), StandardCharsets.UTF_8)
                        .lines()
                        .takeWhile(line -> line.startsWith("//"))
                        .map(line -> line.substring(2).strip() + "\n")
                        .collect(Collectors.joining()));
    }

    private static byte[] read(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(ClassLoader.getSystemResourceAsStream(name), name)) {
            return in.readAllBytes();
        }
    }

    /** ASM is built for Java 5, and the start-up cache takes no class that lacks stack map frames. */
    private static byte[] withFrames(byte[] bytes) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
        new ClassReader(bytes)
                .accept(
                        new ClassVisitor(Opcodes.ASM9, writer) {
                            @Override
                            public void visit(
                                    int version,
                                    int access,
                                    String name,
                                    String signature,
                                    String parent,
                                    String[] interfaces) {
                                super.visit(Opcodes.V1_8, access, name, signature, parent, interfaces);
                            }
                        },
                        0);
        return writer.toByteArray();
    }

    private byte[] move(byte[] bytes) {
        ClassWriter writer = new ClassWriter(0);
        new ClassReader(bytes).accept(new ClassRemapper(writer, this), 0);
        return writer.toByteArray();
    }

    @Override
    public String map(String name) {
        if (name.startsWith(THEIRS) && seen.add(name)) {
            waiting.add(name);
        }
        return name.replace(THEIRS, OURS);
    }
}
