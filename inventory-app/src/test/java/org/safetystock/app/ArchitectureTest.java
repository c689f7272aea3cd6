package org.safetystock.app;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.conditions.ArchConditions.callMethod;
import static com.tngtech.archunit.lang.conditions.ArchConditions.never;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.safetystock.api.Policy;
import org.safetystock.api.TradeOff;
import org.safetystock.optimizer.assemble.MeasuredLeadTime;
import org.safetystock.optimizer.catalogue.CataloguePlanner;
import org.safetystock.optimizer.replay.StockEngine;
import org.safetystock.optimizer.run.PlanningRun;
import org.safetystock.web.call.CallSyntax;

class ArchitectureTest {
  private static final String OPTIMIZER = "org.safetystock.optimizer.";
  private static final List<String> STAGES =
      List.of("assemble", "learn", "forecast", "decide", "project", "order", "measure");
  private static final List<String> SHARED =
      List.of("item", "note", "time", "table", "solver", "supply");
  private static final JavaClasses ALL =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("/test-"))
          .importPackages("org.safetystock");

  static List<String> stages() {
    return STAGES;
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("org.safetystock.(**)").should().beFreeOfCycles().check(ALL);
  }

  @ParameterizedTest
  @MethodSource("stages")
  void aStageUsesOnlyEarlierStagesAndSharedValues(String stage) {
    String[] allowed =
        Stream.concat(STAGES.stream().limit(STAGES.indexOf(stage) + 1), SHARED.stream())
            .map(name -> OPTIMIZER + name + "..")
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage(OPTIMIZER + stage + "..")
        .should()
        .dependOnClassesThat(
            resideInAPackage(OPTIMIZER + ".").and(resideOutsideOfPackages(allowed)))
        .check(ALL);
  }

  @Test
  void noTwoClassesShareAName() {
    Set<String> seen = new HashSet<>();
    assertThat(ALL.stream().filter(JavaClass::isTopLevelClass).map(JavaClass::getSimpleName))
        .filteredOn(name -> !name.endsWith("-info") && !seen.add(name))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"api", "model.fixedqty", "model.fixedperiod", "model.minmax"})
  void theApiAndTheModelsNeedOnlyTheApi(String module) {
    String own = "org.safetystock." + module;
    classes()
        .that()
        .resideInAPackage(own)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(own, "org.safetystock.api", "java..", "org.jspecify..")
        .check(ALL);
  }

  @ParameterizedTest
  @CsvSource({
    "org.safetystock.optimizer.., java.nio.file.. org.safetystock.io.. com.fasterxml..",
    "org.safetystock.app.., org.apache.commons.. org.hipparchus.. de.siegmar.. org.dhatim..",
    "org.safetystock.web.., org.safetystock.app.. picocli..",
    "org.safetystock.service.., org.safetystock.app.. org.safetystock.web.. picocli..",
    "org.safetystock.io.., org.safetystock.app.. org.safetystock.report.. picocli.."
  })
  void aModuleKeepsToItsJob(String module, String forbidden) {
    noClasses()
        .that()
        .resideInAPackage(module)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(forbidden.split(" "))
        .check(ALL);
  }

  @ParameterizedTest
  @CsvSource({
    "org.safetystock.model.., org.safetystock.model..",
    "org.eclipse.jetty.., org.safetystock.web",
    "ch.qos.logback.., org.safetystock.app..",
    "org.safetystock.optimizer.forecast.law.., org.safetystock.optimizer..",
    "org.safetystock.optimizer.solver.., org.safetystock.optimizer.."
  })
  void onlyItsOwnerUses(String used, String owner) {
    noClasses()
        .that()
        .resideOutsideOfPackage(owner)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(used)
        .check(ALL);
  }

  @Test
  void thePageAndTheCommandsPlanOnlyThroughTheService() {
    noClasses()
        .that()
        .resideInAPackage("org.safetystock.web..")
        .or()
        .haveNameMatching(".*\\.(Plan|Backtest)Command")
        .should()
        .dependOnClassesThat(
            belongToAnyOf(CataloguePlanner.class, PlanningRun.class, ProcessBuilder.class))
        .check(ALL);
    // The page's one tie to the command line reads flags, and cannot run them.
    noClasses()
        .that()
        .implement(CallSyntax.class)
        .should()
        .callMethodWhere(target(nameMatching("execute|call|run")))
        .check(ALL);
  }

  @Test
  void theFilesModuleHoldsNoPlanningRule() {
    String[] rules =
        Stream.of(
                "learn",
                "forecast",
                "decide",
                "project",
                "order",
                "measure",
                "buy",
                "step",
                "run",
                "replay",
                "schedule",
                "solver")
            .map(name -> OPTIMIZER + name + "..")
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage("org.safetystock.io..")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage(rules)
                .or(belongToAnyOf(MeasuredLeadTime.class, TradeOff.class, Policy.class)))
        .check(ALL);
  }

  @Test
  void onlyTheEngineMovesStock() {
    String[] drivers = {OPTIMIZER + "replay", OPTIMIZER + "simulation", OPTIMIZER + "schedule"};
    fields()
        .that()
        .areDeclaredInClassesThat()
        .resideInAnyPackage(drivers)
        .and()
        .areNotFinal()
        .and()
        .haveNameMatching("(?i).*(stock|onHand|onOrder|position).*")
        .should()
        .beDeclaredIn(StockEngine.class)
        .check(ALL);
    classes()
        .that()
        .resideInAnyPackage(drivers)
        .and()
        .doNotBelongToAnyOf(StockEngine.class)
        .and()
        .haveNameNotMatching(".*\\.(SimulationNotes|Replay)")
        .should(never(callMethod(Policy.class, "losesSales")))
        .check(ALL);
    classes()
        .that()
        .haveNameMatching(".*\\.(ReplayedStock|MethodReplay|RuleReplay|LongRun|ForwardRun)")
        .should()
        .dependOnClassesThat(belongToAnyOf(StockEngine.class))
        .check(ALL);
  }
}
