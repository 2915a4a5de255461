/**
 * Reads markets and matchings from files; start at {@link dev.stablematching.io.MarketReader}.
 * JSON, YAML and CSV need the optional dependencies jackson-core, jackson-dataformat-yaml and
 * commons-csv.
 */
@NullMarked
package dev.stablematching.io;

import org.jspecify.annotations.NullMarked;
