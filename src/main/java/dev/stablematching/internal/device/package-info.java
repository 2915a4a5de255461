/** The host side of OpenCL: finding devices, moving arrays, launching kernels. */
@NullMarked
package dev.stablematching.internal.device;

import org.jspecify.annotations.NullMarked;
