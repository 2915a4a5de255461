/** What all the stages share: the settings, and what a single word, number or cell says. */
@NullMarked
package dev.stablematching.io.internal.vocabulary;

import org.jspecify.annotations.NullMarked;
