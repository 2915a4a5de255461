package dev.stablematching;

import static org.assertj.core.api.Assertions.assertThat;

import com.aparapi.Kernel;
import com.aparapi.internal.model.ClassModel;
import com.aparapi.internal.writer.KernelWriter;
import dev.stablematching.internal.device.OpenCl;
import dev.stablematching.internal.kernel.DrawKernel;
import dev.stablematching.internal.kernel.OpeningKernel;
import dev.stablematching.internal.kernel.PropagationKernel;
import dev.stablematching.testing.Prerequisites;
import dev.stablematching.testing.Subprocess;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What can be checked of the kernels without a GPU. */
class KernelChecksTest {
  private static final Path LIBCLC = Path.of("/usr/lib/clc/nvptx64--nvidiacl.bc");

  /** Oclgrind always exits with 0, so the log is the verdict. It takes only small groups. */
  @Test
  void oclgrindFindsNoRaceAndNoStrayAccess(@TempDir Path folder) {
    Prerequisites.requireProgram("oclgrind");
    Path log = folder.resolve("log");
    List<String> command =
        new ArrayList<>(
            List.of(
                "oclgrind",
                "--data-races",
                "--uniform-writes",
                "--check-api",
                "--max-wgsize",
                "32",
                "--log",
                log.toString()));
    command.addAll(Subprocess.java(List.of(), KernelRuns.class));
    Subprocess run = Subprocess.run(command);
    assertThat(run.out()).as(run.err()).contains("checked on Oclgrind");
    assertThat(log).hasContent("");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-XX:+UseSerialGC", "-XX:+UseG1GC"})
  void survivesCollectionsBetweenLaunches(String collector) {
    Setup.requireOpenCl();
    Subprocess run =
        Subprocess.run(Subprocess.java(List.of(collector), KernelRuns.class, "collect"));
    assertThat(run.err()).isEmpty();
    assertThat(run.out()).startsWith("checked on");
  }

  /** Leaves the OpenCL C and the PTX in target/kernels, for ptxas. */
  @ParameterizedTest
  @ValueSource(classes = {OpeningKernel.class, PropagationKernel.class, DrawKernel.class})
  void compilesForNvidia(Class<? extends Kernel> kind) throws Exception {
    Prerequisites.requireProgram("clang-15");
    Prerequisites.require(Files.exists(LIBCLC), "libclc-15");
    OpenCl.silenceAparapi();
    Kernel kernel = kind.getConstructor().newInstance();
    Path folder = Files.createDirectories(Path.of("target", "kernels"));
    Path source = folder.resolve(kind.getSimpleName() + ".cl");
    Path ptx = folder.resolve(kind.getSimpleName() + ".ptx");
    Files.writeString(
        source,
        KernelWriter.writeToString(ClassModel.createClassModel(kind).getEntrypoint("run", kernel)));
    String flags =
        "clang-15 -x cl -cl-std=CL1.2 -target nvptx64-nvidia-nvcl -march=sm_86 -O2 -S"
            + " -Xclang -finclude-default-header -Xclang -mlink-builtin-bitcode -Xclang";
    List<String> command = new ArrayList<>(List.of(flags.split(" ", -1)));
    command.addAll(List.of(LIBCLC.toString(), source.toString(), "-o", ptx.toString()));
    Subprocess run = Subprocess.run(command);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(Files.readString(ptx))
        .contains(".entry run")
        .containsPattern("atom(\\.global)?\\.(min|exch)");
  }
}
