package org.directedhierarchy.benchmark.store;

import java.nio.file.Path;
import org.directedhierarchy.benchmark.networks.PublicNetworks;

/**
 * Where the benchmarks find and keep things.
 *
 * @param build the folder that holds the plugin's jar
 */
public record Inputs(Path build, PublicNetworks networks, Path stores) {}
