package org.cmdlink.internal.host.eclipse.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cmdlink.Rule;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.check.BoundCall;
import org.cmdlink.internal.check.HostRule;
import org.cmdlink.internal.check.LinkContext;
import org.cmdlink.internal.host.eclipse.bundle.ClassIndex;
import org.cmdlink.internal.host.eclipse.bundle.PlatformActionClass;
import org.cmdlink.internal.host.eclipse.link.ActionSyntax;
import org.cmdlink.internal.io.SourceReader;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.text.Phrases;
import org.cmdlink.internal.text.SpellingSuggester;
import org.cmdlink.internal.text.UnreadableException;

/**
 * Checks that the Java class that an Eclipse action link runs exists. A missing class is an error if the project contains its package, or if it is a near miss of one of the platform's action classes. Otherwise it is unverified.
 */
public final class ActionClassRule implements HostRule {
    @Override
    public List<Mistake> check(BoundCall call, CommandIndex index, LinkContext context) {
        if (!call.name().id().equals(ActionSyntax.RUN_ACTION)) {
            return List.of();
        }
        return call
                .textArgument("class")
                .filter(className -> !index.isExternal(className.text()))
                .flatMap(className ->
                        check(className.text().strip(), index).map(mistake -> mistake.at(className.valueSpan())))
                .stream()
                .toList();
    }

    private static Optional<Mistake> check(String className, CommandIndex index) {
        List<String> platformClasses = index.facts(PlatformActionClass.class).stream()
                .map(PlatformActionClass::name)
                .toList();
        if (platformClasses.contains(className)) {
            return Optional.empty();
        }
        int dot = className.lastIndexOf('.');
        String simpleName = className.substring(dot + 1);
        String packageName = className.substring(0, Math.max(0, dot));
        Map<String, Optional<Path>> classes = index.facts(ClassIndex.class).stream()
                .findFirst()
                .map(classIndex -> classIndex.classesIn(packageName))
                .orElse(Map.of());
        if (classes.isEmpty()) {
            return Optional.of(outsideProject(className, platformClasses));
        }
        boolean exists = classes.containsKey(simpleName)
                || classes.getOrDefault(simpleName.split("\\$", 2)[0], Optional.empty())
                        .filter(source -> declares(source, simpleName.substring(simpleName.lastIndexOf('$') + 1)))
                        .isPresent();
        return exists
                ? Optional.empty()
                : Optional.of(
                        Mistake.of(Rule.UNKNOWN_ID, "unknown class " + Phrases.quote(className))
                                .withSuggestion(SpellingSuggester.of(classes.keySet())
                                        .nearest(simpleName)
                                        .map(near -> packageName + "." + near))
                                .withFallbackAdvice(
                                        "the project has its package, but not this class; if another bundle adds it, list it under 'external' in cmdlink.yaml"));
    }

    private static Mistake outsideProject(String className, List<String> platformClasses) {
        String packagePrefix = className.substring(0, className.lastIndexOf('.') + 1);
        Optional<String> nearMiss = SpellingSuggester.of(platformClasses.stream()
                        .filter(other -> other.startsWith(packagePrefix))
                        .toList())
                .nearMiss(className);
        return nearMiss.isPresent()
                ? Mistake.of(Rule.UNKNOWN_ID, "unknown class " + Phrases.quote(className))
                        .withSuggestion(nearMiss)
                : Mistake.of(
                                Rule.UNVERIFIED,
                                "can't verify the class " + Phrases.quote(className)
                                        + ": no bundle that cmdlink knows has its package")
                        .withAdvice(
                                "list it under 'external' in cmdlink.yaml, or name its bundle in the setting 'imports'");
    }

    /** Returns whether a source file appears to declare a nested class. An unreadable file is assumed to declare it. */
    private static boolean declares(Path source, String nestedName) {
        try {
            return Pattern.compile("\\b(?:class|enum|record|object)\\s++" + Pattern.quote(nestedName) + "\\b")
                    .matcher(new String(SourceReader.readBytes(source), UTF_8))
                    .find();
        } catch (UnreadableException e) {
            return true;
        }
    }
}
