package org.texgl.cli;

import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The texgl command. */
@Command(
        name = "texgl",
        description = "OpenGL 3.3 in Java, with no GPU.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = CommandLine.ScopeType.INHERIT,
        subcommands = {Render.class, Main.Run.class, Main.Doctor.class})
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(commandLine().execute(args));
    }

    static CommandLine commandLine() {
        return new CommandLine(new Main())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .setParameterExceptionHandler((e, _) -> {
                    e.getCommandLine()
                            .getErr()
                            .println("texgl: " + e.getMessage() + " (try "
                                    + e.getCommandLine().getCommandSpec().qualifiedName() + " --help)");
                    return CommandLine.ExitCode.USAGE;
                })
                .setExecutionExceptionHandler((e, command, _) -> {
                    command.getErr()
                            .println("texgl: "
                                    + (e instanceof Problem || e instanceof IllegalStateException
                                            ? e.getMessage()
                                            : e));
                    return CommandLine.ExitCode.SOFTWARE;
                });
    }

    /** Here only for its help: the launcher script does the work, so that the program replaces it. */
    @Command(
            name = "run",
            description = "Runs an unmodified OSMesa, GLX or EGL program with texgl as its OpenGL.",
            showEndOfOptionsDelimiterInUsageHelp = true)
    static final class Run {
        @Option(names = "--shared", description = "Keeps one warm renderer for every process below the program.")
        boolean shared;

        @Parameters(paramLabel = "PROGRAM ARGS", arity = "1..*", description = "The program and its arguments.")
        List<String> command = List.of();
    }

    /** The launcher script does this too, as it must be able to say that there is no Java. */
    @Command(name = "doctor", description = "Draws a frame through OSMesa, EGL and GLX, and explains what fails.")
    static final class Doctor {}

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"texgl " + Main.class.getPackage().getImplementationVersion()};
        }
    }
}
