package io.regmend;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class ArchitectureTest {
    /** A package may use only those before it. */
    private static final List<String> LAYERS = List.of(
            "words",
            "limits",
            "syntax",
            "term",
            "derive",
            "automata",
            "rewrite",
            "repair",
            "explain",
            "layout",
            "exchange",
            "classroom",
            "workspace",
            "ui",
            "cli");

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("io.regmend");

    @ParameterizedTest
    @FieldSource("LAYERS")
    void aPackageUsesOnlyThoseBeforeIt(String layer) {
        noClasses()
                .that()
                .resideInAnyPackage(packages(LAYERS.subList(0, LAYERS.indexOf(layer))))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(List.of(layer)))
                .allowEmptyShould(true)
                .check(PRODUCT);
    }

    @Test
    void everyPackageIsALayer() {
        classes()
                .that()
                .resideOutsideOfPackage("io.regmend")
                .should()
                .resideInAnyPackage(packages(LAYERS))
                .check(PRODUCT);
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
                .resideInAnyPackage(packages(List.of("term", "derive", "repair")))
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

    private static String[] packages(List<String> layers) {
        return layers.stream().map(layer -> "io.regmend." + layer + "..").toArray(String[]::new);
    }
}
