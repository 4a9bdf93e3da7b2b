package org.cmdlink.internal.host.eclipse;

import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.Rule;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.check.Argument;
import org.cmdlink.internal.check.BoundCall;
import org.cmdlink.internal.check.HostRule;
import org.cmdlink.internal.check.ProjectFiles;
import org.cmdlink.internal.check.Surroundings;
import org.cmdlink.internal.mistake.Mistake;
import org.cmdlink.internal.syntax.Value;
import org.cmdlink.internal.text.Percent;

/** Checks the topic {@code /BUNDLE/PATH} that {@code displayHelp} opens, where that bundle is in the project. */
final class HelpTopics implements HostRule {
    private static final Pattern TOPIC = Pattern.compile("(?:PLUGINS_ROOT)?/([^/]++)/([^?#]++).*");

    @Override
    public List<Mistake> check(BoundCall call, CommandIndex index, Surroundings around) {
        if (!call.name().id().equals("org.eclipse.ui.help.displayHelp")) {
            return List.of();
        }
        Matcher topic = TOPIC.matcher(call.argument("href")
                .map(Argument::value)
                .filter(Value.Text.class::isInstance)
                .map(Value::text)
                .orElse(""));
        if (!topic.matches()) {
            return List.of();
        }
        ProjectFiles project = around.project();
        String path = Percent.decode(topic.group(2)).orElse(topic.group(2));
        // Topics may also come out of a doc.zip, which the build makes.
        return index.facts(Bundle.class).stream()
                .filter(bundle -> bundle.name().equals(topic.group(1))
                        && project.boundary().contains(bundle.folder()))
                .filter(bundle -> !Files.exists(bundle.folder().resolve("doc.zip")))
                .limit(1)
                .flatMap(bundle -> project.check(bundle.folder(), path, Rule.MISSING_FILE).stream())
                .map(mistake -> mistake.suggesting(Optional.ofNullable(mistake.suggestion())
                                .map(near -> "/" + topic.group(1) + "/" + near))
                        .at(call.argument("href").orElseThrow().part()))
                .toList();
    }
}
