package org.directedhierarchy.changes.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.directedhierarchy.cycles.Cycle;
import org.directedhierarchy.cycles.CycleOptions;
import org.directedhierarchy.message.Lists;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Gives each cycle the id of the earlier one that it continues, and turns its stages to agree.
 *
 * <p>A node may be in several cycles, but stores only one. So a shared node that was stored under another id counts
 * neither for a match nor against it, and it goes on storing the same cycle for as long as it is in it.
 */
final class CycleMatching {
    /** Members in common over members in either. With less, the cycle is new and the earlier one has ended. */
    private static final double LEAST_JACCARD = 0.3;

    private static final long UNMATCHED = -1;

    private final List<Cycle> cycles;
    private final double[] idsBefore;
    private final double[] stagesBefore;
    private final int[] memberships;
    private final Map<Long, Integer> sizesBefore;
    private final SortedSet<Long> ended = new TreeSet<>();
    private final List<Long> started = new ArrayList<>();
    private final long[] ids;
    private final int[] turns;
    private final int[] storedCycle;
    private long nextId;

    /** What a cycle has in common with one earlier id. */
    private static final class Overlap {
        final int cycle;
        final long id;
        final Votes stages;
        int members;
        int sharedMembers;
        double jaccard;

        Overlap(int cycle, long id, int stageCount) {
            this.cycle = cycle;
            this.id = id;
            this.stages = new Votes(stageCount);
        }
    }

    /** The earlier ids and stages are by node, and NaN where there was none. */
    CycleMatching(List<Cycle> cycles, double[] idsBefore, double[] stagesBefore, Earlier earlier, Work work) {
        this.cycles = cycles;
        this.idsBefore = idsBefore;
        this.stagesBefore = stagesBefore;
        memberships = new int[idsBefore.length];
        cycles.forEach(cycle -> IntStream.of(cycle.members()).forEach(node -> memberships[node]++));
        sizesBefore = new HashMap<>(earlier.otherCycleMembers());
        Arrays.stream(idsBefore).filter(id -> id >= 0).forEach(id -> sizesBefore.merge((long) id, 1, Integer::sum));
        ended.addAll(sizesBefore.keySet());
        ended.addAll(idsOf(earlier.lastResult()));
        nextId = ended.isEmpty() ? 0 : ended.last() + 1;
        for (Map<String, Object> result : earlier.results()) {
            nextId = Math.max(
                    nextId, Math.max(whole(result, Earlier.NEXT_CYCLE_ID), whole(result, Earlier.CYCLE_COUNT)));
        }
        ids = new long[cycles.size()];
        turns = new int[cycles.size()];
        storedCycle = new int[idsBefore.length];
        matchByMembers(work);
        nameTheRest();
        chooseStoredCycles();
    }

    List<Long> ids() {
        return Arrays.stream(ids).boxed().toList();
    }

    List<Long> newIds() {
        return started;
    }

    List<Long> endedIds() {
        return List.copyOf(ended);
    }

    /** Higher than every id so far. */
    long nextId() {
        return nextId;
    }

    @Nullable
    Long idOfNode(int node) {
        return memberships[node] == 0 ? null : ids[storedCycle[node]];
    }

    @Nullable
    Long stageOfNode(int node) {
        if (memberships[node] == 0) {
            return null;
        }
        Cycle cycle = cycles.get(storedCycle[node]);
        return (long) ((cycle.stageOf(node) + turns[storedCycle[node]]) % cycle.stageCount());
    }

    /** A cycle's map in the stats row, with its id and its stages as they are written. */
    Map<Object, Object> relabelled(int cycle, Map<?, ?> map) {
        List<Long> sizes = IntStream.of(cycles.get(cycle).stageSizes())
                .asLongStream()
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.rotate(sizes, turns[cycle]);
        Map<Object, Object> relabelled = new LinkedHashMap<>(map);
        relabelled.put("cycleId", ids[cycle]);
        relabelled.put("stageSizes", sizes);
        return relabelled;
    }

    private void matchByMembers(Work work) {
        List<Overlap> overlaps = new ArrayList<>();
        for (int cycle = 0; cycle < cycles.size(); cycle++) {
            work.checkpoint();
            overlaps.addAll(overlaps(cycle));
        }
        overlaps.sort(Comparator.<Overlap>comparingDouble(overlap -> -overlap.jaccard)
                .thenComparingInt(overlap -> -overlap.stages.agreeing()));
        Arrays.fill(ids, UNMATCHED);
        for (Overlap overlap : overlaps) {
            if (overlap.jaccard >= LEAST_JACCARD && ids[overlap.cycle] == UNMATCHED && ended.remove(overlap.id)) {
                ids[overlap.cycle] = overlap.id;
                turns[overlap.cycle] = overlap.stages.steps();
            }
        }
    }

    private Collection<Overlap> overlaps(int index) {
        Cycle cycle = cycles.get(index);
        Map<Long, Overlap> byId = new TreeMap<>();
        int sharedAndStored = 0;
        for (int place = 0; place < cycle.members().length; place++) {
            int node = cycle.members()[place];
            if (idsBefore[node] >= 0) {
                Overlap overlap =
                        byId.computeIfAbsent((long) idsBefore[node], id -> new Overlap(index, id, cycle.stageCount()));
                int shared = memberships[node] > 1 ? 1 : 0;
                overlap.members++;
                overlap.sharedMembers += shared;
                overlap.stages.add(stagesBefore[node], cycle.stages()[place]);
                sharedAndStored += shared;
            }
        }
        for (Overlap overlap : byId.values()) {
            int counted = cycle.members().length - (sharedAndStored - overlap.sharedMembers);
            overlap.jaccard =
                    overlap.members / (double) (counted + sizesBefore.getOrDefault(overlap.id, 0) - overlap.members);
        }
        return byId.values();
    }

    /** A cycle that lies wholly within others continues one that no node stored, if there was one. */
    private void nameTheRest() {
        for (int cycle = 0; cycle < ids.length; cycle++) {
            if (ids[cycle] != UNMATCHED) {
                continue;
            }
            boolean hidden = IntStream.of(cycles.get(cycle).members()).allMatch(node -> memberships[node] > 1);
            Optional<Long> unseen = ended.stream()
                    .filter(id -> hidden && !sizesBefore.containsKey(id))
                    .findFirst();
            ids[cycle] = unseen.isPresent() ? unseen.get() : nextId++;
            if (!ended.remove(ids[cycle])) {
                started.add(ids[cycle]);
            }
        }
    }

    private void chooseStoredCycles() {
        Arrays.fill(storedCycle, -1);
        for (int cycle = 0; cycle < ids.length; cycle++) {
            for (int node : cycles.get(cycle).members()) {
                if (storedCycle[node] < 0 || idsBefore[node] == (double) ids[cycle]) {
                    storedCycle[node] = cycle;
                }
            }
        }
    }

    /** A run that did not track changes numbered its cycles from 0. */
    private static List<Long> idsOf(Map<String, Object> result) {
        return Lists.of(result.get(Earlier.CYCLE_IDS))
                .map(ids -> ids.stream()
                        .filter(Long.class::isInstance)
                        .map(Long.class::cast)
                        .toList())
                .orElseGet(() -> LongStream.range(
                                0, Math.min(whole(result, Earlier.CYCLE_COUNT), CycleOptions.MOST_CYCLES))
                        .boxed()
                        .toList());
    }

    private static long whole(Map<String, Object> result, String property) {
        return result.get(property) instanceof Long number ? number : 0;
    }
}
