package org.cmdlink;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cmdlink.internal.text.Resources;
import org.junit.jupiter.api.Test;

/** Programs that were written against a release keep working. Add to the lists at a release; never take from them. */
class ReleasedApiTest {
    @Test
    void everyReleasedClassAndMemberIsStillThere() {
        assertThat(api()).containsAll(released("api.txt"));
    }

    @Test
    void theInterfaceThatUsersImplementAsksNothingNew() {
        assertThat(Stream.of(Console.class.getMethods()).filter(method -> Modifier.isAbstract(method.getModifiers())))
                .extracting(Method::getName)
                .containsExactly("print");
    }

    @Test
    void everyReleasedRuleKeepsItsIdAndItsSeverity() {
        assertThat(Stream.of(Rule.values())
                        .map(rule -> rule.id() + " " + rule.defaultSeverity().id()))
                .containsAll(released("rules.txt"));
    }

    private static List<String> released(String list) {
        return Resources.readText(Cmdlink.class, "/released/" + list).lines().toList();
    }

    private static Set<String> api() {
        return new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("org.cmdlink").stream()
                        .filter(type -> !type.getPackageName().contains(".internal"))
                        .map(JavaClass::reflect)
                        .filter(type -> Modifier.isPublic(type.getModifiers()))
                        .flatMap(ReleasedApiTest::signatures)
                        .map(signature -> signature.replace("synchronized ", ""))
                        // A class may stop being final without breaking any program.
                        .flatMap(signature ->
                                Stream.of(signature, signature.replace("public class", "public final class")))
                        .collect(Collectors.toCollection(TreeSet::new));
    }

    private static Stream<String> signatures(Class<?> type) {
        return Stream.of(
                        Stream.of(type.toGenericString()),
                        Stream.concat(
                                        Stream.ofNullable(type.getGenericSuperclass()),
                                        Stream.of(type.getGenericInterfaces()))
                                .map(parent -> type.getName() + " is a " + parent.getTypeName()),
                        Stream.of(type.getDeclaredConstructors()).map(Constructor::toGenericString),
                        Stream.of(type.getDeclaredMethods()).map(Method::toGenericString),
                        Stream.of(type.getDeclaredFields()).map(Field::toGenericString))
                .flatMap(signatures -> signatures)
                .filter(signature -> signature.startsWith("public ") || signature.contains(" is a "));
    }
}
