package dev.stablematching.internal.odds;

import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;

/**
 * How many draws to make. Draws begin in the order of their numbers, and each that has begun is
 * finished, so a run that is stopped has made the first so many, and at least one.
 *
 * @param listener hears how many have begun
 */
public record Schedule(int draws, BooleanSupplier stop, IntConsumer listener) {}
