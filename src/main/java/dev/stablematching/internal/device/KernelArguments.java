package dev.stablematching.internal.device;

import com.aparapi.Kernel;
import com.aparapi.internal.jni.KernelArgJNI;
import com.aparapi.internal.kernel.KernelRunner;
import dev.stablematching.internal.kernel.BaseKernel;
import java.lang.reflect.Field;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Decides which of a kernel's fields Aparapi handles at a launch, through flags that are internal
 * to its pinned version.
 *
 * <p>Its public way to fetch an array ignores a failure and leaves the array pinned, after which
 * JDK 17 can never collect garbage. A launch does report one, and unpins; so the mail is made to
 * travel within the launch. And once the other fields are on the device they are hidden, for
 * Aparapi would rebuild a buffer from the host's array whenever the collector had moved that.
 */
final class KernelArguments {
  /** Without this flag, an array goes both ways at every launch. */
  private static final int EXPLICIT = 1 << 16;

  /** Local memory that is no array: Aparapi has nothing to do for it, and the kernel keeps it. */
  private static final int HIDDEN = 1 << 11;

  private final Field flags = field(KernelArgJNI.class, "type");
  private final Object runner;
  private final Object[] arguments;
  private final Object[] originalFlags;
  private final int mail;

  /** The kernel must have been launched. */
  KernelArguments(BaseKernel kernel) {
    runner = read(field(Kernel.class, "kernelRunner"), kernel);
    arguments = (Object[]) read(field(KernelRunner.class, "args"), runner);
    originalFlags = Arrays.stream(arguments).map(argument -> read(flags, argument)).toArray();
    Field name = field(KernelArgJNI.class, "name");
    mail = Arrays.stream(arguments).map(argument -> read(name, argument)).toList().indexOf("mail");
  }

  /** Makes a launch send every new array, and fetch nothing. */
  void showAll() {
    for (int index = 0; index < arguments.length; index++) {
      write(flags, arguments[index], originalFlags[index]);
    }
  }

  /** Makes a launch send and fetch the mail. */
  void exchangeMail() {
    write(flags, arguments[mail], (int) originalFlags[mail] & ~EXPLICIT);
  }

  void hideAllButMail() {
    for (int index = 0; index < arguments.length; index++) {
      if (index != mail) {
        write(flags, arguments[index], HIDDEN);
      }
    }
  }

  void dropArrays() {
    for (Object argument : arguments) {
      write(field(KernelArgJNI.class, "array"), argument, null);
      write(field(KernelArgJNI.class, "javaArray"), argument, null);
    }
  }

  private static Field field(Class<?> owner, String name) {
    try {
      Field field = owner.getDeclaredField(name);
      field.setAccessible(true);
      return field;
    } catch (NoSuchFieldException otherVersion) {
      throw needsPinnedVersion();
    }
  }

  private static Object read(Field field, Object owner) {
    try {
      return field.get(owner);
    } catch (IllegalAccessException otherVersion) {
      throw needsPinnedVersion();
    }
  }

  private static void write(Field field, Object owner, @Nullable Object value) {
    try {
      field.set(owner, value);
    } catch (IllegalAccessException otherVersion) {
      throw needsPinnedVersion();
    }
  }

  private static DeviceFailure needsPinnedVersion() {
    return new DeviceFailure(
        "the class path has another version of Aparapi: use 3.0.2, or the serial backend");
  }
}
