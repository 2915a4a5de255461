package dev.stablematching.bench;

/** One timed propagation; {@code number} counts from 0 within a contender's run on an instance. */
record Timing(String contender, int instance, int number, Workload workload, double milliseconds) {}
