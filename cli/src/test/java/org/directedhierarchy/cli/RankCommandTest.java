package org.directedhierarchy.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.directedhierarchy.testing.Checkout;
import org.directedhierarchy.testing.PublicData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RankCommandTest {
    @TempDir
    Path folder;

    /** In each, ash beats birch, birch beats cedar, and ash draws with cedar. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "winner,loser,draw/ash,birch,false/birch,cedar,/cedar,ash,true",
                "loser_id,winner_id,loser_name,winner_name,result/2,1,birch,ash,1-0/3,2,cedar,birch,1-0/1,3,ash,cedar,draw",
                "model_a,model_b,winner/ash,birch,model_a/cedar,birch,model_b/ash,cedar,tie (bothbad)",
                "model_a,model_b,winner_model_a,winner_model_b,winner_tie/ash,birch,1,0,0/cedar,birch,0,1,0/ash,cedar,0,0,1",
                "left,right,winner/ash,birch,left/cedar,birch,right/ash,cedar,tie",
                "team1,team2,winner/ash,birch,ash/cedar,birch,Birch/ash,cedar,Draw",
                "White,Black,Result/ash,birch,1-0/cedar,birch,0\u20131/ash,cedar,\u00BD-\u00BD/birch,ash,*",
                "Black,White,Result/birch,ash,1-0/birch,cedar,0-1/ash,cedar,0.5-0.5",
                "HomeTeam,AwayTeam,FTR/ash,birch,H/cedar,birch,A/ash,cedar,D",
                "away,home,result/birch,ash,H/birch,cedar,A/ash,cedar,D",
                "team_a,team_b,result/ash,birch,A/cedar,birch,B/ash,cedar,D",
                "team_a,team_b,result/ash,birch,H/cedar,birch,A/ash,cedar,D",
                "home;away;result/ash;birch;1/cedar;birch;2/ash;cedar;X",
                "p1,p2,outcome/ash,birch,1.0/cedar,birch,0.0/ash,cedar,0.5",
                "p1,p2,outcome/ash,birch,1/cedar,birch,2/ash,cedar,0",
                "p1,p2,outcome/ash,birch,1/cedar,birch,-1/ash,cedar,0",
                "opponent,team,result/birch,ash,W/birch,cedar,L/ash,cedar,T",
                "HomeTeam,AwayTeam,HTHG,HTAG,FTHG,FTAG,FTR/ash,birch,0,1,2,1,H/cedar,birch,0,0,9,10,A/ash,cedar,1,0,1,1,D",
                "home_team,away_team,away_score,home_score/ash,birch,0,1/cedar,birch,3,2/ash,cedar,0,0/birch,ash,NA,NA/TBD,,,",
                "Visitor,PTS,Home,PTS/ash,101,birch,99/cedar,80,birch,90/ash,70,cedar,70",
                "Season 1/Home,Score,Away/ash,2:1,birch/cedar,0 - 3,birch/Home,Score,Away/ash,1-1 (aet),cedar/birch,20:45,ash",
                "away_team,away_score,home_team,home_score,result/birch,1,ash,3,2/birch,2,cedar,1,-1/cedar,0,ash,0,0",
                "away,home,away_score,home_score/birch,ash,0,1/birch,cedar,1,0/ash,cedar,0,0 | --scores home_score,away_score",
                "Visitor,Home,FTHG,FTAG/birch,ash,1,0/birch,cedar,0,1/ash,cedar,0,0 | --scores FTHG,FTAG",
                "p1,p2,w2,w1,draws/ash,birch,0,1,0/cedar,birch,1,0,0/ash,cedar,0,0,1 | --wins w2,w1",
                "away_team,home_team,home_win/birch,ash,1/birch,cedar,0/ash,cedar,0.5 | --result home_win",
                "home,away,AwayWon/ash,birch,false/cedar,birch,true/ash,cedar,draw | --result AwayWon",
                "home,away,home_lost/ash,birch,N/cedar,birch,Y/ash,cedar,draw | --result home_lost",
                "homeTeam,awayTeam,margin/ash,birch,18/cedar,birch,-1/ash,cedar,0 | --result margin",
                "away,home,home_margin/birch,ash,+2/birch,cedar,-0.5/ash,cedar,0 | --result home_margin",
                "team,opponent,result/ash,birch,W 3-1/cedar,birch,L 3-1/ash,cedar,T 1-1",
                "Winner or tie,,Loser or tie,PtsW,PtsL/ash,@,birch,24,10/birch,,cedar,7,3/cedar,,ash,13,13/cedar,,ash,,",
                "home,away,hg,ag,status/ash,birch,1,0,FT/cedar,birch,0,1,Postponed/ash,cedar,0,0,FT/ash,birch,0,0,STATUS_SCHEDULED",
                "home,away,hg,ag,played/ash,birch,1,0,true/cedar,birch,0,1,true/ash,cedar,0,0,true/ash,birch,0,0,false",
                "team1,team2,result,referee_team/ash,birch,1-0,cedar/cedar,birch,0-1,ash/ash,cedar,0-0,birch",
                "Team 1,FT,Team 2/ash,2-1,birch/cedar,0-1,birch/ash,0-0,cedar",
                "player1,player2,win1,win2,draws/ash,birch,1,0,0/cedar,birch,0,1,/ash,cedar,0,0,1",
                "us,them,for,against/ash,birch,1,0/cedar,birch,0,1/ash,cedar,2,2 | --sides us,them --scores for,against",
                "ash,birch,1-0/cedar,birch,0-1/ash,cedar,1-1 | --sides 1,2 --result 3",
                "up,down,level/ash,birch,no/birch,cedar,no/ash,cedar,yes | --source down --target up --draw level",
                "a,b,result,cup/ash,birch,1-0,n/birch,cedar,1-0,n/ash,cedar,0-0,n/cedar,ash,void,y/ash,dan,0-0,n | --where cup='n' --without dan"
            })
    void everyLayoutGivesTheSameGames(String example) throws IOException {
        JsonNode table = rank(example + (example.contains("|") ? "" : " |") + " --json --shrinkage 1")
                .json();

        assertThat(table.get("gameCount").asDouble()).isEqualTo(3);
        assertThat(records(table)).containsExactly("ash 1 1 0", "birch 1 0 1", "cedar 0 1 1");
        // χ = (1, 0, −1) is an eigenvector of the triangle's Λ, with the eigenvalue 3.
        assertThat(table.at("/nodes/0/rating").asDouble()).isCloseTo(0.25, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "winner,loser/ash,birch/ash,birch/birch,ash/ash,birch/ash,birch |",
                "winner,loser,n/ash,birch,4/birch,ash,1 | --weight n",
                "player1,player2,win1,win2/ash,birch,4,1 |",
                "x1,x2,u,v/birch,ash,1,4 | --sides x1,x2 --wins u,v",
                ",ash,birch/ash,0,4/birch,1,0 |",
                "loser \\ winner,ash,birch/ash,0,1/birch,4,0 |",
                "source,target,n/ash,birch,4/birch,ash,1 | --weight n --reverse"
            })
    void fourToOneIsNoTie(String example) throws IOException {
        assertThat(records(rank(example + " --json").json())).containsExactly("ash 4 0 1", "birch 1 0 4");
    }

    @Test
    void aCrosstableMayHoldHalves() throws IOException {
        JsonNode table = rank("Player,Ann,Bob,Cy/Ann,X,1\u00BD,2/Bob,\u00BD,X,1/Cy,0,1,X | --json")
                .json();

        assertThat(table.get("nodes").findValues("wins"))
                .map(JsonNode::asDouble)
                .containsExactly(3.5, 1.5, 1.0);
    }

    @Test
    void playersWhoseNamesLookLikeCodesAreReadAsNames() throws IOException {
        assertThat(records(rank("player1,player2,winner/A,D,D/D,B,D/B,A,A | --json")
                        .json()))
                .containsExactly("D 2 0 0", "A 1 0 1", "B 0 0 2");
    }

    @Test
    void itSaysWhoWonAndWhatItSkipped() throws IOException {
        assertThat(rank("home,away,home_score,away_score/ash,birch,0,2/ash,cedar,1,1/birch,cedar,, |")
                        .text())
                .contains(
                        "Read 2 games, 1 of them drawn, among 3 players",
                        "the higher of 'home_score' and 'away_score' won")
                .contains("Line 2: 'birch' beat 'ash'. Line 3: 'ash' drew with 'cedar'.")
                .contains("Skipped games that were not played: 1 row, from line 4.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            white,black,result/a,b,1-0/b,a,02-Jan |                   # 3 # line 3: the result '02-Jan'
            home,away,winner/ash,birch,ash/ash,birch,cedar |          # 3 # line 3: the result 'cedar'
            home,away,hg,ag/ash,birch,1,0/ash,birch,1, |              # 3 # line 3: 'ag' is empty
            home,away,hg,ag,winner/ash,birch,70,72,ash |              # 3 # the side with the lower score
            home,away,result/ash,,1-0 |                               # 3 # has no name in 'away'
            home,away,result/ash,birch, |                             # 3 # no game that was played
            home,away,winner/ash,birch,0/ash,birch,1 |                # 3 # 1 may be a win for either side
            winner,loser,draw/ash,birch,maybe |                       # 3 # line 2: 'maybe'
            p1,p2,win1,win2/ash,birch,-1,2 |                          # 3 # line 2: 'win1' counts games
            ash,birch,0-1/birch,ash,1-0 |                             # 3 # Name the two sides with --sides
            us,them/ash,birch | --sides us,them                       # 3 # no column says who won
            us,them/ash,birch | --sides us,they                       # 3 # no column 'they'
            us,them/ash,birch | --sides us                            # 2 # takes two columns
            winner,loser/ash,birch | --shrinkage 0                    # 2 # above 0
            """)
    void whatCannotBeReadIsRefused(String example, int exitCode, String message) throws IOException {
        rank(example).assertFailed(exitCode, message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "model_a,model_b,winner/ash,birch,model_a/birch,cedar,tie",
                "player1,player2,win1,win2/ash,birch,4,1",
                "date,home_team,away_team,home_score,away_score/2024-01-01,ash,birch,0,1",
                "Winner or tie,Loser or tie,PtsW,PtsL/ash,birch,3,1/cedar,ash,2,2",
                "winner,loser,draw/ash,birch,false/cedar,ash,true"
            })
    void otherCommandsRefuseGamesThatTheyWouldMisread(String rows) throws IOException {
        for (String command : List.of("levels", "analyze", "order")) {
            Outcome.of(command, file(rows)).assertFailed(3, "hierarchy rank");
        }
    }

    /** The advice is a part of the refusal, and the options are what a reader makes of it. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            away,home,result/birch,ash,1/ash,birch,0          # --sides 2,1 --result 3      # --sides 2,1 --result 3
            away,home,home_win/birch,ash,1/ash,birch,0        # no column says who won      # --result home_win
            home,away,winner/ash,birch,1/birch,ash,0          # --result 3                  # --result 3
            home,away,hg,ag,winner/ash,birch,70,72,ash        # with --result or --scores   # --result winner
            home,away,hg,ag,winner/ash,birch,72,70,birch      # with --result or --scores   # --scores hg,ag
            us,them,end/ash,birch,1-0                         # Name the two sides          # --sides us,them --result end
            up,down/ash,birch                                 # the loser with --source     # --source down --target up
            p1,p2,p3,result/ash,birch,cedar,1-0               # changing players            # --sides p1,p2
            winner,loser,winner2/ash,birch,cedar              # with --target and --source  # --source loser --target winner
            home,away,result/ash,birch,1-0/ash,,1-0           # out with --where            # --where away<>''
            ,ash,birch,Pts/ash,,2,2/birch,1,,1                # use --pair-by name          # --pair-by name
            """)
    void theAdviceOfARefusalWorks(String rows, String advice, String options) throws IOException {
        rank(rows + " |").assertFailed(3, advice);

        assertThat(rank(rows + " | --json " + options)
                        .json()
                        .at("/nodes/0/name")
                        .asText())
                .isEqualTo("ash");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Player1,Player2,Player3,Player4,Score1,Score2/Ann,Bo,Cy,Di,10,4/Ann,Cy,Bo,Di,10,6",
                "winner,winner_partner,loser,loser_partner/Ann,Bo,Cy,Di",
                "winner1,winner2,loser1,loser2/Ann,Bo,Cy,Di",
                "team1_player1,team1_player2,team2_player1,team2_player2,score1,score2/Ann,Bo,Cy,Di,10,4",
                "red,red_defence,blue,blue_defence,result/Ann,Bo,Cy,Di,1-0/Bo,Cy,Di,Ann,0-1",
                "first,second,third/Ann,Bo,Cy",
                "game,player,rank/1,Ann,1/1,Bo,2/1,Cy,3"
            })
    void teamsOfChangingPlayersAndRacesAreRefused(String rows) throws IOException {
        rank(rows + " |").assertFailed(3, "not teams of changing players, or races");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Points,Rank", "Punkte,Platz"})
    void aCrosstablesStandingsAreNotPlayers(String names) throws IOException {
        rank("Player,Ann,Bo,Cy," + names + "/Ann,,1,0.5,1.5,1/Bo,0,,1,1,2/Cy,0.5,0,,0.5,3 |")
                .assertFailed(3, "standings beside a crosstable");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            Team,Opponent,Result/Oak,Elm Utd,W/Elm United,Oak,L           # 'Elm United'. Only an opponent: 'Elm Utd'
            date,home,away,hg,ag/2020-01-01,a,b,0,0/2999-01-01,a,b,0,0    # yet to come: 1 row, from line 3
            winner,loser,winner_score,loser_score/a,b,2,1/a,b,1,1         # the scores are level
            """)
    void whatTheFileLeavesInDoubtIsNoted(String rows, String note) throws IOException {
        assertThat(rank(rows + " |").text()).contains(note);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Fri Aug 9 2024", "Friday, August 9th, 2024", "Fri. 9 Aug 24", "2024.08.09 (Fri)"})
    void aDateMayNameItsWeekday(String date) throws IOException {
        assertThat(rank("Date;Team 1;FT;Team 2/" + date + ";ash;2-1;birch | --time Date")
                        .text())
                .contains("from 2024-08-09");
    }

    @Test
    void levelsTakeTheDecidedGamesIfAsked() throws IOException {
        Path games = file("winner,loser,draw/ash,birch,false/cedar,ash,true");

        assertThat(Outcome.of("levels", games, "--where", "draw = false", "--json")
                        .json()
                        .at("/nodes/0/name")
                        .asText())
                .isEqualTo("ash");
    }

    @Test
    void drawsFollowTheTimesAndTheComponent() throws IOException {
        JsonNode table = rank("a,b,result,day/al,bo,0-0,2/cy,di,0-0,1/cy,ed,1-0,2/cy,di,0-0,0"
                        + " | --json --time day --since 1 --half-life 1 --component weak")
                .json();

        assertThat(table.get("gameCount").asDouble()).isEqualTo(1.5);
        assertThat(table.at("/nodes/0/draws").asDouble()).isEqualTo(0.5);
    }

    @Test
    void theReportAndTheTableKeepNamesAsText() throws IOException {
        Path page = folder.resolve("table.html");
        Path csv = folder.resolve("table.csv");

        String text = Outcome.of("rank", file("winner,loser/<script>,=b/<script>,c"), "--report", page, "--output", csv)
                .text();

        assertThat(text).contains("2= 1 to 3");
        assertThat(Files.readString(page)).contains("&lt;script&gt;", "2=").doesNotContain("<script");
        assertThat(Files.readAllLines(csv).get(0))
                .isEqualTo("name,place,rating,standardError,placeLow,placeHigh,wins,losses,draws,componentId");
        assertThat(Files.readString(csv)).contains("'=b,2,");
    }

    @Test
    void oneLuckyWinDoesNotTopTheSample() {
        JsonNode table = Outcome.of("rank", Checkout.file("test-data/league.csv"), "--json")
                .json();

        assertThat(table.at("/nodes/0/name").asText()).isEqualTo("Birchwood");
        assertThat(records(table)).contains("Newcomers 1 0 0");
    }

    @ParameterizedTest
    @CsvSource({
        "arena, 5, 2",
        "left-right-winner, 4, 1",
        "wins-of-each-side, 15, 0",
        "repeated-games, 5, 0",
        "draw-column, 4, 2"
    })
    void theSharedContestsNeedNoOption(String name, int games, int draws) {
        JsonNode table = Outcome.of("rank", PublicData.file("files/contests/" + name + ".csv"), "--json")
                .json();

        assertThat(table.get("nodes").findValuesAsText("name")).startsWith("ash", "birch");
        assertThat(table.get("gameCount").asInt()).isEqualTo(games);
        assertThat(table.get("nodes").findValues("draws").stream()
                        .mapToInt(JsonNode::asInt)
                        .sum())
                .isEqualTo(2 * draws);
    }

    @Test
    void publicResultsNeedNoOption() {
        JsonNode football = Outcome.of("rank", PublicData.file("events/football.csv"), "--json")
                .json();
        JsonNode tennis = Outcome.of(
                        "rank",
                        PublicData.file("events/tennis.csv"),
                        "--time",
                        "date",
                        "--since",
                        "2024-01-01",
                        "--json")
                .json();

        assertThat(football.get("gameCount").asInt())
                .isEqualTo(PublicData.rows("events/football.csv").size());
        assertThat(tennis.get("nodes").findValuesAsText("name"))
                .startsWith("Jannik Sinner", "Carlos Alcaraz", "Alexander Zverev");
    }

    /** Takes rows between slashes, and options after a bar. */
    private Outcome rank(String example) throws IOException {
        String[] parts = example.split(" \\|", -1);
        Stream<String> options = Stream.of(parts[1].split(" ")).filter(word -> !word.isEmpty());
        return Outcome.of(
                Stream.concat(Stream.of("rank", file(parts[0])), options).toArray());
    }

    private Path file(String rows) throws IOException {
        return Files.writeString(folder.resolve("games.csv"), rows.replace('/', '\n') + "\n");
    }

    private static List<String> records(JsonNode table) {
        List<String> records = new ArrayList<>();
        table.get("nodes")
                .forEach(player -> records.add(player.get("name").asText() + " "
                        + player.get("wins").asInt() + " " + player.get("draws").asInt() + " "
                        + player.get("losses").asInt()));
        return records;
    }
}
