package org.directedhierarchy.cli.file;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.cli.terminal.Words;

/**
 * A text with its comment lines emptied, so that the other lines keep their numbers.
 *
 * @param lines the comments by line, each with its marker
 * @param declared the delimiter that a first line such as Excel's {@code sep=;} names
 */
record Comments(String remainder, TreeMap<Integer, String> lines, Optional<Delimiter> declared) {
    /** A cell whose formula failed. Its row is a broken edge, and no comment. */
    static final String SPREADSHEET_ERROR = "#(N/A|NAME\\?|(DIV/0|REF|VALUE|NUM|NULL)!)";

    private static final Pattern COMMENT = Pattern.compile(" *(?!" + SPREADSHEET_ERROR + ")[#%].*", Pattern.DOTALL);
    private static final Pattern DECLARATION = Pattern.compile("\"?sep=(.)\"?[,;\\t]*\\n", Pattern.CASE_INSENSITIVE);

    static Comments strip(String content, boolean noComments) {
        Matcher declaration = DECLARATION.matcher(content);
        Optional<Delimiter> declared = declaration.lookingAt() ? Delimiter.of(declaration.group(1)) : Optional.empty();
        TreeMap<Integer, String> comments = new TreeMap<>();
        StringBuilder remainder = new StringBuilder(content.length());
        Matcher comment = COMMENT.matcher("");
        Iterator<String> lines = content.lines().iterator();
        for (int number = 1; lines.hasNext(); number++) {
            String line = lines.next();
            if (!noComments && comment.reset(line).matches()) {
                comments.put(number, line.strip());
            } else if (number > 1 || declared.isEmpty()) {
                remainder.append(line);
            }
            remainder.append('\n');
        }
        return new Comments(remainder.toString(), comments, declared);
    }

    /** The words of the last comment above a line, which in many data sets name the columns. */
    Optional<Row> above(int line, Delimiter delimiter) {
        return Optional.ofNullable(lines.lowerEntry(line))
                .flatMap(comment -> new Table(comment.getValue().substring(1).strip(), delimiter)
                        .readableSample().stream().findFirst().map(row -> new Row(comment.getKey(), row.cells())));
    }

    /** Refuses a file whose names look like comments, such as hashtags: edges from them would be lost. */
    void checkNoneIsAnEdge(List<String> names) {
        Optional<String> marked =
                names.stream().filter(name -> COMMENT.matcher(name).matches()).findFirst();
        marked.ifPresent(name -> lines.forEach((line, comment) -> {
            if (comment.length() > 1 && comment.charAt(0) == name.charAt(0) && comment.charAt(1) != ' ') {
                throw Failure.atLine(
                        line,
                        Words.quoted(comment) + " may be a comment or an edge, since there is a node named "
                                + Words.quoted(name) + ". If it is an edge, use --no-comments. If it is a comment,"
                                + " put a space after the " + name.charAt(0) + ".");
            }
        }));
    }
}
