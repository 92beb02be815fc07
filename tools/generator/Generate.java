import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Expands the declarations in src/api into Java and C sources. Arguments: the project and the output directory. */
public final class Generate {
    private Generate() {}

    public static void main(String[] args) throws IOException {
        Path api = Path.of(args[0], "src", "api");
        Path out = Path.of(args[1]);
        List<Constant> constants = Constant.parse(Files.readAllLines(api.resolve("enums.txt")));
        Declarations declarations = new Declarations(Files.readString(api.resolve("calls.txt")));

        Path java = out.resolve("java/org/texgl");
        write(java.resolve("GL.java"), JavaApi.source(constants, declarations));
        write(java.resolve("state/schema/Enums.java"), Tables.enums(constants));
        write(java.resolve("state/schema/EnumTable.java"), Tables.enumNames(constants));
        write(
                java.resolve("state/schema/AbsentEnums.java"),
                Tables.absentEnums(Files.readAllLines(api.resolve("absent-enums.txt"))));
        write(
                java.resolve("state/schema/ExtensionTable.java"),
                new Versions(Files.readAllLines(api.resolve("extensions.txt"))).extensionTable());
        write(
                java.resolve("state/schema/EsTable.java"),
                new EsSections(Files.readString(api.resolve("es.txt")), declarations.calls).table());
        write(java.resolve("state/command/Ops.java"), Tables.ops(declarations));
        write(java.resolve("state/Decoder.java"), DecoderSource.source(declarations));
        write(java.resolve("abi/Signatures.java"), Tables.signatures(declarations));
        write(
                java.resolve("gdx/GeneratedGL.java"),
                GdxSource.source(declarations, Files.readAllLines(api.resolve("libgdx.txt"))));
        BridgeSource bridge = new BridgeSource(
                Files.readAllLines(api.resolve("bridge.txt")), Files.readString(api.resolve("calls.txt")));
        write(java.resolve("bridge/Protocol.java"), bridge.javaClass());
        write(out.resolve("c/bridge.h"), bridge.header());
        write(out.resolve("c/calls.c"), Shim.source(declarations));
        write(out.resolve("c/absent.c"), Shim.absent(Files.readAllLines(api.resolve("absent.txt"))));
        write(out.resolve("c/opengl32-gl.txt"), Shim.windowsExports(declarations));
        write(out.resolve("include/GL/gl.h"), Header.source(constants, declarations));
    }

    /** Leaves an unchanged file alone, so that nothing is rebuilt for it. */
    private static void write(Path file, String text) throws IOException {
        if (!Files.exists(file) || !Files.readString(file).equals(text)) {
            Files.createDirectories(file.getParent());
            Files.writeString(file, text);
        }
    }
}
