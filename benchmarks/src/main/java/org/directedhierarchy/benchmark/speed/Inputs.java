package org.directedhierarchy.benchmark.speed;

import java.nio.file.Path;

/**
 * Where the benchmarks find and keep things.
 *
 * @param build the folder that holds the plugin's jar
 */
public record Inputs(Path build, Path networks, Path stores) {}
