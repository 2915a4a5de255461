package dev.stablematching.flatzinc;

import dev.stablematching.internal.Exit;
import dev.stablematching.internal.Printable;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code minizinc-install} command. */
@Command(
    name = "minizinc-install",
    description = "Install the MiniZinc solver 'stable-matching', or update it.",
    footerHeading = "%nExample:%n",
    footer = {
      "  stable-matching minizinc-install",
      "  minizinc --solver stable-matching -a samples/minizinc/paper.mzn"
    })
public final class InstallCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "DIR",
      description = "A folder for MZN_SOLVER_PATH (default: MiniZinc's user solver folder).")
  private @Nullable Path folder;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  /** For picocli. */
  public InstallCommand() {}

  @Override
  public Integer call() {
    Log log = new Log(spec.commandLine().getErr(), false);
    Optional<Path> jar = Installer.runningJar();
    if (jar.isEmpty()) {
      log.error("minizinc-install must run from the -all jar, which mvn package builds");
      return Exit.BAD_INPUT;
    }
    Path target = (folder == null ? userSolverFolder() : folder).toAbsolutePath().normalize();
    try {
      Installer.install(jar.get(), target);
    } catch (IOException failure) {
      log.error("cannot install into " + target + ": " + Log.reason(failure));
      return Exit.BAD_INPUT;
    }
    PrintWriter out = spec.commandLine().getOut();
    out.println("Installed the MiniZinc solver in " + Printable.of(target));
    if (folder != null) {
      out.printf("Let MiniZinc find it:  export MZN_SOLVER_PATH=\"%s\"%n", Printable.of(target));
    }
    out.printf("Solve a model:         minizinc --solver %s model.mzn%n", Installer.SOLVER);
    out.printf(
        "With another solver:   minizinc --solver gecode -I \"%s\" model.mzn%n",
        Printable.of(target.resolve(Installer.SOLVER).resolve(Installer.DECOMPOSITION)));
    out.flush();
    return Exit.SUCCESS;
  }

  /** MiniZinc goes by the environment, which Java's user.home does not follow. */
  private static Path userSolverFolder() {
    boolean windows = System.getProperty("os.name").startsWith("Windows");
    String base = System.getenv(windows ? "APPDATA" : "HOME");
    return Path.of(
        base == null || base.isEmpty() ? System.getProperty("user.home") : base,
        windows ? "MiniZinc" : ".minizinc",
        "solvers");
  }
}
