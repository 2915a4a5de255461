package dev.stablematching.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stablematching.Device;
import dev.stablematching.testing.Prerequisites;
import dev.stablematching.testing.Subprocess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The script and the jar as processes, in a copy of the project whose path has a space. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(120)
class ProcessIT {
  @TempDir static Path folder;
  private static Path project;
  private static Path jar;

  @BeforeAll
  static void copyTheProject() throws IOException {
    project = folder.resolve("my project");
    Files.createDirectories(project.resolve("src/main"));
    Files.createDirectories(project.resolve("samples/data"));
    for (String file : List.of("pom.xml", "stable-matching", Run.HOSPITALS, Run.PAPER)) {
      Files.copy(Path.of(file), project.resolve(file), StandardCopyOption.COPY_ATTRIBUTES);
    }
    Path target = Files.createDirectory(project.resolve("target"));
    jar = Files.copy(Prerequisites.allJar(), target.resolve(Prerequisites.allJar().getFileName()));
    Files.createSymbolicLink(folder.resolve("link"), Path.of("my project/stable-matching"));
    Files.copy(Path.of(Run.PAPER), folder.resolve("paper.txt"));
    Run.of("generate 64 --family xor -o", folder.resolve("endless.json")).success();
  }

  private static Subprocess shell(String commands) {
    return Subprocess.run(
        List.of("sh", "-c", "cd \"$0\" && { " + commands + "; }", folder.toString()),
        environment -> {
          environment.put("JAVA_HOME", System.getProperty("java.home"));
          environment.put("JAR", jar.toString());
          environment.remove("JAVA_OPTS");
        });
  }

  @Test
  void runsThroughALinkOrFromTheJarAlone() {
    Subprocess two = new Subprocess(0, "2\n", "");
    assertThat(shell("./link all --count paper.txt")).isEqualTo(two);
    assertThat(shell("cat paper.txt | ./link all --count -")).isEqualTo(two);
    assertThat(shell("\"$JAVA_HOME/bin/java\" -jar \"$JAR\" all --count paper.txt")).isEqualTo(two);
  }

  @Test
  void countsOnTheDeviceAndSaysNothingElse() {
    Prerequisites.require(!Device.all().isEmpty(), "an OpenCL device");
    Path book = Prerequisites.publicData().resolve("textbook/DM_pg91.txt").toAbsolutePath();
    assertThat(shell("./link all --count --backend gpu '" + book + "'"))
        .isEqualTo(new Subprocess(0, "23\n", ""));
  }

  @Test
  void buildsOnlyWhenASourceIsNewer() throws IOException {
    Path maven = Files.createDirectory(folder.resolve("bin")).resolve("mvn");
    Files.writeString(maven, "#!/bin/sh\necho no compiler\nexit 1\n");
    String command = "chmod +x bin/mvn; PATH=\"$PWD/bin:$PATH\" ./link all --count paper.txt";
    assertThat(shell(command).status()).isZero();
    Path pom = project.resolve("pom.xml");
    FileTime old = Files.getLastModifiedTime(pom);
    Files.setLastModifiedTime(
        pom, FileTime.from(Files.getLastModifiedTime(jar).toInstant().plusSeconds(5)));
    Subprocess failed = shell(command);
    Files.setLastModifiedTime(pom, old);
    assertThat(failed.status()).isEqualTo(3);
    assertThat(failed.out()).isEmpty();
    assertThat(failed.err()).contains("no compiler", "the build failed");
  }

  @Test
  void loadsNoSolverForAPlainSolve() {
    assertThat(shell("JAVA_OPTS=-verbose:class ./link solve paper.txt").out())
        .contains("dev.stablematching.Preferences", "Placed: 5 of 5")
        .doesNotContain("org.chocosolver.solver.Model", "com.aparapi");
  }

  @Test
  void rehearsesOnSamplesThatAllSolve() {
    String samples = Path.of("samples/data").toAbsolutePath().toString();
    String rehearse = "\"$JAVA_HOME/bin/java\" -cp \"$JAR\" " + Rehearsal.class.getName();
    assertThat(shell(rehearse + " '" + samples + "' rehearsed.csv").status()).isZero();
    assertThat(shell(rehearse + " nowhere rehearsed.csv").status()).isEqualTo(2);
  }

  @Test
  void archivesItsClassesOnceForEachJava() throws IOException {
    Path archive = project.resolve("target/classes.jsa");
    shell("./link --version");
    FileTime made = Files.getLastModifiedTime(archive);
    shell("./link --version");
    assertThat(Files.getLastModifiedTime(archive)).isEqualTo(made);

    Files.writeString(project.resolve("target/classes.jsa.stamp"), "another java\n");
    assertThat(shell("JAVA_OPTS='-Xshare:on -Xlog:cds' ./link --version").out())
        .contains(archive.toRealPath().toString(), "stable-matching ");
    assertThat(Files.getLastModifiedTime(archive)).isGreaterThan(made);
  }

  @Test
  void archivesItsClassesAgainOnceMoved() {
    shell("./link --version");
    String run = "JAVA_OPTS='-Xshare:on -verbose:class' moved/stable-matching solve paper.txt";
    assertThat(shell("cp -pR 'my project' moved && " + run).out())
        .contains("dev.stablematching.cli.Main source: shared objects file");
  }

  @Test
  void keepsWhatJavaSaysOutOfTheResults() {
    String run = " ./link all --count paper.txt";
    Subprocess warned = shell("JAVA_OPTS='-Xmx64m -Xmn128m'" + run);
    assertThat(warned.out()).isEqualTo("2\n");
    assertThat(warned.err()).contains("warning");
    Subprocess failed = shell("JAVA_OPTS='-Xms2g -Xmx1g'" + run);
    assertThat(failed.out()).isEmpty();
    assertThat(failed.err()).contains("heap size");
  }

  @Test
  void endsQuietlyWhenThePipeCloses() {
    assertThat(shell("./link all --output csv endless.json | head -n 1"))
        .isEqualTo(new Subprocess(0, "name,partner,choice,partner_choice,matching\n", ""));
  }

  @Test
  void saysWhenMemoryRunsOut() {
    Subprocess run = shell("JAVA_OPTS=-Xmx16m ./link generate 3000");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err()).hasLineCount(1).contains("out of memory", "JAVA_OPTS=-Xmx");
  }

  /** A shell's background job ignores Ctrl-C; Java ends in the same way on either signal. */
  @Test
  void keepsTheOldFileWhenInterrupted() {
    Subprocess run =
        shell(
            "mkdir out; echo old > out/all.csv; ./link all endless.json -o out/all.csv &"
                + " while kill -0 $! && [ $(ls -A out | wc -l) = 1 ]; do sleep 0.1; done;"
                + " kill $!; wait; ls -A out; cat out/all.csv");
    assertThat(run.out()).isEqualTo("all.csv\nold\n");
    assertThat(run.err()).matches("stable-matching: stopped after [\\d,]+ matchings?; .*\n");
  }
}
