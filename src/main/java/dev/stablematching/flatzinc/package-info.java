/** The FlatZinc solver behind MiniZinc, and its installer. Not part of the library's API. */
@NullMarked
package dev.stablematching.flatzinc;

import org.jspecify.annotations.NullMarked;
