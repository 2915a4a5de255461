package dev.stablematching.internal;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** The digest of lottery tickets and of checksums. */
public final class Sha256 {
  private Sha256() {}

  public static MessageDigest digest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException required) {
      throw new AssertionError("every Java platform has SHA-256", required);
    }
  }
}
