package org.envalira;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.methods;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noMethods;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.envalira.account.Account;
import org.envalira.account.AccountRepository;
import org.envalira.account.signin.Credential;
import org.envalira.account.signin.Passwords;
import org.envalira.account.signin.Throttle;
import org.envalira.complaint.EscalationCandidates;
import org.envalira.database.LateTransaction;
import org.envalira.files.SealedFiles;
import org.envalira.http.Access;
import org.envalira.http.ApiRoute;
import org.envalira.http.idempotency.ReadsFiles;
import org.envalira.http.idempotency.SkipIdempotency;
import org.envalira.input.Form;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.springframework.core.ResolvableType;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;

class ArchitectureTest {
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.envalira");

    /** From the top down. */
    private static final List<String> LAYERS = List.of(
            "command",
            "web",
            "api",
            "http",
            "demo",
            "letter",
            "pairing",
            "report",
            "coordination",
            "prediction",
            "sitecheck",
            "terrain",
            "escalation",
            "complaint",
            "arrangement",
            "account",
            "directory",
            "agreement",
            "notification",
            "mail",
            "audit",
            "files",
            "database",
            "document",
            "table",
            "crypto",
            "runtime",
            "border",
            "propagation",
            "radio",
            "input",
            "parsing",
            "language");

    @Test
    void aPackageUsesOnlyThoseBelowIt() {
        for (JavaClass type : SOURCE) {
            type.getDirectDependenciesFromSelf().stream()
                    .filter(use -> use.getTargetClass().getPackageName().startsWith("org.envalira."))
                    .forEach(use -> assertThat(layerOf(use.getTargetClass()))
                            .as(use.getDescription())
                            .isGreaterThanOrEqualTo(Math.max(0, layerOf(type))));
        }
        SlicesRuleDefinition.slices()
                .matching("org.envalira.(*)..")
                .should()
                .beFreeOfCycles()
                .check(SOURCE);
        SlicesRuleDefinition.slices()
                .matching("org.envalira.(**)")
                .that(DescribedPredicate.describe(
                        "are of accounts, HTTP or the database",
                        slice -> slice.getNamePart(1).matches("(account|http|database).*")))
                .should()
                .beFreeOfCycles()
                .check(SOURCE);
    }

    private static int layerOf(JavaClass type) {
        return LAYERS.indexOf((type.getPackageName() + "..").split("\\.", -1)[2]);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(SOURCE.stream().map(JavaClass::getPackage).distinct())
                .allMatch(each -> each.isAnnotatedWith(NullMarked.class));
    }

    @Test
    void complaintsAndEntriesNeverLeaveTheirPackage() {
        classes()
                .that()
                .resideInAPackage("..complaint")
                .and()
                .areAnnotatedWith(Entity.class)
                .should()
                .bePackagePrivate()
                .check(SOURCE);
        noClasses()
                .that()
                .resideInAnyPackage("..web..", "..api..", "..report..")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(EntityManager.class, JdbcClient.class, SealedFiles.class)
                .check(SOURCE);
    }

    @Test
    void accountsAndTheirSecretsNeverLeaveTheirPackages() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.envalira.account..")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(
                        Account.class, AccountRepository.class, Credential.class, Passwords.class, Throttle.class)
                .check(SOURCE);
    }

    @Test
    void onlyTheLadderSeesComplaintsWithoutAnActor() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..escalation", "org.envalira.complaint")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(EscalationCandidates.class)
                .check(SOURCE);
    }

    @Test
    void everyRouteSaysWhoMayCallIt() {
        methods()
                .that()
                .areMetaAnnotatedWith(RequestMapping.class)
                .and()
                .areNotAnnotatedWith(Access.class)
                .should()
                .beDeclaredInClassesThat()
                .areAnnotatedWith(Access.class)
                .check(SOURCE);
    }

    @Test
    void everyRouteOfTheApiIsListed() {
        methods()
                .that()
                .areMetaAnnotatedWith(RequestMapping.class)
                .and()
                .areDeclaredInClassesThat()
                .resideInAPackage("org.envalira.api")
                .should()
                .beAnnotatedWith(ApiRoute.class)
                .check(SOURCE);
    }

    @Test
    void entitiesHaveOnlyPrivateFields() {
        fields().that()
                .areDeclaredInClassesThat()
                .areAnnotatedWith(Entity.class)
                .and()
                .areNotStatic()
                .should()
                .bePrivate()
                .check(SOURCE);
    }

    /** Below the adapters, a Form is only a row of a file, or the fields whose names depend on a file. */
    @Test
    void noServiceTakesAForm() {
        noMethods()
                .that()
                .arePublic()
                .and()
                .areDeclaredInClassesThat()
                .areAnnotatedWith(Service.class)
                .should()
                .haveRawParameterTypes(DescribedPredicate.<List<JavaClass>>describe(
                        "with a Form", types -> types.stream().anyMatch(type -> type.isEquivalentTo(Form.class))))
                .check(SOURCE);
    }

    /** The OpenAPI document names a schema by its class's simple name, so one of two namesakes would silently replace the other. */
    @Test
    void noTwoRecordsThatTheApiGivesShareAName() {
        Set<Class<?>> given = new HashSet<>();
        SOURCE.stream()
                .flatMap(type -> type.getMethods().stream())
                .filter(method -> method.isAnnotatedWith(ApiRoute.class))
                .forEach(route -> gather(ResolvableType.forMethodReturnType(route.reflect()), given));
        assertThat(given.stream().map(Class::getSimpleName))
                .hasSizeGreaterThan(50)
                .doesNotHaveDuplicates();
    }

    private static void gather(ResolvableType type, Set<Class<?>> records) {
        Arrays.stream(type.getGenerics())
                .filter(part -> part.resolve() != type.resolve())
                .forEach(part -> gather(part, records));
        if (type.toClass().isRecord() && records.add(type.toClass())) {
            Arrays.stream(type.toClass().getRecordComponents())
                    .filter(part -> !part.getAccessor().isAnnotationPresent(JsonIgnore.class))
                    .forEach(part -> gather(ResolvableType.forType(part.getGenericType()), records));
        }
    }

    /** Unmarked, it would hold a connection while its files are read. Marked in vain, it would write before its request is claimed. */
    @Test
    void aRouteIsMarkedAsReadingFilesIfAndOnlyIfItWritesLate() {
        Set<JavaCodeUnit> late = new HashSet<>();
        gatherCallers(SOURCE.get(LateTransaction.class).getMethod("write", Supplier.class), late);
        assertThat(SOURCE.stream()
                        .flatMap(type -> type.getMethods().stream())
                        .filter(method -> method.isAnnotatedWith(PostMapping.class)
                                && !method.isAnnotatedWith(SkipIdempotency.class)
                                && !method.getOwner().isAnnotatedWith(SkipIdempotency.class))
                        .filter(route -> route.isAnnotatedWith(ReadsFiles.class) != late.contains(route))
                        .map(JavaMethod::getFullName))
                .isEmpty();
        assertThat(late).hasSizeGreaterThan(30);
    }

    private static void gatherCallers(JavaCodeUnit called, Set<JavaCodeUnit> callers) {
        if (callers.add(called)) {
            called.getAccessesToSelf().forEach(call -> gatherCallers(call.getOrigin(), callers));
        }
    }
}
