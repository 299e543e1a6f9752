package org.directedhierarchy.loops.internal;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.directedhierarchy.engine.Analysis;
import org.directedhierarchy.engine.Call;
import org.directedhierarchy.engine.Network;
import org.directedhierarchy.engine.NetworkSize;
import org.directedhierarchy.engine.Outcome;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.Key;
import org.directedhierarchy.graph.Components;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.linalg.Convergence;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Term;
import org.directedhierarchy.message.Warnings;
import org.directedhierarchy.selection.Events;
import org.directedhierarchy.selection.internal.EventKeys;
import org.directedhierarchy.selection.internal.EventPages;
import org.directedhierarchy.selection.internal.time.Span;
import org.directedhierarchy.work.InputException;
import org.directedhierarchy.work.Work;

/** The search for loops, made ready but not begun, for a caller that reads them one by one. */
public final class LoopListing implements Analysis<Loops> {
    public static final LoopListing INSTANCE = new LoopListing();

    private LoopListing() {}

    /** What to say where {@code maxLoops} has ended a search. */
    public static Diagnostic cutOff(Config config) {
        return Diagnostic.of(
                        "tooManyLoops",
                        "There are more than " + Amounts.count(config.get(LoopKeys.MAX_LOOPS), "loop")
                                + ", and the search ended there. Those found are the shortest.")
                .advise(
                        "Raise ",
                        LoopKeys.MAX_LOOPS.term(),
                        ", lower ",
                        LoopKeys.MAX_LENGTH.term(),
                        ", or select less.");
    }

    /** For an analysis that has found no cycle of groups: it points here if the network has loops all the same. */
    public static Warnings pointerFor(Digraph graph, Work work) {
        return Components.strong(graph, work).count() == graph.nodeCount()
                ? Warnings.NONE
                : Warnings.of(Diagnostic.of(
                                "onlyLoops",
                                "No cycle of groups was found, but the network does have loops of single nodes.")
                        .advise("To list the short ones, use ", Term.analysis(INSTANCE.name()), "."));
    }

    @Override
    public String name() {
        return "loops";
    }

    @Override
    public List<Key<?>> keys() {
        return LoopKeys.ALL;
    }

    @Override
    public long bytes(NetworkSize size, Config config) {
        boolean timed = config.get(EventKeys.IN_TIME_ORDER);
        return Loops.bytes(size.nodes(), size.edges(), timed) + (timed ? EventPages.bytes(size.edges()) : 0);
    }

    @Override
    public Outcome<Loops> compute(Network network, Call call) {
        Config config = call.config();
        Optional<Set<Long>> ids = config.find(LoopKeys.THROUGH)
                .map(nodes -> nodes.stream()
                        .map(node -> call.source().idOf(node, LoopKeys.THROUGH.term()))
                        .collect(Collectors.toSet()));
        BitSet through = new BitSet();
        ids.ifPresent(wanted -> IntStream.range(0, network.nodeIds().length)
                .filter(node -> wanted.contains(network.nodeIds()[node]))
                .forEach(through::set));
        LoopOptions options = new LoopOptions(
                config.get(LoopKeys.MIN_LENGTH),
                config.get(LoopKeys.MAX_LENGTH),
                config.get(LoopKeys.MAX_LOOPS),
                ids.isPresent() ? through : null,
                config.find(EventKeys.WITHIN).flatMap(Span::of).orElse(null),
                config.find(LoopKeys.AMOUNT_TOLERANCE).orElse(null));
        call.work().phase("searching for loops");
        Loops loops = config.get(EventKeys.IN_TIME_ORDER)
                ? inTimeOrder(network, options, call)
                : Loops.of(network.graph(), options, call.work());
        Warnings warnings = ids.isPresent() && through.isEmpty()
                ? Warnings.of(Diagnostic.of(
                        "noneThrough",
                        "No node of ",
                        LoopKeys.THROUGH.term(),
                        " is in the analysed network, so no loop holds one."))
                : Warnings.NONE;
        return new Outcome<>(loops, Convergence.EXACT, warnings);
    }

    private Loops inTimeOrder(Network network, LoopOptions options, Call call) {
        Events events = network.particulars()
                .events()
                .orElseThrow(() -> new InputException(
                        "This source of networks keeps no times, so it has no loops in time order."));
        // The engine has reserved for the merged edges, of which there may be far fewer than events.
        call.held()
                .add(bytes(
                        new NetworkSize(
                                0, Math.max(0, events.size() - network.graph().edgeCount()), true),
                        call.config()));
        return Loops.inTimeOrder(network.graph(), events, options, call.work());
    }
}
