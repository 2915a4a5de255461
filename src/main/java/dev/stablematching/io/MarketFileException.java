package dev.stablematching.io;

import java.io.IOException;

/** A file cannot be read or understood. The message gives the file, the line and the remedy. */
public final class MarketFileException extends IOException {
  private static final long serialVersionUID = 1;

  MarketFileException(String message, Throwable cause) {
    super(message, cause);
  }
}
