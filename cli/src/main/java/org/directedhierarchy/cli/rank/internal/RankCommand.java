package org.directedhierarchy.cli.rank.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.directedhierarchy.cli.file.EdgeList;
import org.directedhierarchy.cli.file.FileOptions;
import org.directedhierarchy.cli.file.NetworkFile;
import org.directedhierarchy.cli.file.internal.contest.ContestChoices;
import org.directedhierarchy.cli.network.FileNetwork;
import org.directedhierarchy.cli.network.Flags;
import org.directedhierarchy.cli.network.LiveNetwork;
import org.directedhierarchy.cli.network.ManyOptions;
import org.directedhierarchy.cli.network.NetworkCommand;
import org.directedhierarchy.cli.network.PageOptions;
import org.directedhierarchy.cli.network.Stats;
import org.directedhierarchy.cli.output.CsvTable;
import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.cli.terminal.Terminal;
import org.directedhierarchy.engine.config.ComponentChoice;
import org.directedhierarchy.engine.config.SolverKeys;
import org.directedhierarchy.engine.config.SubgraphKeys;
import org.directedhierarchy.ranking.internal.RankingAnalysis;
import org.directedhierarchy.selection.internal.FlagKeys;
import org.directedhierarchy.selection.internal.ScoreKeys;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hierarchy rank}. */
@Command(
        name = "rank",
        description = "Ranks players, teams or models by their games, allowing for luck.",
        footer = {
            "",
            "It reads winner and loser columns; two sides with a result, scores or wins; or a matrix of wins.",
            "Every row counts, and --weight gives a row's number of games. Other edges run from loser to winner.",
            "",
            "Examples:",
            "  hierarchy rank matches.csv --report table.html",
            "  hierarchy rank games.csv --sides us,them --scores for,against --time date --half-life 1y"
        })
public final class RankCommand extends NetworkCommand<Standings> {
    @Option(
            names = "--sides",
            split = ",",
            paramLabel = "A,B",
            hideParamSyntax = true,
            description = "The two columns of those who met.")
    private List<String> sides = new ArrayList<>();

    @Option(
            names = "--scores",
            split = ",",
            paramLabel = "A,B",
            hideParamSyntax = true,
            description = "The columns of their scores. The higher wins.")
    private List<String> scores = new ArrayList<>();

    @Option(
            names = "--wins",
            split = ",",
            paramLabel = "A,B",
            hideParamSyntax = true,
            description = "The columns of how many games each won.")
    private List<String> wins = new ArrayList<>();

    @Option(
            names = "--result",
            paramLabel = "COLUMN",
            description = "The column of results, such as a name, 1-0 or H/D/A.")
    private @Nullable String result;

    @Option(
            names = "--draw",
            paramLabel = "COLUMN",
            description = "The column that is true on a draw, or in a live database the property.")
    private @Nullable String draw;

    @Option(
            names = "--shrinkage",
            paramLabel = "NUMBER",
            description = "The draws with an average player that each record starts with. Default: the most likely.")
    private @Nullable Double shrinkage;

    @Option(
            names = "--component",
            paramLabel = "KIND",
            description = "Rank all players (default), or the largest weak or strong component.")
    private @Nullable ComponentChoice component;

    @Mixin
    private PageOptions page = new PageOptions();

    @Option(names = "--explain", paramLabel = "NAME", description = "Say which games give this player their rating.")
    private @Nullable String explained;

    @Option(names = "--home", description = "Fit an advantage for the home side: the one so named, or else the first.")
    private boolean home;

    @Option(
            names = "--neutral",
            paramLabel = "COLUMN",
            description = "With --home: the column or property that is true where nobody was at home.")
    private @Nullable String neutral;

    @Option(
            names = "--forecast",
            paramLabel = "FILE",
            description = "Print the chances of this file's unplayed games. It may be the file of games.")
    private @Nullable Path forecast;

    private Optional<EdgeList> fixtures = Optional.empty();

    @Mixin
    private ManyOptions many = new ManyOptions();

    public RankCommand(Terminal terminal) {
        super(terminal, "league.csv");
    }

    @Override
    protected void checkOptions() {
        checkPair("--sides", sides);
        checkPair("--scores", scores);
        checkPair("--wins", wins);
        if (Stream.of(!scores.isEmpty(), !wins.isEmpty(), result != null)
                        .filter(given -> given)
                        .count()
                > 1) {
            throw Failure.usage("Give only one of --scores, --wins and --result.");
        }
        if (neutral != null && !home) {
            throw Failure.usage("--neutral marks the games without a home side, so add --home.");
        }
        if (forecast != null && isForMany()) {
            throw Failure.usage("--forecast is for one table, and not for many.");
        }
        if (shrinkage != null) {
            check(RankingAnalysis.SHRINKAGE, shrinkage);
        }
    }

    @Override
    protected Flags flags() {
        return new Flags(
                Map.of(
                        "randomSeed",
                        "--seed",
                        "shrinkage",
                        "--shrinkage",
                        "drawProperty",
                        "--draw",
                        "node",
                        "--explain",
                        "homeAdvantage",
                        "--home",
                        "scoreProperties",
                        "--scores",
                        "neutralProperty",
                        "--neutral"),
                EnumSet.allOf(ComponentChoice.class));
    }

    @Override
    protected NetworkFile read(Path path, FileOptions options) {
        NetworkFile games = NetworkFile.readGames(
                path, options, new ContestChoices(sides, scores, wins, result, draw, home, neutral, false));
        fixtures = Optional.ofNullable(forecast)
                .map(file -> NetworkFile.readGames(
                                file,
                                options.forAnotherFile(),
                                new ContestChoices(sides, scores, wins, result, draw, home, neutral, true))
                        .edges());
        return games;
    }

    @Override
    protected List<Path> otherInputs() {
        return Stream.ofNullable(forecast).toList();
    }

    @Override
    protected Standings ask(FileNetwork network) {
        Map<String, Object> keys = keys(network.hasDraws() && !home ? Objects.requireNonNullElse(draw, "draw") : null);
        if (home) {
            // A file is described as the graph that it would be in a database.
            keys.put(ScoreKeys.SCORES.name(), List.of("homeScore", "awayScore"));
        }
        return Standings.of(network, keys, Optional.ofNullable(explained), fixtures);
    }

    @Override
    protected Standings ask(LiveNetwork network) {
        if (!sides.isEmpty() || !wins.isEmpty() || result != null) {
            throw Failure.usage(
                    "In a database each relationship runs from loser to winner, or has two --scores, so leave out --sides, --wins and --result.");
        }
        if (forecast != null) {
            throw Failure.usage("--forecast is for a file of games. In a database, call hierarchy.ranking.predict.");
        }
        Map<String, Object> keys = keys(draw);
        if (!scores.isEmpty()) {
            keys.put(ScoreKeys.SCORES.name(), scores);
        }
        Optional.ofNullable(neutral).ifPresent(property -> keys.put(ScoreKeys.NEUTRAL.name(), property));
        checkTogether(RankingAnalysis.INSTANCE, keys);
        return Standings.of(network, keys, Optional.ofNullable(explained));
    }

    @Override
    protected String text(Standings standings) {
        return StandingsText.of(standings);
    }

    @Override
    protected Map<String, @Nullable Object> json(Standings standings) {
        Map<String, @Nullable Object> json = jsonOf(standings.stats(), Map.of("nodes", standings.players()));
        fixtures.ifPresent(any -> json.put("forecasts", standings.forecasts()));
        standings.explanation().ifPresent(why -> json.put("explanation", why.pulls()));
        return json;
    }

    @Override
    protected CsvTable nodeTable(Standings standings) {
        return new CsvTable(Standings.TABLE_COLUMNS, standings.players());
    }

    @Override
    protected String rowNoun() {
        return "player";
    }

    @Override
    protected Optional<PageOptions> pageOptions() {
        return Optional.of(page);
    }

    @Override
    protected String page(Standings standings) {
        return StandingsPage.of(standings, page.title().orElse(standings.subject()), account());
    }

    @Override
    protected Optional<ManyOptions> manyOptions() {
        return Optional.of(many);
    }

    @Override
    protected Stats stats(Standings standings) {
        return standings.stats();
    }

    @Override
    protected int exitCode(Standings standings) {
        return standings.stats().exitCode();
    }

    private Map<String, Object> keys(@Nullable String drawProperty) {
        Map<String, Object> keys = new HashMap<>(Map.of(SolverKeys.RANDOM_SEED.name(), seed()));
        if (drawProperty != null) {
            keys.put(FlagKeys.DRAW.name(), drawProperty);
        }
        if (shrinkage != null) {
            keys.put(RankingAnalysis.SHRINKAGE.name(), shrinkage);
        }
        if (home) {
            keys.put(ScoreKeys.HOME.name(), true);
        }
        if (component != null) {
            keys.put(SubgraphKeys.COMPONENT.name(), component.name());
        }
        return keys;
    }

    private static void checkPair(String option, List<String> columns) {
        if (!columns.isEmpty() && columns.size() != 2) {
            throw Failure.usage(option + " takes two columns, with a comma between them.");
        }
    }
}
