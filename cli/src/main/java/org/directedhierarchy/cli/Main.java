package org.directedhierarchy.cli;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import org.directedhierarchy.cli.analyze.AnalyzeCommand;
import org.directedhierarchy.cli.levels.LevelsCommand;
import org.directedhierarchy.cli.loops.internal.LoopsCommand;
import org.directedhierarchy.cli.order.OrderCommand;
import org.directedhierarchy.cli.rank.internal.RankCommand;
import org.directedhierarchy.cli.serve.ServeCommand;
import org.directedhierarchy.cli.terminal.Exit;
import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.cli.terminal.Terminal;
import org.directedhierarchy.cli.terminal.Words;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point: runs a command, and turns its failure into a message and an exit code. */
@Command(
        name = "hierarchy",
        description = "Finds the ladders and cycles in directed networks, from files or in Neo4j.",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            Exit.OK + ":Done, whatever the verdict.",
            Exit.UNEXPECTED + ":An unexpected error.",
            Exit.USAGE + ":Wrong options.",
            Exit.INPUT + ":A file cannot be read or written, or the network cannot be analysed.",
            Exit.DATABASE + ":Neo4j cannot be reached or started, or lacks the plugin.",
            Exit.UNCONVERGED + ":A result was printed, but a solver did not converge.",
            Exit.LOOP + ":An order was checked, and has a loop."
        })
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.exit(run(Terminal.ofProcess(), arguments));
    }

    public static int run(Terminal terminal, String... arguments) {
        CommandLine commands = new CommandLine(new Main())
                .addSubcommand(new AnalyzeCommand(terminal))
                .addSubcommand(new LevelsCommand(terminal))
                .addSubcommand(new RankCommand(terminal))
                .addSubcommand(new OrderCommand(terminal))
                .addSubcommand(new LoopsCommand(terminal))
                .addSubcommand(new ServeCommand(terminal))
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(Charset.class, Main::charset)
                .setExpandAtFiles(false)
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setParameterExceptionHandler((mistake, given) -> explain(mistake, terminal.err()))
                .setExecutionExceptionHandler((failure, command, parsed) -> explain(failure, terminal.err()));
        try {
            int exitCode = commands.execute(arguments.length == 0 ? new String[] {"--help"} : arguments);
            return terminal.out().checkError()
                    ? explain(Failure.input("Cannot write to standard output. Is the disk full?"), terminal.err())
                    : exitCode;
        } catch (OutOfMemoryError full) {
            return explain(Failure.input("Out of memory. Set a larger heap, as in JAVA_OPTS=-Xmx8g."), terminal.err());
        } finally {
            terminal.out().flush();
            terminal.err().flush();
        }
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new TypeConversionException(Words.quoted(name) + " is no known encoding");
        }
    }

    private static int explain(Exception failure, PrintWriter err) {
        if (failure instanceof ParameterException mistake) {
            err.println("Error: " + mistake.getMessage());
            UnmatchedArgumentException.printSuggestions(mistake, err);
            err.println("See '" + mistake.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
            return Exit.USAGE;
        }
        if (failure instanceof Failure known) {
            err.println("Error: " + Words.plain(String.valueOf(known.getMessage())));
            return known.exitCode();
        }
        failure.printStackTrace(err);
        return Exit.UNEXPECTED;
    }

    /** Reads the version from the jar's manifest. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"hierarchy " + Main.class.getPackage().getImplementationVersion()};
        }
    }
}
