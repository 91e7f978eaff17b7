package org.switchback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.switchback.Internal;

/** Whatever is public and not {@link Internal} must be kept for ever, so none of it may get there by accident. */
class PublicApiTest {
    private static final String ROOT = "org.switchback.";

    private static final List<JavaClass> API = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("org.switchback").stream()
                    .filter(PublicApiTest::isApi)
                    .toList();

    private static boolean isVisible(Set<JavaModifier> modifiers) {
        return modifiers.contains(JavaModifier.PUBLIC) || modifiers.contains(JavaModifier.PROTECTED);
    }

    private static boolean isApi(JavaClass type) {
        return isVisible(type.getModifiers())
                && !type.isAnnotatedWith(Internal.class)
                && !type.reflect().getPackage().isAnnotationPresent(Internal.class)
                && type.getEnclosingClass().map(PublicApiTest::isApi).orElse(true);
    }

    private static boolean isApi(JavaMember member) {
        return isVisible(member.getModifiers()) && !member.isAnnotatedWith(Internal.class);
    }

    private static Stream<String> leaks(String place, Set<JavaClass> types) {
        return types.stream()
                .map(JavaClass::getBaseComponentType)
                .filter(type -> type.getName().startsWith(ROOT) && !isApi(type))
                .map(type -> place + " shows " + type.getName());
    }

    @Test
    void noSignatureShowsAnInternalType() {
        assertThat(API.stream()
                        .flatMap(type -> type.getMembers().stream())
                        .filter(PublicApiTest::isApi)
                        .flatMap(member -> leaks(member.getFullName(), member.getAllInvolvedRawTypes())))
                .isEmpty();
    }

    @Test
    void noTypeInheritsFromAPublicInternalOne() {
        assertThat(API.stream()
                        .flatMap(type -> Stream.concat(
                                type.getAllRawSuperclasses().stream(), type.getAllRawInterfaces().stream()))
                        .filter(parent -> parent.getName().startsWith(ROOT) && isVisible(parent.getModifiers())))
                .isNotEmpty()
                .allMatch(PublicApiTest::isApi);
    }

    @Test
    void theApiIsTheseTypes() {
        String promised = """
                BadInputException CalculatorException Internal Motif
                Goal PointGroup SearchProcess StopReason
                Bond ClusterModel CurvedSurface Gupta LennardJones Morse Potential Potentials Surface SuttonChen
                Cut Diffusion DiffusionBuilder Domain Dynamics Mode
                DoubleWell GaussianMixture PlaneSurface
                Landscape LandscapeExplorer Builder Minimum Progress ProgressListener Saddle StationaryStructure
                Inspection RefinedStructure StructureAnalyser
                ClusterEnergyDescriptor HessianIndexDescriptor PointGroupDescriptor PointGroupResult
                MotifDescriptor MotifResult
                Deduplication Deduplicator Placement Sieve PointGroups
                Harmonics MovieFrame Pathway Step Pathways Rates Vibrations NetworkRates Thermodynamics
                LengthUnit ModelOptions UnitSystem
                Ase Xtb Eam LandscapeDirectory StructureFiles Export Kind Colouring Written ExportFormat Movies Report ThermoFiles
                ExtendedXyzFormat ExtendedXyzReader ExtendedXyzWriter
                """;
        assertThat(API.stream().map(JavaClass::getSimpleName)).containsExactlyInAnyOrder(promised.split("\\s+"));
    }
}
