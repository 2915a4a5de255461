package dev.stablematching.bench;

/**
 * The paper's three measures of one propagation.
 *
 * @param free proposers who have lost their first choice
 * @param modified variables changed since the propagator last ran
 * @param domainSize the sum of the domain sizes when it last ran
 */
record Workload(int free, int modified, long domainSize) {}
