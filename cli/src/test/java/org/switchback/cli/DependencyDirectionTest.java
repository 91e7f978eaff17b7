package org.switchback.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.switchback.explore.Catalogue;
import org.switchback.explore.PointGroup;
import org.switchback.network.Network;
import org.switchback.plugin.Landscape;
import org.switchback.potential.Surface;

class DependencyDirectionTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.switchback");

    private static final String PLUGIN = "org.switchback.plugin..";
    private static final String IO = "org.switchback.io..";
    private static final String CLI = "org.switchback.cli..";

    @Test
    void dependenciesRunOneWay() {
        layeredArchitecture()
                .consideringAllDependencies()
                .layer("cli")
                .definedBy(CLI)
                .layer("io")
                .definedBy(IO)
                .layer("plugin")
                .definedBy(PLUGIN)
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("io")
                .mayOnlyBeAccessedByLayers("cli")
                .whereLayer("plugin")
                .mayOnlyBeAccessedByLayers("io", "cli")
                .check(PRODUCT);
    }

    @Test
    void eachPackageOfTheCoreUsesOnlyThoseBeforeIt() {
        holdsOrder(Stream.of("numeric", "geometry", "potential", "process", "refine", "explore", "network", "study")
                .map(name -> "org.switchback." + name + "..")
                .toList());
    }

    @Test
    void eachPackageOfThePluginUsesOnlyThoseBeforeIt() {
        holdsOrder(Stream.of(
                        ".units",
                        ".structure",
                        ".chemistry",
                        ".symmetry",
                        ".identity",
                        ".analysis",
                        ".descriptors",
                        ".run",
                        "",
                        ".kinetics")
                .map(name -> "org.switchback.plugin" + name)
                .toList());
    }

    /** A point group belongs to geometry, but is a public value and so stays in the package where it was released. */
    private static void holdsOrder(List<String> order) {
        for (int later = 1; later < order.size(); later++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(order.subList(0, later).toArray(String[]::new))
                    .should()
                    .dependOnClassesThat(resideInAPackage(order.get(later)).and(not(equivalentTo(PointGroup.class))))
                    .check(PRODUCT);
        }
    }

    /** Plots may read the height of the paper's functions of two variables, which are no potentials. */
    @Test
    void neitherIoNorTheCommandLineEvaluatesAPotential() {
        noClasses()
                .that()
                .resideInAnyPackage(IO, CLI)
                .should()
                .callMethodWhere(target(owner(assignableTo(Surface.class)))
                        .and(target(nameMatching("energy.*Gradient.*|hessian.*"))))
                .check(PRODUCT);
    }

    /** An export may hold a selection, which is a catalogue of its own. */
    @Test
    void allElseSharesTheNetworkOfItsLandscape() {
        noClasses()
                .that()
                .resideInAnyPackage(PLUGIN, IO, CLI)
                .and()
                .resideOutsideOfPackage("org.switchback.io.export..")
                .and()
                .doNotBelongToAnyOf(Landscape.class)
                .should()
                .callConstructor(Network.class, Catalogue.class)
                .check(PRODUCT);
    }

    @Test
    void thePluginHasNoAlgebraOfItsOwn() {
        noClasses()
                .that()
                .resideInAPackage(PLUGIN)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.ejml..")
                .check(PRODUCT);
    }

    @Test
    void theCoreKnowsNoCdk() {
        noClasses()
                .that()
                .resideOutsideOfPackages(PLUGIN, IO, CLI)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.openscience..")
                .check(PRODUCT);
    }

    @Test
    void onlyIoAndTheCommandLineTouchFiles() {
        noClasses()
                .that()
                .resideOutsideOfPackages(IO, CLI)
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.(nio\\.file\\..*|io\\.(RandomAccess)?File.*|sql\\..*)")
                .check(PRODUCT);
    }

    @Test
    void theCommandLineHasNoStorageOrAlgebraOfItsOwn() {
        noClasses()
                .that()
                .resideInAPackage(CLI)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.sql..", "org.ejml..")
                .check(PRODUCT);
    }
}
