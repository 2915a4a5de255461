package dev.stablematching.flatzinc;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import org.jspecify.annotations.Nullable;

/** How the two commands end. An unsatisfiable model is a success, as FlatZinc has it. */
final class ExitCodes {
  static final int SUCCESS = 0;
  static final int BAD_INPUT = 2;
  static final int CANNOT_RUN = 3;

  private ExitCodes() {}

  /** Java's own message is often just the path. */
  static String reason(@Nullable IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "there is no such file";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileAlreadyExistsException) {
      return failure.getMessage() + " is a file, not a folder";
    }
    return failure == null ? "unknown reason" : String.valueOf(failure.getMessage());
  }
}
