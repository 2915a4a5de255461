/** Results as tables, CSV, JSON and workbooks, and the sentences that go with them. */
@NullMarked
package dev.stablematching.cli.internal.reports;

import org.jspecify.annotations.NullMarked;
