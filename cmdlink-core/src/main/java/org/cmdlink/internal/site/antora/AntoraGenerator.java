package org.cmdlink.internal.site.antora;

import java.nio.file.Path;
import java.util.Optional;
import org.cmdlink.internal.format.YamlReader;
import org.cmdlink.internal.site.Site;
import org.cmdlink.internal.site.SiteFiles;
import org.cmdlink.internal.site.SiteGenerator;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Source;

/** Detects Antora components by their {@code antora.yml}, and opens each as a site. */
public final class AntoraGenerator implements SiteGenerator {

    @Override
    public String name() {
        return "antora";
    }

    @Override
    public Optional<Path> detectConfiguration(Path file, String fileName) {
        return fileName.equals(AntoraComponent.DESCRIPTOR) || isPlaybook(fileName)
                ? Optional.of(file)
                : Optional.empty();
    }

    @Override
    public Optional<Site> open(Path configuration, SiteFiles files, boolean explicit) {
        Source source = files.reader().read(configuration);
        if (!explicit && isPlaybook(PathText.name(configuration))) {
            // A playbook is not a site. It is parsed here only to report syntax errors, because AntoraSite silently
            // ignores an invalid playbook.
            YamlReader.parse(source);
            return Optional.empty();
        }
        return Optional.of(new AntoraSite(AntoraComponent.of(source), files));
    }

    private static boolean isPlaybook(String fileName) {
        return fileName.startsWith("antora-playbook") && fileName.endsWith(".yml");
    }
}
