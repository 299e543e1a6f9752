package org.directedhierarchy.cli.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.testing.PublicData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The small files and the published ones in the folder of public data. */
class TrickyFilesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            chain.tgf                     |
            chain.net                     |
            matrix-header-in-capitals.csv |
            matrix-column-names-only.csv  |
            matrix-true-false.csv         |
            matrix-reworded-names.csv     | --pair-by place
            resource-consumer.csv         |
            """)
    void holdsTheChain(String name, String options) {
        NetworkFile file = read("files/" + name, options);

        assertThat(Readings.edges(file)).isEqualTo("Moss>Snail Snail>Thrush Thrush>Hawk");
        assertThat(file.edges().names()).hasSize(4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            files/konect-bipartite.txt           |                    | 5  | 5  | false | source 1>target 1   | two sides
            files/neo4j-import-two-id-spaces.csv |                    | 5  | 5  | false | Supplier 1>Plant 1  | two sides
            files/matrix-of-percentages.csv      |                    | 4  | 4  | true  | Moss>Thrush=0.2     |
            files/matrix-numbered-header.csv     |                    | 4  | 3  | false | 0>1 1>2 2>3         |
            files/matrix-with-margins.csv        |                    | 3  | 5  | true  | Cy>Bo=1.0           | 'All', which holds the sums
            files/adjacency-list.csv             | --layout adjacency | 7  | 10 | false | moss>slug           |
            files/names-with-hashes.csv          | --no-comments      | 5  | 4  | false | #surf>#tide         |
            files/pandas-numbered-header.csv     |                    | 4  | 4  | false | moss>snail          |
            files/matrix-similar-names.csv       |                    | 5  | 4  | false | Spinach>Spider mite |
            files/ids-as-floats.csv              |                    | 5  | 5  | false | 1>2 2>3             | as whole numbers
            files/matrix-prey-by-predator.csv    |                    | 5  | 5  | false | Thrush>Hawk         |
            files/matrix-na-diagonal.csv         |                    | 4  | 9  | true  | Cy>Di=6.0           |
            files/r-matrix-dotted-names.csv      |                    | 4  | 3  | true  | Red moss>Pond snail |
            files/r-write-table.txt              |                    | 4  | 4  | false | moss>snail          |
            files/r-write-csv.csv                |                    | 4  | 4  | false | 11>12 12>13         |
            files/networkx-adjacency-list.txt    |                    | 5  | 5  | false | thrush>hawk         |
            files/networkx-edge-list.txt         | --weight weight    | 5  | 5  | true  | snail>thrush=2.5    |
            files/apoc-export.csv                |                    | 3  | 2  | false | mine>smelter        |
            files/neo4j-import-id-space.csv      |                    | 4  | 4  | false | mill>shop           |
            files/winner-loser.csv               |                    | 4  | 4  | false | Bo>Ada              |
            files/chain.dot                      |                    | 4  | 3  | false | thrush>hawk         |
            networks/as-published/Chesapeake.paj     |                | 39  | 177  | true  | zooplankton>Output=18720.24 |
            networks/as-published/celegansneural.gml | --weight value | 297 | 2359 | true  | 1>51=1.0          |
            networks/as-published/Ragusa16.mtx       |                | 24  | 81   | true  | 14>2=1.0 5>3=2.0  |
            networks/as-published/WEB94.csv          |                | 12  | 19   | false | monocots>lemmings |
            networks/as-published/WEB98.csv          |                | 17  | 39   | false | perennials>Aclerda |
            networks/as-published/WEB234.csv         |                | 95  | 565  | false | Macrophyte>Amphipoda spp. |
            """)
    void isRead(String name, String options, int nodes, int edges, boolean weighted, String some, String note) {
        NetworkFile file = read(name, options);

        assertThat(file.edges().names()).hasSize(nodes);
        assertThat(file.edges().size()).isEqualTo(edges);
        assertThat(file.weighted()).isEqualTo(weighted);
        assertThat(Readings.edges(file)).contains(some);
        if (note != null) {
            assertThat(file.notes()).anyMatch(written -> written.contains(note));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            files/konect-undirected.txt          | line 1: the network is marked as undirected
            files/matrix-of-signs.csv            | line 2: the cell '+' in column 3 shows that this is a matrix of signs
            files/start-end-are-times.csv        | Name the two ends with --source and --target
            files/adjacency-list.csv             | If it holds targets too, use --layout adjacency
            files/names-with-hashes.csv          | --no-comments
            files/matrix-reworded-names.csv      | use --pair-by place. If they are two, use --pair-by name
            networks/as-published/imatrix.csv    | use --pair-by place
            networks/as-published/WEB333.csv     | matrix of signs
            networks/as-published/lesmis.graphml | marked as undirected
            """)
    void isRefused(String name, String message) {
        assertThatThrownBy(() -> read(name, null)).isInstanceOf(Failure.class).hasMessageContaining(message);
    }

    @Test
    void theInfluenceMatrixPairsByPlace() {
        assertThat(read("networks/as-published/imatrix.csv", "--pair-by place")
                        .edges()
                        .names())
                .hasSize(28);
    }

    private static NetworkFile read(String name, String options) {
        return Readings.read(PublicData.file(name), options == null ? "" : options);
    }
}
