package dev.stablematching.internal.device;

import java.util.Locale;

/** How a user names a device: by its number, or by part of its name in any case. */
public final class DeviceName {
  private DeviceName() {}

  /** Two digits at most, so that 4090 is part of a name. */
  public static boolean isNumber(String wanted) {
    return wanted.matches("[0-9]{1,2}");
  }

  public static boolean matches(String wanted, String number, String name) {
    return isNumber(wanted)
        ? wanted.equals(number)
        : name.toLowerCase(Locale.ROOT).contains(wanted.toLowerCase(Locale.ROOT));
  }
}
