package org.headway.it;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class PackagesTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importPackages("org.headway.runtime", "org.headway.generator", "org.headway.maven");

  @Test
  void packagesFormNoCycle() {
    slices().matching("org.headway.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void theRuntimeNeedsOnlyTheJdk() {
    classes()
        .that()
        .resideInAPackage("org.headway.runtime..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("org.headway.runtime..", "java..", "org.jspecify.annotations")
        .check(PRODUCT);
  }
}
