package org.alankar.local;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The layering between modules. LayeringTest has that inside the analysis. */
class ModulesIT {
  @ParameterizedTest
  @EnumSource(Service.class)
  void noServiceShipsWithAnother(Service service) throws Exception {
    assertThat(librariesOf(service))
        .contains("org.alankar.alankar-pipeline")
        .noneMatch(name -> name.matches("org.alankar.*-service"));
  }

  @ParameterizedTest
  @EnumSource(names = {"PITCH", "ALIGNMENT"})
  void twoWorkersHaveNoDatabase(Service service) throws Exception {
    assertThat(librariesOf(service))
        .noneMatch(name -> name.contains("postgresql") || name.contains("alankar-store"));
  }

  @ParameterizedTest
  @EnumSource(Service.class)
  void onlyThePitchServiceHasADecoder(Service service) throws Exception {
    assertThat(librariesOf(service).contains("org.bytedeco.ffmpeg"))
        .isEqualTo(service == Service.PITCH);
  }

  @ParameterizedTest
  @EnumSource(Service.class)
  void servicesHoldNoSignalProcessing(Service service) {
    JavaClasses classes =
        new ClassFileImporter()
            .importPath(TestSystem.HOME.resolve(service.module() + "/target/classes"));

    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.alankar.analysis.signal..", "org.jtransforms..", "org.apache.commons.math3..")
        .orShould()
        .dependOnClassesThat()
        .haveNameMatching(
            "org\\.alankar\\.analysis\\..*\\.(Tracking|Hpcp|Aligner|Grader|\\w+Judge)")
        .check(classes);
  }

  private static List<String> librariesOf(Service service) throws Exception {
    try (Stream<Path> jars =
        Files.list(TestSystem.HOME.resolve(service.module() + "/target/quarkus-app/lib/main"))) {
      return jars.map(jar -> jar.getFileName().toString().replaceFirst("-\\d.*", "")).toList();
    }
  }
}
