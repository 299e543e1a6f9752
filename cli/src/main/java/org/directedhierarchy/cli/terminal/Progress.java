package org.directedhierarchy.cli.terminal;

import java.io.PrintWriter;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;

/** Shows on standard error how long work is going: as a bar on a terminal, and as an occasional line in a log. */
public final class Progress implements AutoCloseable {
    private static final Pattern WITH_PERCENT = Pattern.compile("(.*): (\\d{1,3})%");
    private static final int BAR_WIDTH = 10;
    private static final int LINE_WIDTH = 79;

    private record Step(String name, Supplier<String> status) {}

    private final Terminal terminal;
    private final long startNanos = System.nanoTime();
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(
            BasicThreadFactory.builder().namingPattern("progress").daemon(true).build());
    private volatile Step step = new Step("Starting", () -> "");
    private boolean drawn;
    private boolean closed;

    @SuppressWarnings("FutureReturnValueIgnored") // Closing the timer ends the task.
    public Progress(Terminal terminal) {
        this.terminal = terminal;
        long millis = terminal.animated() ? 400 : 20_000;
        timer.scheduleWithFixedDelay(this::show, millis, millis, TimeUnit.MILLISECONDS);
    }

    public void step(String name) {
        step(name, () -> "");
    }

    /** Starts a step whose status is asked from another thread. A status such as "solving: 40%" fills the bar. */
    public void step(String name, Supplier<String> status) {
        step = new Step(name, status);
    }

    /** Prints lines without the bar in their way. */
    public synchronized void println(PrintWriter writer, String text) {
        erase();
        writer.println(text);
    }

    @Override
    public synchronized void close() {
        closed = true;
        timer.shutdown();
        erase();
    }

    /** Such as "[#####     ] 12 s Comparing (solving: 50%)". Without a percentage, a mark moves along the bar. */
    static String line(String name, String status, long seconds) {
        Matcher known = WITH_PERCENT.matcher(status);
        String bar = known.matches()
                ? "#".repeat(Math.min(100, Integer.parseInt(known.group(2))) * BAR_WIDTH / 100)
                : " ".repeat((int) (seconds % BAR_WIDTH)) + ">";
        return "[" + bar + " ".repeat(BAR_WIDTH - bar.length()) + "] " + seconds + " s " + name
                + (status.isEmpty() ? "" : " (" + status + ")");
    }

    private void show() {
        Step current = step;
        long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - startNanos);
        print(Words.plain(line(current.name(), current.status().get(), seconds)));
    }

    private synchronized void print(String line) {
        if (closed) {
            return;
        }
        if (terminal.animated()) {
            redraw(line);
            drawn = true;
        } else {
            terminal.err().println(line);
        }
    }

    private void erase() {
        if (drawn) {
            redraw("");
            drawn = false;
        }
    }

    private void redraw(String line) {
        terminal.err().print("\r" + (line + " ".repeat(LINE_WIDTH)).substring(0, LINE_WIDTH) + "\r");
        terminal.err().flush();
    }
}
