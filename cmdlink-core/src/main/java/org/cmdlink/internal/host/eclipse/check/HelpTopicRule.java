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

/** Checks a help topic {@code /BUNDLE/PATH}, where that bundle is in the project. */
public final class HelpTopicRule implements HostRule {
    private static final Pattern TOPIC = Pattern.compile("(?:PLUGINS_ROOT)?/([^/]++)/([^?#]++).*");
    private static final Map<String, String> PARAMETERS =
            Map.of("org.eclipse.ui.help.displayHelp", "href", ActionSyntax.INTRO + "showHelpTopic", "id");
    private static final List<String> SOURCES = List.of(".md", ".adoc", ".mediawiki", ".textile", ".dita", ".rst");
    private static final String ARCHIVE = "doc.zip";

    @Override
    public List<Mistake> check(BoundCall call, CommandIndex index, LinkContext around) {
        return Optional.ofNullable(PARAMETERS.get(call.name().id()))
                .flatMap(call::text)
                .flatMap(topic -> check(topic.text(), index, around.project()).map(mistake -> mistake.at(topic.part())))
                .stream()
                .toList();
    }

    private static Optional<Mistake> check(String address, CommandIndex index, ProjectFiles project) {
        Matcher topic = TOPIC.matcher(address);
        if (!topic.matches()) {
            return Optional.empty();
        }
        String name = topic.group(1);
        String path =
                PercentEncoding.decode(topic.group(2)).orElse(topic.group(2)).replaceAll("\\$(?:nl|os|ws)\\$/", "");
        List<Bundle> bundles = index.facts(Bundle.class).stream()
                .filter(bundle -> bundle.host().equals(name)
                        && bundle.jar().isEmpty()
                        && project.boundary().contains(bundle.folder()))
                .toList();
        Optional<Path> own = bundles.stream()
                .filter(bundle -> bundle.name().equals(name))
                .map(Bundle::folder)
                .findFirst();
        if (own.isEmpty()
                || bundles.stream()
                        .flatMap(bundle -> roots(bundle.folder(), project))
                        .anyMatch(root -> has(root, path, project))) {
            return Optional.empty();
        }
        if (index.facts(HelpContentProducer.class).contains(new HelpContentProducer(name))
                || mayBeGenerated(own.get(), path, project)) {
            return Optional.of(Mistake.of(
                            Rule.UNVERIFIED,
                            "can't verify the topic " + Phrases.quote(address)
                                    + ": it is not there, but may be generated")
                    .withAdvice("run cmdlink after the pages are made"));
        }
        return project.check(own.get(), path, Rule.MISSING_FILE)
                .map(mistake -> mistake.withSuggestion(
                        Optional.ofNullable(mistake.suggestion()).map(near -> "/" + name + "/" + near)));
    }

    /** A bundle's top, and its folders for each language, country, system and window system. */
    private static Stream<Path> roots(Path bundle, ProjectFiles project) {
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

    /** An archive that can't be read may hold anything. */
    private static boolean has(Path root, String path, ProjectFiles project) {
        if (project.resolve(root, path)
                .filter(file -> project.listings().exists(root, file))
                .isPresent()) {
            return true;
        }
        Set<String> zipped = project.boundary().contains(root.resolve(ARCHIVE))
                ? project.listings().zipped(root.resolve(ARCHIVE))
                : Set.of();
        return zipped.isEmpty() ? Files.exists(root.resolve(ARCHIVE)) : zipped.contains(path);
    }

    private static boolean mayBeGenerated(Path bundle, String path, ProjectFiles project) {
        String stem = path.replaceFirst("\\.\\w++$", "");
        return project.resolve(bundle, path)
                        .filter(file -> new FileTree().ignores(file, project.boundary()))
                        .isPresent()
                || SOURCES.stream()
                        .flatMap(ending -> project.resolve(bundle, stem + ending).stream())
                        .anyMatch(Files::exists);
    }
}
