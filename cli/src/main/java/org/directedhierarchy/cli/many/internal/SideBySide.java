package org.directedhierarchy.cli.many.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Answers small networks on several threads, and a large one alone, since that uses every core itself. */
public final class SideBySide {
    private static final long MOST_EDGES_AT_ONCE = 200_000;

    private SideBySide() {}

    /** The answers come in the order of the parts. */
    public static void answer(List<Part> parts, Function<Part, Answered> question, Consumer<Answered> taker) {
        int threads = Runtime.getRuntime().availableProcessors();
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            Deque<CompletableFuture<Answered>> running = new ArrayDeque<>();
            long edges = 0;
            for (int started = 0, taken = 0; taken < parts.size(); taken++) {
                while (started < parts.size()
                        && (running.isEmpty()
                                || (running.size() < 2 * threads
                                        && edges + parts.get(started).size() <= MOST_EDGES_AT_ONCE))) {
                    Part part = parts.get(started++);
                    edges += part.size();
                    running.add(CompletableFuture.supplyAsync(() -> question.apply(part), pool));
                }
                taker.accept(running.remove().join());
                edges -= parts.get(taken).size();
            }
        } catch (CompletionException failure) {
            throw ExceptionUtils.asRuntimeException(failure.getCause());
        } finally {
            pool.shutdownNow();
        }
    }
}
