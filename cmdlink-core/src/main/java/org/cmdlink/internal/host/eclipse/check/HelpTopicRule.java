package org.cmdlink.internal.host.eclipse.check;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cmdlink.Rule;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.check.BoundCall;
import org.cmdlink.internal.check.HostRule;
import org.cmdlink.internal.check.LinkContext;
import org.cmdlink.internal.check.ProjectFiles;
import org.cmdlink.internal.host.eclipse.bundle.Bundle;
import org.cmdlink.internal.host.eclipse.bundle.HelpContentProducer;
import org.cmdlink.internal.host.eclipse.link.ActionSyntax;
import org.cmdlink.internal.io.walk.FileTree;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.PercentEncoding;
import org.cmdlink.internal.text.Phrases;

/**
 * Checks that a help topic such as {@code /com.acme.doc/html/start.html} exists, if its bundle is in the project.
 *
 * <p>Looks in the same places as {@code ResourceLocator.openFromPlugin} and {@code ResourceLocator.openFromZip} in
 * org.eclipse.help 3.11.200, but accepts a topic in any language and for any platform.
 */
public final class HelpTopicRule implements HostRule {
    /** Matches {@code /com.acme.doc/start.html#top}, with the bundle in group 1 and the path in group 2. */
    private static final Pattern TOPIC = Pattern.compile("(?:PLUGINS_ROOT)?/([^/]++)/([^?#]++).*");

    /** The commands that show a help topic, each with the parameter that names the topic. */
    private static final Map<String, String> TOPIC_PARAMETERS =
            Map.of("org.eclipse.ui.help.displayHelp", "href", ActionSyntax.COMMAND_PREFIX + "showHelpTopic", "id");

    /** The file extensions of documents from which a build may generate a topic. */
    private static final List<String> SOURCE_EXTENSIONS =
            List.of(".md", ".adoc", ".mediawiki", ".textile", ".dita", ".rst");

    private static final String ARCHIVE = "doc.zip";

    @Override
    public List<Mistake> check(BoundCall call, CommandIndex index, LinkContext context) {
        return Optional.ofNullable(TOPIC_PARAMETERS.get(call.name().id()))
                .flatMap(call::textArgument)
                .flatMap(topic ->
                        check(topic.text(), index, context.project()).map(mistake -> mistake.at(topic.valueSpan())))
                .stream()
                .toList();
    }

    private static Optional<Mistake> check(String url, CommandIndex index, ProjectFiles project) {
        Matcher topic = TOPIC.matcher(url);
        if (!topic.matches()) {
            return Optional.empty();
        }
        String bundleName = topic.group(1);
        String path =
                PercentEncoding.decode(topic.group(2)).orElse(topic.group(2)).replaceAll("\\$(?:nl|os|ws)\\$/", "");
        List<Bundle> bundles = index.facts(Bundle.class).stream()
                .filter(bundle -> bundle.host().equals(bundleName)
                        && bundle.jar().isEmpty()
                        && project.boundary().contains(bundle.folder()))
                .toList();
        Optional<Path> bundleFolder = bundles.stream()
                .filter(bundle -> bundle.name().equals(bundleName))
                .map(Bundle::folder)
                .findFirst();
        if (bundleFolder.isEmpty()
                || bundles.stream()
                        .flatMap(bundle -> topicFolders(bundle.folder(), project))
                        .anyMatch(root -> containsTopic(root, path, project))) {
            return Optional.empty();
        }
        if (index.facts(HelpContentProducer.class).contains(new HelpContentProducer(bundleName))
                || mayBeGenerated(bundleFolder.get(), path, project)) {
            return Optional.of(Mistake.of(
                            Rule.UNVERIFIED,
                            "can't verify the topic " + Phrases.quote(url) + ": it is not there, but may be generated")
                    .withAdvice("run cmdlink after the pages are made"));
        }
        return project.check(bundleFolder.get(), path, Rule.MISSING_FILE)
                .map(mistake -> mistake.withSuggestion(
                        Optional.ofNullable(mistake.suggestion()).map(near -> "/" + bundleName + "/" + near)));
    }

    /**
     * Returns the folders that may contain a bundle's topics: its root, and its folders for each language, country,
     * operating system and window system, such as {@code nl/de/CH}.
     */
    private static Stream<Path> topicFolders(Path bundle, ProjectFiles project) {
        List<Path> variants = Stream.of("nl", "os", "ws")
                .flatMap(kind -> project.listings().entries(bundle.resolve(kind)).stream())
                .toList();
        return Stream.of(
                        Stream.of(bundle),
                        variants.stream(),
                        variants.stream()
                                .flatMap(variant -> project.listings().entries(variant).stream())
                                .filter(country -> PathText.name(country).matches("[A-Z]{2}")))
                .flatMap(folders -> folders);
    }

    /**
     * Returns whether a topic exists in a folder or its {@code doc.zip}. An unreadable archive is assumed to contain
     * it.
     */
    private static boolean containsTopic(Path root, String path, ProjectFiles project) {
        if (project.resolve(root, path)
                .filter(file -> project.listings().exists(root, file))
                .isPresent()) {
            return true;
        }
        Set<String> zipped = project.boundary().contains(root.resolve(ARCHIVE))
                ? project.listings().archiveEntries(root.resolve(ARCHIVE))
                : Set.of();
        return zipped.isEmpty() ? Files.exists(root.resolve(ARCHIVE)) : zipped.contains(path);
    }

    /**
     * Returns whether a build may generate a missing topic: Git ignores its path, or a source document has its name.
     */
    private static boolean mayBeGenerated(Path bundle, String path, ProjectFiles project) {
        String stem = path.replaceFirst("\\.\\w++$", "");
        return project.resolve(bundle, path)
                        .filter(file -> new FileTree().ignores(file, project.boundary()))
                        .isPresent()
                || SOURCE_EXTENSIONS.stream()
                        .flatMap(extension -> project.resolve(bundle, stem + extension).stream())
                        .anyMatch(Files::exists);
    }
}
