package org.directedhierarchy.cli.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.directedhierarchy.cli.terminal.Failure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class RefusedFilesTest {
    static Stream<Arguments> broken() {
        return Stream.of(
                arguments("", "", "it is empty"),
                arguments("# a,b\n", "", "only comments"),
                arguments("source,target\n", "", "line 1: there are no edges"),
                arguments("a\nb\n", "", "line 1: 'a' is one cell"),
                arguments("source,target\na,b\n\n# note\nc\nb,c", "", "line 5: 'c' has no target"),
                arguments("a,\na,b\nb,c", "", "line 1: 'a' has no target"),
                arguments("source,target\n,b\nb,c", "", "line 2: 'b' has no source"),
                arguments("source,target,w\na,b,1\nb,c,1,5", "", "line 3: it has 4 cells, but the header has 3"),
                arguments("a b\nb sea cow\nb c", "", "line 2: it has 3 cells"),
                arguments("source,target\na,b\n\"b,c\nc,d", "", "line 3: a quotation mark is not closed"),
                arguments("source,target\n\"a,b\nb,c\",d\nc,d", "", "line 2: the source 'a,b b,c' runs over"),
                arguments("Source,Target,Type\na,b,Undirected", "", "line 2: the edge is marked as undirected"),
                arguments("source,target\na,b", "--weight kg", "no column 'kg' for --weight. The columns are 'source'"),
                arguments("a,b,1\nb,c,2", "--weight kg", "give a number from 1 to 3"),
                arguments("a,b,1\nb,c,", "--weight 3", "line 2: the weight in column 3 is missing"),
                arguments("a,b,1\nb,c,NaN", "--weight 3", "line 2: the weight 'NaN' in column 3 is not a number"),
                arguments("a,b,1\nb,c,-2", "--weight 3", "line 2: the weight '-2' in column 3 is negative"),
                arguments("a,b,1\nb,c,1e999", "--weight 3", "is too large"),
                arguments("a,b,0\nb,c,0", "--weight 3", "every weight is 0"),
                arguments("a;b;1.5\nb;c;2,5", "--weight 3", "line 2: the weight '2,5' in column 3 does not go with"),
                arguments("*Vertices 2\n1 a\n2 b", "", "it has no edges"),
                arguments("PK\u0003\u0004", "", "workbook"),
                arguments("a,b\nb,\u0001c", "", "line 2: it holds control characters"));
    }

    static Stream<Arguments> ambiguous() {
        return Stream.of(
                arguments("eater,eaten\na,b\nb,c", "", "line 1: 'eater', 'eaten' may be a header or an edge"),
                arguments("eater,eaten\n1,2\n2,3", "", "line 1: the columns 'eater', 'eaten' do not say which way"),
                arguments("source_id,source_name,target\n1,a,b", "", "line 1: more than one column could be"),
                arguments("source,target,w,w\na,b,1,2", "--weight w", "2 columns are named 'w'"),
                arguments("a,b,\n0,1,a\n1,0,b", "", "line 1: the columns 'a', 'b' do not say which way"),
                arguments(",a,b,c", "", "line 1: 'a', 'b', 'c' may be a header or an edge"),
                arguments("a,eats,b\nb,eats,c", "", "line 1: no header names the 3 columns"),
                arguments("1 2 3\n2 4 5\n3 4 5\n4 6 7\n5 6 7", "", "use --layout adjacency"),
                arguments("source,target,,\na,b,c,d\nb,c,,", "", "use --layout adjacency"),
                arguments("1,10,11\n2,11,12\n3,10,12\n4,12,13", "", "--source and --target"),
                arguments("2020-01-01,a,b\n2020-01-02,b,c\n2020-01-02,a,c", "", "--source and --target"),
                arguments("1 1 2\n1 2 3\n2 3 4\n2 4 1\n3 1 3", "", "--source and --target"),
                arguments("from,to,payer,payee\n1990,1995,a,b\n1991,1999,c,d", "", "look like times"),
                arguments("0,1\n11,12\n12,13\n11,13", "", "the numbers of the columns"),
                arguments("3 5\n1 2\n2 3\n1 3\n3 1\n2 1", "", "the counts of the nodes and the edges"),
                arguments(",0,1,2\n0,11,12,5\n1,12,13,1\n2,11,14,2", "", "as in --source 2 --target 3"),
                arguments("source,target\n#a,#b\nx,y", "", "--no-comments"),
                arguments("a,b,x;y\nb,c,x;z", "", "semicolons or by commas"),
                arguments("a;b;2\nb;c;1,250", "--weight 3", "line 2: the weight '1,250' may have a decimal mark or"),
                arguments("a;b;2\nb;c;1.250", "--weight 3", "line 2: the weight '1.250' may have a decimal mark or"),
                arguments("source,target\na,#b\n#b,c", "", "line 3: '#b,c' may be a comment or an edge"),
                arguments("0,1,0\n0,0,1\n1,0,0", "", "line 1: this looks like a matrix without names"));
    }

    static Stream<Arguments> matrices() {
        return Stream.of(
                arguments(",a,b\nx,0,1\ny,1,0", "", "use --pair-by place"),
                arguments(",a,b,Cod\na,0,1,0\nb,0,0,1\nCodfish,0,0,0", "", "use --pair-by place"),
                arguments(
                        ",b,c,d\na,NA,1,0\nb,0,1,0\nc,0,0,1",
                        "",
                        "line 2: the weight 'NA' in column 2 is not a number"),
                arguments(",a,b,c,mass\na,0,1,0,3.5\nb,0,0,1,20\nc,0,0,0,100", "", "the column 'mass' has no row"),
                arguments(",a,b,c,d,All\na,0,1,2,0,3\nb,1,0,1,0,2\nc,1,3,0,0,4\nd,1,1,0,0,7", "", "1 of its 4 are off"),
                arguments(",a,b\na,0,1\na,1,0", "", "line 3: two rows of the matrix are named 'a'"),
                arguments(",a,a\na,0,1\nb,1,0", "", "line 1: two columns of the matrix are named 'a'"),
                arguments(",a,b,c\na,0,1,0\nb,0,1\nc,0,0,0", "", "line 3: the row 'b' has 2 values"),
                arguments(",a,b\na,0,1\nb,x,0", "", "line 3: the weight 'x' in column 2 is not a number"),
                arguments(",a,b,Total\na,0,1,5\nb,1,0,1\nTotal,1,1,2", "", "line 1: 'Total' looks like a sum"));
    }

    @ParameterizedTest
    @MethodSource({"broken", "ambiguous", "matrices"})
    void namesTheLineAndTheCause(String text, String options, String message) {
        assertThatThrownBy(() -> Readings.read(text, options))
                .isInstanceOfSatisfying(
                        Failure.class, failure -> assertThat(failure.exitCode()).isEqualTo(3))
                .hasMessageContaining(message);
    }

    @Test
    void refusesAMixtureOfEncodings() {
        byte[] mixed = "a,caf\u00C3\u00A9\ncaf\u00E9,c".getBytes(StandardCharsets.ISO_8859_1);

        assertThatThrownBy(() -> Readings.read(mixed, "")).hasMessageContainingAll("line 2", "mix two encodings");
    }

    @Test
    void refusesAColumnOfRowNumbersAsTheSource() {
        String text = IntStream.rangeClosed(1, 12)
                .mapToObj(row -> row + "," + row % 5 + "," + row % 3)
                .collect(Collectors.joining("\n"));

        assertThatThrownBy(() -> Readings.read(text, "")).hasMessageContaining("--source and --target");
    }
}
