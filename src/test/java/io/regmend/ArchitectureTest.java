package io.regmend;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import io.regmend.flavor.Flavors;
import io.regmend.syntax.Flavor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ArchitectureTest {

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("io.regmend");

    @Test
    void aPackageUsesOnlyThoseBeforeItInTheManual() throws IOException {
        List<String> order = packagesInTheManual();

        assertThat(PRODUCT.stream()
                        .map(ArchitectureTest::layerOf)
                        .filter(layer -> !layer.isEmpty())
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(order);
        assertThat(PRODUCT.stream()
                        .filter(type -> !layerOf(type).isEmpty())
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(use -> order.indexOf(layerOf(use.getTargetClass()))
                                > order.indexOf(layerOf(use.getOriginClass()))))
                .isEmpty();
    }

    @Test
    void noPackagesFormACycleAtAnyDepth() {
        slices().matching("io.regmend.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void noClassesOfTheMatcherFormACycle() {
        slices().assignedFrom(new SliceAssignment() {
                    @Override
                    public SliceIdentifier getIdentifierOf(JavaClass type) {
                        return layerOf(type).matches("derive|match.*|trace")
                                ? SliceIdentifier.of(type.getName().split("\\$")[0])
                                : SliceIdentifier.ignore();
                    }

                    @Override
                    public String getDescription() {
                        return "the files of the matcher";
                    }
                })
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
    }

    @ParameterizedTest
    @MethodSource("io.regmend.flavor.Flavors#all")
    void onlyTheListNamesAFlavor(Flavor flavor) {
        String folder = flavor.getClass().getPackageName();

        noClasses()
                .that()
                .resideOutsideOfPackage(folder)
                .and()
                .doNotBelongToAnyOf(Flavors.class)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(folder)
                .check(PRODUCT);
    }

    @Test
    void onlyTheEdgesOfTheProgramAskForADefaultFlavor() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(List.of(
                        "syntax",
                        "term",
                        "derive",
                        "match",
                        "trace",
                        "diagnose",
                        "rewrite",
                        "repair",
                        "explain",
                        "classroom")))
                .should()
                .accessField(Flavors.class, "DEFAULT")
                .orShould()
                .accessField(Flavors.class, "FOR_THEORY")
                .orShould()
                .callMethod(Flavors.class, "withId", String.class)
                .check(PRODUCT);
    }

    @Test
    void noTwoClassesShareAName() {
        assertThat(PRODUCT.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }

    @Test
    void noMessageKeyComesFromTheNameOfAClass() {
        noClasses().should().callMethod(Class.class, "getSimpleName").check(PRODUCT);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(PRODUCT)
                .filteredOn(type -> !type.getPackageName().equals("io.regmend"))
                .filteredOn(type -> !type.getPackage().isAnnotatedWith(NullMarked.class))
                .isEmpty();
    }

    @Test
    void onlyTheWindowUsesJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("io.regmend.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "org.fxmisc..", "atlantafx..", "org.kordamp..")
                .check(PRODUCT);
    }

    @Test
    void viewModelsNeedNoWindow() {
        noClasses()
                .that()
                .haveNameMatching(".*ViewModel(\\$.*)?|io\\.regmend\\.ui\\.model\\..*")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("javafx\\.(scene|stage|animation|application)\\..*|io\\.regmend\\..*View")
                .check(PRODUCT);
    }

    @Test
    void matchingNeverBorrowsTheJdksMatcher() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        packages(List.of("flavor", "term", "derive", "match", "trace", "diagnose", "repair")))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("java.util.regex..")
                .check(PRODUCT);
    }

    @Test
    void thereIsNoStaticMutableState() {
        fields().that()
                .areStatic()
                .and()
                .doNotHaveModifier(JavaModifier.SYNTHETIC)
                .should()
                .beFinal()
                .check(PRODUCT);
    }

    @Test
    void aClassIsNamedForItsJob() {
        noClasses()
                .should()
                .haveNameMatching(".*(Utils?|Helper|Manager|Engine)")
                .check(PRODUCT);
    }

    /** The first column of the table of packages. */
    private static List<String> packagesInTheManual() throws IOException {
        return Files.readAllLines(Path.of("docs/architecture.md")).stream()
                .dropWhile(line -> !line.startsWith("| package |"))
                .takeWhile(line -> line.startsWith("|"))
                .flatMap(row ->
                        Pattern.compile("`(.+?)`").matcher(row.split("\\|")[1]).results())
                .map(name -> name.group(1))
                .toList();
    }

    /** Its package as the manual lists it, where each front end is one line. Empty for a class of no layer. */
    private static String layerOf(JavaClass type) {
        String name = type.getPackageName();
        return name.startsWith("io.regmend.")
                ? name.substring("io.regmend.".length()).replaceFirst("^(ui|cli)\\..*", "$1")
                : "";
    }

    private static String[] packages(List<String> layers) {
        return layers.stream().map(layer -> "io.regmend." + layer + "..").toArray(String[]::new);
    }
}
