package dev.stablematching;

/**
 * Two people, by their ids.
 *
 * @param left the id on the left side
 * @param right the id on the right side
 */
public record Pair(int left, int right) {}
