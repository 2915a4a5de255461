/**
 * The Aparapi kernels. Aparapi turns their bytecode into OpenCL C, and only a narrow Java survives
 * that: docs/kernels.md lists what to avoid, some of which is mistranslated in silence.
 */
@NullMarked
package dev.stablematching.internal.kernel;

import org.jspecify.annotations.NullMarked;
